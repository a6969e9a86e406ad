// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcsectionmodulusmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionModulusMeasure(pub f64);
support::defined!(IfcSectionModulusMeasure = f64, f64);
support::plain!(IfcSectionModulusMeasure: f64);
support::measure!(IfcSectionModulusMeasure: f64);
support::is!(IfcSectionModulusMeasure: IfcSectionModulusMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSectionalAreaIntegralMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcsectionalareaintegralmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionalAreaIntegralMeasure(pub f64);
support::defined!(IfcSectionalAreaIntegralMeasure = f64, f64);
support::plain!(IfcSectionalAreaIntegralMeasure: f64);
support::measure!(IfcSectionalAreaIntegralMeasure: f64);
support::is!(IfcSectionalAreaIntegralMeasure: IfcSectionalAreaIntegralMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcShearModulusMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcshearmodulusmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcShearModulusMeasure(pub f64);
support::defined!(IfcShearModulusMeasure = f64, f64);
support::plain!(IfcShearModulusMeasure: f64);
support::measure!(IfcShearModulusMeasure: f64);
support::is!(IfcShearModulusMeasure: IfcShearModulusMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSolidAngleMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcsolidanglemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSolidAngleMeasure(pub f64);
support::defined!(IfcSolidAngleMeasure = f64, f64);
support::plain!(IfcSolidAngleMeasure: f64);
support::measure!(IfcSolidAngleMeasure: f64);
support::is!(IfcSolidAngleMeasure: IfcSolidAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPowerLevelMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcsoundpowerlevelmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerLevelMeasure(pub f64);
support::defined!(IfcSoundPowerLevelMeasure = f64, f64);
support::plain!(IfcSoundPowerLevelMeasure: f64);
support::measure!(IfcSoundPowerLevelMeasure: f64);
support::is!(IfcSoundPowerLevelMeasure: IfcSoundPowerLevelMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPowerMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcsoundpowermeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerMeasure(pub f64);
support::defined!(IfcSoundPowerMeasure = f64, f64);
support::plain!(IfcSoundPowerMeasure: f64);
support::measure!(IfcSoundPowerMeasure: f64);
support::is!(IfcSoundPowerMeasure: IfcSoundPowerMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPressureLevelMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcsoundpressurelevelmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureLevelMeasure(pub f64);
support::defined!(IfcSoundPressureLevelMeasure = f64, f64);
support::plain!(IfcSoundPressureLevelMeasure: f64);
support::measure!(IfcSoundPressureLevelMeasure: f64);
support::is!(IfcSoundPressureLevelMeasure: IfcSoundPressureLevelMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPressureMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcsoundpressuremeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureMeasure(pub f64);
support::defined!(IfcSoundPressureMeasure = f64, f64);
support::plain!(IfcSoundPressureMeasure: f64);
support::measure!(IfcSoundPressureMeasure: f64);
support::is!(IfcSoundPressureMeasure: IfcSoundPressureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSpecificHeatCapacityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcspecificheatcapacitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecificHeatCapacityMeasure(pub f64);
support::defined!(IfcSpecificHeatCapacityMeasure = f64, f64);
support::plain!(IfcSpecificHeatCapacityMeasure: f64);
support::measure!(IfcSpecificHeatCapacityMeasure: f64);
support::is!(IfcSpecificHeatCapacityMeasure: IfcSpecificHeatCapacityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSpecularExponent = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcspecularexponent.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecularExponent(pub f64);
support::defined!(IfcSpecularExponent = f64, f64);
support::plain!(IfcSpecularExponent: f64);
support::measure!(IfcSpecularExponent: f64);
support::is!(IfcSpecularExponent: IfcSpecularExponent, IfcSpecularHighlightSelect);

/// The defined type `IfcSpecularRoughness = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcspecularroughness.htm).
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

/// The enumeration `IfcSIPrefix`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcsiprefix.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSIPrefix {
    #[doc(alias = "EXA")]
    Exa,
    #[doc(alias = "PETA")]
    Peta,
    #[doc(alias = "TERA")]
    Tera,
    #[doc(alias = "GIGA")]
    Giga,
    #[doc(alias = "MEGA")]
    Mega,
    #[doc(alias = "KILO")]
    Kilo,
    #[doc(alias = "HECTO")]
    Hecto,
    #[doc(alias = "DECA")]
    Deca,
    #[doc(alias = "DECI")]
    Deci,
    #[doc(alias = "CENTI")]
    Centi,
    #[doc(alias = "MILLI")]
    Milli,
    #[doc(alias = "MICRO")]
    Micro,
    #[doc(alias = "NANO")]
    Nano,
    #[doc(alias = "PICO")]
    Pico,
    #[doc(alias = "FEMTO")]
    Femto,
    #[doc(alias = "ATTO")]
    Atto,
}
support::enumeration!(IfcSIPrefix, [Exa, Peta, Tera, Giga, Mega, Kilo, Hecto, Deca, Deci, Centi,
    Milli, Micro, Nano, Pico, Femto, Atto]);
support::is!(IfcSIPrefix: IfcSIPrefix);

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

/// The enumeration `IfcSanitaryTerminalTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcsanitaryterminaltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSanitaryTerminalTypeEnum {
    #[doc(alias = "BATH")]
    Bath,
    #[doc(alias = "BIDET")]
    Bidet,
    #[doc(alias = "CISTERN")]
    Cistern,
    #[doc(alias = "SHOWER")]
    Shower,
    #[doc(alias = "SINK")]
    Sink,
    #[doc(alias = "SANITARYFOUNTAIN")]
    Sanitaryfountain,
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
support::enumeration!(IfcSanitaryTerminalTypeEnum, [Bath, Bidet, Cistern, Shower, Sink,
    Sanitaryfountain, Toiletpan, Urinal, Washhandbasin, Wcseat, Userdefined, Notdefined]);
support::is!(IfcSanitaryTerminalTypeEnum: IfcSanitaryTerminalTypeEnum);

/// The enumeration `IfcSectionTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcsectiontypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSectionTypeEnum {
    #[doc(alias = "UNIFORM")]
    Uniform,
    #[doc(alias = "TAPERED")]
    Tapered,
}
support::enumeration!(IfcSectionTypeEnum, [Uniform, Tapered]);
support::is!(IfcSectionTypeEnum: IfcSectionTypeEnum);

/// The enumeration `IfcSensorTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcbuildingcontrolsdomain/lexical/ifcsensortypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSensorTypeEnum {
    #[doc(alias = "COSENSOR")]
    Cosensor,
    #[doc(alias = "CO2SENSOR")]
    Co2sensor,
    #[doc(alias = "CONDUCTANCESENSOR")]
    Conductancesensor,
    #[doc(alias = "CONTACTSENSOR")]
    Contactsensor,
    #[doc(alias = "FIRESENSOR")]
    Firesensor,
    #[doc(alias = "FLOWSENSOR")]
    Flowsensor,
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
    #[doc(alias = "PHSENSOR")]
    Phsensor,
    #[doc(alias = "PRESSURESENSOR")]
    Pressuresensor,
    #[doc(alias = "RADIATIONSENSOR")]
    Radiationsensor,
    #[doc(alias = "RADIOACTIVITYSENSOR")]
    Radioactivitysensor,
    #[doc(alias = "SMOKESENSOR")]
    Smokesensor,
    #[doc(alias = "SOUNDSENSOR")]
    Soundsensor,
    #[doc(alias = "TEMPERATURESENSOR")]
    Temperaturesensor,
    #[doc(alias = "WINDSENSOR")]
    Windsensor,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSensorTypeEnum, [Cosensor, Co2sensor, Conductancesensor, Contactsensor,
    Firesensor, Flowsensor, Frostsensor, Gassensor, Heatsensor, Humiditysensor, Identifiersensor,
    Ionconcentrationsensor, Levelsensor, Lightsensor, Moisturesensor, Movementsensor, Phsensor,
    Pressuresensor, Radiationsensor, Radioactivitysensor, Smokesensor, Soundsensor,
    Temperaturesensor, Windsensor, Userdefined, Notdefined]);
support::is!(IfcSensorTypeEnum: IfcSensorTypeEnum);

/// The enumeration `IfcSequenceEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifcsequenceenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSequenceEnum {
    #[doc(alias = "START_START")]
    StartStart,
    #[doc(alias = "START_FINISH")]
    StartFinish,
    #[doc(alias = "FINISH_START")]
    FinishStart,
    #[doc(alias = "FINISH_FINISH")]
    FinishFinish,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSequenceEnum, [StartStart, StartFinish, FinishStart, FinishFinish,
    Userdefined, Notdefined]);
support::is!(IfcSequenceEnum: IfcSequenceEnum);

/// The enumeration `IfcShadingDeviceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcshadingdevicetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcShadingDeviceTypeEnum {
    #[doc(alias = "JALOUSIE")]
    Jalousie,
    #[doc(alias = "SHUTTER")]
    Shutter,
    #[doc(alias = "AWNING")]
    Awning,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcShadingDeviceTypeEnum, [Jalousie, Shutter, Awning, Userdefined,
    Notdefined]);
support::is!(IfcShadingDeviceTypeEnum: IfcShadingDeviceTypeEnum);

/// The enumeration `IfcSimplePropertyTemplateTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcsimplepropertytemplatetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSimplePropertyTemplateTypeEnum {
    #[doc(alias = "P_SINGLEVALUE")]
    PSinglevalue,
    #[doc(alias = "P_ENUMERATEDVALUE")]
    PEnumeratedvalue,
    #[doc(alias = "P_BOUNDEDVALUE")]
    PBoundedvalue,
    #[doc(alias = "P_LISTVALUE")]
    PListvalue,
    #[doc(alias = "P_TABLEVALUE")]
    PTablevalue,
    #[doc(alias = "P_REFERENCEVALUE")]
    PReferencevalue,
    #[doc(alias = "Q_LENGTH")]
    QLength,
    #[doc(alias = "Q_AREA")]
    QArea,
    #[doc(alias = "Q_VOLUME")]
    QVolume,
    #[doc(alias = "Q_COUNT")]
    QCount,
    #[doc(alias = "Q_WEIGHT")]
    QWeight,
    #[doc(alias = "Q_TIME")]
    QTime,
}
support::enumeration!(IfcSimplePropertyTemplateTypeEnum, [PSinglevalue, PEnumeratedvalue,
    PBoundedvalue, PListvalue, PTablevalue, PReferencevalue, QLength, QArea, QVolume, QCount,
    QWeight, QTime]);
support::is!(IfcSimplePropertyTemplateTypeEnum: IfcSimplePropertyTemplateTypeEnum);

/// The enumeration `IfcSlabTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcslabtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSlabTypeEnum {
    #[doc(alias = "FLOOR")]
    Floor,
    #[doc(alias = "ROOF")]
    Roof,
    #[doc(alias = "LANDING")]
    Landing,
    #[doc(alias = "BASESLAB")]
    Baseslab,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSlabTypeEnum, [Floor, Roof, Landing, Baseslab, Userdefined, Notdefined]);
support::is!(IfcSlabTypeEnum: IfcSlabTypeEnum);

/// The enumeration `IfcSolarDeviceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcsolardevicetypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcspaceheatertypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcspacetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceTypeEnum {
    #[doc(alias = "SPACE")]
    Space,
    #[doc(alias = "PARKING")]
    Parking,
    #[doc(alias = "GFA")]
    Gfa,
    #[doc(alias = "INTERNAL")]
    Internal,
    #[doc(alias = "EXTERNAL")]
    External,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSpaceTypeEnum, [Space, Parking, Gfa, Internal, External, Userdefined,
    Notdefined]);
support::is!(IfcSpaceTypeEnum: IfcSpaceTypeEnum);

/// The enumeration `IfcSpatialZoneTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcspatialzonetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpatialZoneTypeEnum {
    #[doc(alias = "CONSTRUCTION")]
    Construction,
    #[doc(alias = "FIRESAFETY")]
    Firesafety,
    #[doc(alias = "LIGHTING")]
    Lighting,
    #[doc(alias = "OCCUPANCY")]
    Occupancy,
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
support::enumeration!(IfcSpatialZoneTypeEnum, [Construction, Firesafety, Lighting, Occupancy,
    Security, Thermal, Transport, Ventilation, Userdefined, Notdefined]);
support::is!(IfcSpatialZoneTypeEnum: IfcSpatialZoneTypeEnum);

/// The enumeration `IfcStackTerminalTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcstackterminaltypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcstairflighttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStairFlightTypeEnum {
    #[doc(alias = "STRAIGHT")]
    Straight,
    #[doc(alias = "WINDER")]
    Winder,
    #[doc(alias = "SPIRAL")]
    Spiral,
    #[doc(alias = "CURVED")]
    Curved,
    #[doc(alias = "FREEFORM")]
    Freeform,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStairFlightTypeEnum, [Straight, Winder, Spiral, Curved, Freeform,
    Userdefined, Notdefined]);
