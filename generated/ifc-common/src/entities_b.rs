// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineCurveWithKnots], [IfcBezierCurve].
///
/// Attributes, from all versions:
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
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Degree")]
    #[inline]
    pub fn degree(&self) -> Result<IfcInteger> {
        support::get_common(self, attr::IfcBSplineCurve::Degree)
    }

    /// Reads the attribute `ControlPointsList : LIST [0:?] OF IfcCartesianPoint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ControlPointsList")]
    #[inline]
    pub fn control_points_list(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get_common(self, attr::IfcBSplineCurve::ControlPointsList)
    }

    /// A hint that the spline traces a known shape, such as a circular arc.
    ///
    /// Reads the attribute `CurveForm : IfcBSplineCurveForm`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CurveForm")]
    #[inline]
    pub fn curve_form(&self) -> Result<IfcBSplineCurveForm> {
        support::get_common(self, attr::IfcBSplineCurve::CurveForm)
    }

    /// Reads the attribute `ClosedCurve : IfcLogical`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ClosedCurve")]
    #[inline]
    pub fn closed_curve(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcBSplineCurve::ClosedCurve)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : IfcLogical`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcBSplineCurve::SelfIntersect)
    }

    /// The count of control points, less one.
    ///
    /// Computes the derived attribute `UpperIndexOnControlPoints : IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UpperIndexOnControlPoints")]
    #[inline]
    pub fn upper_index_on_control_points(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcBSplineCurve::UpperIndexOnControlPoints)
    }

    /// ControlPointsList as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `ControlPoints : ARRAY [0:?] OF IfcCartesianPoint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ControlPoints")]
    #[inline]
    pub fn control_points(&self) -> Result<Option<rt::List<'m, IfcCartesianPoint<'m>>>> {
        support::get_common(self, attr::IfcBSplineCurve::ControlPoints)
    }
}

/// A free-form spline curve that lists its knots, the parameter values where its polynomial pieces
/// meet.
///
/// The entity `IfcBSplineCurveWithKnots`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBSplineCurveWithKnots.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcRationalBSplineCurveWithKnots].
///
/// Attributes, from all versions:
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
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    /// Reads the attribute `KnotMultiplicities : LIST [0:?] OF IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "KnotMultiplicities")]
    #[inline]
    pub fn knot_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get_common(self, attr::IfcBSplineCurveWithKnots::KnotMultiplicities)
    }

    /// The knot values in rising order, each written once.
    ///
    /// Reads the attribute `Knots : LIST [0:?] OF IfcParameterValue`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Knots")]
    #[inline]
    pub fn knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get_common(self, attr::IfcBSplineCurveWithKnots::Knots)
    }

    /// A hint about how the knots are spaced.
    ///
    /// Reads the attribute `KnotSpec : IfcKnotType`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "KnotSpec")]
    #[inline]
    pub fn knot_spec(&self) -> Result<IfcKnotType> {
        support::get_common(self, attr::IfcBSplineCurveWithKnots::KnotSpec)
    }

    /// How many different knots there are.
    ///
    /// Computes the derived attribute `UpperIndexOnKnots : IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UpperIndexOnKnots")]
    #[inline]
    pub fn upper_index_on_knots(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcBSplineCurveWithKnots::UpperIndexOnKnots)
    }
}

/// The base of smooth free-form surfaces that are shaped by a grid of control points.
///
/// The abstract entity `IfcBSplineSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBSplineSurface.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineSurfaceWithKnots].
///
/// Attributes, from all versions:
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
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcBSplineSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcBSplineSurface: IfcBoundedSurface, []);
support::attributes!(IfcBSplineSurface<'m>; U_DEGREE: IfcInteger = UDegree,
    V_DEGREE: IfcInteger = VDegree,
    CONTROL_POINTS_LIST: rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>> = ControlPointsList,
    SURFACE_FORM: IfcBSplineSurfaceForm = SurfaceForm, U_CLOSED: IfcLogical = UClosed,
    V_CLOSED: IfcLogical = VClosed, SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcBSplineSurface<'m> {
    /// Reads the attribute `UDegree : IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UDegree")]
    #[inline]
    pub fn u_degree(&self) -> Result<IfcInteger> {
        support::get_common(self, attr::IfcBSplineSurface::UDegree)
    }

    /// Reads the attribute `VDegree : IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VDegree")]
    #[inline]
    pub fn v_degree(&self) -> Result<IfcInteger> {
        support::get_common(self, attr::IfcBSplineSurface::VDegree)
    }

    /// Reads the attribute `ControlPointsList : LIST [0:?] OF LIST [0:?] OF IfcCartesianPoint`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ControlPointsList")]
    #[inline]
    pub fn control_points_list(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>>> {
        support::get_common(self, attr::IfcBSplineSurface::ControlPointsList)
    }

    /// A hint that the spline traces a known shape, such as a cylinder.
    ///
    /// Reads the attribute `SurfaceForm : IfcBSplineSurfaceForm`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SurfaceForm")]
    #[inline]
    pub fn surface_form(&self) -> Result<IfcBSplineSurfaceForm> {
        support::get_common(self, attr::IfcBSplineSurface::SurfaceForm)
    }

    /// Reads the attribute `UClosed : IfcLogical`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UClosed")]
    #[inline]
    pub fn u_closed(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcBSplineSurface::UClosed)
    }

    /// Reads the attribute `VClosed : IfcLogical`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VClosed")]
    #[inline]
    pub fn v_closed(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcBSplineSurface::VClosed)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : IfcLogical`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcBSplineSurface::SelfIntersect)
    }

    /// The count of control points along u, the surface's first direction, less one.
    ///
    /// Computes the derived attribute `UUpper : IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UUpper")]
    #[inline]
    pub fn u_upper(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcBSplineSurface::UUpper)
    }

    /// The count of control points along v, the surface's second direction, less one.
    ///
    /// Computes the derived attribute `VUpper : IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VUpper")]
    #[inline]
    pub fn v_upper(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcBSplineSurface::VUpper)
    }

    /// ControlPointsList as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `ControlPoints : ARRAY [0:?] OF ARRAY [0:?] OF
    /// IfcCartesianPoint`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ControlPoints")]
    #[inline]
    pub fn control_points(
        &self,
    ) -> Result<Option<rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>>>> {
        support::get_common(self, attr::IfcBSplineSurface::ControlPoints)
    }
}

