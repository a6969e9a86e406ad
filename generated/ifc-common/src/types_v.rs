// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVaporPermeabilityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVaporPermeabilityMeasure(pub f64);
support::defined!(IfcVaporPermeabilityMeasure = f64, f64);
support::plain!(IfcVaporPermeabilityMeasure: f64);
support::measure!(IfcVaporPermeabilityMeasure: f64);
support::is!(IfcVaporPermeabilityMeasure: IfcVaporPermeabilityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// An amount of space in the project's volume unit, which need not be its length unit cubed.
///
/// The defined type `IfcVolumeMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVolumeMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVolumeMeasure(pub f64);
support::defined!(IfcVolumeMeasure = f64, f64);
support::plain!(IfcVolumeMeasure: f64);
support::measure!(IfcVolumeMeasure: f64);
support::is!(IfcVolumeMeasure: IfcVolumeMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// How much fluid passes in each unit of time, typically in cubic metres a second.
///
/// The defined type `IfcVolumetricFlowRateMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVolumetricFlowRateMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVolumetricFlowRateMeasure(pub f64);
support::defined!(IfcVolumetricFlowRateMeasure = f64, f64);
support::plain!(IfcVolumetricFlowRateMeasure: f64);
support::measure!(IfcVolumetricFlowRateMeasure: f64);
support::is!(IfcVolumetricFlowRateMeasure: IfcVolumetricFlowRateMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcValveTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcValveTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcValveTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AIRRELEASE")]
    Airrelease,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ANTIVACUUM")]
    Antivacuum,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CHANGEOVER")]
    Changeover,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CHECK")]
    Check,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMMISSIONING")]
    Commissioning,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIVERTING")]
    Diverting,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLECHECK")]
    Doublecheck,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLEREGULATING")]
    Doubleregulating,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DRAWOFFCOCK")]
    Drawoffcock,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FAUCET")]
    Faucet,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLUSHING")]
    Flushing,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GASCOCK")]
    Gascock,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GASTAP")]
    Gastap,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ISOLATING")]
    Isolating,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MIXING")]
    Mixing,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PRESSUREREDUCING")]
    Pressurereducing,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PRESSURERELIEF")]
    Pressurerelief,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REGULATING")]
    Regulating,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SAFETYCUTOFF")]
    Safetycutoff,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STEAMTRAP")]
    Steamtrap,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STOPCOCK")]
    Stopcock,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcValveTypeEnum, [Airrelease, Antivacuum, Changeover, Check, Commissioning,
    Diverting, Doublecheck, Doubleregulating, Drawoffcock, Faucet, Flushing, Gascock, Gastap,
    Isolating, Mixing, Pressurereducing, Pressurerelief, Regulating, Safetycutoff, Steamtrap,
    Stopcock, Userdefined, Notdefined]);
support::is!(IfcValveTypeEnum: IfcValveTypeEnum);

/// The enumeration `IfcVehicleTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVehicleTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcVehicleTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CARGO")]
    Cargo,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ROLLINGSTOCK")]
    Rollingstock,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VEHICLE")]
    Vehicle,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VEHICLEAIR")]
    Vehicleair,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VEHICLEMARINE")]
    Vehiclemarine,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VEHICLETRACKED")]
    Vehicletracked,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VEHICLEWHEELED")]
    Vehiclewheeled,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcVehicleTypeEnum, [Cargo, Rollingstock, Vehicle, Vehicleair, Vehiclemarine,
    Vehicletracked, Vehiclewheeled, Userdefined, Notdefined]);
support::is!(IfcVehicleTypeEnum: IfcVehicleTypeEnum);

/// The enumeration `IfcVibrationDamperTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVibrationDamperTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcVibrationDamperTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "AXIAL_YIELD")]
    AxialYield,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BENDING_YIELD")]
    BendingYield,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FRICTION")]
    Friction,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RUBBER")]
    Rubber,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SHEAR_YIELD")]
    ShearYield,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VISCOUS")]
    Viscous,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcVibrationDamperTypeEnum, [AxialYield, BendingYield, Friction, Rubber,
    ShearYield, Viscous, Userdefined, Notdefined]);
support::is!(IfcVibrationDamperTypeEnum: IfcVibrationDamperTypeEnum);