support::is!(IfcStairFlightTypeEnum: IfcStairFlightTypeEnum);

/// The enumeration `IfcStairTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcstairtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStairTypeEnum {
    #[doc(alias = "STRAIGHT_RUN_STAIR")]
    StraightRunStair,
    #[doc(alias = "TWO_STRAIGHT_RUN_STAIR")]
    TwoStraightRunStair,
    #[doc(alias = "QUARTER_WINDING_STAIR")]
    QuarterWindingStair,
    #[doc(alias = "QUARTER_TURN_STAIR")]
    QuarterTurnStair,
    #[doc(alias = "HALF_WINDING_STAIR")]
    HalfWindingStair,
    #[doc(alias = "HALF_TURN_STAIR")]
    HalfTurnStair,
    #[doc(alias = "TWO_QUARTER_WINDING_STAIR")]
    TwoQuarterWindingStair,
    #[doc(alias = "TWO_QUARTER_TURN_STAIR")]
    TwoQuarterTurnStair,
    #[doc(alias = "THREE_QUARTER_WINDING_STAIR")]
    ThreeQuarterWindingStair,
    #[doc(alias = "THREE_QUARTER_TURN_STAIR")]
    ThreeQuarterTurnStair,
    #[doc(alias = "SPIRAL_STAIR")]
    SpiralStair,
    #[doc(alias = "DOUBLE_RETURN_STAIR")]
    DoubleReturnStair,
    #[doc(alias = "CURVED_RUN_STAIR")]
    CurvedRunStair,
    #[doc(alias = "TWO_CURVED_RUN_STAIR")]
    TwoCurvedRunStair,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStairTypeEnum, [StraightRunStair, TwoStraightRunStair,
    QuarterWindingStair, QuarterTurnStair, HalfWindingStair, HalfTurnStair, TwoQuarterWindingStair,
    TwoQuarterTurnStair, ThreeQuarterWindingStair, ThreeQuarterTurnStair, SpiralStair,
    DoubleReturnStair, CurvedRunStair, TwoCurvedRunStair, Userdefined, Notdefined]);
