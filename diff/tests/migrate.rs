//! Migration between small schemas.

use express_diff::migrate::{Effect, Mapping, Migrated, Migration};
use express_engine::{Loader, load};
use express_runtime::{AnyModel, AnySchema, ReadOptions};

/// `{a; …}` is short for `ENTITY a; … END_ENTITY;`, and `<<old>><<new>>` marks a difference.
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
const MEASURES: &str = "TYPE len = REAL; END_TYPE; TYPE cnt = <<REAL>><<INTEGER>>; END_TYPE; TYPE m = SELECT (len, cnt); END_TYPE;";

/// Schemas, mapping, records before and after, and the report's entries; `!` marks a loss.
const CASES: &[[&str; 5]] = &[
    ["{a; x : LIST OF <<>><<UNIQUE>> a;}", "", "#1=A((#1,#1));", "#1=A((#1));", "ValueDropped a.x"],
    ["{a; x : OPTIONAL LIST [<<1>><<2>>:?] OF a;}", "", "#1=A(());", "#1=A(());", ""],
    ["{a; x : OPTIONAL <<REAL>><<INTEGER>>;}", "", "#1=A(2.); #2=A(2.5); #3=A(1.E30);", "#1=A(2); #2=A($); #3=A($);", "!ValueDropped a.x"],
    ["{b;} {c;} {a; x : <<b>><<c>>;}", "", "#1=A(#1);", "#1=A(#1);", ""],
    ["MEASURES {a; x : <<len>><<m>>;}", "", "#1=A('odd');", "#1=A('odd');", ""],
    [
        "<<>><<{p; n : REAL;} {q SUBTYPE OF (p); DERIVE SELF\\p.n : REAL := 1;}>> {a; <<>><<own : p;>>}",
        "[[entity]]\nname = 'a'\nset.own = { new = 'q' }",
        "#1=A();",
        "#1=A(#2); #2=Q(*);",
        "DefaultFilled a.own, InstanceCreated q",
    ],
    [
        "MEASURES {a; <<x : len; y : OPTIONAL m; z : m;>><<all : LIST OF m;>>}",
        "[[entity]]\nname = 'a'\nset.all = ['x', 'y', { type = 'len', value = 'y' }, { type = 'len', value = 'z' }]",
        "#1=A(1.,$,CNT(2.));",
        "#1=A((LEN(1.),LEN(2.)));",
        "ValueComputed a.all",
    ],
    [
        "{a; <<>><<n : OPTIONAL REAL;>>}",
        "",
        "#1=A(); #2=A(1 1); #3=A();",
        "#2=A(1 1); #1=A($); #3=A($);",
        "",
    ],
    ["{a; x : OPTIONAL STRING (<<9>><<2>>);}", "", "#1=A('ab'); #2=A('abc');", "#1=A('ab'); #2=A('ab');", "ValueReplaced a.x"],
    ["{a; x : <<REAL>><<NUMBER>>;}", "", "#1=A(2);", "#1=A(2);", ""],
    ["{a; x : <<REAL>><<LIST OF INTEGER>>;}", "", "#1=A((2.));", "#1=A((2.));", ""],
    ["MEASURES {a; x : <<cnt>><<INTEGER>>;}", "", "#1=A(CNT(2.));", "#1=A(CNT(2.));", ""],
    ["{a; x : OPTIONAL ARRAY [0:0] OF <<REAL>><<INTEGER>>;}", "", "#1=A((2.5));", "#1=A($);", "!ValueDropped a.x"],
    ["{a; x : <<REAL>><<INTEGER>>;}", "", "#1=A($);", "#1=A($);", ""],
    ["{a; x : <<REAL>><<INTEGER>>;}", "", "#1=A(*);", "#1=A(*);", ""],
    ["MEASURES {a; x : <<m>><<REAL>>;}", "", "#1=A(LEN(1.));", "#1=A(1.);", "ValueReplaced a.x"],
    [
        "MEASURES {a; x : <<REAL>><<OPTIONAL m>>;}",
        "[[entity]]\nname = 'a'\nset.x = { type = 'cnt', value = 'x' }",
        "#1=A(2.);",
        "#1=A(CNT(2));",
        "ValueComputed a.x",
    ],
    [
        "{s;} <<{g; all : LIST OF s;}>><<>> {u; x : LIST OF <<g>><<LIST OF s>>; y : LIST OF <<g>><<s>>;}",
        "[[entity]]\nname = 'g'\ninline = 'all'",
        "#1=S(); #2=G((#1,#1)); #3=U((#2),(#2));",
        "#1=S(); #3=U(((#1,#1)),(#1,#1));",
        "InstanceInlined g",
    ],
    ["{a; x : <<INTEGER>><<NUMBER>>;}", "", "#1=A(2);", "#1=A(2.);", ""],
    ["{a; x : <<REAL>><<ARRAY [1:1] OF REAL>>;}", "", "#1=A(2.);", "#1=A((2.));", ""],
    [
        "TYPE c = ENUMERATION OF (red); END_TYPE; {a; x : <<c>><<STRING>>;}",
        "",
        "#1=A(.RED.);",
        "#1=A('RED');",
        "ValueReplaced a.x",
    ],
    [
        "<<{gone;}>><<>> {a; x, y : OPTIONAL REAL;}",
        "precious = 'a'\n[[entity]]\nname = 'gone'\ndrop = true",
        "#1=GONE(); #2=A((1.,#1,#2),T(#2));",
        "#2=A((1.,#2),T(#2));",
        "InstanceDropped gone, ValueDropped a.x",
    ],
    [
        "{p;} <<{q SUBTYPE OF (p);}>><<>> {a; x : OPTIONAL LIST [2:?] OF p;}",
        "",
        "#1=P(); #2=Q(); #3=A((#1,#2));",
        "#1=P(); #3=A($);",
        "!InstanceDropped q, !ValueDropped a.x, ValueDropped a.x",
    ],
    [
        "TYPE row = LIST OF REAL; END_TYPE; TYPE word = STRING; END_TYPE; TYPE m = SELECT (row, word); END_TYPE;
         {a; x : <<LIST OF REAL>><<m>>; y : <<STRING>><<m>>; z : OPTIONAL <<BOOLEAN>><<m>>;}",
        "",
        "#1=A((1.),'w',.T.);",
        "#1=A(ROW((1.)),WORD('w'),$);",
        "!ValueDropped a.z",
    ],
    [
        "{a; x : REAL;} <<>><<{b SUBTYPE OF (a);}>>",
        "[[entity]]\nname = 'a'\nwhen = '1 / x > 0'\nbecomes = 'b'",
        "#1=A(0.);",
        "#1=A(0.);",
        "!NotEvaluated a",
    ],
    [
        "<<>><<{p; n : REAL;}>> {a; <<>><<own : p;>>}",
        "[[entity]]\nname = 'a'\nset.own = { new = 'p' }",
        "#1=A();",
        "#1=A(#2); #2=P($);",
        "ValueMissing p.n, DefaultFilled a.own, InstanceCreated p",
    ],
    ["MEASURES {a; x : m;}", "", "#1=A(ODD(#1));", "#1=A(ODD(#1));", ""],
    [
        "{a; x : <<a>><<LIST [2:2] OF a>>; y : LIST [<<1>><<2>>:?] OF a;}",
        "",
        "#1=A(#1,(#1));",
        "#1=A((#1),(#1));",
        "ValueMissing a.x, ValueMissing a.y",
    ],
    [
        "{a; <<x : REAL; y : SET OF a;>><<y : LIST OF a; z : OPTIONAL REAL; x : NUMBER;>>}",
        "",
        "#5=A(1.,(#5));",
        "#5=A((#5),$,1.);",
        "",
    ],
    [
        "{a; <<x : INTEGER;>><<>>} {b SUBTYPE OF (a); <<>><<x : REAL;>>}",
        "",
        "#1=B(1); #2=A(2);",
        "#1=B(1.); #2=A();",
        "!ValueDropped a.x",
    ],
    [
        "{a; x : <<LIST OF LIST OF a>><<LIST OF SET OF a>>;}",
        "",
        "#1=A(((#1,#1),(#1)));",
        "#1=A(((#1),(#1)));",
        "ValueDropped a.x",
    ],
    [
        "{a; x : <<a>><<LIST OF a>>; y : <<LIST OF REAL>><<REAL>>;}",
        "",
        "#1=A(#1,(1.,2.));",
        "#1=A((#1),1.);",
        "!ValueDropped a.y",
    ],
    [
        "{a; x : OPTIONAL SET [<<0>><<1>>:?] OF a;}",
        "",
        "#1=A(());",
        "#1=A($);",
        "ValueReplaced a.x",
    ],
    [
        "{a; x : STRING<<>><<(2)>>;}",
        "",
        "#1=A('abc'); #2=A('ab');",
        "#1=A('ab'); #2=A('ab');",
        "ValueReplaced a.x",
    ],
    [
        "{a; x : <<LOGICAL>><<BOOLEAN>>;}",
        "",
        "#1=A(.U.); #2=A(.T.);",
        "#1=A($); #2=A(.T.);",
        "!ValueDropped a.x, ValueMissing a.x",
    ],
    ["{a; <<x>><<y>> : REAL;}", "", "#1=A(1.);", "#1=A($);", "!ValueDropped a.x, ValueMissing a.y"],
    [
        "{a; <<x>><<y>> : REAL;}",
        "[[entity]]\nname = 'a'\nset.y = 'x'",
        "#1=A(1.);",
        "#1=A(1.);",
        "",
    ],
    [
        "{a; <<x : REAL;>><<>>}",
        "[[entity]]\nname = 'a'\ndrop_values = 'x'",
        "#1=A(1.); #2=A($);",
        "#1=A(); #2=A();",
        "ValueDropped a.x",
    ],
    [
        "{a; x : <<OPTIONAL>><<>> REAL;}",
        "[[entity]]\nname = 'a'\ndefault.x = '0'",
        "#1=A($); #2=A(2.);",
        "#1=A(0.); #2=A(2.);",
        "DefaultFilled a.x",
    ],
    [
        "{a; x : OPTIONAL REAL;}",
        "[[entity]]\nname = 'a'\nset.x = 'twice(x)'",
        "#1=A(1.); #2=A(9.);",
        "#1=A(2.); #2=A($);",
        "ValueDropped a.x, ValueComputed a.x",
    ],
    [
        "{a; x : OPTIONAL REAL;}",
        "[[entity]]\nname = 'a'\nset.x = '1 / x'",
        "#1=A(0.);",
        "#1=A($);",
        "!NotEvaluated a.x, ValueDropped a.x",
    ],
    [
        "{a; x : REAL;} {b SUBTYPE OF (a); <<>><<DERIVE SELF\\a.x : REAL := 1;>>}",
        "",
        "#1=B(2.);",
        "#1=B(*);",
        "ValueDropped b.x",
    ],
    [
        "{a; x : REAL;} {b SUBTYPE OF (a); <<DERIVE SELF\\a.x : REAL := 1;>><<>>}",
        "",
        "#1=B(*);",
        "#1=B(1.);",
        "",
    ],
    [
        "{<<a>><<b>>;} {u; x : <<a>><<b>>;}",
        "[[entity]]\nname = 'a'\nbecomes = 'b'",
        "#1=A(); #2=U(#1);",
        "#1=B(); #2=U(#1);",
        "InstanceReplaced a",
    ],
    [
        "{a; x : REAL;} <<>><<{b SUBTYPE OF (a);}>>",
        "[[entity]]\nname = 'a'\nwhen = 'x > 1'\nbecomes = 'b'",
        "#1=A(1.); #2=A(2.);",
        "#1=A(1.); #2=B(2.);",
        "InstanceReplaced a",
    ],
    [
        "{a;} {k SUBTYPE OF (a);} <<{b SUBTYPE OF (a);}>><<>>",
        "[[entity]]\nname = 'a'\nbecomes = 'a'",
        "#1=B(); #2=K();",
        "#1=A(); #2=K();",
        "InstanceReplaced b",
    ],
    [
        "{a;} <<{b SUBTYPE OF (a);}>><<>> {u; x : a;} {v; y : SET OF u;}",
        "",
        "#1=B(); #2=U(#1); #3=V((#2));",
        "#3=V(());",
        "!InstanceDropped b, !InstanceDropped u, ValueDropped v.y",
    ],
    [
        "{a;} {b SUBTYPE OF (a);} {u; x : <<a>><<b>>;} {v; y : SET [1:?] OF u;}",
        "precious = 'a'",
        "#1=A(); #2=U(#1); #3=V((#2));",
        "#1=A();",
        "InstanceDropped u, InstanceDropped v",
    ],
    [
        "<<{a;}>><<>>",
        "precious = 'a'\n[[entity]]\nname = 'a'\ndrop = true",
        "#1=A();",
        "",
        "!InstanceDropped a",
    ],
    [
        "<<{d; n, m : INTEGER;}>><<>> {u; x : <<d>><<INTEGER>>;}",
        "[[entity]]\nname = 'd'\ninline = 'n + 1'",
        "#1=D(1,0); #2=U(#1); #3=D(5,0);",
        "#2=U(2);",
        "InstanceDropped d, ValueDropped d.m, InstanceInlined d",
    ],
    [
        "{s;} <<{g; all : SET OF s;}>><<>> {u; x : SET OF <<g>><<s>>;}",
        "[[entity]]\nname = 'g'\ninline = 'all'",
        "#1=S(); #2=G((#1)); #3=G((#1)); #4=U((#2,#3));",
        "#1=S(); #4=U((#1));",
        "ValueDropped u.x, InstanceInlined g",
    ],
    [
        "<<>><<{p; name : STRING; amount : REAL;}>> {a; <<x, y : OPTIONAL REAL;>><<all : SET OF p;>>}",
        "[[entity]]\nname = 'a'\nset.all = { new = 'p', each = 'x y', set = { name = \"'{}'\", amount = '{}' } }",
        "#4=A($,2.);",
        "#4=A((#5)); #5=P('y',2.);",
        "ValueComputed a.all, InstanceCreated p",
    ],
    [
        COLOURS,
        "",
        "#1=A(.PINK.,$); #2=A(.RED.,$);",
        "#1=A($,$); #2=A(.RED.,$);",
        "!ValueDropped a.x",
    ],
    [
        COLOURS,
        "[[item]]\ntype = 'c'\nname = 'pink'\nbecomes = 'other'\nnamed_in = 'note'",
        "#1=A(.PINK.,$); #2=A(.PINK.,'n');",
        "#1=A(.OTHER.,'PINK'); #2=A(.OTHER.,'n');",
        "ValueReplaced a.x, ValueComputed a.note",
    ],
    [
        COLOURS,
        "[[item]]\ntype = '*'\nname = '*'\ndrop = true",
        "#1=A(.PINK.,$);",
        "#1=A($,$);",
        "ValueDropped a.x",
    ],
    [
        "MEASURES {a; x : <<len>><<m>>; y : m;}",
        "types.cnt = 'len'",
        "#1=A(1.,CNT(2.)); #2=A(1.,CNT(2.5));",
        "#1=A(LEN(1.),CNT(2)); #2=A(LEN(1.),LEN(2.5));",
        "ValueReplaced a.y",
    ],
    [
        "MEASURES {a; x : <<m>><<len>>; y : <<REAL>><<m>>;}",
        "define.v = { type = 'len', value = '{}' }\n[[entity]]\nname = 'a'\nset.y = { use = 'v', of = 'y' }",
        "#1=A(LEN(1.),2.);",
        "#1=A(1.,LEN(2.));",
        "ValueComputed a.y",
    ],
    [
        "{a; <<>><<n : OPTIONAL REAL;>> x : REAL;} {b SUBTYPE OF (a);} {c SUBTYPE OF (a);}",
        "",
        "#1=(A(1.)B()C()); #2=A('odd'); #3=ODD(#1,#9);",
        "#1=(A($,1.)B()C()); #2=A($,'odd'); #3=ODD(#1,#9);",
        "",
    ],
];

