//! Compares values by value (`=`) and by instance (`:=:`), as ISO 10303-11 clause 12.2 defines, and
//! computes hashes that agree with those comparisons.

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hasher};
use std::rc::Rc;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHasher};

use super::sets::Pool;
use super::value::{Tag, Value};
use crate::budget::{enter, spend, step};
use crate::logical::Logical;
use crate::tables::Kind;

/// The results of the comparisons so far, keyed by the identities of the two instances. A pair
/// whose comparison is still in progress counts as equal. Otherwise, instances that refer to each
/// other in a cycle would be compared forever.
type Compared = FxHashMap<(usize, usize), Logical>;

/// The operator `<` or `<=`.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Less,
    AtMost,
}

macro_rules! comparisons {
    ($($(#[$doc:meta])* $name:ident |$a:ident, $b:ident| $result:expr;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name(&self, other: impl Into<Value<'m>>) -> Logical {
            // This inner function is not generic, so it is compiled once and not for each type of
            // `other`.
            #[inline]
            fn compare<'m>($a: &Value<'m>, other: Value<'m>) -> Logical {
                let $b = &other;
                $result
            }
            compare(self, other.into())
        }
    )*};
}

macro_rules! intervals {
    ($($name:ident $orders:expr;)*) => {$(
        #[inline]
        pub fn $name(&self, low: impl Into<Value<'m>>, high: impl Into<Value<'m>>) -> Logical {
            self.is_within(&low.into(), &high.into(), $orders)
        }
    )*};
}

impl<'m> Value<'m> {
    intervals! {
        between [Order::AtMost, Order::AtMost];
        strictly_between [Order::Less, Order::Less];
        at_least_and_below [Order::AtMost, Order::Less];
        above_and_at_most [Order::Less, Order::AtMost];
    }

    comparisons! {
        /// Evaluates `self = other`.
        equals |a, b| a.is_equal(b);
        /// Evaluates `self <> other`.
        differs |a, b| !a.is_equal(b);
        /// Evaluates `self :=: other`.
        same |a, b| a.is_same(b);
        /// Evaluates `self :<>: other`.
        not_same |a, b| !a.is_same(b);
        less |a, b| a.precedes(b, Order::Less);
        at_most |a, b| a.precedes(b, Order::AtMost);
        greater |a, b| b.precedes(a, Order::Less);
        at_least |a, b| b.precedes(a, Order::AtMost);
    }

    /// Evaluates an interval such as `{low < self <= high}`. `orders` holds its two operators.
    pub fn is_within(&self, low: &Value<'m>, high: &Value<'m>, orders: [Order; 2]) -> Logical {
        match low.exists() && high.exists() {
            true => low.precedes(self, orders[0]) & self.precedes(high, orders[1]),
            false => Logical::Unknown,
        }
    }

    #[inline]
    fn precedes(&self, other: &Value<'m>, order: Order) -> Logical {
        let or_equal = order == Order::AtMost;
        match self.order(other) {
            Some(order) => (order.is_lt() || or_equal && order.is_eq()).into(),
            None if or_equal && self.kind().and(other.kind()).is_some() => self.is_subset(other),
            None => Logical::Unknown,
        }
    }

    /// Orders two simple values. Returns `None` if they have no order, as with aggregates,
    /// instances and the indeterminate value `?`. The two most common cases are inlined.
    #[inline]
    fn order(&self, other: &Value) -> Option<Ordering> {
        match (self, other) {
            (Value::Integer(a, _), Value::Integer(b, _)) => Some(a.cmp(b)),
            (Value::Real(a, _), Value::Real(b, _)) => a.partial_cmp(b),
            _ => self.order_of_others(other),
        }
    }

    fn order_of_others(&self, other: &Value) -> Option<Ordering> {
        match (self, other) {
            (Value::Integer(..) | Value::Real(..), _) => {
                self.number()?.partial_cmp(&other.number()?)
            }
            (Value::Logical(a, _), Value::Logical(b, _)) => Some(a.cmp(b)),
            (Value::Item(a, ..), Value::Item(b, ..)) if a == b => Some(Ordering::Equal),
            (Value::Item(a, i, _), Value::Item(b, j, _)) => Some((i, a).cmp(&(j, b))),
            (Value::Binary(a, _), Value::Binary(b, _)) => Some(a.cmp(b)),
            _ => {
                let a = self.text()?;
                let b = other.text()?;
                spend(a.len().min(b.len()) / 256);
                let is_name = self.tag() == Tag::NAME || other.tag() == Tag::NAME;
                Some(if is_name && a.eq_ignore_ascii_case(b) { Ordering::Equal } else { a.cmp(b) })
            }
        }
    }

