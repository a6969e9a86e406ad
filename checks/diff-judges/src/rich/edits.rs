//! Random edits of the lines of a generated schema. An edit may give a schema that does not load.

use fastrand::Rng;

use super::subject::Part::{self, *};
use super::subject::{Line, supertype};

/// Edits that replace one occurrence of a text in one line of the schema. Each row has the edit's
/// name, the part of the schema that the line must be in, the old text and the new text. In the new
/// text, `e#` stands for a random entity.
const REPLACEMENTS: &[(&str, Part, &str, &str)] = &[
    ("reorder items", Type, "red, green, blue, grey", "grey, blue, red, green"),
    ("add item", Type, "green,", "green, teal,"),
    ("remove item", Type, ", grey", ""),
    ("widen type", Type, "= INTEGER", "= NUMBER"),
    ("widen type", Type, "= REAL", "= NUMBER"),
    ("narrow type", Type, "= STRING", "= STRING(2)"),
    ("change type rule", Type, "SELF > 0", "SELF > 1"),
    ("change type rule", Type, "SELF > 0", "SELF > -2"),
    ("add type rule", Type, "INTEGER;", "INTEGER; WHERE small : SELF < 3;"),
    ("add member", Type, "tag, e0", "tag, e0, e2"),
    ("remove member", Type, "cnt, ", ""),
    (
        "nest member",
        Type,
        "e0);",
        "nested); END_TYPE; TYPE nested = SELECT (e0); WHERE lone : SIZEOF(SELF.a1) < 2;",
    ),
    ("add select", Type, "TYPE tag", "TYPE extra = SELECT (e#, cnt); END_TYPE; TYPE tag"),
    ("add entity", Type, "TYPE tag", "ENTITY extra SUBTYPE OF (e#); END_ENTITY; TYPE tag"),
    (
        "add global rule",
        Type,
        "TYPE tag",
        "RULE few FOR (e0); WHERE few : SIZEOF(e0) < 3; END_RULE; TYPE tag",
    ),
    ("make optional", Explicit, ": ", ": OPTIONAL "),
    ("make required", Explicit, "OPTIONAL ", ""),
    ("add attribute", Explicit, ";", "; extra : OPTIONAL INTEGER;"),
    ("change aggregate", Explicit, "SET", "BAG"),
    ("change aggregate", Explicit, "SET", "LIST"),
    ("change aggregate", Explicit, "LIST", "BAG"),
    ("change aggregate", Explicit, "BAG", "SET"),
    ("change aggregate", Explicit, "ARRAY [0:2]", "LIST"),
    ("shift array", Explicit, "[0:2]", "[1:3]"),
    ("widen bounds", Explicit, "[0:30]", "[0:40]"),
    ("narrow bounds", Explicit, "SET OF", "SET [1:?] OF"),
    ("retype", Explicit, "INTEGER", "cnt"),
    ("retype", Explicit, "cnt", "INTEGER"),
    ("retype", Explicit, "REAL", "len"),
    ("retype", Explicit, "len", "REAL"),
    ("retype", Explicit, "e1", "e0"),
    ("retype", Explicit, "e0", "e1"),
    ("retype", Explicit, "e0", "pick"),
    ("retype derived", Derived, ": LIST", ": SET"),
    ("retype derived", Derived, ": BAG", ": SET"),
    ("retype derived", Derived, ": SET", ": BAG"),
    ("retype derived", Derived, ": ARRAY [0:2]", ": ARRAY [1:3]"),
    ("retype derived", Derived, ": INTEGER", ": cnt"),
    ("change derivation", Derived, " + ", " - "),
    ("change derivation", Derived, "TRUE", "FALSE"),
    ("change inverse", Inverse, "OF e0", "OF e1"),
    ("change inverse", Inverse, "SET", "BAG"),
    ("change inverse", Inverse, "[0:?]", "[1:?]"),
    ("change inverse", Inverse, "[0:1]", "[0:?]"),
    ("add supertype", Head, "e2;", "e2 SUBTYPE OF (e#);"),
    ("remove supertype", Head, " SUBTYPE OF (e0)", ""),
    (
        "insert supertype",
        Head,
        "ENTITY e1 SUBTYPE OF (e0)",
        "ENTITY extra SUBTYPE OF (e0); END_ENTITY; ENTITY e1 SUBTYPE OF (extra)",
    ),
    ("make abstract", Head, "e0;", "e0 ABSTRACT;"),
    (
        "constrain subtypes",
        Type,
        "TYPE tag",
        "SUBTYPE_CONSTRAINT c FOR e0; TOTAL_OVER (e1); END_SUBTYPE_CONSTRAINT; TYPE tag",
    ),
    ("change rule", Rule, " < ", " <= "),
    ("change rule", Rule, " >= ", " > "),
    ("change rule", Rule, " AND ", " OR "),
    ("change rule", Rule, "'a'", "'A'"),
    ("change function", Algorithm, " + ", " - "),
    ("change function", Algorithm, "most + 30", "most + 2"),
    ("change function", Algorithm, ": SET", ": BAG"),
    ("change function", Algorithm, ":= 1 TO", ":= 2 TO"),
];

