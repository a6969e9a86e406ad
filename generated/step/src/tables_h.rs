// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter H.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_H: &[(EntityId, Entity)] = &[
    (entity::HalfSpace2d, Entity::new("half_space_2d", &[entity::Primitive2d]).attributes(&[
        Attribute::required("base_curve", Type::Entity(entity::Curve)),
        Attribute::required("agreement_flag", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::HalfSpaceSolid, Entity::new("half_space_solid", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("base_surface", Type::Entity(entity::Surface)),
        Attribute::required("agreement_flag", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::HardnessRepresentation, Entity::new("hardness_representation", &[entity::Representation])),
    (entity::HarnessNode, Entity::new("harness_node", &[entity::ShapeAspect])),
    (entity::HarnessSegment, Entity::new("harness_segment", &[entity::ShapeAspect])),
    (entity::HashBasedV5UuidAttribute, Entity::new("hash_based_v5_uuid_attribute", &[entity::V5UuidAttribute]).attributes(&[
        Attribute::required("hash_function", Type::String(Width::Any)).xml(XmlForm::Attribute),
    ])),
    (entity::HexahedronVolume, Entity::new("hexahedron_volume", &[entity::Volume]).attributes(&[
        Attribute::required("points", Type::Aggregate(&Aggregate::new(List, At(8), At(8), Type::Entity(entity::CartesianPoint)))),
    ])),
    (entity::HiddenElementOverRidingStyledItem, Entity::new("hidden_element_over_riding_styled_item", &[entity::ContextDependentOverRidingStyledItem]).attributes(&[
        Attribute::required("style_context", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Entity(entity::PresentationView)))).redeclares(attr::ContextDependentOverRidingStyledItem::StyleContext),
        Attribute::required("item", Type::Entity(entity::CameraImage)).redeclares(attr::StyledItem::Item),
        Attribute::inverse("container", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::PresentationView))), attr::Representation::Items),
    ])),
    (entity::HierarchicalInterfaceConnection, Entity::new("hierarchical_interface_connection", &[entity::InterfaceConnection])),
    (entity::HighDegreeAxiSymmetricSurface, Entity::new("high_degree_axi_symmetric_surface", &[entity::OvercomplexGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("approximation_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::HighDegreeConic, Entity::new("high_degree_conic", &[entity::OvercomplexGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("approximation_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::HighDegreeLinearCurve, Entity::new("high_degree_linear_curve", &[entity::OvercomplexGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("approximation_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::HighDegreePlanarSurface, Entity::new("high_degree_planar_surface", &[entity::OvercomplexGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("approximation_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::HighOrderKinematicPair, Entity::new("high_order_kinematic_pair", &[entity::KinematicPair]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::LinearFlexibleAndPlanarCurvePair, entity::PointOnSurfacePair,
            entity::PointOnPlanarCurvePair, entity::PlanarCurvePair, entity::SurfacePair,
        ]),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::HoleBottom, Entity::new("hole_bottom", &[entity::ShapeAspect])),
    (entity::HoleInPanel, Entity::new("hole_in_panel", &[entity::FeatureDefinition])),
    (entity::HomogeneousLinearFunction, Entity::new("homogeneous_linear_function", &[
        entity::MathsFunction, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::MathsFunction)).redeclares(attr::UnaryGenericExpression::Operand),
        Attribute::required("sum_index", Type::Defined(ty::OneOrTwo)).xml(XmlForm::Attribute),
        Attribute::derived("mat", Type::Entity(entity::MathsFunction), &Derive(left_out)).depends_on(&[
            Get(attr::UnaryGenericExpression::Operand),
        ]),
    ])),
    (entity::HomokineticPair, Entity::new("homokinetic_pair", &[entity::UniversalPair]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::HybridBrepEdgeAssignment, Entity::new("hybrid_brep_edge_assignment", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("associated_topological_representation_item", Type::Defined(ty::HybridBrepEdgeSelect)),
        Attribute::required("hybrid_brep_curve", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::HybridBrepCurveSelect)))),
        Attribute::inverse("owner", Type::Entity(entity::HybridBrepShapeRepresentation), attr::Representation::Items),
    ])),
    (entity::HybridBrepFaceAssignment, Entity::new("hybrid_brep_face_assignment", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("associated_topological_representation_item", Type::Defined(ty::HybridBrepFaceSelect)),
        Attribute::required("hybrid_brep_surface", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::HybridBrepSurfaceSelect)))),
        Attribute::inverse("owner", Type::Entity(entity::HybridBrepShapeRepresentation), attr::Representation::Items),
    ])),
    (entity::HybridBrepShapeRepresentation, Entity::new("hybrid_brep_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::optional("associated_geometric_representation", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ShapeRepresentation)))),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::HybridBrepShapeAssignmentSelect)))).redeclares(attr::Representation::Items),
        Attribute::required("context_of_items", Type::Entity(entity::GeometricRepresentationContext)).redeclares(attr::Representation::ContextOfItems),
        Attribute::required("reference_representation", Type::Defined(ty::HybridBrepReferenceShapeRepresentation)),
    ])),
    (entity::HybridBrepVertexAssignment, Entity::new("hybrid_brep_vertex_assignment", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("associated_topological_representation_item", Type::Defined(ty::HybridBrepVertexSelect)),
        Attribute::required("hybrid_brep_point", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::HybridBrepPointSelect)))),
        Attribute::inverse("owner", Type::Entity(entity::HybridBrepShapeRepresentation), attr::Representation::Items),
    ])),
    (entity::Hyperbola, Entity::new("hyperbola", &[entity::Conic]).attributes(&[
        Attribute::required("semi_axis", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("semi_imag_axis", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
];
