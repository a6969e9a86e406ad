//! Finds an instance by its key: the values of the attributes that a UNIQUE rule lists.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::any_value::AnyValue;
use super::draft::Attribute;
use super::input::Input;
use super::instance::{Entity, Instance};
use super::model::Model;
use super::schema::Schema;
use super::untyped_editing::{as_model_spells_it, value_for};
use crate::budget::{Allowance, evaluate_anywhere};
use crate::error::{Error, ErrorKind, Result};
use crate::eval::Value;
use crate::store::keys::{KeyIndex, Purpose};
use crate::store::{Item, Store};
use crate::tables::{AttributeId, EntityId, Kind, Type};

impl<S: Schema> Model<S> {
    /// Finds the instance whose `attribute` has `value`. Fails unless the schema has a UNIQUE rule
    /// on that attribute alone.
    ///
    /// The first lookup builds an index, which stays valid across edits. If the model breaks the
    /// rule and several instances match, the first in the file is returned.
    ///
    /// ```
    /// use express_fp_nests::{IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let tank = model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
    /// assert_eq!(model.lookup(IfcTank::GLOBAL_ID, "0YvctVUKr0kugbFTf53O9L")?, Some(model.get(tank)?));
    /// assert_eq!(model.lookup(IfcTank::GLOBAL_ID, "another")?, None);
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn lookup<'a, O: Entity<'a, Schema = S>, K>(
        &self,
        attribute: Attribute<O, K>,
        value: impl Input<K>,
    ) -> Result<Option<O::At<'_>>> {
        let store = &self.store;
        let view = |index| Instance { store, index }.downcast();
        let Some(converter) = self.converter() else {
            let key = (store.schema.original(attribute.id), value.into_item());
            return Ok(find_by_key(store, O::ID, &[key])?.and_then(view));
        };
        for search in converter.searches(O::ID, attribute.id, &value.into_item()) {
            let found = find_by_key(store, search.entity, &[(search.attribute, search.value)])?;
            let found = found.filter(|&it| converter.reads(it, attribute.id, search.attribute));
            if let Some(found) = found.and_then(view) {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }
}

impl<S> Model<S> {
    /// Like [`lookup`](Model::lookup), but takes the names of the entity and its attributes as
    /// strings. A UNIQUE rule may list several attributes. `key` must give a name and a value for
    /// every attribute of one such rule.
    pub fn lookup_named<'a>(
        &self,
        entity: &str,
        key: impl IntoIterator<Item = (&'a str, AnyValue)>,
    ) -> Result<Option<Instance<'_>>> {
        let store = &self.store;
        let entity = self.store.entity_named(entity)?;
        let shape = store.schema.shape_of(&[entity]);
        let part = |(name, value): (&str, AnyValue)| match shape.member_named(store.schema, name) {
            Some(member) if !member.declaration.is_explicit() => {
                Ok((member.original, as_model_spells_it(store, shape, name, value)?))
            }
            _ => value_for(store, shape, name, value),
        };
        let key = key.into_iter().map(part).collect::<Result<Vec<_>>>()?;
        Ok(find_by_key(store, entity, &key)?.map(|index| Instance { store, index }))
    }
}

