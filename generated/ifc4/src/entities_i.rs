// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter I.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The cross section of a symmetric I or H beam, given by its dimensions.
///
/// The entity `IfcIShapeProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcishapeprofiledef.htm).
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcIShapeProfileDef::overall_width] (required)
/// 5. [IfcIShapeProfileDef::overall_depth] (required)
/// 6. [IfcIShapeProfileDef::web_thickness] (required)
/// 7. [IfcIShapeProfileDef::flange_thickness] (required)
/// 8. [IfcIShapeProfileDef::fillet_radius]
/// 9. [IfcIShapeProfileDef::flange_edge_radius]
/// 10. [IfcIShapeProfileDef::flange_slope]
///
/// Inherited inverse attributes: [IfcProfileDef::has_external_reference],
/// [IfcProfileDef::has_properties].
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcDerivedProfileDef::parent_profile],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcIShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcIShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcIShapeProfileDef<'m>;
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    OVERALL_DEPTH: IfcPositiveLengthMeasure = OverallDepth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcNonNegativeLengthMeasure = FilletRadius,
    FLANGE_EDGE_RADIUS: IfcNonNegativeLengthMeasure = FlangeEdgeRadius,
    FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope);

impl IfcIShapeProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        overall_width: impl rt::Input<IfcPositiveLengthMeasure>,
        overall_depth: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcIShapeProfileDef::OverallWidth, overall_width.into_item()),
            (attr::IfcIShapeProfileDef::OverallDepth, overall_depth.into_item()),
            (attr::IfcIShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcIShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// Reads the attribute `OverallWidth : IfcPositiveLengthMeasure`.
    #[doc(alias = "OverallWidth")]
    #[inline]
    pub fn overall_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallWidth)
    }

    /// Reads the attribute `OverallDepth : IfcPositiveLengthMeasure`.
    #[doc(alias = "OverallDepth")]
    #[inline]
    pub fn overall_depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallDepth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "FlangeThickness")]
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeThickness)
    }

    /// How much the inside corners are rounded.
    ///
    /// Reads the attribute `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FilletRadius)
    }

    /// Reads the attribute `FlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "FlangeEdgeRadius")]
    #[inline]
    pub fn flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeEdgeRadius)
    }

    /// Reads the attribute `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "FlangeSlope")]
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeSlope)
    }

    /// The two flanges together must be thinner than the profile is deep.
    ///
    /// Checks the rule `IfcIShapeProfileDef.ValidFlangeThickness`.
    #[doc(alias = "ValidFlangeThickness")]
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_flange_thickness)
    }

    /// The web must be thinner than the flange is wide.
    ///
    /// Checks the rule `IfcIShapeProfileDef.ValidWebThickness`.
    #[doc(alias = "ValidWebThickness")]
    #[inline]
    pub fn check_valid_web_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_web_thickness)
    }

    /// The fillets must fit beside the web and between the flanges.
    ///
    /// Checks the rule `IfcIShapeProfileDef.ValidFilletRadius`.
    #[doc(alias = "ValidFilletRadius")]
    #[inline]
    pub fn check_valid_fillet_radius(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_fillet_radius)
    }
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_i_shape_profile_def_valid_flange_thickness(
    this: &Maybe<IfcIShapeProfileDef>,
) -> Logical {
    (2.0 * this.flange_thickness()).less(this.overall_depth())
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_i_shape_profile_def_valid_web_thickness(
    this: &Maybe<IfcIShapeProfileDef>,
) -> Logical {
    this.web_thickness().less(this.overall_width())
}

/// The fillets must fit beside the web and between the flanges.
pub(super) fn ifc_i_shape_profile_def_valid_fillet_radius(
    this: &Maybe<IfcIShapeProfileDef>,
) -> Logical {
    (!this.fillet_radius().exists())
        .or(|| {
            this
                .fillet_radius()
                .at_most((this.overall_width() - this.web_thickness()) / 2.0)
                .and(|| {
                    this
                        .fillet_radius()
                        .at_most(
                            (this.overall_depth() - 2.0 * this.flange_thickness()) / 2.0,
                        )
                })
        })
}

/// A texture loaded from a picture file at a URL or path.
///
/// The entity `IfcImageTexture`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcimagetexture.htm).
///
/// Supertypes: [IfcSurfaceTexture], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::mode]
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcSurfaceTexture::parameter]
/// 6. [IfcImageTexture::url_reference] (required)
///
/// Inherited inverse attributes: [IfcSurfaceTexture::is_mapped_by],
/// [IfcSurfaceTexture::used_in_styles].
///
/// Referred to as one of its supertypes by: [IfcSurfaceStyleWithTextures::textures],
/// [IfcTextureCoordinate::maps].
pub struct IfcImageTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcImageTexture: IfcSurfaceTexture, []);
support::attributes!(IfcImageTexture<'m>; URL_REFERENCE: IfcURIReference<'m> = URLReference);

