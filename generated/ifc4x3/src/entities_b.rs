// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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

/// The base of smooth free-form curves that are shaped by a list of control points.
///
/// The abstract entity `IfcBSplineCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBSplineCurve.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element], [IfcGradientCurve::base_curve],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcSegmentedReferenceCurve::base_curve],
/// [IfcAnnotationFillArea::outer_boundary], [IfcAnnotationFillArea::inner_boundaries],
/// [IfcArbitraryClosedProfileDef::outer_curve], [IfcArbitraryProfileDefWithVoids::inner_curves],
/// [IfcCompositeCurveSegment::parent_curve], [IfcCurveBoundedPlane::outer_boundary],
/// [IfcCurveBoundedPlane::inner_boundaries], [IfcCurveSegment::parent_curve],
/// [IfcDirectrixCurveSweptAreaSolid::directrix], [IfcEdgeCurve::edge_geometry],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve::basis_curve],
/// [IfcPcurve::reference_curve], [IfcPointByDistanceExpression::basis_curve],
/// [IfcPointOnCurve::basis_curve], [IfcSectionedSolid::directrix], [IfcSectionedSurface::directrix],
/// [IfcSurfaceCurve::curve3_d], [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcBSplineCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcBSplineCurve: IfcBoundedCurve, []);
support::attributes!(IfcBSplineCurve<'m>; DEGREE: IfcInteger = Degree,
    CONTROL_POINTS_LIST: rt::List<'m, IfcCartesianPoint<'m>> = ControlPointsList,
    CURVE_FORM: IfcBSplineCurveForm = CurveForm, CLOSED_CURVE: IfcLogical = ClosedCurve,
    SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcBSplineCurve<'m> {
    /// The polynomial degree of each piece, such as 3 for cubic.
    ///
    /// Reads the attribute `Degree : IfcInteger`.
    #[doc(alias = "Degree")]
    #[inline]
    pub fn degree(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcBSplineCurve::Degree)
    }

    /// Reads the attribute `ControlPointsList : LIST [2:?] OF IfcCartesianPoint`.
    #[doc(alias = "ControlPointsList")]
    #[inline]
    pub fn control_points_list(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcBSplineCurve::ControlPointsList)
    }

    /// A hint that the spline traces a known shape, such as a circular arc.
    ///
    /// Reads the attribute `CurveForm : IfcBSplineCurveForm`.
    #[doc(alias = "CurveForm")]
    #[inline]
    pub fn curve_form(&self) -> Result<IfcBSplineCurveForm> {
        support::get(self, attr::IfcBSplineCurve::CurveForm)
    }

    /// Reads the attribute `ClosedCurve : IfcLogical`.
    #[doc(alias = "ClosedCurve")]
    #[inline]
    pub fn closed_curve(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineCurve::ClosedCurve)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : IfcLogical`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineCurve::SelfIntersect)
    }

    /// The count of control points, less one.
    ///
    /// Computes the derived attribute `UpperIndexOnControlPoints : IfcInteger`.
    #[doc(alias = "UpperIndexOnControlPoints")]
    #[inline]
    pub fn upper_index_on_control_points(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineCurve::UpperIndexOnControlPoints)
    }

    /// ControlPointsList as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `ControlPoints : ARRAY [0:upperindexoncontrolpoints] OF
    /// IfcCartesianPoint`.
    #[doc(alias = "ControlPoints")]
    #[inline]
    pub fn control_points(&self) -> Result<Option<rt::List<'m, IfcCartesianPoint<'m>>>> {
        support::get(self, attr::IfcBSplineCurve::ControlPoints)
    }

    /// All control points must have the same number of dimensions.
    ///
    /// Checks the rule `IfcBSplineCurve.SameDim`.
    #[doc(alias = "SameDim")]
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

/// A free-form spline curve that lists its knots, the parameter values where its polynomial pieces
/// meet.
///
/// The entity `IfcBSplineCurveWithKnots`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBSplineCurveWithKnots.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element], [IfcGradientCurve::base_curve],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcSegmentedReferenceCurve::base_curve],
/// [IfcAnnotationFillArea::outer_boundary], [IfcAnnotationFillArea::inner_boundaries],
/// [IfcArbitraryClosedProfileDef::outer_curve], [IfcArbitraryProfileDefWithVoids::inner_curves],
/// [IfcCompositeCurveSegment::parent_curve], [IfcCurveBoundedPlane::outer_boundary],
/// [IfcCurveBoundedPlane::inner_boundaries], [IfcCurveSegment::parent_curve],
/// [IfcDirectrixCurveSweptAreaSolid::directrix], [IfcEdgeCurve::edge_geometry],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve::basis_curve],
/// [IfcPcurve::reference_curve], [IfcPointByDistanceExpression::basis_curve],
/// [IfcPointOnCurve::basis_curve], [IfcSectionedSolid::directrix], [IfcSectionedSurface::directrix],
/// [IfcSurfaceCurve::curve3_d], [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// How often each entry of Knots is repeated.
    ///
    /// Reads the attribute `KnotMultiplicities : LIST [2:?] OF IfcInteger`.
    #[doc(alias = "KnotMultiplicities")]
    #[inline]
    pub fn knot_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcBSplineCurveWithKnots::KnotMultiplicities)
    }

    /// The knot values in rising order, each written once.
    ///
    /// Reads the attribute `Knots : LIST [2:?] OF IfcParameterValue`.
    #[doc(alias = "Knots")]
    #[inline]
    pub fn knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcBSplineCurveWithKnots::Knots)
    }

    /// A hint about how the knots are spaced.
    ///
    /// Reads the attribute `KnotSpec : IfcKnotType`.
    #[doc(alias = "KnotSpec")]
    #[inline]
    pub fn knot_spec(&self) -> Result<IfcKnotType> {
        support::get(self, attr::IfcBSplineCurveWithKnots::KnotSpec)
    }

    /// How many different knots there are.
    ///
    /// Computes the derived attribute `UpperIndexOnKnots : IfcInteger`.
    #[doc(alias = "UpperIndexOnKnots")]
    #[inline]
    pub fn upper_index_on_knots(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineCurveWithKnots::UpperIndexOnKnots)
    }

    /// The knots must rise, and their multiplicities must suit the degree and the number of control
    /// points.
    ///
    /// Checks the rule `IfcBSplineCurveWithKnots.ConsistentBSpline`.
    #[doc(alias = "ConsistentBSpline")]
    #[inline]
    pub fn check_consistent_b_spline(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_curve_with_knots_consistent_b_spline)
    }

    /// There must be one multiplicity for each knot.
    ///
    /// Checks the rule `IfcBSplineCurveWithKnots.CorrespondingKnotLists`.
    #[doc(alias = "CorrespondingKnotLists")]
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

