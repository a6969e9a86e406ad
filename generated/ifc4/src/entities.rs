// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
pub use super::entities_2::*;
pub use super::entities_3::*;
pub use super::entities_4::*;
pub use super::entities_5::*;
pub use super::entities_6::*;

/// The entity `IfcActionRequest`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcActionRequest<'m>(IfcControl<'m>);
support::entity!(IfcActionRequest: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcActionRequest<'m>;
    PREDEFINED_TYPE: IfcActionRequestTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription);

impl<'m> IfcActionRequest<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcActionRequestTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcActionRequestTypeEnum>> {
        support::get(self, attr::IfcActionRequest::PredefinedType)
    }

    /// `Status : OPTIONAL IfcLabel`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcActionRequest::Status)
    }

    /// `LongDescription : OPTIONAL IfcText`
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcActionRequest::LongDescription)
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
/// 2. [IfcRoot::owner_history]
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
support::entity!(IfcActor: IfcObject, [IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcActor<'m>; THE_ACTOR: IfcActorSelect<'m> = TheActor);

impl<'m> IfcActor<'m> {
    /// A draft with the required attributes.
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
///
/// Inverses: [IfcActorRole::has_external_reference].
pub struct IfcActorRole<'m>(rt::Instance<'m>);
support::entity!(IfcActorRole, [IfcResourceObjectSelect]);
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

    /// Inverse: `HasExternalReference : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcActorRole::HasExternalReference)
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

/// The entity `IfcActuator`.
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcActuator<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcActuator: IfcDistributionControlElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcActuator<'m>; PREDEFINED_TYPE: IfcActuatorTypeEnum = PredefinedType);

impl<'m> IfcActuator<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcActuatorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcActuatorTypeEnum>> {
        support::get(self, attr::IfcActuator::PredefinedType)
    }

    /// Checks `IfcActuator.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_actuator_correct_predefined_type)
    }

    /// Checks `IfcActuator.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcActuatorType.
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

/// The entity `IfcActuatorType`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcActuatorType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcActuatorType: IfcDistributionControlElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcActuatorType<'m>; PREDEFINED_TYPE: IfcActuatorTypeEnum = PredefinedType);

impl<'m> IfcActuatorType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcActuatorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcActuatorTypeEnum> {
        support::get(self, attr::IfcActuatorType::PredefinedType)
    }

    /// Checks `IfcActuatorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcAdvancedBrep`.
///
/// Supertypes: [IfcManifoldSolidBrep], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcAdvancedBrepWithVoids].
///
/// Attributes:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcAdvancedBrep<'m>(IfcManifoldSolidBrep<'m>);
support::entity!(IfcAdvancedBrep: IfcManifoldSolidBrep, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);

impl<'m> IfcAdvancedBrep<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(outer: impl rt::Input<IfcClosedShell<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcManifoldSolidBrep::Outer, outer.into_item())])
    }

    /// Checks `IfcAdvancedBrep.HasAdvancedFaces`.
    ///
    /// Every face of the outer shell must be an advanced face.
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

/// The entity `IfcAdvancedBrepWithVoids`.
///
/// Supertypes: [IfcAdvancedBrep], [IfcManifoldSolidBrep], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcManifoldSolidBrep::outer] (required)
/// 2. [IfcAdvancedBrepWithVoids::voids] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcAdvancedBrep].
pub struct IfcAdvancedBrepWithVoids<'m>(IfcAdvancedBrep<'m>);
support::entity!(IfcAdvancedBrepWithVoids: IfcAdvancedBrep, [IfcManifoldSolidBrep, IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcAdvancedBrepWithVoids<'m>; VOIDS: rt::List<'m, IfcClosedShell<'m>> = Voids);

impl<'m> IfcAdvancedBrepWithVoids<'m> {
    /// A draft with the required attributes.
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

    /// `Voids : SET [1:?] OF IfcClosedShell`
    #[inline]
    pub fn voids(&self) -> Result<rt::List<'m, IfcClosedShell<'m>>> {
        support::get(self, attr::IfcAdvancedBrepWithVoids::Voids)
    }

    /// Checks `IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces`.
    ///
    /// As written, each void must have a face that is not an advanced face.
    ///
    /// Known defect: its test is inverted, so it refuses exactly the voids whose faces are all advanced faces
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

/// The entity `IfcAdvancedFace`.
///
/// Supertypes: [IfcFaceSurface], [IfcFace], [IfcTopologicalRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFace::bounds] (required)
/// 2. [IfcFaceSurface::face_surface] (required)
/// 3. [IfcFaceSurface::same_sense] (required)
///
/// Inverses of supertypes: [IfcFace], [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcFace].
pub struct IfcAdvancedFace<'m>(IfcFaceSurface<'m>);
support::entity!(IfcAdvancedFace: IfcFaceSurface, [IfcFace, IfcTopologicalRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcAdvancedFace<'m> {
    /// A draft with the required attributes.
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

    /// Checks `IfcAdvancedFace.ApplicableSurface`.
    ///
    /// The face must lie on an elementary, swept or B-spline surface.
    #[inline]
    pub fn check_applicable_surface(&self) -> rt::Outcome {
        support::check(self, ifc_advanced_face_applicable_surface)
    }

    /// Checks `IfcAdvancedFace.RequiresEdgeCurve`.
    ///
    /// Every edge of the face's loops must have a curve.
    #[inline]
    pub fn check_requires_edge_curve(&self) -> rt::Outcome {
        support::check(self, ifc_advanced_face_requires_edge_curve)
    }

    /// Checks `IfcAdvancedFace.ApplicableEdgeCurves`.
    ///
    /// The face's edges must be lines, conics, polylines or B-spline curves.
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

/// The entity `IfcAirTerminal`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcAirTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcAirTerminal: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcAirTerminal<'m>; PREDEFINED_TYPE: IfcAirTerminalTypeEnum = PredefinedType);

impl<'m> IfcAirTerminal<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcAirTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirTerminalTypeEnum>> {
        support::get(self, attr::IfcAirTerminal::PredefinedType)
    }

    /// Checks `IfcAirTerminal.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_correct_predefined_type)
    }

    /// Checks `IfcAirTerminal.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcAirTerminalType.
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

/// The entity `IfcAirTerminalBox`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcAirTerminalBox<'m>(IfcFlowController<'m>);
support::entity!(IfcAirTerminalBox: IfcFlowController, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcAirTerminalBox<'m>;
    PREDEFINED_TYPE: IfcAirTerminalBoxTypeEnum = PredefinedType);

impl<'m> IfcAirTerminalBox<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcAirTerminalBoxTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirTerminalBoxTypeEnum>> {
        support::get(self, attr::IfcAirTerminalBox::PredefinedType)
    }

    /// Checks `IfcAirTerminalBox.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_box_correct_predefined_type)
    }

    /// Checks `IfcAirTerminalBox.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcAirTerminalBoxType.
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

/// The entity `IfcAirTerminalBoxType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcAirTerminalBoxType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcAirTerminalBoxType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcAirTerminalBoxType<'m>;
    PREDEFINED_TYPE: IfcAirTerminalBoxTypeEnum = PredefinedType);

impl<'m> IfcAirTerminalBoxType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcAirTerminalBoxTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalBoxTypeEnum> {
        support::get(self, attr::IfcAirTerminalBoxType::PredefinedType)
    }

    /// Checks `IfcAirTerminalBoxType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcAirTerminalType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcAirTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcAirTerminalType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcAirTerminalType<'m>;
    PREDEFINED_TYPE: IfcAirTerminalTypeEnum = PredefinedType);

impl<'m> IfcAirTerminalType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcAirTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalTypeEnum> {
        support::get(self, attr::IfcAirTerminalType::PredefinedType)
    }

    /// Checks `IfcAirTerminalType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcAirToAirHeatRecovery`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcAirToAirHeatRecovery<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcAirToAirHeatRecovery: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcAirToAirHeatRecovery<'m>;
    PREDEFINED_TYPE: IfcAirToAirHeatRecoveryTypeEnum = PredefinedType);

impl<'m> IfcAirToAirHeatRecovery<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcAirToAirHeatRecoveryTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirToAirHeatRecoveryTypeEnum>> {
        support::get(self, attr::IfcAirToAirHeatRecovery::PredefinedType)
    }

    /// Checks `IfcAirToAirHeatRecovery.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_to_air_heat_recovery_correct_predefined_type)
    }

    /// Checks `IfcAirToAirHeatRecovery.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcAirToAirHeatRecoveryType.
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

/// The entity `IfcAirToAirHeatRecoveryType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcAirToAirHeatRecoveryType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcAirToAirHeatRecoveryType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcAirToAirHeatRecoveryType<'m>;
    PREDEFINED_TYPE: IfcAirToAirHeatRecoveryTypeEnum = PredefinedType);

impl<'m> IfcAirToAirHeatRecoveryType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcAirToAirHeatRecoveryTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcAirToAirHeatRecoveryType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcAirToAirHeatRecoveryTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirToAirHeatRecoveryTypeEnum> {
        support::get(self, attr::IfcAirToAirHeatRecoveryType::PredefinedType)
    }

    /// Checks `IfcAirToAirHeatRecoveryType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcAlarm`.
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcAlarm<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcAlarm: IfcDistributionControlElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcAlarm<'m>; PREDEFINED_TYPE: IfcAlarmTypeEnum = PredefinedType);

impl<'m> IfcAlarm<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcAlarmTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAlarmTypeEnum>> {
        support::get(self, attr::IfcAlarm::PredefinedType)
    }

    /// Checks `IfcAlarm.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_alarm_correct_predefined_type)
    }

    /// Checks `IfcAlarm.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcAlarmType.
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

/// The entity `IfcAlarmType`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcAlarmType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcAlarmType: IfcDistributionControlElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcAlarmType<'m>; PREDEFINED_TYPE: IfcAlarmTypeEnum = PredefinedType);

impl<'m> IfcAlarmType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcAlarmTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAlarmTypeEnum> {
        support::get(self, attr::IfcAlarmType::PredefinedType)
    }

    /// Checks `IfcAlarmType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcAnnotation`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
support::entity!(IfcAnnotation: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcAnnotation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Inverse: `ContainedInStructure : SET [0:1] OF IfcRelContainedInSpatialStructure FOR RelatedElements`
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcAnnotation::ContainedInStructure)
    }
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
support::entity!(IfcAnnotationFillArea: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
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
            (
                attr::IfcApplication::ApplicationDeveloper,
                application_developer.into_item(),
            ),
            (attr::IfcApplication::Version, version.into_item()),
            (
                attr::IfcApplication::ApplicationFullName,
                application_full_name.into_item(),
            ),
            (
                attr::IfcApplication::ApplicationIdentifier,
                application_identifier.into_item(),
            ),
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

/// The entity `IfcAppliedValue`.
///
/// Subtypes: [IfcCostValue].
///
/// Attributes:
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
/// Inverses: [IfcAppliedValue::has_external_reference].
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
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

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

    /// `ApplicableDate : OPTIONAL IfcDate`
    #[inline]
    pub fn applicable_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcAppliedValue::ApplicableDate)
    }

    /// `FixedUntilDate : OPTIONAL IfcDate`
    #[inline]
    pub fn fixed_until_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcAppliedValue::FixedUntilDate)
    }

    /// `Category : OPTIONAL IfcLabel`
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValue::Category)
    }

    /// `Condition : OPTIONAL IfcLabel`
    #[inline]
    pub fn condition(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValue::Condition)
    }

    /// `ArithmeticOperator : OPTIONAL IfcArithmeticOperatorEnum`
    #[inline]
    pub fn arithmetic_operator(&self) -> Result<Option<IfcArithmeticOperatorEnum>> {
        support::get(self, attr::IfcAppliedValue::ArithmeticOperator)
    }

    /// `Components : OPTIONAL LIST [1:?] OF IfcAppliedValue`
    #[inline]
    pub fn components(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get(self, attr::IfcAppliedValue::Components)
    }

    /// Inverse: `HasExternalReference : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::HasExternalReference)
    }
}

/// The entity `IfcApproval`.
///
/// Attributes:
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
/// Inverses: [IfcApproval::has_external_references], [IfcApproval::approved_objects],
/// [IfcApproval::approved_resources], [IfcApproval::is_related_with], [IfcApproval::relates].
pub struct IfcApproval<'m>(rt::Instance<'m>);
support::entity!(IfcApproval, [IfcResourceObjectSelect]);
support::attributes!(IfcApproval<'m>; IDENTIFIER: IfcIdentifier<'m> = Identifier,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    TIME_OF_APPROVAL: IfcDateTime<'m> = TimeOfApproval, STATUS: IfcLabel<'m> = Status,
    LEVEL: IfcLabel<'m> = Level, QUALIFIER: IfcText<'m> = Qualifier,
    REQUESTING_APPROVAL: IfcActorSelect<'m> = RequestingApproval,
    GIVING_APPROVAL: IfcActorSelect<'m> = GivingApproval);

impl<'m> IfcApproval<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `Identifier : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcApproval::Identifier)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::Description)
    }

    /// `TimeOfApproval : OPTIONAL IfcDateTime`
    #[inline]
    pub fn time_of_approval(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcApproval::TimeOfApproval)
    }

    /// `Status : OPTIONAL IfcLabel`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::Status)
    }

    /// `Level : OPTIONAL IfcLabel`
    #[inline]
    pub fn level(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::Level)
    }

    /// `Qualifier : OPTIONAL IfcText`
    #[inline]
    pub fn qualifier(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::Qualifier)
    }

    /// `RequestingApproval : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn requesting_approval(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcApproval::RequestingApproval)
    }

    /// `GivingApproval : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn giving_approval(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcApproval::GivingApproval)
    }

    /// Inverse: `HasExternalReferences : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::HasExternalReferences)
    }

    /// Inverse: `ApprovedObjects : SET [0:?] OF IfcRelAssociatesApproval FOR RelatingApproval`
    #[inline]
    pub fn approved_objects(&self) -> rt::Inverse<'m, IfcRelAssociatesApproval<'m>> {
        support::inverse(self, attr::IfcApproval::ApprovedObjects)
    }

    /// Inverse: `ApprovedResources : SET [0:?] OF IfcResourceApprovalRelationship FOR RelatingApproval`
    #[inline]
    pub fn approved_resources(
        &self,
    ) -> rt::Inverse<'m, IfcResourceApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::ApprovedResources)
    }

    /// Inverse: `IsRelatedWith : SET [0:?] OF IfcApprovalRelationship FOR RelatedApprovals`
    #[inline]
    pub fn is_related_with(&self) -> rt::Inverse<'m, IfcApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::IsRelatedWith)
    }

    /// Inverse: `Relates : SET [0:?] OF IfcApprovalRelationship FOR RelatingApproval`
    #[inline]
    pub fn relates(&self) -> rt::Inverse<'m, IfcApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::Relates)
    }

    /// Checks `IfcApproval.HasIdentifierOrName`.
    ///
    /// An approval needs an Identifier or a Name.
    #[inline]
    pub fn check_has_identifier_or_name(&self) -> rt::Outcome {
        support::check(self, ifc_approval_has_identifier_or_name)
    }
}

/// An approval needs an Identifier or a Name.
pub(super) fn ifc_approval_has_identifier_or_name(this: &Maybe<IfcApproval>) -> Logical {
    Logical::from(this.identifier().exists() || this.name().exists())
}

/// The entity `IfcApprovalRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes:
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
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_approval: impl rt::Input<IfcApproval<'m>>,
        related_approvals: impl rt::Input<rt::List<'m, IfcApproval<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcApprovalRelationship::RelatingApproval,
                relating_approval.into_item(),
            ),
            (
                attr::IfcApprovalRelationship::RelatedApprovals,
                related_approvals.into_item(),
            ),
        ])
    }

    /// `RelatingApproval : IfcApproval`
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalRelationship::RelatingApproval)
    }

    /// `RelatedApprovals : SET [1:?] OF IfcApproval`
    #[inline]
    pub fn related_approvals(&self) -> Result<rt::List<'m, IfcApproval<'m>>> {
        support::get(self, attr::IfcApprovalRelationship::RelatedApprovals)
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
///
/// Inverses of supertypes: [IfcProfileDef].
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
///
/// Inverses of supertypes: [IfcProfileDef].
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
/// Inverses of supertypes: [IfcProfileDef].
///
/// Rules of supertypes: [IfcArbitraryClosedProfileDef].
pub struct IfcArbitraryProfileDefWithVoids<'m>(IfcArbitraryClosedProfileDef<'m>);
support::entity!(IfcArbitraryProfileDefWithVoids: IfcArbitraryClosedProfileDef, [IfcProfileDef]);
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
            (
                attr::IfcArbitraryProfileDefWithVoids::InnerCurves,
                inner_curves.into_item(),
            ),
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
/// Inverses of supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcAsset<'m>(IfcGroup<'m>);
support::entity!(IfcAsset: IfcGroup, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcAsset<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    ORIGINAL_VALUE: IfcCostValue<'m> = OriginalValue,
    CURRENT_VALUE: IfcCostValue<'m> = CurrentValue,
    TOTAL_REPLACEMENT_COST: IfcCostValue<'m> = TotalReplacementCost,
    OWNER: IfcActorSelect<'m> = Owner, USER: IfcActorSelect<'m> = User,
    RESPONSIBLE_PERSON: IfcPerson<'m> = ResponsiblePerson,
    INCORPORATION_DATE: IfcDate<'m> = IncorporationDate,
    DEPRECIATED_VALUE: IfcCostValue<'m> = DepreciatedValue);

impl<'m> IfcAsset<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `Identification : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcAsset::Identification)
    }

    /// `OriginalValue : OPTIONAL IfcCostValue`
    #[inline]
    pub fn original_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::OriginalValue)
    }

    /// `CurrentValue : OPTIONAL IfcCostValue`
    #[inline]
    pub fn current_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::CurrentValue)
    }

    /// `TotalReplacementCost : OPTIONAL IfcCostValue`
    #[inline]
    pub fn total_replacement_cost(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::TotalReplacementCost)
    }

    /// `Owner : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn owner(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcAsset::Owner)
    }

    /// `User : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn user(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcAsset::User)
    }

    /// `ResponsiblePerson : OPTIONAL IfcPerson`
    #[inline]
    pub fn responsible_person(&self) -> Result<Option<IfcPerson<'m>>> {
        support::get(self, attr::IfcAsset::ResponsiblePerson)
    }

    /// `IncorporationDate : OPTIONAL IfcDate`
    #[inline]
    pub fn incorporation_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcAsset::IncorporationDate)
    }

    /// `DepreciatedValue : OPTIONAL IfcCostValue`
    #[inline]
    pub fn depreciated_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::DepreciatedValue)
    }
}

