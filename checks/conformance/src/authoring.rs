//! Checks the commands for schema authors: `check`, `fmt` and `flatten`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use express_codegen::Builder;
use express_parser::schema::Schema;
use express_parser::{Loader, Source, fingerprint, format_bytes};
use express_runtime::{AnyModel, ReadOptions};

use crate::corpus::{Corpus, case};

const AP203: &str = "schemas/library/modules/ap203_configuration_controlled_3d_design_of_mechanical_parts_and_assemblies";

/// Checks that `express check` reports the mistake in each faulty schema in `checks/cases/check`.
/// The first line of each schema says on which line the mistake must be reported.
pub fn mistakes(corpus: &Corpus) -> Result<String> {
    let cases = corpus.files(case("check"), &["exp"])?;
    for path in &cases {
        let text = std::fs::read_to_string(path)?;
        let rest = text.split_once("on line ").context("a case names its line")?.1;
        let line: String = rest.chars().take_while(char::is_ascii_digit).collect();
        let (_, report) = corpus.express("check", path)?;
        ensure!(
            report.contains(&format!("{}:{line}:", path.display())),
            "{} passes",
            path.display()
        );
    }
    Ok(format!("all {} are reported at their lines", cases.len()))
}

/// Compares the number of warnings in each published schema with the number recorded in
/// `warnings.tsv`.
///
/// If a count changes, read the new warnings. Fix each one that is a false alarm. If a warning
/// shows a real defect of the schema, record it in `warnings.tsv`.
pub fn warnings(corpus: &Corpus) -> Result<String> {
    let mut paths = Vec::new();
    for folder in ["ifc", "releases", "step"] {
        paths.extend(corpus.files(format!("schemas/{folder}"), &["exp"])?);
    }
    let mut loaders: Vec<(PathBuf, Loader)> =
        paths.into_iter().map(|it| (it.clone(), Loader::new().file(it))).collect();
    loaders.extend(forms(corpus).into_iter().map(|it| (it.path, it.short)));
    let mut table = "schema\tcode\tcount\n".to_owned();
    for (path, loader) in &loaders {
        let mut counts = BTreeMap::<&str, usize>::new();
        loader
            .load()?
            .warnings
            .iter()
            .for_each(|it| *counts.entry(it.code().name()).or_default() += 1);
        let name = path.file_name().unwrap_or_default().display();
        table.extend(counts.iter().map(|(code, count)| format!("{name}\t{code}\t{count}\n")));
    }
    ensure!(
        table == include_str!("../schemas/warnings.tsv"),
        "schemas/warnings.tsv would now be:\n{table}"
    );
    Ok(format!("the recorded counts in {} published schemas", loaders.len()))
}

/// Returns the text in lower case and without white space, for comparing a schema before and after
/// formatting. This function avoids the lexer on purpose: a bug in the lexer could otherwise hide a
/// token that the formatter lost.
fn letters(bytes: &[u8]) -> String {
    let source = Source::from_bytes("", bytes);
    source
        .text()
        .chars()
        .filter(|it| !it.is_whitespace())
        .map(|it| it.to_ascii_lowercase())
        .collect()
}

pub fn formatting(corpus: &Corpus) -> Result<String> {
    let files = crate::schemas::valid_files(corpus)?;
    for path in &files {
        let name = path.display().to_string();
        let old = std::fs::read(path)?;
        let new = format_bytes(&name, &old)?;
        let source = Source::from_bytes(&name, &new);
        ensure!(letters(&old) == letters(&new), "{name} has lost or moved a token or a remark");
        ensure!(
            fingerprint(&Source::read(path)?)? == fingerprint(&source)?,
            "{name} has other tokens"
        );
        ensure!(format_bytes(&name, &new)? == new, "{name} changes in a second run");
    }
    Ok(format!(
        "{} files keep their tokens and remarks, and a second run changes none",
        files.len()
    ))
}

struct Forms {
    path: PathBuf,
    short: Loader,
    published: PathBuf,
    /// The types that are in the output of `express flatten`, but not in the published flattened
    /// schema (the "long form"). `express flatten` keeps these types because their names occur in
    /// string literals in rules.
    more_types: &'static [&'static str],
}

