// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A position given by its coordinates.
///
/// The entity `cartesian_point`.
///
/// Supertypes: [Point], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: `apll_point`, `apll_point_with_surface`, `cylindrical_point`, `polar_point`,
/// `spherical_point`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [CartesianPoint::coordinates] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [BSplineCurve::control_points_list], [BSplineSurface::control_points_list],
/// [CartesianTransformationOperator::local_origin], [Line::pnt], [Placement::location],
/// [PolyLoop::polygon], [Polyline::points], [TrimmedCurve::trim_1], [TrimmedCurve::trim_2].
///
/// Referred to as one of its supertypes by: [GeometricSet::elements], [VertexPoint::vertex_geometry],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "cartesian_point")]
pub struct CartesianPoint<'m>(Point<'m>);
support::entity!(CartesianPoint: Point, [TrimmingSelect]);
support::attributes!(CartesianPoint<'m>; COORDINATES: rt::List<'m, LengthMeasure> = Coordinates);

impl<'m> CartesianPoint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        coordinates: impl rt::Input<rt::List<'m, LengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::CartesianPoint::Coordinates, coordinates.into_item()),
        ])
    }

    /// X, Y and, in 3D, Z, in the length unit of the representation's context.
    ///
    /// Reads the attribute `coordinates : LIST [1:3] OF length_measure`.
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, LengthMeasure>> {
        support::get(self, attr::CartesianPoint::Coordinates)
    }
}

/// A transform that moves, rotates, mirrors and evenly scales geometry.
///
/// The entity `cartesian_transformation_operator`.
///
/// Supertypes: [FunctionallyDefinedTransformation], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Subtypes: `cartesian_transformation_operator_2d`, [CartesianTransformationOperator3d].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [FunctionallyDefinedTransformation::name] (required)
/// 3. [FunctionallyDefinedTransformation::description]
/// 4. [CartesianTransformationOperator::axis1]
/// 5. [CartesianTransformationOperator::axis2]
/// 6. [CartesianTransformationOperator::local_origin] (required)
/// 7. [CartesianTransformationOperator::scale]
///
/// Derived attributes: [GeometricRepresentationItem::dim], [CartesianTransformationOperator::scl].
///
/// Referred to as one of its supertypes by: [RepresentationRelationshipWithTransformation::transformation_operator],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "cartesian_transformation_operator")]
pub struct CartesianTransformationOperator<'m>(GeometricRepresentationItem<'m>);
support::entity!(CartesianTransformationOperator: GeometricRepresentationItem,
    [FunctionallyDefinedTransformation, Transformation]);
support::attributes!(CartesianTransformationOperator<'m>; AXIS1: Direction<'m> = Axis1,
    AXIS2: Direction<'m> = Axis2, LOCAL_ORIGIN: CartesianPoint<'m> = LocalOrigin,
    SCALE: f64 = Scale);

impl<'m> CartesianTransformationOperator<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        name_2: impl rt::Input<Label<'m>>,
        local_origin: impl rt::Input<CartesianPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::FunctionallyDefinedTransformation::Name, name_2.into_item()),
            (attr::CartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// Where the X axis points after the transform.
    ///
    /// Reads the attribute `axis1 : OPTIONAL direction`.
    #[inline]
    pub fn axis1(&self) -> Result<Option<Direction<'m>>> {
        support::get(self, attr::CartesianTransformationOperator::Axis1)
    }

    /// Where the Y axis points after the transform.
    ///
    /// Reads the attribute `axis2 : OPTIONAL direction`.
    #[inline]
    pub fn axis2(&self) -> Result<Option<Direction<'m>>> {
        support::get(self, attr::CartesianTransformationOperator::Axis2)
    }

    /// Where the origin is moved to.
    ///
    /// Reads the attribute `local_origin : cartesian_point`.
    #[inline]
    pub fn local_origin(&self) -> Result<CartesianPoint<'m>> {
        support::get(self, attr::CartesianTransformationOperator::LocalOrigin)
    }

    /// Reads the attribute `scale : OPTIONAL REAL`.
    #[inline]
    pub fn scale(&self) -> Result<Option<f64>> {
        support::get(self, attr::CartesianTransformationOperator::Scale)
    }

    /// The scale, or 1 when that is absent.
    ///
    /// Computes the derived attribute `scl : REAL`.
    #[inline]
    pub fn scl(&self) -> Result<Option<f64>> {
        support::get(self, attr::CartesianTransformationOperator::Scl)
    }

    /// Reads the attribute `description : OPTIONAL text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::FunctionallyDefinedTransformation::Description)
    }
}

/// Computes the derived attribute `scl`.
pub(super) fn cartesian_transformation_operator_scl<'m>(
    this: &Maybe<'m, CartesianTransformationOperator<'m>>,
) -> Maybe<'m, f64> {
    this.scale().nvl(|| Maybe::from(1.0))
}

