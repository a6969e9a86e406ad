// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcKinematicViscosityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcKinematicViscosityMeasure(pub f64);
support::defined!(IfcKinematicViscosityMeasure = f64, f64);
support::plain!(IfcKinematicViscosityMeasure: f64);
support::measure!(IfcKinematicViscosityMeasure: f64);
support::is!(IfcKinematicViscosityMeasure: IfcKinematicViscosityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcKerbTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcKerbTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcKerbTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcKerbTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcKerbTypeEnum: IfcKerbTypeEnum);

/// The enumeration `IfcKnotType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcKnotType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcKnotType {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PIECEWISE_BEZIER_KNOTS")]
    PiecewiseBezierKnots,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "QUASI_UNIFORM_KNOTS")]
    QuasiUniformKnots,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UNIFORM_KNOTS")]
    UniformKnots,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UNSPECIFIED")]
    Unspecified,
}
support::enumeration!(IfcKnotType, [PiecewiseBezierKnots, QuasiUniformKnots, UniformKnots,
    Unspecified]);
support::is!(IfcKnotType: IfcKnotType);
