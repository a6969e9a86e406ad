// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcReal(pub f64);
support::defined!(IfcReal = f64, f64);
support::plain!(IfcReal: f64);
support::measure!(IfcReal: f64);
support::is!(IfcReal: IfcReal, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalFrequencyMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRotationalFrequencyMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalFrequencyMeasure(pub f64);
support::defined!(IfcRotationalFrequencyMeasure = f64, f64);
support::plain!(IfcRotationalFrequencyMeasure: f64);
support::measure!(IfcRotationalFrequencyMeasure: f64);
support::is!(IfcRotationalFrequencyMeasure: IfcRotationalFrequencyMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalMassMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRotationalMassMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalMassMeasure(pub f64);
support::defined!(IfcRotationalMassMeasure = f64, f64);
support::plain!(IfcRotationalMassMeasure: f64);
support::measure!(IfcRotationalMassMeasure: f64);
support::is!(IfcRotationalMassMeasure: IfcRotationalMassMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalStiffnessMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRotationalStiffnessMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRailTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BLADE")]
    Blade,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CHECKRAIL")]
    Checkrail,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GUARDRAIL")]
    Guardrail,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RACKRAIL")]
    Rackrail,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAIL")]
    Rail,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "STOCKRAIL")]
    Stockrail,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRailTypeEnum, [Blade, Checkrail, Guardrail, Rackrail, Rail, Stockrail,
    Userdefined, Notdefined]);
support::is!(IfcRailTypeEnum: IfcRailTypeEnum);

/// The enumeration `IfcRailingTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailingTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRailingTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BALUSTRADE")]
    Balustrade,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FENCE")]
    Fence,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GUARDRAIL")]
    Guardrail,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HANDRAIL")]
    Handrail,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRailingTypeEnum, [Balustrade, Fence, Guardrail, Handrail, Userdefined,
    Notdefined]);
support::is!(IfcRailingTypeEnum: IfcRailingTypeEnum);

/// The enumeration `IfcRailwayPartTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailwayPartTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRailwayPartTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ABOVETRACK")]
    Abovetrack,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DILATIONTRACK")]
    Dilationtrack,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LINESIDE")]
    Lineside,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LINESIDEPART")]
    Linesidepart,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PLAINTRACK")]
    Plaintrack,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUBSTRUCTURE")]
    Substructure,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRACK")]
    Track,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRACKPART")]
    Trackpart,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TURNOUTTRACK")]
    Turnouttrack,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRailwayPartTypeEnum, [Abovetrack, Dilationtrack, Lineside, Linesidepart,
    Plaintrack, Substructure, Track, Trackpart, Turnouttrack, Userdefined, Notdefined]);
support::is!(IfcRailwayPartTypeEnum: IfcRailwayPartTypeEnum);

/// The enumeration `IfcRailwayTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailwayTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRailwayTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRailwayTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcRailwayTypeEnum: IfcRailwayTypeEnum);

/// The enumeration `IfcRampFlightTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRampFlightTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRampFlightTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPIRAL")]
    Spiral,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STRAIGHT")]
    Straight,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRampFlightTypeEnum, [Spiral, Straight, Userdefined, Notdefined]);
support::is!(IfcRampFlightTypeEnum: IfcRampFlightTypeEnum);

/// The enumeration `IfcRampTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRampTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRampTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HALF_TURN_RAMP")]
    HalfTurnRamp,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "QUARTER_TURN_RAMP")]
    QuarterTurnRamp,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPIRAL_RAMP")]
    SpiralRamp,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STRAIGHT_RUN_RAMP")]
    StraightRunRamp,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TWO_QUARTER_TURN_RAMP")]
    TwoQuarterTurnRamp,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TWO_STRAIGHT_RUN_RAMP")]
    TwoStraightRunRamp,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRampTypeEnum, [HalfTurnRamp, QuarterTurnRamp, SpiralRamp, StraightRunRamp,
    TwoQuarterTurnRamp, TwoStraightRunRamp, Userdefined, Notdefined]);
support::is!(IfcRampTypeEnum: IfcRampTypeEnum);

/// The enumeration `IfcRecurrenceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRecurrenceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRecurrenceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BY_DAY_COUNT")]
    ByDayCount,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BY_WEEKDAY_COUNT")]
    ByWeekdayCount,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DAILY")]
    Daily,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MONTHLY_BY_DAY_OF_MONTH")]
    MonthlyByDayOfMonth,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MONTHLY_BY_POSITION")]
    MonthlyByPosition,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WEEKLY")]
    Weekly,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "YEARLY_BY_DAY_OF_MONTH")]
    YearlyByDayOfMonth,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "YEARLY_BY_POSITION")]
    YearlyByPosition,
}
support::enumeration!(IfcRecurrenceTypeEnum, [ByDayCount, ByWeekdayCount, Daily,
    MonthlyByDayOfMonth, MonthlyByPosition, Weekly, YearlyByDayOfMonth, YearlyByPosition]);
support::is!(IfcRecurrenceTypeEnum: IfcRecurrenceTypeEnum);

