// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcelectriccapacitancemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCapacitanceMeasure(pub f64);
support::defined!(IfcElectricCapacitanceMeasure = f64, f64);
support::plain!(IfcElectricCapacitanceMeasure: f64);
support::measure!(IfcElectricCapacitanceMeasure: f64);
support::is!(IfcElectricCapacitanceMeasure: IfcElectricCapacitanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricChargeMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcelectricchargemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricChargeMeasure(pub f64);
support::defined!(IfcElectricChargeMeasure = f64, f64);
support::plain!(IfcElectricChargeMeasure: f64);
support::measure!(IfcElectricChargeMeasure: f64);
support::is!(IfcElectricChargeMeasure: IfcElectricChargeMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricConductanceMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcelectricconductancemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricConductanceMeasure(pub f64);
support::defined!(IfcElectricConductanceMeasure = f64, f64);
support::plain!(IfcElectricConductanceMeasure: f64);
support::measure!(IfcElectricConductanceMeasure: f64);
support::is!(IfcElectricConductanceMeasure: IfcElectricConductanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricCurrentMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcelectriccurrentmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCurrentMeasure(pub f64);
support::defined!(IfcElectricCurrentMeasure = f64, f64);
support::plain!(IfcElectricCurrentMeasure: f64);
support::measure!(IfcElectricCurrentMeasure: f64);
support::is!(IfcElectricCurrentMeasure: IfcElectricCurrentMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricResistanceMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcelectricresistancemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricResistanceMeasure(pub f64);
support::defined!(IfcElectricResistanceMeasure = f64, f64);
support::plain!(IfcElectricResistanceMeasure: f64);
support::measure!(IfcElectricResistanceMeasure: f64);
support::is!(IfcElectricResistanceMeasure: IfcElectricResistanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricVoltageMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcelectricvoltagemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricVoltageMeasure(pub f64);
support::defined!(IfcElectricVoltageMeasure = f64, f64);
support::plain!(IfcElectricVoltageMeasure: f64);
support::measure!(IfcElectricVoltageMeasure: f64);
support::is!(IfcElectricVoltageMeasure: IfcElectricVoltageMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcEnergyMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcenergymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcEnergyMeasure(pub f64);
support::defined!(IfcEnergyMeasure = f64, f64);
support::plain!(IfcEnergyMeasure: f64);
support::measure!(IfcEnergyMeasure: f64);
support::is!(IfcEnergyMeasure: IfcEnergyMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcElectricApplianceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcelectricappliancetypeenum.htm).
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
    #[doc(alias = "FREESTANDINGWATERHEATER")]
    Freestandingwaterheater,
    #[doc(alias = "FREESTANDINGWATERCOOLER")]
    Freestandingwatercooler,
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
    Freestandingelectricheater, Freestandingfan, Freestandingwaterheater, Freestandingwatercooler,
    Freezer, FridgeFreezer, Handdryer, Kitchenmachine, Microwave, Photocopier, Refrigerator,
    Tumbledryer, Vendingmachine, Washingmachine, Userdefined, Notdefined]);
support::is!(IfcElectricApplianceTypeEnum: IfcElectricApplianceTypeEnum);

/// The enumeration `IfcElectricDistributionBoardTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcelectricdistributionboardtypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcelectricflowstoragedevicetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricFlowStorageDeviceTypeEnum {
    #[doc(alias = "BATTERY")]
    Battery,
    #[doc(alias = "CAPACITORBANK")]
    Capacitorbank,
    #[doc(alias = "HARMONICFILTER")]
    Harmonicfilter,
    #[doc(alias = "INDUCTORBANK")]
    Inductorbank,
    #[doc(alias = "UPS")]
    Ups,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricFlowStorageDeviceTypeEnum, [Battery, Capacitorbank,
    Harmonicfilter, Inductorbank, Ups, Userdefined, Notdefined]);
support::is!(IfcElectricFlowStorageDeviceTypeEnum: IfcElectricFlowStorageDeviceTypeEnum);

/// The enumeration `IfcElectricGeneratorTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcelectricgeneratortypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcelectricmotortypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcelectrictimecontroltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricTimeControlTypeEnum {
    #[doc(alias = "TIMECLOCK")]
    Timeclock,
    #[doc(alias = "TIMEDELAY")]
    Timedelay,
    #[doc(alias = "RELAY")]
    Relay,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricTimeControlTypeEnum, [Timeclock, Timedelay, Relay, Userdefined,
    Notdefined]);
support::is!(IfcElectricTimeControlTypeEnum: IfcElectricTimeControlTypeEnum);

/// The enumeration `IfcElementAssemblyTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcelementassemblytypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElementAssemblyTypeEnum {
    #[doc(alias = "ACCESSORY_ASSEMBLY")]
    AccessoryAssembly,
    #[doc(alias = "ARCH")]
    Arch,
    #[doc(alias = "BEAM_GRID")]
    BeamGrid,
    #[doc(alias = "BRACED_FRAME")]
    BracedFrame,
    #[doc(alias = "GIRDER")]
    Girder,
    #[doc(alias = "REINFORCEMENT_UNIT")]
    ReinforcementUnit,
    #[doc(alias = "RIGID_FRAME")]
    RigidFrame,
    #[doc(alias = "SLAB_FIELD")]
    SlabField,
    #[doc(alias = "TRUSS")]
    Truss,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElementAssemblyTypeEnum, [AccessoryAssembly, Arch, BeamGrid, BracedFrame,
    Girder, ReinforcementUnit, RigidFrame, SlabField, Truss, Userdefined, Notdefined]);
support::is!(IfcElementAssemblyTypeEnum: IfcElementAssemblyTypeEnum);

/// The enumeration `IfcElementCompositionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcelementcompositionenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcenginetypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcevaporativecoolertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEvaporativeCoolerTypeEnum {
    #[doc(alias = "DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER")]
    Directevaporativerandommediaaircooler,
    #[doc(alias = "DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER")]
    Directevaporativerigidmediaaircooler,
    #[doc(alias = "DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER")]
    Directevaporativeslingerspackagedaircooler,
    #[doc(alias = "DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER")]
    Directevaporativepackagedrotaryaircooler,
    #[doc(alias = "DIRECTEVAPORATIVEAIRWASHER")]
    Directevaporativeairwasher,
    #[doc(alias = "INDIRECTEVAPORATIVEPACKAGEAIRCOOLER")]
    Indirectevaporativepackageaircooler,
    #[doc(alias = "INDIRECTEVAPORATIVEWETCOIL")]
    Indirectevaporativewetcoil,
    #[doc(alias = "INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER")]
    Indirectevaporativecoolingtowerorcoilcooler,
    #[doc(alias = "INDIRECTDIRECTCOMBINATION")]
    Indirectdirectcombination,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEvaporativeCoolerTypeEnum, [Directevaporativerandommediaaircooler,
    Directevaporativerigidmediaaircooler, Directevaporativeslingerspackagedaircooler,
    Directevaporativepackagedrotaryaircooler, Directevaporativeairwasher,
    Indirectevaporativepackageaircooler, Indirectevaporativewetcoil,
    Indirectevaporativecoolingtowerorcoilcooler, Indirectdirectcombination, Userdefined,
    Notdefined]);
