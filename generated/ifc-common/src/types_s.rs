// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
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

/// The defined type `IfcSectionModulusMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSectionModulusMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionModulusMeasure(pub f64);
support::defined!(IfcSectionModulusMeasure = f64, f64);
support::plain!(IfcSectionModulusMeasure: f64);
support::measure!(IfcSectionModulusMeasure: f64);
support::is!(IfcSectionModulusMeasure: IfcSectionModulusMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSectionalAreaIntegralMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSectionalAreaIntegralMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionalAreaIntegralMeasure(pub f64);
support::defined!(IfcSectionalAreaIntegralMeasure = f64, f64);
support::plain!(IfcSectionalAreaIntegralMeasure: f64);
support::measure!(IfcSectionalAreaIntegralMeasure: f64);
support::is!(IfcSectionalAreaIntegralMeasure: IfcSectionalAreaIntegralMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcShearModulusMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShearModulusMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcShearModulusMeasure(pub f64);
support::defined!(IfcShearModulusMeasure = f64, f64);
support::plain!(IfcShearModulusMeasure: f64);
support::measure!(IfcShearModulusMeasure: f64);
support::is!(IfcShearModulusMeasure: IfcShearModulusMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSolidAngleMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSolidAngleMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSolidAngleMeasure(pub f64);
support::defined!(IfcSolidAngleMeasure = f64, f64);
support::plain!(IfcSolidAngleMeasure: f64);
support::measure!(IfcSolidAngleMeasure: f64);
support::is!(IfcSolidAngleMeasure: IfcSolidAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPowerLevelMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSoundPowerLevelMeasure.htm).
///
/// Versions: `IFC2X3` (as `IfcSoundPowerMeasure`), `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerLevelMeasure(pub f64);
support::defined!(IfcSoundPowerLevelMeasure = f64, f64);
support::plain!(IfcSoundPowerLevelMeasure: f64);
support::measure!(IfcSoundPowerLevelMeasure: f64);
support::is!(IfcSoundPowerLevelMeasure: IfcSoundPowerLevelMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPowerMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSoundPowerMeasure.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerMeasure(pub f64);
support::defined!(IfcSoundPowerMeasure = f64, f64);
support::plain!(IfcSoundPowerMeasure: f64);
support::measure!(IfcSoundPowerMeasure: f64);
support::is!(IfcSoundPowerMeasure: IfcSoundPowerMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPressureLevelMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSoundPressureLevelMeasure.htm).
///
/// Versions: `IFC2X3` (as `IfcSoundPressureMeasure`), `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureLevelMeasure(pub f64);
support::defined!(IfcSoundPressureLevelMeasure = f64, f64);
support::plain!(IfcSoundPressureLevelMeasure: f64);
support::measure!(IfcSoundPressureLevelMeasure: f64);
support::is!(IfcSoundPressureLevelMeasure: IfcSoundPressureLevelMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPressureMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSoundPressureMeasure.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureMeasure(pub f64);
support::defined!(IfcSoundPressureMeasure = f64, f64);
support::plain!(IfcSoundPressureMeasure: f64);
support::measure!(IfcSoundPressureMeasure: f64);
support::is!(IfcSoundPressureMeasure: IfcSoundPressureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSpecificHeatCapacityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpecificHeatCapacityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecificHeatCapacityMeasure(pub f64);
support::defined!(IfcSpecificHeatCapacityMeasure = f64, f64);
support::plain!(IfcSpecificHeatCapacityMeasure: f64);
support::measure!(IfcSpecificHeatCapacityMeasure: f64);
support::is!(IfcSpecificHeatCapacityMeasure: IfcSpecificHeatCapacityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSpecularExponent = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpecularExponent.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecularExponent(pub f64);
support::defined!(IfcSpecularExponent = f64, f64);
support::plain!(IfcSpecularExponent: f64);
support::measure!(IfcSpecularExponent: f64);
support::is!(IfcSpecularExponent: IfcSpecularExponent, IfcSpecularHighlightSelect);

/// The defined type `IfcSpecularRoughness = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpecularRoughness.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecularRoughness(pub f64);
support::defined!(IfcSpecularRoughness = f64, f64);
support::plain!(IfcSpecularRoughness: f64);
support::measure!(IfcSpecularRoughness: f64);
support::is!(IfcSpecularRoughness: IfcSpecularRoughness, IfcSpecularHighlightSelect);

/// The defined type `IfcStrippedOptional = BOOLEAN`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStrippedOptional.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcStrippedOptional(pub bool);
support::defined!(IfcStrippedOptional = bool, bool);
support::plain!(IfcStrippedOptional: bool);
support::is!(IfcStrippedOptional: IfcStrippedOptional);

/// The enumeration `IfcSIPrefix`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSIPrefix.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSIPrefix {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ATTO")]
    Atto,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CENTI")]
    Centi,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DECA")]
    Deca,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DECI")]
    Deci,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXA")]
    Exa,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FEMTO")]
    Femto,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GIGA")]
    Giga,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HECTO")]
    Hecto,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "KILO")]
    Kilo,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MEGA")]
    Mega,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MICRO")]
    Micro,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MILLI")]
    Milli,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NANO")]
    Nano,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PETA")]
    Peta,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PICO")]
    Pico,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TERA")]
    Tera,
}
support::enumeration!(IfcSIPrefix, [Atto, Centi, Deca, Deci, Exa, Femto, Giga, Hecto, Kilo, Mega,
    Micro, Milli, Nano, Peta, Pico, Tera]);
support::is!(IfcSIPrefix: IfcSIPrefix);

/// The enumeration `IfcSIUnitName`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSIUnitName.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSIUnitName {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AMPERE")]
    Ampere,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BECQUEREL")]
    Becquerel,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CANDELA")]
    Candela,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COULOMB")]
    Coulomb,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CUBIC_METRE")]
    CubicMetre,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DEGREE_CELSIUS")]
    DegreeCelsius,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FARAD")]
    Farad,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GRAM")]
    Gram,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GRAY")]
    Gray,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HENRY")]
    Henry,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HERTZ")]
    Hertz,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "JOULE")]
    Joule,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "KELVIN")]
    Kelvin,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LUMEN")]
    Lumen,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LUX")]
    Lux,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "METRE")]
    Metre,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOLE")]
    Mole,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NEWTON")]
    Newton,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OHM")]
    Ohm,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PASCAL")]
    Pascal,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RADIAN")]
    Radian,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SECOND")]
    Second,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SIEMENS")]
    Siemens,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SIEVERT")]
    Sievert,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SQUARE_METRE")]
    SquareMetre,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STERADIAN")]
    Steradian,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TESLA")]
    Tesla,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VOLT")]
    Volt,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATT")]
    Watt,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WEBER")]
    Weber,
}
support::enumeration!(IfcSIUnitName, [Ampere, Becquerel, Candela, Coulomb, CubicMetre,
    DegreeCelsius, Farad, Gram, Gray, Henry, Hertz, Joule, Kelvin, Lumen, Lux, Metre, Mole, Newton,
    Ohm, Pascal, Radian, Second, Siemens, Sievert, SquareMetre, Steradian, Tesla, Volt, Watt,
    Weber]);
