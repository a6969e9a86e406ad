//! Writes a model that was read with the option `keep_layout`. The output is the original file's
//! bytes, in which only the edited parts are replaced.

use std::io::{self, Write};
use std::ops::Range;

use encoding_rs::{UTF_16BE, UTF_16LE};

use super::chunk::Chunk;
use super::lexer::Lexer;
use super::source::{OriginalFile, Section, Source};
use super::writer::{entry_text, push_cell, push_record};
use crate::store::{Cell, DAMAGED, OldRecord, REMOVED, Store};

/// An original file, with the changes to apply as it is written.
pub(super) struct Patched<'a> {
    file: &'a OriginalFile,
    /// The replacements to make, in file order. Each is a byte range in the original file's decoded
    /// text, and the ASCII text to write in place of that range.
    patches: Vec<(Range<usize>, Vec<u8>)>,
}

fn cell_text(store: &Store, cell: Cell) -> String {
    let mut text = String::new();
    push_cell(&mut text, store, cell, usize::MAX);
    text
}

fn record_text(store: &Store, index: u32) -> Vec<u8> {
    let mut text = String::new();
    push_record(&mut text, store, index, usize::MAX);
    (text + ";").into_bytes()
}

impl<'a> Patched<'a> {
    /// Works out the patches for all edits of `store`. Returns `None` if the file was not read with
    /// `keep_layout`. Also returns `None` if an edited record has the form `#1 = &SCOPE …`, which
    /// cannot be patched.
    pub fn new(store: &Store, source: &'a Source) -> Option<Patched<'a>> {
        let (file, baseline) = source.original.as_deref().zip(store.baseline.as_ref())?;
        let mut patched = Patched { file, patches: Vec::new() };
        patched.header(store);
        let mut edited: Vec<u32> = baseline.edited.keys().copied().collect();
        edited.sort_unstable();
        for index in edited {
            let OldRecord { shape, cells } = &baseline.edited[&index];
            patched.record(store, index, *shape, cells)?;
        }
        patched.additions(store, source.added_section(store));
        patched.patches.sort_by_key(|(span, _)| (span.start, span.end));
        Some(patched)
    }

    /// Returns the line ending (LF, CR or CR LF) that the file uses, judged by its first line.
    fn line_end(&self) -> &'static [u8] {
        let text = &self.file.text;
        match memchr::memchr2(b'\r', b'\n', text).map(|at| &text[at..]) {
            Some([b'\r', b'\n', ..]) => b"\r\n",
            Some([b'\r', ..]) => b"\r",
            _ => b"\n",
        }
    }

    /// Adds patches for the header entries that were changed or added. Entries cannot be removed.
    fn header(&mut self, store: &Store) {
        let mut old = self.file.header.iter().peekable();
        for entry in &store.header.entries {
            match old.next_if(|(read, _)| read.keyword() == entry.keyword()) {
                Some((read, _)) if read == entry => {}
                Some((_, span)) => self.patches.push((span.clone(), entry_text(entry))),
                None => {
                    let last = self.file.header.last().map_or(0, |(_, span)| span.end);
                    let at = old.peek().map_or(last, |(_, span)| span.start);
                    self.patches.push((at..at, [&entry_text(entry), self.line_end()].concat()));
                }
            }
        }
    }

    /// Adds patches for the edited record at `index`. `shape` and `cells` are the record's entity
    /// names and values from before the edit. Returns `None` if the record has the form `#1 =
    /// &SCOPE …`, which cannot be patched.
    fn record(&mut self, store: &Store, index: u32, shape: u16, cells: &[Cell]) -> Option<()> {
        if shape == DAMAGED {
            return Some(());
        }
        let span = &self.file.records[index as usize];
        let span = span.start as usize..span.end as usize;
        let now = store.records[index as usize].shape;
        (self.file.text[span.start] == b'#').then_some(())?;
        match Lexer::new(&self.file.text[..span.end], &mut Chunk::default())
            .at(span.start)
            .slot_spans()
        {
            _ if now == REMOVED => self.patches.push((self.with_its_line(span), Vec::new())),
            Ok(spans) if now == shape && spans.len() == cells.len() => {
                for ((span, &old), &new) in spans.into_iter().zip(cells).zip(store.slots(index)) {
                    let text = cell_text(store, new);
                    if text != cell_text(store, old) {
                        self.patches.push((span, text.into_bytes()));
                    }
                }
            }
            _ => self.patches.push((span, record_text(store, index))),
        }
        Some(())
    }

