// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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

/// The abstract entity `IfcBSplineCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineCurveWithKnots].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBSplineCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBSplineCurve::closed_curve] (required)
/// 5. [IfcBSplineCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcBSplineCurve::upper_index_on_control_points],
/// [IfcBSplineCurve::control_points].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBSplineCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcBSplineCurve: IfcBoundedCurve, []);
support::attributes!(IfcBSplineCurve<'m>; DEGREE: IfcInteger = Degree,
    CONTROL_POINTS_LIST: rt::List<'m, IfcCartesianPoint<'m>> = ControlPointsList,
    CURVE_FORM: IfcBSplineCurveForm = CurveForm, CLOSED_CURVE: IfcLogical = ClosedCurve,
    SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcBSplineCurve<'m> {
    /// Reads the attribute `Degree : IfcInteger`.
    #[inline]
    pub fn degree(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcBSplineCurve::Degree)
    }

    /// Reads the attribute `ControlPointsList : LIST [2:?] OF IfcCartesianPoint`.
    #[inline]
    pub fn control_points_list(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcBSplineCurve::ControlPointsList)
    }

    /// Reads the attribute `CurveForm : IfcBSplineCurveForm`.
    #[inline]
    pub fn curve_form(&self) -> Result<IfcBSplineCurveForm> {
        support::get(self, attr::IfcBSplineCurve::CurveForm)
    }

    /// Reads the attribute `ClosedCurve : IfcLogical`.
    #[inline]
    pub fn closed_curve(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineCurve::ClosedCurve)
    }

    /// Reads the attribute `SelfIntersect : IfcLogical`.
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineCurve::SelfIntersect)
    }

    /// Computes the derived attribute `UpperIndexOnControlPoints : IfcInteger`.
    #[inline]
    pub fn upper_index_on_control_points(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineCurve::UpperIndexOnControlPoints)
    }

    /// Computes the derived attribute `ControlPoints : ARRAY [0:upperindexoncontrolpoints] OF
    /// IfcCartesianPoint`.
    #[inline]
    pub fn control_points(&self) -> Result<Option<rt::List<'m, IfcCartesianPoint<'m>>>> {
        support::get(self, attr::IfcBSplineCurve::ControlPoints)
    }

    /// Checks the rule `IfcBSplineCurve.SameDim`.
    ///
    /// All control points must have the same number of dimensions.
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_curve_same_dim)
    }
}

/// Computes the derived attribute `UpperIndexOnControlPoints`.
pub(super) fn ifc_b_spline_curve_upper_index_on_control_points<'m>(
    this: &Maybe<'m, IfcBSplineCurve<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().sizeof() - 1).named(ty::IfcInteger)
}

/// Computes the derived attribute `ControlPoints`.
pub(super) fn ifc_b_spline_curve_control_points<'m>(
    this: &Maybe<'m, IfcBSplineCurve<'m>>,
) -> Maybe<'m, Vec<IfcCartesianPoint<'m>>> {
    algorithms::ifc_list_to_array(
            &this.control_points_list().cast(),
            &Maybe::from(0),
            &this.upper_index_on_control_points(),
        )
        .cast()
}

/// All control points must have the same number of dimensions.
pub(super) fn ifc_b_spline_curve_same_dim(this: &Maybe<IfcBSplineCurve>) -> Logical {
    let dim = eval::once();
    this.control_points_list()
        .none(|temp| {
            temp
                .dim()
                .differs(dim.get_or_init(|| this.control_points_list().at(1).dim()))
        })
}

/// The entity `IfcBSplineCurveWithKnots`.
///
/// Supertypes: [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcRationalBSplineCurveWithKnots].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBSplineCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBSplineCurve::closed_curve] (required)
/// 5. [IfcBSplineCurve::self_intersect] (required)
/// 6. [IfcBSplineCurveWithKnots::knot_multiplicities] (required)
/// 7. [IfcBSplineCurveWithKnots::knots] (required)
/// 8. [IfcBSplineCurveWithKnots::knot_spec] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcBSplineCurve::upper_index_on_control_points],
/// [IfcBSplineCurve::control_points], [IfcBSplineCurveWithKnots::upper_index_on_knots].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcBSplineCurve].
pub struct IfcBSplineCurveWithKnots<'m>(IfcBSplineCurve<'m>);
support::entity!(IfcBSplineCurveWithKnots: IfcBSplineCurve, []);
support::attributes!(IfcBSplineCurveWithKnots<'m>;
    KNOT_MULTIPLICITIES: rt::List<'m, IfcInteger> = KnotMultiplicities,
    KNOTS: rt::List<'m, IfcParameterValue> = Knots, KNOT_SPEC: IfcKnotType = KnotSpec);

impl<'m> IfcBSplineCurveWithKnots<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        degree: impl rt::Input<IfcInteger>,
        control_points_list: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
        curve_form: impl rt::Input<IfcBSplineCurveForm>,
        closed_curve: impl rt::Input<IfcLogical>,
        self_intersect: impl rt::Input<IfcLogical>,
        knot_multiplicities: impl rt::Input<rt::List<'m, IfcInteger>>,
        knots: impl rt::Input<rt::List<'m, IfcParameterValue>>,
        knot_spec: impl rt::Input<IfcKnotType>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBSplineCurve::Degree, degree.into_item()),
            (attr::IfcBSplineCurve::ControlPointsList, control_points_list.into_item()),
            (attr::IfcBSplineCurve::CurveForm, curve_form.into_item()),
            (attr::IfcBSplineCurve::ClosedCurve, closed_curve.into_item()),
            (attr::IfcBSplineCurve::SelfIntersect, self_intersect.into_item()),
            (
                attr::IfcBSplineCurveWithKnots::KnotMultiplicities,
                knot_multiplicities.into_item(),
            ),
            (attr::IfcBSplineCurveWithKnots::Knots, knots.into_item()),
            (attr::IfcBSplineCurveWithKnots::KnotSpec, knot_spec.into_item()),
        ])
    }

    /// Reads the attribute `KnotMultiplicities : LIST [2:?] OF IfcInteger`.
    #[inline]
    pub fn knot_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcBSplineCurveWithKnots::KnotMultiplicities)
    }

    /// Reads the attribute `Knots : LIST [2:?] OF IfcParameterValue`.
    #[inline]
    pub fn knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcBSplineCurveWithKnots::Knots)
    }

    /// Reads the attribute `KnotSpec : IfcKnotType`.
    #[inline]
    pub fn knot_spec(&self) -> Result<IfcKnotType> {
        support::get(self, attr::IfcBSplineCurveWithKnots::KnotSpec)
    }

    /// Computes the derived attribute `UpperIndexOnKnots : IfcInteger`.
    #[inline]
    pub fn upper_index_on_knots(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineCurveWithKnots::UpperIndexOnKnots)
    }

    /// Checks the rule `IfcBSplineCurveWithKnots.ConsistentBSpline`.
    ///
    /// The knots must rise, and their multiplicities must suit the degree and the number of control
    /// points.
    #[inline]
    pub fn check_consistent_b_spline(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_curve_with_knots_consistent_b_spline)
    }

    /// Checks the rule `IfcBSplineCurveWithKnots.CorrespondingKnotLists`.
    ///
    /// There must be one multiplicity for each knot.
    #[inline]
    pub fn check_corresponding_knot_lists(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_curve_with_knots_corresponding_knot_lists)
    }
}

