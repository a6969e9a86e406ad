// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! Entities, each with its accessors, derivations and rules: the letter A.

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
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcActionRequest::request_id] (required)
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`, `RequestID`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcActionRequest<'m>(IfcControl<'m>);
support::entity!(IfcActionRequest: IfcControl, []);
support::attributes!(IfcActionRequest<'m>; REQUEST_ID: IfcIdentifier<'m> = RequestID);

impl<'m> IfcActionRequest<'m> {
    /// A draft with the required attributes.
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

    /// `RequestID : IfcIdentifier`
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
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcActor::the_actor] (required)
///
/// Inverses: [IfcActor::is_acting_upon].
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcActor<'m>(IfcObject<'m>);
support::entity!(IfcActor: IfcObject, []);
support::attributes!(IfcActor<'m>; THE_ACTOR: IfcActorSelect<'m> = TheActor);

impl<'m> IfcActor<'m> {
    /// A draft with the required attributes.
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

    /// `TheActor : IfcActorSelect`
    #[inline]
    pub fn the_actor(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcActor::TheActor)
    }

    /// Inverse: `IsActingUpon : SET [0:?] OF IfcRelAssignsToActor FOR RelatingActor`
    #[inline]
    pub fn is_acting_upon(&self) -> rt::Inverse<'m, IfcRelAssignsToActor<'m>> {
        support::inverse(self, attr::IfcActor::IsActingUpon)
    }
}

/// The entity `IfcActorRole`.
///
/// Attributes:
/// 1. [IfcActorRole::role] (required)
/// 2. [IfcActorRole::user_defined_role]
/// 3. [IfcActorRole::description]
pub struct IfcActorRole<'m>(rt::Instance<'m>);
support::entity!(IfcActorRole, []);
support::attributes!(IfcActorRole<'m>; ROLE: IfcRoleEnum = Role,
    USER_DEFINED_ROLE: IfcLabel<'m> = UserDefinedRole, DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcActorRole<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(role: impl rt::Input<IfcRoleEnum>) -> rt::Draft<Self> {
        support::draft([(attr::IfcActorRole::Role, role.into_item())])
    }

    /// `Role : IfcRoleEnum`
    #[inline]
    pub fn role(&self) -> Result<IfcRoleEnum> {
        support::get(self, attr::IfcActorRole::Role)
    }

    /// `UserDefinedRole : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_role(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcActorRole::UserDefinedRole)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcActorRole::Description)
    }

    /// Checks `IfcActorRole.WR1`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcActuatorType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcActuatorType: IfcDistributionControlElementType, []);
support::attributes!(IfcActuatorType<'m>; PREDEFINED_TYPE: IfcActuatorTypeEnum = PredefinedType);

impl<'m> IfcActuatorType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcActuatorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcActuatorTypeEnum> {
        support::get(self, attr::IfcActuatorType::PredefinedType)
    }
}

/// The abstract entity `IfcAddress`.
///
/// Subtypes: [IfcPostalAddress], [IfcTelecomAddress].
///
/// Attributes:
/// 1. [IfcAddress::purpose]
/// 2. [IfcAddress::description]
/// 3. [IfcAddress::user_defined_purpose]
///
/// Inverses: [IfcAddress::of_person], [IfcAddress::of_organization].
pub struct IfcAddress<'m>(rt::Instance<'m>);
support::entity!(IfcAddress, [IfcObjectReferenceSelect]);
support::attributes!(IfcAddress<'m>; PURPOSE: IfcAddressTypeEnum = Purpose,
    DESCRIPTION: IfcText<'m> = Description,
    USER_DEFINED_PURPOSE: IfcLabel<'m> = UserDefinedPurpose);

impl<'m> IfcAddress<'m> {
    /// `Purpose : OPTIONAL IfcAddressTypeEnum`
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcAddressTypeEnum>> {
        support::get(self, attr::IfcAddress::Purpose)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcAddress::Description)
    }

    /// `UserDefinedPurpose : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAddress::UserDefinedPurpose)
    }

    /// Inverse: `OfPerson : SET [0:?] OF IfcPerson FOR Addresses`
    #[inline]
    pub fn of_person(&self) -> rt::Inverse<'m, IfcPerson<'m>> {
        support::inverse(self, attr::IfcAddress::OfPerson)
    }

    /// Inverse: `OfOrganization : SET [0:?] OF IfcOrganization FOR Addresses`
    #[inline]
    pub fn of_organization(&self) -> rt::Inverse<'m, IfcOrganization<'m>> {
        support::inverse(self, attr::IfcAddress::OfOrganization)
    }

    /// Checks `IfcAddress.WR1`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcAirTerminalBoxType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcAirTerminalBoxType: IfcFlowControllerType, []);
