// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVaporPermeabilityMeasure(pub f64);
support::defined!(IfcVaporPermeabilityMeasure = f64, f64);
support::plain!(IfcVaporPermeabilityMeasure: f64);
support::measure!(IfcVaporPermeabilityMeasure: f64);
support::is!(IfcVaporPermeabilityMeasure: IfcVaporPermeabilityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcVolumeMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVolumeMeasure(pub f64);
support::defined!(IfcVolumeMeasure = f64, f64);
support::plain!(IfcVolumeMeasure: f64);
support::measure!(IfcVolumeMeasure: f64);
support::is!(IfcVolumeMeasure: IfcVolumeMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcVolumetricFlowRateMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVolumetricFlowRateMeasure(pub f64);
support::defined!(IfcVolumetricFlowRateMeasure = f64, f64);
support::plain!(IfcVolumetricFlowRateMeasure: f64);
support::measure!(IfcVolumetricFlowRateMeasure: f64);
support::is!(IfcVolumetricFlowRateMeasure: IfcVolumetricFlowRateMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcValveTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcValveTypeEnum {
    Airrelease,
    Antivacuum,
    Changeover,
    Check,
    Commissioning,
    Diverting,
    Drawoffcock,
    Doublecheck,
    Doubleregulating,
    Faucet,
    Flushing,
    Gascock,
    Gastap,
    Isolating,
    Mixing,
    Pressurereducing,
    Pressurerelief,
    Regulating,
    Safetycutoff,
    Steamtrap,
    Stopcock,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcValveTypeEnum, [Airrelease, Antivacuum, Changeover, Check, Commissioning,
    Diverting, Drawoffcock, Doublecheck, Doubleregulating, Faucet, Flushing, Gascock, Gastap,
    Isolating, Mixing, Pressurereducing, Pressurerelief, Regulating, Safetycutoff, Steamtrap,
    Stopcock, Userdefined, Notdefined]);
support::is!(IfcValveTypeEnum: IfcValveTypeEnum);

/// The enumeration `IfcVibrationIsolatorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcVibrationIsolatorTypeEnum {
    Compression,
    Spring,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcVibrationIsolatorTypeEnum, [Compression, Spring, Userdefined, Notdefined]);
support::is!(IfcVibrationIsolatorTypeEnum: IfcVibrationIsolatorTypeEnum);

/// The enumeration `IfcVoidingFeatureTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcVoidingFeatureTypeEnum {
    Cutout,
    Notch,
    Hole,
    Miter,
    Chamfer,
    Edge,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcVoidingFeatureTypeEnum, [Cutout, Notch, Hole, Miter, Chamfer, Edge,
    Userdefined, Notdefined]);
support::is!(IfcVoidingFeatureTypeEnum: IfcVoidingFeatureTypeEnum);

/// The select `IfcValue`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcValue<'m> {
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
}
support::select!(IfcValue<'m>, [], [IfcAbsorbedDoseMeasure, IfcAccelerationMeasure,
    IfcAngularVelocityMeasure, IfcAreaDensityMeasure, IfcCompoundPlaneAngleMeasure,
    IfcCurvatureMeasure, IfcDoseEquivalentMeasure, IfcDynamicViscosityMeasure,
    IfcElectricCapacitanceMeasure, IfcElectricChargeMeasure, IfcElectricConductanceMeasure,
    IfcElectricResistanceMeasure, IfcElectricVoltageMeasure, IfcEnergyMeasure, IfcForceMeasure,
    IfcFrequencyMeasure, IfcHeatFluxDensityMeasure, IfcHeatingValueMeasure, IfcIlluminanceMeasure,
    IfcInductanceMeasure, IfcIntegerCountRateMeasure, IfcIonConcentrationMeasure,
    IfcIsothermalMoistureCapacityMeasure, IfcKinematicViscosityMeasure, IfcLinearForceMeasure,
    IfcLinearMomentMeasure, IfcLinearStiffnessMeasure, IfcLinearVelocityMeasure,
    IfcLuminousFluxMeasure, IfcLuminousIntensityDistributionMeasure, IfcMagneticFluxDensityMeasure,
    IfcMagneticFluxMeasure, IfcMassDensityMeasure, IfcMassFlowRateMeasure, IfcMassPerLengthMeasure,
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
    IfcInteger, IfcLabel, IfcLogical, IfcPositiveInteger, IfcReal, IfcText, IfcTime, IfcTimeStamp]);
support::is!(IfcValue<'_>: IfcValue<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>);

/// The select `IfcVectorOrDirection`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcVectorOrDirection<'m> {
    IfcDirection(IfcDirection<'m>),
    IfcVector(IfcVector<'m>),
}
support::select!(IfcVectorOrDirection<'m>, [IfcDirection, IfcVector], []);
support::is!(IfcVectorOrDirection<'_>: IfcVectorOrDirection<'_>);
