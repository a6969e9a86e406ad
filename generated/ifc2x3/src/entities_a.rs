// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcfacilitiesmgmtdomain/lexical/ifcactionrequest.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcActionRequest::request_id] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`, `RequestID`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcActionRequest<'m>(IfcControl<'m>);
support::entity!(IfcActionRequest: IfcControl, []);
support::attributes!(IfcActionRequest<'m>; REQUEST_ID: IfcIdentifier<'m> = RequestID);

impl<'m> IfcActionRequest<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        request_id: impl rt::Input<IfcIdentifier<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcActionRequest::RequestID, request_id.into_item()),
        ])
    }

    /// Reads the attribute `RequestID : IfcIdentifier`.
    #[doc(alias = "RequestID")]
    #[inline]
    pub fn request_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcActionRequest::RequestID)
    }
}

/// A person or organization taking part in the project, wrapped as an object so that it can have
/// properties and relationships.
///
/// The entity `IfcActor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcactor.htm).
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcOccupant].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcActor::the_actor] (required)
///
/// Inverse attributes: [IfcActor::is_acting_upon].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToActor::relating_actor].
///
/// Referred to as one of its supertypes by: [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        the_actor: impl rt::Input<IfcActorSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcactorresource/lexical/ifcactorrole.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcActorRole::role] (required)
/// 2. [IfcActorRole::user_defined_role]
/// 3. [IfcActorRole::description]
///
/// Referred to by: [IfcApprovalActorRelationship::role], [IfcOrganization::roles],
/// [IfcPerson::roles], [IfcPersonAndOrganization::roles], [IfcRelAssignsToActor::acting_role].
pub struct IfcActorRole<'m>(rt::Instance<'m>);
support::entity!(IfcActorRole, []);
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

/// A model of powered drive for valves or dampers, with the data that all its installed units
/// share.
///
/// The entity `IfcActuatorType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcbuildingcontrolsdomain/lexical/ifcactuatortype.htm).
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcActuatorType::predefined_type] (required)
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
pub struct IfcActuatorType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcActuatorType: IfcDistributionControlElementType, []);
support::attributes!(IfcActuatorType<'m>; PREDEFINED_TYPE: IfcActuatorTypeEnum = PredefinedType);

impl<'m> IfcActuatorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcActuatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
}

/// The base of the ways to contact a person or organization, by post or electronically.
///
/// The abstract entity `IfcAddress`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcactorresource/lexical/ifcaddress.htm).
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

/// The shared specification of a zone airflow regulator, such as one size of VAV box.
///
/// The entity `IfcAirTerminalBoxType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcairterminalboxtype.htm).
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcAirTerminalBoxType::predefined_type] (required)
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
pub struct IfcAirTerminalBoxType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcAirTerminalBoxType: IfcFlowControllerType, []);
support::attributes!(IfcAirTerminalBoxType<'m>;
    PREDEFINED_TYPE: IfcAirTerminalBoxTypeEnum = PredefinedType);

impl<'m> IfcAirTerminalBoxType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcAirTerminalBoxTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
    /// Checks the rule `IfcAirTerminalBoxType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_box_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_air_terminal_box_type_wr1(
    this: &Maybe<IfcAirTerminalBoxType>,
) -> Logical {
    this.predefined_type().differs(IfcAirTerminalBoxTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAirTerminalBoxTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A catalogue grille or diffuser, described once for every place where it is fitted.
///
/// The entity `IfcAirTerminalType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcairterminaltype.htm).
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
/// 10. [IfcAirTerminalType::predefined_type] (required)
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
pub struct IfcAirTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcAirTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcAirTerminalType<'m>;
    PREDEFINED_TYPE: IfcAirTerminalTypeEnum = PredefinedType);

impl<'m> IfcAirTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcAirTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
    /// Checks the rule `IfcAirTerminalType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_air_terminal_type_wr1(this: &Maybe<IfcAirTerminalType>) -> Logical {
    this.predefined_type().differs(IfcAirTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAirTerminalTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A model of ventilation heat exchanger, such as a thermal wheel, that several installed units can
/// share.
///
/// The entity `IfcAirToAirHeatRecoveryType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcairtoairheatrecoverytype.htm).
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcAirToAirHeatRecoveryType::predefined_type] (required)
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
pub struct IfcAirToAirHeatRecoveryType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcAirToAirHeatRecoveryType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcAirToAirHeatRecoveryType<'m>;
    PREDEFINED_TYPE: IfcAirToAirHeatRecoveryTypeEnum = PredefinedType);

impl<'m> IfcAirToAirHeatRecoveryType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcAirToAirHeatRecoveryTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
    /// Checks the rule `IfcAirToAirHeatRecoveryType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_air_to_air_heat_recovery_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_air_to_air_heat_recovery_type_wr1(
    this: &Maybe<IfcAirToAirHeatRecoveryType>,
) -> Logical {
    this.predefined_type().differs(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The product data common to all bells, sirens or call points of one model.
///
/// The entity `IfcAlarmType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcbuildingcontrolsdomain/lexical/ifcalarmtype.htm).
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcAlarmType::predefined_type] (required)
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
pub struct IfcAlarmType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcAlarmType: IfcDistributionControlElementType, []);
support::attributes!(IfcAlarmType<'m>; PREDEFINED_TYPE: IfcAlarmTypeEnum = PredefinedType);

impl<'m> IfcAlarmType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcAlarmTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
}