/// Computes the derived attribute `UpperIndexOnKnots`.
pub(super) fn ifc_b_spline_curve_with_knots_upper_index_on_knots<'m>(
    this: &Maybe<'m, IfcBSplineCurveWithKnots<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.knots().sizeof()).named(ty::IfcInteger)
}

/// The knots must rise, and their multiplicities must suit the degree and the number of control
/// points.
pub(super) fn ifc_b_spline_curve_with_knots_consistent_b_spline(
    this: &Maybe<IfcBSplineCurveWithKnots>,
) -> Logical {
    Logical::from(
        algorithms::ifc_constraints_param_b_spline(
            &this.degree(),
            &this.upper_index_on_knots(),
            &this.upper_index_on_control_points(),
            &this.knot_multiplicities(),
            &this.knots(),
        ),
    )
}

/// There must be one multiplicity for each knot.
pub(super) fn ifc_b_spline_curve_with_knots_corresponding_knot_lists(
    this: &Maybe<IfcBSplineCurveWithKnots>,
) -> Logical {
    this.knot_multiplicities().sizeof().equals(this.upper_index_on_knots())
}

/// The abstract entity `IfcBSplineSurface`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineSurfaceWithKnots].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBSplineSurface::u_degree] (required)
/// 2. [IfcBSplineSurface::v_degree] (required)
/// 3. [IfcBSplineSurface::control_points_list] (required)
/// 4. [IfcBSplineSurface::surface_form] (required)
/// 5. [IfcBSplineSurface::u_closed] (required)
/// 6. [IfcBSplineSurface::v_closed] (required)
/// 7. [IfcBSplineSurface::self_intersect] (required)
///
/// Derived attributes: [IfcSurface::dim], [IfcBSplineSurface::u_upper], [IfcBSplineSurface::v_upper],
/// [IfcBSplineSurface::control_points].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBSplineSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcBSplineSurface: IfcBoundedSurface, []);
support::attributes!(IfcBSplineSurface<'m>; U_DEGREE: IfcInteger = UDegree,
    V_DEGREE: IfcInteger = VDegree,
    CONTROL_POINTS_LIST: rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>> = ControlPointsList,
    SURFACE_FORM: IfcBSplineSurfaceForm = SurfaceForm, U_CLOSED: IfcLogical = UClosed,
    V_CLOSED: IfcLogical = VClosed, SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcBSplineSurface<'m> {
    /// Reads the attribute `UDegree : IfcInteger`.
    #[inline]
    pub fn u_degree(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcBSplineSurface::UDegree)
    }

    /// Reads the attribute `VDegree : IfcInteger`.
    #[inline]
    pub fn v_degree(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcBSplineSurface::VDegree)
    }

    /// Reads the attribute `ControlPointsList : LIST [2:?] OF LIST [2:?] OF IfcCartesianPoint`.
    #[inline]
    pub fn control_points_list(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>>> {
        support::get(self, attr::IfcBSplineSurface::ControlPointsList)
    }

    /// Reads the attribute `SurfaceForm : IfcBSplineSurfaceForm`.
    #[inline]
    pub fn surface_form(&self) -> Result<IfcBSplineSurfaceForm> {
        support::get(self, attr::IfcBSplineSurface::SurfaceForm)
    }

    /// Reads the attribute `UClosed : IfcLogical`.
    #[inline]
    pub fn u_closed(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineSurface::UClosed)
    }

    /// Reads the attribute `VClosed : IfcLogical`.
    #[inline]
    pub fn v_closed(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineSurface::VClosed)
    }

    /// Reads the attribute `SelfIntersect : IfcLogical`.
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineSurface::SelfIntersect)
    }

    /// Computes the derived attribute `UUpper : IfcInteger`.
    #[inline]
    pub fn u_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurface::UUpper)
    }

    /// Computes the derived attribute `VUpper : IfcInteger`.
    #[inline]
    pub fn v_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurface::VUpper)
    }

    /// Computes the derived attribute `ControlPoints : ARRAY [0:uupper] OF ARRAY [0:vupper] OF
    /// IfcCartesianPoint`.
    #[inline]
    pub fn control_points(
        &self,
    ) -> Result<Option<rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>>>> {
        support::get(self, attr::IfcBSplineSurface::ControlPoints)
    }
}

/// Computes the derived attribute `UUpper`.
pub(super) fn ifc_b_spline_surface_u_upper<'m>(
    this: &Maybe<'m, IfcBSplineSurface<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().sizeof() - 1).named(ty::IfcInteger)
}

/// Computes the derived attribute `VUpper`.
pub(super) fn ifc_b_spline_surface_v_upper<'m>(
    this: &Maybe<'m, IfcBSplineSurface<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().at(1).sizeof() - 1).named(ty::IfcInteger)
}

/// Computes the derived attribute `ControlPoints`.
pub(super) fn ifc_b_spline_surface_control_points<'m>(
    this: &Maybe<'m, IfcBSplineSurface<'m>>,
) -> Maybe<'m, Vec<Vec<IfcCartesianPoint<'m>>>> {
    algorithms::ifc_make_array_of_array(
            &this.control_points_list().cast(),
            &Maybe::from(0),
            &this.u_upper(),
            &Maybe::from(0),
            &this.v_upper(),
        )
        .cast()
}

