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

/// The entity `IfcActionRequest`.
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
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcActionRequestTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcActionRequestTypeEnum>> {
        support::get(self, attr::IfcActionRequest::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcActionRequest::Status)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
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
        the_actor: impl rt::Input<IfcActorSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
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
///
/// Inverse attributes: [IfcActorRole::has_external_reference].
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

    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcActorRole::HasExternalReference)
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

/// The entity `IfcActuator`.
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
/// Inherits inverse attributes from: [IfcDistributionControlElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcActuatorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcActuatorTypeEnum>> {
        support::get(self, attr::IfcActuator::PredefinedType)
    }

    /// Checks the rule `IfcActuator.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_actuator_correct_predefined_type)
    }

    /// Checks the rule `IfcActuator.CorrectTypeAssigned`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcActuatorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcActuatorTypeEnum> {
        support::get(self, attr::IfcActuatorType::PredefinedType)
    }

    /// Checks the rule `IfcActuatorType.CorrectPredefinedType`.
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

/// The entity `IfcAdvancedBrep`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcAdvancedBrep<'m>(IfcManifoldSolidBrep<'m>);
support::entity!(IfcAdvancedBrep: IfcManifoldSolidBrep, []);

impl<'m> IfcAdvancedBrep<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(outer: impl rt::Input<IfcClosedShell<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcManifoldSolidBrep::Outer, outer.into_item())])
    }

    /// Checks the rule `IfcAdvancedBrep.HasAdvancedFaces`.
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
/// Attributes, in the order in which a file lists them:
/// 1. [IfcManifoldSolidBrep::outer] (required)
/// 2. [IfcAdvancedBrepWithVoids::voids] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `Voids : SET [1:?] OF IfcClosedShell`.
    #[inline]
    pub fn voids(&self) -> Result<rt::List<'m, IfcClosedShell<'m>>> {
        support::get(self, attr::IfcAdvancedBrepWithVoids::Voids)
    }

    /// Checks the rule `IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces`.
    ///
    /// As written, each void must have a face that is not an advanced face.
    ///
    /// Known defect: its test is inverted, so it refuses exactly the voids whose faces are all
    /// advanced faces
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
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFace::bounds] (required)
/// 2. [IfcFaceSurface::face_surface] (required)
/// 3. [IfcFaceSurface::same_sense] (required)
///
/// Inherits inverse attributes from: [IfcFace], [IfcRepresentationItem].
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

    /// Checks the rule `IfcAdvancedFace.ApplicableSurface`.
    ///
    /// The face must lie on an elementary, swept or B-spline surface.
    #[inline]
    pub fn check_applicable_surface(&self) -> rt::Outcome {
        support::check(self, ifc_advanced_face_applicable_surface)
    }

    /// Checks the rule `IfcAdvancedFace.RequiresEdgeCurve`.
    ///
    /// Every edge of the face's loops must have a curve.
    #[inline]
    pub fn check_requires_edge_curve(&self) -> rt::Outcome {
        support::check(self, ifc_advanced_face_requires_edge_curve)
    }

    /// Checks the rule `IfcAdvancedFace.ApplicableEdgeCurves`.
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
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcAirTerminalTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirTerminalTypeEnum>> {
        support::get(self, attr::IfcAirTerminal::PredefinedType)
    }

    /// Checks the rule `IfcAirTerminal.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_correct_predefined_type)
    }

    /// Checks the rule `IfcAirTerminal.CorrectTypeAssigned`.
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
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcAirTerminalBoxTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirTerminalBoxTypeEnum>> {
        support::get(self, attr::IfcAirTerminalBox::PredefinedType)
    }

    /// Checks the rule `IfcAirTerminalBox.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_terminal_box_correct_predefined_type)
    }

    /// Checks the rule `IfcAirTerminalBox.CorrectTypeAssigned`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcAirTerminalBoxTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalBoxTypeEnum> {
        support::get(self, attr::IfcAirTerminalBoxType::PredefinedType)
    }

    /// Checks the rule `IfcAirTerminalBoxType.CorrectPredefinedType`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcAirTerminalTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirTerminalTypeEnum> {
        support::get(self, attr::IfcAirTerminalType::PredefinedType)
    }

    /// Checks the rule `IfcAirTerminalType.CorrectPredefinedType`.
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
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcAirToAirHeatRecoveryTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAirToAirHeatRecoveryTypeEnum>> {
        support::get(self, attr::IfcAirToAirHeatRecovery::PredefinedType)
    }

    /// Checks the rule `IfcAirToAirHeatRecovery.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_air_to_air_heat_recovery_correct_predefined_type)
    }

    /// Checks the rule `IfcAirToAirHeatRecovery.CorrectTypeAssigned`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcAirToAirHeatRecoveryTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAirToAirHeatRecoveryTypeEnum> {
        support::get(self, attr::IfcAirToAirHeatRecoveryType::PredefinedType)
    }

    /// Checks the rule `IfcAirToAirHeatRecoveryType.CorrectPredefinedType`.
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
/// Inherits inverse attributes from: [IfcDistributionControlElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcAlarmTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAlarmTypeEnum>> {
        support::get(self, attr::IfcAlarm::PredefinedType)
    }

    /// Checks the rule `IfcAlarm.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_alarm_correct_predefined_type)
    }

    /// Checks the rule `IfcAlarm.CorrectTypeAssigned`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcAlarmTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAlarmTypeEnum> {
        support::get(self, attr::IfcAlarmType::PredefinedType)
    }

    /// Checks the rule `IfcAlarmType.CorrectPredefinedType`.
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
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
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

