// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter P.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcPHMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPHMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPHMeasure(pub f64);
support::defined!(IfcPHMeasure = f64, f64);
support::plain!(IfcPHMeasure: f64);
support::measure!(IfcPHMeasure: f64);
support::is!(IfcPHMeasure: IfcPHMeasure, IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A position along a curve or surface in its own parameter, which need not be a distance.
///
/// The defined type `IfcParameterValue = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcParameterValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcParameterValue(pub f64);
support::defined!(IfcParameterValue = f64, f64);
support::plain!(IfcParameterValue: f64);
support::measure!(IfcParameterValue: f64);
support::is!(IfcParameterValue: IfcParameterValue, IfcAppliedValueSelect<'_>,
    IfcCurveMeasureSelect, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcTrimmingSelect<'_>,
    IfcValue<'_>);

/// The defined type `IfcPlanarForceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPlanarForceMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPlanarForceMeasure(pub f64);
support::defined!(IfcPlanarForceMeasure = f64, f64);
support::plain!(IfcPlanarForceMeasure: f64);
support::measure!(IfcPlanarForceMeasure: f64);
support::is!(IfcPlanarForceMeasure: IfcPlanarForceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// An angle in the project's angle unit, which may be radians or degrees.
///
/// The defined type `IfcPlaneAngleMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPlaneAngleMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPlaneAngleMeasure(pub f64);
support::defined!(IfcPlaneAngleMeasure = f64, f64);
support::plain!(IfcPlaneAngleMeasure: f64);
support::measure!(IfcPlaneAngleMeasure: f64);
support::is!(IfcPlaneAngleMeasure: IfcPlaneAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcBendingParameterSelect, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>,
    IfcOrientationSelect<'_>);

/// A whole number from 1 up, often a 1-based index.
///
/// The defined type `IfcPositiveInteger = IfcInteger`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPositiveInteger.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcPositiveInteger(pub IfcInteger);
support::defined!(IfcPositiveInteger = IfcInteger, i64);
support::plain!(IfcPositiveInteger: i64);
support::measure!(IfcPositiveInteger: i64);
support::is!(IfcPositiveInteger: IfcPositiveInteger, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>, IfcInteger);

/// A size above zero, in the project's length unit.
///
/// The defined type `IfcPositiveLengthMeasure = IfcLengthMeasure`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPositiveLengthMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositiveLengthMeasure(pub IfcLengthMeasure);
support::defined!(IfcPositiveLengthMeasure = IfcLengthMeasure, f64);
support::plain!(IfcPositiveLengthMeasure: f64);
support::measure!(IfcPositiveLengthMeasure: f64);
support::is!(IfcPositiveLengthMeasure: IfcPositiveLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcHatchLineDistanceSelect<'_>, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcSizeSelect<'_>, IfcValue<'_>, IfcLengthMeasure);

/// An angle above zero, in the project's angle unit.
///
/// The defined type `IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPositivePlaneAngleMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositivePlaneAngleMeasure(pub IfcPlaneAngleMeasure);
support::defined!(IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure, f64);
support::plain!(IfcPositivePlaneAngleMeasure: f64);
support::measure!(IfcPositivePlaneAngleMeasure: f64);
support::is!(IfcPositivePlaneAngleMeasure: IfcPositivePlaneAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>, IfcPlaneAngleMeasure);

/// A proportion above zero, where 1 means 100%.
///
/// The defined type `IfcPositiveRatioMeasure = IfcRatioMeasure`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPositiveRatioMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositiveRatioMeasure(pub IfcRatioMeasure);
support::defined!(IfcPositiveRatioMeasure = IfcRatioMeasure, f64);
support::plain!(IfcPositiveRatioMeasure: f64);
support::measure!(IfcPositiveRatioMeasure: f64);
support::is!(IfcPositiveRatioMeasure: IfcPositiveRatioMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcValue<'_>,
    IfcRatioMeasure);

/// Energy for each unit of time, typically in watts.
///
/// The defined type `IfcPowerMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPowerMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPowerMeasure(pub f64);
support::defined!(IfcPowerMeasure = f64, f64);
support::plain!(IfcPowerMeasure: f64);
support::measure!(IfcPowerMeasure: f64);
support::is!(IfcPowerMeasure: IfcPowerMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcPresentableText = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPresentableText.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcPresentableText<'m>(pub &'m str);
support::defined!(IfcPresentableText<'m> = &'m str, String);
support::plain!(IfcPresentableText<'_>: &str);
support::is!(IfcPresentableText<'_>: IfcPresentableText<'_>);

/// Force for each unit of area, typically in pascals.
///
/// The defined type `IfcPressureMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPressureMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPressureMeasure(pub f64);
support::defined!(IfcPressureMeasure = f64, f64);
support::plain!(IfcPressureMeasure: f64);
support::measure!(IfcPressureMeasure: f64);
support::is!(IfcPressureMeasure: IfcPressureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// Several property sets attached through one relationship.
///
/// The defined type `IfcPropertySetDefinitionSet = SET [0:?] OF IfcPropertySetDefinition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertySetDefinitionSet.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcPropertySetDefinitionSet<'m>(
    pub rt::List<'m, IfcPropertySetDefinition<'m>>,
);
support::defined!(IfcPropertySetDefinitionSet<'m> = rt::List<'m, IfcPropertySetDefinition<'m>>,
    Vec<IfcPropertySetDefinition<'m>>);
support::is!(IfcPropertySetDefinitionSet<'_>: IfcPropertySetDefinitionSet<'_>,
    IfcPropertySetDefinitionSelect<'_>);

/// The enumeration `IfcPavementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPavementTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPavementTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FLEXIBLE")]
    Flexible,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RIGID")]
    Rigid,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPavementTypeEnum, [Flexible, Rigid, Userdefined, Notdefined]);
support::is!(IfcPavementTypeEnum: IfcPavementTypeEnum);

/// The enumeration `IfcPerformanceHistoryTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPerformanceHistoryTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPerformanceHistoryTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPerformanceHistoryTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcPerformanceHistoryTypeEnum: IfcPerformanceHistoryTypeEnum);

/// The enumeration `IfcPermeableCoveringOperationEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPermeableCoveringOperationEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPermeableCoveringOperationEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GRILL")]
    Grill,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOUVER")]
    Louver,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SCREEN")]
    Screen,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPermeableCoveringOperationEnum, [Grill, Louver, Screen, Userdefined,
    Notdefined]);
support::is!(IfcPermeableCoveringOperationEnum: IfcPermeableCoveringOperationEnum);

/// The enumeration `IfcPermitTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPermitTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPermitTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ACCESS")]
    Access,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BUILDING")]
    Building,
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
support::enumeration!(IfcPermitTypeEnum, [Access, Building, Work, Userdefined, Notdefined]);
support::is!(IfcPermitTypeEnum: IfcPermitTypeEnum);

/// The enumeration `IfcPhysicalOrVirtualEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPhysicalOrVirtualEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPhysicalOrVirtualEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PHYSICAL")]
    Physical,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VIRTUAL")]
    Virtual,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPhysicalOrVirtualEnum, [Physical, Virtual, Notdefined]);
support::is!(IfcPhysicalOrVirtualEnum: IfcPhysicalOrVirtualEnum);

/// The enumeration `IfcPileConstructionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPileConstructionEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPileConstructionEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CAST_IN_PLACE")]
    CastInPlace,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPOSITE")]
    Composite,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PRECAST_CONCRETE")]
    PrecastConcrete,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PREFAB_STEEL")]
    PrefabSteel,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPileConstructionEnum, [CastInPlace, Composite, PrecastConcrete,
    PrefabSteel, Userdefined, Notdefined]);
support::is!(IfcPileConstructionEnum: IfcPileConstructionEnum);

/// The enumeration `IfcPileTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPileTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPileTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BORED")]
    Bored,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COHESION")]
    Cohesion,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DRIVEN")]
    Driven,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FRICTION")]
    Friction,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "JETGROUTING")]
    Jetgrouting,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SUPPORT")]
    Support,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPileTypeEnum, [Bored, Cohesion, Driven, Friction, Jetgrouting, Support,
    Userdefined, Notdefined]);
support::is!(IfcPileTypeEnum: IfcPileTypeEnum);

/// The enumeration `IfcPipeFittingTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPipeFittingTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPipeFittingTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BEND")]
    Bend,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONNECTOR")]
    Connector,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ENTRY")]
    Entry,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXIT")]
    Exit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "JUNCTION")]
    Junction,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OBSTRUCTION")]
    Obstruction,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRANSITION")]
    Transition,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPipeFittingTypeEnum, [Bend, Connector, Entry, Exit, Junction, Obstruction,
    Transition, Userdefined, Notdefined]);
