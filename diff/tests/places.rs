//! Tests the places that the upgrade guide gives in a Rust program, and how sure it is of each.

use express_diff::diff::diff;
use express_diff::{Mentions, Outline};

/// Between the two versions, `pipe.bore` becomes optional and `medium` gains an item.
fn guide(program: &str) -> String {
    let outline = |bore: &str, items: &str| {
        let text = format!(
            "SCHEMA s; TYPE medium = ENUMERATION OF ({items}); END_TYPE;
             ENTITY pipe; bore : {bore} REAL; END_ENTITY;
             ENTITY hose SUBTYPE OF (pipe); END_ENTITY;
             ENTITY valve; bore : REAL; feeds : LIST OF pipe; END_ENTITY; END_SCHEMA;"
        );
        Outline::of(&express_parser::Loader::new().text("s.exp", &text).load().unwrap())
    };
    let (old, new) = (outline("", "water, gas"), outline("OPTIONAL", "water, gas, oil"));
    let mut mentions = Mentions::default();
    mentions.add(program);
    diff(&old, &new).to_rust(&old, &new, Some(&mentions))
}

/// Returns how the guide reports the one-line function body `code`, in a program that names every
/// entity.
fn verdict(code: &str) -> &'static str {
    let guide =
        guide(&format!("use s::{{Hose, Pipe as Tube, Valve}};\nfn f(v: Valve) {{ {code} }}"));
    match (guide.contains("// at line 2"), guide.contains("// possibly at line 2")) {
        (true, _) => "certain",
        (_, true) => "possible",
        _ => "absent",
    }
}

#[test]
fn a_use_is_certain_if_the_source_shows_its_type() {
    for code in [
        "model.set(id, Hose::BORE, 1.0);",
        "Tube::new(1.0);",
        "for p in model.instances::<Hose>() { p.bore(); }",
        "v.feeds()?.iter().map(|it| it.bore());",
        "let v: Tube = other(); v.bore();",
        "if let Some(p) = v.downcast::<Tube>() { p.bore(); }",
        "match_entity!(x, { Valve(p) => 1, Hose(p) => p.bore(), _ => 0 });",
        "match m { Some(Medium::Water) => {} Some(Medium::Gas) => {} None => {} }",
    ] {
        assert_eq!(verdict(code), "certain", "{code}");
    }
}

#[test]
fn a_use_is_possible_if_its_type_is_unknown() {
    for code in [
        "self.part.bore();",
        "let (v, _) = other(); v.bore();",
        "all.map(other).map(|v| v.bore());",
        "column!(part, bore);",
        "use Medium::*; match m { Water => 1, Gas => 2 };",
    ] {
        assert_eq!(verdict(code), "possible", "{code}");
    }
}

#[test]
fn the_same_name_in_another_role_or_of_another_entity_is_no_use() {
    for code in [
        "v.bore(); Valve::BORE;",
        "{ let v: Hose = other(); } v.bore();",
        "let bore = own.bore; println!(\"{} p.bore()\", bore); /* p.bore() */",
        "match m { Medium::Water => 1, _ => 2 };",
        "match n { 1 => Medium::Water, 2 => Medium::Gas };",
    ] {
        assert_eq!(verdict(code), "absent", "{code}");
    }
}

#[test]
fn certain_matches_come_first() {
    let guide = guide("use s::Pipe; x.bore();\nmatch m { Medium::Water => 1, Medium::Gas => 2 }");
    let position = |text| guide.find(text).unwrap_or_else(|| panic!("{text} is not in {guide}"));
    assert!(position("// at line 2") < position("Possible matches"));
    assert!(position("Possible matches") < position("// possibly at line 1"));
}
