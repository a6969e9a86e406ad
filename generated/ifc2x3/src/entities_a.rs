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

/// The entity `IfcActionRequest`.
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
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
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
    #[inline]
    pub fn request_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcActionRequest::RequestID)
    }
}

/// The entity `IfcActor`.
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
/// Inherits inverse attributes from: [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `TheActor : IfcActorSelect`.
    #[inline]
    pub fn the_actor(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcActor::TheActor)
    }

    /// Looks up the inverse attribute `IsActingUpon : SET [0:?] OF IfcRelAssignsToActor FOR
    /// RelatingActor`.
    #[inline]
    pub fn is_acting_upon(&self) -> rt::Inverse<'m, IfcRelAssignsToActor<'m>> {
        support::inverse(self, attr::IfcActor::IsActingUpon)
    }
}

/// The entity `IfcActorRole`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcActorRole::role] (required)
/// 2. [IfcActorRole::user_defined_role]
/// 3. [IfcActorRole::description]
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
    #[inline]
    pub fn role(&self) -> Result<IfcRoleEnum> {
        support::get(self, attr::IfcActorRole::Role)
    }

    /// Reads the attribute `UserDefinedRole : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_role(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcActorRole::UserDefinedRole)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcActorRole::Description)
    }

    /// Checks the rule `IfcActorRole.WR1`.
    ///
    /// A Role of USERDEFINED needs a UserDefinedRole.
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

/// The entity `IfcActuatorType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcActuatorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcActuatorTypeEnum> {
        support::get(self, attr::IfcActuatorType::PredefinedType)
    }
}

/// The abstract entity `IfcAddress`.
///
/// Subtypes: [IfcPostalAddress], [IfcTelecomAddress].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAddress::purpose]
/// 2. [IfcAddress::description]
/// 3. [IfcAddress::user_defined_purpose]
///
/// Inverse attributes: [IfcAddress::of_person], [IfcAddress::of_organization].
pub struct IfcAddress<'m>(rt::Instance<'m>);
support::entity!(IfcAddress, [IfcObjectReferenceSelect]);
support::attributes!(IfcAddress<'m>; PURPOSE: IfcAddressTypeEnum = Purpose,
    DESCRIPTION: IfcText<'m> = Description,
    USER_DEFINED_PURPOSE: IfcLabel<'m> = UserDefinedPurpose);

impl<'m> IfcAddress<'m> {
    /// Reads the attribute `Purpose : OPTIONAL IfcAddressTypeEnum`.
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcAddressTypeEnum>> {
        support::get(self, attr::IfcAddress::Purpose)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcAddress::Description)
    }

    /// Reads the attribute `UserDefinedPurpose : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAddress::UserDefinedPurpose)
    }

    /// Looks up the inverse attribute `OfPerson : SET [0:?] OF IfcPerson FOR Addresses`.
    #[inline]
    pub fn of_person(&self) -> rt::Inverse<'m, IfcPerson<'m>> {
        support::inverse(self, attr::IfcAddress::OfPerson)
    }

    /// Looks up the inverse attribute `OfOrganization : SET [0:?] OF IfcOrganization FOR Addresses`.
    #[inline]
    pub fn of_organization(&self) -> rt::Inverse<'m, IfcOrganization<'m>> {
        support::inverse(self, attr::IfcAddress::OfOrganization)
    }

    /// Checks the rule `IfcAddress.WR1`.
    ///
    /// A Purpose of USERDEFINED needs a UserDefinedPurpose.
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

/// The entity `IfcAirTerminalBoxType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcAirTerminalBoxTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalBoxTypeEnum> {
        support::get(self, attr::IfcAirTerminalBoxType::PredefinedType)
    }

    /// Checks the rule `IfcAirTerminalBoxType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcAirTerminalType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcAirTerminalTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalTypeEnum> {
        support::get(self, attr::IfcAirTerminalType::PredefinedType)
    }

    /// Checks the rule `IfcAirTerminalType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcAirToAirHeatRecoveryType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcAirToAirHeatRecoveryTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirToAirHeatRecoveryTypeEnum> {
        support::get(self, attr::IfcAirToAirHeatRecoveryType::PredefinedType)
    }

    /// Checks the rule `IfcAirToAirHeatRecoveryType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcAlarmType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcAlarmTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAlarmTypeEnum> {
        support::get(self, attr::IfcAlarmType::PredefinedType)
    }
}

