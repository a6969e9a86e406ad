//! Defines `Chunk`, the result of parsing one byte range of a file on one thread. Parsing needs no
//! schema.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::scan::RecentWords;
use crate::store::{Arena, Cell};

/// The records parsed from one byte range of a file.
///
/// Lines and byte positions count from 0 at the chunk's start.
///
/// The chunk gives its own ids to symbols (interned words) and to layouts (a record's entity names
/// and attribute counts). The reader translates these ids when it adds the chunk to the store.
#[derive(Default)]
pub(super) struct Chunk {
    pub arena: Arena,
    pub records: Vec<ReadRecord>,
    /// Every statement other than a well-formed record, such as `ENDSEC;` or a record with a syntax
    /// error. Each entry is (number of records before the statement, line, statement).
    pub events: Vec<(usize, u32, Event)>,
    /// The number of `Event::Damaged` entries in `events`.
    pub damaged: usize,
    pub symbols: Vec<Box<str>>,
    symbol_ids: FxHashMap<Box<[u8]>, u32>,
    /// A small cache of recently seen words, which is checked before the map `symbol_ids`. It holds
    /// only words that the file writes in upper case.
    pub recent_words: RecentWords,
    /// Reusable buffers for the string being read: its raw bytes, and its decoded text.
    pub scratch: (Vec<u8>, String),
    pub layouts: Vec<ReadLayout>,
    layout_ids: FxHashMap<ReadLayout, u32>,
    /// A cache that saves a lookup in `layout_ids` for most records. It is indexed by the symbol id
    /// of an entity name. Each entry holds the attribute count and the layout id of the last record
    /// with that name.
    last_layout: Vec<(usize, u32)>,
    pub departures: Departures,
    /// The departures from the standard that were found in the current record, each with its line.
    /// They are moved to `departures` only if the whole record parses without error.
    pub pending: Vec<(Departure, u32)>,
    /// The default code page (character set) for decoding `\S\` escapes in strings. It is used
    /// unless the string itself selects a code page. `None` means ISO 8859-1.
    pub page: Option<&'static encoding_rs::Encoding>,
    /// A stack that holds the values of every list that is still being parsed, that is, whose
    /// closing `)` has not been reached yet.
    pub open: Vec<Cell>,
    /// Whether any record in this chunk had a syntax error, so that the parser had to recover. It
    /// is set even if a second attempt at the record succeeded.
    pub has_recovered: bool,
    /// The byte offset in the file at which the chunk begins.
    pub base: usize,
    /// The chunk's length in bytes. The chunk ends where the first statement of the next chunk
    /// begins.
    pub length: usize,
    /// The number of line ends in the chunk.
    pub lines: u32,
}

/// A record that was parsed without error.
pub(super) struct ReadRecord {
    pub name: u64,
    /// The position of the record's first value in `Chunk::arena`, which holds the values of all
    /// the chunk's records.
    pub start: u32,
    /// The position in `Chunk::layouts` of the record's layout: the entity names and attribute
    /// counts that it is written with.
    pub layout: u32,
    pub line: u32,
    /// The byte range of the record's text in the chunk.
    pub text: Range<u32>,
}

/// The entity names and attribute counts that a record is written with.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct ReadLayout {
    /// Whether the record is written in parentheses, as `(A(…)B(…))`.
    pub is_complex: bool,
    /// One pair for each entity name in the record: the name's id as an interned word, and the
    /// number of attribute values that follow the name.
    pub parts: Vec<(u32, usize)>,
}

/// A statement other than a well-formed record, such as `ENDSEC;` or a record with a syntax error.
/// The reader must handle these in file order.
pub(super) enum Event {
    /// The statement that opens a DATA section.
    SectionStart {
        /// The statement's text, without its `;`.
        opening: Vec<u8>,
        /// The byte offset in the chunk at which the statement ends.
        end: usize,
        /// The schema that the statement names, if any.
        schema: Option<String>,
    },
    SectionEnd,
    /// An ANCHOR or REFERENCE section of the file. Its text is kept, but is not interpreted.
    UninterpretedSection {
        text: Vec<u8>,
        /// The instance names that the section defines.
        defined: Vec<u64>,
    },
    /// The start of a Part 21 scope, `#12 = &SCOPE`, which nests other records inside the record
    /// `#12`. The field is that record's number, here 12.
    ScopeStart(u64),
    /// The keyword `ENDSCOPE`, as in `#1 = &SCOPE … ENDSCOPE NAME(…);`. The record that follows it,
    /// `NAME(…)`, gets the number `#1`. This holds even if that record fails to parse.
    ScopeEnd,
    FileEnd,
    Damaged {
        name: Option<u64>,
        text: Range<usize>,
        problem: String,
    },
}

