//! `cargo xtask random`: runs the tests that use randomly generated schemas, with more seeds than
//! `cargo test` uses.

use anyhow::Result;

use crate::shell::{self, cargo, root};

/// How many schemas are compiled together in one build.
const BATCH: u64 = 20;

#[derive(clap::Args)]
pub struct Arguments {
    /// The first seed
    #[arg(long, default_value_t = 100)]
    first: u64,
    /// The number of schemas, each of which has about 100 rules
    #[arg(long, default_value_t = 100)]
    count: u64,
    /// Compile nothing; only compare the interpreter with and without optimisations
    #[arg(long)]
    interpreted: bool,
}

pub fn run(&Arguments { first, count, interpreted }: &Arguments) -> Result<()> {
    let end = first.saturating_add(count);
    let test = "test --quiet --package express-random-batch --test engines -- --nocapture";
    if interpreted {
        let mut command = cargo(&root(), &format!("{test} rewrite"));
        return shell::run(command.env("EXPRESS_INTERPRETED_SEEDS", format!("{first}..{end}")));
    }
    for start in (first..end).step_by(BATCH as usize) {
        let seeds = format!("{start}..{}", end.min(start.saturating_add(BATCH)));
        println!("seeds {seeds}");
        shell::run(
            cargo(
                &root(),
                "test --quiet --package express-random-batch -- --nocapture --skip rewrite",
            )
            .env("EXPRESS_SEEDS", seeds)
            // The same package tests common types, which need not be compiled again for each batch.
            .env("EXPRESS_HISTORIES", "0..1"),
        )?;
    }
    Ok(())
}
