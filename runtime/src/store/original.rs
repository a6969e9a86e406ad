//! The file that a model was read from, where its layout is to be kept.

use std::ops::Range;
use std::sync::Arc;

use encoding_rs::Encoding;
use rustc_hash::FxHashMap;

use super::cell::Cell;
use super::header::Entry;

/// What the text of a file was made from. The bytes are only there if its layout is kept.
#[derive(Default)]
pub(crate) struct Origin {
    pub packed: Option<Vec<u8>>,
    /// Before decoding, if that changed them.
    pub raw: Option<Vec<u8>>,
    pub encoding: Option<&'static Encoding>,
}

pub(crate) struct OriginalFile {
    pub text: Vec<u8>,
    pub origin: Origin,
    pub header: Vec<(Entry, Range<usize>)>,
    pub records: Vec<Range<u32>>,
    /// Where new records go.
    pub end_of_data: usize,
}

#[derive(Clone)]
pub(crate) struct Original {
    pub file: Arc<OriginalFile>,
    /// The shape and the values that each edited record was read with.
    pub edited: FxHashMap<u32, (u16, Vec<Cell>)>,
}

impl Original {
    pub fn new(
        text: Vec<u8>,
        origin: Origin,
        header: Vec<(Entry, Range<usize>)>,
        records: Vec<Range<u32>>,
        end_of_data: usize,
    ) -> Original {
        let file = OriginalFile { text, origin, header, records, end_of_data };
        Original { file: Arc::new(file), edited: FxHashMap::default() }
    }
}
