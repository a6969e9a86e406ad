// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The abstract entity `IfcConstraint`.
///
/// Subtypes: [IfcMetric], [IfcObjective].
///
/// Attributes:
/// 1. [IfcConstraint::name] (required)
/// 2. [IfcConstraint::description]
/// 3. [IfcConstraint::constraint_grade] (required)
/// 4. [IfcConstraint::constraint_source]
/// 5. [IfcConstraint::creating_actor]
/// 6. [IfcConstraint::creation_time]
/// 7. [IfcConstraint::user_defined_grade]
///
/// Inverses: [IfcConstraint::has_external_references], [IfcConstraint::properties_for_constraint].
pub struct IfcConstraint<'m>(rt::Instance<'m>);
support::entity!(IfcConstraint, [IfcResourceObjectSelect]);
support::attributes!(IfcConstraint<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, CONSTRAINT_GRADE: IfcConstraintEnum = ConstraintGrade,
    CONSTRAINT_SOURCE: IfcLabel<'m> = ConstraintSource,
    CREATING_ACTOR: IfcActorSelect<'m> = CreatingActor,
    CREATION_TIME: IfcDateTime<'m> = CreationTime,
    USER_DEFINED_GRADE: IfcLabel<'m> = UserDefinedGrade);

impl<'m> IfcConstraint<'m> {
    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcConstraint::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcConstraint::Description)
    }

    /// `ConstraintGrade : IfcConstraintEnum`
    #[inline]
    pub fn constraint_grade(&self) -> Result<IfcConstraintEnum> {
        support::get(self, attr::IfcConstraint::ConstraintGrade)
    }

    /// `ConstraintSource : OPTIONAL IfcLabel`
    #[inline]
    pub fn constraint_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraint::ConstraintSource)
    }

    /// `CreatingActor : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn creating_actor(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcConstraint::CreatingActor)
    }

    /// `CreationTime : OPTIONAL IfcDateTime`
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcConstraint::CreationTime)
    }

    /// `UserDefinedGrade : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraint::UserDefinedGrade)
    }

    /// Inverse: `HasExternalReferences : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::HasExternalReferences)
    }

    /// Inverse: `PropertiesForConstraint : SET [0:?] OF IfcResourceConstraintRelationship FOR RelatingConstraint`
    #[inline]
    pub fn properties_for_constraint(
        &self,
    ) -> rt::Inverse<'m, IfcResourceConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::PropertiesForConstraint)
    }

    /// Checks `IfcConstraint.WR11`.
    ///
    /// A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_constraint_wr11)
    }
}

/// A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.
pub(super) fn ifc_constraint_wr11(this: &Maybe<IfcConstraint>) -> Logical {
    this.constraint_grade().differs(IfcConstraintEnum::Userdefined)
        | (this.constraint_grade().equals(IfcConstraintEnum::Userdefined)
            & this.user_defined_grade().exists())
}

/// The entity `IfcConstructionEquipmentResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcConstructionEquipmentResource::predefined_type]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcConstructionEquipmentResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionEquipmentResource: IfcConstructionResource, [IfcResource,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionEquipmentResource<'m>;
    PREDEFINED_TYPE: IfcConstructionEquipmentResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionEquipmentResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcConstructionEquipmentResourceTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcConstructionEquipmentResourceTypeEnum>> {
        support::get(self, attr::IfcConstructionEquipmentResource::PredefinedType)
    }

    /// Checks `IfcConstructionEquipmentResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_construction_equipment_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_construction_equipment_resource_correct_predefined_type(
    this: &Maybe<IfcConstructionEquipmentResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcConstructionEquipmentResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcConstructionEquipmentResourceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcConstructionEquipmentResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionEquipmentResourceType: IfcConstructionResourceType,
    [IfcTypeResource, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionEquipmentResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionEquipmentResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionEquipmentResourceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionEquipmentResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionEquipmentResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcConstructionEquipmentResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionEquipmentResourceTypeEnum> {
        support::get(self, attr::IfcConstructionEquipmentResourceType::PredefinedType)
    }

    /// Checks `IfcConstructionEquipmentResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_construction_equipment_resource_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_construction_equipment_resource_type_correct_predefined_type(
    this: &Maybe<IfcConstructionEquipmentResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The entity `IfcConstructionMaterialResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcConstructionMaterialResource::predefined_type]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcConstructionMaterialResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionMaterialResource: IfcConstructionResource, [IfcResource, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionMaterialResource<'m>;
    PREDEFINED_TYPE: IfcConstructionMaterialResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionMaterialResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcConstructionMaterialResourceTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcConstructionMaterialResourceTypeEnum>> {
        support::get(self, attr::IfcConstructionMaterialResource::PredefinedType)
    }

    /// Checks `IfcConstructionMaterialResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_construction_material_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_construction_material_resource_correct_predefined_type(
    this: &Maybe<IfcConstructionMaterialResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcConstructionMaterialResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionMaterialResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcConstructionMaterialResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcConstructionMaterialResourceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcConstructionMaterialResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionMaterialResourceType: IfcConstructionResourceType,
    [IfcTypeResource, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionMaterialResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionMaterialResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionMaterialResourceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionMaterialResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionMaterialResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcConstructionMaterialResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionMaterialResourceTypeEnum> {
        support::get(self, attr::IfcConstructionMaterialResourceType::PredefinedType)
    }

    /// Checks `IfcConstructionMaterialResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_construction_material_resource_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_construction_material_resource_type_correct_predefined_type(
    this: &Maybe<IfcConstructionMaterialResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcConstructionMaterialResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionMaterialResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The entity `IfcConstructionProductResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcConstructionProductResource::predefined_type]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcConstructionProductResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionProductResource: IfcConstructionResource, [IfcResource, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionProductResource<'m>;
    PREDEFINED_TYPE: IfcConstructionProductResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionProductResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcConstructionProductResourceTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcConstructionProductResourceTypeEnum>> {
        support::get(self, attr::IfcConstructionProductResource::PredefinedType)
    }

    /// Checks `IfcConstructionProductResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_construction_product_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_construction_product_resource_correct_predefined_type(
    this: &Maybe<IfcConstructionProductResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcConstructionProductResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionProductResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcConstructionProductResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcConstructionProductResourceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcConstructionProductResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionProductResourceType: IfcConstructionResourceType, [IfcTypeResource,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionProductResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionProductResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionProductResourceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionProductResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionProductResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcConstructionProductResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionProductResourceTypeEnum> {
        support::get(self, attr::IfcConstructionProductResourceType::PredefinedType)
    }

    /// Checks `IfcConstructionProductResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_construction_product_resource_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_construction_product_resource_type_correct_predefined_type(
    this: &Maybe<IfcConstructionProductResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcConstructionProductResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionProductResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The abstract entity `IfcConstructionResource`.
///
/// Supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionEquipmentResource], [IfcConstructionMaterialResource],
/// [IfcConstructionProductResource], [IfcCrewResource], [IfcLaborResource], [IfcSubContractResource].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcConstructionResource<'m>(IfcResource<'m>);
support::entity!(IfcConstructionResource: IfcResource, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionResource<'m>; USAGE: IfcResourceTime<'m> = Usage,
    BASE_COSTS: rt::List<'m, IfcAppliedValue<'m>> = BaseCosts,
    BASE_QUANTITY: IfcPhysicalQuantity<'m> = BaseQuantity);

impl<'m> IfcConstructionResource<'m> {
    /// `Usage : OPTIONAL IfcResourceTime`
    #[inline]
    pub fn usage(&self) -> Result<Option<IfcResourceTime<'m>>> {
        support::get(self, attr::IfcConstructionResource::Usage)
    }

    /// `BaseCosts : OPTIONAL LIST [1:?] OF IfcAppliedValue`
    #[inline]
    pub fn base_costs(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get(self, attr::IfcConstructionResource::BaseCosts)
    }

    /// `BaseQuantity : OPTIONAL IfcPhysicalQuantity`
    #[inline]
    pub fn base_quantity(&self) -> Result<Option<IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcConstructionResource::BaseQuantity)
    }
}

/// The abstract entity `IfcConstructionResourceType`.
///
/// Supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionEquipmentResourceType], [IfcConstructionMaterialResourceType],
/// [IfcConstructionProductResourceType], [IfcCrewResourceType], [IfcLaborResourceType],
/// [IfcSubContractResourceType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcConstructionResourceType<'m>(IfcTypeResource<'m>);
support::entity!(IfcConstructionResourceType: IfcTypeResource, [IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcConstructionResourceType<'m>;
    BASE_COSTS: rt::List<'m, IfcAppliedValue<'m>> = BaseCosts,
    BASE_QUANTITY: IfcPhysicalQuantity<'m> = BaseQuantity);

impl<'m> IfcConstructionResourceType<'m> {
    /// `BaseCosts : OPTIONAL LIST [1:?] OF IfcAppliedValue`
    #[inline]
    pub fn base_costs(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get(self, attr::IfcConstructionResourceType::BaseCosts)
    }

    /// `BaseQuantity : OPTIONAL IfcPhysicalQuantity`
    #[inline]
    pub fn base_quantity(&self) -> Result<Option<IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcConstructionResourceType::BaseQuantity)
    }
}

/// The abstract entity `IfcContext`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcProject], [IfcProjectLibrary].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcContext::object_type]
/// 6. [IfcContext::long_name]
/// 7. [IfcContext::phase]
/// 8. [IfcContext::representation_contexts]
/// 9. [IfcContext::units_in_context]
///
/// Inverses: [IfcContext::is_defined_by], [IfcContext::declares].
///
/// Inverses of supertypes: [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcContext<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcContext: IfcObjectDefinition, [IfcRoot]);
support::attributes!(IfcContext<'m>; OBJECT_TYPE: IfcLabel<'m> = ObjectType,
    LONG_NAME: IfcLabel<'m> = LongName, PHASE: IfcLabel<'m> = Phase,
    REPRESENTATION_CONTEXTS: rt::List<'m, IfcRepresentationContext<'m>> = RepresentationContexts,
    UNITS_IN_CONTEXT: IfcUnitAssignment<'m> = UnitsInContext);

impl<'m> IfcContext<'m> {
    /// `ObjectType : OPTIONAL IfcLabel`
    #[inline]
    pub fn object_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcContext::ObjectType)
    }

    /// `LongName : OPTIONAL IfcLabel`
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcContext::LongName)
    }

    /// `Phase : OPTIONAL IfcLabel`
    #[inline]
    pub fn phase(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcContext::Phase)
    }

    /// `RepresentationContexts : OPTIONAL SET [1:?] OF IfcRepresentationContext`
    #[inline]
    pub fn representation_contexts(
        &self,
    ) -> Result<Option<rt::List<'m, IfcRepresentationContext<'m>>>> {
        support::get(self, attr::IfcContext::RepresentationContexts)
    }

    /// `UnitsInContext : OPTIONAL IfcUnitAssignment`
    #[inline]
    pub fn units_in_context(&self) -> Result<Option<IfcUnitAssignment<'m>>> {
        support::get(self, attr::IfcContext::UnitsInContext)
    }

    /// Inverse: `IsDefinedBy : SET [0:?] OF IfcRelDefinesByProperties FOR RelatedObjects`
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcContext::IsDefinedBy)
    }

    /// Inverse: `Declares : SET [0:?] OF IfcRelDeclares FOR RelatingContext`
    #[inline]
    pub fn declares(&self) -> rt::Inverse<'m, IfcRelDeclares<'m>> {
        support::inverse(self, attr::IfcContext::Declares)
    }
}

/// The entity `IfcContextDependentUnit`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcContextDependentUnit::name] (required)
///
/// Inverses: [IfcContextDependentUnit::has_external_reference].
///
/// Rules of supertypes: [IfcNamedUnit].
pub struct IfcContextDependentUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcContextDependentUnit: IfcNamedUnit, [IfcResourceObjectSelect]);
support::attributes!(IfcContextDependentUnit<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcContextDependentUnit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcContextDependentUnit::Name, name.into_item()),
        ])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcContextDependentUnit::Name)
    }

    /// Inverse: `HasExternalReference : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcContextDependentUnit::HasExternalReference)
    }
}

/// The abstract entity `IfcControl`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActionRequest], [IfcCostItem], [IfcCostSchedule], [IfcPerformanceHistory],
/// [IfcPermit], [IfcProjectOrder], [IfcWorkCalendar], [IfcWorkControl].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
///
/// Inverses: [IfcControl::controls].
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcControl<'m>(IfcObject<'m>);
support::entity!(IfcControl: IfcObject, [IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcControl<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification);

impl<'m> IfcControl<'m> {
    /// `Identification : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcControl::Identification)
    }

    /// Inverse: `Controls : SET [0:?] OF IfcRelAssignsToControl FOR RelatingControl`
    #[inline]
    pub fn controls(&self) -> rt::Inverse<'m, IfcRelAssignsToControl<'m>> {
        support::inverse(self, attr::IfcControl::Controls)
    }
}

/// The entity `IfcController`.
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
/// 9. [IfcController::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcController<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcController: IfcDistributionControlElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcController<'m>; PREDEFINED_TYPE: IfcControllerTypeEnum = PredefinedType);

impl<'m> IfcController<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcControllerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcControllerTypeEnum>> {
        support::get(self, attr::IfcController::PredefinedType)
    }

    /// Checks `IfcController.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_controller_correct_predefined_type)
    }

    /// Checks `IfcController.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcControllerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_controller_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_controller_correct_predefined_type(
    this: &Maybe<IfcController>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcControllerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcControllerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcControllerType.
pub(super) fn ifc_controller_correct_type_assigned(
    this: &Maybe<IfcController>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcControllerType))
}

/// The entity `IfcControllerType`.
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
/// 10. [IfcControllerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcControllerType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcControllerType: IfcDistributionControlElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcControllerType<'m>;
    PREDEFINED_TYPE: IfcControllerTypeEnum = PredefinedType);

impl<'m> IfcControllerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcControllerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcControllerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcControllerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcControllerTypeEnum> {
        support::get(self, attr::IfcControllerType::PredefinedType)
    }

    /// Checks `IfcControllerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_controller_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_controller_type_correct_predefined_type(
    this: &Maybe<IfcControllerType>,
) -> Logical {
    this.predefined_type().differs(IfcControllerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcControllerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcConversionBasedUnit`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Subtypes: [IfcConversionBasedUnitWithOffset].
///
/// Attributes:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcConversionBasedUnit::name] (required)
/// 4. [IfcConversionBasedUnit::conversion_factor] (required)
///
/// Inverses: [IfcConversionBasedUnit::has_external_reference].
///
/// Rules of supertypes: [IfcNamedUnit].
pub struct IfcConversionBasedUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcConversionBasedUnit: IfcNamedUnit, [IfcResourceObjectSelect]);
support::attributes!(IfcConversionBasedUnit<'m>; NAME: IfcLabel<'m> = Name,
    CONVERSION_FACTOR: IfcMeasureWithUnit<'m> = ConversionFactor);

impl<'m> IfcConversionBasedUnit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
        conversion_factor: impl rt::Input<IfcMeasureWithUnit<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcConversionBasedUnit::Name, name.into_item()),
            (
                attr::IfcConversionBasedUnit::ConversionFactor,
                conversion_factor.into_item(),
            ),
        ])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcConversionBasedUnit::Name)
    }

    /// `ConversionFactor : IfcMeasureWithUnit`
    #[inline]
    pub fn conversion_factor(&self) -> Result<IfcMeasureWithUnit<'m>> {
        support::get(self, attr::IfcConversionBasedUnit::ConversionFactor)
    }

    /// Inverse: `HasExternalReference : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcConversionBasedUnit::HasExternalReference)
    }
}

/// The entity `IfcConversionBasedUnitWithOffset`.
///
/// Supertypes: [IfcConversionBasedUnit], [IfcNamedUnit].
///
/// Attributes:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcConversionBasedUnit::name] (required)
/// 4. [IfcConversionBasedUnit::conversion_factor] (required)
/// 5. [IfcConversionBasedUnitWithOffset::conversion_offset] (required)
///
/// Inverses of supertypes: [IfcConversionBasedUnit].
///
/// Rules of supertypes: [IfcNamedUnit].
pub struct IfcConversionBasedUnitWithOffset<'m>(IfcConversionBasedUnit<'m>);
support::entity!(IfcConversionBasedUnitWithOffset: IfcConversionBasedUnit, [IfcNamedUnit]);
support::attributes!(IfcConversionBasedUnitWithOffset<'m>;
    CONVERSION_OFFSET: IfcReal = ConversionOffset);

impl<'m> IfcConversionBasedUnitWithOffset<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
        conversion_factor: impl rt::Input<IfcMeasureWithUnit<'m>>,
        conversion_offset: impl rt::Input<IfcReal>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcConversionBasedUnit::Name, name.into_item()),
            (
                attr::IfcConversionBasedUnit::ConversionFactor,
                conversion_factor.into_item(),
            ),
            (
                attr::IfcConversionBasedUnitWithOffset::ConversionOffset,
                conversion_offset.into_item(),
            ),
        ])
    }

    /// `ConversionOffset : IfcReal`
    #[inline]
    pub fn conversion_offset(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcConversionBasedUnitWithOffset::ConversionOffset)
    }
}

/// The entity `IfcCooledBeam`.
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
/// 9. [IfcCooledBeam::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCooledBeam<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCooledBeam: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCooledBeam<'m>; PREDEFINED_TYPE: IfcCooledBeamTypeEnum = PredefinedType);

impl<'m> IfcCooledBeam<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCooledBeamTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCooledBeamTypeEnum>> {
        support::get(self, attr::IfcCooledBeam::PredefinedType)
    }

    /// Checks `IfcCooledBeam.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooled_beam_correct_predefined_type)
    }

    /// Checks `IfcCooledBeam.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCooledBeamType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cooled_beam_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cooled_beam_correct_predefined_type(
    this: &Maybe<IfcCooledBeam>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCooledBeamTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCooledBeamTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCooledBeamType.
pub(super) fn ifc_cooled_beam_correct_type_assigned(
    this: &Maybe<IfcCooledBeam>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCooledBeamType))
}

/// The entity `IfcCooledBeamType`.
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
/// 10. [IfcCooledBeamType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCooledBeamType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCooledBeamType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcCooledBeamType<'m>;
    PREDEFINED_TYPE: IfcCooledBeamTypeEnum = PredefinedType);

impl<'m> IfcCooledBeamType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCooledBeamTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCooledBeamType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCooledBeamTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCooledBeamTypeEnum> {
        support::get(self, attr::IfcCooledBeamType::PredefinedType)
    }

    /// Checks `IfcCooledBeamType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooled_beam_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cooled_beam_type_correct_predefined_type(
    this: &Maybe<IfcCooledBeamType>,
) -> Logical {
    this.predefined_type().differs(IfcCooledBeamTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCooledBeamTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCoolingTower`.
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
/// 9. [IfcCoolingTower::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCoolingTower<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCoolingTower: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCoolingTower<'m>;
    PREDEFINED_TYPE: IfcCoolingTowerTypeEnum = PredefinedType);

impl<'m> IfcCoolingTower<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCoolingTowerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoolingTowerTypeEnum>> {
        support::get(self, attr::IfcCoolingTower::PredefinedType)
    }

    /// Checks `IfcCoolingTower.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooling_tower_correct_predefined_type)
    }

    /// Checks `IfcCoolingTower.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCoolingTowerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cooling_tower_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cooling_tower_correct_predefined_type(
    this: &Maybe<IfcCoolingTower>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCoolingTowerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoolingTowerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCoolingTowerType.
pub(super) fn ifc_cooling_tower_correct_type_assigned(
    this: &Maybe<IfcCoolingTower>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCoolingTowerType))
}

/// The entity `IfcCoolingTowerType`.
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
/// 10. [IfcCoolingTowerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCoolingTowerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCoolingTowerType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCoolingTowerType<'m>;
    PREDEFINED_TYPE: IfcCoolingTowerTypeEnum = PredefinedType);

