// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcDayInMonthNumber = INTEGER`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDayInMonthNumber(pub i64);
support::defined!(IfcDayInMonthNumber = i64, i64);
support::plain!(IfcDayInMonthNumber: i64);
support::measure!(IfcDayInMonthNumber: i64);
support::is!(IfcDayInMonthNumber: IfcDayInMonthNumber);

/// The defined type `IfcDaylightSavingHour = INTEGER`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDaylightSavingHour(pub i64);
support::defined!(IfcDaylightSavingHour = i64, i64);
support::plain!(IfcDaylightSavingHour: i64);
support::measure!(IfcDaylightSavingHour: i64);
support::is!(IfcDaylightSavingHour: IfcDaylightSavingHour);

impl IfcDaylightSavingHour {
    /// Checks the rule `IfcDaylightSavingHour.WR1`.
    ///
    /// Daylight saving is from 0 to 2 hours.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_daylight_saving_hour_wr1)
    }
}

/// Daylight saving is from 0 to 2 hours.
pub(super) fn ifc_daylight_saving_hour_wr1(this: &Maybe<i64>) -> Logical {
    this.between(0, 2)
}

/// The defined type `IfcDescriptiveMeasure = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDescriptiveMeasure<'m>(pub &'m str);
support::defined!(IfcDescriptiveMeasure<'m> = &'m str, String);
support::plain!(IfcDescriptiveMeasure<'_>: &str);
support::is!(IfcDescriptiveMeasure<'_>: IfcDescriptiveMeasure<'_>, IfcMeasureValue<'_>,
    IfcSizeSelect<'_>, IfcValue<'_>);

/// The defined type `IfcDimensionCount = INTEGER`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDimensionCount(pub i64);
support::defined!(IfcDimensionCount = i64, i64);
support::plain!(IfcDimensionCount: i64);
support::measure!(IfcDimensionCount: i64);
support::is!(IfcDimensionCount: IfcDimensionCount);

impl IfcDimensionCount {
    /// Checks the rule `IfcDimensionCount.WR1`.
    ///
    /// There can be 1, 2 or 3 dimensions.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_dimension_count_wr1)
    }
}

/// There can be 1, 2 or 3 dimensions.
pub(super) fn ifc_dimension_count_wr1(this: &Maybe<i64>) -> Logical {
    this.above_and_at_most(0, 3)
}

/// The defined type `IfcDoseEquivalentMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcDoseEquivalentMeasure(pub f64);
support::defined!(IfcDoseEquivalentMeasure = f64, f64);
support::plain!(IfcDoseEquivalentMeasure: f64);
support::measure!(IfcDoseEquivalentMeasure: f64);
support::is!(IfcDoseEquivalentMeasure: IfcDoseEquivalentMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcDynamicViscosityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcDynamicViscosityMeasure(pub f64);
support::defined!(IfcDynamicViscosityMeasure = f64, f64);
support::plain!(IfcDynamicViscosityMeasure: f64);
support::measure!(IfcDynamicViscosityMeasure: f64);
support::is!(IfcDynamicViscosityMeasure: IfcDynamicViscosityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The enumeration `IfcDamperTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDamperTypeEnum {
    Controldamper,
    Firedamper,
    Smokedamper,
    Firesmokedamper,
    Backdraftdamper,
    Reliefdamper,
    Blastdamper,
    Gravitydamper,
    Gravityreliefdamper,
    Balancingdamper,
    Fumehoodexhaust,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDamperTypeEnum, [Controldamper, Firedamper, Smokedamper, Firesmokedamper,
    Backdraftdamper, Reliefdamper, Blastdamper, Gravitydamper, Gravityreliefdamper,
    Balancingdamper, Fumehoodexhaust, Userdefined, Notdefined]);
support::is!(IfcDamperTypeEnum: IfcDamperTypeEnum);

/// The enumeration `IfcDataOriginEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDataOriginEnum {
    Measured,
    Predicted,
    Simulated,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDataOriginEnum, [Measured, Predicted, Simulated, Userdefined, Notdefined]);
support::is!(IfcDataOriginEnum: IfcDataOriginEnum);

/// The enumeration `IfcDerivedUnitEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDerivedUnitEnum {
    Angularvelocityunit,
    Compoundplaneangleunit,
    Dynamicviscosityunit,
    Heatfluxdensityunit,
    Integercountrateunit,
    Isothermalmoisturecapacityunit,
    Kinematicviscosityunit,
    Linearvelocityunit,
    Massdensityunit,
    Massflowrateunit,
    Moisturediffusivityunit,
    Molecularweightunit,
    Specificheatcapacityunit,
    Thermaladmittanceunit,
    Thermalconductanceunit,
    Thermalresistanceunit,
    Thermaltransmittanceunit,
    Vaporpermeabilityunit,
    Volumetricflowrateunit,
    Rotationalfrequencyunit,
    Torqueunit,
    Momentofinertiaunit,
    Linearmomentunit,
    Linearforceunit,
    Planarforceunit,
    Modulusofelasticityunit,
    Shearmodulusunit,
    Linearstiffnessunit,
    Rotationalstiffnessunit,
    Modulusofsubgradereactionunit,
    Accelerationunit,
    Curvatureunit,
    Heatingvalueunit,
    Ionconcentrationunit,
    Luminousintensitydistributionunit,
    Massperlengthunit,
    Modulusoflinearsubgradereactionunit,
    Modulusofrotationalsubgradereactionunit,
    Phunit,
    Rotationalmassunit,
    Sectionareaintegralunit,
    Sectionmodulusunit,
    Soundpowerunit,
    Soundpressureunit,
    Temperaturegradientunit,
    Thermalexpansioncoefficientunit,
    Warpingconstantunit,
    Warpingmomentunit,
    Userdefined,
}
support::enumeration!(IfcDerivedUnitEnum, [Angularvelocityunit, Compoundplaneangleunit,
    Dynamicviscosityunit, Heatfluxdensityunit, Integercountrateunit,
    Isothermalmoisturecapacityunit, Kinematicviscosityunit, Linearvelocityunit, Massdensityunit,
    Massflowrateunit, Moisturediffusivityunit, Molecularweightunit, Specificheatcapacityunit,
    Thermaladmittanceunit, Thermalconductanceunit, Thermalresistanceunit, Thermaltransmittanceunit,
    Vaporpermeabilityunit, Volumetricflowrateunit, Rotationalfrequencyunit, Torqueunit,
    Momentofinertiaunit, Linearmomentunit, Linearforceunit, Planarforceunit,
    Modulusofelasticityunit, Shearmodulusunit, Linearstiffnessunit, Rotationalstiffnessunit,
    Modulusofsubgradereactionunit, Accelerationunit, Curvatureunit, Heatingvalueunit,
    Ionconcentrationunit, Luminousintensitydistributionunit, Massperlengthunit,
    Modulusoflinearsubgradereactionunit, Modulusofrotationalsubgradereactionunit, Phunit,
    Rotationalmassunit, Sectionareaintegralunit, Sectionmodulusunit, Soundpowerunit,
    Soundpressureunit, Temperaturegradientunit, Thermalexpansioncoefficientunit,
    Warpingconstantunit, Warpingmomentunit, Userdefined]);
support::is!(IfcDerivedUnitEnum: IfcDerivedUnitEnum);

/// The enumeration `IfcDimensionExtentUsage`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDimensionExtentUsage {
    Origin,
    Target,
}
support::enumeration!(IfcDimensionExtentUsage, [Origin, Target]);
support::is!(IfcDimensionExtentUsage: IfcDimensionExtentUsage);

