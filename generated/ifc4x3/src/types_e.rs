// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter E.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcElectricCapacitanceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCapacitanceMeasure(pub f64);
support::defined!(IfcElectricCapacitanceMeasure = f64, f64);
support::plain!(IfcElectricCapacitanceMeasure: f64);
support::measure!(IfcElectricCapacitanceMeasure: f64);
support::is!(IfcElectricCapacitanceMeasure: IfcElectricCapacitanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricChargeMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricChargeMeasure(pub f64);
support::defined!(IfcElectricChargeMeasure = f64, f64);
support::plain!(IfcElectricChargeMeasure: f64);
support::measure!(IfcElectricChargeMeasure: f64);
support::is!(IfcElectricChargeMeasure: IfcElectricChargeMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricConductanceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricConductanceMeasure(pub f64);
support::defined!(IfcElectricConductanceMeasure = f64, f64);
support::plain!(IfcElectricConductanceMeasure: f64);
support::measure!(IfcElectricConductanceMeasure: f64);
support::is!(IfcElectricConductanceMeasure: IfcElectricConductanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricCurrentMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCurrentMeasure(pub f64);
support::defined!(IfcElectricCurrentMeasure = f64, f64);
support::plain!(IfcElectricCurrentMeasure: f64);
support::measure!(IfcElectricCurrentMeasure: f64);
support::is!(IfcElectricCurrentMeasure: IfcElectricCurrentMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricResistanceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricResistanceMeasure(pub f64);
support::defined!(IfcElectricResistanceMeasure = f64, f64);
support::plain!(IfcElectricResistanceMeasure: f64);
support::measure!(IfcElectricResistanceMeasure: f64);
support::is!(IfcElectricResistanceMeasure: IfcElectricResistanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricVoltageMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricVoltageMeasure(pub f64);
support::defined!(IfcElectricVoltageMeasure = f64, f64);
support::plain!(IfcElectricVoltageMeasure: f64);
support::measure!(IfcElectricVoltageMeasure: f64);
support::is!(IfcElectricVoltageMeasure: IfcElectricVoltageMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcEnergyMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcEnergyMeasure(pub f64);
support::defined!(IfcEnergyMeasure = f64, f64);
support::plain!(IfcEnergyMeasure: f64);
support::measure!(IfcEnergyMeasure: f64);
support::is!(IfcEnergyMeasure: IfcEnergyMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcEarthworksCutTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEarthworksCutTypeEnum {
    BaseExcavation,
    Cut,
    Dredging,
    Excavation,
    Overexcavation,
    Pavementmilling,
    Stepexcavation,
    Topsoilremoval,
    Trench,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEarthworksCutTypeEnum, [BaseExcavation, Cut, Dredging, Excavation,
    Overexcavation, Pavementmilling, Stepexcavation, Topsoilremoval, Trench, Userdefined,
    Notdefined]);
support::is!(IfcEarthworksCutTypeEnum: IfcEarthworksCutTypeEnum);

/// The enumeration `IfcEarthworksFillTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEarthworksFillTypeEnum {
    Backfill,
    Counterweight,
    Embankment,
    Slopefill,
    Subgrade,
    Subgradebed,
    Transitionsection,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEarthworksFillTypeEnum, [Backfill, Counterweight, Embankment, Slopefill,
    Subgrade, Subgradebed, Transitionsection, Userdefined, Notdefined]);
support::is!(IfcEarthworksFillTypeEnum: IfcEarthworksFillTypeEnum);

/// The enumeration `IfcElectricApplianceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricApplianceTypeEnum {
    Dishwasher,
    Electriccooker,
    Freestandingelectricheater,
    Freestandingfan,
    Freestandingwatercooler,
    Freestandingwaterheater,
    Freezer,
    FridgeFreezer,
    Handdryer,
    Kitchenmachine,
    Microwave,
    Photocopier,
    Refrigerator,
    Tumbledryer,
    Vendingmachine,
    Washingmachine,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricApplianceTypeEnum, [Dishwasher, Electriccooker,
    Freestandingelectricheater, Freestandingfan, Freestandingwatercooler, Freestandingwaterheater,
    Freezer, FridgeFreezer, Handdryer, Kitchenmachine, Microwave, Photocopier, Refrigerator,
    Tumbledryer, Vendingmachine, Washingmachine, Userdefined, Notdefined]);
support::is!(IfcElectricApplianceTypeEnum: IfcElectricApplianceTypeEnum);

/// The enumeration `IfcElectricDistributionBoardTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricDistributionBoardTypeEnum {
    Consumerunit,
    Distributionboard,
    Motorcontrolcentre,
    Switchboard,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricDistributionBoardTypeEnum, [Consumerunit, Distributionboard,
    Motorcontrolcentre, Switchboard, Userdefined, Notdefined]);
support::is!(IfcElectricDistributionBoardTypeEnum: IfcElectricDistributionBoardTypeEnum);

/// The enumeration `IfcElectricFlowStorageDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricFlowStorageDeviceTypeEnum {
    Battery,
    Capacitor,
    Capacitorbank,
    Compensator,
    Harmonicfilter,
    Inductor,
    Inductorbank,
    Recharger,
    Ups,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricFlowStorageDeviceTypeEnum, [Battery, Capacitor, Capacitorbank,
    Compensator, Harmonicfilter, Inductor, Inductorbank, Recharger, Ups, Userdefined, Notdefined]);
support::is!(IfcElectricFlowStorageDeviceTypeEnum: IfcElectricFlowStorageDeviceTypeEnum);

/// The enumeration `IfcElectricFlowTreatmentDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricFlowTreatmentDeviceTypeEnum {
    Electronicfilter,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricFlowTreatmentDeviceTypeEnum, [Electronicfilter, Userdefined,
    Notdefined]);
support::is!(IfcElectricFlowTreatmentDeviceTypeEnum: IfcElectricFlowTreatmentDeviceTypeEnum);

/// The enumeration `IfcElectricGeneratorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricGeneratorTypeEnum {
    Chp,
    Enginegenerator,
    Standalone,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricGeneratorTypeEnum, [Chp, Enginegenerator, Standalone, Userdefined,
    Notdefined]);
support::is!(IfcElectricGeneratorTypeEnum: IfcElectricGeneratorTypeEnum);

/// The enumeration `IfcElectricMotorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricMotorTypeEnum {
    Dc,
    Induction,
    Polyphase,
    Reluctancesynchronous,
    Synchronous,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricMotorTypeEnum, [Dc, Induction, Polyphase, Reluctancesynchronous,
    Synchronous, Userdefined, Notdefined]);
