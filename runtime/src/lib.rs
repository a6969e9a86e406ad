//! What code generated from an EXPRESS schema links: models, Part 21 files and validation.
//!
//! Start at [`Model`]. A generated crate has its own `Model` alias and re-exports this crate as
//! `runtime`.
//!
//! ```
//! use express_fp_nests::{IfcObject, Model};
//!
//! let model = Model::parse(
//!     "ISO-10303-21; HEADER; FILE_SCHEMA(('FP_NESTS')); ENDSEC; DATA;
//!      #1=IFCTANK('0YvctVUKr0kugbFTf53O9L','Tank',$,$,$);
//!      ENDSEC; END-ISO-10303-21;",
//! )?;
//! for object in model.instances::<IfcObject>() {
//!     assert_eq!(object.name()?.unwrap().0, "Tank");
//! }
//! assert!(model.validate().is_valid());
//! # Ok::<(), express_runtime::Error>(())
//! ```

#[allow(missing_docs)]
mod budget;
mod error;
#[allow(missing_docs)]
mod eval;
mod fault;
#[allow(missing_docs)]
mod files;
mod finding;
#[cfg(test)]
mod fixture;
mod limits;
mod logical;
mod options;
mod parallel;
mod part21;
#[doc(hidden)]
pub mod private;
#[allow(missing_docs)]
mod store;
#[allow(missing_docs)]
mod tables;
#[doc(hidden)]
pub mod tools;
mod typed;
mod validate;
mod waivers;
#[cfg(feature = "xml")]
mod xml;

pub use error::{Error, ErrorKind, Result};
pub use finding::{Finding, FindingKind, Report, Severity};
pub use logical::{Logical, Outcome};
pub use options::ReadOptions;
pub use store::Header;
pub use tables::AnySchema;
pub use typed::{
    AnyId, AnyModel, AnyValue, Attribute, BetterSchema, Bits, Copier, Data, Datum, Draft, Entity,
    Given, Id, Input, Instance, Inverse, Is, List, ListIter, Model, Owner, Owners, Removal, Schema,
    Untyped, Validator, Verdict,
};

pub use waivers::Waivers;
