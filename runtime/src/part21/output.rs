//! Writes a whole Part 21 file, either anew or by patching the file that was read.

use std::io::{self, BufWriter, Write};

use super::patches::Patched;
use super::source::Source;
use super::writer::{entry_text, push_record};
use crate::store::{DAMAGED, Header, REMOVED, Store};

/// Writes `store` as a Part 21 file with `header`.
///
/// If the model was read with `keep_layout`, this writes the original text from `source`, patched
/// with the edits. In that case the store's own header is used, and not `header`.
pub(crate) fn write(
    store: &Store,
    source: &Source,
    header: &Header,
    out: &mut dyn Write,
) -> io::Result<()> {
    if let Some(patched) = Patched::new(store, source) {
        return patched.write(out);
    }
    let mut out = BufWriter::with_capacity(1 << 16, out);
    let mut line = |parts: &[&[u8]]| {
        parts.iter().try_for_each(|part| out.write_all(part)).and_then(|()| out.write_all(b"\n"))
    };
    line(&[b"ISO-10303-21;\nHEADER;"])?;
    let mut text = String::new();
    header.entries.iter().try_for_each(|entry| line(&[&entry_text(entry)]))?;
    line(&[b"ENDSEC;"])?;
    source.uninterpreted_sections.iter().try_for_each(|section| line(&[section]))?;
    let opening = |as_read: &[u8]| match store.header.schema().zip(header.schema()) {
        Some((old, new)) if old != new => with_schema_renamed(as_read, old, new),
        _ => as_read.to_vec(),
    };
    // A malformed file may have records before its first DATA statement. Open the first section
    // before any record, so that those records are written inside it.
    let mut sections = source.sections.iter().chain(source.added_section(store)).peekable();
    line(&[&opening(sections.next().map_or(b"DATA", |it| &it.opening)), b";"])?;
    for index in 0..=store.records.len() as u32 {
        while let Some(section) = sections.next_if(|it| it.first_record == index) {
            line(&[b"ENDSEC;\n", &opening(&section.opening), b";"])?;
        }
        match store.records.get(index as usize).map(|record| record.shape) {
            None | Some(REMOVED) => {}
            Some(DAMAGED) => line(&[&source.damaged_texts[&index]])?,
            Some(_) => {
                text.clear();
                push_record(&mut text, store, index, usize::MAX);
                line(&[text.as_bytes(), b";"])?;
            }
        }
    }
    line(&[b"ENDSEC;\nEND-ISO-10303-21;"])?;
    out.flush()
}

/// Returns a copy of `opening` in which the schema name `old` is replaced by `new`. `opening` is
/// the statement that opens a DATA section, such as `DATA('name',('SCHEMA'))`.
fn with_schema_renamed(opening: &[u8], old: &str, new: &str) -> Vec<u8> {
    let quoted = format!("'{}", old.to_ascii_uppercase());
    let start = memchr::memmem::rfind(&opening.to_ascii_uppercase(), quoted.as_bytes())
        .map(|quote| quote + 1);
    let name =
        start.and_then(|start| Some(start..start + memchr::memchr(b'\'', &opening[start..])?));
    let Some(name) = name else { return opening.to_vec() };
    [&opening[..name.start], new.as_bytes(), &opening[name.end..]].concat()
}
