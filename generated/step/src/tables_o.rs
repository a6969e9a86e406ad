// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter O.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_O: &[(EntityId, Entity)] = &[
    (entity::ObjectRole, Entity::new("object_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::Observation, Entity::new("observation", &[entity::ActionActual])),
    (entity::ObservationConsequence, Entity::new("observation_consequence", &[entity::AppliedActionAssignment])),
    (entity::ObservationRelationship, Entity::new("observation_relationship", &[entity::ActionRelationship])),
    (entity::OddFunction, Entity::new("odd_function", &[entity::UnaryBooleanExpression]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::NumericExpression)).redeclares(attr::UnaryGenericExpression::Operand),
    ])),
    (entity::OffsetCurve2d, Entity::new("offset_curve_2d", &[entity::Curve]).attributes(&[
        Attribute::required("basis_curve", Type::Entity(entity::Curve)),
        Attribute::required("distance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("self_intersect", Type::Logical).xml(XmlForm::Attribute),
    ])),
    (entity::OffsetCurve3d, Entity::new("offset_curve_3d", &[entity::Curve]).attributes(&[
        Attribute::required("basis_curve", Type::Entity(entity::Curve)),
        Attribute::required("distance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("self_intersect", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("ref_direction", Type::Entity(entity::Direction)),
    ])),
    (entity::OffsetSurface, Entity::new("offset_surface", &[entity::Surface]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::Surface)),
        Attribute::required("distance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("self_intersect", Type::Logical).xml(XmlForm::Attribute),
    ])),
    (entity::OneDirectionRepeatFactor, Entity::new("one_direction_repeat_factor", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("repeat_factor", Type::Entity(entity::Vector)),
    ])),
    (entity::OpenClosedShell, Entity::new("open_closed_shell", &[entity::ErroneousTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::OpenEdgeLoop, Entity::new("open_edge_loop", &[entity::ErroneousTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::OpenPath, Entity::new("open_path", &[entity::Path]).attributes(&[
        Attribute::derived("ne", Type::Integer, &Derive(left_out)).depends_on(&[Get(attr::Path::EdgeList)]),
    ])),
    (entity::OpenPathProfile, Entity::new("open_path_profile", &[entity::ShapeAspect])),
    (entity::OpenShell, Entity::new("open_shell", &[entity::ConnectedFaceSet])),
    (entity::OrExpression, Entity::new("or_expression", &[entity::MultipleArityBooleanExpression])),
    (entity::OrdinalDate, Entity::new("ordinal_date", &[entity::Date]).attributes(&[
        Attribute::required("day_component", Type::Defined(ty::DayInYearNumber)).xml(XmlForm::Attribute),
    ])),
    (entity::OrdinateDimension, Entity::new("ordinate_dimension", &[entity::ProjectionDirectedCallout])),
    (entity::Organization, Entity::new("organization", &[]).attributes(&[
        Attribute::optional("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::OrganizationAssignment, Entity::new("organization_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_organization", Type::Entity(entity::Organization)),
        Attribute::required("role", Type::Entity(entity::OrganizationRole)),
    ])),
    (entity::OrganizationRelationship, Entity::new("organization_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_organization", Type::Entity(entity::Organization)),
        Attribute::required("related_organization", Type::Entity(entity::Organization)),
    ])),
    (entity::OrganizationRole, Entity::new("organization_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
    ])),
    (entity::OrganizationType, Entity::new("organization_type", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::OrganizationTypeAssignment, Entity::new("organization_type_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("assigned_organization_type", Type::Entity(entity::OrganizationType)),
        Attribute::required("role", Type::Entity(entity::OrganizationTypeRole)),
    ])),
    (entity::OrganizationTypeRole, Entity::new("organization_type_role", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::OrganizationalAddress, Entity::new("organizational_address", &[entity::Address]).attributes(&[
        Attribute::required("organizations", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Organization)))),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::OrganizationalProject, Entity::new("organizational_project", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("responsible_organizations", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Organization)))),
        Attribute::derived("id", Type::Defined(ty::Identifier), &Derive(left_out)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
    ])),
    (entity::OrganizationalProjectAssignment, Entity::new("organizational_project_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_organizational_project", Type::Entity(entity::OrganizationalProject)),
        Attribute::required("role", Type::Entity(entity::OrganizationalProjectRole)),
    ])),
    (entity::OrganizationalProjectRelationship, Entity::new("organizational_project_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_organizational_project", Type::Entity(entity::OrganizationalProject)),
        Attribute::required("related_organizational_project", Type::Entity(entity::OrganizationalProject)),
    ])),
    (entity::OrganizationalProjectRole, Entity::new("organizational_project_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::OrientedClosedShell, Entity::new("oriented_closed_shell", &[entity::ClosedShell]).attributes(&[
        Attribute::required("closed_shell_element", Type::Entity(entity::ClosedShell)),
        Attribute::required("orientation", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::derived("cfs_faces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Face))), value!(entities::oriented_closed_shell_cfs_faces)).redeclares(attr::ConnectedFaceSet::CfsFaces).depends_on(&[
            Get(attr::OrientedClosedShell::Orientation),
            Get(attr::ConnectedFaceSet::CfsFaces),
            Get(attr::OrientedClosedShell::ClosedShellElement),
            Contents,
            Get(attr::OrientedOpenShell::OpenShellElement),
            Get(attr::OrientedOpenShell::Orientation),
            Get(attr::Face::Bounds),
            Get(attr::OrientedFace::FaceElement),
            Get(attr::OrientedFace::Orientation),
            Get(attr::FaceBound::Bound),
            Get(attr::FaceBound::Orientation),
            Get(attr::Path::EdgeList),
            Get(attr::OrientedPath::PathElement),
            Get(attr::OrientedPath::Orientation),
            Get(attr::Edge::EdgeEnd),
            Get(attr::Edge::EdgeStart),
            Get(attr::OrientedEdge::EdgeElement),
            Get(attr::OrientedEdge::Orientation),
        ]),
    ])),
    (entity::OrientedEdge, Entity::new("oriented_edge", &[entity::Edge]).attributes(&[
        Attribute::required("edge_element", Type::Entity(entity::Edge)),
        Attribute::required("orientation", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::derived("edge_start", Type::Entity(entity::Vertex), value!(entities::oriented_edge_edge_start)).redeclares(attr::Edge::EdgeStart).depends_on(&[
            Get(attr::OrientedEdge::Orientation),
            Get(attr::Edge::EdgeStart),
            Get(attr::OrientedEdge::EdgeElement),
            Get(attr::Edge::EdgeEnd),
        ]),
        Attribute::derived("edge_end", Type::Entity(entity::Vertex), value!(entities::oriented_edge_edge_end)).redeclares(attr::Edge::EdgeEnd).depends_on(&[
            Get(attr::OrientedEdge::Orientation),
            Get(attr::Edge::EdgeEnd),
            Get(attr::OrientedEdge::EdgeElement),
            Get(attr::Edge::EdgeStart),
        ]),
    ])),
    (entity::OrientedFace, Entity::new("oriented_face", &[entity::Face]).attributes(&[
        Attribute::required("face_element", Type::Entity(entity::Face)),
        Attribute::required("orientation", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::derived("bounds", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::FaceBound))), value!(entities::oriented_face_bounds)).redeclares(attr::Face::Bounds).depends_on(&[
            Get(attr::OrientedFace::Orientation),
            Get(attr::Face::Bounds),
            Get(attr::OrientedFace::FaceElement),
            Contents,
            Get(attr::ConnectedFaceSet::CfsFaces),
            Get(attr::OrientedClosedShell::ClosedShellElement),
            Get(attr::OrientedClosedShell::Orientation),
            Get(attr::OrientedOpenShell::OpenShellElement),
            Get(attr::OrientedOpenShell::Orientation),
            Get(attr::FaceBound::Bound),
            Get(attr::FaceBound::Orientation),
            Get(attr::Path::EdgeList),
            Get(attr::OrientedPath::PathElement),
            Get(attr::OrientedPath::Orientation),
            Get(attr::Edge::EdgeEnd),
            Get(attr::Edge::EdgeStart),
            Get(attr::OrientedEdge::EdgeElement),
            Get(attr::OrientedEdge::Orientation),
        ]),
    ])),
    (entity::OrientedJoint, Entity::new("oriented_joint", &[entity::OrientedEdge]).attributes(&[
        Attribute::required("edge_element", Type::Entity(entity::KinematicJoint)).redeclares(attr::OrientedEdge::EdgeElement),
    ])),
    (entity::OrientedOpenShell, Entity::new("oriented_open_shell", &[entity::OpenShell]).attributes(&[
        Attribute::required("open_shell_element", Type::Entity(entity::OpenShell)),
        Attribute::required("orientation", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::derived("cfs_faces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Face))), value!(entities::oriented_open_shell_cfs_faces)).redeclares(attr::ConnectedFaceSet::CfsFaces).depends_on(&[
            Get(attr::OrientedOpenShell::Orientation),
            Get(attr::ConnectedFaceSet::CfsFaces),
            Get(attr::OrientedOpenShell::OpenShellElement),
            Contents,
            Get(attr::OrientedClosedShell::ClosedShellElement),
            Get(attr::OrientedClosedShell::Orientation),
            Get(attr::Face::Bounds),
            Get(attr::OrientedFace::FaceElement),
            Get(attr::OrientedFace::Orientation),
            Get(attr::FaceBound::Bound),
            Get(attr::FaceBound::Orientation),
            Get(attr::Path::EdgeList),
            Get(attr::OrientedPath::PathElement),
            Get(attr::OrientedPath::Orientation),
            Get(attr::Edge::EdgeEnd),
            Get(attr::Edge::EdgeStart),
            Get(attr::OrientedEdge::EdgeElement),
            Get(attr::OrientedEdge::Orientation),
        ]),
    ])),
    (entity::OrientedPath, Entity::new("oriented_path", &[entity::Path]).attributes(&[
        Attribute::required("path_element", Type::Entity(entity::Path)),
        Attribute::required("orientation", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::derived("edge_list", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::OrientedEdge)).unique(true)), value!(entities::oriented_path_edge_list)).redeclares(attr::Path::EdgeList).depends_on(&[
            Get(attr::OrientedPath::Orientation),
            Get(attr::Path::EdgeList),
            Get(attr::OrientedPath::PathElement),
            Contents,
            Get(attr::ConnectedFaceSet::CfsFaces),
            Get(attr::OrientedClosedShell::ClosedShellElement),
            Get(attr::OrientedClosedShell::Orientation),
            Get(attr::OrientedOpenShell::OpenShellElement),
            Get(attr::OrientedOpenShell::Orientation),
            Get(attr::Face::Bounds),
            Get(attr::OrientedFace::FaceElement),
            Get(attr::OrientedFace::Orientation),
            Get(attr::FaceBound::Bound),
            Get(attr::FaceBound::Orientation),
            Get(attr::Edge::EdgeEnd),
            Get(attr::Edge::EdgeStart),
            Get(attr::OrientedEdge::EdgeElement),
            Get(attr::OrientedEdge::Orientation),
        ]),
    ])),
    (entity::OrientedSurface, Entity::new("oriented_surface", &[entity::Surface]).attributes(&[
        Attribute::required("orientation", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::OrientedToleranceZone, Entity::new("oriented_tolerance_zone", &[entity::ToleranceZoneWithDatum]).attributes(&[
        Attribute::required("orientation", Type::Defined(ty::OrientedToleranceZoneType)).xml(XmlForm::Attribute),
        Attribute::optional("angle", Type::Entity(entity::PlaneAngleMeasureWithUnit)),
    ])),
    (entity::OuterBoundaryCurve, Entity::new("outer_boundary_curve", &[entity::BoundaryCurve])),
    (entity::OuterRound, Entity::new("outer_round", &[entity::FeatureDefinition])),
    (entity::OutsideProfile, Entity::new("outside_profile", &[entity::FeatureDefinition])),
    (entity::OverRidingStyledItem, Entity::new("over_riding_styled_item", &[entity::StyledItem]).attributes(&[
        Attribute::required("over_ridden_style", Type::Entity(entity::StyledItem)),
    ])),
    (entity::OverUsedVertex, Entity::new("over_used_vertex", &[entity::InaptTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::OvercomplexGeometry, Entity::new("overcomplex_geometry", &[entity::InaptGeometry]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ExcessivelyHighDegreeCurve, entity::ExcessivelyHighDegreeSurface,
            entity::SurfaceWithExcessivePatchesInOneDirection, entity::CurveWithExcessiveSegments,
            entity::HighDegreeLinearCurve, entity::HighDegreePlanarSurface,
            entity::HighDegreeConic, entity::HighDegreeAxiSymmetricSurface,
        ]),
    ])),
    (entity::OvercomplexTopologyAndGeometryRelationship, Entity::new("overcomplex_topology_and_geometry_relationship", &[entity::InaptTopologyAndGeometryRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::UnusedPatches, entity::EdgeWithExcessiveSegments,
            entity::FaceSurfaceWithExcessivePatchesInOneDirection,
        ]),
    ])),
    (entity::OverlapSpliceArea, Entity::new("overlap_splice_area", &[entity::AreaBasedLlai])),
    (entity::OverlapSpliceAreaLlaiSpecification, Entity::new("overlap_splice_area_llai_specification", &[entity::ProductDefinition])),
    (entity::OverlappingGeometry, Entity::new("overlapping_geometry", &[entity::InaptGeometry]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::PartlyOverlappingCurves, entity::PartlyOverlappingSurfaces,
        ]),
    ])),
];