support::attributes!(IfcAirTerminalBoxType<'m>;
    PREDEFINED_TYPE: IfcAirTerminalBoxTypeEnum = PredefinedType);

impl<'m> IfcAirTerminalBoxType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcAirTerminalBoxTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalBoxTypeEnum> {
        support::get(self, attr::IfcAirTerminalBoxType::PredefinedType)
    }

    /// Checks `IfcAirTerminalBoxType.WR1`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcAirTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcAirTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcAirTerminalType<'m>;
    PREDEFINED_TYPE: IfcAirTerminalTypeEnum = PredefinedType);

impl<'m> IfcAirTerminalType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcAirTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalTypeEnum> {
        support::get(self, attr::IfcAirTerminalType::PredefinedType)
    }

    /// Checks `IfcAirTerminalType.WR1`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcAirToAirHeatRecoveryType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcAirToAirHeatRecoveryType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcAirToAirHeatRecoveryType<'m>;
    PREDEFINED_TYPE: IfcAirToAirHeatRecoveryTypeEnum = PredefinedType);

impl<'m> IfcAirToAirHeatRecoveryType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcAirToAirHeatRecoveryTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirToAirHeatRecoveryTypeEnum> {
        support::get(self, attr::IfcAirToAirHeatRecoveryType::PredefinedType)
    }

    /// Checks `IfcAirToAirHeatRecoveryType.WR1`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcAlarmType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcAlarmType: IfcDistributionControlElementType, []);
support::attributes!(IfcAlarmType<'m>; PREDEFINED_TYPE: IfcAlarmTypeEnum = PredefinedType);

impl<'m> IfcAlarmType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcAlarmTypeEnum`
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
/// Attributes:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inverses of supertypes: [IfcDraughtingCallout], [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcDimensionCurveDirectedCallout].
pub struct IfcAngularDimension<'m>(IfcDimensionCurveDirectedCallout<'m>);
support::entity!(IfcAngularDimension: IfcDimensionCurveDirectedCallout, []);

impl<'m> IfcAngularDimension<'m> {
    /// A draft with the required attributes.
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
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverses: [IfcAnnotation::contained_in_structure].
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcAnnotation<'m>(IfcProduct<'m>);
support::entity!(IfcAnnotation: IfcProduct, []);

impl<'m> IfcAnnotation<'m> {
    /// A draft with the required attributes.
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

    /// Inverse: `ContainedInStructure : SET [0:1] OF IfcRelContainedInSpatialStructure FOR
    /// RelatedElements`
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
/// Attributes:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcStyledItem].
pub struct IfcAnnotationCurveOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationCurveOccurrence: IfcAnnotationOccurrence,
    [IfcDraughtingCalloutElement]);

impl<'m> IfcAnnotationCurveOccurrence<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// Checks `IfcAnnotationCurveOccurrence.WR31`.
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
/// Attributes:
/// 1. [IfcAnnotationFillArea::outer_boundary] (required)
/// 2. [IfcAnnotationFillArea::inner_boundaries]
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcAnnotationFillArea<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcAnnotationFillArea: IfcGeometricRepresentationItem, []);
support::attributes!(IfcAnnotationFillArea<'m>; OUTER_BOUNDARY: IfcCurve<'m> = OuterBoundary,
    INNER_BOUNDARIES: rt::List<'m, IfcCurve<'m>> = InnerBoundaries);

impl<'m> IfcAnnotationFillArea<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(outer_boundary: impl rt::Input<IfcCurve<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcAnnotationFillArea::OuterBoundary, outer_boundary.into_item()),
        ])
    }

    /// `OuterBoundary : IfcCurve`
    #[inline]
    pub fn outer_boundary(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcAnnotationFillArea::OuterBoundary)
    }

    /// `InnerBoundaries : OPTIONAL SET [1:?] OF IfcCurve`
    #[inline]
    pub fn inner_boundaries(&self) -> Result<Option<rt::List<'m, IfcCurve<'m>>>> {
        support::get(self, attr::IfcAnnotationFillArea::InnerBoundaries)
    }
}

