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

    /// Reads the attribute `edge_geometry : curve`.
    #[inline]
    pub fn edge_geometry(&self) -> Result<Curve<'m>> {
        support::get(self, attr::EdgeCurve::EdgeGeometry)
    }

    /// Reads the attribute `same_sense : BOOLEAN`.
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::EdgeCurve::SameSense)
    }

    /// Computes the derived attribute `dim : dimension_count`.
    #[inline]
    pub fn dim(&self) -> Result<Option<DimensionCount>> {
        support::get(self, attr::GeometricRepresentationItem::Dim)
    }
}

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

    /// Computes the derived attribute `ne : INTEGER`.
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

    /// Reads the attribute `position : axis2_placement_3d`.
    #[inline]
    pub fn position(&self) -> Result<Axis2Placement3d<'m>> {
        support::get(self, attr::ElementarySurface::Position)
    }
}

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

    /// Reads the attribute `semi_axis_1 : positive_length_measure`.
    #[inline]
    pub fn semi_axis_1(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::Ellipse::SemiAxis1)
    }

    /// Reads the attribute `semi_axis_2 : positive_length_measure`.
    #[inline]
    pub fn semi_axis_2(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::Ellipse::SemiAxis2)
    }
}
