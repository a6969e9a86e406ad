// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter B.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A smooth free-form curve shaped by a list of control points. Subtypes add its knots and weights.
///
/// The entity `b_spline_curve`.
///
/// Supertypes: [BoundedCurve], [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [BSplineCurveWithKnots], [BezierCurve], [QuasiUniformCurve], [RationalBSplineCurve],
/// [UniformCurve].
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
#[doc(alias = "b_spline_curve")]
pub struct BSplineCurve<'m>(BoundedCurve<'m>);
support::entity!(BSplineCurve: BoundedCurve, []);
support::attributes!(BSplineCurve<'m>; DEGREE: i64 = Degree,
    CONTROL_POINTS_LIST: rt::List<'m, CartesianPoint<'m>> = ControlPointsList,
    CURVE_FORM: BSplineCurveForm = CurveForm, CLOSED_CURVE: rt::Logical = ClosedCurve,
    SELF_INTERSECT: rt::Logical = SelfIntersect);

impl<'m> BSplineCurve<'m> {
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

    /// The polynomial degree of each piece, such as 3 for cubic.
    ///
    /// Reads the attribute `degree : INTEGER`.
    #[inline]
    pub fn degree(&self) -> Result<i64> {
        support::get(self, attr::BSplineCurve::Degree)
    }

    /// Reads the attribute `control_points_list : LIST [2:?] OF cartesian_point`.
    #[inline]
    pub fn control_points_list(&self) -> Result<rt::List<'m, CartesianPoint<'m>>> {
        support::get(self, attr::BSplineCurve::ControlPointsList)
    }

    /// A hint that the spline traces a known shape, such as a circular arc.
    ///
    /// Reads the attribute `curve_form : b_spline_curve_form`.
    #[inline]
    pub fn curve_form(&self) -> Result<BSplineCurveForm> {
        support::get(self, attr::BSplineCurve::CurveForm)
    }

    /// Reads the attribute `closed_curve : LOGICAL`.
    #[inline]
    pub fn closed_curve(&self) -> Result<rt::Logical> {
        support::get(self, attr::BSplineCurve::ClosedCurve)
    }

    /// Whether the curve crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `self_intersect : LOGICAL`.
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::BSplineCurve::SelfIntersect)
    }

    /// The count of control points, less one.
    ///
    /// Computes the derived attribute `upper_index_on_control_points : INTEGER`.
    #[inline]
    pub fn upper_index_on_control_points(&self) -> Result<Option<i64>> {
        support::get(self, attr::BSplineCurve::UpperIndexOnControlPoints)
    }

    /// The control points as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `control_points : ARRAY [0:upper_index_on_control_points] OF
    /// cartesian_point`.
    #[inline]
    pub fn control_points(&self) -> Result<Option<rt::List<'m, CartesianPoint<'m>>>> {
        support::get(self, attr::BSplineCurve::ControlPoints)
    }
}

/// Computes the derived attribute `upper_index_on_control_points`.
pub(super) fn b_spline_curve_upper_index_on_control_points<'m>(
    this: &Maybe<'m, BSplineCurve<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().sizeof() - 1)
}

/// Computes the derived attribute `control_points`.
pub(super) fn b_spline_curve_control_points<'m>(
    this: &Maybe<'m, BSplineCurve<'m>>,
) -> Maybe<'m, Vec<CartesianPoint<'m>>> {
    algorithms::list_to_array(
            &this.control_points_list().cast(),
            &Maybe::from(0),
            &this.upper_index_on_control_points(),
        )
        .cast()
}

