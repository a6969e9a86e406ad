// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter W.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_W: &[(EntityId, Entity)] = &[
    (entity::IfcWall, Entity::new("IfcWall", &[entity::IfcBuildingElement])),
    (entity::IfcWallStandardCase, Entity::new("IfcWallStandardCase", &[entity::IfcWall])),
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
    ])),
    (entity::IfcWorkPlan, Entity::new("IfcWorkPlan", &[entity::IfcWorkControl])),
    (entity::IfcWorkSchedule, Entity::new("IfcWorkSchedule", &[entity::IfcWorkControl])),
];
