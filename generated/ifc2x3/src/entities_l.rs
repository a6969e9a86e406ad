// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter L.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcLShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcLShapeProfileDef::depth] (required)
/// 5. [IfcLShapeProfileDef::width]
/// 6. [IfcLShapeProfileDef::thickness] (required)
/// 7. [IfcLShapeProfileDef::fillet_radius]
/// 8. [IfcLShapeProfileDef::edge_radius]
/// 9. [IfcLShapeProfileDef::leg_slope]
/// 10. [IfcLShapeProfileDef::centre_of_gravity_in_x]
/// 11. [IfcLShapeProfileDef::centre_of_gravity_in_y]
pub struct IfcLShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcLShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcLShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    WIDTH: IfcPositiveLengthMeasure = Width, THICKNESS: IfcPositiveLengthMeasure = Thickness,
    FILLET_RADIUS: IfcPositiveLengthMeasure = FilletRadius,
    EDGE_RADIUS: IfcPositiveLengthMeasure = EdgeRadius, LEG_SLOPE: IfcPlaneAngleMeasure = LegSlope,
    CENTRE_OF_GRAVITY_IN_X: IfcPositiveLengthMeasure = CentreOfGravityInX,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

impl<'m> IfcLShapeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcLShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcLShapeProfileDef::Thickness, thickness.into_item()),
        ])
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLShapeProfileDef::Depth)
    }

    /// Reads the attribute `Width : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::Width)
    }

    /// Reads the attribute `Thickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLShapeProfileDef::Thickness)
    }

    /// Reads the attribute `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::FilletRadius)
    }

    /// Reads the attribute `EdgeRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::EdgeRadius)
    }

    /// Reads the attribute `LegSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[inline]
    pub fn leg_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::LegSlope)
    }

    /// Reads the attribute `CentreOfGravityInX : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::CentreOfGravityInX)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::CentreOfGravityInY)
    }

    /// Checks the rule `IfcLShapeProfileDef.WR21`.
    ///
    /// The thickness must be less than the depth.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_l_shape_profile_def_wr21)
    }

    /// Checks the rule `IfcLShapeProfileDef.WR22`.
    ///
    /// The thickness must be less than the width.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_l_shape_profile_def_wr22)
    }
}

/// The thickness must be less than the depth.
pub(super) fn ifc_l_shape_profile_def_wr21(
    this: &Maybe<IfcLShapeProfileDef>,
) -> Logical {
    this.thickness().less(this.depth())
}

/// The thickness must be less than the width.
pub(super) fn ifc_l_shape_profile_def_wr22(
    this: &Maybe<IfcLShapeProfileDef>,
) -> Logical {
    !this.width().exists() | this.thickness().less(this.width())
}

/// The entity `IfcLaborResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcConstructionResource::resource_identifier]
/// 7. [IfcConstructionResource::resource_group]
/// 8. [IfcConstructionResource::resource_consumption]
/// 9. [IfcConstructionResource::base_quantity]
/// 10. [IfcLaborResource::skill_set]
///
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcLaborResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcLaborResource: IfcConstructionResource, []);
support::attributes!(IfcLaborResource<'m>; SKILL_SET: IfcText<'m> = SkillSet);

impl<'m> IfcLaborResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }

    /// Reads the attribute `SkillSet : OPTIONAL IfcText`.
    #[inline]
    pub fn skill_set(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcLaborResource::SkillSet)
    }
}

/// The entity `IfcLampType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcLampType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcLampType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLampType: IfcFlowTerminalType, []);
support::attributes!(IfcLampType<'m>; PREDEFINED_TYPE: IfcLampTypeEnum = PredefinedType);

impl<'m> IfcLampType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcLampTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcLampType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcLampTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLampTypeEnum> {
        support::get(self, attr::IfcLampType::PredefinedType)
    }
}