/// The entity `IfcBSplineSurfaceWithKnots`.
///
/// Supertypes: [IfcBSplineSurface], [IfcBoundedSurface], [IfcSurface],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcRationalBSplineSurfaceWithKnots].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBSplineSurface::u_degree] (required)
/// 2. [IfcBSplineSurface::v_degree] (required)
/// 3. [IfcBSplineSurface::control_points_list] (required)
/// 4. [IfcBSplineSurface::surface_form] (required)
/// 5. [IfcBSplineSurface::u_closed] (required)
/// 6. [IfcBSplineSurface::v_closed] (required)
/// 7. [IfcBSplineSurface::self_intersect] (required)
/// 8. [IfcBSplineSurfaceWithKnots::u_multiplicities] (required)
/// 9. [IfcBSplineSurfaceWithKnots::v_multiplicities] (required)
/// 10. [IfcBSplineSurfaceWithKnots::u_knots] (required)
/// 11. [IfcBSplineSurfaceWithKnots::v_knots] (required)
/// 12. [IfcBSplineSurfaceWithKnots::knot_spec] (required)
///
/// Derived attributes: [IfcSurface::dim], [IfcBSplineSurface::u_upper], [IfcBSplineSurface::v_upper],
/// [IfcBSplineSurface::control_points], [IfcBSplineSurfaceWithKnots::knot_v_upper],
/// [IfcBSplineSurfaceWithKnots::knot_u_upper].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBSplineSurfaceWithKnots<'m>(IfcBSplineSurface<'m>);
support::entity!(IfcBSplineSurfaceWithKnots: IfcBSplineSurface, []);
support::attributes!(IfcBSplineSurfaceWithKnots<'m>;
    U_MULTIPLICITIES: rt::List<'m, IfcInteger> = UMultiplicities,
    V_MULTIPLICITIES: rt::List<'m, IfcInteger> = VMultiplicities,
    U_KNOTS: rt::List<'m, IfcParameterValue> = UKnots,
    V_KNOTS: rt::List<'m, IfcParameterValue> = VKnots, KNOT_SPEC: IfcKnotType = KnotSpec);

impl<'m> IfcBSplineSurfaceWithKnots<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        u_degree: impl rt::Input<IfcInteger>,
        v_degree: impl rt::Input<IfcInteger>,
        control_points_list: impl rt::Input<
            rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>>,
        >,
        surface_form: impl rt::Input<IfcBSplineSurfaceForm>,
        u_closed: impl rt::Input<IfcLogical>,
        v_closed: impl rt::Input<IfcLogical>,
        self_intersect: impl rt::Input<IfcLogical>,
        u_multiplicities: impl rt::Input<rt::List<'m, IfcInteger>>,
        v_multiplicities: impl rt::Input<rt::List<'m, IfcInteger>>,
        u_knots: impl rt::Input<rt::List<'m, IfcParameterValue>>,
        v_knots: impl rt::Input<rt::List<'m, IfcParameterValue>>,
        knot_spec: impl rt::Input<IfcKnotType>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBSplineSurface::UDegree, u_degree.into_item()),
            (attr::IfcBSplineSurface::VDegree, v_degree.into_item()),
            (attr::IfcBSplineSurface::ControlPointsList, control_points_list.into_item()),
            (attr::IfcBSplineSurface::SurfaceForm, surface_form.into_item()),
            (attr::IfcBSplineSurface::UClosed, u_closed.into_item()),
            (attr::IfcBSplineSurface::VClosed, v_closed.into_item()),
            (attr::IfcBSplineSurface::SelfIntersect, self_intersect.into_item()),
            (
                attr::IfcBSplineSurfaceWithKnots::UMultiplicities,
                u_multiplicities.into_item(),
            ),
            (
                attr::IfcBSplineSurfaceWithKnots::VMultiplicities,
                v_multiplicities.into_item(),
            ),
            (attr::IfcBSplineSurfaceWithKnots::UKnots, u_knots.into_item()),
            (attr::IfcBSplineSurfaceWithKnots::VKnots, v_knots.into_item()),
            (attr::IfcBSplineSurfaceWithKnots::KnotSpec, knot_spec.into_item()),
        ])
    }

    /// Reads the attribute `UMultiplicities : LIST [2:?] OF IfcInteger`.
    #[inline]
    pub fn u_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::UMultiplicities)
    }

    /// Reads the attribute `VMultiplicities : LIST [2:?] OF IfcInteger`.
    #[inline]
    pub fn v_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::VMultiplicities)
    }

    /// Reads the attribute `UKnots : LIST [2:?] OF IfcParameterValue`.
    #[inline]
    pub fn u_knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::UKnots)
    }

    /// Reads the attribute `VKnots : LIST [2:?] OF IfcParameterValue`.
    #[inline]
    pub fn v_knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::VKnots)
    }

    /// Reads the attribute `KnotSpec : IfcKnotType`.
    #[inline]
    pub fn knot_spec(&self) -> Result<IfcKnotType> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::KnotSpec)
    }

    /// Computes the derived attribute `KnotVUpper : IfcInteger`.
    #[inline]
    pub fn knot_v_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::KnotVUpper)
    }

    /// Computes the derived attribute `KnotUUpper : IfcInteger`.
    #[inline]
    pub fn knot_u_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::KnotUUpper)
    }

    /// Checks the rule `IfcBSplineSurfaceWithKnots.UDirectionConstraints`.
    ///
    /// The knots in U must rise, and their multiplicities must suit the degree and the number of
    /// control points.
    #[inline]
    pub fn check_u_direction_constraints(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_u_direction_constraints)
    }

    /// Checks the rule `IfcBSplineSurfaceWithKnots.VDirectionConstraints`.
    ///
    /// The knots in V must rise, and their multiplicities must suit the degree and the number of
    /// control points.
    #[inline]
    pub fn check_v_direction_constraints(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_v_direction_constraints)
    }

    /// Checks the rule `IfcBSplineSurfaceWithKnots.CorrespondingULists`.
    ///
    /// There must be one multiplicity for each knot in U.
    #[inline]
    pub fn check_corresponding_u_lists(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_corresponding_u_lists)
    }

    /// Checks the rule `IfcBSplineSurfaceWithKnots.CorrespondingVLists`.
    ///
    /// There must be one multiplicity for each knot in V.
    #[inline]
    pub fn check_corresponding_v_lists(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_corresponding_v_lists)
    }
}

/// Computes the derived attribute `KnotVUpper`.
pub(super) fn ifc_b_spline_surface_with_knots_knot_v_upper<'m>(
    this: &Maybe<'m, IfcBSplineSurfaceWithKnots<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.v_knots().sizeof()).named(ty::IfcInteger)
}

/// Computes the derived attribute `KnotUUpper`.
pub(super) fn ifc_b_spline_surface_with_knots_knot_u_upper<'m>(
    this: &Maybe<'m, IfcBSplineSurfaceWithKnots<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.u_knots().sizeof()).named(ty::IfcInteger)
}

/// The knots in U must rise, and their multiplicities must suit the degree and the number of
/// control points.
pub(super) fn ifc_b_spline_surface_with_knots_u_direction_constraints(
    this: &Maybe<IfcBSplineSurfaceWithKnots>,
) -> Logical {
    Logical::from(
        algorithms::ifc_constraints_param_b_spline(
            &this.u_degree(),
            &this.knot_u_upper(),
            &this.u_upper(),
            &this.u_multiplicities(),
            &this.u_knots(),
        ),
    )
}

/// The knots in V must rise, and their multiplicities must suit the degree and the number of
/// control points.
pub(super) fn ifc_b_spline_surface_with_knots_v_direction_constraints(
    this: &Maybe<IfcBSplineSurfaceWithKnots>,
) -> Logical {
    Logical::from(
        algorithms::ifc_constraints_param_b_spline(
            &this.v_degree(),
            &this.knot_v_upper(),
            &this.v_upper(),
            &this.v_multiplicities(),
            &this.v_knots(),
        ),
    )
}

/// There must be one multiplicity for each knot in U.
pub(super) fn ifc_b_spline_surface_with_knots_corresponding_u_lists(
    this: &Maybe<IfcBSplineSurfaceWithKnots>,
) -> Logical {
    this.u_multiplicities().sizeof().equals(this.knot_u_upper())
}

/// There must be one multiplicity for each knot in V.
pub(super) fn ifc_b_spline_surface_with_knots_corresponding_v_lists(
    this: &Maybe<IfcBSplineSurfaceWithKnots>,
) -> Logical {
    this.v_multiplicities().sizeof().equals(this.knot_v_upper())
}

/// The entity `IfcBeam`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcBeamStandardCase].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBeam::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcBeam<'m>(IfcBuildingElement<'m>);
support::entity!(IfcBeam: IfcBuildingElement, []);
support::attributes!(IfcBeam<'m>; PREDEFINED_TYPE: IfcBeamTypeEnum = PredefinedType);

impl<'m> IfcBeam<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcBeamTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBeamTypeEnum>> {
        support::get(self, attr::IfcBeam::PredefinedType)
    }

    /// Checks the rule `IfcBeam.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_beam_correct_predefined_type)
    }

    /// Checks the rule `IfcBeam.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcBeamType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_beam_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_beam_correct_predefined_type(this: &Maybe<IfcBeam>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBeamTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBeamTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcBeamType.
pub(super) fn ifc_beam_correct_type_assigned(this: &Maybe<IfcBeam>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcBeamType))
}

/// The entity `IfcBeamStandardCase`.
///
/// Supertypes: [IfcBeam], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBeam::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBeam], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcBeamStandardCase<'m>(IfcBeam<'m>);
support::entity!(IfcBeamStandardCase: IfcBeam, []);