fn forms(corpus: &Corpus) -> [Forms; 3] {
    let of = |short: String, published: String, more_types| {
        let path = corpus.folder.join(&short);
        let search = corpus.folder.join(short.split('/').take(2).collect::<PathBuf>());
        Forms {
            short: Loader::new().file(&path).search(search),
            path,
            published: corpus.folder.join(published),
            more_types,
        }
    };
    let ap239 =
        |form| format!("schemas/modular/10303-0439-{form}-ap239_product_life_cycle_support.exp");
    [
        of(ap239("arm"), ap239("arm_lf"), &[]),
        of(
            format!("{AP203}/arm.exp"),
            format!("{AP203}/arm_lf.exp"),
            &["definable_objects", "idrm_marked_item"],
        ),
        of(
            format!("{AP203}/mim.exp"),
            format!("{AP203}/mim_lf.exp"),
            &["class_system_item", "externally_versioned_item", "planar_curve_select"],
        ),
    ]
}

fn names(schema: &Schema) -> BTreeSet<String> {
    let entities = schema.entities.iter().map(|it| &it.name);
    entities
        .chain(schema.types.iter().map(|it| &it.name))
        .map(|it| it.to_ascii_lowercase())
        .collect()
}

pub fn long_forms(corpus: &Corpus) -> Result<String> {
    let mut counts = Vec::new();
    for Forms { path, short, published, more_types } in forms(corpus) {
        let ours = Loader::new().text("long form", &short.long_form(None)?).load()?;
        let mut expected = names(&Loader::new().file(published).load()?);
        expected.extend(more_types.iter().map(|it| it.to_string()));
        let differences: Vec<String> =
            names(&ours).symmetric_difference(&expected).cloned().collect();
        ensure!(differences.is_empty(), "{} differs in {differences:?}", path.display());
        counts.push(ours.entities.len());
    }
    Ok(format!("the published entities and types; entities {counts:?}"))
}

fn step_files(corpus: &Corpus) -> Result<Vec<PathBuf>> {
    corpus.files("data", &["stp", "step", "STEP", "STP"])
}

fn header_has(path: &Path, words: &[&str]) -> Result<bool> {
    let text = String::from_utf8_lossy(&std::fs::read(path)?).into_owned();
    let header = text.split("DATA;").next().and_then(|it| it.split_once("FILE_SCHEMA"));
    Ok(header.is_some_and(|(_, rest)| words.iter().any(|it| rest.contains(it))))
}

pub fn short_form_findings(corpus: &Corpus) -> Result<String> {
    let [.., mim] = forms(corpus);
    let long = Loader::new().text("long form", &mim.short.long_form(None)?);
    let schemas = [express_engine::load(mim.short)?, express_engine::load(long)?];
    let mut count = 0;
    for path in step_files(corpus)? {
        if header_has(&path, &["AP203_CONFIGURATION", "_ED2_", "SHAPE_APPEARANCE_LAYER_MIM"])? {
            let [short, long] = schemas.each_ref().map(|schema| {
                let model = AnyModel::open_with(
                    &path,
                    std::slice::from_ref(schema),
                    &ReadOptions::new().any_schema(true),
                )?;
                let report = model.validate();
                let findings = report.findings().iter().map(|it| {
                    (it.instance, it.rule.clone(), it.attribute.clone(), it.severity.as_str())
                });
                anyhow::Ok(findings.collect::<BTreeSet<_>>())
            });
            let differences: Vec<_> =
                short?.symmetric_difference(&long?).take(9).cloned().collect();
            ensure!(differences.is_empty(), "{}: {differences:?}", path.display());
            count += 1;
        }
    }
    ensure!(count > 0, "the corpus has no file of AP203 edition 2");
    Ok(format!("the same as the long form's, on {count} files"))
}

/// Generates code from the file of a published schema, AP214. Checks that the code contains the
/// names by which model files refer to AP214 in their headers, and that generating it gives no
/// warnings.
pub fn published_bindings(corpus: &Corpus) -> Result<String> {
    let generated = Builder::new()
        .file(corpus.folder.join("schemas/step/AP214E3_2010.exp"))
        .keep(["plane"])
        .compile()?;
    let code = generated.code();
    for wanted in
        ["\"AP214IS\"", "\"AUTOMOTIVE_DESIGN_CC2\"", "AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }"]
    {
        ensure!(code.contains(wanted), "the bindings of AP214 lack {wanted}");
    }
    ensure!(generated.warnings().is_empty(), "the published text's warnings are replayed");
    Ok("AP214 has its header names and its object identifier".to_owned())
}
