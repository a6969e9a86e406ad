//! Parses the statements between records: DATA statements, ANCHOR and REFERENCE sections, and
//! scopes.

use super::chunk::{Departure, Event};
use super::lexer::{Lexed, Lexer, count_lines, record_name};
use crate::store::Content;

impl Lexer<'_> {
    /// Parses `DATA;` or `DATA('name', ('SCHEMA'));`, which begins at `start`.
    pub(super) fn data_section(&mut self, start: usize) -> Lexed<Event> {
        self.position += "DATA".len();
        self.chunk.open.clear();
        if self.peek() == Some(b'(') {
            self.values(1)?;
        }
        let arena = &self.chunk.arena;
        let end = self.position;
        let schema = match self.chunk.open.get(1).map(|&cell| arena.content(cell)) {
            Some(Content::List(&[first, ..])) => match arena.content(first) {
                Content::Text(name) => name.split('{').next().map(|it| it.trim().to_owned()),
                _ => None,
            },
            _ => None,
        };
        let opening = self.bytes[start..end].trim_ascii_end();
        let is_closed = self.eat(b';');
        if !is_closed {
            self.depart(Departure::Sections);
        }
        let end = if is_closed { self.position } else { end };
        Ok(Event::SectionStart { opening: opening.to_vec(), end, schema })
    }

    /// Skips the rest of an ANCHOR or REFERENCE section, and returns its text. The section ends at
    /// its `ENDSEC;`, or before the first statement that cannot belong to it.
    pub(super) fn uninterpreted_section(&mut self, start: usize) -> Event {
        let mut defined = Vec::new();
        while !self.statement_is("ENDSEC") {
            let rest = &self.bytes[self.position..];
            let Some(length) = entry_length(rest) else {
                self.depart(Departure::Sections);
                break;
            };
            defined.extend(record_name(rest).flatten());
            self.line += count_lines(&rest[..length]);
            self.position += length;
        }
        let text = self.bytes[start..self.position].trim_ascii_end().to_vec();
        Event::UninterpretedSection { text, defined }
    }

    /// Consumes the keyword `&SCOPE` in a statement such as `#12 = &SCOPE`, which begins at
    /// position `start`. Returns `None` if `&SCOPE` does not directly follow the `=`.
    pub(super) fn scope_start(&mut self, start: usize) -> Option<Event> {
        let name = record_name(&self.bytes[start..])??;
        let is_first = self.bytes[start..self.position].trim_ascii_end().ends_with(b"=");
        (is_first && self.is_at_word("&SCOPE")).then_some(())?;
        self.position += "&SCOPE".len();
        self.depart(Departure::Scope);
        Some(Event::ScopeStart(name))
    }

    /// Parses `ENDSCOPE /#2, #3/ NAME(…);`. The record `NAME(…)` is added with the temporary
    /// instance name 0. The reader later gives it the name from the matching `#name = &SCOPE`.
    pub(super) fn scope_end(&mut self, start: usize, line: u32) -> Lexed<()> {
        self.chunk.events.push((self.chunk.records.len(), line, Event::ScopeEnd));
        self.position += "ENDSCOPE".len();
        if self.eat(b'/') {
            while self.peek() == Some(b'#') {
                self.instance_name()?;
                self.eat(b',');
            }
            self.eat(b'/').then_some(()).ok_or("`/` after the exported names")?;
        }
        self.record_body(0, start as u32, line)
    }
}

/// Returns the length of the ANCHOR or REFERENCE entry at the start of `bytes`, if there is one. An
/// entry is `<name> = …;`, `#1 = <address>;` or `@1 = <address>;`.
fn entry_length(bytes: &[u8]) -> Option<usize> {
    let is_reference = |bytes: &[u8]| {
        let value = memchr::memchr(b'=', bytes).map(|at| bytes[at + 1..].trim_ascii_start());
        value.is_some_and(|it| it.starts_with(b"<"))
    };
    match bytes.first()? {
        b'<' => {}
        b'#' | b'@' if is_reference(bytes) => {}
        _ => return None,
    }
    let mut at = 0;
    while bytes.get(at)? != &b';' {
        let (opening, closing): (usize, &[u8]) = match bytes[at..] {
            [b'\'', ..] => (1, b"'"),
            [b'<', ..] => (1, b">"),
            [b'/', b'*', ..] => (2, b"*/"),
            _ => (1, b""),
        };
        at += opening + memchr::memmem::find(&bytes[at + opening..], closing)? + closing.len();
    }
    // If a quote or a `;` is missing, the entry seems to extend over the records that follow it.
    // Reject such an entry, so that those records are still read.
    let is_record = |start: usize| {
        let follows_statement =
            bytes[..start].trim_ascii_end().ends_with(b";") || bytes[..start].ends_with(b"\n");
        record_name(&bytes[start..]).is_some()
            && (follows_statement || !bytes[..start].contains(&b'\''))
    };
    (!memchr::memchr_iter(b'#', &bytes[..at]).any(|start| start > 0 && is_record(start)))
        .then_some(at + 1)
}
