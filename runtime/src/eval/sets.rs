//! Membership, union, intersection and difference of aggregates. Elements are compared by instance
//! equality (`:=:`).

use rustc_hash::FxHashMap;

use super::shared;
use super::trace;
use super::value::Tag;
use super::value::{Collection, Value};
use crate::budget::{spend, step};
use crate::logical::Logical;
use crate::tables::Kind;

/// The number of elements up to which a scan is faster than hashing.
const FEW: usize = 16;

impl<'m> Collection<'m> {
    /// Returns true if an element is instance-equal (`:=:`) to `item`. A large collection builds a
    /// hash index when it is searched for the third time.
    fn contains(&self, item: &Value<'m>) -> bool {
        let is_item = |other: &Value<'m>| other.is_same(item).is_true();
        self.searches.set(self.searches.get().saturating_add(1));
        if self.items.len() > FEW && self.searches.get() > 2 {
            match self.hashed().get(&item.hash()) {
                None => return false,
                Some(&position) if is_item(&self.items[position]) => return true,
                Some(_) => {}
            }
        }
        spend(self.items.len() / 4) && self.items.iter().any(is_item)
    }

    /// Returns the map from each element's hash to the position of the first element with that
    /// hash. Builds the map if necessary.
    fn hashed(&self) -> &FxHashMap<u64, usize> {
        self.index.get_or_init(|| {
            self.items.iter().map(Value::hash).zip(0..self.items.len()).rev().collect()
        })
    }

    /// Returns true if any element is the indeterminate value `?`.
    fn has_indeterminate(&self) -> bool {
        match self.index.get() {
            Some(index) => index.contains_key(&Value::Indeterminate.hash()),
            None => self.items.iter().any(|item| !item.exists()),
        }
    }

    /// Appends `item`, unless this is a set that already contains it.
    fn include(&mut self, item: Value<'m>) {
        if self.kind != Kind::Set || !self.contains(&item) {
            self.push(item);
        }
    }
}

/// The elements of an aggregate, held so that they can be searched for and removed one at a time.
/// Each element therefore matches only once. Bags need this: `[a, a] - [a]` removes only one `a`.
pub(super) struct Pool<'m> {
    /// The elements, if they are searched by a scan.
    few: Vec<Value<'m>>,
    /// The elements by hash, if they are searched by hashing.
    many: FxHashMap<u64, Vec<Value<'m>>>,
}

impl<'m> Pool<'m> {
    /// Makes a pool of the elements of `aggregate`. `searches` is how many times the caller will
    /// search it. The elements are hashed only if there are many elements and many searches.
    pub fn of(aggregate: &Value<'m>, searches: usize) -> Pool<'m> {
        let mut pool = Pool { few: Vec::new(), many: FxHashMap::default() };
        match aggregate.iter() {
            items if items.len().min(searches.saturating_mul(4)) <= FEW => {
                pool.few = items.collect()
            }
            items => items
                .take_while(|_| step())
                .for_each(|item| pool.many.entry(item.hash()).or_default().push(item)),
        }
        pool
    }

    /// Removes one element that is instance-equal to `item`. Returns false if there is none.
    pub fn take(&mut self, item: &Value<'m>) -> bool {
        let candidates = if self.many.is_empty() {
            Some(&mut self.few)
        } else {
            self.many.get_mut(&item.hash())
        };
        let Some(candidates) = candidates else { return false };
        let found = candidates.iter().position(|other| step() && other.is_same(item).is_true());
        found.map(|position| candidates.swap_remove(position)).is_some()
    }

    /// Returns the elements that have not been taken.
    pub fn rest(self) -> Vec<Value<'m>> {
        self.few.into_iter().chain(self.many.into_values().flatten()).collect()
    }
}

impl<'m> Value<'m> {
    /// Evaluates `self IN aggregate`.
    pub fn is_in(&self, aggregate: &Value<'m>) -> Logical {
        match aggregate {
            _ if !self.exists() => Logical::Unknown,
            Value::Collection(collection, _) if collection.contains(self) => Logical::True,
            // If `self` is itself an aggregate, then `self` or an element may contain the
            // indeterminate value `?`, which can make the result UNKNOWN. So compare `self` with
            // the elements one by one.
            Value::Collection(..) if self.kind().is_some() => {
                aggregate.any_is(|item| item.is_same(self))
            }
            Value::Collection(collection, _) if !collection.has_indeterminate() => Logical::False,
            Value::StoredList(..) => aggregate
                .shared_contains(self)
                .map_or_else(|| aggregate.any_is(|item| item.is_same(self)), Logical::from),
            _ => Logical::Unknown,
        }
    }

