// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPHMeasure(pub f64);
support::defined!(IfcPHMeasure = f64, f64);
support::plain!(IfcPHMeasure: f64);
support::measure!(IfcPHMeasure: f64);
support::is!(IfcPHMeasure: IfcPHMeasure, IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

impl IfcPHMeasure {
    /// A pH is from 0 to 14.
    ///
    /// Checks the rule `IfcPHMeasure.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check_value(self, ifc_ph_measure_wr21)
    }
}

/// A pH is from 0 to 14.
pub(super) fn ifc_ph_measure_wr21(this: &Maybe<f64>) -> Logical {
    this.between(0.0, 14.0)
}

/// A position along a curve or surface in its own parameter, which need not be a distance.
///
/// The defined type `IfcParameterValue = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcParameterValue.htm).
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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPlaneAngleMeasure(pub f64);
support::defined!(IfcPlaneAngleMeasure = f64, f64);
support::plain!(IfcPlaneAngleMeasure: f64);
support::measure!(IfcPlaneAngleMeasure: f64);
support::is!(IfcPlaneAngleMeasure: IfcPlaneAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcBendingParameterSelect, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A whole number from 1 up, often a 1-based index.
///
/// The defined type `IfcPositiveInteger = IfcInteger`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPositiveInteger.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcPositiveInteger(pub IfcInteger);
support::defined!(IfcPositiveInteger = IfcInteger, i64);
support::plain!(IfcPositiveInteger: i64);
support::measure!(IfcPositiveInteger: i64);
support::is!(IfcPositiveInteger: IfcPositiveInteger, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>, IfcInteger);

impl IfcPositiveInteger {
    /// The value must be greater than zero.
    ///
    /// Checks the rule `IfcPositiveInteger.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_positive_integer_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_positive_integer_wr1(this: &Maybe<i64>) -> Logical {
    this.greater(0)
}

/// A size above zero, in the project's length unit.
///
/// The defined type `IfcPositiveLengthMeasure = IfcLengthMeasure`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPositiveLengthMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositiveLengthMeasure(pub IfcLengthMeasure);
support::defined!(IfcPositiveLengthMeasure = IfcLengthMeasure, f64);
support::plain!(IfcPositiveLengthMeasure: f64);
support::measure!(IfcPositiveLengthMeasure: f64);
support::is!(IfcPositiveLengthMeasure: IfcPositiveLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcHatchLineDistanceSelect<'_>, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcSizeSelect<'_>, IfcValue<'_>, IfcLengthMeasure);

impl IfcPositiveLengthMeasure {
    /// The value must be greater than zero.
    ///
    /// Checks the rule `IfcPositiveLengthMeasure.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_positive_length_measure_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_positive_length_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.greater(0.0)
}

/// An angle above zero, in the project's angle unit.
///
/// The defined type `IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPositivePlaneAngleMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositivePlaneAngleMeasure(pub IfcPlaneAngleMeasure);
support::defined!(IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure, f64);
support::plain!(IfcPositivePlaneAngleMeasure: f64);
support::measure!(IfcPositivePlaneAngleMeasure: f64);
support::is!(IfcPositivePlaneAngleMeasure: IfcPositivePlaneAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>, IfcPlaneAngleMeasure);

impl IfcPositivePlaneAngleMeasure {
    /// The value must be greater than zero.
    ///
    /// Checks the rule `IfcPositivePlaneAngleMeasure.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_positive_plane_angle_measure_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_positive_plane_angle_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.greater(0.0)
}

/// A proportion above zero, where 1 means 100%.
///
/// The defined type `IfcPositiveRatioMeasure = IfcRatioMeasure`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPositiveRatioMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositiveRatioMeasure(pub IfcRatioMeasure);
support::defined!(IfcPositiveRatioMeasure = IfcRatioMeasure, f64);
support::plain!(IfcPositiveRatioMeasure: f64);
support::measure!(IfcPositiveRatioMeasure: f64);
support::is!(IfcPositiveRatioMeasure: IfcPositiveRatioMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcValue<'_>,
    IfcRatioMeasure);

impl IfcPositiveRatioMeasure {
    /// The value must be greater than zero.
    ///
    /// Checks the rule `IfcPositiveRatioMeasure.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_positive_ratio_measure_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_positive_ratio_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.greater(0.0)
}

/// Energy for each unit of time, typically in watts.
///
/// The defined type `IfcPowerMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPowerMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPowerMeasure(pub f64);
support::defined!(IfcPowerMeasure = f64, f64);
support::plain!(IfcPowerMeasure: f64);
support::measure!(IfcPowerMeasure: f64);
support::is!(IfcPowerMeasure: IfcPowerMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcPresentableText = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPresentableText.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcPresentableText<'m>(pub &'m str);
support::defined!(IfcPresentableText<'m> = &'m str, String);
support::plain!(IfcPresentableText<'_>: &str);
support::is!(IfcPresentableText<'_>: IfcPresentableText<'_>);

/// Force for each unit of area, typically in pascals.
///
/// The defined type `IfcPressureMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPressureMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPressureMeasure(pub f64);
support::defined!(IfcPressureMeasure = f64, f64);
support::plain!(IfcPressureMeasure: f64);
support::measure!(IfcPressureMeasure: f64);
support::is!(IfcPressureMeasure: IfcPressureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// Several property sets attached through one relationship.
///
/// The defined type `IfcPropertySetDefinitionSet = SET [1:?] OF IfcPropertySetDefinition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertySetDefinitionSet.htm).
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPavementTypeEnum {
    #[doc(alias = "FLEXIBLE")]
    Flexible,
    #[doc(alias = "RIGID")]
    Rigid,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPavementTypeEnum, [Flexible, Rigid, Userdefined, Notdefined]);
support::is!(IfcPavementTypeEnum: IfcPavementTypeEnum);

/// The enumeration `IfcPerformanceHistoryTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPerformanceHistoryTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPerformanceHistoryTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPerformanceHistoryTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcPerformanceHistoryTypeEnum: IfcPerformanceHistoryTypeEnum);

/// The enumeration `IfcPermeableCoveringOperationEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPermeableCoveringOperationEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPermeableCoveringOperationEnum {
    #[doc(alias = "GRILL")]
    Grill,
    #[doc(alias = "LOUVER")]
    Louver,
    #[doc(alias = "SCREEN")]
    Screen,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPermeableCoveringOperationEnum, [Grill, Louver, Screen, Userdefined,
    Notdefined]);
support::is!(IfcPermeableCoveringOperationEnum: IfcPermeableCoveringOperationEnum);

/// The enumeration `IfcPermitTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPermitTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPermitTypeEnum {
    #[doc(alias = "ACCESS")]
    Access,
    #[doc(alias = "BUILDING")]
    Building,
    #[doc(alias = "WORK")]
    Work,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPermitTypeEnum, [Access, Building, Work, Userdefined, Notdefined]);
support::is!(IfcPermitTypeEnum: IfcPermitTypeEnum);

/// The enumeration `IfcPhysicalOrVirtualEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPhysicalOrVirtualEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPhysicalOrVirtualEnum {
    #[doc(alias = "PHYSICAL")]
    Physical,
    #[doc(alias = "VIRTUAL")]
    Virtual,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPhysicalOrVirtualEnum, [Physical, Virtual, Notdefined]);
support::is!(IfcPhysicalOrVirtualEnum: IfcPhysicalOrVirtualEnum);

/// The enumeration `IfcPileConstructionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPileConstructionEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPileConstructionEnum {
    #[doc(alias = "CAST_IN_PLACE")]
    CastInPlace,
    #[doc(alias = "COMPOSITE")]
    Composite,
    #[doc(alias = "PRECAST_CONCRETE")]
    PrecastConcrete,
    #[doc(alias = "PREFAB_STEEL")]
    PrefabSteel,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPileConstructionEnum, [CastInPlace, Composite, PrecastConcrete,
    PrefabSteel, Userdefined, Notdefined]);
