//! [`Commit`], a committed transaction that can be undone and redone.

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

use super::model::Model;
use crate::error::Result;
use crate::store::{Delta, Direction, Store};

/// A committed [`Transaction`](crate::Transaction), which lists the edited instances and lets
/// [`Model::undo`] take the edits back.
///
/// The model keeps no history by itself. It keeps the values that a transaction replaced for as long
/// as the `Commit` or a clone of it exists.
///
/// ```
/// use express_fp_nests::{IfcTank, Model};
///
/// let mut model = Model::new();
/// let mut edit = model.transaction();
/// let tank = edit.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
/// let commit = edit.commit();
/// assert_eq!(commit.created(), [1]);
///
/// model.undo(&commit)?;
/// assert!(model.get(tank).is_err());
/// model.redo(&commit)?;
/// assert!(model.get(tank).is_ok());
/// # Ok::<(), express_runtime::Error>(())
/// ```
#[derive(Clone)]
pub struct Commit {
    created: Vec<u64>,
    changed: Vec<u64>,
    removed: Vec<u64>,
    delta: Arc<Mutex<Delta>>,
}

impl Commit {
    /// Creates the `Commit` for a transaction that has just been committed in `store`. `delta` is
    /// the record of that transaction's changes.
    pub(super) fn new(store: &Store, delta: Arc<Mutex<Delta>>) -> Commit {
        let own = delta.lock().unwrap_or_else(PoisonError::into_inner);
        let edited = own.edited.iter().filter(|(index, it)| store.differs_from(**index, &it.other));
        let mut edited: Vec<u32> = edited.map(|(&index, _)| index).collect();
        edited.sort_unstable();
        let added = own.records_before..store.records.len() as u32;
        drop(own);
        let name = |index| store.names.of(index);
        let is_removed = |it: &u32| !store.is_instance(*it) && !store.damaged.contains(it);
        Commit {
            created: added.filter(|&it| store.is_instance(it)).map(name).collect(),
            changed: edited.iter().copied().filter(|&it| store.is_instance(it)).map(name).collect(),
            removed: edited.into_iter().filter(is_removed).map(name).collect(),
            delta,
        }
    }

    /// Returns the names (12 for `#12`) of the instances that the transaction created, in file
    /// order.
    ///
    /// If the transaction created an instance and then removed it, the instance is not listed by
    /// `created`, `changed` or `removed`.
    pub fn created(&self) -> &[u64] {
        &self.created
    }

    /// Returns the names (12 for `#12`) of the instances that the transaction changed, in file
    /// order. An instance counts as changed if it existed both before and after the transaction,
    /// and its entities or explicit attributes differ.
    pub fn changed(&self) -> &[u64] {
        &self.changed
    }

    /// Returns the names of the instances that the transaction removed, in file order.
    pub fn removed(&self) -> &[u64] {
        &self.removed
    }
}

impl fmt::Debug for Commit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Commit")
            .field("created", &self.created)
            .field("changed", &self.changed)
            .field("removed", &self.removed)
            .finish_non_exhaustive()
    }
}

impl<S> Model<S> {
    /// Takes back the edits of `commit`, exactly as a rollback would have.
    ///
    /// Commits are undone from the latest to the earliest. Undoing is refused if a later commit has
    /// not been undone, if an instance has since been edited outside a transaction, if a transaction
    /// is open, or if `commit` is from another model. A clone counts as another model.
    pub fn undo(&mut self, commit: &Commit) -> Result<()> {
        self.store.replay(&commit.delta, Direction::Undo)
    }

    /// Applies the edits of `commit` again, after it was undone. The instances that the commit
    /// created get their old names (12 for `#12`) back, and their handles work again.
    ///
    /// Commits are redone from the earliest to the latest. Redoing is refused if the instances are
    /// no longer as [`undo`](Model::undo) left them, for example after a new commit.
    pub fn redo(&mut self, commit: &Commit) -> Result<()> {
        self.store.replay(&commit.delta, Direction::Redo)
    }
}
