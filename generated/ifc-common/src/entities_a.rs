// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter A.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A call for something to be done in a facility, such as a fault report or a maintenance ticket.
///
/// The entity `IfcActionRequest`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActionRequest.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 7. [IfcActionRequest::predefined_type]
/// 8. [IfcActionRequest::status]
/// 9. [IfcActionRequest::long_description]
/// 10. [IfcActionRequest::request_id] (an older name)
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
pub struct IfcActionRequest<'m>(IfcControl<'m>);
support::entity!(IfcActionRequest: IfcControl, []);
support::attributes!(IfcActionRequest<'m>;
    PREDEFINED_TYPE: IfcActionRequestTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription, REQUEST_ID: IfcIdentifier<'m> = RequestID);

impl<'m> IfcActionRequest<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcActionRequestTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcActionRequestTypeEnum>> {
        support::get_common(self, attr::IfcActionRequest::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcActionRequest::Status)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcActionRequest::LongDescription)
    }

    /// Reads the attribute `RequestID : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "RequestID")]
    #[inline]
    pub fn request_id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcActionRequest::RequestID)
    }
}

/// A person or organization taking part in the project, wrapped as an object so that it can have
/// properties and relationships.
///
/// The entity `IfcActor`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActor.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcOccupant].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcActor::the_actor] (required)
///
/// Inverse attributes: [IfcActor::is_acting_upon].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToActor::relating_actor].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcActor<'m>(IfcObject<'m>);
support::entity!(IfcActor: IfcObject, []);
support::attributes!(IfcActor<'m>; THE_ACTOR: IfcActorSelect<'m> = TheActor);

impl<'m> IfcActor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        the_actor: impl rt::Input<IfcActorSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcActor::TheActor, the_actor.into_item()),
        ])
    }

    /// The person or organization that this object stands for.
    ///
    /// Reads the attribute `TheActor : IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TheActor")]
    #[inline]
    pub fn the_actor(&self) -> Result<IfcActorSelect<'m>> {
        support::get_common(self, attr::IfcActor::TheActor)
    }

    /// The relationships that list the objects assigned to this actor.
    ///
    /// Looks up the inverse attribute `IsActingUpon : SET [0:?] OF IfcRelAssignsToActor FOR
    /// RelatingActor`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsActingUpon")]
    #[inline]
    pub fn is_acting_upon(&self) -> rt::Inverse<'m, IfcRelAssignsToActor<'m>> {
        support::inverse(self, attr::IfcActor::IsActingUpon)
    }
}

/// A job that someone does on a project, such as architect, client or supplier.
///
/// The entity `IfcActorRole`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActorRole.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcActorRole::role] (required)
/// 2. [IfcActorRole::user_defined_role]
/// 3. [IfcActorRole::description]
///
/// Inverse attributes: [IfcActorRole::has_external_reference].
///
/// Referred to by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcOrganization::roles],
/// [IfcPerson::roles], [IfcPersonAndOrganization::roles], [IfcRelAssignsToActor::acting_role],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcApprovalActorRelationship::role].
pub struct IfcActorRole<'m>(rt::Instance<'m>);
support::entity!(IfcActorRole, [IfcResourceObjectSelect]);
support::attributes!(IfcActorRole<'m>; ROLE: IfcRoleEnum = Role,
    USER_DEFINED_ROLE: IfcLabel<'m> = UserDefinedRole, DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcActorRole<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(role: impl rt::Input<IfcRoleEnum>) -> rt::Draft<Self> {
        support::draft([(attr::IfcActorRole::Role, role.into_item())])
    }

    /// Reads the attribute `Role : IfcRoleEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Role")]
    #[inline]
    pub fn role(&self) -> Result<IfcRoleEnum> {
        support::get_common(self, attr::IfcActorRole::Role)
    }

    /// Reads the attribute `UserDefinedRole : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedRole")]
    #[inline]
    pub fn user_defined_role(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcActorRole::UserDefinedRole)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcActorRole::Description)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasExternalReference")]
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcActorRole::HasExternalReference)
    }
}

/// A powered drive that moves something on command, for example to open a valve or a damper.
///
/// The entity `IfcActuator`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActuator.htm).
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
/// 10. [IfcActuator::predefined_type]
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
pub struct IfcActuator<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcActuator: IfcDistributionControlElement, []);
support::attributes!(IfcActuator<'m>; PREDEFINED_TYPE: IfcActuatorTypeEnum = PredefinedType);

impl<'m> IfcActuator<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcActuatorTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcActuatorTypeEnum>> {
        support::get_common(self, attr::IfcActuator::PredefinedType)
    }
}

/// A model of powered drive for valves or dampers, with the data that all its installed units
/// share.
///
/// The entity `IfcActuatorType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcActuatorType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcActuatorType::predefined_type] (required)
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
pub struct IfcActuatorType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcActuatorType: IfcDistributionControlElementType, []);
support::attributes!(IfcActuatorType<'m>; PREDEFINED_TYPE: IfcActuatorTypeEnum = PredefinedType);

impl<'m> IfcActuatorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcActuatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcActuatorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcActuatorTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcActuatorTypeEnum> {
        support::get_common(self, attr::IfcActuatorType::PredefinedType)
    }
}

/// The base of the ways to contact a person or organization, by post or electronically.
///
/// The abstract entity `IfcAddress`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAddress.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcPostalAddress], [IfcTelecomAddress].
///
/// Attributes, from all versions:
/// 1. [IfcAddress::purpose]
/// 2. [IfcAddress::description]
/// 3. [IfcAddress::user_defined_purpose]
///
/// Inverse attributes: [IfcAddress::of_person], [IfcAddress::of_organization].
///
/// Referred to by: [IfcOrganization::addresses], [IfcPerson::addresses],
/// [IfcPropertyReferenceValue::property_reference].
pub struct IfcAddress<'m>(rt::Instance<'m>);
support::entity!(IfcAddress, [IfcObjectReferenceSelect]);
support::attributes!(IfcAddress<'m>; PURPOSE: IfcAddressTypeEnum = Purpose,
    DESCRIPTION: IfcText<'m> = Description,
    USER_DEFINED_PURPOSE: IfcLabel<'m> = UserDefinedPurpose);

impl<'m> IfcAddress<'m> {
    /// What sort of place the address reaches, such as an office, a home or a site.
    ///
    /// Reads the attribute `Purpose : OPTIONAL IfcAddressTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Purpose")]
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcAddressTypeEnum>> {
        support::get_common(self, attr::IfcAddress::Purpose)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcAddress::Description)
    }

    /// Reads the attribute `UserDefinedPurpose : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedPurpose")]
    #[inline]
    pub fn user_defined_purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcAddress::UserDefinedPurpose)
    }

    /// The people who list this address.
    ///
    /// Looks up the inverse attribute `OfPerson : SET [0:?] OF IfcPerson FOR Addresses`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OfPerson")]
    #[inline]
    pub fn of_person(&self) -> rt::Inverse<'m, IfcPerson<'m>> {
        support::inverse(self, attr::IfcAddress::OfPerson)
    }

    /// The organizations that list this address.
    ///
    /// Looks up the inverse attribute `OfOrganization : SET [0:?] OF IfcOrganization FOR Addresses`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OfOrganization")]
    #[inline]
    pub fn of_organization(&self) -> rt::Inverse<'m, IfcOrganization<'m>> {
        support::inverse(self, attr::IfcAddress::OfOrganization)
    }
}

/// A solid described by its skin, whose faces may be curved, including NURBS surfaces.
///
/// The entity `IfcAdvancedBrep`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAdvancedBrep.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcManifoldSolidBrep], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcAdvancedBrepWithVoids].
///
/// Attributes, from all versions:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAdvancedBrep<'m>(IfcManifoldSolidBrep<'m>);
support::entity!(IfcAdvancedBrep: IfcManifoldSolidBrep, []);

impl<'m> IfcAdvancedBrep<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(outer: impl rt::Input<IfcClosedShell<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcManifoldSolidBrep::Outer, outer.into_item())])
    }
}

/// A solid described by a skin of possibly curved faces, with sealed cavities inside.
///
/// The entity `IfcAdvancedBrepWithVoids`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAdvancedBrepWithVoids.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcAdvancedBrep], [IfcManifoldSolidBrep], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcManifoldSolidBrep::outer] (required)
/// 2. [IfcAdvancedBrepWithVoids::voids] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAdvancedBrepWithVoids<'m>(IfcAdvancedBrep<'m>);
support::entity!(IfcAdvancedBrepWithVoids: IfcAdvancedBrep, []);
support::attributes!(IfcAdvancedBrepWithVoids<'m>; VOIDS: rt::List<'m, IfcClosedShell<'m>> = Voids);

impl<'m> IfcAdvancedBrepWithVoids<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        outer: impl rt::Input<IfcClosedShell<'m>>,
        voids: impl rt::Input<rt::List<'m, IfcClosedShell<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcManifoldSolidBrep::Outer, outer.into_item()),
            (attr::IfcAdvancedBrepWithVoids::Voids, voids.into_item()),
        ])
    }

    /// The shells around the cavities inside the solid.
    ///
    /// Reads the attribute `Voids : SET [0:?] OF IfcClosedShell`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Voids")]
    #[inline]
    pub fn voids(&self) -> Result<rt::List<'m, IfcClosedShell<'m>>> {
        support::get_common(self, attr::IfcAdvancedBrepWithVoids::Voids)
    }
}

/// One face of a curved solid: a patch of an exact surface, outlined by edges that follow exact
/// curves.
///
/// The entity `IfcAdvancedFace`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAdvancedFace.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFaceSurface], [IfcFace], [IfcTopologicalRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcFace::bounds] (required)
/// 2. [IfcFaceSurface::face_surface] (required)
/// 3. [IfcFaceSurface::same_sense] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcFace::has_texture_maps].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element], [IfcConnectedFaceSet::cfs_faces],
/// [IfcTextureMap::mapped_to], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAdvancedFace<'m>(IfcFaceSurface<'m>);
support::entity!(IfcAdvancedFace: IfcFaceSurface, []);

impl<'m> IfcAdvancedFace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        bounds: impl rt::Input<rt::List<'m, IfcFaceBound<'m>>>,
        face_surface: impl rt::Input<IfcSurface<'m>>,
        same_sense: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFace::Bounds, bounds.into_item()),
            (attr::IfcFaceSurface::FaceSurface, face_surface.into_item()),
            (attr::IfcFaceSurface::SameSense, same_sense.into_item()),
        ])
    }
}

/// A grille, diffuser or louvre through which air enters or leaves a room.
///
/// The entity `IfcAirTerminal`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirTerminal.htm).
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
/// 9. [IfcAirTerminal::predefined_type]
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
pub struct IfcAirTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcAirTerminal: IfcFlowTerminal, []);
support::attributes!(IfcAirTerminal<'m>; PREDEFINED_TYPE: IfcAirTerminalTypeEnum = PredefinedType);

impl<'m> IfcAirTerminal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcAirTerminalTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirTerminalTypeEnum>> {
        support::get_common(self, attr::IfcAirTerminal::PredefinedType)
    }
}

