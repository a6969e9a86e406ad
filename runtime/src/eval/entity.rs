//! Instances: their attributes, their users, and those that rules construct.

use std::rc::Rc;

use super::load;
use super::load::load_narrowed;
use super::routine::derive;
use super::value::{Built, Collection, StoredList, Tag, Value, fail};
use crate::budget::mark_damage;
use crate::budget::{Held, enter};
use crate::fault::Fault;
use crate::limits;
use crate::store::{Cell, Store, in_role};
use crate::tables::{
    Aggregate, AttributeId, Bound, EntityId, ErasedRoutine, Kind, Member, Named, Plain, Schema,
    Shape, Source, Type,
};

impl<'m> Built<'m> {
    pub(super) fn value(
        schema: &'static Schema,
        shape: &'static Shape,
        values: Vec<Value<'m>>,
    ) -> Value<'m> {
        let depth = 1 + values.iter().map(Value::depth).max().unwrap_or(0);
        if depth > limits::NESTING {
            return fail(Fault::TooLarge);
        }
        Value::Built(Rc::new(Built {
            schema,
            shape,
            _held: Held::of(values.len() + 4),
            values,
            depth,
        }))
    }

    /// An instance of `entities` whose attributes come from `value_of`.
    fn of(
        schema: &'static Schema,
        entities: &[EntityId],
        value_of: impl Fn(AttributeId) -> Value<'m>,
    ) -> Value<'m> {
        let shape = schema.shape_of(entities);
        let explicit = shape
            .slots
            .iter()
            .map(|slot| slot.member.filter(|member| member.declaration.is_explicit()));
        let values = explicit
            .map(|member| member.map_or(Value::Indeterminate, |member| value_of(member.original)))
            .collect();
        Built::value(schema, shape, values)
    }
}

impl Store {
    /// The referrers of `target`, which may lack one that is damaged.
    #[inline]
    fn users_in_role(
        &self,
        target: u32,
        entity: EntityId,
        via: AttributeId,
        kind: Kind,
    ) -> Vec<u32> {
        if self.has_damaged_referrer(target, entity) {
            mark_damage();
        }
        self.referrers(target, entity, via, kind)
    }

    /// [`users_in_role`](Store::users_in_role) as an aggregate of the kind `result`.
    fn users_value(
        &self,
        target: u32,
        entity: EntityId,
        via: AttributeId,
        repeats: Kind,
        result: Kind,
    ) -> Value<'_> {
        self.few_users(target, in_role(entity, via), result).unwrap_or_else(|| {
            self.instances_value(result, self.users_in_role(target, entity, via, repeats))
        })
    }

    /// Most instances have no user in a role, or one. `None` for more, and in a damaged model.
    #[inline]
    fn few_users(
        &self,
        target: u32,
        wanted: impl Fn(&Shape, usize) -> bool,
        kind: Kind,
    ) -> Option<Value<'_>> {
        let mut count = 0;
        let mut last = 0;
        self.each_referrer(target, wanted, |source, _| {
            count += 1;
            last = source;
        });
        match count {
            _ if !self.damaged.is_empty() => None,
            0 => self.nothing(kind),
            1 => self.single(kind, last),
            _ => None,
        }
    }

    /// The index and slot of each use of `target` in a record that is not damaged.
    fn sound_uses(&self, target: u32) -> Vec<(u32, usize)> {
        let mut uses = self.uses(target);
        if !self.damaged.is_empty() && uses.extract_if(.., |it| !self.is_instance(it.0)).count() > 0
        {
            mark_damage();
        }
        uses
    }

    pub(super) fn instances_value(
        &self,
        kind: Kind,
        indices: impl IntoIterator<Item = u32>,
    ) -> Value<'_> {
        let mut indices = indices.into_iter().fuse();
        let first = indices.next();
        let second = indices.next();
        let unbuilt = match (first, second) {
            (None, _) => self.nothing(kind),
            (Some(only), None) => self.single(kind, only),
            _ => None,
        };
        unbuilt.unwrap_or_else(|| {
            let all = first.into_iter().chain(second).chain(indices);
            let items = all.map(|index| Value::Instance(self, index)).collect();
            Collection::new(kind, items).into_value()
        })
    }
}

