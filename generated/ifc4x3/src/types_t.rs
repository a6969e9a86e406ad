// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTemperatureGradientMeasure(pub f64);
support::defined!(IfcTemperatureGradientMeasure = f64, f64);
support::plain!(IfcTemperatureGradientMeasure: f64);
support::measure!(IfcTemperatureGradientMeasure: f64);
support::is!(IfcTemperatureGradientMeasure: IfcTemperatureGradientMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcTemperatureRateOfChangeMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTemperatureRateOfChangeMeasure.htm).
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcText<'m>(pub &'m str);
support::defined!(IfcText<'m> = &'m str, String);
support::plain!(IfcText<'_>: &str);
support::is!(IfcText<'_>: IfcText<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcTextAlignment = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextAlignment.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextAlignment<'m>(pub &'m str);
support::defined!(IfcTextAlignment<'m> = &'m str, String);
support::plain!(IfcTextAlignment<'_>: &str);
support::is!(IfcTextAlignment<'_>: IfcTextAlignment<'_>);

impl IfcTextAlignment<'_> {
    /// Text is aligned 'left', 'right', 'center' or 'justify'.
    ///
    /// Checks the rule `IfcTextAlignment.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_text_alignment_wr1)
    }
}

/// Text is aligned 'left', 'right', 'center' or 'justify'.
pub(super) fn ifc_text_alignment_wr1(this: &Maybe<String>) -> Logical {
    this.is_among(["left", "right", "center", "justify"])
}

/// The defined type `IfcTextDecoration = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextDecoration.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextDecoration<'m>(pub &'m str);
support::defined!(IfcTextDecoration<'m> = &'m str, String);
support::plain!(IfcTextDecoration<'_>: &str);
support::is!(IfcTextDecoration<'_>: IfcTextDecoration<'_>);

impl IfcTextDecoration<'_> {
    /// A decoration is 'none', 'underline', 'overline', 'line-through' or 'blink'.
    ///
    /// Checks the rule `IfcTextDecoration.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_text_decoration_wr1)
    }
}

/// A decoration is 'none', 'underline', 'overline', 'line-through' or 'blink'.
pub(super) fn ifc_text_decoration_wr1(this: &Maybe<String>) -> Logical {
    this.is_among(["none", "underline", "overline", "line-through", "blink"])
}

/// The defined type `IfcTextFontName = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextFontName.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextFontName<'m>(pub &'m str);
support::defined!(IfcTextFontName<'m> = &'m str, String);
support::plain!(IfcTextFontName<'_>: &str);
support::is!(IfcTextFontName<'_>: IfcTextFontName<'_>);

/// The defined type `IfcTextTransformation = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextTransformation.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextTransformation<'m>(pub &'m str);
support::defined!(IfcTextTransformation<'m> = &'m str, String);
support::plain!(IfcTextTransformation<'_>: &str);
support::is!(IfcTextTransformation<'_>: IfcTextTransformation<'_>);

impl IfcTextTransformation<'_> {
    /// A transformation is 'capitalize', 'uppercase', 'lowercase' or 'none'.
    ///
    /// Checks the rule `IfcTextTransformation.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_text_transformation_wr1)
    }
}

/// A transformation is 'capitalize', 'uppercase', 'lowercase' or 'none'.
pub(super) fn ifc_text_transformation_wr1(this: &Maybe<String>) -> Logical {
    this.is_among(["capitalize", "uppercase", "lowercase", "none"])
}

/// The defined type `IfcThermalAdmittanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalAdmittanceMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalAdmittanceMeasure(pub f64);
support::defined!(IfcThermalAdmittanceMeasure = f64, f64);
support::plain!(IfcThermalAdmittanceMeasure: f64);
support::measure!(IfcThermalAdmittanceMeasure: f64);
support::is!(IfcThermalAdmittanceMeasure: IfcThermalAdmittanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcThermalConductivityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalConductivityMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalConductivityMeasure(pub f64);
support::defined!(IfcThermalConductivityMeasure = f64, f64);
support::plain!(IfcThermalConductivityMeasure: f64);
support::measure!(IfcThermalConductivityMeasure: f64);
support::is!(IfcThermalConductivityMeasure: IfcThermalConductivityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcThermalExpansionCoefficientMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalExpansionCoefficientMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalExpansionCoefficientMeasure(pub f64);
support::defined!(IfcThermalExpansionCoefficientMeasure = f64, f64);
support::plain!(IfcThermalExpansionCoefficientMeasure: f64);
support::measure!(IfcThermalExpansionCoefficientMeasure: f64);
support::is!(IfcThermalExpansionCoefficientMeasure: IfcThermalExpansionCoefficientMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcThermalResistanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcThermalResistanceMeasure.htm).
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTimeStamp(pub i64);
support::defined!(IfcTimeStamp = i64, i64);
support::plain!(IfcTimeStamp: i64);
support::measure!(IfcTimeStamp: i64);
support::is!(IfcTimeStamp: IfcTimeStamp, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcTorqueMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTorqueMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTorqueMeasure(pub f64);
support::defined!(IfcTorqueMeasure = f64, f64);
support::plain!(IfcTorqueMeasure: f64);
support::measure!(IfcTorqueMeasure: f64);
support::is!(IfcTorqueMeasure: IfcTorqueMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcTankTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTankTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTankTypeEnum {
    #[doc(alias = "BASIN")]
    Basin,
    #[doc(alias = "BREAKPRESSURE")]
    Breakpressure,
    #[doc(alias = "EXPANSION")]
    Expansion,
    #[doc(alias = "FEEDANDEXPANSION")]
    Feedandexpansion,
    #[doc(alias = "OILRETENTIONTRAY")]
    Oilretentiontray,
    #[doc(alias = "PRESSUREVESSEL")]
    Pressurevessel,
    #[doc(alias = "STORAGE")]
    Storage,
    #[doc(alias = "VESSEL")]
    Vessel,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTankTypeEnum, [Basin, Breakpressure, Expansion, Feedandexpansion,
    Oilretentiontray, Pressurevessel, Storage, Vessel, Userdefined, Notdefined]);
support::is!(IfcTankTypeEnum: IfcTankTypeEnum);

/// The enumeration `IfcTaskDurationEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTaskDurationEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTaskDurationEnum {
    #[doc(alias = "ELAPSEDTIME")]
    Elapsedtime,
    #[doc(alias = "WORKTIME")]
    Worktime,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTaskDurationEnum, [Elapsedtime, Worktime, Notdefined]);
support::is!(IfcTaskDurationEnum: IfcTaskDurationEnum);

/// The enumeration `IfcTaskTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTaskTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTaskTypeEnum {
    #[doc(alias = "ADJUSTMENT")]
    Adjustment,
    #[doc(alias = "ATTENDANCE")]
    Attendance,
    #[doc(alias = "CALIBRATION")]
    Calibration,
    #[doc(alias = "CONSTRUCTION")]
    Construction,
    #[doc(alias = "DEMOLITION")]
    Demolition,
    #[doc(alias = "DISMANTLE")]
    Dismantle,
    #[doc(alias = "DISPOSAL")]
    Disposal,
    #[doc(alias = "EMERGENCY")]
    Emergency,
    #[doc(alias = "INSPECTION")]
    Inspection,
    #[doc(alias = "INSTALLATION")]
    Installation,
    #[doc(alias = "LOGISTIC")]
    Logistic,
    #[doc(alias = "MAINTENANCE")]
    Maintenance,
    #[doc(alias = "MOVE")]
    Move,
    #[doc(alias = "OPERATION")]
    Operation,
    #[doc(alias = "REMOVAL")]
    Removal,
    #[doc(alias = "RENOVATION")]
    Renovation,
    #[doc(alias = "SAFETY")]
    Safety,
    #[doc(alias = "SHUTDOWN")]
    Shutdown,
    #[doc(alias = "STARTUP")]
    Startup,
    #[doc(alias = "TESTING")]
    Testing,
    #[doc(alias = "TROUBLESHOOTING")]
    Troubleshooting,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonAnchorTypeEnum {
    #[doc(alias = "COUPLER")]
    Coupler,
    #[doc(alias = "FIXED_END")]
    FixedEnd,
    #[doc(alias = "TENSIONING_END")]
    TensioningEnd,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTendonAnchorTypeEnum, [Coupler, FixedEnd, TensioningEnd, Userdefined,
    Notdefined]);
support::is!(IfcTendonAnchorTypeEnum: IfcTendonAnchorTypeEnum);

/// The enumeration `IfcTendonConduitTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTendonConduitTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonConduitTypeEnum {
    #[doc(alias = "COUPLER")]
    Coupler,
    #[doc(alias = "DIABOLO")]
    Diabolo,
    #[doc(alias = "DUCT")]
    Duct,
    #[doc(alias = "GROUTING_DUCT")]
    GroutingDuct,
    #[doc(alias = "TRUMPET")]
    Trumpet,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTendonConduitTypeEnum, [Coupler, Diabolo, Duct, GroutingDuct, Trumpet,
    Userdefined, Notdefined]);
support::is!(IfcTendonConduitTypeEnum: IfcTendonConduitTypeEnum);

/// The enumeration `IfcTendonTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTendonTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonTypeEnum {
    #[doc(alias = "BAR")]
    Bar,
    #[doc(alias = "COATED")]
    Coated,
    #[doc(alias = "STRAND")]
    Strand,
    #[doc(alias = "WIRE")]
    Wire,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTendonTypeEnum, [Bar, Coated, Strand, Wire, Userdefined, Notdefined]);
support::is!(IfcTendonTypeEnum: IfcTendonTypeEnum);

/// The enumeration `IfcTextPath`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextPath.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTextPath {
    #[doc(alias = "DOWN")]
    Down,
    #[doc(alias = "LEFT")]
    Left,
    #[doc(alias = "RIGHT")]
    Right,
    #[doc(alias = "UP")]
    Up,
}
support::enumeration!(IfcTextPath, [Down, Left, Right, Up]);
support::is!(IfcTextPath: IfcTextPath);

/// The enumeration `IfcTimeSeriesDataTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimeSeriesDataTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTimeSeriesDataTypeEnum {
    #[doc(alias = "CONTINUOUS")]
    Continuous,
    #[doc(alias = "DISCRETE")]
    Discrete,
    #[doc(alias = "DISCRETEBINARY")]
    Discretebinary,
    #[doc(alias = "PIECEWISEBINARY")]
    Piecewisebinary,
    #[doc(alias = "PIECEWISECONSTANT")]
    Piecewiseconstant,
    #[doc(alias = "PIECEWISECONTINUOUS")]
    Piecewisecontinuous,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTimeSeriesDataTypeEnum, [Continuous, Discrete, Discretebinary,
    Piecewisebinary, Piecewiseconstant, Piecewisecontinuous, Notdefined]);
