// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter R.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A steel bar that carries or guides the wheels of a train or similar vehicle.
///
/// The entity `IfcRail`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRail.htm).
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
/// 9. [IfcRail::predefined_type]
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
pub struct IfcRail<'m>(IfcBuiltElement<'m>);
support::entity!(IfcRail: IfcBuiltElement, []);
support::attributes!(IfcRail<'m>; PREDEFINED_TYPE: IfcRailTypeEnum = PredefinedType);

impl<'m> IfcRail<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRailTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailTypeEnum>> {
        support::get_common(self, attr::IfcRail::PredefinedType)
    }
}

/// A grade and section of track steel, shared by all lengths rolled to it.
///
/// The entity `IfcRailType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailType.htm).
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
/// 10. [IfcRailType::predefined_type] (required)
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
pub struct IfcRailType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcRailType: IfcBuiltElementType, []);
support::attributes!(IfcRailType<'m>; PREDEFINED_TYPE: IfcRailTypeEnum = PredefinedType);

impl<'m> IfcRailType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRailTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRailType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcRailTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRailTypeEnum> {
        support::get_common(self, attr::IfcRailType::PredefinedType)
    }
}

/// A handrail, balustrade or guard barrier that supports people or keeps them from falling.
///
/// The entity `IfcRailing`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailing.htm).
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
/// 9. [IfcRailing::predefined_type]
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
pub struct IfcRailing<'m>(IfcBuiltElement<'m>);
support::entity!(IfcRailing: IfcBuiltElement, []);
support::attributes!(IfcRailing<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailing<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRailingTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailingTypeEnum>> {
        support::get_common(self, attr::IfcRailing::PredefinedType)
    }
}

/// A handrail or balustrade system that is used in several places.
///
/// The entity `IfcRailingType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailingType.htm).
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
/// 10. [IfcRailingType::predefined_type] (required)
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
pub struct IfcRailingType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcRailingType: IfcBuiltElementType, []);
support::attributes!(IfcRailingType<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRailingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRailingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcRailingTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRailingTypeEnum> {
        support::get_common(self, attr::IfcRailingType::PredefinedType)
    }
}

/// A train line as a whole, as a top-level place that holds its parts and elements.
///
/// The entity `IfcRailway`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailway.htm).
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
/// 10. [IfcRailway::predefined_type]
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
pub struct IfcRailway<'m>(IfcFacility<'m>);
support::entity!(IfcRailway: IfcFacility, []);
support::attributes!(IfcRailway<'m>; PREDEFINED_TYPE: IfcRailwayTypeEnum = PredefinedType);

impl<'m> IfcRailway<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRailwayTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailwayTypeEnum>> {
        support::get_common(self, attr::IfcRailway::PredefinedType)
    }
}

/// A region of a train line, such as the track bed or the lineside, used to organize its elements.
///
/// The entity `IfcRailwayPart`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRailwayPart.htm).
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
/// 11. [IfcRailwayPart::predefined_type]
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
pub struct IfcRailwayPart<'m>(IfcFacilityPart<'m>);
support::entity!(IfcRailwayPart: IfcFacilityPart, []);
support::attributes!(IfcRailwayPart<'m>; PREDEFINED_TYPE: IfcRailwayPartTypeEnum = PredefinedType);

impl<'m> IfcRailwayPart<'m> {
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
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRailwayPartTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailwayPartTypeEnum>> {
        support::get_common(self, attr::IfcRailwayPart::PredefinedType)
    }
}

/// A sloping way between two levels, either modelled whole or made up of inclined runs and
/// landings.
///
/// The entity `IfcRamp`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRamp.htm).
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
/// 9. [IfcRamp::predefined_type]
/// 10. [IfcRamp::shape_type] (an older name)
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
pub struct IfcRamp<'m>(IfcBuiltElement<'m>);
support::entity!(IfcRamp: IfcBuiltElement, []);
support::attributes!(IfcRamp<'m>; PREDEFINED_TYPE: IfcRampTypeEnum = PredefinedType,
    SHAPE_TYPE: IfcRampTypeEnum = ShapeType);

impl<'m> IfcRamp<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRampTypeEnum`.
    ///
    /// Versions: `IFC2X3` (as `ShapeType`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRampTypeEnum>> {
        support::get_common(self, attr::IfcRamp::PredefinedType)
    }

    /// The layout, such as straight, turning or spiral.
    ///
    /// Reads the attribute `ShapeType : OPTIONAL IfcRampTypeEnum`.
    ///
    /// This is another name for `PredefinedType`.
    /// Versions: `IFC2X3`, `IFC4` (as `PredefinedType`), `IFC4X3_ADD2` (as `PredefinedType`).
    #[doc(alias = "ShapeType")]
    #[inline]
    pub fn shape_type(&self) -> Result<Option<IfcRampTypeEnum>> {
        support::get_common(self, attr::IfcRamp::ShapeType)
    }
}

/// One unbroken incline of a ramp, between landings.
///
/// The entity `IfcRampFlight`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRampFlight.htm).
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
/// 9. [IfcRampFlight::predefined_type]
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
pub struct IfcRampFlight<'m>(IfcBuiltElement<'m>);
support::entity!(IfcRampFlight: IfcBuiltElement, []);
support::attributes!(IfcRampFlight<'m>; PREDEFINED_TYPE: IfcRampFlightTypeEnum = PredefinedType);

impl<'m> IfcRampFlight<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRampFlightTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRampFlightTypeEnum>> {
        support::get_common(self, attr::IfcRampFlight::PredefinedType)
    }
}

/// A standard inclined run that several ramps can share.
///
/// The entity `IfcRampFlightType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRampFlightType.htm).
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
/// 10. [IfcRampFlightType::predefined_type] (required)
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
pub struct IfcRampFlightType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcRampFlightType: IfcBuiltElementType, []);
support::attributes!(IfcRampFlightType<'m>;
    PREDEFINED_TYPE: IfcRampFlightTypeEnum = PredefinedType);

impl<'m> IfcRampFlightType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRampFlightTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRampFlightType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcRampFlightTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRampFlightTypeEnum> {
        support::get_common(self, attr::IfcRampFlightType::PredefinedType)
    }
}

/// A design for a whole sloping walkway or driveway that is built more than once.
///
/// The entity `IfcRampType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRampType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcRampType::predefined_type] (required)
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
pub struct IfcRampType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcRampType: IfcBuiltElementType, []);
support::attributes!(IfcRampType<'m>; PREDEFINED_TYPE: IfcRampTypeEnum = PredefinedType);

impl<'m> IfcRampType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRampTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRampType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcRampTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRampTypeEnum> {
        support::get_common(self, attr::IfcRampType::PredefinedType)
    }
}

/// A NURBS curve: a spline whose control points have weights, so that it can trace circles exactly.
///
/// The entity `IfcRationalBSplineCurveWithKnots`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRationalBSplineCurveWithKnots.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBSplineCurveWithKnots], [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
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
/// 9. [IfcRationalBSplineCurveWithKnots::weights_data] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcBSplineCurve::upper_index_on_control_points],
/// [IfcBSplineCurve::control_points], [IfcBSplineCurveWithKnots::upper_index_on_knots],
/// [IfcRationalBSplineCurveWithKnots::weights].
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
pub struct IfcRationalBSplineCurveWithKnots<'m>(IfcBSplineCurveWithKnots<'m>);
support::entity!(IfcRationalBSplineCurveWithKnots: IfcBSplineCurveWithKnots, []);
support::attributes!(IfcRationalBSplineCurveWithKnots<'m>;
    WEIGHTS_DATA: rt::List<'m, IfcReal> = WeightsData);

impl<'m> IfcRationalBSplineCurveWithKnots<'m> {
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
        weights_data: impl rt::Input<rt::List<'m, IfcReal>>,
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
            (attr::IfcRationalBSplineCurveWithKnots::WeightsData, weights_data.into_item()),
        ])
    }

    /// How strongly each control point pulls, in the same order as the points.
    ///
    /// Reads the attribute `WeightsData : LIST [0:?] OF IfcReal`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WeightsData")]
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, IfcReal>> {
        support::get_common(self, attr::IfcRationalBSplineCurveWithKnots::WeightsData)
    }

    /// WeightsData as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `Weights : ARRAY [0:?] OF IfcReal`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Weights")]
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get_common(self, attr::IfcRationalBSplineCurveWithKnots::Weights)
    }
}

/// A NURBS surface: a spline patch with a weight on every control point.
///
/// The entity `IfcRationalBSplineSurfaceWithKnots`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRationalBSplineSurfaceWithKnots.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBSplineSurfaceWithKnots], [IfcBSplineSurface], [IfcBoundedSurface], [IfcSurface],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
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
/// 13. [IfcRationalBSplineSurfaceWithKnots::weights_data] (required)
///
/// Derived attributes: [IfcSurface::dim], [IfcBSplineSurface::u_upper], [IfcBSplineSurface::v_upper],
/// [IfcBSplineSurface::control_points], [IfcBSplineSurfaceWithKnots::knot_v_upper],
/// [IfcBSplineSurfaceWithKnots::knot_u_upper], [IfcRationalBSplineSurfaceWithKnots::weights].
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
pub struct IfcRationalBSplineSurfaceWithKnots<'m>(IfcBSplineSurfaceWithKnots<'m>);
support::entity!(IfcRationalBSplineSurfaceWithKnots: IfcBSplineSurfaceWithKnots, []);
support::attributes!(IfcRationalBSplineSurfaceWithKnots<'m>;
    WEIGHTS_DATA: rt::List<'m, rt::List<'m, IfcReal>> = WeightsData);

impl<'m> IfcRationalBSplineSurfaceWithKnots<'m> {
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
        weights_data: impl rt::Input<rt::List<'m, rt::List<'m, IfcReal>>>,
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
            (attr::IfcRationalBSplineSurfaceWithKnots::WeightsData, weights_data.into_item()),
        ])
    }

    /// How strongly each control point pulls, in the same order as the points.
    ///
    /// Reads the attribute `WeightsData : LIST [0:?] OF LIST [0:?] OF IfcReal`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WeightsData")]
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, rt::List<'m, IfcReal>>> {
        support::get_common(self, attr::IfcRationalBSplineSurfaceWithKnots::WeightsData)
    }

    /// WeightsData as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `Weights : ARRAY [0:?] OF ARRAY [0:?] OF IfcReal`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Weights")]
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, rt::List<'m, IfcReal>>>> {
        support::get_common(self, attr::IfcRationalBSplineSurfaceWithKnots::Weights)
    }
}

/// The cross section of a box-shaped tube, optionally with rounded corners.
///
/// The entity `IfcRectangleHollowProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRectangleHollowProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRectangleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
/// 6. [IfcRectangleHollowProfileDef::wall_thickness] (required)
/// 7. [IfcRectangleHollowProfileDef::inner_fillet_radius]
/// 8. [IfcRectangleHollowProfileDef::outer_fillet_radius]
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
pub struct IfcRectangleHollowProfileDef<'m>(IfcRectangleProfileDef<'m>);
support::entity!(IfcRectangleHollowProfileDef: IfcRectangleProfileDef, []);
support::attributes!(IfcRectangleHollowProfileDef<'m>;
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness,
    INNER_FILLET_RADIUS: IfcLengthMeasure = InnerFilletRadius,
    OUTER_FILLET_RADIUS: IfcLengthMeasure = OuterFilletRadius);

impl IfcRectangleHollowProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
            (attr::IfcRectangleHollowProfileDef::WallThickness, wall_thickness.into_item()),
        ])
    }

    /// Reads the attribute `WallThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WallThickness")]
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcRectangleHollowProfileDef::WallThickness)
    }

    /// Reads the attribute `InnerFilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InnerFilletRadius")]
    #[inline]
    pub fn inner_fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcRectangleHollowProfileDef::InnerFilletRadius)
    }

    /// Reads the attribute `OuterFilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OuterFilletRadius")]
    #[inline]
    pub fn outer_fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcRectangleHollowProfileDef::OuterFilletRadius)
    }
}

/// A solid four-sided cross section with square corners, centred on its origin.
///
/// The entity `IfcRectangleProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRectangleProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcRectangleHollowProfileDef], [IfcRoundedRectangleProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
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
pub struct IfcRectangleProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcRectangleProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcRectangleProfileDef<'m>; X_DIM: IfcPositiveLengthMeasure = XDim,
    Y_DIM: IfcPositiveLengthMeasure = YDim);

impl IfcRectangleProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
        ])
    }

    /// The full size along X.
    ///
    /// Reads the attribute `XDim : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "XDim")]
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcRectangleProfileDef::XDim)
    }

    /// The full size along Y.
    ///
    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "YDim")]
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcRectangleProfileDef::YDim)
    }
}

/// A solid that narrows from a rectangle to a point, for use in Boolean modelling.
///
/// The entity `IfcRectangularPyramid`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRectangularPyramid.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRectangularPyramid::x_length] (required)
/// 3. [IfcRectangularPyramid::y_length] (required)
/// 4. [IfcRectangularPyramid::height] (required)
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
pub struct IfcRectangularPyramid<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRectangularPyramid: IfcCsgPrimitive3D, []);
support::attributes!(IfcRectangularPyramid<'m>; X_LENGTH: IfcPositiveLengthMeasure = XLength,
    Y_LENGTH: IfcPositiveLengthMeasure = YLength, HEIGHT: IfcPositiveLengthMeasure = Height);

impl<'m> IfcRectangularPyramid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        x_length: impl rt::Input<IfcPositiveLengthMeasure>,
        y_length: impl rt::Input<IfcPositiveLengthMeasure>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRectangularPyramid::XLength, x_length.into_item()),
            (attr::IfcRectangularPyramid::YLength, y_length.into_item()),
            (attr::IfcRectangularPyramid::Height, height.into_item()),
        ])
    }

    /// Reads the attribute `XLength : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "XLength")]
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcRectangularPyramid::XLength)
    }

    /// Reads the attribute `YLength : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "YLength")]
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcRectangularPyramid::YLength)
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcRectangularPyramid::Height)
    }
}

/// A four-sided patch cut from a surface by limiting each of the surface's own two coordinates, u
/// and v, to a range.
///
/// The entity `IfcRectangularTrimmedSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRectangularTrimmedSurface.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcRectangularTrimmedSurface::basis_surface] (required)
/// 2. [IfcRectangularTrimmedSurface::u1] (required)
/// 3. [IfcRectangularTrimmedSurface::v1] (required)
/// 4. [IfcRectangularTrimmedSurface::u2] (required)
/// 5. [IfcRectangularTrimmedSurface::v2] (required)
/// 6. [IfcRectangularTrimmedSurface::usense] (required)
/// 7. [IfcRectangularTrimmedSurface::vsense] (required)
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
pub struct IfcRectangularTrimmedSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcRectangularTrimmedSurface: IfcBoundedSurface, []);
support::attributes!(IfcRectangularTrimmedSurface<'m>;
    BASIS_SURFACE: IfcSurface<'m> = BasisSurface, U1: IfcParameterValue = U1,
    V1: IfcParameterValue = V1, U2: IfcParameterValue = U2, V2: IfcParameterValue = V2,
    USENSE: IfcBoolean = Usense, VSENSE: IfcBoolean = Vsense);

impl<'m> IfcRectangularTrimmedSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        u1: impl rt::Input<IfcParameterValue>,
        v1: impl rt::Input<IfcParameterValue>,
        u2: impl rt::Input<IfcParameterValue>,
        v2: impl rt::Input<IfcParameterValue>,
        usense: impl rt::Input<IfcBoolean>,
        vsense: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRectangularTrimmedSurface::BasisSurface, basis_surface.into_item()),
            (attr::IfcRectangularTrimmedSurface::U1, u1.into_item()),
            (attr::IfcRectangularTrimmedSurface::V1, v1.into_item()),
            (attr::IfcRectangularTrimmedSurface::U2, u2.into_item()),
            (attr::IfcRectangularTrimmedSurface::V2, v2.into_item()),
            (attr::IfcRectangularTrimmedSurface::Usense, usense.into_item()),
            (attr::IfcRectangularTrimmedSurface::Vsense, vsense.into_item()),
        ])
    }

    /// The surface that the patch is cut from.
    ///
    /// Reads the attribute `BasisSurface : IfcSurface`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get_common(self, attr::IfcRectangularTrimmedSurface::BasisSurface)
    }

    /// Where the patch starts in u, the first of the two coordinates that locate a point on the
    /// surface.
    ///
    /// Reads the attribute `U1 : IfcParameterValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "U1")]
    #[inline]
    pub fn u1(&self) -> Result<IfcParameterValue> {
        support::get_common(self, attr::IfcRectangularTrimmedSurface::U1)
    }

    /// Where the patch starts in v, the second of the two coordinates that locate a point on the
    /// surface.
    ///
    /// Reads the attribute `V1 : IfcParameterValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "V1")]
    #[inline]
    pub fn v1(&self) -> Result<IfcParameterValue> {
        support::get_common(self, attr::IfcRectangularTrimmedSurface::V1)
    }

    /// Where the patch ends in u, the first of the two coordinates that locate a point on the surface.
    ///
    /// Reads the attribute `U2 : IfcParameterValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "U2")]
    #[inline]
    pub fn u2(&self) -> Result<IfcParameterValue> {
        support::get_common(self, attr::IfcRectangularTrimmedSurface::U2)
    }

    /// Where the patch ends in v, the second of the two coordinates that locate a point on the surface.
    ///
    /// Reads the attribute `V2 : IfcParameterValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "V2")]
    #[inline]
    pub fn v2(&self) -> Result<IfcParameterValue> {
        support::get_common(self, attr::IfcRectangularTrimmedSurface::V2)
    }

    /// False if the patch's u runs against that of the underlying surface.
    ///
    /// Reads the attribute `Usense : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Usense")]
    #[inline]
    pub fn usense(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcRectangularTrimmedSurface::Usense)
    }

    /// False if the patch's v runs against that of the underlying surface.
    ///
    /// Reads the attribute `Vsense : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Vsense")]
    #[inline]
    pub fn vsense(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcRectangularTrimmedSurface::Vsense)
    }
}

/// A rule for repeating dates, such as every weekday or the first Friday of each month.
///
/// The entity `IfcRecurrencePattern`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRecurrencePattern.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcRecurrencePattern::recurrence_type] (required)
/// 2. [IfcRecurrencePattern::day_component]
/// 3. [IfcRecurrencePattern::weekday_component]
/// 4. [IfcRecurrencePattern::month_component]
/// 5. [IfcRecurrencePattern::position]
/// 6. [IfcRecurrencePattern::interval]
/// 7. [IfcRecurrencePattern::occurrences]
/// 8. [IfcRecurrencePattern::time_periods]
///
/// Referred to by: [IfcTaskTimeRecurring::recurrence], [IfcWorkTime::recurrence_pattern].
pub struct IfcRecurrencePattern<'m>(rt::Instance<'m>);
support::entity!(IfcRecurrencePattern, []);
support::attributes!(IfcRecurrencePattern<'m>;
    RECURRENCE_TYPE: IfcRecurrenceTypeEnum = RecurrenceType,
    DAY_COMPONENT: rt::List<'m, IfcDayInMonthNumber> = DayComponent,
    WEEKDAY_COMPONENT: rt::List<'m, IfcDayInWeekNumber> = WeekdayComponent,
    MONTH_COMPONENT: rt::List<'m, IfcMonthInYearNumber> = MonthComponent,
    POSITION: IfcInteger = Position, INTERVAL: IfcInteger = Interval,
    OCCURRENCES: IfcInteger = Occurrences,
    TIME_PERIODS: rt::List<'m, IfcTimePeriod<'m>> = TimePeriods);

impl<'m> IfcRecurrencePattern<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(recurrence_type: impl rt::Input<IfcRecurrenceTypeEnum>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRecurrencePattern::RecurrenceType, recurrence_type.into_item()),
        ])
    }

    /// Reads the attribute `RecurrenceType : IfcRecurrenceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RecurrenceType")]
    #[inline]
    pub fn recurrence_type(&self) -> Result<IfcRecurrenceTypeEnum> {
        support::get_common(self, attr::IfcRecurrencePattern::RecurrenceType)
    }

    /// Reads the attribute `DayComponent : OPTIONAL SET [0:?] OF IfcDayInMonthNumber`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DayComponent")]
    #[inline]
    pub fn day_component(&self) -> Result<Option<rt::List<'m, IfcDayInMonthNumber>>> {
        support::get_common(self, attr::IfcRecurrencePattern::DayComponent)
    }

    /// Reads the attribute `WeekdayComponent : OPTIONAL SET [0:?] OF IfcDayInWeekNumber`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WeekdayComponent")]
    #[inline]
    pub fn weekday_component(&self) -> Result<Option<rt::List<'m, IfcDayInWeekNumber>>> {
        support::get_common(self, attr::IfcRecurrencePattern::WeekdayComponent)
    }

    /// Reads the attribute `MonthComponent : OPTIONAL SET [0:?] OF IfcMonthInYearNumber`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MonthComponent")]
    #[inline]
    pub fn month_component(&self) -> Result<Option<rt::List<'m, IfcMonthInYearNumber>>> {
        support::get_common(self, attr::IfcRecurrencePattern::MonthComponent)
    }

    /// Which one within the month, such as 2 for the second; negative values count from the end.
    ///
    /// Reads the attribute `Position : OPTIONAL IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcRecurrencePattern::Position)
    }

    /// The step between repeats, such as 2 for every other week.
    ///
    /// Reads the attribute `Interval : OPTIONAL IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Interval")]
    #[inline]
    pub fn interval(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcRecurrencePattern::Interval)
    }

    /// How many times it repeats before stopping.
    ///
    /// Reads the attribute `Occurrences : OPTIONAL IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Occurrences")]
    #[inline]
    pub fn occurrences(&self) -> Result<Option<IfcInteger>> {
        support::get_common(self, attr::IfcRecurrencePattern::Occurrences)
    }

    /// The hours covered on each matching day.
    ///
    /// Reads the attribute `TimePeriods : OPTIONAL LIST [0:?] OF IfcTimePeriod`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TimePeriods")]
    #[inline]
    pub fn time_periods(&self) -> Result<Option<rt::List<'m, IfcTimePeriod<'m>>>> {
        support::get_common(self, attr::IfcRecurrencePattern::TimePeriods)
    }
}

