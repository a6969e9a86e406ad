//! Holds the instances of one model as the file has them, valid or not.
//!
//! - A *record* is one instance. Its *index* is its position in the store, and its *name* is its
//!   number in the file: 12 for `#12`.
//! - A *cell* is one value in eight bytes. The *arena* holds all cells and strings.
//! - A *shape* describes all records that have the same entity names and attribute counts.
//! - A *slot* is the position of an attribute's value within a record.
//! - A *referrer* of an instance is another instance that refers to it.

mod baseline;
mod cell;
mod compaction;
mod computed;
mod delta;
mod differences;
mod edges;
mod edit;
pub(crate) mod header;
mod index;
mod item;
pub(crate) mod keys;
mod lists;
pub(crate) mod memo;
mod names;
mod population;
mod record;
mod redeclared;
mod removal;
mod replacement;
mod stamps;
mod transactions;

pub(crate) use baseline::{Baseline, OldRecord};
pub(crate) use cell::{Arena, Cell, Content};
pub(crate) use computed::{Computed, FIRST_COMPUTED};
pub(crate) use delta::Delta;
pub(crate) use edit::{Required, refused};
pub use header::Header;
pub(crate) use index::in_role;
pub use item::Item;
pub(crate) use lists::ListEdit;
pub use population::Store;
pub(crate) use record::{DAMAGED, REMOVED, Record};
pub(crate) use removal::RemovalPlan;
pub(crate) use transactions::{Direction, Ticket};