impl<'m> Value<'m> {
    /// `a(…) || b(…)`: the entities, and for each the values of its own explicit attributes.
    pub fn construct(
        schema: &'static Schema,
        entities: &[EntityId],
        values: &[&[Value<'m>]],
    ) -> Value<'m> {
        Built::of(schema, entities, |AttributeId(entity, position)| {
            let earlier = schema.entity(entity).attributes[..usize::from(position)]
                .iter()
                .filter(|it| it.has_slot());
            let part = entities.iter().position(|&given| given == entity);
            part.map_or(Value::Indeterminate, |part| values[part][earlier.count()].clone())
        })
    }

    /// `self || other`
    pub fn combine(&self, other: &Value<'m>) -> Value<'m> {
        let (Some(schema), Some(left), Some(right)) = (self.schema(), self.shape(), other.shape())
        else {
            return Value::Indeterminate;
        };
        let entities = schema.with_supertypes(&[&left.entities[..], &right.entities].concat());
        Built::of(schema, &entities, |attribute| {
            self.stored(attribute).nvl(|| other.stored(attribute))
        })
    }

    /// `self\entity` as an operand of `||`: only that entity's own attributes.
    pub fn partial(&self, entity: EntityId) -> Value<'m> {
        let own = |attribute: AttributeId| {
            if attribute.0 == entity { self.get(attribute) } else { Value::Indeterminate }
        };
        self.schema()
            .filter(|_| self.is(entity))
            .map_or(Value::Indeterminate, |schema| Built::of(schema, &[entity], own))
    }

    fn stored(&self, attribute: AttributeId) -> Value<'m> {
        let member = self.shape().and_then(|shape| shape.member(attribute));
        member
            .filter(|member| member.declaration.is_explicit())
            .map_or(Value::Indeterminate, |member| self.read(member))
    }

