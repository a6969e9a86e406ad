// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter W.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// An upright element that encloses or divides rooms, and may carry load.
///
/// The entity `IfcWall`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWall.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcWallStandardCase], [IfcWallElementedCase].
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
/// 9. [IfcWall::predefined_type]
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
pub struct IfcWall<'m>(IfcBuiltElement<'m>);
support::entity!(IfcWall: IfcBuiltElement, []);
support::attributes!(IfcWall<'m>; PREDEFINED_TYPE: IfcWallTypeEnum = PredefinedType);

impl<'m> IfcWall<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWallTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWallTypeEnum>> {
        support::get_common(self, attr::IfcWall::PredefinedType)
    }
}

/// A wall whose body is its footprint pulled straight up, with material layers placed along its
/// axis.
///
/// The entity `IfcWallStandardCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWallStandardCase.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcWall`. Reading does not convert them.
/// When a model of `IFC4` is migrated, these instances become `IfcWall`. Reading does not convert them.
///
/// Supertypes: [IfcWall], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcWall::predefined_type]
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
pub struct IfcWallStandardCase<'m>(IfcWall<'m>);
support::entity!(IfcWallStandardCase: IfcWall, []);

impl<'m> IfcWallStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A wall build-up, usually a stack of material layers with properties, that many walls share.
///
/// The entity `IfcWallType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWallType.htm).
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
/// 10. [IfcWallType::predefined_type] (required)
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
pub struct IfcWallType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcWallType: IfcBuiltElementType, []);
support::attributes!(IfcWallType<'m>; PREDEFINED_TYPE: IfcWallTypeEnum = PredefinedType);

impl<'m> IfcWallType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcWallTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWallType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcWallTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcWallTypeEnum> {
        support::get_common(self, attr::IfcWallType::PredefinedType)
    }
}

/// A floor drain, gully or trap where used water enters the drainage.
///
/// The entity `IfcWasteTerminal`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWasteTerminal.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcWasteTerminal::predefined_type]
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
pub struct IfcWasteTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcWasteTerminal: IfcFlowTerminal, []);
support::attributes!(IfcWasteTerminal<'m>;
    PREDEFINED_TYPE: IfcWasteTerminalTypeEnum = PredefinedType);

impl<'m> IfcWasteTerminal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWasteTerminalTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWasteTerminalTypeEnum>> {
        support::get_common(self, attr::IfcWasteTerminal::PredefinedType)
    }
}

/// A catalogue drain or gully, shared by each one fitted.
///
/// The entity `IfcWasteTerminalType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWasteTerminalType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcWasteTerminalType::predefined_type] (required)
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
pub struct IfcWasteTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcWasteTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcWasteTerminalType<'m>;
    PREDEFINED_TYPE: IfcWasteTerminalTypeEnum = PredefinedType);

impl<'m> IfcWasteTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcWasteTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWasteTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcWasteTerminalTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcWasteTerminalTypeEnum> {
        support::get_common(self, attr::IfcWasteTerminalType::PredefinedType)
    }
}

/// The definition of a map coordinate system written in WKT, the text notation that GIS programs
/// use.
///
/// The entity `IfcWellKnownText`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWellKnownText.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcWellKnownText::well_known_text] (required)
/// 2. [IfcWellKnownText::coordinate_reference_system] (required)
pub struct IfcWellKnownText<'m>(rt::Instance<'m>);
support::entity!(IfcWellKnownText, []);
support::attributes!(IfcWellKnownText<'m>;
    WELL_KNOWN_TEXT: IfcWellKnownTextLiteral<'m> = WellKnownText,
    COORDINATE_REFERENCE_SYSTEM: IfcCoordinateReferenceSystem<'m> = CoordinateReferenceSystem);

impl<'m> IfcWellKnownText<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        well_known_text: impl rt::Input<IfcWellKnownTextLiteral<'m>>,
        coordinate_reference_system: impl rt::Input<IfcCoordinateReferenceSystem<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcWellKnownText::WellKnownText, well_known_text.into_item()),
            (
                attr::IfcWellKnownText::CoordinateReferenceSystem,
                coordinate_reference_system.into_item(),
            ),
        ])
    }

    /// Reads the attribute `WellKnownText : IfcWellKnownTextLiteral`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WellKnownText")]
    #[inline]
    pub fn well_known_text(&self) -> Result<IfcWellKnownTextLiteral<'m>> {
        support::get_common(self, attr::IfcWellKnownText::WellKnownText)
    }

    /// The system that the text defines.
    ///
    /// Reads the attribute `CoordinateReferenceSystem : IfcCoordinateReferenceSystem`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CoordinateReferenceSystem")]
    #[inline]
    pub fn coordinate_reference_system(&self) -> Result<IfcCoordinateReferenceSystem<'m>> {
        support::get_common(self, attr::IfcWellKnownText::CoordinateReferenceSystem)
    }
}

