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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionModulusMeasure(pub f64);
support::defined!(IfcSectionModulusMeasure = f64, f64);
support::plain!(IfcSectionModulusMeasure: f64);
support::measure!(IfcSectionModulusMeasure: f64);
support::is!(IfcSectionModulusMeasure: IfcSectionModulusMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSectionalAreaIntegralMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionalAreaIntegralMeasure(pub f64);
support::defined!(IfcSectionalAreaIntegralMeasure = f64, f64);
support::plain!(IfcSectionalAreaIntegralMeasure: f64);
support::measure!(IfcSectionalAreaIntegralMeasure: f64);
support::is!(IfcSectionalAreaIntegralMeasure: IfcSectionalAreaIntegralMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcShearModulusMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcShearModulusMeasure(pub f64);
support::defined!(IfcShearModulusMeasure = f64, f64);
support::plain!(IfcShearModulusMeasure: f64);
support::measure!(IfcShearModulusMeasure: f64);
support::is!(IfcShearModulusMeasure: IfcShearModulusMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSolidAngleMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSolidAngleMeasure(pub f64);
support::defined!(IfcSolidAngleMeasure = f64, f64);
support::plain!(IfcSolidAngleMeasure: f64);
support::measure!(IfcSolidAngleMeasure: f64);
support::is!(IfcSolidAngleMeasure: IfcSolidAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPowerLevelMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerLevelMeasure(pub f64);
support::defined!(IfcSoundPowerLevelMeasure = f64, f64);
support::plain!(IfcSoundPowerLevelMeasure: f64);
support::measure!(IfcSoundPowerLevelMeasure: f64);
support::is!(IfcSoundPowerLevelMeasure: IfcSoundPowerLevelMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPowerMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerMeasure(pub f64);
support::defined!(IfcSoundPowerMeasure = f64, f64);
support::plain!(IfcSoundPowerMeasure: f64);
support::measure!(IfcSoundPowerMeasure: f64);
support::is!(IfcSoundPowerMeasure: IfcSoundPowerMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPressureLevelMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureLevelMeasure(pub f64);
support::defined!(IfcSoundPressureLevelMeasure = f64, f64);
support::plain!(IfcSoundPressureLevelMeasure: f64);
support::measure!(IfcSoundPressureLevelMeasure: f64);
support::is!(IfcSoundPressureLevelMeasure: IfcSoundPressureLevelMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSoundPressureMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureMeasure(pub f64);
support::defined!(IfcSoundPressureMeasure = f64, f64);
support::plain!(IfcSoundPressureMeasure: f64);
support::measure!(IfcSoundPressureMeasure: f64);
support::is!(IfcSoundPressureMeasure: IfcSoundPressureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcSpecificHeatCapacityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecificHeatCapacityMeasure(pub f64);
support::defined!(IfcSpecificHeatCapacityMeasure = f64, f64);
support::plain!(IfcSpecificHeatCapacityMeasure: f64);
support::measure!(IfcSpecificHeatCapacityMeasure: f64);
support::is!(IfcSpecificHeatCapacityMeasure: IfcSpecificHeatCapacityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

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
    Cosensor,
    Co2sensor,
    Conductancesensor,
    Contactsensor,
    Firesensor,
    Flowsensor,
    Frostsensor,
    Gassensor,
    Heatsensor,
    Humiditysensor,
    Identifiersensor,
    Ionconcentrationsensor,
    Levelsensor,
    Lightsensor,
    Moisturesensor,
    Movementsensor,
    Phsensor,
    Pressuresensor,
    Radiationsensor,
    Radioactivitysensor,
    Smokesensor,
    Soundsensor,
    Temperaturesensor,
    Windsensor,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSensorTypeEnum, [Cosensor, Co2sensor, Conductancesensor, Contactsensor,
    Firesensor, Flowsensor, Frostsensor, Gassensor, Heatsensor, Humiditysensor, Identifiersensor,
    Ionconcentrationsensor, Levelsensor, Lightsensor, Moisturesensor, Movementsensor, Phsensor,
    Pressuresensor, Radiationsensor, Radioactivitysensor, Smokesensor, Soundsensor,
    Temperaturesensor, Windsensor, Userdefined, Notdefined]);
support::is!(IfcSensorTypeEnum: IfcSensorTypeEnum);

/// The enumeration `IfcSequenceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSequenceEnum {
    StartStart,
    StartFinish,
    FinishStart,
    FinishFinish,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSequenceEnum, [StartStart, StartFinish, FinishStart, FinishFinish,
    Userdefined, Notdefined]);
support::is!(IfcSequenceEnum: IfcSequenceEnum);

/// The enumeration `IfcShadingDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcShadingDeviceTypeEnum {
    Jalousie,
    Shutter,
    Awning,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcShadingDeviceTypeEnum, [Jalousie, Shutter, Awning, Userdefined,
    Notdefined]);
support::is!(IfcShadingDeviceTypeEnum: IfcShadingDeviceTypeEnum);

/// The enumeration `IfcSimplePropertyTemplateTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSimplePropertyTemplateTypeEnum {
    PSinglevalue,
    PEnumeratedvalue,
    PBoundedvalue,
    PListvalue,
    PTablevalue,
    PReferencevalue,
    QLength,
    QArea,
    QVolume,
    QCount,
    QWeight,
    QTime,
}
support::enumeration!(IfcSimplePropertyTemplateTypeEnum, [PSinglevalue, PEnumeratedvalue,
    PBoundedvalue, PListvalue, PTablevalue, PReferencevalue, QLength, QArea, QVolume, QCount,
    QWeight, QTime]);
support::is!(IfcSimplePropertyTemplateTypeEnum: IfcSimplePropertyTemplateTypeEnum);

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

/// The enumeration `IfcSolarDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSolarDeviceTypeEnum {
    Solarcollector,
    Solarpanel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSolarDeviceTypeEnum, [Solarcollector, Solarpanel, Userdefined,
    Notdefined]);
support::is!(IfcSolarDeviceTypeEnum: IfcSolarDeviceTypeEnum);

/// The enumeration `IfcSpaceHeaterTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceHeaterTypeEnum {
    Convector,
    Radiator,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSpaceHeaterTypeEnum, [Convector, Radiator, Userdefined, Notdefined]);
support::is!(IfcSpaceHeaterTypeEnum: IfcSpaceHeaterTypeEnum);

/// The enumeration `IfcSpaceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceTypeEnum {
    Space,
    Parking,
    Gfa,
    Internal,
    External,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSpaceTypeEnum, [Space, Parking, Gfa, Internal, External, Userdefined,
    Notdefined]);
support::is!(IfcSpaceTypeEnum: IfcSpaceTypeEnum);

/// The enumeration `IfcSpatialZoneTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpatialZoneTypeEnum {
    Construction,
    Firesafety,
    Lighting,
    Occupancy,
    Security,
    Thermal,
    Transport,
    Ventilation,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSpatialZoneTypeEnum, [Construction, Firesafety, Lighting, Occupancy,
    Security, Thermal, Transport, Ventilation, Userdefined, Notdefined]);
support::is!(IfcSpatialZoneTypeEnum: IfcSpatialZoneTypeEnum);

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

/// The enumeration `IfcStructuralCurveActivityTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveActivityTypeEnum {
    Const,
    Linear,
    Polygonal,
    Equidistant,
    Sinus,
    Parabola,
    Discrete,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralCurveActivityTypeEnum, [Const, Linear, Polygonal, Equidistant,
    Sinus, Parabola, Discrete, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveActivityTypeEnum: IfcStructuralCurveActivityTypeEnum);

/// The enumeration `IfcStructuralCurveMemberTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveMemberTypeEnum {
    RigidJoinedMember,
    PinJoinedMember,
    Cable,
    TensionMember,
    CompressionMember,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralCurveMemberTypeEnum, [RigidJoinedMember, PinJoinedMember, Cable,
    TensionMember, CompressionMember, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveMemberTypeEnum: IfcStructuralCurveMemberTypeEnum);

/// The enumeration `IfcStructuralSurfaceActivityTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceActivityTypeEnum {
    Const,
    Bilinear,
    Discrete,
    Isocontour,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralSurfaceActivityTypeEnum, [Const, Bilinear, Discrete, Isocontour,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceActivityTypeEnum: IfcStructuralSurfaceActivityTypeEnum);

/// The enumeration `IfcStructuralSurfaceMemberTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceMemberTypeEnum {
    BendingElement,
    MembraneElement,
    Shell,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralSurfaceMemberTypeEnum, [BendingElement, MembraneElement, Shell,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceMemberTypeEnum: IfcStructuralSurfaceMemberTypeEnum);

/// The enumeration `IfcSubContractResourceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSubContractResourceTypeEnum {
    Purchase,
    Work,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSubContractResourceTypeEnum, [Purchase, Work, Userdefined, Notdefined]);
