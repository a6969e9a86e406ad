//! Tests which changes count as a loss in each version of the mapping format.

use express_migrate::{Effect, Mapping, Migrated, Migration, Report};

use crate::{COLOURS, model, records, schemas};

const MEASURES: &str =
    "TYPE mm = REAL; END_TYPE; TYPE m = REAL; END_TYPE; TYPE bore = mm; END_TYPE;
    TYPE size = SELECT (mm, m); END_TYPE;";

fn mapping(version: u32, text: &str) -> Mapping {
    Mapping::from_text("m.toml", &format!("version = {version}\n{text}")).unwrap()
}

fn run(both: &str, mapping: &Mapping, records: &str) -> Migrated {
    let [old, new] = schemas(&both.replace("MEASURES", MEASURES));
    Migration::new(&old, &new, mapping).unwrap().run(&model(&old, records)).unwrap()
}

fn losses(report: &Report) -> String {
    let losses = report.entries.iter().filter(|it| it.is_loss);
    losses.map(|it| it.subject.as_str()).collect::<Vec<_>>().join(" ")
}

/// Each case has the schemas, a mapping, the old records, the subjects of the losses in version 3,
/// and the lines that say why the change is harmless. None of the changes is a loss in version 2.
const CHANGES: &[[&str; 5]] = &[
    [
        "{a; <<x : REAL;>><<>>}",
        "[[entity]]\nname = 'a'\ndrop_values = 'x'",
        "#1=A(1.);",
        "a.x",
        "harmless.x = 'why'",
    ],
    [
        "{a; x : REAL;}",
        "[[entity]]\nname = 'a'\nset.x = '2 * x'",
        "#1=A(1.);",
        "a.x",
        "harmless.x = 'why'",
    ],
    [
        "{a; x : REAL;}",
        "[[entity]]\nname = 'a'\nset.x = '0.0'",
        "#1=A(1.);",
        "a.x",
        "harmless.x = 'why'",
    ],
    [
        "{a; x : STRING<<>><<(2)>>;}",
        "[[entity]]\nname = 'a'",
        "#1=A('abc');",
        "a.x",
        "harmless.x = 'why'",
    ],
    [
        "{a; x : <<BAG>><<SET>> OF a;}",
        "[[entity]]\nname = 'a'",
        "#1=A((#1,#1));",
        "a.x",
        "harmless.x = 'why'",
    ],
    [
        "{a; x : <<LIST>><<SET>> OF REAL;}",
        "[[entity]]\nname = 'a'",
        "#1=A((2.,1.));",
        "a.x",
        "harmless.x = 'why'",
    ],
    [
        "{a; x : REAL;} {b SUBTYPE OF (a); <<>><<DERIVE SELF\\a.x : REAL := 1;>>}",
        "[[entity]]\nname = 'b'",
        "#1=B(2.);",
        "b.x",
        "harmless.x = 'why'",
    ],
    [
        "MEASURES {a; x : <<mm>><<m>>;}",
        "",
        "#1=A(900.);",
        "a.x",
        "[[conversion]]\nfrom = 'mm'\nto = 'm'\nharmless = 'why'",
    ],
    [
        "MEASURES {a; x : <<size>><<m>>;}",
        "",
        "#1=A(MM(900.));",
        "a.x",
        "[[conversion]]\nfrom = 'mm'\nto = 'm'\nharmless = 'why'",
    ],
    [
        "MEASURES {a; x : size;}",
        "retype.mm = 'm'",
        "#1=A(MM(900.));",
        "a.x",
        "[[conversion]]\nfrom = 'mm'\nto = 'm'\nharmless = 'why'",
    ],
    [
        "MEASURES {a; x : <<size>><<REAL>>;}",
        "[[entity]]\nname = 'a'",
        "#1=A(MM(900.));",
        "a.x",
        "harmless.x = 'why'",
    ],
    [
        "{<<a>><<b>>;}",
        "[[entity]]\nname = 'a'\nbecomes = 'b'",
        "#1=A();",
        "a",
        "harmless.SELF = 'why'",
    ],
    [
        "<<{a;}>><<>> {u; x : SET OF <<a>><<u>>;}",
        "[[entity]]\nname = 'a'\ndrop = true",
        "#1=A(); #2=U((#1));",
        "a u.x",
        "harmless.SELF = 'why'",
    ],
    [
        "<<{d; n, m : REAL;}>><<>> {u; x : <<d>><<REAL>>;}",
        "[[entity]]\nname = 'd'\ninline = 'n'",
        "#1=D(1.,2.); #2=U(#1);",
        "d.m d",
        "harmless.'SELF m' = 'why'",
    ],
    [
        COLOURS,
        "[[item]]\ntype = 'c'\nname = 'pink'\nbecomes = 'other'",
        "#1=A(.PINK.,$);",
        "a.x",
        "harmless = 'why'",
    ],
    [
        COLOURS,
        "[[item]]\ntype = 'c'\nname = 'pink'\ndrop = true",
        "#1=A(.PINK.,$);",
        "a.x",
        "harmless = 'why'",
    ],
];

