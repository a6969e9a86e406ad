//! Parses text into a syntax tree.
//!
//! `scan.rs` splits the text into tokens, pest matches them against `express.pest`, and a `Builder`
//! converts pest's parse tree to the types in `crate::ast`. If that fails, `recovery.rs` reads
//! the file again to find all its errors. No module outside this one uses pest.

mod builder;
mod declarations;
mod error;
mod expressions;
mod failure;
#[rustfmt::skip]
mod grammar;
mod halves;
mod lexemes;
mod pattern;
mod recovery;
mod repair;
mod scan;
mod slips;
mod statements;

use std::ops::Range;

use crate::ast::{Expr, File};
use crate::diagnostic::Diagnostic;
use crate::source::Source;
use builder::{Builder, Children};
pub use lexemes::{KEYWORDS, lexeme_ranges};
pub(crate) use lexemes::{is_keyword, remark_content, remark_tag};
use repair::Repairer;
pub(crate) use scan::{Tokens, scan};

/// One of the files that make up a schema, with its syntax tree.
pub(crate) struct ParsedFile {
    pub source: Source,
    pub tree: File,
    /// The byte range of each remark (comment) in the source, in order.
    pub remarks: Vec<Range<usize>>,
    pub role: FileRole,
}

/// The reason why a file was loaded.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FileRole {
    /// The caller named the file.
    Given,
    /// The file was loaded because another file imports from it.
    Imported,
    /// The file holds project rules, which are extra checks that a user writes for a schema.
    Rules,
    /// The file holds a published schema, and was loaded because another file imports from it.
    /// Warnings in this file are not reported, because the user cannot fix them.
    Published,
}

/// The result of parsing a file that may have syntax errors.
pub(crate) struct PartialFile {
    /// The declarations that have no syntax error.
    pub tree: File,
    /// The byte range of each remark (EXPRESS comment) in the source, in order.
    pub remarks: Vec<Range<usize>>,
    /// One error for each declaration that failed to parse and so is missing from `tree`, in source
    /// order. Only the first error in each declaration is kept.
    pub errors: Vec<Diagnostic>,
}

/// Parses a file. On success, returns its syntax tree and the byte ranges of its remarks (EXPRESS
/// comments). On failure, returns all its syntax errors. `file` is the file's index among the
/// loaded files, and is stored in each span.
pub(crate) fn parse(
    source: &Source,
    file: u32,
) -> Result<(File, Vec<Range<usize>>), Vec<Diagnostic>> {
    let PartialFile { tree, remarks, errors } = parse_partial(source, file);
    if errors.is_empty() { Ok((tree, remarks)) } else { Err(errors) }
}

/// Parses as much of a file as possible, skipping the declarations that have syntax errors. `file`
/// is the file's index among the loaded files, and is stored in each span.
pub(crate) fn parse_partial(source: &Source, file: u32) -> PartialFile {
    parse_with(source, file, None)
}

/// Parses a file like [`parse_partial`] and with the same errors, but the tree also has each faulty
/// declaration that adding or dropping a few tokens can repair. A name that was added is empty.
pub(crate) fn parse_repaired(source: &Source, file: u32) -> PartialFile {
    parse_with(source, file, Some(Repairer::new()))
}

fn parse_with(source: &Source, file: u32, repairer: Option<Repairer>) -> PartialFile {
    if let Ok(tokens) = scan(source, file)
        && let Some(tree) = halves::parse(source, &tokens)
            .or_else(|| Builder { source, tokens: &tokens, offset: 0 }.file(&tokens.text))
    {
        return PartialFile { tree, remarks: tokens.remarks, errors: Vec::new() };
    }
    match scan::scan_past_errors(source, file) {
        Ok(tokens) => {
            let (tree, errors) = recovery::parse(source, &tokens, repairer);
            PartialFile { tree, remarks: tokens.remarks, errors }
        }
        Err(error) => PartialFile {
            tree: File { schemas: Vec::new() },
            remarks: Vec::new(),
            errors: vec![error],
        },
    }
}

/// Parses a text that consists of one expression. `file` is the index of `source` among the loaded
/// files, and is stored in each span.
pub(crate) fn parse_expression(source: &Source, file: u32) -> Result<Expr, Diagnostic> {
    let tokens = scan(source, file)?;
    let goal = &grammar::LONE_EXPRESSION;
    let mut pairs = goal.parse(&tokens.text).map_err(|_| {
        let failure =
            failure::match_at(goal, &tokens.text, 0).expect_err("pest rejected this text");
        error::explain(source, &tokens, goal, 0, failure)
    })?;
    let mut children = Children::of(pairs.next().expect("a match yields its rule"));
    Builder { source, tokens: &tokens, offset: 0 }.expression(children.required())
}

#[cfg(test)]
mod tests {
    use super::parse_partial;
    use crate::source::Source;

    #[test]
    fn the_partial_tree_has_the_declarations_without_errors() {
        let text = "SCHEMA s; USE FROM t; ENTITY a; END_ENTITY; ENTITY b; x REAL; END_ENTITY;
            FUNCTION f( : REAL; TYPE nested = REAL; END_TYPE; RETURN (1); END_FUNCTION;
            TYPE c = REAL; END_TYPE; END_SCHEMA;
            SCHEMA 2; ENTITY d; END_ENTITY; END_SCHEMA;";
        let parsed = parse_partial(&Source::new("s.exp", text), 0);
        let outline = |schema: &crate::ast::Schema| {
            let names: Vec<&str> = schema.declarations.iter().map(|it| &*it.name.text).collect();
            format!("{}: {} import, {}", schema.name.text, schema.interfaces.len(), names.join(" "))
        };
        let outlines: Vec<String> = parsed.tree.schemas.iter().map(outline).collect();
        assert_eq!(outlines, ["s: 1 import, a c", ": 0 import, d"]);
        assert_eq!(parsed.errors.len(), 3);
    }
}
