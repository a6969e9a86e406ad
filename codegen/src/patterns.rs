//! Matches the patterns that a builder takes, such as `surface`, `surface+` and `b_spline_c*`,
//! against a schema.

use express_parser::schema::*;
use express_parser::tools::{fits_pattern, suggestion};

/// Returns the entities and types that match `pattern`. `*` matches any run of characters, and a
/// final `+` adds the subtypes of each matching entity.
pub(crate) fn named_by(schema: &Schema, pattern: &str) -> Vec<Named> {
    let stem = pattern.strip_suffix('+');
    let is_named = |named: Named| {
        let own = schema.name_of(named);
        [own, schema.origin_of(named).visible_name(own)]
            .iter()
            .any(|name| fits_pattern(stem.unwrap_or(pattern), name))
    };
    let is_wanted = |&named: &Named| match named {
        Named::Entity(id) if stem.is_some() => {
            schema[id].lineage.iter().any(|&it| is_named(Named::Entity(it)))
        }
        _ => is_named(named),
    };
    EntityId::all(schema)
        .map(Named::Entity)
        .chain(TypeId::all(schema).map(Named::Type))
        .filter(is_wanted)
        .collect()
}

/// Returns the message for a pattern that matches nothing. `action` is the verb that follows "cannot"
/// in the message, such as `keep`.
pub(crate) fn no_match_message(schema: &Schema, action: &str, pattern: &str) -> String {
    let names =
        schema.entities.iter().map(|it| &it.name).chain(schema.types.iter().map(|it| &it.name));
    let similar = suggestion(pattern.trim_end_matches('+'), names.map(String::as_str));
    format!("cannot {action} `{pattern}`: {} has no such entity or type{similar}", schema.name)
}

/// Returns the entity or type that is declared with exactly this name.
pub(crate) fn declaration_named(schema: &Schema, name: &str) -> Option<Named> {
    let entities = EntityId::all(schema).map(Named::Entity);
    entities.chain(TypeId::all(schema).map(Named::Type)).find(|&it| schema.name_of(it) == name)
}
