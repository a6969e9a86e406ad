// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter V.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcVaporPermeabilityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcvaporpermeabilitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVaporPermeabilityMeasure(pub f64);
support::defined!(IfcVaporPermeabilityMeasure = f64, f64);
support::plain!(IfcVaporPermeabilityMeasure: f64);
support::measure!(IfcVaporPermeabilityMeasure: f64);
support::is!(IfcVaporPermeabilityMeasure: IfcVaporPermeabilityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// An amount of space in the project's volume unit, which need not be its length unit cubed.
///
/// The defined type `IfcVolumeMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcvolumemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVolumeMeasure(pub f64);
support::defined!(IfcVolumeMeasure = f64, f64);
support::plain!(IfcVolumeMeasure: f64);
support::measure!(IfcVolumeMeasure: f64);
support::is!(IfcVolumeMeasure: IfcVolumeMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// How much fluid passes in each unit of time, typically in cubic metres a second.
///
/// The defined type `IfcVolumetricFlowRateMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcvolumetricflowratemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVolumetricFlowRateMeasure(pub f64);
support::defined!(IfcVolumetricFlowRateMeasure = f64, f64);
support::plain!(IfcVolumetricFlowRateMeasure: f64);
support::measure!(IfcVolumetricFlowRateMeasure: f64);
support::is!(IfcVolumetricFlowRateMeasure: IfcVolumetricFlowRateMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The enumeration `IfcValveTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcvalvetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcValveTypeEnum {
    #[doc(alias = "AIRRELEASE")]
    Airrelease,
    #[doc(alias = "ANTIVACUUM")]
    Antivacuum,
    #[doc(alias = "CHANGEOVER")]
    Changeover,
    #[doc(alias = "CHECK")]
    Check,
    #[doc(alias = "COMMISSIONING")]
    Commissioning,
    #[doc(alias = "DIVERTING")]
    Diverting,
    #[doc(alias = "DRAWOFFCOCK")]
    Drawoffcock,
    #[doc(alias = "DOUBLECHECK")]
    Doublecheck,
    #[doc(alias = "DOUBLEREGULATING")]
    Doubleregulating,
    #[doc(alias = "FAUCET")]
    Faucet,
    #[doc(alias = "FLUSHING")]
    Flushing,
    #[doc(alias = "GASCOCK")]
    Gascock,
    #[doc(alias = "GASTAP")]
    Gastap,
    #[doc(alias = "ISOLATING")]
    Isolating,
    #[doc(alias = "MIXING")]
    Mixing,
    #[doc(alias = "PRESSUREREDUCING")]
    Pressurereducing,
    #[doc(alias = "PRESSURERELIEF")]
    Pressurerelief,
    #[doc(alias = "REGULATING")]
    Regulating,
    #[doc(alias = "SAFETYCUTOFF")]
    Safetycutoff,
    #[doc(alias = "STEAMTRAP")]
    Steamtrap,
    #[doc(alias = "STOPCOCK")]
    Stopcock,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcValveTypeEnum, [Airrelease, Antivacuum, Changeover, Check, Commissioning,
    Diverting, Drawoffcock, Doublecheck, Doubleregulating, Faucet, Flushing, Gascock, Gastap,
    Isolating, Mixing, Pressurereducing, Pressurerelief, Regulating, Safetycutoff, Steamtrap,
    Stopcock, Userdefined, Notdefined]);
support::is!(IfcValveTypeEnum: IfcValveTypeEnum);

/// The enumeration `IfcVibrationIsolatorTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcvibrationisolatortypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcVibrationIsolatorTypeEnum {
    #[doc(alias = "COMPRESSION")]
    Compression,
    #[doc(alias = "SPRING")]
    Spring,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcVibrationIsolatorTypeEnum, [Compression, Spring, Userdefined, Notdefined]);
support::is!(IfcVibrationIsolatorTypeEnum: IfcVibrationIsolatorTypeEnum);

/// Anything that a property can hold: a string, number, flag or measure, tagged with its type.
///
/// The select `IfcValue`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcvalue.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcValue<'m> {
    IfcVolumeMeasure(IfcVolumeMeasure),
    IfcTimeMeasure(IfcTimeMeasure),
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    IfcRatioMeasure(IfcRatioMeasure),
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    IfcParameterValue(IfcParameterValue),
    IfcNumericMeasure(IfcNumericMeasure),
    IfcMassMeasure(IfcMassMeasure),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcCountMeasure(IfcCountMeasure),
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    IfcAreaMeasure(IfcAreaMeasure),
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcComplexNumber(IfcComplexNumber<'m>),
    IfcInteger(IfcInteger),
    IfcReal(IfcReal),
    IfcBoolean(IfcBoolean),
    IfcIdentifier(IfcIdentifier<'m>),
    IfcText(IfcText<'m>),
    IfcLabel(IfcLabel<'m>),
    IfcLogical(IfcLogical),
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    IfcTimeStamp(IfcTimeStamp),
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    IfcPressureMeasure(IfcPressureMeasure),
    IfcPowerMeasure(IfcPowerMeasure),
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    IfcEnergyMeasure(IfcEnergyMeasure),
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    IfcForceMeasure(IfcForceMeasure),
    IfcInductanceMeasure(IfcInductanceMeasure),
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    IfcTorqueMeasure(IfcTorqueMeasure),
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    IfcPHMeasure(IfcPHMeasure),
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
}
support::select!(IfcValue<'m>, [], [IfcVolumeMeasure, IfcTimeMeasure,
    IfcThermodynamicTemperatureMeasure, IfcSolidAngleMeasure, IfcPositiveRatioMeasure,
    IfcRatioMeasure, IfcPositivePlaneAngleMeasure, IfcPlaneAngleMeasure, IfcParameterValue,
    IfcNumericMeasure, IfcMassMeasure, IfcPositiveLengthMeasure, IfcLengthMeasure,
    IfcElectricCurrentMeasure, IfcDescriptiveMeasure, IfcCountMeasure, IfcContextDependentMeasure,
    IfcAreaMeasure, IfcAmountOfSubstanceMeasure, IfcLuminousIntensityMeasure,
    IfcNormalisedRatioMeasure, IfcComplexNumber, IfcInteger, IfcReal, IfcBoolean, IfcIdentifier,
    IfcText, IfcLabel, IfcLogical, IfcVolumetricFlowRateMeasure, IfcTimeStamp,
    IfcThermalTransmittanceMeasure, IfcThermalResistanceMeasure, IfcThermalAdmittanceMeasure,
    IfcPressureMeasure, IfcPowerMeasure, IfcMassFlowRateMeasure, IfcMassDensityMeasure,
    IfcLinearVelocityMeasure, IfcKinematicViscosityMeasure, IfcIntegerCountRateMeasure,
    IfcHeatFluxDensityMeasure, IfcFrequencyMeasure, IfcEnergyMeasure, IfcElectricVoltageMeasure,
    IfcDynamicViscosityMeasure, IfcCompoundPlaneAngleMeasure, IfcAngularVelocityMeasure,
    IfcThermalConductivityMeasure, IfcMolecularWeightMeasure, IfcVaporPermeabilityMeasure,
    IfcMoistureDiffusivityMeasure, IfcIsothermalMoistureCapacityMeasure,
    IfcSpecificHeatCapacityMeasure, IfcMonetaryMeasure, IfcMagneticFluxDensityMeasure,
    IfcMagneticFluxMeasure, IfcLuminousFluxMeasure, IfcForceMeasure, IfcInductanceMeasure,
    IfcIlluminanceMeasure, IfcElectricResistanceMeasure, IfcElectricConductanceMeasure,
    IfcElectricChargeMeasure, IfcDoseEquivalentMeasure, IfcElectricCapacitanceMeasure,
    IfcAbsorbedDoseMeasure, IfcRadioActivityMeasure, IfcRotationalFrequencyMeasure,
    IfcTorqueMeasure, IfcAccelerationMeasure, IfcLinearForceMeasure, IfcLinearStiffnessMeasure,
    IfcModulusOfSubgradeReactionMeasure, IfcModulusOfElasticityMeasure, IfcMomentOfInertiaMeasure,
    IfcPlanarForceMeasure, IfcRotationalStiffnessMeasure, IfcShearModulusMeasure,
    IfcLinearMomentMeasure, IfcLuminousIntensityDistributionMeasure, IfcCurvatureMeasure,
    IfcMassPerLengthMeasure, IfcModulusOfLinearSubgradeReactionMeasure,
    IfcModulusOfRotationalSubgradeReactionMeasure, IfcRotationalMassMeasure,
    IfcSectionalAreaIntegralMeasure, IfcSectionModulusMeasure, IfcTemperatureGradientMeasure,
    IfcThermalExpansionCoefficientMeasure, IfcWarpingConstantMeasure, IfcWarpingMomentMeasure,
    IfcSoundPowerMeasure, IfcSoundPressureMeasure, IfcHeatingValueMeasure, IfcPHMeasure,
    IfcIonConcentrationMeasure]);
support::is!(IfcValue<'_>: IfcValue<'_>);

/// The select `IfcVectorOrDirection`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcvectorordirection.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcVectorOrDirection<'m> {
    IfcDirection(IfcDirection<'m>),
    IfcVector(IfcVector<'m>),
}
support::select!(IfcVectorOrDirection<'m>, [IfcDirection, IfcVector], []);
support::is!(IfcVectorOrDirection<'_>: IfcVectorOrDirection<'_>);