/// The enumeration `IfcReferentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReferentTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReferentTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BOUNDARY")]
    Boundary,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "INTERSECTION")]
    Intersection,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "KILOPOINT")]
    Kilopoint,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LANDMARK")]
    Landmark,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MILEPOINT")]
    Milepoint,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "POSITION")]
    Position,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "REFERENCEMARKER")]
    Referencemarker,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "STATION")]
    Station,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUPERELEVATIONEVENT")]
    Superelevationevent,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WIDTHEVENT")]
    Widthevent,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReferentTypeEnum, [Boundary, Intersection, Kilopoint, Landmark, Milepoint,
    Position, Referencemarker, Station, Superelevationevent, Widthevent, Userdefined, Notdefined]);
support::is!(IfcReferentTypeEnum: IfcReferentTypeEnum);

/// The enumeration `IfcReflectanceMethodEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReflectanceMethodEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReflectanceMethodEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BLINN")]
    Blinn,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLAT")]
    Flat,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GLASS")]
    Glass,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MATT")]
    Matt,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "METAL")]
    Metal,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MIRROR")]
    Mirror,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PHONG")]
    Phong,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PHYSICAL")]
    Physical,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLASTIC")]
    Plastic,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STRAUSS")]
    Strauss,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReflectanceMethodEnum, [Blinn, Flat, Glass, Matt, Metal, Mirror, Phong,
    Physical, Plastic, Strauss, Notdefined]);
support::is!(IfcReflectanceMethodEnum: IfcReflectanceMethodEnum);

/// The enumeration `IfcReinforcedSoilTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcedSoilTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcedSoilTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DYNAMICALLYCOMPACTED")]
    Dynamicallycompacted,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GROUTED")]
    Grouted,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "REPLACED")]
    Replaced,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ROLLERCOMPACTED")]
    Rollercompacted,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SURCHARGEPRELOADED")]
    Surchargepreloaded,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VERTICALLYDRAINED")]
    Verticallydrained,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReinforcedSoilTypeEnum, [Dynamicallycompacted, Grouted, Replaced,
    Rollercompacted, Surchargepreloaded, Verticallydrained, Userdefined, Notdefined]);
support::is!(IfcReinforcedSoilTypeEnum: IfcReinforcedSoilTypeEnum);

/// The enumeration `IfcReinforcingBarRoleEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingBarRoleEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarRoleEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ANCHORING")]
    Anchoring,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EDGE")]
    Edge,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIGATURE")]
    Ligature,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MAIN")]
    Main,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PUNCHING")]
    Punching,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RING")]
    Ring,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHEAR")]
    Shear,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STUD")]
    Stud,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReinforcingBarRoleEnum, [Anchoring, Edge, Ligature, Main, Punching, Ring,
    Shear, Stud, Userdefined, Notdefined]);
support::is!(IfcReinforcingBarRoleEnum: IfcReinforcingBarRoleEnum);

/// The enumeration `IfcReinforcingBarSurfaceEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingBarSurfaceEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarSurfaceEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLAIN")]
    Plain,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TEXTURED")]
    Textured,
}
support::enumeration!(IfcReinforcingBarSurfaceEnum, [Plain, Textured]);
support::is!(IfcReinforcingBarSurfaceEnum: IfcReinforcingBarSurfaceEnum);

/// The enumeration `IfcReinforcingBarTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingBarTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ANCHORING")]
    Anchoring,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EDGE")]
    Edge,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIGATURE")]
    Ligature,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MAIN")]
    Main,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PUNCHING")]
    Punching,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RING")]
    Ring,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHEAR")]
    Shear,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SPACEBAR")]
    Spacebar,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STUD")]
    Stud,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReinforcingBarTypeEnum, [Anchoring, Edge, Ligature, Main, Punching, Ring,
    Shear, Spacebar, Stud, Userdefined, Notdefined]);
support::is!(IfcReinforcingBarTypeEnum: IfcReinforcingBarTypeEnum);

/// The enumeration `IfcReinforcingMeshTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingMeshTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingMeshTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReinforcingMeshTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcReinforcingMeshTypeEnum: IfcReinforcingMeshTypeEnum);

/// The enumeration `IfcRoadPartTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoadPartTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoadPartTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BICYCLECROSSING")]
    Bicyclecrossing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BUS_STOP")]
    BusStop,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CARRIAGEWAY")]
    Carriageway,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CENTRALISLAND")]
    Centralisland,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CENTRALRESERVE")]
    Centralreserve,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HARDSHOULDER")]
    Hardshoulder,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "INTERSECTION")]
    Intersection,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LAYBY")]
    Layby,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PARKINGBAY")]
    Parkingbay,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PASSINGBAY")]
    Passingbay,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PEDESTRIAN_CROSSING")]
    PedestrianCrossing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAILWAYCROSSING")]
    Railwaycrossing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "REFUGEISLAND")]
    Refugeisland,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ROADSEGMENT")]
    Roadsegment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ROADSIDE")]
    Roadside,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ROADSIDEPART")]
    Roadsidepart,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ROADWAYPLATEAU")]
    Roadwayplateau,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ROUNDABOUT")]
    Roundabout,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SHOULDER")]
    Shoulder,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SIDEWALK")]
    Sidewalk,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SOFTSHOULDER")]
    Softshoulder,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TOLLPLAZA")]
    Tollplaza,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRAFFICISLAND")]
    Trafficisland,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRAFFICLANE")]
    Trafficlane,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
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
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoadTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRoadTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcRoadTypeEnum: IfcRoadTypeEnum);

