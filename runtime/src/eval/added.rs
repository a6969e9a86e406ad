//! Built-in functions that ISO 10303-11 does not have. They are available in a project's own rules,
//! in queries and in migration mappings. `docs/reference/packs.md` describes them.

use rustc_hash::FxHashMap;

use super::shared;
use super::value::{Collection, Tag, Value};
use crate::budget::{mark_damage, spend};
use crate::store::Store;
use crate::tables::{AttributeId, EntityId, Kind, Shape, Source};

/// Looks up an entity by name. A prefix such as `SCHEMA.` is ignored, so that one rule works with
/// several releases of a schema.
fn entity_named(store: &Store, name: &str) -> Option<EntityId> {
    store.schema.entity_named(name.rsplit('.').next()?)
}

fn list_of<'m>(items: impl Iterator<Item = Value<'m>>) -> Value<'m> {
    Collection::new(Kind::List, items.collect()).into_value()
}

/// Converts a position that counts from 0 to an EXPRESS index, which counts from 1.
fn position<'m>(from_zero: usize) -> Value<'m> {
    Value::Integer(from_zero as i64 + 1, Tag::NONE)
}

/// Identifies the references that an inverse attribute collects. They come from instances of the
/// entity `referrer`, and are stored in the attribute `via` of those instances.
struct Role {
    referrer: EntityId,
    via: AttributeId,
}

/// Looks up inverse attributes by name. For each one in `names`, returns the entity and the
/// attribute that its references come from.
///
/// `shape` lists the attributes of an instance. A name that is not an inverse attribute there is
/// ignored.
fn roles_named(shape: &Shape, names: &[Value]) -> Vec<Role> {
    let is_named =
        |own: &str| names.iter().filter_map(Value::text).any(|it| it.eq_ignore_ascii_case(own));
    let role = |member: &crate::tables::Member| match member.declaration.source {
        Source::Inverse(referrer, via) if is_named(member.declaration.name) => {
            Some(Role { referrer, via })
        }
        _ => None,
    };
    shape.members.iter().filter_map(role).collect()
}

