//! Reads the attributes of instances, and builds the instances that rules construct.

use std::rc::Rc;

use super::load::{bound, load, load_narrowed};
use super::routine::derive;
use super::value::{Built, StoredList, Tag, Value, fail};
use crate::budget::{Held, enter};
use crate::fault::Fault;
use crate::limits;
use crate::store::Cell;
use crate::tables::{
    Aggregate, AttributeId, Bound, EntityId, ErasedRoutine, Kind, Member, Plain, Schema, Shape,
    Source, Type,
};

impl<'m> Built<'m> {
    /// Builds an instance from its attribute values. `shape` describes the instance's entities and
    /// attributes, and there must be one value for each attribute position in it.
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

    /// Builds an instance of `entities`, calling `value_of` for each explicit attribute.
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

impl<'m> Value<'m> {
    /// Evaluates entity constructors that are joined by `||`, as in `a(…) || b(…)`. `values[i]`
    /// holds the arguments of the constructor for `entities[i]`. They are the values of that
    /// entity's own explicit attributes, without inherited attributes.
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

    /// Evaluates `self || other`, which joins two partial instances into one.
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

    /// Evaluates `self\entity` as an operand of `||`. The result has only the attributes that
    /// `entity` itself declares.
    pub fn partial(&self, entity: EntityId) -> Value<'m> {
        let own = |attribute: AttributeId| {
            if attribute.0 == entity { self.get(attribute) } else { Value::Indeterminate }
        };
        self.schema()
            .filter(|_| self.is(entity))
            .map_or(Value::Indeterminate, |schema| Built::of(schema, &[entity], own))
    }

    /// Returns the value of an explicit attribute. Returns the indeterminate value `?` if the
    /// attribute is derived, or the instance does not have it.
    fn stored(&self, attribute: AttributeId) -> Value<'m> {
        let member = self.shape().and_then(|shape| shape.member(attribute));
        member
            .filter(|member| member.declaration.is_explicit())
            .map_or(Value::Indeterminate, |member| self.read(member))
    }

    /// Returns mutable access to the instance. An instance of the model is copied first, because
    /// rules never change the model.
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

    /// Returns the shape (the entities and attributes) of an instance, or `None` for any other
    /// value.
    #[inline]
    pub(crate) fn shape(&self) -> Option<&Shape> {
        match self {
            Value::Instance(store, index) => Some(store.shape(*index)),
            Value::Built(built) => Some(built.shape),
            _ => None,
        }
    }

    /// Evaluates `'S.ENTITY' IN TYPEOF(self)`.
    #[inline]
    pub fn is(&self, entity: EntityId) -> bool {
        self.shape().is_some_and(|shape| shape.is(entity))
    }

    /// Evaluates `self\entity`. The result is `self` if it is an instance of `entity`, and
    /// otherwise the indeterminate value `?`.
    pub fn narrowed_to(&self, entity: EntityId) -> Value<'m> {
        if self.is(entity) { self.clone() } else { Value::Indeterminate }
    }

    /// Evaluates `self.attribute`.
    pub fn get(&self, attribute: AttributeId) -> Value<'m> {
        // Most reads are of a reference, a real or a list, in an instance of the model. These fast
        // paths handle those cases without looking at the attribute's type.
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
        self.get_of_other_value(attribute)
    }

    /// Computes a derived attribute. It is out of line, so that the fast paths of `get` stay small.
    #[inline(never)]
    fn derived(&self, code: ErasedRoutine) -> Value<'m> {
        let Some(_frame) = enter() else { return Value::Indeterminate };
        derive(code, self)
    }

    /// Evaluates `self.attribute` where `self` is anything but an instance that is stored in the
    /// model. For example, it may be an instance that a rule has constructed.
    #[inline(never)]
    fn get_of_other_value(&self, attribute: AttributeId) -> Value<'m> {
        match (self.shape().and_then(|shape| shape.member(attribute)), self) {
            (Some(member), _) => self.read(member),
            (None, Value::Probe(probe)) => probe.inverse(attribute),
            (None, _) => Value::Indeterminate,
        }
    }

    /// Evaluates `self.name` where several entities declare an attribute called `name`.
    /// `attributes` lists those attributes, and the first one that the instance has is read.
    pub fn get_any(&self, attributes: impl IntoIterator<Item = AttributeId>) -> Value<'m> {
        let member = self
            .shape()
            .and_then(|shape| attributes.into_iter().find_map(|attribute| shape.member(attribute)));
        member.map_or(Value::Indeterminate, |member| self.read(member))
    }

    /// Evaluates `self.name`, for a name that so many entities declare that the caller does not
    /// list the candidates. Tries the attribute `likely` first, and then searches the instance's
    /// attributes by name.
    pub fn get_named(&self, likely: AttributeId, name: &str) -> Value<'m> {
        let member = self.shape().and_then(|shape| {
            shape.member(likely).or_else(|| shape.member_named(self.schema()?, name))
        });
        member.map_or(Value::Indeterminate, |member| self.read(member))
    }

    /// Reads any attribute of an instance, without the fast paths of [`Value::get`].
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

    /// Sets the first index of the array `value`, which is an attribute of the constructed instance
    /// `self`. The index comes from the array's type `ty`, and may depend on other attributes, as
    /// in `ARRAY [first : last] OF REAL`. Nested arrays are handled too.
    #[cold]
    fn with_own_indices(&self, mut value: Value<'m>, ty: &Aggregate) -> Value<'m> {
        if let Type::Aggregate(inner) = ty.element {
            value = value.map(&mut |it| self.with_own_indices(it, inner)).with_tag(value.tag());
        }
        if let (Kind::Array, Bound::Computed(_)) = (ty.kind, ty.low)
            && let (Some(low), Some(array)) = (bound(ty.low, Some(self)), value.collection_mut())
        {
            array.low = low;
        }
        value
    }
}
