//! The `express` command: parses the arguments, and runs the subcommand.

mod arguments;
mod built_in;
mod check;
mod convert;
mod diff;
mod doc;
mod dump;
mod explain;
mod flatten;
mod format;
mod generate;
mod lsp;
mod migrate;
mod overwrite;
mod project;
mod published;
mod query;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::output::{Outcome, print};
use arguments::{Command, Program};

/// Runs the `express` command with the arguments of this process.
pub fn main() -> ExitCode {
    run(Program::parse().command).unwrap_or_else(|failure| failure.report())
}

fn run(command: Command) -> Outcome {
    let library = built_in::library();
    match command {
        Command::Validate(arguments) => {
            let quoter = built_in::Quoter::default();
            crate::validate::validate(&arguments, library, &|schema, rule| {
                quoter.quote(library, schema, rule)
            })
        }
        Command::Dump { file, read } => {
            let model = read.read(&file, library).map_err(|it| it.of(&file))?.model;
            Ok(dump::dump(&file, &model).map_err(|error| format!("cannot write: {error}"))?)
        }
        Command::Query(arguments) => query::query(&arguments, library),
        Command::Convert(arguments) => convert::convert(&arguments, library),
        Command::Migrate(arguments) => migrate::migrate(&arguments, library),
        Command::Schemas => published::list(library),
        Command::Fetch { names } => published::fetch(&names, library),
        Command::Check(arguments) => check::check(&arguments, library),
        Command::Explain { code } => explain::explain(code),
        Command::Fmt(arguments) => format::format(&arguments, library),
        Command::Flatten(arguments) => flatten::flatten(&arguments, library),
        Command::Gen(arguments) => generate::generate(&arguments, library),
        Command::Doc(arguments) => doc::doc(&arguments, library),
        Command::Diff(arguments) => project::compare(arguments, |it| diff::diff(it, library)),
        Command::Show { schema, name, search, knowledge } => {
            diff::show(&schema, name.as_deref().unwrap_or("*"), &search, &knowledge, library)
        }
        Command::Lsp { .. } => lsp::serve(library),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Program::command(), "express", &mut script);
            print(&String::from_utf8_lossy(&script))
        }
    }
}