/// One step of a path that leads from an object to an attribute value, used by requirements and
/// table columns.
///
/// The entity `IfcReference`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReference.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcReference::type_identifier]
/// 2. [IfcReference::attribute_identifier]
/// 3. [IfcReference::instance_name]
/// 4. [IfcReference::list_positions]
/// 5. [IfcReference::inner_reference]
///
/// Referred to by: [IfcAppliedValue::applied_value], [IfcMetric::data_value],
/// [IfcMetric::reference_path], [IfcReference::inner_reference], [IfcTableColumn::reference_path].
pub struct IfcReference<'m>(rt::Instance<'m>);
support::entity!(IfcReference, [IfcAppliedValueSelect, IfcMetricValueSelect]);
support::attributes!(IfcReference<'m>; TYPE_IDENTIFIER: IfcIdentifier<'m> = TypeIdentifier,
    ATTRIBUTE_IDENTIFIER: IfcIdentifier<'m> = AttributeIdentifier,
    INSTANCE_NAME: IfcLabel<'m> = InstanceName,
    LIST_POSITIONS: rt::List<'m, IfcInteger> = ListPositions,
    INNER_REFERENCE: IfcReference<'m> = InnerReference);

impl<'m> IfcReference<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The entity or type name expected at this step.
    ///
    /// Reads the attribute `TypeIdentifier : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TypeIdentifier")]
    #[inline]
    pub fn type_identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcReference::TypeIdentifier)
    }

    /// The name of the attribute to read.
    ///
    /// Reads the attribute `AttributeIdentifier : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AttributeIdentifier")]
    #[inline]
    pub fn attribute_identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcReference::AttributeIdentifier)
    }

    /// Picks a member of a collection by its name.
    ///
    /// Reads the attribute `InstanceName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InstanceName")]
    #[inline]
    pub fn instance_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcReference::InstanceName)
    }

    /// Picks a member of a list by 1-based index, one index for each level of nesting.
    ///
    /// Reads the attribute `ListPositions : OPTIONAL LIST [0:?] OF IfcInteger`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ListPositions")]
    #[inline]
    pub fn list_positions(&self) -> Result<Option<rt::List<'m, IfcInteger>>> {
        support::get_common(self, attr::IfcReference::ListPositions)
    }

    /// The next step of the path.
    ///
    /// Reads the attribute `InnerReference : OPTIONAL IfcReference`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InnerReference")]
    #[inline]
    pub fn inner_reference(&self) -> Result<Option<IfcReference<'m>>> {
        support::get_common(self, attr::IfcReference::InnerReference)
    }
}

/// A marked spot along a route, such as a kilometre post or a station value.
///
/// The entity `IfcReferent`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReferent.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPositioningElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcReferent::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcPositioningElement::contained_in_structure],
/// [IfcPositioningElement::positions].
///
/// Referred to as one of its supertypes by: [IfcRelPositions::relating_positioning_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcReferent<'m>(IfcPositioningElement<'m>);
support::entity!(IfcReferent: IfcPositioningElement, []);
support::attributes!(IfcReferent<'m>; PREDEFINED_TYPE: IfcReferentTypeEnum = PredefinedType);

impl<'m> IfcReferent<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcReferentTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReferentTypeEnum>> {
        support::get_common(self, attr::IfcReferent::PredefinedType)
    }
}

/// A log of values taken at a fixed interval, so that they need no timestamps.
///
/// The entity `IfcRegularTimeSeries`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRegularTimeSeries.htm).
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
/// 9. [IfcRegularTimeSeries::time_step] (required)
/// 10. [IfcRegularTimeSeries::values] (required)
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
pub struct IfcRegularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcRegularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcRegularTimeSeries<'m>; TIME_STEP: IfcTimeMeasure = TimeStep,
    VALUES: rt::List<'m, IfcTimeSeriesValue<'m>> = Values);

impl<'m> IfcRegularTimeSeries<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        start_time: impl rt::Input<IfcDateTimeOrIfcDateTimeSelect<'m>>,
        end_time: impl rt::Input<IfcDateTimeOrIfcDateTimeSelect<'m>>,
        time_series_data_type: impl rt::Input<IfcTimeSeriesDataTypeEnum>,
        data_origin: impl rt::Input<IfcDataOriginEnum>,
        time_step: impl rt::Input<IfcTimeMeasure>,
        values: impl rt::Input<rt::List<'m, IfcTimeSeriesValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTimeSeries::Name, name.into_item()),
            (attr::IfcTimeSeries::StartTime, start_time.into_item()),
            (attr::IfcTimeSeries::EndTime, end_time.into_item()),
            (attr::IfcTimeSeries::TimeSeriesDataType, time_series_data_type.into_item()),
            (attr::IfcTimeSeries::DataOrigin, data_origin.into_item()),
            (attr::IfcRegularTimeSeries::TimeStep, time_step.into_item()),
            (attr::IfcRegularTimeSeries::Values, values.into_item()),
        ])
    }

    /// Reads the attribute `TimeStep : IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TimeStep")]
    #[inline]
    pub fn time_step(&self) -> Result<IfcTimeMeasure> {
        support::get_common(self, attr::IfcRegularTimeSeries::TimeStep)
    }

    /// Reads the attribute `Values : LIST [0:?] OF IfcTimeSeriesValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Values")]
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcTimeSeriesValue<'m>>> {
        support::get_common(self, attr::IfcRegularTimeSeries::Values)
    }
}

/// Ground that has been made stronger, for example by grouting or compaction.
///
/// The entity `IfcReinforcedSoil`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcedSoil.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcEarthworksElement], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcReinforcedSoil::predefined_type]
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
pub struct IfcReinforcedSoil<'m>(IfcEarthworksElement<'m>);
support::entity!(IfcReinforcedSoil: IfcEarthworksElement, []);
support::attributes!(IfcReinforcedSoil<'m>;
    PREDEFINED_TYPE: IfcReinforcedSoilTypeEnum = PredefinedType);

impl<'m> IfcReinforcedSoil<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcReinforcedSoilTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReinforcedSoilTypeEnum>> {
        support::get_common(self, attr::IfcReinforcedSoil::PredefinedType)
    }
}

/// The steel grade, size and number of like bars in a concrete cross section.
///
/// The entity `IfcReinforcementBarProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcementBarProperties.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedProperties], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcReinforcementBarProperties::total_cross_section_area] (required)
/// 2. [IfcReinforcementBarProperties::steel_grade] (required)
/// 3. [IfcReinforcementBarProperties::bar_surface]
/// 4. [IfcReinforcementBarProperties::effective_depth]
/// 5. [IfcReinforcementBarProperties::nominal_bar_diameter]
/// 6. [IfcReinforcementBarProperties::bar_count]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcSectionReinforcementProperties::cross_section_reinforcement_definitions].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcReinforcementBarProperties<'m>(IfcPreDefinedProperties<'m>);
support::entity!(IfcReinforcementBarProperties: IfcPreDefinedProperties, []);
support::attributes!(IfcReinforcementBarProperties<'m>;
    TOTAL_CROSS_SECTION_AREA: IfcAreaMeasure = TotalCrossSectionArea,
    STEEL_GRADE: IfcLabel<'m> = SteelGrade, BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface,
    EFFECTIVE_DEPTH: IfcLengthMeasure = EffectiveDepth,
    NOMINAL_BAR_DIAMETER: IfcPositiveLengthMeasure = NominalBarDiameter,
    BAR_COUNT: IfcCountMeasure = BarCount);

impl<'m> IfcReinforcementBarProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        total_cross_section_area: impl rt::Input<IfcAreaMeasure>,
        steel_grade: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcReinforcementBarProperties::TotalCrossSectionArea,
                total_cross_section_area.into_item(),
            ),
            (attr::IfcReinforcementBarProperties::SteelGrade, steel_grade.into_item()),
        ])
    }

    /// Reads the attribute `TotalCrossSectionArea : IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TotalCrossSectionArea")]
    #[inline]
    pub fn total_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get_common(self, attr::IfcReinforcementBarProperties::TotalCrossSectionArea)
    }

    /// Reads the attribute `SteelGrade : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SteelGrade")]
    #[inline]
    pub fn steel_grade(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcReinforcementBarProperties::SteelGrade)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BarSurface")]
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get_common(self, attr::IfcReinforcementBarProperties::BarSurface)
    }

    /// Reads the attribute `EffectiveDepth : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EffectiveDepth")]
    #[inline]
    pub fn effective_depth(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcementBarProperties::EffectiveDepth)
    }

    /// Reads the attribute `NominalBarDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NominalBarDiameter")]
    #[inline]
    pub fn nominal_bar_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcementBarProperties::NominalBarDiameter)
    }

    /// Reads the attribute `BarCount : OPTIONAL IfcCountMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BarCount")]
    #[inline]
    pub fn bar_count(&self) -> Result<Option<IfcCountMeasure>> {
        support::get_common(self, attr::IfcReinforcementBarProperties::BarCount)
    }
}

/// A summary of the steel in a concrete element, section by section, without modelling each bar.
///
/// The entity `IfcReinforcementDefinitionProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcementDefinitionProperties.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcReinforcementDefinitionProperties::definition_type]
/// 6. [IfcReinforcementDefinitionProperties::reinforcement_section_definitions] (required)
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence],
/// [IfcPropertySetDefinition::property_definition_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelOverridesProperties::relating_property_definition],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelAssociates::related_objects].
pub struct IfcReinforcementDefinitionProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcReinforcementDefinitionProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcReinforcementDefinitionProperties<'m>;
    DEFINITION_TYPE: IfcLabel<'m> = DefinitionType,
    REINFORCEMENT_SECTION_DEFINITIONS: rt::List<'m, IfcSectionReinforcementProperties<'m>> = ReinforcementSectionDefinitions);

impl<'m> IfcReinforcementDefinitionProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        reinforcement_section_definitions: impl rt::Input<
            rt::List<'m, IfcSectionReinforcementProperties<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcReinforcementDefinitionProperties::ReinforcementSectionDefinitions,
                reinforcement_section_definitions.into_item(),
            ),
        ])
    }

    /// Reads the attribute `DefinitionType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DefinitionType")]
    #[inline]
    pub fn definition_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcReinforcementDefinitionProperties::DefinitionType)
    }

    /// Reads the attribute `ReinforcementSectionDefinitions : LIST [0:?] OF
    /// IfcSectionReinforcementProperties`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReinforcementSectionDefinitions")]
    #[inline]
    pub fn reinforcement_section_definitions(
        &self,
    ) -> Result<rt::List<'m, IfcSectionReinforcementProperties<'m>>> {
        support::get_common(
            self,
            attr::IfcReinforcementDefinitionProperties::ReinforcementSectionDefinitions,
        )
    }
}

/// A steel rod (rebar) cast into concrete to take tension, or a set of such rods.
///
/// The entity `IfcReinforcingBar`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingBar.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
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
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcReinforcingBar::nominal_diameter]
/// 11. [IfcReinforcingBar::cross_section_area]
/// 12. [IfcReinforcingBar::bar_length]
/// 13. [IfcReinforcingBar::predefined_type]
/// 14. [IfcReinforcingBar::bar_surface]
/// 15. [IfcReinforcingBar::bar_role]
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
pub struct IfcReinforcingBar<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingBar: IfcReinforcingElement, []);
support::attributes!(IfcReinforcingBar<'m>;
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    BAR_LENGTH: IfcPositiveLengthMeasure = BarLength,
    PREDEFINED_TYPE: IfcReinforcingBarTypeEnum = PredefinedType,
    BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface,
    BAR_ROLE: IfcReinforcingBarRoleEnum = BarRole);

impl<'m> IfcReinforcingBar<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingBar::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(self, attr::IfcReinforcingBar::CrossSectionArea)
    }

    /// Reads the attribute `BarLength : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BarLength")]
    #[inline]
    pub fn bar_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingBar::BarLength)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcReinforcingBarTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReinforcingBarTypeEnum>> {
        support::get_common(self, attr::IfcReinforcingBar::PredefinedType)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BarSurface")]
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get_common(self, attr::IfcReinforcingBar::BarSurface)
    }

    /// Reads the attribute `BarRole : OPTIONAL IfcReinforcingBarRoleEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "BarRole")]
    #[inline]
    pub fn bar_role(&self) -> Result<Option<IfcReinforcingBarRoleEnum>> {
        support::get_common(self, attr::IfcReinforcingBar::BarRole)
    }
}

/// A rebar specification, with the diameter, length and bent form that many rods share.
///
/// The entity `IfcReinforcingBarType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingBarType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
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
/// 10. [IfcReinforcingBarType::predefined_type] (required)
/// 11. [IfcReinforcingBarType::nominal_diameter]
/// 12. [IfcReinforcingBarType::cross_section_area]
/// 13. [IfcReinforcingBarType::bar_length]
/// 14. [IfcReinforcingBarType::bar_surface]
/// 15. [IfcReinforcingBarType::bending_shape_code]
/// 16. [IfcReinforcingBarType::bending_parameters]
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
pub struct IfcReinforcingBarType<'m>(IfcReinforcingElementType<'m>);
support::entity!(IfcReinforcingBarType: IfcReinforcingElementType, []);
support::attributes!(IfcReinforcingBarType<'m>;
    PREDEFINED_TYPE: IfcReinforcingBarTypeEnum = PredefinedType,
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    BAR_LENGTH: IfcPositiveLengthMeasure = BarLength,
    BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface,
    BENDING_SHAPE_CODE: IfcLabel<'m> = BendingShapeCode,
    BENDING_PARAMETERS: rt::List<'m, IfcBendingParameterSelect> = BendingParameters);

impl<'m> IfcReinforcingBarType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcReinforcingBarTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcReinforcingBarType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcReinforcingBarTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcReinforcingBarTypeEnum> {
        support::get_common(self, attr::IfcReinforcingBarType::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingBarType::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(self, attr::IfcReinforcingBarType::CrossSectionArea)
    }

    /// Reads the attribute `BarLength : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BarLength")]
    #[inline]
    pub fn bar_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingBarType::BarLength)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BarSurface")]
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get_common(self, attr::IfcReinforcingBarType::BarSurface)
    }

    /// The code of the bent form in a bar-bending standard.
    ///
    /// Reads the attribute `BendingShapeCode : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BendingShapeCode")]
    #[inline]
    pub fn bending_shape_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcReinforcingBarType::BendingShapeCode)
    }

    /// The lengths and angles that BendingShapeCode calls for.
    ///
    /// Reads the attribute `BendingParameters : OPTIONAL LIST [0:?] OF IfcBendingParameterSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BendingParameters")]
    #[inline]
    pub fn bending_parameters(
        &self,
    ) -> Result<Option<rt::List<'m, IfcBendingParameterSelect>>> {
        support::get_common(self, attr::IfcReinforcingBarType::BendingParameters)
    }
}

/// The base of the bars, meshes and tendons that strengthen concrete from inside.
///
/// The abstract entity `IfcReinforcingElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcReinforcingBar], [IfcReinforcingMesh], [IfcTendon], [IfcTendonAnchor],
/// [IfcTendonConduit].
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
/// 9. [IfcReinforcingElement::steel_grade]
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
pub struct IfcReinforcingElement<'m>(IfcElementComponent<'m>);
support::entity!(IfcReinforcingElement: IfcElementComponent, []);
support::attributes!(IfcReinforcingElement<'m>; STEEL_GRADE: IfcLabel<'m> = SteelGrade);

impl<'m> IfcReinforcingElement<'m> {
    /// Reads the attribute `SteelGrade : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SteelGrade")]
    #[inline]
    pub fn steel_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcReinforcingElement::SteelGrade)
    }
}

/// The base of reusable specifications for rebar, meshes and tendons.
///
/// The abstract entity `IfcReinforcingElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingElementType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcReinforcingBarType], [IfcReinforcingMeshType], [IfcTendonAnchorType],
/// [IfcTendonConduitType], [IfcTendonType].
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
pub struct IfcReinforcingElementType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcReinforcingElementType: IfcElementComponentType, []);

/// A welded grid of steel wires laid in concrete.
///
/// The entity `IfcReinforcingMesh`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingMesh.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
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
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcReinforcingMesh::mesh_length]
/// 11. [IfcReinforcingMesh::mesh_width]
/// 12. [IfcReinforcingMesh::longitudinal_bar_nominal_diameter]
/// 13. [IfcReinforcingMesh::transverse_bar_nominal_diameter]
/// 14. [IfcReinforcingMesh::longitudinal_bar_cross_section_area]
/// 15. [IfcReinforcingMesh::transverse_bar_cross_section_area]
/// 16. [IfcReinforcingMesh::longitudinal_bar_spacing]
/// 17. [IfcReinforcingMesh::transverse_bar_spacing]
/// 18. [IfcReinforcingMesh::predefined_type]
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
pub struct IfcReinforcingMesh<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingMesh: IfcReinforcingElement, []);
support::attributes!(IfcReinforcingMesh<'m>; MESH_LENGTH: IfcPositiveLengthMeasure = MeshLength,
    MESH_WIDTH: IfcPositiveLengthMeasure = MeshWidth,
    LONGITUDINAL_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = LongitudinalBarNominalDiameter,
    TRANSVERSE_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = TransverseBarNominalDiameter,
    LONGITUDINAL_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = LongitudinalBarCrossSectionArea,
    TRANSVERSE_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = TransverseBarCrossSectionArea,
    LONGITUDINAL_BAR_SPACING: IfcPositiveLengthMeasure = LongitudinalBarSpacing,
    TRANSVERSE_BAR_SPACING: IfcPositiveLengthMeasure = TransverseBarSpacing,
    PREDEFINED_TYPE: IfcReinforcingMeshTypeEnum = PredefinedType);

impl<'m> IfcReinforcingMesh<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `MeshLength : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MeshLength")]
    #[inline]
    pub fn mesh_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingMesh::MeshLength)
    }

    /// Reads the attribute `MeshWidth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MeshWidth")]
    #[inline]
    pub fn mesh_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingMesh::MeshWidth)
    }

    /// Reads the attribute `LongitudinalBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongitudinalBarNominalDiameter")]
    #[inline]
    pub fn longitudinal_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingMesh::LongitudinalBarNominalDiameter)
    }

    /// Reads the attribute `TransverseBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransverseBarNominalDiameter")]
    #[inline]
    pub fn transverse_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingMesh::TransverseBarNominalDiameter)
    }

    /// Reads the attribute `LongitudinalBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongitudinalBarCrossSectionArea")]
    #[inline]
    pub fn longitudinal_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(self, attr::IfcReinforcingMesh::LongitudinalBarCrossSectionArea)
    }

    /// Reads the attribute `TransverseBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransverseBarCrossSectionArea")]
    #[inline]
    pub fn transverse_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(self, attr::IfcReinforcingMesh::TransverseBarCrossSectionArea)
    }

    /// Reads the attribute `LongitudinalBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongitudinalBarSpacing")]
    #[inline]
    pub fn longitudinal_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingMesh::LongitudinalBarSpacing)
    }

    /// Reads the attribute `TransverseBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransverseBarSpacing")]
    #[inline]
    pub fn transverse_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingMesh::TransverseBarSpacing)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcReinforcingMeshTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReinforcingMeshTypeEnum>> {
        support::get_common(self, attr::IfcReinforcingMesh::PredefinedType)
    }
}

/// A standard sheet of welded wire, with its size and wire spacing.
///
/// The entity `IfcReinforcingMeshType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReinforcingMeshType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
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
/// 10. [IfcReinforcingMeshType::predefined_type] (required)
/// 11. [IfcReinforcingMeshType::mesh_length]
/// 12. [IfcReinforcingMeshType::mesh_width]
/// 13. [IfcReinforcingMeshType::longitudinal_bar_nominal_diameter]
/// 14. [IfcReinforcingMeshType::transverse_bar_nominal_diameter]
/// 15. [IfcReinforcingMeshType::longitudinal_bar_cross_section_area]
/// 16. [IfcReinforcingMeshType::transverse_bar_cross_section_area]
/// 17. [IfcReinforcingMeshType::longitudinal_bar_spacing]
/// 18. [IfcReinforcingMeshType::transverse_bar_spacing]
/// 19. [IfcReinforcingMeshType::bending_shape_code]
/// 20. [IfcReinforcingMeshType::bending_parameters]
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
pub struct IfcReinforcingMeshType<'m>(IfcReinforcingElementType<'m>);
support::entity!(IfcReinforcingMeshType: IfcReinforcingElementType, []);
support::attributes!(IfcReinforcingMeshType<'m>;
    PREDEFINED_TYPE: IfcReinforcingMeshTypeEnum = PredefinedType,
    MESH_LENGTH: IfcPositiveLengthMeasure = MeshLength,
    MESH_WIDTH: IfcPositiveLengthMeasure = MeshWidth,
    LONGITUDINAL_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = LongitudinalBarNominalDiameter,
    TRANSVERSE_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = TransverseBarNominalDiameter,
    LONGITUDINAL_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = LongitudinalBarCrossSectionArea,
    TRANSVERSE_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = TransverseBarCrossSectionArea,
    LONGITUDINAL_BAR_SPACING: IfcPositiveLengthMeasure = LongitudinalBarSpacing,
    TRANSVERSE_BAR_SPACING: IfcPositiveLengthMeasure = TransverseBarSpacing,
    BENDING_SHAPE_CODE: IfcLabel<'m> = BendingShapeCode,
    BENDING_PARAMETERS: rt::List<'m, IfcBendingParameterSelect> = BendingParameters);

impl<'m> IfcReinforcingMeshType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcReinforcingMeshTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcReinforcingMeshType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcReinforcingMeshTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcReinforcingMeshTypeEnum> {
        support::get_common(self, attr::IfcReinforcingMeshType::PredefinedType)
    }

    /// Reads the attribute `MeshLength : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MeshLength")]
    #[inline]
    pub fn mesh_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingMeshType::MeshLength)
    }

    /// Reads the attribute `MeshWidth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MeshWidth")]
    #[inline]
    pub fn mesh_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingMeshType::MeshWidth)
    }

    /// Reads the attribute `LongitudinalBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongitudinalBarNominalDiameter")]
    #[inline]
    pub fn longitudinal_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(
            self,
            attr::IfcReinforcingMeshType::LongitudinalBarNominalDiameter,
        )
    }

    /// Reads the attribute `TransverseBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransverseBarNominalDiameter")]
    #[inline]
    pub fn transverse_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingMeshType::TransverseBarNominalDiameter)
    }

    /// Reads the attribute `LongitudinalBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongitudinalBarCrossSectionArea")]
    #[inline]
    pub fn longitudinal_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(
            self,
            attr::IfcReinforcingMeshType::LongitudinalBarCrossSectionArea,
        )
    }

    /// Reads the attribute `TransverseBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransverseBarCrossSectionArea")]
    #[inline]
    pub fn transverse_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get_common(
            self,
            attr::IfcReinforcingMeshType::TransverseBarCrossSectionArea,
        )
    }

    /// Reads the attribute `LongitudinalBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongitudinalBarSpacing")]
    #[inline]
    pub fn longitudinal_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingMeshType::LongitudinalBarSpacing)
    }

    /// Reads the attribute `TransverseBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransverseBarSpacing")]
    #[inline]
    pub fn transverse_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcReinforcingMeshType::TransverseBarSpacing)
    }

    /// The code of the bent form in a bar-bending standard.
    ///
    /// Reads the attribute `BendingShapeCode : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BendingShapeCode")]
    #[inline]
    pub fn bending_shape_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcReinforcingMeshType::BendingShapeCode)
    }

    /// The lengths and angles that BendingShapeCode calls for.
    ///
    /// Reads the attribute `BendingParameters : OPTIONAL LIST [0:?] OF IfcBendingParameterSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BendingParameters")]
    #[inline]
    pub fn bending_parameters(
        &self,
    ) -> Result<Option<rt::List<'m, IfcBendingParameterSelect>>> {
        support::get_common(self, attr::IfcReinforcingMeshType::BendingParameters)
    }
}

