// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter P.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// A position along a curve or surface in its own parameter, which need not be a distance.
///
/// The defined type `parameter_value = REAL`.
#[doc(alias = "parameter_value")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct ParameterValue(pub f64);
support::defined!(ParameterValue = f64, f64);
support::plain!(ParameterValue: f64);
support::measure!(ParameterValue: f64);
support::is!(ParameterValue: ParameterValue, MeasureValue<'_>, TrimmingSelect<'_>);

/// A surface that a curve lies on, or the curve in that surface's (u, v) coordinates.
///
/// The select `pcurve_or_surface`. The members of nested selects are variants too.
#[doc(alias = "pcurve_or_surface")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PcurveOrSurface<'m> {
    Pcurve(Pcurve<'m>),
    Surface(Surface<'m>),
}
support::select!(PcurveOrSurface<'m>, [Pcurve, Surface], []);
support::is!(PcurveOrSurface<'_>: PcurveOrSurface<'_>);

/// An angle, in radians or degrees as its context or measure says.
///
/// The defined type `plane_angle_measure = REAL`.
#[doc(alias = "plane_angle_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct PlaneAngleMeasure(pub f64);
support::defined!(PlaneAngleMeasure = f64, f64);
support::plain!(PlaneAngleMeasure: f64);
support::measure!(PlaneAngleMeasure: f64);
support::is!(PlaneAngleMeasure: PlaneAngleMeasure, MeasureValue<'_>);

/// A size above zero, such as a radius.
///
/// The defined type `positive_length_measure = non_negative_length_measure`.
#[doc(alias = "positive_length_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct PositiveLengthMeasure(pub NonNegativeLengthMeasure);
support::defined!(PositiveLengthMeasure = NonNegativeLengthMeasure, f64);
support::plain!(PositiveLengthMeasure: f64);
support::measure!(PositiveLengthMeasure: f64);
support::is!(PositiveLengthMeasure: PositiveLengthMeasure, MeasureValue<'_>, SizeSelect<'_>,
    NonNegativeLengthMeasure, LengthMeasure);

/// The defined type `positive_plane_angle_measure = plane_angle_measure`.
#[doc(alias = "positive_plane_angle_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct PositivePlaneAngleMeasure(pub PlaneAngleMeasure);
support::defined!(PositivePlaneAngleMeasure = PlaneAngleMeasure, f64);
support::plain!(PositivePlaneAngleMeasure: f64);
support::measure!(PositivePlaneAngleMeasure: f64);
support::is!(PositivePlaneAngleMeasure: PositivePlaneAngleMeasure, MeasureValue<'_>,
    PlaneAngleMeasure);

/// The defined type `positive_ratio_measure = ratio_measure`.
#[doc(alias = "positive_ratio_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct PositiveRatioMeasure(pub RatioMeasure);
support::defined!(PositiveRatioMeasure = RatioMeasure, f64);
support::plain!(PositiveRatioMeasure: f64);
support::measure!(PositiveRatioMeasure: f64);
support::is!(PositiveRatioMeasure: PositiveRatioMeasure, MeasureValue<'_>, RatioMeasure);

/// The defined type `power_measure = REAL`.
#[doc(alias = "power_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct PowerMeasure(pub f64);
support::defined!(PowerMeasure = f64, f64);
support::plain!(PowerMeasure: f64);
support::measure!(PowerMeasure: f64);
support::is!(PowerMeasure: PowerMeasure, MeasureValue<'_>);

/// The enumeration `preferred_surface_curve_representation`.
#[doc(alias = "preferred_surface_curve_representation")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum PreferredSurfaceCurveRepresentation {
    #[doc(alias = "curve_3d")]
    Curve3d,
    #[doc(alias = "pcurve_s1")]
    PcurveS1,
    #[doc(alias = "pcurve_s2")]
    PcurveS2,
}
support::enumeration!(PreferredSurfaceCurveRepresentation, [Curve3d, PcurveS1, PcurveS2]);
support::is!(PreferredSurfaceCurveRepresentation: PreferredSurfaceCurveRepresentation);

/// Any one appearance setting, such as for a point, line or surface.
///
/// The select `presentation_style_select`. The members of nested selects are variants too.
#[doc(alias = "presentation_style_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PresentationStyleSelect<'m> {
    CurveStyle(CurveStyle<'m>),
    FillAreaStyle(FillAreaStyle<'m>),
    NullStyle(NullStyle),
    SurfaceStyleUsage(SurfaceStyleUsage<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(PresentationStyleSelect<'m>, [CurveStyle, FillAreaStyle, SurfaceStyleUsage],
    [NullStyle], Other);
support::is!(PresentationStyleSelect<'_>: PresentationStyleSelect<'_>);

/// The defined type `pressure_measure = REAL`.
#[doc(alias = "pressure_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct PressureMeasure(pub f64);
support::defined!(PressureMeasure = f64, f64);
support::plain!(PressureMeasure: f64);
support::measure!(PressureMeasure: f64);
support::is!(PressureMeasure: PressureMeasure, MeasureValue<'_>);

/// A view of a part, or a stand-in for one, at either end of an assembly link.
///
/// The select `product_definition_or_reference`. The members of nested selects are variants too.
#[doc(alias = "product_definition_or_reference")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ProductDefinitionOrReference<'m> {
    ProductDefinition(ProductDefinition<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(ProductDefinitionOrReference<'m>, [ProductDefinition], [], Other);
support::is!(ProductDefinitionOrReference<'_>: ProductDefinitionOrReference<'_>);
