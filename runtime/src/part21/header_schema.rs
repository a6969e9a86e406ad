//! Checks header entries against the header schema of ISO 10303-21 (clause 8.2).

use crate::store::Item;
use crate::store::header::{DESCRIPTION, Entry, Header, NAME, SCHEMA};

/// The type of a value in a header entry. The number in a variant, as in `Text(256)`, is the
/// greatest length of a string in characters.
#[derive(Clone, Copy)]
enum Kind {
    Text(usize),
    OptionalText,
    Texts(usize),
    OptionalTexts,
    Table,
}

use Kind::*;

const ANY: usize = usize::MAX;
const LINE: Kind = Text(256);

/// The header entries that the standard defines, each with its attributes. The first three are
/// required, once each and in this order.
const ENTITIES: [(&str, &[(&str, Kind)]); 7] = [
    (DESCRIPTION, &[("description", Texts(256)), ("implementation_level", LINE)]),
    (
        NAME,
        &[
            ("name", LINE),
            ("time_stamp", LINE),
            ("author", Texts(256)),
            ("organization", Texts(256)),
            ("preprocessor_version", LINE),
            ("originating_system", LINE),
            ("authorization", LINE),
        ],
    ),
    (SCHEMA, &[("schema_identifiers", Texts(1024))]),
    (
        "FILE_POPULATION",
        &[
            ("governing_schema", Text(1024)),
            ("determination_method", Text(ANY)),
            ("governed_sections", OptionalTexts),
        ],
    ),
    ("SECTION_LANGUAGE", &[("section", OptionalText), ("default_language", Text(ANY))]),
    ("SECTION_CONTEXT", &[("section", OptionalText), ("context_identifiers", Texts(ANY))]),
    ("SCHEMA_POPULATION", &[("external_file_identifications", Table)]),
];

/// Returns a message for each mistake in the header entry that consists of `keyword` and `values`.
/// `earlier` holds the preceding entries, and is used to detect an entry that is repeated or out of
/// order.
pub(super) fn faults(earlier: &Header, keyword: &str, values: &[Item]) -> Vec<String> {
    let rank = |keyword: &str| ENTITIES.iter().position(|(name, _)| *name == keyword);
    let Some(own) = rank(keyword) else {
        let unknown = format!(
            "{keyword} is not an entity of the header; a user-defined entry must begin with `!`"
        );
        return Vec::from_iter((!keyword.starts_with('!')).then_some(unknown));
    };
    let attributes = ENTITIES[own].1;
    let mut faults = Vec::new();
    let is_later = |entry: &&Entry| matches!(entry, Entry::Read(name, _) if rank(name).is_some_and(|it| it >= own));
    if let Some(Entry::Read(other, _)) = earlier.entries.iter().find(is_later).filter(|_| own < 3) {
        faults.push(match other == keyword {
            true => format!("{keyword} is given twice; the first is used"),
            false => format!("{keyword} must come before {other}"),
        });
    }
    if values.len() != attributes.len() {
        faults.push(format!("{keyword} takes {} values, not {}", attributes.len(), values.len()));
    }
    let mismatches = attributes
        .iter()
        .zip(values)
        .filter_map(|((name, kind), value)| Some(format!("{name} {}", fault(*kind, value)?)));
    let mut mismatches: Vec<String> = mismatches.collect();
    if let (SCHEMA, [Item::List(names)]) = (keyword, values)
        && names.iter().enumerate().take(100).any(|(at, name)| names[..at].contains(name))
    {
        mismatches.push("schema_identifiers has a name twice".to_owned());
    }
    faults.extend(
        (!mismatches.is_empty()).then(|| format!("in {keyword}, {}", mismatches.join("; "))),
    );
    faults
}

/// Checks that `value` has the type `kind`. Returns `None` if it does, and otherwise a phrase for
/// an error message, such as "should be a string".
fn fault(kind: Kind, value: &Item) -> Option<String> {
    let within = |kind, items: &[Item]| {
        items.iter().find_map(|it| fault(kind, it)).map(|it| format!("has an element that {it}"))
    };
    match (kind, value) {
        (OptionalText | OptionalTexts, Item::Null) | (OptionalText, Item::Text(_)) => None,
        (_, Item::Null) => Some("is `$`, but is required".to_owned()),
        (Text(most), Item::Text(text)) => {
            (text.chars().count() > most).then(|| format!("is longer than {most} characters"))
        }
        (Text(_) | OptionalText, _) => Some("should be a string".to_owned()),
        (_, Item::List(items)) if items.is_empty() => Some("is an empty list".to_owned()),
        (Texts(most), Item::List(items)) => within(Text(most), items),
        (OptionalTexts, Item::List(items)) => within(Text(ANY), items),
        (Table, Item::List(rows)) if rows.iter().all(|it| matches!(it, Item::List(_))) => None,
        _ => Some("should be a list of strings".to_owned()),
    }
}
