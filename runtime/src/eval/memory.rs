//! Caches the results of functions whose arguments are one or two instances. Each such function has
//! its own cache, called a *memo table*. The memo tables are stored in the model and shared by all
//! threads. Editing the model clears them.

use super::memo_entry;
use super::probe::ProbeCall;
use super::value::Value;
use crate::budget::{has_failed, spend, step, with_own_steps};
use crate::store::memo::Key;

impl Value<'_> {
    /// Returns the index of a stored instance. Returns `None` for any other value, and for an
    /// instance whose entity the schema does not have.
    #[inline]
    pub(super) fn known_index(&self) -> Option<u32> {
        match self {
            Value::Instance(store, index) if !store.shape(*index).entities.is_empty() => {
                Some(*index)
            }
            _ => None,
        }
    }
}

/// Returns the cached result of a function for `arguments`. If there is none, calls `compute`, and
/// caches the result where possible. Each function has its own cache, and `memo` is the number of
/// that cache.
#[inline]
pub fn remembered<'m, T: From<Value<'m>> + Into<Value<'m>>>(
    memo: u16,
    arguments: &[&Value<'m>],
    compute: impl FnOnce() -> T,
) -> T {
    let mut compute = Some(compute);
    recall(memo, arguments, &mut || compute.take().map_or(Value::Indeterminate, |it| it().into()))
        .into()
}

/// Does the work of [`remembered`]. It is not generic, so it is compiled only once.
fn recall<'m>(
    memo: u16,
    arguments: &[&Value<'m>],
    compute: &mut dyn FnMut() -> Value<'m>,
) -> Value<'m> {
    use Value::Instance;
    let (store, key, probe_call) = match arguments {
        [Instance(store, index)] => (*store, Key::Single(0, *index), None),
        [Instance(store, first), Instance(_, second)] => (*store, Key::Pair(*first, *second), None),
        _ if let Some(call) = ProbeCall::of(arguments) => (call.store, call.result_key, Some(call)),
        _ => return compute(),
    };
    if !step() {
        return Value::Indeterminate;
    }
    let table = store.computed.memo(memo, store.records.len());
    if let entry @ 1.. = table.get(key) {
        memo_entry::replay(entry);
        probe_call.iter().for_each(|call| call.recall_candidates(table));
        return memo_entry::unpack(store, entry);
    }
    let (value, cost) = with_own_steps(compute);
    let keep = || {
        // Do not cache the result after a fault, or if there is no room for it. Only a key of two
        // instances has to reserve room, because it adds an entry to a hash map.
        (!has_failed() && (matches!(key, Key::Single(..)) || memo_entry::reserve(store, 2)))
            .then_some(())?;
        probe_call.as_ref().map_or(Some(()), |call| call.remember_candidates(table, cost))?;
        let entry = memo_entry::pack(store, &value, cost)?;
        table.set(key, entry);
        Some(memo_entry::unpack(store, entry))
    };
    // The call's steps were counted separately from the caller's. If the result cannot be cached,
    // every later call will repeat the work, so charge those steps to the caller's step limit.
    keep().unwrap_or_else(|| {
        spend(cost.steps as usize);
        value
    })
}
