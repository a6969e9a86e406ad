// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter A.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcAbsorbedDoseMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAbsorbedDoseMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAbsorbedDoseMeasure(pub f64);
support::defined!(IfcAbsorbedDoseMeasure = f64, f64);
support::plain!(IfcAbsorbedDoseMeasure: f64);
support::measure!(IfcAbsorbedDoseMeasure: f64);
support::is!(IfcAbsorbedDoseMeasure: IfcAbsorbedDoseMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcAccelerationMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAccelerationMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAccelerationMeasure(pub f64);
support::defined!(IfcAccelerationMeasure = f64, f64);
support::plain!(IfcAccelerationMeasure: f64);
support::measure!(IfcAccelerationMeasure: f64);
support::is!(IfcAccelerationMeasure: IfcAccelerationMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcAmountOfSubstanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAmountOfSubstanceMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAmountOfSubstanceMeasure(pub f64);
support::defined!(IfcAmountOfSubstanceMeasure = f64, f64);
support::plain!(IfcAmountOfSubstanceMeasure: f64);
support::measure!(IfcAmountOfSubstanceMeasure: f64);
support::is!(IfcAmountOfSubstanceMeasure: IfcAmountOfSubstanceMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcAngularVelocityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAngularVelocityMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAngularVelocityMeasure(pub f64);
support::defined!(IfcAngularVelocityMeasure = f64, f64);
support::plain!(IfcAngularVelocityMeasure: f64);
support::measure!(IfcAngularVelocityMeasure: f64);
support::is!(IfcAngularVelocityMeasure: IfcAngularVelocityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The 1-based indices of three points on an arc: its start, one on the way, and its end.
///
/// The defined type `IfcArcIndex = LIST [3:3] OF IfcPositiveInteger`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcArcIndex.htm).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcArcIndex<'m>(pub rt::List<'m, IfcPositiveInteger>);
support::defined!(IfcArcIndex<'m> = rt::List<'m, IfcPositiveInteger>, Vec<IfcPositiveInteger>);
support::is!(IfcArcIndex<'_>: IfcArcIndex<'_>, IfcSegmentIndexSelect<'_>);

/// The defined type `IfcAreaDensityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAreaDensityMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAreaDensityMeasure(pub f64);
support::defined!(IfcAreaDensityMeasure = f64, f64);
support::plain!(IfcAreaDensityMeasure: f64);
support::measure!(IfcAreaDensityMeasure: f64);
support::is!(IfcAreaDensityMeasure: IfcAreaDensityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A surface size in the project's area unit, which need not be its length unit squared.
///
/// The defined type `IfcAreaMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAreaMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAreaMeasure(pub f64);
support::defined!(IfcAreaMeasure = f64, f64);
support::plain!(IfcAreaMeasure: f64);
support::measure!(IfcAreaMeasure: f64);
support::is!(IfcAreaMeasure: IfcAreaMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcActionRequestTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActionRequestTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionRequestTypeEnum {
    #[doc(alias = "EMAIL")]
    Email,
    #[doc(alias = "FAX")]
    Fax,
    #[doc(alias = "PHONE")]
    Phone,
    #[doc(alias = "POST")]
    Post,
    #[doc(alias = "VERBAL")]
    Verbal,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcActionRequestTypeEnum, [Email, Fax, Phone, Post, Verbal, Userdefined,
    Notdefined]);
support::is!(IfcActionRequestTypeEnum: IfcActionRequestTypeEnum);

/// The enumeration `IfcActionSourceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActionSourceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionSourceTypeEnum {
    #[doc(alias = "BRAKES")]
    Brakes,
    #[doc(alias = "BUOYANCY")]
    Buoyancy,
    #[doc(alias = "COMPLETION_G1")]
    CompletionG1,
    #[doc(alias = "CREEP")]
    Creep,
    #[doc(alias = "CURRENT")]
    Current,
    #[doc(alias = "DEAD_LOAD_G")]
    DeadLoadG,
    #[doc(alias = "EARTHQUAKE_E")]
    EarthquakeE,
    #[doc(alias = "ERECTION")]
    Erection,
    #[doc(alias = "FIRE")]
    Fire,
    #[doc(alias = "ICE")]
    Ice,
    #[doc(alias = "IMPACT")]
    Impact,
    #[doc(alias = "IMPULSE")]
    Impulse,
    #[doc(alias = "LACK_OF_FIT")]
    LackOfFit,
    #[doc(alias = "LIVE_LOAD_Q")]
    LiveLoadQ,
    #[doc(alias = "PRESTRESSING_P")]
    PrestressingP,
    #[doc(alias = "PROPPING")]
    Propping,
    #[doc(alias = "RAIN")]
    Rain,
    #[doc(alias = "SETTLEMENT_U")]
    SettlementU,
    #[doc(alias = "SHRINKAGE")]
    Shrinkage,
    #[doc(alias = "SNOW_S")]
    SnowS,
    #[doc(alias = "SYSTEM_IMPERFECTION")]
    SystemImperfection,
    #[doc(alias = "TEMPERATURE_T")]
    TemperatureT,
    #[doc(alias = "TRANSPORT")]
    Transport,
    #[doc(alias = "WAVE")]
    Wave,
    #[doc(alias = "WIND_W")]
    WindW,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcActionSourceTypeEnum, [Brakes, Buoyancy, CompletionG1, Creep, Current,
    DeadLoadG, EarthquakeE, Erection, Fire, Ice, Impact, Impulse, LackOfFit, LiveLoadQ,
    PrestressingP, Propping, Rain, SettlementU, Shrinkage, SnowS, SystemImperfection, TemperatureT,
    Transport, Wave, WindW, Userdefined, Notdefined]);
support::is!(IfcActionSourceTypeEnum: IfcActionSourceTypeEnum);

/// The enumeration `IfcActionTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActionTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionTypeEnum {
    #[doc(alias = "EXTRAORDINARY_A")]
    ExtraordinaryA,
    #[doc(alias = "PERMANENT_G")]
    PermanentG,
    #[doc(alias = "VARIABLE_Q")]
    VariableQ,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcActionTypeEnum, [ExtraordinaryA, PermanentG, VariableQ, Userdefined,
    Notdefined]);
support::is!(IfcActionTypeEnum: IfcActionTypeEnum);

/// The enumeration `IfcActuatorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActuatorTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActuatorTypeEnum {
    #[doc(alias = "ELECTRICACTUATOR")]
    Electricactuator,
    #[doc(alias = "HANDOPERATEDACTUATOR")]
    Handoperatedactuator,
    #[doc(alias = "HYDRAULICACTUATOR")]
    Hydraulicactuator,
    #[doc(alias = "PNEUMATICACTUATOR")]
    Pneumaticactuator,
    #[doc(alias = "THERMOSTATICACTUATOR")]
    Thermostaticactuator,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcActuatorTypeEnum, [Electricactuator, Handoperatedactuator,
    Hydraulicactuator, Pneumaticactuator, Thermostaticactuator, Userdefined, Notdefined]);
support::is!(IfcActuatorTypeEnum: IfcActuatorTypeEnum);

/// The enumeration `IfcAddressTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAddressTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAddressTypeEnum {
    #[doc(alias = "DISTRIBUTIONPOINT")]
    Distributionpoint,
    #[doc(alias = "HOME")]
    Home,
    #[doc(alias = "OFFICE")]
    Office,
    #[doc(alias = "SITE")]
    Site,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
}
support::enumeration!(IfcAddressTypeEnum, [Distributionpoint, Home, Office, Site, Userdefined]);
support::is!(IfcAddressTypeEnum: IfcAddressTypeEnum);

/// The enumeration `IfcAirTerminalBoxTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirTerminalBoxTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirTerminalBoxTypeEnum {
    #[doc(alias = "CONSTANTFLOW")]
    Constantflow,
    #[doc(alias = "VARIABLEFLOWPRESSUREDEPENDANT")]
    Variableflowpressuredependant,
    #[doc(alias = "VARIABLEFLOWPRESSUREINDEPENDANT")]
    Variableflowpressureindependant,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAirTerminalBoxTypeEnum, [Constantflow, Variableflowpressuredependant,
    Variableflowpressureindependant, Userdefined, Notdefined]);
support::is!(IfcAirTerminalBoxTypeEnum: IfcAirTerminalBoxTypeEnum);

/// The enumeration `IfcAirTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirTerminalTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirTerminalTypeEnum {
    #[doc(alias = "DIFFUSER")]
    Diffuser,
    #[doc(alias = "GRILLE")]
    Grille,
    #[doc(alias = "LOUVRE")]
    Louvre,
    #[doc(alias = "REGISTER")]
    Register,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAirTerminalTypeEnum, [Diffuser, Grille, Louvre, Register, Userdefined,
    Notdefined]);
support::is!(IfcAirTerminalTypeEnum: IfcAirTerminalTypeEnum);

/// The enumeration `IfcAirToAirHeatRecoveryTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirToAirHeatRecoveryTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirToAirHeatRecoveryTypeEnum {
    #[doc(alias = "FIXEDPLATECOUNTERFLOWEXCHANGER")]
    Fixedplatecounterflowexchanger,
    #[doc(alias = "FIXEDPLATECROSSFLOWEXCHANGER")]
    Fixedplatecrossflowexchanger,
    #[doc(alias = "FIXEDPLATEPARALLELFLOWEXCHANGER")]
    Fixedplateparallelflowexchanger,
    #[doc(alias = "HEATPIPE")]
    Heatpipe,
    #[doc(alias = "ROTARYWHEEL")]
    Rotarywheel,
    #[doc(alias = "RUNAROUNDCOILLOOP")]
    Runaroundcoilloop,
    #[doc(alias = "THERMOSIPHONCOILTYPEHEATEXCHANGERS")]
    Thermosiphoncoiltypeheatexchangers,
    #[doc(alias = "THERMOSIPHONSEALEDTUBEHEATEXCHANGERS")]
    Thermosiphonsealedtubeheatexchangers,
    #[doc(alias = "TWINTOWERENTHALPYRECOVERYLOOPS")]
    Twintowerenthalpyrecoveryloops,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAirToAirHeatRecoveryTypeEnum, [Fixedplatecounterflowexchanger,
    Fixedplatecrossflowexchanger, Fixedplateparallelflowexchanger, Heatpipe, Rotarywheel,
    Runaroundcoilloop, Thermosiphoncoiltypeheatexchangers, Thermosiphonsealedtubeheatexchangers,
    Twintowerenthalpyrecoveryloops, Userdefined, Notdefined]);