impl<'m> IfcCoolingTowerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCoolingTowerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCoolingTowerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCoolingTowerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoolingTowerTypeEnum> {
        support::get(self, attr::IfcCoolingTowerType::PredefinedType)
    }

    /// Checks `IfcCoolingTowerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooling_tower_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cooling_tower_type_correct_predefined_type(
    this: &Maybe<IfcCoolingTowerType>,
) -> Logical {
    this.predefined_type().differs(IfcCoolingTowerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoolingTowerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcCoordinateOperation`.
///
/// Subtypes: [IfcMapConversion].
///
/// Attributes:
/// 1. [IfcCoordinateOperation::source_crs] (required)
/// 2. [IfcCoordinateOperation::target_crs] (required)
pub struct IfcCoordinateOperation<'m>(rt::Instance<'m>);
support::entity!(IfcCoordinateOperation, []);
support::attributes!(IfcCoordinateOperation<'m>;
    SOURCE_CRS: IfcCoordinateReferenceSystemSelect<'m> = SourceCRS,
    TARGET_CRS: IfcCoordinateReferenceSystem<'m> = TargetCRS);

impl<'m> IfcCoordinateOperation<'m> {
    /// `SourceCRS : IfcCoordinateReferenceSystemSelect`
    #[inline]
    pub fn source_crs(&self) -> Result<IfcCoordinateReferenceSystemSelect<'m>> {
        support::get(self, attr::IfcCoordinateOperation::SourceCRS)
    }

    /// `TargetCRS : IfcCoordinateReferenceSystem`
    #[inline]
    pub fn target_crs(&self) -> Result<IfcCoordinateReferenceSystem<'m>> {
        support::get(self, attr::IfcCoordinateOperation::TargetCRS)
    }
}

/// The abstract entity `IfcCoordinateReferenceSystem`.
///
/// Subtypes: [IfcProjectedCRS].
///
/// Attributes:
/// 1. [IfcCoordinateReferenceSystem::name] (required)
/// 2. [IfcCoordinateReferenceSystem::description]
/// 3. [IfcCoordinateReferenceSystem::geodetic_datum]
/// 4. [IfcCoordinateReferenceSystem::vertical_datum]
///
/// Inverses: [IfcCoordinateReferenceSystem::has_coordinate_operation].
pub struct IfcCoordinateReferenceSystem<'m>(rt::Instance<'m>);
support::entity!(IfcCoordinateReferenceSystem, [IfcCoordinateReferenceSystemSelect]);
support::attributes!(IfcCoordinateReferenceSystem<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, GEODETIC_DATUM: IfcIdentifier<'m> = GeodeticDatum,
    VERTICAL_DATUM: IfcIdentifier<'m> = VerticalDatum);

impl<'m> IfcCoordinateReferenceSystem<'m> {
    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcCoordinateReferenceSystem::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcCoordinateReferenceSystem::Description)
    }

    /// `GeodeticDatum : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn geodetic_datum(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcCoordinateReferenceSystem::GeodeticDatum)
    }

    /// `VerticalDatum : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn vertical_datum(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcCoordinateReferenceSystem::VerticalDatum)
    }

    /// Inverse: `HasCoordinateOperation : SET [0:1] OF IfcCoordinateOperation FOR SourceCRS`
    #[inline]
    pub fn has_coordinate_operation(
        &self,
    ) -> rt::Inverse<'m, IfcCoordinateOperation<'m>> {
        support::inverse(
            self,
            attr::IfcCoordinateReferenceSystem::HasCoordinateOperation,
        )
    }
}

/// The entity `IfcCostItem`.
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
/// 7. [IfcCostItem::predefined_type]
/// 8. [IfcCostItem::cost_values]
/// 9. [IfcCostItem::cost_quantities]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcCostItem<'m>(IfcControl<'m>);
support::entity!(IfcCostItem: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCostItem<'m>; PREDEFINED_TYPE: IfcCostItemTypeEnum = PredefinedType,
    COST_VALUES: rt::List<'m, IfcCostValue<'m>> = CostValues,
    COST_QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = CostQuantities);

impl<'m> IfcCostItem<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCostItemTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCostItemTypeEnum>> {
        support::get(self, attr::IfcCostItem::PredefinedType)
    }

    /// `CostValues : OPTIONAL LIST [1:?] OF IfcCostValue`
    #[inline]
    pub fn cost_values(&self) -> Result<Option<rt::List<'m, IfcCostValue<'m>>>> {
        support::get(self, attr::IfcCostItem::CostValues)
    }

    /// `CostQuantities : OPTIONAL LIST [1:?] OF IfcPhysicalQuantity`
    #[inline]
    pub fn cost_quantities(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPhysicalQuantity<'m>>>> {
        support::get(self, attr::IfcCostItem::CostQuantities)
    }
}

/// The entity `IfcCostSchedule`.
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
/// 7. [IfcCostSchedule::predefined_type]
/// 8. [IfcCostSchedule::status]
/// 9. [IfcCostSchedule::submitted_on]
/// 10. [IfcCostSchedule::update_date]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcCostSchedule<'m>(IfcControl<'m>);
support::entity!(IfcCostSchedule: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCostSchedule<'m>;
    PREDEFINED_TYPE: IfcCostScheduleTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status,
    SUBMITTED_ON: IfcDateTime<'m> = SubmittedOn, UPDATE_DATE: IfcDateTime<'m> = UpdateDate);

impl<'m> IfcCostSchedule<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCostScheduleTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCostScheduleTypeEnum>> {
        support::get(self, attr::IfcCostSchedule::PredefinedType)
    }

    /// `Status : OPTIONAL IfcLabel`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCostSchedule::Status)
    }

    /// `SubmittedOn : OPTIONAL IfcDateTime`
    #[inline]
    pub fn submitted_on(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcCostSchedule::SubmittedOn)
    }

    /// `UpdateDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn update_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcCostSchedule::UpdateDate)
    }
}

/// The entity `IfcCostValue`.
///
/// Supertypes: [IfcAppliedValue].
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
/// Inverses of supertypes: [IfcAppliedValue].
pub struct IfcCostValue<'m>(IfcAppliedValue<'m>);
support::entity!(IfcCostValue: IfcAppliedValue, []);

impl IfcCostValue<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcCovering`.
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
/// 9. [IfcCovering::predefined_type]
///
/// Inverses: [IfcCovering::covers_spaces], [IfcCovering::covers_elements].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcCovering<'m>(IfcBuildingElement<'m>);
support::entity!(IfcCovering: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCovering<'m>; PREDEFINED_TYPE: IfcCoveringTypeEnum = PredefinedType);

impl<'m> IfcCovering<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCoveringTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoveringTypeEnum>> {
        support::get(self, attr::IfcCovering::PredefinedType)
    }

    /// Inverse: `CoversSpaces : SET [0:1] OF IfcRelCoversSpaces FOR RelatedCoverings`
    #[inline]
    pub fn covers_spaces(&self) -> rt::Inverse<'m, IfcRelCoversSpaces<'m>> {
        support::inverse(self, attr::IfcCovering::CoversSpaces)
    }

    /// Inverse: `CoversElements : SET [0:1] OF IfcRelCoversBldgElements FOR RelatedCoverings`
    #[inline]
    pub fn covers_elements(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcCovering::CoversElements)
    }

    /// Checks `IfcCovering.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_covering_correct_predefined_type)
    }

    /// Checks `IfcCovering.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCoveringType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_covering_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_covering_correct_predefined_type(
    this: &Maybe<IfcCovering>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCoveringTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoveringTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCoveringType.
pub(super) fn ifc_covering_correct_type_assigned(this: &Maybe<IfcCovering>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCoveringType))
}

/// The entity `IfcCoveringType`.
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
/// 10. [IfcCoveringType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCoveringType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcCoveringType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCoveringType<'m>; PREDEFINED_TYPE: IfcCoveringTypeEnum = PredefinedType);

impl<'m> IfcCoveringType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCoveringTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCoveringType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCoveringTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoveringTypeEnum> {
        support::get(self, attr::IfcCoveringType::PredefinedType)
    }

    /// Checks `IfcCoveringType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_covering_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_covering_type_correct_predefined_type(
    this: &Maybe<IfcCoveringType>,
) -> Logical {
    this.predefined_type().differs(IfcCoveringTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoveringTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCrewResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcCrewResource::predefined_type]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcCrewResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcCrewResource: IfcConstructionResource, [IfcResource, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCrewResource<'m>;
    PREDEFINED_TYPE: IfcCrewResourceTypeEnum = PredefinedType);

impl<'m> IfcCrewResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCrewResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCrewResourceTypeEnum>> {
        support::get(self, attr::IfcCrewResource::PredefinedType)
    }

    /// Checks `IfcCrewResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_crew_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_crew_resource_correct_predefined_type(
    this: &Maybe<IfcCrewResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCrewResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCrewResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcCrewResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcCrewResourceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcCrewResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcCrewResourceType: IfcConstructionResourceType, [IfcTypeResource, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCrewResourceType<'m>;
    PREDEFINED_TYPE: IfcCrewResourceTypeEnum = PredefinedType);

impl<'m> IfcCrewResourceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCrewResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCrewResourceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCrewResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCrewResourceTypeEnum> {
        support::get(self, attr::IfcCrewResourceType::PredefinedType)
    }

    /// Checks `IfcCrewResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_crew_resource_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_crew_resource_type_correct_predefined_type(
    this: &Maybe<IfcCrewResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcCrewResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCrewResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The abstract entity `IfcCsgPrimitive3D`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBlock], [IfcRectangularPyramid], [IfcRightCircularCone], [IfcRightCircularCylinder],
/// [IfcSphere].
///
/// Attributes:
/// 1. [IfcCsgPrimitive3D::position] (required)
///
/// Derived: [IfcCsgPrimitive3D::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCsgPrimitive3D<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCsgPrimitive3D: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcBooleanOperand, IfcCsgSelect]);
support::attributes!(IfcCsgPrimitive3D<'m>; POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcCsgPrimitive3D<'m> {
    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcCsgPrimitive3D::Position)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCsgPrimitive3D::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_csg_primitive3_d_dim<'m>(
    _: &Maybe<'m, IfcCsgPrimitive3D<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcCsgSolid`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCsgSolid::tree_root_expression] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCsgSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcCsgSolid: IfcSolidModel, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcCsgSolid<'m>; TREE_ROOT_EXPRESSION: IfcCsgSelect<'m> = TreeRootExpression);

impl<'m> IfcCsgSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        tree_root_expression: impl rt::Input<IfcCsgSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgSolid::TreeRootExpression, tree_root_expression.into_item()),
        ])
    }

    /// `TreeRootExpression : IfcCsgSelect`
    #[inline]
    pub fn tree_root_expression(&self) -> Result<IfcCsgSelect<'m>> {
        support::get(self, attr::IfcCsgSolid::TreeRootExpression)
    }
}

/// The entity `IfcCurrencyRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcCurrencyRelationship::relating_monetary_unit] (required)
/// 4. [IfcCurrencyRelationship::related_monetary_unit] (required)
/// 5. [IfcCurrencyRelationship::exchange_rate] (required)
/// 6. [IfcCurrencyRelationship::rate_date_time]
/// 7. [IfcCurrencyRelationship::rate_source]
pub struct IfcCurrencyRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcCurrencyRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcCurrencyRelationship<'m>;
    RELATING_MONETARY_UNIT: IfcMonetaryUnit<'m> = RelatingMonetaryUnit,
    RELATED_MONETARY_UNIT: IfcMonetaryUnit<'m> = RelatedMonetaryUnit,
    EXCHANGE_RATE: IfcPositiveRatioMeasure = ExchangeRate,
    RATE_DATE_TIME: IfcDateTime<'m> = RateDateTime,
    RATE_SOURCE: IfcLibraryInformation<'m> = RateSource);

impl<'m> IfcCurrencyRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_monetary_unit: impl rt::Input<IfcMonetaryUnit<'m>>,
        related_monetary_unit: impl rt::Input<IfcMonetaryUnit<'m>>,
        exchange_rate: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurrencyRelationship::RelatingMonetaryUnit,
                relating_monetary_unit.into_item(),
            ),
            (
                attr::IfcCurrencyRelationship::RelatedMonetaryUnit,
                related_monetary_unit.into_item(),
            ),
            (attr::IfcCurrencyRelationship::ExchangeRate, exchange_rate.into_item()),
        ])
    }

    /// `RelatingMonetaryUnit : IfcMonetaryUnit`
    #[inline]
    pub fn relating_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RelatingMonetaryUnit)
    }

    /// `RelatedMonetaryUnit : IfcMonetaryUnit`
    #[inline]
    pub fn related_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RelatedMonetaryUnit)
    }

    /// `ExchangeRate : IfcPositiveRatioMeasure`
    #[inline]
    pub fn exchange_rate(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcCurrencyRelationship::ExchangeRate)
    }

    /// `RateDateTime : OPTIONAL IfcDateTime`
    #[inline]
    pub fn rate_date_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcCurrencyRelationship::RateDateTime)
    }

    /// `RateSource : OPTIONAL IfcLibraryInformation`
    #[inline]
    pub fn rate_source(&self) -> Result<Option<IfcLibraryInformation<'m>>> {
        support::get(self, attr::IfcCurrencyRelationship::RateSource)
    }
}

/// The entity `IfcCurtainWall`.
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
/// 9. [IfcCurtainWall::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcCurtainWall<'m>(IfcBuildingElement<'m>);
support::entity!(IfcCurtainWall: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCurtainWall<'m>; PREDEFINED_TYPE: IfcCurtainWallTypeEnum = PredefinedType);

impl<'m> IfcCurtainWall<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCurtainWallTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCurtainWallTypeEnum>> {
        support::get(self, attr::IfcCurtainWall::PredefinedType)
    }

    /// Checks `IfcCurtainWall.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_curtain_wall_correct_predefined_type)
    }

    /// Checks `IfcCurtainWall.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCurtainWallType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_curtain_wall_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_curtain_wall_correct_predefined_type(
    this: &Maybe<IfcCurtainWall>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCurtainWallTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCurtainWallTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCurtainWallType.
pub(super) fn ifc_curtain_wall_correct_type_assigned(
    this: &Maybe<IfcCurtainWall>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCurtainWallType))
}

/// The entity `IfcCurtainWallType`.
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
/// 10. [IfcCurtainWallType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCurtainWallType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcCurtainWallType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCurtainWallType<'m>;
    PREDEFINED_TYPE: IfcCurtainWallTypeEnum = PredefinedType);

impl<'m> IfcCurtainWallType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCurtainWallTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCurtainWallType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCurtainWallTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCurtainWallTypeEnum> {
        support::get(self, attr::IfcCurtainWallType::PredefinedType)
    }

    /// Checks `IfcCurtainWallType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_curtain_wall_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_curtain_wall_type_correct_predefined_type(
    this: &Maybe<IfcCurtainWallType>,
) -> Logical {
    this.predefined_type().differs(IfcCurtainWallTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCurtainWallTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcCurve`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundedCurve], [IfcConic], [IfcLine], [IfcOffsetCurve2D], [IfcOffsetCurve3D],
/// [IfcPcurve], [IfcSurfaceCurve].
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCurve<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCurve: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcGeometricSetSelect]);

impl IfcCurve<'_> {
    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCurve::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_curve_dim_2<'m>(this: &Maybe<'m, IfcCurve<'m>>) -> Maybe<'m, i64> {
    functions::ifc_curve_dim(this)
}

/// The entity `IfcCurveBoundedPlane`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCurveBoundedPlane::basis_surface] (required)
/// 2. [IfcCurveBoundedPlane::outer_boundary] (required)
/// 3. [IfcCurveBoundedPlane::inner_boundaries] (required)
///
/// Derived: [IfcSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCurveBoundedPlane<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcCurveBoundedPlane: IfcBoundedSurface, [IfcSurface,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcCurveBoundedPlane<'m>; BASIS_SURFACE: IfcPlane<'m> = BasisSurface,
    OUTER_BOUNDARY: IfcCurve<'m> = OuterBoundary,
    INNER_BOUNDARIES: rt::List<'m, IfcCurve<'m>> = InnerBoundaries);

impl<'m> IfcCurveBoundedPlane<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcPlane<'m>>,
        outer_boundary: impl rt::Input<IfcCurve<'m>>,
        inner_boundaries: impl rt::Input<rt::List<'m, IfcCurve<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveBoundedPlane::BasisSurface, basis_surface.into_item()),
            (attr::IfcCurveBoundedPlane::OuterBoundary, outer_boundary.into_item()),
            (attr::IfcCurveBoundedPlane::InnerBoundaries, inner_boundaries.into_item()),
        ])
    }

    /// `BasisSurface : IfcPlane`
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcPlane<'m>> {
        support::get(self, attr::IfcCurveBoundedPlane::BasisSurface)
    }

    /// `OuterBoundary : IfcCurve`
    #[inline]
    pub fn outer_boundary(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcCurveBoundedPlane::OuterBoundary)
    }

    /// `InnerBoundaries : SET [0:?] OF IfcCurve`
    #[inline]
    pub fn inner_boundaries(&self) -> Result<rt::List<'m, IfcCurve<'m>>> {
        support::get(self, attr::IfcCurveBoundedPlane::InnerBoundaries)
    }
}

/// The entity `IfcCurveBoundedSurface`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCurveBoundedSurface::basis_surface] (required)
/// 2. [IfcCurveBoundedSurface::boundaries] (required)
/// 3. [IfcCurveBoundedSurface::implicit_outer] (required)
///
/// Derived: [IfcSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCurveBoundedSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcCurveBoundedSurface: IfcBoundedSurface, [IfcSurface,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcCurveBoundedSurface<'m>; BASIS_SURFACE: IfcSurface<'m> = BasisSurface,
    BOUNDARIES: rt::List<'m, IfcBoundaryCurve<'m>> = Boundaries,
    IMPLICIT_OUTER: IfcBoolean = ImplicitOuter);

impl<'m> IfcCurveBoundedSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        boundaries: impl rt::Input<rt::List<'m, IfcBoundaryCurve<'m>>>,
        implicit_outer: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveBoundedSurface::BasisSurface, basis_surface.into_item()),
            (attr::IfcCurveBoundedSurface::Boundaries, boundaries.into_item()),
            (attr::IfcCurveBoundedSurface::ImplicitOuter, implicit_outer.into_item()),
        ])
    }

    /// `BasisSurface : IfcSurface`
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcCurveBoundedSurface::BasisSurface)
    }

    /// `Boundaries : SET [1:?] OF IfcBoundaryCurve`
    #[inline]
    pub fn boundaries(&self) -> Result<rt::List<'m, IfcBoundaryCurve<'m>>> {
        support::get(self, attr::IfcCurveBoundedSurface::Boundaries)
    }

    /// `ImplicitOuter : IfcBoolean`
    #[inline]
    pub fn implicit_outer(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcCurveBoundedSurface::ImplicitOuter)
    }
}

/// The entity `IfcCurveStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcCurveStyle::curve_font]
/// 3. [IfcCurveStyle::curve_width]
/// 4. [IfcCurveStyle::curve_colour]
/// 5. [IfcCurveStyle::model_or_draughting]
pub struct IfcCurveStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcCurveStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcCurveStyle<'m>;
    CURVE_FONT: IfcCurveFontOrScaledCurveFontSelect<'m> = CurveFont,
    CURVE_WIDTH: IfcSizeSelect<'m> = CurveWidth, CURVE_COLOUR: IfcColour<'m> = CurveColour,
    MODEL_OR_DRAUGHTING: IfcBoolean = ModelOrDraughting);