/// The entity `IfcAppliedValue`.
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

    /// Reads the attribute `ApplicableDate : OPTIONAL IfcDate`.
    #[inline]
    pub fn applicable_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcAppliedValue::ApplicableDate)
    }

    /// Reads the attribute `FixedUntilDate : OPTIONAL IfcDate`.
    #[inline]
    pub fn fixed_until_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcAppliedValue::FixedUntilDate)
    }

    /// Reads the attribute `Category : OPTIONAL IfcLabel`.
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValue::Category)
    }

    /// Reads the attribute `Condition : OPTIONAL IfcLabel`.
    #[inline]
    pub fn condition(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcAppliedValue::Condition)
    }

    /// Reads the attribute `ArithmeticOperator : OPTIONAL IfcArithmeticOperatorEnum`.
    #[inline]
    pub fn arithmetic_operator(&self) -> Result<Option<IfcArithmeticOperatorEnum>> {
        support::get(self, attr::IfcAppliedValue::ArithmeticOperator)
    }

    /// Reads the attribute `Components : OPTIONAL LIST [1:?] OF IfcAppliedValue`.
    #[inline]
    pub fn components(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get(self, attr::IfcAppliedValue::Components)
    }

    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcAppliedValue::HasExternalReference)
    }
}

/// The entity `IfcApproval`.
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
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcApproval::Identifier)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::Description)
    }

    /// Reads the attribute `TimeOfApproval : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn time_of_approval(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcApproval::TimeOfApproval)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::Status)
    }

    /// Reads the attribute `Level : OPTIONAL IfcLabel`.
    #[inline]
    pub fn level(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcApproval::Level)
    }

    /// Reads the attribute `Qualifier : OPTIONAL IfcText`.
    #[inline]
    pub fn qualifier(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcApproval::Qualifier)
    }

    /// Reads the attribute `RequestingApproval : OPTIONAL IfcActorSelect`.
    #[inline]
    pub fn requesting_approval(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcApproval::RequestingApproval)
    }

    /// Reads the attribute `GivingApproval : OPTIONAL IfcActorSelect`.
    #[inline]
    pub fn giving_approval(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcApproval::GivingApproval)
    }

    /// Looks up the inverse attribute `HasExternalReferences : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::HasExternalReferences)
    }

    /// Looks up the inverse attribute `ApprovedObjects : SET [0:?] OF IfcRelAssociatesApproval FOR
    /// RelatingApproval`.
    #[inline]
    pub fn approved_objects(&self) -> rt::Inverse<'m, IfcRelAssociatesApproval<'m>> {
        support::inverse(self, attr::IfcApproval::ApprovedObjects)
    }

    /// Looks up the inverse attribute `ApprovedResources : SET [0:?] OF
    /// IfcResourceApprovalRelationship FOR RelatingApproval`.
    #[inline]
    pub fn approved_resources(
        &self,
    ) -> rt::Inverse<'m, IfcResourceApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcApproval::ApprovedResources)
    }

    /// Looks up the inverse attribute `IsRelatedWith : SET [0:?] OF IfcApprovalRelationship FOR
    /// RelatedApprovals`.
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

    /// Checks the rule `IfcApproval.HasIdentifierOrName`.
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

    /// Reads the attribute `RelatingApproval : IfcApproval`.
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcApprovalRelationship::RelatingApproval)
    }

    /// Reads the attribute `RelatedApprovals : SET [1:?] OF IfcApproval`.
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
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryClosedProfileDef::outer_curve] (required)
///
/// Inherits inverse attributes from: [IfcProfileDef].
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
///
/// Inherits inverse attributes from: [IfcProfileDef].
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
/// Inherits inverse attributes from: [IfcProfileDef].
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
/// Inherits inverse attributes from: [IfcGroup], [IfcObject], [IfcObjectDefinition].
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
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcAsset::Identification)
    }

    /// Reads the attribute `OriginalValue : OPTIONAL IfcCostValue`.
    #[inline]
    pub fn original_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::OriginalValue)
    }

    /// Reads the attribute `CurrentValue : OPTIONAL IfcCostValue`.
    #[inline]
    pub fn current_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::CurrentValue)
    }

    /// Reads the attribute `TotalReplacementCost : OPTIONAL IfcCostValue`.
    #[inline]
    pub fn total_replacement_cost(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::TotalReplacementCost)
    }

    /// Reads the attribute `Owner : OPTIONAL IfcActorSelect`.
    #[inline]
    pub fn owner(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcAsset::Owner)
    }

    /// Reads the attribute `User : OPTIONAL IfcActorSelect`.
    #[inline]
    pub fn user(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcAsset::User)
    }

    /// Reads the attribute `ResponsiblePerson : OPTIONAL IfcPerson`.
    #[inline]
    pub fn responsible_person(&self) -> Result<Option<IfcPerson<'m>>> {
        support::get(self, attr::IfcAsset::ResponsiblePerson)
    }

    /// Reads the attribute `IncorporationDate : OPTIONAL IfcDate`.
    #[inline]
    pub fn incorporation_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcAsset::IncorporationDate)
    }

    /// Reads the attribute `DepreciatedValue : OPTIONAL IfcCostValue`.
    #[inline]
    pub fn depreciated_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcAsset::DepreciatedValue)
    }
}

