//! Examples that prove that each listed kind of schema change can break files. Each example, called
//! a witness, consists of a schema change and a file that is valid before the change but invalid
//! after it.

use anyhow::{Context, Result, ensure};
use express_codegen::diff::ChangeKind::{self, *};
use express_codegen::diff::diff;
use express_diff::tools::Side;

use crate::files::{Files, is_valid, load};
use crate::trial::compile;

/// Each row has a kind of change, a schema, and the records of a file that the change breaks. In
/// the schema, `<<x>><<y>>` stands for `x` in the old version and for `y` in the new one. `{a; …}`
/// is short for `ENTITY a; … END_ENTITY;`.
pub const WITNESSES: [(ChangeKind, &str, &str); 35] = [
    (SchemaRenamed, "{a;}", "#1=A();"),
    (EntityRemoved, "<<{a;}>><<>> {b;}", "#1=A();"),
    (SupertypeChanged, "{a;} {b <<SUBTYPE OF (a)>><<>>;} {c; x : a;}", "#1=B(); #2=C(#1);"),
    (EntityMadeAbstract, "{a <<>><<ABSTRACT>>;}", "#1=A();"),
    (
        SubtypeConstraintChanged,
        "{a <<>><<SUPERTYPE OF (ONEOF (b, c))>>;} {b SUBTYPE OF (a);} {c SUBTYPE OF (a);}",
        "#1=(A() B() C());",
    ),
    (AttributeAdded, "{a; <<>><<x : OPTIONAL REAL;>>}", "#1=A();"),
    (AttributeRemoved, "{a; <<x : REAL;>><<>>}", "#1=A(1.);"),
    (AttributeMoved, "{a; <<x : REAL;>><<>>} {b SUBTYPE OF (a); <<>><<x : REAL;>>}", "#1=A(1.);"),
    (
        AttributesReordered,
        "{a; <<x : REAL; y : STRING;>><<y : STRING; x : REAL;>>}",
        "#1=A(1.,'');",
    ),
    (AttributeMadeRequired, "{a; x : <<OPTIONAL>><<>> REAL;}", "#1=A($);"),
    (
        AttributeMadeDerived,
        "{a; x : REAL;} {b SUBTYPE OF (a); <<>><<DERIVE SELF\\a.x : REAL := 1;>>}",
        "#1=B(2.);",
    ),
    (
        AttributeMadeExplicit,
        "{a; x : REAL;} {b SUBTYPE OF (a); <<DERIVE SELF\\a.x : REAL := 1;>><<>>}",
        "#1=B(*);",
    ),
    (AttributeTypeChanged, "{a; x : STRING(<<3>><<2>>);}", "#1=A('abc');"),
    (AggregateKindChanged, "{a; x : <<LIST>><<SET>> OF REAL;}", "#1=A((1.,1.));"),
    (AggregateBoundsChanged, "{a; x : SET [<<1>><<2>>:?] OF REAL;}", "#1=A((1.));"),
    (DerivedChanged, "{a; DERIVE x : REAL := <<1>><<2>>; WHERE x < 2;}", "#1=A();"),
    (InverseAdded, "{a; x : OPTIONAL a; <<>><<INVERSE i : a FOR x;>>}", "#1=A($);"),
    (
        InverseChanged,
        "{a; x : a; INVERSE i : SET [0:<<2>><<1>>] OF a FOR x;}",
        "#1=A(#1); #2=A(#1);",
    ),
    (UniqueAdded, "{a; x : REAL; <<>><<UNIQUE u : x;>>}", "#1=A(1.); #2=A(1.);"),
    (UniqueChanged, "{a; x, y : REAL; UNIQUE u : x<<, y>><<>>;}", "#1=A(1.,1.); #2=A(1.,2.);"),
    (RuleAdded, "{a; x : REAL; <<>><<WHERE w : x > 1;>>}", "#1=A(1.);"),
    (
        RuleMoved,
        "{a; x : REAL; <<>><<WHERE w : x > 1;>>} {b SUBTYPE OF (a); <<WHERE w : x > 1;>><<>>}",
        "#1=A(1.);",
    ),
    (RuleChanged, "{a; x : REAL; WHERE w : x < <<2>><<1>>;}", "#1=A(1.);"),
    (
        TypeRemoved,
        "<<TYPE t = REAL; END_TYPE;>><<>> TYPE s = SELECT (<<t,>><<>> a); END_TYPE; {a; x : s;}",
        "#1=A(T(1.));",
    ),
    (TypeChanged, "TYPE t = <<REAL>><<INTEGER>>; END_TYPE; {a; x : t;}", "#1=A(1.5);"),
    (
        EnumerationItemRemoved,
        "TYPE t = ENUMERATION OF (p<<, q>><<>>); END_TYPE; {a; x : t;}",
        "#1=A(.Q.);",
    ),
    (
        SelectMemberRemoved,
        "TYPE s = SELECT (<<a,>><<>> b); END_TYPE; {a; x : s;} {b;}",
        "#1=A(#1);",
    ),
    (
        FunctionChanged,
        "{a; x : REAL; WHERE x < f;} FUNCTION f : REAL; RETURN (<<2>><<1>>); END_FUNCTION;",
        "#1=A(1.);",
    ),
    (
        ConstantChanged,
        "CONSTANT c : REAL := <<2>><<1>>; END_CONSTANT; {a; x : REAL; WHERE x < c;}",
        "#1=A(1.);",
    ),
    (
        EnumerationReordered,
        "TYPE t = ENUMERATION OF (<<p, q>><<q, p>>); END_TYPE; {a; x : t; WHERE x < t.q;}",
        "#1=A(.P.);",
    ),
    (
        AttributeRenamed,
        "{a; <<x>><<y>> : a; WHERE SIZEOF(USEDIN(SELF, 'S.A.X')) = 1;}",
        "#1=A(#1);",
    ),
    (
        SelectMemberAdded,
        "TYPE t = SELECT (b<<>><<, a>>); END_TYPE; {a; WHERE NOT ('S.T' IN TYPEOF(SELF));} {b;}",
        "#1=A();",
    ),
    (RuleAffected, "{a; x : STRING; WHERE x = '<<S.a>><<S.A>>';}", "#1=A('S.a');"),
    (GlobalRuleAdded, "{a;} <<>><<RULE r FOR (a); WHERE SIZEOF(a) > 1; END_RULE;>>", "#1=A();"),
    (
        GlobalRuleChanged,
        "{a;} RULE r FOR (a); LOCAL n : INTEGER := <<1>><<2>>; END_LOCAL; WHERE SIZEOF(a) = n; END_RULE;",
        "#1=A();",
    ),
];

