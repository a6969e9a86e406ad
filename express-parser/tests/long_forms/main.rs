//! Tests of the long form, which is a modular schema written as one schema without imports.

mod contents;
mod names;
mod remarks;
mod strings;
mod warnings;

use express_parser::{Loader, LongForm};

/// Returns a loader for a schema `top` and a schema `lib` with these bodies, each on one line.
fn loader(top: &str, lib: &str) -> Loader {
    let text = format!("SCHEMA top; {top}\nEND_SCHEMA; SCHEMA lib; {lib}\nEND_SCHEMA;");
    Loader::new().text("modules.exp", &text)
}

fn flatten(top: &str, lib: &str) -> LongForm {
    loader(top, lib).flatten(None).unwrap()
}

/// Asserts that the long form contains each of `parts`, whatever its white space.
#[track_caller]
fn assert_has(long_form: &LongForm, parts: &[&str]) {
    let squeezed = |text: &str| text.split_whitespace().collect::<String>();
    for part in parts {
        assert!(
            squeezed(&long_form.text).contains(&squeezed(part)),
            "no {part} in\n{}",
            long_form.text
        );
    }
}

/// Asserts that the long form has one warning for each of `parts`, in order, which contains that part.
#[track_caller]
fn assert_warnings(long_form: &LongForm, parts: &[&str]) {
    let found: Vec<String> = long_form
        .warnings
        .iter()
        .map(|it| format!("{}; {}", it.message(), it.help().unwrap()))
        .collect();
    let is_expected =
        found.len() == parts.len() && found.iter().zip(parts).all(|(it, part)| it.contains(part));
    assert!(is_expected, "{found:#?} for\n{}", long_form.text);
}

/// Returns the names of the entities and types in the long form, in order and separated by spaces.
fn types_in(long_form: &LongForm) -> String {
    let schema = Loader::new().text("long.exp", &long_form.text).load().unwrap();
    let names =
        schema.types.iter().map(|it| &*it.name).chain(schema.entities.iter().map(|it| &*it.name));
    names.collect::<Vec<_>>().join(" ")
}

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
    expect_test::expect_file!["whole.txt"].assert_eq(&text);
    let again = Loader::new().text("whole.exp", &text).strict(true);
    assert_eq!(again.long_form(None).unwrap(), text);
}

#[test]
fn the_name_of_a_long_form_must_be_an_identifier() {
    assert!(loader("", "").long_form(Some("ap_2")).unwrap().starts_with("SCHEMA ap_2;"));
    for name in ["", "9lives", "two words", "entity", "x; END_SCHEMA; SCHEMA y"] {
        let error = Loader::new().text("modules.exp", MODULES).long_form(Some(name)).unwrap_err();
        assert!(error.to_string().contains("cannot be the name of a schema"), "{error}");
    }
}
