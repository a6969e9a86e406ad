// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The methods with which compiled rules read attributes.

use super::{numbering as attr, tables::SCHEMA, *};
use ::express_runtime::private::{self as support, eval::{Generic, Logical}};
use ::express_runtime as rt;

support::maybe!(Maybe);

support::reads!(Maybe<'m, Axis1Placement<'m>>; axis = Axis1Placement::Axis -> Direction<'m>,
    z = Axis1Placement::Z -> Direction<'m>, location = Placement::Location -> CartesianPoint<'m>);

support::reads!(Maybe<'m, Axis2Placement2d<'m>>;
    ref_direction = Axis2Placement2d::RefDirection -> Direction<'m>);

support::reads!(Maybe<'m, Axis2Placement3d<'m>>; axis = Axis2Placement3d::Axis -> Direction<'m>,
    ref_direction = Axis2Placement3d::RefDirection -> Direction<'m>);

support::reads!(Maybe<'m, BSplineCurve<'m>>;
    control_points_list = BSplineCurve::ControlPointsList -> Vec<CartesianPoint<'m>>,
    upper_index_on_control_points = BSplineCurve::UpperIndexOnControlPoints -> i64);

support::reads!(Maybe<'m, BSplineCurveWithKnots<'m>>;
    knots = BSplineCurveWithKnots::Knots -> Vec<f64>);

support::reads!(Maybe<'m, BSplineSurface<'m>>;
    control_points_list = BSplineSurface::ControlPointsList -> Vec<Vec<CartesianPoint<'m>>>,
    u_upper = BSplineSurface::UUpper -> i64, v_upper = BSplineSurface::VUpper -> i64);

support::reads!(Maybe<'m, BSplineSurfaceWithKnots<'m>>;
    u_knots = BSplineSurfaceWithKnots::UKnots -> Vec<f64>,
    v_knots = BSplineSurfaceWithKnots::VKnots -> Vec<f64>);

support::reads!(Maybe<'m, CartesianTransformationOperator<'m>>;
    scale = CartesianTransformationOperator::Scale -> f64);

support::reads!(Maybe<'m, CartesianTransformationOperator3d<'m>>;
    axis1 = CartesianTransformationOperator::Axis1 -> Direction<'m>,
    axis2 = CartesianTransformationOperator::Axis2 -> Direction<'m>,
    axis3 = CartesianTransformationOperator3d::Axis3 -> Direction<'m>);

support::reads!(Maybe<'m, ClosedShell<'m>>;
    cfs_faces = ConnectedFaceSet::CfsFaces -> Vec<Face<'m>>,
    closed_shell_element = OrientedClosedShell::ClosedShellElement -> ClosedShell<'m>,
    orientation = OrientedClosedShell::Orientation -> Logical);

support::reads!(Maybe<'m, CompositeCurve<'m>>;
    segments = CompositeCurve::Segments -> Vec<CompositeCurveSegment<'m>>,
    n_segments = CompositeCurve::NSegments -> i64);

support::reads!(Maybe<'m, CompositeCurveSegment<'m>>;
    transition = CompositeCurveSegment::Transition -> TransitionCode,
    parent_curve = CompositeCurveSegment::ParentCurve -> Curve<'m>);

support::reads!(Maybe<'m, Direction<'m>>;
    direction_ratios = Direction::DirectionRatios -> Vec<f64>,
    dim = GeometricRepresentationItem::Dim -> i64);

support::reads!(Maybe<'m, Edge<'m>>; edge_start = Edge::EdgeStart -> Vertex<'m>,
    edge_end = Edge::EdgeEnd -> Vertex<'m>, edge_element = OrientedEdge::EdgeElement -> Edge<'m>,
    orientation = OrientedEdge::Orientation -> Logical);

support::reads!(Maybe<'m, EdgeLoop<'m>>; edge_list = Path::EdgeList -> Vec<OrientedEdge<'m>>);

support::reads!(Maybe<'m, Face<'m>>; bounds = Face::Bounds -> Vec<FaceBound<'m>>,
    face_element = OrientedFace::FaceElement -> Face<'m>,
    orientation = OrientedFace::Orientation -> Logical);

support::reads!(Maybe<'m, FaceBound<'m>>; bound = FaceBound::Bound -> Loop<'m>,
    orientation = FaceBound::Orientation -> Logical);

support::reads!(Maybe<'m, FaceSurface<'m>>;
    face_geometry = FaceSurface::FaceGeometry -> Surface<'m>);

support::reads!(Maybe<'m, GeometricRepresentationItem<'m>>;
    coordinates = CartesianPoint::Coordinates -> Vec<f64>,
    direction_ratios = Direction::DirectionRatios -> Vec<f64>,
    orientation = Vector::Orientation -> Direction<'m>);

support::reads!(Maybe<'m, NextAssemblyUsageOccurrence<'m>>;
    relating_product_definition = ProductDefinitionRelationship::RelatingProductDefinition -> ProductDefinitionOrReference<'m>,
    related_product_definition = ProductDefinitionRelationship::RelatedProductDefinition -> ProductDefinitionOrReference<'m>);

support::reads!(Maybe<'m, OpenShell<'m>>; cfs_faces = ConnectedFaceSet::CfsFaces -> Vec<Face<'m>>,
    open_shell_element = OrientedOpenShell::OpenShellElement -> OpenShell<'m>,
    orientation = OrientedOpenShell::Orientation -> Logical);

support::reads!(Maybe<'m, OrientedClosedShell<'m>>;
    closed_shell_element = OrientedClosedShell::ClosedShellElement -> ClosedShell<'m>,
    orientation = OrientedClosedShell::Orientation -> Logical);

support::reads!(Maybe<'m, OrientedEdge<'m>>; edge_element = OrientedEdge::EdgeElement -> Edge<'m>,
    orientation = OrientedEdge::Orientation -> Logical);

support::reads!(Maybe<'m, OrientedFace<'m>>; face_element = OrientedFace::FaceElement -> Face<'m>,
    orientation = OrientedFace::Orientation -> Logical);

support::reads!(Maybe<'m, Path<'m>>; path_element = OrientedPath::PathElement -> Path<'m>,
    orientation = OrientedPath::Orientation -> Logical,
    edge_list = Path::EdgeList -> Vec<OrientedEdge<'m>>);

support::reads!(Maybe<'m, RationalBSplineCurve<'m>>;
    upper_index_on_control_points = BSplineCurve::UpperIndexOnControlPoints -> i64,
    weights_data = RationalBSplineCurve::WeightsData -> Vec<f64>);

support::reads!(Maybe<'m, RationalBSplineSurface<'m>>; u_upper = BSplineSurface::UUpper -> i64,
    v_upper = BSplineSurface::VUpper -> i64,
    weights_data = RationalBSplineSurface::WeightsData -> Vec<Vec<f64>>);

support::reads!(Maybe<'m, Representation<'m>>;
    context_of_items = Representation::ContextOfItems -> RepresentationContext<'m>);

support::reads!(Maybe<'m, RepresentationContext<'m>>;
    coordinate_space_dimension = GeometricRepresentationContext::CoordinateSpaceDimension -> i64);

support::reads!(Maybe<'m, ShapeAspect<'m>>;
    of_shape = ShapeAspect::OfShape -> ProductDefinitionShape<'m>);

support::reads!(Maybe<'m, SiUnit<'m>>; name = SiUnit::Name -> SiUnitName);

support::reads!(Maybe<'m, SurfaceOfRevolution<'m>>;
    axis_position = SurfaceOfRevolution::AxisPosition -> Axis1Placement<'m>);

support::reads!(Maybe<'m, Vector<'m>>; orientation = Vector::Orientation -> Direction<'m>,
    magnitude = Vector::Magnitude -> f64);

support::reads!(Maybe<'m, PcurveOrSurface<'m>>;
    basis_surface = Pcurve::BasisSurface -> Surface<'m>);

support::reads!(Maybe<'m, ProductDefinitionOrReference<'m>>;
    id = ProductDefinitionOccurrence::Id -> String);

support::reads!(Maybe<'m, Generic>;
    attribute_value = AggregateIdAttribute::AttributeValue -> String,
    nodes = ChainBasedItemIdentifiedRepresentationUsage::Nodes -> Vec<Representation<'m>>,
    characterized_chain_based_item_within_representation_nodes = CharacterizedChainBasedItemWithinRepresentation::Nodes -> Vec<Representation<'m>>,
    segments = CompositeCurve::Segments -> Vec<CompositeCurveSegment<'m>>,
    parent = ConstituentShapeAspect::Parent -> ShapeAspect<'m>, r = CylindricalPoint::R -> f64,
    theta = CylindricalPoint::Theta -> f64, z = CylindricalPoint::Z -> f64,
    identification = Datum::Identification -> String, target_id = DatumTarget::TargetId -> String,
    the_datum = DatumTarget::TheDatum -> Vec<Generic>,
    target_basis_relationship = DatumTarget::TargetBasisRelationship -> Vec<Generic>,
    description_attribute_attribute_value = DescriptionAttribute::AttributeValue -> String,
    applies_to = DimensionalSize::AppliesTo -> ShapeAspect<'m>,
    direction_ratios = Direction::DirectionRatios -> Vec<f64>,
    dim = GeometricRepresentationItem::Dim -> i64,
    toleranced_shape_aspect = GeometricTolerance::TolerancedShapeAspect -> Generic,
    id_attribute_attribute_value = IdAttribute::AttributeValue -> String,
    context_of_items = MechanismRepresentation::ContextOfItems -> GeometricRepresentationContext<'m>,
    represented_mechanism = MechanismStateRepresentation::RepresentedMechanism -> Generic,
    location = MultiLevelReferenceDesignator::Location -> Vec<NextAssemblyUsageOccurrence<'m>>,
    name_attribute_attribute_value = NameAttribute::AttributeValue -> String,
    open_shell_element = OrientedOpenShell::OpenShellElement -> OpenShell<'m>,
    orientation = OrientedOpenShell::Orientation -> Logical,
    path_element = OrientedPath::PathElement -> Path<'m>,
    oriented_path_orientation = OrientedPath::Orientation -> Logical,
    basis_surface = Pcurve::BasisSurface -> Surface<'m>,
    basis_face_surface = PointOnFaceSurface::BasisFaceSurface -> FaceSurface<'m>,
    point_on_surface_basis_surface = PointOnSurface::BasisSurface -> Surface<'m>,
    polar_point_r = PolarPoint::R -> f64, polar_point_theta = PolarPoint::Theta -> f64,
    name = RepresentationItem::Name -> String,
    of_shape = ShapeAspect::OfShape -> ProductDefinitionShape<'m>,
    relating_shape_aspect = ShapeAspectRelationship::RelatingShapeAspect -> ShapeAspect<'m>,
    related_shape_aspect = ShapeAspectRelationship::RelatedShapeAspect -> ShapeAspect<'m>,
    solid_with_stepped_round_hole_segments = SolidWithSteppedRoundHole::Segments -> i64,
    spherical_point_r = SphericalPoint::R -> f64,
    spherical_point_theta = SphericalPoint::Theta -> f64, phi = SphericalPoint::Phi -> f64,
    associated_geometry = SurfaceCurve::AssociatedGeometry -> Vec<PcurveOrSurface<'m>>,
    vector_orientation = Vector::Orientation -> Direction<'m>,
    magnitude = Vector::Magnitude -> f64);
