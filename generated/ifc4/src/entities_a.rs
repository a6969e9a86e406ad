// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedmgmtelements/lexical/ifcactionrequest.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcActionRequest::predefined_type]
/// 8. [IfcActionRequest::status]
/// 9. [IfcActionRequest::long_description]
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
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcActionRequest<'m>(IfcControl<'m>);
support::entity!(IfcActionRequest: IfcControl, []);
support::attributes!(IfcActionRequest<'m>;
    PREDEFINED_TYPE: IfcActionRequestTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription);

impl<'m> IfcActionRequest<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcActionRequestTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcActionRequestTypeEnum>> {
        support::get(self, attr::IfcActionRequest::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcActionRequest::Status)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcActionRequest::LongDescription)
    }
}

/// A person or organization taking part in the project, wrapped as an object so that it can have
/// properties and relationships.
///
/// The entity `IfcActor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcactor.htm).
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcOccupant].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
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
    #[doc(alias = "TheActor")]
    #[inline]
    pub fn the_actor(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcActor::TheActor)
    }

    /// The relationships that list the objects assigned to this actor.
    ///
    /// Looks up the inverse attribute `IsActingUpon : SET [0:?] OF IfcRelAssignsToActor FOR
    /// RelatingActor`.
    #[doc(alias = "IsActingUpon")]
    #[inline]
    pub fn is_acting_upon(&self) -> rt::Inverse<'m, IfcRelAssignsToActor<'m>> {
        support::inverse(self, attr::IfcActor::IsActingUpon)
    }
}

/// A job that someone does on a project, such as architect, client or supplier.
///
/// The entity `IfcActorRole`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcactorresource/lexical/ifcactorrole.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcActorRole::role] (required)
/// 2. [IfcActorRole::user_defined_role]
/// 3. [IfcActorRole::description]
///
/// Inverse attributes: [IfcActorRole::has_external_reference].
///
/// Referred to by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcOrganization::roles], [IfcPerson::roles], [IfcPersonAndOrganization::roles],
/// [IfcRelAssignsToActor::acting_role], [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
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
    #[doc(alias = "Role")]
    #[inline]
    pub fn role(&self) -> Result<IfcRoleEnum> {
        support::get(self, attr::IfcActorRole::Role)
    }

    /// Reads the attribute `UserDefinedRole : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedRole")]
    #[inline]
    pub fn user_defined_role(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcActorRole::UserDefinedRole)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcActorRole::Description)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[doc(alias = "HasExternalReference")]
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcActorRole::HasExternalReference)
    }

    /// A Role of USERDEFINED needs a UserDefinedRole.
    ///
    /// Checks the rule `IfcActorRole.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_actor_role_wr1)
    }
}

/// A Role of USERDEFINED needs a UserDefinedRole.
pub(super) fn ifc_actor_role_wr1(this: &Maybe<IfcActorRole>) -> Logical {
    this.role().differs(IfcRoleEnum::Userdefined)
        | (this.role().equals(IfcRoleEnum::Userdefined)
            & this.user_defined_role().exists())
}

/// A powered drive that moves something on command, for example to open a valve or a damper.
///
/// The entity `IfcActuator`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcbuildingcontrolsdomain/lexical/ifcactuator.htm).
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcActuator::predefined_type]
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
/// [IfcDistributionElement::has_ports], [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::related_control_elements],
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcActuatorTypeEnum>> {
        support::get(self, attr::IfcActuator::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcActuator.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_actuator_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcActuatorType.
    ///
    /// Checks the rule `IfcActuator.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_actuator_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_actuator_correct_predefined_type(
    this: &Maybe<IfcActuator>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcActuatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcActuatorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcActuatorType.
pub(super) fn ifc_actuator_correct_type_assigned(this: &Maybe<IfcActuator>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcActuatorType))
}

/// A model of powered drive for valves or dampers, with the data that all its installed units
/// share.
///
/// The entity `IfcActuatorType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcbuildingcontrolsdomain/lexical/ifcactuatortype.htm).
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcActuatorType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcActuatorTypeEnum> {
        support::get(self, attr::IfcActuatorType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcActuatorType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_actuator_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_actuator_type_correct_predefined_type(
    this: &Maybe<IfcActuatorType>,
) -> Logical {
    this.predefined_type().differs(IfcActuatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcActuatorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The base of the ways to contact a person or organization, by post or electronically.
///
/// The abstract entity `IfcAddress`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcactorresource/lexical/ifcaddress.htm).
///
/// Subtypes: [IfcPostalAddress], [IfcTelecomAddress].
///
/// Attributes, in the order in which a file lists them:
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
    #[doc(alias = "Purpose")]
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcAddressTypeEnum>> {
        support::get(self, attr::IfcAddress::Purpose)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcAddress::Description)
    }

    /// Reads the attribute `UserDefinedPurpose : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedPurpose")]
    #[inline]
    pub fn user_defined_purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAddress::UserDefinedPurpose)
    }

    /// The people who list this address.
    ///
    /// Looks up the inverse attribute `OfPerson : SET [0:?] OF IfcPerson FOR Addresses`.
    #[doc(alias = "OfPerson")]
    #[inline]
    pub fn of_person(&self) -> rt::Inverse<'m, IfcPerson<'m>> {
        support::inverse(self, attr::IfcAddress::OfPerson)
    }

    /// The organizations that list this address.
    ///
    /// Looks up the inverse attribute `OfOrganization : SET [0:?] OF IfcOrganization FOR Addresses`.
    #[doc(alias = "OfOrganization")]
    #[inline]
    pub fn of_organization(&self) -> rt::Inverse<'m, IfcOrganization<'m>> {
        support::inverse(self, attr::IfcAddress::OfOrganization)
    }

    /// A Purpose of USERDEFINED needs a UserDefinedPurpose.
    ///
    /// Checks the rule `IfcAddress.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_address_wr1)
    }
}

/// A Purpose of USERDEFINED needs a UserDefinedPurpose.
pub(super) fn ifc_address_wr1(this: &Maybe<IfcAddress>) -> Logical {
    !this.purpose().exists() | this.purpose().differs(IfcAddressTypeEnum::Userdefined)
        | (this.purpose().equals(IfcAddressTypeEnum::Userdefined)
            & this.user_defined_purpose().exists())
}

/// A solid described by its skin, whose faces may be curved, including NURBS surfaces.
///
/// The entity `IfcAdvancedBrep`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcadvancedbrep.htm).
///
/// Supertypes: [IfcManifoldSolidBrep], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcAdvancedBrepWithVoids].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcAdvancedBrep<'m>(IfcManifoldSolidBrep<'m>);
support::entity!(IfcAdvancedBrep: IfcManifoldSolidBrep, []);

impl<'m> IfcAdvancedBrep<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(outer: impl rt::Input<IfcClosedShell<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcManifoldSolidBrep::Outer, outer.into_item())])
    }

    /// Every face of the outer shell must be an advanced face.
    ///
    /// Checks the rule `IfcAdvancedBrep.HasAdvancedFaces`.
    #[doc(alias = "HasAdvancedFaces")]
    #[inline]
    pub fn check_has_advanced_faces(&self) -> rt::Outcome {
        support::check(self, ifc_advanced_brep_has_advanced_faces)
    }
}

