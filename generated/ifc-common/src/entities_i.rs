// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIShapeProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// In `IFC2X3`, these were subtypes, but do not count as such here: `IfcAsymmetricIShapeProfileDef`. These types follow the newest version.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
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
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition], [IfcRelAssociatesProfileDef::relating_profile_def],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSolid::cross_sections],
/// [IfcSectionedSpine::cross_sections], [IfcSectionedSurface::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve],
/// [IfcConnectionPortGeometry::profile_of_port].
pub struct IfcIShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcIShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcIShapeProfileDef<'m>;
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    OVERALL_DEPTH: IfcPositiveLengthMeasure = OverallDepth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcLengthMeasure = FilletRadius,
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OverallWidth")]
    #[inline]
    pub fn overall_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcIShapeProfileDef::OverallWidth)
    }

    /// Reads the attribute `OverallDepth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OverallDepth")]
    #[inline]
    pub fn overall_depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcIShapeProfileDef::OverallDepth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcIShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeThickness")]
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcIShapeProfileDef::FlangeThickness)
    }

    /// How much the inside corners are rounded.
    ///
    /// Reads the attribute `FilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcIShapeProfileDef::FilletRadius)
    }

    /// Reads the attribute `FlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeEdgeRadius")]
    #[inline]
    pub fn flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get_common(self, attr::IfcIShapeProfileDef::FlangeEdgeRadius)
    }

    /// Reads the attribute `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeSlope")]
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(self, attr::IfcIShapeProfileDef::FlangeSlope)
    }
}

/// A texture loaded from a picture file at a URL or path.
///
/// The entity `IfcImageTexture`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcImageTexture.htm).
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
/// 7. [IfcImageTexture::url_reference] (required)
///
/// Inherited inverse attributes: [IfcSurfaceTexture::is_mapped_by],
/// [IfcSurfaceTexture::used_in_styles].
///
/// Referred to as one of its supertypes by: [IfcIndexedTextureMap::maps],
/// [IfcSurfaceStyleWithTextures::textures], [IfcTextureCoordinate::maps].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "URLReference")]
    #[inline]
    pub fn url_reference(&self) -> Result<IfcURIReference<'m>> {
        support::get_common(self, attr::IfcImageTexture::URLReference)
    }
}

/// A fender, bumper or crash cushion that absorbs collisions.
///
/// The entity `IfcImpactProtectionDevice`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcImpactProtectionDevice.htm).
///
/// Versions: `IFC4X3_ADD2`.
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
/// 9. [IfcImpactProtectionDevice::predefined_type]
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
pub struct IfcImpactProtectionDevice<'m>(IfcElementComponent<'m>);
support::entity!(IfcImpactProtectionDevice: IfcElementComponent, []);
support::attributes!(IfcImpactProtectionDevice<'m>;
    PREDEFINED_TYPE: IfcImpactProtectionDeviceTypeEnum = PredefinedType);

impl<'m> IfcImpactProtectionDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcImpactProtectionDeviceTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcImpactProtectionDeviceTypeEnum>> {
        support::get_common(self, attr::IfcImpactProtectionDevice::PredefinedType)
    }
}

/// A model of fender or crash cushion, shared by those installed.
///
/// The entity `IfcImpactProtectionDeviceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcImpactProtectionDeviceType.htm).
///
/// Versions: `IFC4X3_ADD2`.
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
/// 10. [IfcImpactProtectionDeviceType::predefined_type] (required)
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
pub struct IfcImpactProtectionDeviceType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcImpactProtectionDeviceType: IfcElementComponentType, []);
support::attributes!(IfcImpactProtectionDeviceType<'m>;
    PREDEFINED_TYPE: IfcImpactProtectionDeviceTypeEnum = PredefinedType);

impl<'m> IfcImpactProtectionDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcImpactProtectionDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcImpactProtectionDeviceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcImpactProtectionDeviceTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcImpactProtectionDeviceTypeEnum> {
        support::get_common(self, attr::IfcImpactProtectionDeviceType::PredefinedType)
    }
}