/// A glazed unit that lets in light and often air, normally set into a hole cut in a wall or roof.
///
/// The entity `IfcWindow`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindow.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcWindowStandardCase].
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
/// 9. [IfcWindow::overall_height]
/// 10. [IfcWindow::overall_width]
/// 11. [IfcWindow::predefined_type]
/// 12. [IfcWindow::partitioning_type]
/// 13. [IfcWindow::user_defined_partitioning_type]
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
pub struct IfcWindow<'m>(IfcBuiltElement<'m>);
support::entity!(IfcWindow: IfcBuiltElement, []);
support::attributes!(IfcWindow<'m>; OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    PREDEFINED_TYPE: IfcWindowTypeEnum = PredefinedType,
    PARTITIONING_TYPE: IfcWindowTypePartitioningEnum = PartitioningType,
    USER_DEFINED_PARTITIONING_TYPE: IfcLabel<'m> = UserDefinedPartitioningType);

impl<'m> IfcWindow<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `OverallHeight : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OverallHeight")]
    #[inline]
    pub fn overall_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcWindow::OverallHeight)
    }

    /// Reads the attribute `OverallWidth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OverallWidth")]
    #[inline]
    pub fn overall_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcWindow::OverallWidth)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWindowTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWindowTypeEnum>> {
        support::get_common(self, attr::IfcWindow::PredefinedType)
    }

    /// How the unit is split into panes, such as two side by side.
    ///
    /// Reads the attribute `PartitioningType : OPTIONAL IfcWindowTypePartitioningEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PartitioningType")]
    #[inline]
    pub fn partitioning_type(&self) -> Result<Option<IfcWindowTypePartitioningEnum>> {
        support::get_common(self, attr::IfcWindow::PartitioningType)
    }

    /// Reads the attribute `UserDefinedPartitioningType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedPartitioningType")]
    #[inline]
    pub fn user_defined_partitioning_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcWindow::UserDefinedPartitioningType)
    }
}

/// The dimensions of a window's outer frame and of the bars that divide it.
///
/// The entity `IfcWindowLiningProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowLiningProperties.htm).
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
/// 5. [IfcWindowLiningProperties::lining_depth]
/// 6. [IfcWindowLiningProperties::lining_thickness]
/// 7. [IfcWindowLiningProperties::transom_thickness]
/// 8. [IfcWindowLiningProperties::mullion_thickness]
/// 9. [IfcWindowLiningProperties::first_transom_offset]
/// 10. [IfcWindowLiningProperties::second_transom_offset]
/// 11. [IfcWindowLiningProperties::first_mullion_offset]
/// 12. [IfcWindowLiningProperties::second_mullion_offset]
/// 13. [IfcWindowLiningProperties::shape_aspect_style]
/// 14. [IfcWindowLiningProperties::lining_offset]
/// 15. [IfcWindowLiningProperties::lining_to_panel_offset_x]
/// 16. [IfcWindowLiningProperties::lining_to_panel_offset_y]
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
pub struct IfcWindowLiningProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcWindowLiningProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcWindowLiningProperties<'m>;
    LINING_DEPTH: IfcPositiveLengthMeasure = LiningDepth,
    LINING_THICKNESS: IfcLengthMeasure = LiningThickness,
    TRANSOM_THICKNESS: IfcLengthMeasure = TransomThickness,
    MULLION_THICKNESS: IfcLengthMeasure = MullionThickness,
    FIRST_TRANSOM_OFFSET: IfcNormalisedRatioMeasure = FirstTransomOffset,
    SECOND_TRANSOM_OFFSET: IfcNormalisedRatioMeasure = SecondTransomOffset,
    FIRST_MULLION_OFFSET: IfcNormalisedRatioMeasure = FirstMullionOffset,
    SECOND_MULLION_OFFSET: IfcNormalisedRatioMeasure = SecondMullionOffset,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle,
    LINING_OFFSET: IfcLengthMeasure = LiningOffset,
    LINING_TO_PANEL_OFFSET_X: IfcLengthMeasure = LiningToPanelOffsetX,
    LINING_TO_PANEL_OFFSET_Y: IfcLengthMeasure = LiningToPanelOffsetY);