/// The enumeration `IfcDirectionSenseEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDirectionSenseEnum {
    Positive,
    Negative,
}
support::enumeration!(IfcDirectionSenseEnum, [Positive, Negative]);
support::is!(IfcDirectionSenseEnum: IfcDirectionSenseEnum);

/// The enumeration `IfcDistributionChamberElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionChamberElementTypeEnum {
    Formedduct,
    Inspectionchamber,
    Inspectionpit,
    Manhole,
    Meterchamber,
    Sump,
    Trench,
    Valvechamber,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDistributionChamberElementTypeEnum, [Formedduct, Inspectionchamber,
    Inspectionpit, Manhole, Meterchamber, Sump, Trench, Valvechamber, Userdefined, Notdefined]);
support::is!(IfcDistributionChamberElementTypeEnum: IfcDistributionChamberElementTypeEnum);

/// The enumeration `IfcDocumentConfidentialityEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentConfidentialityEnum {
    Public,
    Restricted,
    Confidential,
    Personal,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDocumentConfidentialityEnum, [Public, Restricted, Confidential, Personal,
    Userdefined, Notdefined]);
support::is!(IfcDocumentConfidentialityEnum: IfcDocumentConfidentialityEnum);

/// The enumeration `IfcDocumentStatusEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentStatusEnum {
    Draft,
    Finaldraft,
    Final,
    Revision,
    Notdefined,
}
support::enumeration!(IfcDocumentStatusEnum, [Draft, Finaldraft, Final, Revision, Notdefined]);
support::is!(IfcDocumentStatusEnum: IfcDocumentStatusEnum);

/// The enumeration `IfcDoorPanelOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorPanelOperationEnum {
    Swinging,
    DoubleActing,
    Sliding,
    Folding,
    Revolving,
    Rollingup,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorPanelOperationEnum, [Swinging, DoubleActing, Sliding, Folding,
    Revolving, Rollingup, Userdefined, Notdefined]);
support::is!(IfcDoorPanelOperationEnum: IfcDoorPanelOperationEnum);

/// The enumeration `IfcDoorPanelPositionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorPanelPositionEnum {
    Left,
    Middle,
    Right,
    Notdefined,
}
support::enumeration!(IfcDoorPanelPositionEnum, [Left, Middle, Right, Notdefined]);
support::is!(IfcDoorPanelPositionEnum: IfcDoorPanelPositionEnum);

/// The enumeration `IfcDoorStyleConstructionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorStyleConstructionEnum {
    Aluminium,
    HighGradeSteel,
    Steel,
    Wood,
    AluminiumWood,
    AluminiumPlastic,
    Plastic,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorStyleConstructionEnum, [Aluminium, HighGradeSteel, Steel, Wood,
    AluminiumWood, AluminiumPlastic, Plastic, Userdefined, Notdefined]);