/// A move, rotation, mirroring and even scaling in space.
///
/// The entity `cartesian_transformation_operator_3d`.
///
/// Supertypes: [CartesianTransformationOperator], [FunctionallyDefinedTransformation],
/// [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [FunctionallyDefinedTransformation::name] (required)
/// 3. [FunctionallyDefinedTransformation::description]
/// 4. [CartesianTransformationOperator::axis1]
/// 5. [CartesianTransformationOperator::axis2]
/// 6. [CartesianTransformationOperator::local_origin] (required)
/// 7. [CartesianTransformationOperator::scale]
/// 8. [CartesianTransformationOperator3d::axis3]
///
/// Derived attributes: [GeometricRepresentationItem::dim], [CartesianTransformationOperator::scl],
/// [CartesianTransformationOperator3d::u].
///
/// Referred to as one of its supertypes by: [RepresentationRelationshipWithTransformation::transformation_operator],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "cartesian_transformation_operator_3d")]
pub struct CartesianTransformationOperator3d<'m>(CartesianTransformationOperator<'m>);
support::entity!(CartesianTransformationOperator3d: CartesianTransformationOperator, []);
support::attributes!(CartesianTransformationOperator3d<'m>; AXIS3: Direction<'m> = Axis3);

impl<'m> CartesianTransformationOperator3d<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        name_2: impl rt::Input<Label<'m>>,
        local_origin: impl rt::Input<CartesianPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::FunctionallyDefinedTransformation::Name, name_2.into_item()),
            (attr::CartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// Where the Z axis points after the transform.
    ///
    /// Reads the attribute `axis3 : OPTIONAL direction`.
    #[inline]
    pub fn axis3(&self) -> Result<Option<Direction<'m>>> {
        support::get(self, attr::CartesianTransformationOperator3d::Axis3)
    }

    /// The transformed X, Y and Z axes as unit vectors.
    ///
    /// Computes the derived attribute `u : LIST [3:3] OF direction`.
    #[inline]
    pub fn u(&self) -> Result<Option<rt::List<'m, Direction<'m>>>> {
        support::get(self, attr::CartesianTransformationOperator3d::U)
    }
}

/// Computes the derived attribute `u`.
pub(super) fn cartesian_transformation_operator3d_u<'m>(
    this: &Maybe<'m, CartesianTransformationOperator3d<'m>>,
) -> Maybe<'m, Vec<Direction<'m>>> {
    algorithms::base_axis(&Maybe::from(3), &this.axis1(), &this.axis2(), &this.axis3())
}

/// Computes the derived attribute `used_representation`.
pub(super) fn chain_based_item_identified_representation_usage_used_representation<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Representation<'m>> {
    this.nodes().at(this.nodes().hiindex())
}

/// Computes the derived attribute `rep`.
pub(super) fn characterized_chain_based_item_within_representation_rep<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Representation<'m>> {
    this.characterized_chain_based_item_within_representation_nodes()
        .at(this.characterized_chain_based_item_within_representation_nodes().hiindex())
}

/// A full round curve given by a centre frame and a radius. Edges and trimmed curves take arcs from
/// it.
///
/// The entity `circle`.
///
/// Supertypes: [Conic], [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Conic::position] (required)
/// 3. [Circle::radius] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "circle")]
pub struct Circle<'m>(Conic<'m>);
support::entity!(Circle: Conic, []);
support::attributes!(Circle<'m>; RADIUS: PositiveLengthMeasure = Radius);

impl<'m> Circle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement<'m>>,
        radius: impl rt::Input<PositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Conic::Position, position.into_item()),
            (attr::Circle::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `radius : positive_length_measure`.
    #[inline]
    pub fn radius(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::Circle::Radius)
    }
}

/// A watertight set of faces that encloses a volume.
///
/// The entity `closed_shell`.
///
/// Supertypes: [ConnectedFaceSet], [TopologicalRepresentationItem], [RepresentationItem].
///
/// Subtypes: [OrientedClosedShell], `tessellated_closed_shell`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ConnectedFaceSet::cfs_faces] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to by: [ManifoldSolidBrep::outer], [OrientedClosedShell::closed_shell_element],
/// [ShellBasedSurfaceModel::sbsm_boundary].
///
/// Referred to as one of its supertypes by: [TessellatedShell::topological_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "closed_shell")]
pub struct ClosedShell<'m>(ConnectedFaceSet<'m>);
support::entity!(ClosedShell: ConnectedFaceSet, [Shell]);

impl<'m> ClosedShell<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        cfs_faces: impl rt::Input<rt::List<'m, Face<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ConnectedFaceSet::CfsFaces, cfs_faces.into_item()),
        ])
    }
}

/// The base of colours, whether given by components or by name.
///
/// The entity `colour`.
///
/// Subtypes: `background_colour`, [ColourSpecification], [PreDefinedColour].
///
/// Referred to by: [CurveStyle::curve_colour], [FillAreaStyleColour::fill_colour],
/// [SurfaceStyleRendering::surface_colour].
#[doc(alias = "colour")]
pub struct Colour<'m>(rt::Instance<'m>);
support::entity!(Colour, []);

