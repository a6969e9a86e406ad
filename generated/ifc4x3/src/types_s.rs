// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionModulusMeasure(pub f64);
support::defined!(IfcSectionModulusMeasure = f64, f64);
support::plain!(IfcSectionModulusMeasure: f64);
support::measure!(IfcSectionModulusMeasure: f64);
support::is!(IfcSectionModulusMeasure: IfcSectionModulusMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSectionalAreaIntegralMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSectionalAreaIntegralMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionalAreaIntegralMeasure(pub f64);
support::defined!(IfcSectionalAreaIntegralMeasure = f64, f64);
support::plain!(IfcSectionalAreaIntegralMeasure: f64);
support::measure!(IfcSectionalAreaIntegralMeasure: f64);
support::is!(IfcSectionalAreaIntegralMeasure: IfcSectionalAreaIntegralMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcShearModulusMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShearModulusMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcShearModulusMeasure(pub f64);
support::defined!(IfcShearModulusMeasure = f64, f64);
support::plain!(IfcShearModulusMeasure: f64);
support::measure!(IfcShearModulusMeasure: f64);
support::is!(IfcShearModulusMeasure: IfcShearModulusMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSolidAngleMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSolidAngleMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSolidAngleMeasure(pub f64);
support::defined!(IfcSolidAngleMeasure = f64, f64);
support::plain!(IfcSolidAngleMeasure: f64);
support::measure!(IfcSolidAngleMeasure: f64);
support::is!(IfcSolidAngleMeasure: IfcSolidAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPowerLevelMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSoundPowerLevelMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerLevelMeasure(pub f64);
support::defined!(IfcSoundPowerLevelMeasure = f64, f64);
support::plain!(IfcSoundPowerLevelMeasure: f64);
support::measure!(IfcSoundPowerLevelMeasure: f64);
support::is!(IfcSoundPowerLevelMeasure: IfcSoundPowerLevelMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPowerMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSoundPowerMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerMeasure(pub f64);
support::defined!(IfcSoundPowerMeasure = f64, f64);
support::plain!(IfcSoundPowerMeasure: f64);
support::measure!(IfcSoundPowerMeasure: f64);
support::is!(IfcSoundPowerMeasure: IfcSoundPowerMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPressureLevelMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSoundPressureLevelMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureLevelMeasure(pub f64);
support::defined!(IfcSoundPressureLevelMeasure = f64, f64);
support::plain!(IfcSoundPressureLevelMeasure: f64);
support::measure!(IfcSoundPressureLevelMeasure: f64);
support::is!(IfcSoundPressureLevelMeasure: IfcSoundPressureLevelMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPressureMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSoundPressureMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureMeasure(pub f64);
support::defined!(IfcSoundPressureMeasure = f64, f64);
support::plain!(IfcSoundPressureMeasure: f64);
support::measure!(IfcSoundPressureMeasure: f64);
support::is!(IfcSoundPressureMeasure: IfcSoundPressureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSpecificHeatCapacityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpecificHeatCapacityMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecificHeatCapacityMeasure(pub f64);
support::defined!(IfcSpecificHeatCapacityMeasure = f64, f64);
support::plain!(IfcSpecificHeatCapacityMeasure: f64);
support::measure!(IfcSpecificHeatCapacityMeasure: f64);
support::is!(IfcSpecificHeatCapacityMeasure: IfcSpecificHeatCapacityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSpecularExponent = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpecularExponent.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecularExponent(pub f64);
support::defined!(IfcSpecularExponent = f64, f64);
support::plain!(IfcSpecularExponent: f64);
support::measure!(IfcSpecularExponent: f64);
support::is!(IfcSpecularExponent: IfcSpecularExponent, IfcSpecularHighlightSelect);

/// The defined type `IfcSpecularRoughness = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpecularRoughness.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecularRoughness(pub f64);
support::defined!(IfcSpecularRoughness = f64, f64);
support::plain!(IfcSpecularRoughness: f64);
support::measure!(IfcSpecularRoughness: f64);
support::is!(IfcSpecularRoughness: IfcSpecularRoughness, IfcSpecularHighlightSelect);

impl IfcSpecularRoughness {
    /// The value must be from 0 to 1.
    ///
    /// Checks the rule `IfcSpecularRoughness.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_specular_roughness_wr1)
    }
}

/// The value must be from 0 to 1.
pub(super) fn ifc_specular_roughness_wr1(this: &Maybe<f64>) -> Logical {
    this.between(0.0, 1.0)
}

/// The defined type `IfcStrippedOptional = BOOLEAN`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStrippedOptional.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcStrippedOptional(pub bool);
support::defined!(IfcStrippedOptional = bool, bool);
support::plain!(IfcStrippedOptional: bool);
support::is!(IfcStrippedOptional: IfcStrippedOptional);

/// The enumeration `IfcSIPrefix`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSIPrefix.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSIPrefix {
    #[doc(alias = "ATTO")]
    Atto,
    #[doc(alias = "CENTI")]
    Centi,
    #[doc(alias = "DECA")]
    Deca,
    #[doc(alias = "DECI")]
    Deci,
    #[doc(alias = "EXA")]
    Exa,
    #[doc(alias = "FEMTO")]
    Femto,
    #[doc(alias = "GIGA")]
    Giga,
    #[doc(alias = "HECTO")]
    Hecto,
    #[doc(alias = "KILO")]
    Kilo,
    #[doc(alias = "MEGA")]
    Mega,
    #[doc(alias = "MICRO")]
    Micro,
    #[doc(alias = "MILLI")]
    Milli,
    #[doc(alias = "NANO")]
    Nano,
    #[doc(alias = "PETA")]
    Peta,
    #[doc(alias = "PICO")]
    Pico,
    #[doc(alias = "TERA")]
    Tera,
}
support::enumeration!(IfcSIPrefix, [Atto, Centi, Deca, Deci, Exa, Femto, Giga, Hecto, Kilo, Mega,
    Micro, Milli, Nano, Peta, Pico, Tera]);
support::is!(IfcSIPrefix: IfcSIPrefix);

/// The enumeration `IfcSIUnitName`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSIUnitName.htm).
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

/// The enumeration `IfcSanitaryTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSanitaryTerminalTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSanitaryTerminalTypeEnum {
    #[doc(alias = "BATH")]
    Bath,
    #[doc(alias = "BIDET")]
    Bidet,
    #[doc(alias = "CISTERN")]
    Cistern,
    #[doc(alias = "SANITARYFOUNTAIN")]
    Sanitaryfountain,
    #[doc(alias = "SHOWER")]
    Shower,
    #[doc(alias = "SINK")]
    Sink,
    #[doc(alias = "TOILETPAN")]
    Toiletpan,
    #[doc(alias = "URINAL")]
    Urinal,
    #[doc(alias = "WASHHANDBASIN")]
    Washhandbasin,
    #[doc(alias = "WCSEAT")]
    Wcseat,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSanitaryTerminalTypeEnum, [Bath, Bidet, Cistern, Sanitaryfountain, Shower,
    Sink, Toiletpan, Urinal, Washhandbasin, Wcseat, Userdefined, Notdefined]);
support::is!(IfcSanitaryTerminalTypeEnum: IfcSanitaryTerminalTypeEnum);

/// The enumeration `IfcSectionTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSectionTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSectionTypeEnum {
    #[doc(alias = "TAPERED")]
    Tapered,
    #[doc(alias = "UNIFORM")]
    Uniform,
}
support::enumeration!(IfcSectionTypeEnum, [Tapered, Uniform]);
support::is!(IfcSectionTypeEnum: IfcSectionTypeEnum);

/// The enumeration `IfcSensorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSensorTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSensorTypeEnum {
    #[doc(alias = "CO2SENSOR")]
    Co2sensor,
    #[doc(alias = "CONDUCTANCESENSOR")]
    Conductancesensor,
    #[doc(alias = "CONTACTSENSOR")]
    Contactsensor,
    #[doc(alias = "COSENSOR")]
    Cosensor,
    #[doc(alias = "EARTHQUAKESENSOR")]
    Earthquakesensor,
    #[doc(alias = "FIRESENSOR")]
    Firesensor,
    #[doc(alias = "FLOWSENSOR")]
    Flowsensor,
    #[doc(alias = "FOREIGNOBJECTDETECTIONSENSOR")]
    Foreignobjectdetectionsensor,
    #[doc(alias = "FROSTSENSOR")]
    Frostsensor,
    #[doc(alias = "GASSENSOR")]
    Gassensor,
    #[doc(alias = "HEATSENSOR")]
    Heatsensor,
    #[doc(alias = "HUMIDITYSENSOR")]
    Humiditysensor,
    #[doc(alias = "IDENTIFIERSENSOR")]
    Identifiersensor,
    #[doc(alias = "IONCONCENTRATIONSENSOR")]
    Ionconcentrationsensor,
    #[doc(alias = "LEVELSENSOR")]
    Levelsensor,
    #[doc(alias = "LIGHTSENSOR")]
    Lightsensor,
    #[doc(alias = "MOISTURESENSOR")]
    Moisturesensor,
    #[doc(alias = "MOVEMENTSENSOR")]
    Movementsensor,
    #[doc(alias = "OBSTACLESENSOR")]
    Obstaclesensor,
    #[doc(alias = "PHSENSOR")]
    Phsensor,
    #[doc(alias = "PRESSURESENSOR")]
    Pressuresensor,
    #[doc(alias = "RADIATIONSENSOR")]
    Radiationsensor,
    #[doc(alias = "RADIOACTIVITYSENSOR")]
    Radioactivitysensor,
    #[doc(alias = "RAINSENSOR")]
    Rainsensor,
    #[doc(alias = "SMOKESENSOR")]
    Smokesensor,
    #[doc(alias = "SNOWDEPTHSENSOR")]
    Snowdepthsensor,
    #[doc(alias = "SOUNDSENSOR")]
    Soundsensor,
    #[doc(alias = "TEMPERATURESENSOR")]
    Temperaturesensor,
    #[doc(alias = "TRAINSENSOR")]
    Trainsensor,
    #[doc(alias = "TURNOUTCLOSURESENSOR")]
    Turnoutclosuresensor,
    #[doc(alias = "WHEELSENSOR")]
    Wheelsensor,
    #[doc(alias = "WINDSENSOR")]
    Windsensor,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSequenceEnum {
    #[doc(alias = "FINISH_FINISH")]
    FinishFinish,
    #[doc(alias = "FINISH_START")]
    FinishStart,
    #[doc(alias = "START_FINISH")]
    StartFinish,
    #[doc(alias = "START_START")]
    StartStart,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSequenceEnum, [FinishFinish, FinishStart, StartFinish, StartStart,
    Userdefined, Notdefined]);
support::is!(IfcSequenceEnum: IfcSequenceEnum);

/// The enumeration `IfcShadingDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShadingDeviceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcShadingDeviceTypeEnum {
    #[doc(alias = "AWNING")]
    Awning,
    #[doc(alias = "JALOUSIE")]
    Jalousie,
    #[doc(alias = "SHUTTER")]
    Shutter,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcShadingDeviceTypeEnum, [Awning, Jalousie, Shutter, Userdefined,
    Notdefined]);
support::is!(IfcShadingDeviceTypeEnum: IfcShadingDeviceTypeEnum);

/// The enumeration `IfcSignTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSignTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSignTypeEnum {
    #[doc(alias = "MARKER")]
    Marker,
    #[doc(alias = "MIRROR")]
    Mirror,
    #[doc(alias = "PICTORAL")]
    Pictoral,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSignTypeEnum, [Marker, Mirror, Pictoral, Userdefined, Notdefined]);
support::is!(IfcSignTypeEnum: IfcSignTypeEnum);

/// The enumeration `IfcSignalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSignalTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSignalTypeEnum {
    #[doc(alias = "AUDIO")]
    Audio,
    #[doc(alias = "MIXED")]
    Mixed,
    #[doc(alias = "VISUAL")]
    Visual,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSignalTypeEnum, [Audio, Mixed, Visual, Userdefined, Notdefined]);
support::is!(IfcSignalTypeEnum: IfcSignalTypeEnum);

/// The enumeration `IfcSimplePropertyTemplateTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSimplePropertyTemplateTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSimplePropertyTemplateTypeEnum {
    #[doc(alias = "P_BOUNDEDVALUE")]
    PBoundedvalue,
    #[doc(alias = "P_ENUMERATEDVALUE")]
    PEnumeratedvalue,
    #[doc(alias = "P_LISTVALUE")]
    PListvalue,
    #[doc(alias = "P_REFERENCEVALUE")]
    PReferencevalue,
    #[doc(alias = "P_SINGLEVALUE")]
    PSinglevalue,
    #[doc(alias = "P_TABLEVALUE")]
    PTablevalue,
    #[doc(alias = "Q_AREA")]
    QArea,
    #[doc(alias = "Q_COUNT")]
    QCount,
    #[doc(alias = "Q_LENGTH")]
    QLength,
    #[doc(alias = "Q_NUMBER")]
    QNumber,
    #[doc(alias = "Q_TIME")]
    QTime,
    #[doc(alias = "Q_VOLUME")]
    QVolume,
    #[doc(alias = "Q_WEIGHT")]
    QWeight,
}
support::enumeration!(IfcSimplePropertyTemplateTypeEnum, [PBoundedvalue, PEnumeratedvalue,
    PListvalue, PReferencevalue, PSinglevalue, PTablevalue, QArea, QCount, QLength, QNumber, QTime,
    QVolume, QWeight]);
support::is!(IfcSimplePropertyTemplateTypeEnum: IfcSimplePropertyTemplateTypeEnum);

/// The enumeration `IfcSlabTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSlabTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSlabTypeEnum {
    #[doc(alias = "APPROACH_SLAB")]
    ApproachSlab,
    #[doc(alias = "BASESLAB")]
    Baseslab,
    #[doc(alias = "FLOOR")]
    Floor,
    #[doc(alias = "LANDING")]
    Landing,
    #[doc(alias = "PAVING")]
    Paving,
    #[doc(alias = "ROOF")]
    Roof,
    #[doc(alias = "SIDEWALK")]
    Sidewalk,
    #[doc(alias = "TRACKSLAB")]
    Trackslab,
    #[doc(alias = "WEARING")]
    Wearing,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSlabTypeEnum, [ApproachSlab, Baseslab, Floor, Landing, Paving, Roof,
    Sidewalk, Trackslab, Wearing, Userdefined, Notdefined]);