/// The base of smooth free-form surfaces that are shaped by a grid of control points.
///
/// The abstract entity `IfcBSplineSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBSplineSurface.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcBSplineSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcBSplineSurface: IfcBoundedSurface, []);
support::attributes!(IfcBSplineSurface<'m>; U_DEGREE: IfcInteger = UDegree,
    V_DEGREE: IfcInteger = VDegree,
    CONTROL_POINTS_LIST: rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>> = ControlPointsList,
    SURFACE_FORM: IfcBSplineSurfaceForm = SurfaceForm, U_CLOSED: IfcLogical = UClosed,
    V_CLOSED: IfcLogical = VClosed, SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcBSplineSurface<'m> {
    /// Reads the attribute `UDegree : IfcInteger`.
    #[doc(alias = "UDegree")]
    #[inline]
    pub fn u_degree(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcBSplineSurface::UDegree)
    }

    /// Reads the attribute `VDegree : IfcInteger`.
    #[doc(alias = "VDegree")]
    #[inline]
    pub fn v_degree(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcBSplineSurface::VDegree)
    }

    /// Reads the attribute `ControlPointsList : LIST [2:?] OF LIST [2:?] OF IfcCartesianPoint`.
    #[doc(alias = "ControlPointsList")]
    #[inline]
    pub fn control_points_list(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>>> {
        support::get(self, attr::IfcBSplineSurface::ControlPointsList)
    }

    /// A hint that the spline traces a known shape, such as a cylinder.
    ///
    /// Reads the attribute `SurfaceForm : IfcBSplineSurfaceForm`.
    #[doc(alias = "SurfaceForm")]
    #[inline]
    pub fn surface_form(&self) -> Result<IfcBSplineSurfaceForm> {
        support::get(self, attr::IfcBSplineSurface::SurfaceForm)
    }

    /// Reads the attribute `UClosed : IfcLogical`.
    #[doc(alias = "UClosed")]
    #[inline]
    pub fn u_closed(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineSurface::UClosed)
    }

    /// Reads the attribute `VClosed : IfcLogical`.
    #[doc(alias = "VClosed")]
    #[inline]
    pub fn v_closed(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineSurface::VClosed)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : IfcLogical`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineSurface::SelfIntersect)
    }

    /// The count of control points along u, the surface's first direction, less one.
    ///
    /// Computes the derived attribute `UUpper : IfcInteger`.
    #[doc(alias = "UUpper")]
    #[inline]
    pub fn u_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurface::UUpper)
    }

    /// The count of control points along v, the surface's second direction, less one.
    ///
    /// Computes the derived attribute `VUpper : IfcInteger`.
    #[doc(alias = "VUpper")]
    #[inline]
    pub fn v_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurface::VUpper)
    }

    /// ControlPointsList as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `ControlPoints : ARRAY [0:uupper] OF ARRAY [0:vupper] OF
    /// IfcCartesianPoint`.
    #[doc(alias = "ControlPoints")]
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

/// A free-form spline surface that lists, for both directions, the parameter values where its
/// patches meet.
///
/// The entity `IfcBSplineSurfaceWithKnots`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBSplineSurfaceWithKnots.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// How often each entry of UKnots is repeated.
    ///
    /// Reads the attribute `UMultiplicities : LIST [2:?] OF IfcInteger`.
    #[doc(alias = "UMultiplicities")]
    #[inline]
    pub fn u_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::UMultiplicities)
    }

    /// How often each entry of VKnots is repeated.
    ///
    /// Reads the attribute `VMultiplicities : LIST [2:?] OF IfcInteger`.
    #[doc(alias = "VMultiplicities")]
    #[inline]
    pub fn v_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::VMultiplicities)
    }

    /// Reads the attribute `UKnots : LIST [2:?] OF IfcParameterValue`.
    #[doc(alias = "UKnots")]
    #[inline]
    pub fn u_knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::UKnots)
    }

    /// Reads the attribute `VKnots : LIST [2:?] OF IfcParameterValue`.
    #[doc(alias = "VKnots")]
    #[inline]
    pub fn v_knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::VKnots)
    }

    /// A hint about how the knots are spaced.
    ///
    /// Reads the attribute `KnotSpec : IfcKnotType`.
    #[doc(alias = "KnotSpec")]
    #[inline]
    pub fn knot_spec(&self) -> Result<IfcKnotType> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::KnotSpec)
    }

    /// The length of VKnots.
    ///
    /// Computes the derived attribute `KnotVUpper : IfcInteger`.
    #[doc(alias = "KnotVUpper")]
    #[inline]
    pub fn knot_v_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::KnotVUpper)
    }

    /// The length of UKnots.
    ///
    /// Computes the derived attribute `KnotUUpper : IfcInteger`.
    #[doc(alias = "KnotUUpper")]
    #[inline]
    pub fn knot_u_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::KnotUUpper)
    }

    /// There must be one multiplicity for each knot in U.
    ///
    /// Checks the rule `IfcBSplineSurfaceWithKnots.CorrespondingULists`.
    #[doc(alias = "CorrespondingULists")]
    #[inline]
    pub fn check_corresponding_u_lists(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_corresponding_u_lists)
    }

    /// There must be one multiplicity for each knot in V.
    ///
    /// Checks the rule `IfcBSplineSurfaceWithKnots.CorrespondingVLists`.
    #[doc(alias = "CorrespondingVLists")]
    #[inline]
    pub fn check_corresponding_v_lists(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_corresponding_v_lists)
    }

    /// The knots in U must rise, and their multiplicities must suit the degree and the number of
    /// control points.
    ///
    /// Checks the rule `IfcBSplineSurfaceWithKnots.UDirectionConstraints`.
    #[doc(alias = "UDirectionConstraints")]
    #[inline]
    pub fn check_u_direction_constraints(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_u_direction_constraints)
    }

    /// The knots in V must rise, and their multiplicities must suit the degree and the number of
    /// control points.
    ///
    /// Checks the rule `IfcBSplineSurfaceWithKnots.VDirectionConstraints`.
    #[doc(alias = "VDirectionConstraints")]
    #[inline]
    pub fn check_v_direction_constraints(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_v_direction_constraints)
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

