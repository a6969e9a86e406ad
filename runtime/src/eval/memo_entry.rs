//! Packs the result of a function into the 64 bits that a memo table stores for one call.
//!
//! From the highest bit down, an entry holds:
//!
//! | Bits | Content |
//! |---|---|
//! | 3 | The form of the result, which is never 0. An entry of 0 means that nothing is stored. |
//! | 1 | Whether the call read damaged data |
//! | 12 | How deeply calls were nested inside the call |
//! | 16 | The defined type of the result |
//! | 32 | A payload, whose meaning depends on the form |

use super::shared;
use super::value::{Tag, Value};
use crate::budget::{Allowance, Cost, replay_call};
use crate::logical::Logical;
use crate::store::Store;
use crate::tables::Kind;

// The tags that say what kind of result a cache entry holds. They go in the entry's top 3 bits.
const INDETERMINATE: u64 = 1;
const LOGICAL: u64 = 2;
const INTEGER: u64 = 3;
const INSTANCE: u64 = 4;
/// The result is an aggregate that is stored separately in the model. The low 32 bits of the cache
/// entry hold the number that [`shared::keep`] returned for it.
const SHARED: u64 = 5;
/// The result is an empty aggregate. The low 32 bits of the cache entry hold the position of its
/// kind in [`KINDS`].
const EMPTY: u64 = 6;
/// The result is a set of one instance. The low 32 bits of the cache entry hold the index of the
/// instance.
const SINGLE: u64 = 7;
const KINDS: [Kind; 3] = [Kind::List, Kind::Bag, Kind::Set];

/// Reserves room for `elements` more elements in the model's cache of computed values. Returns
/// false if that would exceed the memory limit.
pub(super) fn reserve(store: &Store, elements: usize) -> bool {
    store.computed.reserve(elements, Allowance::for_rule(store.size()).elements)
}

/// Packs the result of a function call, and its cost, into a 64-bit cache entry. Returns `None` if
/// an entry cannot represent this kind of value, or if the model has no room to store the value.
pub(super) fn pack(store: &Store, value: &Value, cost: Cost) -> Option<u64> {
    let (form, payload) = match value {
        Value::Indeterminate => (INDETERMINATE, 0),
        Value::Logical(value, _) => (LOGICAL, *value as u32),
        Value::Integer(value, _) => (INTEGER, i32::try_from(*value).ok()? as u32),
        Value::Instance(_, index) => (INSTANCE, *index),
        Value::StoredList(list, _) if value.is_unallocated_empty() => {
            (EMPTY, KINDS.iter().position(|it| *it == list.ty.kind)? as u32)
        }
        Value::StoredList(list, _) => match value.as_single() {
            Some((_, index)) if list.ty.kind == Kind::Set => (SINGLE, index),
            Some((_, index)) => {
                reserve(store, 5).then_some(())?;
                (SHARED, shared::keep(store, list.ty.kind, [index]))
            }
            None => (SHARED, value.shared_entry()?),
        },
        Value::Collection(all, _)
            if all.is_unbounded() && !matches!(all.kind, Kind::Array | Kind::Any) =>
        {
            let indices: Vec<u32> =
                all.items.iter().map(Value::known_index).collect::<Option<_>>()?;
            if let (&[only], Kind::Set) = (&indices[..], all.kind) {
                (SINGLE, only)
            } else {
                reserve(store, indices.len() + 4).then_some(())?;
                (SHARED, shared::keep(store, all.kind, indices))
            }
        }
        _ => return None,
    };
    let reads_damage = u64::from(cost.reads_damage);
    let height = u64::from(cost.height);
    Some(
        form << 61
            | reads_damage << 60
            | height << 48
            | u64::from(value.tag().bits()?) << 32
            | u64::from(payload),
    )
}

/// Returns the value that [`pack`] put into `entry`.
#[inline]
pub(super) fn unpack(store: &Store, entry: u64) -> Value<'_> {
    let tag = Tag::from_bits((entry >> 32) as u16);
    let payload = entry as u32;
    match entry >> 61 {
        LOGICAL => {
            Value::Logical([Logical::False, Logical::Unknown, Logical::True][payload as usize], tag)
        }
        INTEGER => Value::Integer((payload as i32).into(), tag),
        INSTANCE => Value::Instance(store, payload),
        SHARED => shared::kept(store, payload).with_tag(tag),
        SINGLE => shared::single(store, Kind::Set, payload).unwrap_or_default().with_tag(tag),
        EMPTY => shared::empty(store, KINDS[payload as usize]).unwrap_or_default().with_tag(tag),
        _ => Value::Indeterminate,
    }
}

/// Accounts for the cached call in `entry` as if it had run again. The entry records how deeply the
/// call recursed, and whether it depended on unreadable data. Both are applied to the current
/// evaluation.
#[inline]
pub(super) fn replay(entry: u64) {
    replay_call((entry >> 48) as u32 & 0xFFF, entry >> 60 & 1 == 1);
}