/// Attaches surface features, such as road markings, to the element that they are applied on.
///
/// The entity `IfcRelAdheresToElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAdheresToElement.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object]
/// 6. [IfcRelDecomposes::related_objects]
/// 7. [IfcRelAdheresToElement::relating_element] (required)
/// 8. [IfcRelAdheresToElement::related_surface_features] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAdheresToElement<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelAdheresToElement: IfcRelDecomposes, []);
support::attributes!(IfcRelAdheresToElement<'m>;
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_SURFACE_FEATURES: rt::List<'m, IfcSurfaceFeature<'m>> = RelatedSurfaceFeatures);

impl<'m> IfcRelAdheresToElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_surface_features: impl rt::Input<rt::List<'m, IfcSurfaceFeature<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAdheresToElement::RelatingElement, relating_element.into_item()),
            (
                attr::IfcRelAdheresToElement::RelatedSurfaceFeatures,
                related_surface_features.into_item(),
            ),
        ])
    }

    /// The host whose surface carries the features.
    ///
    /// Reads the attribute `RelatingElement : IfcElement`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get_common(self, attr::IfcRelAdheresToElement::RelatingElement)
    }

    /// The markings or treatments on the host.
    ///
    /// Reads the attribute `RelatedSurfaceFeatures : SET [0:?] OF IfcSurfaceFeature`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RelatedSurfaceFeatures")]
    #[inline]
    pub fn related_surface_features(&self) -> Result<rt::List<'m, IfcSurfaceFeature<'m>>> {
        support::get_common(self, attr::IfcRelAdheresToElement::RelatedSurfaceFeatures)
    }
}

/// Links a whole to its parts, in no particular order. It builds the tree of project, site,
/// building and storeys, and splits assemblies into pieces.
///
/// The entity `IfcRelAggregates`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAggregates.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAggregates::relating_object] (required)
/// 6. [IfcRelAggregates::related_objects] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAggregates<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelAggregates: IfcRelDecomposes, []);
support::attributes!(IfcRelAggregates<'m>;
    RELATING_OBJECT: IfcObjectDefinition<'m> = RelatingObject,
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects);

impl<'m> IfcRelAggregates<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_object: impl rt::Input<IfcObjectDefinition<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAggregates::RelatingObject, relating_object.into_item()),
            (attr::IfcRelAggregates::RelatedObjects, related_objects.into_item()),
        ])
    }

    /// The parent: the whole.
    ///
    /// Reads the attribute `RelatingObject : IfcObjectDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingObject")]
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObjectDefinition<'m>> {
        support::get_common(self, attr::IfcRelAggregates::RelatingObject)
    }

    /// The children: the parts that make up the whole.
    ///
    /// Reads the attribute `RelatedObjects : SET [0:?] OF IfcObjectDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get_common(self, attr::IfcRelAggregates::RelatedObjects)
    }
}

/// The base of relationships that tie objects to a group, task, actor, resource, control or
/// product, without making them its parts.
///
/// The abstract entity `IfcRelAssigns`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssigns.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsToActor], [IfcRelAssignsToControl], [IfcRelAssignsToGroup],
/// [IfcRelAssignsToProcess], [IfcRelAssignsToProduct], [IfcRelAssignsToResource].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssigns<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssigns: IfcRelationship, []);
support::attributes!(IfcRelAssigns<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects,
    RELATED_OBJECTS_TYPE: IfcStrippedOptional = RelatedObjectsType,
    RELATED_OBJECTS_TYPE_IFC4: IfcObjectTypeEnum = RelatedObjectsTypeIfc4,
    RELATED_OBJECTS_TYPE_IFC2X3: IfcObjectTypeEnum = RelatedObjectsTypeIfc2x3);

impl<'m> IfcRelAssigns<'m> {
    /// The objects being assigned, such as a group's members. Each subtype adds the other end.
    ///
    /// Reads the attribute `RelatedObjects : SET [0:?] OF IfcObjectDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get_common(self, attr::IfcRelAssigns::RelatedObjects)
    }

    /// An old hint at what family the assigned objects belong to, normally left unset.
    ///
    /// Reads the attribute `RelatedObjectsType : OPTIONAL IfcStrippedOptional`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RelatedObjectsType")]
    #[inline]
    pub fn related_objects_type(&self) -> Result<Option<IfcStrippedOptional>> {
        support::get_common(self, attr::IfcRelAssigns::RelatedObjectsType)
    }

    /// Reads the attribute `RelatedObjectsType_ifc4 : OPTIONAL IfcObjectTypeEnum`.
    ///
    /// Versions: `IFC4` (as `RelatedObjectsType`).
    #[doc(alias = "RelatedObjectsType_ifc4")]
    #[inline]
    pub fn related_objects_type_ifc4(&self) -> Result<Option<IfcObjectTypeEnum>> {
        support::get_common(self, attr::IfcRelAssigns::RelatedObjectsTypeIfc4)
    }

    /// Reads the attribute `RelatedObjectsType_ifc2x3 : OPTIONAL IfcObjectTypeEnum`.
    ///
    /// Versions: `IFC2X3` (as `RelatedObjectsType`).
    #[doc(alias = "RelatedObjectsType_ifc2x3")]
    #[inline]
    pub fn related_objects_type_ifc2x3(&self) -> Result<Option<IfcObjectTypeEnum>> {
        support::get_common(self, attr::IfcRelAssigns::RelatedObjectsTypeIfc2x3)
    }
}

/// Ties objects to whoever is responsible for them or uses them.
///
/// The entity `IfcRelAssignsToActor`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssignsToActor.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelOccupiesSpaces].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
/// 9. [IfcRelAssignsToActor::relating_actor] (required)
/// 10. [IfcRelAssignsToActor::acting_role]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssignsToActor<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToActor: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToActor<'m>; RELATING_ACTOR: IfcActor<'m> = RelatingActor,
    ACTING_ROLE: IfcActorRole<'m> = ActingRole);

impl<'m> IfcRelAssignsToActor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_actor: impl rt::Input<IfcActor<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToActor::RelatingActor, relating_actor.into_item()),
        ])
    }

    /// The person or organization that receives the objects.
    ///
    /// Reads the attribute `RelatingActor : IfcActor`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingActor")]
    #[inline]
    pub fn relating_actor(&self) -> Result<IfcActor<'m>> {
        support::get_common(self, attr::IfcRelAssignsToActor::RelatingActor)
    }

    /// The capacity in which they deal with the objects.
    ///
    /// Reads the attribute `ActingRole : OPTIONAL IfcActorRole`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ActingRole")]
    #[inline]
    pub fn acting_role(&self) -> Result<Option<IfcActorRole<'m>>> {
        support::get_common(self, attr::IfcRelAssignsToActor::ActingRole)
    }
}

/// Puts objects under a schedule, cost item, permit or other thing that governs them.
///
/// The entity `IfcRelAssignsToControl`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssignsToControl.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsTasks], [IfcRelAssignsToProjectOrder], [IfcRelSchedulesCostItems].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
/// 9. [IfcRelAssignsToControl::relating_control] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssignsToControl<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToControl: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToControl<'m>;
    RELATING_CONTROL: IfcControl<'m> = RelatingControl);

impl<'m> IfcRelAssignsToControl<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// The governing side, such as the schedule or cost item.
    ///
    /// Reads the attribute `RelatingControl : IfcControl`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingControl")]
    #[inline]
    pub fn relating_control(&self) -> Result<IfcControl<'m>> {
        support::get_common(self, attr::IfcRelAssignsToControl::RelatingControl)
    }
}

/// Makes objects members of a group, such as a system or zone.
///
/// The entity `IfcRelAssignsToGroup`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssignsToGroup.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsToGroupByFactor].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
/// 9. [IfcRelAssignsToGroup::relating_group] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssignsToGroup<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToGroup: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToGroup<'m>; RELATING_GROUP: IfcGroup<'m> = RelatingGroup);

impl<'m> IfcRelAssignsToGroup<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_group: impl rt::Input<IfcGroup<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToGroup::RelatingGroup, relating_group.into_item()),
        ])
    }

    /// The parent: the group that the members belong to.
    ///
    /// Reads the attribute `RelatingGroup : IfcGroup`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingGroup")]
    #[inline]
    pub fn relating_group(&self) -> Result<IfcGroup<'m>> {
        support::get_common(self, attr::IfcRelAssignsToGroup::RelatingGroup)
    }
}

/// Makes objects members of a group with a weighting, so that they can count only partly.
///
/// The entity `IfcRelAssignsToGroupByFactor`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssignsToGroupByFactor.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssignsToGroup], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
/// 9. [IfcRelAssignsToGroup::relating_group] (required)
/// 10. [IfcRelAssignsToGroupByFactor::factor] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssignsToGroupByFactor<'m>(IfcRelAssignsToGroup<'m>);
support::entity!(IfcRelAssignsToGroupByFactor: IfcRelAssignsToGroup, []);
support::attributes!(IfcRelAssignsToGroupByFactor<'m>; FACTOR: IfcRatioMeasure = Factor);

impl<'m> IfcRelAssignsToGroupByFactor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_group: impl rt::Input<IfcGroup<'m>>,
        factor: impl rt::Input<IfcRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToGroup::RelatingGroup, relating_group.into_item()),
            (attr::IfcRelAssignsToGroupByFactor::Factor, factor.into_item()),
        ])
    }

    /// The share with which the members count.
    ///
    /// Reads the attribute `Factor : IfcRatioMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Factor")]
    #[inline]
    pub fn factor(&self) -> Result<IfcRatioMeasure> {
        support::get_common(self, attr::IfcRelAssignsToGroupByFactor::Factor)
    }
}

/// Ties a task or other process to the things that it needs or works on.
///
/// The entity `IfcRelAssignsToProcess`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssignsToProcess.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
/// 9. [IfcRelAssignsToProcess::relating_process] (required)
/// 10. [IfcRelAssignsToProcess::quantity_in_process]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssignsToProcess<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProcess: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToProcess<'m>;
    RELATING_PROCESS: IfcProcessSelect<'m> = RelatingProcess,
    QUANTITY_IN_PROCESS: IfcMeasureWithUnit<'m> = QuantityInProcess);

impl<'m> IfcRelAssignsToProcess<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_process: impl rt::Input<IfcProcessSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToProcess::RelatingProcess, relating_process.into_item()),
        ])
    }

    /// The task or other process that takes the objects as inputs.
    ///
    /// Reads the attribute `RelatingProcess : IfcProcessSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingProcess")]
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcessSelect<'m>> {
        support::get_common(self, attr::IfcRelAssignsToProcess::RelatingProcess)
    }

    /// How much of the input the process handles.
    ///
    /// Reads the attribute `QuantityInProcess : OPTIONAL IfcMeasureWithUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "QuantityInProcess")]
    #[inline]
    pub fn quantity_in_process(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get_common(self, attr::IfcRelAssignsToProcess::QuantityInProcess)
    }
}

/// Ties objects to a product, for example a task to the wall that it builds.
///
/// The entity `IfcRelAssignsToProduct`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssignsToProduct.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
/// 9. [IfcRelAssignsToProduct::relating_product] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssignsToProduct<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProduct: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToProduct<'m>;
    RELATING_PRODUCT: IfcProductSelect<'m> = RelatingProduct);

impl<'m> IfcRelAssignsToProduct<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_product: impl rt::Input<IfcProductSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToProduct::RelatingProduct, relating_product.into_item()),
        ])
    }

    /// The product that the objects concern. From IFC4 on, it may also be a type.
    ///
    /// Reads the attribute `RelatingProduct : IfcProductSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingProduct")]
    #[inline]
    pub fn relating_product(&self) -> Result<IfcProductSelect<'m>> {
        support::get_common(self, attr::IfcRelAssignsToProduct::RelatingProduct)
    }
}

/// Ties a resource to the people or products that supply it.
///
/// The entity `IfcRelAssignsToResource`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssignsToResource.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
/// 9. [IfcRelAssignsToResource::relating_resource] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssignsToResource<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToResource: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToResource<'m>;
    RELATING_RESOURCE: IfcResourceSelect<'m> = RelatingResource);

impl<'m> IfcRelAssignsToResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_resource: impl rt::Input<IfcResourceSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToResource::RelatingResource, relating_resource.into_item()),
        ])
    }

    /// The resource, or its type, that the assigned people or products provide.
    ///
    /// Reads the attribute `RelatingResource : IfcResourceSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingResource")]
    #[inline]
    pub fn relating_resource(&self) -> Result<IfcResourceSelect<'m>> {
        support::get_common(self, attr::IfcRelAssignsToResource::RelatingResource)
    }
}

/// The base of relationships that attach information, such as a material, classification or
/// document, to objects.
///
/// The entity `IfcRelAssociates`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssociates.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssociatesApproval], [IfcRelAssociatesClassification],
/// [IfcRelAssociatesConstraint], [IfcRelAssociatesDocument], [IfcRelAssociatesLibrary],
/// [IfcRelAssociatesMaterial], [IfcRelAssociatesProfileDef], [IfcRelAssociatesAppliedValue],
/// [IfcRelAssociatesProfileProperties].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssociates<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssociates: IfcRelationship, []);
support::attributes!(IfcRelAssociates<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcRoot<'m>> = RelatedObjects);

impl<'m> IfcRelAssociates<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
        ])
    }

    /// The objects, types or property sets that receive the information.
    ///
    /// Reads the attribute `RelatedObjects : SET [0:?] OF IfcRoot`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcRoot<'m>>> {
        support::get_common(self, attr::IfcRelAssociates::RelatedObjects)
    }
}

/// Attaches a sign-off to the objects that it covers.
///
/// The entity `IfcRelAssociatesApproval`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssociatesApproval.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesApproval::relating_approval] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssociatesApproval<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesApproval: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesApproval<'m>;
    RELATING_APPROVAL: IfcApproval<'m> = RelatingApproval);

impl<'m> IfcRelAssociatesApproval<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_approval: impl rt::Input<IfcApproval<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesApproval::RelatingApproval, relating_approval.into_item()),
        ])
    }

    /// The sign-off being attached.
    ///
    /// Reads the attribute `RelatingApproval : IfcApproval`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingApproval")]
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get_common(self, attr::IfcRelAssociatesApproval::RelatingApproval)
    }
}

/// Files objects or types under a category code, such as one from Uniclass.
///
/// The entity `IfcRelAssociatesClassification`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssociatesClassification.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesClassification::relating_classification] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssociatesClassification<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesClassification: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesClassification<'m>;
    RELATING_CLASSIFICATION: IfcClassificationSelectOrIfcClassificationNotationSelect<'m> = RelatingClassification);

impl<'m> IfcRelAssociatesClassification<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_classification: impl rt::Input<
            IfcClassificationSelectOrIfcClassificationNotationSelect<'m>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesClassification::RelatingClassification,
                relating_classification.into_item(),
            ),
        ])
    }

    /// The code, or whole system, that the objects are filed under.
    ///
    /// Reads the attribute `RelatingClassification :
    /// IfcClassificationSelect_or_IfcClassificationNotationSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingClassification")]
    #[inline]
    pub fn relating_classification(
        &self,
    ) -> Result<IfcClassificationSelectOrIfcClassificationNotationSelect<'m>> {
        support::get_common(
            self,
            attr::IfcRelAssociatesClassification::RelatingClassification,
        )
    }
}

/// Attaches a requirement to the objects that must meet it.
///
/// The entity `IfcRelAssociatesConstraint`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssociatesConstraint.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesConstraint::intent]
/// 7. [IfcRelAssociatesConstraint::relating_constraint] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssociatesConstraint<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesConstraint: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesConstraint<'m>; INTENT: IfcLabel<'m> = Intent,
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint);

impl<'m> IfcRelAssociatesConstraint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesConstraint::RelatingConstraint,
                relating_constraint.into_item(),
            ),
        ])
    }

    /// Free text on why the requirement is attached, such as rationale or expected performance.
    ///
    /// Reads the attribute `Intent : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Intent")]
    #[inline]
    pub fn intent(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcRelAssociatesConstraint::Intent)
    }

    /// The requirement being attached.
    ///
    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingConstraint")]
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get_common(self, attr::IfcRelAssociatesConstraint::RelatingConstraint)
    }
}

/// Attaches an outside document, such as a manual or drawing, to objects.
///
/// The entity `IfcRelAssociatesDocument`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssociatesDocument.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesDocument::relating_document] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssociatesDocument<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesDocument: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesDocument<'m>;
    RELATING_DOCUMENT: IfcDocumentSelect<'m> = RelatingDocument);

impl<'m> IfcRelAssociatesDocument<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_document: impl rt::Input<IfcDocumentSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesDocument::RelatingDocument, relating_document.into_item()),
        ])
    }

    /// The document being attached, as a full record or a pointer.
    ///
    /// Reads the attribute `RelatingDocument : IfcDocumentSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingDocument")]
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentSelect<'m>> {
        support::get_common(self, attr::IfcRelAssociatesDocument::RelatingDocument)
    }
}

/// Links objects to an entry in an outside catalogue or data store.
///
/// The entity `IfcRelAssociatesLibrary`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssociatesLibrary.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesLibrary::relating_library] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssociatesLibrary<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesLibrary: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesLibrary<'m>;
    RELATING_LIBRARY: IfcLibrarySelect<'m> = RelatingLibrary);

impl<'m> IfcRelAssociatesLibrary<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_library: impl rt::Input<IfcLibrarySelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesLibrary::RelatingLibrary, relating_library.into_item()),
        ])
    }

    /// The catalogue, or the entry in it.
    ///
    /// Reads the attribute `RelatingLibrary : IfcLibrarySelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingLibrary")]
    #[inline]
    pub fn relating_library(&self) -> Result<IfcLibrarySelect<'m>> {
        support::get_common(self, attr::IfcRelAssociatesLibrary::RelatingLibrary)
    }
}

/// Says what elements or types are made of.
///
/// The entity `IfcRelAssociatesMaterial`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssociatesMaterial.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesMaterial::relating_material] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssociatesMaterial<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesMaterial: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesMaterial<'m>;
    RELATING_MATERIAL: IfcMaterialSelect<'m> = RelatingMaterial);

impl<'m> IfcRelAssociatesMaterial<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_material: impl rt::Input<IfcMaterialSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesMaterial::RelatingMaterial, relating_material.into_item()),
        ])
    }

    /// What they are made of: a single material, or an arrangement of several, such as layers.
    ///
    /// Reads the attribute `RelatingMaterial : IfcMaterialSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingMaterial")]
    #[inline]
    pub fn relating_material(&self) -> Result<IfcMaterialSelect<'m>> {
        support::get_common(self, attr::IfcRelAssociatesMaterial::RelatingMaterial)
    }
}

/// Attaches a cross section to objects.
///
/// The entity `IfcRelAssociatesProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssociatesProfileDef.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociatesProfileDef::related_objects] (required)
/// 6. [IfcRelAssociatesProfileDef::relating_profile_def] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssociatesProfileDef<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesProfileDef: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesProfileDef<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcDefinitionSelect<'m>> = RelatedObjects,
    RELATING_PROFILE_DEF: IfcProfileDef<'m> = RelatingProfileDef);

impl<'m> IfcRelAssociatesProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_profile_def: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociatesProfileDef::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesProfileDef::RelatingProfileDef,
                relating_profile_def.into_item(),
            ),
        ])
    }

    /// The objects, types or property sets that receive the information.
    ///
    /// Reads the attribute `RelatedObjects : SET [0:?] OF IfcDefinitionSelect`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcDefinitionSelect<'m>>> {
        support::get_common(self, attr::IfcRelAssociatesProfileDef::RelatedObjects)
    }

    /// The cross section being attached.
    ///
    /// Reads the attribute `RelatingProfileDef : IfcProfileDef`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RelatingProfileDef")]
    #[inline]
    pub fn relating_profile_def(&self) -> Result<IfcProfileDef<'m>> {
        support::get_common(self, attr::IfcRelAssociatesProfileDef::RelatingProfileDef)
    }
}

/// The base of relationships that join objects in some way, such as by touching, containing or
/// following one another.
///
/// The abstract entity `IfcRelConnects`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelConnects.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// In `IFC2X3`, these were subtypes, but do not count as such here: `IfcRelProjectsElement`, `IfcRelVoidsElement`. These types follow the newest version.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsElements], [IfcRelConnectsPortToElement], [IfcRelConnectsPorts],
/// [IfcRelConnectsStructuralActivity], [IfcRelConnectsStructuralMember],
/// [IfcRelContainedInSpatialStructure], [IfcRelCoversBldgElements], [IfcRelCoversSpaces],
/// [IfcRelFillsElement], [IfcRelFlowControlElements], [IfcRelInterferesElements], [IfcRelPositions],
/// [IfcRelReferencedInSpatialStructure], [IfcRelSequence], [IfcRelServicesBuildings],
/// [IfcRelSpaceBoundary], [IfcRelConnectsStructuralElement], [IfcRelInteractionRequirements].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelConnects<'m>(IfcRelationship<'m>);
support::entity!(IfcRelConnects: IfcRelationship, []);

/// Records that two elements are joined, as equals rather than as whole and part.
///
/// The entity `IfcRelConnectsElements`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelConnectsElements.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsPathElements], [IfcRelConnectsWithRealizingElements].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelConnectsElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsElements: IfcRelConnects, []);
support::attributes!(IfcRelConnectsElements<'m>;
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m> = ConnectionGeometry,
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_ELEMENT: IfcElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
        ])
    }

    /// Where the two touch, if that is known.
    ///
    /// Reads the attribute `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConnectionGeometry")]
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get_common(self, attr::IfcRelConnectsElements::ConnectionGeometry)
    }

    /// The first of the two elements, which lists this joint in ConnectedTo.
    ///
    /// Reads the attribute `RelatingElement : IfcElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get_common(self, attr::IfcRelConnectsElements::RelatingElement)
    }

    /// The second of the two elements, which lists this joint in ConnectedFrom.
    ///
    /// Reads the attribute `RelatedElement : IfcElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedElement")]
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get_common(self, attr::IfcRelConnectsElements::RelatedElement)
    }
}

/// Records how two elements that follow a line, typically walls, meet at a corner or T.
///
/// The entity `IfcRelConnectsPathElements`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelConnectsPathElements.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
/// 8. [IfcRelConnectsPathElements::relating_priorities] (required)
/// 9. [IfcRelConnectsPathElements::related_priorities] (required)
/// 10. [IfcRelConnectsPathElements::related_connection_type] (required)
/// 11. [IfcRelConnectsPathElements::relating_connection_type] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelConnectsPathElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsPathElements: IfcRelConnectsElements, []);
support::attributes!(IfcRelConnectsPathElements<'m>;
    RELATING_PRIORITIES: rt::List<'m, IfcInteger> = RelatingPriorities,
    RELATED_PRIORITIES: rt::List<'m, IfcInteger> = RelatedPriorities,
    RELATED_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatedConnectionType,
    RELATING_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatingConnectionType);

impl<'m> IfcRelConnectsPathElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        relating_priorities: impl rt::Input<rt::List<'m, IfcInteger>>,
        related_priorities: impl rt::Input<rt::List<'m, IfcInteger>>,
        related_connection_type: impl rt::Input<IfcConnectionTypeEnum>,
        relating_connection_type: impl rt::Input<IfcConnectionTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
            (
                attr::IfcRelConnectsPathElements::RelatingPriorities,
                relating_priorities.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatedPriorities,
                related_priorities.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatedConnectionType,
                related_connection_type.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatingConnectionType,
                relating_connection_type.into_item(),
            ),
        ])
    }

    /// For each layer of the first element, how strongly it pushes through the joint.
    ///
    /// Reads the attribute `RelatingPriorities : LIST [0:?] OF IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingPriorities")]
    #[inline]
    pub fn relating_priorities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get_common(self, attr::IfcRelConnectsPathElements::RelatingPriorities)
    }

    /// For each layer of the second element, how strongly it pushes through the joint.
    ///
    /// Reads the attribute `RelatedPriorities : LIST [0:?] OF IfcInteger`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedPriorities")]
    #[inline]
    pub fn related_priorities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get_common(self, attr::IfcRelConnectsPathElements::RelatedPriorities)
    }

    /// Where the joint is on the second element: at its start, at its end or along it.
    ///
    /// Reads the attribute `RelatedConnectionType : IfcConnectionTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedConnectionType")]
    #[inline]
    pub fn related_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get_common(self, attr::IfcRelConnectsPathElements::RelatedConnectionType)
    }

    /// Where the joint is on the first element: at its start, at its end or along it.
    ///
    /// Reads the attribute `RelatingConnectionType : IfcConnectionTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingConnectionType")]
    #[inline]
    pub fn relating_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get_common(self, attr::IfcRelConnectsPathElements::RelatingConnectionType)
    }
}

/// Says which element a connection point belongs to. From IFC4 on, fixed ports use IfcRelNests
/// instead.
///
/// The entity `IfcRelConnectsPortToElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelConnectsPortToElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPortToElement::relating_port] (required)
/// 6. [IfcRelConnectsPortToElement::related_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelConnectsPortToElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPortToElement: IfcRelConnects, []);
support::attributes!(IfcRelConnectsPortToElement<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_ELEMENT: IfcElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsPortToElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_port: impl rt::Input<IfcPort<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsPortToElement::RelatingPort, relating_port.into_item()),
            (attr::IfcRelConnectsPortToElement::RelatedElement, related_element.into_item()),
        ])
    }

    /// The connection point that belongs to the element, although it is on the relating side.
    ///
    /// Reads the attribute `RelatingPort : IfcPort`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingPort")]
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get_common(self, attr::IfcRelConnectsPortToElement::RelatingPort)
    }

    /// The host that has the connection point, although it is on the related side.
    ///
    /// Reads the attribute `RelatedElement : IfcElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedElement")]
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get_common(self, attr::IfcRelConnectsPortToElement::RelatedElement)
    }
}

/// Couples two connection points, which is how pipes, ducts and cables form a network.
///
/// The entity `IfcRelConnectsPorts`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelConnectsPorts.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPorts::relating_port] (required)
/// 6. [IfcRelConnectsPorts::related_port] (required)
/// 7. [IfcRelConnectsPorts::realizing_element]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelConnectsPorts<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPorts: IfcRelConnects, []);
support::attributes!(IfcRelConnectsPorts<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_PORT: IfcPort<'m> = RelatedPort, REALIZING_ELEMENT: IfcElement<'m> = RealizingElement);

impl<'m> IfcRelConnectsPorts<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_port: impl rt::Input<IfcPort<'m>>,
        related_port: impl rt::Input<IfcPort<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsPorts::RelatingPort, relating_port.into_item()),
            (attr::IfcRelConnectsPorts::RelatedPort, related_port.into_item()),
        ])
    }

    /// The first connection point, which lists this coupling in ConnectedTo.
    ///
    /// Reads the attribute `RelatingPort : IfcPort`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingPort")]
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get_common(self, attr::IfcRelConnectsPorts::RelatingPort)
    }

    /// The second connection point, which lists this coupling in ConnectedFrom.
    ///
    /// Reads the attribute `RelatedPort : IfcPort`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedPort")]
    #[inline]
    pub fn related_port(&self) -> Result<IfcPort<'m>> {
        support::get_common(self, attr::IfcRelConnectsPorts::RelatedPort)
    }

    /// The physical part that makes the coupling, if one is modelled.
    ///
    /// Reads the attribute `RealizingElement : OPTIONAL IfcElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RealizingElement")]
    #[inline]
    pub fn realizing_element(&self) -> Result<Option<IfcElement<'m>>> {
        support::get_common(self, attr::IfcRelConnectsPorts::RealizingElement)
    }
}

/// Puts a load or a computed reaction on a member, joint or element.
///
/// The entity `IfcRelConnectsStructuralActivity`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelConnectsStructuralActivity.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralActivity::relating_element] (required)
/// 6. [IfcRelConnectsStructuralActivity::related_structural_activity] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelConnectsStructuralActivity<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralActivity: IfcRelConnects, []);
support::attributes!(IfcRelConnectsStructuralActivity<'m>;
    RELATING_ELEMENT: IfcStructuralActivityAssignmentSelect<'m> = RelatingElement,
    RELATED_STRUCTURAL_ACTIVITY: IfcStructuralActivity<'m> = RelatedStructuralActivity);

impl<'m> IfcRelConnectsStructuralActivity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcStructuralActivityAssignmentSelect<'m>>,
        related_structural_activity: impl rt::Input<IfcStructuralActivity<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelConnectsStructuralActivity::RelatingElement,
                relating_element.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity,
                related_structural_activity.into_item(),
            ),
        ])
    }

    /// The host: the thing that is loaded.
    ///
    /// Reads the attribute `RelatingElement : IfcStructuralActivityAssignmentSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcStructuralActivityAssignmentSelect<'m>> {
        support::get_common(self, attr::IfcRelConnectsStructuralActivity::RelatingElement)
    }

    /// The load or reaction on the host.
    ///
    /// Reads the attribute `RelatedStructuralActivity : IfcStructuralActivity`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedStructuralActivity")]
    #[inline]
    pub fn related_structural_activity(&self) -> Result<IfcStructuralActivity<'m>> {
        support::get_common(
            self,
            attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity,
        )
    }
}

/// Attaches a member of an analysis model to a joint or support.
///
/// The entity `IfcRelConnectsStructuralMember`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelConnectsStructuralMember.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsWithEccentricity].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralMember::relating_structural_member] (required)
/// 6. [IfcRelConnectsStructuralMember::related_structural_connection] (required)
/// 7. [IfcRelConnectsStructuralMember::applied_condition]
/// 8. [IfcRelConnectsStructuralMember::additional_conditions]
/// 9. [IfcRelConnectsStructuralMember::supported_length]
/// 10. [IfcRelConnectsStructuralMember::condition_coordinate_system]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelConnectsStructuralMember<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralMember: IfcRelConnects, []);
support::attributes!(IfcRelConnectsStructuralMember<'m>;
    RELATING_STRUCTURAL_MEMBER: IfcStructuralMember<'m> = RelatingStructuralMember,
    RELATED_STRUCTURAL_CONNECTION: IfcStructuralConnection<'m> = RelatedStructuralConnection,
    APPLIED_CONDITION: IfcBoundaryCondition<'m> = AppliedCondition,
    ADDITIONAL_CONDITIONS: IfcStructuralConnectionCondition<'m> = AdditionalConditions,
    SUPPORTED_LENGTH: IfcLengthMeasure = SupportedLength,
    CONDITION_COORDINATE_SYSTEM: IfcAxis2Placement3D<'m> = ConditionCoordinateSystem);

impl<'m> IfcRelConnectsStructuralMember<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
                relating_structural_member.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
                related_structural_connection.into_item(),
            ),
        ])
    }

    /// The bar or plate being attached.
    ///
    /// Reads the attribute `RelatingStructuralMember : IfcStructuralMember`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingStructuralMember")]
    #[inline]
    pub fn relating_structural_member(&self) -> Result<IfcStructuralMember<'m>> {
        support::get_common(
            self,
            attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
        )
    }

    /// The joint or support that it is attached to.
    ///
    /// Reads the attribute `RelatedStructuralConnection : IfcStructuralConnection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedStructuralConnection")]
    #[inline]
    pub fn related_structural_connection(&self) -> Result<IfcStructuralConnection<'m>> {
        support::get_common(
            self,
            attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
        )
    }

    /// How stiff the attachment is, for example hinged or rigid.
    ///
    /// Reads the attribute `AppliedCondition : OPTIONAL IfcBoundaryCondition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AppliedCondition")]
    #[inline]
    pub fn applied_condition(&self) -> Result<Option<IfcBoundaryCondition<'m>>> {
        support::get_common(self, attr::IfcRelConnectsStructuralMember::AppliedCondition)
    }

    /// Any slip or breaking limits of the attachment.
    ///
    /// Reads the attribute `AdditionalConditions : OPTIONAL IfcStructuralConnectionCondition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AdditionalConditions")]
    #[inline]
    pub fn additional_conditions(
        &self,
    ) -> Result<Option<IfcStructuralConnectionCondition<'m>>> {
        support::get_common(self, attr::IfcRelConnectsStructuralMember::AdditionalConditions)
    }

    /// How much of the member rests on the support.
    ///
    /// Reads the attribute `SupportedLength : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SupportedLength")]
    #[inline]
    pub fn supported_length(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcRelConnectsStructuralMember::SupportedLength)
    }

    /// The axes in which the stiffnesses are given.
    ///
    /// Reads the attribute `ConditionCoordinateSystem : OPTIONAL IfcAxis2Placement3D`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConditionCoordinateSystem")]
    #[inline]
    pub fn condition_coordinate_system(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get_common(
            self,
            attr::IfcRelConnectsStructuralMember::ConditionCoordinateSystem,
        )
    }
}

/// Attaches an analysis member to a joint that lies off the member's axis.
///
/// The entity `IfcRelConnectsWithEccentricity`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelConnectsWithEccentricity.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnectsStructuralMember], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralMember::relating_structural_member] (required)
/// 6. [IfcRelConnectsStructuralMember::related_structural_connection] (required)
/// 7. [IfcRelConnectsStructuralMember::applied_condition]
/// 8. [IfcRelConnectsStructuralMember::additional_conditions]
/// 9. [IfcRelConnectsStructuralMember::supported_length]
/// 10. [IfcRelConnectsStructuralMember::condition_coordinate_system]
/// 11. [IfcRelConnectsWithEccentricity::connection_constraint] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelConnectsWithEccentricity<'m>(IfcRelConnectsStructuralMember<'m>);
support::entity!(IfcRelConnectsWithEccentricity: IfcRelConnectsStructuralMember, []);
support::attributes!(IfcRelConnectsWithEccentricity<'m>;
    CONNECTION_CONSTRAINT: IfcConnectionGeometry<'m> = ConnectionConstraint);

impl<'m> IfcRelConnectsWithEccentricity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
        connection_constraint: impl rt::Input<IfcConnectionGeometry<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
                relating_structural_member.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
                related_structural_connection.into_item(),
            ),
            (
                attr::IfcRelConnectsWithEccentricity::ConnectionConstraint,
                connection_constraint.into_item(),
            ),
        ])
    }

    /// The offset between the member and the joint.
    ///
    /// Reads the attribute `ConnectionConstraint : IfcConnectionGeometry`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConnectionConstraint")]
    #[inline]
    pub fn connection_constraint(&self) -> Result<IfcConnectionGeometry<'m>> {
        support::get_common(self, attr::IfcRelConnectsWithEccentricity::ConnectionConstraint)
    }
}

/// Records that two elements are joined by means of other parts, such as bolts or plates.
///
/// The entity `IfcRelConnectsWithRealizingElements`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelConnectsWithRealizingElements.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
/// 8. [IfcRelConnectsWithRealizingElements::realizing_elements] (required)
/// 9. [IfcRelConnectsWithRealizingElements::connection_type]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelConnectsWithRealizingElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsWithRealizingElements: IfcRelConnectsElements, []);
support::attributes!(IfcRelConnectsWithRealizingElements<'m>;
    REALIZING_ELEMENTS: rt::List<'m, IfcElement<'m>> = RealizingElements,
    CONNECTION_TYPE: IfcLabel<'m> = ConnectionType);

impl<'m> IfcRelConnectsWithRealizingElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        realizing_elements: impl rt::Input<rt::List<'m, IfcElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
            (
                attr::IfcRelConnectsWithRealizingElements::RealizingElements,
                realizing_elements.into_item(),
            ),
        ])
    }

    /// The parts that make the joint.
    ///
    /// Reads the attribute `RealizingElements : SET [0:?] OF IfcElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RealizingElements")]
    #[inline]
    pub fn realizing_elements(&self) -> Result<rt::List<'m, IfcElement<'m>>> {
        support::get_common(
            self,
            attr::IfcRelConnectsWithRealizingElements::RealizingElements,
        )
    }

    /// Free text naming the kind of joint.
    ///
    /// Reads the attribute `ConnectionType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConnectionType")]
    #[inline]
    pub fn connection_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcRelConnectsWithRealizingElements::ConnectionType)
    }
}

/// Says which storey, room, building or site holds a set of elements. An element has at most one
/// such container.
///
/// The entity `IfcRelContainedInSpatialStructure`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelContainedInSpatialStructure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelContainedInSpatialStructure::related_elements] (required)
/// 6. [IfcRelContainedInSpatialStructure::relating_structure] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelContainedInSpatialStructure<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelContainedInSpatialStructure: IfcRelConnects, []);
support::attributes!(IfcRelContainedInSpatialStructure<'m>;
    RELATED_ELEMENTS: rt::List<'m, IfcProduct<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialElement<'m> = RelatingStructure);

impl<'m> IfcRelContainedInSpatialStructure<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_elements: impl rt::Input<rt::List<'m, IfcProduct<'m>>>,
        relating_structure: impl rt::Input<IfcSpatialElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelContainedInSpatialStructure::RelatedElements,
                related_elements.into_item(),
            ),
            (
                attr::IfcRelContainedInSpatialStructure::RelatingStructure,
                relating_structure.into_item(),
            ),
        ])
    }

    /// The children: the things located in the place.
    ///
    /// Reads the attribute `RelatedElements : SET [0:?] OF IfcProduct`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedElements")]
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get_common(self, attr::IfcRelContainedInSpatialStructure::RelatedElements)
    }

    /// The parent: the place that holds them.
    ///
    /// Reads the attribute `RelatingStructure : IfcSpatialElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingStructure")]
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialElement<'m>> {
        support::get_common(self, attr::IfcRelContainedInSpatialStructure::RelatingStructure)
    }
}

/// Links an element to the finishes laid on it, such as cladding or insulation.
///
/// The entity `IfcRelCoversBldgElements`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelCoversBldgElements.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversBldgElements::relating_building_element] (required)
/// 6. [IfcRelCoversBldgElements::related_coverings] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelCoversBldgElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversBldgElements: IfcRelConnects, []);
support::attributes!(IfcRelCoversBldgElements<'m>;
    RELATING_BUILDING_ELEMENT: IfcElement<'m> = RelatingBuildingElement,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings);

impl<'m> IfcRelCoversBldgElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_building_element: impl rt::Input<IfcElement<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelCoversBldgElements::RelatingBuildingElement,
                relating_building_element.into_item(),
            ),
            (attr::IfcRelCoversBldgElements::RelatedCoverings, related_coverings.into_item()),
        ])
    }

    /// The host that lies under the finishes.
    ///
    /// Reads the attribute `RelatingBuildingElement : IfcElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingBuildingElement")]
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get_common(self, attr::IfcRelCoversBldgElements::RelatingBuildingElement)
    }

    /// The finishes on the host.
    ///
    /// Reads the attribute `RelatedCoverings : SET [0:?] OF IfcCovering`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedCoverings")]
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get_common(self, attr::IfcRelCoversBldgElements::RelatedCoverings)
    }
}

/// Links a room to its floor, wall and ceiling finishes.
///
/// The entity `IfcRelCoversSpaces`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelCoversSpaces.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversSpaces::relating_space] (required)
/// 6. [IfcRelCoversSpaces::related_coverings] (required)
/// 7. [IfcRelCoversSpaces::related_space] (an older name)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelCoversSpaces<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversSpaces: IfcRelConnects, []);
support::attributes!(IfcRelCoversSpaces<'m>; RELATING_SPACE: IfcSpace<'m> = RelatingSpace,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings,
    RELATED_SPACE: IfcSpace<'m> = RelatedSpace);

impl<'m> IfcRelCoversSpaces<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_space: impl rt::Input<IfcSpace<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelCoversSpaces::RelatingSpace, relating_space.into_item()),
            (attr::IfcRelCoversSpaces::RelatedCoverings, related_coverings.into_item()),
        ])
    }

    /// The host: the room that has the finishes.
    ///
    /// Reads the attribute `RelatingSpace : IfcSpace`.
    ///
    /// Versions: `IFC2X3` (as `RelatedSpace`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingSpace")]
    #[inline]
    pub fn relating_space(&self) -> Result<IfcSpace<'m>> {
        support::get_common(self, attr::IfcRelCoversSpaces::RelatingSpace)
    }

    /// The finishes that face into the room.
    ///
    /// Reads the attribute `RelatedCoverings : SET [0:?] OF IfcCovering`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedCoverings")]
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get_common(self, attr::IfcRelCoversSpaces::RelatedCoverings)
    }

    /// The host: the room that has the finishes.
    ///
    /// Reads the attribute `RelatedSpace : IfcSpace`.
    ///
    /// This is another name for `RelatingSpace`.
    /// Versions: `IFC2X3`, `IFC4` (as `RelatingSpace`), `IFC4X3_ADD2` (as `RelatingSpace`).
    #[doc(alias = "RelatedSpace")]
    #[inline]
    pub fn related_space(&self) -> Result<IfcSpace<'m>> {
        support::get_common(self, attr::IfcRelCoversSpaces::RelatedSpace)
    }
}

/// Registers types, templates and other top-level items in a project or library.
///
/// The entity `IfcRelDeclares`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelDeclares.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDeclares::relating_context] (required)
/// 6. [IfcRelDeclares::related_definitions] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelDeclares<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDeclares: IfcRelationship, []);
support::attributes!(IfcRelDeclares<'m>; RELATING_CONTEXT: IfcContext<'m> = RelatingContext,
    RELATED_DEFINITIONS: rt::List<'m, IfcDefinitionSelect<'m>> = RelatedDefinitions);

impl<'m> IfcRelDeclares<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_context: impl rt::Input<IfcContext<'m>>,
        related_definitions: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDeclares::RelatingContext, relating_context.into_item()),
            (attr::IfcRelDeclares::RelatedDefinitions, related_definitions.into_item()),
        ])
    }

    /// The parent: the project or library.
    ///
    /// Reads the attribute `RelatingContext : IfcContext`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingContext")]
    #[inline]
    pub fn relating_context(&self) -> Result<IfcContext<'m>> {
        support::get_common(self, attr::IfcRelDeclares::RelatingContext)
    }

    /// The children: the items registered in it.
    ///
    /// Reads the attribute `RelatedDefinitions : SET [0:?] OF IfcDefinitionSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedDefinitions")]
    #[inline]
    pub fn related_definitions(&self) -> Result<rt::List<'m, IfcDefinitionSelect<'m>>> {
        support::get_common(self, attr::IfcRelDeclares::RelatedDefinitions)
    }
}

/// The base of relationships between a whole and its parts.
///
/// The abstract entity `IfcRelDecomposes`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelDecomposes.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// In `IFC2X3`, these were not subtypes, but count as such here: `IfcRelProjectsElement`, `IfcRelVoidsElement`. These types follow the newest version.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAdheresToElement], [IfcRelAggregates], [IfcRelNests], [IfcRelProjectsElement],
/// [IfcRelVoidsElement].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object]
/// 6. [IfcRelDecomposes::related_objects]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelDecomposes<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDecomposes: IfcRelationship, []);
support::attributes!(IfcRelDecomposes<'m>;
    RELATING_OBJECT: IfcObjectDefinition<'m> = RelatingObject,
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects);

impl<'m> IfcRelDecomposes<'m> {
    /// The parent: the whole.
    ///
    /// Reads the attribute `RelatingObject : OPTIONAL IfcObjectDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC2X3`, only some subtypes have it.
    /// In `IFC4`, only some subtypes have it.
    /// In `IFC4X3_ADD2`, only some subtypes have it.
    #[doc(alias = "RelatingObject")]
    #[inline]
    pub fn relating_object(&self) -> Result<Option<IfcObjectDefinition<'m>>> {
        support::get_common(self, attr::IfcRelDecomposes::RelatingObject)
    }

    /// The children: the parts that make up the whole.
    ///
    /// Reads the attribute `RelatedObjects : OPTIONAL SET [0:?] OF IfcObjectDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC2X3`, only some subtypes have it.
    /// In `IFC4`, only some subtypes have it.
    /// In `IFC4X3_ADD2`, only some subtypes have it.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<Option<rt::List<'m, IfcObjectDefinition<'m>>>> {
        support::get_common(self, attr::IfcRelDecomposes::RelatedObjects)
    }
}

/// The base of relationships that describe something by giving it a type, property sets or a
/// template.
///
/// The abstract entity `IfcRelDefines`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelDefines.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelDefinesByObject], [IfcRelDefinesByProperties], [IfcRelDefinesByTemplate],
/// [IfcRelDefinesByType].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelDefines<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDefines: IfcRelationship, []);
support::attributes!(IfcRelDefines<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects);

impl<'m> IfcRelDefines<'m> {
    /// The individual objects that receive the type or property set.
    ///
    /// Reads the attribute `RelatedObjects : OPTIONAL SET [0:?] OF IfcObjectDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC4`, only some subtypes have it.
    /// In `IFC4X3_ADD2`, only some subtypes have it.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<Option<rt::List<'m, IfcObjectDefinition<'m>>>> {
        support::get_common(self, attr::IfcRelDefines::RelatedObjects)
    }
}

/// Links a part of a type to the matching parts in placed copies of that type.
///
/// The entity `IfcRelDefinesByObject`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelDefinesByObject.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByObject::related_objects] (required)
/// 6. [IfcRelDefinesByObject::relating_object] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelDefinesByObject<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByObject: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByObject<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObject<'m>> = RelatedObjects,
    RELATING_OBJECT: IfcObject<'m> = RelatingObject);

impl<'m> IfcRelDefinesByObject<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_object: impl rt::Input<IfcObject<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDefinesByObject::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelDefinesByObject::RelatingObject, relating_object.into_item()),
        ])
    }

    /// The copies: the parts of placed objects.
    ///
    /// Reads the attribute `RelatedObjects : SET [0:?] OF IfcObject`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get_common(self, attr::IfcRelDefinesByObject::RelatedObjects)
    }

    /// The original: the part that belongs to the type.
    ///
    /// Reads the attribute `RelatingObject : IfcObject`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingObject")]
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObject<'m>> {
        support::get_common(self, attr::IfcRelDefinesByObject::RelatingObject)
    }
}

