// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter S.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_S: &[(EntityId, Entity)] = &[
    (entity::SameAsExternalItemAssignment, Entity::new("same_as_external_item_assignment", &[entity::ExternalIdentificationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::SameAsItem)))),
    ])),
    (entity::SatisfiedRequirement, Entity::new("satisfied_requirement", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::SatisfiesRequirement)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::ProductDefinition)))),
    ])),
    (entity::SatisfiesRequirement, Entity::new("satisfies_requirement", &[entity::Group])),
    (entity::SatisfyingItem, Entity::new("satisfying_item", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::SatisfiesRequirement)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Defined(ty::RequirementSatisfactionItem)))),
    ])),
    (entity::ScalarVariable, Entity::new("scalar_variable", &[entity::AbstractVariable]).xml_qualified(&[
        attr::PropertyDefinitionRepresentation::Definition,
        attr::PropertyDefinitionRepresentation::Description,
        attr::PropertyDefinitionRepresentation::Name, attr::Representation::Name,
        attr::Representation::Id, attr::Representation::Description, attr::RepresentationItem::Name,
    ])),
    (entity::Scan3dModel, Entity::new("scan_3d_model", &[entity::ScannedDataItem]).attributes(&[
        Attribute::required("scanner_info", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ScannerProperty)))),
        Attribute::required("scanned_points", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ScannedDataItem)))),
    ])),
    (entity::ScanDataShapeRepresentation, Entity::new("scan_data_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ScannedDataItem)))).redeclares(attr::Representation::Items),
    ])),
    (entity::ScannedDataItem, Entity::new("scanned_data_item", &[entity::GeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::PointCloudDataset, entity::PointCloudSuperdataset,
            entity::TriangulatedPointCloudDataset, entity::Scan3dModel,
        ]),
    ])),
    (entity::ScannerBasicProperties, Entity::new("scanner_basic_properties", &[entity::ScannerProperty]).attributes(&[
        Attribute::required("scanner_identification", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("scanner_location", Type::Entity(entity::Axis2Placement3d)),
        Attribute::optional("scanner_uncertainty", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ScannerProperty, Entity::new("scanner_property", &[entity::RepresentationItem]).is_abstract(true)),
    (entity::ScrewPair, Entity::new("screw_pair", &[
        entity::LowOrderKinematicPairWithMotionCoupling,
    ]).attributes(&[
        Attribute::required("pitch", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::ScrewPairValue, Entity::new("screw_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::ScrewPair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("actual_translation", Type::Defined(ty::LengthMeasure), &Derive(left_out)).depends_on(&[
            Get(attr::ScrewPair::Pitch),
            Get(attr::PairValue::AppliesToPair),
            Get(attr::ScrewPairValue::ActualRotation),
            Get(attr::Edge::EdgeStart),
            Get(attr::KinematicPair::Joint),
            Get(attr::Representation::ContextOfItems),
            Get(attr::GlobalUnitAssignedContext::Units),
            Get(attr::MeasureWithUnit::ValueComponent),
            Get(attr::ConversionBasedUnit::ConversionFactor),
            Get(attr::MeasureWithUnit::UnitComponent),
            Get(attr::SiUnit::Name),
            Get(attr::SiUnit::Prefix),
        ]),
    ])),
    (entity::ScrewPairWithRange, Entity::new("screw_pair_with_range", &[entity::ScrewPair]).attributes(&[
        Attribute::optional("lower_limit_actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::SculpturedSolid, Entity::new("sculptured_solid", &[entity::ModifiedSolid]).attributes(&[
        Attribute::required("sculpturing_element", Type::Defined(ty::GeneralizedSurfaceSelect)),
        Attribute::required("positive_side", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::SdgcWithDimension, Entity::new("sdgc_with_dimension", &[entity::SurfaceDistanceGeometricConstraint]).attributes(&[
        Attribute::required("distance_value", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SeamCurve, Entity::new("seam_curve", &[entity::SurfaceCurve])),
    (entity::SecurityClassification, Entity::new("security_classification", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("purpose", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("security_level", Type::Entity(entity::SecurityClassificationLevel)),
    ])),
    (entity::SecurityClassificationAssignment, Entity::new("security_classification_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_security_classification", Type::Entity(entity::SecurityClassification)),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::SecurityClassificationLevel, Entity::new("security_classification_level", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::SelectorFunction, Entity::new("selector_function", &[entity::MathsFunction, entity::GenericLiteral]).attributes(&[
        Attribute::required("selector", Type::Defined(ty::InputSelector)).xml(XmlForm::Attribute),
        Attribute::required("source_of_domain", Type::Defined(ty::MathsSpaceOrFunction)),
    ])),
    (entity::SelfIntersectingCurve, Entity::new("self_intersecting_curve", &[entity::SelfIntersectingGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("arc_length_separation_factor", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SelfIntersectingGeometry, Entity::new("self_intersecting_geometry", &[entity::InaptGeometry]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SelfIntersectingCurve, entity::SelfIntersectingSurface,
        ]),
    ])),
    (entity::SelfIntersectingLoop, Entity::new("self_intersecting_loop", &[
        entity::TopologyRelatedToSelfIntersectingGeometry,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("arc_length_distance_factor", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SelfIntersectingShell, Entity::new("self_intersecting_shell", &[
        entity::TopologyRelatedToSelfIntersectingGeometry,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("geodesic_separation_factor", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SelfIntersectingSurface, Entity::new("self_intersecting_surface", &[entity::SelfIntersectingGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("geodesic_separation_factor", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SelfIntersectingTriangulatedFace, Entity::new("self_intersecting_triangulated_face", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::SelfIntersectingTriangulatedShellOrSolid, Entity::new("self_intersecting_triangulated_shell_or_solid", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
        Attribute::inverse("approximation_tolerance", Type::Entity(entity::TsdqPositiveLengthMeasureForSelfIntersectingTriangulatedShellOrSolid), attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
    ])),
    (entity::SemanticPmiWithoutPresentation, Entity::new("semantic_pmi_without_presentation", &[entity::InaptPmiRepresentation]).attributes(&[
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(5), At(5), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
    ])),
    (entity::SequentialMethod, Entity::new("sequential_method", &[entity::SerialActionMethod]).attributes(&[
        Attribute::required("sequence_position", Type::Defined(ty::CountMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SerialActionMethod, Entity::new("serial_action_method", &[entity::ActionMethodRelationship])),
    (entity::SerialNumberedEffectivity, Entity::new("serial_numbered_effectivity", &[entity::Effectivity]).attributes(&[
        Attribute::required("effectivity_start_id", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::optional("effectivity_end_id", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
    ])),
    (entity::SeriesComposedFunction, Entity::new("series_composed_function", &[
        entity::MathsFunction, entity::MultipleArityGenericExpression,
    ]).attributes(&[
        Attribute::required("operands", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::MathsFunction)))).redeclares(attr::MultipleArityGenericExpression::Operands),
    ])),
    (entity::ShapeAspect, Entity::new("shape_aspect", &[]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::HarnessNode, entity::HarnessSegment,
            ]),
            Subtypes::Exclusive(&[
                entity::AssemblyShapeConstraint, entity::AssemblyShapeJoint,
                entity::ConnectivityDefinition, entity::ContactFeature, entity::TransportFeature,
            ]),
            Subtypes::Exclusive(&[
                entity::ContactingFeature, entity::Datum, entity::DatumFeature,
                entity::DatumTarget, entity::DatumSystem, entity::GeneralDatumReference,
            ]),
            Subtypes::Exclusive(&[
                entity::ShapeAspectOccurrence, entity::ComponentPathShapeAspect,
            ]),
            Subtypes::Is(entity::ConstituentShapeAspect),
        ]),
    ]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("of_shape", Type::Entity(entity::ProductDefinitionShape)),
        Attribute::required("product_definitional", Type::Logical).xml(XmlForm::Attribute),
        Attribute::derived("id", Type::Defined(ty::Identifier), value!(entities::shape_aspect_id)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ShapeAspect::Id, attr::ShapeAspect::OfShape,
        ]),
    ])),
    (entity::ShapeAspectAssociativity, Entity::new("shape_aspect_associativity", &[entity::ShapeAspectRelationship])),
    (entity::ShapeAspectDerivingRelationship, Entity::new("shape_aspect_deriving_relationship", &[entity::ShapeAspectRelationship]).attributes(&[
        Attribute::required("relating_shape_aspect", Type::Entity(entity::DerivedShapeAspect)).redeclares(attr::ShapeAspectRelationship::RelatingShapeAspect),
    ])),
    (entity::ShapeAspectOccurrence, Entity::new("shape_aspect_occurrence", &[entity::ShapeAspect]).attributes(&[
        Attribute::required("definition", Type::Defined(ty::ShapeAspectOrCharacterizedObject)),
    ])),
    (entity::ShapeAspectRelationship, Entity::new("shape_aspect_relationship", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::AssemblyShapeJointItemRelationship,
            entity::AssemblyShapeConstraintItemRelationship,
            entity::ConnectivityDefinitionItemRelationship, entity::ShapeFeatureFitRelationship,
        ]),
    ]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_shape_aspect", Type::Entity(entity::ShapeAspect)),
        Attribute::required("related_shape_aspect", Type::Entity(entity::ShapeAspect)),
        Attribute::derived("id", Type::Defined(ty::Identifier), &Derive(left_out)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
    ])),
    (entity::ShapeAspectRelationshipRepresentationAssociation, Entity::new("shape_aspect_relationship_representation_association", &[]).attributes(&[
        Attribute::required("represented_shape_aspect_relationship", Type::Entity(entity::ShapeAspectRelationship)),
        Attribute::required("representing_representation_relationship", Type::Entity(entity::RepresentationRelationship)),
    ])),
    (entity::ShapeCriteriaRepresentationWithAccuracy, Entity::new("shape_criteria_representation_with_accuracy", &[
        entity::ShapeDataQualityCriteriaRepresentation,
    ]).attributes(&[
        Attribute::required("required_general_accuracy", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ShapeMeasurementAccuracy)))),
    ])),
    (entity::ShapeDataQualityAssessmentByLogicalTest, Entity::new("shape_data_quality_assessment_by_logical_test", &[entity::DataQualityAssessmentSpecification])),
    (entity::ShapeDataQualityAssessmentByNumericalTest, Entity::new("shape_data_quality_assessment_by_numerical_test", &[entity::DataQualityAssessmentSpecification]).attributes(&[
        Attribute::required("threshold", Type::Defined(ty::ShapeDataQualityValueLimitTypeSelect)),
    ])),
    (entity::ShapeDataQualityCriteriaRepresentation, Entity::new("shape_data_quality_criteria_representation", &[entity::DataQualityCriteriaRepresentation])),
    (entity::ShapeDataQualityCriterion, Entity::new("shape_data_quality_criterion", &[
        entity::DataQualityCriterion, entity::DataQualityMeasurementRequirement,
    ]).constraints(&[
        Subtypes::Exclusive(&[entity::ErroneousData, entity::InaptData]),
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Defined(ty::ShapeDataQualityAssessmentSpecificationSelect)),
    ])),
    (entity::ShapeDataQualityCriterionAndAccuracyAssociation, Entity::new("shape_data_quality_criterion_and_accuracy_association", &[]).attributes(&[
        Attribute::required("required_specific_accuracy", Type::Entity(entity::ShapeMeasurementAccuracy)),
        Attribute::required("shape_data_quality_criterion", Type::Entity(entity::ShapeDataQualityCriterion)),
    ])),
    (entity::ShapeDataQualityInspectedShapeAndResultRelationship, Entity::new("shape_data_quality_inspected_shape_and_result_relationship", &[entity::ShapeRepresentationRelationship]).attributes(&[
        Attribute::required("rep_1", Type::Entity(entity::ShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Entity(entity::ShapeDataQualityInspectionResultRepresentation)).redeclares(attr::RepresentationRelationship::Rep2),
    ])),
    (entity::ShapeDataQualityInspectionCriterionReport, Entity::new("shape_data_quality_inspection_criterion_report", &[entity::DataQualityInspectionCriterionReport]).attributes(&[
        Attribute::required("representative_measured_value", Type::Defined(ty::MeasuredValueSelect)),
    ])),
    (entity::ShapeDataQualityInspectionInstanceReport, Entity::new("shape_data_quality_inspection_instance_report", &[entity::DataQualityInspectionInstanceReport]).attributes(&[
        Attribute::required("inspected_instances", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::ShapeDataQualityInspectionInstanceReportItem)))).redeclares(attr::DataQualityInspectionInstanceReport::InspectedInstances),
    ])),
    (entity::ShapeDataQualityInspectionInstanceReportItem, Entity::new("shape_data_quality_inspection_instance_report_item", &[
        entity::DataQualityInspectionInstanceReportItem,
    ]).attributes(&[
        Attribute::required("inspected_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::InspectedShapeElementSelect)))).redeclares(attr::DataQualityInspectionInstanceReportItem::InspectedElements),
        Attribute::required("measured_value", Type::Defined(ty::MeasuredValueSelect)),
    ])),
    (entity::ShapeDataQualityInspectionResult, Entity::new("shape_data_quality_inspection_result", &[entity::DataQualityInspectionResult]).attributes(&[
        Attribute::required("criterion_inspected", Type::Entity(entity::ShapeDataQualityCriterion)).redeclares(attr::DataQualityInspectionResult::CriterionInspected),
    ])),
    (entity::ShapeDataQualityInspectionResultRepresentation, Entity::new("shape_data_quality_inspection_result_representation", &[
        entity::DataQualityInspectionResultRepresentation,
    ])),
    (entity::ShapeDataQualityLowerValueLimit, Entity::new("shape_data_quality_lower_value_limit", &[entity::ShapeDataQualityValueLimit])),
    (entity::ShapeDataQualityUpperValueLimit, Entity::new("shape_data_quality_upper_value_limit", &[entity::ShapeDataQualityValueLimit])),
    (entity::ShapeDataQualityValueLimit, Entity::new("shape_data_quality_value_limit", &[
        entity::MeasureRepresentationItem, entity::QualifiedRepresentationItem,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ShapeDataQualityUpperValueLimit, entity::ShapeDataQualityLowerValueLimit,
        ]),
    ])),
    (entity::ShapeDataQualityValueRange, Entity::new("shape_data_quality_value_range", &[entity::CompoundRepresentationItem])),
    (entity::ShapeDefiningRelationship, Entity::new("shape_defining_relationship", &[entity::ShapeAspectRelationship])),
    (entity::ShapeDefinitionRepresentation, Entity::new("shape_definition_representation", &[entity::PropertyDefinitionRepresentation]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::PropertyDefinition)).redeclares(attr::PropertyDefinitionRepresentation::Definition),
        Attribute::required("used_representation", Type::Entity(entity::ShapeRepresentation)).redeclares(attr::PropertyDefinitionRepresentation::UsedRepresentation),
    ])),
    (entity::ShapeDimensionRepresentation, Entity::new("shape_dimension_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ShapeDimensionRepresentationItem)))).redeclares(attr::Representation::Items),
    ])),
    (entity::ShapeFeatureDefinition, Entity::new("shape_feature_definition", &[entity::FeatureDefinition])),
    (entity::ShapeFeatureDefinitionElementRelationship, Entity::new("shape_feature_definition_element_relationship", &[
        entity::ShapeAspectRelationship, entity::CharacterizedObject,
    ]).attributes(&[
        Attribute::derived("name", Type::Defined(ty::Label), &Derive(left_out)).redeclares(attr::CharacterizedObject::Name).depends_on(&[Get(attr::ShapeAspectRelationship::Name)]),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).redeclares(attr::CharacterizedObject::Description).depends_on(&[
            Get(attr::ShapeAspectRelationship::Description),
        ]),
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::ShapeFeatureDefinitionFitRelationship, Entity::new("shape_feature_definition_fit_relationship", &[entity::ShapeFeatureDefinitionRelationship]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::ShapeFeatureDefinitionRelationship, Entity::new("shape_feature_definition_relationship", &[
        entity::CharacterizedObjectRelationship, entity::CharacterizedObject,
    ]).attributes(&[
        Attribute::required("relating_object", Type::Entity(entity::ShapeFeatureDefinition)).redeclares(attr::CharacterizedObjectRelationship::RelatingObject),
        Attribute::required("related_object", Type::Entity(entity::ShapeFeatureDefinition)).redeclares(attr::CharacterizedObjectRelationship::RelatedObject),
        Attribute::derived("name", Type::Defined(ty::Label), &Derive(left_out)).redeclares(attr::CharacterizedObject::Name).depends_on(&[
            Get(attr::CharacterizedObjectRelationship::Name),
        ]),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).redeclares(attr::CharacterizedObject::Description).depends_on(&[
            Get(attr::CharacterizedObjectRelationship::Description),
        ]),
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::ShapeFeatureFitRelationship, Entity::new("shape_feature_fit_relationship", &[
        entity::ShapeAspectRelationship, entity::CharacterizedObject,
    ]).attributes(&[
        Attribute::derived("name", Type::Defined(ty::Label), &Derive(left_out)).redeclares(attr::CharacterizedObject::Name).depends_on(&[Get(attr::ShapeAspectRelationship::Name)]),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).redeclares(attr::CharacterizedObject::Description).depends_on(&[
            Get(attr::ShapeAspectRelationship::Description),
        ]),
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::ShapeInspectionResultAccuracyAssociation, Entity::new("shape_inspection_result_accuracy_association", &[]).attributes(&[
        Attribute::required("applied_specific_accuracy", Type::Entity(entity::ShapeMeasurementAccuracy)),
        Attribute::required("shape_data_quality_result", Type::Entity(entity::ShapeDataQualityInspectionResult)),
    ])),
    (entity::ShapeInspectionResultRepresentationWithAccuracy, Entity::new("shape_inspection_result_representation_with_accuracy", &[
        entity::ShapeDataQualityInspectionResultRepresentation,
    ]).attributes(&[
        Attribute::required("applied_general_accuracy", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ShapeMeasurementAccuracy)))),
    ])),
    (entity::ShapeMeasurementAccuracy, Entity::new("shape_measurement_accuracy", &[]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("range", Type::Defined(ty::ShapeDataQualityValueLimitTypeSelect)),
    ])),
    (entity::ShapeRepresentation, Entity::new("shape_representation", &[entity::Representation])),
    (entity::ShapeRepresentationReference, Entity::new("shape_representation_reference", &[entity::RepresentationReference])),
    (entity::ShapeRepresentationRelationship, Entity::new("shape_representation_relationship", &[entity::RepresentationRelationship])),
    (entity::ShapeRepresentationWithParameters, Entity::new("shape_representation_with_parameters", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ShapeRepresentationWithParametersItems)))).redeclares(attr::Representation::Items),
    ])),
    (entity::ShapeSummaryRequestWithRepresentativeValue, Entity::new("shape_summary_request_with_representative_value", &[entity::SummaryReportRequest])),
    (entity::SharpTriangleVertex, Entity::new("sharp_triangle_vertex", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::ShellBasedSurfaceModel, Entity::new("shell_based_surface_model", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("sbsm_boundary", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::Shell)))),
    ])),
    (entity::ShellBasedWireframeModel, Entity::new("shell_based_wireframe_model", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("sbwm_boundary", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::Shell)))),
    ])),
    (entity::ShellBasedWireframeShapeRepresentation, Entity::new("shell_based_wireframe_shape_representation", &[entity::ShapeRepresentation])),
    (entity::ShelledSolid, Entity::new("shelled_solid", &[entity::ModifiedSolid]).constraints(&[
        Subtypes::Exclusive(&[
            entity::DoubleOffsetShelledSolid, entity::ComplexShelledSolid,
        ]),
    ]).attributes(&[
        Attribute::required("deleted_face_set", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::FaceSurface)))),
        Attribute::required("thickness", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ShortHeightTriangle, Entity::new("short_height_triangle", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::ShortLengthCurve, Entity::new("short_length_curve", &[entity::NearlyDegenerateGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::ShortLengthCurveSegment, Entity::new("short_length_curve_segment", &[entity::GeometryWithLocalNearDegeneracy]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::ShortLengthEdge, Entity::new("short_length_edge", &[
        entity::TopologyRelatedToNearlyDegenerateGeometry,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::ShortTriangleEdge, Entity::new("short_triangle_edge", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::SiAbsorbedDoseUnit, Entity::new("si_absorbed_dose_unit", &[entity::AbsorbedDoseUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiCapacitanceUnit, Entity::new("si_capacitance_unit", &[entity::CapacitanceUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiConductanceUnit, Entity::new("si_conductance_unit", &[entity::ConductanceUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiDoseEquivalentUnit, Entity::new("si_dose_equivalent_unit", &[entity::DoseEquivalentUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiElectricChargeUnit, Entity::new("si_electric_charge_unit", &[entity::ElectricChargeUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiElectricPotentialUnit, Entity::new("si_electric_potential_unit", &[entity::ElectricPotentialUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiEnergyUnit, Entity::new("si_energy_unit", &[entity::EnergyUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiForceUnit, Entity::new("si_force_unit", &[entity::ForceUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiFrequencyUnit, Entity::new("si_frequency_unit", &[entity::FrequencyUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiIlluminanceUnit, Entity::new("si_illuminance_unit", &[entity::IlluminanceUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiInductanceUnit, Entity::new("si_inductance_unit", &[entity::InductanceUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiMagneticFluxDensityUnit, Entity::new("si_magnetic_flux_density_unit", &[
        entity::MagneticFluxDensityUnit, entity::SiUnit,
    ]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiMagneticFluxUnit, Entity::new("si_magnetic_flux_unit", &[entity::MagneticFluxUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiPowerUnit, Entity::new("si_power_unit", &[entity::PowerUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiPressureUnit, Entity::new("si_pressure_unit", &[entity::PressureUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiRadioactivityUnit, Entity::new("si_radioactivity_unit", &[entity::RadioactivityUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiResistanceUnit, Entity::new("si_resistance_unit", &[entity::ResistanceUnit, entity::SiUnit]).xml_qualified(&[attr::SiUnit::Name])),
    (entity::SiUnit, Entity::new("si_unit", &[entity::NamedUnit]).attributes(&[
        Attribute::optional("prefix", Type::Defined(ty::SiPrefix)).xml(XmlForm::Attribute),
        Attribute::required("name", Type::Defined(ty::SiUnitName)).xml(XmlForm::Attribute),
        Attribute::derived("dimensions", Type::Entity(entity::DimensionalExponents), value!(entities::si_unit_dimensions)).redeclares(attr::NamedUnit::Dimensions).depends_on(&[Get(attr::SiUnit::Name)]),
    ])),
    (entity::SimpleBooleanExpression, Entity::new("simple_boolean_expression", &[
        entity::BooleanExpression, entity::SimpleGenericExpression,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::BooleanLiteral, entity::BooleanVariable,
        ]),
    ])),
    (entity::SimpleClause, Entity::new("simple_clause", &[entity::CompoundRepresentationItem])),
    (entity::SimpleGenericExpression, Entity::new("simple_generic_expression", &[entity::GenericExpression]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::GenericLiteral, entity::GenericVariable,
        ]),
    ])),
    (entity::SimpleNumericExpression, Entity::new("simple_numeric_expression", &[
        entity::NumericExpression, entity::SimpleGenericExpression,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::LiteralNumber, entity::NumericVariable,
        ]),
    ])),
    (entity::SimpleStringExpression, Entity::new("simple_string_expression", &[
        entity::StringExpression, entity::SimpleGenericExpression,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::StringLiteral, entity::StringVariable,
        ]),
    ])),
    (entity::SimplifiedCounterboreHoleDefinition, Entity::new("simplified_counterbore_hole_definition", &[entity::CounterboreHoleDefinition])),
    (entity::SimplifiedCounterdrillHoleDefinition, Entity::new("simplified_counterdrill_hole_definition", &[entity::CounterdrillHoleDefinition])),
    (entity::SimplifiedCountersinkHoleDefinition, Entity::new("simplified_countersink_hole_definition", &[entity::CountersinkHoleDefinition])),
    (entity::SimplifiedSpotfaceHoleDefinition, Entity::new("simplified_spotface_hole_definition", &[
        entity::SpotfaceHoleDefinition, entity::SimplifiedCounterboreHoleDefinition,
    ])),
    (entity::SimultaneousConstraintGroup, Entity::new("simultaneous_constraint_group", &[entity::VariationalRepresentationItem]).attributes(&[
        Attribute::required("constraint_group", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Defined(ty::ConstraintGroupMember)))),
    ])),
    (entity::SimultaneousTaskElement, Entity::new("simultaneous_task_element", &[entity::ConcurrentTaskElement])),
    (entity::SinFunction, Entity::new("sin_function", &[entity::UnaryFunctionCall])),
    (entity::SingleAreaCsg2dShapeRepresentation, Entity::new("single_area_csg_2d_shape_representation", &[entity::Csg2dShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::Csg2dAreaSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::SingleBoundaryCsg2dShapeRepresentation, Entity::new("single_boundary_csg_2d_shape_representation", &[entity::SingleAreaCsg2dShapeRepresentation])),
    (entity::SinglePropertyIsDefinition, Entity::new("single_property_is_definition", &[entity::PropertyDefinition]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::ProductDefinition)).redeclares(attr::PropertyDefinition::Definition),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::SinglePropertyIsDefinition::Definition,
        ]),
    ])),
    (entity::SingleTextureStyleTessellationSpecification, Entity::new("single_texture_style_tessellation_specification", &[entity::TextureStyleTessellationSpecification]).attributes(&[
        Attribute::required("texture_image", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("texture_coordinates", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::NonNegativeReal)).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("texture_format", Type::Defined(ty::TextureFileType)).xml(XmlForm::Attribute),
        Attribute::required("repeating_pattern", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::SkewLineDistanceGeometricConstraint, Entity::new("skew_line_distance_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Entity(entity::Line)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::Line)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
        Attribute::required("distance_value", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SlashExpression, Entity::new("slash_expression", &[entity::BinaryNumericExpression])),
    (entity::SlidingCurvePair, Entity::new("sliding_curve_pair", &[entity::PlanarCurvePair]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::SlidingCurvePairValue, Entity::new("sliding_curve_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::SlidingCurvePair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_point_on_curve_1", Type::Entity(entity::PointOnCurve)),
        Attribute::required("actual_point_on_curve_2", Type::Entity(entity::PointOnCurve)),
    ])),
    (entity::SlidingSurfacePair, Entity::new("sliding_surface_pair", &[entity::SurfacePair]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::SlidingSurfacePairValue, Entity::new("sliding_surface_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::SlidingSurfacePair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_point_on_surface_1", Type::Entity(entity::PointOnSurface)),
        Attribute::required("actual_point_on_surface_2", Type::Entity(entity::PointOnSurface)),
        Attribute::required("actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::Slot, Entity::new("slot", &[entity::FeatureDefinition])),
    (entity::SlotEnd, Entity::new("slot_end", &[entity::ShapeAspect])),
    (entity::SmallAreaFace, Entity::new("small_area_face", &[
        entity::TopologyRelatedToNearlyDegenerateGeometry,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::SmallAreaSurface, Entity::new("small_area_surface", &[entity::NearlyDegenerateGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::SmallAreaSurfacePatch, Entity::new("small_area_surface_patch", &[entity::GeometryWithLocalNearDegeneracy]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::SmallTriangulatedShell, Entity::new("small_triangulated_shell", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::SmallVolumeSolid, Entity::new("small_volume_solid", &[entity::InaptManifoldSolidBrep]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::SmearedMaterialDefinition, Entity::new("smeared_material_definition", &[entity::ZoneStructuralMakeup])),
    (entity::SoftwareForDataQualityCheck, Entity::new("software_for_data_quality_check", &[]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("software_name", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("software_version", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("data_quality", Type::Entity(entity::DataQualityDefinitionRepresentationRelationship)),
    ])),
    (entity::SolidAngleMeasureWithUnit, Entity::new("solid_angle_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::SolidAngleUnit, Entity::new("solid_angle_unit", &[entity::NamedUnit])),
    (entity::SolidCurveFont, Entity::new("solid_curve_font", &[entity::PreDefinedCurveFont])),
    (entity::SolidModel, Entity::new("solid_model", &[entity::GeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CsgSolid, entity::ManifoldSolidBrep, entity::SweptFaceSolid,
            entity::SweptAreaSolid, entity::SweptDiskSolid, entity::SolidReplica,
        ]),
    ])),
    (entity::SolidReplica, Entity::new("solid_replica", &[entity::SolidModel]).attributes(&[
        Attribute::required("parent_solid", Type::Entity(entity::SolidModel)),
        Attribute::required("transformation", Type::Entity(entity::CartesianTransformationOperator3d)),
    ])),
    (entity::SolidWithAngleBasedChamfer, Entity::new("solid_with_angle_based_chamfer", &[entity::SolidWithChamferedEdges]).attributes(&[
        Attribute::required("offset_distance", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("left_offset", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("offset_angle", Type::Defined(ty::PositivePlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithChamferedEdges, Entity::new("solid_with_chamfered_edges", &[entity::EdgeBlendedSolid]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SolidWithSingleOffsetChamfer, entity::SolidWithDoubleOffsetChamfer,
            entity::SolidWithAngleBasedChamfer,
        ]),
    ])),
    (entity::SolidWithCircularPattern, Entity::new("solid_with_circular_pattern", &[entity::SolidWithShapeElementPattern]).attributes(&[
        Attribute::required("replicate_count", Type::Defined(ty::PositiveInteger)).xml(XmlForm::Attribute),
        Attribute::required("angular_spacing", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("radial_alignment", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("reference_point", Type::Entity(entity::Point)),
    ])),
    (entity::SolidWithCircularPocket, Entity::new("solid_with_circular_pocket", &[entity::SolidWithPocket]).attributes(&[
        Attribute::required("pocket_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithCircularProtrusion, Entity::new("solid_with_circular_protrusion", &[entity::SolidWithProtrusion]).attributes(&[
        Attribute::required("protrusion_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithConicalBottomRoundHole, Entity::new("solid_with_conical_bottom_round_hole", &[entity::SolidWithSteppedRoundHole]).attributes(&[
        Attribute::required("semi_apex_angle", Type::Defined(ty::PositivePlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("tip_radius", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithConstantRadiusEdgeBlend, Entity::new("solid_with_constant_radius_edge_blend", &[entity::EdgeBlendedSolid]).attributes(&[
        Attribute::required("radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithCurvedSlot, Entity::new("solid_with_curved_slot", &[entity::SolidWithSlot]).attributes(&[
        Attribute::required("slot_centreline", Type::Entity(entity::BoundedCurve)),
    ])),
    (entity::SolidWithDepression, Entity::new("solid_with_depression", &[entity::ModifiedSolidWithPlacedConfiguration]).is_abstract(true).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Is(entity::SolidWithThroughDepression),
            Subtypes::Exclusive(&[
                entity::SolidWithHole, entity::SolidWithPocket, entity::SolidWithSlot,
                entity::SolidWithGroove,
            ]),
        ]),
    ]).attributes(&[
        Attribute::required("depth", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithDoubleOffsetChamfer, Entity::new("solid_with_double_offset_chamfer", &[entity::SolidWithChamferedEdges]).attributes(&[
        Attribute::required("left_offset_distance", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("right_offset_distance", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithExcessiveNumberOfVoids, Entity::new("solid_with_excessive_number_of_voids", &[entity::InaptManifoldSolidBrep]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::SolidWithFlatBottomRoundHole, Entity::new("solid_with_flat_bottom_round_hole", &[entity::SolidWithSteppedRoundHole]).attributes(&[
        Attribute::required("fillet_radius", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithGeneralPocket, Entity::new("solid_with_general_pocket", &[entity::SolidWithPocket]).attributes(&[
        Attribute::required("profile", Type::Entity(entity::PositionedSketch)),
        Attribute::required("reference_point", Type::Entity(entity::Point)),
    ])),
    (entity::SolidWithGeneralProtrusion, Entity::new("solid_with_general_protrusion", &[entity::SolidWithProtrusion]).attributes(&[
        Attribute::required("profile", Type::Entity(entity::PositionedSketch)),
        Attribute::required("reference_point", Type::Entity(entity::Point)),
    ])),
    (entity::SolidWithGroove, Entity::new("solid_with_groove", &[entity::SolidWithDepression]).attributes(&[
        Attribute::required("groove_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("groove_width", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("draft_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("floor_fillet_radius", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("external_groove", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithHole, Entity::new("solid_with_hole", &[entity::SolidWithDepression]).is_abstract(true)),
    (entity::SolidWithIncompleteCircularPattern, Entity::new("solid_with_incomplete_circular_pattern", &[entity::SolidWithCircularPattern]).attributes(&[
        Attribute::required("omitted_instances", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PositiveInteger)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithIncompleteRectangularPattern, Entity::new("solid_with_incomplete_rectangular_pattern", &[entity::SolidWithRectangularPattern]).attributes(&[
        Attribute::required("omitted_instances", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::PositiveInteger)).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithPocket, Entity::new("solid_with_pocket", &[entity::SolidWithDepression]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SolidWithRectangularPocket, entity::SolidWithCircularPocket,
            entity::SolidWithGeneralPocket,
        ]),
    ]).attributes(&[
        Attribute::required("floor_blend_radius", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("draft_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithProtrusion, Entity::new("solid_with_protrusion", &[entity::ModifiedSolidWithPlacedConfiguration]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SolidWithCircularProtrusion, entity::SolidWithRectangularProtrusion,
            entity::SolidWithGeneralProtrusion,
        ]),
    ]).attributes(&[
        Attribute::required("protrusion_height", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("protrusion_draft_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithRectangularPattern, Entity::new("solid_with_rectangular_pattern", &[entity::SolidWithShapeElementPattern]).attributes(&[
        Attribute::required("row_count", Type::Defined(ty::PositiveInteger)).xml(XmlForm::Attribute),
        Attribute::required("column_count", Type::Defined(ty::PositiveInteger)).xml(XmlForm::Attribute),
        Attribute::required("row_spacing", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("column_spacing", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithRectangularPocket, Entity::new("solid_with_rectangular_pocket", &[entity::SolidWithPocket]).attributes(&[
        Attribute::required("pocket_length", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("pocket_width", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("corner_radius", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithRectangularProtrusion, Entity::new("solid_with_rectangular_protrusion", &[entity::SolidWithProtrusion]).attributes(&[
        Attribute::required("protrusion_length", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("protrusion_width", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("protrusion_corner_radius", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithShapeElementPattern, Entity::new("solid_with_shape_element_pattern", &[entity::ModifiedSolidWithPlacedConfiguration]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SolidWithCircularPattern, entity::SolidWithRectangularPattern,
        ]),
    ]).attributes(&[
        Attribute::required("replicated_element", Type::Entity(entity::ModifiedSolidWithPlacedConfiguration)),
    ])),
    (entity::SolidWithSingleOffsetChamfer, Entity::new("solid_with_single_offset_chamfer", &[entity::SolidWithChamferedEdges]).attributes(&[
        Attribute::required("offset_distance", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithSlot, Entity::new("solid_with_slot", &[entity::SolidWithDepression]).is_abstract(true).constraints(&[
        Subtypes::And(&[
            Subtypes::Exclusive(&[
                entity::SolidWithStraightSlot, entity::SolidWithCurvedSlot,
            ]),
            Subtypes::Exclusive(&[
                entity::SolidWithTrapezoidalSectionSlot, entity::SolidWithTeeSectionSlot,
            ]),
        ]),
    ]).attributes(&[
        Attribute::required("slot_width", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("closed_ends", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Logical).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("end_exit_faces", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::FaceSurface)))))),
    ])),
    (entity::SolidWithSphericalBottomRoundHole, Entity::new("solid_with_spherical_bottom_round_hole", &[entity::SolidWithSteppedRoundHole]).attributes(&[
        Attribute::required("sphere_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithSteppedRoundHole, Entity::new("solid_with_stepped_round_hole", &[entity::SolidWithHole]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Is(entity::SolidWithSteppedRoundHoleAndConicalTransitions),
            Subtypes::Exclusive(&[
                entity::SolidWithFlatBottomRoundHole, entity::SolidWithConicalBottomRoundHole,
                entity::SolidWithSphericalBottomRoundHole,
            ]),
        ]),
    ]).attributes(&[
        Attribute::required("segments", Type::Defined(ty::PositiveInteger)).xml(XmlForm::Attribute),
        Attribute::required("segment_radii", Type::Aggregate(&Aggregate::new(List, At(1), Computed(value!(algorithms::_bound_0)), Type::Defined(ty::PositiveLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute).depends_on(&[
            Get(attr::SolidWithSteppedRoundHole::Segments),
        ]),
        Attribute::required("segment_depths", Type::Aggregate(&Aggregate::new(List, At(1), Computed(value!(algorithms::_bound_1)), Type::Defined(ty::PositiveLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute).depends_on(&[
            Get(attr::SolidWithSteppedRoundHole::Segments),
        ]),
        Attribute::derived("depth", Type::Defined(ty::PositiveLengthMeasure), &Derive(left_out)).redeclares(attr::SolidWithDepression::Depth).depends_on(&[
            Get(attr::SolidWithSteppedRoundHole::Segments),
            Get(attr::SolidWithSteppedRoundHole::SegmentDepths),
        ]),
    ])),
    (entity::SolidWithSteppedRoundHoleAndConicalTransitions, Entity::new("solid_with_stepped_round_hole_and_conical_transitions", &[entity::SolidWithSteppedRoundHole]).attributes(&[
        Attribute::required("conical_transitions", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ConicalSteppedHoleTransition)))),
    ])),
    (entity::SolidWithStraightSlot, Entity::new("solid_with_straight_slot", &[entity::SolidWithSlot]).attributes(&[
        Attribute::required("slot_length", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithTeeSectionSlot, Entity::new("solid_with_tee_section_slot", &[entity::SolidWithSlot]).attributes(&[
        Attribute::required("tee_section_width", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("collar_depth", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithThroughDepression, Entity::new("solid_with_through_depression", &[entity::SolidWithDepression]).attributes(&[
        Attribute::required("exit_faces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::FaceSurface)))),
    ])),
    (entity::SolidWithTrapezoidalSectionSlot, Entity::new("solid_with_trapezoidal_section_slot", &[entity::SolidWithSlot]).attributes(&[
        Attribute::required("draft_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("floor_fillet_radius", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithVariableRadiusEdgeBlend, Entity::new("solid_with_variable_radius_edge_blend", &[entity::TrackBlendedSolid]).attributes(&[
        Attribute::required("point_list", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::Point)))),
        Attribute::required("radius_list", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::PositiveLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("edge_function_list", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::BlendRadiusVariationType)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::SolidWithWrongNumberOfVoids, Entity::new("solid_with_wrong_number_of_voids", &[entity::ErroneousManifoldSolidBrep]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::SourceForRequirement, Entity::new("source_for_requirement", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::RequirementSource)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Defined(ty::RequirementSourceItem)))),
    ])),
    (entity::SourcedRequirement, Entity::new("sourced_requirement", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::RequirementSource)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::ProductDefinition)))),
    ])),
    (entity::SpecificationDefinition, Entity::new("specification_definition", &[entity::ProductDefinition])),
    (entity::SpecifiedHigherUsageOccurrence, Entity::new("specified_higher_usage_occurrence", &[entity::AssemblyComponentUsage]).attributes(&[
        Attribute::required("upper_usage", Type::Entity(entity::AssemblyComponentUsage)),
        Attribute::required("next_usage", Type::Entity(entity::NextAssemblyUsageOccurrence)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::SpecifiedHigherUsageOccurrence::UpperUsage,
            attr::SpecifiedHigherUsageOccurrence::NextUsage,
        ]),
    ])),
    (entity::Sphere, Entity::new("sphere", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("centre", Type::Entity(entity::Point)),
    ])),
    (entity::SphericalCap, Entity::new("spherical_cap", &[entity::FeatureDefinition])),
    (entity::SphericalPair, Entity::new("spherical_pair", &[entity::LowOrderKinematicPair]).attributes(&[
        Attribute::derived("t_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TX),
        Attribute::derived("t_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TY),
        Attribute::derived("t_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TZ),
        Attribute::derived("r_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RX),
        Attribute::derived("r_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RY),
        Attribute::derived("r_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RZ),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::SphericalPairValue, Entity::new("spherical_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Defined(ty::SphericalPairSelect)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("input_orientation", Type::Defined(ty::SpatialRotation)),
        Attribute::derived("actual_orientation", Type::Defined(ty::YprRotation), &Derive(left_out)).depends_on(&[
            Get(attr::PairValue::AppliesToPair),
            Get(attr::SphericalPairValue::InputOrientation),
            Get(attr::RotationAboutDirection::DirectionOfAxis),
            Get(attr::RotationAboutDirection::RotationAngle),
            Get(attr::Direction::DirectionRatios),
            Get(attr::Edge::EdgeStart),
            Get(attr::KinematicPair::Joint),
            Get(attr::Representation::ContextOfItems),
            Get(attr::GlobalUnitAssignedContext::Units),
            Get(attr::MeasureWithUnit::ValueComponent),
            Get(attr::ConversionBasedUnit::ConversionFactor),
            Get(attr::MeasureWithUnit::UnitComponent),
            Get(attr::SiUnit::Name),
            Get(attr::SiUnit::Prefix),
            Contents,
            Get(attr::GeometricRepresentationItem::Dim),
            Get(attr::Vector::Orientation),
            Get(attr::Vector::Magnitude),
        ]),
    ])),
    (entity::SphericalPairWithPin, Entity::new("spherical_pair_with_pin", &[entity::LowOrderKinematicPair]).attributes(&[
        Attribute::derived("t_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TX),
        Attribute::derived("t_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TY),
        Attribute::derived("t_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TZ),
        Attribute::derived("r_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RX),
        Attribute::derived("r_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RY),
        Attribute::derived("r_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RZ),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::SphericalPairWithPinAndRange, Entity::new("spherical_pair_with_pin_and_range", &[entity::SphericalPairWithPin]).attributes(&[
        Attribute::optional("lower_limit_yaw", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_yaw", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_roll", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_roll", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::SphericalPairWithRange, Entity::new("spherical_pair_with_range", &[entity::SphericalPair]).attributes(&[
        Attribute::optional("lower_limit_yaw", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_yaw", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_pitch", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_pitch", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_roll", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_roll", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::SphericalPoint, Entity::new("spherical_point", &[entity::CartesianPoint]).attributes(&[
        Attribute::required("r", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("theta", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("phi", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("coordinates", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::LengthMeasure)).xml_words(true)), value!(entities::spherical_point_coordinates)).redeclares(attr::CartesianPoint::Coordinates).depends_on(&[
            Get(attr::SphericalPoint::R),
            Get(attr::SphericalPoint::Theta),
            Get(attr::SphericalPoint::Phi),
        ]),
    ])),
    (entity::SphericalSurface, Entity::new("spherical_surface", &[entity::ElementarySurface]).attributes(&[
        Attribute::required("radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SphericalVolume, Entity::new("spherical_volume", &[entity::Volume]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SpotfaceDefinition, Entity::new("spotface_definition", &[entity::ExplicitRoundHole]).attributes(&[
        Attribute::required("spotface_radius", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("spotface_radius_tolerance", Type::Entity(entity::ToleranceValue)),
    ])),
    (entity::SpotfaceHoleDefinition, Entity::new("spotface_hole_definition", &[entity::CounterboreHoleDefinition]).attributes(&[
        Attribute::required("counterbore", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::SpotfaceDefinition)).unique(true))).redeclares(attr::CounterboreHoleDefinition::Counterbore),
        Attribute::derived("spotface", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::SpotfaceDefinition)).unique(true)), &Derive(left_out)).depends_on(&[
            Get(attr::CounterboreHoleDefinition::Counterbore),
        ]),
    ])),
    (entity::SpotfaceOccurrence, Entity::new("spotface_occurrence", &[entity::CounterboreHoleOccurrence]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::SpotfaceHoleDefinition)).redeclares(attr::ShapeAspectOccurrence::Definition),
    ])),
    (entity::SpotfaceOccurrenceInAssembly, Entity::new("spotface_occurrence_in_assembly", &[entity::CounterboreHoleOccurrenceInAssembly]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::SpotfaceHoleDefinition)).redeclares(attr::ShapeAspectOccurrence::Definition),
    ])),
    (entity::SqlMappableDefinedFunction, Entity::new("sql_mappable_defined_function", &[entity::DefinedFunction]).is_abstract(true)),
    (entity::SquareRootFunction, Entity::new("square_root_function", &[entity::UnaryFunctionCall])),
    (entity::SquareUProfile, Entity::new("square_u_profile", &[entity::ShapeAspect])),
    (entity::StandardTableFunction, Entity::new("standard_table_function", &[entity::LinearizedTableFunction]).attributes(&[
        Attribute::required("order", Type::Defined(ty::OrderingType)).xml(XmlForm::Attribute),
    ])),
    (entity::StandardUncertainty, Entity::new("standard_uncertainty", &[entity::UncertaintyQualifier]).attributes(&[
        Attribute::required("uncertainty_value", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::StartRequest, Entity::new("start_request", &[entity::ActionRequestAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::StartRequestItem)))),
    ])),
    (entity::StartTask, Entity::new("start_task", &[entity::TaskElement])),
    (entity::StartWork, Entity::new("start_work", &[entity::ActionAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::WorkItem)))),
    ])),
    (entity::StateDefinitionToStateAssignmentRelationship, Entity::new("state_definition_to_state_assignment_relationship", &[entity::AscribableStateRelationship]).attributes(&[
        Attribute::required("relation_type", Type::String(Width::Any)).xml(XmlForm::Attribute),
    ])),
    (entity::StateObserved, Entity::new("state_observed", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::StateObservedAssignment, Entity::new("state_observed_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_state_observed", Type::Entity(entity::StateObserved)),
        Attribute::required("role", Type::Entity(entity::StateObservedRole)),
    ])),
    (entity::StateObservedRelationship, Entity::new("state_observed_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_state_observed", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::StateObserved)))),
        Attribute::required("related_state_observed", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::StateObserved)))),
    ])),
    (entity::StateObservedRole, Entity::new("state_observed_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::StatePredicted, Entity::new("state_predicted", &[entity::StateObserved])),
    (entity::StateType, Entity::new("state_type", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::StateTypeAssignment, Entity::new("state_type_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_state_type", Type::Entity(entity::StateType)),
        Attribute::required("role", Type::Entity(entity::StateTypeRole)),
    ])),
    (entity::StateTypeRelationship, Entity::new("state_type_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_state_type", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::StateType)))),
        Attribute::required("related_state_type", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::StateType)))),
    ])),
    (entity::StateTypeRole, Entity::new("state_type_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::StatecharAppliedObject, Entity::new("statechar_applied_object", &[
        entity::CharacterizedObject, entity::StateObservedAssignment,
    ])),
    (entity::StatecharObject, Entity::new("statechar_object", &[
        entity::CharacterizedObject, entity::StateObserved,
    ]).xml_qualified(&[
        attr::StateObserved::Name, attr::StateObserved::Description,
    ])),
    (entity::StatecharRelationshipObject, Entity::new("statechar_relationship_object", &[
        entity::CharacterizedObject, entity::StateObservedRelationship,
    ]).xml_qualified(&[
        attr::StateObservedRelationship::Name, attr::StateObservedRelationship::Description,
    ])),
    (entity::StatecharTypeAppliedObject, Entity::new("statechar_type_applied_object", &[
        entity::CharacterizedObject, entity::StateTypeAssignment,
    ])),
    (entity::StatecharTypeObject, Entity::new("statechar_type_object", &[
        entity::CharacterizedObject, entity::StateType,
    ]).xml_qualified(&[
        attr::StateType::Name, attr::StateType::Description,
    ])),
    (entity::StatecharTypeRelationshipObject, Entity::new("statechar_type_relationship_object", &[
        entity::CharacterizedObject, entity::StateTypeRelationship,
    ]).xml_qualified(&[
        attr::StateTypeRelationship::Name, attr::StateTypeRelationship::Description,
    ])),
    (entity::SteepAngleBetweenAdjacentEdges, Entity::new("steep_angle_between_adjacent_edges", &[entity::SteepGeometryTransitionAcrossEdge]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::SteepAngleBetweenAdjacentFaces, Entity::new("steep_angle_between_adjacent_faces", &[entity::SteepGeometryTransitionAcrossEdge]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::SteepGeometryTransitionAcrossEdge, Entity::new("steep_geometry_transition_across_edge", &[entity::InaptTopologyAndGeometryRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SteepAngleBetweenAdjacentEdges, entity::SteepAngleBetweenAdjacentFaces,
        ]),
    ])),
    (entity::Step, Entity::new("step", &[entity::FeatureDefinition])),
    (entity::StitchingArea, Entity::new("stitching_area", &[entity::AreaBasedLlai])),
    (entity::StitchingAreaLlaiSpecification, Entity::new("stitching_area_llai_specification", &[entity::ProductDefinition])),
    (entity::StraightnessTolerance, Entity::new("straightness_tolerance", &[entity::GeometricTolerance])),
    (entity::StrategyPoint, Entity::new("strategy_point", &[entity::PointBasedLlai])),
    (entity::StrategyPointLlaiSpecification, Entity::new("strategy_point_llai_specification", &[entity::ProductDefinition])),
    (entity::StrictTriangularMatrix, Entity::new("strict_triangular_matrix", &[entity::TriangularMatrix]).attributes(&[
        Attribute::required("main_diagonal_value", Type::Defined(ty::MathsValue)),
    ])),
    (entity::StringDefinedFunction, Entity::new("string_defined_function", &[
        entity::DefinedFunction, entity::StringExpression,
    ]).is_abstract(true)),
    (entity::StringExpression, Entity::new("string_expression", &[entity::Expression]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SimpleStringExpression, entity::IndexExpression, entity::SubstringExpression,
            entity::ConcatExpression, entity::FormatFunction, entity::StringDefinedFunction,
        ]),
    ])),
    (entity::StringLiteral, Entity::new("string_literal", &[
        entity::SimpleStringExpression, entity::GenericLiteral,
    ]).attributes(&[
        Attribute::required("the_value", Type::String(Width::Any)).xml(XmlForm::Attribute),
    ])),
    (entity::StringVariable, Entity::new("string_variable", &[
        entity::SimpleStringExpression, entity::Variable,
    ])),
    (entity::StructuredDimensionCallout, Entity::new("structured_dimension_callout", &[entity::DraughtingCallout])),
    (entity::StructuredMessage, Entity::new("structured_message", &[entity::Product])),
    (entity::StructuredTextComposition, Entity::new("structured_text_composition", &[entity::CompoundRepresentationItem])),
    (entity::StructuredTextRepresentation, Entity::new("structured_text_representation", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::StringRepresentationItemSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::StyledItem, Entity::new("styled_item", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("styles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::PresentationStyleAssignment)))),
        Attribute::required("item", Type::Defined(ty::StyledItemTarget)),
    ])),
    (entity::StyledTessellatedItemWithColours, Entity::new("styled_tessellated_item_with_colours", &[entity::StyledItem]).attributes(&[
        Attribute::required("item", Type::Defined(ty::TessellatedSurfaceItem)).redeclares(attr::StyledItem::Item),
        Attribute::required("colour_type", Type::Defined(ty::ColourTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("colour_values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(4), Type::Defined(ty::Unsigned8BitInteger)).xml_words(true))))),
        Attribute::derived("coloured_coordinate_values", Type::Entity(entity::CoordinatesList), &Derive(left_out)).depends_on(&[
            Get(attr::StyledItem::Item),
            Get(attr::TessellatedFace::Coordinates),
            Get(attr::TessellatedSurfaceSet::Coordinates),
            Get(attr::TessellatedSolid::Items),
            Get(attr::TessellatedEdge::Coordinates),
            Get(attr::TessellatedVertex::Coordinates),
            Get(attr::TessellatedShell::Items),
        ]),
    ])),
    (entity::SuParameters, Entity::new("su_parameters", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("a", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("alpha", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("b", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("beta", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("c", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("gamma", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::Subedge, Entity::new("subedge", &[entity::Edge]).attributes(&[
        Attribute::required("parent_edge", Type::Entity(entity::Edge)),
    ])),
    (entity::Subface, Entity::new("subface", &[entity::Face]).attributes(&[
        Attribute::required("parent_face", Type::Entity(entity::Face)),
    ])),
    (entity::Subpath, Entity::new("subpath", &[entity::Path]).attributes(&[
        Attribute::required("parent_path", Type::Entity(entity::Path)),
    ])),
    (entity::Subsketch, Entity::new("subsketch", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("subsketch_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::SketchElementSelect)))),
        Attribute::required("owning_sketch", Type::Defined(ty::SketchTypeSelect)),
    ])),
    (entity::SubstringExpression, Entity::new("substring_expression", &[
        entity::StringExpression, entity::MultipleArityGenericExpression,
    ]).attributes(&[
        Attribute::derived("operand", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
        Attribute::derived("index1", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
        Attribute::derived("index2", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
    ])),
    (entity::SummaryReportRequest, Entity::new("summary_report_request", &[entity::DataQualityReportRequest]).attributes(&[
        Attribute::required("summary_report_request_type", Type::Defined(ty::SummaryReportType)).xml(XmlForm::Attribute),
    ])),
    (entity::SummaryReportRequestWithNumberOfInstances, Entity::new("summary_report_request_with_number_of_instances", &[entity::DataEquivalenceReportRequest]).attributes(&[
        Attribute::required("report_request_type", Type::Aggregate(&Aggregate::new(Set, At(1), At(3), Type::Defined(ty::SummaryReportStyleType)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::SuppliedPartRelationship, Entity::new("supplied_part_relationship", &[entity::ProductDefinitionRelationship])),
    (entity::Surface, Entity::new("surface", &[entity::GeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::ElementarySurface, entity::SweptSurface, entity::BoundedSurface,
            entity::OffsetSurface, entity::SurfaceReplica,
        ]),
    ])),
    (entity::SurfaceConditionCallout, Entity::new("surface_condition_callout", &[entity::DraughtingCallout])),
    (entity::SurfaceCurve, Entity::new("surface_curve", &[entity::Curve]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::IntersectionCurve, entity::SeamCurve,
            ]),
            Subtypes::Is(entity::BoundedSurfaceCurve),
        ]),
    ]).attributes(&[
        Attribute::required("curve_3d", Type::Entity(entity::Curve)),
        Attribute::required("associated_geometry", Type::Aggregate(&Aggregate::new(List, At(1), At(2), Type::Defined(ty::PcurveOrSurface)))),
        Attribute::required("master_representation", Type::Defined(ty::PreferredSurfaceCurveRepresentation)).xml(XmlForm::Attribute),
        Attribute::derived("basis_surface", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Entity(entity::Surface))), value!(entities::surface_curve_basis_surface)).depends_on(&[
            Get(attr::Pcurve::BasisSurface),
            Get(attr::SurfaceCurve::AssociatedGeometry),
            Get(attr::CompositeCurve::Segments),
            Get(attr::CompositeCurveSegment::ParentCurve),
        ]),
    ])),
    (entity::SurfaceCurveSweptAreaSolid, Entity::new("surface_curve_swept_area_solid", &[entity::SweptAreaSolid]).attributes(&[
        Attribute::required("directrix", Type::Entity(entity::Curve)),
        Attribute::required("start_param", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("end_param", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("reference_surface", Type::Entity(entity::Surface)),
    ])),
    (entity::SurfaceCurveSweptSurface, Entity::new("surface_curve_swept_surface", &[entity::SweptSurface]).attributes(&[
        Attribute::required("directrix", Type::Entity(entity::Curve)),
        Attribute::required("reference_surface", Type::Entity(entity::Surface)),
    ])),
    (entity::SurfaceDistanceAssemblyConstraintWithDimension, Entity::new("surface_distance_assembly_constraint_with_dimension", &[
        entity::BinaryAssemblyConstraint, entity::SdgcWithDimension,
    ]).xml_qualified(&[
        attr::RepresentationRelationship::Name, attr::RepresentationRelationship::Description,
    ])),
    (entity::SurfaceDistanceGeometricConstraint, Entity::new("surface_distance_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Entity(entity::Surface)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), At(4), Type::Defined(ty::PointCurveOrSurfaceConstraintElement)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
        Attribute::required("near_points", Type::Aggregate(&Aggregate::new(Set, At(0), At(4), Type::Entity(entity::NearPointRelationship)))),
    ])),
    (entity::SurfaceOfLinearExtrusion, Entity::new("surface_of_linear_extrusion", &[entity::SweptSurface]).attributes(&[
        Attribute::required("extrusion_axis", Type::Entity(entity::Vector)),
    ])),
    (entity::SurfaceOfRevolution, Entity::new("surface_of_revolution", &[entity::SweptSurface]).attributes(&[
        Attribute::required("axis_position", Type::Entity(entity::Axis1Placement)),
        Attribute::derived("axis_line", Type::Entity(entity::Line), value!(entities::surface_of_revolution_axis_line)).depends_on(&[
            Get(attr::Placement::Location),
            Get(attr::SurfaceOfRevolution::AxisPosition),
            Get(attr::Axis1Placement::Z),
        ]),
    ])),
    (entity::SurfacePair, Entity::new("surface_pair", &[entity::HighOrderKinematicPair]).is_abstract(true).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::SlidingSurfacePair, entity::RollingSurfacePair,
            ]),
            Subtypes::Is(entity::SurfacePairWithRange),
        ]),
    ]).attributes(&[
        Attribute::required("surface_1", Type::Entity(entity::Surface)),
        Attribute::required("surface_2", Type::Entity(entity::Surface)),
        Attribute::required("orientation", Type::Boolean).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::SurfacePairWithRange, Entity::new("surface_pair_with_range", &[entity::SurfacePair]).attributes(&[
        Attribute::required("range_on_surface_1", Type::Entity(entity::RectangularTrimmedSurface)),
        Attribute::required("range_on_surface_2", Type::Entity(entity::RectangularTrimmedSurface)),
        Attribute::optional("lower_limit_actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::SurfacePatch, Entity::new("surface_patch", &[entity::FoundedItem]).attributes(&[
        Attribute::required("parent_surface", Type::Entity(entity::BoundedSurface)),
        Attribute::required("u_transition", Type::Defined(ty::TransitionCode)).xml(XmlForm::Attribute),
        Attribute::required("v_transition", Type::Defined(ty::TransitionCode)).xml(XmlForm::Attribute),
        Attribute::required("u_sense", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("v_sense", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::inverse("using_surfaces", Type::Aggregate(&Aggregate::new(Bag, At(1), Open, Type::Entity(entity::RectangularCompositeSurface))), attr::RectangularCompositeSurface::Segments),
    ])),
    (entity::SurfacePatchSet, Entity::new("surface_patch_set", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("patches", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::SurfacePatch)))),
    ])),
    (entity::SurfacePorosityAllowanceArea, Entity::new("surface_porosity_allowance_area", &[entity::AreaBasedLlai])),
    (entity::SurfacePorosityAllowanceAreaLlaiSpecification, Entity::new("surface_porosity_allowance_area_llai_specification", &[entity::ProductDefinition])),
    (entity::SurfacePreparationArea, Entity::new("surface_preparation_area", &[entity::AreaBasedLlai])),
    (entity::SurfacePreparationAreaLlaiSpecification, Entity::new("surface_preparation_area_llai_specification", &[entity::ProductDefinition])),
    (entity::SurfaceProfileTolerance, Entity::new("surface_profile_tolerance", &[entity::GeometricTolerance])),
    (entity::SurfaceRenderingProperties, Entity::new("surface_rendering_properties", &[]).attributes(&[
        Attribute::required("rendered_colour", Type::Entity(entity::Colour)),
    ])),
    (entity::SurfaceReplica, Entity::new("surface_replica", &[entity::Surface]).attributes(&[
        Attribute::required("parent_surface", Type::Entity(entity::Surface)),
        Attribute::required("transformation", Type::Entity(entity::CartesianTransformationOperator3d)),
    ])),
    (entity::SurfaceShapeAspect, Entity::new("surface_shape_aspect", &[entity::ShapeAspect])),
    (entity::SurfaceSideStyle, Entity::new("surface_side_style", &[entity::FoundedItem]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("styles", Type::Aggregate(&Aggregate::new(Set, At(1), At(7), Type::Defined(ty::SurfaceStyleElementSelect)))),
    ])),
    (entity::SurfaceSmoothnessGeometricConstraint, Entity::new("surface_smoothness_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::SurfacePatchSet)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("u_smoothness", Type::Defined(ty::TransitionCode)).xml(XmlForm::Attribute),
        Attribute::required("v_smoothness", Type::Defined(ty::TransitionCode)).xml(XmlForm::Attribute),
    ])),
    (entity::SurfaceStyleBoundary, Entity::new("surface_style_boundary", &[entity::FoundedItem]).attributes(&[
        Attribute::required("style_of_boundary", Type::Defined(ty::CurveOrRender)),
    ])),
    (entity::SurfaceStyleControlGrid, Entity::new("surface_style_control_grid", &[entity::FoundedItem]).attributes(&[
        Attribute::required("style_of_control_grid", Type::Defined(ty::CurveOrRender)),
    ])),
    (entity::SurfaceStyleFillArea, Entity::new("surface_style_fill_area", &[entity::FoundedItem]).attributes(&[
        Attribute::required("fill_area", Type::Entity(entity::FillAreaStyle)),
    ])),
    (entity::SurfaceStyleParameterLine, Entity::new("surface_style_parameter_line", &[entity::FoundedItem]).attributes(&[
        Attribute::required("style_of_parameter_lines", Type::Defined(ty::CurveOrRender)),
        Attribute::required("direction_counts", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::DirectionCountSelect)))),
    ])),
    (entity::SurfaceStyleReflectanceAmbient, Entity::new("surface_style_reflectance_ambient", &[]).attributes(&[
        Attribute::required("ambient_reflectance", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::SurfaceStyleReflectanceAmbientDiffuse, Entity::new("surface_style_reflectance_ambient_diffuse", &[entity::SurfaceStyleReflectanceAmbient]).attributes(&[
        Attribute::required("diffuse_reflectance", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::SurfaceStyleReflectanceAmbientDiffuseSpecular, Entity::new("surface_style_reflectance_ambient_diffuse_specular", &[entity::SurfaceStyleReflectanceAmbientDiffuse]).attributes(&[
        Attribute::required("specular_reflectance", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("specular_exponent", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("specular_colour", Type::Entity(entity::Colour)),
    ])),
    (entity::SurfaceStyleRendering, Entity::new("surface_style_rendering", &[]).attributes(&[
        Attribute::required("rendering_method", Type::Defined(ty::ShadingSurfaceMethod)).xml(XmlForm::Attribute),
        Attribute::required("surface_colour", Type::Entity(entity::Colour)),
    ])),
    (entity::SurfaceStyleRenderingWithProperties, Entity::new("surface_style_rendering_with_properties", &[entity::SurfaceStyleRendering]).attributes(&[
        Attribute::required("properties", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::RenderingPropertiesSelect)))),
    ])),
    (entity::SurfaceStyleSegmentationCurve, Entity::new("surface_style_segmentation_curve", &[entity::FoundedItem]).attributes(&[
        Attribute::required("style_of_segmentation_curve", Type::Defined(ty::CurveOrRender)),
    ])),
    (entity::SurfaceStyleSilhouette, Entity::new("surface_style_silhouette", &[entity::FoundedItem]).attributes(&[
        Attribute::required("style_of_silhouette", Type::Defined(ty::CurveOrRender)),
    ])),
    (entity::SurfaceStyleTransparent, Entity::new("surface_style_transparent", &[]).attributes(&[
        Attribute::required("transparency", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::SurfaceStyleUsage, Entity::new("surface_style_usage", &[entity::FoundedItem]).attributes(&[
        Attribute::required("side", Type::Defined(ty::SurfaceSide)).xml(XmlForm::Attribute),
        Attribute::required("style", Type::Defined(ty::SurfaceSideStyleSelect)),
    ])),
    (entity::SurfaceTextureRepresentation, Entity::new("surface_texture_representation", &[entity::Representation])),
    (entity::SurfaceWithExcessivePatchesInOneDirection, Entity::new("surface_with_excessive_patches_in_one_direction", &[entity::OvercomplexGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::SurfaceWithSmallCurvatureRadius, Entity::new("surface_with_small_curvature_radius", &[entity::GeometryWithLocalNearDegeneracy]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::SurfacedOpenShell, Entity::new("surfaced_open_shell", &[entity::OpenShell])),
    (entity::SweptAreaSolid, Entity::new("swept_area_solid", &[entity::SolidModel]).constraints(&[
        Subtypes::Exclusive(&[
            entity::RevolvedAreaSolid, entity::ExtrudedAreaSolid, entity::SurfaceCurveSweptAreaSolid,
        ]),
    ]).attributes(&[
        Attribute::required("swept_area", Type::Entity(entity::CurveBoundedSurface)),
    ])),
    (entity::SweptCurveSurfaceGeometricConstraint, Entity::new("swept_curve_surface_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Surface)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Defined(ty::SweptSurfaceOrSolid)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
    ])),
    (entity::SweptDiskSolid, Entity::new("swept_disk_solid", &[entity::SolidModel]).attributes(&[
        Attribute::required("directrix", Type::Entity(entity::Curve)),
        Attribute::required("radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("inner_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("start_param", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("end_param", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::SweptFaceSolid, Entity::new("swept_face_solid", &[entity::SolidModel]).constraints(&[
        Subtypes::Exclusive(&[
            entity::ExtrudedFaceSolid, entity::RevolvedFaceSolid,
        ]),
    ]).attributes(&[
        Attribute::required("swept_face", Type::Entity(entity::FaceSurface)),
    ])),
    (entity::SweptPointCurveGeometricConstraint, Entity::new("swept_point_curve_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Curve)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::SweptFaceSolid)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
    ])),
    (entity::SweptSurface, Entity::new("swept_surface", &[entity::Surface]).constraints(&[
        Subtypes::Exclusive(&[
            entity::SurfaceOfLinearExtrusion, entity::SurfaceOfRevolution,
            entity::SurfaceCurveSweptSurface, entity::FixedReferenceSweptSurface,
        ]),
    ]).attributes(&[
        Attribute::required("swept_curve", Type::Entity(entity::Curve)),
    ])),
    (entity::Symbol, Entity::new("symbol", &[entity::RepresentationItem])),
    (entity::SymbolColour, Entity::new("symbol_colour", &[]).attributes(&[
        Attribute::required("colour_of_symbol", Type::Entity(entity::Colour)),
    ])),
    (entity::SymbolRepresentation, Entity::new("symbol_representation", &[entity::Representation])),
    (entity::SymbolRepresentationMap, Entity::new("symbol_representation_map", &[entity::RepresentationMap]).attributes(&[
        Attribute::required("mapped_representation", Type::Entity(entity::SymbolRepresentation)).redeclares(attr::RepresentationMap::MappedRepresentation),
        Attribute::required("mapping_origin", Type::Defined(ty::Axis2Placement)).redeclares(attr::RepresentationMap::MappingOrigin),
    ])),
    (entity::SymbolStyle, Entity::new("symbol_style", &[entity::FoundedItem]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("style_of_symbol", Type::Defined(ty::SymbolStyleSelect)),
    ])),
    (entity::SymbolTarget, Entity::new("symbol_target", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("placement", Type::Defined(ty::Axis2Placement)),
        Attribute::required("x_scale", Type::Defined(ty::PositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("y_scale", Type::Defined(ty::PositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::SymmetricBandedMatrix, Entity::new("symmetric_banded_matrix", &[entity::SymmetricMatrix]).attributes(&[
        Attribute::required("default_entry", Type::Defined(ty::MathsValue)),
        Attribute::required("above", Type::Defined(ty::NonnegativeInteger)).xml(XmlForm::Attribute),
    ])),
    (entity::SymmetricMatrix, Entity::new("symmetric_matrix", &[entity::LinearizedTableFunction]).attributes(&[
        Attribute::required("symmetry", Type::Defined(ty::SymmetryType)).xml(XmlForm::Attribute),
        Attribute::required("triangle", Type::Defined(ty::LowerUpper)).xml(XmlForm::Attribute),
        Attribute::required("order", Type::Defined(ty::OrderingType)).xml(XmlForm::Attribute),
    ])),
    (entity::SymmetricShapeAspect, Entity::new("symmetric_shape_aspect", &[entity::ShapeAspect]).attributes(&[
        Attribute::inverse("basis_relationships", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ShapeAspectDerivingRelationship))), attr::ShapeAspectRelationship::RelatedShapeAspect),
    ])),
    (entity::SymmetryGeometricConstraint, Entity::new("symmetry_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(2), At(2), Type::Entity(entity::GeometricRepresentationItem)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("mirror_element", Type::Defined(ty::LinearGeometryConstraintElement)),
    ])),
    (entity::SymmetryTolerance, Entity::new("symmetry_tolerance", &[entity::GeometricToleranceWithDatumReference])),
    (entity::SystemBreakdownContext, Entity::new("system_breakdown_context", &[entity::BreakdownContext])),
    (entity::SystemElementUsage, Entity::new("system_element_usage", &[entity::BreakdownElementUsage])),
];
