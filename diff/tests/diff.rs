//! Tests each kind of change with a small old and new schema, and checks what the change breaks.

use express_diff::Outline;
use express_diff::diff::ChangeKind::{self, *};
use express_diff::diff::{Diff, diff};
use express_diff::tools::Side;

fn outline(name: &str, body: &str) -> Outline {
    let text = format!(
        "SCHEMA {name}; {} END_SCHEMA;",
        body.replace('{', "ENTITY ").replace('}', " END_ENTITY;")
    );
    Outline::of(&express_parser::Loader::new().text("s.exp", &text).load().unwrap())
}

/// Compares two schema bodies, in which `{a; …}` is short for `ENTITY a; … END_ENTITY;`.
fn between(old: &str, new: &str) -> Diff {
    diff(&outline("s", old), &outline("s", new))
}

/// Each row has the kind of change, its subject, what it breaks (`f` for files and `c` for code),
/// and a schema in which `<<old>><<new>>` marks the difference.
const FIXTURES: &[(ChangeKind, &str, &str, &str)] = &[
    (EntityAdded, "a", "", "<<>><<{a;}>>"),
    (EntityRemoved, "a", "fc", "<<{a;}>><<>>"),
    (EntityRemoved, "a", "c", "<<{a ABSTRACT;}>><<>>"),
    (SupertypeChanged, "c", "fc", "{a;} {b;} {c SUBTYPE OF (<<a>><<b>>);}"),
    (SupertypeChanged, "c", "f", "{a;} {b SUBTYPE OF (a);} {c SUBTYPE OF (<<a>><<b>>);}"),
    (
        SubtypeConstraintChanged,
        "a",
        "f",
        "{a SUPERTYPE OF (b <<ANDOR>><<AND>> c);} {b SUBTYPE OF (a);} {c SUBTYPE OF (a);}",
    ),
    (FunctionChanged, "p", "", "PROCEDURE p (VAR x : REAL); x := <<1>><<2>>; END_PROCEDURE;"),
    (EntityMadeAbstract, "a", "fc", "{a <<>><<ABSTRACT>>;}"),
    (EntityMadeConcrete, "a", "", "{a <<ABSTRACT>><<>>;}"),
    (
        SubtypeConstraintChanged,
        "a",
        "f",
        "{a <<>><<SUPERTYPE OF (ONEOF (b, c))>>;} {b SUBTYPE OF (a);} {c SUBTYPE OF (a);}",
    ),
    (AttributeAdded, "a.x", "fc", "{a; <<>><<x : REAL;>>}"),
    (AttributeAdded, "a.x", "f", "{a; <<>><<x : OPTIONAL REAL;>>}"),
    (AttributeRemoved, "a.x", "fc", "{a; <<x : REAL;>><<>>}"),
    (AttributeRenamed, "a.y", "c", "{a; <<x>><<y>> : REAL;}"),
    (
        AttributeMoved,
        "b.x",
        "fc",
        "{a ABSTRACT; <<x : REAL;>><<>>} {b SUBTYPE OF (a); <<>><<x : REAL;>>}",
    ),
    (AttributeMoved, "b.x", "fc", "{a; <<x : REAL;>><<>>} {b SUBTYPE OF (a); <<>><<x : REAL;>>}"),
    (
        AttributeMoved,
        "b.x",
        "f",
        "{a ABSTRACT; <<>><<x : REAL;>>} {b SUBTYPE OF (a); <<x : REAL;>><<>>}",
    ),
    (AttributesReordered, "a", "fc", "{a; <<x : REAL; y : a;>><<y : a; x : REAL;>>}"),
    (LetterCaseChanged, "PipeRun", "c", "{<<piperun>><<PipeRun>>;}"),
    (AttributeMadeOptional, "a.x", "c", "{a; x : <<>><<OPTIONAL>> REAL;}"),
    (AttributeMadeRequired, "a.x", "fc", "{a; x : <<OPTIONAL>><<>> REAL;}"),
    (
        AttributeMadeDerived,
        "b.x",
        "fc",
        "{a; x : REAL;} {b SUBTYPE OF (a); <<>><<DERIVE SELF\\a.x : REAL := 1;>>}",
    ),
    (
        AttributeMadeExplicit,
        "b.x",
        "fc",
        "{a; x : REAL;} {b SUBTYPE OF (a); <<DERIVE SELF\\a.x : REAL := 1;>><<>>}",
    ),
    (AttributeTypeChanged, "a.x", "fc", "{a; x : <<REAL>><<STRING>>;}"),
    (AttributeTypeChanged, "a.x", "f", "{a; x : STRING(<<9>><<8>>);}"),
    (AttributeTypeChanged, "a.x", "c", "{a; x : <<b>><<a>>;} {b SUBTYPE OF (a);}"),
    (
        AttributeTypeChanged,
        "a.x",
        "fc",
        "TYPE t = REAL; WHERE SELF > 0; END_TYPE; {a; x : <<REAL>><<t>>;}",
    ),
    (AggregateKindChanged, "a.x", "", "{a; x : <<SET>><<LIST>> OF REAL;}"),
    (AggregateKindChanged, "a.x", "f", "{a; x : <<LIST>><<SET>> OF REAL;}"),
    (AggregateBoundsChanged, "a.x", "f", "{a; x : SET [<<1>><<2>>:?] OF REAL;}"),
    (AggregateBoundsChanged, "a.x", "", "{a; x : SET [1:<<2>><<?>>] OF REAL;}"),
    (DerivedAdded, "a.x", "", "{a; <<>><<DERIVE x : REAL := 1;>>}"),
    (DerivedRemoved, "a.x", "c", "{a; <<DERIVE x : REAL := 1;>><<>>}"),
    (DerivedChanged, "a.x", "", "{a; DERIVE x : REAL := <<1>><<2>>;}"),
    (RuleAffected, "a.w", "f", "{a; x : STRING; WHERE w : x = <<'S.a'>><<'S.A'>>;}"),
    (InverseAdded, "a.i", "", "{a; x : a; <<>><<INVERSE i : SET OF a FOR x;>>}"),
    (InverseAdded, "a.i", "f", "{a; x : a; <<>><<INVERSE i : a FOR x;>>}"),
    (InverseRemoved, "a.i", "c", "{a; x : a; <<INVERSE i : a FOR x;>><<>>}"),
    (InverseChanged, "a.i", "f", "{a; x : a; INVERSE i : SET [0:<<?>><<1>>] OF a FOR x;}"),
    (UniqueAdded, "a.u", "f", "{a; x : a; <<>><<UNIQUE u : x;>>}"),
    (UniqueRemoved, "a.u", "", "{a; x : a; <<UNIQUE u : x;>><<>>}"),
    (UniqueRelabelled, "a.v", "", "{a; x : a; UNIQUE <<u>><<v>> : x;}"),
    (UniqueChanged, "a.u", "f", "{a; x, y : a; UNIQUE u : x<<, y>><<>>;}"),
    (RuleAdded, "a.w", "f", "{a; <<>><<WHERE w : TRUE;>>}"),
    (RuleRemoved, "a.w", "c", "{a; <<WHERE w : TRUE;>><<>>}"),
    (RuleRelabelled, "a.v", "c", "{a; WHERE <<w>><<v>> : TRUE;}"),
    (
        RuleMoved,
        "b.w",
        "c",
        "{a; <<WHERE w : TRUE;>><<>>} {b SUBTYPE OF (a); <<>><<WHERE w : TRUE;>>}",
    ),
    (RuleChanged, "a.w", "f", "{a; x : STRING; WHERE w : x = <<'a'>><<'A'>>;}"),
    (RuleChanged, "t.w", "f", "TYPE t = REAL; WHERE w : SELF > <<0>><<1>>; END_TYPE;"),
    (RuleChanged, "r.w", "f", "{a;} RULE r FOR (a); WHERE w : SIZEOF(a) > <<0>><<1>>; END_RULE;"),
    (TypeAdded, "t", "", "<<>><<TYPE t = REAL; END_TYPE;>>"),
    (TypeRemoved, "t", "c", "<<TYPE t = REAL; END_TYPE;>><<>>"),
    (TypeChanged, "t", "fc", "TYPE t = <<REAL>><<INTEGER>>; END_TYPE;"),
    (EnumerationItemAdded, "t", "c", "TYPE t = ENUMERATION OF (p<<>><<, q>>); END_TYPE;"),
    (EnumerationItemRemoved, "t", "fc", "TYPE t = ENUMERATION OF (p<<, q>><<>>); END_TYPE;"),
    (EnumerationReordered, "t", "", "TYPE t = ENUMERATION OF (<<p, q>><<q, p>>); END_TYPE;"),
    (SelectMemberAdded, "t", "c", "{a;} {b;} TYPE t = SELECT (a<<>><<, b>>); END_TYPE;"),
    (SelectMemberRemoved, "t", "fc", "{a;} {b;} TYPE t = SELECT (a<<, b>><<>>); END_TYPE;"),
    (
        SelectMemberRemoved,
        "t",
        "c",
        "{a;} {b SUBTYPE OF (a);} TYPE t = SELECT (a<<, b>><<>>); END_TYPE;",
    ),
    (FunctionAdded, "f", "", "<<>><<FUNCTION f : REAL; RETURN (1); END_FUNCTION;>>"),
    (FunctionRemoved, "f", "c", "<<FUNCTION f : REAL; RETURN (1); END_FUNCTION;>><<>>"),
    (FunctionChanged, "f", "", "FUNCTION f : REAL; RETURN (<<1>><<2>>); END_FUNCTION;"),
    (
        FunctionChanged,
        "f",
        "f",
        "{a; WHERE f > 1;} FUNCTION f : REAL; RETURN (<<1>><<2>>); END_FUNCTION;",
    ),
    (ConstantAdded, "c", "", "<<>><<CONSTANT c : REAL := 1; END_CONSTANT;>>"),
    (ConstantRemoved, "c", "c", "<<CONSTANT c : REAL := 1; END_CONSTANT;>><<>>"),
    (ConstantChanged, "c", "f", "CONSTANT c : REAL := <<1>><<2>>; END_CONSTANT; {a; WHERE c > 1;}"),
    (
        ConstantChanged,
        "c",
        "f",
        "CONSTANT c : STRING := <<'a'>><<'b'>>; END_CONSTANT; {a; x : STRING; WHERE x = c;}",
    ),
    (GlobalRuleAdded, "r", "f", "{a;} <<>><<RULE r FOR (a); WHERE TRUE; END_RULE;>>"),
    (GlobalRuleRemoved, "r", "c", "{a;} <<RULE r FOR (a); WHERE TRUE; END_RULE;>><<>>"),
    (
        GlobalRuleChanged,
        "r",
        "f",
        "{a;} RULE r FOR (a); LOCAL n : REAL := <<1>><<2>>; END_LOCAL; WHERE n > 1; END_RULE;",
    ),
];

