//! ISO 10303-21 exchange files.

mod archive;
mod bytes;
mod chunk;
#[doc(hidden)]
mod document;
mod header;
mod header_schema;
mod lexer;
mod numbers;
mod reader;
mod recovery;
mod save;
mod sections;
mod strings;
mod writer;
#[cfg(feature = "zip")]
mod zipped;

pub use document::Document;
pub(crate) use save::save;
pub(crate) use writer::{push_cell, push_item, push_record};

/// How to read a file.
///
/// ```
/// use express_fp_nests::Model;
/// use express_runtime::ReadOptions;
///
/// let cut_off = "ISO-10303-21; HEADER; FILE_SCHEMA(('FP_NESTS')); ENDSEC; DATA; #1=IFCTANK(";
/// assert!(Model::parse(cut_off).is_err());
/// let salvaged = Model::parse_with(cut_off, &ReadOptions::new().allow_cut_off(true))?;
/// assert!(!salvaged.validate().is_valid());
/// # Ok::<(), express_runtime::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    encoding: Option<String>,
    any_schema: bool,
    allow_cut_off: bool,
    threads: usize,
}

impl ReadOptions {
    /// The defaults.
    pub fn new() -> ReadOptions {
        ReadOptions::default()
    }

    /// The encoding of bytes outside ASCII, such as `windows-1251` or `shift_jis`.
    ///
    /// By default they are UTF-8 where valid, and otherwise guessed to be Windows-1252. A
    /// one-byte encoding also replaces ISO 8859-1 for `\S\` escapes, as some exporters need.
    pub fn encoding(mut self, label: impl Into<String>) -> ReadOptions {
        self.encoding = Some(label.into());
        self
    }

    /// Reads the file whichever schema its header names.
    pub fn any_schema(mut self, allowed: bool) -> ReadOptions {
        self.any_schema = allowed;
        self
    }

    /// Keeps what there is of a file that ends too early, with an error among its problems.
    pub fn allow_cut_off(mut self, allowed: bool) -> ReadOptions {
        self.allow_cut_off = allowed;
        self
    }

    /// The number of threads; by default one for each core, up to 8. The model is the same for any.
    pub fn threads(mut self, threads: usize) -> ReadOptions {
        self.threads = threads;
        self
    }
}
