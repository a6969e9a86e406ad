// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCapacitanceMeasure(pub f64);
support::defined!(IfcElectricCapacitanceMeasure = f64, f64);
support::plain!(IfcElectricCapacitanceMeasure: f64);
support::measure!(IfcElectricCapacitanceMeasure: f64);
support::is!(IfcElectricCapacitanceMeasure: IfcElectricCapacitanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricChargeMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricChargeMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricChargeMeasure(pub f64);
support::defined!(IfcElectricChargeMeasure = f64, f64);
support::plain!(IfcElectricChargeMeasure: f64);
support::measure!(IfcElectricChargeMeasure: f64);
support::is!(IfcElectricChargeMeasure: IfcElectricChargeMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricConductanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricConductanceMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricConductanceMeasure(pub f64);
support::defined!(IfcElectricConductanceMeasure = f64, f64);
support::plain!(IfcElectricConductanceMeasure: f64);
support::measure!(IfcElectricConductanceMeasure: f64);
support::is!(IfcElectricConductanceMeasure: IfcElectricConductanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricCurrentMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricCurrentMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCurrentMeasure(pub f64);
support::defined!(IfcElectricCurrentMeasure = f64, f64);
support::plain!(IfcElectricCurrentMeasure: f64);
support::measure!(IfcElectricCurrentMeasure: f64);
support::is!(IfcElectricCurrentMeasure: IfcElectricCurrentMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricResistanceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricResistanceMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricResistanceMeasure(pub f64);
support::defined!(IfcElectricResistanceMeasure = f64, f64);
support::plain!(IfcElectricResistanceMeasure: f64);
support::measure!(IfcElectricResistanceMeasure: f64);
support::is!(IfcElectricResistanceMeasure: IfcElectricResistanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcElectricVoltageMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricVoltageMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricVoltageMeasure(pub f64);
support::defined!(IfcElectricVoltageMeasure = f64, f64);
support::plain!(IfcElectricVoltageMeasure: f64);
support::measure!(IfcElectricVoltageMeasure: f64);
support::is!(IfcElectricVoltageMeasure: IfcElectricVoltageMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcEnergyMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEnergyMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcEnergyMeasure(pub f64);
support::defined!(IfcEnergyMeasure = f64, f64);
support::plain!(IfcEnergyMeasure: f64);
support::measure!(IfcEnergyMeasure: f64);
support::is!(IfcEnergyMeasure: IfcEnergyMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcEarthworksCutTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEarthworksCutTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEarthworksCutTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BASE_EXCAVATION")]
    BaseExcavation,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CUT")]
    Cut,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DREDGING")]
    Dredging,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EXCAVATION")]
    Excavation,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OVEREXCAVATION")]
    Overexcavation,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PAVEMENTMILLING")]
    Pavementmilling,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "STEPEXCAVATION")]
    Stepexcavation,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TOPSOILREMOVAL")]
    Topsoilremoval,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRENCH")]
    Trench,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEarthworksCutTypeEnum, [BaseExcavation, Cut, Dredging, Excavation,
    Overexcavation, Pavementmilling, Stepexcavation, Topsoilremoval, Trench, Userdefined,
    Notdefined]);
support::is!(IfcEarthworksCutTypeEnum: IfcEarthworksCutTypeEnum);

/// The enumeration `IfcEarthworksFillTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEarthworksFillTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEarthworksFillTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BACKFILL")]
    Backfill,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COUNTERWEIGHT")]
    Counterweight,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EMBANKMENT")]
    Embankment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SLOPEFILL")]
    Slopefill,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUBGRADE")]
    Subgrade,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUBGRADEBED")]
    Subgradebed,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRANSITIONSECTION")]
    Transitionsection,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEarthworksFillTypeEnum, [Backfill, Counterweight, Embankment, Slopefill,
    Subgrade, Subgradebed, Transitionsection, Userdefined, Notdefined]);
support::is!(IfcEarthworksFillTypeEnum: IfcEarthworksFillTypeEnum);

/// The enumeration `IfcElectricApplianceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricApplianceTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricApplianceTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISHWASHER")]
    Dishwasher,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRICCOOKER")]
    Electriccooker,
    /// Versions: `IFC2X3` (as `ELECTRICHEATER`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FREESTANDINGELECTRICHEATER")]
    Freestandingelectricheater,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FREESTANDINGFAN")]
    Freestandingfan,
    /// Versions: `IFC2X3` (as `WATERCOOLER`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FREESTANDINGWATERCOOLER")]
    Freestandingwatercooler,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FREESTANDINGWATERHEATER")]
    Freestandingwaterheater,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FREEZER")]
    Freezer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FRIDGE_FREEZER")]
    FridgeFreezer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HANDDRYER")]
    Handdryer,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "KITCHENMACHINE")]
    Kitchenmachine,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MICROWAVE")]
    Microwave,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PHOTOCOPIER")]
    Photocopier,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REFRIGERATOR")]
    Refrigerator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TUMBLEDRYER")]
    Tumbledryer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VENDINGMACHINE")]
    Vendingmachine,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WASHINGMACHINE")]
    Washingmachine,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "COMPUTER")]
    Computer,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DIRECTWATERHEATER")]
    Directwaterheater,
    /// Versions: `IFC2X3`.
    #[doc(alias = "FACSIMILE")]
    Facsimile,
    /// Versions: `IFC2X3`.
    #[doc(alias = "INDIRECTWATERHEATER")]
    Indirectwaterheater,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PRINTER")]
    Printer,
    /// Versions: `IFC2X3`.
    #[doc(alias = "RADIANTHEATER")]
    Radiantheater,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SCANNER")]
    Scanner,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TELEPHONE")]
    Telephone,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TV")]
    Tv,
    /// Versions: `IFC2X3`.
    #[doc(alias = "WATERHEATER")]
    Waterheater,
}
support::enumeration!(IfcElectricApplianceTypeEnum, [Dishwasher, Electriccooker,
    Freestandingelectricheater, Freestandingfan, Freestandingwatercooler, Freestandingwaterheater,
    Freezer, FridgeFreezer, Handdryer, Kitchenmachine, Microwave, Photocopier, Refrigerator,
    Tumbledryer, Vendingmachine, Washingmachine, Userdefined, Notdefined, Computer,
    Directwaterheater, Facsimile, Indirectwaterheater, Printer, Radiantheater, Scanner, Telephone,
    Tv, Waterheater]);
