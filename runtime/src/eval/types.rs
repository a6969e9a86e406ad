//! Evaluates TYPEOF (ISO 10303-11 clause 15.25). This module also handles assignment to a variable
//! of a defined type: the value takes on that type, so that TYPEOF can report it later.

use std::rc::Rc;

use super::int::Int;
use super::load::bound;
use super::value::{Collection, Tag, Value};
use crate::budget::spend;
use crate::logical::Logical;
use crate::tables::{EntityId, Kind, Named, Schema, Type, TypeId};

impl<'m> Value<'m> {
    /// Returns the value's defined type, followed by the defined types that it is based on.
    fn defined_types<'s>(&self, schema: &'s Schema) -> impl Iterator<Item = TypeId> + use<'s> {
        self.tag().id().into_iter().flat_map(|id| schema.chain(id))
    }

    /// Evaluates `'S.TYPE' IN TYPEOF(self)`.
    pub fn is_type(&self, schema: &Schema, wanted: TypeId) -> bool {
        match self.shape() {
            Some(shape) => shape.is_in_select(wanted),
            None if schema.members(wanted).is_none() => {
                self.defined_types(schema).any(|id| id == wanted)
            }
            None => {
                self.defined_types(schema).any(|id| schema.lookup().holds(wanted, Named::Type(id)))
            }
        }
    }

    /// Returns the names of the built-in types that TYPEOF lists for this value.
    fn keywords(&self) -> &'static [&'static str] {
        match (self, self.kind()) {
            (Value::Integer(..), _) => &["INTEGER", "REAL", "NUMBER"],
            (Value::Real(..), _) => &["REAL", "NUMBER"],
            (Value::Logical(Logical::Unknown, _), _) => &["LOGICAL"],
            (Value::Logical(..), _) => &["BOOLEAN", "LOGICAL"],
            (Value::Text(..) | Value::BuiltText(..), _) => &["STRING"],
            (Value::Binary(..), _) => &["BINARY"],
            (_, Some(Kind::Array)) => &["ARRAY"],
            (_, Some(Kind::List | Kind::Any)) => &["LIST"],
            (_, Some(Kind::Bag)) => &["BAG"],
            (_, Some(Kind::Set)) => &["SET"],
            _ => &[],
        }
    }

    /// Evaluates a test for a built-in type, such as `'REAL' IN TYPEOF(self)`.
    pub fn is_keyword(&self, keyword: &str) -> bool {
        self.keywords().contains(&keyword)
    }

    /// Evaluates `SIZEOF(['S.A', 'S.B'] * TYPEOF(self))` where all the names are entities.
    pub fn count_entities(&self, entities: &[EntityId]) -> Int {
        Int::count(Some(
            self.shape()
                .map_or(0, |shape| entities.iter().filter(|&&entity| shape.is(entity)).count()),
        ))
    }

    /// Evaluates `SIZEOF(['S.A', 'S.B'] * TYPEOF(self))` where the names need not be entities.
    /// `tests` returns one `bool` for each name, which says whether the value is of that type.
    pub fn count_types<const N: usize>(&self, tests: impl FnOnce(&Value<'m>) -> [bool; N]) -> Int {
        Int::count(Some(tests(self).into_iter().filter(|&is_a| is_a).count()))
    }

    /// Evaluates `TYPEOF(self)`.
    pub fn type_names(&self, schema: &Schema) -> Value<'m> {
        let built = |name: &String| Value::BuiltText(name.as_str().into(), Tag::NAME);
        let names = match self {
            Value::Instance(store, index) => store
                .shape(*index)
                .type_names(schema)
                .iter()
                .map(|name| Value::Text(name, Tag::NAME))
                .collect(),
            Value::Built(entity) => entity.shape.type_names(schema).iter().map(built).collect(),
            _ => {
                let holders = |id| {
                    [id].into_iter()
                        .chain(schema.lookup().selects_holding(Named::Type(id)).iter().copied())
                };
                let mut types: Vec<TypeId> = self.defined_types(schema).flat_map(holders).collect();
                types.sort();
                types.dedup();
                let declared =
                    types.into_iter().flat_map(|id| schema.qualified_names(Named::Type(id)));
                let keywords =
                    self.keywords().iter().map(|keyword| Value::Text(keyword, Tag::NAME));
                declared.map(|name| built(&name)).chain(keywords).collect()
            }
        };
        Collection::new(Kind::Set, names).into_value()
    }

    /// Converts the value for assignment to a REAL variable: an integer becomes a real.
    #[inline]
    pub fn into_real(self) -> Value<'m> {
        if let Value::Integer(value, tag) = self { Value::Real(value as f64, tag) } else { self }
    }

    /// Gives the value the defined type `id`, unless it already has a defined type. This is a
    /// faster [`into_type`](Value::into_type) that only sets the type. Use it when the value itself
    /// needs no conversion, such as from an integer to a real.
    #[inline]
    pub fn named(self, id: TypeId) -> Value<'m> {
        if self.tag().id().is_some() { self } else { self.with_tag(Tag::of(id)) }
    }

    /// Applies [`into_type`](Value::into_type) to each element of an aggregate.
    pub fn each_into_type(mut self, schema: &Schema, id: TypeId) -> Value<'m> {
        // Fast path: the usual value is an aggregate initialiser of reals, such as `[1.0, 2.0]`.
        // Change it in place.
        if let Value::Collection(all, Tag::NONE) = &mut self
            && let Some(all) =
                Rc::get_mut(all).filter(|it| it.kind == Kind::Any && it.is_unbounded())
            && matches!(schema.base(id).0, Type::Real)
            && all.items.iter().all(|it| matches!(it, Value::Real(..)))
        {
            spend(all.items.len());
            for item in &mut all.items {
                if let Value::Real(_, tag @ Tag::NONE) = item {
                    *tag = Tag::of(id);
                }
            }
            return self;
        }
        self.map(&mut |it| it.into_type(schema, id))
    }

    /// Converts the value for assignment to a variable of the defined type `id`. A value that
    /// already has a defined type keeps that type.
    pub fn into_type(self, schema: &Schema, id: TypeId) -> Value<'m> {
        let tag = if self.tag().id().is_some() { self.tag() } else { Tag::of(id) };
        match schema.base(id).0 {
            Type::Select(_) => return self,
            Type::Aggregate(ty) if ty.kind == Kind::Array => {
                self.into_array(Int(bound(ty.low, None)))
            }
            Type::Aggregate(ty) => self.into_kind(ty.kind),
            Type::Real => self.into_real(),
            _ => self,
        }
        .with_tag(tag)
    }
}
