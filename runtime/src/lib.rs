#![doc = include_str!("../README.md")]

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
mod platform;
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
    AnyId, AnyModel, AnyValue, Attribute, BetterSchema, Bits, Changes, Commit, Copier, Data, Datum,
    Draft, Entity, Given, Id, Input, Instance, Inverse, Is, List, ListIter, Model, Owner, Owners,
    Pack, Reference, Removal, Schema, Transaction, Unset, Untyped, Validator, Verdict, Versioned,
};

pub use waivers::Waivers;