support::is!(IfcPileConstructionEnum: IfcPileConstructionEnum);

/// The enumeration `IfcPileTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPileTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPileTypeEnum {
    #[doc(alias = "BORED")]
    Bored,
    #[doc(alias = "COHESION")]
    Cohesion,
    #[doc(alias = "DRIVEN")]
    Driven,
    #[doc(alias = "FRICTION")]
    Friction,
    #[doc(alias = "JETGROUTING")]
    Jetgrouting,
    #[doc(alias = "SUPPORT")]
    Support,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPileTypeEnum, [Bored, Cohesion, Driven, Friction, Jetgrouting, Support,
    Userdefined, Notdefined]);
support::is!(IfcPileTypeEnum: IfcPileTypeEnum);

/// The enumeration `IfcPipeFittingTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPipeFittingTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPipeFittingTypeEnum {
    #[doc(alias = "BEND")]
    Bend,
    #[doc(alias = "CONNECTOR")]
    Connector,
    #[doc(alias = "ENTRY")]
    Entry,
    #[doc(alias = "EXIT")]
    Exit,
    #[doc(alias = "JUNCTION")]
    Junction,
    #[doc(alias = "OBSTRUCTION")]
    Obstruction,
    #[doc(alias = "TRANSITION")]
    Transition,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPipeFittingTypeEnum, [Bend, Connector, Entry, Exit, Junction, Obstruction,
    Transition, Userdefined, Notdefined]);
