// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter N.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_N: &[(EntityId, Entity)] = &[
    (entity::NameAssignment, Entity::new("name_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::NameAttribute, Entity::new("name_attribute", &[]).attributes(&[
        Attribute::required("attribute_value", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("named_item", Type::Defined(ty::NameAttributeSelect)),
    ])),
    (entity::NamedUnit, Entity::new("named_unit", &[]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::SiUnit, entity::ConversionBasedUnit, entity::ContextDependentUnit,
            ]),
            Subtypes::Exclusive(&[
                entity::LengthUnit, entity::MassUnit, entity::TimeUnit,
                entity::ElectricCurrentUnit, entity::ThermodynamicTemperatureUnit,
                entity::AmountOfSubstanceUnit, entity::LuminousFluxUnit,
                entity::LuminousIntensityUnit, entity::PlaneAngleUnit, entity::SolidAngleUnit,
                entity::RatioUnit,
            ]),
        ]),
    ]).attributes(&[
        Attribute::required("dimensions", Type::Entity(entity::DimensionalExponents)),
    ])),
    (entity::NarrowSurfacePatch, Entity::new("narrow_surface_patch", &[entity::GeometryWithLocalNearDegeneracy]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("width_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::NearPointRelationship, Entity::new("near_point_relationship", &[entity::RepresentationItemRelationship]).attributes(&[
        Attribute::required("relating_representation_item", Type::Defined(ty::CurveOrSurfaceConstraintElement)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        Attribute::required("related_representation_item", Type::Entity(entity::Point)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::NearlyDegenerateGeometry, Entity::new("nearly_degenerate_geometry", &[entity::InaptGeometry]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SmallAreaSurface, entity::ShortLengthCurve, entity::EntirelyNarrowSurface,
        ]),
    ])),
    (entity::NearlyDegenerateSurfaceBoundary, Entity::new("nearly_degenerate_surface_boundary", &[entity::GeometryWithLocalNearDegeneracy]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::NearlyDegenerateSurfacePatch, Entity::new("nearly_degenerate_surface_patch", &[entity::GeometryWithLocalNearDegeneracy]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::NearlyOverlappingTriangles, Entity::new("nearly_overlapping_triangles", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::NeutralSketchRepresentation, Entity::new("neutral_sketch_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("neutral_sketch_semantics", Type::Defined(ty::CurvesOrArea)).xml(XmlForm::Attribute),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::SketchElementSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::NextAssemblyUsageOccurrence, Entity::new("next_assembly_usage_occurrence", &[entity::AssemblyComponentUsage]).attributes(&[
        Attribute::derived("product_definition_occurrence_id", Type::Defined(ty::Identifier), value!(entities::next_assembly_usage_occurrence_product_definition_occurrence_id)).depends_on(&[
            Get(attr::ProductDefinitionOccurrence::Id),
            Get(attr::ProductDefinitionRelationship::RelatedProductDefinition),
        ]),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::AssemblyComponentUsage::ReferenceDesignator,
            attr::ProductDefinitionRelationship::RelatingProductDefinition,
        ]),
        Unique::new("UR2", &[
            attr::NextAssemblyUsageOccurrence::ProductDefinitionOccurrenceId,
            attr::ProductDefinitionRelationship::RelatingProductDefinition,
        ]),
    ])),
    (entity::NgonClosedProfile, Entity::new("ngon_closed_profile", &[entity::ShapeAspect])),
    (entity::NoGeneralPartFeatureAssociation, Entity::new("no_general_part_feature_association", &[entity::ErroneousRelationOfPmiAndFeature]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(5), At(5), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
    ])),
    (entity::NoSpliceArea, Entity::new("no_splice_area", &[entity::AreaBasedLlai])),
    (entity::NoSpliceAreaLlaiSpecification, Entity::new("no_splice_area_llai_specification", &[entity::ProductDefinition])),
    (entity::NonAgreedAccuracyParameterUsage, Entity::new("non_agreed_accuracy_parameter_usage", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::NonAgreedScaleUsage, Entity::new("non_agreed_scale_usage", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::NonAgreedUnitUsage, Entity::new("non_agreed_unit_usage", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::NonHomogeneousTriangleSize, Entity::new("non_homogeneous_triangle_size", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::NonManifoldAtEdge, Entity::new("non_manifold_at_edge", &[entity::InaptTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::NonManifoldAtTriangleEdge, Entity::new("non_manifold_at_triangle_edge", &[entity::A3mErroneousTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
        Attribute::inverse("approximation_tolerance", Type::Entity(entity::TsdqPositiveLengthMeasureForNonManifoldAtTriangleEdge), attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
    ])),
    (entity::NonManifoldAtTriangleVertex, Entity::new("non_manifold_at_triangle_vertex", &[entity::A3mErroneousTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
        Attribute::inverse("approximation_tolerance", Type::Entity(entity::TsdqPositiveLengthMeasureForNonManifoldAtTriangleVertex), attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
    ])),
    (entity::NonManifoldAtVertex, Entity::new("non_manifold_at_vertex", &[entity::InaptTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::NonManifoldSurfaceShapeRepresentation, Entity::new("non_manifold_surface_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::NonManifoldSurfaceShapeRepresentationSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::NonReferencedCoordinateSystem, Entity::new("non_referenced_coordinate_system", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::NonSmoothGeometryTransitionAcrossEdge, Entity::new("non_smooth_geometry_transition_across_edge", &[entity::InaptTopologyAndGeometryRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::G1DiscontinuityBetweenAdjacentFaces, entity::G2DiscontinuityBetweenAdjacentFaces,
        ]),
    ])),
    (entity::NonUniformZoneDefinition, Entity::new("non_uniform_zone_definition", &[entity::ToleranceZoneDefinition])),
    (entity::NotExpression, Entity::new("not_expression", &[entity::UnaryBooleanExpression]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::BooleanExpression)).redeclares(attr::UnaryGenericExpression::Operand),
    ])),
    (entity::NullRepresentationItem, Entity::new("null_representation_item", &[entity::RepresentationItem])),
    (entity::NumericDefinedFunction, Entity::new("numeric_defined_function", &[
        entity::NumericExpression, entity::DefinedFunction,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IntegerDefinedFunction, entity::RealDefinedFunction,
        ]),
    ])),
    (entity::NumericExpression, Entity::new("numeric_expression", &[entity::Expression]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SimpleNumericExpression, entity::UnaryNumericExpression,
            entity::BinaryNumericExpression, entity::MultipleArityNumericExpression,
            entity::LengthFunction, entity::ValueFunction, entity::NumericDefinedFunction,
        ]),
    ]).attributes(&[
        Attribute::derived("is_int", Type::Boolean, &Derive(left_out)).depends_on(&[
            Get(attr::UnaryGenericExpression::Operand),
            Get(attr::MultipleArityGenericExpression::Operands),
            Get(attr::BinaryGenericExpression::Operands),
        ]),
        Attribute::derived("sql_mappable", Type::Boolean, &Derive(left_out)).depends_on(&[
            Get(attr::UnaryGenericExpression::Operand),
            Get(attr::MultipleArityGenericExpression::Operands),
            Get(attr::BinaryGenericExpression::Operands),
            Get(attr::IntervalExpression::IntervalLow),
            Get(attr::IntervalExpression::IntervalHigh),
            Get(attr::IntervalExpression::IntervalItem),
        ]),
    ])),
    (entity::NumericVariable, Entity::new("numeric_variable", &[
        entity::SimpleNumericExpression, entity::Variable,
    ]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IntNumericVariable, entity::RealNumericVariable,
        ]),
    ])),
];
