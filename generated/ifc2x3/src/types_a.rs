// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAbsorbedDoseMeasure(pub f64);
support::defined!(IfcAbsorbedDoseMeasure = f64, f64);
support::plain!(IfcAbsorbedDoseMeasure: f64);
support::measure!(IfcAbsorbedDoseMeasure: f64);
support::is!(IfcAbsorbedDoseMeasure: IfcAbsorbedDoseMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcAccelerationMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAccelerationMeasure(pub f64);
support::defined!(IfcAccelerationMeasure = f64, f64);
support::plain!(IfcAccelerationMeasure: f64);
support::measure!(IfcAccelerationMeasure: f64);
support::is!(IfcAccelerationMeasure: IfcAccelerationMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcAmountOfSubstanceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAmountOfSubstanceMeasure(pub f64);
support::defined!(IfcAmountOfSubstanceMeasure = f64, f64);
support::plain!(IfcAmountOfSubstanceMeasure: f64);
support::measure!(IfcAmountOfSubstanceMeasure: f64);
support::is!(IfcAmountOfSubstanceMeasure: IfcAmountOfSubstanceMeasure, IfcMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcAngularVelocityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAngularVelocityMeasure(pub f64);
support::defined!(IfcAngularVelocityMeasure = f64, f64);
support::plain!(IfcAngularVelocityMeasure: f64);
support::measure!(IfcAngularVelocityMeasure: f64);
support::is!(IfcAngularVelocityMeasure: IfcAngularVelocityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcAreaMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAreaMeasure(pub f64);
support::defined!(IfcAreaMeasure = f64, f64);
support::plain!(IfcAreaMeasure: f64);
support::measure!(IfcAreaMeasure: f64);
support::is!(IfcAreaMeasure: IfcAreaMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// The enumeration `IfcActionSourceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionSourceTypeEnum {
    DeadLoadG,
    CompletionG1,
    LiveLoadQ,
    SnowS,
    WindW,
    PrestressingP,
    SettlementU,
    TemperatureT,
    EarthquakeE,
    Fire,
    Impulse,
    Impact,
    Transport,
    Erection,
    Propping,
    SystemImperfection,
    Shrinkage,
    Creep,
    LackOfFit,
    Buoyancy,
    Ice,
    Current,
    Wave,
    Rain,
    Brakes,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcActionSourceTypeEnum, [DeadLoadG, CompletionG1, LiveLoadQ, SnowS, WindW,
    PrestressingP, SettlementU, TemperatureT, EarthquakeE, Fire, Impulse, Impact, Transport,
    Erection, Propping, SystemImperfection, Shrinkage, Creep, LackOfFit, Buoyancy, Ice, Current,
    Wave, Rain, Brakes, Userdefined, Notdefined]);
support::is!(IfcActionSourceTypeEnum: IfcActionSourceTypeEnum);

/// The enumeration `IfcActionTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionTypeEnum {
    PermanentG,
    VariableQ,
    ExtraordinaryA,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcActionTypeEnum, [PermanentG, VariableQ, ExtraordinaryA, Userdefined,
    Notdefined]);
support::is!(IfcActionTypeEnum: IfcActionTypeEnum);

/// The enumeration `IfcActuatorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActuatorTypeEnum {
    Electricactuator,
    Handoperatedactuator,
    Hydraulicactuator,
    Pneumaticactuator,
    Thermostaticactuator,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcActuatorTypeEnum, [Electricactuator, Handoperatedactuator,
    Hydraulicactuator, Pneumaticactuator, Thermostaticactuator, Userdefined, Notdefined]);
support::is!(IfcActuatorTypeEnum: IfcActuatorTypeEnum);

/// The enumeration `IfcAddressTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAddressTypeEnum {
    Office,
    Site,
    Home,
    Distributionpoint,
    Userdefined,
}
support::enumeration!(IfcAddressTypeEnum, [Office, Site, Home, Distributionpoint, Userdefined]);
support::is!(IfcAddressTypeEnum: IfcAddressTypeEnum);

/// The enumeration `IfcAheadOrBehind`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAheadOrBehind {
    Ahead,
    Behind,
}
support::enumeration!(IfcAheadOrBehind, [Ahead, Behind]);
support::is!(IfcAheadOrBehind: IfcAheadOrBehind);

/// The enumeration `IfcAirTerminalBoxTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirTerminalBoxTypeEnum {
    Constantflow,
    Variableflowpressuredependant,
    Variableflowpressureindependant,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAirTerminalBoxTypeEnum, [Constantflow, Variableflowpressuredependant,
    Variableflowpressureindependant, Userdefined, Notdefined]);