impl<'m> IfcBeamStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Checks the rule `IfcBeamStandardCase.HasMaterialProfileSetUsage`.
    ///
    /// It must be associated with exactly one material profile set usage.
    #[inline]
    pub fn check_has_material_profile_set_usage(&self) -> rt::Outcome {
        support::check(self, ifc_beam_standard_case_has_material_profile_set_usage)
    }
}

/// It must be associated with exactly one material profile set usage.
pub(super) fn ifc_beam_standard_case_has_material_profile_set_usage(
    this: &Maybe<IfcBeamStandardCase>,
) -> Logical {
    this.used_in(IfcRelAssociates::RELATED_OBJECTS)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp.relating_material().is(entity::IfcMaterialProfileSetUsage)
        })
        .equals(1)
}

/// The entity `IfcBeamType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcBeamType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBeamType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcBeamType: IfcBuildingElementType, []);
support::attributes!(IfcBeamType<'m>; PREDEFINED_TYPE: IfcBeamTypeEnum = PredefinedType);

impl<'m> IfcBeamType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcBeamTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcBeamType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcBeamTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBeamTypeEnum> {
        support::get(self, attr::IfcBeamType::PredefinedType)
    }

    /// Checks the rule `IfcBeamType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_beam_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_beam_type_correct_predefined_type(
    this: &Maybe<IfcBeamType>,
) -> Logical {
    this.predefined_type().differs(IfcBeamTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBeamTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcBlobTexture`.
///
/// Supertypes: [IfcSurfaceTexture], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::mode]
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcSurfaceTexture::parameter]
/// 6. [IfcBlobTexture::raster_format] (required)
/// 7. [IfcBlobTexture::raster_code] (required)
///
/// Inherits inverse attributes from: [IfcSurfaceTexture].
pub struct IfcBlobTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcBlobTexture: IfcSurfaceTexture, []);
support::attributes!(IfcBlobTexture<'m>; RASTER_FORMAT: IfcIdentifier<'m> = RasterFormat,
    RASTER_CODE: IfcBinary<'m> = RasterCode);

impl<'m> IfcBlobTexture<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<IfcBoolean>,
        repeat_t: impl rt::Input<IfcBoolean>,
        raster_format: impl rt::Input<IfcIdentifier<'m>>,
        raster_code: impl rt::Input<IfcBinary<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcBlobTexture::RasterFormat, raster_format.into_item()),
            (attr::IfcBlobTexture::RasterCode, raster_code.into_item()),
        ])
    }

    /// Reads the attribute `RasterFormat : IfcIdentifier`.
    #[inline]
    pub fn raster_format(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcBlobTexture::RasterFormat)
    }

    /// Reads the attribute `RasterCode : IfcBinary`.
    #[inline]
    pub fn raster_code(&self) -> Result<IfcBinary<'m>> {
        support::get(self, attr::IfcBlobTexture::RasterCode)
    }

    /// Checks the rule `IfcBlobTexture.SupportedRasterFormat`.
    ///
    /// The format must be BMP, JPG, GIF or PNG.
    #[inline]
    pub fn check_supported_raster_format(&self) -> rt::Outcome {
        support::check(self, ifc_blob_texture_supported_raster_format)
    }

    /// Checks the rule `IfcBlobTexture.RasterCodeByteStream`.
    ///
    /// The image must consist of whole bytes.
    #[inline]
    pub fn check_raster_code_byte_stream(&self) -> rt::Outcome {
        support::check(self, ifc_blob_texture_raster_code_byte_stream)
    }
}

/// The format must be BMP, JPG, GIF or PNG.
pub(super) fn ifc_blob_texture_supported_raster_format(
    this: &Maybe<IfcBlobTexture>,
) -> Logical {
    this.raster_format().is_among(["BMP", "JPG", "GIF", "PNG"])
}

/// The image must consist of whole bytes.
pub(super) fn ifc_blob_texture_raster_code_byte_stream(
    this: &Maybe<IfcBlobTexture>,
) -> Logical {
    Maybe::from(this.raster_code().blength()).modulo(8).equals(0)
}

/// The entity `IfcBlock`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcBlock::x_length] (required)
/// 3. [IfcBlock::y_length] (required)
/// 4. [IfcBlock::z_length] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBlock<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcBlock: IfcCsgPrimitive3D, []);
support::attributes!(IfcBlock<'m>; X_LENGTH: IfcPositiveLengthMeasure = XLength,
    Y_LENGTH: IfcPositiveLengthMeasure = YLength, Z_LENGTH: IfcPositiveLengthMeasure = ZLength);

impl<'m> IfcBlock<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        x_length: impl rt::Input<IfcPositiveLengthMeasure>,
        y_length: impl rt::Input<IfcPositiveLengthMeasure>,
        z_length: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcBlock::XLength, x_length.into_item()),
            (attr::IfcBlock::YLength, y_length.into_item()),
            (attr::IfcBlock::ZLength, z_length.into_item()),
        ])
    }

    /// Reads the attribute `XLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::XLength)
    }

    /// Reads the attribute `YLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::YLength)
    }

    /// Reads the attribute `ZLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn z_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::ZLength)
    }
}

/// The entity `IfcBoiler`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBoiler::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcBoiler<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcBoiler: IfcEnergyConversionDevice, []);
support::attributes!(IfcBoiler<'m>; PREDEFINED_TYPE: IfcBoilerTypeEnum = PredefinedType);

impl<'m> IfcBoiler<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcBoilerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBoilerTypeEnum>> {
        support::get(self, attr::IfcBoiler::PredefinedType)
    }

    /// Checks the rule `IfcBoiler.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_boiler_correct_predefined_type)
    }

    /// Checks the rule `IfcBoiler.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcBoilerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_boiler_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_boiler_correct_predefined_type(this: &Maybe<IfcBoiler>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBoilerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBoilerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcBoilerType.
pub(super) fn ifc_boiler_correct_type_assigned(this: &Maybe<IfcBoiler>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcBoilerType))
}

/// The entity `IfcBoilerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcBoilerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBoilerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcBoilerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcBoilerType<'m>; PREDEFINED_TYPE: IfcBoilerTypeEnum = PredefinedType);