/// The entity `IfcAsymmetricIShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcAsymmetricIShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcAsymmetricIShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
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
    /// A draft with the required attributes.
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
            (
                attr::IfcAsymmetricIShapeProfileDef::OverallDepth,
                overall_depth.into_item(),
            ),
            (
                attr::IfcAsymmetricIShapeProfileDef::WebThickness,
                web_thickness.into_item(),
            ),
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

    /// `BottomFlangeWidth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn bottom_flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeWidth)
    }

    /// `OverallDepth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::OverallDepth)
    }

    /// `WebThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::WebThickness)
    }

    /// `BottomFlangeThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn bottom_flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeThickness)
    }

    /// `BottomFlangeFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn bottom_flange_fillet_radius(
        &self,
    ) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeFilletRadius)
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

    /// `TopFlangeFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn top_flange_fillet_radius(
        &self,
    ) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeFilletRadius)
    }

    /// `BottomFlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn bottom_flange_edge_radius(
        &self,
    ) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeEdgeRadius)
    }

    /// `BottomFlangeSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn bottom_flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeSlope)
    }

    /// `TopFlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn top_flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeEdgeRadius)
    }

    /// `TopFlangeSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn top_flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeSlope)
    }

    /// Checks `IfcAsymmetricIShapeProfileDef.ValidFlangeThickness`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_asymmetric_i_shape_profile_def_valid_flange_thickness)
    }

    /// Checks `IfcAsymmetricIShapeProfileDef.ValidWebThickness`.
    ///
    /// The web must be thinner than either flange is wide.
    #[inline]
    pub fn check_valid_web_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_asymmetric_i_shape_profile_def_valid_web_thickness)
    }

    /// Checks `IfcAsymmetricIShapeProfileDef.ValidBottomFilletRadius`.
    ///
    /// The bottom fillets must fit between the web and the flange's edges.
    #[inline]
    pub fn check_valid_bottom_fillet_radius(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_asymmetric_i_shape_profile_def_valid_bottom_fillet_radius,
        )
    }

    /// Checks `IfcAsymmetricIShapeProfileDef.ValidTopFilletRadius`.
    ///
    /// The top fillets must fit between the web and the flange's edges.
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

/// The entity `IfcAudioVisualAppliance`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcAudioVisualAppliance<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcAudioVisualAppliance: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcAudioVisualAppliance<'m>;
    PREDEFINED_TYPE: IfcAudioVisualApplianceTypeEnum = PredefinedType);

impl<'m> IfcAudioVisualAppliance<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcAudioVisualApplianceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAudioVisualApplianceTypeEnum>> {
        support::get(self, attr::IfcAudioVisualAppliance::PredefinedType)
    }

    /// Checks `IfcAudioVisualAppliance.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_audio_visual_appliance_correct_predefined_type)
    }

    /// Checks `IfcAudioVisualAppliance.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcAudioVisualApplianceType.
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

/// The entity `IfcAudioVisualApplianceType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcAudioVisualApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcAudioVisualApplianceType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcAudioVisualApplianceType<'m>;
    PREDEFINED_TYPE: IfcAudioVisualApplianceTypeEnum = PredefinedType);

impl<'m> IfcAudioVisualApplianceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcAudioVisualApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcAudioVisualApplianceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcAudioVisualApplianceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAudioVisualApplianceTypeEnum> {
        support::get(self, attr::IfcAudioVisualApplianceType::PredefinedType)
    }

    /// Checks `IfcAudioVisualApplianceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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
support::entity!(IfcAxis1Placement: IfcPlacement, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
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

    /// Checks `IfcAxis1Placement.AxisIs3D`.
    ///
    /// The Axis must be three-dimensional.
    #[inline]
    pub fn check_axis_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis1_placement_axis_is3_d)
    }

    /// Checks `IfcAxis1Placement.LocationIs3D`.
    ///
    /// The Location must be three-dimensional.
    #[inline]
    pub fn check_location_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis1_placement_location_is3_d)
    }
}

/// Derives `Z`.
pub(super) fn ifc_axis1_placement_z<'m>(
    this: &Maybe<'m, IfcAxis1Placement<'m>>,
) -> Maybe<'m, IfcDirection<'m>> {
    functions::ifc_normalise(&this.axis().cast())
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
support::entity!(IfcAxis2Placement2D: IfcPlacement, [IfcGeometricRepresentationItem,
    IfcRepresentationItem, IfcAxis2Placement]);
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

    /// Checks `IfcAxis2Placement2D.RefDirIs2D`.
    ///
    /// The RefDirection must be two-dimensional.
    #[inline]
    pub fn check_ref_dir_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement2_d_ref_dir_is2_d)
    }

    /// Checks `IfcAxis2Placement2D.LocationIs2D`.
    ///
    /// The Location must be two-dimensional.
    #[inline]
    pub fn check_location_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement2_d_location_is2_d)
    }
}

/// Derives `P`.
pub(super) fn ifc_axis2_placement2_d_p<'m>(
    this: &Maybe<'m, IfcAxis2Placement2D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    functions::ifc_build2_axes(&this.ref_direction())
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
support::entity!(IfcAxis2Placement3D: IfcPlacement, [IfcGeometricRepresentationItem,
    IfcRepresentationItem, IfcAxis2Placement]);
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

    /// Checks `IfcAxis2Placement3D.LocationIs3D`.
    ///
    /// The Location must be three-dimensional.
    #[inline]
    pub fn check_location_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_location_is3_d)
    }

    /// Checks `IfcAxis2Placement3D.AxisIs3D`.
    ///
    /// The Axis must be three-dimensional.
    #[inline]
    pub fn check_axis_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_axis_is3_d)
    }

    /// Checks `IfcAxis2Placement3D.RefDirIs3D`.
    ///
    /// The RefDirection must be three-dimensional.
    #[inline]
    pub fn check_ref_dir_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_ref_dir_is3_d)
    }

    /// Checks `IfcAxis2Placement3D.AxisToRefDirPosition`.
    ///
    /// The Axis and the RefDirection cannot be parallel.
    #[inline]
    pub fn check_axis_to_ref_dir_position(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_axis_to_ref_dir_position)
    }

    /// Checks `IfcAxis2Placement3D.AxisAndRefDirProvision`.
    ///
    /// The Axis and the RefDirection must both be given, or neither.
    #[inline]
    pub fn check_axis_and_ref_dir_provision(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_axis_and_ref_dir_provision)
    }
}

/// Derives `P`.
pub(super) fn ifc_axis2_placement3_d_p<'m>(
    this: &Maybe<'m, IfcAxis2Placement3D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    functions::ifc_build_axes(&this.axis(), &this.ref_direction())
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
            functions::ifc_cross_product(&this.axis(), &this.ref_direction())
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

/// The abstract entity `IfcBSplineCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineCurveWithKnots].
///
/// Attributes:
/// 1. [IfcBSplineCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBSplineCurve::closed_curve] (required)
/// 5. [IfcBSplineCurve::self_intersect] (required)
///
/// Derived: [IfcCurve::dim], [IfcBSplineCurve::upper_index_on_control_points],
/// [IfcBSplineCurve::control_points].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcBSplineCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcBSplineCurve: IfcBoundedCurve, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcBSplineCurve<'m>; DEGREE: IfcInteger = Degree,
    CONTROL_POINTS_LIST: rt::List<'m, IfcCartesianPoint<'m>> = ControlPointsList,
    CURVE_FORM: IfcBSplineCurveForm = CurveForm, CLOSED_CURVE: IfcLogical = ClosedCurve,
    SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcBSplineCurve<'m> {
    /// `Degree : IfcInteger`
    #[inline]
    pub fn degree(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcBSplineCurve::Degree)
    }

    /// `ControlPointsList : LIST [2:?] OF IfcCartesianPoint`
    #[inline]
    pub fn control_points_list(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcBSplineCurve::ControlPointsList)
    }

    /// `CurveForm : IfcBSplineCurveForm`
    #[inline]
    pub fn curve_form(&self) -> Result<IfcBSplineCurveForm> {
        support::get(self, attr::IfcBSplineCurve::CurveForm)
    }

    /// `ClosedCurve : IfcLogical`
    #[inline]
    pub fn closed_curve(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineCurve::ClosedCurve)
    }

    /// `SelfIntersect : IfcLogical`
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineCurve::SelfIntersect)
    }

    /// Derived: `UpperIndexOnControlPoints : IfcInteger`
    #[inline]
    pub fn upper_index_on_control_points(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineCurve::UpperIndexOnControlPoints)
    }

    /// Derived: `ControlPoints : ARRAY [0:upperindexoncontrolpoints] OF IfcCartesianPoint`
    #[inline]
    pub fn control_points(&self) -> Result<Option<rt::List<'m, IfcCartesianPoint<'m>>>> {
        support::get(self, attr::IfcBSplineCurve::ControlPoints)
    }

    /// Checks `IfcBSplineCurve.SameDim`.
    ///
    /// All control points must have the same number of dimensions.
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_curve_same_dim)
    }
}

/// Derives `UpperIndexOnControlPoints`.
pub(super) fn ifc_b_spline_curve_upper_index_on_control_points<'m>(
    this: &Maybe<'m, IfcBSplineCurve<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().sizeof() - 1).named(ty::IfcInteger)
}

/// Derives `ControlPoints`.
pub(super) fn ifc_b_spline_curve_control_points<'m>(
    this: &Maybe<'m, IfcBSplineCurve<'m>>,
) -> Maybe<'m, Vec<IfcCartesianPoint<'m>>> {
    functions::ifc_list_to_array(
            &this.control_points_list().cast(),
            &Maybe::from(0),
            &this.upper_index_on_control_points(),
        )
        .cast()
}

/// All control points must have the same number of dimensions.
pub(super) fn ifc_b_spline_curve_same_dim(this: &Maybe<IfcBSplineCurve>) -> Logical {
    let dim = eval::once();
    this.control_points_list()
        .none(|temp| {
            temp
                .dim()
                .differs(dim.get_or_init(|| this.control_points_list().at(1).dim()))
        })
}

/// The entity `IfcBSplineCurveWithKnots`.
///
/// Supertypes: [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcRationalBSplineCurveWithKnots].
///
/// Attributes:
/// 1. [IfcBSplineCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBSplineCurve::closed_curve] (required)
/// 5. [IfcBSplineCurve::self_intersect] (required)
/// 6. [IfcBSplineCurveWithKnots::knot_multiplicities] (required)
/// 7. [IfcBSplineCurveWithKnots::knots] (required)
/// 8. [IfcBSplineCurveWithKnots::knot_spec] (required)
///
/// Derived: [IfcCurve::dim], [IfcBSplineCurve::upper_index_on_control_points],
/// [IfcBSplineCurve::control_points], [IfcBSplineCurveWithKnots::upper_index_on_knots].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcBSplineCurve].
pub struct IfcBSplineCurveWithKnots<'m>(IfcBSplineCurve<'m>);
support::entity!(IfcBSplineCurveWithKnots: IfcBSplineCurve, [IfcBoundedCurve, IfcCurve,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcBSplineCurveWithKnots<'m>;
    KNOT_MULTIPLICITIES: rt::List<'m, IfcInteger> = KnotMultiplicities,
    KNOTS: rt::List<'m, IfcParameterValue> = Knots, KNOT_SPEC: IfcKnotType = KnotSpec);

impl<'m> IfcBSplineCurveWithKnots<'m> {
    /// A draft with the required attributes.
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
        ])
    }

    /// `KnotMultiplicities : LIST [2:?] OF IfcInteger`
    #[inline]
    pub fn knot_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcBSplineCurveWithKnots::KnotMultiplicities)
    }

    /// `Knots : LIST [2:?] OF IfcParameterValue`
    #[inline]
    pub fn knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcBSplineCurveWithKnots::Knots)
    }

    /// `KnotSpec : IfcKnotType`
    #[inline]
    pub fn knot_spec(&self) -> Result<IfcKnotType> {
        support::get(self, attr::IfcBSplineCurveWithKnots::KnotSpec)
    }

    /// Derived: `UpperIndexOnKnots : IfcInteger`
    #[inline]
    pub fn upper_index_on_knots(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineCurveWithKnots::UpperIndexOnKnots)
    }

    /// Checks `IfcBSplineCurveWithKnots.ConsistentBSpline`.
    ///
    /// The knots must rise, and their multiplicities must suit the degree and the number of control points.
    #[inline]
    pub fn check_consistent_b_spline(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_curve_with_knots_consistent_b_spline)
    }

    /// Checks `IfcBSplineCurveWithKnots.CorrespondingKnotLists`.
    ///
    /// There must be one multiplicity for each knot.
    #[inline]
    pub fn check_corresponding_knot_lists(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_curve_with_knots_corresponding_knot_lists)
    }
}

/// Derives `UpperIndexOnKnots`.
pub(super) fn ifc_b_spline_curve_with_knots_upper_index_on_knots<'m>(
    this: &Maybe<'m, IfcBSplineCurveWithKnots<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.knots().sizeof()).named(ty::IfcInteger)
}

/// The knots must rise, and their multiplicities must suit the degree and the number of control points.
pub(super) fn ifc_b_spline_curve_with_knots_consistent_b_spline(
    this: &Maybe<IfcBSplineCurveWithKnots>,
) -> Logical {
    Logical::from(
        functions::ifc_constraints_param_b_spline(
            &this.degree(),
            &this.upper_index_on_knots(),
            &this.upper_index_on_control_points(),
            &this.knot_multiplicities(),
            &this.knots(),
        ),
    )
}

/// There must be one multiplicity for each knot.
pub(super) fn ifc_b_spline_curve_with_knots_corresponding_knot_lists(
    this: &Maybe<IfcBSplineCurveWithKnots>,
) -> Logical {
    this.knot_multiplicities().sizeof().equals(this.upper_index_on_knots())
}

/// The abstract entity `IfcBSplineSurface`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineSurfaceWithKnots].
///
/// Attributes:
/// 1. [IfcBSplineSurface::u_degree] (required)
/// 2. [IfcBSplineSurface::v_degree] (required)
/// 3. [IfcBSplineSurface::control_points_list] (required)
/// 4. [IfcBSplineSurface::surface_form] (required)
/// 5. [IfcBSplineSurface::u_closed] (required)
/// 6. [IfcBSplineSurface::v_closed] (required)
/// 7. [IfcBSplineSurface::self_intersect] (required)
///
/// Derived: [IfcSurface::dim], [IfcBSplineSurface::u_upper], [IfcBSplineSurface::v_upper],
/// [IfcBSplineSurface::control_points].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcBSplineSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcBSplineSurface: IfcBoundedSurface, [IfcSurface, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcBSplineSurface<'m>; U_DEGREE: IfcInteger = UDegree,
    V_DEGREE: IfcInteger = VDegree,
    CONTROL_POINTS_LIST: rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>> = ControlPointsList,
    SURFACE_FORM: IfcBSplineSurfaceForm = SurfaceForm, U_CLOSED: IfcLogical = UClosed,
    V_CLOSED: IfcLogical = VClosed, SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcBSplineSurface<'m> {
    /// `UDegree : IfcInteger`
    #[inline]
    pub fn u_degree(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcBSplineSurface::UDegree)
    }

    /// `VDegree : IfcInteger`
    #[inline]
    pub fn v_degree(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcBSplineSurface::VDegree)
    }

    /// `ControlPointsList : LIST [2:?] OF LIST [2:?] OF IfcCartesianPoint`
    #[inline]
    pub fn control_points_list(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>>> {
        support::get(self, attr::IfcBSplineSurface::ControlPointsList)
    }

    /// `SurfaceForm : IfcBSplineSurfaceForm`
    #[inline]
    pub fn surface_form(&self) -> Result<IfcBSplineSurfaceForm> {
        support::get(self, attr::IfcBSplineSurface::SurfaceForm)
    }

    /// `UClosed : IfcLogical`
    #[inline]
    pub fn u_closed(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineSurface::UClosed)
    }

    /// `VClosed : IfcLogical`
    #[inline]
    pub fn v_closed(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineSurface::VClosed)
    }

    /// `SelfIntersect : IfcLogical`
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcBSplineSurface::SelfIntersect)
    }

    /// Derived: `UUpper : IfcInteger`
    #[inline]
    pub fn u_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurface::UUpper)
    }

    /// Derived: `VUpper : IfcInteger`
    #[inline]
    pub fn v_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurface::VUpper)
    }

    /// Derived: `ControlPoints : ARRAY [0:uupper] OF ARRAY [0:vupper] OF IfcCartesianPoint`
    #[inline]
    pub fn control_points(
        &self,
    ) -> Result<Option<rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>>>> {
        support::get(self, attr::IfcBSplineSurface::ControlPoints)
    }
}

/// Derives `UUpper`.
pub(super) fn ifc_b_spline_surface_u_upper<'m>(
    this: &Maybe<'m, IfcBSplineSurface<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().sizeof() - 1).named(ty::IfcInteger)
}

/// Derives `VUpper`.
pub(super) fn ifc_b_spline_surface_v_upper<'m>(
    this: &Maybe<'m, IfcBSplineSurface<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().at(1).sizeof() - 1).named(ty::IfcInteger)
}

/// Derives `ControlPoints`.
pub(super) fn ifc_b_spline_surface_control_points<'m>(
    this: &Maybe<'m, IfcBSplineSurface<'m>>,
) -> Maybe<'m, Vec<Vec<IfcCartesianPoint<'m>>>> {
    functions::ifc_make_array_of_array(
            &this.control_points_list().cast(),
            &Maybe::from(0),
            &this.u_upper(),
            &Maybe::from(0),
            &this.v_upper(),
        )
        .cast()
}

