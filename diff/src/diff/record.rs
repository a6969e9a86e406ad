//! The schema-independent form in which `--model` reads a model's instances, and the code that
//! tests their attribute values.

use std::cell::RefCell;
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::admission::Admitted;
use super::compatibility::unfolded;
use super::probe::Test;
use crate::names::same;
use crate::outline::{Aggregate, Outline, Type};

/// An instance as a file writes it, read without a schema.
pub struct Record<'a> {
    /// The instance's name: the `n` of `#n`.
    pub id: u64,
    /// The entity's name. The names of the parts of a complex instance are joined by `+`.
    pub entity: &'a str,
    /// The attribute values, in the order of the file.
    pub values: Vec<RecordValue<'a>>,
}

/// A value in a [`Record`].
#[derive(PartialEq)]
pub enum RecordValue<'a> {
    /// `$`
    Unset,
    /// A number without a decimal point.
    Integer(i64),
    /// A number with a decimal point.
    Real(f64),
    /// A string.
    Text(&'a str),
    /// An enumeration item or a logical, without its dots.
    Item(&'a str),
    /// A reference, with the `id` and the `entity` of the record that it refers to.
    Reference(u64, &'a str),
    /// A value with the name of its type, as in `LENGTH(1.)`.
    Typed(&'a str, Box<RecordValue<'a>>),
    /// An aggregate.
    List(Vec<RecordValue<'a>>),
    /// Any other value, such as a binary. It is assumed to fit no type.
    Other,
}

impl RecordValue<'_> {
    /// Removes the type name from a typed value, so that `LENGTH(1.)` becomes `1.`. Any other value
    /// is returned unchanged.
    pub(super) fn untyped(&self) -> &Self {
        if let RecordValue::Typed(_, inner) = self { inner.untyped() } else { self }
    }

    /// For a reference, returns the entity names of the instance that it refers to. For a typed
    /// value such as `LENGTH(1.)`, returns the name of the type.
    pub(super) fn names(&self) -> Vec<&str> {
        match self {
            RecordValue::Reference(_, entity) => entity.split('+').collect(),
            RecordValue::Typed(name, _) => vec![name],
            _ => Vec::new(),
        }
    }

    /// Returns a hash that is equal for any two values that could be equal in some schema. For
    /// example, it ignores the order of a list, and the difference between `1` and `1.`.
    fn hash(&self) -> u64 {
        match self {
            RecordValue::Integer(value) => RecordValue::Real(*value as f64).hash(),
            // Adding zero turns -0.0 into 0.0.
            RecordValue::Real(value) => (value + 0.0).to_bits(),
            RecordValue::Text(text) | RecordValue::Item(text) => FxBuildHasher.hash_one(text),
            RecordValue::Reference(id, _) => *id,
            RecordValue::Typed(name, inner) => FxBuildHasher.hash_one((name, inner.hash())),
            RecordValue::List(items) => {
                let mut hashes: Vec<u64> = items.iter().map(RecordValue::hash).collect();
                hashes.sort_unstable();
                FxBuildHasher.hash_one(hashes)
            }
            RecordValue::Unset | RecordValue::Other => 0,
        }
    }
}

/// Tests the values in a model's records, to find the values that a schema change can make invalid.
pub(super) struct Tester<'a> {
    old: &'a Outline,
    new: &'a Outline,
    /// Caches which entities and types are allowed as values of each SELECT or entity type in the
    /// new schema. The key is the name of that SELECT or entity.
    admitted: RefCell<FxHashMap<String, Admitted>>,
}

impl<'a> Tester<'a> {
    pub fn new(old: &'a Outline, new: &'a Outline) -> Tester<'a> {
        Tester { old, new, admitted: RefCell::default() }
    }

    pub fn passes(&self, value: &RecordValue, test: &Test) -> bool {
        match test {
            Test::IsUnset => *value == RecordValue::Unset,
            Test::IsSet => *value != RecordValue::Unset,
            Test::IsItem(item) => {
                matches!(value.untyped(), RecordValue::Item(held) if same(held, item))
            }
            Test::IsMisshapen(levels) => is_misshapen(value.untyped(), levels),
            Test::Mismatches(ty) => {
                let ty = unfolded(self.new, ty);
                is_misshapen(value, &ty.aggregates)
                    || self.mismatches(value, &ty, ty.aggregates.len())
            }
            Test::LosesMember { select, member } => {
                value.names().iter().any(|it| self.old.can_be(member, it))
                    && !self.is_admitted(select, value)
            }
        }
    }

    /// Returns whether the type `place` certainly allows `value`. `place` names a SELECT or an
    /// entity in the new schema.
    ///
    /// If only a nested SELECT with WHERE rules allows the value, the result is false, because
    /// those rules could reject it.
    fn is_admitted(&self, place: &str, value: &RecordValue) -> bool {
        let mut cache = self.admitted.borrow_mut();
        let admitted =
            cache.entry(place.to_owned()).or_insert_with(|| Admitted::by(self.new, place));
        value.names().iter().any(|it| admitted.contains(self.new, it))
    }

    /// Returns true unless `value` certainly fits `ty`. `levels` is the number of list levels that
    /// are expected between `value` and its elements; at 0, `value` must be an element itself.
    fn mismatches(&self, value: &RecordValue, ty: &Type, levels: usize) -> bool {
        let name = ty.name.as_str();
        match value {
            RecordValue::Unset => false,
            RecordValue::List(items) => {
                levels == 0 || items.iter().any(|item| self.mismatches(item, ty, levels - 1))
            }
            _ if levels > 0 => true,
            RecordValue::Reference(..) | RecordValue::Typed(..) => !self.is_admitted(name, value),
            RecordValue::Item(item) => {
                match self.new.defined(name).and_then(|it| it.items.as_ref()) {
                    Some(items) => !items.iter().any(|known| same(known, item)),
                    None => !matches!(
                        (name, *item),
                        ("BOOLEAN" | "LOGICAL", "T" | "F") | ("LOGICAL", "U")
                    ),
                }
            }
            RecordValue::Text(text) => {
                let length = text.chars().count();
                let fits = |width: usize| length == width || length < width && !ty.fixed;
                name != "STRING" || !(ty.width.is_empty() || ty.width.parse().is_ok_and(fits))
            }
            RecordValue::Integer(_) => !matches!(name, "INTEGER" | "NUMBER"),
            RecordValue::Real(_) => !matches!(name, "REAL" | "NUMBER"),
            RecordValue::Other => true,
        }
    }
}

/// Returns whether `value` is a list that may violate its aggregate type by its size, by duplicates
/// or by unset elements. `levels` has the aggregate type of each level of nesting, outermost first.
fn is_misshapen(value: &RecordValue, levels: &[Aggregate]) -> bool {
    let (RecordValue::List(items), [level, inner @ ..]) = (value, levels) else { return false };
    let count = items.len() as i64;
    level.sizes().is_none_or(|(low, high)| count < low || count > high)
        || level.is_unique()
            && items.iter().map(RecordValue::hash).collect::<FxHashSet<_>>().len() < items.len()
        || items
            .iter()
            .any(|item| is_misshapen(item, inner) || !level.optional && *item == RecordValue::Unset)
}