/// Every face of the outer shell must be an advanced face.
pub(super) fn ifc_advanced_brep_has_advanced_faces(
    this: &Maybe<IfcAdvancedBrep>,
) -> Logical {
    this.outer().cfs_faces().all(|afs| afs.is(entity::IfcAdvancedFace))
}

/// A solid described by a skin of possibly curved faces, with sealed cavities inside.
///
/// The entity `IfcAdvancedBrepWithVoids`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcadvancedbrepwithvoids.htm).
///
/// Supertypes: [IfcAdvancedBrep], [IfcManifoldSolidBrep], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcManifoldSolidBrep::outer] (required)
/// 2. [IfcAdvancedBrepWithVoids::voids] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
///
/// Inherits rules from: [IfcAdvancedBrep].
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
    /// Reads the attribute `Voids : SET [1:?] OF IfcClosedShell`.
    #[doc(alias = "Voids")]
    #[inline]
    pub fn voids(&self) -> Result<rt::List<'m, IfcClosedShell<'m>>> {
        support::get(self, attr::IfcAdvancedBrepWithVoids::Voids)
    }

    /// As written, each void must have a face that is not an advanced face.
    ///
    /// Checks the rule `IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces`.
    ///
    /// Known defect: its test is inverted, so it refuses exactly the voids whose faces are all
    /// advanced faces
    #[doc(alias = "VoidsHaveAdvancedFaces")]
    #[inline]
    pub fn check_voids_have_advanced_faces(&self) -> rt::Outcome {
        support::check(self, ifc_advanced_brep_with_voids_voids_have_advanced_faces)
    }
}

/// As written, each void must have a face that is not an advanced face.
pub(super) fn ifc_advanced_brep_with_voids_voids_have_advanced_faces(
    this: &Maybe<IfcAdvancedBrepWithVoids>,
) -> Logical {
    this.voids().none(|vsh| vsh.cfs_faces().all(|afs| afs.is(entity::IfcAdvancedFace)))
}

/// One face of a curved solid: a patch of an exact surface, outlined by edges that follow exact
/// curves.
///
/// The entity `IfcAdvancedFace`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifctopologyresource/lexical/ifcadvancedface.htm).
///
/// Supertypes: [IfcFaceSurface], [IfcFace], [IfcTopologicalRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFace::bounds] (required)
/// 2. [IfcFaceSurface::face_surface] (required)
/// 3. [IfcFaceSurface::same_sense] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcFace::has_texture_maps].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element], [IfcConnectedFaceSet::cfs_faces],
/// [IfcTextureMap::mapped_to], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcFace].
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

    /// The face must lie on an elementary, swept or B-spline surface.
    ///
    /// Checks the rule `IfcAdvancedFace.ApplicableSurface`.
    #[doc(alias = "ApplicableSurface")]
    #[inline]
    pub fn check_applicable_surface(&self) -> rt::Outcome {
        support::check(self, ifc_advanced_face_applicable_surface)
    }

    /// Every edge of the face's loops must have a curve.
    ///
    /// Checks the rule `IfcAdvancedFace.RequiresEdgeCurve`.
    #[doc(alias = "RequiresEdgeCurve")]
    #[inline]
    pub fn check_requires_edge_curve(&self) -> rt::Outcome {
        support::check(self, ifc_advanced_face_requires_edge_curve)
    }

    /// The face's edges must be lines, conics, polylines or B-spline curves.
    ///
    /// Checks the rule `IfcAdvancedFace.ApplicableEdgeCurves`.
    #[doc(alias = "ApplicableEdgeCurves")]
    #[inline]
    pub fn check_applicable_edge_curves(&self) -> rt::Outcome {
        support::check(self, ifc_advanced_face_applicable_edge_curves)
    }
}

/// The face must lie on an elementary, swept or B-spline surface.
pub(super) fn ifc_advanced_face_applicable_surface(
    this: &Maybe<IfcAdvancedFace>,
) -> Logical {
    this.face_surface()
        .count_entities(
            &[
                entity::IfcElementarySurface,
                entity::IfcSweptSurface,
                entity::IfcBSplineSurface,
            ],
        )
        .equals(1)
}

/// Every edge of the face's loops must have a curve.
pub(super) fn ifc_advanced_face_requires_edge_curve(
    this: &Maybe<IfcAdvancedFace>,
) -> Logical {
    this.bounds()
        .query(|bnds| bnds.bound().is(entity::IfcEdgeLoop))
        .all(|elp_fbnds| {
            elp_fbnds
                .bound()
                .edge_list()
                .all(|oe| oe.edge_element().is(entity::IfcEdgeCurve))
        })
}

/// The face's edges must be lines, conics, polylines or B-spline curves.
pub(super) fn ifc_advanced_face_applicable_edge_curves(
    this: &Maybe<IfcAdvancedFace>,
) -> Logical {
    this.bounds()
        .query(|bnds| bnds.bound().is(entity::IfcEdgeLoop))
        .all(|elp_fbnds| {
            elp_fbnds
                .bound()
                .edge_list()
                .all(|oe| {
                    oe
                        .edge_element()
                        .edge_geometry()
                        .count_entities(
                            &[
                                entity::IfcLine,
                                entity::IfcConic,
                                entity::IfcPolyline,
                                entity::IfcBSplineCurve,
                            ],
                        )
                        .equals(1)
                })
        })
}

/// A grille, diffuser or louvre through which air enters or leaves a room.
///
/// The entity `IfcAirTerminal`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcairterminal.htm).
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcAirTerminal::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirTerminalTypeEnum>> {
        support::get(self, attr::IfcAirTerminal::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcAirTerminal.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcAirTerminalType.
    ///
    /// Checks the rule `IfcAirTerminal.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_air_terminal_correct_predefined_type(
    this: &Maybe<IfcAirTerminal>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcAirTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAirTerminalTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcAirTerminalType.
pub(super) fn ifc_air_terminal_correct_type_assigned(
    this: &Maybe<IfcAirTerminal>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcAirTerminalType))
}

/// A unit in a duct that throttles how much air reaches a zone, such as a VAV box.
///
/// The entity `IfcAirTerminalBox`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcairterminalbox.htm).
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcAirTerminalBox::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirTerminalBoxTypeEnum>> {
        support::get(self, attr::IfcAirTerminalBox::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcAirTerminalBox.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_box_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcAirTerminalBoxType.
    ///
    /// Checks the rule `IfcAirTerminalBox.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_box_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_air_terminal_box_correct_predefined_type(
    this: &Maybe<IfcAirTerminalBox>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcAirTerminalBoxTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAirTerminalBoxTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcAirTerminalBoxType.
pub(super) fn ifc_air_terminal_box_correct_type_assigned(
    this: &Maybe<IfcAirTerminalBox>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcAirTerminalBoxType)
        })
}

