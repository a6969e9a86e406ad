use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

pub(crate) use express_common::{printable, shortened};

use crate::finding::Finding;

/// The result of reading, writing, editing or accessing a model.
pub type Result<T> = std::result::Result<T, Error>;

/// Why an operation on a model failed. The message names the file, instance and attribute concerned.
#[derive(Clone, PartialEq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq)]
struct Details {
    kind: ErrorKind,
    message: String,
    instances: Vec<u64>,
    findings: Vec<Finding>,
    cause: Option<Cause>,
}

/// The lower-level error behind an [`Error`]. `AssertUnwindSafe` is justified because the error is
/// never modified, so a panic cannot leave it half changed.
#[derive(Clone)]
struct Cause(Arc<AssertUnwindSafe<Box<dyn std::error::Error + Send + Sync>>>);

/// Causes are compared by their messages.
impl PartialEq for Cause {
    fn eq(&self, other: &Cause) -> bool {
        self.0.to_string() == other.0.to_string()
    }
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operating system reported an error while reading or writing.
    Io,
    /// On reading, the input is not a model or ends too early. On writing, the output format cannot
    /// represent the model.
    Format,
    /// The file was written for a schema other than the one that it is being read with.
    Schema,
    /// The input exceeds one of the documented limits.
    Limit,
    /// An attribute is unset, or its value does not have the expected type.
    Attribute,
    /// The instance does not exist in this model, or is not of the expected entity.
    Instance,
    /// An instance cannot be removed, because other instances still refer to it.
    Referenced,
    /// A value or a combination of entities cannot be stored.
    Edit,
    /// A transaction was rolled back because of the findings in [`Error::findings`].
    Invalid,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Error {
        Error(Box::new(Details {
            kind,
            message: message.into(),
            instances: Vec::new(),
            findings: Vec::new(),
            cause: None,
        }))
    }

    /// Returns the error for a transaction whose edits made the model invalid. `findings` lists the
    /// new violations, and must not be empty.
    pub(crate) fn invalid(findings: Vec<Finding>) -> Error {
        let more = match findings.len() - 1 {
            0 => String::new(),
            others => format!(" (and {others} more)"),
        };
        let message = format!("the transaction was rolled back: {}{more}", findings[0]);
        let named = findings.iter().flat_map(|it| it.instance.iter().chain(&it.instances));
        let instances = std::collections::BTreeSet::from_iter(named.copied());
        let mut error = Error::new(ErrorKind::Invalid, message).about(instances);
        error.0.findings = findings;
        error
    }

    /// Records the lower-level error that `source()` returns.
    pub(crate) fn caused_by(
        mut self,
        cause: impl Into<Box<dyn std::error::Error + Send + Sync>>,
    ) -> Error {
        self.0.cause = Some(Cause(Arc::new(AssertUnwindSafe(cause.into()))));
        self
    }

    pub(crate) fn about(mut self, instances: impl IntoIterator<Item = u64>) -> Error {
        self.0.instances.extend(instances);
        self
    }

    pub(crate) fn in_file(mut self, path: &std::path::Path) -> Error {
        self.0.message = format!("{}: {}", path.display(), self.0.message);
        self
    }

    /// What kind of failure it is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Returns the numbers of the instances concerned (12 for `#12`). For an error about an
    /// attribute, this is the instance that has the attribute. For a failed removal, these are the
    /// instances that prevent it.
    pub fn instances(&self) -> &[u64] {
        &self.0.instances
    }

    /// Returns the findings that kept a transaction from being committed. The slice is empty unless
    /// the kind is [`ErrorKind::Invalid`].
    pub fn findings(&self) -> &[Finding] {
        &self.0.findings
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Error {
        // The `io::Error` may wrap one of this crate's own errors, which was passed up through an
        // `io::Write`. If so, unwrap it.
        error
            .downcast()
            .unwrap_or_else(|error| Error::new(ErrorKind::Io, error.to_string()).caused_by(error))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&printable(&self.0.message))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.0.kind)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(&*self.0.cause.as_ref()?.0.0)
    }
}