support::is!(IfcSlabTypeEnum: IfcSlabTypeEnum);

/// The enumeration `IfcSolarDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSolarDeviceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSolarDeviceTypeEnum {
    #[doc(alias = "SOLARCOLLECTOR")]
    Solarcollector,
    #[doc(alias = "SOLARPANEL")]
    Solarpanel,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSolarDeviceTypeEnum, [Solarcollector, Solarpanel, Userdefined,
    Notdefined]);
support::is!(IfcSolarDeviceTypeEnum: IfcSolarDeviceTypeEnum);

/// The enumeration `IfcSpaceHeaterTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpaceHeaterTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceHeaterTypeEnum {
    #[doc(alias = "CONVECTOR")]
    Convector,
    #[doc(alias = "RADIATOR")]
    Radiator,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSpaceHeaterTypeEnum, [Convector, Radiator, Userdefined, Notdefined]);
support::is!(IfcSpaceHeaterTypeEnum: IfcSpaceHeaterTypeEnum);

/// The enumeration `IfcSpaceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpaceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceTypeEnum {
    #[doc(alias = "BERTH")]
    Berth,
    #[doc(alias = "EXTERNAL")]
    External,
    #[doc(alias = "GFA")]
    Gfa,
    #[doc(alias = "INTERNAL")]
    Internal,
    #[doc(alias = "PARKING")]
    Parking,
    #[doc(alias = "SPACE")]
    Space,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSpaceTypeEnum, [Berth, External, Gfa, Internal, Parking, Space,
    Userdefined, Notdefined]);