/// A marking on a drawing that shows the angle between two lines.
///
/// The entity `IfcAngularDimension`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcangulardimension.htm).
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

/// Extra information placed in the model that is not a physical thing, such as a text note,
/// dimension or survey point.
///
/// The entity `IfcAnnotation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcannotation.htm).
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcAnnotation::contained_in_structure].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcAnnotation<'m>(IfcProduct<'m>);
support::entity!(IfcAnnotation: IfcProduct, []);

impl<'m> IfcAnnotation<'m> {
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

/// A line on a drawing, paired with the style to draw it in.
///
/// The entity `IfcAnnotationCurveOccurrence`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcannotationcurveoccurrence.htm).
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcDimensionCurve], [IfcProjectionCurve].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcDraughtingCallout::contents], [IfcTerminatorSymbol::annotated_curve].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcStyledItem].
pub struct IfcAnnotationCurveOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationCurveOccurrence: IfcAnnotationOccurrence,
    [IfcDraughtingCalloutElement]);

impl<'m> IfcAnnotationCurveOccurrence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// The styled item must be a curve.
    ///
    /// Checks the rule `IfcAnnotationCurveOccurrence.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_annotation_curve_occurrence_wr31)
    }
}

/// The styled item must be a curve.
pub(super) fn ifc_annotation_curve_occurrence_wr31(
    this: &Maybe<IfcAnnotationCurveOccurrence>,
) -> Logical {
    Logical::from(!this.item_().exists() || this.item_().is(entity::IfcCurve))
}

/// A flat region, possibly with holes, to be hatched or coloured on a drawing.
///
/// The entity `IfcAnnotationFillArea`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcannotationfillarea.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAnnotationFillArea::outer_boundary] (required)
/// 2. [IfcAnnotationFillArea::inner_boundaries]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

/// A region on a drawing, paired with the hatching or colour that fills it.
///
/// The entity `IfcAnnotationFillAreaOccurrence`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcannotationfillareaoccurrence.htm).
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
/// 4. [IfcAnnotationFillAreaOccurrence::fill_style_target]
/// 5. [IfcAnnotationFillAreaOccurrence::global_or_local]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcStyledItem].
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
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// The point from which the fill pattern is laid out.
    ///
    /// Reads the attribute `FillStyleTarget : OPTIONAL IfcPoint`.
    #[doc(alias = "FillStyleTarget")]
    #[inline]
    pub fn fill_style_target(&self) -> Result<Option<IfcPoint<'m>>> {
        support::get(self, attr::IfcAnnotationFillAreaOccurrence::FillStyleTarget)
    }

    /// Whether the pattern follows the world axes or the object's own.
    ///
    /// Reads the attribute `GlobalOrLocal : OPTIONAL IfcGlobalOrLocalEnum`.
    #[doc(alias = "GlobalOrLocal")]
    #[inline]
    pub fn global_or_local(&self) -> Result<Option<IfcGlobalOrLocalEnum>> {
        support::get(self, attr::IfcAnnotationFillAreaOccurrence::GlobalOrLocal)
    }

    /// The styled item must be a fill area.
    ///
    /// Checks the rule `IfcAnnotationFillAreaOccurrence.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_annotation_fill_area_occurrence_wr31)
    }
}

/// The styled item must be a fill area.
pub(super) fn ifc_annotation_fill_area_occurrence_wr31(
    this: &Maybe<IfcAnnotationFillAreaOccurrence>,
) -> Logical {
    Logical::from(
        !this.item_().exists() || this.item_().is(entity::IfcAnnotationFillArea),
    )
}

/// The base of the drawing items that pair a curve, text, symbol or area with its style.
///
/// The abstract entity `IfcAnnotationOccurrence`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcannotationoccurrence.htm).
///
/// Supertypes: [IfcStyledItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAnnotationCurveOccurrence], [IfcAnnotationFillAreaOccurrence],
/// [IfcAnnotationSurfaceOccurrence], [IfcAnnotationSymbolOccurrence], [IfcAnnotationTextOccurrence].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcStyledItem].
pub struct IfcAnnotationOccurrence<'m>(IfcStyledItem<'m>);
support::entity!(IfcAnnotationOccurrence: IfcStyledItem, []);

/// A surface or solid shown only as an illustration, optionally with a texture.
///
/// The entity `IfcAnnotationSurface`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcannotationsurface.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAnnotationSurface::item] (required)
/// 2. [IfcAnnotationSurface::texture_coordinates]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "Item")]
    #[inline]
    pub fn item(&self) -> Result<IfcGeometricRepresentationItem<'m>> {
        support::get(self, attr::IfcAnnotationSurface::Item)
    }

    /// Reads the attribute `TextureCoordinates : OPTIONAL IfcTextureCoordinate`.
    #[doc(alias = "TextureCoordinates")]
    #[inline]
    pub fn texture_coordinates(&self) -> Result<Option<IfcTextureCoordinate<'m>>> {
        support::get(self, attr::IfcAnnotationSurface::TextureCoordinates)
    }

    /// The item must be a surface, a surface model or a solid.
    ///
    /// Checks the rule `IfcAnnotationSurface.WR01`.
    #[doc(alias = "WR01")]
    #[inline]
    pub fn check_wr01(&self) -> rt::Outcome {
        support::check(self, ifc_annotation_surface_wr01)
    }
}