    /// Returns a number that identifies an instance. For an instance in the model, the number is
    /// odd. For an instance that a rule constructed, it is the instance's memory address, which is
    /// even.
    #[inline]
    fn identity(&self) -> Option<usize> {
        match self {
            Value::Instance(_, index) => Some((*index as usize) << 1 | 1),
            Value::Built(built) => Some(Rc::as_ptr(built).addr()),
            _ => None,
        }
    }

    /// Evaluates `self :=: other`, with the most common cases inlined.
    #[inline]
    pub(crate) fn is_same(&self, other: &Value<'m>) -> Logical {
        match (self, other) {
            (Value::Instance(_, a), Value::Instance(_, b)) => (a == b).into(),
            (Value::Text(a, _), Value::Text(b, _)) if a.len() != b.len() => Logical::False,
            _ => self.compare(other, None),
        }
    }

    #[inline]
    fn is_equal(&self, other: &Value<'m>) -> Logical {
        match (self, other) {
            (Value::Integer(a, _), Value::Integer(b, _)) => (a == b).into(),
            (Value::Indeterminate, _) => Logical::Unknown,
            _ => self.is_equal_in_full(other),
        }
    }

    #[inline(never)]
    fn is_equal_in_full(&self, other: &Value<'m>) -> Logical {
        self.compare(other, Some(&mut Compared::default()))
    }

    /// Compares two values. If `compared` is `Some`, this is value equality (`=`), and `compared`
    /// caches the results for pairs of instances. If it is `None`, this is instance equality
    /// (`:=:`).
    fn compare(&self, other: &Value<'m>, compared: Option<&mut Compared>) -> Logical {
        if compared.is_none() && self.tag().differs_in_select(other.tag()) {
            return Logical::False;
        }
        if let Some(order) = self.order(other) {
            return order.is_eq().into();
        }
        match (self.identity().zip(other.identity()), self.kind().zip(other.kind()), compared) {
            _ if !self.exists() || !other.exists() => Logical::Unknown,
            (Some((a, b)), _, Some(compared)) if a != b => {
                self.compare_entities(other, (a, b), compared)
            }
            (Some((a, b)), ..) => (a == b).into(),
            (_, Some(kinds), compared) => self.compare_aggregates(other, kinds, compared),
            _ => Logical::False,
        }
    }

    fn compare_entities(
        &self,
        other: &Value<'m>,
        pair: (usize, usize),
        compared: &mut Compared,
    ) -> Logical {
        if let Some(&known) = compared.get(&pair) {
            return known;
        }
        let (Some(_frame), Some(shape), Some(theirs)) = (enter(), self.shape(), other.shape())
        else {
            return Logical::Unknown;
        };
        if shape.entities.len() != theirs.entities.len()
            || !shape.entities.iter().all(|&entity| theirs.is(entity))
        {
            return Logical::False;
        }
        compared.insert(pair, Logical::True);
        let mut result = Logical::True;
        for member in shape.members.iter().filter(|member| member.declaration.is_explicit()) {
            result = result.and(|| {
                self.get(member.original).compare(&other.get(member.original), Some(compared))
            });
        }
        compared.insert(pair, result);
        result
    }

    fn compare_aggregates(
        &self,
        other: &Value<'m>,
        kinds: (Kind, Kind),
        mut compared: Option<&mut Compared>,
    ) -> Logical {
        let Some(_frame) = enter() else { return Logical::Unknown };
        if let (Kind::Set, Kind::Any) | (Kind::Any, Kind::Set) = kinds {
            return self
                .clone()
                .into_kind(Kind::Set)
                .compare(&other.clone().into_kind(Kind::Set), compared);
        }
        if self.iter().len() != other.iter().len()
            || kinds == (Kind::Array, Kind::Array) && self.loindex().0 != other.loindex().0
        {
            return Logical::False;
        }
        let mut compare = |a: &Value<'m>, b: &Value<'m>| {
            if step() { a.compare(b, compared.as_deref_mut()) } else { Logical::False }
        };
        if ![kinds.0, kinds.1].iter().any(|kind| matches!(kind, Kind::Set | Kind::Bag)) {
            let mut pairs = self.iter().zip(other.iter());
            let all = pairs.try_fold(Logical::True, |all, (a, b)| {
                Some(all & compare(&a, &b)).filter(|all| !all.is_false())
            });
            return all.unwrap_or(Logical::False);
        }
        // A set or bag has no order, so any element may match any element of the other side. First
        // pair off identical elements by hash, which is fast. Only the elements left over are then
        // compared pairwise.
        let mut pool = Pool::of(other, self.iter().len());
        let unmatched: Vec<Value<'m>> = self.iter().filter(|item| !pool.take(item)).collect();
        let mut theirs = pool.rest();
        let mut result = Logical::True;
        for item in &unmatched {
            let mut best = Logical::False;
            match theirs.iter().position(|candidate| {
                best = best | compare(item, candidate);
                best.is_true()
            }) {
                Some(position) => drop(theirs.swap_remove(position)),
                None if best.is_false() => return best,
                None => result = best,
            }
        }
        result
    }