support::is!(IfcPipeFittingTypeEnum: IfcPipeFittingTypeEnum);

/// The enumeration `IfcPipeSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPipeSegmentTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPipeSegmentTypeEnum {
    #[doc(alias = "CULVERT")]
    Culvert,
    #[doc(alias = "FLEXIBLESEGMENT")]
    Flexiblesegment,
    #[doc(alias = "GUTTER")]
    Gutter,
    #[doc(alias = "RIGIDSEGMENT")]
    Rigidsegment,
    #[doc(alias = "SPOOL")]
    Spool,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPipeSegmentTypeEnum, [Culvert, Flexiblesegment, Gutter, Rigidsegment,
    Spool, Userdefined, Notdefined]);
support::is!(IfcPipeSegmentTypeEnum: IfcPipeSegmentTypeEnum);

/// The enumeration `IfcPlateTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPlateTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPlateTypeEnum {
    #[doc(alias = "BASE_PLATE")]
    BasePlate,
    #[doc(alias = "COVER_PLATE")]
    CoverPlate,
    #[doc(alias = "CURTAIN_PANEL")]
    CurtainPanel,
    #[doc(alias = "FLANGE_PLATE")]
    FlangePlate,
    #[doc(alias = "GUSSET_PLATE")]
    GussetPlate,
    #[doc(alias = "SHEET")]
    Sheet,
    #[doc(alias = "SPLICE_PLATE")]
    SplicePlate,
    #[doc(alias = "STIFFENER_PLATE")]
    StiffenerPlate,
    #[doc(alias = "WEB_PLATE")]
    WebPlate,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPlateTypeEnum, [BasePlate, CoverPlate, CurtainPanel, FlangePlate,
    GussetPlate, Sheet, SplicePlate, StiffenerPlate, WebPlate, Userdefined, Notdefined]);
support::is!(IfcPlateTypeEnum: IfcPlateTypeEnum);

/// The enumeration `IfcPreferredSurfaceCurveRepresentation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPreferredSurfaceCurveRepresentation.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPreferredSurfaceCurveRepresentation {
    #[doc(alias = "CURVE3D")]
    Curve3d,
    #[doc(alias = "PCURVE_S1")]
    PcurveS1,
    #[doc(alias = "PCURVE_S2")]
    PcurveS2,
}
support::enumeration!(IfcPreferredSurfaceCurveRepresentation, [Curve3d, PcurveS1, PcurveS2]);
support::is!(IfcPreferredSurfaceCurveRepresentation: IfcPreferredSurfaceCurveRepresentation);

/// The enumeration `IfcProcedureTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProcedureTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProcedureTypeEnum {
    #[doc(alias = "ADVICE_CAUTION")]
    AdviceCaution,
    #[doc(alias = "ADVICE_NOTE")]
    AdviceNote,
    #[doc(alias = "ADVICE_WARNING")]
    AdviceWarning,
    #[doc(alias = "CALIBRATION")]
    Calibration,
    #[doc(alias = "DIAGNOSTIC")]
    Diagnostic,
    #[doc(alias = "SHUTDOWN")]
    Shutdown,
    #[doc(alias = "STARTUP")]
    Startup,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProcedureTypeEnum, [AdviceCaution, AdviceNote, AdviceWarning, Calibration,
    Diagnostic, Shutdown, Startup, Userdefined, Notdefined]);
support::is!(IfcProcedureTypeEnum: IfcProcedureTypeEnum);