impl<'m> IfcCurveStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `CurveFont : OPTIONAL IfcCurveFontOrScaledCurveFontSelect`
    #[inline]
    pub fn curve_font(&self) -> Result<Option<IfcCurveFontOrScaledCurveFontSelect<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveFont)
    }

    /// `CurveWidth : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn curve_width(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveWidth)
    }

    /// `CurveColour : OPTIONAL IfcColour`
    #[inline]
    pub fn curve_colour(&self) -> Result<Option<IfcColour<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveColour)
    }

    /// `ModelOrDraughting : OPTIONAL IfcBoolean`
    #[inline]
    pub fn model_or_draughting(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcCurveStyle::ModelOrDraughting)
    }

    /// Checks `IfcCurveStyle.MeasureOfWidth`.
    ///
    /// The width must be a positive length or 'by layer'.
    #[inline]
    pub fn check_measure_of_width(&self) -> rt::Outcome {
        support::check(self, ifc_curve_style_measure_of_width)
    }

    /// Checks `IfcCurveStyle.IdentifiableCurveStyle`.
    ///
    /// A curve style needs a font, a width or a colour.
    #[inline]
    pub fn check_identifiable_curve_style(&self) -> rt::Outcome {
        support::check(self, ifc_curve_style_identifiable_curve_style)
    }
}

/// The width must be a positive length or 'by layer'.
pub(super) fn ifc_curve_style_measure_of_width(this: &Maybe<IfcCurveStyle>) -> Logical {
    (!this.curve_width().exists()
        || this.curve_width().is_type(ty::IfcPositiveLengthMeasure))
        | (this.curve_width().is_type(ty::IfcDescriptiveMeasure)
            & this.curve_width().equals("by layer"))
}

/// A curve style needs a font, a width or a colour.
pub(super) fn ifc_curve_style_identifiable_curve_style(
    this: &Maybe<IfcCurveStyle>,
) -> Logical {
    Logical::from(
        this.curve_font().exists() || this.curve_width().exists()
            || this.curve_colour().exists(),
    )
}

/// The entity `IfcCurveStyleFont`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcCurveStyleFont::name]
/// 2. [IfcCurveStyleFont::pattern_list] (required)
pub struct IfcCurveStyleFont<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFont: IfcPresentationItem, [IfcCurveFontOrScaledCurveFontSelect,
    IfcCurveStyleFontSelect]);
support::attributes!(IfcCurveStyleFont<'m>; NAME: IfcLabel<'m> = Name,
    PATTERN_LIST: rt::List<'m, IfcCurveStyleFontPattern<'m>> = PatternList);

impl<'m> IfcCurveStyleFont<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        pattern_list: impl rt::Input<rt::List<'m, IfcCurveStyleFontPattern<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveStyleFont::PatternList, pattern_list.into_item()),
        ])
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCurveStyleFont::Name)
    }

    /// `PatternList : LIST [1:?] OF IfcCurveStyleFontPattern`
    #[inline]
    pub fn pattern_list(&self) -> Result<rt::List<'m, IfcCurveStyleFontPattern<'m>>> {
        support::get(self, attr::IfcCurveStyleFont::PatternList)
    }
}

/// The entity `IfcCurveStyleFontAndScaling`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcCurveStyleFontAndScaling::name]
/// 2. [IfcCurveStyleFontAndScaling::curve_font] (required)
/// 3. [IfcCurveStyleFontAndScaling::curve_font_scaling] (required)
pub struct IfcCurveStyleFontAndScaling<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFontAndScaling: IfcPresentationItem,
    [IfcCurveFontOrScaledCurveFontSelect]);
support::attributes!(IfcCurveStyleFontAndScaling<'m>; NAME: IfcLabel<'m> = Name,
    CURVE_FONT: IfcCurveStyleFontSelect<'m> = CurveFont,
    CURVE_FONT_SCALING: IfcPositiveRatioMeasure = CurveFontScaling);

impl<'m> IfcCurveStyleFontAndScaling<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        curve_font: impl rt::Input<IfcCurveStyleFontSelect<'m>>,
        curve_font_scaling: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveStyleFontAndScaling::CurveFont, curve_font.into_item()),
            (
                attr::IfcCurveStyleFontAndScaling::CurveFontScaling,
                curve_font_scaling.into_item(),
            ),
        ])
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::Name)
    }

    /// `CurveFont : IfcCurveStyleFontSelect`
    #[inline]
    pub fn curve_font(&self) -> Result<IfcCurveStyleFontSelect<'m>> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::CurveFont)
    }

    /// `CurveFontScaling : IfcPositiveRatioMeasure`
    #[inline]
    pub fn curve_font_scaling(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::CurveFontScaling)
    }
}

/// The entity `IfcCurveStyleFontPattern`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcCurveStyleFontPattern::visible_segment_length] (required)
/// 2. [IfcCurveStyleFontPattern::invisible_segment_length] (required)
pub struct IfcCurveStyleFontPattern<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFontPattern: IfcPresentationItem, []);
support::attributes!(IfcCurveStyleFontPattern<'m>;
    VISIBLE_SEGMENT_LENGTH: IfcLengthMeasure = VisibleSegmentLength,
    INVISIBLE_SEGMENT_LENGTH: IfcPositiveLengthMeasure = InvisibleSegmentLength);

impl IfcCurveStyleFontPattern<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        visible_segment_length: impl rt::Input<IfcLengthMeasure>,
        invisible_segment_length: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurveStyleFontPattern::VisibleSegmentLength,
                visible_segment_length.into_item(),
            ),
            (
                attr::IfcCurveStyleFontPattern::InvisibleSegmentLength,
                invisible_segment_length.into_item(),
            ),
        ])
    }

    /// `VisibleSegmentLength : IfcLengthMeasure`
    #[inline]
    pub fn visible_segment_length(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcCurveStyleFontPattern::VisibleSegmentLength)
    }

    /// `InvisibleSegmentLength : IfcPositiveLengthMeasure`
    #[inline]
    pub fn invisible_segment_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCurveStyleFontPattern::InvisibleSegmentLength)
    }

    /// Checks `IfcCurveStyleFontPattern.VisibleLengthGreaterEqualZero`.
    ///
    /// The visible length cannot be negative.
    #[inline]
    pub fn check_visible_length_greater_equal_zero(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_curve_style_font_pattern_visible_length_greater_equal_zero,
        )
    }
}

/// The visible length cannot be negative.
pub(super) fn ifc_curve_style_font_pattern_visible_length_greater_equal_zero(
    this: &Maybe<IfcCurveStyleFontPattern>,
) -> Logical {
    this.visible_segment_length().at_least(0.0)
}

/// The entity `IfcCylindricalSurface`.
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcElementarySurface::position] (required)
/// 2. [IfcCylindricalSurface::radius] (required)
///
/// Derived: [IfcSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCylindricalSurface<'m>(IfcElementarySurface<'m>);
support::entity!(IfcCylindricalSurface: IfcElementarySurface, [IfcSurface,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcCylindricalSurface<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcCylindricalSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcElementarySurface::Position, position.into_item()),
            (attr::IfcCylindricalSurface::Radius, radius.into_item()),
        ])
    }

    /// `Radius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCylindricalSurface::Radius)
    }
}

/// The entity `IfcDamper`.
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
/// 9. [IfcDamper::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDamper<'m>(IfcFlowController<'m>);
support::entity!(IfcDamper: IfcFlowController, [IfcDistributionFlowElement, IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDamper<'m>; PREDEFINED_TYPE: IfcDamperTypeEnum = PredefinedType);

impl<'m> IfcDamper<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDamperTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDamperTypeEnum>> {
        support::get(self, attr::IfcDamper::PredefinedType)
    }

    /// Checks `IfcDamper.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_damper_correct_predefined_type)
    }

    /// Checks `IfcDamper.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDamperType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_damper_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_damper_correct_predefined_type(this: &Maybe<IfcDamper>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDamperTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDamperTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDamperType.
pub(super) fn ifc_damper_correct_type_assigned(this: &Maybe<IfcDamper>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDamperType))
}

/// The entity `IfcDamperType`.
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
/// 10. [IfcDamperType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDamperType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcDamperType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDamperType<'m>; PREDEFINED_TYPE: IfcDamperTypeEnum = PredefinedType);

impl<'m> IfcDamperType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDamperTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDamperType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDamperTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDamperTypeEnum> {
        support::get(self, attr::IfcDamperType::PredefinedType)
    }

    /// Checks `IfcDamperType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_damper_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_damper_type_correct_predefined_type(
    this: &Maybe<IfcDamperType>,
) -> Logical {
    this.predefined_type().differs(IfcDamperTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDamperTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDerivedProfileDef`.
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcMirroredProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcDerivedProfileDef::parent_profile] (required)
/// 4. [IfcDerivedProfileDef::operator] (required)
/// 5. [IfcDerivedProfileDef::label]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcDerivedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcDerivedProfileDef: IfcProfileDef, []);
support::attributes!(IfcDerivedProfileDef<'m>; PARENT_PROFILE: IfcProfileDef<'m> = ParentProfile,
    OPERATOR: IfcCartesianTransformationOperator2D<'m> = Operator, LABEL: IfcLabel<'m> = Label);

impl<'m> IfcDerivedProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        parent_profile: impl rt::Input<IfcProfileDef<'m>>,
        operator: impl rt::Input<IfcCartesianTransformationOperator2D<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcDerivedProfileDef::ParentProfile, parent_profile.into_item()),
            (attr::IfcDerivedProfileDef::Operator, operator.into_item()),
        ])
    }

    /// `ParentProfile : IfcProfileDef`
    #[inline]
    pub fn parent_profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcDerivedProfileDef::ParentProfile)
    }

    /// `Operator : IfcCartesianTransformationOperator2D`
    #[inline]
    pub fn operator(&self) -> Result<IfcCartesianTransformationOperator2D<'m>> {
        support::get(self, attr::IfcDerivedProfileDef::Operator)
    }

    /// `Label : OPTIONAL IfcLabel`
    #[inline]
    pub fn label(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDerivedProfileDef::Label)
    }

    /// Checks `IfcDerivedProfileDef.InvariantProfileType`.
    ///
    /// It must have the ProfileType of the profile that it comes from.
    #[inline]
    pub fn check_invariant_profile_type(&self) -> rt::Outcome {
        support::check(self, ifc_derived_profile_def_invariant_profile_type)
    }
}

/// It must have the ProfileType of the profile that it comes from.
pub(super) fn ifc_derived_profile_def_invariant_profile_type(
    this: &Maybe<IfcDerivedProfileDef>,
) -> Logical {
    this.profile_type().equals(this.parent_profile().profile_type())
}

/// The entity `IfcDerivedUnit`.
///
/// Attributes:
/// 1. [IfcDerivedUnit::elements] (required)
/// 2. [IfcDerivedUnit::unit_type] (required)
/// 3. [IfcDerivedUnit::user_defined_type]
///
/// Derived: [IfcDerivedUnit::dimensions].
pub struct IfcDerivedUnit<'m>(rt::Instance<'m>);
support::entity!(IfcDerivedUnit, [IfcUnit]);
support::attributes!(IfcDerivedUnit<'m>;
    ELEMENTS: rt::List<'m, IfcDerivedUnitElement<'m>> = Elements,
    UNIT_TYPE: IfcDerivedUnitEnum = UnitType, USER_DEFINED_TYPE: IfcLabel<'m> = UserDefinedType);

impl<'m> IfcDerivedUnit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcDerivedUnitElement<'m>>>,
        unit_type: impl rt::Input<IfcDerivedUnitEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDerivedUnit::Elements, elements.into_item()),
            (attr::IfcDerivedUnit::UnitType, unit_type.into_item()),
        ])
    }

    /// `Elements : SET [1:?] OF IfcDerivedUnitElement`
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, IfcDerivedUnitElement<'m>>> {
        support::get(self, attr::IfcDerivedUnit::Elements)
    }

    /// `UnitType : IfcDerivedUnitEnum`
    #[inline]
    pub fn unit_type(&self) -> Result<IfcDerivedUnitEnum> {
        support::get(self, attr::IfcDerivedUnit::UnitType)
    }

    /// `UserDefinedType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDerivedUnit::UserDefinedType)
    }

    /// Derived: `Dimensions : IfcDimensionalExponents`
    #[inline]
    pub fn dimensions(&self) -> Result<Option<IfcDimensionalExponents<'m>>> {
        support::get(self, attr::IfcDerivedUnit::Dimensions)
    }

    /// Checks `IfcDerivedUnit.WR1`.
    ///
    /// A derived unit needs several elements, or one whose exponent is not 1.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_derived_unit_wr1)
    }

    /// Checks `IfcDerivedUnit.WR2`.
    ///
    /// A UnitType of USERDEFINED needs a UserDefinedType.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_derived_unit_wr2)
    }
}

/// Derives `Dimensions`.
pub(super) fn ifc_derived_unit_dimensions<'m>(
    this: &Maybe<'m, IfcDerivedUnit<'m>>,
) -> Maybe<'m, IfcDimensionalExponents<'m>> {
    functions::ifc_derive_dimensional_exponents(&this.elements())
}

/// A derived unit needs several elements, or one whose exponent is not 1.
pub(super) fn ifc_derived_unit_wr1(this: &Maybe<IfcDerivedUnit>) -> Logical {
    this.elements().sizeof().greater(1)
        | (this.elements().sizeof().equals(1)
            & this.elements().at(1).exponent().differs(1))
}

/// A UnitType of USERDEFINED needs a UserDefinedType.
pub(super) fn ifc_derived_unit_wr2(this: &Maybe<IfcDerivedUnit>) -> Logical {
    this.unit_type().differs(IfcDerivedUnitEnum::Userdefined)
        | (this.unit_type().equals(IfcDerivedUnitEnum::Userdefined)
            & this.user_defined_type().exists())
}

/// The entity `IfcDerivedUnitElement`.
///
/// Attributes:
/// 1. [IfcDerivedUnitElement::unit] (required)
/// 2. [IfcDerivedUnitElement::exponent] (required)
pub struct IfcDerivedUnitElement<'m>(rt::Instance<'m>);
support::entity!(IfcDerivedUnitElement, []);
support::attributes!(IfcDerivedUnitElement<'m>; UNIT: IfcNamedUnit<'m> = Unit,
    EXPONENT: i64 = Exponent);

impl<'m> IfcDerivedUnitElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        unit: impl rt::Input<IfcNamedUnit<'m>>,
        exponent: impl rt::Input<i64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDerivedUnitElement::Unit, unit.into_item()),
            (attr::IfcDerivedUnitElement::Exponent, exponent.into_item()),
        ])
    }

    /// `Unit : IfcNamedUnit`
    #[inline]
    pub fn unit(&self) -> Result<IfcNamedUnit<'m>> {
        support::get(self, attr::IfcDerivedUnitElement::Unit)
    }

    /// `Exponent : INTEGER`
    #[inline]
    pub fn exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDerivedUnitElement::Exponent)
    }
}

/// The entity `IfcDimensionalExponents`.
///
/// Attributes:
/// 1. [IfcDimensionalExponents::length_exponent] (required)
/// 2. [IfcDimensionalExponents::mass_exponent] (required)
/// 3. [IfcDimensionalExponents::time_exponent] (required)
/// 4. [IfcDimensionalExponents::electric_current_exponent] (required)
/// 5. [IfcDimensionalExponents::thermodynamic_temperature_exponent] (required)
/// 6. [IfcDimensionalExponents::amount_of_substance_exponent] (required)
/// 7. [IfcDimensionalExponents::luminous_intensity_exponent] (required)
pub struct IfcDimensionalExponents<'m>(rt::Instance<'m>);
support::entity!(IfcDimensionalExponents, []);
support::attributes!(IfcDimensionalExponents<'m>; LENGTH_EXPONENT: i64 = LengthExponent,
    MASS_EXPONENT: i64 = MassExponent, TIME_EXPONENT: i64 = TimeExponent,
    ELECTRIC_CURRENT_EXPONENT: i64 = ElectricCurrentExponent,
    THERMODYNAMIC_TEMPERATURE_EXPONENT: i64 = ThermodynamicTemperatureExponent,
    AMOUNT_OF_SUBSTANCE_EXPONENT: i64 = AmountOfSubstanceExponent,
    LUMINOUS_INTENSITY_EXPONENT: i64 = LuminousIntensityExponent);

impl IfcDimensionalExponents<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        length_exponent: impl rt::Input<i64>,
        mass_exponent: impl rt::Input<i64>,
        time_exponent: impl rt::Input<i64>,
        electric_current_exponent: impl rt::Input<i64>,
        thermodynamic_temperature_exponent: impl rt::Input<i64>,
        amount_of_substance_exponent: impl rt::Input<i64>,
        luminous_intensity_exponent: impl rt::Input<i64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDimensionalExponents::LengthExponent, length_exponent.into_item()),
            (attr::IfcDimensionalExponents::MassExponent, mass_exponent.into_item()),
            (attr::IfcDimensionalExponents::TimeExponent, time_exponent.into_item()),
            (
                attr::IfcDimensionalExponents::ElectricCurrentExponent,
                electric_current_exponent.into_item(),
            ),
            (
                attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent,
                thermodynamic_temperature_exponent.into_item(),
            ),
            (
                attr::IfcDimensionalExponents::AmountOfSubstanceExponent,
                amount_of_substance_exponent.into_item(),
            ),
            (
                attr::IfcDimensionalExponents::LuminousIntensityExponent,
                luminous_intensity_exponent.into_item(),
            ),
        ])
    }

    /// `LengthExponent : INTEGER`
    #[inline]
    pub fn length_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::LengthExponent)
    }

    /// `MassExponent : INTEGER`
    #[inline]
    pub fn mass_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::MassExponent)
    }

    /// `TimeExponent : INTEGER`
    #[inline]
    pub fn time_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::TimeExponent)
    }

    /// `ElectricCurrentExponent : INTEGER`
    #[inline]
    pub fn electric_current_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::ElectricCurrentExponent)
    }

    /// `ThermodynamicTemperatureExponent : INTEGER`
    #[inline]
    pub fn thermodynamic_temperature_exponent(&self) -> Result<i64> {
        support::get(
            self,
            attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent,
        )
    }

    /// `AmountOfSubstanceExponent : INTEGER`
    #[inline]
    pub fn amount_of_substance_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::AmountOfSubstanceExponent)
    }

    /// `LuminousIntensityExponent : INTEGER`
    #[inline]
    pub fn luminous_intensity_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::LuminousIntensityExponent)
    }
}

/// The entity `IfcDirection`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcDirection::direction_ratios] (required)
///
/// Derived: [IfcDirection::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcDirection<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcDirection: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcGridPlacementDirectionSelect, IfcVectorOrDirection]);
support::attributes!(IfcDirection<'m>; DIRECTION_RATIOS: rt::List<'m, IfcReal> = DirectionRatios);

impl<'m> IfcDirection<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        direction_ratios: impl rt::Input<rt::List<'m, IfcReal>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDirection::DirectionRatios, direction_ratios.into_item()),
        ])
    }

    /// `DirectionRatios : LIST [2:3] OF IfcReal`
    #[inline]
    pub fn direction_ratios(&self) -> Result<rt::List<'m, IfcReal>> {
        support::get(self, attr::IfcDirection::DirectionRatios)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcDirection::Dim)
    }

    /// Checks `IfcDirection.MagnitudeGreaterZero`.
    ///
    /// A direction cannot be all zeros.
    #[inline]
    pub fn check_magnitude_greater_zero(&self) -> rt::Outcome {
        support::check(self, ifc_direction_magnitude_greater_zero)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_direction_dim<'m>(
    this: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.direction_ratios().hiindex()).named(ty::IfcDimensionCount)
}

/// A direction cannot be all zeros.
pub(super) fn ifc_direction_magnitude_greater_zero(
    this: &Maybe<IfcDirection>,
) -> Logical {
    this.direction_ratios().any(|tmp| tmp.differs(0.0))
}

/// The entity `IfcDiscreteAccessory`.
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
/// 9. [IfcDiscreteAccessory::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDiscreteAccessory<'m>(IfcElementComponent<'m>);
support::entity!(IfcDiscreteAccessory: IfcElementComponent, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDiscreteAccessory<'m>;
    PREDEFINED_TYPE: IfcDiscreteAccessoryTypeEnum = PredefinedType);

