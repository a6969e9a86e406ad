// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingConstantMeasure(pub f64);
support::defined!(IfcWarpingConstantMeasure = f64, f64);
support::plain!(IfcWarpingConstantMeasure: f64);
support::measure!(IfcWarpingConstantMeasure: f64);
support::is!(IfcWarpingConstantMeasure: IfcWarpingConstantMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcWarpingMomentMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWarpingMomentMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingMomentMeasure(pub f64);
support::defined!(IfcWarpingMomentMeasure = f64, f64);
support::plain!(IfcWarpingMomentMeasure: f64);
support::measure!(IfcWarpingMomentMeasure: f64);
support::is!(IfcWarpingMomentMeasure: IfcWarpingMomentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>, IfcWarpingStiffnessSelect);

/// The defined type `IfcWellKnownTextLiteral = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWellKnownTextLiteral.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcWellKnownTextLiteral<'m>(pub &'m str);
support::defined!(IfcWellKnownTextLiteral<'m> = &'m str, String);
support::plain!(IfcWellKnownTextLiteral<'_>: &str);
support::is!(IfcWellKnownTextLiteral<'_>: IfcWellKnownTextLiteral<'_>);

/// The enumeration `IfcWallTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWallTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWallTypeEnum {
    #[doc(alias = "ELEMENTEDWALL")]
    Elementedwall,
    #[doc(alias = "MOVABLE")]
    Movable,
    #[doc(alias = "PARAPET")]
    Parapet,
    #[doc(alias = "PARTITIONING")]
    Partitioning,
    #[doc(alias = "PLUMBINGWALL")]
    Plumbingwall,
    #[doc(alias = "POLYGONAL")]
    Polygonal,
    #[doc(alias = "RETAININGWALL")]
    Retainingwall,
    #[doc(alias = "SHEAR")]
    Shear,
    #[doc(alias = "SOLIDWALL")]
    Solidwall,
    #[doc(alias = "STANDARD")]
    Standard,
    #[doc(alias = "WAVEWALL")]
    Wavewall,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWallTypeEnum, [Elementedwall, Movable, Parapet, Partitioning,
    Plumbingwall, Polygonal, Retainingwall, Shear, Solidwall, Standard, Wavewall, Userdefined,
    Notdefined]);
support::is!(IfcWallTypeEnum: IfcWallTypeEnum);

/// The enumeration `IfcWasteTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWasteTerminalTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWasteTerminalTypeEnum {
    #[doc(alias = "FLOORTRAP")]
    Floortrap,
    #[doc(alias = "FLOORWASTE")]
    Floorwaste,
    #[doc(alias = "GULLYSUMP")]
    Gullysump,
    #[doc(alias = "GULLYTRAP")]
    Gullytrap,
    #[doc(alias = "ROOFDRAIN")]
    Roofdrain,
    #[doc(alias = "WASTEDISPOSALUNIT")]
    Wastedisposalunit,
    #[doc(alias = "WASTETRAP")]
    Wastetrap,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWasteTerminalTypeEnum, [Floortrap, Floorwaste, Gullysump, Gullytrap,
    Roofdrain, Wastedisposalunit, Wastetrap, Userdefined, Notdefined]);
support::is!(IfcWasteTerminalTypeEnum: IfcWasteTerminalTypeEnum);

/// The enumeration `IfcWindowPanelOperationEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowPanelOperationEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowPanelOperationEnum {
    #[doc(alias = "BOTTOMHUNG")]
    Bottomhung,
    #[doc(alias = "FIXEDCASEMENT")]
    Fixedcasement,
    #[doc(alias = "OTHEROPERATION")]
    Otheroperation,
    #[doc(alias = "PIVOTHORIZONTAL")]
    Pivothorizontal,
    #[doc(alias = "PIVOTVERTICAL")]
    Pivotvertical,
    #[doc(alias = "REMOVABLECASEMENT")]
    Removablecasement,
    #[doc(alias = "SIDEHUNGLEFTHAND")]
    Sidehunglefthand,
    #[doc(alias = "SIDEHUNGRIGHTHAND")]
    Sidehungrighthand,
    #[doc(alias = "SLIDINGHORIZONTAL")]
    Slidinghorizontal,
    #[doc(alias = "SLIDINGVERTICAL")]
    Slidingvertical,
    #[doc(alias = "TILTANDTURNLEFTHAND")]
    Tiltandturnlefthand,
    #[doc(alias = "TILTANDTURNRIGHTHAND")]
    Tiltandturnrighthand,
    #[doc(alias = "TOPHUNG")]
    Tophung,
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowPanelPositionEnum {
    #[doc(alias = "BOTTOM")]
    Bottom,
    #[doc(alias = "LEFT")]
    Left,
    #[doc(alias = "MIDDLE")]
    Middle,
    #[doc(alias = "RIGHT")]
    Right,
    #[doc(alias = "TOP")]
    Top,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowPanelPositionEnum, [Bottom, Left, Middle, Right, Top, Notdefined]);
