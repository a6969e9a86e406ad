// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter N.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `non_negative_length_measure = length_measure`.
#[doc(alias = "non_negative_length_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct NonNegativeLengthMeasure(pub LengthMeasure);
support::defined!(NonNegativeLengthMeasure = LengthMeasure, f64);
support::plain!(NonNegativeLengthMeasure: f64);
support::measure!(NonNegativeLengthMeasure: f64);
support::is!(NonNegativeLengthMeasure: NonNegativeLengthMeasure, MeasureValue<'_>, LengthMeasure);

/// The enumeration `null_style`.
#[doc(alias = "null_style")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum NullStyle {
    #[doc(alias = "null")]
    Null,
}
support::enumeration!(NullStyle, [Null]);
support::is!(NullStyle: NullStyle, PresentationStyleSelect<'_>);

/// The defined type `numeric_measure = NUMBER`.
#[doc(alias = "numeric_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct NumericMeasure(pub f64);
support::defined!(NumericMeasure = f64, f64);
support::plain!(NumericMeasure: f64);
support::measure!(NumericMeasure: f64);
support::is!(NumericMeasure: NumericMeasure, MeasureValue<'_>);
