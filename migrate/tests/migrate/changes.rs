//! Tests the new records and the report for each kind of change to a schema.

use express_migrate::Migrated;

use crate::{COLOURS, records, run};

const MEASURES: &str = "TYPE len = REAL; END_TYPE; TYPE cnt = <<REAL>><<INTEGER>>; END_TYPE; TYPE m = SELECT (len, cnt); END_TYPE;";

/// Each case has the schemas (see `schemas` for the notation), the mapping, the old records, the
/// new records and the report's entries. `!` marks an entry that is a loss.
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
        "<<>><<{p; n : REAL;}>> {a; <<x, y : REAL;>><<all : LIST OF p;>>}",
        "[[entity]]\nname = 'a'\nset.all = [{ new = 'p', set = { n = '0.5' } }, { new = 'p', each = 'x y', set = { n = '{}' } }]",
        "#1=A(1.,2.);",
        "#1=A((#2,#3,#4)); #2=P(0.5); #3=P(1.); #4=P(2.);",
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
fn an_attribute_that_is_renamed_to_an_inherited_name_keeps_its_own_value() {
    let both = r"{a; x : INTEGER; y : INTEGER;} {b SUBTYPE OF (a); SELF\a.x RENAMED y : INTEGER;}";
    let Migrated { model, report, .. } = run(both, "", "#1=B(1,2);");
    assert_eq!((records(&model).as_str(), report.has_loss()), ("#1=B(1,2);", false));
}