/// A long, roughly level member that spans between supports, such as a joist or lintel.
///
/// The entity `IfcBeam`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBeam.htm).
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcBeam::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcBeam<'m>(IfcBuiltElement<'m>);
support::entity!(IfcBeam: IfcBuiltElement, []);
support::attributes!(IfcBeam<'m>; PREDEFINED_TYPE: IfcBeamTypeEnum = PredefinedType);

impl<'m> IfcBeam<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcBeamTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBeamTypeEnum>> {
        support::get(self, attr::IfcBeam::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcBeam.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_beam_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcBeamType.
    ///
    /// Checks the rule `IfcBeam.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A reusable beam specification, usually fixing the cross section and material for many beams.
///
/// The entity `IfcBeamType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBeamType.htm).
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBeamType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcBeamType: IfcBuiltElementType, []);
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcBeamTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBeamTypeEnum> {
        support::get(self, attr::IfcBeamType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcBeamType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// A support, typically under a bridge deck, that passes weight down while letting the deck slide
/// or rotate.
///
/// The entity `IfcBearing`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBearing.htm).
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcBearing::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcBearing<'m>(IfcBuiltElement<'m>);
support::entity!(IfcBearing: IfcBuiltElement, []);
support::attributes!(IfcBearing<'m>; PREDEFINED_TYPE: IfcBearingTypeEnum = PredefinedType);

impl<'m> IfcBearing<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcBearingTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBearingTypeEnum>> {
        support::get(self, attr::IfcBearing::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcBearing.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_bearing_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcBearingType.
    ///
    /// Checks the rule `IfcBearing.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_bearing_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_bearing_correct_predefined_type(this: &Maybe<IfcBearing>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBearingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBearingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcBearingType.
pub(super) fn ifc_bearing_correct_type_assigned(this: &Maybe<IfcBearing>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcBearingType))
}

/// A design of bridge support, such as a pot or elastomeric pad, shared by the installed ones.
///
/// The entity `IfcBearingType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBearingType.htm).
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcBearingType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBearingType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcBearingType: IfcBuiltElementType, []);
support::attributes!(IfcBearingType<'m>; PREDEFINED_TYPE: IfcBearingTypeEnum = PredefinedType);

impl<'m> IfcBearingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcBearingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcBearingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcBearingTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBearingTypeEnum> {
        support::get(self, attr::IfcBearingType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcBearingType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_bearing_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_bearing_type_correct_predefined_type(
    this: &Maybe<IfcBearingType>,
) -> Logical {
    this.predefined_type().differs(IfcBearingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBearingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A texture whose image file, such as a PNG, is embedded in the model as bytes.
///
/// The entity `IfcBlobTexture`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBlobTexture.htm).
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
/// Inherited inverse attributes: [IfcSurfaceTexture::is_mapped_by],
/// [IfcSurfaceTexture::used_in_styles].
///
/// Referred to as one of its supertypes by: [IfcSurfaceStyleWithTextures::textures],
/// [IfcTextureCoordinate::maps].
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

    /// The image's file type, such as PNG or JPG.
    ///
    /// Reads the attribute `RasterFormat : IfcIdentifier`.
    #[doc(alias = "RasterFormat")]
    #[inline]
    pub fn raster_format(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcBlobTexture::RasterFormat)
    }

    /// The bytes of the image file.
    ///
    /// Reads the attribute `RasterCode : IfcBinary`.
    #[doc(alias = "RasterCode")]
    #[inline]
    pub fn raster_code(&self) -> Result<IfcBinary<'m>> {
        support::get(self, attr::IfcBlobTexture::RasterCode)
    }

    /// The image must consist of whole bytes.
    ///
    /// Checks the rule `IfcBlobTexture.RasterCodeByteStream`.
    #[doc(alias = "RasterCodeByteStream")]
    #[inline]
    pub fn check_raster_code_byte_stream(&self) -> rt::Outcome {
        support::check(self, ifc_blob_texture_raster_code_byte_stream)
    }

    /// The format must be BMP, JPG, GIF or PNG.
    ///
    /// Checks the rule `IfcBlobTexture.SupportedRasterFormat`.
    #[doc(alias = "SupportedRasterFormat")]
    #[inline]
    pub fn check_supported_raster_format(&self) -> rt::Outcome {
        support::check(self, ifc_blob_texture_supported_raster_format)
    }
}

/// The image must consist of whole bytes.
pub(super) fn ifc_blob_texture_raster_code_byte_stream(
    this: &Maybe<IfcBlobTexture>,
) -> Logical {
    Maybe::from(this.raster_code().blength()).modulo(8).equals(0)
}

/// The format must be BMP, JPG, GIF or PNG.
pub(super) fn ifc_blob_texture_supported_raster_format(
    this: &Maybe<IfcBlobTexture>,
) -> Logical {
    this.raster_format().is_among(["BMP", "JPG", "GIF", "PNG"])
}

/// A solid box with one corner at its origin, used as a building block in Boolean modelling.
///
/// The entity `IfcBlock`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBlock.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "XLength")]
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::XLength)
    }

    /// Reads the attribute `YLength : IfcPositiveLengthMeasure`.
    #[doc(alias = "YLength")]
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::YLength)
    }

    /// Reads the attribute `ZLength : IfcPositiveLengthMeasure`.
    #[doc(alias = "ZLength")]
    #[inline]
    pub fn z_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::ZLength)
    }
}

