//! A short notation for a schema in two versions, which several test files use.
#![allow(dead_code, reason = "each test file uses only some of these functions")]

use express_diff::Outline;
use express_diff::diff::{Diff, diff};
use express_diff::tools::{Both, Side};

pub fn outline_of(text: &str) -> Outline {
    let schema = express_parser::Loader::new().text("s.exp", text).load();
    Outline::of(&schema.unwrap_or_else(|error| panic!("{text}\n{error}")))
}

/// Returns one version of a schema body in which `<<old~new>>` marks a difference, `{a; …}` is short
/// for `ENTITY a; … END_ENTITY;`, and `{{` and `}}` are the braces of an interval.
pub fn text(both: &str, side: Side) -> String {
    let choose = |piece: &str| match piece.split_once(">>") {
        Some((choices, rest)) => {
            let (old, new) = choices.split_once('~').unwrap();
            Both { old, new }[side].to_owned() + rest
        }
        None => piece.to_owned(),
    };
    let body: String = both.split("<<").map(choose).collect();
    let body = body.replace("{{", "\u{1}").replace("}}", "\u{2}");
    let body = body.replace('{', "ENTITY ").replace('}', " END_ENTITY;");
    format!("SCHEMA s; {} END_SCHEMA;", body.replace('\u{1}', "{").replace('\u{2}', "}"))
}

pub fn outlines(both: &str) -> Both<Outline> {
    Both::from_fn(|side| outline_of(&text(both, side)))
}

pub fn compare(both: &str) -> Diff {
    let outlines = outlines(both);
    diff(&outlines.old, &outlines.new)
}

/// Returns the outline after writing it as JSON and reading it back.
pub fn stored(outline: &Outline) -> Outline {
    Outline::from_json(&outline.to_json()).unwrap()
}

pub fn breaks_files(diff: &Diff) -> bool {
    diff.changes.iter().any(|it| it.breaks_files && !it.accepted)
}

/// Returns the lines of a `.cases` file other than comments, each split at its first ` : `.
pub fn cases(file: &str) -> impl Iterator<Item = (&str, &str)> {
    let lines = file.lines().filter(|it| !it.is_empty() && !it.starts_with('#'));
    lines.map(|line| line.split_once(" : ").unwrap())
}