/// The entity `IfcBSplineSurfaceWithKnots`.
///
/// Supertypes: [IfcBSplineSurface], [IfcBoundedSurface], [IfcSurface],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcRationalBSplineSurfaceWithKnots].
///
/// Attributes:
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
///
/// Derived: [IfcSurface::dim], [IfcBSplineSurface::u_upper], [IfcBSplineSurface::v_upper],
/// [IfcBSplineSurface::control_points], [IfcBSplineSurfaceWithKnots::knot_v_upper],
/// [IfcBSplineSurfaceWithKnots::knot_u_upper].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcBSplineSurfaceWithKnots<'m>(IfcBSplineSurface<'m>);
support::entity!(IfcBSplineSurfaceWithKnots: IfcBSplineSurface, [IfcBoundedSurface, IfcSurface,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcBSplineSurfaceWithKnots<'m>;
    U_MULTIPLICITIES: rt::List<'m, IfcInteger> = UMultiplicities,
    V_MULTIPLICITIES: rt::List<'m, IfcInteger> = VMultiplicities,
    U_KNOTS: rt::List<'m, IfcParameterValue> = UKnots,
    V_KNOTS: rt::List<'m, IfcParameterValue> = VKnots, KNOT_SPEC: IfcKnotType = KnotSpec);

impl<'m> IfcBSplineSurfaceWithKnots<'m> {
    /// A draft with the required attributes.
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
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBSplineSurface::UDegree, u_degree.into_item()),
            (attr::IfcBSplineSurface::VDegree, v_degree.into_item()),
            (
                attr::IfcBSplineSurface::ControlPointsList,
                control_points_list.into_item(),
            ),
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
        ])
    }

    /// `UMultiplicities : LIST [2:?] OF IfcInteger`
    #[inline]
    pub fn u_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::UMultiplicities)
    }

    /// `VMultiplicities : LIST [2:?] OF IfcInteger`
    #[inline]
    pub fn v_multiplicities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::VMultiplicities)
    }

    /// `UKnots : LIST [2:?] OF IfcParameterValue`
    #[inline]
    pub fn u_knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::UKnots)
    }

    /// `VKnots : LIST [2:?] OF IfcParameterValue`
    #[inline]
    pub fn v_knots(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::VKnots)
    }

    /// `KnotSpec : IfcKnotType`
    #[inline]
    pub fn knot_spec(&self) -> Result<IfcKnotType> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::KnotSpec)
    }

    /// Derived: `KnotVUpper : IfcInteger`
    #[inline]
    pub fn knot_v_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::KnotVUpper)
    }

    /// Derived: `KnotUUpper : IfcInteger`
    #[inline]
    pub fn knot_u_upper(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcBSplineSurfaceWithKnots::KnotUUpper)
    }

    /// Checks `IfcBSplineSurfaceWithKnots.UDirectionConstraints`.
    ///
    /// The knots in U must rise, and their multiplicities must suit the degree and the number of control points.
    #[inline]
    pub fn check_u_direction_constraints(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_u_direction_constraints)
    }

    /// Checks `IfcBSplineSurfaceWithKnots.VDirectionConstraints`.
    ///
    /// The knots in V must rise, and their multiplicities must suit the degree and the number of control points.
    #[inline]
    pub fn check_v_direction_constraints(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_v_direction_constraints)
    }

    /// Checks `IfcBSplineSurfaceWithKnots.CorrespondingULists`.
    ///
    /// There must be one multiplicity for each knot in U.
    #[inline]
    pub fn check_corresponding_u_lists(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_corresponding_u_lists)
    }

    /// Checks `IfcBSplineSurfaceWithKnots.CorrespondingVLists`.
    ///
    /// There must be one multiplicity for each knot in V.
    #[inline]
    pub fn check_corresponding_v_lists(&self) -> rt::Outcome {
        support::check(self, ifc_b_spline_surface_with_knots_corresponding_v_lists)
    }
}

/// Derives `KnotVUpper`.
pub(super) fn ifc_b_spline_surface_with_knots_knot_v_upper<'m>(
    this: &Maybe<'m, IfcBSplineSurfaceWithKnots<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.v_knots().sizeof()).named(ty::IfcInteger)
}

/// Derives `KnotUUpper`.
pub(super) fn ifc_b_spline_surface_with_knots_knot_u_upper<'m>(
    this: &Maybe<'m, IfcBSplineSurfaceWithKnots<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.u_knots().sizeof()).named(ty::IfcInteger)
}

/// The knots in U must rise, and their multiplicities must suit the degree and the number of control points.
pub(super) fn ifc_b_spline_surface_with_knots_u_direction_constraints(
    this: &Maybe<IfcBSplineSurfaceWithKnots>,
) -> Logical {
    Logical::from(
        functions::ifc_constraints_param_b_spline(
            &this.u_degree(),
            &this.knot_u_upper(),
            &this.u_upper(),
            &this.u_multiplicities(),
            &this.u_knots(),
        ),
    )
}

/// The knots in V must rise, and their multiplicities must suit the degree and the number of control points.
pub(super) fn ifc_b_spline_surface_with_knots_v_direction_constraints(
    this: &Maybe<IfcBSplineSurfaceWithKnots>,
) -> Logical {
    Logical::from(
        functions::ifc_constraints_param_b_spline(
            &this.v_degree(),
            &this.knot_v_upper(),
            &this.v_upper(),
            &this.v_multiplicities(),
            &this.v_knots(),
        ),
    )
}

/// There must be one multiplicity for each knot in U.
pub(super) fn ifc_b_spline_surface_with_knots_corresponding_u_lists(
    this: &Maybe<IfcBSplineSurfaceWithKnots>,
) -> Logical {
    this.u_multiplicities().sizeof().equals(this.knot_u_upper())
}

/// There must be one multiplicity for each knot in V.
pub(super) fn ifc_b_spline_surface_with_knots_corresponding_v_lists(
    this: &Maybe<IfcBSplineSurfaceWithKnots>,
) -> Logical {
    this.v_multiplicities().sizeof().equals(this.knot_v_upper())
}

/// The entity `IfcBeam`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcBeamStandardCase].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBeam::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcBeam<'m>(IfcBuildingElement<'m>);
support::entity!(IfcBeam: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcBeam<'m>; PREDEFINED_TYPE: IfcBeamTypeEnum = PredefinedType);

impl<'m> IfcBeam<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcBeamTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBeamTypeEnum>> {
        support::get(self, attr::IfcBeam::PredefinedType)
    }

    /// Checks `IfcBeam.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_beam_correct_predefined_type)
    }

    /// Checks `IfcBeam.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcBeamType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_beam_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_beam_correct_predefined_type(this: &Maybe<IfcBeam>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBeamTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBeamTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcBeamType.
pub(super) fn ifc_beam_correct_type_assigned(this: &Maybe<IfcBeam>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcBeamType))
}

/// The entity `IfcBeamStandardCase`.
///
/// Supertypes: [IfcBeam], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBeam::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBeam], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcBeamStandardCase<'m>(IfcBeam<'m>);
support::entity!(IfcBeamStandardCase: IfcBeam, [IfcBuildingElement, IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcBeamStandardCase<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Checks `IfcBeamStandardCase.HasMaterialProfileSetUsage`.
    ///
    /// It must be associated with exactly one material profile set usage.
    #[inline]
    pub fn check_has_material_profile_set_usage(&self) -> rt::Outcome {
        support::check(self, ifc_beam_standard_case_has_material_profile_set_usage)
    }
}

/// It must be associated with exactly one material profile set usage.
pub(super) fn ifc_beam_standard_case_has_material_profile_set_usage(
    this: &Maybe<IfcBeamStandardCase>,
) -> Logical {
    this.used_in(IfcRelAssociates::RELATED_OBJECTS)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp.relating_material().is(entity::IfcMaterialProfileSetUsage)
        })
        .equals(1)
}

/// The entity `IfcBeamType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcBeamType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBeamType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcBeamType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcBeamType<'m>; PREDEFINED_TYPE: IfcBeamTypeEnum = PredefinedType);

impl<'m> IfcBeamType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcBeamTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcBeamType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcBeamTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBeamTypeEnum> {
        support::get(self, attr::IfcBeamType::PredefinedType)
    }

    /// Checks `IfcBeamType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_beam_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_beam_type_correct_predefined_type(
    this: &Maybe<IfcBeamType>,
) -> Logical {
    this.predefined_type().differs(IfcBeamTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBeamTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcBlobTexture`.
///
/// Supertypes: [IfcSurfaceTexture], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::mode]
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcSurfaceTexture::parameter]
/// 6. [IfcBlobTexture::raster_format] (required)
/// 7. [IfcBlobTexture::raster_code] (required)
///
/// Inverses of supertypes: [IfcSurfaceTexture].
pub struct IfcBlobTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcBlobTexture: IfcSurfaceTexture, [IfcPresentationItem]);
support::attributes!(IfcBlobTexture<'m>; RASTER_FORMAT: IfcIdentifier<'m> = RasterFormat,
    RASTER_CODE: IfcBinary<'m> = RasterCode);

impl<'m> IfcBlobTexture<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<IfcBoolean>,
        repeat_t: impl rt::Input<IfcBoolean>,
        raster_format: impl rt::Input<IfcIdentifier<'m>>,
        raster_code: impl rt::Input<IfcBinary<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcBlobTexture::RasterFormat, raster_format.into_item()),
            (attr::IfcBlobTexture::RasterCode, raster_code.into_item()),
        ])
    }

    /// `RasterFormat : IfcIdentifier`
    #[inline]
    pub fn raster_format(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcBlobTexture::RasterFormat)
    }

    /// `RasterCode : IfcBinary`
    #[inline]
    pub fn raster_code(&self) -> Result<IfcBinary<'m>> {
        support::get(self, attr::IfcBlobTexture::RasterCode)
    }

    /// Checks `IfcBlobTexture.SupportedRasterFormat`.
    ///
    /// The format must be BMP, JPG, GIF or PNG.
    #[inline]
    pub fn check_supported_raster_format(&self) -> rt::Outcome {
        support::check(self, ifc_blob_texture_supported_raster_format)
    }

    /// Checks `IfcBlobTexture.RasterCodeByteStream`.
    ///
    /// The image must consist of whole bytes.
    #[inline]
    pub fn check_raster_code_byte_stream(&self) -> rt::Outcome {
        support::check(self, ifc_blob_texture_raster_code_byte_stream)
    }
}

/// The format must be BMP, JPG, GIF or PNG.
pub(super) fn ifc_blob_texture_supported_raster_format(
    this: &Maybe<IfcBlobTexture>,
) -> Logical {
    this.raster_format().is_among(["BMP", "JPG", "GIF", "PNG"])
}

/// The image must consist of whole bytes.
pub(super) fn ifc_blob_texture_raster_code_byte_stream(
    this: &Maybe<IfcBlobTexture>,
) -> Logical {
    Maybe::from(this.raster_code().blength()).modulo(8).equals(0)
}

/// The entity `IfcBlock`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcBlock::x_length] (required)
/// 3. [IfcBlock::y_length] (required)
/// 4. [IfcBlock::z_length] (required)
///
/// Derived: [IfcCsgPrimitive3D::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcBlock<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcBlock: IfcCsgPrimitive3D, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcBlock<'m>; X_LENGTH: IfcPositiveLengthMeasure = XLength,
    Y_LENGTH: IfcPositiveLengthMeasure = YLength, Z_LENGTH: IfcPositiveLengthMeasure = ZLength);

impl<'m> IfcBlock<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        x_length: impl rt::Input<IfcPositiveLengthMeasure>,
        y_length: impl rt::Input<IfcPositiveLengthMeasure>,
        z_length: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcBlock::XLength, x_length.into_item()),
            (attr::IfcBlock::YLength, y_length.into_item()),
            (attr::IfcBlock::ZLength, z_length.into_item()),
        ])
    }

    /// `XLength : IfcPositiveLengthMeasure`
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::XLength)
    }

    /// `YLength : IfcPositiveLengthMeasure`
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::YLength)
    }

    /// `ZLength : IfcPositiveLengthMeasure`
    #[inline]
    pub fn z_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBlock::ZLength)
    }
}

/// The entity `IfcBoiler`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBoiler::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcBoiler<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcBoiler: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcBoiler<'m>; PREDEFINED_TYPE: IfcBoilerTypeEnum = PredefinedType);

impl<'m> IfcBoiler<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcBoilerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBoilerTypeEnum>> {
        support::get(self, attr::IfcBoiler::PredefinedType)
    }

    /// Checks `IfcBoiler.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_boiler_correct_predefined_type)
    }

    /// Checks `IfcBoiler.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcBoilerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_boiler_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_boiler_correct_predefined_type(this: &Maybe<IfcBoiler>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBoilerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBoilerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcBoilerType.
pub(super) fn ifc_boiler_correct_type_assigned(this: &Maybe<IfcBoiler>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcBoilerType))
}

/// The entity `IfcBoilerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcBoilerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBoilerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcBoilerType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcBoilerType<'m>; PREDEFINED_TYPE: IfcBoilerTypeEnum = PredefinedType);

impl<'m> IfcBoilerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcBoilerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcBoilerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcBoilerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBoilerTypeEnum> {
        support::get(self, attr::IfcBoilerType::PredefinedType)
    }

    /// Checks `IfcBoilerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_boiler_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_boiler_type_correct_predefined_type(
    this: &Maybe<IfcBoilerType>,
) -> Logical {
    this.predefined_type().differs(IfcBoilerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBoilerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcBooleanClippingResult`.
///
/// Supertypes: [IfcBooleanResult], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcBooleanResult::operator] (required)
/// 2. [IfcBooleanResult::first_operand] (required)
/// 3. [IfcBooleanResult::second_operand] (required)
///
/// Derived: [IfcBooleanResult::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcBooleanResult].
pub struct IfcBooleanClippingResult<'m>(IfcBooleanResult<'m>);
support::entity!(IfcBooleanClippingResult: IfcBooleanResult, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcBooleanClippingResult<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        operator: impl rt::Input<IfcBooleanOperator>,
        first_operand: impl rt::Input<IfcBooleanOperand<'m>>,
        second_operand: impl rt::Input<IfcBooleanOperand<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBooleanResult::Operator, operator.into_item()),
            (attr::IfcBooleanResult::FirstOperand, first_operand.into_item()),
            (attr::IfcBooleanResult::SecondOperand, second_operand.into_item()),
        ])
    }

    /// Checks `IfcBooleanClippingResult.FirstOperandType`.
    ///
    /// What is clipped must be a swept area solid or another clipping.
    ///
    /// Known defect: it misspells IFCSWEPTDISKSOLID as IFCSWEPTDISCSOLID, so it refuses a swept disk solid as the first operand
    #[inline]
    pub fn check_first_operand_type(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_first_operand_type)
    }

    /// Checks `IfcBooleanClippingResult.SecondOperandType`.
    ///
    /// What clips must be a half-space.
    #[inline]
    pub fn check_second_operand_type(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_second_operand_type)
    }

    /// Checks `IfcBooleanClippingResult.OperatorType`.
    ///
    /// A clipping must be a DIFFERENCE.
    #[inline]
    pub fn check_operator_type(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_clipping_result_operator_type)
    }
}

/// What is clipped must be a swept area solid or another clipping.
pub(super) fn ifc_boolean_clipping_result_first_operand_type(
    this: &Maybe<IfcBooleanClippingResult>,
) -> Logical {
    Logical::from(
        this.first_operand().is(entity::IfcSweptAreaSolid) || false
            || this.first_operand().is(entity::IfcBooleanClippingResult),
    )
}

/// What clips must be a half-space.
pub(super) fn ifc_boolean_clipping_result_second_operand_type(
    this: &Maybe<IfcBooleanClippingResult>,
) -> Logical {
    Logical::from(this.second_operand().is(entity::IfcHalfSpaceSolid))
}

/// A clipping must be a DIFFERENCE.
pub(super) fn ifc_boolean_clipping_result_operator_type(
    this: &Maybe<IfcBooleanClippingResult>,
) -> Logical {
    this.operator().equals(IfcBooleanOperator::Difference)
}

/// The entity `IfcBooleanResult`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBooleanClippingResult].
///
/// Attributes:
/// 1. [IfcBooleanResult::operator] (required)
/// 2. [IfcBooleanResult::first_operand] (required)
/// 3. [IfcBooleanResult::second_operand] (required)
///
/// Derived: [IfcBooleanResult::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcBooleanResult<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcBooleanResult: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcBooleanOperand, IfcCsgSelect]);
support::attributes!(IfcBooleanResult<'m>; OPERATOR: IfcBooleanOperator = Operator,
    FIRST_OPERAND: IfcBooleanOperand<'m> = FirstOperand,
    SECOND_OPERAND: IfcBooleanOperand<'m> = SecondOperand);

impl<'m> IfcBooleanResult<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        operator: impl rt::Input<IfcBooleanOperator>,
        first_operand: impl rt::Input<IfcBooleanOperand<'m>>,
        second_operand: impl rt::Input<IfcBooleanOperand<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBooleanResult::Operator, operator.into_item()),
            (attr::IfcBooleanResult::FirstOperand, first_operand.into_item()),
            (attr::IfcBooleanResult::SecondOperand, second_operand.into_item()),
        ])
    }

    /// `Operator : IfcBooleanOperator`
    #[inline]
    pub fn operator(&self) -> Result<IfcBooleanOperator> {
        support::get(self, attr::IfcBooleanResult::Operator)
    }

    /// `FirstOperand : IfcBooleanOperand`
    #[inline]
    pub fn first_operand(&self) -> Result<IfcBooleanOperand<'m>> {
        support::get(self, attr::IfcBooleanResult::FirstOperand)
    }

    /// `SecondOperand : IfcBooleanOperand`
    #[inline]
    pub fn second_operand(&self) -> Result<IfcBooleanOperand<'m>> {
        support::get(self, attr::IfcBooleanResult::SecondOperand)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcBooleanResult::Dim)
    }

    /// Checks `IfcBooleanResult.SameDim`.
    ///
    /// Both operands must have the same number of dimensions.
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_result_same_dim)
    }

    /// Checks `IfcBooleanResult.FirstOperandClosed`.
    ///
    /// A face set as the first operand must be marked as closed.
    #[inline]
    pub fn check_first_operand_closed(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_result_first_operand_closed)
    }

    /// Checks `IfcBooleanResult.SecondOperandClosed`.
    ///
    /// A face set as the second operand must be marked as closed.
    #[inline]
    pub fn check_second_operand_closed(&self) -> rt::Outcome {
        support::check(self, ifc_boolean_result_second_operand_closed)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_boolean_result_dim<'m>(
    this: &Maybe<'m, IfcBooleanResult<'m>>,
) -> Maybe<'m, i64> {
    this.first_operand().dim()
}

/// Both operands must have the same number of dimensions.
pub(super) fn ifc_boolean_result_same_dim(this: &Maybe<IfcBooleanResult>) -> Logical {
    this.first_operand().dim().equals(this.second_operand().dim())
}

/// A face set as the first operand must be marked as closed.
pub(super) fn ifc_boolean_result_first_operand_closed(
    this: &Maybe<IfcBooleanResult>,
) -> Logical {
    !this.first_operand().is(entity::IfcTessellatedFaceSet)
        | (this.first_operand().closed().exists()
            & this.first_operand().closed().logical())
}

/// A face set as the second operand must be marked as closed.
pub(super) fn ifc_boolean_result_second_operand_closed(
    this: &Maybe<IfcBooleanResult>,
) -> Logical {
    !this.second_operand().is(entity::IfcTessellatedFaceSet)
        | (this.second_operand().closed().exists()
            & this.second_operand().closed().logical())
}

/// The abstract entity `IfcBoundaryCondition`.
///
/// Subtypes: [IfcBoundaryEdgeCondition], [IfcBoundaryFaceCondition], [IfcBoundaryNodeCondition].
///
/// Attributes:
/// 1. [IfcBoundaryCondition::name]
pub struct IfcBoundaryCondition<'m>(rt::Instance<'m>);
support::entity!(IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryCondition<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcBoundaryCondition<'m> {
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcBoundaryCondition::Name)
    }
}

/// The entity `IfcBoundaryCurve`.
///
/// Supertypes: [IfcCompositeCurveOnSurface], [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcOuterBoundaryCurve].
///
/// Attributes:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived: [IfcCurve::dim], [IfcCompositeCurve::n_segments], [IfcCompositeCurve::closed_curve],
/// [IfcCompositeCurveOnSurface::basis_surface].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcCompositeCurveOnSurface], [IfcCompositeCurve].
pub struct IfcBoundaryCurve<'m>(IfcCompositeCurveOnSurface<'m>);
support::entity!(IfcBoundaryCurve: IfcCompositeCurveOnSurface, [IfcCompositeCurve, IfcBoundedCurve,
    IfcCurve, IfcGeometricRepresentationItem, IfcRepresentationItem]);

impl<'m> IfcBoundaryCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcCompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// Checks `IfcBoundaryCurve.IsClosed`.
    ///
    /// The curve must be closed.
    #[inline]
    pub fn check_is_closed(&self) -> rt::Outcome {
        support::check(self, ifc_boundary_curve_is_closed)
    }
}

/// The curve must be closed.
pub(super) fn ifc_boundary_curve_is_closed(this: &Maybe<IfcBoundaryCurve>) -> Logical {
    this.closed_curve().logical()
}

/// The entity `IfcBoundaryEdgeCondition`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Attributes:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryEdgeCondition::translational_stiffness_by_length_x]
/// 3. [IfcBoundaryEdgeCondition::translational_stiffness_by_length_y]
/// 4. [IfcBoundaryEdgeCondition::translational_stiffness_by_length_z]
/// 5. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_x]
/// 6. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_y]
/// 7. [IfcBoundaryEdgeCondition::rotational_stiffness_by_length_z]
pub struct IfcBoundaryEdgeCondition<'m>(IfcBoundaryCondition<'m>);
support::entity!(IfcBoundaryEdgeCondition: IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryEdgeCondition<'m>;
    TRANSLATIONAL_STIFFNESS_BY_LENGTH_X: IfcModulusOfTranslationalSubgradeReactionSelect = TranslationalStiffnessByLengthX,
    TRANSLATIONAL_STIFFNESS_BY_LENGTH_Y: IfcModulusOfTranslationalSubgradeReactionSelect = TranslationalStiffnessByLengthY,
    TRANSLATIONAL_STIFFNESS_BY_LENGTH_Z: IfcModulusOfTranslationalSubgradeReactionSelect = TranslationalStiffnessByLengthZ,
    ROTATIONAL_STIFFNESS_BY_LENGTH_X: IfcModulusOfRotationalSubgradeReactionSelect = RotationalStiffnessByLengthX,
    ROTATIONAL_STIFFNESS_BY_LENGTH_Y: IfcModulusOfRotationalSubgradeReactionSelect = RotationalStiffnessByLengthY,
    ROTATIONAL_STIFFNESS_BY_LENGTH_Z: IfcModulusOfRotationalSubgradeReactionSelect = RotationalStiffnessByLengthZ);

impl IfcBoundaryEdgeCondition<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TranslationalStiffnessByLengthX : OPTIONAL IfcModulusOfTranslationalSubgradeReactionSelect`
    #[inline]
    pub fn translational_stiffness_by_length_x(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get(
            self,
            attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthX,
        )
    }

    /// `TranslationalStiffnessByLengthY : OPTIONAL IfcModulusOfTranslationalSubgradeReactionSelect`
    #[inline]
    pub fn translational_stiffness_by_length_y(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get(
            self,
            attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthY,
        )
    }

    /// `TranslationalStiffnessByLengthZ : OPTIONAL IfcModulusOfTranslationalSubgradeReactionSelect`
    #[inline]
    pub fn translational_stiffness_by_length_z(
        &self,
    ) -> Result<Option<IfcModulusOfTranslationalSubgradeReactionSelect>> {
        support::get(
            self,
            attr::IfcBoundaryEdgeCondition::TranslationalStiffnessByLengthZ,
        )
    }

    /// `RotationalStiffnessByLengthX : OPTIONAL IfcModulusOfRotationalSubgradeReactionSelect`
    #[inline]
    pub fn rotational_stiffness_by_length_x(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthX)
    }

    /// `RotationalStiffnessByLengthY : OPTIONAL IfcModulusOfRotationalSubgradeReactionSelect`
    #[inline]
    pub fn rotational_stiffness_by_length_y(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthY)
    }

    /// `RotationalStiffnessByLengthZ : OPTIONAL IfcModulusOfRotationalSubgradeReactionSelect`
    #[inline]
    pub fn rotational_stiffness_by_length_z(
        &self,
    ) -> Result<Option<IfcModulusOfRotationalSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryEdgeCondition::RotationalStiffnessByLengthZ)
    }
}