/// Returns the index of the first instance of `entity` whose attributes have the values given in
/// `key`. Fails unless the attributes in `key` are exactly the attributes of one UNIQUE rule.
fn find_by_key(
    store: &Store,
    entity: EntityId,
    key: &[(AttributeId, Item)],
) -> Result<Option<u32>> {
    let schema = store.schema;
    let given = |id: &AttributeId| {
        key.iter()
            .find(|it| it.0 == schema.original(*id))
            .map(|it| normal(store, &it.1, &schema.attribute(*id).ty))
    };
    let owners = schema.shape_of(&[entity]).entities.iter();
    let mut rules = owners.flat_map(|&owner| {
        (0..).zip(schema.entity(owner).unique).map(move |(at, it)| ((owner, at), it.attributes))
    });
    let found = rules.find_map(|(rule, ids)| {
        Some((
            rule,
            ids,
            ids.iter().map(given).collect::<Option<Vec<_>>>().filter(|_| ids.len() == key.len())?,
        ))
    });
    let Some((rule, attributes, wanted)) = found else {
        let names: Vec<&str> = key.iter().map(|it| schema.attribute(it.0).name).collect();
        let message = format!(
            "no UNIQUE rule of {} is over {}",
            schema.entity(entity).name,
            names.join(" and ")
        );
        return Err(Error::new(ErrorKind::Attribute, message));
    };
    let entry = |index: u32| {
        Some((FxBuildHasher.hash_one(key_of(store, index, rule.0, attributes)?), index))
    };
    let mut all = store.keys.lock();
    let index = all.entry((rule.0, rule.1, Purpose::Lookup)).or_insert_with(|| {
        let mut declarations = schema
            .entities
            .iter()
            .flat_map(|it| it.attributes.iter())
            .filter(|it| !it.is_explicit());
        let is_derived = attributes.iter().any(|&id| !schema.attribute(id).is_explicit())
            || declarations
                .any(|it| attributes.iter().any(|&id| it.original == Some(schema.original(id))));
        KeyIndex {
            entries: store.indices_of(rule.0).into_iter().filter_map(entry).collect(),
            changed: Vec::new(),
            is_derived,
        }
    });
    index.entries.extend(index.changed.drain(..).filter_map(entry));
    let hash = FxBuildHasher.hash_one(&wanted);
    let mut candidates = index.candidates(hash);
    Ok(candidates.find(|&it| key_of(store, it, entity, attributes).as_ref() == Some(&wanted)))
}

/// Returns the values of `attributes` for the instance at `index`. Returns `None` if it is not an
/// instance of `entity`, or if any of the values is indeterminate (`?` in EXPRESS).
fn key_of(
    store: &Store,
    index: u32,
    entity: EntityId,
    attributes: &[AttributeId],
) -> Option<Vec<Normal>> {
    store.is_a(index, entity).then_some(())?;
    let part = |&id: &AttributeId| {
        let value = Some(Value::Instance(store, index).get(id)).filter(Value::exists)?;
        Some(normal(store, &value.to_item(store.schema), &store.schema.attribute(id).ty))
    };
    evaluate_anywhere(Allowance::for_rule(store.size()), || attributes.iter().map(part).collect())
        .ok()?
}

fn normal(store: &Store, item: &Item, ty: &Type) -> Normal {
    match (item, store.schema.unfolded(ty)) {
        (Item::Typed(name, value), Type::Select(_)) => {
            Normal::Many(vec![Normal::Text(name.clone()), normal(store, value, &Type::Any)])
        }
        (Item::Typed(_, value), _) => normal(store, value, ty),
        (Item::Integer(value), _) => Normal::Whole(*value),
        (Item::Real(value), _) if *value == *value as i64 as f64 => Normal::Whole(*value as i64),
        (Item::Real(value), _) => Normal::Real(value.to_bits()),
        (Item::Text(text) | Item::Binary(text) | Item::Symbol(text), _) => {
            Normal::Text(text.clone())
        }
        (Item::Reference { index, stamp }, _) => Normal::Instance { index: *index, stamp: *stamp },
        (Item::List(items), base) => {
            let many = if let Type::Aggregate(many) = base { Some(many) } else { None };
            let mut all: Vec<Normal> = items
                .iter()
                .map(|it| normal(store, it, many.map_or(&Type::Any, |it| &it.element)))
                .collect();
            if many.is_some_and(|it| matches!(it.kind, Kind::Set | Kind::Bag)) {
                all.sort();
            }
            Normal::Many(all)
        }
        (Item::Null | Item::Star | Item::Name(_), _) => Normal::Unset,
    }
}

/// A value in a normal form, so that values that are equal in EXPRESS also hash and compare as
/// equal. For example, `2.0` becomes `2`, and sets are sorted.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Normal {
    Unset,
    Whole(i64),
    Real(u64),
    Text(String),
    Instance { index: u32, stamp: u32 },
    Many(Vec<Normal>),
}