/// The entity `IfcAngularDimension`.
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

/// The entity `IfcAnnotation`.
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
/// Inherits inverse attributes from: [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Looks up the inverse attribute `ContainedInStructure : SET [0:1] OF
    /// IfcRelContainedInSpatialStructure FOR RelatedElements`.
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcAnnotation::ContainedInStructure)
    }
}

/// The entity `IfcAnnotationCurveOccurrence`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Checks the rule `IfcAnnotationCurveOccurrence.WR31`.
    ///
    /// The styled item must be a curve.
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

/// The entity `IfcAnnotationFillArea`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAnnotationFillArea::outer_boundary] (required)
/// 2. [IfcAnnotationFillArea::inner_boundaries]
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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
    #[inline]
    pub fn outer_boundary(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcAnnotationFillArea::OuterBoundary)
    }

    /// Reads the attribute `InnerBoundaries : OPTIONAL SET [1:?] OF IfcCurve`.
    #[inline]
    pub fn inner_boundaries(&self) -> Result<Option<rt::List<'m, IfcCurve<'m>>>> {
        support::get(self, attr::IfcAnnotationFillArea::InnerBoundaries)
    }
}

/// The entity `IfcAnnotationFillAreaOccurrence`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `FillStyleTarget : OPTIONAL IfcPoint`.
    #[inline]
    pub fn fill_style_target(&self) -> Result<Option<IfcPoint<'m>>> {
        support::get(self, attr::IfcAnnotationFillAreaOccurrence::FillStyleTarget)
    }

    /// Reads the attribute `GlobalOrLocal : OPTIONAL IfcGlobalOrLocalEnum`.
    #[inline]
    pub fn global_or_local(&self) -> Result<Option<IfcGlobalOrLocalEnum>> {
        support::get(self, attr::IfcAnnotationFillAreaOccurrence::GlobalOrLocal)
    }

    /// Checks the rule `IfcAnnotationFillAreaOccurrence.WR31`.
    ///
    /// The styled item must be a fill area.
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

/// The abstract entity `IfcAnnotationOccurrence`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcStyledItem].
pub struct IfcAnnotationOccurrence<'m>(IfcStyledItem<'m>);
support::entity!(IfcAnnotationOccurrence: IfcStyledItem, []);

/// The entity `IfcAnnotationSurface`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAnnotationSurface::item] (required)
/// 2. [IfcAnnotationSurface::texture_coordinates]
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `Item : IfcGeometricRepresentationItem`.
    #[inline]
    pub fn item(&self) -> Result<IfcGeometricRepresentationItem<'m>> {
        support::get(self, attr::IfcAnnotationSurface::Item)
    }

    /// Reads the attribute `TextureCoordinates : OPTIONAL IfcTextureCoordinate`.
    #[inline]
    pub fn texture_coordinates(&self) -> Result<Option<IfcTextureCoordinate<'m>>> {
        support::get(self, attr::IfcAnnotationSurface::TextureCoordinates)
    }

    /// Checks the rule `IfcAnnotationSurface.WR01`.
    ///
    /// The item must be a surface, a surface model or a solid.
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

/// The entity `IfcAnnotationSurfaceOccurrence`.
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Checks the rule `IfcAnnotationSurfaceOccurrence.WR31`.
    ///
    /// The styled item must be a surface, a surface model or a solid model.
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

/// The entity `IfcAnnotationSymbolOccurrence`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Checks the rule `IfcAnnotationSymbolOccurrence.WR31`.
    ///
    /// The styled item must be a defined symbol.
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