impl<'m> IfcBoilerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcBoilerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcBoilerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcBoilerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBoilerTypeEnum> {
        support::get(self, attr::IfcBoilerType::PredefinedType)
    }

    /// Checks the rule `IfcBoilerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_boiler_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_boiler_type_correct_predefined_type(
    this: &Maybe<IfcBoilerType>,
) -> Logical {
    this.predefined_type().differs(IfcBoilerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBoilerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcBooleanClippingResult`.
///
/// Supertypes: [IfcBooleanResult], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBooleanResult::operator] (required)
/// 2. [IfcBooleanResult::first_operand] (required)
/// 3. [IfcBooleanResult::second_operand] (required)
///
/// Derived attributes: [IfcBooleanResult::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcBooleanResult].
pub struct IfcBooleanClippingResult<'m>(IfcBooleanResult<'m>);
support::entity!(IfcBooleanClippingResult: IfcBooleanResult, []);

impl<'m> IfcBooleanClippingResult<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        operator: impl rt::Input<IfcBooleanOperator>,
        first_operand: impl rt::Input<IfcBooleanOperand<'m>>,
        second_operand: impl rt::Input<IfcBooleanOperand<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBooleanResult::Operator, operator.into_item()),
            (attr::IfcBooleanResult::FirstOperand, first_operand.into_item()),
            (attr::IfcBooleanResult::SecondOperand, second_operand.into_item()),
        ])
    }

    /// Checks the rule `IfcBooleanClippingResult.FirstOperandType`.
    ///
    /// What is clipped must be a swept area solid or another clipping.
    ///
    /// Known defect: it misspells IFCSWEPTDISKSOLID as IFCSWEPTDISCSOLID, so it refuses a swept
    /// disk solid as the first operand
    #[inline]
    pub fn check_first_operand_type(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_first_operand_type)
    }

    /// Checks the rule `IfcBooleanClippingResult.SecondOperandType`.
    ///
    /// What clips must be a half-space.
    #[inline]
    pub fn check_second_operand_type(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_second_operand_type)
    }

    /// Checks the rule `IfcBooleanClippingResult.OperatorType`.
    ///
    /// A clipping must be a DIFFERENCE.
    #[inline]
    pub fn check_operator_type(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_operator_type)
    }
}

/// What is clipped must be a swept area solid or another clipping.
pub(super) fn ifc_boolean_clipping_result_first_operand_type(
    this: &Maybe<IfcBooleanClippingResult>,
) -> Logical {
    Logical::from(
        this.first_operand().is(entity::IfcSweptAreaSolid) || false
            || this.first_operand().is(entity::IfcBooleanClippingResult),
    )
}

/// What clips must be a half-space.
pub(super) fn ifc_boolean_clipping_result_second_operand_type(
    this: &Maybe<IfcBooleanClippingResult>,
) -> Logical {
    Logical::from(this.second_operand().is(entity::IfcHalfSpaceSolid))
}

/// A clipping must be a DIFFERENCE.
pub(super) fn ifc_boolean_clipping_result_operator_type(
    this: &Maybe<IfcBooleanClippingResult>,
) -> Logical {
    this.operator().equals(IfcBooleanOperator::Difference)
}

/// The entity `IfcBooleanResult`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBooleanClippingResult].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBooleanResult::operator] (required)
/// 2. [IfcBooleanResult::first_operand] (required)
/// 3. [IfcBooleanResult::second_operand] (required)
///
/// Derived attributes: [IfcBooleanResult::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBooleanResult<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcBooleanResult: IfcGeometricRepresentationItem, [IfcBooleanOperand,
    IfcCsgSelect]);
support::attributes!(IfcBooleanResult<'m>; OPERATOR: IfcBooleanOperator = Operator,
    FIRST_OPERAND: IfcBooleanOperand<'m> = FirstOperand,
    SECOND_OPERAND: IfcBooleanOperand<'m> = SecondOperand);

impl<'m> IfcBooleanResult<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        operator: impl rt::Input<IfcBooleanOperator>,
        first_operand: impl rt::Input<IfcBooleanOperand<'m>>,
        second_operand: impl rt::Input<IfcBooleanOperand<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBooleanResult::Operator, operator.into_item()),
            (attr::IfcBooleanResult::FirstOperand, first_operand.into_item()),
            (attr::IfcBooleanResult::SecondOperand, second_operand.into_item()),
        ])
    }

    /// Reads the attribute `Operator : IfcBooleanOperator`.
    #[inline]
    pub fn operator(&self) -> Result<IfcBooleanOperator> {
        support::get(self, attr::IfcBooleanResult::Operator)
    }

    /// Reads the attribute `FirstOperand : IfcBooleanOperand`.
    #[inline]
    pub fn first_operand(&self) -> Result<IfcBooleanOperand<'m>> {
        support::get(self, attr::IfcBooleanResult::FirstOperand)
    }

    /// Reads the attribute `SecondOperand : IfcBooleanOperand`.
    #[inline]
    pub fn second_operand(&self) -> Result<IfcBooleanOperand<'m>> {
        support::get(self, attr::IfcBooleanResult::SecondOperand)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcBooleanResult::Dim)
    }

    /// Checks the rule `IfcBooleanResult.SameDim`.
    ///
    /// Both operands must have the same number of dimensions.
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_result_same_dim)
    }

    /// Checks the rule `IfcBooleanResult.FirstOperandClosed`.
    ///
    /// A face set as the first operand must be marked as closed.
    #[inline]
    pub fn check_first_operand_closed(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_result_first_operand_closed)
    }

    /// Checks the rule `IfcBooleanResult.SecondOperandClosed`.
    ///
    /// A face set as the second operand must be marked as closed.
    #[inline]
    pub fn check_second_operand_closed(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_result_second_operand_closed)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_boolean_result_dim<'m>(
    this: &Maybe<'m, IfcBooleanResult<'m>>,
) -> Maybe<'m, i64> {
    this.first_operand().dim()
}

/// Both operands must have the same number of dimensions.
pub(super) fn ifc_boolean_result_same_dim(this: &Maybe<IfcBooleanResult>) -> Logical {
    this.first_operand().dim().equals(this.second_operand().dim())
}

/// A face set as the first operand must be marked as closed.
pub(super) fn ifc_boolean_result_first_operand_closed(
    this: &Maybe<IfcBooleanResult>,
) -> Logical {
    !this.first_operand().is(entity::IfcTessellatedFaceSet)
        | (this.first_operand().closed().exists()
            & this.first_operand().closed().logical())
}

/// A face set as the second operand must be marked as closed.
pub(super) fn ifc_boolean_result_second_operand_closed(
    this: &Maybe<IfcBooleanResult>,
) -> Logical {
    !this.second_operand().is(entity::IfcTessellatedFaceSet)
        | (this.second_operand().closed().exists()
            & this.second_operand().closed().logical())
}

/// The abstract entity `IfcBoundaryCondition`.
///
/// Subtypes: [IfcBoundaryEdgeCondition], [IfcBoundaryFaceCondition], [IfcBoundaryNodeCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
pub struct IfcBoundaryCondition<'m>(rt::Instance<'m>);
support::entity!(IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryCondition<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcBoundaryCondition<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcBoundaryCondition::Name)
    }
}

/// The entity `IfcBoundaryCurve`.
///
/// Supertypes: [IfcCompositeCurveOnSurface], [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcOuterBoundaryCurve].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcCompositeCurve::n_segments],
/// [IfcCompositeCurve::closed_curve], [IfcCompositeCurveOnSurface::basis_surface].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcCompositeCurveOnSurface], [IfcCompositeCurve].
pub struct IfcBoundaryCurve<'m>(IfcCompositeCurveOnSurface<'m>);
support::entity!(IfcBoundaryCurve: IfcCompositeCurveOnSurface, []);

impl<'m> IfcBoundaryCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcCompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// Checks the rule `IfcBoundaryCurve.IsClosed`.
    ///
    /// The curve must be closed.
    #[inline]
    pub fn check_is_closed(&self) -> rt::Outcome {
        support::check(self, ifc_boundary_curve_is_closed)
    }
}

/// The curve must be closed.
pub(super) fn ifc_boundary_curve_is_closed(this: &Maybe<IfcBoundaryCurve>) -> Logical {
    this.closed_curve().logical()
}

/// The entity `IfcBoundaryEdgeCondition`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryEdgeCondition::translational_stiffness_by_length_x]
/// 3. [IfcBoundaryEdgeCondition::translational_stiffness_by_length_y]
/// 4. [IfcBoundaryEdgeCondition::translational_stiffness_by_length_z]
/// 5. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_x]
/// 6. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_y]
/// 7. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_z]
pub struct IfcBoundaryEdgeCondition<'m>(IfcBoundaryCondition<'m>);
support::entity!(IfcBoundaryEdgeCondition: IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryEdgeCondition<'m>;
    TRANSLATIONAL_STIFFNESS_BY_LENGTH_X: IfcModulusOfTranslationalSubgradeReactionSelect = TranslationalStiffnessByLengthX,
    TRANSLATIONAL_STIFFNESS_BY_LENGTH_Y: IfcModulusOfTranslationalSubgradeReactionSelect = TranslationalStiffnessByLengthY,
    TRANSLATIONAL_STIFFNESS_BY_LENGTH_Z: IfcModulusOfTranslationalSubgradeReactionSelect = TranslationalStiffnessByLengthZ,
    ROTATIONAL_STIFFNESS_BY_LENGTH_X: IfcModulusOfRotationalSubgradeReactionSelect = RotationalStiffnessByLengthX,
    ROTATIONAL_STIFFNESS_BY_LENGTH_Y: IfcModulusOfRotationalSubgradeReactionSelect = RotationalStiffnessByLengthY,
    ROTATIONAL_STIFFNESS_BY_LENGTH_Z: IfcModulusOfRotationalSubgradeReactionSelect = RotationalStiffnessByLengthZ);

impl IfcBoundaryEdgeCondition<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TranslationalStiffnessByLengthX : OPTIONAL
    /// IfcModulusOfTranslationalSubgradeReactionSelect`.
    #[inline]
    pub fn translational_stiffness_by_length_x(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthX)
    }

    /// Reads the attribute `TranslationalStiffnessByLengthY : OPTIONAL
    /// IfcModulusOfTranslationalSubgradeReactionSelect`.
    #[inline]
    pub fn translational_stiffness_by_length_y(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthY)
    }

    /// Reads the attribute `TranslationalStiffnessByLengthZ : OPTIONAL
    /// IfcModulusOfTranslationalSubgradeReactionSelect`.
    #[inline]
    pub fn translational_stiffness_by_length_z(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthZ)
    }

    /// Reads the attribute `RotationalStiffnessByLengthX : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionSelect`.
    #[inline]
    pub fn rotational_stiffness_by_length_x(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthX)
    }

    /// Reads the attribute `RotationalStiffnessByLengthY : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionSelect`.
    #[inline]
    pub fn rotational_stiffness_by_length_y(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthY)
    }

    /// Reads the attribute `RotationalStiffnessByLengthZ : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionSelect`.
    #[inline]
    pub fn rotational_stiffness_by_length_z(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthZ)
    }
}

