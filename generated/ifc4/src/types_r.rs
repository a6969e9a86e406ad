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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcradioactivitymeasure.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcratiomeasure.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcreal.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcReal(pub f64);
support::defined!(IfcReal = f64, f64);
support::plain!(IfcReal: f64);
support::measure!(IfcReal: f64);
support::is!(IfcReal: IfcReal, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalFrequencyMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcrotationalfrequencymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalFrequencyMeasure(pub f64);
support::defined!(IfcRotationalFrequencyMeasure = f64, f64);
support::plain!(IfcRotationalFrequencyMeasure: f64);
support::measure!(IfcRotationalFrequencyMeasure: f64);
support::is!(IfcRotationalFrequencyMeasure: IfcRotationalFrequencyMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalMassMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcrotationalmassmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalMassMeasure(pub f64);
support::defined!(IfcRotationalMassMeasure = f64, f64);
support::plain!(IfcRotationalMassMeasure: f64);
support::measure!(IfcRotationalMassMeasure: f64);
support::is!(IfcRotationalMassMeasure: IfcRotationalMassMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcRotationalStiffnessMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcrotationalstiffnessmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalStiffnessMeasure(pub f64);
support::defined!(IfcRotationalStiffnessMeasure = f64, f64);
support::plain!(IfcRotationalStiffnessMeasure: f64);
support::measure!(IfcRotationalStiffnessMeasure: f64);
support::is!(IfcRotationalStiffnessMeasure: IfcRotationalStiffnessMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcRotationalStiffnessSelect, IfcValue<'_>);

/// The enumeration `IfcRailingTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcrailingtypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcrampflighttypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcramptypeenum.htm).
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

/// The enumeration `IfcRecurrenceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcrecurrencetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRecurrenceTypeEnum {
    #[doc(alias = "DAILY")]
    Daily,
    #[doc(alias = "WEEKLY")]
    Weekly,
    #[doc(alias = "MONTHLY_BY_DAY_OF_MONTH")]
    MonthlyByDayOfMonth,
    #[doc(alias = "MONTHLY_BY_POSITION")]
    MonthlyByPosition,
    #[doc(alias = "BY_DAY_COUNT")]
    ByDayCount,
    #[doc(alias = "BY_WEEKDAY_COUNT")]
    ByWeekdayCount,
    #[doc(alias = "YEARLY_BY_DAY_OF_MONTH")]
    YearlyByDayOfMonth,
    #[doc(alias = "YEARLY_BY_POSITION")]
    YearlyByPosition,
}
support::enumeration!(IfcRecurrenceTypeEnum, [Daily, Weekly, MonthlyByDayOfMonth,
    MonthlyByPosition, ByDayCount, ByWeekdayCount, YearlyByDayOfMonth, YearlyByPosition]);
support::is!(IfcRecurrenceTypeEnum: IfcRecurrenceTypeEnum);

/// The enumeration `IfcReflectanceMethodEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcreflectancemethodenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcreinforcingbarroleenum.htm).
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
    #[doc(alias = "ANCHORING")]
    Anchoring,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReinforcingBarRoleEnum, [Main, Shear, Ligature, Stud, Punching, Edge,
    Ring, Anchoring, Userdefined, Notdefined]);
support::is!(IfcReinforcingBarRoleEnum: IfcReinforcingBarRoleEnum);

/// The enumeration `IfcReinforcingBarSurfaceEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcreinforcingbarsurfaceenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcreinforcingbartypeenum.htm).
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
    #[doc(alias = "STUD")]
    Stud,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcReinforcingBarTypeEnum, [Anchoring, Edge, Ligature, Main, Punching, Ring,
    Shear, Stud, Userdefined, Notdefined]);
support::is!(IfcReinforcingBarTypeEnum: IfcReinforcingBarTypeEnum);

/// The enumeration `IfcReinforcingMeshTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcreinforcingmeshtypeenum.htm).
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

/// The enumeration `IfcRoleEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcactorresource/lexical/ifcroleenum.htm).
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
    #[doc(alias = "COMMISSIONINGENGINEER")]
    Commissioningengineer,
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
    Electricalengineer, Projectmanager, Facilitiesmanager, Civilengineer, Commissioningengineer,
    Engineer, Owner, Consultant, Constructionmanager, Fieldconstructionmanager, Reseller,
    Userdefined]);
support::is!(IfcRoleEnum: IfcRoleEnum);

/// The enumeration `IfcRoofTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcrooftypeenum.htm).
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
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcRoofTypeEnum, [FlatRoof, ShedRoof, GableRoof, HipRoof, HippedGableRoof,
    GambrelRoof, MansardRoof, BarrelRoof, RainbowRoof, ButterflyRoof, PavilionRoof, DomeRoof,
    Freeform, Userdefined, Notdefined]);
support::is!(IfcRoofTypeEnum: IfcRoofTypeEnum);

/// Data without a GlobalId, such as a material or property, that can be tagged, approved or
/// constrained.
///
/// The select `IfcResourceObjectSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcexternalreferenceresource/lexical/ifcresourceobjectselect.htm).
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

/// Labour, equipment or supplies needed for work: either one particular use or the type that
/// several share.
///
/// The select `IfcResourceSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcresourceselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcResourceSelect<'m> {
    IfcResource(IfcResource<'m>),
    IfcTypeResource(IfcTypeResource<'m>),
}
support::select!(IfcResourceSelect<'m>, [IfcResource, IfcTypeResource], []);
support::is!(IfcResourceSelect<'_>: IfcResourceSelect<'_>);

/// The select `IfcRotationalStiffnessSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralloadresource/lexical/ifcrotationalstiffnessselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcRotationalStiffnessSelect {
    IfcBoolean(IfcBoolean),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
}
support::select!(IfcRotationalStiffnessSelect, [], [IfcBoolean, IfcRotationalStiffnessMeasure]);
support::is!(IfcRotationalStiffnessSelect: IfcRotationalStiffnessSelect);
