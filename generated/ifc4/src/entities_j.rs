// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter J.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcJunctionBox`.
///
/// Supertypes: [IfcFlowFitting], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcJunctionBox::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcJunctionBox<'m>(IfcFlowFitting<'m>);
support::entity!(IfcJunctionBox: IfcFlowFitting, []);
support::attributes!(IfcJunctionBox<'m>; PREDEFINED_TYPE: IfcJunctionBoxTypeEnum = PredefinedType);

impl<'m> IfcJunctionBox<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcJunctionBoxTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcJunctionBoxTypeEnum>> {
        support::get(self, attr::IfcJunctionBox::PredefinedType)
    }

    /// Checks the rule `IfcJunctionBox.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_junction_box_correct_predefined_type)
    }

    /// Checks the rule `IfcJunctionBox.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcJunctionBoxType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_junction_box_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_junction_box_correct_predefined_type(
    this: &Maybe<IfcJunctionBox>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcJunctionBoxTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcJunctionBoxTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcJunctionBoxType.
pub(super) fn ifc_junction_box_correct_type_assigned(
    this: &Maybe<IfcJunctionBox>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcJunctionBoxType))
}

/// The entity `IfcJunctionBoxType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcJunctionBoxType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcJunctionBoxType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcJunctionBoxType: IfcFlowFittingType, []);
support::attributes!(IfcJunctionBoxType<'m>;
    PREDEFINED_TYPE: IfcJunctionBoxTypeEnum = PredefinedType);

impl<'m> IfcJunctionBoxType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcJunctionBoxTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcJunctionBoxType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcJunctionBoxTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcJunctionBoxTypeEnum> {
        support::get(self, attr::IfcJunctionBoxType::PredefinedType)
    }

    /// Checks the rule `IfcJunctionBoxType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_junction_box_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_junction_box_type_correct_predefined_type(
    this: &Maybe<IfcJunctionBoxType>,
) -> Logical {
    this.predefined_type().differs(IfcJunctionBoxTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcJunctionBoxTypeEnum::Userdefined)
            & this.element_type().exists())
}