support::is!(IfcSpaceTypeEnum: IfcSpaceTypeEnum);

/// The enumeration `IfcSpatialZoneTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpatialZoneTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpatialZoneTypeEnum {
    #[doc(alias = "CONSTRUCTION")]
    Construction,
    #[doc(alias = "FIRESAFETY")]
    Firesafety,
    #[doc(alias = "INTERFERENCE")]
    Interference,
    #[doc(alias = "LIGHTING")]
    Lighting,
    #[doc(alias = "OCCUPANCY")]
    Occupancy,
    #[doc(alias = "RESERVATION")]
    Reservation,
    #[doc(alias = "SECURITY")]
    Security,
    #[doc(alias = "THERMAL")]
    Thermal,
    #[doc(alias = "TRANSPORT")]
    Transport,
    #[doc(alias = "VENTILATION")]
    Ventilation,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSpatialZoneTypeEnum, [Construction, Firesafety, Interference, Lighting,
    Occupancy, Reservation, Security, Thermal, Transport, Ventilation, Userdefined, Notdefined]);
support::is!(IfcSpatialZoneTypeEnum: IfcSpatialZoneTypeEnum);

/// The enumeration `IfcStackTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStackTerminalTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStackTerminalTypeEnum {
    #[doc(alias = "BIRDCAGE")]
    Birdcage,
    #[doc(alias = "COWL")]
    Cowl,
    #[doc(alias = "RAINWATERHOPPER")]
    Rainwaterhopper,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStackTerminalTypeEnum, [Birdcage, Cowl, Rainwaterhopper, Userdefined,
    Notdefined]);