/// The item must be a surface, a surface model or a solid.
pub(super) fn ifc_annotation_surface_wr01(
    this: &Maybe<IfcAnnotationSurface>,
) -> Logical {
    this.item_()
        .count_entities(
            &[
                entity::IfcSurface,
                entity::IfcShellBasedSurfaceModel,
                entity::IfcFaceBasedSurfaceModel,
                entity::IfcSolidModel,
                entity::IfcBooleanResult,
                entity::IfcCsgPrimitive3D,
            ],
        )
        .at_least(1)
}

/// An illustrative surface, paired with the style to render it in.
///
/// The entity `IfcAnnotationSurfaceOccurrence`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcannotationsurfaceoccurrence.htm).
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcStyledItem].
pub struct IfcAnnotationSurfaceOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationSurfaceOccurrence: IfcAnnotationOccurrence, []);

impl<'m> IfcAnnotationSurfaceOccurrence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// The styled item must be a surface, a surface model or a solid model.
    ///
    /// Checks the rule `IfcAnnotationSurfaceOccurrence.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_annotation_surface_occurrence_wr31)
    }
}

/// The styled item must be a surface, a surface model or a solid model.
pub(super) fn ifc_annotation_surface_occurrence_wr31(
    this: &Maybe<IfcAnnotationSurfaceOccurrence>,
) -> Logical {
    !this.item_().exists()
        | this
            .item_()
            .count_entities(
                &[
                    entity::IfcSurface,
                    entity::IfcFaceBasedSurfaceModel,
                    entity::IfcShellBasedSurfaceModel,
                    entity::IfcSolidModel,
                ],
            )
            .greater(0)
}

/// A symbol placed on a drawing, together with its style.
///
/// The entity `IfcAnnotationSymbolOccurrence`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcannotationsymboloccurrence.htm).
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcTerminatorSymbol].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcDraughtingCallout::contents], [IfcFillAreaStyleTileSymbolWithStyle::symbol].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcStyledItem].
pub struct IfcAnnotationSymbolOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationSymbolOccurrence: IfcAnnotationOccurrence,
    [IfcDraughtingCalloutElement]);

impl<'m> IfcAnnotationSymbolOccurrence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// The styled item must be a defined symbol.
    ///
    /// Checks the rule `IfcAnnotationSymbolOccurrence.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_annotation_symbol_occurrence_wr31)
    }
}

/// The styled item must be a defined symbol.
pub(super) fn ifc_annotation_symbol_occurrence_wr31(
    this: &Maybe<IfcAnnotationSymbolOccurrence>,
) -> Logical {
    Logical::from(!this.item_().exists() || this.item_().is(entity::IfcDefinedSymbol))
}

/// A piece of text on a drawing, together with its font and colour.
///
/// The entity `IfcAnnotationTextOccurrence`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcannotationtextoccurrence.htm).
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcDraughtingCallout::contents].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcStyledItem].
pub struct IfcAnnotationTextOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationTextOccurrence: IfcAnnotationOccurrence,
    [IfcDraughtingCalloutElement]);

impl<'m> IfcAnnotationTextOccurrence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// The styled item must be a text literal.
    ///
    /// Checks the rule `IfcAnnotationTextOccurrence.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_annotation_text_occurrence_wr31)
    }
}

/// The styled item must be a text literal.
pub(super) fn ifc_annotation_text_occurrence_wr31(
    this: &Maybe<IfcAnnotationTextOccurrence>,
) -> Logical {
    Logical::from(!this.item_().exists() || this.item_().is(entity::IfcTextLiteral))
}

