//! Parses the two halves of a large schema on two threads.
//!
//! Counted in instructions, this shortens `express check` by 22% for a schema of 0.4 MB and by 25%
//! for a schema of 1.7 MB. It shortens `express validate --schema` with the larger schema and a small
//! model by 20%.

use super::builder::{Builder, Children};
use super::grammar;
use super::scan::Tokens;
use crate::ast::{Declaration, File};
use crate::limits::deep_stack_workers;
use crate::source::Source;

/// The minimum size of a file's token text, in bytes, for parsing on two threads.
const MIN_BYTES: usize = 200_000;

const SCHEMA_END: &str = "END_SCHEMA ; ";

/// Parses a large file that holds one schema. It splits the text after a declaration near the
/// middle, and parses the two halves in parallel.
///
/// Returns `None` if the caller must parse the file in one piece instead. That happens if the file
/// is small, has several schemas or has a syntax error, or if the split point is inside a function.
pub(super) fn parse(source: &Source, tokens: &Tokens) -> Option<File> {
    let text = &tokens.text;
    if text.len() < MIN_BYTES || text.find(SCHEMA_END) != Some(text.len() - SCHEMA_END.len()) {
        return None;
    }
    let middle = text.floor_char_boundary(text.len() / 2);
    let cuts = ["END_ENTITY ; ", "END_FUNCTION ; "]
        .map(|end| Some(middle + text[middle..].find(end)? + end.len()));
    let cut = cuts.into_iter().flatten().min()?;

    let parse_half = |&offset: &usize| {
        let builder = Builder { source, tokens, offset };
        if offset == 0 {
            return builder.file(&[&text[..cut], SCHEMA_END].concat()).map(Half::First);
        }
        let pair = grammar::SECOND_HALF.parse(&text[cut..]).ok()?.next()?;
        builder.declarations(&mut Children::of(pair)).ok().map(Half::Second)
    };
    let mut halves = deep_stack_workers(2).map(&[0, cut], parse_half).into_iter().flatten();
    match (halves.next()?, halves.next()?) {
        (Half::First(mut file), Half::Second(declarations)) => {
            file.schemas[0].declarations.extend(declarations);
            Some(file)
        }
        _ => None,
    }
}

/// The result of parsing one half of a large schema file. The two halves are parsed on separate
/// threads.
enum Half {
    /// The schema with the declarations before the cut.
    First(File),
    /// The result for the second half of the file: the declarations after the split point.
    Second(Vec<Declaration>),
}