/// Returns the EXPRESS text of the old or the new version of an example schema. `fixture` describes
/// both versions, in the notation that is explained on `WITNESSES`.
fn version(kind: ChangeKind, fixture: &str, side: Side) -> String {
    let mut pieces = fixture.split("<<");
    let mut body = pieces.next().unwrap_or_default().to_owned();
    for (position, (choice, rest)) in pieces.filter_map(|it| it.split_once(">>")).enumerate() {
        let owner = if position % 2 == 0 { Side::Old } else { Side::New };
        body.extend([if owner == side { choice } else { "" }, rest]);
    }
    let name = if kind == SchemaRenamed { format!("{side:?}") } else { String::new() };
    format!(
        "SCHEMA s{name}; {} END_SCHEMA;",
        body.replace('{', "ENTITY ").replace('}', " END_ENTITY;")
    )
}

pub fn check() -> Result<()> {
    for (kind, fixture, records) in WITNESSES {
        let [old, new] = [Side::Old, Side::New].map(|it| version(kind, fixture, it));
        let changes = diff(&compile(&old)?.outline(), &compile(&new)?.outline()).changes;
        ensure!(
            changes.iter().any(|it| it.kind == kind && it.breaks_files),
            "{kind:?} is not reported: {changes:?}"
        );
        let files = Files::of(&load(&old)?, records)
            .with_context(|| format!("the file of {kind:?} was never valid"))?;
        ensure!(!is_valid(&files.part21, &load(&new)?), "the file of {kind:?} is still valid");
    }
    Ok(())
}

#[test]
fn each_kind_that_can_break_files_does_break_one() {
    check().unwrap();
}