    /// Returns a hash that is the same for instance-equal (`:=:`) values.
    pub(crate) fn hash(&self) -> u64 {
        match self {
            Value::Indeterminate | Value::Probe(..) => 0,
            Value::Logical(value, _) => 1 + *value as u64,
            // Adding zero turns -0.0 into 0.0.
            Value::Integer(..) | Value::Real(..) => {
                mix((self.number().unwrap_or(0.0) + 0.0).to_bits())
            }
            Value::Item(text, ..) => FxBuildHasher.hash_one(text),
            Value::Binary(bits, _) => FxBuildHasher.hash_one(bits),
            Value::Text(..) | Value::BuiltText(..) => hash_text(self.text().unwrap_or_default()),
            Value::Instance(..) | Value::Built(_) => mix(self.identity().unwrap_or(0) as u64),
            Value::StoredList(..) | Value::Collection(..) => {
                hash_parts(self.iter().take_while(|_| step()).map(|item| item.hash()).collect())
            }
        }
    }

    /// Returns a hash that is the same for values that are equal under `=`. It looks `depth` levels
    /// deep into instances and aggregates. Returns `None` if it meets the indeterminate value `?`.
    pub(super) fn value_hash(&self, depth: u32) -> Option<u64> {
        let sum = |parts: &mut dyn Iterator<Item = Value<'m>>| match depth {
            0 => Some(0),
            _ => parts
                .take_while(|_| step())
                .map(|part| part.value_hash(depth - 1))
                .collect::<Option<_>>()
                .map(hash_parts),
        };
        match self.shape() {
            Some(shape) => sum(&mut shape.stored().map(|member| self.get(member.original))),
            None if self.kind().is_some() => sum(&mut self.iter()),
            None => self.exists().then(|| self.hash()),
        }
    }
}

/// Combines the hashes of an aggregate's elements into one hash. Order and duplicates are ignored,
/// because equal aggregates must have equal hashes, and the initialiser `[a, b, a]` equals the set
/// of `b` and `a`.
fn hash_parts(mut hashes: Vec<u64>) -> u64 {
    hashes.sort_unstable();
    hashes.dedup();
    mix(hashes.into_iter().fold(0, u64::wrapping_add))
}

/// Spreads each bit of `value` over the whole result, so that sums of hashes rarely collide.
fn mix(value: u64) -> u64 {
    let product = u128::from(value ^ 0x5bd1_e995_7f4a_7c15) * 0x9e37_79b9_7f4a_7c15;
    (product >> 64) as u64 ^ product as u64
}

/// Hashes a string, ignoring letter case only if the string could be a type name.
///
/// Type names are compared without regard to case, so their hashes must ignore it too. A type name
/// either contains a dot or is a short keyword. Other strings are hashed with their case, so that
/// identifiers that differ only in case do not collide.
fn hash_text(text: &str) -> u64 {
    spend(text.len() / 256);
    if text.len() > "AGGREGATE".len() && !text.contains('.') {
        return FxBuildHasher.hash_one(text);
    }
    // Setting bit 0x20 turns an upper-case ASCII letter into lower case.
    let mut hasher = FxHasher::default();
    let (words, rest) = text.as_bytes().as_chunks::<8>();
    words
        .iter()
        .for_each(|word| hasher.write_u64(u64::from_le_bytes(*word) | 0x2020_2020_2020_2020));
    rest.iter().for_each(|byte| hasher.write_u8(byte | 0x20));
    mix(hasher.finish())
}
