// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter T.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// A string of free prose, such as a description.
///
/// The defined type `text = STRING`.
#[doc(alias = "text")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Text<'m>(pub &'m str);
support::defined!(Text<'m> = &'m str, String);
support::plain!(Text<'_>: &str);
support::is!(Text<'_>: Text<'_>);

/// The defined type `thermodynamic_temperature_measure = REAL`.
#[doc(alias = "thermodynamic_temperature_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct ThermodynamicTemperatureMeasure(pub f64);
support::defined!(ThermodynamicTemperatureMeasure = f64, f64);
support::plain!(ThermodynamicTemperatureMeasure: f64);
support::measure!(ThermodynamicTemperatureMeasure: f64);
support::is!(ThermodynamicTemperatureMeasure: ThermodynamicTemperatureMeasure, MeasureValue<'_>);

/// The defined type `time_measure = REAL`.
#[doc(alias = "time_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct TimeMeasure(pub f64);
support::defined!(TimeMeasure = f64, f64);
support::plain!(TimeMeasure: f64);
support::measure!(TimeMeasure: f64);
support::is!(TimeMeasure: TimeMeasure, MeasureValue<'_>);

/// A transform, given by a pair of frames or as a mathematical mapping.
///
/// The select `transformation`. The members of nested selects are variants too.
#[doc(alias = "transformation")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Transformation<'m> {
    FunctionallyDefinedTransformation(FunctionallyDefinedTransformation<'m>),
    ItemDefinedTransformation(ItemDefinedTransformation<'m>),
    SetItemDefinedTransformation(SetItemDefinedTransformation<'m>),
}
support::select!(Transformation<'m>, [FunctionallyDefinedTransformation,
    ItemDefinedTransformation], [SetItemDefinedTransformation]);
support::is!(Transformation<'_>: Transformation<'_>);

/// The enumeration `transition_code`.
#[doc(alias = "transition_code")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum TransitionCode {
    #[doc(alias = "discontinuous")]
    Discontinuous,
    #[doc(alias = "continuous")]
    Continuous,
    #[doc(alias = "cont_same_gradient")]
    ContSameGradient,
    #[doc(alias = "cont_same_gradient_same_curvature")]
    ContSameGradientSameCurvature,
}
support::enumeration!(TransitionCode, [Discontinuous, Continuous, ContSameGradient,
    ContSameGradientSameCurvature]);
support::is!(TransitionCode: TransitionCode);

/// The enumeration `trimming_preference`.
#[doc(alias = "trimming_preference")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum TrimmingPreference {
    #[doc(alias = "cartesian")]
    Cartesian,
    #[doc(alias = "parameter")]
    Parameter,
    #[doc(alias = "unspecified")]
    Unspecified,
}
support::enumeration!(TrimmingPreference, [Cartesian, Parameter, Unspecified]);
support::is!(TrimmingPreference: TrimmingPreference);

/// Where to cut a curve, as a point or as a parameter.
///
/// The select `trimming_select`. The members of nested selects are variants too.
#[doc(alias = "trimming_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TrimmingSelect<'m> {
    CartesianPoint(CartesianPoint<'m>),
    ParameterValue(ParameterValue),
}
support::select!(TrimmingSelect<'m>, [CartesianPoint], [ParameterValue]);
support::is!(TrimmingSelect<'_>: TrimmingSelect<'_>);