/// A spline curve that lists its knots, the parameter values where its polynomial pieces meet.
///
/// The entity `b_spline_curve_with_knots`.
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
/// 7. [BSplineCurveWithKnots::knot_multiplicities] (required)
/// 8. [BSplineCurveWithKnots::knots] (required)
/// 9. [BSplineCurveWithKnots::knot_spec] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim],
/// [BSplineCurve::upper_index_on_control_points], [BSplineCurve::control_points],
/// [BSplineCurveWithKnots::upper_index_on_knots].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "b_spline_curve_with_knots")]
pub struct BSplineCurveWithKnots<'m>(BSplineCurve<'m>);
support::entity!(BSplineCurveWithKnots: BSplineCurve, []);
support::attributes!(BSplineCurveWithKnots<'m>;
    KNOT_MULTIPLICITIES: rt::List<'m, i64> = KnotMultiplicities,
    KNOTS: rt::List<'m, ParameterValue> = Knots, KNOT_SPEC: KnotType = KnotSpec);

impl<'m> BSplineCurveWithKnots<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        degree: impl rt::Input<i64>,
        control_points_list: impl rt::Input<rt::List<'m, CartesianPoint<'m>>>,
        curve_form: impl rt::Input<BSplineCurveForm>,
        closed_curve: impl rt::Input<rt::Logical>,
        self_intersect: impl rt::Input<rt::Logical>,
        knot_multiplicities: impl rt::Input<rt::List<'m, i64>>,
        knots: impl rt::Input<rt::List<'m, ParameterValue>>,
        knot_spec: impl rt::Input<KnotType>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::BSplineCurve::Degree, degree.into_item()),
            (attr::BSplineCurve::ControlPointsList, control_points_list.into_item()),
            (attr::BSplineCurve::CurveForm, curve_form.into_item()),
            (attr::BSplineCurve::ClosedCurve, closed_curve.into_item()),
            (attr::BSplineCurve::SelfIntersect, self_intersect.into_item()),
            (
                attr::BSplineCurveWithKnots::KnotMultiplicities,
                knot_multiplicities.into_item(),
            ),
            (attr::BSplineCurveWithKnots::Knots, knots.into_item()),
            (attr::BSplineCurveWithKnots::KnotSpec, knot_spec.into_item()),
        ])
    }

    /// How often each knot is repeated.
    ///
    /// Reads the attribute `knot_multiplicities : LIST [2:?] OF INTEGER`.
    #[inline]
    pub fn knot_multiplicities(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::BSplineCurveWithKnots::KnotMultiplicities)
    }

    /// The knot values in rising order, each written once.
    ///
    /// Reads the attribute `knots : LIST [2:?] OF parameter_value`.
    #[inline]
    pub fn knots(&self) -> Result<rt::List<'m, ParameterValue>> {
        support::get(self, attr::BSplineCurveWithKnots::Knots)
    }

    /// A hint about how the knots are spaced.
    ///
    /// Reads the attribute `knot_spec : knot_type`.
    #[inline]
    pub fn knot_spec(&self) -> Result<KnotType> {
        support::get(self, attr::BSplineCurveWithKnots::KnotSpec)
    }

    /// How many different knots there are.
    ///
    /// Computes the derived attribute `upper_index_on_knots : INTEGER`.
    #[inline]
    pub fn upper_index_on_knots(&self) -> Result<Option<i64>> {
        support::get(self, attr::BSplineCurveWithKnots::UpperIndexOnKnots)
    }
}

/// Computes the derived attribute `upper_index_on_knots`.
pub(super) fn b_spline_curve_with_knots_upper_index_on_knots<'m>(
    this: &Maybe<'m, BSplineCurveWithKnots<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.knots().sizeof())
}

/// A smooth free-form surface shaped by a grid of control points. Subtypes add its knots and
/// weights.
///
/// The entity `b_spline_surface`.
///
/// Supertypes: [BoundedSurface], [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [BSplineSurfaceWithKnots], [BezierSurface], [QuasiUniformSurface],
/// [RationalBSplineSurface], [UniformSurface].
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
/// Referred to by: [AdvancedFace::face_geometry].
///
/// Referred to as one of its supertypes by: [CurveBoundedSurface::basis_surface],
/// [FaceSurface::face_geometry], [GeometricSet::elements], [OffsetSurface::basis_surface],
/// [Pcurve::basis_surface], [RectangularTrimmedSurface::basis_surface],
/// [SurfaceCurve::associated_geometry], [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "b_spline_surface")]
pub struct BSplineSurface<'m>(BoundedSurface<'m>);
support::entity!(BSplineSurface: BoundedSurface, [AdvancedFaceGeometrySelect]);
support::attributes!(BSplineSurface<'m>; U_DEGREE: i64 = UDegree, V_DEGREE: i64 = VDegree,
    CONTROL_POINTS_LIST: rt::List<'m, rt::List<'m, CartesianPoint<'m>>> = ControlPointsList,
    SURFACE_FORM: BSplineSurfaceForm = SurfaceForm, U_CLOSED: rt::Logical = UClosed,
    V_CLOSED: rt::Logical = VClosed, SELF_INTERSECT: rt::Logical = SelfIntersect);