/// Attaches a property set or quantity set to objects.
///
/// The entity `IfcRelDefinesByProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelDefinesByProperties.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelOverridesProperties].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByProperties::related_objects] (required)
/// 6. [IfcRelDefinesByProperties::relating_property_definition] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelDefinesByProperties<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByProperties: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByProperties<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects,
    RELATING_PROPERTY_DEFINITION: IfcPropertySetDefinitionSelect<'m> = RelatingPropertyDefinition);

impl<'m> IfcRelDefinesByProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_property_definition: impl rt::Input<IfcPropertySetDefinitionSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDefinesByProperties::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelDefinesByProperties::RelatingPropertyDefinition,
                relating_property_definition.into_item(),
            ),
        ])
    }

    /// The objects that the data describes.
    ///
    /// Reads the attribute `RelatedObjects : SET [0:?] OF IfcObjectDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get_common(self, attr::IfcRelDefinesByProperties::RelatedObjects)
    }

    /// The data: the set of properties or quantities being attached.
    ///
    /// Reads the attribute `RelatingPropertyDefinition : IfcPropertySetDefinitionSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingPropertyDefinition")]
    #[inline]
    pub fn relating_property_definition(
        &self,
    ) -> Result<IfcPropertySetDefinitionSelect<'m>> {
        support::get_common(
            self,
            attr::IfcRelDefinesByProperties::RelatingPropertyDefinition,
        )
    }
}

/// Says which template some property sets follow.
///
/// The entity `IfcRelDefinesByTemplate`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelDefinesByTemplate.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects]
/// 6. [IfcRelDefinesByTemplate::related_property_sets] (required)
/// 7. [IfcRelDefinesByTemplate::relating_template] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelDefinesByTemplate<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByTemplate: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByTemplate<'m>;
    RELATED_PROPERTY_SETS: rt::List<'m, IfcPropertySetDefinition<'m>> = RelatedPropertySets,
    RELATING_TEMPLATE: IfcPropertySetTemplate<'m> = RelatingTemplate);

impl<'m> IfcRelDefinesByTemplate<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_property_sets: impl rt::Input<rt::List<'m, IfcPropertySetDefinition<'m>>>,
        relating_template: impl rt::Input<IfcPropertySetTemplate<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelDefinesByTemplate::RelatedPropertySets,
                related_property_sets.into_item(),
            ),
            (attr::IfcRelDefinesByTemplate::RelatingTemplate, relating_template.into_item()),
        ])
    }

    /// The sets that follow the template.
    ///
    /// Reads the attribute `RelatedPropertySets : SET [0:?] OF IfcPropertySetDefinition`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedPropertySets")]
    #[inline]
    pub fn related_property_sets(
        &self,
    ) -> Result<rt::List<'m, IfcPropertySetDefinition<'m>>> {
        support::get_common(self, attr::IfcRelDefinesByTemplate::RelatedPropertySets)
    }

    /// The template that says which properties the sets should have.
    ///
    /// Reads the attribute `RelatingTemplate : IfcPropertySetTemplate`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingTemplate")]
    #[inline]
    pub fn relating_template(&self) -> Result<IfcPropertySetTemplate<'m>> {
        support::get_common(self, attr::IfcRelDefinesByTemplate::RelatingTemplate)
    }
}

/// Gives objects their type, from which they take shared properties, materials and shapes.
///
/// The entity `IfcRelDefinesByType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelDefinesByType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByType::related_objects] (required)
/// 6. [IfcRelDefinesByType::relating_type] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelDefinesByType<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByType: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByType<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects,
    RELATING_TYPE: IfcTypeObject<'m> = RelatingType);

impl<'m> IfcRelDefinesByType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_type: impl rt::Input<IfcTypeObject<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDefinesByType::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelDefinesByType::RelatingType, relating_type.into_item()),
        ])
    }

    /// The individual objects that are of this type.
    ///
    /// Reads the attribute `RelatedObjects : SET [0:?] OF IfcObjectDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get_common(self, attr::IfcRelDefinesByType::RelatedObjects)
    }

    /// The type that the objects share.
    ///
    /// Reads the attribute `RelatingType : IfcTypeObject`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingType")]
    #[inline]
    pub fn relating_type(&self) -> Result<IfcTypeObject<'m>> {
        support::get_common(self, attr::IfcRelDefinesByType::RelatingType)
    }
}

/// Puts a door, window or other element into an opening.
///
/// The entity `IfcRelFillsElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelFillsElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelFillsElement::relating_opening_element] (required)
/// 6. [IfcRelFillsElement::related_building_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelFillsElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelFillsElement: IfcRelConnects, []);
support::attributes!(IfcRelFillsElement<'m>;
    RELATING_OPENING_ELEMENT: IfcOpeningElement<'m> = RelatingOpeningElement,
    RELATED_BUILDING_ELEMENT: IfcElement<'m> = RelatedBuildingElement);

impl<'m> IfcRelFillsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_opening_element: impl rt::Input<IfcOpeningElement<'m>>,
        related_building_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelFillsElement::RelatingOpeningElement,
                relating_opening_element.into_item(),
            ),
            (
                attr::IfcRelFillsElement::RelatedBuildingElement,
                related_building_element.into_item(),
            ),
        ])
    }

    /// The host: the hole being filled.
    ///
    /// Reads the attribute `RelatingOpeningElement : IfcOpeningElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingOpeningElement")]
    #[inline]
    pub fn relating_opening_element(&self) -> Result<IfcOpeningElement<'m>> {
        support::get_common(self, attr::IfcRelFillsElement::RelatingOpeningElement)
    }

    /// The filler, such as the door or window.
    ///
    /// Reads the attribute `RelatedBuildingElement : IfcElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedBuildingElement")]
    #[inline]
    pub fn related_building_element(&self) -> Result<IfcElement<'m>> {
        support::get_common(self, attr::IfcRelFillsElement::RelatedBuildingElement)
    }
}

/// Links a valve, pump or other piece of a network to the sensors and actuators that work on it.
///
/// The entity `IfcRelFlowControlElements`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelFlowControlElements.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelFlowControlElements::related_control_elements] (required)
/// 6. [IfcRelFlowControlElements::relating_flow_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelFlowControlElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelFlowControlElements: IfcRelConnects, []);
support::attributes!(IfcRelFlowControlElements<'m>;
    RELATED_CONTROL_ELEMENTS: rt::List<'m, IfcDistributionControlElement<'m>> = RelatedControlElements,
    RELATING_FLOW_ELEMENT: IfcDistributionFlowElement<'m> = RelatingFlowElement);

impl<'m> IfcRelFlowControlElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_control_elements: impl rt::Input<
            rt::List<'m, IfcDistributionControlElement<'m>>,
        >,
        relating_flow_element: impl rt::Input<IfcDistributionFlowElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelFlowControlElements::RelatedControlElements,
                related_control_elements.into_item(),
            ),
            (
                attr::IfcRelFlowControlElements::RelatingFlowElement,
                relating_flow_element.into_item(),
            ),
        ])
    }

    /// The devices that do the sensing or driving.
    ///
    /// Reads the attribute `RelatedControlElements : SET [0:?] OF IfcDistributionControlElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedControlElements")]
    #[inline]
    pub fn related_control_elements(
        &self,
    ) -> Result<rt::List<'m, IfcDistributionControlElement<'m>>> {
        support::get_common(self, attr::IfcRelFlowControlElements::RelatedControlElements)
    }

    /// The host: the equipment being watched or driven.
    ///
    /// Reads the attribute `RelatingFlowElement : IfcDistributionFlowElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingFlowElement")]
    #[inline]
    pub fn relating_flow_element(&self) -> Result<IfcDistributionFlowElement<'m>> {
        support::get_common(self, attr::IfcRelFlowControlElements::RelatingFlowElement)
    }
}

/// Records that two things overlap in space, as in a clash or a crossing.
///
/// The entity `IfcRelInterferesElements`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelInterferesElements.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelInterferesElements::relating_element] (required)
/// 6. [IfcRelInterferesElements::related_element] (required)
/// 7. [IfcRelInterferesElements::interference_geometry]
/// 8. [IfcRelInterferesElements::interference_type]
/// 9. [IfcRelInterferesElements::implied_order] (required)
/// 10. [IfcRelInterferesElements::interference_space]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelInterferesElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelInterferesElements: IfcRelConnects, []);
support::attributes!(IfcRelInterferesElements<'m>;
    RELATING_ELEMENT: IfcInterferenceSelect<'m> = RelatingElement,
    RELATED_ELEMENT: IfcInterferenceSelect<'m> = RelatedElement,
    INTERFERENCE_GEOMETRY: IfcConnectionGeometry<'m> = InterferenceGeometry,
    INTERFERENCE_TYPE: IfcIdentifier<'m> = InterferenceType,
    IMPLIED_ORDER: IfcLogical = ImpliedOrder,
    INTERFERENCE_SPACE: IfcSpatialZone<'m> = InterferenceSpace);

impl<'m> IfcRelInterferesElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcInterferenceSelect<'m>>,
        related_element: impl rt::Input<IfcInterferenceSelect<'m>>,
        implied_order: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelInterferesElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelInterferesElements::RelatedElement, related_element.into_item()),
            (attr::IfcRelInterferesElements::ImpliedOrder, implied_order.into_item()),
        ])
    }

    /// The first of the two overlapping things. If ImpliedOrder is true, it is the one that loses the
    /// overlap, or that crosses or passes the other.
    ///
    /// Reads the attribute `RelatingElement : IfcInterferenceSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcInterferenceSelect<'m>> {
        support::get_common(self, attr::IfcRelInterferesElements::RelatingElement)
    }

    /// The second of the two overlapping things. If ImpliedOrder is true, it is the one that stays
    /// whole, or that is crossed or passed.
    ///
    /// Reads the attribute `RelatedElement : IfcInterferenceSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedElement")]
    #[inline]
    pub fn related_element(&self) -> Result<IfcInterferenceSelect<'m>> {
        support::get_common(self, attr::IfcRelInterferesElements::RelatedElement)
    }

    /// The shape of the overlap.
    ///
    /// Reads the attribute `InterferenceGeometry : OPTIONAL IfcConnectionGeometry`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InterferenceGeometry")]
    #[inline]
    pub fn interference_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get_common(self, attr::IfcRelInterferesElements::InterferenceGeometry)
    }

    /// A word for the kind of overlap, such as a clash.
    ///
    /// Reads the attribute `InterferenceType : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InterferenceType")]
    #[inline]
    pub fn interference_type(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcRelInterferesElements::InterferenceType)
    }

    /// True if the order matters: any overlap is then cut from RelatingElement, not RelatedElement.
    /// False if neither takes priority.
    ///
    /// Reads the attribute `ImpliedOrder : IfcLogical`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ImpliedOrder")]
    #[inline]
    pub fn implied_order(&self) -> Result<IfcLogical> {
        support::get_common(self, attr::IfcRelInterferesElements::ImpliedOrder)
    }

    /// A zone that stands for the shared region.
    ///
    /// Reads the attribute `InterferenceSpace : OPTIONAL IfcSpatialZone`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "InterferenceSpace")]
    #[inline]
    pub fn interference_space(&self) -> Result<Option<IfcSpatialZone<'m>>> {
        support::get_common(self, attr::IfcRelInterferesElements::InterferenceSpace)
    }
}

/// Links a parent to an ordered list of children, such as a task to its subtasks or a pump to its
/// ports.
///
/// The entity `IfcRelNests`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelNests.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelNests::relating_object] (required)
/// 6. [IfcRelNests::related_objects] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelNests<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelNests: IfcRelDecomposes, []);
support::attributes!(IfcRelNests<'m>; RELATING_OBJECT: IfcObjectDefinition<'m> = RelatingObject,
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects);

impl<'m> IfcRelNests<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_object: impl rt::Input<IfcObjectDefinition<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelNests::RelatingObject, relating_object.into_item()),
            (attr::IfcRelNests::RelatedObjects, related_objects.into_item()),
        ])
    }

    /// The parent: the whole that hosts the children.
    ///
    /// Reads the attribute `RelatingObject : IfcObjectDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingObject")]
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObjectDefinition<'m>> {
        support::get_common(self, attr::IfcRelNests::RelatingObject)
    }

    /// The children, in order.
    ///
    /// Reads the attribute `RelatedObjects : LIST [0:?] OF IfcObjectDefinition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get_common(self, attr::IfcRelNests::RelatedObjects)
    }
}

/// Notes that products are located by a grid, route or marker. It does not itself move anything.
///
/// The entity `IfcRelPositions`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelPositions.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelPositions::relating_positioning_element] (required)
/// 6. [IfcRelPositions::related_products] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelPositions<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelPositions: IfcRelConnects, []);
support::attributes!(IfcRelPositions<'m>;
    RELATING_POSITIONING_ELEMENT: IfcPositioningElement<'m> = RelatingPositioningElement,
    RELATED_PRODUCTS: rt::List<'m, IfcProduct<'m>> = RelatedProducts);

impl<'m> IfcRelPositions<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_positioning_element: impl rt::Input<IfcPositioningElement<'m>>,
        related_products: impl rt::Input<rt::List<'m, IfcProduct<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelPositions::RelatingPositioningElement,
                relating_positioning_element.into_item(),
            ),
            (attr::IfcRelPositions::RelatedProducts, related_products.into_item()),
        ])
    }

    /// The reference: the grid, route or marker.
    ///
    /// Reads the attribute `RelatingPositioningElement : IfcPositioningElement`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RelatingPositioningElement")]
    #[inline]
    pub fn relating_positioning_element(&self) -> Result<IfcPositioningElement<'m>> {
        support::get_common(self, attr::IfcRelPositions::RelatingPositioningElement)
    }

    /// The things located by the reference.
    ///
    /// Reads the attribute `RelatedProducts : SET [0:?] OF IfcProduct`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RelatedProducts")]
    #[inline]
    pub fn related_products(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get_common(self, attr::IfcRelPositions::RelatedProducts)
    }
}

/// Adds a protrusion to an element's shape.
///
/// The entity `IfcRelProjectsElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelProjectsElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object]
/// 6. [IfcRelDecomposes::related_objects]
/// 7. [IfcRelProjectsElement::relating_element] (required)
/// 8. [IfcRelProjectsElement::related_feature_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelProjectsElement<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelProjectsElement: IfcRelDecomposes, []);
support::attributes!(IfcRelProjectsElement<'m>; RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_FEATURE_ELEMENT: IfcFeatureElementAddition<'m> = RelatedFeatureElement);

impl<'m> IfcRelProjectsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_feature_element: impl rt::Input<IfcFeatureElementAddition<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelProjectsElement::RelatingElement, relating_element.into_item()),
            (
                attr::IfcRelProjectsElement::RelatedFeatureElement,
                related_feature_element.into_item(),
            ),
        ])
    }

    /// The host that gains volume.
    ///
    /// Reads the attribute `RelatingElement : IfcElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get_common(self, attr::IfcRelProjectsElement::RelatingElement)
    }

    /// The protrusion added to the host.
    ///
    /// Reads the attribute `RelatedFeatureElement : IfcFeatureElementAddition`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedFeatureElement")]
    #[inline]
    pub fn related_feature_element(&self) -> Result<IfcFeatureElementAddition<'m>> {
        support::get_common(self, attr::IfcRelProjectsElement::RelatedFeatureElement)
    }
}

/// Lists things under a place other than their main container, such as a lift shaft under each
/// storey that it passes.
///
/// The entity `IfcRelReferencedInSpatialStructure`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelReferencedInSpatialStructure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelReferencedInSpatialStructure::related_elements] (required)
/// 6. [IfcRelReferencedInSpatialStructure::relating_structure] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelReferencedInSpatialStructure<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelReferencedInSpatialStructure: IfcRelConnects, []);
support::attributes!(IfcRelReferencedInSpatialStructure<'m>;
    RELATED_ELEMENTS: rt::List<'m, IfcSpatialReferenceSelect<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialElement<'m> = RelatingStructure);

impl<'m> IfcRelReferencedInSpatialStructure<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_elements: impl rt::Input<rt::List<'m, IfcSpatialReferenceSelect<'m>>>,
        relating_structure: impl rt::Input<IfcSpatialElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelReferencedInSpatialStructure::RelatedElements,
                related_elements.into_item(),
            ),
            (
                attr::IfcRelReferencedInSpatialStructure::RelatingStructure,
                relating_structure.into_item(),
            ),
        ])
    }

    /// The things that reach into or matter to the place.
    ///
    /// Reads the attribute `RelatedElements : SET [0:?] OF IfcSpatialReferenceSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedElements")]
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcSpatialReferenceSelect<'m>>> {
        support::get_common(self, attr::IfcRelReferencedInSpatialStructure::RelatedElements)
    }

    /// The place that lists them without owning them.
    ///
    /// Reads the attribute `RelatingStructure : IfcSpatialElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingStructure")]
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialElement<'m>> {
        support::get_common(
            self,
            attr::IfcRelReferencedInSpatialStructure::RelatingStructure,
        )
    }
}

/// Orders two tasks or other processes in time, like an arrow in a Gantt chart.
///
/// The entity `IfcRelSequence`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelSequence.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSequence::relating_process] (required)
/// 6. [IfcRelSequence::related_process] (required)
/// 7. [IfcRelSequence::time_lag]
/// 8. [IfcRelSequence::sequence_type]
/// 9. [IfcRelSequence::user_defined_sequence_type]
/// 10. [IfcRelSequence::time_lag_ifc2x3]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelSequence<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelSequence: IfcRelConnects, []);
support::attributes!(IfcRelSequence<'m>; RELATING_PROCESS: IfcProcess<'m> = RelatingProcess,
    RELATED_PROCESS: IfcProcess<'m> = RelatedProcess, TIME_LAG: IfcLagTime<'m> = TimeLag,
    SEQUENCE_TYPE: IfcSequenceEnum = SequenceType,
    USER_DEFINED_SEQUENCE_TYPE: IfcLabel<'m> = UserDefinedSequenceType,
    TIME_LAG_IFC2X3: IfcTimeMeasure = TimeLagIfc2x3);

impl<'m> IfcRelSequence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_process: impl rt::Input<IfcProcess<'m>>,
        related_process: impl rt::Input<IfcProcess<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelSequence::RelatingProcess, relating_process.into_item()),
            (attr::IfcRelSequence::RelatedProcess, related_process.into_item()),
        ])
    }

    /// The earlier process.
    ///
    /// Reads the attribute `RelatingProcess : IfcProcess`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingProcess")]
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcess<'m>> {
        support::get_common(self, attr::IfcRelSequence::RelatingProcess)
    }

    /// The later process, which depends on the earlier.
    ///
    /// Reads the attribute `RelatedProcess : IfcProcess`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedProcess")]
    #[inline]
    pub fn related_process(&self) -> Result<IfcProcess<'m>> {
        support::get_common(self, attr::IfcRelSequence::RelatedProcess)
    }

    /// The wait between the two.
    ///
    /// Reads the attribute `TimeLag : OPTIONAL IfcLagTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TimeLag")]
    #[inline]
    pub fn time_lag(&self) -> Result<Option<IfcLagTime<'m>>> {
        support::get_common(self, attr::IfcRelSequence::TimeLag)
    }

    /// Which ends are tied together, such as finish to start.
    ///
    /// Reads the attribute `SequenceType : OPTIONAL IfcSequenceEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SequenceType")]
    #[inline]
    pub fn sequence_type(&self) -> Result<Option<IfcSequenceEnum>> {
        support::get_common(self, attr::IfcRelSequence::SequenceType)
    }

    /// The name of the tie when SequenceType is USERDEFINED.
    ///
    /// Reads the attribute `UserDefinedSequenceType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedSequenceType")]
    #[inline]
    pub fn user_defined_sequence_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcRelSequence::UserDefinedSequenceType)
    }

    /// Reads the attribute `TimeLag_ifc2x3 : OPTIONAL IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3` (as `TimeLag`).
    #[doc(alias = "TimeLag_ifc2x3")]
    #[inline]
    pub fn time_lag_ifc2x3(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get_common(self, attr::IfcRelSequence::TimeLagIfc2x3)
    }
}

/// Says which buildings, storeys or rooms a system, such as the heating, supplies.
///
/// The entity `IfcRelServicesBuildings`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelServicesBuildings.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// When a model of `IFC4` is migrated, these instances become `IfcRelReferencedInSpatialStructure`. Reading does not convert them.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelServicesBuildings::relating_system] (required)
/// 6. [IfcRelServicesBuildings::related_buildings] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelServicesBuildings<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelServicesBuildings: IfcRelConnects, []);
support::attributes!(IfcRelServicesBuildings<'m>; RELATING_SYSTEM: IfcSystem<'m> = RelatingSystem,
    RELATED_BUILDINGS: rt::List<'m, IfcSpatialElement<'m>> = RelatedBuildings);

impl<'m> IfcRelServicesBuildings<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_system: impl rt::Input<IfcSystem<'m>>,
        related_buildings: impl rt::Input<rt::List<'m, IfcSpatialElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelServicesBuildings::RelatingSystem, relating_system.into_item()),
            (attr::IfcRelServicesBuildings::RelatedBuildings, related_buildings.into_item()),
        ])
    }

    /// The system that does the supplying.
    ///
    /// Reads the attribute `RelatingSystem : IfcSystem`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingSystem")]
    #[inline]
    pub fn relating_system(&self) -> Result<IfcSystem<'m>> {
        support::get_common(self, attr::IfcRelServicesBuildings::RelatingSystem)
    }

    /// The places supplied, which need not be whole buildings.
    ///
    /// Reads the attribute `RelatedBuildings : SET [0:?] OF IfcSpatialElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedBuildings")]
    #[inline]
    pub fn related_buildings(&self) -> Result<rt::List<'m, IfcSpatialElement<'m>>> {
        support::get_common(self, attr::IfcRelServicesBuildings::RelatedBuildings)
    }
}

/// Links a room to a wall, slab or other element that encloses it, as energy analysis needs.
///
/// The entity `IfcRelSpaceBoundary`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelSpaceBoundary.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelSpaceBoundary1stLevel].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSpaceBoundary::relating_space] (required)
/// 6. [IfcRelSpaceBoundary::related_building_element]
/// 7. [IfcRelSpaceBoundary::connection_geometry]
/// 8. [IfcRelSpaceBoundary::physical_or_virtual_boundary] (required)
/// 9. [IfcRelSpaceBoundary::internal_or_external_boundary] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelSpaceBoundary<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelSpaceBoundary: IfcRelConnects, []);
support::attributes!(IfcRelSpaceBoundary<'m>;
    RELATING_SPACE: IfcSpaceBoundarySelect<'m> = RelatingSpace,
    RELATED_BUILDING_ELEMENT: IfcElement<'m> = RelatedBuildingElement,
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m> = ConnectionGeometry,
    PHYSICAL_OR_VIRTUAL_BOUNDARY: IfcPhysicalOrVirtualEnum = PhysicalOrVirtualBoundary,
    INTERNAL_OR_EXTERNAL_BOUNDARY: IfcInternalOrExternalEnum = InternalOrExternalBoundary);