support::is!(IfcAirToAirHeatRecoveryTypeEnum: IfcAirToAirHeatRecoveryTypeEnum);

/// The enumeration `IfcAlarmTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlarmTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlarmTypeEnum {
    #[doc(alias = "BELL")]
    Bell,
    #[doc(alias = "BREAKGLASSBUTTON")]
    Breakglassbutton,
    #[doc(alias = "LIGHT")]
    Light,
    #[doc(alias = "MANUALPULLBOX")]
    Manualpullbox,
    #[doc(alias = "RAILWAYCROCODILE")]
    Railwaycrocodile,
    #[doc(alias = "RAILWAYDETONATOR")]
    Railwaydetonator,
    #[doc(alias = "SIREN")]
    Siren,
    #[doc(alias = "WHISTLE")]
    Whistle,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAlarmTypeEnum, [Bell, Breakglassbutton, Light, Manualpullbox,
    Railwaycrocodile, Railwaydetonator, Siren, Whistle, Userdefined, Notdefined]);
support::is!(IfcAlarmTypeEnum: IfcAlarmTypeEnum);

/// The enumeration `IfcAlignmentCantSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentCantSegmentTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentCantSegmentTypeEnum {
    #[doc(alias = "BLOSSCURVE")]
    Blosscurve,
    #[doc(alias = "CONSTANTCANT")]
    Constantcant,
    #[doc(alias = "COSINECURVE")]
    Cosinecurve,
    #[doc(alias = "HELMERTCURVE")]
    Helmertcurve,
    #[doc(alias = "LINEARTRANSITION")]
    Lineartransition,
    #[doc(alias = "SINECURVE")]
    Sinecurve,
    #[doc(alias = "VIENNESEBEND")]
    Viennesebend,
}
support::enumeration!(IfcAlignmentCantSegmentTypeEnum, [Blosscurve, Constantcant, Cosinecurve,
    Helmertcurve, Lineartransition, Sinecurve, Viennesebend]);
