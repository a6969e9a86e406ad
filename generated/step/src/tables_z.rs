// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter Z.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_Z: &[(EntityId, Entity)] = &[
    (entity::ZeroSurfaceNormal, Entity::new("zero_surface_normal", &[entity::GeometryWithLocalIrregularity]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::ZoneBreakdownContext, Entity::new("zone_breakdown_context", &[entity::BreakdownContext])),
    (entity::ZoneElementUsage, Entity::new("zone_element_usage", &[entity::BreakdownElementUsage])),
    (entity::ZoneStructuralMakeup, Entity::new("zone_structural_makeup", &[entity::LaminateTable]).constraints(&[
        Subtypes::OneOf(&[
            Subtypes::And(&[
                Subtypes::Is(entity::ThicknessLaminateTable),
                Subtypes::Is(entity::SmearedMaterialDefinition),
            ]),
            Subtypes::And(&[
                Subtypes::Is(entity::PercentageLaminateTable),
                Subtypes::Is(entity::SmearedMaterialDefinition),
            ]),
            Subtypes::Is(entity::ThicknessLaminateTable),
            Subtypes::Is(entity::PercentageLaminateTable),
            Subtypes::Is(entity::SmearedMaterialDefinition),
        ]),
    ])),
];
