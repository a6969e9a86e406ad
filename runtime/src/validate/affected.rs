//! Finds the checks whose results a transaction can have changed, and the instances on which to
//! repeat them.
//!
//! A check starts at an instance or at a *population* (all instances of an entity), and moves along
//! references. Until it first meets an edited value, it reads the same values before and after the
//! transaction. So the path to that first edited value exists in both states of the model.
//!
//! It is therefore enough to search the present state. The search goes backwards from each edit,
//! and uses only the references that the check can follow.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::store::{Cell, Delta, OldRecord, REMOVED, Store};
use crate::tables::{CheckSet, Readers, Shape};

/// The validation checks that must be run again after a transaction. Each [`CheckSet`] holds
/// positions in [`Readers::checks`].
#[derive(Default)]
pub(super) struct Affected {
    /// Maps an instance's index to the checks that must be run again on that instance.
    pub by_instance: FxHashMap<u32, CheckSet>,
    /// The checks to repeat on the whole model.
    pub everywhere: CheckSet,
}

/// Returns the validation checks whose results may have been changed by the edits in `delta`.
/// `readers` lists all checks, indexed by what they read. `store` must already contain the edits.
pub(super) fn affected(store: &Store, delta: &Delta, readers: &Readers) -> Affected {
    let (affected, arrived, pending) = Default::default();
    let mut search = Search { store, readers, affected, arrived, pending };
    search.affected.everywhere = readers.of_anything.clone();
    let mut changed = Vec::new();
    for (&index, edited) in &delta.edited {
        if store.differs_from(index, &edited.other) {
            search.start_at_edited(index, &edited.other);
            changed.push(index);
        }
    }
    for index in delta.records_before..store.records.len() as u32 {
        search.start_at_whole_record(index, store.shape(index), store.slots(index));
    }
    search.start_at_containers(changed);
    while let Some((index, checks)) = search.pending.pop() {
        search.step_back(index, checks);
    }
    search.affected
}

struct Search<'a> {
    store: &'a Store,
    readers: &'a Readers,
    affected: Affected,
    /// The instances that the backward search has reached so far, by index, each with a set of
    /// checks. If one of these checks visits the instance, it may go on to read an edited value.
    arrived: FxHashMap<u32, CheckSet>,
    /// The search's work list: the new entries of `arrived` that still have to be passed to
    /// `step_back`.
    pending: Vec<(u32, CheckSet)>,
}

impl<'a> Search<'a> {
    /// Adds the instance at `index` to the backward search. `checks` are the checks that may read
    /// an edited value once they visit this instance.
    fn arrive(&mut self, index: u32, mut checks: CheckSet) {
        checks.remove_all(&self.affected.everywhere);
        if checks.is_empty() {
            return;
        }
        let known = self.arrived.entry(index).or_default();
        checks.remove_all(known);
        known.insert_all(&checks);
        self.pending.extend((!checks.is_empty()).then_some((index, checks)));
    }

    /// Calls [`Search::arrive`] for each instance that `values` refer to.
    fn arrive_at_targets(&mut self, values: &[Cell], checks: &CheckSet) {
        let store = self.store;
        for &value in values.iter().filter(|_| !checks.is_empty()) {
            store.arena.references(value, &mut |target| self.arrive(target, checks.clone()));
        }
    }

