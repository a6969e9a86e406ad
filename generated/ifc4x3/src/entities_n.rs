// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter N.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The abstract entity `IfcNamedUnit`.
///
/// Subtypes: [IfcContextDependentUnit], [IfcConversionBasedUnit], [IfcSIUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
pub struct IfcNamedUnit<'m>(rt::Instance<'m>);
support::entity!(IfcNamedUnit, [IfcUnit]);
support::attributes!(IfcNamedUnit<'m>; DIMENSIONS: IfcDimensionalExponents<'m> = Dimensions,
    UNIT_TYPE: IfcUnitEnum = UnitType);

impl<'m> IfcNamedUnit<'m> {
    /// Reads the attribute `Dimensions : IfcDimensionalExponents`.
    #[inline]
    pub fn dimensions(&self) -> Result<IfcDimensionalExponents<'m>> {
        support::get(self, attr::IfcNamedUnit::Dimensions)
    }

    /// Reads the attribute `UnitType : IfcUnitEnum`.
    #[inline]
    pub fn unit_type(&self) -> Result<IfcUnitEnum> {
        support::get(self, attr::IfcNamedUnit::UnitType)
    }

    /// Checks the rule `IfcNamedUnit.WR1`.
    ///
    /// The unit's dimensions must be those of its UnitType.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_named_unit_wr1)
    }
}

/// The unit's dimensions must be those of its UnitType.
pub(super) fn ifc_named_unit_wr1(this: &Maybe<IfcNamedUnit>) -> Logical {
    algorithms::ifc_correct_dimensions(&this.unit_type(), &this.dimensions())
}

/// The entity `IfcNavigationElement`.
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
/// 9. [IfcNavigationElement::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcNavigationElement<'m>(IfcBuiltElement<'m>);
support::entity!(IfcNavigationElement: IfcBuiltElement, []);
support::attributes!(IfcNavigationElement<'m>;
    PREDEFINED_TYPE: IfcNavigationElementTypeEnum = PredefinedType);

impl<'m> IfcNavigationElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcNavigationElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcNavigationElementTypeEnum>> {
        support::get(self, attr::IfcNavigationElement::PredefinedType)
    }

    /// Checks the rule `IfcNavigationElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_navigation_element_correct_predefined_type)
    }

    /// Checks the rule `IfcNavigationElement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcNavigationElementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_navigation_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_navigation_element_correct_predefined_type(
    this: &Maybe<IfcNavigationElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcNavigationElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcNavigationElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcNavigationElementType.
pub(super) fn ifc_navigation_element_correct_type_assigned(
    this: &Maybe<IfcNavigationElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcNavigationElementType)
        })
}

/// The entity `IfcNavigationElementType`.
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
/// 10. [IfcNavigationElementType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcNavigationElementType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcNavigationElementType: IfcBuiltElementType, []);
support::attributes!(IfcNavigationElementType<'m>;
    PREDEFINED_TYPE: IfcNavigationElementTypeEnum = PredefinedType);

impl<'m> IfcNavigationElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcNavigationElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcNavigationElementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcNavigationElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcNavigationElementTypeEnum> {
        support::get(self, attr::IfcNavigationElementType::PredefinedType)
    }

    /// Checks the rule `IfcNavigationElementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_navigation_element_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_navigation_element_type_correct_predefined_type(
    this: &Maybe<IfcNavigationElementType>,
) -> Logical {
    this.predefined_type().differs(IfcNavigationElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcNavigationElementTypeEnum::Userdefined)
            & this.element_type().exists())
}
