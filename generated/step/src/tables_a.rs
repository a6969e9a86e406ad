// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter A.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_A: &[(EntityId, Entity)] = &[
    (entity::A3mDataQualityCriteriaRepresentation, Entity::new("a3m_data_quality_criteria_representation", &[entity::DataQualityCriteriaRepresentation])),
    (entity::A3mDataQualityCriterion, Entity::new("a3m_data_quality_criterion", &[
        entity::DataQualityCriterion, entity::DataQualityMeasurementRequirement,
    ]).is_abstract(true).attributes(&[
        Attribute::required("assessment_specification", Type::Defined(ty::ShapeDataQualityAssessmentSpecificationSelect)),
        Attribute::required("measured_data_type", Type::Defined(ty::A3mDataQualityMeasuredDataTypeName)).xml(XmlForm::Attribute),
        Attribute::required("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::A3mDataQualityInspectedElementTypeName)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::A3mDataQualityAccuracyTypeName)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::A3mDataQualityTypeNameForLocationOfExtremeValue)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::A3mDataQualityCriterionSpecificAppliedValue, Entity::new("a3m_data_quality_criterion_specific_applied_value", &[entity::RepresentationItem]).is_abstract(true).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::A3mDataQualityCriterion)),
        Attribute::required("applied_value", Type::Defined(ty::MeasureValue)),
    ])),
    (entity::A3mDataQualityInspectedModelAndTheResult, Entity::new("a3m_data_quality_inspected_model_and_the_result", &[]).attributes(&[
        Attribute::required("inspected_model", Type::Defined(ty::A3mDataQualityInspectedModelSelect)),
        Attribute::required("inspection_result", Type::Entity(entity::A3mDataQualityInspectionResultRepresentation)),
    ])),
    (entity::A3mDataQualityInspectionCriterionReportItem, Entity::new("a3m_data_quality_inspection_criterion_report_item", &[
        entity::DataQualityInspectionCriterionReportItem,
    ]).attributes(&[
        Attribute::required("representative_measured_value", Type::Defined(ty::A3mDataQualityMeasuredValueSelect)),
        Attribute::required("value_type_to_report", Type::Defined(ty::SummaryStatsValueType)).xml(XmlForm::Attribute),
    ])),
    (entity::A3mDataQualityInspectionInstanceReportItem, Entity::new("a3m_data_quality_inspection_instance_report_item", &[
        entity::DataQualityInspectionInstanceReportItem,
    ]).attributes(&[
        Attribute::required("representative_measured_value", Type::Defined(ty::A3mDataQualityMeasuredValueSelect)),
        Attribute::required("value_type_to_report", Type::Defined(ty::SummaryStatsValueType)).xml(XmlForm::Attribute),
    ])),
    (entity::A3mDataQualityInspectionResult, Entity::new("a3m_data_quality_inspection_result", &[
        entity::DataQualityInspectionResultWithJudgement,
    ]).is_abstract(true).attributes(&[
        Attribute::required("criterion_inspected", Type::Entity(entity::A3mDataQualityCriterion)).redeclares(attr::DataQualityInspectionResult::CriterionInspected),
    ])),
    (entity::A3mDataQualityInspectionResultRepresentation, Entity::new("a3m_data_quality_inspection_result_representation", &[
        entity::DataQualityInspectionResultRepresentation,
    ])),
    (entity::A3mDataQualityTargetAccuracyAssociation, Entity::new("a3m_data_quality_target_accuracy_association", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("accuracy_specification", Type::Entity(entity::ShapeMeasurementAccuracy)),
        Attribute::required("target_to_associate", Type::Defined(ty::A3mAccuracyAssociatedTargetSelect)),
    ])),
    (entity::A3mDetailedReportRequest, Entity::new("a3m_detailed_report_request", &[entity::DetailedReportRequestWithNumberOfData]).attributes(&[
        Attribute::required("value_type_requested", Type::Defined(ty::SummaryStatsValueType)).xml(XmlForm::Attribute),
    ])),
    (entity::A3mEquivalenceAccuracyAssociation, Entity::new("a3m_equivalence_accuracy_association", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("specific_accuracy", Type::Entity(entity::ShapeMeasurementAccuracy)),
        Attribute::required("equivalence_target", Type::Defined(ty::AccuracyAssociatedTargetSelect)),
    ])),
    (entity::A3mEquivalenceAssessmentByLogicalTest, Entity::new("a3m_equivalence_assessment_by_logical_test", &[
        entity::DataEquivalenceAssessmentSpecification,
    ])),
    (entity::A3mEquivalenceAssessmentByNumericalTest, Entity::new("a3m_equivalence_assessment_by_numerical_test", &[
        entity::DataEquivalenceAssessmentSpecification,
    ]).attributes(&[
        Attribute::required("threshold", Type::Defined(ty::ShapeDataQualityValueLimitTypeSelect)),
    ])),
    (entity::A3mEquivalenceCriteriaRepresentation, Entity::new("a3m_equivalence_criteria_representation", &[entity::DataEquivalenceCriteriaRepresentation])),
    (entity::A3mEquivalenceCriterion, Entity::new("a3m_equivalence_criterion", &[
        entity::DataEquivalenceCriterion, entity::DataEquivalenceInspectionRequirement,
    ]).is_abstract(true).attributes(&[
        Attribute::required("assessment_specification", Type::Defined(ty::A3mEquivalenceAssessmentSpecificationSelect)),
        Attribute::required("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::A3mElementTypeName)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::A3mElementTypeName)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("measured_data_type", Type::Defined(ty::A3mMeasuredDataTypeName)).xml(XmlForm::Attribute),
        Attribute::required("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::A3mDetectedDifferenceTypeName)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::A3mAccuracyTypeName)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::A3mEquivalenceCriterionForAssembly, Entity::new("a3m_equivalence_criterion_for_assembly", &[entity::A3mEquivalenceCriterion]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::A3mEquivalenceCriterionOfAssemblyDataStructure,
            entity::A3mEquivalenceCriterionOfDetailedAssemblyDataContent,
            entity::A3mEquivalenceCriterionOfComponentPropertyDifference,
            entity::A3mEquivalenceCriterionOfRepresentativeAssemblyPropertyValue,
        ]),
    ]).attributes(&[
        Attribute::required("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::A3maElementTypeName)).xml_words(true))).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes),
        Attribute::required("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::A3maElementTypeName)).xml_words(true))).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::required("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::required("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true))).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3maAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::A3mEquivalenceCriterionForShape, Entity::new("a3m_equivalence_criterion_for_shape", &[entity::A3mEquivalenceCriterion]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::A3mEquivalenceCriterionOfDetailedShapeDataContent,
            entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
            entity::A3mEquivalenceCriterionOfShapeDataStructure,
        ]),
    ]).attributes(&[
        Attribute::required("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::A3msElementTypeName)).xml_words(true))).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes),
        Attribute::required("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::A3msElementTypeName)).xml_words(true))).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::required("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::required("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true))).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::required("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true))).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::A3mEquivalenceCriterionOfAssemblyDataStructure, Entity::new("a3m_equivalence_criterion_of_assembly_data_structure", &[entity::A3mEquivalenceCriterionForAssembly]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::DifferentComponentIdentificationViaMultiLevelReference,
            entity::MismatchOfComponent, entity::MissingAssemblyConstraint, entity::MissingComponent,
        ]),
    ]).attributes(&[
        Attribute::derived("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
    ])),
    (entity::A3mEquivalenceCriterionOfComponentPropertyDifference, Entity::new("a3m_equivalence_criterion_of_component_property_difference", &[entity::A3mEquivalenceCriterionForAssembly]).is_abstract(true).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
    ])),
    (entity::A3mEquivalenceCriterionOfDetailedAssemblyDataContent, Entity::new("a3m_equivalence_criterion_of_detailed_assembly_data_content", &[entity::A3mEquivalenceCriterionForAssembly]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::DifferentAngleOfAssemblyConstraint, entity::DifferentAssemblyConstraintType,
            entity::DifferentComponentType, entity::DifferentLengthOfAssemblyConstraint,
            entity::DifferentPlacementOfComponent,
        ]),
    ]).attributes(&[
        Attribute::derived("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
    ])),
    (entity::A3mEquivalenceCriterionOfDetailedShapeDataContent, Entity::new("a3m_equivalence_criterion_of_detailed_shape_data_content", &[entity::A3mEquivalenceCriterionForShape]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::DifferentSurfaceNormal, entity::MismatchOfArcwiseConnectedCurves,
            entity::MismatchOfArcwiseConnectedSurfaces,
            entity::MismatchOfArcwiseConnectedSurfacesBoundary, entity::MismatchOfPoints,
            entity::MismatchOfPointCloudAndRelatedGeometry,
            entity::MismatchOfUnderlyingEdgeGeometry, entity::MismatchOfUnderlyingFaceGeometry,
        ]),
    ])),
    (entity::A3mEquivalenceCriterionOfRepresentativeAssemblyPropertyValue, Entity::new("a3m_equivalence_criterion_of_representative_assembly_property_value", &[entity::A3mEquivalenceCriterionForAssembly]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::DifferentAssemblyCentroid, entity::DifferentAssemblyCentroidUsingNotionalSolid,
            entity::DifferentAssemblyVolume, entity::DifferentNumberOfComponents,
        ]),
    ]).attributes(&[
        Attribute::derived("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
    ])),
    (entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue, Entity::new("a3m_equivalence_criterion_of_representative_shape_property_value", &[entity::A3mEquivalenceCriterionForShape]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::DifferentBoundingBox, entity::DifferentCentroid, entity::DifferentCurveLength,
            entity::DifferentNumberOfClosedShell, entity::DifferentNumberOfGeometricElements,
            entity::DifferentNumberOfGeometricElementsWireframeModel,
            entity::DifferentNumberOfTopologicalElements,
            entity::DifferentNumberOfTopologicalElementsWireframeModel,
            entity::DifferentSurfaceArea, entity::DifferentVolume,
        ]),
    ]).attributes(&[
        Attribute::derived("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::A3mElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes).depends_on(&[
            Get(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        ]),
    ])),
    (entity::A3mEquivalenceCriterionOfShapeDataStructure, Entity::new("a3m_equivalence_criterion_of_shape_data_structure", &[entity::A3mEquivalenceCriterionForShape]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::MismatchOfEdges, entity::MismatchOfFaces, entity::MissingEdge,
            entity::MissingFace,
        ]),
    ]).attributes(&[
        Attribute::derived("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::A3mElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes).depends_on(&[
            Get(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        ]),
    ])),
    (entity::A3mEquivalenceCriterionReportItemWithMeasuredValue, Entity::new("a3m_equivalence_criterion_report_item_with_measured_value", &[
        entity::DataEquivalenceInspectionCriterionReportItem,
    ]).attributes(&[
        Attribute::required("representative_measured_value", Type::Defined(ty::EquivalenceMeasuredValueSelect)),
        Attribute::required("value_type", Type::Defined(ty::RepresentativeValueType)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::DataEquivalenceInspectionCriterionReportItem::CriterionReport,
            attr::A3mEquivalenceCriterionReportItemWithMeasuredValue::ValueType,
        ]),
    ])),
    (entity::A3mEquivalenceCriterionWithSpecifiedElements, Entity::new("a3m_equivalence_criterion_with_specified_elements", &[entity::A3mEquivalenceCriterion]).attributes(&[
        Attribute::required("comparing_specified_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::InspectedEquivalenceElementSelect)))),
        Attribute::required("compared_specified_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::InspectedEquivalenceElementSelect)))),
    ])),
    (entity::A3mEquivalenceInspectionInstanceReportItem, Entity::new("a3m_equivalence_inspection_instance_report_item", &[
        entity::DataEquivalenceInspectionInstanceReportItem,
    ]).attributes(&[
        Attribute::required("measured_value_for_inspected_element", Type::Defined(ty::EquivalenceMeasuredValueSelect)),
    ])),
    (entity::A3mEquivalenceInspectionRequirementWithValues, Entity::new("a3m_equivalence_inspection_requirement_with_values", &[entity::DataEquivalenceInspectionRequirement]).is_abstract(true).attributes(&[
        Attribute::required("applied_values", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::MeasureRepresentationItem)))),
    ])),
    (entity::A3mEquivalenceInspectionResultRepresentation, Entity::new("a3m_equivalence_inspection_result_representation", &[
        entity::DataEquivalenceInspectionResultRepresentation,
    ])),
    (entity::A3mEquivalenceInspectionResultRepresentationForAssembly, Entity::new("a3m_equivalence_inspection_result_representation_for_assembly", &[
        entity::A3mEquivalenceInspectionResultRepresentation,
    ])),
    (entity::A3mEquivalenceInspectionResultRepresentationForShape, Entity::new("a3m_equivalence_inspection_result_representation_for_shape", &[
        entity::A3mEquivalenceInspectionResultRepresentation,
    ])),
    (entity::A3mEquivalenceSummaryReportRequestWithRepresentativeValue, Entity::new("a3m_equivalence_summary_report_request_with_representative_value", &[entity::DataEquivalenceReportRequest]).attributes(&[
        Attribute::required("report_request_type", Type::Defined(ty::RepresentativeValueType)).xml(XmlForm::Attribute),
    ])),
    (entity::A3mErroneousPmiData, Entity::new("a3m_erroneous_pmi_data", &[entity::A3mPmiDataQualityCriterion]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ErroneousPmiRepresentation, entity::ErroneousRelationOfPmiAndFeature,
        ]),
    ])),
    (entity::A3mErroneousTriangulatedShapeData, Entity::new("a3m_erroneous_triangulated_shape_data", &[
        entity::A3mTriangulatedShapeDataQualityCriterion,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::InconsistentNormalsOfAdjacentFaces,
            entity::InconsistentNormalsOfAdjacentTriangles, entity::NonManifoldAtTriangleEdge,
            entity::NonManifoldAtTriangleVertex, entity::TriangleEdgeInFreeEdgeLoop,
        ]),
    ])),
    (entity::A3mExtremeInstance, Entity::new("a3m_extreme_instance", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("locations_of_extreme_value", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::A3mLocationOfExtremeValueSelect)))),
        Attribute::required("measured_value", Type::Defined(ty::A3mDataQualityMeasuredValueSelect)),
    ])),
    (entity::A3mInaptPmiData, Entity::new("a3m_inapt_pmi_data", &[entity::A3mPmiDataQualityCriterion]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::InaptPmiRepresentation, entity::InaptRelationOfPmiAndFeature,
        ]),
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
    ])),
    (entity::A3mInaptTriangulatedShapeData, Entity::new("a3m_inapt_triangulated_shape_data", &[
        entity::A3mTriangulatedShapeDataQualityCriterion,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::AbruptNormalChangeOfAdjacentTriangles,
            entity::AbruptNormalChangeOfAdjacentFaces, entity::GapInTriangulatedFace,
            entity::GapInTriangulatedShellOrSolid,
            entity::InconsistentTriangleNormalAndNormalAtVertex,
            entity::InnerVoidInTriangulatedSolid, entity::LargeAspectRatioTriangle,
            entity::LargeNumberOfTriangles, entity::NearlyOverlappingTriangles,
            entity::NonHomogeneousTriangleSize, entity::SelfIntersectingTriangulatedFace,
            entity::SelfIntersectingTriangulatedShellOrSolid, entity::SharpTriangleVertex,
            entity::ShortHeightTriangle, entity::ShortTriangleEdge, entity::SmallTriangulatedShell,
            entity::ThinSlitInTriangulatedShellOrSolid,
            entity::ThinThicknessOfTriangulatedShellOrSolid,
        ]),
    ])),
    (entity::A3mInspectedModelAndInspectionResultRelationship, Entity::new("a3m_inspected_model_and_inspection_result_relationship", &[]).attributes(&[
        Attribute::required("inspected_model", Type::Defined(ty::TargetAnnotated3dModelSelect)),
        Attribute::required("equivalence_result", Type::Entity(entity::A3mEquivalenceInspectionResultRepresentation)),
    ])),
    (entity::A3mInstanceReportItemWithExtremeInstances, Entity::new("a3m_instance_report_item_with_extreme_instances", &[
        entity::A3mDataQualityInspectionInstanceReportItem,
    ]).attributes(&[
        Attribute::required("extreme_instances", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::A3mExtremeInstance)))),
    ])),
    (entity::A3mPmiDataQualityCriterion, Entity::new("a3m_pmi_data_quality_criterion", &[entity::A3mDataQualityCriterion]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::A3mErroneousPmiData, entity::A3mInaptPmiData,
        ]),
    ]).attributes(&[
        Attribute::required("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::required("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true))).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3mDataQualityAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::AccuracyTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3mDataQualityTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::A3mPmiDataQualityInspectionResult, Entity::new("a3m_pmi_data_quality_inspection_result", &[entity::A3mDataQualityInspectionResult]).attributes(&[
        Attribute::required("criterion_inspected", Type::Entity(entity::A3mPmiDataQualityCriterion)).redeclares(attr::DataQualityInspectionResult::CriterionInspected),
    ])),
    (entity::A3mSummaryReportRequestWithRepresentativeValue, Entity::new("a3m_summary_report_request_with_representative_value", &[entity::SummaryReportRequest]).attributes(&[
        Attribute::required("value_type_requested", Type::Defined(ty::SummaryStatsValueType)).xml(XmlForm::Attribute),
    ])),
    (entity::A3mTriangulatedShapeDataQualityCriterion, Entity::new("a3m_triangulated_shape_data_quality_criterion", &[entity::A3mDataQualityCriterion]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::A3mErroneousTriangulatedShapeData, entity::A3mInaptTriangulatedShapeData,
        ]),
    ]).attributes(&[
        Attribute::required("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::required("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true))).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::required("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true))).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3mDataQualityAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::AccuracyTypes),
    ])),
    (entity::A3mTriangulatedShapeDataQualityInspectionResult, Entity::new("a3m_triangulated_shape_data_quality_inspection_result", &[entity::A3mDataQualityInspectionResult]).attributes(&[
        Attribute::required("criterion_inspected", Type::Entity(entity::A3mTriangulatedShapeDataQualityCriterion)).redeclares(attr::DataQualityInspectionResult::CriterionInspected),
    ])),
    (entity::A3maAssemblyAndShapeCriteriaRelationship, Entity::new("a3ma_assembly_and_shape_criteria_relationship", &[entity::RepresentationItemRelationship]).attributes(&[
        Attribute::required("relating_representation_item", Type::Entity(entity::DifferentComponentShape)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        Attribute::required("related_representation_item", Type::Entity(entity::A3mEquivalenceCriterionForShape)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::A3maEquivalenceCriterionAssessmentThresholdRelationship, Entity::new("a3ma_equivalence_criterion_assessment_threshold_relationship", &[entity::RepresentationItemRelationship]).attributes(&[
        Attribute::required("relating_representation_item", Type::Entity(entity::DifferentPlacementOfComponent)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        Attribute::required("related_representation_item", Type::Entity(entity::ShapeDataQualityLowerValueLimit)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::A3maEquivalenceInspectionResult, Entity::new("a3ma_equivalence_inspection_result", &[entity::DataEquivalenceInspectionResult]).attributes(&[
        Attribute::required("criterion_inspected", Type::Entity(entity::A3mEquivalenceCriterionForAssembly)).redeclares(attr::DataEquivalenceInspectionResult::CriterionInspected),
    ])),
    (entity::A3maLengthMeasureAndContextDependentMeasurePair, Entity::new("a3ma_length_measure_and_context_dependent_measure_pair", &[entity::CompoundRepresentationItem])),
    (entity::A3msEquivalenceCriterionWithSpecifiedElements, Entity::new("a3ms_equivalence_criterion_with_specified_elements", &[
        entity::A3mEquivalenceCriterionForShape,
        entity::A3mEquivalenceCriterionWithSpecifiedElements,
    ]).attributes(&[
        Attribute::required("comparing_specified_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::A3msInspectedEquivalenceElementSelect)))).redeclares(attr::A3mEquivalenceCriterionWithSpecifiedElements::ComparingSpecifiedElements),
        Attribute::required("compared_specified_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::A3msInspectedEquivalenceElementSelect)))).redeclares(attr::A3mEquivalenceCriterionWithSpecifiedElements::ComparedSpecifiedElements),
    ])),
    (entity::A3msEquivalenceInspectionResult, Entity::new("a3ms_equivalence_inspection_result", &[entity::DataEquivalenceInspectionResult]).attributes(&[
        Attribute::required("criterion_inspected", Type::Entity(entity::A3mEquivalenceCriterionForShape)).redeclares(attr::DataEquivalenceInspectionResult::CriterionInspected),
    ])),
    (entity::AbruptChangeOfSurfaceNormal, Entity::new("abrupt_change_of_surface_normal", &[entity::GeometryWithLocalIrregularity]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("small_vector_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("test_point_distance_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::AbruptNormalChangeOfAdjacentFaces, Entity::new("abrupt_normal_change_of_adjacent_faces", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
        Attribute::inverse("approximation_tolerance", Type::Entity(entity::TsdqPositiveLengthMeasureForAbruptNormalChangeOfAdjacentFaces), attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
    ])),
    (entity::AbruptNormalChangeOfAdjacentTriangles, Entity::new("abrupt_normal_change_of_adjacent_triangles", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::AbsFunction, Entity::new("abs_function", &[entity::UnaryFunctionCall])),
    (entity::AbsorbedDoseMeasureWithUnit, Entity::new("absorbed_dose_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::AbsorbedDoseUnit, Entity::new("absorbed_dose_unit", &[entity::DerivedUnit])),
    (entity::AbstractVariable, Entity::new("abstract_variable", &[
        entity::PropertyDefinition, entity::PropertyDefinitionRepresentation,
        entity::Representation, entity::RepresentationItem,
    ]).xml_qualified(&[
        attr::PropertyDefinitionRepresentation::Definition,
        attr::PropertyDefinitionRepresentation::Description,
        attr::PropertyDefinitionRepresentation::Name, attr::Representation::Name,
        attr::Representation::Id, attr::Representation::Description, attr::RepresentationItem::Name,
    ])),
    (entity::AbstractedExpressionFunction, Entity::new("abstracted_expression_function", &[
        entity::MathsFunction, entity::QuantifierExpression,
    ]).attributes(&[
        Attribute::derived("variables", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::GenericVariable)).unique(true)), &Derive(left_out)).redeclares(attr::QuantifierExpression::Variables).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
        Attribute::derived("expr", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
    ])),
    (entity::AccelerationMeasureWithUnit, Entity::new("acceleration_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::AccelerationUnit, Entity::new("acceleration_unit", &[entity::DerivedUnit])),
    (entity::AcosFunction, Entity::new("acos_function", &[entity::UnaryFunctionCall])),
    (entity::Action, Entity::new("action", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("chosen_method", Type::Entity(entity::ActionMethod)),
        Attribute::derived("id", Type::Defined(ty::Identifier), &Derive(left_out)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
    ])),
    (entity::ActionActual, Entity::new("action_actual", &[entity::ExecutedAction])),
    (entity::ActionAssignment, Entity::new("action_assignment", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::AppliedUsageRight, entity::AppliedActionAssignment,
        ]),
    ]).attributes(&[
        Attribute::required("assigned_action", Type::Entity(entity::Action)),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::ActionDirective, Entity::new("action_directive", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("analysis", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("comment", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("requests", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::VersionedActionRequest)))),
    ])),
    (entity::ActionDirectiveRelationship, Entity::new("action_directive_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::String(Width::Any)).xml(XmlForm::Attribute),
        Attribute::required("relating", Type::Entity(entity::ActionDirective)),
        Attribute::required("related", Type::Entity(entity::ActionDirective)),
        Attribute::required("relation_type", Type::String(Width::Any)).xml(XmlForm::Attribute),
    ])),
    (entity::ActionHappening, Entity::new("action_happening", &[entity::ActionRelationship])),
    (entity::ActionMethod, Entity::new("action_method", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::TaskElement, entity::TaskMethod, entity::TaskMethodVersion,
            entity::TaskObjective,
        ]),
    ]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("consequence", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("purpose", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ActionMethodAssignment, Entity::new("action_method_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_action_method", Type::Entity(entity::ActionMethod)),
        Attribute::required("role", Type::Entity(entity::ActionMethodRole)),
    ])),
    (entity::ActionMethodRelationship, Entity::new("action_method_relationship", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::TaskElementRelationship, entity::TaskMethodRelationship,
            entity::TaskMethodVersionRelationship,
        ]),
    ]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_method", Type::Entity(entity::ActionMethod)),
        Attribute::required("related_method", Type::Entity(entity::ActionMethod)),
    ])),
    (entity::ActionMethodRole, Entity::new("action_method_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ActionMethodToSelectFrom, Entity::new("action_method_to_select_from", &[entity::ActionMethod]).attributes(&[
        Attribute::required("number_of_elements", Type::Defined(ty::CountMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ActionMethodWithAssociatedDocuments, Entity::new("action_method_with_associated_documents", &[entity::ActionMethod]).attributes(&[
        Attribute::required("documents", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Document)))),
    ])),
    (entity::ActionMethodWithAssociatedDocumentsConstrained, Entity::new("action_method_with_associated_documents_constrained", &[entity::ActionMethodWithAssociatedDocuments]).attributes(&[
        Attribute::required("usage_constraints", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::DocumentUsageConstraint)))),
    ])),
    (entity::ActionProperty, Entity::new("action_property", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("definition", Type::Defined(ty::CharacterizedActionDefinition)),
    ])),
    (entity::ActionPropertyRepresentation, Entity::new("action_property_representation", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("property", Type::Entity(entity::ActionProperty)),
        Attribute::required("representation", Type::Entity(entity::Representation)),
    ])),
    (entity::ActionRelationship, Entity::new("action_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_action", Type::Entity(entity::Action)),
        Attribute::required("related_action", Type::Entity(entity::Action)),
    ])),
    (entity::ActionRequestAssignment, Entity::new("action_request_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_action_request", Type::Entity(entity::VersionedActionRequest)),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::ActionRequestSolution, Entity::new("action_request_solution", &[]).attributes(&[
        Attribute::required("method", Type::Entity(entity::ActionMethod)),
        Attribute::required("request", Type::Entity(entity::VersionedActionRequest)),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
        Attribute::derived("name", Type::Defined(ty::Label), &Derive(left_out)).depends_on(&[
            UsedIn(attr::NameAttribute::NamedItem),
            Get(attr::NameAttribute::AttributeValue),
        ]),
    ])),
    (entity::ActionRequestStatus, Entity::new("action_request_status", &[]).attributes(&[
        Attribute::required("status", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("assigned_request", Type::Entity(entity::VersionedActionRequest)),
    ])),
    (entity::ActionResource, Entity::new("action_resource", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("usage", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::SupportedItem)))),
        Attribute::required("kind", Type::Entity(entity::ActionResourceType)),
    ])),
    (entity::ActionResourceRelationship, Entity::new("action_resource_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_resource", Type::Entity(entity::ActionResource)),
        Attribute::required("related_resource", Type::Entity(entity::ActionResource)),
    ])),
    (entity::ActionResourceRequirement, Entity::new("action_resource_requirement", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("kind", Type::Entity(entity::ResourceRequirementType)),
        Attribute::required("operations", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CharacterizedActionDefinition)))),
    ])),
    (entity::ActionResourceRequirementRelationship, Entity::new("action_resource_requirement_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_action_resource_requirement", Type::Entity(entity::ActionResourceRequirement)),
        Attribute::required("related_action_resource_requirement", Type::Entity(entity::ActionResourceRequirement)),
    ])),
    (entity::ActionResourceType, Entity::new("action_resource_type", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::ActionStatus, Entity::new("action_status", &[]).attributes(&[
        Attribute::required("status", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("assigned_action", Type::Entity(entity::ExecutedAction)),
    ])),
    (entity::ActuatedKinematicPair, Entity::new("actuated_kinematic_pair", &[entity::KinematicPair]).attributes(&[
        Attribute::optional("t_x", Type::Defined(ty::ActuatedDirection)).xml(XmlForm::Attribute),
        Attribute::optional("t_y", Type::Defined(ty::ActuatedDirection)).xml(XmlForm::Attribute),
        Attribute::optional("t_z", Type::Defined(ty::ActuatedDirection)).xml(XmlForm::Attribute),
        Attribute::optional("r_x", Type::Defined(ty::ActuatedDirection)).xml(XmlForm::Attribute),
        Attribute::optional("r_y", Type::Defined(ty::ActuatedDirection)).xml(XmlForm::Attribute),
        Attribute::optional("r_z", Type::Defined(ty::ActuatedDirection)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::AddElement, Entity::new("add_element", &[entity::ChangeElement]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::AdditiveManufacturingBuildPlateRelationship, Entity::new("additive_manufacturing_build_plate_relationship", &[
        entity::AdditiveManufacturingSetupRelationship,
    ])),
    (entity::AdditiveManufacturingSetup, Entity::new("additive_manufacturing_setup", &[entity::Product])),
    (entity::AdditiveManufacturingSetupRelationship, Entity::new("additive_manufacturing_setup_relationship", &[entity::NextAssemblyUsageOccurrence]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::AdditiveManufacturingBuildPlateRelationship,
            entity::AdditiveManufacturingSupportStructureGeometryRelationship,
            entity::AdditiveManufacturingSetupWorkpieceRelationship,
        ]),
    ])),
    (entity::AdditiveManufacturingSetupWorkpieceRelationship, Entity::new("additive_manufacturing_setup_workpiece_relationship", &[
        entity::AdditiveManufacturingSetupRelationship,
    ])),
    (entity::AdditiveManufacturingSupportStructureGeometryRelationship, Entity::new("additive_manufacturing_support_structure_geometry_relationship", &[
        entity::AdditiveManufacturingSetupRelationship,
    ])),
    (entity::Address, Entity::new("address", &[]).attributes(&[
        Attribute::optional("internal_location", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("street_number", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("street", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("postal_box", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("town", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("region", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("postal_code", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("country", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("facsimile_number", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("telephone_number", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("electronic_mail_address", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("telex_number", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::derived("name", Type::Defined(ty::Label), &Derive(left_out)).depends_on(&[
            UsedIn(attr::NameAttribute::NamedItem),
            Get(attr::NameAttribute::AttributeValue),
        ]),
        Attribute::derived("url", Type::Defined(ty::Identifier), &Derive(left_out)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
    ])),
    (entity::AdjacentTrianglePair, Entity::new("adjacent_triangle_pair", &[entity::TriangulatedFaceElement]).attributes(&[
        Attribute::required("triangle_id2", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::AdjacentTriangulatedFacePair, Entity::new("adjacent_triangulated_face_pair", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("face1", Type::Entity(entity::TriangulatedFace)),
        Attribute::required("face2", Type::Entity(entity::TriangulatedFace)),
    ])),
    (entity::AdvancedBrepShapeRepresentation, Entity::new("advanced_brep_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::AdvancedBrepShapeRepresentationItemsSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::AdvancedFace, Entity::new("advanced_face", &[entity::FaceSurface]).attributes(&[
        Attribute::required("face_geometry", Type::Defined(ty::AdvancedFaceGeometrySelect)).redeclares(attr::FaceSurface::FaceGeometry),
    ])),
    (entity::AdvisoryTaskStep, Entity::new("advisory_task_step", &[entity::TaskStep])),
    (entity::AgcWithDimension, Entity::new("agc_with_dimension", &[entity::AngleGeometricConstraint]).attributes(&[
        Attribute::required("angle_value", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::AggregateIdAttribute, Entity::new("aggregate_id_attribute", &[]).attributes(&[
        Attribute::required("attribute_value", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::required("identified_item", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IdAttributeSelect)))),
    ])),
    (entity::AllAroundShapeAspect, Entity::new("all_around_shape_aspect", &[entity::ContinuousShapeAspect])),
    (entity::AlternateProductRelationship, Entity::new("alternate_product_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("definition", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("alternate", Type::Entity(entity::Product)),
        Attribute::required("base", Type::Entity(entity::Product)),
        Attribute::required("basis", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::AlternateProductRelationship::Alternate, attr::AlternateProductRelationship::Base,
        ]),
    ])),
    (entity::AlternativeSolutionRelationship, Entity::new("alternative_solution_relationship", &[
        entity::ProductDefinitionFormationRelationship,
    ]).attributes(&[
        Attribute::required("relation_type", Type::String(Width::Any)).xml(XmlForm::Attribute),
    ])),
    (entity::AmountOfSubstanceMeasureWithUnit, Entity::new("amount_of_substance_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::AmountOfSubstanceUnit, Entity::new("amount_of_substance_unit", &[entity::NamedUnit])),
    (entity::AnalysisAssignment, Entity::new("analysis_assignment", &[entity::Group])),
    (entity::AnalysisItem, Entity::new("analysis_item", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Defined(ty::AnalysedItem)))),
        Attribute::required("assigned_group", Type::Entity(entity::AnalysisAssignment)).redeclares(attr::GroupAssignment::AssignedGroup),
    ])),
    (entity::AnalysisModel, Entity::new("analysis_model", &[entity::Representation]).attributes(&[
        Attribute::required("context_of_items", Type::Entity(entity::AnalysisRepresentationContext)).redeclares(attr::Representation::ContextOfItems),
    ])),
    (entity::AnalysisRepresentationContext, Entity::new("analysis_representation_context", &[entity::RepresentationContext])),
    (entity::AndExpression, Entity::new("and_expression", &[entity::MultipleArityBooleanExpression])),
    (entity::AngleAssemblyConstraintWithDimension, Entity::new("angle_assembly_constraint_with_dimension", &[
        entity::BinaryAssemblyConstraint, entity::AgcWithDimension,
    ]).xml_qualified(&[
        attr::RepresentationRelationship::Name, attr::RepresentationRelationship::Description,
    ])),
    (entity::AngleDirectionReference, Entity::new("angle_direction_reference", &[
        entity::RepresentationItemRelationship, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("relating_representation_item", Type::Defined(ty::OrientationBasisSelect)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        Attribute::required("related_representation_item", Type::Defined(ty::AngleDirectionReferenceSelect)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ]).xml_qualified(&[attr::RepresentationItem::Name])),
    (entity::AngleGeometricConstraint, Entity::new("angle_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::LinearGeometryConstraintElement)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Defined(ty::LinearGeometryConstraintElement)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
    ])),
    (entity::AngularDimension, Entity::new("angular_dimension", &[entity::DimensionCurveDirectedCallout])),
    (entity::AngularLocation, Entity::new("angular_location", &[entity::DimensionalLocation]).attributes(&[
        Attribute::required("angle_selection", Type::Defined(ty::AngleRelator)).xml(XmlForm::Attribute),
    ])),
    (entity::AngularSize, Entity::new("angular_size", &[entity::DimensionalSize]).attributes(&[
        Attribute::required("angle_selection", Type::Defined(ty::AngleRelator)).xml(XmlForm::Attribute),
    ])),
    (entity::AngularityTolerance, Entity::new("angularity_tolerance", &[entity::GeometricToleranceWithDatumReference])),
    (entity::AnnotationCurveOccurrence, Entity::new("annotation_curve_occurrence", &[entity::AnnotationOccurrence]).constraints(&[
        Subtypes::Exclusive(&[
            entity::DimensionCurve, entity::LeaderCurve, entity::ProjectionCurve,
        ]),
    ]).attributes(&[
        Attribute::required("item", Type::Defined(ty::CurveOrCurveSet)).redeclares(attr::StyledItem::Item),
    ])),
    (entity::AnnotationFillArea, Entity::new("annotation_fill_area", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("boundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Curve)))),
    ])),
    (entity::AnnotationFillAreaOccurrence, Entity::new("annotation_fill_area_occurrence", &[entity::AnnotationOccurrence]).attributes(&[
        Attribute::required("fill_style_target", Type::Entity(entity::Point)),
        Attribute::required("item", Type::Entity(entity::AnnotationFillArea)).redeclares(attr::StyledItem::Item),
    ])),
    (entity::AnnotationOccurrence, Entity::new("annotation_occurrence", &[entity::StyledItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::AnnotationPointOccurrence, entity::AnnotationCurveOccurrence,
            entity::AnnotationFillAreaOccurrence, entity::AnnotationPlaceholderOccurrence,
            entity::AnnotationPlane, entity::AnnotationTextOccurrence,
            entity::AnnotationSymbolOccurrence, entity::TessellatedAnnotationOccurrence,
        ]),
    ])),
    (entity::AnnotationOccurrenceAssociativity, Entity::new("annotation_occurrence_associativity", &[entity::AnnotationOccurrenceRelationship])),
    (entity::AnnotationOccurrenceRelationship, Entity::new("annotation_occurrence_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_annotation_occurrence", Type::Entity(entity::AnnotationOccurrence)),
        Attribute::required("related_annotation_occurrence", Type::Entity(entity::AnnotationOccurrence)),
    ])),
    (entity::AnnotationPlaceholderLeaderLine, Entity::new("annotation_placeholder_leader_line", &[entity::GeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::AnnotationToAnnotationLeaderLine, entity::AnnotationToModelLeaderLine,
            entity::AuxiliaryLeaderLine,
        ]),
    ]).attributes(&[
        Attribute::required("geometric_elements", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::DesApllPointSelect)).unique(true))),
        Attribute::derived("model_end", Type::Defined(ty::DesApllPointSelect), &Derive(left_out)).depends_on(&[
            Get(attr::AnnotationPlaceholderLeaderLine::GeometricElements),
        ]),
        Attribute::inverse("container", Type::Entity(entity::AnnotationPlaceholderOccurrenceWithLeaderLine), attr::AnnotationPlaceholderOccurrenceWithLeaderLine::LeaderLine),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::AnnotationPlaceholderLeaderLine::GeometricElements,
        ]),
    ])),
    (entity::AnnotationPlaceholderOccurrence, Entity::new("annotation_placeholder_occurrence", &[
        entity::AnnotationOccurrence, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("item", Type::Entity(entity::GeometricSet)).redeclares(attr::StyledItem::Item),
        Attribute::required("role", Type::Defined(ty::AnnotationPlaceholderOccurrenceRole)).xml(XmlForm::Attribute),
        Attribute::required("line_spacing", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::inverse("the_callout", Type::Entity(entity::DraughtingCallout), attr::DraughtingCallout::Contents),
        Attribute::inverse("the_draughting_model_item_association_with_placeholders", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::DraughtingModelItemAssociationWithPlaceholder))), attr::DraughtingModelItemAssociationWithPlaceholder::AnnotationPlaceholder),
    ])),
    (entity::AnnotationPlaceholderOccurrenceWithLeaderLine, Entity::new("annotation_placeholder_occurrence_with_leader_line", &[entity::AnnotationPlaceholderOccurrence]).attributes(&[
        Attribute::required("leader_line", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::AnnotationPlaceholderLeaderLine)))),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::AnnotationPlaceholderOccurrenceWithLeaderLine::LeaderLine,
        ]),
    ])),
    (entity::AnnotationPlane, Entity::new("annotation_plane", &[
        entity::AnnotationOccurrence, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::optional("elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::AnnotationPlaneElement)))),
        Attribute::required("item", Type::Defined(ty::PlaneOrPlanarBox)).redeclares(attr::StyledItem::Item),
    ])),
    (entity::AnnotationPointOccurrence, Entity::new("annotation_point_occurrence", &[entity::AnnotationOccurrence]).attributes(&[
        Attribute::required("item", Type::Entity(entity::Point)).redeclares(attr::StyledItem::Item),
    ])),
    (entity::AnnotationSubfigureOccurrence, Entity::new("annotation_subfigure_occurrence", &[entity::AnnotationSymbolOccurrence])),
    (entity::AnnotationSymbol, Entity::new("annotation_symbol", &[entity::MappedItem]).attributes(&[
        Attribute::required("mapping_source", Type::Entity(entity::SymbolRepresentationMap)).redeclares(attr::MappedItem::MappingSource),
        Attribute::required("mapping_target", Type::Entity(entity::SymbolTarget)).redeclares(attr::MappedItem::MappingTarget),
    ])),
    (entity::AnnotationSymbolOccurrence, Entity::new("annotation_symbol_occurrence", &[entity::AnnotationOccurrence]).attributes(&[
        Attribute::required("item", Type::Defined(ty::AnnotationSymbolOccurrenceItem)).redeclares(attr::StyledItem::Item),
    ])),
    (entity::AnnotationText, Entity::new("annotation_text", &[entity::MappedItem]).attributes(&[
        Attribute::required("mapping_target", Type::Defined(ty::Axis2Placement)).redeclares(attr::MappedItem::MappingTarget),
    ])),
    (entity::AnnotationTextCharacter, Entity::new("annotation_text_character", &[entity::MappedItem]).attributes(&[
        Attribute::required("alignment", Type::Defined(ty::TextAlignment)).xml(XmlForm::Attribute),
        Attribute::required("mapping_target", Type::Defined(ty::Axis2Placement)).redeclares(attr::MappedItem::MappingTarget),
    ])),
    (entity::AnnotationTextOccurrence, Entity::new("annotation_text_occurrence", &[entity::AnnotationOccurrence]).attributes(&[
        Attribute::required("item", Type::Defined(ty::AnnotationTextOccurrenceItem)).redeclares(attr::StyledItem::Item),
    ])),
    (entity::AnnotationToAnnotationLeaderLine, Entity::new("annotation_to_annotation_leader_line", &[entity::AnnotationPlaceholderLeaderLine]).attributes(&[
        Attribute::derived("start_end", Type::Defined(ty::DesApllPointSelect), &Derive(left_out)).depends_on(&[
            Get(attr::AnnotationPlaceholderLeaderLine::GeometricElements),
        ]),
    ])),
    (entity::AnnotationToModelLeaderLine, Entity::new("annotation_to_model_leader_line", &[entity::AnnotationPlaceholderLeaderLine]).attributes(&[
        Attribute::derived("start_end", Type::Defined(ty::DesApllPointSelect), &Derive(left_out)).depends_on(&[
            Get(attr::AnnotationPlaceholderLeaderLine::GeometricElements),
        ]),
    ])),
    (entity::Ap242AssignmentObjectRelationship, Entity::new("ap242_assignment_object_relationship", &[entity::AssignmentObjectRelationship]).attributes(&[
        Attribute::required("related", Type::Defined(ty::Ap242AssignmentObjectSelect)).redeclares(attr::AssignmentObjectRelationship::Related),
        Attribute::required("relating", Type::Defined(ty::Ap242AssignmentObjectSelect)).redeclares(attr::AssignmentObjectRelationship::Relating),
    ])),
    (entity::Apex, Entity::new("apex", &[entity::DerivedShapeAspect])),
    (entity::ApllPoint, Entity::new("apll_point", &[entity::CartesianPoint]).attributes(&[
        Attribute::required("symbol_applied", Type::Defined(ty::DesApllPointSymbol)).xml(XmlForm::Attribute),
        Attribute::inverse("container", Type::Entity(entity::AnnotationPlaceholderLeaderLine), attr::AnnotationPlaceholderLeaderLine::GeometricElements),
    ])),
    (entity::ApllPointWithSurface, Entity::new("apll_point_with_surface", &[entity::CartesianPoint]).attributes(&[
        Attribute::required("symbol_applied", Type::Defined(ty::DesApllPointSymbol)).xml(XmlForm::Attribute),
        Attribute::required("associated_surface", Type::Entity(entity::FaceSurface)),
        Attribute::inverse("container", Type::Entity(entity::AnnotationPlaceholderLeaderLine), attr::AnnotationPlaceholderLeaderLine::GeometricElements),
    ])),
    (entity::ApplicationContext, Entity::new("application_context", &[]).attributes(&[
        Attribute::required("application", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::derived("description", Type::Defined(ty::Text), value!(entities::application_context_description)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
        Attribute::derived("id", Type::Defined(ty::Identifier), value!(entities::application_context_id)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
        Attribute::inverse("context_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ApplicationContextElement))), attr::ApplicationContextElement::FrameOfReference),
    ])),
    (entity::ApplicationContextElement, Entity::new("application_context_element", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::ProductConceptContext, entity::ProductContext, entity::ProductDefinitionContext,
        ]),
    ]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("frame_of_reference", Type::Entity(entity::ApplicationContext)),
    ])),
    (entity::ApplicationDefinedFunction, Entity::new("application_defined_function", &[entity::MathsFunction]).attributes(&[
        Attribute::required("explicit_domain", Type::Defined(ty::TupleSpace)),
        Attribute::required("explicit_range", Type::Defined(ty::TupleSpace)),
        Attribute::required("parameters", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::MathsValue)))),
    ])),
    (entity::ApplicationProtocolDefinition, Entity::new("application_protocol_definition", &[]).attributes(&[
        Attribute::required("status", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("application_interpreted_model_schema_name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("application_protocol_year", Type::Defined(ty::YearNumber)).xml(XmlForm::Attribute),
        Attribute::required("application", Type::Entity(entity::ApplicationContext)),
    ])),
    (entity::AppliedActionAssignment, Entity::new("applied_action_assignment", &[entity::ActionAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ActionItems)))),
    ])),
    (entity::AppliedActionMethodAssignment, Entity::new("applied_action_method_assignment", &[entity::ActionMethodAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ActionMethodItems)))),
    ])),
    (entity::AppliedActionRequestAssignment, Entity::new("applied_action_request_assignment", &[entity::ActionRequestAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ActionRequestItem)))),
    ])),
    (entity::AppliedApprovalAssignment, Entity::new("applied_approval_assignment", &[entity::ApprovalAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ApprovalItem)))),
    ])),
    (entity::AppliedApprovalScope, Entity::new("applied_approval_scope", &[entity::ApprovalAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ApprovalScopeItem)))),
    ])),
    (entity::AppliedArea, Entity::new("applied_area", &[entity::ShapeAspect])),
    (entity::AppliedAttributeClassificationAssignment, Entity::new("applied_attribute_classification_assignment", &[entity::AttributeClassificationAssignment]).attributes(&[
        Attribute::required("assigned_class", Type::Entity(entity::Class)).redeclares(attr::AttributeClassificationAssignment::AssignedClass),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::AttributeClassificationItem)))),
    ])),
    (entity::AppliedCertificationAssignment, Entity::new("applied_certification_assignment", &[entity::CertificationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CertificationItem)))),
    ])),
    (entity::AppliedClassificationAssignment, Entity::new("applied_classification_assignment", &[entity::ClassificationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ClassificationItem)))),
    ])),
    (entity::AppliedClassificationAssignmentRelationship, Entity::new("applied_classification_assignment_relationship", &[entity::ClassificationAssignmentRelationship]).attributes(&[
        Attribute::required("related", Type::Entity(entity::AppliedClassificationAssignment)).redeclares(attr::ClassificationAssignmentRelationship::Related),
        Attribute::required("relating", Type::Entity(entity::AppliedClassificationAssignment)).redeclares(attr::ClassificationAssignmentRelationship::Relating),
    ])),
    (entity::AppliedContractAssignment, Entity::new("applied_contract_assignment", &[entity::ContractAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ContractItem)))),
    ])),
    (entity::AppliedDateAndTimeAssignment, Entity::new("applied_date_and_time_assignment", &[entity::DateAndTimeAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DateAndTimeItem)))),
    ])),
    (entity::AppliedDateAssignment, Entity::new("applied_date_assignment", &[entity::DateAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DateItem)))),
    ])),
    (entity::AppliedDescriptionTextAssignment, Entity::new("applied_description_text_assignment", &[entity::DescriptionTextAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DescriptionItem)))),
    ])),
    (entity::AppliedDescriptionTextAssignmentRelationship, Entity::new("applied_description_text_assignment_relationship", &[entity::DescriptionTextAssignmentRelationship]).attributes(&[
        Attribute::required("related", Type::Entity(entity::AppliedDescriptionTextAssignment)).redeclares(attr::DescriptionTextAssignmentRelationship::Related),
        Attribute::required("relating", Type::Entity(entity::AppliedDescriptionTextAssignment)).redeclares(attr::DescriptionTextAssignmentRelationship::Relating),
    ])),
    (entity::AppliedDirectedActionAssignment, Entity::new("applied_directed_action_assignment", &[entity::DirectedActionAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ActionRequestItem)))),
    ])),
    (entity::AppliedDocumentReference, Entity::new("applied_document_reference", &[entity::DocumentReference]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DocumentReferenceItem)))),
    ])),
    (entity::AppliedDocumentUsageConstraintAssignment, Entity::new("applied_document_usage_constraint_assignment", &[entity::DocumentUsageConstraintAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DocumentReferenceItem)))),
    ])),
    (entity::AppliedEffectivityAssignment, Entity::new("applied_effectivity_assignment", &[entity::EffectivityAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::EffectivityItem)))),
    ])),
    (entity::AppliedEventOccurrenceAssignment, Entity::new("applied_event_occurrence_assignment", &[entity::EventOccurrenceAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::EventOccurrenceItem)))),
    ])),
    (entity::AppliedExperienceAssignment, Entity::new("applied_experience_assignment", &[entity::ExperienceAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ExperienceItem)))),
    ])),
    (entity::AppliedExperienceTypeAssignment, Entity::new("applied_experience_type_assignment", &[entity::ExperienceTypeAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ExperienceTypeItem)))),
    ])),
    (entity::AppliedExternalIdentificationAssignment, Entity::new("applied_external_identification_assignment", &[entity::ExternalIdentificationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ExternalIdentificationItem)))),
    ])),
    (entity::AppliedExternalIdentificationAssignmentRelationship, Entity::new("applied_external_identification_assignment_relationship", &[
        entity::ExternalIdentificationAssignmentRelationship,
    ]).attributes(&[
        Attribute::required("related", Type::Entity(entity::AppliedExternalIdentificationAssignment)).redeclares(attr::ExternalIdentificationAssignmentRelationship::Related),
        Attribute::required("relating", Type::Entity(entity::AppliedExternalIdentificationAssignment)).redeclares(attr::ExternalIdentificationAssignmentRelationship::Relating),
    ])),
    (entity::AppliedGroupAssignment, Entity::new("applied_group_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::GroupableItem)))),
    ])),
    (entity::AppliedIdentificationAssignment, Entity::new("applied_identification_assignment", &[entity::IdentificationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IdentificationItem)))),
    ])),
    (entity::AppliedIneffectivityAssignment, Entity::new("applied_ineffectivity_assignment", &[entity::EffectivityAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::EffectivityItem)))),
    ])),
    (entity::AppliedLocationAssignment, Entity::new("applied_location_assignment", &[entity::LocationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::LocationItem)))),
    ])),
    (entity::AppliedLocationRepresentationAssignment, Entity::new("applied_location_representation_assignment", &[entity::LocationRepresentationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::LocationRepresentationItem)))),
    ])),
    (entity::AppliedNameAssignment, Entity::new("applied_name_assignment", &[entity::NameAssignment]).attributes(&[
        Attribute::required("item", Type::Defined(ty::NameItem)),
    ])),
    (entity::AppliedOrganizationAssignment, Entity::new("applied_organization_assignment", &[entity::OrganizationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::OrganizationItem)))),
    ])),
    (entity::AppliedOrganizationTypeAssignment, Entity::new("applied_organization_type_assignment", &[entity::OrganizationTypeAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::OrganizationTypeItem)))),
    ])),
    (entity::AppliedOrganizationalProjectAssignment, Entity::new("applied_organizational_project_assignment", &[entity::OrganizationalProjectAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ProjectItem)))),
    ])),
    (entity::AppliedPersonAndOrganizationAssignment, Entity::new("applied_person_and_organization_assignment", &[entity::PersonAndOrganizationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PersonAndOrganizationItem)))),
    ])),
    (entity::AppliedPersonTypeAssignment, Entity::new("applied_person_type_assignment", &[entity::PersonTypeAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PersonTypeItem)))),
    ])),
    (entity::AppliedPersonTypeDefinitionAssignment, Entity::new("applied_person_type_definition_assignment", &[entity::PersonTypeDefinitionAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PersonDefinitionItem)))),
    ])),
    (entity::AppliedPositionInOrganizationAssignment, Entity::new("applied_position_in_organization_assignment", &[entity::PositionInOrganizationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PositionInOrganizationItem)))),
    ])),
    (entity::AppliedPositionInOrganizationAssignmentGroupAssignment, Entity::new("applied_position_in_organization_assignment_group_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PositionInOrganizationGroupAssignmentItem)))),
    ])),
    (entity::AppliedPositionInOrganizationGroupAssignment, Entity::new("applied_position_in_organization_group_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PositionInOrganizationGroupItem)))),
    ])),
    (entity::AppliedPositionInOrganizationTypeAssignment, Entity::new("applied_position_in_organization_type_assignment", &[entity::PositionInOrganizationTypeAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PositionInOrganizationTypeItem)))),
    ])),
    (entity::AppliedPresentedItem, Entity::new("applied_presented_item", &[entity::PresentedItem]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PresentedItemSelect)))),
    ])),
    (entity::AppliedProjectGroupNameAssignment, Entity::new("applied_project_group_name_assignment", &[entity::NameAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ProjectGroupNameItem)))),
    ])),
    (entity::AppliedQualificationTypeAssignment, Entity::new("applied_qualification_type_assignment", &[entity::QualificationTypeAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PersonOrganizationItem)))),
    ])),
    (entity::AppliedSecurityClassificationAssignment, Entity::new("applied_security_classification_assignment", &[entity::SecurityClassificationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::SecurityClassificationItem)))),
    ])),
    (entity::AppliedStateObservedAssignment, Entity::new("applied_state_observed_assignment", &[entity::StateObservedAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::StateObservedOfItem)))),
    ])),
    (entity::AppliedStateTypeAssignment, Entity::new("applied_state_type_assignment", &[entity::StateTypeAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::StateTypeOfItem)))),
    ])),
    (entity::AppliedTimeIntervalAssignment, Entity::new("applied_time_interval_assignment", &[entity::TimeIntervalAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::TimeIntervalItem)))),
    ])),
    (entity::AppliedUsageRight, Entity::new("applied_usage_right", &[entity::ActionAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IrUsageItem)))),
    ])),
    (entity::Approval, Entity::new("approval", &[]).attributes(&[
        Attribute::required("status", Type::Entity(entity::ApprovalStatus)),
        Attribute::required("level", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::ApprovalAssignment, Entity::new("approval_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_approval", Type::Entity(entity::Approval)),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::ApprovalDateTime, Entity::new("approval_date_time", &[]).attributes(&[
        Attribute::required("date_time", Type::Defined(ty::DateTimeSelect)),
        Attribute::required("dated_approval", Type::Entity(entity::Approval)),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::ApprovalPersonOrganization, Entity::new("approval_person_organization", &[]).attributes(&[
        Attribute::required("person_organization", Type::Defined(ty::PersonOrganizationSelect)),
        Attribute::required("authorized_approval", Type::Entity(entity::Approval)),
        Attribute::required("role", Type::Entity(entity::ApprovalRole)),
    ])),
    (entity::ApprovalRelationship, Entity::new("approval_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_approval", Type::Entity(entity::Approval)),
        Attribute::required("related_approval", Type::Entity(entity::Approval)),
    ])),
    (entity::ApprovalRole, Entity::new("approval_role", &[]).attributes(&[
        Attribute::required("role", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
    ])),
    (entity::ApprovalStatus, Entity::new("approval_status", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::AreaBasedLlai, Entity::new("area_based_llai", &[entity::LimitedLengthAreaIndicator]).constraints(&[
        Subtypes::Exclusive(&[
            entity::ButtSpliceArea, entity::DartingArea,
            entity::FiberOrientationAngleToleranceDeviationArea, entity::ManufacturingEdgeOfPart,
            entity::ManufacturingEdgeOfPly, entity::NoSpliceArea, entity::OverlapSpliceArea,
            entity::PlyDropOffStayOutArea, entity::PlyWrinkleAllowanceArea, entity::PottingArea,
            entity::StitchingArea, entity::SurfacePorosityAllowanceArea,
            entity::SurfacePreparationArea,
        ]),
    ])),
    (entity::AreaInSet, Entity::new("area_in_set", &[]).attributes(&[
        Attribute::required("area", Type::Entity(entity::PresentationArea)),
        Attribute::required("in_set", Type::Entity(entity::PresentationSet)),
    ])),
    (entity::AreaMeasureWithUnit, Entity::new("area_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::AreaUnit, Entity::new("area_unit", &[entity::DerivedUnit])),
    (entity::AreaWithOuterBoundary, Entity::new("area_with_outer_boundary", &[entity::HalfSpace2d]).attributes(&[
        Attribute::required("base_curve", Type::Entity(entity::CompositeCurve)).redeclares(attr::HalfSpace2d::BaseCurve),
    ])),
    (entity::ArrayPlacementGroup, Entity::new("array_placement_group", &[entity::AssemblyGroupComponent]).constraints(&[
        Subtypes::Exclusive(&[
            entity::LinearArrayPlacementGroupComponent,
            entity::RectangularArrayPlacementGroupComponent,
        ]),
    ]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description, attr::PropertyDefinition::Name,
        attr::PropertyDefinition::Description, attr::PropertyDefinition::Id,
    ])),
    (entity::AscribableState, Entity::new("ascribable_state", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("pertaining_state_type", Type::Entity(entity::StateType)),
        Attribute::required("ascribed_state_observed", Type::Entity(entity::StateObserved)),
    ])),
    (entity::AscribableStateRelationship, Entity::new("ascribable_state_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_ascribable_state", Type::Entity(entity::AscribableState)),
        Attribute::required("related_ascribable_state", Type::Entity(entity::AscribableState)),
        Attribute::derived("id", Type::Defined(ty::Identifier), &Derive(left_out)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
    ])),
    (entity::AsinFunction, Entity::new("asin_function", &[entity::UnaryFunctionCall])),
    (entity::AssemblyBondDefinition, Entity::new("assembly_bond_definition", &[entity::ShapeAspect]).unique(&[
        Unique::new("UR1", &[attr::ShapeAspect::Name]),
    ])),
    (entity::AssemblyJoint, Entity::new("assembly_joint", &[entity::ComponentFeatureJoint]).xml_qualified(&[
        attr::ShapeAspect::Name, attr::ShapeAspect::Description, attr::ShapeAspect::Id,
    ])),
    (entity::AssemblyComponent, Entity::new("assembly_component", &[
        entity::ComponentDefinition, entity::ProductDefinitionShape,
    ]).attributes(&[
        Attribute::derived("definition", Type::Entity(entity::AssemblyComponent), value!(entities::assembly_component_definition)).redeclares(attr::PropertyDefinition::Definition),
    ]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description, attr::PropertyDefinition::Name,
        attr::PropertyDefinition::Description, attr::PropertyDefinition::Id,
    ])),
    (entity::AssemblyComponentUsage, Entity::new("assembly_component_usage", &[entity::ProductDefinitionUsage]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Is(entity::QuantifiedAssemblyComponentUsage),
            Subtypes::Exclusive(&[
                entity::MultiLevelReferenceDesignator, entity::NextAssemblyUsageOccurrence,
                entity::PromissoryUsageOccurrence, entity::SpecifiedHigherUsageOccurrence,
            ]),
        ]),
    ]).attributes(&[
        Attribute::optional("reference_designator", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
    ])),
    (entity::AssemblyComponentUsageSubstitute, Entity::new("assembly_component_usage_substitute", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("definition", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("base", Type::Entity(entity::AssemblyComponentUsage)),
        Attribute::required("substitute", Type::Entity(entity::AssemblyComponentUsage)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::AssemblyComponentUsageSubstitute::Base,
            attr::AssemblyComponentUsageSubstitute::Substitute,
        ]),
    ])),
    (entity::AssemblyGeometricConstraint, Entity::new("assembly_geometric_constraint", &[entity::ExplicitConstraint]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::BinaryAssemblyConstraint, entity::FixedConstituentAssemblyConstraint,
        ]),
    ])),
    (entity::AssemblyGroupComponent, Entity::new("assembly_group_component", &[entity::AssemblyComponent]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description, attr::PropertyDefinition::Name,
        attr::PropertyDefinition::Description, attr::PropertyDefinition::Id,
    ])),
    (entity::AssemblyGroupComponentDefinitionPlacementLink, Entity::new("assembly_group_component_definition_placement_link", &[
        entity::ProductDefinition, entity::ProductDefinitionRelationship,
    ]).attributes(&[
        Attribute::required("relating_product_definition", Type::Entity(entity::AssemblyComponent)).redeclares(attr::ProductDefinitionRelationship::RelatingProductDefinition),
        Attribute::required("related_product_definition", Type::Entity(entity::AssemblyComponent)).redeclares(attr::ProductDefinitionRelationship::RelatedProductDefinition),
    ]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description,
    ])),
    (entity::AssemblyShapeConstraint, Entity::new("assembly_shape_constraint", &[entity::ShapeAspect])),
    (entity::AssemblyShapeConstraintItemRelationship, Entity::new("assembly_shape_constraint_item_relationship", &[entity::ShapeAspectRelationship]).attributes(&[
        Attribute::required("relating_shape_aspect", Type::Entity(entity::AssemblyShapeConstraint)).redeclares(attr::ShapeAspectRelationship::RelatingShapeAspect),
    ])),
    (entity::AssemblyShapeJoint, Entity::new("assembly_shape_joint", &[entity::ShapeAspect])),
    (entity::AssemblyShapeJointItemRelationship, Entity::new("assembly_shape_joint_item_relationship", &[entity::ShapeAspectRelationship]).attributes(&[
        Attribute::required("relating_shape_aspect", Type::Entity(entity::AssemblyShapeJoint)).redeclares(attr::ShapeAspectRelationship::RelatingShapeAspect),
    ])),
    (entity::AssignedAnalysis, Entity::new("assigned_analysis", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::ProductDefinitionFormation)))),
        Attribute::required("assigned_group", Type::Entity(entity::AnalysisAssignment)).redeclares(attr::GroupAssignment::AssignedGroup),
    ])),
    (entity::AssignedRequirement, Entity::new("assigned_requirement", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::RequirementAssignment)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::ProductDefinition)))),
    ])),
    (entity::AssignmentObjectRelationship, Entity::new("assignment_object_relationship", &[]).attributes(&[
        Attribute::optional("id", Type::Defined(ty::Identifier)),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating", Type::Defined(ty::AssignmentObjectSelect)),
        Attribute::required("related", Type::Defined(ty::AssignmentObjectSelect)),
        Attribute::required("relation_type", Type::String(Width::Any)).xml(XmlForm::Attribute),
    ])),
    (entity::AtanFunction, Entity::new("atan_function", &[entity::BinaryFunctionCall])),
    (entity::AtomBasedLiteral, Entity::new("atom_based_literal", &[entity::GenericLiteral]).attributes(&[
        Attribute::required("lit_value", Type::Defined(ty::AtomBasedValue)),
    ])),
    (entity::AtomicFormula, Entity::new("atomic_formula", &[entity::CompoundRepresentationItem])),
    (entity::AttachmentSlotAsPlanned, Entity::new("attachment_slot_as_planned", &[entity::ProductDefinitionFormation])),
    (entity::AttachmentSlotAsRealized, Entity::new("attachment_slot_as_realized", &[entity::ProductDefinitionFormation])),
    (entity::AttachmentSlotDesign, Entity::new("attachment_slot_design", &[entity::ProductDefinitionFormation])),
    (entity::AttachmentSlotDesignToPlanned, Entity::new("attachment_slot_design_to_planned", &[
        entity::ProductDefinitionFormationRelationship,
    ]).attributes(&[
        Attribute::required("relating_product_definition_formation", Type::Entity(entity::AttachmentSlotDesign)).redeclares(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        Attribute::required("related_product_definition_formation", Type::Entity(entity::AttachmentSlotAsPlanned)).redeclares(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
    ])),
    (entity::AttachmentSlotDesignToRealized, Entity::new("attachment_slot_design_to_realized", &[
        entity::ProductDefinitionFormationRelationship,
    ]).attributes(&[
        Attribute::required("relating_product_definition_formation", Type::Entity(entity::AttachmentSlotDesign)).redeclares(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        Attribute::required("related_product_definition_formation", Type::Entity(entity::AttachmentSlotAsRealized)).redeclares(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
    ])),
    (entity::AttachmentSlotOnProduct, Entity::new("attachment_slot_on_product", &[entity::ProductDefinitionRelationship])),
    (entity::AttachmentSlotPlannedToRealized, Entity::new("attachment_slot_planned_to_realized", &[
        entity::ProductDefinitionFormationRelationship,
    ]).attributes(&[
        Attribute::required("relating_product_definition_formation", Type::Entity(entity::AttachmentSlotAsPlanned)).redeclares(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        Attribute::required("related_product_definition_formation", Type::Entity(entity::AttachmentSlotAsRealized)).redeclares(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
    ])),
    (entity::AttributeAssertion, Entity::new("attribute_assertion", &[
        entity::FactType, entity::PropertyDefinitionRepresentation, entity::Representation,
    ]).xml_qualified(&[
        attr::PropertyDefinitionRepresentation::Definition,
        attr::PropertyDefinitionRepresentation::Description,
        attr::PropertyDefinitionRepresentation::Name, attr::Representation::Name,
        attr::Representation::Id, attr::Representation::Description,
    ])),
    (entity::AttributeClassificationAssignment, Entity::new("attribute_classification_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_class", Type::Entity(entity::Group)),
        Attribute::required("attribute_name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("role", Type::Entity(entity::ClassificationRole)),
    ])),
    (entity::AttributeLanguageAssignment, Entity::new("attribute_language_assignment", &[entity::AttributeClassificationAssignment]).attributes(&[
        Attribute::required("assigned_class", Type::Entity(entity::Language)).redeclares(attr::AttributeClassificationAssignment::AssignedClass),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::AttributeLanguageItem)))),
    ])),
    (entity::AttributeValueAssignment, Entity::new("attribute_value_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("attribute_name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("attribute_value", Type::Defined(ty::AttributeType)),
        Attribute::required("role", Type::Entity(entity::AttributeValueRole)),
    ])),
    (entity::AttributeValueRole, Entity::new("attribute_value_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::AuxiliaryGeometricRepresentationItem, Entity::new("auxiliary_geometric_representation_item", &[
        entity::GeometricRepresentationItem, entity::VariationalRepresentationItem,
    ])),
    (entity::AuxiliaryLeaderLine, Entity::new("auxiliary_leader_line", &[entity::AnnotationPlaceholderLeaderLine]).attributes(&[
        Attribute::required("controlling_leader_line", Type::Entity(entity::AnnotationToModelLeaderLine)),
        Attribute::derived("free_space_end", Type::Defined(ty::DesApllPointSelect), &Derive(left_out)).depends_on(&[
            Get(attr::AnnotationPlaceholderLeaderLine::GeometricElements),
        ]),
    ])),
    (entity::Axis1Placement, Entity::new("axis1_placement", &[entity::Placement]).attributes(&[
        Attribute::optional("axis", Type::Entity(entity::Direction)),
        Attribute::derived("z", Type::Entity(entity::Direction), value!(entities::axis1_placement_z)).depends_on(&[
            Get(attr::Axis1Placement::Axis),
            Contents,
            Get(attr::GeometricRepresentationItem::Dim),
            Get(attr::Direction::DirectionRatios),
            Get(attr::Vector::Orientation),
            Get(attr::Vector::Magnitude),
        ]),
    ])),
    (entity::Axis2Placement2d, Entity::new("axis2_placement_2d", &[entity::Placement]).attributes(&[
        Attribute::optional("ref_direction", Type::Entity(entity::Direction)),
        Attribute::derived("p", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::Direction))), value!(entities::axis2_placement2d_p)).depends_on(&[
            Get(attr::Axis2Placement2d::RefDirection),
            Contents,
            Get(attr::GeometricRepresentationItem::Dim),
            Get(attr::Direction::DirectionRatios),
            Get(attr::Vector::Orientation),
            Get(attr::Vector::Magnitude),
        ]),
    ])),
    (entity::Axis2Placement3d, Entity::new("axis2_placement_3d", &[entity::Placement]).attributes(&[
        Attribute::optional("axis", Type::Entity(entity::Direction)),
        Attribute::optional("ref_direction", Type::Entity(entity::Direction)),
        Attribute::derived("p", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::Direction))), value!(entities::axis2_placement3d_p)).depends_on(&[
            Get(attr::Axis2Placement3d::Axis),
            Get(attr::Axis2Placement3d::RefDirection),
            Contents,
            Get(attr::Vector::Orientation),
            Get(attr::GeometricRepresentationItem::Dim),
            Get(attr::Direction::DirectionRatios),
            Get(attr::Vector::Magnitude),
        ]),
    ])),
];
