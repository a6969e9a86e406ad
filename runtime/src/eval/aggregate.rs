//! Builds and indexes aggregates (arrays, lists, bags and sets), and reads their sizes and bounds.

use std::cell::{Cell as Mutable, OnceCell};
use std::ops::Range;
use std::rc::Rc;

use super::int::Int;
use super::load::{bound, load};
use super::value::{Collection, DeclaredBounds, StoredList, Tag, Value, fail};
use crate::budget::{Held, spend};
use crate::fault::Fault;
use crate::limits;
use crate::store::{Cell, Store};
use crate::tables::{Kind, Type};

/// The fixed memory overhead of a collection, expressed as a number of elements.
const OVERHEAD: usize = 4;

impl<'m> Collection<'m> {
    #[inline]
    pub(crate) fn new(kind: Kind, items: Vec<Value<'m>>) -> Collection<'m> {
        let mut collection = Collection {
            kind,
            low: i64::from(kind == Kind::Array),
            high: None,
            declared: None,
            depth: 1,
            held: Held::of(items.len() + OVERHEAD),
            items,
            index: OnceCell::new(),
            searches: Mutable::new(0),
        };
        if !collection.admit(collection.items.iter().map(Value::depth).max().unwrap_or(0)) {
            collection.items.clear();
        }
        collection
    }

    /// Returns true if the bounds are the default `[0:?]`.
    pub(super) fn is_unbounded(&self) -> bool {
        self.low == 0 && self.high.is_none() && self.declared.is_none()
    }

    /// Checks that an element with `depth` levels of nesting may be added, and updates the
    /// collection's own depth. If the nesting limit would be exceeded, stops the evaluation and
    /// returns false.
    pub(super) fn admit(&mut self, depth: usize) -> bool {
        if depth >= limits::NESTING {
            return fail(Fault::TooLarge).exists();
        }
        self.depth = self.depth.max(depth + 1);
        true
    }

    /// Inserts `item` before the element at `position`, counted from 0. If that would exceed a
    /// limit, it inserts nothing and stops the evaluation.
    pub(super) fn insert(&mut self, position: usize, item: Value<'m>) {
        if self.admit(item.depth())
            && self.held.grow(1)
            && spend((self.items.len() - position) / 16)
        {
            match self.index.get_mut() {
                Some(index) if position == self.items.len() => {
                    _ = index.entry(item.hash()).or_insert(position)
                }
                _ => _ = self.index.take(),
            }
            self.items.insert(position, item);
        }
    }

    pub(super) fn push(&mut self, item: Value<'m>) {
        self.insert(self.items.len(), item);
    }

    pub(crate) fn into_value(self) -> Value<'m> {
        Value::Collection(Rc::new(self), Tag::NONE)
    }
}

impl Clone for Collection<'_> {
    fn clone(&self) -> Self {
        Collection {
            low: self.low,
            high: self.high,
            declared: self.declared,
            ..Collection::new(self.kind, self.items.clone())
        }
    }
}

impl<'m> StoredList<'m> {
    #[inline(always)]
    fn cells(&self) -> &[Cell] {
        match self.cell.as_reference() {
            Some(_) => std::slice::from_ref(&self.cell),
            None => self.store.elements(self.cell),
        }
    }

    /// The fast path for reading an element of a list in the model. `cell` is the element in its
    /// stored form. If it refers to an instance of the list's declared entity, returns that
    /// instance's index.
    #[inline(always)]
    pub(super) fn instance(&self, cell: Cell) -> Option<u32> {
        let index = cell.as_reference()?;
        let fits = match self.ty.element {
            Type::Entity(entity) => self.store.shape(index).is(entity),
            Type::AnyEntity => !self.store.shape(index).entities.is_empty(),
            _ => false,
        };
        fits.then_some(index)
    }

    #[inline(always)]
    pub(super) fn element(&self, cell: Cell) -> Value<'m> {
        match self.instance(cell) {
            Some(index) => Value::Instance(self.store, index),
            None => load(self.store, cell, &self.ty.element, None),
        }
    }
}