/// The entity `IfcAnnotationFillAreaOccurrence`.
///
/// Supertypes: [IfcAnnotationOccurrence], [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
/// 4. [IfcAnnotationFillAreaOccurrence::fill_style_target]
/// 5. [IfcAnnotationFillAreaOccurrence::global_or_local]
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcStyledItem].
pub struct IfcAnnotationFillAreaOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationFillAreaOccurrence: IfcAnnotationOccurrence, []);
support::attributes!(IfcAnnotationFillAreaOccurrence<'m>;
    FILL_STYLE_TARGET: IfcPoint<'m> = FillStyleTarget,
    GLOBAL_OR_LOCAL: IfcGlobalOrLocalEnum = GlobalOrLocal);

impl<'m> IfcAnnotationFillAreaOccurrence<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// `FillStyleTarget : OPTIONAL IfcPoint`
    #[inline]
    pub fn fill_style_target(&self) -> Result<Option<IfcPoint<'m>>> {
        support::get(self, attr::IfcAnnotationFillAreaOccurrence::FillStyleTarget)
    }

    /// `GlobalOrLocal : OPTIONAL IfcGlobalOrLocalEnum`
    #[inline]
    pub fn global_or_local(&self) -> Result<Option<IfcGlobalOrLocalEnum>> {
        support::get(self, attr::IfcAnnotationFillAreaOccurrence::GlobalOrLocal)
    }

    /// Checks `IfcAnnotationFillAreaOccurrence.WR31`.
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
/// Attributes:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcStyledItem].
pub struct IfcAnnotationOccurrence<'m>(IfcStyledItem<'m>);
support::entity!(IfcAnnotationOccurrence: IfcStyledItem, []);

/// The entity `IfcAnnotationSurface`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcAnnotationSurface::item] (required)
/// 2. [IfcAnnotationSurface::texture_coordinates]
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcAnnotationSurface<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcAnnotationSurface: IfcGeometricRepresentationItem, []);
support::attributes!(IfcAnnotationSurface<'m>; ITEM: IfcGeometricRepresentationItem<'m> = Item,
    TEXTURE_COORDINATES: IfcTextureCoordinate<'m> = TextureCoordinates);

impl<'m> IfcAnnotationSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        item: impl rt::Input<IfcGeometricRepresentationItem<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcAnnotationSurface::Item, item.into_item())])
    }

    /// `Item : IfcGeometricRepresentationItem`
    #[inline]
    pub fn item(&self) -> Result<IfcGeometricRepresentationItem<'m>> {
        support::get(self, attr::IfcAnnotationSurface::Item)
    }

    /// `TextureCoordinates : OPTIONAL IfcTextureCoordinate`
    #[inline]
    pub fn texture_coordinates(&self) -> Result<Option<IfcTextureCoordinate<'m>>> {
        support::get(self, attr::IfcAnnotationSurface::TextureCoordinates)
    }

    /// Checks `IfcAnnotationSurface.WR01`.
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
/// Attributes:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcStyledItem].
pub struct IfcAnnotationSurfaceOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationSurfaceOccurrence: IfcAnnotationOccurrence, []);

impl<'m> IfcAnnotationSurfaceOccurrence<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// Checks `IfcAnnotationSurfaceOccurrence.WR31`.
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
/// Attributes:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcStyledItem].
pub struct IfcAnnotationSymbolOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationSymbolOccurrence: IfcAnnotationOccurrence,
    [IfcDraughtingCalloutElement]);

impl<'m> IfcAnnotationSymbolOccurrence<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// Checks `IfcAnnotationSymbolOccurrence.WR31`.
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
/// Attributes:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcStyledItem].
pub struct IfcAnnotationTextOccurrence<'m>(IfcAnnotationOccurrence<'m>);
support::entity!(IfcAnnotationTextOccurrence: IfcAnnotationOccurrence,
    [IfcDraughtingCalloutElement]);

