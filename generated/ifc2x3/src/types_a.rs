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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcabsorbeddosemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAbsorbedDoseMeasure(pub f64);
support::defined!(IfcAbsorbedDoseMeasure = f64, f64);
support::plain!(IfcAbsorbedDoseMeasure: f64);
support::measure!(IfcAbsorbedDoseMeasure: f64);
support::is!(IfcAbsorbedDoseMeasure: IfcAbsorbedDoseMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcAccelerationMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcaccelerationmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAccelerationMeasure(pub f64);
support::defined!(IfcAccelerationMeasure = f64, f64);
support::plain!(IfcAccelerationMeasure: f64);
support::measure!(IfcAccelerationMeasure: f64);
support::is!(IfcAccelerationMeasure: IfcAccelerationMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcAmountOfSubstanceMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcamountofsubstancemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAmountOfSubstanceMeasure(pub f64);
support::defined!(IfcAmountOfSubstanceMeasure = f64, f64);
support::plain!(IfcAmountOfSubstanceMeasure: f64);
support::measure!(IfcAmountOfSubstanceMeasure: f64);
support::is!(IfcAmountOfSubstanceMeasure: IfcAmountOfSubstanceMeasure, IfcMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcAngularVelocityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcangularvelocitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAngularVelocityMeasure(pub f64);
support::defined!(IfcAngularVelocityMeasure = f64, f64);
support::plain!(IfcAngularVelocityMeasure: f64);
support::measure!(IfcAngularVelocityMeasure: f64);
support::is!(IfcAngularVelocityMeasure: IfcAngularVelocityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// A surface size in the project's area unit, which need not be its length unit squared.
///
/// The defined type `IfcAreaMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcareameasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAreaMeasure(pub f64);
support::defined!(IfcAreaMeasure = f64, f64);
support::plain!(IfcAreaMeasure: f64);
support::measure!(IfcAreaMeasure: f64);
support::is!(IfcAreaMeasure: IfcAreaMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// The enumeration `IfcActionSourceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcactionsourcetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionSourceTypeEnum {
    #[doc(alias = "DEAD_LOAD_G")]
    DeadLoadG,
    #[doc(alias = "COMPLETION_G1")]
    CompletionG1,
    #[doc(alias = "LIVE_LOAD_Q")]
    LiveLoadQ,
    #[doc(alias = "SNOW_S")]
    SnowS,
    #[doc(alias = "WIND_W")]
    WindW,
    #[doc(alias = "PRESTRESSING_P")]
    PrestressingP,
    #[doc(alias = "SETTLEMENT_U")]
    SettlementU,
    #[doc(alias = "TEMPERATURE_T")]
    TemperatureT,
    #[doc(alias = "EARTHQUAKE_E")]
    EarthquakeE,
    #[doc(alias = "FIRE")]
    Fire,
    #[doc(alias = "IMPULSE")]
    Impulse,
    #[doc(alias = "IMPACT")]
    Impact,
    #[doc(alias = "TRANSPORT")]
    Transport,
    #[doc(alias = "ERECTION")]
    Erection,
    #[doc(alias = "PROPPING")]
    Propping,
    #[doc(alias = "SYSTEM_IMPERFECTION")]
    SystemImperfection,
    #[doc(alias = "SHRINKAGE")]
    Shrinkage,
    #[doc(alias = "CREEP")]
    Creep,
    #[doc(alias = "LACK_OF_FIT")]
    LackOfFit,
    #[doc(alias = "BUOYANCY")]
    Buoyancy,
    #[doc(alias = "ICE")]
    Ice,
    #[doc(alias = "CURRENT")]
    Current,
    #[doc(alias = "WAVE")]
    Wave,
    #[doc(alias = "RAIN")]
    Rain,
    #[doc(alias = "BRAKES")]
    Brakes,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcActionSourceTypeEnum, [DeadLoadG, CompletionG1, LiveLoadQ, SnowS, WindW,
    PrestressingP, SettlementU, TemperatureT, EarthquakeE, Fire, Impulse, Impact, Transport,
    Erection, Propping, SystemImperfection, Shrinkage, Creep, LackOfFit, Buoyancy, Ice, Current,
    Wave, Rain, Brakes, Userdefined, Notdefined]);
support::is!(IfcActionSourceTypeEnum: IfcActionSourceTypeEnum);

/// The enumeration `IfcActionTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcactiontypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionTypeEnum {
    #[doc(alias = "PERMANENT_G")]
    PermanentG,
    #[doc(alias = "VARIABLE_Q")]
    VariableQ,
    #[doc(alias = "EXTRAORDINARY_A")]
    ExtraordinaryA,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcActionTypeEnum, [PermanentG, VariableQ, ExtraordinaryA, Userdefined,
    Notdefined]);
support::is!(IfcActionTypeEnum: IfcActionTypeEnum);

/// The enumeration `IfcActuatorTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcbuildingcontrolsdomain/lexical/ifcactuatortypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcactorresource/lexical/ifcaddresstypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAddressTypeEnum {
    #[doc(alias = "OFFICE")]
    Office,
    #[doc(alias = "SITE")]
    Site,
    #[doc(alias = "HOME")]
    Home,
    #[doc(alias = "DISTRIBUTIONPOINT")]
    Distributionpoint,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
}
support::enumeration!(IfcAddressTypeEnum, [Office, Site, Home, Distributionpoint, Userdefined]);
support::is!(IfcAddressTypeEnum: IfcAddressTypeEnum);

/// The enumeration `IfcAheadOrBehind`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifcaheadorbehind.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAheadOrBehind {
    #[doc(alias = "AHEAD")]
    Ahead,
    #[doc(alias = "BEHIND")]
    Behind,
}
support::enumeration!(IfcAheadOrBehind, [Ahead, Behind]);
support::is!(IfcAheadOrBehind: IfcAheadOrBehind);

/// The enumeration `IfcAirTerminalBoxTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcairterminalboxtypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcairterminaltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirTerminalTypeEnum {
    #[doc(alias = "GRILLE")]
    Grille,
    #[doc(alias = "REGISTER")]
    Register,
    #[doc(alias = "DIFFUSER")]
    Diffuser,
    #[doc(alias = "EYEBALL")]
    Eyeball,
    #[doc(alias = "IRIS")]
    Iris,
    #[doc(alias = "LINEARGRILLE")]
    Lineargrille,
    #[doc(alias = "LINEARDIFFUSER")]
    Lineardiffuser,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAirTerminalTypeEnum, [Grille, Register, Diffuser, Eyeball, Iris,
    Lineargrille, Lineardiffuser, Userdefined, Notdefined]);