support::is!(IfcAirTerminalBoxTypeEnum: IfcAirTerminalBoxTypeEnum);

/// The enumeration `IfcAirTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirTerminalTypeEnum {
    Grille,
    Register,
    Diffuser,
    Eyeball,
    Iris,
    Lineargrille,
    Lineardiffuser,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAirTerminalTypeEnum, [Grille, Register, Diffuser, Eyeball, Iris,
    Lineargrille, Lineardiffuser, Userdefined, Notdefined]);
support::is!(IfcAirTerminalTypeEnum: IfcAirTerminalTypeEnum);

/// The enumeration `IfcAirToAirHeatRecoveryTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirToAirHeatRecoveryTypeEnum {
    Fixedplatecounterflowexchanger,
    Fixedplatecrossflowexchanger,
    Fixedplateparallelflowexchanger,
    Rotarywheel,
    Runaroundcoilloop,
    Heatpipe,
    Twintowerenthalpyrecoveryloops,
    Thermosiphonsealedtubeheatexchangers,
    Thermosiphoncoiltypeheatexchangers,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAirToAirHeatRecoveryTypeEnum, [Fixedplatecounterflowexchanger,
    Fixedplatecrossflowexchanger, Fixedplateparallelflowexchanger, Rotarywheel, Runaroundcoilloop,
    Heatpipe, Twintowerenthalpyrecoveryloops, Thermosiphonsealedtubeheatexchangers,
    Thermosiphoncoiltypeheatexchangers, Userdefined, Notdefined]);
support::is!(IfcAirToAirHeatRecoveryTypeEnum: IfcAirToAirHeatRecoveryTypeEnum);

/// The enumeration `IfcAlarmTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlarmTypeEnum {
    Bell,
    Breakglassbutton,
    Light,
    Manualpullbox,
    Siren,
    Whistle,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAlarmTypeEnum, [Bell, Breakglassbutton, Light, Manualpullbox, Siren,
    Whistle, Userdefined, Notdefined]);
support::is!(IfcAlarmTypeEnum: IfcAlarmTypeEnum);

/// The enumeration `IfcAnalysisModelTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisModelTypeEnum {
    InPlaneLoading2d,
    OutPlaneLoading2d,
    Loading3d,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAnalysisModelTypeEnum, [InPlaneLoading2d, OutPlaneLoading2d, Loading3d,
    Userdefined, Notdefined]);
support::is!(IfcAnalysisModelTypeEnum: IfcAnalysisModelTypeEnum);

/// The enumeration `IfcAnalysisTheoryTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisTheoryTypeEnum {
    FirstOrderTheory,
    SecondOrderTheory,
    ThirdOrderTheory,
    FullNonlinearTheory,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAnalysisTheoryTypeEnum, [FirstOrderTheory, SecondOrderTheory,
    ThirdOrderTheory, FullNonlinearTheory, Userdefined, Notdefined]);
support::is!(IfcAnalysisTheoryTypeEnum: IfcAnalysisTheoryTypeEnum);

/// The enumeration `IfcArithmeticOperatorEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcArithmeticOperatorEnum {
    Add,
    Divide,
    Multiply,
    Subtract,
}
support::enumeration!(IfcArithmeticOperatorEnum, [Add, Divide, Multiply, Subtract]);
support::is!(IfcArithmeticOperatorEnum: IfcArithmeticOperatorEnum);

/// The enumeration `IfcAssemblyPlaceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAssemblyPlaceEnum {
    Site,
    Factory,
    Notdefined,
}
support::enumeration!(IfcAssemblyPlaceEnum, [Site, Factory, Notdefined]);
support::is!(IfcAssemblyPlaceEnum: IfcAssemblyPlaceEnum);

/// The select `IfcActorSelect`. The members of nested selects are variants too.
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcAppliedValueSelect<'m> {
    IfcRatioMeasure(IfcRatioMeasure),
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
    IfcMonetaryMeasure(IfcMonetaryMeasure),
}
support::select!(IfcAppliedValueSelect<'m>, [IfcMeasureWithUnit], [IfcRatioMeasure,
    IfcMonetaryMeasure]);
support::is!(IfcAppliedValueSelect<'_>: IfcAppliedValueSelect<'_>);

/// The select `IfcAxis2Placement`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcAxis2Placement<'m> {
    IfcAxis2Placement2D(IfcAxis2Placement2D<'m>),
    IfcAxis2Placement3D(IfcAxis2Placement3D<'m>),
}
support::select!(IfcAxis2Placement<'m>, [IfcAxis2Placement2D, IfcAxis2Placement3D], []);
support::is!(IfcAxis2Placement<'_>: IfcAxis2Placement<'_>);
