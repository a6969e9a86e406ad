// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter M.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcMagneticFluxDensityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMagneticFluxDensityMeasure(pub f64);
support::defined!(IfcMagneticFluxDensityMeasure = f64, f64);
support::plain!(IfcMagneticFluxDensityMeasure: f64);
support::measure!(IfcMagneticFluxDensityMeasure: f64);
support::is!(IfcMagneticFluxDensityMeasure: IfcMagneticFluxDensityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMagneticFluxMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMagneticFluxMeasure(pub f64);
support::defined!(IfcMagneticFluxMeasure = f64, f64);
support::plain!(IfcMagneticFluxMeasure: f64);
support::measure!(IfcMagneticFluxMeasure: f64);
support::is!(IfcMagneticFluxMeasure: IfcMagneticFluxMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMassDensityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassDensityMeasure(pub f64);
support::defined!(IfcMassDensityMeasure = f64, f64);
support::plain!(IfcMassDensityMeasure: f64);
support::measure!(IfcMassDensityMeasure: f64);
support::is!(IfcMassDensityMeasure: IfcMassDensityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMassFlowRateMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassFlowRateMeasure(pub f64);
support::defined!(IfcMassFlowRateMeasure = f64, f64);
support::plain!(IfcMassFlowRateMeasure: f64);
support::measure!(IfcMassFlowRateMeasure: f64);
support::is!(IfcMassFlowRateMeasure: IfcMassFlowRateMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMassMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassMeasure(pub f64);
support::defined!(IfcMassMeasure = f64, f64);
support::plain!(IfcMassMeasure: f64);
support::measure!(IfcMassMeasure: f64);
support::is!(IfcMassMeasure: IfcMassMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMassPerLengthMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassPerLengthMeasure(pub f64);
support::defined!(IfcMassPerLengthMeasure = f64, f64);
support::plain!(IfcMassPerLengthMeasure: f64);
support::measure!(IfcMassPerLengthMeasure: f64);
support::is!(IfcMassPerLengthMeasure: IfcMassPerLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcModulusOfElasticityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfElasticityMeasure(pub f64);
support::defined!(IfcModulusOfElasticityMeasure = f64, f64);
support::plain!(IfcModulusOfElasticityMeasure: f64);
support::measure!(IfcModulusOfElasticityMeasure: f64);
support::is!(IfcModulusOfElasticityMeasure: IfcModulusOfElasticityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcModulusOfLinearSubgradeReactionMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfLinearSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfLinearSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfLinearSubgradeReactionMeasure: f64);
support::measure!(IfcModulusOfLinearSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfLinearSubgradeReactionMeasure: IfcModulusOfLinearSubgradeReactionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfTranslationalSubgradeReactionSelect, IfcValue<'_>);

/// The defined type `IfcModulusOfRotationalSubgradeReactionMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfRotationalSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfRotationalSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfRotationalSubgradeReactionMeasure: f64);
support::measure!(IfcModulusOfRotationalSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfRotationalSubgradeReactionMeasure: IfcModulusOfRotationalSubgradeReactionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfRotationalSubgradeReactionSelect, IfcValue<'_>);

/// The defined type `IfcModulusOfSubgradeReactionMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfSubgradeReactionMeasure: f64);
support::measure!(IfcModulusOfSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfSubgradeReactionMeasure: IfcModulusOfSubgradeReactionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfSubgradeReactionSelect, IfcValue<'_>);

/// The defined type `IfcMoistureDiffusivityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMoistureDiffusivityMeasure(pub f64);
support::defined!(IfcMoistureDiffusivityMeasure = f64, f64);
support::plain!(IfcMoistureDiffusivityMeasure: f64);
support::measure!(IfcMoistureDiffusivityMeasure: f64);
support::is!(IfcMoistureDiffusivityMeasure: IfcMoistureDiffusivityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMolecularWeightMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMolecularWeightMeasure(pub f64);
support::defined!(IfcMolecularWeightMeasure = f64, f64);
support::plain!(IfcMolecularWeightMeasure: f64);
support::measure!(IfcMolecularWeightMeasure: f64);
support::is!(IfcMolecularWeightMeasure: IfcMolecularWeightMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMomentOfInertiaMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMomentOfInertiaMeasure(pub f64);
support::defined!(IfcMomentOfInertiaMeasure = f64, f64);
support::plain!(IfcMomentOfInertiaMeasure: f64);
support::measure!(IfcMomentOfInertiaMeasure: f64);
support::is!(IfcMomentOfInertiaMeasure: IfcMomentOfInertiaMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMonetaryMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMonetaryMeasure(pub f64);
support::defined!(IfcMonetaryMeasure = f64, f64);
support::plain!(IfcMonetaryMeasure: f64);
support::measure!(IfcMonetaryMeasure: f64);
support::is!(IfcMonetaryMeasure: IfcMonetaryMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMonthInYearNumber = INTEGER`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcMonthInYearNumber(pub i64);
support::defined!(IfcMonthInYearNumber = i64, i64);
support::plain!(IfcMonthInYearNumber: i64);
support::measure!(IfcMonthInYearNumber: i64);
support::is!(IfcMonthInYearNumber: IfcMonthInYearNumber);

impl IfcMonthInYearNumber {
    /// Checks the rule `IfcMonthInYearNumber.ValidRange`.
    ///
    /// A month is from 1 to 12.
    #[inline]
    pub fn check_valid_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_month_in_year_number_valid_range)
    }
}

/// A month is from 1 to 12.
pub(super) fn ifc_month_in_year_number_valid_range(this: &Maybe<i64>) -> Logical {
    this.between(1, 12)
}

/// The enumeration `IfcMarineFacilityTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMarineFacilityTypeEnum {
    Barrierbeach,
    Breakwater,
    Canal,
    Drydock,
    Floatingdock,
    Hydrolift,
    Jetty,
    Launchrecovery,
    Marinedefence,
    Navigationalchannel,
    Port,
    Quay,
    Revetment,
    Shiplift,
    Shiplock,
    Shipyard,
    Slipway,
    Waterway,
    Waterwayshiplift,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMarineFacilityTypeEnum, [Barrierbeach, Breakwater, Canal, Drydock,
    Floatingdock, Hydrolift, Jetty, Launchrecovery, Marinedefence, Navigationalchannel, Port, Quay,
    Revetment, Shiplift, Shiplock, Shipyard, Slipway, Waterway, Waterwayshiplift, Userdefined,
    Notdefined]);
support::is!(IfcMarineFacilityTypeEnum: IfcMarineFacilityTypeEnum);

/// The enumeration `IfcMarinePartTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMarinePartTypeEnum {
    Abovewaterline,
    Anchorage,
    Approachchannel,
    Belowwaterline,
    Berthingstructure,
    Chamber,
    CillLevel,
    Copelevel,
    Core,
    Crest,
    Gatehead,
    Gudingstructure,
    Highwaterline,
    Landfield,
    Leewardside,
    Lowwaterline,
    Manufacturing,
    Navigationalarea,
    Protection,
    Shiptransfer,
    Storagearea,
    Vehicleservicing,
    Waterfield,
    Weatherside,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMarinePartTypeEnum, [Abovewaterline, Anchorage, Approachchannel,
    Belowwaterline, Berthingstructure, Chamber, CillLevel, Copelevel, Core, Crest, Gatehead,
    Gudingstructure, Highwaterline, Landfield, Leewardside, Lowwaterline, Manufacturing,
    Navigationalarea, Protection, Shiptransfer, Storagearea, Vehicleservicing, Waterfield,
    Weatherside, Userdefined, Notdefined]);
support::is!(IfcMarinePartTypeEnum: IfcMarinePartTypeEnum);

/// The enumeration `IfcMechanicalFastenerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMechanicalFastenerTypeEnum {
    Anchorbolt,
    Bolt,
    Chain,
    Coupler,
    Dowel,
    Nail,
    Nailplate,
    Railfastening,
    Railjoint,
    Rivet,
    Rope,
    Screw,
    Shearconnector,
    Staple,
    Studshearconnector,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMechanicalFastenerTypeEnum, [Anchorbolt, Bolt, Chain, Coupler, Dowel,
    Nail, Nailplate, Railfastening, Railjoint, Rivet, Rope, Screw, Shearconnector, Staple,
    Studshearconnector, Userdefined, Notdefined]);
support::is!(IfcMechanicalFastenerTypeEnum: IfcMechanicalFastenerTypeEnum);

/// The enumeration `IfcMedicalDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMedicalDeviceTypeEnum {
    Airstation,
    Feedairunit,
    Oxygengenerator,
    Oxygenplant,
    Vacuumstation,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMedicalDeviceTypeEnum, [Airstation, Feedairunit, Oxygengenerator,
    Oxygenplant, Vacuumstation, Userdefined, Notdefined]);
support::is!(IfcMedicalDeviceTypeEnum: IfcMedicalDeviceTypeEnum);

/// The enumeration `IfcMemberTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMemberTypeEnum {
    ArchSegment,
    Brace,
    Chord,
    Collar,
    Member,
    Mullion,
    Plate,
    Post,
    Purlin,
    Rafter,
    StayCable,
    StiffeningRib,
    Stringer,
    Structuralcable,
    Strut,
    Stud,
    Suspender,
    SuspensionCable,
    Tiebar,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMemberTypeEnum, [ArchSegment, Brace, Chord, Collar, Member, Mullion,
    Plate, Post, Purlin, Rafter, StayCable, StiffeningRib, Stringer, Structuralcable, Strut, Stud,
    Suspender, SuspensionCable, Tiebar, Userdefined, Notdefined]);
support::is!(IfcMemberTypeEnum: IfcMemberTypeEnum);

/// The enumeration `IfcMobileTelecommunicationsApplianceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMobileTelecommunicationsApplianceTypeEnum {
    Accesspoint,
    Basebandunit,
    Basetransceiverstation,
    EUtranNodeB,
    GatewayGprsSupportNode,
    Masterunit,
    Mobileswitchingcenter,
    Mscserver,
    Packetcontrolunit,
    Remoteradiounit,
    Remoteunit,
    ServiceGprsSupportNode,
    Subscriberserver,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMobileTelecommunicationsApplianceTypeEnum, [Accesspoint, Basebandunit,
    Basetransceiverstation, EUtranNodeB, GatewayGprsSupportNode, Masterunit, Mobileswitchingcenter,
    Mscserver, Packetcontrolunit, Remoteradiounit, Remoteunit, ServiceGprsSupportNode,
    Subscriberserver, Userdefined, Notdefined]);
support::is!(IfcMobileTelecommunicationsApplianceTypeEnum: IfcMobileTelecommunicationsApplianceTypeEnum);

/// The enumeration `IfcMooringDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMooringDeviceTypeEnum {
    Bollard,
    Linetensioner,
    Magneticdevice,
    Mooringhooks,
    Vacuumdevice,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMooringDeviceTypeEnum, [Bollard, Linetensioner, Magneticdevice,
    Mooringhooks, Vacuumdevice, Userdefined, Notdefined]);
support::is!(IfcMooringDeviceTypeEnum: IfcMooringDeviceTypeEnum);

/// The enumeration `IfcMotorConnectionTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMotorConnectionTypeEnum {
    Beltdrive,
    Coupling,
    Directdrive,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMotorConnectionTypeEnum, [Beltdrive, Coupling, Directdrive, Userdefined,
    Notdefined]);
support::is!(IfcMotorConnectionTypeEnum: IfcMotorConnectionTypeEnum);

/// The select `IfcMaterialSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcMaterialSelect<'m> {
    IfcMaterialDefinition(IfcMaterialDefinition<'m>),
    IfcMaterialList(IfcMaterialList<'m>),
    IfcMaterialUsageDefinition(IfcMaterialUsageDefinition<'m>),
}
support::select!(IfcMaterialSelect<'m>, [IfcMaterialDefinition, IfcMaterialList,
    IfcMaterialUsageDefinition], []);
support::is!(IfcMaterialSelect<'_>: IfcMaterialSelect<'_>);

/// The select `IfcMeasureValue`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcMeasureValue<'m> {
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
}
support::select!(IfcMeasureValue<'m>, [], [IfcAmountOfSubstanceMeasure, IfcAreaMeasure,
    IfcComplexNumber, IfcContextDependentMeasure, IfcCountMeasure, IfcDescriptiveMeasure,
    IfcElectricCurrentMeasure, IfcLengthMeasure, IfcLuminousIntensityMeasure, IfcMassMeasure,
    IfcNonNegativeLengthMeasure, IfcNormalisedRatioMeasure, IfcNumericMeasure, IfcParameterValue,
    IfcPlaneAngleMeasure, IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure,
    IfcPositiveRatioMeasure, IfcRatioMeasure, IfcSolidAngleMeasure,
    IfcThermodynamicTemperatureMeasure, IfcTimeMeasure, IfcVolumeMeasure]);
support::is!(IfcMeasureValue<'_>: IfcMeasureValue<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The select `IfcMetricValueSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcMetricValueSelect<'m> {
    IfcAppliedValue(IfcAppliedValue<'m>),
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
    IfcReference(IfcReference<'m>),
    IfcTable(IfcTable<'m>),
    IfcTimeSeries(IfcTimeSeries<'m>),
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
support::select!(IfcMetricValueSelect<'m>, [IfcAppliedValue, IfcMeasureWithUnit, IfcReference,
    IfcTable, IfcTimeSeries], [IfcAbsorbedDoseMeasure, IfcAccelerationMeasure,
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
    IfcInteger, IfcLabel, IfcLogical, IfcPositiveInteger, IfcReal, IfcText, IfcTime, IfcTimeStamp,
    IfcURIReference]);
support::is!(IfcMetricValueSelect<'_>: IfcMetricValueSelect<'_>);

/// The select `IfcModulusOfRotationalSubgradeReactionSelect`. The members of nested selects are
/// variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcModulusOfRotationalSubgradeReactionSelect {
    IfcBoolean(IfcBoolean),
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
}
support::select!(IfcModulusOfRotationalSubgradeReactionSelect, [], [IfcBoolean,
    IfcModulusOfRotationalSubgradeReactionMeasure]);
support::is!(IfcModulusOfRotationalSubgradeReactionSelect: IfcModulusOfRotationalSubgradeReactionSelect);

/// The select `IfcModulusOfSubgradeReactionSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcModulusOfSubgradeReactionSelect {
    IfcBoolean(IfcBoolean),
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
}
support::select!(IfcModulusOfSubgradeReactionSelect, [], [IfcBoolean,
    IfcModulusOfSubgradeReactionMeasure]);
support::is!(IfcModulusOfSubgradeReactionSelect: IfcModulusOfSubgradeReactionSelect);

/// The select `IfcModulusOfTranslationalSubgradeReactionSelect`. The members of nested selects
/// are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcModulusOfTranslationalSubgradeReactionSelect {
    IfcBoolean(IfcBoolean),
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
}
support::select!(IfcModulusOfTranslationalSubgradeReactionSelect, [], [IfcBoolean,
    IfcModulusOfLinearSubgradeReactionMeasure]);
support::is!(IfcModulusOfTranslationalSubgradeReactionSelect: IfcModulusOfTranslationalSubgradeReactionSelect);
