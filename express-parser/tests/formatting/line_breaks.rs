//! Tests how long lines are broken, by formatting each template with a name of every length.

use std::fmt::Write;

use crate::harness::formatted_declarations;

/// Declarations in which `@` stands for a name of growing length.
const TEMPLATES: &[&str] = &[
    "ENTITY e; WHERE w : SIZEOF(QUERY(part <* parts | part.@ > lower_limit)) = 0; END_ENTITY;",
    "ENTITY e; WHERE w : SIZEOF(QUERY(p <* QUERY(q <* @ | q.is_used) | \
     SIZEOF(QUERY(port <* p.ports | port.is_open AND port.@)) > 2)) = 0; END_ENTITY;",
    "ENTITY e; WHERE w : SELF\\@.first_step\\second_entity.second_step[1].last_step > -1; END_ENTITY;",
    "ENTITY e; WHERE w : (@ AND (second_test > 0)) OR (third_test AND @) XOR last; END_ENTITY;",
    "ENTITY e; WHERE w : SIZEOF(['S.FIRST_TYPE', 'S.SECOND_TYPE', '@'] * TYPEOF(it)) = 1; END_ENTITY;",
    "ENTITY e; WHERE w : '@.A_LONG_TYPE_NAME' IN TYPEOF(some_attribute.its_part); END_ENTITY;",
    "ENTITY e; WHERE w : @(NOT (first_operand + second_operand > a_third_operand)); END_ENTITY;",
    "ENTITY e; WHERE w : @ + (* A remark. *) second_operand - -a * b * third_operand / 2 > 0; END_ENTITY;",
    "ENTITY e SUPERTYPE OF (ONEOF (first_subtype, @) ANDOR second_subtype); END_ENTITY;",
    "ENTITY e; INVERSE @ : SET [0:?] OF referring_entity FOR its_attribute; END_ENTITY;",
    "TYPE @ = SELECT (first_member, second_member, third_member); END_TYPE;",
    "PROCEDURE p(first, second : INTEGER; @ : LIST OF REAL); END_PROCEDURE;",
    "PROCEDURE p; @ := first_part(1) || second_part(an_argument, another_argument, \
     a_third_argument, a_fourth_argument); END_PROCEDURE;",
    "PROCEDURE p; @ := a_function(first_argument, second_argument, third_argument, \
     fourth_argument, fifth_argument, sixth_argument); END_PROCEDURE;",
    "PROCEDURE p; REPEAT i := 1 TO @ WHILE is_running UNTIL is_done; END_REPEAT; END_PROCEDURE;",
    "PROCEDURE p; IF a_function(@, last_argument) THEN x.@.last_attribute_name := 0; END_IF; END_PROCEDURE;",
];

/// Returns `template` formatted with names of 1 to 80 letters, with the length of each name.
fn variants(template: &str) -> impl Iterator<Item = (usize, String)> {
    (1..=80)
        .map(|length| (length, formatted_declarations(&template.replace('@', &"z".repeat(length)))))
}

#[test]
fn lines_fit_and_no_fragment_is_left_alone() {
    for (_, text) in TEMPLATES.iter().flat_map(|it| variants(it)) {
        for line in text.lines() {
            let content = line.trim_start().trim_end_matches([')', ']', ';']);
            let is_fragment = ["", "ANDOR", "AND", "OR", "THEN", "="].contains(&content)
                || content.parse::<i32>().is_ok();
            let fits = line.len() <= 100 || line.ends_with("*)");
            assert!(fits && !is_fragment && !line.ends_with(['.', '\\']), "\n{text}");
        }
    }
}

#[test]
fn each_layout_starts_at_its_recorded_length() {
    let mut snapshot = String::new();
    for template in TEMPLATES {
        let mut previous = String::new();
        for (length, text) in variants(template) {
            let layout = text.replace('z', "");
            if layout != previous {
                writeln!(snapshot, "-- From a name of length {length}:\n{text}").unwrap();
            }
            previous = layout;
        }
        snapshot.push('\n');
    }
    expect_test::expect_file!["line_breaks.txt"].assert_eq(&snapshot);
}

#[test]
fn a_long_string_moves_left_only_if_it_then_fits() {
    let indent_of_string = |length: usize| {
        let string = "z".repeat(length - 2);
        let text =
            formatted_declarations(&format!("ENTITY e; WHERE w : x = '{string}'; END_ENTITY;"));
        text.lines().find_map(|it| it.find('\''))
    };
    assert_eq!([93, 94, 99, 100, 101].map(indent_of_string), [6, 5, 0, 0, 6].map(Some));
}
