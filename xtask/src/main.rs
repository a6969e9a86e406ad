//! The project's own tasks: `cargo xtask --help`.

mod fetch;
mod generate;
mod manifest;
mod shell;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Regenerate the crates in generated/
    Gen(generate::Arguments),
    /// Download the official schemas into schemas/official/
    Fetch,
}

fn main() -> anyhow::Result<()> {
    let root = shell::root();
    match Task::parse() {
        Task::Gen(arguments) => generate::run(&root, &arguments),
        Task::Fetch => fetch::run(&root),
    }
}