/// An appliance that burns fuel or uses electricity to make hot water or steam.
///
/// The entity `IfcBoiler`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoiler.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcDistributionElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcBoilerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBoilerTypeEnum>> {
        support::get(self, attr::IfcBoiler::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcBoiler.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_boiler_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcBoilerType.
    ///
    /// Checks the rule `IfcBoiler.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A model of hot-water or steam generator, with the ratings that its installed units share.
///
/// The entity `IfcBoilerType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoilerType.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcBoilerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBoilerTypeEnum> {
        support::get(self, attr::IfcBoilerType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcBoilerType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// A solid with a part sliced off by a half space, such as a wall trimmed under a sloping roof.
///
/// The entity `IfcBooleanClippingResult`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBooleanClippingResult.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// What is clipped must be a swept area solid or another clipping.
    ///
    /// Checks the rule `IfcBooleanClippingResult.FirstOperandType`.
    ///
    /// Known defect: it misspells IFCSWEPTDISKSOLID as IFCSWEPTDISCSOLID, so it refuses a swept
    /// disk solid as the first operand
    #[doc(alias = "FirstOperandType")]
    #[inline]
    pub fn check_first_operand_type(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_first_operand_type)
    }

    /// A clipping must be a DIFFERENCE.
    ///
    /// Checks the rule `IfcBooleanClippingResult.OperatorType`.
    #[doc(alias = "OperatorType")]
    #[inline]
    pub fn check_operator_type(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_operator_type)
    }

    /// What clips must be a half-space.
    ///
    /// Checks the rule `IfcBooleanClippingResult.SecondOperandType`.
    #[doc(alias = "SecondOperandType")]
    #[inline]
    pub fn check_second_operand_type(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_second_operand_type)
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

/// A clipping must be a DIFFERENCE.
pub(super) fn ifc_boolean_clipping_result_operator_type(
    this: &Maybe<IfcBooleanClippingResult>,
) -> Logical {
    this.operator().equals(IfcBooleanOperator::Difference)
}

/// What clips must be a half-space.
pub(super) fn ifc_boolean_clipping_result_second_operand_type(
    this: &Maybe<IfcBooleanClippingResult>,
) -> Logical {
    Logical::from(this.second_operand().is(entity::IfcHalfSpaceSolid))
}

/// The shape obtained by uniting, intersecting or subtracting two solids.
///
/// The entity `IfcBooleanResult`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBooleanResult.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcBooleanResult::first_operand], [IfcBooleanResult::second_operand],
/// [IfcCsgSolid::tree_root_expression].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
    #[doc(alias = "Operator")]
    #[inline]
    pub fn operator(&self) -> Result<IfcBooleanOperator> {
        support::get(self, attr::IfcBooleanResult::Operator)
    }

    /// The first solid; in a difference, the one that gets cut.
    ///
    /// Reads the attribute `FirstOperand : IfcBooleanOperand`.
    #[doc(alias = "FirstOperand")]
    #[inline]
    pub fn first_operand(&self) -> Result<IfcBooleanOperand<'m>> {
        support::get(self, attr::IfcBooleanResult::FirstOperand)
    }

    /// The second solid; in a difference, the one that is taken away.
    ///
    /// Reads the attribute `SecondOperand : IfcBooleanOperand`.
    #[doc(alias = "SecondOperand")]
    #[inline]
    pub fn second_operand(&self) -> Result<IfcBooleanOperand<'m>> {
        support::get(self, attr::IfcBooleanResult::SecondOperand)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcBooleanResult::Dim)
    }

    /// A face set as the first operand must be marked as closed.
    ///
    /// Checks the rule `IfcBooleanResult.FirstOperandClosed`.
    #[doc(alias = "FirstOperandClosed")]
    #[inline]
    pub fn check_first_operand_closed(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_result_first_operand_closed)
    }

    /// Both operands must have the same number of dimensions.
    ///
    /// Checks the rule `IfcBooleanResult.SameDim`.
    #[doc(alias = "SameDim")]
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_result_same_dim)
    }

    /// A face set as the second operand must be marked as closed.
    ///
    /// Checks the rule `IfcBooleanResult.SecondOperandClosed`.
    #[doc(alias = "SecondOperandClosed")]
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

/// A face set as the first operand must be marked as closed.
pub(super) fn ifc_boolean_result_first_operand_closed(
    this: &Maybe<IfcBooleanResult>,
) -> Logical {
    !this.first_operand().is(entity::IfcTessellatedFaceSet)
        | (this.first_operand().closed().exists()
            & this.first_operand().closed().logical())
}

/// Both operands must have the same number of dimensions.
pub(super) fn ifc_boolean_result_same_dim(this: &Maybe<IfcBooleanResult>) -> Logical {
    this.first_operand().dim().equals(this.second_operand().dim())
}

