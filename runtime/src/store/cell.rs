//! Defines `Cell`, which holds one value in eight bytes, and `Arena`, which holds the lists and
//! strings that cells point to.
//!
//! A cell uses NaN-boxing. A real is stored as the bits of its `f64`. A file cannot contain NaN, so
//! the bit patterns of negative NaNs are free for every other kind of value. Such a pattern
//! consists of a 16-bit tag and a 48-bit payload.

use std::ops::Range;

/// One value in eight bytes. [`Arena::content`] unpacks it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Cell(u64);

const NULL: u64 = 0xFFF1;
const STAR: u64 = 0xFFF2;
const INTEGER: u64 = 0xFFF3;
const REFERENCE: u64 = 0xFFF4;
const NAME: u64 = 0xFFF5;
const SYMBOL: u64 = 0xFFF6;
const COMPUTED: u64 = 0xFFF7;
// In a cell with one of the next two tags, the low 48 bits (the payload) hold the start and the
// length of a range in `Arena::cells`.
const LIST: u64 = 0xFFF8;
const TYPED: u64 = 0xFFF9;
// In a cell with one of the next four tags, the low 48 bits (the payload) hold the start and the
// length of a range in `Arena::text`.
const TEXT: u64 = 0xFFFA;
const BINARY: u64 = 0xFFFB;
const LONG_INTEGER: u64 = 0xFFFC;
const LONG_NAME: u64 = 0xFFFD;

const PAYLOAD: u64 = (1 << 48) - 1;
/// The length that a cell holds for a list or string of this length or more. The true length is
/// then stored in the arena.
///
/// For a string, the true length is just before the text.
///
/// For a list, the cell points to a *header* of two cells. The first holds the true length. The
/// second holds the position of the first element, encoded as an empty list that starts there.
const LONG: usize = 0xFFFF;
/// When a string's length does not fit in its cell, the length is written into the arena just
/// before the string, as a decimal number with this many digits.
const LENGTH_DIGITS: usize = 10;

