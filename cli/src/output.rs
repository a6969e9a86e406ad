//! Writes to standard output, standard error and files.

use std::io::{self, BufWriter, ErrorKind, IsTerminal, Stdout, Write};

use express_runtime::tools::printable;

/// Buffered standard output. Once the pipe is closed, as by `| head`, further output is discarded.
///
/// The command then finishes without an error message, and with its usual exit status.
pub struct Output {
    /// The stream to standard output. It is `None` once the pipe is closed, and also if the output
    /// is collected in memory instead.
    stream: Option<BufWriter<Stdout>>,
    has_colour: bool,
    /// The bytes written so far, if the output is collected in memory.
    collected: Option<Vec<u8>>,
}

impl Output {
    pub fn new() -> Output {
        let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
        let is_dumb = std::env::var_os("TERM").is_some_and(|term| term == "dumb");
        let has_colour = !is_set("NO_COLOR")
            && (is_set("CLICOLOR_FORCE") || io::stdout().is_terminal() && !is_dumb);
        Output {
            stream: Some(BufWriter::with_capacity(1 << 16, io::stdout())),
            has_colour,
            collected: None,
        }
    }

    #[cfg(feature = "pages")]
    pub fn in_memory() -> Output {
        Output { stream: None, has_colour: false, collected: Some(Vec::new()) }
    }

    #[cfg(feature = "pages")]
    pub fn into_text(self) -> String {
        String::from_utf8_lossy(&self.collected.unwrap_or_default()).into_owned()
    }

    pub fn is_closed(&self) -> bool {
        self.stream.is_none() && self.collected.is_none()
    }

    /// Escapes the control characters in `text`. If colour is on, also applies an ANSI style, such
    /// as `1;31` for bold red.
    pub fn styled(&self, style: &str, text: &str) -> String {
        if self.has_colour {
            format!("\x1b[{style}m{}\x1b[0m", printable(text))
        } else {
            printable(text)
        }
    }

    /// Runs `write` on the stream, if the stream is open. If the write fails with a broken pipe,
    /// the stream is closed and no error is returned.
    fn attempt(
        &mut self,
        write: impl FnOnce(&mut BufWriter<Stdout>) -> io::Result<()>,
    ) -> io::Result<()> {
        match self.stream.as_mut().map_or(Ok(()), write) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => {
                self.stream = None;
                Ok(())
            }
            result => result,
        }
    }
}

impl Default for Output {
    fn default() -> Output {
        Output::new()
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.collected.iter_mut().for_each(|it| it.extend(bytes));
        self.attempt(|stream| stream.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(BufWriter::flush)
    }
}

/// Writes `label: message` to standard error, with control characters escaped.
pub fn complain(label: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{label}: {}", printable(message));
}

/// The result of a command: its exit status, or the reason why it could not run.
#[cfg(feature = "tool")]
pub type Outcome = Result<std::process::ExitCode, crate::failure::Failure>;

/// Writes `text`, the output of a command, to standard output.
#[cfg(feature = "tool")]
pub fn print(text: &str) -> Outcome {
    let mut out = Output::new();
    out.write_all(text.as_bytes())
        .and_then(|()| out.flush())
        .map_err(|error| format!("cannot write: {error}"))?;
    Ok(std::process::ExitCode::SUCCESS)
}

/// Replaces the file at `path`, unless it already has these contents. Returns true if it wrote.
#[cfg(feature = "tool")]
pub fn write_file(
    path: &std::path::Path,
    contents: impl AsRef<[u8]>,
) -> Result<bool, crate::failure::Failure> {
    let write = || express_codegen::tools::write_if_changed(path, contents);
    Ok(crate::interrupt::cleaning_up(path, write)?)
}
