//! The error type of this crate.

use std::fmt;

use express_ifc_common::runtime::{self, Instance};

/// The result of a method of this crate. `?` also converts the errors of generated accessors to it.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a value could not be read, or an edit could not be made. The message names the instance.
#[derive(Clone, PartialEq)]
pub struct Error(Details);

#[derive(Clone, PartialEq)]
enum Details {
    Runtime(runtime::Error),
    Own { kind: ErrorKind, instance: Option<u64>, message: Box<str> },
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Reading a file, reading an attribute or editing the model failed, for the given reason.
    Runtime(runtime::ErrorKind),
    /// Instances refer to each other in a cycle, or in a chain that is too long to follow.
    Cycle,
    /// A measure has no unit, or has a unit that cannot be converted to SI.
    Unit,
    /// A value makes no sense in its place, such as a direction of length zero.
    Value,
    /// The model may be valid, but this crate cannot compute the answer. A placement along an
    /// alignment is an example.
    Unsupported,
    /// An edit was refused, because it would make the model invalid.
    Refused,
}

impl Error {
    /// Creates an error about `instance`. `problem` is the rest of a sentence whose subject is the
    /// instance, such as "has no unit".
    pub(crate) fn new(kind: ErrorKind, instance: &Instance, problem: impl fmt::Display) -> Error {
        let message = format!("{instance:?} {problem}").into();
        Error(Details::Own { kind, instance: Some(instance.id()), message })
    }

    /// Creates an error for which the model has no instance to name.
    pub(crate) fn without_instance(kind: ErrorKind, message: impl fmt::Display) -> Error {
        Error(Details::Own { kind, instance: None, message: message.to_string().into() })
    }

    /// Returns what kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        match &self.0 {
            Details::Runtime(error) => ErrorKind::Runtime(error.kind()),
            Details::Own { kind, .. } => *kind,
        }
    }

    /// Returns the number of the instance that is at fault (12 for `#12`). Returns `None` if the
    /// error is about no instance, as when a file cannot be opened.
    pub fn instance(&self) -> Option<u64> {
        match &self.0 {
            Details::Runtime(error) => error.instances().first().copied(),
            Details::Own { instance, .. } => *instance,
        }
    }
}

impl From<runtime::Error> for Error {
    fn from(error: runtime::Error) -> Error {
        Error(Details::Runtime(error))
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Error {
        runtime::Error::from(error).into()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Details::Runtime(error) => error.fmt(f),
            Details::Own { message, .. } => f.write_str(message),
        }
    }
}

/// Shows the message, because `main` prints a returned error in this format.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Details::Runtime(error) => fmt::Debug::fmt(error, f),
            Details::Own { kind, message, .. } => write!(f, "{kind:?}: {message}"),
        }
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match &self.0 {
            // This error shows the runtime error's message as its own, so it shares the cause too.
            Details::Runtime(error) => error.source(),
            Details::Own { .. } => None,
        }
    }
}
