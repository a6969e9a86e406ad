// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! Entities, each with its accessors, derivations and rules: the letter N.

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
/// Attributes:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
pub struct IfcNamedUnit<'m>(rt::Instance<'m>);
support::entity!(IfcNamedUnit, [IfcUnit]);
support::attributes!(IfcNamedUnit<'m>; DIMENSIONS: IfcDimensionalExponents<'m> = Dimensions,
    UNIT_TYPE: IfcUnitEnum = UnitType);

impl<'m> IfcNamedUnit<'m> {
    /// `Dimensions : IfcDimensionalExponents`
    #[inline]
    pub fn dimensions(&self) -> Result<IfcDimensionalExponents<'m>> {
        support::get(self, attr::IfcNamedUnit::Dimensions)
    }

    /// `UnitType : IfcUnitEnum`
    #[inline]
    pub fn unit_type(&self) -> Result<IfcUnitEnum> {
        support::get(self, attr::IfcNamedUnit::UnitType)
    }

    /// Checks `IfcNamedUnit.WR1`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcNavigationElement<'m>(IfcBuiltElement<'m>);
support::entity!(IfcNavigationElement: IfcBuiltElement, []);
support::attributes!(IfcNavigationElement<'m>;
    PREDEFINED_TYPE: IfcNavigationElementTypeEnum = PredefinedType);

impl<'m> IfcNavigationElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcNavigationElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcNavigationElementTypeEnum>> {
        support::get(self, attr::IfcNavigationElement::PredefinedType)
    }

    /// Checks `IfcNavigationElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_navigation_element_correct_predefined_type)
    }

    /// Checks `IfcNavigationElement.CorrectTypeAssigned`.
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
/// 10. [IfcNavigationElementType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcNavigationElementType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcNavigationElementType: IfcBuiltElementType, []);
support::attributes!(IfcNavigationElementType<'m>;
    PREDEFINED_TYPE: IfcNavigationElementTypeEnum = PredefinedType);

impl<'m> IfcNavigationElementType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcNavigationElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcNavigationElementTypeEnum> {
        support::get(self, attr::IfcNavigationElementType::PredefinedType)
    }

    /// Checks `IfcNavigationElementType.CorrectPredefinedType`.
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
