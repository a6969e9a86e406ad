// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter I.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_I: &[(EntityId, Entity)] = &[
    (entity::IdAttribute, Entity::new("id_attribute", &[]).attributes(&[
        Attribute::required("attribute_value", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::required("identified_item", Type::Defined(ty::IdAttributeSelect)),
    ])),
    (entity::IdentificationAssignment, Entity::new("identification_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_id", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::required("role", Type::Entity(entity::IdentificationRole)),
    ])),
    (entity::IdentificationAssignmentRelationship, Entity::new("identification_assignment_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_identification_assignment", Type::Entity(entity::IdentificationAssignment)),
        Attribute::required("related_identification_assignment", Type::Entity(entity::IdentificationAssignment)),
    ])),
    (entity::IdentificationDependentProductDefinitionExchangeContext, Entity::new("identification_dependent_product_definition_exchange_context", &[
        entity::DependentProductDefinitionExchangeContext,
    ]).attributes(&[
        Attribute::required("identification_context", Type::Defined(ty::ExchangeIdentificationContextSelect)),
    ])),
    (entity::IdentificationRole, Entity::new("identification_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::IdrmClassificationAssignment, Entity::new("idrm_classification_assignment", &[entity::ClassificationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IdrmMarkedItem)))),
    ])),
    (entity::IlluminanceMeasureWithUnit, Entity::new("illuminance_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::IlluminanceUnit, Entity::new("illuminance_unit", &[entity::DerivedUnit])),
    (entity::ImplicitExplicitPositionedSketchRelationship, Entity::new("implicit_explicit_positioned_sketch_relationship", &[entity::RepresentationItemRelationship]).attributes(&[
        Attribute::required("relating_representation_item", Type::Entity(entity::RepositionedNeutralSketch)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        Attribute::required("related_representation_item", Type::Entity(entity::PositionedSketch)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::ImplicitIntersectionCurve, Entity::new("implicit_intersection_curve", &[entity::ImplicitPlanarCurve]).attributes(&[
        Attribute::required("external_surface", Type::Entity(entity::Surface)),
    ])),
    (entity::ImplicitModelIntersectionCurve, Entity::new("implicit_model_intersection_curve", &[entity::ImplicitPlanarCurve]).attributes(&[
        Attribute::required("intersected_model", Type::Defined(ty::SurfaceOrSolidModel)),
    ])),
    (entity::ImplicitPlanarCurve, Entity::new("implicit_planar_curve", &[
        entity::Curve, entity::AuxiliaryGeometricRepresentationItem,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ImplicitIntersectionCurve, entity::ImplicitProjectedCurve,
            entity::ImplicitModelIntersectionCurve, entity::ImplicitSilhouetteCurve,
        ]),
    ]).attributes(&[
        Attribute::required("using_sketch", Type::Entity(entity::PositionedSketch)),
        Attribute::required("computed_representation", Type::Entity(entity::Curve)),
        Attribute::derived("curve_plane", Type::Entity(entity::Plane), &Derive(left_out)).depends_on(&[
            Get(attr::ImplicitPlanarCurve::UsingSketch),
            Get(attr::PositionedSketch::SketchBasis),
            Get(attr::FaceSurface::FaceGeometry),
            Get(attr::CurveBoundedSurface::BasisSurface),
            Contents,
            Get(attr::Conic::Position),
            Get(attr::TrimmedCurve::BasisCurve),
            Get(attr::Pcurve::BasisSurface),
            Get(attr::SurfaceCurve::BasisSurface),
        ]),
    ])),
    (entity::ImplicitPlanarIntersectionPoint, Entity::new("implicit_planar_intersection_point", &[entity::ImplicitPointOnPlane]).attributes(&[
        Attribute::required("external_curve", Type::Entity(entity::Curve)),
    ])),
    (entity::ImplicitPlanarProjectionPoint, Entity::new("implicit_planar_projection_point", &[entity::ImplicitPointOnPlane]).attributes(&[
        Attribute::required("external_point", Type::Entity(entity::Point)),
        Attribute::required("projection_direction", Type::Entity(entity::Direction)),
    ])),
    (entity::ImplicitPointOnPlane, Entity::new("implicit_point_on_plane", &[
        entity::Point, entity::AuxiliaryGeometricRepresentationItem,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ImplicitPlanarIntersectionPoint, entity::ImplicitPlanarProjectionPoint,
        ]),
    ]).attributes(&[
        Attribute::required("using_sketch", Type::Entity(entity::PositionedSketch)),
        Attribute::required("computed_representation", Type::Entity(entity::CartesianPoint)),
        Attribute::derived("plane_of_point", Type::Entity(entity::Plane), &Derive(left_out)).depends_on(&[
            Get(attr::ImplicitPointOnPlane::UsingSketch),
            Get(attr::PositionedSketch::SketchBasis),
            Get(attr::FaceSurface::FaceGeometry),
            Get(attr::CurveBoundedSurface::BasisSurface),
            Contents,
            Get(attr::Conic::Position),
            Get(attr::TrimmedCurve::BasisCurve),
            Get(attr::Pcurve::BasisSurface),
            Get(attr::SurfaceCurve::BasisSurface),
        ]),
    ])),
    (entity::ImplicitProjectedCurve, Entity::new("implicit_projected_curve", &[entity::ImplicitPlanarCurve]).attributes(&[
        Attribute::required("external_curve", Type::Entity(entity::Curve)),
        Attribute::required("projection_direction", Type::Entity(entity::Direction)),
    ])),
    (entity::ImplicitSilhouetteCurve, Entity::new("implicit_silhouette_curve", &[entity::ImplicitPlanarCurve]).attributes(&[
        Attribute::required("silhouetted_model", Type::Defined(ty::SurfaceOrSolidModel)),
        Attribute::required("view_direction", Type::Entity(entity::Direction)),
    ])),
    (entity::ImportedCurveFunction, Entity::new("imported_curve_function", &[entity::MathsFunction, entity::GenericLiteral]).attributes(&[
        Attribute::required("geometry", Type::Entity(entity::Curve)),
        Attribute::required("parametric_domain", Type::Defined(ty::TupleSpace)),
    ])),
    (entity::ImportedPointFunction, Entity::new("imported_point_function", &[entity::MathsFunction, entity::GenericLiteral]).attributes(&[
        Attribute::required("geometry", Type::Entity(entity::Point)),
    ])),
    (entity::ImportedSurfaceFunction, Entity::new("imported_surface_function", &[entity::MathsFunction, entity::GenericLiteral]).attributes(&[
        Attribute::required("geometry", Type::Entity(entity::Surface)),
        Attribute::required("parametric_domain", Type::Defined(ty::TupleSpace)),
    ])),
    (entity::ImportedVolumeFunction, Entity::new("imported_volume_function", &[entity::MathsFunction, entity::GenericLiteral]).attributes(&[
        Attribute::required("geometry", Type::Entity(entity::Volume)),
        Attribute::required("parametric_domain", Type::Defined(ty::TupleSpace)),
    ])),
    (entity::InZone, Entity::new("in_zone", &[entity::Group])),
    (entity::InappropriateElementVisibility, Entity::new("inappropriate_element_visibility", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::InappropriateUseOfLayer, Entity::new("inappropriate_use_of_layer", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::InaptData, Entity::new("inapt_data", &[entity::ShapeDataQualityCriterion]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::InaptTopology, entity::InaptGeometry,
            entity::InaptTopologyAndGeometryRelationship, entity::InaptManifoldSolidBrep,
        ]),
    ])),
    (entity::InaptGeometry, Entity::new("inapt_geometry", &[entity::InaptData]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::NearlyDegenerateGeometry, entity::DiscontinuousGeometry,
            entity::SelfIntersectingGeometry, entity::GeometryWithLocalNearDegeneracy,
            entity::OverlappingGeometry, entity::MultiplyDefinedGeometry,
            entity::GeometryWithLocalIrregularity, entity::OvercomplexGeometry,
        ]),
    ])),
    (entity::InaptManifoldSolidBrep, Entity::new("inapt_manifold_solid_brep", &[entity::InaptData]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::PartlyOverlappingSolids, entity::SmallVolumeSolid,
            entity::MultiplyDefinedSolids, entity::EntirelyNarrowSolid,
            entity::SolidWithExcessiveNumberOfVoids,
        ]),
    ])),
    (entity::InaptPmiRepresentation, Entity::new("inapt_pmi_representation", &[entity::A3mInaptPmiData]).is_abstract(true)),
    (entity::InaptRelationOfPmiAndFeature, Entity::new("inapt_relation_of_pmi_and_feature", &[entity::A3mInaptPmiData]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::GeometricToleranceRelatedToEdge, entity::GeneralPartFeatureWithoutPmi,
        ]),
    ])),
    (entity::InaptTopology, Entity::new("inapt_topology", &[entity::InaptData]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::FreeEdge, entity::NonManifoldAtEdge, entity::NonManifoldAtVertex,
            entity::OverUsedVertex,
        ]),
    ])),
    (entity::InaptTopologyAndGeometryRelationship, Entity::new("inapt_topology_and_geometry_relationship", &[entity::InaptData]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::TopologyRelatedToNearlyDegenerateGeometry, entity::GeometricGapInTopology,
            entity::NonSmoothGeometryTransitionAcrossEdge,
            entity::TopologyRelatedToSelfIntersectingGeometry,
            entity::SteepGeometryTransitionAcrossEdge,
            entity::TopologyRelatedToOverlappingGeometry,
            entity::TopologyRelatedToMultiplyDefinedGeometry,
            entity::OvercomplexTopologyAndGeometryRelationship,
        ]),
    ])),
    (entity::IncidenceAssemblyConstraint, Entity::new("incidence_assembly_constraint", &[
        entity::BinaryAssemblyConstraint, entity::IncidenceGeometricConstraint,
    ]).xml_qualified(&[
        attr::RepresentationRelationship::Name, attr::RepresentationRelationship::Description,
    ])),
    (entity::IncidenceGeometricConstraint, Entity::new("incidence_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::GeometricConstraintElement)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::GeometricConstraintElement)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
        Attribute::required("near_points", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::NearPointRelationship)))),
    ])),
    (entity::IncludedTextBlock, Entity::new("included_text_block", &[entity::MappedItem])),
    (entity::InclusionProductConceptFeature, Entity::new("inclusion_product_concept_feature", &[entity::ConditionalConceptFeature])),
    (entity::InconsistentAdjacentFaceNormals, Entity::new("inconsistent_adjacent_face_normals", &[entity::ErroneousTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::InconsistentAngleBetweenAnnotationValueAndShape, Entity::new("inconsistent_angle_between_annotation_value_and_shape", &[entity::ErroneousRelationOfPmiAndFeature]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
    ])),
    (entity::InconsistentCurveTransitionCode, Entity::new("inconsistent_curve_transition_code", &[entity::ErroneousGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("angle_tolerance", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("curvature_ratio_tolerance", Type::Defined(ty::RatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("distance_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("flat_curvature_radius_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::InconsistentEdgeAndCurveDirections, Entity::new("inconsistent_edge_and_curve_directions", &[
        entity::ErroneousTopologyAndGeometryRelationship,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("distance_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::InconsistentElementReference, Entity::new("inconsistent_element_reference", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::InconsistentFaceAndClosedShellNormals, Entity::new("inconsistent_face_and_closed_shell_normals", &[
        entity::ErroneousTopologyAndGeometryRelationship,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::InconsistentFaceAndSurfaceNormals, Entity::new("inconsistent_face_and_surface_normals", &[
        entity::ErroneousTopologyAndGeometryRelationship,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::InconsistentFeatureForRangeSymbol, Entity::new("inconsistent_feature_for_range_symbol", &[entity::ErroneousRelationOfPmiAndFeature]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
    ])),
    (entity::InconsistentLengthBetweenAnnotationValueAndShape, Entity::new("inconsistent_length_between_annotation_value_and_shape", &[entity::ErroneousRelationOfPmiAndFeature]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
    ])),
    (entity::InconsistentNormalsOfAdjacentFaces, Entity::new("inconsistent_normals_of_adjacent_faces", &[entity::A3mErroneousTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
        Attribute::inverse("approximation_tolerance", Type::Entity(entity::TsdqPositiveLengthMeasureForInconsistentNormalsOfAdjacentFaces), attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
    ])),
    (entity::InconsistentNormalsOfAdjacentTriangles, Entity::new("inconsistent_normals_of_adjacent_triangles", &[entity::A3mErroneousTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::InconsistentSurfaceTransitionCode, Entity::new("inconsistent_surface_transition_code", &[entity::ErroneousGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("angle_tolerance", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("curvature_ratio_tolerance", Type::Defined(ty::RatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("distance_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("flat_curvature_radius_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::InconsistentTriangleNormalAndNormalAtVertex, Entity::new("inconsistent_triangle_normal_and_normal_at_vertex", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::IncorrectDatumReferenceByDatumTarget, Entity::new("incorrect_datum_reference_by_datum_target", &[entity::ErroneousPmiRepresentation]).attributes(&[
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
    ])),
    (entity::IncorrectGeometricRelationOfDatumAndTolerancedFeature, Entity::new("incorrect_geometric_relation_of_datum_and_toleranced_feature", &[entity::ErroneousRelationOfPmiAndFeature]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::inverse("allowance", Type::Entity(entity::PmidqLengthMeasureForIncorrectGeometricRelationOfDatumAndTolerancedFeature), attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
    ])),
    (entity::IncorrectRelationOfGeometricToleranceAndDatumFeature, Entity::new("incorrect_relation_of_geometric_tolerance_and_datum_feature", &[entity::ErroneousRelationOfPmiAndFeature]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
    ])),
    (entity::IncorrectRelationOfGeometricToleranceAndFeature, Entity::new("incorrect_relation_of_geometric_tolerance_and_feature", &[entity::ErroneousRelationOfPmiAndFeature]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
    ])),
    (entity::IncorrectRelationOfGeometricToleranceModifierToFeature, Entity::new("incorrect_relation_of_geometric_tolerance_modifier_to_feature", &[entity::ErroneousRelationOfPmiAndFeature]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
    ])),
    (entity::IncorrectSpatialArrangementOfDatumTargets, Entity::new("incorrect_spatial_arrangement_of_datum_targets", &[entity::ErroneousRelationOfPmiAndFeature]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::inverse("allowance", Type::Entity(entity::PmidqLengthMeasureForIncorrectSpatialArrangementOfDatumTargets), attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
    ])),
    (entity::IncorrectUnitOfToleranceValue, Entity::new("incorrect_unit_of_tolerance_value", &[entity::ErroneousPmiRepresentation]).attributes(&[
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
    ])),
    (entity::IndependentLimitsOfLinearDimensionalSizeCharacteristicRepresentation, Entity::new("independent_limits_of_linear_dimensional_size_characteristic_representation", &[
        entity::DimensionalCharacteristicRepresentation,
    ]).attributes(&[
        Attribute::required("dimension", Type::Entity(entity::DimensionalSize)).redeclares(attr::DimensionalCharacteristicRepresentation::Dimension),
        Attribute::required("limits", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::ShapeDimensionRepresentation)).unique(true))),
    ])),
    (entity::IndexExpression, Entity::new("index_expression", &[
        entity::StringExpression, entity::BinaryGenericExpression,
    ]).attributes(&[
        Attribute::derived("operand", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::BinaryGenericExpression::Operands),
        ]),
        Attribute::derived("index", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::BinaryGenericExpression::Operands),
        ]),
    ])),
    (entity::IndirectlySelectedElements, Entity::new("indirectly_selected_elements", &[entity::UserSelectedElements]).attributes(&[
        Attribute::required("indirectly_picked_items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::RepresentationItem)))),
    ])),
    (entity::IndirectlySelectedShapeElements, Entity::new("indirectly_selected_shape_elements", &[
        entity::IndirectlySelectedElements, entity::UserSelectedShapeElements,
    ]).attributes(&[
        Attribute::required("indirectly_picked_items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ShapeRepresentationItem)))).redeclares(attr::IndirectlySelectedElements::IndirectlyPickedItems),
    ])),
    (entity::IndistinctCurveKnots, Entity::new("indistinct_curve_knots", &[entity::GeometryWithLocalNearDegeneracy]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::IndistinctSurfaceKnots, Entity::new("indistinct_surface_knots", &[entity::GeometryWithLocalNearDegeneracy]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::InductanceMeasureWithUnit, Entity::new("inductance_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::InductanceUnit, Entity::new("inductance_unit", &[entity::DerivedUnit])),
    (entity::InformationRight, Entity::new("information_right", &[entity::ActionMethod])),
    (entity::InformationUsageRight, Entity::new("information_usage_right", &[entity::ActionMethod])),
    (entity::InnerVoidInTriangulatedSolid, Entity::new("inner_void_in_triangulated_solid", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::InstanceAttributeReference, Entity::new("instance_attribute_reference", &[entity::VariableSemantics]).attributes(&[
        Attribute::required("attribute_name", Type::Defined(ty::AttributeIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("owning_instance", Type::Entity(entity::RepresentationItem)),
    ])),
    (entity::InstanceReportItemWithExtremeInstances, Entity::new("instance_report_item_with_extreme_instances", &[
        entity::ShapeDataQualityInspectionInstanceReportItem,
    ]).attributes(&[
        Attribute::required("extreme_instances", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::ExtremeInstance)))),
    ])),
    (entity::InstanceUsageContextAssignment, Entity::new("instance_usage_context_assignment", &[entity::ProductDefinitionContext]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::InstanceUsageContextSelect)))),
    ])),
    (entity::InstancedFeature, Entity::new("instanced_feature", &[
        entity::FeatureDefinition, entity::ShapeAspect,
    ]).xml_qualified(&[
        attr::ShapeAspect::Name, attr::ShapeAspect::Description,
    ])),
    (entity::InsufficientlyConstrainedDatumSystem, Entity::new("insufficiently_constrained_datum_system", &[entity::ErroneousRelationOfPmiAndFeature]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::inverse("allowance", Type::Entity(entity::PmidqLengthMeasureForInsufficientlyConstrainedDatumSystem), attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
    ])),
    (entity::IntLiteral, Entity::new("int_literal", &[entity::LiteralNumber]).attributes(&[
        Attribute::required("the_value", Type::Integer).redeclares(attr::LiteralNumber::TheValue),
    ])),
    (entity::IntNumericVariable, Entity::new("int_numeric_variable", &[entity::NumericVariable])),
    (entity::IntValueFunction, Entity::new("int_value_function", &[entity::ValueFunction])),
    (entity::IntegerDefinedFunction, Entity::new("integer_defined_function", &[entity::NumericDefinedFunction]).is_abstract(true)),
    (entity::IntegerIntervalFromMin, Entity::new("integer_interval_from_min", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("min", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::IntegerIntervalToMax, Entity::new("integer_interval_to_max", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("max", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::IntegerRepresentationItem, Entity::new("integer_representation_item", &[
        entity::RepresentationItem, entity::IntLiteral,
    ])),
    (entity::IntegerTupleLiteral, Entity::new("integer_tuple_literal", &[entity::GenericLiteral]).attributes(&[
        Attribute::required("lit_value", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::InterfaceComponent, Entity::new("interface_component", &[entity::PhysicalComponent]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description, attr::PropertyDefinition::Name,
        attr::PropertyDefinition::Description, attr::PropertyDefinition::Id,
    ])),
    (entity::InterfaceConnection, Entity::new("interface_connection", &[entity::Group])),
    (entity::InterfaceConnectorAsPlanned, Entity::new("interface_connector_as_planned", &[entity::ProductDefinitionFormation])),
    (entity::InterfaceConnectorAsRealized, Entity::new("interface_connector_as_realized", &[entity::ProductDefinitionFormation])),
    (entity::InterfaceConnectorDefinition, Entity::new("interface_connector_definition", &[entity::ProductDefinition])),
    (entity::InterfaceConnectorDesign, Entity::new("interface_connector_design", &[entity::ProductDefinitionFormation])),
    (entity::InterfaceConnectorDesignToPlanned, Entity::new("interface_connector_design_to_planned", &[
        entity::ProductDefinitionFormationRelationship,
    ]).attributes(&[
        Attribute::required("relating_product_definition_formation", Type::Entity(entity::InterfaceConnectorDesign)).redeclares(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        Attribute::required("related_product_definition_formation", Type::Entity(entity::InterfaceConnectorAsPlanned)).redeclares(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
    ])),
    (entity::InterfaceConnectorDesignToRealized, Entity::new("interface_connector_design_to_realized", &[
        entity::ProductDefinitionFormationRelationship,
    ]).attributes(&[
        Attribute::required("relating_product_definition_formation", Type::Entity(entity::InterfaceConnectorDesign)).redeclares(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        Attribute::required("related_product_definition_formation", Type::Entity(entity::InterfaceConnectorAsRealized)).redeclares(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
    ])),
    (entity::InterfaceConnectorOccurrence, Entity::new("interface_connector_occurrence", &[entity::Group])),
    (entity::InterfaceConnectorPlannedToRealized, Entity::new("interface_connector_planned_to_realized", &[
        entity::ProductDefinitionFormationRelationship,
    ]).attributes(&[
        Attribute::required("relating_product_definition_formation", Type::Entity(entity::InterfaceConnectorAsPlanned)).redeclares(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        Attribute::required("related_product_definition_formation", Type::Entity(entity::InterfaceConnectorAsRealized)).redeclares(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
    ])),
    (entity::InterfaceConnectorVersion, Entity::new("interface_connector_version", &[entity::ProductDefinitionFormation])),
    (entity::InterfaceDefinitionConnection, Entity::new("interface_definition_connection", &[entity::ProductDefinitionRelationship])),
    (entity::InterfaceDefinitionFor, Entity::new("interface_definition_for", &[entity::ProductDefinitionRelationship])),
    (entity::InterfaceSpecificationDefinition, Entity::new("interface_specification_definition", &[entity::ProductDefinition])),
    (entity::InterfaceSpecificationVersion, Entity::new("interface_specification_version", &[entity::ProductDefinitionFormation])),
    (entity::InterfacedGroupComponent, Entity::new("interfaced_group_component", &[entity::AssemblyGroupComponent]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description, attr::PropertyDefinition::Name,
        attr::PropertyDefinition::Description, attr::PropertyDefinition::Id,
    ])),
    (entity::InterpolatedConfigurationRepresentation, Entity::new("interpolated_configuration_representation", &[entity::Representation]).attributes(&[
        Attribute::required("context_of_items", Type::Entity(entity::GeometricRepresentationContextWithParameter)).redeclares(attr::Representation::ContextOfItems),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::InterpolatedConfigurationSequence)))).redeclares(attr::Representation::Items),
    ])),
    (entity::InterpolatedConfigurationSegment, Entity::new("interpolated_configuration_segment", &[entity::FoundedItem]).attributes(&[
        Attribute::required("state", Type::Entity(entity::MechanismStateRepresentation)),
        Attribute::required("t_parameter", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("interpolation", Type::Defined(ty::InterpolationType)).xml(XmlForm::Attribute),
    ])),
    (entity::InterpolatedConfigurationSequence, Entity::new("interpolated_configuration_sequence", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("segments", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::InterpolatedConfigurationSegment)))),
        Attribute::derived("n_segments", Type::Integer, &Derive(left_out)).depends_on(&[
            Get(attr::InterpolatedConfigurationSequence::Segments),
        ]),
        Attribute::derived("closed_interpolation", Type::Logical, &Derive(left_out)).depends_on(&[
            Get(attr::InterpolatedConfigurationSegment::Interpolation),
            Get(attr::InterpolatedConfigurationSequence::Segments),
            Get(attr::InterpolatedConfigurationSequence::NSegments),
        ]),
        Attribute::derived("configured_mechanism", Type::Entity(entity::MechanismRepresentation), &Derive(left_out)).depends_on(&[
            Get(attr::MechanismStateRepresentation::RepresentedMechanism),
            Get(attr::InterpolatedConfigurationSegment::State),
            Get(attr::InterpolatedConfigurationSequence::Segments),
        ]),
    ])),
    (entity::IntersectingConnectedFaceSets, Entity::new("intersecting_connected_face_sets", &[
        entity::TopologyRelatedToSelfIntersectingGeometry,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IntersectingLoopsInFace, Entity::new("intersecting_loops_in_face", &[
        entity::ErroneousTopologyAndGeometryRelationship,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IntersectingShellsInSolid, Entity::new("intersecting_shells_in_solid", &[entity::ErroneousManifoldSolidBrep]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IntersectionCurve, Entity::new("intersection_curve", &[entity::SurfaceCurve])),
    (entity::IntervalExpression, Entity::new("interval_expression", &[
        entity::BooleanExpression, entity::MultipleArityGenericExpression,
    ]).attributes(&[
        Attribute::derived("interval_low", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
        Attribute::derived("interval_item", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
        Attribute::derived("interval_high", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
    ])),
    (entity::Invisibility, Entity::new("invisibility", &[]).attributes(&[
        Attribute::required("invisible_items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::InvisibleItem)))),
    ])),
    (entity::Iso4217Currency, Entity::new("iso4217_currency", &[entity::Currency])),
    (entity::ItemDefinedTransformation, Entity::new("item_defined_transformation", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::TopologyToGeometryItemAssociation, entity::GeometryToTopologyItemAssociation,
        ]),
    ]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("transform_item_1", Type::Entity(entity::RepresentationItem)),
        Attribute::required("transform_item_2", Type::Entity(entity::RepresentationItem)),
    ])),
    (entity::ItemIdentifiedRepresentationUsage, Entity::new("item_identified_representation_usage", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("definition", Type::Defined(ty::ItemIdentifiedRepresentationUsageDefinition)),
        Attribute::required("used_representation", Type::Entity(entity::Representation)),
        Attribute::required("identified_item", Type::Defined(ty::ItemIdentifiedRepresentationUsageSelect)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ItemIdentifiedRepresentationUsage::UsedRepresentation,
            attr::ItemIdentifiedRepresentationUsage::IdentifiedItem,
        ]),
        Unique::new("UR2", &[
            attr::ItemIdentifiedRepresentationUsage::UsedRepresentation,
            attr::ItemIdentifiedRepresentationUsage::Definition,
        ]),
    ])),
    (entity::ItemLinkMotionRelationship, Entity::new("item_link_motion_relationship", &[entity::LinkMotionRelationship]).attributes(&[
        Attribute::required("rep_1", Type::Entity(entity::ShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("item", Type::Entity(entity::GeometricRepresentationItem)),
    ])),
];