/// The entity `IfcAnnotationTextOccurrence`.
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Checks the rule `IfcAnnotationTextOccurrence.WR31`.
    ///
    /// The styled item must be a text literal.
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

/// The entity `IfcApplication`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcApplication::application_developer] (required)
/// 2. [IfcApplication::version] (required)
/// 3. [IfcApplication::application_full_name] (required)
/// 4. [IfcApplication::application_identifier] (required)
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
    #[inline]
    pub fn application_developer(&self) -> Result<IfcOrganization<'m>> {
        support::get(self, attr::IfcApplication::ApplicationDeveloper)
    }

    /// Reads the attribute `Version : IfcLabel`.
    #[inline]
    pub fn version(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcApplication::Version)
    }

    /// Reads the attribute `ApplicationFullName : IfcLabel`.
    #[inline]
    pub fn application_full_name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcApplication::ApplicationFullName)
    }

    /// Reads the attribute `ApplicationIdentifier : IfcIdentifier`.
    #[inline]
    pub fn application_identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcApplication::ApplicationIdentifier)
    }
}

/// The abstract entity `IfcAppliedValue`.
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
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValue::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcAppliedValue::Description)
    }

    /// Reads the attribute `AppliedValue : OPTIONAL IfcAppliedValueSelect`.
    #[inline]
    pub fn applied_value(&self) -> Result<Option<IfcAppliedValueSelect<'m>>> {
        support::get(self, attr::IfcAppliedValue::AppliedValue)
    }

    /// Reads the attribute `UnitBasis : OPTIONAL IfcMeasureWithUnit`.
    #[inline]
    pub fn unit_basis(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get(self, attr::IfcAppliedValue::UnitBasis)
    }

    /// Reads the attribute `ApplicableDate : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn applicable_date(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcAppliedValue::ApplicableDate)
    }

    /// Reads the attribute `FixedUntilDate : OPTIONAL IfcDateTimeSelect`.
    #[inline]
    pub fn fixed_until_date(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcAppliedValue::FixedUntilDate)
    }

    /// Looks up the inverse attribute `ValuesReferenced : SET [0:?] OF IfcReferencesValueDocument
    /// FOR ReferencingValues`.
    #[inline]
    pub fn values_referenced(&self) -> rt::Inverse<'m, IfcReferencesValueDocument<'m>> {
        support::inverse(self, attr::IfcAppliedValue::ValuesReferenced)
    }

    /// Looks up the inverse attribute `ValueOfComponents : SET [0:?] OF IfcAppliedValueRelationship
    /// FOR ComponentOfTotal`.
    #[inline]
    pub fn value_of_components(&self) -> rt::Inverse<'m, IfcAppliedValueRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::ValueOfComponents)
    }

    /// Looks up the inverse attribute `IsComponentIn : SET [0:?] OF IfcAppliedValueRelationship FOR
    /// Components`.
    #[inline]
    pub fn is_component_in(&self) -> rt::Inverse<'m, IfcAppliedValueRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::IsComponentIn)
    }

    /// Checks the rule `IfcAppliedValue.WR1`.
    ///
    /// It needs a value of its own, or components to compute one from.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_applied_value_wr1)
    }
}

/// It needs a value of its own, or components to compute one from.
pub(super) fn ifc_applied_value_wr1(this: &Maybe<IfcAppliedValue>) -> Logical {
    Logical::from(this.applied_value().exists() || this.value_of_components().exists())
}