/// An iterator over the elements of an aggregate. It is empty for any other value.
pub(crate) enum Elements<'a, 'm> {
    Stored(std::slice::Iter<'a, Cell>, &'a StoredList<'m>),
    Built(std::slice::Iter<'a, Value<'m>>),
}

impl<'m> Elements<'_, 'm> {
    /// Keeps only the elements at `positions`. Positions past the end are ignored.
    pub(super) fn within(self, positions: Range<usize>) -> Self {
        let end = positions.end.min(self.len());
        let positions = positions.start.min(end)..end;
        match self {
            Elements::Stored(cells, list) => {
                Elements::Stored(cells.as_slice()[positions].iter(), list)
            }
            Elements::Built(items) => Elements::Built(items.as_slice()[positions].iter()),
        }
    }

    /// Advances the iterator past consecutive references to instances for which `is_skipped`
    /// returns true. It stops at the first other element. This applies only to a list that is
    /// stored in the model.
    #[inline]
    pub(super) fn skip_instances(&mut self, is_skipped: impl Fn(u32) -> bool) {
        if let Elements::Stored(cells, _) = self {
            let rest = cells.as_slice();
            let passed = rest.iter().take_while(|it| it.as_reference().is_some_and(&is_skipped));
            *cells = rest[passed.count()..].iter();
        }
    }

    /// The fast path for a list in the model. If the next element refers to an instance of the
    /// list's declared entity, consumes it and returns the instance's model and index. Otherwise
    /// returns `None` and consumes nothing.
    #[inline(always)]
    pub(super) fn next_instance(&mut self) -> Option<(&'m Store, u32)> {
        let Elements::Stored(cells, list) = self else { return None };
        let index = list.instance(*cells.as_slice().first()?)?;
        cells.next();
        Some((list.store, index))
    }
}

impl<'m> Iterator for Elements<'_, 'm> {
    type Item = Value<'m>;

    #[inline(always)]
    fn next(&mut self) -> Option<Value<'m>> {
        self.nth(0)
    }

    #[inline(always)]
    fn nth(&mut self, n: usize) -> Option<Value<'m>> {
        match self {
            Elements::Stored(cells, list) => Some(list.element(*cells.nth(n)?)),
            Elements::Built(items) => items.nth(n).cloned(),
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self {
            Elements::Stored(cells, _) => cells.size_hint(),
            Elements::Built(items) => items.size_hint(),
        }
    }
}

impl ExactSizeIterator for Elements<'_, '_> {}

impl<'m> Value<'m> {
    /// Evaluates the aggregate initialiser `[a, b, c]`.
    pub fn aggregate(items: Vec<Value<'m>>) -> Value<'m> {
        Collection::new(Kind::Any, items).into_value()
    }

    /// Evaluates an aggregate initialiser with repetitions, such as `[a : 2, b : 1]`. Each pair in
    /// `runs` is an element and the number of times that it occurs.
    pub fn repeated(runs: &[(Value<'m>, Value<'m>)]) -> Value<'m> {
        let mut items = Vec::new();
        for (item, count) in runs {
            let Some(count) = count.integer() else { return Value::Indeterminate };
            let Ok(count) = usize::try_from(count) else {
                return fail(Fault::NoResult("it repeats an element a negative number of times"));
            };
            if !Held::default().grow(items.len().saturating_add(count)) {
                return Value::Indeterminate;
            }
            items.resize(items.len() + count, item.clone());
        }
        Value::aggregate(items)
    }

    /// Returns the kind of aggregate that the value is, or `None` if it is not an aggregate.
    #[inline]
    pub(crate) fn kind(&self) -> Option<Kind> {
        match self {
            Value::StoredList(list, _) => Some(list.ty.kind),
            Value::Collection(collection, _) => Some(collection.kind),
            _ => None,
        }
    }

    #[inline(always)]
    pub(crate) fn iter(&self) -> Elements<'_, 'm> {
        match self {
            Value::StoredList(list, _) => Elements::Stored(list.cells().iter(), list),
            Value::Collection(collection, _) => Elements::Built(collection.items.iter()),
            _ => Elements::Built([].iter()),
        }
    }

