// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRadioActivityMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRadioActivityMeasure(pub f64);
support::defined!(IfcRadioActivityMeasure = f64, f64);
support::plain!(IfcRadioActivityMeasure: f64);
support::measure!(IfcRadioActivityMeasure: f64);
support::is!(IfcRadioActivityMeasure: IfcRadioActivityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// One amount divided by another of its kind, so that 0.5 means 50%.
///
/// The defined type `IfcRatioMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRatioMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRatioMeasure(pub f64);
support::defined!(IfcRatioMeasure = f64, f64);
support::plain!(IfcRatioMeasure: f64);
support::measure!(IfcRatioMeasure: f64);
support::is!(IfcRatioMeasure: IfcRatioMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcTimeOrRatioSelect<'_>, IfcValue<'_>);

/// A floating-point number with no unit.
///
/// The defined type `IfcReal = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReal.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcReal(pub f64);
support::defined!(IfcReal = f64, f64);
support::plain!(IfcReal: f64);
support::measure!(IfcReal: f64);
support::is!(IfcReal: IfcReal, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalFrequencyMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRotationalFrequencyMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalFrequencyMeasure(pub f64);
support::defined!(IfcRotationalFrequencyMeasure = f64, f64);
support::plain!(IfcRotationalFrequencyMeasure: f64);
support::measure!(IfcRotationalFrequencyMeasure: f64);
support::is!(IfcRotationalFrequencyMeasure: IfcRotationalFrequencyMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalMassMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRotationalMassMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalMassMeasure(pub f64);
support::defined!(IfcRotationalMassMeasure = f64, f64);
support::plain!(IfcRotationalMassMeasure: f64);
support::measure!(IfcRotationalMassMeasure: f64);
support::is!(IfcRotationalMassMeasure: IfcRotationalMassMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalStiffnessMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRotationalStiffnessMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalStiffnessMeasure(pub f64);
support::defined!(IfcRotationalStiffnessMeasure = f64, f64);
support::plain!(IfcRotationalStiffnessMeasure: f64);
support::measure!(IfcRotationalStiffnessMeasure: f64);
support::is!(IfcRotationalStiffnessMeasure: IfcRotationalStiffnessMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcRotationalStiffnessSelect, IfcValue<'_>);

/// The enumeration `IfcRailTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRailTypeEnum {
    #[doc(alias = "BLADE")]
    Blade,
    #[doc(alias = "CHECKRAIL")]
    Checkrail,
    #[doc(alias = "GUARDRAIL")]
    Guardrail,
    #[doc(alias = "RACKRAIL")]
    Rackrail,
    #[doc(alias = "RAIL")]
    Rail,
    #[doc(alias = "STOCKRAIL")]
    Stockrail,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRailTypeEnum, [Blade, Checkrail, Guardrail, Rackrail, Rail, Stockrail,
    Userdefined, Notdefined]);
support::is!(IfcRailTypeEnum: IfcRailTypeEnum);

/// The enumeration `IfcRailingTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailingTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRailingTypeEnum {
    #[doc(alias = "BALUSTRADE")]
    Balustrade,
    #[doc(alias = "FENCE")]
    Fence,
    #[doc(alias = "GUARDRAIL")]
    Guardrail,
    #[doc(alias = "HANDRAIL")]
    Handrail,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRailingTypeEnum, [Balustrade, Fence, Guardrail, Handrail, Userdefined,
    Notdefined]);
support::is!(IfcRailingTypeEnum: IfcRailingTypeEnum);

/// The enumeration `IfcRailwayPartTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailwayPartTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRailwayPartTypeEnum {
    #[doc(alias = "ABOVETRACK")]
    Abovetrack,
    #[doc(alias = "DILATIONTRACK")]
    Dilationtrack,
    #[doc(alias = "LINESIDE")]
    Lineside,
    #[doc(alias = "LINESIDEPART")]
    Linesidepart,
    #[doc(alias = "PLAINTRACK")]
    Plaintrack,
    #[doc(alias = "SUBSTRUCTURE")]
    Substructure,
    #[doc(alias = "TRACK")]
    Track,
    #[doc(alias = "TRACKPART")]
    Trackpart,
    #[doc(alias = "TURNOUTTRACK")]
    Turnouttrack,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRailwayPartTypeEnum, [Abovetrack, Dilationtrack, Lineside, Linesidepart,
    Plaintrack, Substructure, Track, Trackpart, Turnouttrack, Userdefined, Notdefined]);
support::is!(IfcRailwayPartTypeEnum: IfcRailwayPartTypeEnum);

/// The enumeration `IfcRailwayTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailwayTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRailwayTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRailwayTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcRailwayTypeEnum: IfcRailwayTypeEnum);

/// The enumeration `IfcRampFlightTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRampFlightTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRampFlightTypeEnum {
    #[doc(alias = "SPIRAL")]
    Spiral,
    #[doc(alias = "STRAIGHT")]
    Straight,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRampFlightTypeEnum, [Spiral, Straight, Userdefined, Notdefined]);
support::is!(IfcRampFlightTypeEnum: IfcRampFlightTypeEnum);

/// The enumeration `IfcRampTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRampTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRampTypeEnum {
    #[doc(alias = "HALF_TURN_RAMP")]
    HalfTurnRamp,
    #[doc(alias = "QUARTER_TURN_RAMP")]
    QuarterTurnRamp,
    #[doc(alias = "SPIRAL_RAMP")]
    SpiralRamp,
    #[doc(alias = "STRAIGHT_RUN_RAMP")]
    StraightRunRamp,
    #[doc(alias = "TWO_QUARTER_TURN_RAMP")]
    TwoQuarterTurnRamp,
    #[doc(alias = "TWO_STRAIGHT_RUN_RAMP")]
    TwoStraightRunRamp,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRampTypeEnum, [HalfTurnRamp, QuarterTurnRamp, SpiralRamp, StraightRunRamp,
    TwoQuarterTurnRamp, TwoStraightRunRamp, Userdefined, Notdefined]);