impl<'m> IfcAnnotationTextOccurrence<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// Checks `IfcAnnotationTextOccurrence.WR31`.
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
/// Attributes:
/// 1. [IfcApplication::application_developer] (required)
/// 2. [IfcApplication::version] (required)
/// 3. [IfcApplication::application_full_name] (required)
/// 4. [IfcApplication::application_identifier] (required)
///
/// Unique: `ApplicationIdentifier`, `ApplicationFullName` + `Version`.
pub struct IfcApplication<'m>(rt::Instance<'m>);
support::entity!(IfcApplication, []);
support::attributes!(IfcApplication<'m>;
    APPLICATION_DEVELOPER: IfcOrganization<'m> = ApplicationDeveloper,
    VERSION: IfcLabel<'m> = Version, APPLICATION_FULL_NAME: IfcLabel<'m> = ApplicationFullName,
    APPLICATION_IDENTIFIER: IfcIdentifier<'m> = ApplicationIdentifier);

impl<'m> IfcApplication<'m> {
    /// A draft with the required attributes.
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

    /// `ApplicationDeveloper : IfcOrganization`
    #[inline]
    pub fn application_developer(&self) -> Result<IfcOrganization<'m>> {
        support::get(self, attr::IfcApplication::ApplicationDeveloper)
    }

    /// `Version : IfcLabel`
    #[inline]
    pub fn version(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcApplication::Version)
    }

    /// `ApplicationFullName : IfcLabel`
    #[inline]
    pub fn application_full_name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcApplication::ApplicationFullName)
    }

    /// `ApplicationIdentifier : IfcIdentifier`
    #[inline]
    pub fn application_identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcApplication::ApplicationIdentifier)
    }
}

/// The abstract entity `IfcAppliedValue`.
///
/// Subtypes: [IfcCostValue], [IfcEnvironmentalImpactValue].
///
/// Attributes:
/// 1. [IfcAppliedValue::name]
/// 2. [IfcAppliedValue::description]
/// 3. [IfcAppliedValue::applied_value]
/// 4. [IfcAppliedValue::unit_basis]
/// 5. [IfcAppliedValue::applicable_date]
/// 6. [IfcAppliedValue::fixed_until_date]
///
/// Inverses: [IfcAppliedValue::values_referenced], [IfcAppliedValue::value_of_components],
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
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValue::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcAppliedValue::Description)
    }

    /// `AppliedValue : OPTIONAL IfcAppliedValueSelect`
    #[inline]
    pub fn applied_value(&self) -> Result<Option<IfcAppliedValueSelect<'m>>> {
        support::get(self, attr::IfcAppliedValue::AppliedValue)
    }

    /// `UnitBasis : OPTIONAL IfcMeasureWithUnit`
    #[inline]
    pub fn unit_basis(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get(self, attr::IfcAppliedValue::UnitBasis)
    }

    /// `ApplicableDate : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn applicable_date(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcAppliedValue::ApplicableDate)
    }

    /// `FixedUntilDate : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn fixed_until_date(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcAppliedValue::FixedUntilDate)
    }

    /// Inverse: `ValuesReferenced : SET [0:?] OF IfcReferencesValueDocument FOR ReferencingValues`
    #[inline]
    pub fn values_referenced(&self) -> rt::Inverse<'m, IfcReferencesValueDocument<'m>> {
        support::inverse(self, attr::IfcAppliedValue::ValuesReferenced)
    }

    /// Inverse: `ValueOfComponents : SET [0:?] OF IfcAppliedValueRelationship FOR ComponentOfTotal`
    #[inline]
    pub fn value_of_components(&self) -> rt::Inverse<'m, IfcAppliedValueRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::ValueOfComponents)
    }

    /// Inverse: `IsComponentIn : SET [0:?] OF IfcAppliedValueRelationship FOR Components`
    #[inline]
    pub fn is_component_in(&self) -> rt::Inverse<'m, IfcAppliedValueRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::IsComponentIn)
    }

    /// Checks `IfcAppliedValue.WR1`.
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
/// Attributes:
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
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        component_of_total: impl rt::Input<IfcAppliedValue<'m>>,
        components: impl rt::Input<rt::List<'m, IfcAppliedValue<'m>>>,
        arithmetic_operator: impl rt::Input<IfcArithmeticOperatorEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcAppliedValueRelationship::ComponentOfTotal, component_of_total.into_item()),
            (attr::IfcAppliedValueRelationship::Components, components.into_item()),
            (attr::IfcAppliedValueRelationship::ArithmeticOperator, arithmetic_operator.into_item()),
        ])
    }

    /// `ComponentOfTotal : IfcAppliedValue`
    #[inline]
    pub fn component_of_total(&self) -> Result<IfcAppliedValue<'m>> {
        support::get(self, attr::IfcAppliedValueRelationship::ComponentOfTotal)
    }

    /// `Components : SET [1:?] OF IfcAppliedValue`
    #[inline]
    pub fn components(&self) -> Result<rt::List<'m, IfcAppliedValue<'m>>> {
        support::get(self, attr::IfcAppliedValueRelationship::Components)
    }

    /// `ArithmeticOperator : IfcArithmeticOperatorEnum`
    #[inline]
    pub fn arithmetic_operator(&self) -> Result<IfcArithmeticOperatorEnum> {
        support::get(self, attr::IfcAppliedValueRelationship::ArithmeticOperator)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValueRelationship::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcAppliedValueRelationship::Description)
    }
}