/// The shared specification of a zone airflow regulator, such as one size of VAV box.
///
/// The entity `IfcAirTerminalBoxType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcairterminalboxtype.htm).
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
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
/// 10. [IfcAirTerminalBoxType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalBoxTypeEnum> {
        support::get(self, attr::IfcAirTerminalBoxType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcAirTerminalBoxType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_box_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_air_terminal_box_type_correct_predefined_type(
    this: &Maybe<IfcAirTerminalBoxType>,
) -> Logical {
    this.predefined_type().differs(IfcAirTerminalBoxTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAirTerminalBoxTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A catalogue grille or diffuser, described once for every place where it is fitted.
///
/// The entity `IfcAirTerminalType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcairterminaltype.htm).
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcAirTerminalType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalTypeEnum> {
        support::get(self, attr::IfcAirTerminalType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcAirTerminalType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_air_terminal_type_correct_predefined_type(
    this: &Maybe<IfcAirTerminalType>,
) -> Logical {
    this.predefined_type().differs(IfcAirTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAirTerminalTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A ventilation unit that passes heat between the outgoing and the incoming air.
///
/// The entity `IfcAirToAirHeatRecovery`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcairtoairheatrecovery.htm).
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcAirToAirHeatRecovery::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirToAirHeatRecoveryTypeEnum>> {
        support::get(self, attr::IfcAirToAirHeatRecovery::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcAirToAirHeatRecovery.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_to_air_heat_recovery_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcAirToAirHeatRecoveryType.
    ///
    /// Checks the rule `IfcAirToAirHeatRecovery.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_air_to_air_heat_recovery_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_air_to_air_heat_recovery_correct_predefined_type(
    this: &Maybe<IfcAirToAirHeatRecovery>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcAirToAirHeatRecoveryType.
pub(super) fn ifc_air_to_air_heat_recovery_correct_type_assigned(
    this: &Maybe<IfcAirToAirHeatRecovery>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcAirToAirHeatRecoveryType)
        })
}

/// A model of ventilation heat exchanger, such as a thermal wheel, that several installed units can
/// share.
///
/// The entity `IfcAirToAirHeatRecoveryType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcairtoairheatrecoverytype.htm).
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcAirToAirHeatRecoveryType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirToAirHeatRecoveryTypeEnum> {
        support::get(self, attr::IfcAirToAirHeatRecoveryType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcAirToAirHeatRecoveryType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_to_air_heat_recovery_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_air_to_air_heat_recovery_type_correct_predefined_type(
    this: &Maybe<IfcAirToAirHeatRecoveryType>,
) -> Logical {
    this.predefined_type().differs(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A bell, siren, light or call point that warns people of danger or a fault.
///
/// The entity `IfcAlarm`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcbuildingcontrolsdomain/lexical/ifcalarm.htm).
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcAlarm::predefined_type]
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
/// [IfcDistributionElement::has_ports], [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::related_control_elements],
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAlarmTypeEnum>> {
        support::get(self, attr::IfcAlarm::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcAlarm.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_alarm_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcAlarmType.
    ///
    /// Checks the rule `IfcAlarm.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_alarm_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_alarm_correct_predefined_type(this: &Maybe<IfcAlarm>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcAlarmTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAlarmTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcAlarmType.
pub(super) fn ifc_alarm_correct_type_assigned(this: &Maybe<IfcAlarm>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcAlarmType))
}

/// The product data common to all bells, sirens or call points of one model.
///
/// The entity `IfcAlarmType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcbuildingcontrolsdomain/lexical/ifcalarmtype.htm).
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcAlarmType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAlarmTypeEnum> {
        support::get(self, attr::IfcAlarmType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcAlarmType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_alarm_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_alarm_type_correct_predefined_type(
    this: &Maybe<IfcAlarmType>,
) -> Logical {
    this.predefined_type().differs(IfcAlarmTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAlarmTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// Extra information placed in the model that is not a physical thing, such as a text note,
/// dimension or survey point.
///
/// The entity `IfcAnnotation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcannotation.htm).
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcAnnotation::contained_in_structure].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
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
pub struct IfcAnnotation<'m>(IfcProduct<'m>);
support::entity!(IfcAnnotation: IfcProduct, []);

impl<'m> IfcAnnotation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The relationship to the storey, space or other place that holds this note.
    ///
    /// Looks up the inverse attribute `ContainedInStructure : SET [0:1] OF
    /// IfcRelContainedInSpatialStructure FOR RelatedElements`.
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationdefinitionresource/lexical/ifcannotationfillarea.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAnnotationFillArea::outer_boundary] (required)
/// 2. [IfcAnnotationFillArea::inner_boundaries]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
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
    #[doc(alias = "OuterBoundary")]
    #[inline]
    pub fn outer_boundary(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcAnnotationFillArea::OuterBoundary)
    }

    /// Reads the attribute `InnerBoundaries : OPTIONAL SET [1:?] OF IfcCurve`.
    #[doc(alias = "InnerBoundaries")]
    #[inline]
    pub fn inner_boundaries(&self) -> Result<Option<rt::List<'m, IfcCurve<'m>>>> {
        support::get(self, attr::IfcAnnotationFillArea::InnerBoundaries)
    }
}

/// A program that created or changed data in the file, with its version and vendor.
///
/// The entity `IfcApplication`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcutilityresource/lexical/ifcapplication.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcApplication::application_developer] (required)
/// 2. [IfcApplication::version] (required)
/// 3. [IfcApplication::application_full_name] (required)
/// 4. [IfcApplication::application_identifier] (required)
///
/// Referred to by: [IfcOwnerHistory::owning_application],
/// [IfcOwnerHistory::last_modifying_application].
///
/// Must be unique: `ApplicationIdentifier`, `ApplicationFullName` + `Version`.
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
    #[doc(alias = "ApplicationDeveloper")]
    #[inline]
    pub fn application_developer(&self) -> Result<IfcOrganization<'m>> {
        support::get(self, attr::IfcApplication::ApplicationDeveloper)
    }

    /// Reads the attribute `Version : IfcLabel`.
    #[doc(alias = "Version")]
    #[inline]
    pub fn version(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcApplication::Version)
    }

    /// Reads the attribute `ApplicationFullName : IfcLabel`.
    #[doc(alias = "ApplicationFullName")]
    #[inline]
    pub fn application_full_name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcApplication::ApplicationFullName)
    }

    /// Reads the attribute `ApplicationIdentifier : IfcIdentifier`.
    #[doc(alias = "ApplicationIdentifier")]
    #[inline]
    pub fn application_identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcApplication::ApplicationIdentifier)
    }
}

/// An amount such as a price or rate, either stated outright or computed from other amounts, with
/// the dates when it holds.
///
/// The entity `IfcAppliedValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifccostresource/lexical/ifcappliedvalue.htm).
///
/// Subtypes: [IfcCostValue].
///
/// Attributes, in the order in which a file lists them:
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
/// Inverse attributes: [IfcAppliedValue::has_external_reference].
///
/// Referred to by: [IfcAppliedValue::components], [IfcConstructionResource::base_costs],
/// [IfcConstructionResourceType::base_costs],
/// [IfcExternalReferenceRelationship::related_resource_objects], [IfcMetric::data_value],
/// [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcAppliedValue<'m>(rt::Instance<'m>);
support::entity!(IfcAppliedValue, [IfcMetricValueSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);
support::attributes!(IfcAppliedValue<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    APPLIED_VALUE: IfcAppliedValueSelect<'m> = AppliedValue,
    UNIT_BASIS: IfcMeasureWithUnit<'m> = UnitBasis, APPLICABLE_DATE: IfcDate<'m> = ApplicableDate,
    FIXED_UNTIL_DATE: IfcDate<'m> = FixedUntilDate, CATEGORY: IfcLabel<'m> = Category,
    CONDITION: IfcLabel<'m> = Condition,
    ARITHMETIC_OPERATOR: IfcArithmeticOperatorEnum = ArithmeticOperator,
    COMPONENTS: rt::List<'m, IfcAppliedValue<'m>> = Components);

impl<'m> IfcAppliedValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValue::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcAppliedValue::Description)
    }

    /// The amount itself, when it is stated outright.
    ///
    /// Reads the attribute `AppliedValue : OPTIONAL IfcAppliedValueSelect`.
    #[doc(alias = "AppliedValue")]
    #[inline]
    pub fn applied_value(&self) -> Result<Option<IfcAppliedValueSelect<'m>>> {
        support::get(self, attr::IfcAppliedValue::AppliedValue)
    }

    /// The quantity that the amount is quoted per, such as 10 square metres.
    ///
    /// Reads the attribute `UnitBasis : OPTIONAL IfcMeasureWithUnit`.
    #[doc(alias = "UnitBasis")]
    #[inline]
    pub fn unit_basis(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get(self, attr::IfcAppliedValue::UnitBasis)
    }

    /// Reads the attribute `ApplicableDate : OPTIONAL IfcDate`.
    #[doc(alias = "ApplicableDate")]
    #[inline]
    pub fn applicable_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcAppliedValue::ApplicableDate)
    }

    /// Reads the attribute `FixedUntilDate : OPTIONAL IfcDate`.
    #[doc(alias = "FixedUntilDate")]
    #[inline]
    pub fn fixed_until_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcAppliedValue::FixedUntilDate)
    }

    /// Reads the attribute `Category : OPTIONAL IfcLabel`.
    #[doc(alias = "Category")]
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValue::Category)
    }

    /// Reads the attribute `Condition : OPTIONAL IfcLabel`.
    #[doc(alias = "Condition")]
    #[inline]
    pub fn condition(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValue::Condition)
    }

    /// Reads the attribute `ArithmeticOperator : OPTIONAL IfcArithmeticOperatorEnum`.
    #[doc(alias = "ArithmeticOperator")]
    #[inline]
    pub fn arithmetic_operator(&self) -> Result<Option<IfcArithmeticOperatorEnum>> {
        support::get(self, attr::IfcAppliedValue::ArithmeticOperator)
    }

    /// The amounts that ArithmeticOperator combines to give this one.
    ///
    /// Reads the attribute `Components : OPTIONAL LIST [1:?] OF IfcAppliedValue`.
    #[doc(alias = "Components")]
    #[inline]
    pub fn components(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get(self, attr::IfcAppliedValue::Components)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[doc(alias = "HasExternalReference")]
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::HasExternalReference)
    }
}

