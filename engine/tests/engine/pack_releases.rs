//! Tests that a mistake in a pack's `releases` is an error, and never turns a rule off silently.

use express_engine::ProjectRules;

use crate::{STOCK, model, shop};

const RULES: &str = "SCHEMA site; USE FROM shop; USE FROM depot;
    RULE parts FOR (part); WHERE none : SIZEOF(part) = 0; END_RULE;
    RULE kits FOR (kit); WHERE none : SIZEOF(kit) = 0; END_RULE; END_SCHEMA;";

/// Checks a model of the schema `shop` with a pack whose rule `kits` is for every schema. Returns
/// whether the rule `parts` ran, or else the error. `of_pack` is on line 3 of `pack.toml`, and
/// `of_parts` is on line 7.
fn runs(of_pack: &str, of_parts: Option<&str>) -> Result<bool, String> {
    let entry = of_parts.map(|it| format!("parts = {{ releases = '{it}' }}")).unwrap_or_default();
    let manifest = format!(
        "version = 1\nname = 'site'\nreleases = '{of_pack}'\nfiles = ['site.exp']\n\
         [rules]\nkits = {{ releases = '*' }}\n{entry}"
    );
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("pack.toml"), manifest).unwrap();
    std::fs::write(folder.path().join("site.exp"), RULES).unwrap();
    let model = model(&shop(), STOCK);
    let rules = ProjectRules::read(&model.schema(), folder.path()).map_err(|it| it.to_string())?;
    let report = rules.add_to(model.validator()).unwrap().run();
    Ok(report.errors().any(|it| it.rule.as_deref() == Some("parts.none")))
}

#[test]
fn a_mistyped_release_is_an_error_with_its_place_and_a_suggestion() {
    for (of_pack, of_parts, place, advice) in [
        ("shop", Some("shpo"), "pack.toml:7:23", "did you mean `shop`?"),
        ("shop", Some("shop depo"), "pack.toml:7:28", "did you mean `depot`?"),
        ("shop ifc4", Some("ifc4x"), "pack.toml:7:23", "did you mean `ifc4`?"),
        ("shop", Some("shop, depot"), "pack.toml:7:23", "did you mean `shop`?"),
        ("shop", Some("elsewhere"), "pack.toml:7:23", "`express schemas`"),
        ("shop", Some(" "), "pack.toml:7:22", "is empty"),
        ("shpo", None, "pack.toml:3:13", "did you mean `shop`?"),
        ("shop ifc2x", None, "pack.toml:3:18", "did you mean `ifc2x"),
        ("shop,depot", None, "pack.toml:3:13", "spaces between"),
        ("", None, "pack.toml:3:12", "is empty"),
    ] {
        let error = runs(of_pack, of_parts).unwrap_err();
        assert!(error.contains(place) && error.contains(advice), "{error}");
    }
}

#[test]
fn a_real_release_is_accepted_whether_or_not_the_pack_lists_it() {
    for (of_pack, of_parts, expected) in [
        ("shop", None, true),
        ("depot", None, false),
        ("depot", Some("SHOP"), true),
        ("shop", Some("depot"), false),
        ("shop", Some("ifc4x1 IFC4X3_ADD2 ifc4_add2 automotive_design ifc"), false),
        ("shop shop2 warehouse", None, true),
        ("shop warehouse", Some("warehouse"), false),
    ] {
        assert_eq!(runs(of_pack, of_parts), Ok(expected), "{of_pack} {of_parts:?}");
    }
}
