//! Tests the text of the common types, which are one set of types for several versions. What the
//! generated code does is tested in `checks/language-tests`.

mod derived;
mod meaning;
mod names;
mod notes;
mod settings;
mod tables;

use std::path::Path;

use express_codegen::{Builder, Error};
use tempfile::TempDir;

/// Returns a folder with the files `1.exp`, `2.exp` and so on. Each declares the schema `s_N` with
/// one of `bodies`.
fn folder(bodies: &[&str]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (number, body) in (1..).zip(bodies) {
        write(
            folder.path(),
            &format!("{number}.exp"),
            &format!("SCHEMA s_{number};\n{body}\nEND_SCHEMA;"),
        );
    }
    folder
}

fn write(folder: &Path, name: &str, text: &str) {
    std::fs::write(folder.join(name), text).unwrap();
}

/// Generates common types for `bodies`, with a mapping from the last version but one to the last.
/// A `mapping` that begins with `from` names its own versions.
fn generate(bodies: &[&str], mapping: &str) -> Result<String, Error> {
    let folder = folder(bodies);
    let from = if mapping.starts_with("from") {
        String::new()
    } else {
        format!("from = 's_{}'", bodies.len() - 1)
    };
    write(folder.path(), "map.toml", &format!("version = 3\n{from}\n{mapping}"));
    let files = (1..=bodies.len()).map(|it| folder.path().join(format!("{it}.exp")));
    Ok(Builder::new().versions(files).mapping(folder.path().join("map.toml")).compile()?.code())
}

/// Returns the signatures of the accessors of the common types.
fn accessors(bodies: &[&str], mapping: &str) -> Vec<String> {
    let code = generate(bodies, mapping).unwrap();
    let lines = code.lines().map(str::trim).filter(|it| it.contains("(&self) -> Result<"));
    lines
        .map(|it| it.replace("pub fn ", "").replace("(&self) -> Result<", ": ").replace("> {", ""))
        .collect()
}

fn entity(attributes: &str) -> String {
    format!(
        "TYPE inches = REAL; END_TYPE; TYPE metres = REAL; END_TYPE; ENTITY e; {attributes} END_ENTITY;"
    )
}
