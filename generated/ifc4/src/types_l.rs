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

/// A short string for people to read, such as a name. Its length may not exceed 255.
///
/// The defined type `IfcLabel = STRING(255)`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifclabel.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLabel<'m>(pub &'m str);
support::defined!(IfcLabel<'m> = &'m str, String);
support::plain!(IfcLabel<'_>: &str);
support::is!(IfcLabel<'_>: IfcLabel<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcLanguageId = IfcIdentifier`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcexternalreferenceresource/lexical/ifclanguageid.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLanguageId<'m>(pub IfcIdentifier<'m>);
support::defined!(IfcLanguageId<'m> = IfcIdentifier<'m>, String);
support::plain!(IfcLanguageId<'_>: &str);
support::is!(IfcLanguageId<'_>: IfcLanguageId<'_>, IfcIdentifier<'_>);

/// A distance or coordinate in the project's length unit, which is often millimetres or metres.
///
/// The defined type `IfcLengthMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifclengthmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLengthMeasure(pub f64);
support::defined!(IfcLengthMeasure = f64, f64);
support::plain!(IfcLengthMeasure: f64);
support::measure!(IfcLengthMeasure: f64);
support::is!(IfcLengthMeasure: IfcLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcBendingParameterSelect, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>,
    IfcValue<'_>);

/// The 1-based indices of points to be joined by straight lines.
///
/// The defined type `IfcLineIndex = LIST [2:?] OF IfcPositiveInteger`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifclineindex.htm).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcLineIndex<'m>(pub rt::List<'m, IfcPositiveInteger>);
support::defined!(IfcLineIndex<'m> = rt::List<'m, IfcPositiveInteger>, Vec<IfcPositiveInteger>);
support::is!(IfcLineIndex<'_>: IfcLineIndex<'_>, IfcSegmentIndexSelect<'_>);

/// The defined type `IfcLinearForceMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifclinearforcemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearForceMeasure(pub f64);
support::defined!(IfcLinearForceMeasure = f64, f64);
support::plain!(IfcLinearForceMeasure: f64);
support::measure!(IfcLinearForceMeasure: f64);
support::is!(IfcLinearForceMeasure: IfcLinearForceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLinearMomentMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifclinearmomentmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearMomentMeasure(pub f64);
support::defined!(IfcLinearMomentMeasure = f64, f64);
support::plain!(IfcLinearMomentMeasure: f64);
support::measure!(IfcLinearMomentMeasure: f64);
support::is!(IfcLinearMomentMeasure: IfcLinearMomentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLinearStiffnessMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifclinearstiffnessmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearStiffnessMeasure(pub f64);
support::defined!(IfcLinearStiffnessMeasure = f64, f64);
support::plain!(IfcLinearStiffnessMeasure: f64);
support::measure!(IfcLinearStiffnessMeasure: f64);
support::is!(IfcLinearStiffnessMeasure: IfcLinearStiffnessMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcTranslationalStiffnessSelect,
    IfcValue<'_>);

/// The defined type `IfcLinearVelocityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifclinearvelocitymeasure.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifclogical.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLogical(pub rt::Logical);
support::defined!(IfcLogical = rt::Logical, rt::Logical);
support::plain!(IfcLogical: rt::Logical);
support::is!(IfcLogical: IfcLogical, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcLuminousFluxMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcluminousfluxmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousFluxMeasure(pub f64);
support::defined!(IfcLuminousFluxMeasure = f64, f64);
support::plain!(IfcLuminousFluxMeasure: f64);
support::measure!(IfcLuminousFluxMeasure: f64);
support::is!(IfcLuminousFluxMeasure: IfcLuminousFluxMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLuminousIntensityDistributionMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcluminousintensitydistributionmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousIntensityDistributionMeasure(pub f64);
support::defined!(IfcLuminousIntensityDistributionMeasure = f64, f64);
support::plain!(IfcLuminousIntensityDistributionMeasure: f64);
support::measure!(IfcLuminousIntensityDistributionMeasure: f64);
support::is!(IfcLuminousIntensityDistributionMeasure: IfcLuminousIntensityDistributionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcLuminousIntensityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcluminousintensitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousIntensityMeasure(pub f64);
support::defined!(IfcLuminousIntensityMeasure = f64, f64);
support::plain!(IfcLuminousIntensityMeasure: f64);
support::measure!(IfcLuminousIntensityMeasure: f64);
support::is!(IfcLuminousIntensityMeasure: IfcLuminousIntensityMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcLaborResourceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstructionmgmtdomain/lexical/ifclaborresourcetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLaborResourceTypeEnum {
    #[doc(alias = "ADMINISTRATION")]
    Administration,
    #[doc(alias = "CARPENTRY")]
    Carpentry,
    #[doc(alias = "CLEANING")]
    Cleaning,
    #[doc(alias = "CONCRETE")]
    Concrete,
    #[doc(alias = "DRYWALL")]
    Drywall,
    #[doc(alias = "ELECTRIC")]
    Electric,
    #[doc(alias = "FINISHING")]
    Finishing,
    #[doc(alias = "FLOORING")]
    Flooring,
    #[doc(alias = "GENERAL")]
    General,
    #[doc(alias = "HVAC")]
    Hvac,
    #[doc(alias = "LANDSCAPING")]
    Landscaping,
    #[doc(alias = "MASONRY")]
    Masonry,
    #[doc(alias = "PAINTING")]
    Painting,
    #[doc(alias = "PAVING")]
    Paving,
    #[doc(alias = "PLUMBING")]
    Plumbing,
    #[doc(alias = "ROOFING")]
    Roofing,
    #[doc(alias = "SITEGRADING")]
    Sitegrading,
    #[doc(alias = "STEELWORK")]
    Steelwork,
    #[doc(alias = "SURVEYING")]
    Surveying,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLaborResourceTypeEnum, [Administration, Carpentry, Cleaning, Concrete,
    Drywall, Electric, Finishing, Flooring, General, Hvac, Landscaping, Masonry, Painting, Paving,
    Plumbing, Roofing, Sitegrading, Steelwork, Surveying, Userdefined, Notdefined]);
support::is!(IfcLaborResourceTypeEnum: IfcLaborResourceTypeEnum);

/// The enumeration `IfcLampTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifclamptypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLampTypeEnum {
    #[doc(alias = "COMPACTFLUORESCENT")]
    Compactfluorescent,
    #[doc(alias = "FLUORESCENT")]
    Fluorescent,
    #[doc(alias = "HALOGEN")]
    Halogen,
    #[doc(alias = "HIGHPRESSUREMERCURY")]
    Highpressuremercury,
    #[doc(alias = "HIGHPRESSURESODIUM")]
    Highpressuresodium,
    #[doc(alias = "LED")]
    Led,
    #[doc(alias = "METALHALIDE")]
    Metalhalide,
    #[doc(alias = "OLED")]
    Oled,
    #[doc(alias = "TUNGSTENFILAMENT")]
    Tungstenfilament,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLampTypeEnum, [Compactfluorescent, Fluorescent, Halogen,
    Highpressuremercury, Highpressuresodium, Led, Metalhalide, Oled, Tungstenfilament, Userdefined,
    Notdefined]);
support::is!(IfcLampTypeEnum: IfcLampTypeEnum);

/// The enumeration `IfcLayerSetDirectionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmaterialresource/lexical/ifclayersetdirectionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLayerSetDirectionEnum {
    #[doc(alias = "AXIS1")]
    Axis1,
    #[doc(alias = "AXIS2")]
    Axis2,
    #[doc(alias = "AXIS3")]
    Axis3,
}
support::enumeration!(IfcLayerSetDirectionEnum, [Axis1, Axis2, Axis3]);
support::is!(IfcLayerSetDirectionEnum: IfcLayerSetDirectionEnum);

/// The enumeration `IfcLightDistributionCurveEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationorganizationresource/lexical/ifclightdistributioncurveenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightDistributionCurveEnum {
    #[doc(alias = "TYPE_A")]
    TypeA,
    #[doc(alias = "TYPE_B")]
    TypeB,
    #[doc(alias = "TYPE_C")]
    TypeC,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLightDistributionCurveEnum, [TypeA, TypeB, TypeC, Notdefined]);
support::is!(IfcLightDistributionCurveEnum: IfcLightDistributionCurveEnum);

/// The enumeration `IfcLightEmissionSourceEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationorganizationresource/lexical/ifclightemissionsourceenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightEmissionSourceEnum {
    #[doc(alias = "COMPACTFLUORESCENT")]
    Compactfluorescent,
    #[doc(alias = "FLUORESCENT")]
    Fluorescent,
    #[doc(alias = "HIGHPRESSUREMERCURY")]
    Highpressuremercury,
    #[doc(alias = "HIGHPRESSURESODIUM")]
    Highpressuresodium,
    #[doc(alias = "LIGHTEMITTINGDIODE")]
    Lightemittingdiode,
    #[doc(alias = "LOWPRESSURESODIUM")]
    Lowpressuresodium,
    #[doc(alias = "LOWVOLTAGEHALOGEN")]
    Lowvoltagehalogen,
    #[doc(alias = "MAINVOLTAGEHALOGEN")]
    Mainvoltagehalogen,
    #[doc(alias = "METALHALIDE")]
    Metalhalide,
    #[doc(alias = "TUNGSTENFILAMENT")]
    Tungstenfilament,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLightEmissionSourceEnum, [Compactfluorescent, Fluorescent,
    Highpressuremercury, Highpressuresodium, Lightemittingdiode, Lowpressuresodium,
    Lowvoltagehalogen, Mainvoltagehalogen, Metalhalide, Tungstenfilament, Notdefined]);
support::is!(IfcLightEmissionSourceEnum: IfcLightEmissionSourceEnum);

/// The enumeration `IfcLightFixtureTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifclightfixturetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightFixtureTypeEnum {
    #[doc(alias = "POINTSOURCE")]
    Pointsource,
    #[doc(alias = "DIRECTIONSOURCE")]
    Directionsource,
    #[doc(alias = "SECURITYLIGHTING")]
    Securitylighting,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLightFixtureTypeEnum, [Pointsource, Directionsource, Securitylighting,
    Userdefined, Notdefined]);
support::is!(IfcLightFixtureTypeEnum: IfcLightFixtureTypeEnum);

/// The enumeration `IfcLoadGroupTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcloadgrouptypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLoadGroupTypeEnum {
    #[doc(alias = "LOAD_GROUP")]
    LoadGroup,
    #[doc(alias = "LOAD_CASE")]
    LoadCase,
    #[doc(alias = "LOAD_COMBINATION")]
    LoadCombination,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcLoadGroupTypeEnum, [LoadGroup, LoadCase, LoadCombination, Userdefined,
    Notdefined]);
support::is!(IfcLoadGroupTypeEnum: IfcLoadGroupTypeEnum);

/// The enumeration `IfcLogicalOperatorEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstraintresource/lexical/ifclogicaloperatorenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLogicalOperatorEnum {
    #[doc(alias = "LOGICALAND")]
    Logicaland,
    #[doc(alias = "LOGICALOR")]
    Logicalor,
    #[doc(alias = "LOGICALXOR")]
    Logicalxor,
    #[doc(alias = "LOGICALNOTAND")]
    Logicalnotand,
    #[doc(alias = "LOGICALNOTOR")]
    Logicalnotor,
}
support::enumeration!(IfcLogicalOperatorEnum, [Logicaland, Logicalor, Logicalxor, Logicalnotand,
    Logicalnotor]);
support::is!(IfcLogicalOperatorEnum: IfcLogicalOperatorEnum);

/// What can go on a CAD layer: a whole depiction or one piece of geometry.
///
/// The select `IfcLayeredItem`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationorganizationresource/lexical/ifclayereditem.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLayeredItem<'m> {
    IfcRepresentation(IfcRepresentation<'m>),
    IfcRepresentationItem(IfcRepresentationItem<'m>),
}
support::select!(IfcLayeredItem<'m>, [IfcRepresentation, IfcRepresentationItem], []);
support::is!(IfcLayeredItem<'_>: IfcLayeredItem<'_>);

/// An outside catalogue or one entry in it.
///
/// The select `IfcLibrarySelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcexternalreferenceresource/lexical/ifclibraryselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationorganizationresource/lexical/ifclightdistributiondatasourceselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLightDistributionDataSourceSelect<'m> {
    IfcExternalReference(IfcExternalReference<'m>),
    IfcLightIntensityDistribution(IfcLightIntensityDistribution<'m>),
}
support::select!(IfcLightDistributionDataSourceSelect<'m>, [IfcExternalReference,
    IfcLightIntensityDistribution], []);
support::is!(IfcLightDistributionDataSourceSelect<'_>: IfcLightDistributionDataSourceSelect<'_>);