impl<'m> IfcImageTexture<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<IfcBoolean>,
        repeat_t: impl rt::Input<IfcBoolean>,
        url_reference: impl rt::Input<IfcURIReference<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcImageTexture::URLReference, url_reference.into_item()),
        ])
    }

    /// Reads the attribute `URLReference : IfcURIReference`.
    #[doc(alias = "URLReference")]
    #[inline]
    pub fn url_reference(&self) -> Result<IfcURIReference<'m>> {
        support::get(self, attr::IfcImageTexture::URLReference)
    }
}

/// Gives each face of a mesh its own colour from a palette.
///
/// The entity `IfcIndexedColourMap`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcindexedcolourmap.htm).
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcIndexedColourMap::mapped_to] (required)
/// 2. [IfcIndexedColourMap::opacity]
/// 3. [IfcIndexedColourMap::colours] (required)
/// 4. [IfcIndexedColourMap::colour_index] (required)
pub struct IfcIndexedColourMap<'m>(IfcPresentationItem<'m>);
support::entity!(IfcIndexedColourMap: IfcPresentationItem, []);
support::attributes!(IfcIndexedColourMap<'m>; MAPPED_TO: IfcTessellatedFaceSet<'m> = MappedTo,
    OPACITY: IfcNormalisedRatioMeasure = Opacity, COLOURS: IfcColourRgbList<'m> = Colours,
    COLOUR_INDEX: rt::List<'m, IfcPositiveInteger> = ColourIndex);

impl<'m> IfcIndexedColourMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        mapped_to: impl rt::Input<IfcTessellatedFaceSet<'m>>,
        colours: impl rt::Input<IfcColourRgbList<'m>>,
        colour_index: impl rt::Input<rt::List<'m, IfcPositiveInteger>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIndexedColourMap::MappedTo, mapped_to.into_item()),
            (attr::IfcIndexedColourMap::Colours, colours.into_item()),
            (attr::IfcIndexedColourMap::ColourIndex, colour_index.into_item()),
        ])
    }

    /// The mesh being coloured.
    ///
    /// Reads the attribute `MappedTo : IfcTessellatedFaceSet`.
    #[doc(alias = "MappedTo")]
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcTessellatedFaceSet<'m>> {
        support::get(self, attr::IfcIndexedColourMap::MappedTo)
    }

    /// Reads the attribute `Opacity : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "Opacity")]
    #[inline]
    pub fn opacity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcIndexedColourMap::Opacity)
    }

    /// Reads the attribute `Colours : IfcColourRgbList`.
    #[doc(alias = "Colours")]
    #[inline]
    pub fn colours(&self) -> Result<IfcColourRgbList<'m>> {
        support::get(self, attr::IfcIndexedColourMap::Colours)
    }

    /// For each face in order, a 1-based position in Colours.
    ///
    /// Reads the attribute `ColourIndex : LIST [1:?] OF IfcPositiveInteger`.
    #[doc(alias = "ColourIndex")]
    #[inline]
    pub fn colour_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get(self, attr::IfcIndexedColourMap::ColourIndex)
    }
}