/// A program that created or changed data in the file, with its version and vendor.
///
/// The entity `IfcApplication`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcutilityresource/lexical/ifcapplication.htm).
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
/// The abstract entity `IfcAppliedValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccostresource/lexical/ifcappliedvalue.htm).
///
/// Subtypes: [IfcCostValue], [IfcEnvironmentalImpactValue].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAppliedValue::name]
/// 2. [IfcAppliedValue::description]
/// 3. [IfcAppliedValue::applied_value]
/// 4. [IfcAppliedValue::unit_basis]
/// 5. [IfcAppliedValue::applicable_date]
/// 6. [IfcAppliedValue::fixed_until_date]
///
/// Inverse attributes: [IfcAppliedValue::values_referenced], [IfcAppliedValue::value_of_components],
/// [IfcAppliedValue::is_component_in].
///
/// Referred to by: [IfcAppliedValueRelationship::component_of_total],
/// [IfcAppliedValueRelationship::components], [IfcPropertyReferenceValue::property_reference],
/// [IfcReferencesValueDocument::referencing_values],
/// [IfcRelAssociatesAppliedValue::relating_applied_value].
pub struct IfcAppliedValue<'m>(rt::Instance<'m>);
support::entity!(IfcAppliedValue, [IfcObjectReferenceSelect]);
support::attributes!(IfcAppliedValue<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    APPLIED_VALUE: IfcAppliedValueSelect<'m> = AppliedValue,
    UNIT_BASIS: IfcMeasureWithUnit<'m> = UnitBasis,
    APPLICABLE_DATE: IfcDateTimeSelect<'m> = ApplicableDate,
    FIXED_UNTIL_DATE: IfcDateTimeSelect<'m> = FixedUntilDate);

impl<'m> IfcAppliedValue<'m> {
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

    /// Reads the attribute `ApplicableDate : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "ApplicableDate")]
    #[inline]
    pub fn applicable_date(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcAppliedValue::ApplicableDate)
    }

    /// Reads the attribute `FixedUntilDate : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "FixedUntilDate")]
    #[inline]
    pub fn fixed_until_date(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcAppliedValue::FixedUntilDate)
    }

    /// The links to documents that this amount was taken from.
    ///
    /// Looks up the inverse attribute `ValuesReferenced : SET [0:?] OF IfcReferencesValueDocument
    /// FOR ReferencingValues`.
    #[doc(alias = "ValuesReferenced")]
    #[inline]
    pub fn values_referenced(&self) -> rt::Inverse<'m, IfcReferencesValueDocument<'m>> {
        support::inverse(self, attr::IfcAppliedValue::ValuesReferenced)
    }

    /// The relationships in which this amount is the total.
    ///
    /// Looks up the inverse attribute `ValueOfComponents : SET [0:?] OF IfcAppliedValueRelationship
    /// FOR ComponentOfTotal`.
    #[doc(alias = "ValueOfComponents")]
    #[inline]
    pub fn value_of_components(&self) -> rt::Inverse<'m, IfcAppliedValueRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::ValueOfComponents)
    }

    /// The relationships in which this amount contributes to a total.
    ///
    /// Looks up the inverse attribute `IsComponentIn : SET [0:?] OF IfcAppliedValueRelationship FOR
    /// Components`.
    #[doc(alias = "IsComponentIn")]
    #[inline]
    pub fn is_component_in(&self) -> rt::Inverse<'m, IfcAppliedValueRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::IsComponentIn)
    }

    /// It needs a value of its own, or components to compute one from.
    ///
    /// Checks the rule `IfcAppliedValue.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_applied_value_wr1)
    }
}

/// It needs a value of its own, or components to compute one from.
pub(super) fn ifc_applied_value_wr1(this: &Maybe<IfcAppliedValue>) -> Logical {
    Logical::from(this.applied_value().exists() || this.value_of_components().exists())
}

/// Says that one amount is computed by adding, subtracting, multiplying or dividing others.
///
/// The entity `IfcAppliedValueRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccostresource/lexical/ifcappliedvaluerelationship.htm).
///
/// Attributes, in the order in which a file lists them:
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
    #[doc(alias = "ComponentOfTotal")]
    #[inline]
    pub fn component_of_total(&self) -> Result<IfcAppliedValue<'m>> {
        support::get(self, attr::IfcAppliedValueRelationship::ComponentOfTotal)
    }

    /// The amounts that go into the calculation.
    ///
    /// Reads the attribute `Components : SET [1:?] OF IfcAppliedValue`.
    #[doc(alias = "Components")]
    #[inline]
    pub fn components(&self) -> Result<rt::List<'m, IfcAppliedValue<'m>>> {
        support::get(self, attr::IfcAppliedValueRelationship::Components)
    }

    /// The operation that combines the inputs.
    ///
    /// Reads the attribute `ArithmeticOperator : IfcArithmeticOperatorEnum`.
    #[doc(alias = "ArithmeticOperator")]
    #[inline]
    pub fn arithmetic_operator(&self) -> Result<IfcArithmeticOperatorEnum> {
        support::get(self, attr::IfcAppliedValueRelationship::ArithmeticOperator)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValueRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcAppliedValueRelationship::Description)
    }
}

