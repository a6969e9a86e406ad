//! Tests whether the schema diff is right about what a change breaks, by checking it against
//! generated code, rustc and the validator. There are four ways to run it:
//!
//! `express-diff-judges SCHEMAS [CORPUS]` edits random schemas. `SCHEMAS` is their number.
//!
//! `express-diff-judges --releases CORPUS` tests only on the published releases in the corpus.
//!
//! `express-diff-judges --versions SCHEMAS` tests the common types of random versions.
//!
//! `express-diff-judges SCHEMAS --command PATH` tests the `express` program at `PATH`, such as an
//! earlier release. It uses only the schemas that `express-random` generates.

mod api;
mod code;
mod edits;
mod files;
mod population;
mod rich;
mod rustc;
mod sketch;
mod trial;
mod versions;
mod witnesses;

use std::path::Path;

use anyhow::{Context, Result};
use express_codegen::Builder;

use trial::Release;

/// Each string lists the successive releases of one standard, such as IFC, oldest first. The
/// releases are separated by spaces, and each is a path below the corpus's `schemas` folder.
const RELEASES: [&str; 4] = [
    "releases/IFC2X2_FINAL ifc/IFC2X3_TC1 ifc/IFC4 releases/IFC4X1 releases/IFC4X2 releases/IFC4X3_RC1 releases/IFC4X3_RC2
     releases/IFC4X3_RC3 releases/IFC4X3_RC4 releases/IFC4X3_TC1 releases/IFC4X3_ADD1 ifc/IFC4X3_ADD2",
    "step/ap203 step/ap203e2_mim_lf",
    "releases/ap214e1 releases/ap214e2 step/AP214E3_2010",
    "releases/ap242e1 releases/ap242e2 releases/ap242e3 releases/ap242e4",
];

/// How many trials have their generated code compiled with rustc. A trial is one comparison of a
/// random schema with an edited copy.
const SAMPLE: usize = 40;

fn releases(corpus: &Path) -> Result<()> {
    let mut failures = Vec::new();
    for family in RELEASES {
        let release = |name| {
            anyhow::Ok((
                name,
                Release::of(
                    &Builder::new().file(corpus.join(format!("schemas/{name}.exp"))).compile()?,
                )?,
            ))
        };
        let all = family.split_whitespace().map(release).collect::<Result<Vec<_>>>()?;
        for [(from, old), (to, new)] in all.array_windows() {
            match trial::judge_code(old, new) {
                Ok((diff, items)) => println!(
                    "ok {from} to {to}: changes {}, broken items {items}",
                    diff.changes.len()
                ),
                Err(error) => failures.push(format!("{from} to {to}: {error}")),
            }
        }
    }
    anyhow::ensure!(failures.is_empty(), "{}", failures.join("\n"));
    Ok(())
}

fn main() -> Result<()> {
    let mut arguments = std::env::args().skip(1).peekable();
    if arguments.next_if_eq("--releases").is_some() {
        return releases(Path::new(&arguments.next().context("usage: --releases CORPUS")?));
    }
    let root = &Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let has_versions = arguments.next_if_eq("--versions").is_some();
    let schemas: u64 = arguments
        .next()
        .and_then(|it| it.parse().ok())
        .context("usage: SCHEMAS [CORPUS | --command PATH]")?;
    if has_versions {
        println!("ok {}", versions::judge(0..schemas, root)?);
        return Ok(());
    }
    let rich_seeds = 0..schemas.div_ceil(3);
    match (arguments.next(), arguments.next()) {
        (Some(flag), Some(program)) if flag == "--command" => {
            let tally = rich::judge(rich_seeds, &|case| rich::command_says_broken(&program, case))?;
            println!("ok {tally:?}");
            return Ok(());
        }
        (Some(corpus), _) => releases(Path::new(&corpus))?,
        (None, _) => {}
    }
    witnesses::check()?;
    println!("ok each of {} kinds breaks a file", witnesses::WITNESSES.len());
    println!("ok {:?}", rich::judge(rich_seeds, &rich::says_broken)?);
    let mut tally = trial::Tally::default();
    let pairs = trial::run(0..schemas, &mut tally)?;
    println!("ok {tally:?}");
    let step = pairs.len().div_ceil(SAMPLE).max(1) | 1;
    let sample: Vec<_> = pairs.into_iter().step_by(step).collect();
    let (uses, refused) = rustc::confirm(&sample, root)?;
    println!(
        "ok rustc agrees on {uses} uses of items in {} trials, and refuses {refused}",
        sample.len()
    );
    Ok(())
}
