// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAbsorbedDoseMeasure(pub f64);
support::defined!(IfcAbsorbedDoseMeasure = f64, f64);
support::plain!(IfcAbsorbedDoseMeasure: f64);
support::measure!(IfcAbsorbedDoseMeasure: f64);
support::is!(IfcAbsorbedDoseMeasure: IfcAbsorbedDoseMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcAccelerationMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAccelerationMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAccelerationMeasure(pub f64);
support::defined!(IfcAccelerationMeasure = f64, f64);
support::plain!(IfcAccelerationMeasure: f64);
support::measure!(IfcAccelerationMeasure: f64);
support::is!(IfcAccelerationMeasure: IfcAccelerationMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcAmountOfSubstanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAmountOfSubstanceMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAmountOfSubstanceMeasure(pub f64);
support::defined!(IfcAmountOfSubstanceMeasure = f64, f64);
support::plain!(IfcAmountOfSubstanceMeasure: f64);
support::measure!(IfcAmountOfSubstanceMeasure: f64);
support::is!(IfcAmountOfSubstanceMeasure: IfcAmountOfSubstanceMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcAngularVelocityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAngularVelocityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAngularVelocityMeasure(pub f64);
support::defined!(IfcAngularVelocityMeasure = f64, f64);
support::plain!(IfcAngularVelocityMeasure: f64);
support::measure!(IfcAngularVelocityMeasure: f64);
support::is!(IfcAngularVelocityMeasure: IfcAngularVelocityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The 1-based indices of three points on an arc: its start, one on the way, and its end.
///
/// The defined type `IfcArcIndex = LIST [0:?] OF IfcPositiveInteger`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcArcIndex.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcArcIndex<'m>(pub rt::List<'m, IfcPositiveInteger>);
support::defined!(IfcArcIndex<'m> = rt::List<'m, IfcPositiveInteger>, Vec<IfcPositiveInteger>);
support::is!(IfcArcIndex<'_>: IfcArcIndex<'_>, IfcSegmentIndexSelect<'_>);

/// The defined type `IfcAreaDensityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAreaDensityMeasure.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAreaMeasure(pub f64);
support::defined!(IfcAreaMeasure = f64, f64);
support::plain!(IfcAreaMeasure: f64);
support::measure!(IfcAreaMeasure: f64);
support::is!(IfcAreaMeasure: IfcAreaMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcActionRequestTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActionRequestTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionRequestTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EMAIL")]
    Email,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FAX")]
    Fax,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PHONE")]
    Phone,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POST")]
    Post,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VERBAL")]
    Verbal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcActionRequestTypeEnum, [Email, Fax, Phone, Post, Verbal, Userdefined,
    Notdefined]);
support::is!(IfcActionRequestTypeEnum: IfcActionRequestTypeEnum);

/// The enumeration `IfcActionSourceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActionSourceTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionSourceTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BRAKES")]
    Brakes,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BUOYANCY")]
    Buoyancy,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPLETION_G1")]
    CompletionG1,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CREEP")]
    Creep,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CURRENT")]
    Current,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DEAD_LOAD_G")]
    DeadLoadG,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EARTHQUAKE_E")]
    EarthquakeE,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ERECTION")]
    Erection,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIRE")]
    Fire,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ICE")]
    Ice,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IMPACT")]
    Impact,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IMPULSE")]
    Impulse,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LACK_OF_FIT")]
    LackOfFit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIVE_LOAD_Q")]
    LiveLoadQ,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PRESTRESSING_P")]
    PrestressingP,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PROPPING")]
    Propping,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RAIN")]
    Rain,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SETTLEMENT_U")]
    SettlementU,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHRINKAGE")]
    Shrinkage,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SNOW_S")]
    SnowS,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SYSTEM_IMPERFECTION")]
    SystemImperfection,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TEMPERATURE_T")]
    TemperatureT,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRANSPORT")]
    Transport,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WAVE")]
    Wave,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WIND_W")]
    WindW,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTRAORDINARY_A")]
    ExtraordinaryA,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PERMANENT_G")]
    PermanentG,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VARIABLE_Q")]
    VariableQ,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcActionTypeEnum, [ExtraordinaryA, PermanentG, VariableQ, Userdefined,
    Notdefined]);
support::is!(IfcActionTypeEnum: IfcActionTypeEnum);

/// The enumeration `IfcActuatorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActuatorTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActuatorTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRICACTUATOR")]
    Electricactuator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HANDOPERATEDACTUATOR")]
    Handoperatedactuator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HYDRAULICACTUATOR")]
    Hydraulicactuator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PNEUMATICACTUATOR")]
    Pneumaticactuator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMOSTATICACTUATOR")]
    Thermostaticactuator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcActuatorTypeEnum, [Electricactuator, Handoperatedactuator,
    Hydraulicactuator, Pneumaticactuator, Thermostaticactuator, Userdefined, Notdefined]);
support::is!(IfcActuatorTypeEnum: IfcActuatorTypeEnum);

/// The enumeration `IfcAddressTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAddressTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAddressTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISTRIBUTIONPOINT")]
    Distributionpoint,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HOME")]
    Home,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OFFICE")]
    Office,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SITE")]
    Site,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
}
support::enumeration!(IfcAddressTypeEnum, [Distributionpoint, Home, Office, Site, Userdefined]);
support::is!(IfcAddressTypeEnum: IfcAddressTypeEnum);

/// The enumeration `IfcAirTerminalBoxTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirTerminalBoxTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirTerminalBoxTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONSTANTFLOW")]
    Constantflow,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VARIABLEFLOWPRESSUREDEPENDANT")]
    Variableflowpressuredependant,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VARIABLEFLOWPRESSUREINDEPENDANT")]
    Variableflowpressureindependant,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAirTerminalBoxTypeEnum, [Constantflow, Variableflowpressuredependant,
    Variableflowpressureindependant, Userdefined, Notdefined]);
support::is!(IfcAirTerminalBoxTypeEnum: IfcAirTerminalBoxTypeEnum);

/// The enumeration `IfcAirTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirTerminalTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirTerminalTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIFFUSER")]
    Diffuser,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GRILLE")]
    Grille,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOUVRE")]
    Louvre,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REGISTER")]
    Register,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "EYEBALL")]
    Eyeball,
    /// Versions: `IFC2X3`.
    #[doc(alias = "IRIS")]
    Iris,
    /// Versions: `IFC2X3`.
    #[doc(alias = "LINEARGRILLE")]
    Lineargrille,
    /// Versions: `IFC2X3`.
    #[doc(alias = "LINEARDIFFUSER")]
    Lineardiffuser,
}
support::enumeration!(IfcAirTerminalTypeEnum, [Diffuser, Grille, Louvre, Register, Userdefined,
    Notdefined, Eyeball, Iris, Lineargrille, Lineardiffuser]);