/// The entity `IfcBoundaryFaceCondition`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Attributes:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryFaceCondition::translational_stiffness_by_area_x]
/// 3. [IfcBoundaryFaceCondition::translational_stiffness_by_area_y]
/// 4. [IfcBoundaryFaceCondition::translational_stiffness_by_area_z]
pub struct IfcBoundaryFaceCondition<'m>(IfcBoundaryCondition<'m>);
support::entity!(IfcBoundaryFaceCondition: IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryFaceCondition<'m>;
    TRANSLATIONAL_STIFFNESS_BY_AREA_X: IfcModulusOfSubgradeReactionSelect = TranslationalStiffnessByAreaX,
    TRANSLATIONAL_STIFFNESS_BY_AREA_Y: IfcModulusOfSubgradeReactionSelect = TranslationalStiffnessByAreaY,
    TRANSLATIONAL_STIFFNESS_BY_AREA_Z: IfcModulusOfSubgradeReactionSelect = TranslationalStiffnessByAreaZ);

impl IfcBoundaryFaceCondition<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TranslationalStiffnessByAreaX : OPTIONAL IfcModulusOfSubgradeReactionSelect`
    #[inline]
    pub fn translational_stiffness_by_area_x(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaX)
    }

    /// `TranslationalStiffnessByAreaY : OPTIONAL IfcModulusOfSubgradeReactionSelect`
    #[inline]
    pub fn translational_stiffness_by_area_y(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaY)
    }

    /// `TranslationalStiffnessByAreaZ : OPTIONAL IfcModulusOfSubgradeReactionSelect`
    #[inline]
    pub fn translational_stiffness_by_area_z(
        &self,
    ) -> Result<Option<IfcModulusOfSubgradeReactionSelect>> {
        support::get(self, attr::IfcBoundaryFaceCondition::TranslationalStiffnessByAreaZ)
    }
}

/// The entity `IfcBoundaryNodeCondition`.
///
/// Supertypes: [IfcBoundaryCondition].
///
/// Subtypes: [IfcBoundaryNodeConditionWarping].
///
/// Attributes:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryNodeCondition::translational_stiffness_x]
/// 3. [IfcBoundaryNodeCondition::translational_stiffness_y]
/// 4. [IfcBoundaryNodeCondition::translational_stiffness_z]
/// 5. [IfcBoundaryNodeCondition::rotational_stiffness_x]
/// 6. [IfcBoundaryNodeCondition::rotational_stiffness_y]
/// 7. [IfcBoundaryNodeCondition::rotational_stiffness_z]
pub struct IfcBoundaryNodeCondition<'m>(IfcBoundaryCondition<'m>);
support::entity!(IfcBoundaryNodeCondition: IfcBoundaryCondition, []);
support::attributes!(IfcBoundaryNodeCondition<'m>;
    TRANSLATIONAL_STIFFNESS_X: IfcTranslationalStiffnessSelect = TranslationalStiffnessX,
    TRANSLATIONAL_STIFFNESS_Y: IfcTranslationalStiffnessSelect = TranslationalStiffnessY,
    TRANSLATIONAL_STIFFNESS_Z: IfcTranslationalStiffnessSelect = TranslationalStiffnessZ,
    ROTATIONAL_STIFFNESS_X: IfcRotationalStiffnessSelect = RotationalStiffnessX,
    ROTATIONAL_STIFFNESS_Y: IfcRotationalStiffnessSelect = RotationalStiffnessY,
    ROTATIONAL_STIFFNESS_Z: IfcRotationalStiffnessSelect = RotationalStiffnessZ);

impl IfcBoundaryNodeCondition<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TranslationalStiffnessX : OPTIONAL IfcTranslationalStiffnessSelect`
    #[inline]
    pub fn translational_stiffness_x(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessX)
    }

    /// `TranslationalStiffnessY : OPTIONAL IfcTranslationalStiffnessSelect`
    #[inline]
    pub fn translational_stiffness_y(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessY)
    }

    /// `TranslationalStiffnessZ : OPTIONAL IfcTranslationalStiffnessSelect`
    #[inline]
    pub fn translational_stiffness_z(
        &self,
    ) -> Result<Option<IfcTranslationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::TranslationalStiffnessZ)
    }

    /// `RotationalStiffnessX : OPTIONAL IfcRotationalStiffnessSelect`
    #[inline]
    pub fn rotational_stiffness_x(
        &self,
    ) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessX)
    }

    /// `RotationalStiffnessY : OPTIONAL IfcRotationalStiffnessSelect`
    #[inline]
    pub fn rotational_stiffness_y(
        &self,
    ) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessY)
    }

    /// `RotationalStiffnessZ : OPTIONAL IfcRotationalStiffnessSelect`
    #[inline]
    pub fn rotational_stiffness_z(
        &self,
    ) -> Result<Option<IfcRotationalStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeCondition::RotationalStiffnessZ)
    }
}

/// The entity `IfcBoundaryNodeConditionWarping`.
///
/// Supertypes: [IfcBoundaryNodeCondition], [IfcBoundaryCondition].
///
/// Attributes:
/// 1. [IfcBoundaryCondition::name]
/// 2. [IfcBoundaryNodeCondition::translational_stiffness_x]
/// 3. [IfcBoundaryNodeCondition::translational_stiffness_y]
/// 4. [IfcBoundaryNodeCondition::translational_stiffness_z]
/// 5. [IfcBoundaryNodeCondition::rotational_stiffness_x]
/// 6. [IfcBoundaryNodeCondition::rotational_stiffness_y]
/// 7. [IfcBoundaryNodeCondition::rotational_stiffness_z]
/// 8. [IfcBoundaryNodeConditionWarping::warping_stiffness]
pub struct IfcBoundaryNodeConditionWarping<'m>(IfcBoundaryNodeCondition<'m>);
support::entity!(IfcBoundaryNodeConditionWarping: IfcBoundaryNodeCondition, [IfcBoundaryCondition]);
support::attributes!(IfcBoundaryNodeConditionWarping<'m>;
    WARPING_STIFFNESS: IfcWarpingStiffnessSelect = WarpingStiffness);

impl IfcBoundaryNodeConditionWarping<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `WarpingStiffness : OPTIONAL IfcWarpingStiffnessSelect`
    #[inline]
    pub fn warping_stiffness(&self) -> Result<Option<IfcWarpingStiffnessSelect>> {
        support::get(self, attr::IfcBoundaryNodeConditionWarping::WarpingStiffness)
    }
}

/// The abstract entity `IfcBoundedCurve`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineCurve], [IfcCompositeCurve], [IfcIndexedPolyCurve], [IfcPolyline],
/// [IfcTrimmedCurve].
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcBoundedCurve<'m>(IfcCurve<'m>);
support::entity!(IfcBoundedCurve: IfcCurve, [IfcGeometricRepresentationItem, IfcRepresentationItem,
    IfcCurveOrEdgeCurve]);

/// The abstract entity `IfcBoundedSurface`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBSplineSurface], [IfcCurveBoundedPlane], [IfcCurveBoundedSurface],
/// [IfcRectangularTrimmedSurface].
///
/// Derived: [IfcSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcBoundedSurface<'m>(IfcSurface<'m>);
support::entity!(IfcBoundedSurface: IfcSurface, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

/// The entity `IfcBoundingBox`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcBoundingBox::corner] (required)
/// 2. [IfcBoundingBox::x_dim] (required)
/// 3. [IfcBoundingBox::y_dim] (required)
/// 4. [IfcBoundingBox::z_dim] (required)
///
/// Derived: [IfcBoundingBox::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcBoundingBox<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcBoundingBox: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcBoundingBox<'m>; CORNER: IfcCartesianPoint<'m> = Corner,
    X_DIM: IfcPositiveLengthMeasure = XDim, Y_DIM: IfcPositiveLengthMeasure = YDim,
    Z_DIM: IfcPositiveLengthMeasure = ZDim);

impl<'m> IfcBoundingBox<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        corner: impl rt::Input<IfcCartesianPoint<'m>>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        z_dim: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBoundingBox::Corner, corner.into_item()),
            (attr::IfcBoundingBox::XDim, x_dim.into_item()),
            (attr::IfcBoundingBox::YDim, y_dim.into_item()),
            (attr::IfcBoundingBox::ZDim, z_dim.into_item()),
        ])
    }

    /// `Corner : IfcCartesianPoint`
    #[inline]
    pub fn corner(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcBoundingBox::Corner)
    }

    /// `XDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::XDim)
    }

    /// `YDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::YDim)
    }

    /// `ZDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn z_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcBoundingBox::ZDim)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcBoundingBox::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_bounding_box_dim<'m>(
    _: &Maybe<'m, IfcBoundingBox<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcBoxedHalfSpace`.
///
/// Supertypes: [IfcHalfSpaceSolid], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
/// 3. [IfcBoxedHalfSpace::enclosure] (required)
///
/// Derived: [IfcHalfSpaceSolid::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcBoxedHalfSpace<'m>(IfcHalfSpaceSolid<'m>);
support::entity!(IfcBoxedHalfSpace: IfcHalfSpaceSolid, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcBoxedHalfSpace<'m>; ENCLOSURE: IfcBoundingBox<'m> = Enclosure);

impl<'m> IfcBoxedHalfSpace<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        base_surface: impl rt::Input<IfcSurface<'m>>,
        agreement_flag: impl rt::Input<IfcBoolean>,
        enclosure: impl rt::Input<IfcBoundingBox<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcHalfSpaceSolid::BaseSurface, base_surface.into_item()),
            (attr::IfcHalfSpaceSolid::AgreementFlag, agreement_flag.into_item()),
            (attr::IfcBoxedHalfSpace::Enclosure, enclosure.into_item()),
        ])
    }

    /// `Enclosure : IfcBoundingBox`
    #[inline]
    pub fn enclosure(&self) -> Result<IfcBoundingBox<'m>> {
        support::get(self, attr::IfcBoxedHalfSpace::Enclosure)
    }

    /// Checks `IfcBoxedHalfSpace.UnboundedSurface`.
    ///
    /// The base surface cannot be a plane bounded by curves.
    #[inline]
    pub fn check_unbounded_surface(&self) -> rt::Outcome {
        support::check(self, ifc_boxed_half_space_unbounded_surface)
    }
}

/// The base surface cannot be a plane bounded by curves.
pub(super) fn ifc_boxed_half_space_unbounded_surface(
    this: &Maybe<IfcBoxedHalfSpace>,
) -> Logical {
    Logical::from(!this.base_surface().is(entity::IfcCurveBoundedPlane))
}

/// The entity `IfcBuilding`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcBuilding::elevation_of_ref_height]
/// 11. [IfcBuilding::elevation_of_terrain]
/// 12. [IfcBuilding::building_address]
///
/// Inverses of supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcBuilding<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcBuilding: IfcSpatialStructureElement, [IfcSpatialElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcBuilding<'m>;
    ELEVATION_OF_REF_HEIGHT: IfcLengthMeasure = ElevationOfRefHeight,
    ELEVATION_OF_TERRAIN: IfcLengthMeasure = ElevationOfTerrain,
    BUILDING_ADDRESS: IfcPostalAddress<'m> = BuildingAddress);

impl<'m> IfcBuilding<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `ElevationOfRefHeight : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn elevation_of_ref_height(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuilding::ElevationOfRefHeight)
    }

    /// `ElevationOfTerrain : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn elevation_of_terrain(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuilding::ElevationOfTerrain)
    }

    /// `BuildingAddress : OPTIONAL IfcPostalAddress`
    #[inline]
    pub fn building_address(&self) -> Result<Option<IfcPostalAddress<'m>>> {
        support::get(self, attr::IfcBuilding::BuildingAddress)
    }
}

/// The abstract entity `IfcBuildingElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBeam], [IfcBuildingElementProxy], [IfcChimney], [IfcColumn], [IfcCovering],
/// [IfcCurtainWall], [IfcDoor], [IfcFooting], [IfcMember], [IfcPile], [IfcPlate], [IfcRailing],
/// [IfcRamp], [IfcRampFlight], [IfcRoof], [IfcShadingDevice], [IfcSlab], [IfcStair],
/// [IfcStairFlight], [IfcWall], [IfcWindow].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcBuildingElement<'m>(IfcElement<'m>);
support::entity!(IfcBuildingElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl IfcBuildingElement<'_> {
    /// Checks `IfcBuildingElement.MaxOneMaterialAssociation`.
    ///
    /// It can be associated with a material only once.
    #[inline]
    pub fn check_max_one_material_association(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_max_one_material_association)
    }
}

/// It can be associated with a material only once.
pub(super) fn ifc_building_element_max_one_material_association(
    this: &Maybe<IfcBuildingElement>,
) -> Logical {
    this.has_associations()
        .count(|temp| temp.is(entity::IfcRelAssociatesMaterial))
        .at_most(1)
}

/// The entity `IfcBuildingElementPart`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBuildingElementPart::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcBuildingElementPart<'m>(IfcElementComponent<'m>);
support::entity!(IfcBuildingElementPart: IfcElementComponent, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcBuildingElementPart<'m>;
    PREDEFINED_TYPE: IfcBuildingElementPartTypeEnum = PredefinedType);

impl<'m> IfcBuildingElementPart<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcBuildingElementPartTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingElementPartTypeEnum>> {
        support::get(self, attr::IfcBuildingElementPart::PredefinedType)
    }

    /// Checks `IfcBuildingElementPart.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_part_correct_predefined_type)
    }

    /// Checks `IfcBuildingElementPart.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcBuildingElementPartType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_part_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_building_element_part_correct_predefined_type(
    this: &Maybe<IfcBuildingElementPart>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBuildingElementPartTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBuildingElementPartTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcBuildingElementPartType.
pub(super) fn ifc_building_element_part_correct_type_assigned(
    this: &Maybe<IfcBuildingElementPart>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcBuildingElementPartType)
        })
}

/// The entity `IfcBuildingElementPartType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcBuildingElementPartType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBuildingElementPartType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcBuildingElementPartType: IfcElementComponentType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcBuildingElementPartType<'m>;
    PREDEFINED_TYPE: IfcBuildingElementPartTypeEnum = PredefinedType);

impl<'m> IfcBuildingElementPartType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcBuildingElementPartTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcBuildingElementPartType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcBuildingElementPartTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBuildingElementPartTypeEnum> {
        support::get(self, attr::IfcBuildingElementPartType::PredefinedType)
    }

    /// Checks `IfcBuildingElementPartType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_part_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_building_element_part_type_correct_predefined_type(
    this: &Maybe<IfcBuildingElementPartType>,
) -> Logical {
    this.predefined_type().differs(IfcBuildingElementPartTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBuildingElementPartTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcBuildingElementProxy`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBuildingElementProxy::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcBuildingElementProxy<'m>(IfcBuildingElement<'m>);
support::entity!(IfcBuildingElementProxy: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcBuildingElementProxy<'m>;
    PREDEFINED_TYPE: IfcBuildingElementProxyTypeEnum = PredefinedType);

impl<'m> IfcBuildingElementProxy<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcBuildingElementProxyTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingElementProxyTypeEnum>> {
        support::get(self, attr::IfcBuildingElementProxy::PredefinedType)
    }

    /// Checks `IfcBuildingElementProxy.HasObjectName`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_has_object_name(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_has_object_name)
    }

    /// Checks `IfcBuildingElementProxy.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_correct_predefined_type)
    }

    /// Checks `IfcBuildingElementProxy.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcBuildingElementProxyType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_correct_type_assigned)
    }
}

