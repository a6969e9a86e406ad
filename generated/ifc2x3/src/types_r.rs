// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter R.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcRadioActivityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcradioactivitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRadioActivityMeasure(pub f64);
support::defined!(IfcRadioActivityMeasure = f64, f64);
support::plain!(IfcRadioActivityMeasure: f64);
support::measure!(IfcRadioActivityMeasure: f64);
support::is!(IfcRadioActivityMeasure: IfcRadioActivityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// One amount divided by another of its kind, so that 0.5 means 50%.
///
/// The defined type `IfcRatioMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcratiomeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRatioMeasure(pub f64);
support::defined!(IfcRatioMeasure = f64, f64);
support::plain!(IfcRatioMeasure: f64);
support::measure!(IfcRatioMeasure: f64);
support::is!(IfcRatioMeasure: IfcRatioMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcSizeSelect<'_>, IfcValue<'_>);

/// A floating-point number with no unit.
///
/// The defined type `IfcReal = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcreal.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcReal(pub f64);
support::defined!(IfcReal = f64, f64);
support::plain!(IfcReal: f64);
support::measure!(IfcReal: f64);
support::is!(IfcReal: IfcReal, IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalFrequencyMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcrotationalfrequencymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalFrequencyMeasure(pub f64);
support::defined!(IfcRotationalFrequencyMeasure = f64, f64);
support::plain!(IfcRotationalFrequencyMeasure: f64);
support::measure!(IfcRotationalFrequencyMeasure: f64);
support::is!(IfcRotationalFrequencyMeasure: IfcRotationalFrequencyMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalMassMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcrotationalmassmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalMassMeasure(pub f64);
support::defined!(IfcRotationalMassMeasure = f64, f64);
support::plain!(IfcRotationalMassMeasure: f64);
support::measure!(IfcRotationalMassMeasure: f64);
support::is!(IfcRotationalMassMeasure: IfcRotationalMassMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcRotationalStiffnessMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcrotationalstiffnessmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalStiffnessMeasure(pub f64);
support::defined!(IfcRotationalStiffnessMeasure = f64, f64);
support::plain!(IfcRotationalStiffnessMeasure: f64);
support::measure!(IfcRotationalStiffnessMeasure: f64);
support::is!(IfcRotationalStiffnessMeasure: IfcRotationalStiffnessMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The enumeration `IfcRailingTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcrailingtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRailingTypeEnum {
    #[doc(alias = "HANDRAIL")]
    Handrail,
    #[doc(alias = "GUARDRAIL")]
    Guardrail,
    #[doc(alias = "BALUSTRADE")]
    Balustrade,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRailingTypeEnum, [Handrail, Guardrail, Balustrade, Userdefined,
    Notdefined]);
support::is!(IfcRailingTypeEnum: IfcRailingTypeEnum);

/// The enumeration `IfcRampFlightTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcrampflighttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRampFlightTypeEnum {
    #[doc(alias = "STRAIGHT")]
    Straight,
    #[doc(alias = "SPIRAL")]
    Spiral,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRampFlightTypeEnum, [Straight, Spiral, Userdefined, Notdefined]);
support::is!(IfcRampFlightTypeEnum: IfcRampFlightTypeEnum);

/// The enumeration `IfcRampTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcramptypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRampTypeEnum {
    #[doc(alias = "STRAIGHT_RUN_RAMP")]
    StraightRunRamp,
    #[doc(alias = "TWO_STRAIGHT_RUN_RAMP")]
    TwoStraightRunRamp,
    #[doc(alias = "QUARTER_TURN_RAMP")]
    QuarterTurnRamp,
    #[doc(alias = "TWO_QUARTER_TURN_RAMP")]
    TwoQuarterTurnRamp,
    #[doc(alias = "HALF_TURN_RAMP")]
    HalfTurnRamp,
    #[doc(alias = "SPIRAL_RAMP")]
    SpiralRamp,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRampTypeEnum, [StraightRunRamp, TwoStraightRunRamp, QuarterTurnRamp,
    TwoQuarterTurnRamp, HalfTurnRamp, SpiralRamp, Userdefined, Notdefined]);
support::is!(IfcRampTypeEnum: IfcRampTypeEnum);

/// The enumeration `IfcReflectanceMethodEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcreflectancemethodenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReflectanceMethodEnum {
    #[doc(alias = "BLINN")]
    Blinn,
    #[doc(alias = "FLAT")]
    Flat,
    #[doc(alias = "GLASS")]
    Glass,
    #[doc(alias = "MATT")]
    Matt,
    #[doc(alias = "METAL")]
    Metal,
    #[doc(alias = "MIRROR")]
    Mirror,
    #[doc(alias = "PHONG")]
    Phong,
    #[doc(alias = "PLASTIC")]
    Plastic,
    #[doc(alias = "STRAUSS")]
    Strauss,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReflectanceMethodEnum, [Blinn, Flat, Glass, Matt, Metal, Mirror, Phong,
    Plastic, Strauss, Notdefined]);
support::is!(IfcReflectanceMethodEnum: IfcReflectanceMethodEnum);

/// The enumeration `IfcReinforcingBarRoleEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcreinforcingbarroleenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarRoleEnum {
    #[doc(alias = "MAIN")]
    Main,
    #[doc(alias = "SHEAR")]
    Shear,
    #[doc(alias = "LIGATURE")]
    Ligature,
    #[doc(alias = "STUD")]
    Stud,
    #[doc(alias = "PUNCHING")]
    Punching,
    #[doc(alias = "EDGE")]
    Edge,
    #[doc(alias = "RING")]
    Ring,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReinforcingBarRoleEnum, [Main, Shear, Ligature, Stud, Punching, Edge,
    Ring, Userdefined, Notdefined]);
support::is!(IfcReinforcingBarRoleEnum: IfcReinforcingBarRoleEnum);

/// The enumeration `IfcReinforcingBarSurfaceEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcreinforcingbarsurfaceenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarSurfaceEnum {
    #[doc(alias = "PLAIN")]
    Plain,
    #[doc(alias = "TEXTURED")]
    Textured,
}
support::enumeration!(IfcReinforcingBarSurfaceEnum, [Plain, Textured]);
support::is!(IfcReinforcingBarSurfaceEnum: IfcReinforcingBarSurfaceEnum);

/// The enumeration `IfcResourceConsumptionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstructionmgmtdomain/lexical/ifcresourceconsumptionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcResourceConsumptionEnum {
    #[doc(alias = "CONSUMED")]
    Consumed,
    #[doc(alias = "PARTIALLYCONSUMED")]
    Partiallyconsumed,
    #[doc(alias = "NOTCONSUMED")]
    Notconsumed,
    #[doc(alias = "OCCUPIED")]
    Occupied,
    #[doc(alias = "PARTIALLYOCCUPIED")]
    Partiallyoccupied,
    #[doc(alias = "NOTOCCUPIED")]
    Notoccupied,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcResourceConsumptionEnum, [Consumed, Partiallyconsumed, Notconsumed,
    Occupied, Partiallyoccupied, Notoccupied, Userdefined, Notdefined]);