/// A record of a sign-off: what was asked, who decided, when, and with what outcome.
///
/// The entity `IfcApproval`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcapprovalresource/lexical/ifcapproval.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcApproval::identifier]
/// 2. [IfcApproval::name]
/// 3. [IfcApproval::description]
/// 4. [IfcApproval::time_of_approval]
/// 5. [IfcApproval::status]
/// 6. [IfcApproval::level]
/// 7. [IfcApproval::qualifier]
/// 8. [IfcApproval::requesting_approval]
/// 9. [IfcApproval::giving_approval]
///
/// Inverse attributes: [IfcApproval::has_external_references], [IfcApproval::approved_objects],
/// [IfcApproval::approved_resources], [IfcApproval::is_related_with], [IfcApproval::relates].
///
/// Referred to by: [IfcApprovalRelationship::relating_approval],
/// [IfcApprovalRelationship::related_approvals],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcRelAssociatesApproval::relating_approval],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::relating_approval],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcApproval<'m>(rt::Instance<'m>);
support::entity!(IfcApproval, [IfcResourceObjectSelect]);
support::attributes!(IfcApproval<'m>; IDENTIFIER: IfcIdentifier<'m> = Identifier,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    TIME_OF_APPROVAL: IfcDateTime<'m> = TimeOfApproval, STATUS: IfcLabel<'m> = Status,
    LEVEL: IfcLabel<'m> = Level, QUALIFIER: IfcText<'m> = Qualifier,
    REQUESTING_APPROVAL: IfcActorSelect<'m> = RequestingApproval,
    GIVING_APPROVAL: IfcActorSelect<'m> = GivingApproval);

impl<'m> IfcApproval<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Identifier : OPTIONAL IfcIdentifier`.
    #[doc(alias = "Identifier")]
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcApproval::Identifier)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::Description)
    }

    /// Reads the attribute `TimeOfApproval : OPTIONAL IfcDateTime`.
    #[doc(alias = "TimeOfApproval")]
    #[inline]
    pub fn time_of_approval(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcApproval::TimeOfApproval)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::Status)
    }

    /// Reads the attribute `Level : OPTIONAL IfcLabel`.
    #[doc(alias = "Level")]
    #[inline]
    pub fn level(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::Level)
    }

    /// Any conditions attached to the sign-off.
    ///
    /// Reads the attribute `Qualifier : OPTIONAL IfcText`.
    #[doc(alias = "Qualifier")]
    #[inline]
    pub fn qualifier(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::Qualifier)
    }

    /// Who asked for the sign-off.
    ///
    /// Reads the attribute `RequestingApproval : OPTIONAL IfcActorSelect`.
    #[doc(alias = "RequestingApproval")]
    #[inline]
    pub fn requesting_approval(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcApproval::RequestingApproval)
    }

    /// Who grants the sign-off.
    ///
    /// Reads the attribute `GivingApproval : OPTIONAL IfcActorSelect`.
    #[doc(alias = "GivingApproval")]
    #[inline]
    pub fn giving_approval(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcApproval::GivingApproval)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReferences : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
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
    #[doc(alias = "ApprovedObjects")]
    #[inline]
    pub fn approved_objects(&self) -> rt::Inverse<'m, IfcRelAssociatesApproval<'m>> {
        support::inverse(self, attr::IfcApproval::ApprovedObjects)
    }

    /// The relationships that apply this sign-off to data without a GlobalId, such as properties.
    ///
    /// Looks up the inverse attribute `ApprovedResources : SET [0:?] OF
    /// IfcResourceApprovalRelationship FOR RelatingApproval`.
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
    #[doc(alias = "IsRelatedWith")]
    #[inline]
    pub fn is_related_with(&self) -> rt::Inverse<'m, IfcApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::IsRelatedWith)
    }

    /// The links in which this approval is the main one.
    ///
    /// Looks up the inverse attribute `Relates : SET [0:?] OF IfcApprovalRelationship FOR
    /// RelatingApproval`.
    #[doc(alias = "Relates")]
    #[inline]
    pub fn relates(&self) -> rt::Inverse<'m, IfcApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::Relates)
    }

    /// An approval needs an Identifier or a Name.
    ///
    /// Checks the rule `IfcApproval.HasIdentifierOrName`.
    #[doc(alias = "HasIdentifierOrName")]
    #[inline]
    pub fn check_has_identifier_or_name(&self) -> rt::Outcome {
        support::check(self, ifc_approval_has_identifier_or_name)
    }
}

