// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter K.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcKinematicViscosityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifckinematicviscositymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcKinematicViscosityMeasure(pub f64);
support::defined!(IfcKinematicViscosityMeasure = f64, f64);
support::plain!(IfcKinematicViscosityMeasure: f64);
support::measure!(IfcKinematicViscosityMeasure: f64);
support::is!(IfcKinematicViscosityMeasure: IfcKinematicViscosityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcKnotType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcknottype.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcKnotType {
    #[doc(alias = "UNIFORM_KNOTS")]
    UniformKnots,
    #[doc(alias = "QUASI_UNIFORM_KNOTS")]
    QuasiUniformKnots,
    #[doc(alias = "PIECEWISE_BEZIER_KNOTS")]
    PiecewiseBezierKnots,
    #[doc(alias = "UNSPECIFIED")]
    Unspecified,
}
support::enumeration!(IfcKnotType, [UniformKnots, QuasiUniformKnots, PiecewiseBezierKnots,
    Unspecified]);
support::is!(IfcKnotType: IfcKnotType);