support::is!(IfcStackTerminalTypeEnum: IfcStackTerminalTypeEnum);

/// The enumeration `IfcStairFlightTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStairFlightTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStairFlightTypeEnum {
    #[doc(alias = "CURVED")]
    Curved,
    #[doc(alias = "FREEFORM")]
    Freeform,
    #[doc(alias = "SPIRAL")]
    Spiral,
    #[doc(alias = "STRAIGHT")]
    Straight,
    #[doc(alias = "WINDER")]
    Winder,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStairFlightTypeEnum, [Curved, Freeform, Spiral, Straight, Winder,
    Userdefined, Notdefined]);
support::is!(IfcStairFlightTypeEnum: IfcStairFlightTypeEnum);

/// The enumeration `IfcStairTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStairTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStairTypeEnum {
    #[doc(alias = "CURVED_RUN_STAIR")]
    CurvedRunStair,
    #[doc(alias = "DOUBLE_RETURN_STAIR")]
    DoubleReturnStair,
    #[doc(alias = "HALF_TURN_STAIR")]
    HalfTurnStair,
    #[doc(alias = "HALF_WINDING_STAIR")]
    HalfWindingStair,
    #[doc(alias = "LADDER")]
    Ladder,
    #[doc(alias = "QUARTER_TURN_STAIR")]
    QuarterTurnStair,
    #[doc(alias = "QUARTER_WINDING_STAIR")]
    QuarterWindingStair,
    #[doc(alias = "SPIRAL_STAIR")]
    SpiralStair,
    #[doc(alias = "STRAIGHT_RUN_STAIR")]
    StraightRunStair,
    #[doc(alias = "THREE_QUARTER_TURN_STAIR")]
    ThreeQuarterTurnStair,
    #[doc(alias = "THREE_QUARTER_WINDING_STAIR")]
    ThreeQuarterWindingStair,
    #[doc(alias = "TWO_CURVED_RUN_STAIR")]
    TwoCurvedRunStair,
    #[doc(alias = "TWO_QUARTER_TURN_STAIR")]
    TwoQuarterTurnStair,
    #[doc(alias = "TWO_QUARTER_WINDING_STAIR")]
    TwoQuarterWindingStair,
    #[doc(alias = "TWO_STRAIGHT_RUN_STAIR")]
    TwoStraightRunStair,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStateEnum {
    #[doc(alias = "LOCKED")]
    Locked,
    #[doc(alias = "READONLY")]
    Readonly,
    #[doc(alias = "READONLYLOCKED")]
    Readonlylocked,
    #[doc(alias = "READWRITE")]
    Readwrite,
    #[doc(alias = "READWRITELOCKED")]
    Readwritelocked,
}
support::enumeration!(IfcStateEnum, [Locked, Readonly, Readonlylocked, Readwrite, Readwritelocked]);
support::is!(IfcStateEnum: IfcStateEnum);

/// The enumeration `IfcStructuralCurveActivityTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralCurveActivityTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveActivityTypeEnum {
    #[doc(alias = "CONST")]
    Const,
    #[doc(alias = "DISCRETE")]
    Discrete,
    #[doc(alias = "EQUIDISTANT")]
    Equidistant,
    #[doc(alias = "LINEAR")]
    Linear,
    #[doc(alias = "PARABOLA")]
    Parabola,
    #[doc(alias = "POLYGONAL")]
    Polygonal,
    #[doc(alias = "SINUS")]
    Sinus,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStructuralCurveActivityTypeEnum, [Const, Discrete, Equidistant, Linear,
    Parabola, Polygonal, Sinus, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveActivityTypeEnum: IfcStructuralCurveActivityTypeEnum);

/// The enumeration `IfcStructuralCurveMemberTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralCurveMemberTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveMemberTypeEnum {
    #[doc(alias = "CABLE")]
    Cable,
    #[doc(alias = "COMPRESSION_MEMBER")]
    CompressionMember,
    #[doc(alias = "PIN_JOINED_MEMBER")]
    PinJoinedMember,
    #[doc(alias = "RIGID_JOINED_MEMBER")]
    RigidJoinedMember,
    #[doc(alias = "TENSION_MEMBER")]
    TensionMember,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStructuralCurveMemberTypeEnum, [Cable, CompressionMember, PinJoinedMember,
    RigidJoinedMember, TensionMember, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveMemberTypeEnum: IfcStructuralCurveMemberTypeEnum);