/// An approval needs an Identifier or a Name.
pub(super) fn ifc_approval_has_identifier_or_name(this: &Maybe<IfcApproval>) -> Logical {
    Logical::from(this.identifier().exists() || this.name().exists())
}

/// Links one sign-off to others, for example to its earlier stages.
///
/// The entity `IfcApprovalRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcapprovalresource/lexical/ifcapprovalrelationship.htm).
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcApprovalRelationship::relating_approval] (required)
/// 4. [IfcApprovalRelationship::related_approvals] (required)
pub struct IfcApprovalRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcApprovalRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcApprovalRelationship<'m>;
    RELATING_APPROVAL: IfcApproval<'m> = RelatingApproval,
    RELATED_APPROVALS: rt::List<'m, IfcApproval<'m>> = RelatedApprovals);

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
    #[doc(alias = "RelatingApproval")]
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalRelationship::RelatingApproval)
    }

    /// The sign-offs that are tied to the main one.
    ///
    /// Reads the attribute `RelatedApprovals : SET [1:?] OF IfcApproval`.
    #[doc(alias = "RelatedApprovals")]
    #[inline]
    pub fn related_approvals(&self) -> Result<rt::List<'m, IfcApproval<'m>>> {
        support::get(self, attr::IfcApprovalRelationship::RelatedApprovals)
    }
}

/// A cross section of any shape, given by a closed 2D outline.
///
/// The entity `IfcArbitraryClosedProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcarbitraryclosedprofiledef.htm).
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcArbitraryProfileDefWithVoids].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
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
    #[doc(alias = "OuterCurve")]
    #[inline]
    pub fn outer_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcArbitraryClosedProfileDef::OuterCurve)
    }

    /// The outline must be two-dimensional.
    ///
    /// Checks the rule `IfcArbitraryClosedProfileDef.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_closed_profile_def_wr1)
    }

    /// The outline cannot be an endless line.
    ///
    /// Checks the rule `IfcArbitraryClosedProfileDef.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_closed_profile_def_wr2)
    }

    /// The outline cannot be an offset curve.
    ///
    /// Checks the rule `IfcArbitraryClosedProfileDef.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_closed_profile_def_wr3)
    }
}

/// The outline must be two-dimensional.
pub(super) fn ifc_arbitrary_closed_profile_def_wr1(
    this: &Maybe<IfcArbitraryClosedProfileDef>,
) -> Logical {
    this.outer_curve().dim().equals(2)
}

/// The outline cannot be an endless line.
pub(super) fn ifc_arbitrary_closed_profile_def_wr2(
    this: &Maybe<IfcArbitraryClosedProfileDef>,
) -> Logical {
    Logical::from(!this.outer_curve().is(entity::IfcLine))
}

/// The outline cannot be an offset curve.
pub(super) fn ifc_arbitrary_closed_profile_def_wr3(
    this: &Maybe<IfcArbitraryClosedProfileDef>,
) -> Logical {
    Logical::from(!this.outer_curve().is(entity::IfcOffsetCurve2D))
}

/// A cross section that is just an unclosed 2D line, so sweeping it gives a sheet rather than a
/// solid.
///
/// The entity `IfcArbitraryOpenProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcarbitraryopenprofiledef.htm).
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcCenterLineProfileDef].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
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
    #[doc(alias = "Curve")]
    #[inline]
    pub fn curve(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get(self, attr::IfcArbitraryOpenProfileDef::Curve)
    }

    /// An open profile must have the ProfileType CURVE, unless it is a centre-line profile.
    ///
    /// Checks the rule `IfcArbitraryOpenProfileDef.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_open_profile_def_wr11)
    }

    /// The curve must be two-dimensional.
    ///
    /// Checks the rule `IfcArbitraryOpenProfileDef.WR12`.
    #[doc(alias = "WR12")]
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_open_profile_def_wr12)
    }
}

/// An open profile must have the ProfileType CURVE, unless it is a centre-line profile.
pub(super) fn ifc_arbitrary_open_profile_def_wr11(
    this: &Maybe<IfcArbitraryOpenProfileDef>,
) -> Logical {
    this.is(entity::IfcCenterLineProfileDef)
        | this.profile_type().equals(IfcProfileTypeEnum::Curve)
}

/// The curve must be two-dimensional.
pub(super) fn ifc_arbitrary_open_profile_def_wr12(
    this: &Maybe<IfcArbitraryOpenProfileDef>,
) -> Logical {
    this.curve().dim().equals(2)
}

/// A cross section of any shape that has holes cut out of it.
///
/// The entity `IfcArbitraryProfileDefWithVoids`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcarbitraryprofiledefwithvoids.htm).
///
/// Supertypes: [IfcArbitraryClosedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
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
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
///
/// Inherits rules from: [IfcArbitraryClosedProfileDef].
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
    /// Reads the attribute `InnerCurves : SET [1:?] OF IfcCurve`.
    #[doc(alias = "InnerCurves")]
    #[inline]
    pub fn inner_curves(&self) -> Result<rt::List<'m, IfcCurve<'m>>> {
        support::get(self, attr::IfcArbitraryProfileDefWithVoids::InnerCurves)
    }

    /// A profile with holes must have the ProfileType AREA.
    ///
    /// Checks the rule `IfcArbitraryProfileDefWithVoids.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_profile_def_with_voids_wr1)
    }

    /// The outlines of the holes must be two-dimensional.
    ///
    /// Checks the rule `IfcArbitraryProfileDefWithVoids.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_profile_def_with_voids_wr2)
    }

    /// The outline of a hole cannot be an endless line.
    ///
    /// Checks the rule `IfcArbitraryProfileDefWithVoids.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_profile_def_with_voids_wr3)
    }
}

/// A profile with holes must have the ProfileType AREA.
pub(super) fn ifc_arbitrary_profile_def_with_voids_wr1(
    this: &Maybe<IfcArbitraryProfileDefWithVoids>,
) -> Logical {
    this.profile_type().equals(IfcProfileTypeEnum::Area)
}

/// The outlines of the holes must be two-dimensional.
pub(super) fn ifc_arbitrary_profile_def_with_voids_wr2(
    this: &Maybe<IfcArbitraryProfileDefWithVoids>,
) -> Logical {
    this.inner_curves().none(|temp| temp.dim().differs(2))
}

/// The outline of a hole cannot be an endless line.
pub(super) fn ifc_arbitrary_profile_def_with_voids_wr3(
    this: &Maybe<IfcArbitraryProfileDefWithVoids>,
) -> Logical {
    this.inner_curves().none(|temp| temp.is(entity::IfcLine))
}