support::is!(IfcElectricApplianceTypeEnum: IfcElectricApplianceTypeEnum);

/// The enumeration `IfcElectricDistributionBoardTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricDistributionBoardTypeEnum.htm).
///
/// Versions: `IFC2X3` (as `IfcElectricDistributionPointFunctionEnum`), `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricDistributionBoardTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONSUMERUNIT")]
    Consumerunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISTRIBUTIONBOARD")]
    Distributionboard,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOTORCONTROLCENTRE")]
    Motorcontrolcentre,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SWITCHBOARD")]
    Switchboard,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "ALARMPANEL")]
    Alarmpanel,
    /// Versions: `IFC2X3`.
    #[doc(alias = "CONTROLPANEL")]
    Controlpanel,
    /// Versions: `IFC2X3`.
    #[doc(alias = "GASDETECTORPANEL")]
    Gasdetectorpanel,
    /// Versions: `IFC2X3`.
    #[doc(alias = "INDICATORPANEL")]
    Indicatorpanel,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MIMICPANEL")]
    Mimicpanel,
}
support::enumeration!(IfcElectricDistributionBoardTypeEnum, [Consumerunit, Distributionboard,
    Motorcontrolcentre, Switchboard, Userdefined, Notdefined, Alarmpanel, Controlpanel,
    Gasdetectorpanel, Indicatorpanel, Mimicpanel]);