impl<'m> IfcDiscreteAccessory<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDiscreteAccessoryTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDiscreteAccessoryTypeEnum>> {
        support::get(self, attr::IfcDiscreteAccessory::PredefinedType)
    }

    /// Checks `IfcDiscreteAccessory.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_discrete_accessory_correct_predefined_type)
    }

    /// Checks `IfcDiscreteAccessory.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDiscreteAccessoryType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_discrete_accessory_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_discrete_accessory_correct_predefined_type(
    this: &Maybe<IfcDiscreteAccessory>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDiscreteAccessoryTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDiscreteAccessoryTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDiscreteAccessoryType.
pub(super) fn ifc_discrete_accessory_correct_type_assigned(
    this: &Maybe<IfcDiscreteAccessory>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcDiscreteAccessoryType)
        })
}

/// The entity `IfcDiscreteAccessoryType`.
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
/// 10. [IfcDiscreteAccessoryType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDiscreteAccessoryType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcDiscreteAccessoryType: IfcElementComponentType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDiscreteAccessoryType<'m>;
    PREDEFINED_TYPE: IfcDiscreteAccessoryTypeEnum = PredefinedType);

impl<'m> IfcDiscreteAccessoryType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDiscreteAccessoryTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDiscreteAccessoryType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDiscreteAccessoryTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDiscreteAccessoryTypeEnum> {
        support::get(self, attr::IfcDiscreteAccessoryType::PredefinedType)
    }

    /// Checks `IfcDiscreteAccessoryType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_discrete_accessory_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_discrete_accessory_type_correct_predefined_type(
    this: &Maybe<IfcDiscreteAccessoryType>,
) -> Logical {
    this.predefined_type().differs(IfcDiscreteAccessoryTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDiscreteAccessoryTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDistributionChamberElement`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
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
/// 9. [IfcDistributionChamberElement::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionChamberElement<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcDistributionChamberElement: IfcDistributionFlowElement,
    [IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDistributionChamberElement<'m>;
    PREDEFINED_TYPE: IfcDistributionChamberElementTypeEnum = PredefinedType);

impl<'m> IfcDistributionChamberElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDistributionChamberElementTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcDistributionChamberElementTypeEnum>> {
        support::get(self, attr::IfcDistributionChamberElement::PredefinedType)
    }

    /// Checks `IfcDistributionChamberElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_chamber_element_correct_predefined_type)
    }

    /// Checks `IfcDistributionChamberElement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDistributionChamberElementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_chamber_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_distribution_chamber_element_correct_predefined_type(
    this: &Maybe<IfcDistributionChamberElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcDistributionChamberElementTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcDistributionChamberElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDistributionChamberElementType.
pub(super) fn ifc_distribution_chamber_element_correct_type_assigned(
    this: &Maybe<IfcDistributionChamberElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcDistributionChamberElementType)
        })
}

/// The entity `IfcDistributionChamberElementType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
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
/// 10. [IfcDistributionChamberElementType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionChamberElementType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcDistributionChamberElementType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDistributionChamberElementType<'m>;
    PREDEFINED_TYPE: IfcDistributionChamberElementTypeEnum = PredefinedType);

impl<'m> IfcDistributionChamberElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDistributionChamberElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcDistributionChamberElementType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcDistributionChamberElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDistributionChamberElementTypeEnum> {
        support::get(self, attr::IfcDistributionChamberElementType::PredefinedType)
    }

    /// Checks `IfcDistributionChamberElementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_distribution_chamber_element_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_distribution_chamber_element_type_correct_predefined_type(
    this: &Maybe<IfcDistributionChamberElementType>,
) -> Logical {
    this.predefined_type().differs(IfcDistributionChamberElementTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcDistributionChamberElementTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDistributionCircuit`.
///
/// Supertypes: [IfcDistributionSystem], [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcDistributionSystem::long_name]
/// 7. [IfcDistributionSystem::predefined_type]
///
/// Inverses of supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcDistributionCircuit<'m>(IfcDistributionSystem<'m>);
support::entity!(IfcDistributionCircuit: IfcDistributionSystem, [IfcSystem, IfcGroup, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDistributionCircuit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcDistributionControlElement`.
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActuator], [IfcAlarm], [IfcController], [IfcFlowInstrument],
/// [IfcProtectiveDeviceTrippingUnit], [IfcSensor], [IfcUnitaryControlElement].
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
/// Inverses: [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Inverses of supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionControlElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionControlElement: IfcDistributionElement, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDistributionControlElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Inverse: `AssignedToFlowElement : SET [0:1] OF IfcRelFlowControlElements FOR RelatedControlElements`
    #[inline]
    pub fn assigned_to_flow_element(
        &self,
    ) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
        support::inverse(
            self,
            attr::IfcDistributionControlElement::AssignedToFlowElement,
        )
    }
}

/// The abstract entity `IfcDistributionControlElementType`.
///
/// Supertypes: [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActuatorType], [IfcAlarmType], [IfcControllerType], [IfcFlowInstrumentType],
/// [IfcProtectiveDeviceTrippingUnitType], [IfcSensorType], [IfcUnitaryControlElementType].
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
pub struct IfcDistributionControlElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionControlElementType: IfcDistributionElementType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcDistributionElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElement], [IfcDistributionFlowElement].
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
/// Inverses: [IfcDistributionElement::has_ports].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionElement<'m>(IfcElement<'m>);
support::entity!(IfcDistributionElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcDistributionElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Inverse: `HasPorts : SET [0:?] OF IfcRelConnectsPortToElement FOR RelatedElement`
    #[inline]
    pub fn has_ports(&self) -> rt::Inverse<'m, IfcRelConnectsPortToElement<'m>> {
        support::inverse(self, attr::IfcDistributionElement::HasPorts)
    }
}

/// The entity `IfcDistributionElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElementType], [IfcDistributionFlowElementType].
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
pub struct IfcDistributionElementType<'m>(IfcElementType<'m>);
support::entity!(IfcDistributionElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDistributionElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcDistributionFlowElement`.
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionChamberElement], [IfcEnergyConversionDevice], [IfcFlowController],
/// [IfcFlowFitting], [IfcFlowMovingDevice], [IfcFlowSegment], [IfcFlowStorageDevice],
/// [IfcFlowTerminal], [IfcFlowTreatmentDevice].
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
/// Inverses: [IfcDistributionFlowElement::has_control_elements].
///
/// Inverses of supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionFlowElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionFlowElement: IfcDistributionElement, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDistributionFlowElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Inverse: `HasControlElements : SET [0:1] OF IfcRelFlowControlElements FOR RelatingFlowElement`
    #[inline]
    pub fn has_control_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
        support::inverse(self, attr::IfcDistributionFlowElement::HasControlElements)
    }
}

/// The abstract entity `IfcDistributionFlowElementType`.
///
/// Supertypes: [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionChamberElementType], [IfcEnergyConversionDeviceType],
/// [IfcFlowControllerType], [IfcFlowFittingType], [IfcFlowMovingDeviceType], [IfcFlowSegmentType],
/// [IfcFlowStorageDeviceType], [IfcFlowTerminalType], [IfcFlowTreatmentDeviceType].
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
pub struct IfcDistributionFlowElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionFlowElementType: IfcDistributionElementType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcDistributionPort`.
///
/// Supertypes: [IfcPort], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcDistributionPort::flow_direction]
/// 9. [IfcDistributionPort::predefined_type]
/// 10. [IfcDistributionPort::system_type]
///
/// Inverses of supertypes: [IfcPort], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionPort<'m>(IfcPort<'m>);
support::entity!(IfcDistributionPort: IfcPort, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDistributionPort<'m>; FLOW_DIRECTION: IfcFlowDirectionEnum = FlowDirection,
    PREDEFINED_TYPE: IfcDistributionPortTypeEnum = PredefinedType,
    SYSTEM_TYPE: IfcDistributionSystemEnum = SystemType);

impl<'m> IfcDistributionPort<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `FlowDirection : OPTIONAL IfcFlowDirectionEnum`
    #[inline]
    pub fn flow_direction(&self) -> Result<Option<IfcFlowDirectionEnum>> {
        support::get(self, attr::IfcDistributionPort::FlowDirection)
    }

    /// `PredefinedType : OPTIONAL IfcDistributionPortTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionPortTypeEnum>> {
        support::get(self, attr::IfcDistributionPort::PredefinedType)
    }

    /// `SystemType : OPTIONAL IfcDistributionSystemEnum`
    #[inline]
    pub fn system_type(&self) -> Result<Option<IfcDistributionSystemEnum>> {
        support::get(self, attr::IfcDistributionPort::SystemType)
    }
}

/// The entity `IfcDistributionSystem`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionCircuit].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcDistributionSystem::long_name]
/// 7. [IfcDistributionSystem::predefined_type]
///
/// Inverses of supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcDistributionSystem<'m>(IfcSystem<'m>);
support::entity!(IfcDistributionSystem: IfcSystem, [IfcGroup, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDistributionSystem<'m>; LONG_NAME: IfcLabel<'m> = LongName,
    PREDEFINED_TYPE: IfcDistributionSystemEnum = PredefinedType);

impl<'m> IfcDistributionSystem<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `LongName : OPTIONAL IfcLabel`
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDistributionSystem::LongName)
    }

    /// `PredefinedType : OPTIONAL IfcDistributionSystemEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionSystemEnum>> {
        support::get(self, attr::IfcDistributionSystem::PredefinedType)
    }
}

/// The entity `IfcDocumentInformation`.
///
/// Supertypes: [IfcExternalInformation].
///
/// Attributes:
/// 1. [IfcDocumentInformation::identification] (required)
/// 2. [IfcDocumentInformation::name] (required)
/// 3. [IfcDocumentInformation::description]
/// 4. [IfcDocumentInformation::location]
/// 5. [IfcDocumentInformation::purpose]
/// 6. [IfcDocumentInformation::intended_use]
/// 7. [IfcDocumentInformation::scope]
/// 8. [IfcDocumentInformation::revision]
/// 9. [IfcDocumentInformation::document_owner]
/// 10. [IfcDocumentInformation::editors]
/// 11. [IfcDocumentInformation::creation_time]
/// 12. [IfcDocumentInformation::last_revision_time]
/// 13. [IfcDocumentInformation::electronic_format]
/// 14. [IfcDocumentInformation::valid_from]
/// 15. [IfcDocumentInformation::valid_until]
/// 16. [IfcDocumentInformation::confidentiality]
/// 17. [IfcDocumentInformation::status]
///
/// Inverses: [IfcDocumentInformation::document_info_for_objects],
/// [IfcDocumentInformation::has_document_references], [IfcDocumentInformation::is_pointed_to],
/// [IfcDocumentInformation::is_pointer].
pub struct IfcDocumentInformation<'m>(IfcExternalInformation<'m>);
support::entity!(IfcDocumentInformation: IfcExternalInformation, [IfcDocumentSelect]);
support::attributes!(IfcDocumentInformation<'m>;
    IDENTIFICATION: IfcIdentifier<'m> = Identification, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, LOCATION: IfcURIReference<'m> = Location,
    PURPOSE: IfcText<'m> = Purpose, INTENDED_USE: IfcText<'m> = IntendedUse,
    SCOPE: IfcText<'m> = Scope, REVISION: IfcLabel<'m> = Revision,
    DOCUMENT_OWNER: IfcActorSelect<'m> = DocumentOwner,
    EDITORS: rt::List<'m, IfcActorSelect<'m>> = Editors,
    CREATION_TIME: IfcDateTime<'m> = CreationTime,
    LAST_REVISION_TIME: IfcDateTime<'m> = LastRevisionTime,
    ELECTRONIC_FORMAT: IfcIdentifier<'m> = ElectronicFormat, VALID_FROM: IfcDate<'m> = ValidFrom,
    VALID_UNTIL: IfcDate<'m> = ValidUntil,
    CONFIDENTIALITY: IfcDocumentConfidentialityEnum = Confidentiality,
    STATUS: IfcDocumentStatusEnum = Status);

impl<'m> IfcDocumentInformation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        identification: impl rt::Input<IfcIdentifier<'m>>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDocumentInformation::Identification, identification.into_item()),
            (attr::IfcDocumentInformation::Name, name.into_item()),
        ])
    }

    /// `Identification : IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcDocumentInformation::Identification)
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcDocumentInformation::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Description)
    }

    /// `Location : OPTIONAL IfcURIReference`
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Location)
    }

    /// `Purpose : OPTIONAL IfcText`
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Purpose)
    }

    /// `IntendedUse : OPTIONAL IfcText`
    #[inline]
    pub fn intended_use(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::IntendedUse)
    }

    /// `Scope : OPTIONAL IfcText`
    #[inline]
    pub fn scope(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Scope)
    }

    /// `Revision : OPTIONAL IfcLabel`
    #[inline]
    pub fn revision(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Revision)
    }

    /// `DocumentOwner : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn document_owner(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcDocumentInformation::DocumentOwner)
    }

    /// `Editors : OPTIONAL SET [1:?] OF IfcActorSelect`
    #[inline]
    pub fn editors(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get(self, attr::IfcDocumentInformation::Editors)
    }

    /// `CreationTime : OPTIONAL IfcDateTime`
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcDocumentInformation::CreationTime)
    }

    /// `LastRevisionTime : OPTIONAL IfcDateTime`
    #[inline]
    pub fn last_revision_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcDocumentInformation::LastRevisionTime)
    }

    /// `ElectronicFormat : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn electronic_format(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ElectronicFormat)
    }

    /// `ValidFrom : OPTIONAL IfcDate`
    #[inline]
    pub fn valid_from(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ValidFrom)
    }

    /// `ValidUntil : OPTIONAL IfcDate`
    #[inline]
    pub fn valid_until(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ValidUntil)
    }

    /// `Confidentiality : OPTIONAL IfcDocumentConfidentialityEnum`
    #[inline]
    pub fn confidentiality(&self) -> Result<Option<IfcDocumentConfidentialityEnum>> {
        support::get(self, attr::IfcDocumentInformation::Confidentiality)
    }

    /// `Status : OPTIONAL IfcDocumentStatusEnum`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcDocumentStatusEnum>> {
        support::get(self, attr::IfcDocumentInformation::Status)
    }

    /// Inverse: `DocumentInfoForObjects : SET [0:?] OF IfcRelAssociatesDocument FOR RelatingDocument`
    #[inline]
    pub fn document_info_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesDocument<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::DocumentInfoForObjects)
    }

    /// Inverse: `HasDocumentReferences : SET [0:?] OF IfcDocumentReference FOR ReferencedDocument`
    #[inline]
    pub fn has_document_references(&self) -> rt::Inverse<'m, IfcDocumentReference<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::HasDocumentReferences)
    }

    /// Inverse: `IsPointedTo : SET [0:?] OF IfcDocumentInformationRelationship FOR RelatedDocuments`
    #[inline]
    pub fn is_pointed_to(
        &self,
    ) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointedTo)
    }

    /// Inverse: `IsPointer : SET [0:1] OF IfcDocumentInformationRelationship FOR RelatingDocument`
    #[inline]
    pub fn is_pointer(&self) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointer)
    }
}

/// The entity `IfcDocumentInformationRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcDocumentInformationRelationship::relating_document] (required)
/// 4. [IfcDocumentInformationRelationship::related_documents] (required)
/// 5. [IfcDocumentInformationRelationship::relationship_type]
pub struct IfcDocumentInformationRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcDocumentInformationRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcDocumentInformationRelationship<'m>;
    RELATING_DOCUMENT: IfcDocumentInformation<'m> = RelatingDocument,
    RELATED_DOCUMENTS: rt::List<'m, IfcDocumentInformation<'m>> = RelatedDocuments,
    RELATIONSHIP_TYPE: IfcLabel<'m> = RelationshipType);

impl<'m> IfcDocumentInformationRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_document: impl rt::Input<IfcDocumentInformation<'m>>,
        related_documents: impl rt::Input<rt::List<'m, IfcDocumentInformation<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcDocumentInformationRelationship::RelatingDocument,
                relating_document.into_item(),
            ),
            (
                attr::IfcDocumentInformationRelationship::RelatedDocuments,
                related_documents.into_item(),
            ),
        ])
    }

    /// `RelatingDocument : IfcDocumentInformation`
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentInformation<'m>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelatingDocument)
    }

    /// `RelatedDocuments : SET [1:?] OF IfcDocumentInformation`
    #[inline]
    pub fn related_documents(&self) -> Result<rt::List<'m, IfcDocumentInformation<'m>>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelatedDocuments)
    }

    /// `RelationshipType : OPTIONAL IfcLabel`
    #[inline]
    pub fn relationship_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelationshipType)
    }
}

/// The entity `IfcDocumentReference`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
/// 4. [IfcDocumentReference::description]
/// 5. [IfcDocumentReference::referenced_document]
///
/// Inverses: [IfcDocumentReference::document_ref_for_objects].
///
/// Inverses of supertypes: [IfcExternalReference].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcDocumentReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcDocumentReference: IfcExternalReference, [IfcDocumentSelect]);
support::attributes!(IfcDocumentReference<'m>; DESCRIPTION: IfcText<'m> = Description,
    REFERENCED_DOCUMENT: IfcDocumentInformation<'m> = ReferencedDocument);

impl<'m> IfcDocumentReference<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentReference::Description)
    }

    /// `ReferencedDocument : OPTIONAL IfcDocumentInformation`
    #[inline]
    pub fn referenced_document(&self) -> Result<Option<IfcDocumentInformation<'m>>> {
        support::get(self, attr::IfcDocumentReference::ReferencedDocument)
    }

    /// Inverse: `DocumentRefForObjects : SET [0:?] OF IfcRelAssociatesDocument FOR RelatingDocument`
    #[inline]
    pub fn document_ref_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesDocument<'m>> {
        support::inverse(self, attr::IfcDocumentReference::DocumentRefForObjects)
    }

    /// Checks `IfcDocumentReference.WR1`.
    ///
    /// It needs either a Name or a document that it refers to, but not both.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_document_reference_wr1)
    }
}

/// It needs either a Name or a document that it refers to, but not both.
pub(super) fn ifc_document_reference_wr1(this: &Maybe<IfcDocumentReference>) -> Logical {
    Logical::from(this.name().exists() ^ this.referenced_document().exists())
}

/// The entity `IfcDoor`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcDoorStandardCase].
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
/// 9. [IfcDoor::overall_height]
/// 10. [IfcDoor::overall_width]
/// 11. [IfcDoor::predefined_type]
/// 12. [IfcDoor::operation_type]
/// 13. [IfcDoor::user_defined_operation_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcDoor<'m>(IfcBuildingElement<'m>);
support::entity!(IfcDoor: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDoor<'m>; OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    PREDEFINED_TYPE: IfcDoorTypeEnum = PredefinedType,
    OPERATION_TYPE: IfcDoorTypeOperationEnum = OperationType,
    USER_DEFINED_OPERATION_TYPE: IfcLabel<'m> = UserDefinedOperationType);

impl<'m> IfcDoor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `OverallHeight : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoor::OverallHeight)
    }

    /// `OverallWidth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoor::OverallWidth)
    }

    /// `PredefinedType : OPTIONAL IfcDoorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDoorTypeEnum>> {
        support::get(self, attr::IfcDoor::PredefinedType)
    }

    /// `OperationType : OPTIONAL IfcDoorTypeOperationEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<Option<IfcDoorTypeOperationEnum>> {
        support::get(self, attr::IfcDoor::OperationType)
    }

    /// `UserDefinedOperationType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_operation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDoor::UserDefinedOperationType)
    }

    /// Checks `IfcDoor.CorrectStyleAssigned`.
    ///
    /// If it has a type, that must be an IfcDoorType.
    #[inline]
    pub fn check_correct_style_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_door_correct_style_assigned)
    }
}

/// If it has a type, that must be an IfcDoorType.
pub(super) fn ifc_door_correct_style_assigned(this: &Maybe<IfcDoor>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDoorType))
}

