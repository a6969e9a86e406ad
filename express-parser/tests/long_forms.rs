//! Tests of the long form, which is a modular schema written as one schema without imports.

use express_parser::Loader;

const MODULES: &str = "SCHEMA top;
USE FROM shapes (shape, disc AS washer, square, holder, item, colour);
TYPE more_items = SELECT BASED_ON item WITH (washer); END_TYPE;
TYPE paint = ENUMERATION BASED_ON colour WITH (blue); END_TYPE;
ENTITY label; END_ENTITY;
END_SCHEMA;

SCHEMA shapes;
CONSTANT least : REAL := 0.0; END_CONSTANT;
TYPE label = STRING; END_TYPE;
TYPE colour = EXTENSIBLE ENUMERATION OF (red); END_TYPE;
TYPE item = EXTENSIBLE SELECT (square, ball); END_TYPE;
-- Anything with an outline.
ENTITY shape SUPERTYPE OF (ONEOF (round, square, ball) ANDOR (square AND ball));
  name : label; -- For people.
END_ENTITY;
ENTITY round SUBTYPE OF (shape); END_ENTITY;
ENTITY disc SUBTYPE OF (round); radius : REAL; WHERE w : radius > least; END_ENTITY;
ENTITY square SUBTYPE OF (shape); END_ENTITY;
ENTITY ball SUBTYPE OF (shape); END_ENTITY;
ENTITY holder;
  disc : item;
WHERE
  w : ('SHAPES.' + 'DISC' IN TYPEOF(disc)) OR ('SHAPES.SQUARE' IN TYPEOF(disc));
END_ENTITY;
SUBTYPE_CONSTRAINT no_bare FOR shape; ABSTRACT SUPERTYPE; ONEOF (round, ball); END_SUBTYPE_CONSTRAINT;
RULE few FOR (disc); WHERE w : SIZEOF(disc) < 9; END_RULE;
RULE no_balls FOR (ball); WHERE w : SIZEOF(ball) = 0; END_RULE;
END_SCHEMA;";

#[test]
fn a_long_form_is_pruned_closed_and_renamed_and_keeps_its_remarks() {
    let text = Loader::new().text("modules.exp", MODULES).long_form(Some("whole")).unwrap();
    expect_test::expect_file!["long_form.txt"].assert_eq(&text);
    let again = Loader::new().text("whole.exp", &text).strict(true);
    assert_eq!(again.long_form(None).unwrap(), text);
}

#[test]
fn its_name_must_be_an_identifier() {
    for name in ["", "two words", "entity", "x; END_SCHEMA; SCHEMA y"] {
        let error = Loader::new().text("modules.exp", MODULES).long_form(Some(name)).unwrap_err();
        assert!(error.to_string().contains("cannot be the name of a schema"), "{error}");
    }
}
