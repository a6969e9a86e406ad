// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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

/// The defined type `IfcDate = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDate<'m>(pub &'m str);
support::defined!(IfcDate<'m> = &'m str, String);
support::plain!(IfcDate<'_>: &str);
support::is!(IfcDate<'_>: IfcDate<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcDateTime = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDateTime<'m>(pub &'m str);
support::defined!(IfcDateTime<'m> = &'m str, String);
support::plain!(IfcDateTime<'_>: &str);
support::is!(IfcDateTime<'_>: IfcDateTime<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcDayInMonthNumber = INTEGER`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDayInMonthNumber(pub i64);
support::defined!(IfcDayInMonthNumber = i64, i64);
support::plain!(IfcDayInMonthNumber: i64);
support::measure!(IfcDayInMonthNumber: i64);
support::is!(IfcDayInMonthNumber: IfcDayInMonthNumber);

impl IfcDayInMonthNumber {
    /// Checks the rule `IfcDayInMonthNumber.ValidRange`.
    ///
    /// A day of the month is from 1 to 31.
    #[inline]
    pub fn check_valid_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_day_in_month_number_valid_range)
    }
}

/// A day of the month is from 1 to 31.
pub(super) fn ifc_day_in_month_number_valid_range(this: &Maybe<i64>) -> Logical {
    this.between(1, 31)
}

/// The defined type `IfcDayInWeekNumber = INTEGER`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDayInWeekNumber(pub i64);
support::defined!(IfcDayInWeekNumber = i64, i64);
support::plain!(IfcDayInWeekNumber: i64);
support::measure!(IfcDayInWeekNumber: i64);
support::is!(IfcDayInWeekNumber: IfcDayInWeekNumber);

impl IfcDayInWeekNumber {
    /// Checks the rule `IfcDayInWeekNumber.ValidRange`.
    ///
    /// A day of the week is from 1 to 7.
    #[inline]
    pub fn check_valid_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_day_in_week_number_valid_range)
    }
}

/// A day of the week is from 1 to 7.
pub(super) fn ifc_day_in_week_number_valid_range(this: &Maybe<i64>) -> Logical {
    this.between(1, 7)
}

/// The defined type `IfcDescriptiveMeasure = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDescriptiveMeasure<'m>(pub &'m str);
support::defined!(IfcDescriptiveMeasure<'m> = &'m str, String);
support::plain!(IfcDescriptiveMeasure<'_>: &str);
support::is!(IfcDescriptiveMeasure<'_>: IfcDescriptiveMeasure<'_>, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcValue<'_>);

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
support::is!(IfcDoseEquivalentMeasure: IfcDoseEquivalentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcDuration = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDuration<'m>(pub &'m str);
support::defined!(IfcDuration<'m> = &'m str, String);
support::plain!(IfcDuration<'_>: &str);
support::is!(IfcDuration<'_>: IfcDuration<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcTimeOrRatioSelect<'_>, IfcValue<'_>);

/// The defined type `IfcDynamicViscosityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcDynamicViscosityMeasure(pub f64);
support::defined!(IfcDynamicViscosityMeasure = f64, f64);
support::plain!(IfcDynamicViscosityMeasure: f64);
support::measure!(IfcDynamicViscosityMeasure: f64);
support::is!(IfcDynamicViscosityMeasure: IfcDynamicViscosityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcDamperTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDamperTypeEnum {
    Backdraftdamper,
    Balancingdamper,
    Blastdamper,
    Controldamper,
    Firedamper,
    Firesmokedamper,
    Fumehoodexhaust,
    Gravitydamper,
    Gravityreliefdamper,
    Reliefdamper,
    Smokedamper,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDamperTypeEnum, [Backdraftdamper, Balancingdamper, Blastdamper,
    Controldamper, Firedamper, Firesmokedamper, Fumehoodexhaust, Gravitydamper,
    Gravityreliefdamper, Reliefdamper, Smokedamper, Userdefined, Notdefined]);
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
    Accelerationunit,
    Angularvelocityunit,
    Areadensityunit,
    Compoundplaneangleunit,
    Curvatureunit,
    Dynamicviscosityunit,
    Heatfluxdensityunit,
    Heatingvalueunit,
    Integercountrateunit,
    Ionconcentrationunit,
    Isothermalmoisturecapacityunit,
    Kinematicviscosityunit,
    Linearforceunit,
    Linearmomentunit,
    Linearstiffnessunit,
    Linearvelocityunit,
    Luminousintensitydistributionunit,
    Massdensityunit,
    Massflowrateunit,
    Massperlengthunit,
    Modulusofelasticityunit,
    Modulusoflinearsubgradereactionunit,
    Modulusofrotationalsubgradereactionunit,
    Modulusofsubgradereactionunit,
    Moisturediffusivityunit,
    Molecularweightunit,
    Momentofinertiaunit,
    Phunit,
    Planarforceunit,
    Rotationalfrequencyunit,
    Rotationalmassunit,
    Rotationalstiffnessunit,
    Sectionareaintegralunit,
    Sectionmodulusunit,
    Shearmodulusunit,
    Soundpowerlevelunit,
    Soundpowerunit,
    Soundpressurelevelunit,
    Soundpressureunit,
    Specificheatcapacityunit,
    Temperaturegradientunit,
    Temperaturerateofchangeunit,
    Thermaladmittanceunit,
    Thermalconductanceunit,
    Thermalexpansioncoefficientunit,
    Thermalresistanceunit,
    Thermaltransmittanceunit,
    Torqueunit,
    Vaporpermeabilityunit,
    Volumetricflowrateunit,
    Warpingconstantunit,
    Warpingmomentunit,
    Userdefined,
}
support::enumeration!(IfcDerivedUnitEnum, [Accelerationunit, Angularvelocityunit, Areadensityunit,
    Compoundplaneangleunit, Curvatureunit, Dynamicviscosityunit, Heatfluxdensityunit,
    Heatingvalueunit, Integercountrateunit, Ionconcentrationunit, Isothermalmoisturecapacityunit,
    Kinematicviscosityunit, Linearforceunit, Linearmomentunit, Linearstiffnessunit,
    Linearvelocityunit, Luminousintensitydistributionunit, Massdensityunit, Massflowrateunit,
    Massperlengthunit, Modulusofelasticityunit, Modulusoflinearsubgradereactionunit,
    Modulusofrotationalsubgradereactionunit, Modulusofsubgradereactionunit,
    Moisturediffusivityunit, Molecularweightunit, Momentofinertiaunit, Phunit, Planarforceunit,
    Rotationalfrequencyunit, Rotationalmassunit, Rotationalstiffnessunit, Sectionareaintegralunit,
    Sectionmodulusunit, Shearmodulusunit, Soundpowerlevelunit, Soundpowerunit,
    Soundpressurelevelunit, Soundpressureunit, Specificheatcapacityunit, Temperaturegradientunit,
    Temperaturerateofchangeunit, Thermaladmittanceunit, Thermalconductanceunit,
    Thermalexpansioncoefficientunit, Thermalresistanceunit, Thermaltransmittanceunit, Torqueunit,
    Vaporpermeabilityunit, Volumetricflowrateunit, Warpingconstantunit, Warpingmomentunit,
    Userdefined]);
support::is!(IfcDerivedUnitEnum: IfcDerivedUnitEnum);

/// The enumeration `IfcDirectionSenseEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDirectionSenseEnum {
    Negative,
    Positive,
}
support::enumeration!(IfcDirectionSenseEnum, [Negative, Positive]);
support::is!(IfcDirectionSenseEnum: IfcDirectionSenseEnum);

/// The enumeration `IfcDiscreteAccessoryTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDiscreteAccessoryTypeEnum {
    Anchorplate,
    Birdprotection,
    Bracket,
    Cablearranger,
    ElasticCushion,
    ExpansionJointDevice,
    Filler,
    Flashing,
    Insulator,
    Lock,
    PanelStrengthening,
    Pointmachinemountingdevice,
    PointMachineLockingDevice,
    Railbrace,
    Railpad,
    RailLubrication,
    RailMechanicalEquipment,
    Shoe,
    Slidingchair,
    Soundabsorption,
    Tensioningequipment,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDiscreteAccessoryTypeEnum, [Anchorplate, Birdprotection, Bracket,
    Cablearranger, ElasticCushion, ExpansionJointDevice, Filler, Flashing, Insulator, Lock,
    PanelStrengthening, Pointmachinemountingdevice, PointMachineLockingDevice, Railbrace, Railpad,
    RailLubrication, RailMechanicalEquipment, Shoe, Slidingchair, Soundabsorption,
    Tensioningequipment, Userdefined, Notdefined]);
support::is!(IfcDiscreteAccessoryTypeEnum: IfcDiscreteAccessoryTypeEnum);

/// The enumeration `IfcDistributionBoardTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionBoardTypeEnum {
    Consumerunit,
    Dispatchingboard,
    Distributionboard,
    Distributionframe,
    Motorcontrolcentre,
    Switchboard,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDistributionBoardTypeEnum, [Consumerunit, Dispatchingboard,
    Distributionboard, Distributionframe, Motorcontrolcentre, Switchboard, Userdefined,
    Notdefined]);
support::is!(IfcDistributionBoardTypeEnum: IfcDistributionBoardTypeEnum);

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

/// The enumeration `IfcDistributionPortTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionPortTypeEnum {
    Cable,
    Cablecarrier,
    Duct,
    Pipe,
    Wireless,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDistributionPortTypeEnum, [Cable, Cablecarrier, Duct, Pipe, Wireless,
    Userdefined, Notdefined]);
support::is!(IfcDistributionPortTypeEnum: IfcDistributionPortTypeEnum);

/// The enumeration `IfcDistributionSystemEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionSystemEnum {
    Airconditioning,
    Audiovisual,
    CatenarySystem,
    Chemical,
    Chilledwater,
    Communication,
    Compressedair,
    Condenserwater,
    Control,
    Conveying,
    Data,
    Disposal,
    Domesticcoldwater,
    Domestichotwater,
    Drainage,
    Earthing,
    Electrical,
    Electroacoustic,
    Exhaust,
    Fireprotection,
    Fixedtransmissionnetwork,
    Fuel,
    Gas,
    Hazardous,
    Heating,
    Lighting,
    Lightningprotection,
    Mobilenetwork,
    Monitoringsystem,
    Municipalsolidwaste,
    Oil,
    Operational,
    Operationaltelephonysystem,
    OverheadContactlineSystem,
    Powergeneration,
    Rainwater,
    Refrigeration,
    ReturnCircuit,
    Security,
    Sewage,
    Signal,
    Stormwater,
    Telephone,
    Tv,
    Vacuum,
    Vent,
    Ventilation,
    Wastewater,
    Watersupply,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDistributionSystemEnum, [Airconditioning, Audiovisual, CatenarySystem,
    Chemical, Chilledwater, Communication, Compressedair, Condenserwater, Control, Conveying, Data,
    Disposal, Domesticcoldwater, Domestichotwater, Drainage, Earthing, Electrical, Electroacoustic,
    Exhaust, Fireprotection, Fixedtransmissionnetwork, Fuel, Gas, Hazardous, Heating, Lighting,
    Lightningprotection, Mobilenetwork, Monitoringsystem, Municipalsolidwaste, Oil, Operational,
    Operationaltelephonysystem, OverheadContactlineSystem, Powergeneration, Rainwater,
    Refrigeration, ReturnCircuit, Security, Sewage, Signal, Stormwater, Telephone, Tv, Vacuum,
    Vent, Ventilation, Wastewater, Watersupply, Userdefined, Notdefined]);