impl Colour<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// A colour given as red, green and blue values from 0 to 1.
///
/// The entity `colour_rgb`.
///
/// Supertypes: [ColourSpecification], [Colour].
///
/// Attributes, in the order in which a file lists them:
/// 1. [ColourSpecification::name] (required)
/// 2. [ColourRgb::red] (required)
/// 3. [ColourRgb::green] (required)
/// 4. [ColourRgb::blue] (required)
///
/// Referred to as one of its supertypes by: [CurveStyle::curve_colour],
/// [FillAreaStyleColour::fill_colour], [SurfaceStyleRendering::surface_colour].
#[doc(alias = "colour_rgb")]
pub struct ColourRgb<'m>(ColourSpecification<'m>);
support::entity!(ColourRgb: ColourSpecification, []);
support::attributes!(ColourRgb<'m>; RED: f64 = Red, GREEN: f64 = Green, BLUE: f64 = Blue);

impl<'m> ColourRgb<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        red: impl rt::Input<f64>,
        green: impl rt::Input<f64>,
        blue: impl rt::Input<f64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ColourSpecification::Name, name.into_item()),
            (attr::ColourRgb::Red, red.into_item()),
            (attr::ColourRgb::Green, green.into_item()),
            (attr::ColourRgb::Blue, blue.into_item()),
        ])
    }

    /// Reads the attribute `red : REAL`.
    #[inline]
    pub fn red(&self) -> Result<f64> {
        support::get(self, attr::ColourRgb::Red)
    }

    /// Reads the attribute `green : REAL`.
    #[inline]
    pub fn green(&self) -> Result<f64> {
        support::get(self, attr::ColourRgb::Green)
    }

    /// Reads the attribute `blue : REAL`.
    #[inline]
    pub fn blue(&self) -> Result<f64> {
        support::get(self, attr::ColourRgb::Blue)
    }
}

/// The base of colours given by numeric components rather than by a standard name.
///
/// The entity `colour_specification`.
///
/// Supertypes: [Colour].
///
/// Subtypes: [ColourRgb], `externally_defined_colour`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ColourSpecification::name] (required)
///
/// Referred to as one of its supertypes by: [CurveStyle::curve_colour],
/// [FillAreaStyleColour::fill_colour], [SurfaceStyleRendering::surface_colour].
#[doc(alias = "colour_specification")]
pub struct ColourSpecification<'m>(Colour<'m>);
support::entity!(ColourSpecification: Colour, []);
support::attributes!(ColourSpecification<'m>; NAME: Label<'m> = Name);

impl<'m> ColourSpecification<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::ColourSpecification::Name, name.into_item())])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::ColourSpecification::Name)
    }
}

/// One face of a meshed shape, stored compactly as triangle strips and fans.
///
/// The entity `complex_triangulated_face`.
///
/// Supertypes: [TessellatedFace], [TessellatedStructuredItem], [TessellatedItem],
/// [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [TessellatedFace::coordinates] (required)
/// 3. [TessellatedFace::pnmax] (required)
/// 4. [TessellatedFace::normals] (required)
/// 5. [TessellatedFace::geometric_link]
/// 6. [ComplexTriangulatedFace::pnindex] (required)
/// 7. [ComplexTriangulatedFace::triangle_strips] (required)
/// 8. [ComplexTriangulatedFace::triangle_fans] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [TessellatedShell::items], [TessellatedSolid::items],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "complex_triangulated_face")]
pub struct ComplexTriangulatedFace<'m>(TessellatedFace<'m>);
support::entity!(ComplexTriangulatedFace: TessellatedFace, []);
support::attributes!(ComplexTriangulatedFace<'m>; PNINDEX: rt::List<'m, i64> = Pnindex,
    TRIANGLE_STRIPS: rt::List<'m, rt::List<'m, i64>> = TriangleStrips,
    TRIANGLE_FANS: rt::List<'m, rt::List<'m, i64>> = TriangleFans);

impl<'m> ComplexTriangulatedFace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        coordinates: impl rt::Input<CoordinatesList<'m>>,
        pnmax: impl rt::Input<i64>,
        normals: impl rt::Input<rt::List<'m, rt::List<'m, f64>>>,
        pnindex: impl rt::Input<rt::List<'m, i64>>,
        triangle_strips: impl rt::Input<rt::List<'m, rt::List<'m, i64>>>,
        triangle_fans: impl rt::Input<rt::List<'m, rt::List<'m, i64>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::TessellatedFace::Coordinates, coordinates.into_item()),
            (attr::TessellatedFace::Pnmax, pnmax.into_item()),
            (attr::TessellatedFace::Normals, normals.into_item()),
            (attr::ComplexTriangulatedFace::Pnindex, pnindex.into_item()),
            (attr::ComplexTriangulatedFace::TriangleStrips, triangle_strips.into_item()),
            (attr::ComplexTriangulatedFace::TriangleFans, triangle_fans.into_item()),
        ])
    }

    /// A lookup table from the indices in the strips and fans to 1-based positions in the coordinates.
    /// When it is empty, those indices are used directly.
    ///
    /// Reads the attribute `pnindex : LIST [0:?] OF INTEGER`.
    #[inline]
    pub fn pnindex(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::ComplexTriangulatedFace::Pnindex)
    }

    /// Runs of indices in which each new point forms a triangle with the two before it.
    ///
    /// Reads the attribute `triangle_strips : LIST [0:?] OF LIST [3:?] OF INTEGER`.
    #[inline]
    pub fn triangle_strips(&self) -> Result<rt::List<'m, rt::List<'m, i64>>> {
        support::get(self, attr::ComplexTriangulatedFace::TriangleStrips)
    }

    /// Runs of indices whose triangles all share the first point.
    ///
    /// Reads the attribute `triangle_fans : LIST [0:?] OF LIST [3:?] OF INTEGER`.
    #[inline]
    pub fn triangle_fans(&self) -> Result<rt::List<'m, rt::List<'m, i64>>> {
        support::get(self, attr::ComplexTriangulatedFace::TriangleFans)
    }
}

