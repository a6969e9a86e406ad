//! Tests the text and the location of diagnostics. `UPDATE_EXPECT=1 cargo test` rewrites the
//! snapshot `diagnostics.txt`.

use express_parser::{Diagnostic, Loader};

/// Schema bodies with mistakes, in the order of their messages in `diagnostics.txt`.
const FAULTS: &[&str] = &[
    "ENTITY a; x : REAL END_ENTITY;",
    "ENTITY a; x : STRING; WHERE w : x = 'open; END_ENTITY;",
    "(* open\nENTITY a; END_ENTITY;",
    "ENTITY pipe; x : pype; END_ENTITY;\nENTITY pipe; END_ENTITY;",
    "ENTITY a SUBTYPE OF (b); END_ENTITY;\nENTITY b SUBTYPE OF (a); END_ENTITY;",
    "TYPE a = b; END_TYPE; TYPE b = a; END_TYPE;",
    "ENTITY a; x, x : REAL; INVERSE i : SET OF a FOR y; UNIQUE u : z; END_ENTITY;",
    "ENTITY a; x : REAL; END_ENTITY; ENTITY b; SELF\\a.x : INTEGER; END_ENTITY;",
    "ENTITY a SUPERTYPE OF (ONEOF (b)); x : LIST [3:1] OF REAL; END_ENTITY; ENTITY b; END_ENTITY;",
    "USE FROM elsewhere;",
    "ENTITY a; bore : REAL;\nWHERE\n  w1 : boar > 0;\n  w2 : bore = 'wide';\n  w3 : bore.x > SIZEOF(bore, 1);\nEND_ENTITY;",
    "ENTITY pipe; next : pipe;\nWHERE\n  w1 : 'S.PYPE' IN TYPEOF(SELF);\n  w2 : SIZEOF(USEDIN(SELF, 'S.PIPE.NEST')) = 0;\nEND_ENTITY;",
    "FUNCTION f(n : INTEGER) : INTEGER;\nLOCAL r : ARRAY [1:n] OF INTEGER; END_LOCAL;\nr := [7 : 0];\nESCAPE;\nRETURN (f());\nEND_FUNCTION;",
    "ENTITY a;\n\tx : REAL\ny : REAL; END_ENTITY;",
    "ENTITY a; x : ; END_ENTITY;",
    "ENTITY a; x : REAL; WHERE x > ; END_ENTITY;",
    "ENTITY a; x : REAL; WHERE x\n 1; END_ENTITY;",
    "ENTITY a; x\nREAL; END_ENTITY;",
    "ENTITY select; END_ENTITY;",
    "ENTITY a; x : REAL; WHERE x > 1 THEN; END_ENTITY;",
    "TYPE a = LST OF REAL; END_TYPE;",
    "TYPE a = LISt [1:2] OFF REAL; END_TYPE;",
    "1",
    "FUNCTION f : REAL; 1",
    "ENTITY a; x : REAL; SELF\\a.x : REAL; END_ENTITY;",
];

#[test]
fn each_has_its_place_and_cause() {
    let report = |declarations: &&str| match Loader::new()
        .text("s.exp", &format!("SCHEMA s;\n{declarations}\nEND_SCHEMA;"))
        .load()
    {
        Ok(schema) => {
            schema.warnings.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n\n")
        }
        Err(error) => error.to_string(),
    };
    let all: Vec<String> = FAULTS.iter().map(report).collect();
    assert!(all.iter().all(|it| it.contains("s.exp:")), "{all:#?}");
    expect_test::expect_file!["diagnostics.txt"].assert_eq(&(all.join("\n\n----\n") + "\n"));
}

fn diagnostics(loader: Loader) -> Vec<Diagnostic> {
    loader.load().map_or_else(|error| error.diagnostics().to_vec(), |schema| schema.warnings)
}

#[test]
fn a_common_mistake_gets_one_error_with_a_hint() {
    let other = "END_SCHEMA; SCHEMA parts; ENTITY bolt; END_ENTITY; ENTITY nut; END_ENTITY;";
    for (body, wanted) in [
        ("ENTITY a; x : REAL; ENTITY b; END_ENTITY;", "END_ENTITY"),
        ("ENTITY a; x : REAL; WHERE w : x > 0; UNIQUE u : x; END_ENTITY;", "before"),
        ("ENTITY a; x : REAL; WHERE w : x != 0; END_ENTITY;", "`<>`"),
        ("// A remark.\n", "`--`"),
        ("ENTITY a; x : SET [1:*] OF REAL; END_ENTITY;", "`?`"),
        ("ENTITY a SUBTIPE OF (b); END_ENTITY;", "`SUBTYPE`"),
        (&format!("USE FROM parts (bolt); ENTITY a; x : nut; END_ENTITY; {other}"), "`parts`"),
        (&format!("USE FROM prats; ENTITY a; x : nut; y : bolt; END_ENTITY; {other}"), "`parts`"),
    ] {
        let found =
            diagnostics(Loader::new().text("s.exp", &format!("SCHEMA s; {body} END_SCHEMA;")));
        let [only] = &found[..] else { panic!("{body}: {found:#?}") };
        let said = format!("{} {}", only.message(), only.help().unwrap_or_default());
        assert!(said.contains(wanted), "{body}: {said}");
    }
}

#[test]
fn a_span_has_its_closing_parenthesis() {
    let text = "SCHEMA s; ENTITY a; x : REAL; WHERE w : 2 * (x + 1); END_ENTITY; END_SCHEMA;";
    let found = diagnostics(Loader::new().text("s.exp", text));
    assert_eq!(found[0].end(), Some((1, text.find("); END").unwrap() + 2)));
}
