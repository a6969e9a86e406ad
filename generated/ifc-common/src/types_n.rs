// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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

/// A size that may be zero but no less, in the project's length unit.
///
/// The defined type `IfcNonNegativeLengthMeasure = IfcLengthMeasure`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcNonNegativeLengthMeasure.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcNonNegativeLengthMeasure(pub IfcLengthMeasure);
support::defined!(IfcNonNegativeLengthMeasure = IfcLengthMeasure, f64);
support::plain!(IfcNonNegativeLengthMeasure: f64);
support::measure!(IfcNonNegativeLengthMeasure: f64);
support::is!(IfcNonNegativeLengthMeasure: IfcNonNegativeLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>, IfcLengthMeasure);

/// A proportion from 0 to 1.
///
/// The defined type `IfcNormalisedRatioMeasure = IfcRatioMeasure`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcNormalisedRatioMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcNormalisedRatioMeasure(pub IfcRatioMeasure);
support::defined!(IfcNormalisedRatioMeasure = IfcRatioMeasure, f64);
support::plain!(IfcNormalisedRatioMeasure: f64);
support::measure!(IfcNormalisedRatioMeasure: f64);
support::is!(IfcNormalisedRatioMeasure: IfcNormalisedRatioMeasure, IfcAppliedValueSelect<'_>,
    IfcColourOrFactor<'_>, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>,
    IfcValue<'_>, IfcRatioMeasure);

/// A plain figure that has no unit.
///
/// The defined type `IfcNumericMeasure = NUMBER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcNumericMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcNumericMeasure(pub f64);
support::defined!(IfcNumericMeasure = f64, f64);
support::plain!(IfcNumericMeasure: f64);
support::measure!(IfcNumericMeasure: f64);
support::is!(IfcNumericMeasure: IfcNumericMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcNavigationElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcNavigationElementTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcNavigationElementTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BEACON")]
    Beacon,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BUOY")]
    Buoy,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcNavigationElementTypeEnum, [Beacon, Buoy, Userdefined, Notdefined]);
support::is!(IfcNavigationElementTypeEnum: IfcNavigationElementTypeEnum);

/// The enumeration `IfcNullStyle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcNullStyle.htm).
///
/// Versions: `IFC2X3`, `IFC4`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcNullStyle {
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "NULL")]
    Null,
}
support::enumeration!(IfcNullStyle, [Null]);
support::is!(IfcNullStyle: IfcNullStyle, IfcPresentationStyleSelect<'_>,
    IfcPresentationStyleOrIfcPresentationStyleSelect<'_>);
