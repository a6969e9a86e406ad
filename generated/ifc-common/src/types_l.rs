// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter L.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// A short string for people to read, such as a name. Its length may not exceed 255.
///
/// The defined type `IfcLabel = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLabel.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLabel<'m>(pub &'m str);
support::defined!(IfcLabel<'m> = &'m str, String);
support::plain!(IfcLabel<'_>: &str);
support::is!(IfcLabel<'_>: IfcLabel<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>, IfcConditionCriterionSelect<'_>,
    IfcLabelOrIfcCurrencyEnum<'_>);

/// The defined type `IfcLanguageId = IfcIdentifier`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLanguageId.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLanguageId<'m>(pub IfcIdentifier<'m>);
support::defined!(IfcLanguageId<'m> = IfcIdentifier<'m>, String);
support::plain!(IfcLanguageId<'_>: &str);
support::is!(IfcLanguageId<'_>: IfcLanguageId<'_>, IfcIdentifier<'_>);

/// A distance or coordinate in the project's length unit, which is often millimetres or metres.
///
/// The defined type `IfcLengthMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLengthMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLengthMeasure(pub f64);
support::defined!(IfcLengthMeasure = f64, f64);
support::plain!(IfcLengthMeasure: f64);
support::measure!(IfcLengthMeasure: f64);
support::is!(IfcLengthMeasure: IfcLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcBendingParameterSelect, IfcCurveMeasureSelect, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcValue<'_>);

/// The 1-based indices of points to be joined by straight lines.
///
/// The defined type `IfcLineIndex = LIST [0:?] OF IfcPositiveInteger`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLineIndex.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcLineIndex<'m>(pub rt::List<'m, IfcPositiveInteger>);
support::defined!(IfcLineIndex<'m> = rt::List<'m, IfcPositiveInteger>, Vec<IfcPositiveInteger>);
support::is!(IfcLineIndex<'_>: IfcLineIndex<'_>, IfcSegmentIndexSelect<'_>);

/// The defined type `IfcLinearForceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLinearForceMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearForceMeasure(pub f64);
support::defined!(IfcLinearForceMeasure = f64, f64);
support::plain!(IfcLinearForceMeasure: f64);
support::measure!(IfcLinearForceMeasure: f64);
support::is!(IfcLinearForceMeasure: IfcLinearForceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLinearMomentMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLinearMomentMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearMomentMeasure(pub f64);
support::defined!(IfcLinearMomentMeasure = f64, f64);
support::plain!(IfcLinearMomentMeasure: f64);
support::measure!(IfcLinearMomentMeasure: f64);
support::is!(IfcLinearMomentMeasure: IfcLinearMomentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLinearStiffnessMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLinearStiffnessMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearStiffnessMeasure(pub f64);
support::defined!(IfcLinearStiffnessMeasure = f64, f64);
support::plain!(IfcLinearStiffnessMeasure: f64);
support::measure!(IfcLinearStiffnessMeasure: f64);
support::is!(IfcLinearStiffnessMeasure: IfcLinearStiffnessMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcTranslationalStiffnessSelect,
    IfcValue<'_>);

/// The defined type `IfcLinearVelocityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLinearVelocityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearVelocityMeasure(pub f64);
support::defined!(IfcLinearVelocityMeasure = f64, f64);
support::plain!(IfcLinearVelocityMeasure: f64);
support::measure!(IfcLinearVelocityMeasure: f64);
support::is!(IfcLinearVelocityMeasure: IfcLinearVelocityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// True, false or unknown.
///
/// The defined type `IfcLogical = LOGICAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLogical.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLogical(pub rt::Logical);
support::defined!(IfcLogical = rt::Logical, rt::Logical);
support::plain!(IfcLogical: rt::Logical);
support::is!(IfcLogical: IfcLogical, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcLuminousFluxMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLuminousFluxMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousFluxMeasure(pub f64);
support::defined!(IfcLuminousFluxMeasure = f64, f64);
support::plain!(IfcLuminousFluxMeasure: f64);
support::measure!(IfcLuminousFluxMeasure: f64);
support::is!(IfcLuminousFluxMeasure: IfcLuminousFluxMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLuminousIntensityDistributionMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLuminousIntensityDistributionMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousIntensityDistributionMeasure(pub f64);
support::defined!(IfcLuminousIntensityDistributionMeasure = f64, f64);
support::plain!(IfcLuminousIntensityDistributionMeasure: f64);
support::measure!(IfcLuminousIntensityDistributionMeasure: f64);
support::is!(IfcLuminousIntensityDistributionMeasure: IfcLuminousIntensityDistributionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLuminousIntensityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLuminousIntensityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousIntensityMeasure(pub f64);
support::defined!(IfcLuminousIntensityMeasure = f64, f64);
support::plain!(IfcLuminousIntensityMeasure: f64);
support::measure!(IfcLuminousIntensityMeasure: f64);
support::is!(IfcLuminousIntensityMeasure: IfcLuminousIntensityMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcLaborResourceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLaborResourceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLaborResourceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADMINISTRATION")]
    Administration,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CARPENTRY")]
    Carpentry,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CLEANING")]
    Cleaning,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONCRETE")]
    Concrete,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DRYWALL")]
    Drywall,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRIC")]
    Electric,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FINISHING")]
    Finishing,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLOORING")]
    Flooring,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GENERAL")]
    General,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HVAC")]
    Hvac,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LANDSCAPING")]
    Landscaping,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MASONRY")]
    Masonry,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PAINTING")]
    Painting,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PAVING")]
    Paving,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLUMBING")]
    Plumbing,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROOFING")]
    Roofing,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SITEGRADING")]
    Sitegrading,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STEELWORK")]
    Steelwork,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SURVEYING")]
    Surveying,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLaborResourceTypeEnum, [Administration, Carpentry, Cleaning, Concrete,
    Drywall, Electric, Finishing, Flooring, General, Hvac, Landscaping, Masonry, Painting, Paving,
    Plumbing, Roofing, Sitegrading, Steelwork, Surveying, Userdefined, Notdefined]);
support::is!(IfcLaborResourceTypeEnum: IfcLaborResourceTypeEnum);

/// The enumeration `IfcLampTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLampTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLampTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPACTFLUORESCENT")]
    Compactfluorescent,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLUORESCENT")]
    Fluorescent,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HALOGEN")]
    Halogen,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HIGHPRESSUREMERCURY")]
    Highpressuremercury,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HIGHPRESSURESODIUM")]
    Highpressuresodium,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LED")]
    Led,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "METALHALIDE")]
    Metalhalide,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OLED")]
    Oled,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TUNGSTENFILAMENT")]
    Tungstenfilament,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLampTypeEnum, [Compactfluorescent, Fluorescent, Halogen,
    Highpressuremercury, Highpressuresodium, Led, Metalhalide, Oled, Tungstenfilament, Userdefined,
    Notdefined]);
support::is!(IfcLampTypeEnum: IfcLampTypeEnum);

/// The enumeration `IfcLayerSetDirectionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLayerSetDirectionEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLayerSetDirectionEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AXIS1")]
    Axis1,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AXIS2")]
    Axis2,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AXIS3")]
    Axis3,
}
support::enumeration!(IfcLayerSetDirectionEnum, [Axis1, Axis2, Axis3]);
support::is!(IfcLayerSetDirectionEnum: IfcLayerSetDirectionEnum);

/// The enumeration `IfcLightDistributionCurveEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightDistributionCurveEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightDistributionCurveEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TYPE_A")]
    TypeA,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TYPE_B")]
    TypeB,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TYPE_C")]
    TypeC,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLightDistributionCurveEnum, [TypeA, TypeB, TypeC, Notdefined]);
support::is!(IfcLightDistributionCurveEnum: IfcLightDistributionCurveEnum);

/// The enumeration `IfcLightEmissionSourceEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightEmissionSourceEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightEmissionSourceEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPACTFLUORESCENT")]
    Compactfluorescent,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLUORESCENT")]
    Fluorescent,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HIGHPRESSUREMERCURY")]
    Highpressuremercury,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HIGHPRESSURESODIUM")]
    Highpressuresodium,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIGHTEMITTINGDIODE")]
    Lightemittingdiode,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOWPRESSURESODIUM")]
    Lowpressuresodium,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOWVOLTAGEHALOGEN")]
    Lowvoltagehalogen,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MAINVOLTAGEHALOGEN")]
    Mainvoltagehalogen,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "METALHALIDE")]
    Metalhalide,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TUNGSTENFILAMENT")]
    Tungstenfilament,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLightEmissionSourceEnum, [Compactfluorescent, Fluorescent,
    Highpressuremercury, Highpressuresodium, Lightemittingdiode, Lowpressuresodium,
    Lowvoltagehalogen, Mainvoltagehalogen, Metalhalide, Tungstenfilament, Notdefined]);
support::is!(IfcLightEmissionSourceEnum: IfcLightEmissionSourceEnum);

/// The enumeration `IfcLightFixtureTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightFixtureTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightFixtureTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIRECTIONSOURCE")]
    Directionsource,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POINTSOURCE")]
    Pointsource,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SECURITYLIGHTING")]
    Securitylighting,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLightFixtureTypeEnum, [Directionsource, Pointsource, Securitylighting,
    Userdefined, Notdefined]);
support::is!(IfcLightFixtureTypeEnum: IfcLightFixtureTypeEnum);

/// The enumeration `IfcLiquidTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLiquidTerminalTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLiquidTerminalTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HOSEREEL")]
    Hosereel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LOADINGARM")]
    Loadingarm,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLiquidTerminalTypeEnum, [Hosereel, Loadingarm, Userdefined, Notdefined]);
support::is!(IfcLiquidTerminalTypeEnum: IfcLiquidTerminalTypeEnum);

/// The enumeration `IfcLoadGroupTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLoadGroupTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLoadGroupTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOAD_CASE")]
    LoadCase,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOAD_COMBINATION")]
    LoadCombination,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOAD_GROUP")]
    LoadGroup,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "LOAD_COMBINATION_GROUP")]
    LoadCombinationGroup,
}
support::enumeration!(IfcLoadGroupTypeEnum, [LoadCase, LoadCombination, LoadGroup, Userdefined,
    Notdefined, LoadCombinationGroup]);