    /// Returns mutable access to the aggregate. It is copied first if it belongs to the model, or
    /// if another value shares it. Returns `None` if the value is not an aggregate.
    pub(super) fn collection_mut(&mut self) -> Option<&mut Collection<'m>> {
        if let Value::StoredList(..) = self {
            *self = self.loaded();
        }
        if let Value::Collection(collection, _) = self {
            Some(Rc::make_mut(collection))
        } else {
            None
        }
    }

    /// Returns the same value, prepared for repeated searches. A list that is stored in the model
    /// is copied into a `Collection`, because only a `Collection` can have a hash index.
    pub fn gathered(&self) -> Value<'m> {
        if self.is_population() {
            return self.clone();
        }
        // Leave the list uncopied if one of its elements could not be parsed. Reading such an
        // element sets a flag that marks the rule's result as unreliable. The copying must not set
        // that flag, because the real search may end before it reaches the element.
        let read_damage_before = crate::budget::take_damage_mark();
        let loaded = self.loaded();
        let has_damage = crate::budget::take_damage_mark();
        crate::budget::restore_damage_mark(read_damage_before);
        if has_damage { self.clone() } else { loaded }
    }

    /// If the value is a list that is stored in the model, copies its elements into a new
    /// `Collection`. Any other value is returned unchanged.
    fn loaded(&self) -> Value<'m> {
        let Value::StoredList(list, tag) = self else { return self.clone() };
        let mut collection = Collection::new(list.ty.kind, self.iter().collect());
        (collection.low, collection.high) = (self.lobound().0.unwrap_or(0), self.hibound().0);
        collection.into_value().with_tag(*tag)
    }

    #[inline]
    pub fn sizeof(&self) -> Int {
        Int::count(self.kind().map(|_| self.iter().len()))
    }

    #[inline]
    pub fn loindex(&self) -> Int {
        match self.kind() {
            Some(Kind::Array) => self.lobound(),
            kind => Int(kind.map(|_| 1)),
        }
    }

    #[inline(always)]
    pub fn hiindex(&self) -> Int {
        if self.kind() == Some(Kind::Array) { self.last_index() } else { self.sizeof() }
    }

    /// Returns the last index of an array. It is out of line to keep the inlined `hiindex` small.
    #[inline(never)]
    fn last_index(&self) -> Int {
        self.lobound() + (self.sizeof() - 1)
    }

    pub fn lobound(&self) -> Int {
        Int(match self {
            Value::StoredList(list, _) => {
                bound(list.ty.low, None).or(Some(i64::from(list.ty.kind == Kind::Array)))
            }
            Value::Collection(collection, _) => match collection.declared {
                Some(DeclaredBounds { ty, store, owner }) => {
                    bound(ty.low, Some(&Value::Instance(store, owner)))
                }
                None => Some(collection.low),
            },
            _ => None,
        })
    }

    pub fn hibound(&self) -> Int {
        match self {
            Value::StoredList(list, _) => Int(bound(list.ty.high, None)),
            Value::Collection(collection, _) if collection.kind == Kind::Array => self.hiindex(),
            Value::Collection(collection, _) => Int(match collection.declared {
                Some(DeclaredBounds { ty, store, owner }) => {
                    bound(ty.high, Some(&Value::Instance(store, owner)))
                }
                None => collection.high,
            }),
            _ => Int(None),
        }
    }

    /// Sets the size bounds of a LIST, SET or BAG to `low` and `high`. This is used when the
    /// aggregate is assigned to a variable whose type declares those bounds.
    pub fn bounded(mut self, low: impl Into<Value<'m>>, high: impl Into<Value<'m>>) -> Value<'m> {
        let low = low.into().integer();
        let high = high.into().integer();
        if let Some(all) = self.collection_mut().filter(|it| it.kind != Kind::Array) {
            (all.low, all.high, all.declared) = (low.unwrap_or(0), high, None);
        }
        self
    }

    /// Converts an EXPRESS index into a position that counts from 0. Returns `None` if `index` is
    /// below the aggregate's first index, or if `self` is not an aggregate.
    #[inline]
    pub(super) fn position(&self, index: &Value) -> Option<usize> {
        usize::try_from(index.integer()?.checked_sub(self.loindex().0?)?).ok()
    }

    /// Evaluates `self[index]`.
    #[inline]
    pub fn at(&self, index: impl Into<Value<'m>>) -> Value<'m> {
        self.element(&index.into())
    }

    pub(super) fn element(&self, index: &Value<'m>) -> Value<'m> {
        // Each arm builds its result directly as the function's return value. Building it in a
        // temporary and then moving it would stall the processor.
        match (self.position(index), self.iter()) {
            (Some(at), Elements::Stored(cells, list)) if at < cells.len() => {
                list.element(cells.as_slice()[at])
            }
            (Some(at), Elements::Built(items)) if at < items.len() => items.as_slice()[at].clone(),
            (Some(_), _) => Value::Indeterminate,
            (None, _) => self.substring(index, index),
        }
    }
}