/// A set of elements that the owner values and maintains as one item.
///
/// The entity `IfcAsset`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedfacilitieselements/lexical/ifcasset.htm).
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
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
pub struct IfcAsset<'m>(IfcGroup<'m>);
support::entity!(IfcAsset: IfcGroup, []);
support::attributes!(IfcAsset<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    ORIGINAL_VALUE: IfcCostValue<'m> = OriginalValue,
    CURRENT_VALUE: IfcCostValue<'m> = CurrentValue,
    TOTAL_REPLACEMENT_COST: IfcCostValue<'m> = TotalReplacementCost,
    OWNER: IfcActorSelect<'m> = Owner, USER: IfcActorSelect<'m> = User,
    RESPONSIBLE_PERSON: IfcPerson<'m> = ResponsiblePerson,
    INCORPORATION_DATE: IfcDate<'m> = IncorporationDate,
    DEPRECIATED_VALUE: IfcCostValue<'m> = DepreciatedValue);

impl<'m> IfcAsset<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcAsset::Identification)
    }

    /// Reads the attribute `OriginalValue : OPTIONAL IfcCostValue`.
    #[doc(alias = "OriginalValue")]
    #[inline]
    pub fn original_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::OriginalValue)
    }

    /// Reads the attribute `CurrentValue : OPTIONAL IfcCostValue`.
    #[doc(alias = "CurrentValue")]
    #[inline]
    pub fn current_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::CurrentValue)
    }

    /// Reads the attribute `TotalReplacementCost : OPTIONAL IfcCostValue`.
    #[doc(alias = "TotalReplacementCost")]
    #[inline]
    pub fn total_replacement_cost(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::TotalReplacementCost)
    }

    /// Reads the attribute `Owner : OPTIONAL IfcActorSelect`.
    #[doc(alias = "Owner")]
    #[inline]
    pub fn owner(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcAsset::Owner)
    }

    /// Reads the attribute `User : OPTIONAL IfcActorSelect`.
    #[doc(alias = "User")]
    #[inline]
    pub fn user(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcAsset::User)
    }

    /// Reads the attribute `ResponsiblePerson : OPTIONAL IfcPerson`.
    #[doc(alias = "ResponsiblePerson")]
    #[inline]
    pub fn responsible_person(&self) -> Result<Option<IfcPerson<'m>>> {
        support::get(self, attr::IfcAsset::ResponsiblePerson)
    }

    /// When the item was installed or finished.
    ///
    /// Reads the attribute `IncorporationDate : OPTIONAL IfcDate`.
    #[doc(alias = "IncorporationDate")]
    #[inline]
    pub fn incorporation_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcAsset::IncorporationDate)
    }

    /// Reads the attribute `DepreciatedValue : OPTIONAL IfcCostValue`.
    #[doc(alias = "DepreciatedValue")]
    #[inline]
    pub fn depreciated_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::DepreciatedValue)
    }
}

/// An I-beam cross section whose top and bottom flanges differ in size.
///
/// The entity `IfcAsymmetricIShapeProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcasymmetricishapeprofiledef.htm).
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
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
pub struct IfcAsymmetricIShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcAsymmetricIShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcAsymmetricIShapeProfileDef<'m>;
    BOTTOM_FLANGE_WIDTH: IfcPositiveLengthMeasure = BottomFlangeWidth,
    OVERALL_DEPTH: IfcPositiveLengthMeasure = OverallDepth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    BOTTOM_FLANGE_THICKNESS: IfcPositiveLengthMeasure = BottomFlangeThickness,
    BOTTOM_FLANGE_FILLET_RADIUS: IfcNonNegativeLengthMeasure = BottomFlangeFilletRadius,
    TOP_FLANGE_WIDTH: IfcPositiveLengthMeasure = TopFlangeWidth,
    TOP_FLANGE_THICKNESS: IfcPositiveLengthMeasure = TopFlangeThickness,
    TOP_FLANGE_FILLET_RADIUS: IfcNonNegativeLengthMeasure = TopFlangeFilletRadius,
    BOTTOM_FLANGE_EDGE_RADIUS: IfcNonNegativeLengthMeasure = BottomFlangeEdgeRadius,
    BOTTOM_FLANGE_SLOPE: IfcPlaneAngleMeasure = BottomFlangeSlope,
    TOP_FLANGE_EDGE_RADIUS: IfcNonNegativeLengthMeasure = TopFlangeEdgeRadius,
    TOP_FLANGE_SLOPE: IfcPlaneAngleMeasure = TopFlangeSlope);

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
    #[doc(alias = "BottomFlangeWidth")]
    #[inline]
    pub fn bottom_flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeWidth)
    }

    /// Reads the attribute `OverallDepth : IfcPositiveLengthMeasure`.
    #[doc(alias = "OverallDepth")]
    #[inline]
    pub fn overall_depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::OverallDepth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `BottomFlangeThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "BottomFlangeThickness")]
    #[inline]
    pub fn bottom_flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeThickness)
    }

    /// Reads the attribute `BottomFlangeFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "BottomFlangeFilletRadius")]
    #[inline]
    pub fn bottom_flange_fillet_radius(
        &self,
    ) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeFilletRadius)
    }

    /// Reads the attribute `TopFlangeWidth : IfcPositiveLengthMeasure`.
    #[doc(alias = "TopFlangeWidth")]
    #[inline]
    pub fn top_flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeWidth)
    }

    /// Reads the attribute `TopFlangeThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "TopFlangeThickness")]
    #[inline]
    pub fn top_flange_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeThickness)
    }

    /// Reads the attribute `TopFlangeFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "TopFlangeFilletRadius")]
    #[inline]
    pub fn top_flange_fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeFilletRadius)
    }

    /// Reads the attribute `BottomFlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "BottomFlangeEdgeRadius")]
    #[inline]
    pub fn bottom_flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeEdgeRadius)
    }

    /// Reads the attribute `BottomFlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "BottomFlangeSlope")]
    #[inline]
    pub fn bottom_flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeSlope)
    }

    /// Reads the attribute `TopFlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "TopFlangeEdgeRadius")]
    #[inline]
    pub fn top_flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeEdgeRadius)
    }

    /// Reads the attribute `TopFlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "TopFlangeSlope")]
    #[inline]
    pub fn top_flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeSlope)
    }

    /// The two flanges together must be thinner than the profile is deep.
    ///
    /// Checks the rule `IfcAsymmetricIShapeProfileDef.ValidFlangeThickness`.
    #[doc(alias = "ValidFlangeThickness")]
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_asymmetric_i_shape_profile_def_valid_flange_thickness)
    }

    /// The web must be thinner than either flange is wide.
    ///
    /// Checks the rule `IfcAsymmetricIShapeProfileDef.ValidWebThickness`.
    #[doc(alias = "ValidWebThickness")]
    #[inline]
    pub fn check_valid_web_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_asymmetric_i_shape_profile_def_valid_web_thickness)
    }

    /// The bottom fillets must fit between the web and the flange's edges.
    ///
    /// Checks the rule `IfcAsymmetricIShapeProfileDef.ValidBottomFilletRadius`.
    #[doc(alias = "ValidBottomFilletRadius")]
    #[inline]
    pub fn check_valid_bottom_fillet_radius(&self) -> rt::Outcome {
        support::check(self, ifc_asymmetric_i_shape_profile_def_valid_bottom_fillet_radius)
    }

    /// The top fillets must fit between the web and the flange's edges.
    ///
    /// Checks the rule `IfcAsymmetricIShapeProfileDef.ValidTopFilletRadius`.
    #[doc(alias = "ValidTopFilletRadius")]
    #[inline]
    pub fn check_valid_top_fillet_radius(&self) -> rt::Outcome {
        support::check(self, ifc_asymmetric_i_shape_profile_def_valid_top_fillet_radius)
    }
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_asymmetric_i_shape_profile_def_valid_flange_thickness(
    this: &Maybe<IfcAsymmetricIShapeProfileDef>,
) -> Logical {
    (!this.top_flange_thickness().exists())
        .or(|| {
            (this.bottom_flange_thickness() + this.top_flange_thickness())
                .less(this.overall_depth())
        })
}

