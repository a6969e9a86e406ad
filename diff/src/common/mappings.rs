//! Assigns a user's mapping file to a pair of neighbouring versions, and checks its names.

use express_parser::schema::{ConstantId, EntityId, Schema, Underlying};
use express_parser::tools::suggestion;
use express_parser::{Source, ToolError as Error};

use crate::diff::decisions::{Decisions, EntityRule, ItemRule, Step};
use crate::names::same;

/// The keys at the top of a mapping file. `express-migrate` defines the format.
const FILE_KEYS: &str =
    "version from to precious functions define entity item types retype conversion header";

/// The keys of each kind of table that a mapping file can repeat, such as `[[entity]]`.
const TABLE_KEYS: [(&str, &str); 3] = [
    (
        "entity",
        "name when becomes inline inline_as drop drop_values lose lose_values split also set default harmless keeps_meaning warn",
    ),
    ("item", "type name becomes drop named_in always harmless"),
    ("conversion", "from to harmless"),
];

/// Reads the mapping file `source`, and adds it to one of `mappings`. Element `i` of `mappings`
/// leads from `schemas[i]` to `schemas[i + 1]`. The new file wins over those that are there already.
///
/// This fails if the file has an unknown key, or names an entity, a type, an attribute or an item that
/// does not exist. A misspelt change of unit would otherwise go unnoticed. Names inside expressions
/// are not checked.
pub fn add_mapping(
    mappings: &mut [Decisions],
    schemas: &[&Schema],
    source: &Source,
) -> Result<(), Error> {
    let file = source.name();
    let steps = Decisions::new().then(file, source.text())?.steps;
    if let Some(problem) = source.text().parse().ok().as_ref().and_then(unknown_key) {
        return Err(Error::Invalid(format!("{file}: {problem}")));
    }
    for step in steps {
        let is = |name: &Option<String>, schema: &Schema| {
            name.as_ref().is_none_or(|it| same(it, &schema.name))
        };
        let fits = |&it: &usize| is(&step.from, schemas[it]) && is(&step.to, schemas[it + 1]);
        let [position] = (0..schemas.len() - 1).filter(fits).collect::<Vec<_>>()[..] else {
            let names: Vec<&str> = schemas.iter().map(|it| it.name.as_str()).collect();
            return Err(Error::Invalid(format!(
                "{file}: the keys `from` and `to` must name two neighbouring versions among {}",
                names.join(", ")
            )));
        };
        if let Some(problem) = unknown_name(&step, schemas[position], schemas[position + 1]) {
            return Err(Error::Invalid(format!("{file}: {problem}")));
        }
        mappings[position].steps.insert(0, step);
    }
    Ok(())
}

/// Describes the first key of the mapping `file` that the format does not have.
fn unknown_key(file: &toml::Table) -> Option<String> {
    let unknown_in = |table: &toml::Table, place: &str, known: &str| {
        table.keys().find_map(|it| missing(place, "key", it, &Vec::from_iter(known.split(' '))))
    };
    unknown_in(file, "a mapping", FILE_KEYS).or_else(|| {
        TABLE_KEYS.iter().find_map(|(kind, known)| {
            let mut tables = file.get(*kind)?.as_array()?.iter().filter_map(toml::Value::as_table);
            tables.find_map(|it| unknown_in(it, &format!("the table `[[{kind}]]`"), known))
        })
    })
}

/// Describes the first name in the mapping that the schemas do not have.
fn unknown_name(step: &Step, old: &Schema, new: &Schema) -> Option<String> {
    let mut pairs = step.types.iter().chain(&step.retype);
    let in_pairs = pairs.find_map(|(from, to)| {
        from.split_whitespace().find_map(|it| no_type(old, it)).or_else(|| no_type(new, to))
    });
    let mut conversions = step.conversion.iter();
    in_pairs
        .or_else(|| {
            conversions.find_map(|it| {
                it.from
                    .listed()
                    .find_map(|it| no_type(old, it))
                    .or_else(|| it.to.listed().find_map(|it| no_type(new, it)))
            })
        })
        .or_else(|| step.entity.iter().find_map(|it| unknown_in_entity_table(it, old, new)))
        .or_else(|| step.item.iter().find_map(|it| unknown_in_item_table(it, old, new)))
}