/// The entity `IfcDoorLiningProperties`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcDoorLiningProperties::lining_depth]
/// 6. [IfcDoorLiningProperties::lining_thickness]
/// 7. [IfcDoorLiningProperties::threshold_depth]
/// 8. [IfcDoorLiningProperties::threshold_thickness]
/// 9. [IfcDoorLiningProperties::transom_thickness]
/// 10. [IfcDoorLiningProperties::transom_offset]
/// 11. [IfcDoorLiningProperties::lining_offset]
/// 12. [IfcDoorLiningProperties::threshold_offset]
/// 13. [IfcDoorLiningProperties::casing_thickness]
/// 14. [IfcDoorLiningProperties::casing_depth]
/// 15. [IfcDoorLiningProperties::shape_aspect_style]
/// 16. [IfcDoorLiningProperties::lining_to_panel_offset_x]
/// 17. [IfcDoorLiningProperties::lining_to_panel_offset_y]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcDoorLiningProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcDoorLiningProperties: IfcPreDefinedPropertySet, [IfcPropertySetDefinition,
    IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcDoorLiningProperties<'m>;
    LINING_DEPTH: IfcPositiveLengthMeasure = LiningDepth,
    LINING_THICKNESS: IfcNonNegativeLengthMeasure = LiningThickness,
    THRESHOLD_DEPTH: IfcPositiveLengthMeasure = ThresholdDepth,
    THRESHOLD_THICKNESS: IfcNonNegativeLengthMeasure = ThresholdThickness,
    TRANSOM_THICKNESS: IfcNonNegativeLengthMeasure = TransomThickness,
    TRANSOM_OFFSET: IfcLengthMeasure = TransomOffset,
    LINING_OFFSET: IfcLengthMeasure = LiningOffset,
    THRESHOLD_OFFSET: IfcLengthMeasure = ThresholdOffset,
    CASING_THICKNESS: IfcPositiveLengthMeasure = CasingThickness,
    CASING_DEPTH: IfcPositiveLengthMeasure = CasingDepth,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle,
    LINING_TO_PANEL_OFFSET_X: IfcLengthMeasure = LiningToPanelOffsetX,
    LINING_TO_PANEL_OFFSET_Y: IfcLengthMeasure = LiningToPanelOffsetY);

impl<'m> IfcDoorLiningProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `LiningDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn lining_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningDepth)
    }

    /// `LiningThickness : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn lining_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningThickness)
    }

    /// `ThresholdDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn threshold_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdDepth)
    }

    /// `ThresholdThickness : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn threshold_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdThickness)
    }

    /// `TransomThickness : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn transom_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::TransomThickness)
    }

    /// `TransomOffset : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn transom_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::TransomOffset)
    }

    /// `LiningOffset : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn lining_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningOffset)
    }

    /// `ThresholdOffset : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn threshold_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdOffset)
    }

    /// `CasingThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn casing_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::CasingThickness)
    }

    /// `CasingDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn casing_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::CasingDepth)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcDoorLiningProperties::ShapeAspectStyle)
    }

    /// `LiningToPanelOffsetX : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn lining_to_panel_offset_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningToPanelOffsetX)
    }

    /// `LiningToPanelOffsetY : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn lining_to_panel_offset_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningToPanelOffsetY)
    }

    /// Checks `IfcDoorLiningProperties.WR31`.
    ///
    /// A LiningDepth needs a LiningThickness.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr31)
    }

    /// Checks `IfcDoorLiningProperties.WR32`.
    ///
    /// A ThresholdDepth needs a ThresholdThickness.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr32)
    }

    /// Checks `IfcDoorLiningProperties.WR33`.
    ///
    /// The transom's offset and thickness must both be given, or neither.
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr33)
    }

    /// Checks `IfcDoorLiningProperties.WR34`.
    ///
    /// The casing's depth and thickness must both be given, or neither.
    #[inline]
    pub fn check_wr34(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr34)
    }

    /// Checks `IfcDoorLiningProperties.WR35`.
    ///
    /// These properties must belong to a door type or style.
    #[inline]
    pub fn check_wr35(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr35)
    }
}

/// A LiningDepth needs a LiningThickness.
pub(super) fn ifc_door_lining_properties_wr31(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(!(this.lining_depth().exists() && !this.lining_thickness().exists()))
}

/// A ThresholdDepth needs a ThresholdThickness.
pub(super) fn ifc_door_lining_properties_wr32(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        !(this.threshold_depth().exists() && !this.threshold_thickness().exists()),
    )
}

/// The transom's offset and thickness must both be given, or neither.
pub(super) fn ifc_door_lining_properties_wr33(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        (this.transom_offset().exists() && this.transom_thickness().exists())
            ^ (!this.transom_offset().exists() && !this.transom_thickness().exists()),
    )
}

/// The casing's depth and thickness must both be given, or neither.
pub(super) fn ifc_door_lining_properties_wr34(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        (this.casing_depth().exists() && this.casing_thickness().exists())
            ^ (!this.casing_depth().exists() && !this.casing_thickness().exists()),
    )
}

/// These properties must belong to a door type or style.
pub(super) fn ifc_door_lining_properties_wr35(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && (this.defines_type().at(1).is(entity::IfcDoorType)
                || this.defines_type().at(1).is(entity::IfcDoorStyle)),
    )
}

/// The entity `IfcDoorPanelProperties`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcDoorPanelProperties::panel_depth]
/// 6. [IfcDoorPanelProperties::panel_operation] (required)
/// 7. [IfcDoorPanelProperties::panel_width]
/// 8. [IfcDoorPanelProperties::panel_position] (required)
/// 9. [IfcDoorPanelProperties::shape_aspect_style]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcDoorPanelProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcDoorPanelProperties: IfcPreDefinedPropertySet, [IfcPropertySetDefinition,
    IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcDoorPanelProperties<'m>;
    PANEL_DEPTH: IfcPositiveLengthMeasure = PanelDepth,
    PANEL_OPERATION: IfcDoorPanelOperationEnum = PanelOperation,
    PANEL_WIDTH: IfcNormalisedRatioMeasure = PanelWidth,
    PANEL_POSITION: IfcDoorPanelPositionEnum = PanelPosition,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcDoorPanelProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        panel_operation: impl rt::Input<IfcDoorPanelOperationEnum>,
        panel_position: impl rt::Input<IfcDoorPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDoorPanelProperties::PanelOperation, panel_operation.into_item()),
            (attr::IfcDoorPanelProperties::PanelPosition, panel_position.into_item()),
        ])
    }

    /// `PanelDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn panel_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorPanelProperties::PanelDepth)
    }

    /// `PanelOperation : IfcDoorPanelOperationEnum`
    #[inline]
    pub fn panel_operation(&self) -> Result<IfcDoorPanelOperationEnum> {
        support::get(self, attr::IfcDoorPanelProperties::PanelOperation)
    }

    /// `PanelWidth : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn panel_width(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcDoorPanelProperties::PanelWidth)
    }

    /// `PanelPosition : IfcDoorPanelPositionEnum`
    #[inline]
    pub fn panel_position(&self) -> Result<IfcDoorPanelPositionEnum> {
        support::get(self, attr::IfcDoorPanelProperties::PanelPosition)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcDoorPanelProperties::ShapeAspectStyle)
    }

    /// Checks `IfcDoorPanelProperties.ApplicableToType`.
    ///
    /// These properties must belong to a door type or style.
    #[inline]
    pub fn check_applicable_to_type(&self) -> rt::Outcome {
        support::check(self, ifc_door_panel_properties_applicable_to_type)
    }
}

/// These properties must belong to a door type or style.
pub(super) fn ifc_door_panel_properties_applicable_to_type(
    this: &Maybe<IfcDoorPanelProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && (this.defines_type().at(1).is(entity::IfcDoorType)
                || this.defines_type().at(1).is(entity::IfcDoorStyle)),
    )
}

/// The entity `IfcDoorStandardCase`.
///
/// Supertypes: [IfcDoor], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcDoor::overall_height]
/// 10. [IfcDoor::overall_width]
/// 11. [IfcDoor::predefined_type]
/// 12. [IfcDoor::operation_type]
/// 13. [IfcDoor::user_defined_operation_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcDoor], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcDoorStandardCase<'m>(IfcDoor<'m>);
support::entity!(IfcDoorStandardCase: IfcDoor, [IfcBuildingElement, IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDoorStandardCase<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcDoorStyle`.
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcDoorStyle::operation_type] (required)
/// 10. [IfcDoorStyle::construction_type] (required)
/// 11. [IfcDoorStyle::parameter_takes_precedence] (required)
/// 12. [IfcDoorStyle::sizeable] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDoorStyle<'m>(IfcTypeProduct<'m>);
support::entity!(IfcDoorStyle: IfcTypeProduct, [IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDoorStyle<'m>; OPERATION_TYPE: IfcDoorStyleOperationEnum = OperationType,
    CONSTRUCTION_TYPE: IfcDoorStyleConstructionEnum = ConstructionType,
    PARAMETER_TAKES_PRECEDENCE: IfcBoolean = ParameterTakesPrecedence,
    SIZEABLE: IfcBoolean = Sizeable);

impl<'m> IfcDoorStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        operation_type: impl rt::Input<IfcDoorStyleOperationEnum>,
        construction_type: impl rt::Input<IfcDoorStyleConstructionEnum>,
        parameter_takes_precedence: impl rt::Input<IfcBoolean>,
        sizeable: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDoorStyle::OperationType, operation_type.into_item()),
            (attr::IfcDoorStyle::ConstructionType, construction_type.into_item()),
            (
                attr::IfcDoorStyle::ParameterTakesPrecedence,
                parameter_takes_precedence.into_item(),
            ),
            (attr::IfcDoorStyle::Sizeable, sizeable.into_item()),
        ])
    }

    /// `OperationType : IfcDoorStyleOperationEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<IfcDoorStyleOperationEnum> {
        support::get(self, attr::IfcDoorStyle::OperationType)
    }

    /// `ConstructionType : IfcDoorStyleConstructionEnum`
    #[inline]
    pub fn construction_type(&self) -> Result<IfcDoorStyleConstructionEnum> {
        support::get(self, attr::IfcDoorStyle::ConstructionType)
    }

    /// `ParameterTakesPrecedence : IfcBoolean`
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcDoorStyle::ParameterTakesPrecedence)
    }

    /// `Sizeable : IfcBoolean`
    #[inline]
    pub fn sizeable(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcDoorStyle::Sizeable)
    }
}

/// The entity `IfcDoorType`.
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
/// 10. [IfcDoorType::predefined_type] (required)
/// 11. [IfcDoorType::operation_type] (required)
/// 12. [IfcDoorType::parameter_takes_precedence]
/// 13. [IfcDoorType::user_defined_operation_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDoorType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcDoorType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDoorType<'m>; PREDEFINED_TYPE: IfcDoorTypeEnum = PredefinedType,
    OPERATION_TYPE: IfcDoorTypeOperationEnum = OperationType,
    PARAMETER_TAKES_PRECEDENCE: IfcBoolean = ParameterTakesPrecedence,
    USER_DEFINED_OPERATION_TYPE: IfcLabel<'m> = UserDefinedOperationType);

impl<'m> IfcDoorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDoorTypeEnum>,
        operation_type: impl rt::Input<IfcDoorTypeOperationEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDoorType::PredefinedType, predefined_type.into_item()),
            (attr::IfcDoorType::OperationType, operation_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDoorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDoorTypeEnum> {
        support::get(self, attr::IfcDoorType::PredefinedType)
    }

    /// `OperationType : IfcDoorTypeOperationEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<IfcDoorTypeOperationEnum> {
        support::get(self, attr::IfcDoorType::OperationType)
    }

    /// `ParameterTakesPrecedence : OPTIONAL IfcBoolean`
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcDoorType::ParameterTakesPrecedence)
    }

    /// `UserDefinedOperationType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_operation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDoorType::UserDefinedOperationType)
    }

    /// Checks `IfcDoorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_door_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_door_type_correct_predefined_type(
    this: &Maybe<IfcDoorType>,
) -> Logical {
    this.predefined_type().differs(IfcDoorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDoorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDraughtingPreDefinedColour`.
///
/// Supertypes: [IfcPreDefinedColour], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcDraughtingPreDefinedColour<'m>(IfcPreDefinedColour<'m>);
support::entity!(IfcDraughtingPreDefinedColour: IfcPreDefinedColour, [IfcPreDefinedItem,
    IfcPresentationItem]);

impl<'m> IfcDraughtingPreDefinedColour<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks `IfcDraughtingPreDefinedColour.PreDefinedColourNames`.
    ///
    /// The Name must be one of the eight basic colours in lower case, or 'by layer'.
    #[inline]
    pub fn check_pre_defined_colour_names(&self) -> rt::Outcome {
        support::check(self, ifc_draughting_pre_defined_colour_pre_defined_colour_names)
    }
}

/// The Name must be one of the eight basic colours in lower case, or 'by layer'.
pub(super) fn ifc_draughting_pre_defined_colour_pre_defined_colour_names(
    this: &Maybe<IfcDraughtingPreDefinedColour>,
) -> Logical {
    this.name()
        .is_among([
            "black",
            "red",
            "green",
            "blue",
            "yellow",
            "magenta",
            "cyan",
            "white",
            "by layer",
        ])
}

/// The entity `IfcDraughtingPreDefinedCurveFont`.
///
/// Supertypes: [IfcPreDefinedCurveFont], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcDraughtingPreDefinedCurveFont<'m>(IfcPreDefinedCurveFont<'m>);
support::entity!(IfcDraughtingPreDefinedCurveFont: IfcPreDefinedCurveFont, [IfcPreDefinedItem,
    IfcPresentationItem]);

impl<'m> IfcDraughtingPreDefinedCurveFont<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks `IfcDraughtingPreDefinedCurveFont.PreDefinedCurveFontNames`.
    ///
    /// The Name must be one of the five standard line types in lower case, or 'by layer'.
    #[inline]
    pub fn check_pre_defined_curve_font_names(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_draughting_pre_defined_curve_font_pre_defined_curve_font_names,
        )
    }
}

/// The Name must be one of the five standard line types in lower case, or 'by layer'.
pub(super) fn ifc_draughting_pre_defined_curve_font_pre_defined_curve_font_names(
    this: &Maybe<IfcDraughtingPreDefinedCurveFont>,
) -> Logical {
    this.name()
        .is_among([
            "continuous",
            "chain",
            "chain double dash",
            "dashed",
            "dotted",
            "by layer",
        ])
}

/// The entity `IfcDuctFitting`.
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
/// 9. [IfcDuctFitting::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDuctFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcDuctFitting: IfcFlowFitting, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDuctFitting<'m>; PREDEFINED_TYPE: IfcDuctFittingTypeEnum = PredefinedType);

impl<'m> IfcDuctFitting<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDuctFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctFittingTypeEnum>> {
        support::get(self, attr::IfcDuctFitting::PredefinedType)
    }

    /// Checks `IfcDuctFitting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_fitting_correct_predefined_type)
    }

    /// Checks `IfcDuctFitting.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDuctFittingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_duct_fitting_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_duct_fitting_correct_predefined_type(
    this: &Maybe<IfcDuctFitting>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDuctFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctFittingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDuctFittingType.
pub(super) fn ifc_duct_fitting_correct_type_assigned(
    this: &Maybe<IfcDuctFitting>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDuctFittingType))
}

/// The entity `IfcDuctFittingType`.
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
/// 10. [IfcDuctFittingType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcDuctFittingType: IfcFlowFittingType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDuctFittingType<'m>;
    PREDEFINED_TYPE: IfcDuctFittingTypeEnum = PredefinedType);

impl<'m> IfcDuctFittingType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDuctFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDuctFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDuctFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctFittingTypeEnum> {
        support::get(self, attr::IfcDuctFittingType::PredefinedType)
    }

    /// Checks `IfcDuctFittingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_fitting_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_fitting_type_correct_predefined_type(
    this: &Maybe<IfcDuctFittingType>,
) -> Logical {
    this.predefined_type().differs(IfcDuctFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDuctSegment`.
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
/// 9. [IfcDuctSegment::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDuctSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcDuctSegment: IfcFlowSegment, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDuctSegment<'m>; PREDEFINED_TYPE: IfcDuctSegmentTypeEnum = PredefinedType);

impl<'m> IfcDuctSegment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDuctSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctSegmentTypeEnum>> {
        support::get(self, attr::IfcDuctSegment::PredefinedType)
    }

    /// Checks `IfcDuctSegment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_segment_correct_predefined_type)
    }

    /// Checks `IfcDuctSegment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDuctSegmentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_duct_segment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_duct_segment_correct_predefined_type(
    this: &Maybe<IfcDuctSegment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDuctSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSegmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDuctSegmentType.
pub(super) fn ifc_duct_segment_correct_type_assigned(
    this: &Maybe<IfcDuctSegment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDuctSegmentType))
}

/// The entity `IfcDuctSegmentType`.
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
/// 10. [IfcDuctSegmentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcDuctSegmentType: IfcFlowSegmentType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDuctSegmentType<'m>;
    PREDEFINED_TYPE: IfcDuctSegmentTypeEnum = PredefinedType);

impl<'m> IfcDuctSegmentType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDuctSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDuctSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDuctSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSegmentTypeEnum> {
        support::get(self, attr::IfcDuctSegmentType::PredefinedType)
    }

    /// Checks `IfcDuctSegmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_segment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_segment_type_correct_predefined_type(
    this: &Maybe<IfcDuctSegmentType>,
) -> Logical {
    this.predefined_type().differs(IfcDuctSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDuctSilencer`.
///
/// Supertypes: [IfcFlowTreatmentDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcDuctSilencer::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDuctSilencer<'m>(IfcFlowTreatmentDevice<'m>);
support::entity!(IfcDuctSilencer: IfcFlowTreatmentDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDuctSilencer<'m>;
    PREDEFINED_TYPE: IfcDuctSilencerTypeEnum = PredefinedType);

impl<'m> IfcDuctSilencer<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDuctSilencerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctSilencerTypeEnum>> {
        support::get(self, attr::IfcDuctSilencer::PredefinedType)
    }

    /// Checks `IfcDuctSilencer.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_silencer_correct_predefined_type)
    }

    /// Checks `IfcDuctSilencer.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDuctSilencerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_duct_silencer_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_duct_silencer_correct_predefined_type(
    this: &Maybe<IfcDuctSilencer>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDuctSilencerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSilencerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDuctSilencerType.
pub(super) fn ifc_duct_silencer_correct_type_assigned(
    this: &Maybe<IfcDuctSilencer>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDuctSilencerType))
}

/// The entity `IfcDuctSilencerType`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcDuctSilencerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctSilencerType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcDuctSilencerType: IfcFlowTreatmentDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDuctSilencerType<'m>;
    PREDEFINED_TYPE: IfcDuctSilencerTypeEnum = PredefinedType);

