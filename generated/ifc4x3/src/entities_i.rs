// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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

/// The entity `IfcIShapeProfileDef`.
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
/// Inherits inverse attributes from: [IfcProfileDef].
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
    #[inline]
    pub fn overall_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallWidth)
    }

    /// Reads the attribute `OverallDepth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn overall_depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallDepth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeThickness)
    }

    /// Reads the attribute `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FilletRadius)
    }

    /// Reads the attribute `FlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeEdgeRadius)
    }

    /// Reads the attribute `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeSlope)
    }

    /// Checks the rule `IfcIShapeProfileDef.ValidFilletRadius`.
    ///
    /// The fillets must fit beside the web and between the flanges.
    #[inline]
    pub fn check_valid_fillet_radius(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_fillet_radius)
    }

    /// Checks the rule `IfcIShapeProfileDef.ValidFlangeThickness`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_flange_thickness)
    }

    /// Checks the rule `IfcIShapeProfileDef.ValidWebThickness`.
    ///
    /// The web must be thinner than the flange is wide.
    #[inline]
    pub fn check_valid_web_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_web_thickness)
    }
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

/// The entity `IfcImageTexture`.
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
/// Inherits inverse attributes from: [IfcSurfaceTexture].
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
    #[inline]
    pub fn url_reference(&self) -> Result<IfcURIReference<'m>> {
        support::get(self, attr::IfcImageTexture::URLReference)
    }
}

/// The entity `IfcImpactProtectionDevice`.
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
/// 9. [IfcImpactProtectionDevice::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcImpactProtectionDeviceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcImpactProtectionDeviceTypeEnum>> {
        support::get(self, attr::IfcImpactProtectionDevice::PredefinedType)
    }

    /// Checks the rule `IfcImpactProtectionDevice.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_impact_protection_device_correct_predefined_type)
    }

    /// Checks the rule `IfcImpactProtectionDevice.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcImpactProtectionDeviceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_impact_protection_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_impact_protection_device_correct_predefined_type(
    this: &Maybe<IfcImpactProtectionDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcImpactProtectionDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcImpactProtectionDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcImpactProtectionDeviceType.
pub(super) fn ifc_impact_protection_device_correct_type_assigned(
    this: &Maybe<IfcImpactProtectionDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcImpactProtectionDeviceType)
        })
}

/// The entity `IfcImpactProtectionDeviceType`.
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
/// 10. [IfcImpactProtectionDeviceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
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

    /// Reads the attribute `PredefinedType : IfcImpactProtectionDeviceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcImpactProtectionDeviceTypeEnum> {
        support::get(self, attr::IfcImpactProtectionDeviceType::PredefinedType)
    }

    /// Checks the rule `IfcImpactProtectionDeviceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_impact_protection_device_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_impact_protection_device_type_correct_predefined_type(
    this: &Maybe<IfcImpactProtectionDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcImpactProtectionDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcImpactProtectionDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcIndexedColourMap`.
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

    /// Reads the attribute `MappedTo : IfcTessellatedFaceSet`.
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcTessellatedFaceSet<'m>> {
        support::get(self, attr::IfcIndexedColourMap::MappedTo)
    }

    /// Reads the attribute `Opacity : OPTIONAL IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn opacity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcIndexedColourMap::Opacity)
    }

    /// Reads the attribute `Colours : IfcColourRgbList`.
    #[inline]
    pub fn colours(&self) -> Result<IfcColourRgbList<'m>> {
        support::get(self, attr::IfcIndexedColourMap::Colours)
    }

    /// Reads the attribute `ColourIndex : LIST [1:?] OF IfcPositiveInteger`.
    #[inline]
    pub fn colour_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get(self, attr::IfcIndexedColourMap::ColourIndex)
    }
}

/// The entity `IfcIndexedPolyCurve`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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
    #[inline]
    pub fn points(&self) -> Result<IfcCartesianPointList<'m>> {
        support::get(self, attr::IfcIndexedPolyCurve::Points)
    }

    /// Reads the attribute `Segments : OPTIONAL LIST [1:?] OF IfcSegmentIndexSelect`.
    #[inline]
    pub fn segments(&self) -> Result<Option<rt::List<'m, IfcSegmentIndexSelect<'m>>>> {
        support::get(self, attr::IfcIndexedPolyCurve::Segments)
    }

    /// Reads the attribute `SelfIntersect : OPTIONAL IfcBoolean`.
    #[inline]
    pub fn self_intersect(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcIndexedPolyCurve::SelfIntersect)
    }

    /// Checks the rule `IfcIndexedPolyCurve.Consecutive`.
    ///
    /// Each segment must begin at the point where the one before it ends.
    #[inline]
    pub fn check_consecutive(&self) -> rt::Outcome {
        support::check(self, ifc_indexed_poly_curve_consecutive)
    }
}