support::is!(IfcRampTypeEnum: IfcRampTypeEnum);

/// The enumeration `IfcRecurrenceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRecurrenceTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRecurrenceTypeEnum {
    #[doc(alias = "BY_DAY_COUNT")]
    ByDayCount,
    #[doc(alias = "BY_WEEKDAY_COUNT")]
    ByWeekdayCount,
    #[doc(alias = "DAILY")]
    Daily,
    #[doc(alias = "MONTHLY_BY_DAY_OF_MONTH")]
    MonthlyByDayOfMonth,
    #[doc(alias = "MONTHLY_BY_POSITION")]
    MonthlyByPosition,
    #[doc(alias = "WEEKLY")]
    Weekly,
    #[doc(alias = "YEARLY_BY_DAY_OF_MONTH")]
    YearlyByDayOfMonth,
    #[doc(alias = "YEARLY_BY_POSITION")]
    YearlyByPosition,
}
support::enumeration!(IfcRecurrenceTypeEnum, [ByDayCount, ByWeekdayCount, Daily,
    MonthlyByDayOfMonth, MonthlyByPosition, Weekly, YearlyByDayOfMonth, YearlyByPosition]);
support::is!(IfcRecurrenceTypeEnum: IfcRecurrenceTypeEnum);

/// The enumeration `IfcReferentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReferentTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReferentTypeEnum {
    #[doc(alias = "BOUNDARY")]
    Boundary,
    #[doc(alias = "INTERSECTION")]
    Intersection,
    #[doc(alias = "KILOPOINT")]
    Kilopoint,
    #[doc(alias = "LANDMARK")]
    Landmark,
    #[doc(alias = "MILEPOINT")]
    Milepoint,
    #[doc(alias = "POSITION")]
    Position,
    #[doc(alias = "REFERENCEMARKER")]
    Referencemarker,
    #[doc(alias = "STATION")]
    Station,
    #[doc(alias = "SUPERELEVATIONEVENT")]
    Superelevationevent,
    #[doc(alias = "WIDTHEVENT")]
    Widthevent,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReferentTypeEnum, [Boundary, Intersection, Kilopoint, Landmark, Milepoint,
    Position, Referencemarker, Station, Superelevationevent, Widthevent, Userdefined, Notdefined]);
support::is!(IfcReferentTypeEnum: IfcReferentTypeEnum);