/// A free-standing mesh stored as triangle strips and fans.
///
/// The entity `complex_triangulated_surface_set`.
///
/// Supertypes: [TessellatedSurfaceSet], [TessellatedItem], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [TessellatedSurfaceSet::coordinates] (required)
/// 3. [TessellatedSurfaceSet::pnmax] (required)
/// 4. [TessellatedSurfaceSet::normals] (required)
/// 5. [ComplexTriangulatedSurfaceSet::pnindex] (required)
/// 6. [ComplexTriangulatedSurfaceSet::triangle_strips] (required)
/// 7. [ComplexTriangulatedSurfaceSet::triangle_fans] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "complex_triangulated_surface_set")]
pub struct ComplexTriangulatedSurfaceSet<'m>(TessellatedSurfaceSet<'m>);
support::entity!(ComplexTriangulatedSurfaceSet: TessellatedSurfaceSet, []);
support::attributes!(ComplexTriangulatedSurfaceSet<'m>; PNINDEX: rt::List<'m, i64> = Pnindex,
    TRIANGLE_STRIPS: rt::List<'m, rt::List<'m, i64>> = TriangleStrips,
    TRIANGLE_FANS: rt::List<'m, rt::List<'m, i64>> = TriangleFans);

impl<'m> ComplexTriangulatedSurfaceSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        coordinates: impl rt::Input<CoordinatesList<'m>>,
        pnmax: impl rt::Input<i64>,
        normals: impl rt::Input<rt::List<'m, rt::List<'m, f64>>>,
        pnindex: impl rt::Input<rt::List<'m, i64>>,
        triangle_strips: impl rt::Input<rt::List<'m, rt::List<'m, i64>>>,
        triangle_fans: impl rt::Input<rt::List<'m, rt::List<'m, i64>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::TessellatedSurfaceSet::Coordinates, coordinates.into_item()),
            (attr::TessellatedSurfaceSet::Pnmax, pnmax.into_item()),
            (attr::TessellatedSurfaceSet::Normals, normals.into_item()),
            (attr::ComplexTriangulatedSurfaceSet::Pnindex, pnindex.into_item()),
            (
                attr::ComplexTriangulatedSurfaceSet::TriangleStrips,
                triangle_strips.into_item(),
            ),
            (attr::ComplexTriangulatedSurfaceSet::TriangleFans, triangle_fans.into_item()),
        ])
    }

    /// A lookup table from the indices in the strips and fans to 1-based positions in the coordinates.
    /// When it is empty, those indices are used directly.
    ///
    /// Reads the attribute `pnindex : LIST [0:?] OF INTEGER`.
    #[inline]
    pub fn pnindex(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::ComplexTriangulatedSurfaceSet::Pnindex)
    }

    /// Runs of indices in which each new point forms a triangle with the two before it.
    ///
    /// Reads the attribute `triangle_strips : LIST [0:?] OF LIST [3:?] OF INTEGER`.
    #[inline]
    pub fn triangle_strips(&self) -> Result<rt::List<'m, rt::List<'m, i64>>> {
        support::get(self, attr::ComplexTriangulatedSurfaceSet::TriangleStrips)
    }

    /// Runs of indices whose triangles all share the first point.
    ///
    /// Reads the attribute `triangle_fans : LIST [0:?] OF LIST [3:?] OF INTEGER`.
    #[inline]
    pub fn triangle_fans(&self) -> Result<rt::List<'m, rt::List<'m, i64>>> {
        support::get(self, attr::ComplexTriangulatedSurfaceSet::TriangleFans)
    }
}

/// Computes the derived attribute `related_product_definition`.
pub(super) fn component_definition_related_product_definition<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    this.clone()
}

/// A path made by joining several curve pieces end to end.
///
/// The entity `composite_curve`.
///
/// Supertypes: [BoundedCurve], [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [CompositeCurveOnSurface].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [CompositeCurve::segments] (required)
/// 3. [CompositeCurve::self_intersect] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim], [CompositeCurve::n_segments],
/// [CompositeCurve::closed_curve].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "composite_curve")]
pub struct CompositeCurve<'m>(BoundedCurve<'m>);
support::entity!(CompositeCurve: BoundedCurve, []);
support::attributes!(CompositeCurve<'m>;
    SEGMENTS: rt::List<'m, CompositeCurveSegment<'m>> = Segments,
    SELF_INTERSECT: rt::Logical = SelfIntersect);

impl<'m> CompositeCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        segments: impl rt::Input<rt::List<'m, CompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::CompositeCurve::Segments, segments.into_item()),
            (attr::CompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// Reads the attribute `segments : LIST [1:?] OF composite_curve_segment`.
    #[inline]
    pub fn segments(&self) -> Result<rt::List<'m, CompositeCurveSegment<'m>>> {
        support::get(self, attr::CompositeCurve::Segments)
    }

    /// Reads the attribute `self_intersect : LOGICAL`.
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::CompositeCurve::SelfIntersect)
    }

    /// How many pieces the path has.
    ///
    /// Computes the derived attribute `n_segments : INTEGER`.
    #[inline]
    pub fn n_segments(&self) -> Result<Option<i64>> {
        support::get(self, attr::CompositeCurve::NSegments)
    }

    /// Whether the last piece leads back into the first.
    ///
    /// Computes the derived attribute `closed_curve : LOGICAL`.
    #[inline]
    pub fn closed_curve(&self) -> Result<Option<rt::Logical>> {
        support::get(self, attr::CompositeCurve::ClosedCurve)
    }
}

