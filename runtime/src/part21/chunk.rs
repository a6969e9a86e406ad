//! What one thread reads from one stretch of a file. It needs no schema.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::scan::RecentWords;
use crate::store::{Arena, Cell};

/// Lines and positions count from 0 at the chunk's start, and symbols and layouts are its own.
#[derive(Default)]
pub(super) struct Chunk {
    pub arena: Arena,
    pub records: Vec<ReadRecord>,
    /// Each with the number of records before it, and its line.
    pub events: Vec<(usize, u32, Event)>,
    /// How many of those are damage.
    pub damaged: usize,
    pub symbols: Vec<Box<str>>,
    symbol_ids: FxHashMap<Box<[u8]>, u32>,
    /// Those in upper case.
    pub recent_words: RecentWords,
    /// The string being read: as it is written, and decoded.
    pub scratch: (Vec<u8>, String),
    pub layouts: Vec<ReadLayout>,
    layout_ids: FxHashMap<ReadLayout, u32>,
    /// For each symbol, the attribute count and layout it last began a record with.
    last_layout: Vec<(usize, u32)>,
    pub departures: Departures,
    /// Those of the record being read. They count once it has proved sound.
    pub pending: Vec<(Departure, u32)>,
    /// What `\S\` means until a string names a page; `None` for ISO 8859-1.
    pub page: Option<&'static encoding_rs::Encoding>,
    /// The values of the lists that are still open.
    pub open: Vec<Cell>,
    /// Whether a record could not be read at the first attempt.
    pub has_recovered: bool,
    /// Where it begins in the file.
    pub base: usize,
    /// Up to the first statement of the next.
    pub length: usize,
    pub lines: u32,
}

pub(super) struct ReadRecord {
    pub name: u64,
    pub start: u32,
    pub layout: u32,
    pub line: u32,
    pub text: Range<u32>,
}

/// Whether it is complex, and each part's symbol and attribute count.
pub(super) type ReadLayout = (bool, Vec<(u32, usize)>);

pub(super) enum Event {
    /// `DATA`, with its text, its end and the schema that it names.
    SectionStart(Vec<u8>, usize, Option<String>),
    SectionEnd,
    /// An ANCHOR or REFERENCE section, with the instance names that it defines.
    ForeignSection(Vec<u8>, Vec<u64>),
    /// `#name = &SCOPE`
    ScopeStart(u64),
    /// `ENDSCOPE`. The next record or damage is the rest of the one that began the scope.
    ScopeEnd,
    FileEnd,
    Damaged {
        name: Option<u64>,
        text: Range<usize>,
        problem: String,
    },
}

/// The harmless ways in which files depart from the standard.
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
                 which `--encoding` (`ReadOptions::encoding`) overrides"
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

/// Each kind with its first line and its count.
#[derive(Default)]
pub(super) struct Departures(pub Vec<(Departure, u32, usize)>);

impl Departures {
    pub fn add(&mut self, departure: Departure, line: u32, count: usize) {
        match self.0.iter_mut().find(|(known, ..)| *known == departure) {
            Some((.., total)) => *total += count,
            None => self.0.push((departure, line, count)),
        }
    }
}

impl Chunk {
    /// A new chunk in the memory of this one.
    pub fn emptied(self) -> Chunk {
        let Chunk { mut arena, mut records, .. } = self;
        arena.cells.clear();
        arena.text.clear();
        records.clear();
        Chunk { arena, records, ..Chunk::default() }
    }

    /// Whether it would have been read alike whatever follows it.
    pub fn is_regular(&self) -> bool {
        let is_usual = |event: &Event| matches!(event, Event::SectionStart(..) | Event::SectionEnd);
        !self.has_recovered && self.events.iter().all(|(.., event)| is_usual(event))
    }

    #[inline]
    pub fn confirm_departures(&mut self) {
        if !self.pending.is_empty() {
            self.pending.drain(..).for_each(|(kind, line)| self.departures.add(kind, line, 1));
        }
    }

    /// The symbol of an ASCII word in any letter case, and whether it was all upper case.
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

    #[inline(always)]
    pub fn simple_layout(&mut self, symbol: u32, count: usize) -> u32 {
        if self.last_layout[symbol as usize].0 != count {
            self.last_layout[symbol as usize] =
                (count, self.layout((false, vec![(symbol, count)])));
        }
        self.last_layout[symbol as usize].1
    }
}