impl<'m> IfcDuctSilencerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDuctSilencerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDuctSilencerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDuctSilencerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSilencerTypeEnum> {
        support::get(self, attr::IfcDuctSilencerType::PredefinedType)
    }

    /// Checks `IfcDuctSilencerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_silencer_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_silencer_type_correct_predefined_type(
    this: &Maybe<IfcDuctSilencerType>,
) -> Logical {
    this.predefined_type().differs(IfcDuctSilencerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSilencerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEdge`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcEdgeCurve], [IfcOrientedEdge], [IfcSubedge].
///
/// Attributes:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEdge<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcEdge: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcEdge<'m>; EDGE_START: IfcVertex<'m> = EdgeStart,
    EDGE_END: IfcVertex<'m> = EdgeEnd);

impl<'m> IfcEdge<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        edge_start: impl rt::Input<IfcVertex<'m>>,
        edge_end: impl rt::Input<IfcVertex<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcEdge::EdgeStart, edge_start.into_item()),
            (attr::IfcEdge::EdgeEnd, edge_end.into_item()),
        ])
    }

    /// `EdgeStart : IfcVertex`
    #[inline]
    pub fn edge_start(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcEdge::EdgeStart)
    }

    /// `EdgeEnd : IfcVertex`
    #[inline]
    pub fn edge_end(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcEdge::EdgeEnd)
    }
}

/// The entity `IfcEdgeCurve`.
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
/// 3. [IfcEdgeCurve::edge_geometry] (required)
/// 4. [IfcEdgeCurve::same_sense] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEdgeCurve<'m>(IfcEdge<'m>);
support::entity!(IfcEdgeCurve: IfcEdge, [IfcTopologicalRepresentationItem, IfcRepresentationItem,
    IfcCurveOrEdgeCurve]);
support::attributes!(IfcEdgeCurve<'m>; EDGE_GEOMETRY: IfcCurve<'m> = EdgeGeometry,
    SAME_SENSE: IfcBoolean = SameSense);

impl<'m> IfcEdgeCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        edge_start: impl rt::Input<IfcVertex<'m>>,
        edge_end: impl rt::Input<IfcVertex<'m>>,
        edge_geometry: impl rt::Input<IfcCurve<'m>>,
        same_sense: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcEdge::EdgeStart, edge_start.into_item()),
            (attr::IfcEdge::EdgeEnd, edge_end.into_item()),
            (attr::IfcEdgeCurve::EdgeGeometry, edge_geometry.into_item()),
            (attr::IfcEdgeCurve::SameSense, same_sense.into_item()),
        ])
    }

    /// `EdgeGeometry : IfcCurve`
    #[inline]
    pub fn edge_geometry(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcEdgeCurve::EdgeGeometry)
    }

    /// `SameSense : IfcBoolean`
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcEdgeCurve::SameSense)
    }
}

/// The entity `IfcEdgeLoop`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcEdgeLoop::edge_list] (required)
///
/// Derived: [IfcEdgeLoop::ne_].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEdgeLoop<'m>(IfcLoop<'m>);
support::entity!(IfcEdgeLoop: IfcLoop, [IfcTopologicalRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcEdgeLoop<'m>; EDGE_LIST: rt::List<'m, IfcOrientedEdge<'m>> = EdgeList);

impl<'m> IfcEdgeLoop<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        edge_list: impl rt::Input<rt::List<'m, IfcOrientedEdge<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcEdgeLoop::EdgeList, edge_list.into_item())])
    }

    /// `EdgeList : LIST [1:?] OF IfcOrientedEdge`
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, IfcOrientedEdge<'m>>> {
        support::get(self, attr::IfcEdgeLoop::EdgeList)
    }

    /// Derived: `Ne : IfcInteger`
    #[inline]
    pub fn ne_(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcEdgeLoop::Ne)
    }

    /// Checks `IfcEdgeLoop.IsClosed`.
    ///
    /// The last edge must end at the vertex where the first begins.
    #[inline]
    pub fn check_is_closed(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_is_closed)
    }

    /// Checks `IfcEdgeLoop.IsContinuous`.
    ///
    /// Each edge must begin at the vertex where the one before it ends.
    #[inline]
    pub fn check_is_continuous(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_is_continuous)
    }
}

/// Derives `Ne`.
pub(super) fn ifc_edge_loop_ne_<'m>(
    this: &Maybe<'m, IfcEdgeLoop<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.edge_list().sizeof()).named(ty::IfcInteger)
}

/// The last edge must end at the vertex where the first begins.
pub(super) fn ifc_edge_loop_is_closed(this: &Maybe<IfcEdgeLoop>) -> Logical {
    this.edge_list().at(1).edge_start().same(this.edge_list().at(this.ne_()).edge_end())
}

/// Each edge must begin at the vertex where the one before it ends.
pub(super) fn ifc_edge_loop_is_continuous(this: &Maybe<IfcEdgeLoop>) -> Logical {
    functions::ifc_loop_head_to_tail(this)
}

/// The entity `IfcElectricAppliance`.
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
/// 9. [IfcElectricAppliance::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricAppliance<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcElectricAppliance: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricAppliance<'m>;
    PREDEFINED_TYPE: IfcElectricApplianceTypeEnum = PredefinedType);

impl<'m> IfcElectricAppliance<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricApplianceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricApplianceTypeEnum>> {
        support::get(self, attr::IfcElectricAppliance::PredefinedType)
    }

    /// Checks `IfcElectricAppliance.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_appliance_correct_predefined_type)
    }

    /// Checks `IfcElectricAppliance.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricApplianceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_appliance_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_appliance_correct_predefined_type(
    this: &Maybe<IfcElectricAppliance>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcElectricApplianceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricApplianceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricApplianceType.
pub(super) fn ifc_electric_appliance_correct_type_assigned(
    this: &Maybe<IfcElectricAppliance>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcElectricApplianceType)
        })
}

/// The entity `IfcElectricApplianceType`.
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
/// 10. [IfcElectricApplianceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcElectricApplianceType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcElectricApplianceType<'m>;
    PREDEFINED_TYPE: IfcElectricApplianceTypeEnum = PredefinedType);

impl<'m> IfcElectricApplianceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcElectricApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcElectricApplianceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcElectricApplianceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricApplianceTypeEnum> {
        support::get(self, attr::IfcElectricApplianceType::PredefinedType)
    }

    /// Checks `IfcElectricApplianceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_appliance_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_appliance_type_correct_predefined_type(
    this: &Maybe<IfcElectricApplianceType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricApplianceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricApplianceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcElectricDistributionBoard`.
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
/// 9. [IfcElectricDistributionBoard::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricDistributionBoard<'m>(IfcFlowController<'m>);
support::entity!(IfcElectricDistributionBoard: IfcFlowController, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricDistributionBoard<'m>;
    PREDEFINED_TYPE: IfcElectricDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcElectricDistributionBoard<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricDistributionBoardTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcElectricDistributionBoardTypeEnum>> {
        support::get(self, attr::IfcElectricDistributionBoard::PredefinedType)
    }

    /// Checks `IfcElectricDistributionBoard.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_distribution_board_correct_predefined_type)
    }

    /// Checks `IfcElectricDistributionBoard.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricDistributionBoardType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_distribution_board_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_distribution_board_correct_predefined_type(
    this: &Maybe<IfcElectricDistributionBoard>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcElectricDistributionBoardTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcElectricDistributionBoardTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricDistributionBoardType.
pub(super) fn ifc_electric_distribution_board_correct_type_assigned(
    this: &Maybe<IfcElectricDistributionBoard>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcElectricDistributionBoardType)
        })
}

/// The entity `IfcElectricDistributionBoardType`.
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
/// 10. [IfcElectricDistributionBoardType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricDistributionBoardType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcElectricDistributionBoardType: IfcFlowControllerType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricDistributionBoardType<'m>;
    PREDEFINED_TYPE: IfcElectricDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcElectricDistributionBoardType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcElectricDistributionBoardTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcElectricDistributionBoardType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcElectricDistributionBoardTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricDistributionBoardTypeEnum> {
        support::get(self, attr::IfcElectricDistributionBoardType::PredefinedType)
    }

    /// Checks `IfcElectricDistributionBoardType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_electric_distribution_board_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_distribution_board_type_correct_predefined_type(
    this: &Maybe<IfcElectricDistributionBoardType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricDistributionBoardTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcElectricDistributionBoardTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcElectricFlowStorageDevice`.
///
/// Supertypes: [IfcFlowStorageDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcElectricFlowStorageDevice::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricFlowStorageDevice<'m>(IfcFlowStorageDevice<'m>);
support::entity!(IfcElectricFlowStorageDevice: IfcFlowStorageDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricFlowStorageDevice<'m>;
    PREDEFINED_TYPE: IfcElectricFlowStorageDeviceTypeEnum = PredefinedType);

impl<'m> IfcElectricFlowStorageDevice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricFlowStorageDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcElectricFlowStorageDeviceTypeEnum>> {
        support::get(self, attr::IfcElectricFlowStorageDevice::PredefinedType)
    }

    /// Checks `IfcElectricFlowStorageDevice.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_flow_storage_device_correct_predefined_type)
    }

    /// Checks `IfcElectricFlowStorageDevice.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricFlowStorageDeviceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_flow_storage_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_flow_storage_device_correct_predefined_type(
    this: &Maybe<IfcElectricFlowStorageDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricFlowStorageDeviceType.
pub(super) fn ifc_electric_flow_storage_device_correct_type_assigned(
    this: &Maybe<IfcElectricFlowStorageDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcElectricFlowStorageDeviceType)
        })
}

/// The entity `IfcElectricFlowStorageDeviceType`.
///
/// Supertypes: [IfcFlowStorageDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcElectricFlowStorageDeviceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricFlowStorageDeviceType<'m>(IfcFlowStorageDeviceType<'m>);
support::entity!(IfcElectricFlowStorageDeviceType: IfcFlowStorageDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricFlowStorageDeviceType<'m>;
    PREDEFINED_TYPE: IfcElectricFlowStorageDeviceTypeEnum = PredefinedType);

impl<'m> IfcElectricFlowStorageDeviceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcElectricFlowStorageDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcElectricFlowStorageDeviceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcElectricFlowStorageDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricFlowStorageDeviceTypeEnum> {
        support::get(self, attr::IfcElectricFlowStorageDeviceType::PredefinedType)
    }

    /// Checks `IfcElectricFlowStorageDeviceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_electric_flow_storage_device_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_flow_storage_device_type_correct_predefined_type(
    this: &Maybe<IfcElectricFlowStorageDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcElectricGenerator`.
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
/// 9. [IfcElectricGenerator::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricGenerator<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcElectricGenerator: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricGenerator<'m>;
    PREDEFINED_TYPE: IfcElectricGeneratorTypeEnum = PredefinedType);

impl<'m> IfcElectricGenerator<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricGeneratorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricGeneratorTypeEnum>> {
        support::get(self, attr::IfcElectricGenerator::PredefinedType)
    }

    /// Checks `IfcElectricGenerator.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_generator_correct_predefined_type)
    }

    /// Checks `IfcElectricGenerator.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricGeneratorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_generator_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_generator_correct_predefined_type(
    this: &Maybe<IfcElectricGenerator>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcElectricGeneratorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricGeneratorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricGeneratorType.
pub(super) fn ifc_electric_generator_correct_type_assigned(
    this: &Maybe<IfcElectricGenerator>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcElectricGeneratorType)
        })
}

/// The entity `IfcElectricGeneratorType`.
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
/// 10. [IfcElectricGeneratorType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricGeneratorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcElectricGeneratorType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricGeneratorType<'m>;
    PREDEFINED_TYPE: IfcElectricGeneratorTypeEnum = PredefinedType);

impl<'m> IfcElectricGeneratorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcElectricGeneratorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcElectricGeneratorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcElectricGeneratorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricGeneratorTypeEnum> {
        support::get(self, attr::IfcElectricGeneratorType::PredefinedType)
    }

    /// Checks `IfcElectricGeneratorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_generator_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_generator_type_correct_predefined_type(
    this: &Maybe<IfcElectricGeneratorType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricGeneratorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricGeneratorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcElectricMotor`.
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
/// 9. [IfcElectricMotor::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricMotor<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcElectricMotor: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricMotor<'m>;
    PREDEFINED_TYPE: IfcElectricMotorTypeEnum = PredefinedType);

impl<'m> IfcElectricMotor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricMotorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricMotorTypeEnum>> {
        support::get(self, attr::IfcElectricMotor::PredefinedType)
    }

    /// Checks `IfcElectricMotor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_motor_correct_predefined_type)
    }

    /// Checks `IfcElectricMotor.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricMotorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_motor_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_motor_correct_predefined_type(
    this: &Maybe<IfcElectricMotor>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcElectricMotorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricMotorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricMotorType.
pub(super) fn ifc_electric_motor_correct_type_assigned(
    this: &Maybe<IfcElectricMotor>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcElectricMotorType))
}

/// The entity `IfcElectricMotorType`.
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
/// 10. [IfcElectricMotorType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricMotorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcElectricMotorType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricMotorType<'m>;
    PREDEFINED_TYPE: IfcElectricMotorTypeEnum = PredefinedType);

impl<'m> IfcElectricMotorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcElectricMotorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcElectricMotorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcElectricMotorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricMotorTypeEnum> {
        support::get(self, attr::IfcElectricMotorType::PredefinedType)
    }

    /// Checks `IfcElectricMotorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_motor_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_motor_type_correct_predefined_type(
    this: &Maybe<IfcElectricMotorType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricMotorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricMotorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcElectricTimeControl`.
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
/// 9. [IfcElectricTimeControl::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricTimeControl<'m>(IfcFlowController<'m>);
support::entity!(IfcElectricTimeControl: IfcFlowController, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricTimeControl<'m>;
    PREDEFINED_TYPE: IfcElectricTimeControlTypeEnum = PredefinedType);

impl<'m> IfcElectricTimeControl<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricTimeControlTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricTimeControlTypeEnum>> {
        support::get(self, attr::IfcElectricTimeControl::PredefinedType)
    }

    /// Checks `IfcElectricTimeControl.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_time_control_correct_predefined_type)
    }

    /// Checks `IfcElectricTimeControl.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricTimeControlType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_time_control_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_time_control_correct_predefined_type(
    this: &Maybe<IfcElectricTimeControl>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcElectricTimeControlTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricTimeControlTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricTimeControlType.
pub(super) fn ifc_electric_time_control_correct_type_assigned(
    this: &Maybe<IfcElectricTimeControl>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcElectricTimeControlType)
        })
}

/// The entity `IfcElectricTimeControlType`.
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
/// 10. [IfcElectricTimeControlType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricTimeControlType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcElectricTimeControlType: IfcFlowControllerType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricTimeControlType<'m>;
    PREDEFINED_TYPE: IfcElectricTimeControlTypeEnum = PredefinedType);

impl<'m> IfcElectricTimeControlType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcElectricTimeControlTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcElectricTimeControlType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcElectricTimeControlTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricTimeControlTypeEnum> {
        support::get(self, attr::IfcElectricTimeControlType::PredefinedType)
    }

    /// Checks `IfcElectricTimeControlType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_time_control_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_time_control_type_correct_predefined_type(
    this: &Maybe<IfcElectricTimeControlType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricTimeControlTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricTimeControlTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcElement`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElement], [IfcCivilElement], [IfcDistributionElement], [IfcElementAssembly],
/// [IfcElementComponent], [IfcFeatureElement], [IfcFurnishingElement], [IfcGeographicElement],
/// [IfcTransportElement], [IfcVirtualElement].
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
/// Inverses: [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElement<'m>(IfcProduct<'m>);
support::entity!(IfcElement: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot,
    IfcStructuralActivityAssignmentSelect]);
support::attributes!(IfcElement<'m>; TAG: IfcIdentifier<'m> = Tag);

impl<'m> IfcElement<'m> {
    /// `Tag : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcElement::Tag)
    }

    /// Inverse: `FillsVoids : SET [0:1] OF IfcRelFillsElement FOR RelatedBuildingElement`
    #[inline]
    pub fn fills_voids(&self) -> rt::Inverse<'m, IfcRelFillsElement<'m>> {
        support::inverse(self, attr::IfcElement::FillsVoids)
    }

    /// Inverse: `ConnectedTo : SET [0:?] OF IfcRelConnectsElements FOR RelatingElement`
    #[inline]
    pub fn connected_to(&self) -> rt::Inverse<'m, IfcRelConnectsElements<'m>> {
        support::inverse(self, attr::IfcElement::ConnectedTo)
    }

    /// Inverse: `IsInterferedByElements : SET [0:?] OF IfcRelInterferesElements FOR RelatedElement`
    #[inline]
    pub fn is_interfered_by_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelInterferesElements<'m>> {
        support::inverse(self, attr::IfcElement::IsInterferedByElements)
    }

    /// Inverse: `InterferesElements : SET [0:?] OF IfcRelInterferesElements FOR RelatingElement`
    #[inline]
    pub fn interferes_elements(&self) -> rt::Inverse<'m, IfcRelInterferesElements<'m>> {
        support::inverse(self, attr::IfcElement::InterferesElements)
    }

    /// Inverse: `HasProjections : SET [0:?] OF IfcRelProjectsElement FOR RelatingElement`
    #[inline]
    pub fn has_projections(&self) -> rt::Inverse<'m, IfcRelProjectsElement<'m>> {
        support::inverse(self, attr::IfcElement::HasProjections)
    }

    /// Inverse: `ReferencedInStructures : SET [0:?] OF IfcRelReferencedInSpatialStructure FOR RelatedElements`
    #[inline]
    pub fn referenced_in_structures(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcElement::ReferencedInStructures)
    }

    /// Inverse: `HasOpenings : SET [0:?] OF IfcRelVoidsElement FOR RelatingBuildingElement`
    #[inline]
    pub fn has_openings(&self) -> rt::Inverse<'m, IfcRelVoidsElement<'m>> {
        support::inverse(self, attr::IfcElement::HasOpenings)
    }

    /// Inverse: `IsConnectionRealization : SET [0:?] OF IfcRelConnectsWithRealizingElements FOR RealizingElements`
    #[inline]
    pub fn is_connection_realization(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsWithRealizingElements<'m>> {
        support::inverse(self, attr::IfcElement::IsConnectionRealization)
    }

    /// Inverse: `ProvidesBoundaries : SET [0:?] OF IfcRelSpaceBoundary FOR RelatedBuildingElement`
    #[inline]
    pub fn provides_boundaries(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcElement::ProvidesBoundaries)
    }

    /// Inverse: `ConnectedFrom : SET [0:?] OF IfcRelConnectsElements FOR RelatedElement`
    #[inline]
    pub fn connected_from(&self) -> rt::Inverse<'m, IfcRelConnectsElements<'m>> {
        support::inverse(self, attr::IfcElement::ConnectedFrom)
    }

    /// Inverse: `ContainedInStructure : SET [0:1] OF IfcRelContainedInSpatialStructure FOR RelatedElements`
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcElement::ContainedInStructure)
    }

    /// Inverse: `HasCoverings : SET [0:?] OF IfcRelCoversBldgElements FOR RelatingBuildingElement`
    #[inline]
    pub fn has_coverings(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcElement::HasCoverings)
    }
}

/// The entity `IfcElementAssembly`.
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
/// 9. [IfcElementAssembly::assembly_place]
/// 10. [IfcElementAssembly::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElementAssembly<'m>(IfcElement<'m>);
support::entity!(IfcElementAssembly: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcElementAssembly<'m>; ASSEMBLY_PLACE: IfcAssemblyPlaceEnum = AssemblyPlace,
    PREDEFINED_TYPE: IfcElementAssemblyTypeEnum = PredefinedType);

impl<'m> IfcElementAssembly<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `AssemblyPlace : OPTIONAL IfcAssemblyPlaceEnum`
    #[inline]
    pub fn assembly_place(&self) -> Result<Option<IfcAssemblyPlaceEnum>> {
        support::get(self, attr::IfcElementAssembly::AssemblyPlace)
    }

    /// `PredefinedType : OPTIONAL IfcElementAssemblyTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElementAssemblyTypeEnum>> {
        support::get(self, attr::IfcElementAssembly::PredefinedType)
    }

    /// Checks `IfcElementAssembly.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_element_assembly_correct_predefined_type)
    }

    /// Checks `IfcElementAssembly.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElementAssemblyType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_element_assembly_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_element_assembly_correct_predefined_type(
    this: &Maybe<IfcElementAssembly>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcElementAssemblyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElementAssemblyTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElementAssemblyType.
pub(super) fn ifc_element_assembly_correct_type_assigned(
    this: &Maybe<IfcElementAssembly>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcElementAssemblyType)
        })
}

/// The entity `IfcElementAssemblyType`.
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
/// 10. [IfcElementAssemblyType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElementAssemblyType<'m>(IfcElementType<'m>);
support::entity!(IfcElementAssemblyType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElementAssemblyType<'m>;
    PREDEFINED_TYPE: IfcElementAssemblyTypeEnum = PredefinedType);