/// A free-form spline surface that lists, for both directions, the parameter values where its
/// patches meet.
///
/// The entity `IfcBSplineSurfaceWithKnots`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBSplineSurfaceWithKnots.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBSplineSurface], [IfcBoundedSurface], [IfcSurface],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcRationalBSplineSurfaceWithKnots].
///
/// Attributes, from all versions:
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
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
    /// Reads the attribute `UMultiplicities : LIST [0:?] OF IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UMultiplicities")]
    #[inline]
    pub fn u_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get_common(self, attr::IfcBSplineSurfaceWithKnots::UMultiplicities)
    }

    /// How often each entry of VKnots is repeated.
    ///
    /// Reads the attribute `VMultiplicities : LIST [0:?] OF IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VMultiplicities")]
    #[inline]
    pub fn v_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get_common(self, attr::IfcBSplineSurfaceWithKnots::VMultiplicities)
    }

    /// Reads the attribute `UKnots : LIST [0:?] OF IfcParameterValue`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UKnots")]
    #[inline]
    pub fn u_knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get_common(self, attr::IfcBSplineSurfaceWithKnots::UKnots)
    }

    /// Reads the attribute `VKnots : LIST [0:?] OF IfcParameterValue`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VKnots")]
    #[inline]
    pub fn v_knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get_common(self, attr::IfcBSplineSurfaceWithKnots::VKnots)
    }

    /// A hint about how the knots are spaced.
    ///
    /// Reads the attribute `KnotSpec : IfcKnotType`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "KnotSpec")]
    #[inline]
    pub fn knot_spec(&self) -> Result<IfcKnotType> {
        support::get_common(self, attr::IfcBSplineSurfaceWithKnots::KnotSpec)
    }

    /// The length of VKnots.
    ///
    /// Computes the derived attribute `KnotVUpper : IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "KnotVUpper")]
    #[inline]
    pub fn knot_v_upper(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcBSplineSurfaceWithKnots::KnotVUpper)
    }

    /// The length of UKnots.
    ///
    /// Computes the derived attribute `KnotUUpper : IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "KnotUUpper")]
    #[inline]
    pub fn knot_u_upper(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcBSplineSurfaceWithKnots::KnotUUpper)
    }
}

/// A long, roughly level member that spans between supports, such as a joist or lintel.
///
/// The entity `IfcBeam`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBeam.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcBeamStandardCase].
///
/// Attributes, from all versions:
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
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBeamTypeEnum>> {
        support::get_common(self, attr::IfcBeam::PredefinedType)
    }
}

/// A reusable beam specification, usually fixing the cross section and material for many beams.
///
/// The entity `IfcBeamType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBeamType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBeamTypeEnum> {
        support::get_common(self, attr::IfcBeamType::PredefinedType)
    }
}

/// A support, typically under a bridge deck, that passes weight down while letting the deck slide
/// or rotate.
///
/// The entity `IfcBearing`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBearing.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBearingTypeEnum>> {
        support::get_common(self, attr::IfcBearing::PredefinedType)
    }
}

/// A design of bridge support, such as a pot or elastomeric pad, shared by the installed ones.
///
/// The entity `IfcBearingType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBearingType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBearingTypeEnum> {
        support::get_common(self, attr::IfcBearingType::PredefinedType)
    }
}

/// A texture whose image file, such as a PNG, is embedded in the model as bytes.
///
/// The entity `IfcBlobTexture`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBlobTexture.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSurfaceTexture], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::mode]
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcSurfaceTexture::parameter]
/// 6. [IfcSurfaceTexture::texture_type] (an older name)
/// 7. [IfcBlobTexture::raster_format] (required)
/// 8. [IfcBlobTexture::raster_code]
/// 9. [IfcBlobTexture::raster_code_ifc2x3]
///
/// Inherited inverse attributes: [IfcSurfaceTexture::is_mapped_by],
/// [IfcSurfaceTexture::used_in_styles].
///
/// Referred to as one of its supertypes by: [IfcIndexedTextureMap::maps],
/// [IfcSurfaceStyleWithTextures::textures], [IfcTextureCoordinate::maps].
pub struct IfcBlobTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcBlobTexture: IfcSurfaceTexture, []);
support::attributes!(IfcBlobTexture<'m>; RASTER_FORMAT: IfcIdentifier<'m> = RasterFormat,
    RASTER_CODE: IfcBinary<'m> = RasterCode, RASTER_CODE_IFC2X3: bool = RasterCodeIfc2x3);

impl<'m> IfcBlobTexture<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<IfcBoolean>,
        repeat_t: impl rt::Input<IfcBoolean>,
        raster_format: impl rt::Input<IfcIdentifier<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcBlobTexture::RasterFormat, raster_format.into_item()),
        ])
    }

    /// The image's file type, such as PNG or JPG.
    ///
    /// Reads the attribute `RasterFormat : IfcIdentifier`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RasterFormat")]
    #[inline]
    pub fn raster_format(&self) -> Result<IfcIdentifier<'m>> {
        support::get_common(self, attr::IfcBlobTexture::RasterFormat)
    }

    /// The bytes of the image file.
    ///
    /// Reads the attribute `RasterCode : OPTIONAL IfcBinary`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RasterCode")]
    #[inline]
    pub fn raster_code(&self) -> Result<Option<IfcBinary<'m>>> {
        support::get_common(self, attr::IfcBlobTexture::RasterCode)
    }

    /// Reads the attribute `RasterCode_ifc2x3 : OPTIONAL BOOLEAN`.
    ///
    /// Versions: `IFC2X3` (as `RasterCode`).
    #[doc(alias = "RasterCode_ifc2x3")]
    #[inline]
    pub fn raster_code_ifc2x3(&self) -> Result<Option<bool>> {
        support::get_common(self, attr::IfcBlobTexture::RasterCodeIfc2x3)
    }
}