impl<'m> IfcRelSpaceBoundary<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_space: impl rt::Input<IfcSpaceBoundarySelect<'m>>,
        physical_or_virtual_boundary: impl rt::Input<IfcPhysicalOrVirtualEnum>,
        internal_or_external_boundary: impl rt::Input<IfcInternalOrExternalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelSpaceBoundary::RelatingSpace, relating_space.into_item()),
            (
                attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary,
                physical_or_virtual_boundary.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::InternalOrExternalBoundary,
                internal_or_external_boundary.into_item(),
            ),
        ])
    }

    /// The room, or outdoor region, being enclosed.
    ///
    /// Reads the attribute `RelatingSpace : IfcSpaceBoundarySelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingSpace")]
    #[inline]
    pub fn relating_space(&self) -> Result<IfcSpaceBoundarySelect<'m>> {
        support::get_common(self, attr::IfcRelSpaceBoundary::RelatingSpace)
    }

    /// The element that forms this side of the room.
    ///
    /// Reads the attribute `RelatedBuildingElement : OPTIONAL IfcElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedBuildingElement")]
    #[inline]
    pub fn related_building_element(&self) -> Result<Option<IfcElement<'m>>> {
        support::get_common(self, attr::IfcRelSpaceBoundary::RelatedBuildingElement)
    }

    /// The area where room and element meet, in the room's coordinates.
    ///
    /// Reads the attribute `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ConnectionGeometry")]
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get_common(self, attr::IfcRelSpaceBoundary::ConnectionGeometry)
    }

    /// Whether something solid stands here or only an imagined divider.
    ///
    /// Reads the attribute `PhysicalOrVirtualBoundary : IfcPhysicalOrVirtualEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PhysicalOrVirtualBoundary")]
    #[inline]
    pub fn physical_or_virtual_boundary(&self) -> Result<IfcPhysicalOrVirtualEnum> {
        support::get_common(self, attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
    }

    /// Whether the far side is indoors or outdoors.
    ///
    /// Reads the attribute `InternalOrExternalBoundary : IfcInternalOrExternalEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InternalOrExternalBoundary")]
    #[inline]
    pub fn internal_or_external_boundary(&self) -> Result<IfcInternalOrExternalEnum> {
        support::get_common(self, attr::IfcRelSpaceBoundary::InternalOrExternalBoundary)
    }
}

/// One side of a room as seen from within, not split by what lies behind it.
///
/// The entity `IfcRelSpaceBoundary1stLevel`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelSpaceBoundary1stLevel.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelSpaceBoundary], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelSpaceBoundary2ndLevel].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSpaceBoundary::relating_space] (required)
/// 6. [IfcRelSpaceBoundary1stLevel::related_building_element] (required)
/// 7. [IfcRelSpaceBoundary::connection_geometry]
/// 8. [IfcRelSpaceBoundary::physical_or_virtual_boundary] (required)
/// 9. [IfcRelSpaceBoundary::internal_or_external_boundary] (required)
/// 10. [IfcRelSpaceBoundary1stLevel::parent_boundary]
///
/// Inverse attributes: [IfcRelSpaceBoundary1stLevel::inner_boundaries].
///
/// Referred to by: [IfcRelSpaceBoundary1stLevel::parent_boundary].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelSpaceBoundary1stLevel<'m>(IfcRelSpaceBoundary<'m>);
support::entity!(IfcRelSpaceBoundary1stLevel: IfcRelSpaceBoundary, []);
support::attributes!(IfcRelSpaceBoundary1stLevel<'m>;
    RELATED_BUILDING_ELEMENT: IfcElement<'m> = RelatedBuildingElement,
    PARENT_BOUNDARY: IfcRelSpaceBoundary1stLevel<'m> = ParentBoundary);

impl<'m> IfcRelSpaceBoundary1stLevel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_space: impl rt::Input<IfcSpaceBoundarySelect<'m>>,
        related_building_element: impl rt::Input<IfcElement<'m>>,
        physical_or_virtual_boundary: impl rt::Input<IfcPhysicalOrVirtualEnum>,
        internal_or_external_boundary: impl rt::Input<IfcInternalOrExternalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelSpaceBoundary::RelatingSpace, relating_space.into_item()),
            (
                attr::IfcRelSpaceBoundary1stLevel::RelatedBuildingElement,
                related_building_element.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary,
                physical_or_virtual_boundary.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::InternalOrExternalBoundary,
                internal_or_external_boundary.into_item(),
            ),
        ])
    }

    /// The element that forms this side of the room.
    ///
    /// Reads the attribute `RelatedBuildingElement : IfcElement`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedBuildingElement")]
    #[inline]
    pub fn related_building_element(&self) -> Result<IfcElement<'m>> {
        support::get_common(self, attr::IfcRelSpaceBoundary1stLevel::RelatedBuildingElement)
    }

    /// The parent: the larger boundary that this one lies in, such as the wall around a window.
    ///
    /// Reads the attribute `ParentBoundary : OPTIONAL IfcRelSpaceBoundary1stLevel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ParentBoundary")]
    #[inline]
    pub fn parent_boundary(&self) -> Result<Option<IfcRelSpaceBoundary1stLevel<'m>>> {
        support::get_common(self, attr::IfcRelSpaceBoundary1stLevel::ParentBoundary)
    }

    /// The children: the patches that holes, doors or windows take up within this one.
    ///
    /// Looks up the inverse attribute `InnerBoundaries : SET [0:?] OF IfcRelSpaceBoundary1stLevel
    /// FOR ParentBoundary`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "InnerBoundaries")]
    #[inline]
    pub fn inner_boundaries(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary1stLevel<'m>> {
        support::inverse(self, attr::IfcRelSpaceBoundary1stLevel::InnerBoundaries)
    }
}

/// A patch of a room's enclosure, split wherever what lies behind it changes, so that heat flow can
/// be computed.
///
/// The entity `IfcRelSpaceBoundary2ndLevel`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelSpaceBoundary2ndLevel.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelSpaceBoundary1stLevel], [IfcRelSpaceBoundary], [IfcRelConnects],
/// [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSpaceBoundary::relating_space] (required)
/// 6. [IfcRelSpaceBoundary1stLevel::related_building_element] (required)
/// 7. [IfcRelSpaceBoundary::connection_geometry]
/// 8. [IfcRelSpaceBoundary::physical_or_virtual_boundary] (required)
/// 9. [IfcRelSpaceBoundary::internal_or_external_boundary] (required)
/// 10. [IfcRelSpaceBoundary1stLevel::parent_boundary]
/// 11. [IfcRelSpaceBoundary2ndLevel::corresponding_boundary]
///
/// Inverse attributes: [IfcRelSpaceBoundary2ndLevel::corresponds].
///
/// Inherited inverse attributes: [IfcRelSpaceBoundary1stLevel::inner_boundaries].
///
/// Referred to by: [IfcRelSpaceBoundary2ndLevel::corresponding_boundary].
///
/// Referred to as one of its supertypes by: [IfcRelSpaceBoundary1stLevel::parent_boundary],
/// [IfcRelAssociates::related_objects].
pub struct IfcRelSpaceBoundary2ndLevel<'m>(IfcRelSpaceBoundary1stLevel<'m>);
support::entity!(IfcRelSpaceBoundary2ndLevel: IfcRelSpaceBoundary1stLevel, []);
support::attributes!(IfcRelSpaceBoundary2ndLevel<'m>;
    CORRESPONDING_BOUNDARY: IfcRelSpaceBoundary2ndLevel<'m> = CorrespondingBoundary);

impl<'m> IfcRelSpaceBoundary2ndLevel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_space: impl rt::Input<IfcSpaceBoundarySelect<'m>>,
        related_building_element: impl rt::Input<IfcElement<'m>>,
        physical_or_virtual_boundary: impl rt::Input<IfcPhysicalOrVirtualEnum>,
        internal_or_external_boundary: impl rt::Input<IfcInternalOrExternalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelSpaceBoundary::RelatingSpace, relating_space.into_item()),
            (
                attr::IfcRelSpaceBoundary1stLevel::RelatedBuildingElement,
                related_building_element.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary,
                physical_or_virtual_boundary.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::InternalOrExternalBoundary,
                internal_or_external_boundary.into_item(),
            ),
        ])
    }

    /// The matching patch on the far face of the element.
    ///
    /// Reads the attribute `CorrespondingBoundary : OPTIONAL IfcRelSpaceBoundary2ndLevel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CorrespondingBoundary")]
    #[inline]
    pub fn corresponding_boundary(&self) -> Result<Option<IfcRelSpaceBoundary2ndLevel<'m>>> {
        support::get_common(self, attr::IfcRelSpaceBoundary2ndLevel::CorrespondingBoundary)
    }

    /// The patch that names this one as its match.
    ///
    /// Looks up the inverse attribute `Corresponds : SET [0:?] OF IfcRelSpaceBoundary2ndLevel FOR
    /// CorrespondingBoundary`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "Corresponds")]
    #[inline]
    pub fn corresponds(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary2ndLevel<'m>> {
        support::inverse(self, attr::IfcRelSpaceBoundary2ndLevel::Corresponds)
    }
}

/// Cuts an opening out of a wall, slab or other element.
///
/// The entity `IfcRelVoidsElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelVoidsElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object]
/// 6. [IfcRelDecomposes::related_objects]
/// 7. [IfcRelVoidsElement::relating_building_element] (required)
/// 8. [IfcRelVoidsElement::related_opening_element] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelVoidsElement<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelVoidsElement: IfcRelDecomposes, []);
support::attributes!(IfcRelVoidsElement<'m>;
    RELATING_BUILDING_ELEMENT: IfcElement<'m> = RelatingBuildingElement,
    RELATED_OPENING_ELEMENT: IfcFeatureElementSubtraction<'m> = RelatedOpeningElement);

impl<'m> IfcRelVoidsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_building_element: impl rt::Input<IfcElement<'m>>,
        related_opening_element: impl rt::Input<IfcFeatureElementSubtraction<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelVoidsElement::RelatingBuildingElement,
                relating_building_element.into_item(),
            ),
            (
                attr::IfcRelVoidsElement::RelatedOpeningElement,
                related_opening_element.into_item(),
            ),
        ])
    }

    /// The host that gets the hole.
    ///
    /// Reads the attribute `RelatingBuildingElement : IfcElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingBuildingElement")]
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get_common(self, attr::IfcRelVoidsElement::RelatingBuildingElement)
    }

    /// The hole: the shape to take away from the host.
    ///
    /// Reads the attribute `RelatedOpeningElement : IfcFeatureElementSubtraction`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedOpeningElement")]
    #[inline]
    pub fn related_opening_element(&self) -> Result<IfcFeatureElementSubtraction<'m>> {
        support::get_common(self, attr::IfcRelVoidsElement::RelatedOpeningElement)
    }
}

/// The base of links between objects. Each link is an instance of its own, with a Relating end and
/// a Related end in most cases.
///
/// The abstract entity `IfcRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelationship.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcRelAssigns], [IfcRelAssociates], [IfcRelConnects], [IfcRelDeclares],
/// [IfcRelDecomposes], [IfcRelDefines].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelationship<'m>(IfcRoot<'m>);
support::entity!(IfcRelationship: IfcRoot, []);

/// A piece of a chained path whose parameter range is rescaled, leaving its shape unchanged.
///
/// The entity `IfcReparametrisedCompositeCurveSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcReparametrisedCompositeCurveSegment.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCompositeCurveSegment], [IfcSegment], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSegment::transition] (required)
/// 2. [IfcCompositeCurveSegment::same_sense] (required)
/// 3. [IfcCompositeCurveSegment::parent_curve] (required)
/// 4. [IfcReparametrisedCompositeCurveSegment::param_length] (required)
///
/// Derived attributes: [IfcSegment::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcSegment::using_curves].
///
/// Referred to as one of its supertypes by: [Ifc2DCompositeCurve::segments],
/// [IfcCompositeCurve::segments], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcReparametrisedCompositeCurveSegment<'m>(IfcCompositeCurveSegment<'m>);
support::entity!(IfcReparametrisedCompositeCurveSegment: IfcCompositeCurveSegment, []);
support::attributes!(IfcReparametrisedCompositeCurveSegment<'m>;
    PARAM_LENGTH: IfcParameterValue = ParamLength);

impl<'m> IfcReparametrisedCompositeCurveSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        transition: impl rt::Input<IfcTransitionCode>,
        same_sense: impl rt::Input<IfcBoolean>,
        parent_curve: impl rt::Input<IfcCurve<'m>>,
        param_length: impl rt::Input<IfcParameterValue>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSegment::Transition, transition.into_item()),
            (attr::IfcCompositeCurveSegment::SameSense, same_sense.into_item()),
            (attr::IfcCompositeCurveSegment::ParentCurve, parent_curve.into_item()),
            (
                attr::IfcReparametrisedCompositeCurveSegment::ParamLength,
                param_length.into_item(),
            ),
        ])
    }

    /// The span of parameter values that the piece takes up.
    ///
    /// Reads the attribute `ParamLength : IfcParameterValue`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ParamLength")]
    #[inline]
    pub fn param_length(&self) -> Result<IfcParameterValue> {
        support::get_common(self, attr::IfcReparametrisedCompositeCurveSegment::ParamLength)
    }
}

/// One depiction of something, made of a set of geometry or style items for one purpose.
///
/// The entity `IfcRepresentation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRepresentation.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcShapeRepresentation`. Reading does not convert them.
///
/// Subtypes: [IfcShapeModel], [IfcStyleModel].
///
/// Attributes, from all versions:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inverse attributes: [IfcRepresentation::representation_map],
/// [IfcRepresentation::layer_assignments], [IfcRepresentation::of_product_representation].
///
/// Referred to by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcProductRepresentation::representations], [IfcRepresentationMap::mapped_representation].
pub struct IfcRepresentation<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentation, [IfcLayeredItem]);
support::attributes!(IfcRepresentation<'m>;
    CONTEXT_OF_ITEMS: IfcRepresentationContext<'m> = ContextOfItems,
    REPRESENTATION_IDENTIFIER: IfcLabel<'m> = RepresentationIdentifier,
    REPRESENTATION_TYPE: IfcLabel<'m> = RepresentationType,
    ITEMS: rt::List<'m, IfcRepresentationItem<'m>> = Items);

impl<'m> IfcRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        context_of_items: impl rt::Input<IfcRepresentationContext<'m>>,
        items: impl rt::Input<rt::List<'m, IfcRepresentationItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRepresentation::ContextOfItems, context_of_items.into_item()),
            (attr::IfcRepresentation::Items, items.into_item()),
        ])
    }

    /// The coordinate system and kind of view that the items belong to.
    ///
    /// Reads the attribute `ContextOfItems : IfcRepresentationContext`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ContextOfItems")]
    #[inline]
    pub fn context_of_items(&self) -> Result<IfcRepresentationContext<'m>> {
        support::get_common(self, attr::IfcRepresentation::ContextOfItems)
    }

    /// What the depiction shows, such as Body, Axis or FootPrint.
    ///
    /// Reads the attribute `RepresentationIdentifier : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RepresentationIdentifier")]
    #[inline]
    pub fn representation_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcRepresentation::RepresentationIdentifier)
    }

    /// How the depiction is modelled, such as SweptSolid, Brep or MappedRepresentation.
    ///
    /// Reads the attribute `RepresentationType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RepresentationType")]
    #[inline]
    pub fn representation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcRepresentation::RepresentationType)
    }

    /// The solids, curves or other pieces that make up the depiction.
    ///
    /// Reads the attribute `Items : SET [0:?] OF IfcRepresentationItem`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Items")]
    #[inline]
    pub fn items(&self) -> Result<rt::List<'m, IfcRepresentationItem<'m>>> {
        support::get_common(self, attr::IfcRepresentation::Items)
    }

    /// The wrapper that makes this depiction reusable, if there is one.
    ///
    /// Looks up the inverse attribute `RepresentationMap : SET [0:?] OF IfcRepresentationMap FOR
    /// MappedRepresentation`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RepresentationMap")]
    #[inline]
    pub fn representation_map(&self) -> rt::Inverse<'m, IfcRepresentationMap<'m>> {
        support::inverse(self, attr::IfcRepresentation::RepresentationMap)
    }

    /// The CAD layers that this depiction is on.
    ///
    /// Looks up the inverse attribute `LayerAssignments : SET [0:?] OF
    /// IfcPresentationLayerAssignment FOR AssignedItems`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LayerAssignments")]
    #[inline]
    pub fn layer_assignments(&self) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentation::LayerAssignments)
    }

    /// The instances, usually IfcProductDefinitionShape, that list this among the ways to show a
    /// product or material.
    ///
    /// Looks up the inverse attribute `OfProductRepresentation : SET [0:?] OF
    /// IfcProductRepresentation FOR Representations`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OfProductRepresentation")]
    #[inline]
    pub fn of_product_representation(
        &self,
    ) -> rt::Inverse<'m, IfcProductRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentation::OfProductRepresentation)
    }
}

/// The setting that depictions belong to, in practice a coordinate system and a kind of view.
///
/// The entity `IfcRepresentationContext`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRepresentationContext.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcGeometricRepresentationContext].
///
/// Attributes, from all versions:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
///
/// Inverse attributes: [IfcRepresentationContext::representations_in_context].
///
/// Referred to by: [IfcContext::representation_contexts], [IfcRepresentation::context_of_items].
pub struct IfcRepresentationContext<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationContext, []);
support::attributes!(IfcRepresentationContext<'m>;
    CONTEXT_IDENTIFIER: IfcLabel<'m> = ContextIdentifier, CONTEXT_TYPE: IfcLabel<'m> = ContextType);

impl<'m> IfcRepresentationContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The purpose, such as Body or Axis.
    ///
    /// Reads the attribute `ContextIdentifier : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ContextIdentifier")]
    #[inline]
    pub fn context_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcRepresentationContext::ContextIdentifier)
    }

    /// The broad kind of view, such as Model or Plan.
    ///
    /// Reads the attribute `ContextType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ContextType")]
    #[inline]
    pub fn context_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcRepresentationContext::ContextType)
    }

    /// The depictions that use this setting.
    ///
    /// Looks up the inverse attribute `RepresentationsInContext : SET [0:?] OF IfcRepresentation
    /// FOR ContextOfItems`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RepresentationsInContext")]
    #[inline]
    pub fn representations_in_context(&self) -> rt::Inverse<'m, IfcRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentationContext::RepresentationsInContext)
    }
}

/// The base of the pieces from which depictions are built: geometry, topology, placed copies and
/// style links.
///
/// The abstract entity `IfcRepresentationItem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRepresentationItem.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcGeometricRepresentationItem], [IfcMappedItem], [IfcStyledItem],
/// [IfcTopologicalRepresentationItem].
///
/// Inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcRepresentationItem<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationItem, [IfcLayeredItem]);

impl<'m> IfcRepresentationItem<'m> {
    /// The CAD layer assignments that include this piece.
    ///
    /// Looks up the inverse attribute `LayerAssignment : SET [0:?] OF
    /// IfcPresentationLayerAssignment FOR AssignedItems`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "LayerAssignment")]
    #[inline]
    pub fn layer_assignment(&self) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::LayerAssignment)
    }

    /// The link that gives this piece its colour or other style.
    ///
    /// Looks up the inverse attribute `StyledByItem : SET [0:?] OF IfcStyledItem FOR Item`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "StyledByItem")]
    #[inline]
    pub fn styled_by_item(&self) -> rt::Inverse<'m, IfcStyledItem<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::StyledByItem)
    }

    /// The CAD layer assignments that include this piece.
    ///
    /// Looks up the inverse attribute `LayerAssignments : SET [0:?] OF
    /// IfcPresentationLayerAssignment FOR AssignedItems`.
    ///
    /// Versions: `IFC2X3`.
    /// It also works on models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "LayerAssignments")]
    #[inline]
    pub fn layer_assignments(&self) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::LayerAssignments)
    }
}

/// Geometry defined once so that it can be placed many times, like a CAD block.
///
/// The entity `IfcRepresentationMap`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRepresentationMap.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcRepresentationMap::mapping_origin] (required)
/// 2. [IfcRepresentationMap::mapped_representation] (required)
///
/// Inverse attributes: [IfcRepresentationMap::has_shape_aspects], [IfcRepresentationMap::map_usage].
///
/// Referred to by: [IfcMappedItem::mapping_source],
/// [IfcShapeAspect::part_of_product_definition_shape], [IfcTypeProduct::representation_maps].
pub struct IfcRepresentationMap<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationMap, [IfcProductRepresentationSelect]);
support::attributes!(IfcRepresentationMap<'m>;
    MAPPING_ORIGIN: IfcAxis2Placement<'m> = MappingOrigin,
    MAPPED_REPRESENTATION: IfcRepresentation<'m> = MappedRepresentation);

impl<'m> IfcRepresentationMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        mapping_origin: impl rt::Input<IfcAxis2Placement<'m>>,
        mapped_representation: impl rt::Input<IfcRepresentation<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRepresentationMap::MappingOrigin, mapping_origin.into_item()),
            (
                attr::IfcRepresentationMap::MappedRepresentation,
                mapped_representation.into_item(),
            ),
        ])
    }

    /// The frame that serves as the insertion point.
    ///
    /// Reads the attribute `MappingOrigin : IfcAxis2Placement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MappingOrigin")]
    #[inline]
    pub fn mapping_origin(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get_common(self, attr::IfcRepresentationMap::MappingOrigin)
    }

    /// The geometry being shared.
    ///
    /// Reads the attribute `MappedRepresentation : IfcRepresentation`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MappedRepresentation")]
    #[inline]
    pub fn mapped_representation(&self) -> Result<IfcRepresentation<'m>> {
        support::get_common(self, attr::IfcRepresentationMap::MappedRepresentation)
    }

    /// The named portions of the shared geometry.
    ///
    /// Looks up the inverse attribute `HasShapeAspects : SET [0:?] OF IfcShapeAspect FOR
    /// PartOfProductDefinitionShape`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasShapeAspects")]
    #[inline]
    pub fn has_shape_aspects(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcRepresentationMap::HasShapeAspects)
    }

    /// The placed copies.
    ///
    /// Looks up the inverse attribute `MapUsage : SET [0:?] OF IfcMappedItem FOR MappingSource`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MapUsage")]
    #[inline]
    pub fn map_usage(&self) -> rt::Inverse<'m, IfcMappedItem<'m>> {
        support::inverse(self, attr::IfcRepresentationMap::MapUsage)
    }
}

/// The base of things that work draws on, such as labour, machinery and materials.
///
/// The abstract entity `IfcResource`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcResource.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionResource].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
///
/// Inverse attributes: [IfcResource::resource_of].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToResource::relating_resource].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcResource<'m>(IfcObject<'m>);
support::entity!(IfcResource: IfcObject, [IfcResourceSelect]);
support::attributes!(IfcResource<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription);

impl<'m> IfcResource<'m> {
    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC2X3` (as `ResourceIdentifier`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcResource::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3` (as `SkillSet`), `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC2X3`, only some subtypes have it.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcResource::LongDescription)
    }

    /// The relationships to the people or products that supply this resource.
    ///
    /// Looks up the inverse attribute `ResourceOf : SET [0:?] OF IfcRelAssignsToResource FOR
    /// RelatingResource`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ResourceOf")]
    #[inline]
    pub fn resource_of(&self) -> rt::Inverse<'m, IfcRelAssignsToResource<'m>> {
        support::inverse(self, attr::IfcResource::ResourceOf)
    }
}

