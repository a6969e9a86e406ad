// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter Z.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The cross section of a bar whose two flanges point opposite ways, as in roof purlins, given by
/// its dimensions.
///
/// The entity `IfcZShapeProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcZShapeProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcZShapeProfileDef::depth] (required)
/// 5. [IfcZShapeProfileDef::flange_width] (required)
/// 6. [IfcZShapeProfileDef::web_thickness] (required)
/// 7. [IfcZShapeProfileDef::flange_thickness] (required)
/// 8. [IfcZShapeProfileDef::fillet_radius]
/// 9. [IfcZShapeProfileDef::edge_radius]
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
pub struct IfcZShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcZShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcZShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcLengthMeasure = FilletRadius, EDGE_RADIUS: IfcLengthMeasure = EdgeRadius);

impl IfcZShapeProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_width: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcZShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcZShapeProfileDef::FlangeWidth, flange_width.into_item()),
            (attr::IfcZShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcZShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcZShapeProfileDef::Depth)
    }

    /// Reads the attribute `FlangeWidth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeWidth")]
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcZShapeProfileDef::FlangeWidth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcZShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeThickness")]
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcZShapeProfileDef::FlangeThickness)
    }

    /// How much the inside corners are rounded.
    ///
    /// Reads the attribute `FilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcZShapeProfileDef::FilletRadius)
    }

    /// How much the free tips of the section are rounded.
    ///
    /// Reads the attribute `EdgeRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EdgeRadius")]
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcZShapeProfileDef::EdgeRadius)
    }
}

/// A group of rooms with something in common, such as a flat or a heating area. It has no geometry.
///
/// The entity `IfcZone`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcZone.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcZone::long_name]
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
pub struct IfcZone<'m>(IfcSystem<'m>);
support::entity!(IfcZone: IfcSystem, []);
support::attributes!(IfcZone<'m>; LONG_NAME: IfcLabel<'m> = LongName);

impl<'m> IfcZone<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcZone::LongName)
    }
}