support::is!(IfcTimeSeriesDataTypeEnum: IfcTimeSeriesDataTypeEnum);

/// The enumeration `IfcTrackElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTrackElementTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTrackElementTypeEnum {
    #[doc(alias = "BLOCKINGDEVICE")]
    Blockingdevice,
    #[doc(alias = "DERAILER")]
    Derailer,
    #[doc(alias = "FROG")]
    Frog,
    #[doc(alias = "HALF_SET_OF_BLADES")]
    HalfSetOfBlades,
    #[doc(alias = "SLEEPER")]
    Sleeper,
    #[doc(alias = "SPEEDREGULATOR")]
    Speedregulator,
    #[doc(alias = "TRACKENDOFALIGNMENT")]
    Trackendofalignment,
    #[doc(alias = "VEHICLESTOP")]
    Vehiclestop,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTrackElementTypeEnum, [Blockingdevice, Derailer, Frog, HalfSetOfBlades,
    Sleeper, Speedregulator, Trackendofalignment, Vehiclestop, Userdefined, Notdefined]);
support::is!(IfcTrackElementTypeEnum: IfcTrackElementTypeEnum);

/// The enumeration `IfcTransformerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransformerTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransformerTypeEnum {
    #[doc(alias = "CHOPPER")]
    Chopper,
    #[doc(alias = "COMBINED")]
    Combined,
    #[doc(alias = "CURRENT")]
    Current,
    #[doc(alias = "FREQUENCY")]
    Frequency,
    #[doc(alias = "INVERTER")]
    Inverter,
    #[doc(alias = "RECTIFIER")]
    Rectifier,
    #[doc(alias = "VOLTAGE")]
    Voltage,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTransformerTypeEnum, [Chopper, Combined, Current, Frequency, Inverter,
    Rectifier, Voltage, Userdefined, Notdefined]);