/// Computes the derived attribute `n_segments`.
pub(super) fn composite_curve_n_segments<'m>(
    this: &Maybe<'m, CompositeCurve<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.segments().sizeof())
}

/// Computes the derived attribute `closed_curve`.
pub(super) fn composite_curve_closed_curve<'m>(
    this: &Maybe<'m, CompositeCurve<'m>>,
) -> Maybe<'m, Logical> {
    Maybe::from(
        this
            .segments()
            .at(this.n_segments())
            .transition()
            .differs(TransitionCode::Discontinuous),
    )
}

/// A chain of curve pieces that all lie on one surface.
///
/// The entity `composite_curve_on_surface`.
///
/// Supertypes: [CompositeCurve], [BoundedCurve], [Curve], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Subtypes: [BoundaryCurve].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [CompositeCurve::segments] (required)
/// 3. [CompositeCurve::self_intersect] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim], [CompositeCurve::n_segments],
/// [CompositeCurve::closed_curve], [CompositeCurveOnSurface::basis_surface].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "composite_curve_on_surface")]
pub struct CompositeCurveOnSurface<'m>(CompositeCurve<'m>);
support::entity!(CompositeCurveOnSurface: CompositeCurve, []);

impl<'m> CompositeCurveOnSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        segments: impl rt::Input<rt::List<'m, CompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::CompositeCurve::Segments, segments.into_item()),
            (attr::CompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// The surfaces that all the pieces share.
    ///
    /// Computes the derived attribute `basis_surface : SET [0:2] OF surface`.
    #[inline]
    pub fn basis_surface(&self) -> Result<Option<rt::List<'m, Surface<'m>>>> {
        support::get(self, attr::CompositeCurveOnSurface::BasisSurface)
    }
}

/// Computes the derived attribute `basis_surface`.
pub(super) fn composite_curve_on_surface_basis_surface<'m>(
    this: &Maybe<'m, CompositeCurveOnSurface<'m>>,
) -> Maybe<'m, Vec<Surface<'m>>> {
    algorithms::get_basis_surface(&this.cast())
}

/// One piece of a chained path: a finite curve and the way it is travelled.
///
/// The entity `composite_curve_segment`.
///
/// Supertypes: [FoundedItem].
///
/// Subtypes: `reparametrised_composite_curve_segment`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [CompositeCurveSegment::transition] (required)
/// 2. [CompositeCurveSegment::same_sense] (required)
/// 3. [CompositeCurveSegment::parent_curve] (required)
///
/// Derived attributes: [FoundedItem::users].
///
/// Inverse attributes: [CompositeCurveSegment::using_curves].
///
/// Referred to by: [CompositeCurve::segments].
#[doc(alias = "composite_curve_segment")]
pub struct CompositeCurveSegment<'m>(FoundedItem<'m>);
support::entity!(CompositeCurveSegment: FoundedItem, []);
support::attributes!(CompositeCurveSegment<'m>; TRANSITION: TransitionCode = Transition,
    SAME_SENSE: bool = SameSense, PARENT_CURVE: Curve<'m> = ParentCurve);

impl<'m> CompositeCurveSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        transition: impl rt::Input<TransitionCode>,
        same_sense: impl rt::Input<bool>,
        parent_curve: impl rt::Input<Curve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::CompositeCurveSegment::Transition, transition.into_item()),
            (attr::CompositeCurveSegment::SameSense, same_sense.into_item()),
            (attr::CompositeCurveSegment::ParentCurve, parent_curve.into_item()),
        ])
    }

    /// How smoothly this piece meets the next.
    ///
    /// Reads the attribute `transition : transition_code`.
    #[inline]
    pub fn transition(&self) -> Result<TransitionCode> {
        support::get(self, attr::CompositeCurveSegment::Transition)
    }

    /// False if the piece runs backwards along its curve.
    ///
    /// Reads the attribute `same_sense : BOOLEAN`.
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::CompositeCurveSegment::SameSense)
    }

    /// The curve that gives this piece its shape.
    ///
    /// Reads the attribute `parent_curve : curve`.
    #[inline]
    pub fn parent_curve(&self) -> Result<Curve<'m>> {
        support::get(self, attr::CompositeCurveSegment::ParentCurve)
    }

    /// The chained paths that include this piece.
    ///
    /// Looks up the inverse attribute `using_curves : BAG [1:?] OF composite_curve FOR segments`.
    #[inline]
    pub fn using_curves(&self) -> rt::Inverse<'m, CompositeCurve<'m>> {
        support::inverse(self, attr::CompositeCurveSegment::UsingCurves)
    }
}

/// The base of circles, ellipses, parabolas and hyperbolas.
///
/// The entity `conic`.
///
/// Supertypes: [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [Circle], [Ellipse], [Hyperbola], [Parabola].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Conic::position] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "conic")]
pub struct Conic<'m>(Curve<'m>);
support::entity!(Conic: Curve, []);
support::attributes!(Conic<'m>; POSITION: Axis2Placement<'m> = Position);

impl<'m> Conic<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Conic::Position, position.into_item()),
        ])
    }

    /// The frame that sets the curve's location, plane and rotation.
    ///
    /// Reads the attribute `position : axis2_placement`.
    #[inline]
    pub fn position(&self) -> Result<Axis2Placement<'m>> {
        support::get(self, attr::Conic::Position)
    }
}