/// A face set as the second operand must be marked as closed.
pub(super) fn ifc_boolean_result_second_operand_closed(
    this: &Maybe<IfcBooleanResult>,
) -> Logical {
    !this.second_operand().is(entity::IfcTessellatedFaceSet)
        | (this.second_operand().closed().exists()
            & this.second_operand().closed().logical())
}

/// A model of the ground along one drilled line, usually split into the layers that were found.
///
/// The entity `IfcBorehole`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBorehole.htm).
///
/// Supertypes: [IfcGeotechnicalAssembly], [IfcGeotechnicalElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcBorehole<'m>(IfcGeotechnicalAssembly<'m>);
support::entity!(IfcBorehole: IfcGeotechnicalAssembly, []);

impl<'m> IfcBorehole<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The base of the descriptions of how stiffly a support or joint holds, for structural analysis.
///
/// The abstract entity `IfcBoundaryCondition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundaryCondition.htm).
///
/// Subtypes: [IfcBoundaryEdgeCondition], [IfcBoundaryFaceCondition], [IfcBoundaryNodeCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
///
/// Referred to by: [IfcRelConnectsStructuralMember::applied_condition],
/// [IfcStructuralConnection::applied_condition].
pub struct IfcBoundaryCondition<'m>(rt::Instance<'m>);
support::entity!(IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryCondition<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcBoundaryCondition<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcBoundaryCondition::Name)
    }
}

/// A closed loop drawn on a surface to mark an edge of the part that is kept.
///
/// The entity `IfcBoundaryCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundaryCurve.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcCurveBoundedSurface::boundaries].
///
/// Referred to as one of its supertypes by: [IfcSectionedSpine::spine_curve],
/// [IfcArbitraryOpenProfileDef::curve], [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element], [IfcGradientCurve::base_curve],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcSegmentedReferenceCurve::base_curve],
/// [IfcAnnotationFillArea::outer_boundary], [IfcAnnotationFillArea::inner_boundaries],
/// [IfcArbitraryClosedProfileDef::outer_curve], [IfcArbitraryProfileDefWithVoids::inner_curves],
/// [IfcCompositeCurveSegment::parent_curve], [IfcCurveBoundedPlane::outer_boundary],
/// [IfcCurveBoundedPlane::inner_boundaries], [IfcCurveSegment::parent_curve],
/// [IfcDirectrixCurveSweptAreaSolid::directrix], [IfcEdgeCurve::edge_geometry],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve::basis_curve],
/// [IfcPcurve::reference_curve], [IfcPointByDistanceExpression::basis_curve],
/// [IfcPointOnCurve::basis_curve], [IfcSectionedSolid::directrix], [IfcSectionedSurface::directrix],
/// [IfcSurfaceCurve::curve3_d], [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
///
/// Inherits rules from: [IfcCompositeCurveOnSurface], [IfcCompositeCurve].
pub struct IfcBoundaryCurve<'m>(IfcCompositeCurveOnSurface<'m>);
support::entity!(IfcBoundaryCurve: IfcCompositeCurveOnSurface, []);

impl<'m> IfcBoundaryCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// The curve must be closed.
    ///
    /// Checks the rule `IfcBoundaryCurve.IsClosed`.
    #[doc(alias = "IsClosed")]
    #[inline]
    pub fn check_is_closed(&self) -> rt::Outcome {
        support::check(self, ifc_boundary_curve_is_closed)
    }
}

/// The curve must be closed.
pub(super) fn ifc_boundary_curve_is_closed(this: &Maybe<IfcBoundaryCurve>) -> Logical {
    this.closed_curve().logical()
}

/// The spring stiffness of a support or joint that runs along a line.
///
/// The entity `IfcBoundaryEdgeCondition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundaryEdgeCondition.htm).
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
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::applied_condition],
/// [IfcStructuralConnection::applied_condition].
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
    #[doc(alias = "TranslationalStiffnessByLengthX")]
    #[inline]
    pub fn translational_stiffness_by_length_x(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthX)
    }

    /// Reads the attribute `TranslationalStiffnessByLengthY : OPTIONAL
    /// IfcModulusOfTranslationalSubgradeReactionSelect`.
    #[doc(alias = "TranslationalStiffnessByLengthY")]
    #[inline]
    pub fn translational_stiffness_by_length_y(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthY)
    }

    /// Reads the attribute `TranslationalStiffnessByLengthZ : OPTIONAL
    /// IfcModulusOfTranslationalSubgradeReactionSelect`.
    #[doc(alias = "TranslationalStiffnessByLengthZ")]
    #[inline]
    pub fn translational_stiffness_by_length_z(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthZ)
    }

    /// Reads the attribute `RotationalStiffnessByLengthX : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionSelect`.
    #[doc(alias = "RotationalStiffnessByLengthX")]
    #[inline]
    pub fn rotational_stiffness_by_length_x(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthX)
    }

    /// Reads the attribute `RotationalStiffnessByLengthY : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionSelect`.
    #[doc(alias = "RotationalStiffnessByLengthY")]
    #[inline]
    pub fn rotational_stiffness_by_length_y(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthY)
    }

    /// Reads the attribute `RotationalStiffnessByLengthZ : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionSelect`.
    #[doc(alias = "RotationalStiffnessByLengthZ")]
    #[inline]
    pub fn rotational_stiffness_by_length_z(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthZ)
    }
}