support::is!(IfcSIUnitName: IfcSIUnitName);

/// The enumeration `IfcSanitaryTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSanitaryTerminalTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSanitaryTerminalTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BATH")]
    Bath,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BIDET")]
    Bidet,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CISTERN")]
    Cistern,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SANITARYFOUNTAIN")]
    Sanitaryfountain,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHOWER")]
    Shower,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SINK")]
    Sink,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TOILETPAN")]
    Toiletpan,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "URINAL")]
    Urinal,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WASHHANDBASIN")]
    Washhandbasin,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WCSEAT")]
    Wcseat,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSanitaryTerminalTypeEnum, [Bath, Bidet, Cistern, Sanitaryfountain, Shower,
    Sink, Toiletpan, Urinal, Washhandbasin, Wcseat, Userdefined, Notdefined]);
support::is!(IfcSanitaryTerminalTypeEnum: IfcSanitaryTerminalTypeEnum);

/// The enumeration `IfcSectionTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSectionTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSectionTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TAPERED")]
    Tapered,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UNIFORM")]
    Uniform,
}
support::enumeration!(IfcSectionTypeEnum, [Tapered, Uniform]);
support::is!(IfcSectionTypeEnum: IfcSectionTypeEnum);

/// The enumeration `IfcSensorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSensorTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSensorTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CO2SENSOR")]
    Co2sensor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONDUCTANCESENSOR")]
    Conductancesensor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONTACTSENSOR")]
    Contactsensor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COSENSOR")]
    Cosensor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EARTHQUAKESENSOR")]
    Earthquakesensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIRESENSOR")]
    Firesensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLOWSENSOR")]
    Flowsensor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FOREIGNOBJECTDETECTIONSENSOR")]
    Foreignobjectdetectionsensor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FROSTSENSOR")]
    Frostsensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GASSENSOR")]
    Gassensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HEATSENSOR")]
    Heatsensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HUMIDITYSENSOR")]
    Humiditysensor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IDENTIFIERSENSOR")]
    Identifiersensor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IONCONCENTRATIONSENSOR")]
    Ionconcentrationsensor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LEVELSENSOR")]
    Levelsensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIGHTSENSOR")]
    Lightsensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOISTURESENSOR")]
    Moisturesensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOVEMENTSENSOR")]
    Movementsensor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OBSTACLESENSOR")]
    Obstaclesensor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PHSENSOR")]
    Phsensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PRESSURESENSOR")]
    Pressuresensor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RADIATIONSENSOR")]
    Radiationsensor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RADIOACTIVITYSENSOR")]
    Radioactivitysensor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAINSENSOR")]
    Rainsensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SMOKESENSOR")]
    Smokesensor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SNOWDEPTHSENSOR")]
    Snowdepthsensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOUNDSENSOR")]
    Soundsensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TEMPERATURESENSOR")]
    Temperaturesensor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRAINSENSOR")]
    Trainsensor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TURNOUTCLOSURESENSOR")]
    Turnoutclosuresensor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WHEELSENSOR")]
    Wheelsensor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WINDSENSOR")]
    Windsensor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSensorTypeEnum, [Co2sensor, Conductancesensor, Contactsensor, Cosensor,
    Earthquakesensor, Firesensor, Flowsensor, Foreignobjectdetectionsensor, Frostsensor, Gassensor,
    Heatsensor, Humiditysensor, Identifiersensor, Ionconcentrationsensor, Levelsensor, Lightsensor,
    Moisturesensor, Movementsensor, Obstaclesensor, Phsensor, Pressuresensor, Radiationsensor,
    Radioactivitysensor, Rainsensor, Smokesensor, Snowdepthsensor, Soundsensor, Temperaturesensor,
    Trainsensor, Turnoutclosuresensor, Wheelsensor, Windsensor, Userdefined, Notdefined]);
