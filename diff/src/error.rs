use std::fmt;
use std::path::PathBuf;

/// Why code could not be generated, or an outline read.
#[non_exhaustive]
pub enum Error {
    /// The schema could not be read, parsed or resolved.
    Schema(express_parser::Error),
    /// This file could not be read or written.
    Io(PathBuf, std::io::Error),
    /// An option or an outline is not usable. The message says how to mend it.
    Invalid(String),
}

impl From<express_parser::Error> for Error {
    fn from(error: express_parser::Error) -> Error {
        Error::Schema(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Schema(error) => error.fmt(f),
            Error::Io(path, error) => write!(f, "error: {}: {error}", path.display()),
            Error::Invalid(message) => write!(f, "error: {}", express_parser::printable(message)),
        }
    }
}

// A build script's `main` and `unwrap` print with `Debug`.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Error {}
