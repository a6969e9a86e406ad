// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter W.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_W: &[(EntityId, Entity)] = &[
    (entity::IfcWall, Entity::new("IfcWall", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWallStandardCase, Entity::new("IfcWallStandardCase", &[entity::IfcWall])),
    (entity::IfcWallType, Entity::new("IfcWallType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWasteTerminal, Entity::new("IfcWasteTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWasteTerminalType, Entity::new("IfcWasteTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWellKnownText, Entity::new("IfcWellKnownText", &[]).attributes(&[
        Attribute::required("WellKnownText", Type::Defined(ty::IfcWellKnownTextLiteral)).xml(XmlForm::Attribute),
        Attribute::required("CoordinateReferenceSystem", Type::Entity(entity::IfcCoordinateReferenceSystem)),
    ])),
    (entity::IfcWindow, Entity::new("IfcWindow", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWindowTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PartitioningType", Type::Defined(ty::IfcWindowTypePartitioningEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedPartitioningType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWindowLiningProperties, Entity::new("IfcWindowLiningProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::optional("LiningDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LiningThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransomThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MullionThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FirstTransomOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SecondTransomOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FirstMullionOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SecondMullionOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
        Attribute::optional("LiningOffset", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LiningToPanelOffsetX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LiningToPanelOffsetY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWindowPanelProperties, Entity::new("IfcWindowPanelProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowPanelOperationEnum)).xml(XmlForm::Attribute),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ])),
    (entity::IfcWindowType, Entity::new("IfcWindowType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWindowTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("PartitioningType", Type::Defined(ty::IfcWindowTypePartitioningEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedPartitioningType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWorkCalendar, Entity::new("IfcWorkCalendar", &[entity::IfcControl]).attributes(&[
        Attribute::optional("WorkingTimes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcWorkTime)))),
        Attribute::optional("ExceptionTimes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcWorkTime)))),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkCalendarTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWorkControl, Entity::new("IfcWorkControl", &[entity::IfcControl]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcWorkPlan, entity::IfcWorkSchedule,
        ]),
    ]).attributes(&[
        Attribute::required("CreationDate", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("Creators", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPerson)))),
        Attribute::optional("Purpose", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Duration", Type::Defined(ty::IfcDuration)).xml(XmlForm::Attribute),
        Attribute::optional("TotalFloat", Type::Defined(ty::IfcDuration)).xml(XmlForm::Attribute),
        Attribute::required("StartTime", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("FinishTime", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWorkPlan, Entity::new("IfcWorkPlan", &[entity::IfcWorkControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkPlanTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWorkSchedule, Entity::new("IfcWorkSchedule", &[entity::IfcWorkControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkScheduleTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWorkTime, Entity::new("IfcWorkTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("RecurrencePattern", Type::Entity(entity::IfcRecurrencePattern)),
        Attribute::optional("StartDate", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::optional("FinishDate", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
    ])),
];
