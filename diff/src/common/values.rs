//! Reads the values in a mapping file, such as `"2 * radius"` in `set.bore = "2 * radius"`.

use express_parser::code::ExprKind;
use express_parser::schema::AttributeKind;
use toml::Value;

use super::versions::Version;
use crate::diff::successors::words;
use crate::names::same;

/// If `value` is only a name, returns that name. `"SELF.name"`, `"SELF\\crane.name"`, `["name"]` and
/// `{ type = "label", value = "name" }` all count.
fn copied_name(value: &Value) -> Option<&str> {
    let text = match value {
        Value::Array(all) if all.len() == 1 => return copied_name(&all[0]),
        Value::Table(table) if table.contains_key("type") => {
            return copied_name(table.get("value")?);
        }
        _ => value.as_str()?.trim(),
    };
    let is_word =
        |it: &str| !it.is_empty() && it.chars().all(|it| it.is_alphanumeric() || it == '_');
    let name = match text.split_once('.') {
        Some((base, name)) => {
            let (instance, entity) = base.split_once('\\').unwrap_or((base, base));
            (same(instance, "SELF") && is_word(entity)).then_some(name)?
        }
        None => text,
    };
    is_word(name).then_some(name)
}

/// Whether `value` is just the old attribute `name`.
pub(super) fn is_copy_of(value: &Value, name: &str) -> bool {
    copied_name(value).is_some_and(|it| same(it, name))
}

/// Whether `value` contains the word `name`, outside of strings.
pub(super) fn mentions(value: &Value, name: &str) -> bool {
    words(value).into_iter().any(|it| same(it, name))
}

/// Whether `value` mentions `SELF`, and is not a plain copy of an attribute such as `SELF.name`.
pub(super) fn uses_instance(value: &Value) -> bool {
    mentions(value, "SELF") && copied_name(value).is_none_or(|it| same(it, "SELF"))
}

/// Whether `value` may read attributes that it does not name, through `SELF` or through a definition in
/// `[define]`.
pub(super) fn reads_indirectly(value: &Value) -> bool {
    match value {
        Value::Array(all) => all.iter().any(reads_indirectly),
        Value::Table(table) => table.contains_key("use") || table.values().any(reads_indirectly),
        _ => uses_instance(value),
    }
}

/// Returns `values`, all values inside them, and the definitions of `version` that they use. Conditions
/// and the names of entities and types are left out.
pub(super) fn expanded<'a>(
    version: &Version<'a>,
    values: impl IntoIterator<Item = &'a Value>,
) -> Vec<&'a Value> {
    let mut pending = Vec::from_iter(values);
    let mut used = Vec::new();
    let mut all = Vec::new();
    while let Some(value) = pending.pop() {
        all.push(value);
        pending.extend(value.as_array().into_iter().flatten());
        for (key, inner) in value.as_table().into_iter().flatten() {
            match (key.as_str(), inner.as_str()) {
                ("use", Some(name)) if !used.contains(&name) => {
                    used.push(name);
                    pending.extend(version.mapping_files().filter_map(|it| it.define.get(name)));
                }
                ("use" | "new" | "type" | "identifier" | "when", Some(_)) => {}
                _ => pending.push(inner),
            }
        }
    }
    all
}

/// Whether any mapping from `version` may compute a value from an attribute called `name`, other than
/// by copying or tidying it. An expression that uses `SELF` or a derived attribute may read any attribute.
pub(super) fn is_ever_computed_from(version: &Version, name: &str) -> bool {
    let mentions_derived = |value: &Value| {
        version.schema.attributes.iter().any(|it| {
            matches!(&it.kind, AttributeKind::Derived(body) if !matches!(body.expr.kind, ExprKind::Literal(_)))
                && mentions(value, &it.name)
        })
    };
    let computes = |value: &Value| match value {
        Value::String(_) => {
            mentions_derived(value)
                || copied_name(value).is_none()
                    && (mentions(value, name) || mentions(value, "SELF"))
        }
        // These keys pass an attribute to an expression that calls it `{}`.
        _ => ["each", "of"]
            .iter()
            .any(|key| value.get(key).is_some_and(|it| mentions(it, name) || mentions_derived(it))),
    };
    version.mapping_files().any(|file| {
        let tables = file.entity.iter().filter(|it| !it.keeps_meaning.has(name));
        let values = tables.flat_map(|it| {
            let keyed =
                [&it.set, &it.default, &it.inline_as].into_iter().flat_map(|it| it.values());
            keyed.chain(&it.inline).chain(&it.also)
        });
        mentions(&file.functions.as_str().into(), name)
            || expanded(version, values).into_iter().any(computes)
    })
}