/// An endless cone around its frame's Z axis, as on a countersink or chamfer.
///
/// The entity `conical_surface`.
///
/// Supertypes: [ElementarySurface], [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ElementarySurface::position] (required)
/// 3. [ConicalSurface::radius] (required)
/// 4. [ConicalSurface::semi_angle] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [AdvancedFace::face_geometry],
/// [CurveBoundedSurface::basis_surface], [FaceSurface::face_geometry], [GeometricSet::elements],
/// [OffsetSurface::basis_surface], [Pcurve::basis_surface],
/// [RectangularTrimmedSurface::basis_surface], [SurfaceCurve::associated_geometry],
/// [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "conical_surface")]
pub struct ConicalSurface<'m>(ElementarySurface<'m>);
support::entity!(ConicalSurface: ElementarySurface, []);
support::attributes!(ConicalSurface<'m>; RADIUS: LengthMeasure = Radius,
    SEMI_ANGLE: PlaneAngleMeasure = SemiAngle);

impl<'m> ConicalSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement3d<'m>>,
        radius: impl rt::Input<LengthMeasure>,
        semi_angle: impl rt::Input<PlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ElementarySurface::Position, position.into_item()),
            (attr::ConicalSurface::Radius, radius.into_item()),
            (attr::ConicalSurface::SemiAngle, semi_angle.into_item()),
        ])
    }

    /// The radius where the cone crosses the frame's XY plane.
    ///
    /// Reads the attribute `radius : length_measure`.
    #[inline]
    pub fn radius(&self) -> Result<LengthMeasure> {
        support::get(self, attr::ConicalSurface::Radius)
    }

    /// The angle between the axis and the cone's side.
    ///
    /// Reads the attribute `semi_angle : plane_angle_measure`.
    #[inline]
    pub fn semi_angle(&self) -> Result<PlaneAngleMeasure> {
        support::get(self, attr::ConicalSurface::SemiAngle)
    }
}

/// A group of faces that touch one another to form one continuous skin.
///
/// The entity `connected_face_set`.
///
/// Supertypes: [TopologicalRepresentationItem], [RepresentationItem].
///
/// Subtypes: [ClosedShell], `connected_face_sub_set`, [OpenShell].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ConnectedFaceSet::cfs_faces] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to by: [TessellatedShell::topological_link].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "connected_face_set")]
pub struct ConnectedFaceSet<'m>(TopologicalRepresentationItem<'m>);
support::entity!(ConnectedFaceSet: TopologicalRepresentationItem, []);
support::attributes!(ConnectedFaceSet<'m>; CFS_FACES: rt::List<'m, Face<'m>> = CfsFaces);

impl<'m> ConnectedFaceSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        cfs_faces: impl rt::Input<rt::List<'m, Face<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ConnectedFaceSet::CfsFaces, cfs_faces.into_item()),
        ])
    }

    /// The faces of the skin.
    ///
    /// Reads the attribute `cfs_faces : SET [1:?] OF face`.
    #[inline]
    pub fn cfs_faces(&self) -> Result<rt::List<'m, Face<'m>>> {
        support::get(self, attr::ConnectedFaceSet::CfsFaces)
    }
}

/// Computes the derived attribute `of_shape`.
pub(super) fn constituent_shape_aspect_of_shape<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, ProductDefinitionShape<'m>> {
    algorithms::get_product_definition_shape(this)
}

/// Says where a component sits in an assembly, by tying the assembly link to a transform between
/// the two shapes.
///
/// The entity `context_dependent_shape_representation`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ContextDependentShapeRepresentation::representation_relation] (required)
/// 2. [ContextDependentShapeRepresentation::represented_product_relation] (required)
///
/// Derived attributes: [ContextDependentShapeRepresentation::description],
/// [ContextDependentShapeRepresentation::name].
#[doc(alias = "context_dependent_shape_representation")]
pub struct ContextDependentShapeRepresentation<'m>(rt::Instance<'m>);
support::entity!(ContextDependentShapeRepresentation, []);
support::attributes!(ContextDependentShapeRepresentation<'m>;
    REPRESENTATION_RELATION: ShapeRepresentationRelationship<'m> = RepresentationRelation,
    REPRESENTED_PRODUCT_RELATION: ProductDefinitionShape<'m> = RepresentedProductRelation);

impl<'m> ContextDependentShapeRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        representation_relation: impl rt::Input<ShapeRepresentationRelationship<'m>>,
        represented_product_relation: impl rt::Input<ProductDefinitionShape<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::ContextDependentShapeRepresentation::RepresentationRelation,
                representation_relation.into_item(),
            ),
            (
                attr::ContextDependentShapeRepresentation::RepresentedProductRelation,
                represented_product_relation.into_item(),
            ),
        ])
    }

    /// The link between the component's shape and the assembly's, which normally carries the transform.
    ///
    /// Reads the attribute `representation_relation : shape_representation_relationship`.
    #[inline]
    pub fn representation_relation(&self) -> Result<ShapeRepresentationRelationship<'m>> {
        support::get(self, attr::ContextDependentShapeRepresentation::RepresentationRelation)
    }

    /// The shape record whose definition is the assembly link being positioned.
    ///
    /// Reads the attribute `represented_product_relation : product_definition_shape`.
    #[inline]
    pub fn represented_product_relation(&self) -> Result<ProductDefinitionShape<'m>> {
        support::get(
            self,
            attr::ContextDependentShapeRepresentation::RepresentedProductRelation,
        )
    }

    /// Computes the derived attribute `description : text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::ContextDependentShapeRepresentation::Description)
    }

    /// Computes the derived attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Option<Label<'m>>> {
        support::get(self, attr::ContextDependentShapeRepresentation::Name)
    }
}