    /// Returns the checks that read the attribute at position `slot` of a record. `shape` describes
    /// the record's entities and attributes.
    fn readers_of(&self, shape: &Shape, slot: usize) -> Option<&'a CheckSet> {
        self.readers.of_attribute.get(&shape.slots[slot].member?.original)
    }

    /// Returns the checks that can find a record by following one of its references backwards, as
    /// USEDIN does.
    ///
    /// `slot` is the position of the attribute that holds the reference. `shape` describes the
    /// record's entities and attributes.
    fn finders_through(&self, shape: &Shape, slot: usize) -> CheckSet {
        let mut checks = self.readers.of_any_referrer.clone();
        let member = shape.slots[slot].member;
        if let Some(more) = member.and_then(|it| self.readers.of_referrers.get(&it.original)) {
            checks.insert_all(more);
        }
        checks
    }

    fn start_at_edited(&mut self, index: u32, old: &OldRecord) {
        let store = self.store;
        let shape = store.shape(index);
        let new_shape = store.records[index as usize].shape;
        if old.shape != new_shape {
            self.start_at_whole_record(index, &store.shapes[usize::from(old.shape)], &old.cells);
            self.start_at_whole_record(index, shape, store.slots(index));
            // The instance's type has changed. This can affect every check, because any check may
            // test the type of an instance that it visits.
            //
            // Skip this for a removed instance. The references to it were removed too, and the
            // search already handles those edits.
            if new_shape != REMOVED {
                self.arrive(index, CheckSet::all(self.readers.checks.len()));
            }
            return;
        }
        for (slot, (old, new)) in old.cells.iter().zip(store.slots(index)).enumerate() {
            if !store.arena.is_identical(*old, *new) {
                self.arrive(index, self.readers_of(shape, slot).cloned().unwrap_or_default());
                let finders = self.finders_through(shape, slot);
                for part in store.arena.differing_parts(old, new) {
                    self.arrive_at_targets(part, &finders);
                }
            }
        }
    }

    /// Starts the search for affected checks at a record that was added or removed as a whole. All
    /// of its `values` count as edited.
    fn start_at_whole_record(&mut self, index: u32, shape: &Shape, values: &[Cell]) {
        self.note_checks_that_start_at(index, shape, None);
        for (slot, value) in values.iter().enumerate() {
            self.arrive_at_targets(std::slice::from_ref(value), &self.finders_through(shape, slot));
        }
    }

    /// Starts the search for the checks that compare instances by value.
    ///
    /// A comparison by value follows references to any depth. So the search starts at the edited
    /// instances in `changed`, and at every instance that refers to one of them, directly or
    /// indirectly.
    fn start_at_containers(&mut self, mut changed: Vec<u32>) {
        let checks = &self.readers.of_contents;
        let mut seen = FxHashSet::default();
        while let Some(index) = changed.pop().filter(|_| !checks.is_empty()) {
            if seen.insert(index) {
                self.arrive(index, checks.clone());
                self.store.each_referrer(index, |_, _| true, |referrer, _| changed.push(referrer));
            }
        }
    }

    /// Marks as affected the checks that start at the instance at `index`. A check starts at an
    /// instance if that instance is its SELF, or if the check reads all instances of one of that
    /// instance's entities.
    ///
    /// If `among` is given, only the checks in that set are marked.
    fn note_checks_that_start_at(&mut self, index: u32, shape: &Shape, among: Option<&CheckSet>) {
        let chosen = |all: &CheckSet| among.map_or_else(|| all.clone(), |it| it.intersection(all));
        for entity in &shape.entities {
            if let Some(checks) = self.readers.of_population.get(entity) {
                self.affected.everywhere.insert_all(&chosen(checks));
            }
            let checks = self.readers.starting_at.get(entity).map(chosen);
            if let Some(checks) = checks.filter(|it| !it.is_empty()) {
                self.affected.by_instance.entry(index).or_default().insert_all(&checks);
            }
        }
    }

    /// Continues the backward search from the instance at `index` to its neighbours. A neighbour is
    /// included if one of `checks` can get from there to `index` by following one reference,
    /// forwards or backwards.
    fn step_back(&mut self, index: u32, checks: CheckSet) {
        let store = self.store;
        let shape = store.shape(index);
        self.note_checks_that_start_at(index, shape, Some(&checks));
        let mut referrers = Vec::new();
        let is_followed = |shape: &Shape, slot| {
            self.readers_of(shape, slot).is_some_and(|it| it.intersects(&checks))
        };
        store.each_referrer(index, is_followed, |referrer, slot| referrers.push((referrer, slot)));
        for (referrer, slot) in referrers {
            if let Some(readers) = self.readers_of(store.shape(referrer), slot) {
                self.arrive(referrer, readers.intersection(&checks));
            }
        }
        for (slot, value) in store.slots(index).iter().enumerate() {
            let finders = self.finders_through(shape, slot).intersection(&checks);
            self.arrive_at_targets(std::slice::from_ref(value), &finders);
        }
    }
}