/// The entity `IfcLibraryInformation`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLibraryInformation::name] (required)
/// 2. [IfcLibraryInformation::version]
/// 3. [IfcLibraryInformation::publisher]
/// 4. [IfcLibraryInformation::version_date]
/// 5. [IfcLibraryInformation::library_reference]
pub struct IfcLibraryInformation<'m>(rt::Instance<'m>);
support::entity!(IfcLibraryInformation, [IfcLibrarySelect]);
support::attributes!(IfcLibraryInformation<'m>; NAME: IfcLabel<'m> = Name,
    VERSION: IfcLabel<'m> = Version, PUBLISHER: IfcOrganization<'m> = Publisher,
    VERSION_DATE: IfcCalendarDate<'m> = VersionDate,
    LIBRARY_REFERENCE: rt::List<'m, IfcLibraryReference<'m>> = LibraryReference);

impl<'m> IfcLibraryInformation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLibraryInformation::Name, name.into_item())])
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcLibraryInformation::Name)
    }

    /// Reads the attribute `Version : OPTIONAL IfcLabel`.
    #[inline]
    pub fn version(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Version)
    }

    /// Reads the attribute `Publisher : OPTIONAL IfcOrganization`.
    #[inline]
    pub fn publisher(&self) -> Result<Option<IfcOrganization<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Publisher)
    }

    /// Reads the attribute `VersionDate : OPTIONAL IfcCalendarDate`.
    #[inline]
    pub fn version_date(&self) -> Result<Option<IfcCalendarDate<'m>>> {
        support::get(self, attr::IfcLibraryInformation::VersionDate)
    }

    /// Reads the attribute `LibraryReference : OPTIONAL SET [1:?] OF IfcLibraryReference`.
    #[inline]
    pub fn library_reference(
        &self,
    ) -> Result<Option<rt::List<'m, IfcLibraryReference<'m>>>> {
        support::get(self, attr::IfcLibraryInformation::LibraryReference)
    }
}

/// The entity `IfcLibraryReference`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Inverse attributes: [IfcLibraryReference::reference_into_library].
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcLibraryReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcLibraryReference: IfcExternalReference, [IfcLibrarySelect]);

impl<'m> IfcLibraryReference<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Looks up the inverse attribute `ReferenceIntoLibrary : SET [0:1] OF IfcLibraryInformation
    /// FOR LibraryReference`.
    #[inline]
    pub fn reference_into_library(&self) -> rt::Inverse<'m, IfcLibraryInformation<'m>> {
        support::inverse(self, attr::IfcLibraryReference::ReferenceIntoLibrary)
    }
}

/// The entity `IfcLightDistributionData`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLightDistributionData::main_plane_angle] (required)
/// 2. [IfcLightDistributionData::secondary_plane_angle] (required)
/// 3. [IfcLightDistributionData::luminous_intensity] (required)
pub struct IfcLightDistributionData<'m>(rt::Instance<'m>);
support::entity!(IfcLightDistributionData, []);
support::attributes!(IfcLightDistributionData<'m>;
    MAIN_PLANE_ANGLE: IfcPlaneAngleMeasure = MainPlaneAngle,
    SECONDARY_PLANE_ANGLE: rt::List<'m, IfcPlaneAngleMeasure> = SecondaryPlaneAngle,
    LUMINOUS_INTENSITY: rt::List<'m, IfcLuminousIntensityDistributionMeasure> = LuminousIntensity);

impl<'m> IfcLightDistributionData<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        main_plane_angle: impl rt::Input<IfcPlaneAngleMeasure>,
        secondary_plane_angle: impl rt::Input<rt::List<'m, IfcPlaneAngleMeasure>>,
        luminous_intensity: impl rt::Input<
            rt::List<'m, IfcLuminousIntensityDistributionMeasure>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightDistributionData::MainPlaneAngle, main_plane_angle.into_item()),
            (
                attr::IfcLightDistributionData::SecondaryPlaneAngle,
                secondary_plane_angle.into_item(),
            ),
            (
                attr::IfcLightDistributionData::LuminousIntensity,
                luminous_intensity.into_item(),
            ),
        ])
    }

    /// Reads the attribute `MainPlaneAngle : IfcPlaneAngleMeasure`.
    #[inline]
    pub fn main_plane_angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcLightDistributionData::MainPlaneAngle)
    }

    /// Reads the attribute `SecondaryPlaneAngle : LIST [1:?] OF IfcPlaneAngleMeasure`.
    #[inline]
    pub fn secondary_plane_angle(&self) -> Result<rt::List<'m, IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcLightDistributionData::SecondaryPlaneAngle)
    }

    /// Reads the attribute `LuminousIntensity : LIST [1:?] OF IfcLuminousIntensityDistributionMeasure`.
    #[inline]
    pub fn luminous_intensity(
        &self,
    ) -> Result<rt::List<'m, IfcLuminousIntensityDistributionMeasure>> {
        support::get(self, attr::IfcLightDistributionData::LuminousIntensity)
    }
}