/// It must have a Name.
pub(super) fn ifc_building_element_proxy_has_object_name(
    this: &Maybe<IfcBuildingElementProxy>,
) -> Logical {
    Logical::from(this.name().exists())
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_building_element_proxy_correct_predefined_type(
    this: &Maybe<IfcBuildingElementProxy>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBuildingElementProxyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBuildingElementProxyTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcBuildingElementProxyType.
pub(super) fn ifc_building_element_proxy_correct_type_assigned(
    this: &Maybe<IfcBuildingElementProxy>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcBuildingElementProxyType)
        })
}

/// The entity `IfcBuildingElementProxyType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcBuildingElementProxyType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBuildingElementProxyType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcBuildingElementProxyType: IfcBuildingElementType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcBuildingElementProxyType<'m>;
    PREDEFINED_TYPE: IfcBuildingElementProxyTypeEnum = PredefinedType);

impl<'m> IfcBuildingElementProxyType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcBuildingElementProxyTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcBuildingElementProxyType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcBuildingElementProxyTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBuildingElementProxyTypeEnum> {
        support::get(self, attr::IfcBuildingElementProxyType::PredefinedType)
    }

    /// Checks `IfcBuildingElementProxyType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_building_element_proxy_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_building_element_proxy_type_correct_predefined_type(
    this: &Maybe<IfcBuildingElementProxyType>,
) -> Logical {
    this.predefined_type().differs(IfcBuildingElementProxyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBuildingElementProxyTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcBuildingElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBeamType], [IfcBuildingElementProxyType], [IfcChimneyType], [IfcColumnType],
/// [IfcCoveringType], [IfcCurtainWallType], [IfcDoorType], [IfcFootingType], [IfcMemberType],
/// [IfcPileType], [IfcPlateType], [IfcRailingType], [IfcRampFlightType], [IfcRampType],
/// [IfcRoofType], [IfcShadingDeviceType], [IfcSlabType], [IfcStairFlightType], [IfcStairType],
/// [IfcWallType], [IfcWindowType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBuildingElementType<'m>(IfcElementType<'m>);
support::entity!(IfcBuildingElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcBuildingStorey`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcBuildingStorey::elevation]
///
/// Inverses of supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcBuildingStorey<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcBuildingStorey: IfcSpatialStructureElement, [IfcSpatialElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcBuildingStorey<'m>; ELEVATION: IfcLengthMeasure = Elevation);

impl<'m> IfcBuildingStorey<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `Elevation : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn elevation(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcBuildingStorey::Elevation)
    }
}

/// The entity `IfcBuildingSystem`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcBuildingSystem::predefined_type]
/// 7. [IfcBuildingSystem::long_name]
///
/// Inverses of supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcBuildingSystem<'m>(IfcSystem<'m>);
support::entity!(IfcBuildingSystem: IfcSystem, [IfcGroup, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcBuildingSystem<'m>;
    PREDEFINED_TYPE: IfcBuildingSystemTypeEnum = PredefinedType,
    LONG_NAME: IfcLabel<'m> = LongName);

impl<'m> IfcBuildingSystem<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcBuildingSystemTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBuildingSystemTypeEnum>> {
        support::get(self, attr::IfcBuildingSystem::PredefinedType)
    }

    /// `LongName : OPTIONAL IfcLabel`
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcBuildingSystem::LongName)
    }
}

/// The entity `IfcBurner`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcBurner::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcBurner<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcBurner: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcBurner<'m>; PREDEFINED_TYPE: IfcBurnerTypeEnum = PredefinedType);

impl<'m> IfcBurner<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcBurnerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcBurnerTypeEnum>> {
        support::get(self, attr::IfcBurner::PredefinedType)
    }

    /// Checks `IfcBurner.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_burner_correct_predefined_type)
    }

    /// Checks `IfcBurner.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcBurnerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_burner_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_burner_correct_predefined_type(this: &Maybe<IfcBurner>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcBurnerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBurnerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcBurnerType.
pub(super) fn ifc_burner_correct_type_assigned(this: &Maybe<IfcBurner>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcBurnerType))
}

/// The entity `IfcBurnerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcBurnerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcBurnerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcBurnerType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcBurnerType<'m>; PREDEFINED_TYPE: IfcBurnerTypeEnum = PredefinedType);

impl<'m> IfcBurnerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcBurnerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcBurnerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcBurnerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcBurnerTypeEnum> {
        support::get(self, attr::IfcBurnerType::PredefinedType)
    }

    /// Checks `IfcBurnerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_burner_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_burner_type_correct_predefined_type(
    this: &Maybe<IfcBurnerType>,
) -> Logical {
    this.predefined_type().differs(IfcBurnerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcBurnerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcCShapeProfileDef::depth] (required)
/// 5. [IfcCShapeProfileDef::width] (required)
/// 6. [IfcCShapeProfileDef::wall_thickness] (required)
/// 7. [IfcCShapeProfileDef::girth] (required)
/// 8. [IfcCShapeProfileDef::internal_fillet_radius]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcCShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcCShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    WIDTH: IfcPositiveLengthMeasure = Width,
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness,
    GIRTH: IfcPositiveLengthMeasure = Girth,
    INTERNAL_FILLET_RADIUS: IfcNonNegativeLengthMeasure = InternalFilletRadius);

impl IfcCShapeProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        width: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        girth: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcCShapeProfileDef::Width, width.into_item()),
            (attr::IfcCShapeProfileDef::WallThickness, wall_thickness.into_item()),
            (attr::IfcCShapeProfileDef::Girth, girth.into_item()),
        ])
    }

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Depth)
    }

    /// `Width : IfcPositiveLengthMeasure`
    #[inline]
    pub fn width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Width)
    }

    /// `WallThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::WallThickness)
    }

    /// `Girth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn girth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Girth)
    }

    /// `InternalFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn internal_fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcCShapeProfileDef::InternalFilletRadius)
    }

    /// Checks `IfcCShapeProfileDef.ValidGirth`.
    ///
    /// The girth must be less than half the depth.
    #[inline]
    pub fn check_valid_girth(&self) -> rt::Outcome {
        support::check(self, ifc_c_shape_profile_def_valid_girth)
    }

    /// Checks `IfcCShapeProfileDef.ValidInternalFilletRadius`.
    ///
    /// The inner fillets must fit within the profile.
    #[inline]
    pub fn check_valid_internal_fillet_radius(&self) -> rt::Outcome {
        support::check(self, ifc_c_shape_profile_def_valid_internal_fillet_radius)
    }

    /// Checks `IfcCShapeProfileDef.ValidWallThickness`.
    ///
    /// The wall must be thinner than half the profile in both directions.
    #[inline]
    pub fn check_valid_wall_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_c_shape_profile_def_valid_wall_thickness)
    }
}

/// The girth must be less than half the depth.
pub(super) fn ifc_c_shape_profile_def_valid_girth(
    this: &Maybe<IfcCShapeProfileDef>,
) -> Logical {
    this.girth().less(this.depth() / 2.0)
}

/// The inner fillets must fit within the profile.
pub(super) fn ifc_c_shape_profile_def_valid_internal_fillet_radius(
    this: &Maybe<IfcCShapeProfileDef>,
) -> Logical {
    (!this.internal_fillet_radius().exists())
        .or(|| {
            this
                .internal_fillet_radius()
                .at_most(this.width() / 2.0 - this.wall_thickness())
                .and(|| {
                    this
                        .internal_fillet_radius()
                        .at_most(this.depth() / 2.0 - this.wall_thickness())
                })
        })
}

/// The wall must be thinner than half the profile in both directions.
pub(super) fn ifc_c_shape_profile_def_valid_wall_thickness(
    this: &Maybe<IfcCShapeProfileDef>,
) -> Logical {
    this.wall_thickness()
        .less(this.width() / 2.0)
        .and(|| this.wall_thickness().less(this.depth() / 2.0))
}

/// The entity `IfcCableCarrierFitting`.
///
/// Supertypes: [IfcFlowFitting], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCableCarrierFitting::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCableCarrierFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcCableCarrierFitting: IfcFlowFitting, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCableCarrierFitting<'m>;
    PREDEFINED_TYPE: IfcCableCarrierFittingTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierFitting<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCableCarrierFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableCarrierFittingTypeEnum>> {
        support::get(self, attr::IfcCableCarrierFitting::PredefinedType)
    }

    /// Checks `IfcCableCarrierFitting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_fitting_correct_predefined_type)
    }

    /// Checks `IfcCableCarrierFitting.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCableCarrierFittingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_fitting_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cable_carrier_fitting_correct_predefined_type(
    this: &Maybe<IfcCableCarrierFitting>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCableCarrierFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableCarrierFittingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCableCarrierFittingType.
pub(super) fn ifc_cable_carrier_fitting_correct_type_assigned(
    this: &Maybe<IfcCableCarrierFitting>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcCableCarrierFittingType)
        })
}

/// The entity `IfcCableCarrierFittingType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCableCarrierFittingType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCableCarrierFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcCableCarrierFittingType: IfcFlowFittingType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcCableCarrierFittingType<'m>;
    PREDEFINED_TYPE: IfcCableCarrierFittingTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierFittingType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableCarrierFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcCableCarrierFittingType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcCableCarrierFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableCarrierFittingTypeEnum> {
        support::get(self, attr::IfcCableCarrierFittingType::PredefinedType)
    }

    /// Checks `IfcCableCarrierFittingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_fitting_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cable_carrier_fitting_type_correct_predefined_type(
    this: &Maybe<IfcCableCarrierFittingType>,
) -> Logical {
    this.predefined_type().differs(IfcCableCarrierFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableCarrierFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCableCarrierSegment`.
///
/// Supertypes: [IfcFlowSegment], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCableCarrierSegment::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCableCarrierSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcCableCarrierSegment: IfcFlowSegment, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCableCarrierSegment<'m>;
    PREDEFINED_TYPE: IfcCableCarrierSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierSegment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCableCarrierSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableCarrierSegmentTypeEnum>> {
        support::get(self, attr::IfcCableCarrierSegment::PredefinedType)
    }

    /// Checks `IfcCableCarrierSegment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_segment_correct_predefined_type)
    }

    /// Checks `IfcCableCarrierSegment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCableCarrierSegmentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_segment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cable_carrier_segment_correct_predefined_type(
    this: &Maybe<IfcCableCarrierSegment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCableCarrierSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableCarrierSegmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCableCarrierSegmentType.
pub(super) fn ifc_cable_carrier_segment_correct_type_assigned(
    this: &Maybe<IfcCableCarrierSegment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcCableCarrierSegmentType)
        })
}

/// The entity `IfcCableCarrierSegmentType`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCableCarrierSegmentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCableCarrierSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcCableCarrierSegmentType: IfcFlowSegmentType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcCableCarrierSegmentType<'m>;
    PREDEFINED_TYPE: IfcCableCarrierSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierSegmentType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableCarrierSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcCableCarrierSegmentType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcCableCarrierSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableCarrierSegmentTypeEnum> {
        support::get(self, attr::IfcCableCarrierSegmentType::PredefinedType)
    }

    /// Checks `IfcCableCarrierSegmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_segment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cable_carrier_segment_type_correct_predefined_type(
    this: &Maybe<IfcCableCarrierSegmentType>,
) -> Logical {
    this.predefined_type().differs(IfcCableCarrierSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableCarrierSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCableFitting`.
///
/// Supertypes: [IfcFlowFitting], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCableFitting::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCableFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcCableFitting: IfcFlowFitting, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCableFitting<'m>;
    PREDEFINED_TYPE: IfcCableFittingTypeEnum = PredefinedType);

impl<'m> IfcCableFitting<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCableFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableFittingTypeEnum>> {
        support::get(self, attr::IfcCableFitting::PredefinedType)
    }

    /// Checks `IfcCableFitting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_fitting_correct_predefined_type)
    }

    /// Checks `IfcCableFitting.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCableFittingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cable_fitting_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cable_fitting_correct_predefined_type(
    this: &Maybe<IfcCableFitting>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCableFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableFittingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCableFittingType.
pub(super) fn ifc_cable_fitting_correct_type_assigned(
    this: &Maybe<IfcCableFitting>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCableFittingType))
}

/// The entity `IfcCableFittingType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCableFittingType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCableFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcCableFittingType: IfcFlowFittingType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcCableFittingType<'m>;
    PREDEFINED_TYPE: IfcCableFittingTypeEnum = PredefinedType);

impl<'m> IfcCableFittingType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCableFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCableFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableFittingTypeEnum> {
        support::get(self, attr::IfcCableFittingType::PredefinedType)
    }

    /// Checks `IfcCableFittingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_fitting_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cable_fitting_type_correct_predefined_type(
    this: &Maybe<IfcCableFittingType>,
) -> Logical {
    this.predefined_type().differs(IfcCableFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCableSegment`.
///
/// Supertypes: [IfcFlowSegment], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCableSegment::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCableSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcCableSegment: IfcFlowSegment, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCableSegment<'m>;
    PREDEFINED_TYPE: IfcCableSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableSegment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCableSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableSegmentTypeEnum>> {
        support::get(self, attr::IfcCableSegment::PredefinedType)
    }

    /// Checks `IfcCableSegment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_segment_correct_predefined_type)
    }

    /// Checks `IfcCableSegment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCableSegmentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cable_segment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cable_segment_correct_predefined_type(
    this: &Maybe<IfcCableSegment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCableSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableSegmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCableSegmentType.
pub(super) fn ifc_cable_segment_correct_type_assigned(
    this: &Maybe<IfcCableSegment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCableSegmentType))
}