support::is!(IfcEvaporativeCoolerTypeEnum: IfcEvaporativeCoolerTypeEnum);

/// The enumeration `IfcEvaporatorTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcevaporatortypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEvaporatorTypeEnum {
    #[doc(alias = "DIRECTEXPANSION")]
    Directexpansion,
    #[doc(alias = "DIRECTEXPANSIONSHELLANDTUBE")]
    Directexpansionshellandtube,
    #[doc(alias = "DIRECTEXPANSIONTUBEINTUBE")]
    Directexpansiontubeintube,
    #[doc(alias = "DIRECTEXPANSIONBRAZEDPLATE")]
    Directexpansionbrazedplate,
    #[doc(alias = "FLOODEDSHELLANDTUBE")]
    Floodedshellandtube,
    #[doc(alias = "SHELLANDCOIL")]
    Shellandcoil,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEvaporatorTypeEnum, [Directexpansion, Directexpansionshellandtube,
    Directexpansiontubeintube, Directexpansionbrazedplate, Floodedshellandtube, Shellandcoil,
    Userdefined, Notdefined]);
support::is!(IfcEvaporatorTypeEnum: IfcEvaporatorTypeEnum);

/// The enumeration `IfcEventTriggerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifceventtriggertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEventTriggerTypeEnum {
    #[doc(alias = "EVENTRULE")]
    Eventrule,
    #[doc(alias = "EVENTMESSAGE")]
    Eventmessage,
    #[doc(alias = "EVENTTIME")]
    Eventtime,
    #[doc(alias = "EVENTCOMPLEX")]
    Eventcomplex,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEventTriggerTypeEnum, [Eventrule, Eventmessage, Eventtime, Eventcomplex,
    Userdefined, Notdefined]);
support::is!(IfcEventTriggerTypeEnum: IfcEventTriggerTypeEnum);

/// The enumeration `IfcEventTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifceventtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEventTypeEnum {
    #[doc(alias = "STARTEVENT")]
    Startevent,
    #[doc(alias = "ENDEVENT")]
    Endevent,
    #[doc(alias = "INTERMEDIATEEVENT")]
    Intermediateevent,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEventTypeEnum, [Startevent, Endevent, Intermediateevent, Userdefined,
    Notdefined]);
support::is!(IfcEventTypeEnum: IfcEventTypeEnum);

/// The enumeration `IfcExternalSpatialElementTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcexternalspatialelementtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcExternalSpatialElementTypeEnum {
    #[doc(alias = "EXTERNAL")]
    External,
    #[doc(alias = "EXTERNAL_EARTH")]
    ExternalEarth,
    #[doc(alias = "EXTERNAL_WATER")]
    ExternalWater,
    #[doc(alias = "EXTERNAL_FIRE")]
    ExternalFire,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcExternalSpatialElementTypeEnum, [External, ExternalEarth, ExternalWater,
    ExternalFire, Userdefined, Notdefined]);
support::is!(IfcExternalSpatialElementTypeEnum: IfcExternalSpatialElementTypeEnum);
