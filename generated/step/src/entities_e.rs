// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter E.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A link from one vertex to another in a shape's topology.
///
/// The entity `edge`.
///
/// Supertypes: [TopologicalRepresentationItem], [RepresentationItem].
///
/// Subtypes: [EdgeCurve], `kinematic_joint`, [OrientedEdge], `subedge`, `tessellated_edge_curve`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Edge::edge_start] (required)
/// 3. [Edge::edge_end] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to by: [OrientedEdge::edge_element].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "edge")]
pub struct Edge<'m>(TopologicalRepresentationItem<'m>);
support::entity!(Edge: TopologicalRepresentationItem, []);
support::attributes!(Edge<'m>; EDGE_START: Vertex<'m> = EdgeStart, EDGE_END: Vertex<'m> = EdgeEnd);

impl<'m> Edge<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        edge_start: impl rt::Input<Vertex<'m>>,
        edge_end: impl rt::Input<Vertex<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Edge::EdgeStart, edge_start.into_item()),
            (attr::Edge::EdgeEnd, edge_end.into_item()),
        ])
    }

    /// Reads the attribute `edge_start : vertex`.
    #[inline]
    pub fn edge_start(&self) -> Result<Vertex<'m>> {
        support::get(self, attr::Edge::EdgeStart)
    }

    /// Reads the attribute `edge_end : vertex`.
    #[inline]
    pub fn edge_end(&self) -> Result<Vertex<'m>> {
        support::get(self, attr::Edge::EdgeEnd)
    }
}

/// An edge that follows a given curve between its two vertices.
///
/// The entity `edge_curve`.
///
/// Supertypes: [GeometricRepresentationItem], [Edge], [TopologicalRepresentationItem],
/// [RepresentationItem].
///
/// Subtypes: `edge_bounded_curve_with_length`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Edge::edge_start] (required)
/// 3. [Edge::edge_end] (required)
/// 4. [EdgeCurve::edge_geometry] (required)
/// 5. [EdgeCurve::same_sense] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id], [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [StyledItem::item], [OrientedEdge::edge_element],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "edge_curve")]
pub struct EdgeCurve<'m>(Edge<'m>);
support::entity!(EdgeCurve: Edge, [GeometricRepresentationItem]);
support::attributes!(EdgeCurve<'m>; EDGE_GEOMETRY: Curve<'m> = EdgeGeometry,
    SAME_SENSE: bool = SameSense);

impl<'m> EdgeCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        edge_start: impl rt::Input<Vertex<'m>>,
        edge_end: impl rt::Input<Vertex<'m>>,
        edge_geometry: impl rt::Input<Curve<'m>>,
        same_sense: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Edge::EdgeStart, edge_start.into_item()),
            (attr::Edge::EdgeEnd, edge_end.into_item()),
            (attr::EdgeCurve::EdgeGeometry, edge_geometry.into_item()),
            (attr::EdgeCurve::SameSense, same_sense.into_item()),
        ])
    }

    /// The curve that the edge lies on, which may extend past its ends.
    ///
    /// Reads the attribute `edge_geometry : curve`.
    #[inline]
    pub fn edge_geometry(&self) -> Result<Curve<'m>> {
        support::get(self, attr::EdgeCurve::EdgeGeometry)
    }

    /// False if the edge runs against its curve's direction.
    ///
    /// Reads the attribute `same_sense : BOOLEAN`.
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::EdgeCurve::SameSense)
    }

    /// How many coordinates a point of this geometry has.
    ///
    /// Computes the derived attribute `dim : dimension_count`.
    #[inline]
    pub fn dim(&self) -> Result<Option<DimensionCount>> {
        support::get(self, attr::GeometricRepresentationItem::Dim)
    }
}

/// A closed ring of edges, used to outline a face.
///
/// The entity `edge_loop`.
///
/// Supertypes: [Path], [Loop], [TopologicalRepresentationItem], [RepresentationItem].
///
/// Subtypes: `kinematic_loop`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Path::edge_list] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id], [EdgeLoop::ne_].
///
/// Referred to as one of its supertypes by: [FaceBound::bound], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "edge_loop")]
pub struct EdgeLoop<'m>(Loop<'m>);
support::entity!(EdgeLoop: Loop, [Path]);

