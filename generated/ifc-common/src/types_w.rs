// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter W.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcWarpingConstantMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWarpingConstantMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingConstantMeasure(pub f64);
support::defined!(IfcWarpingConstantMeasure = f64, f64);
support::plain!(IfcWarpingConstantMeasure: f64);
support::measure!(IfcWarpingConstantMeasure: f64);
support::is!(IfcWarpingConstantMeasure: IfcWarpingConstantMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcWarpingMomentMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWarpingMomentMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingMomentMeasure(pub f64);
support::defined!(IfcWarpingMomentMeasure = f64, f64);
support::plain!(IfcWarpingMomentMeasure: f64);
support::measure!(IfcWarpingMomentMeasure: f64);
support::is!(IfcWarpingMomentMeasure: IfcWarpingMomentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>, IfcWarpingStiffnessSelect);

/// The defined type `IfcWellKnownTextLiteral = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWellKnownTextLiteral.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcWellKnownTextLiteral<'m>(pub &'m str);
support::defined!(IfcWellKnownTextLiteral<'m> = &'m str, String);
support::plain!(IfcWellKnownTextLiteral<'_>: &str);
support::is!(IfcWellKnownTextLiteral<'_>: IfcWellKnownTextLiteral<'_>);

/// The enumeration `IfcWallTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWallTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWallTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELEMENTEDWALL")]
    Elementedwall,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOVABLE")]
    Movable,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PARAPET")]
    Parapet,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PARTITIONING")]
    Partitioning,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLUMBINGWALL")]
    Plumbingwall,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POLYGONAL")]
    Polygonal,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RETAININGWALL")]
    Retainingwall,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHEAR")]
    Shear,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOLIDWALL")]
    Solidwall,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STANDARD")]
    Standard,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WAVEWALL")]
    Wavewall,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWallTypeEnum, [Elementedwall, Movable, Parapet, Partitioning,
    Plumbingwall, Polygonal, Retainingwall, Shear, Solidwall, Standard, Wavewall, Userdefined,
    Notdefined]);
support::is!(IfcWallTypeEnum: IfcWallTypeEnum);

/// The enumeration `IfcWasteTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWasteTerminalTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWasteTerminalTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLOORTRAP")]
    Floortrap,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLOORWASTE")]
    Floorwaste,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GULLYSUMP")]
    Gullysump,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GULLYTRAP")]
    Gullytrap,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROOFDRAIN")]
    Roofdrain,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WASTEDISPOSALUNIT")]
    Wastedisposalunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WASTETRAP")]
    Wastetrap,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "GREASEINTERCEPTOR")]
    Greaseinterceptor,
    /// Versions: `IFC2X3`.
    #[doc(alias = "OILINTERCEPTOR")]
    Oilinterceptor,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PETROLINTERCEPTOR")]
    Petrolinterceptor,
}
support::enumeration!(IfcWasteTerminalTypeEnum, [Floortrap, Floorwaste, Gullysump, Gullytrap,
    Roofdrain, Wastedisposalunit, Wastetrap, Userdefined, Notdefined, Greaseinterceptor,
    Oilinterceptor, Petrolinterceptor]);
support::is!(IfcWasteTerminalTypeEnum: IfcWasteTerminalTypeEnum);

/// The enumeration `IfcWindowPanelOperationEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowPanelOperationEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowPanelOperationEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BOTTOMHUNG")]
    Bottomhung,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIXEDCASEMENT")]
    Fixedcasement,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OTHEROPERATION")]
    Otheroperation,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PIVOTHORIZONTAL")]
    Pivothorizontal,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PIVOTVERTICAL")]
    Pivotvertical,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REMOVABLECASEMENT")]
    Removablecasement,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SIDEHUNGLEFTHAND")]
    Sidehunglefthand,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SIDEHUNGRIGHTHAND")]
    Sidehungrighthand,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SLIDINGHORIZONTAL")]
    Slidinghorizontal,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SLIDINGVERTICAL")]
    Slidingvertical,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TILTANDTURNLEFTHAND")]
    Tiltandturnlefthand,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TILTANDTURNRIGHTHAND")]
    Tiltandturnrighthand,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TOPHUNG")]
    Tophung,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowPanelOperationEnum, [Bottomhung, Fixedcasement, Otheroperation,
    Pivothorizontal, Pivotvertical, Removablecasement, Sidehunglefthand, Sidehungrighthand,
    Slidinghorizontal, Slidingvertical, Tiltandturnlefthand, Tiltandturnrighthand, Tophung,
    Notdefined]);
support::is!(IfcWindowPanelOperationEnum: IfcWindowPanelOperationEnum);

/// The enumeration `IfcWindowPanelPositionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowPanelPositionEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowPanelPositionEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BOTTOM")]
    Bottom,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LEFT")]
    Left,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MIDDLE")]
    Middle,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RIGHT")]
    Right,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TOP")]
    Top,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowPanelPositionEnum, [Bottom, Left, Middle, Right, Top, Notdefined]);
support::is!(IfcWindowPanelPositionEnum: IfcWindowPanelPositionEnum);

/// The enumeration `IfcWindowTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIGHTDOME")]
    Lightdome,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SKYLIGHT")]
    Skylight,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WINDOW")]
    Window,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowTypeEnum, [Lightdome, Skylight, Window, Userdefined, Notdefined]);