/// The enumeration `IfcReflectanceMethodEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReflectanceMethodEnum.htm).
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
    #[doc(alias = "PHYSICAL")]
    Physical,
    #[doc(alias = "PLASTIC")]
    Plastic,
    #[doc(alias = "STRAUSS")]
    Strauss,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReflectanceMethodEnum, [Blinn, Flat, Glass, Matt, Metal, Mirror, Phong,
    Physical, Plastic, Strauss, Notdefined]);
support::is!(IfcReflectanceMethodEnum: IfcReflectanceMethodEnum);

/// The enumeration `IfcReinforcedSoilTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcedSoilTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcedSoilTypeEnum {
    #[doc(alias = "DYNAMICALLYCOMPACTED")]
    Dynamicallycompacted,
    #[doc(alias = "GROUTED")]
    Grouted,
    #[doc(alias = "REPLACED")]
    Replaced,
    #[doc(alias = "ROLLERCOMPACTED")]
    Rollercompacted,
    #[doc(alias = "SURCHARGEPRELOADED")]
    Surchargepreloaded,
    #[doc(alias = "VERTICALLYDRAINED")]
    Verticallydrained,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReinforcedSoilTypeEnum, [Dynamicallycompacted, Grouted, Replaced,
    Rollercompacted, Surchargepreloaded, Verticallydrained, Userdefined, Notdefined]);
support::is!(IfcReinforcedSoilTypeEnum: IfcReinforcedSoilTypeEnum);

/// The enumeration `IfcReinforcingBarRoleEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingBarRoleEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarRoleEnum {
    #[doc(alias = "ANCHORING")]
    Anchoring,
    #[doc(alias = "EDGE")]
    Edge,
    #[doc(alias = "LIGATURE")]
    Ligature,
    #[doc(alias = "MAIN")]
    Main,
    #[doc(alias = "PUNCHING")]
    Punching,
    #[doc(alias = "RING")]
    Ring,
    #[doc(alias = "SHEAR")]
    Shear,
    #[doc(alias = "STUD")]
    Stud,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReinforcingBarRoleEnum, [Anchoring, Edge, Ligature, Main, Punching, Ring,
    Shear, Stud, Userdefined, Notdefined]);
support::is!(IfcReinforcingBarRoleEnum: IfcReinforcingBarRoleEnum);

/// The enumeration `IfcReinforcingBarSurfaceEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingBarSurfaceEnum.htm).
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

/// The enumeration `IfcReinforcingBarTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingBarTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarTypeEnum {
    #[doc(alias = "ANCHORING")]
    Anchoring,
    #[doc(alias = "EDGE")]
    Edge,
    #[doc(alias = "LIGATURE")]
    Ligature,
    #[doc(alias = "MAIN")]
    Main,
    #[doc(alias = "PUNCHING")]
    Punching,
    #[doc(alias = "RING")]
    Ring,
    #[doc(alias = "SHEAR")]
    Shear,
    #[doc(alias = "SPACEBAR")]
    Spacebar,
    #[doc(alias = "STUD")]
    Stud,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReinforcingBarTypeEnum, [Anchoring, Edge, Ligature, Main, Punching, Ring,
    Shear, Spacebar, Stud, Userdefined, Notdefined]);
support::is!(IfcReinforcingBarTypeEnum: IfcReinforcingBarTypeEnum);

/// The enumeration `IfcReinforcingMeshTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingMeshTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingMeshTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReinforcingMeshTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcReinforcingMeshTypeEnum: IfcReinforcingMeshTypeEnum);

