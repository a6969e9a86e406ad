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

/// The cross section of an angle bar with two legs, given by its dimensions.
///
/// The entity `IfcLShapeProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifclshapeprofiledef.htm).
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
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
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
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLShapeProfileDef::Depth)
    }

    /// Reads the attribute `Width : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "Width")]
    #[inline]
    pub fn width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::Width)
    }

    /// Reads the attribute `Thickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "Thickness")]
    #[inline]
    pub fn thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLShapeProfileDef::Thickness)
    }

    /// How much the inside corners are rounded.
    ///
    /// Reads the attribute `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::FilletRadius)
    }

    /// How much the free tips of the section are rounded.
    ///
    /// Reads the attribute `EdgeRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "EdgeRadius")]
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::EdgeRadius)
    }

    /// Reads the attribute `LegSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "LegSlope")]
    #[inline]
    pub fn leg_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::LegSlope)
    }

    /// Reads the attribute `CentreOfGravityInX : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "CentreOfGravityInX")]
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::CentreOfGravityInX)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::CentreOfGravityInY)
    }

    /// The thickness must be less than the depth.
    ///
    /// Checks the rule `IfcLShapeProfileDef.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_l_shape_profile_def_wr21)
    }

    /// The thickness must be less than the width.
    ///
    /// Checks the rule `IfcLShapeProfileDef.WR22`.
    #[doc(alias = "WR22")]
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

/// The working time of people in a trade, such as carpenters, that a job needs.
///
/// The entity `IfcLaborResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstructionmgmtdomain/lexical/ifclaborresource.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcResource::resource_of].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToResource::relating_resource],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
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
    #[doc(alias = "SkillSet")]
    #[inline]
    pub fn skill_set(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcLaborResource::SkillSet)
    }
}

/// A catalogue bulb or tube, with the output data common to all of them.
///
/// The entity `IfcLampType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifclamptype.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcTypeObject::object_type_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcLampTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLampTypeEnum> {
        support::get(self, attr::IfcLampType::PredefinedType)
    }
}

/// The name, version and publisher of an outside catalogue or data store.
///
/// The entity `IfcLibraryInformation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifclibraryinformation.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLibraryInformation::name] (required)
/// 2. [IfcLibraryInformation::version]
/// 3. [IfcLibraryInformation::publisher]
/// 4. [IfcLibraryInformation::version_date]
/// 5. [IfcLibraryInformation::library_reference]
///
/// Referred to by: [IfcCurrencyRelationship::rate_source],
/// [IfcRelAssociatesLibrary::relating_library].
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
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcLibraryInformation::Name)
    }

    /// Reads the attribute `Version : OPTIONAL IfcLabel`.
    #[doc(alias = "Version")]
    #[inline]
    pub fn version(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Version)
    }

    /// Reads the attribute `Publisher : OPTIONAL IfcOrganization`.
    #[doc(alias = "Publisher")]
    #[inline]
    pub fn publisher(&self) -> Result<Option<IfcOrganization<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Publisher)
    }

    /// Reads the attribute `VersionDate : OPTIONAL IfcCalendarDate`.
    #[doc(alias = "VersionDate")]
    #[inline]
    pub fn version_date(&self) -> Result<Option<IfcCalendarDate<'m>>> {
        support::get(self, attr::IfcLibraryInformation::VersionDate)
    }

    /// The pointers to entries in this catalogue.
    ///
    /// Reads the attribute `LibraryReference : OPTIONAL SET [1:?] OF IfcLibraryReference`.
    #[doc(alias = "LibraryReference")]
    #[inline]
    pub fn library_reference(
        &self,
    ) -> Result<Option<rt::List<'m, IfcLibraryReference<'m>>>> {
        support::get(self, attr::IfcLibraryInformation::LibraryReference)
    }
}

/// A pointer to one entry in an outside catalogue or data store.
///
/// The entity `IfcLibraryReference`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifclibraryreference.htm).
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
/// Referred to by: [IfcLibraryInformation::library_reference],
/// [IfcRelAssociatesLibrary::relating_library].
///
/// Referred to as one of its supertypes by: [IfcLightSourceGoniometric::light_distribution_data_source],
/// [IfcPropertyReferenceValue::property_reference].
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

    /// The catalogue that holds the entry.
    ///
    /// Looks up the inverse attribute `ReferenceIntoLibrary : SET [0:1] OF IfcLibraryInformation
    /// FOR LibraryReference`.
    #[doc(alias = "ReferenceIntoLibrary")]
    #[inline]
    pub fn reference_into_library(&self) -> rt::Inverse<'m, IfcLibraryInformation<'m>> {
        support::inverse(self, attr::IfcLibraryReference::ReferenceIntoLibrary)
    }
}