/// A record of a sign-off: what was asked, who decided, when, and with what outcome.
///
/// The entity `IfcApproval`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcapprovalresource/lexical/ifcapproval.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcApproval::description]
/// 2. [IfcApproval::approval_date_time] (required)
/// 3. [IfcApproval::approval_status]
/// 4. [IfcApproval::approval_level]
/// 5. [IfcApproval::approval_qualifier]
/// 6. [IfcApproval::name] (required)
/// 7. [IfcApproval::identifier] (required)
///
/// Inverse attributes: [IfcApproval::actors], [IfcApproval::is_related_with], [IfcApproval::relates].
///
/// Referred to by: [IfcApprovalActorRelationship::approval],
/// [IfcApprovalPropertyRelationship::approval], [IfcApprovalRelationship::related_approval],
/// [IfcApprovalRelationship::relating_approval], [IfcRelAssociatesApproval::relating_approval].
pub struct IfcApproval<'m>(rt::Instance<'m>);
support::entity!(IfcApproval, []);
support::attributes!(IfcApproval<'m>; DESCRIPTION: IfcText<'m> = Description,
    APPROVAL_DATE_TIME: IfcDateTimeSelect<'m> = ApprovalDateTime,
    APPROVAL_STATUS: IfcLabel<'m> = ApprovalStatus, APPROVAL_LEVEL: IfcLabel<'m> = ApprovalLevel,
    APPROVAL_QUALIFIER: IfcText<'m> = ApprovalQualifier, NAME: IfcLabel<'m> = Name,
    IDENTIFIER: IfcIdentifier<'m> = Identifier);

impl<'m> IfcApproval<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        approval_date_time: impl rt::Input<IfcDateTimeSelect<'m>>,
        name: impl rt::Input<IfcLabel<'m>>,
        identifier: impl rt::Input<IfcIdentifier<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcApproval::ApprovalDateTime, approval_date_time.into_item()),
            (attr::IfcApproval::Name, name.into_item()),
            (attr::IfcApproval::Identifier, identifier.into_item()),
        ])
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::Description)
    }

    /// Reads the attribute `ApprovalDateTime : IfcDateTimeSelect`.
    #[doc(alias = "ApprovalDateTime")]
    #[inline]
    pub fn approval_date_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcApproval::ApprovalDateTime)
    }

    /// Reads the attribute `ApprovalStatus : OPTIONAL IfcLabel`.
    #[doc(alias = "ApprovalStatus")]
    #[inline]
    pub fn approval_status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::ApprovalStatus)
    }

    /// Reads the attribute `ApprovalLevel : OPTIONAL IfcLabel`.
    #[doc(alias = "ApprovalLevel")]
    #[inline]
    pub fn approval_level(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::ApprovalLevel)
    }

    /// Reads the attribute `ApprovalQualifier : OPTIONAL IfcText`.
    #[doc(alias = "ApprovalQualifier")]
    #[inline]
    pub fn approval_qualifier(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::ApprovalQualifier)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcApproval::Name)
    }

    /// Reads the attribute `Identifier : IfcIdentifier`.
    #[doc(alias = "Identifier")]
    #[inline]
    pub fn identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcApproval::Identifier)
    }

    /// The links to the people and organizations involved in the sign-off.
    ///
    /// Looks up the inverse attribute `Actors : SET [0:?] OF IfcApprovalActorRelationship FOR
    /// Approval`.
    #[doc(alias = "Actors")]
    #[inline]
    pub fn actors(&self) -> rt::Inverse<'m, IfcApprovalActorRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::Actors)
    }

    /// The links in which this approval is on the related, subordinate side.
    ///
    /// Looks up the inverse attribute `IsRelatedWith : SET [0:?] OF IfcApprovalRelationship FOR
    /// RelatedApproval`.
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
}

/// Records the part that a person or organization plays in a sign-off.
///
/// The entity `IfcApprovalActorRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcapprovalresource/lexical/ifcapprovalactorrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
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
    #[doc(alias = "Actor")]
    #[inline]
    pub fn actor(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcApprovalActorRelationship::Actor)
    }

    /// The sign-off that they take part in.
    ///
    /// Reads the attribute `Approval : IfcApproval`.
    #[doc(alias = "Approval")]
    #[inline]
    pub fn approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalActorRelationship::Approval)
    }

    /// The capacity in which they act.
    ///
    /// Reads the attribute `Role : IfcActorRole`.
    #[doc(alias = "Role")]
    #[inline]
    pub fn role(&self) -> Result<IfcActorRole<'m>> {
        support::get(self, attr::IfcApprovalActorRelationship::Role)
    }
}

/// Applies a sign-off to individual properties.
///
/// The entity `IfcApprovalPropertyRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcapprovalresource/lexical/ifcapprovalpropertyrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcApprovalPropertyRelationship::approved_properties] (required)
/// 2. [IfcApprovalPropertyRelationship::approval] (required)
pub struct IfcApprovalPropertyRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcApprovalPropertyRelationship, []);
support::attributes!(IfcApprovalPropertyRelationship<'m>;
    APPROVED_PROPERTIES: rt::List<'m, IfcProperty<'m>> = ApprovedProperties,
    APPROVAL: IfcApproval<'m> = Approval);

impl<'m> IfcApprovalPropertyRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        approved_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
        approval: impl rt::Input<IfcApproval<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcApprovalPropertyRelationship::ApprovedProperties,
                approved_properties.into_item(),
            ),
            (attr::IfcApprovalPropertyRelationship::Approval, approval.into_item()),
        ])
    }

    /// The properties that the sign-off covers.
    ///
    /// Reads the attribute `ApprovedProperties : SET [1:?] OF IfcProperty`.
    #[doc(alias = "ApprovedProperties")]
    #[inline]
    pub fn approved_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcApprovalPropertyRelationship::ApprovedProperties)
    }

    /// The sign-off being applied.
    ///
    /// Reads the attribute `Approval : IfcApproval`.
    #[doc(alias = "Approval")]
    #[inline]
    pub fn approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalPropertyRelationship::Approval)
    }
}

