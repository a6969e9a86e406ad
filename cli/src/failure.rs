//! Why a command, or its work on one file, could not run.

use std::io::Write;

use express_parser::tools::single_line;

#[derive(Clone, PartialEq)]
pub enum Failure {
    /// One line, without `error:`.
    Message(String),
    /// What the compiler has said, ready to print.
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

#[cfg(feature = "tool")]
impl From<express_codegen::Error> for Failure {
    fn from(error: express_codegen::Error) -> Failure {
        Failure::Diagnostics(error.to_string())
    }
}

impl Failure {
    /// With the name of the file that it is about.
    pub fn of(self, file: &std::path::Path) -> Failure {
        match self {
            Failure::Message(message) => Failure::Message(format!("{}: {message}", file.display())),
            diagnostics => diagnostics,
        }
    }

    pub fn text(&self) -> &str {
        let (Failure::Message(text) | Failure::Diagnostics(text)) = self;
        text
    }

    /// Prints it, and gives the exit status.
    pub fn report(&self) -> std::process::ExitCode {
        match self {
            Failure::Message(message) => tell(&format!("error: {}", single_line(message))),
            Failure::Diagnostics(text) => tell(text),
        }
        2.into()
    }
}

/// Writes a line to standard error, if that is still open.
pub fn tell(text: &str) {
    let _ = writeln!(std::io::stderr(), "{text}");
}
