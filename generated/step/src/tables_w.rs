// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter W.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_W: &[(EntityId, Entity)] = &[
    (entity::WedgeVolume, Entity::new("wedge_volume", &[entity::Volume]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("x", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("y", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("z", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ltx", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::WeekOfYearAndDayDate, Entity::new("week_of_year_and_day_date", &[entity::Date]).attributes(&[
        Attribute::required("week_component", Type::Defined(ty::WeekInYearNumber)).xml(XmlForm::Attribute),
        Attribute::optional("day_component", Type::Defined(ty::DayInWeekNumber)).xml(XmlForm::Attribute),
    ])),
    (entity::WireShell, Entity::new("wire_shell", &[entity::TopologicalRepresentationItem]).attributes(&[
        Attribute::required("wire_shell_extent", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Loop)))),
    ])),
    (entity::WrongElementName, Entity::new("wrong_element_name", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::WronglyOrientedVoid, Entity::new("wrongly_oriented_void", &[entity::ErroneousManifoldSolidBrep]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::WronglyPlacedLoop, Entity::new("wrongly_placed_loop", &[
        entity::ErroneousTopologyAndGeometryRelationship,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::WronglyPlacedVoid, Entity::new("wrongly_placed_void", &[entity::ErroneousManifoldSolidBrep]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
];
