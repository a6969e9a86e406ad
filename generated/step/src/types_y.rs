// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter Y.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `year_number = INTEGER`.
#[doc(alias = "year_number")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct YearNumber(pub i64);
support::defined!(YearNumber = i64, i64);
support::plain!(YearNumber: i64);
support::measure!(YearNumber: i64);
support::is!(YearNumber: YearNumber);

/// The enumeration `ypr_enumeration`.
#[doc(alias = "ypr_enumeration")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum YprEnumeration {
    #[doc(alias = "yaw")]
    Yaw,
    #[doc(alias = "pitch")]
    Pitch,
    #[doc(alias = "roll")]
    Roll,
}
support::enumeration!(YprEnumeration, [Yaw, Pitch, Roll]);
support::is!(YprEnumeration: YprEnumeration);