support::is!(IfcWindowPanelPositionEnum: IfcWindowPanelPositionEnum);

/// The enumeration `IfcWindowTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypeEnum {
    #[doc(alias = "LIGHTDOME")]
    Lightdome,
    #[doc(alias = "SKYLIGHT")]
    Skylight,
    #[doc(alias = "WINDOW")]
    Window,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowTypeEnum, [Lightdome, Skylight, Window, Userdefined, Notdefined]);
support::is!(IfcWindowTypeEnum: IfcWindowTypeEnum);

/// The enumeration `IfcWindowTypePartitioningEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowTypePartitioningEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypePartitioningEnum {
    #[doc(alias = "DOUBLE_PANEL_HORIZONTAL")]
    DoublePanelHorizontal,
    #[doc(alias = "DOUBLE_PANEL_VERTICAL")]
    DoublePanelVertical,
    #[doc(alias = "SINGLE_PANEL")]
    SinglePanel,
    #[doc(alias = "TRIPLE_PANEL_BOTTOM")]
    TriplePanelBottom,
    #[doc(alias = "TRIPLE_PANEL_HORIZONTAL")]
    TriplePanelHorizontal,
    #[doc(alias = "TRIPLE_PANEL_LEFT")]
    TriplePanelLeft,
    #[doc(alias = "TRIPLE_PANEL_RIGHT")]
    TriplePanelRight,
    #[doc(alias = "TRIPLE_PANEL_TOP")]
    TriplePanelTop,
    #[doc(alias = "TRIPLE_PANEL_VERTICAL")]
    TriplePanelVertical,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowTypePartitioningEnum, [DoublePanelHorizontal, DoublePanelVertical,
    SinglePanel, TriplePanelBottom, TriplePanelHorizontal, TriplePanelLeft, TriplePanelRight,
    TriplePanelTop, TriplePanelVertical, Userdefined, Notdefined]);
support::is!(IfcWindowTypePartitioningEnum: IfcWindowTypePartitioningEnum);

/// The enumeration `IfcWorkCalendarTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkCalendarTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkCalendarTypeEnum {
    #[doc(alias = "FIRSTSHIFT")]
    Firstshift,
    #[doc(alias = "SECONDSHIFT")]
    Secondshift,
    #[doc(alias = "THIRDSHIFT")]
    Thirdshift,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWorkCalendarTypeEnum, [Firstshift, Secondshift, Thirdshift, Userdefined,
    Notdefined]);
support::is!(IfcWorkCalendarTypeEnum: IfcWorkCalendarTypeEnum);

/// The enumeration `IfcWorkPlanTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkPlanTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkPlanTypeEnum {
    #[doc(alias = "ACTUAL")]
    Actual,
    #[doc(alias = "BASELINE")]
    Baseline,
    #[doc(alias = "PLANNED")]
    Planned,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWorkPlanTypeEnum, [Actual, Baseline, Planned, Userdefined, Notdefined]);
support::is!(IfcWorkPlanTypeEnum: IfcWorkPlanTypeEnum);

/// The enumeration `IfcWorkScheduleTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkScheduleTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkScheduleTypeEnum {
    #[doc(alias = "ACTUAL")]
    Actual,
    #[doc(alias = "BASELINE")]
    Baseline,
    #[doc(alias = "PLANNED")]
    Planned,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWorkScheduleTypeEnum, [Actual, Baseline, Planned, Userdefined,
    Notdefined]);
support::is!(IfcWorkScheduleTypeEnum: IfcWorkScheduleTypeEnum);

/// The select `IfcWarpingStiffnessSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWarpingStiffnessSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcWarpingStiffnessSelect {
    IfcBoolean(IfcBoolean),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
}
support::select!(IfcWarpingStiffnessSelect, [], [IfcBoolean, IfcWarpingMomentMeasure]);
support::is!(IfcWarpingStiffnessSelect: IfcWarpingStiffnessSelect);