/// The spring stiffness of a support spread over an area, such as soil under a slab.
///
/// The entity `IfcBoundaryFaceCondition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundaryFaceCondition.htm).
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryFaceCondition::translational_stiffness_by_area_x]
/// 3. [IfcBoundaryFaceCondition::translational_stiffness_by_area_y]
/// 4. [IfcBoundaryFaceCondition::translational_stiffness_by_area_z]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::applied_condition],
/// [IfcStructuralConnection::applied_condition].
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
    #[doc(alias = "TranslationalStiffnessByAreaX")]
    #[inline]
    pub fn translational_stiffness_by_area_x(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaX)
    }

    /// Reads the attribute `TranslationalStiffnessByAreaY : OPTIONAL
    /// IfcModulusOfSubgradeReactionSelect`.
    #[doc(alias = "TranslationalStiffnessByAreaY")]
    #[inline]
    pub fn translational_stiffness_by_area_y(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaY)
    }

    /// Reads the attribute `TranslationalStiffnessByAreaZ : OPTIONAL
    /// IfcModulusOfSubgradeReactionSelect`.
    #[doc(alias = "TranslationalStiffnessByAreaZ")]
    #[inline]
    pub fn translational_stiffness_by_area_z(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaZ)
    }
}

/// How firmly a support or joint at one point resists moving and turning on each axis.
///
/// The entity `IfcBoundaryNodeCondition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundaryNodeCondition.htm).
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
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::applied_condition],
/// [IfcStructuralConnection::applied_condition].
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
    #[doc(alias = "TranslationalStiffnessX")]
    #[inline]
    pub fn translational_stiffness_x(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessX)
    }

    /// Reads the attribute `TranslationalStiffnessY : OPTIONAL IfcTranslationalStiffnessSelect`.
    #[doc(alias = "TranslationalStiffnessY")]
    #[inline]
    pub fn translational_stiffness_y(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessY)
    }

    /// Reads the attribute `TranslationalStiffnessZ : OPTIONAL IfcTranslationalStiffnessSelect`.
    #[doc(alias = "TranslationalStiffnessZ")]
    #[inline]
    pub fn translational_stiffness_z(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessZ)
    }

    /// Reads the attribute `RotationalStiffnessX : OPTIONAL IfcRotationalStiffnessSelect`.
    #[doc(alias = "RotationalStiffnessX")]
    #[inline]
    pub fn rotational_stiffness_x(&self) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessX)
    }

    /// Reads the attribute `RotationalStiffnessY : OPTIONAL IfcRotationalStiffnessSelect`.
    #[doc(alias = "RotationalStiffnessY")]
    #[inline]
    pub fn rotational_stiffness_y(&self) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessY)
    }

    /// Reads the attribute `RotationalStiffnessZ : OPTIONAL IfcRotationalStiffnessSelect`.
    #[doc(alias = "RotationalStiffnessZ")]
    #[inline]
    pub fn rotational_stiffness_z(&self) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessZ)
    }
}

/// A point support or joint that also resists the cross section twisting out of its plane.
///
/// The entity `IfcBoundaryNodeConditionWarping`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundaryNodeConditionWarping.htm).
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
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::applied_condition],
/// [IfcStructuralConnection::applied_condition].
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
    #[doc(alias = "WarpingStiffness")]
    #[inline]
    pub fn warping_stiffness(&self) -> Result<Option<IfcWarpingStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeConditionWarping::WarpingStiffness)
    }
}

/// The base of curves that have two ends and so a measurable length.
///
/// The abstract entity `IfcBoundedCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundedCurve.htm).
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineCurve], [IfcCompositeCurve], [IfcIndexedPolyCurve], [IfcPolyline],
/// [IfcTrimmedCurve].
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element], [IfcGradientCurve::base_curve],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcSegmentedReferenceCurve::base_curve].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcCurveSegment::parent_curve], [IfcDirectrixCurveSweptAreaSolid::directrix],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve::basis_curve], [IfcPcurve::reference_curve],
/// [IfcPointByDistanceExpression::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSectionedSolid::directrix], [IfcSectionedSurface::directrix], [IfcSurfaceCurve::curve3_d],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcBoundedCurve<'m>(IfcCurve<'m>);
support::entity!(IfcBoundedCurve: IfcCurve, [IfcCurveOrEdgeCurve]);

/// The base of surfaces that stop at edges rather than extending for ever.
///
/// The abstract entity `IfcBoundedSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundedSurface.htm).
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineSurface], [IfcCurveBoundedPlane], [IfcCurveBoundedSurface],
/// [IfcRectangularTrimmedSurface].
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcBoundedSurface<'m>(IfcSurface<'m>);
support::entity!(IfcBoundedSurface: IfcSurface, []);

/// An axis-aligned box around an object, serving as the crudest version of its shape.
///
/// The entity `IfcBoundingBox`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundingBox.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcBoxedHalfSpace::enclosure].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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

    /// The corner with the smallest X, Y and Z.
    ///
    /// Reads the attribute `Corner : IfcCartesianPoint`.
    #[doc(alias = "Corner")]
    #[inline]
    pub fn corner(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcBoundingBox::Corner)
    }

    /// Reads the attribute `XDim : IfcPositiveLengthMeasure`.
    #[doc(alias = "XDim")]
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::XDim)
    }

    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    #[doc(alias = "YDim")]
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::YDim)
    }

    /// Reads the attribute `ZDim : IfcPositiveLengthMeasure`.
    #[doc(alias = "ZDim")]
    #[inline]
    pub fn z_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::ZDim)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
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

/// Everything on one side of a surface, with a box that tells software which region matters for the
/// cut.
///
/// The entity `IfcBoxedHalfSpace`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoxedHalfSpace.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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

    /// The box within which the cut needs to be computed.
    ///
    /// Reads the attribute `Enclosure : IfcBoundingBox`.
    #[doc(alias = "Enclosure")]
    #[inline]
    pub fn enclosure(&self) -> Result<IfcBoundingBox<'m>> {
        support::get(self, attr::IfcBoxedHalfSpace::Enclosure)
    }

    /// The base surface cannot be a plane bounded by curves.
    ///
    /// Checks the rule `IfcBoxedHalfSpace.UnboundedSurface`.
    #[doc(alias = "UnboundedSurface")]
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