    /// Evaluates `self IN [a, b, c]` for literal elements, without building the aggregate.
    pub fn is_among<const N: usize>(&self, literals: [impl Into<Value<'m>>; N]) -> Logical {
        let is_there = literals.into_iter().any(|it| it.into().is_same(self).is_true());
        if self.exists() { is_there.into() } else { Logical::Unknown }
    }

    /// Applies `test` to the elements of this aggregate, and combines the results with the
    /// three-valued OR of EXPRESS.
    fn any_is(&self, test: impl Fn(&Value<'m>) -> Logical) -> Logical {
        let mut result = if self.kind().is_some() { Logical::False } else { Logical::Unknown };
        let mut items = self.iter();
        while let Some(item) = items.next().filter(|_| !result.is_true() && step()) {
            result = result | test(&item);
        }
        result
    }

    pub fn value_in(&self, item: &Value<'m>) -> Logical {
        if item.exists() { self.any_is(|other| other.equals(item)) } else { Logical::Unknown }
    }

    pub fn value_unique(&self) -> Logical {
        let mut groups = FxHashMap::<u64, Vec<Value<'m>>>::default();
        let mut result = if self.kind().is_some() { Logical::True } else { Logical::Unknown };
        let hashes: Option<Vec<u64>> = self.iter().map(|item| item.value_hash(3)).collect();
        for (position, item) in self.iter().enumerate() {
            let group =
                groups.entry(hashes.as_ref().map_or(0, |hashes| hashes[position])).or_default();
            for other in group.iter().take_while(|_| step()) {
                result = result & other.differs(&item);
            }
            if !item.exists() {
                result = result & Logical::Unknown;
            }
            if result.is_false() {
                trace::repeated(&item);
                break;
            }
            group.push(item);
        }
        result
    }

    /// Evaluates `self + other` where at least one side is an aggregate.
    pub(super) fn union(self, other: Value<'m>) -> Value<'m> {
        let (Some(left), Some(right)) = (self.kind(), other.kind()) else {
            return if self.kind().is_some() {
                self.with_element(other)
            } else {
                self.prepended_to(other)
            };
        };
        // Fast paths that avoid an allocation. With `a` as an instance, they cover `[] + [a]`, `[]
        // + []` and `[a] + []`. For a set, they also cover `[a] + [a]`.
        if let Some((store, index)) = other.as_single()
            && (self.is_empty_and_unbounded()
                || left == Kind::Set && self.stored_cell() == other.stored_cell())
            && let Some(single) = shared::single(store, left, index)
        {
            return single;
        }
        if self.is_empty_and_unbounded() && other.is_unallocated_empty() && left == right {
            return other.with_tag(Tag::NONE);
        }
        if self.as_single().is_some() && other.is_empty_and_unbounded() {
            return self.with_tag(Tag::NONE);
        }
        // A shared set is one that is cached in the model. If one side is a shared set and the
        // other side adds no element, return the shared set without copying it.
        if left == Kind::Set && right == Kind::Set {
            if self.iter().len() == 0 && other.shared_entry().is_some() {
                return other.with_tag(Tag::NONE);
            }
            let is_within = || {
                other.iter().len() <= FEW
                    && other.iter().all(|it| self.shared_contains(&it) == Some(true))
            };
            if self
                .shared_entry()
                .is_some_and(|own| other.shared_entry() == Some(own) || is_within())
            {
                return self.with_tag(Tag::NONE);
            }
        }
        let mut result = self.into_operand(if left == Kind::Any { right } else { left });
        if let Some(collection) = result.collection_mut() {
            other.iter().take_while(|_| step()).for_each(|item| collection.include(item));
        }
        result
    }

    /// Evaluates `self + element`, adding `element` as one element even if it is an aggregate.
    pub fn with_element(self, element: Value<'m>) -> Value<'m> {
        let Some(kind) = self.kind().filter(|_| element.exists()) else {
            return Value::Indeterminate;
        };
        if let Value::Instance(store, index) = element
            && self.is_empty_and_unbounded()
            && let Some(single) = shared::single(store, kind, index)
        {
            return single;
        }
        let mut result = self.into_operand(kind);
        match result.collection_mut() {
            Some(set) if set.kind == Kind::Set && set.contains(&element) => {
                trace::repeated(&element)
            }
            Some(collection) => collection.push(element),
            None => {}
        }
        result
    }

    /// Evaluates `self + aggregate`, where `self` is one element. If `aggregate` is a LIST, `self`
    /// becomes its first element.
    pub fn prepended_to(self, aggregate: Value<'m>) -> Value<'m> {
        let Some(kind @ (Kind::List | Kind::Array | Kind::Any)) =
            aggregate.kind().filter(|_| self.exists())
        else {
            return aggregate.with_element(self);
        };
        let mut result = aggregate.into_operand(kind);
        if let Some(collection) = result.collection_mut() {
            collection.insert(0, self);
        }
        result
    }

    /// Prepares the aggregate to be an operand of a union, by converting it to `kind`. If `kind` is
    /// ARRAY, it is converted to a list instead.
    fn into_operand(self, kind: Kind) -> Value<'m> {
        self.into_kind(if kind == Kind::Array { Kind::List } else { kind }).with_tag(Tag::NONE)
    }

    /// Evaluates `self * other` for two aggregates.
    pub(super) fn intersection(&self, other: &Value<'m>) -> Value<'m> {
        if let (Value::Probe(probe), aggregate) | (aggregate, Value::Probe(probe)) = (self, other) {
            return probe.intersect(aggregate);
        }
        let kinds = [self.kind(), other.kind()];
        if kinds.contains(&None) {
            return Value::Indeterminate;
        }
        let kind = if kinds.contains(&Some(Kind::Set)) { Kind::Set } else { Kind::Bag };
        if self.iter().len().min(other.iter().len()) == 0 {
            let nothing = self.emptied(kind).or_else(|| other.emptied(kind));
            return nothing.unwrap_or_else(|| Collection::new(kind, Vec::new()).into_value());
        }
        let mut pool = Pool::of(other, self.iter().len());
        Collection::new(kind, self.iter().filter(|item| pool.take(item)).collect()).into_value()
    }

    /// Evaluates `self - other` where `self` is an aggregate.
    pub(super) fn difference(&self, other: Value<'m>) -> Value<'m> {
        let Some(kind) = self.kind().filter(|_| other.exists()) else {
            return Value::Indeterminate;
        };
        let mut pool = Pool::of(
            &if other.kind().is_some() { other } else { Value::aggregate(vec![other]) },
            self.iter().len(),
        );
        Collection::new(kind, self.iter().filter(|item| !pool.take(item)).collect()).into_value()
    }

    /// Evaluates `self - element`, treating `element` as one element even if it is an aggregate.
    pub fn without_element(&self, element: Value<'m>) -> Value<'m> {
        self.difference(if element.exists() { Value::aggregate(vec![element]) } else { element })
    }

    /// Evaluates `self <= other` for two aggregates.
    pub(super) fn is_subset(&self, other: &Value<'m>) -> Logical {
        let mut pool = Pool::of(other, self.iter().len());
        self.iter().all(|item| pool.take(&item)).into()
    }

    /// Converts this aggregate to `kind` (such as LIST or SET), so that it can be assigned to a
    /// variable of that kind. Converting to a SET drops repeated elements.
    pub fn into_kind(mut self, kind: Kind) -> Value<'m> {
        if self.kind().is_none_or(|own| own == kind) || kind == Kind::Any {
            return self;
        }
        if self.is_unallocated_empty()
            && let Some(nothing) = self.emptied(kind)
        {
            return nothing.with_tag(self.tag());
        }
        if let Some(single) =
            self.as_single().and_then(|(store, index)| shared::single(store, kind, index))
        {
            return single.with_tag(self.tag());
        }
        if let Some(collection) = self.collection_mut() {
            let low = i64::from(kind == Kind::Array);
            let high = None;
            if kind == Kind::Set && collection.items.len() > 1 {
                let items = std::mem::replace(collection, Collection::new(kind, Vec::new())).items;
                items.into_iter().take_while(|_| step()).for_each(|item| collection.include(item));
            }
            collection.kind = kind;
            collection.low = low;
            collection.high = high;
            collection.declared = None;
        }
        self
    }

    /// Converts an aggregate for assignment to an ARRAY variable whose first index is `low`. A
    /// value that is already an array keeps its own indices.
    pub fn into_array(self, low: impl Into<Value<'m>>) -> Value<'m> {
        if self.kind().is_none_or(|own| own == Kind::Array) {
            return self;
        }
        let mut array = self.into_kind(Kind::Array);
        let low = low.into().integer();
        if let (Some(collection), Some(low)) = (array.collection_mut(), low) {
            collection.low = low;
        }
        array
    }
}