/// A unit in a duct that throttles how much air reaches a zone, such as a VAV box.
///
/// The entity `IfcAirTerminalBox`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirTerminalBox.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcAirTerminalBox::predefined_type]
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
pub struct IfcAirTerminalBox<'m>(IfcFlowController<'m>);
support::entity!(IfcAirTerminalBox: IfcFlowController, []);
support::attributes!(IfcAirTerminalBox<'m>;
    PREDEFINED_TYPE: IfcAirTerminalBoxTypeEnum = PredefinedType);

impl<'m> IfcAirTerminalBox<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcAirTerminalBoxTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirTerminalBoxTypeEnum>> {
        support::get_common(self, attr::IfcAirTerminalBox::PredefinedType)
    }
}

/// The shared specification of a zone airflow regulator, such as one size of VAV box.
///
/// The entity `IfcAirTerminalBoxType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirTerminalBoxType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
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
/// 10. [IfcAirTerminalBoxType::predefined_type] (required)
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
pub struct IfcAirTerminalBoxType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcAirTerminalBoxType: IfcFlowControllerType, []);
support::attributes!(IfcAirTerminalBoxType<'m>;
    PREDEFINED_TYPE: IfcAirTerminalBoxTypeEnum = PredefinedType);

impl<'m> IfcAirTerminalBoxType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcAirTerminalBoxTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcAirTerminalBoxType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcAirTerminalBoxTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalBoxTypeEnum> {
        support::get_common(self, attr::IfcAirTerminalBoxType::PredefinedType)
    }
}

/// A catalogue grille or diffuser, described once for every place where it is fitted.
///
/// The entity `IfcAirTerminalType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirTerminalType.htm).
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
/// 10. [IfcAirTerminalType::predefined_type] (required)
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
pub struct IfcAirTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcAirTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcAirTerminalType<'m>;
    PREDEFINED_TYPE: IfcAirTerminalTypeEnum = PredefinedType);

impl<'m> IfcAirTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcAirTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcAirTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcAirTerminalTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalTypeEnum> {
        support::get_common(self, attr::IfcAirTerminalType::PredefinedType)
    }
}

/// A ventilation unit that passes heat between the outgoing and the incoming air.
///
/// The entity `IfcAirToAirHeatRecovery`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirToAirHeatRecovery.htm).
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
/// 9. [IfcAirToAirHeatRecovery::predefined_type]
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
pub struct IfcAirToAirHeatRecovery<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcAirToAirHeatRecovery: IfcEnergyConversionDevice, []);
support::attributes!(IfcAirToAirHeatRecovery<'m>;
    PREDEFINED_TYPE: IfcAirToAirHeatRecoveryTypeEnum = PredefinedType);

impl<'m> IfcAirToAirHeatRecovery<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcAirToAirHeatRecoveryTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirToAirHeatRecoveryTypeEnum>> {
        support::get_common(self, attr::IfcAirToAirHeatRecovery::PredefinedType)
    }
}

/// A model of ventilation heat exchanger, such as a thermal wheel, that several installed units can
/// share.
///
/// The entity `IfcAirToAirHeatRecoveryType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAirToAirHeatRecoveryType.htm).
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
/// 10. [IfcAirToAirHeatRecoveryType::predefined_type] (required)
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
pub struct IfcAirToAirHeatRecoveryType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcAirToAirHeatRecoveryType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcAirToAirHeatRecoveryType<'m>;
    PREDEFINED_TYPE: IfcAirToAirHeatRecoveryTypeEnum = PredefinedType);

impl<'m> IfcAirToAirHeatRecoveryType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcAirToAirHeatRecoveryTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcAirToAirHeatRecoveryType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcAirToAirHeatRecoveryTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirToAirHeatRecoveryTypeEnum> {
        support::get_common(self, attr::IfcAirToAirHeatRecoveryType::PredefinedType)
    }
}

/// A bell, siren, light or call point that warns people of danger or a fault.
///
/// The entity `IfcAlarm`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlarm.htm).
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
/// 10. [IfcAlarm::predefined_type]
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
pub struct IfcAlarm<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcAlarm: IfcDistributionControlElement, []);
support::attributes!(IfcAlarm<'m>; PREDEFINED_TYPE: IfcAlarmTypeEnum = PredefinedType);

impl<'m> IfcAlarm<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcAlarmTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAlarmTypeEnum>> {
        support::get_common(self, attr::IfcAlarm::PredefinedType)
    }
}

/// The product data common to all bells, sirens or call points of one model.
///
/// The entity `IfcAlarmType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlarmType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcAlarmType::predefined_type] (required)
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
pub struct IfcAlarmType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcAlarmType: IfcDistributionControlElementType, []);
support::attributes!(IfcAlarmType<'m>; PREDEFINED_TYPE: IfcAlarmTypeEnum = PredefinedType);

impl<'m> IfcAlarmType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcAlarmTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcAlarmType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcAlarmTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAlarmTypeEnum> {
        support::get_common(self, attr::IfcAlarmType::PredefinedType)
    }
}

/// The route line of a road, railway or similar work, along which other things are located by
/// distance.
///
/// The entity `IfcAlignment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignment.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLinearPositioningElement], [IfcPositioningElement], [IfcProduct], [IfcObject],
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
/// 8. [IfcAlignment::predefined_type]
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
pub struct IfcAlignment<'m>(IfcLinearPositioningElement<'m>);
support::entity!(IfcAlignment: IfcLinearPositioningElement, []);
support::attributes!(IfcAlignment<'m>; PREDEFINED_TYPE: IfcAlignmentTypeEnum = PredefinedType);

impl<'m> IfcAlignment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcAlignmentTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAlignmentTypeEnum>> {
        support::get_common(self, attr::IfcAlignment::PredefinedType)
    }
}

/// The banking of a railway track along its route: how far each rail is raised.
///
/// The entity `IfcAlignmentCant`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentCant.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLinearElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcAlignmentCant::rail_head_distance] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcAlignmentCant<'m>(IfcLinearElement<'m>);
support::entity!(IfcAlignmentCant: IfcLinearElement, []);
support::attributes!(IfcAlignmentCant<'m>;
    RAIL_HEAD_DISTANCE: IfcPositiveLengthMeasure = RailHeadDistance);

impl<'m> IfcAlignmentCant<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        rail_head_distance: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcAlignmentCant::RailHeadDistance, rail_head_distance.into_item()),
        ])
    }

    /// The spacing between the centres of the two rails, which turns a height difference into a tilt.
    ///
    /// Reads the attribute `RailHeadDistance : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RailHeadDistance")]
    #[inline]
    pub fn rail_head_distance(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcAlignmentCant::RailHeadDistance)
    }
}

/// The design values for one stretch of track banking, giving each rail's lift at both ends.
///
/// The entity `IfcAlignmentCantSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentCantSegment.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcAlignmentParameterSegment].
///
/// Attributes, from all versions:
/// 1. [IfcAlignmentParameterSegment::start_tag]
/// 2. [IfcAlignmentParameterSegment::end_tag]
/// 3. [IfcAlignmentCantSegment::start_dist_along] (required)
/// 4. [IfcAlignmentCantSegment::horizontal_length] (required)
/// 5. [IfcAlignmentCantSegment::start_cant_left] (required)
/// 6. [IfcAlignmentCantSegment::end_cant_left]
/// 7. [IfcAlignmentCantSegment::start_cant_right] (required)
/// 8. [IfcAlignmentCantSegment::end_cant_right]
/// 9. [IfcAlignmentCantSegment::predefined_type] (required)
///
/// Referred to as one of its supertypes by: [IfcAlignmentSegment::design_parameters].
pub struct IfcAlignmentCantSegment<'m>(IfcAlignmentParameterSegment<'m>);
support::entity!(IfcAlignmentCantSegment: IfcAlignmentParameterSegment, []);
support::attributes!(IfcAlignmentCantSegment<'m>;
    START_DIST_ALONG: IfcLengthMeasure = StartDistAlong,
    HORIZONTAL_LENGTH: IfcNonNegativeLengthMeasure = HorizontalLength,
    START_CANT_LEFT: IfcLengthMeasure = StartCantLeft,
    END_CANT_LEFT: IfcLengthMeasure = EndCantLeft,
    START_CANT_RIGHT: IfcLengthMeasure = StartCantRight,
    END_CANT_RIGHT: IfcLengthMeasure = EndCantRight,
    PREDEFINED_TYPE: IfcAlignmentCantSegmentTypeEnum = PredefinedType);

impl IfcAlignmentCantSegment<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        start_dist_along: impl rt::Input<IfcLengthMeasure>,
        horizontal_length: impl rt::Input<IfcNonNegativeLengthMeasure>,
        start_cant_left: impl rt::Input<IfcLengthMeasure>,
        start_cant_right: impl rt::Input<IfcLengthMeasure>,
        predefined_type: impl rt::Input<IfcAlignmentCantSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcAlignmentCantSegment::StartDistAlong, start_dist_along.into_item()),
            (attr::IfcAlignmentCantSegment::HorizontalLength, horizontal_length.into_item()),
            (attr::IfcAlignmentCantSegment::StartCantLeft, start_cant_left.into_item()),
            (attr::IfcAlignmentCantSegment::StartCantRight, start_cant_right.into_item()),
            (attr::IfcAlignmentCantSegment::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// How far along the route, in plan, this stretch begins.
    ///
    /// Reads the attribute `StartDistAlong : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "StartDistAlong")]
    #[inline]
    pub fn start_dist_along(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcAlignmentCantSegment::StartDistAlong)
    }

    /// Reads the attribute `HorizontalLength : IfcNonNegativeLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HorizontalLength")]
    #[inline]
    pub fn horizontal_length(&self) -> Result<IfcNonNegativeLengthMeasure> {
        support::get_common(self, attr::IfcAlignmentCantSegment::HorizontalLength)
    }

    /// Reads the attribute `StartCantLeft : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "StartCantLeft")]
    #[inline]
    pub fn start_cant_left(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcAlignmentCantSegment::StartCantLeft)
    }

    /// Reads the attribute `EndCantLeft : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EndCantLeft")]
    #[inline]
    pub fn end_cant_left(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcAlignmentCantSegment::EndCantLeft)
    }

    /// Reads the attribute `StartCantRight : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "StartCantRight")]
    #[inline]
    pub fn start_cant_right(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcAlignmentCantSegment::StartCantRight)
    }

    /// Reads the attribute `EndCantRight : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EndCantRight")]
    #[inline]
    pub fn end_cant_right(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcAlignmentCantSegment::EndCantRight)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcAlignmentCantSegmentTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAlignmentCantSegmentTypeEnum> {
        support::get_common(self, attr::IfcAlignmentCantSegment::PredefinedType)
    }
}

/// A route as seen from above, made of a sequence of straights, arcs and transition curves.
///
/// The entity `IfcAlignmentHorizontal`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentHorizontal.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLinearElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcAlignmentHorizontal<'m>(IfcLinearElement<'m>);
support::entity!(IfcAlignmentHorizontal: IfcLinearElement, []);