/// The enumeration `IfcStructuralSurfaceActivityTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralSurfaceActivityTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceActivityTypeEnum {
    #[doc(alias = "BILINEAR")]
    Bilinear,
    #[doc(alias = "CONST")]
    Const,
    #[doc(alias = "DISCRETE")]
    Discrete,
    #[doc(alias = "ISOCONTOUR")]
    Isocontour,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStructuralSurfaceActivityTypeEnum, [Bilinear, Const, Discrete, Isocontour,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceActivityTypeEnum: IfcStructuralSurfaceActivityTypeEnum);

/// The enumeration `IfcStructuralSurfaceMemberTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralSurfaceMemberTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceMemberTypeEnum {
    #[doc(alias = "BENDING_ELEMENT")]
    BendingElement,
    #[doc(alias = "MEMBRANE_ELEMENT")]
    MembraneElement,
    #[doc(alias = "SHELL")]
    Shell,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStructuralSurfaceMemberTypeEnum, [BendingElement, MembraneElement, Shell,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceMemberTypeEnum: IfcStructuralSurfaceMemberTypeEnum);

/// The enumeration `IfcSubContractResourceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSubContractResourceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSubContractResourceTypeEnum {
    #[doc(alias = "PURCHASE")]
    Purchase,
    #[doc(alias = "WORK")]
    Work,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSubContractResourceTypeEnum, [Purchase, Work, Userdefined, Notdefined]);
support::is!(IfcSubContractResourceTypeEnum: IfcSubContractResourceTypeEnum);

/// The enumeration `IfcSurfaceFeatureTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceFeatureTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceFeatureTypeEnum {
    #[doc(alias = "DEFECT")]
    Defect,
    #[doc(alias = "HATCHMARKING")]
    Hatchmarking,
    #[doc(alias = "LINEMARKING")]
    Linemarking,
    #[doc(alias = "MARK")]
    Mark,
    #[doc(alias = "NONSKIDSURFACING")]
    Nonskidsurfacing,
    #[doc(alias = "PAVEMENTSURFACEMARKING")]
    Pavementsurfacemarking,
    #[doc(alias = "RUMBLESTRIP")]
    Rumblestrip,
    #[doc(alias = "SYMBOLMARKING")]
    Symbolmarking,
    #[doc(alias = "TAG")]
    Tag,
    #[doc(alias = "TRANSVERSERUMBLESTRIP")]
    Transverserumblestrip,
    #[doc(alias = "TREATMENT")]
    Treatment,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSurfaceFeatureTypeEnum, [Defect, Hatchmarking, Linemarking, Mark,
    Nonskidsurfacing, Pavementsurfacemarking, Rumblestrip, Symbolmarking, Tag,
    Transverserumblestrip, Treatment, Userdefined, Notdefined]);
support::is!(IfcSurfaceFeatureTypeEnum: IfcSurfaceFeatureTypeEnum);

