//! Converts a serialised instance to its Part 21 record, and checks it against the schema.
//!
//! An error is a message that names the instance and the attribute.

use super::serde_tree::Tree;
use super::serialize::key_of;
use crate::store::Item;
use crate::tables::{Named, Schema, Source, Type};

/// The record of one instance.
pub(super) struct Record {
    pub text: String,
    /// The record's references to other instances. Each is a pair of the target's instance name (12
    /// for `#12`) and the name of the attribute that holds the reference.
    pub references: Vec<(u64, &'static str)>,
}

/// Converts a serialised instance to its Part 21 record, which gets the name `#id`. `instance` is a
/// map with the keys `entity` and `attributes`. The error is a message that says what is wrong with
/// the instance.
pub(super) fn record(schema: &'static Schema, id: u64, instance: &Tree) -> Result<Record, String> {
    let entity = instance.get("entity").and_then(Tree::as_str);
    let entity = entity.ok_or_else(|| format!("#{id} needs a string as its `entity`"))?;
    let named = |name| {
        let unknown = || format!("#{id}: {} has no entity `{name}`", schema.name);
        schema.entity_named(name).ok_or_else(unknown)
    };
    let shape = schema.shape_of(&entity.split('+').map(named).collect::<Result<Vec<_>, _>>()?);
    let fail = |key: &str, problem: &str| format!("#{id} {entity}: {key} {problem}");
    let Some(Tree::Map(given)) = instance.get("attributes") else {
        return Err(fail("`attributes`", "must be a map"));
    };
    let keys: Vec<_> = (0..shape.slots.len()).map(|slot| key_of(schema, shape, slot)).collect();
    let is_known = |key: &str| keys.iter().any(|it| it.eq_ignore_ascii_case(key));
    if let Some((key, _)) = given.iter().find(|(key, _)| !is_known(key)) {
        return Err(fail(key, "is not one of its explicit attributes"));
    }
    let mut references = Vec::new();
    let mut values = Vec::new();
    for (member, key) in shape.slots.iter().filter_map(|it| it.member).zip(&keys) {
        let value = given.iter().find(|(own, _)| own.eq_ignore_ascii_case(key));
        let mut targets = Vec::new();
        values.push(match (value, member.declaration.source) {
            (Some((_, value)), _) if value.get("derived").is_some() => Item::Star,
            (Some((_, value)), _) => {
                let ty = &schema.attribute(member.original).ty;
                item(schema, value, ty, &mut targets).map_err(|it| fail(key, &it))?
            }
            (None, Source::Optional) => Item::Null,
            (None, Source::Derived(_)) => Item::Star,
            (None, _) => return Err(fail(key, "is required, but is missing")),
        });
        references.extend(targets.into_iter().map(|it| (it, member.declaration.name)));
    }
    let mut values = values.into_iter();
    let mut parts = String::new();
    for (name, count) in &shape.layout.parts {
        parts += &format!("{name}{}", Item::List(values.by_ref().take(*count).collect()));
    }
    let text = if shape.layout.is_complex {
        format!("#{id}=({parts});")
    } else {
        format!("#{id}={parts};")
    };
    Ok(Record { text, references })
}

/// Converts `value` to a value of type `ty`. The names of the instances that it refers to are added
/// to `targets`.
///
/// The error is the end of a sentence that starts with the attribute's name, such as "should be
/// REAL, but is …".
fn item(schema: &Schema, value: &Tree, ty: &Type, targets: &mut Vec<u64>) -> Result<Item, String> {
    let mismatch = || format!("should be {}, but is {value}", schema.spell_out(ty));
    let text = |key| value.get(key).and_then(Tree::as_str);
    Ok(match (value, schema.unfolded(ty)) {
        (Tree::Null, _) => Item::Null,
        (Tree::Integer(whole), Type::Integer | Type::Number) => {
            Item::Integer(i64::try_from(*whole).map_err(|_| mismatch())?)
        }
        (Tree::Integer(whole), Type::Real) => Item::Real(*whole as f64),
        (Tree::Real(real), Type::Real | Type::Number) if real.is_finite() => Item::Real(*real),
        (Tree::Text(text), Type::String(_)) => Item::Text(text.clone()),
        (Tree::Bool(truth), Type::Boolean | Type::Logical) => {
            Item::Symbol(if *truth { "T" } else { "F" }.to_owned())
        }
        (Tree::Text(text), Type::Logical) if text == "UNKNOWN" || text == "U" => {
            Item::Symbol("U".to_owned())
        }
        (Tree::Text(text), Type::Enumeration(items)) => {
            let found = items.iter().find(|it| it.eq_ignore_ascii_case(text));
            Item::Symbol((*found.ok_or_else(mismatch)?).to_owned())
        }
        (Tree::List(elements), Type::Aggregate(many)) => {
            let element = |(position, it): (usize, &Tree)| {
                let within =
                    |problem| format!("has an element at position {position} that {problem}");
                item(schema, it, &many.element, targets).map_err(within)
            };
            Item::List(elements.iter().enumerate().map(element).collect::<Result<_, _>>()?)
        }
        (_, Type::Binary(_)) => {
            let bits = text("binary").and_then(crate::Bits::new).ok_or_else(mismatch)?;
            Item::Binary(bits.as_str().to_owned())
        }
        (_, Type::Select(_)) if let Some((name, inner)) = text("type").zip(value.get("value")) => {
            let unknown = || format!("names the type `{name}`, which {} lacks", schema.name);
            let id = schema.type_named(name).ok_or_else(unknown)?;
            let inner = item(schema, inner, &Type::Defined(id), targets)?;
            Item::Typed(schema.keyword(Named::Type(id)), Box::new(inner))
        }
        (_, Type::Entity(_) | Type::Select(_) | Type::AnyEntity) => {
            let name = value.get("ref").and_then(Tree::as_u64).ok_or_else(mismatch)?;
            targets.push(name);
            Item::Name(name)
        }
        _ => return Err(mismatch()),
    })
}
