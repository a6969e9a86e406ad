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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAbsorbedDoseMeasure(pub f64);
support::defined!(IfcAbsorbedDoseMeasure = f64, f64);
support::plain!(IfcAbsorbedDoseMeasure: f64);
support::measure!(IfcAbsorbedDoseMeasure: f64);
support::is!(IfcAbsorbedDoseMeasure: IfcAbsorbedDoseMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcAccelerationMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAccelerationMeasure(pub f64);
support::defined!(IfcAccelerationMeasure = f64, f64);
support::plain!(IfcAccelerationMeasure: f64);
support::measure!(IfcAccelerationMeasure: f64);
support::is!(IfcAccelerationMeasure: IfcAccelerationMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcAmountOfSubstanceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAmountOfSubstanceMeasure(pub f64);
support::defined!(IfcAmountOfSubstanceMeasure = f64, f64);
support::plain!(IfcAmountOfSubstanceMeasure: f64);
support::measure!(IfcAmountOfSubstanceMeasure: f64);
support::is!(IfcAmountOfSubstanceMeasure: IfcAmountOfSubstanceMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcAngularVelocityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAngularVelocityMeasure(pub f64);
support::defined!(IfcAngularVelocityMeasure = f64, f64);
support::plain!(IfcAngularVelocityMeasure: f64);
support::measure!(IfcAngularVelocityMeasure: f64);
support::is!(IfcAngularVelocityMeasure: IfcAngularVelocityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcArcIndex = LIST [3:3] OF IfcPositiveInteger`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcArcIndex<'m>(pub rt::List<'m, IfcPositiveInteger>);
support::defined!(IfcArcIndex<'m> = rt::List<'m, IfcPositiveInteger>, Vec<IfcPositiveInteger>);
support::is!(IfcArcIndex<'_>: IfcArcIndex<'_>, IfcSegmentIndexSelect<'_>);

/// The defined type `IfcAreaDensityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAreaDensityMeasure(pub f64);
support::defined!(IfcAreaDensityMeasure = f64, f64);
support::plain!(IfcAreaDensityMeasure: f64);
support::measure!(IfcAreaDensityMeasure: f64);
support::is!(IfcAreaDensityMeasure: IfcAreaDensityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcAreaMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAreaMeasure(pub f64);
support::defined!(IfcAreaMeasure = f64, f64);
support::plain!(IfcAreaMeasure: f64);
support::measure!(IfcAreaMeasure: f64);
support::is!(IfcAreaMeasure: IfcAreaMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcActionRequestTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionRequestTypeEnum {
    Email,
    Fax,
    Phone,
    Post,
    Verbal,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcActionRequestTypeEnum, [Email, Fax, Phone, Post, Verbal, Userdefined,
    Notdefined]);
support::is!(IfcActionRequestTypeEnum: IfcActionRequestTypeEnum);

/// The enumeration `IfcActionSourceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionSourceTypeEnum {
    Brakes,
    Buoyancy,
    CompletionG1,
    Creep,
    Current,
    DeadLoadG,
    EarthquakeE,
    Erection,
    Fire,
    Ice,
    Impact,
    Impulse,
    LackOfFit,
    LiveLoadQ,
    PrestressingP,
    Propping,
    Rain,
    SettlementU,
    Shrinkage,
    SnowS,
    SystemImperfection,
    TemperatureT,
    Transport,
    Wave,
    WindW,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcActionSourceTypeEnum, [Brakes, Buoyancy, CompletionG1, Creep, Current,
    DeadLoadG, EarthquakeE, Erection, Fire, Ice, Impact, Impulse, LackOfFit, LiveLoadQ,
    PrestressingP, Propping, Rain, SettlementU, Shrinkage, SnowS, SystemImperfection, TemperatureT,
    Transport, Wave, WindW, Userdefined, Notdefined]);
support::is!(IfcActionSourceTypeEnum: IfcActionSourceTypeEnum);

/// The enumeration `IfcActionTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionTypeEnum {
    ExtraordinaryA,
    PermanentG,
    VariableQ,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcActionTypeEnum, [ExtraordinaryA, PermanentG, VariableQ, Userdefined,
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
    Distributionpoint,
    Home,
    Office,
    Site,
    Userdefined,
}
support::enumeration!(IfcAddressTypeEnum, [Distributionpoint, Home, Office, Site, Userdefined]);
support::is!(IfcAddressTypeEnum: IfcAddressTypeEnum);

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
    Diffuser,
    Grille,
    Louvre,
    Register,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAirTerminalTypeEnum, [Diffuser, Grille, Louvre, Register, Userdefined,
    Notdefined]);
support::is!(IfcAirTerminalTypeEnum: IfcAirTerminalTypeEnum);

/// The enumeration `IfcAirToAirHeatRecoveryTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirToAirHeatRecoveryTypeEnum {
    Fixedplatecounterflowexchanger,
    Fixedplatecrossflowexchanger,
    Fixedplateparallelflowexchanger,
    Heatpipe,
    Rotarywheel,
    Runaroundcoilloop,
    Thermosiphoncoiltypeheatexchangers,
    Thermosiphonsealedtubeheatexchangers,
    Twintowerenthalpyrecoveryloops,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAirToAirHeatRecoveryTypeEnum, [Fixedplatecounterflowexchanger,
    Fixedplatecrossflowexchanger, Fixedplateparallelflowexchanger, Heatpipe, Rotarywheel,
    Runaroundcoilloop, Thermosiphoncoiltypeheatexchangers, Thermosiphonsealedtubeheatexchangers,
    Twintowerenthalpyrecoveryloops, Userdefined, Notdefined]);
support::is!(IfcAirToAirHeatRecoveryTypeEnum: IfcAirToAirHeatRecoveryTypeEnum);

/// The enumeration `IfcAlarmTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlarmTypeEnum {
    Bell,
    Breakglassbutton,
    Light,
    Manualpullbox,
    Railwaycrocodile,
    Railwaydetonator,
    Siren,
    Whistle,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAlarmTypeEnum, [Bell, Breakglassbutton, Light, Manualpullbox,
    Railwaycrocodile, Railwaydetonator, Siren, Whistle, Userdefined, Notdefined]);
support::is!(IfcAlarmTypeEnum: IfcAlarmTypeEnum);

/// The enumeration `IfcAlignmentCantSegmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentCantSegmentTypeEnum {
    Blosscurve,
    Constantcant,
    Cosinecurve,
    Helmertcurve,
    Lineartransition,
    Sinecurve,
    Viennesebend,
}
support::enumeration!(IfcAlignmentCantSegmentTypeEnum, [Blosscurve, Constantcant, Cosinecurve,
    Helmertcurve, Lineartransition, Sinecurve, Viennesebend]);
support::is!(IfcAlignmentCantSegmentTypeEnum: IfcAlignmentCantSegmentTypeEnum);

/// The enumeration `IfcAlignmentHorizontalSegmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentHorizontalSegmentTypeEnum {
    Blosscurve,
    Circulararc,
    Clothoid,
    Cosinecurve,
    Cubic,
    Helmertcurve,
    Line,
    Sinecurve,
    Viennesebend,
}
support::enumeration!(IfcAlignmentHorizontalSegmentTypeEnum, [Blosscurve, Circulararc, Clothoid,
    Cosinecurve, Cubic, Helmertcurve, Line, Sinecurve, Viennesebend]);