impl<'m> Value<'m> {
    /// Returns the model that an instance, or an aggregate of instances, belongs to. A list that is
    /// stored in a model, such as the set of all instances of an entity, gives its model even when
    /// it is empty.
    fn model(&self) -> Option<&'m Store> {
        match self {
            Value::Instance(store, _) => Some(store),
            Value::StoredList(list, _) => Some(list.store),
            Value::Collection(..) => self.iter().next()?.model(),
            _ => None,
        }
    }

    /// Returns all instances of the entity named `entity`, in the model that `self` belongs to.
    pub fn instances_of(&self, entity: &Value) -> Value<'m> {
        let found =
            self.model().and_then(|store| Some((store, entity_named(store, entity.text()?)?)));
        let Some((store, entity)) = found else { return Value::Indeterminate };
        if store.damaged_entities.keys().any(|&index| store.may_have_been(index, entity)) {
            mark_damage();
        }
        shared::population(store, entity)
    }

    /// Returns the strings in the first parameter of a file header entry. `keyword` names the
    /// entry, such as `FILE_SCHEMA`. The header is that of the model that `self` belongs to.
    pub fn header_texts(&self, keyword: &Value) -> Value<'m> {
        let Some((store, keyword)) = self.model().zip(keyword.text()) else {
            return Value::Indeterminate;
        };
        let keyword = keyword.to_ascii_uppercase();
        list_of(store.header.texts(&keyword, 0).map(|it| Value::BuiltText(it.into(), Tag::NONE)))
    }

    /// Returns a name in upper case. For an instance, it is the name of the most specific entity.
    /// For an enumeration item, it is the name of the item.
    pub fn name_of(&self) -> Value<'m> {
        let name = self.item_name().or_else(|| Some(self.shape()?.name.as_str()));
        name.map_or(Value::Indeterminate, |it| {
            Value::BuiltText(it.to_ascii_uppercase().into(), Tag::NONE)
        })
    }

    /// Returns a hash that is the same for instance-equal (`:=:`) values. Unlike [`Value::hash`],
    /// it hashes a list of numbers in order, which needs no sorting.
    fn hash_in_order(&self) -> u64 {
        let is_of_numbers = self.kind().is_some() && self.iter().all(|it| it.number().is_some());
        match self.kind() {
            Some(Kind::List | Kind::Array) if is_of_numbers => {
                self.iter().fold(0, |all: u64, it| all.rotate_left(21) ^ it.hash())
            }
            _ => self.hash(),
        }
    }

    /// Returns, for each element, the position of the first element that is instance-equal to it.
    /// For `[7, 8, 7]` the result is `[1, 2, 1]`.
    pub fn first_positions(&self) -> Value<'m> {
        if self.kind().is_none() {
            return Value::Indeterminate;
        }
        let items: Vec<Value> = self.iter().collect();
        spend(items.len());
        let mut firsts = FxHashMap::<u64, usize>::default();
        firsts.reserve(items.len());
        let first_of = |(at, item): (usize, &Value<'m>)| {
            let mut key = item.hash_in_order();
            loop {
                let first = *firsts.entry(key).or_insert(at);
                if first == at || items[first].is_same(item).is_true() {
                    return position(first);
                }
                spend(1);
                key = key.wrapping_add(1);
            }
        };
        // Give up if an element is the indeterminate value `?`. It equals nothing, not even itself,
        // so each such element would add a new hash entry and slow down later lookups.
        match items.iter().all(Value::exists) {
            true => list_of(items.iter().enumerate().map(first_of)),
            false => Value::Indeterminate,
        }
    }

    /// Returns the 1-based positions of an aggregate's numbers, starting with the position of the
    /// smallest number and ending with that of the largest. For `[30, 10, 20]` the result is `[2,
    /// 3, 1]`.
    pub fn sort_order(&self) -> Value<'m> {
        let numbers: Option<Vec<f64>> = self.iter().map(|it| it.number()).collect();
        let Some(numbers) = numbers.filter(|_| self.kind().is_some()) else {
            return Value::Indeterminate;
        };
        spend(numbers.len());
        let mut order: Vec<usize> = (0..numbers.len()).collect();
        order.sort_by(|&a, &b| numbers[a].total_cmp(&numbers[b]));
        list_of(order.into_iter().map(position))
    }

    /// Returns the instances of the model that cannot be reached by following references from the
    /// instances in `self`.
    ///
    /// The search follows explicit attributes, and the inverse attributes named in `inverses`. An
    /// instance of the entity named `end` counts as reached, but the search does not go on from
    /// that instance.
    pub fn unreached(&self, inverses: &Value, end: &Value) -> Value<'m> {
        let Some(store) = self.model() else { return Value::Indeterminate };
        if !store.damaged.is_empty() {
            mark_damage();
        }
        spend(store.records.len());
        let names: Vec<Value> = inverses.iter().collect();
        let roles: Vec<Vec<Role>> = store.shapes.iter().map(|it| roles_named(it, &names)).collect();
        let end = end.text().and_then(|it| entity_named(store, it));
        let is_end: Vec<bool> = store
            .shapes
            .iter()
            .map(|it| end.is_some_and(|end| it.entities.contains(&end)))
            .collect();
        let mut is_reached = vec![false; store.records.len()];
        let index = |it: Value| if let Value::Instance(_, index) = it { Some(index) } else { None };
        let mut pending: Vec<u32> = self.iter().filter_map(index).collect();
        while let Some(at) = pending.pop() {
            if !store.is_instance(at) || std::mem::replace(&mut is_reached[at as usize], true) {
                continue;
            }
            let shape = usize::from(store.records[at as usize].shape);
            if is_end[shape] {
                continue;
            }
            for &cell in store.slots(at) {
                store.arena.references(cell, &mut |target| pending.push(target));
            }
            let fills_one = |referrer: &Shape, slot: usize| {
                let via = referrer.slots[slot].member.map(|it| it.original);
                roles[shape]
                    .iter()
                    .any(|it| via == Some(it.via) && referrer.entities.contains(&it.referrer))
            };
            if !roles[shape].is_empty() {
                store.each_referrer(at, fills_one, |referrer, _| pending.push(referrer));
            }
        }
        let rest = (0..store.records.len() as u32)
            .filter(|&it| !is_reached[it as usize] && store.is_instance(it));
        shared::kept(store, shared::keep(store, Kind::Set, rest))
    }
}