/// The entity `IfcLightFixtureType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcLightFixtureType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcLightFixtureType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLightFixtureType: IfcFlowTerminalType, []);
support::attributes!(IfcLightFixtureType<'m>;
    PREDEFINED_TYPE: IfcLightFixtureTypeEnum = PredefinedType);

impl<'m> IfcLightFixtureType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcLightFixtureTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcLightFixtureType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcLightFixtureTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLightFixtureTypeEnum> {
        support::get(self, attr::IfcLightFixtureType::PredefinedType)
    }
}

/// The entity `IfcLightIntensityDistribution`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLightIntensityDistribution::light_distribution_curve] (required)
/// 2. [IfcLightIntensityDistribution::distribution_data] (required)
pub struct IfcLightIntensityDistribution<'m>(rt::Instance<'m>);
support::entity!(IfcLightIntensityDistribution, [IfcLightDistributionDataSourceSelect]);
support::attributes!(IfcLightIntensityDistribution<'m>;
    LIGHT_DISTRIBUTION_CURVE: IfcLightDistributionCurveEnum = LightDistributionCurve,
    DISTRIBUTION_DATA: rt::List<'m, IfcLightDistributionData<'m>> = DistributionData);

impl<'m> IfcLightIntensityDistribution<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        light_distribution_curve: impl rt::Input<IfcLightDistributionCurveEnum>,
        distribution_data: impl rt::Input<rt::List<'m, IfcLightDistributionData<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcLightIntensityDistribution::LightDistributionCurve,
                light_distribution_curve.into_item(),
            ),
            (
                attr::IfcLightIntensityDistribution::DistributionData,
                distribution_data.into_item(),
            ),
        ])
    }

    /// Reads the attribute `LightDistributionCurve : IfcLightDistributionCurveEnum`.
    #[inline]
    pub fn light_distribution_curve(&self) -> Result<IfcLightDistributionCurveEnum> {
        support::get(self, attr::IfcLightIntensityDistribution::LightDistributionCurve)
    }

    /// Reads the attribute `DistributionData : LIST [1:?] OF IfcLightDistributionData`.
    #[inline]
    pub fn distribution_data(&self) -> Result<rt::List<'m, IfcLightDistributionData<'m>>> {
        support::get(self, attr::IfcLightIntensityDistribution::DistributionData)
    }
}

/// The abstract entity `IfcLightSource`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcLightSourceAmbient], [IfcLightSourceDirectional], [IfcLightSourceGoniometric],
/// [IfcLightSourcePositional].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcLightSource<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcLightSource: IfcGeometricRepresentationItem, []);
support::attributes!(IfcLightSource<'m>; NAME: IfcLabel<'m> = Name,
    LIGHT_COLOUR: IfcColourRgb<'m> = LightColour,
    AMBIENT_INTENSITY: IfcNormalisedRatioMeasure = AmbientIntensity,
    INTENSITY: IfcNormalisedRatioMeasure = Intensity);

impl<'m> IfcLightSource<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcLightSource::Name)
    }

    /// Reads the attribute `LightColour : IfcColourRgb`.
    #[inline]
    pub fn light_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcLightSource::LightColour)
    }

    /// Reads the attribute `AmbientIntensity : OPTIONAL IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn ambient_intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcLightSource::AmbientIntensity)
    }

    /// Reads the attribute `Intensity : OPTIONAL IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcLightSource::Intensity)
    }
}

/// The entity `IfcLightSourceAmbient`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcLightSourceAmbient<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceAmbient: IfcLightSource, []);

