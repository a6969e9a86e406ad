// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter Q.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_Q: &[(EntityId, Entity)] = &[
    (entity::QualificationType, Entity::new("qualification_type", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::QualificationTypeAssignment, Entity::new("qualification_type_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("assigned_qualification_type", Type::Entity(entity::QualificationType)),
        Attribute::required("role", Type::Entity(entity::QualificationTypeRole)),
    ])),
    (entity::QualificationTypeRelationship, Entity::new("qualification_type_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_qualification_type", Type::Entity(entity::QualificationType)),
        Attribute::required("related_qualification_type", Type::Entity(entity::QualificationType)),
    ])),
    (entity::QualificationTypeRole, Entity::new("qualification_type_role", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::QualifiedRepresentationItem, Entity::new("qualified_representation_item", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("qualifiers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ValueQualifier)))),
    ])),
    (entity::QualitativeUncertainty, Entity::new("qualitative_uncertainty", &[entity::UncertaintyQualifier]).attributes(&[
        Attribute::required("uncertainty_value", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::QuantifiedAssemblyComponentUsage, Entity::new("quantified_assembly_component_usage", &[entity::AssemblyComponentUsage]).attributes(&[
        Attribute::required("quantity", Type::Entity(entity::MeasureWithUnit)),
    ])),
    (entity::QuantifierExpression, Entity::new("quantifier_expression", &[entity::MultipleArityGenericExpression]).is_abstract(true).attributes(&[
        Attribute::required("variables", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::GenericVariable)).unique(true))),
    ])),
    (entity::QuasiUniformCurve, Entity::new("quasi_uniform_curve", &[entity::BSplineCurve])),
    (entity::QuasiUniformSurface, Entity::new("quasi_uniform_surface", &[entity::BSplineSurface])),
    (entity::QuasiUniformVolume, Entity::new("quasi_uniform_volume", &[entity::BSplineVolume])),
];