/// The entity `IfcApproval`.
///
/// Attributes:
/// 1. [IfcApproval::description]
/// 2. [IfcApproval::approval_date_time] (required)
/// 3. [IfcApproval::approval_status]
/// 4. [IfcApproval::approval_level]
/// 5. [IfcApproval::approval_qualifier]
/// 6. [IfcApproval::name] (required)
/// 7. [IfcApproval::identifier] (required)
///
/// Inverses: [IfcApproval::actors], [IfcApproval::is_related_with], [IfcApproval::relates].
pub struct IfcApproval<'m>(rt::Instance<'m>);
support::entity!(IfcApproval, []);
support::attributes!(IfcApproval<'m>; DESCRIPTION: IfcText<'m> = Description,
    APPROVAL_DATE_TIME: IfcDateTimeSelect<'m> = ApprovalDateTime,
    APPROVAL_STATUS: IfcLabel<'m> = ApprovalStatus, APPROVAL_LEVEL: IfcLabel<'m> = ApprovalLevel,
    APPROVAL_QUALIFIER: IfcText<'m> = ApprovalQualifier, NAME: IfcLabel<'m> = Name,
    IDENTIFIER: IfcIdentifier<'m> = Identifier);

impl<'m> IfcApproval<'m> {
    /// A draft with the required attributes.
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

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::Description)
    }

    /// `ApprovalDateTime : IfcDateTimeSelect`
    #[inline]
    pub fn approval_date_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcApproval::ApprovalDateTime)
    }

    /// `ApprovalStatus : OPTIONAL IfcLabel`
    #[inline]
    pub fn approval_status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::ApprovalStatus)
    }

    /// `ApprovalLevel : OPTIONAL IfcLabel`
    #[inline]
    pub fn approval_level(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::ApprovalLevel)
    }

    /// `ApprovalQualifier : OPTIONAL IfcText`
    #[inline]
    pub fn approval_qualifier(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::ApprovalQualifier)
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcApproval::Name)
    }

    /// `Identifier : IfcIdentifier`
    #[inline]
    pub fn identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcApproval::Identifier)
    }

    /// Inverse: `Actors : SET [0:?] OF IfcApprovalActorRelationship FOR Approval`
    #[inline]
    pub fn actors(&self) -> rt::Inverse<'m, IfcApprovalActorRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::Actors)
    }

    /// Inverse: `IsRelatedWith : SET [0:?] OF IfcApprovalRelationship FOR RelatedApproval`
    #[inline]
    pub fn is_related_with(&self) -> rt::Inverse<'m, IfcApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::IsRelatedWith)
    }

    /// Inverse: `Relates : SET [0:?] OF IfcApprovalRelationship FOR RelatingApproval`
    #[inline]
    pub fn relates(&self) -> rt::Inverse<'m, IfcApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::Relates)
    }
}

