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

#[doc(hidden)]
mod budget;
mod error;
#[doc(hidden)]
mod eval;
#[doc(hidden)]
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
mod store;
#[doc(hidden)]
mod tables;
mod typed;
mod validate;
#[cfg(feature = "xml")]
mod xml;

pub use error::{Error, ErrorKind, Result};
pub use finding::{Finding, FindingKind, Report, Severity};
pub use logical::{Logical, Outcome};
pub use options::ReadOptions;
pub use store::Header;
pub use tables::AnySchema;
pub use typed::{
    AnyId, AnyModel, AnyValue, Attribute, Bits, Copier, Data, Datum, Draft, Entity, Given, Id,
    Input, Instance, Inverse, Is, List, ListIter, Model, Owner, Owners, Removal, Schema, Untyped,
    Validator, Verdict,
};

/// What only generated code and the `express` command need. No part of the stable API.
#[doc(hidden)]
pub mod private {
    pub use crate::error::{printable, shortened};
    pub use crate::files::Document;
    pub use crate::parallel::{ordered, threads};
    pub use crate::store::Item;
    pub use crate::typed::assembly::{Assembly, RecordKind};
    pub use crate::typed::support::*;
    pub use crate::{
        __attribute_ids as attribute_ids, __attributes as attributes, __defined as defined,
        __entity as entity, __enumeration as enumeration, __handles as handles,
        __identifier as identifier, __ids as ids, __inherited as inherited, __is as is,
        __maybe as maybe, __plain as plain, __reads as reads, __select as select,
    };
    #[cfg(feature = "serde")]
    pub use serde;

    /// The static description of a schema.
    pub mod tables {
        pub use crate::eval::routine::{Routine::*, TypedTest, left_out};
        pub use crate::tables::*;
        pub use crate::{__derive as value, __test as rule};
    }

    /// What compiled rules are written with.
    pub mod eval {
        pub use crate::eval::public::*;
    }

    /// Where this crate's source was when it was compiled.
    pub const SOURCE_FOLDER: &str = env!("CARGO_MANIFEST_DIR");
}