/// The entity `IfcAppliedValueRelationship`.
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

    /// Reads the attribute `ComponentOfTotal : IfcAppliedValue`.
    #[inline]
    pub fn component_of_total(&self) -> Result<IfcAppliedValue<'m>> {
        support::get(self, attr::IfcAppliedValueRelationship::ComponentOfTotal)
    }

    /// Reads the attribute `Components : SET [1:?] OF IfcAppliedValue`.
    #[inline]
    pub fn components(&self) -> Result<rt::List<'m, IfcAppliedValue<'m>>> {
        support::get(self, attr::IfcAppliedValueRelationship::Components)
    }

    /// Reads the attribute `ArithmeticOperator : IfcArithmeticOperatorEnum`.
    #[inline]
    pub fn arithmetic_operator(&self) -> Result<IfcArithmeticOperatorEnum> {
        support::get(self, attr::IfcAppliedValueRelationship::ArithmeticOperator)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValueRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcAppliedValueRelationship::Description)
    }
}

/// The entity `IfcApproval`.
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
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::Description)
    }

    /// Reads the attribute `ApprovalDateTime : IfcDateTimeSelect`.
    #[inline]
    pub fn approval_date_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcApproval::ApprovalDateTime)
    }

    /// Reads the attribute `ApprovalStatus : OPTIONAL IfcLabel`.
    #[inline]
    pub fn approval_status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::ApprovalStatus)
    }

    /// Reads the attribute `ApprovalLevel : OPTIONAL IfcLabel`.
    #[inline]
    pub fn approval_level(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::ApprovalLevel)
    }

    /// Reads the attribute `ApprovalQualifier : OPTIONAL IfcText`.
    #[inline]
    pub fn approval_qualifier(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::ApprovalQualifier)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcApproval::Name)
    }

    /// Reads the attribute `Identifier : IfcIdentifier`.
    #[inline]
    pub fn identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcApproval::Identifier)
    }

    /// Looks up the inverse attribute `Actors : SET [0:?] OF IfcApprovalActorRelationship FOR
    /// Approval`.
    #[inline]
    pub fn actors(&self) -> rt::Inverse<'m, IfcApprovalActorRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::Actors)
    }

    /// Looks up the inverse attribute `IsRelatedWith : SET [0:?] OF IfcApprovalRelationship FOR
    /// RelatedApproval`.
    #[inline]
    pub fn is_related_with(&self) -> rt::Inverse<'m, IfcApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::IsRelatedWith)
    }

    /// Looks up the inverse attribute `Relates : SET [0:?] OF IfcApprovalRelationship FOR
    /// RelatingApproval`.
    #[inline]
    pub fn relates(&self) -> rt::Inverse<'m, IfcApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::Relates)
    }
}

/// The entity `IfcApprovalActorRelationship`.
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

    /// Reads the attribute `Actor : IfcActorSelect`.
    #[inline]
    pub fn actor(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcApprovalActorRelationship::Actor)
    }

    /// Reads the attribute `Approval : IfcApproval`.
    #[inline]
    pub fn approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalActorRelationship::Approval)
    }

    /// Reads the attribute `Role : IfcActorRole`.
    #[inline]
    pub fn role(&self) -> Result<IfcActorRole<'m>> {
        support::get(self, attr::IfcApprovalActorRelationship::Role)
    }
}

/// The entity `IfcApprovalPropertyRelationship`.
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

    /// Reads the attribute `ApprovedProperties : SET [1:?] OF IfcProperty`.
    #[inline]
    pub fn approved_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcApprovalPropertyRelationship::ApprovedProperties)
    }

    /// Reads the attribute `Approval : IfcApproval`.
    #[inline]
    pub fn approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalPropertyRelationship::Approval)
    }
}

/// The entity `IfcApprovalRelationship`.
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

    /// Reads the attribute `RelatedApproval : IfcApproval`.
    #[inline]
    pub fn related_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalRelationship::RelatedApproval)
    }

    /// Reads the attribute `RelatingApproval : IfcApproval`.
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalRelationship::RelatingApproval)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApprovalRelationship::Description)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcApprovalRelationship::Name)
    }
}

