//! The data of the reverse index, which lists the references to each instance. It holds all
//! references of a model, sorted by the instance that they point to (their *target*).
//!
//! To build it, the records are divided into consecutive ranges called *pieces*. Most references
//! point to a nearby record, and so start and end in the same piece. One thread sorts those for
//! each piece. The few references between pieces are merged in afterwards.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::cell::{Arena, Cell};
use super::record::Record;
use crate::parallel;
use crate::tables::Shape;

/// One reference to an instance, described by where it comes from. From the most significant bits
/// down, it holds:
///
/// - 16 bits: the referring record's shape id, which identifies its entity names and attribute
///   counts;
/// - 16 bits: the position, in that record, of the attribute that holds the reference;
/// - 32 bits: that record's index.
pub(super) type Edge = u64;

/// Packs the origin of a reference into an `Edge`. `source` is the index of the referring record,
/// `shape` identifies that record's entities, and `slot` is the position of the attribute in it.
#[inline(always)]
pub(super) fn edge_from(source: u32, shape: u16, slot: usize) -> Edge {
    u64::from(shape) << 48 | (slot as u64) << 32 | u64::from(source)
}

/// The number of consecutive records in one unit of work, when several threads build the index of
/// references.
const PIECE: usize = 8 << 10;

/// The incoming references (edges) of each record, as they were when the reverse index was built.
pub(super) struct Edges(Vec<Piece>);

/// The incoming references (edges) of a range of consecutive records. The edges that point to the
/// `i`th record of the range are `edges[starts[i]..starts[i + 1]]`.
struct Piece {
    starts: Vec<u32>,
    edges: Vec<Edge>,
}

/// The parts of a store that say which record refers to which.
#[derive(Clone, Copy)]
pub(super) struct Graph<'a> {
    pub records: &'a [Record],
    pub shapes: &'a [Shape],
    pub arena: &'a Arena,
}

impl Graph<'_> {
    /// Calls `visit` for each reference in the record `source`. It passes the index of the
    /// referenced record, and an `Edge` that says which record and attribute the reference comes
    /// from.
    #[inline(always)]
    pub fn edges_from(self, source: u32, mut visit: impl FnMut(u32, Edge)) {
        let Record { start, shape, .. } = self.records[source as usize];
        let cells =
            &self.arena.cells[start as usize..][..self.shapes[usize::from(shape)].slots.len()];
        for (slot, &cell) in cells.iter().enumerate() {
            let edge = edge_from(source, shape, slot);
            self.arena.references(cell, &mut |target| visit(target, edge));
        }
    }
}

impl Piece {
    /// Builds one piece of the index, which covers a range of consecutive records. `records` is the
    /// length of the range.
    ///
    /// `references` lists the references that point into the range. Each is a pair: the target's
    /// position within the range, and an `Edge` that says where the reference comes from.
    fn new(records: usize, references: &[(u32, Edge)]) -> Piece {
        let mut starts = vec![0u32; records + 2];
        references.iter().for_each(|&(target, _)| starts[target as usize + 2] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut edges = vec![0; references.len()];
        for &(target, edge) in references {
            let next = &mut starts[target as usize + 1];
            edges[*next as usize] = edge;
            *next += 1;
        }
        starts.pop();
        for range in starts.windows(2).filter(|range| range[1] - range[0] > 1) {
            edges[range[0] as usize..range[1] as usize].sort_unstable();
        }
        Piece { starts, edges }
    }

    /// Adds `references` to this piece of the index. Each is a pair: the target record's position
    /// within the piece, and the edge that points to it.
    ///
    /// The merge works backwards from the end of `self.edges`, so that each existing edge moves
    /// only once.
    fn merge(&mut self, mut references: Vec<(u32, Edge)>) {
        references.sort_unstable();
        let mut old_end = self.edges.len();
        self.edges.reserve_exact(references.len());
        self.edges.resize(old_end + references.len(), 0);
        let mut shift = references.len();
        let mut last = self.starts.len();
        for more in references.chunk_by(|a, b| a.0 == b.0).rev() {
            let after = more[0].0 as usize + 1;
            let end = self.starts[after] as usize;
            self.edges.copy_within(end..old_end, end + shift);
            self.starts[after..last].iter_mut().for_each(|start| *start += shift as u32);
            shift -= more.len();
            self.edges[end + shift..].iter_mut().zip(more).for_each(|(place, it)| *place = it.1);
            old_end = end;
            last = after;
        }
        for more in references.chunk_by(|a, b| a.0 == b.0) {
            let range = &self.starts[more[0].0 as usize..];
            self.edges[range[0] as usize..range[1] as usize].sort();
        }
    }
}

impl Edges {
    pub fn of(graph: Graph, threads: usize) -> Edges {
        let count = graph.records.len().div_ceil(PIECE);
        let own = |number: usize| {
            let records = number * PIECE..graph.records.len().min((number + 1) * PIECE);
            let mut near = Vec::with_capacity(2 * records.len());
            let mut far = Vec::new();
            for source in records.clone() {
                graph.edges_from(source as u32, |target, edge| {
                    match target as usize / PIECE == number {
                        true => near.push((target % PIECE as u32, edge)),
                        false => far.push((target, edge)),
                    }
                });
            }
            (Piece::new(records.len(), &near), far)
        };
        let mut pieces = Vec::new();
        let mut from_afar = vec![Vec::new(); count];
        let keep = |(piece, far): (Piece, Vec<(u32, Edge)>)| {
            pieces.push(piece);
            for (target, edge) in far {
                from_afar[target as usize / PIECE].push((target % PIECE as u32, edge));
            }
        };
        if count > 1 {
            parallel::ordered(threads, count, own, keep);
            let mut pairs: Vec<_> = pieces.iter_mut().zip(from_afar).collect();
            let merge = |_, pair: &mut [(&mut Piece, Vec<_>)]| {
                pair[0].0.merge(std::mem::take(&mut pair[0].1))
            };
            parallel::over_pieces(threads, &mut pairs, 1, merge, drop);
        } else {
            (0..count).map(own).for_each(keep);
        }
        Edges(pieces)
    }