impl<'m> BSplineSurface<'m> {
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

    /// Reads the attribute `u_degree : INTEGER`.
    #[inline]
    pub fn u_degree(&self) -> Result<i64> {
        support::get(self, attr::BSplineSurface::UDegree)
    }

    /// Reads the attribute `v_degree : INTEGER`.
    #[inline]
    pub fn v_degree(&self) -> Result<i64> {
        support::get(self, attr::BSplineSurface::VDegree)
    }

    /// The grid of control points; the outer list runs along u and the inner lists along v.
    ///
    /// Reads the attribute `control_points_list : LIST [2:?] OF LIST [2:?] OF cartesian_point`.
    #[inline]
    pub fn control_points_list(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, CartesianPoint<'m>>>> {
        support::get(self, attr::BSplineSurface::ControlPointsList)
    }

    /// A hint that the spline traces a known shape, such as a cylinder.
    ///
    /// Reads the attribute `surface_form : b_spline_surface_form`.
    #[inline]
    pub fn surface_form(&self) -> Result<BSplineSurfaceForm> {
        support::get(self, attr::BSplineSurface::SurfaceForm)
    }

    /// Reads the attribute `u_closed : LOGICAL`.
    #[inline]
    pub fn u_closed(&self) -> Result<rt::Logical> {
        support::get(self, attr::BSplineSurface::UClosed)
    }

    /// Reads the attribute `v_closed : LOGICAL`.
    #[inline]
    pub fn v_closed(&self) -> Result<rt::Logical> {
        support::get(self, attr::BSplineSurface::VClosed)
    }

    /// Reads the attribute `self_intersect : LOGICAL`.
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get(self, attr::BSplineSurface::SelfIntersect)
    }

    /// The count of control points along u, less one.
    ///
    /// Computes the derived attribute `u_upper : INTEGER`.
    #[inline]
    pub fn u_upper(&self) -> Result<Option<i64>> {
        support::get(self, attr::BSplineSurface::UUpper)
    }

    /// The count of control points along v, less one.
    ///
    /// Computes the derived attribute `v_upper : INTEGER`.
    #[inline]
    pub fn v_upper(&self) -> Result<Option<i64>> {
        support::get(self, attr::BSplineSurface::VUpper)
    }

    /// The grid as arrays whose indices start at 0.
    ///
    /// Computes the derived attribute `control_points : ARRAY [0:u_upper] OF ARRAY [0:v_upper] OF
    /// cartesian_point`.
    #[inline]
    pub fn control_points(
        &self,
    ) -> Result<Option<rt::List<'m, rt::List<'m, CartesianPoint<'m>>>>> {
        support::get(self, attr::BSplineSurface::ControlPoints)
    }
}

/// Computes the derived attribute `u_upper`.
pub(super) fn b_spline_surface_u_upper<'m>(
    this: &Maybe<'m, BSplineSurface<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().sizeof() - 1)
}

/// Computes the derived attribute `v_upper`.
pub(super) fn b_spline_surface_v_upper<'m>(
    this: &Maybe<'m, BSplineSurface<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().at(1).sizeof() - 1)
}

/// Computes the derived attribute `control_points`.
pub(super) fn b_spline_surface_control_points<'m>(
    this: &Maybe<'m, BSplineSurface<'m>>,
) -> Maybe<'m, Vec<Vec<CartesianPoint<'m>>>> {
    algorithms::make_array_of_array(
            &this.control_points_list().cast(),
            &Maybe::from(0),
            &this.u_upper(),
            &Maybe::from(0),
            &this.v_upper(),
        )
        .cast()
}

