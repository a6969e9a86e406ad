//! The public API for models: reading and editing them, views of instances, and the values that are
//! read and written.

mod any_model;
mod any_value;
#[allow(missing_docs)]
pub(crate) mod assembly;
mod attributes;
#[allow(missing_docs)]
pub(crate) mod calls;
mod commit;
mod copier;
mod data;
mod datum;
#[cfg(feature = "serde")]
mod deserialize;
mod draft;
mod editing;
mod fit;
mod handle;
mod input;
mod instance;
mod list;
mod lists;
mod lookup;
mod macros;
#[allow(missing_docs)]
pub(crate) mod measures;
mod mismatch;
mod model;
pub(crate) mod owners;
mod reference;
mod removal;
mod schema;
#[allow(missing_docs)]
pub mod select;
mod serde_macros;
#[cfg(feature = "serde")]
mod serde_model;
#[cfg(feature = "serde")]
mod serde_records;
#[cfg(feature = "serde")]
mod serde_tree;
#[cfg(feature = "serde")]
mod serialize;
#[cfg(feature = "serde")]
#[allow(missing_docs)]
pub(crate) mod serialize_values;
mod sorts;
mod spelling;
#[allow(missing_docs)]
pub(crate) mod support;
mod transaction;
mod transaction_edits;
mod untyped_editing;
mod validator;
mod value_macros;
mod version_edits;
mod versions;

pub use any_model::AnyModel;
pub use any_value::AnyValue;
pub use commit::Commit;
pub use copier::Copier;
pub use data::{Bits, Data};
pub use datum::Datum;
pub use draft::{Attribute, Draft};
pub use fit::BetterSchema;
pub use handle::{AnyId, Id};
pub use input::{Given, Input, Unset};
pub use instance::{Entity, Instance};
pub use list::{Inverse, List, ListIter};
pub use model::Model;
pub use owners::{Owner, Owners};
pub use reference::Reference;
pub use removal::Removal;
pub use schema::{Is, Schema, Untyped};
pub use transaction::{Changes, Transaction};
pub use validator::{Pack, Validator, Verdict};
pub use versions::Versioned;