/// The entity `IfcBoundaryFaceCondition`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryFaceCondition::translational_stiffness_by_area_x]
/// 3. [IfcBoundaryFaceCondition::translational_stiffness_by_area_y]
/// 4. [IfcBoundaryFaceCondition::translational_stiffness_by_area_z]
pub struct IfcBoundaryFaceCondition<'m>(IfcBoundaryCondition<'m>);
support::entity!(IfcBoundaryFaceCondition: IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryFaceCondition<'m>;
    TRANSLATIONAL_STIFFNESS_BY_AREA_X: IfcModulusOfSubgradeReactionSelect = TranslationalStiffnessByAreaX,
    TRANSLATIONAL_STIFFNESS_BY_AREA_Y: IfcModulusOfSubgradeReactionSelect = TranslationalStiffnessByAreaY,
    TRANSLATIONAL_STIFFNESS_BY_AREA_Z: IfcModulusOfSubgradeReactionSelect = TranslationalStiffnessByAreaZ);

impl IfcBoundaryFaceCondition<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TranslationalStiffnessByAreaX : OPTIONAL
    /// IfcModulusOfSubgradeReactionSelect`.
    #[inline]
    pub fn translational_stiffness_by_area_x(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaX)
    }

    /// Reads the attribute `TranslationalStiffnessByAreaY : OPTIONAL
    /// IfcModulusOfSubgradeReactionSelect`.
    #[inline]
    pub fn translational_stiffness_by_area_y(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaY)
    }

    /// Reads the attribute `TranslationalStiffnessByAreaZ : OPTIONAL
    /// IfcModulusOfSubgradeReactionSelect`.
    #[inline]
    pub fn translational_stiffness_by_area_z(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaZ)
    }
}

/// The entity `IfcBoundaryNodeCondition`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Subtypes: [IfcBoundaryNodeConditionWarping].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryNodeCondition::translational_stiffness_x]
/// 3. [IfcBoundaryNodeCondition::translational_stiffness_y]
/// 4. [IfcBoundaryNodeCondition::translational_stiffness_z]
/// 5. [IfcBoundaryNodeCondition::rotational_stiffness_x]
/// 6. [IfcBoundaryNodeCondition::rotational_stiffness_y]
/// 7. [IfcBoundaryNodeCondition::rotational_stiffness_z]
pub struct IfcBoundaryNodeCondition<'m>(IfcBoundaryCondition<'m>);
support::entity!(IfcBoundaryNodeCondition: IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryNodeCondition<'m>;
    TRANSLATIONAL_STIFFNESS_X: IfcTranslationalStiffnessSelect = TranslationalStiffnessX,
    TRANSLATIONAL_STIFFNESS_Y: IfcTranslationalStiffnessSelect = TranslationalStiffnessY,
    TRANSLATIONAL_STIFFNESS_Z: IfcTranslationalStiffnessSelect = TranslationalStiffnessZ,
    ROTATIONAL_STIFFNESS_X: IfcRotationalStiffnessSelect = RotationalStiffnessX,
    ROTATIONAL_STIFFNESS_Y: IfcRotationalStiffnessSelect = RotationalStiffnessY,
    ROTATIONAL_STIFFNESS_Z: IfcRotationalStiffnessSelect = RotationalStiffnessZ);