/// A path of straight lines and arcs, stored compactly as indices into a point list.
///
/// The entity `IfcIndexedPolyCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcindexedpolycurve.htm).
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcIndexedPolyCurve::points] (required)
/// 2. [IfcIndexedPolyCurve::segments]
/// 3. [IfcIndexedPolyCurve::self_intersect]
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcFixedReferenceSweptAreaSolid::directrix],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve2D::basis_curve],
/// [IfcOffsetCurve3D::basis_curve], [IfcPcurve::reference_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurve::curve3_d], [IfcSurfaceCurveSweptAreaSolid::directrix],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcIndexedPolyCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcIndexedPolyCurve: IfcBoundedCurve, []);
support::attributes!(IfcIndexedPolyCurve<'m>; POINTS: IfcCartesianPointList<'m> = Points,
    SEGMENTS: rt::List<'m, IfcSegmentIndexSelect<'m>> = Segments,
    SELF_INTERSECT: IfcBoolean = SelfIntersect);

impl<'m> IfcIndexedPolyCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(points: impl rt::Input<IfcCartesianPointList<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcIndexedPolyCurve::Points, points.into_item())])
    }

    /// Reads the attribute `Points : IfcCartesianPointList`.
    #[doc(alias = "Points")]
    #[inline]
    pub fn points(&self) -> Result<IfcCartesianPointList<'m>> {
        support::get(self, attr::IfcIndexedPolyCurve::Points)
    }

    /// The lines and three-point arcs, as 1-based indices. When absent, straight lines join all the
    /// points in order.
    ///
    /// Reads the attribute `Segments : OPTIONAL LIST [1:?] OF IfcSegmentIndexSelect`.
    #[doc(alias = "Segments")]
    #[inline]
    pub fn segments(&self) -> Result<Option<rt::List<'m, IfcSegmentIndexSelect<'m>>>> {
        support::get(self, attr::IfcIndexedPolyCurve::Segments)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : OPTIONAL IfcBoolean`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcIndexedPolyCurve::SelfIntersect)
    }

    /// Each segment must begin at the point where the one before it ends.
    ///
    /// Checks the rule `IfcIndexedPolyCurve.Consecutive`.
    #[doc(alias = "Consecutive")]
    #[inline]
    pub fn check_consecutive(&self) -> rt::Outcome {
        support::check(self, ifc_indexed_poly_curve_consecutive)
    }
}

/// Each segment must begin at the point where the one before it ends.
pub(super) fn ifc_indexed_poly_curve_consecutive(
    this: &Maybe<IfcIndexedPolyCurve>,
) -> Logical {
    this.segments()
        .sizeof()
        .equals(0)
        .or(|| algorithms::ifc_consecutive_segments(&this.segments()))
}

/// One flat polygon of a mesh, given by the indices of its corners.
///
/// The entity `IfcIndexedPolygonalFace`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcindexedpolygonalface.htm).
///
/// Supertypes: [IfcTessellatedItem], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcIndexedPolygonalFaceWithVoids].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcIndexedPolygonalFace::coord_index] (required)
///
/// Inverse attributes: [IfcIndexedPolygonalFace::to_face_set].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcPolygonalFaceSet::faces].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcIndexedPolygonalFace<'m>(IfcTessellatedItem<'m>);
support::entity!(IfcIndexedPolygonalFace: IfcTessellatedItem, []);
support::attributes!(IfcIndexedPolygonalFace<'m>;
    COORD_INDEX: rt::List<'m, IfcPositiveInteger> = CoordIndex);

impl<'m> IfcIndexedPolygonalFace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coord_index: impl rt::Input<rt::List<'m, IfcPositiveInteger>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIndexedPolygonalFace::CoordIndex, coord_index.into_item()),
        ])
    }

    /// The 1-based indices of the corners, in order around the outline.
    ///
    /// Reads the attribute `CoordIndex : LIST [3:?] OF IfcPositiveInteger`.
    #[doc(alias = "CoordIndex")]
    #[inline]
    pub fn coord_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get(self, attr::IfcIndexedPolygonalFace::CoordIndex)
    }

    /// The meshes that include this polygon.
    ///
    /// Looks up the inverse attribute `ToFaceSet : SET [1:?] OF IfcPolygonalFaceSet FOR Faces`.
    #[doc(alias = "ToFaceSet")]
    #[inline]
    pub fn to_face_set(&self) -> rt::Inverse<'m, IfcPolygonalFaceSet<'m>> {
        support::inverse(self, attr::IfcIndexedPolygonalFace::ToFaceSet)
    }
}

/// A flat mesh polygon that has holes in it.
///
/// The entity `IfcIndexedPolygonalFaceWithVoids`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcindexedpolygonalfacewithvoids.htm).
///
/// Supertypes: [IfcIndexedPolygonalFace], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcIndexedPolygonalFace::coord_index] (required)
/// 2. [IfcIndexedPolygonalFaceWithVoids::inner_coord_indices] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcIndexedPolygonalFace::to_face_set].
///
/// Referred to as one of its supertypes by: [IfcPolygonalFaceSet::faces],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcIndexedPolygonalFaceWithVoids<'m>(IfcIndexedPolygonalFace<'m>);
support::entity!(IfcIndexedPolygonalFaceWithVoids: IfcIndexedPolygonalFace, []);
support::attributes!(IfcIndexedPolygonalFaceWithVoids<'m>;
    INNER_COORD_INDICES: rt::List<'m, rt::List<'m, IfcPositiveInteger>> = InnerCoordIndices);

impl<'m> IfcIndexedPolygonalFaceWithVoids<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coord_index: impl rt::Input<rt::List<'m, IfcPositiveInteger>>,
        inner_coord_indices: impl rt::Input<rt::List<'m, rt::List<'m, IfcPositiveInteger>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIndexedPolygonalFace::CoordIndex, coord_index.into_item()),
            (
                attr::IfcIndexedPolygonalFaceWithVoids::InnerCoordIndices,
                inner_coord_indices.into_item(),
            ),
        ])
    }

    /// The corner indices of each hole.
    ///
    /// Reads the attribute `InnerCoordIndices : LIST [1:?] OF LIST [3:?] OF UNIQUE IfcPositiveInteger`.
    #[doc(alias = "InnerCoordIndices")]
    #[inline]
    pub fn inner_coord_indices(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcIndexedPolygonalFaceWithVoids::InnerCoordIndices)
    }
}

/// The base of UV mappings for meshes, which refer into a shared list of texture coordinates.
///
/// The abstract entity `IfcIndexedTextureMap`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcindexedtexturemap.htm).
///
/// Supertypes: [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Subtypes: [IfcIndexedTriangleTextureMap].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureCoordinate::maps] (required)
/// 2. [IfcIndexedTextureMap::mapped_to] (required)
/// 3. [IfcIndexedTextureMap::tex_coords] (required)
pub struct IfcIndexedTextureMap<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcIndexedTextureMap: IfcTextureCoordinate, []);
support::attributes!(IfcIndexedTextureMap<'m>; MAPPED_TO: IfcTessellatedFaceSet<'m> = MappedTo,
    TEX_COORDS: IfcTextureVertexList<'m> = TexCoords);

impl<'m> IfcIndexedTextureMap<'m> {
    /// The mesh being textured.
    ///
    /// Reads the attribute `MappedTo : IfcTessellatedFaceSet`.
    #[doc(alias = "MappedTo")]
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcTessellatedFaceSet<'m>> {
        support::get(self, attr::IfcIndexedTextureMap::MappedTo)
    }

    /// The UV pairs that the indices refer to.
    ///
    /// Reads the attribute `TexCoords : IfcTextureVertexList`.
    #[doc(alias = "TexCoords")]
    #[inline]
    pub fn tex_coords(&self) -> Result<IfcTextureVertexList<'m>> {
        support::get(self, attr::IfcIndexedTextureMap::TexCoords)
    }
}

/// Lays a texture on a triangle mesh with three UV indices for each triangle.
///
/// The entity `IfcIndexedTriangleTextureMap`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcindexedtriangletexturemap.htm).
///
/// Supertypes: [IfcIndexedTextureMap], [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureCoordinate::maps] (required)
/// 2. [IfcIndexedTextureMap::mapped_to] (required)
/// 3. [IfcIndexedTextureMap::tex_coords] (required)
/// 4. [IfcIndexedTriangleTextureMap::tex_coord_index]
pub struct IfcIndexedTriangleTextureMap<'m>(IfcIndexedTextureMap<'m>);
support::entity!(IfcIndexedTriangleTextureMap: IfcIndexedTextureMap, []);
support::attributes!(IfcIndexedTriangleTextureMap<'m>;
    TEX_COORD_INDEX: rt::List<'m, rt::List<'m, IfcPositiveInteger>> = TexCoordIndex);

impl<'m> IfcIndexedTriangleTextureMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        maps: impl rt::Input<rt::List<'m, IfcSurfaceTexture<'m>>>,
        mapped_to: impl rt::Input<IfcTessellatedFaceSet<'m>>,
        tex_coords: impl rt::Input<IfcTextureVertexList<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextureCoordinate::Maps, maps.into_item()),
            (attr::IfcIndexedTextureMap::MappedTo, mapped_to.into_item()),
            (attr::IfcIndexedTextureMap::TexCoords, tex_coords.into_item()),
        ])
    }

    /// For each triangle, three 1-based positions in TexCoords.
    ///
    /// Reads the attribute `TexCoordIndex : OPTIONAL LIST [1:?] OF LIST [3:3] OF IfcPositiveInteger`.
    #[doc(alias = "TexCoordIndex")]
    #[inline]
    pub fn tex_coord_index(
        &self,
    ) -> Result<Option<rt::List<'m, rt::List<'m, IfcPositiveInteger>>>> {
        support::get(self, attr::IfcIndexedTriangleTextureMap::TexCoordIndex)
    }
}

/// A trap in a drain that holds back grease, oil or grit and lets the water on.
///
/// The entity `IfcInterceptor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcinterceptor.htm).
///
/// Supertypes: [IfcFlowTreatmentDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcInterceptor::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcDistributionElement::has_ports], [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcInterceptor<'m>(IfcFlowTreatmentDevice<'m>);
support::entity!(IfcInterceptor: IfcFlowTreatmentDevice, []);
support::attributes!(IfcInterceptor<'m>; PREDEFINED_TYPE: IfcInterceptorTypeEnum = PredefinedType);

impl<'m> IfcInterceptor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcInterceptorTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcInterceptorTypeEnum>> {
        support::get(self, attr::IfcInterceptor::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcInterceptor.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_interceptor_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcInterceptorType.
    ///
    /// Checks the rule `IfcInterceptor.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_interceptor_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_interceptor_correct_predefined_type(
    this: &Maybe<IfcInterceptor>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcInterceptorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcInterceptorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcInterceptorType.
pub(super) fn ifc_interceptor_correct_type_assigned(
    this: &Maybe<IfcInterceptor>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcInterceptorType))
}

