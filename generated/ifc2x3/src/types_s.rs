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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSecondInMinute(pub f64);
support::defined!(IfcSecondInMinute = f64, f64);
support::plain!(IfcSecondInMinute: f64);
support::measure!(IfcSecondInMinute: f64);
support::is!(IfcSecondInMinute: IfcSecondInMinute);

impl IfcSecondInMinute {
    /// Checks the rule `IfcSecondInMinute.WR1`.
    ///
    /// A second is from 0 to less than 60.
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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionModulusMeasure(pub f64);
support::defined!(IfcSectionModulusMeasure = f64, f64);
support::plain!(IfcSectionModulusMeasure: f64);
support::measure!(IfcSectionModulusMeasure: f64);
support::is!(IfcSectionModulusMeasure: IfcSectionModulusMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcSectionalAreaIntegralMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionalAreaIntegralMeasure(pub f64);
support::defined!(IfcSectionalAreaIntegralMeasure = f64, f64);
support::plain!(IfcSectionalAreaIntegralMeasure: f64);
support::measure!(IfcSectionalAreaIntegralMeasure: f64);
support::is!(IfcSectionalAreaIntegralMeasure: IfcSectionalAreaIntegralMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcShearModulusMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcShearModulusMeasure(pub f64);
support::defined!(IfcShearModulusMeasure = f64, f64);
support::plain!(IfcShearModulusMeasure: f64);
support::measure!(IfcShearModulusMeasure: f64);
support::is!(IfcShearModulusMeasure: IfcShearModulusMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcSolidAngleMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSolidAngleMeasure(pub f64);
support::defined!(IfcSolidAngleMeasure = f64, f64);
support::plain!(IfcSolidAngleMeasure: f64);
support::measure!(IfcSolidAngleMeasure: f64);
support::is!(IfcSolidAngleMeasure: IfcSolidAngleMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPowerMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerMeasure(pub f64);
support::defined!(IfcSoundPowerMeasure = f64, f64);
support::plain!(IfcSoundPowerMeasure: f64);
support::measure!(IfcSoundPowerMeasure: f64);
support::is!(IfcSoundPowerMeasure: IfcSoundPowerMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPressureMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureMeasure(pub f64);
support::defined!(IfcSoundPressureMeasure = f64, f64);
support::plain!(IfcSoundPressureMeasure: f64);
support::measure!(IfcSoundPressureMeasure: f64);
support::is!(IfcSoundPressureMeasure: IfcSoundPressureMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcSpecificHeatCapacityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecificHeatCapacityMeasure(pub f64);
support::defined!(IfcSpecificHeatCapacityMeasure = f64, f64);
support::plain!(IfcSpecificHeatCapacityMeasure: f64);
support::measure!(IfcSpecificHeatCapacityMeasure: f64);
support::is!(IfcSpecificHeatCapacityMeasure: IfcSpecificHeatCapacityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcSpecularExponent = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecularExponent(pub f64);
support::defined!(IfcSpecularExponent = f64, f64);
support::plain!(IfcSpecularExponent: f64);
support::measure!(IfcSpecularExponent: f64);
support::is!(IfcSpecularExponent: IfcSpecularExponent, IfcSpecularHighlightSelect);

/// The defined type `IfcSpecularRoughness = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecularRoughness(pub f64);
support::defined!(IfcSpecularRoughness = f64, f64);
support::plain!(IfcSpecularRoughness: f64);
support::measure!(IfcSpecularRoughness: f64);
support::is!(IfcSpecularRoughness: IfcSpecularRoughness, IfcSpecularHighlightSelect);

impl IfcSpecularRoughness {
    /// Checks the rule `IfcSpecularRoughness.WR1`.
    ///
    /// The value must be from 0 to 1.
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSIPrefix {
    Exa,
    Peta,
    Tera,
    Giga,
    Mega,
    Kilo,
    Hecto,
    Deca,
    Deci,
    Centi,
    Milli,
    Micro,
    Nano,
    Pico,
    Femto,
    Atto,
}
support::enumeration!(IfcSIPrefix, [Exa, Peta, Tera, Giga, Mega, Kilo, Hecto, Deca, Deci, Centi,
    Milli, Micro, Nano, Pico, Femto, Atto]);
support::is!(IfcSIPrefix: IfcSIPrefix);

/// The enumeration `IfcSIUnitName`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSIUnitName {
    Ampere,
    Becquerel,
    Candela,
    Coulomb,
    CubicMetre,
    DegreeCelsius,
    Farad,
    Gram,
    Gray,
    Henry,
    Hertz,
    Joule,
    Kelvin,
    Lumen,
    Lux,
    Metre,
    Mole,
    Newton,
    Ohm,
    Pascal,
    Radian,
    Second,
    Siemens,
    Sievert,
    SquareMetre,
    Steradian,
    Tesla,
    Volt,
    Watt,
    Weber,
}
support::enumeration!(IfcSIUnitName, [Ampere, Becquerel, Candela, Coulomb, CubicMetre,
    DegreeCelsius, Farad, Gram, Gray, Henry, Hertz, Joule, Kelvin, Lumen, Lux, Metre, Mole, Newton,
    Ohm, Pascal, Radian, Second, Siemens, Sievert, SquareMetre, Steradian, Tesla, Volt, Watt,
    Weber]);
support::is!(IfcSIUnitName: IfcSIUnitName);

/// The enumeration `IfcSanitaryTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSanitaryTerminalTypeEnum {
    Bath,
    Bidet,
    Cistern,
    Shower,
    Sink,
    Sanitaryfountain,
    Toiletpan,
    Urinal,
    Washhandbasin,
    Wcseat,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSanitaryTerminalTypeEnum, [Bath, Bidet, Cistern, Shower, Sink,
    Sanitaryfountain, Toiletpan, Urinal, Washhandbasin, Wcseat, Userdefined, Notdefined]);
support::is!(IfcSanitaryTerminalTypeEnum: IfcSanitaryTerminalTypeEnum);

/// The enumeration `IfcSectionTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSectionTypeEnum {
    Uniform,
    Tapered,
}
support::enumeration!(IfcSectionTypeEnum, [Uniform, Tapered]);
support::is!(IfcSectionTypeEnum: IfcSectionTypeEnum);

/// The enumeration `IfcSensorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSensorTypeEnum {
    Co2sensor,
    Firesensor,
    Flowsensor,
    Gassensor,
    Heatsensor,
    Humiditysensor,
    Lightsensor,
    Moisturesensor,
    Movementsensor,
    Pressuresensor,
    Smokesensor,
    Soundsensor,
    Temperaturesensor,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSensorTypeEnum, [Co2sensor, Firesensor, Flowsensor, Gassensor, Heatsensor,
    Humiditysensor, Lightsensor, Moisturesensor, Movementsensor, Pressuresensor, Smokesensor,
    Soundsensor, Temperaturesensor, Userdefined, Notdefined]);
support::is!(IfcSensorTypeEnum: IfcSensorTypeEnum);

/// The enumeration `IfcSequenceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSequenceEnum {
    StartStart,
    StartFinish,
    FinishStart,
    FinishFinish,
    Notdefined,
}
support::enumeration!(IfcSequenceEnum, [StartStart, StartFinish, FinishStart, FinishFinish,
    Notdefined]);
support::is!(IfcSequenceEnum: IfcSequenceEnum);

/// The enumeration `IfcServiceLifeFactorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcServiceLifeFactorTypeEnum {
    AQualityofcomponents,
    BDesignlevel,
    CWorkexecutionlevel,
    DIndoorenvironment,
    EOutdoorenvironment,
    FInuseconditions,
    GMaintenancelevel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcServiceLifeFactorTypeEnum, [AQualityofcomponents, BDesignlevel,
    CWorkexecutionlevel, DIndoorenvironment, EOutdoorenvironment, FInuseconditions,
    GMaintenancelevel, Userdefined, Notdefined]);
support::is!(IfcServiceLifeFactorTypeEnum: IfcServiceLifeFactorTypeEnum);

/// The enumeration `IfcServiceLifeTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcServiceLifeTypeEnum {
    Actualservicelife,
    Expectedservicelife,
    Optimisticreferenceservicelife,
    Pessimisticreferenceservicelife,
    Referenceservicelife,
}
support::enumeration!(IfcServiceLifeTypeEnum, [Actualservicelife, Expectedservicelife,
    Optimisticreferenceservicelife, Pessimisticreferenceservicelife, Referenceservicelife]);
support::is!(IfcServiceLifeTypeEnum: IfcServiceLifeTypeEnum);

/// The enumeration `IfcSlabTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSlabTypeEnum {
    Floor,
    Roof,
    Landing,
    Baseslab,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSlabTypeEnum, [Floor, Roof, Landing, Baseslab, Userdefined, Notdefined]);
support::is!(IfcSlabTypeEnum: IfcSlabTypeEnum);

/// The enumeration `IfcSoundScaleEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSoundScaleEnum {
    Dba,
    Dbb,
    Dbc,
    Nc,
    Nr,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSoundScaleEnum, [Dba, Dbb, Dbc, Nc, Nr, Userdefined, Notdefined]);
