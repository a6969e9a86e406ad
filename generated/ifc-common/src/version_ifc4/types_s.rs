// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter S.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The enumeration `IfcSIUnitName`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcsiunitname.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSIUnitName {
    #[doc(alias = "AMPERE")]
    Ampere,
    #[doc(alias = "BECQUEREL")]
    Becquerel,
    #[doc(alias = "CANDELA")]
    Candela,
    #[doc(alias = "COULOMB")]
    Coulomb,
    #[doc(alias = "CUBIC_METRE")]
    CubicMetre,
    #[doc(alias = "DEGREE_CELSIUS")]
    DegreeCelsius,
    #[doc(alias = "FARAD")]
    Farad,
    #[doc(alias = "GRAM")]
    Gram,
    #[doc(alias = "GRAY")]
    Gray,
    #[doc(alias = "HENRY")]
    Henry,
    #[doc(alias = "HERTZ")]
    Hertz,
    #[doc(alias = "JOULE")]
    Joule,
    #[doc(alias = "KELVIN")]
    Kelvin,
    #[doc(alias = "LUMEN")]
    Lumen,
    #[doc(alias = "LUX")]
    Lux,
    #[doc(alias = "METRE")]
    Metre,
    #[doc(alias = "MOLE")]
    Mole,
    #[doc(alias = "NEWTON")]
    Newton,
    #[doc(alias = "OHM")]
    Ohm,
    #[doc(alias = "PASCAL")]
    Pascal,
    #[doc(alias = "RADIAN")]
    Radian,
    #[doc(alias = "SECOND")]
    Second,
    #[doc(alias = "SIEMENS")]
    Siemens,
    #[doc(alias = "SIEVERT")]
    Sievert,
    #[doc(alias = "SQUARE_METRE")]
    SquareMetre,
    #[doc(alias = "STERADIAN")]
    Steradian,
    #[doc(alias = "TESLA")]
    Tesla,
    #[doc(alias = "VOLT")]
    Volt,
    #[doc(alias = "WATT")]
    Watt,
    #[doc(alias = "WEBER")]
    Weber,
}
support::enumeration!(IfcSIUnitName, [Ampere, Becquerel, Candela, Coulomb, CubicMetre,
    DegreeCelsius, Farad, Gram, Gray, Henry, Hertz, Joule, Kelvin, Lumen, Lux, Metre, Mole, Newton,
    Ohm, Pascal, Radian, Second, Siemens, Sievert, SquareMetre, Steradian, Tesla, Volt, Watt,
    Weber]);
support::is!(IfcSIUnitName: IfcSIUnitName);