/// A way in which a file departs from the standard but can still be read. Each kind gives one
/// warning.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Departure {
    LowerCase,
    Number,
    Control,
    Backslash,
    Escape,
    Utf8,
    Guessed,
    Sections,
    LowerHex,
    Scope,
    UserDefined,
}

impl Departure {
    pub fn message(self) -> &'static str {
        match self {
            Departure::LowerCase => "a keyword is not in upper case",
            Departure::Number => {
                "a real is not written as digits, a point and an upper-case exponent"
            }
            Departure::Control => "a string holds a raw control character",
            Departure::Backslash => {
                "a backslash in a string begins no escape, and is read as itself"
            }
            Departure::Escape => {
                "an escape in a string is malformed, and is read as closely as it can be"
            }
            Departure::Utf8 => "a string holds raw bytes outside ASCII, which are read as UTF-8",
            Departure::Guessed => {
                "a string holds raw bytes that are not UTF-8; reading them as Windows-1252 is a guess, \
                 which `--encoding` overrides"
            }
            Departure::LowerHex => "hexadecimal digits are not in upper case",
            Departure::Scope => {
                "the instances of a `&SCOPE` are read, and written, as ordinary ones"
            }
            Departure::UserDefined => {
                "an instance of a user-defined entity (`!NAME`) is kept, but not checked"
            }
            Departure::Sections => "a section keyword or its semicolon is missing or out of place",
        }
    }
}

/// How often one kind of departure from the standard occurs.
pub(super) struct Tally {
    pub kind: Departure,
    pub first_line: u32,
    pub count: usize,
}

/// The deviations from the Part 21 standard that were found so far, with one entry for each kind of
/// deviation.
#[derive(Default)]
pub(super) struct Departures(pub Vec<Tally>);

impl Departures {
    pub fn add(&mut self, kind: Departure, line: u32, count: usize) {
        match self.0.iter_mut().find(|tally| tally.kind == kind) {
            Some(tally) => tally.count += count,
            None => self.0.push(Tally { kind, first_line: line, count }),
        }
    }

    /// Adds the departures that were found in a later part of the file. Their lines count from 0 at
    /// the start of that part, so `first_line` is added to them.
    pub fn merge(&mut self, later: &Departures, first_line: u32) {
        for tally in &later.0 {
            self.add(tally.kind, first_line + tally.first_line, tally.count);
        }
    }
}

impl Chunk {
    /// Returns an empty chunk that reuses this chunk's allocations.
    pub fn emptied(self) -> Chunk {
        let Chunk { mut arena, mut records, .. } = self;
        arena.cells.clear();
        arena.text.clear();
        records.clear();
        Chunk { arena, records, ..Chunk::default() }
    }

    /// Whether the chunk holds only well-formed records and the starts and ends of DATA sections.
    /// If so, the chunk would have been parsed in the same way whatever bytes follow it in the
    /// file.
    pub fn is_regular(&self) -> bool {
        let is_usual =
            |event: &Event| matches!(event, Event::SectionStart { .. } | Event::SectionEnd);
        !self.has_recovered && self.events.iter().all(|(.., event)| is_usual(event))
    }

    /// Moves the departures from the standard out of `pending` and into the totals. Call it once
    /// the current statement has been parsed without error.
    #[inline]
    pub fn confirm_departures(&mut self) {
        if !self.pending.is_empty() {
            self.pending.drain(..).for_each(|(kind, line)| self.departures.add(kind, line, 1));
        }
    }

    /// Interns an ASCII word in upper case. Returns its symbol id, and whether the word was in
    /// upper case already.
    pub fn symbol(&mut self, word: &[u8]) -> (u32, bool) {
        if let Some(&known) = self.symbol_ids.get(word) {
            return (known, true);
        }
        let upper = word.to_ascii_uppercase();
        let is_upper = upper == word;
        let symbol = *self.symbol_ids.entry(upper.into()).or_insert_with_key(|upper| {
            self.symbols.push(String::from_utf8_lossy(upper).into());
            self.last_layout.push((usize::MAX, 0));
            self.symbols.len() as u32 - 1
        });
        (symbol, is_upper)
    }

    pub fn layout(&mut self, layout: ReadLayout) -> u32 {
        *self.layout_ids.entry(layout).or_insert_with_key(|layout| {
            self.layouts.push(layout.clone());
            self.layouts.len() as u32 - 1
        })
    }

    /// Returns the id in `layouts` for a record of the form `NAME(…)`, which has a single entity
    /// name. `symbol` is that name, and `count` is the number of values.
    #[inline(always)]
    pub fn simple_layout(&mut self, symbol: u32, count: usize) -> u32 {
        if self.last_layout[symbol as usize].0 != count {
            self.last_layout[symbol as usize] = (
                count,
                self.layout(ReadLayout { is_complex: false, parts: vec![(symbol, count)] }),
            );
        }
        self.last_layout[symbol as usize].1
    }
}
