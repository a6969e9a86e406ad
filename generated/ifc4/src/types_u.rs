// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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

/// The defined type `IfcURIReference = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcURIReference<'m>(pub &'m str);
support::defined!(IfcURIReference<'m> = &'m str, String);
support::plain!(IfcURIReference<'_>: &str);
support::is!(IfcURIReference<'_>: IfcURIReference<'_>);

/// The enumeration `IfcUnitEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitEnum {
    Absorbeddoseunit,
    Amountofsubstanceunit,
    Areaunit,
    Doseequivalentunit,
    Electriccapacitanceunit,
    Electricchargeunit,
    Electricconductanceunit,
    Electriccurrentunit,
    Electricresistanceunit,
    Electricvoltageunit,
    Energyunit,
    Forceunit,
    Frequencyunit,
    Illuminanceunit,
    Inductanceunit,
    Lengthunit,
    Luminousfluxunit,
    Luminousintensityunit,
    Magneticfluxdensityunit,
    Magneticfluxunit,
    Massunit,
    Planeangleunit,
    Powerunit,
    Pressureunit,
    Radioactivityunit,
    Solidangleunit,
    Thermodynamictemperatureunit,
    Timeunit,
    Volumeunit,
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitaryControlElementTypeEnum {
    Alarmpanel,
    Controlpanel,
    Gasdetectionpanel,
    Indicatorpanel,
    Mimicpanel,
    Humidistat,
    Thermostat,
    Weatherstation,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcUnitaryControlElementTypeEnum, [Alarmpanel, Controlpanel,
    Gasdetectionpanel, Indicatorpanel, Mimicpanel, Humidistat, Thermostat, Weatherstation,
    Userdefined, Notdefined]);
support::is!(IfcUnitaryControlElementTypeEnum: IfcUnitaryControlElementTypeEnum);

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitaryEquipmentTypeEnum {
    Airhandler,
    Airconditioningunit,
    Dehumidifier,
    Splitsystem,
    Rooftopunit,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcUnitaryEquipmentTypeEnum, [Airhandler, Airconditioningunit, Dehumidifier,
    Splitsystem, Rooftopunit, Userdefined, Notdefined]);
support::is!(IfcUnitaryEquipmentTypeEnum: IfcUnitaryEquipmentTypeEnum);

/// The select `IfcUnit`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcUnit<'m> {
    IfcDerivedUnit(IfcDerivedUnit<'m>),
    IfcMonetaryUnit(IfcMonetaryUnit<'m>),
    IfcNamedUnit(IfcNamedUnit<'m>),
}
support::select!(IfcUnit<'m>, [IfcDerivedUnit, IfcMonetaryUnit, IfcNamedUnit], []);
support::is!(IfcUnit<'_>: IfcUnit<'_>);