/// Computes the derived attribute `description`.
pub(super) fn context_dependent_shape_representation_description<'m>(
    this: &Maybe<'m, ContextDependentShapeRepresentation<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_description_value(&this.cast())
}

/// Computes the derived attribute `name`.
pub(super) fn context_dependent_shape_representation_name<'m>(
    this: &Maybe<'m, ContextDependentShapeRepresentation<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_name_value(&this.cast())
}

/// A unit defined as a multiple of another, such as the inch or the degree.
///
/// The entity `conversion_based_unit`.
///
/// Supertypes: [NamedUnit].
///
/// Subtypes: `externally_defined_conversion_based_unit`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [NamedUnit::dimensions] (required)
/// 2. [ConversionBasedUnit::name] (required)
/// 3. [ConversionBasedUnit::conversion_factor] (required)
///
/// Referred to as one of its supertypes by: [DerivedUnitElement::unit],
/// [GlobalUnitAssignedContext::units], [MeasureWithUnit::unit_component].
#[doc(alias = "conversion_based_unit")]
pub struct ConversionBasedUnit<'m>(NamedUnit<'m>);
support::entity!(ConversionBasedUnit: NamedUnit, []);
support::attributes!(ConversionBasedUnit<'m>; NAME: Label<'m> = Name,
    CONVERSION_FACTOR: MeasureWithUnit<'m> = ConversionFactor);

impl<'m> ConversionBasedUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<DimensionalExponents<'m>>,
        name: impl rt::Input<Label<'m>>,
        conversion_factor: impl rt::Input<MeasureWithUnit<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::NamedUnit::Dimensions, dimensions.into_item()),
            (attr::ConversionBasedUnit::Name, name.into_item()),
            (attr::ConversionBasedUnit::ConversionFactor, conversion_factor.into_item()),
        ])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::ConversionBasedUnit::Name)
    }

    /// What one of this unit equals in the other, such as 25.4 millimetres for an inch.
    ///
    /// Reads the attribute `conversion_factor : measure_with_unit`.
    #[inline]
    pub fn conversion_factor(&self) -> Result<MeasureWithUnit<'m>> {
        support::get(self, attr::ConversionBasedUnit::ConversionFactor)
    }
}

/// The vertex buffer of a mesh: many points packed into one instance.
///
/// The entity `coordinates_list`.
///
/// Supertypes: [TessellatedItem], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [CoordinatesList::npoints] (required)
/// 3. [CoordinatesList::position_coords] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [TessellatedFace::coordinates], [TessellatedSurfaceSet::coordinates].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "coordinates_list")]
pub struct CoordinatesList<'m>(TessellatedItem<'m>);
support::entity!(CoordinatesList: TessellatedItem, []);
support::attributes!(CoordinatesList<'m>; NPOINTS: i64 = Npoints,
    POSITION_COORDS: rt::List<'m, rt::List<'m, f64>> = PositionCoords);

impl<'m> CoordinatesList<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        npoints: impl rt::Input<i64>,
        position_coords: impl rt::Input<rt::List<'m, rt::List<'m, f64>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::CoordinatesList::Npoints, npoints.into_item()),
            (attr::CoordinatesList::PositionCoords, position_coords.into_item()),
        ])
    }

    /// How many points there are.
    ///
    /// Reads the attribute `npoints : INTEGER`.
    #[inline]
    pub fn npoints(&self) -> Result<i64> {
        support::get(self, attr::CoordinatesList::Npoints)
    }

    /// One X, Y, Z triple for each point.
    ///
    /// Reads the attribute `position_coords : LIST [1:?] OF LIST [3:3] OF REAL`.
    #[inline]
    pub fn position_coords(&self) -> Result<rt::List<'m, rt::List<'m, f64>>> {
        support::get(self, attr::CoordinatesList::PositionCoords)
    }
}

/// The base of all lines and paths, straight or bent, in 2D or 3D.
///
/// The entity `curve`.
///
/// Supertypes: [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [BoundedCurve], `circular_involute`, `clothoid`, [Conic], `curve_replica`,
/// `implicit_planar_curve`, [Line], `offset_curve_2d`, [OffsetCurve3d], [Pcurve], [SurfaceCurve].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [CompositeCurveSegment::parent_curve], [EdgeCurve::edge_geometry],
/// [GeometricSet::elements], [OffsetCurve3d::basis_curve], [SurfaceCurve::curve_3d],
/// [SweptSurface::swept_curve], [TrimmedCurve::basis_curve].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "curve")]
pub struct Curve<'m>(GeometricRepresentationItem<'m>);
support::entity!(Curve: GeometricRepresentationItem, [GeometricSetSelect]);

impl<'m> Curve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }
}

/// A patch cut from a surface by loops drawn on it.
///
/// The entity `curve_bounded_surface`.
///
/// Supertypes: [BoundedSurface], [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [CurveBoundedSurface::basis_surface] (required)
/// 3. [CurveBoundedSurface::boundaries] (required)
/// 4. [CurveBoundedSurface::implicit_outer] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [CurveBoundedSurface::basis_surface],
/// [FaceSurface::face_geometry], [GeometricSet::elements], [OffsetSurface::basis_surface],
/// [Pcurve::basis_surface], [RectangularTrimmedSurface::basis_surface],
/// [SurfaceCurve::associated_geometry], [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "curve_bounded_surface")]
pub struct CurveBoundedSurface<'m>(BoundedSurface<'m>);
support::entity!(CurveBoundedSurface: BoundedSurface, []);
support::attributes!(CurveBoundedSurface<'m>; BASIS_SURFACE: Surface<'m> = BasisSurface,
    BOUNDARIES: rt::List<'m, BoundaryCurve<'m>> = Boundaries, IMPLICIT_OUTER: bool = ImplicitOuter);