support::is!(IfcAirTerminalTypeEnum: IfcAirTerminalTypeEnum);

/// The enumeration `IfcAirToAirHeatRecoveryTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirToAirHeatRecoveryTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirToAirHeatRecoveryTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIXEDPLATECOUNTERFLOWEXCHANGER")]
    Fixedplatecounterflowexchanger,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIXEDPLATECROSSFLOWEXCHANGER")]
    Fixedplatecrossflowexchanger,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIXEDPLATEPARALLELFLOWEXCHANGER")]
    Fixedplateparallelflowexchanger,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HEATPIPE")]
    Heatpipe,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROTARYWHEEL")]
    Rotarywheel,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RUNAROUNDCOILLOOP")]
    Runaroundcoilloop,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMOSIPHONCOILTYPEHEATEXCHANGERS")]
    Thermosiphoncoiltypeheatexchangers,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMOSIPHONSEALEDTUBEHEATEXCHANGERS")]
    Thermosiphonsealedtubeheatexchangers,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TWINTOWERENTHALPYRECOVERYLOOPS")]
    Twintowerenthalpyrecoveryloops,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlarmTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BELL")]
    Bell,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BREAKGLASSBUTTON")]
    Breakglassbutton,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIGHT")]
    Light,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MANUALPULLBOX")]
    Manualpullbox,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAILWAYCROCODILE")]
    Railwaycrocodile,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAILWAYDETONATOR")]
    Railwaydetonator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SIREN")]
    Siren,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WHISTLE")]
    Whistle,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAlarmTypeEnum, [Bell, Breakglassbutton, Light, Manualpullbox,
    Railwaycrocodile, Railwaydetonator, Siren, Whistle, Userdefined, Notdefined]);