/// Links one sign-off to others, for example to its earlier stages.
///
/// The entity `IfcApprovalRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcapprovalresource/lexical/ifcapprovalrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcApprovalRelationship::related_approval] (required)
/// 2. [IfcApprovalRelationship::relating_approval] (required)
/// 3. [IfcApprovalRelationship::description]
/// 4. [IfcApprovalRelationship::name] (required)
pub struct IfcApprovalRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcApprovalRelationship, []);
support::attributes!(IfcApprovalRelationship<'m>;
    RELATED_APPROVAL: IfcApproval<'m> = RelatedApproval,
    RELATING_APPROVAL: IfcApproval<'m> = RelatingApproval, DESCRIPTION: IfcText<'m> = Description,
    NAME: IfcLabel<'m> = Name);

impl<'m> IfcApprovalRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        related_approval: impl rt::Input<IfcApproval<'m>>,
        relating_approval: impl rt::Input<IfcApproval<'m>>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcApprovalRelationship::RelatedApproval, related_approval.into_item()),
            (attr::IfcApprovalRelationship::RelatingApproval, relating_approval.into_item()),
            (attr::IfcApprovalRelationship::Name, name.into_item()),
        ])
    }

    /// The sign-off that is tied to the main one.
    ///
    /// Reads the attribute `RelatedApproval : IfcApproval`.
    #[doc(alias = "RelatedApproval")]
    #[inline]
    pub fn related_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalRelationship::RelatedApproval)
    }

    /// The main sign-off.
    ///
    /// Reads the attribute `RelatingApproval : IfcApproval`.
    #[doc(alias = "RelatingApproval")]
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalRelationship::RelatingApproval)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApprovalRelationship::Description)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcApprovalRelationship::Name)
    }
}

/// A cross section of any shape, given by a closed 2D outline.
///
/// The entity `IfcArbitraryClosedProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcarbitraryclosedprofiledef.htm).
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
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcarbitraryopenprofiledef.htm).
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
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcarbitraryprofiledefwithvoids.htm).
///
/// Supertypes: [IfcArbitraryClosedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryClosedProfileDef::outer_curve] (required)
/// 4. [IfcArbitraryProfileDefWithVoids::inner_curves] (required)
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedfacilitieselements/lexical/ifcasset.htm).
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcAsset::asset_id] (required)
/// 7. [IfcAsset::original_value] (required)
/// 8. [IfcAsset::current_value] (required)
/// 9. [IfcAsset::total_replacement_cost] (required)
/// 10. [IfcAsset::owner] (required)
/// 11. [IfcAsset::user] (required)
/// 12. [IfcAsset::responsible_person] (required)
/// 13. [IfcAsset::incorporation_date] (required)
/// 14. [IfcAsset::depreciated_value] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcGroup::is_grouped_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToGroup::relating_group],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcAsset<'m>(IfcGroup<'m>);
support::entity!(IfcAsset: IfcGroup, []);
support::attributes!(IfcAsset<'m>; ASSET_ID: IfcIdentifier<'m> = AssetID,
    ORIGINAL_VALUE: IfcCostValue<'m> = OriginalValue,
    CURRENT_VALUE: IfcCostValue<'m> = CurrentValue,
    TOTAL_REPLACEMENT_COST: IfcCostValue<'m> = TotalReplacementCost,
    OWNER: IfcActorSelect<'m> = Owner, USER: IfcActorSelect<'m> = User,
    RESPONSIBLE_PERSON: IfcPerson<'m> = ResponsiblePerson,
    INCORPORATION_DATE: IfcCalendarDate<'m> = IncorporationDate,
    DEPRECIATED_VALUE: IfcCostValue<'m> = DepreciatedValue);

impl<'m> IfcAsset<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        asset_id: impl rt::Input<IfcIdentifier<'m>>,
        original_value: impl rt::Input<IfcCostValue<'m>>,
        current_value: impl rt::Input<IfcCostValue<'m>>,
        total_replacement_cost: impl rt::Input<IfcCostValue<'m>>,
        owner: impl rt::Input<IfcActorSelect<'m>>,
        user: impl rt::Input<IfcActorSelect<'m>>,
        responsible_person: impl rt::Input<IfcPerson<'m>>,
        incorporation_date: impl rt::Input<IfcCalendarDate<'m>>,
        depreciated_value: impl rt::Input<IfcCostValue<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcAsset::AssetID, asset_id.into_item()),
            (attr::IfcAsset::OriginalValue, original_value.into_item()),
            (attr::IfcAsset::CurrentValue, current_value.into_item()),
            (attr::IfcAsset::TotalReplacementCost, total_replacement_cost.into_item()),
            (attr::IfcAsset::Owner, owner.into_item()),
            (attr::IfcAsset::User, user.into_item()),
            (attr::IfcAsset::ResponsiblePerson, responsible_person.into_item()),
            (attr::IfcAsset::IncorporationDate, incorporation_date.into_item()),
            (attr::IfcAsset::DepreciatedValue, depreciated_value.into_item()),
        ])
    }

    /// Reads the attribute `AssetID : IfcIdentifier`.
    #[doc(alias = "AssetID")]
    #[inline]
    pub fn asset_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcAsset::AssetID)
    }

    /// Reads the attribute `OriginalValue : IfcCostValue`.
    #[doc(alias = "OriginalValue")]
    #[inline]
    pub fn original_value(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::OriginalValue)
    }

    /// Reads the attribute `CurrentValue : IfcCostValue`.
    #[doc(alias = "CurrentValue")]
    #[inline]
    pub fn current_value(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::CurrentValue)
    }

    /// Reads the attribute `TotalReplacementCost : IfcCostValue`.
    #[doc(alias = "TotalReplacementCost")]
    #[inline]
    pub fn total_replacement_cost(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::TotalReplacementCost)
    }

    /// Reads the attribute `Owner : IfcActorSelect`.
    #[doc(alias = "Owner")]
    #[inline]
    pub fn owner(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcAsset::Owner)
    }

    /// Reads the attribute `User : IfcActorSelect`.
    #[doc(alias = "User")]
    #[inline]
    pub fn user(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcAsset::User)
    }

    /// Reads the attribute `ResponsiblePerson : IfcPerson`.
    #[doc(alias = "ResponsiblePerson")]
    #[inline]
    pub fn responsible_person(&self) -> Result<IfcPerson<'m>> {
        support::get(self, attr::IfcAsset::ResponsiblePerson)
    }

    /// When the item was installed or finished.
    ///
    /// Reads the attribute `IncorporationDate : IfcCalendarDate`.
    #[doc(alias = "IncorporationDate")]
    #[inline]
    pub fn incorporation_date(&self) -> Result<IfcCalendarDate<'m>> {
        support::get(self, attr::IfcAsset::IncorporationDate)
    }

    /// Reads the attribute `DepreciatedValue : IfcCostValue`.
    #[doc(alias = "DepreciatedValue")]
    #[inline]
    pub fn depreciated_value(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::DepreciatedValue)
    }

    /// An asset can only group elements.
    ///
    /// Checks the rule `IfcAsset.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_asset_wr1)
    }
}

