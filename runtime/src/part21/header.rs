//! Reads the HEADER section.

use super::chunk::{Chunk, Departure, Departures};
use super::header_schema::faults;
use super::lexer::Lexer;
use crate::finding::{Finding, Severity};
use crate::store::header::{DESCRIPTION, Entry, Header, NAME, SCHEMA};
use std::ops::Range;

/// A parsed header, with the position at which the rest of the file begins.
pub(crate) struct Head {
    pub header: Header,
    pub problems: Vec<Finding>,
    pub(super) departures: Departures,
    /// The byte range of each entry of `header` in the file.
    pub(super) spans: Vec<Range<usize>>,
    /// The byte offset at which the header ends.
    pub end: usize,
    /// The number of line ends before `end`.
    pub lines: u32,
    /// The line of the FILE_SCHEMA entry, or 1 if there is none.
    pub schema_line: u32,
}

/// Parses the header at the start of `bytes`. Returns `None` if they do not begin with
/// `ISO-10303-21`.
pub(crate) fn read(bytes: &[u8]) -> Option<Head> {
    let mut chunk = Chunk::default();
    let mut lexer = Lexer::new(bytes, &mut chunk);
    if !lexer.statement_is("ISO-10303-21") {
        return None;
    }
    if !lexer.statement_is("HEADER") {
        lexer.depart(Departure::Sections);
    }
    let mut header = Header::default();
    let mut problems = Vec::new();
    let mut schema_line = 1;
    let mut spans = Vec::new();
    while !lexer.statement_is("ENDSEC") && lexer.peek().is_some() {
        if lexer.peek() == Some(b'#') || lexer.is_at_word("DATA") {
            lexer.depart(Departure::Sections);
            break;
        }
        lexer.chunk.confirm_departures();
        let start = lexer.position;
        let line = lexer.line;
        match lexer.header_entry() {
            Ok((keyword, values)) => {
                if keyword == SCHEMA {
                    schema_line = line + 1;
                }
                lexer.chunk.confirm_departures();
                let faults = faults(&header, &keyword, &values).into_iter();
                problems.extend(faults.map(|it| Finding::syntax(Severity::Warning, line + 1, it)));
                header.entries.push(Entry::Read(keyword, values));
            }
            Err(expected) => {
                lexer.chunk.pending.clear();
                let message = format!("damaged header entry: {}", lexer.complaint(expected));
                problems.push(Finding::syntax(Severity::Error, line + 1, message));
                header.entries.push(Entry::Damaged(lexer.skip_damaged(start, line).to_vec()));
            }
        }
        spans.push(start..start + bytes[start..lexer.position].trim_ascii_end().len());
    }
    for keyword in
        [DESCRIPTION, NAME].into_iter().filter(|keyword| header.values(keyword).is_none())
    {
        problems.push(Finding::syntax(
            Severity::Warning,
            2,
            format!("the header has no {keyword}"),
        ));
    }
    lexer.chunk.confirm_departures();
    let end = lexer.position;
    let lines = lexer.line;
    Some(Head { header, problems, departures: chunk.departures, spans, end, lines, schema_line })
}

/// Whether `start`, the first bytes of a file, begins with `ISO-10303-21`. Returns `None` if more
/// bytes are needed to decide, as when `start` ends inside a comment.
#[cfg(feature = "zip")]
pub(crate) fn begins_as_model(start: &[u8]) -> Option<bool> {
    let mut chunk = Chunk::default();
    let mut lexer = Lexer::new(start, &mut chunk);
    let is_model = lexer.is_at_word("ISO-10303-21");
    let rest = &start[lexer.position..];
    (is_model || rest.len() > 16 && !rest.starts_with(b"/*")).then_some(is_model)
}

#[cfg(all(test, feature = "zip"))]
mod tests {
    #[test]
    fn a_start_tells_a_model_from_another_file_once_its_first_word_is_in_sight() {
        let starts = [
            " ISO-10303-21;",
            "ISO-1030",
            "sixteen letters.",
            "seventeen letters",
            "/* a comment that goes on",
        ];
        let told = starts.map(|it| super::begins_as_model(it.as_bytes()));
        assert_eq!(told, [Some(true), None, None, Some(false), None]);
    }
}
