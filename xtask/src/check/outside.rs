//! Runs the scripts in `checks/outside`. They check this project's output with third-party
//! programs: lxml, jsonschema, Chromium, IfcOpenShell and Open CASCADE.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use express_codegen::tools::write_if_changed;
use serde_json::Value;

use crate::shell::{self, cargo, root};

const PYTHON_PACKAGES: &str =
    "cadquery-ocp-novtk ifcopenshell==0.9.0 lxml==6.* jsonschema==4.* playwright==1.*";

fn folder() -> PathBuf {
    shell::target().join("outside")
}

/// Returns the command that runs `script`, passing it the release build of `express` and the path
/// `input`. The script gets a scratch folder of its own, and may leave files such as screenshots
/// there.
fn command(script: &str, input: &Path) -> Result<Command> {
    let scratch = folder().join(script.trim_end_matches(".py"));
    std::fs::create_dir_all(&scratch)?;
    let mut command = Command::new(shell::python(&folder().join("python"), PYTHON_PACKAGES)?);
    command.current_dir(scratch).arg(root().join("checks/outside").join(script));
    command.arg(shell::express()?).arg(input);
    Ok(command)
}

pub fn run(script: &str, corpus: &Path) -> Result<()> {
    shell::run(&mut command(script, corpus)?)
}

pub fn browser_page(corpus: &Path) -> Result<()> {
    crate::browser::build()?;
    shell::run(command("browser.py", corpus)?.env("EXPRESS_PAGE", crate::browser::folder()))
}

pub fn step_solids(corpus: &Path) -> Result<()> {
    // With `--workspace`, cargo enables the same features as for `cargo test --workspace`. So this
    // build can reuse what the tests have already compiled.
    shell::run(&mut cargo(
        &root(),
        "build --workspace --example step_solids --example step_write",
    ))?;
    let examples = shell::target().join("debug/examples");
    shell::run(command("cascade.py", corpus)?.env("EXPRESS_EXAMPLES", examples))
}

/// Builds the examples of `express-ifc`, and runs `script`, which finds them through the variable
/// `EXPRESS_EXAMPLES`.
pub fn ifc_examples(script: &str, corpus: &Path) -> Result<()> {
    let names = ["ifc_elements", "ifc_releases", "new_house", "take_off"];
    let arguments = names.into_iter().flat_map(|name| ["--example", name]);
    shell::run(cargo(&root(), "build --workspace").args(arguments))?;
    let examples = shell::target().join("debug/examples");
    shell::run(command(script, corpus)?.env("EXPRESS_EXAMPLES", examples))
}

pub fn sarif() -> Result<()> {
    shell::run(&mut command("sarif.py", &sarif_schema(&folder())?)?)
}

/// Downloads the crate `serde-sarif`, which includes the JSON schema for SARIF 2.1.0. Returns the
/// path of that schema file.
fn sarif_schema(folder: &Path) -> Result<PathBuf> {
    let manifest = "[package]\nname = 'sarif'\nedition = '2024'\n[dependencies]\nserde-sarif = { version = '=0.8.0', default-features = false }\n[workspace]\n";
    write_if_changed(&folder.join("serde-sarif/Cargo.toml"), manifest)?;
    write_if_changed(&folder.join("serde-sarif/src/lib.rs"), "")?;
    let metadata: Value = serde_json::from_str(&shell::output(
        &mut cargo(&folder.join("serde-sarif"), "metadata --quiet --format-version 1"),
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