/// Returns the schema body that a fixture has on one side.
fn version(fixture: &str, side: Side) -> String {
    let mut pieces = fixture.split("<<");
    let start = pieces.next().unwrap().to_owned();
    pieces.enumerate().fold(start, |text, (position, piece)| {
        let (choice, rest) = piece.split_once(">>").unwrap();
        let owner = if position % 2 == 0 { Side::Old } else { Side::New };
        text + if owner == side { choice } else { "" } + rest
    })
}

#[test]
fn each_fixture_is_exactly_its_change() {
    for &(kind, subject, breaks, fixture) in FIXTURES {
        let changes = between(&version(fixture, Side::Old), &version(fixture, Side::New)).changes;
        let found: Vec<_> = changes
            .iter()
            .map(|it| (it.kind, it.subject.as_str(), it.breaks_files, it.breaks_code))
            .collect();
        assert_eq!(
            found,
            [(kind, subject, breaks.contains('f'), breaks.contains('c'))],
            "{fixture}"
        );
        assert!(
            between(&version(fixture, Side::New), &version(fixture, Side::New)).changes.is_empty()
        );
    }
    for kind in ChangeKind::ALL.iter().filter(|it| **it != SchemaRenamed) {
        assert!(FIXTURES.iter().any(|fixture| fixture.0 == *kind), "{kind:?} has no fixture");
    }
}