impl<'m> IfcWindowLiningProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `LiningDepth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LiningDepth")]
    #[inline]
    pub fn lining_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcWindowLiningProperties::LiningDepth)
    }

    /// Reads the attribute `LiningThickness : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LiningThickness")]
    #[inline]
    pub fn lining_thickness(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcWindowLiningProperties::LiningThickness)
    }

    /// How thick the horizontal dividing bars are.
    ///
    /// Reads the attribute `TransomThickness : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransomThickness")]
    #[inline]
    pub fn transom_thickness(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcWindowLiningProperties::TransomThickness)
    }

    /// How thick the upright dividing bars are.
    ///
    /// Reads the attribute `MullionThickness : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MullionThickness")]
    #[inline]
    pub fn mullion_thickness(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcWindowLiningProperties::MullionThickness)
    }

    /// Where the first horizontal bar sits, as a share of the window's height.
    ///
    /// Reads the attribute `FirstTransomOffset : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FirstTransomOffset")]
    #[inline]
    pub fn first_transom_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcWindowLiningProperties::FirstTransomOffset)
    }

    /// Where the second horizontal bar sits, as a share of the window's height.
    ///
    /// Reads the attribute `SecondTransomOffset : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SecondTransomOffset")]
    #[inline]
    pub fn second_transom_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcWindowLiningProperties::SecondTransomOffset)
    }

    /// Where the first upright bar sits, as a share of the window's width.
    ///
    /// Reads the attribute `FirstMullionOffset : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FirstMullionOffset")]
    #[inline]
    pub fn first_mullion_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcWindowLiningProperties::FirstMullionOffset)
    }

    /// Where the second upright bar sits, as a share of the window's width.
    ///
    /// Reads the attribute `SecondMullionOffset : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SecondMullionOffset")]
    #[inline]
    pub fn second_mullion_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcWindowLiningProperties::SecondMullionOffset)
    }

    /// The piece of the door or window geometry that these parameters describe.
    ///
    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ShapeAspectStyle")]
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get_common(self, attr::IfcWindowLiningProperties::ShapeAspectStyle)
    }

    /// Reads the attribute `LiningOffset : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LiningOffset")]
    #[inline]
    pub fn lining_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcWindowLiningProperties::LiningOffset)
    }

    /// Reads the attribute `LiningToPanelOffsetX : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LiningToPanelOffsetX")]
    #[inline]
    pub fn lining_to_panel_offset_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcWindowLiningProperties::LiningToPanelOffsetX)
    }

    /// Reads the attribute `LiningToPanelOffsetY : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LiningToPanelOffsetY")]
    #[inline]
    pub fn lining_to_panel_offset_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcWindowLiningProperties::LiningToPanelOffsetY)
    }
}

/// The frame size, position and way of opening of one sash of a window.
///
/// The entity `IfcWindowPanelProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowPanelProperties.htm).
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
/// 5. [IfcWindowPanelProperties::operation_type] (required)
/// 6. [IfcWindowPanelProperties::panel_position] (required)
/// 7. [IfcWindowPanelProperties::frame_depth]
/// 8. [IfcWindowPanelProperties::frame_thickness]
/// 9. [IfcWindowPanelProperties::shape_aspect_style]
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
pub struct IfcWindowPanelProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcWindowPanelProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcWindowPanelProperties<'m>;
    OPERATION_TYPE: IfcWindowPanelOperationEnum = OperationType,
    PANEL_POSITION: IfcWindowPanelPositionEnum = PanelPosition,
    FRAME_DEPTH: IfcPositiveLengthMeasure = FrameDepth,
    FRAME_THICKNESS: IfcPositiveLengthMeasure = FrameThickness,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcWindowPanelProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        operation_type: impl rt::Input<IfcWindowPanelOperationEnum>,
        panel_position: impl rt::Input<IfcWindowPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWindowPanelProperties::OperationType, operation_type.into_item()),
            (attr::IfcWindowPanelProperties::PanelPosition, panel_position.into_item()),
        ])
    }

    /// Reads the attribute `OperationType : IfcWindowPanelOperationEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<IfcWindowPanelOperationEnum> {
        support::get_common(self, attr::IfcWindowPanelProperties::OperationType)
    }

    /// Reads the attribute `PanelPosition : IfcWindowPanelPositionEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PanelPosition")]
    #[inline]
    pub fn panel_position(&self) -> Result<IfcWindowPanelPositionEnum> {
        support::get_common(self, attr::IfcWindowPanelProperties::PanelPosition)
    }

    /// Reads the attribute `FrameDepth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FrameDepth")]
    #[inline]
    pub fn frame_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcWindowPanelProperties::FrameDepth)
    }

    /// Reads the attribute `FrameThickness : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FrameThickness")]
    #[inline]
    pub fn frame_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcWindowPanelProperties::FrameThickness)
    }

    /// The piece of the door or window geometry that these parameters describe.
    ///
    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ShapeAspectStyle")]
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get_common(self, attr::IfcWindowPanelProperties::ShapeAspectStyle)
    }
}

