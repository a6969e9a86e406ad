// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter I.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// A short string that serves as a code or key rather than as prose.
///
/// The defined type `IfcIdentifier = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIdentifier.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcIdentifier<'m>(pub &'m str);
support::defined!(IfcIdentifier<'m> = &'m str, String);
support::plain!(IfcIdentifier<'_>: &str);
support::is!(IfcIdentifier<'_>: IfcIdentifier<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>,
    IfcIdentifierOrIfcDocumentElectronicFormat<'_>, IfcIdentifierOrIfcSurfaceTextureEnum<'_>);

/// The defined type `IfcIlluminanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIlluminanceMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIlluminanceMeasure(pub f64);
support::defined!(IfcIlluminanceMeasure = f64, f64);
support::plain!(IfcIlluminanceMeasure: f64);
support::measure!(IfcIlluminanceMeasure: f64);
support::is!(IfcIlluminanceMeasure: IfcIlluminanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcInductanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcInductanceMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcInductanceMeasure(pub f64);
support::defined!(IfcInductanceMeasure = f64, f64);
support::plain!(IfcInductanceMeasure: f64);
support::measure!(IfcInductanceMeasure: f64);
support::is!(IfcInductanceMeasure: IfcInductanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A whole number with no unit.
///
/// The defined type `IfcInteger = INTEGER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcInteger.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcInteger(pub i64);
support::defined!(IfcInteger = i64, i64);
support::plain!(IfcInteger: i64);
support::measure!(IfcInteger: i64);
support::is!(IfcInteger: IfcInteger, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcIntegerCountRateMeasure = INTEGER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIntegerCountRateMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcIntegerCountRateMeasure(pub i64);
support::defined!(IfcIntegerCountRateMeasure = i64, i64);
support::plain!(IfcIntegerCountRateMeasure: i64);
support::measure!(IfcIntegerCountRateMeasure: i64);
support::is!(IfcIntegerCountRateMeasure: IfcIntegerCountRateMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcIonConcentrationMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIonConcentrationMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIonConcentrationMeasure(pub f64);
support::defined!(IfcIonConcentrationMeasure = f64, f64);
support::plain!(IfcIonConcentrationMeasure: f64);
support::measure!(IfcIonConcentrationMeasure: f64);
support::is!(IfcIonConcentrationMeasure: IfcIonConcentrationMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcIsothermalMoistureCapacityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIsothermalMoistureCapacityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIsothermalMoistureCapacityMeasure(pub f64);
support::defined!(IfcIsothermalMoistureCapacityMeasure = f64, f64);
support::plain!(IfcIsothermalMoistureCapacityMeasure: f64);
support::measure!(IfcIsothermalMoistureCapacityMeasure: f64);
support::is!(IfcIsothermalMoistureCapacityMeasure: IfcIsothermalMoistureCapacityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcImpactProtectionDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcImpactProtectionDeviceTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcImpactProtectionDeviceTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BUMPER")]
    Bumper,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CRASHCUSHION")]
    Crashcushion,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DAMPINGSYSTEM")]
    Dampingsystem,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FENDER")]
    Fender,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcImpactProtectionDeviceTypeEnum, [Bumper, Crashcushion, Dampingsystem,
    Fender, Userdefined, Notdefined]);
support::is!(IfcImpactProtectionDeviceTypeEnum: IfcImpactProtectionDeviceTypeEnum);

/// The enumeration `IfcInterceptorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcInterceptorTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcInterceptorTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CYCLONIC")]
    Cyclonic,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GREASE")]
    Grease,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OIL")]
    Oil,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PETROL")]
    Petrol,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcInterceptorTypeEnum, [Cyclonic, Grease, Oil, Petrol, Userdefined,
    Notdefined]);
support::is!(IfcInterceptorTypeEnum: IfcInterceptorTypeEnum);

/// The enumeration `IfcInternalOrExternalEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcInternalOrExternalEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcInternalOrExternalEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTERNAL")]
    External,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTERNAL_EARTH")]
    ExternalEarth,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTERNAL_FIRE")]
    ExternalFire,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTERNAL_WATER")]
    ExternalWater,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INTERNAL")]
    Internal,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcInternalOrExternalEnum, [External, ExternalEarth, ExternalFire,
    ExternalWater, Internal, Notdefined]);
support::is!(IfcInternalOrExternalEnum: IfcInternalOrExternalEnum);

/// The enumeration `IfcInventoryTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcInventoryTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcInventoryTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ASSETINVENTORY")]
    Assetinventory,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FURNITUREINVENTORY")]
    Furnitureinventory,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPACEINVENTORY")]
    Spaceinventory,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcInventoryTypeEnum, [Assetinventory, Furnitureinventory, Spaceinventory,
    Userdefined, Notdefined]);
support::is!(IfcInventoryTypeEnum: IfcInventoryTypeEnum);

/// The select `IfcInterferenceSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcInterferenceSelect.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcInterferenceSelect<'m> {
    /// Versions: `IFC4X3_ADD2`.
    IfcElement(IfcElement<'m>),
    /// Versions: `IFC4X3_ADD2`.
    IfcSpatialElement(IfcSpatialElement<'m>),
}
support::select!(IfcInterferenceSelect<'m>, [IfcElement, IfcSpatialElement], []);
support::is!(IfcInterferenceSelect<'_>: IfcInterferenceSelect<'_>);

/// The select `IfcIdentifier_or_IfcDocumentElectronicFormat`. The members of nested selects are
/// variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIdentifier_or_IfcDocumentElectronicFormat.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcIdentifier_or_IfcDocumentElectronicFormat")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcIdentifierOrIfcDocumentElectronicFormat<'m> {
    IfcIdentifier(IfcIdentifier<'m>),
    IfcDocumentElectronicFormat(IfcDocumentElectronicFormat<'m>),
}
support::select!(IfcIdentifierOrIfcDocumentElectronicFormat<'m>, [IfcDocumentElectronicFormat],
    [IfcIdentifier]);
support::is!(IfcIdentifierOrIfcDocumentElectronicFormat<'_>: IfcIdentifierOrIfcDocumentElectronicFormat<'_>);

/// The select `IfcIdentifier_or_IfcSurfaceTextureEnum`. The members of nested selects are
/// variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIdentifier_or_IfcSurfaceTextureEnum.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcIdentifier_or_IfcSurfaceTextureEnum")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcIdentifierOrIfcSurfaceTextureEnum<'m> {
    IfcIdentifier(IfcIdentifier<'m>),
    IfcSurfaceTextureEnum(IfcSurfaceTextureEnum),
}
support::select!(IfcIdentifierOrIfcSurfaceTextureEnum<'m>, [], [IfcIdentifier,
    IfcSurfaceTextureEnum]);
support::is!(IfcIdentifierOrIfcSurfaceTextureEnum<'_>: IfcIdentifierOrIfcSurfaceTextureEnum<'_>);