#[test]
fn layout_case_and_order_are_no_change_and_a_new_schema_name_is_one() {
    let old = "{a; x, y : SET OF a; WHERE w : 'ONE.A' IN TYPEOF(x[1]); v : SIZEOF(USEDIN(SELF, 'ONE.A.X')) > 0;} {b;} TYPE t = SELECT (a, b); END_TYPE;";
    let new = "TYPE T = SELECT (B, A); END_TYPE; {B;} (* note *) {A; X : SET [0:?] OF A; Y : SET OF A;
               WHERE V : (sizeof(usedin(self, 'TWO.' + 'a.x')) > 0); W : 'two.a' in typeof((X)[1]);}";
    let changes = diff(&outline("one", old), &outline("two", new)).changes;
    let found: Vec<_> =
        changes.iter().map(|it| (it.kind, it.breaks_files, it.breaks_code)).collect();
    assert_eq!(found, [(SchemaRenamed, true, true)]);
    assert_eq!(between(old, old).to_string(), "s -> s: no changes\n");
}

#[test]
fn an_inherited_change_is_reported_once_with_what_it_reaches() {
    let fixture = "{a; x : <<>><<OPTIONAL>> REAL;} {b SUBTYPE OF (a);} {c SUBTYPE OF (b);} {d;}";
    let old = outline("s", &version(fixture, Side::Old));
    let new = outline("s", &version(fixture, Side::New));
    let mut changes = diff(&old, &new);
    assert!(matches!(&changes.changes[..], [only] if only.reaches == ["b", "c"]));
    changes.narrow_to("C", &old, &new).unwrap();
    assert_eq!(changes.changes.len(), 1);
    changes.narrow_to("d", &old, &new).unwrap();
    assert!(changes.changes.is_empty() && changes.narrow_to("e", &old, &new).is_err());
}