/// A window design, with the pane layout, shape and properties that all such windows share.
///
/// The entity `IfcWindowType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowType.htm).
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
/// 10. [IfcWindowType::predefined_type] (required)
/// 11. [IfcWindowType::partitioning_type] (required)
/// 12. [IfcWindowType::parameter_takes_precedence]
/// 13. [IfcWindowType::user_defined_partitioning_type]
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
pub struct IfcWindowType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcWindowType: IfcBuiltElementType, []);
support::attributes!(IfcWindowType<'m>; PREDEFINED_TYPE: IfcWindowTypeEnum = PredefinedType,
    PARTITIONING_TYPE: IfcWindowTypePartitioningEnum = PartitioningType,
    PARAMETER_TAKES_PRECEDENCE: IfcBoolean = ParameterTakesPrecedence,
    USER_DEFINED_PARTITIONING_TYPE: IfcLabel<'m> = UserDefinedPartitioningType);

impl<'m> IfcWindowType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcWindowTypeEnum>,
        partitioning_type: impl rt::Input<IfcWindowTypePartitioningEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWindowType::PredefinedType, predefined_type.into_item()),
            (attr::IfcWindowType::PartitioningType, partitioning_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcWindowTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcWindowTypeEnum> {
        support::get_common(self, attr::IfcWindowType::PredefinedType)
    }

    /// Reads the attribute `PartitioningType : IfcWindowTypePartitioningEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PartitioningType")]
    #[inline]
    pub fn partitioning_type(&self) -> Result<IfcWindowTypePartitioningEnum> {
        support::get_common(self, attr::IfcWindowType::PartitioningType)
    }

    /// True if the lining and panel parameters fully define the shape, false if the explicit geometry
    /// does.
    ///
    /// Reads the attribute `ParameterTakesPrecedence : OPTIONAL IfcBoolean`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ParameterTakesPrecedence")]
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<Option<IfcBoolean>> {
        support::get_common(self, attr::IfcWindowType::ParameterTakesPrecedence)
    }

    /// Reads the attribute `UserDefinedPartitioningType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedPartitioningType")]
    #[inline]
    pub fn user_defined_partitioning_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcWindowType::UserDefinedPartitioningType)
    }
}

/// The days and hours when work can be done, with holidays and other exceptions.
///
/// The entity `IfcWorkCalendar`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkCalendar.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcWorkCalendar::working_times]
/// 8. [IfcWorkCalendar::exception_times]
/// 9. [IfcWorkCalendar::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcWorkCalendar<'m>(IfcControl<'m>);
support::entity!(IfcWorkCalendar: IfcControl, []);
support::attributes!(IfcWorkCalendar<'m>;
    WORKING_TIMES: rt::List<'m, IfcWorkTime<'m>> = WorkingTimes,
    EXCEPTION_TIMES: rt::List<'m, IfcWorkTime<'m>> = ExceptionTimes,
    PREDEFINED_TYPE: IfcWorkCalendarTypeEnum = PredefinedType);

impl<'m> IfcWorkCalendar<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `WorkingTimes : OPTIONAL SET [0:?] OF IfcWorkTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WorkingTimes")]
    #[inline]
    pub fn working_times(&self) -> Result<Option<rt::List<'m, IfcWorkTime<'m>>>> {
        support::get_common(self, attr::IfcWorkCalendar::WorkingTimes)
    }

    /// Reads the attribute `ExceptionTimes : OPTIONAL SET [0:?] OF IfcWorkTime`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ExceptionTimes")]
    #[inline]
    pub fn exception_times(&self) -> Result<Option<rt::List<'m, IfcWorkTime<'m>>>> {
        support::get_common(self, attr::IfcWorkCalendar::ExceptionTimes)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWorkCalendarTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWorkCalendarTypeEnum>> {
        support::get_common(self, attr::IfcWorkCalendar::PredefinedType)
    }
}