/// The enumeration `IfcVibrationIsolatorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVibrationIsolatorTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcVibrationIsolatorTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BASE")]
    Base,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPRESSION")]
    Compression,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPRING")]
    Spring,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcVibrationIsolatorTypeEnum, [Base, Compression, Spring, Userdefined,
    Notdefined]);
support::is!(IfcVibrationIsolatorTypeEnum: IfcVibrationIsolatorTypeEnum);

/// The enumeration `IfcVirtualElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVirtualElementTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcVirtualElementTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BOUNDARY")]
    Boundary,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CLEARANCE")]
    Clearance,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PROVISIONFORVOID")]
    Provisionforvoid,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcVirtualElementTypeEnum, [Boundary, Clearance, Provisionforvoid,
    Userdefined, Notdefined]);
support::is!(IfcVirtualElementTypeEnum: IfcVirtualElementTypeEnum);

/// The enumeration `IfcVoidingFeatureTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVoidingFeatureTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcVoidingFeatureTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CHAMFER")]
    Chamfer,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CUTOUT")]
    Cutout,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EDGE")]
    Edge,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HOLE")]
    Hole,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MITER")]
    Miter,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTCH")]
    Notch,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcVoidingFeatureTypeEnum, [Chamfer, Cutout, Edge, Hole, Miter, Notch,
    Userdefined, Notdefined]);
support::is!(IfcVoidingFeatureTypeEnum: IfcVoidingFeatureTypeEnum);

/// Anything that a property can hold: a string, number, flag or measure, tagged with its type.
///
/// The select `IfcValue`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcValue<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcEnergyMeasure(IfcEnergyMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcForceMeasure(IfcForceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcInductanceMeasure(IfcInductanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPHMeasure(IfcPHMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPowerMeasure(IfcPowerMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPressureMeasure(IfcPressureMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcTorqueMeasure(IfcTorqueMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcTimeStamp(IfcTimeStamp),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAreaMeasure(IfcAreaMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcComplexNumber(IfcComplexNumber<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCountMeasure(IfcCountMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMassMeasure(IfcMassMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcNumericMeasure(IfcNumericMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcParameterValue(IfcParameterValue),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRatioMeasure(IfcRatioMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcTimeMeasure(IfcTimeMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcVolumeMeasure(IfcVolumeMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBinary(IfcBinary<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcBoolean(IfcBoolean),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDate(IfcDate<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDateTime(IfcDateTime<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDuration(IfcDuration<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcIdentifier(IfcIdentifier<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcInteger(IfcInteger),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLabel(IfcLabel<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLogical(IfcLogical),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveInteger(IfcPositiveInteger),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcReal(IfcReal),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcText(IfcText<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTime(IfcTime<'m>),
    /// Versions: `IFC4X3_ADD2`.
    IfcURIReference(IfcURIReference<'m>),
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
    IfcWarpingMomentMeasure, IfcTimeStamp, IfcAmountOfSubstanceMeasure, IfcAreaMeasure,
    IfcComplexNumber, IfcContextDependentMeasure, IfcCountMeasure, IfcDescriptiveMeasure,
    IfcElectricCurrentMeasure, IfcLengthMeasure, IfcLuminousIntensityMeasure, IfcMassMeasure,
    IfcNonNegativeLengthMeasure, IfcNormalisedRatioMeasure, IfcNumericMeasure, IfcParameterValue,
    IfcPlaneAngleMeasure, IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure,
    IfcPositiveRatioMeasure, IfcRatioMeasure, IfcSolidAngleMeasure,
    IfcThermodynamicTemperatureMeasure, IfcTimeMeasure, IfcVolumeMeasure, IfcBinary, IfcBoolean,
    IfcDate, IfcDateTime, IfcDuration, IfcIdentifier, IfcInteger, IfcLabel, IfcLogical,
    IfcPositiveInteger, IfcReal, IfcText, IfcTime, IfcURIReference]);
support::is!(IfcValue<'_>: IfcValue<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>);

/// The select `IfcVectorOrDirection`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVectorOrDirection.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcVectorOrDirection<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcDirection(IfcDirection<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcVector(IfcVector<'m>),
}
support::select!(IfcVectorOrDirection<'m>, [IfcDirection, IfcVector], []);
support::is!(IfcVectorOrDirection<'_>: IfcVectorOrDirection<'_>);
