// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcURIReference<'m>(pub &'m str);
support::defined!(IfcURIReference<'m> = &'m str, String);
support::plain!(IfcURIReference<'_>: &str);
support::is!(IfcURIReference<'_>: IfcURIReference<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>);

/// The enumeration `IfcUnitEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUnitEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitEnum {
    #[doc(alias = "ABSORBEDDOSEUNIT")]
    Absorbeddoseunit,
    #[doc(alias = "AMOUNTOFSUBSTANCEUNIT")]
    Amountofsubstanceunit,
    #[doc(alias = "AREAUNIT")]
    Areaunit,
    #[doc(alias = "DOSEEQUIVALENTUNIT")]
    Doseequivalentunit,
    #[doc(alias = "ELECTRICCAPACITANCEUNIT")]
    Electriccapacitanceunit,
    #[doc(alias = "ELECTRICCHARGEUNIT")]
    Electricchargeunit,
    #[doc(alias = "ELECTRICCONDUCTANCEUNIT")]
    Electricconductanceunit,
    #[doc(alias = "ELECTRICCURRENTUNIT")]
    Electriccurrentunit,
    #[doc(alias = "ELECTRICRESISTANCEUNIT")]
    Electricresistanceunit,
    #[doc(alias = "ELECTRICVOLTAGEUNIT")]
    Electricvoltageunit,
    #[doc(alias = "ENERGYUNIT")]
    Energyunit,
    #[doc(alias = "FORCEUNIT")]
    Forceunit,
    #[doc(alias = "FREQUENCYUNIT")]
    Frequencyunit,
    #[doc(alias = "ILLUMINANCEUNIT")]
    Illuminanceunit,
    #[doc(alias = "INDUCTANCEUNIT")]
    Inductanceunit,
    #[doc(alias = "LENGTHUNIT")]
    Lengthunit,
    #[doc(alias = "LUMINOUSFLUXUNIT")]
    Luminousfluxunit,
    #[doc(alias = "LUMINOUSINTENSITYUNIT")]
    Luminousintensityunit,
    #[doc(alias = "MAGNETICFLUXDENSITYUNIT")]
    Magneticfluxdensityunit,
    #[doc(alias = "MAGNETICFLUXUNIT")]
    Magneticfluxunit,
    #[doc(alias = "MASSUNIT")]
    Massunit,
    #[doc(alias = "PLANEANGLEUNIT")]
    Planeangleunit,
    #[doc(alias = "POWERUNIT")]
    Powerunit,
    #[doc(alias = "PRESSUREUNIT")]
    Pressureunit,
    #[doc(alias = "RADIOACTIVITYUNIT")]
    Radioactivityunit,
    #[doc(alias = "SOLIDANGLEUNIT")]
    Solidangleunit,
    #[doc(alias = "THERMODYNAMICTEMPERATUREUNIT")]
    Thermodynamictemperatureunit,
    #[doc(alias = "TIMEUNIT")]
    Timeunit,
    #[doc(alias = "VOLUMEUNIT")]
    Volumeunit,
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitaryControlElementTypeEnum {
    #[doc(alias = "ALARMPANEL")]
    Alarmpanel,
    #[doc(alias = "BASESTATIONCONTROLLER")]
    Basestationcontroller,
    #[doc(alias = "COMBINED")]
    Combined,
    #[doc(alias = "CONTROLPANEL")]
    Controlpanel,
    #[doc(alias = "GASDETECTIONPANEL")]
    Gasdetectionpanel,
    #[doc(alias = "HUMIDISTAT")]
    Humidistat,
    #[doc(alias = "INDICATORPANEL")]
    Indicatorpanel,
    #[doc(alias = "MIMICPANEL")]
    Mimicpanel,
    #[doc(alias = "THERMOSTAT")]
    Thermostat,
    #[doc(alias = "WEATHERSTATION")]
    Weatherstation,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcUnitaryControlElementTypeEnum, [Alarmpanel, Basestationcontroller,
    Combined, Controlpanel, Gasdetectionpanel, Humidistat, Indicatorpanel, Mimicpanel, Thermostat,
    Weatherstation, Userdefined, Notdefined]);
support::is!(IfcUnitaryControlElementTypeEnum: IfcUnitaryControlElementTypeEnum);

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUnitaryEquipmentTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitaryEquipmentTypeEnum {
    #[doc(alias = "AIRCONDITIONINGUNIT")]
    Airconditioningunit,
    #[doc(alias = "AIRHANDLER")]
    Airhandler,
    #[doc(alias = "DEHUMIDIFIER")]
    Dehumidifier,
    #[doc(alias = "ROOFTOPUNIT")]
    Rooftopunit,
    #[doc(alias = "SPLITSYSTEM")]
    Splitsystem,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcUnit<'m> {
    IfcDerivedUnit(IfcDerivedUnit<'m>),
    IfcMonetaryUnit(IfcMonetaryUnit<'m>),
    IfcNamedUnit(IfcNamedUnit<'m>),
}
support::select!(IfcUnit<'m>, [IfcDerivedUnit, IfcMonetaryUnit, IfcNamedUnit], []);
support::is!(IfcUnit<'_>: IfcUnit<'_>);