/// The base of work plans and schedules, holding their authors and overall dates.
///
/// The abstract entity `IfcWorkControl`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkControl.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcWorkPlan], [IfcWorkSchedule].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkControl::duration_ifc2x3]
/// 15. [IfcWorkControl::total_float_ifc2x3]
/// 16. [IfcWorkControl::work_control_type]
/// 17. [IfcWorkControl::user_defined_control_type]
/// 18. [IfcWorkControl::identifier] (an older name)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcWorkControl<'m>(IfcControl<'m>);
support::entity!(IfcWorkControl: IfcControl, []);
support::attributes!(IfcWorkControl<'m>;
    CREATION_DATE: IfcDateTimeOrIfcDateTimeSelect<'m> = CreationDate,
    CREATORS: rt::List<'m, IfcPerson<'m>> = Creators, PURPOSE: IfcLabel<'m> = Purpose,
    DURATION: IfcDuration<'m> = Duration, TOTAL_FLOAT: IfcDuration<'m> = TotalFloat,
    START_TIME: IfcDateTimeOrIfcDateTimeSelect<'m> = StartTime,
    FINISH_TIME: IfcDateTimeOrIfcDateTimeSelect<'m> = FinishTime,
    DURATION_IFC2X3: IfcTimeMeasure = DurationIfc2x3,
    TOTAL_FLOAT_IFC2X3: IfcTimeMeasure = TotalFloatIfc2x3,
    WORK_CONTROL_TYPE: IfcWorkControlTypeEnum = WorkControlType,
    USER_DEFINED_CONTROL_TYPE: IfcLabel<'m> = UserDefinedControlType,
    IDENTIFIER: IfcIdentifier<'m> = Identifier);

impl<'m> IfcWorkControl<'m> {
    /// Reads the attribute `CreationDate : IfcDateTime_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CreationDate")]
    #[inline]
    pub fn creation_date(&self) -> Result<IfcDateTimeOrIfcDateTimeSelect<'m>> {
        support::get_common(self, attr::IfcWorkControl::CreationDate)
    }

    /// Reads the attribute `Creators : OPTIONAL SET [0:?] OF IfcPerson`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Creators")]
    #[inline]
    pub fn creators(&self) -> Result<Option<rt::List<'m, IfcPerson<'m>>>> {
        support::get_common(self, attr::IfcWorkControl::Creators)
    }

    /// Reads the attribute `Purpose : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Purpose")]
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcWorkControl::Purpose)
    }

    /// Reads the attribute `Duration : OPTIONAL IfcDuration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Duration")]
    #[inline]
    pub fn duration(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get_common(self, attr::IfcWorkControl::Duration)
    }

    /// The slack: how far the work can slip before the final deadline moves.
    ///
    /// Reads the attribute `TotalFloat : OPTIONAL IfcDuration`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TotalFloat")]
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get_common(self, attr::IfcWorkControl::TotalFloat)
    }

    /// Reads the attribute `StartTime : IfcDateTime_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "StartTime")]
    #[inline]
    pub fn start_time(&self) -> Result<IfcDateTimeOrIfcDateTimeSelect<'m>> {
        support::get_common(self, attr::IfcWorkControl::StartTime)
    }

    /// Reads the attribute `FinishTime : OPTIONAL IfcDateTime_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FinishTime")]
    #[inline]
    pub fn finish_time(&self) -> Result<Option<IfcDateTimeOrIfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcWorkControl::FinishTime)
    }

    /// Reads the attribute `Duration_ifc2x3 : OPTIONAL IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3` (as `Duration`).
    #[doc(alias = "Duration_ifc2x3")]
    #[inline]
    pub fn duration_ifc2x3(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get_common(self, attr::IfcWorkControl::DurationIfc2x3)
    }

    /// Reads the attribute `TotalFloat_ifc2x3 : OPTIONAL IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3` (as `TotalFloat`).
    #[doc(alias = "TotalFloat_ifc2x3")]
    #[inline]
    pub fn total_float_ifc2x3(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get_common(self, attr::IfcWorkControl::TotalFloatIfc2x3)
    }

    /// Reads the attribute `WorkControlType : OPTIONAL IfcWorkControlTypeEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "WorkControlType")]
    #[inline]
    pub fn work_control_type(&self) -> Result<Option<IfcWorkControlTypeEnum>> {
        support::get_common(self, attr::IfcWorkControl::WorkControlType)
    }

    /// Reads the attribute `UserDefinedControlType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "UserDefinedControlType")]
    #[inline]
    pub fn user_defined_control_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcWorkControl::UserDefinedControlType)
    }

    /// Reads the attribute `Identifier : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "Identifier")]
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcWorkControl::Identifier)
    }
}

