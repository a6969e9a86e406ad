//! Checks parsing, printing and compiling on the schemas of the corpus.

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use express_codegen::diff::diff;
use express_codegen::{Builder, Outline};
use express_parser::code::AlgorithmKind;
use express_parser::{Loader, Source, parse};

use crate::corpus::Corpus;

/// The `.exp` files of the corpus that must not parse. The first is invalid on purpose, and the
/// second holds an editor's notes.
const NOT_EXPRESS: [&str; 2] = ["fail_missing_semicolon.exp", "Revisedent.exp"];

/// Returns every schema file of the corpus except those in [`NOT_EXPRESS`]. It first checks that
/// the parser refuses the excluded files.
pub fn valid_files(corpus: &Corpus) -> Result<Vec<PathBuf>> {
    let files = corpus.files("schemas", &["exp"])?.into_iter();
    let (invalid, valid): (Vec<_>, _) =
        files.partition(|path| NOT_EXPRESS.iter().any(|it| path.ends_with(it)));
    for path in invalid {
        ensure!(parse(&Source::read(&path)?).is_err(), "{} parses", path.display());
    }
    Ok(valid)
}

pub fn round_trips(corpus: &Corpus) -> Result<String> {
    let files = valid_files(corpus)?;
    let mut resolved = 0;
    for path in &files {
        let tree = parse(&Source::read(path)?)?;
        let name = path.display();
        let printed = tree.to_string();
        ensure!(parse(&Source::new("printed", &printed))? == tree, "{name} prints as another tree");
        // Skip a file whose names cannot be resolved. Some files only test the syntax, and some
        // import schemas that are not in the corpus.
        let Ok(schema) = Loader::new().file(path).load() else { continue };
        let again = Loader::new()
            .text("printed", &printed)
            .search(path.parent().context("a folder")?)
            .load()?;
        let outline = Outline::of(&schema);
        let stored = Outline::from_json(&Outline::of(&again).to_json())?;
        for changes in [diff(&outline, &outline), diff(&outline, &stored)] {
            ensure!(changes.changes.is_empty(), "{name} differs from itself: {changes}");
        }
        resolved += 1;
    }
    Ok(format!(
        "{} files; the {resolved} that resolve have no diff against their reprints",
        files.len()
    ))
}

pub fn ifc_rules(corpus: &Corpus) -> Result<String> {
    for (file, expected) in [
        ("IFC2X3_TC1", [653, 339, 24, 38, 2]),
        ("IFC4", [776, 652, 25, 47, 2]),
        ("IFC4X3_ADD2", [876, 752, 25, 48, 2]),
    ] {
        let generated =
            Builder::new().file(corpus.folder.join(format!("schemas/ifc/{file}.exp"))).compile()?;
        let schema = generated.schema();
        let global = schema
            .internals
            .algorithms
            .iter()
            .filter(|it| matches!(it.kind, AlgorithmKind::Rule))
            .count();
        let of_entities = schema.entities.iter().map(|it| it.rules.len());
        let of_types = schema.types.iter().map(|it| it.rules.len());
        let counts = [
            schema.entities.len(),
            of_entities.sum(),
            of_types.sum(),
            schema.internals.algorithms.len() - global,
            global,
        ];
        ensure!(
            counts == expected && generated.uncompiled().is_empty(),
            "{file}: {counts:?}, {:?}",
            generated.uncompiled()
        );
    }
    let (_, warnings) = corpus.express("check", &corpus.folder.join("schemas/ifc/IFC4.exp"))?;
    for name in [
        "IFCTRANFORMERTYPE",
        "`IFC4.IFCTRANSFORMERTYPE`",
        "IFCSWEPTDISCSOLID",
        "`IFC4.IFCSWEPTDISKSOLID`",
    ] {
        ensure!(warnings.contains(name), "`express check` does not mention {name}");
    }
    Ok("all are compiled, and the misspelt names are found".to_owned())
}

pub fn modular(corpus: &Corpus) -> Result<String> {
    let entities = |form: &str| -> Result<BTreeSet<String>> {
        let file =
            format!("schemas/modular/10303-0439-{form}-ap239_product_life_cycle_support.exp");
        Ok(Loader::new()
            .file(corpus.folder.join(file))
            .load()?
            .entities
            .iter()
            .map(|it| it.name.to_ascii_lowercase())
            .collect())
    };
    let modules = entities("arm")?;
    let long_form = entities("arm_lf")?;
    ensure!(modules == long_form, "they differ in {:?}", modules.symmetric_difference(&long_form));
    Ok(format!("the same {} entities as the long form", modules.len()))
}
