// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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

/// The defined type `IfcTemperatureGradientMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTemperatureGradientMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTemperatureGradientMeasure(pub f64);
support::defined!(IfcTemperatureGradientMeasure = f64, f64);
support::plain!(IfcTemperatureGradientMeasure: f64);
support::measure!(IfcTemperatureGradientMeasure: f64);
support::is!(IfcTemperatureGradientMeasure: IfcTemperatureGradientMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcTemperatureRateOfChangeMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTemperatureRateOfChangeMeasure.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTemperatureRateOfChangeMeasure(pub f64);
support::defined!(IfcTemperatureRateOfChangeMeasure = f64, f64);
support::plain!(IfcTemperatureRateOfChangeMeasure: f64);
support::measure!(IfcTemperatureRateOfChangeMeasure: f64);
support::is!(IfcTemperatureRateOfChangeMeasure: IfcTemperatureRateOfChangeMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A string of any length for people to read, such as a description.
///
/// The defined type `IfcText = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcText.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcText<'m>(pub &'m str);
support::defined!(IfcText<'m> = &'m str, String);
support::plain!(IfcText<'_>: &str);
support::is!(IfcText<'_>: IfcText<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcTextAlignment = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextAlignment.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextAlignment<'m>(pub &'m str);
support::defined!(IfcTextAlignment<'m> = &'m str, String);
support::plain!(IfcTextAlignment<'_>: &str);
support::is!(IfcTextAlignment<'_>: IfcTextAlignment<'_>);

/// The defined type `IfcTextDecoration = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextDecoration.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextDecoration<'m>(pub &'m str);
support::defined!(IfcTextDecoration<'m> = &'m str, String);
support::plain!(IfcTextDecoration<'_>: &str);
support::is!(IfcTextDecoration<'_>: IfcTextDecoration<'_>);

/// The defined type `IfcTextFontName = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextFontName.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextFontName<'m>(pub &'m str);
support::defined!(IfcTextFontName<'m> = &'m str, String);
support::plain!(IfcTextFontName<'_>: &str);
support::is!(IfcTextFontName<'_>: IfcTextFontName<'_>);

/// The defined type `IfcTextTransformation = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextTransformation.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextTransformation<'m>(pub &'m str);
support::defined!(IfcTextTransformation<'m> = &'m str, String);
support::plain!(IfcTextTransformation<'_>: &str);
support::is!(IfcTextTransformation<'_>: IfcTextTransformation<'_>);

/// The defined type `IfcThermalAdmittanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalAdmittanceMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalAdmittanceMeasure(pub f64);
support::defined!(IfcThermalAdmittanceMeasure = f64, f64);
support::plain!(IfcThermalAdmittanceMeasure: f64);
support::measure!(IfcThermalAdmittanceMeasure: f64);
support::is!(IfcThermalAdmittanceMeasure: IfcThermalAdmittanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcThermalConductivityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalConductivityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalConductivityMeasure(pub f64);
support::defined!(IfcThermalConductivityMeasure = f64, f64);
support::plain!(IfcThermalConductivityMeasure: f64);
support::measure!(IfcThermalConductivityMeasure: f64);
support::is!(IfcThermalConductivityMeasure: IfcThermalConductivityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcThermalExpansionCoefficientMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalExpansionCoefficientMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalExpansionCoefficientMeasure(pub f64);
support::defined!(IfcThermalExpansionCoefficientMeasure = f64, f64);
support::plain!(IfcThermalExpansionCoefficientMeasure: f64);
support::measure!(IfcThermalExpansionCoefficientMeasure: f64);
support::is!(IfcThermalExpansionCoefficientMeasure: IfcThermalExpansionCoefficientMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcThermalResistanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalResistanceMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalResistanceMeasure(pub f64);
support::defined!(IfcThermalResistanceMeasure = f64, f64);
support::plain!(IfcThermalResistanceMeasure: f64);
support::measure!(IfcThermalResistanceMeasure: f64);
support::is!(IfcThermalResistanceMeasure: IfcThermalResistanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A U-value: the heat passing through each unit of area for each degree of difference.
///
/// The defined type `IfcThermalTransmittanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalTransmittanceMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalTransmittanceMeasure(pub f64);
support::defined!(IfcThermalTransmittanceMeasure = f64, f64);
support::plain!(IfcThermalTransmittanceMeasure: f64);
support::measure!(IfcThermalTransmittanceMeasure: f64);
support::is!(IfcThermalTransmittanceMeasure: IfcThermalTransmittanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// How hot something is, in the project's temperature unit.
///
/// The defined type `IfcThermodynamicTemperatureMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermodynamicTemperatureMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermodynamicTemperatureMeasure(pub f64);
support::defined!(IfcThermodynamicTemperatureMeasure = f64, f64);
support::plain!(IfcThermodynamicTemperatureMeasure: f64);
support::measure!(IfcThermodynamicTemperatureMeasure: f64);
support::is!(IfcThermodynamicTemperatureMeasure: IfcThermodynamicTemperatureMeasure,
    IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A clock time as an ISO 8601 string, such as 14:30:00.
///
/// The defined type `IfcTime = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTime.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTime<'m>(pub &'m str);
support::defined!(IfcTime<'m> = &'m str, String);
support::plain!(IfcTime<'_>: &str);
support::is!(IfcTime<'_>: IfcTime<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// A duration as a number in the project's time unit.
///
/// The defined type `IfcTimeMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimeMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTimeMeasure(pub f64);
support::defined!(IfcTimeMeasure = f64, f64);
support::plain!(IfcTimeMeasure: f64);
support::measure!(IfcTimeMeasure: f64);
support::is!(IfcTimeMeasure: IfcTimeMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A moment as Unix time: whole seconds counted from 1970 in UTC.
///
/// The defined type `IfcTimeStamp = INTEGER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimeStamp.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTimeStamp(pub i64);
support::defined!(IfcTimeStamp = i64, i64);
support::plain!(IfcTimeStamp: i64);
support::measure!(IfcTimeStamp: i64);
support::is!(IfcTimeStamp: IfcTimeStamp, IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcTorqueMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTorqueMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTorqueMeasure(pub f64);
support::defined!(IfcTorqueMeasure = f64, f64);
support::plain!(IfcTorqueMeasure: f64);
support::measure!(IfcTorqueMeasure: f64);
support::is!(IfcTorqueMeasure: IfcTorqueMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcTankTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTankTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTankTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BASIN")]
    Basin,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BREAKPRESSURE")]
    Breakpressure,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXPANSION")]
    Expansion,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FEEDANDEXPANSION")]
    Feedandexpansion,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OILRETENTIONTRAY")]
    Oilretentiontray,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PRESSUREVESSEL")]
    Pressurevessel,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STORAGE")]
    Storage,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VESSEL")]
    Vessel,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PREFORMED")]
    Preformed,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SECTIONAL")]
    Sectional,
}
support::enumeration!(IfcTankTypeEnum, [Basin, Breakpressure, Expansion, Feedandexpansion,
    Oilretentiontray, Pressurevessel, Storage, Vessel, Userdefined, Notdefined, Preformed,
    Sectional]);
support::is!(IfcTankTypeEnum: IfcTankTypeEnum);

/// The enumeration `IfcTaskDurationEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTaskDurationEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTaskDurationEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELAPSEDTIME")]
    Elapsedtime,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WORKTIME")]
    Worktime,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTaskDurationEnum, [Elapsedtime, Worktime, Notdefined]);
support::is!(IfcTaskDurationEnum: IfcTaskDurationEnum);

/// The enumeration `IfcTaskTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTaskTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTaskTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ADJUSTMENT")]
    Adjustment,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ATTENDANCE")]
    Attendance,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CALIBRATION")]
    Calibration,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONSTRUCTION")]
    Construction,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DEMOLITION")]
    Demolition,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISMANTLE")]
    Dismantle,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISPOSAL")]
    Disposal,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EMERGENCY")]
    Emergency,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "INSPECTION")]
    Inspection,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INSTALLATION")]
    Installation,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOGISTIC")]
    Logistic,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MAINTENANCE")]
    Maintenance,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOVE")]
    Move,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OPERATION")]
    Operation,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REMOVAL")]
    Removal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RENOVATION")]
    Renovation,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SAFETY")]
    Safety,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SHUTDOWN")]
    Shutdown,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "STARTUP")]
    Startup,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TESTING")]
    Testing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TROUBLESHOOTING")]
    Troubleshooting,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTaskTypeEnum, [Adjustment, Attendance, Calibration, Construction,
    Demolition, Dismantle, Disposal, Emergency, Inspection, Installation, Logistic, Maintenance,
    Move, Operation, Removal, Renovation, Safety, Shutdown, Startup, Testing, Troubleshooting,
    Userdefined, Notdefined]);
support::is!(IfcTaskTypeEnum: IfcTaskTypeEnum);

/// The enumeration `IfcTendonAnchorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTendonAnchorTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonAnchorTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COUPLER")]
    Coupler,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIXED_END")]
    FixedEnd,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TENSIONING_END")]
    TensioningEnd,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTendonAnchorTypeEnum, [Coupler, FixedEnd, TensioningEnd, Userdefined,
    Notdefined]);
support::is!(IfcTendonAnchorTypeEnum: IfcTendonAnchorTypeEnum);

/// The enumeration `IfcTendonConduitTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTendonConduitTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonConduitTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COUPLER")]
    Coupler,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DIABOLO")]
    Diabolo,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DUCT")]
    Duct,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GROUTING_DUCT")]
    GroutingDuct,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRUMPET")]
    Trumpet,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTendonConduitTypeEnum, [Coupler, Diabolo, Duct, GroutingDuct, Trumpet,
    Userdefined, Notdefined]);
support::is!(IfcTendonConduitTypeEnum: IfcTendonConduitTypeEnum);

/// The enumeration `IfcTendonTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTendonTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BAR")]
    Bar,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COATED")]
    Coated,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STRAND")]
    Strand,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WIRE")]
    Wire,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTendonTypeEnum, [Bar, Coated, Strand, Wire, Userdefined, Notdefined]);
support::is!(IfcTendonTypeEnum: IfcTendonTypeEnum);

/// The enumeration `IfcTextPath`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextPath.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTextPath {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOWN")]
    Down,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LEFT")]
    Left,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RIGHT")]
    Right,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UP")]
    Up,
}
support::enumeration!(IfcTextPath, [Down, Left, Right, Up]);
support::is!(IfcTextPath: IfcTextPath);

/// The enumeration `IfcTimeSeriesDataTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimeSeriesDataTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTimeSeriesDataTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONTINUOUS")]
    Continuous,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISCRETE")]
    Discrete,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISCRETEBINARY")]
    Discretebinary,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PIECEWISEBINARY")]
    Piecewisebinary,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PIECEWISECONSTANT")]
    Piecewiseconstant,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PIECEWISECONTINUOUS")]
    Piecewisecontinuous,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTimeSeriesDataTypeEnum, [Continuous, Discrete, Discretebinary,
    Piecewisebinary, Piecewiseconstant, Piecewisecontinuous, Notdefined]);
support::is!(IfcTimeSeriesDataTypeEnum: IfcTimeSeriesDataTypeEnum);

/// The enumeration `IfcTrackElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTrackElementTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTrackElementTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BLOCKINGDEVICE")]
    Blockingdevice,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DERAILER")]
    Derailer,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FROG")]
    Frog,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HALF_SET_OF_BLADES")]
    HalfSetOfBlades,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SLEEPER")]
    Sleeper,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SPEEDREGULATOR")]
    Speedregulator,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRACKENDOFALIGNMENT")]
    Trackendofalignment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VEHICLESTOP")]
    Vehiclestop,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTrackElementTypeEnum, [Blockingdevice, Derailer, Frog, HalfSetOfBlades,
    Sleeper, Speedregulator, Trackendofalignment, Vehiclestop, Userdefined, Notdefined]);
support::is!(IfcTrackElementTypeEnum: IfcTrackElementTypeEnum);

/// The enumeration `IfcTransformerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransformerTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransformerTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CHOPPER")]
    Chopper,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COMBINED")]
    Combined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CURRENT")]
    Current,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FREQUENCY")]
    Frequency,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INVERTER")]
    Inverter,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RECTIFIER")]
    Rectifier,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VOLTAGE")]
    Voltage,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTransformerTypeEnum, [Chopper, Combined, Current, Frequency, Inverter,
    Rectifier, Voltage, Userdefined, Notdefined]);
support::is!(IfcTransformerTypeEnum: IfcTransformerTypeEnum);

/// The enumeration `IfcTransitionCode`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransitionCode.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransitionCode {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONTINUOUS")]
    Continuous,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONTSAMEGRADIENT")]
    Contsamegradient,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONTSAMEGRADIENTSAMECURVATURE")]
    Contsamegradientsamecurvature,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISCONTINUOUS")]
    Discontinuous,
}
support::enumeration!(IfcTransitionCode, [Continuous, Contsamegradient,
    Contsamegradientsamecurvature, Discontinuous]);
support::is!(IfcTransitionCode: IfcTransitionCode);

/// The enumeration `IfcTransportElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransportElementTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransportElementTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CRANEWAY")]
    Craneway,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELEVATOR")]
    Elevator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ESCALATOR")]
    Escalator,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HAULINGGEAR")]
    Haulinggear,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIFTINGGEAR")]
    Liftinggear,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOVINGWALKWAY")]
    Movingwalkway,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTransportElementTypeEnum, [Craneway, Elevator, Escalator, Haulinggear,
    Liftinggear, Movingwalkway, Userdefined, Notdefined]);
support::is!(IfcTransportElementTypeEnum: IfcTransportElementTypeEnum);

/// The enumeration `IfcTrimmingPreference`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTrimmingPreference.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTrimmingPreference {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CARTESIAN")]
    Cartesian,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PARAMETER")]
    Parameter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UNSPECIFIED")]
    Unspecified,
}
support::enumeration!(IfcTrimmingPreference, [Cartesian, Parameter, Unspecified]);
support::is!(IfcTrimmingPreference: IfcTrimmingPreference);

/// The enumeration `IfcTubeBundleTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTubeBundleTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTubeBundleTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FINNED")]
    Finned,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTubeBundleTypeEnum, [Finned, Userdefined, Notdefined]);
support::is!(IfcTubeBundleTypeEnum: IfcTubeBundleTypeEnum);

/// The select `IfcTextFontSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextFontSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTextFontSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcExternallyDefinedTextFont(IfcExternallyDefinedTextFont<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPreDefinedTextFont(IfcPreDefinedTextFont<'m>),
}
support::select!(IfcTextFontSelect<'m>, [IfcExternallyDefinedTextFont, IfcPreDefinedTextFont], []);
support::is!(IfcTextFontSelect<'_>: IfcTextFontSelect<'_>);

/// The select `IfcTimeOrRatioSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimeOrRatioSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTimeOrRatioSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDuration(IfcDuration<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRatioMeasure(IfcRatioMeasure),
}
support::select!(IfcTimeOrRatioSelect<'m>, [], [IfcDuration, IfcRatioMeasure]);
support::is!(IfcTimeOrRatioSelect<'_>: IfcTimeOrRatioSelect<'_>);

/// The select `IfcTranslationalStiffnessSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTranslationalStiffnessSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTranslationalStiffnessSelect {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBoolean(IfcBoolean),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
}
support::select!(IfcTranslationalStiffnessSelect, [], [IfcBoolean, IfcLinearStiffnessMeasure]);
support::is!(IfcTranslationalStiffnessSelect: IfcTranslationalStiffnessSelect);

/// Where to cut a curve, as a point or as a parameter.
///
/// The select `IfcTrimmingSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTrimmingSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTrimmingSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCartesianPoint(IfcCartesianPoint<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcParameterValue(IfcParameterValue),
}
support::select!(IfcTrimmingSelect<'m>, [IfcCartesianPoint], [IfcParameterValue]);
support::is!(IfcTrimmingSelect<'_>: IfcTrimmingSelect<'_>);

/// The enumeration `IfcThermalLoadSourceEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalLoadSourceEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcThermalLoadSourceEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "PEOPLE")]
    People,
    /// Versions: `IFC2X3`.
    #[doc(alias = "LIGHTING")]
    Lighting,
    /// Versions: `IFC2X3`.
    #[doc(alias = "EQUIPMENT")]
    Equipment,
    /// Versions: `IFC2X3`.
    #[doc(alias = "VENTILATIONINDOORAIR")]
    Ventilationindoorair,
    /// Versions: `IFC2X3`.
    #[doc(alias = "VENTILATIONOUTSIDEAIR")]
    Ventilationoutsideair,
    /// Versions: `IFC2X3`.
    #[doc(alias = "RECIRCULATEDAIR")]
    Recirculatedair,
    /// Versions: `IFC2X3`.
    #[doc(alias = "EXHAUSTAIR")]
    Exhaustair,
    /// Versions: `IFC2X3`.
    #[doc(alias = "AIREXCHANGERATE")]
    Airexchangerate,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DRYBULBTEMPERATURE")]
    Drybulbtemperature,
    /// Versions: `IFC2X3`.
    #[doc(alias = "RELATIVEHUMIDITY")]
    Relativehumidity,
    /// Versions: `IFC2X3`.
    #[doc(alias = "INFILTRATION")]
    Infiltration,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcThermalLoadSourceEnum, [People, Lighting, Equipment, Ventilationindoorair,
    Ventilationoutsideair, Recirculatedair, Exhaustair, Airexchangerate, Drybulbtemperature,
    Relativehumidity, Infiltration, Userdefined, Notdefined]);