/// A structure that carries a route over an obstacle, as a top-level place that holds its parts and
/// elements.
///
/// The entity `IfcBridge`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBridge.htm).
///
/// Supertypes: [IfcFacility], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcBridge::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements],
/// [IfcSpatialElement::is_interfered_by_elements], [IfcSpatialElement::interferes_elements].
///
/// Referred to as one of its supertypes by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcBridge<'m>(IfcFacility<'m>);
support::entity!(IfcBridge: IfcFacility, []);
support::attributes!(IfcBridge<'m>; PREDEFINED_TYPE: IfcBridgeTypeEnum = PredefinedType);

impl<'m> IfcBridge<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcBridgeTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBridgeTypeEnum>> {
        support::get(self, attr::IfcBridge::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcBridge.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_bridge_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_bridge_correct_predefined_type(this: &Maybe<IfcBridge>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBridgeTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBridgeTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// A region of a bridge, such as the deck, a pier or an abutment, used to organize its elements.
///
/// The entity `IfcBridgePart`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBridgePart.htm).
///
/// Supertypes: [IfcFacilityPart], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcFacilityPart::usage_type] (required)
/// 11. [IfcBridgePart::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements],
/// [IfcSpatialElement::is_interfered_by_elements], [IfcSpatialElement::interferes_elements].
///
/// Referred to as one of its supertypes by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcBridgePart<'m>(IfcFacilityPart<'m>);
support::entity!(IfcBridgePart: IfcFacilityPart, []);
support::attributes!(IfcBridgePart<'m>; PREDEFINED_TYPE: IfcBridgePartTypeEnum = PredefinedType);

impl<'m> IfcBridgePart<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        usage_type: impl rt::Input<IfcFacilityUsageEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFacilityPart::UsageType, usage_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcBridgePartTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBridgePartTypeEnum>> {
        support::get(self, attr::IfcBridgePart::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcBridgePart.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_bridge_part_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_bridge_part_correct_predefined_type(
    this: &Maybe<IfcBridgePart>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBridgePartTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBridgePartTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// A house or other roofed structure, as the level of the spatial tree between the site and the
/// storeys.
///
/// The entity `IfcBuilding`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuilding.htm).
///
/// Supertypes: [IfcFacility], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements],
/// [IfcSpatialElement::is_interfered_by_elements], [IfcSpatialElement::interferes_elements].
///
/// Referred to as one of its supertypes by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcBuilding<'m>(IfcFacility<'m>);
support::entity!(IfcBuilding: IfcFacility, []);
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

    /// How far above sea level the building's zero height lies.
    ///
    /// Reads the attribute `ElevationOfRefHeight : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "ElevationOfRefHeight")]
    #[inline]
    pub fn elevation_of_ref_height(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuilding::ElevationOfRefHeight)
    }

    /// How far above sea level the lowest ground around the building lies.
    ///
    /// Reads the attribute `ElevationOfTerrain : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "ElevationOfTerrain")]
    #[inline]
    pub fn elevation_of_terrain(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuilding::ElevationOfTerrain)
    }

    /// Reads the attribute `BuildingAddress : OPTIONAL IfcPostalAddress`.
    #[doc(alias = "BuildingAddress")]
    #[inline]
    pub fn building_address(&self) -> Result<Option<IfcPostalAddress<'m>>> {
        support::get(self, attr::IfcBuilding::BuildingAddress)
    }
}

/// A major piece of a larger element that is modelled on its own, such as one leaf of a sandwich
/// wall.
///
/// The entity `IfcBuildingElementPart`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementPart.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcBuildingElementPartTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingElementPartTypeEnum>> {
        support::get(self, attr::IfcBuildingElementPart::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcBuildingElementPart.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_part_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcBuildingElementPartType.
    ///
    /// Checks the rule `IfcBuildingElementPart.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A reusable description of a piece of a larger element, such as an insulation layer.
///
/// The entity `IfcBuildingElementPartType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementPartType.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcBuildingElementPartTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBuildingElementPartTypeEnum> {
        support::get(self, attr::IfcBuildingElementPartType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcBuildingElementPartType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// A catch-all for a physical thing that the exporter did not map to a more specific entity.
///
/// The entity `IfcBuildingElementProxy`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementProxy.htm).
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcBuildingElementProxy<'m>(IfcBuiltElement<'m>);
support::entity!(IfcBuildingElementProxy: IfcBuiltElement, []);
support::attributes!(IfcBuildingElementProxy<'m>;
    PREDEFINED_TYPE: IfcBuildingElementProxyTypeEnum = PredefinedType);

impl<'m> IfcBuildingElementProxy<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcBuildingElementProxyTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingElementProxyTypeEnum>> {
        support::get(self, attr::IfcBuildingElementProxy::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcBuildingElementProxy.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcBuildingElementProxyType.
    ///
    /// Checks the rule `IfcBuildingElementProxy.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_correct_type_assigned)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcBuildingElementProxy.HasObjectName`.
    #[doc(alias = "HasObjectName")]
    #[inline]
    pub fn check_has_object_name(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_has_object_name)
    }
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

/// It must have a Name.
pub(super) fn ifc_building_element_proxy_has_object_name(
    this: &Maybe<IfcBuildingElementProxy>,
) -> Logical {
    Logical::from(this.name().exists())
}

/// The shared shape and properties of things that fit no more specific entity.
///
/// The entity `IfcBuildingElementProxyType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementProxyType.htm).
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBuildingElementProxyType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcBuildingElementProxyType: IfcBuiltElementType, []);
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcBuildingElementProxyTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBuildingElementProxyTypeEnum> {
        support::get(self, attr::IfcBuildingElementProxyType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcBuildingElementProxyType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// One floor level of a building. Most elements and rooms are filed under one.
///
/// The entity `IfcBuildingStorey`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingStorey.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcSpatialElement::contains_elements],
/// [IfcSpatialElement::serviced_by_systems], [IfcSpatialElement::references_elements],
/// [IfcSpatialElement::is_interfered_by_elements], [IfcSpatialElement::interferes_elements].
///
/// Referred to as one of its supertypes by: [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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

    /// The floor's height above the building's zero level.
    ///
    /// Reads the attribute `Elevation : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "Elevation")]
    #[inline]
    pub fn elevation(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuildingStorey::Elevation)
    }
}

/// A set of building parts that do one job together, such as the facade or the load-bearing frame.
///
/// The entity `IfcBuildingSystem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingSystem.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures],
/// [IfcSystem::services_buildings], [IfcSystem::services_facilities].
///
/// Referred to as one of its supertypes by: [IfcRelServicesBuildings::relating_system],
/// [IfcRelAssignsToGroup::relating_group], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcBuildingSystemTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingSystemTypeEnum>> {
        support::get(self, attr::IfcBuildingSystem::PredefinedType)
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcBuildingSystem::LongName)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcBuildingSystem.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_building_system_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_building_system_correct_predefined_type(
    this: &Maybe<IfcBuildingSystem>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBuildingSystemTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBuildingSystemTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The base of the main physical parts of any construction, such as walls, slabs, beams and
/// pavements.
///
/// The entity `IfcBuiltElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuiltElement.htm).
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBeam], [IfcBearing], [IfcBuildingElementProxy], [IfcChimney], [IfcColumn],
/// [IfcCourse], [IfcCovering], [IfcCurtainWall], [IfcDeepFoundation], [IfcDoor],
/// [IfcEarthworksElement], [IfcFooting], [IfcKerb], [IfcMember], [IfcMooringDevice],
/// [IfcNavigationElement], [IfcPavement], [IfcPlate], [IfcRail], [IfcRailing], [IfcRamp],
/// [IfcRampFlight], [IfcRoof], [IfcShadingDevice], [IfcSlab], [IfcStair], [IfcStairFlight],
/// [IfcTrackElement], [IfcWall], [IfcWindow].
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcBuiltElement<'m>(IfcElement<'m>);
support::entity!(IfcBuiltElement: IfcElement, []);

