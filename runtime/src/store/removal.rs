//! Works out which other instances to remove along with an instance. There are two kinds: instances
//! that would be invalid without it, and instances that become unused because everything that
//! refers to them is removed.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cell::{Cell, Content};
use super::item::Item;
use super::population::Store;
use super::record::DAMAGED;
use crate::error::Result;
use crate::tables::{Bound, EntityId, Kind, Member, Named, Source, Type};

/// A plan for removing one instance together with its dependents, which are the instances that
/// would be invalid or unused without it. The plan is worked out before anything changes.
pub(crate) struct RemovalPlan<'m> {
    store: &'m Store,
    /// The *independent* entities. Their instances are meaningful on their own, so they are not
    /// removed when the last reference to them goes.
    independent: &'static [EntityId],
    /// The indices of the instances to remove.
    to_remove: FxHashSet<u32>,
    /// Each attribute that will lose a reference, as (index of its record, position of the
    /// attribute). They are in file order.
    touched: Vec<(u32, usize)>,
    /// Maps an instance to the referrers that are a reason to keep it. This caches
    /// [`RemovalPlan::keepers_of`]. An entry is made when one of the instance's referrers is
    /// removed.
    ///
    /// While the last referrer in a list is due for removal, it is popped off. An empty list means
    /// that there is no reason to keep the instance.
    keepers: FxHashMap<u32, Vec<u32>>,
}

