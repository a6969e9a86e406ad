// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingConstantMeasure(pub f64);
support::defined!(IfcWarpingConstantMeasure = f64, f64);
support::plain!(IfcWarpingConstantMeasure: f64);
support::measure!(IfcWarpingConstantMeasure: f64);
support::is!(IfcWarpingConstantMeasure: IfcWarpingConstantMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcWarpingMomentMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingMomentMeasure(pub f64);
support::defined!(IfcWarpingMomentMeasure = f64, f64);
support::plain!(IfcWarpingMomentMeasure: f64);
support::measure!(IfcWarpingMomentMeasure: f64);
support::is!(IfcWarpingMomentMeasure: IfcWarpingMomentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>, IfcWarpingStiffnessSelect);

/// The enumeration `IfcWallTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWallTypeEnum {
    Movable,
    Parapet,
    Partitioning,
    Plumbingwall,
    Shear,
    Solidwall,
    Standard,
    Polygonal,
    Elementedwall,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWallTypeEnum, [Movable, Parapet, Partitioning, Plumbingwall, Shear,
    Solidwall, Standard, Polygonal, Elementedwall, Userdefined, Notdefined]);
support::is!(IfcWallTypeEnum: IfcWallTypeEnum);

/// The enumeration `IfcWasteTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWasteTerminalTypeEnum {
    Floortrap,
    Floorwaste,
    Gullysump,
    Gullytrap,
    Roofdrain,
    Wastedisposalunit,
    Wastetrap,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWasteTerminalTypeEnum, [Floortrap, Floorwaste, Gullysump, Gullytrap,
    Roofdrain, Wastedisposalunit, Wastetrap, Userdefined, Notdefined]);
support::is!(IfcWasteTerminalTypeEnum: IfcWasteTerminalTypeEnum);

/// The enumeration `IfcWindowPanelOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowPanelOperationEnum {
    Sidehungrighthand,
    Sidehunglefthand,
    Tiltandturnrighthand,
    Tiltandturnlefthand,
    Tophung,
    Bottomhung,
    Pivothorizontal,
    Pivotvertical,
    Slidinghorizontal,
    Slidingvertical,
    Removablecasement,
    Fixedcasement,
    Otheroperation,
    Notdefined,
}
support::enumeration!(IfcWindowPanelOperationEnum, [Sidehungrighthand, Sidehunglefthand,
    Tiltandturnrighthand, Tiltandturnlefthand, Tophung, Bottomhung, Pivothorizontal, Pivotvertical,
    Slidinghorizontal, Slidingvertical, Removablecasement, Fixedcasement, Otheroperation,
    Notdefined]);
support::is!(IfcWindowPanelOperationEnum: IfcWindowPanelOperationEnum);

/// The enumeration `IfcWindowPanelPositionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowPanelPositionEnum {
    Left,
    Middle,
    Right,
    Bottom,
    Top,
    Notdefined,
}
support::enumeration!(IfcWindowPanelPositionEnum, [Left, Middle, Right, Bottom, Top, Notdefined]);
support::is!(IfcWindowPanelPositionEnum: IfcWindowPanelPositionEnum);

/// The enumeration `IfcWindowStyleConstructionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowStyleConstructionEnum {
    Aluminium,
    HighGradeSteel,
    Steel,
    Wood,
    AluminiumWood,
    Plastic,
    OtherConstruction,
    Notdefined,
}
support::enumeration!(IfcWindowStyleConstructionEnum, [Aluminium, HighGradeSteel, Steel, Wood,
    AluminiumWood, Plastic, OtherConstruction, Notdefined]);
support::is!(IfcWindowStyleConstructionEnum: IfcWindowStyleConstructionEnum);

/// The enumeration `IfcWindowStyleOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowStyleOperationEnum {
    SinglePanel,
    DoublePanelVertical,
    DoublePanelHorizontal,
    TriplePanelVertical,
    TriplePanelBottom,
    TriplePanelTop,
    TriplePanelLeft,
    TriplePanelRight,
    TriplePanelHorizontal,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWindowStyleOperationEnum, [SinglePanel, DoublePanelVertical,
    DoublePanelHorizontal, TriplePanelVertical, TriplePanelBottom, TriplePanelTop, TriplePanelLeft,
    TriplePanelRight, TriplePanelHorizontal, Userdefined, Notdefined]);
support::is!(IfcWindowStyleOperationEnum: IfcWindowStyleOperationEnum);

/// The enumeration `IfcWindowTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypeEnum {
    Window,
    Skylight,
    Lightdome,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWindowTypeEnum, [Window, Skylight, Lightdome, Userdefined, Notdefined]);
support::is!(IfcWindowTypeEnum: IfcWindowTypeEnum);

/// The enumeration `IfcWindowTypePartitioningEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypePartitioningEnum {
    SinglePanel,
    DoublePanelVertical,
    DoublePanelHorizontal,
    TriplePanelVertical,
    TriplePanelBottom,
    TriplePanelTop,
    TriplePanelLeft,
    TriplePanelRight,
    TriplePanelHorizontal,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWindowTypePartitioningEnum, [SinglePanel, DoublePanelVertical,
    DoublePanelHorizontal, TriplePanelVertical, TriplePanelBottom, TriplePanelTop, TriplePanelLeft,
    TriplePanelRight, TriplePanelHorizontal, Userdefined, Notdefined]);
support::is!(IfcWindowTypePartitioningEnum: IfcWindowTypePartitioningEnum);

/// The enumeration `IfcWorkCalendarTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkCalendarTypeEnum {
    Firstshift,
    Secondshift,
    Thirdshift,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWorkCalendarTypeEnum, [Firstshift, Secondshift, Thirdshift, Userdefined,
    Notdefined]);
support::is!(IfcWorkCalendarTypeEnum: IfcWorkCalendarTypeEnum);

/// The enumeration `IfcWorkPlanTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkPlanTypeEnum {
    Actual,
    Baseline,
    Planned,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWorkPlanTypeEnum, [Actual, Baseline, Planned, Userdefined, Notdefined]);
support::is!(IfcWorkPlanTypeEnum: IfcWorkPlanTypeEnum);

/// The enumeration `IfcWorkScheduleTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkScheduleTypeEnum {
    Actual,
    Baseline,
    Planned,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWorkScheduleTypeEnum, [Actual, Baseline, Planned, Userdefined,
    Notdefined]);
support::is!(IfcWorkScheduleTypeEnum: IfcWorkScheduleTypeEnum);

/// The select `IfcWarpingStiffnessSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcWarpingStiffnessSelect {
    IfcBoolean(IfcBoolean),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
}
support::select!(IfcWarpingStiffnessSelect, [], [IfcBoolean, IfcWarpingMomentMeasure]);
support::is!(IfcWarpingStiffnessSelect: IfcWarpingStiffnessSelect);