impl<'m> IfcElementAssemblyType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcElementAssemblyTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcElementAssemblyType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcElementAssemblyTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElementAssemblyTypeEnum> {
        support::get(self, attr::IfcElementAssemblyType::PredefinedType)
    }

    /// Checks `IfcElementAssemblyType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_element_assembly_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_element_assembly_type_correct_predefined_type(
    this: &Maybe<IfcElementAssemblyType>,
) -> Logical {
    this.predefined_type().differs(IfcElementAssemblyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElementAssemblyTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcElementComponent`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElementPart], [IfcDiscreteAccessory], [IfcFastener],
/// [IfcMechanicalFastener], [IfcReinforcingElement], [IfcVibrationIsolator].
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
pub struct IfcElementComponent<'m>(IfcElement<'m>);
support::entity!(IfcElementComponent: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

/// The abstract entity `IfcElementComponentType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElementPartType], [IfcDiscreteAccessoryType], [IfcFastenerType],
/// [IfcMechanicalFastenerType], [IfcReinforcingElementType], [IfcVibrationIsolatorType].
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
pub struct IfcElementComponentType<'m>(IfcElementType<'m>);
support::entity!(IfcElementComponentType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcElementQuantity`.
///
/// Supertypes: [IfcQuantitySet], [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcElementQuantity::method_of_measurement]
/// 6. [IfcElementQuantity::quantities] (required)
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcElementQuantity<'m>(IfcQuantitySet<'m>);
support::entity!(IfcElementQuantity: IfcQuantitySet, [IfcPropertySetDefinition,
    IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcElementQuantity<'m>;
    METHOD_OF_MEASUREMENT: IfcLabel<'m> = MethodOfMeasurement,
    QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = Quantities);

impl<'m> IfcElementQuantity<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        quantities: impl rt::Input<rt::List<'m, IfcPhysicalQuantity<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcElementQuantity::Quantities, quantities.into_item()),
        ])
    }

    /// `MethodOfMeasurement : OPTIONAL IfcLabel`
    #[inline]
    pub fn method_of_measurement(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElementQuantity::MethodOfMeasurement)
    }

    /// `Quantities : SET [1:?] OF IfcPhysicalQuantity`
    #[inline]
    pub fn quantities(&self) -> Result<rt::List<'m, IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcElementQuantity::Quantities)
    }

    /// Checks `IfcElementQuantity.UniqueQuantityNames`.
    ///
    /// No two of its quantities can have the same name.
    #[inline]
    pub fn check_unique_quantity_names(&self) -> rt::Outcome {
        support::check(self, ifc_element_quantity_unique_quantity_names)
    }
}

/// No two of its quantities can have the same name.
pub(super) fn ifc_element_quantity_unique_quantity_names(
    this: &Maybe<IfcElementQuantity>,
) -> Logical {
    functions::ifc_unique_quantity_names(&this.quantities())
}

/// The abstract entity `IfcElementType`.
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElementType], [IfcCivilElementType], [IfcDistributionElementType],
/// [IfcElementAssemblyType], [IfcElementComponentType], [IfcFurnishingElementType],
/// [IfcGeographicElementType], [IfcTransportElementType].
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
pub struct IfcElementType<'m>(IfcTypeProduct<'m>);
support::entity!(IfcElementType: IfcTypeProduct, [IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElementType<'m>; ELEMENT_TYPE: IfcLabel<'m> = ElementType);

impl<'m> IfcElementType<'m> {
    /// `ElementType : OPTIONAL IfcLabel`
    #[inline]
    pub fn element_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElementType::ElementType)
    }
}

/// The abstract entity `IfcElementarySurface`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCylindricalSurface], [IfcPlane], [IfcSphericalSurface], [IfcToroidalSurface].
///
/// Attributes:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived: [IfcSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcElementarySurface<'m>(IfcSurface<'m>);
support::entity!(IfcElementarySurface: IfcSurface, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcElementarySurface<'m>; POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcElementarySurface<'m> {
    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcElementarySurface::Position)
    }
}

/// The entity `IfcEllipse`.
///
/// Supertypes: [IfcConic], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcConic::position] (required)
/// 2. [IfcEllipse::semi_axis1] (required)
/// 3. [IfcEllipse::semi_axis2] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEllipse<'m>(IfcConic<'m>);
support::entity!(IfcEllipse: IfcConic, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcEllipse<'m>; SEMI_AXIS1: IfcPositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS2: IfcPositiveLengthMeasure = SemiAxis2);

impl<'m> IfcEllipse<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        semi_axis1: impl rt::Input<IfcPositiveLengthMeasure>,
        semi_axis2: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConic::Position, position.into_item()),
            (attr::IfcEllipse::SemiAxis1, semi_axis1.into_item()),
            (attr::IfcEllipse::SemiAxis2, semi_axis2.into_item()),
        ])
    }

    /// `SemiAxis1 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipse::SemiAxis1)
    }

    /// `SemiAxis2 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipse::SemiAxis2)
    }
}

/// The entity `IfcEllipseProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcEllipseProfileDef::semi_axis1] (required)
/// 5. [IfcEllipseProfileDef::semi_axis2] (required)
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcEllipseProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcEllipseProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcEllipseProfileDef<'m>; SEMI_AXIS1: IfcPositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS2: IfcPositiveLengthMeasure = SemiAxis2);

impl IfcEllipseProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        semi_axis1: impl rt::Input<IfcPositiveLengthMeasure>,
        semi_axis2: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcEllipseProfileDef::SemiAxis1, semi_axis1.into_item()),
            (attr::IfcEllipseProfileDef::SemiAxis2, semi_axis2.into_item()),
        ])
    }

    /// `SemiAxis1 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipseProfileDef::SemiAxis1)
    }

    /// `SemiAxis2 : IfcPositiveLengthMeasure`
    #[inline]
    pub fn semi_axis2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipseProfileDef::SemiAxis2)
    }
}

/// The entity `IfcEnergyConversionDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirToAirHeatRecovery], [IfcBoiler], [IfcBurner], [IfcChiller], [IfcCoil],
/// [IfcCondenser], [IfcCooledBeam], [IfcCoolingTower], [IfcElectricGenerator], [IfcElectricMotor],
/// [IfcEngine], [IfcEvaporativeCooler], [IfcEvaporator], [IfcHeatExchanger], [IfcHumidifier],
/// [IfcMotorConnection], [IfcSolarDevice], [IfcTransformer], [IfcTubeBundle], [IfcUnitaryEquipment].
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcEnergyConversionDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcEnergyConversionDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcEnergyConversionDevice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcEnergyConversionDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirToAirHeatRecoveryType], [IfcBoilerType], [IfcBurnerType], [IfcChillerType],
/// [IfcCoilType], [IfcCondenserType], [IfcCooledBeamType], [IfcCoolingTowerType],
/// [IfcElectricGeneratorType], [IfcElectricMotorType], [IfcEngineType], [IfcEvaporativeCoolerType],
/// [IfcEvaporatorType], [IfcHeatExchangerType], [IfcHumidifierType], [IfcMotorConnectionType],
/// [IfcSolarDeviceType], [IfcTransformerType], [IfcTubeBundleType], [IfcUnitaryEquipmentType].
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
pub struct IfcEnergyConversionDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcEnergyConversionDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcEngine`.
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
/// 9. [IfcEngine::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcEngine<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcEngine: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEngine<'m>; PREDEFINED_TYPE: IfcEngineTypeEnum = PredefinedType);

impl<'m> IfcEngine<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcEngineTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEngineTypeEnum>> {
        support::get(self, attr::IfcEngine::PredefinedType)
    }

    /// Checks `IfcEngine.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_engine_correct_predefined_type)
    }

    /// Checks `IfcEngine.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcEngineType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_engine_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_engine_correct_predefined_type(this: &Maybe<IfcEngine>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEngineTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEngineTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcEngineType.
pub(super) fn ifc_engine_correct_type_assigned(this: &Maybe<IfcEngine>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcEngineType))
}

/// The entity `IfcEngineType`.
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
/// 10. [IfcEngineType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEngineType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEngineType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcEngineType<'m>; PREDEFINED_TYPE: IfcEngineTypeEnum = PredefinedType);

impl<'m> IfcEngineType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcEngineTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEngineType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcEngineTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEngineTypeEnum> {
        support::get(self, attr::IfcEngineType::PredefinedType)
    }

    /// Checks `IfcEngineType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_engine_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_engine_type_correct_predefined_type(
    this: &Maybe<IfcEngineType>,
) -> Logical {
    this.predefined_type().differs(IfcEngineTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEngineTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEvaporativeCooler`.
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
/// 9. [IfcEvaporativeCooler::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcEvaporativeCooler<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcEvaporativeCooler: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEvaporativeCooler<'m>;
    PREDEFINED_TYPE: IfcEvaporativeCoolerTypeEnum = PredefinedType);

impl<'m> IfcEvaporativeCooler<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcEvaporativeCoolerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEvaporativeCoolerTypeEnum>> {
        support::get(self, attr::IfcEvaporativeCooler::PredefinedType)
    }

    /// Checks `IfcEvaporativeCooler.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporative_cooler_correct_predefined_type)
    }

    /// Checks `IfcEvaporativeCooler.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcEvaporativeCoolerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_evaporative_cooler_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_evaporative_cooler_correct_predefined_type(
    this: &Maybe<IfcEvaporativeCooler>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEvaporativeCoolerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporativeCoolerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcEvaporativeCoolerType.
pub(super) fn ifc_evaporative_cooler_correct_type_assigned(
    this: &Maybe<IfcEvaporativeCooler>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcEvaporativeCoolerType)
        })
}

/// The entity `IfcEvaporativeCoolerType`.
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
/// 10. [IfcEvaporativeCoolerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEvaporativeCoolerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEvaporativeCoolerType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEvaporativeCoolerType<'m>;
    PREDEFINED_TYPE: IfcEvaporativeCoolerTypeEnum = PredefinedType);

impl<'m> IfcEvaporativeCoolerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcEvaporativeCoolerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEvaporativeCoolerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcEvaporativeCoolerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporativeCoolerTypeEnum> {
        support::get(self, attr::IfcEvaporativeCoolerType::PredefinedType)
    }

    /// Checks `IfcEvaporativeCoolerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporative_cooler_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_evaporative_cooler_type_correct_predefined_type(
    this: &Maybe<IfcEvaporativeCoolerType>,
) -> Logical {
    this.predefined_type().differs(IfcEvaporativeCoolerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporativeCoolerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEvaporator`.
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
/// 9. [IfcEvaporator::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcEvaporator<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcEvaporator: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEvaporator<'m>; PREDEFINED_TYPE: IfcEvaporatorTypeEnum = PredefinedType);

impl<'m> IfcEvaporator<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcEvaporatorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEvaporatorTypeEnum>> {
        support::get(self, attr::IfcEvaporator::PredefinedType)
    }

    /// Checks `IfcEvaporator.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporator_correct_predefined_type)
    }

    /// Checks `IfcEvaporator.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcEvaporatorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_evaporator_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_evaporator_correct_predefined_type(
    this: &Maybe<IfcEvaporator>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEvaporatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporatorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcEvaporatorType.
pub(super) fn ifc_evaporator_correct_type_assigned(
    this: &Maybe<IfcEvaporator>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcEvaporatorType))
}

/// The entity `IfcEvaporatorType`.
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
/// 10. [IfcEvaporatorType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEvaporatorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEvaporatorType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcEvaporatorType<'m>;
    PREDEFINED_TYPE: IfcEvaporatorTypeEnum = PredefinedType);

impl<'m> IfcEvaporatorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcEvaporatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEvaporatorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcEvaporatorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporatorTypeEnum> {
        support::get(self, attr::IfcEvaporatorType::PredefinedType)
    }

    /// Checks `IfcEvaporatorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporator_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_evaporator_type_correct_predefined_type(
    this: &Maybe<IfcEvaporatorType>,
) -> Logical {
    this.predefined_type().differs(IfcEvaporatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporatorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEvent`.
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProcess::identification]
/// 7. [IfcProcess::long_description]
/// 8. [IfcEvent::predefined_type]
/// 9. [IfcEvent::event_trigger_type]
/// 10. [IfcEvent::user_defined_event_trigger_type]
/// 11. [IfcEvent::event_occurence_time]
///
/// Inverses of supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcEvent<'m>(IfcProcess<'m>);
support::entity!(IfcEvent: IfcProcess, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEvent<'m>; PREDEFINED_TYPE: IfcEventTypeEnum = PredefinedType,
    EVENT_TRIGGER_TYPE: IfcEventTriggerTypeEnum = EventTriggerType,
    USER_DEFINED_EVENT_TRIGGER_TYPE: IfcLabel<'m> = UserDefinedEventTriggerType,
    EVENT_OCCURENCE_TIME: IfcEventTime<'m> = EventOccurenceTime);

impl<'m> IfcEvent<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcEventTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEventTypeEnum>> {
        support::get(self, attr::IfcEvent::PredefinedType)
    }

    /// `EventTriggerType : OPTIONAL IfcEventTriggerTypeEnum`
    #[inline]
    pub fn event_trigger_type(&self) -> Result<Option<IfcEventTriggerTypeEnum>> {
        support::get(self, attr::IfcEvent::EventTriggerType)
    }

    /// `UserDefinedEventTriggerType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_event_trigger_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEvent::UserDefinedEventTriggerType)
    }

    /// `EventOccurenceTime : OPTIONAL IfcEventTime`
    #[inline]
    pub fn event_occurence_time(&self) -> Result<Option<IfcEventTime<'m>>> {
        support::get(self, attr::IfcEvent::EventOccurenceTime)
    }

    /// Checks `IfcEvent.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_event_correct_predefined_type)
    }

    /// Checks `IfcEvent.CorrectTypeAssigned`.
    ///
    /// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_event_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_event_correct_predefined_type(this: &Maybe<IfcEvent>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEventTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEventTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
pub(super) fn ifc_event_correct_type_assigned(this: &Maybe<IfcEvent>) -> Logical {
    !this.event_trigger_type().exists()
        | this.event_trigger_type().differs(IfcEventTriggerTypeEnum::Userdefined)
        | (this.event_trigger_type().equals(IfcEventTriggerTypeEnum::Userdefined)
            & this.user_defined_event_trigger_type().exists())
}

/// The entity `IfcEventTime`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Attributes:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcEventTime::actual_date]
/// 5. [IfcEventTime::early_date]
/// 6. [IfcEventTime::late_date]
/// 7. [IfcEventTime::schedule_date]
pub struct IfcEventTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcEventTime: IfcSchedulingTime, []);
support::attributes!(IfcEventTime<'m>; ACTUAL_DATE: IfcDateTime<'m> = ActualDate,
    EARLY_DATE: IfcDateTime<'m> = EarlyDate, LATE_DATE: IfcDateTime<'m> = LateDate,
    SCHEDULE_DATE: IfcDateTime<'m> = ScheduleDate);

impl<'m> IfcEventTime<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `ActualDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn actual_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::ActualDate)
    }

    /// `EarlyDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn early_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::EarlyDate)
    }

    /// `LateDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn late_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::LateDate)
    }

    /// `ScheduleDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn schedule_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::ScheduleDate)
    }
}

/// The entity `IfcEventType`.
///
/// Supertypes: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProcess::identification]
/// 8. [IfcTypeProcess::long_description]
/// 9. [IfcTypeProcess::process_type]
/// 10. [IfcEventType::predefined_type] (required)
/// 11. [IfcEventType::event_trigger_type] (required)
/// 12. [IfcEventType::user_defined_event_trigger_type]
///
/// Inverses of supertypes: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcEventType<'m>(IfcTypeProcess<'m>);
support::entity!(IfcEventType: IfcTypeProcess, [IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEventType<'m>; PREDEFINED_TYPE: IfcEventTypeEnum = PredefinedType,
    EVENT_TRIGGER_TYPE: IfcEventTriggerTypeEnum = EventTriggerType,
    USER_DEFINED_EVENT_TRIGGER_TYPE: IfcLabel<'m> = UserDefinedEventTriggerType);

impl<'m> IfcEventType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcEventTypeEnum>,
        event_trigger_type: impl rt::Input<IfcEventTriggerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEventType::PredefinedType, predefined_type.into_item()),
            (attr::IfcEventType::EventTriggerType, event_trigger_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcEventTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEventTypeEnum> {
        support::get(self, attr::IfcEventType::PredefinedType)
    }

    /// `EventTriggerType : IfcEventTriggerTypeEnum`
    #[inline]
    pub fn event_trigger_type(&self) -> Result<IfcEventTriggerTypeEnum> {
        support::get(self, attr::IfcEventType::EventTriggerType)
    }

    /// `UserDefinedEventTriggerType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_event_trigger_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEventType::UserDefinedEventTriggerType)
    }

    /// Checks `IfcEventType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_event_type_correct_predefined_type)
    }

    /// Checks `IfcEventType.CorrectEventTriggerType`.
    ///
    /// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
    #[inline]
    pub fn check_correct_event_trigger_type(&self) -> rt::Outcome {
        support::check(self, ifc_event_type_correct_event_trigger_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
pub(super) fn ifc_event_type_correct_predefined_type(
    this: &Maybe<IfcEventType>,
) -> Logical {
    this.predefined_type().differs(IfcEventTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEventTypeEnum::Userdefined)
            & this.process_type().exists())
}

/// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
pub(super) fn ifc_event_type_correct_event_trigger_type(
    this: &Maybe<IfcEventType>,
) -> Logical {
    this.event_trigger_type().differs(IfcEventTriggerTypeEnum::Userdefined)
        | (this.event_trigger_type().equals(IfcEventTriggerTypeEnum::Userdefined)
            & this.user_defined_event_trigger_type().exists())
}

/// The abstract entity `IfcExtendedProperties`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Subtypes: [IfcMaterialProperties], [IfcProfileProperties].
///
/// Attributes:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties] (required)
///
/// Inverses of supertypes: [IfcPropertyAbstraction].
pub struct IfcExtendedProperties<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcExtendedProperties: IfcPropertyAbstraction, []);
support::attributes!(IfcExtendedProperties<'m>; NAME: IfcIdentifier<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, PROPERTIES: rt::List<'m, IfcProperty<'m>> = Properties);

impl<'m> IfcExtendedProperties<'m> {
    /// `Name : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcExtendedProperties::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcExtendedProperties::Description)
    }

    /// `Properties : SET [1:?] OF IfcProperty`
    #[inline]
    pub fn properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcExtendedProperties::Properties)
    }
}

/// The abstract entity `IfcExternalInformation`.
///
/// Subtypes: [IfcClassification], [IfcDocumentInformation], [IfcLibraryInformation].
pub struct IfcExternalInformation<'m>(rt::Instance<'m>);
support::entity!(IfcExternalInformation, [IfcResourceObjectSelect]);

/// The abstract entity `IfcExternalReference`.
///
/// Subtypes: [IfcClassificationReference], [IfcDocumentReference], [IfcExternallyDefinedHatchStyle],
/// [IfcExternallyDefinedSurfaceStyle], [IfcExternallyDefinedTextFont], [IfcLibraryReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inverses: [IfcExternalReference::external_reference_for_resources].
pub struct IfcExternalReference<'m>(rt::Instance<'m>);
support::entity!(IfcExternalReference, [IfcLightDistributionDataSourceSelect,
    IfcObjectReferenceSelect, IfcResourceObjectSelect]);
support::attributes!(IfcExternalReference<'m>; LOCATION: IfcURIReference<'m> = Location,
    IDENTIFICATION: IfcIdentifier<'m> = Identification, NAME: IfcLabel<'m> = Name);

impl<'m> IfcExternalReference<'m> {
    /// `Location : OPTIONAL IfcURIReference`
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcExternalReference::Location)
    }

    /// `Identification : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcExternalReference::Identification)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcExternalReference::Name)
    }

    /// Inverse: `ExternalReferenceForResources : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatingReference`
    #[inline]
    pub fn external_reference_for_resources(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcExternalReference::ExternalReferenceForResources)
    }

    /// Checks `IfcExternalReference.WR1`.
    ///
    /// A reference needs a location, an identifier or a name.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_external_reference_wr1)
    }
}