/// Gives each face of a mesh its own colour from a palette.
///
/// The entity `IfcIndexedColourMap`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIndexedColourMap.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, from all versions:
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MappedTo")]
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcTessellatedFaceSet<'m>> {
        support::get_common(self, attr::IfcIndexedColourMap::MappedTo)
    }

    /// Reads the attribute `Opacity : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Opacity")]
    #[inline]
    pub fn opacity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcIndexedColourMap::Opacity)
    }

    /// Reads the attribute `Colours : IfcColourRgbList`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Colours")]
    #[inline]
    pub fn colours(&self) -> Result<IfcColourRgbList<'m>> {
        support::get_common(self, attr::IfcIndexedColourMap::Colours)
    }

    /// For each face in order, a 1-based position in Colours.
    ///
    /// Reads the attribute `ColourIndex : LIST [0:?] OF IfcPositiveInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ColourIndex")]
    #[inline]
    pub fn colour_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get_common(self, attr::IfcIndexedColourMap::ColourIndex)
    }
}

/// A path of straight lines and arcs, stored compactly as indices into a point list.
///
/// The entity `IfcIndexedPolyCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIndexedPolyCurve.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcIndexedPolyCurve::points] (required)
/// 2. [IfcIndexedPolyCurve::segments]
/// 3. [IfcIndexedPolyCurve::self_intersect]
///
/// Derived attributes: [IfcCurve::dim].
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Points")]
    #[inline]
    pub fn points(&self) -> Result<IfcCartesianPointList<'m>> {
        support::get_common(self, attr::IfcIndexedPolyCurve::Points)
    }

    /// The lines and three-point arcs, as 1-based indices. When absent, straight lines join all the
    /// points in order.
    ///
    /// Reads the attribute `Segments : OPTIONAL LIST [0:?] OF IfcSegmentIndexSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Segments")]
    #[inline]
    pub fn segments(&self) -> Result<Option<rt::List<'m, IfcSegmentIndexSelect<'m>>>> {
        support::get_common(self, attr::IfcIndexedPolyCurve::Segments)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : OPTIONAL IfcBoolean`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<Option<IfcBoolean>> {
        support::get_common(self, attr::IfcIndexedPolyCurve::SelfIntersect)
    }
}

/// One flat polygon of a mesh, given by the indices of its corners.
///
/// The entity `IfcIndexedPolygonalFace`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIndexedPolygonalFace.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTessellatedItem], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcIndexedPolygonalFaceWithVoids].
///
/// Attributes, from all versions:
/// 1. [IfcIndexedPolygonalFace::coord_index] (required)
///
/// Inverse attributes: [IfcIndexedPolygonalFace::to_face_set],
/// [IfcIndexedPolygonalFace::has_tex_coords].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcPolygonalFaceSet::faces], [IfcTextureCoordinateIndices::tex_coords_of].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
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
    /// Reads the attribute `CoordIndex : LIST [0:?] OF IfcPositiveInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CoordIndex")]
    #[inline]
    pub fn coord_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get_common(self, attr::IfcIndexedPolygonalFace::CoordIndex)
    }

    /// The meshes that include this polygon.
    ///
    /// Looks up the inverse attribute `ToFaceSet : SET [0:?] OF IfcPolygonalFaceSet FOR Faces`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "ToFaceSet")]
    #[inline]
    pub fn to_face_set(&self) -> rt::Inverse<'m, IfcPolygonalFaceSet<'m>> {
        support::inverse(self, attr::IfcIndexedPolygonalFace::ToFaceSet)
    }

    /// The texture coordinates for this polygon's corners.
    ///
    /// Looks up the inverse attribute `HasTexCoords : SET [0:?] OF IfcTextureCoordinateIndices FOR
    /// TexCoordsOf`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3` and `IFC4`.
    #[doc(alias = "HasTexCoords")]
    #[inline]
    pub fn has_tex_coords(&self) -> rt::Inverse<'m, IfcTextureCoordinateIndices<'m>> {
        support::inverse(self, attr::IfcIndexedPolygonalFace::HasTexCoords)
    }
}

/// A flat mesh polygon that has holes in it.
///
/// The entity `IfcIndexedPolygonalFaceWithVoids`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIndexedPolygonalFaceWithVoids.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcIndexedPolygonalFace], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcIndexedPolygonalFace::coord_index] (required)
/// 2. [IfcIndexedPolygonalFaceWithVoids::inner_coord_indices] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcIndexedPolygonalFace::to_face_set], [IfcIndexedPolygonalFace::has_tex_coords].
///
/// Referred to as one of its supertypes by: [IfcPolygonalFaceSet::faces],
/// [IfcTextureCoordinateIndices::tex_coords_of], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
    /// Reads the attribute `InnerCoordIndices : LIST [0:?] OF LIST [0:?] OF IfcPositiveInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InnerCoordIndices")]
    #[inline]
    pub fn inner_coord_indices(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcPositiveInteger>>> {
        support::get_common(self, attr::IfcIndexedPolygonalFaceWithVoids::InnerCoordIndices)
    }
}