support::is!(IfcAlarmTypeEnum: IfcAlarmTypeEnum);

/// The enumeration `IfcAlignmentCantSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentCantSegmentTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentCantSegmentTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BLOSSCURVE")]
    Blosscurve,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CONSTANTCANT")]
    Constantcant,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COSINECURVE")]
    Cosinecurve,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HELMERTCURVE")]
    Helmertcurve,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LINEARTRANSITION")]
    Lineartransition,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SINECURVE")]
    Sinecurve,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VIENNESEBEND")]
    Viennesebend,
}
support::enumeration!(IfcAlignmentCantSegmentTypeEnum, [Blosscurve, Constantcant, Cosinecurve,
    Helmertcurve, Lineartransition, Sinecurve, Viennesebend]);
support::is!(IfcAlignmentCantSegmentTypeEnum: IfcAlignmentCantSegmentTypeEnum);

/// The enumeration `IfcAlignmentHorizontalSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentHorizontalSegmentTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentHorizontalSegmentTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BLOSSCURVE")]
    Blosscurve,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CIRCULARARC")]
    Circulararc,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CLOTHOID")]
    Clothoid,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COSINECURVE")]
    Cosinecurve,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CUBIC")]
    Cubic,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HELMERTCURVE")]
    Helmertcurve,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LINE")]
    Line,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SINECURVE")]
    Sinecurve,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VIENNESEBEND")]
    Viennesebend,
}
support::enumeration!(IfcAlignmentHorizontalSegmentTypeEnum, [Blosscurve, Circulararc, Clothoid,
    Cosinecurve, Cubic, Helmertcurve, Line, Sinecurve, Viennesebend]);
support::is!(IfcAlignmentHorizontalSegmentTypeEnum: IfcAlignmentHorizontalSegmentTypeEnum);

/// The enumeration `IfcAlignmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAlignmentTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcAlignmentTypeEnum: IfcAlignmentTypeEnum);

/// The enumeration `IfcAlignmentVerticalSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentVerticalSegmentTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentVerticalSegmentTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CIRCULARARC")]
    Circulararc,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CLOTHOID")]
    Clothoid,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CONSTANTGRADIENT")]
    Constantgradient,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PARABOLICARC")]
    Parabolicarc,
}
support::enumeration!(IfcAlignmentVerticalSegmentTypeEnum, [Circulararc, Clothoid,
    Constantgradient, Parabolicarc]);
support::is!(IfcAlignmentVerticalSegmentTypeEnum: IfcAlignmentVerticalSegmentTypeEnum);

/// The enumeration `IfcAnalysisModelTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnalysisModelTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisModelTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IN_PLANE_LOADING_2D")]
    InPlaneLoading2d,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOADING_3D")]
    Loading3d,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OUT_PLANE_LOADING_2D")]
    OutPlaneLoading2d,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAnalysisModelTypeEnum, [InPlaneLoading2d, Loading3d, OutPlaneLoading2d,
    Userdefined, Notdefined]);
support::is!(IfcAnalysisModelTypeEnum: IfcAnalysisModelTypeEnum);

/// The enumeration `IfcAnalysisTheoryTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnalysisTheoryTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisTheoryTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIRST_ORDER_THEORY")]
    FirstOrderTheory,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FULL_NONLINEAR_THEORY")]
    FullNonlinearTheory,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SECOND_ORDER_THEORY")]
    SecondOrderTheory,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THIRD_ORDER_THEORY")]
    ThirdOrderTheory,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAnalysisTheoryTypeEnum, [FirstOrderTheory, FullNonlinearTheory,
    SecondOrderTheory, ThirdOrderTheory, Userdefined, Notdefined]);
support::is!(IfcAnalysisTheoryTypeEnum: IfcAnalysisTheoryTypeEnum);

/// The enumeration `IfcAnnotationTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnnotationTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnnotationTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CONTOURLINE")]
    Contourline,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DIMENSION")]
    Dimension,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ISOBAR")]
    Isobar,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ISOLUX")]
    Isolux,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ISOTHERM")]
    Isotherm,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LEADER")]
    Leader,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SURVEY")]
    Survey,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SYMBOL")]
    Symbol,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TEXT")]
    Text,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAnnotationTypeEnum, [Contourline, Dimension, Isobar, Isolux, Isotherm,
    Leader, Survey, Symbol, Text, Userdefined, Notdefined]);
support::is!(IfcAnnotationTypeEnum: IfcAnnotationTypeEnum);

/// The enumeration `IfcArithmeticOperatorEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcArithmeticOperatorEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcArithmeticOperatorEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADD")]
    Add,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIVIDE")]
    Divide,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MODULO")]
    Modulo,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MULTIPLY")]
    Multiply,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SUBTRACT")]
    Subtract,
}
support::enumeration!(IfcArithmeticOperatorEnum, [Add, Divide, Modulo, Multiply, Subtract]);
support::is!(IfcArithmeticOperatorEnum: IfcArithmeticOperatorEnum);

/// The enumeration `IfcAssemblyPlaceEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAssemblyPlaceEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAssemblyPlaceEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FACTORY")]
    Factory,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SITE")]
    Site,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAssemblyPlaceEnum, [Factory, Site, Notdefined]);
support::is!(IfcAssemblyPlaceEnum: IfcAssemblyPlaceEnum);

/// The enumeration `IfcAudioVisualApplianceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAudioVisualApplianceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAudioVisualApplianceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AMPLIFIER")]
    Amplifier,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CAMERA")]
    Camera,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COMMUNICATIONTERMINAL")]
    Communicationterminal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISPLAY")]
    Display,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MICROPHONE")]
    Microphone,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLAYER")]
    Player,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PROJECTOR")]
    Projector,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RECEIVER")]
    Receiver,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RECORDINGEQUIPMENT")]
    Recordingequipment,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPEAKER")]
    Speaker,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SWITCHER")]
    Switcher,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TELEPHONE")]
    Telephone,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TUNER")]
    Tuner,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcActorSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcOrganization(IfcOrganization<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPerson(IfcPerson<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPersonAndOrganization(IfcPersonAndOrganization<'m>),
}
support::select!(IfcActorSelect<'m>, [IfcOrganization, IfcPerson, IfcPersonAndOrganization], []);
support::is!(IfcActorSelect<'_>: IfcActorSelect<'_>);

/// The select `IfcAppliedValueSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAppliedValueSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcAppliedValueSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcReference(IfcReference<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcEnergyMeasure(IfcEnergyMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcForceMeasure(IfcForceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcInductanceMeasure(IfcInductanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPHMeasure(IfcPHMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPowerMeasure(IfcPowerMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPressureMeasure(IfcPressureMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTorqueMeasure(IfcTorqueMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTimeStamp(IfcTimeStamp),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAreaMeasure(IfcAreaMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcComplexNumber(IfcComplexNumber<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcCountMeasure(IfcCountMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMassMeasure(IfcMassMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcNumericMeasure(IfcNumericMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcParameterValue(IfcParameterValue),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTimeMeasure(IfcTimeMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcVolumeMeasure(IfcVolumeMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBinary(IfcBinary<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBoolean(IfcBoolean),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDate(IfcDate<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDateTime(IfcDateTime<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDuration(IfcDuration<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcIdentifier(IfcIdentifier<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcInteger(IfcInteger),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLabel(IfcLabel<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLogical(IfcLogical),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveInteger(IfcPositiveInteger),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcReal(IfcReal),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcText(IfcText<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTime(IfcTime<'m>),
    /// Versions: `IFC4X3_ADD2`.
    IfcURIReference(IfcURIReference<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRatioMeasure(IfcRatioMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMonetaryMeasure(IfcMonetaryMeasure),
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
    IfcPHMeasure, IfcPlanarForceMeasure, IfcPowerMeasure, IfcPressureMeasure,
    IfcRadioActivityMeasure, IfcRotationalFrequencyMeasure, IfcRotationalMassMeasure,
    IfcRotationalStiffnessMeasure, IfcSectionModulusMeasure, IfcSectionalAreaIntegralMeasure,
    IfcShearModulusMeasure, IfcSoundPowerLevelMeasure, IfcSoundPowerMeasure,
    IfcSoundPressureLevelMeasure, IfcSoundPressureMeasure, IfcSpecificHeatCapacityMeasure,
    IfcTemperatureGradientMeasure, IfcTemperatureRateOfChangeMeasure, IfcThermalAdmittanceMeasure,
    IfcThermalConductivityMeasure, IfcThermalExpansionCoefficientMeasure,
    IfcThermalResistanceMeasure, IfcThermalTransmittanceMeasure, IfcTorqueMeasure,
    IfcVaporPermeabilityMeasure, IfcVolumetricFlowRateMeasure, IfcWarpingConstantMeasure,
    IfcWarpingMomentMeasure, IfcTimeStamp, IfcAmountOfSubstanceMeasure, IfcAreaMeasure,
    IfcComplexNumber, IfcContextDependentMeasure, IfcCountMeasure, IfcDescriptiveMeasure,
    IfcElectricCurrentMeasure, IfcLengthMeasure, IfcLuminousIntensityMeasure, IfcMassMeasure,
    IfcNonNegativeLengthMeasure, IfcNormalisedRatioMeasure, IfcNumericMeasure, IfcParameterValue,
    IfcPlaneAngleMeasure, IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure,
    IfcPositiveRatioMeasure, IfcSolidAngleMeasure, IfcThermodynamicTemperatureMeasure,
    IfcTimeMeasure, IfcVolumeMeasure, IfcBinary, IfcBoolean, IfcDate, IfcDateTime, IfcDuration,
    IfcIdentifier, IfcInteger, IfcLabel, IfcLogical, IfcPositiveInteger, IfcReal, IfcText, IfcTime,
    IfcURIReference, IfcRatioMeasure, IfcMonetaryMeasure]);
support::is!(IfcAppliedValueSelect<'_>: IfcAppliedValueSelect<'_>);

/// A coordinate frame, in either 2D or 3D.
///
/// The select `IfcAxis2Placement`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAxis2Placement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcAxis2Placement<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAxis2Placement2D(IfcAxis2Placement2D<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAxis2Placement3D(IfcAxis2Placement3D<'m>),
}
support::select!(IfcAxis2Placement<'m>, [IfcAxis2Placement2D, IfcAxis2Placement3D], []);
support::is!(IfcAxis2Placement<'_>: IfcAxis2Placement<'_>);

/// The enumeration `IfcAheadOrBehind`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAheadOrBehind.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAheadOrBehind {
    /// Versions: `IFC2X3`.
    #[doc(alias = "AHEAD")]
    Ahead,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BEHIND")]
    Behind,
}
support::enumeration!(IfcAheadOrBehind, [Ahead, Behind]);
support::is!(IfcAheadOrBehind: IfcAheadOrBehind);
