//! What a builder has been told to generate.

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub without_rules: bool,
    pub without_text: bool,
    pub keep: Option<Vec<String>>,
    pub notice: Option<String>,
}
