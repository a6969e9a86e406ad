// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter H.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcHeatFluxDensityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcHeatFluxDensityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcHeatFluxDensityMeasure(pub f64);
support::defined!(IfcHeatFluxDensityMeasure = f64, f64);
support::plain!(IfcHeatFluxDensityMeasure: f64);
support::measure!(IfcHeatFluxDensityMeasure: f64);
support::is!(IfcHeatFluxDensityMeasure: IfcHeatFluxDensityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcHeatingValueMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcHeatingValueMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcHeatingValueMeasure(pub f64);
support::defined!(IfcHeatingValueMeasure = f64, f64);
support::plain!(IfcHeatingValueMeasure: f64);
support::measure!(IfcHeatingValueMeasure: f64);
support::is!(IfcHeatingValueMeasure: IfcHeatingValueMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcHeatExchangerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcHeatExchangerTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcHeatExchangerTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLATE")]
    Plate,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHELLANDTUBE")]
    Shellandtube,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TURNOUTHEATING")]
    Turnoutheating,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcHeatExchangerTypeEnum, [Plate, Shellandtube, Turnoutheating, Userdefined,
    Notdefined]);
support::is!(IfcHeatExchangerTypeEnum: IfcHeatExchangerTypeEnum);

/// The enumeration `IfcHumidifierTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcHumidifierTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcHumidifierTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADIABATICAIRWASHER")]
    Adiabaticairwasher,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADIABATICATOMIZING")]
    Adiabaticatomizing,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADIABATICCOMPRESSEDAIRNOZZLE")]
    Adiabaticcompressedairnozzle,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADIABATICPAN")]
    Adiabaticpan,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADIABATICRIGIDMEDIA")]
    Adiabaticrigidmedia,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADIABATICULTRASONIC")]
    Adiabaticultrasonic,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADIABATICWETTEDELEMENT")]
    Adiabaticwettedelement,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ASSISTEDBUTANE")]
    Assistedbutane,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ASSISTEDELECTRIC")]
    Assistedelectric,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ASSISTEDNATURALGAS")]
    Assistednaturalgas,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ASSISTEDPROPANE")]
    Assistedpropane,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ASSISTEDSTEAM")]
    Assistedsteam,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STEAMINJECTION")]
    Steaminjection,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcHumidifierTypeEnum, [Adiabaticairwasher, Adiabaticatomizing,
    Adiabaticcompressedairnozzle, Adiabaticpan, Adiabaticrigidmedia, Adiabaticultrasonic,
    Adiabaticwettedelement, Assistedbutane, Assistedelectric, Assistednaturalgas, Assistedpropane,
    Assistedsteam, Steaminjection, Userdefined, Notdefined]);
support::is!(IfcHumidifierTypeEnum: IfcHumidifierTypeEnum);

/// The select `IfcHatchLineDistanceSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcHatchLineDistanceSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcHatchLineDistanceSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcVector(IfcVector<'m>),
    /// Versions: `IFC2X3`.
    IfcOneDirectionRepeatFactor(IfcOneDirectionRepeatFactor<'m>),
}
support::select!(IfcHatchLineDistanceSelect<'m>, [IfcVector, IfcOneDirectionRepeatFactor],
    [IfcPositiveLengthMeasure]);
support::is!(IfcHatchLineDistanceSelect<'_>: IfcHatchLineDistanceSelect<'_>);

/// The defined type `IfcHourInDay = INTEGER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcHourInDay.htm).
///
/// Versions: `IFC2X3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcHourInDay(pub i64);
support::defined!(IfcHourInDay = i64, i64);
support::plain!(IfcHourInDay: i64);
support::measure!(IfcHourInDay: i64);
support::is!(IfcHourInDay: IfcHourInDay);