/// Lays a texture on a polygon mesh by giving each corner a UV index.
///
/// The entity `IfcIndexedPolygonalTextureMap`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIndexedPolygonalTextureMap.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcIndexedTextureMap], [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcIndexedTextureMap::maps] (required)
/// 2. [IfcIndexedTextureMap::mapped_to] (required)
/// 3. [IfcIndexedTextureMap::tex_coords] (required)
/// 4. [IfcIndexedPolygonalTextureMap::tex_coord_indices] (required)
///
/// Inherited inverse attributes: [IfcTextureCoordinate::annotated_surface].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::texture_coordinates].
pub struct IfcIndexedPolygonalTextureMap<'m>(IfcIndexedTextureMap<'m>);
support::entity!(IfcIndexedPolygonalTextureMap: IfcIndexedTextureMap, []);
support::attributes!(IfcIndexedPolygonalTextureMap<'m>;
    TEX_COORD_INDICES: rt::List<'m, IfcTextureCoordinateIndices<'m>> = TexCoordIndices);

impl<'m> IfcIndexedPolygonalTextureMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        maps: impl rt::Input<rt::List<'m, IfcSurfaceTexture<'m>>>,
        mapped_to: impl rt::Input<IfcTessellatedFaceSet<'m>>,
        tex_coords: impl rt::Input<IfcTextureVertexList<'m>>,
        tex_coord_indices: impl rt::Input<rt::List<'m, IfcTextureCoordinateIndices<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIndexedTextureMap::Maps, maps.into_item()),
            (attr::IfcIndexedTextureMap::MappedTo, mapped_to.into_item()),
            (attr::IfcIndexedTextureMap::TexCoords, tex_coords.into_item()),
            (
                attr::IfcIndexedPolygonalTextureMap::TexCoordIndices,
                tex_coord_indices.into_item(),
            ),
        ])
    }

    /// Reads the attribute `TexCoordIndices : SET [0:?] OF IfcTextureCoordinateIndices`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TexCoordIndices")]
    #[inline]
    pub fn tex_coord_indices(
        &self,
    ) -> Result<rt::List<'m, IfcTextureCoordinateIndices<'m>>> {
        support::get_common(self, attr::IfcIndexedPolygonalTextureMap::TexCoordIndices)
    }
}

/// The base of UV mappings for meshes, which refer into a shared list of texture coordinates.
///
/// The abstract entity `IfcIndexedTextureMap`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIndexedTextureMap.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Subtypes: [IfcIndexedPolygonalTextureMap], [IfcIndexedTriangleTextureMap].
///
/// Attributes, from all versions:
/// 1. [IfcIndexedTextureMap::maps] (required)
/// 2. [IfcIndexedTextureMap::mapped_to] (required)
/// 3. [IfcIndexedTextureMap::tex_coords] (required)
///
/// Inherited inverse attributes: [IfcTextureCoordinate::annotated_surface].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::texture_coordinates].
pub struct IfcIndexedTextureMap<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcIndexedTextureMap: IfcTextureCoordinate, []);
support::attributes!(IfcIndexedTextureMap<'m>; MAPS: rt::List<'m, IfcSurfaceTexture<'m>> = Maps,
    MAPPED_TO: IfcTessellatedFaceSet<'m> = MappedTo,
    TEX_COORDS: IfcTextureVertexList<'m> = TexCoords);

impl<'m> IfcIndexedTextureMap<'m> {
    /// The pictures being laid on.
    ///
    /// Reads the attribute `Maps : LIST [0:?] OF IfcSurfaceTexture`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Maps")]
    #[inline]
    pub fn maps(&self) -> Result<rt::List<'m, IfcSurfaceTexture<'m>>> {
        support::get_common(self, attr::IfcIndexedTextureMap::Maps)
    }

    /// The mesh being textured.
    ///
    /// Reads the attribute `MappedTo : IfcTessellatedFaceSet`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MappedTo")]
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcTessellatedFaceSet<'m>> {
        support::get_common(self, attr::IfcIndexedTextureMap::MappedTo)
    }

    /// The UV pairs that the indices refer to.
    ///
    /// Reads the attribute `TexCoords : IfcTextureVertexList`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TexCoords")]
    #[inline]
    pub fn tex_coords(&self) -> Result<IfcTextureVertexList<'m>> {
        support::get_common(self, attr::IfcIndexedTextureMap::TexCoords)
    }
}