support::is!(IfcDistributionSystemEnum: IfcDistributionSystemEnum);

/// The enumeration `IfcDocumentConfidentialityEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentConfidentialityEnum {
    Confidential,
    Personal,
    Public,
    Restricted,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDocumentConfidentialityEnum, [Confidential, Personal, Public, Restricted,
    Userdefined, Notdefined]);
support::is!(IfcDocumentConfidentialityEnum: IfcDocumentConfidentialityEnum);

/// The enumeration `IfcDocumentStatusEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentStatusEnum {
    Draft,
    Final,
    Finaldraft,
    Revision,
    Notdefined,
}
support::enumeration!(IfcDocumentStatusEnum, [Draft, Final, Finaldraft, Revision, Notdefined]);
support::is!(IfcDocumentStatusEnum: IfcDocumentStatusEnum);

/// The enumeration `IfcDoorPanelOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorPanelOperationEnum {
    DoubleActing,
    Fixedpanel,
    Folding,
    Revolving,
    Rollingup,
    Sliding,
    Swinging,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorPanelOperationEnum, [DoubleActing, Fixedpanel, Folding, Revolving,
    Rollingup, Sliding, Swinging, Userdefined, Notdefined]);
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

/// The enumeration `IfcDoorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorTypeEnum {
    BoomBarrier,
    Door,
    Gate,
    Trapdoor,
    Turnstile,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorTypeEnum, [BoomBarrier, Door, Gate, Trapdoor, Turnstile, Userdefined,
    Notdefined]);
