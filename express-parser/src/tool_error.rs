//! The error type shared by the crates that build on the parser.

use std::fmt;
use std::path::PathBuf;

/// The error type of the crates that generate code from schemas, compare schemas and migrate
/// models. Each of those crates exports it as `Error`.
#[non_exhaustive]
pub enum ToolError {
    /// The schema could not be read, parsed or resolved.
    Schema(crate::Error),
    /// The file at this path could not be read or written.
    Io(PathBuf, std::io::Error),
    /// An option or another input is not valid. The message says how to fix it.
    Invalid(String),
}

impl From<crate::Error> for ToolError {
    fn from(error: crate::Error) -> ToolError {
        ToolError::Schema(error)
    }
}

impl fmt::Display for ToolError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ToolError::Schema(error) => error.fmt(f),
            ToolError::Io(path, error) => write!(f, "error: {}: {error}", path.display()),
            ToolError::Invalid(message) => {
                write!(f, "error: {}", express_common::single_line(message))
            }
        }
    }
}

// `Debug` prints the readable form, because `unwrap` and a failing `main` in a build script show
// errors with `Debug`.
impl fmt::Debug for ToolError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for ToolError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            ToolError::Schema(error) => Some(error),
            ToolError::Io(_, error) => Some(error),
            ToolError::Invalid(_) => None,
        }
    }
}
