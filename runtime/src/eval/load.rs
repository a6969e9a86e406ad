//! Converts between cells, the 8-byte form in which a model stores values, and the values that
//! rules use. A cell that is unset or of the wrong type loads as the indeterminate value `?`.

use super::value::{Built, Collection, DeclaredBounds, StoredList, Tag, Value, logical_symbol};
use crate::budget::mark_damage;
use crate::logical::Logical;
use crate::store::{Cell, Computed, Content, FIRST_COMPUTED, Store};
use crate::tables::{Aggregate, Bound, Kind, Named, Type, TypeId};

/// Returns the value of an aggregate's bound, or `None` if the bound is open or indeterminate. A
/// bound may be an expression that reads attributes, and `owner` is the instance to read them from.
pub(crate) fn bound(bound: Bound, owner: Option<&Value>) -> Option<i64> {
    match bound {
        Bound::Open => None,
        Bound::At(value) => Some(value),
        Bound::Computed(compute) => {
            let _frame = crate::budget::enter()?;
            super::routine::derive(compute, owner.unwrap_or(&Value::Indeterminate)).integer()
        }
    }
}

/// Converts `cell`, a value in the model's stored form, to a `Value` of the type `ty`. `owner` is
/// the instance whose attribute this is, and is needed for bounds that read other attributes. The
/// common cases are inlined, and [`load_rare`] has the rest.
#[inline]
pub(crate) fn load<'m>(
    store: &'m Store,
    cell: Cell,
    ty: &Type,
    owner: Option<&Value<'m>>,
) -> Value<'m> {
    let (base, tag) = match ty {
        Type::Defined(id) => (store.schema.base(*id).0, Tag::of(*id)),
        _ => (ty, Tag::NONE),
    };
    match (store.arena.content(cell), base) {
        (Content::Reference(index), _) => {
            let shape = store.shape(index);
            let fits = match (base, tag.id()) {
                (Type::Entity(entity), _) => shape.is(*entity),
                (Type::Select(_), Some(select)) => shape.is_in_select(select),
                (Type::Any | Type::AnyEntity, _) => !shape.entities.is_empty(),
                _ => false,
            };
            if fits { Value::Instance(store, index) } else { mismatch(store, index) }
        }
        (Content::Real(value), Type::Real | Type::Number | Type::Any) => Value::Real(value, tag),
        (Content::Integer(value), Type::Integer | Type::Number | Type::Any) => {
            Value::Integer(value, tag)
        }
        (Content::Integer(value), Type::Real) => Value::Real(value as f64, tag),
        (Content::Text(text), Type::String(_) | Type::Any) => Value::Text(text, tag),
        (Content::List(_), Type::Aggregate(ty)) if !ty.has_computed_bounds() => {
            Value::StoredList(StoredList { store, cell, ty }, tag)
        }
        (Content::Null, _) => Value::Indeterminate,
        (content, _) => load_rare(store, content, base, tag, owner),
    }
}

/// Returns the indeterminate value `?`, for a reference to an instance of the wrong type. If the
/// cause is that the instance's record could not be read, this also flags the evaluation as
/// depending on unreadable data.
#[cold]
fn mismatch<'m>(store: &Store, index: u32) -> Value<'m> {
    if store.is_unread(index) {
        mark_damage();
    }
    Value::Indeterminate
}

/// Like [`load`], for an attribute that a subtype redeclares. `cell` was stored according to the
/// type in the attribute's original declaration, and `ty` is the narrower type in the
/// redeclaration.
pub(crate) fn load_narrowed<'m>(
    store: &'m Store,
    cell: Cell,
    ty: &Type,
    owner: Option<&Value<'m>>,
) -> Value<'m> {
    let (cell, ty) = store.narrowed(cell, ty);
    let tag = if let Type::Defined(id) = ty { Tag::of(id) } else { Tag::NONE };
    match (store.arena.content(cell), store.schema.unfolded(&ty)) {
        (Content::Real(value), Type::Integer) => {
            Value::from(value).integer().map_or(Value::Indeterminate, |it| Value::Integer(it, tag))
        }
        (Content::List(cells), Type::Aggregate(many)) => {
            let items = cells.iter().map(|&cell| load_narrowed(store, cell, &many.element, owner));
            with_bounds(items.collect(), many, owner).with_tag(tag)
        }
        _ => load(store, cell, &ty, owner),
    }
}

/// Builds an aggregate of `items` with the bounds of `ty`. Bounds that are expressions read the
/// attributes of the instance `owner`.
fn with_bounds<'m>(
    items: Vec<Value<'m>>,
    ty: &'static Aggregate,
    owner: Option<&Value<'m>>,
) -> Value<'m> {
    let mut all = Collection::new(ty.kind, items);
    match owner {
        // A bound may be an expression that reads this same list, so computing it while the list is
        // loaded could recurse forever. The bounds of a list, bag or set are therefore computed
        // only on demand. An array cannot wait, because its lower bound is its first index.
        Some(Value::Instance(store, index)) if ty.kind != Kind::Array => {
            all.declared = Some(DeclaredBounds { ty, store, owner: *index })
        }
        _ => all.low = bound(ty.low, owner).unwrap_or(all.low),
    }
    all.into_value()
}