/// Applies one random edit and returns its name. Returns `None` if there is nothing to apply it to.
pub fn edit(lines: &mut Vec<Line>, random: &mut Rng) -> Option<&'static str> {
    match random.u8(..24) {
        0 => rename(lines, random, Explicit, true).map(|()| "rename attribute"),
        1 | 2 => {
            rename(lines, random, Explicit, false).map(|()| "rename attribute but not its roles")
        }
        3 => rename(lines, random, Derived, true).map(|()| "rename derived attribute"),
        4 => move_line(lines, random, Explicit).map(|()| "move attribute"),
        5 => move_line(lines, random, Rule).map(|()| "move rule"),
        6 => {
            let part = random.choice([Explicit, Derived, Inverse, Rule])?;
            lines.remove(any_line(lines, random, |it| it.part == part)?);
            Some("remove line")
        }
        7 => {
            let first =
                any_line(lines, random, Line::is_stored).filter(|it| lines[it + 1].is_stored())?;
            lines.swap(first, first + 1);
            Some("reorder attributes")
        }
        _ => {
            let &(name, part, from, to) = random.choice(REPLACEMENTS)?;
            let index = any_line(lines, random, |it| it.part == part && it.text.contains(from))?;
            let text = &mut lines[index].text;
            let (start, _) = random.choice(text.match_indices(from).collect::<Vec<_>>())?;
            text.replace_range(
                start..start + from.len(),
                &to.replace("e#", &format!("e{}", random.u8(..6))),
            );
            Some(name)
        }
    }
}

fn any_line(lines: &[Line], random: &mut Rng, is_wanted: impl Fn(&Line) -> bool) -> Option<usize> {
    random.choice((0..lines.len()).filter(|&it| is_wanted(&lines[it])).collect::<Vec<_>>())
}

/// Renames a random attribute throughout the schema.
///
/// Rules can also name an attribute inside an upper-case string, as in `'RANDOM.E0.A1' IN
/// ROLESOF(x)`. Such strings are updated only if `in_roles` is true.
fn rename(lines: &mut [Line], random: &mut Rng, part: Part, in_roles: bool) -> Option<()> {
    let old = lines[any_line(lines, random, |it| it.part == part)?].name().to_owned();
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let renamed = |piece: &str| {
        let word = piece.trim_end_matches(|c| !is_in_word(c));
        match word == old || in_roles && word == old.to_uppercase() {
            true => format!("{word}_{}", piece),
            false => piece.to_owned(),
        }
    };
    for line in lines {
        line.text = line.text.split_inclusive(|c| !is_in_word(c)).map(renamed).collect();
    }
    Some(())
}

/// Moves the first attribute or rule of a random entity up to its supertype, where it becomes the
/// last one of its kind. Inherited attributes come first in a record, so a moved attribute keeps
/// its position in the entity's records.
fn move_line(lines: &mut Vec<Line>, random: &mut Rng, part: Part) -> Option<()> {
    let entity = format!("e{}", random.u8(..6));
    let parent = supertype(lines, &entity)?.to_owned();
    let is_movable = |it: &Line| it.part == part && !it.text.starts_with("UNIQUE");
    let line = lines.remove(lines.iter().position(|it| is_movable(it) && it.entity == entity)?);
    let last = lines.iter().rposition(|it| is_movable(it) && it.entity == parent)?;
    lines.insert(last + 1, Line { entity: parent, ..line });
    Some(())
}