impl<'m> IfcAlignmentHorizontal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The design values for one straight, arc or transition of a route in plan.
///
/// The entity `IfcAlignmentHorizontalSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentHorizontalSegment.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcAlignmentParameterSegment].
///
/// Attributes, from all versions:
/// 1. [IfcAlignmentParameterSegment::start_tag]
/// 2. [IfcAlignmentParameterSegment::end_tag]
/// 3. [IfcAlignmentHorizontalSegment::start_point] (required)
/// 4. [IfcAlignmentHorizontalSegment::start_direction] (required)
/// 5. [IfcAlignmentHorizontalSegment::start_radius_of_curvature] (required)
/// 6. [IfcAlignmentHorizontalSegment::end_radius_of_curvature] (required)
/// 7. [IfcAlignmentHorizontalSegment::segment_length] (required)
/// 8. [IfcAlignmentHorizontalSegment::gravity_center_line_height]
/// 9. [IfcAlignmentHorizontalSegment::predefined_type] (required)
///
/// Referred to as one of its supertypes by: [IfcAlignmentSegment::design_parameters].
pub struct IfcAlignmentHorizontalSegment<'m>(IfcAlignmentParameterSegment<'m>);
support::entity!(IfcAlignmentHorizontalSegment: IfcAlignmentParameterSegment, []);
support::attributes!(IfcAlignmentHorizontalSegment<'m>;
    START_POINT: IfcCartesianPoint<'m> = StartPoint,
    START_DIRECTION: IfcPlaneAngleMeasure = StartDirection,
    START_RADIUS_OF_CURVATURE: IfcLengthMeasure = StartRadiusOfCurvature,
    END_RADIUS_OF_CURVATURE: IfcLengthMeasure = EndRadiusOfCurvature,
    SEGMENT_LENGTH: IfcNonNegativeLengthMeasure = SegmentLength,
    GRAVITY_CENTER_LINE_HEIGHT: IfcPositiveLengthMeasure = GravityCenterLineHeight,
    PREDEFINED_TYPE: IfcAlignmentHorizontalSegmentTypeEnum = PredefinedType);

impl<'m> IfcAlignmentHorizontalSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        start_point: impl rt::Input<IfcCartesianPoint<'m>>,
        start_direction: impl rt::Input<IfcPlaneAngleMeasure>,
        start_radius_of_curvature: impl rt::Input<IfcLengthMeasure>,
        end_radius_of_curvature: impl rt::Input<IfcLengthMeasure>,
        segment_length: impl rt::Input<IfcNonNegativeLengthMeasure>,
        predefined_type: impl rt::Input<IfcAlignmentHorizontalSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcAlignmentHorizontalSegment::StartPoint, start_point.into_item()),
            (
                attr::IfcAlignmentHorizontalSegment::StartDirection,
                start_direction.into_item(),
            ),
            (
                attr::IfcAlignmentHorizontalSegment::StartRadiusOfCurvature,
                start_radius_of_curvature.into_item(),
            ),
            (
                attr::IfcAlignmentHorizontalSegment::EndRadiusOfCurvature,
                end_radius_of_curvature.into_item(),
            ),
            (attr::IfcAlignmentHorizontalSegment::SegmentLength, segment_length.into_item()),
            (
                attr::IfcAlignmentHorizontalSegment::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `StartPoint : IfcCartesianPoint`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "StartPoint")]
    #[inline]
    pub fn start_point(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get_common(self, attr::IfcAlignmentHorizontalSegment::StartPoint)
    }

    /// Reads the attribute `StartDirection : IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "StartDirection")]
    #[inline]
    pub fn start_direction(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get_common(self, attr::IfcAlignmentHorizontalSegment::StartDirection)
    }

    /// The turning radius where the stretch begins: positive bends left, negative bends right, and 0 is
    /// straight.
    ///
    /// Reads the attribute `StartRadiusOfCurvature : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "StartRadiusOfCurvature")]
    #[inline]
    pub fn start_radius_of_curvature(&self) -> Result<IfcLengthMeasure> {
        support::get_common(
            self,
            attr::IfcAlignmentHorizontalSegment::StartRadiusOfCurvature,
        )
    }

    /// The turning radius where the stretch finishes, with 0 standing for straight.
    ///
    /// Reads the attribute `EndRadiusOfCurvature : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EndRadiusOfCurvature")]
    #[inline]
    pub fn end_radius_of_curvature(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcAlignmentHorizontalSegment::EndRadiusOfCurvature)
    }

    /// Reads the attribute `SegmentLength : IfcNonNegativeLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SegmentLength")]
    #[inline]
    pub fn segment_length(&self) -> Result<IfcNonNegativeLengthMeasure> {
        support::get_common(self, attr::IfcAlignmentHorizontalSegment::SegmentLength)
    }

    /// How high a vehicle's centre of mass runs above the track. Only the Viennese bend, a kind of
    /// railway easing curve, needs it.
    ///
    /// Reads the attribute `GravityCenterLineHeight : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GravityCenterLineHeight")]
    #[inline]
    pub fn gravity_center_line_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(
            self,
            attr::IfcAlignmentHorizontalSegment::GravityCenterLineHeight,
        )
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcAlignmentHorizontalSegmentTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAlignmentHorizontalSegmentTypeEnum> {
        support::get_common(self, attr::IfcAlignmentHorizontalSegment::PredefinedType)
    }
}

/// The base of the records that hold the design values for one stretch of a route's plan, height or
/// banking.
///
/// The abstract entity `IfcAlignmentParameterSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentParameterSegment.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Subtypes: [IfcAlignmentCantSegment], [IfcAlignmentHorizontalSegment],
/// [IfcAlignmentVerticalSegment].
///
/// Attributes, from all versions:
/// 1. [IfcAlignmentParameterSegment::start_tag]
/// 2. [IfcAlignmentParameterSegment::end_tag]
///
/// Referred to by: [IfcAlignmentSegment::design_parameters].
pub struct IfcAlignmentParameterSegment<'m>(rt::Instance<'m>);
support::entity!(IfcAlignmentParameterSegment, []);
support::attributes!(IfcAlignmentParameterSegment<'m>; START_TAG: IfcLabel<'m> = StartTag,
    END_TAG: IfcLabel<'m> = EndTag);

impl<'m> IfcAlignmentParameterSegment<'m> {
    /// Reads the attribute `StartTag : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "StartTag")]
    #[inline]
    pub fn start_tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcAlignmentParameterSegment::StartTag)
    }

    /// Reads the attribute `EndTag : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EndTag")]
    #[inline]
    pub fn end_tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcAlignmentParameterSegment::EndTag)
    }
}

/// One stretch of a route's plan, height or banking layout, as an object that carries both design
/// values and geometry.
///
/// The entity `IfcAlignmentSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentSegment.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLinearElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcAlignmentSegment::design_parameters] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcAlignmentSegment<'m>(IfcLinearElement<'m>);
support::entity!(IfcAlignmentSegment: IfcLinearElement, []);
support::attributes!(IfcAlignmentSegment<'m>;
    DESIGN_PARAMETERS: IfcAlignmentParameterSegment<'m> = DesignParameters);

impl<'m> IfcAlignmentSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        design_parameters: impl rt::Input<IfcAlignmentParameterSegment<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcAlignmentSegment::DesignParameters, design_parameters.into_item()),
        ])
    }

    /// The numbers from which this stretch is laid out, such as its length and radius.
    ///
    /// Reads the attribute `DesignParameters : IfcAlignmentParameterSegment`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DesignParameters")]
    #[inline]
    pub fn design_parameters(&self) -> Result<IfcAlignmentParameterSegment<'m>> {
        support::get_common(self, attr::IfcAlignmentSegment::DesignParameters)
    }
}

/// The rises and falls of a route, given as height against distance travelled in plan.
///
/// The entity `IfcAlignmentVertical`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentVertical.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLinearElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcAlignmentVertical<'m>(IfcLinearElement<'m>);
support::entity!(IfcAlignmentVertical: IfcLinearElement, []);

impl<'m> IfcAlignmentVertical<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The design values for one constant slope, crest or sag of a route.
///
/// The entity `IfcAlignmentVerticalSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAlignmentVerticalSegment.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcAlignmentParameterSegment].
///
/// Attributes, from all versions:
/// 1. [IfcAlignmentParameterSegment::start_tag]
/// 2. [IfcAlignmentParameterSegment::end_tag]
/// 3. [IfcAlignmentVerticalSegment::start_dist_along] (required)
/// 4. [IfcAlignmentVerticalSegment::horizontal_length] (required)
/// 5. [IfcAlignmentVerticalSegment::start_height] (required)
/// 6. [IfcAlignmentVerticalSegment::start_gradient] (required)
/// 7. [IfcAlignmentVerticalSegment::end_gradient] (required)
/// 8. [IfcAlignmentVerticalSegment::radius_of_curvature]
/// 9. [IfcAlignmentVerticalSegment::predefined_type] (required)
///
/// Referred to as one of its supertypes by: [IfcAlignmentSegment::design_parameters].
pub struct IfcAlignmentVerticalSegment<'m>(IfcAlignmentParameterSegment<'m>);
support::entity!(IfcAlignmentVerticalSegment: IfcAlignmentParameterSegment, []);
support::attributes!(IfcAlignmentVerticalSegment<'m>;
    START_DIST_ALONG: IfcLengthMeasure = StartDistAlong,
    HORIZONTAL_LENGTH: IfcNonNegativeLengthMeasure = HorizontalLength,
    START_HEIGHT: IfcLengthMeasure = StartHeight, START_GRADIENT: IfcRatioMeasure = StartGradient,
    END_GRADIENT: IfcRatioMeasure = EndGradient,
    RADIUS_OF_CURVATURE: IfcLengthMeasure = RadiusOfCurvature,
    PREDEFINED_TYPE: IfcAlignmentVerticalSegmentTypeEnum = PredefinedType);

impl IfcAlignmentVerticalSegment<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        start_dist_along: impl rt::Input<IfcLengthMeasure>,
        horizontal_length: impl rt::Input<IfcNonNegativeLengthMeasure>,
        start_height: impl rt::Input<IfcLengthMeasure>,
        start_gradient: impl rt::Input<IfcRatioMeasure>,
        end_gradient: impl rt::Input<IfcRatioMeasure>,
        predefined_type: impl rt::Input<IfcAlignmentVerticalSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcAlignmentVerticalSegment::StartDistAlong,
                start_dist_along.into_item(),
            ),
            (
                attr::IfcAlignmentVerticalSegment::HorizontalLength,
                horizontal_length.into_item(),
            ),
            (attr::IfcAlignmentVerticalSegment::StartHeight, start_height.into_item()),
            (attr::IfcAlignmentVerticalSegment::StartGradient, start_gradient.into_item()),
            (attr::IfcAlignmentVerticalSegment::EndGradient, end_gradient.into_item()),
            (attr::IfcAlignmentVerticalSegment::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The distance in plan from the route's beginning to this stretch.
    ///
    /// Reads the attribute `StartDistAlong : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "StartDistAlong")]
    #[inline]
    pub fn start_dist_along(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcAlignmentVerticalSegment::StartDistAlong)
    }

    /// Reads the attribute `HorizontalLength : IfcNonNegativeLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HorizontalLength")]
    #[inline]
    pub fn horizontal_length(&self) -> Result<IfcNonNegativeLengthMeasure> {
        support::get_common(self, attr::IfcAlignmentVerticalSegment::HorizontalLength)
    }

    /// Reads the attribute `StartHeight : IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "StartHeight")]
    #[inline]
    pub fn start_height(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcAlignmentVerticalSegment::StartHeight)
    }

    /// Reads the attribute `StartGradient : IfcRatioMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "StartGradient")]
    #[inline]
    pub fn start_gradient(&self) -> Result<IfcRatioMeasure> {
        support::get_common(self, attr::IfcAlignmentVerticalSegment::StartGradient)
    }

    /// Reads the attribute `EndGradient : IfcRatioMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EndGradient")]
    #[inline]
    pub fn end_gradient(&self) -> Result<IfcRatioMeasure> {
        support::get_common(self, attr::IfcAlignmentVerticalSegment::EndGradient)
    }

    /// Reads the attribute `RadiusOfCurvature : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RadiusOfCurvature")]
    #[inline]
    pub fn radius_of_curvature(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcAlignmentVerticalSegment::RadiusOfCurvature)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcAlignmentVerticalSegmentTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAlignmentVerticalSegmentTypeEnum> {
        support::get_common(self, attr::IfcAlignmentVerticalSegment::PredefinedType)
    }
}