support::is!(IfcSensorTypeEnum: IfcSensorTypeEnum);

/// The enumeration `IfcSequenceEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSequenceEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSequenceEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FINISH_FINISH")]
    FinishFinish,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FINISH_START")]
    FinishStart,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "START_FINISH")]
    StartFinish,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "START_START")]
    StartStart,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSequenceEnum, [FinishFinish, FinishStart, StartFinish, StartStart,
    Userdefined, Notdefined]);
support::is!(IfcSequenceEnum: IfcSequenceEnum);

/// The enumeration `IfcShadingDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShadingDeviceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcShadingDeviceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AWNING")]
    Awning,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "JALOUSIE")]
    Jalousie,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHUTTER")]
    Shutter,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcShadingDeviceTypeEnum, [Awning, Jalousie, Shutter, Userdefined,
    Notdefined]);
support::is!(IfcShadingDeviceTypeEnum: IfcShadingDeviceTypeEnum);

/// The enumeration `IfcSignTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSignTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSignTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MARKER")]
    Marker,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MIRROR")]
    Mirror,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PICTORAL")]
    Pictoral,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSignTypeEnum, [Marker, Mirror, Pictoral, Userdefined, Notdefined]);
support::is!(IfcSignTypeEnum: IfcSignTypeEnum);

/// The enumeration `IfcSignalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSignalTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSignalTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "AUDIO")]
    Audio,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MIXED")]
    Mixed,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VISUAL")]
    Visual,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSignalTypeEnum, [Audio, Mixed, Visual, Userdefined, Notdefined]);
support::is!(IfcSignalTypeEnum: IfcSignalTypeEnum);

/// The enumeration `IfcSimplePropertyTemplateTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSimplePropertyTemplateTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSimplePropertyTemplateTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "P_BOUNDEDVALUE")]
    PBoundedvalue,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "P_ENUMERATEDVALUE")]
    PEnumeratedvalue,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "P_LISTVALUE")]
    PListvalue,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "P_REFERENCEVALUE")]
    PReferencevalue,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "P_SINGLEVALUE")]
    PSinglevalue,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "P_TABLEVALUE")]
    PTablevalue,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Q_AREA")]
    QArea,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Q_COUNT")]
    QCount,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Q_LENGTH")]
    QLength,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Q_NUMBER")]
    QNumber,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Q_TIME")]
    QTime,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Q_VOLUME")]
    QVolume,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Q_WEIGHT")]
    QWeight,
}
support::enumeration!(IfcSimplePropertyTemplateTypeEnum, [PBoundedvalue, PEnumeratedvalue,
    PListvalue, PReferencevalue, PSinglevalue, PTablevalue, QArea, QCount, QLength, QNumber, QTime,
    QVolume, QWeight]);
support::is!(IfcSimplePropertyTemplateTypeEnum: IfcSimplePropertyTemplateTypeEnum);

/// The enumeration `IfcSlabTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSlabTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSlabTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "APPROACH_SLAB")]
    ApproachSlab,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BASESLAB")]
    Baseslab,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLOOR")]
    Floor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LANDING")]
    Landing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PAVING")]
    Paving,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROOF")]
    Roof,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SIDEWALK")]
    Sidewalk,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRACKSLAB")]
    Trackslab,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WEARING")]
    Wearing,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSlabTypeEnum, [ApproachSlab, Baseslab, Floor, Landing, Paving, Roof,
    Sidewalk, Trackslab, Wearing, Userdefined, Notdefined]);
