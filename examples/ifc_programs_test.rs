//! Tests of `take_off.rs` and `new_house.rs`. They are in a file of their own, because the two
//! programs must stay short enough to be read at a glance.

#[allow(dead_code)]
mod take_off;

use express_ifc::Value;

#[test]
fn the_programs_are_short() {
    assert!(include_str!("take_off.rs").lines().count() <= 40);
    assert!(include_str!("new_house.rs").lines().count() <= 30);
}

#[test]
fn a_cell_is_quoted_and_is_never_a_formula() {
    for text in ["=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", "  =1"] {
        assert_eq!(take_off::cell(Value::Text(text)), format!("\"'{text}\""));
    }
    let list = Value::List(vec![Value::Real(-1.0), Value::Text("=1")]);
    assert_eq!(take_off::cell(list), "\"'-1, =1\"");
    assert_eq!(take_off::cell(Value::Real(-1.5)), "\"-1.5\"");
    assert_eq!(take_off::cell(Value::Text("6\" pipe,\nbent")), "\"6\"\" pipe,\nbent\"");
}