/// The entity `IfcCableSegmentType`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCableSegmentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCableSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcCableSegmentType: IfcFlowSegmentType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcCableSegmentType<'m>;
    PREDEFINED_TYPE: IfcCableSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableSegmentType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCableSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCableSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableSegmentTypeEnum> {
        support::get(self, attr::IfcCableSegmentType::PredefinedType)
    }

    /// Checks `IfcCableSegmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_segment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cable_segment_type_correct_predefined_type(
    this: &Maybe<IfcCableSegmentType>,
) -> Logical {
    this.predefined_type().differs(IfcCableSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCartesianPoint`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCartesianPoint::coordinates] (required)
///
/// Derived: [IfcCartesianPoint::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCartesianPoint<'m>(IfcPoint<'m>);
support::entity!(IfcCartesianPoint: IfcPoint, [IfcGeometricRepresentationItem,
    IfcRepresentationItem, IfcTrimmingSelect]);
support::attributes!(IfcCartesianPoint<'m>;
    COORDINATES: rt::List<'m, IfcLengthMeasure> = Coordinates);

impl<'m> IfcCartesianPoint<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcCartesianPoint::Coordinates, coordinates.into_item())])
    }

    /// `Coordinates : LIST [1:3] OF IfcLengthMeasure`
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcCartesianPoint::Coordinates)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCartesianPoint::Dim)
    }

    /// Checks `IfcCartesianPoint.CP2Dor3D`.
    ///
    /// A point needs at least two coordinates.
    #[inline]
    pub fn check_cp2_dor3_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_point_cp2_dor3_d)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_cartesian_point_dim<'m>(
    this: &Maybe<'m, IfcCartesianPoint<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.coordinates().hiindex()).named(ty::IfcDimensionCount)
}

/// A point needs at least two coordinates.
pub(super) fn ifc_cartesian_point_cp2_dor3_d(
    this: &Maybe<IfcCartesianPoint>,
) -> Logical {
    this.coordinates().hiindex().at_least(2)
}

/// The abstract entity `IfcCartesianPointList`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianPointList2D], [IfcCartesianPointList3D].
///
/// Derived: [IfcCartesianPointList::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCartesianPointList<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCartesianPointList: IfcGeometricRepresentationItem, [IfcRepresentationItem]);

impl IfcCartesianPointList<'_> {
    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCartesianPointList::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_cartesian_point_list_dim<'m>(
    this: &Maybe<'m, IfcCartesianPointList<'m>>,
) -> Maybe<'m, i64> {
    functions::ifc_point_list_dim(this)
}

/// The entity `IfcCartesianPointList2D`.
///
/// Supertypes: [IfcCartesianPointList], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCartesianPointList2D::coord_list] (required)
///
/// Derived: [IfcCartesianPointList::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCartesianPointList2D<'m>(IfcCartesianPointList<'m>);
support::entity!(IfcCartesianPointList2D: IfcCartesianPointList, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcCartesianPointList2D<'m>;
    COORD_LIST: rt::List<'m, rt::List<'m, IfcLengthMeasure>> = CoordList);

impl<'m> IfcCartesianPointList2D<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coord_list: impl rt::Input<rt::List<'m, rt::List<'m, IfcLengthMeasure>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianPointList2D::CoordList, coord_list.into_item()),
        ])
    }

    /// `CoordList : LIST [1:?] OF LIST [2:2] OF IfcLengthMeasure`
    #[inline]
    pub fn coord_list(&self) -> Result<rt::List<'m, rt::List<'m, IfcLengthMeasure>>> {
        support::get(self, attr::IfcCartesianPointList2D::CoordList)
    }
}

/// The entity `IfcCartesianPointList3D`.
///
/// Supertypes: [IfcCartesianPointList], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCartesianPointList3D::coord_list] (required)
///
/// Derived: [IfcCartesianPointList::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCartesianPointList3D<'m>(IfcCartesianPointList<'m>);
support::entity!(IfcCartesianPointList3D: IfcCartesianPointList, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcCartesianPointList3D<'m>;
    COORD_LIST: rt::List<'m, rt::List<'m, IfcLengthMeasure>> = CoordList);

impl<'m> IfcCartesianPointList3D<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coord_list: impl rt::Input<rt::List<'m, rt::List<'m, IfcLengthMeasure>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianPointList3D::CoordList, coord_list.into_item()),
        ])
    }

    /// `CoordList : LIST [1:?] OF LIST [3:3] OF IfcLengthMeasure`
    #[inline]
    pub fn coord_list(&self) -> Result<rt::List<'m, rt::List<'m, IfcLengthMeasure>>> {
        support::get(self, attr::IfcCartesianPointList3D::CoordList)
    }
}

/// The abstract entity `IfcCartesianTransformationOperator`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator2D], [IfcCartesianTransformationOperator3D].
///
/// Attributes:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
///
/// Derived: [IfcCartesianTransformationOperator::scl], [IfcCartesianTransformationOperator::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCartesianTransformationOperator<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCartesianTransformationOperator: IfcGeometricRepresentationItem,
    [IfcRepresentationItem]);
support::attributes!(IfcCartesianTransformationOperator<'m>; AXIS1: IfcDirection<'m> = Axis1,
    AXIS2: IfcDirection<'m> = Axis2, LOCAL_ORIGIN: IfcCartesianPoint<'m> = LocalOrigin,
    SCALE: IfcReal = Scale);

impl<'m> IfcCartesianTransformationOperator<'m> {
    /// `Axis1 : OPTIONAL IfcDirection`
    #[inline]
    pub fn axis1(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Axis1)
    }

    /// `Axis2 : OPTIONAL IfcDirection`
    #[inline]
    pub fn axis2(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Axis2)
    }

    /// `LocalOrigin : IfcCartesianPoint`
    #[inline]
    pub fn local_origin(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcCartesianTransformationOperator::LocalOrigin)
    }

    /// `Scale : OPTIONAL IfcReal`
    #[inline]
    pub fn scale(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Scale)
    }

    /// Derived: `Scl : IfcReal`
    #[inline]
    pub fn scl(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Scl)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Dim)
    }

    /// Checks `IfcCartesianTransformationOperator.ScaleGreaterZero`.
    ///
    /// The scale must be greater than zero.
    #[inline]
    pub fn check_scale_greater_zero(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator_scale_greater_zero)
    }
}

/// Derives `Scl`.
pub(super) fn ifc_cartesian_transformation_operator_scl<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator<'m>>,
) -> Maybe<'m, f64> {
    this.scale().nvl(|| Maybe::from(1.0)).typed(ty::IfcReal)
}

/// Derives `Dim`.
pub(super) fn ifc_cartesian_transformation_operator_dim<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator<'m>>,
) -> Maybe<'m, i64> {
    this.local_origin().dim()
}

/// The scale must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator_scale_greater_zero(
    this: &Maybe<IfcCartesianTransformationOperator>,
) -> Logical {
    this.scl().greater(0.0)
}

/// The entity `IfcCartesianTransformationOperator2D`.
///
/// Supertypes: [IfcCartesianTransformationOperator], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator2DnonUniform].
///
/// Attributes:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
///
/// Derived: [IfcCartesianTransformationOperator::scl], [IfcCartesianTransformationOperator::dim],
/// [IfcCartesianTransformationOperator2D::u].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator2D<'m>(
    IfcCartesianTransformationOperator<'m>,
);
support::entity!(IfcCartesianTransformationOperator2D: IfcCartesianTransformationOperator,
    [IfcGeometricRepresentationItem, IfcRepresentationItem]);

impl<'m> IfcCartesianTransformationOperator2D<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCartesianTransformationOperator::LocalOrigin,
                local_origin.into_item(),
            ),
        ])
    }

    /// Derived: `U : LIST [2:2] OF IfcDirection`
    #[inline]
    pub fn u(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcCartesianTransformationOperator2D::U)
    }

    /// Checks `IfcCartesianTransformationOperator2D.DimEqual2`.
    ///
    /// The origin must be two-dimensional.
    #[inline]
    pub fn check_dim_equal2(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_d_dim_equal2)
    }

    /// Checks `IfcCartesianTransformationOperator2D.Axis1Is2D`.
    ///
    /// Axis1 must be two-dimensional.
    #[inline]
    pub fn check_axis1_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_d_axis1_is2_d)
    }

    /// Checks `IfcCartesianTransformationOperator2D.Axis2Is2D`.
    ///
    /// Axis2 must be two-dimensional.
    #[inline]
    pub fn check_axis2_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_d_axis2_is2_d)
    }
}

/// Derives `U`.
pub(super) fn ifc_cartesian_transformation_operator2_d_u<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator2D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    functions::ifc_base_axis(
        &Maybe::from(2),
        &this.axis1(),
        &this.axis2(),
        &Maybe::UNSET,
    )
}

/// The origin must be two-dimensional.
pub(super) fn ifc_cartesian_transformation_operator2_d_dim_equal2(
    this: &Maybe<IfcCartesianTransformationOperator2D>,
) -> Logical {
    this.dim().equals(2)
}

/// Axis1 must be two-dimensional.
pub(super) fn ifc_cartesian_transformation_operator2_d_axis1_is2_d(
    this: &Maybe<IfcCartesianTransformationOperator2D>,
) -> Logical {
    (!this.axis1().exists()).or(|| this.axis1().dim().equals(2))
}

/// Axis2 must be two-dimensional.
pub(super) fn ifc_cartesian_transformation_operator2_d_axis2_is2_d(
    this: &Maybe<IfcCartesianTransformationOperator2D>,
) -> Logical {
    (!this.axis2().exists()).or(|| this.axis2().dim().equals(2))
}

/// The entity `IfcCartesianTransformationOperator2DnonUniform`.
///
/// Supertypes: [IfcCartesianTransformationOperator2D], [IfcCartesianTransformationOperator],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator2DnonUniform::scale2]
///
/// Derived: [IfcCartesianTransformationOperator::scl], [IfcCartesianTransformationOperator::dim],
/// [IfcCartesianTransformationOperator2D::u], [IfcCartesianTransformationOperator2DnonUniform::scl2].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcCartesianTransformationOperator2D], [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator2DnonUniform<'m>(
    IfcCartesianTransformationOperator2D<'m>,
);
support::entity!(IfcCartesianTransformationOperator2DnonUniform: IfcCartesianTransformationOperator2D,
    [IfcCartesianTransformationOperator, IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcCartesianTransformationOperator2DnonUniform<'m>; SCALE2: IfcReal = Scale2);

impl<'m> IfcCartesianTransformationOperator2DnonUniform<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCartesianTransformationOperator::LocalOrigin,
                local_origin.into_item(),
            ),
        ])
    }

    /// `Scale2 : OPTIONAL IfcReal`
    #[inline]
    pub fn scale2(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator2DnonUniform::Scale2)
    }

    /// Derived: `Scl2 : IfcReal`
    #[inline]
    pub fn scl2(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator2DnonUniform::Scl2)
    }

    /// Checks `IfcCartesianTransformationOperator2DnonUniform.Scale2GreaterZero`.
    ///
    /// The scale along the second axis must be greater than zero.
    #[inline]
    pub fn check_scale2_greater_zero(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_cartesian_transformation_operator2_dnon_uniform_scale2_greater_zero,
        )
    }
}

/// Derives `Scl2`.
pub(super) fn ifc_cartesian_transformation_operator2_dnon_uniform_scl2<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator2DnonUniform<'m>>,
) -> Maybe<'m, f64> {
    this.scale2().nvl(|| this.scl())
}

/// The scale along the second axis must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator2_dnon_uniform_scale2_greater_zero(
    this: &Maybe<IfcCartesianTransformationOperator2DnonUniform>,
) -> Logical {
    this.scl2().greater(0.0)
}

/// The entity `IfcCartesianTransformationOperator3D`.
///
/// Supertypes: [IfcCartesianTransformationOperator], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator3DnonUniform].
///
/// Attributes:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator3D::axis3]
///
/// Derived: [IfcCartesianTransformationOperator::scl], [IfcCartesianTransformationOperator::dim],
/// [IfcCartesianTransformationOperator3D::u].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator3D<'m>(
    IfcCartesianTransformationOperator<'m>,
);
support::entity!(IfcCartesianTransformationOperator3D: IfcCartesianTransformationOperator,
    [IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcCartesianTransformationOperator3D<'m>; AXIS3: IfcDirection<'m> = Axis3);

impl<'m> IfcCartesianTransformationOperator3D<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCartesianTransformationOperator::LocalOrigin,
                local_origin.into_item(),
            ),
        ])
    }

    /// `Axis3 : OPTIONAL IfcDirection`
    #[inline]
    pub fn axis3(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator3D::Axis3)
    }

    /// Derived: `U : LIST [3:3] OF IfcDirection`
    #[inline]
    pub fn u(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcCartesianTransformationOperator3D::U)
    }

    /// Checks `IfcCartesianTransformationOperator3D.DimIs3D`.
    ///
    /// The origin must be three-dimensional.
    #[inline]
    pub fn check_dim_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_dim_is3_d)
    }

    /// Checks `IfcCartesianTransformationOperator3D.Axis1Is3D`.
    ///
    /// Axis1 must be three-dimensional.
    #[inline]
    pub fn check_axis1_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_axis1_is3_d)
    }

    /// Checks `IfcCartesianTransformationOperator3D.Axis2Is3D`.
    ///
    /// Axis2 must be three-dimensional.
    #[inline]
    pub fn check_axis2_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_axis2_is3_d)
    }

    /// Checks `IfcCartesianTransformationOperator3D.Axis3Is3D`.
    ///
    /// Axis3 must be three-dimensional.
    #[inline]
    pub fn check_axis3_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_axis3_is3_d)
    }
}

/// Derives `U`.
pub(super) fn ifc_cartesian_transformation_operator3_d_u<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator3D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    functions::ifc_base_axis(
        &Maybe::from(3),
        &this.axis1(),
        &this.axis2(),
        &this.axis3(),
    )
}

/// The origin must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_dim_is3_d(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    this.dim().equals(3)
}

/// Axis1 must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_axis1_is3_d(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    (!this.axis1().exists()).or(|| this.axis1().dim().equals(3))
}

/// Axis2 must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_axis2_is3_d(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    (!this.axis2().exists()).or(|| this.axis2().dim().equals(3))
}

/// Axis3 must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_axis3_is3_d(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    (!this.axis3().exists()).or(|| this.axis3().dim().equals(3))
}

/// The entity `IfcCartesianTransformationOperator3DnonUniform`.
///
/// Supertypes: [IfcCartesianTransformationOperator3D], [IfcCartesianTransformationOperator],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator3D::axis3]
/// 6. [IfcCartesianTransformationOperator3DnonUniform::scale2]
/// 7. [IfcCartesianTransformationOperator3DnonUniform::scale3]
///
/// Derived: [IfcCartesianTransformationOperator::scl], [IfcCartesianTransformationOperator::dim],
/// [IfcCartesianTransformationOperator3D::u], [IfcCartesianTransformationOperator3DnonUniform::scl2],
/// [IfcCartesianTransformationOperator3DnonUniform::scl3].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcCartesianTransformationOperator3D], [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator3DnonUniform<'m>(
    IfcCartesianTransformationOperator3D<'m>,
);
support::entity!(IfcCartesianTransformationOperator3DnonUniform: IfcCartesianTransformationOperator3D,
    [IfcCartesianTransformationOperator, IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcCartesianTransformationOperator3DnonUniform<'m>; SCALE2: IfcReal = Scale2,
    SCALE3: IfcReal = Scale3);

impl<'m> IfcCartesianTransformationOperator3DnonUniform<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCartesianTransformationOperator::LocalOrigin,
                local_origin.into_item(),
            ),
        ])
    }

    /// `Scale2 : OPTIONAL IfcReal`
    #[inline]
    pub fn scale2(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scale2)
    }

    /// `Scale3 : OPTIONAL IfcReal`
    #[inline]
    pub fn scale3(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scale3)
    }

    /// Derived: `Scl2 : IfcReal`
    #[inline]
    pub fn scl2(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scl2)
    }

    /// Derived: `Scl3 : IfcReal`
    #[inline]
    pub fn scl3(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scl3)
    }

    /// Checks `IfcCartesianTransformationOperator3DnonUniform.Scale2GreaterZero`.
    ///
    /// The scale along the second axis must be greater than zero.
    #[inline]
    pub fn check_scale2_greater_zero(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_cartesian_transformation_operator3_dnon_uniform_scale2_greater_zero,
        )
    }

    /// Checks `IfcCartesianTransformationOperator3DnonUniform.Scale3GreaterZero`.
    ///
    /// The scale along the third axis must be greater than zero.
    #[inline]
    pub fn check_scale3_greater_zero(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_cartesian_transformation_operator3_dnon_uniform_scale3_greater_zero,
        )
    }
}

/// Derives `Scl2`.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scl2<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator3DnonUniform<'m>>,
) -> Maybe<'m, f64> {
    this.scale2().nvl(|| this.scl())
}

/// Derives `Scl3`.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scl3<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator3DnonUniform<'m>>,
) -> Maybe<'m, f64> {
    this.scale3().nvl(|| this.scl())
}

/// The scale along the second axis must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scale2_greater_zero(
    this: &Maybe<IfcCartesianTransformationOperator3DnonUniform>,
) -> Logical {
    this.scl2().greater(0.0)
}

/// The scale along the third axis must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scale3_greater_zero(
    this: &Maybe<IfcCartesianTransformationOperator3DnonUniform>,
) -> Logical {
    this.scl3().greater(0.0)
}

/// The entity `IfcCenterLineProfileDef`.
///
/// Supertypes: [IfcArbitraryOpenProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryOpenProfileDef::curve] (required)
/// 4. [IfcCenterLineProfileDef::thickness] (required)
///
/// Inverses of supertypes: [IfcProfileDef].
///
/// Rules of supertypes: [IfcArbitraryOpenProfileDef].
pub struct IfcCenterLineProfileDef<'m>(IfcArbitraryOpenProfileDef<'m>);
support::entity!(IfcCenterLineProfileDef: IfcArbitraryOpenProfileDef, [IfcProfileDef]);
support::attributes!(IfcCenterLineProfileDef<'m>; THICKNESS: IfcPositiveLengthMeasure = Thickness);

impl<'m> IfcCenterLineProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        curve: impl rt::Input<IfcBoundedCurve<'m>>,
        thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcArbitraryOpenProfileDef::Curve, curve.into_item()),
            (attr::IfcCenterLineProfileDef::Thickness, thickness.into_item()),
        ])
    }

    /// `Thickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCenterLineProfileDef::Thickness)
    }
}

/// The entity `IfcChiller`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcChiller::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcChiller<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcChiller: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcChiller<'m>; PREDEFINED_TYPE: IfcChillerTypeEnum = PredefinedType);

impl<'m> IfcChiller<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcChillerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcChillerTypeEnum>> {
        support::get(self, attr::IfcChiller::PredefinedType)
    }

    /// Checks `IfcChiller.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_chiller_correct_predefined_type)
    }

    /// Checks `IfcChiller.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcChillerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_chiller_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_chiller_correct_predefined_type(this: &Maybe<IfcChiller>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcChillerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcChillerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcChillerType.
pub(super) fn ifc_chiller_correct_type_assigned(this: &Maybe<IfcChiller>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcChillerType))
}

/// The entity `IfcChillerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcChillerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcChillerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcChillerType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcChillerType<'m>; PREDEFINED_TYPE: IfcChillerTypeEnum = PredefinedType);

impl<'m> IfcChillerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcChillerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcChillerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcChillerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcChillerTypeEnum> {
        support::get(self, attr::IfcChillerType::PredefinedType)
    }

    /// Checks `IfcChillerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_chiller_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_chiller_type_correct_predefined_type(
    this: &Maybe<IfcChillerType>,
) -> Logical {
    this.predefined_type().differs(IfcChillerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcChillerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcChimney`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcChimney::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcChimney<'m>(IfcBuildingElement<'m>);
support::entity!(IfcChimney: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcChimney<'m>; PREDEFINED_TYPE: IfcChimneyTypeEnum = PredefinedType);

impl<'m> IfcChimney<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcChimneyTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcChimneyTypeEnum>> {
        support::get(self, attr::IfcChimney::PredefinedType)
    }

    /// Checks `IfcChimney.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_chimney_correct_predefined_type)
    }

    /// Checks `IfcChimney.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcChimneyType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_chimney_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_chimney_correct_predefined_type(this: &Maybe<IfcChimney>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcChimneyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcChimneyTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcChimneyType.
pub(super) fn ifc_chimney_correct_type_assigned(this: &Maybe<IfcChimney>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcChimneyType))
}

/// The entity `IfcChimneyType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcChimneyType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcChimneyType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcChimneyType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcChimneyType<'m>; PREDEFINED_TYPE: IfcChimneyTypeEnum = PredefinedType);

impl<'m> IfcChimneyType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcChimneyTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcChimneyType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcChimneyTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcChimneyTypeEnum> {
        support::get(self, attr::IfcChimneyType::PredefinedType)
    }

    /// Checks `IfcChimneyType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_chimney_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_chimney_type_correct_predefined_type(
    this: &Maybe<IfcChimneyType>,
) -> Logical {
    this.predefined_type().differs(IfcChimneyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcChimneyTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCircle`.
///
/// Supertypes: [IfcConic], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcConic::position] (required)
/// 2. [IfcCircle::radius] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCircle<'m>(IfcConic<'m>);
support::entity!(IfcCircle: IfcConic, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcCircle<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcCircle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConic::Position, position.into_item()),
            (attr::IfcCircle::Radius, radius.into_item()),
        ])
    }

    /// `Radius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircle::Radius)
    }
}

/// The entity `IfcCircleHollowProfileDef`.
///
/// Supertypes: [IfcCircleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcCircleProfileDef::radius] (required)
/// 5. [IfcCircleHollowProfileDef::wall_thickness] (required)
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcCircleHollowProfileDef<'m>(IfcCircleProfileDef<'m>);
support::entity!(IfcCircleHollowProfileDef: IfcCircleProfileDef, [IfcParameterizedProfileDef,
    IfcProfileDef]);
support::attributes!(IfcCircleHollowProfileDef<'m>;
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness);

impl IfcCircleHollowProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCircleProfileDef::Radius, radius.into_item()),
            (attr::IfcCircleHollowProfileDef::WallThickness, wall_thickness.into_item()),
        ])
    }

    /// `WallThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircleHollowProfileDef::WallThickness)
    }

    /// Checks `IfcCircleHollowProfileDef.WR1`.
    ///
    /// The wall must be thinner than the radius.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_circle_hollow_profile_def_wr1)
    }
}

/// The wall must be thinner than the radius.
pub(super) fn ifc_circle_hollow_profile_def_wr1(
    this: &Maybe<IfcCircleHollowProfileDef>,
) -> Logical {
    this.wall_thickness().less(this.radius())
}

/// The entity `IfcCircleProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcCircleHollowProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcCircleProfileDef::radius] (required)
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcCircleProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCircleProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcCircleProfileDef<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl IfcCircleProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCircleProfileDef::Radius, radius.into_item()),
        ])
    }

    /// `Radius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircleProfileDef::Radius)
    }
}