/// A model of grease or oil trap, shared by those installed.
///
/// The entity `IfcInterceptorType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcinterceptortype.htm).
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcInterceptorType::predefined_type] (required)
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
pub struct IfcInterceptorType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcInterceptorType: IfcFlowTreatmentDeviceType, []);
support::attributes!(IfcInterceptorType<'m>;
    PREDEFINED_TYPE: IfcInterceptorTypeEnum = PredefinedType);

impl<'m> IfcInterceptorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcInterceptorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcInterceptorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcInterceptorTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcInterceptorTypeEnum> {
        support::get(self, attr::IfcInterceptorType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcInterceptorType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_interceptor_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_interceptor_type_correct_predefined_type(
    this: &Maybe<IfcInterceptorType>,
) -> Logical {
    this.predefined_type().differs(IfcInterceptorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcInterceptorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The line along which two surfaces cut through each other.
///
/// The entity `IfcIntersectionCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcintersectioncurve.htm).
///
/// Supertypes: [IfcSurfaceCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceCurve::curve3_d] (required)
/// 2. [IfcSurfaceCurve::associated_geometry] (required)
/// 3. [IfcSurfaceCurve::master_representation] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcSurfaceCurve::basis_surface].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcFixedReferenceSweptAreaSolid::directrix],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve2D::basis_curve],
/// [IfcOffsetCurve3D::basis_curve], [IfcPcurve::reference_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurve::curve3_d], [IfcSurfaceCurveSweptAreaSolid::directrix],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
///
/// Inherits rules from: [IfcSurfaceCurve].
pub struct IfcIntersectionCurve<'m>(IfcSurfaceCurve<'m>);
support::entity!(IfcIntersectionCurve: IfcSurfaceCurve, []);

impl<'m> IfcIntersectionCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        curve3_d: impl rt::Input<IfcCurve<'m>>,
        associated_geometry: impl rt::Input<rt::List<'m, IfcPcurve<'m>>>,
        master_representation: impl rt::Input<IfcPreferredSurfaceCurveRepresentation>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceCurve::Curve3D, curve3_d.into_item()),
            (attr::IfcSurfaceCurve::AssociatedGeometry, associated_geometry.into_item()),
            (attr::IfcSurfaceCurve::MasterRepresentation, master_representation.into_item()),
        ])
    }

    /// It needs exactly two curves on surfaces.
    ///
    /// Checks the rule `IfcIntersectionCurve.TwoPCurves`.
    #[doc(alias = "TwoPCurves")]
    #[inline]
    pub fn check_two_p_curves(&self) -> rt::Outcome {
        support::check(self, ifc_intersection_curve_two_p_curves)
    }

    /// Its two curves must lie on different surfaces.
    ///
    /// Checks the rule `IfcIntersectionCurve.DistinctSurfaces`.
    #[doc(alias = "DistinctSurfaces")]
    #[inline]
    pub fn check_distinct_surfaces(&self) -> rt::Outcome {
        support::check(self, ifc_intersection_curve_distinct_surfaces)
    }
}