support::is!(IfcDoorTypeEnum: IfcDoorTypeEnum);

/// The enumeration `IfcDoorTypeOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorTypeOperationEnum {
    DoubleDoorDoubleSwing,
    DoubleDoorFolding,
    DoubleDoorLiftingVertical,
    DoubleDoorSingleSwing,
    DoubleDoorSingleSwingOppositeLeft,
    DoubleDoorSingleSwingOppositeRight,
    DoubleDoorSliding,
    DoubleSwingLeft,
    DoubleSwingRight,
    FoldingToLeft,
    FoldingToRight,
    LiftingHorizontal,
    LiftingVerticalLeft,
    LiftingVerticalRight,
    Revolving,
    RevolvingVertical,
    Rollingup,
    SingleSwingLeft,
    SingleSwingRight,
    SlidingToLeft,
    SlidingToRight,
    SwingFixedLeft,
    SwingFixedRight,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorTypeOperationEnum, [DoubleDoorDoubleSwing, DoubleDoorFolding,
    DoubleDoorLiftingVertical, DoubleDoorSingleSwing, DoubleDoorSingleSwingOppositeLeft,
    DoubleDoorSingleSwingOppositeRight, DoubleDoorSliding, DoubleSwingLeft, DoubleSwingRight,
    FoldingToLeft, FoldingToRight, LiftingHorizontal, LiftingVerticalLeft, LiftingVerticalRight,
    Revolving, RevolvingVertical, Rollingup, SingleSwingLeft, SingleSwingRight, SlidingToLeft,
    SlidingToRight, SwingFixedLeft, SwingFixedRight, Userdefined, Notdefined]);