/// The entity `IfcCivilElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCivilElement<'m>(IfcElement<'m>);
support::entity!(IfcCivilElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcCivilElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcCivilElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCivilElementType<'m>(IfcElementType<'m>);
support::entity!(IfcCivilElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcCivilElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcClassification`.
///
/// Supertypes: [IfcExternalInformation].
///
/// Attributes:
/// 1. [IfcClassification::source]
/// 2. [IfcClassification::edition]
/// 3. [IfcClassification::edition_date]
/// 4. [IfcClassification::name] (required)
/// 5. [IfcClassification::description]
/// 6. [IfcClassification::location]
/// 7. [IfcClassification::reference_tokens]
///
/// Inverses: [IfcClassification::classification_for_objects], [IfcClassification::has_references].
pub struct IfcClassification<'m>(IfcExternalInformation<'m>);
support::entity!(IfcClassification: IfcExternalInformation, [IfcClassificationReferenceSelect,
    IfcClassificationSelect]);
support::attributes!(IfcClassification<'m>; SOURCE: IfcLabel<'m> = Source,
    EDITION: IfcLabel<'m> = Edition, EDITION_DATE: IfcDate<'m> = EditionDate,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    LOCATION: IfcURIReference<'m> = Location,
    REFERENCE_TOKENS: rt::List<'m, IfcIdentifier<'m>> = ReferenceTokens);

impl<'m> IfcClassification<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcClassification::Name, name.into_item())])
    }

    /// `Source : OPTIONAL IfcLabel`
    #[inline]
    pub fn source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcClassification::Source)
    }

    /// `Edition : OPTIONAL IfcLabel`
    #[inline]
    pub fn edition(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcClassification::Edition)
    }

    /// `EditionDate : OPTIONAL IfcDate`
    #[inline]
    pub fn edition_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcClassification::EditionDate)
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassification::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcClassification::Description)
    }

    /// `Location : OPTIONAL IfcURIReference`
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcClassification::Location)
    }

    /// `ReferenceTokens : OPTIONAL LIST [1:?] OF IfcIdentifier`
    #[inline]
    pub fn reference_tokens(&self) -> Result<Option<rt::List<'m, IfcIdentifier<'m>>>> {
        support::get(self, attr::IfcClassification::ReferenceTokens)
    }

    /// Inverse: `ClassificationForObjects : SET [0:?] OF IfcRelAssociatesClassification FOR RelatingClassification`
    #[inline]
    pub fn classification_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesClassification<'m>> {
        support::inverse(self, attr::IfcClassification::ClassificationForObjects)
    }

    /// Inverse: `HasReferences : SET [0:?] OF IfcClassificationReference FOR ReferencedSource`
    #[inline]
    pub fn has_references(&self) -> rt::Inverse<'m, IfcClassificationReference<'m>> {
        support::inverse(self, attr::IfcClassification::HasReferences)
    }
}

/// The entity `IfcClassificationReference`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
/// 4. [IfcClassificationReference::referenced_source]
/// 5. [IfcClassificationReference::description]
/// 6. [IfcClassificationReference::sort]
///
/// Inverses: [IfcClassificationReference::classification_ref_for_objects],
/// [IfcClassificationReference::has_references].
///
/// Inverses of supertypes: [IfcExternalReference].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcClassificationReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcClassificationReference: IfcExternalReference,
    [IfcClassificationReferenceSelect, IfcClassificationSelect]);
support::attributes!(IfcClassificationReference<'m>;
    REFERENCED_SOURCE: IfcClassificationReferenceSelect<'m> = ReferencedSource,
    DESCRIPTION: IfcText<'m> = Description, SORT: IfcIdentifier<'m> = Sort);

impl<'m> IfcClassificationReference<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `ReferencedSource : OPTIONAL IfcClassificationReferenceSelect`
    #[inline]
    pub fn referenced_source(
        &self,
    ) -> Result<Option<IfcClassificationReferenceSelect<'m>>> {
        support::get(self, attr::IfcClassificationReference::ReferencedSource)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcClassificationReference::Description)
    }

    /// `Sort : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn sort(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcClassificationReference::Sort)
    }

    /// Inverse: `ClassificationRefForObjects : SET [0:?] OF IfcRelAssociatesClassification FOR RelatingClassification`
    #[inline]
    pub fn classification_ref_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesClassification<'m>> {
        support::inverse(
            self,
            attr::IfcClassificationReference::ClassificationRefForObjects,
        )
    }

    /// Inverse: `HasReferences : SET [0:?] OF IfcClassificationReference FOR ReferencedSource`
    #[inline]
    pub fn has_references(&self) -> rt::Inverse<'m, IfcClassificationReference<'m>> {
        support::inverse(self, attr::IfcClassificationReference::HasReferences)
    }
}

/// The entity `IfcClosedShell`.
///
/// Supertypes: [IfcConnectedFaceSet], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcClosedShell<'m>(IfcConnectedFaceSet<'m>);
support::entity!(IfcClosedShell: IfcConnectedFaceSet, [IfcTopologicalRepresentationItem,
    IfcRepresentationItem, IfcShell, IfcSolidOrShell]);

impl<'m> IfcClosedShell<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }
}

/// The entity `IfcCoil`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCoil::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCoil<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCoil: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCoil<'m>; PREDEFINED_TYPE: IfcCoilTypeEnum = PredefinedType);

impl<'m> IfcCoil<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCoilTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoilTypeEnum>> {
        support::get(self, attr::IfcCoil::PredefinedType)
    }

    /// Checks `IfcCoil.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_coil_correct_predefined_type)
    }

    /// Checks `IfcCoil.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCoilType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_coil_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_coil_correct_predefined_type(this: &Maybe<IfcCoil>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCoilTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoilTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCoilType.
pub(super) fn ifc_coil_correct_type_assigned(this: &Maybe<IfcCoil>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCoilType))
}

/// The entity `IfcCoilType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCoilType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCoilType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCoilType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcCoilType<'m>; PREDEFINED_TYPE: IfcCoilTypeEnum = PredefinedType);

impl<'m> IfcCoilType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCoilTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCoilType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCoilTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoilTypeEnum> {
        support::get(self, attr::IfcCoilType::PredefinedType)
    }

    /// Checks `IfcCoilType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_coil_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_coil_type_correct_predefined_type(
    this: &Maybe<IfcCoilType>,
) -> Logical {
    this.predefined_type().differs(IfcCoilTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoilTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcColourRgb`.
///
/// Supertypes: [IfcColourSpecification], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcColourSpecification::name]
/// 2. [IfcColourRgb::red] (required)
/// 3. [IfcColourRgb::green] (required)
/// 4. [IfcColourRgb::blue] (required)
pub struct IfcColourRgb<'m>(IfcColourSpecification<'m>);
support::entity!(IfcColourRgb: IfcColourSpecification, [IfcPresentationItem, IfcColourOrFactor]);
support::attributes!(IfcColourRgb<'m>; RED: IfcNormalisedRatioMeasure = Red,
    GREEN: IfcNormalisedRatioMeasure = Green, BLUE: IfcNormalisedRatioMeasure = Blue);

impl IfcColourRgb<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        red: impl rt::Input<IfcNormalisedRatioMeasure>,
        green: impl rt::Input<IfcNormalisedRatioMeasure>,
        blue: impl rt::Input<IfcNormalisedRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcColourRgb::Red, red.into_item()),
            (attr::IfcColourRgb::Green, green.into_item()),
            (attr::IfcColourRgb::Blue, blue.into_item()),
        ])
    }

    /// `Red : IfcNormalisedRatioMeasure`
    #[inline]
    pub fn red(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Red)
    }

    /// `Green : IfcNormalisedRatioMeasure`
    #[inline]
    pub fn green(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Green)
    }

    /// `Blue : IfcNormalisedRatioMeasure`
    #[inline]
    pub fn blue(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Blue)
    }
}

/// The entity `IfcColourRgbList`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcColourRgbList::colour_list] (required)
pub struct IfcColourRgbList<'m>(IfcPresentationItem<'m>);
support::entity!(IfcColourRgbList: IfcPresentationItem, []);
support::attributes!(IfcColourRgbList<'m>;
    COLOUR_LIST: rt::List<'m, rt::List<'m, IfcNormalisedRatioMeasure>> = ColourList);

impl<'m> IfcColourRgbList<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        colour_list: impl rt::Input<
            rt::List<'m, rt::List<'m, IfcNormalisedRatioMeasure>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcColourRgbList::ColourList, colour_list.into_item())])
    }

    /// `ColourList : LIST [1:?] OF LIST [3:3] OF IfcNormalisedRatioMeasure`
    #[inline]
    pub fn colour_list(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcNormalisedRatioMeasure>>> {
        support::get(self, attr::IfcColourRgbList::ColourList)
    }
}

/// The abstract entity `IfcColourSpecification`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcColourRgb].
///
/// Attributes:
/// 1. [IfcColourSpecification::name]
pub struct IfcColourSpecification<'m>(IfcPresentationItem<'m>);
support::entity!(IfcColourSpecification: IfcPresentationItem, [IfcColour, IfcFillStyleSelect]);
support::attributes!(IfcColourSpecification<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcColourSpecification<'m> {
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcColourSpecification::Name)
    }
}

/// The entity `IfcColumn`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcColumnStandardCase].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcColumn::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcColumn<'m>(IfcBuildingElement<'m>);
support::entity!(IfcColumn: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcColumn<'m>; PREDEFINED_TYPE: IfcColumnTypeEnum = PredefinedType);

impl<'m> IfcColumn<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcColumnTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcColumnTypeEnum>> {
        support::get(self, attr::IfcColumn::PredefinedType)
    }

    /// Checks `IfcColumn.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_column_correct_predefined_type)
    }

    /// Checks `IfcColumn.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcColumnType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_column_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_column_correct_predefined_type(this: &Maybe<IfcColumn>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcColumnTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcColumnTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcColumnType.
pub(super) fn ifc_column_correct_type_assigned(this: &Maybe<IfcColumn>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcColumnType))
}

/// The entity `IfcColumnStandardCase`.
///
/// Supertypes: [IfcColumn], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcColumn::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcColumn], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcColumnStandardCase<'m>(IfcColumn<'m>);
support::entity!(IfcColumnStandardCase: IfcColumn, [IfcBuildingElement, IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcColumnStandardCase<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Checks `IfcColumnStandardCase.HasMaterialProfileSetUsage`.
    ///
    /// It must be associated with exactly one material profile set usage.
    #[inline]
    pub fn check_has_material_profile_set_usage(&self) -> rt::Outcome {
        support::check(self, ifc_column_standard_case_has_material_profile_set_usage)
    }
}

/// It must be associated with exactly one material profile set usage.
pub(super) fn ifc_column_standard_case_has_material_profile_set_usage(
    this: &Maybe<IfcColumnStandardCase>,
) -> Logical {
    this.used_in(IfcRelAssociates::RELATED_OBJECTS)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp.relating_material().is(entity::IfcMaterialProfileSetUsage)
        })
        .equals(1)
}

/// The entity `IfcColumnType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcColumnType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcColumnType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcColumnType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcColumnType<'m>; PREDEFINED_TYPE: IfcColumnTypeEnum = PredefinedType);

impl<'m> IfcColumnType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcColumnTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcColumnType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcColumnTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcColumnTypeEnum> {
        support::get(self, attr::IfcColumnType::PredefinedType)
    }

    /// Checks `IfcColumnType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_column_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_column_type_correct_predefined_type(
    this: &Maybe<IfcColumnType>,
) -> Logical {
    this.predefined_type().differs(IfcColumnTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcColumnTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCommunicationsAppliance`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCommunicationsAppliance::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCommunicationsAppliance<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcCommunicationsAppliance: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCommunicationsAppliance<'m>;
    PREDEFINED_TYPE: IfcCommunicationsApplianceTypeEnum = PredefinedType);

impl<'m> IfcCommunicationsAppliance<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCommunicationsApplianceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCommunicationsApplianceTypeEnum>> {
        support::get(self, attr::IfcCommunicationsAppliance::PredefinedType)
    }

    /// Checks `IfcCommunicationsAppliance.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_communications_appliance_correct_predefined_type)
    }

    /// Checks `IfcCommunicationsAppliance.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCommunicationsApplianceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_communications_appliance_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_communications_appliance_correct_predefined_type(
    this: &Maybe<IfcCommunicationsAppliance>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCommunicationsApplianceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCommunicationsApplianceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCommunicationsApplianceType.
pub(super) fn ifc_communications_appliance_correct_type_assigned(
    this: &Maybe<IfcCommunicationsAppliance>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcCommunicationsApplianceType)
        })
}

/// The entity `IfcCommunicationsApplianceType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCommunicationsApplianceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCommunicationsApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcCommunicationsApplianceType: IfcFlowTerminalType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCommunicationsApplianceType<'m>;
    PREDEFINED_TYPE: IfcCommunicationsApplianceTypeEnum = PredefinedType);

impl<'m> IfcCommunicationsApplianceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCommunicationsApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcCommunicationsApplianceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcCommunicationsApplianceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCommunicationsApplianceTypeEnum> {
        support::get(self, attr::IfcCommunicationsApplianceType::PredefinedType)
    }

    /// Checks `IfcCommunicationsApplianceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_communications_appliance_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_communications_appliance_type_correct_predefined_type(
    this: &Maybe<IfcCommunicationsApplianceType>,
) -> Logical {
    this.predefined_type().differs(IfcCommunicationsApplianceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCommunicationsApplianceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcComplexProperty`.
///
/// Supertypes: [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcComplexProperty::usage_name] (required)
/// 4. [IfcComplexProperty::has_properties] (required)
///
/// Inverses of supertypes: [IfcProperty], [IfcPropertyAbstraction].
pub struct IfcComplexProperty<'m>(IfcProperty<'m>);
support::entity!(IfcComplexProperty: IfcProperty, [IfcPropertyAbstraction]);
support::attributes!(IfcComplexProperty<'m>; USAGE_NAME: IfcIdentifier<'m> = UsageName,
    HAS_PROPERTIES: rt::List<'m, IfcProperty<'m>> = HasProperties);

impl<'m> IfcComplexProperty<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        usage_name: impl rt::Input<IfcIdentifier<'m>>,
        has_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (attr::IfcComplexProperty::UsageName, usage_name.into_item()),
            (attr::IfcComplexProperty::HasProperties, has_properties.into_item()),
        ])
    }

    /// `UsageName : IfcIdentifier`
    #[inline]
    pub fn usage_name(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcComplexProperty::UsageName)
    }

    /// `HasProperties : SET [1:?] OF IfcProperty`
    #[inline]
    pub fn has_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcComplexProperty::HasProperties)
    }

    /// Checks `IfcComplexProperty.WR21`.
    ///
    /// It cannot be one of its own parts.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_wr21)
    }

    /// Checks `IfcComplexProperty.WR22`.
    ///
    /// No two of its properties can have the same name.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_wr22)
    }
}

/// It cannot be one of its own parts.
pub(super) fn ifc_complex_property_wr21(this: &Maybe<IfcComplexProperty>) -> Logical {
    this.has_properties().none(|temp| this.same(&temp))
}

/// No two of its properties can have the same name.
pub(super) fn ifc_complex_property_wr22(this: &Maybe<IfcComplexProperty>) -> Logical {
    functions::ifc_unique_property_name(&this.has_properties())
}

/// The entity `IfcComplexPropertyTemplate`.
///
/// Supertypes: [IfcPropertyTemplate], [IfcPropertyTemplateDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcComplexPropertyTemplate::usage_name]
/// 6. [IfcComplexPropertyTemplate::template_type]
/// 7. [IfcComplexPropertyTemplate::has_property_templates]
///
/// Inverses of supertypes: [IfcPropertyTemplate], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcComplexPropertyTemplate<'m>(IfcPropertyTemplate<'m>);
support::entity!(IfcComplexPropertyTemplate: IfcPropertyTemplate, [IfcPropertyTemplateDefinition,
    IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcComplexPropertyTemplate<'m>; USAGE_NAME: IfcLabel<'m> = UsageName,
    TEMPLATE_TYPE: IfcComplexPropertyTemplateTypeEnum = TemplateType,
    HAS_PROPERTY_TEMPLATES: rt::List<'m, IfcPropertyTemplate<'m>> = HasPropertyTemplates);

impl<'m> IfcComplexPropertyTemplate<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `UsageName : OPTIONAL IfcLabel`
    #[inline]
    pub fn usage_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcComplexPropertyTemplate::UsageName)
    }

    /// `TemplateType : OPTIONAL IfcComplexPropertyTemplateTypeEnum`
    #[inline]
    pub fn template_type(&self) -> Result<Option<IfcComplexPropertyTemplateTypeEnum>> {
        support::get(self, attr::IfcComplexPropertyTemplate::TemplateType)
    }

    /// `HasPropertyTemplates : OPTIONAL SET [1:?] OF IfcPropertyTemplate`
    #[inline]
    pub fn has_property_templates(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPropertyTemplate<'m>>>> {
        support::get(self, attr::IfcComplexPropertyTemplate::HasPropertyTemplates)
    }

    /// Checks `IfcComplexPropertyTemplate.UniquePropertyNames`.
    ///
    /// No two of its property templates can have the same name.
    #[inline]
    pub fn check_unique_property_names(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_template_unique_property_names)
    }

    /// Checks `IfcComplexPropertyTemplate.NoSelfReference`.
    ///
    /// It cannot be one of its own parts.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_template_no_self_reference)
    }
}

/// No two of its property templates can have the same name.
pub(super) fn ifc_complex_property_template_unique_property_names(
    this: &Maybe<IfcComplexPropertyTemplate>,
) -> Logical {
    functions::ifc_unique_property_template_names(&this.has_property_templates())
}

/// It cannot be one of its own parts.
pub(super) fn ifc_complex_property_template_no_self_reference(
    this: &Maybe<IfcComplexPropertyTemplate>,
) -> Logical {
    this.has_property_templates().none(|temp| this.same(&temp))
}

/// The entity `IfcCompositeCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCompositeCurveOnSurface].
///
/// Attributes:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived: [IfcCurve::dim], [IfcCompositeCurve::n_segments], [IfcCompositeCurve::closed_curve].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCompositeCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcCompositeCurve: IfcBoundedCurve, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcCompositeCurve<'m>;
    SEGMENTS: rt::List<'m, IfcCompositeCurveSegment<'m>> = Segments,
    SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcCompositeCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcCompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// `Segments : LIST [1:?] OF IfcCompositeCurveSegment`
    #[inline]
    pub fn segments(&self) -> Result<rt::List<'m, IfcCompositeCurveSegment<'m>>> {
        support::get(self, attr::IfcCompositeCurve::Segments)
    }

    /// `SelfIntersect : IfcLogical`
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcCompositeCurve::SelfIntersect)
    }

    /// Derived: `NSegments : IfcInteger`
    #[inline]
    pub fn n_segments(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcCompositeCurve::NSegments)
    }

    /// Derived: `ClosedCurve : IfcLogical`
    #[inline]
    pub fn closed_curve(&self) -> Result<Option<IfcLogical>> {
        support::get(self, attr::IfcCompositeCurve::ClosedCurve)
    }

    /// Checks `IfcCompositeCurve.CurveContinuous`.
    ///
    /// Only the last segment can be marked DISCONTINUOUS, which makes the curve open.
    #[inline]
    pub fn check_curve_continuous(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_curve_continuous)
    }

    /// Checks `IfcCompositeCurve.SameDim`.
    ///
    /// All segments must have the same number of dimensions.
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_same_dim)
    }
}

/// Derives `NSegments`.
pub(super) fn ifc_composite_curve_n_segments<'m>(
    this: &Maybe<'m, IfcCompositeCurve<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.segments().sizeof()).named(ty::IfcInteger)
}

/// Derives `ClosedCurve`.
pub(super) fn ifc_composite_curve_closed_curve<'m>(
    this: &Maybe<'m, IfcCompositeCurve<'m>>,
) -> Maybe<'m, Logical> {
    Maybe::from(
            this
                .segments()
                .at(this.n_segments())
                .transition()
                .differs(IfcTransitionCode::Discontinuous),
        )
        .named(ty::IfcLogical)
}