/// It needs exactly two curves on surfaces.
pub(super) fn ifc_intersection_curve_two_p_curves(
    this: &Maybe<IfcIntersectionCurve>,
) -> Logical {
    this.associated_geometry().sizeof().equals(2)
}

/// Its two curves must lie on different surfaces.
pub(super) fn ifc_intersection_curve_distinct_surfaces(
    this: &Maybe<IfcIntersectionCurve>,
) -> Logical {
    algorithms::ifc_associated_surface(&this.associated_geometry().at(1))
        .differs(algorithms::ifc_associated_surface(&this.associated_geometry().at(2)))
}

/// A stock list of rooms, assets or furniture, with its value and keepers.
///
/// The entity `IfcInventory`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedfacilitieselements/lexical/ifcinventory.htm).
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcInventory::predefined_type]
/// 7. [IfcInventory::jurisdiction]
/// 8. [IfcInventory::responsible_persons]
/// 9. [IfcInventory::last_update_date]
/// 10. [IfcInventory::current_value]
/// 11. [IfcInventory::original_value]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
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
pub struct IfcInventory<'m>(IfcGroup<'m>);
support::entity!(IfcInventory: IfcGroup, []);
support::attributes!(IfcInventory<'m>; PREDEFINED_TYPE: IfcInventoryTypeEnum = PredefinedType,
    JURISDICTION: IfcActorSelect<'m> = Jurisdiction,
    RESPONSIBLE_PERSONS: rt::List<'m, IfcPerson<'m>> = ResponsiblePersons,
    LAST_UPDATE_DATE: IfcDate<'m> = LastUpdateDate, CURRENT_VALUE: IfcCostValue<'m> = CurrentValue,
    ORIGINAL_VALUE: IfcCostValue<'m> = OriginalValue);

impl<'m> IfcInventory<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcInventoryTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcInventoryTypeEnum>> {
        support::get(self, attr::IfcInventory::PredefinedType)
    }

    /// The part of the organization that the list covers.
    ///
    /// Reads the attribute `Jurisdiction : OPTIONAL IfcActorSelect`.
    #[doc(alias = "Jurisdiction")]
    #[inline]
    pub fn jurisdiction(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcInventory::Jurisdiction)
    }

    /// Reads the attribute `ResponsiblePersons : OPTIONAL SET [1:?] OF IfcPerson`.
    #[doc(alias = "ResponsiblePersons")]
    #[inline]
    pub fn responsible_persons(&self) -> Result<Option<rt::List<'m, IfcPerson<'m>>>> {
        support::get(self, attr::IfcInventory::ResponsiblePersons)
    }

    /// Reads the attribute `LastUpdateDate : OPTIONAL IfcDate`.
    #[doc(alias = "LastUpdateDate")]
    #[inline]
    pub fn last_update_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcInventory::LastUpdateDate)
    }

    /// Reads the attribute `CurrentValue : OPTIONAL IfcCostValue`.
    #[doc(alias = "CurrentValue")]
    #[inline]
    pub fn current_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::CurrentValue)
    }

    /// Reads the attribute `OriginalValue : OPTIONAL IfcCostValue`.
    #[doc(alias = "OriginalValue")]
    #[inline]
    pub fn original_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::OriginalValue)
    }
}

