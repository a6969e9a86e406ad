// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter W.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_W: &[(EntityId, Entity)] = &[
    (entity::IfcWall, Entity::new("IfcWall", &[entity::IfcBuildingElement]).rules(&[
        Rule::new("IfcWall.WR1", rule!(entities::ifc_wall_wr1))
            .note("It can be associated with a material only once.").reads(&[&["HasAssociations"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcObjectDefinition::HasAssociations),
        ]),
    ])),
    (entity::IfcWallStandardCase, Entity::new("IfcWallStandardCase", &[entity::IfcWall]).rules(&[
        Rule::new("IfcWallStandardCase.WR1", rule!(entities::ifc_wall_standard_case_wr1))
            .note("It must be associated with exactly one material layer set usage.").culprit_reads(&[&["RelatingMaterial"]]).blames(Passing(0)).depends_on(&[
            UsedIn(attr::IfcRelAssociates::RelatedObjects),
            Get(attr::IfcRelAssociatesMaterial::RelatingMaterial),
        ]),
    ])),
    (entity::IfcWallType, Entity::new("IfcWallType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWasteTerminalType, Entity::new("IfcWasteTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWaterProperties, Entity::new("IfcWaterProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("IsPotable", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::optional("Hardness", Type::Defined(ty::IfcIonConcentrationMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("AlkalinityConcentration", Type::Defined(ty::IfcIonConcentrationMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("AcidityConcentration", Type::Defined(ty::IfcIonConcentrationMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ImpuritiesContent", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PHLevel", Type::Defined(ty::IfcPHMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DissolvedSolidsContent", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR11", &[attr::IfcMaterialProperties::Material]),
    ])),
    (entity::IfcWindow, Entity::new("IfcWindow", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWindowLiningProperties, Entity::new("IfcWindowLiningProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("LiningDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LiningThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransomThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MullionThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FirstTransomOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SecondTransomOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FirstMullionOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SecondMullionOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcWindowLiningProperties.WR31", rule!(entities::ifc_window_lining_properties_wr31))
            .note("A LiningThickness needs a LiningDepth.").reads(&[&["LiningDepth"], &["LiningThickness"]]).depends_on(&[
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
    (entity::IfcWindowPanelProperties, Entity::new("IfcWindowPanelProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowPanelOperationEnum)).xml(XmlForm::Attribute),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ])),
    (entity::IfcWindowStyle, Entity::new("IfcWindowStyle", &[entity::IfcTypeProduct]).attributes(&[
        Attribute::required("ConstructionType", Type::Defined(ty::IfcWindowStyleConstructionEnum)).xml(XmlForm::Attribute),
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowStyleOperationEnum)).xml(XmlForm::Attribute),
        Attribute::required("ParameterTakesPrecedence", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("Sizeable", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::IfcWorkControl, Entity::new("IfcWorkControl", &[entity::IfcControl]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcWorkPlan, entity::IfcWorkSchedule,
        ]),
    ]).attributes(&[
        Attribute::required("Identifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("CreationDate", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("Creators", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPerson)))),
        Attribute::optional("Purpose", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Duration", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TotalFloat", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::required("StartTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("FinishTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("WorkControlType", Type::Defined(ty::IfcWorkControlTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedControlType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcWorkControl.WR1", rule!(entities::ifc_work_control_wr1))
            .note("A WorkControlType of USERDEFINED needs a UserDefinedControlType.").reads(&[
            &["WorkControlType"],
            &["UserDefinedControlType"],
        ]).depends_on(&[
            Get(attr::IfcWorkControl::WorkControlType),
            Get(attr::IfcWorkControl::UserDefinedControlType),
        ]),
    ])),
    (entity::IfcWorkPlan, Entity::new("IfcWorkPlan", &[entity::IfcWorkControl])),
    (entity::IfcWorkSchedule, Entity::new("IfcWorkSchedule", &[entity::IfcWorkControl])),
];