    /// Returns the references (edges) that point to the record `target`, in sorted order. The slice
    /// is empty for a record that was added after this index was built.
    #[inline]
    pub fn to(&self, target: u32) -> &[Edge] {
        let Some(piece) = self.0.get(target as usize / PIECE) else { return &[] };
        match piece.starts.get(target as usize % PIECE..) {
            Some(&[start, end, ..]) => &piece.edges[start as usize..end as usize],
            _ => &[],
        }
    }
}

/// Whether an edit adds a reference or removes one.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Change {
    Added,
    Removed,
}

/// For each instance, the references that point to it.
pub(crate) struct ReverseIndex {
    /// The references as they were when the index was built.
    pub(super) built: Edges,
    /// The incoming references of each instance that has gained or lost one since the index was
    /// built. Each `Edge` is mapped to the number of times that it occurs. An entry here is
    /// complete, and replaces the instance's edges in `built`.
    pub(super) edited: FxHashMap<u32, BTreeMap<Edge, u32>>,
}

impl ReverseIndex {
    /// Adds the references in `values` to the index of referrers, or removes them from it.
    pub(super) fn change_all(
        &mut self,
        arena: &Arena,
        values: &[Cell],
        edge: Edge,
        change: Change,
    ) {
        for &value in values {
            arena.references(value, &mut |target| self.change(target, edge, change));
        }
    }

    /// Adds or removes one reference to `target`.
    pub(super) fn change(&mut self, target: u32, edge: Edge, change: Change) {
        let built = self.built.to(target);
        let counted = || built.chunk_by(Edge::eq).map(|run| (run[0], run.len() as u32)).collect();
        let edges = self.edited.entry(target).or_insert_with(counted);
        let count = edges.entry(edge).or_default();
        *count = if change == Change::Added { *count + 1 } else { count.saturating_sub(1) };
        if *count == 0 {
            edges.remove(&edge);
        }
        if edges.is_empty() && built.is_empty() {
            self.edited.remove(&target);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::{Edges, Piece};

    proptest! {
            #[test]
            fn references_from_near_and_far_end_up_in_order(
                near in vec((0..6u32, 0..50u64), 0..20),
                far in vec((0..6u32, 0..50u64), 0..20),
            ) {
                let mut piece = Piece::new(6, &near);
                piece.merge(far.clone());
    let edges = Edges(vec![piece]);
    let mut all = [near, far].concat();
                all.sort_unstable();
                let found = (0..9).flat_map(|target| edges.to(target).iter().map(move |&it| (target, it)));
                prop_assert_eq!(found.collect::<Vec<_>>(), all);
            }
        }
}