/// Extra information placed in the model that is not a physical thing, such as a text note,
/// dimension or survey point.
///
/// The entity `IfcAnnotation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnnotation.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcAnnotation::predefined_type]
///
/// Inverse attributes: [IfcAnnotation::contained_in_structure].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcAnnotation<'m>(IfcProduct<'m>);
support::entity!(IfcAnnotation: IfcProduct, []);
support::attributes!(IfcAnnotation<'m>; PREDEFINED_TYPE: IfcAnnotationTypeEnum = PredefinedType);

impl<'m> IfcAnnotation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcAnnotationTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAnnotationTypeEnum>> {
        support::get_common(self, attr::IfcAnnotation::PredefinedType)
    }

    /// The relationship to the storey, space or other place that holds this note.
    ///
    /// Looks up the inverse attribute `ContainedInStructure : SET [0:?] OF
    /// IfcRelContainedInSpatialStructure FOR RelatedElements`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ContainedInStructure")]
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcAnnotation::ContainedInStructure)
    }
}

/// A flat region, possibly with holes, to be hatched or coloured on a drawing.
///
/// The entity `IfcAnnotationFillArea`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnnotationFillArea.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcAnnotationFillArea::outer_boundary] (required)
/// 2. [IfcAnnotationFillArea::inner_boundaries]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAnnotationFillArea<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcAnnotationFillArea: IfcGeometricRepresentationItem, []);
support::attributes!(IfcAnnotationFillArea<'m>; OUTER_BOUNDARY: IfcCurve<'m> = OuterBoundary,
    INNER_BOUNDARIES: rt::List<'m, IfcCurve<'m>> = InnerBoundaries);

impl<'m> IfcAnnotationFillArea<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(outer_boundary: impl rt::Input<IfcCurve<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcAnnotationFillArea::OuterBoundary, outer_boundary.into_item()),
        ])
    }

    /// Reads the attribute `OuterBoundary : IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OuterBoundary")]
    #[inline]
    pub fn outer_boundary(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcAnnotationFillArea::OuterBoundary)
    }

    /// Reads the attribute `InnerBoundaries : OPTIONAL SET [0:?] OF IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InnerBoundaries")]
    #[inline]
    pub fn inner_boundaries(&self) -> Result<Option<rt::List<'m, IfcCurve<'m>>>> {
        support::get_common(self, attr::IfcAnnotationFillArea::InnerBoundaries)
    }
}

/// A program that created or changed data in the file, with its version and vendor.
///
/// The entity `IfcApplication`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcApplication.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcApplication::application_developer] (required)
/// 2. [IfcApplication::version] (required)
/// 3. [IfcApplication::application_full_name] (required)
/// 4. [IfcApplication::application_identifier] (required)
///
/// Referred to by: [IfcOwnerHistory::owning_application],
/// [IfcOwnerHistory::last_modifying_application].
pub struct IfcApplication<'m>(rt::Instance<'m>);
support::entity!(IfcApplication, []);
support::attributes!(IfcApplication<'m>;
    APPLICATION_DEVELOPER: IfcOrganization<'m> = ApplicationDeveloper,
    VERSION: IfcLabel<'m> = Version, APPLICATION_FULL_NAME: IfcLabel<'m> = ApplicationFullName,
    APPLICATION_IDENTIFIER: IfcIdentifier<'m> = ApplicationIdentifier);

impl<'m> IfcApplication<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        application_developer: impl rt::Input<IfcOrganization<'m>>,
        version: impl rt::Input<IfcLabel<'m>>,
        application_full_name: impl rt::Input<IfcLabel<'m>>,
        application_identifier: impl rt::Input<IfcIdentifier<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcApplication::ApplicationDeveloper, application_developer.into_item()),
            (attr::IfcApplication::Version, version.into_item()),
            (attr::IfcApplication::ApplicationFullName, application_full_name.into_item()),
            (attr::IfcApplication::ApplicationIdentifier, application_identifier.into_item()),
        ])
    }

    /// Reads the attribute `ApplicationDeveloper : IfcOrganization`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ApplicationDeveloper")]
    #[inline]
    pub fn application_developer(&self) -> Result<IfcOrganization<'m>> {
        support::get_common(self, attr::IfcApplication::ApplicationDeveloper)
    }

    /// Reads the attribute `Version : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Version")]
    #[inline]
    pub fn version(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcApplication::Version)
    }

    /// Reads the attribute `ApplicationFullName : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ApplicationFullName")]
    #[inline]
    pub fn application_full_name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcApplication::ApplicationFullName)
    }

    /// Reads the attribute `ApplicationIdentifier : IfcIdentifier`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ApplicationIdentifier")]
    #[inline]
    pub fn application_identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get_common(self, attr::IfcApplication::ApplicationIdentifier)
    }
}

/// An amount such as a price or rate, either stated outright or computed from other amounts, with
/// the dates when it holds.
///
/// The entity `IfcAppliedValue`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAppliedValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcCostValue], [IfcEnvironmentalImpactValue].
///
/// Attributes, from all versions:
/// 1. [IfcAppliedValue::name]
/// 2. [IfcAppliedValue::description]
/// 3. [IfcAppliedValue::applied_value]
/// 4. [IfcAppliedValue::unit_basis]
/// 5. [IfcAppliedValue::applicable_date]
/// 6. [IfcAppliedValue::fixed_until_date]
/// 7. [IfcAppliedValue::category]
/// 8. [IfcAppliedValue::condition]
/// 9. [IfcAppliedValue::arithmetic_operator]
/// 10. [IfcAppliedValue::components]
///
/// Inverse attributes: [IfcAppliedValue::has_external_reference],
/// [IfcAppliedValue::values_referenced], [IfcAppliedValue::value_of_components],
/// [IfcAppliedValue::is_component_in].
///
/// Referred to by: [IfcAppliedValue::components], [IfcConstructionResource::base_costs],
/// [IfcConstructionResourceType::base_costs],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values], [IfcMetric::data_value],
/// [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcAppliedValueRelationship::component_of_total], [IfcAppliedValueRelationship::components],
/// [IfcRelAssociatesAppliedValue::relating_applied_value].
pub struct IfcAppliedValue<'m>(rt::Instance<'m>);
support::entity!(IfcAppliedValue, [IfcMetricValueSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);
support::attributes!(IfcAppliedValue<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    APPLIED_VALUE: IfcAppliedValueSelect<'m> = AppliedValue,
    UNIT_BASIS: IfcMeasureWithUnit<'m> = UnitBasis,
    APPLICABLE_DATE: IfcDateOrIfcDateTimeSelect<'m> = ApplicableDate,
    FIXED_UNTIL_DATE: IfcDateOrIfcDateTimeSelect<'m> = FixedUntilDate,
    CATEGORY: IfcLabel<'m> = Category, CONDITION: IfcLabel<'m> = Condition,
    ARITHMETIC_OPERATOR: IfcArithmeticOperatorEnum = ArithmeticOperator,
    COMPONENTS: rt::List<'m, IfcAppliedValue<'m>> = Components);

impl<'m> IfcAppliedValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcAppliedValue::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcAppliedValue::Description)
    }

    /// The amount itself, when it is stated outright.
    ///
    /// Reads the attribute `AppliedValue : OPTIONAL IfcAppliedValueSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AppliedValue")]
    #[inline]
    pub fn applied_value(&self) -> Result<Option<IfcAppliedValueSelect<'m>>> {
        support::get_common(self, attr::IfcAppliedValue::AppliedValue)
    }

    /// The quantity that the amount is quoted per, such as 10 square metres.
    ///
    /// Reads the attribute `UnitBasis : OPTIONAL IfcMeasureWithUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UnitBasis")]
    #[inline]
    pub fn unit_basis(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get_common(self, attr::IfcAppliedValue::UnitBasis)
    }

    /// Reads the attribute `ApplicableDate : OPTIONAL IfcDate_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ApplicableDate")]
    #[inline]
    pub fn applicable_date(&self) -> Result<Option<IfcDateOrIfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcAppliedValue::ApplicableDate)
    }

    /// Reads the attribute `FixedUntilDate : OPTIONAL IfcDate_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FixedUntilDate")]
    #[inline]
    pub fn fixed_until_date(&self) -> Result<Option<IfcDateOrIfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcAppliedValue::FixedUntilDate)
    }

    /// Reads the attribute `Category : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3` (as `CostType`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Category")]
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcAppliedValue::Category)
    }

    /// Reads the attribute `Condition : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// In `IFC2X3`, only some subtypes have it.
    #[doc(alias = "Condition")]
    #[inline]
    pub fn condition(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcAppliedValue::Condition)
    }

    /// Reads the attribute `ArithmeticOperator : OPTIONAL IfcArithmeticOperatorEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ArithmeticOperator")]
    #[inline]
    pub fn arithmetic_operator(&self) -> Result<Option<IfcArithmeticOperatorEnum>> {
        support::get_common(self, attr::IfcAppliedValue::ArithmeticOperator)
    }

    /// The amounts that ArithmeticOperator combines to give this one.
    ///
    /// Reads the attribute `Components : OPTIONAL LIST [0:?] OF IfcAppliedValue`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Components")]
    #[inline]
    pub fn components(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get_common(self, attr::IfcAppliedValue::Components)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasExternalReference")]
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::HasExternalReference)
    }

    /// The links to documents that this amount was taken from.
    ///
    /// Looks up the inverse attribute `ValuesReferenced : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    ///
    /// Versions: `IFC2X3`.
    /// It also works on models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "ValuesReferenced")]
    #[inline]
    pub fn values_referenced(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::ValuesReferenced)
    }

    /// The relationships in which this amount is the total.
    ///
    /// Looks up the inverse attribute `ValueOfComponents : SET [0:?] OF IfcAppliedValueRelationship
    /// FOR ComponentOfTotal`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "ValueOfComponents")]
    #[inline]
    pub fn value_of_components(&self) -> rt::Inverse<'m, IfcAppliedValueRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::ValueOfComponents)
    }

    /// The relationships in which this amount contributes to a total.
    ///
    /// Looks up the inverse attribute `IsComponentIn : SET [0:?] OF IfcAppliedValueRelationship FOR
    /// Components`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "IsComponentIn")]
    #[inline]
    pub fn is_component_in(&self) -> rt::Inverse<'m, IfcAppliedValueRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::IsComponentIn)
    }
}

