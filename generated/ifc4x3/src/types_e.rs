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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricCapacitanceMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCapacitanceMeasure(pub f64);
support::defined!(IfcElectricCapacitanceMeasure = f64, f64);
support::plain!(IfcElectricCapacitanceMeasure: f64);
support::measure!(IfcElectricCapacitanceMeasure: f64);
support::is!(IfcElectricCapacitanceMeasure: IfcElectricCapacitanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricChargeMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricChargeMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricChargeMeasure(pub f64);
support::defined!(IfcElectricChargeMeasure = f64, f64);
support::plain!(IfcElectricChargeMeasure: f64);
support::measure!(IfcElectricChargeMeasure: f64);
support::is!(IfcElectricChargeMeasure: IfcElectricChargeMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricConductanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricConductanceMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricConductanceMeasure(pub f64);
support::defined!(IfcElectricConductanceMeasure = f64, f64);
support::plain!(IfcElectricConductanceMeasure: f64);
support::measure!(IfcElectricConductanceMeasure: f64);
support::is!(IfcElectricConductanceMeasure: IfcElectricConductanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricCurrentMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricCurrentMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCurrentMeasure(pub f64);
support::defined!(IfcElectricCurrentMeasure = f64, f64);
support::plain!(IfcElectricCurrentMeasure: f64);
support::measure!(IfcElectricCurrentMeasure: f64);
support::is!(IfcElectricCurrentMeasure: IfcElectricCurrentMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricResistanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricResistanceMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricResistanceMeasure(pub f64);
support::defined!(IfcElectricResistanceMeasure = f64, f64);
support::plain!(IfcElectricResistanceMeasure: f64);
support::measure!(IfcElectricResistanceMeasure: f64);
support::is!(IfcElectricResistanceMeasure: IfcElectricResistanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricVoltageMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricVoltageMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricVoltageMeasure(pub f64);
support::defined!(IfcElectricVoltageMeasure = f64, f64);
support::plain!(IfcElectricVoltageMeasure: f64);
support::measure!(IfcElectricVoltageMeasure: f64);
support::is!(IfcElectricVoltageMeasure: IfcElectricVoltageMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcEnergyMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEnergyMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcEnergyMeasure(pub f64);
support::defined!(IfcEnergyMeasure = f64, f64);
support::plain!(IfcEnergyMeasure: f64);
support::measure!(IfcEnergyMeasure: f64);
support::is!(IfcEnergyMeasure: IfcEnergyMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcEarthworksCutTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEarthworksCutTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEarthworksCutTypeEnum {
    #[doc(alias = "BASE_EXCAVATION")]
    BaseExcavation,
    #[doc(alias = "CUT")]
    Cut,
    #[doc(alias = "DREDGING")]
    Dredging,
    #[doc(alias = "EXCAVATION")]
    Excavation,
    #[doc(alias = "OVEREXCAVATION")]
    Overexcavation,
    #[doc(alias = "PAVEMENTMILLING")]
    Pavementmilling,
    #[doc(alias = "STEPEXCAVATION")]
    Stepexcavation,
    #[doc(alias = "TOPSOILREMOVAL")]
    Topsoilremoval,
    #[doc(alias = "TRENCH")]
    Trench,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEarthworksCutTypeEnum, [BaseExcavation, Cut, Dredging, Excavation,
    Overexcavation, Pavementmilling, Stepexcavation, Topsoilremoval, Trench, Userdefined,
    Notdefined]);
support::is!(IfcEarthworksCutTypeEnum: IfcEarthworksCutTypeEnum);

/// The enumeration `IfcEarthworksFillTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEarthworksFillTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEarthworksFillTypeEnum {
    #[doc(alias = "BACKFILL")]
    Backfill,
    #[doc(alias = "COUNTERWEIGHT")]
    Counterweight,
    #[doc(alias = "EMBANKMENT")]
    Embankment,
    #[doc(alias = "SLOPEFILL")]
    Slopefill,
    #[doc(alias = "SUBGRADE")]
    Subgrade,
    #[doc(alias = "SUBGRADEBED")]
    Subgradebed,
    #[doc(alias = "TRANSITIONSECTION")]
    Transitionsection,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEarthworksFillTypeEnum, [Backfill, Counterweight, Embankment, Slopefill,
    Subgrade, Subgradebed, Transitionsection, Userdefined, Notdefined]);
support::is!(IfcEarthworksFillTypeEnum: IfcEarthworksFillTypeEnum);

/// The enumeration `IfcElectricApplianceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricApplianceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricApplianceTypeEnum {
    #[doc(alias = "DISHWASHER")]
    Dishwasher,
    #[doc(alias = "ELECTRICCOOKER")]
    Electriccooker,
    #[doc(alias = "FREESTANDINGELECTRICHEATER")]
    Freestandingelectricheater,
    #[doc(alias = "FREESTANDINGFAN")]
    Freestandingfan,
    #[doc(alias = "FREESTANDINGWATERCOOLER")]
    Freestandingwatercooler,
    #[doc(alias = "FREESTANDINGWATERHEATER")]
    Freestandingwaterheater,
    #[doc(alias = "FREEZER")]
    Freezer,
    #[doc(alias = "FRIDGE_FREEZER")]
    FridgeFreezer,
    #[doc(alias = "HANDDRYER")]
    Handdryer,
    #[doc(alias = "KITCHENMACHINE")]
    Kitchenmachine,
    #[doc(alias = "MICROWAVE")]
    Microwave,
    #[doc(alias = "PHOTOCOPIER")]
    Photocopier,
    #[doc(alias = "REFRIGERATOR")]
    Refrigerator,
    #[doc(alias = "TUMBLEDRYER")]
    Tumbledryer,
    #[doc(alias = "VENDINGMACHINE")]
    Vendingmachine,
    #[doc(alias = "WASHINGMACHINE")]
    Washingmachine,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricApplianceTypeEnum, [Dishwasher, Electriccooker,
    Freestandingelectricheater, Freestandingfan, Freestandingwatercooler, Freestandingwaterheater,
    Freezer, FridgeFreezer, Handdryer, Kitchenmachine, Microwave, Photocopier, Refrigerator,
    Tumbledryer, Vendingmachine, Washingmachine, Userdefined, Notdefined]);
support::is!(IfcElectricApplianceTypeEnum: IfcElectricApplianceTypeEnum);

/// The enumeration `IfcElectricDistributionBoardTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricDistributionBoardTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricDistributionBoardTypeEnum {
    #[doc(alias = "CONSUMERUNIT")]
    Consumerunit,
    #[doc(alias = "DISTRIBUTIONBOARD")]
    Distributionboard,
    #[doc(alias = "MOTORCONTROLCENTRE")]
    Motorcontrolcentre,
    #[doc(alias = "SWITCHBOARD")]
    Switchboard,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricDistributionBoardTypeEnum, [Consumerunit, Distributionboard,
    Motorcontrolcentre, Switchboard, Userdefined, Notdefined]);
support::is!(IfcElectricDistributionBoardTypeEnum: IfcElectricDistributionBoardTypeEnum);

/// The enumeration `IfcElectricFlowStorageDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricFlowStorageDeviceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricFlowStorageDeviceTypeEnum {
    #[doc(alias = "BATTERY")]
    Battery,
    #[doc(alias = "CAPACITOR")]
    Capacitor,
    #[doc(alias = "CAPACITORBANK")]
    Capacitorbank,
    #[doc(alias = "COMPENSATOR")]
    Compensator,
    #[doc(alias = "HARMONICFILTER")]
    Harmonicfilter,
    #[doc(alias = "INDUCTOR")]
    Inductor,
    #[doc(alias = "INDUCTORBANK")]
    Inductorbank,
    #[doc(alias = "RECHARGER")]
    Recharger,
    #[doc(alias = "UPS")]
    Ups,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricFlowStorageDeviceTypeEnum, [Battery, Capacitor, Capacitorbank,
    Compensator, Harmonicfilter, Inductor, Inductorbank, Recharger, Ups, Userdefined, Notdefined]);
support::is!(IfcElectricFlowStorageDeviceTypeEnum: IfcElectricFlowStorageDeviceTypeEnum);

/// The enumeration `IfcElectricFlowTreatmentDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricFlowTreatmentDeviceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricFlowTreatmentDeviceTypeEnum {
    #[doc(alias = "ELECTRONICFILTER")]
    Electronicfilter,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricFlowTreatmentDeviceTypeEnum, [Electronicfilter, Userdefined,
    Notdefined]);
support::is!(IfcElectricFlowTreatmentDeviceTypeEnum: IfcElectricFlowTreatmentDeviceTypeEnum);

/// The enumeration `IfcElectricGeneratorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricGeneratorTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricGeneratorTypeEnum {
    #[doc(alias = "CHP")]
    Chp,
    #[doc(alias = "ENGINEGENERATOR")]
    Enginegenerator,
    #[doc(alias = "STANDALONE")]
    Standalone,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricGeneratorTypeEnum, [Chp, Enginegenerator, Standalone, Userdefined,
    Notdefined]);
support::is!(IfcElectricGeneratorTypeEnum: IfcElectricGeneratorTypeEnum);

/// The enumeration `IfcElectricMotorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricMotorTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricMotorTypeEnum {
    #[doc(alias = "DC")]
    Dc,
    #[doc(alias = "INDUCTION")]
    Induction,
    #[doc(alias = "POLYPHASE")]
    Polyphase,
    #[doc(alias = "RELUCTANCESYNCHRONOUS")]
    Reluctancesynchronous,
    #[doc(alias = "SYNCHRONOUS")]
    Synchronous,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricMotorTypeEnum, [Dc, Induction, Polyphase, Reluctancesynchronous,
    Synchronous, Userdefined, Notdefined]);