/// Returns a message if `name` is not among `known`, the names of one `kind` in `place`.
fn missing(place: &str, kind: &str, name: &str, known: &[&str]) -> Option<String> {
    // The names of EXPRESS ignore letter case, but the keys of TOML do not.
    let is_known = known.iter().any(|it| *it == name || kind != "key" && same(it, name));
    (!is_known).then(|| {
        format!("{place} has no {kind} `{name}`{}", suggestion(name, known.iter().copied()))
    })
}

fn no_type(schema: &Schema, name: &str) -> Option<String> {
    let known: Vec<&str> = schema.types.iter().map(|it| it.origin.visible_name(&it.name)).collect();
    missing(&schema.name, "type", name, &known)
}

fn no_entity(schema: &Schema, name: &str) -> Option<String> {
    let known: Vec<&str> =
        schema.entities.iter().map(|it| it.origin.visible_name(&it.name)).collect();
    missing(&schema.name, "entity", name, &known)
}

fn items_of(schema: &Schema) -> Vec<&str> {
    let lists = schema.types.iter().filter_map(|it| {
        if let Underlying::Enumeration(items) = &it.underlying { Some(items) } else { None }
    });
    lists.flatten().map(String::as_str).collect()
}

/// Returns the names of the attributes that the entities called `names`, or their subtypes, have. If
/// `schema` has none of these entities, returns the names of all its attributes.
fn attributes_of<'a>(schema: &'a Schema, names: &[&str]) -> Vec<&'a str> {
    let named: Vec<EntityId> = names.iter().filter_map(|it| schema.entity_named(it)).collect();
    let family = EntityId::all(schema)
        .filter(|&it| named.is_empty() || named.iter().any(|&top| schema.is_a(it, top)));
    let declared = family.flat_map(|it| &schema[it].lineage).flat_map(|&it| &schema[it].attributes);
    declared.map(|&it| schema[it].name.as_str()).collect()
}

fn unknown_in_entity_table(table: &EntityRule, old: &Schema, new: &Schema) -> Option<String> {
    let names: Vec<&str> = table.name.listed().collect();
    if table.name.is_empty() {
        return Some("an `[[entity]]` table has no `name`".to_owned());
    }
    let successors = table.becomes.as_ref().map_or(names.clone(), |it| vec![it]);
    let place =
        |schema: &Schema, names: &[&str]| format!("in {}, `{}`", schema.name, names.join(" "));
    let (sources, targets) = (attributes_of(old, &names), attributes_of(new, &successors));
    // In `set.x = "word"`, the word must name an old attribute, unless it is a constant or an item.
    let is_word = |text: &&str| {
        text.starts_with(char::is_alphabetic)
            && text.chars().all(|it| it.is_alphanumeric() || it == '_')
    };
    let mut constants = items_of(old);
    constants.extend(["SELF", "TRUE", "FALSE", "UNKNOWN", "PI", "CONST_E"]);
    constants.extend(ConstantId::all(old).map(|it| old[it].name.as_str()));
    let copied = table.set.values().filter_map(|it| Some(it.as_str()?.trim())).filter(is_word);
    let copied = copied.filter(|word| !constants.iter().any(|it| same(it, word)));
    let mut read = [&table.drop_values, &table.lose_values, &table.keeps_meaning]
        .into_iter()
        .flat_map(|it| it.listed())
        .chain(copied);
    (names.iter().find_map(|it| no_entity(old, it)))
        .or_else(|| no_entity(new, table.becomes.as_ref()?))
        .or_else(|| read.find_map(|it| missing(&place(old, &names), "attribute", it, &sources)))
        .or_else(|| {
            table
                .set
                .keys()
                .find_map(|it| missing(&place(new, &successors), "attribute", it, &targets))
        })
}

fn unknown_in_item_table(table: &ItemRule, old: &Schema, new: &Schema) -> Option<String> {
    (table.types.listed().find_map(|it| no_type(old, it)))
        .or_else(|| {
            table.name.listed().find_map(|it| missing(&old.name, "item", it, &items_of(old)))
        })
        .or_else(|| {
            // A table may offer several items, of which an enumeration needs to have only one.
            let problems = table
                .becomes
                .split_whitespace()
                .map(|it| missing(&new.name, "item", it, &items_of(new)));
            problems.collect::<Option<Vec<_>>>()?.pop()
        })
}
