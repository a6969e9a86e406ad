//! Tests what `Builder::keep` leaves out.

use crate::builder;

#[test]
fn a_filter_leaves_out_what_only_the_rest_needs() {
    let schema = "TYPE unused = REAL; WHERE SELF > 0; END_TYPE; ENTITY kept; name : STRING (width(1)); INVERSE users : SET OF rest FOR on; END_ENTITY;
         ENTITY rest; on : kept; DERIVE d : REAL := idle; END_ENTITY; RULE of_rest FOR (rest); WHERE TRUE; END_RULE;
         FUNCTION width (n : INTEGER) : INTEGER; RETURN (n); END_FUNCTION; FUNCTION idle : REAL; RETURN (1.); END_FUNCTION;";
    let code = builder(schema).keep(["kept"]).compile().unwrap().code();
    let parts =
        ["fn width", "Derive(left_out)", "fn idle", "fn users", "struct Unused", "struct OfRest"];
    assert_eq!(
        parts.map(|it| code.contains(it)),
        [true, true, false, false, false, false],
        "{code}"
    );
}