/// A solid box with one corner at its origin, used as a building block in Boolean modelling.
///
/// The entity `IfcBlock`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBlock.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcBlock::x_length] (required)
/// 3. [IfcBlock::y_length] (required)
/// 4. [IfcBlock::z_length] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "XLength")]
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcBlock::XLength)
    }

    /// Reads the attribute `YLength : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "YLength")]
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcBlock::YLength)
    }

    /// Reads the attribute `ZLength : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ZLength")]
    #[inline]
    pub fn z_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcBlock::ZLength)
    }
}

/// An appliance that burns fuel or uses electricity to make hot water or steam.
///
/// The entity `IfcBoiler`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoiler.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBoilerTypeEnum>> {
        support::get_common(self, attr::IfcBoiler::PredefinedType)
    }
}

/// A model of hot-water or steam generator, with the ratings that its installed units share.
///
/// The entity `IfcBoilerType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoilerType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBoilerTypeEnum> {
        support::get_common(self, attr::IfcBoilerType::PredefinedType)
    }
}

/// A solid with a part sliced off by a half space, such as a wall trimmed under a sloping roof.
///
/// The entity `IfcBooleanClippingResult`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBooleanClippingResult.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBooleanResult], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcBooleanResult::operator] (required)
/// 2. [IfcBooleanResult::first_operand] (required)
/// 3. [IfcBooleanResult::second_operand] (required)
///
/// Derived attributes: [IfcBooleanResult::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
}

/// The shape obtained by uniting, intersecting or subtracting two solids.
///
/// The entity `IfcBooleanResult`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBooleanResult.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBooleanClippingResult].
///
/// Attributes, from all versions:
/// 1. [IfcBooleanResult::operator] (required)
/// 2. [IfcBooleanResult::first_operand] (required)
/// 3. [IfcBooleanResult::second_operand] (required)
///
/// Derived attributes: [IfcBooleanResult::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcBooleanResult::first_operand], [IfcBooleanResult::second_operand],
/// [IfcCsgSolid::tree_root_expression].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Operator")]
    #[inline]
    pub fn operator(&self) -> Result<IfcBooleanOperator> {
        support::get_common(self, attr::IfcBooleanResult::Operator)
    }

    /// The first solid; in a difference, the one that gets cut.
    ///
    /// Reads the attribute `FirstOperand : IfcBooleanOperand`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FirstOperand")]
    #[inline]
    pub fn first_operand(&self) -> Result<IfcBooleanOperand<'m>> {
        support::get_common(self, attr::IfcBooleanResult::FirstOperand)
    }

    /// The second solid; in a difference, the one that is taken away.
    ///
    /// Reads the attribute `SecondOperand : IfcBooleanOperand`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SecondOperand")]
    #[inline]
    pub fn second_operand(&self) -> Result<IfcBooleanOperand<'m>> {
        support::get_common(self, attr::IfcBooleanResult::SecondOperand)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcBooleanResult::Dim)
    }
}

/// A model of the ground along one drilled line, usually split into the layers that were found.
///
/// The entity `IfcBorehole`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBorehole.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeotechnicalAssembly], [IfcGeotechnicalElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcBoundaryEdgeCondition], [IfcBoundaryFaceCondition], [IfcBoundaryNodeCondition].
///
/// Attributes, from all versions:
/// 1. [IfcBoundaryCondition::name]
///
/// Referred to by: [IfcRelConnectsStructuralMember::applied_condition],
/// [IfcStructuralConnection::applied_condition].
pub struct IfcBoundaryCondition<'m>(rt::Instance<'m>);
support::entity!(IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryCondition<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcBoundaryCondition<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcBoundaryCondition::Name)
    }
}

/// A closed loop drawn on a surface to mark an edge of the part that is kept.
///
/// The entity `IfcBoundaryCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundaryCurve.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCompositeCurveOnSurface], [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcOuterBoundaryCurve].
///
/// Attributes, from all versions:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcCompositeCurve::n_segments],
/// [IfcCompositeCurve::closed_curve], [IfcCompositeCurveOnSurface::basis_surface].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
}

/// The spring stiffness of a support or joint that runs along a line.
///
/// The entity `IfcBoundaryEdgeCondition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundaryEdgeCondition.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Attributes, from all versions:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryEdgeCondition::translational_stiffness_by_length_x]
/// 3. [IfcBoundaryEdgeCondition::translational_stiffness_by_length_y]
/// 4. [IfcBoundaryEdgeCondition::translational_stiffness_by_length_z]
/// 5. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_x]
/// 6. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_y]
/// 7. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_z]
/// 8. [IfcBoundaryEdgeCondition::linear_stiffness_by_length_x]
/// 9. [IfcBoundaryEdgeCondition::linear_stiffness_by_length_y]
/// 10. [IfcBoundaryEdgeCondition::linear_stiffness_by_length_z]
/// 11. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_x_ifc2x3]
/// 12. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_y_ifc2x3]
/// 13. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_z_ifc2x3]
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
    ROTATIONAL_STIFFNESS_BY_LENGTH_Z: IfcModulusOfRotationalSubgradeReactionSelect = RotationalStiffnessByLengthZ,
    LINEAR_STIFFNESS_BY_LENGTH_X: IfcModulusOfLinearSubgradeReactionMeasure = LinearStiffnessByLengthX,
    LINEAR_STIFFNESS_BY_LENGTH_Y: IfcModulusOfLinearSubgradeReactionMeasure = LinearStiffnessByLengthY,
    LINEAR_STIFFNESS_BY_LENGTH_Z: IfcModulusOfLinearSubgradeReactionMeasure = LinearStiffnessByLengthZ,
    ROTATIONAL_STIFFNESS_BY_LENGTH_X_IFC2X3: IfcModulusOfRotationalSubgradeReactionMeasure = RotationalStiffnessByLengthXIfc2x3,
    ROTATIONAL_STIFFNESS_BY_LENGTH_Y_IFC2X3: IfcModulusOfRotationalSubgradeReactionMeasure = RotationalStiffnessByLengthYIfc2x3,
    ROTATIONAL_STIFFNESS_BY_LENGTH_Z_IFC2X3: IfcModulusOfRotationalSubgradeReactionMeasure = RotationalStiffnessByLengthZIfc2x3);

