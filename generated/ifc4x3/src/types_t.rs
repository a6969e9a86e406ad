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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTemperatureGradientMeasure(pub f64);
support::defined!(IfcTemperatureGradientMeasure = f64, f64);
support::plain!(IfcTemperatureGradientMeasure: f64);
support::measure!(IfcTemperatureGradientMeasure: f64);
support::is!(IfcTemperatureGradientMeasure: IfcTemperatureGradientMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcTemperatureRateOfChangeMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTemperatureRateOfChangeMeasure(pub f64);
support::defined!(IfcTemperatureRateOfChangeMeasure = f64, f64);
support::plain!(IfcTemperatureRateOfChangeMeasure: f64);
support::measure!(IfcTemperatureRateOfChangeMeasure: f64);
support::is!(IfcTemperatureRateOfChangeMeasure: IfcTemperatureRateOfChangeMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcText = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcText<'m>(pub &'m str);
support::defined!(IfcText<'m> = &'m str, String);
support::plain!(IfcText<'_>: &str);
support::is!(IfcText<'_>: IfcText<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcTextAlignment = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextAlignment<'m>(pub &'m str);
support::defined!(IfcTextAlignment<'m> = &'m str, String);
support::plain!(IfcTextAlignment<'_>: &str);
support::is!(IfcTextAlignment<'_>: IfcTextAlignment<'_>);

impl IfcTextAlignment<'_> {
    /// Checks the rule `IfcTextAlignment.WR1`.
    ///
    /// Text is aligned 'left', 'right', 'center' or 'justify'.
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextDecoration<'m>(pub &'m str);
support::defined!(IfcTextDecoration<'m> = &'m str, String);
support::plain!(IfcTextDecoration<'_>: &str);
support::is!(IfcTextDecoration<'_>: IfcTextDecoration<'_>);

impl IfcTextDecoration<'_> {
    /// Checks the rule `IfcTextDecoration.WR1`.
    ///
    /// A decoration is 'none', 'underline', 'overline', 'line-through' or 'blink'.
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextFontName<'m>(pub &'m str);
support::defined!(IfcTextFontName<'m> = &'m str, String);
support::plain!(IfcTextFontName<'_>: &str);
support::is!(IfcTextFontName<'_>: IfcTextFontName<'_>);

/// The defined type `IfcTextTransformation = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextTransformation<'m>(pub &'m str);
support::defined!(IfcTextTransformation<'m> = &'m str, String);
support::plain!(IfcTextTransformation<'_>: &str);
support::is!(IfcTextTransformation<'_>: IfcTextTransformation<'_>);

impl IfcTextTransformation<'_> {
    /// Checks the rule `IfcTextTransformation.WR1`.
    ///
    /// A transformation is 'capitalize', 'uppercase', 'lowercase' or 'none'.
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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalAdmittanceMeasure(pub f64);
support::defined!(IfcThermalAdmittanceMeasure = f64, f64);
support::plain!(IfcThermalAdmittanceMeasure: f64);
support::measure!(IfcThermalAdmittanceMeasure: f64);
support::is!(IfcThermalAdmittanceMeasure: IfcThermalAdmittanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcThermalConductivityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalConductivityMeasure(pub f64);
support::defined!(IfcThermalConductivityMeasure = f64, f64);
support::plain!(IfcThermalConductivityMeasure: f64);
support::measure!(IfcThermalConductivityMeasure: f64);
support::is!(IfcThermalConductivityMeasure: IfcThermalConductivityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcThermalExpansionCoefficientMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalExpansionCoefficientMeasure(pub f64);
support::defined!(IfcThermalExpansionCoefficientMeasure = f64, f64);
support::plain!(IfcThermalExpansionCoefficientMeasure: f64);
support::measure!(IfcThermalExpansionCoefficientMeasure: f64);
support::is!(IfcThermalExpansionCoefficientMeasure: IfcThermalExpansionCoefficientMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcThermalResistanceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalResistanceMeasure(pub f64);
support::defined!(IfcThermalResistanceMeasure = f64, f64);
support::plain!(IfcThermalResistanceMeasure: f64);
support::measure!(IfcThermalResistanceMeasure: f64);
support::is!(IfcThermalResistanceMeasure: IfcThermalResistanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcThermalTransmittanceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalTransmittanceMeasure(pub f64);
support::defined!(IfcThermalTransmittanceMeasure = f64, f64);
support::plain!(IfcThermalTransmittanceMeasure: f64);
support::measure!(IfcThermalTransmittanceMeasure: f64);
support::is!(IfcThermalTransmittanceMeasure: IfcThermalTransmittanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcThermodynamicTemperatureMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermodynamicTemperatureMeasure(pub f64);
support::defined!(IfcThermodynamicTemperatureMeasure = f64, f64);
support::plain!(IfcThermodynamicTemperatureMeasure: f64);
support::measure!(IfcThermodynamicTemperatureMeasure: f64);
support::is!(IfcThermodynamicTemperatureMeasure: IfcThermodynamicTemperatureMeasure,
    IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcTime = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTime<'m>(pub &'m str);
support::defined!(IfcTime<'m> = &'m str, String);
support::plain!(IfcTime<'_>: &str);
support::is!(IfcTime<'_>: IfcTime<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcTimeMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTimeMeasure(pub f64);
support::defined!(IfcTimeMeasure = f64, f64);
support::plain!(IfcTimeMeasure: f64);
support::measure!(IfcTimeMeasure: f64);
support::is!(IfcTimeMeasure: IfcTimeMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcTimeStamp = INTEGER`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTimeStamp(pub i64);
support::defined!(IfcTimeStamp = i64, i64);
support::plain!(IfcTimeStamp: i64);
support::measure!(IfcTimeStamp: i64);
support::is!(IfcTimeStamp: IfcTimeStamp, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcTorqueMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTorqueMeasure(pub f64);
support::defined!(IfcTorqueMeasure = f64, f64);
support::plain!(IfcTorqueMeasure: f64);
support::measure!(IfcTorqueMeasure: f64);
support::is!(IfcTorqueMeasure: IfcTorqueMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcTankTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTankTypeEnum {
    Basin,
    Breakpressure,
    Expansion,
    Feedandexpansion,
    Oilretentiontray,
    Pressurevessel,
    Storage,
    Vessel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTankTypeEnum, [Basin, Breakpressure, Expansion, Feedandexpansion,
    Oilretentiontray, Pressurevessel, Storage, Vessel, Userdefined, Notdefined]);
support::is!(IfcTankTypeEnum: IfcTankTypeEnum);

/// The enumeration `IfcTaskDurationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTaskDurationEnum {
    Elapsedtime,
    Worktime,
    Notdefined,
}
support::enumeration!(IfcTaskDurationEnum, [Elapsedtime, Worktime, Notdefined]);
support::is!(IfcTaskDurationEnum: IfcTaskDurationEnum);

/// The enumeration `IfcTaskTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTaskTypeEnum {
    Adjustment,
    Attendance,
    Calibration,
    Construction,
    Demolition,
    Dismantle,
    Disposal,
    Emergency,
    Inspection,
    Installation,
    Logistic,
    Maintenance,
    Move,
    Operation,
    Removal,
    Renovation,
    Safety,
    Shutdown,
    Startup,
    Testing,
    Troubleshooting,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTaskTypeEnum, [Adjustment, Attendance, Calibration, Construction,
    Demolition, Dismantle, Disposal, Emergency, Inspection, Installation, Logistic, Maintenance,
    Move, Operation, Removal, Renovation, Safety, Shutdown, Startup, Testing, Troubleshooting,
    Userdefined, Notdefined]);
support::is!(IfcTaskTypeEnum: IfcTaskTypeEnum);

/// The enumeration `IfcTendonAnchorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonAnchorTypeEnum {
    Coupler,
    FixedEnd,
    TensioningEnd,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTendonAnchorTypeEnum, [Coupler, FixedEnd, TensioningEnd, Userdefined,
    Notdefined]);
support::is!(IfcTendonAnchorTypeEnum: IfcTendonAnchorTypeEnum);

/// The enumeration `IfcTendonConduitTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonConduitTypeEnum {
    Coupler,
    Diabolo,
    Duct,
    GroutingDuct,
    Trumpet,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTendonConduitTypeEnum, [Coupler, Diabolo, Duct, GroutingDuct, Trumpet,
    Userdefined, Notdefined]);
support::is!(IfcTendonConduitTypeEnum: IfcTendonConduitTypeEnum);

/// The enumeration `IfcTendonTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonTypeEnum {
    Bar,
    Coated,
    Strand,
    Wire,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTendonTypeEnum, [Bar, Coated, Strand, Wire, Userdefined, Notdefined]);
support::is!(IfcTendonTypeEnum: IfcTendonTypeEnum);

/// The enumeration `IfcTextPath`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTextPath {
    Down,
    Left,
    Right,
    Up,
}
support::enumeration!(IfcTextPath, [Down, Left, Right, Up]);
support::is!(IfcTextPath: IfcTextPath);

/// The enumeration `IfcTimeSeriesDataTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTimeSeriesDataTypeEnum {
    Continuous,
    Discrete,
    Discretebinary,
    Piecewisebinary,
    Piecewiseconstant,
    Piecewisecontinuous,
    Notdefined,
}
support::enumeration!(IfcTimeSeriesDataTypeEnum, [Continuous, Discrete, Discretebinary,
    Piecewisebinary, Piecewiseconstant, Piecewisecontinuous, Notdefined]);
support::is!(IfcTimeSeriesDataTypeEnum: IfcTimeSeriesDataTypeEnum);

/// The enumeration `IfcTrackElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTrackElementTypeEnum {
    Blockingdevice,
    Derailer,
    Frog,
    HalfSetOfBlades,
    Sleeper,
    Speedregulator,
    Trackendofalignment,
    Vehiclestop,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTrackElementTypeEnum, [Blockingdevice, Derailer, Frog, HalfSetOfBlades,
    Sleeper, Speedregulator, Trackendofalignment, Vehiclestop, Userdefined, Notdefined]);
support::is!(IfcTrackElementTypeEnum: IfcTrackElementTypeEnum);

/// The enumeration `IfcTransformerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransformerTypeEnum {
    Chopper,
    Combined,
    Current,
    Frequency,
    Inverter,
    Rectifier,
    Voltage,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTransformerTypeEnum, [Chopper, Combined, Current, Frequency, Inverter,
    Rectifier, Voltage, Userdefined, Notdefined]);
support::is!(IfcTransformerTypeEnum: IfcTransformerTypeEnum);

/// The enumeration `IfcTransitionCode`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransitionCode {
    Continuous,
    Contsamegradient,
    Contsamegradientsamecurvature,
    Discontinuous,
}
support::enumeration!(IfcTransitionCode, [Continuous, Contsamegradient,
    Contsamegradientsamecurvature, Discontinuous]);
support::is!(IfcTransitionCode: IfcTransitionCode);

/// The enumeration `IfcTransportElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransportElementTypeEnum {
    Craneway,
    Elevator,
    Escalator,
    Haulinggear,
    Liftinggear,
    Movingwalkway,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTransportElementTypeEnum, [Craneway, Elevator, Escalator, Haulinggear,
    Liftinggear, Movingwalkway, Userdefined, Notdefined]);
support::is!(IfcTransportElementTypeEnum: IfcTransportElementTypeEnum);

/// The enumeration `IfcTrimmingPreference`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTrimmingPreference {
    Cartesian,
    Parameter,
    Unspecified,
}
support::enumeration!(IfcTrimmingPreference, [Cartesian, Parameter, Unspecified]);
support::is!(IfcTrimmingPreference: IfcTrimmingPreference);

/// The enumeration `IfcTubeBundleTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTubeBundleTypeEnum {
    Finned,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTubeBundleTypeEnum, [Finned, Userdefined, Notdefined]);
support::is!(IfcTubeBundleTypeEnum: IfcTubeBundleTypeEnum);

/// The select `IfcTextFontSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTextFontSelect<'m> {
    IfcExternallyDefinedTextFont(IfcExternallyDefinedTextFont<'m>),
    IfcPreDefinedTextFont(IfcPreDefinedTextFont<'m>),
}
support::select!(IfcTextFontSelect<'m>, [IfcExternallyDefinedTextFont, IfcPreDefinedTextFont], []);
support::is!(IfcTextFontSelect<'_>: IfcTextFontSelect<'_>);

/// The select `IfcTimeOrRatioSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTimeOrRatioSelect<'m> {
    IfcDuration(IfcDuration<'m>),
    IfcRatioMeasure(IfcRatioMeasure),
}
support::select!(IfcTimeOrRatioSelect<'m>, [], [IfcDuration, IfcRatioMeasure]);
support::is!(IfcTimeOrRatioSelect<'_>: IfcTimeOrRatioSelect<'_>);

/// The select `IfcTranslationalStiffnessSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTranslationalStiffnessSelect {
    IfcBoolean(IfcBoolean),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
}
support::select!(IfcTranslationalStiffnessSelect, [], [IfcBoolean, IfcLinearStiffnessMeasure]);
support::is!(IfcTranslationalStiffnessSelect: IfcTranslationalStiffnessSelect);

/// The select `IfcTrimmingSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTrimmingSelect<'m> {
    IfcCartesianPoint(IfcCartesianPoint<'m>),
    IfcParameterValue(IfcParameterValue),
}
support::select!(IfcTrimmingSelect<'m>, [IfcCartesianPoint], [IfcParameterValue]);
support::is!(IfcTrimmingSelect<'_>: IfcTrimmingSelect<'_>);
