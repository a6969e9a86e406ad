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
    pub(crate) encoding: Option<String>,
    pub(crate) any_schema: bool,
    pub(crate) allow_cut_off: bool,
    pub(crate) keep_layout: bool,
    pub(crate) threads: usize,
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

    /// Reads the file whichever schema its header names. It is then written under the name of the
    /// schema that it was read with, unless its layout is kept.
    pub fn any_schema(mut self, allowed: bool) -> ReadOptions {
        self.any_schema = allowed;
        self
    }

    /// Keeps what there is of a file that ends too early, with an error among its problems.
    pub fn allow_cut_off(mut self, allowed: bool) -> ReadOptions {
        self.allow_cut_off = allowed;
        self
    }

    /// Keeps the bytes of a Part 21 file, so that writing the model changes only the values, records
    /// and header entries that were edited. The file stays in memory beside the model.
    ///
    /// ```
    /// use express_fp_nests::{IfcTank, Model};
    /// use express_runtime::ReadOptions;
    ///
    /// let file = "ISO-10303-21; HEADER; FILE_SCHEMA(('FP_NESTS')); ENDSEC; DATA;
    ///     #1 = IFCTANK('0YvctVUKr0kugbFTf53O9L', /* unnamed */ $, $, $, $); ENDSEC; END-ISO-10303-21;";
    /// let mut model = Model::parse_with(file, &ReadOptions::new().keep_layout(true))?;
    /// model.set_named(model.instance(1).unwrap().handle(), "Name", "Tank")?;
    /// let mut written = Vec::new();
    /// model.write(&mut written)?;
    /// assert_eq!(written, file.replace("*/ $", "*/ 'Tank'").as_bytes());
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn keep_layout(mut self, kept: bool) -> ReadOptions {
        self.keep_layout = kept;
        self
    }

    /// The number of threads; by default one for each core, up to 8. The model is the same for any.
    pub fn threads(mut self, threads: usize) -> ReadOptions {
        self.threads = threads;
        self
    }
}