impl<'m> IfcLightSourceAmbient<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(light_colour: impl rt::Input<IfcColourRgb<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLightSource::LightColour, light_colour.into_item())])
    }
}

/// The entity `IfcLightSourceDirectional`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourceDirectional::orientation] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcLightSourceDirectional<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceDirectional: IfcLightSource, []);
support::attributes!(IfcLightSourceDirectional<'m>; ORIENTATION: IfcDirection<'m> = Orientation);

impl<'m> IfcLightSourceDirectional<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        orientation: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourceDirectional::Orientation, orientation.into_item()),
        ])
    }

    /// Reads the attribute `Orientation : IfcDirection`.
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcLightSourceDirectional::Orientation)
    }
}

/// The entity `IfcLightSourceGoniometric`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourceGoniometric::position] (required)
/// 6. [IfcLightSourceGoniometric::colour_appearance]
/// 7. [IfcLightSourceGoniometric::colour_temperature] (required)
/// 8. [IfcLightSourceGoniometric::luminous_flux] (required)
/// 9. [IfcLightSourceGoniometric::light_emission_source] (required)
/// 10. [IfcLightSourceGoniometric::light_distribution_data_source] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcLightSourceGoniometric<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceGoniometric: IfcLightSource, []);
support::attributes!(IfcLightSourceGoniometric<'m>; POSITION: IfcAxis2Placement3D<'m> = Position,
    COLOUR_APPEARANCE: IfcColourRgb<'m> = ColourAppearance,
    COLOUR_TEMPERATURE: IfcThermodynamicTemperatureMeasure = ColourTemperature,
    LUMINOUS_FLUX: IfcLuminousFluxMeasure = LuminousFlux,
    LIGHT_EMISSION_SOURCE: IfcLightEmissionSourceEnum = LightEmissionSource,
    LIGHT_DISTRIBUTION_DATA_SOURCE: IfcLightDistributionDataSourceSelect<'m> = LightDistributionDataSource);

impl<'m> IfcLightSourceGoniometric<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        colour_temperature: impl rt::Input<IfcThermodynamicTemperatureMeasure>,
        luminous_flux: impl rt::Input<IfcLuminousFluxMeasure>,
        light_emission_source: impl rt::Input<IfcLightEmissionSourceEnum>,
        light_distribution_data_source: impl rt::Input<
            IfcLightDistributionDataSourceSelect<'m>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourceGoniometric::Position, position.into_item()),
            (
                attr::IfcLightSourceGoniometric::ColourTemperature,
                colour_temperature.into_item(),
            ),
            (attr::IfcLightSourceGoniometric::LuminousFlux, luminous_flux.into_item()),
            (
                attr::IfcLightSourceGoniometric::LightEmissionSource,
                light_emission_source.into_item(),
            ),
            (
                attr::IfcLightSourceGoniometric::LightDistributionDataSource,
                light_distribution_data_source.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcLightSourceGoniometric::Position)
    }

    /// Reads the attribute `ColourAppearance : OPTIONAL IfcColourRgb`.
    #[inline]
    pub fn colour_appearance(&self) -> Result<Option<IfcColourRgb<'m>>> {
        support::get(self, attr::IfcLightSourceGoniometric::ColourAppearance)
    }

    /// Reads the attribute `ColourTemperature : IfcThermodynamicTemperatureMeasure`.
    #[inline]
    pub fn colour_temperature(&self) -> Result<IfcThermodynamicTemperatureMeasure> {
        support::get(self, attr::IfcLightSourceGoniometric::ColourTemperature)
    }

    /// Reads the attribute `LuminousFlux : IfcLuminousFluxMeasure`.
    #[inline]
    pub fn luminous_flux(&self) -> Result<IfcLuminousFluxMeasure> {
        support::get(self, attr::IfcLightSourceGoniometric::LuminousFlux)
    }

    /// Reads the attribute `LightEmissionSource : IfcLightEmissionSourceEnum`.
    #[inline]
    pub fn light_emission_source(&self) -> Result<IfcLightEmissionSourceEnum> {
        support::get(self, attr::IfcLightSourceGoniometric::LightEmissionSource)
    }

    /// Reads the attribute `LightDistributionDataSource : IfcLightDistributionDataSourceSelect`.
    #[inline]
    pub fn light_distribution_data_source(
        &self,
    ) -> Result<IfcLightDistributionDataSourceSelect<'m>> {
        support::get(self, attr::IfcLightSourceGoniometric::LightDistributionDataSource)
    }
}

