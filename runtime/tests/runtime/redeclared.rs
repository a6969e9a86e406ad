//! Tests that a redeclared attribute is written by the type of its first declaration, and read by
//! its narrowest type.

use express_runtime::{AnyValue, Severity};

use crate::{model, records, schema};

const TYPES: &str = "TYPE len = REAL; END_TYPE; TYPE gap = len; END_TYPE; TYPE word = STRING; END_TYPE;
    TYPE row = LIST OF REAL; END_TYPE; TYPE heap = SET OF REAL; END_TYPE; TYPE wide = SELECT (len, word, heap, row); END_TYPE;
    TYPE gaps = SELECT (gap); END_TYPE; TYPE lens = SELECT (len); END_TYPE;";

#[test]
fn a_value_is_set_written_and_read_back() {
    for (first, last, value, written, read) in [
        ("REAL", "INTEGER", AnyValue::from(2), "2.", "2"),
        ("NUMBER", "INTEGER", 2.into(), "2.", "2"),
        ("LIST OF REAL", "LIST OF INTEGER", [1, 2].into(), "(1.,2.)", "[1, 2]"),
        ("wide", "gap", 1.5.into(), "LEN(1.5)", "1.5"),
        ("wide", "gaps", 1.5.into(), "LEN(1.5)", "1.5"),
        ("wide", "lens", 1.5.into(), "LEN(1.5)", "1.5"),
        ("wide", "STRING", "w".into(), "WORD('w')", "w"),
        ("wide", "LIST OF REAL", [0.5].into(), "ROW((0.5))", "[0.5]"),
        ("LIST OF wide", "LIST OF word", ["w"].into(), "(WORD('w'))", "['w']"),
    ] {
        let schema = schema(&format!(
            r"{TYPES} ENTITY a; x : {first}; END_ENTITY; ENTITY b SUBTYPE OF (a); SELF\a.x : {last}; DERIVE y : {last} := x; END_ENTITY;"
        ));
        let mut made = model(&schema, "");
        made.create_named("b", [("x", value)]).unwrap();
        assert_eq!(records(&made), format!("#1=B({written});"), "{last}");
        let again = model(&schema, &records(&made));
        assert_eq!(again.instance(1).unwrap().attribute("y").unwrap().to_string(), read, "{last}");
        assert_eq!(again.validate().findings(), [], "{last}");
    }
}

#[test]
fn a_value_of_the_wider_type_alone_is_an_error() {
    for (first, last, value) in
        [("wide", "gap", "WORD('w')"), ("wide", "gaps", "WORD('w')"), ("REAL", "INTEGER", "2.5")]
    {
        let schema = schema(&format!(
            r"{TYPES} ENTITY a; x : {first}; END_ENTITY; ENTITY b SUBTYPE OF (a); SELF\a.x : {last}; END_ENTITY;"
        ));
        let found =
            model(&schema, &format!("#1=A({value}); #2=B({value});")).validate().into_findings();
        assert_eq!(
            found.iter().map(|it| (it.instance, it.severity)).collect::<Vec<_>>(),
            [(Some(2), Severity::Error)],
            "{last}"
        );
    }
}
