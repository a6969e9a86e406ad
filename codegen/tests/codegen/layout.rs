//! Tests how tables are printed, and how a generated crate is divided into files.

use std::collections::{BTreeMap, BTreeSet};

use express_codegen::tools::{CrateSettings, crate_files};

use crate::{builder, code_of, names};

#[test]
fn constraints_imports_and_long_lists_are_in_the_tables() {
    let subtypes: String =
        (0..24).map(|it| format!("ENTITY subtype_{it} SUBTYPE OF (top); END_ENTITY;")).collect();
    let code = code_of(&format!(
        "USE FROM other (far AS near); ENTITY top; any : LIST OF GENERIC_ENTITY; END_ENTITY; {subtypes}
         SUBTYPE_CONSTRAINT k FOR top; TOTAL_OVER (subtype_0); ONEOF ({}); END_SUBTYPE_CONSTRAINT;
         SUBTYPE_CONSTRAINT l FOR top; (subtype_1 AND subtype_2) ANDOR subtype_3; END_SUBTYPE_CONSTRAINT;
         END_SCHEMA; SCHEMA other; ENTITY far; END_ENTITY;",
        names("subtype_", 24)
    ));
    let is_relevant =
        |item: &&str| item.contains("pub struct Top<") || item.contains("Entity::new(");
    let items: String = code.split_inclusive("\n\n").filter(is_relevant).collect();
    expect_test::expect_file!["../snapshots/tables.rs.txt"].assert_eq(&items);
}

/// Returns the name and the text of each file of a crate, for a user whose own package takes the
/// runtime from git.
fn files_of(generated: &express_codegen::Generated, has_command: bool) -> Vec<(String, String)> {
    let root = tempfile::tempdir().unwrap();
    let manifest =
        "[dependencies]\nexpress-runtime = { git = 'https://example.org/e', rev = 'abc' }";
    std::fs::write(root.path().join("Cargo.toml"), manifest).unwrap();
    let folder = root.path().join("own");
    let settings = CrateSettings {
        folder: folder.clone(),
        name: "own-name".into(),
        has_command,
        may_stand_alone: has_command,
        ..CrateSettings::default()
    };
    let name = |path: &std::path::Path| {
        path.strip_prefix(&folder).unwrap().to_string_lossy().replace('\\', "/")
    };
    crate_files(&settings, generated)
        .unwrap()
        .into_iter()
        .map(|(path, text)| (name(&path), text))
        .collect()
}

#[test]
fn a_crate_has_a_manifest_and_on_request_a_program() {
    let generated = builder("ENTITY e; END_ENTITY;").notice("By us.").compile().unwrap();
    let files = |has_command| {
        let is_shown = |name: &str| ["Cargo.toml", "src/lib.rs", "src/main.rs"].contains(&name);
        let shown = files_of(&generated, has_command).into_iter().filter(|it| is_shown(&it.0));
        shown.map(|(name, text)| format!("==> {name}\n{text}")).collect::<String>()
    };
    assert!(!files(false).contains("main.rs"));
    expect_test::expect_file!["../snapshots/crate.txt"].assert_eq(&files(true));
}

/// Returns the files of a crate with the declarations in `more`, the entity `AcmeRoot`, and 400
/// subtypes of it whose names also start with `Acme`.
fn large_crate(more: &str) -> BTreeMap<String, String> {
    let entity = |number: usize| {
        let letter = char::from(b'B' + (number / 20) as u8);
        format!(
            "ENTITY Acme{letter}part{number} SUBTYPE OF (AcmeRoot); size : REAL; WHERE w : size > 0; END_ENTITY;"
        )
    };
    let others: String = (0..400).map(entity).collect();
    let generated = builder(&format!("{more} {others} ENTITY AcmeRoot; id : STRING; END_ENTITY;"))
        .compile()
        .unwrap();
    files_of(&generated, false).into_iter().collect()
}

#[test]
fn a_large_crate_is_cut_by_the_letter_after_the_common_word() {
    let files = large_crate("");
    assert!(files["src/entities_r.rs"].contains("pub struct AcmeRoot<"));
    assert!(files["src/tables_r.rs"].contains("Entity::new(\"AcmeRoot\""));
    assert!(files["src/entities.rs"].contains("pub use super::entities_r::*;"));
    for (path, text) in files.iter().filter(|(path, _)| path.ends_with(".rs")) {
        assert!(text.contains("\n//! "), "{path} does not say what it holds");
    }
    for empty in ["types", "functions", "global_rules", "new"] {
        assert!(!files.contains_key(&format!("src/{empty}.rs")), "{empty}");
    }
}

#[test]
fn a_new_entity_rewrites_few_old_lines() {
    let new = large_crate("ENTITY AcmeBolt SUBTYPE OF (AcmeRoot); head : REAL; END_ENTITY;");
    let mut rewritten = 0;
    for (path, text) in large_crate("") {
        let kept: BTreeSet<&str> = new[&path].lines().collect();
        rewritten += text.lines().filter(|line| !kept.contains(line)).count();
    }
    assert!((1..100).contains(&rewritten), "{rewritten} lines");
}

#[test]
fn long_docs_are_wrapped() {
    let long = vec!["x > 0"; 60].join(") AND (");
    let code = code_of(&format!("ENTITY e; x : REAL; WHERE\n-- {long}\nw : ({long}); END_ENTITY;"));
    let docs = code.lines().map(str::trim_start).filter(|it| it.starts_with("///"));
    assert!(docs.map(str::len).max().is_some_and(|longest| longest < 120));
}