impl IfcBoundaryEdgeCondition<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TranslationalStiffnessByLengthX : OPTIONAL
    /// IfcModulusOfTranslationalSubgradeReactionSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TranslationalStiffnessByLengthX")]
    #[inline]
    pub fn translational_stiffness_by_length_x(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get_common(
            self,
            attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthX,
        )
    }

    /// Reads the attribute `TranslationalStiffnessByLengthY : OPTIONAL
    /// IfcModulusOfTranslationalSubgradeReactionSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TranslationalStiffnessByLengthY")]
    #[inline]
    pub fn translational_stiffness_by_length_y(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get_common(
            self,
            attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthY,
        )
    }

    /// Reads the attribute `TranslationalStiffnessByLengthZ : OPTIONAL
    /// IfcModulusOfTranslationalSubgradeReactionSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TranslationalStiffnessByLengthZ")]
    #[inline]
    pub fn translational_stiffness_by_length_z(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get_common(
            self,
            attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthZ,
        )
    }

    /// Reads the attribute `RotationalStiffnessByLengthX : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RotationalStiffnessByLengthX")]
    #[inline]
    pub fn rotational_stiffness_by_length_x(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get_common(
            self,
            attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthX,
        )
    }

    /// Reads the attribute `RotationalStiffnessByLengthY : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RotationalStiffnessByLengthY")]
    #[inline]
    pub fn rotational_stiffness_by_length_y(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get_common(
            self,
            attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthY,
        )
    }

    /// Reads the attribute `RotationalStiffnessByLengthZ : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RotationalStiffnessByLengthZ")]
    #[inline]
    pub fn rotational_stiffness_by_length_z(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get_common(
            self,
            attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthZ,
        )
    }

    /// Reads the attribute `LinearStiffnessByLengthX : OPTIONAL
    /// IfcModulusOfLinearSubgradeReactionMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LinearStiffnessByLengthX")]
    #[inline]
    pub fn linear_stiffness_by_length_x(
        &self,
    ) -> Result<Option<IfcModulusOfLinearSubgradeReactionMeasure>> {
        support::get_common(self, attr::IfcBoundaryEdgeCondition::LinearStiffnessByLengthX)
    }

    /// Reads the attribute `LinearStiffnessByLengthY : OPTIONAL
    /// IfcModulusOfLinearSubgradeReactionMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LinearStiffnessByLengthY")]
    #[inline]
    pub fn linear_stiffness_by_length_y(
        &self,
    ) -> Result<Option<IfcModulusOfLinearSubgradeReactionMeasure>> {
        support::get_common(self, attr::IfcBoundaryEdgeCondition::LinearStiffnessByLengthY)
    }

    /// Reads the attribute `LinearStiffnessByLengthZ : OPTIONAL
    /// IfcModulusOfLinearSubgradeReactionMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LinearStiffnessByLengthZ")]
    #[inline]
    pub fn linear_stiffness_by_length_z(
        &self,
    ) -> Result<Option<IfcModulusOfLinearSubgradeReactionMeasure>> {
        support::get_common(self, attr::IfcBoundaryEdgeCondition::LinearStiffnessByLengthZ)
    }

    /// Reads the attribute `RotationalStiffnessByLengthX_ifc2x3 : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionMeasure`.
    ///
    /// Versions: `IFC2X3` (as `RotationalStiffnessByLengthX`).
    #[doc(alias = "RotationalStiffnessByLengthX_ifc2x3")]
    #[inline]
    pub fn rotational_stiffness_by_length_x_ifc2x3(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionMeasure>> {
        support::get_common(
            self,
            attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthXIfc2x3,
        )
    }

    /// Reads the attribute `RotationalStiffnessByLengthY_ifc2x3 : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionMeasure`.
    ///
    /// Versions: `IFC2X3` (as `RotationalStiffnessByLengthY`).
    #[doc(alias = "RotationalStiffnessByLengthY_ifc2x3")]
    #[inline]
    pub fn rotational_stiffness_by_length_y_ifc2x3(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionMeasure>> {
        support::get_common(
            self,
            attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthYIfc2x3,
        )
    }

    /// Reads the attribute `RotationalStiffnessByLengthZ_ifc2x3 : OPTIONAL
    /// IfcModulusOfRotationalSubgradeReactionMeasure`.
    ///
    /// Versions: `IFC2X3` (as `RotationalStiffnessByLengthZ`).
    #[doc(alias = "RotationalStiffnessByLengthZ_ifc2x3")]
    #[inline]
    pub fn rotational_stiffness_by_length_z_ifc2x3(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionMeasure>> {
        support::get_common(
            self,
            attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthZIfc2x3,
        )
    }
}

/// The spring stiffness of a support spread over an area, such as soil under a slab.
///
/// The entity `IfcBoundaryFaceCondition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundaryFaceCondition.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Attributes, from all versions:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryFaceCondition::translational_stiffness_by_area_x]
/// 3. [IfcBoundaryFaceCondition::translational_stiffness_by_area_y]
/// 4. [IfcBoundaryFaceCondition::translational_stiffness_by_area_z]
/// 5. [IfcBoundaryFaceCondition::linear_stiffness_by_area_x]
/// 6. [IfcBoundaryFaceCondition::linear_stiffness_by_area_y]
/// 7. [IfcBoundaryFaceCondition::linear_stiffness_by_area_z]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::applied_condition],
/// [IfcStructuralConnection::applied_condition].
pub struct IfcBoundaryFaceCondition<'m>(IfcBoundaryCondition<'m>);
support::entity!(IfcBoundaryFaceCondition: IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryFaceCondition<'m>;
    TRANSLATIONAL_STIFFNESS_BY_AREA_X: IfcModulusOfSubgradeReactionSelect = TranslationalStiffnessByAreaX,
    TRANSLATIONAL_STIFFNESS_BY_AREA_Y: IfcModulusOfSubgradeReactionSelect = TranslationalStiffnessByAreaY,
    TRANSLATIONAL_STIFFNESS_BY_AREA_Z: IfcModulusOfSubgradeReactionSelect = TranslationalStiffnessByAreaZ,
    LINEAR_STIFFNESS_BY_AREA_X: IfcModulusOfSubgradeReactionMeasure = LinearStiffnessByAreaX,
    LINEAR_STIFFNESS_BY_AREA_Y: IfcModulusOfSubgradeReactionMeasure = LinearStiffnessByAreaY,
    LINEAR_STIFFNESS_BY_AREA_Z: IfcModulusOfSubgradeReactionMeasure = LinearStiffnessByAreaZ);

impl IfcBoundaryFaceCondition<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TranslationalStiffnessByAreaX : OPTIONAL
    /// IfcModulusOfSubgradeReactionSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TranslationalStiffnessByAreaX")]
    #[inline]
    pub fn translational_stiffness_by_area_x(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get_common(
            self,
            attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaX,
        )
    }

    /// Reads the attribute `TranslationalStiffnessByAreaY : OPTIONAL
    /// IfcModulusOfSubgradeReactionSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TranslationalStiffnessByAreaY")]
    #[inline]
    pub fn translational_stiffness_by_area_y(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get_common(
            self,
            attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaY,
        )
    }

    /// Reads the attribute `TranslationalStiffnessByAreaZ : OPTIONAL
    /// IfcModulusOfSubgradeReactionSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TranslationalStiffnessByAreaZ")]
    #[inline]
    pub fn translational_stiffness_by_area_z(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get_common(
            self,
            attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaZ,
        )
    }

    /// Reads the attribute `LinearStiffnessByAreaX : OPTIONAL IfcModulusOfSubgradeReactionMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LinearStiffnessByAreaX")]
    #[inline]
    pub fn linear_stiffness_by_area_x(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionMeasure>> {
        support::get_common(self, attr::IfcBoundaryFaceCondition::LinearStiffnessByAreaX)
    }

    /// Reads the attribute `LinearStiffnessByAreaY : OPTIONAL IfcModulusOfSubgradeReactionMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LinearStiffnessByAreaY")]
    #[inline]
    pub fn linear_stiffness_by_area_y(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionMeasure>> {
        support::get_common(self, attr::IfcBoundaryFaceCondition::LinearStiffnessByAreaY)
    }

    /// Reads the attribute `LinearStiffnessByAreaZ : OPTIONAL IfcModulusOfSubgradeReactionMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LinearStiffnessByAreaZ")]
    #[inline]
    pub fn linear_stiffness_by_area_z(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionMeasure>> {
        support::get_common(self, attr::IfcBoundaryFaceCondition::LinearStiffnessByAreaZ)
    }
}

/// How firmly a support or joint at one point resists moving and turning on each axis.
///
/// The entity `IfcBoundaryNodeCondition`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundaryNodeCondition.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Subtypes: [IfcBoundaryNodeConditionWarping].
///
/// Attributes, from all versions:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryNodeCondition::translational_stiffness_x]
/// 3. [IfcBoundaryNodeCondition::translational_stiffness_y]
/// 4. [IfcBoundaryNodeCondition::translational_stiffness_z]
/// 5. [IfcBoundaryNodeCondition::rotational_stiffness_x]
/// 6. [IfcBoundaryNodeCondition::rotational_stiffness_y]
/// 7. [IfcBoundaryNodeCondition::rotational_stiffness_z]
/// 8. [IfcBoundaryNodeCondition::linear_stiffness_x]
/// 9. [IfcBoundaryNodeCondition::linear_stiffness_y]
/// 10. [IfcBoundaryNodeCondition::linear_stiffness_z]
/// 11. [IfcBoundaryNodeCondition::rotational_stiffness_x_ifc2x3]
/// 12. [IfcBoundaryNodeCondition::rotational_stiffness_y_ifc2x3]
/// 13. [IfcBoundaryNodeCondition::rotational_stiffness_z_ifc2x3]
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
    ROTATIONAL_STIFFNESS_Z: IfcRotationalStiffnessSelect = RotationalStiffnessZ,
    LINEAR_STIFFNESS_X: IfcLinearStiffnessMeasure = LinearStiffnessX,
    LINEAR_STIFFNESS_Y: IfcLinearStiffnessMeasure = LinearStiffnessY,
    LINEAR_STIFFNESS_Z: IfcLinearStiffnessMeasure = LinearStiffnessZ,
    ROTATIONAL_STIFFNESS_X_IFC2X3: IfcRotationalStiffnessMeasure = RotationalStiffnessXIfc2x3,
    ROTATIONAL_STIFFNESS_Y_IFC2X3: IfcRotationalStiffnessMeasure = RotationalStiffnessYIfc2x3,
    ROTATIONAL_STIFFNESS_Z_IFC2X3: IfcRotationalStiffnessMeasure = RotationalStiffnessZIfc2x3);

impl IfcBoundaryNodeCondition<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TranslationalStiffnessX : OPTIONAL IfcTranslationalStiffnessSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TranslationalStiffnessX")]
    #[inline]
    pub fn translational_stiffness_x(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessX)
    }

    /// Reads the attribute `TranslationalStiffnessY : OPTIONAL IfcTranslationalStiffnessSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TranslationalStiffnessY")]
    #[inline]
    pub fn translational_stiffness_y(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessY)
    }

    /// Reads the attribute `TranslationalStiffnessZ : OPTIONAL IfcTranslationalStiffnessSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TranslationalStiffnessZ")]
    #[inline]
    pub fn translational_stiffness_z(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessZ)
    }

    /// Reads the attribute `RotationalStiffnessX : OPTIONAL IfcRotationalStiffnessSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RotationalStiffnessX")]
    #[inline]
    pub fn rotational_stiffness_x(&self) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessX)
    }

    /// Reads the attribute `RotationalStiffnessY : OPTIONAL IfcRotationalStiffnessSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RotationalStiffnessY")]
    #[inline]
    pub fn rotational_stiffness_y(&self) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessY)
    }

    /// Reads the attribute `RotationalStiffnessZ : OPTIONAL IfcRotationalStiffnessSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RotationalStiffnessZ")]
    #[inline]
    pub fn rotational_stiffness_z(&self) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessZ)
    }

    /// Reads the attribute `LinearStiffnessX : OPTIONAL IfcLinearStiffnessMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LinearStiffnessX")]
    #[inline]
    pub fn linear_stiffness_x(&self) -> Result<Option<IfcLinearStiffnessMeasure>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::LinearStiffnessX)
    }

    /// Reads the attribute `LinearStiffnessY : OPTIONAL IfcLinearStiffnessMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LinearStiffnessY")]
    #[inline]
    pub fn linear_stiffness_y(&self) -> Result<Option<IfcLinearStiffnessMeasure>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::LinearStiffnessY)
    }

    /// Reads the attribute `LinearStiffnessZ : OPTIONAL IfcLinearStiffnessMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LinearStiffnessZ")]
    #[inline]
    pub fn linear_stiffness_z(&self) -> Result<Option<IfcLinearStiffnessMeasure>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::LinearStiffnessZ)
    }

    /// Reads the attribute `RotationalStiffnessX_ifc2x3 : OPTIONAL IfcRotationalStiffnessMeasure`.
    ///
    /// Versions: `IFC2X3` (as `RotationalStiffnessX`).
    #[doc(alias = "RotationalStiffnessX_ifc2x3")]
    #[inline]
    pub fn rotational_stiffness_x_ifc2x3(
        &self,
    ) -> Result<Option<IfcRotationalStiffnessMeasure>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessXIfc2x3)
    }

    /// Reads the attribute `RotationalStiffnessY_ifc2x3 : OPTIONAL IfcRotationalStiffnessMeasure`.
    ///
    /// Versions: `IFC2X3` (as `RotationalStiffnessY`).
    #[doc(alias = "RotationalStiffnessY_ifc2x3")]
    #[inline]
    pub fn rotational_stiffness_y_ifc2x3(
        &self,
    ) -> Result<Option<IfcRotationalStiffnessMeasure>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessYIfc2x3)
    }

    /// Reads the attribute `RotationalStiffnessZ_ifc2x3 : OPTIONAL IfcRotationalStiffnessMeasure`.
    ///
    /// Versions: `IFC2X3` (as `RotationalStiffnessZ`).
    #[doc(alias = "RotationalStiffnessZ_ifc2x3")]
    #[inline]
    pub fn rotational_stiffness_z_ifc2x3(
        &self,
    ) -> Result<Option<IfcRotationalStiffnessMeasure>> {
        support::get_common(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessZIfc2x3)
    }
}

