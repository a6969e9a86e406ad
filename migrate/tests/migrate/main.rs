//! Tests of migration between small schemas, and the helpers that they share.

mod changes;
mod losses;
mod meaning;

use express_engine::{Loader, load};
use express_migrate::{Effect, Mapping, Migrated, Migration};
use express_runtime::{AnyModel, AnySchema, ReadOptions};

/// Loads an old and a new schema from one text. `{a; …}` is short for `ENTITY a; … END_ENTITY;`. In
/// `<<x>><<y>>`, the old schema gets `x` and the new schema gets `y`.
fn schemas(both: &str) -> [AnySchema; 2] {
    [("v1", 0), ("v2", 1)].map(|(name, side)| {
        let part = |(at, it): (usize, &str)| {
            it.split_once(">>").map_or(it.to_owned(), |(own, rest)| {
                [if (at + 1) % 2 == side { own } else { "" }, rest].concat()
            })
        };
        let body = both
            .split("<<")
            .enumerate()
            .map(part)
            .collect::<String>()
            .replace('{', "ENTITY ")
            .replace('}', " END_ENTITY;");
        load(Loader::new().text("s.exp", &format!("SCHEMA {name}; {body} END_SCHEMA;"))).unwrap()
    })
}

fn migration([old, new]: &[AnySchema; 2], mapping: &str) -> Result<Migration, String> {
    Mapping::from_text("m.toml", &format!("version = 1\n{mapping}"))
        .and_then(|it| Migration::new(old, new, &it))
        .map_err(|it| it.to_string())
}

fn model(schema: &AnySchema, records: &str) -> AnyModel {
    let header =
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');";
    let text = format!(
        "{header}FILE_SCHEMA(('{}'));ENDSEC;DATA;{records}ENDSEC;END-ISO-10303-21;",
        schema.name()
    );
    AnyModel::from_bytes(text, std::slice::from_ref(schema), &ReadOptions::new()).unwrap()
}

fn run(both: &str, mapping: &str, records: &str) -> Migrated {
    let schemas = schemas(both);
    migration(&schemas, mapping).unwrap().run(&model(&schemas[0], records)).unwrap()
}

fn records(model: &AnyModel) -> String {
    let mut bytes = Vec::new();
    model.write(&mut bytes).unwrap();
    String::from_utf8(bytes)
        .unwrap()
        .lines()
        .filter(|it| it.starts_with('#'))
        .collect::<Vec<_>>()
        .join(" ")
}

const COLOURS: &str = "TYPE c = ENUMERATION OF (red, <<pink>><<other>>); END_TYPE; {a; x : OPTIONAL c; note : OPTIONAL STRING;}";

#[test]
fn errors_are_set_apart_and_the_report_has_every_value() {
    let both = "{a; x : REAL; <<gone : STRING;>><<y : REAL;>> WHERE old : x > 0; <<was : x <> -1;>><<is : x <> -1.0;>>} {b; x : REAL; <<>><<WHERE added : x > 0;>>}";
    let report = run(both, "", "#1=A(-1.,'text'); #2=B(0.);").report;
    let rules = |all: &[express_runtime::Finding]| {
        all.iter()
            .map(|it| it.rule.clone().or(it.attribute.clone()).unwrap())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        [&report.errors.already_there, &report.errors.from_new_rules, &report.errors.unavoidable]
            .map(|it| rules(it)),
        ["a.old a.is", "b.added", "y"]
    );
    assert_eq!(
        (report.entries[0].effect, &report.entries[0].instances[..]),
        (Effect::ValueDropped, &[(1, "'text'".to_owned())][..])
    );
    let text = report.to_string();
    let json = serde_json::from_str::<serde_json::Value>(&report.to_json()).unwrap();
    assert!(
        text.starts_with("LOSS: Values dropped\n  a.gone (1):")
            && text.contains("v1 -> v2: instances 2 -> 2, losses 1")
            && !report.errors.is_empty(),
        "{text}"
    );
    assert_eq!(
        (
            &json["version"],
            &json["entries"][0]["instances"][0]["value"],
            &json["errors"]["from_new_rules"][0]["instance"]
        ),
        (&1.into(), &"'text'".into(), &2.into())
    );
    let long =
        run(both, "", &(1..6).map(|id| format!("#{id}=A(1.,'t');")).collect::<String>()).report;
    assert!(
        long.to_string().contains("#3 't'\n      and 2 more")
            && format!("{long:#}").contains("#5 't'")
    );
}