impl<'m> EdgeLoop<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        edge_list: impl rt::Input<rt::List<'m, OrientedEdge<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Path::EdgeList, edge_list.into_item()),
        ])
    }

    /// How many edges the ring has.
    ///
    /// Computes the derived attribute `ne : INTEGER`.
    #[doc(alias = "ne")]
    #[inline]
    pub fn ne_(&self) -> Result<Option<i64>> {
        support::get(self, attr::EdgeLoop::Ne)
    }

    /// Reads the attribute `edge_list : LIST [1:?] OF UNIQUE oriented_edge`.
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, OrientedEdge<'m>>> {
        support::get(self, attr::Path::EdgeList)
    }
}

/// Computes the derived attribute `ne`.
pub(super) fn edge_loop_ne_<'m>(this: &Maybe<'m, EdgeLoop<'m>>) -> Maybe<'m, i64> {
    Maybe::from(this.edge_list().sizeof())
}

/// The base of surfaces with a simple formula, such as planes, cylinders, cones and spheres.
///
/// The entity `elementary_surface`.
///
/// Supertypes: [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [ConicalSurface], [CylindricalSurface], [DupinCyclideSurface], [Plane],
/// [SphericalSurface], [ToroidalSurface].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ElementarySurface::position] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [AdvancedFace::face_geometry].
///
/// Referred to as one of its supertypes by: [CurveBoundedSurface::basis_surface],
/// [FaceSurface::face_geometry], [GeometricSet::elements], [OffsetSurface::basis_surface],
/// [Pcurve::basis_surface], [RectangularTrimmedSurface::basis_surface],
/// [SurfaceCurve::associated_geometry], [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "elementary_surface")]
pub struct ElementarySurface<'m>(Surface<'m>);
support::entity!(ElementarySurface: Surface, [AdvancedFaceGeometrySelect]);
support::attributes!(ElementarySurface<'m>; POSITION: Axis2Placement3d<'m> = Position);

impl<'m> ElementarySurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement3d<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ElementarySurface::Position, position.into_item()),
        ])
    }

    /// The frame that locates and turns the surface.
    ///
    /// Reads the attribute `position : axis2_placement_3d`.
    #[inline]
    pub fn position(&self) -> Result<Axis2Placement3d<'m>> {
        support::get(self, attr::ElementarySurface::Position)
    }
}

/// An oval curve given by a centre frame and two radii.
///
/// The entity `ellipse`.
///
/// Supertypes: [Conic], [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Conic::position] (required)
/// 3. [Ellipse::semi_axis_1] (required)
/// 4. [Ellipse::semi_axis_2] (required)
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
#[doc(alias = "ellipse")]
pub struct Ellipse<'m>(Conic<'m>);
support::entity!(Ellipse: Conic, []);
support::attributes!(Ellipse<'m>; SEMI_AXIS_1: PositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS_2: PositiveLengthMeasure = SemiAxis2);

impl<'m> Ellipse<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement<'m>>,
        semi_axis_1: impl rt::Input<PositiveLengthMeasure>,
        semi_axis_2: impl rt::Input<PositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Conic::Position, position.into_item()),
            (attr::Ellipse::SemiAxis1, semi_axis_1.into_item()),
            (attr::Ellipse::SemiAxis2, semi_axis_2.into_item()),
        ])
    }

    /// The radius along the frame's X axis.
    ///
    /// Reads the attribute `semi_axis_1 : positive_length_measure`.
    #[inline]
    pub fn semi_axis_1(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::Ellipse::SemiAxis1)
    }

    /// The radius along the frame's Y axis.
    ///
    /// Reads the attribute `semi_axis_2 : positive_length_measure`.
    #[inline]
    pub fn semi_axis_2(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::Ellipse::SemiAxis2)
    }
}