/// The enumeration `IfcSurfaceSide`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceSide.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceSide {
    #[doc(alias = "BOTH")]
    Both,
    #[doc(alias = "NEGATIVE")]
    Negative,
    #[doc(alias = "POSITIVE")]
    Positive,
}
support::enumeration!(IfcSurfaceSide, [Both, Negative, Positive]);
support::is!(IfcSurfaceSide: IfcSurfaceSide);

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSwitchingDeviceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSwitchingDeviceTypeEnum {
    #[doc(alias = "CONTACTOR")]
    Contactor,
    #[doc(alias = "DIMMERSWITCH")]
    Dimmerswitch,
    #[doc(alias = "EMERGENCYSTOP")]
    Emergencystop,
    #[doc(alias = "KEYPAD")]
    Keypad,
    #[doc(alias = "MOMENTARYSWITCH")]
    Momentaryswitch,
    #[doc(alias = "RELAY")]
    Relay,
    #[doc(alias = "SELECTORSWITCH")]
    Selectorswitch,
    #[doc(alias = "STARTER")]
    Starter,
    #[doc(alias = "START_AND_STOP_EQUIPMENT")]
    StartAndStopEquipment,
    #[doc(alias = "SWITCHDISCONNECTOR")]
    Switchdisconnector,
    #[doc(alias = "TOGGLESWITCH")]
    Toggleswitch,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSwitchingDeviceTypeEnum, [Contactor, Dimmerswitch, Emergencystop, Keypad,
    Momentaryswitch, Relay, Selectorswitch, Starter, StartAndStopEquipment, Switchdisconnector,
    Toggleswitch, Userdefined, Notdefined]);
support::is!(IfcSwitchingDeviceTypeEnum: IfcSwitchingDeviceTypeEnum);