support::is!(IfcAlignmentCantSegmentTypeEnum: IfcAlignmentCantSegmentTypeEnum);

/// The enumeration `IfcAlignmentHorizontalSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentHorizontalSegmentTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentHorizontalSegmentTypeEnum {
    #[doc(alias = "BLOSSCURVE")]
    Blosscurve,
    #[doc(alias = "CIRCULARARC")]
    Circulararc,
    #[doc(alias = "CLOTHOID")]
    Clothoid,
    #[doc(alias = "COSINECURVE")]
    Cosinecurve,
    #[doc(alias = "CUBIC")]
    Cubic,
    #[doc(alias = "HELMERTCURVE")]
    Helmertcurve,
    #[doc(alias = "LINE")]
    Line,
    #[doc(alias = "SINECURVE")]
    Sinecurve,
    #[doc(alias = "VIENNESEBEND")]
    Viennesebend,
}
support::enumeration!(IfcAlignmentHorizontalSegmentTypeEnum, [Blosscurve, Circulararc, Clothoid,
    Cosinecurve, Cubic, Helmertcurve, Line, Sinecurve, Viennesebend]);
support::is!(IfcAlignmentHorizontalSegmentTypeEnum: IfcAlignmentHorizontalSegmentTypeEnum);

/// The enumeration `IfcAlignmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAlignmentTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcAlignmentTypeEnum: IfcAlignmentTypeEnum);

/// The enumeration `IfcAlignmentVerticalSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentVerticalSegmentTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentVerticalSegmentTypeEnum {
    #[doc(alias = "CIRCULARARC")]
    Circulararc,
    #[doc(alias = "CLOTHOID")]
    Clothoid,
    #[doc(alias = "CONSTANTGRADIENT")]
    Constantgradient,
    #[doc(alias = "PARABOLICARC")]
    Parabolicarc,
}
support::enumeration!(IfcAlignmentVerticalSegmentTypeEnum, [Circulararc, Clothoid,
    Constantgradient, Parabolicarc]);
support::is!(IfcAlignmentVerticalSegmentTypeEnum: IfcAlignmentVerticalSegmentTypeEnum);

/// The enumeration `IfcAnalysisModelTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnalysisModelTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisModelTypeEnum {
    #[doc(alias = "IN_PLANE_LOADING_2D")]
    InPlaneLoading2d,
    #[doc(alias = "LOADING_3D")]
    Loading3d,
    #[doc(alias = "OUT_PLANE_LOADING_2D")]
    OutPlaneLoading2d,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAnalysisModelTypeEnum, [InPlaneLoading2d, Loading3d, OutPlaneLoading2d,
    Userdefined, Notdefined]);
support::is!(IfcAnalysisModelTypeEnum: IfcAnalysisModelTypeEnum);

/// The enumeration `IfcAnalysisTheoryTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnalysisTheoryTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisTheoryTypeEnum {
    #[doc(alias = "FIRST_ORDER_THEORY")]
    FirstOrderTheory,
    #[doc(alias = "FULL_NONLINEAR_THEORY")]
    FullNonlinearTheory,
    #[doc(alias = "SECOND_ORDER_THEORY")]
    SecondOrderTheory,
    #[doc(alias = "THIRD_ORDER_THEORY")]
    ThirdOrderTheory,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAnalysisTheoryTypeEnum, [FirstOrderTheory, FullNonlinearTheory,
    SecondOrderTheory, ThirdOrderTheory, Userdefined, Notdefined]);
support::is!(IfcAnalysisTheoryTypeEnum: IfcAnalysisTheoryTypeEnum);

/// The enumeration `IfcAnnotationTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnnotationTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnnotationTypeEnum {
    #[doc(alias = "CONTOURLINE")]
    Contourline,
    #[doc(alias = "DIMENSION")]
    Dimension,
    #[doc(alias = "ISOBAR")]
    Isobar,
    #[doc(alias = "ISOLUX")]
    Isolux,
    #[doc(alias = "ISOTHERM")]
    Isotherm,
    #[doc(alias = "LEADER")]
    Leader,
    #[doc(alias = "SURVEY")]
    Survey,
    #[doc(alias = "SYMBOL")]
    Symbol,
    #[doc(alias = "TEXT")]
    Text,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAnnotationTypeEnum, [Contourline, Dimension, Isobar, Isolux, Isotherm,
    Leader, Survey, Symbol, Text, Userdefined, Notdefined]);
support::is!(IfcAnnotationTypeEnum: IfcAnnotationTypeEnum);

/// The enumeration `IfcArithmeticOperatorEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcArithmeticOperatorEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcArithmeticOperatorEnum {
    #[doc(alias = "ADD")]
    Add,
    #[doc(alias = "DIVIDE")]
    Divide,
    #[doc(alias = "MODULO")]
    Modulo,
    #[doc(alias = "MULTIPLY")]
    Multiply,
    #[doc(alias = "SUBTRACT")]
    Subtract,
}
support::enumeration!(IfcArithmeticOperatorEnum, [Add, Divide, Modulo, Multiply, Subtract]);
support::is!(IfcArithmeticOperatorEnum: IfcArithmeticOperatorEnum);

/// The enumeration `IfcAssemblyPlaceEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAssemblyPlaceEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAssemblyPlaceEnum {
    #[doc(alias = "FACTORY")]
    Factory,
    #[doc(alias = "SITE")]
    Site,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAssemblyPlaceEnum, [Factory, Site, Notdefined]);
support::is!(IfcAssemblyPlaceEnum: IfcAssemblyPlaceEnum);

/// The enumeration `IfcAudioVisualApplianceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAudioVisualApplianceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAudioVisualApplianceTypeEnum {
    #[doc(alias = "AMPLIFIER")]
    Amplifier,
    #[doc(alias = "CAMERA")]
    Camera,
    #[doc(alias = "COMMUNICATIONTERMINAL")]
    Communicationterminal,
    #[doc(alias = "DISPLAY")]
    Display,
    #[doc(alias = "MICROPHONE")]
    Microphone,
    #[doc(alias = "PLAYER")]
    Player,
    #[doc(alias = "PROJECTOR")]
    Projector,
    #[doc(alias = "RECEIVER")]
    Receiver,
    #[doc(alias = "RECORDINGEQUIPMENT")]
    Recordingequipment,
    #[doc(alias = "SPEAKER")]
    Speaker,
    #[doc(alias = "SWITCHER")]
    Switcher,
    #[doc(alias = "TELEPHONE")]
    Telephone,
    #[doc(alias = "TUNER")]
    Tuner,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAudioVisualApplianceTypeEnum, [Amplifier, Camera, Communicationterminal,
    Display, Microphone, Player, Projector, Receiver, Recordingequipment, Speaker, Switcher,
    Telephone, Tuner, Userdefined, Notdefined]);
support::is!(IfcAudioVisualApplianceTypeEnum: IfcAudioVisualApplianceTypeEnum);