/// The value in a [`Cell`], in a form that can be matched on.
#[derive(Clone, Copy)]
pub(crate) enum Content<'a> {
    /// No value, written `$` in Part 21.
    Null,
    /// The placeholder `*` for an attribute that a subtype derives.
    Star,
    Integer(i64),
    Real(f64),
    Text(&'a str),
    /// A BINARY value, with one character, `0` or `1`, for each bit.
    Binary(&'a str),
    /// The id of an interned word. The word is an enumeration item, a logical (`T`, `F` or `U`), or
    /// the name of a value in another file, such as `@3`.
    Symbol(u32),
    /// A reference to the record with this index.
    Reference(u32),
    /// A reference by instance name (12 for `#12`). Either it has not been resolved yet, or no
    /// record has that name.
    Name(u64),
    List(&'a [Cell]),
    /// A value written with its type, such as `LENGTH(2.5)`. The fields are the id of the interned
    /// type name (`LENGTH`), and the inner value (`2.5`).
    Typed(u32, Cell),
    /// A value that was computed, as opposed to read from a file. The field is the number of its
    /// entry in the cache `ComputedValues`.
    Computed(u32),
}

impl Cell {
    pub const NULL: Cell = Cell::tagged(NULL, 0);
    pub const STAR: Cell = Cell::tagged(STAR, 0);
    /// A filler for the spare capacity after a list's last element, which lets the list grow in
    /// place. It never stands for a value.
    pub const VACANT: Cell = Cell::tagged(NULL, 1);
    pub const EMPTY_LIST: Cell = Cell::tagged(LIST, 0);

    const fn tagged(tag: u64, payload: u64) -> Cell {
        Cell(tag << 48 | payload)
    }

    #[inline]
    pub fn real(value: f64) -> Cell {
        debug_assert!(value.is_finite());
        Cell(value.to_bits())
    }

    /// Returns the cell for an integer, or `None` if the integer needs more than 48 bits.
    #[inline]
    pub fn small_integer(value: i64) -> Option<Cell> {
        (value << 16 >> 16 == value).then_some(Cell::tagged(INTEGER, value as u64 & PAYLOAD))
    }

    /// Returns the cell for a reference such as `#12` whose target has not been looked up yet.
    /// `name` is the number after the `#`. Returns `None` if that number needs more than 48 bits.
    #[inline]
    pub fn small_name(name: u64) -> Option<Cell> {
        (name <= PAYLOAD).then_some(Cell::tagged(NAME, name))
    }

    #[inline]
    pub fn reference(index: u32) -> Cell {
        Cell::tagged(REFERENCE, index.into())
    }

    #[inline]
    pub fn symbol(symbol: u32) -> Cell {
        Cell::tagged(SYMBOL, symbol.into())
    }

    pub fn computed(entry: u32) -> Cell {
        Cell::tagged(COMPUTED, entry.into())
    }

    #[inline]
    fn tag(self) -> u64 {
        self.0 >> 48
    }

    #[inline]
    pub fn as_reference(self) -> Option<u32> {
        (self.tag() == REFERENCE).then_some(self.0 as u32)
    }

    #[inline]
    pub fn as_symbol(self) -> Option<u32> {
        (self.tag() == SYMBOL).then_some(self.0 as u32)
    }

    #[inline]
    pub fn as_real(self) -> Option<f64> {
        self.is_real().then_some(f64::from_bits(self.0))
    }

    #[inline]
    pub fn as_computed(self) -> Option<u32> {
        (self.tag() == COMPUTED).then_some(self.0 as u32)
    }

    #[inline]
    pub fn is_list(self) -> bool {
        self.tag() == LIST
    }

    /// Returns a string's length in bytes. Returns `None` if the cell is not a string, or if the
    /// string is too long for its length to fit in the cell.
    #[inline]
    pub fn short_text_length(self) -> Option<usize> {
        Some(self.extent().1).filter(|&length| self.tag() == TEXT && length != LONG)
    }

    #[inline]
    pub fn is_real(self) -> bool {
        self.tag() < NULL
    }

    /// If the cell is a reference that has not been resolved to a record, returns the instance
    /// number (12 for `#12`). A number that is too large for a cell is stored in `Arena::text`, so
    /// pass that string as `text`.
    #[inline]
    pub fn as_name(self, text: &str) -> Option<u64> {
        match self.tag() {
            NAME => Some(self.0 & PAYLOAD),
            LONG_NAME => self.long_name(text),
            _ => None,
        }
    }

    #[cold]
    fn long_name(self, text: &str) -> Option<u64> {
        self.text_in(text).parse().ok()
    }

    /// Returns this cell, updated to point to the new place of its list or string after the arena's
    /// content has moved. `in_cells` maps an old position in `Arena::cells` to the new position,
    /// and `in_text` does the same for `Arena::text`.
    pub fn moved(
        self,
        in_cells: impl Fn(usize) -> usize,
        in_text: impl Fn(usize) -> usize,
    ) -> Cell {
        let (start, length) = self.extent();
        match self.tag() {
            tag @ (LIST | TYPED) => spanning(tag, in_cells(start), length),
            tag @ TEXT.. => spanning(tag, in_text(start), length),
            _ => self,
        }
    }

    /// Returns the start and the length of the range in the arena that this cell points to.
    #[inline]
    fn extent(self) -> (usize, usize) {
        ((self.0 >> 16) as u32 as usize, self.0 as u16 as usize)
    }

    #[inline(always)]
    fn text_in(self, text: &str) -> &str {
        let (start, length) = match self.extent() {
            (start, LONG) => (start, long_length(text, start)),
            extent => extent,
        };
        &text[start..start + length]
    }
}

/// The append-only storage for a model's data: the values of all records, the elements of all
/// lists, and the text of all strings. A `Cell` for a list or a string holds an offset into this
/// storage.
#[derive(Clone, Default)]
pub(crate) struct Arena {
    pub cells: Vec<Cell>,
    pub text: String,
}

/// The ranges of the arena that one stored value (a `Cell`) points to directly. The contents of
/// nested lists are not included.
#[derive(Default)]
pub(crate) struct Footprint {
    /// The range in `Arena::cells` that holds a list's elements. For a typed value such as
    /// `LENGTH(2.5)`, the range holds the type name and the inner value.
    pub values: Range<usize>,
    /// The range in `Arena::cells` of a list's header: two cells that hold the list's length and
    /// start. A list has a header only if its length is too large to fit in the list's own cell.
    pub list_header: Range<usize>,
    pub text: Range<usize>,
}

impl Arena {
    /// Returns the number of bytes that the cells and the text take.
    pub fn bytes(&self) -> usize {
        size_of_val(&self.cells[..]) + self.text.len()
    }

    pub fn footprint(&self, cell: Cell) -> Footprint {
        let none = Footprint::default();
        match (cell.tag(), cell.extent()) {
            (LIST, (header, LONG)) => {
                Footprint { values: self.span(cell), list_header: header..header + 2, ..none }
            }
            (LIST | TYPED, (start, length)) => Footprint { values: start..start + length, ..none },
            (TEXT.., (start, LONG)) => Footprint {
                text: start - LENGTH_DIGITS..start + long_length(&self.text, start),
                ..none
            },
            (TEXT.., (start, length)) => Footprint { text: start..start + length, ..none },
            _ => none,
        }
    }

    #[inline(always)]
    pub fn content(&self, cell: Cell) -> Content<'_> {
        match cell.tag() {
            NULL => Content::Null,
            STAR => Content::Star,
            INTEGER => Content::Integer((cell.0 << 16) as i64 >> 16),
            REFERENCE => Content::Reference(cell.0 as u32),
            NAME | LONG_NAME => Content::Name(cell.as_name(&self.text).unwrap_or(0)),
            SYMBOL => Content::Symbol(cell.0 as u32),
            COMPUTED => Content::Computed(cell.0 as u32),
            LIST => Content::List(self.elements(cell)),
            TYPED => {
                let start = cell.extent().0;
                Content::Typed(self.cells[start].0 as u32, self.cells[start + 1])
            }
            TEXT => Content::Text(cell.text_in(&self.text)),
            BINARY => Content::Binary(cell.text_in(&self.text)),
            LONG_INTEGER => Content::Integer(cell.text_in(&self.text).parse().unwrap_or(0)),
            _ => Content::Real(f64::from_bits(cell.0)),
        }
    }

    /// Returns the elements of `list`, which must be a list cell.
    #[inline(always)]
    pub fn elements(&self, list: Cell) -> &[Cell] {
        &self.cells[self.span(list)]
    }

    /// Returns the range in `self.cells` that holds the elements of `list`. `list` must be a cell
    /// that stands for a list.
    #[inline(always)]
    pub fn span(&self, list: Cell) -> Range<usize> {
        let (start, length) = match list.extent() {
            (header, LONG) => self.long_extent(header),
            extent => extent,
        };
        start..start + length
    }

    /// Returns the start and the length of a list whose length is too large to fit in its own cell.
    /// A long list keeps both numbers in two extra cells, which begin at position `header` in
    /// `self.cells`.
    #[cold]
    fn long_extent(&self, header: usize) -> (usize, usize) {
        (self.cells[header + 1].extent().0, (self.cells[header].0 & PAYLOAD) as usize)
    }

    #[inline]
    pub fn integer(&mut self, value: i64) -> Cell {
        Cell::small_integer(value)
            .unwrap_or_else(|| self.text_cell(LONG_INTEGER, &value.to_string()))
    }

    pub fn name(&mut self, name: u64) -> Cell {
        Cell::small_name(name).unwrap_or_else(|| self.text_cell(LONG_NAME, &name.to_string()))
    }

    #[inline]
    pub fn string(&mut self, text: &str) -> Cell {
        self.text_cell(TEXT, text)
    }

    pub fn binary(&mut self, bits: &str) -> Cell {
        self.text_cell(BINARY, bits)
    }

    /// Appends `text` to the arena, and returns a cell with `tag` that points to it.
    #[inline]
    fn text_cell(&mut self, tag: u64, text: &str) -> Cell {
        if text.len() >= LONG {
            self.text.push_str(&format!("{:0LENGTH_DIGITS$}", text.len()));
        }
        let cell = spanning(tag, self.text.len(), text.len());
        self.text.push_str(text);
        cell
    }

    #[inline(always)]
    pub fn list(&mut self, elements: &[Cell]) -> Cell {
        let start = self.cells.len();
        self.cells.extend_from_slice(elements);
        self.list_at(start..start + elements.len())
    }

    /// Returns a cell that stands for the list of the elements in `self.cells[span]`. The elements
    /// are not copied.
    #[inline(always)]
    pub fn list_at(&mut self, span: Range<usize>) -> Cell {
        let length = span.end - span.start;
        if length < LONG {
            return spanning(LIST, span.start, length);
        }
        self.cells.extend([Cell::tagged(INTEGER, length as u64), spanning(LIST, span.start, 0)]);
        spanning(LIST, self.cells.len() - 2, LONG)
    }

    #[inline]
    pub fn typed(&mut self, symbol: u32, value: Cell) -> Cell {
        let cell = spanning(TYPED, self.cells.len(), 2);
        self.cells.extend([Cell::symbol(symbol), value]);
        cell
    }

    /// Whether all offsets would still fit in 32 bits after `other` is appended.
    pub fn has_room_for(&self, other: &Arena) -> bool {
        (self.cells.len() + other.cells.len()).max(self.text.len() + other.text.len())
            < u32::MAX as usize
    }

    /// Appends the content of the arena `other`, and shifts the offsets in the copied cells to
    /// match their new place.
    ///
    /// The two arenas number their interned words (symbols) differently. `symbols[id]` is this
    /// arena's id for the word that `other` calls `id`.
    pub fn absorb(&mut self, other: &Arena, symbols: &[u32]) {
        let cells = (self.cells.len() as u64) << 16;
        let text = (self.text.len() as u64) << 16;
        self.text.push_str(&other.text);
        self.cells.extend(other.cells.iter().map(|&cell| match cell.tag() {
            SYMBOL => Cell::symbol(symbols[cell.0 as u32 as usize]),
            LIST | TYPED => Cell(cell.0 + cells),
            TEXT.. => Cell(cell.0 + text),
            _ => cell,
        }));
    }

    /// Calls `visit` with the index of each instance that `cell` refers to, also inside nested
    /// lists.
    #[inline(always)]
    pub fn references(&self, cell: Cell, visit: &mut impl FnMut(u32)) {
        if let Some(index) = cell.as_reference() {
            visit(index);
        } else if cell.is_list() {
            for &element in self.elements(cell) {
                match element.as_reference() {
                    _ if element.is_real() => {}
                    Some(index) => visit(index),
                    None => self.inner_references(element, visit),
                }
            }
        } else if cell.tag() == TYPED {
            self.inner_references(self.cells[cell.extent().0 + 1], visit);
        }
    }

    /// The recursive call of [`Arena::references`]. It is kept out of line so that `references` can
    /// be inlined.
    #[inline(never)]
    fn inner_references(&self, cell: Cell, visit: &mut impl FnMut(u32)) {
        self.references(cell, visit);
    }
}

#[cold]
fn long_length(text: &str, start: usize) -> usize {
    text[start - LENGTH_DIGITS..start].parse().unwrap_or(0)
}

/// Returns a cell with `tag` that points to a range of the arena. `start` and `length` count cells
/// for a list, and bytes for a string.
#[inline]
fn spanning(tag: u64, start: usize, length: usize) -> Cell {
    Cell::tagged(tag, u64::from(start as u32) << 16 | length.min(LONG) as u64)
}

#[cfg(test)]
mod tests {
    use super::{Arena, Cell, Content, LONG};

    #[test]
    fn a_cell_is_of_one_form() {
        let mut arena = Arena::default();
        let cells = [
            Cell::real(1.5),
            Cell::symbol(7),
            arena.string("abc"),
            arena.string(&"a".repeat(LONG)),
        ];
        assert_eq!(cells.map(Cell::as_real), [Some(1.5), None, None, None]);
        assert_eq!(cells.map(Cell::as_symbol), [None, Some(7), None, None]);
        assert_eq!(cells.map(Cell::short_text_length), [None, None, Some(3), None]);
        assert!(matches!(arena.content(cells[3]), Content::Text(text) if text.len() == LONG));
        assert_eq!(
            [(1 << 48) - 1, 1 << 48].map(|it| Cell::small_name(it).is_some()),
            [true, false]
        );
    }

    #[test]
    fn an_arena_that_is_appended_keeps_its_values() {
        let filled = |text| {
            let mut arena = Arena::default();
            let inner = [arena.string(text), Cell::symbol(0)];
            let list = arena.list(&inner);
            arena.cells.push(list);
            arena
        };
        let mut arena = filled("first");
        arena.absorb(&filled("second"), &[9]);
        let &[text, symbol] = arena.elements(*arena.cells.last().unwrap()) else { panic!() };
        assert!(
            matches!(arena.content(text), Content::Text("second")) && symbol == Cell::symbol(9)
        );
    }
}
