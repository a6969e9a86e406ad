//! Parses records and their values. The results go into a `Chunk`, which holds what was parsed from
//! one byte range of the file.

use super::chunk::{Chunk, Departure, ReadLayout, ReadRecord};
use super::scan;
use crate::limits;
use crate::store::{Cell, Item};

/// The result of parsing. The error is a phrase that names what was expected at the lexer's
/// position, for example `"a value"`.
pub(super) type Lexed<T> = Result<T, &'static str>;

pub(super) struct Lexer<'a> {
    pub bytes: &'a [u8],
    /// A prefix of `bytes` that is known to be valid UTF-8, so that strings within it need no
    /// check. It may be empty.
    pub text: &'a str,
    pub position: usize,
    /// The number of line ends before `position`.
    pub line: u32,
    pub chunk: &'a mut Chunk,
    /// A position after which the input is known to contain no `*/`. Without it, every unclosed
    /// `/*` would search the rest of the file again.
    no_comment_end: usize,
}

const IS_WORD: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < 128 {
        table[byte] = (byte as u8).is_ascii_alphanumeric() || byte as u8 == b'_';
        byte += 1;
    }
    table
};

/// Counts the line ends in `bytes`. Each of LF, CR and CR LF counts as one.
pub(crate) fn count_lines(bytes: &[u8]) -> u32 {
    let ends = memchr::memchr2_iter(b'\n', b'\r', bytes);
    ends.filter(|&at| bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n')).count() as u32
}

/// Parses the start of a record, such as `#12 =`, at the beginning of `bytes`, and returns
/// `Some(Some(12))`. Returns `Some(None)` if the number does not fit in 64 bits, and `None` if
/// `bytes` does not begin that way.
pub(super) fn record_name(bytes: &[u8]) -> Option<Option<u64>> {
    let rest = bytes.strip_prefix(b"#")?;
    let (digits, rest) =
        rest.split_at(rest.iter().take_while(|byte| byte.is_ascii_digit()).count());
    (!digits.is_empty() && rest.trim_ascii_start().starts_with(b"="))
        .then(|| String::from_utf8_lossy(digits).parse().ok())
}

/// The fast path for the commonest values: references, `$` and plain numbers. Returns the value at
/// `at` and the position after it, or `None` if the general parser is needed.
#[inline(always)]
fn usual_value(bytes: &[u8], at: usize) -> Option<(Cell, usize)> {
    match *bytes.get(at)? {
        b'#' => scan::name(bytes, at).and_then(|(name, end)| Some((Cell::small_name(name)?, end))),
        b'$' => Some((Cell::NULL, at + 1)),
        b'0'..=b'9' | b'-' => scan::number(bytes, at),
        _ => None,
    }
}

impl<'a> Lexer<'a> {
    pub fn new(bytes: &'a [u8], chunk: &'a mut Chunk) -> Lexer<'a> {
        Lexer { bytes, text: "", position: 0, line: 0, chunk, no_comment_end: usize::MAX }
    }

    pub fn at(self, position: usize) -> Lexer<'a> {
        Lexer { position, ..self }
    }

    /// Notes a departure from the standard on the current line.
    pub fn depart(&mut self, departure: Departure) {
        self.chunk.pending.push((departure, self.line));
    }

    /// Skips white space and comments, and returns the next byte without consuming it.
    #[inline(always)]
    pub fn peek(&mut self) -> Option<u8> {
        loop {
            match *self.bytes.get(self.position)? {
                byte if byte > b' ' && byte != b'/' => return Some(byte),
                b' ' => self.position += 1,
                _ => return self.peek_past_anything(),
            }
        }
    }

    /// Skips one line end, if one comes next. It is a fast path, because a line end follows nearly
    /// every record.
    #[inline(always)]
    pub fn pass_line_end(&mut self) {
        self.position += match self.bytes[self.position..] {
            [b'\n', ..] => 1,
            [b'\r', b'\n', ..] => 2,
            _ => return,
        };
        self.line += 1;
    }

    /// The slow path of [`Lexer::peek`], which also skips line ends and comments.
    #[inline(never)]
    fn peek_past_anything(&mut self) -> Option<u8> {
        loop {
            match *self.bytes.get(self.position)? {
                b'\n' => self.line += 1,
                b'\r' => self.line += u32::from(self.bytes.get(self.position + 1) != Some(&b'\n')),
                b' ' | b'\t' | 0x0B | 0x0C => {}
                b'/' if self.skip_comment() => continue,
                byte => return Some(byte),
            }
            self.position += 1;
        }
    }

    /// Skips a comment, if one begins here and has an end. Returns whether it did.
    #[cold]
    pub fn skip_comment(&mut self) -> bool {
        let rest = &self.bytes[self.position..];
        if !rest.starts_with(b"/*") || self.position >= self.no_comment_end {
            return false;
        }
        let Some(length) = memchr::memmem::find(&rest[2..], b"*/") else {
            self.no_comment_end = self.position;
            return false;
        };
        self.line += count_lines(&rest[..length + 2]);
        self.position += length + 4;
        true
    }

    /// Consumes `byte` if it comes next, and returns whether it did.
    #[inline(always)]
    pub fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.position += usize::from(found);
        found
    }

    #[inline(always)]
    fn expect(&mut self, byte: u8, expected: &'static str) -> Lexed<()> {
        if self.eat(byte) { Ok(()) } else { Err(expected) }
    }

    pub fn is_at_word(&mut self, word: &str) -> bool {
        self.peek();
        let rest = &self.bytes[self.position..];
        rest.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word.as_bytes()))
            && rest.get(word.len()).is_none_or(|&next| !IS_WORD[usize::from(next)])
    }

    /// If `word` comes next, consumes it and the `;` after it, and returns true. A missing `;` is
    /// tolerated, and is noted as a departure from the standard.
    pub fn statement_is(&mut self, word: &str) -> bool {
        let found = self.is_at_word(word);
        if found {
            self.position += word.len();
            if !self.eat(b';') {
                self.depart(Departure::Sections);
            }
        }
        found
    }

    /// Consumes a word and returns its symbol id. The first `skip` bytes are taken as part of the
    /// word without being checked. This allows a prefix such as `!` or `@`.
    #[inline(always)]
    fn word(&mut self, skip: usize) -> u32 {
        if let Some((key, length)) = scan::word(self.bytes, self.position)
            && let Some(symbol) = self.chunk.recent_words.get(key)
        {
            self.position += length;
            return symbol;
        }
        self.new_word(skip)
    }

    /// The slow path of [`Lexer::word`], for a word that is not in the cache of recent words.
    #[inline(never)]
    fn new_word(&mut self, skip: usize) -> u32 {
        let rest = &self.bytes[self.position..];
        let length = rest[skip..]
            .iter()
            .position(|&byte| !IS_WORD[usize::from(byte)])
            .map_or(rest.len(), |end| end + skip);
        let (symbol, is_upper) = self.chunk.symbol(&rest[..length]);
        if !is_upper {
            self.depart(Departure::LowerCase);
        } else if let Some((key, _)) = scan::word(rest, 0).filter(|it| it.1 == length) {
            self.chunk.recent_words.insert(key, symbol);
        }
        self.position += length;
        symbol
    }

    /// Parses `NAME(values)`, and pushes the values onto the stack `chunk.open`. Returns the id of
    /// the interned word `NAME`, and the number of values.
    #[inline(always)]
    fn part(&mut self) -> Lexed<(u32, usize)> {
        if !matches!(self.peek(), Some(b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'!')) {
            return Err("an entity name");
        }
        let symbol = self.word(1);
        let before = self.chunk.open.len();
        self.values(1)?;
        if self.chunk.open.len() > limits::SLOTS {
            return Err("at most 1,000 attributes");
        }
        Ok((symbol, self.chunk.open.len() - before))
    }

    /// Parses a list such as `(a, b)`, and pushes its values onto `chunk.open`, the stack of values
    /// of unfinished lists. `depth` is the list's nesting depth, counted from 1.
    pub fn values(&mut self, depth: usize) -> Lexed<()> {
        self.expect(b'(', "`(`")?;
        if depth > limits::NESTING {
            return Err("parentheses nested at most 128 deep");
        }
        if self.eat(b')') {
            return Ok(());
        }
        // Track the position in a local, which stays in a register, and update `self.position` only
        // for the slow path.
        let bytes = self.bytes;
        let mut at = self.position;
        loop {
            let (value, end) = match usual_value(bytes, at) {
                Some(usual) => usual,
                None if bytes.get(at) == Some(&b' ') => {
                    at += 1;
                    continue;
                }
                None => {
                    self.position = at;
                    (self.value(depth)?, self.position)
                }
            };
            self.chunk.open.push(value);
            at = end + 1;
            if bytes.get(end) != Some(&b',') {
                self.position = end;
                if self.eat(b')') {
                    return Ok(());
                }
                self.expect(b',', "`,` or `)`")?;
                at = self.position;
            }
        }
    }

    #[inline(always)]
    fn value(&mut self, depth: usize) -> Lexed<Cell> {
        match self.peek() {
            Some(b'#') => match self.instance_name() {
                Ok(name) => Ok(self.chunk.arena.name(name)),
                Err(expected) => self.external(u8::is_ascii_alphabetic).ok_or(expected),
            },
            Some(b'@') => self.external(u8::is_ascii_alphanumeric).ok_or("a value"),
            Some(mark @ (b'$' | b'*')) => {
                self.position += 1;
                Ok(if mark == b'$' { Cell::NULL } else { Cell::STAR })
            }
            Some(b'0'..=b'9' | b'-' | b'+') => self.number(),
            Some(b'\'') => self.string(),
            Some(b'(') => {
                let before = self.chunk.open.len();
                self.values(depth + 1)?;
                let list = self.chunk.arena.list(&self.chunk.open[before..]);
                self.chunk.open.truncate(before);
                Ok(list)
            }
            Some(b'.') => match self.bytes.get(self.position + 1) {
                Some(b'A'..=b'Z' | b'a'..=b'z' | b'_') => {
                    self.position += 1;
                    let symbol = self.word(0);
                    self.expect(b'.', "`.` after an enumeration item")
                        .map(|()| Cell::symbol(symbol))
                }
                _ => self.number(),
            },
            Some(b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'!') => self.typed(depth),
            Some(b'"') => self.binary(),
            _ => Err("a value"),
        }
    }

    /// Parses `@3`, `@NAME` or `#NAME`. These refer to a value or a constant that is defined
    /// outside the file.
    ///
    /// `may_begin` tests the byte after the `@` or `#`. If it returns false, the result is `None`.
    #[cold]
    fn external(&mut self, may_begin: fn(&u8) -> bool) -> Option<Cell> {
        self.bytes.get(self.position + 1).is_some_and(may_begin).then(|| Cell::symbol(self.word(1)))
    }

    /// Parses a value with its type, such as `LENGTH(2.5)`.
    fn typed(&mut self, depth: usize) -> Lexed<Cell> {
        let start = self.position;
        let before = self.chunk.open.len();
        let symbol = self.word(1);
        if self.peek() != Some(b'(') {
            self.position = start;
            return Err("a value");
        }
        self.values(depth + 1)?;
        match self.chunk.open.len() - before {
            1 => {
                let value = self.chunk.open.pop().unwrap_or(Cell::NULL);
                Ok(self.chunk.arena.typed(symbol, value))
            }
            _ => {
                self.position = start;
                Err("exactly one value after a type's name")
            }
        }
    }

    /// Parses a record, `#name = …;`, and adds it to the chunk.
    #[inline(always)]
    pub fn record(&mut self) -> Lexed<()> {
        let first = self.position as u32;
        let line = self.line;
        let name = self.instance_name()?;
        self.expect(b'=', "`=`")?;
        self.record_body(name, first, line)
    }

    /// Parses the part of a record after its `=`, and adds the record to the chunk. `first` is the
    /// byte position at which the record began.
    #[inline(always)]
    pub fn record_body(&mut self, name: u64, first: u32, line: u32) -> Lexed<()> {
        self.chunk.open.clear();
        let layout = if self.eat(b'(') {
            self.complex_layout()?
        } else {
            let (symbol, count) = self.part()?;
            self.expect(b';', "`;`")?;
            self.chunk.simple_layout(symbol, count)
        };
        let start = self.chunk.arena.cells.len() as u32;
        self.chunk.arena.cells.extend_from_slice(&self.chunk.open);
        let text = first..self.position as u32;
        self.chunk.records.push(ReadRecord { name, start, layout, line, text });
        Ok(())
    }

    /// Parses the parts of a complex instance, `A(…)B(…));`. Returns the id of its layout, which is
    /// the list of its entity names and attribute counts.
    #[inline(never)]
    fn complex_layout(&mut self) -> Lexed<u32> {
        let mut parts = vec![self.part()?];
        while !self.eat(b')') {
            if parts.len() == 1_000 {
                return Err("at most 1,000 parts");
            }
            parts.push(self.part()?);
        }
        self.expect(b';', "`;`")?;
        Ok(self.chunk.layout(ReadLayout { is_complex: true, parts }))
    }

    /// Parses the next record, and returns the byte range of each of its attribute values.
    pub fn slot_spans(&mut self) -> Lexed<Vec<std::ops::Range<usize>>> {
        self.instance_name()?;
        self.expect(b'=', "`=`")?;
        let is_complex = self.eat(b'(');
        let mut spans = Vec::new();
        loop {
            self.peek().ok_or("an entity name")?;
            self.word(1);
            self.expect(b'(', "`(`")?;
            while !self.eat(b')') {
                self.eat(b',');
                self.peek();
                let start = self.position;
                self.value(1)?;
                spans.push(start..self.position);
            }
            if !is_complex || self.eat(b')') {
                return Ok(spans);
            }
        }
    }

    /// Parses a header entry, `NAME(values);`, and returns its keyword and its values.
    pub fn header_entry(&mut self) -> Lexed<(String, Vec<Item>)> {
        self.chunk.open.clear();
        let (symbol, _) = self.part()?;
        self.expect(b';', "`;`")?;
        let Chunk { arena, symbols, open, .. } = &*self.chunk;
        let values = open.iter().map(|&cell| {
            Item::from_cell(arena, cell, &|id| &*symbols[id as usize], &|_| Item::Null)
        });
        Ok((symbols[symbol as usize].to_string(), values.collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::{Cell, usual_value};

    #[test]
    fn names_numbers_and_unset_values_take_the_quick_way() {
        let read =
            |text| usual_value(format!("{:200}{text},{:9}", "", "").as_bytes(), 200).map(|it| it.0);
        let expected = [
            Cell::small_name(12),
            Some(Cell::NULL),
            Cell::small_integer(-3),
            Some(Cell::real(0.25)),
        ];
        assert_eq!(["#12", "$", "-3", "2.5E-1"].map(read), expected);
    }
}