support::is!(IfcSubContractResourceTypeEnum: IfcSubContractResourceTypeEnum);

/// The enumeration `IfcSurfaceFeatureTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceFeatureTypeEnum {
    Mark,
    Tag,
    Treatment,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSurfaceFeatureTypeEnum, [Mark, Tag, Treatment, Userdefined, Notdefined]);
support::is!(IfcSurfaceFeatureTypeEnum: IfcSurfaceFeatureTypeEnum);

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

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSwitchingDeviceTypeEnum {
    Contactor,
    Dimmerswitch,
    Emergencystop,
    Keypad,
    Momentaryswitch,
    Selectorswitch,
    Starter,
    Switchdisconnector,
    Toggleswitch,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSwitchingDeviceTypeEnum, [Contactor, Dimmerswitch, Emergencystop, Keypad,
    Momentaryswitch, Selectorswitch, Starter, Switchdisconnector, Toggleswitch, Userdefined,
    Notdefined]);
support::is!(IfcSwitchingDeviceTypeEnum: IfcSwitchingDeviceTypeEnum);

/// The enumeration `IfcSystemFurnitureElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSystemFurnitureElementTypeEnum {
    Panel,
    Worksurface,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSystemFurnitureElementTypeEnum, [Panel, Worksurface, Userdefined,
    Notdefined]);