fn load_rare<'m>(
    store: &'m Store,
    content: Content<'m>,
    base: &Type,
    tag: Tag,
    owner: Option<&Value<'m>>,
) -> Value<'m> {
    match (content, base) {
        _ if store.is_external(content) => {
            mark_damage();
            Value::Indeterminate
        }
        (Content::Symbol(symbol), Type::Enumeration(items)) => {
            let position = items.iter().position(|item| *item == store.symbol_text(symbol));
            position.map_or(Value::Indeterminate, |position| {
                Value::Item(items[position], position as u16, tag)
            })
        }
        (Content::Symbol(symbol), Type::Boolean | Type::Logical | Type::Any) => {
            match (store.symbol_text(symbol), base) {
                ("T", _) => Value::Logical(Logical::True, tag),
                ("F", _) => Value::Logical(Logical::False, tag),
                ("U", Type::Logical | Type::Any) => Value::Logical(Logical::Unknown, tag),
                _ => Value::Indeterminate,
            }
        }
        (Content::Binary(bits), Type::Binary(_) | Type::Any) => Value::binary(bits).with_tag(tag),
        (Content::Typed(symbol, value), Type::Select(_) | Type::Any) => {
            match typed_member(store, symbol, tag.id().filter(|_| !matches!(base, Type::Any))) {
                Some(given) if store.schema.members(given).is_some() => {
                    load(store, value, &Type::Defined(given), None)
                }
                Some(given) => {
                    load(store, value, &Type::Defined(given), None).with_tag(Tag::chosen(given))
                }
                None => Value::Indeterminate,
            }
        }
        (Content::List(cells), Type::Aggregate(ty)) => {
            let items = cells.iter().map(|&cell| load(store, cell, &ty.element, owner));
            with_bounds(items.collect(), ty, owner).with_tag(tag)
        }
        (Content::List(cells), Type::Any) => {
            Value::aggregate(cells.iter().map(|&cell| load(store, cell, base, None)).collect())
        }
        (Content::Computed(entry), _) => thaw(store, entry),
        _ => Value::Indeterminate,
    }
}

/// Looks up the `NAME` of a typed value `NAME(…)`, which is given as the index `symbol`. Returns
/// `None` if the name is not a defined type, or is not a member of `select`. For a GENERIC value,
/// pass `None` as `select`.
pub(crate) fn typed_member(store: &Store, symbol: u32, select: Option<TypeId>) -> Option<TypeId> {
    let Some(Named::Type(given)) = store.symbols[symbol as usize].named else { return None };
    select
        .is_none_or(|select| store.schema.lookup().holds(select, Named::Type(given)))
        .then_some(given)
}

/// Returns the instance with this index. An index of `FIRST_COMPUTED` or more is not a record of
/// the file. It stands for an instance that was constructed while computing a derived attribute.
#[inline]
pub(crate) fn instance_value(store: &Store, index: u32) -> Value<'_> {
    index
        .checked_sub(FIRST_COMPUTED)
        .map_or(Value::Instance(store, index), |entry| thaw(store, entry))
}

/// Stores a computed value in the model until the next edit, and returns it as a `Cell`, the
/// model's 8-byte form of a value. The generated accessors can then read it like any other stored
/// value.
pub(crate) fn freeze(store: &Store, value: &Value) -> Cell {
    let keep = |computed| Cell::computed(store.computed.keep(computed));
    let all = |values: &mut dyn Iterator<Item = Value>| {
        values.take_while(|_| crate::budget::spend(4)).map(|it| freeze(store, &it)).collect()
    };
    let cell = match value {
        Value::Indeterminate | Value::Probe(..) => Cell::NULL,
        Value::Real(value, _) => Cell::real(*value),
        Value::Instance(_, index) => Cell::reference(*index),
        Value::Integer(value, _) => keep(Computed::Integer(*value)),
        Value::Logical(value, _) => keep(Computed::Symbol(logical_symbol(*value), None)),
        Value::Item(name, position, _) => keep(Computed::Symbol(name, Some(*position))),
        Value::Text(..) | Value::BuiltText(..) => {
            keep(Computed::Text(value.text().unwrap_or_default().into()))
        }
        Value::Binary(bits, _) => keep(Computed::Binary((**bits).into())),
        Value::Built(built) => {
            keep(Computed::Entity(built.shape, all(&mut built.values.iter().cloned())))
        }
        Value::StoredList(..) | Value::Collection(..) => {
            let kind = value.kind().unwrap_or(Kind::Any);
            let low = value.lobound().0.unwrap_or(0);
            keep(Computed::List { kind, low, cells: all(&mut value.iter()) })
        }
    };
    value.tag().id().map_or(cell, |id| keep(Computed::Typed(id, cell)))
}

/// Loads a computed value that [`freeze`] has stored in the model. `entry` is the index of the
/// value in `store.computed`.
fn thaw(store: &Store, entry: u32) -> Value<'_> {
    let all =
        |cells: &[Cell]| cells.iter().map(|&cell| load(store, cell, &Type::Any, None)).collect();
    match store.computed.get(entry) {
        Computed::Integer(value) => (*value).into(),
        Computed::Text(text) => (&**text).into(),
        Computed::Binary(bits) => Value::binary(bits),
        Computed::Symbol(name, Some(position)) => Value::Item(name, *position, Tag::NONE),
        Computed::Symbol("U", None) => Logical::Unknown.into(),
        Computed::Symbol(name, None) => (*name == "T").into(),
        Computed::List { kind, low, cells } => {
            let mut collection = Collection::new(*kind, all(cells));
            collection.low = *low;
            collection.into_value()
        }
        Computed::Typed(id, cell) => load(store, *cell, &Type::Any, None).with_tag(Tag::of(*id)),
        Computed::Entity(shape, cells) => Built::value(store.schema, shape, all(cells)),
    }
}
