//! Tests that formatting does not change which warnings an `allow(…)` remark turns off.

use express_parser::Loader;

use crate::harness::{formatted, formatted_declarations};

/// Returns the message of each warning that is not turned off.
fn warnings(text: &str) -> Vec<String> {
    let schema = Loader::new().text("s.exp", text).load().unwrap();
    schema.warnings.iter().map(|it| it.message().to_owned()).collect()
}

#[test]
fn the_same_warnings_remain_wherever_the_remark_is() {
    // Each name that starts with `u` is undeclared, and so gets a warning of its own.
    let pieces: Vec<&str> = "SCHEMA s;|ENTITY a;|x : REAL;|WHERE|x > u1;|x >|u2;|END_ENTITY;|\
        FUNCTION f : REAL;|IF u3|THEN|RETURN (u4 +|u5);|END_IF;|\
        RETURN (u6_has_a_name_of_such_a_length_that_the_line_must_be_broken +|\
        u7_has_a_name_of_such_a_length_that_the_line_must_be_broken);|END_FUNCTION;|END_SCHEMA;"
        .split('|')
        .collect();
    for start in 0..pieces.len() {
        for end in start + 1..=pieces.len() {
            let [before, after] = [&pieces[..start], &pieces[end..]].map(|it| it.join("\n"));
            let line = pieces[start..end].join(" ");
            for text in [
                format!("{before}\n{line} -- allow(undeclared-name)\n{after}"),
                format!("{before}\n-- allow(undeclared-name)\n{line}\n{after}"),
                format!("{before}\n(* allow(undeclared-name) *) {line}\n{after}"),
            ] {
                assert_eq!(warnings(&formatted(&text)), warnings(&text), "\n{text}");
            }
        }
    }
}

#[test]
fn a_line_is_kept_together_only_where_the_remark_needs_it() {
    assert_eq!(
        formatted_declarations(
            "entity a;\nx:real;y:real; -- allow(label-clash)\nz:real;w:real; -- Other.\nend_entity;"
        ),
        "ENTITY a;\n  x : REAL; y : REAL; -- allow(label-clash)\n  z : REAL;\n  w : REAL; -- Other.\nEND_ENTITY;"
    );
    assert_eq!(
        formatted_declarations("-- allow(label-clash)\nentity a;x:real;end_entity;"),
        "-- allow(label-clash)\nENTITY a;\n  x : REAL;\nEND_ENTITY;"
    );
}