support::is!(IfcElectricMotorTypeEnum: IfcElectricMotorTypeEnum);

/// The enumeration `IfcElectricTimeControlTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricTimeControlTypeEnum {
    Relay,
    Timeclock,
    Timedelay,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricTimeControlTypeEnum, [Relay, Timeclock, Timedelay, Userdefined,
    Notdefined]);
support::is!(IfcElectricTimeControlTypeEnum: IfcElectricTimeControlTypeEnum);

/// The enumeration `IfcElementAssemblyTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElementAssemblyTypeEnum {
    Abutment,
    AccessoryAssembly,
    Arch,
    BeamGrid,
    BracedFrame,
    CrossBracing,
    Deck,
    Dilatationpanel,
    Entranceworks,
    Girder,
    Grid,
    Mast,
    Pier,
    Pylon,
    RailMechanicalEquipmentAssembly,
    ReinforcementUnit,
    RigidFrame,
    Shelter,
    Signalassembly,
    SlabField,
    Sumpbuster,
    Supportingassembly,
    Suspensionassembly,
    Trackpanel,
    TractionSwitchingAssembly,
    TrafficCalmingDevice,
    Truss,
    Turnoutpanel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElementAssemblyTypeEnum, [Abutment, AccessoryAssembly, Arch, BeamGrid,
    BracedFrame, CrossBracing, Deck, Dilatationpanel, Entranceworks, Girder, Grid, Mast, Pier,
    Pylon, RailMechanicalEquipmentAssembly, ReinforcementUnit, RigidFrame, Shelter, Signalassembly,
    SlabField, Sumpbuster, Supportingassembly, Suspensionassembly, Trackpanel,
    TractionSwitchingAssembly, TrafficCalmingDevice, Truss, Turnoutpanel, Userdefined, Notdefined]);