support::is!(IfcSlabTypeEnum: IfcSlabTypeEnum);

/// The enumeration `IfcSolarDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSolarDeviceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSolarDeviceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOLARCOLLECTOR")]
    Solarcollector,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOLARPANEL")]
    Solarpanel,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSolarDeviceTypeEnum, [Solarcollector, Solarpanel, Userdefined,
    Notdefined]);
support::is!(IfcSolarDeviceTypeEnum: IfcSolarDeviceTypeEnum);

/// The enumeration `IfcSpaceHeaterTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpaceHeaterTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceHeaterTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONVECTOR")]
    Convector,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RADIATOR")]
    Radiator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SECTIONALRADIATOR")]
    Sectionalradiator,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PANELRADIATOR")]
    Panelradiator,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TUBULARRADIATOR")]
    Tubularradiator,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BASEBOARDHEATER")]
    Baseboardheater,
    /// Versions: `IFC2X3`.
    #[doc(alias = "FINNEDTUBEUNIT")]
    Finnedtubeunit,
    /// Versions: `IFC2X3`.
    #[doc(alias = "UNITHEATER")]
    Unitheater,
}
support::enumeration!(IfcSpaceHeaterTypeEnum, [Convector, Radiator, Userdefined, Notdefined,
    Sectionalradiator, Panelradiator, Tubularradiator, Baseboardheater, Finnedtubeunit,
    Unitheater]);
support::is!(IfcSpaceHeaterTypeEnum: IfcSpaceHeaterTypeEnum);

/// The enumeration `IfcSpaceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpaceTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BERTH")]
    Berth,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTERNAL")]
    External,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GFA")]
    Gfa,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INTERNAL")]
    Internal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PARKING")]
    Parking,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPACE")]
    Space,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSpaceTypeEnum, [Berth, External, Gfa, Internal, Parking, Space,
    Userdefined, Notdefined]);
support::is!(IfcSpaceTypeEnum: IfcSpaceTypeEnum);

/// The enumeration `IfcSpatialZoneTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpatialZoneTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpatialZoneTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONSTRUCTION")]
    Construction,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIRESAFETY")]
    Firesafety,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "INTERFERENCE")]
    Interference,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIGHTING")]
    Lighting,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OCCUPANCY")]
    Occupancy,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RESERVATION")]
    Reservation,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SECURITY")]
    Security,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMAL")]
    Thermal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRANSPORT")]
    Transport,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VENTILATION")]
    Ventilation,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSpatialZoneTypeEnum, [Construction, Firesafety, Interference, Lighting,
    Occupancy, Reservation, Security, Thermal, Transport, Ventilation, Userdefined, Notdefined]);
support::is!(IfcSpatialZoneTypeEnum: IfcSpatialZoneTypeEnum);

/// The enumeration `IfcStackTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStackTerminalTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStackTerminalTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BIRDCAGE")]
    Birdcage,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COWL")]
    Cowl,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RAINWATERHOPPER")]
    Rainwaterhopper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStackTerminalTypeEnum, [Birdcage, Cowl, Rainwaterhopper, Userdefined,
    Notdefined]);
support::is!(IfcStackTerminalTypeEnum: IfcStackTerminalTypeEnum);

/// The enumeration `IfcStairFlightTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStairFlightTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStairFlightTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CURVED")]
    Curved,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FREEFORM")]
    Freeform,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPIRAL")]
    Spiral,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STRAIGHT")]
    Straight,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WINDER")]
    Winder,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStairFlightTypeEnum, [Curved, Freeform, Spiral, Straight, Winder,
    Userdefined, Notdefined]);
support::is!(IfcStairFlightTypeEnum: IfcStairFlightTypeEnum);

/// The enumeration `IfcStairTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStairTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStairTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CURVED_RUN_STAIR")]
    CurvedRunStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_RETURN_STAIR")]
    DoubleReturnStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HALF_TURN_STAIR")]
    HalfTurnStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HALF_WINDING_STAIR")]
    HalfWindingStair,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LADDER")]
    Ladder,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "QUARTER_TURN_STAIR")]
    QuarterTurnStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "QUARTER_WINDING_STAIR")]
    QuarterWindingStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPIRAL_STAIR")]
    SpiralStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STRAIGHT_RUN_STAIR")]
    StraightRunStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THREE_QUARTER_TURN_STAIR")]
    ThreeQuarterTurnStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THREE_QUARTER_WINDING_STAIR")]
    ThreeQuarterWindingStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TWO_CURVED_RUN_STAIR")]
    TwoCurvedRunStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TWO_QUARTER_TURN_STAIR")]
    TwoQuarterTurnStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TWO_QUARTER_WINDING_STAIR")]
    TwoQuarterWindingStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TWO_STRAIGHT_RUN_STAIR")]
    TwoStraightRunStair,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStairTypeEnum, [CurvedRunStair, DoubleReturnStair, HalfTurnStair,
    HalfWindingStair, Ladder, QuarterTurnStair, QuarterWindingStair, SpiralStair, StraightRunStair,
    ThreeQuarterTurnStair, ThreeQuarterWindingStair, TwoCurvedRunStair, TwoQuarterTurnStair,
    TwoQuarterWindingStair, TwoStraightRunStair, Userdefined, Notdefined]);
