// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter I.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// A string that serves as a code or key, such as a part number.
///
/// The defined type `identifier = STRING`.
#[doc(alias = "identifier")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Identifier<'m>(pub &'m str);
support::defined!(Identifier<'m> = &'m str, String);
support::plain!(Identifier<'_>: &str);
support::is!(Identifier<'_>: Identifier<'_>);

/// The defined type `illuminance_measure = REAL`.
#[doc(alias = "illuminance_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IlluminanceMeasure(pub f64);
support::defined!(IlluminanceMeasure = f64, f64);
support::plain!(IlluminanceMeasure: f64);
support::measure!(IlluminanceMeasure: f64);
support::is!(IlluminanceMeasure: IlluminanceMeasure, MeasureValue<'_>);

/// The defined type `inductance_measure = REAL`.
#[doc(alias = "inductance_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct InductanceMeasure(pub f64);
support::defined!(InductanceMeasure = f64, f64);
support::plain!(InductanceMeasure: f64);
support::measure!(InductanceMeasure: f64);
support::is!(InductanceMeasure: InductanceMeasure, MeasureValue<'_>);
