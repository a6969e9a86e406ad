//! What a builder has been told to generate.

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub without_rules: bool,
    pub without_text: bool,
    pub structure_only: bool,
    pub trims_selects: bool,
    pub other_layouts: Vec<OtherLayout>,
    pub keep: Option<Vec<String>>,
    pub notice: Option<String>,
    pub renames: Vec<Setting>,
    pub attributes: Vec<Setting>,
}

/// A piece of Rust for the declarations that `target` names.
#[derive(Clone, Debug)]
pub(crate) struct Setting {
    pub target: String,
    pub text: String,
}

/// Entities that have other attributes in files whose header has one of these names.
#[derive(Clone, Debug)]
pub(crate) struct OtherLayout {
    pub headers: Vec<String>,
    pub entities: Vec<String>,
}