/// A record of a sign-off: what was asked, who decided, when, and with what outcome.
///
/// The entity `IfcApproval`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcApproval.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcApproval::identifier]
/// 2. [IfcApproval::name]
/// 3. [IfcApproval::description]
/// 4. [IfcApproval::time_of_approval]
/// 5. [IfcApproval::status]
/// 6. [IfcApproval::level]
/// 7. [IfcApproval::qualifier]
/// 8. [IfcApproval::requesting_approval]
/// 9. [IfcApproval::giving_approval]
/// 10. [IfcApproval::approval_date_time] (an older name)
/// 11. [IfcApproval::approval_status] (an older name)
/// 12. [IfcApproval::approval_level] (an older name)
/// 13. [IfcApproval::approval_qualifier] (an older name)
///
/// Inverse attributes: [IfcApproval::has_external_references], [IfcApproval::approved_objects],
/// [IfcApproval::approved_resources], [IfcApproval::is_related_with], [IfcApproval::relates],
/// [IfcApproval::actors].
///
/// Referred to by: [IfcApprovalRelationship::relating_approval],
/// [IfcApprovalRelationship::related_approvals], [IfcApprovalRelationship::related_approval],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcRelAssociatesApproval::relating_approval],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::relating_approval],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceApprovalRelationship::approval],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcApprovalActorRelationship::approval].
pub struct IfcApproval<'m>(rt::Instance<'m>);
support::entity!(IfcApproval, [IfcResourceObjectSelect]);
support::attributes!(IfcApproval<'m>; IDENTIFIER: IfcIdentifier<'m> = Identifier,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    TIME_OF_APPROVAL: IfcDateTimeOrIfcDateTimeSelect<'m> = TimeOfApproval,
    STATUS: IfcLabel<'m> = Status, LEVEL: IfcLabel<'m> = Level, QUALIFIER: IfcText<'m> = Qualifier,
    REQUESTING_APPROVAL: IfcActorSelect<'m> = RequestingApproval,
    GIVING_APPROVAL: IfcActorSelect<'m> = GivingApproval,
    APPROVAL_DATE_TIME: IfcDateTimeOrIfcDateTimeSelect<'m> = ApprovalDateTime,
    APPROVAL_STATUS: IfcLabel<'m> = ApprovalStatus, APPROVAL_LEVEL: IfcLabel<'m> = ApprovalLevel,
    APPROVAL_QUALIFIER: IfcText<'m> = ApprovalQualifier);

impl<'m> IfcApproval<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Identifier : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Identifier")]
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcApproval::Identifier)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcApproval::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcApproval::Description)
    }

    /// Reads the attribute `TimeOfApproval : OPTIONAL IfcDateTime_or_IfcDateTimeSelect`.
    ///
    /// Versions: `IFC2X3` (as `ApprovalDateTime`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TimeOfApproval")]
    #[inline]
    pub fn time_of_approval(&self) -> Result<Option<IfcDateTimeOrIfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcApproval::TimeOfApproval)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3` (as `ApprovalStatus`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcApproval::Status)
    }

    /// Reads the attribute `Level : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3` (as `ApprovalLevel`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Level")]
    #[inline]
    pub fn level(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcApproval::Level)
    }

    /// Any conditions attached to the sign-off.
    ///
    /// Reads the attribute `Qualifier : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3` (as `ApprovalQualifier`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Qualifier")]
    #[inline]
    pub fn qualifier(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcApproval::Qualifier)
    }

    /// Who asked for the sign-off.
    ///
    /// Reads the attribute `RequestingApproval : OPTIONAL IfcActorSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RequestingApproval")]
    #[inline]
    pub fn requesting_approval(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get_common(self, attr::IfcApproval::RequestingApproval)
    }

    /// Who grants the sign-off.
    ///
    /// Reads the attribute `GivingApproval : OPTIONAL IfcActorSelect`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GivingApproval")]
    #[inline]
    pub fn giving_approval(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get_common(self, attr::IfcApproval::GivingApproval)
    }

    /// Reads the attribute `ApprovalDateTime : OPTIONAL IfcDateTime_or_IfcDateTimeSelect`.
    ///
    /// This is another name for `TimeOfApproval`.
    /// Versions: `IFC2X3`, `IFC4` (as `TimeOfApproval`), `IFC4X3_ADD2` (as `TimeOfApproval`).
    #[doc(alias = "ApprovalDateTime")]
    #[inline]
    pub fn approval_date_time(&self) -> Result<Option<IfcDateTimeOrIfcDateTimeSelect<'m>>> {
        support::get_common(self, attr::IfcApproval::ApprovalDateTime)
    }

    /// Reads the attribute `ApprovalStatus : OPTIONAL IfcLabel`.
    ///
    /// This is another name for `Status`.
    /// Versions: `IFC2X3`, `IFC4` (as `Status`), `IFC4X3_ADD2` (as `Status`).
    #[doc(alias = "ApprovalStatus")]
    #[inline]
    pub fn approval_status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcApproval::ApprovalStatus)
    }

    /// Reads the attribute `ApprovalLevel : OPTIONAL IfcLabel`.
    ///
    /// This is another name for `Level`.
    /// Versions: `IFC2X3`, `IFC4` (as `Level`), `IFC4X3_ADD2` (as `Level`).
    #[doc(alias = "ApprovalLevel")]
    #[inline]
    pub fn approval_level(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcApproval::ApprovalLevel)
    }

    /// Reads the attribute `ApprovalQualifier : OPTIONAL IfcText`.
    ///
    /// This is another name for `Qualifier`.
    /// Versions: `IFC2X3`, `IFC4` (as `Qualifier`), `IFC4X3_ADD2` (as `Qualifier`).
    #[doc(alias = "ApprovalQualifier")]
    #[inline]
    pub fn approval_qualifier(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcApproval::ApprovalQualifier)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReferences : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "HasExternalReferences")]
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::HasExternalReferences)
    }

    /// The relationships that apply this sign-off to objects.
    ///
    /// Looks up the inverse attribute `ApprovedObjects : SET [0:?] OF IfcRelAssociatesApproval FOR
    /// RelatingApproval`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "ApprovedObjects")]
    #[inline]
    pub fn approved_objects(&self) -> rt::Inverse<'m, IfcRelAssociatesApproval<'m>> {
        support::inverse(self, attr::IfcApproval::ApprovedObjects)
    }

    /// The relationships that apply this sign-off to data without a GlobalId, such as properties.
    ///
    /// Looks up the inverse attribute `ApprovedResources : SET [0:?] OF
    /// IfcResourceApprovalRelationship FOR RelatingApproval`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "ApprovedResources")]
    #[inline]
    pub fn approved_resources(
        &self,
    ) -> rt::Inverse<'m, IfcResourceApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::ApprovedResources)
    }

    /// The links in which this approval is on the related, subordinate side.
    ///
    /// Looks up the inverse attribute `IsRelatedWith : SET [0:?] OF IfcApprovalRelationship FOR
    /// RelatedApprovals`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsRelatedWith")]
    #[inline]
    pub fn is_related_with(&self) -> rt::Inverse<'m, IfcApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::IsRelatedWith)
    }

    /// The links in which this approval is the main one.
    ///
    /// Looks up the inverse attribute `Relates : SET [0:?] OF IfcApprovalRelationship FOR
    /// RelatingApproval`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Relates")]
    #[inline]
    pub fn relates(&self) -> rt::Inverse<'m, IfcApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::Relates)
    }

    /// The links to the people and organizations involved in the sign-off.
    ///
    /// Looks up the inverse attribute `Actors : SET [0:?] OF IfcApprovalActorRelationship FOR
    /// Approval`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "Actors")]
    #[inline]
    pub fn actors(&self) -> rt::Inverse<'m, IfcApprovalActorRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::Actors)
    }
}

/// Links one sign-off to others, for example to its earlier stages.
///
/// The entity `IfcApprovalRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcApprovalRelationship.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, from all versions:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcApprovalRelationship::relating_approval] (required)
/// 4. [IfcApprovalRelationship::related_approvals] (required)
/// 5. [IfcApprovalRelationship::related_approval] (an older name)
pub struct IfcApprovalRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcApprovalRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcApprovalRelationship<'m>;
    RELATING_APPROVAL: IfcApproval<'m> = RelatingApproval,
    RELATED_APPROVALS: rt::List<'m, IfcApproval<'m>> = RelatedApprovals,
    RELATED_APPROVAL: rt::List<'m, IfcApproval<'m>> = RelatedApproval);

impl<'m> IfcApprovalRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_approval: impl rt::Input<IfcApproval<'m>>,
        related_approvals: impl rt::Input<rt::List<'m, IfcApproval<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcApprovalRelationship::RelatingApproval, relating_approval.into_item()),
            (attr::IfcApprovalRelationship::RelatedApprovals, related_approvals.into_item()),
        ])
    }

    /// The main sign-off.
    ///
    /// Reads the attribute `RelatingApproval : IfcApproval`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingApproval")]
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get_common(self, attr::IfcApprovalRelationship::RelatingApproval)
    }

    /// The sign-offs that are tied to the main one.
    ///
    /// Reads the attribute `RelatedApprovals : SET [0:?] OF IfcApproval`.
    ///
    /// Versions: `IFC2X3` (as `RelatedApproval`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedApprovals")]
    #[inline]
    pub fn related_approvals(&self) -> Result<rt::List<'m, IfcApproval<'m>>> {
        support::get_common(self, attr::IfcApprovalRelationship::RelatedApprovals)
    }

    /// The sign-off that is tied to the main one.
    ///
    /// Reads the attribute `RelatedApproval : SET [0:?] OF IfcApproval`.
    ///
    /// This is another name for `RelatedApprovals`.
    /// Versions: `IFC2X3`, `IFC4` (as `RelatedApprovals`), `IFC4X3_ADD2` (as `RelatedApprovals`).
    #[doc(alias = "RelatedApproval")]
    #[inline]
    pub fn related_approval(&self) -> Result<rt::List<'m, IfcApproval<'m>>> {
        support::get_common(self, attr::IfcApprovalRelationship::RelatedApproval)
    }
}

/// A cross section of any shape, given by a closed 2D outline.
///
/// The entity `IfcArbitraryClosedProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcArbitraryClosedProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcArbitraryProfileDefWithVoids].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryClosedProfileDef::outer_curve] (required)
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
pub struct IfcArbitraryClosedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcArbitraryClosedProfileDef: IfcProfileDef, []);
support::attributes!(IfcArbitraryClosedProfileDef<'m>; OUTER_CURVE: IfcCurve<'m> = OuterCurve);

impl<'m> IfcArbitraryClosedProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        outer_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcArbitraryClosedProfileDef::OuterCurve, outer_curve.into_item()),
        ])
    }

    /// Reads the attribute `OuterCurve : IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OuterCurve")]
    #[inline]
    pub fn outer_curve(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcArbitraryClosedProfileDef::OuterCurve)
    }
}

