// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter V.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A direction together with a length.
///
/// The entity `vector`.
///
/// Supertypes: [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Vector::orientation] (required)
/// 3. [Vector::magnitude] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [Line::dir], [SurfaceOfLinearExtrusion::extrusion_axis].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "vector")]
pub struct Vector<'m>(GeometricRepresentationItem<'m>);
support::entity!(Vector: GeometricRepresentationItem, []);
support::attributes!(Vector<'m>; ORIENTATION: Direction<'m> = Orientation,
    MAGNITUDE: LengthMeasure = Magnitude);

impl<'m> Vector<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        orientation: impl rt::Input<Direction<'m>>,
        magnitude: impl rt::Input<LengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Vector::Orientation, orientation.into_item()),
            (attr::Vector::Magnitude, magnitude.into_item()),
        ])
    }

    /// Which way the vector points.
    ///
    /// Reads the attribute `orientation : direction`.
    #[inline]
    pub fn orientation(&self) -> Result<Direction<'m>> {
        support::get(self, attr::Vector::Orientation)
    }

    /// Reads the attribute `magnitude : length_measure`.
    #[inline]
    pub fn magnitude(&self) -> Result<LengthMeasure> {
        support::get(self, attr::Vector::Magnitude)
    }
}

/// A corner in a shape's topology, where edges meet. It has no position unless a subtype gives one.
///
/// The entity `vertex`.
///
/// Supertypes: [TopologicalRepresentationItem], [RepresentationItem].
///
/// Subtypes: `kinematic_link`, `tessellated_vertex_point`, [VertexPoint].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to by: [Edge::edge_start], [Edge::edge_end], [VertexLoop::loop_vertex].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "vertex")]
pub struct Vertex<'m>(TopologicalRepresentationItem<'m>);
support::entity!(Vertex: TopologicalRepresentationItem, []);

impl<'m> Vertex<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }
}

/// A face boundary that has shrunk to one point, such as the tip of a cone.
///
/// The entity `vertex_loop`.
///
/// Supertypes: [Loop], [TopologicalRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [VertexLoop::loop_vertex] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to as one of its supertypes by: [FaceBound::bound], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "vertex_loop")]
pub struct VertexLoop<'m>(Loop<'m>);
support::entity!(VertexLoop: Loop, []);
support::attributes!(VertexLoop<'m>; LOOP_VERTEX: Vertex<'m> = LoopVertex);

impl<'m> VertexLoop<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        loop_vertex: impl rt::Input<Vertex<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::VertexLoop::LoopVertex, loop_vertex.into_item()),
        ])
    }

    /// Reads the attribute `loop_vertex : vertex`.
    #[inline]
    pub fn loop_vertex(&self) -> Result<Vertex<'m>> {
        support::get(self, attr::VertexLoop::LoopVertex)
    }
}

/// A corner of a shape that has a position in space.
///
/// The entity `vertex_point`.
///
/// Supertypes: [GeometricRepresentationItem], [Vertex], [TopologicalRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [VertexPoint::vertex_geometry] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id], [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [StyledItem::item], [Edge::edge_start], [Edge::edge_end],
/// [VertexLoop::loop_vertex], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "vertex_point")]
pub struct VertexPoint<'m>(Vertex<'m>);
support::entity!(VertexPoint: Vertex, [GeometricRepresentationItem]);
support::attributes!(VertexPoint<'m>; VERTEX_GEOMETRY: Point<'m> = VertexGeometry);

impl<'m> VertexPoint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        vertex_geometry: impl rt::Input<Point<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::VertexPoint::VertexGeometry, vertex_geometry.into_item()),
        ])
    }

    /// Reads the attribute `vertex_geometry : point`.
    #[inline]
    pub fn vertex_geometry(&self) -> Result<Point<'m>> {
        support::get(self, attr::VertexPoint::VertexGeometry)
    }

    /// How many coordinates a point of this geometry has.
    ///
    /// Computes the derived attribute `dim : dimension_count`.
    #[inline]
    pub fn dim(&self) -> Result<Option<DimensionCount>> {
        support::get(self, attr::GeometricRepresentationItem::Dim)
    }
}