support::is!(IfcDoorStyleConstructionEnum: IfcDoorStyleConstructionEnum);

/// The enumeration `IfcDoorStyleOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorStyleOperationEnum {
    SingleSwingLeft,
    SingleSwingRight,
    DoubleDoorSingleSwing,
    DoubleDoorSingleSwingOppositeLeft,
    DoubleDoorSingleSwingOppositeRight,
    DoubleSwingLeft,
    DoubleSwingRight,
    DoubleDoorDoubleSwing,
    SlidingToLeft,
    SlidingToRight,
    DoubleDoorSliding,
    FoldingToLeft,
    FoldingToRight,
    DoubleDoorFolding,
    Revolving,
    Rollingup,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorStyleOperationEnum, [SingleSwingLeft, SingleSwingRight,
    DoubleDoorSingleSwing, DoubleDoorSingleSwingOppositeLeft, DoubleDoorSingleSwingOppositeRight,
    DoubleSwingLeft, DoubleSwingRight, DoubleDoorDoubleSwing, SlidingToLeft, SlidingToRight,
    DoubleDoorSliding, FoldingToLeft, FoldingToRight, DoubleDoorFolding, Revolving, Rollingup,
    Userdefined, Notdefined]);
support::is!(IfcDoorStyleOperationEnum: IfcDoorStyleOperationEnum);

/// The enumeration `IfcDuctFittingTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctFittingTypeEnum {
    Bend,
    Connector,
    Entry,
    Exit,
    Junction,
    Obstruction,
    Transition,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDuctFittingTypeEnum, [Bend, Connector, Entry, Exit, Junction, Obstruction,
    Transition, Userdefined, Notdefined]);
support::is!(IfcDuctFittingTypeEnum: IfcDuctFittingTypeEnum);

/// The enumeration `IfcDuctSegmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctSegmentTypeEnum {
    Rigidsegment,
    Flexiblesegment,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDuctSegmentTypeEnum, [Rigidsegment, Flexiblesegment, Userdefined,
    Notdefined]);
support::is!(IfcDuctSegmentTypeEnum: IfcDuctSegmentTypeEnum);

/// The enumeration `IfcDuctSilencerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctSilencerTypeEnum {
    Flatoval,
    Rectangular,
    Round,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDuctSilencerTypeEnum, [Flatoval, Rectangular, Round, Userdefined,
    Notdefined]);
support::is!(IfcDuctSilencerTypeEnum: IfcDuctSilencerTypeEnum);

/// The select `IfcDateTimeSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDateTimeSelect<'m> {
    IfcCalendarDate(IfcCalendarDate<'m>),
    IfcLocalTime(IfcLocalTime<'m>),
    IfcDateAndTime(IfcDateAndTime<'m>),
}
support::select!(IfcDateTimeSelect<'m>, [IfcCalendarDate, IfcLocalTime, IfcDateAndTime], []);
support::is!(IfcDateTimeSelect<'_>: IfcDateTimeSelect<'_>, IfcMetricValueSelect<'_>);

/// The select `IfcDefinedSymbolSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDefinedSymbolSelect<'m> {
    IfcPreDefinedSymbol(IfcPreDefinedSymbol<'m>),
    IfcExternallyDefinedSymbol(IfcExternallyDefinedSymbol<'m>),
}
support::select!(IfcDefinedSymbolSelect<'m>, [IfcPreDefinedSymbol, IfcExternallyDefinedSymbol], []);
support::is!(IfcDefinedSymbolSelect<'_>: IfcDefinedSymbolSelect<'_>);

/// The select `IfcDerivedMeasureValue`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDerivedMeasureValue<'m> {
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
support::select!(IfcDerivedMeasureValue<'m>, [], [IfcVolumetricFlowRateMeasure, IfcTimeStamp,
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
support::is!(IfcDerivedMeasureValue<'_>: IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The select `IfcDocumentSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDocumentSelect<'m> {
    IfcDocumentReference(IfcDocumentReference<'m>),
    IfcDocumentInformation(IfcDocumentInformation<'m>),
}
support::select!(IfcDocumentSelect<'m>, [IfcDocumentReference, IfcDocumentInformation], []);
support::is!(IfcDocumentSelect<'_>: IfcDocumentSelect<'_>);

/// The select `IfcDraughtingCalloutElement`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDraughtingCalloutElement<'m> {
    IfcAnnotationCurveOccurrence(IfcAnnotationCurveOccurrence<'m>),
    IfcAnnotationTextOccurrence(IfcAnnotationTextOccurrence<'m>),
    IfcAnnotationSymbolOccurrence(IfcAnnotationSymbolOccurrence<'m>),
}
support::select!(IfcDraughtingCalloutElement<'m>, [IfcAnnotationCurveOccurrence,
    IfcAnnotationTextOccurrence, IfcAnnotationSymbolOccurrence], []);
support::is!(IfcDraughtingCalloutElement<'_>: IfcDraughtingCalloutElement<'_>);