/// A cross section that is just an unclosed 2D line, so sweeping it gives a sheet rather than a
/// solid.
///
/// The entity `IfcArbitraryOpenProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcArbitraryOpenProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcCenterLineProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryOpenProfileDef::curve] (required)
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
pub struct IfcArbitraryOpenProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcArbitraryOpenProfileDef: IfcProfileDef, []);
support::attributes!(IfcArbitraryOpenProfileDef<'m>; CURVE: IfcBoundedCurve<'m> = Curve);

impl<'m> IfcArbitraryOpenProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        curve: impl rt::Input<IfcBoundedCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcArbitraryOpenProfileDef::Curve, curve.into_item()),
        ])
    }

    /// Reads the attribute `Curve : IfcBoundedCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Curve")]
    #[inline]
    pub fn curve(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get_common(self, attr::IfcArbitraryOpenProfileDef::Curve)
    }
}

/// A cross section of any shape that has holes cut out of it.
///
/// The entity `IfcArbitraryProfileDefWithVoids`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcArbitraryProfileDefWithVoids.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcArbitraryClosedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryClosedProfileDef::outer_curve] (required)
/// 4. [IfcArbitraryProfileDefWithVoids::inner_curves] (required)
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
pub struct IfcArbitraryProfileDefWithVoids<'m>(IfcArbitraryClosedProfileDef<'m>);
support::entity!(IfcArbitraryProfileDefWithVoids: IfcArbitraryClosedProfileDef, []);
support::attributes!(IfcArbitraryProfileDefWithVoids<'m>;
    INNER_CURVES: rt::List<'m, IfcCurve<'m>> = InnerCurves);

impl<'m> IfcArbitraryProfileDefWithVoids<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        outer_curve: impl rt::Input<IfcCurve<'m>>,
        inner_curves: impl rt::Input<rt::List<'m, IfcCurve<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcArbitraryClosedProfileDef::OuterCurve, outer_curve.into_item()),
            (attr::IfcArbitraryProfileDefWithVoids::InnerCurves, inner_curves.into_item()),
        ])
    }

    /// The outline of each hole.
    ///
    /// Reads the attribute `InnerCurves : SET [0:?] OF IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "InnerCurves")]
    #[inline]
    pub fn inner_curves(&self) -> Result<rt::List<'m, IfcCurve<'m>>> {
        support::get_common(self, attr::IfcArbitraryProfileDefWithVoids::InnerCurves)
    }
}

/// A set of elements that the owner values and maintains as one item.
///
/// The entity `IfcAsset`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAsset.htm).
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
/// 6. [IfcAsset::identification]
/// 7. [IfcAsset::original_value]
/// 8. [IfcAsset::current_value]
/// 9. [IfcAsset::total_replacement_cost]
/// 10. [IfcAsset::owner]
/// 11. [IfcAsset::user]
/// 12. [IfcAsset::responsible_person]
/// 13. [IfcAsset::incorporation_date]
/// 14. [IfcAsset::depreciated_value]
/// 15. [IfcAsset::asset_id] (an older name)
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
pub struct IfcAsset<'m>(IfcGroup<'m>);
support::entity!(IfcAsset: IfcGroup, []);
support::attributes!(IfcAsset<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    ORIGINAL_VALUE: IfcCostValue<'m> = OriginalValue,
    CURRENT_VALUE: IfcCostValue<'m> = CurrentValue,
    TOTAL_REPLACEMENT_COST: IfcCostValue<'m> = TotalReplacementCost,
    OWNER: IfcActorSelect<'m> = Owner, USER: IfcActorSelect<'m> = User,
    RESPONSIBLE_PERSON: IfcPerson<'m> = ResponsiblePerson,
    INCORPORATION_DATE: IfcDateOrIfcCalendarDate<'m> = IncorporationDate,
    DEPRECIATED_VALUE: IfcCostValue<'m> = DepreciatedValue, ASSET_ID: IfcIdentifier<'m> = AssetID);

impl<'m> IfcAsset<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC2X3` (as `AssetID`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcAsset::Identification)
    }

    /// Reads the attribute `OriginalValue : OPTIONAL IfcCostValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OriginalValue")]
    #[inline]
    pub fn original_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get_common(self, attr::IfcAsset::OriginalValue)
    }

    /// Reads the attribute `CurrentValue : OPTIONAL IfcCostValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CurrentValue")]
    #[inline]
    pub fn current_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get_common(self, attr::IfcAsset::CurrentValue)
    }

    /// Reads the attribute `TotalReplacementCost : OPTIONAL IfcCostValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TotalReplacementCost")]
    #[inline]
    pub fn total_replacement_cost(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get_common(self, attr::IfcAsset::TotalReplacementCost)
    }

    /// Reads the attribute `Owner : OPTIONAL IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Owner")]
    #[inline]
    pub fn owner(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get_common(self, attr::IfcAsset::Owner)
    }

    /// Reads the attribute `User : OPTIONAL IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "User")]
    #[inline]
    pub fn user(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get_common(self, attr::IfcAsset::User)
    }

    /// Reads the attribute `ResponsiblePerson : OPTIONAL IfcPerson`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ResponsiblePerson")]
    #[inline]
    pub fn responsible_person(&self) -> Result<Option<IfcPerson<'m>>> {
        support::get_common(self, attr::IfcAsset::ResponsiblePerson)
    }

    /// When the item was installed or finished.
    ///
    /// Reads the attribute `IncorporationDate : OPTIONAL IfcDate_or_IfcCalendarDate`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IncorporationDate")]
    #[inline]
    pub fn incorporation_date(&self) -> Result<Option<IfcDateOrIfcCalendarDate<'m>>> {
        support::get_common(self, attr::IfcAsset::IncorporationDate)
    }

    /// Reads the attribute `DepreciatedValue : OPTIONAL IfcCostValue`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DepreciatedValue")]
    #[inline]
    pub fn depreciated_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get_common(self, attr::IfcAsset::DepreciatedValue)
    }

    /// Reads the attribute `AssetID : OPTIONAL IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "AssetID")]
    #[inline]
    pub fn asset_id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcAsset::AssetID)
    }
}

/// An I-beam cross section whose top and bottom flanges differ in size.
///
/// The entity `IfcAsymmetricIShapeProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAsymmetricIShapeProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcAsymmetricIShapeProfileDef::bottom_flange_width] (required)
/// 5. [IfcAsymmetricIShapeProfileDef::overall_depth] (required)
/// 6. [IfcAsymmetricIShapeProfileDef::web_thickness] (required)
/// 7. [IfcAsymmetricIShapeProfileDef::bottom_flange_thickness] (required)
/// 8. [IfcAsymmetricIShapeProfileDef::bottom_flange_fillet_radius]
/// 9. [IfcAsymmetricIShapeProfileDef::top_flange_width] (required)
/// 10. [IfcAsymmetricIShapeProfileDef::top_flange_thickness]
/// 11. [IfcAsymmetricIShapeProfileDef::top_flange_fillet_radius]
/// 12. [IfcAsymmetricIShapeProfileDef::bottom_flange_edge_radius]
/// 13. [IfcAsymmetricIShapeProfileDef::bottom_flange_slope]
/// 14. [IfcAsymmetricIShapeProfileDef::top_flange_edge_radius]
/// 15. [IfcAsymmetricIShapeProfileDef::top_flange_slope]
/// 16. [IfcAsymmetricIShapeProfileDef::centre_of_gravity_in_y]
/// 17. [IfcAsymmetricIShapeProfileDef::overall_width] (an older name)
/// 18. [IfcAsymmetricIShapeProfileDef::flange_thickness] (an older name)
/// 19. [IfcAsymmetricIShapeProfileDef::fillet_radius] (an older name)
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
pub struct IfcAsymmetricIShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcAsymmetricIShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcAsymmetricIShapeProfileDef<'m>;
    BOTTOM_FLANGE_WIDTH: IfcPositiveLengthMeasure = BottomFlangeWidth,
    OVERALL_DEPTH: IfcPositiveLengthMeasure = OverallDepth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    BOTTOM_FLANGE_THICKNESS: IfcPositiveLengthMeasure = BottomFlangeThickness,
    BOTTOM_FLANGE_FILLET_RADIUS: IfcLengthMeasure = BottomFlangeFilletRadius,
    TOP_FLANGE_WIDTH: IfcPositiveLengthMeasure = TopFlangeWidth,
    TOP_FLANGE_THICKNESS: IfcPositiveLengthMeasure = TopFlangeThickness,
    TOP_FLANGE_FILLET_RADIUS: IfcLengthMeasure = TopFlangeFilletRadius,
    BOTTOM_FLANGE_EDGE_RADIUS: IfcNonNegativeLengthMeasure = BottomFlangeEdgeRadius,
    BOTTOM_FLANGE_SLOPE: IfcPlaneAngleMeasure = BottomFlangeSlope,
    TOP_FLANGE_EDGE_RADIUS: IfcNonNegativeLengthMeasure = TopFlangeEdgeRadius,
    TOP_FLANGE_SLOPE: IfcPlaneAngleMeasure = TopFlangeSlope,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcLengthMeasure = FilletRadius);

impl IfcAsymmetricIShapeProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        bottom_flange_width: impl rt::Input<IfcPositiveLengthMeasure>,
        overall_depth: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        bottom_flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        top_flange_width: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (
                attr::IfcAsymmetricIShapeProfileDef::BottomFlangeWidth,
                bottom_flange_width.into_item(),
            ),
            (attr::IfcAsymmetricIShapeProfileDef::OverallDepth, overall_depth.into_item()),
            (attr::IfcAsymmetricIShapeProfileDef::WebThickness, web_thickness.into_item()),
            (
                attr::IfcAsymmetricIShapeProfileDef::BottomFlangeThickness,
                bottom_flange_thickness.into_item(),
            ),
            (
                attr::IfcAsymmetricIShapeProfileDef::TopFlangeWidth,
                top_flange_width.into_item(),
            ),
        ])
    }

    /// Reads the attribute `BottomFlangeWidth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3` (as `OverallWidth`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BottomFlangeWidth")]
    #[inline]
    pub fn bottom_flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeWidth)
    }

    /// Reads the attribute `OverallDepth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OverallDepth")]
    #[inline]
    pub fn overall_depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::OverallDepth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `BottomFlangeThickness : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3` (as `FlangeThickness`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BottomFlangeThickness")]
    #[inline]
    pub fn bottom_flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeThickness)
    }

    /// Reads the attribute `BottomFlangeFilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3` (as `FilletRadius`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BottomFlangeFilletRadius")]
    #[inline]
    pub fn bottom_flange_fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(
            self,
            attr::IfcAsymmetricIShapeProfileDef::BottomFlangeFilletRadius,
        )
    }

    /// Reads the attribute `TopFlangeWidth : IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TopFlangeWidth")]
    #[inline]
    pub fn top_flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeWidth)
    }

    /// Reads the attribute `TopFlangeThickness : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TopFlangeThickness")]
    #[inline]
    pub fn top_flange_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeThickness)
    }

    /// Reads the attribute `TopFlangeFilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TopFlangeFilletRadius")]
    #[inline]
    pub fn top_flange_fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeFilletRadius)
    }

    /// Reads the attribute `BottomFlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BottomFlangeEdgeRadius")]
    #[inline]
    pub fn bottom_flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get_common(
            self,
            attr::IfcAsymmetricIShapeProfileDef::BottomFlangeEdgeRadius,
        )
    }

    /// Reads the attribute `BottomFlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BottomFlangeSlope")]
    #[inline]
    pub fn bottom_flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeSlope)
    }

    /// Reads the attribute `TopFlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TopFlangeEdgeRadius")]
    #[inline]
    pub fn top_flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeEdgeRadius)
    }

    /// Reads the attribute `TopFlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TopFlangeSlope")]
    #[inline]
    pub fn top_flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeSlope)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::CentreOfGravityInY)
    }

    /// Reads the attribute `OverallWidth : IfcPositiveLengthMeasure`.
    ///
    /// This is another name for `BottomFlangeWidth`.
    /// Versions: `IFC2X3`, `IFC4` (as `BottomFlangeWidth`), `IFC4X3_ADD2` (as `BottomFlangeWidth`).
    #[doc(alias = "OverallWidth")]
    #[inline]
    pub fn overall_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::OverallWidth)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    ///
    /// This is another name for `BottomFlangeThickness`.
    /// Versions: `IFC2X3`, `IFC4` (as `BottomFlangeThickness`), `IFC4X3_ADD2` (as `BottomFlangeThickness`).
    #[doc(alias = "FlangeThickness")]
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::FlangeThickness)
    }

    /// Reads the attribute `FilletRadius : OPTIONAL IfcLengthMeasure`.
    ///
    /// This is another name for `BottomFlangeFilletRadius`.
    /// Versions: `IFC2X3`, `IFC4` (as `BottomFlangeFilletRadius`), `IFC4X3_ADD2` (as `BottomFlangeFilletRadius`).
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcAsymmetricIShapeProfileDef::FilletRadius)
    }
}

