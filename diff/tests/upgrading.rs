//! Tests of what a person who upgrades relies on: renames, changes of meaning, accepted changes and
//! the Rust guide.

use express_diff::Outline;
use express_diff::diff::ChangeKind::*;
use express_diff::diff::{Accepted, Decisions, Diff, diff, diff_with};

fn outline(body: &str) -> Outline {
    let text = format!("SCHEMA s; {body} END_SCHEMA;");
    Outline::of(&express_parser::Loader::new().text("s.exp", &text).load().unwrap())
}

fn pipe(body: &str) -> Outline {
    outline(&format!("ENTITY pipe; {body} END_ENTITY;"))
}

fn breaks_files(diff: &Diff) -> bool {
    diff.changes.iter().any(|it| it.breaks_files)
}

#[test]
fn a_rename_without_a_mapping_is_a_guess() {
    let changes = diff(&pipe("wall_width : REAL;"), &pipe("wall_widths : REAL;")).changes;
    assert_eq!((changes[0].kind, changes[0].guess), (AttributeRenamed, true));
    assert!(changes[0].description.contains("probably"));
}

#[test]
fn a_mapping_names_the_successor_of_an_entity() {
    let mapping = "version = 1\n[[entity]]\nname = 'pipe'\nbecomes = 'conduit'";
    let decisions = Decisions::new().then("v2.toml", mapping).unwrap();
    let changes = diff_with(&pipe(""), &outline("ENTITY conduit; END_ENTITY;"), &decisions).changes;
    let removed = changes.iter().find(|it| it.kind == EntityRemoved).unwrap();
    assert_eq!(removed.replaced_by, ["conduit"]);
}

#[test]
fn renaming_what_a_rule_uses_breaks_no_part_21_file() {
    let old = pipe("bore : REAL; WHERE w : bore > 0;");
    let new = pipe("bores : REAL; WHERE w : bores > 0;");
    assert!(!breaks_files(&diff(&old, &new)));
}

#[test]
fn a_rule_that_turns_to_another_attribute_is_not_taken_to_follow_a_rename() {
    let with_name = |name: &str| {
        outline(&format!(
            "ENTITY pipe; {name} : REAL; END_ENTITY;
             ENTITY valve; bore, bores : REAL; WHERE w : {name} > 0; END_ENTITY;"
        ))
    };
    let changes = diff(&with_name("bore"), &with_name("bores")).changes;
    assert!(changes.iter().any(|it| it.kind == AttributeRenamed));
    assert!(changes.iter().any(|it| it.subject == "valve.w" && it.breaks_files));
}

#[test]
fn a_comparison_breaks_files_only_when_it_is_tightened() {
    let tight = pipe("bore : REAL; WHERE w : bore > 1;");
    let loose = pipe("bore : REAL; WHERE w : bore >= 0;");
    assert!(!breaks_files(&diff(&tight, &loose)));
    assert!(breaks_files(&diff(&loose, &tight)));
}

#[test]
fn a_narrowed_inverse_changes_meaning() {
    let with_inverse_of = |source: &str| {
        outline(&format!(
            "ENTITY part; INVERSE links : SET OF {source} FOR whole; END_ENTITY;
             ENTITY link; whole : part; END_ENTITY;
             ENTITY weld SUBTYPE OF (link); END_ENTITY;"
        ))
    };
    let changes = diff(&with_inverse_of("link"), &with_inverse_of("weld")).changes;
    assert_eq!((changes[0].kind, changes[0].changes_meaning), (InverseChanged, true));
}

#[test]
fn only_the_listed_changes_are_accepted() {
    let mut changes = diff(&pipe("bore : REAL; code : STRING;"), &pipe(""));
    let text = "version 1\nattribute_removed pipe.bore # agreed\npipe.length";
    let unused = changes.accept(&Accepted::from_text("agreed.txt", text).unwrap());
    assert_eq!(unused, ["pipe.length"]);
    let accepted: Vec<_> = changes.changes.iter().map(|it| (&*it.subject, it.accepted)).collect();
    assert_eq!(accepted, [("pipe.bore", true), ("pipe.code", false)]);

    let error = Accepted::from_text("agreed.txt", "\nattribute_remove pipe.bore").unwrap_err();
    assert!(
        error.to_string().contains("agreed.txt:2: `attribute_remove` is not a kind"),
        "{error}"
    );
}

#[test]
fn the_rust_guide_shows_both_signatures() {
    let old = pipe("bore : REAL;");
    let new = pipe("bore : OPTIONAL REAL;");
    let guide = diff(&old, &new).to_rust(&old, &new, None);
    assert!(
        guide.contains("- Pipe::bore() -> Result<f64>\n+ Pipe::bore() -> Result<Option<f64>>"),
        "{guide}"
    );
}
