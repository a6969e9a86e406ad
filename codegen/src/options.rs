//! The builder's settings that affect the generated Rust.

use std::path::PathBuf;

use crate::places::Places;

/// The builder's settings. [`Builder`](crate::Builder) documents each of them on the method that
/// sets it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub without_rules: bool,
    /// Whether to leave the schema's remarks (EXPRESS comments) and the EXPRESS text of its rules
    /// out of the generated code.
    pub without_text: bool,
    pub structure_only: bool,
    pub trims_selects: bool,
    pub other_layouts: Vec<OtherLayout>,
    /// The patterns given to `Builder::keep`. `None` means that it was never called.
    pub keep: Option<Vec<String>>,
    /// The paths given to `Builder::keep_used_in`. `None` means that it was never called.
    pub keep_used_in: Option<Vec<PathBuf>>,
    pub keeps_all_rules: bool,
    pub without_placeholders: bool,
    pub notice: Option<String>,
    pub renames: Vec<Setting>,
    pub attributes: Vec<Setting>,
    pub places: Places,
}

impl Options {
    /// Whether only a part of the schema gets Rust types.
    pub fn is_trimmed(&self) -> bool {
        self.keep.is_some() || self.keep_used_in.is_some()
    }
}

/// One call of `Builder::rename` or `Builder::type_attribute`.
#[derive(Clone, Debug)]
pub(crate) struct Setting {
    /// The pattern that selects the declarations.
    pub target: String,
    /// The new Rust name (for `rename`) or the Rust attribute (for `type_attribute`) to give the
    /// selected declarations.
    pub text: String,
}

/// The arguments of one call of `Builder::other_layout`. The call declares that `entities` have
/// different attributes in some other schemas than in the compiled one. `headers` lists the names
/// that file headers use for those other schemas.
#[derive(Clone, Debug)]
pub(crate) struct OtherLayout {
    pub headers: Vec<String>,
    pub entities: Vec<String>,
}
