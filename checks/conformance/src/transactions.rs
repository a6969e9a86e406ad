//! Tests transactions by making random ones on real IFC and STEP models. Besides the schema's own
//! rules, the tests run extra rules: the set that ships with this project, and custom ones such as
//! a user would write.
//!
//! `EXPRESS_TRANSACTIONS` sets the total number of transactions that each check makes.

use std::path::Path;

use anyhow::{Error, Result, ensure};
use express_engine::tools::compiled_project;
use express_engine::{Loader, ProjectRules, load};
use express_runtime::{AnyModel, AnySchema, ReadOptions};
use express_transaction_judge::{Judge, Tally, count_or};

use crate::corpus::Corpus;

/// The IFC files that transactions are tested on. The second file was written for IFC2X3, but is
/// deliberately read as IFC4 in order to get a model with many invalid records.
const IFC_MODELS: [&str; 2] =
    ["data/ifc/exports/IfcOpenHouse_IFC4.ifc", "data/ifc/exports/Sample_entities.ifc"];
const STEP_MODELS: [&str; 2] = ["data/step/ap214/io1-cm-214.stp", "data/step/ap214/sg1-c5-214.stp"];

/// Makes and checks about `count` random transactions, divided among the files in `models`. Each
/// file is read with `schema`, and validated with `rules` as well as the schema's own rules.
fn judge(
    corpus: &Corpus,
    models: &[&str],
    (schema, rules): (AnySchema, &[ProjectRules]),
    count: usize,
) -> Result<Tally> {
    let mut tally = Tally::default();
    for (seed, path) in (0..).zip(models) {
        let options = ReadOptions::new().any_schema(true).keep_layout(seed == 0);
        let model =
            AnyModel::open_with(corpus.folder.join(path), std::slice::from_ref(&schema), &options)?;
        let result =
            Judge { model: &model, rules }.run(seed, count.div_ceil(models.len()), &mut tally);
        result.map_err(|problem| Error::msg(format!("{path}: {problem}")))?;
    }
    ensure!(tally.introduced > 0 && tally.resolved > 0, "the edits change too little: {tally}");
    Ok(tally)
}

fn interpreted(corpus: &Corpus, schema: &str) -> Result<AnySchema> {
    Ok(load(Loader::new().file(corpus.folder.join(schema)))?)
}

pub fn ifc(corpus: &Corpus) -> Result<String> {
    let repository = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let site_rules = repository.join("examples/site_rules.exp");
    let count = count_or(1_000) / 2;

    let schema = AnySchema::from(express_ifc4::Schema);
    let pack = compiled_project(&schema, express_ifc4::buildingsmart::PACK.rules());
    let rules = [pack, ProjectRules::read(&schema, &site_rules)?];
    let compiled = judge(corpus, &IFC_MODELS, (schema, &rules), count)?;

    let schema = interpreted(corpus, "schemas/ifc/IFC4.exp")?;
    let pack = ProjectRules::read(&schema, repository.join("schemas/ifc/buildingsmart"))?;
    let rules = [pack, ProjectRules::read(&schema, &site_rules)?];
    let interpreted = judge(corpus, &IFC_MODELS, (schema, &rules), count)?;
    Ok(format!("compiled: {compiled}; interpreted: {interpreted}"))
}

/// Checks random transactions on STEP models, first with the crate `express-step` and then with an
/// interpreted schema. The crate has no compiled rules, so the first run tests only structural
/// validation.
pub fn step(corpus: &Corpus) -> Result<String> {
    let count = count_or(400) / 2;
    let structure = judge(corpus, &STEP_MODELS, (express_step::Schema.into(), &[]), count)?;
    let schema = interpreted(corpus, "schemas/step/AP214E3_2010.exp")?;
    let interpreted = judge(corpus, &STEP_MODELS, (schema, &[]), count)?;
    Ok(format!("structure: {structure}; interpreted: {interpreted}"))
}