/// The entity `IfcApprovalActorRelationship`.
///
/// Attributes:
/// 1. [IfcApprovalActorRelationship::actor] (required)
/// 2. [IfcApprovalActorRelationship::approval] (required)
/// 3. [IfcApprovalActorRelationship::role] (required)
pub struct IfcApprovalActorRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcApprovalActorRelationship, []);
support::attributes!(IfcApprovalActorRelationship<'m>; ACTOR: IfcActorSelect<'m> = Actor,
    APPROVAL: IfcApproval<'m> = Approval, ROLE: IfcActorRole<'m> = Role);

impl<'m> IfcApprovalActorRelationship<'m> {
    /// A draft with the required attributes.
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

    /// `Actor : IfcActorSelect`
    #[inline]
    pub fn actor(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcApprovalActorRelationship::Actor)
    }

    /// `Approval : IfcApproval`
    #[inline]
    pub fn approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalActorRelationship::Approval)
    }

    /// `Role : IfcActorRole`
    #[inline]
    pub fn role(&self) -> Result<IfcActorRole<'m>> {
        support::get(self, attr::IfcApprovalActorRelationship::Role)
    }
}

/// The entity `IfcApprovalPropertyRelationship`.
///
/// Attributes:
/// 1. [IfcApprovalPropertyRelationship::approved_properties] (required)
/// 2. [IfcApprovalPropertyRelationship::approval] (required)
pub struct IfcApprovalPropertyRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcApprovalPropertyRelationship, []);
support::attributes!(IfcApprovalPropertyRelationship<'m>;
    APPROVED_PROPERTIES: rt::List<'m, IfcProperty<'m>> = ApprovedProperties,
    APPROVAL: IfcApproval<'m> = Approval);

impl<'m> IfcApprovalPropertyRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        approved_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
        approval: impl rt::Input<IfcApproval<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcApprovalPropertyRelationship::ApprovedProperties, approved_properties.into_item()),
            (attr::IfcApprovalPropertyRelationship::Approval, approval.into_item()),
        ])
    }

    /// `ApprovedProperties : SET [1:?] OF IfcProperty`
    #[inline]
    pub fn approved_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcApprovalPropertyRelationship::ApprovedProperties)
    }

    /// `Approval : IfcApproval`
    #[inline]
    pub fn approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalPropertyRelationship::Approval)
    }
}

/// The entity `IfcApprovalRelationship`.
///
/// Attributes:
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
    /// A draft with the required attributes.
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

    /// `RelatedApproval : IfcApproval`
    #[inline]
    pub fn related_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalRelationship::RelatedApproval)
    }

    /// `RelatingApproval : IfcApproval`
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalRelationship::RelatingApproval)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApprovalRelationship::Description)
    }

    /// `Name : IfcLabel`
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
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryClosedProfileDef::outer_curve] (required)
pub struct IfcArbitraryClosedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcArbitraryClosedProfileDef: IfcProfileDef, []);
support::attributes!(IfcArbitraryClosedProfileDef<'m>; OUTER_CURVE: IfcCurve<'m> = OuterCurve);

impl<'m> IfcArbitraryClosedProfileDef<'m> {
    /// A draft with the required attributes.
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

    /// `OuterCurve : IfcCurve`
    #[inline]
    pub fn outer_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcArbitraryClosedProfileDef::OuterCurve)
    }

    /// Checks `IfcArbitraryClosedProfileDef.WR1`.
    ///
    /// The outline must be two-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_closed_profile_def_wr1)
    }

    /// Checks `IfcArbitraryClosedProfileDef.WR2`.
    ///
    /// The outline cannot be an endless line.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_closed_profile_def_wr2)
    }

    /// Checks `IfcArbitraryClosedProfileDef.WR3`.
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
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryOpenProfileDef::curve] (required)
pub struct IfcArbitraryOpenProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcArbitraryOpenProfileDef: IfcProfileDef, []);
support::attributes!(IfcArbitraryOpenProfileDef<'m>; CURVE: IfcBoundedCurve<'m> = Curve);

impl<'m> IfcArbitraryOpenProfileDef<'m> {
    /// A draft with the required attributes.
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

    /// `Curve : IfcBoundedCurve`
    #[inline]
    pub fn curve(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get(self, attr::IfcArbitraryOpenProfileDef::Curve)
    }