/// Applies a sign-off to data that has no GlobalId, such as properties or materials.
///
/// The entity `IfcResourceApprovalRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcResourceApprovalRelationship.htm).
///
/// Versions: `IFC2X3` (as `IfcApprovalPropertyRelationship`), `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, from all versions:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcResourceApprovalRelationship::related_resource_objects] (required)
/// 4. [IfcResourceApprovalRelationship::relating_approval] (required)
/// 5. [IfcResourceApprovalRelationship::approved_properties] (an older name)
/// 6. [IfcResourceApprovalRelationship::approval] (an older name)
pub struct IfcResourceApprovalRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcResourceApprovalRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcResourceApprovalRelationship<'m>;
    RELATED_RESOURCE_OBJECTS: rt::List<'m, IfcResourceObjectSelect<'m>> = RelatedResourceObjects,
    RELATING_APPROVAL: IfcApproval<'m> = RelatingApproval,
    APPROVED_PROPERTIES: rt::List<'m, IfcResourceObjectSelect<'m>> = ApprovedProperties,
    APPROVAL: IfcApproval<'m> = Approval);

impl<'m> IfcResourceApprovalRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        related_resource_objects: impl rt::Input<rt::List<'m, IfcResourceObjectSelect<'m>>>,
        relating_approval: impl rt::Input<IfcApproval<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcResourceApprovalRelationship::RelatedResourceObjects,
                related_resource_objects.into_item(),
            ),
            (
                attr::IfcResourceApprovalRelationship::RelatingApproval,
                relating_approval.into_item(),
            ),
        ])
    }

    /// The data that the sign-off covers.
    ///
    /// Reads the attribute `RelatedResourceObjects : SET [0:?] OF IfcResourceObjectSelect`.
    ///
    /// Versions: `IFC2X3` (as `ApprovedProperties`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedResourceObjects")]
    #[inline]
    pub fn related_resource_objects(
        &self,
    ) -> Result<rt::List<'m, IfcResourceObjectSelect<'m>>> {
        support::get_common(
            self,
            attr::IfcResourceApprovalRelationship::RelatedResourceObjects,
        )
    }

    /// The sign-off being applied.
    ///
    /// Reads the attribute `RelatingApproval : IfcApproval`.
    ///
    /// Versions: `IFC2X3` (as `Approval`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingApproval")]
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get_common(self, attr::IfcResourceApprovalRelationship::RelatingApproval)
    }

    /// Reads the attribute `ApprovedProperties : SET [0:?] OF IfcResourceObjectSelect`.
    ///
    /// This is another name for `RelatedResourceObjects`.
    /// Versions: `IFC2X3`, `IFC4` (as `RelatedResourceObjects`), `IFC4X3_ADD2` (as `RelatedResourceObjects`).
    #[doc(alias = "ApprovedProperties")]
    #[inline]
    pub fn approved_properties(&self) -> Result<rt::List<'m, IfcResourceObjectSelect<'m>>> {
        support::get_common(self, attr::IfcResourceApprovalRelationship::ApprovedProperties)
    }

    /// Reads the attribute `Approval : IfcApproval`.
    ///
    /// This is another name for `RelatingApproval`.
    /// Versions: `IFC2X3`, `IFC4` (as `RelatingApproval`), `IFC4X3_ADD2` (as `RelatingApproval`).
    #[doc(alias = "Approval")]
    #[inline]
    pub fn approval(&self) -> Result<IfcApproval<'m>> {
        support::get_common(self, attr::IfcResourceApprovalRelationship::Approval)
    }
}

/// Places a requirement on data that has no GlobalId, such as properties.
///
/// The entity `IfcResourceConstraintRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcResourceConstraintRelationship.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, from all versions:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcResourceConstraintRelationship::relating_constraint] (required)
/// 4. [IfcResourceConstraintRelationship::related_resource_objects] (required)
pub struct IfcResourceConstraintRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcResourceConstraintRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcResourceConstraintRelationship<'m>;
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint,
    RELATED_RESOURCE_OBJECTS: rt::List<'m, IfcResourceObjectSelect<'m>> = RelatedResourceObjects);

impl<'m> IfcResourceConstraintRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
        related_resource_objects: impl rt::Input<rt::List<'m, IfcResourceObjectSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcResourceConstraintRelationship::RelatingConstraint,
                relating_constraint.into_item(),
            ),
            (
                attr::IfcResourceConstraintRelationship::RelatedResourceObjects,
                related_resource_objects.into_item(),
            ),
        ])
    }

    /// The requirement.
    ///
    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingConstraint")]
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get_common(
            self,
            attr::IfcResourceConstraintRelationship::RelatingConstraint,
        )
    }

    /// The data that must meet it.
    ///
    /// Reads the attribute `RelatedResourceObjects : SET [0:?] OF IfcResourceObjectSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedResourceObjects")]
    #[inline]
    pub fn related_resource_objects(
        &self,
    ) -> Result<rt::List<'m, IfcResourceObjectSelect<'m>>> {
        support::get_common(
            self,
            attr::IfcResourceConstraintRelationship::RelatedResourceObjects,
        )
    }
}

/// The base of lightweight links between data that has no GlobalId, such as materials, documents
/// and organizations.
///
/// The abstract entity `IfcResourceLevelRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcResourceLevelRelationship.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcApprovalRelationship], [IfcCurrencyRelationship],
/// [IfcDocumentInformationRelationship], [IfcExternalReferenceRelationship],
/// [IfcMaterialRelationship], [IfcOrganizationRelationship], [IfcPropertyDependencyRelationship],
/// [IfcResourceApprovalRelationship], [IfcResourceConstraintRelationship].
///
/// Attributes, from all versions:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
pub struct IfcResourceLevelRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcResourceLevelRelationship, []);
support::attributes!(IfcResourceLevelRelationship<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcResourceLevelRelationship<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC2X3`, only some subtypes have it.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcResourceLevelRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC2X3`, only some subtypes have it.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcResourceLevelRelationship::Description)
    }
}

/// The planned, actual and remaining effort and dates for labour, machinery or other inputs to
/// work.
///
/// The entity `IfcResourceTime`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcResourceTime.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Attributes, from all versions:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcResourceTime::schedule_work]
/// 5. [IfcResourceTime::schedule_usage]
/// 6. [IfcResourceTime::schedule_start]
/// 7. [IfcResourceTime::schedule_finish]
/// 8. [IfcResourceTime::schedule_contour]
/// 9. [IfcResourceTime::leveling_delay]
/// 10. [IfcResourceTime::is_over_allocated]
/// 11. [IfcResourceTime::status_time]
/// 12. [IfcResourceTime::actual_work]
/// 13. [IfcResourceTime::actual_usage]
/// 14. [IfcResourceTime::actual_start]
/// 15. [IfcResourceTime::actual_finish]
/// 16. [IfcResourceTime::remaining_work]
/// 17. [IfcResourceTime::remaining_usage]
/// 18. [IfcResourceTime::completion]
///
/// Referred to by: [IfcConstructionResource::usage].
pub struct IfcResourceTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcResourceTime: IfcSchedulingTime, []);
support::attributes!(IfcResourceTime<'m>; SCHEDULE_WORK: IfcDuration<'m> = ScheduleWork,
    SCHEDULE_USAGE: IfcPositiveRatioMeasure = ScheduleUsage,
    SCHEDULE_START: IfcDateTime<'m> = ScheduleStart,
    SCHEDULE_FINISH: IfcDateTime<'m> = ScheduleFinish,
    SCHEDULE_CONTOUR: IfcLabel<'m> = ScheduleContour,
    LEVELING_DELAY: IfcDuration<'m> = LevelingDelay,
    IS_OVER_ALLOCATED: IfcBoolean = IsOverAllocated, STATUS_TIME: IfcDateTime<'m> = StatusTime,
    ACTUAL_WORK: IfcDuration<'m> = ActualWork, ACTUAL_USAGE: IfcPositiveRatioMeasure = ActualUsage,
    ACTUAL_START: IfcDateTime<'m> = ActualStart, ACTUAL_FINISH: IfcDateTime<'m> = ActualFinish,
    REMAINING_WORK: IfcDuration<'m> = RemainingWork,
    REMAINING_USAGE: IfcPositiveRatioMeasure = RemainingUsage,
    COMPLETION: IfcPositiveRatioMeasure = Completion);

impl<'m> IfcResourceTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// The planned effort, such as person-hours.
    ///
    /// Reads the attribute `ScheduleWork : OPTIONAL IfcDuration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ScheduleWork")]
    #[inline]
    pub fn schedule_work(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get_common(self, attr::IfcResourceTime::ScheduleWork)
    }

    /// How many units are planned to work at once, such as 3 for three people.
    ///
    /// Reads the attribute `ScheduleUsage : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ScheduleUsage")]
    #[inline]
    pub fn schedule_usage(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcResourceTime::ScheduleUsage)
    }

    /// Reads the attribute `ScheduleStart : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ScheduleStart")]
    #[inline]
    pub fn schedule_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcResourceTime::ScheduleStart)
    }

    /// Reads the attribute `ScheduleFinish : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ScheduleFinish")]
    #[inline]
    pub fn schedule_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcResourceTime::ScheduleFinish)
    }

    /// How the effort is spread across the period.
    ///
    /// Reads the attribute `ScheduleContour : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ScheduleContour")]
    #[inline]
    pub fn schedule_contour(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcResourceTime::ScheduleContour)
    }

    /// How long the start is put off to avoid overbooking.
    ///
    /// Reads the attribute `LevelingDelay : OPTIONAL IfcDuration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LevelingDelay")]
    #[inline]
    pub fn leveling_delay(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get_common(self, attr::IfcResourceTime::LevelingDelay)
    }

    /// Reads the attribute `IsOverAllocated : OPTIONAL IfcBoolean`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsOverAllocated")]
    #[inline]
    pub fn is_over_allocated(&self) -> Result<Option<IfcBoolean>> {
        support::get_common(self, attr::IfcResourceTime::IsOverAllocated)
    }

    /// The moment at which the progress figures were taken.
    ///
    /// Reads the attribute `StatusTime : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "StatusTime")]
    #[inline]
    pub fn status_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcResourceTime::StatusTime)
    }

    /// Reads the attribute `ActualWork : OPTIONAL IfcDuration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ActualWork")]
    #[inline]
    pub fn actual_work(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get_common(self, attr::IfcResourceTime::ActualWork)
    }

    /// Reads the attribute `ActualUsage : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ActualUsage")]
    #[inline]
    pub fn actual_usage(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcResourceTime::ActualUsage)
    }

    /// Reads the attribute `ActualStart : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ActualStart")]
    #[inline]
    pub fn actual_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcResourceTime::ActualStart)
    }

    /// Reads the attribute `ActualFinish : OPTIONAL IfcDateTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ActualFinish")]
    #[inline]
    pub fn actual_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get_common(self, attr::IfcResourceTime::ActualFinish)
    }

    /// Reads the attribute `RemainingWork : OPTIONAL IfcDuration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RemainingWork")]
    #[inline]
    pub fn remaining_work(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get_common(self, attr::IfcResourceTime::RemainingWork)
    }

    /// Reads the attribute `RemainingUsage : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RemainingUsage")]
    #[inline]
    pub fn remaining_usage(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcResourceTime::RemainingUsage)
    }

    /// The share of the work already done, where 1 means finished.
    ///
    /// Reads the attribute `Completion : OPTIONAL IfcPositiveRatioMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Completion")]
    #[inline]
    pub fn completion(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get_common(self, attr::IfcResourceTime::Completion)
    }
}

/// A solid made by swinging a 2D cross section around an axis, as on a lathe.
///
/// The entity `IfcRevolvedAreaSolid`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRevolvedAreaSolid.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcRevolvedAreaSolidTapered].
///
/// Attributes, from all versions:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcRevolvedAreaSolid::axis] (required)
/// 4. [IfcRevolvedAreaSolid::angle] (required)
///
/// Derived attributes: [IfcSolidModel::dim], [IfcRevolvedAreaSolid::axis_line].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcRevolvedAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcRevolvedAreaSolid: IfcSweptAreaSolid, []);
support::attributes!(IfcRevolvedAreaSolid<'m>; AXIS: IfcAxis1Placement<'m> = Axis,
    ANGLE: IfcPlaneAngleMeasure = Angle);

impl<'m> IfcRevolvedAreaSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        axis: impl rt::Input<IfcAxis1Placement<'m>>,
        angle: impl rt::Input<IfcPlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcRevolvedAreaSolid::Axis, axis.into_item()),
            (attr::IfcRevolvedAreaSolid::Angle, angle.into_item()),
        ])
    }

    /// Reads the attribute `Axis : IfcAxis1Placement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<IfcAxis1Placement<'m>> {
        support::get_common(self, attr::IfcRevolvedAreaSolid::Axis)
    }

    /// How far the section is swung.
    ///
    /// Reads the attribute `Angle : IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Angle")]
    #[inline]
    pub fn angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get_common(self, attr::IfcRevolvedAreaSolid::Angle)
    }

    /// Axis expressed as an endless line.
    ///
    /// Computes the derived attribute `AxisLine : IfcLine`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AxisLine")]
    #[inline]
    pub fn axis_line(&self) -> Result<Option<IfcLine<'m>>> {
        support::get_common(self, attr::IfcRevolvedAreaSolid::AxisLine)
    }
}

/// A solid swung around an axis while blending from one cross section into another.
///
/// The entity `IfcRevolvedAreaSolidTapered`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRevolvedAreaSolidTapered.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRevolvedAreaSolid], [IfcSweptAreaSolid], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcRevolvedAreaSolid::axis] (required)
/// 4. [IfcRevolvedAreaSolid::angle] (required)
/// 5. [IfcRevolvedAreaSolidTapered::end_swept_area] (required)
///
/// Derived attributes: [IfcSolidModel::dim], [IfcRevolvedAreaSolid::axis_line].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcRevolvedAreaSolidTapered<'m>(IfcRevolvedAreaSolid<'m>);
support::entity!(IfcRevolvedAreaSolidTapered: IfcRevolvedAreaSolid, []);
support::attributes!(IfcRevolvedAreaSolidTapered<'m>;
    END_SWEPT_AREA: IfcProfileDef<'m> = EndSweptArea);

impl<'m> IfcRevolvedAreaSolidTapered<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        axis: impl rt::Input<IfcAxis1Placement<'m>>,
        angle: impl rt::Input<IfcPlaneAngleMeasure>,
        end_swept_area: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcRevolvedAreaSolid::Axis, axis.into_item()),
            (attr::IfcRevolvedAreaSolid::Angle, angle.into_item()),
            (attr::IfcRevolvedAreaSolidTapered::EndSweptArea, end_swept_area.into_item()),
        ])
    }

    /// The cross section that the solid has where the sweep stops.
    ///
    /// Reads the attribute `EndSweptArea : IfcProfileDef`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EndSweptArea")]
    #[inline]
    pub fn end_swept_area(&self) -> Result<IfcProfileDef<'m>> {
        support::get_common(self, attr::IfcRevolvedAreaSolidTapered::EndSweptArea)
    }
}

/// An upright solid that narrows from a disc to a point, for use in Boolean modelling.
///
/// The entity `IfcRightCircularCone`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRightCircularCone.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRightCircularCone::height] (required)
/// 3. [IfcRightCircularCone::bottom_radius] (required)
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
pub struct IfcRightCircularCone<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRightCircularCone: IfcCsgPrimitive3D, []);
support::attributes!(IfcRightCircularCone<'m>; HEIGHT: IfcPositiveLengthMeasure = Height,
    BOTTOM_RADIUS: IfcPositiveLengthMeasure = BottomRadius);

impl<'m> IfcRightCircularCone<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
        bottom_radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRightCircularCone::Height, height.into_item()),
            (attr::IfcRightCircularCone::BottomRadius, bottom_radius.into_item()),
        ])
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcRightCircularCone::Height)
    }

    /// Reads the attribute `BottomRadius : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BottomRadius")]
    #[inline]
    pub fn bottom_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcRightCircularCone::BottomRadius)
    }
}

/// An upright solid rod of a given radius and height, for use in Boolean modelling.
///
/// The entity `IfcRightCircularCylinder`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRightCircularCylinder.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRightCircularCylinder::height] (required)
/// 3. [IfcRightCircularCylinder::radius] (required)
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
pub struct IfcRightCircularCylinder<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRightCircularCylinder: IfcCsgPrimitive3D, []);
support::attributes!(IfcRightCircularCylinder<'m>; HEIGHT: IfcPositiveLengthMeasure = Height,
    RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcRightCircularCylinder<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRightCircularCylinder::Height, height.into_item()),
            (attr::IfcRightCircularCylinder::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcRightCircularCylinder::Height)
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcRightCircularCylinder::Radius)
    }
}

/// Puts a model on the map by a plain shift, with no rotation or scaling.
///
/// The entity `IfcRigidOperation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRigidOperation.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcCoordinateOperation].
///
/// Attributes, from all versions:
/// 1. [IfcCoordinateOperation::source_crs] (required)
/// 2. [IfcCoordinateOperation::target_crs] (required)
/// 3. [IfcRigidOperation::first_coordinate] (required)
/// 4. [IfcRigidOperation::second_coordinate] (required)
/// 5. [IfcRigidOperation::height]
pub struct IfcRigidOperation<'m>(IfcCoordinateOperation<'m>);
support::entity!(IfcRigidOperation: IfcCoordinateOperation, []);
support::attributes!(IfcRigidOperation<'m>;
    FIRST_COORDINATE: IfcMeasureValue<'m> = FirstCoordinate,
    SECOND_COORDINATE: IfcMeasureValue<'m> = SecondCoordinate, HEIGHT: IfcLengthMeasure = Height);

impl<'m> IfcRigidOperation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        source_crs: impl rt::Input<IfcCoordinateReferenceSystemSelect<'m>>,
        target_crs: impl rt::Input<IfcCoordinateReferenceSystem<'m>>,
        first_coordinate: impl rt::Input<IfcMeasureValue<'m>>,
        second_coordinate: impl rt::Input<IfcMeasureValue<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCoordinateOperation::SourceCRS, source_crs.into_item()),
            (attr::IfcCoordinateOperation::TargetCRS, target_crs.into_item()),
            (attr::IfcRigidOperation::FirstCoordinate, first_coordinate.into_item()),
            (attr::IfcRigidOperation::SecondCoordinate, second_coordinate.into_item()),
        ])
    }

    /// The shift along the target system's first axis, as a length or an angle.
    ///
    /// Reads the attribute `FirstCoordinate : IfcMeasureValue`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FirstCoordinate")]
    #[inline]
    pub fn first_coordinate(&self) -> Result<IfcMeasureValue<'m>> {
        support::get_common(self, attr::IfcRigidOperation::FirstCoordinate)
    }

    /// The shift along the target system's second axis, as a length or an angle.
    ///
    /// Reads the attribute `SecondCoordinate : IfcMeasureValue`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SecondCoordinate")]
    #[inline]
    pub fn second_coordinate(&self) -> Result<IfcMeasureValue<'m>> {
        support::get_common(self, attr::IfcRigidOperation::SecondCoordinate)
    }

    /// The upward shift.
    ///
    /// Reads the attribute `Height : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcRigidOperation::Height)
    }
}

/// A street, highway or path as a whole, as a top-level place that holds its parts and elements.
///
/// The entity `IfcRoad`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoad.htm).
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
/// 10. [IfcRoad::predefined_type]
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
pub struct IfcRoad<'m>(IfcFacility<'m>);
support::entity!(IfcRoad: IfcFacility, []);
support::attributes!(IfcRoad<'m>; PREDEFINED_TYPE: IfcRoadTypeEnum = PredefinedType);

impl<'m> IfcRoad<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRoadTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRoadTypeEnum>> {
        support::get_common(self, attr::IfcRoad::PredefinedType)
    }
}

/// A region of a street or highway, such as a lane, shoulder or junction.
///
/// The entity `IfcRoadPart`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoadPart.htm).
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
/// 11. [IfcRoadPart::predefined_type]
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
pub struct IfcRoadPart<'m>(IfcFacilityPart<'m>);
support::entity!(IfcRoadPart: IfcFacilityPart, []);
support::attributes!(IfcRoadPart<'m>; PREDEFINED_TYPE: IfcRoadPartTypeEnum = PredefinedType);

impl<'m> IfcRoadPart<'m> {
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
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRoadPartTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRoadPartTypeEnum>> {
        support::get_common(self, attr::IfcRoadPart::PredefinedType)
    }
}

/// The weatherproof top of a building, either modelled whole or made up of slabs and rafters.
///
/// The entity `IfcRoof`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoof.htm).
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
/// 9. [IfcRoof::predefined_type]
/// 10. [IfcRoof::shape_type] (an older name)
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
pub struct IfcRoof<'m>(IfcBuiltElement<'m>);
support::entity!(IfcRoof: IfcBuiltElement, []);
support::attributes!(IfcRoof<'m>; PREDEFINED_TYPE: IfcRoofTypeEnum = PredefinedType,
    SHAPE_TYPE: IfcRoofTypeEnum = ShapeType);

impl<'m> IfcRoof<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRoofTypeEnum`.
    ///
    /// Versions: `IFC2X3` (as `ShapeType`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRoofTypeEnum>> {
        support::get_common(self, attr::IfcRoof::PredefinedType)
    }

    /// The form, such as flat, gabled or hipped.
    ///
    /// Reads the attribute `ShapeType : OPTIONAL IfcRoofTypeEnum`.
    ///
    /// This is another name for `PredefinedType`.
    /// Versions: `IFC2X3`, `IFC4` (as `PredefinedType`), `IFC4X3_ADD2` (as `PredefinedType`).
    #[doc(alias = "ShapeType")]
    #[inline]
    pub fn shape_type(&self) -> Result<Option<IfcRoofTypeEnum>> {
        support::get_common(self, attr::IfcRoof::ShapeType)
    }
}

/// A design for a whole building top that several can share.
///
/// The entity `IfcRoofType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoofType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcRoofType::predefined_type] (required)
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
pub struct IfcRoofType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcRoofType: IfcBuiltElementType, []);
support::attributes!(IfcRoofType<'m>; PREDEFINED_TYPE: IfcRoofTypeEnum = PredefinedType);

impl<'m> IfcRoofType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRoofTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoofType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcRoofTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRoofTypeEnum> {
        support::get_common(self, attr::IfcRoofType::PredefinedType)
    }
}

/// The base of everything that has a GlobalId: objects, types, relationships and property sets.
///
/// The abstract entity `IfcRoot`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoot.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcObjectDefinition], [IfcPropertyDefinition], [IfcRelationship].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Referred to by: [IfcRelAssociates::related_objects].
pub struct IfcRoot<'m>(rt::Instance<'m>);
support::entity!(IfcRoot, []);
support::attributes!(IfcRoot<'m>; GLOBAL_ID: IfcGloballyUniqueId<'m> = GlobalId,
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcRoot<'m> {
    /// A 22-character encoded UUID that identifies this instance across files and revisions.
    ///
    /// Reads the attribute `GlobalId : IfcGloballyUniqueId`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GlobalId")]
    #[inline]
    pub fn global_id(&self) -> Result<IfcGloballyUniqueId<'m>> {
        support::get_common(self, attr::IfcRoot::GlobalId)
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : OPTIONAL IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<Option<IfcOwnerHistory<'m>>> {
        support::get_common(self, attr::IfcRoot::OwnerHistory)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcRoot::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcRoot::Description)
    }
}