support::is!(IfcTransformerTypeEnum: IfcTransformerTypeEnum);

/// The enumeration `IfcTransitionCode`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransitionCode.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransitionCode {
    #[doc(alias = "CONTINUOUS")]
    Continuous,
    #[doc(alias = "CONTSAMEGRADIENT")]
    Contsamegradient,
    #[doc(alias = "CONTSAMEGRADIENTSAMECURVATURE")]
    Contsamegradientsamecurvature,
    #[doc(alias = "DISCONTINUOUS")]
    Discontinuous,
}
support::enumeration!(IfcTransitionCode, [Continuous, Contsamegradient,
    Contsamegradientsamecurvature, Discontinuous]);
support::is!(IfcTransitionCode: IfcTransitionCode);

/// The enumeration `IfcTransportElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransportElementTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransportElementTypeEnum {
    #[doc(alias = "CRANEWAY")]
    Craneway,
    #[doc(alias = "ELEVATOR")]
    Elevator,
    #[doc(alias = "ESCALATOR")]
    Escalator,
    #[doc(alias = "HAULINGGEAR")]
    Haulinggear,
    #[doc(alias = "LIFTINGGEAR")]
    Liftinggear,
    #[doc(alias = "MOVINGWALKWAY")]
    Movingwalkway,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTransportElementTypeEnum, [Craneway, Elevator, Escalator, Haulinggear,
    Liftinggear, Movingwalkway, Userdefined, Notdefined]);