support::is!(IfcStairTypeEnum: IfcStairTypeEnum);

/// The enumeration `IfcStateEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStateEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStateEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOCKED")]
    Locked,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "READONLY")]
    Readonly,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "READONLYLOCKED")]
    Readonlylocked,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "READWRITE")]
    Readwrite,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "READWRITELOCKED")]
    Readwritelocked,
}
support::enumeration!(IfcStateEnum, [Locked, Readonly, Readonlylocked, Readwrite, Readwritelocked]);
support::is!(IfcStateEnum: IfcStateEnum);

/// The enumeration `IfcStructuralCurveActivityTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralCurveActivityTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveActivityTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONST")]
    Const,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISCRETE")]
    Discrete,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EQUIDISTANT")]
    Equidistant,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LINEAR")]
    Linear,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PARABOLA")]
    Parabola,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POLYGONAL")]
    Polygonal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SINUS")]
    Sinus,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStructuralCurveActivityTypeEnum, [Const, Discrete, Equidistant, Linear,
    Parabola, Polygonal, Sinus, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveActivityTypeEnum: IfcStructuralCurveActivityTypeEnum);

/// The enumeration `IfcStructuralCurveMemberTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralCurveMemberTypeEnum.htm).
///
/// Versions: `IFC2X3` (as `IfcStructuralCurveTypeEnum`), `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveMemberTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CABLE")]
    Cable,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPRESSION_MEMBER")]
    CompressionMember,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PIN_JOINED_MEMBER")]
    PinJoinedMember,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RIGID_JOINED_MEMBER")]
    RigidJoinedMember,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TENSION_MEMBER")]
    TensionMember,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStructuralCurveMemberTypeEnum, [Cable, CompressionMember, PinJoinedMember,
    RigidJoinedMember, TensionMember, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveMemberTypeEnum: IfcStructuralCurveMemberTypeEnum);

/// The enumeration `IfcStructuralSurfaceActivityTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralSurfaceActivityTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceActivityTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BILINEAR")]
    Bilinear,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONST")]
    Const,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISCRETE")]
    Discrete,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ISOCONTOUR")]
    Isocontour,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStructuralSurfaceActivityTypeEnum, [Bilinear, Const, Discrete, Isocontour,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceActivityTypeEnum: IfcStructuralSurfaceActivityTypeEnum);

/// The enumeration `IfcStructuralSurfaceMemberTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralSurfaceMemberTypeEnum.htm).
///
/// Versions: `IFC2X3` (as `IfcStructuralSurfaceTypeEnum`), `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceMemberTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BENDING_ELEMENT")]
    BendingElement,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MEMBRANE_ELEMENT")]
    MembraneElement,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHELL")]
    Shell,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStructuralSurfaceMemberTypeEnum, [BendingElement, MembraneElement, Shell,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceMemberTypeEnum: IfcStructuralSurfaceMemberTypeEnum);

/// The enumeration `IfcSubContractResourceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSubContractResourceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSubContractResourceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PURCHASE")]
    Purchase,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WORK")]
    Work,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSubContractResourceTypeEnum, [Purchase, Work, Userdefined, Notdefined]);
support::is!(IfcSubContractResourceTypeEnum: IfcSubContractResourceTypeEnum);

/// The enumeration `IfcSurfaceFeatureTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceFeatureTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceFeatureTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DEFECT")]
    Defect,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HATCHMARKING")]
    Hatchmarking,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LINEMARKING")]
    Linemarking,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MARK")]
    Mark,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NONSKIDSURFACING")]
    Nonskidsurfacing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PAVEMENTSURFACEMARKING")]
    Pavementsurfacemarking,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RUMBLESTRIP")]
    Rumblestrip,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SYMBOLMARKING")]
    Symbolmarking,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TAG")]
    Tag,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRANSVERSERUMBLESTRIP")]
    Transverserumblestrip,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TREATMENT")]
    Treatment,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSurfaceFeatureTypeEnum, [Defect, Hatchmarking, Linemarking, Mark,
    Nonskidsurfacing, Pavementsurfacemarking, Rumblestrip, Symbolmarking, Tag,
    Transverserumblestrip, Treatment, Userdefined, Notdefined]);
support::is!(IfcSurfaceFeatureTypeEnum: IfcSurfaceFeatureTypeEnum);

