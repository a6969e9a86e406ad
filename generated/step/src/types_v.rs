// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter V.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `velocity_measure = REAL`.
#[doc(alias = "velocity_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct VelocityMeasure(pub f64);
support::defined!(VelocityMeasure = f64, f64);
support::plain!(VelocityMeasure: f64);
support::measure!(VelocityMeasure: f64);
support::is!(VelocityMeasure: VelocityMeasure, MeasureValue<'_>);

/// The defined type `volume_measure = REAL`.
#[doc(alias = "volume_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct VolumeMeasure(pub f64);
support::defined!(VolumeMeasure = f64, f64);
support::plain!(VolumeMeasure: f64);
support::measure!(VolumeMeasure: f64);
support::is!(VolumeMeasure: VolumeMeasure, MeasureValue<'_>);