support::is!(IfcPipeFittingTypeEnum: IfcPipeFittingTypeEnum);

/// The enumeration `IfcPipeSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPipeSegmentTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPipeSegmentTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CULVERT")]
    Culvert,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLEXIBLESEGMENT")]
    Flexiblesegment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GUTTER")]
    Gutter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RIGIDSEGMENT")]
    Rigidsegment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPOOL")]
    Spool,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPipeSegmentTypeEnum, [Culvert, Flexiblesegment, Gutter, Rigidsegment,
    Spool, Userdefined, Notdefined]);
support::is!(IfcPipeSegmentTypeEnum: IfcPipeSegmentTypeEnum);

/// The enumeration `IfcPlateTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPlateTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPlateTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BASE_PLATE")]
    BasePlate,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COVER_PLATE")]
    CoverPlate,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CURTAIN_PANEL")]
    CurtainPanel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FLANGE_PLATE")]
    FlangePlate,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GUSSET_PLATE")]
    GussetPlate,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHEET")]
    Sheet,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SPLICE_PLATE")]
    SplicePlate,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "STIFFENER_PLATE")]
    StiffenerPlate,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WEB_PLATE")]
    WebPlate,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPlateTypeEnum, [BasePlate, CoverPlate, CurtainPanel, FlangePlate,
    GussetPlate, Sheet, SplicePlate, StiffenerPlate, WebPlate, Userdefined, Notdefined]);