/// Each segment must begin at the point where the one before it ends.
pub(super) fn ifc_indexed_poly_curve_consecutive(
    this: &Maybe<IfcIndexedPolyCurve>,
) -> Logical {
    Logical::from(
        !this.segments().exists()
            || algorithms::ifc_consecutive_segments(&this.segments()),
    )
}

/// The entity `IfcIndexedPolygonalFace`.
///
/// Supertypes: [IfcTessellatedItem], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcIndexedPolygonalFaceWithVoids].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcIndexedPolygonalFace::coord_index] (required)
///
/// Inverse attributes: [IfcIndexedPolygonalFace::to_face_set],
/// [IfcIndexedPolygonalFace::has_tex_coords].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `CoordIndex : LIST [3:?] OF IfcPositiveInteger`.
    #[inline]
    pub fn coord_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get(self, attr::IfcIndexedPolygonalFace::CoordIndex)
    }

    /// Looks up the inverse attribute `ToFaceSet : SET [1:?] OF IfcPolygonalFaceSet FOR Faces`.
    #[inline]
    pub fn to_face_set(&self) -> rt::Inverse<'m, IfcPolygonalFaceSet<'m>> {
        support::inverse(self, attr::IfcIndexedPolygonalFace::ToFaceSet)
    }

    /// Looks up the inverse attribute `HasTexCoords : SET [0:1] OF IfcTextureCoordinateIndices FOR
    /// TexCoordsOf`.
    #[inline]
    pub fn has_tex_coords(&self) -> rt::Inverse<'m, IfcTextureCoordinateIndices<'m>> {
        support::inverse(self, attr::IfcIndexedPolygonalFace::HasTexCoords)
    }
}

/// The entity `IfcIndexedPolygonalFaceWithVoids`.
///
/// Supertypes: [IfcIndexedPolygonalFace], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcIndexedPolygonalFace::coord_index] (required)
/// 2. [IfcIndexedPolygonalFaceWithVoids::inner_coord_indices] (required)
///
/// Inherits inverse attributes from: [IfcIndexedPolygonalFace], [IfcRepresentationItem].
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

    /// Reads the attribute `InnerCoordIndices : LIST [1:?] OF LIST [3:?] OF UNIQUE IfcPositiveInteger`.
    #[inline]
    pub fn inner_coord_indices(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcIndexedPolygonalFaceWithVoids::InnerCoordIndices)
    }
}

/// The entity `IfcIndexedPolygonalTextureMap`.
///
/// Supertypes: [IfcIndexedTextureMap], [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTextureCoordinate::maps] (required)
/// 2. [IfcIndexedTextureMap::mapped_to] (required)
/// 3. [IfcIndexedTextureMap::tex_coords] (required)
/// 4. [IfcIndexedPolygonalTextureMap::tex_coord_indices] (required)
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
            (attr::IfcTextureCoordinate::Maps, maps.into_item()),
            (attr::IfcIndexedTextureMap::MappedTo, mapped_to.into_item()),
            (attr::IfcIndexedTextureMap::TexCoords, tex_coords.into_item()),
            (
                attr::IfcIndexedPolygonalTextureMap::TexCoordIndices,
                tex_coord_indices.into_item(),
            ),
        ])
    }

    /// Reads the attribute `TexCoordIndices : SET [1:?] OF IfcTextureCoordinateIndices`.
    #[inline]
    pub fn tex_coord_indices(
        &self,
    ) -> Result<rt::List<'m, IfcTextureCoordinateIndices<'m>>> {
        support::get(self, attr::IfcIndexedPolygonalTextureMap::TexCoordIndices)
    }
}

/// The abstract entity `IfcIndexedTextureMap`.
///
/// Supertypes: [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Subtypes: [IfcIndexedPolygonalTextureMap], [IfcIndexedTriangleTextureMap].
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
    /// Reads the attribute `MappedTo : IfcTessellatedFaceSet`.
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcTessellatedFaceSet<'m>> {
        support::get(self, attr::IfcIndexedTextureMap::MappedTo)
    }

    /// Reads the attribute `TexCoords : IfcTextureVertexList`.
    #[inline]
    pub fn tex_coords(&self) -> Result<IfcTextureVertexList<'m>> {
        support::get(self, attr::IfcIndexedTextureMap::TexCoords)
    }
}