/// An asset can only group elements.
pub(super) fn ifc_asset_wr1(this: &Maybe<IfcAsset>) -> Logical {
    this.is_grouped_by().related_objects().all(|temp| temp.is(entity::IfcElement))
}

/// An I-beam cross section whose top and bottom flanges differ in size.
///
/// The entity `IfcAsymmetricIShapeProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcasymmetricishapeprofiledef.htm).
///
/// Supertypes: [IfcIShapeProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcIShapeProfileDef::overall_width] (required)
/// 5. [IfcIShapeProfileDef::overall_depth] (required)
/// 6. [IfcIShapeProfileDef::web_thickness] (required)
/// 7. [IfcIShapeProfileDef::flange_thickness] (required)
/// 8. [IfcIShapeProfileDef::fillet_radius]
/// 9. [IfcAsymmetricIShapeProfileDef::top_flange_width] (required)
/// 10. [IfcAsymmetricIShapeProfileDef::top_flange_thickness]
/// 11. [IfcAsymmetricIShapeProfileDef::top_flange_fillet_radius]
/// 12. [IfcAsymmetricIShapeProfileDef::centre_of_gravity_in_y]
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
///
/// Inherits rules from: [IfcIShapeProfileDef].
pub struct IfcAsymmetricIShapeProfileDef<'m>(IfcIShapeProfileDef<'m>);
support::entity!(IfcAsymmetricIShapeProfileDef: IfcIShapeProfileDef, []);
support::attributes!(IfcAsymmetricIShapeProfileDef<'m>;
    TOP_FLANGE_WIDTH: IfcPositiveLengthMeasure = TopFlangeWidth,
    TOP_FLANGE_THICKNESS: IfcPositiveLengthMeasure = TopFlangeThickness,
    TOP_FLANGE_FILLET_RADIUS: IfcPositiveLengthMeasure = TopFlangeFilletRadius,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

impl<'m> IfcAsymmetricIShapeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        overall_width: impl rt::Input<IfcPositiveLengthMeasure>,
        overall_depth: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        top_flange_width: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcIShapeProfileDef::OverallWidth, overall_width.into_item()),
            (attr::IfcIShapeProfileDef::OverallDepth, overall_depth.into_item()),
            (attr::IfcIShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcIShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
            (
                attr::IfcAsymmetricIShapeProfileDef::TopFlangeWidth,
                top_flange_width.into_item(),
            ),
        ])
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

    /// Reads the attribute `TopFlangeFilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "TopFlangeFilletRadius")]
    #[inline]
    pub fn top_flange_fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeFilletRadius)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "CentreOfGravityInY")]
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::CentreOfGravityInY)
    }
}

/// A point and one direction in 3D, typically an axis to revolve around.
///
/// The entity `IfcAxis1Placement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcaxis1placement.htm).
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis1Placement::axis]
///
/// Derived attributes: [IfcPlacement::dim], [IfcAxis1Placement::z].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcRevolvedAreaSolid::axis], [IfcSurfaceOfRevolution::axis_position].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    /// Checks the rule `IfcAxis1Placement.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_axis1_placement_wr1)
    }

    /// The Location must be three-dimensional.
    ///
    /// Checks the rule `IfcAxis1Placement.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_axis1_placement_wr2)
    }
}

/// Computes the derived attribute `Z`.
pub(super) fn ifc_axis1_placement_z<'m>(
    this: &Maybe<'m, IfcAxis1Placement<'m>>,
) -> Maybe<'m, IfcDirection<'m>> {
    algorithms::ifc_normalise(&this.axis().cast())
        .nvl(|| new::ifc_direction(Maybe::from([0.0, 0.0, 1.0]).into_list()).cast())
        .cast()
}

/// The Axis must be three-dimensional.
pub(super) fn ifc_axis1_placement_wr1(this: &Maybe<IfcAxis1Placement>) -> Logical {
    (!this.axis().exists()).or(|| this.axis().dim().equals(3))
}

/// The Location must be three-dimensional.
pub(super) fn ifc_axis1_placement_wr2(this: &Maybe<IfcAxis1Placement>) -> Logical {
    this.location().dim().equals(3)
}

