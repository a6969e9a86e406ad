/// Options for reading a file, for [`Model::read_with`](crate::Model::read_with) and similar
/// methods.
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
    /// Returns the default options.
    pub fn new() -> ReadOptions {
        ReadOptions::default()
    }

    /// Sets the encoding of bytes outside ASCII, by a label such as `windows-1251` or `shift_jis`.
    ///
    /// By default, such bytes are read as UTF-8 where that is valid, and otherwise as Windows-1252.
    ///
    /// If the encoding has one byte per character, it is also used to decode the `\S\` escapes in
    /// Part 21 strings, in place of the standard's ISO 8859-1. Some programs write files that need
    /// this.
    pub fn encoding(mut self, label: impl Into<String>) -> ReadOptions {
        self.encoding = Some(label.into());
        self
    }

    /// Sets whether to read the file even if its header names another schema.
    ///
    /// When such a model is written, its header is corrected to name the schema that it was read
    /// with. With `keep_layout`, the header is not corrected.
    pub fn any_schema(mut self, allowed: bool) -> ReadOptions {
        self.any_schema = allowed;
        self
    }

    /// Sets whether to accept a truncated file. If such a file is accepted, the model holds the
    /// instances that could be read, and its [`problems`](crate::Model::problems) include an error
    /// about the truncation.
    pub fn allow_cut_off(mut self, allowed: bool) -> ReadOptions {
        self.allow_cut_off = allowed;
        self
    }

    /// Sets whether to keep the bytes of a Part 21 file, so that writing the model changes only the
    /// values, records and header entries that were edited. The whole file then stays in memory.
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

    /// Sets the number of threads for reading, and for the index that the first lookup of an inverse
    /// attribute builds. The default is one for each core, up to 8. The resulting model
    /// is the same for any number of threads.
    pub fn threads(mut self, threads: usize) -> ReadOptions {
        self.threads = threads;
        self
    }
}