/// The entity `IfcLightSourcePositional`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcLightSourceSpot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourcePositional::position] (required)
/// 6. [IfcLightSourcePositional::radius] (required)
/// 7. [IfcLightSourcePositional::constant_attenuation] (required)
/// 8. [IfcLightSourcePositional::distance_attenuation] (required)
/// 9. [IfcLightSourcePositional::quadric_attenuation] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcLightSourcePositional<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourcePositional: IfcLightSource, []);
support::attributes!(IfcLightSourcePositional<'m>; POSITION: IfcCartesianPoint<'m> = Position,
    RADIUS: IfcPositiveLengthMeasure = Radius, CONSTANT_ATTENUATION: IfcReal = ConstantAttenuation,
    DISTANCE_ATTENUATION: IfcReal = DistanceAttenuation,
    QUADRIC_ATTENUATION: IfcReal = QuadricAttenuation);

impl<'m> IfcLightSourcePositional<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcCartesianPoint<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        constant_attenuation: impl rt::Input<IfcReal>,
        distance_attenuation: impl rt::Input<IfcReal>,
        quadric_attenuation: impl rt::Input<IfcReal>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourcePositional::Position, position.into_item()),
            (attr::IfcLightSourcePositional::Radius, radius.into_item()),
            (
                attr::IfcLightSourcePositional::ConstantAttenuation,
                constant_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::DistanceAttenuation,
                distance_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::QuadricAttenuation,
                quadric_attenuation.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Position : IfcCartesianPoint`.
    #[inline]
    pub fn position(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcLightSourcePositional::Position)
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLightSourcePositional::Radius)
    }

    /// Reads the attribute `ConstantAttenuation : IfcReal`.
    #[inline]
    pub fn constant_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::ConstantAttenuation)
    }

    /// Reads the attribute `DistanceAttenuation : IfcReal`.
    #[inline]
    pub fn distance_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::DistanceAttenuation)
    }

    /// Reads the attribute `QuadricAttenuation : IfcReal`.
    #[inline]
    pub fn quadric_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::QuadricAttenuation)
    }
}

/// The entity `IfcLightSourceSpot`.
///
/// Supertypes: [IfcLightSourcePositional], [IfcLightSource], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourcePositional::position] (required)
/// 6. [IfcLightSourcePositional::radius] (required)
/// 7. [IfcLightSourcePositional::constant_attenuation] (required)
/// 8. [IfcLightSourcePositional::distance_attenuation] (required)
/// 9. [IfcLightSourcePositional::quadric_attenuation] (required)
/// 10. [IfcLightSourceSpot::orientation] (required)
/// 11. [IfcLightSourceSpot::concentration_exponent]
/// 12. [IfcLightSourceSpot::spread_angle] (required)
/// 13. [IfcLightSourceSpot::beam_width_angle] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcLightSourceSpot<'m>(IfcLightSourcePositional<'m>);
support::entity!(IfcLightSourceSpot: IfcLightSourcePositional, []);
support::attributes!(IfcLightSourceSpot<'m>; ORIENTATION: IfcDirection<'m> = Orientation,
    CONCENTRATION_EXPONENT: IfcReal = ConcentrationExponent,
    SPREAD_ANGLE: IfcPositivePlaneAngleMeasure = SpreadAngle,
    BEAM_WIDTH_ANGLE: IfcPositivePlaneAngleMeasure = BeamWidthAngle);

impl<'m> IfcLightSourceSpot<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcCartesianPoint<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        constant_attenuation: impl rt::Input<IfcReal>,
        distance_attenuation: impl rt::Input<IfcReal>,
        quadric_attenuation: impl rt::Input<IfcReal>,
        orientation: impl rt::Input<IfcDirection<'m>>,
        spread_angle: impl rt::Input<IfcPositivePlaneAngleMeasure>,
        beam_width_angle: impl rt::Input<IfcPositivePlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourcePositional::Position, position.into_item()),
            (attr::IfcLightSourcePositional::Radius, radius.into_item()),
            (
                attr::IfcLightSourcePositional::ConstantAttenuation,
                constant_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::DistanceAttenuation,
                distance_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::QuadricAttenuation,
                quadric_attenuation.into_item(),
            ),
            (attr::IfcLightSourceSpot::Orientation, orientation.into_item()),
            (attr::IfcLightSourceSpot::SpreadAngle, spread_angle.into_item()),
            (attr::IfcLightSourceSpot::BeamWidthAngle, beam_width_angle.into_item()),
        ])
    }

    /// Reads the attribute `Orientation : IfcDirection`.
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcLightSourceSpot::Orientation)
    }

    /// Reads the attribute `ConcentrationExponent : OPTIONAL IfcReal`.
    #[inline]
    pub fn concentration_exponent(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcLightSourceSpot::ConcentrationExponent)
    }

    /// Reads the attribute `SpreadAngle : IfcPositivePlaneAngleMeasure`.
    #[inline]
    pub fn spread_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get(self, attr::IfcLightSourceSpot::SpreadAngle)
    }

    /// Reads the attribute `BeamWidthAngle : IfcPositivePlaneAngleMeasure`.
    #[inline]
    pub fn beam_width_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get(self, attr::IfcLightSourceSpot::BeamWidthAngle)
    }
}

/// The entity `IfcLine`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLine::pnt] (required)
/// 2. [IfcLine::dir] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcLine<'m>(IfcCurve<'m>);
support::entity!(IfcLine: IfcCurve, []);
support::attributes!(IfcLine<'m>; PNT: IfcCartesianPoint<'m> = Pnt, DIR: IfcVector<'m> = Dir);

impl<'m> IfcLine<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        pnt: impl rt::Input<IfcCartesianPoint<'m>>,
        dir: impl rt::Input<IfcVector<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLine::Pnt, pnt.into_item()),
            (attr::IfcLine::Dir, dir.into_item()),
        ])
    }

    /// Reads the attribute `Pnt : IfcCartesianPoint`.
    #[inline]
    pub fn pnt(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcLine::Pnt)
    }

    /// Reads the attribute `Dir : IfcVector`.
    #[inline]
    pub fn dir(&self) -> Result<IfcVector<'m>> {
        support::get(self, attr::IfcLine::Dir)
    }

    /// Checks the rule `IfcLine.WR1`.
    ///
    /// The point and the direction must have the same number of dimensions.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_line_wr1)
    }
}

/// The point and the direction must have the same number of dimensions.
pub(super) fn ifc_line_wr1(this: &Maybe<IfcLine>) -> Logical {
    this.dir().dim().equals(this.pnt().dim())
}

/// The entity `IfcLinearDimension`.
///
/// Supertypes: [IfcDimensionCurveDirectedCallout], [IfcDraughtingCallout],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inherits inverse attributes from: [IfcDraughtingCallout], [IfcRepresentationItem].
///
/// Inherits rules from: [IfcDimensionCurveDirectedCallout].
pub struct IfcLinearDimension<'m>(IfcDimensionCurveDirectedCallout<'m>);
support::entity!(IfcLinearDimension: IfcDimensionCurveDirectedCallout, []);

impl<'m> IfcLinearDimension<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }
}

/// The entity `IfcLocalPlacement`.
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLocalPlacement::placement_rel_to]
/// 2. [IfcLocalPlacement::relative_placement] (required)
///
/// Inherits inverse attributes from: [IfcObjectPlacement].
pub struct IfcLocalPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcLocalPlacement: IfcObjectPlacement, []);
support::attributes!(IfcLocalPlacement<'m>;
    PLACEMENT_REL_TO: IfcObjectPlacement<'m> = PlacementRelTo,
    RELATIVE_PLACEMENT: IfcAxis2Placement<'m> = RelativePlacement);

impl<'m> IfcLocalPlacement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relative_placement: impl rt::Input<IfcAxis2Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLocalPlacement::RelativePlacement, relative_placement.into_item()),
        ])
    }

    /// Reads the attribute `PlacementRelTo : OPTIONAL IfcObjectPlacement`.
    #[inline]
    pub fn placement_rel_to(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get(self, attr::IfcLocalPlacement::PlacementRelTo)
    }

    /// Reads the attribute `RelativePlacement : IfcAxis2Placement`.
    #[inline]
    pub fn relative_placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcLocalPlacement::RelativePlacement)
    }

    /// Checks the rule `IfcLocalPlacement.WR21`.
    ///
    /// A three-dimensional placement cannot be relative to a two-dimensional one.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_local_placement_wr21)
    }
}

/// A three-dimensional placement cannot be relative to a two-dimensional one.
pub(super) fn ifc_local_placement_wr21(this: &Maybe<IfcLocalPlacement>) -> Logical {
    algorithms::ifc_correct_local_placement(
            &this.relative_placement(),
            &this.placement_rel_to(),
        )
        .logical()
}

/// The entity `IfcLocalTime`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLocalTime::hour_component] (required)
/// 2. [IfcLocalTime::minute_component]
/// 3. [IfcLocalTime::second_component]
/// 4. [IfcLocalTime::zone]
/// 5. [IfcLocalTime::daylight_saving_offset]
pub struct IfcLocalTime<'m>(rt::Instance<'m>);
support::entity!(IfcLocalTime, [IfcDateTimeSelect, IfcMetricValueSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcLocalTime<'m>; HOUR_COMPONENT: IfcHourInDay = HourComponent,
    MINUTE_COMPONENT: IfcMinuteInHour = MinuteComponent,
    SECOND_COMPONENT: IfcSecondInMinute = SecondComponent,
    ZONE: IfcCoordinatedUniversalTimeOffset<'m> = Zone,
    DAYLIGHT_SAVING_OFFSET: IfcDaylightSavingHour = DaylightSavingOffset);

impl<'m> IfcLocalTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(hour_component: impl rt::Input<IfcHourInDay>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLocalTime::HourComponent, hour_component.into_item())])
    }

    /// Reads the attribute `HourComponent : IfcHourInDay`.
    #[inline]
    pub fn hour_component(&self) -> Result<IfcHourInDay> {
        support::get(self, attr::IfcLocalTime::HourComponent)
    }

    /// Reads the attribute `MinuteComponent : OPTIONAL IfcMinuteInHour`.
    #[inline]
    pub fn minute_component(&self) -> Result<Option<IfcMinuteInHour>> {
        support::get(self, attr::IfcLocalTime::MinuteComponent)
    }

    /// Reads the attribute `SecondComponent : OPTIONAL IfcSecondInMinute`.
    #[inline]
    pub fn second_component(&self) -> Result<Option<IfcSecondInMinute>> {
        support::get(self, attr::IfcLocalTime::SecondComponent)
    }

    /// Reads the attribute `Zone : OPTIONAL IfcCoordinatedUniversalTimeOffset`.
    #[inline]
    pub fn zone(&self) -> Result<Option<IfcCoordinatedUniversalTimeOffset<'m>>> {
        support::get(self, attr::IfcLocalTime::Zone)
    }

    /// Reads the attribute `DaylightSavingOffset : OPTIONAL IfcDaylightSavingHour`.
    #[inline]
    pub fn daylight_saving_offset(&self) -> Result<Option<IfcDaylightSavingHour>> {
        support::get(self, attr::IfcLocalTime::DaylightSavingOffset)
    }

    /// Checks the rule `IfcLocalTime.WR21`.
    ///
    /// A time with seconds must have minutes too.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_local_time_wr21)
    }
}

/// A time with seconds must have minutes too.
pub(super) fn ifc_local_time_wr21(this: &Maybe<IfcLocalTime>) -> Logical {
    Logical::from(algorithms::ifc_valid_time(this))
}

/// The entity `IfcLoop`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcEdgeLoop], [IfcPolyLoop], [IfcVertexLoop].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcLoop<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcLoop: IfcTopologicalRepresentationItem, []);

impl IfcLoop<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}