support::is!(IfcElementAssemblyTypeEnum: IfcElementAssemblyTypeEnum);

/// The enumeration `IfcElementCompositionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElementCompositionEnum {
    Complex,
    Element,
    Partial,
}
support::enumeration!(IfcElementCompositionEnum, [Complex, Element, Partial]);
support::is!(IfcElementCompositionEnum: IfcElementCompositionEnum);

/// The enumeration `IfcEngineTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEngineTypeEnum {
    Externalcombustion,
    Internalcombustion,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEngineTypeEnum, [Externalcombustion, Internalcombustion, Userdefined,
    Notdefined]);
support::is!(IfcEngineTypeEnum: IfcEngineTypeEnum);

/// The enumeration `IfcEvaporativeCoolerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEvaporativeCoolerTypeEnum {
    Directevaporativeairwasher,
    Directevaporativepackagedrotaryaircooler,
    Directevaporativerandommediaaircooler,
    Directevaporativerigidmediaaircooler,
    Directevaporativeslingerspackagedaircooler,
    Indirectdirectcombination,
    Indirectevaporativecoolingtowerorcoilcooler,
    Indirectevaporativepackageaircooler,
    Indirectevaporativewetcoil,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEvaporativeCoolerTypeEnum, [Directevaporativeairwasher,
    Directevaporativepackagedrotaryaircooler, Directevaporativerandommediaaircooler,
    Directevaporativerigidmediaaircooler, Directevaporativeslingerspackagedaircooler,
    Indirectdirectcombination, Indirectevaporativecoolingtowerorcoilcooler,
    Indirectevaporativepackageaircooler, Indirectevaporativewetcoil, Userdefined, Notdefined]);
support::is!(IfcEvaporativeCoolerTypeEnum: IfcEvaporativeCoolerTypeEnum);

/// The enumeration `IfcEvaporatorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEvaporatorTypeEnum {
    Directexpansion,
    Directexpansionbrazedplate,
    Directexpansionshellandtube,
    Directexpansiontubeintube,
    Floodedshellandtube,
    Shellandcoil,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEvaporatorTypeEnum, [Directexpansion, Directexpansionbrazedplate,
    Directexpansionshellandtube, Directexpansiontubeintube, Floodedshellandtube, Shellandcoil,
    Userdefined, Notdefined]);
support::is!(IfcEvaporatorTypeEnum: IfcEvaporatorTypeEnum);

/// The enumeration `IfcEventTriggerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEventTriggerTypeEnum {
    Eventcomplex,
    Eventmessage,
    Eventrule,
    Eventtime,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEventTriggerTypeEnum, [Eventcomplex, Eventmessage, Eventrule, Eventtime,
    Userdefined, Notdefined]);
support::is!(IfcEventTriggerTypeEnum: IfcEventTriggerTypeEnum);

/// The enumeration `IfcEventTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEventTypeEnum {
    Endevent,
    Intermediateevent,
    Startevent,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEventTypeEnum, [Endevent, Intermediateevent, Startevent, Userdefined,
    Notdefined]);
support::is!(IfcEventTypeEnum: IfcEventTypeEnum);

/// The enumeration `IfcExternalSpatialElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcExternalSpatialElementTypeEnum {
    External,
    ExternalEarth,
    ExternalFire,
    ExternalWater,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcExternalSpatialElementTypeEnum, [External, ExternalEarth, ExternalFire,
    ExternalWater, Userdefined, Notdefined]);
support::is!(IfcExternalSpatialElementTypeEnum: IfcExternalSpatialElementTypeEnum);