/// A 2D coordinate frame, given by an origin and the way its X axis points.
///
/// The entity `IfcAxis2Placement2D`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcaxis2placement2d.htm).
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis2Placement2D::ref_direction]
///
/// Derived attributes: [IfcPlacement::dim], [IfcAxis2Placement2D::p].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConic::position], [IfcConnectionPortGeometry::location_at_relating_element],
/// [IfcConnectionPortGeometry::location_at_related_element],
/// [IfcGeometricRepresentationContext::world_coordinate_system],
/// [IfcLocalPlacement::relative_placement], [IfcParameterizedProfileDef::position],
/// [IfcPlanarBox::placement], [IfcRepresentationMap::mapping_origin], [IfcTextLiteral::placement].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    /// Checks the rule `IfcAxis2Placement2D.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement2_d_wr1)
    }

    /// The Location must be two-dimensional.
    ///
    /// Checks the rule `IfcAxis2Placement2D.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement2_d_wr2)
    }
}

/// Computes the derived attribute `P`.
pub(super) fn ifc_axis2_placement2_d_p<'m>(
    this: &Maybe<'m, IfcAxis2Placement2D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    algorithms::ifc_build2_axes(&this.ref_direction())
}

/// The RefDirection must be two-dimensional.
pub(super) fn ifc_axis2_placement2_d_wr1(this: &Maybe<IfcAxis2Placement2D>) -> Logical {
    (!this.ref_direction().exists()).or(|| this.ref_direction().dim().equals(2))
}

/// The Location must be two-dimensional.
pub(super) fn ifc_axis2_placement2_d_wr2(this: &Maybe<IfcAxis2Placement2D>) -> Logical {
    this.location().dim().equals(2)
}

/// A 3D coordinate frame, given by an origin and its Z and X directions. Y follows by the
/// right-hand rule.
///
/// The entity `IfcAxis2Placement3D`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcaxis2placement3d.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConic::position], [IfcConnectionPortGeometry::location_at_relating_element],
/// [IfcConnectionPortGeometry::location_at_related_element], [IfcCsgPrimitive3D::position],
/// [IfcElementarySurface::position], [IfcGeometricRepresentationContext::world_coordinate_system],
/// [IfcLightSourceGoniometric::position], [IfcLocalPlacement::relative_placement],
/// [IfcPlanarBox::placement], [IfcPolygonalBoundedHalfSpace::position],
/// [IfcRelConnectsStructuralMember::condition_coordinate_system],
/// [IfcRepresentationMap::mapping_origin], [IfcSectionedSpine::cross_section_positions],
/// [IfcStructuralAnalysisModel::orientation_of2_d_plane], [IfcSweptAreaSolid::position],
/// [IfcSweptSurface::position], [IfcTextLiteral::placement].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    /// Checks the rule `IfcAxis2Placement3D.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr1)
    }

    /// The Axis must be three-dimensional.
    ///
    /// Checks the rule `IfcAxis2Placement3D.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr2)
    }

    /// The RefDirection must be three-dimensional.
    ///
    /// Checks the rule `IfcAxis2Placement3D.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr3)
    }

    /// The Axis and the RefDirection cannot be parallel.
    ///
    /// Checks the rule `IfcAxis2Placement3D.WR4`.
    #[doc(alias = "WR4")]
    #[inline]
    pub fn check_wr4(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr4)
    }

    /// The Axis and the RefDirection must both be given, or neither.
    ///
    /// Checks the rule `IfcAxis2Placement3D.WR5`.
    #[doc(alias = "WR5")]
    #[inline]
    pub fn check_wr5(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr5)
    }
}

/// Computes the derived attribute `P`.
pub(super) fn ifc_axis2_placement3_d_p<'m>(
    this: &Maybe<'m, IfcAxis2Placement3D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    algorithms::ifc_build_axes(&this.axis(), &this.ref_direction())
}

/// The Location must be three-dimensional.
pub(super) fn ifc_axis2_placement3_d_wr1(this: &Maybe<IfcAxis2Placement3D>) -> Logical {
    this.location().dim().equals(3)
}

/// The Axis must be three-dimensional.
pub(super) fn ifc_axis2_placement3_d_wr2(this: &Maybe<IfcAxis2Placement3D>) -> Logical {
    (!this.axis().exists()).or(|| this.axis().dim().equals(3))
}

/// The RefDirection must be three-dimensional.
pub(super) fn ifc_axis2_placement3_d_wr3(this: &Maybe<IfcAxis2Placement3D>) -> Logical {
    (!this.ref_direction().exists()).or(|| this.ref_direction().dim().equals(3))
}

/// The Axis and the RefDirection cannot be parallel.
pub(super) fn ifc_axis2_placement3_d_wr4(this: &Maybe<IfcAxis2Placement3D>) -> Logical {
    (!this.axis().exists() || !this.ref_direction().exists())
        .or(|| {
            algorithms::ifc_cross_product(&this.axis(), &this.ref_direction())
                .magnitude()
                .greater(0.0)
        })
}

/// The Axis and the RefDirection must both be given, or neither.
pub(super) fn ifc_axis2_placement3_d_wr5(this: &Maybe<IfcAxis2Placement3D>) -> Logical {
    Logical::from(!(this.axis().exists() ^ this.ref_direction().exists()))
}
