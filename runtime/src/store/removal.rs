//! What goes with an instance: whatever cannot stand without it, and whatever only it used.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cell::{Cell, Content};
use super::item::Item;
use super::population::Store;
use super::record::DAMAGED;
use crate::error::Result;
use crate::tables::{Bound, EntityId, Kind, Member, Named, Source, Type};

pub(crate) struct RemovalPlan<'m> {
    store: &'m Store,
    /// Instances of these stay even if nothing uses them any more.
    independent: &'static [EntityId],
    doomed: FxHashSet<u32>,
    /// The index and slot of each attribute that refers to a doomed instance, in file order.
    touched: Vec<(u32, usize)>,
    /// For each instance that a doomed one uses, the users that keep it, last first.
    keepers: FxHashMap<u32, Vec<u32>>,
}

impl<'m> RemovalPlan<'m> {
    pub fn new(store: &'m Store, root: u32) -> RemovalPlan<'m> {
        let independent = store.schema.ownership.independent;
        let (doomed, touched, keepers) = Default::default();
        let mut plan = RemovalPlan { store, independent, doomed, touched, keepers };
        let mut round = vec![root];
        // In rounds, so that a long list is looked at once for all that it loses together.
        while !round.is_empty() {
            plan.doomed.extend(&round);
            let mut uses: Vec<(u32, usize)> = round.iter().flat_map(|&it| store.uses(it)).collect();
            uses.sort_unstable();
            uses.dedup();
            let mut used = FxHashSet::default();
            for &cell in round.iter().flat_map(|&it| store.slots(it)) {
                store.arena.references(cell, &mut |target| _ = used.insert(target));
            }
            let is_left = |plan: &RemovalPlan, index: u32| {
                store.is_instance(index) && !plan.doomed.contains(&index)
            };
            round = uses
                .iter()
                .filter(|&&(user, slot)| is_left(&plan, user) && plan.falls(user, slot))
                .map(|it| it.0)
                .collect();
            round.extend(
                used.into_iter().filter(|&it| {
                    is_left(&plan, it) && (plan.lacks_users(it) || plan.is_unused(it))
                }),
            );
            round.sort_unstable();
            round.dedup();
            plan.touched.extend(uses);
        }
        plan.touched.retain(|(user, _)| !plan.doomed.contains(user));
        plan.touched.sort_unstable();
        plan.touched.dedup();
        plan
    }

    /// The instances that go, in file order.
    pub fn removed(&self) -> Vec<u32> {
        let mut all: Vec<u32> = self.doomed.iter().copied().collect();
        all.sort_unstable();
        all
    }

    /// The instances that stay, but lose a reference.
    pub fn changed(&self) -> impl Iterator<Item = u32> {
        let mut users: Vec<u32> = self.touched.iter().map(|&(user, _)| user).collect();
        users.dedup();
        users.retain(|&it| self.store.records[it as usize].shape != DAMAGED);
        users.into_iter()
    }

    /// The new value of each attribute that loses a reference.
    fn edits(&self) -> Vec<((u32, usize), Item)> {
        let edit = |&(user, slot): &(u32, usize)| {
            ((user, slot), self.left_of(user, slot).unwrap_or(Item::Null))
        };
        self.touched.iter().map(edit).collect()
    }

    fn left_of(&self, user: u32, slot: usize) -> Option<Item> {
        let ty =
            self.store.shape(user).slots[slot].member.map_or(&Type::Any, |it| &it.declaration.ty);
        self.without_doomed(self.store.slots(user)[slot], ty)
    }

    /// `None` if what is left is no value of the type.
    fn without_doomed(&self, cell: Cell, ty: &Type) -> Option<Item> {
        let store = self.store;
        match (store.arena.content(cell), store.schema.unfolded(ty)) {
            (Content::Reference(index), _) if self.doomed.contains(&index) => None,
            (Content::List(cells), Type::Aggregate(many)) => {
                let left = cells.iter().map(|&cell| self.without_doomed(cell, &many.element));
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
                cells.iter().filter_map(|&cell| self.without_doomed(cell, &Type::Any)).collect(),
            )),
            (Content::Typed(symbol, value), _) => {
                let named = store.symbols[symbol as usize].named;
                let inner =
                    if let Some(Named::Type(id)) = named { Type::Defined(id) } else { Type::Any };
                Some(Item::Typed(
                    store.symbol_text(symbol).to_owned(),
                    Box::new(self.without_doomed(value, &inner)?),
                ))
            }
            _ => Some(store.item(cell)),
        }
    }