    /// Checks `IfcArbitraryOpenProfileDef.WR11`.
    ///
    /// An open profile must have the ProfileType CURVE, unless it is a centre-line profile.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_open_profile_def_wr11)
    }

    /// Checks `IfcArbitraryOpenProfileDef.WR12`.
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
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryClosedProfileDef::outer_curve] (required)
/// 4. [IfcArbitraryProfileDefWithVoids::inner_curves] (required)
///
/// Rules of supertypes: [IfcArbitraryClosedProfileDef].
pub struct IfcArbitraryProfileDefWithVoids<'m>(IfcArbitraryClosedProfileDef<'m>);
support::entity!(IfcArbitraryProfileDefWithVoids: IfcArbitraryClosedProfileDef, []);
support::attributes!(IfcArbitraryProfileDefWithVoids<'m>;
    INNER_CURVES: rt::List<'m, IfcCurve<'m>> = InnerCurves);

impl<'m> IfcArbitraryProfileDefWithVoids<'m> {
    /// A draft with the required attributes.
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

    /// `InnerCurves : SET [1:?] OF IfcCurve`
    #[inline]
    pub fn inner_curves(&self) -> Result<rt::List<'m, IfcCurve<'m>>> {
        support::get(self, attr::IfcArbitraryProfileDefWithVoids::InnerCurves)
    }

    /// Checks `IfcArbitraryProfileDefWithVoids.WR1`.
    ///
    /// A profile with holes must have the ProfileType AREA.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_profile_def_with_voids_wr1)
    }

    /// Checks `IfcArbitraryProfileDefWithVoids.WR2`.
    ///
    /// The outlines of the holes must be two-dimensional.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_arbitrary_profile_def_with_voids_wr2)
    }

    /// Checks `IfcArbitraryProfileDefWithVoids.WR3`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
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
    /// A draft with the required attributes.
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

    /// `AssetID : IfcIdentifier`
    #[inline]
    pub fn asset_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcAsset::AssetID)
    }

    /// `OriginalValue : IfcCostValue`
    #[inline]
    pub fn original_value(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::OriginalValue)
    }

    /// `CurrentValue : IfcCostValue`
    #[inline]
    pub fn current_value(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::CurrentValue)
    }

    /// `TotalReplacementCost : IfcCostValue`
    #[inline]
    pub fn total_replacement_cost(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::TotalReplacementCost)
    }

    /// `Owner : IfcActorSelect`
    #[inline]
    pub fn owner(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcAsset::Owner)
    }

    /// `User : IfcActorSelect`
    #[inline]
    pub fn user(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcAsset::User)
    }

    /// `ResponsiblePerson : IfcPerson`
    #[inline]
    pub fn responsible_person(&self) -> Result<IfcPerson<'m>> {
        support::get(self, attr::IfcAsset::ResponsiblePerson)
    }

    /// `IncorporationDate : IfcCalendarDate`
    #[inline]
    pub fn incorporation_date(&self) -> Result<IfcCalendarDate<'m>> {
        support::get(self, attr::IfcAsset::IncorporationDate)
    }

    /// `DepreciatedValue : IfcCostValue`
    #[inline]
    pub fn depreciated_value(&self) -> Result<IfcCostValue<'m>> {
        support::get(self, attr::IfcAsset::DepreciatedValue)
    }

    /// Checks `IfcAsset.WR1`.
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
/// Attributes:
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
/// Rules of supertypes: [IfcIShapeProfileDef].
pub struct IfcAsymmetricIShapeProfileDef<'m>(IfcIShapeProfileDef<'m>);
support::entity!(IfcAsymmetricIShapeProfileDef: IfcIShapeProfileDef, []);
support::attributes!(IfcAsymmetricIShapeProfileDef<'m>;
    TOP_FLANGE_WIDTH: IfcPositiveLengthMeasure = TopFlangeWidth,
    TOP_FLANGE_THICKNESS: IfcPositiveLengthMeasure = TopFlangeThickness,
    TOP_FLANGE_FILLET_RADIUS: IfcPositiveLengthMeasure = TopFlangeFilletRadius,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

impl<'m> IfcAsymmetricIShapeProfileDef<'m> {
    /// A draft with the required attributes.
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
            (attr::IfcAsymmetricIShapeProfileDef::TopFlangeWidth, top_flange_width.into_item()),
        ])
    }

    /// `TopFlangeWidth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn top_flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeWidth)
    }

    /// `TopFlangeThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn top_flange_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeThickness)
    }

    /// `TopFlangeFilletRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn top_flange_fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeFilletRadius)
    }

    /// `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::CentreOfGravityInY)
    }
}