/// A light's brightness at a series of angles within one plane, as one row of its photometric
/// table.
///
/// The entity `IfcLightDistributionData`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationorganizationresource/lexical/ifclightdistributiondata.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLightDistributionData::main_plane_angle] (required)
/// 2. [IfcLightDistributionData::secondary_plane_angle] (required)
/// 3. [IfcLightDistributionData::luminous_intensity] (required)
///
/// Referred to by: [IfcLightIntensityDistribution::distribution_data].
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

    /// The angle that picks the plane.
    ///
    /// Reads the attribute `MainPlaneAngle : IfcPlaneAngleMeasure`.
    #[doc(alias = "MainPlaneAngle")]
    #[inline]
    pub fn main_plane_angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcLightDistributionData::MainPlaneAngle)
    }

    /// The angles within that plane, one for each intensity.
    ///
    /// Reads the attribute `SecondaryPlaneAngle : LIST [1:?] OF IfcPlaneAngleMeasure`.
    #[doc(alias = "SecondaryPlaneAngle")]
    #[inline]
    pub fn secondary_plane_angle(&self) -> Result<rt::List<'m, IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcLightDistributionData::SecondaryPlaneAngle)
    }

    /// Reads the attribute `LuminousIntensity : LIST [1:?] OF IfcLuminousIntensityDistributionMeasure`.
    #[doc(alias = "LuminousIntensity")]
    #[inline]
    pub fn luminous_intensity(
        &self,
    ) -> Result<rt::List<'m, IfcLuminousIntensityDistributionMeasure>> {
        support::get(self, attr::IfcLightDistributionData::LuminousIntensity)
    }
}

/// A catalogue luminaire, whose shape and ratings all installed ones share.
///
/// The entity `IfcLightFixtureType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifclightfixturetype.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcTypeObject::object_type_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcLightFixtureTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLightFixtureTypeEnum> {
        support::get(self, attr::IfcLightFixtureType::PredefinedType)
    }
}

/// A table of how brightly a light shines in each direction.
///
/// The entity `IfcLightIntensityDistribution`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationorganizationresource/lexical/ifclightintensitydistribution.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLightIntensityDistribution::light_distribution_curve] (required)
/// 2. [IfcLightIntensityDistribution::distribution_data] (required)
///
/// Referred to by: [IfcLightSourceGoniometric::light_distribution_data_source].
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

    /// Which angle convention the table uses: type A, B or C.
    ///
    /// Reads the attribute `LightDistributionCurve : IfcLightDistributionCurveEnum`.
    #[doc(alias = "LightDistributionCurve")]
    #[inline]
    pub fn light_distribution_curve(&self) -> Result<IfcLightDistributionCurveEnum> {
        support::get(self, attr::IfcLightIntensityDistribution::LightDistributionCurve)
    }

    /// Reads the attribute `DistributionData : LIST [1:?] OF IfcLightDistributionData`.
    #[doc(alias = "DistributionData")]
    #[inline]
    pub fn distribution_data(&self) -> Result<rt::List<'m, IfcLightDistributionData<'m>>> {
        support::get(self, attr::IfcLightIntensityDistribution::DistributionData)
    }
}

/// The base of the lights used to render a scene.
///
/// The abstract entity `IfcLightSource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationorganizationresource/lexical/ifclightsource.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcLightSource<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcLightSource: IfcGeometricRepresentationItem, []);
support::attributes!(IfcLightSource<'m>; NAME: IfcLabel<'m> = Name,
    LIGHT_COLOUR: IfcColourRgb<'m> = LightColour,
    AMBIENT_INTENSITY: IfcNormalisedRatioMeasure = AmbientIntensity,
    INTENSITY: IfcNormalisedRatioMeasure = Intensity);

