//! Checks the crate `express-step` against the files and schemas of AP203, AP214 and AP242.

use anyhow::{Context, Result, ensure};
use express_parser::Loader;
use express_parser::schema::{AttributeKind, EntityId, Schema};
use express_runtime::{AnySchema, Datum};
use express_schemas::{Catalog, Finder};

use crate::corpus::{Corpus, contents};

/// Returns the names of the attributes whose values a Part 21 record of `entity` holds, in the
/// order of those values.
fn layout(schema: &Schema, entity: EntityId) -> Vec<String> {
    let declared = schema[entity].lineage.iter().flat_map(|&it| &schema[it].attributes);
    let stored = declared.filter(|&&it| {
        schema[it].original == it && matches!(schema[it].kind, AttributeKind::Explicit(_))
    });
    stored.map(|&it| schema[it].name.to_ascii_lowercase()).collect()
}

/// The editions whose files `express-step` reads with their own layouts.
const EDITIONS: [&str; 8] =
    ["ap203", "ap203e2", "ap214e2", "ap214e3", "ap242e1", "ap242e2", "ap242e3", "ap242e4"];

/// Writes a record of every entity of every edition, and checks that `express-step` gives each
/// value the name that it has in that edition. Entities that AP242 lacks have no names at all.
pub fn layouts(corpus: &Corpus) -> Result<String> {
    let catalog = Catalog::built_in()?;
    let finder = Finder::new(&corpus.folder.join("schemas"));
    let newest = AnySchema::from(express_step::Schema);
    let mut faults = Vec::new();
    let mut count = 0;
    for name in EDITIONS {
        let entry = catalog.entry(name).context("the manifest lists it")?;
        let source =
            finder.find(entry).map_err(anyhow::Error::msg)?.context("a schema of the corpus")?;
        let schema = Loader::new().source(source).load()?;
        let entities: Vec<EntityId> =
            EntityId::all(&schema).filter(|&it| newest.has_entity(&schema[it].name)).collect();
        let record = |(number, &entity): (usize, &EntityId)| {
            let positions = (0..layout(&schema, entity).len()).map(|it| it.to_string());
            let values = positions.collect::<Vec<_>>().join(",");
            format!("#{}={}({values});\n", number + 1, schema[entity].name.to_uppercase())
        };
        let model = express_step::Model::parse(format!(
            "ISO-10303-21; HEADER; FILE_SCHEMA(('{} {{ {} }}')); ENDSEC; DATA;\n{}ENDSEC; END-ISO-10303-21;",
            schema.name,
            entry.identifier.as_deref().unwrap_or_default(),
            entities.iter().enumerate().map(record).collect::<String>()
        ))?;
        ensure!(model.len() == entities.len(), "{name}: some records were not read");
        for (instance, &entity) in model.iter().zip(&entities) {
            let wanted = layout(&schema, entity);
            // Each value is its own position. A subtype may rename an attribute, and the original
            // name then still finds the value.
            let is_right = |(position, (name, _)): (usize, (Option<&str>, Datum))| {
                name.is_some_and(|it| it.eq_ignore_ascii_case(&wanted[position]))
                    || instance.attribute(&wanted[position]) == Ok(Datum::Integer(position as i64))
            };
            if !instance.values().enumerate().all(is_right) {
                let names: Vec<_> = instance.values().map(|it| it.0).collect();
                faults.push(format!(
                    "{name}: {} has {wanted:?}, but is read as {names:?}",
                    schema[entity].name
                ));
            }
        }
        count += entities.len();
    }
    ensure!(faults.is_empty(), "{}", faults.join("\n"));
    Ok(format!("{count} entities of {} editions are read with their own layouts", EDITIONS.len()))
}

pub fn files(corpus: &Corpus) -> Result<String> {
    let paths = corpus.files("data/step/cad", &["stp", "step"])?;
    for path in &paths {
        let model = express_step::Model::read(path)?;
        let mut written = Vec::new();
        model.write(&mut written)?;
        let again = express_step::Model::parse(written)?;
        let report = model.validate();
        ensure!(
            report.findings().iter().all(|it| it.rule.is_none()),
            "{} is judged by a rule",
            path.display()
        );
        ensure!(
            contents(&model.into_any()) == contents(&again.into_any()),
            "{} changes",
            path.display()
        );
    }
    Ok(format!("all {} are read and saved unchanged, and none is judged by a rule", paths.len()))
}