support::is!(IfcSystemFurnitureElementTypeEnum: IfcSystemFurnitureElementTypeEnum);

/// The select `IfcSegmentIndexSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSegmentIndexSelect<'m> {
    IfcArcIndex(IfcArcIndex<'m>),
    IfcLineIndex(IfcLineIndex<'m>),
}
support::select!(IfcSegmentIndexSelect<'m>, [], [IfcArcIndex, IfcLineIndex]);
support::is!(IfcSegmentIndexSelect<'_>: IfcSegmentIndexSelect<'_>);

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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSolidOrShell<'m> {
    IfcClosedShell(IfcClosedShell<'m>),
    IfcSolidModel(IfcSolidModel<'m>),
}
support::select!(IfcSolidOrShell<'m>, [IfcClosedShell, IfcSolidModel], []);
support::is!(IfcSolidOrShell<'_>: IfcSolidOrShell<'_>);

/// The select `IfcSpaceBoundarySelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSpaceBoundarySelect<'m> {
    IfcExternalSpatialElement(IfcExternalSpatialElement<'m>),
    IfcSpace(IfcSpace<'m>),
}
support::select!(IfcSpaceBoundarySelect<'m>, [IfcExternalSpatialElement, IfcSpace], []);
support::is!(IfcSpaceBoundarySelect<'_>: IfcSpaceBoundarySelect<'_>);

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
    IfcElement(IfcElement<'m>),
    IfcStructuralItem(IfcStructuralItem<'m>),
}
support::select!(IfcStructuralActivityAssignmentSelect<'m>, [IfcElement, IfcStructuralItem], []);
support::is!(IfcStructuralActivityAssignmentSelect<'_>: IfcStructuralActivityAssignmentSelect<'_>);

/// The select `IfcStyleAssignmentSelect`. The members of nested selects are variants too.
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

/// The select `IfcSurfaceStyleElementSelect`. The members of nested selects are variants too.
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
