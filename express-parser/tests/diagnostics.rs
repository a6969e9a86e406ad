//! Diagnostics in full. `UPDATE_EXPECT=1 cargo test` rewrites the snapshot.

use express_parser::Loader;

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
    let told = |declarations: &&str| match Loader::new()
        .text("s.exp", &format!("SCHEMA s;\n{declarations}\nEND_SCHEMA;"))
        .load()
    {
        Ok(schema) => {
            schema.warnings.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n\n")
        }
        Err(error) => error.to_string(),
    };
    let all: Vec<String> = FAULTS.iter().map(told).collect();
    assert!(all.iter().all(|it| it.contains("s.exp:")), "{all:#?}");
    expect_test::expect_file!["diagnostics.txt"].assert_eq(&(all.join("\n\n----\n") + "\n"));
}