/// The web must be thinner than either flange is wide.
pub(super) fn ifc_asymmetric_i_shape_profile_def_valid_web_thickness(
    this: &Maybe<IfcAsymmetricIShapeProfileDef>,
) -> Logical {
    this.web_thickness().less(this.bottom_flange_width())
        & this.web_thickness().less(this.top_flange_width())
}

/// The bottom fillets must fit between the web and the flange's edges.
pub(super) fn ifc_asymmetric_i_shape_profile_def_valid_bottom_fillet_radius(
    this: &Maybe<IfcAsymmetricIShapeProfileDef>,
) -> Logical {
    (!this.bottom_flange_fillet_radius().exists())
        .or(|| {
            this
                .bottom_flange_fillet_radius()
                .at_most((this.bottom_flange_width() - this.web_thickness()) / 2.0)
        })
}

/// The top fillets must fit between the web and the flange's edges.
pub(super) fn ifc_asymmetric_i_shape_profile_def_valid_top_fillet_radius(
    this: &Maybe<IfcAsymmetricIShapeProfileDef>,
) -> Logical {
    (!this.top_flange_fillet_radius().exists())
        .or(|| {
            this
                .top_flange_fillet_radius()
                .at_most((this.top_flange_width() - this.web_thickness()) / 2.0)
        })
}

/// A piece of sound or picture equipment, such as a speaker, camera, screen or projector.
///
/// The entity `IfcAudioVisualAppliance`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcaudiovisualappliance.htm).
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcAudioVisualAppliance::predefined_type]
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAudioVisualApplianceTypeEnum>> {
        support::get(self, attr::IfcAudioVisualAppliance::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcAudioVisualAppliance.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_audio_visual_appliance_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcAudioVisualApplianceType.
    ///
    /// Checks the rule `IfcAudioVisualAppliance.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_audio_visual_appliance_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_audio_visual_appliance_correct_predefined_type(
    this: &Maybe<IfcAudioVisualAppliance>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcAudioVisualApplianceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAudioVisualApplianceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcAudioVisualApplianceType.
pub(super) fn ifc_audio_visual_appliance_correct_type_assigned(
    this: &Maybe<IfcAudioVisualAppliance>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcAudioVisualApplianceType)
        })
}

/// A make of speaker, camera or display, holding what its installed units have in common.
///
/// The entity `IfcAudioVisualApplianceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcaudiovisualappliancetype.htm).
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcAudioVisualApplianceType::predefined_type] (required)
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAudioVisualApplianceTypeEnum> {
        support::get(self, attr::IfcAudioVisualApplianceType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcAudioVisualApplianceType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_audio_visual_appliance_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_audio_visual_appliance_type_correct_predefined_type(
    this: &Maybe<IfcAudioVisualApplianceType>,
) -> Logical {
    this.predefined_type().differs(IfcAudioVisualApplianceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAudioVisualApplianceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A point and one direction in 3D, typically an axis to revolve around.
///
/// The entity `IfcAxis1Placement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcaxis1placement.htm).
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis1Placement::axis]
///
/// Derived attributes: [IfcPlacement::dim], [IfcAxis1Placement::z].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcRevolvedAreaSolid::axis], [IfcSurfaceOfRevolution::axis_position].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAxis1Placement<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis1Placement: IfcPlacement, []);
support::attributes!(IfcAxis1Placement<'m>; AXIS: IfcDirection<'m> = Axis);

impl<'m> IfcAxis1Placement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(location: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// Which way the axis points; (0, 0, 1) when absent.
    ///
    /// Reads the attribute `Axis : OPTIONAL IfcDirection`.
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis1Placement::Axis)
    }

    /// Axis scaled to length 1, with the default filled in.
    ///
    /// Computes the derived attribute `Z : IfcDirection`.
    #[doc(alias = "Z")]
    #[inline]
    pub fn z(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis1Placement::Z)
    }

    /// The Axis must be three-dimensional.
    ///
    /// Checks the rule `IfcAxis1Placement.AxisIs3D`.
    #[doc(alias = "AxisIs3D")]
    #[inline]
    pub fn check_axis_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis1_placement_axis_is3_d)
    }

    /// The Location must be three-dimensional.
    ///
    /// Checks the rule `IfcAxis1Placement.LocationIs3D`.
    #[doc(alias = "LocationIs3D")]
    #[inline]
    pub fn check_location_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis1_placement_location_is3_d)
    }
}

/// Computes the derived attribute `Z`.
pub(super) fn ifc_axis1_placement_z<'m>(
    this: &Maybe<'m, IfcAxis1Placement<'m>>,
) -> Maybe<'m, IfcDirection<'m>> {
    algorithms::ifc_normalise(&this.axis().cast())
        .nvl(|| {
            new::ifc_direction(
                    Maybe::from([0.0, 0.0, 1.0]).each_typed(ty::IfcReal).into_list(),
                )
                .cast()
        })
        .cast()
}

/// The Axis must be three-dimensional.
pub(super) fn ifc_axis1_placement_axis_is3_d(
    this: &Maybe<IfcAxis1Placement>,
) -> Logical {
    (!this.axis().exists()).or(|| this.axis().dim().equals(3))
}

/// The Location must be three-dimensional.
pub(super) fn ifc_axis1_placement_location_is3_d(
    this: &Maybe<IfcAxis1Placement>,
) -> Logical {
    this.location().dim().equals(3)
}

/// A 2D coordinate frame, given by an origin and the way its X axis points.
///
/// The entity `IfcAxis2Placement2D`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcaxis2placement2d.htm).
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis2Placement2D::ref_direction]
///
/// Derived attributes: [IfcPlacement::dim], [IfcAxis2Placement2D::p].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConic::position],
/// [IfcGeometricRepresentationContext::world_coordinate_system],
/// [IfcLocalPlacement::relative_placement], [IfcParameterizedProfileDef::position],
/// [IfcPlanarBox::placement], [IfcRepresentationMap::mapping_origin], [IfcTextLiteral::placement].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAxis2Placement2D<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis2Placement2D: IfcPlacement, [IfcAxis2Placement]);
support::attributes!(IfcAxis2Placement2D<'m>; REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcAxis2Placement2D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(location: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// Which way the X axis points; (1, 0) when absent.
    ///
    /// Reads the attribute `RefDirection : OPTIONAL IfcDirection`.
    #[doc(alias = "RefDirection")]
    #[inline]
    pub fn ref_direction(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis2Placement2D::RefDirection)
    }

    /// The frame's X and Y axes as unit vectors.
    ///
    /// Computes the derived attribute `P : LIST [2:2] OF IfcDirection`.
    #[doc(alias = "P")]
    #[inline]
    pub fn p(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcAxis2Placement2D::P)
    }

    /// The RefDirection must be two-dimensional.
    ///
    /// Checks the rule `IfcAxis2Placement2D.RefDirIs2D`.
    #[doc(alias = "RefDirIs2D")]
    #[inline]
    pub fn check_ref_dir_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement2_d_ref_dir_is2_d)
    }

    /// The Location must be two-dimensional.
    ///
    /// Checks the rule `IfcAxis2Placement2D.LocationIs2D`.
    #[doc(alias = "LocationIs2D")]
    #[inline]
    pub fn check_location_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement2_d_location_is2_d)
    }
}