/// A bundle of the schedules for a project, such as the baseline and the current one.
///
/// The entity `IfcWorkPlan`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkPlan.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcWorkControl], [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkControl::duration_ifc2x3]
/// 15. [IfcWorkControl::total_float_ifc2x3]
/// 16. [IfcWorkControl::work_control_type]
/// 17. [IfcWorkControl::user_defined_control_type]
/// 18. [IfcWorkControl::identifier] (an older name)
/// 19. [IfcWorkPlan::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcWorkPlan<'m>(IfcWorkControl<'m>);
support::entity!(IfcWorkPlan: IfcWorkControl, []);
support::attributes!(IfcWorkPlan<'m>; PREDEFINED_TYPE: IfcWorkPlanTypeEnum = PredefinedType);

impl<'m> IfcWorkPlan<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        creation_date: impl rt::Input<IfcDateTimeOrIfcDateTimeSelect<'m>>,
        start_time: impl rt::Input<IfcDateTimeOrIfcDateTimeSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWorkControl::CreationDate, creation_date.into_item()),
            (attr::IfcWorkControl::StartTime, start_time.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWorkPlanTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWorkPlanTypeEnum>> {
        support::get_common(self, attr::IfcWorkPlan::PredefinedType)
    }
}

/// A timetable of tasks, like the contents of one Gantt chart.
///
/// The entity `IfcWorkSchedule`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkSchedule.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcWorkControl], [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkControl::duration_ifc2x3]
/// 15. [IfcWorkControl::total_float_ifc2x3]
/// 16. [IfcWorkControl::work_control_type]
/// 17. [IfcWorkControl::user_defined_control_type]
/// 18. [IfcWorkControl::identifier] (an older name)
/// 19. [IfcWorkSchedule::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcWorkSchedule<'m>(IfcWorkControl<'m>);
support::entity!(IfcWorkSchedule: IfcWorkControl, []);
support::attributes!(IfcWorkSchedule<'m>;
    PREDEFINED_TYPE: IfcWorkScheduleTypeEnum = PredefinedType);

impl<'m> IfcWorkSchedule<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        creation_date: impl rt::Input<IfcDateTimeOrIfcDateTimeSelect<'m>>,
        start_time: impl rt::Input<IfcDateTimeOrIfcDateTimeSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWorkControl::CreationDate, creation_date.into_item()),
            (attr::IfcWorkControl::StartTime, start_time.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWorkScheduleTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWorkScheduleTypeEnum>> {
        support::get_common(self, attr::IfcWorkSchedule::PredefinedType)
    }
}

/// A range of dates, optionally with a repeating pattern, that a calendar counts as working time or
/// as time off.
///
/// The entity `IfcWorkTime`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWorkTime.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Attributes, from all versions:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcWorkTime::recurrence_pattern]
/// 5. [IfcWorkTime::start_date]
/// 6. [IfcWorkTime::finish_date]
/// 7. [IfcWorkTime::start] (an older name)
/// 8. [IfcWorkTime::finish] (an older name)
///
/// Referred to by: [IfcWorkCalendar::working_times], [IfcWorkCalendar::exception_times].
pub struct IfcWorkTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcWorkTime: IfcSchedulingTime, []);
support::attributes!(IfcWorkTime<'m>;
    RECURRENCE_PATTERN: IfcRecurrencePattern<'m> = RecurrencePattern,
    START_DATE: IfcDate<'m> = StartDate, FINISH_DATE: IfcDate<'m> = FinishDate,
    START: IfcDate<'m> = Start, FINISH: IfcDate<'m> = Finish);

