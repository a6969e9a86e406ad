// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `capacitance_measure = REAL`.
#[doc(alias = "capacitance_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct CapacitanceMeasure(pub f64);
support::defined!(CapacitanceMeasure = f64, f64);
support::plain!(CapacitanceMeasure: f64);
support::measure!(CapacitanceMeasure: f64);
support::is!(CapacitanceMeasure: CapacitanceMeasure, MeasureValue<'_>);

/// The defined type `celsius_temperature_measure = REAL`.
#[doc(alias = "celsius_temperature_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct CelsiusTemperatureMeasure(pub f64);
support::defined!(CelsiusTemperatureMeasure = f64, f64);
support::plain!(CelsiusTemperatureMeasure: f64);
support::measure!(CelsiusTemperatureMeasure: f64);
support::is!(CelsiusTemperatureMeasure: CelsiusTemperatureMeasure, MeasureValue<'_>);

/// Anything that can have a characteristic, such as a part view, an assembly link or a feature.
///
/// The select `characterized_definition`. The members of nested selects are variants too.
#[doc(alias = "characterized_definition")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CharacterizedDefinition<'m> {
    ProductDefinition(ProductDefinition<'m>),
    ProductDefinitionRelationship(ProductDefinitionRelationship<'m>),
    ProductDefinitionShape(ProductDefinitionShape<'m>),
    ShapeAspect(ShapeAspect<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(CharacterizedDefinition<'m>, [ProductDefinition, ProductDefinitionRelationship,
    ProductDefinitionShape, ShapeAspect], [], Other);
support::is!(CharacterizedDefinition<'_>: CharacterizedDefinition<'_>);

/// The defined type `conductance_measure = REAL`.
#[doc(alias = "conductance_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct ConductanceMeasure(pub f64);
support::defined!(ConductanceMeasure = f64, f64);
support::plain!(ConductanceMeasure: f64);
support::measure!(ConductanceMeasure: f64);
support::is!(ConductanceMeasure: ConductanceMeasure, MeasureValue<'_>);

/// The defined type `context_dependent_measure = REAL`.
#[doc(alias = "context_dependent_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct ContextDependentMeasure(pub f64);
support::defined!(ContextDependentMeasure = f64, f64);
support::plain!(ContextDependentMeasure: f64);
support::measure!(ContextDependentMeasure: f64);
support::is!(ContextDependentMeasure: ContextDependentMeasure, MeasureValue<'_>);

/// The defined type `count_measure = NUMBER`.
#[doc(alias = "count_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct CountMeasure(pub f64);
support::defined!(CountMeasure = f64, f64);
support::plain!(CountMeasure: f64);
support::measure!(CountMeasure: f64);
support::is!(CountMeasure: CountMeasure, MeasureValue<'_>);

/// The select `curve_font_or_scaled_curve_font_select`. The members of nested selects are
/// variants too.
#[doc(alias = "curve_font_or_scaled_curve_font_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CurveFontOrScaledCurveFontSelect<'m> {
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(CurveFontOrScaledCurveFontSelect<'m>, [], [], Other);
support::is!(CurveFontOrScaledCurveFontSelect<'_>: CurveFontOrScaledCurveFontSelect<'_>);
