//! Parses a file that has syntax errors, one declaration at a time.
//!
//! After an error, the rest of the declaration is skipped, and parsing resumes at the next
//! declaration. So one error is reported for each faulty declaration, and all other declarations
//! still appear in the syntax tree.

use std::ops::Range;

use super::builder::{Builder, Children};
use super::error::explain;
use super::failure::{Failure, match_at};
use super::grammar::{INTERFACE, Rule, SCHEMA_END, SCHEMA_HEAD, TOP_LEVEL};
use super::pattern::Pattern::{self, Choice, Use};
use super::repair::Repairer;
use super::scan::Tokens;
use super::slips::OPENERS;
use crate::ast::{File, Name, Schema};
use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span};

/// The keywords of the declarations that can contain other declarations.
const ALGORITHMS: [&str; 3] = ["FUNCTION", "PROCEDURE", "RULE"];

/// The parser's position in the structure of a file, which decides what may come next.
#[derive(Clone, Copy, PartialEq)]
enum Section {
    BetweenSchemas,
    Imports,
    Declarations,
    /// The position is unknown, because text was just skipped after a syntax error. Any part of a
    /// schema may come next.
    Unknown,
}

impl Section {
    /// Returns the grammar pattern for whatever may come next in this section of the file: a
    /// `SCHEMA` line, an import, a declaration or `END_SCHEMA`.
    fn next_part(self) -> &'static Pattern<Rule> {
        static IN_DECLARATIONS: Pattern<Rule> = Choice(&[Use(&TOP_LEVEL), Use(&SCHEMA_END)]);
        static IN_IMPORTS: Pattern<Rule> = Choice(&[Use(&INTERFACE), Use(&IN_DECLARATIONS)]);
        static ANY_PART: Pattern<Rule> = Choice(&[Use(&SCHEMA_HEAD), Use(&IN_IMPORTS)]);
        match self {
            Section::BetweenSchemas => &SCHEMA_HEAD,
            Section::Imports => &IN_IMPORTS,
            Section::Declarations => &IN_DECLARATIONS,
            Section::Unknown => &ANY_PART,
        }
    }
}

/// Parses a file that has syntax errors. Returns a syntax tree that holds the valid declarations,
/// and one diagnostic for each faulty declaration. With a `repairer`, the tree also holds the
/// faulty declarations that can be repaired.
pub(super) fn parse(
    source: &Source,
    tokens: &Tokens,
    repairer: Option<Repairer>,
) -> (File, Vec<Diagnostic>) {
    let mut recovery = Recovery {
        source,
        tokens,
        words: tokens.iter().collect(),
        schemas: Vec::new(),
        is_schema_open: false,
        unclosed_algorithms: Vec::new(),
        errors: Vec::new(),
        repairer,
    };
    let mut section = Section::BetweenSchemas;
    let mut at = 0;
    loop {
        (at, section) = match match_at(section.next_part(), &tokens.text, at) {
            Ok(end) => (end, recovery.add_part(section, at..end)),
            Err(failure) => (recovery.skip_faulty_part(section, at, failure), Section::Unknown),
        };
        if at == tokens.text.len() && matches!(section, Section::BetweenSchemas | Section::Unknown)
        {
            return (File { schemas: recovery.schemas }, recovery.errors);
        }
    }
}

struct Recovery<'a> {
    source: &'a Source,
    tokens: &'a Tokens,
    /// Each token, with its offset in `tokens.text`.
    words: Vec<(usize, &'a str)>,
    schemas: Vec<Schema>,
    /// Whether the last of `schemas` has not reached its END_SCHEMA yet.
    is_schema_open: bool,
    /// A stack of the functions, procedures and rules that have a syntax error and whose END
    /// keyword has not been seen yet. Each entry is the number of declarations that the schema had
    /// when that function, procedure or rule began.
    ///
    /// After an error in a function, parsing may resume at a declaration nested inside the
    /// function. That declaration is then wrongly added to the schema's top level. When the
    /// function ends, the schema's list is cut back to the stored length.
    unclosed_algorithms: Vec<usize>,
    errors: Vec<Diagnostic>,
    /// Repairs the faulty declarations. If it is `None`, they are left out of the tree.
    repairer: Option<Repairer>,
}

