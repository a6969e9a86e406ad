// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter Q.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A spline with implied, evenly spaced knots, repeated at the ends so that it touches its first
/// and last control points.
///
/// The entity `quasi_uniform_curve`.
///
/// Supertypes: [BSplineCurve], [BoundedCurve], [Curve], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [BSplineCurve::degree] (required)
/// 3. [BSplineCurve::control_points_list] (required)
/// 4. [BSplineCurve::curve_form] (required)
/// 5. [BSplineCurve::closed_curve] (required)
/// 6. [BSplineCurve::self_intersect] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim],
/// [BSplineCurve::upper_index_on_control_points], [BSplineCurve::control_points].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "quasi_uniform_curve")]
pub struct QuasiUniformCurve<'m>(BSplineCurve<'m>);
support::entity!(QuasiUniformCurve: BSplineCurve, []);

impl<'m> QuasiUniformCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        degree: impl rt::Input<i64>,
        control_points_list: impl rt::Input<rt::List<'m, CartesianPoint<'m>>>,
        curve_form: impl rt::Input<BSplineCurveForm>,
        closed_curve: impl rt::Input<rt::Logical>,
        self_intersect: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::BSplineCurve::Degree, degree.into_item()),
            (attr::BSplineCurve::ControlPointsList, control_points_list.into_item()),
            (attr::BSplineCurve::CurveForm, curve_form.into_item()),
            (attr::BSplineCurve::ClosedCurve, closed_curve.into_item()),
            (attr::BSplineCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }
}

/// A spline surface with implied, evenly spaced knots, repeated at the edges so that it touches its
/// corner control points.
///
/// The entity `quasi_uniform_surface`.
///
/// Supertypes: [BSplineSurface], [BoundedSurface], [Surface], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [BSplineSurface::u_degree] (required)
/// 3. [BSplineSurface::v_degree] (required)
/// 4. [BSplineSurface::control_points_list] (required)
/// 5. [BSplineSurface::surface_form] (required)
/// 6. [BSplineSurface::u_closed] (required)
/// 7. [BSplineSurface::v_closed] (required)
/// 8. [BSplineSurface::self_intersect] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim], [BSplineSurface::u_upper],
/// [BSplineSurface::v_upper], [BSplineSurface::control_points].
///
/// Referred to as one of its supertypes by: [AdvancedFace::face_geometry],
/// [CurveBoundedSurface::basis_surface], [FaceSurface::face_geometry], [GeometricSet::elements],
/// [OffsetSurface::basis_surface], [Pcurve::basis_surface],
/// [RectangularTrimmedSurface::basis_surface], [SurfaceCurve::associated_geometry],
/// [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "quasi_uniform_surface")]
pub struct QuasiUniformSurface<'m>(BSplineSurface<'m>);
support::entity!(QuasiUniformSurface: BSplineSurface, []);

impl<'m> QuasiUniformSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        u_degree: impl rt::Input<i64>,
        v_degree: impl rt::Input<i64>,
        control_points_list: impl rt::Input<rt::List<'m, rt::List<'m, CartesianPoint<'m>>>>,
        surface_form: impl rt::Input<BSplineSurfaceForm>,
        u_closed: impl rt::Input<rt::Logical>,
        v_closed: impl rt::Input<rt::Logical>,
        self_intersect: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::BSplineSurface::UDegree, u_degree.into_item()),
            (attr::BSplineSurface::VDegree, v_degree.into_item()),
            (attr::BSplineSurface::ControlPointsList, control_points_list.into_item()),
            (attr::BSplineSurface::SurfaceForm, surface_form.into_item()),
            (attr::BSplineSurface::UClosed, u_closed.into_item()),
            (attr::BSplineSurface::VClosed, v_closed.into_item()),
            (attr::BSplineSurface::SelfIntersect, self_intersect.into_item()),
        ])
    }
}