/// The entity `IfcArbitraryClosedProfileDef`.
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcArbitraryProfileDefWithVoids].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryClosedProfileDef::outer_curve] (required)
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
    #[inline]
    pub fn outer_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcArbitraryClosedProfileDef::OuterCurve)
    }

    /// Checks the rule `IfcArbitraryClosedProfileDef.WR1`.
    ///
    /// The outline must be two-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_closed_profile_def_wr1)
    }

    /// Checks the rule `IfcArbitraryClosedProfileDef.WR2`.
    ///
    /// The outline cannot be an endless line.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_closed_profile_def_wr2)
    }

    /// Checks the rule `IfcArbitraryClosedProfileDef.WR3`.
    ///
    /// The outline cannot be an offset curve.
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

/// The entity `IfcArbitraryOpenProfileDef`.
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcCenterLineProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryOpenProfileDef::curve] (required)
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
    #[inline]
    pub fn curve(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get(self, attr::IfcArbitraryOpenProfileDef::Curve)
    }

    /// Checks the rule `IfcArbitraryOpenProfileDef.WR11`.
    ///
    /// An open profile must have the ProfileType CURVE, unless it is a centre-line profile.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_open_profile_def_wr11)
    }

    /// Checks the rule `IfcArbitraryOpenProfileDef.WR12`.
    ///
    /// The curve must be two-dimensional.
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

/// The entity `IfcArbitraryProfileDefWithVoids`.
///
/// Supertypes: [IfcArbitraryClosedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryClosedProfileDef::outer_curve] (required)
/// 4. [IfcArbitraryProfileDefWithVoids::inner_curves] (required)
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

    /// Reads the attribute `InnerCurves : SET [1:?] OF IfcCurve`.
    #[inline]
    pub fn inner_curves(&self) -> Result<rt::List<'m, IfcCurve<'m>>> {
        support::get(self, attr::IfcArbitraryProfileDefWithVoids::InnerCurves)
    }

    /// Checks the rule `IfcArbitraryProfileDefWithVoids.WR1`.
    ///
    /// A profile with holes must have the ProfileType AREA.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_profile_def_with_voids_wr1)
    }

    /// Checks the rule `IfcArbitraryProfileDefWithVoids.WR2`.
    ///
    /// The outlines of the holes must be two-dimensional.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_profile_def_with_voids_wr2)
    }

    /// Checks the rule `IfcArbitraryProfileDefWithVoids.WR3`.
    ///
    /// The outline of a hole cannot be an endless line.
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

/// The entity `IfcAsset`.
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
/// Inherits inverse attributes from: [IfcGroup], [IfcObject], [IfcObjectDefinition].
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
    #[inline]
    pub fn asset_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcAsset::AssetID)
    }

    /// Reads the attribute `OriginalValue : IfcCostValue`.
    #[inline]
    pub fn original_value(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::OriginalValue)
    }

    /// Reads the attribute `CurrentValue : IfcCostValue`.
    #[inline]
    pub fn current_value(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::CurrentValue)
    }

    /// Reads the attribute `TotalReplacementCost : IfcCostValue`.
    #[inline]
    pub fn total_replacement_cost(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::TotalReplacementCost)
    }

    /// Reads the attribute `Owner : IfcActorSelect`.
    #[inline]
    pub fn owner(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcAsset::Owner)
    }

    /// Reads the attribute `User : IfcActorSelect`.
    #[inline]
    pub fn user(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcAsset::User)
    }

    /// Reads the attribute `ResponsiblePerson : IfcPerson`.
    #[inline]
    pub fn responsible_person(&self) -> Result<IfcPerson<'m>> {
        support::get(self, attr::IfcAsset::ResponsiblePerson)
    }

    /// Reads the attribute `IncorporationDate : IfcCalendarDate`.
    #[inline]
    pub fn incorporation_date(&self) -> Result<IfcCalendarDate<'m>> {
        support::get(self, attr::IfcAsset::IncorporationDate)
    }

    /// Reads the attribute `DepreciatedValue : IfcCostValue`.
    #[inline]
    pub fn depreciated_value(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::DepreciatedValue)
    }

    /// Checks the rule `IfcAsset.WR1`.
    ///
    /// An asset can only group elements.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_asset_wr1)
    }
}