support::is!(IfcResourceConsumptionEnum: IfcResourceConsumptionEnum);

/// The enumeration `IfcRibPlateDirectionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcribplatedirectionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRibPlateDirectionEnum {
    #[doc(alias = "DIRECTION_X")]
    DirectionX,
    #[doc(alias = "DIRECTION_Y")]
    DirectionY,
}
support::enumeration!(IfcRibPlateDirectionEnum, [DirectionX, DirectionY]);
support::is!(IfcRibPlateDirectionEnum: IfcRibPlateDirectionEnum);

/// The enumeration `IfcRoleEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcactorresource/lexical/ifcroleenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoleEnum {
    #[doc(alias = "SUPPLIER")]
    Supplier,
    #[doc(alias = "MANUFACTURER")]
    Manufacturer,
    #[doc(alias = "CONTRACTOR")]
    Contractor,
    #[doc(alias = "SUBCONTRACTOR")]
    Subcontractor,
    #[doc(alias = "ARCHITECT")]
    Architect,
    #[doc(alias = "STRUCTURALENGINEER")]
    Structuralengineer,
    #[doc(alias = "COSTENGINEER")]
    Costengineer,
    #[doc(alias = "CLIENT")]
    Client,
    #[doc(alias = "BUILDINGOWNER")]
    Buildingowner,
    #[doc(alias = "BUILDINGOPERATOR")]
    Buildingoperator,
    #[doc(alias = "MECHANICALENGINEER")]
    Mechanicalengineer,
    #[doc(alias = "ELECTRICALENGINEER")]
    Electricalengineer,
    #[doc(alias = "PROJECTMANAGER")]
    Projectmanager,
    #[doc(alias = "FACILITIESMANAGER")]
    Facilitiesmanager,
    #[doc(alias = "CIVILENGINEER")]
    Civilengineer,
    #[doc(alias = "COMISSIONINGENGINEER")]
    Comissioningengineer,
    #[doc(alias = "ENGINEER")]
    Engineer,
    #[doc(alias = "OWNER")]
    Owner,
    #[doc(alias = "CONSULTANT")]
    Consultant,
    #[doc(alias = "CONSTRUCTIONMANAGER")]
    Constructionmanager,
    #[doc(alias = "FIELDCONSTRUCTIONMANAGER")]
    Fieldconstructionmanager,
    #[doc(alias = "RESELLER")]
    Reseller,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
}
support::enumeration!(IfcRoleEnum, [Supplier, Manufacturer, Contractor, Subcontractor, Architect,
    Structuralengineer, Costengineer, Client, Buildingowner, Buildingoperator, Mechanicalengineer,
    Electricalengineer, Projectmanager, Facilitiesmanager, Civilengineer, Comissioningengineer,
    Engineer, Owner, Consultant, Constructionmanager, Fieldconstructionmanager, Reseller,
    Userdefined]);
support::is!(IfcRoleEnum: IfcRoleEnum);

/// The enumeration `IfcRoofTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcrooftypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoofTypeEnum {
    #[doc(alias = "FLAT_ROOF")]
    FlatRoof,
    #[doc(alias = "SHED_ROOF")]
    ShedRoof,
    #[doc(alias = "GABLE_ROOF")]
    GableRoof,
    #[doc(alias = "HIP_ROOF")]
    HipRoof,
    #[doc(alias = "HIPPED_GABLE_ROOF")]
    HippedGableRoof,
    #[doc(alias = "GAMBREL_ROOF")]
    GambrelRoof,
    #[doc(alias = "MANSARD_ROOF")]
    MansardRoof,
    #[doc(alias = "BARREL_ROOF")]
    BarrelRoof,
    #[doc(alias = "RAINBOW_ROOF")]
    RainbowRoof,
    #[doc(alias = "BUTTERFLY_ROOF")]
    ButterflyRoof,
    #[doc(alias = "PAVILION_ROOF")]
    PavilionRoof,
    #[doc(alias = "DOME_ROOF")]
    DomeRoof,
    #[doc(alias = "FREEFORM")]
    Freeform,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRoofTypeEnum, [FlatRoof, ShedRoof, GableRoof, HipRoof, HippedGableRoof,
    GambrelRoof, MansardRoof, BarrelRoof, RainbowRoof, ButterflyRoof, PavilionRoof, DomeRoof,
    Freeform, Notdefined]);
support::is!(IfcRoofTypeEnum: IfcRoofTypeEnum);