support::is!(IfcPlateTypeEnum: IfcPlateTypeEnum);

/// The enumeration `IfcPreferredSurfaceCurveRepresentation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreferredSurfaceCurveRepresentation.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPreferredSurfaceCurveRepresentation {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CURVE3D")]
    Curve3d,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PCURVE_S1")]
    PcurveS1,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PCURVE_S2")]
    PcurveS2,
}
support::enumeration!(IfcPreferredSurfaceCurveRepresentation, [Curve3d, PcurveS1, PcurveS2]);
support::is!(IfcPreferredSurfaceCurveRepresentation: IfcPreferredSurfaceCurveRepresentation);

/// The enumeration `IfcProcedureTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProcedureTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProcedureTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADVICE_CAUTION")]
    AdviceCaution,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADVICE_NOTE")]
    AdviceNote,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADVICE_WARNING")]
    AdviceWarning,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CALIBRATION")]
    Calibration,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIAGNOSTIC")]
    Diagnostic,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHUTDOWN")]
    Shutdown,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STARTUP")]
    Startup,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProcedureTypeEnum, [AdviceCaution, AdviceNote, AdviceWarning, Calibration,
    Diagnostic, Shutdown, Startup, Userdefined, Notdefined]);
support::is!(IfcProcedureTypeEnum: IfcProcedureTypeEnum);

/// The enumeration `IfcProfileTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProfileTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProfileTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AREA")]
    Area,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CURVE")]
    Curve,
}
support::enumeration!(IfcProfileTypeEnum, [Area, Curve]);
support::is!(IfcProfileTypeEnum: IfcProfileTypeEnum);

