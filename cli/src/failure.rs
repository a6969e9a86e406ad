//! The error that stops a command, or stops its work on one file.

use std::io::Write;

use express_parser::tools::single_line;

/// The reason why a command could not run, as text for the person who ran it.
#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    /// A one-line message. It is printed after `error: `.
    Message(String),
    /// Errors from the schema compiler, already formatted with their source lines.
    Diagnostics(String),
}

impl From<String> for Failure {
    fn from(message: String) -> Failure {
        Failure::Message(message)
    }
}

impl From<express_parser::Error> for Failure {
    fn from(error: express_parser::Error) -> Failure {
        Failure::Diagnostics(error.to_string())
    }
}

impl From<express_runtime::Error> for Failure {
    fn from(error: express_runtime::Error) -> Failure {
        Failure::Message(error.to_string())
    }
}

impl From<express_parser::ToolError> for Failure {
    fn from(error: express_parser::ToolError) -> Failure {
        Failure::Diagnostics(error.to_string())
    }
}

impl Failure {
    /// Puts the name of `file` before the message. Diagnostics already name their file.
    pub fn of(self, file: &std::path::Path) -> Failure {
        match self {
            Failure::Message(message) => Failure::Message(format!("{}: {message}", file.display())),
            diagnostics => diagnostics,
        }
    }

    /// Returns the message or the diagnostics.
    pub fn text(&self) -> &str {
        let (Failure::Message(text) | Failure::Diagnostics(text)) = self;
        text
    }

    /// Prints the failure to standard error, and returns exit status 2.
    pub fn report(&self) -> std::process::ExitCode {
        match self {
            Failure::Message(message) => tell(&format!("error: {}", single_line(message))),
            Failure::Diagnostics(text) => tell(text),
        }
        2.into()
    }
}

/// Writes a line to standard error. A closed stream is ignored, where `eprintln!` would panic.
pub fn tell(text: &str) {
    let _ = writeln!(std::io::stderr(), "{text}");
}
