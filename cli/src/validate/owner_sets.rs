//! Finds every owner of every faulty instance, for the HTML report. An owner is an object that a
//! person can find in their modelling tool, such as the cabinet that a faulty face belongs to.
//!
//! If a thousand cabinets share a shape with a thousand faulty faces, a list of owners for each face
//! would have a million entries in all. So the owners are stored as sets that refer to other sets.
//! Each instance of the model is visited at most three times, and each visit adds at most one set.

use std::collections::HashMap;

use express_runtime::tools::{OwnerStep, owner_step};
use express_runtime::{AnyModel, Instance, Owner, Owners};
use serde::Serialize;

use super::json::OwnerRow;

/// A set of owners. It is never empty.
#[derive(Serialize)]
#[serde(untagged)]
pub(super) enum OwnerSet<'m> {
    One(OwnerRow<'m>),
    /// The union of the sets at these indices of [`OwnerSets::sets`]. Each index is lower than the
    /// index of the union itself.
    Union(Vec<usize>),
}

/// What a search looks for. The owners of an instance are the result of the first of these three
/// searches that finds anything. That is the same order of preference as in `Owners::of`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Goal {
    /// The nearest owners, such as walls. The search stops at a last resort, which is an instance
    /// such as a wall type that is reported only if there is no better owner.
    Owners,
    /// The owners beyond the nearest last resorts, such as the walls of a wall type.
    OwnersBeyondLastResorts,
    /// The nearest last resorts themselves.
    LastResorts,
}

/// The number of an instance, and the goal with which a search reached the instance.
type Visit = (u64, Goal);

/// How far the search from one instance has got.
#[derive(Clone, Copy)]
enum State {
    /// The result is not known yet. The visit is at this index of [`Walk::open`].
    Open(usize),
    /// The result is the set at this index, or `None` if the search found nothing.
    Done(Option<usize>),
}

/// The stacks of one depth-first search.
///
/// Instances that refer to each other in a cycle all have the same owners. The search finds such
/// cycles with Tarjan's algorithm for strongly connected components. It does not recurse, because a
/// chain of references may be as long as the model.
#[derive(Default)]
struct Walk<'m> {
    /// The visits on the path from the starting instance to the current instance.
    path: Vec<Frame<'m>>,
    /// The visits whose result is not known yet, in the order in which they began.
    open: Vec<Visit>,
    /// The indices of the sets that the open visits have found so far.
    found: Vec<usize>,
}

/// One visit on [`Walk::path`].
struct Frame<'m> {
    /// The index of this visit in [`Walk::open`].
    position: usize,
    /// The lowest index in [`Walk::open`] that this visit leads to. If it is below `position`, the
    /// visit is part of a cycle that began earlier.
    earliest: usize,
    /// The index in [`Walk::found`] of the first set that this visit found.
    first_found: usize,
    /// The instances that are still to be visited from here, and the goal to visit them with.
    onward: std::vec::IntoIter<Instance<'m>>,
    goal: Goal,
}

/// The sets of owners for one model.
pub(super) struct OwnerSets<'m> {
    pub sets: Vec<OwnerSet<'m>>,
    owners: Owners<'m>,
    states: HashMap<Visit, State>,
    /// Maps the number of an owner to the index of the set that holds only that owner.
    singles: HashMap<u64, usize>,
    /// Maps the members of each union to the index of the union, so that none is stored twice.
    unions: HashMap<Vec<usize>, usize>,
}