/// The enumeration `IfcSurfaceSide`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceSide.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceSide {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BOTH")]
    Both,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NEGATIVE")]
    Negative,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POSITIVE")]
    Positive,
}
support::enumeration!(IfcSurfaceSide, [Both, Negative, Positive]);
support::is!(IfcSurfaceSide: IfcSurfaceSide);

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSwitchingDeviceTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSwitchingDeviceTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONTACTOR")]
    Contactor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIMMERSWITCH")]
    Dimmerswitch,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EMERGENCYSTOP")]
    Emergencystop,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "KEYPAD")]
    Keypad,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOMENTARYSWITCH")]
    Momentaryswitch,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RELAY")]
    Relay,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SELECTORSWITCH")]
    Selectorswitch,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STARTER")]
    Starter,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "START_AND_STOP_EQUIPMENT")]
    StartAndStopEquipment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SWITCHDISCONNECTOR")]
    Switchdisconnector,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TOGGLESWITCH")]
    Toggleswitch,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSwitchingDeviceTypeEnum, [Contactor, Dimmerswitch, Emergencystop, Keypad,
    Momentaryswitch, Relay, Selectorswitch, Starter, StartAndStopEquipment, Switchdisconnector,
    Toggleswitch, Userdefined, Notdefined]);
support::is!(IfcSwitchingDeviceTypeEnum: IfcSwitchingDeviceTypeEnum);

/// The enumeration `IfcSystemFurnitureElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSystemFurnitureElementTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSystemFurnitureElementTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PANEL")]
    Panel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUBRACK")]
    Subrack,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WORKSURFACE")]
    Worksurface,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSystemFurnitureElementTypeEnum, [Panel, Subrack, Worksurface, Userdefined,
    Notdefined]);
support::is!(IfcSystemFurnitureElementTypeEnum: IfcSystemFurnitureElementTypeEnum);

/// One piece of an indexed path: a straight run or a three-point arc.
///
/// The select `IfcSegmentIndexSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSegmentIndexSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSegmentIndexSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcArcIndex(IfcArcIndex<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLineIndex(IfcLineIndex<'m>),
}
support::select!(IfcSegmentIndexSelect<'m>, [], [IfcArcIndex, IfcLineIndex]);
support::is!(IfcSegmentIndexSelect<'_>: IfcSegmentIndexSelect<'_>);

/// A skin of faces, watertight or not.
///
/// The select `IfcShell`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShell.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcShell<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcClosedShell(IfcClosedShell<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcOpenShell(IfcOpenShell<'m>),
}
support::select!(IfcShell<'m>, [IfcClosedShell, IfcOpenShell], []);
support::is!(IfcShell<'_>: IfcShell<'_>);

/// A property value with no physical unit, such as a string, number or flag.
///
/// The select `IfcSimpleValue`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSimpleValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSimpleValue<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBinary(IfcBinary<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcBoolean(IfcBoolean),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDate(IfcDate<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDateTime(IfcDateTime<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDuration(IfcDuration<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcIdentifier(IfcIdentifier<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcInteger(IfcInteger),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLabel(IfcLabel<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLogical(IfcLogical),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveInteger(IfcPositiveInteger),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcReal(IfcReal),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcText(IfcText<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTime(IfcTime<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTimeStamp(IfcTimeStamp),
    /// Versions: `IFC4X3_ADD2`.
    IfcURIReference(IfcURIReference<'m>),
}
support::select!(IfcSimpleValue<'m>, [], [IfcBinary, IfcBoolean, IfcDate, IfcDateTime, IfcDuration,
    IfcIdentifier, IfcInteger, IfcLabel, IfcLogical, IfcPositiveInteger, IfcReal, IfcText, IfcTime,
    IfcTimeStamp, IfcURIReference]);
support::is!(IfcSimpleValue<'_>: IfcSimpleValue<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The select `IfcSizeSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSizeSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSizeSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRatioMeasure(IfcRatioMeasure),
}
support::select!(IfcSizeSelect<'m>, [], [IfcDescriptiveMeasure, IfcLengthMeasure,
    IfcNormalisedRatioMeasure, IfcPositiveLengthMeasure, IfcPositiveRatioMeasure, IfcRatioMeasure]);
support::is!(IfcSizeSelect<'_>: IfcSizeSelect<'_>);