/// A point support or joint that also resists the cross section twisting out of its plane.
///
/// The entity `IfcBoundaryNodeConditionWarping`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundaryNodeConditionWarping.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundaryNodeCondition], [IfcBoundaryCondition].
///
/// Attributes, from all versions:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryNodeCondition::translational_stiffness_x]
/// 3. [IfcBoundaryNodeCondition::translational_stiffness_y]
/// 4. [IfcBoundaryNodeCondition::translational_stiffness_z]
/// 5. [IfcBoundaryNodeCondition::rotational_stiffness_x]
/// 6. [IfcBoundaryNodeCondition::rotational_stiffness_y]
/// 7. [IfcBoundaryNodeCondition::rotational_stiffness_z]
/// 8. [IfcBoundaryNodeCondition::linear_stiffness_x]
/// 9. [IfcBoundaryNodeCondition::linear_stiffness_y]
/// 10. [IfcBoundaryNodeCondition::linear_stiffness_z]
/// 11. [IfcBoundaryNodeCondition::rotational_stiffness_x_ifc2x3]
/// 12. [IfcBoundaryNodeCondition::rotational_stiffness_y_ifc2x3]
/// 13. [IfcBoundaryNodeCondition::rotational_stiffness_z_ifc2x3]
/// 14. [IfcBoundaryNodeConditionWarping::warping_stiffness]
/// 15. [IfcBoundaryNodeConditionWarping::warping_stiffness_ifc2x3]
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::applied_condition],
/// [IfcStructuralConnection::applied_condition].
pub struct IfcBoundaryNodeConditionWarping<'m>(IfcBoundaryNodeCondition<'m>);
support::entity!(IfcBoundaryNodeConditionWarping: IfcBoundaryNodeCondition, []);
support::attributes!(IfcBoundaryNodeConditionWarping<'m>;
    WARPING_STIFFNESS: IfcWarpingStiffnessSelect = WarpingStiffness,
    WARPING_STIFFNESS_IFC2X3: IfcWarpingMomentMeasure = WarpingStiffnessIfc2x3);