#[test]
fn a_mapping_is_checked_before_any_model() {
    let schemas = schemas(&format!("{COLOURS} {{top ABSTRACT;}} {{low SUBTYPE OF (top);}}"));
    for (mapping, words) in [
        ("to = 'v3'", "not from v1 to v2"),
        ("entitys = []", "m.toml:2:1"),
        ("[[entity]]\nname = 'lov'", "`low`"),
        ("[[entity]]\ndrop = true", "no `name`"),
        ("[[entity]]\nname = 'a'\nbecomes = 'top'", "abstract"),
        ("[[entity]]\nname = 'a'\nbecomes = 'low'\ndrop = true", "only one of"),
        ("[[entity]]\nname = 'a'\ndrop = true\nset.x = 'x'", "no attributes to set"),
        ("[[entity]]\nname = 'a'\nset.nose = 'x'", "`note`"),
        ("[[entity]]\nname = 'a'\ndrop_values = 'y'", "`y`"),
        ("[[entity]]\nname = 'a'\nkeeps_meaning = 'y'", "`y`"),
        ("[[entity]]\nname = 'a'\nset.note = 'nose'", "m.toml: a, note"),
        ("[[entity]]\nname = 'a'\nwhen = 'note'", "not a condition"),
        ("[[entity]]\nname = 'a'\ndefault.x = \"'blue'\"", "x should be c, but is 'blue'"),
        ("define.v = { use = 'v' }\n[[entity]]\nname = 'a'\nset.x = { use = 'v' }", "uses itself"),
        ("[[item]]\ntype = 'c'\nname = 'pink'\nbecomes = 'pink'", "v2 has no such item"),
        ("[[item]]\ntype = 'c'\nname = 'pink'", "either `becomes`"),
    ] {
        let error = migration(&schemas, mapping).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
    assert!(
        Mapping::from_text("m", "version = 4\nnew = 1")
            .unwrap_err()
            .to_string()
            .contains("version 4")
    );
    assert!(Mapping::from_text("m", "").is_err());
}

#[test]
fn the_starting_file_lists_what_is_open_and_guesses_nothing() {
    let schemas = schemas(&format!(
        "{COLOURS} <<{{pipe;}}>><<{{pipes;}}>> {{top; <<x>><<y>> : REAL; z : <<REAL>><<STRING>>;}} {{low SUBTYPE OF (top);}}"
    ));
    let open = migration(&schemas, "").unwrap();
    assert_eq!(open.undecided(), ["pipe", "top.x", "c.PINK"]);
    let text = open.starting_file();
    for words in [
        "pipes is new",
        "# name = \"top\"\n# drop_values = \"x\"",
        "# default.y =",
        "# set.z =",
        "# name = \"PINK\"",
    ] {
        assert!(text.contains(words) && !text.contains("\"low\""), "{text}");
    }
    assert_eq!(
        Migration::new(&schemas[0], &schemas[1], &Mapping::from_text("m", &text).unwrap())
            .unwrap()
            .undecided()
            .len(),
        3
    );
}

#[test]
fn migrations_chain_and_a_stored_mapping_opens() {
    let [old, new] = schemas("{<<pipe; radius>><<tube; bore>> : REAL;}");
    let there = Migration::new(
        &old,
        &new,
        &Mapping::from_text("m", include_str!("../stored/mapping-1.toml")).unwrap(),
    )
    .unwrap();
    let back = || {
        migration(
            &[new.clone(), old.clone()],
            "[[entity]]\nname = 'tube'\nbecomes = 'pipe'\nset.radius = 'bore / 2'",
        )
        .unwrap()
    };
    assert!(back().then(back()).is_err() && back().run(&model(&old, "")).is_err());
    let Migrated { model, report, .. } =
        there.then(back()).unwrap().run(&model(&old, "#3=PIPE(1.5);")).unwrap();
    assert_eq!(
        (records(&model).as_str(), report.entries[0].step.as_str(), report.to.as_str()),
        ("#3=PIPE(1.5);", "v2", "v1")
    );
}

#[test]
fn an_error_on_a_changed_instance_is_of_the_migration_unless_its_rule_is_new() {
    let schemas = schemas(
        "{a; x : OPTIONAL <<REAL>><<STRING>>; y : REAL; WHERE kept : EXISTS(x); stricter : y > <<0>><<1>>; <<>><<added : EXISTS(x);>>}",
    );
    let errors = |records| {
        migration(&schemas, "").unwrap().run(&model(&schemas[0], records)).unwrap().report.errors
    };
    let rules = |all: &[express_runtime::Finding]| {
        all.iter().map(|it| it.rule.clone().unwrap()).collect::<Vec<_>>().join(" ")
    };
    let changed = errors("#1=A(1.,5.);");
    assert_eq!(
        [rules(&changed.unavoidable), rules(&changed.from_new_rules)],
        ["a.kept", "a.added"]
    );
    let untouched = errors("#1=A($,1.);");
    assert_eq!(
        [rules(&untouched.already_there), rules(&untouched.from_new_rules)],
        ["a.kept", "a.stricter a.added"]
    );
}

#[test]
fn a_long_list_is_no_deep_one() {
    let before = vec!["1."; 300].join(",");
    let after = vec!["1"; 300].join(",");
    let migrated = run("{a; x : LIST OF <<REAL>><<INTEGER>>;}", "", &format!("#1=A(({before}));"));
    assert_eq!(records(&migrated.model), format!("#1=A(({after}));"));
}

#[test]
fn a_mapping_is_for_the_schemas_that_it_names() {
    let [old, new] = schemas("{a;}");
    let mapping = Mapping::from_text("m.toml", "version = 1\nfrom = 'v1'\nto = 'v2'").unwrap();
    assert!(mapping.is_for(&old, &new) && !mapping.is_for(&new, &old));
}

#[test]
fn attributes_that_share_no_value_are_left_to_be_decided() {
    let open = |old: &str, new: &str| {
        let both = format!("{{p;}} {{a; x : <<{old}>><<{new}>>;}}");
        migration(&schemas(&both), "").unwrap().starting_file().matches("# set.x").count()
    };
    assert_eq!(["p", "BOOLEAN", "BINARY", "INTEGER"].map(|it| open(it, "REAL")), [1, 1, 1, 0]);
}

#[test]
fn an_error_is_old_if_a_rule_of_the_same_entity_has_given_way_to_its_rule() {
    let counts = |both: &str| {
        let errors = run(both, "", "#1=B(1);").report.errors;
        [errors.already_there.len(), errors.unavoidable.len(), errors.from_new_rules.len()]
    };
    assert_eq!(
        counts("{a; x : INTEGER; WHERE <<one>><<two>> : x > 5;} {b SUBTYPE OF (a);}"),
        [1, 0, 0]
    );
    assert_eq!(
        counts(
            "{a; x : INTEGER; <<WHERE one : x > 5;>><<>>} {b SUBTYPE OF (a); <<>><<WHERE two : x > 5;>>}"
        ),
        [0, 0, 1]
    );
}