support::is!(IfcElectricMotorTypeEnum: IfcElectricMotorTypeEnum);

/// The enumeration `IfcElectricTimeControlTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricTimeControlTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricTimeControlTypeEnum {
    #[doc(alias = "RELAY")]
    Relay,
    #[doc(alias = "TIMECLOCK")]
    Timeclock,
    #[doc(alias = "TIMEDELAY")]
    Timedelay,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricTimeControlTypeEnum, [Relay, Timeclock, Timedelay, Userdefined,
    Notdefined]);
support::is!(IfcElectricTimeControlTypeEnum: IfcElectricTimeControlTypeEnum);

/// The enumeration `IfcElementAssemblyTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElementAssemblyTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElementAssemblyTypeEnum {
    #[doc(alias = "ABUTMENT")]
    Abutment,
    #[doc(alias = "ACCESSORY_ASSEMBLY")]
    AccessoryAssembly,
    #[doc(alias = "ARCH")]
    Arch,
    #[doc(alias = "BEAM_GRID")]
    BeamGrid,
    #[doc(alias = "BRACED_FRAME")]
    BracedFrame,
    #[doc(alias = "CROSS_BRACING")]
    CrossBracing,
    #[doc(alias = "DECK")]
    Deck,
    #[doc(alias = "DILATATIONPANEL")]
    Dilatationpanel,
    #[doc(alias = "ENTRANCEWORKS")]
    Entranceworks,
    #[doc(alias = "GIRDER")]
    Girder,
    #[doc(alias = "GRID")]
    Grid,
    #[doc(alias = "MAST")]
    Mast,
    #[doc(alias = "PIER")]
    Pier,
    #[doc(alias = "PYLON")]
    Pylon,
    #[doc(alias = "RAIL_MECHANICAL_EQUIPMENT_ASSEMBLY")]
    RailMechanicalEquipmentAssembly,
    #[doc(alias = "REINFORCEMENT_UNIT")]
    ReinforcementUnit,
    #[doc(alias = "RIGID_FRAME")]
    RigidFrame,
    #[doc(alias = "SHELTER")]
    Shelter,
    #[doc(alias = "SIGNALASSEMBLY")]
    Signalassembly,
    #[doc(alias = "SLAB_FIELD")]
    SlabField,
    #[doc(alias = "SUMPBUSTER")]
    Sumpbuster,
    #[doc(alias = "SUPPORTINGASSEMBLY")]
    Supportingassembly,
    #[doc(alias = "SUSPENSIONASSEMBLY")]
    Suspensionassembly,
    #[doc(alias = "TRACKPANEL")]
    Trackpanel,
    #[doc(alias = "TRACTION_SWITCHING_ASSEMBLY")]
    TractionSwitchingAssembly,
    #[doc(alias = "TRAFFIC_CALMING_DEVICE")]
    TrafficCalmingDevice,
    #[doc(alias = "TRUSS")]
    Truss,
    #[doc(alias = "TURNOUTPANEL")]
    Turnoutpanel,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElementAssemblyTypeEnum, [Abutment, AccessoryAssembly, Arch, BeamGrid,
    BracedFrame, CrossBracing, Deck, Dilatationpanel, Entranceworks, Girder, Grid, Mast, Pier,
    Pylon, RailMechanicalEquipmentAssembly, ReinforcementUnit, RigidFrame, Shelter, Signalassembly,
    SlabField, Sumpbuster, Supportingassembly, Suspensionassembly, Trackpanel,
    TractionSwitchingAssembly, TrafficCalmingDevice, Truss, Turnoutpanel, Userdefined, Notdefined]);
