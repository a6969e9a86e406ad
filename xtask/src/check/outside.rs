//! `cargo xtask outside`: other programs judge what is written. The scripts are in `checks/outside/`.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use express_codegen::tools::write_if_changed;
use serde_json::Value;

use crate::shell::{self, cargo, root};

pub fn run(corpus: &Path) -> Result<()> {
    let corpus = shell::corpus(corpus)?;
    let express = shell::express()?;
    let folder = shell::target().join("outside");
    let python = shell::python(
        &folder.join("python"),
        "cadquery-ocp-novtk lxml==6.* jsonschema==4.* playwright==1.*",
    )?;
    crate::browser::build()?;
    shell::run(&mut cargo(
        &root(),
        "build --package express-examples --example step_solids --example step_write",
    ))?;
    for (script, input) in [
        ("xml_files.py", corpus.clone()),
        ("migration.py", corpus.clone()),
        ("sarif.py", sarif_schema(&folder)?),
        ("pages.py", corpus.clone()),
        ("browser.py", corpus.clone()),
        ("cascade.py", corpus),
    ] {
        let mut command = Command::new(&python);
        command
            .current_dir(&folder)
            .env("EXPRESS_PAGE", crate::browser::folder())
            .env("EXPRESS_EXAMPLES", shell::target().join("debug/examples"))
            .arg(root().join("checks/outside").join(script))
            .args([&express, &input]);
        shell::run(&mut command)?;
    }
    Ok(())
}

/// The JSON schema of SARIF 2.1.0, as the crate `serde-sarif` ships it.
fn sarif_schema(folder: &Path) -> Result<PathBuf> {
    let manifest = "[package]\nname = 'sarif'\nedition = '2024'\n[dependencies]\nserde-sarif = { version = '=0.8.0', default-features = false }\n[workspace]\n";
    write_if_changed(&folder.join("sarif/Cargo.toml"), manifest)?;
    write_if_changed(&folder.join("sarif/src/lib.rs"), "")?;
    let metadata: Value = serde_json::from_str(&shell::output(
        &mut cargo(&folder.join("sarif"), "metadata --quiet --format-version 1"),
        0,
    )?)?;
    let package = metadata["packages"]
        .as_array()
        .into_iter()
        .flatten()
        .find(|it| it["name"] == "serde-sarif");
    Ok(Path::new(package.and_then(|it| it["manifest_path"].as_str()).context("serde-sarif")?)
        .with_file_name("src/schema.json"))
}
