//! Tests the behaviour of the code that is generated from the test schemas.

mod bindings;
mod conveniences;
mod faults;
mod limits;
mod packs;
mod reading;
mod references;
mod rules;
mod snapshots;
mod structure;
mod trimming;
mod versions;
mod walks;
mod writing;

use express_engine::{Loader, load, load_plain};
use express_runtime::{AnyModel, Model, ReadOptions, Report};
use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Validates `model` with generated code, and returns the report. Asserts that the interpreter
/// gives the same report, both with and without its rewrites.
#[track_caller]
fn agreed<S>(text: &str, model: &Model<S>) -> Report {
    let mut file = Vec::new();
    model.write(&mut file).unwrap();
    let run = |schema| {
        AnyModel::from_bytes(file.clone(), &[schema], &ReadOptions::new())
            .unwrap()
            .validator()
            .report_unknown(true)
            .run()
    };
    for load in [load, load_plain] {
        assert_eq!(run(load(Loader::new().text("schema.exp", text)).unwrap()), run(model.schema()));
    }
    model.validator().report_unknown(true).run()
}