support::is!(IfcElementAssemblyTypeEnum: IfcElementAssemblyTypeEnum);

/// The enumeration `IfcElementCompositionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElementCompositionEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElementCompositionEnum {
    #[doc(alias = "COMPLEX")]
    Complex,
    #[doc(alias = "ELEMENT")]
    Element,
    #[doc(alias = "PARTIAL")]
    Partial,
}
support::enumeration!(IfcElementCompositionEnum, [Complex, Element, Partial]);
support::is!(IfcElementCompositionEnum: IfcElementCompositionEnum);

/// The enumeration `IfcEngineTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEngineTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEngineTypeEnum {
    #[doc(alias = "EXTERNALCOMBUSTION")]
    Externalcombustion,
    #[doc(alias = "INTERNALCOMBUSTION")]
    Internalcombustion,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEngineTypeEnum, [Externalcombustion, Internalcombustion, Userdefined,
    Notdefined]);
support::is!(IfcEngineTypeEnum: IfcEngineTypeEnum);

/// The enumeration `IfcEvaporativeCoolerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEvaporativeCoolerTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEvaporativeCoolerTypeEnum {
    #[doc(alias = "DIRECTEVAPORATIVEAIRWASHER")]
    Directevaporativeairwasher,
    #[doc(alias = "DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER")]
    Directevaporativepackagedrotaryaircooler,
    #[doc(alias = "DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER")]
    Directevaporativerandommediaaircooler,
    #[doc(alias = "DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER")]
    Directevaporativerigidmediaaircooler,
    #[doc(alias = "DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER")]
    Directevaporativeslingerspackagedaircooler,
    #[doc(alias = "INDIRECTDIRECTCOMBINATION")]
    Indirectdirectcombination,
    #[doc(alias = "INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER")]
    Indirectevaporativecoolingtowerorcoilcooler,
    #[doc(alias = "INDIRECTEVAPORATIVEPACKAGEAIRCOOLER")]
    Indirectevaporativepackageaircooler,
    #[doc(alias = "INDIRECTEVAPORATIVEWETCOIL")]
    Indirectevaporativewetcoil,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEvaporativeCoolerTypeEnum, [Directevaporativeairwasher,
    Directevaporativepackagedrotaryaircooler, Directevaporativerandommediaaircooler,
    Directevaporativerigidmediaaircooler, Directevaporativeslingerspackagedaircooler,
    Indirectdirectcombination, Indirectevaporativecoolingtowerorcoilcooler,
    Indirectevaporativepackageaircooler, Indirectevaporativewetcoil, Userdefined, Notdefined]);
