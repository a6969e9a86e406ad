//! Records the position of each setting in the project file (`express.toml`), so that an error
//! about a setting can point at its text.

use std::ops::Range;

use express_parser::tools::error_at;
use express_parser::{Source, ToolError as Error};

/// Where each setting of one builder is written in the project file, for error messages. It is
/// empty if the builder was configured in Rust code.
#[derive(Clone, Debug, Default)]
pub(crate) struct Places {
    /// The project file.
    pub source: Option<Source>,
    /// The text of each setting, with its byte range in `source`.
    pub settings: Vec<(String, Range<usize>)>,
}

impl Places {
    /// Returns an error about the setting whose text is `setting`. The error points at that text in
    /// the project file, if its position is known.
    pub fn error(&self, setting: &str, message: String) -> Error {
        let place = self.settings.iter().find(|(text, _)| text == setting);
        match self.source.as_ref().zip(place) {
            Some((source, (_, bytes))) => {
                Error::Schema(error_at(source, bytes.clone(), message).into())
            }
            None => Error::Invalid(message),
        }
    }
}