    /// The instance as one that can be changed. A model's instance is copied, never changed.
    pub(super) fn built_mut(&mut self) -> Option<&mut Built<'m>> {
        if let Value::Instance(store, index) = *self {
            *self = Built::of(store.schema, &store.shape(index).entities, |attribute| {
                self.get(attribute)
            });
        }
        if let Value::Built(built) = self { Some(Rc::make_mut(built)) } else { None }
    }

    pub(super) fn schema(&self) -> Option<&'static Schema> {
        match self {
            Value::Instance(store, _) => Some(store.schema),
            Value::Built(built) => Some(built.schema),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn shape(&self) -> Option<&Shape> {
        match self {
            Value::Instance(store, index) => Some(store.shape(*index)),
            Value::Built(built) => Some(built.shape),
            _ => None,
        }
    }

    /// `'S.ENTITY' IN TYPEOF(self)`
    #[inline]
    pub fn is(&self, entity: EntityId) -> bool {
        self.shape().is_some_and(|shape| shape.is(entity))
    }

    /// `self\entity`
    pub fn narrowed_to(&self, entity: EntityId) -> Value<'m> {
        if self.is(entity) { self.clone() } else { Value::Indeterminate }
    }

    /// `self.attribute`
    pub fn get(&self, attribute: AttributeId) -> Value<'m> {
        // References, reals and lists of a stored instance are most of what rules read.
        if let Value::Instance(store, index) = *self {
            let record = store.records[index as usize];
            let Some(member) = store.shapes[usize::from(record.shape)].member(attribute) else {
                return Value::Indeterminate;
            };
            let cell_at = |slot: u16| store.arena.cells[record.start as usize + usize::from(slot)];
            let cell = || cell_at(member.slot);
            match member.plain {
                Plain::Entity(entity)
                    if let Some(target) = cell().as_reference()
                        && store.shape(target).is(entity) =>
                {
                    return Value::Instance(store, target);
                }
                Plain::List(ty) if cell().is_list() => {
                    return Value::StoredList(StoredList { store, cell: cell(), ty }, Tag::NONE);
                }
                Plain::Entity(_) if cell() == Cell::NULL => return Value::Indeterminate,
                Plain::Real(id) if let Some(real) = cell().as_real() => {
                    return Value::Real(real, Tag::of(id));
                }
                Plain::Derived(code) => return self.derived(code),
                Plain::Size { slot, ty } if cell_at(slot).is_list() => {
                    let size = store.arena.elements(cell_at(slot)).len();
                    return Value::Integer(size as i64, ty.map_or(Tag::NONE, Tag::of));
                }
                _ => return self.read(member),
            }
        }
        self.get_unstored(attribute)
    }

    #[inline(never)]
    fn derived(&self, code: ErasedRoutine) -> Value<'m> {
        let Some(_frame) = enter() else { return Value::Indeterminate };
        derive(code, self)
    }

    #[inline(never)]
    fn get_unstored(&self, attribute: AttributeId) -> Value<'m> {
        match (self.shape().and_then(|shape| shape.member(attribute)), self) {
            (Some(member), _) => self.read(member),
            (None, Value::Probe(probe, _)) => Value::Probe(probe.clone(), Some(attribute)),
            (None, _) => Value::Indeterminate,
        }
    }

    /// The first of several attributes of one name that the instance has.
    pub fn get_any(&self, attributes: impl IntoIterator<Item = AttributeId>) -> Value<'m> {
        let member = self
            .shape()
            .and_then(|shape| attributes.into_iter().find_map(|attribute| shape.member(attribute)));
        member.map_or(Value::Indeterminate, |member| self.read(member))
    }

    /// The attribute of this name, where many entities have one; `likely` is tried first.
    pub fn get_named(&self, likely: AttributeId, name: &str) -> Value<'m> {
        let member = self.shape().and_then(|shape| {
            shape.member(likely).or_else(|| shape.member_named(self.schema()?, name))
        });
        member.map_or(Value::Indeterminate, |member| self.read(member))
    }

    #[inline(never)]
    pub(crate) fn read(&self, member: &Member) -> Value<'m> {
        match (member.declaration.source, self, member.slot()) {
            (Source::Derived(code), ..) => self.derived(code),
            (Source::Inverse(entity, via), ..) => self.inverse(entity, via, &member.declaration.ty),
            (_, Value::Instance(store, index), Some(slot)) => {
                let cell = store.arena.cells[store.records[*index as usize].start as usize + slot];
                match member.is_recoded {
                    false => load(store, cell, &member.declaration.ty, Some(self)),
                    true => load_narrowed(store, cell, &member.declaration.ty, Some(self)),
                }
            }
            (_, Value::Built(built), Some(slot)) => {
                match built.schema.unfolded(&member.declaration.ty) {
                    Type::Aggregate(many) if many.has_computed_bounds() => {
                        self.with_own_indices(built.values[slot].clone(), many)
                    }
                    _ => built.values[slot].clone(),
                }
            }
            _ => Value::Indeterminate,
        }
    }

    /// An attribute's value with the first indices that its type computes from this instance, as a
    /// stored one has them.
    #[cold]
    fn with_own_indices(&self, mut value: Value<'m>, ty: &Aggregate) -> Value<'m> {
        if let Type::Aggregate(inner) = ty.element {
            value = value.map(&mut |it| self.with_own_indices(it, inner)).with_tag(value.tag());
        }
        if let (Kind::Array, Bound::Computed(_)) = (ty.kind, ty.low)
            && let (Some(low), Some(array)) =
                (super::load::bound(ty.low, Some(self)), value.collection_mut())
        {
            array.low = low;
        }
        value
    }

    fn inverse(&self, entity: EntityId, via: AttributeId, ty: &Type) -> Value<'m> {
        match (ty, self) {
            (Type::Aggregate(many), Value::Instance(store, index)) => {
                store.users_value(*index, entity, via, many.kind, many.kind)
            }
            (Type::Aggregate(many), _) => Collection::new(many.kind, Vec::new()).into_value(),
            (_, Value::Instance(store, index)) => {
                match store.users_in_role(*index, entity, via, Kind::Set)[..] {
                    [only] => Value::Instance(store, only),
                    _ => Value::Indeterminate,
                }
            }
            _ => Value::Indeterminate,
        }
    }

    /// The bag that `find` gives for an instance of a model; for other values an empty one.
    fn users_by(&self, find: impl FnOnce(&'m Store, u32) -> Value<'m>) -> Value<'m> {
        match self {
            Value::Indeterminate => Value::Indeterminate,
            Value::Instance(store, index) => find(store, *index),
            _ => Collection::new(Kind::Bag, Vec::new()).into_value(),
        }
    }

    /// `USEDIN(self, 'S.ENTITY.ATTRIBUTE')`
    pub fn users_in(&self, entity: EntityId, attribute: AttributeId) -> Value<'m> {
        self.users_by(|store, index| {
            store.users_value(index, entity, attribute, Kind::Set, Kind::Bag)
        })
    }

    /// `USEDIN(self, '')`
    pub fn users(&self) -> Value<'m> {
        self.users_by(|store, index| {
            store.few_users(index, |_, _| true, Kind::Bag).unwrap_or_else(|| {
                let users = store.sound_uses(index).into_iter().map(|(source, _)| source);
                store.instances_value(Kind::Bag, users)
            })
        })
    }

    /// USEDIN with a role that names nothing.
    pub fn no_users(&self) -> Value<'m> {
        self.users_by(|store, _| store.instances_value(Kind::Bag, []))
    }

    /// USEDIN with a role that is computed.
    pub fn usedin(&self, role: &Value) -> Value<'m> {
        let find =
            |role: &str| {
                let schema = self.schema()?;
                let (entity, name) = role.rsplit_once('.')?;
                let named = schema
                    .lookup()
                    .named(&entity.to_ascii_uppercase())
                    .filter(|_| entity.contains('.'));
                let Named::Entity(entity) = named? else { return None };
                Some(self.users_in(
                    entity,
                    schema.shape_of(&[entity]).member_named(schema, name)?.original,
                ))
            };
        match role.text() {
            None => Value::Indeterminate,
            Some("") => self.users(),
            Some(role) => find(role).unwrap_or_else(|| self.no_users()),
        }
    }

    pub fn rolesof(&self) -> Value<'m> {
        let mut roles = Vec::new();
        match self {
            Value::Indeterminate => return Value::Indeterminate,
            Value::Instance(store, index) => {
                let uses = store
                    .sound_uses(*index)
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