support::is!(IfcSoundScaleEnum: IfcSoundScaleEnum);

/// The enumeration `IfcSpaceHeaterTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceHeaterTypeEnum {
    Sectionalradiator,
    Panelradiator,
    Tubularradiator,
    Convector,
    Baseboardheater,
    Finnedtubeunit,
    Unitheater,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSpaceHeaterTypeEnum, [Sectionalradiator, Panelradiator, Tubularradiator,
    Convector, Baseboardheater, Finnedtubeunit, Unitheater, Userdefined, Notdefined]);
support::is!(IfcSpaceHeaterTypeEnum: IfcSpaceHeaterTypeEnum);

/// The enumeration `IfcSpaceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSpaceTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcSpaceTypeEnum: IfcSpaceTypeEnum);

/// The enumeration `IfcStackTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStackTerminalTypeEnum {
    Birdcage,
    Cowl,
    Rainwaterhopper,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStackTerminalTypeEnum, [Birdcage, Cowl, Rainwaterhopper, Userdefined,
    Notdefined]);
support::is!(IfcStackTerminalTypeEnum: IfcStackTerminalTypeEnum);

/// The enumeration `IfcStairFlightTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStairFlightTypeEnum {
    Straight,
    Winder,
    Spiral,
    Curved,
    Freeform,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStairFlightTypeEnum, [Straight, Winder, Spiral, Curved, Freeform,
    Userdefined, Notdefined]);
