// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter O.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A curve in space that keeps a fixed distance from another.
///
/// The entity `offset_curve_3d`.
///
/// Supertypes: [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [OffsetCurve3d::basis_curve] (required)
/// 3. [OffsetCurve3d::distance] (required)
/// 4. [OffsetCurve3d::self_intersect] (required)
/// 5. [OffsetCurve3d::ref_direction] (required)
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
#[doc(alias = "offset_curve_3d")]
pub struct OffsetCurve3d<'m>(Curve<'m>);
support::entity!(OffsetCurve3d: Curve, []);
support::attributes!(OffsetCurve3d<'m>; BASIS_CURVE: Curve<'m> = BasisCurve,
    DISTANCE: LengthMeasure = Distance, SELF_INTERSECT: rt::Logical = SelfIntersect,
    REF_DIRECTION: Direction<'m> = RefDirection);

impl<'m> OffsetCurve3d<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        basis_curve: impl rt::Input<Curve<'m>>,
        distance: impl rt::Input<LengthMeasure>,
        self_intersect: impl rt::Input<rt::Logical>,
        ref_direction: impl rt::Input<Direction<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::OffsetCurve3d::BasisCurve, basis_curve.into_item()),
            (attr::OffsetCurve3d::Distance, distance.into_item()),
            (attr::OffsetCurve3d::SelfIntersect, self_intersect.into_item()),
            (attr::OffsetCurve3d::RefDirection, ref_direction.into_item()),
        ])
    }

    /// The curve to run alongside.
    ///
    /// Reads the attribute `basis_curve : curve`.
    #[inline]
    pub fn basis_curve(&self) -> Result<Curve<'m>> {
        support::get(self, attr::OffsetCurve3d::BasisCurve)
    }

    /// Reads the attribute `distance : length_measure`.
    #[inline]
    pub fn distance(&self) -> Result<LengthMeasure> {
        support::get(self, attr::OffsetCurve3d::Distance)
    }

    /// Reads the attribute `self_intersect : LOGICAL`.
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::OffsetCurve3d::SelfIntersect)
    }

    /// The vector whose cross product with the tangent gives the side to shift toward.
    ///
    /// Reads the attribute `ref_direction : direction`.
    #[inline]
    pub fn ref_direction(&self) -> Result<Direction<'m>> {
        support::get(self, attr::OffsetCurve3d::RefDirection)
    }
}

/// A surface that keeps a fixed distance from another, along its normals.
///
/// The entity `offset_surface`.
///
/// Supertypes: [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [OffsetSurface::basis_surface] (required)
/// 3. [OffsetSurface::distance] (required)
/// 4. [OffsetSurface::self_intersect] (required)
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
#[doc(alias = "offset_surface")]
pub struct OffsetSurface<'m>(Surface<'m>);
support::entity!(OffsetSurface: Surface, []);
support::attributes!(OffsetSurface<'m>; BASIS_SURFACE: Surface<'m> = BasisSurface,
    DISTANCE: LengthMeasure = Distance, SELF_INTERSECT: rt::Logical = SelfIntersect);

impl<'m> OffsetSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        basis_surface: impl rt::Input<Surface<'m>>,
        distance: impl rt::Input<LengthMeasure>,
        self_intersect: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::OffsetSurface::BasisSurface, basis_surface.into_item()),
            (attr::OffsetSurface::Distance, distance.into_item()),
            (attr::OffsetSurface::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// The surface to keep the distance from.
    ///
    /// Reads the attribute `basis_surface : surface`.
    #[inline]
    pub fn basis_surface(&self) -> Result<Surface<'m>> {
        support::get(self, attr::OffsetSurface::BasisSurface)
    }

    /// The gap, positive on the side that the normals point to.
    ///
    /// Reads the attribute `distance : length_measure`.
    #[inline]
    pub fn distance(&self) -> Result<LengthMeasure> {
        support::get(self, attr::OffsetSurface::Distance)
    }

    /// Reads the attribute `self_intersect : LOGICAL`.
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::OffsetSurface::SelfIntersect)
    }
}

/// A skin of joined faces that does not seal off a volume.
///
/// The entity `open_shell`.
///
/// Supertypes: [ConnectedFaceSet], [TopologicalRepresentationItem], [RepresentationItem].
///
/// Subtypes: `oriented_open_shell`, `surfaced_open_shell`, `tessellated_open_shell`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ConnectedFaceSet::cfs_faces] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to by: [ShellBasedSurfaceModel::sbsm_boundary].
///
/// Referred to as one of its supertypes by: [TessellatedShell::topological_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "open_shell")]
pub struct OpenShell<'m>(ConnectedFaceSet<'m>);
support::entity!(OpenShell: ConnectedFaceSet, [Shell]);