impl<'m> IfcWorkTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `RecurrencePattern : OPTIONAL IfcRecurrencePattern`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RecurrencePattern")]
    #[inline]
    pub fn recurrence_pattern(&self) -> Result<Option<IfcRecurrencePattern<'m>>> {
        support::get_common(self, attr::IfcWorkTime::RecurrencePattern)
    }

    /// Reads the attribute `StartDate : OPTIONAL IfcDate`.
    ///
    /// Versions: `IFC4` (as `Start`), `IFC4X3_ADD2`.
    #[doc(alias = "StartDate")]
    #[inline]
    pub fn start_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get_common(self, attr::IfcWorkTime::StartDate)
    }

    /// Reads the attribute `FinishDate : OPTIONAL IfcDate`.
    ///
    /// Versions: `IFC4` (as `Finish`), `IFC4X3_ADD2`.
    #[doc(alias = "FinishDate")]
    #[inline]
    pub fn finish_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get_common(self, attr::IfcWorkTime::FinishDate)
    }

    /// Reads the attribute `Start : OPTIONAL IfcDate`.
    ///
    /// This is another name for `StartDate`.
    /// Versions: `IFC4`, `IFC4X3_ADD2` (as `StartDate`).
    #[doc(alias = "Start")]
    #[inline]
    pub fn start(&self) -> Result<Option<IfcDate<'m>>> {
        support::get_common(self, attr::IfcWorkTime::Start)
    }

    /// Reads the attribute `Finish : OPTIONAL IfcDate`.
    ///
    /// This is another name for `FinishDate`.
    /// Versions: `IFC4`, `IFC4X3_ADD2` (as `FinishDate`).
    #[doc(alias = "Finish")]
    #[inline]
    pub fn finish(&self) -> Result<Option<IfcDate<'m>>> {
        support::get_common(self, attr::IfcWorkTime::Finish)
    }
}

/// A wall modelled as separate pieces, such as studs and boards.
///
/// The entity `IfcWallElementedCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWallElementedCase.htm).
///
/// Versions: `IFC4`.
/// When a model of `IFC4` is migrated, these instances become `IfcWall`. Reading does not convert them.
///
/// Supertypes: [IfcWall], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcWall::predefined_type]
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
pub struct IfcWallElementedCase<'m>(IfcWall<'m>);
support::entity!(IfcWallElementedCase: IfcWall, []);

impl<'m> IfcWallElementedCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A window whose shape can be generated from its frame and sash parameters.
///
/// The entity `IfcWindowStandardCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowStandardCase.htm).
///
/// Versions: `IFC4`.
/// When a model of `IFC4` is migrated, these instances become `IfcWindow`. Reading does not convert them.
///
/// Supertypes: [IfcWindow], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcWindow::overall_height]
/// 10. [IfcWindow::overall_width]
/// 11. [IfcWindow::predefined_type]
/// 12. [IfcWindow::partitioning_type]
/// 13. [IfcWindow::user_defined_partitioning_type]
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
pub struct IfcWindowStandardCase<'m>(IfcWindow<'m>);
support::entity!(IfcWindowStandardCase: IfcWindow, []);

impl<'m> IfcWindowStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A window design shared by many windows. From IFC4 on, IfcWindowType takes its place.
///
/// The entity `IfcWindowStyle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWindowStyle.htm).
///
/// Versions: `IFC2X3`, `IFC4`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcWindowType`. Reading does not convert them.
/// When a model of `IFC4` is migrated, these instances become `IfcWindowType`. Reading does not convert them.
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcWindowStyle::construction_type] (required)
/// 10. [IfcWindowStyle::operation_type] (required)
/// 11. [IfcWindowStyle::parameter_takes_precedence] (required)
/// 12. [IfcWindowStyle::sizeable] (required)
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
pub struct IfcWindowStyle<'m>(IfcTypeProduct<'m>);
support::entity!(IfcWindowStyle: IfcTypeProduct, []);
support::attributes!(IfcWindowStyle<'m>;
    CONSTRUCTION_TYPE: IfcWindowStyleConstructionEnum = ConstructionType,
    OPERATION_TYPE: IfcWindowStyleOperationEnum = OperationType,
    PARAMETER_TAKES_PRECEDENCE: IfcBoolean = ParameterTakesPrecedence,
    SIZEABLE: IfcBoolean = Sizeable);

impl<'m> IfcWindowStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        construction_type: impl rt::Input<IfcWindowStyleConstructionEnum>,
        operation_type: impl rt::Input<IfcWindowStyleOperationEnum>,
        parameter_takes_precedence: impl rt::Input<IfcBoolean>,
        sizeable: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWindowStyle::ConstructionType, construction_type.into_item()),
            (attr::IfcWindowStyle::OperationType, operation_type.into_item()),
            (
                attr::IfcWindowStyle::ParameterTakesPrecedence,
                parameter_takes_precedence.into_item(),
            ),
            (attr::IfcWindowStyle::Sizeable, sizeable.into_item()),
        ])
    }

    /// Reads the attribute `ConstructionType : IfcWindowStyleConstructionEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ConstructionType")]
    #[inline]
    pub fn construction_type(&self) -> Result<IfcWindowStyleConstructionEnum> {
        support::get_common(self, attr::IfcWindowStyle::ConstructionType)
    }

    /// Reads the attribute `OperationType : IfcWindowStyleOperationEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<IfcWindowStyleOperationEnum> {
        support::get_common(self, attr::IfcWindowStyle::OperationType)
    }

    /// True if the lining and panel parameters fully define the shape, false if the explicit geometry
    /// does.
    ///
    /// Reads the attribute `ParameterTakesPrecedence : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ParameterTakesPrecedence")]
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcWindowStyle::ParameterTakesPrecedence)
    }

    /// Whether each placed copy may stretch the shared shape to its own size.
    ///
    /// Reads the attribute `Sizeable : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "Sizeable")]
    #[inline]
    pub fn sizeable(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcWindowStyle::Sizeable)
    }
}