/// The enumeration `IfcRoleEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoleEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoleEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ARCHITECT")]
    Architect,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BUILDINGOPERATOR")]
    Buildingoperator,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BUILDINGOWNER")]
    Buildingowner,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CIVILENGINEER")]
    Civilengineer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CLIENT")]
    Client,
    /// Versions: `IFC2X3` (as `COMISSIONINGENGINEER`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMMISSIONINGENGINEER")]
    Commissioningengineer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONSTRUCTIONMANAGER")]
    Constructionmanager,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONSULTANT")]
    Consultant,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONTRACTOR")]
    Contractor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COSTENGINEER")]
    Costengineer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRICALENGINEER")]
    Electricalengineer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ENGINEER")]
    Engineer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FACILITIESMANAGER")]
    Facilitiesmanager,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIELDCONSTRUCTIONMANAGER")]
    Fieldconstructionmanager,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MANUFACTURER")]
    Manufacturer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MECHANICALENGINEER")]
    Mechanicalengineer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OWNER")]
    Owner,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PROJECTMANAGER")]
    Projectmanager,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RESELLER")]
    Reseller,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STRUCTURALENGINEER")]
    Structuralengineer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SUBCONTRACTOR")]
    Subcontractor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SUPPLIER")]
    Supplier,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoofTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BARREL_ROOF")]
    BarrelRoof,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BUTTERFLY_ROOF")]
    ButterflyRoof,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOME_ROOF")]
    DomeRoof,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLAT_ROOF")]
    FlatRoof,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FREEFORM")]
    Freeform,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GABLE_ROOF")]
    GableRoof,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GAMBREL_ROOF")]
    GambrelRoof,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HIPPED_GABLE_ROOF")]
    HippedGableRoof,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HIP_ROOF")]
    HipRoof,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MANSARD_ROOF")]
    MansardRoof,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PAVILION_ROOF")]
    PavilionRoof,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RAINBOW_ROOF")]
    RainbowRoof,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHED_ROOF")]
    ShedRoof,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcResourceObjectSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcActorRole(IfcActorRole<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAppliedValue(IfcAppliedValue<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcApproval(IfcApproval<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcConstraint(IfcConstraint<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcContextDependentUnit(IfcContextDependentUnit<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcConversionBasedUnit(IfcConversionBasedUnit<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcExternalInformation(IfcExternalInformation<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcExternalReference(IfcExternalReference<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMaterialDefinition(IfcMaterialDefinition<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcOrganization(IfcOrganization<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPerson(IfcPerson<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPersonAndOrganization(IfcPersonAndOrganization<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPhysicalQuantity(IfcPhysicalQuantity<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcProfileDef(IfcProfileDef<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPropertyAbstraction(IfcPropertyAbstraction<'m>),
    /// Versions: `IFC4X3_ADD2`.
    IfcShapeAspect(IfcShapeAspect<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcResourceSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcResource(IfcResource<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTypeResource(IfcTypeResource<'m>),
}
support::select!(IfcResourceSelect<'m>, [IfcResource, IfcTypeResource], []);
support::is!(IfcResourceSelect<'_>: IfcResourceSelect<'_>);

/// The select `IfcRotationalStiffnessSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRotationalStiffnessSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcRotationalStiffnessSelect {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBoolean(IfcBoolean),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
}
support::select!(IfcRotationalStiffnessSelect, [], [IfcBoolean, IfcRotationalStiffnessMeasure]);
support::is!(IfcRotationalStiffnessSelect: IfcRotationalStiffnessSelect);

/// The enumeration `IfcResourceConsumptionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcResourceConsumptionEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcResourceConsumptionEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "CONSUMED")]
    Consumed,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PARTIALLYCONSUMED")]
    Partiallyconsumed,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTCONSUMED")]
    Notconsumed,
    /// Versions: `IFC2X3`.
    #[doc(alias = "OCCUPIED")]
    Occupied,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PARTIALLYOCCUPIED")]
    Partiallyoccupied,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTOCCUPIED")]
    Notoccupied,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcResourceConsumptionEnum, [Consumed, Partiallyconsumed, Notconsumed,
    Occupied, Partiallyoccupied, Notoccupied, Userdefined, Notdefined]);
support::is!(IfcResourceConsumptionEnum: IfcResourceConsumptionEnum);

/// The enumeration `IfcRibPlateDirectionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRibPlateDirectionEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRibPlateDirectionEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "DIRECTION_X")]
    DirectionX,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DIRECTION_Y")]
    DirectionY,
}
support::enumeration!(IfcRibPlateDirectionEnum, [DirectionX, DirectionY]);
support::is!(IfcRibPlateDirectionEnum: IfcRibPlateDirectionEnum);