impl<'m> IfcLightSource<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcLightSource::Name)
    }

    /// Reads the attribute `LightColour : IfcColourRgb`.
    #[doc(alias = "LightColour")]
    #[inline]
    pub fn light_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcLightSource::LightColour)
    }

    /// How much this light adds to the general background glow, from 0 to 1.
    ///
    /// Reads the attribute `AmbientIntensity : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "AmbientIntensity")]
    #[inline]
    pub fn ambient_intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcLightSource::AmbientIntensity)
    }

    /// Reads the attribute `Intensity : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "Intensity")]
    #[inline]
    pub fn intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcLightSource::Intensity)
    }
}

/// A rendering light that brightens everything evenly, from no particular direction.
///
/// The entity `IfcLightSourceAmbient`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationorganizationresource/lexical/ifclightsourceambient.htm).
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcLightSourceAmbient<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceAmbient: IfcLightSource, []);

impl<'m> IfcLightSourceAmbient<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(light_colour: impl rt::Input<IfcColourRgb<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLightSource::LightColour, light_colour.into_item())])
    }
}

/// A rendering light with parallel rays, like the sun.
///
/// The entity `IfcLightSourceDirectional`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationorganizationresource/lexical/ifclightsourcedirectional.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "Orientation")]
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcLightSourceDirectional::Orientation)
    }
}

/// A rendering light based on a real lamp's measured brightness in each direction.
///
/// The entity `IfcLightSourceGoniometric`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationorganizationresource/lexical/ifclightsourcegoniometric.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcLightSourceGoniometric::Position)
    }

    /// Reads the attribute `ColourAppearance : OPTIONAL IfcColourRgb`.
    #[doc(alias = "ColourAppearance")]
    #[inline]
    pub fn colour_appearance(&self) -> Result<Option<IfcColourRgb<'m>>> {
        support::get(self, attr::IfcLightSourceGoniometric::ColourAppearance)
    }

    /// Reads the attribute `ColourTemperature : IfcThermodynamicTemperatureMeasure`.
    #[doc(alias = "ColourTemperature")]
    #[inline]
    pub fn colour_temperature(&self) -> Result<IfcThermodynamicTemperatureMeasure> {
        support::get(self, attr::IfcLightSourceGoniometric::ColourTemperature)
    }

    /// Reads the attribute `LuminousFlux : IfcLuminousFluxMeasure`.
    #[doc(alias = "LuminousFlux")]
    #[inline]
    pub fn luminous_flux(&self) -> Result<IfcLuminousFluxMeasure> {
        support::get(self, attr::IfcLightSourceGoniometric::LuminousFlux)
    }

    /// Reads the attribute `LightEmissionSource : IfcLightEmissionSourceEnum`.
    #[doc(alias = "LightEmissionSource")]
    #[inline]
    pub fn light_emission_source(&self) -> Result<IfcLightEmissionSourceEnum> {
        support::get(self, attr::IfcLightSourceGoniometric::LightEmissionSource)
    }

    /// Reads the attribute `LightDistributionDataSource : IfcLightDistributionDataSourceSelect`.
    #[doc(alias = "LightDistributionDataSource")]
    #[inline]
    pub fn light_distribution_data_source(
        &self,
    ) -> Result<IfcLightDistributionDataSourceSelect<'m>> {
        support::get(self, attr::IfcLightSourceGoniometric::LightDistributionDataSource)
    }
}

/// A rendering light that shines all around from one point and fades with distance.
///
/// The entity `IfcLightSourcePositional`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationorganizationresource/lexical/ifclightsourcepositional.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcLightSourcePositional::Position)
    }

    /// How far the light reaches.
    ///
    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLightSourcePositional::Radius)
    }

    /// The part of the fading that ignores distance.
    ///
    /// Reads the attribute `ConstantAttenuation : IfcReal`.
    #[doc(alias = "ConstantAttenuation")]
    #[inline]
    pub fn constant_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::ConstantAttenuation)
    }

    /// The part of the fading that grows in step with distance.
    ///
    /// Reads the attribute `DistanceAttenuation : IfcReal`.
    #[doc(alias = "DistanceAttenuation")]
    #[inline]
    pub fn distance_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::DistanceAttenuation)
    }

    /// The part of the fading that grows with distance squared.
    ///
    /// Reads the attribute `QuadricAttenuation : IfcReal`.
    #[doc(alias = "QuadricAttenuation")]
    #[inline]
    pub fn quadric_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::QuadricAttenuation)
    }
}