/// The enumeration `IfcProjectOrderTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectOrderTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectOrderTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CHANGEORDER")]
    Changeorder,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MAINTENANCEWORKORDER")]
    Maintenanceworkorder,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOVEORDER")]
    Moveorder,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PURCHASEORDER")]
    Purchaseorder,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WORKORDER")]
    Workorder,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProjectOrderTypeEnum, [Changeorder, Maintenanceworkorder, Moveorder,
    Purchaseorder, Workorder, Userdefined, Notdefined]);
support::is!(IfcProjectOrderTypeEnum: IfcProjectOrderTypeEnum);

/// The enumeration `IfcProjectedOrTrueLengthEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectedOrTrueLengthEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectedOrTrueLengthEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PROJECTED_LENGTH")]
    ProjectedLength,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRUE_LENGTH")]
    TrueLength,
}
support::enumeration!(IfcProjectedOrTrueLengthEnum, [ProjectedLength, TrueLength]);
support::is!(IfcProjectedOrTrueLengthEnum: IfcProjectedOrTrueLengthEnum);

/// The enumeration `IfcProjectionElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectionElementTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectionElementTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BLISTER")]
    Blister,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DEVIATOR")]
    Deviator,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProjectionElementTypeEnum, [Blister, Deviator, Userdefined, Notdefined]);
support::is!(IfcProjectionElementTypeEnum: IfcProjectionElementTypeEnum);

/// The enumeration `IfcPropertySetTemplateTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertySetTemplateTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPropertySetTemplateTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PSET_MATERIALDRIVEN")]
    PsetMaterialdriven,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PSET_OCCURRENCEDRIVEN")]
    PsetOccurrencedriven,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PSET_PERFORMANCEDRIVEN")]
    PsetPerformancedriven,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PSET_PROFILEDRIVEN")]
    PsetProfiledriven,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PSET_TYPEDRIVENONLY")]
    PsetTypedrivenonly,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PSET_TYPEDRIVENOVERRIDE")]
    PsetTypedrivenoverride,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "QTO_OCCURRENCEDRIVEN")]
    QtoOccurrencedriven,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "QTO_TYPEDRIVENONLY")]
    QtoTypedrivenonly,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "QTO_TYPEDRIVENOVERRIDE")]
    QtoTypedrivenoverride,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPropertySetTemplateTypeEnum, [PsetMaterialdriven, PsetOccurrencedriven,
    PsetPerformancedriven, PsetProfiledriven, PsetTypedrivenonly, PsetTypedrivenoverride,
    QtoOccurrencedriven, QtoTypedrivenonly, QtoTypedrivenoverride, Notdefined]);
support::is!(IfcPropertySetTemplateTypeEnum: IfcPropertySetTemplateTypeEnum);

/// The enumeration `IfcProtectiveDeviceTrippingUnitTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProtectiveDeviceTrippingUnitTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProtectiveDeviceTrippingUnitTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTROMAGNETIC")]
    Electromagnetic,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRONIC")]
    Electronic,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RESIDUALCURRENT")]
    Residualcurrent,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMAL")]
    Thermal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProtectiveDeviceTrippingUnitTypeEnum, [Electromagnetic, Electronic,
    Residualcurrent, Thermal, Userdefined, Notdefined]);
