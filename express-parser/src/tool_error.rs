use std::fmt;
use std::path::PathBuf;

/// Why a tool that works on schemas could not do so. The crates for generating, comparing and
/// migrating each have it as their `Error`.
#[non_exhaustive]
pub enum ToolError {
    /// The schema could not be read, parsed or resolved.
    Schema(crate::Error),
    /// This file could not be read or written.
    Io(PathBuf, std::io::Error),
    /// An option or an outline is not usable. The message says how to mend it.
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

// A build script's `main` and `unwrap` print with `Debug`.
impl fmt::Debug for ToolError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for ToolError {}