support::is!(IfcAlignmentHorizontalSegmentTypeEnum: IfcAlignmentHorizontalSegmentTypeEnum);

/// The enumeration `IfcAlignmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAlignmentTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcAlignmentTypeEnum: IfcAlignmentTypeEnum);

/// The enumeration `IfcAlignmentVerticalSegmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlignmentVerticalSegmentTypeEnum {
    Circulararc,
    Clothoid,
    Constantgradient,
    Parabolicarc,
}
support::enumeration!(IfcAlignmentVerticalSegmentTypeEnum, [Circulararc, Clothoid,
    Constantgradient, Parabolicarc]);
support::is!(IfcAlignmentVerticalSegmentTypeEnum: IfcAlignmentVerticalSegmentTypeEnum);

/// The enumeration `IfcAnalysisModelTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisModelTypeEnum {
    InPlaneLoading2d,
    Loading3d,
    OutPlaneLoading2d,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAnalysisModelTypeEnum, [InPlaneLoading2d, Loading3d, OutPlaneLoading2d,
    Userdefined, Notdefined]);
support::is!(IfcAnalysisModelTypeEnum: IfcAnalysisModelTypeEnum);

/// The enumeration `IfcAnalysisTheoryTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisTheoryTypeEnum {
    FirstOrderTheory,
    FullNonlinearTheory,
    SecondOrderTheory,
    ThirdOrderTheory,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAnalysisTheoryTypeEnum, [FirstOrderTheory, FullNonlinearTheory,
    SecondOrderTheory, ThirdOrderTheory, Userdefined, Notdefined]);
support::is!(IfcAnalysisTheoryTypeEnum: IfcAnalysisTheoryTypeEnum);

/// The enumeration `IfcAnnotationTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnnotationTypeEnum {
    Contourline,
    Dimension,
    Isobar,
    Isolux,
    Isotherm,
    Leader,
    Survey,
    Symbol,
    Text,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAnnotationTypeEnum, [Contourline, Dimension, Isobar, Isolux, Isotherm,
    Leader, Survey, Symbol, Text, Userdefined, Notdefined]);
support::is!(IfcAnnotationTypeEnum: IfcAnnotationTypeEnum);

/// The enumeration `IfcArithmeticOperatorEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcArithmeticOperatorEnum {
    Add,
    Divide,
    Modulo,
    Multiply,
    Subtract,
}
support::enumeration!(IfcArithmeticOperatorEnum, [Add, Divide, Modulo, Multiply, Subtract]);
support::is!(IfcArithmeticOperatorEnum: IfcArithmeticOperatorEnum);

/// The enumeration `IfcAssemblyPlaceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAssemblyPlaceEnum {
    Factory,
    Site,
    Notdefined,
}
support::enumeration!(IfcAssemblyPlaceEnum, [Factory, Site, Notdefined]);
support::is!(IfcAssemblyPlaceEnum: IfcAssemblyPlaceEnum);

/// The enumeration `IfcAudioVisualApplianceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAudioVisualApplianceTypeEnum {
    Amplifier,
    Camera,
    Communicationterminal,
    Display,
    Microphone,
    Player,
    Projector,
    Receiver,
    Recordingequipment,
    Speaker,
    Switcher,
    Telephone,
    Tuner,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAudioVisualApplianceTypeEnum, [Amplifier, Camera, Communicationterminal,
    Display, Microphone, Player, Projector, Receiver, Recordingequipment, Speaker, Switcher,
    Telephone, Tuner, Userdefined, Notdefined]);
support::is!(IfcAudioVisualApplianceTypeEnum: IfcAudioVisualApplianceTypeEnum);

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

/// The select `IfcAxis2Placement`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcAxis2Placement<'m> {
    IfcAxis2Placement2D(IfcAxis2Placement2D<'m>),
    IfcAxis2Placement3D(IfcAxis2Placement3D<'m>),
}
support::select!(IfcAxis2Placement<'m>, [IfcAxis2Placement2D, IfcAxis2Placement3D], []);
support::is!(IfcAxis2Placement<'_>: IfcAxis2Placement<'_>);
