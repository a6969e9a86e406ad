//! Development tasks for this repository. Run `cargo xtask --help` to list them.

mod bench;
mod browser;
mod check;
mod diff;
mod generate;
mod grammar;
mod random;
mod shell;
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
    /// Compare two schemas; takes the same arguments as `express diff`
    #[command(disable_help_flag = true)]
    Diff {
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<OsString>,
    },
    /// Run or list the checks that `cargo test` does not run
    Check(check::Arguments),
    /// Build the page of examples/browser
    Browser,
    /// Compare compiled, interpreted and unoptimised rules on random schemas
    Random(random::Arguments),
    /// Time this project, and other tools that do the same work
    Bench(bench::Arguments),

    /// Run one check in this process; `check` starts a process like this for each check
    #[command(hide = true)]
    RunCheck { name: String, corpus: PathBuf },
    /// An older command that runs the checks of findings, files, schemas and diffs; use `check`
    /// instead
    #[command(hide = true)]
    Conformance { corpus: PathBuf },
    /// An older command that runs the checks that build crates from the test schemas; use `check`
    /// instead
    #[command(hide = true)]
    Schemas { corpus: PathBuf },
    /// An older name for the checks in which other programs examine our output
    #[command(hide = true)]
    Outside { corpus: PathBuf },
    /// An older name for `cargo xtask check install/ manual/tutorial`
    #[command(hide = true)]
    InstallCheck,
    /// An older name for `check manual/readme`
    #[command(hide = true)]
    Readme,
}

fn run(task: Task) -> anyhow::Result<u8> {
    let root = shell::root();
    match task {
        Task::Gen(arguments) => generate::run(&root, &arguments)?,
        Task::Fetch => generate::fetch(&root)?,
        Task::Diff { arguments } => return diff::run(&root, &arguments),
        Task::Check(arguments) => check::run(&arguments)?,
        Task::Browser => browser::build()?,
        Task::Random(arguments) => random::run(&arguments)?,
        Task::Bench(arguments) => bench::run(&arguments)?,
        Task::RunCheck { name, corpus } => check::run_one(&name, &corpus)?,
        Task::Conformance { corpus } => check::run_matching(
            "schemas/ rules/ ifc pack/ part21/ editing/ xml/ migration/ step/layouts step/files",
            Some(corpus),
        )?,
        Task::Schemas { corpus } => {
            check::run_matching("step/ schemas/small schemas/faulty rules/semantics", Some(corpus))?
        }
        Task::Outside { corpus } => {
            check::run_matching("browser/ lxml sarif migration/values step/solids", Some(corpus))?
        }
        Task::InstallCheck => check::run_matching("install/ manual/tutorial", None)?,
        Task::Readme => check::run_matching("manual/readme", None)?,
    }
    Ok(0)
}

fn main() -> ExitCode {
    ExitCode::from(run(Task::parse()).unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        1
    }))
}
