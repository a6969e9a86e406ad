// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter U.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// A web address or other URI, held as a string.
///
/// The defined type `IfcURIReference = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcURIReference.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcURIReference<'m>(pub &'m str);
support::defined!(IfcURIReference<'m> = &'m str, String);
support::plain!(IfcURIReference<'_>: &str);
support::is!(IfcURIReference<'_>: IfcURIReference<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>);

/// The enumeration `IfcUnitEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUnitEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ABSORBEDDOSEUNIT")]
    Absorbeddoseunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AMOUNTOFSUBSTANCEUNIT")]
    Amountofsubstanceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AREAUNIT")]
    Areaunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOSEEQUIVALENTUNIT")]
    Doseequivalentunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRICCAPACITANCEUNIT")]
    Electriccapacitanceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRICCHARGEUNIT")]
    Electricchargeunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRICCONDUCTANCEUNIT")]
    Electricconductanceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRICCURRENTUNIT")]
    Electriccurrentunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRICRESISTANCEUNIT")]
    Electricresistanceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRICVOLTAGEUNIT")]
    Electricvoltageunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ENERGYUNIT")]
    Energyunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FORCEUNIT")]
    Forceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FREQUENCYUNIT")]
    Frequencyunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ILLUMINANCEUNIT")]
    Illuminanceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INDUCTANCEUNIT")]
    Inductanceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LENGTHUNIT")]
    Lengthunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LUMINOUSFLUXUNIT")]
    Luminousfluxunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LUMINOUSINTENSITYUNIT")]
    Luminousintensityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MAGNETICFLUXDENSITYUNIT")]
    Magneticfluxdensityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MAGNETICFLUXUNIT")]
    Magneticfluxunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MASSUNIT")]
    Massunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLANEANGLEUNIT")]
    Planeangleunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POWERUNIT")]
    Powerunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PRESSUREUNIT")]
    Pressureunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RADIOACTIVITYUNIT")]
    Radioactivityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOLIDANGLEUNIT")]
    Solidangleunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMODYNAMICTEMPERATUREUNIT")]
    Thermodynamictemperatureunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TIMEUNIT")]
    Timeunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VOLUMEUNIT")]
    Volumeunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
}
support::enumeration!(IfcUnitEnum, [Absorbeddoseunit, Amountofsubstanceunit, Areaunit,
    Doseequivalentunit, Electriccapacitanceunit, Electricchargeunit, Electricconductanceunit,
    Electriccurrentunit, Electricresistanceunit, Electricvoltageunit, Energyunit, Forceunit,
    Frequencyunit, Illuminanceunit, Inductanceunit, Lengthunit, Luminousfluxunit,
    Luminousintensityunit, Magneticfluxdensityunit, Magneticfluxunit, Massunit, Planeangleunit,
    Powerunit, Pressureunit, Radioactivityunit, Solidangleunit, Thermodynamictemperatureunit,
    Timeunit, Volumeunit, Userdefined]);
support::is!(IfcUnitEnum: IfcUnitEnum);

/// The enumeration `IfcUnitaryControlElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUnitaryControlElementTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitaryControlElementTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ALARMPANEL")]
    Alarmpanel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BASESTATIONCONTROLLER")]
    Basestationcontroller,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COMBINED")]
    Combined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONTROLPANEL")]
    Controlpanel,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GASDETECTIONPANEL")]
    Gasdetectionpanel,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HUMIDISTAT")]
    Humidistat,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INDICATORPANEL")]
    Indicatorpanel,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MIMICPANEL")]
    Mimicpanel,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMOSTAT")]
    Thermostat,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WEATHERSTATION")]
    Weatherstation,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcUnitaryControlElementTypeEnum, [Alarmpanel, Basestationcontroller,
    Combined, Controlpanel, Gasdetectionpanel, Humidistat, Indicatorpanel, Mimicpanel, Thermostat,
    Weatherstation, Userdefined, Notdefined]);
support::is!(IfcUnitaryControlElementTypeEnum: IfcUnitaryControlElementTypeEnum);

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUnitaryEquipmentTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitaryEquipmentTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AIRCONDITIONINGUNIT")]
    Airconditioningunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AIRHANDLER")]
    Airhandler,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DEHUMIDIFIER")]
    Dehumidifier,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROOFTOPUNIT")]
    Rooftopunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPLITSYSTEM")]
    Splitsystem,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcUnitaryEquipmentTypeEnum, [Airconditioningunit, Airhandler, Dehumidifier,
    Rooftopunit, Splitsystem, Userdefined, Notdefined]);
support::is!(IfcUnitaryEquipmentTypeEnum: IfcUnitaryEquipmentTypeEnum);

/// Any unit: a named one, a compound one or a currency.
///
/// The select `IfcUnit`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUnit.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcUnit<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcDerivedUnit(IfcDerivedUnit<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMonetaryUnit(IfcMonetaryUnit<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcNamedUnit(IfcNamedUnit<'m>),
}
support::select!(IfcUnit<'m>, [IfcDerivedUnit, IfcMonetaryUnit, IfcNamedUnit], []);
support::is!(IfcUnit<'_>: IfcUnit<'_>);
