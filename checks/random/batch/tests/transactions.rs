//! Random transactions on the random schemas report exactly what full validations do.
//!
//! `EXPRESS_TRANSACTIONS` sets how many transactions each test makes in all.

use express_engine::{Loader, load};
use express_runtime::{AnyModel, AnySchema, ReadOptions};
use express_transaction_judge::{Judge, Tally, count_or};

/// The number of transactions on each interpreted schema. A higher count tries more schemas.
const PER_SCHEMA: usize = 50;

fn judge(schema: AnySchema, population: &str, seed: u64, count: usize, tally: &mut Tally) {
    let options = ReadOptions::new().keep_layout(seed.is_multiple_of(2));
    let model = AnyModel::from_bytes(population, &[schema], &options).unwrap();
    Judge { model: &model, rules: &[] }.run(seed, count, tally).unwrap();
}

fn require_effects(tally: Tally) {
    println!("{tally}");
    assert!(
        tally.introduced.min(tally.resolved) > tally.transactions,
        "the edits change too little"
    );
}

#[test]
fn with_compiled_rules() {
    let schemas = express_random_batch::all();
    let count = count_or(400).div_ceil(schemas.len());
    let mut tally = Tally::default();
    for (seed, (schema, path)) in (0..).zip(schemas) {
        let population = std::fs::read_to_string(format!("{path}.stp")).unwrap();
        judge(schema, &population, seed, count, &mut tally);
    }
    require_effects(tally);
}

#[test]
fn with_interpreted_rules() {
    let mut tally = Tally::default();
    for seed in (4..).take(count_or(400).div_ceil(PER_SCHEMA)) {
        let case = express_random::case(seed);
        let schema = load(Loader::new().text("random.exp", &case.schema)).unwrap();
        judge(schema, &case.population, seed, PER_SCHEMA, &mut tally);
    }
    require_effects(tally);
}