/// The select `IfcSolidOrShell`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSolidOrShell.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSolidOrShell<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcClosedShell(IfcClosedShell<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSolidModel(IfcSolidModel<'m>),
}
support::select!(IfcSolidOrShell<'m>, [IfcClosedShell, IfcSolidModel], []);
support::is!(IfcSolidOrShell<'_>: IfcSolidOrShell<'_>);

/// What a boundary can enclose: a room or an outdoor region.
///
/// The select `IfcSpaceBoundarySelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpaceBoundarySelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSpaceBoundarySelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcExternalSpatialElement(IfcExternalSpatialElement<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSpace(IfcSpace<'m>),
}
support::select!(IfcSpaceBoundarySelect<'m>, [IfcExternalSpatialElement, IfcSpace], []);
support::is!(IfcSpaceBoundarySelect<'_>: IfcSpaceBoundarySelect<'_>);

/// The select `IfcSpatialReferenceSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpatialReferenceSelect.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSpatialReferenceSelect<'m> {
    /// Versions: `IFC4X3_ADD2`.
    IfcGroup(IfcGroup<'m>),
    /// Versions: `IFC4X3_ADD2`.
    IfcProduct(IfcProduct<'m>),
}
support::select!(IfcSpatialReferenceSelect<'m>, [IfcGroup, IfcProduct], []);
support::is!(IfcSpatialReferenceSelect<'_>: IfcSpatialReferenceSelect<'_>);

/// The select `IfcSpecularHighlightSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpecularHighlightSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSpecularHighlightSelect {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSpecularExponent(IfcSpecularExponent),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSpecularRoughness(IfcSpecularRoughness),
}
support::select!(IfcSpecularHighlightSelect, [], [IfcSpecularExponent, IfcSpecularRoughness]);
support::is!(IfcSpecularHighlightSelect: IfcSpecularHighlightSelect);

/// The select `IfcStructuralActivityAssignmentSelect`. The members of nested selects are
/// variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralActivityAssignmentSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcStructuralActivityAssignmentSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElement(IfcElement<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcStructuralItem(IfcStructuralItem<'m>),
}
support::select!(IfcStructuralActivityAssignmentSelect<'m>, [IfcElement, IfcStructuralItem], []);
support::is!(IfcStructuralActivityAssignmentSelect<'_>: IfcStructuralActivityAssignmentSelect<'_>);

/// The select `IfcSurfaceOrFaceSurface`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceOrFaceSurface.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSurfaceOrFaceSurface<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcFaceBasedSurfaceModel(IfcFaceBasedSurfaceModel<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcFaceSurface(IfcFaceSurface<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSurface(IfcSurface<'m>),
}
support::select!(IfcSurfaceOrFaceSurface<'m>, [IfcFaceBasedSurfaceModel, IfcFaceSurface,
    IfcSurface], []);
support::is!(IfcSurfaceOrFaceSurface<'_>: IfcSurfaceOrFaceSurface<'_>);

/// One ingredient of a surface's look, such as its shading or textures.
///
/// The select `IfcSurfaceStyleElementSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceStyleElementSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSurfaceStyleElementSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcExternallyDefinedSurfaceStyle(IfcExternallyDefinedSurfaceStyle<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSurfaceStyleLighting(IfcSurfaceStyleLighting<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSurfaceStyleRefraction(IfcSurfaceStyleRefraction<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSurfaceStyleShading(IfcSurfaceStyleShading<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSurfaceStyleWithTextures(IfcSurfaceStyleWithTextures<'m>),
}
support::select!(IfcSurfaceStyleElementSelect<'m>, [IfcExternallyDefinedSurfaceStyle,
    IfcSurfaceStyleLighting, IfcSurfaceStyleRefraction, IfcSurfaceStyleShading,
    IfcSurfaceStyleWithTextures], []);
support::is!(IfcSurfaceStyleElementSelect<'_>: IfcSurfaceStyleElementSelect<'_>);

/// A style given directly or through the older wrapper.
///
/// The select `IfcStyleAssignmentSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStyleAssignmentSelect.htm).
///
/// Versions: `IFC4`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcStyleAssignmentSelect<'m> {
    /// Versions: `IFC4`.
    IfcPresentationStyle(IfcPresentationStyle<'m>),
    /// Versions: `IFC4`.
    IfcPresentationStyleAssignment(IfcPresentationStyleAssignment<'m>),
}
support::select!(IfcStyleAssignmentSelect<'m>, [IfcPresentationStyle,
    IfcPresentationStyleAssignment], []);
support::is!(IfcStyleAssignmentSelect<'_>: IfcStyleAssignmentSelect<'_>);

/// The defined type `IfcSecondInMinute = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSecondInMinute.htm).
///
/// Versions: `IFC2X3`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSecondInMinute(pub f64);
support::defined!(IfcSecondInMinute = f64, f64);
support::plain!(IfcSecondInMinute: f64);
support::measure!(IfcSecondInMinute: f64);
support::is!(IfcSecondInMinute: IfcSecondInMinute);

