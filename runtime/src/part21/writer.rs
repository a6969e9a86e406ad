//! Formats records, header entries and values as Part 21 text, in ASCII.

use std::fmt::Write as _;

use crate::store::header::Entry;
use crate::store::{Cell, Content, Item, Store};

pub(crate) fn entry_text(entry: &Entry) -> Vec<u8> {
    match entry {
        Entry::Read(keyword, values) => {
            let mut text = keyword.clone();
            push_list(&mut text, values, push_item);
            (text + ";").into_bytes()
        }
        Entry::Damaged(bytes) => bytes.clone(),
    }
}

fn push_list<T>(
    out: &mut String,
    values: impl IntoIterator<Item = T>,
    mut push: impl FnMut(&mut String, T),
) {
    out.push('(');
    for (position, value) in values.into_iter().enumerate() {
        if position > 0 {
            out.push(',');
        }
        push(out, value);
    }
    out.push(')');
}

/// Appends the record at `index` as `#1=NAME(…)`, without a `;`. Each list is cut after `most`
/// elements, which keeps messages short.
pub(crate) fn push_record(out: &mut String, store: &Store, index: u32, most: usize) {
    let layout = &store.shape(index).layout;
    let mut rest = store.slots(index);
    let _ = write!(out, "#{}=", store.names.of(index));
    let push_part = |out: &mut String, name: &str, cells: &[Cell]| {
        out.push_str(name);
        push_list(out, cells, |out, &cell| push_cell(out, store, cell, most));
    };
    if let ([(name, _)], false) = (&layout.parts[..], layout.is_complex) {
        return push_part(out, name, rest);
    }
    let mut parts: Vec<(&str, &[Cell])> = Vec::new();
    for (name, count) in &layout.parts {
        parts.push((name, &rest[..*count]));
        rest = &rest[*count..];
    }
    parts.sort_by_key(|(name, _)| *name);
    out.push('(');
    parts.into_iter().for_each(|(name, cells)| push_part(out, name, cells));
    out.push(')');
}

/// Appends the stored value `cell` to `out`, in Part 21 syntax. Only the first `most` elements of
/// each list are written.
pub(crate) fn push_cell(out: &mut String, store: &Store, cell: Cell, most: usize) {
    match store.arena.content(cell) {
        Content::Null | Content::Computed(_) => out.push('$'),
        Content::Star => out.push('*'),
        Content::Integer(value) => _ = write!(out, "{value}"),
        Content::Real(value) => push_real(out, value),
        Content::Text(text) => push_string(out, text),
        Content::Binary(bits) => push_binary(out, bits),
        content @ Content::Symbol(name) if store.is_external(content) => {
            out.push_str(store.symbol_text(name))
        }
        Content::Symbol(symbol) => out.extend([".", store.symbol_text(symbol), "."]),
        Content::Reference(index) => _ = write!(out, "#{}", store.names.of(index)),
        Content::Name(name) => _ = write!(out, "#{name}"),
        Content::List(cells) => {
            let shown =
                cells.iter().take(most).map(Some).chain((cells.len() > most).then_some(None));
            push_list(out, shown, |out, cell| match cell {
                Some(&cell) => push_cell(out, store, cell, most),
                None => out.push('…'),
            });
        }
        Content::Typed(symbol, value) => {
            out.push_str(store.symbol_text(symbol));
            push_list(out, [value], |out, value| push_cell(out, store, value, most));
        }
    }
}

/// Appends `item` as Part 21 text. An `Item::Reference` is written as `$`: it holds only a record's
/// index, and finding the instance name (`#12`) would need the store.
pub(crate) fn push_item(out: &mut String, item: &Item) {
    match item {
        Item::Null | Item::Reference { .. } => out.push('$'),
        Item::Star => out.push('*'),
        Item::Integer(value) => _ = write!(out, "{value}"),
        Item::Real(value) => push_real(out, *value),
        Item::Text(text) => push_string(out, text),
        Item::Binary(bits) => push_binary(out, bits),
        Item::Symbol(name) if name.starts_with(['@', '#']) => out.push_str(name),
        Item::Symbol(name) => out.extend([".", name, "."]),
        Item::Name(name) => _ = write!(out, "#{name}"),
        Item::List(items) => push_list(out, items, push_item),
        Item::Typed(name, value) => {
            out.push_str(name);
            push_list(out, [&**value], push_item);
        }
    }
}

/// Appends a real to `out`. It uses the fewest digits from which parsing gives exactly the same
/// `f64`.
fn push_real(out: &mut String, value: f64) {
    let text = format!("{value:?}");
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, ""));
    match mantissa.contains('.') {
        true => out.push_str(mantissa.trim_end_matches('0')),
        false => out.extend([mantissa, "."]),
    }
    if let Ok(exponent) = exponent.parse::<i32>() {
        let _ = write!(out, "E{exponent:+03}");
    }
}

/// Appends a quoted string, with `\X2\` and `\X4\` escapes for all characters outside printable
/// ASCII.
fn push_string(out: &mut String, text: &str) {
    let mut open = 0;
    out.push('\'');
    for c in text.chars() {
        let width = match c {
            ' '..='~' => 0,
            '\0'..='\u{ffff}' => 4,
            _ => 8,
        };
        if width != open {
            out.push_str(if open == 0 { "" } else { "\\X0\\" });
            out.push_str(["", "\\X2\\", "\\X4\\"][width / 4]);
            open = width;
        }
        match c {
            '\'' | '\\' => out.extend([c, c]),
            _ if width == 0 => out.push(c),
            _ => _ = write!(out, "{:0width$X}", u32::from(c)),
        }
    }
    out.push_str(if open == 0 { "'" } else { "\\X0\\'" });
}

fn push_binary(out: &mut String, bits: &str) {
    let _ = write!(out, "\"{}", bits.len().next_multiple_of(4) - bits.len());
    for nibble in bits.as_bytes().rchunks(4).rev() {
        let _ = write!(
            out,
            "{:X}",
            nibble.iter().fold(0, |value, &bit| value << 1 | u8::from(bit == b'1'))
        );
    }
    out.push('"');
}

/// Formats the value in Part 21 syntax.
impl std::fmt::Display for Item {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut text = String::new();
        push_item(&mut text, self);
        f.write_str(&text)
    }
}
