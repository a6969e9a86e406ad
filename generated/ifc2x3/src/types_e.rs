// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcelectriccapacitancemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCapacitanceMeasure(pub f64);
support::defined!(IfcElectricCapacitanceMeasure = f64, f64);
support::plain!(IfcElectricCapacitanceMeasure: f64);
support::measure!(IfcElectricCapacitanceMeasure: f64);
support::is!(IfcElectricCapacitanceMeasure: IfcElectricCapacitanceMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcElectricChargeMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcelectricchargemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricChargeMeasure(pub f64);
support::defined!(IfcElectricChargeMeasure = f64, f64);
support::plain!(IfcElectricChargeMeasure: f64);
support::measure!(IfcElectricChargeMeasure: f64);
support::is!(IfcElectricChargeMeasure: IfcElectricChargeMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcElectricConductanceMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcelectricconductancemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricConductanceMeasure(pub f64);
support::defined!(IfcElectricConductanceMeasure = f64, f64);
support::plain!(IfcElectricConductanceMeasure: f64);
support::measure!(IfcElectricConductanceMeasure: f64);
support::is!(IfcElectricConductanceMeasure: IfcElectricConductanceMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcElectricCurrentMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcelectriccurrentmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCurrentMeasure(pub f64);
support::defined!(IfcElectricCurrentMeasure = f64, f64);
support::plain!(IfcElectricCurrentMeasure: f64);
support::measure!(IfcElectricCurrentMeasure: f64);
support::is!(IfcElectricCurrentMeasure: IfcElectricCurrentMeasure, IfcMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcElectricResistanceMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcelectricresistancemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricResistanceMeasure(pub f64);
support::defined!(IfcElectricResistanceMeasure = f64, f64);
support::plain!(IfcElectricResistanceMeasure: f64);
support::measure!(IfcElectricResistanceMeasure: f64);
support::is!(IfcElectricResistanceMeasure: IfcElectricResistanceMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcElectricVoltageMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcelectricvoltagemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricVoltageMeasure(pub f64);
support::defined!(IfcElectricVoltageMeasure = f64, f64);
support::plain!(IfcElectricVoltageMeasure: f64);
support::measure!(IfcElectricVoltageMeasure: f64);
support::is!(IfcElectricVoltageMeasure: IfcElectricVoltageMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcEnergyMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcenergymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcEnergyMeasure(pub f64);
support::defined!(IfcEnergyMeasure = f64, f64);
support::plain!(IfcEnergyMeasure: f64);
support::measure!(IfcEnergyMeasure: f64);
support::is!(IfcEnergyMeasure: IfcEnergyMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The enumeration `IfcElectricApplianceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricappliancetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricApplianceTypeEnum {
    #[doc(alias = "COMPUTER")]
    Computer,
    #[doc(alias = "DIRECTWATERHEATER")]
    Directwaterheater,
    #[doc(alias = "DISHWASHER")]
    Dishwasher,
    #[doc(alias = "ELECTRICCOOKER")]
    Electriccooker,
    #[doc(alias = "ELECTRICHEATER")]
    Electricheater,
    #[doc(alias = "FACSIMILE")]
    Facsimile,
    #[doc(alias = "FREESTANDINGFAN")]
    Freestandingfan,
    #[doc(alias = "FREEZER")]
    Freezer,
    #[doc(alias = "FRIDGE_FREEZER")]
    FridgeFreezer,
    #[doc(alias = "HANDDRYER")]
    Handdryer,
    #[doc(alias = "INDIRECTWATERHEATER")]
    Indirectwaterheater,
    #[doc(alias = "MICROWAVE")]
    Microwave,
    #[doc(alias = "PHOTOCOPIER")]
    Photocopier,
    #[doc(alias = "PRINTER")]
    Printer,
    #[doc(alias = "REFRIGERATOR")]
    Refrigerator,
    #[doc(alias = "RADIANTHEATER")]
    Radiantheater,
    #[doc(alias = "SCANNER")]
    Scanner,
    #[doc(alias = "TELEPHONE")]
    Telephone,
    #[doc(alias = "TUMBLEDRYER")]
    Tumbledryer,
    #[doc(alias = "TV")]
    Tv,
    #[doc(alias = "VENDINGMACHINE")]
    Vendingmachine,
    #[doc(alias = "WASHINGMACHINE")]
    Washingmachine,
    #[doc(alias = "WATERHEATER")]
    Waterheater,
    #[doc(alias = "WATERCOOLER")]
    Watercooler,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricApplianceTypeEnum, [Computer, Directwaterheater, Dishwasher,
    Electriccooker, Electricheater, Facsimile, Freestandingfan, Freezer, FridgeFreezer, Handdryer,
    Indirectwaterheater, Microwave, Photocopier, Printer, Refrigerator, Radiantheater, Scanner,
    Telephone, Tumbledryer, Tv, Vendingmachine, Washingmachine, Waterheater, Watercooler,
    Userdefined, Notdefined]);
support::is!(IfcElectricApplianceTypeEnum: IfcElectricApplianceTypeEnum);

/// The enumeration `IfcElectricCurrentEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcelectriccurrentenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricCurrentEnum {
    #[doc(alias = "ALTERNATING")]
    Alternating,
    #[doc(alias = "DIRECT")]
    Direct,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricCurrentEnum, [Alternating, Direct, Notdefined]);
support::is!(IfcElectricCurrentEnum: IfcElectricCurrentEnum);

/// The enumeration `IfcElectricDistributionPointFunctionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricdistributionpointfunctionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricDistributionPointFunctionEnum {
    #[doc(alias = "ALARMPANEL")]
    Alarmpanel,
    #[doc(alias = "CONSUMERUNIT")]
    Consumerunit,
    #[doc(alias = "CONTROLPANEL")]
    Controlpanel,
    #[doc(alias = "DISTRIBUTIONBOARD")]
    Distributionboard,
    #[doc(alias = "GASDETECTORPANEL")]
    Gasdetectorpanel,
    #[doc(alias = "INDICATORPANEL")]
    Indicatorpanel,
    #[doc(alias = "MIMICPANEL")]
    Mimicpanel,
    #[doc(alias = "MOTORCONTROLCENTRE")]
    Motorcontrolcentre,
    #[doc(alias = "SWITCHBOARD")]
    Switchboard,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricDistributionPointFunctionEnum, [Alarmpanel, Consumerunit,
    Controlpanel, Distributionboard, Gasdetectorpanel, Indicatorpanel, Mimicpanel,
    Motorcontrolcentre, Switchboard, Userdefined, Notdefined]);
support::is!(IfcElectricDistributionPointFunctionEnum: IfcElectricDistributionPointFunctionEnum);

/// The enumeration `IfcElectricFlowStorageDeviceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricflowstoragedevicetypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricgeneratortypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricGeneratorTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricGeneratorTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcElectricGeneratorTypeEnum: IfcElectricGeneratorTypeEnum);

/// The enumeration `IfcElectricHeaterTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricheatertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricHeaterTypeEnum {
    #[doc(alias = "ELECTRICPOINTHEATER")]
    Electricpointheater,
    #[doc(alias = "ELECTRICCABLEHEATER")]
    Electriccableheater,
    #[doc(alias = "ELECTRICMATHEATER")]
    Electricmatheater,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricHeaterTypeEnum, [Electricpointheater, Electriccableheater,
    Electricmatheater, Userdefined, Notdefined]);
support::is!(IfcElectricHeaterTypeEnum: IfcElectricHeaterTypeEnum);

/// The enumeration `IfcElectricMotorTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectricmotortypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcelectrictimecontroltypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcelementassemblytypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcelementcompositionenum.htm).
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

/// The enumeration `IfcEnergySequenceEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcenergysequenceenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEnergySequenceEnum {
    #[doc(alias = "PRIMARY")]
    Primary,
    #[doc(alias = "SECONDARY")]
    Secondary,
    #[doc(alias = "TERTIARY")]
    Tertiary,
    #[doc(alias = "AUXILIARY")]
    Auxiliary,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEnergySequenceEnum, [Primary, Secondary, Tertiary, Auxiliary, Userdefined,
    Notdefined]);
support::is!(IfcEnergySequenceEnum: IfcEnergySequenceEnum);

/// The enumeration `IfcEnvironmentalImpactCategoryEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccostresource/lexical/ifcenvironmentalimpactcategoryenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEnvironmentalImpactCategoryEnum {
    #[doc(alias = "COMBINEDVALUE")]
    Combinedvalue,
    #[doc(alias = "DISPOSAL")]
    Disposal,
    #[doc(alias = "EXTRACTION")]
    Extraction,
    #[doc(alias = "INSTALLATION")]
    Installation,
    #[doc(alias = "MANUFACTURE")]
    Manufacture,
    #[doc(alias = "TRANSPORTATION")]
    Transportation,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEnvironmentalImpactCategoryEnum, [Combinedvalue, Disposal, Extraction,
    Installation, Manufacture, Transportation, Userdefined, Notdefined]);
support::is!(IfcEnvironmentalImpactCategoryEnum: IfcEnvironmentalImpactCategoryEnum);

/// The enumeration `IfcEvaporativeCoolerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcevaporativecoolertypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcevaporatortypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEvaporatorTypeEnum {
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
support::enumeration!(IfcEvaporatorTypeEnum, [Directexpansionshellandtube,
    Directexpansiontubeintube, Directexpansionbrazedplate, Floodedshellandtube, Shellandcoil,
    Userdefined, Notdefined]);
support::is!(IfcEvaporatorTypeEnum: IfcEvaporatorTypeEnum);