support::is!(IfcTransportElementTypeEnum: IfcTransportElementTypeEnum);

/// The enumeration `IfcTrimmingPreference`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTrimmingPreference.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTrimmingPreference {
    #[doc(alias = "CARTESIAN")]
    Cartesian,
    #[doc(alias = "PARAMETER")]
    Parameter,
    #[doc(alias = "UNSPECIFIED")]
    Unspecified,
}
support::enumeration!(IfcTrimmingPreference, [Cartesian, Parameter, Unspecified]);
support::is!(IfcTrimmingPreference: IfcTrimmingPreference);

/// The enumeration `IfcTubeBundleTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTubeBundleTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTubeBundleTypeEnum {
    #[doc(alias = "FINNED")]
    Finned,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcTubeBundleTypeEnum, [Finned, Userdefined, Notdefined]);
support::is!(IfcTubeBundleTypeEnum: IfcTubeBundleTypeEnum);

/// The select `IfcTextFontSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTextFontSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTextFontSelect<'m> {
    IfcExternallyDefinedTextFont(IfcExternallyDefinedTextFont<'m>),
    IfcPreDefinedTextFont(IfcPreDefinedTextFont<'m>),
}
support::select!(IfcTextFontSelect<'m>, [IfcExternallyDefinedTextFont, IfcPreDefinedTextFont], []);
support::is!(IfcTextFontSelect<'_>: IfcTextFontSelect<'_>);

/// The select `IfcTimeOrRatioSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTimeOrRatioSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTimeOrRatioSelect<'m> {
    IfcDuration(IfcDuration<'m>),
    IfcRatioMeasure(IfcRatioMeasure),
}
support::select!(IfcTimeOrRatioSelect<'m>, [], [IfcDuration, IfcRatioMeasure]);
support::is!(IfcTimeOrRatioSelect<'_>: IfcTimeOrRatioSelect<'_>);

/// The select `IfcTranslationalStiffnessSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTranslationalStiffnessSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTranslationalStiffnessSelect {
    IfcBoolean(IfcBoolean),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
}
support::select!(IfcTranslationalStiffnessSelect, [], [IfcBoolean, IfcLinearStiffnessMeasure]);
support::is!(IfcTranslationalStiffnessSelect: IfcTranslationalStiffnessSelect);

/// Where to cut a curve, as a point or as a parameter.
///
/// The select `IfcTrimmingSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTrimmingSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTrimmingSelect<'m> {
    IfcCartesianPoint(IfcCartesianPoint<'m>),
    IfcParameterValue(IfcParameterValue),
}
support::select!(IfcTrimmingSelect<'m>, [IfcCartesianPoint], [IfcParameterValue]);
support::is!(IfcTrimmingSelect<'_>: IfcTrimmingSelect<'_>);