/// The quality of water, such as its hardness, pH and whether it is drinkable.
///
/// The entity `IfcWaterProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcWaterProperties.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcMaterialProperties`. Reading does not convert them.
///
/// Supertypes: [IfcMaterialProperties], [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Attributes, from all versions:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties]
/// 4. [IfcWaterProperties::material] (required)
/// 5. [IfcWaterProperties::is_potable]
/// 6. [IfcWaterProperties::hardness]
/// 7. [IfcWaterProperties::alkalinity_concentration]
/// 8. [IfcWaterProperties::acidity_concentration]
/// 9. [IfcWaterProperties::impurities_content]
/// 10. [IfcWaterProperties::ph_level]
/// 11. [IfcWaterProperties::dissolved_solids_content]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcWaterProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcWaterProperties: IfcMaterialProperties, []);
support::attributes!(IfcWaterProperties<'m>; MATERIAL: IfcMaterial<'m> = Material,
    IS_POTABLE: bool = IsPotable, HARDNESS: IfcIonConcentrationMeasure = Hardness,
    ALKALINITY_CONCENTRATION: IfcIonConcentrationMeasure = AlkalinityConcentration,
    ACIDITY_CONCENTRATION: IfcIonConcentrationMeasure = AcidityConcentration,
    IMPURITIES_CONTENT: IfcNormalisedRatioMeasure = ImpuritiesContent,
    PH_LEVEL: IfcPHMeasure = PHLevel,
    DISSOLVED_SOLIDS_CONTENT: IfcNormalisedRatioMeasure = DissolvedSolidsContent);

impl<'m> IfcWaterProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcWaterProperties::Material, material.into_item())])
    }

    /// Reads the attribute `Material : IfcMaterial`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Material")]
    #[inline]
    pub fn material(&self) -> Result<IfcMaterial<'m>> {
        support::get_common(self, attr::IfcWaterProperties::Material)
    }

    /// Reads the attribute `IsPotable : OPTIONAL BOOLEAN`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "IsPotable")]
    #[inline]
    pub fn is_potable(&self) -> Result<Option<bool>> {
        support::get_common(self, attr::IfcWaterProperties::IsPotable)
    }

    /// Reads the attribute `Hardness : OPTIONAL IfcIonConcentrationMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Hardness")]
    #[inline]
    pub fn hardness(&self) -> Result<Option<IfcIonConcentrationMeasure>> {
        support::get_common(self, attr::IfcWaterProperties::Hardness)
    }

    /// Reads the attribute `AlkalinityConcentration : OPTIONAL IfcIonConcentrationMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "AlkalinityConcentration")]
    #[inline]
    pub fn alkalinity_concentration(&self) -> Result<Option<IfcIonConcentrationMeasure>> {
        support::get_common(self, attr::IfcWaterProperties::AlkalinityConcentration)
    }

    /// Reads the attribute `AcidityConcentration : OPTIONAL IfcIonConcentrationMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "AcidityConcentration")]
    #[inline]
    pub fn acidity_concentration(&self) -> Result<Option<IfcIonConcentrationMeasure>> {
        support::get_common(self, attr::IfcWaterProperties::AcidityConcentration)
    }

    /// Reads the attribute `ImpuritiesContent : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ImpuritiesContent")]
    #[inline]
    pub fn impurities_content(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcWaterProperties::ImpuritiesContent)
    }

    /// Reads the attribute `PHLevel : OPTIONAL IfcPHMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "PHLevel")]
    #[inline]
    pub fn ph_level(&self) -> Result<Option<IfcPHMeasure>> {
        support::get_common(self, attr::IfcWaterProperties::PHLevel)
    }

    /// Reads the attribute `DissolvedSolidsContent : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "DissolvedSolidsContent")]
    #[inline]
    pub fn dissolved_solids_content(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcWaterProperties::DissolvedSolidsContent)
    }
}
