// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter L.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// A short string for people to read, such as a name.
///
/// The defined type `label = STRING`.
#[doc(alias = "label")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Label<'m>(pub &'m str);
support::defined!(Label<'m> = &'m str, String);
support::plain!(Label<'_>: &str);
support::is!(Label<'_>: Label<'_>);

/// What can go on a CAD layer.
///
/// The select `layered_item`. The members of nested selects are variants too.
#[doc(alias = "layered_item")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LayeredItem<'m> {
    RepresentationItem(RepresentationItem<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(LayeredItem<'m>, [RepresentationItem], [], Other);
support::is!(LayeredItem<'_>: LayeredItem<'_>);

/// A distance or coordinate, in the length unit that its context or measure gives.
///
/// The defined type `length_measure = REAL`.
#[doc(alias = "length_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct LengthMeasure(pub f64);
support::defined!(LengthMeasure = f64, f64);
support::plain!(LengthMeasure: f64);
support::measure!(LengthMeasure: f64);
support::is!(LengthMeasure: LengthMeasure, MeasureValue<'_>);

/// The defined type `luminous_flux_measure = REAL`.
#[doc(alias = "luminous_flux_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct LuminousFluxMeasure(pub f64);
support::defined!(LuminousFluxMeasure = f64, f64);
support::plain!(LuminousFluxMeasure: f64);
support::measure!(LuminousFluxMeasure: f64);
support::is!(LuminousFluxMeasure: LuminousFluxMeasure, MeasureValue<'_>);

/// The defined type `luminous_intensity_measure = REAL`.
#[doc(alias = "luminous_intensity_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct LuminousIntensityMeasure(pub f64);
support::defined!(LuminousIntensityMeasure = f64, f64);
support::plain!(LuminousIntensityMeasure: f64);
support::measure!(LuminousIntensityMeasure: f64);
support::is!(LuminousIntensityMeasure: LuminousIntensityMeasure, MeasureValue<'_>);