support::is!(IfcDoorTypeOperationEnum: IfcDoorTypeOperationEnum);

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
    Flexiblesegment,
    Rigidsegment,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDuctSegmentTypeEnum, [Flexiblesegment, Rigidsegment, Userdefined,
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

/// The select `IfcDefinitionSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDefinitionSelect<'m> {
    IfcObjectDefinition(IfcObjectDefinition<'m>),
    IfcPropertyDefinition(IfcPropertyDefinition<'m>),
}
support::select!(IfcDefinitionSelect<'m>, [IfcObjectDefinition, IfcPropertyDefinition], []);
support::is!(IfcDefinitionSelect<'_>: IfcDefinitionSelect<'_>);

/// The select `IfcDerivedMeasureValue`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDerivedMeasureValue<'m> {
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
}
support::select!(IfcDerivedMeasureValue<'m>, [], [IfcAbsorbedDoseMeasure, IfcAccelerationMeasure,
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
    IfcWarpingMomentMeasure]);
support::is!(IfcDerivedMeasureValue<'_>: IfcDerivedMeasureValue<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The select `IfcDocumentSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDocumentSelect<'m> {
    IfcDocumentInformation(IfcDocumentInformation<'m>),
    IfcDocumentReference(IfcDocumentReference<'m>),
}
support::select!(IfcDocumentSelect<'m>, [IfcDocumentInformation, IfcDocumentReference], []);
support::is!(IfcDocumentSelect<'_>: IfcDocumentSelect<'_>);
