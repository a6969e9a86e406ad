//! Finds the referrers of an instance, for INVERSE attributes, USEDIN and ROLESOF.
//!
//! A *referrer* is an instance that refers to another instance. A *role* is the entity and the
//! attribute through which it does so.

use super::shared;
use super::value::{Collection, Tag, Value};
use crate::budget::mark_damage;
use crate::store::{Store, in_role};
use crate::tables::{AttributeId, EntityId, Kind, Member, Named, Shape, Type};

/// Finds the instances that the instance `source` refers to through its attribute `via`, and
/// appends their indices to `found`.
pub(super) fn push_targets(store: &Store, source: u32, via: AttributeId, found: &mut Vec<u32>) {
    if let Some(slot) = store.shape(source).member(via).and_then(Member::slot) {
        store.arena.references(store.slots(source)[slot], &mut |target| found.push(target));
    }
}

/// Returns the instances of `entity` that refer to `target` through the attribute `via`. A record
/// that could not be parsed might be one more such instance. In that case the evaluation is flagged
/// as depending on unreadable data.
#[inline]
fn referrers_in_role(
    store: &Store,
    target: u32,
    entity: EntityId,
    via: AttributeId,
    kind: Kind,
) -> Vec<u32> {
    if store.has_damaged_referrer(target, entity) {
        mark_damage();
    }
    store.referrers(target, entity, via, kind)
}

/// Returns the result of [`referrers_in_role`] as an aggregate of the kind `result`. If `repeats`
/// is `Kind::Bag`, an instance that refers to `target` several times appears that many times.
fn referrers_value(
    store: &Store,
    target: u32,
    entity: EntityId,
    via: AttributeId,
    repeats: Kind,
    result: Kind,
) -> Value<'_> {
    at_most_one_referrer(store, target, in_role(entity, via), result).unwrap_or_else(|| {
        shared::instances(store, result, referrers_in_role(store, target, entity, via, repeats))
    })
}

/// The fast path for a `target` that at most one instance refers to, which is the usual case and
/// needs no allocation. Returns `None` if more instances refer to it, or if the model has records
/// that could not be parsed.
#[inline]
fn at_most_one_referrer(
    store: &Store,
    target: u32,
    wanted: impl Fn(&Shape, usize) -> bool,
    kind: Kind,
) -> Option<Value<'_>> {
    let mut count = 0;
    let mut last = 0;
    store.each_referrer(target, wanted, |source, _| {
        count += 1;
        last = source;
    });
    match count {
        _ if !store.damaged.is_empty() => None,
        0 => shared::empty(store, kind),
        1 => shared::single(store, kind, last),
        _ => None,
    }
}

/// Returns each reference to `target`, as the index of the referring instance and the position of
/// the attribute in its record. References from records that could not be parsed are left out. If
/// there are any, the evaluation is flagged as depending on unreadable data.
fn undamaged_uses(store: &Store, target: u32) -> Vec<(u32, usize)> {
    let mut uses = store.uses(target);
    if !store.damaged.is_empty() && uses.extract_if(.., |it| !store.is_instance(it.0)).count() > 0 {
        mark_damage();
    }
    uses
}

impl<'m> Value<'m> {
    /// Evaluates an inverse attribute of `self`. The result holds the instances of `entity` that
    /// refer to `self` through their attribute `via`. `ty` is the declared type of the inverse
    /// attribute.
    pub(super) fn inverse(&self, entity: EntityId, via: AttributeId, ty: &Type) -> Value<'m> {
        match (ty, self) {
            (Type::Aggregate(many), Value::Instance(store, index)) => {
                referrers_value(store, *index, entity, via, many.kind, many.kind)
            }
            (Type::Aggregate(many), _) => Collection::new(many.kind, Vec::new()).into_value(),
            (_, Value::Instance(store, index)) => {
                match referrers_in_role(store, *index, entity, via, Kind::Set)[..] {
                    [only] => Value::Instance(store, only),
                    _ => Value::Indeterminate,
                }
            }
            _ => Value::Indeterminate,
        }
    }

    /// Calls `find` if `self` is an instance in the model. If `self` is the indeterminate value
    /// `?`, so is the result. For any other value the result is an empty bag, because nothing can
    /// refer to it.
    fn referrers_by(&self, find: impl FnOnce(&'m Store, u32) -> Value<'m>) -> Value<'m> {
        match self {
            Value::Indeterminate => Value::Indeterminate,
            Value::Instance(store, index) => find(store, *index),
            _ => Collection::new(Kind::Bag, Vec::new()).into_value(),
        }
    }

    /// Evaluates `USEDIN(self, 'S.ENTITY.ATTRIBUTE')`.
    pub fn referrers_in(&self, entity: EntityId, attribute: AttributeId) -> Value<'m> {
        self.referrers_by(|store, index| {
            referrers_value(store, index, entity, attribute, Kind::Set, Kind::Bag)
        })
    }

    /// Evaluates `USEDIN(self, '')`, which lists the instances that refer to `self` through any
    /// attribute.
    pub fn referrers(&self) -> Value<'m> {
        self.referrers_by(|store, index| {
            at_most_one_referrer(store, index, |_, _| true, Kind::Bag).unwrap_or_else(|| {
                let referrers = undamaged_uses(store, index).into_iter().map(|(source, _)| source);
                shared::instances(store, Kind::Bag, referrers)
            })
        })
    }

    /// Evaluates `USEDIN(self, role)` where the string `role` names no attribute of the schema, so
    /// no instance can match.
    pub fn no_referrers(&self) -> Value<'m> {
        self.referrers_by(|store, _| shared::instances(store, Kind::Bag, []))
    }

    /// Evaluates `USEDIN(self, role)` where the string `role`, such as `'S.LINE.START'`, is only
    /// known at run time.
    pub fn usedin(&self, role: &Value) -> Value<'m> {
        let find = |role: &str| {
            let schema = self.schema()?;
            let (entity, name) = role.rsplit_once('.')?;
            let named = schema
                .lookup()
                .named(&entity.to_ascii_uppercase())
                .filter(|_| entity.contains('.'));
            let Named::Entity(entity) = named? else { return None };
            Some(self.referrers_in(
                entity,
                schema.shape_of(&[entity]).member_named(schema, name)?.original,
            ))
        };
        match role.text() {
            None => Value::Indeterminate,
            Some("") => self.referrers(),
            Some(role) => find(role).unwrap_or_else(|| self.no_referrers()),
        }
    }

    pub fn rolesof(&self) -> Value<'m> {
        let mut roles = Vec::new();
        match self {
            Value::Indeterminate => return Value::Indeterminate,
            Value::Instance(store, index) => {
                let uses = undamaged_uses(store, *index)
                    .into_iter()
                    .filter_map(|(source, slot)| store.shape(source).slots[slot].member);
                let mut attributes: Vec<AttributeId> = uses.map(|member| member.original).collect();
                attributes.sort_by_key(|id| (id.0, id.1));
                attributes.dedup();
                for attribute in attributes {
                    let name = store.schema.attribute(attribute).name.to_ascii_uppercase();
                    let owners = store.schema.qualified_names(Named::Entity(attribute.0));
                    roles.extend(owners.iter().map(|owner| {
                        Value::BuiltText(format!("{owner}.{name}").into(), Tag::NAME)
                    }));
                }
            }
            _ => {}
        }
        Collection::new(Kind::Set, roles).into_value()
    }
}