support::is!(IfcElectricDistributionBoardTypeEnum: IfcElectricDistributionBoardTypeEnum);

/// The enumeration `IfcElectricFlowStorageDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricFlowStorageDeviceTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricFlowStorageDeviceTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BATTERY")]
    Battery,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CAPACITOR")]
    Capacitor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CAPACITORBANK")]
    Capacitorbank,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COMPENSATOR")]
    Compensator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HARMONICFILTER")]
    Harmonicfilter,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "INDUCTOR")]
    Inductor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INDUCTORBANK")]
    Inductorbank,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RECHARGER")]
    Recharger,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UPS")]
    Ups,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricFlowStorageDeviceTypeEnum, [Battery, Capacitor, Capacitorbank,
    Compensator, Harmonicfilter, Inductor, Inductorbank, Recharger, Ups, Userdefined, Notdefined]);
support::is!(IfcElectricFlowStorageDeviceTypeEnum: IfcElectricFlowStorageDeviceTypeEnum);

/// The enumeration `IfcElectricFlowTreatmentDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricFlowTreatmentDeviceTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricFlowTreatmentDeviceTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRONICFILTER")]
    Electronicfilter,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricFlowTreatmentDeviceTypeEnum, [Electronicfilter, Userdefined,
    Notdefined]);
support::is!(IfcElectricFlowTreatmentDeviceTypeEnum: IfcElectricFlowTreatmentDeviceTypeEnum);

/// The enumeration `IfcElectricGeneratorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricGeneratorTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricGeneratorTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CHP")]
    Chp,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ENGINEGENERATOR")]
    Enginegenerator,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STANDALONE")]
    Standalone,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricGeneratorTypeEnum, [Chp, Enginegenerator, Standalone, Userdefined,
    Notdefined]);
support::is!(IfcElectricGeneratorTypeEnum: IfcElectricGeneratorTypeEnum);

/// The enumeration `IfcElectricMotorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricMotorTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricMotorTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DC")]
    Dc,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INDUCTION")]
    Induction,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POLYPHASE")]
    Polyphase,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RELUCTANCESYNCHRONOUS")]
    Reluctancesynchronous,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SYNCHRONOUS")]
    Synchronous,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricMotorTypeEnum, [Dc, Induction, Polyphase, Reluctancesynchronous,
    Synchronous, Userdefined, Notdefined]);
support::is!(IfcElectricMotorTypeEnum: IfcElectricMotorTypeEnum);

/// The enumeration `IfcElectricTimeControlTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricTimeControlTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricTimeControlTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RELAY")]
    Relay,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TIMECLOCK")]
    Timeclock,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TIMEDELAY")]
    Timedelay,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricTimeControlTypeEnum, [Relay, Timeclock, Timedelay, Userdefined,
    Notdefined]);
support::is!(IfcElectricTimeControlTypeEnum: IfcElectricTimeControlTypeEnum);

