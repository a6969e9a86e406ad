//! Parses the statements after the header, and recovers from statements that have syntax errors.

use super::chunk::{Chunk, Event, ReadRecord};
use super::lexer::record_name;
use super::lexer::{Lexer, count_lines};

/// Parses statements from `bytes`, and adds them to `chunk`. It stops at the first statement that
/// begins at or after the offset `stop`.
pub(super) fn read_chunk(bytes: &[u8], stop: usize, chunk: &mut Chunk) {
    let mut lexer = Lexer::new(bytes, chunk);
    lexer.text = str::from_utf8(&bytes[..stop]).unwrap_or_default();
    while lexer.peek().is_some() && lexer.position < stop && lexer.statement() {}
    let Lexer { position, line, .. } = lexer;
    chunk.length = position;
    chunk.lines = line;
}

impl<'a> Lexer<'a> {
    /// Parses one statement. Returns `false` if parsing should stop. That happens at
    /// `END-ISO-10303-21`, or when so many records have syntax errors that the file will be
    /// refused.
    #[inline]
    fn statement(&mut self) -> bool {
        let start = self.position;
        let line = self.line;
        let event = if self.bytes[start] == b'#' {
            match self.record() {
                Ok(()) => {
                    self.chunk.confirm_departures();
                    self.pass_line_end();
                    return true;
                }
                Err(expected) => {
                    self.scope_start(start).or_else(|| self.recover(start, line, expected))
                }
            }
        } else {
            self.section_statement(start, line)
        };
        if let Some(Event::Damaged { .. }) = event {
            self.chunk.pending.clear();
            self.chunk.damaged += 1;
        }
        self.chunk.confirm_departures();
        let Some(event) = event else { return true };
        let goes_on = !matches!(event, Event::FileEnd)
            && self.chunk.damaged <= crate::limits::DAMAGED_RECORDS;
        self.chunk.events.push((self.chunk.records.len(), line, event));
        goes_on
    }

    /// Parses a statement that does not begin with `#`, such as `ENDSEC;`. Returns the `Event` that
    /// the caller should add to the chunk.
    ///
    /// Returns `None` after parsing `ENDSCOPE`, because `scope_end` has already added the event and
    /// the record that follows.
    #[cold]
    fn section_statement(&mut self, start: usize, line: u32) -> Option<Event> {
        let read = match () {
            _ if self.statement_is("ENDSEC") => Ok(Some(Event::SectionEnd)),
            _ if self.statement_is("END-ISO-10303-21") => Ok(Some(Event::FileEnd)),
            _ if self.is_at_word("DATA") => self.data_section(start).map(Some),
            _ if self.is_at_word("ENDSCOPE") => self.scope_end(start, line).map(|()| None),
            _ if self.statement_is("ANCHOR") || self.statement_is("REFERENCE") => {
                Ok(Some(self.uninterpreted_section(start)))
            }
            _ => Err("a record such as `#1=NAME(…);`"),
        };
        read.unwrap_or_else(|expected| {
            let problem = self.complaint(expected);
            let text = start..start + self.skip_damaged(start, line).len();
            Some(Event::Damaged { name: None, text, problem })
        })
    }

    /// Handles a record that failed to parse. Some programs wrap lines in the middle of a token, so
    /// the record is tried again without its line ends. Returns `None` if that succeeds. Otherwise
    /// returns an event that describes the damaged record.
    #[cold]
    fn recover(&mut self, start: usize, line: u32, expected: &'static str) -> Option<Event> {
        let problem = self.complaint(expected);
        let text = self.skip_damaged(start, line);
        let joined: Vec<u8> =
            text.iter().copied().filter(|byte| !matches!(byte, b'\r' | b'\n')).collect();
        self.chunk.pending.clear();
        self.chunk.has_recovered = true;
        let mut again = Lexer::new(&joined, self.chunk);
        again.line = line;
        if joined.len() < text.len() && again.record().is_ok() {
            let is_all = again.peek().is_none();
            if let Some(record) = self.chunk.records.pop().filter(|_| is_all) {
                let text = start as u32..(start + text.len()) as u32;
                self.chunk.records.push(ReadRecord { text, ..record });
                return None;
            }
        }
        Some(Event::Damaged {
            name: record_name(text).flatten(),
            text: start..start + text.len(),
            problem,
        })
    }

    /// Returns a message that says what was `expected`, and quotes what is at the current position.
    pub(super) fn complaint(&self, expected: &str) -> String {
        let rest = &self.bytes[self.position..];
        let shown = rest[..rest.len().min(24)]
            .split(|byte| matches!(byte, b'\r' | b'\n'))
            .next()
            .unwrap_or_default();
        match shown {
            [] => format!("expected {expected}, but the file ends"),
            [b'/', b'*', ..] => "a comment has no `*/`".to_owned(),
            _ => format!("expected {expected}, found `{}`", String::from_utf8_lossy(shown)),
        }
    }

    /// Skips the unparsable statement that begins at `start`, and returns its text.
    ///
    /// The statement ends at its `;`, or before the next record. A record at the start of a line
    /// ends the statement even if the record seems to be inside a string. The reason is that a
    /// missing quote makes the text after it look like a string.
    pub(super) fn skip_damaged(&mut self, start: usize, line: u32) -> &'a [u8] {
        let bytes = self.bytes;
        let mut in_string = false;
        self.position = start;
        while let Some(&byte) = bytes.get(self.position) {
            if !in_string && self.skip_comment() {
                continue;
            }
            let rest = &bytes[self.position..];
            if self.position > start && matches!(byte, b'#' | b'E' | b'F') {
                let before =
                    bytes[..self.position].iter().rfind(|byte| !matches!(byte, b' ' | b'\t'));
                let begins_line = matches!(before, Some(b'\r' | b'\n'));
                let is_keyword = [&b"ENDSEC;"[..], b"END-ISO-10303-21", b"FILE_"]
                    .iter()
                    .any(|word| rest.starts_with(word));
                if (begins_line || !in_string) && record_name(rest).is_some()
                    || begins_line && is_keyword
                {
                    break;
                }
            }
            self.position += 1;
            in_string ^= byte == b'\'';
            if byte == b';' && !in_string {
                break;
            }
        }
        self.line = line + count_lines(&bytes[start..self.position]);
        bytes[start..self.position].trim_ascii_end()
    }
}
