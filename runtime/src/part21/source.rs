//! What a Part 21 file holds besides its header and instances. The writer needs it to write the
//! file back.

use std::ops::Range;
use std::sync::Arc;

use encoding_rs::Encoding;
use rustc_hash::FxHashMap;

use crate::store::Store;
use crate::store::header::Entry;

/// The parts of a Part 21 file that the store does not hold. All fields are empty for a model that
/// was not read from Part 21.
#[derive(Clone, Default)]
pub(crate) struct Source {
    /// The file's DATA sections, in order.
    pub(super) sections: Vec<Section>,
    /// An extra DATA section in which new instances are written. It is set only if the file's last
    /// DATA section belongs to a schema other than the model's, so that new instances cannot go
    /// there.
    pub(super) section_for_new_records: Option<Section>,
    /// The text of each ANCHOR and REFERENCE section. These are written back, but not interpreted.
    pub uninterpreted_sections: Vec<Vec<u8>>,
    /// The text of each record that could not be parsed, by record index.
    pub damaged_texts: FxHashMap<u32, Vec<u8>>,
    /// The whole file, if it was read with `ReadOptions::keep_layout`.
    pub(super) original: Option<Arc<OriginalFile>>,
}

/// A DATA section.
#[derive(Clone)]
pub(super) struct Section {
    /// The index of the section's first record.
    pub first_record: u32,
    /// The statement that opens the section, without its `;`: `DATA` or `DATA('name',('SCHEMA'))`.
    pub opening: Vec<u8>,
}

/// How a file's bytes were turned into the UTF-8 text that is parsed.
#[derive(Default)]
pub(crate) struct Origin {
    /// The bytes of the zip or gzip archive, if the file was packed and was read with
    /// `keep_layout`.
    pub packed: Option<Vec<u8>>,
    /// The bytes before decoding, if decoding changed them and the file was read with
    /// `keep_layout`.
    pub raw: Option<Vec<u8>>,
    /// The encoding from which the text was decoded, or `None` if it was not decoded.
    pub encoding: Option<&'static Encoding>,
}

/// A file that was read with `keep_layout`. It holds the original text, and the position of
/// everything that an edit can change.
pub(super) struct OriginalFile {
    /// The file's text, unpacked and decoded. The positions in the other fields are byte offsets
    /// into this text.
    pub text: Vec<u8>,
    pub origin: Origin,
    /// Each header entry as it was read, with its position.
    pub header: Vec<(Entry, Range<usize>)>,
    /// The position of each record, by record index.
    pub records: Vec<Range<u32>>,
    /// The position at which new records are inserted.
    pub end_of_data: usize,
}

impl Source {
    /// Returns the bytes of the archive that the model was read from, if it was read with
    /// `keep_layout` and `store` has not been edited since.
    pub fn untouched_archive(&self, store: &Store) -> Option<&[u8]> {
        let (file, baseline) = self.original.as_ref().zip(store.baseline.as_ref())?;
        let is_untouched = baseline.edited.is_empty()
            && baseline.records == store.records.len()
            && file.header.iter().map(|(entry, _)| entry).eq(&store.header.entries);
        file.origin.packed.as_deref().filter(|_| is_untouched)
    }

    /// Returns the DATA section to append to the file for the new records of `store`. One is needed
    /// only if there are new records and the file's last section is of another schema.
    pub(super) fn added_section(&self, store: &Store) -> Option<&Section> {
        self.section_for_new_records
            .as_ref()
            .filter(|it| (it.first_record as usize) < store.records.len())
    }
}