/// Computes the derived attribute `P`.
pub(super) fn ifc_axis2_placement2_d_p<'m>(
    this: &Maybe<'m, IfcAxis2Placement2D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    algorithms::ifc_build2_axes(&this.ref_direction())
}

/// The RefDirection must be two-dimensional.
pub(super) fn ifc_axis2_placement2_d_ref_dir_is2_d(
    this: &Maybe<IfcAxis2Placement2D>,
) -> Logical {
    (!this.ref_direction().exists()).or(|| this.ref_direction().dim().equals(2))
}

/// The Location must be two-dimensional.
pub(super) fn ifc_axis2_placement2_d_location_is2_d(
    this: &Maybe<IfcAxis2Placement2D>,
) -> Logical {
    this.location().dim().equals(2)
}

/// A 3D coordinate frame, given by an origin and its Z and X directions. Y follows by the
/// right-hand rule.
///
/// The entity `IfcAxis2Placement3D`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcaxis2placement3d.htm).
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis2Placement3D::axis]
/// 3. [IfcAxis2Placement3D::ref_direction]
///
/// Derived attributes: [IfcPlacement::dim], [IfcAxis2Placement3D::p].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConic::position], [IfcCsgPrimitive3D::position],
/// [IfcElementarySurface::position], [IfcGeometricRepresentationContext::world_coordinate_system],
/// [IfcLightSourceGoniometric::position], [IfcLocalPlacement::relative_placement],
/// [IfcPlanarBox::placement], [IfcPolygonalBoundedHalfSpace::position],
/// [IfcRelConnectsStructuralMember::condition_coordinate_system],
/// [IfcRepresentationMap::mapping_origin], [IfcSectionedSpine::cross_section_positions],
/// [IfcStructuralAnalysisModel::orientation_of2_d_plane],
/// [IfcStructuralPointConnection::condition_coordinate_system], [IfcSweptAreaSolid::position],
/// [IfcSweptSurface::position], [IfcTextLiteral::placement].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcAxis2Placement3D<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis2Placement3D: IfcPlacement, [IfcAxis2Placement]);
support::attributes!(IfcAxis2Placement3D<'m>; AXIS: IfcDirection<'m> = Axis,
    REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcAxis2Placement3D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(location: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// Which way the Z axis points; (0, 0, 1) when absent.
    ///
    /// Reads the attribute `Axis : OPTIONAL IfcDirection`.
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis2Placement3D::Axis)
    }

    /// Roughly which way the X axis points. It is straightened to be square to Z.
    ///
    /// Reads the attribute `RefDirection : OPTIONAL IfcDirection`.
    #[doc(alias = "RefDirection")]
    #[inline]
    pub fn ref_direction(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis2Placement3D::RefDirection)
    }

    /// The frame's X, Y and Z axes as unit vectors.
    ///
    /// Computes the derived attribute `P : LIST [3:3] OF IfcDirection`.
    #[doc(alias = "P")]
    #[inline]
    pub fn p(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcAxis2Placement3D::P)
    }

    /// The Location must be three-dimensional.
    ///
    /// Checks the rule `IfcAxis2Placement3D.LocationIs3D`.
    #[doc(alias = "LocationIs3D")]
    #[inline]
    pub fn check_location_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_location_is3_d)
    }

    /// The Axis must be three-dimensional.
    ///
    /// Checks the rule `IfcAxis2Placement3D.AxisIs3D`.
    #[doc(alias = "AxisIs3D")]
    #[inline]
    pub fn check_axis_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_axis_is3_d)
    }

    /// The RefDirection must be three-dimensional.
    ///
    /// Checks the rule `IfcAxis2Placement3D.RefDirIs3D`.
    #[doc(alias = "RefDirIs3D")]
    #[inline]
    pub fn check_ref_dir_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_ref_dir_is3_d)
    }

    /// The Axis and the RefDirection cannot be parallel.
    ///
    /// Checks the rule `IfcAxis2Placement3D.AxisToRefDirPosition`.
    #[doc(alias = "AxisToRefDirPosition")]
    #[inline]
    pub fn check_axis_to_ref_dir_position(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_axis_to_ref_dir_position)
    }

    /// The Axis and the RefDirection must both be given, or neither.
    ///
    /// Checks the rule `IfcAxis2Placement3D.AxisAndRefDirProvision`.
    #[doc(alias = "AxisAndRefDirProvision")]
    #[inline]
    pub fn check_axis_and_ref_dir_provision(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_axis_and_ref_dir_provision)
    }
}

/// Computes the derived attribute `P`.
pub(super) fn ifc_axis2_placement3_d_p<'m>(
    this: &Maybe<'m, IfcAxis2Placement3D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    algorithms::ifc_build_axes(&this.axis(), &this.ref_direction())
}

/// The Location must be three-dimensional.
pub(super) fn ifc_axis2_placement3_d_location_is3_d(
    this: &Maybe<IfcAxis2Placement3D>,
) -> Logical {
    this.location().dim().equals(3)
}

/// The Axis must be three-dimensional.
pub(super) fn ifc_axis2_placement3_d_axis_is3_d(
    this: &Maybe<IfcAxis2Placement3D>,
) -> Logical {
    (!this.axis().exists()).or(|| this.axis().dim().equals(3))
}

/// The RefDirection must be three-dimensional.
pub(super) fn ifc_axis2_placement3_d_ref_dir_is3_d(
    this: &Maybe<IfcAxis2Placement3D>,
) -> Logical {
    (!this.ref_direction().exists()).or(|| this.ref_direction().dim().equals(3))
}

/// The Axis and the RefDirection cannot be parallel.
pub(super) fn ifc_axis2_placement3_d_axis_to_ref_dir_position(
    this: &Maybe<IfcAxis2Placement3D>,
) -> Logical {
    (!this.axis().exists() || !this.ref_direction().exists())
        .or(|| {
            algorithms::ifc_cross_product(&this.axis(), &this.ref_direction())
                .magnitude()
                .greater(0.0)
        })
}

/// The Axis and the RefDirection must both be given, or neither.
pub(super) fn ifc_axis2_placement3_d_axis_and_ref_dir_provision(
    this: &Maybe<IfcAxis2Placement3D>,
) -> Logical {
    Logical::from(!(this.axis().exists() ^ this.ref_direction().exists()))
}
