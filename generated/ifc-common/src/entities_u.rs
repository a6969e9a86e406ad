// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter U.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The cross section of a channel bar, with a web and two flanges on the same side, given by its
/// dimensions.
///
/// The entity `IfcUShapeProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUShapeProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcUShapeProfileDef::depth] (required)
/// 5. [IfcUShapeProfileDef::flange_width] (required)
/// 6. [IfcUShapeProfileDef::web_thickness] (required)
/// 7. [IfcUShapeProfileDef::flange_thickness] (required)
/// 8. [IfcUShapeProfileDef::fillet_radius]
/// 9. [IfcUShapeProfileDef::edge_radius]
/// 10. [IfcUShapeProfileDef::flange_slope]
/// 11. [IfcUShapeProfileDef::centre_of_gravity_in_x]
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
pub struct IfcUShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcUShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcUShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcLengthMeasure = FilletRadius, EDGE_RADIUS: IfcLengthMeasure = EdgeRadius,
    FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope,
    CENTRE_OF_GRAVITY_IN_X: IfcPositiveLengthMeasure = CentreOfGravityInX);

impl IfcUShapeProfileDef<'_> {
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
            (attr::IfcUShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcUShapeProfileDef::FlangeWidth, flange_width.into_item()),
            (attr::IfcUShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcUShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcUShapeProfileDef::Depth)
    }

    /// Reads the attribute `FlangeWidth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeWidth")]
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcUShapeProfileDef::FlangeWidth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcUShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeThickness")]
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcUShapeProfileDef::FlangeThickness)
    }

    /// How much the inside corners are rounded.
    ///
    /// Reads the attribute `FilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcUShapeProfileDef::FilletRadius)
    }

    /// How much the free tips of the section are rounded.
    ///
    /// Reads the attribute `EdgeRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EdgeRadius")]
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcUShapeProfileDef::EdgeRadius)
    }

    /// Reads the attribute `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlangeSlope")]
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(self, attr::IfcUShapeProfileDef::FlangeSlope)
    }

    /// Reads the attribute `CentreOfGravityInX : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CentreOfGravityInX")]
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcUShapeProfileDef::CentreOfGravityInX)
    }
}

/// The project's default units, one for each kind of measure, such as millimetres for lengths.
///
/// The entity `IfcUnitAssignment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUnitAssignment.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcUnitAssignment::units] (required)
///
/// Referred to by: [IfcContext::units_in_context].
pub struct IfcUnitAssignment<'m>(rt::Instance<'m>);
support::entity!(IfcUnitAssignment, []);
support::attributes!(IfcUnitAssignment<'m>; UNITS: rt::List<'m, IfcUnit<'m>> = Units);

impl<'m> IfcUnitAssignment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(units: impl rt::Input<rt::List<'m, IfcUnit<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcUnitAssignment::Units, units.into_item())])
    }

    /// Reads the attribute `Units : SET [0:?] OF IfcUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Units")]
    #[inline]
    pub fn units(&self) -> Result<rt::List<'m, IfcUnit<'m>>> {
        support::get_common(self, attr::IfcUnitAssignment::Units)
    }
}

/// A self-contained control unit, like an alarm panel or a room thermostat.
///
/// The entity `IfcUnitaryControlElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUnitaryControlElement.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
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
/// 9. [IfcDistributionControlElement::control_element_id]
/// 10. [IfcUnitaryControlElement::predefined_type]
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
/// [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::related_control_elements],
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
pub struct IfcUnitaryControlElement<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcUnitaryControlElement: IfcDistributionControlElement, []);
support::attributes!(IfcUnitaryControlElement<'m>;
    PREDEFINED_TYPE: IfcUnitaryControlElementTypeEnum = PredefinedType);

impl<'m> IfcUnitaryControlElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcUnitaryControlElementTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcUnitaryControlElementTypeEnum>> {
        support::get_common(self, attr::IfcUnitaryControlElement::PredefinedType)
    }
}

/// A model of thermostat or control panel, shared by those fitted.
///
/// The entity `IfcUnitaryControlElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUnitaryControlElementType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcUnitaryControlElementType::predefined_type] (required)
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
pub struct IfcUnitaryControlElementType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcUnitaryControlElementType: IfcDistributionControlElementType, []);
support::attributes!(IfcUnitaryControlElementType<'m>;
    PREDEFINED_TYPE: IfcUnitaryControlElementTypeEnum = PredefinedType);

impl<'m> IfcUnitaryControlElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcUnitaryControlElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcUnitaryControlElementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcUnitaryControlElementTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcUnitaryControlElementTypeEnum> {
        support::get_common(self, attr::IfcUnitaryControlElementType::PredefinedType)
    }
}

/// A factory-built package of heating or cooling plant, such as an air handling unit.
///
/// The entity `IfcUnitaryEquipment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUnitaryEquipment.htm).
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
/// 9. [IfcUnitaryEquipment::predefined_type]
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
pub struct IfcUnitaryEquipment<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcUnitaryEquipment: IfcEnergyConversionDevice, []);
support::attributes!(IfcUnitaryEquipment<'m>;
    PREDEFINED_TYPE: IfcUnitaryEquipmentTypeEnum = PredefinedType);

impl<'m> IfcUnitaryEquipment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcUnitaryEquipmentTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcUnitaryEquipmentTypeEnum>> {
        support::get_common(self, attr::IfcUnitaryEquipment::PredefinedType)
    }
}

/// A model of packaged air-conditioning plant, described once for all its units.
///
/// The entity `IfcUnitaryEquipmentType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcUnitaryEquipmentType.htm).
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
/// 10. [IfcUnitaryEquipmentType::predefined_type] (required)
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
pub struct IfcUnitaryEquipmentType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcUnitaryEquipmentType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcUnitaryEquipmentType<'m>;
    PREDEFINED_TYPE: IfcUnitaryEquipmentTypeEnum = PredefinedType);

impl<'m> IfcUnitaryEquipmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcUnitaryEquipmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcUnitaryEquipmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcUnitaryEquipmentTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcUnitaryEquipmentTypeEnum> {
        support::get_common(self, attr::IfcUnitaryEquipmentType::PredefinedType)
    }
}
