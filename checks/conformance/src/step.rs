//! Checks the crate `express-step` against the files and schemas of AP203, AP214 and AP242.

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};
use express_parser::Loader;
use express_parser::schema::{AttributeKind, EntityId, Schema};
use express_schemas::{Catalog, Entry, Finder};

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

/// Returns the names of the entities whose records have different attributes in the schemas `own`
/// and `other`. If both an entity and one of its supertypes differ, only the supertype is returned.
fn laid_out_otherwise(own: &Schema, other: &Schema) -> BTreeSet<String> {
    let namesake = |id: EntityId| {
        EntityId::all(other).find(|&it| other[it].name.eq_ignore_ascii_case(&own[id].name))
    };
    let differing: Vec<EntityId> = EntityId::all(own)
        .filter(|&id| namesake(id).is_some_and(|it| layout(other, it) != layout(own, id)))
        .collect();
    let is_first =
        |&&id: &&EntityId| own[id].lineage.iter().all(|it| *it == id || !differing.contains(it));
    differing.iter().filter(is_first).map(|&id| own[id].name.to_ascii_lowercase()).collect()
}

/// Returns the string, or the list of strings, that a TOML table has for `key`.
fn words<'a>(table: &'a toml::Value, key: &str) -> Vec<&'a str> {
    let value = table.get(key);
    let list = value.and_then(|it| it.as_array()).into_iter().flatten();
    list.chain(value).filter_map(|it| it.as_str()).collect()
}

/// Checks that `express.toml` lists every entity whose attributes differ between the editions that
/// the crate `express-step` accepts.
///
/// The crate is generated from a single edition of a STEP schema, but it also reads files that were
/// written for other editions. Each of those editions is compared with the crate's own.
pub fn layouts(corpus: &Corpus) -> Result<String> {
    let catalog = Catalog::built_in()?;
    let finder = Finder::new(&corpus.folder.join("schemas"));
    let load = |entry: &Entry| -> Result<Schema> {
        let source =
            finder.find(entry).map_err(anyhow::Error::msg)?.context("a schema of the corpus")?;
        Ok(Loader::new().source(source).load()?)
    };
    let project: toml::Value = toml::from_str(include_str!("../../../express.toml"))?;
    let mut entries = project["generate"].as_array().into_iter().flatten();
    let step = entries.find(|it| words(it, "crate") == ["generated/step"]).context("the crate")?;
    let own_entry = catalog.entry(words(step, "schema")[0]).context("its schema")?;
    let own = load(own_entry)?;
    let mut faults = Vec::new();
    let mut editions = 0;
    for entry in &catalog.entries {
        let mut headers = Vec::new();
        for header in words(step, "alias").into_iter().chain(own_entry.declares.as_deref()) {
            let meant = catalog.named(header)?.context("an alias names a schema")?;
            headers.extend((meant.declares == entry.declares).then_some(header));
        }
        if headers.is_empty() {
            continue;
        }
        editions += 1;
        let differing = laid_out_otherwise(&own, &load(entry)?);
        for header in headers {
            let layouts = step["other_layout"].as_array().into_iter().flatten();
            let lists = layouts.filter(|it| words(it, "headers").contains(&header));
            let listed: BTreeSet<String> =
                lists.flat_map(|it| words(it, "entities")).map(str::to_owned).collect();
            let unlisted: Vec<&String> = differing.difference(&listed).collect();
            faults.extend(
                (!unlisted.is_empty()).then(|| format!("{header} ({}): {unlisted:?}", entry.name)),
            );
        }
    }
    ensure!(faults.is_empty() && editions > 1, "{}", faults.join("\n"));
    Ok(format!("express.toml lists all that {editions} editions lay out otherwise"))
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