impl IfcBoundaryNodeConditionWarping<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `WarpingStiffness : OPTIONAL IfcWarpingStiffnessSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WarpingStiffness")]
    #[inline]
    pub fn warping_stiffness(&self) -> Result<Option<IfcWarpingStiffnessSelect>> {
        support::get_common(self, attr::IfcBoundaryNodeConditionWarping::WarpingStiffness)
    }

    /// Reads the attribute `WarpingStiffness_ifc2x3 : OPTIONAL IfcWarpingMomentMeasure`.
    ///
    /// Versions: `IFC2X3` (as `WarpingStiffness`).
    #[doc(alias = "WarpingStiffness_ifc2x3")]
    #[inline]
    pub fn warping_stiffness_ifc2x3(&self) -> Result<Option<IfcWarpingMomentMeasure>> {
        support::get_common(
            self,
            attr::IfcBoundaryNodeConditionWarping::WarpingStiffnessIfc2x3,
        )
    }
}

/// The base of curves that have two ends and so a measurable length.
///
/// The abstract entity `IfcBoundedCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundedCurve.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineCurve], [IfcCompositeCurve], [IfcIndexedPolyCurve], [IfcPolyline],
/// [IfcTrimmedCurve].
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcBoundedCurve<'m>(IfcCurve<'m>);
support::entity!(IfcBoundedCurve: IfcCurve, [IfcCurveOrEdgeCurve]);

/// The base of surfaces that stop at edges rather than extending for ever.
///
/// The entity `IfcBoundedSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundedSurface.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineSurface], [IfcCurveBoundedPlane], [IfcCurveBoundedSurface],
/// [IfcRectangularTrimmedSurface].
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcBoundedSurface<'m>(IfcSurface<'m>);
support::entity!(IfcBoundedSurface: IfcSurface, []);

