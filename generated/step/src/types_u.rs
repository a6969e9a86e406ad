// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter U.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// Any unit, single or compound.
///
/// The select `unit`. The members of nested selects are variants too.
#[doc(alias = "unit")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit<'m> {
    DerivedUnit(DerivedUnit<'m>),
    NamedUnit(NamedUnit<'m>),
}
support::select!(Unit<'m>, [DerivedUnit, NamedUnit], []);
support::is!(Unit<'_>: Unit<'_>);