/// The enumeration `IfcProfileTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProfileTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProfileTypeEnum {
    #[doc(alias = "AREA")]
    Area,
    #[doc(alias = "CURVE")]
    Curve,
}
support::enumeration!(IfcProfileTypeEnum, [Area, Curve]);
support::is!(IfcProfileTypeEnum: IfcProfileTypeEnum);

/// The enumeration `IfcProjectOrderTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectOrderTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectOrderTypeEnum {
    #[doc(alias = "CHANGEORDER")]
    Changeorder,
    #[doc(alias = "MAINTENANCEWORKORDER")]
    Maintenanceworkorder,
    #[doc(alias = "MOVEORDER")]
    Moveorder,
    #[doc(alias = "PURCHASEORDER")]
    Purchaseorder,
    #[doc(alias = "WORKORDER")]
    Workorder,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProjectOrderTypeEnum, [Changeorder, Maintenanceworkorder, Moveorder,
    Purchaseorder, Workorder, Userdefined, Notdefined]);
support::is!(IfcProjectOrderTypeEnum: IfcProjectOrderTypeEnum);

/// The enumeration `IfcProjectedOrTrueLengthEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectedOrTrueLengthEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectedOrTrueLengthEnum {
    #[doc(alias = "PROJECTED_LENGTH")]
    ProjectedLength,
    #[doc(alias = "TRUE_LENGTH")]
    TrueLength,
}
support::enumeration!(IfcProjectedOrTrueLengthEnum, [ProjectedLength, TrueLength]);
support::is!(IfcProjectedOrTrueLengthEnum: IfcProjectedOrTrueLengthEnum);

/// The enumeration `IfcProjectionElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProjectionElementTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectionElementTypeEnum {
    #[doc(alias = "BLISTER")]
    Blister,
    #[doc(alias = "DEVIATOR")]
    Deviator,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProjectionElementTypeEnum, [Blister, Deviator, Userdefined, Notdefined]);
support::is!(IfcProjectionElementTypeEnum: IfcProjectionElementTypeEnum);

/// The enumeration `IfcPropertySetTemplateTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertySetTemplateTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPropertySetTemplateTypeEnum {
    #[doc(alias = "PSET_MATERIALDRIVEN")]
    PsetMaterialdriven,
    #[doc(alias = "PSET_OCCURRENCEDRIVEN")]
    PsetOccurrencedriven,
    #[doc(alias = "PSET_PERFORMANCEDRIVEN")]
    PsetPerformancedriven,
    #[doc(alias = "PSET_PROFILEDRIVEN")]
    PsetProfiledriven,
    #[doc(alias = "PSET_TYPEDRIVENONLY")]
    PsetTypedrivenonly,
    #[doc(alias = "PSET_TYPEDRIVENOVERRIDE")]
    PsetTypedrivenoverride,
    #[doc(alias = "QTO_OCCURRENCEDRIVEN")]
    QtoOccurrencedriven,
    #[doc(alias = "QTO_TYPEDRIVENONLY")]
    QtoTypedrivenonly,
    #[doc(alias = "QTO_TYPEDRIVENOVERRIDE")]
    QtoTypedrivenoverride,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPropertySetTemplateTypeEnum, [PsetMaterialdriven, PsetOccurrencedriven,
    PsetPerformancedriven, PsetProfiledriven, PsetTypedrivenonly, PsetTypedrivenoverride,
    QtoOccurrencedriven, QtoTypedrivenonly, QtoTypedrivenoverride, Notdefined]);
support::is!(IfcPropertySetTemplateTypeEnum: IfcPropertySetTemplateTypeEnum);

/// The enumeration `IfcProtectiveDeviceTrippingUnitTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProtectiveDeviceTrippingUnitTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProtectiveDeviceTrippingUnitTypeEnum {
    #[doc(alias = "ELECTROMAGNETIC")]
    Electromagnetic,
    #[doc(alias = "ELECTRONIC")]
    Electronic,
    #[doc(alias = "RESIDUALCURRENT")]
    Residualcurrent,
    #[doc(alias = "THERMAL")]
    Thermal,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProtectiveDeviceTrippingUnitTypeEnum, [Electromagnetic, Electronic,
    Residualcurrent, Thermal, Userdefined, Notdefined]);
