//! Runs the judges of `checks/lsp-judges` on the project's own schemas and models.

use std::path::{Path, PathBuf};

use express_lsp_judges::{Sample, finds_every_definition, renames_safely, survives_damage};

/// Copies the file `main` of the repository, with the files or folders `imports`.
fn sample(main: &str, imports: &[&str]) -> Sample {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let imports: Vec<PathBuf> = imports.iter().map(|it| root.join(it)).collect();
    Sample::new(Path::new(env!("CARGO_BIN_EXE_express")), &root.join(main), &imports).unwrap()
}

/// Returns schemas that together use most of the language.
fn schemas() -> Vec<Sample> {
    let folder = "checks/language-tests/schemas";
    let names = ["algorithms", "corners", "flow", "redeclared", "references", "structure"];
    let mut all: Vec<Sample> =
        names.iter().map(|it| sample(&format!("{folder}/{it}.exp"), &[])).collect();
    all.push(sample(&format!("{folder}/imports.exp"), &[&format!("{folder}/modules")]));
    all.push(sample("schemas/fp_nests.exp", &[]));
    all
}

#[test]
fn every_name_that_resolves_has_a_definition() {
    schemas().iter().for_each(|it| assert!(finds_every_definition(it).unwrap() > 10));
}

#[test]
fn random_renames_change_nothing_else() {
    schemas().iter().for_each(|it| assert!(renames_safely(it, 8).unwrap() < 8));
}

#[test]
fn requests_in_damaged_files_are_answered() {
    let model =
        sample("checks/cases/language/semantics.stp", &["checks/cases/language/semantics.exp"]);
    let rules = sample(
        "checks/language-tests/schemas/bindings_rules.exp",
        &["checks/language-tests/schemas/bindings.exp"],
    );
    for sample in schemas().iter().chain([&model, &rules]) {
        assert!(survives_damage(sample, 8).unwrap() > 0);
    }
}
