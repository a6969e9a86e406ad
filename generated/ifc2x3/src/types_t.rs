// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcText = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcText<'m>(pub &'m str);
support::defined!(IfcText<'m> = &'m str, String);
support::plain!(IfcText<'_>: &str);
support::is!(IfcText<'_>: IfcText<'_>, IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>);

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
support::is!(IfcThermalAdmittanceMeasure: IfcThermalAdmittanceMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcThermalConductivityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalConductivityMeasure(pub f64);
support::defined!(IfcThermalConductivityMeasure = f64, f64);
support::plain!(IfcThermalConductivityMeasure: f64);
support::measure!(IfcThermalConductivityMeasure: f64);
support::is!(IfcThermalConductivityMeasure: IfcThermalConductivityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcThermalExpansionCoefficientMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalExpansionCoefficientMeasure(pub f64);
support::defined!(IfcThermalExpansionCoefficientMeasure = f64, f64);
support::plain!(IfcThermalExpansionCoefficientMeasure: f64);
support::measure!(IfcThermalExpansionCoefficientMeasure: f64);
support::is!(IfcThermalExpansionCoefficientMeasure: IfcThermalExpansionCoefficientMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcThermalResistanceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalResistanceMeasure(pub f64);
support::defined!(IfcThermalResistanceMeasure = f64, f64);
support::plain!(IfcThermalResistanceMeasure: f64);
support::measure!(IfcThermalResistanceMeasure: f64);
support::is!(IfcThermalResistanceMeasure: IfcThermalResistanceMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcThermalTransmittanceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalTransmittanceMeasure(pub f64);
support::defined!(IfcThermalTransmittanceMeasure = f64, f64);
support::plain!(IfcThermalTransmittanceMeasure: f64);
support::measure!(IfcThermalTransmittanceMeasure: f64);
support::is!(IfcThermalTransmittanceMeasure: IfcThermalTransmittanceMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcThermodynamicTemperatureMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermodynamicTemperatureMeasure(pub f64);
support::defined!(IfcThermodynamicTemperatureMeasure = f64, f64);
support::plain!(IfcThermodynamicTemperatureMeasure: f64);
support::measure!(IfcThermodynamicTemperatureMeasure: f64);
support::is!(IfcThermodynamicTemperatureMeasure: IfcThermodynamicTemperatureMeasure,
    IfcMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcTimeMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTimeMeasure(pub f64);
support::defined!(IfcTimeMeasure = f64, f64);
support::plain!(IfcTimeMeasure: f64);
support::measure!(IfcTimeMeasure: f64);
support::is!(IfcTimeMeasure: IfcTimeMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcTimeStamp = INTEGER`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTimeStamp(pub i64);
support::defined!(IfcTimeStamp = i64, i64);
support::plain!(IfcTimeStamp: i64);
support::measure!(IfcTimeStamp: i64);
support::is!(IfcTimeStamp: IfcTimeStamp, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcTorqueMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTorqueMeasure(pub f64);
support::defined!(IfcTorqueMeasure = f64, f64);
support::plain!(IfcTorqueMeasure: f64);
support::measure!(IfcTorqueMeasure: f64);
support::is!(IfcTorqueMeasure: IfcTorqueMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The enumeration `IfcTankTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTankTypeEnum {
    Preformed,
    Sectional,
    Expansion,
    Pressurevessel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTankTypeEnum, [Preformed, Sectional, Expansion, Pressurevessel,
    Userdefined, Notdefined]);
support::is!(IfcTankTypeEnum: IfcTankTypeEnum);

/// The enumeration `IfcTendonTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonTypeEnum {
    Strand,
    Wire,
    Bar,
    Coated,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTendonTypeEnum, [Strand, Wire, Bar, Coated, Userdefined, Notdefined]);
support::is!(IfcTendonTypeEnum: IfcTendonTypeEnum);

/// The enumeration `IfcTextPath`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTextPath {
    Left,
    Right,
    Up,
    Down,
}
support::enumeration!(IfcTextPath, [Left, Right, Up, Down]);
support::is!(IfcTextPath: IfcTextPath);

/// The enumeration `IfcThermalLoadSourceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcThermalLoadSourceEnum {
    People,
    Lighting,
    Equipment,
    Ventilationindoorair,
    Ventilationoutsideair,
    Recirculatedair,
    Exhaustair,
    Airexchangerate,
    Drybulbtemperature,
    Relativehumidity,
    Infiltration,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcThermalLoadSourceEnum, [People, Lighting, Equipment, Ventilationindoorair,
    Ventilationoutsideair, Recirculatedair, Exhaustair, Airexchangerate, Drybulbtemperature,
    Relativehumidity, Infiltration, Userdefined, Notdefined]);
support::is!(IfcThermalLoadSourceEnum: IfcThermalLoadSourceEnum);

/// The enumeration `IfcThermalLoadTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcThermalLoadTypeEnum {
    Sensible,
    Latent,
    Radiant,
    Notdefined,
}
support::enumeration!(IfcThermalLoadTypeEnum, [Sensible, Latent, Radiant, Notdefined]);
support::is!(IfcThermalLoadTypeEnum: IfcThermalLoadTypeEnum);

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

/// The enumeration `IfcTimeSeriesScheduleTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTimeSeriesScheduleTypeEnum {
    Annual,
    Monthly,
    Weekly,
    Daily,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTimeSeriesScheduleTypeEnum, [Annual, Monthly, Weekly, Daily, Userdefined,
    Notdefined]);
support::is!(IfcTimeSeriesScheduleTypeEnum: IfcTimeSeriesScheduleTypeEnum);

/// The enumeration `IfcTransformerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransformerTypeEnum {
    Current,
    Frequency,
    Voltage,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTransformerTypeEnum, [Current, Frequency, Voltage, Userdefined,
    Notdefined]);
support::is!(IfcTransformerTypeEnum: IfcTransformerTypeEnum);

/// The enumeration `IfcTransitionCode`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransitionCode {
    Discontinuous,
    Continuous,
    Contsamegradient,
    Contsamegradientsamecurvature,
}
support::enumeration!(IfcTransitionCode, [Discontinuous, Continuous, Contsamegradient,
    Contsamegradientsamecurvature]);
support::is!(IfcTransitionCode: IfcTransitionCode);

/// The enumeration `IfcTransportElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransportElementTypeEnum {
    Elevator,
    Escalator,
    Movingwalkway,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTransportElementTypeEnum, [Elevator, Escalator, Movingwalkway,
    Userdefined, Notdefined]);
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
    IfcPreDefinedTextFont(IfcPreDefinedTextFont<'m>),
    IfcExternallyDefinedTextFont(IfcExternallyDefinedTextFont<'m>),
}
support::select!(IfcTextFontSelect<'m>, [IfcPreDefinedTextFont, IfcExternallyDefinedTextFont], []);
support::is!(IfcTextFontSelect<'_>: IfcTextFontSelect<'_>);

/// The select `IfcTextStyleSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTextStyleSelect<'m> {
    IfcTextStyleWithBoxCharacteristics(IfcTextStyleWithBoxCharacteristics<'m>),
    IfcTextStyleTextModel(IfcTextStyleTextModel<'m>),
}
support::select!(IfcTextStyleSelect<'m>, [IfcTextStyleWithBoxCharacteristics,
    IfcTextStyleTextModel], []);
support::is!(IfcTextStyleSelect<'_>: IfcTextStyleSelect<'_>);

/// The select `IfcTrimmingSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTrimmingSelect<'m> {
    IfcCartesianPoint(IfcCartesianPoint<'m>),
    IfcParameterValue(IfcParameterValue),
}
support::select!(IfcTrimmingSelect<'m>, [IfcCartesianPoint], [IfcParameterValue]);
support::is!(IfcTrimmingSelect<'_>: IfcTrimmingSelect<'_>);
