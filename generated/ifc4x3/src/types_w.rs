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

/// The defined type `IfcWellKnownTextLiteral = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcWellKnownTextLiteral<'m>(pub &'m str);
support::defined!(IfcWellKnownTextLiteral<'m> = &'m str, String);
support::plain!(IfcWellKnownTextLiteral<'_>: &str);
support::is!(IfcWellKnownTextLiteral<'_>: IfcWellKnownTextLiteral<'_>);

/// The enumeration `IfcWallTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWallTypeEnum {
    Elementedwall,
    Movable,
    Parapet,
    Partitioning,
    Plumbingwall,
    Polygonal,
    Retainingwall,
    Shear,
    Solidwall,
    Standard,
    Wavewall,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWallTypeEnum, [Elementedwall, Movable, Parapet, Partitioning,
    Plumbingwall, Polygonal, Retainingwall, Shear, Solidwall, Standard, Wavewall, Userdefined,
    Notdefined]);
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
    Bottomhung,
    Fixedcasement,
    Otheroperation,
    Pivothorizontal,
    Pivotvertical,
    Removablecasement,
    Sidehunglefthand,
    Sidehungrighthand,
    Slidinghorizontal,
    Slidingvertical,
    Tiltandturnlefthand,
    Tiltandturnrighthand,
    Tophung,
    Notdefined,
}
support::enumeration!(IfcWindowPanelOperationEnum, [Bottomhung, Fixedcasement, Otheroperation,
    Pivothorizontal, Pivotvertical, Removablecasement, Sidehunglefthand, Sidehungrighthand,
    Slidinghorizontal, Slidingvertical, Tiltandturnlefthand, Tiltandturnrighthand, Tophung,
    Notdefined]);
support::is!(IfcWindowPanelOperationEnum: IfcWindowPanelOperationEnum);

/// The enumeration `IfcWindowPanelPositionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowPanelPositionEnum {
    Bottom,
    Left,
    Middle,
    Right,
    Top,
    Notdefined,
}
support::enumeration!(IfcWindowPanelPositionEnum, [Bottom, Left, Middle, Right, Top, Notdefined]);
support::is!(IfcWindowPanelPositionEnum: IfcWindowPanelPositionEnum);

/// The enumeration `IfcWindowTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypeEnum {
    Lightdome,
    Skylight,
    Window,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWindowTypeEnum, [Lightdome, Skylight, Window, Userdefined, Notdefined]);
support::is!(IfcWindowTypeEnum: IfcWindowTypeEnum);

/// The enumeration `IfcWindowTypePartitioningEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypePartitioningEnum {
    DoublePanelHorizontal,
    DoublePanelVertical,
    SinglePanel,
    TriplePanelBottom,
    TriplePanelHorizontal,
    TriplePanelLeft,
    TriplePanelRight,
    TriplePanelTop,
    TriplePanelVertical,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWindowTypePartitioningEnum, [DoublePanelHorizontal, DoublePanelVertical,
    SinglePanel, TriplePanelBottom, TriplePanelHorizontal, TriplePanelLeft, TriplePanelRight,
    TriplePanelTop, TriplePanelVertical, Userdefined, Notdefined]);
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
