// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter E.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_E: &[(EntityId, Entity)] = &[
    (entity::EccentricCone, Entity::new("eccentric_cone", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("semi_axis_1", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("semi_axis_2", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("height", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("x_offset", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("y_offset", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ratio", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::EccentricConicalVolume, Entity::new("eccentric_conical_volume", &[entity::Volume]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("semi_axis_1", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("semi_axis_2", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("height", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("x_offset", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("y_offset", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ratio", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::Edge, Entity::new("edge", &[entity::TopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::EdgeCurve, entity::OrientedEdge, entity::Subedge,
        ]),
    ]).attributes(&[
        Attribute::required("edge_start", Type::Entity(entity::Vertex)),
        Attribute::required("edge_end", Type::Entity(entity::Vertex)),
    ])),
    (entity::EdgeBasedTopologicalRepresentationWithLengthConstraint, Entity::new("edge_based_topological_representation_with_length_constraint", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::EdgeBasedTopologicalRepresentationWithLengthConstraintItems)))).redeclares(attr::Representation::Items),
        Attribute::derived("single_set", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::ConnectedEdgeSet))), &Derive(left_out)).depends_on(&[Get(attr::Representation::Items)]),
    ])),
    (entity::EdgeBasedWireframeModel, Entity::new("edge_based_wireframe_model", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("ebwm_boundary", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ConnectedEdgeSet)))),
    ])),
    (entity::EdgeBasedWireframeShapeRepresentation, Entity::new("edge_based_wireframe_shape_representation", &[entity::ShapeRepresentation])),
    (entity::EdgeBlendedSolid, Entity::new("edge_blended_solid", &[entity::ModifiedSolid]).is_abstract(true).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Is(entity::TrackBlendedSolid),
            Subtypes::Exclusive(&[
                entity::SolidWithConstantRadiusEdgeBlend, entity::SolidWithChamferedEdges,
            ]),
        ]),
    ]).attributes(&[
        Attribute::required("blended_edges", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::EdgeCurve)).unique(true))),
    ])),
    (entity::EdgeBoundedCurveWithLength, Entity::new("edge_bounded_curve_with_length", &[entity::EdgeCurve]).attributes(&[
        Attribute::required("edge_start", Type::Entity(entity::VertexPoint)).redeclares(attr::Edge::EdgeStart),
        Attribute::required("edge_end", Type::Entity(entity::VertexPoint)).redeclares(attr::Edge::EdgeEnd),
        Attribute::required("edge_geometry", Type::Entity(entity::BoundedCurveWithLength)).redeclares(attr::EdgeCurve::EdgeGeometry),
    ])),
    (entity::EdgeCurve, Entity::new("edge_curve", &[
        entity::Edge, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("edge_geometry", Type::Entity(entity::Curve)),
        Attribute::required("same_sense", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::EdgeLoop, Entity::new("edge_loop", &[entity::Loop, entity::Path]).attributes(&[
        Attribute::derived("ne", Type::Integer, value!(entities::edge_loop_ne_)).counts(attr::Path::EdgeList).depends_on(&[Get(attr::Path::EdgeList)]),
    ])),
    (entity::EdgeRound, Entity::new("edge_round", &[entity::TransitionFeature])),
    (entity::EdgeSealing, Entity::new("edge_sealing", &[entity::LineBasedLlai])),
    (entity::EdgeSealingLlaiSpecification, Entity::new("edge_sealing_llai_specification", &[entity::ProductDefinition])),
    (entity::EdgeWithExcessiveSegments, Entity::new("edge_with_excessive_segments", &[
        entity::OvercomplexTopologyAndGeometryRelationship,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::Effectivity, Entity::new("effectivity", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::SerialNumberedEffectivity, entity::DatedEffectivity, entity::LotEffectivity,
            entity::TimeIntervalBasedEffectivity,
        ]),
    ]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::derived("name", Type::Defined(ty::Label), &Derive(left_out)).depends_on(&[
            UsedIn(attr::NameAttribute::NamedItem),
            Get(attr::NameAttribute::AttributeValue),
        ]),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
    ])),
    (entity::EffectivityAssignment, Entity::new("effectivity_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_effectivity", Type::Entity(entity::Effectivity)),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::EffectivityContextAssignment, Entity::new("effectivity_context_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_effectivity_assignment", Type::Entity(entity::EffectivityAssignment)),
        Attribute::required("role", Type::Entity(entity::EffectivityContextRole)),
    ])),
    (entity::EffectivityContextRole, Entity::new("effectivity_context_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::EffectivityRelationship, Entity::new("effectivity_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("related_effectivity", Type::Entity(entity::Effectivity)),
        Attribute::required("relating_effectivity", Type::Entity(entity::Effectivity)),
    ])),
    (entity::ElectricChargeMeasureWithUnit, Entity::new("electric_charge_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::ElectricChargeUnit, Entity::new("electric_charge_unit", &[entity::DerivedUnit])),
    (entity::ElectricCurrentMeasureWithUnit, Entity::new("electric_current_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::ElectricCurrentUnit, Entity::new("electric_current_unit", &[entity::NamedUnit])),
    (entity::ElectricPotentialMeasureWithUnit, Entity::new("electric_potential_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::ElectricPotentialUnit, Entity::new("electric_potential_unit", &[entity::DerivedUnit])),
    (entity::ElementaryBrepShapeRepresentation, Entity::new("elementary_brep_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::AdvancedBrepShapeRepresentationItemsSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::ElementaryFunction, Entity::new("elementary_function", &[entity::MathsFunction, entity::GenericLiteral]).attributes(&[
        Attribute::required("func_id", Type::Defined(ty::ElementaryFunctionEnumerators)).xml(XmlForm::Attribute),
    ])),
    (entity::ElementarySpace, Entity::new("elementary_space", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("space_id", Type::Defined(ty::ElementarySpaceEnumerators)).xml(XmlForm::Attribute),
    ])),
    (entity::ElementarySurface, Entity::new("elementary_surface", &[entity::Surface]).constraints(&[
        Subtypes::Exclusive(&[
            entity::Plane, entity::CylindricalSurface, entity::ConicalSurface,
            entity::SphericalSurface, entity::ToroidalSurface,
        ]),
    ]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
    ])),
    (entity::Ellipse, Entity::new("ellipse", &[entity::Conic]).attributes(&[
        Attribute::required("semi_axis_1", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("semi_axis_2", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::Ellipsoid, Entity::new("ellipsoid", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("semi_axis_1", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("semi_axis_2", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("semi_axis_3", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::EllipsoidVolume, Entity::new("ellipsoid_volume", &[entity::Volume]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("semi_axis_1", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("semi_axis_2", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("semi_axis_3", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::EllipticArea, Entity::new("elliptic_area", &[entity::Primitive2d]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement2d)),
        Attribute::required("semi_axis_1", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("semi_axis_2", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::EndTask, Entity::new("end_task", &[entity::TaskElement])),
    (entity::EnergyMeasureWithUnit, Entity::new("energy_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::EnergyUnit, Entity::new("energy_unit", &[entity::DerivedUnit])),
    (entity::EntirelyNarrowFace, Entity::new("entirely_narrow_face", &[
        entity::TopologyRelatedToNearlyDegenerateGeometry,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("width_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::EntirelyNarrowSolid, Entity::new("entirely_narrow_solid", &[entity::InaptManifoldSolidBrep]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("width_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::EntirelyNarrowSurface, Entity::new("entirely_narrow_surface", &[entity::NearlyDegenerateGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("width_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::EntityAssertion, Entity::new("entity_assertion", &[entity::FactType])),
    (entity::EnumReferencePrefix, Entity::new("enum_reference_prefix", &[entity::DescriptiveRepresentationItem])),
    (entity::Envelope, Entity::new("envelope", &[entity::CharacterizedObject, entity::Product]).xml_qualified(&[
        attr::Product::Name, attr::Product::Description,
    ])),
    (entity::EnvelopeRelationship, Entity::new("envelope_relationship", &[entity::ProductRelationship])),
    (entity::Environment, Entity::new("environment", &[]).attributes(&[
        Attribute::required("syntactic_representation", Type::Entity(entity::GenericVariable)),
        Attribute::required("semantics", Type::Entity(entity::VariableSemantics)),
    ])),
    (entity::EqualParameterConstraint, Entity::new("equal_parameter_constraint", &[entity::DefinedConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::VariationalParameter)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::VariationalParameter)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
    ])),
    (entity::EqualsExpression, Entity::new("equals_expression", &[entity::BinaryBooleanExpression])),
    (entity::EquivalenceInstanceReportItemWithNotableInstances, Entity::new("equivalence_instance_report_item_with_notable_instances", &[
        entity::A3mEquivalenceInspectionInstanceReportItem,
    ]).attributes(&[
        Attribute::required("notable_instances", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::EquivalenceNotableInstance)))),
    ])),
    (entity::EquivalenceNotableInstance, Entity::new("equivalence_notable_instance", &[]).attributes(&[
        Attribute::required("comparing_elements", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::EquivalenceDetectedDifferenceSelect)))),
        Attribute::required("compared_elements", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::EquivalenceDetectedDifferenceSelect)))),
        Attribute::required("measured_value", Type::Defined(ty::EquivalenceMeasuredValueSelect)),
    ])),
    (entity::ErroneousBSplineCurveDefinition, Entity::new("erroneous_b_spline_curve_definition", &[entity::ErroneousGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::ErroneousBSplineSurfaceDefinition, Entity::new("erroneous_b_spline_surface_definition", &[entity::ErroneousGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::ErroneousData, Entity::new("erroneous_data", &[entity::ShapeDataQualityCriterion]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ErroneousTopology, entity::ErroneousGeometry,
            entity::ErroneousTopologyAndGeometryRelationship, entity::ErroneousManifoldSolidBrep,
        ]),
    ])),
    (entity::ErroneousGeometry, Entity::new("erroneous_geometry", &[entity::ErroneousData]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::InconsistentCurveTransitionCode, entity::ErroneousBSplineCurveDefinition,
            entity::InconsistentSurfaceTransitionCode, entity::ErroneousBSplineSurfaceDefinition,
        ]),
    ])),
    (entity::ErroneousManifoldSolidBrep, Entity::new("erroneous_manifold_solid_brep", &[entity::ErroneousData]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::WronglyOrientedVoid, entity::WronglyPlacedVoid,
            entity::IntersectingShellsInSolid, entity::SolidWithWrongNumberOfVoids,
        ]),
    ])),
    (entity::ErroneousPmiRepresentation, Entity::new("erroneous_pmi_representation", &[entity::A3mErroneousPmiData]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IncorrectDatumReferenceByDatumTarget, entity::IncorrectUnitOfToleranceValue,
            entity::DuplicatedDatum,
        ]),
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::PmidqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
    ])),
    (entity::ErroneousRelationOfPmiAndFeature, Entity::new("erroneous_relation_of_pmi_and_feature", &[entity::A3mErroneousPmiData]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::NoGeneralPartFeatureAssociation,
            entity::IncorrectRelationOfGeometricToleranceAndFeature,
            entity::IncorrectRelationOfGeometricToleranceAndDatumFeature,
            entity::InconsistentFeatureForRangeSymbol,
            entity::InsufficientlyConstrainedDatumSystem,
            entity::IncorrectSpatialArrangementOfDatumTargets,
            entity::IncorrectGeometricRelationOfDatumAndTolerancedFeature,
            entity::IncorrectRelationOfGeometricToleranceModifierToFeature,
            entity::InconsistentLengthBetweenAnnotationValueAndShape,
            entity::InconsistentAngleBetweenAnnotationValueAndShape,
        ]),
    ])),
    (entity::ErroneousTopology, Entity::new("erroneous_topology", &[entity::ErroneousData]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::OpenEdgeLoop, entity::OpenClosedShell, entity::InconsistentAdjacentFaceNormals,
            entity::DisconnectedFaceSet,
        ]),
    ])),
    (entity::ErroneousTopologyAndGeometryRelationship, Entity::new("erroneous_topology_and_geometry_relationship", &[entity::ErroneousData]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::InconsistentEdgeAndCurveDirections, entity::InconsistentFaceAndSurfaceNormals,
            entity::InconsistentFaceAndClosedShellNormals, entity::IntersectingLoopsInFace,
            entity::WronglyPlacedLoop,
        ]),
    ])),
    (entity::EvaluatedCharacteristic, Entity::new("evaluated_characteristic", &[
        entity::Representation, entity::RepresentationRelationship,
    ]).unique(&[
        Unique::new("UR1", &[
            attr::RepresentationRelationship::Rep1, attr::RepresentationRelationship::Rep2,
        ]),
    ]).xml_qualified(&[
        attr::RepresentationRelationship::Name, attr::RepresentationRelationship::Description,
    ])),
    (entity::EvaluatedCharacteristicOfProductAsIndividualTestResult, Entity::new("evaluated_characteristic_of_product_as_individual_test_result", &[entity::EvaluatedCharacteristic]).xml_qualified(&[
        attr::RepresentationRelationship::Name, attr::RepresentationRelationship::Description,
    ])),
    (entity::EvaluatedDegeneratePcurve, Entity::new("evaluated_degenerate_pcurve", &[entity::DegeneratePcurve]).attributes(&[
        Attribute::required("equivalent_point", Type::Entity(entity::CartesianPoint)),
    ])),
    (entity::EvaluationProductDefinition, Entity::new("evaluation_product_definition", &[entity::ProductDefinition])),
    (entity::EventOccurrence, Entity::new("event_occurrence", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::EventOccurrenceAssignment, Entity::new("event_occurrence_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_event_occurrence", Type::Entity(entity::EventOccurrence)),
        Attribute::required("role", Type::Entity(entity::EventOccurrenceRole)),
    ])),
    (entity::EventOccurrenceCharacterizedObject, Entity::new("event_occurrence_characterized_object", &[
        entity::CharacterizedObject, entity::EventOccurrence,
    ]).xml_qualified(&[
        attr::EventOccurrence::Name, attr::EventOccurrence::Description,
    ])),
    (entity::EventOccurrenceRelationship, Entity::new("event_occurrence_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_event", Type::Entity(entity::EventOccurrence)),
        Attribute::required("related_event", Type::Entity(entity::EventOccurrence)),
    ])),
    (entity::EventOccurrenceRole, Entity::new("event_occurrence_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::EventProbability, Entity::new("event_probability", &[entity::PropertyDefinition]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::EventOccurrenceCharacterizedObject)).redeclares(attr::PropertyDefinition::Definition),
    ])),
    (entity::Evidence, Entity::new("evidence", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::EvidenceItem)))),
    ])),
    (entity::ExcessiveUseOfGroups, Entity::new("excessive_use_of_groups", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::ExcessiveUseOfLayers, Entity::new("excessive_use_of_layers", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::ExcessivelyHighDegreeCurve, Entity::new("excessively_high_degree_curve", &[entity::OvercomplexGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::ExcessivelyHighDegreeSurface, Entity::new("excessively_high_degree_surface", &[entity::OvercomplexGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::ExclusiveProductConceptFeatureCategory, Entity::new("exclusive_product_concept_feature_category", &[entity::ProductConceptFeatureCategory])),
    (entity::ExecutedAction, Entity::new("executed_action", &[entity::Action])),
    (entity::ExitLoop, Entity::new("exit_loop", &[entity::TaskElement])),
    (entity::ExpFunction, Entity::new("exp_function", &[entity::UnaryFunctionCall])),
    (entity::ExpandedUncertainty, Entity::new("expanded_uncertainty", &[entity::StandardUncertainty]).attributes(&[
        Attribute::required("coverage_factor", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::Experience, Entity::new("experience", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ExperienceAssignment, Entity::new("experience_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("assigned_experience", Type::Entity(entity::Experience)),
        Attribute::required("role", Type::Entity(entity::ExperienceRole)),
    ])),
    (entity::ExperienceRole, Entity::new("experience_role", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ExperienceType, Entity::new("experience_type", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ExperienceTypeAssignment, Entity::new("experience_type_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("assigned_experience_type", Type::Entity(entity::ExperienceType)),
        Attribute::required("role", Type::Entity(entity::ExperienceTypeRole)),
    ])),
    (entity::ExperienceTypeRelationship, Entity::new("experience_type_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_experience_type", Type::Entity(entity::ExperienceType)),
        Attribute::required("related_experience_type", Type::Entity(entity::ExperienceType)),
    ])),
    (entity::ExperienceTypeRole, Entity::new("experience_type_role", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ExplicitCompositeHole, Entity::new("explicit_composite_hole", &[entity::CompositeHole]).attributes(&[
        Attribute::required("placement", Type::Entity(entity::ShapeRepresentation)),
        Attribute::inverse("explicit_shape", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::ItemIdentifiedRepresentationUsage))), attr::ItemIdentifiedRepresentationUsage::Definition),
    ])),
    (entity::ExplicitConstraint, Entity::new("explicit_constraint", &[entity::VariationalRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::DefinedConstraint, entity::FreeFormConstraint,
        ]),
    ]).attributes(&[
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::RepresentationItem)))),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::RepresentationItem)))),
    ])),
    (entity::ExplicitGeometricConstraint, Entity::new("explicit_geometric_constraint", &[
        entity::DefinedConstraint, entity::GeometricRepresentationItem,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::FixedElementGeometricConstraint, entity::ParallelGeometricConstraint,
            entity::PointDistanceGeometricConstraint, entity::SkewLineDistanceGeometricConstraint,
            entity::CurveDistanceGeometricConstraint, entity::SurfaceDistanceGeometricConstraint,
            entity::RadiusGeometricConstraint, entity::CurveLengthGeometricConstraint,
            entity::ParallelOffsetGeometricConstraint, entity::AngleGeometricConstraint,
            entity::PerpendicularGeometricConstraint, entity::IncidenceGeometricConstraint,
            entity::CoaxialGeometricConstraint, entity::TangentGeometricConstraint,
            entity::SymmetryGeometricConstraint, entity::SweptPointCurveGeometricConstraint,
            entity::SweptCurveSurfaceGeometricConstraint,
            entity::CurveSmoothnessGeometricConstraint, entity::SurfaceSmoothnessGeometricConstraint,
        ]),
    ]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::GeometricRepresentationItem)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::GeometricRepresentationItem)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
    ])),
    (entity::ExplicitProceduralGeometricRepresentationItemRelationship, Entity::new("explicit_procedural_geometric_representation_item_relationship", &[
        entity::ExplicitProceduralRepresentationItemRelationship,
    ]).attributes(&[
        Attribute::required("relating_representation_item", Type::Entity(entity::ProceduralShapeRepresentationSequence)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        Attribute::required("related_representation_item", Type::Entity(entity::GeometricRepresentationItem)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::ExplicitProceduralRepresentationItemRelationship, Entity::new("explicit_procedural_representation_item_relationship", &[entity::RepresentationItemRelationship]).attributes(&[
        Attribute::required("relating_representation_item", Type::Entity(entity::ProceduralRepresentationSequence)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
    ])),
    (entity::ExplicitProceduralRepresentationRelationship, Entity::new("explicit_procedural_representation_relationship", &[entity::RepresentationRelationship]).attributes(&[
        Attribute::required("rep_1", Type::Entity(entity::ProceduralRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
    ])),
    (entity::ExplicitProceduralShapeRepresentationRelationship, Entity::new("explicit_procedural_shape_representation_relationship", &[
        entity::ExplicitProceduralRepresentationRelationship,
    ]).attributes(&[
        Attribute::required("rep_1", Type::Entity(entity::ProceduralShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Entity(entity::ShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep2),
    ])),
    (entity::ExplicitRoundHole, Entity::new("explicit_round_hole", &[entity::RoundHole]).attributes(&[
        Attribute::required("depth", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("depth_tolerance", Type::Entity(entity::ToleranceValue)),
        Attribute::required("diameter", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("diameter_tolerance", Type::Defined(ty::ToleranceValueOrLimitsAndFits)),
        Attribute::required("placement", Type::Entity(entity::ShapeRepresentation)),
    ])),
    (entity::ExplicitTableFunction, Entity::new("explicit_table_function", &[entity::MathsFunction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ListedRealData, entity::ListedIntegerData, entity::ListedLogicalData,
            entity::ListedStringData, entity::ListedComplexNumberData, entity::ListedData,
            entity::ExternallyListedData, entity::LinearizedTableFunction, entity::BasicSparseMatrix,
        ]),
    ]).attributes(&[
        Attribute::required("index_base", Type::Defined(ty::ZeroOrOne)).xml(XmlForm::Attribute),
        Attribute::required("shape", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::PositiveInteger)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::Expression, Entity::new("expression", &[entity::GenericExpression]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::NumericExpression, entity::BooleanExpression, entity::StringExpression,
        ]),
    ])),
    (entity::ExpressionConversionBasedUnit, Entity::new("expression_conversion_based_unit", &[
        entity::ContextDependentUnit, entity::VariableSemantics,
    ]).attributes(&[
        Attribute::inverse("associated_variable_environment", Type::Entity(entity::Environment), attr::Environment::Semantics),
    ])),
    (entity::ExpressionDenotedFunction, Entity::new("expression_denoted_function", &[
        entity::MathsFunction, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::derived("expr", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::UnaryGenericExpression::Operand),
        ]),
    ])),
    (entity::ExpressionExtensionNumeric, Entity::new("expression_extension_numeric", &[
        entity::MeasureWithUnit, entity::NumericExpression,
    ])),
    (entity::ExpressionExtensionString, Entity::new("expression_extension_string", &[
        entity::MeasureWithUnit, entity::StringExpression,
    ])),
    (entity::ExpressionExtensionToSelect, Entity::new("expression_extension_to_select", &[]).attributes(&[
        Attribute::required("type_expression_associated", Type::Defined(ty::ExpressionExtensionSelect)),
    ])),
    (entity::ExtendedTupleSpace, Entity::new("extended_tuple_space", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("base", Type::Defined(ty::TupleSpace)),
        Attribute::required("extender", Type::Entity(entity::MathsSpace)),
    ])),
    (entity::Extension, Entity::new("extension", &[entity::DerivedShapeAspect])),
    (entity::Extent, Entity::new("extent", &[entity::CharacterizedObject])),
    (entity::ExternalClassLibrary, Entity::new("external_class_library", &[entity::ExternalSource])),
    (entity::ExternalIdentificationAssignment, Entity::new("external_identification_assignment", &[entity::IdentificationAssignment]).is_abstract(true).attributes(&[
        Attribute::required("source", Type::Entity(entity::ExternalSource)),
    ])),
    (entity::ExternalIdentificationAssignmentRelationship, Entity::new("external_identification_assignment_relationship", &[]).attributes(&[
        Attribute::optional("id", Type::Defined(ty::Identifier)),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating", Type::Entity(entity::ExternalIdentificationAssignment)),
        Attribute::required("related", Type::Entity(entity::ExternalIdentificationAssignment)),
        Attribute::required("relation_type", Type::String(Width::Any)).xml(XmlForm::Attribute),
    ])),
    (entity::ExternalImagePlacementInCallout, Entity::new("external_image_placement_in_callout", &[
        entity::AnnotationOccurrence, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("image", Type::Entity(entity::Document)),
        Attribute::required("item", Type::Entity(entity::GeometricSet)).redeclares(attr::StyledItem::Item),
        Attribute::required("role", Type::Defined(ty::AnnotationPlaceholderOccurrenceRole)).xml(XmlForm::Attribute),
        Attribute::inverse("the_callout", Type::Entity(entity::DraughtingCallout), attr::DraughtingCallout::Contents),
        Attribute::inverse("the_draughting_model_item_association_with_external_image_placement", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::DraughtingModelItemAssociationWithExternalImagePlacement))), attr::DraughtingModelItemAssociationWithExternalImagePlacement::Image),
    ])),
    (entity::ExternalSource, Entity::new("external_source", &[]).attributes(&[
        Attribute::required("source_id", Type::Defined(ty::SourceItem)),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
    ])),
    (entity::ExternalSourceRelationship, Entity::new("external_source_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_source", Type::Entity(entity::ExternalSource)),
        Attribute::required("related_source", Type::Entity(entity::ExternalSource)),
    ])),
    (entity::ExternallyConditionedDataQualityCriteriaRepresentation, Entity::new("externally_conditioned_data_quality_criteria_representation", &[entity::DataQualityCriteriaRepresentation])),
    (entity::ExternallyConditionedDataQualityCriterion, Entity::new("externally_conditioned_data_quality_criterion", &[
        entity::DataQualityCriterion, entity::DataQualityMeasurementRequirement,
    ])),
    (entity::ExternallyConditionedDataQualityInspectionInstanceReportItem, Entity::new("externally_conditioned_data_quality_inspection_instance_report_item", &[
        entity::DataQualityInspectionInstanceReportItem,
    ]).attributes(&[
        Attribute::required("inspected_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::InspectedEcdqElementSelect)))).redeclares(attr::DataQualityInspectionInstanceReportItem::InspectedElements),
    ])),
    (entity::ExternallyConditionedDataQualityInspectionResult, Entity::new("externally_conditioned_data_quality_inspection_result", &[entity::DataQualityInspectionResult])),
    (entity::ExternallyConditionedDataQualityInspectionResultRepresentation, Entity::new("externally_conditioned_data_quality_inspection_result_representation", &[
        entity::DataQualityInspectionResultRepresentation,
    ])),
    (entity::ExternallyDefinedCharacterGlyph, Entity::new("externally_defined_character_glyph", &[entity::ExternallyDefinedItem])),
    (entity::ExternallyDefinedClass, Entity::new("externally_defined_class", &[entity::Class, entity::ExternallyDefinedItem])),
    (entity::ExternallyDefinedColour, Entity::new("externally_defined_colour", &[
        entity::ColourSpecification, entity::ExternallyDefinedItem,
    ])),
    (entity::ExternallyDefinedContextDependentUnit, Entity::new("externally_defined_context_dependent_unit", &[
        entity::ContextDependentUnit, entity::ExternallyDefinedItem,
    ])),
    (entity::ExternallyDefinedConversionBasedUnit, Entity::new("externally_defined_conversion_based_unit", &[
        entity::ConversionBasedUnit, entity::ExternallyDefinedItem,
    ])),
    (entity::ExternallyDefinedCurrency, Entity::new("externally_defined_currency", &[
        entity::Currency, entity::ExternallyDefinedContextDependentUnit,
    ])),
    (entity::ExternallyDefinedCurveFont, Entity::new("externally_defined_curve_font", &[entity::ExternallyDefinedItem])),
    (entity::ExternallyDefinedDimensionDefinition, Entity::new("externally_defined_dimension_definition", &[
        entity::DimensionalSize, entity::ExternallyDefinedItem,
    ])),
    (entity::ExternallyDefinedFeatureDefinition, Entity::new("externally_defined_feature_definition", &[
        entity::FeatureDefinition, entity::ExternallyDefinedItem,
    ])),
    (entity::ExternallyDefinedGeneralProperty, Entity::new("externally_defined_general_property", &[
        entity::GeneralProperty, entity::ExternallyDefinedItem,
    ])),
    (entity::ExternallyDefinedHatchStyle, Entity::new("externally_defined_hatch_style", &[
        entity::ExternallyDefinedItem, entity::GeometricRepresentationItem,
    ])),
    (entity::ExternallyDefinedItem, Entity::new("externally_defined_item", &[]).attributes(&[
        Attribute::required("item_id", Type::Defined(ty::SourceItem)),
        Attribute::required("source", Type::Entity(entity::ExternalSource)),
    ])),
    (entity::ExternallyDefinedItemRelationship, Entity::new("externally_defined_item_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_item", Type::Entity(entity::ExternallyDefinedItem)),
        Attribute::required("related_item", Type::Entity(entity::ExternallyDefinedItem)),
    ])),
    (entity::ExternallyDefinedItemWithMultipleReferences, Entity::new("externally_defined_item_with_multiple_references", &[entity::ExternallyDefinedItem]).attributes(&[
        Attribute::required("references", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::SourceItem)).unique(true))),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ExternallyDefinedItemWithMultipleReferences::References,
        ]),
    ])),
    (entity::ExternallyDefinedMarker, Entity::new("externally_defined_marker", &[
        entity::ExternallyDefinedSymbol, entity::PreDefinedMarker,
    ])),
    (entity::ExternallyDefinedPictureRepresentationItem, Entity::new("externally_defined_picture_representation_item", &[entity::PictureRepresentationItem]).attributes(&[
        Attribute::inverse("source", Type::Entity(entity::AppliedExternalIdentificationAssignment), attr::AppliedExternalIdentificationAssignment::Items),
    ])),
    (entity::ExternallyDefinedRepresentation, Entity::new("externally_defined_representation", &[
        entity::Representation, entity::ExternallyDefinedItem,
    ]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ExternallyDefinedRepresentationItem)))).redeclares(attr::Representation::Items),
    ])),
    (entity::ExternallyDefinedRepresentationItem, Entity::new("externally_defined_representation_item", &[
        entity::RepresentationItem, entity::ExternallyDefinedItem,
    ])),
    (entity::ExternallyDefinedString, Entity::new("externally_defined_string", &[entity::ExternallyDefinedRepresentationItem])),
    (entity::ExternallyDefinedStyle, Entity::new("externally_defined_style", &[
        entity::ExternallyDefinedItem, entity::FoundedItem,
    ])),
    (entity::ExternallyDefinedSymbol, Entity::new("externally_defined_symbol", &[entity::ExternallyDefinedItem])),
    (entity::ExternallyDefinedTerminatorSymbol, Entity::new("externally_defined_terminator_symbol", &[entity::ExternallyDefinedSymbol])),
    (entity::ExternallyDefinedTextFont, Entity::new("externally_defined_text_font", &[entity::ExternallyDefinedItem])),
    (entity::ExternallyDefinedTile, Entity::new("externally_defined_tile", &[entity::ExternallyDefinedItem])),
    (entity::ExternallyDefinedTileStyle, Entity::new("externally_defined_tile_style", &[
        entity::ExternallyDefinedItem, entity::GeometricRepresentationItem,
    ])),
    (entity::ExternallyListedData, Entity::new("externally_listed_data", &[
        entity::ExplicitTableFunction, entity::GenericLiteral, entity::ExternallyDefinedItem,
    ]).attributes(&[
        Attribute::required("value_range", Type::Entity(entity::MathsSpace)),
    ])),
    (entity::ExtremeInstance, Entity::new("extreme_instance", &[]).attributes(&[
        Attribute::required("locations_of_extreme_value", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::LocationOfExtremeValueSelect)))),
        Attribute::required("measured_value", Type::Defined(ty::MeasuredValueSelect)),
    ])),
    (entity::ExtremePatchWidthVariation, Entity::new("extreme_patch_width_variation", &[entity::GeometryWithLocalIrregularity]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::ExtrudedAreaSolid, Entity::new("extruded_area_solid", &[entity::SweptAreaSolid]).attributes(&[
        Attribute::required("extruded_direction", Type::Entity(entity::Direction)),
        Attribute::required("depth", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ExtrudedFaceSolid, Entity::new("extruded_face_solid", &[entity::SweptFaceSolid]).attributes(&[
        Attribute::required("extruded_direction", Type::Entity(entity::Direction)),
        Attribute::required("depth", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ExtrudedFaceSolidWithDraftAngle, Entity::new("extruded_face_solid_with_draft_angle", &[entity::ExtrudedFaceSolidWithTrimConditions]).attributes(&[
        Attribute::required("draft_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ExtrudedFaceSolidWithMultipleDraftAngles, Entity::new("extruded_face_solid_with_multiple_draft_angles", &[entity::ExtrudedFaceSolidWithTrimConditions]).attributes(&[
        Attribute::required("drafted_edges", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::EdgeCurve)))))),
        Attribute::required("draft_angles", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::PlaneAngleMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::ExtrudedFaceSolidWithTrimConditions, Entity::new("extruded_face_solid_with_trim_conditions", &[entity::ExtrudedFaceSolid]).constraints(&[
        Subtypes::Exclusive(&[
            entity::ExtrudedFaceSolidWithDraftAngle,
            entity::ExtrudedFaceSolidWithMultipleDraftAngles,
        ]),
    ]).attributes(&[
        Attribute::required("first_trim_condition", Type::Defined(ty::TrimConditionSelect)),
        Attribute::required("second_trim_condition", Type::Defined(ty::TrimConditionSelect)),
        Attribute::required("first_trim_intent", Type::Defined(ty::TrimIntent)).xml(XmlForm::Attribute),
        Attribute::required("second_trim_intent", Type::Defined(ty::TrimIntent)).xml(XmlForm::Attribute),
        Attribute::required("first_offset", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("second_offset", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
];