    /// Whether an attribute that loses its references takes its instance along.
    fn falls(&self, user: u32, slot: usize) -> bool {
        let place = &self.store.shape(user).slots[slot];
        let declarations =
            place.member.iter().map(|it| it.declaration).chain(place.also.iter().copied());
        let is_required = { declarations }.any(|it| matches!(it.source, Source::Required));
        self.left_of(user, slot).is_none() && (is_required || self.is_attachment(user))
    }

    /// Whether an inverse falls below its lower bound.
    fn lacks_users(&self, index: u32) -> bool {
        self.store.shape(index).bounded_inverses.iter().any(|member| {
            let Source::Inverse(entity, via) = member.declaration.source else { return false };
            let (least, kind) = match member.declaration.ty {
                Type::Aggregate(many) => {
                    (if let Bound::At(low) = many.low { low } else { 0 }, many.kind)
                }
                _ => (1, Kind::Set),
            };
            let all = self.store.referrers(index, entity, via, kind);
            let left = all.iter().filter(|it| !self.doomed.contains(it)).count();
            left < all.len() && (left as i64) < least
        })
    }

    fn is_independent(&self, index: u32) -> bool {
        self.independent.iter().any(|&entity| self.store.shape(index).is(entity))
    }

    /// An instance that only adds to others, as a style does to a shape: nothing uses it, and it
    /// names nothing independent that stays.
    fn is_attachment(&self, index: u32) -> bool {
        let mut is_attachment = self.store.is_instance(index) && !self.is_independent(index);
        for &cell in self.store.slots(index) {
            self.store.arena.references(cell, &mut |target| {
                is_attachment = is_attachment
                    && (self.doomed.contains(&target) || !self.is_independent(target));
            });
        }
        is_attachment && self.store.uses(index).is_empty()
    }

    /// The users of an instance, but for the attachments that go with it. An entry of a catalogue is
    /// no attachment: either it could do without the catalogue, or its like has just been removed.
    fn keepers_of(&self, index: u32) -> Vec<u32> {
        let store = self.store;
        let member = |&(user, slot): &(u32, usize)| store.shape(user).slots[slot].member;
        let uses = store.uses(index);
        let lost: FxHashSet<_> = uses
            .iter()
            .filter(|(user, _)| self.doomed.contains(user))
            .filter_map(member)
            .map(|it| it.original)
            .collect();
        let goes_along = |user: u32, role: Member| {
            let inverts = |it: &Member| matches!(it.declaration.source, Source::Inverse(_, via) if store.schema.original(via) == role.original);
            let mut links = store.schema.ownership.links.iter();
            let is_bound = links.any(|it| store.schema.original(it.attribute) == role.original)
                || matches!(role.declaration.source, Source::Required)
                    && !lost.contains(&role.original);
            is_bound && store.shape(index).members.iter().any(inverts) && self.is_attachment(user)
        };
        let keeps = |place: &&(u32, usize)| {
            place.0 != index && !member(place).is_some_and(|role| goes_along(place.0, role))
        };
        uses.iter().filter(keeps).map(|&(user, _)| user).collect()
    }

    fn is_unused(&mut self, index: u32) -> bool {
        if self.is_independent(index) {
            return false;
        }
        let mut keepers = self.keepers.remove(&index).unwrap_or_else(|| self.keepers_of(index));
        while keepers.pop_if(|user| self.doomed.contains(user)).is_some() {}
        self.keepers.entry(index).or_insert(keepers).is_empty()
    }
}

impl Store {
    /// Removes an instance with all that goes with it.
    pub(crate) fn remove_with_dependents(&mut self, root: u32) -> Result<()> {
        let plan = RemovalPlan::new(self, root);
        let edits = plan.edits();
        let doomed = plan.removed();
        let cells =
            edits.into_iter().map(|(place, item)| Ok((place, self.encode(&item, &Type::Any, 0)?)));
        for ((user, slot), cell) in cells.collect::<Result<Vec<_>>>()? {
            self.set_slot(user, slot, cell);
        }
        doomed.into_iter().for_each(|index| self.erase(index));
        Ok(())
    }
}
