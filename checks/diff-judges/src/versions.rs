//! Tests the common types of several versions on random schemas under random edits.
//!
//! Each trial has three versions of a schema. A program reads random models of each version through
//! the common types and through that version's own types, and compares all values and verdicts.

#[path = "../../versions/src/probes.rs"]
mod probes;

use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};
use express_codegen::Builder;
use fastrand::Rng;

use crate::sketch::Sketch;
use crate::{edits, population};

const EDITS_BETWEEN_VERSIONS: usize = 8;
const MODELS_OF_A_VERSION: usize = 40;

/// The part of the program that is the same for all trials.
const PROGRAM: &str = r#"#![allow(warnings)]
mod compare;
use compare::*;
use express_runtime::{Model, Schema};

fn judge<O: Schema, C: Schema>(name: &str, own: &'static [Probe], common: &'static [Probe], redefined: &[&str], files: &str) -> usize {
    let expected = Expected { redefined, suffixes: &["_plant_0", "_plant_1", "_plant_2"], ..Expected::default() };
    let count = |file: &str| {
        let models = (Model::<O>::parse(file).unwrap().into_any(), Model::<C>::parse(file).unwrap().into_any());
        assert_eq!(models.0.validate(), models.1.validate(), "{name}\n{file}");
        compare((&models.0, own), (&models.1, common), &expected).unwrap_or_else(|it| panic!("{name}: {it}\n{file}"))
    };
    files.split_inclusive("END-ISO-10303-21;").map(count).sum()
}
"#;

fn versions(random: &mut Rng) -> Vec<Sketch> {
    let mut sketch = edits::random_sketch(random);
    let mut all = Vec::new();
    for number in 0..3 {
        all.push(Sketch { name: format!("plant_{number}"), ..sketch.clone() });
        for _ in 0..EDITS_BETWEEN_VERSIONS {
            sketch = edits::edited(&sketch, random);
        }
    }
    all
}

/// Returns the names of the inverses that do not list the same entities through the same attribute
/// in all versions that have them. The common types give those their newest meaning.
fn redefined(versions: &[Sketch]) -> Vec<String> {
    let mut meanings = Vec::new();
    for sketch in versions {
        for inverse in sketch.entities.iter().flat_map(|it| &it.inverse) {
            meanings.push((&inverse.name, &inverse.source, &inverse.via));
        }
    }
    // Whether an entity has the supertype `source` in one version and lacks it in another.
    let has_moved = |source: &String| {
        let is_below = |sketch: &Sketch, name: &str| {
            Some(sketch.lineage(sketch.entity(name)?).iter().any(|it| it.name == *source))
        };
        let names = versions.iter().flat_map(|it| &it.entities).map(|it| &it.name);
        { names }.any(|name| {
            [true, false]
                .iter()
                .all(|&wanted| versions.iter().any(|it| is_below(it, name) == Some(wanted)))
        })
    };
    let differs = |one: &&(&String, &String, &String)| {
        has_moved(one.1) || meanings.iter().any(|other| other.0 == one.0 && other != *one)
    };
    meanings.iter().filter(differs).map(|it| it.0.clone()).collect()
}

/// Writes the modules of one trial into `folder`. Returns the declarations for them, and the calls
/// that judge them.
fn write_trial(seed: u64, folder: &Path) -> Result<(String, String)> {
    let random = &mut Rng::with_seed(seed);
    let versions = versions(random);
    let (mut declarations, mut calls) = (String::new(), String::new());
    let mut add = |module: &str, builder: Builder| {
        let code = builder.compile()?.code();
        declarations +=
            &format!("mod {module};\n{}", probes::table(&module.to_uppercase(), module, &code));
        anyhow::Ok(std::fs::write(folder.join(format!("{module}.rs")), code)?)
    };
    let mut paths = Vec::new();
    for (number, sketch) in versions.iter().enumerate() {
        let module = format!("own_{seed}_{number}");
        let path = folder.join(format!("{module}.exp"));
        std::fs::write(&path, sketch.text())?;
        add(&module, Builder::new().file(&path))?;
        paths.push(path);
        let file = |records| {
            format!(
                "ISO-10303-21; HEADER; FILE_SCHEMA(('{}')); ENDSEC; DATA;\n{records}ENDSEC; END-ISO-10303-21;",
                sketch.name
            )
        };
        let files: String = (0..MODELS_OF_A_VERSION)
            .filter_map(|_| population::records(sketch, random))
            .map(file)
            .collect();
        calls += &format!(
            "+ judge::<{module}::Schema, common_{seed}::Schema>({module:?}, OWN_{seed}_{number}, COMMON_{seed}, &{:?}, {files:?})\n",
            redefined(&versions)
        );
    }
    add(&format!("common_{seed}"), Builder::new().versions(paths))?;
    Ok((declarations, calls))
}

/// Runs one trial for each seed, and returns the program's summary. `root` is the project's folder.
pub fn judge(seeds: std::ops::Range<u64>, root: &Path) -> Result<String> {
    // The folder is kept, so that the schemas of a failed trial can be read.
    let target = root.join("target/diff-judges");
    let folder = target.join("versions");
    _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder)?;
    let trials = seeds
        .map(|seed| write_trial(seed, &folder).map_err(|it| it.context(format!("seed {seed}"))));
    let (declarations, calls): (String, String) = trials.collect::<Result<_>>()?;
    let main = format!(
        "fn main() {{ let count = 0 {calls}; assert!(count > 0); print!(\"{{count}} values are equal\"); }}"
    );
    std::fs::write(folder.join("main.rs"), format!("{PROGRAM}\n{declarations}\n{main}"))?;
    std::fs::write(folder.join("compare.rs"), include_str!("../../versions/src/compare.rs"))?;
    let manifest = format!(
        "[package]\nname = 'versions'\nedition = '2024'\n[[bin]]\nname = 'versions'\npath = 'main.rs'\n\
         [dependencies]\nexpress-runtime.path = '{}'\n[profile.dev]\ndebug = false\nincremental = false\n[workspace]\n",
        root.join("runtime").display()
    );
    std::fs::write(folder.join("Cargo.toml"), manifest)?;
    std::fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock"))?;
    let mut cargo = Command::new(env!("CARGO"));
    let output = cargo
        .args(["run", "--quiet"])
        .current_dir(&folder)
        .env("CARGO_TARGET_DIR", target)
        .output()?;
    ensure!(
        output.status.success(),
        "in {}: {:.6000}",
        folder.display(),
        String::from_utf8_lossy(&output.stderr)
    );
    Ok(String::from_utf8(output.stdout)?)
}