/// Lays a texture on a triangle mesh with three UV indices for each triangle.
///
/// The entity `IfcIndexedTriangleTextureMap`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIndexedTriangleTextureMap.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcIndexedTextureMap], [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcIndexedTextureMap::maps] (required)
/// 2. [IfcIndexedTextureMap::mapped_to] (required)
/// 3. [IfcIndexedTextureMap::tex_coords] (required)
/// 4. [IfcIndexedTriangleTextureMap::tex_coord_index]
///
/// Inherited inverse attributes: [IfcTextureCoordinate::annotated_surface].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::texture_coordinates].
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
            (attr::IfcIndexedTextureMap::Maps, maps.into_item()),
            (attr::IfcIndexedTextureMap::MappedTo, mapped_to.into_item()),
            (attr::IfcIndexedTextureMap::TexCoords, tex_coords.into_item()),
        ])
    }

    /// For each triangle, three 1-based positions in TexCoords.
    ///
    /// Reads the attribute `TexCoordIndex : OPTIONAL LIST [0:?] OF LIST [0:?] OF IfcPositiveInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TexCoordIndex")]
    #[inline]
    pub fn tex_coord_index(
        &self,
    ) -> Result<Option<rt::List<'m, rt::List<'m, IfcPositiveInteger>>>> {
        support::get_common(self, attr::IfcIndexedTriangleTextureMap::TexCoordIndex)
    }
}

/// A trap in a drain that holds back grease, oil or grit and lets the water on.
///
/// The entity `IfcInterceptor`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcInterceptor.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTreatmentDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcInterceptor::predefined_type]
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcInterceptorTypeEnum>> {
        support::get_common(self, attr::IfcInterceptor::PredefinedType)
    }
}

/// A model of grease or oil trap, shared by those installed.
///
/// The entity `IfcInterceptorType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcInterceptorType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcInterceptorType::predefined_type] (required)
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
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcInterceptorTypeEnum> {
        support::get_common(self, attr::IfcInterceptorType::PredefinedType)
    }
}

/// The line along which two surfaces cut through each other.
///
/// The entity `IfcIntersectionCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIntersectionCurve.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSurfaceCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSurfaceCurve::curve3_d] (required)
/// 2. [IfcSurfaceCurve::associated_geometry] (required)
/// 3. [IfcSurfaceCurve::master_representation] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcSurfaceCurve::basis_surface].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
}

/// A stock list of rooms, assets or furniture, with its value and keepers.
///
/// The entity `IfcInventory`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcInventory.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// 12. [IfcInventory::inventory_type] (an older name)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcInventory<'m>(IfcGroup<'m>);
support::entity!(IfcInventory: IfcGroup, []);
support::attributes!(IfcInventory<'m>; PREDEFINED_TYPE: IfcInventoryTypeEnum = PredefinedType,
    JURISDICTION: IfcActorSelect<'m> = Jurisdiction,
    RESPONSIBLE_PERSONS: rt::List<'m, IfcPerson<'m>> = ResponsiblePersons,
    LAST_UPDATE_DATE: IfcDateOrIfcCalendarDate<'m> = LastUpdateDate,
    CURRENT_VALUE: IfcCostValue<'m> = CurrentValue,
    ORIGINAL_VALUE: IfcCostValue<'m> = OriginalValue,
    INVENTORY_TYPE: IfcInventoryTypeEnum = InventoryType);

