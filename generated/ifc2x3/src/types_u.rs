// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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

/// The enumeration `IfcUnitEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcunitenum.htm).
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

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcunitaryequipmenttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitaryEquipmentTypeEnum {
    #[doc(alias = "AIRHANDLER")]
    Airhandler,
    #[doc(alias = "AIRCONDITIONINGUNIT")]
    Airconditioningunit,
    #[doc(alias = "SPLITSYSTEM")]
    Splitsystem,
    #[doc(alias = "ROOFTOPUNIT")]
    Rooftopunit,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcUnitaryEquipmentTypeEnum, [Airhandler, Airconditioningunit, Splitsystem,
    Rooftopunit, Userdefined, Notdefined]);
support::is!(IfcUnitaryEquipmentTypeEnum: IfcUnitaryEquipmentTypeEnum);

/// Any unit: a named one, a compound one or a currency.
///
/// The select `IfcUnit`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcunit.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcUnit<'m> {
    IfcDerivedUnit(IfcDerivedUnit<'m>),
    IfcNamedUnit(IfcNamedUnit<'m>),
    IfcMonetaryUnit(IfcMonetaryUnit<'m>),
}
support::select!(IfcUnit<'m>, [IfcDerivedUnit, IfcNamedUnit, IfcMonetaryUnit], []);
support::is!(IfcUnit<'_>: IfcUnit<'_>);