impl<'m> OwnerSets<'m> {
    pub fn new(model: &'m AnyModel) -> OwnerSets<'m> {
        let (sets, states, singles, unions) = Default::default();
        OwnerSets { sets, owners: model.owners(), states, singles, unions }
    }

    /// Returns the index in `sets` of all the owners of `instance`, or `None` if it has no owner.
    pub fn of(&mut self, instance: Instance<'m>) -> Option<usize> {
        if let Some(&set) = self.singles.get(&instance.id()) {
            return Some(set);
        }
        if let Some(set) = self.search(instance, Goal::Owners) {
            return Some(set);
        }
        // A last resort that is itself at fault is its own owner, whatever lies beyond it.
        let last_resorts = self.search(instance, Goal::LastResorts)?;
        if self.singles.contains_key(&instance.id()) {
            return Some(last_resorts);
        }
        self.search(instance, Goal::OwnersBeyondLastResorts).or(Some(last_resorts))
    }

    /// Returns the index of the set of all instances that a search from `start` finds for `goal`.
    fn search(&mut self, start: Instance<'m>, goal: Goal) -> Option<usize> {
        let mut walk = Walk::default();
        self.enter(&mut walk, start, goal);
        while let Some(frame) = walk.path.last_mut() {
            let goal = frame.goal;
            match frame.onward.next() {
                Some(instance) => self.enter(&mut walk, instance, goal),
                None => self.leave(&mut walk),
            }
        }
        walk.found.pop()
    }

    /// Begins a visit to `instance`, or uses the result of an earlier visit.
    fn enter(&mut self, walk: &mut Walk<'m>, instance: Instance<'m>, goal: Goal) {
        let visit = (instance.id(), goal);
        match self.states.get(&visit) {
            Some(&State::Done(set)) => return walk.found.extend(set),
            Some(&State::Open(position)) => return walk.leads_back_to(position),
            None => {}
        }
        let (position, first_found) = (walk.open.len(), walk.found.len());
        let (onward, goal) = match (owner_step(&self.owners, instance), goal) {
            (OwnerStep::Through(onward), _) => (onward, goal),
            (OwnerStep::Owner(owner), _)
            | (OwnerStep::LastResort { owner, .. }, Goal::LastResorts) => {
                walk.found.push(self.single(owner));
                (Vec::new(), goal)
            }
            (OwnerStep::LastResort { onward, .. }, Goal::OwnersBeyondLastResorts) => {
                (onward, Goal::Owners)
            }
            (OwnerStep::LastResort { .. }, Goal::Owners) => (Vec::new(), goal),
        };
        self.states.insert(visit, State::Open(position));
        walk.open.push(visit);
        let onward = onward.into_iter();
        walk.path.push(Frame { position, earliest: position, first_found, onward, goal });
    }

    /// Ends the current visit. If it is part of a cycle, its result stays open until the first visit
    /// of the cycle ends.
    fn leave(&mut self, walk: &mut Walk<'m>) {
        let Some(frame) = walk.path.pop() else { return };
        if frame.earliest < frame.position {
            return walk.leads_back_to(frame.earliest);
        }
        let set = self.union(walk.found.split_off(frame.first_found));
        self.states.extend(walk.open.drain(frame.position..).map(|it| (it, State::Done(set))));
        walk.found.extend(set);
    }

    /// Returns the index of the set that holds only `owner`.
    fn single(&mut self, owner: Owner<'m>) -> usize {
        *self.singles.entry(owner.instance.id()).or_insert_with(|| {
            self.sets.push(OwnerSet::One(owner.into()));
            self.sets.len() - 1
        })
    }

    /// Returns the index of the union of the sets at the indices `members`, or `None` if there are
    /// no members.
    fn union(&mut self, mut members: Vec<usize>) -> Option<usize> {
        members.sort_unstable();
        members.dedup();
        if members.len() < 2 {
            return members.pop();
        }
        Some(*self.unions.entry(members).or_insert_with_key(|members| {
            self.sets.push(OwnerSet::Union(members.clone()));
            self.sets.len() - 1
        }))
    }
}

impl Walk<'_> {
    /// Records that the current visit leads to the open visit at the index `position`.
    fn leads_back_to(&mut self, position: usize) {
        if let Some(frame) = self.path.last_mut() {
            frame.earliest = frame.earliest.min(position);
        }
    }
}