support::is!(IfcStairTypeEnum: IfcStairTypeEnum);

/// The enumeration `IfcStateEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcutilityresource/lexical/ifcstateenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStateEnum {
    #[doc(alias = "READWRITE")]
    Readwrite,
    #[doc(alias = "READONLY")]
    Readonly,
    #[doc(alias = "LOCKED")]
    Locked,
    #[doc(alias = "READWRITELOCKED")]
    Readwritelocked,
    #[doc(alias = "READONLYLOCKED")]
    Readonlylocked,
}
support::enumeration!(IfcStateEnum, [Readwrite, Readonly, Locked, Readwritelocked, Readonlylocked]);
support::is!(IfcStateEnum: IfcStateEnum);

/// The enumeration `IfcStructuralCurveActivityTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralcurveactivitytypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveActivityTypeEnum {
    #[doc(alias = "CONST")]
    Const,
    #[doc(alias = "LINEAR")]
    Linear,
    #[doc(alias = "POLYGONAL")]
    Polygonal,
    #[doc(alias = "EQUIDISTANT")]
    Equidistant,
    #[doc(alias = "SINUS")]
    Sinus,
    #[doc(alias = "PARABOLA")]
    Parabola,
    #[doc(alias = "DISCRETE")]
    Discrete,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStructuralCurveActivityTypeEnum, [Const, Linear, Polygonal, Equidistant,
    Sinus, Parabola, Discrete, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveActivityTypeEnum: IfcStructuralCurveActivityTypeEnum);

/// The enumeration `IfcStructuralCurveMemberTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralcurvemembertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveMemberTypeEnum {
    #[doc(alias = "RIGID_JOINED_MEMBER")]
    RigidJoinedMember,
    #[doc(alias = "PIN_JOINED_MEMBER")]
    PinJoinedMember,
    #[doc(alias = "CABLE")]
    Cable,
    #[doc(alias = "TENSION_MEMBER")]
    TensionMember,
    #[doc(alias = "COMPRESSION_MEMBER")]
    CompressionMember,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStructuralCurveMemberTypeEnum, [RigidJoinedMember, PinJoinedMember, Cable,
    TensionMember, CompressionMember, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveMemberTypeEnum: IfcStructuralCurveMemberTypeEnum);

/// The enumeration `IfcStructuralSurfaceActivityTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralsurfaceactivitytypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceActivityTypeEnum {
    #[doc(alias = "CONST")]
    Const,
    #[doc(alias = "BILINEAR")]
    Bilinear,
    #[doc(alias = "DISCRETE")]
    Discrete,
    #[doc(alias = "ISOCONTOUR")]
    Isocontour,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcStructuralSurfaceActivityTypeEnum, [Const, Bilinear, Discrete, Isocontour,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceActivityTypeEnum: IfcStructuralSurfaceActivityTypeEnum);