support::is!(IfcProtectiveDeviceTrippingUnitTypeEnum: IfcProtectiveDeviceTrippingUnitTypeEnum);

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProtectiveDeviceTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProtectiveDeviceTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ANTI_ARCING_DEVICE")]
    AntiArcingDevice,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CIRCUITBREAKER")]
    Circuitbreaker,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EARTHINGSWITCH")]
    Earthingswitch,
    /// Versions: `IFC2X3` (as `EARTHFAILUREDEVICE`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EARTHLEAKAGECIRCUITBREAKER")]
    Earthleakagecircuitbreaker,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FUSEDISCONNECTOR")]
    Fusedisconnector,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RESIDUALCURRENTCIRCUITBREAKER")]
    Residualcurrentcircuitbreaker,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RESIDUALCURRENTSWITCH")]
    Residualcurrentswitch,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SPARKGAP")]
    Sparkgap,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VARISTOR")]
    Varistor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VOLTAGELIMITER")]
    Voltagelimiter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProtectiveDeviceTypeEnum, [AntiArcingDevice, Circuitbreaker,
    Earthingswitch, Earthleakagecircuitbreaker, Fusedisconnector, Residualcurrentcircuitbreaker,
    Residualcurrentswitch, Sparkgap, Varistor, Voltagelimiter, Userdefined, Notdefined]);
support::is!(IfcProtectiveDeviceTypeEnum: IfcProtectiveDeviceTypeEnum);

/// The enumeration `IfcPumpTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPumpTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPumpTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CIRCULATOR")]
    Circulator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ENDSUCTION")]
    Endsuction,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPLITCASE")]
    Splitcase,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SUBMERSIBLEPUMP")]
    Submersiblepump,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SUMPPUMP")]
    Sumppump,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VERTICALINLINE")]
    Verticalinline,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VERTICALTURBINE")]
    Verticalturbine,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPumpTypeEnum, [Circulator, Endsuction, Splitcase, Submersiblepump,
    Sumppump, Verticalinline, Verticalturbine, Userdefined, Notdefined]);
support::is!(IfcPumpTypeEnum: IfcPumpTypeEnum);

/// The select `IfcPointOrVertexPoint`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPointOrVertexPoint.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPointOrVertexPoint<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPoint(IfcPoint<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcVertexPoint(IfcVertexPoint<'m>),
}
support::select!(IfcPointOrVertexPoint<'m>, [IfcPoint, IfcVertexPoint], []);
support::is!(IfcPointOrVertexPoint<'_>: IfcPointOrVertexPoint<'_>);

/// A task, event or procedure: either a particular one or the type that several share.
///
/// The select `IfcProcessSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProcessSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProcessSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcProcess(IfcProcess<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTypeProcess(IfcTypeProcess<'m>),
}
support::select!(IfcProcessSelect<'m>, [IfcProcess, IfcTypeProcess], []);
support::is!(IfcProcessSelect<'_>: IfcProcessSelect<'_>);

/// The select `IfcProductRepresentationSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProductRepresentationSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProductRepresentationSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcProductDefinitionShape(IfcProductDefinitionShape<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRepresentationMap(IfcRepresentationMap<'m>),
}
support::select!(IfcProductRepresentationSelect<'m>, [IfcProductDefinitionShape,
    IfcRepresentationMap], []);
support::is!(IfcProductRepresentationSelect<'_>: IfcProductRepresentationSelect<'_>);

/// Something with a place or shape, such as a wall or room: either a particular one or the type
/// that several share.
///
/// The select `IfcProductSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProductSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProductSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcProduct(IfcProduct<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTypeProduct(IfcTypeProduct<'m>),
}
support::select!(IfcProductSelect<'m>, [IfcProduct, IfcTypeProduct], []);
support::is!(IfcProductSelect<'_>: IfcProductSelect<'_>);

/// One property set or several at once.
///
/// The select `IfcPropertySetDefinitionSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertySetDefinitionSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPropertySetDefinitionSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPropertySetDefinition(IfcPropertySetDefinition<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPropertySetDefinitionSet(IfcPropertySetDefinitionSet<'m>),
}
support::select!(IfcPropertySetDefinitionSelect<'m>, [IfcPropertySetDefinition],
    [IfcPropertySetDefinitionSet]);
support::is!(IfcPropertySetDefinitionSelect<'_>: IfcPropertySetDefinitionSelect<'_>);