/// A log of values taken at uneven intervals, each with its own timestamp.
///
/// The entity `IfcIrregularTimeSeries`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcirregulartimeseries.htm).
///
/// Supertypes: [IfcTimeSeries].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTimeSeries::name] (required)
/// 2. [IfcTimeSeries::description]
/// 3. [IfcTimeSeries::start_time] (required)
/// 4. [IfcTimeSeries::end_time] (required)
/// 5. [IfcTimeSeries::time_series_data_type] (required)
/// 6. [IfcTimeSeries::data_origin] (required)
/// 7. [IfcTimeSeries::user_defined_data_origin]
/// 8. [IfcTimeSeries::unit]
/// 9. [IfcIrregularTimeSeries::values] (required)
///
/// Inherited inverse attributes: [IfcTimeSeries::has_external_reference].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcMetric::data_value], [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcIrregularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcIrregularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcIrregularTimeSeries<'m>;
    VALUES: rt::List<'m, IfcIrregularTimeSeriesValue<'m>> = Values);

impl<'m> IfcIrregularTimeSeries<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        start_time: impl rt::Input<IfcDateTime<'m>>,
        end_time: impl rt::Input<IfcDateTime<'m>>,
        time_series_data_type: impl rt::Input<IfcTimeSeriesDataTypeEnum>,
        data_origin: impl rt::Input<IfcDataOriginEnum>,
        values: impl rt::Input<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTimeSeries::Name, name.into_item()),
            (attr::IfcTimeSeries::StartTime, start_time.into_item()),
            (attr::IfcTimeSeries::EndTime, end_time.into_item()),
            (attr::IfcTimeSeries::TimeSeriesDataType, time_series_data_type.into_item()),
            (attr::IfcTimeSeries::DataOrigin, data_origin.into_item()),
            (attr::IfcIrregularTimeSeries::Values, values.into_item()),
        ])
    }

    /// Reads the attribute `Values : LIST [1:?] OF IfcIrregularTimeSeriesValue`.
    #[doc(alias = "Values")]
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeries::Values)
    }
}