support::is!(IfcAirTerminalTypeEnum: IfcAirTerminalTypeEnum);

/// The enumeration `IfcAirToAirHeatRecoveryTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcairtoairheatrecoverytypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirToAirHeatRecoveryTypeEnum {
    #[doc(alias = "FIXEDPLATECOUNTERFLOWEXCHANGER")]
    Fixedplatecounterflowexchanger,
    #[doc(alias = "FIXEDPLATECROSSFLOWEXCHANGER")]
    Fixedplatecrossflowexchanger,
    #[doc(alias = "FIXEDPLATEPARALLELFLOWEXCHANGER")]
    Fixedplateparallelflowexchanger,
    #[doc(alias = "ROTARYWHEEL")]
    Rotarywheel,
    #[doc(alias = "RUNAROUNDCOILLOOP")]
    Runaroundcoilloop,
    #[doc(alias = "HEATPIPE")]
    Heatpipe,
    #[doc(alias = "TWINTOWERENTHALPYRECOVERYLOOPS")]
    Twintowerenthalpyrecoveryloops,
    #[doc(alias = "THERMOSIPHONSEALEDTUBEHEATEXCHANGERS")]
    Thermosiphonsealedtubeheatexchangers,
    #[doc(alias = "THERMOSIPHONCOILTYPEHEATEXCHANGERS")]
    Thermosiphoncoiltypeheatexchangers,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAirToAirHeatRecoveryTypeEnum, [Fixedplatecounterflowexchanger,
    Fixedplatecrossflowexchanger, Fixedplateparallelflowexchanger, Rotarywheel, Runaroundcoilloop,
    Heatpipe, Twintowerenthalpyrecoveryloops, Thermosiphonsealedtubeheatexchangers,
    Thermosiphoncoiltypeheatexchangers, Userdefined, Notdefined]);
