//! Checks that the corpus's XML models can be read, and that every model of the corpus can be
//! written as XML.

use anyhow::{Context, Result, ensure};
use express_runtime::{AnyModel, FindingKind, ReadOptions};
use serde_json::Value;

use crate::corpus::{Corpus, contents, ifc_schemas};

/// Splits a table of tab-separated values into rows, leaving out its comments.
fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().filter(|line| !line.starts_with('#')).map(|line| line.split('\t').collect())
}

pub fn models(corpus: &Corpus) -> Result<String> {
    let sources = std::fs::read_to_string(corpus.folder.join("data/xml/SOURCES.tsv"))?;
    let mut files = 0;
    for row in rows(&sources).skip(1).filter(|row| row[0].ends_with(".ifcxml")) {
        let model = AnyModel::open(corpus.folder.join("data/xml").join(row[0]), &ifc_schemas())?;
        let disputed = rows(include_str!("../xml/counts.tsv")).find(|it| it[0] == row[0]);
        let expected: usize = disputed.map_or(row[3], |it| it[1]).parse()?;
        ensure!(
            model.len() == expected,
            "{} has {} instances, not {expected}",
            row[0],
            model.len()
        );
        let report = model.validate();
        let unplaced =
            report.findings().iter().find(|it| it.line.is_none() && it.kind != FindingKind::Global);
        ensure!(unplaced.is_none(), "{}: {unplaced:?} has no line", row[0]);
        files += 1;
    }
    ensure!(files == corpus.files("data/xml", &["ifcxml"])?.len(), "a file is not in SOURCES.tsv");
    Ok(format!("{files} files, with the recorded or the explained number of instances"))
}

pub fn twins(corpus: &Corpus) -> Result<String> {
    let mut differences = Vec::new();
    for name in ["xbim-4walls1floorSite", "loin-Sample1", "pd-Example7"] {
        let open = |extension| {
            AnyModel::open(
                corpus.folder.join(format!("data/xml/twins/{name}.{extension}")),
                &ifc_schemas(),
            )
        };
        let models = [open("ifc")?, open("ifcxml")?];
        let [plain, xml] = models.each_ref().map(contents);
        let findings = models.each_ref().map(|it| {
            it.validate().errors().map(|it| (it.instance, it.message.clone())).collect::<Vec<_>>()
        });
        ensure!(
            plain.keys().eq(xml.keys()) && findings[0] == findings[1],
            "the twins {name} have other instances or findings"
        );
        for ((id, first), second) in plain.iter().zip(xml.values()) {
            ensure!(first["entity"] == second["entity"], "#{id} of {name} is of another entity");
            let attributes = first["attributes"].as_object().context("attributes")?;
            // Compare the values as text, so that a lost sign in `-0.` is noticed. As numbers, `0.`
            // and `-0.` are equal.
            let differs = |(key, value): &(&String, &Value)| {
                format!("{value:?}") != format!("{:?}", second["attributes"][*key])
            };
            differences.extend(
                attributes.iter().filter(differs).map(|(key, _)| format!("{name} #{id} {key}")),
            );
        }
    }
    let listed: Vec<String> =
        rows(include_str!("../xml/twins.tsv")).map(|row| row[..3].join(" ")).collect();
    ensure!(differences == listed, "the twins differ in {differences:?}");
    Ok(format!(
        "the same instances and findings; the files themselves differ in {} listed values",
        listed.len()
    ))
}

pub fn round_trips(corpus: &Corpus) -> Result<String> {
    let mut files = 0;
    let mut instances = 0;
    let mut refused = Vec::new();
    for (path, model) in
        corpus.models("data", "ifc")?.into_iter().chain(corpus.models("data", "ifcxml")?)
    {
        let is_sound = !model
            .validate()
            .errors()
            .any(|it| matches!(it.kind, FindingKind::Syntax | FindingKind::Structure));
        let mut bytes = Vec::new();
        match model.write_xml(&mut bytes) {
            Err(error) if is_sound => {
                ensure!(
                    ["control character", "complex instance"]
                        .iter()
                        .any(|it| error.to_string().contains(it)),
                    "{}: {error}",
                    path.display()
                );
                refused.push(path.file_name().unwrap_or_default().to_owned());
            }
            Err(_) => {}
            Ok(_) => {
                let before = contents(&model);
                let after =
                    contents(&AnyModel::from_bytes(bytes, &ifc_schemas(), &ReadOptions::new())?);
                let changed = before.iter().find(|(id, it)| after.get(id) != Some(it));
                ensure!(
                    changed.is_none() && before.len() == after.len(),
                    "{} comes back otherwise: {changed:?} as {:?}",
                    path.display(),
                    changed.map(|it| after.get(it.0))
                );
                (files, instances) = (files + 1, instances + model.len());
            }
        }
    }
    Ok(format!(
        "{files} models with {instances} instances come back equal; XML cannot carry the sound {refused:?}"
    ))
}
