//! Who refers to whom. It serves INVERSE, USEDIN, ROLESOF and removal.
//!
//! The references to an instance are sorted by role, which is the referrer's shape and slot. A
//! lookup jumps over the roles it does not want, so it costs the size of its answer.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::Store;
use crate::tables::{AttributeId, EntityId};
use crate::tables::{Member, Shape};

/// Shape, slot and index of the referrer, most significant first.
type Edge = u64;

pub(crate) struct ReverseIndex {
    /// The edges to instance `i` are `edges[starts[i]..starts[i + 1]]`.
    starts: Vec<u32>,
    edges: Vec<Edge>,
    /// The edges, with their multiplicities, to each instance whose referrers have changed.
    edited: FxHashMap<u32, BTreeMap<Edge, u32>>,
}

/// Calls `visit` with the target and edge of each reference in the given slots of a record.
#[inline]
fn edges_from(store: &Store, source: u32, only: Option<usize>, mut visit: impl FnMut(u32, Edge)) {
    let shape = u64::from(store.records[source as usize].shape);
    for (slot, &cell) in store.slots(source).iter().enumerate() {
        if only.is_none_or(|only| only == slot) {
            let edge = shape << 48 | (slot as u64) << 32 | u64::from(source);
            store.arena.references(cell, &mut |target| visit(target, edge));
        }
    }
}

#[inline]
fn in_role(entity: EntityId, via: AttributeId) -> impl Fn(&Shape, usize) -> bool {
    move |shape, slot| shape.is(entity) && shape.member(via).and_then(Member::slot) == Some(slot)
}

impl ReverseIndex {
    #[inline]
    fn as_built(&self, target: u32) -> &[Edge] {
        match self.starts.get(target as usize..target as usize + 2) {
            Some(range) => &self.edges[range[0] as usize..range[1] as usize],
            None => &[],
        }
    }

    fn change(&mut self, target: u32, edge: Edge, is_added: bool) {
        if !self.edited.contains_key(&target) {
            let runs =
                self.as_built(target).chunk_by(Edge::eq).map(|run| (run[0], run.len() as u32));
            self.edited.insert(target, runs.collect());
        }
        let edges = self.edited.entry(target).or_default();
        let count = edges.entry(edge).or_default();
        *count = if is_added { *count + 1 } else { count.saturating_sub(1) };
        if *count == 0 {
            edges.remove(&edge);
        }
    }
}

impl Store {
    /// Built on first use, and kept up to date from then on.
    #[inline]
    pub(crate) fn reverse_index(&self) -> &ReverseIndex {
        self.index.get_or_init(|| self.new_index())
    }

    fn new_index(&self) -> ReverseIndex {
        let count = self.records.len();
        let mut starts = vec![0u32; count + 2];
        for source in 0..count as u32 {
            edges_from(self, source, None, |target, _| starts[target as usize + 2] += 1);
        }
        for target in 1..starts.len() {
            starts[target] += starts[target - 1];
        }
        let mut edges = vec![0; starts[count + 1] as usize];
        for source in 0..count as u32 {
            edges_from(self, source, None, |target, edge| {
                let next = &mut starts[target as usize + 1];
                edges[*next as usize] = edge;
                *next += 1;
            });
        }
        starts.pop();
        for range in starts.windows(2).filter(|range| range[1] - range[0] > 1) {
            edges[range[0] as usize..range[1] as usize].sort_unstable();
        }
        ReverseIndex { starts, edges, edited: FxHashMap::default() }
    }

    /// Tells the index that a record's references, in one slot or all, have come or are about to go.
    pub(super) fn update_index(&mut self, source: u32, slot: Option<usize>, is_added: bool) {
        if let Some(mut index) = self.index.take() {
            edges_from(self, source, slot, |target, edge| index.change(target, edge, is_added));
            self.index = index.into();
        }
    }

    /// Calls `visit` with the index and slot of each reference to `target` in a wanted role.
    #[inline]
    pub(crate) fn each_referrer(
        &self,
        target: u32,
        wanted: impl Fn(&Shape, usize) -> bool,
        mut visit: impl FnMut(u32, usize),
    ) {
        let index = self.reverse_index();
        let slot = |edge: Edge| usize::from((edge >> 32) as u16);
        let is_wanted = |edge: Edge| wanted(&self.shapes[(edge >> 48) as usize], slot(edge));
        let last_of_role = |edge: Edge| edge | u64::from(u32::MAX);
        if !index.edited.is_empty()
            && let Some(edges) = index.edited.get(&target)
        {
            let mut from = 0;
            while let Some((&first, _)) = edges.range(from..).next() {
                if is_wanted(first) {
                    for (&edge, &count) in edges.range(first..=last_of_role(first)) {
                        (0..count).for_each(|_| visit(edge as u32, slot(edge)));
                    }
                }
                from = last_of_role(first) + 1;
            }
            return;
        }
        let mut rest = index.as_built(target);
        while let Some(&first) = rest.first() {
            let (role, later) =
                rest.split_at(rest.partition_point(|&edge| edge <= last_of_role(first)));
            if is_wanted(first) {
                role.iter().for_each(|&edge| visit(edge as u32, slot(edge)));
            }
            rest = later;
        }
    }

    /// The instances of `entity` that refer to `target` through `via`, in file order.
    ///
    /// With `repeats`, one that refers several times is listed as often.
    #[inline]
    pub(crate) fn referrers(
        &self,
        target: u32,
        entity: EntityId,
        via: AttributeId,
        repeats: bool,
    ) -> Vec<u32> {
        let mut found = Vec::new();
        self.each_referrer(target, in_role(entity, via), |source, _| found.push(source));
        if found.len() > 1 {
            found.sort();
            if !repeats {
                found.dedup();
            }
        }
        found
    }

    /// Whether the references to `target` in a role are no more than `most`.
    #[inline]
    pub(crate) fn has_at_most(
        &self,
        most: usize,
        target: u32,
        entity: EntityId,
        via: AttributeId,
    ) -> bool {
        let index = self.reverse_index();
        index.edited.is_empty() && index.as_built(target).len() <= most || {
            let mut count = 0;
            self.each_referrer(target, in_role(entity, via), |_, _| count += 1);
            count <= most
        }
    }

    /// Whether a damaged record that may be an `entity` mentions `target`.
    #[inline]
    pub(crate) fn has_damaged_referrer(&self, target: u32, entity: EntityId) -> bool {
        !self.damaged.is_empty() && {
            let (mut found, damaged) = (false, &self.shapes[usize::from(super::DAMAGED)]);
            let is_damaged = |shape: &Shape, _| std::ptr::eq(shape, damaged);
            self.each_referrer(target, is_damaged, |source, _| {
                found |= self.may_have_been(source, entity)
            });
            found
        }
    }

    /// Calls `visit` with up to `most` referrers of `target`, at a cost that does not grow with the rest.
    pub(crate) fn each_referrer_up_to(&self, target: u32, most: usize, visit: impl FnMut(u32)) {
        let index = self.reverse_index();
        match index.edited.get(&target) {
            Some(edges) => edges.keys().take(most).map(|&edge| edge as u32).for_each(visit),
            None => {
                index.as_built(target).iter().take(most).map(|&edge| edge as u32).for_each(visit)
            }
        }
    }

    /// The index and slot of every use of `target`, each once, in file order.
    pub(crate) fn uses(&self, target: u32) -> Vec<(u32, usize)> {
        let mut found = Vec::new();
        self.each_referrer(target, |_, _| true, |source, slot| found.push((source, slot)));
        found.sort();
        found.dedup();
        found
    }
}