impl IfcBoundedSurface<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// An axis-aligned box around an object, serving as the crudest version of its shape.
///
/// The entity `IfcBoundingBox`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoundingBox.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcBoundingBox::corner] (required)
/// 2. [IfcBoundingBox::x_dim] (required)
/// 3. [IfcBoundingBox::y_dim] (required)
/// 4. [IfcBoundingBox::z_dim] (required)
///
/// Derived attributes: [IfcBoundingBox::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcBoxedHalfSpace::enclosure].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Corner")]
    #[inline]
    pub fn corner(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get_common(self, attr::IfcBoundingBox::Corner)
    }

    /// Reads the attribute `XDim : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "XDim")]
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcBoundingBox::XDim)
    }

    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "YDim")]
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcBoundingBox::YDim)
    }

    /// Reads the attribute `ZDim : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ZDim")]
    #[inline]
    pub fn z_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcBoundingBox::ZDim)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcBoundingBox::Dim)
    }
}

/// Everything on one side of a surface, with a box that tells software which region matters for the
/// cut.
///
/// The entity `IfcBoxedHalfSpace`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoxedHalfSpace.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcHalfSpaceSolid], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
/// 3. [IfcBoxedHalfSpace::enclosure] (required)
///
/// Derived attributes: [IfcHalfSpaceSolid::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Enclosure")]
    #[inline]
    pub fn enclosure(&self) -> Result<IfcBoundingBox<'m>> {
        support::get_common(self, attr::IfcBoxedHalfSpace::Enclosure)
    }
}

/// A structure that carries a route over an obstacle, as a top-level place that holds its parts and
/// elements.
///
/// The entity `IfcBridge`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBridge.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFacility], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Referred to as one of its supertypes by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelInteractionRequirements::location_of_interaction], [IfcSpaceProgram::requested_location],
/// [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBridgeTypeEnum>> {
        support::get_common(self, attr::IfcBridge::PredefinedType)
    }
}

/// A region of a bridge, such as the deck, a pier or an abutment, used to organize its elements.
///
/// The entity `IfcBridgePart`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBridgePart.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFacilityPart], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Referred to as one of its supertypes by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelInteractionRequirements::location_of_interaction], [IfcSpaceProgram::requested_location],
/// [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBridgePartTypeEnum>> {
        support::get_common(self, attr::IfcBridgePart::PredefinedType)
    }
}

/// A house or other roofed structure, as the level of the spatial tree between the site and the
/// storeys.
///
/// The entity `IfcBuilding`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuilding.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFacility], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Referred to as one of its supertypes by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelInteractionRequirements::location_of_interaction], [IfcSpaceProgram::requested_location],
/// [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ElevationOfRefHeight")]
    #[inline]
    pub fn elevation_of_ref_height(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcBuilding::ElevationOfRefHeight)
    }

    /// How far above sea level the lowest ground around the building lies.
    ///
    /// Reads the attribute `ElevationOfTerrain : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ElevationOfTerrain")]
    #[inline]
    pub fn elevation_of_terrain(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcBuilding::ElevationOfTerrain)
    }

    /// Reads the attribute `BuildingAddress : OPTIONAL IfcPostalAddress`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BuildingAddress")]
    #[inline]
    pub fn building_address(&self) -> Result<Option<IfcPostalAddress<'m>>> {
        support::get_common(self, attr::IfcBuilding::BuildingAddress)
    }
}

/// A major piece of a larger element that is modelled on its own, such as one leaf of a sandwich
/// wall.
///
/// The entity `IfcBuildingElementPart`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementPart.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingElementPartTypeEnum>> {
        support::get_common(self, attr::IfcBuildingElementPart::PredefinedType)
    }
}

/// A reusable description of a piece of a larger element, such as an insulation layer.
///
/// The entity `IfcBuildingElementPartType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementPartType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBuildingElementPartTypeEnum> {
        support::get_common(self, attr::IfcBuildingElementPartType::PredefinedType)
    }
}

/// A catch-all for a physical thing that the exporter did not map to a more specific entity.
///
/// The entity `IfcBuildingElementProxy`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementProxy.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBuildingElementProxy::predefined_type]
/// 10. [IfcBuildingElementProxy::composition_type]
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
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcBuildingElementProxy<'m>(IfcBuiltElement<'m>);
support::entity!(IfcBuildingElementProxy: IfcBuiltElement, []);
support::attributes!(IfcBuildingElementProxy<'m>;
    PREDEFINED_TYPE: IfcBuildingElementProxyTypeEnum = PredefinedType,
    COMPOSITION_TYPE: IfcElementCompositionEnum = CompositionType);

impl<'m> IfcBuildingElementProxy<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcBuildingElementProxyTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingElementProxyTypeEnum>> {
        support::get_common(self, attr::IfcBuildingElementProxy::PredefinedType)
    }

    /// Whether this stands for one thing, a group of things or a part of one.
    ///
    /// Reads the attribute `CompositionType : OPTIONAL IfcElementCompositionEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CompositionType")]
    #[inline]
    pub fn composition_type(&self) -> Result<Option<IfcElementCompositionEnum>> {
        support::get_common(self, attr::IfcBuildingElementProxy::CompositionType)
    }
}

/// The shared shape and properties of things that fit no more specific entity.
///
/// The entity `IfcBuildingElementProxyType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementProxyType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBuildingElementProxyTypeEnum> {
        support::get_common(self, attr::IfcBuildingElementProxyType::PredefinedType)
    }
}

/// One floor level of a building. Most elements and rooms are filed under one.
///
/// The entity `IfcBuildingStorey`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingStorey.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Referred to as one of its supertypes by: [IfcMove::move_from], [IfcMove::move_to],
/// [IfcRelInteractionRequirements::location_of_interaction], [IfcSpaceProgram::requested_location],
/// [IfcRelContainedInSpatialStructure::relating_structure],
/// [IfcRelInterferesElements::relating_element], [IfcRelInterferesElements::related_element],
/// [IfcRelReferencedInSpatialStructure::relating_structure],
/// [IfcRelServicesBuildings::related_buildings], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Elevation")]
    #[inline]
    pub fn elevation(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcBuildingStorey::Elevation)
    }
}

