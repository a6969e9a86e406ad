//! Finds the instances that refer to an instance, for INVERSE, USEDIN, ROLESOF and removal.
//!
//! The references to an instance are grouped by the kind of record and the attribute position that
//! they come from. The code calls such a group a *role*.
//!
//! A lookup skips each unwanted group as a whole. So its cost depends on the size of the answer,
//! and not on the total number of references.

use rustc_hash::FxHashMap;

use super::cell::{Cell, Content};
use super::edges::{Change, Edge, Edges, Graph, ReverseIndex, edge_from};
use super::population::Store;
use super::record::DAMAGED;
use crate::tables::{AttributeId, EntityId, Kind};
use crate::tables::{Member, Shape};

/// Returns a filter to pass to [`Store::each_referrer`]. The filter keeps a reference only if the
/// referring instance is an `entity` and holds the reference in its attribute `via`.
#[inline]
pub(crate) fn in_role(entity: EntityId, via: AttributeId) -> impl Fn(&Shape, usize) -> bool {
    move |shape, slot| shape.is(entity) && shape.member(via).and_then(Member::slot) == Some(slot)
}

impl Store {
    /// Returns the reverse index, which lists the references that point to each instance. It is
    /// built on first use, and every later edit updates it.
    #[inline]
    pub(crate) fn reverse_index(&self) -> &ReverseIndex {
        self.index.get().unwrap_or_else(|| self.build_index(crate::parallel::threads(self.threads)))
    }

    /// Returns the reverse index, which lists the references that point to each instance. If the
    /// index does not exist yet, it is built on `threads` threads.
    #[inline]
    pub(crate) fn build_index(&self, threads: usize) -> &ReverseIndex {
        self.index.get_or_init(|| ReverseIndex {
            built: Edges::of(self.graph(), threads),
            edited: FxHashMap::default(),
        })
    }

    /// Adds all references that the record `source` holds to the index of referrers, or removes
    /// them from it. Does nothing if that index has not been built.
    pub(super) fn update_index(&mut self, source: u32, change: Change) {
        let graph = Graph { records: &self.records, shapes: &self.shapes, arena: &self.arena };
        if let Some(index) = self.index.get_mut() {
            graph.edges_from(source, |target, edge| index.change(target, edge, change));
        }
    }

    /// Adds the references in `values` to the index of referrers, or removes them from it. `values`
    /// belong to the attribute at position `slot` of the record `source`.
    pub(super) fn update_index_for(
        &mut self,
        source: u32,
        slot: usize,
        values: &[Cell],
        change: Change,
    ) {
        let edge = edge_from(source, self.records[source as usize].shape, slot);
        if let Some(index) = self.index.get_mut() {
            index.change_all(&self.arena, values, edge, change);
        }
    }

    /// Updates the index of referrers when an attribute is set to `new`. The attribute is at
    /// position `slot` of the record `source`. If both values are lists, their common prefix and
    /// suffix are skipped.
    pub(super) fn update_index_to(&mut self, source: u32, slot: usize, new: Cell) {
        let edge = edge_from(source, self.records[source as usize].shape, slot);
        let old = self.slots(source)[slot];
        if let Some(index) = self.index.get_mut() {
            let [removed, added] = self.arena.differing_parts(&old, &new);
            index.change_all(&self.arena, removed, edge, Change::Removed);
            index.change_all(&self.arena, added, edge, Change::Added);
        }
    }

    /// Drops the index of referrers if edits have made it too large. The next lookup builds a
    /// compact index again.
    ///
    /// The index grows when an instance gains or loses a reference. All references to that instance
    /// are then copied into a `BTreeMap`, which takes about ten times the memory.
    pub(super) fn drop_outgrown_index(&mut self) {
        if self.index.get().is_some_and(|it| it.edited.len() > 256 + self.records.len() / 16) {
            self.index.take();
        }
    }

