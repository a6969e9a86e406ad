// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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

/// The defined type `IfcLabel = STRING(255)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLabel<'m>(pub &'m str);
support::defined!(IfcLabel<'m> = &'m str, String);
support::plain!(IfcLabel<'_>: &str);
support::is!(IfcLabel<'_>: IfcLabel<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcLanguageId = IfcIdentifier`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLanguageId<'m>(pub IfcIdentifier<'m>);
support::defined!(IfcLanguageId<'m> = IfcIdentifier<'m>, String);
support::plain!(IfcLanguageId<'_>: &str);
support::is!(IfcLanguageId<'_>: IfcLanguageId<'_>, IfcIdentifier<'_>);

/// The defined type `IfcLengthMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLengthMeasure(pub f64);
support::defined!(IfcLengthMeasure = f64, f64);
support::plain!(IfcLengthMeasure: f64);
support::measure!(IfcLengthMeasure: f64);
support::is!(IfcLengthMeasure: IfcLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcBendingParameterSelect, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>,
    IfcValue<'_>);

/// The defined type `IfcLineIndex = LIST [2:?] OF IfcPositiveInteger`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcLineIndex<'m>(pub rt::List<'m, IfcPositiveInteger>);
support::defined!(IfcLineIndex<'m> = rt::List<'m, IfcPositiveInteger>, Vec<IfcPositiveInteger>);
support::is!(IfcLineIndex<'_>: IfcLineIndex<'_>, IfcSegmentIndexSelect<'_>);

/// The defined type `IfcLinearForceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearForceMeasure(pub f64);
support::defined!(IfcLinearForceMeasure = f64, f64);
support::plain!(IfcLinearForceMeasure: f64);
support::measure!(IfcLinearForceMeasure: f64);
support::is!(IfcLinearForceMeasure: IfcLinearForceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLinearMomentMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearMomentMeasure(pub f64);
support::defined!(IfcLinearMomentMeasure = f64, f64);
support::plain!(IfcLinearMomentMeasure: f64);
support::measure!(IfcLinearMomentMeasure: f64);
support::is!(IfcLinearMomentMeasure: IfcLinearMomentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLinearStiffnessMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearStiffnessMeasure(pub f64);
support::defined!(IfcLinearStiffnessMeasure = f64, f64);
support::plain!(IfcLinearStiffnessMeasure: f64);
support::measure!(IfcLinearStiffnessMeasure: f64);
support::is!(IfcLinearStiffnessMeasure: IfcLinearStiffnessMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcTranslationalStiffnessSelect,
    IfcValue<'_>);

/// The defined type `IfcLinearVelocityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearVelocityMeasure(pub f64);
support::defined!(IfcLinearVelocityMeasure = f64, f64);
support::plain!(IfcLinearVelocityMeasure: f64);
support::measure!(IfcLinearVelocityMeasure: f64);
support::is!(IfcLinearVelocityMeasure: IfcLinearVelocityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLogical = LOGICAL`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLogical(pub rt::Logical);
support::defined!(IfcLogical = rt::Logical, rt::Logical);
support::plain!(IfcLogical: rt::Logical);
support::is!(IfcLogical: IfcLogical, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcLuminousFluxMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousFluxMeasure(pub f64);
support::defined!(IfcLuminousFluxMeasure = f64, f64);
support::plain!(IfcLuminousFluxMeasure: f64);
support::measure!(IfcLuminousFluxMeasure: f64);
support::is!(IfcLuminousFluxMeasure: IfcLuminousFluxMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLuminousIntensityDistributionMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousIntensityDistributionMeasure(pub f64);
support::defined!(IfcLuminousIntensityDistributionMeasure = f64, f64);
support::plain!(IfcLuminousIntensityDistributionMeasure: f64);
support::measure!(IfcLuminousIntensityDistributionMeasure: f64);
support::is!(IfcLuminousIntensityDistributionMeasure: IfcLuminousIntensityDistributionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLuminousIntensityMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousIntensityMeasure(pub f64);
support::defined!(IfcLuminousIntensityMeasure = f64, f64);
support::plain!(IfcLuminousIntensityMeasure: f64);
support::measure!(IfcLuminousIntensityMeasure: f64);
support::is!(IfcLuminousIntensityMeasure: IfcLuminousIntensityMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcLaborResourceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLaborResourceTypeEnum {
    Administration,
    Carpentry,
    Cleaning,
    Concrete,
    Drywall,
    Electric,
    Finishing,
    Flooring,
    General,
    Hvac,
    Landscaping,
    Masonry,
    Painting,
    Paving,
    Plumbing,
    Roofing,
    Sitegrading,
    Steelwork,
    Surveying,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcLaborResourceTypeEnum, [Administration, Carpentry, Cleaning, Concrete,
    Drywall, Electric, Finishing, Flooring, General, Hvac, Landscaping, Masonry, Painting, Paving,
    Plumbing, Roofing, Sitegrading, Steelwork, Surveying, Userdefined, Notdefined]);
support::is!(IfcLaborResourceTypeEnum: IfcLaborResourceTypeEnum);

/// The enumeration `IfcLampTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLampTypeEnum {
    Compactfluorescent,
    Fluorescent,
    Halogen,
    Highpressuremercury,
    Highpressuresodium,
    Led,
    Metalhalide,
    Oled,
    Tungstenfilament,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcLampTypeEnum, [Compactfluorescent, Fluorescent, Halogen,
    Highpressuremercury, Highpressuresodium, Led, Metalhalide, Oled, Tungstenfilament, Userdefined,
    Notdefined]);
support::is!(IfcLampTypeEnum: IfcLampTypeEnum);

/// The enumeration `IfcLayerSetDirectionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLayerSetDirectionEnum {
    Axis1,
    Axis2,
    Axis3,
}
support::enumeration!(IfcLayerSetDirectionEnum, [Axis1, Axis2, Axis3]);
support::is!(IfcLayerSetDirectionEnum: IfcLayerSetDirectionEnum);

/// The enumeration `IfcLightDistributionCurveEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightDistributionCurveEnum {
    TypeA,
    TypeB,
    TypeC,
    Notdefined,
}
support::enumeration!(IfcLightDistributionCurveEnum, [TypeA, TypeB, TypeC, Notdefined]);
support::is!(IfcLightDistributionCurveEnum: IfcLightDistributionCurveEnum);

/// The enumeration `IfcLightEmissionSourceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightEmissionSourceEnum {
    Compactfluorescent,
    Fluorescent,
    Highpressuremercury,
    Highpressuresodium,
    Lightemittingdiode,
    Lowpressuresodium,
    Lowvoltagehalogen,
    Mainvoltagehalogen,
    Metalhalide,
    Tungstenfilament,
    Notdefined,
}
support::enumeration!(IfcLightEmissionSourceEnum, [Compactfluorescent, Fluorescent,
    Highpressuremercury, Highpressuresodium, Lightemittingdiode, Lowpressuresodium,
    Lowvoltagehalogen, Mainvoltagehalogen, Metalhalide, Tungstenfilament, Notdefined]);
support::is!(IfcLightEmissionSourceEnum: IfcLightEmissionSourceEnum);

/// The enumeration `IfcLightFixtureTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightFixtureTypeEnum {
    Pointsource,
    Directionsource,
    Securitylighting,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcLightFixtureTypeEnum, [Pointsource, Directionsource, Securitylighting,
    Userdefined, Notdefined]);
support::is!(IfcLightFixtureTypeEnum: IfcLightFixtureTypeEnum);

/// The enumeration `IfcLoadGroupTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLoadGroupTypeEnum {
    LoadGroup,
    LoadCase,
    LoadCombination,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcLoadGroupTypeEnum, [LoadGroup, LoadCase, LoadCombination, Userdefined,
    Notdefined]);
support::is!(IfcLoadGroupTypeEnum: IfcLoadGroupTypeEnum);

/// The enumeration `IfcLogicalOperatorEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLogicalOperatorEnum {
    Logicaland,
    Logicalor,
    Logicalxor,
    Logicalnotand,
    Logicalnotor,
}
support::enumeration!(IfcLogicalOperatorEnum, [Logicaland, Logicalor, Logicalxor, Logicalnotand,
    Logicalnotor]);
support::is!(IfcLogicalOperatorEnum: IfcLogicalOperatorEnum);

/// The select `IfcLayeredItem`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLayeredItem<'m> {
    IfcRepresentation(IfcRepresentation<'m>),
    IfcRepresentationItem(IfcRepresentationItem<'m>),
}
support::select!(IfcLayeredItem<'m>, [IfcRepresentation, IfcRepresentationItem], []);
support::is!(IfcLayeredItem<'_>: IfcLayeredItem<'_>);

/// The select `IfcLibrarySelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLibrarySelect<'m> {
    IfcLibraryInformation(IfcLibraryInformation<'m>),
    IfcLibraryReference(IfcLibraryReference<'m>),
}
support::select!(IfcLibrarySelect<'m>, [IfcLibraryInformation, IfcLibraryReference], []);
support::is!(IfcLibrarySelect<'_>: IfcLibrarySelect<'_>);

/// The select `IfcLightDistributionDataSourceSelect`. The members of nested selects are
/// variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLightDistributionDataSourceSelect<'m> {
    IfcExternalReference(IfcExternalReference<'m>),
    IfcLightIntensityDistribution(IfcLightIntensityDistribution<'m>),
}
support::select!(IfcLightDistributionDataSourceSelect<'m>, [IfcExternalReference,
    IfcLightIntensityDistribution], []);
support::is!(IfcLightDistributionDataSourceSelect<'_>: IfcLightDistributionDataSourceSelect<'_>);