#[test]
fn a_likely_rename_is_a_hint() {
    let changes = between(
        "{building_part;} {wall SUBTYPE OF (building_part);}",
        "{built_part;} {other;} {wall SUBTYPE OF (built_part);}",
    );
    assert_eq!(changes.changes[0].likely_renamed_to.as_deref(), Some("built_part"));
    assert!(
        changes.to_markdown().contains(
            "- **building\\_part**: entity removed; hint: probably renamed to built\\_part"
        )
    );
}

#[test]
fn a_changed_rule_is_quoted_only_from_source() {
    let old = outline("s", "{a; x : REAL; WHERE w : x > 0;}");
    let new = outline("s", "{a; x : REAL; WHERE w : x > 1;}");
    assert!(diff(&old, &new).to_string().contains("- x > 0\n      + x > 1"));
    let stored = diff(&Outline::from_json(&old.to_json()).unwrap(), &new);
    assert!(stored.changes[0].kind == RuleChanged && stored.changes[0].old.is_none());
}

/// The files in `stored/` represent outlines that users have saved. They are never regenerated.
#[test]
fn a_version_1_outline_still_matches_its_schema() {
    let stored = Outline::from_json(include_str!("stored/version-1.json")).unwrap();
    let schema = express_parser::Loader::new()
        .text("s.exp", include_str!("stored/version-1.exp"))
        .load()
        .unwrap();
    assert_eq!(diff(&stored, &Outline::of(&schema)).changes.len(), 0);
    for json in [
        "{}",
        r#"{"format":"express-outline","version":4}"#,
        &stored.to_json().replace(r#""supertypes":["part"]"#, r#""supertypes":["cast"]"#),
    ] {
        assert!(Outline::from_json(json).is_err());
    }
}

#[test]
fn xml_goes_by_names_and_part_21_by_places() {
    for (old, new, breaks) in [
        ("{a; x : REAL; y : STRING;}", "{a; y : STRING; x : REAL;}", (true, false)),
        ("{a; x : REAL;}", "{a; y : REAL;}", (false, true)),
        ("{a;}", "{a; x : OPTIONAL REAL;}", (true, false)),
        ("{a;}", "{a; x : REAL;}", (true, true)),
        ("{a; x : REAL;}", "{a;}", (true, true)),
        (
            "{a;} {b SUBTYPE OF (a); x : OPTIONAL REAL;}",
            "{a; x : OPTIONAL REAL;} {b SUBTYPE OF (a);}",
            (true, false),
        ),
        ("{a; x : REAL;} {b SUBTYPE OF (a);}", "{a;} {b SUBTYPE OF (a); x : REAL;}", (true, true)),
    ] {
        let changes = between(old, new).changes;
        assert_eq!(
            changes.iter().map(|it| (it.breaks_files, it.breaks_xml)).collect::<Vec<_>>(),
            [breaks],
            "{new}"
        );
    }
}

#[test]
fn a_long_diff_opens_with_the_most_serious_changes_and_folds_repeats() {
    let entities = |clause: &str| {
        (0..40).map(|it| format!("{{e{it}; x : REAL; {clause}}}")).collect::<String>()
    };
    let text =
        between(&(entities("") + "{gone;}"), &entities("WHERE positive : x > 0;")).to_string();
    assert!(text.contains("\n\nEntities that files can no longer hold (1):\n  gone\n"), "{text}");
    assert!(
        text.contains(
            "positive: rule added  [breaks files]  [breaks XML]  (40 times)\n      e0, e1,"
        ),
        "{text}"
    );
    assert!(text.lines().count() < 20 && text.contains("e39"), "{text}");
    assert!(!between("{a;} {b;} {c;} {d;}", "").to_string().contains("times"));
}

#[test]
fn an_outline_is_read_from_a_schema_or_from_json() {
    let [from_text, stored] =
        ["exp", "json"].map(|it| Outline::read(format!("tests/stored/version-1.{it}")).unwrap());
    assert!(diff(&stored, &from_text).changes.is_empty());
    let other = Outline::from_json(r#"{"format":"other","version":1}"#).unwrap_err().to_string();
    assert!(other.contains("its format is `other`"), "{other}");
    let rules = outline(
        "s",
        "{a; WHERE w : TRUE;} TYPE t = REAL; WHERE w : SELF > 0; END_TYPE; RULE r FOR (a); WHERE w : FALSE; END_RULE;",
    );
    assert_eq!(
        ["A.W", "t.w", "r.w", "a.v"].map(|it| rules.rule_text(it)),
        [Some("TRUE"), Some("SELF > 0"), Some("FALSE"), None]
    );
    assert!(rules.show("t").unwrap().starts_with("TYPE t = REAL") && rules.show("u").is_err());
}

#[test]
fn a_select_that_loses_a_supertype_breaks_files_unless_it_lists_the_subtypes() {
    let breaks = |member: &str| {
        let old =
            "{gone ABSTRACT;} {a SUBTYPE OF (gone);} {b;} TYPE t = SELECT (gone, b); END_TYPE;";
        let changes =
            between(old, &format!("{{a;}} {{b;}} TYPE t = SELECT ({member}); END_TYPE;")).changes;
        changes.iter().find(|it| it.kind == SelectMemberRemoved).unwrap().breaks_files
    };
    assert_eq!(["b", "a, b"].map(breaks), [true, false]);
}

#[test]
fn a_type_breaks_files_unless_it_holds_all_that_the_old_one_did() {
    let types = "TYPE few = ENUMERATION OF (p); END_TYPE; TYPE more = ENUMERATION OF (p, q); END_TYPE; TYPE len = REAL; END_TYPE;
        TYPE one = SELECT (len); END_TYPE; TYPE both = SELECT (len, a); END_TYPE; TYPE row = LIST [2:2] OF REAL; END_TYPE;";
    let breaks = |old: &str, new: &str| {
        let [old, new] = [old, new].map(|it| format!("{types} {{a; n : INTEGER; x : {it};}}"));
        between(&old, &new).changes.iter().any(|it| it.breaks_files)
    };
    for (narrow, wide) in [
        ("STRING (2)", "STRING (3)"),
        ("STRING (2) FIXED", "STRING (2)"),
        ("STRING (n) FIXED", "STRING (n)"),
        ("BINARY (8)", "BINARY"),
        ("INTEGER", "NUMBER"),
        ("BOOLEAN", "LOGICAL"),
        ("few", "more"),
        ("one", "both"),
        ("a", "both"),
        ("row", "LIST [1:2] OF REAL"),
        ("ARRAY [0:1] OF REAL", "LIST [2:3] OF REAL"),
        ("LIST [1:n] OF REAL", "LIST OF REAL"),
        ("LIST [1:n] OF INTEGER", "LIST [1:n] OF NUMBER"),
        ("LIST OF UNIQUE a", "BAG OF a"),
        ("ARRAY [1:2] OF a", "ARRAY [1:2] OF OPTIONAL a"),
    ] {
        assert_eq!(
            (breaks(narrow, wide), breaks(wide, narrow)),
            (false, true),
            "{narrow} to {wide}"
        );
    }
    assert!(
        breaks("one", "len")
            && breaks("len", "one")
            && breaks("STRING (2) FIXED", "STRING (3) FIXED")
    );
    assert!(!breaks("REAL (9)", "REAL (3)") && !breaks("ARRAY [0:1] OF a", "ARRAY [1:2] OF a"));
}

#[test]
fn a_rename_is_hinted_only_on_a_sign_that_one_candidate_has() {
    for (old, new, hint) in [
        ("{old_one; x : REAL;}", "{fresh; x : REAL;}", Some("fresh")),
        ("{conduit;}", "{conduits;} {fresh;}", Some("conduits")),
        ("{old_one;}", "{fresh;}", None),
        ("{conduit; x : REAL;}", "{conduits; y : REAL;}", None),
        ("{old_one; x : REAL;}", "{fresh; x : REAL;} {newer; x : REAL;}", None),
        ("{old_one; x : REAL;} {top;}", "{fresh SUBTYPE OF (top); x : REAL;} {top;}", None),
        (
            "{old_one;} {a SUBTYPE OF (old_one);} {b SUBTYPE OF (old_one);}",
            "{fresh;} {a SUBTYPE OF (fresh);} {b;}",
            None,
        ),
    ] {
        let changes = between(old, new).changes;
        assert_eq!(changes.iter().find_map(|it| it.likely_renamed_to.as_deref()), hint, "{new}");
    }
}
