//! The `express` command.

mod arguments;
mod built_in;
mod compile;
mod diff;
mod dump;

use std::io::Write;
use std::process::ExitCode;

use arguments::{Command, Program};
use clap::{CommandFactory, Parser};

use crate::output::Output;

/// Why a command could not run, as it is printed.
struct Failure(String);

impl From<String> for Failure {
    fn from(message: String) -> Failure {
        express_codegen::Error::Invalid(message).into()
    }
}

impl From<express_codegen::Error> for Failure {
    fn from(error: express_codegen::Error) -> Failure {
        Failure(error.to_string())
    }
}

type Outcome = Result<ExitCode, Failure>;

pub fn main() -> ExitCode {
    run(Program::parse().command).unwrap_or_else(|Failure(message)| {
        tell(&message);
        ExitCode::from(2)
    })
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Validate(arguments) => {
            let quoter = built_in::Quoter::default();
            Ok(crate::validate::validate(&arguments, &built_in::tables(), &|schema, rule| {
                quoter.quote(schema, rule)
            }))
        }
        Command::Dump { file, read } => {
            let model = read
                .read(&file, &read.schemas(&built_in::tables())?)
                .map_err(|error| format!("{}: {error}", file.display()))?;
            Ok(dump::dump(&file, &model).map_err(|error| format!("cannot write: {error}"))?)
        }
        Command::Check(schemas) => compile::check(&schemas),
        Command::Gen(arguments) => compile::generate(&arguments),
        Command::Diff(arguments) => diff::diff(&arguments),
        Command::Show { schema, name, search } => {
            print(&diff::outline(&schema, &search)?.show(&name)?)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Program::command(), "express", &mut script);
            print(&String::from_utf8_lossy(&script))
        }
    }
}

/// Writes a result to standard output.
fn print(text: &str) -> Outcome {
    let mut out = Output::new();
    out.write_all(text.as_bytes())
        .and_then(|()| out.flush())
        .map_err(|error| format!("cannot write: {error}"))?;
    Ok(ExitCode::SUCCESS)
}

/// Writes a line to standard error, if that is still open.
fn tell(text: &str) {
    let _ = writeln!(std::io::stderr(), "{text}");
}