/// A reference needs a location, an identifier or a name.
pub(super) fn ifc_external_reference_wr1(this: &Maybe<IfcExternalReference>) -> Logical {
    Logical::from(
        this.identification().exists() || this.location().exists()
            || this.name().exists(),
    )
}

/// The entity `IfcExternalReferenceRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcExternalReferenceRelationship::relating_reference] (required)
/// 4. [IfcExternalReferenceRelationship::related_resource_objects] (required)
pub struct IfcExternalReferenceRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcExternalReferenceRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcExternalReferenceRelationship<'m>;
    RELATING_REFERENCE: IfcExternalReference<'m> = RelatingReference,
    RELATED_RESOURCE_OBJECTS: rt::List<'m, IfcResourceObjectSelect<'m>> = RelatedResourceObjects);

impl<'m> IfcExternalReferenceRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_reference: impl rt::Input<IfcExternalReference<'m>>,
        related_resource_objects: impl rt::Input<
            rt::List<'m, IfcResourceObjectSelect<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcExternalReferenceRelationship::RelatingReference,
                relating_reference.into_item(),
            ),
            (
                attr::IfcExternalReferenceRelationship::RelatedResourceObjects,
                related_resource_objects.into_item(),
            ),
        ])
    }

    /// `RelatingReference : IfcExternalReference`
    #[inline]
    pub fn relating_reference(&self) -> Result<IfcExternalReference<'m>> {
        support::get(self, attr::IfcExternalReferenceRelationship::RelatingReference)
    }

    /// `RelatedResourceObjects : SET [1:?] OF IfcResourceObjectSelect`
    #[inline]
    pub fn related_resource_objects(
        &self,
    ) -> Result<rt::List<'m, IfcResourceObjectSelect<'m>>> {
        support::get(
            self,
            attr::IfcExternalReferenceRelationship::RelatedResourceObjects,
        )
    }
}

/// The entity `IfcExternalSpatialElement`.
///
/// Supertypes: [IfcExternalSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcExternalSpatialElement::predefined_type]
///
/// Inverses: [IfcExternalSpatialElement::bounded_by].
///
/// Inverses of supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcExternalSpatialElement<'m>(IfcExternalSpatialStructureElement<'m>);
support::entity!(IfcExternalSpatialElement: IfcExternalSpatialStructureElement, [IfcSpatialElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot, IfcSpaceBoundarySelect]);
support::attributes!(IfcExternalSpatialElement<'m>;
    PREDEFINED_TYPE: IfcExternalSpatialElementTypeEnum = PredefinedType);

impl<'m> IfcExternalSpatialElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcExternalSpatialElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcExternalSpatialElementTypeEnum>> {
        support::get(self, attr::IfcExternalSpatialElement::PredefinedType)
    }

    /// Inverse: `BoundedBy : SET [0:?] OF IfcRelSpaceBoundary FOR RelatingSpace`
    #[inline]
    pub fn bounded_by(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcExternalSpatialElement::BoundedBy)
    }
}

/// The abstract entity `IfcExternalSpatialStructureElement`.
///
/// Supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcExternalSpatialElement].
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
///
/// Inverses of supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcExternalSpatialStructureElement<'m>(IfcSpatialElement<'m>);
support::entity!(IfcExternalSpatialStructureElement: IfcSpatialElement, [IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcExternallyDefinedHatchStyle`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inverses of supertypes: [IfcExternalReference].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcExternallyDefinedHatchStyle<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedHatchStyle: IfcExternalReference, [IfcFillStyleSelect]);

impl IfcExternallyDefinedHatchStyle<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExternallyDefinedSurfaceStyle`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inverses of supertypes: [IfcExternalReference].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcExternallyDefinedSurfaceStyle<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedSurfaceStyle: IfcExternalReference,
    [IfcSurfaceStyleElementSelect]);

impl IfcExternallyDefinedSurfaceStyle<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExternallyDefinedTextFont`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inverses of supertypes: [IfcExternalReference].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcExternallyDefinedTextFont<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedTextFont: IfcExternalReference, [IfcTextFontSelect]);

impl IfcExternallyDefinedTextFont<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExtrudedAreaSolid`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcExtrudedAreaSolidTapered].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcExtrudedAreaSolid::extruded_direction] (required)
/// 4. [IfcExtrudedAreaSolid::depth] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcSweptAreaSolid].
pub struct IfcExtrudedAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcExtrudedAreaSolid: IfcSweptAreaSolid, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcExtrudedAreaSolid<'m>;
    EXTRUDED_DIRECTION: IfcDirection<'m> = ExtrudedDirection,
    DEPTH: IfcPositiveLengthMeasure = Depth);

impl<'m> IfcExtrudedAreaSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        extruded_direction: impl rt::Input<IfcDirection<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (
                attr::IfcExtrudedAreaSolid::ExtrudedDirection,
                extruded_direction.into_item(),
            ),
            (attr::IfcExtrudedAreaSolid::Depth, depth.into_item()),
        ])
    }

    /// `ExtrudedDirection : IfcDirection`
    #[inline]
    pub fn extruded_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcExtrudedAreaSolid::ExtrudedDirection)
    }

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcExtrudedAreaSolid::Depth)
    }

    /// Checks `IfcExtrudedAreaSolid.ValidExtrusionDirection`.
    ///
    /// The direction of extrusion cannot lie in the plane of the profile.
    #[inline]
    pub fn check_valid_extrusion_direction(&self) -> rt::Outcome {
        support::check(self, ifc_extruded_area_solid_valid_extrusion_direction)
    }
}

/// The direction of extrusion cannot lie in the plane of the profile.
pub(super) fn ifc_extruded_area_solid_valid_extrusion_direction(
    this: &Maybe<IfcExtrudedAreaSolid>,
) -> Logical {
    functions::ifc_dot_product(
            &new::ifc_direction(
                Maybe::from([0.0, 0.0, 1.0]).each_typed(ty::IfcReal).into_list(),
            ),
            &this.extruded_direction(),
        )
        .differs(0.0)
}

/// The entity `IfcExtrudedAreaSolidTapered`.
///
/// Supertypes: [IfcExtrudedAreaSolid], [IfcSweptAreaSolid], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcExtrudedAreaSolid::extruded_direction] (required)
/// 4. [IfcExtrudedAreaSolid::depth] (required)
/// 5. [IfcExtrudedAreaSolidTapered::end_swept_area] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcExtrudedAreaSolid], [IfcSweptAreaSolid].
pub struct IfcExtrudedAreaSolidTapered<'m>(IfcExtrudedAreaSolid<'m>);
support::entity!(IfcExtrudedAreaSolidTapered: IfcExtrudedAreaSolid, [IfcSweptAreaSolid,
    IfcSolidModel, IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcExtrudedAreaSolidTapered<'m>;
    END_SWEPT_AREA: IfcProfileDef<'m> = EndSweptArea);

impl<'m> IfcExtrudedAreaSolidTapered<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        extruded_direction: impl rt::Input<IfcDirection<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        end_swept_area: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (
                attr::IfcExtrudedAreaSolid::ExtrudedDirection,
                extruded_direction.into_item(),
            ),
            (attr::IfcExtrudedAreaSolid::Depth, depth.into_item()),
            (attr::IfcExtrudedAreaSolidTapered::EndSweptArea, end_swept_area.into_item()),
        ])
    }

    /// `EndSweptArea : IfcProfileDef`
    #[inline]
    pub fn end_swept_area(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcExtrudedAreaSolidTapered::EndSweptArea)
    }

    /// Checks `IfcExtrudedAreaSolidTapered.CorrectProfileAssignment`.
    ///
    /// The end profile must be derived from the start profile, or be a parameterised one of the same kind.
    #[inline]
    pub fn check_correct_profile_assignment(&self) -> rt::Outcome {
        support::check(self, ifc_extruded_area_solid_tapered_correct_profile_assignment)
    }
}

/// The end profile must be derived from the start profile, or be a parameterised one of the same kind.
pub(super) fn ifc_extruded_area_solid_tapered_correct_profile_assignment(
    this: &Maybe<IfcExtrudedAreaSolidTapered>,
) -> Logical {
    functions::ifc_tapered_swept_area_profiles(
        &this.swept_area(),
        &this.end_swept_area(),
    )
}

/// The entity `IfcFace`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFaceSurface].
///
/// Attributes:
/// 1. [IfcFace::bounds] (required)
///
/// Inverses: [IfcFace::has_texture_maps].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFace<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcFace: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcFace<'m>; BOUNDS: rt::List<'m, IfcFaceBound<'m>> = Bounds);

impl<'m> IfcFace<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        bounds: impl rt::Input<rt::List<'m, IfcFaceBound<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcFace::Bounds, bounds.into_item())])
    }

    /// `Bounds : SET [1:?] OF IfcFaceBound`
    #[inline]
    pub fn bounds(&self) -> Result<rt::List<'m, IfcFaceBound<'m>>> {
        support::get(self, attr::IfcFace::Bounds)
    }

    /// Inverse: `HasTextureMaps : SET [0:?] OF IfcTextureMap FOR MappedTo`
    #[inline]
    pub fn has_texture_maps(&self) -> rt::Inverse<'m, IfcTextureMap<'m>> {
        support::inverse(self, attr::IfcFace::HasTextureMaps)
    }

    /// Checks `IfcFace.HasOuterBound`.
    ///
    /// A face can have at most one outer bound.
    #[inline]
    pub fn check_has_outer_bound(&self) -> rt::Outcome {
        support::check(self, ifc_face_has_outer_bound)
    }
}

/// A face can have at most one outer bound.
pub(super) fn ifc_face_has_outer_bound(this: &Maybe<IfcFace>) -> Logical {
    this.bounds().count(|temp| temp.is(entity::IfcFaceOuterBound)).at_most(1)
}

/// The entity `IfcFaceBasedSurfaceModel`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFaceBasedSurfaceModel::fbsm_faces] (required)
///
/// Derived: [IfcFaceBasedSurfaceModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFaceBasedSurfaceModel<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFaceBasedSurfaceModel: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcSurfaceOrFaceSurface]);
support::attributes!(IfcFaceBasedSurfaceModel<'m>;
    FBSM_FACES: rt::List<'m, IfcConnectedFaceSet<'m>> = FbsmFaces);

impl<'m> IfcFaceBasedSurfaceModel<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        fbsm_faces: impl rt::Input<rt::List<'m, IfcConnectedFaceSet<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFaceBasedSurfaceModel::FbsmFaces, fbsm_faces.into_item()),
        ])
    }

    /// `FbsmFaces : SET [1:?] OF IfcConnectedFaceSet`
    #[inline]
    pub fn fbsm_faces(&self) -> Result<rt::List<'m, IfcConnectedFaceSet<'m>>> {
        support::get(self, attr::IfcFaceBasedSurfaceModel::FbsmFaces)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcFaceBasedSurfaceModel::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_face_based_surface_model_dim<'m>(
    _: &Maybe<'m, IfcFaceBasedSurfaceModel<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcFaceBound`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFaceOuterBound].
///
/// Attributes:
/// 1. [IfcFaceBound::bound] (required)
/// 2. [IfcFaceBound::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFaceBound<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcFaceBound: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcFaceBound<'m>; BOUND: IfcLoop<'m> = Bound,
    ORIENTATION: IfcBoolean = Orientation);

impl<'m> IfcFaceBound<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        bound: impl rt::Input<IfcLoop<'m>>,
        orientation: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFaceBound::Bound, bound.into_item()),
            (attr::IfcFaceBound::Orientation, orientation.into_item()),
        ])
    }

    /// `Bound : IfcLoop`
    #[inline]
    pub fn bound(&self) -> Result<IfcLoop<'m>> {
        support::get(self, attr::IfcFaceBound::Bound)
    }

    /// `Orientation : IfcBoolean`
    #[inline]
    pub fn orientation(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcFaceBound::Orientation)
    }
}

/// The entity `IfcFaceOuterBound`.
///
/// Supertypes: [IfcFaceBound], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFaceBound::bound] (required)
/// 2. [IfcFaceBound::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFaceOuterBound<'m>(IfcFaceBound<'m>);
support::entity!(IfcFaceOuterBound: IfcFaceBound, [IfcTopologicalRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcFaceOuterBound<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        bound: impl rt::Input<IfcLoop<'m>>,
        orientation: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFaceBound::Bound, bound.into_item()),
            (attr::IfcFaceBound::Orientation, orientation.into_item()),
        ])
    }
}

/// The entity `IfcFaceSurface`.
///
/// Supertypes: [IfcFace], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAdvancedFace].
///
/// Attributes:
/// 1. [IfcFace::bounds] (required)
/// 2. [IfcFaceSurface::face_surface] (required)
/// 3. [IfcFaceSurface::same_sense] (required)
///
/// Inverses of supertypes: [IfcFace], [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcFace].
pub struct IfcFaceSurface<'m>(IfcFace<'m>);
support::entity!(IfcFaceSurface: IfcFace, [IfcTopologicalRepresentationItem, IfcRepresentationItem,
    IfcSurfaceOrFaceSurface]);
support::attributes!(IfcFaceSurface<'m>; FACE_SURFACE: IfcSurface<'m> = FaceSurface,
    SAME_SENSE: IfcBoolean = SameSense);

impl<'m> IfcFaceSurface<'m> {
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

    /// `FaceSurface : IfcSurface`
    #[inline]
    pub fn face_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcFaceSurface::FaceSurface)
    }

    /// `SameSense : IfcBoolean`
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcFaceSurface::SameSense)
    }
}

/// The entity `IfcFacetedBrep`.
///
/// Supertypes: [IfcManifoldSolidBrep], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcFacetedBrepWithVoids].
///
/// Attributes:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFacetedBrep<'m>(IfcManifoldSolidBrep<'m>);
support::entity!(IfcFacetedBrep: IfcManifoldSolidBrep, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);

impl<'m> IfcFacetedBrep<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(outer: impl rt::Input<IfcClosedShell<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcManifoldSolidBrep::Outer, outer.into_item())])
    }
}

/// The entity `IfcFacetedBrepWithVoids`.
///
/// Supertypes: [IfcFacetedBrep], [IfcManifoldSolidBrep], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcManifoldSolidBrep::outer] (required)
/// 2. [IfcFacetedBrepWithVoids::voids] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFacetedBrepWithVoids<'m>(IfcFacetedBrep<'m>);
support::entity!(IfcFacetedBrepWithVoids: IfcFacetedBrep, [IfcManifoldSolidBrep, IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcFacetedBrepWithVoids<'m>; VOIDS: rt::List<'m, IfcClosedShell<'m>> = Voids);

impl<'m> IfcFacetedBrepWithVoids<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        outer: impl rt::Input<IfcClosedShell<'m>>,
        voids: impl rt::Input<rt::List<'m, IfcClosedShell<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcManifoldSolidBrep::Outer, outer.into_item()),
            (attr::IfcFacetedBrepWithVoids::Voids, voids.into_item()),
        ])
    }

    /// `Voids : SET [1:?] OF IfcClosedShell`
    #[inline]
    pub fn voids(&self) -> Result<rt::List<'m, IfcClosedShell<'m>>> {
        support::get(self, attr::IfcFacetedBrepWithVoids::Voids)
    }
}

/// The entity `IfcFailureConnectionCondition`.
///
/// Supertypes: [IfcStructuralConnectionCondition].
///
/// Attributes:
/// 1. [IfcStructuralConnectionCondition::name]
/// 2. [IfcFailureConnectionCondition::tension_failure_x]
/// 3. [IfcFailureConnectionCondition::tension_failure_y]
/// 4. [IfcFailureConnectionCondition::tension_failure_z]
/// 5. [IfcFailureConnectionCondition::compression_failure_x]
/// 6. [IfcFailureConnectionCondition::compression_failure_y]
/// 7. [IfcFailureConnectionCondition::compression_failure_z]
pub struct IfcFailureConnectionCondition<'m>(IfcStructuralConnectionCondition<'m>);
support::entity!(IfcFailureConnectionCondition: IfcStructuralConnectionCondition, []);
support::attributes!(IfcFailureConnectionCondition<'m>;
    TENSION_FAILURE_X: IfcForceMeasure = TensionFailureX,
    TENSION_FAILURE_Y: IfcForceMeasure = TensionFailureY,
    TENSION_FAILURE_Z: IfcForceMeasure = TensionFailureZ,
    COMPRESSION_FAILURE_X: IfcForceMeasure = CompressionFailureX,
    COMPRESSION_FAILURE_Y: IfcForceMeasure = CompressionFailureY,
    COMPRESSION_FAILURE_Z: IfcForceMeasure = CompressionFailureZ);

impl IfcFailureConnectionCondition<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TensionFailureX : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn tension_failure_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureX)
    }

    /// `TensionFailureY : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn tension_failure_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureY)
    }

    /// `TensionFailureZ : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn tension_failure_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureZ)
    }

    /// `CompressionFailureX : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn compression_failure_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureX)
    }

    /// `CompressionFailureY : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn compression_failure_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureY)
    }

    /// `CompressionFailureZ : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn compression_failure_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureZ)
    }
}

/// The entity `IfcFan`.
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
/// 9. [IfcFan::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFan<'m>(IfcFlowMovingDevice<'m>);
support::entity!(IfcFan: IfcFlowMovingDevice, [IfcDistributionFlowElement, IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFan<'m>; PREDEFINED_TYPE: IfcFanTypeEnum = PredefinedType);

impl<'m> IfcFan<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFanTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFanTypeEnum>> {
        support::get(self, attr::IfcFan::PredefinedType)
    }

    /// Checks `IfcFan.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fan_correct_predefined_type)
    }

    /// Checks `IfcFan.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFanType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_fan_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_fan_correct_predefined_type(this: &Maybe<IfcFan>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFanTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFanTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFanType.
pub(super) fn ifc_fan_correct_type_assigned(this: &Maybe<IfcFan>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFanType))
}

/// The entity `IfcFanType`.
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
/// 10. [IfcFanType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFanType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcFanType: IfcFlowMovingDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcFanType<'m>; PREDEFINED_TYPE: IfcFanTypeEnum = PredefinedType);

impl<'m> IfcFanType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFanTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFanType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFanTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFanTypeEnum> {
        support::get(self, attr::IfcFanType::PredefinedType)
    }

    /// Checks `IfcFanType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fan_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_fan_type_correct_predefined_type(this: &Maybe<IfcFanType>) -> Logical {
    this.predefined_type().differs(IfcFanTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFanTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFastener`.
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
/// 9. [IfcFastener::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFastener<'m>(IfcElementComponent<'m>);
support::entity!(IfcFastener: IfcElementComponent, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFastener<'m>; PREDEFINED_TYPE: IfcFastenerTypeEnum = PredefinedType);

impl<'m> IfcFastener<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFastenerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFastenerTypeEnum>> {
        support::get(self, attr::IfcFastener::PredefinedType)
    }

    /// Checks `IfcFastener.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fastener_correct_predefined_type)
    }

    /// Checks `IfcFastener.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFastenerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_fastener_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_fastener_correct_predefined_type(
    this: &Maybe<IfcFastener>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFastenerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFastenerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFastenerType.
pub(super) fn ifc_fastener_correct_type_assigned(this: &Maybe<IfcFastener>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFastenerType))
}

/// The entity `IfcFastenerType`.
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
/// 10. [IfcFastenerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFastenerType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcFastenerType: IfcElementComponentType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFastenerType<'m>; PREDEFINED_TYPE: IfcFastenerTypeEnum = PredefinedType);

impl<'m> IfcFastenerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFastenerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFastenerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcFastenerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFastenerTypeEnum> {
        support::get(self, attr::IfcFastenerType::PredefinedType)
    }

    /// Checks `IfcFastenerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fastener_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_fastener_type_correct_predefined_type(
    this: &Maybe<IfcFastenerType>,
) -> Logical {
    this.predefined_type().differs(IfcFastenerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFastenerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcFeatureElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcFeatureElementAddition], [IfcFeatureElementSubtraction], [IfcSurfaceFeature].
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
pub struct IfcFeatureElement<'m>(IfcElement<'m>);
support::entity!(IfcFeatureElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