/// The enumeration `IfcStructuralSurfaceMemberTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralsurfacemembertypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstructionmgmtdomain/lexical/ifcsubcontractresourcetypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcsurfacefeaturetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceFeatureTypeEnum {
    #[doc(alias = "MARK")]
    Mark,
    #[doc(alias = "TAG")]
    Tag,
    #[doc(alias = "TREATMENT")]
    Treatment,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSurfaceFeatureTypeEnum, [Mark, Tag, Treatment, Userdefined, Notdefined]);
support::is!(IfcSurfaceFeatureTypeEnum: IfcSurfaceFeatureTypeEnum);

/// The enumeration `IfcSurfaceSide`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcsurfaceside.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceSide {
    #[doc(alias = "POSITIVE")]
    Positive,
    #[doc(alias = "NEGATIVE")]
    Negative,
    #[doc(alias = "BOTH")]
    Both,
}
support::enumeration!(IfcSurfaceSide, [Positive, Negative, Both]);
support::is!(IfcSurfaceSide: IfcSurfaceSide);

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcswitchingdevicetypeenum.htm).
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
    #[doc(alias = "SELECTORSWITCH")]
    Selectorswitch,
    #[doc(alias = "STARTER")]
    Starter,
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
    Momentaryswitch, Selectorswitch, Starter, Switchdisconnector, Toggleswitch, Userdefined,
    Notdefined]);
support::is!(IfcSwitchingDeviceTypeEnum: IfcSwitchingDeviceTypeEnum);

/// The enumeration `IfcSystemFurnitureElementTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedfacilitieselements/lexical/ifcsystemfurnitureelementtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSystemFurnitureElementTypeEnum {
    #[doc(alias = "PANEL")]
    Panel,
    #[doc(alias = "WORKSURFACE")]
    Worksurface,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSystemFurnitureElementTypeEnum, [Panel, Worksurface, Userdefined,
    Notdefined]);
support::is!(IfcSystemFurnitureElementTypeEnum: IfcSystemFurnitureElementTypeEnum);

/// One piece of an indexed path: a straight run or a three-point arc.
///
/// The select `IfcSegmentIndexSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcsegmentindexselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifctopologyresource/lexical/ifcshell.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcsimplevalue.htm).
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
}
support::select!(IfcSimpleValue<'m>, [], [IfcBinary, IfcBoolean, IfcDate, IfcDateTime, IfcDuration,
    IfcIdentifier, IfcInteger, IfcLabel, IfcLogical, IfcPositiveInteger, IfcReal, IfcText, IfcTime,
    IfcTimeStamp]);
support::is!(IfcSimpleValue<'_>: IfcSimpleValue<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The select `IfcSizeSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcsizeselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricconstraintresource/lexical/ifcsolidorshell.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcspaceboundaryselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSpaceBoundarySelect<'m> {
    IfcExternalSpatialElement(IfcExternalSpatialElement<'m>),
    IfcSpace(IfcSpace<'m>),
}
support::select!(IfcSpaceBoundarySelect<'m>, [IfcExternalSpatialElement, IfcSpace], []);
support::is!(IfcSpaceBoundarySelect<'_>: IfcSpaceBoundarySelect<'_>);

/// The select `IfcSpecularHighlightSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcspecularhighlightselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcstructuralactivityassignmentselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcStructuralActivityAssignmentSelect<'m> {
    IfcElement(IfcElement<'m>),
    IfcStructuralItem(IfcStructuralItem<'m>),
}
support::select!(IfcStructuralActivityAssignmentSelect<'m>, [IfcElement, IfcStructuralItem], []);
support::is!(IfcStructuralActivityAssignmentSelect<'_>: IfcStructuralActivityAssignmentSelect<'_>);

/// A style given directly or through the older wrapper.
///
/// The select `IfcStyleAssignmentSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcstyleassignmentselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcStyleAssignmentSelect<'m> {
    IfcPresentationStyle(IfcPresentationStyle<'m>),
    IfcPresentationStyleAssignment(IfcPresentationStyleAssignment<'m>),
}
support::select!(IfcStyleAssignmentSelect<'m>, [IfcPresentationStyle,
    IfcPresentationStyleAssignment], []);
support::is!(IfcStyleAssignmentSelect<'_>: IfcStyleAssignmentSelect<'_>);

/// The select `IfcSurfaceOrFaceSurface`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricconstraintresource/lexical/ifcsurfaceorfacesurface.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcsurfacestyleelementselect.htm).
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