/// A spline surface that lists, for both directions, the parameter values where its patches meet.
///
/// The entity `b_spline_surface_with_knots`.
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
/// 9. [BSplineSurfaceWithKnots::u_multiplicities] (required)
/// 10. [BSplineSurfaceWithKnots::v_multiplicities] (required)
/// 11. [BSplineSurfaceWithKnots::u_knots] (required)
/// 12. [BSplineSurfaceWithKnots::v_knots] (required)
/// 13. [BSplineSurfaceWithKnots::knot_spec] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim], [BSplineSurface::u_upper],
/// [BSplineSurface::v_upper], [BSplineSurface::control_points],
/// [BSplineSurfaceWithKnots::knot_u_upper], [BSplineSurfaceWithKnots::knot_v_upper].
///
/// Referred to as one of its supertypes by: [AdvancedFace::face_geometry],
/// [CurveBoundedSurface::basis_surface], [FaceSurface::face_geometry], [GeometricSet::elements],
/// [OffsetSurface::basis_surface], [Pcurve::basis_surface],
/// [RectangularTrimmedSurface::basis_surface], [SurfaceCurve::associated_geometry],
/// [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "b_spline_surface_with_knots")]
pub struct BSplineSurfaceWithKnots<'m>(BSplineSurface<'m>);
support::entity!(BSplineSurfaceWithKnots: BSplineSurface, []);
support::attributes!(BSplineSurfaceWithKnots<'m>;
    U_MULTIPLICITIES: rt::List<'m, i64> = UMultiplicities,
    V_MULTIPLICITIES: rt::List<'m, i64> = VMultiplicities,
    U_KNOTS: rt::List<'m, ParameterValue> = UKnots, V_KNOTS: rt::List<'m, ParameterValue> = VKnots,
    KNOT_SPEC: KnotType = KnotSpec);

impl<'m> BSplineSurfaceWithKnots<'m> {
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
        u_multiplicities: impl rt::Input<rt::List<'m, i64>>,
        v_multiplicities: impl rt::Input<rt::List<'m, i64>>,
        u_knots: impl rt::Input<rt::List<'m, ParameterValue>>,
        v_knots: impl rt::Input<rt::List<'m, ParameterValue>>,
        knot_spec: impl rt::Input<KnotType>,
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
            (attr::BSplineSurfaceWithKnots::UMultiplicities, u_multiplicities.into_item()),
            (attr::BSplineSurfaceWithKnots::VMultiplicities, v_multiplicities.into_item()),
            (attr::BSplineSurfaceWithKnots::UKnots, u_knots.into_item()),
            (attr::BSplineSurfaceWithKnots::VKnots, v_knots.into_item()),
            (attr::BSplineSurfaceWithKnots::KnotSpec, knot_spec.into_item()),
        ])
    }

    /// How often each knot along u is repeated.
    ///
    /// Reads the attribute `u_multiplicities : LIST [2:?] OF INTEGER`.
    #[inline]
    pub fn u_multiplicities(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::BSplineSurfaceWithKnots::UMultiplicities)
    }

    /// How often each knot along v is repeated.
    ///
    /// Reads the attribute `v_multiplicities : LIST [2:?] OF INTEGER`.
    #[inline]
    pub fn v_multiplicities(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::BSplineSurfaceWithKnots::VMultiplicities)
    }

    /// Reads the attribute `u_knots : LIST [2:?] OF parameter_value`.
    #[inline]
    pub fn u_knots(&self) -> Result<rt::List<'m, ParameterValue>> {
        support::get(self, attr::BSplineSurfaceWithKnots::UKnots)
    }

    /// Reads the attribute `v_knots : LIST [2:?] OF parameter_value`.
    #[inline]
    pub fn v_knots(&self) -> Result<rt::List<'m, ParameterValue>> {
        support::get(self, attr::BSplineSurfaceWithKnots::VKnots)
    }

    /// A hint about how the knots are spaced.
    ///
    /// Reads the attribute `knot_spec : knot_type`.
    #[inline]
    pub fn knot_spec(&self) -> Result<KnotType> {
        support::get(self, attr::BSplineSurfaceWithKnots::KnotSpec)
    }

    /// How many different knots there are along u.
    ///
    /// Computes the derived attribute `knot_u_upper : INTEGER`.
    #[inline]
    pub fn knot_u_upper(&self) -> Result<Option<i64>> {
        support::get(self, attr::BSplineSurfaceWithKnots::KnotUUpper)
    }

    /// How many different knots there are along v.
    ///
    /// Computes the derived attribute `knot_v_upper : INTEGER`.
    #[inline]
    pub fn knot_v_upper(&self) -> Result<Option<i64>> {
        support::get(self, attr::BSplineSurfaceWithKnots::KnotVUpper)
    }
}