/// Only the last segment can be marked DISCONTINUOUS, which makes the curve open.
pub(super) fn ifc_composite_curve_curve_continuous(
    this: &Maybe<IfcCompositeCurve>,
) -> Logical {
    (!this.closed_curve().logical())
        .and(|| {
            this
                .segments()
                .count(|temp| temp.transition().equals(IfcTransitionCode::Discontinuous))
                .equals(1)
        })
        .or(|| {
            this
                .closed_curve()
                .logical()
                .and(|| {
                    this
                        .segments()
                        .none(|temp| {
                            temp.transition().equals(IfcTransitionCode::Discontinuous)
                        })
                })
        })
}

/// All segments must have the same number of dimensions.
pub(super) fn ifc_composite_curve_same_dim(this: &Maybe<IfcCompositeCurve>) -> Logical {
    let dim = eval::once();
    this.segments()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.segments().at(1).dim())))
}

/// The entity `IfcCompositeCurveOnSurface`.
///
/// Supertypes: [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundaryCurve].
///
/// Attributes:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived: [IfcCurve::dim], [IfcCompositeCurve::n_segments], [IfcCompositeCurve::closed_curve],
/// [IfcCompositeCurveOnSurface::basis_surface].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcCompositeCurve].
pub struct IfcCompositeCurveOnSurface<'m>(IfcCompositeCurve<'m>);
support::entity!(IfcCompositeCurveOnSurface: IfcCompositeCurve, [IfcBoundedCurve, IfcCurve,
    IfcGeometricRepresentationItem, IfcRepresentationItem, IfcCurveOnSurface]);

impl<'m> IfcCompositeCurveOnSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcCompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// Derived: `BasisSurface : SET [0:1] OF IfcSurface`
    #[inline]
    pub fn basis_surface(&self) -> Result<Option<rt::List<'m, IfcSurface<'m>>>> {
        support::get(self, attr::IfcCompositeCurveOnSurface::BasisSurface)
    }

    /// Checks `IfcCompositeCurveOnSurface.SameSurface`.
    ///
    /// All segments must lie on one surface.
    #[inline]
    pub fn check_same_surface(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_on_surface_same_surface)
    }
}

/// Derives `BasisSurface`.
pub(super) fn ifc_composite_curve_on_surface_basis_surface<'m>(
    this: &Maybe<'m, IfcCompositeCurveOnSurface<'m>>,
) -> Maybe<'m, Vec<IfcSurface<'m>>> {
    functions::ifc_get_basis_surface(&this.cast())
}

/// All segments must lie on one surface.
pub(super) fn ifc_composite_curve_on_surface_same_surface(
    this: &Maybe<IfcCompositeCurveOnSurface>,
) -> Logical {
    this.basis_surface().sizeof().greater(0)
}

/// The entity `IfcCompositeCurveSegment`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcReparametrisedCompositeCurveSegment].
///
/// Attributes:
/// 1. [IfcCompositeCurveSegment::transition] (required)
/// 2. [IfcCompositeCurveSegment::same_sense] (required)
/// 3. [IfcCompositeCurveSegment::parent_curve] (required)
///
/// Derived: [IfcCompositeCurveSegment::dim].
///
/// Inverses: [IfcCompositeCurveSegment::using_curves].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCompositeCurveSegment<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCompositeCurveSegment: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcCompositeCurveSegment<'m>; TRANSITION: IfcTransitionCode = Transition,
    SAME_SENSE: IfcBoolean = SameSense, PARENT_CURVE: IfcCurve<'m> = ParentCurve);

impl<'m> IfcCompositeCurveSegment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        transition: impl rt::Input<IfcTransitionCode>,
        same_sense: impl rt::Input<IfcBoolean>,
        parent_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurveSegment::Transition, transition.into_item()),
            (attr::IfcCompositeCurveSegment::SameSense, same_sense.into_item()),
            (attr::IfcCompositeCurveSegment::ParentCurve, parent_curve.into_item()),
        ])
    }

    /// `Transition : IfcTransitionCode`
    #[inline]
    pub fn transition(&self) -> Result<IfcTransitionCode> {
        support::get(self, attr::IfcCompositeCurveSegment::Transition)
    }

    /// `SameSense : IfcBoolean`
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcCompositeCurveSegment::SameSense)
    }

    /// `ParentCurve : IfcCurve`
    #[inline]
    pub fn parent_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcCompositeCurveSegment::ParentCurve)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCompositeCurveSegment::Dim)
    }

    /// Inverse: `UsingCurves : SET [1:?] OF IfcCompositeCurve FOR Segments`
    #[inline]
    pub fn using_curves(&self) -> rt::Inverse<'m, IfcCompositeCurve<'m>> {
        support::inverse(self, attr::IfcCompositeCurveSegment::UsingCurves)
    }

    /// Checks `IfcCompositeCurveSegment.ParentIsBoundedCurve`.
    ///
    /// A segment's curve must be bounded.
    #[inline]
    pub fn check_parent_is_bounded_curve(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_segment_parent_is_bounded_curve)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_composite_curve_segment_dim<'m>(
    this: &Maybe<'m, IfcCompositeCurveSegment<'m>>,
) -> Maybe<'m, i64> {
    this.parent_curve().dim()
}

/// A segment's curve must be bounded.
pub(super) fn ifc_composite_curve_segment_parent_is_bounded_curve(
    this: &Maybe<IfcCompositeCurveSegment>,
) -> Logical {
    Logical::from(this.parent_curve().is(entity::IfcBoundedCurve))
}

/// The entity `IfcCompositeProfileDef`.
///
/// Supertypes: [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcCompositeProfileDef::profiles] (required)
/// 4. [IfcCompositeProfileDef::label]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcCompositeProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcCompositeProfileDef: IfcProfileDef, []);
support::attributes!(IfcCompositeProfileDef<'m>;
    PROFILES: rt::List<'m, IfcProfileDef<'m>> = Profiles, LABEL: IfcLabel<'m> = Label);

impl<'m> IfcCompositeProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        profiles: impl rt::Input<rt::List<'m, IfcProfileDef<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCompositeProfileDef::Profiles, profiles.into_item()),
        ])
    }

    /// `Profiles : SET [2:?] OF IfcProfileDef`
    #[inline]
    pub fn profiles(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get(self, attr::IfcCompositeProfileDef::Profiles)
    }

    /// `Label : OPTIONAL IfcLabel`
    #[inline]
    pub fn label(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCompositeProfileDef::Label)
    }

    /// Checks `IfcCompositeProfileDef.InvariantProfileType`.
    ///
    /// All its profiles must have the same ProfileType.
    #[inline]
    pub fn check_invariant_profile_type(&self) -> rt::Outcome {
        support::check(self, ifc_composite_profile_def_invariant_profile_type)
    }

    /// Checks `IfcCompositeProfileDef.NoRecursion`.
    ///
    /// A composite profile cannot hold another.
    #[inline]
    pub fn check_no_recursion(&self) -> rt::Outcome {
        support::check(self, ifc_composite_profile_def_no_recursion)
    }
}

/// All its profiles must have the same ProfileType.
pub(super) fn ifc_composite_profile_def_invariant_profile_type(
    this: &Maybe<IfcCompositeProfileDef>,
) -> Logical {
    this.profiles()
        .none(|temp| temp.profile_type().differs(this.profiles().at(1).profile_type()))
}

/// A composite profile cannot hold another.
pub(super) fn ifc_composite_profile_def_no_recursion(
    this: &Maybe<IfcCompositeProfileDef>,
) -> Logical {
    this.profiles().none(|temp| temp.is(entity::IfcCompositeProfileDef))
}

/// The entity `IfcCompressor`.
///
/// Supertypes: [IfcFlowMovingDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCompressor::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCompressor<'m>(IfcFlowMovingDevice<'m>);
support::entity!(IfcCompressor: IfcFlowMovingDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCompressor<'m>; PREDEFINED_TYPE: IfcCompressorTypeEnum = PredefinedType);

impl<'m> IfcCompressor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCompressorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCompressorTypeEnum>> {
        support::get(self, attr::IfcCompressor::PredefinedType)
    }

    /// Checks `IfcCompressor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_compressor_correct_predefined_type)
    }

    /// Checks `IfcCompressor.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCompressorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_compressor_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_compressor_correct_predefined_type(
    this: &Maybe<IfcCompressor>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCompressorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCompressorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCompressorType.
pub(super) fn ifc_compressor_correct_type_assigned(
    this: &Maybe<IfcCompressor>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCompressorType))
}

/// The entity `IfcCompressorType`.
///
/// Supertypes: [IfcFlowMovingDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCompressorType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCompressorType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcCompressorType: IfcFlowMovingDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcCompressorType<'m>;
    PREDEFINED_TYPE: IfcCompressorTypeEnum = PredefinedType);

impl<'m> IfcCompressorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCompressorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCompressorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCompressorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCompressorTypeEnum> {
        support::get(self, attr::IfcCompressorType::PredefinedType)
    }

    /// Checks `IfcCompressorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_compressor_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_compressor_type_correct_predefined_type(
    this: &Maybe<IfcCompressorType>,
) -> Logical {
    this.predefined_type().differs(IfcCompressorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCompressorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCondenser`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCondenser::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCondenser<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCondenser: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCondenser<'m>; PREDEFINED_TYPE: IfcCondenserTypeEnum = PredefinedType);

impl<'m> IfcCondenser<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCondenserTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCondenserTypeEnum>> {
        support::get(self, attr::IfcCondenser::PredefinedType)
    }

    /// Checks `IfcCondenser.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_condenser_correct_predefined_type)
    }

    /// Checks `IfcCondenser.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCondenserType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_condenser_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_condenser_correct_predefined_type(
    this: &Maybe<IfcCondenser>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCondenserTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCondenserTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCondenserType.
pub(super) fn ifc_condenser_correct_type_assigned(
    this: &Maybe<IfcCondenser>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCondenserType))
}

/// The entity `IfcCondenserType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCondenserType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCondenserType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCondenserType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcCondenserType<'m>; PREDEFINED_TYPE: IfcCondenserTypeEnum = PredefinedType);

impl<'m> IfcCondenserType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCondenserTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCondenserType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCondenserTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCondenserTypeEnum> {
        support::get(self, attr::IfcCondenserType::PredefinedType)
    }

    /// Checks `IfcCondenserType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_condenser_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_condenser_type_correct_predefined_type(
    this: &Maybe<IfcCondenserType>,
) -> Logical {
    this.predefined_type().differs(IfcCondenserTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCondenserTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcConic`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCircle], [IfcEllipse].
///
/// Attributes:
/// 1. [IfcConic::position] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcConic<'m>(IfcCurve<'m>);
support::entity!(IfcConic: IfcCurve, [IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcConic<'m>; POSITION: IfcAxis2Placement<'m> = Position);

impl<'m> IfcConic<'m> {
    /// `Position : IfcAxis2Placement`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcConic::Position)
    }
}

/// The entity `IfcConnectedFaceSet`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcClosedShell], [IfcOpenShell].
///
/// Attributes:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcConnectedFaceSet<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcConnectedFaceSet: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcConnectedFaceSet<'m>; CFS_FACES: rt::List<'m, IfcFace<'m>> = CfsFaces);

impl<'m> IfcConnectedFaceSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }

    /// `CfsFaces : SET [1:?] OF IfcFace`
    #[inline]
    pub fn cfs_faces(&self) -> Result<rt::List<'m, IfcFace<'m>>> {
        support::get(self, attr::IfcConnectedFaceSet::CfsFaces)
    }
}

/// The entity `IfcConnectionCurveGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes:
/// 1. [IfcConnectionCurveGeometry::curve_on_relating_element] (required)
/// 2. [IfcConnectionCurveGeometry::curve_on_related_element]
pub struct IfcConnectionCurveGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionCurveGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionCurveGeometry<'m>;
    CURVE_ON_RELATING_ELEMENT: IfcCurveOrEdgeCurve<'m> = CurveOnRelatingElement,
    CURVE_ON_RELATED_ELEMENT: IfcCurveOrEdgeCurve<'m> = CurveOnRelatedElement);

impl<'m> IfcConnectionCurveGeometry<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        curve_on_relating_element: impl rt::Input<IfcCurveOrEdgeCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionCurveGeometry::CurveOnRelatingElement,
                curve_on_relating_element.into_item(),
            ),
        ])
    }

    /// `CurveOnRelatingElement : IfcCurveOrEdgeCurve`
    #[inline]
    pub fn curve_on_relating_element(&self) -> Result<IfcCurveOrEdgeCurve<'m>> {
        support::get(self, attr::IfcConnectionCurveGeometry::CurveOnRelatingElement)
    }

    /// `CurveOnRelatedElement : OPTIONAL IfcCurveOrEdgeCurve`
    #[inline]
    pub fn curve_on_related_element(&self) -> Result<Option<IfcCurveOrEdgeCurve<'m>>> {
        support::get(self, attr::IfcConnectionCurveGeometry::CurveOnRelatedElement)
    }
}

/// The abstract entity `IfcConnectionGeometry`.
///
/// Subtypes: [IfcConnectionCurveGeometry], [IfcConnectionPointGeometry],
/// [IfcConnectionSurfaceGeometry], [IfcConnectionVolumeGeometry].
pub struct IfcConnectionGeometry<'m>(rt::Instance<'m>);
support::entity!(IfcConnectionGeometry, []);

/// The entity `IfcConnectionPointEccentricity`.
///
/// Supertypes: [IfcConnectionPointGeometry], [IfcConnectionGeometry].
///
/// Attributes:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
/// 3. [IfcConnectionPointEccentricity::eccentricity_in_x]
/// 4. [IfcConnectionPointEccentricity::eccentricity_in_y]
/// 5. [IfcConnectionPointEccentricity::eccentricity_in_z]
pub struct IfcConnectionPointEccentricity<'m>(IfcConnectionPointGeometry<'m>);
support::entity!(IfcConnectionPointEccentricity: IfcConnectionPointGeometry,
    [IfcConnectionGeometry]);
support::attributes!(IfcConnectionPointEccentricity<'m>;
    ECCENTRICITY_IN_X: IfcLengthMeasure = EccentricityInX,
    ECCENTRICITY_IN_Y: IfcLengthMeasure = EccentricityInY,
    ECCENTRICITY_IN_Z: IfcLengthMeasure = EccentricityInZ);

impl<'m> IfcConnectionPointEccentricity<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        point_on_relating_element: impl rt::Input<IfcPointOrVertexPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPointGeometry::PointOnRelatingElement,
                point_on_relating_element.into_item(),
            ),
        ])
    }

    /// `EccentricityInX : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn eccentricity_in_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInX)
    }

    /// `EccentricityInY : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn eccentricity_in_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInY)
    }

    /// `EccentricityInZ : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn eccentricity_in_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInZ)
    }
}

/// The entity `IfcConnectionPointGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Subtypes: [IfcConnectionPointEccentricity].
///
/// Attributes:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
pub struct IfcConnectionPointGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionPointGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionPointGeometry<'m>;
    POINT_ON_RELATING_ELEMENT: IfcPointOrVertexPoint<'m> = PointOnRelatingElement,
    POINT_ON_RELATED_ELEMENT: IfcPointOrVertexPoint<'m> = PointOnRelatedElement);

impl<'m> IfcConnectionPointGeometry<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        point_on_relating_element: impl rt::Input<IfcPointOrVertexPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPointGeometry::PointOnRelatingElement,
                point_on_relating_element.into_item(),
            ),
        ])
    }

    /// `PointOnRelatingElement : IfcPointOrVertexPoint`
    #[inline]
    pub fn point_on_relating_element(&self) -> Result<IfcPointOrVertexPoint<'m>> {
        support::get(self, attr::IfcConnectionPointGeometry::PointOnRelatingElement)
    }

    /// `PointOnRelatedElement : OPTIONAL IfcPointOrVertexPoint`
    #[inline]
    pub fn point_on_related_element(&self) -> Result<Option<IfcPointOrVertexPoint<'m>>> {
        support::get(self, attr::IfcConnectionPointGeometry::PointOnRelatedElement)
    }
}

/// The entity `IfcConnectionSurfaceGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes:
/// 1. [IfcConnectionSurfaceGeometry::surface_on_relating_element] (required)
/// 2. [IfcConnectionSurfaceGeometry::surface_on_related_element]
pub struct IfcConnectionSurfaceGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionSurfaceGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionSurfaceGeometry<'m>;
    SURFACE_ON_RELATING_ELEMENT: IfcSurfaceOrFaceSurface<'m> = SurfaceOnRelatingElement,
    SURFACE_ON_RELATED_ELEMENT: IfcSurfaceOrFaceSurface<'m> = SurfaceOnRelatedElement);

impl<'m> IfcConnectionSurfaceGeometry<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        surface_on_relating_element: impl rt::Input<IfcSurfaceOrFaceSurface<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatingElement,
                surface_on_relating_element.into_item(),
            ),
        ])
    }

    /// `SurfaceOnRelatingElement : IfcSurfaceOrFaceSurface`
    #[inline]
    pub fn surface_on_relating_element(&self) -> Result<IfcSurfaceOrFaceSurface<'m>> {
        support::get(self, attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatingElement)
    }

    /// `SurfaceOnRelatedElement : OPTIONAL IfcSurfaceOrFaceSurface`
    #[inline]
    pub fn surface_on_related_element(
        &self,
    ) -> Result<Option<IfcSurfaceOrFaceSurface<'m>>> {
        support::get(self, attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatedElement)
    }
}

/// The entity `IfcConnectionVolumeGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes:
/// 1. [IfcConnectionVolumeGeometry::volume_on_relating_element] (required)
/// 2. [IfcConnectionVolumeGeometry::volume_on_related_element]
pub struct IfcConnectionVolumeGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionVolumeGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionVolumeGeometry<'m>;
    VOLUME_ON_RELATING_ELEMENT: IfcSolidOrShell<'m> = VolumeOnRelatingElement,
    VOLUME_ON_RELATED_ELEMENT: IfcSolidOrShell<'m> = VolumeOnRelatedElement);

impl<'m> IfcConnectionVolumeGeometry<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        volume_on_relating_element: impl rt::Input<IfcSolidOrShell<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionVolumeGeometry::VolumeOnRelatingElement,
                volume_on_relating_element.into_item(),
            ),
        ])
    }

    /// `VolumeOnRelatingElement : IfcSolidOrShell`
    #[inline]
    pub fn volume_on_relating_element(&self) -> Result<IfcSolidOrShell<'m>> {
        support::get(self, attr::IfcConnectionVolumeGeometry::VolumeOnRelatingElement)
    }

    /// `VolumeOnRelatedElement : OPTIONAL IfcSolidOrShell`
    #[inline]
    pub fn volume_on_related_element(&self) -> Result<Option<IfcSolidOrShell<'m>>> {
        support::get(self, attr::IfcConnectionVolumeGeometry::VolumeOnRelatedElement)
    }
}
