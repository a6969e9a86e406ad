// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcwarpingconstantmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingConstantMeasure(pub f64);
support::defined!(IfcWarpingConstantMeasure = f64, f64);
support::plain!(IfcWarpingConstantMeasure: f64);
support::measure!(IfcWarpingConstantMeasure: f64);
support::is!(IfcWarpingConstantMeasure: IfcWarpingConstantMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcWarpingMomentMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcwarpingmomentmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingMomentMeasure(pub f64);
support::defined!(IfcWarpingMomentMeasure = f64, f64);
support::plain!(IfcWarpingMomentMeasure: f64);
support::measure!(IfcWarpingMomentMeasure: f64);
support::is!(IfcWarpingMomentMeasure: IfcWarpingMomentMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The enumeration `IfcWallTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwalltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWallTypeEnum {
    #[doc(alias = "STANDARD")]
    Standard,
    #[doc(alias = "POLYGONAL")]
    Polygonal,
    #[doc(alias = "SHEAR")]
    Shear,
    #[doc(alias = "ELEMENTEDWALL")]
    Elementedwall,
    #[doc(alias = "PLUMBINGWALL")]
    Plumbingwall,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcWallTypeEnum, [Standard, Polygonal, Shear, Elementedwall, Plumbingwall,
    Userdefined, Notdefined]);
support::is!(IfcWallTypeEnum: IfcWallTypeEnum);

/// The enumeration `IfcWasteTerminalTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcplumbingfireprotectiondomain/lexical/ifcwasteterminaltypeenum.htm).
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
    #[doc(alias = "GREASEINTERCEPTOR")]
    Greaseinterceptor,
    #[doc(alias = "OILINTERCEPTOR")]
    Oilinterceptor,
    #[doc(alias = "PETROLINTERCEPTOR")]
    Petrolinterceptor,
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
    Greaseinterceptor, Oilinterceptor, Petrolinterceptor, Roofdrain, Wastedisposalunit, Wastetrap,
    Userdefined, Notdefined]);
support::is!(IfcWasteTerminalTypeEnum: IfcWasteTerminalTypeEnum);

/// The enumeration `IfcWindowPanelOperationEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwindowpaneloperationenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwindowpanelpositionenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwindowstyleconstructionenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwindowstyleoperationenum.htm).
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

/// The enumeration `IfcWorkControlTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprocessextension/lexical/ifcworkcontroltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkControlTypeEnum {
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
support::enumeration!(IfcWorkControlTypeEnum, [Actual, Baseline, Planned, Userdefined, Notdefined]);
support::is!(IfcWorkControlTypeEnum: IfcWorkControlTypeEnum);