impl<'m> CurveBoundedSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        basis_surface: impl rt::Input<Surface<'m>>,
        boundaries: impl rt::Input<rt::List<'m, BoundaryCurve<'m>>>,
        implicit_outer: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::CurveBoundedSurface::BasisSurface, basis_surface.into_item()),
            (attr::CurveBoundedSurface::Boundaries, boundaries.into_item()),
            (attr::CurveBoundedSurface::ImplicitOuter, implicit_outer.into_item()),
        ])
    }

    /// The surface that the patch is cut from.
    ///
    /// Reads the attribute `basis_surface : surface`.
    #[inline]
    pub fn basis_surface(&self) -> Result<Surface<'m>> {
        support::get(self, attr::CurveBoundedSurface::BasisSurface)
    }

    /// Reads the attribute `boundaries : SET [1:?] OF boundary_curve`.
    #[inline]
    pub fn boundaries(&self) -> Result<rt::List<'m, BoundaryCurve<'m>>> {
        support::get(self, attr::CurveBoundedSurface::Boundaries)
    }

    /// True if the surface's own natural edge serves as the outline.
    ///
    /// Reads the attribute `implicit_outer : BOOLEAN`.
    #[inline]
    pub fn implicit_outer(&self) -> Result<bool> {
        support::get(self, attr::CurveBoundedSurface::ImplicitOuter)
    }
}

/// How to draw a line: its colour, thickness and dash pattern.
///
/// The entity `curve_style`.
///
/// Supertypes: [FoundedItem].
///
/// Subtypes: `vector_style`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [CurveStyle::name] (required)
/// 2. [CurveStyle::curve_font]
/// 3. [CurveStyle::curve_width]
/// 4. [CurveStyle::curve_colour]
///
/// Derived attributes: [FoundedItem::users].
///
/// Referred to by: [PresentationStyleAssignment::styles].
#[doc(alias = "curve_style")]
pub struct CurveStyle<'m>(FoundedItem<'m>);
support::entity!(CurveStyle: FoundedItem, [PresentationStyleSelect]);
support::attributes!(CurveStyle<'m>; NAME: Label<'m> = Name,
    CURVE_FONT: CurveFontOrScaledCurveFontSelect<'m> = CurveFont,
    CURVE_WIDTH: SizeSelect<'m> = CurveWidth, CURVE_COLOUR: Colour<'m> = CurveColour);

impl<'m> CurveStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::CurveStyle::Name, name.into_item())])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::CurveStyle::Name)
    }

    /// The dash pattern.
    ///
    /// Reads the attribute `curve_font : OPTIONAL curve_font_or_scaled_curve_font_select`.
    #[inline]
    pub fn curve_font(&self) -> Result<Option<CurveFontOrScaledCurveFontSelect<'m>>> {
        support::get(self, attr::CurveStyle::CurveFont)
    }

    /// Reads the attribute `curve_width : OPTIONAL size_select`.
    #[inline]
    pub fn curve_width(&self) -> Result<Option<SizeSelect<'m>>> {
        support::get(self, attr::CurveStyle::CurveWidth)
    }

    /// Reads the attribute `curve_colour : OPTIONAL colour`.
    #[inline]
    pub fn curve_colour(&self) -> Result<Option<Colour<'m>>> {
        support::get(self, attr::CurveStyle::CurveColour)
    }
}

/// Computes the derived attribute `coordinates`.
pub(super) fn cylindrical_point_coordinates<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<f64>> {
    Maybe::from([
            (this.r() * this.theta().cos()).typed(ty::LengthMeasure),
            (this.r() * this.theta().sin()).typed(ty::LengthMeasure),
            this.z(),
        ])
        .into_list()
}

/// An endless round tube around its frame's Z axis, as on a shaft or in a drilled hole.
///
/// The entity `cylindrical_surface`.
///
/// Supertypes: [ElementarySurface], [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ElementarySurface::position] (required)
/// 3. [CylindricalSurface::radius] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [AdvancedFace::face_geometry],
/// [CurveBoundedSurface::basis_surface], [FaceSurface::face_geometry], [GeometricSet::elements],
/// [OffsetSurface::basis_surface], [Pcurve::basis_surface],
/// [RectangularTrimmedSurface::basis_surface], [SurfaceCurve::associated_geometry],
/// [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "cylindrical_surface")]
pub struct CylindricalSurface<'m>(ElementarySurface<'m>);
support::entity!(CylindricalSurface: ElementarySurface, []);
support::attributes!(CylindricalSurface<'m>; RADIUS: PositiveLengthMeasure = Radius);

impl<'m> CylindricalSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement3d<'m>>,
        radius: impl rt::Input<PositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ElementarySurface::Position, position.into_item()),
            (attr::CylindricalSurface::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `radius : positive_length_measure`.
    #[inline]
    pub fn radius(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::CylindricalSurface::Radius)
    }
}
