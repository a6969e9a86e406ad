//! Parses text into a syntax tree.
//!
//! `scan.rs` splits the text into tokens, pest matches them against `express.pest`, and a `Builder`
//! converts pest's parse tree to the types in `crate::ast`. No other module uses pest.

mod builder;
mod declarations;
mod error;
mod expressions;
#[rustfmt::skip]
mod grammar;
mod halves;
mod pattern;
mod scan;
mod slips;
mod statements;

use std::ops::Range;

use crate::ast::{Expr, File};
use crate::diagnostic::Diagnostic;
use crate::source::Source;
use builder::{Builder, Children};
pub(crate) use scan::{Tokens, is_keyword, remark_content, scan};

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
    /// Another file imports from it.
    Imported,
    /// It holds a project's own rules, which are added to the given schema.
    Rules,
    /// It is a published schema that another file imports. Its warnings are not reported, because
    /// the user cannot fix them.
    Published,
}

/// Parses a file, and returns its syntax tree and the byte ranges of its remarks. `file` is the
/// index to put in spans.
pub(crate) fn parse(source: &Source, file: u32) -> Result<(File, Vec<Range<usize>>), Diagnostic> {
    let tokens = scan(source, file)?;
    let tree = match halves::parse(source, &tokens) {
        Some(tree) => tree,
        None => Builder { source, tokens: &tokens, offset: 0 }
            .file(&tokens.text)
            .ok_or_else(|| error::explain(source, &tokens, &grammar::FILE))??,
    };
    Ok((tree, tokens.remarks))
}

/// Parses a text that consists of one expression. `file` is the index to put in spans.
pub(crate) fn parse_expression(source: &Source, file: u32) -> Result<Expr, Diagnostic> {
    let tokens = scan(source, file)?;
    let Ok(mut pairs) = grammar::LONE_EXPRESSION.parse(&tokens.text) else {
        return Err(error::explain(source, &tokens, &grammar::LONE_EXPRESSION));
    };
    let mut children = Children::of(pairs.next().expect("a match yields its rule"));
    Builder { source, tokens: &tokens, offset: 0 }.expression(children.required())
}