/// The enumeration `IfcRoadPartTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoadPartTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoadPartTypeEnum {
    #[doc(alias = "BICYCLECROSSING")]
    Bicyclecrossing,
    #[doc(alias = "BUS_STOP")]
    BusStop,
    #[doc(alias = "CARRIAGEWAY")]
    Carriageway,
    #[doc(alias = "CENTRALISLAND")]
    Centralisland,
    #[doc(alias = "CENTRALRESERVE")]
    Centralreserve,
    #[doc(alias = "HARDSHOULDER")]
    Hardshoulder,
    #[doc(alias = "INTERSECTION")]
    Intersection,
    #[doc(alias = "LAYBY")]
    Layby,
    #[doc(alias = "PARKINGBAY")]
    Parkingbay,
    #[doc(alias = "PASSINGBAY")]
    Passingbay,
    #[doc(alias = "PEDESTRIAN_CROSSING")]
    PedestrianCrossing,
    #[doc(alias = "RAILWAYCROSSING")]
    Railwaycrossing,
    #[doc(alias = "REFUGEISLAND")]
    Refugeisland,
    #[doc(alias = "ROADSEGMENT")]
    Roadsegment,
    #[doc(alias = "ROADSIDE")]
    Roadside,
    #[doc(alias = "ROADSIDEPART")]
    Roadsidepart,
    #[doc(alias = "ROADWAYPLATEAU")]
    Roadwayplateau,
    #[doc(alias = "ROUNDABOUT")]
    Roundabout,
    #[doc(alias = "SHOULDER")]
    Shoulder,
    #[doc(alias = "SIDEWALK")]
    Sidewalk,
    #[doc(alias = "SOFTSHOULDER")]
    Softshoulder,
    #[doc(alias = "TOLLPLAZA")]
    Tollplaza,
    #[doc(alias = "TRAFFICISLAND")]
    Trafficisland,
    #[doc(alias = "TRAFFICLANE")]
    Trafficlane,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRoadPartTypeEnum, [Bicyclecrossing, BusStop, Carriageway, Centralisland,
    Centralreserve, Hardshoulder, Intersection, Layby, Parkingbay, Passingbay, PedestrianCrossing,
    Railwaycrossing, Refugeisland, Roadsegment, Roadside, Roadsidepart, Roadwayplateau, Roundabout,
    Shoulder, Sidewalk, Softshoulder, Tollplaza, Trafficisland, Trafficlane, Userdefined,
    Notdefined]);
support::is!(IfcRoadPartTypeEnum: IfcRoadPartTypeEnum);

/// The enumeration `IfcRoadTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoadTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoadTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRoadTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcRoadTypeEnum: IfcRoadTypeEnum);

/// The enumeration `IfcRoleEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoleEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoleEnum {
    #[doc(alias = "ARCHITECT")]
    Architect,
    #[doc(alias = "BUILDINGOPERATOR")]
    Buildingoperator,
    #[doc(alias = "BUILDINGOWNER")]
    Buildingowner,
    #[doc(alias = "CIVILENGINEER")]
    Civilengineer,
    #[doc(alias = "CLIENT")]
    Client,
    #[doc(alias = "COMMISSIONINGENGINEER")]
    Commissioningengineer,
    #[doc(alias = "CONSTRUCTIONMANAGER")]
    Constructionmanager,
    #[doc(alias = "CONSULTANT")]
    Consultant,
    #[doc(alias = "CONTRACTOR")]
    Contractor,
    #[doc(alias = "COSTENGINEER")]
    Costengineer,
    #[doc(alias = "ELECTRICALENGINEER")]
    Electricalengineer,
    #[doc(alias = "ENGINEER")]
    Engineer,
    #[doc(alias = "FACILITIESMANAGER")]
    Facilitiesmanager,
    #[doc(alias = "FIELDCONSTRUCTIONMANAGER")]
    Fieldconstructionmanager,
    #[doc(alias = "MANUFACTURER")]
    Manufacturer,
    #[doc(alias = "MECHANICALENGINEER")]
    Mechanicalengineer,
    #[doc(alias = "OWNER")]
    Owner,
    #[doc(alias = "PROJECTMANAGER")]
    Projectmanager,
    #[doc(alias = "RESELLER")]
    Reseller,
    #[doc(alias = "STRUCTURALENGINEER")]
    Structuralengineer,
    #[doc(alias = "SUBCONTRACTOR")]
    Subcontractor,
    #[doc(alias = "SUPPLIER")]
    Supplier,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
}
support::enumeration!(IfcRoleEnum, [Architect, Buildingoperator, Buildingowner, Civilengineer,
    Client, Commissioningengineer, Constructionmanager, Consultant, Contractor, Costengineer,
    Electricalengineer, Engineer, Facilitiesmanager, Fieldconstructionmanager, Manufacturer,
    Mechanicalengineer, Owner, Projectmanager, Reseller, Structuralengineer, Subcontractor,
    Supplier, Userdefined]);
support::is!(IfcRoleEnum: IfcRoleEnum);