    /// Calls `visit(source, slot)` for each reference to `target` for which `wanted(shape, slot)`
    /// is true.
    ///
    /// `source` is the index of the referring record, and `shape` describes that record's entities.
    /// `slot` is the position of the attribute that holds the reference.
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
        let mut rest = index.built.to(target);
        while let Some(&first) = rest.first() {
            let (role, later) =
                rest.split_at(rest.partition_point(|&edge| edge <= last_of_role(first)));
            if is_wanted(first) {
                role.iter().for_each(|&edge| visit(edge as u32, slot(edge)));
            }
            rest = later;
        }
    }

    /// Returns the indices of the instances of `entity` whose attribute `via` refers to `target`,
    /// in file order.
    ///
    /// An instance may refer to `target` several times. If `kind` is `Bag`, it is then listed once
    /// for each reference. Otherwise it is listed only once.
    #[inline]
    pub(crate) fn referrers(
        &self,
        target: u32,
        entity: EntityId,
        via: AttributeId,
        kind: Kind,
    ) -> Vec<u32> {
        self.referrers_where(target, in_role(entity, via), kind)
    }

    /// Like [`Store::referrers`], but takes a filter as [`Store::each_referrer`] does.
    #[inline]
    pub(crate) fn referrers_where(
        &self,
        target: u32,
        wanted: impl Fn(&Shape, usize) -> bool,
        kind: Kind,
    ) -> Vec<u32> {
        let mut found = Vec::new();
        self.each_referrer(target, wanted, |source, _| found.push(source));
        if found.len() > 1 {
            found.sort_unstable();
            if kind != Kind::Bag {
                found.dedup();
            }
        }
        found
    }

    /// Whether an instance of `entity` that refers to `target` may be hidden by a syntax error.
    ///
    /// This is true if the text of an unparsable record mentions `target`. Records whose text names
    /// an entity that is neither `entity` nor a subtype do not count.
    #[inline]
    pub(crate) fn has_damaged_referrer(&self, target: u32, entity: EntityId) -> bool {
        !self.damaged.is_empty() && {
            let mut found = false;
            let damaged = &self.shapes[usize::from(DAMAGED)];
            let is_damaged = |shape: &Shape, _| std::ptr::eq(shape, damaged);
            self.each_referrer(target, is_damaged, |source, _| {
                found |= self.may_have_been(source, entity)
            });
            found
        }
    }

    /// Calls `visit` with the index of each instance that refers to `target`, and stops after
    /// `most` calls. The time taken does not depend on how many more there are.
    pub(crate) fn each_referrer_up_to(&self, target: u32, most: usize, visit: impl FnMut(u32)) {
        let index = self.reverse_index();
        match index.edited.get(&target) {
            Some(edges) => edges.keys().take(most).map(|&edge| edge as u32).for_each(visit),
            None => {
                index.built.to(target).iter().take(most).map(|&edge| edge as u32).for_each(visit)
            }
        }
    }

    /// Returns each attribute that refers to `target`, as (index of the referring record, position
    /// of the attribute). The list is in file order, without duplicates.
    pub(crate) fn uses(&self, target: u32) -> Vec<(u32, usize)> {
        let mut found = Vec::new();
        self.each_referrer(target, |_, _| true, |source, slot| found.push((source, slot)));
        found.sort_unstable();
        found.dedup();
        found
    }

    /// Whether a rule could come across data that the reader could not interpret. There are three
    /// cases: a record that could not be parsed, a value that is in another file, and a reference
    /// to an instance of another schema.
    pub(crate) fn can_read_damage(&self) -> bool {
        self.computed.can_read_damage(|| {
            let foreign =
                self.shapes.iter().zip(&self.by_shape).filter(|(shape, _)| shape.layout.is_foreign);
            !self.damaged.is_empty()
                || !self.external.is_empty()
                || (0..self.symbols.len() as u32).any(|it| self.is_external(Content::Symbol(it)))
                || foreign.flat_map(|(_, all)| all).any(|&it| !self.uses(it).is_empty())
        })
    }
}