impl<'m> RemovalPlan<'m> {
    pub fn new(store: &'m Store, root: u32) -> RemovalPlan<'m> {
        let independent = store.schema.ownership.independent;
        let (to_remove, touched, keepers) = Default::default();
        let mut plan = RemovalPlan { store, independent, to_remove, touched, keepers };
        let mut round = vec![root];
        // Each round removes a whole batch of instances. If one long list refers to many of them,
        // that list is then examined once for the batch, and not once for each removed instance.
        while !round.is_empty() {
            plan.to_remove.extend(&round);
            let mut uses: Vec<(u32, usize)> = round.iter().flat_map(|&it| store.uses(it)).collect();
            uses.sort_unstable();
            uses.dedup();
            let mut used = FxHashSet::default();
            for &cell in round.iter().flat_map(|&it| store.slots(it)) {
                store.arena.references(cell, &mut |target| _ = used.insert(target));
            }
            let stays = |plan: &RemovalPlan, index: u32| {
                store.is_instance(index) && !plan.to_remove.contains(&index)
            };
            round = uses
                .iter()
                .filter(|&&(referrer, slot)| {
                    stays(&plan, referrer) && plan.must_be_removed(referrer, slot)
                })
                .map(|it| it.0)
                .collect();
            round.extend(used.into_iter().filter(|&it| {
                stays(&plan, it) && (plan.breaks_inverse_bound(it) || plan.is_unused(it))
            }));
            round.sort_unstable();
            round.dedup();
            plan.touched.extend(uses);
        }
        plan.touched.retain(|(referrer, _)| !plan.to_remove.contains(referrer));
        plan.touched.sort_unstable();
        plan.touched.dedup();
        plan
    }

    /// Returns the indices of the instances to remove, in file order.
    pub fn removed(&self) -> Vec<u32> {
        let mut all: Vec<u32> = self.to_remove.iter().copied().collect();
        all.sort_unstable();
        all
    }

    /// Returns the indices of the instances that stay but lose a reference.
    pub fn changed(&self) -> impl Iterator<Item = u32> {
        let mut referrers: Vec<u32> = self.touched.iter().map(|&(referrer, _)| referrer).collect();
        referrers.dedup();
        referrers.retain(|&it| self.store.records[it as usize].shape != DAMAGED);
        referrers.into_iter()
    }

    /// Returns one edit for each attribute that loses a reference. An edit is `((record index,
    /// attribute position), new value)`.
    fn edits(&self) -> Vec<((u32, usize), Item)> {
        let edit = |&(referrer, slot): &(u32, usize)| {
            ((referrer, slot), self.remaining_value(referrer, slot).unwrap_or(Item::Null))
        };
        self.touched.iter().map(edit).collect()
    }

    /// Returns the value that an attribute will have once its references to removed instances are
    /// dropped. The attribute is at position `slot` in the record `referrer`. Returns `None` if no
    /// valid value remains.
    fn remaining_value(&self, referrer: u32, slot: usize) -> Option<Item> {
        let ty = self.store.shape(referrer).slots[slot]
            .member
            .map_or(&Type::Any, |it| &it.declaration.ty);
        self.without_removed(self.store.slots(referrer)[slot], ty)
    }

    /// Returns the value in `cell` without its references to removed instances. Returns `None` if
    /// the rest is not a value of `ty`, as when a list falls below its lower bound.
    fn without_removed(&self, cell: Cell, ty: &Type) -> Option<Item> {
        let store = self.store;
        match (store.arena.content(cell), store.schema.unfolded(ty)) {
            (Content::Reference(index), _) if self.to_remove.contains(&index) => None,
            (Content::List(cells), Type::Aggregate(many)) => {
                let left = cells.iter().map(|&cell| self.without_removed(cell, &many.element));
                let left: Vec<Item> = match many.kind {
                    Kind::Array => left
                        .map(|it| it.or(many.optional.then_some(Item::Null)))
                        .collect::<Option<_>>()?,
                    _ => left.flatten().collect(),
                };
                let least = if let Bound::At(low) = many.low
                    && many.kind != Kind::Array
                {
                    low
                } else {
                    0
                };
                (left.len() == cells.len() || left.len() as i64 >= least)
                    .then_some(Item::List(left))
            }
            (Content::List(cells), _) => Some(Item::List(
                cells.iter().filter_map(|&cell| self.without_removed(cell, &Type::Any)).collect(),
            )),
            (Content::Typed(symbol, value), _) => {
                let named = store.symbols[symbol as usize].named;
                let inner =
                    if let Some(Named::Type(id)) = named { Type::Defined(id) } else { Type::Any };
                Some(Item::Typed(
                    store.symbol_text(symbol).to_owned(),
                    Box::new(self.without_removed(value, &inner)?),
                ))
            }
            _ => Some(store.item(cell)),
        }
    }

    /// Whether `referrer` must be removed too. That is so if both of these hold:
    ///
    /// - The removal leaves its attribute at position `slot` without a valid value.
    /// - That attribute is required, or `referrer` only adds information to other instances (see
    ///   `is_attachment`).
    fn must_be_removed(&self, referrer: u32, slot: usize) -> bool {
        let place = &self.store.shape(referrer).slots[slot];
        let declarations =
            place.member.iter().map(|it| it.declaration).chain(place.also.iter().copied());
        let is_required = { declarations }.any(|it| matches!(it.source, Source::Required));
        self.remaining_value(referrer, slot).is_none()
            && (is_required || self.is_attachment(referrer))
    }

    /// Whether the planned removal would leave an INVERSE attribute of the instance at `index` with
    /// fewer elements than its lower bound.
    fn breaks_inverse_bound(&self, index: u32) -> bool {
        self.store.shape(index).bounded_inverses.iter().any(|member| {
            let Source::Inverse(entity, via) = member.declaration.source else { return false };
            let (least, kind) = match member.declaration.ty {
                Type::Aggregate(many) => {
                    (if let Bound::At(low) = many.low { low } else { 0 }, many.kind)
                }
                _ => (1, Kind::Set),
            };
            let all = self.store.referrers(index, entity, via, kind);
            let left = all.iter().filter(|it| !self.to_remove.contains(it)).count();
            left < all.len() && (left as i64) < least
        })
    }

    fn is_independent(&self, index: u32) -> bool {
        self.independent.iter().any(|&entity| self.store.shape(index).is(entity))
    }

    /// Whether the instance at `index` only adds information to other instances, as a style does to
    /// a geometric shape. Such an instance is called an *attachment*.
    ///
    /// Three conditions must hold. Nothing refers to the instance. It is not meaningful on its own
    /// (see the field `independent`). It does not refer to an instance that is meaningful on its
    /// own, unless that instance is being removed.
    fn is_attachment(&self, index: u32) -> bool {
        let mut is_attachment = self.store.is_instance(index) && !self.is_independent(index);
        for &cell in self.store.slots(index) {
            self.store.arena.references(cell, &mut |target| {
                is_attachment = is_attachment
                    && (self.to_remove.contains(&target) || !self.is_independent(target));
            });
        }
        is_attachment && self.store.uses(index).is_empty()
    }

    /// Returns the referrers that are a reason to keep the instance at `index`.
    ///
    /// A referrer is no such reason if it only adds information to the instance, as a style does.
    /// For that, it must pass `is_attachment`, and the instance must have an INVERSE attribute for
    /// the reference. A reference from the instance to itself does not count either.
    ///
    /// An entry of a shared catalogue can pass those tests too, but is a reason to keep the
    /// instance. There are two signs of such an entry, and one is enough. The first is that the
    /// referring attribute is optional. The second is that an instance being removed refers to
    /// `index` through the same attribute. Both signs are ignored for the attributes in
    /// `Ownership::links`.
    fn keepers_of(&self, index: u32) -> Vec<u32> {
        let store = self.store;
        let member = |&(referrer, slot): &(u32, usize)| store.shape(referrer).slots[slot].member;
        let uses = store.uses(index);
        let lost: FxHashSet<_> = uses
            .iter()
            .filter(|(referrer, _)| self.to_remove.contains(referrer))
            .filter_map(member)
            .map(|it| it.original)
            .collect();
        let goes_along = |referrer: u32, role: Member| {
            let inverts = |it: &Member| matches!(it.declaration.source, Source::Inverse(_, via) if store.schema.original(via) == role.original);
            let mut links = store.schema.ownership.links.iter();
            let is_bound = links.any(|it| store.schema.original(it.attribute) == role.original)
                || matches!(role.declaration.source, Source::Required)
                    && !lost.contains(&role.original);
            is_bound
                && store.shape(index).members.iter().any(inverts)
                && self.is_attachment(referrer)
        };
        let keeps = |place: &&(u32, usize)| {
            place.0 != index && !member(place).is_some_and(|role| goes_along(place.0, role))
        };
        uses.iter().filter(keeps).map(|&(referrer, _)| referrer).collect()
    }

    /// Whether the instance at `index` is no longer needed. Two conditions must hold. First, the
    /// instance is not meaningful on its own. Second, all its referrers are being removed.
    /// Referrers that only add information to the instance, as a style does, do not count.
    fn is_unused(&mut self, index: u32) -> bool {
        if self.is_independent(index) {
            return false;
        }
        let mut keepers = self.keepers.remove(&index).unwrap_or_else(|| self.keepers_of(index));
        while keepers.pop_if(|referrer| self.to_remove.contains(referrer)).is_some() {}
        self.keepers.entry(index).or_insert(keepers).is_empty()
    }
}

impl Store {
    /// Removes the instance at `root`, together with the instances that would be invalid or unused
    /// without it. [`RemovalPlan`] works out which instances those are.
    pub(crate) fn remove_with_dependents(&mut self, root: u32) -> Result<()> {
        let plan = RemovalPlan::new(self, root);
        let edits = plan.edits();
        let to_remove = plan.removed();
        let cells =
            edits.into_iter().map(|(place, item)| Ok((place, self.encode(&item, &Type::Any, 0)?)));
        for ((referrer, slot), cell) in cells.collect::<Result<Vec<_>>>()? {
            self.set_slot(referrer, slot, cell);
        }
        to_remove.into_iter().for_each(|index| self.erase(index));
        self.compact_if_due();
        Ok(())
    }
}