/// A set of building parts that do one job together, such as the facade or the load-bearing frame.
///
/// The entity `IfcBuildingSystem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingSystem.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
/// When a model of `IFC4` is migrated, these instances become `IfcBuiltSystem`. Reading does not convert them.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingSystemTypeEnum>> {
        support::get_common(self, attr::IfcBuildingSystem::PredefinedType)
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcBuildingSystem::LongName)
    }
}

/// The base of the main physical parts of any construction, such as walls, slabs, beams and
/// pavements.
///
/// The entity `IfcBuiltElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuiltElement.htm).
///
/// Versions: `IFC2X3` (as `IfcBuildingElement`), `IFC4` (as `IfcBuildingElement`), `IFC4X3_ADD2`.
/// In `IFC2X3`, these were subtypes, but do not count as such here: `IfcBuildingElementPart`, `IfcReinforcingElement`. These types follow the newest version.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBeam], [IfcBearing], [IfcBuildingElementProxy], [IfcChimney], [IfcColumn],
/// [IfcCourse], [IfcCovering], [IfcCurtainWall], [IfcDeepFoundation], [IfcDoor],
/// [IfcEarthworksElement], [IfcFooting], [IfcKerb], [IfcMember], [IfcMooringDevice],
/// [IfcNavigationElement], [IfcPavement], [IfcPlate], [IfcRail], [IfcRailing], [IfcRamp],
/// [IfcRampFlight], [IfcRoof], [IfcShadingDevice], [IfcSlab], [IfcStair], [IfcStairFlight],
/// [IfcTrackElement], [IfcWall], [IfcWindow], [IfcBuildingElementComponent].
///
/// Attributes, from all versions:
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
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcBuiltElement<'m>(IfcElement<'m>);
support::entity!(IfcBuiltElement: IfcElement, []);

impl<'m> IfcBuiltElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The base of the reusable specifications for walls, slabs, pavements and other main construction
/// parts.
///
/// The entity `IfcBuiltElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuiltElementType.htm).
///
/// Versions: `IFC2X3` (as `IfcBuildingElementType`), `IFC4` (as `IfcBuildingElementType`), `IFC4X3_ADD2`.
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
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuiltSystemTypeEnum>> {
        support::get_common(self, attr::IfcBuiltSystem::PredefinedType)
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcBuiltSystem::LongName)
    }
}

/// The part of a heating plant where gas, oil or wood is set alight.
///
/// The entity `IfcBurner`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBurner.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBurnerTypeEnum>> {
        support::get_common(self, attr::IfcBurner::PredefinedType)
    }
}

/// A model of fuel-burning unit, described once for all that are installed.
///
/// The entity `IfcBurnerType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBurnerType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBurnerTypeEnum> {
        support::get_common(self, attr::IfcBurnerType::PredefinedType)
    }
}

/// A beam whose body is a plain sweep of its material's cross section, so that it can be edited
/// through parameters.
///
/// The entity `IfcBeamStandardCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBeamStandardCase.htm).
///
/// Versions: `IFC4`.
/// When a model of `IFC4` is migrated, these instances become `IfcBeam`. Reading does not convert them.
///
/// Supertypes: [IfcBeam], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcBeamStandardCase<'m>(IfcBeam<'m>);
support::entity!(IfcBeamStandardCase: IfcBeam, []);

impl<'m> IfcBeamStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A free-form curve made of Bézier pieces, shaped by control points with no explicit knots.
///
/// The entity `IfcBezierCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBezierCurve.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcBSplineCurveWithKnots`. Reading does not convert them.
///
/// Supertypes: [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcRationalBezierCurve].
///
/// Attributes, from all versions:
/// 1. [IfcBezierCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBezierCurve::closed_curve] (required)
/// 5. [IfcBezierCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcBezierCurve::upper_index_on_control_points],
/// [IfcBSplineCurve::control_points].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcBezierCurve<'m>(IfcBSplineCurve<'m>);
support::entity!(IfcBezierCurve: IfcBSplineCurve, []);
support::attributes!(IfcBezierCurve<'m>; DEGREE: i64 = Degree,
    CLOSED_CURVE: rt::Logical = ClosedCurve, SELF_INTERSECT: rt::Logical = SelfIntersect);

impl<'m> IfcBezierCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        degree: impl rt::Input<i64>,
        control_points_list: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
        curve_form: impl rt::Input<IfcBSplineCurveForm>,
        closed_curve: impl rt::Input<rt::Logical>,
        self_intersect: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBezierCurve::Degree, degree.into_item()),
            (attr::IfcBSplineCurve::ControlPointsList, control_points_list.into_item()),
            (attr::IfcBSplineCurve::CurveForm, curve_form.into_item()),
            (attr::IfcBezierCurve::ClosedCurve, closed_curve.into_item()),
            (attr::IfcBezierCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// The polynomial degree of each piece, such as 3 for cubic.
    ///
    /// Reads the attribute `Degree : INTEGER`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Degree")]
    #[inline]
    pub fn degree(&self) -> Result<i64> {
        support::get_common(self, attr::IfcBezierCurve::Degree)
    }

    /// Reads the attribute `ClosedCurve : LOGICAL`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ClosedCurve")]
    #[inline]
    pub fn closed_curve(&self) -> Result<rt::Logical> {
        support::get_common(self, attr::IfcBezierCurve::ClosedCurve)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : LOGICAL`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get_common(self, attr::IfcBezierCurve::SelfIntersect)
    }

    /// The count of control points, less one.
    ///
    /// Computes the derived attribute `UpperIndexOnControlPoints : INTEGER`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "UpperIndexOnControlPoints")]
    #[inline]
    pub fn upper_index_on_control_points(&self) -> Result<Option<i64>> {
        support::get_common(self, attr::IfcBezierCurve::UpperIndexOnControlPoints)
    }
}

/// The base of pieces that sit inside a larger building element, such as reinforcement.
///
/// The abstract entity `IfcBuildingElementComponent`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementComponent.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcBuildingElementComponent::owner_history] (required)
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
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcBuildingElementComponent<'m>(IfcBuiltElement<'m>);
support::entity!(IfcBuildingElementComponent: IfcBuiltElement, []);
support::attributes!(IfcBuildingElementComponent<'m>;
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory);

impl<'m> IfcBuildingElementComponent<'m> {
    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcBuildingElementComponent::OwnerHistory)
    }
}
