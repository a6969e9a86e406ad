//! The project's own tasks: `cargo xtask --help`.

mod bench;
mod browser;
mod conformance;
mod diff;
mod generate;
mod grammar;
mod install;
mod outside;
mod random;
mod readme;
mod schemas;
mod shell;
mod step;
mod tutorial;
mod workshop;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Regenerate the crates in generated/, and the parser for express.pest
    Gen(generate::Arguments),
    /// Download the official schemas into schemas/official/
    Fetch,
    /// Compare two schemas, with the arguments of `express diff`
    #[command(disable_help_flag = true)]
    Diff {
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<OsString>,
    },
    /// Check findings, parsing, writing and diffs against the corpus
    Conformance { corpus: PathBuf },
    /// Generate and build the corpus's STEP and small schemas, and validate its STEP files
    Schemas { corpus: PathBuf },
    /// Check XML, XSD, SARIF and the pages with other programs: lxml, jsonschema and Chromium
    Outside { corpus: PathBuf },
    /// Build the page of examples/browser
    Browser,
    /// Compare the three engines on random schemas
    Random(random::Arguments),
    /// Install, package and use the crates from an empty folder
    InstallCheck,
    /// Run the README's commands, and compare what it shows with what they print
    Readme,
    /// Time the product and its peers
    Bench(bench::Arguments),
}

fn run(task: Task) -> anyhow::Result<u8> {
    let root = shell::root();
    match task {
        Task::Gen(arguments) => generate::run(&root, &arguments)?,
        Task::Fetch => generate::fetch(&root)?,
        Task::Diff { arguments } => return diff::run(&root, &arguments),
        Task::Conformance { corpus } => conformance::run(&corpus)?,
        Task::Schemas { corpus } => schemas::run(&corpus)?,
        Task::Random(arguments) => random::run(&arguments)?,
        Task::Outside { corpus } => outside::run(&corpus)?,
        Task::Browser => browser::build()?,
        Task::InstallCheck => install::run()?,
        Task::Readme => readme::run()?,
        Task::Bench(arguments) => bench::run(&arguments)?,
    }
    Ok(0)
}

fn main() -> ExitCode {
    ExitCode::from(run(Task::parse()).unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        1
    }))
}
