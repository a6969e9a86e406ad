//! Tests of the runtime. Most load their schemas with the engine, so that no code needs to be
//! generated for them.

mod editing;
mod files;
mod handles;
mod large;
mod laws;
mod layout;
mod models;
mod operators;
mod part21;
mod redeclared;
mod reports;
mod round_trips;
mod transactions;
mod transcripts;
mod values;
mod xml_reading;
mod xml_writing;

use express_engine::Loader;
use express_lower::knowledge::Knowledge;
use express_parser::Source;
use express_runtime::{AnyId, AnyModel, AnySchema, ReadOptions};
use proptest::test_runner::{Config, RngSeed};

/// Loads a schema named `s` that has these declarations.
fn schema(declarations: &str) -> AnySchema {
    schema_knowing(declarations, "")
}

fn schema_knowing(declarations: &str, knowledge: &str) -> AnySchema {
    let loader = Loader::new().text("s.exp", &format!("SCHEMA s; {declarations} END_SCHEMA;"));
    express_engine::tools::load_with(
        loader,
        &Knowledge::parse(&Source::new("s.toml", knowledge)).unwrap(),
        express_lower::Rewrites::All,
    )
    .unwrap()
}

/// Returns the text of a Part 21 file that holds `records`, which begin on line 3.
fn file(records: &str) -> String {
    let header =
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');";
    format!("{header}\nFILE_SCHEMA(('S'));ENDSEC;DATA;\n{records}\nENDSEC;END-ISO-10303-21;\n")
}

fn read(schema: &AnySchema, bytes: impl Into<Vec<u8>>) -> AnyModel {
    AnyModel::from_bytes(bytes, std::slice::from_ref(schema), &ReadOptions::new()).unwrap()
}

fn model(schema: &AnySchema, records: &str) -> AnyModel {
    read(schema, file(records))
}

fn handle(model: &AnyModel, id: u64) -> AnyId {
    model.instance(id).unwrap().handle()
}

fn written(model: &AnyModel) -> String {
    let mut bytes = Vec::new();
    model.write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

/// Writes the model, and returns its records joined by spaces.
fn records(model: &AnyModel) -> String {
    written(model).lines().filter(|line| line.starts_with('#')).collect::<Vec<_>>().join(" ")
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