/// The entity `IfcAxis1Placement`.
///
/// Supertypes: [IfcPlacement], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis1Placement::axis]
///
/// Derived: [IfcPlacement::dim], [IfcAxis1Placement::z].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcAxis1Placement<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis1Placement: IfcPlacement, []);
support::attributes!(IfcAxis1Placement<'m>; AXIS: IfcDirection<'m> = Axis);

impl<'m> IfcAxis1Placement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(location: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// `Axis : OPTIONAL IfcDirection`
    #[inline]
    pub fn axis(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis1Placement::Axis)
    }

    /// Derived: `Z : IfcDirection`
    #[inline]
    pub fn z(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis1Placement::Z)
    }

    /// Checks `IfcAxis1Placement.WR1`.
    ///
    /// The Axis must be three-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_axis1_placement_wr1)
    }

    /// Checks `IfcAxis1Placement.WR2`.
    ///
    /// The Location must be three-dimensional.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_axis1_placement_wr2)
    }
}

/// Derives `Z`.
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
/// Attributes:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis2Placement2D::ref_direction]
///
/// Derived: [IfcPlacement::dim], [IfcAxis2Placement2D::p].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcAxis2Placement2D<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis2Placement2D: IfcPlacement, [IfcAxis2Placement]);
support::attributes!(IfcAxis2Placement2D<'m>; REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcAxis2Placement2D<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(location: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// `RefDirection : OPTIONAL IfcDirection`
    #[inline]
    pub fn ref_direction(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis2Placement2D::RefDirection)
    }

    /// Derived: `P : LIST [2:2] OF IfcDirection`
    #[inline]
    pub fn p(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcAxis2Placement2D::P)
    }

    /// Checks `IfcAxis2Placement2D.WR1`.
    ///
    /// The RefDirection must be two-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement2_d_wr1)
    }

    /// Checks `IfcAxis2Placement2D.WR2`.
    ///
    /// The Location must be two-dimensional.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement2_d_wr2)
    }
}

/// Derives `P`.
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
/// Attributes:
/// 1. [IfcPlacement::location] (required)
/// 2. [IfcAxis2Placement3D::axis]
/// 3. [IfcAxis2Placement3D::ref_direction]
///
/// Derived: [IfcPlacement::dim], [IfcAxis2Placement3D::p].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcAxis2Placement3D<'m>(IfcPlacement<'m>);
support::entity!(IfcAxis2Placement3D: IfcPlacement, [IfcAxis2Placement]);
support::attributes!(IfcAxis2Placement3D<'m>; AXIS: IfcDirection<'m> = Axis,
    REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcAxis2Placement3D<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(location: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPlacement::Location, location.into_item())])
    }

    /// `Axis : OPTIONAL IfcDirection`
    #[inline]
    pub fn axis(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis2Placement3D::Axis)
    }

    /// `RefDirection : OPTIONAL IfcDirection`
    #[inline]
    pub fn ref_direction(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcAxis2Placement3D::RefDirection)
    }

    /// Derived: `P : LIST [3:3] OF IfcDirection`
    #[inline]
    pub fn p(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcAxis2Placement3D::P)
    }

    /// Checks `IfcAxis2Placement3D.WR1`.
    ///
    /// The Location must be three-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr1)
    }

    /// Checks `IfcAxis2Placement3D.WR2`.
    ///
    /// The Axis must be three-dimensional.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr2)
    }

    /// Checks `IfcAxis2Placement3D.WR3`.
    ///
    /// The RefDirection must be three-dimensional.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr3)
    }

    /// Checks `IfcAxis2Placement3D.WR4`.
    ///
    /// The Axis and the RefDirection cannot be parallel.
    #[inline]
    pub fn check_wr4(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr4)
    }

    /// Checks `IfcAxis2Placement3D.WR5`.
    ///
    /// The Axis and the RefDirection must both be given, or neither.
    #[inline]
    pub fn check_wr5(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_wr5)
    }
}

/// Derives `P`.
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
