// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `descriptive_measure = STRING`.
#[doc(alias = "descriptive_measure")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DescriptiveMeasure<'m>(pub &'m str);
support::defined!(DescriptiveMeasure<'m> = &'m str, String);
support::plain!(DescriptiveMeasure<'_>: &str);
support::is!(DescriptiveMeasure<'_>: DescriptiveMeasure<'_>, MeasureValue<'_>, SizeSelect<'_>);

/// How many coordinates a point has.
///
/// The defined type `dimension_count = INTEGER`.
#[doc(alias = "dimension_count")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DimensionCount(pub i64);
support::defined!(DimensionCount = i64, i64);
support::plain!(DimensionCount: i64);
support::measure!(DimensionCount: i64);
support::is!(DimensionCount: DimensionCount);

/// The defined type `dose_equivalent_measure = REAL`.
#[doc(alias = "dose_equivalent_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct DoseEquivalentMeasure(pub f64);
support::defined!(DoseEquivalentMeasure = f64, f64);
support::plain!(DoseEquivalentMeasure: f64);
support::measure!(DoseEquivalentMeasure: f64);
support::is!(DoseEquivalentMeasure: DoseEquivalentMeasure, MeasureValue<'_>);
