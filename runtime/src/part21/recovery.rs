//! The statements of a file's body, and going on after one that is damaged.

use super::chunk::{Chunk, Departure, Event, ReadRecord};
use super::lexer::{Lexer, count_lines};

/// Reads the statements that begin in `start..stop`.
pub(super) fn read_chunk(
    bytes: &[u8],
    start: usize,
    stop: usize,
    page: Option<&'static encoding_rs::Encoding>,
) -> Chunk {
    let mut chunk = Chunk::default();
    chunk.page = page;
    let size = stop.saturating_sub(start);
    chunk.arena.cells.reserve(size / 8);
    chunk.records.reserve(size / 48);
    let mut lexer = Lexer::new(bytes, start, &mut chunk);
    while lexer.peek().is_some() && lexer.position < stop && lexer.statement() {}
    (chunk.extent, chunk.lines) = (start..lexer.position, lexer.line);
    chunk
}

/// The name of the record that begins `bytes`, if `#digits =` does.
pub(super) fn record_name(bytes: &[u8]) -> Option<Option<u64>> {
    let rest = bytes.strip_prefix(b"#")?;
    let (digits, rest) =
        rest.split_at(rest.iter().take_while(|byte| byte.is_ascii_digit()).count());
    (!digits.is_empty() && rest.trim_ascii_start().starts_with(b"="))
        .then(|| String::from_utf8_lossy(digits).parse().ok())
}

impl<'a> Lexer<'a> {
    /// False at the end of the file's last section.
    #[inline]
    fn statement(&mut self) -> bool {
        let (start, line) = (self.position, self.line);
        let event = if self.bytes[start] == b'#' {
            match self.record() {
                Ok(record) => {
                    self.chunk.records.push(record);
                    return true;
                }
                Err(expected) => match self.recover(start, line, expected) {
                    Some(damaged) => damaged,
                    None => return true,
                },
            }
        } else {
            self.section_statement(start, line)
        };
        let goes_on = !matches!(event, Event::FileEnd);
        self.chunk.events.push((self.chunk.records.len(), line, event));
        goes_on
    }

    #[cold]
    fn section_statement(&mut self, start: usize, line: u32) -> Event {
        if self.statement_is("ENDSEC") {
            return Event::SectionEnd;
        }
        if self.statement_is("END-ISO-10303-21") {
            return Event::FileEnd;
        }
        let mut expected = "a record such as `#1=NAME(…);`";
        if self.is_at_word("DATA") {
            self.position += "DATA".len();
            let parameters = if self.peek() == Some(b'(') { self.values(1) } else { Ok(()) };
            match parameters {
                Ok(()) => {
                    let end = self.position;
                    if !self.eat(b';') {
                        self.depart(Departure::Sections);
                    }
                    return Event::SectionStart(start..end);
                }
                Err(wanted) => expected = wanted,
            }
        } else if self.statement_is("ANCHOR") || self.statement_is("REFERENCE") {
            let rest = &self.bytes[self.position..];
            let length = memchr::memmem::find(rest, b"ENDSEC;")
                .map_or(rest.len(), |end| end + "ENDSEC;".len());
            self.line += count_lines(&rest[..length]);
            self.position += length;
            return Event::ForeignSection(start..self.position);
        }
        let problem = self.complaint(expected);
        Event::Damaged {
            name: None,
            text: start..start + self.skip_damaged(start, line).len(),
            problem,
        }
    }

    /// `None` if the record was sound after all: some writers wrap lines within tokens.
    #[cold]
    fn recover(&mut self, start: usize, line: u32, expected: &'static str) -> Option<Event> {
        let problem = self.complaint(expected);
        let text = self.skip_damaged(start, line);
        let joined: Vec<u8> =
            text.iter().copied().filter(|byte| !matches!(byte, b'\r' | b'\n')).collect();
        let mut again = Lexer::new(&joined, 0, self.chunk);
        again.line = line;
        if joined.len() < text.len()
            && let Ok(record) = again.record()
            && again.peek().is_none()
        {
            self.chunk
                .records
                .push(ReadRecord { text: start as u32..(start + text.len()) as u32, ..record });
            return None;
        }
        Some(Event::Damaged {
            name: record_name(text).flatten(),
            text: start..start + text.len(),
            problem,
        })
    }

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

    /// Moves past the damaged statement at `start`, and returns its text.
    ///
    /// It ends at its `;`, or before the next record. A quote may be what is missing, so a record
    /// at the start of a line counts even within what seems to be a string.
    pub(super) fn skip_damaged(&mut self, start: usize, line: u32) -> &'a [u8] {
        let (bytes, mut in_string) = (self.bytes, false);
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
