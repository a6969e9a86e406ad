// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The rule pack `buildingsmart`.
//!
//! To check a model with it, call `model.validator().pack(&buildingsmart::PACK).run()`.

use super::*;

/// The rules of this pack.
/// [`Pack::notice`](::express_runtime::Pack::notice) says what they do not check.
pub static PACK: ::express_runtime::Pack<Schema> = ::express_runtime::Pack::new(
    &rules::TABLES,
);

mod access;
mod algorithms;
mod global_rules;
mod rules;