support::is!(IfcLoadGroupTypeEnum: IfcLoadGroupTypeEnum);

/// The enumeration `IfcLogicalOperatorEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLogicalOperatorEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLogicalOperatorEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOGICALAND")]
    Logicaland,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOGICALNOTAND")]
    Logicalnotand,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOGICALNOTOR")]
    Logicalnotor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOGICALOR")]
    Logicalor,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOGICALXOR")]
    Logicalxor,
}
support::enumeration!(IfcLogicalOperatorEnum, [Logicaland, Logicalnotand, Logicalnotor, Logicalor,
    Logicalxor]);
support::is!(IfcLogicalOperatorEnum: IfcLogicalOperatorEnum);

/// What can go on a CAD layer: a whole depiction or one piece of geometry.
///
/// The select `IfcLayeredItem`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLayeredItem.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLayeredItem<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRepresentation(IfcRepresentation<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRepresentationItem(IfcRepresentationItem<'m>),
}
support::select!(IfcLayeredItem<'m>, [IfcRepresentation, IfcRepresentationItem], []);
support::is!(IfcLayeredItem<'_>: IfcLayeredItem<'_>);

/// An outside catalogue or one entry in it.
///
/// The select `IfcLibrarySelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLibrarySelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLibrarySelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLibraryInformation(IfcLibraryInformation<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLibraryReference(IfcLibraryReference<'m>),
}
support::select!(IfcLibrarySelect<'m>, [IfcLibraryInformation, IfcLibraryReference], []);
support::is!(IfcLibrarySelect<'_>: IfcLibrarySelect<'_>);

/// The select `IfcLightDistributionDataSourceSelect`. The members of nested selects are
/// variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLightDistributionDataSourceSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLightDistributionDataSourceSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcExternalReference(IfcExternalReference<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLightIntensityDistribution(IfcLightIntensityDistribution<'m>),
}
support::select!(IfcLightDistributionDataSourceSelect<'m>, [IfcExternalReference,
    IfcLightIntensityDistribution], []);
support::is!(IfcLightDistributionDataSourceSelect<'_>: IfcLightDistributionDataSourceSelect<'_>);

/// The select `IfcLabel_or_IfcCurrencyEnum`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcLabel_or_IfcCurrencyEnum.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcLabel_or_IfcCurrencyEnum")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLabelOrIfcCurrencyEnum<'m> {
    IfcLabel(IfcLabel<'m>),
    IfcCurrencyEnum(IfcCurrencyEnum),
}
support::select!(IfcLabelOrIfcCurrencyEnum<'m>, [], [IfcLabel, IfcCurrencyEnum]);
support::is!(IfcLabelOrIfcCurrencyEnum<'_>: IfcLabelOrIfcCurrencyEnum<'_>);