impl<'m> OpenShell<'m> {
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

/// A use of a watertight skin that may be turned inside out, as for a cavity.
///
/// The entity `oriented_closed_shell`.
///
/// Supertypes: [ClosedShell], [ConnectedFaceSet], [TopologicalRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [OrientedClosedShell::cfs_faces] (derived)
/// 3. [OrientedClosedShell::closed_shell_element] (required)
/// 4. [OrientedClosedShell::orientation] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to by: [BrepWithVoids::voids].
///
/// Referred to as one of its supertypes by: [ManifoldSolidBrep::outer],
/// [OrientedClosedShell::closed_shell_element], [ShellBasedSurfaceModel::sbsm_boundary],
/// [TessellatedShell::topological_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "oriented_closed_shell")]
pub struct OrientedClosedShell<'m>(ClosedShell<'m>);
support::entity!(OrientedClosedShell: ClosedShell, []);
support::attributes!(OrientedClosedShell<'m>;
    CLOSED_SHELL_ELEMENT: ClosedShell<'m> = ClosedShellElement, ORIENTATION: bool = Orientation);

impl<'m> OrientedClosedShell<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        closed_shell_element: impl rt::Input<ClosedShell<'m>>,
        orientation: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (
                attr::OrientedClosedShell::ClosedShellElement,
                closed_shell_element.into_item(),
            ),
            (attr::OrientedClosedShell::Orientation, orientation.into_item()),
        ])
    }

    /// The skin being used.
    ///
    /// Reads the attribute `closed_shell_element : closed_shell`.
    #[inline]
    pub fn closed_shell_element(&self) -> Result<ClosedShell<'m>> {
        support::get(self, attr::OrientedClosedShell::ClosedShellElement)
    }

    /// False if all its faces are flipped.
    ///
    /// Reads the attribute `orientation : BOOLEAN`.
    #[inline]
    pub fn orientation(&self) -> Result<bool> {
        support::get(self, attr::OrientedClosedShell::Orientation)
    }

    /// The faces of the skin.
    ///
    /// Computes the derived attribute `cfs_faces : SET [1:?] OF face`.
    #[inline]
    pub fn cfs_faces(&self) -> Result<Option<rt::List<'m, Face<'m>>>> {
        support::get(self, attr::OrientedClosedShell::CfsFaces)
    }
}

/// Computes the derived attribute `cfs_faces`.
pub(super) fn oriented_closed_shell_cfs_faces<'m>(
    this: &Maybe<'m, OrientedClosedShell<'m>>,
) -> Maybe<'m, Vec<Face<'m>>> {
    algorithms::conditional_reverse(
            &this.orientation(),
            &this.closed_shell_element().cfs_faces().cast(),
        )
        .into_set()
        .cast()
}

/// A use of an edge in a loop, forwards or backwards, so that neighbouring faces can share the
/// edge.
///
/// The entity `oriented_edge`.
///
/// Supertypes: [Edge], [TopologicalRepresentationItem], [RepresentationItem].
///
/// Subtypes: `oriented_joint`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [OrientedEdge::edge_start] (derived)
/// 3. [OrientedEdge::edge_end] (derived)
/// 4. [OrientedEdge::edge_element] (required)
/// 5. [OrientedEdge::orientation] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to by: [Path::edge_list].
///
/// Referred to as one of its supertypes by: [OrientedEdge::edge_element], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "oriented_edge")]
pub struct OrientedEdge<'m>(Edge<'m>);
support::entity!(OrientedEdge: Edge, []);
support::attributes!(OrientedEdge<'m>; EDGE_ELEMENT: Edge<'m> = EdgeElement,
    ORIENTATION: bool = Orientation);

impl<'m> OrientedEdge<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        edge_element: impl rt::Input<Edge<'m>>,
        orientation: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::OrientedEdge::EdgeElement, edge_element.into_item()),
            (attr::OrientedEdge::Orientation, orientation.into_item()),
        ])
    }

    /// The shared edge.
    ///
    /// Reads the attribute `edge_element : edge`.
    #[inline]
    pub fn edge_element(&self) -> Result<Edge<'m>> {
        support::get(self, attr::OrientedEdge::EdgeElement)
    }

    /// False if the edge is walked from its end to its start.
    ///
    /// Reads the attribute `orientation : BOOLEAN`.
    #[inline]
    pub fn orientation(&self) -> Result<bool> {
        support::get(self, attr::OrientedEdge::Orientation)
    }

    /// Computes the derived attribute `edge_start : vertex`.
    #[inline]
    pub fn edge_start(&self) -> Result<Option<Vertex<'m>>> {
        support::get(self, attr::OrientedEdge::EdgeStart)
    }

    /// Computes the derived attribute `edge_end : vertex`.
    #[inline]
    pub fn edge_end(&self) -> Result<Option<Vertex<'m>>> {
        support::get(self, attr::OrientedEdge::EdgeEnd)
    }
}

/// Computes the derived attribute `edge_start`.
pub(super) fn oriented_edge_edge_start<'m>(
    this: &Maybe<'m, OrientedEdge<'m>>,
) -> Maybe<'m, Vertex<'m>> {
    algorithms::boolean_choose(
            &this.orientation(),
            &this.edge_element().edge_start().cast(),
            &this.edge_element().edge_end().cast(),
        )
        .cast()
}