/// An asset can only group elements.
pub(super) fn ifc_asset_wr1(this: &Maybe<IfcAsset>) -> Logical {
    this.is_grouped_by().related_objects().all(|temp| temp.is(entity::IfcElement))
}

/// The entity `IfcAsymmetricIShapeProfileDef`.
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
    #[inline]
    pub fn top_flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeWidth)
    }

    /// Reads the attribute `TopFlangeThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn top_flange_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeThickness)
    }

    /// Reads the attribute `TopFlangeFilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn top_flange_fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeFilletRadius)
    }

    /// Reads the attribute `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::CentreOfGravityInY)
    }
}

/// The entity `IfcAxis1Placement`.
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis1Placement::axis]
///
/// Derived attributes: [IfcPlacement::dim], [IfcAxis1Placement::z].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcAxis1Placement<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis1Placement: IfcPlacement, []);
support::attributes!(IfcAxis1Placement<'m>; AXIS: IfcDirection<'m> = Axis);

impl<'m> IfcAxis1Placement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(location: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// Reads the attribute `Axis : OPTIONAL IfcDirection`.
    #[inline]
    pub fn axis(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis1Placement::Axis)
    }

    /// Computes the derived attribute `Z : IfcDirection`.
    #[inline]
    pub fn z(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis1Placement::Z)
    }

    /// Checks the rule `IfcAxis1Placement.WR1`.
    ///
    /// The Axis must be three-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_axis1_placement_wr1)
    }

    /// Checks the rule `IfcAxis1Placement.WR2`.
    ///
    /// The Location must be three-dimensional.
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

/// The entity `IfcAxis2Placement2D`.
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis2Placement2D::ref_direction]
///
/// Derived attributes: [IfcPlacement::dim], [IfcAxis2Placement2D::p].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcAxis2Placement2D<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis2Placement2D: IfcPlacement, [IfcAxis2Placement]);
support::attributes!(IfcAxis2Placement2D<'m>; REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcAxis2Placement2D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(location: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// Reads the attribute `RefDirection : OPTIONAL IfcDirection`.
    #[inline]
    pub fn ref_direction(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis2Placement2D::RefDirection)
    }

    /// Computes the derived attribute `P : LIST [2:2] OF IfcDirection`.
    #[inline]
    pub fn p(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcAxis2Placement2D::P)
    }

    /// Checks the rule `IfcAxis2Placement2D.WR1`.
    ///
    /// The RefDirection must be two-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement2_d_wr1)
    }

    /// Checks the rule `IfcAxis2Placement2D.WR2`.
    ///
    /// The Location must be two-dimensional.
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

/// The entity `IfcAxis2Placement3D`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `Axis : OPTIONAL IfcDirection`.
    #[inline]
    pub fn axis(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis2Placement3D::Axis)
    }

    /// Reads the attribute `RefDirection : OPTIONAL IfcDirection`.
    #[inline]
    pub fn ref_direction(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis2Placement3D::RefDirection)
    }

    /// Computes the derived attribute `P : LIST [3:3] OF IfcDirection`.
    #[inline]
    pub fn p(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcAxis2Placement3D::P)
    }

    /// Checks the rule `IfcAxis2Placement3D.WR1`.
    ///
    /// The Location must be three-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr1)
    }

    /// Checks the rule `IfcAxis2Placement3D.WR2`.
    ///
    /// The Axis must be three-dimensional.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr2)
    }

    /// Checks the rule `IfcAxis2Placement3D.WR3`.
    ///
    /// The RefDirection must be three-dimensional.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr3)
    }

    /// Checks the rule `IfcAxis2Placement3D.WR4`.
    ///
    /// The Axis and the RefDirection cannot be parallel.
    #[inline]
    pub fn check_wr4(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr4)
    }

    /// Checks the rule `IfcAxis2Placement3D.WR5`.
    ///
    /// The Axis and the RefDirection must both be given, or neither.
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