impl<'m> IfcBuiltElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// It can be associated with a material only once.
    ///
    /// Checks the rule `IfcBuiltElement.MaxOneMaterialAssociation`.
    #[doc(alias = "MaxOneMaterialAssociation")]
    #[inline]
    pub fn check_max_one_material_association(&self) -> rt::Outcome {
        support::check(self, ifc_built_element_max_one_material_association)
    }
}

/// It can be associated with a material only once.
pub(super) fn ifc_built_element_max_one_material_association(
    this: &Maybe<IfcBuiltElement>,
) -> Logical {
    this.has_associations()
        .count(|temp| temp.is(entity::IfcRelAssociatesMaterial))
        .at_most(1)
}

/// The base of the reusable specifications for walls, slabs, pavements and other main construction
/// parts.
///
/// The entity `IfcBuiltElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuiltElementType.htm).
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBeamType], [IfcBearingType], [IfcBuildingElementProxyType], [IfcChimneyType],
/// [IfcColumnType], [IfcCourseType], [IfcCoveringType], [IfcCurtainWallType],
/// [IfcDeepFoundationType], [IfcDoorType], [IfcFootingType], [IfcKerbType], [IfcMemberType],
/// [IfcMooringDeviceType], [IfcNavigationElementType], [IfcPavementType], [IfcPlateType],
/// [IfcRailType], [IfcRailingType], [IfcRampFlightType], [IfcRampType], [IfcRoofType],
/// [IfcShadingDeviceType], [IfcSlabType], [IfcStairFlightType], [IfcStairType],
/// [IfcTrackElementType], [IfcWallType], [IfcWindowType].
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBuiltElementType<'m>(IfcElementType<'m>);
support::entity!(IfcBuiltElementType: IfcElementType, []);

impl<'m> IfcBuiltElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A set of construction parts serving one purpose in a facility, such as its foundations or
/// moorings.
///
/// The entity `IfcBuiltSystem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuiltSystem.htm).
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcBuiltSystem::predefined_type]
/// 7. [IfcBuiltSystem::long_name]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures],
/// [IfcSystem::services_buildings], [IfcSystem::services_facilities].
///
/// Referred to as one of its supertypes by: [IfcRelServicesBuildings::relating_system],
/// [IfcRelAssignsToGroup::relating_group], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcBuiltSystem<'m>(IfcSystem<'m>);
support::entity!(IfcBuiltSystem: IfcSystem, []);
support::attributes!(IfcBuiltSystem<'m>; PREDEFINED_TYPE: IfcBuiltSystemTypeEnum = PredefinedType,
    LONG_NAME: IfcLabel<'m> = LongName);

impl<'m> IfcBuiltSystem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcBuiltSystemTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuiltSystemTypeEnum>> {
        support::get(self, attr::IfcBuiltSystem::PredefinedType)
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcBuiltSystem::LongName)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcBuiltSystem.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_built_system_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_built_system_correct_predefined_type(
    this: &Maybe<IfcBuiltSystem>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBuiltSystemTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBuiltSystemTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The part of a heating plant where gas, oil or wood is set alight.
///
/// The entity `IfcBurner`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBurner.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcDistributionElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcBurnerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBurnerTypeEnum>> {
        support::get(self, attr::IfcBurner::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcBurner.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_burner_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcBurnerType.
    ///
    /// Checks the rule `IfcBurner.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A model of fuel-burning unit, described once for all that are installed.
///
/// The entity `IfcBurnerType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBurnerType.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcBurnerTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBurnerTypeEnum> {
        support::get(self, attr::IfcBurnerType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcBurnerType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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