/// A piece of sound or picture equipment, such as a speaker, camera, screen or projector.
///
/// The entity `IfcAudioVisualAppliance`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAudioVisualAppliance.htm).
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
/// 9. [IfcAudioVisualAppliance::predefined_type]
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
pub struct IfcAudioVisualAppliance<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcAudioVisualAppliance: IfcFlowTerminal, []);
support::attributes!(IfcAudioVisualAppliance<'m>;
    PREDEFINED_TYPE: IfcAudioVisualApplianceTypeEnum = PredefinedType);

impl<'m> IfcAudioVisualAppliance<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcAudioVisualApplianceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAudioVisualApplianceTypeEnum>> {
        support::get_common(self, attr::IfcAudioVisualAppliance::PredefinedType)
    }
}

/// A make of speaker, camera or display, holding what its installed units have in common.
///
/// The entity `IfcAudioVisualApplianceType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAudioVisualApplianceType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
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
/// 10. [IfcAudioVisualApplianceType::predefined_type] (required)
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
pub struct IfcAudioVisualApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcAudioVisualApplianceType: IfcFlowTerminalType, []);
support::attributes!(IfcAudioVisualApplianceType<'m>;
    PREDEFINED_TYPE: IfcAudioVisualApplianceTypeEnum = PredefinedType);

impl<'m> IfcAudioVisualApplianceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcAudioVisualApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcAudioVisualApplianceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcAudioVisualApplianceTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAudioVisualApplianceTypeEnum> {
        support::get_common(self, attr::IfcAudioVisualApplianceType::PredefinedType)
    }
}

/// A point and one direction in 3D, typically an axis to revolve around.
///
/// The entity `IfcAxis1Placement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAxis1Placement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis1Placement::axis]
///
/// Derived attributes: [IfcPlacement::dim], [IfcAxis1Placement::z].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcRevolvedAreaSolid::axis], [IfcSurfaceOfRevolution::axis_position].
///
/// Referred to as one of its supertypes by: [IfcCurveSegment::placement],
/// [IfcGradientCurve::end_point], [IfcPolynomialCurve::position],
/// [IfcSegmentedReferenceCurve::end_point], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAxis1Placement<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis1Placement: IfcPlacement, []);
support::attributes!(IfcAxis1Placement<'m>; AXIS: IfcDirection<'m> = Axis);

impl<'m> IfcAxis1Placement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(location: impl rt::Input<IfcPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// Which way the axis points; (0, 0, 1) when absent.
    ///
    /// Reads the attribute `Axis : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcAxis1Placement::Axis)
    }

    /// Axis scaled to length 1, with the default filled in.
    ///
    /// Computes the derived attribute `Z : IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3`. Each model uses the formula of its own version.
    #[doc(alias = "Z")]
    #[inline]
    pub fn z(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcAxis1Placement::Z)
    }
}

/// A 2D coordinate frame, given by an origin and the way its X axis points.
///
/// The entity `IfcAxis2Placement2D`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAxis2Placement2D.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis2Placement2D::ref_direction]
///
/// Derived attributes: [IfcPlacement::dim], [IfcAxis2Placement2D::p].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcConic::position],
/// [IfcGeometricRepresentationContext::world_coordinate_system],
/// [IfcLocalPlacement::relative_placement], [IfcParameterizedProfileDef::position],
/// [IfcPlanarBox::placement], [IfcRepresentationMap::mapping_origin], [IfcSpiral::position],
/// [IfcTextLiteral::placement], [IfcConnectionPortGeometry::location_at_relating_element],
/// [IfcConnectionPortGeometry::location_at_related_element],
/// [IfcCraneRailAShapeProfileDef::position], [IfcCraneRailFShapeProfileDef::position].
///
/// Referred to as one of its supertypes by: [IfcCurveSegment::placement],
/// [IfcGradientCurve::end_point], [IfcPolynomialCurve::position],
/// [IfcSegmentedReferenceCurve::end_point], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAxis2Placement2D<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis2Placement2D: IfcPlacement, [IfcAxis2Placement]);
support::attributes!(IfcAxis2Placement2D<'m>; REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcAxis2Placement2D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(location: impl rt::Input<IfcPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// Which way the X axis points; (1, 0) when absent.
    ///
    /// Reads the attribute `RefDirection : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RefDirection")]
    #[inline]
    pub fn ref_direction(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcAxis2Placement2D::RefDirection)
    }

    /// The frame's X and Y axes as unit vectors.
    ///
    /// Computes the derived attribute `P : LIST [0:?] OF IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3`. Each model uses the formula of its own version.
    #[doc(alias = "P")]
    #[inline]
    pub fn p(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get_common(self, attr::IfcAxis2Placement2D::P)
    }
}

/// A 3D coordinate frame, given by an origin and its Z and X directions. Y follows by the
/// right-hand rule.
///
/// The entity `IfcAxis2Placement3D`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAxis2Placement3D.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis2Placement3D::axis]
/// 3. [IfcAxis2Placement3D::ref_direction]
///
/// Derived attributes: [IfcPlacement::dim], [IfcAxis2Placement3D::p].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcConic::position], [IfcCsgPrimitive3D::position],
/// [IfcElementarySurface::position], [IfcGeometricRepresentationContext::world_coordinate_system],
/// [IfcLightSourceGoniometric::position], [IfcLinearPlacement::cartesian_position],
/// [IfcLocalPlacement::relative_placement], [IfcPlanarBox::placement],
/// [IfcPolygonalBoundedHalfSpace::position],
/// [IfcRelConnectsStructuralMember::condition_coordinate_system],
/// [IfcRepresentationMap::mapping_origin], [IfcSectionedSpine::cross_section_positions],
/// [IfcSpiral::position], [IfcStructuralAnalysisModel::orientation_of2_d_plane],
/// [IfcStructuralPointConnection::condition_coordinate_system], [IfcSweptAreaSolid::position],
/// [IfcSweptSurface::position], [IfcTextLiteral::placement],
/// [IfcConnectionPortGeometry::location_at_relating_element],
/// [IfcConnectionPortGeometry::location_at_related_element].
///
/// Referred to as one of its supertypes by: [IfcCurveSegment::placement],
/// [IfcGradientCurve::end_point], [IfcPolynomialCurve::position],
/// [IfcSegmentedReferenceCurve::end_point], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAxis2Placement3D<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis2Placement3D: IfcPlacement, [IfcAxis2Placement]);
support::attributes!(IfcAxis2Placement3D<'m>; AXIS: IfcDirection<'m> = Axis,
    REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcAxis2Placement3D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(location: impl rt::Input<IfcPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// Which way the Z axis points; (0, 0, 1) when absent.
    ///
    /// Reads the attribute `Axis : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcAxis2Placement3D::Axis)
    }

    /// Roughly which way the X axis points. It is straightened to be square to Z.
    ///
    /// Reads the attribute `RefDirection : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RefDirection")]
    #[inline]
    pub fn ref_direction(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcAxis2Placement3D::RefDirection)
    }

    /// The frame's X, Y and Z axes as unit vectors.
    ///
    /// Computes the derived attribute `P : LIST [0:?] OF IfcDirection`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3`. Each model uses the formula of its own version.
    #[doc(alias = "P")]
    #[inline]
    pub fn p(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get_common(self, attr::IfcAxis2Placement3D::P)
    }
}

/// A 3D coordinate frame located by distance along a curve, with axes that turn as the curve does.
///
/// The entity `IfcAxis2PlacementLinear`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAxis2PlacementLinear.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis2PlacementLinear::axis]
/// 3. [IfcAxis2PlacementLinear::ref_direction]
///
/// Derived attributes: [IfcPlacement::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcLinearPlacement::relative_placement],
/// [IfcSectionedSolidHorizontal::cross_section_positions],
/// [IfcSectionedSurface::cross_section_positions].
///
/// Referred to as one of its supertypes by: [IfcCurveSegment::placement],
/// [IfcGradientCurve::end_point], [IfcPolynomialCurve::position],
/// [IfcSegmentedReferenceCurve::end_point], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAxis2PlacementLinear<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis2PlacementLinear: IfcPlacement, []);
support::attributes!(IfcAxis2PlacementLinear<'m>; AXIS: IfcDirection<'m> = Axis,
    REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcAxis2PlacementLinear<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(location: impl rt::Input<IfcPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// The frame's Z direction, expressed against the curve.
    ///
    /// Reads the attribute `Axis : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcAxis2PlacementLinear::Axis)
    }

    /// The frame's X direction, expressed against the curve.
    ///
    /// Reads the attribute `RefDirection : OPTIONAL IfcDirection`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RefDirection")]
    #[inline]
    pub fn ref_direction(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get_common(self, attr::IfcAxis2PlacementLinear::RefDirection)
    }
}

/// A marking on a drawing that shows the angle between two lines.
///
/// The entity `IfcAngularDimension`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAngularDimension.htm).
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
pub struct IfcAngularDimension<'m>(IfcDimensionCurveDirectedCallout<'m>);
support::entity!(IfcAngularDimension: IfcDimensionCurveDirectedCallout, []);

impl<'m> IfcAngularDimension<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }
}

/// A line on a drawing, paired with the style to draw it in.
///
/// The entity `IfcAnnotationCurveOccurrence`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnnotationCurveOccurrence.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcStyledItem`. Reading does not convert them.
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcDimensionCurve], [IfcProjectionCurve].
///
/// Attributes, from all versions:
/// 1. [IfcStyledItem::item]
/// 2. [IfcAnnotationOccurrence::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcDraughtingCallout::contents], [IfcTerminatorSymbol::annotated_curve].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiles],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcAnnotationCurveOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationCurveOccurrence: IfcAnnotationOccurrence,
    [IfcDraughtingCalloutElement]);