support::is!(IfcAirToAirHeatRecoveryTypeEnum: IfcAirToAirHeatRecoveryTypeEnum);

/// The enumeration `IfcAlarmTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcbuildingcontrolsdomain/lexical/ifcalarmtypeenum.htm).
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
    #[doc(alias = "SIREN")]
    Siren,
    #[doc(alias = "WHISTLE")]
    Whistle,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAlarmTypeEnum, [Bell, Breakglassbutton, Light, Manualpullbox, Siren,
    Whistle, Userdefined, Notdefined]);
support::is!(IfcAlarmTypeEnum: IfcAlarmTypeEnum);

/// The enumeration `IfcAnalysisModelTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcanalysismodeltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisModelTypeEnum {
    #[doc(alias = "IN_PLANE_LOADING_2D")]
    InPlaneLoading2d,
    #[doc(alias = "OUT_PLANE_LOADING_2D")]
    OutPlaneLoading2d,
    #[doc(alias = "LOADING_3D")]
    Loading3d,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAnalysisModelTypeEnum, [InPlaneLoading2d, OutPlaneLoading2d, Loading3d,
    Userdefined, Notdefined]);
support::is!(IfcAnalysisModelTypeEnum: IfcAnalysisModelTypeEnum);

/// The enumeration `IfcAnalysisTheoryTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcanalysistheorytypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisTheoryTypeEnum {
    #[doc(alias = "FIRST_ORDER_THEORY")]
    FirstOrderTheory,
    #[doc(alias = "SECOND_ORDER_THEORY")]
    SecondOrderTheory,
    #[doc(alias = "THIRD_ORDER_THEORY")]
    ThirdOrderTheory,
    #[doc(alias = "FULL_NONLINEAR_THEORY")]
    FullNonlinearTheory,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAnalysisTheoryTypeEnum, [FirstOrderTheory, SecondOrderTheory,
    ThirdOrderTheory, FullNonlinearTheory, Userdefined, Notdefined]);
support::is!(IfcAnalysisTheoryTypeEnum: IfcAnalysisTheoryTypeEnum);

/// The enumeration `IfcArithmeticOperatorEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccostresource/lexical/ifcarithmeticoperatorenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcArithmeticOperatorEnum {
    #[doc(alias = "ADD")]
    Add,
    #[doc(alias = "DIVIDE")]
    Divide,
    #[doc(alias = "MULTIPLY")]
    Multiply,
    #[doc(alias = "SUBTRACT")]
    Subtract,
}
support::enumeration!(IfcArithmeticOperatorEnum, [Add, Divide, Multiply, Subtract]);
support::is!(IfcArithmeticOperatorEnum: IfcArithmeticOperatorEnum);

/// The enumeration `IfcAssemblyPlaceEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcassemblyplaceenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAssemblyPlaceEnum {
    #[doc(alias = "SITE")]
    Site,
    #[doc(alias = "FACTORY")]
    Factory,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcAssemblyPlaceEnum, [Site, Factory, Notdefined]);
support::is!(IfcAssemblyPlaceEnum: IfcAssemblyPlaceEnum);

/// Whoever takes part: an individual, a company, or an individual acting for a company.
///
/// The select `IfcActorSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcactorresource/lexical/ifcactorselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccostresource/lexical/ifcappliedvalueselect.htm).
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

/// A coordinate frame, in either 2D or 3D.
///
/// The select `IfcAxis2Placement`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcaxis2placement.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcAxis2Placement<'m> {
    IfcAxis2Placement2D(IfcAxis2Placement2D<'m>),
    IfcAxis2Placement3D(IfcAxis2Placement3D<'m>),
}
support::select!(IfcAxis2Placement<'m>, [IfcAxis2Placement2D, IfcAxis2Placement3D], []);
support::is!(IfcAxis2Placement<'_>: IfcAxis2Placement<'_>);
