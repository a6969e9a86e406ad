// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter W.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_W: &[(EntityId, Entity)] = &[
    (entity::IfcWall, Entity::new("IfcWall", &[entity::IfcBuildingElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcWallElementedCase, entity::IfcWallStandardCase,
        ]),
    ]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcWall.CorrectPredefinedType", rule!(entities::ifc_wall_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcWall::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcWall.CorrectTypeAssigned", rule!(entities::ifc_wall_correct_type_assigned))
            .note("If it has a type, that must be an IfcWallType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcWallElementedCase, Entity::new("IfcWallElementedCase", &[entity::IfcWall]).rules(&[
        Rule::new("IfcWallElementedCase.HasDecomposition", rule!(entities::ifc_wall_elemented_case_has_decomposition))
            .note("It must be made of parts.").reads(&[&["IsDecomposedBy"]]).depends_on(&[
            Get(attr::IfcObjectDefinition::IsDecomposedBy),
        ]),
    ])),
    (entity::IfcWallStandardCase, Entity::new("IfcWallStandardCase", &[entity::IfcWall]).rules(&[
        Rule::new("IfcWallStandardCase.HasMaterialLayerSetUsage", rule!(entities::ifc_wall_standard_case_has_material_layer_set_usage))
            .note("It must be associated with exactly one material layer set usage.").culprit_reads(&[&["RelatingMaterial"]]).blames(Passing(0)).depends_on(&[
            UsedIn(attr::IfcRelAssociates::RelatedObjects),
            Get(attr::IfcRelAssociatesMaterial::RelatingMaterial),
            Get(attr::IfcMaterialRelationship::RelatingMaterial),
        ]),
    ])),
    (entity::IfcWallType, Entity::new("IfcWallType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcWallType.CorrectPredefinedType", rule!(entities::ifc_wall_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcWallType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcWasteTerminal, Entity::new("IfcWasteTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcWasteTerminal.CorrectPredefinedType", rule!(entities::ifc_waste_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcWasteTerminal::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcWasteTerminal.CorrectTypeAssigned", rule!(entities::ifc_waste_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcWasteTerminalType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcWasteTerminalType, Entity::new("IfcWasteTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcWasteTerminalType.CorrectPredefinedType", rule!(entities::ifc_waste_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcWasteTerminalType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcWindow, Entity::new("IfcWindow", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWindowTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PartitioningType", Type::Defined(ty::IfcWindowTypePartitioningEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedPartitioningType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcWindow.CorrectStyleAssigned", rule!(entities::ifc_window_correct_style_assigned))
            .note("If it has a type, that must be an IfcWindowType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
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
    ]).rules(&[
        Rule::new("IfcWindowLiningProperties.WR31", rule!(entities::ifc_window_lining_properties_wr31))
            .note("A LiningDepth needs a LiningThickness.").reads(&[&["LiningDepth"], &["LiningThickness"]]).depends_on(&[
            Get(attr::IfcWindowLiningProperties::LiningDepth),
            Get(attr::IfcWindowLiningProperties::LiningThickness),
        ]),
        Rule::new("IfcWindowLiningProperties.WR32", rule!(entities::ifc_window_lining_properties_wr32))
            .note("A second transom needs a first.").reads(&[
            &["FirstTransomOffset"],
            &["SecondTransomOffset"],
        ]).depends_on(&[
            Get(attr::IfcWindowLiningProperties::FirstTransomOffset),
            Get(attr::IfcWindowLiningProperties::SecondTransomOffset),
        ]),
        Rule::new("IfcWindowLiningProperties.WR33", rule!(entities::ifc_window_lining_properties_wr33))
            .note("A second mullion needs a first.").reads(&[
            &["FirstMullionOffset"],
            &["SecondMullionOffset"],
        ]).depends_on(&[
            Get(attr::IfcWindowLiningProperties::FirstMullionOffset),
            Get(attr::IfcWindowLiningProperties::SecondMullionOffset),
        ]),
        Rule::new("IfcWindowLiningProperties.WR34", rule!(entities::ifc_window_lining_properties_wr34))
            .note("These properties must belong to a window type or style.").reads(&[&["DefinesType"]]).depends_on(&[
            Get(attr::IfcPropertySetDefinition::DefinesType),
        ]),
    ])),
    (entity::IfcWindowPanelProperties, Entity::new("IfcWindowPanelProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowPanelOperationEnum)).xml(XmlForm::Attribute),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcWindowPanelProperties.ApplicableToType", rule!(entities::ifc_window_panel_properties_applicable_to_type))
            .note("These properties must belong to a window type or style.").reads(&[&["DefinesType"]]).depends_on(&[
            Get(attr::IfcPropertySetDefinition::DefinesType),
        ]),
    ])),
    (entity::IfcWindowStandardCase, Entity::new("IfcWindowStandardCase", &[entity::IfcWindow])),
    (entity::IfcWindowStyle, Entity::new("IfcWindowStyle", &[entity::IfcTypeProduct]).attributes(&[
        Attribute::required("ConstructionType", Type::Defined(ty::IfcWindowStyleConstructionEnum)).xml(XmlForm::Attribute),
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowStyleOperationEnum)).xml(XmlForm::Attribute),
        Attribute::required("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("Sizeable", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWindowType, Entity::new("IfcWindowType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWindowTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("PartitioningType", Type::Defined(ty::IfcWindowTypePartitioningEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedPartitioningType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcWindowType.CorrectPredefinedType", rule!(entities::ifc_window_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcWindowType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcWorkCalendar, Entity::new("IfcWorkCalendar", &[entity::IfcControl]).attributes(&[
        Attribute::optional("WorkingTimes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcWorkTime)))),
        Attribute::optional("ExceptionTimes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcWorkTime)))),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkCalendarTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcWorkCalendar.CorrectPredefinedType", rule!(entities::ifc_work_calendar_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcWorkCalendar::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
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
    ]).rules(&[
        Rule::new("IfcWorkPlan.CorrectPredefinedType", rule!(entities::ifc_work_plan_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcWorkPlan::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcWorkSchedule, Entity::new("IfcWorkSchedule", &[entity::IfcWorkControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkScheduleTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcWorkSchedule.CorrectPredefinedType", rule!(entities::ifc_work_schedule_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcWorkSchedule::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcWorkTime, Entity::new("IfcWorkTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("RecurrencePattern", Type::Entity(entity::IfcRecurrencePattern)),
        Attribute::optional("Start", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::optional("Finish", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
    ])),
];
