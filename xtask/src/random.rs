//! `cargo xtask random`: more batches of random schemas than the tests have.

use anyhow::Result;

use crate::shell::{self, cargo, root};

/// Schemas in one build.
const BATCH: u64 = 20;

#[derive(clap::Args)]
pub struct Arguments {
    /// The first seed
    #[arg(long, default_value_t = 100)]
    first: u64,
    /// The number of schemas, each of which has about 100 rules
    #[arg(long, default_value_t = 100)]
    count: u64,
}

pub fn run(&Arguments { first, count }: &Arguments) -> Result<()> {
    let end = first.saturating_add(count);
    for start in (first..end).step_by(BATCH as usize) {
        let seeds = format!("{start}..{}", end.min(start.saturating_add(BATCH)));
        println!("seeds {seeds}");
        shell::run(
            cargo(&root(), "test --quiet --package express-random-batch -- --nocapture")
                .env("EXPRESS_SEEDS", seeds),
        )?;
    }
    Ok(())
}