/// One timestamped entry in a log of unevenly spaced readings.
///
/// The entity `IfcIrregularTimeSeriesValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcirregulartimeseriesvalue.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcIrregularTimeSeriesValue::time_stamp] (required)
/// 2. [IfcIrregularTimeSeriesValue::list_values] (required)
///
/// Referred to by: [IfcIrregularTimeSeries::values].
pub struct IfcIrregularTimeSeriesValue<'m>(rt::Instance<'m>);
support::entity!(IfcIrregularTimeSeriesValue, []);
support::attributes!(IfcIrregularTimeSeriesValue<'m>; TIME_STAMP: IfcDateTime<'m> = TimeStamp,
    LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues);

impl<'m> IfcIrregularTimeSeriesValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        time_stamp: impl rt::Input<IfcDateTime<'m>>,
        list_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIrregularTimeSeriesValue::TimeStamp, time_stamp.into_item()),
            (attr::IfcIrregularTimeSeriesValue::ListValues, list_values.into_item()),
        ])
    }

    /// Reads the attribute `TimeStamp : IfcDateTime`.
    #[doc(alias = "TimeStamp")]
    #[inline]
    pub fn time_stamp(&self) -> Result<IfcDateTime<'m>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::TimeStamp)
    }

    /// Reads the attribute `ListValues : LIST [1:?] OF IfcValue`.
    #[doc(alias = "ListValues")]
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::ListValues)
    }
}