impl Recovery<'_> {
    /// Adds one part of a schema, such as an import or a declaration, to the tree. The part is at
    /// `range` in `tokens.text`, and is known to match `section.next_part()`. Returns the section
    /// that the parser is in afterwards.
    fn add_part(&mut self, section: Section, range: Range<usize>) -> Section {
        let builder = Builder { source: self.source, tokens: self.tokens, offset: range.start };
        let text = &self.tokens.text[range];
        let pairs = section.next_part().parse(text).expect("`match_at` has matched this text");
        let parts = &mut Children(pairs.peekable());
        let (built, next) = match text.split(' ').next() {
            Some("END_SCHEMA") => {
                self.is_schema_open = false;
                (Ok(()), Section::BetweenSchemas)
            }
            Some("SCHEMA") => {
                self.unclosed_algorithms.clear();
                let built = builder.schema_head(parts).map(|schema| self.schemas.push(schema));
                self.is_schema_open = built.is_ok();
                (built, Section::Imports)
            }
            Some("USE" | "REFERENCE") => {
                let built = builder.interface(parts.required());
                (built.map(|it| self.open_schema().interfaces.push(it)), Section::Imports)
            }
            _ => {
                let built = builder.declarations(parts);
                (built.map(|it| self.open_schema().declarations.extend(it)), Section::Declarations)
            }
        };
        self.errors.extend(built.err());
        next
    }

    /// Returns the schema that is being parsed. If its `SCHEMA` line had a syntax error, the schema
    /// does not exist yet, so it is created here with an empty name.
    fn open_schema(&mut self) -> &mut Schema {
        if !std::mem::replace(&mut self.is_schema_open, true) {
            let name = Name { text: String::new(), span: Span::default() };
            let schema =
                Schema { name, version: None, interfaces: Vec::new(), declarations: Vec::new() };
            self.schemas.push(schema);
        }
        self.schemas.last_mut().expect("an open schema is in the list")
    }

    /// Reports the syntax error in the part of the schema, such as a declaration, that starts at
    /// the offset `start` of `tokens.text`. Returns the offset at which to resume parsing.
    fn skip_faulty_part(&mut self, section: Section, start: usize, failure: Failure) -> usize {
        let index_at = |offset| self.words.partition_point(|it| it.0 < offset);
        let first = index_at(start);
        let failed = index_at(failure.position);
        // The text that failed to parse may be valid but misplaced, such as a `USE FROM` after an
        // entity. In that case, do not skip it: resume at its first token, so that it is parsed
        // again.
        let is_misplaced =
            failed == first && section != Section::Unknown && self.starts_with_keyword(first);
        let earliest = if is_misplaced { first } else { failed.max(first + 1) };
        let resume = (earliest..self.words.len())
            .find(|&at| self.starts_with_keyword(at) || self.starts_with_misspelt_keyword(at))
            .unwrap_or(self.words.len());

        // After an error in a function, parsing may resume at a declaration nested in it, and then
        // fail again on the function's own statements. That second failure is not a new mistake, so
        // it is not reported.
        let unclosed_before = self.unclosed_algorithms.len();
        self.track_algorithms(first..resume);
        let is_leftover =
            self.unclosed_algorithms.len() < unclosed_before && !self.starts_with_keyword(first);
        if !is_leftover {
            self.errors.push(explain(
                self.source,
                self.tokens,
                section.next_part(),
                start,
                failure,
            ));
        }
        if first < resume && self.starts_with_keyword(first) {
            self.add_repaired(first..resume);
        }
        self.words.get(resume).map_or(self.tokens.text.len(), |it| it.0)
    }

    /// Adds the faulty import or declaration that consists of the tokens `self.words[faulty]` to
    /// the tree, if it can be repaired.
    fn add_repaired(&mut self, faulty: Range<usize>) -> Option<()> {
        let is_import = matches!(self.word(faulty.start), "USE" | "REFERENCE");
        let goal = if is_import { &INTERFACE } else { &TOP_LEVEL };
        let origin = |&(at, word): &(usize, &str)| self.tokens.span(at..at + word.len() + 1);
        let next = self.words.get(faulty.end).map(origin);
        let end = next.map_or(self.source.text().len() as u32, |it| it.start);
        let words = self.words[faulty].iter().map(|it| (it.1, origin(it))).collect();
        let tokens = &self.repairer.as_mut()?.repair(goal, words, end)?;
        let builder = Builder { source: self.source, tokens, offset: 0 };
        let parts = &mut Children(goal.parse(&tokens.text).ok()?.peekable());
        if is_import {
            let interface = builder.interface(parts.required()).ok()?;
            self.open_schema().interfaces.push(interface);
        } else {
            let declarations = builder.declarations(parts).ok()?;
            self.open_schema().declarations.extend(declarations);
        }
        Some(())
    }

    /// Examines the tokens that were skipped after a syntax error, to track which functions,
    /// procedures and rules are still open. Pushes onto `unclosed_algorithms` where one starts, and
    /// pops where one ends.
    fn track_algorithms(&mut self, skipped: Range<usize>) {
        // Guess whether the skipped text starts a function whose opening keyword is misspelt or
        // missing. An END keyword of another kind of declaration, such as `END_ENTITY`, rules that
        // out.
        let ends_otherwise =
            |at| closed_by(self.word(at)).is_some_and(|it| !ALGORITHMS.contains(&it));
        let first = skipped.start;
        let may_be_algorithm = !self.starts_with_keyword(first)
            && (self.unclosed_algorithms.is_empty() || self.starts_with_misspelt_keyword(first))
            && !skipped.clone().any(ends_otherwise);
        let count = self.schemas.last().map_or(0, |it| it.declarations.len());
        self.unclosed_algorithms.extend(may_be_algorithm.then_some(count));
        for at in skipped {
            let word = self.word(at);
            if ALGORITHMS.contains(&word) && self.starts_with_keyword(at) {
                self.unclosed_algorithms.push(count);
            } else if closed_by(word).is_some_and(|it| ALGORITHMS.contains(&it))
                && let Some(count) = self.unclosed_algorithms.pop()
                && let Some(schema) = self.schemas.last_mut()
            {
                // The declarations that were parsed since this algorithm began were nested inside
                // it. Remove them from the schema's top level.
                schema.declarations.truncate(count);
            }
        }
    }

    /// Returns the token with the index `at`, or an empty string if there is none.
    fn word(&self, at: usize) -> &str {
        self.words.get(at).map_or("", |it| it.1)
    }

    fn is_name(&self, at: usize) -> bool {
        self.word(at).starts_with(|c: char| c.is_ascii_lowercase())
    }

    /// Returns whether the token `at` is a keyword that starts a top-level item of a schema, such
    /// as a declaration or `END_SCHEMA`. A reserved word that is misused as a name, as in `type :
    /// STRING;`, does not count.
    fn starts_with_keyword(&self, at: usize) -> bool {
        match self.word(at) {
            "END_SCHEMA" => true,
            "USE" | "REFERENCE" => self.word(at + 1) == "FROM",
            word if OPENERS.contains(&word) => {
                self.follows_part(at) || self.is_name(at + 1) && self.starts_statement(at)
            }
            _ => false,
        }
    }

    /// Returns whether the token `at` looks like a misspelt keyword that starts a declaration, as
    /// in `ENTTY pipe`. The sign is two names in a row, directly after the end of a declaration. No
    /// valid statement starts with two names.
    fn starts_with_misspelt_keyword(&self, at: usize) -> bool {
        self.is_name(at) && self.is_name(at + 1) && self.follows_part(at)
    }

    /// Returns whether the token at index `at` comes directly after the end of a declaration (such
    /// as `END_ENTITY;`), or directly after the head of a schema (such as `SCHEMA plant;`).
    fn follows_part(&self, at: usize) -> bool {
        let before = |distance| at.checked_sub(distance).map_or("", |it| self.word(it));
        before(1) == ";" && (closed_by(before(2)).is_some() || before(3) == "SCHEMA")
    }

    /// Returns whether the token `at` follows a `;` or an END keyword, or is the first on its line.
    fn starts_statement(&self, at: usize) -> bool {
        let Some(&(offset, previous)) = at.checked_sub(1).map(|it| &self.words[it]) else {
            return true;
        };
        let both = self.tokens.span(offset..self.words[at].0 + 1).range();
        previous == ";" || previous.starts_with("END") || self.source.text()[both].contains('\n')
    }
}

/// Returns the keyword of the declaration that `word` ends, such as `TYPE` for `END_TYPE`.
fn closed_by(word: &str) -> Option<&str> {
    word.strip_prefix("END_").filter(|it| OPENERS.contains(it))
}