support::is!(IfcProtectiveDeviceTrippingUnitTypeEnum: IfcProtectiveDeviceTrippingUnitTypeEnum);

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProtectiveDeviceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProtectiveDeviceTypeEnum {
    #[doc(alias = "ANTI_ARCING_DEVICE")]
    AntiArcingDevice,
    #[doc(alias = "CIRCUITBREAKER")]
    Circuitbreaker,
    #[doc(alias = "EARTHINGSWITCH")]
    Earthingswitch,
    #[doc(alias = "EARTHLEAKAGECIRCUITBREAKER")]
    Earthleakagecircuitbreaker,
    #[doc(alias = "FUSEDISCONNECTOR")]
    Fusedisconnector,
    #[doc(alias = "RESIDUALCURRENTCIRCUITBREAKER")]
    Residualcurrentcircuitbreaker,
    #[doc(alias = "RESIDUALCURRENTSWITCH")]
    Residualcurrentswitch,
    #[doc(alias = "SPARKGAP")]
    Sparkgap,
    #[doc(alias = "VARISTOR")]
    Varistor,
    #[doc(alias = "VOLTAGELIMITER")]
    Voltagelimiter,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProtectiveDeviceTypeEnum, [AntiArcingDevice, Circuitbreaker,
    Earthingswitch, Earthleakagecircuitbreaker, Fusedisconnector, Residualcurrentcircuitbreaker,
    Residualcurrentswitch, Sparkgap, Varistor, Voltagelimiter, Userdefined, Notdefined]);
support::is!(IfcProtectiveDeviceTypeEnum: IfcProtectiveDeviceTypeEnum);

/// The enumeration `IfcPumpTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPumpTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPumpTypeEnum {
    #[doc(alias = "CIRCULATOR")]
    Circulator,
    #[doc(alias = "ENDSUCTION")]
    Endsuction,
    #[doc(alias = "SPLITCASE")]
    Splitcase,
    #[doc(alias = "SUBMERSIBLEPUMP")]
    Submersiblepump,
    #[doc(alias = "SUMPPUMP")]
    Sumppump,
    #[doc(alias = "VERTICALINLINE")]
    Verticalinline,
    #[doc(alias = "VERTICALTURBINE")]
    Verticalturbine,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPumpTypeEnum, [Circulator, Endsuction, Splitcase, Submersiblepump,
    Sumppump, Verticalinline, Verticalturbine, Userdefined, Notdefined]);
support::is!(IfcPumpTypeEnum: IfcPumpTypeEnum);

/// The select `IfcPointOrVertexPoint`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPointOrVertexPoint.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPointOrVertexPoint<'m> {
    IfcPoint(IfcPoint<'m>),
    IfcVertexPoint(IfcVertexPoint<'m>),
}
support::select!(IfcPointOrVertexPoint<'m>, [IfcPoint, IfcVertexPoint], []);
support::is!(IfcPointOrVertexPoint<'_>: IfcPointOrVertexPoint<'_>);

/// A task, event or procedure: either a particular one or the type that several share.
///
/// The select `IfcProcessSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProcessSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProcessSelect<'m> {
    IfcProcess(IfcProcess<'m>),
    IfcTypeProcess(IfcTypeProcess<'m>),
}
support::select!(IfcProcessSelect<'m>, [IfcProcess, IfcTypeProcess], []);
support::is!(IfcProcessSelect<'_>: IfcProcessSelect<'_>);

/// The select `IfcProductRepresentationSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcProductRepresentationSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProductRepresentationSelect<'m> {
    IfcProductDefinitionShape(IfcProductDefinitionShape<'m>),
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProductSelect<'m> {
    IfcProduct(IfcProduct<'m>),
    IfcTypeProduct(IfcTypeProduct<'m>),
}
support::select!(IfcProductSelect<'m>, [IfcProduct, IfcTypeProduct], []);
support::is!(IfcProductSelect<'_>: IfcProductSelect<'_>);

/// One property set or several at once.
///
/// The select `IfcPropertySetDefinitionSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcPropertySetDefinitionSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPropertySetDefinitionSelect<'m> {
    IfcPropertySetDefinition(IfcPropertySetDefinition<'m>),
    IfcPropertySetDefinitionSet(IfcPropertySetDefinitionSet<'m>),
}
support::select!(IfcPropertySetDefinitionSelect<'m>, [IfcPropertySetDefinition],
    [IfcPropertySetDefinitionSet]);
support::is!(IfcPropertySetDefinitionSelect<'_>: IfcPropertySetDefinitionSelect<'_>);
