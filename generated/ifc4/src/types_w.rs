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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcwarpingconstantmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingConstantMeasure(pub f64);
support::defined!(IfcWarpingConstantMeasure = f64, f64);
support::plain!(IfcWarpingConstantMeasure: f64);
support::measure!(IfcWarpingConstantMeasure: f64);
support::is!(IfcWarpingConstantMeasure: IfcWarpingConstantMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcWarpingMomentMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcwarpingmomentmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingMomentMeasure(pub f64);
support::defined!(IfcWarpingMomentMeasure = f64, f64);
support::plain!(IfcWarpingMomentMeasure: f64);
support::measure!(IfcWarpingMomentMeasure: f64);
support::is!(IfcWarpingMomentMeasure: IfcWarpingMomentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>, IfcWarpingStiffnessSelect);

/// The enumeration `IfcWallTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcwalltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWallTypeEnum {
    #[doc(alias = "MOVABLE")]
    Movable,
    #[doc(alias = "PARAPET")]
    Parapet,
    #[doc(alias = "PARTITIONING")]
    Partitioning,
    #[doc(alias = "PLUMBINGWALL")]
    Plumbingwall,
    #[doc(alias = "SHEAR")]
    Shear,
    #[doc(alias = "SOLIDWALL")]
    Solidwall,
    #[doc(alias = "STANDARD")]
    Standard,
    #[doc(alias = "POLYGONAL")]
    Polygonal,
    #[doc(alias = "ELEMENTEDWALL")]
    Elementedwall,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWallTypeEnum, [Movable, Parapet, Partitioning, Plumbingwall, Shear,
    Solidwall, Standard, Polygonal, Elementedwall, Userdefined, Notdefined]);
support::is!(IfcWallTypeEnum: IfcWallTypeEnum);

/// The enumeration `IfcWasteTerminalTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcwasteterminaltypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcwindowpaneloperationenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowPanelOperationEnum {
    #[doc(alias = "SIDEHUNGRIGHTHAND")]
    Sidehungrighthand,
    #[doc(alias = "SIDEHUNGLEFTHAND")]
    Sidehunglefthand,
    #[doc(alias = "TILTANDTURNRIGHTHAND")]
    Tiltandturnrighthand,
    #[doc(alias = "TILTANDTURNLEFTHAND")]
    Tiltandturnlefthand,
    #[doc(alias = "TOPHUNG")]
    Tophung,
    #[doc(alias = "BOTTOMHUNG")]
    Bottomhung,
    #[doc(alias = "PIVOTHORIZONTAL")]
    Pivothorizontal,
    #[doc(alias = "PIVOTVERTICAL")]
    Pivotvertical,
    #[doc(alias = "SLIDINGHORIZONTAL")]
    Slidinghorizontal,
    #[doc(alias = "SLIDINGVERTICAL")]
    Slidingvertical,
    #[doc(alias = "REMOVABLECASEMENT")]
    Removablecasement,
    #[doc(alias = "FIXEDCASEMENT")]
    Fixedcasement,
    #[doc(alias = "OTHEROPERATION")]
    Otheroperation,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowPanelOperationEnum, [Sidehungrighthand, Sidehunglefthand,
    Tiltandturnrighthand, Tiltandturnlefthand, Tophung, Bottomhung, Pivothorizontal, Pivotvertical,
    Slidinghorizontal, Slidingvertical, Removablecasement, Fixedcasement, Otheroperation,
    Notdefined]);
support::is!(IfcWindowPanelOperationEnum: IfcWindowPanelOperationEnum);

/// The enumeration `IfcWindowPanelPositionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcwindowpanelpositionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowPanelPositionEnum {
    #[doc(alias = "LEFT")]
    Left,
    #[doc(alias = "MIDDLE")]
    Middle,
    #[doc(alias = "RIGHT")]
    Right,
    #[doc(alias = "BOTTOM")]
    Bottom,
    #[doc(alias = "TOP")]
    Top,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowPanelPositionEnum, [Left, Middle, Right, Bottom, Top, Notdefined]);
support::is!(IfcWindowPanelPositionEnum: IfcWindowPanelPositionEnum);

/// The enumeration `IfcWindowStyleConstructionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcwindowstyleconstructionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowStyleConstructionEnum {
    #[doc(alias = "ALUMINIUM")]
    Aluminium,
    #[doc(alias = "HIGH_GRADE_STEEL")]
    HighGradeSteel,
    #[doc(alias = "STEEL")]
    Steel,
    #[doc(alias = "WOOD")]
    Wood,
    #[doc(alias = "ALUMINIUM_WOOD")]
    AluminiumWood,
    #[doc(alias = "PLASTIC")]
    Plastic,
    #[doc(alias = "OTHER_CONSTRUCTION")]
    OtherConstruction,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowStyleConstructionEnum, [Aluminium, HighGradeSteel, Steel, Wood,
    AluminiumWood, Plastic, OtherConstruction, Notdefined]);
support::is!(IfcWindowStyleConstructionEnum: IfcWindowStyleConstructionEnum);

/// The enumeration `IfcWindowStyleOperationEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcwindowstyleoperationenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowStyleOperationEnum {
    #[doc(alias = "SINGLE_PANEL")]
    SinglePanel,
    #[doc(alias = "DOUBLE_PANEL_VERTICAL")]
    DoublePanelVertical,
    #[doc(alias = "DOUBLE_PANEL_HORIZONTAL")]
    DoublePanelHorizontal,
    #[doc(alias = "TRIPLE_PANEL_VERTICAL")]
    TriplePanelVertical,
    #[doc(alias = "TRIPLE_PANEL_BOTTOM")]
    TriplePanelBottom,
    #[doc(alias = "TRIPLE_PANEL_TOP")]
    TriplePanelTop,
    #[doc(alias = "TRIPLE_PANEL_LEFT")]
    TriplePanelLeft,
    #[doc(alias = "TRIPLE_PANEL_RIGHT")]
    TriplePanelRight,
    #[doc(alias = "TRIPLE_PANEL_HORIZONTAL")]
    TriplePanelHorizontal,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowStyleOperationEnum, [SinglePanel, DoublePanelVertical,
    DoublePanelHorizontal, TriplePanelVertical, TriplePanelBottom, TriplePanelTop, TriplePanelLeft,
    TriplePanelRight, TriplePanelHorizontal, Userdefined, Notdefined]);
support::is!(IfcWindowStyleOperationEnum: IfcWindowStyleOperationEnum);

/// The enumeration `IfcWindowTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcwindowtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypeEnum {
    #[doc(alias = "WINDOW")]
    Window,
    #[doc(alias = "SKYLIGHT")]
    Skylight,
    #[doc(alias = "LIGHTDOME")]
    Lightdome,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowTypeEnum, [Window, Skylight, Lightdome, Userdefined, Notdefined]);
support::is!(IfcWindowTypeEnum: IfcWindowTypeEnum);

/// The enumeration `IfcWindowTypePartitioningEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcwindowtypepartitioningenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypePartitioningEnum {
    #[doc(alias = "SINGLE_PANEL")]
    SinglePanel,
    #[doc(alias = "DOUBLE_PANEL_VERTICAL")]
    DoublePanelVertical,
    #[doc(alias = "DOUBLE_PANEL_HORIZONTAL")]
    DoublePanelHorizontal,
    #[doc(alias = "TRIPLE_PANEL_VERTICAL")]
    TriplePanelVertical,
    #[doc(alias = "TRIPLE_PANEL_BOTTOM")]
    TriplePanelBottom,
    #[doc(alias = "TRIPLE_PANEL_TOP")]
    TriplePanelTop,
    #[doc(alias = "TRIPLE_PANEL_LEFT")]
    TriplePanelLeft,
    #[doc(alias = "TRIPLE_PANEL_RIGHT")]
    TriplePanelRight,
    #[doc(alias = "TRIPLE_PANEL_HORIZONTAL")]
    TriplePanelHorizontal,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWindowTypePartitioningEnum, [SinglePanel, DoublePanelVertical,
    DoublePanelHorizontal, TriplePanelVertical, TriplePanelBottom, TriplePanelTop, TriplePanelLeft,
    TriplePanelRight, TriplePanelHorizontal, Userdefined, Notdefined]);
support::is!(IfcWindowTypePartitioningEnum: IfcWindowTypePartitioningEnum);

/// The enumeration `IfcWorkCalendarTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifcworkcalendartypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifcworkplantypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifcworkscheduletypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcwarpingstiffnessselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcWarpingStiffnessSelect {
    IfcBoolean(IfcBoolean),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
}
support::select!(IfcWarpingStiffnessSelect, [], [IfcBoolean, IfcWarpingMomentMeasure]);
support::is!(IfcWarpingStiffnessSelect: IfcWarpingStiffnessSelect);