    /// Takes the byte range of a removed record, and extends it to include the line end before the
    /// record. This avoids leaving an empty line. The range is unchanged if the record shares a
    /// line with other text.
    fn with_its_line(&self, span: Range<usize>) -> Range<usize> {
        let text = &self.file.text;
        let is_blank = |byte: &&u8| matches!(byte, b' ' | b'\t');
        let start = span.start - text[..span.start].iter().rev().take_while(is_blank).count();
        let is_last =
            matches!(text[span.end..].iter().find(|it| !is_blank(it)), Some(b'\r' | b'\n'));
        match text[..start] {
            [.., b'\r', b'\n'] if is_last => start - 2..span.end,
            [.., b'\r' | b'\n'] if is_last => start - 1..span.end,
            _ => span,
        }
    }

    /// Adds a patch that inserts the new records. If `section` is given, the patch first opens that
    /// DATA section to hold them.
    fn additions(&mut self, store: &Store, section: Option<&Section>) {
        let text = &self.file.text;
        let line_end = self.line_end();
        let mut added = Vec::new();
        if let Some(Section { opening, .. }) = section {
            added.extend([line_end, b"ENDSEC;", line_end, opening, b";"].concat());
        }
        for index in self.file.records.len() as u32..store.records.len() as u32 {
            if store.is_instance(index) {
                added.extend([line_end, &record_text(store, index)].concat());
            }
        }
        // New records are inserted after the last record. If that record has a comment after it on
        // the same line, and nothing else, insert after the comment. The comment then stays with
        // its record.
        let rest = &text[self.file.end_of_data..];
        let line = &rest[..memchr::memchr2(b'\r', b'\n', rest).unwrap_or(rest.len())];
        let mut chunk = Chunk::default();
        let is_only_remark = Lexer::new(line, &mut chunk).peek().is_none();
        let at = self.file.end_of_data + if is_only_remark { line.len() } else { 0 };
        self.patches.extend((!added.is_empty()).then_some((at..at, added)));
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let origin = &self.file.origin;
        let mut written = 0;
        let raw = origin.raw.as_deref().unwrap_or(&self.file.text);
        // The patches' offsets refer to the decoded text, but the output is made from the file's
        // raw, undecoded bytes. `in_raw` converts a decoded offset to a raw one, by decoding byte
        // by byte until it reaches that offset.
        let mut decoder = origin.encoding.map(|it| it.new_decoder_with_bom_removal());
        let mut fed = 0;
        let mut decoded = 0;
        let mut in_raw = |place: usize| {
            let Some(decoder) = &mut decoder else { return place };
            while decoded < place && fed < raw.len() {
                decoded += decoder.decode_to_utf8(&raw[fed..=fed], &mut [0; 16], false).2;
                fed += 1;
            }
            fed
        };
        for (span, text) in &self.patches {
            out.write_all(&raw[written..in_raw(span.start).max(written)])?;
            match origin.encoding {
                Some(it) if it == UTF_16LE => {
                    out.write_all(&text.iter().flat_map(|&byte| [byte, 0]).collect::<Vec<_>>())
                }
                Some(it) if it == UTF_16BE => {
                    out.write_all(&text.iter().flat_map(|&byte| [0, byte]).collect::<Vec<_>>())
                }
                _ => out.write_all(text),
            }?;
            written = in_raw(span.end).max(written);
        }
        out.write_all(&raw[written..]).and_then(|()| out.flush())
    }
}