/// A rendering light that casts a cone from one point.
///
/// The entity `IfcLightSourceSpot`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationorganizationresource/lexical/ifclightsourcespot.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "Orientation")]
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcLightSourceSpot::Orientation)
    }

    /// How sharply brightness drops away from the cone's centre.
    ///
    /// Reads the attribute `ConcentrationExponent : OPTIONAL IfcReal`.
    #[doc(alias = "ConcentrationExponent")]
    #[inline]
    pub fn concentration_exponent(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcLightSourceSpot::ConcentrationExponent)
    }

    /// The angle off the axis beyond which there is no light.
    ///
    /// Reads the attribute `SpreadAngle : IfcPositivePlaneAngleMeasure`.
    #[doc(alias = "SpreadAngle")]
    #[inline]
    pub fn spread_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get(self, attr::IfcLightSourceSpot::SpreadAngle)
    }

    /// The angle off the axis within which the light is at full strength.
    ///
    /// Reads the attribute `BeamWidthAngle : IfcPositivePlaneAngleMeasure`.
    #[doc(alias = "BeamWidthAngle")]
    #[inline]
    pub fn beam_width_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get(self, attr::IfcLightSourceSpot::BeamWidthAngle)
    }
}

/// An endless straight line through a point. Trim it to get a finite piece.
///
/// The entity `IfcLine`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcline.htm).
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLine::pnt] (required)
/// 2. [IfcLine::dir] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve2D::basis_curve], [IfcOffsetCurve3D::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurveSweptAreaSolid::directrix], [IfcSweptDiskSolid::directrix],
/// [IfcTrimmedCurve::basis_curve], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The point at parameter 0.
    ///
    /// Reads the attribute `Pnt : IfcCartesianPoint`.
    #[doc(alias = "Pnt")]
    #[inline]
    pub fn pnt(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcLine::Pnt)
    }

    /// The step taken along the line for each unit of the parameter.
    ///
    /// Reads the attribute `Dir : IfcVector`.
    #[doc(alias = "Dir")]
    #[inline]
    pub fn dir(&self) -> Result<IfcVector<'m>> {
        support::get(self, attr::IfcLine::Dir)
    }

    /// The point and the direction must have the same number of dimensions.
    ///
    /// Checks the rule `IfcLine.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_line_wr1)
    }
}

/// The point and the direction must have the same number of dimensions.
pub(super) fn ifc_line_wr1(this: &Maybe<IfcLine>) -> Logical {
    this.dir().dim().equals(this.pnt().dim())
}

/// A marking on a drawing that shows a straight distance.
///
/// The entity `IfcLinearDimension`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifclineardimension.htm).
///
/// Supertypes: [IfcDimensionCurveDirectedCallout], [IfcDraughtingCallout],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item], [IfcDraughtingCallout::is_related_from_callout],
/// [IfcDraughtingCallout::is_related_to_callout].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCalloutRelationship::relating_draughting_callout],
/// [IfcDraughtingCalloutRelationship::related_draughting_callout], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

/// An object's position and rotation, given against a parent placement or the world. Multiply up
/// the chain of parents to get world coordinates.
///
/// The entity `IfcLocalPlacement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifclocalplacement.htm).
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLocalPlacement::placement_rel_to]
/// 2. [IfcLocalPlacement::relative_placement] (required)
///
/// Inherited inverse attributes: [IfcObjectPlacement::places_object],
/// [IfcObjectPlacement::referenced_by_placements].
///
/// Referred to as one of its supertypes by: [IfcLocalPlacement::placement_rel_to],
/// [IfcProduct::object_placement].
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

    /// The parent placement. When absent, the position is in world coordinates.
    ///
    /// Reads the attribute `PlacementRelTo : OPTIONAL IfcObjectPlacement`.
    #[doc(alias = "PlacementRelTo")]
    #[inline]
    pub fn placement_rel_to(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get(self, attr::IfcLocalPlacement::PlacementRelTo)
    }

    /// The origin and axes, in the parent's coordinates.
    ///
    /// Reads the attribute `RelativePlacement : IfcAxis2Placement`.
    #[doc(alias = "RelativePlacement")]
    #[inline]
    pub fn relative_placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcLocalPlacement::RelativePlacement)
    }

    /// A three-dimensional placement cannot be relative to a two-dimensional one.
    ///
    /// Checks the rule `IfcLocalPlacement.WR21`.
    #[doc(alias = "WR21")]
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