support::is!(IfcStairFlightTypeEnum: IfcStairFlightTypeEnum);

/// The enumeration `IfcStairTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStairTypeEnum {
    StraightRunStair,
    TwoStraightRunStair,
    QuarterWindingStair,
    QuarterTurnStair,
    HalfWindingStair,
    HalfTurnStair,
    TwoQuarterWindingStair,
    TwoQuarterTurnStair,
    ThreeQuarterWindingStair,
    ThreeQuarterTurnStair,
    SpiralStair,
    DoubleReturnStair,
    CurvedRunStair,
    TwoCurvedRunStair,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStairTypeEnum, [StraightRunStair, TwoStraightRunStair,
    QuarterWindingStair, QuarterTurnStair, HalfWindingStair, HalfTurnStair, TwoQuarterWindingStair,
    TwoQuarterTurnStair, ThreeQuarterWindingStair, ThreeQuarterTurnStair, SpiralStair,
    DoubleReturnStair, CurvedRunStair, TwoCurvedRunStair, Userdefined, Notdefined]);
support::is!(IfcStairTypeEnum: IfcStairTypeEnum);

/// The enumeration `IfcStateEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStateEnum {
    Readwrite,
    Readonly,
    Locked,
    Readwritelocked,
    Readonlylocked,
}
support::enumeration!(IfcStateEnum, [Readwrite, Readonly, Locked, Readwritelocked, Readonlylocked]);
support::is!(IfcStateEnum: IfcStateEnum);

/// The enumeration `IfcStructuralCurveTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveTypeEnum {
    RigidJoinedMember,
    PinJoinedMember,
    Cable,
    TensionMember,
    CompressionMember,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralCurveTypeEnum, [RigidJoinedMember, PinJoinedMember, Cable,
    TensionMember, CompressionMember, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveTypeEnum: IfcStructuralCurveTypeEnum);

/// The enumeration `IfcStructuralSurfaceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceTypeEnum {
    BendingElement,
    MembraneElement,
    Shell,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralSurfaceTypeEnum, [BendingElement, MembraneElement, Shell,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceTypeEnum: IfcStructuralSurfaceTypeEnum);

/// The enumeration `IfcSurfaceSide`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceSide {
    Positive,
    Negative,
    Both,
}
support::enumeration!(IfcSurfaceSide, [Positive, Negative, Both]);
support::is!(IfcSurfaceSide: IfcSurfaceSide);

/// The enumeration `IfcSurfaceTextureEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceTextureEnum {
    Bump,
    Opacity,
    Reflection,
    Selfillumination,
    Shininess,
    Specular,
    Texture,
    Transparencymap,
    Notdefined,
}
support::enumeration!(IfcSurfaceTextureEnum, [Bump, Opacity, Reflection, Selfillumination,
    Shininess, Specular, Texture, Transparencymap, Notdefined]);
support::is!(IfcSurfaceTextureEnum: IfcSurfaceTextureEnum);

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSwitchingDeviceTypeEnum {
    Contactor,
    Emergencystop,
    Starter,
    Switchdisconnector,
    Toggleswitch,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSwitchingDeviceTypeEnum, [Contactor, Emergencystop, Starter,
    Switchdisconnector, Toggleswitch, Userdefined, Notdefined]);
support::is!(IfcSwitchingDeviceTypeEnum: IfcSwitchingDeviceTypeEnum);

/// The select `IfcShell`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcShell<'m> {
    IfcClosedShell(IfcClosedShell<'m>),
    IfcOpenShell(IfcOpenShell<'m>),
}
support::select!(IfcShell<'m>, [IfcClosedShell, IfcOpenShell], []);
support::is!(IfcShell<'_>: IfcShell<'_>);

/// The select `IfcSimpleValue`. The members of nested selects are variants too.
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcStructuralActivityAssignmentSelect<'m> {
    IfcStructuralItem(IfcStructuralItem<'m>),
    IfcElement(IfcElement<'m>),
}
support::select!(IfcStructuralActivityAssignmentSelect<'m>, [IfcStructuralItem, IfcElement], []);
support::is!(IfcStructuralActivityAssignmentSelect<'_>: IfcStructuralActivityAssignmentSelect<'_>);

/// The select `IfcSurfaceOrFaceSurface`. The members of nested selects are variants too.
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

/// The select `IfcSurfaceStyleElementSelect`. The members of nested selects are variants too.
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSymbolStyleSelect<'m> {
    IfcColourSpecification(IfcColourSpecification<'m>),
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
}
support::select!(IfcSymbolStyleSelect<'m>, [IfcColourSpecification, IfcPreDefinedColour], []);
support::is!(IfcSymbolStyleSelect<'_>: IfcSymbolStyleSelect<'_>);
