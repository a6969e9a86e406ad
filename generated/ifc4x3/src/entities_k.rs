// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter K.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcKerb`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcKerb::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcKerb<'m>(IfcBuiltElement<'m>);
support::entity!(IfcKerb: IfcBuiltElement, []);
support::attributes!(IfcKerb<'m>; PREDEFINED_TYPE: IfcKerbTypeEnum = PredefinedType);

impl<'m> IfcKerb<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcKerbTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcKerbTypeEnum>> {
        support::get(self, attr::IfcKerb::PredefinedType)
    }

    /// Checks the rule `IfcKerb.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_kerb_correct_predefined_type)
    }

    /// Checks the rule `IfcKerb.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcKerbType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_kerb_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_kerb_correct_predefined_type(this: &Maybe<IfcKerb>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcKerbTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcKerbTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcKerbType.
pub(super) fn ifc_kerb_correct_type_assigned(this: &Maybe<IfcKerb>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcKerbType))
}

/// The entity `IfcKerbType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcKerbType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcKerbType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcKerbType: IfcBuiltElementType, []);
support::attributes!(IfcKerbType<'m>; PREDEFINED_TYPE: IfcKerbTypeEnum = PredefinedType);

impl<'m> IfcKerbType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcKerbTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcKerbType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcKerbTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcKerbTypeEnum> {
        support::get(self, attr::IfcKerbType::PredefinedType)
    }

    /// Checks the rule `IfcKerbType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_kerb_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_kerb_type_correct_predefined_type(
    this: &Maybe<IfcKerbType>,
) -> Logical {
    this.predefined_type().differs(IfcKerbTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcKerbTypeEnum::Userdefined)
            & this.element_type().exists())
}