impl IfcBoundaryNodeCondition<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TranslationalStiffnessX : OPTIONAL IfcTranslationalStiffnessSelect`.
    #[inline]
    pub fn translational_stiffness_x(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessX)
    }

    /// Reads the attribute `TranslationalStiffnessY : OPTIONAL IfcTranslationalStiffnessSelect`.
    #[inline]
    pub fn translational_stiffness_y(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessY)
    }

    /// Reads the attribute `TranslationalStiffnessZ : OPTIONAL IfcTranslationalStiffnessSelect`.
    #[inline]
    pub fn translational_stiffness_z(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessZ)
    }

    /// Reads the attribute `RotationalStiffnessX : OPTIONAL IfcRotationalStiffnessSelect`.
    #[inline]
    pub fn rotational_stiffness_x(&self) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessX)
    }

    /// Reads the attribute `RotationalStiffnessY : OPTIONAL IfcRotationalStiffnessSelect`.
    #[inline]
    pub fn rotational_stiffness_y(&self) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessY)
    }

    /// Reads the attribute `RotationalStiffnessZ : OPTIONAL IfcRotationalStiffnessSelect`.
    #[inline]
    pub fn rotational_stiffness_z(&self) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessZ)
    }
}

/// The entity `IfcBoundaryNodeConditionWarping`.
///
/// Supertypes: [IfcBoundaryNodeCondition], [IfcBoundaryCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryNodeCondition::translational_stiffness_x]
/// 3. [IfcBoundaryNodeCondition::translational_stiffness_y]
/// 4. [IfcBoundaryNodeCondition::translational_stiffness_z]
/// 5. [IfcBoundaryNodeCondition::rotational_stiffness_x]
/// 6. [IfcBoundaryNodeCondition::rotational_stiffness_y]
/// 7. [IfcBoundaryNodeCondition::rotational_stiffness_z]
/// 8. [IfcBoundaryNodeConditionWarping::warping_stiffness]
pub struct IfcBoundaryNodeConditionWarping<'m>(IfcBoundaryNodeCondition<'m>);
support::entity!(IfcBoundaryNodeConditionWarping: IfcBoundaryNodeCondition, []);
support::attributes!(IfcBoundaryNodeConditionWarping<'m>;
    WARPING_STIFFNESS: IfcWarpingStiffnessSelect = WarpingStiffness);

impl IfcBoundaryNodeConditionWarping<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `WarpingStiffness : OPTIONAL IfcWarpingStiffnessSelect`.
    #[inline]
    pub fn warping_stiffness(&self) -> Result<Option<IfcWarpingStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeConditionWarping::WarpingStiffness)
    }
}

/// The abstract entity `IfcBoundedCurve`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineCurve], [IfcCompositeCurve], [IfcIndexedPolyCurve], [IfcPolyline],
/// [IfcTrimmedCurve].
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBoundedCurve<'m>(IfcCurve<'m>);
support::entity!(IfcBoundedCurve: IfcCurve, [IfcCurveOrEdgeCurve]);

/// The abstract entity `IfcBoundedSurface`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineSurface], [IfcCurveBoundedPlane], [IfcCurveBoundedSurface],
/// [IfcRectangularTrimmedSurface].
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBoundedSurface<'m>(IfcSurface<'m>);
support::entity!(IfcBoundedSurface: IfcSurface, []);

/// The entity `IfcBoundingBox`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundingBox::corner] (required)
/// 2. [IfcBoundingBox::x_dim] (required)
/// 3. [IfcBoundingBox::y_dim] (required)
/// 4. [IfcBoundingBox::z_dim] (required)
///
/// Derived attributes: [IfcBoundingBox::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBoundingBox<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcBoundingBox: IfcGeometricRepresentationItem, []);
support::attributes!(IfcBoundingBox<'m>; CORNER: IfcCartesianPoint<'m> = Corner,
    X_DIM: IfcPositiveLengthMeasure = XDim, Y_DIM: IfcPositiveLengthMeasure = YDim,
    Z_DIM: IfcPositiveLengthMeasure = ZDim);

impl<'m> IfcBoundingBox<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        corner: impl rt::Input<IfcCartesianPoint<'m>>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        z_dim: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBoundingBox::Corner, corner.into_item()),
            (attr::IfcBoundingBox::XDim, x_dim.into_item()),
            (attr::IfcBoundingBox::YDim, y_dim.into_item()),
            (attr::IfcBoundingBox::ZDim, z_dim.into_item()),
        ])
    }

    /// Reads the attribute `Corner : IfcCartesianPoint`.
    #[inline]
    pub fn corner(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcBoundingBox::Corner)
    }

    /// Reads the attribute `XDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::XDim)
    }

    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::YDim)
    }

    /// Reads the attribute `ZDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn z_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::ZDim)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcBoundingBox::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_bounding_box_dim<'m>(
    _: &Maybe<'m, IfcBoundingBox<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcBoxedHalfSpace`.
///
/// Supertypes: [IfcHalfSpaceSolid], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
/// 3. [IfcBoxedHalfSpace::enclosure] (required)
///
/// Derived attributes: [IfcHalfSpaceSolid::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcBoxedHalfSpace<'m>(IfcHalfSpaceSolid<'m>);
support::entity!(IfcBoxedHalfSpace: IfcHalfSpaceSolid, []);
support::attributes!(IfcBoxedHalfSpace<'m>; ENCLOSURE: IfcBoundingBox<'m> = Enclosure);

impl<'m> IfcBoxedHalfSpace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        base_surface: impl rt::Input<IfcSurface<'m>>,
        agreement_flag: impl rt::Input<IfcBoolean>,
        enclosure: impl rt::Input<IfcBoundingBox<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcHalfSpaceSolid::BaseSurface, base_surface.into_item()),
            (attr::IfcHalfSpaceSolid::AgreementFlag, agreement_flag.into_item()),
            (attr::IfcBoxedHalfSpace::Enclosure, enclosure.into_item()),
        ])
    }

    /// Reads the attribute `Enclosure : IfcBoundingBox`.
    #[inline]
    pub fn enclosure(&self) -> Result<IfcBoundingBox<'m>> {
        support::get(self, attr::IfcBoxedHalfSpace::Enclosure)
    }

    /// Checks the rule `IfcBoxedHalfSpace.UnboundedSurface`.
    ///
    /// The base surface cannot be a plane bounded by curves.
    #[inline]
    pub fn check_unbounded_surface(&self) -> rt::Outcome {
        support::check(self, ifc_boxed_half_space_unbounded_surface)
    }
}

/// The base surface cannot be a plane bounded by curves.
pub(super) fn ifc_boxed_half_space_unbounded_surface(
    this: &Maybe<IfcBoxedHalfSpace>,
) -> Logical {
    Logical::from(!this.base_surface().is(entity::IfcCurveBoundedPlane))
}

/// The entity `IfcBuilding`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcBuilding::elevation_of_ref_height]
/// 11. [IfcBuilding::elevation_of_terrain]
/// 12. [IfcBuilding::building_address]
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcBuilding<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcBuilding: IfcSpatialStructureElement, []);
support::attributes!(IfcBuilding<'m>;
    ELEVATION_OF_REF_HEIGHT: IfcLengthMeasure = ElevationOfRefHeight,
    ELEVATION_OF_TERRAIN: IfcLengthMeasure = ElevationOfTerrain,
    BUILDING_ADDRESS: IfcPostalAddress<'m> = BuildingAddress);

impl<'m> IfcBuilding<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `ElevationOfRefHeight : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn elevation_of_ref_height(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuilding::ElevationOfRefHeight)
    }

    /// Reads the attribute `ElevationOfTerrain : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn elevation_of_terrain(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuilding::ElevationOfTerrain)
    }

    /// Reads the attribute `BuildingAddress : OPTIONAL IfcPostalAddress`.
    #[inline]
    pub fn building_address(&self) -> Result<Option<IfcPostalAddress<'m>>> {
        support::get(self, attr::IfcBuilding::BuildingAddress)
    }
}

/// The abstract entity `IfcBuildingElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBeam], [IfcBuildingElementProxy], [IfcChimney], [IfcColumn], [IfcCovering],
/// [IfcCurtainWall], [IfcDoor], [IfcFooting], [IfcMember], [IfcPile], [IfcPlate], [IfcRailing],
/// [IfcRamp], [IfcRampFlight], [IfcRoof], [IfcShadingDevice], [IfcSlab], [IfcStair],
/// [IfcStairFlight], [IfcWall], [IfcWindow].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcBuildingElement<'m>(IfcElement<'m>);
support::entity!(IfcBuildingElement: IfcElement, []);

impl IfcBuildingElement<'_> {
    /// Checks the rule `IfcBuildingElement.MaxOneMaterialAssociation`.
    ///
    /// It can be associated with a material only once.
    #[inline]
    pub fn check_max_one_material_association(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_max_one_material_association)
    }
}

/// It can be associated with a material only once.
pub(super) fn ifc_building_element_max_one_material_association(
    this: &Maybe<IfcBuildingElement>,
) -> Logical {
    this.has_associations()
        .count(|temp| temp.is(entity::IfcRelAssociatesMaterial))
        .at_most(1)
}