impl<'m> IfcInventory<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcInventoryTypeEnum`.
    ///
    /// Versions: `IFC2X3` (as `InventoryType`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcInventoryTypeEnum>> {
        support::get_common(self, attr::IfcInventory::PredefinedType)
    }

    /// The part of the organization that the list covers.
    ///
    /// Reads the attribute `Jurisdiction : OPTIONAL IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Jurisdiction")]
    #[inline]
    pub fn jurisdiction(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get_common(self, attr::IfcInventory::Jurisdiction)
    }

    /// Reads the attribute `ResponsiblePersons : OPTIONAL SET [0:?] OF IfcPerson`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ResponsiblePersons")]
    #[inline]
    pub fn responsible_persons(&self) -> Result<Option<rt::List<'m, IfcPerson<'m>>>> {
        support::get_common(self, attr::IfcInventory::ResponsiblePersons)
    }

    /// Reads the attribute `LastUpdateDate : OPTIONAL IfcDate_or_IfcCalendarDate`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LastUpdateDate")]
    #[inline]
    pub fn last_update_date(&self) -> Result<Option<IfcDateOrIfcCalendarDate<'m>>> {
        support::get_common(self, attr::IfcInventory::LastUpdateDate)
    }

    /// Reads the attribute `CurrentValue : OPTIONAL IfcCostValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CurrentValue")]
    #[inline]
    pub fn current_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get_common(self, attr::IfcInventory::CurrentValue)
    }

    /// Reads the attribute `OriginalValue : OPTIONAL IfcCostValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OriginalValue")]
    #[inline]
    pub fn original_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get_common(self, attr::IfcInventory::OriginalValue)
    }

    /// Reads the attribute `InventoryType : OPTIONAL IfcInventoryTypeEnum`.
    ///
    /// This is another name for `PredefinedType`.
    /// Versions: `IFC2X3`, `IFC4` (as `PredefinedType`), `IFC4X3_ADD2` (as `PredefinedType`).
    #[doc(alias = "InventoryType")]
    #[inline]
    pub fn inventory_type(&self) -> Result<Option<IfcInventoryTypeEnum>> {
        support::get_common(self, attr::IfcInventory::InventoryType)
    }
}

/// A log of values taken at uneven intervals, each with its own timestamp.
///
/// The entity `IfcIrregularTimeSeries`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIrregularTimeSeries.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTimeSeries].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcTimeSeries::has_external_reference],
/// [IfcTimeSeries::documented_by].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMetric::data_value],
/// [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcFluidFlowProperties::flow_condition_time_series],
/// [IfcFluidFlowProperties::velocity_time_series], [IfcFluidFlowProperties::flowrate_time_series],
/// [IfcFluidFlowProperties::pressure_time_series],
/// [IfcFluidFlowProperties::wet_bulb_temperature_time_series],
/// [IfcFluidFlowProperties::temperature_time_series], [IfcSoundValue::sound_level_time_series],
/// [IfcSpaceThermalLoadProperties::thermal_load_time_series_values],
/// [IfcTimeSeriesReferenceRelationship::referenced_time_series],
/// [IfcTimeSeriesSchedule::time_series].
pub struct IfcIrregularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcIrregularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcIrregularTimeSeries<'m>;
    VALUES: rt::List<'m, IfcIrregularTimeSeriesValue<'m>> = Values);

impl<'m> IfcIrregularTimeSeries<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        start_time: impl rt::Input<IfcDateTimeOrIfcDateTimeSelect<'m>>,
        end_time: impl rt::Input<IfcDateTimeOrIfcDateTimeSelect<'m>>,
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

    /// Reads the attribute `Values : LIST [0:?] OF IfcIrregularTimeSeriesValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Values")]
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>> {
        support::get_common(self, attr::IfcIrregularTimeSeries::Values)
    }
}

/// One timestamped entry in a log of unevenly spaced readings.
///
/// The entity `IfcIrregularTimeSeriesValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcIrregularTimeSeriesValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcIrregularTimeSeriesValue::time_stamp] (required)
/// 2. [IfcIrregularTimeSeriesValue::list_values] (required)
///
/// Referred to by: [IfcIrregularTimeSeries::values].
pub struct IfcIrregularTimeSeriesValue<'m>(rt::Instance<'m>);
support::entity!(IfcIrregularTimeSeriesValue, []);
support::attributes!(IfcIrregularTimeSeriesValue<'m>;
    TIME_STAMP: IfcDateTimeOrIfcDateTimeSelect<'m> = TimeStamp,
    LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues);

impl<'m> IfcIrregularTimeSeriesValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        time_stamp: impl rt::Input<IfcDateTimeOrIfcDateTimeSelect<'m>>,
        list_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIrregularTimeSeriesValue::TimeStamp, time_stamp.into_item()),
            (attr::IfcIrregularTimeSeriesValue::ListValues, list_values.into_item()),
        ])
    }

    /// Reads the attribute `TimeStamp : IfcDateTime_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TimeStamp")]
    #[inline]
    pub fn time_stamp(&self) -> Result<IfcDateTimeOrIfcDateTimeSelect<'m>> {
        support::get_common(self, attr::IfcIrregularTimeSeriesValue::TimeStamp)
    }

    /// Reads the attribute `ListValues : LIST [0:?] OF IfcValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ListValues")]
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get_common(self, attr::IfcIrregularTimeSeriesValue::ListValues)
    }
}