/// The entity `IfcAsymmetricIShapeProfileDef`.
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
/// Inherits inverse attributes from: [IfcProfileDef].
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
    #[inline]
    pub fn bottom_flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeWidth)
    }

    /// Reads the attribute `OverallDepth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn overall_depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::OverallDepth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `BottomFlangeThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn bottom_flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeThickness)
    }

    /// Reads the attribute `BottomFlangeFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn bottom_flange_fillet_radius(
        &self,
    ) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeFilletRadius)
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

    /// Reads the attribute `TopFlangeFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn top_flange_fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeFilletRadius)
    }

    /// Reads the attribute `BottomFlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn bottom_flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeEdgeRadius)
    }

    /// Reads the attribute `BottomFlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[inline]
    pub fn bottom_flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::BottomFlangeSlope)
    }

    /// Reads the attribute `TopFlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn top_flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeEdgeRadius)
    }

    /// Reads the attribute `TopFlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[inline]
    pub fn top_flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcAsymmetricIShapeProfileDef::TopFlangeSlope)
    }

    /// Checks the rule `IfcAsymmetricIShapeProfileDef.ValidFlangeThickness`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_asymmetric_i_shape_profile_def_valid_flange_thickness)
    }

    /// Checks the rule `IfcAsymmetricIShapeProfileDef.ValidWebThickness`.
    ///
    /// The web must be thinner than either flange is wide.
    #[inline]
    pub fn check_valid_web_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_asymmetric_i_shape_profile_def_valid_web_thickness)
    }

    /// Checks the rule `IfcAsymmetricIShapeProfileDef.ValidBottomFilletRadius`.
    ///
    /// The bottom fillets must fit between the web and the flange's edges.
    #[inline]
    pub fn check_valid_bottom_fillet_radius(&self) -> rt::Outcome {
        support::check(self, ifc_asymmetric_i_shape_profile_def_valid_bottom_fillet_radius)
    }

    /// Checks the rule `IfcAsymmetricIShapeProfileDef.ValidTopFilletRadius`.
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
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcAudioVisualApplianceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcAudioVisualApplianceTypeEnum>> {
        support::get(self, attr::IfcAudioVisualAppliance::PredefinedType)
    }

    /// Checks the rule `IfcAudioVisualAppliance.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_audio_visual_appliance_correct_predefined_type)
    }

    /// Checks the rule `IfcAudioVisualAppliance.CorrectTypeAssigned`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcAudioVisualApplianceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAudioVisualApplianceTypeEnum> {
        support::get(self, attr::IfcAudioVisualApplianceType::PredefinedType)
    }

    /// Checks the rule `IfcAudioVisualApplianceType.CorrectPredefinedType`.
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

    /// Checks the rule `IfcAxis1Placement.AxisIs3D`.
    ///
    /// The Axis must be three-dimensional.
    #[inline]
    pub fn check_axis_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis1_placement_axis_is3_d)
    }

    /// Checks the rule `IfcAxis1Placement.LocationIs3D`.
    ///
    /// The Location must be three-dimensional.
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

    /// Checks the rule `IfcAxis2Placement2D.RefDirIs2D`.
    ///
    /// The RefDirection must be two-dimensional.
    #[inline]
    pub fn check_ref_dir_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement2_d_ref_dir_is2_d)
    }

    /// Checks the rule `IfcAxis2Placement2D.LocationIs2D`.
    ///
    /// The Location must be two-dimensional.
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

    /// Checks the rule `IfcAxis2Placement3D.LocationIs3D`.
    ///
    /// The Location must be three-dimensional.
    #[inline]
    pub fn check_location_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_location_is3_d)
    }

    /// Checks the rule `IfcAxis2Placement3D.AxisIs3D`.
    ///
    /// The Axis must be three-dimensional.
    #[inline]
    pub fn check_axis_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_axis_is3_d)
    }

    /// Checks the rule `IfcAxis2Placement3D.RefDirIs3D`.
    ///
    /// The RefDirection must be three-dimensional.
    #[inline]
    pub fn check_ref_dir_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_ref_dir_is3_d)
    }

    /// Checks the rule `IfcAxis2Placement3D.AxisToRefDirPosition`.
    ///
    /// The Axis and the RefDirection cannot be parallel.
    #[inline]
    pub fn check_axis_to_ref_dir_position(&self) -> rt::Outcome {
        support::check(self, ifc_axis2_placement3_d_axis_to_ref_dir_position)
    }

    /// Checks the rule `IfcAxis2Placement3D.AxisAndRefDirProvision`.
    ///
    /// The Axis and the RefDirection must both be given, or neither.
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