/// The entity `IfcBuildingElementPart`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBuildingElementPart::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcBuildingElementPart<'m>(IfcElementComponent<'m>);
support::entity!(IfcBuildingElementPart: IfcElementComponent, []);
support::attributes!(IfcBuildingElementPart<'m>;
    PREDEFINED_TYPE: IfcBuildingElementPartTypeEnum = PredefinedType);

impl<'m> IfcBuildingElementPart<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcBuildingElementPartTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingElementPartTypeEnum>> {
        support::get(self, attr::IfcBuildingElementPart::PredefinedType)
    }

    /// Checks the rule `IfcBuildingElementPart.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_part_correct_predefined_type)
    }

    /// Checks the rule `IfcBuildingElementPart.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcBuildingElementPartType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_part_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_building_element_part_correct_predefined_type(
    this: &Maybe<IfcBuildingElementPart>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBuildingElementPartTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBuildingElementPartTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcBuildingElementPartType.
pub(super) fn ifc_building_element_part_correct_type_assigned(
    this: &Maybe<IfcBuildingElementPart>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcBuildingElementPartType)
        })
}

/// The entity `IfcBuildingElementPartType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcBuildingElementPartType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBuildingElementPartType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcBuildingElementPartType: IfcElementComponentType, []);
support::attributes!(IfcBuildingElementPartType<'m>;
    PREDEFINED_TYPE: IfcBuildingElementPartTypeEnum = PredefinedType);

impl<'m> IfcBuildingElementPartType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcBuildingElementPartTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcBuildingElementPartType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcBuildingElementPartTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBuildingElementPartTypeEnum> {
        support::get(self, attr::IfcBuildingElementPartType::PredefinedType)
    }

    /// Checks the rule `IfcBuildingElementPartType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_part_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_building_element_part_type_correct_predefined_type(
    this: &Maybe<IfcBuildingElementPartType>,
) -> Logical {
    this.predefined_type().differs(IfcBuildingElementPartTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBuildingElementPartTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcBuildingElementProxy`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBuildingElementProxy::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcBuildingElementProxy<'m>(IfcBuildingElement<'m>);
support::entity!(IfcBuildingElementProxy: IfcBuildingElement, []);
support::attributes!(IfcBuildingElementProxy<'m>;
    PREDEFINED_TYPE: IfcBuildingElementProxyTypeEnum = PredefinedType);

impl<'m> IfcBuildingElementProxy<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcBuildingElementProxyTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingElementProxyTypeEnum>> {
        support::get(self, attr::IfcBuildingElementProxy::PredefinedType)
    }

    /// Checks the rule `IfcBuildingElementProxy.HasObjectName`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_has_object_name(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_has_object_name)
    }

    /// Checks the rule `IfcBuildingElementProxy.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_correct_predefined_type)
    }

    /// Checks the rule `IfcBuildingElementProxy.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcBuildingElementProxyType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_correct_type_assigned)
    }
}

/// It must have a Name.
pub(super) fn ifc_building_element_proxy_has_object_name(
    this: &Maybe<IfcBuildingElementProxy>,
) -> Logical {
    Logical::from(this.name().exists())
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_building_element_proxy_correct_predefined_type(
    this: &Maybe<IfcBuildingElementProxy>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBuildingElementProxyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBuildingElementProxyTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcBuildingElementProxyType.
pub(super) fn ifc_building_element_proxy_correct_type_assigned(
    this: &Maybe<IfcBuildingElementProxy>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcBuildingElementProxyType)
        })
}

/// The entity `IfcBuildingElementProxyType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcBuildingElementProxyType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBuildingElementProxyType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcBuildingElementProxyType: IfcBuildingElementType, []);
support::attributes!(IfcBuildingElementProxyType<'m>;
    PREDEFINED_TYPE: IfcBuildingElementProxyTypeEnum = PredefinedType);

impl<'m> IfcBuildingElementProxyType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcBuildingElementProxyTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcBuildingElementProxyType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcBuildingElementProxyTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBuildingElementProxyTypeEnum> {
        support::get(self, attr::IfcBuildingElementProxyType::PredefinedType)
    }

    /// Checks the rule `IfcBuildingElementProxyType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_building_element_proxy_type_correct_predefined_type(
    this: &Maybe<IfcBuildingElementProxyType>,
) -> Logical {
    this.predefined_type().differs(IfcBuildingElementProxyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBuildingElementProxyTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcBuildingElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBeamType], [IfcBuildingElementProxyType], [IfcChimneyType], [IfcColumnType],
/// [IfcCoveringType], [IfcCurtainWallType], [IfcDoorType], [IfcFootingType], [IfcMemberType],
/// [IfcPileType], [IfcPlateType], [IfcRailingType], [IfcRampFlightType], [IfcRampType],
/// [IfcRoofType], [IfcShadingDeviceType], [IfcSlabType], [IfcStairFlightType], [IfcStairType],
/// [IfcWallType], [IfcWindowType].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBuildingElementType<'m>(IfcElementType<'m>);
support::entity!(IfcBuildingElementType: IfcElementType, []);

/// The entity `IfcBuildingStorey`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcBuildingStorey::elevation]
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcBuildingStorey<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcBuildingStorey: IfcSpatialStructureElement, []);
support::attributes!(IfcBuildingStorey<'m>; ELEVATION: IfcLengthMeasure = Elevation);

impl<'m> IfcBuildingStorey<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `Elevation : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn elevation(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuildingStorey::Elevation)
    }
}

/// The entity `IfcBuildingSystem`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcBuildingSystem::predefined_type]
/// 7. [IfcBuildingSystem::long_name]
///
/// Inherits inverse attributes from: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcBuildingSystem<'m>(IfcSystem<'m>);
support::entity!(IfcBuildingSystem: IfcSystem, []);
support::attributes!(IfcBuildingSystem<'m>;
    PREDEFINED_TYPE: IfcBuildingSystemTypeEnum = PredefinedType,
    LONG_NAME: IfcLabel<'m> = LongName);

impl<'m> IfcBuildingSystem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcBuildingSystemTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingSystemTypeEnum>> {
        support::get(self, attr::IfcBuildingSystem::PredefinedType)
    }

    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcBuildingSystem::LongName)
    }
}

/// The entity `IfcBurner`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBurner::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcBurner<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcBurner: IfcEnergyConversionDevice, []);
support::attributes!(IfcBurner<'m>; PREDEFINED_TYPE: IfcBurnerTypeEnum = PredefinedType);

impl<'m> IfcBurner<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcBurnerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBurnerTypeEnum>> {
        support::get(self, attr::IfcBurner::PredefinedType)
    }

    /// Checks the rule `IfcBurner.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_burner_correct_predefined_type)
    }

    /// Checks the rule `IfcBurner.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcBurnerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_burner_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_burner_correct_predefined_type(this: &Maybe<IfcBurner>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBurnerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBurnerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcBurnerType.
pub(super) fn ifc_burner_correct_type_assigned(this: &Maybe<IfcBurner>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcBurnerType))
}

/// The entity `IfcBurnerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcBurnerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBurnerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcBurnerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcBurnerType<'m>; PREDEFINED_TYPE: IfcBurnerTypeEnum = PredefinedType);

impl<'m> IfcBurnerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcBurnerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcBurnerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcBurnerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBurnerTypeEnum> {
        support::get(self, attr::IfcBurnerType::PredefinedType)
    }

    /// Checks the rule `IfcBurnerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_burner_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_burner_type_correct_predefined_type(
    this: &Maybe<IfcBurnerType>,
) -> Logical {
    this.predefined_type().differs(IfcBurnerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBurnerTypeEnum::Userdefined)
            & this.element_type().exists())
}
