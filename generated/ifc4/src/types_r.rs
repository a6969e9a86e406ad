// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRadioActivityMeasure(pub f64);
support::defined!(IfcRadioActivityMeasure = f64, f64);
support::plain!(IfcRadioActivityMeasure: f64);
support::measure!(IfcRadioActivityMeasure: f64);
support::is!(IfcRadioActivityMeasure: IfcRadioActivityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcRatioMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRatioMeasure(pub f64);
support::defined!(IfcRatioMeasure = f64, f64);
support::plain!(IfcRatioMeasure: f64);
support::measure!(IfcRatioMeasure: f64);
support::is!(IfcRatioMeasure: IfcRatioMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcTimeOrRatioSelect<'_>, IfcValue<'_>);

/// The defined type `IfcReal = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcReal(pub f64);
support::defined!(IfcReal = f64, f64);
support::plain!(IfcReal: f64);
support::measure!(IfcReal: f64);
support::is!(IfcReal: IfcReal, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalFrequencyMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalFrequencyMeasure(pub f64);
support::defined!(IfcRotationalFrequencyMeasure = f64, f64);
support::plain!(IfcRotationalFrequencyMeasure: f64);
support::measure!(IfcRotationalFrequencyMeasure: f64);
support::is!(IfcRotationalFrequencyMeasure: IfcRotationalFrequencyMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalMassMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalMassMeasure(pub f64);
support::defined!(IfcRotationalMassMeasure = f64, f64);
support::plain!(IfcRotationalMassMeasure: f64);
support::measure!(IfcRotationalMassMeasure: f64);
support::is!(IfcRotationalMassMeasure: IfcRotationalMassMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalStiffnessMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalStiffnessMeasure(pub f64);
support::defined!(IfcRotationalStiffnessMeasure = f64, f64);
support::plain!(IfcRotationalStiffnessMeasure: f64);
support::measure!(IfcRotationalStiffnessMeasure: f64);
support::is!(IfcRotationalStiffnessMeasure: IfcRotationalStiffnessMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcRotationalStiffnessSelect, IfcValue<'_>);

/// The enumeration `IfcRailingTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRailingTypeEnum {
    Handrail,
    Guardrail,
    Balustrade,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcRailingTypeEnum, [Handrail, Guardrail, Balustrade, Userdefined,
    Notdefined]);
support::is!(IfcRailingTypeEnum: IfcRailingTypeEnum);

/// The enumeration `IfcRampFlightTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRampFlightTypeEnum {
    Straight,
    Spiral,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcRampFlightTypeEnum, [Straight, Spiral, Userdefined, Notdefined]);
support::is!(IfcRampFlightTypeEnum: IfcRampFlightTypeEnum);

/// The enumeration `IfcRampTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRampTypeEnum {
    StraightRunRamp,
    TwoStraightRunRamp,
    QuarterTurnRamp,
    TwoQuarterTurnRamp,
    HalfTurnRamp,
    SpiralRamp,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcRampTypeEnum, [StraightRunRamp, TwoStraightRunRamp, QuarterTurnRamp,
    TwoQuarterTurnRamp, HalfTurnRamp, SpiralRamp, Userdefined, Notdefined]);
support::is!(IfcRampTypeEnum: IfcRampTypeEnum);

/// The enumeration `IfcRecurrenceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRecurrenceTypeEnum {
    Daily,
    Weekly,
    MonthlyByDayOfMonth,
    MonthlyByPosition,
    ByDayCount,
    ByWeekdayCount,
    YearlyByDayOfMonth,
    YearlyByPosition,
}
support::enumeration!(IfcRecurrenceTypeEnum, [Daily, Weekly, MonthlyByDayOfMonth,
    MonthlyByPosition, ByDayCount, ByWeekdayCount, YearlyByDayOfMonth, YearlyByPosition]);
support::is!(IfcRecurrenceTypeEnum: IfcRecurrenceTypeEnum);

/// The enumeration `IfcReflectanceMethodEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReflectanceMethodEnum {
    Blinn,
    Flat,
    Glass,
    Matt,
    Metal,
    Mirror,
    Phong,
    Plastic,
    Strauss,
    Notdefined,
}
support::enumeration!(IfcReflectanceMethodEnum, [Blinn, Flat, Glass, Matt, Metal, Mirror, Phong,
    Plastic, Strauss, Notdefined]);
support::is!(IfcReflectanceMethodEnum: IfcReflectanceMethodEnum);

/// The enumeration `IfcReinforcingBarRoleEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarRoleEnum {
    Main,
    Shear,
    Ligature,
    Stud,
    Punching,
    Edge,
    Ring,
    Anchoring,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcReinforcingBarRoleEnum, [Main, Shear, Ligature, Stud, Punching, Edge,
    Ring, Anchoring, Userdefined, Notdefined]);
support::is!(IfcReinforcingBarRoleEnum: IfcReinforcingBarRoleEnum);

/// The enumeration `IfcReinforcingBarSurfaceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarSurfaceEnum {
    Plain,
    Textured,
}
support::enumeration!(IfcReinforcingBarSurfaceEnum, [Plain, Textured]);
support::is!(IfcReinforcingBarSurfaceEnum: IfcReinforcingBarSurfaceEnum);

/// The enumeration `IfcReinforcingBarTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarTypeEnum {
    Anchoring,
    Edge,
    Ligature,
    Main,
    Punching,
    Ring,
    Shear,
    Stud,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcReinforcingBarTypeEnum, [Anchoring, Edge, Ligature, Main, Punching, Ring,
    Shear, Stud, Userdefined, Notdefined]);
support::is!(IfcReinforcingBarTypeEnum: IfcReinforcingBarTypeEnum);

/// The enumeration `IfcReinforcingMeshTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingMeshTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcReinforcingMeshTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcReinforcingMeshTypeEnum: IfcReinforcingMeshTypeEnum);

/// The enumeration `IfcRoleEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoleEnum {
    Supplier,
    Manufacturer,
    Contractor,
    Subcontractor,
    Architect,
    Structuralengineer,
    Costengineer,
    Client,
    Buildingowner,
    Buildingoperator,
    Mechanicalengineer,
    Electricalengineer,
    Projectmanager,
    Facilitiesmanager,
    Civilengineer,
    Commissioningengineer,
    Engineer,
    Owner,
    Consultant,
    Constructionmanager,
    Fieldconstructionmanager,
    Reseller,
    Userdefined,
}
support::enumeration!(IfcRoleEnum, [Supplier, Manufacturer, Contractor, Subcontractor, Architect,
    Structuralengineer, Costengineer, Client, Buildingowner, Buildingoperator, Mechanicalengineer,
    Electricalengineer, Projectmanager, Facilitiesmanager, Civilengineer, Commissioningengineer,
    Engineer, Owner, Consultant, Constructionmanager, Fieldconstructionmanager, Reseller,
    Userdefined]);
support::is!(IfcRoleEnum: IfcRoleEnum);

/// The enumeration `IfcRoofTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoofTypeEnum {
    FlatRoof,
    ShedRoof,
    GableRoof,
    HipRoof,
    HippedGableRoof,
    GambrelRoof,
    MansardRoof,
    BarrelRoof,
    RainbowRoof,
    ButterflyRoof,
    PavilionRoof,
    DomeRoof,
    Freeform,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcRoofTypeEnum, [FlatRoof, ShedRoof, GableRoof, HipRoof, HippedGableRoof,
    GambrelRoof, MansardRoof, BarrelRoof, RainbowRoof, ButterflyRoof, PavilionRoof, DomeRoof,
    Freeform, Userdefined, Notdefined]);
support::is!(IfcRoofTypeEnum: IfcRoofTypeEnum);

/// The select `IfcResourceObjectSelect`. The members of nested selects are variants too.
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
    IfcTimeSeries(IfcTimeSeries<'m>),
}
support::select!(IfcResourceObjectSelect<'m>, [IfcActorRole, IfcAppliedValue, IfcApproval,
    IfcConstraint, IfcContextDependentUnit, IfcConversionBasedUnit, IfcExternalInformation,
    IfcExternalReference, IfcMaterialDefinition, IfcOrganization, IfcPerson,
    IfcPersonAndOrganization, IfcPhysicalQuantity, IfcProfileDef, IfcPropertyAbstraction,
    IfcTimeSeries], []);
support::is!(IfcResourceObjectSelect<'_>: IfcResourceObjectSelect<'_>);

/// The select `IfcResourceSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcResourceSelect<'m> {
    IfcResource(IfcResource<'m>),
    IfcTypeResource(IfcTypeResource<'m>),
}
support::select!(IfcResourceSelect<'m>, [IfcResource, IfcTypeResource], []);
support::is!(IfcResourceSelect<'_>: IfcResourceSelect<'_>);

/// The select `IfcRotationalStiffnessSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcRotationalStiffnessSelect {
    IfcBoolean(IfcBoolean),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
}
support::select!(IfcRotationalStiffnessSelect, [], [IfcBoolean, IfcRotationalStiffnessMeasure]);
support::is!(IfcRotationalStiffnessSelect: IfcRotationalStiffnessSelect);