/// The enumeration `IfcElementAssemblyTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElementAssemblyTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElementAssemblyTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ABUTMENT")]
    Abutment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ACCESSORY_ASSEMBLY")]
    AccessoryAssembly,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ARCH")]
    Arch,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BEAM_GRID")]
    BeamGrid,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BRACED_FRAME")]
    BracedFrame,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CROSS_BRACING")]
    CrossBracing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DECK")]
    Deck,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DILATATIONPANEL")]
    Dilatationpanel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ENTRANCEWORKS")]
    Entranceworks,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GIRDER")]
    Girder,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GRID")]
    Grid,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MAST")]
    Mast,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PIER")]
    Pier,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PYLON")]
    Pylon,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAIL_MECHANICAL_EQUIPMENT_ASSEMBLY")]
    RailMechanicalEquipmentAssembly,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REINFORCEMENT_UNIT")]
    ReinforcementUnit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RIGID_FRAME")]
    RigidFrame,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SHELTER")]
    Shelter,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SIGNALASSEMBLY")]
    Signalassembly,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SLAB_FIELD")]
    SlabField,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUMPBUSTER")]
    Sumpbuster,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUPPORTINGASSEMBLY")]
    Supportingassembly,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUSPENSIONASSEMBLY")]
    Suspensionassembly,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRACKPANEL")]
    Trackpanel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRACTION_SWITCHING_ASSEMBLY")]
    TractionSwitchingAssembly,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRAFFIC_CALMING_DEVICE")]
    TrafficCalmingDevice,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRUSS")]
    Truss,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TURNOUTPANEL")]
    Turnoutpanel,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElementCompositionEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPLEX")]
    Complex,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELEMENT")]
    Element,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PARTIAL")]
    Partial,
}
support::enumeration!(IfcElementCompositionEnum, [Complex, Element, Partial]);
support::is!(IfcElementCompositionEnum: IfcElementCompositionEnum);

/// The enumeration `IfcEngineTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEngineTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEngineTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTERNALCOMBUSTION")]
    Externalcombustion,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INTERNALCOMBUSTION")]
    Internalcombustion,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEngineTypeEnum, [Externalcombustion, Internalcombustion, Userdefined,
    Notdefined]);
support::is!(IfcEngineTypeEnum: IfcEngineTypeEnum);

/// The enumeration `IfcEvaporativeCoolerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEvaporativeCoolerTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEvaporativeCoolerTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIRECTEVAPORATIVEAIRWASHER")]
    Directevaporativeairwasher,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER")]
    Directevaporativepackagedrotaryaircooler,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER")]
    Directevaporativerandommediaaircooler,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER")]
    Directevaporativerigidmediaaircooler,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER")]
    Directevaporativeslingerspackagedaircooler,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INDIRECTDIRECTCOMBINATION")]
    Indirectdirectcombination,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER")]
    Indirectevaporativecoolingtowerorcoilcooler,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INDIRECTEVAPORATIVEPACKAGEAIRCOOLER")]
    Indirectevaporativepackageaircooler,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INDIRECTEVAPORATIVEWETCOIL")]
    Indirectevaporativewetcoil,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEvaporatorTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIRECTEXPANSION")]
    Directexpansion,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIRECTEXPANSIONBRAZEDPLATE")]
    Directexpansionbrazedplate,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIRECTEXPANSIONSHELLANDTUBE")]
    Directexpansionshellandtube,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIRECTEXPANSIONTUBEINTUBE")]
    Directexpansiontubeintube,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLOODEDSHELLANDTUBE")]
    Floodedshellandtube,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHELLANDCOIL")]
    Shellandcoil,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEvaporatorTypeEnum, [Directexpansion, Directexpansionbrazedplate,
    Directexpansionshellandtube, Directexpansiontubeintube, Floodedshellandtube, Shellandcoil,
    Userdefined, Notdefined]);
support::is!(IfcEvaporatorTypeEnum: IfcEvaporatorTypeEnum);

/// The enumeration `IfcEventTriggerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEventTriggerTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEventTriggerTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EVENTCOMPLEX")]
    Eventcomplex,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EVENTMESSAGE")]
    Eventmessage,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EVENTRULE")]
    Eventrule,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EVENTTIME")]
    Eventtime,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEventTriggerTypeEnum, [Eventcomplex, Eventmessage, Eventrule, Eventtime,
    Userdefined, Notdefined]);
support::is!(IfcEventTriggerTypeEnum: IfcEventTriggerTypeEnum);

/// The enumeration `IfcEventTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEventTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEventTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ENDEVENT")]
    Endevent,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INTERMEDIATEEVENT")]
    Intermediateevent,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STARTEVENT")]
    Startevent,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEventTypeEnum, [Endevent, Intermediateevent, Startevent, Userdefined,
    Notdefined]);