#[test]
fn each_change_is_a_loss_until_the_mapping_gives_a_reason() {
    for [both, text, before, subjects, reason] in CHANGES {
        let trusted = run(both, &mapping(2, text), before);
        let strict = run(both, &mapping(3, text), before);
        let excused = run(both, &mapping(3, &format!("{text}\n{reason}")), before);
        assert_eq!(
            [&trusted, &strict, &excused].map(|it| losses(&it.report)),
            ["", subjects, ""],
            "{both} {text}"
        );
        assert_eq!(records(&strict.model), records(&trusted.model));
        assert!(excused.report.to_string().contains("\n    harmless: why\n"), "{}", excused.report);
        assert!(excused.report.to_json().contains(r#""harmless":"why""#));
    }
}

#[test]
fn a_value_that_provably_stays_the_same_needs_no_reason() {
    for [both, text, before, after] in [
        [
            "{a; <<x>><<y>> : REAL;}",
            "[[entity]]\nname = 'a'\nset.y = 'x'",
            "#1=A(1.);",
            "#1=A(1.);",
        ],
        [
            "MEASURES {a; x : <<bore>><<mm>>; y : <<bore>><<size>>;}",
            "",
            "#1=A(1.,2.);",
            "#1=A(1.,MM(2.));",
        ],
        [
            "{a; x : <<SET>><<LIST>> OF REAL; y : <<LIST>><<SET>> OF REAL;}",
            "",
            "#1=A((1.,2.),(3.));",
            "#1=A((1.,2.),(3.));",
        ],
        ["{a; <<x : SET OF a; y : OPTIONAL REAL;>><<>>}", "", "#1=A((),$);", "#1=A();"],
        [
            "{a; <<x : REAL;>><<>>} <<>><<{p; host : a; n : REAL;}>>",
            "[[entity]]\nname = 'a'\nalso = [{ new = 'p', set = { host = 'SELF', n = 'x' } }]",
            "#1=A(1.);",
            "#1=A(); #2=P(#1,1.);",
        ],
        [
            "{a; x : LIST OF <<REAL>><<p>>;} <<>><<{p; n : REAL;}>>",
            "[[entity]]\nname = 'a'\nset.x = { new = 'p', per_element = 'x', set.n = 'x' }",
            "#1=A((1.,2.));",
            "#1=A((#2,#3)); #2=P(1.); #3=P(2.);",
        ],
        [
            "{a; x : LIST OF p;} {p;}",
            "[[entity]]\nname = 'a'\nset.x = ['x', { new = 'p' }]",
            "#1=P(); #2=A((#1,#1));",
            "#1=P(); #2=A((#1,#1,#3)); #3=P();",
        ],
    ] {
        let migrated = run(both, &mapping(3, text), before);
        assert_eq!(
            (records(&migrated.model).as_str(), losses(&migrated.report).as_str()),
            (after, "")
        );
    }
}

#[test]
fn a_reason_covers_only_the_change_that_it_is_about() {
    for [both, text, before, subjects] in [
        // The condition is FALSE for #1, and UNKNOWN for #2.
        [
            "{a; <<x : REAL;>><<>> y : OPTIONAL REAL;}",
            "[[entity]]\nname = 'a'\nharmless.x = { because = 'why', when = '{} = y' }",
            "#1=A(1.,2.); #2=A(1.,$);",
            "a.x",
        ],
        // Nothing was computed.
        [
            "{a; x : OPTIONAL LIST OF REAL;}",
            "[[entity]]\nname = 'a'\nset.x = 'x[2]'\nharmless.x = 'why'",
            "#1=A((1.));",
            "a.x",
        ],
        // The result does not fit.
        [
            "{a; x : OPTIONAL INTEGER;}",
            "[[entity]]\nname = 'a'\nset.x = 'x / 2'\nharmless.x = 'why'",
            "#1=A(1);",
            "a.x a.x",
        ],
        // The instance that would hold the value is not created.
        [
            "{a; <<x : REAL;>><<>>} <<>><<{p; n : REAL;}>>",
            "[[entity]]\nname = 'a'\nalso = [{ new = 'p', when = 'x > 1', set.n = 'x' }]",
            "#1=A(1.);",
            "a.x",
        ],
        // The reason is for the entity, and not for the attribute.
        [
            "{<<a; x : REAL;>><<b;>>}",
            "[[entity]]\nname = 'a'\nbecomes = 'b'\nharmless.SELF = 'why'",
            "#1=A(1.);",
            "a.x",
        ],
        // The reason is for another table's decision.
        [
            "<<{a; x : REAL;}>><<{b; x : REAL;}>>",
            "[[entity]]\nname = 'a'\nwhen = 'x > 0'\ndrop = true\n[[entity]]\nname = 'a'\nbecomes = 'b'\nharmless.SELF = 'why'",
            "#1=A(1.);",
            "a",
        ],
        // The referrer is dropped with the instance.
        [
            "<<{a;}>><<>> {u; x : <<a>><<u>>;}",
            "[[entity]]\nname = 'a'\ndrop = true\nharmless.SELF = 'why'",
            "#1=A(); #2=U(#1);",
            "u",
        ],
        // The inlined value is `?`.
        [
            "<<{d; n : OPTIONAL REAL;}>><<>> {u; x : OPTIONAL <<d>><<REAL>>;}",
            "[[entity]]\nname = 'd'\ninline = 'n'\nharmless.SELF = 'why'",
            "#1=D($); #2=U(#1);",
            "u.x d",
        ],
        // The inlined value has another type than the attribute.
        [
            "MEASURES <<{d; n : REAL;}>><<TYPE km = REAL; END_TYPE;>> {u; x : <<d>><<m>>;}",
            "[[entity]]\nname = 'd'\ninline = { type = 'km', value = 'n' }\nharmless.SELF = 'why'",
            "#1=D(1.); #2=U(#1);",
            "u.x",
        ],
        // No attribute is free to keep the item's name.
        [
            COLOURS,
            "[[item]]\ntype = 'c'\nname = 'pink'\nbecomes = 'other'\nnamed_in = 'note'\nharmless = 'why'",
            "#1=A(.PINK.,'taken');",
            "a.x",
        ],
    ] {
        assert_eq!(losses(&run(both, &mapping(3, text), before).report), subjects, "{text}");
    }
}

#[test]
fn no_mapping_is_as_strict_as_version_3() {
    let migrated = run("{a; x : STRING<<>><<(2)>>;}", &Mapping::default(), "#1=A('abc');");
    assert_eq!(losses(&migrated.report), "a.x");
}

#[test]
fn stored_mappings_keep_their_meaning_also_before_a_mapping_of_version_3() {
    let both = "TYPE medium = ENUMERATION OF (<<brine>><<other>>); END_TYPE; TYPE count = <<REAL>><<INTEGER>>; END_TYPE;
        TYPE ratio = REAL; END_TYPE; TYPE amount = SELECT (count, ratio); END_TYPE;
        {<<pipe; radius, slope : REAL; colour : STRING>><<tube; bore : REAL>>; holds : medium; n : amount;
        label : STRING<<>><<(9)>>;} <<{tag;}>><<>> {hanger; x : <<tag>><<hanger>>;}";
    let [second, third] =
        [include_str!("../stored/mapping-2.toml"), include_str!("../stored/mapping-3.toml")]
            .map(|it| Mapping::from_text("stored.toml", it).unwrap());
    for mapping in [second.clone(), second.before(mapping(3, "")), third] {
        let migrate = |slope| {
            run(
                both,
                &mapping,
                &format!(
                    "#1=PIPE(1.,{slope},'red',.BRINE.,COUNT(2.5),'a'); #2=TAG(); #3=HANGER(#2);"
                ),
            )
        };
        let level = migrate("0.");
        assert_eq!(records(&level.model), "#1=TUBE(2.,.OTHER.,RATIO(2.5),'a');");
        assert_eq!([losses(&level.report), losses(&migrate("0.1").report)], ["", "pipe.slope"]);
    }
}

#[test]
fn a_definition_takes_values_and_can_be_shared_within_an_instance() {
    let text = "define.part = { new = 'p', set.n = { use = 'amount' } }
        define.own = { use = 'part', with.amount = 'x' }
        [[entity]]
        name = 'a'
        set.y = { use = 'own', once_per_instance = true }
        set.z = { use = 'own', once_per_instance = true }";
    let migrated = run(
        "{a; x : REAL; <<>><<y, z : p;>>} {p; n : REAL;}",
        &mapping(3, text),
        "#1=A(1.); #2=A(2.);",
    );
    assert_eq!(records(&migrated.model), "#1=A(1.,#3,#3); #3=P(1.); #2=A(2.,#4,#4); #4=P(2.);");
}

#[test]
fn only_the_last_step_warns() {
    let [old, new] = schemas("{a; x : REAL;}");
    let warning =
        |text| mapping(3, &format!("[[entity]]\nname = 'a'\nwhen = 'x > 1'\nwarn = '{text}'"));
    let there = Migration::new(&old, &new, &warning("first")).unwrap();
    let chain = there.then(Migration::new(&new, &old, &warning("last")).unwrap()).unwrap();
    let report = chain.run(&model(&old, "#1=A(1.); #2=A(2.);")).unwrap().report;
    let [entry] = &report.entries[..] else { panic!("{report}") };
    assert_eq!(
        (entry.effect, entry.reason.as_str(), entry.instances[0].0),
        (Effect::Warning, "last", 2)
    );
    assert!(!report.has_loss());
}

#[test]
fn a_faulty_reason_or_an_exploding_definition_is_refused() {
    let [old, new] = schemas("{a; x : LIST OF REAL;}");
    let chain = |count: usize, definition: &str| {
        let all = (1..=count).map(|n| {
            format!("define.d{n} = {}\n", definition.replace("PREVIOUS", &format!("'d{}'", n - 1)))
        });
        let all: String = all.collect();
        format!(
            "define.d0 = '{{}}'\n{all}[[entity]]\nname = 'a'\nset.x = {{ use = 'd{count}', of = '1' }}"
        )
    };
    let harmless = |text| format!("[[entity]]\nname = 'a'\nharmless.{text}");
    for (version, text, words) in [
        (2, chain(30, "[{ use = PREVIOUS }, { use = PREVIOUS }]"), "limit of 10000 values"),
        (2, chain(40, "{ use = PREVIOUS, of = '{} + {}' }"), "limit of 1000000 bytes"),
        (2, chain(100, "{ use = PREVIOUS }"), "limit of 64 levels"),
        (2, harmless("x = 'why'"), "needs `version = 3`"),
        (3, harmless("x = ' '"), "must say why"),
        (3, harmless("y = 'why'"), "no explicit attribute `y`"),
        (3, harmless("x = { because = 'why', when = 'x' }"), "harmless.x, when is not a condition"),
    ] {
        let error = Migration::new(&old, &new, &mapping(version, &text)).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}