/// Computes the derived attribute `knot_u_upper`.
pub(super) fn b_spline_surface_with_knots_knot_u_upper<'m>(
    this: &Maybe<'m, BSplineSurfaceWithKnots<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.u_knots().sizeof())
}

/// Computes the derived attribute `knot_v_upper`.
pub(super) fn b_spline_surface_with_knots_knot_v_upper<'m>(
    this: &Maybe<'m, BSplineSurfaceWithKnots<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.v_knots().sizeof())
}

/// A spline made of Bézier pieces, whose knots are implied rather than listed.
///
/// The entity `bezier_curve`.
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
#[doc(alias = "bezier_curve")]
pub struct BezierCurve<'m>(BSplineCurve<'m>);
support::entity!(BezierCurve: BSplineCurve, []);

impl<'m> BezierCurve<'m> {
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

/// A spline surface made of Bézier patches, whose knots are implied rather than listed.
///
/// The entity `bezier_surface`.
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
#[doc(alias = "bezier_surface")]
pub struct BezierSurface<'m>(BSplineSurface<'m>);
support::entity!(BezierSurface: BSplineSurface, []);

impl<'m> BezierSurface<'m> {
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

/// A closed loop drawn on a surface to mark an edge of the part that is kept.
///
/// The entity `boundary_curve`.
///
/// Supertypes: [CompositeCurveOnSurface], [CompositeCurve], [BoundedCurve], [Curve],
/// [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: `outer_boundary_curve`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [CompositeCurve::segments] (required)
/// 3. [CompositeCurve::self_intersect] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim], [CompositeCurve::n_segments],
/// [CompositeCurve::closed_curve], [CompositeCurveOnSurface::basis_surface].
///
/// Referred to by: [CurveBoundedSurface::boundaries].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "boundary_curve")]
pub struct BoundaryCurve<'m>(CompositeCurveOnSurface<'m>);
support::entity!(BoundaryCurve: CompositeCurveOnSurface, []);

impl<'m> BoundaryCurve<'m> {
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
}

/// The base of curves that have two ends and so a measurable length.
///
/// The entity `bounded_curve`.
///
/// Supertypes: [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [BSplineCurve], `bounded_curve_with_length`, `bounded_pcurve`, `bounded_surface_curve`,
/// [CompositeCurve], `locally_refined_spline_curve`, [Polyline], [TrimmedCurve].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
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
#[doc(alias = "bounded_curve")]
pub struct BoundedCurve<'m>(Curve<'m>);
support::entity!(BoundedCurve: Curve, []);

impl<'m> BoundedCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }
}

/// The base of surfaces that stop at edges rather than extending for ever.
///
/// The entity `bounded_surface`.
///
/// Supertypes: [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [BSplineSurface], [CurveBoundedSurface], `locally_refined_spline_surface`,
/// `rectangular_composite_surface`, [RectangularTrimmedSurface].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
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
#[doc(alias = "bounded_surface")]
pub struct BoundedSurface<'m>(Surface<'m>);
support::entity!(BoundedSurface: Surface, []);

impl<'m> BoundedSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }
}

/// A solid with sealed cavities inside its outer skin.
///
/// The entity `brep_with_voids`.
///
/// Supertypes: [ManifoldSolidBrep], [SolidModel], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ManifoldSolidBrep::outer] (required)
/// 3. [BrepWithVoids::voids] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [AdvancedBrepShapeRepresentation::items],
/// [TessellatedSolid::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "brep_with_voids")]
pub struct BrepWithVoids<'m>(ManifoldSolidBrep<'m>);
support::entity!(BrepWithVoids: ManifoldSolidBrep, []);
support::attributes!(BrepWithVoids<'m>; VOIDS: rt::List<'m, OrientedClosedShell<'m>> = Voids);

impl<'m> BrepWithVoids<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        outer: impl rt::Input<ClosedShell<'m>>,
        voids: impl rt::Input<rt::List<'m, OrientedClosedShell<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ManifoldSolidBrep::Outer, outer.into_item()),
            (attr::BrepWithVoids::Voids, voids.into_item()),
        ])
    }

    /// The shells around the cavities.
    ///
    /// Reads the attribute `voids : SET [1:?] OF oriented_closed_shell`.
    #[inline]
    pub fn voids(&self) -> Result<rt::List<'m, OrientedClosedShell<'m>>> {
        support::get(self, attr::BrepWithVoids::Voids)
    }
}