support::is!(IfcEventTypeEnum: IfcEventTypeEnum);

/// The enumeration `IfcExternalSpatialElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcExternalSpatialElementTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcExternalSpatialElementTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTERNAL")]
    External,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTERNAL_EARTH")]
    ExternalEarth,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTERNAL_FIRE")]
    ExternalFire,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTERNAL_WATER")]
    ExternalWater,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcExternalSpatialElementTypeEnum, [External, ExternalEarth, ExternalFire,
    ExternalWater, Userdefined, Notdefined]);
support::is!(IfcExternalSpatialElementTypeEnum: IfcExternalSpatialElementTypeEnum);

/// The enumeration `IfcElectricCurrentEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricCurrentEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricCurrentEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "ALTERNATING")]
    Alternating,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DIRECT")]
    Direct,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricCurrentEnum, [Alternating, Direct, Notdefined]);
support::is!(IfcElectricCurrentEnum: IfcElectricCurrentEnum);

/// The enumeration `IfcElectricHeaterTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcElectricHeaterTypeEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricHeaterTypeEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "ELECTRICPOINTHEATER")]
    Electricpointheater,
    /// Versions: `IFC2X3`.
    #[doc(alias = "ELECTRICCABLEHEATER")]
    Electriccableheater,
    /// Versions: `IFC2X3`.
    #[doc(alias = "ELECTRICMATHEATER")]
    Electricmatheater,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcElectricHeaterTypeEnum, [Electricpointheater, Electriccableheater,
    Electricmatheater, Userdefined, Notdefined]);
support::is!(IfcElectricHeaterTypeEnum: IfcElectricHeaterTypeEnum);

/// The enumeration `IfcEnergySequenceEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEnergySequenceEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEnergySequenceEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "PRIMARY")]
    Primary,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SECONDARY")]
    Secondary,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TERTIARY")]
    Tertiary,
    /// Versions: `IFC2X3`.
    #[doc(alias = "AUXILIARY")]
    Auxiliary,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEnergySequenceEnum, [Primary, Secondary, Tertiary, Auxiliary, Userdefined,
    Notdefined]);
support::is!(IfcEnergySequenceEnum: IfcEnergySequenceEnum);

/// The enumeration `IfcEnvironmentalImpactCategoryEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcEnvironmentalImpactCategoryEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEnvironmentalImpactCategoryEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "COMBINEDVALUE")]
    Combinedvalue,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DISPOSAL")]
    Disposal,
    /// Versions: `IFC2X3`.
    #[doc(alias = "EXTRACTION")]
    Extraction,
    /// Versions: `IFC2X3`.
    #[doc(alias = "INSTALLATION")]
    Installation,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MANUFACTURE")]
    Manufacture,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TRANSPORTATION")]
    Transportation,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcEnvironmentalImpactCategoryEnum, [Combinedvalue, Disposal, Extraction,
    Installation, Manufacture, Transportation, Userdefined, Notdefined]);
support::is!(IfcEnvironmentalImpactCategoryEnum: IfcEnvironmentalImpactCategoryEnum);

/// The select `IfcExternalReference_or_IfcDocumentSelect`. The members of nested selects are
/// variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcExternalReference_or_IfcDocumentSelect.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcExternalReference_or_IfcDocumentSelect")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcExternalReferenceOrIfcDocumentSelect<'m> {
    IfcExternalReference(IfcExternalReference<'m>),
    IfcDocumentInformation(IfcDocumentInformation<'m>),
    IfcDocumentReference(IfcDocumentReference<'m>),
}
support::select!(IfcExternalReferenceOrIfcDocumentSelect<'m>, [IfcExternalReference,
    IfcDocumentInformation, IfcDocumentReference], []);
support::is!(IfcExternalReferenceOrIfcDocumentSelect<'_>: IfcExternalReferenceOrIfcDocumentSelect<'_>);