/// A solid four-sided cross section whose corners are arcs of one radius.
///
/// The entity `IfcRoundedRectangleProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoundedRectangleProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcRectangleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
/// 6. [IfcRoundedRectangleProfileDef::rounding_radius] (required)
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
pub struct IfcRoundedRectangleProfileDef<'m>(IfcRectangleProfileDef<'m>);
support::entity!(IfcRoundedRectangleProfileDef: IfcRectangleProfileDef, []);
support::attributes!(IfcRoundedRectangleProfileDef<'m>;
    ROUNDING_RADIUS: IfcPositiveLengthMeasure = RoundingRadius);

impl IfcRoundedRectangleProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        rounding_radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
            (
                attr::IfcRoundedRectangleProfileDef::RoundingRadius,
                rounding_radius.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RoundingRadius : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RoundingRadius")]
    #[inline]
    pub fn rounding_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcRoundedRectangleProfileDef::RoundingRadius)
    }
}

/// A marking on a drawing that shows the distance from an arc to its centre.
///
/// The entity `IfcRadiusDimension`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRadiusDimension.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcDimensionCurveDirectedCallout], [IfcDraughtingCallout],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcDraughtingCallout::is_related_from_callout], [IfcDraughtingCallout::is_related_to_callout].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCalloutRelationship::relating_draughting_callout],
/// [IfcDraughtingCalloutRelationship::related_draughting_callout],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcRadiusDimension<'m>(IfcDimensionCurveDirectedCallout<'m>);
support::entity!(IfcRadiusDimension: IfcDimensionCurveDirectedCallout, []);

impl<'m> IfcRadiusDimension<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }
}

/// A Bézier curve whose control points have weights.
///
/// The entity `IfcRationalBezierCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRationalBezierCurve.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcRationalBSplineCurveWithKnots`. Reading does not convert them.
///
/// Supertypes: [IfcBezierCurve], [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcBezierCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBezierCurve::closed_curve] (required)
/// 5. [IfcBezierCurve::self_intersect] (required)
/// 6. [IfcRationalBezierCurve::weights_data] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcBezierCurve::upper_index_on_control_points],
/// [IfcBSplineCurve::control_points], [IfcRationalBezierCurve::weights].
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
pub struct IfcRationalBezierCurve<'m>(IfcBezierCurve<'m>);
support::entity!(IfcRationalBezierCurve: IfcBezierCurve, []);
support::attributes!(IfcRationalBezierCurve<'m>; WEIGHTS_DATA: rt::List<'m, f64> = WeightsData);

impl<'m> IfcRationalBezierCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        degree: impl rt::Input<i64>,
        control_points_list: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
        curve_form: impl rt::Input<IfcBSplineCurveForm>,
        closed_curve: impl rt::Input<rt::Logical>,
        self_intersect: impl rt::Input<rt::Logical>,
        weights_data: impl rt::Input<rt::List<'m, f64>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBezierCurve::Degree, degree.into_item()),
            (attr::IfcBSplineCurve::ControlPointsList, control_points_list.into_item()),
            (attr::IfcBSplineCurve::CurveForm, curve_form.into_item()),
            (attr::IfcBezierCurve::ClosedCurve, closed_curve.into_item()),
            (attr::IfcBezierCurve::SelfIntersect, self_intersect.into_item()),
            (attr::IfcRationalBezierCurve::WeightsData, weights_data.into_item()),
        ])
    }

    /// How strongly each control point pulls, in the same order as the points.
    ///
    /// Reads the attribute `WeightsData : LIST [0:?] OF REAL`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "WeightsData")]
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, f64>> {
        support::get_common(self, attr::IfcRationalBezierCurve::WeightsData)
    }

    /// WeightsData as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `Weights : ARRAY [0:?] OF REAL`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Weights")]
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, f64>>> {
        support::get_common(self, attr::IfcRationalBezierCurve::Weights)
    }
}

/// Puts a task into a work schedule, together with its dates.
///
/// The entity `IfcRelAssignsTasks`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssignsTasks.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcRelAssignsToControl`. Reading does not convert them.
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRelAssignsTasks::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
/// 9. [IfcRelAssignsToControl::relating_control] (required)
/// 10. [IfcRelAssignsTasks::time_for_task]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssignsTasks<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelAssignsTasks: IfcRelAssignsToControl, []);
support::attributes!(IfcRelAssignsTasks<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    TIME_FOR_TASK: IfcScheduleTimeControl<'m> = TimeForTask);

impl<'m> IfcRelAssignsTasks<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssignsTasks::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcRelAssignsTasks::OwnerHistory)
    }

    /// The task's dates and durations in this schedule.
    ///
    /// Reads the attribute `TimeForTask : OPTIONAL IfcScheduleTimeControl`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TimeForTask")]
    #[inline]
    pub fn time_for_task(&self) -> Result<Option<IfcScheduleTimeControl<'m>>> {
        support::get_common(self, attr::IfcRelAssignsTasks::TimeForTask)
    }
}

/// Ties objects to a purchase, work or change order.
///
/// The entity `IfcRelAssignsToProjectOrder`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssignsToProjectOrder.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcRelAssignsToControl`. Reading does not convert them.
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRelAssignsToProjectOrder::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
/// 9. [IfcRelAssignsToControl::relating_control] (required)
///
/// Referred to by: [IfcProjectOrderRecord::records].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssignsToProjectOrder<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelAssignsToProjectOrder: IfcRelAssignsToControl, []);
support::attributes!(IfcRelAssignsToProjectOrder<'m>;
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory);

impl<'m> IfcRelAssignsToProjectOrder<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssignsToProjectOrder::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcRelAssignsToProjectOrder::OwnerHistory)
    }
}

/// Attaches a cost or other amount to objects.
///
/// The entity `IfcRelAssociatesAppliedValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssociatesAppliedValue.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRelAssociatesAppliedValue::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesAppliedValue::relating_applied_value] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssociatesAppliedValue<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesAppliedValue: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesAppliedValue<'m>;
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    RELATING_APPLIED_VALUE: IfcAppliedValue<'m> = RelatingAppliedValue);

impl<'m> IfcRelAssociatesAppliedValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_applied_value: impl rt::Input<IfcAppliedValue<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociatesAppliedValue::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesAppliedValue::RelatingAppliedValue,
                relating_applied_value.into_item(),
            ),
        ])
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcRelAssociatesAppliedValue::OwnerHistory)
    }

    /// The amount being attached.
    ///
    /// Reads the attribute `RelatingAppliedValue : IfcAppliedValue`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatingAppliedValue")]
    #[inline]
    pub fn relating_applied_value(&self) -> Result<IfcAppliedValue<'m>> {
        support::get_common(self, attr::IfcRelAssociatesAppliedValue::RelatingAppliedValue)
    }
}

/// Attaches cross-section data to structural members.
///
/// The entity `IfcRelAssociatesProfileProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelAssociatesProfileProperties.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRelAssociatesProfileProperties::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesProfileProperties::relating_profile_properties] (required)
/// 7. [IfcRelAssociatesProfileProperties::profile_section_location]
/// 8. [IfcRelAssociatesProfileProperties::profile_orientation]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelAssociatesProfileProperties<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesProfileProperties: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesProfileProperties<'m>;
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    RELATING_PROFILE_PROPERTIES: IfcProfileProperties<'m> = RelatingProfileProperties,
    PROFILE_SECTION_LOCATION: IfcShapeAspect<'m> = ProfileSectionLocation,
    PROFILE_ORIENTATION: IfcOrientationSelect<'m> = ProfileOrientation);

impl<'m> IfcRelAssociatesProfileProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcRoot<'m>>>,
        relating_profile_properties: impl rt::Input<IfcProfileProperties<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelAssociatesProfileProperties::OwnerHistory,
                owner_history.into_item(),
            ),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesProfileProperties::RelatingProfileProperties,
                relating_profile_properties.into_item(),
            ),
        ])
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcRelAssociatesProfileProperties::OwnerHistory)
    }

    /// The cross-section data being attached.
    ///
    /// Reads the attribute `RelatingProfileProperties : IfcProfileProperties`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatingProfileProperties")]
    #[inline]
    pub fn relating_profile_properties(&self) -> Result<IfcProfileProperties<'m>> {
        support::get_common(
            self,
            attr::IfcRelAssociatesProfileProperties::RelatingProfileProperties,
        )
    }

    /// Where along the member the data holds.
    ///
    /// Reads the attribute `ProfileSectionLocation : OPTIONAL IfcShapeAspect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ProfileSectionLocation")]
    #[inline]
    pub fn profile_section_location(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get_common(
            self,
            attr::IfcRelAssociatesProfileProperties::ProfileSectionLocation,
        )
    }

    /// How the section is turned about the member's axis.
    ///
    /// Reads the attribute `ProfileOrientation : OPTIONAL IfcOrientationSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ProfileOrientation")]
    #[inline]
    pub fn profile_orientation(&self) -> Result<Option<IfcOrientationSelect<'m>>> {
        support::get_common(
            self,
            attr::IfcRelAssociatesProfileProperties::ProfileOrientation,
        )
    }
}

/// Links a physical element to the simplified member that stands for it in structural analysis.
///
/// The entity `IfcRelConnectsStructuralElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelConnectsStructuralElement.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcRelAssignsToProduct`. Reading does not convert them.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRelConnectsStructuralElement::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralElement::relating_element] (required)
/// 6. [IfcRelConnectsStructuralElement::related_structural_member] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelConnectsStructuralElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralElement: IfcRelConnects, []);
support::attributes!(IfcRelConnectsStructuralElement<'m>;
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_STRUCTURAL_MEMBER: IfcStructuralMember<'m> = RelatedStructuralMember);

impl<'m> IfcRelConnectsStructuralElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsStructuralElement::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsStructuralElement::RelatingElement,
                relating_element.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralElement::RelatedStructuralMember,
                related_structural_member.into_item(),
            ),
        ])
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcRelConnectsStructuralElement::OwnerHistory)
    }

    /// The physical element.
    ///
    /// Reads the attribute `RelatingElement : IfcElement`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get_common(self, attr::IfcRelConnectsStructuralElement::RelatingElement)
    }

    /// Its stand-in in the analysis model.
    ///
    /// Reads the attribute `RelatedStructuralMember : IfcStructuralMember`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatedStructuralMember")]
    #[inline]
    pub fn related_structural_member(&self) -> Result<IfcStructuralMember<'m>> {
        support::get_common(
            self,
            attr::IfcRelConnectsStructuralElement::RelatedStructuralMember,
        )
    }
}

/// States in a design brief how much traffic is expected between two planned rooms.
///
/// The entity `IfcRelInteractionRequirements`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelInteractionRequirements.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRelInteractionRequirements::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelInteractionRequirements::daily_interaction]
/// 6. [IfcRelInteractionRequirements::importance_rating]
/// 7. [IfcRelInteractionRequirements::location_of_interaction]
/// 8. [IfcRelInteractionRequirements::related_space_program] (required)
/// 9. [IfcRelInteractionRequirements::relating_space_program] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelInteractionRequirements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelInteractionRequirements: IfcRelConnects, []);
support::attributes!(IfcRelInteractionRequirements<'m>;
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    DAILY_INTERACTION: IfcCountMeasure = DailyInteraction,
    IMPORTANCE_RATING: IfcNormalisedRatioMeasure = ImportanceRating,
    LOCATION_OF_INTERACTION: IfcSpatialStructureElement<'m> = LocationOfInteraction,
    RELATED_SPACE_PROGRAM: IfcSpaceProgram<'m> = RelatedSpaceProgram,
    RELATING_SPACE_PROGRAM: IfcSpaceProgram<'m> = RelatingSpaceProgram);

impl<'m> IfcRelInteractionRequirements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_space_program: impl rt::Input<IfcSpaceProgram<'m>>,
        relating_space_program: impl rt::Input<IfcSpaceProgram<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelInteractionRequirements::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelInteractionRequirements::RelatedSpaceProgram,
                related_space_program.into_item(),
            ),
            (
                attr::IfcRelInteractionRequirements::RelatingSpaceProgram,
                relating_space_program.into_item(),
            ),
        ])
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcRelInteractionRequirements::OwnerHistory)
    }

    /// How many exchanges take place each day.
    ///
    /// Reads the attribute `DailyInteraction : OPTIONAL IfcCountMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "DailyInteraction")]
    #[inline]
    pub fn daily_interaction(&self) -> Result<Option<IfcCountMeasure>> {
        support::get_common(self, attr::IfcRelInteractionRequirements::DailyInteraction)
    }

    /// How much the link matters, from 0 to 1.
    ///
    /// Reads the attribute `ImportanceRating : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ImportanceRating")]
    #[inline]
    pub fn importance_rating(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcRelInteractionRequirements::ImportanceRating)
    }

    /// Where the exchanges take place.
    ///
    /// Reads the attribute `LocationOfInteraction : OPTIONAL IfcSpatialStructureElement`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "LocationOfInteraction")]
    #[inline]
    pub fn location_of_interaction(&self) -> Result<Option<IfcSpatialStructureElement<'m>>> {
        support::get_common(self, attr::IfcRelInteractionRequirements::LocationOfInteraction)
    }

    /// The room requirement that the link leads to.
    ///
    /// Reads the attribute `RelatedSpaceProgram : IfcSpaceProgram`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatedSpaceProgram")]
    #[inline]
    pub fn related_space_program(&self) -> Result<IfcSpaceProgram<'m>> {
        support::get_common(self, attr::IfcRelInteractionRequirements::RelatedSpaceProgram)
    }

    /// The room requirement that the link starts from.
    ///
    /// Reads the attribute `RelatingSpaceProgram : IfcSpaceProgram`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatingSpaceProgram")]
    #[inline]
    pub fn relating_space_program(&self) -> Result<IfcSpaceProgram<'m>> {
        support::get_common(self, attr::IfcRelInteractionRequirements::RelatingSpaceProgram)
    }
}

/// Links an owner or tenant to the rooms or buildings that they use.
///
/// The entity `IfcRelOccupiesSpaces`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelOccupiesSpaces.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcRelAssignsToActor`. Reading does not convert them.
///
/// Supertypes: [IfcRelAssignsToActor], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRelOccupiesSpaces::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
/// 9. [IfcRelAssignsToActor::relating_actor] (required)
/// 10. [IfcRelAssignsToActor::acting_role]
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelOccupiesSpaces<'m>(IfcRelAssignsToActor<'m>);
support::entity!(IfcRelOccupiesSpaces: IfcRelAssignsToActor, []);
support::attributes!(IfcRelOccupiesSpaces<'m>; OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory);

impl<'m> IfcRelOccupiesSpaces<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_actor: impl rt::Input<IfcActor<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelOccupiesSpaces::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToActor::RelatingActor, relating_actor.into_item()),
        ])
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcRelOccupiesSpaces::OwnerHistory)
    }
}

/// Replaces some values of a shared property set for one object.
///
/// The entity `IfcRelOverridesProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelOverridesProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcRelDefinesByProperties`. Reading does not convert them.
///
/// Supertypes: [IfcRelDefinesByProperties], [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRelOverridesProperties::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByProperties::related_objects] (required)
/// 6. [IfcRelOverridesProperties::relating_property_definition] (required)
/// 7. [IfcRelOverridesProperties::overriding_properties] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelOverridesProperties<'m>(IfcRelDefinesByProperties<'m>);
support::entity!(IfcRelOverridesProperties: IfcRelDefinesByProperties, []);
support::attributes!(IfcRelOverridesProperties<'m>;
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory,
    RELATING_PROPERTY_DEFINITION: IfcPropertySetDefinition<'m> = RelatingPropertyDefinition,
    OVERRIDING_PROPERTIES: rt::List<'m, IfcProperty<'m>> = OverridingProperties);

impl<'m> IfcRelOverridesProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_property_definition: impl rt::Input<IfcPropertySetDefinition<'m>>,
        overriding_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelOverridesProperties::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDefinesByProperties::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelOverridesProperties::RelatingPropertyDefinition,
                relating_property_definition.into_item(),
            ),
            (
                attr::IfcRelOverridesProperties::OverridingProperties,
                overriding_properties.into_item(),
            ),
        ])
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcRelOverridesProperties::OwnerHistory)
    }

    /// The data: the set of properties or quantities being attached.
    ///
    /// Reads the attribute `RelatingPropertyDefinition : IfcPropertySetDefinition`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatingPropertyDefinition")]
    #[inline]
    pub fn relating_property_definition(&self) -> Result<IfcPropertySetDefinition<'m>> {
        support::get_common(
            self,
            attr::IfcRelOverridesProperties::RelatingPropertyDefinition,
        )
    }

    /// The values that take the place of the shared ones.
    ///
    /// Reads the attribute `OverridingProperties : SET [0:?] OF IfcProperty`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OverridingProperties")]
    #[inline]
    pub fn overriding_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get_common(self, attr::IfcRelOverridesProperties::OverridingProperties)
    }
}

/// Puts cost lines into an estimate or other cost document.
///
/// The entity `IfcRelSchedulesCostItems`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelSchedulesCostItems.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcRelAssignsToControl`. Reading does not convert them.
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRelSchedulesCostItems::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssigns::related_objects_type_ifc4]
/// 8. [IfcRelAssigns::related_objects_type_ifc2x3]
/// 9. [IfcRelAssignsToControl::relating_control] (required)
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
pub struct IfcRelSchedulesCostItems<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelSchedulesCostItems: IfcRelAssignsToControl, []);
support::attributes!(IfcRelSchedulesCostItems<'m>;
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory);

impl<'m> IfcRelSchedulesCostItems<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelSchedulesCostItems::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : IfcOwnerHistory`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get_common(self, attr::IfcRelSchedulesCostItems::OwnerHistory)
    }
}

/// How much tension prestressing steel loses over time from a given starting stress.
///
/// The entity `IfcRelaxation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRelaxation.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
/// 1. [IfcRelaxation::relaxation_value] (required)
/// 2. [IfcRelaxation::initial_stress] (required)
///
/// Referred to by: [IfcMechanicalSteelMaterialProperties::relaxations].
pub struct IfcRelaxation<'m>(rt::Instance<'m>);
support::entity!(IfcRelaxation, []);
support::attributes!(IfcRelaxation<'m>;
    RELAXATION_VALUE: IfcNormalisedRatioMeasure = RelaxationValue,
    INITIAL_STRESS: IfcNormalisedRatioMeasure = InitialStress);

impl IfcRelaxation<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relaxation_value: impl rt::Input<IfcNormalisedRatioMeasure>,
        initial_stress: impl rt::Input<IfcNormalisedRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRelaxation::RelaxationValue, relaxation_value.into_item()),
            (attr::IfcRelaxation::InitialStress, initial_stress.into_item()),
        ])
    }

    /// Reads the attribute `RelaxationValue : IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelaxationValue")]
    #[inline]
    pub fn relaxation_value(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get_common(self, attr::IfcRelaxation::RelaxationValue)
    }

    /// Reads the attribute `InitialStress : IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "InitialStress")]
    #[inline]
    pub fn initial_stress(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get_common(self, attr::IfcRelaxation::InitialStress)
    }
}

/// The thickness of a ribbed slab or sheet and the size and spacing of its ribs.
///
/// The entity `IfcRibPlateProfileProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRibPlateProfileProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcProfileProperties`. Reading does not convert them.
///
/// Supertypes: [IfcProfileProperties], [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcRibPlateProfileProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcProfileProperties::profile_definition]
/// 5. [IfcProfileProperties::profile_name] (an older name)
/// 6. [IfcRibPlateProfileProperties::thickness]
/// 7. [IfcRibPlateProfileProperties::rib_height]
/// 8. [IfcRibPlateProfileProperties::rib_width]
/// 9. [IfcRibPlateProfileProperties::rib_spacing]
/// 10. [IfcRibPlateProfileProperties::direction] (required)
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileProperties::relating_profile_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcRibPlateProfileProperties<'m>(IfcProfileProperties<'m>);
support::entity!(IfcRibPlateProfileProperties: IfcProfileProperties, []);
support::attributes!(IfcRibPlateProfileProperties<'m>; NAME: IfcLabel<'m> = Name,
    THICKNESS: IfcPositiveLengthMeasure = Thickness,
    RIB_HEIGHT: IfcPositiveLengthMeasure = RibHeight,
    RIB_WIDTH: IfcPositiveLengthMeasure = RibWidth,
    RIB_SPACING: IfcPositiveLengthMeasure = RibSpacing,
    DIRECTION: IfcRibPlateDirectionEnum = Direction);

impl<'m> IfcRibPlateProfileProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(direction: impl rt::Input<IfcRibPlateDirectionEnum>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRibPlateProfileProperties::Direction, direction.into_item()),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3` (as `ProfileName`).
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcRibPlateProfileProperties::Name)
    }

    /// Reads the attribute `Thickness : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Thickness")]
    #[inline]
    pub fn thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcRibPlateProfileProperties::Thickness)
    }

    /// Reads the attribute `RibHeight : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RibHeight")]
    #[inline]
    pub fn rib_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcRibPlateProfileProperties::RibHeight)
    }

    /// Reads the attribute `RibWidth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RibWidth")]
    #[inline]
    pub fn rib_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcRibPlateProfileProperties::RibWidth)
    }

    /// Reads the attribute `RibSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RibSpacing")]
    #[inline]
    pub fn rib_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcRibPlateProfileProperties::RibSpacing)
    }

    /// Reads the attribute `Direction : IfcRibPlateDirectionEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Direction")]
    #[inline]
    pub fn direction(&self) -> Result<IfcRibPlateDirectionEnum> {
        support::get_common(self, attr::IfcRibPlateProfileProperties::Direction)
    }
}

/// A cut that smooths an element's sharp edge into an arc.
///
/// The entity `IfcRoundedEdgeFeature`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcRoundedEdgeFeature.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcVoidingFeature`. Reading does not convert them.
///
/// Supertypes: [IfcEdgeFeature], [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcEdgeFeature::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcEdgeFeature::feature_length]
/// 10. [IfcRoundedEdgeFeature::radius]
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
/// [IfcFeatureElementSubtraction::voids_elements].
///
/// Referred to as one of its supertypes by: [IfcRelVoidsElement::related_opening_element],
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
pub struct IfcRoundedEdgeFeature<'m>(IfcEdgeFeature<'m>);
support::entity!(IfcRoundedEdgeFeature: IfcEdgeFeature, []);
support::attributes!(IfcRoundedEdgeFeature<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcRoundedEdgeFeature<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEdgeFeature::OwnerHistory, owner_history.into_item()),
        ])
    }

    /// Reads the attribute `Radius : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcRoundedEdgeFeature::Radius)
    }
}
