//! Tests of `ifc_elements.rs`, `take_off.rs` and `new_house.rs`. They are in a file of their own,
//! because the programs must stay short enough to be read at a glance.

#[allow(dead_code)]
mod ifc_elements;
#[allow(dead_code)]
mod take_off;

use express_ifc::{Model, UnitsExt, Value};

/// Returns what `ifc_elements` prints for the first element of the cottage, which is its wall, after
/// `old` in the file has been replaced by `new`.
fn wall_line(old: &str, new: &str) -> String {
    let model = Model::parse(include_str!("models/cottage.ifc").replace(old, new)).unwrap();
    ifc_elements::describe(&[model.find(20).unwrap()], &model.units()).unwrap()
}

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

#[test]
fn no_line_break_in_a_text_ends_the_line_of_an_element() {
    let line = wall_line("F90", r"a\X\0A\X\85\X2\20282029\X0\b");
    assert!(line.contains(r#""FireRating":"a\n\u0085\u2028\u2029b""#), "{line}");
}

#[test]
fn a_faulty_layer_does_not_hide_the_other_materials() {
    let line = wall_line("IFCMATERIALLAYER(#39", "IFCMATERIALLAYER(#999");
    assert!(line.contains(r#""materials":["Wood fibre"]"#), "{line}");
}