support::is!(IfcEvaporativeCoolerTypeEnum: IfcEvaporativeCoolerTypeEnum);

/// The enumeration `IfcEvaporatorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEvaporatorTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEvaporatorTypeEnum {
    #[doc(alias = "DIRECTEXPANSION")]
    Directexpansion,
    #[doc(alias = "DIRECTEXPANSIONBRAZEDPLATE")]
    Directexpansionbrazedplate,
    #[doc(alias = "DIRECTEXPANSIONSHELLANDTUBE")]
    Directexpansionshellandtube,
    #[doc(alias = "DIRECTEXPANSIONTUBEINTUBE")]
    Directexpansiontubeintube,
    #[doc(alias = "FLOODEDSHELLANDTUBE")]
    Floodedshellandtube,
    #[doc(alias = "SHELLANDCOIL")]
    Shellandcoil,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEvaporatorTypeEnum, [Directexpansion, Directexpansionbrazedplate,
    Directexpansionshellandtube, Directexpansiontubeintube, Floodedshellandtube, Shellandcoil,
    Userdefined, Notdefined]);
support::is!(IfcEvaporatorTypeEnum: IfcEvaporatorTypeEnum);

/// The enumeration `IfcEventTriggerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEventTriggerTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEventTriggerTypeEnum {
    #[doc(alias = "EVENTCOMPLEX")]
    Eventcomplex,
    #[doc(alias = "EVENTMESSAGE")]
    Eventmessage,
    #[doc(alias = "EVENTRULE")]
    Eventrule,
    #[doc(alias = "EVENTTIME")]
    Eventtime,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEventTriggerTypeEnum, [Eventcomplex, Eventmessage, Eventrule, Eventtime,
    Userdefined, Notdefined]);
support::is!(IfcEventTriggerTypeEnum: IfcEventTriggerTypeEnum);

/// The enumeration `IfcEventTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEventTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEventTypeEnum {
    #[doc(alias = "ENDEVENT")]
    Endevent,
    #[doc(alias = "INTERMEDIATEEVENT")]
    Intermediateevent,
    #[doc(alias = "STARTEVENT")]
    Startevent,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEventTypeEnum, [Endevent, Intermediateevent, Startevent, Userdefined,
    Notdefined]);
support::is!(IfcEventTypeEnum: IfcEventTypeEnum);

/// The enumeration `IfcExternalSpatialElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcExternalSpatialElementTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcExternalSpatialElementTypeEnum {
    #[doc(alias = "EXTERNAL")]
    External,
    #[doc(alias = "EXTERNAL_EARTH")]
    ExternalEarth,
    #[doc(alias = "EXTERNAL_FIRE")]
    ExternalFire,
    #[doc(alias = "EXTERNAL_WATER")]
    ExternalWater,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcExternalSpatialElementTypeEnum, [External, ExternalEarth, ExternalFire,
    ExternalWater, Userdefined, Notdefined]);
support::is!(IfcExternalSpatialElementTypeEnum: IfcExternalSpatialElementTypeEnum);
