// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter R.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `radioactivity_measure = REAL`.
#[doc(alias = "radioactivity_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct RadioactivityMeasure(pub f64);
support::defined!(RadioactivityMeasure = f64, f64);
support::plain!(RadioactivityMeasure: f64);
support::measure!(RadioactivityMeasure: f64);
support::is!(RadioactivityMeasure: RadioactivityMeasure, MeasureValue<'_>);

/// The defined type `ratio_measure = REAL`.
#[doc(alias = "ratio_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct RatioMeasure(pub f64);
support::defined!(RatioMeasure = f64, f64);
support::plain!(RatioMeasure: f64);
support::measure!(RatioMeasure: f64);
support::is!(RatioMeasure: RatioMeasure, MeasureValue<'_>);

/// The select `rendering_properties_select`. The members of nested selects are variants too.
#[doc(alias = "rendering_properties_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RenderingPropertiesSelect<'m> {
    SurfaceStyleTransparent(SurfaceStyleTransparent<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(RenderingPropertiesSelect<'m>, [SurfaceStyleTransparent], [], Other);
support::is!(RenderingPropertiesSelect<'_>: RenderingPropertiesSelect<'_>);

/// The select `representation_or_representation_reference`. The members of nested selects are
/// variants too.
#[doc(alias = "representation_or_representation_reference")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RepresentationOrRepresentationReference<'m> {
    Representation(Representation<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(RepresentationOrRepresentationReference<'m>, [Representation], [], Other);
support::is!(RepresentationOrRepresentationReference<'_>: RepresentationOrRepresentationReference<'_>,
    StyledItemTarget<'_>);

/// Anything whose value a set of items can give, most often a part's shape.
///
/// The select `represented_definition`. The members of nested selects are variants too.
#[doc(alias = "represented_definition")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RepresentedDefinition<'m> {
    PropertyDefinition(PropertyDefinition<'m>),
    ShapeAspect(ShapeAspect<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(RepresentedDefinition<'m>, [PropertyDefinition, ShapeAspect], [], Other);
support::is!(RepresentedDefinition<'_>: RepresentedDefinition<'_>);

/// The defined type `resistance_measure = REAL`.
#[doc(alias = "resistance_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct ResistanceMeasure(pub f64);
support::defined!(ResistanceMeasure = f64, f64);
support::plain!(ResistanceMeasure: f64);
support::measure!(ResistanceMeasure: f64);
support::is!(ResistanceMeasure: ResistanceMeasure, MeasureValue<'_>);