/// The enumeration `IfcSystemFurnitureElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSystemFurnitureElementTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSystemFurnitureElementTypeEnum {
    #[doc(alias = "PANEL")]
    Panel,
    #[doc(alias = "SUBRACK")]
    Subrack,
    #[doc(alias = "WORKSURFACE")]
    Worksurface,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSegmentIndexSelect<'m> {
    IfcArcIndex(IfcArcIndex<'m>),
    IfcLineIndex(IfcLineIndex<'m>),
}
support::select!(IfcSegmentIndexSelect<'m>, [], [IfcArcIndex, IfcLineIndex]);
support::is!(IfcSegmentIndexSelect<'_>: IfcSegmentIndexSelect<'_>);

/// A skin of faces, watertight or not.
///
/// The select `IfcShell`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcShell.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcShell<'m> {
    IfcClosedShell(IfcClosedShell<'m>),
    IfcOpenShell(IfcOpenShell<'m>),
}
support::select!(IfcShell<'m>, [IfcClosedShell, IfcOpenShell], []);
support::is!(IfcShell<'_>: IfcShell<'_>);

/// A property value with no physical unit, such as a string, number or flag.
///
/// The select `IfcSimpleValue`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSimpleValue.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSimpleValue<'m> {
    IfcBinary(IfcBinary<'m>),
    IfcBoolean(IfcBoolean),
    IfcDate(IfcDate<'m>),
    IfcDateTime(IfcDateTime<'m>),
    IfcDuration(IfcDuration<'m>),
    IfcIdentifier(IfcIdentifier<'m>),
    IfcInteger(IfcInteger),
    IfcLabel(IfcLabel<'m>),
    IfcLogical(IfcLogical),
    IfcPositiveInteger(IfcPositiveInteger),
    IfcReal(IfcReal),
    IfcText(IfcText<'m>),
    IfcTime(IfcTime<'m>),
    IfcTimeStamp(IfcTimeStamp),
    IfcURIReference(IfcURIReference<'m>),
}
support::select!(IfcSimpleValue<'m>, [], [IfcBinary, IfcBoolean, IfcDate, IfcDateTime, IfcDuration,
    IfcIdentifier, IfcInteger, IfcLabel, IfcLogical, IfcPositiveInteger, IfcReal, IfcText, IfcTime,
    IfcTimeStamp, IfcURIReference]);
support::is!(IfcSimpleValue<'_>: IfcSimpleValue<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The select `IfcSizeSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSizeSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSizeSelect<'m> {
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    IfcRatioMeasure(IfcRatioMeasure),
}
support::select!(IfcSizeSelect<'m>, [], [IfcDescriptiveMeasure, IfcLengthMeasure,
    IfcNormalisedRatioMeasure, IfcPositiveLengthMeasure, IfcPositiveRatioMeasure, IfcRatioMeasure]);
support::is!(IfcSizeSelect<'_>: IfcSizeSelect<'_>);

/// The select `IfcSolidOrShell`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSolidOrShell.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSolidOrShell<'m> {
    IfcClosedShell(IfcClosedShell<'m>),
    IfcSolidModel(IfcSolidModel<'m>),
}
support::select!(IfcSolidOrShell<'m>, [IfcClosedShell, IfcSolidModel], []);
support::is!(IfcSolidOrShell<'_>: IfcSolidOrShell<'_>);

/// What a boundary can enclose: a room or an outdoor region.
///
/// The select `IfcSpaceBoundarySelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpaceBoundarySelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSpaceBoundarySelect<'m> {
    IfcExternalSpatialElement(IfcExternalSpatialElement<'m>),
    IfcSpace(IfcSpace<'m>),
}
support::select!(IfcSpaceBoundarySelect<'m>, [IfcExternalSpatialElement, IfcSpace], []);
support::is!(IfcSpaceBoundarySelect<'_>: IfcSpaceBoundarySelect<'_>);

/// The select `IfcSpatialReferenceSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpatialReferenceSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSpatialReferenceSelect<'m> {
    IfcGroup(IfcGroup<'m>),
    IfcProduct(IfcProduct<'m>),
}
support::select!(IfcSpatialReferenceSelect<'m>, [IfcGroup, IfcProduct], []);
support::is!(IfcSpatialReferenceSelect<'_>: IfcSpatialReferenceSelect<'_>);

/// The select `IfcSpecularHighlightSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSpecularHighlightSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSpecularHighlightSelect {
    IfcSpecularExponent(IfcSpecularExponent),
    IfcSpecularRoughness(IfcSpecularRoughness),
}
support::select!(IfcSpecularHighlightSelect, [], [IfcSpecularExponent, IfcSpecularRoughness]);
support::is!(IfcSpecularHighlightSelect: IfcSpecularHighlightSelect);

/// The select `IfcStructuralActivityAssignmentSelect`. The members of nested selects are
/// variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcStructuralActivityAssignmentSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcStructuralActivityAssignmentSelect<'m> {
    IfcElement(IfcElement<'m>),
    IfcStructuralItem(IfcStructuralItem<'m>),
}
support::select!(IfcStructuralActivityAssignmentSelect<'m>, [IfcElement, IfcStructuralItem], []);
support::is!(IfcStructuralActivityAssignmentSelect<'_>: IfcStructuralActivityAssignmentSelect<'_>);

/// The select `IfcSurfaceOrFaceSurface`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceOrFaceSurface.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSurfaceOrFaceSurface<'m> {
    IfcFaceBasedSurfaceModel(IfcFaceBasedSurfaceModel<'m>),
    IfcFaceSurface(IfcFaceSurface<'m>),
    IfcSurface(IfcSurface<'m>),
}
support::select!(IfcSurfaceOrFaceSurface<'m>, [IfcFaceBasedSurfaceModel, IfcFaceSurface,
    IfcSurface], []);
support::is!(IfcSurfaceOrFaceSurface<'_>: IfcSurfaceOrFaceSurface<'_>);

/// One ingredient of a surface's look, such as its shading or textures.
///
/// The select `IfcSurfaceStyleElementSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcSurfaceStyleElementSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSurfaceStyleElementSelect<'m> {
    IfcExternallyDefinedSurfaceStyle(IfcExternallyDefinedSurfaceStyle<'m>),
    IfcSurfaceStyleLighting(IfcSurfaceStyleLighting<'m>),
    IfcSurfaceStyleRefraction(IfcSurfaceStyleRefraction<'m>),
    IfcSurfaceStyleShading(IfcSurfaceStyleShading<'m>),
    IfcSurfaceStyleWithTextures(IfcSurfaceStyleWithTextures<'m>),
}
support::select!(IfcSurfaceStyleElementSelect<'m>, [IfcExternallyDefinedSurfaceStyle,
    IfcSurfaceStyleLighting, IfcSurfaceStyleRefraction, IfcSurfaceStyleShading,
    IfcSurfaceStyleWithTextures], []);
support::is!(IfcSurfaceStyleElementSelect<'_>: IfcSurfaceStyleElementSelect<'_>);