/// Computes the derived attribute `edge_end`.
pub(super) fn oriented_edge_edge_end<'m>(
    this: &Maybe<'m, OrientedEdge<'m>>,
) -> Maybe<'m, Vertex<'m>> {
    algorithms::boolean_choose(
            &this.orientation(),
            &this.edge_element().edge_end().cast(),
            &this.edge_element().edge_start().cast(),
        )
        .cast()
}

/// A use of a face that may be flipped to look the other way.
///
/// The entity `oriented_face`.
///
/// Supertypes: [Face], [TopologicalRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [OrientedFace::bounds] (derived)
/// 3. [OrientedFace::face_element] (required)
/// 4. [OrientedFace::orientation] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to as one of its supertypes by: [ConnectedFaceSet::cfs_faces],
/// [OrientedFace::face_element], [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "oriented_face")]
pub struct OrientedFace<'m>(Face<'m>);
support::entity!(OrientedFace: Face, []);
support::attributes!(OrientedFace<'m>; FACE_ELEMENT: Face<'m> = FaceElement,
    ORIENTATION: bool = Orientation);

impl<'m> OrientedFace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        face_element: impl rt::Input<Face<'m>>,
        orientation: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::OrientedFace::FaceElement, face_element.into_item()),
            (attr::OrientedFace::Orientation, orientation.into_item()),
        ])
    }

    /// The face being used.
    ///
    /// Reads the attribute `face_element : face`.
    #[inline]
    pub fn face_element(&self) -> Result<Face<'m>> {
        support::get(self, attr::OrientedFace::FaceElement)
    }

    /// False if the face is flipped.
    ///
    /// Reads the attribute `orientation : BOOLEAN`.
    #[inline]
    pub fn orientation(&self) -> Result<bool> {
        support::get(self, attr::OrientedFace::Orientation)
    }

    /// The loops that form the outline and any holes.
    ///
    /// Computes the derived attribute `bounds : SET [1:?] OF face_bound`.
    #[inline]
    pub fn bounds(&self) -> Result<Option<rt::List<'m, FaceBound<'m>>>> {
        support::get(self, attr::OrientedFace::Bounds)
    }
}

/// Computes the derived attribute `bounds`.
pub(super) fn oriented_face_bounds<'m>(
    this: &Maybe<'m, OrientedFace<'m>>,
) -> Maybe<'m, Vec<FaceBound<'m>>> {
    algorithms::conditional_reverse(
            &this.orientation(),
            &this.face_element().bounds().cast(),
        )
        .into_set()
        .cast()
}

/// Computes the derived attribute `cfs_faces`.
pub(super) fn oriented_open_shell_cfs_faces<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Face<'m>>> {
    algorithms::conditional_reverse(
            &this.orientation(),
            &this.open_shell_element().cfs_faces().cast(),
        )
        .into_set()
        .cast()
}

/// Computes the derived attribute `edge_list`.
pub(super) fn oriented_path_edge_list<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<OrientedEdge<'m>>> {
    algorithms::conditional_reverse(
            &this.oriented_path_orientation(),
            &this.path_element().edge_list().cast(),
        )
        .into_list()
        .cast()
}

/// A style that takes priority over another, such as one red face on a grey solid.
///
/// The entity `over_riding_styled_item`.
///
/// Supertypes: [StyledItem], [RepresentationItem].
///
/// Subtypes: `context_dependent_over_riding_styled_item`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [StyledItem::styles] (required)
/// 3. [StyledItem::item] (required)
/// 4. [OverRidingStyledItem::over_ridden_style] (required)
///
/// Referred to as one of its supertypes by: [MechanicalDesignGeometricPresentationRepresentation::items],
/// [OverRidingStyledItem::over_ridden_style], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin], [StyledItem::item].
#[doc(alias = "over_riding_styled_item")]
pub struct OverRidingStyledItem<'m>(StyledItem<'m>);
support::entity!(OverRidingStyledItem: StyledItem, []);
support::attributes!(OverRidingStyledItem<'m>; OVER_RIDDEN_STYLE: StyledItem<'m> = OverRiddenStyle);

impl<'m> OverRidingStyledItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        styles: impl rt::Input<rt::List<'m, PresentationStyleAssignment<'m>>>,
        item: impl rt::Input<StyledItemTarget<'m>>,
        over_ridden_style: impl rt::Input<StyledItem<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::StyledItem::Styles, styles.into_item()),
            (attr::StyledItem::Item, item.into_item()),
            (attr::OverRidingStyledItem::OverRiddenStyle, over_ridden_style.into_item()),
        ])
    }

    /// The styling that gives way to this one.
    ///
    /// Reads the attribute `over_ridden_style : styled_item`.
    #[inline]
    pub fn over_ridden_style(&self) -> Result<StyledItem<'m>> {
        support::get(self, attr::OverRidingStyledItem::OverRiddenStyle)
    }
}