/// The entity `IfcIndexedTriangleTextureMap`.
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

    /// Reads the attribute `TexCoordIndex : OPTIONAL LIST [1:?] OF LIST [3:3] OF IfcPositiveInteger`.
    #[inline]
    pub fn tex_coord_index(
        &self,
    ) -> Result<Option<rt::List<'m, rt::List<'m, IfcPositiveInteger>>>> {
        support::get(self, attr::IfcIndexedTriangleTextureMap::TexCoordIndex)
    }
}

/// The entity `IfcInterceptor`.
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
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcInterceptorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcInterceptorTypeEnum>> {
        support::get(self, attr::IfcInterceptor::PredefinedType)
    }

    /// Checks the rule `IfcInterceptor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_interceptor_correct_predefined_type)
    }

    /// Checks the rule `IfcInterceptor.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcInterceptorType.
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

/// The entity `IfcInterceptorType`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcInterceptorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcInterceptorTypeEnum> {
        support::get(self, attr::IfcInterceptorType::PredefinedType)
    }

    /// Checks the rule `IfcInterceptorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcIntersectionCurve`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Checks the rule `IfcIntersectionCurve.DistinctSurfaces`.
    ///
    /// Its two curves must lie on different surfaces.
    #[inline]
    pub fn check_distinct_surfaces(&self) -> rt::Outcome {
        support::check(self, ifc_intersection_curve_distinct_surfaces)
    }

    /// Checks the rule `IfcIntersectionCurve.TwoPCurves`.
    ///
    /// It needs exactly two curves on surfaces.
    #[inline]
    pub fn check_two_p_curves(&self) -> rt::Outcome {
        support::check(self, ifc_intersection_curve_two_p_curves)
    }
}

/// Its two curves must lie on different surfaces.
pub(super) fn ifc_intersection_curve_distinct_surfaces(
    this: &Maybe<IfcIntersectionCurve>,
) -> Logical {
    algorithms::ifc_associated_surface(&this.associated_geometry().at(1))
        .differs(algorithms::ifc_associated_surface(&this.associated_geometry().at(2)))
}

/// It needs exactly two curves on surfaces.
pub(super) fn ifc_intersection_curve_two_p_curves(
    this: &Maybe<IfcIntersectionCurve>,
) -> Logical {
    this.associated_geometry().sizeof().equals(2)
}

/// The entity `IfcInventory`.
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
/// Inherits inverse attributes from: [IfcGroup], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcInventoryTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcInventoryTypeEnum>> {
        support::get(self, attr::IfcInventory::PredefinedType)
    }

    /// Reads the attribute `Jurisdiction : OPTIONAL IfcActorSelect`.
    #[inline]
    pub fn jurisdiction(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcInventory::Jurisdiction)
    }

    /// Reads the attribute `ResponsiblePersons : OPTIONAL SET [1:?] OF IfcPerson`.
    #[inline]
    pub fn responsible_persons(&self) -> Result<Option<rt::List<'m, IfcPerson<'m>>>> {
        support::get(self, attr::IfcInventory::ResponsiblePersons)
    }

    /// Reads the attribute `LastUpdateDate : OPTIONAL IfcDate`.
    #[inline]
    pub fn last_update_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcInventory::LastUpdateDate)
    }

    /// Reads the attribute `CurrentValue : OPTIONAL IfcCostValue`.
    #[inline]
    pub fn current_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::CurrentValue)
    }

    /// Reads the attribute `OriginalValue : OPTIONAL IfcCostValue`.
    #[inline]
    pub fn original_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::OriginalValue)
    }
}

/// The entity `IfcIrregularTimeSeries`.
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
/// Inherits inverse attributes from: [IfcTimeSeries].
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
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeries::Values)
    }
}

/// The entity `IfcIrregularTimeSeriesValue`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcIrregularTimeSeriesValue::time_stamp] (required)
/// 2. [IfcIrregularTimeSeriesValue::list_values] (required)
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
    #[inline]
    pub fn time_stamp(&self) -> Result<IfcDateTime<'m>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::TimeStamp)
    }

    /// Reads the attribute `ListValues : LIST [1:?] OF IfcValue`.
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::ListValues)
    }
}