#[test]
fn each_kind_of_change_is_carried_over_and_reported() {
    let functions = "functions = 'FUNCTION twice(x : REAL) : REAL; IF x > 5 THEN RETURN (?); END_IF; RETURN (2 * x); END_FUNCTION;'\n";
    for [both, mapping, before, after, entries] in CASES {
        let Migrated { model, report, .. } =
            run(&both.replace("MEASURES", MEASURES), &format!("{functions}{mapping}"), before);
        let found: Vec<String> = report
            .entries
            .iter()
            .map(|it| {
                format!("{}{:?} {}", if it.is_loss { "!" } else { "" }, it.effect, it.subject)
            })
            .collect();
        assert_eq!(
            (records(&model).as_str(), found.join(", ").as_str(), report.has_loss()),
            (*after, *entries, entries.contains('!')),
            "{both}"
        );
    }
}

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
    let (text, json) =
        (report.to_string(), serde_json::from_str::<serde_json::Value>(&report.to_json()).unwrap());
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
        Mapping::from_text("m", "version = 2\nnew = 1")
            .unwrap_err()
            .to_string()
            .contains("version 2")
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
        &Mapping::from_text("m", include_str!("stored/mapping-1.toml")).unwrap(),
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
    let (before, after) = (vec!["1."; 300].join(","), vec!["1"; 300].join(","));
    let migrated = run("{a; x : LIST OF <<REAL>><<INTEGER>>;}", "", &format!("#1=A(({before}));"));
    assert_eq!(records(&migrated.model), format!("#1=A(({after}));"));
}

#[test]
fn a_mapping_is_for_the_schemas_that_it_names() {
    let [old, new] = schemas("{a;}");
    let mapping = Mapping::from_text("m.toml", "version = 1\nfrom = 'v1'\nto = 'v2'").unwrap();
    assert!(mapping.is_for(&old, &new) && !mapping.is_for(&new, &old));
    assert!(format!("{:?}", migration(&[old, new], "").unwrap()).contains("v2"));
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
