//! Speeds up the check of upper bounds on inverse attributes, such as the 1 in `SET [0:1]`. It
//! finds the few instances that may exceed such a bound, so that all other instances can skip this
//! check.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::store::Store;

/// Returns every instance that has too many referrers for an INVERSE attribute whose lower bound is
/// 0, such as `SET [0:1]`. The result may also include instances that are within their bounds, so
/// the caller must check each one.
pub(super) fn overfull(store: &Store) -> FxHashSet<u32> {
    let mut limits = FxHashMap::default();
    let inverses = store.shapes.iter().flat_map(|shape| &shape.bounded_inverses);
    for (entity, via, most) in inverses.filter_map(|member| member.as_optional_inverse()) {
        let least = limits.entry((entity, via)).or_insert(most);
        *least = most.min(*least);
    }
    let mut overfull = FxHashSet::default();
    for ((entity, via), most) in limits {
        let mut targets = Vec::new();
        for referrer in store.indices_of(entity) {
            if let Some(slot) = store.shape(referrer).member(via).and_then(|it| it.slot()) {
                store.arena.references(store.slots(referrer)[slot], &mut |it| targets.push(it));
            }
        }
        targets.sort_unstable();
        overfull.extend(targets.chunk_by(u32::eq).filter(|it| it.len() > most).map(|it| it[0]));
    }
    overfull
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_an_instance_with_more_referrers_than_an_inverse_allows_is_overfull() {
        let store = crate::fixture::store("#1=NODE(#2,()); #2=NODE(#1,(#2)); #3=NODE(#1,(#2));");
        assert_eq!(Vec::from_iter(super::overfull(&store)), [0]);
    }
}