/// Any one appearance setting, such as for a line, fill, text or surface.
///
/// The select `IfcPresentationStyleSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPresentationStyleSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPresentationStyleSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`.
    IfcCurveStyle(IfcCurveStyle<'m>),
    /// Versions: `IFC2X3`, `IFC4`.
    IfcFillAreaStyle(IfcFillAreaStyle<'m>),
    /// Versions: `IFC2X3`, `IFC4`.
    IfcNullStyle(IfcNullStyle),
    /// Versions: `IFC2X3`, `IFC4`.
    IfcSurfaceStyle(IfcSurfaceStyle<'m>),
    /// Versions: `IFC2X3`, `IFC4`.
    IfcTextStyle(IfcTextStyle<'m>),
    /// Versions: `IFC2X3`.
    IfcSymbolStyle(IfcSymbolStyle<'m>),
}
support::select!(IfcPresentationStyleSelect<'m>, [IfcCurveStyle, IfcFillAreaStyle, IfcSurfaceStyle,
    IfcTextStyle, IfcSymbolStyle], [IfcNullStyle]);
support::is!(IfcPresentationStyleSelect<'_>: IfcPresentationStyleSelect<'_>,
    IfcPresentationStyleOrIfcPresentationStyleSelect<'_>);

/// The enumeration `IfcProjectOrderRecordTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectOrderRecordTypeEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectOrderRecordTypeEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "CHANGE")]
    Change,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MAINTENANCE")]
    Maintenance,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MOVE")]
    Move,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PURCHASE")]
    Purchase,
    /// Versions: `IFC2X3`.
    #[doc(alias = "WORK")]
    Work,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProjectOrderRecordTypeEnum, [Change, Maintenance, Move, Purchase, Work,
    Userdefined, Notdefined]);
support::is!(IfcProjectOrderRecordTypeEnum: IfcProjectOrderRecordTypeEnum);

/// The enumeration `IfcPropertySourceEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertySourceEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPropertySourceEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "DESIGN")]
    Design,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DESIGNMAXIMUM")]
    Designmaximum,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DESIGNMINIMUM")]
    Designminimum,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SIMULATED")]
    Simulated,
    /// Versions: `IFC2X3`.
    #[doc(alias = "ASBUILT")]
    Asbuilt,
    /// Versions: `IFC2X3`.
    #[doc(alias = "COMMISSIONING")]
    Commissioning,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MEASURED")]
    Measured,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTKNOWN")]
    Notknown,
}
support::enumeration!(IfcPropertySourceEnum, [Design, Designmaximum, Designminimum, Simulated,
    Asbuilt, Commissioning, Measured, Userdefined, Notknown]);
support::is!(IfcPropertySourceEnum: IfcPropertySourceEnum);

/// The select `IfcPresentationStyle_or_IfcPresentationStyleSelect`. The members of nested
/// selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPresentationStyle_or_IfcPresentationStyleSelect.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcPresentationStyle_or_IfcPresentationStyleSelect")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPresentationStyleOrIfcPresentationStyleSelect<'m> {
    IfcPresentationStyle(IfcPresentationStyle<'m>),
    IfcCurveStyle(IfcCurveStyle<'m>),
    IfcFillAreaStyle(IfcFillAreaStyle<'m>),
    IfcNullStyle(IfcNullStyle),
    IfcSurfaceStyle(IfcSurfaceStyle<'m>),
    IfcTextStyle(IfcTextStyle<'m>),
    IfcSymbolStyle(IfcSymbolStyle<'m>),
}
support::select!(IfcPresentationStyleOrIfcPresentationStyleSelect<'m>, [IfcPresentationStyle,
    IfcCurveStyle, IfcFillAreaStyle, IfcSurfaceStyle, IfcTextStyle, IfcSymbolStyle],
    [IfcNullStyle]);
support::is!(IfcPresentationStyleOrIfcPresentationStyleSelect<'_>: IfcPresentationStyleOrIfcPresentationStyleSelect<'_>);