support::is!(IfcThermalLoadSourceEnum: IfcThermalLoadSourceEnum);

/// The enumeration `IfcThermalLoadTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalLoadTypeEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcThermalLoadTypeEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "SENSIBLE")]
    Sensible,
    /// Versions: `IFC2X3`.
    #[doc(alias = "LATENT")]
    Latent,
    /// Versions: `IFC2X3`.
    #[doc(alias = "RADIANT")]
    Radiant,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcThermalLoadTypeEnum, [Sensible, Latent, Radiant, Notdefined]);
support::is!(IfcThermalLoadTypeEnum: IfcThermalLoadTypeEnum);

/// The enumeration `IfcTimeSeriesScheduleTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimeSeriesScheduleTypeEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTimeSeriesScheduleTypeEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "ANNUAL")]
    Annual,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MONTHLY")]
    Monthly,
    /// Versions: `IFC2X3`.
    #[doc(alias = "WEEKLY")]
    Weekly,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DAILY")]
    Daily,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTimeSeriesScheduleTypeEnum, [Annual, Monthly, Weekly, Daily, Userdefined,
    Notdefined]);
support::is!(IfcTimeSeriesScheduleTypeEnum: IfcTimeSeriesScheduleTypeEnum);

/// The select `IfcTextStyleSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextStyleSelect.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTextStyleSelect<'m> {
    /// Versions: `IFC2X3`.
    IfcTextStyleWithBoxCharacteristics(IfcTextStyleWithBoxCharacteristics<'m>),
    /// Versions: `IFC2X3`.
    IfcTextStyleTextModel(IfcTextStyleTextModel<'m>),
}
support::select!(IfcTextStyleSelect<'m>, [IfcTextStyleWithBoxCharacteristics,
    IfcTextStyleTextModel], []);
support::is!(IfcTextStyleSelect<'_>: IfcTextStyleSelect<'_>);