/// A clock time, optionally with its time zone and summer-time shift.
///
/// The entity `IfcLocalTime`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifclocaltime.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcLocalTime::hour_component] (required)
/// 2. [IfcLocalTime::minute_component]
/// 3. [IfcLocalTime::second_component]
/// 4. [IfcLocalTime::zone]
/// 5. [IfcLocalTime::daylight_saving_offset]
///
/// Referred to by: [IfcAppliedValue::applicable_date], [IfcAppliedValue::fixed_until_date],
/// [IfcApproval::approval_date_time], [IfcConditionCriterion::criterion_date_time],
/// [IfcConstraint::creation_time], [IfcCostSchedule::submitted_on], [IfcCostSchedule::update_date],
/// [IfcDateAndTime::time_component], [IfcIrregularTimeSeriesValue::time_stamp],
/// [IfcMetric::data_value], [IfcPropertyReferenceValue::property_reference],
/// [IfcScheduleTimeControl::actual_start], [IfcScheduleTimeControl::early_start],
/// [IfcScheduleTimeControl::late_start], [IfcScheduleTimeControl::schedule_start],
/// [IfcScheduleTimeControl::actual_finish], [IfcScheduleTimeControl::early_finish],
/// [IfcScheduleTimeControl::late_finish], [IfcScheduleTimeControl::schedule_finish],
/// [IfcScheduleTimeControl::status_time], [IfcTimeSeries::start_time], [IfcTimeSeries::end_time],
/// [IfcTimeSeriesSchedule::applicable_dates], [IfcWorkControl::creation_date],
/// [IfcWorkControl::start_time], [IfcWorkControl::finish_time].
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
    #[doc(alias = "HourComponent")]
    #[inline]
    pub fn hour_component(&self) -> Result<IfcHourInDay> {
        support::get(self, attr::IfcLocalTime::HourComponent)
    }

    /// Reads the attribute `MinuteComponent : OPTIONAL IfcMinuteInHour`.
    #[doc(alias = "MinuteComponent")]
    #[inline]
    pub fn minute_component(&self) -> Result<Option<IfcMinuteInHour>> {
        support::get(self, attr::IfcLocalTime::MinuteComponent)
    }

    /// Reads the attribute `SecondComponent : OPTIONAL IfcSecondInMinute`.
    #[doc(alias = "SecondComponent")]
    #[inline]
    pub fn second_component(&self) -> Result<Option<IfcSecondInMinute>> {
        support::get(self, attr::IfcLocalTime::SecondComponent)
    }

    /// Reads the attribute `Zone : OPTIONAL IfcCoordinatedUniversalTimeOffset`.
    #[doc(alias = "Zone")]
    #[inline]
    pub fn zone(&self) -> Result<Option<IfcCoordinatedUniversalTimeOffset<'m>>> {
        support::get(self, attr::IfcLocalTime::Zone)
    }

    /// Reads the attribute `DaylightSavingOffset : OPTIONAL IfcDaylightSavingHour`.
    #[doc(alias = "DaylightSavingOffset")]
    #[inline]
    pub fn daylight_saving_offset(&self) -> Result<Option<IfcDaylightSavingHour>> {
        support::get(self, attr::IfcLocalTime::DaylightSavingOffset)
    }

    /// A time with seconds must have minutes too.
    ///
    /// Checks the rule `IfcLocalTime.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_local_time_wr21)
    }
}

/// A time with seconds must have minutes too.
pub(super) fn ifc_local_time_wr21(this: &Maybe<IfcLocalTime>) -> Logical {
    Logical::from(algorithms::ifc_valid_time(this))
}

/// The base of closed rings that outline faces.
///
/// The entity `IfcLoop`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcloop.htm).
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcEdgeLoop], [IfcPolyLoop], [IfcVertexLoop].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcFaceBound::bound].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcLoop<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcLoop: IfcTopologicalRepresentationItem, []);

impl IfcLoop<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}