support::is!(IfcWindowTypeEnum: IfcWindowTypeEnum);

/// The enumeration `IfcWindowTypePartitioningEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowTypePartitioningEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypePartitioningEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_PANEL_HORIZONTAL")]
    DoublePanelHorizontal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_PANEL_VERTICAL")]
    DoublePanelVertical,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SINGLE_PANEL")]
    SinglePanel,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRIPLE_PANEL_BOTTOM")]
    TriplePanelBottom,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRIPLE_PANEL_HORIZONTAL")]
    TriplePanelHorizontal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRIPLE_PANEL_LEFT")]
    TriplePanelLeft,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRIPLE_PANEL_RIGHT")]
    TriplePanelRight,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRIPLE_PANEL_TOP")]
    TriplePanelTop,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRIPLE_PANEL_VERTICAL")]
    TriplePanelVertical,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowTypePartitioningEnum, [DoublePanelHorizontal, DoublePanelVertical,
    SinglePanel, TriplePanelBottom, TriplePanelHorizontal, TriplePanelLeft, TriplePanelRight,
    TriplePanelTop, TriplePanelVertical, Userdefined, Notdefined]);
support::is!(IfcWindowTypePartitioningEnum: IfcWindowTypePartitioningEnum);

/// The enumeration `IfcWorkCalendarTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkCalendarTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkCalendarTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIRSTSHIFT")]
    Firstshift,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SECONDSHIFT")]
    Secondshift,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THIRDSHIFT")]
    Thirdshift,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWorkCalendarTypeEnum, [Firstshift, Secondshift, Thirdshift, Userdefined,
    Notdefined]);
support::is!(IfcWorkCalendarTypeEnum: IfcWorkCalendarTypeEnum);

/// The enumeration `IfcWorkPlanTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkPlanTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkPlanTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ACTUAL")]
    Actual,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BASELINE")]
    Baseline,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLANNED")]
    Planned,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWorkPlanTypeEnum, [Actual, Baseline, Planned, Userdefined, Notdefined]);
support::is!(IfcWorkPlanTypeEnum: IfcWorkPlanTypeEnum);

/// The enumeration `IfcWorkScheduleTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkScheduleTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkScheduleTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ACTUAL")]
    Actual,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BASELINE")]
    Baseline,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLANNED")]
    Planned,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWorkScheduleTypeEnum, [Actual, Baseline, Planned, Userdefined,
    Notdefined]);
support::is!(IfcWorkScheduleTypeEnum: IfcWorkScheduleTypeEnum);

/// The select `IfcWarpingStiffnessSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWarpingStiffnessSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcWarpingStiffnessSelect {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBoolean(IfcBoolean),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
}
support::select!(IfcWarpingStiffnessSelect, [], [IfcBoolean, IfcWarpingMomentMeasure]);
support::is!(IfcWarpingStiffnessSelect: IfcWarpingStiffnessSelect);

/// The enumeration `IfcWindowStyleConstructionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowStyleConstructionEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowStyleConstructionEnum {
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ALUMINIUM")]
    Aluminium,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "HIGH_GRADE_STEEL")]
    HighGradeSteel,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "STEEL")]
    Steel,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "WOOD")]
    Wood,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ALUMINIUM_WOOD")]
    AluminiumWood,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "PLASTIC")]
    Plastic,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "OTHER_CONSTRUCTION")]
    OtherConstruction,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowStyleConstructionEnum, [Aluminium, HighGradeSteel, Steel, Wood,
    AluminiumWood, Plastic, OtherConstruction, Notdefined]);
support::is!(IfcWindowStyleConstructionEnum: IfcWindowStyleConstructionEnum);

/// The enumeration `IfcWindowStyleOperationEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowStyleOperationEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowStyleOperationEnum {
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "SINGLE_PANEL")]
    SinglePanel,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "DOUBLE_PANEL_VERTICAL")]
    DoublePanelVertical,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "DOUBLE_PANEL_HORIZONTAL")]
    DoublePanelHorizontal,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "TRIPLE_PANEL_VERTICAL")]
    TriplePanelVertical,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "TRIPLE_PANEL_BOTTOM")]
    TriplePanelBottom,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "TRIPLE_PANEL_TOP")]
    TriplePanelTop,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "TRIPLE_PANEL_LEFT")]
    TriplePanelLeft,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "TRIPLE_PANEL_RIGHT")]
    TriplePanelRight,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "TRIPLE_PANEL_HORIZONTAL")]
    TriplePanelHorizontal,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowStyleOperationEnum, [SinglePanel, DoublePanelVertical,
    DoublePanelHorizontal, TriplePanelVertical, TriplePanelBottom, TriplePanelTop, TriplePanelLeft,
    TriplePanelRight, TriplePanelHorizontal, Userdefined, Notdefined]);
support::is!(IfcWindowStyleOperationEnum: IfcWindowStyleOperationEnum);

/// The enumeration `IfcWorkControlTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkControlTypeEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkControlTypeEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "ACTUAL")]
    Actual,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BASELINE")]
    Baseline,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PLANNED")]
    Planned,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWorkControlTypeEnum, [Actual, Baseline, Planned, Userdefined, Notdefined]);
support::is!(IfcWorkControlTypeEnum: IfcWorkControlTypeEnum);