/// The enumeration `IfcServiceLifeFactorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcServiceLifeFactorTypeEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcServiceLifeFactorTypeEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "A_QUALITYOFCOMPONENTS")]
    AQualityofcomponents,
    /// Versions: `IFC2X3`.
    #[doc(alias = "B_DESIGNLEVEL")]
    BDesignlevel,
    /// Versions: `IFC2X3`.
    #[doc(alias = "C_WORKEXECUTIONLEVEL")]
    CWorkexecutionlevel,
    /// Versions: `IFC2X3`.
    #[doc(alias = "D_INDOORENVIRONMENT")]
    DIndoorenvironment,
    /// Versions: `IFC2X3`.
    #[doc(alias = "E_OUTDOORENVIRONMENT")]
    EOutdoorenvironment,
    /// Versions: `IFC2X3`.
    #[doc(alias = "F_INUSECONDITIONS")]
    FInuseconditions,
    /// Versions: `IFC2X3`.
    #[doc(alias = "G_MAINTENANCELEVEL")]
    GMaintenancelevel,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcServiceLifeFactorTypeEnum, [AQualityofcomponents, BDesignlevel,
    CWorkexecutionlevel, DIndoorenvironment, EOutdoorenvironment, FInuseconditions,
    GMaintenancelevel, Userdefined, Notdefined]);
support::is!(IfcServiceLifeFactorTypeEnum: IfcServiceLifeFactorTypeEnum);

/// The enumeration `IfcServiceLifeTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcServiceLifeTypeEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcServiceLifeTypeEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "ACTUALSERVICELIFE")]
    Actualservicelife,
    /// Versions: `IFC2X3`.
    #[doc(alias = "EXPECTEDSERVICELIFE")]
    Expectedservicelife,
    /// Versions: `IFC2X3`.
    #[doc(alias = "OPTIMISTICREFERENCESERVICELIFE")]
    Optimisticreferenceservicelife,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PESSIMISTICREFERENCESERVICELIFE")]
    Pessimisticreferenceservicelife,
    /// Versions: `IFC2X3`.
    #[doc(alias = "REFERENCESERVICELIFE")]
    Referenceservicelife,
}
support::enumeration!(IfcServiceLifeTypeEnum, [Actualservicelife, Expectedservicelife,
    Optimisticreferenceservicelife, Pessimisticreferenceservicelife, Referenceservicelife]);
support::is!(IfcServiceLifeTypeEnum: IfcServiceLifeTypeEnum);

/// The enumeration `IfcSoundScaleEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSoundScaleEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSoundScaleEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "DBA")]
    Dba,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DBB")]
    Dbb,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DBC")]
    Dbc,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NC")]
    Nc,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NR")]
    Nr,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSoundScaleEnum, [Dba, Dbb, Dbc, Nc, Nr, Userdefined, Notdefined]);
support::is!(IfcSoundScaleEnum: IfcSoundScaleEnum);

/// The enumeration `IfcSurfaceTextureEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceTextureEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceTextureEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "BUMP")]
    Bump,
    /// Versions: `IFC2X3`.
    #[doc(alias = "OPACITY")]
    Opacity,
    /// Versions: `IFC2X3`.
    #[doc(alias = "REFLECTION")]
    Reflection,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SELFILLUMINATION")]
    Selfillumination,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SHININESS")]
    Shininess,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SPECULAR")]
    Specular,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TEXTURE")]
    Texture,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TRANSPARENCYMAP")]
    Transparencymap,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSurfaceTextureEnum, [Bump, Opacity, Reflection, Selfillumination,
    Shininess, Specular, Texture, Transparencymap, Notdefined]);
support::is!(IfcSurfaceTextureEnum: IfcSurfaceTextureEnum,
    IfcIdentifierOrIfcSurfaceTextureEnum<'_>);

/// The select `IfcSymbolStyleSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSymbolStyleSelect.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSymbolStyleSelect<'m> {
    /// Versions: `IFC2X3`.
    IfcColourSpecification(IfcColourSpecification<'m>),
    /// Versions: `IFC2X3`.
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
}
support::select!(IfcSymbolStyleSelect<'m>, [IfcColourSpecification, IfcPreDefinedColour], []);
support::is!(IfcSymbolStyleSelect<'_>: IfcSymbolStyleSelect<'_>);

/// The select `IfcStyledItem_or_IfcFillAreaStyleTileShapeSelect`. The members of nested selects
/// are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStyledItem_or_IfcFillAreaStyleTileShapeSelect.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcStyledItem_or_IfcFillAreaStyleTileShapeSelect")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcStyledItemOrIfcFillAreaStyleTileShapeSelect<'m> {
    IfcStyledItem(IfcStyledItem<'m>),
    IfcFillAreaStyleTileSymbolWithStyle(IfcFillAreaStyleTileSymbolWithStyle<'m>),
}
support::select!(IfcStyledItemOrIfcFillAreaStyleTileShapeSelect<'m>, [IfcStyledItem,
    IfcFillAreaStyleTileSymbolWithStyle], []);
support::is!(IfcStyledItemOrIfcFillAreaStyleTileShapeSelect<'_>: IfcStyledItemOrIfcFillAreaStyleTileShapeSelect<'_>);
