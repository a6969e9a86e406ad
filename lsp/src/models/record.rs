//! Finds the entity names and the values in the text of one record, which may be half typed.

use std::ops::Range;

use super::tokens::{Kind, tokens};

/// The parts of a record such as `#12=PIPE('a',1.5);`, as byte ranges of the model's text.
pub struct Record {
    /// The instance name, such as `#12`.
    pub name: Range<usize>,
    /// Whether the record lists several entities, as in `#12=(A(1) B(2));`. Each of them then has
    /// only the values of the attributes that it declares itself.
    pub is_complex: bool,
    pub parts: Vec<Part>,
    /// The offset after the record's `;`, or else after its last token.
    pub end: usize,
}

/// One entity name of a record, with the values in the parentheses after it.
pub struct Part {
    pub entity: Range<usize>,
    /// The values in the parentheses. An empty place counts as a value, so `PIPE(,)` has two and
    /// `PIPE()` has one. The list is empty if the opening parenthesis is missing.
    pub values: Vec<Value>,
}

/// The place of one attribute's value in a record.
pub struct Value {
    /// All the text between the two delimiters around the value, including spaces and comments.
    pub room: Range<usize>,
    /// The value itself. It is empty if nothing is written.
    pub written: Range<usize>,
}

impl Record {
    /// Parses the record at the start of the bytes `extent` of `text`.
    pub fn parse(text: &str, extent: Range<usize>) -> Record {
        let mut tokens = tokens(text, extent.clone());
        let name = tokens.next().map_or(extent.clone(), |it| it.bytes);
        let end = tokens.next().map_or(name.end, |equals| equals.bytes.end);
        let mut tokens = tokens.peekable();
        let is_complex = tokens.next_if(|it| it.kind == Kind::Open).is_some();
        let mut record = Record { name, is_complex, parts: Vec::new(), end };
        // The number of open parentheses, counted from the one after the current entity name.
        let mut depth = 0usize;
        for token in tokens {
            let Range { start, end } = token.bytes;
            record.end = end;
            if depth == 0 && token.kind == Kind::Name {
                record.parts.push(Part { entity: token.bytes, values: Vec::new() });
                continue;
            }
            let is_delimiter = match token.kind {
                Kind::Semicolon => true,
                Kind::Comma | Kind::Close => depth == 1,
                _ => false,
            };
            if let Some(Part { values, .. }) = record.parts.last_mut() {
                match values.last_mut().filter(|_| depth > 0) {
                    Some(value) if is_delimiter => value.room.end = start,
                    Some(value) if value.written.is_empty() => value.written = start..end,
                    Some(value) => value.written.end = end,
                    None => {}
                }
                if matches!((token.kind, depth), (Kind::Open, 0) | (Kind::Comma, 1)) {
                    values.push(Value { room: end..extent.end, written: end..end });
                }
            }
            match token.kind {
                Kind::Open => depth += 1,
                Kind::Close => depth = depth.saturating_sub(1),
                Kind::Semicolon => break,
                _ => {}
            }
        }
        record
    }

    /// Returns the part whose parentheses contain `offset`, and the index of the value there.
    pub fn value_at(&self, offset: usize) -> Option<(&Part, usize)> {
        self.parts.iter().find_map(|part| {
            let mut rooms = part.values.iter().map(|it| it.room.start..=it.room.end);
            Some((part, rooms.position(|it| it.contains(&offset))?))
        })
    }

    /// Returns the bytes from the instance name to the end of the first entity name.
    pub fn head(&self) -> Range<usize> {
        self.name.start..self.parts.first().map_or(self.name.end, |it| it.entity.end)
    }
}