/// Whoever takes part: an individual, a company, or an individual acting for a company.
///
/// The select `IfcActorSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActorSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcActorSelect<'m> {
    IfcOrganization(IfcOrganization<'m>),
    IfcPerson(IfcPerson<'m>),
    IfcPersonAndOrganization(IfcPersonAndOrganization<'m>),
}
support::select!(IfcActorSelect<'m>, [IfcOrganization, IfcPerson, IfcPersonAndOrganization], []);
support::is!(IfcActorSelect<'_>: IfcActorSelect<'_>);

/// The select `IfcAppliedValueSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAppliedValueSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcAppliedValueSelect<'m> {
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
    IfcReference(IfcReference<'m>),
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    IfcEnergyMeasure(IfcEnergyMeasure),
    IfcForceMeasure(IfcForceMeasure),
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    IfcInductanceMeasure(IfcInductanceMeasure),
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    IfcPHMeasure(IfcPHMeasure),
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    IfcPowerMeasure(IfcPowerMeasure),
    IfcPressureMeasure(IfcPressureMeasure),
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    IfcTorqueMeasure(IfcTorqueMeasure),
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    IfcAreaMeasure(IfcAreaMeasure),
    IfcComplexNumber(IfcComplexNumber<'m>),
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    IfcCountMeasure(IfcCountMeasure),
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    IfcMassMeasure(IfcMassMeasure),
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcNumericMeasure(IfcNumericMeasure),
    IfcParameterValue(IfcParameterValue),
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    IfcRatioMeasure(IfcRatioMeasure),
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    IfcTimeMeasure(IfcTimeMeasure),
    IfcVolumeMeasure(IfcVolumeMeasure),
    IfcBinary(IfcBinary<'m>),
    IfcBoolean(IfcBoolean),
    IfcDate(IfcDate<'m>),
    IfcDateTime(IfcDateTime<'m>),
    IfcDuration(IfcDuration<'m>),
    IfcIdentifier(IfcIdentifier<'m>),
    IfcInteger(IfcInteger),
    IfcLabel(IfcLabel<'m>),
    IfcLogical(IfcLogical),
    IfcPositiveInteger(IfcPositiveInteger),
    IfcReal(IfcReal),
    IfcText(IfcText<'m>),
    IfcTime(IfcTime<'m>),
    IfcTimeStamp(IfcTimeStamp),
    IfcURIReference(IfcURIReference<'m>),
}
support::select!(IfcAppliedValueSelect<'m>, [IfcMeasureWithUnit, IfcReference],
    [IfcAbsorbedDoseMeasure, IfcAccelerationMeasure, IfcAngularVelocityMeasure,
    IfcAreaDensityMeasure, IfcCompoundPlaneAngleMeasure, IfcCurvatureMeasure,
    IfcDoseEquivalentMeasure, IfcDynamicViscosityMeasure, IfcElectricCapacitanceMeasure,
    IfcElectricChargeMeasure, IfcElectricConductanceMeasure, IfcElectricResistanceMeasure,
    IfcElectricVoltageMeasure, IfcEnergyMeasure, IfcForceMeasure, IfcFrequencyMeasure,
    IfcHeatFluxDensityMeasure, IfcHeatingValueMeasure, IfcIlluminanceMeasure, IfcInductanceMeasure,
    IfcIntegerCountRateMeasure, IfcIonConcentrationMeasure, IfcIsothermalMoistureCapacityMeasure,
    IfcKinematicViscosityMeasure, IfcLinearForceMeasure, IfcLinearMomentMeasure,
    IfcLinearStiffnessMeasure, IfcLinearVelocityMeasure, IfcLuminousFluxMeasure,
    IfcLuminousIntensityDistributionMeasure, IfcMagneticFluxDensityMeasure, IfcMagneticFluxMeasure,
    IfcMassDensityMeasure, IfcMassFlowRateMeasure, IfcMassPerLengthMeasure,
    IfcModulusOfElasticityMeasure, IfcModulusOfLinearSubgradeReactionMeasure,
    IfcModulusOfRotationalSubgradeReactionMeasure, IfcModulusOfSubgradeReactionMeasure,
    IfcMoistureDiffusivityMeasure, IfcMolecularWeightMeasure, IfcMomentOfInertiaMeasure,
    IfcMonetaryMeasure, IfcPHMeasure, IfcPlanarForceMeasure, IfcPowerMeasure, IfcPressureMeasure,
    IfcRadioActivityMeasure, IfcRotationalFrequencyMeasure, IfcRotationalMassMeasure,
    IfcRotationalStiffnessMeasure, IfcSectionModulusMeasure, IfcSectionalAreaIntegralMeasure,
    IfcShearModulusMeasure, IfcSoundPowerLevelMeasure, IfcSoundPowerMeasure,
    IfcSoundPressureLevelMeasure, IfcSoundPressureMeasure, IfcSpecificHeatCapacityMeasure,
    IfcTemperatureGradientMeasure, IfcTemperatureRateOfChangeMeasure, IfcThermalAdmittanceMeasure,
    IfcThermalConductivityMeasure, IfcThermalExpansionCoefficientMeasure,
    IfcThermalResistanceMeasure, IfcThermalTransmittanceMeasure, IfcTorqueMeasure,
    IfcVaporPermeabilityMeasure, IfcVolumetricFlowRateMeasure, IfcWarpingConstantMeasure,
    IfcWarpingMomentMeasure, IfcAmountOfSubstanceMeasure, IfcAreaMeasure, IfcComplexNumber,
    IfcContextDependentMeasure, IfcCountMeasure, IfcDescriptiveMeasure, IfcElectricCurrentMeasure,
    IfcLengthMeasure, IfcLuminousIntensityMeasure, IfcMassMeasure, IfcNonNegativeLengthMeasure,
    IfcNormalisedRatioMeasure, IfcNumericMeasure, IfcParameterValue, IfcPlaneAngleMeasure,
    IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure, IfcPositiveRatioMeasure,
    IfcRatioMeasure, IfcSolidAngleMeasure, IfcThermodynamicTemperatureMeasure, IfcTimeMeasure,
    IfcVolumeMeasure, IfcBinary, IfcBoolean, IfcDate, IfcDateTime, IfcDuration, IfcIdentifier,
    IfcInteger, IfcLabel, IfcLogical, IfcPositiveInteger, IfcReal, IfcText, IfcTime, IfcTimeStamp,
    IfcURIReference]);
support::is!(IfcAppliedValueSelect<'_>: IfcAppliedValueSelect<'_>);

/// A coordinate frame, in either 2D or 3D.
///
/// The select `IfcAxis2Placement`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAxis2Placement.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcAxis2Placement<'m> {
    IfcAxis2Placement2D(IfcAxis2Placement2D<'m>),
    IfcAxis2Placement3D(IfcAxis2Placement3D<'m>),
}
support::select!(IfcAxis2Placement<'m>, [IfcAxis2Placement2D, IfcAxis2Placement3D], []);
support::is!(IfcAxis2Placement<'_>: IfcAxis2Placement<'_>);