impl<'m> IfcAnnotationCurveOccurrence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcAnnotationOccurrence::Styles, styles.into_item())])
    }
}

/// A region on a drawing, paired with the hatching or colour that fills it.
///
/// The entity `IfcAnnotationFillAreaOccurrence`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnnotationFillAreaOccurrence.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcStyledItem`. Reading does not convert them.
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcStyledItem::item]
/// 2. [IfcAnnotationOccurrence::styles] (required)
/// 3. [IfcStyledItem::name]
/// 4. [IfcAnnotationFillAreaOccurrence::fill_style_target]
/// 5. [IfcAnnotationFillAreaOccurrence::global_or_local]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiles],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcAnnotationFillAreaOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationFillAreaOccurrence: IfcAnnotationOccurrence, []);
support::attributes!(IfcAnnotationFillAreaOccurrence<'m>;
    FILL_STYLE_TARGET: IfcPoint<'m> = FillStyleTarget,
    GLOBAL_OR_LOCAL: IfcGlobalOrLocalEnum = GlobalOrLocal);

impl<'m> IfcAnnotationFillAreaOccurrence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcAnnotationOccurrence::Styles, styles.into_item())])
    }

    /// The point from which the fill pattern is laid out.
    ///
    /// Reads the attribute `FillStyleTarget : OPTIONAL IfcPoint`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "FillStyleTarget")]
    #[inline]
    pub fn fill_style_target(&self) -> Result<Option<IfcPoint<'m>>> {
        support::get_common(self, attr::IfcAnnotationFillAreaOccurrence::FillStyleTarget)
    }

    /// Whether the pattern follows the world axes or the object's own.
    ///
    /// Reads the attribute `GlobalOrLocal : OPTIONAL IfcGlobalOrLocalEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "GlobalOrLocal")]
    #[inline]
    pub fn global_or_local(&self) -> Result<Option<IfcGlobalOrLocalEnum>> {
        support::get_common(self, attr::IfcAnnotationFillAreaOccurrence::GlobalOrLocal)
    }
}

/// The base of the drawing items that pair a curve, text, symbol or area with its style.
///
/// The abstract entity `IfcAnnotationOccurrence`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnnotationOccurrence.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcStyledItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAnnotationCurveOccurrence], [IfcAnnotationFillAreaOccurrence],
/// [IfcAnnotationSurfaceOccurrence], [IfcAnnotationSymbolOccurrence], [IfcAnnotationTextOccurrence].
///
/// Attributes, from all versions:
/// 1. [IfcStyledItem::item]
/// 2. [IfcAnnotationOccurrence::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiles],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcAnnotationOccurrence<'m>(IfcStyledItem<'m>);
support::entity!(IfcAnnotationOccurrence: IfcStyledItem, []);
support::attributes!(IfcAnnotationOccurrence<'m>;
    STYLES: rt::List<'m, IfcPresentationStyleAssignment<'m>> = Styles);

impl<'m> IfcAnnotationOccurrence<'m> {
    /// The appearances to apply.
    ///
    /// Reads the attribute `Styles : SET [0:?] OF IfcPresentationStyleAssignment`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Styles")]
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcPresentationStyleAssignment<'m>>> {
        support::get_common(self, attr::IfcAnnotationOccurrence::Styles)
    }
}

/// A surface or solid shown only as an illustration, optionally with a texture.
///
/// The entity `IfcAnnotationSurface`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnnotationSurface.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcAnnotationSurface::item] (required)
/// 2. [IfcAnnotationSurface::texture_coordinates]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAnnotationSurface<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcAnnotationSurface: IfcGeometricRepresentationItem, []);
support::attributes!(IfcAnnotationSurface<'m>; ITEM: IfcGeometricRepresentationItem<'m> = Item,
    TEXTURE_COORDINATES: IfcTextureCoordinate<'m> = TextureCoordinates);

impl<'m> IfcAnnotationSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(item: impl rt::Input<IfcGeometricRepresentationItem<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcAnnotationSurface::Item, item.into_item())])
    }

    /// The geometry to show.
    ///
    /// Reads the attribute `Item : IfcGeometricRepresentationItem`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Item")]
    #[inline]
    pub fn item(&self) -> Result<IfcGeometricRepresentationItem<'m>> {
        support::get_common(self, attr::IfcAnnotationSurface::Item)
    }

    /// Reads the attribute `TextureCoordinates : OPTIONAL IfcTextureCoordinate`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TextureCoordinates")]
    #[inline]
    pub fn texture_coordinates(&self) -> Result<Option<IfcTextureCoordinate<'m>>> {
        support::get_common(self, attr::IfcAnnotationSurface::TextureCoordinates)
    }
}

/// An illustrative surface, paired with the style to render it in.
///
/// The entity `IfcAnnotationSurfaceOccurrence`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnnotationSurfaceOccurrence.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcStyledItem`. Reading does not convert them.
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcStyledItem::item]
/// 2. [IfcAnnotationOccurrence::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiles],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcAnnotationSurfaceOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationSurfaceOccurrence: IfcAnnotationOccurrence, []);

impl<'m> IfcAnnotationSurfaceOccurrence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcAnnotationOccurrence::Styles, styles.into_item())])
    }
}

/// A symbol placed on a drawing, together with its style.
///
/// The entity `IfcAnnotationSymbolOccurrence`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnnotationSymbolOccurrence.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcStyledItem`. Reading does not convert them.
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcTerminatorSymbol].
///
/// Attributes, from all versions:
/// 1. [IfcStyledItem::item]
/// 2. [IfcAnnotationOccurrence::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcDraughtingCallout::contents], [IfcFillAreaStyleTileSymbolWithStyle::symbol].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiles],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcAnnotationSymbolOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationSymbolOccurrence: IfcAnnotationOccurrence,
    [IfcDraughtingCalloutElement]);

impl<'m> IfcAnnotationSymbolOccurrence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcAnnotationOccurrence::Styles, styles.into_item())])
    }
}

/// A piece of text on a drawing, together with its font and colour.
///
/// The entity `IfcAnnotationTextOccurrence`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAnnotationTextOccurrence.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcStyledItem`. Reading does not convert them.
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcStyledItem::item]
/// 2. [IfcAnnotationOccurrence::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcDraughtingCallout::contents].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiles],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcAnnotationTextOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationTextOccurrence: IfcAnnotationOccurrence,
    [IfcDraughtingCalloutElement]);

impl<'m> IfcAnnotationTextOccurrence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcAnnotationOccurrence::Styles, styles.into_item())])
    }
}

/// Says that one amount is computed by adding, subtracting, multiplying or dividing others.
///
/// The entity `IfcAppliedValueRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcAppliedValueRelationship.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
/// 1. [IfcAppliedValueRelationship::component_of_total] (required)
/// 2. [IfcAppliedValueRelationship::components] (required)
/// 3. [IfcAppliedValueRelationship::arithmetic_operator] (required)
/// 4. [IfcAppliedValueRelationship::name]
/// 5. [IfcAppliedValueRelationship::description]
pub struct IfcAppliedValueRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcAppliedValueRelationship, []);
support::attributes!(IfcAppliedValueRelationship<'m>;
    COMPONENT_OF_TOTAL: IfcAppliedValue<'m> = ComponentOfTotal,
    COMPONENTS: rt::List<'m, IfcAppliedValue<'m>> = Components,
    ARITHMETIC_OPERATOR: IfcArithmeticOperatorEnum = ArithmeticOperator, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcAppliedValueRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        component_of_total: impl rt::Input<IfcAppliedValue<'m>>,
        components: impl rt::Input<rt::List<'m, IfcAppliedValue<'m>>>,
        arithmetic_operator: impl rt::Input<IfcArithmeticOperatorEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcAppliedValueRelationship::ComponentOfTotal,
                component_of_total.into_item(),
            ),
            (attr::IfcAppliedValueRelationship::Components, components.into_item()),
            (
                attr::IfcAppliedValueRelationship::ArithmeticOperator,
                arithmetic_operator.into_item(),
            ),
        ])
    }

    /// The result of the calculation, despite the name.
    ///
    /// Reads the attribute `ComponentOfTotal : IfcAppliedValue`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ComponentOfTotal")]
    #[inline]
    pub fn component_of_total(&self) -> Result<IfcAppliedValue<'m>> {
        support::get_common(self, attr::IfcAppliedValueRelationship::ComponentOfTotal)
    }

    /// The amounts that go into the calculation.
    ///
    /// Reads the attribute `Components : SET [0:?] OF IfcAppliedValue`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Components")]
    #[inline]
    pub fn components(&self) -> Result<rt::List<'m, IfcAppliedValue<'m>>> {
        support::get_common(self, attr::IfcAppliedValueRelationship::Components)
    }

    /// The operation that combines the inputs.
    ///
    /// Reads the attribute `ArithmeticOperator : IfcArithmeticOperatorEnum`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ArithmeticOperator")]
    #[inline]
    pub fn arithmetic_operator(&self) -> Result<IfcArithmeticOperatorEnum> {
        support::get_common(self, attr::IfcAppliedValueRelationship::ArithmeticOperator)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcAppliedValueRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcAppliedValueRelationship::Description)
    }
}

/// Records the part that a person or organization plays in a sign-off.
///
/// The entity `IfcApprovalActorRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcApprovalActorRelationship.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
/// 1. [IfcApprovalActorRelationship::actor] (required)
/// 2. [IfcApprovalActorRelationship::approval] (required)
/// 3. [IfcApprovalActorRelationship::role] (required)
pub struct IfcApprovalActorRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcApprovalActorRelationship, []);
support::attributes!(IfcApprovalActorRelationship<'m>; ACTOR: IfcActorSelect<'m> = Actor,
    APPROVAL: IfcApproval<'m> = Approval, ROLE: IfcActorRole<'m> = Role);

impl<'m> IfcApprovalActorRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        actor: impl rt::Input<IfcActorSelect<'m>>,
        approval: impl rt::Input<IfcApproval<'m>>,
        role: impl rt::Input<IfcActorRole<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcApprovalActorRelationship::Actor, actor.into_item()),
            (attr::IfcApprovalActorRelationship::Approval, approval.into_item()),
            (attr::IfcApprovalActorRelationship::Role, role.into_item()),
        ])
    }

    /// The person or organization involved.
    ///
    /// Reads the attribute `Actor : IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Actor")]
    #[inline]
    pub fn actor(&self) -> Result<IfcActorSelect<'m>> {
        support::get_common(self, attr::IfcApprovalActorRelationship::Actor)
    }

    /// The sign-off that they take part in.
    ///
    /// Reads the attribute `Approval : IfcApproval`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Approval")]
    #[inline]
    pub fn approval(&self) -> Result<IfcApproval<'m>> {
        support::get_common(self, attr::IfcApprovalActorRelationship::Approval)
    }

    /// The capacity in which they act.
    ///
    /// Reads the attribute `Role : IfcActorRole`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Role")]
    #[inline]
    pub fn role(&self) -> Result<IfcActorRole<'m>> {
        support::get_common(self, attr::IfcApprovalActorRelationship::Role)
    }
}