/// The enumeration `IfcRoofTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoofTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoofTypeEnum {
    #[doc(alias = "BARREL_ROOF")]
    BarrelRoof,
    #[doc(alias = "BUTTERFLY_ROOF")]
    ButterflyRoof,
    #[doc(alias = "DOME_ROOF")]
    DomeRoof,
    #[doc(alias = "FLAT_ROOF")]
    FlatRoof,
    #[doc(alias = "FREEFORM")]
    Freeform,
    #[doc(alias = "GABLE_ROOF")]
    GableRoof,
    #[doc(alias = "GAMBREL_ROOF")]
    GambrelRoof,
    #[doc(alias = "HIPPED_GABLE_ROOF")]
    HippedGableRoof,
    #[doc(alias = "HIP_ROOF")]
    HipRoof,
    #[doc(alias = "MANSARD_ROOF")]
    MansardRoof,
    #[doc(alias = "PAVILION_ROOF")]
    PavilionRoof,
    #[doc(alias = "RAINBOW_ROOF")]
    RainbowRoof,
    #[doc(alias = "SHED_ROOF")]
    ShedRoof,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRoofTypeEnum, [BarrelRoof, ButterflyRoof, DomeRoof, FlatRoof, Freeform,
    GableRoof, GambrelRoof, HippedGableRoof, HipRoof, MansardRoof, PavilionRoof, RainbowRoof,
    ShedRoof, Userdefined, Notdefined]);
support::is!(IfcRoofTypeEnum: IfcRoofTypeEnum);

/// Data without a GlobalId, such as a material or property, that can be tagged, approved or
/// constrained.
///
/// The select `IfcResourceObjectSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcResourceObjectSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcResourceObjectSelect<'m> {
    IfcActorRole(IfcActorRole<'m>),
    IfcAppliedValue(IfcAppliedValue<'m>),
    IfcApproval(IfcApproval<'m>),
    IfcConstraint(IfcConstraint<'m>),
    IfcContextDependentUnit(IfcContextDependentUnit<'m>),
    IfcConversionBasedUnit(IfcConversionBasedUnit<'m>),
    IfcExternalInformation(IfcExternalInformation<'m>),
    IfcExternalReference(IfcExternalReference<'m>),
    IfcMaterialDefinition(IfcMaterialDefinition<'m>),
    IfcOrganization(IfcOrganization<'m>),
    IfcPerson(IfcPerson<'m>),
    IfcPersonAndOrganization(IfcPersonAndOrganization<'m>),
    IfcPhysicalQuantity(IfcPhysicalQuantity<'m>),
    IfcProfileDef(IfcProfileDef<'m>),
    IfcPropertyAbstraction(IfcPropertyAbstraction<'m>),
    IfcShapeAspect(IfcShapeAspect<'m>),
    IfcTimeSeries(IfcTimeSeries<'m>),
}
support::select!(IfcResourceObjectSelect<'m>, [IfcActorRole, IfcAppliedValue, IfcApproval,
    IfcConstraint, IfcContextDependentUnit, IfcConversionBasedUnit, IfcExternalInformation,
    IfcExternalReference, IfcMaterialDefinition, IfcOrganization, IfcPerson,
    IfcPersonAndOrganization, IfcPhysicalQuantity, IfcProfileDef, IfcPropertyAbstraction,
    IfcShapeAspect, IfcTimeSeries], []);
support::is!(IfcResourceObjectSelect<'_>: IfcResourceObjectSelect<'_>);

/// Labour, equipment or supplies needed for work: either one particular use or the type that
/// several share.
///
/// The select `IfcResourceSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcResourceSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcResourceSelect<'m> {
    IfcResource(IfcResource<'m>),
    IfcTypeResource(IfcTypeResource<'m>),
}
support::select!(IfcResourceSelect<'m>, [IfcResource, IfcTypeResource], []);
support::is!(IfcResourceSelect<'_>: IfcResourceSelect<'_>);

/// The select `IfcRotationalStiffnessSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRotationalStiffnessSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcRotationalStiffnessSelect {
    IfcBoolean(IfcBoolean),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
}
support::select!(IfcRotationalStiffnessSelect, [], [IfcBoolean, IfcRotationalStiffnessMeasure]);
support::is!(IfcRotationalStiffnessSelect: IfcRotationalStiffnessSelect);
