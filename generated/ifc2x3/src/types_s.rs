// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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

/// The defined type `IfcSecondInMinute = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifcsecondinminute.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSecondInMinute(pub f64);
support::defined!(IfcSecondInMinute = f64, f64);
support::plain!(IfcSecondInMinute: f64);
support::measure!(IfcSecondInMinute: f64);
support::is!(IfcSecondInMinute: IfcSecondInMinute);

impl IfcSecondInMinute {
    /// A second is from 0 to less than 60.
    ///
    /// Checks the rule `IfcSecondInMinute.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_second_in_minute_wr1)
    }
}

/// A second is from 0 to less than 60.
pub(super) fn ifc_second_in_minute_wr1(this: &Maybe<f64>) -> Logical {
    this.at_least_and_below(0.0, 60.0)
}

/// The defined type `IfcSectionModulusMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcsectionmodulusmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionModulusMeasure(pub f64);
support::defined!(IfcSectionModulusMeasure = f64, f64);
support::plain!(IfcSectionModulusMeasure: f64);
support::measure!(IfcSectionModulusMeasure: f64);
support::is!(IfcSectionModulusMeasure: IfcSectionModulusMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcSectionalAreaIntegralMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcsectionalareaintegralmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionalAreaIntegralMeasure(pub f64);
support::defined!(IfcSectionalAreaIntegralMeasure = f64, f64);
support::plain!(IfcSectionalAreaIntegralMeasure: f64);
support::measure!(IfcSectionalAreaIntegralMeasure: f64);
support::is!(IfcSectionalAreaIntegralMeasure: IfcSectionalAreaIntegralMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcShearModulusMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcshearmodulusmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcShearModulusMeasure(pub f64);
support::defined!(IfcShearModulusMeasure = f64, f64);
support::plain!(IfcShearModulusMeasure: f64);
support::measure!(IfcShearModulusMeasure: f64);
support::is!(IfcShearModulusMeasure: IfcShearModulusMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcSolidAngleMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcsolidanglemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSolidAngleMeasure(pub f64);
support::defined!(IfcSolidAngleMeasure = f64, f64);
support::plain!(IfcSolidAngleMeasure: f64);
support::measure!(IfcSolidAngleMeasure: f64);
support::is!(IfcSolidAngleMeasure: IfcSolidAngleMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPowerMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcsoundpowermeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerMeasure(pub f64);
support::defined!(IfcSoundPowerMeasure = f64, f64);
support::plain!(IfcSoundPowerMeasure: f64);
support::measure!(IfcSoundPowerMeasure: f64);
support::is!(IfcSoundPowerMeasure: IfcSoundPowerMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPressureMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcsoundpressuremeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureMeasure(pub f64);
support::defined!(IfcSoundPressureMeasure = f64, f64);
support::plain!(IfcSoundPressureMeasure: f64);
support::measure!(IfcSoundPressureMeasure: f64);
support::is!(IfcSoundPressureMeasure: IfcSoundPressureMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcSpecificHeatCapacityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcspecificheatcapacitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecificHeatCapacityMeasure(pub f64);
support::defined!(IfcSpecificHeatCapacityMeasure = f64, f64);
support::plain!(IfcSpecificHeatCapacityMeasure: f64);
support::measure!(IfcSpecificHeatCapacityMeasure: f64);
support::is!(IfcSpecificHeatCapacityMeasure: IfcSpecificHeatCapacityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcSpecularExponent = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcspecularexponent.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecularExponent(pub f64);
support::defined!(IfcSpecularExponent = f64, f64);
support::plain!(IfcSpecularExponent: f64);
support::measure!(IfcSpecularExponent: f64);
support::is!(IfcSpecularExponent: IfcSpecularExponent, IfcSpecularHighlightSelect);

/// The defined type `IfcSpecularRoughness = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcspecularroughness.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcsiprefix.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcsiunitname.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcplumbingfireprotectiondomain/lexical/ifcsanitaryterminaltypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcsectiontypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcbuildingcontrolsdomain/lexical/ifcsensortypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSensorTypeEnum {
    #[doc(alias = "CO2SENSOR")]
    Co2sensor,
    #[doc(alias = "FIRESENSOR")]
    Firesensor,
    #[doc(alias = "FLOWSENSOR")]
    Flowsensor,
    #[doc(alias = "GASSENSOR")]
    Gassensor,
    #[doc(alias = "HEATSENSOR")]
    Heatsensor,
    #[doc(alias = "HUMIDITYSENSOR")]
    Humiditysensor,
    #[doc(alias = "LIGHTSENSOR")]
    Lightsensor,
    #[doc(alias = "MOISTURESENSOR")]
    Moisturesensor,
    #[doc(alias = "MOVEMENTSENSOR")]
    Movementsensor,
    #[doc(alias = "PRESSURESENSOR")]
    Pressuresensor,
    #[doc(alias = "SMOKESENSOR")]
    Smokesensor,
    #[doc(alias = "SOUNDSENSOR")]
    Soundsensor,
    #[doc(alias = "TEMPERATURESENSOR")]
    Temperaturesensor,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSensorTypeEnum, [Co2sensor, Firesensor, Flowsensor, Gassensor, Heatsensor,
    Humiditysensor, Lightsensor, Moisturesensor, Movementsensor, Pressuresensor, Smokesensor,
    Soundsensor, Temperaturesensor, Userdefined, Notdefined]);
support::is!(IfcSensorTypeEnum: IfcSensorTypeEnum);

/// The enumeration `IfcSequenceEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcsequenceenum.htm).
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
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSequenceEnum, [StartStart, StartFinish, FinishStart, FinishFinish,
    Notdefined]);
support::is!(IfcSequenceEnum: IfcSequenceEnum);

/// The enumeration `IfcServiceLifeFactorTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedfacilitieselements/lexical/ifcservicelifefactortypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcServiceLifeFactorTypeEnum {
    #[doc(alias = "A_QUALITYOFCOMPONENTS")]
    AQualityofcomponents,
    #[doc(alias = "B_DESIGNLEVEL")]
    BDesignlevel,
    #[doc(alias = "C_WORKEXECUTIONLEVEL")]
    CWorkexecutionlevel,
    #[doc(alias = "D_INDOORENVIRONMENT")]
    DIndoorenvironment,
    #[doc(alias = "E_OUTDOORENVIRONMENT")]
    EOutdoorenvironment,
    #[doc(alias = "F_INUSECONDITIONS")]
    FInuseconditions,
    #[doc(alias = "G_MAINTENANCELEVEL")]
    GMaintenancelevel,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcServiceLifeFactorTypeEnum, [AQualityofcomponents, BDesignlevel,
    CWorkexecutionlevel, DIndoorenvironment, EOutdoorenvironment, FInuseconditions,
    GMaintenancelevel, Userdefined, Notdefined]);
support::is!(IfcServiceLifeFactorTypeEnum: IfcServiceLifeFactorTypeEnum);

/// The enumeration `IfcServiceLifeTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedfacilitieselements/lexical/ifcservicelifetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcServiceLifeTypeEnum {
    #[doc(alias = "ACTUALSERVICELIFE")]
    Actualservicelife,
    #[doc(alias = "EXPECTEDSERVICELIFE")]
    Expectedservicelife,
    #[doc(alias = "OPTIMISTICREFERENCESERVICELIFE")]
    Optimisticreferenceservicelife,
    #[doc(alias = "PESSIMISTICREFERENCESERVICELIFE")]
    Pessimisticreferenceservicelife,
    #[doc(alias = "REFERENCESERVICELIFE")]
    Referenceservicelife,
}
support::enumeration!(IfcServiceLifeTypeEnum, [Actualservicelife, Expectedservicelife,
    Optimisticreferenceservicelife, Pessimisticreferenceservicelife, Referenceservicelife]);
support::is!(IfcServiceLifeTypeEnum: IfcServiceLifeTypeEnum);

/// The enumeration `IfcSlabTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcslabtypeenum.htm).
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

/// The enumeration `IfcSoundScaleEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcsoundscaleenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSoundScaleEnum {
    #[doc(alias = "DBA")]
    Dba,
    #[doc(alias = "DBB")]
    Dbb,
    #[doc(alias = "DBC")]
    Dbc,
    #[doc(alias = "NC")]
    Nc,
    #[doc(alias = "NR")]
    Nr,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSoundScaleEnum, [Dba, Dbb, Dbc, Nc, Nr, Userdefined, Notdefined]);
support::is!(IfcSoundScaleEnum: IfcSoundScaleEnum);

/// The enumeration `IfcSpaceHeaterTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcspaceheatertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceHeaterTypeEnum {
    #[doc(alias = "SECTIONALRADIATOR")]
    Sectionalradiator,
    #[doc(alias = "PANELRADIATOR")]
    Panelradiator,
    #[doc(alias = "TUBULARRADIATOR")]
    Tubularradiator,
    #[doc(alias = "CONVECTOR")]
    Convector,
    #[doc(alias = "BASEBOARDHEATER")]
    Baseboardheater,
    #[doc(alias = "FINNEDTUBEUNIT")]
    Finnedtubeunit,
    #[doc(alias = "UNITHEATER")]
    Unitheater,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSpaceHeaterTypeEnum, [Sectionalradiator, Panelradiator, Tubularradiator,
    Convector, Baseboardheater, Finnedtubeunit, Unitheater, Userdefined, Notdefined]);
support::is!(IfcSpaceHeaterTypeEnum: IfcSpaceHeaterTypeEnum);

/// The enumeration `IfcSpaceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcspacetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSpaceTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcSpaceTypeEnum: IfcSpaceTypeEnum);

/// The enumeration `IfcStackTerminalTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcplumbingfireprotectiondomain/lexical/ifcstackterminaltypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcstairflighttypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcstairtypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcutilityresource/lexical/ifcstateenum.htm).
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

/// The enumeration `IfcStructuralCurveTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralcurvetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveTypeEnum {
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
support::enumeration!(IfcStructuralCurveTypeEnum, [RigidJoinedMember, PinJoinedMember, Cable,
    TensionMember, CompressionMember, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveTypeEnum: IfcStructuralCurveTypeEnum);

/// The enumeration `IfcStructuralSurfaceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralsurfacetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceTypeEnum {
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
support::enumeration!(IfcStructuralSurfaceTypeEnum, [BendingElement, MembraneElement, Shell,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceTypeEnum: IfcStructuralSurfaceTypeEnum);

/// The enumeration `IfcSurfaceSide`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsurfaceside.htm).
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

/// The enumeration `IfcSurfaceTextureEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsurfacetextureenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceTextureEnum {
    #[doc(alias = "BUMP")]
    Bump,
    #[doc(alias = "OPACITY")]
    Opacity,
    #[doc(alias = "REFLECTION")]
    Reflection,
    #[doc(alias = "SELFILLUMINATION")]
    Selfillumination,
    #[doc(alias = "SHININESS")]
    Shininess,
    #[doc(alias = "SPECULAR")]
    Specular,
    #[doc(alias = "TEXTURE")]
    Texture,
    #[doc(alias = "TRANSPARENCYMAP")]
    Transparencymap,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcSurfaceTextureEnum, [Bump, Opacity, Reflection, Selfillumination,
    Shininess, Specular, Texture, Transparencymap, Notdefined]);
support::is!(IfcSurfaceTextureEnum: IfcSurfaceTextureEnum);

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcswitchingdevicetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSwitchingDeviceTypeEnum {
    #[doc(alias = "CONTACTOR")]
    Contactor,
    #[doc(alias = "EMERGENCYSTOP")]
    Emergencystop,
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
support::enumeration!(IfcSwitchingDeviceTypeEnum, [Contactor, Emergencystop, Starter,
    Switchdisconnector, Toggleswitch, Userdefined, Notdefined]);
support::is!(IfcSwitchingDeviceTypeEnum: IfcSwitchingDeviceTypeEnum);

/// A skin of faces, watertight or not.
///
/// The select `IfcShell`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcshell.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcsimplevalue.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSimpleValue<'m> {
    IfcInteger(IfcInteger),
    IfcReal(IfcReal),
    IfcBoolean(IfcBoolean),
    IfcIdentifier(IfcIdentifier<'m>),
    IfcText(IfcText<'m>),
    IfcLabel(IfcLabel<'m>),
    IfcLogical(IfcLogical),
}
support::select!(IfcSimpleValue<'m>, [], [IfcInteger, IfcReal, IfcBoolean, IfcIdentifier, IfcText,
    IfcLabel, IfcLogical]);
support::is!(IfcSimpleValue<'_>: IfcSimpleValue<'_>, IfcValue<'_>);

/// The select `IfcSizeSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsizeselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSizeSelect<'m> {
    IfcRatioMeasure(IfcRatioMeasure),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
}
support::select!(IfcSizeSelect<'m>, [], [IfcRatioMeasure, IfcLengthMeasure, IfcDescriptiveMeasure,
    IfcPositiveLengthMeasure, IfcNormalisedRatioMeasure, IfcPositiveRatioMeasure]);
support::is!(IfcSizeSelect<'_>: IfcSizeSelect<'_>);

/// The select `IfcSpecularHighlightSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcspecularhighlightselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcstructuralactivityassignmentselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcStructuralActivityAssignmentSelect<'m> {
    IfcStructuralItem(IfcStructuralItem<'m>),
    IfcElement(IfcElement<'m>),
}
support::select!(IfcStructuralActivityAssignmentSelect<'m>, [IfcStructuralItem, IfcElement], []);
support::is!(IfcStructuralActivityAssignmentSelect<'_>: IfcStructuralActivityAssignmentSelect<'_>);

/// The select `IfcSurfaceOrFaceSurface`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcsurfaceorfacesurface.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSurfaceOrFaceSurface<'m> {
    IfcSurface(IfcSurface<'m>),
    IfcFaceSurface(IfcFaceSurface<'m>),
    IfcFaceBasedSurfaceModel(IfcFaceBasedSurfaceModel<'m>),
}
support::select!(IfcSurfaceOrFaceSurface<'m>, [IfcSurface, IfcFaceSurface,
    IfcFaceBasedSurfaceModel], []);
support::is!(IfcSurfaceOrFaceSurface<'_>: IfcSurfaceOrFaceSurface<'_>);

/// One ingredient of a surface's look, such as its shading or textures.
///
/// The select `IfcSurfaceStyleElementSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsurfacestyleelementselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSurfaceStyleElementSelect<'m> {
    IfcSurfaceStyleShading(IfcSurfaceStyleShading<'m>),
    IfcSurfaceStyleLighting(IfcSurfaceStyleLighting<'m>),
    IfcSurfaceStyleWithTextures(IfcSurfaceStyleWithTextures<'m>),
    IfcExternallyDefinedSurfaceStyle(IfcExternallyDefinedSurfaceStyle<'m>),
    IfcSurfaceStyleRefraction(IfcSurfaceStyleRefraction<'m>),
}
support::select!(IfcSurfaceStyleElementSelect<'m>, [IfcSurfaceStyleShading,
    IfcSurfaceStyleLighting, IfcSurfaceStyleWithTextures, IfcExternallyDefinedSurfaceStyle,
    IfcSurfaceStyleRefraction], []);
support::is!(IfcSurfaceStyleElementSelect<'_>: IfcSurfaceStyleElementSelect<'_>);

/// The select `IfcSymbolStyleSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcsymbolstyleselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSymbolStyleSelect<'m> {
    IfcColourSpecification(IfcColourSpecification<'m>),
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
}
support::select!(IfcSymbolStyleSelect<'m>, [IfcColourSpecification, IfcPreDefinedColour], []);
support::is!(IfcSymbolStyleSelect<'_>: IfcSymbolStyleSelect<'_>);
