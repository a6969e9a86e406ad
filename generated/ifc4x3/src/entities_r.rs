// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter R.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcRail`.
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
/// 9. [IfcRail::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcRail<'m>(IfcBuiltElement<'m>);
support::entity!(IfcRail: IfcBuiltElement, []);
support::attributes!(IfcRail<'m>; PREDEFINED_TYPE: IfcRailTypeEnum = PredefinedType);

impl<'m> IfcRail<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcRailTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailTypeEnum>> {
        support::get(self, attr::IfcRail::PredefinedType)
    }

    /// Checks the rule `IfcRail.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_rail_correct_predefined_type)
    }

    /// Checks the rule `IfcRail.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcRailType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_rail_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_rail_correct_predefined_type(this: &Maybe<IfcRail>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRailTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRailTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcRailType.
pub(super) fn ifc_rail_correct_type_assigned(this: &Maybe<IfcRail>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcRailType))
}

/// The entity `IfcRailType`.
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
/// 10. [IfcRailType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRailType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcRailType: IfcBuiltElementType, []);
support::attributes!(IfcRailType<'m>; PREDEFINED_TYPE: IfcRailTypeEnum = PredefinedType);

impl<'m> IfcRailType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRailTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRailType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcRailTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRailTypeEnum> {
        support::get(self, attr::IfcRailType::PredefinedType)
    }

    /// Checks the rule `IfcRailType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_rail_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_rail_type_correct_predefined_type(
    this: &Maybe<IfcRailType>,
) -> Logical {
    this.predefined_type().differs(IfcRailTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRailTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcRailing`.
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
/// 9. [IfcRailing::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcRailing<'m>(IfcBuiltElement<'m>);
support::entity!(IfcRailing: IfcBuiltElement, []);
support::attributes!(IfcRailing<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailing<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcRailingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailingTypeEnum>> {
        support::get(self, attr::IfcRailing::PredefinedType)
    }

    /// Checks the rule `IfcRailing.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_railing_correct_predefined_type)
    }

    /// Checks the rule `IfcRailing.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcRailingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_railing_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_railing_correct_predefined_type(this: &Maybe<IfcRailing>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRailingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRailingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcRailingType.
pub(super) fn ifc_railing_correct_type_assigned(this: &Maybe<IfcRailing>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcRailingType))
}

/// The entity `IfcRailingType`.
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
/// 10. [IfcRailingType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRailingType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcRailingType: IfcBuiltElementType, []);
support::attributes!(IfcRailingType<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRailingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRailingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcRailingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRailingTypeEnum> {
        support::get(self, attr::IfcRailingType::PredefinedType)
    }

    /// Checks the rule `IfcRailingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_railing_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_railing_type_correct_predefined_type(
    this: &Maybe<IfcRailingType>,
) -> Logical {
    this.predefined_type().differs(IfcRailingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRailingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcRailway`.
///
/// Supertypes: [IfcFacility], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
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
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcRailway::predefined_type]
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcRailway<'m>(IfcFacility<'m>);
support::entity!(IfcRailway: IfcFacility, []);
support::attributes!(IfcRailway<'m>; PREDEFINED_TYPE: IfcRailwayTypeEnum = PredefinedType);

impl<'m> IfcRailway<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcRailwayTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailwayTypeEnum>> {
        support::get(self, attr::IfcRailway::PredefinedType)
    }

    /// Checks the rule `IfcRailway.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_railway_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_railway_correct_predefined_type(this: &Maybe<IfcRailway>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRailwayTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRailwayTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcRailwayPart`.
///
/// Supertypes: [IfcFacilityPart], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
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
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcFacilityPart::usage_type] (required)
/// 11. [IfcRailwayPart::predefined_type]
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcRailwayPart<'m>(IfcFacilityPart<'m>);
support::entity!(IfcRailwayPart: IfcFacilityPart, []);
support::attributes!(IfcRailwayPart<'m>; PREDEFINED_TYPE: IfcRailwayPartTypeEnum = PredefinedType);

impl<'m> IfcRailwayPart<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        usage_type: impl rt::Input<IfcFacilityUsageEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFacilityPart::UsageType, usage_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcRailwayPartTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailwayPartTypeEnum>> {
        support::get(self, attr::IfcRailwayPart::PredefinedType)
    }

    /// Checks the rule `IfcRailwayPart.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_railway_part_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_railway_part_correct_predefined_type(
    this: &Maybe<IfcRailwayPart>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRailwayPartTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRailwayPartTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcRamp`.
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
/// 9. [IfcRamp::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcRamp<'m>(IfcBuiltElement<'m>);
support::entity!(IfcRamp: IfcBuiltElement, []);
support::attributes!(IfcRamp<'m>; PREDEFINED_TYPE: IfcRampTypeEnum = PredefinedType);

impl<'m> IfcRamp<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcRampTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRampTypeEnum>> {
        support::get(self, attr::IfcRamp::PredefinedType)
    }

    /// Checks the rule `IfcRamp.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_correct_predefined_type)
    }

    /// Checks the rule `IfcRamp.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcRampType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_ramp_correct_predefined_type(this: &Maybe<IfcRamp>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRampTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRampTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcRampType.
pub(super) fn ifc_ramp_correct_type_assigned(this: &Maybe<IfcRamp>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcRampType))
}

/// The entity `IfcRampFlight`.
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
/// 9. [IfcRampFlight::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcRampFlight<'m>(IfcBuiltElement<'m>);
support::entity!(IfcRampFlight: IfcBuiltElement, []);
support::attributes!(IfcRampFlight<'m>; PREDEFINED_TYPE: IfcRampFlightTypeEnum = PredefinedType);

impl<'m> IfcRampFlight<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcRampFlightTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRampFlightTypeEnum>> {
        support::get(self, attr::IfcRampFlight::PredefinedType)
    }

    /// Checks the rule `IfcRampFlight.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_flight_correct_predefined_type)
    }

    /// Checks the rule `IfcRampFlight.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcRampFlightType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_flight_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_ramp_flight_correct_predefined_type(
    this: &Maybe<IfcRampFlight>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRampFlightTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRampFlightTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcRampFlightType.
pub(super) fn ifc_ramp_flight_correct_type_assigned(
    this: &Maybe<IfcRampFlight>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcRampFlightType))
}

/// The entity `IfcRampFlightType`.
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
/// 10. [IfcRampFlightType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRampFlightType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcRampFlightType: IfcBuiltElementType, []);
support::attributes!(IfcRampFlightType<'m>;
    PREDEFINED_TYPE: IfcRampFlightTypeEnum = PredefinedType);

impl<'m> IfcRampFlightType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRampFlightTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRampFlightType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcRampFlightTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRampFlightTypeEnum> {
        support::get(self, attr::IfcRampFlightType::PredefinedType)
    }

    /// Checks the rule `IfcRampFlightType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_flight_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_ramp_flight_type_correct_predefined_type(
    this: &Maybe<IfcRampFlightType>,
) -> Logical {
    this.predefined_type().differs(IfcRampFlightTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRampFlightTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcRampType`.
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
/// 10. [IfcRampType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRampType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcRampType: IfcBuiltElementType, []);
support::attributes!(IfcRampType<'m>; PREDEFINED_TYPE: IfcRampTypeEnum = PredefinedType);

impl<'m> IfcRampType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRampTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRampType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcRampTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRampTypeEnum> {
        support::get(self, attr::IfcRampType::PredefinedType)
    }

    /// Checks the rule `IfcRampType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_ramp_type_correct_predefined_type(
    this: &Maybe<IfcRampType>,
) -> Logical {
    this.predefined_type().differs(IfcRampTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRampTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcRationalBSplineCurveWithKnots`.
///
/// Supertypes: [IfcBSplineCurveWithKnots], [IfcBSplineCurve], [IfcBoundedCurve], [IfcCurve],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcBSplineCurve::degree] (required)
/// 2. [IfcBSplineCurve::control_points_list] (required)
/// 3. [IfcBSplineCurve::curve_form] (required)
/// 4. [IfcBSplineCurve::closed_curve] (required)
/// 5. [IfcBSplineCurve::self_intersect] (required)
/// 6. [IfcBSplineCurveWithKnots::knot_multiplicities] (required)
/// 7. [IfcBSplineCurveWithKnots::knots] (required)
/// 8. [IfcBSplineCurveWithKnots::knot_spec] (required)
/// 9. [IfcRationalBSplineCurveWithKnots::weights_data] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcBSplineCurve::upper_index_on_control_points],
/// [IfcBSplineCurve::control_points], [IfcBSplineCurveWithKnots::upper_index_on_knots],
/// [IfcRationalBSplineCurveWithKnots::weights].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcBSplineCurveWithKnots], [IfcBSplineCurve].
pub struct IfcRationalBSplineCurveWithKnots<'m>(IfcBSplineCurveWithKnots<'m>);
support::entity!(IfcRationalBSplineCurveWithKnots: IfcBSplineCurveWithKnots, []);
support::attributes!(IfcRationalBSplineCurveWithKnots<'m>;
    WEIGHTS_DATA: rt::List<'m, IfcReal> = WeightsData);

impl<'m> IfcRationalBSplineCurveWithKnots<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
        weights_data: impl rt::Input<rt::List<'m, IfcReal>>,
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
            (attr::IfcRationalBSplineCurveWithKnots::WeightsData, weights_data.into_item()),
        ])
    }

    /// Reads the attribute `WeightsData : LIST [2:?] OF IfcReal`.
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, IfcReal>> {
        support::get(self, attr::IfcRationalBSplineCurveWithKnots::WeightsData)
    }

    /// Computes the derived attribute `Weights : ARRAY [0:upperindexoncontrolpoints] OF IfcReal`.
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get(self, attr::IfcRationalBSplineCurveWithKnots::Weights)
    }

    /// Checks the rule `IfcRationalBSplineCurveWithKnots.SameNumOfWeightsAndPoints`.
    ///
    /// There must be one weight for each control point.
    #[inline]
    pub fn check_same_num_of_weights_and_points(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_rational_b_spline_curve_with_knots_same_num_of_weights_and_points,
        )
    }

    /// Checks the rule `IfcRationalBSplineCurveWithKnots.WeightsGreaterZero`.
    ///
    /// Every weight must be greater than zero.
    #[inline]
    pub fn check_weights_greater_zero(&self) -> rt::Outcome {
        support::check(self, ifc_rational_b_spline_curve_with_knots_weights_greater_zero)
    }
}

/// Computes the derived attribute `Weights`.
pub(super) fn ifc_rational_b_spline_curve_with_knots_weights<'m>(
    this: &Maybe<'m, IfcRationalBSplineCurveWithKnots<'m>>,
) -> Maybe<'m, Vec<f64>> {
    algorithms::ifc_list_to_array(
            &this.weights_data().cast(),
            &Maybe::from(0),
            &this.upper_index_on_control_points(),
        )
        .cast()
}

/// There must be one weight for each control point.
pub(super) fn ifc_rational_b_spline_curve_with_knots_same_num_of_weights_and_points(
    this: &Maybe<IfcRationalBSplineCurveWithKnots>,
) -> Logical {
    this.weights_data().sizeof().equals(this.control_points_list().sizeof())
}

/// Every weight must be greater than zero.
pub(super) fn ifc_rational_b_spline_curve_with_knots_weights_greater_zero(
    this: &Maybe<IfcRationalBSplineCurveWithKnots>,
) -> Logical {
    Logical::from(algorithms::ifc_curve_weights_positive(this))
}

/// The entity `IfcRationalBSplineSurfaceWithKnots`.
///
/// Supertypes: [IfcBSplineSurfaceWithKnots], [IfcBSplineSurface], [IfcBoundedSurface], [IfcSurface],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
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
/// 13. [IfcRationalBSplineSurfaceWithKnots::weights_data] (required)
///
/// Derived attributes: [IfcSurface::dim], [IfcBSplineSurface::u_upper], [IfcBSplineSurface::v_upper],
/// [IfcBSplineSurface::control_points], [IfcBSplineSurfaceWithKnots::knot_v_upper],
/// [IfcBSplineSurfaceWithKnots::knot_u_upper], [IfcRationalBSplineSurfaceWithKnots::weights].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcBSplineSurfaceWithKnots].
pub struct IfcRationalBSplineSurfaceWithKnots<'m>(IfcBSplineSurfaceWithKnots<'m>);
support::entity!(IfcRationalBSplineSurfaceWithKnots: IfcBSplineSurfaceWithKnots, []);
support::attributes!(IfcRationalBSplineSurfaceWithKnots<'m>;
    WEIGHTS_DATA: rt::List<'m, rt::List<'m, IfcReal>> = WeightsData);

impl<'m> IfcRationalBSplineSurfaceWithKnots<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
        weights_data: impl rt::Input<rt::List<'m, rt::List<'m, IfcReal>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcBSplineSurface::UDegree, u_degree.into_item()),
            (attr::IfcBSplineSurface::VDegree, v_degree.into_item()),
            (attr::IfcBSplineSurface::ControlPointsList, control_points_list.into_item()),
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
            (attr::IfcRationalBSplineSurfaceWithKnots::WeightsData, weights_data.into_item()),
        ])
    }

    /// Reads the attribute `WeightsData : LIST [2:?] OF LIST [2:?] OF IfcReal`.
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, rt::List<'m, IfcReal>>> {
        support::get(self, attr::IfcRationalBSplineSurfaceWithKnots::WeightsData)
    }

    /// Computes the derived attribute `Weights : ARRAY [0:uupper] OF ARRAY [0:vupper] OF IfcReal`.
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, rt::List<'m, IfcReal>>>> {
        support::get(self, attr::IfcRationalBSplineSurfaceWithKnots::Weights)
    }

    /// Checks the rule `IfcRationalBSplineSurfaceWithKnots.CorrespondingWeightsDataLists`.
    ///
    /// There must be one weight for each control point.
    #[inline]
    pub fn check_corresponding_weights_data_lists(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_rational_b_spline_surface_with_knots_corresponding_weights_data_lists,
        )
    }

    /// Checks the rule `IfcRationalBSplineSurfaceWithKnots.WeightValuesGreaterZero`.
    ///
    /// Every weight must be greater than zero.
    #[inline]
    pub fn check_weight_values_greater_zero(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_rational_b_spline_surface_with_knots_weight_values_greater_zero,
        )
    }
}

/// Computes the derived attribute `Weights`.
pub(super) fn ifc_rational_b_spline_surface_with_knots_weights<'m>(
    this: &Maybe<'m, IfcRationalBSplineSurfaceWithKnots<'m>>,
) -> Maybe<'m, Vec<Vec<f64>>> {
    algorithms::ifc_make_array_of_array(
            &this.weights_data().cast(),
            &Maybe::from(0),
            &this.u_upper(),
            &Maybe::from(0),
            &this.v_upper(),
        )
        .cast()
}

/// There must be one weight for each control point.
pub(super) fn ifc_rational_b_spline_surface_with_knots_corresponding_weights_data_lists(
    this: &Maybe<IfcRationalBSplineSurfaceWithKnots>,
) -> Logical {
    this.weights_data().sizeof().equals(this.control_points_list().sizeof())
        & this
            .weights_data()
            .at(1)
            .sizeof()
            .equals(this.control_points_list().at(1).sizeof())
}

/// Every weight must be greater than zero.
pub(super) fn ifc_rational_b_spline_surface_with_knots_weight_values_greater_zero(
    this: &Maybe<IfcRationalBSplineSurfaceWithKnots>,
) -> Logical {
    Logical::from(algorithms::ifc_surface_weights_positive(this))
}

/// The entity `IfcRectangleHollowProfileDef`.
///
/// Supertypes: [IfcRectangleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
/// 6. [IfcRectangleHollowProfileDef::wall_thickness] (required)
/// 7. [IfcRectangleHollowProfileDef::inner_fillet_radius]
/// 8. [IfcRectangleHollowProfileDef::outer_fillet_radius]
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcRectangleHollowProfileDef<'m>(IfcRectangleProfileDef<'m>);
support::entity!(IfcRectangleHollowProfileDef: IfcRectangleProfileDef, []);
support::attributes!(IfcRectangleHollowProfileDef<'m>;
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness,
    INNER_FILLET_RADIUS: IfcNonNegativeLengthMeasure = InnerFilletRadius,
    OUTER_FILLET_RADIUS: IfcNonNegativeLengthMeasure = OuterFilletRadius);

impl IfcRectangleHollowProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
            (attr::IfcRectangleHollowProfileDef::WallThickness, wall_thickness.into_item()),
        ])
    }

    /// Reads the attribute `WallThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleHollowProfileDef::WallThickness)
    }

    /// Reads the attribute `InnerFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn inner_fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::InnerFilletRadius)
    }

    /// Reads the attribute `OuterFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn outer_fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::OuterFilletRadius)
    }

    /// Checks the rule `IfcRectangleHollowProfileDef.ValidInnerRadius`.
    ///
    /// The inner fillets must fit within the profile.
    #[inline]
    pub fn check_valid_inner_radius(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_valid_inner_radius)
    }

    /// Checks the rule `IfcRectangleHollowProfileDef.ValidOuterRadius`.
    ///
    /// The radius of the corners can be at most half the shorter side.
    #[inline]
    pub fn check_valid_outer_radius(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_valid_outer_radius)
    }

    /// Checks the rule `IfcRectangleHollowProfileDef.ValidWallThickness`.
    ///
    /// The wall must be thinner than half the profile in both directions.
    #[inline]
    pub fn check_valid_wall_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_valid_wall_thickness)
    }
}

/// The inner fillets must fit within the profile.
pub(super) fn ifc_rectangle_hollow_profile_def_valid_inner_radius(
    this: &Maybe<IfcRectangleHollowProfileDef>,
) -> Logical {
    (!this.inner_fillet_radius().exists())
        .or(|| {
            this
                .inner_fillet_radius()
                .at_most(this.x_dim() / 2.0 - this.wall_thickness())
                .and(|| {
                    this
                        .inner_fillet_radius()
                        .at_most(this.y_dim() / 2.0 - this.wall_thickness())
                })
        })
}

/// The radius of the corners can be at most half the shorter side.
pub(super) fn ifc_rectangle_hollow_profile_def_valid_outer_radius(
    this: &Maybe<IfcRectangleHollowProfileDef>,
) -> Logical {
    (!this.outer_fillet_radius().exists())
        .or(|| {
            this
                .outer_fillet_radius()
                .at_most(this.x_dim() / 2.0)
                .and(|| this.outer_fillet_radius().at_most(this.y_dim() / 2.0))
        })
}

/// The wall must be thinner than half the profile in both directions.
pub(super) fn ifc_rectangle_hollow_profile_def_valid_wall_thickness(
    this: &Maybe<IfcRectangleHollowProfileDef>,
) -> Logical {
    this.wall_thickness()
        .less(this.x_dim() / 2.0)
        .and(|| this.wall_thickness().less(this.y_dim() / 2.0))
}

/// The entity `IfcRectangleProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcRectangleHollowProfileDef], [IfcRoundedRectangleProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcRectangleProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcRectangleProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcRectangleProfileDef<'m>; X_DIM: IfcPositiveLengthMeasure = XDim,
    Y_DIM: IfcPositiveLengthMeasure = YDim);

impl IfcRectangleProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
        ])
    }

    /// Reads the attribute `XDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::XDim)
    }

    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::YDim)
    }
}

/// The entity `IfcRectangularPyramid`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRectangularPyramid::x_length] (required)
/// 3. [IfcRectangularPyramid::y_length] (required)
/// 4. [IfcRectangularPyramid::height] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcRectangularPyramid<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRectangularPyramid: IfcCsgPrimitive3D, []);
support::attributes!(IfcRectangularPyramid<'m>; X_LENGTH: IfcPositiveLengthMeasure = XLength,
    Y_LENGTH: IfcPositiveLengthMeasure = YLength, HEIGHT: IfcPositiveLengthMeasure = Height);

impl<'m> IfcRectangularPyramid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        x_length: impl rt::Input<IfcPositiveLengthMeasure>,
        y_length: impl rt::Input<IfcPositiveLengthMeasure>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRectangularPyramid::XLength, x_length.into_item()),
            (attr::IfcRectangularPyramid::YLength, y_length.into_item()),
            (attr::IfcRectangularPyramid::Height, height.into_item()),
        ])
    }

    /// Reads the attribute `XLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::XLength)
    }

    /// Reads the attribute `YLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::YLength)
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::Height)
    }
}

/// The entity `IfcRectangularTrimmedSurface`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRectangularTrimmedSurface::basis_surface] (required)
/// 2. [IfcRectangularTrimmedSurface::u1] (required)
/// 3. [IfcRectangularTrimmedSurface::v1] (required)
/// 4. [IfcRectangularTrimmedSurface::u2] (required)
/// 5. [IfcRectangularTrimmedSurface::v2] (required)
/// 6. [IfcRectangularTrimmedSurface::usense] (required)
/// 7. [IfcRectangularTrimmedSurface::vsense] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcRectangularTrimmedSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcRectangularTrimmedSurface: IfcBoundedSurface, []);
support::attributes!(IfcRectangularTrimmedSurface<'m>;
    BASIS_SURFACE: IfcSurface<'m> = BasisSurface, U1: IfcParameterValue = U1,
    V1: IfcParameterValue = V1, U2: IfcParameterValue = U2, V2: IfcParameterValue = V2,
    USENSE: IfcBoolean = Usense, VSENSE: IfcBoolean = Vsense);

impl<'m> IfcRectangularTrimmedSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        u1: impl rt::Input<IfcParameterValue>,
        v1: impl rt::Input<IfcParameterValue>,
        u2: impl rt::Input<IfcParameterValue>,
        v2: impl rt::Input<IfcParameterValue>,
        usense: impl rt::Input<IfcBoolean>,
        vsense: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRectangularTrimmedSurface::BasisSurface, basis_surface.into_item()),
            (attr::IfcRectangularTrimmedSurface::U1, u1.into_item()),
            (attr::IfcRectangularTrimmedSurface::V1, v1.into_item()),
            (attr::IfcRectangularTrimmedSurface::U2, u2.into_item()),
            (attr::IfcRectangularTrimmedSurface::V2, v2.into_item()),
            (attr::IfcRectangularTrimmedSurface::Usense, usense.into_item()),
            (attr::IfcRectangularTrimmedSurface::Vsense, vsense.into_item()),
        ])
    }

    /// Reads the attribute `BasisSurface : IfcSurface`.
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcRectangularTrimmedSurface::BasisSurface)
    }

    /// Reads the attribute `U1 : IfcParameterValue`.
    #[inline]
    pub fn u1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U1)
    }

    /// Reads the attribute `V1 : IfcParameterValue`.
    #[inline]
    pub fn v1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V1)
    }

    /// Reads the attribute `U2 : IfcParameterValue`.
    #[inline]
    pub fn u2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U2)
    }

    /// Reads the attribute `V2 : IfcParameterValue`.
    #[inline]
    pub fn v2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V2)
    }

    /// Reads the attribute `Usense : IfcBoolean`.
    #[inline]
    pub fn usense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Usense)
    }

    /// Reads the attribute `Vsense : IfcBoolean`.
    #[inline]
    pub fn vsense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Vsense)
    }

    /// Checks the rule `IfcRectangularTrimmedSurface.U1AndU2Different`.
    ///
    /// U1 and U2 must differ.
    #[inline]
    pub fn check_u1_and_u2_different(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_u1_and_u2_different)
    }

    /// Checks the rule `IfcRectangularTrimmedSurface.UsenseCompatible`.
    ///
    /// Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.
    #[inline]
    pub fn check_usense_compatible(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_usense_compatible)
    }

    /// Checks the rule `IfcRectangularTrimmedSurface.V1AndV2Different`.
    ///
    /// V1 and V2 must differ.
    #[inline]
    pub fn check_v1_and_v2_different(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_v1_and_v2_different)
    }

    /// Checks the rule `IfcRectangularTrimmedSurface.VsenseCompatible`.
    ///
    /// Vsense must be true exactly if V2 is above V1.
    #[inline]
    pub fn check_vsense_compatible(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_vsense_compatible)
    }
}

/// U1 and U2 must differ.
pub(super) fn ifc_rectangular_trimmed_surface_u1_and_u2_different(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.u1().differs(this.u2())
}

/// Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.
pub(super) fn ifc_rectangular_trimmed_surface_usense_compatible(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    (this.basis_surface().is(entity::IfcElementarySurface)
        && !this.basis_surface().is(entity::IfcPlane)
        || this.basis_surface().is(entity::IfcSurfaceOfRevolution))
        | this.usense().equals(this.u2().greater(this.u1()))
}

/// V1 and V2 must differ.
pub(super) fn ifc_rectangular_trimmed_surface_v1_and_v2_different(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.v1().differs(this.v2())
}

/// Vsense must be true exactly if V2 is above V1.
pub(super) fn ifc_rectangular_trimmed_surface_vsense_compatible(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.vsense().equals(this.v2().greater(this.v1()))
}

/// The entity `IfcRecurrencePattern`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRecurrencePattern::recurrence_type] (required)
/// 2. [IfcRecurrencePattern::day_component]
/// 3. [IfcRecurrencePattern::weekday_component]
/// 4. [IfcRecurrencePattern::month_component]
/// 5. [IfcRecurrencePattern::position]
/// 6. [IfcRecurrencePattern::interval]
/// 7. [IfcRecurrencePattern::occurrences]
/// 8. [IfcRecurrencePattern::time_periods]
pub struct IfcRecurrencePattern<'m>(rt::Instance<'m>);
support::entity!(IfcRecurrencePattern, []);
support::attributes!(IfcRecurrencePattern<'m>;
    RECURRENCE_TYPE: IfcRecurrenceTypeEnum = RecurrenceType,
    DAY_COMPONENT: rt::List<'m, IfcDayInMonthNumber> = DayComponent,
    WEEKDAY_COMPONENT: rt::List<'m, IfcDayInWeekNumber> = WeekdayComponent,
    MONTH_COMPONENT: rt::List<'m, IfcMonthInYearNumber> = MonthComponent,
    POSITION: IfcInteger = Position, INTERVAL: IfcInteger = Interval,
    OCCURRENCES: IfcInteger = Occurrences,
    TIME_PERIODS: rt::List<'m, IfcTimePeriod<'m>> = TimePeriods);

impl<'m> IfcRecurrencePattern<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(recurrence_type: impl rt::Input<IfcRecurrenceTypeEnum>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRecurrencePattern::RecurrenceType, recurrence_type.into_item()),
        ])
    }

    /// Reads the attribute `RecurrenceType : IfcRecurrenceTypeEnum`.
    #[inline]
    pub fn recurrence_type(&self) -> Result<IfcRecurrenceTypeEnum> {
        support::get(self, attr::IfcRecurrencePattern::RecurrenceType)
    }

    /// Reads the attribute `DayComponent : OPTIONAL SET [1:?] OF IfcDayInMonthNumber`.
    #[inline]
    pub fn day_component(&self) -> Result<Option<rt::List<'m, IfcDayInMonthNumber>>> {
        support::get(self, attr::IfcRecurrencePattern::DayComponent)
    }

    /// Reads the attribute `WeekdayComponent : OPTIONAL SET [1:?] OF IfcDayInWeekNumber`.
    #[inline]
    pub fn weekday_component(&self) -> Result<Option<rt::List<'m, IfcDayInWeekNumber>>> {
        support::get(self, attr::IfcRecurrencePattern::WeekdayComponent)
    }

    /// Reads the attribute `MonthComponent : OPTIONAL SET [1:?] OF IfcMonthInYearNumber`.
    #[inline]
    pub fn month_component(&self) -> Result<Option<rt::List<'m, IfcMonthInYearNumber>>> {
        support::get(self, attr::IfcRecurrencePattern::MonthComponent)
    }

    /// Reads the attribute `Position : OPTIONAL IfcInteger`.
    #[inline]
    pub fn position(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcRecurrencePattern::Position)
    }

    /// Reads the attribute `Interval : OPTIONAL IfcInteger`.
    #[inline]
    pub fn interval(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcRecurrencePattern::Interval)
    }

    /// Reads the attribute `Occurrences : OPTIONAL IfcInteger`.
    #[inline]
    pub fn occurrences(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcRecurrencePattern::Occurrences)
    }

    /// Reads the attribute `TimePeriods : OPTIONAL LIST [1:?] OF IfcTimePeriod`.
    #[inline]
    pub fn time_periods(&self) -> Result<Option<rt::List<'m, IfcTimePeriod<'m>>>> {
        support::get(self, attr::IfcRecurrencePattern::TimePeriods)
    }
}

/// The entity `IfcReference`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcReference::type_identifier]
/// 2. [IfcReference::attribute_identifier]
/// 3. [IfcReference::instance_name]
/// 4. [IfcReference::list_positions]
/// 5. [IfcReference::inner_reference]
pub struct IfcReference<'m>(rt::Instance<'m>);
support::entity!(IfcReference, [IfcAppliedValueSelect, IfcMetricValueSelect]);
support::attributes!(IfcReference<'m>; TYPE_IDENTIFIER: IfcIdentifier<'m> = TypeIdentifier,
    ATTRIBUTE_IDENTIFIER: IfcIdentifier<'m> = AttributeIdentifier,
    INSTANCE_NAME: IfcLabel<'m> = InstanceName,
    LIST_POSITIONS: rt::List<'m, IfcInteger> = ListPositions,
    INNER_REFERENCE: IfcReference<'m> = InnerReference);

impl<'m> IfcReference<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TypeIdentifier : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn type_identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcReference::TypeIdentifier)
    }

    /// Reads the attribute `AttributeIdentifier : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn attribute_identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcReference::AttributeIdentifier)
    }

    /// Reads the attribute `InstanceName : OPTIONAL IfcLabel`.
    #[inline]
    pub fn instance_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReference::InstanceName)
    }

    /// Reads the attribute `ListPositions : OPTIONAL LIST [1:?] OF IfcInteger`.
    #[inline]
    pub fn list_positions(&self) -> Result<Option<rt::List<'m, IfcInteger>>> {
        support::get(self, attr::IfcReference::ListPositions)
    }

    /// Reads the attribute `InnerReference : OPTIONAL IfcReference`.
    #[inline]
    pub fn inner_reference(&self) -> Result<Option<IfcReference<'m>>> {
        support::get(self, attr::IfcReference::InnerReference)
    }
}

/// The entity `IfcReferent`.
///
/// Supertypes: [IfcPositioningElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcReferent::predefined_type]
///
/// Inherits inverse attributes from: [IfcPositioningElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcPositioningElement], [IfcProduct], [IfcObject].
pub struct IfcReferent<'m>(IfcPositioningElement<'m>);
support::entity!(IfcReferent: IfcPositioningElement, []);
support::attributes!(IfcReferent<'m>; PREDEFINED_TYPE: IfcReferentTypeEnum = PredefinedType);

impl<'m> IfcReferent<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcReferentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReferentTypeEnum>> {
        support::get(self, attr::IfcReferent::PredefinedType)
    }
}

/// The entity `IfcRegularTimeSeries`.
///
/// Supertypes: [IfcTimeSeries].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTimeSeries::name] (required)
/// 2. [IfcTimeSeries::description]
/// 3. [IfcTimeSeries::start_time] (required)
/// 4. [IfcTimeSeries::end_time] (required)
/// 5. [IfcTimeSeries::time_series_data_type] (required)
/// 6. [IfcTimeSeries::data_origin] (required)
/// 7. [IfcTimeSeries::user_defined_data_origin]
/// 8. [IfcTimeSeries::unit]
/// 9. [IfcRegularTimeSeries::time_step] (required)
/// 10. [IfcRegularTimeSeries::values] (required)
///
/// Inherits inverse attributes from: [IfcTimeSeries].
pub struct IfcRegularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcRegularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcRegularTimeSeries<'m>; TIME_STEP: IfcTimeMeasure = TimeStep,
    VALUES: rt::List<'m, IfcTimeSeriesValue<'m>> = Values);

impl<'m> IfcRegularTimeSeries<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        start_time: impl rt::Input<IfcDateTime<'m>>,
        end_time: impl rt::Input<IfcDateTime<'m>>,
        time_series_data_type: impl rt::Input<IfcTimeSeriesDataTypeEnum>,
        data_origin: impl rt::Input<IfcDataOriginEnum>,
        time_step: impl rt::Input<IfcTimeMeasure>,
        values: impl rt::Input<rt::List<'m, IfcTimeSeriesValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTimeSeries::Name, name.into_item()),
            (attr::IfcTimeSeries::StartTime, start_time.into_item()),
            (attr::IfcTimeSeries::EndTime, end_time.into_item()),
            (attr::IfcTimeSeries::TimeSeriesDataType, time_series_data_type.into_item()),
            (attr::IfcTimeSeries::DataOrigin, data_origin.into_item()),
            (attr::IfcRegularTimeSeries::TimeStep, time_step.into_item()),
            (attr::IfcRegularTimeSeries::Values, values.into_item()),
        ])
    }

    /// Reads the attribute `TimeStep : IfcTimeMeasure`.
    #[inline]
    pub fn time_step(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcRegularTimeSeries::TimeStep)
    }

    /// Reads the attribute `Values : LIST [1:?] OF IfcTimeSeriesValue`.
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcRegularTimeSeries::Values)
    }
}

/// The entity `IfcReinforcedSoil`.
///
/// Supertypes: [IfcEarthworksElement], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcReinforcedSoil::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcReinforcedSoil<'m>(IfcEarthworksElement<'m>);
support::entity!(IfcReinforcedSoil: IfcEarthworksElement, []);
support::attributes!(IfcReinforcedSoil<'m>;
    PREDEFINED_TYPE: IfcReinforcedSoilTypeEnum = PredefinedType);

impl<'m> IfcReinforcedSoil<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcReinforcedSoilTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReinforcedSoilTypeEnum>> {
        support::get(self, attr::IfcReinforcedSoil::PredefinedType)
    }

    /// Checks the rule `IfcReinforcedSoil.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforced_soil_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_reinforced_soil_correct_predefined_type(
    this: &Maybe<IfcReinforcedSoil>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcReinforcedSoilTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcReinforcedSoilTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcReinforcementBarProperties`.
///
/// Supertypes: [IfcPreDefinedProperties], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcReinforcementBarProperties::total_cross_section_area] (required)
/// 2. [IfcReinforcementBarProperties::steel_grade] (required)
/// 3. [IfcReinforcementBarProperties::bar_surface]
/// 4. [IfcReinforcementBarProperties::effective_depth]
/// 5. [IfcReinforcementBarProperties::nominal_bar_diameter]
/// 6. [IfcReinforcementBarProperties::bar_count]
///
/// Inherits inverse attributes from: [IfcPropertyAbstraction].
pub struct IfcReinforcementBarProperties<'m>(IfcPreDefinedProperties<'m>);
support::entity!(IfcReinforcementBarProperties: IfcPreDefinedProperties, []);
support::attributes!(IfcReinforcementBarProperties<'m>;
    TOTAL_CROSS_SECTION_AREA: IfcAreaMeasure = TotalCrossSectionArea,
    STEEL_GRADE: IfcLabel<'m> = SteelGrade, BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface,
    EFFECTIVE_DEPTH: IfcLengthMeasure = EffectiveDepth,
    NOMINAL_BAR_DIAMETER: IfcPositiveLengthMeasure = NominalBarDiameter,
    BAR_COUNT: IfcCountMeasure = BarCount);

impl<'m> IfcReinforcementBarProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        total_cross_section_area: impl rt::Input<IfcAreaMeasure>,
        steel_grade: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcReinforcementBarProperties::TotalCrossSectionArea,
                total_cross_section_area.into_item(),
            ),
            (attr::IfcReinforcementBarProperties::SteelGrade, steel_grade.into_item()),
        ])
    }

    /// Reads the attribute `TotalCrossSectionArea : IfcAreaMeasure`.
    #[inline]
    pub fn total_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcementBarProperties::TotalCrossSectionArea)
    }

    /// Reads the attribute `SteelGrade : IfcLabel`.
    #[inline]
    pub fn steel_grade(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcReinforcementBarProperties::SteelGrade)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarSurface)
    }

    /// Reads the attribute `EffectiveDepth : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn effective_depth(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::EffectiveDepth)
    }

    /// Reads the attribute `NominalBarDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn nominal_bar_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::NominalBarDiameter)
    }

    /// Reads the attribute `BarCount : OPTIONAL IfcCountMeasure`.
    #[inline]
    pub fn bar_count(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarCount)
    }
}

/// The entity `IfcReinforcementDefinitionProperties`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcReinforcementDefinitionProperties::definition_type]
/// 6. [IfcReinforcementDefinitionProperties::reinforcement_section_definitions] (required)
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcReinforcementDefinitionProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcReinforcementDefinitionProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcReinforcementDefinitionProperties<'m>;
    DEFINITION_TYPE: IfcLabel<'m> = DefinitionType,
    REINFORCEMENT_SECTION_DEFINITIONS: rt::List<'m, IfcSectionReinforcementProperties<'m>> = ReinforcementSectionDefinitions);

impl<'m> IfcReinforcementDefinitionProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        reinforcement_section_definitions: impl rt::Input<
            rt::List<'m, IfcSectionReinforcementProperties<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcReinforcementDefinitionProperties::ReinforcementSectionDefinitions,
                reinforcement_section_definitions.into_item(),
            ),
        ])
    }

    /// Reads the attribute `DefinitionType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn definition_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcementDefinitionProperties::DefinitionType)
    }

    /// Reads the attribute `ReinforcementSectionDefinitions : LIST [1:?] OF
    /// IfcSectionReinforcementProperties`.
    #[inline]
    pub fn reinforcement_section_definitions(
        &self,
    ) -> Result<rt::List<'m, IfcSectionReinforcementProperties<'m>>> {
        support::get(
            self,
            attr::IfcReinforcementDefinitionProperties::ReinforcementSectionDefinitions,
        )
    }
}

/// The entity `IfcReinforcingBar`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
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
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcReinforcingBar::nominal_diameter]
/// 11. [IfcReinforcingBar::cross_section_area]
/// 12. [IfcReinforcingBar::bar_length]
/// 13. [IfcReinforcingBar::predefined_type]
/// 14. [IfcReinforcingBar::bar_surface]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcReinforcingBar<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingBar: IfcReinforcingElement, []);
support::attributes!(IfcReinforcingBar<'m>;
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    BAR_LENGTH: IfcPositiveLengthMeasure = BarLength,
    PREDEFINED_TYPE: IfcReinforcingBarTypeEnum = PredefinedType,
    BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface);

impl<'m> IfcReinforcingBar<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBar::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingBar::CrossSectionArea)
    }

    /// Reads the attribute `BarLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn bar_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBar::BarLength)
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcReinforcingBarTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReinforcingBarTypeEnum>> {
        support::get(self, attr::IfcReinforcingBar::PredefinedType)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcingBar::BarSurface)
    }

    /// Checks the rule `IfcReinforcingBar.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_correct_predefined_type)
    }

    /// Checks the rule `IfcReinforcingBar.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcReinforcingBarType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_reinforcing_bar_correct_predefined_type(
    this: &Maybe<IfcReinforcingBar>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcReinforcingBarTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcReinforcingBarTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcReinforcingBarType.
pub(super) fn ifc_reinforcing_bar_correct_type_assigned(
    this: &Maybe<IfcReinforcingBar>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcReinforcingBarType)
        })
}

/// The entity `IfcReinforcingBarType`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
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
/// 10. [IfcReinforcingBarType::predefined_type] (required)
/// 11. [IfcReinforcingBarType::nominal_diameter]
/// 12. [IfcReinforcingBarType::cross_section_area]
/// 13. [IfcReinforcingBarType::bar_length]
/// 14. [IfcReinforcingBarType::bar_surface]
/// 15. [IfcReinforcingBarType::bending_shape_code]
/// 16. [IfcReinforcingBarType::bending_parameters]
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcReinforcingBarType<'m>(IfcReinforcingElementType<'m>);
support::entity!(IfcReinforcingBarType: IfcReinforcingElementType, []);
support::attributes!(IfcReinforcingBarType<'m>;
    PREDEFINED_TYPE: IfcReinforcingBarTypeEnum = PredefinedType,
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    BAR_LENGTH: IfcPositiveLengthMeasure = BarLength,
    BAR_SURFACE: IfcReinforcingBarSurfaceEnum = BarSurface,
    BENDING_SHAPE_CODE: IfcLabel<'m> = BendingShapeCode,
    BENDING_PARAMETERS: rt::List<'m, IfcBendingParameterSelect> = BendingParameters);

impl<'m> IfcReinforcingBarType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcReinforcingBarTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcReinforcingBarType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcReinforcingBarTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcReinforcingBarTypeEnum> {
        support::get(self, attr::IfcReinforcingBarType::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBarType::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingBarType::CrossSectionArea)
    }

    /// Reads the attribute `BarLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn bar_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBarType::BarLength)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcingBarType::BarSurface)
    }

    /// Reads the attribute `BendingShapeCode : OPTIONAL IfcLabel`.
    #[inline]
    pub fn bending_shape_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingBarType::BendingShapeCode)
    }

    /// Reads the attribute `BendingParameters : OPTIONAL LIST [1:?] OF IfcBendingParameterSelect`.
    #[inline]
    pub fn bending_parameters(
        &self,
    ) -> Result<Option<rt::List<'m, IfcBendingParameterSelect>>> {
        support::get(self, attr::IfcReinforcingBarType::BendingParameters)
    }

    /// Checks the rule `IfcReinforcingBarType.BendingShapeCodeProvided`.
    ///
    /// Bending parameters need a BendingShapeCode.
    #[inline]
    pub fn check_bending_shape_code_provided(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_type_bending_shape_code_provided)
    }

    /// Checks the rule `IfcReinforcingBarType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_type_correct_predefined_type)
    }
}

/// Bending parameters need a BendingShapeCode.
pub(super) fn ifc_reinforcing_bar_type_bending_shape_code_provided(
    this: &Maybe<IfcReinforcingBarType>,
) -> Logical {
    Logical::from(
        !this.bending_parameters().exists() || this.bending_shape_code().exists(),
    )
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_reinforcing_bar_type_correct_predefined_type(
    this: &Maybe<IfcReinforcingBarType>,
) -> Logical {
    this.predefined_type().differs(IfcReinforcingBarTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcReinforcingBarTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcReinforcingElement`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcReinforcingBar], [IfcReinforcingMesh], [IfcTendon], [IfcTendonAnchor],
/// [IfcTendonConduit].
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
/// 9. [IfcReinforcingElement::steel_grade]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcReinforcingElement<'m>(IfcElementComponent<'m>);
support::entity!(IfcReinforcingElement: IfcElementComponent, []);
support::attributes!(IfcReinforcingElement<'m>; STEEL_GRADE: IfcLabel<'m> = SteelGrade);

impl<'m> IfcReinforcingElement<'m> {
    /// Reads the attribute `SteelGrade : OPTIONAL IfcLabel`.
    #[inline]
    pub fn steel_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingElement::SteelGrade)
    }
}

/// The abstract entity `IfcReinforcingElementType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcReinforcingBarType], [IfcReinforcingMeshType], [IfcTendonAnchorType],
/// [IfcTendonConduitType], [IfcTendonType].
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
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcReinforcingElementType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcReinforcingElementType: IfcElementComponentType, []);

/// The entity `IfcReinforcingMesh`.
///
/// Supertypes: [IfcReinforcingElement], [IfcElementComponent], [IfcElement], [IfcProduct],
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
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcReinforcingMesh::mesh_length]
/// 11. [IfcReinforcingMesh::mesh_width]
/// 12. [IfcReinforcingMesh::longitudinal_bar_nominal_diameter]
/// 13. [IfcReinforcingMesh::transverse_bar_nominal_diameter]
/// 14. [IfcReinforcingMesh::longitudinal_bar_cross_section_area]
/// 15. [IfcReinforcingMesh::transverse_bar_cross_section_area]
/// 16. [IfcReinforcingMesh::longitudinal_bar_spacing]
/// 17. [IfcReinforcingMesh::transverse_bar_spacing]
/// 18. [IfcReinforcingMesh::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcReinforcingMesh<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcReinforcingMesh: IfcReinforcingElement, []);
support::attributes!(IfcReinforcingMesh<'m>; MESH_LENGTH: IfcPositiveLengthMeasure = MeshLength,
    MESH_WIDTH: IfcPositiveLengthMeasure = MeshWidth,
    LONGITUDINAL_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = LongitudinalBarNominalDiameter,
    TRANSVERSE_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = TransverseBarNominalDiameter,
    LONGITUDINAL_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = LongitudinalBarCrossSectionArea,
    TRANSVERSE_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = TransverseBarCrossSectionArea,
    LONGITUDINAL_BAR_SPACING: IfcPositiveLengthMeasure = LongitudinalBarSpacing,
    TRANSVERSE_BAR_SPACING: IfcPositiveLengthMeasure = TransverseBarSpacing,
    PREDEFINED_TYPE: IfcReinforcingMeshTypeEnum = PredefinedType);

impl<'m> IfcReinforcingMesh<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `MeshLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn mesh_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshLength)
    }

    /// Reads the attribute `MeshWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn mesh_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshWidth)
    }

    /// Reads the attribute `LongitudinalBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn longitudinal_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarNominalDiameter)
    }

    /// Reads the attribute `TransverseBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn transverse_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarNominalDiameter)
    }

    /// Reads the attribute `LongitudinalBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn longitudinal_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarCrossSectionArea)
    }

    /// Reads the attribute `TransverseBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn transverse_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarCrossSectionArea)
    }

    /// Reads the attribute `LongitudinalBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn longitudinal_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarSpacing)
    }

    /// Reads the attribute `TransverseBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn transverse_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarSpacing)
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcReinforcingMeshTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReinforcingMeshTypeEnum>> {
        support::get(self, attr::IfcReinforcingMesh::PredefinedType)
    }

    /// Checks the rule `IfcReinforcingMesh.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_mesh_correct_predefined_type)
    }

    /// Checks the rule `IfcReinforcingMesh.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcReinforcingMeshType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_mesh_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_reinforcing_mesh_correct_predefined_type(
    this: &Maybe<IfcReinforcingMesh>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcReinforcingMeshTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcReinforcingMeshTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcReinforcingMeshType.
pub(super) fn ifc_reinforcing_mesh_correct_type_assigned(
    this: &Maybe<IfcReinforcingMesh>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcReinforcingMeshType)
        })
}

/// The entity `IfcReinforcingMeshType`.
///
/// Supertypes: [IfcReinforcingElementType], [IfcElementComponentType], [IfcElementType],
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
/// 10. [IfcReinforcingMeshType::predefined_type] (required)
/// 11. [IfcReinforcingMeshType::mesh_length]
/// 12. [IfcReinforcingMeshType::mesh_width]
/// 13. [IfcReinforcingMeshType::longitudinal_bar_nominal_diameter]
/// 14. [IfcReinforcingMeshType::transverse_bar_nominal_diameter]
/// 15. [IfcReinforcingMeshType::longitudinal_bar_cross_section_area]
/// 16. [IfcReinforcingMeshType::transverse_bar_cross_section_area]
/// 17. [IfcReinforcingMeshType::longitudinal_bar_spacing]
/// 18. [IfcReinforcingMeshType::transverse_bar_spacing]
/// 19. [IfcReinforcingMeshType::bending_shape_code]
/// 20. [IfcReinforcingMeshType::bending_parameters]
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcReinforcingMeshType<'m>(IfcReinforcingElementType<'m>);
support::entity!(IfcReinforcingMeshType: IfcReinforcingElementType, []);
support::attributes!(IfcReinforcingMeshType<'m>;
    PREDEFINED_TYPE: IfcReinforcingMeshTypeEnum = PredefinedType,
    MESH_LENGTH: IfcPositiveLengthMeasure = MeshLength,
    MESH_WIDTH: IfcPositiveLengthMeasure = MeshWidth,
    LONGITUDINAL_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = LongitudinalBarNominalDiameter,
    TRANSVERSE_BAR_NOMINAL_DIAMETER: IfcPositiveLengthMeasure = TransverseBarNominalDiameter,
    LONGITUDINAL_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = LongitudinalBarCrossSectionArea,
    TRANSVERSE_BAR_CROSS_SECTION_AREA: IfcAreaMeasure = TransverseBarCrossSectionArea,
    LONGITUDINAL_BAR_SPACING: IfcPositiveLengthMeasure = LongitudinalBarSpacing,
    TRANSVERSE_BAR_SPACING: IfcPositiveLengthMeasure = TransverseBarSpacing,
    BENDING_SHAPE_CODE: IfcLabel<'m> = BendingShapeCode,
    BENDING_PARAMETERS: rt::List<'m, IfcBendingParameterSelect> = BendingParameters);

impl<'m> IfcReinforcingMeshType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcReinforcingMeshTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcReinforcingMeshType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcReinforcingMeshTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcReinforcingMeshTypeEnum> {
        support::get(self, attr::IfcReinforcingMeshType::PredefinedType)
    }

    /// Reads the attribute `MeshLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn mesh_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::MeshLength)
    }

    /// Reads the attribute `MeshWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn mesh_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::MeshWidth)
    }

    /// Reads the attribute `LongitudinalBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn longitudinal_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::LongitudinalBarNominalDiameter)
    }

    /// Reads the attribute `TransverseBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn transverse_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::TransverseBarNominalDiameter)
    }

    /// Reads the attribute `LongitudinalBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn longitudinal_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::LongitudinalBarCrossSectionArea)
    }

    /// Reads the attribute `TransverseBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn transverse_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::TransverseBarCrossSectionArea)
    }

    /// Reads the attribute `LongitudinalBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn longitudinal_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::LongitudinalBarSpacing)
    }

    /// Reads the attribute `TransverseBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn transverse_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::TransverseBarSpacing)
    }

    /// Reads the attribute `BendingShapeCode : OPTIONAL IfcLabel`.
    #[inline]
    pub fn bending_shape_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingMeshType::BendingShapeCode)
    }

    /// Reads the attribute `BendingParameters : OPTIONAL LIST [1:?] OF IfcBendingParameterSelect`.
    #[inline]
    pub fn bending_parameters(
        &self,
    ) -> Result<Option<rt::List<'m, IfcBendingParameterSelect>>> {
        support::get(self, attr::IfcReinforcingMeshType::BendingParameters)
    }

    /// Checks the rule `IfcReinforcingMeshType.BendingShapeCodeProvided`.
    ///
    /// Bending parameters need a BendingShapeCode.
    #[inline]
    pub fn check_bending_shape_code_provided(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_mesh_type_bending_shape_code_provided)
    }

    /// Checks the rule `IfcReinforcingMeshType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_mesh_type_correct_predefined_type)
    }
}

/// Bending parameters need a BendingShapeCode.
pub(super) fn ifc_reinforcing_mesh_type_bending_shape_code_provided(
    this: &Maybe<IfcReinforcingMeshType>,
) -> Logical {
    Logical::from(
        !this.bending_parameters().exists() || this.bending_shape_code().exists(),
    )
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_reinforcing_mesh_type_correct_predefined_type(
    this: &Maybe<IfcReinforcingMeshType>,
) -> Logical {
    this.predefined_type().differs(IfcReinforcingMeshTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcReinforcingMeshTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcRelAdheresToElement`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAdheresToElement::relating_element] (required)
/// 6. [IfcRelAdheresToElement::related_surface_features] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAdheresToElement<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelAdheresToElement: IfcRelDecomposes, []);
support::attributes!(IfcRelAdheresToElement<'m>;
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_SURFACE_FEATURES: rt::List<'m, IfcSurfaceFeature<'m>> = RelatedSurfaceFeatures);

impl<'m> IfcRelAdheresToElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_surface_features: impl rt::Input<rt::List<'m, IfcSurfaceFeature<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAdheresToElement::RelatingElement, relating_element.into_item()),
            (
                attr::IfcRelAdheresToElement::RelatedSurfaceFeatures,
                related_surface_features.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingElement : IfcElement`.
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelAdheresToElement::RelatingElement)
    }

    /// Reads the attribute `RelatedSurfaceFeatures : SET [1:?] OF IfcSurfaceFeature`.
    #[inline]
    pub fn related_surface_features(&self) -> Result<rt::List<'m, IfcSurfaceFeature<'m>>> {
        support::get(self, attr::IfcRelAdheresToElement::RelatedSurfaceFeatures)
    }
}

/// The entity `IfcRelAggregates`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAggregates::relating_object] (required)
/// 6. [IfcRelAggregates::related_objects] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAggregates<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelAggregates: IfcRelDecomposes, []);
support::attributes!(IfcRelAggregates<'m>;
    RELATING_OBJECT: IfcObjectDefinition<'m> = RelatingObject,
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects);

impl<'m> IfcRelAggregates<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_object: impl rt::Input<IfcObjectDefinition<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAggregates::RelatingObject, relating_object.into_item()),
            (attr::IfcRelAggregates::RelatedObjects, related_objects.into_item()),
        ])
    }

    /// Reads the attribute `RelatingObject : IfcObjectDefinition`.
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObjectDefinition<'m>> {
        support::get(self, attr::IfcRelAggregates::RelatingObject)
    }

    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObjectDefinition`.
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelAggregates::RelatedObjects)
    }

    /// Checks the rule `IfcRelAggregates.NoSelfReference`.
    ///
    /// An object cannot be one of its own parts.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_aggregates_no_self_reference)
    }
}

/// An object cannot be one of its own parts.
pub(super) fn ifc_rel_aggregates_no_self_reference(
    this: &Maybe<IfcRelAggregates>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_object().same(&temp))
}

/// The abstract entity `IfcRelAssigns`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsToActor], [IfcRelAssignsToControl], [IfcRelAssignsToGroup],
/// [IfcRelAssignsToProcess], [IfcRelAssignsToProduct], [IfcRelAssignsToResource].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssigns<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssigns: IfcRelationship, []);
support::attributes!(IfcRelAssigns<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects,
    RELATED_OBJECTS_TYPE: IfcStrippedOptional = RelatedObjectsType);

impl<'m> IfcRelAssigns<'m> {
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObjectDefinition`.
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjects)
    }

    /// Reads the attribute `RelatedObjectsType : OPTIONAL IfcStrippedOptional`.
    #[inline]
    pub fn related_objects_type(&self) -> Result<Option<IfcStrippedOptional>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjectsType)
    }
}

/// The entity `IfcRelAssignsToActor`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToActor::relating_actor] (required)
/// 8. [IfcRelAssignsToActor::acting_role]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssignsToActor<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToActor: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToActor<'m>; RELATING_ACTOR: IfcActor<'m> = RelatingActor,
    ACTING_ROLE: IfcActorRole<'m> = ActingRole);

impl<'m> IfcRelAssignsToActor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_actor: impl rt::Input<IfcActor<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToActor::RelatingActor, relating_actor.into_item()),
        ])
    }

    /// Reads the attribute `RelatingActor : IfcActor`.
    #[inline]
    pub fn relating_actor(&self) -> Result<IfcActor<'m>> {
        support::get(self, attr::IfcRelAssignsToActor::RelatingActor)
    }

    /// Reads the attribute `ActingRole : OPTIONAL IfcActorRole`.
    #[inline]
    pub fn acting_role(&self) -> Result<Option<IfcActorRole<'m>>> {
        support::get(self, attr::IfcRelAssignsToActor::ActingRole)
    }

    /// Checks the rule `IfcRelAssignsToActor.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_actor_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_actor_no_self_reference(
    this: &Maybe<IfcRelAssignsToActor>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_actor().same(&temp))
}

/// The entity `IfcRelAssignsToControl`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssignsToControl<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToControl: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToControl<'m>;
    RELATING_CONTROL: IfcControl<'m> = RelatingControl);

impl<'m> IfcRelAssignsToControl<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// Reads the attribute `RelatingControl : IfcControl`.
    #[inline]
    pub fn relating_control(&self) -> Result<IfcControl<'m>> {
        support::get(self, attr::IfcRelAssignsToControl::RelatingControl)
    }

    /// Checks the rule `IfcRelAssignsToControl.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_control_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_control_no_self_reference(
    this: &Maybe<IfcRelAssignsToControl>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_control().same(&temp))
}

/// The entity `IfcRelAssignsToGroup`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssignsToGroupByFactor].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToGroup::relating_group] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssignsToGroup<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToGroup: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToGroup<'m>; RELATING_GROUP: IfcGroup<'m> = RelatingGroup);

impl<'m> IfcRelAssignsToGroup<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_group: impl rt::Input<IfcGroup<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToGroup::RelatingGroup, relating_group.into_item()),
        ])
    }

    /// Reads the attribute `RelatingGroup : IfcGroup`.
    #[inline]
    pub fn relating_group(&self) -> Result<IfcGroup<'m>> {
        support::get(self, attr::IfcRelAssignsToGroup::RelatingGroup)
    }

    /// Checks the rule `IfcRelAssignsToGroup.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_group_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_group_no_self_reference(
    this: &Maybe<IfcRelAssignsToGroup>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_group().same(&temp))
}

/// The entity `IfcRelAssignsToGroupByFactor`.
///
/// Supertypes: [IfcRelAssignsToGroup], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToGroup::relating_group] (required)
/// 8. [IfcRelAssignsToGroupByFactor::factor] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelAssignsToGroup].
pub struct IfcRelAssignsToGroupByFactor<'m>(IfcRelAssignsToGroup<'m>);
support::entity!(IfcRelAssignsToGroupByFactor: IfcRelAssignsToGroup, []);
support::attributes!(IfcRelAssignsToGroupByFactor<'m>; FACTOR: IfcRatioMeasure = Factor);

impl<'m> IfcRelAssignsToGroupByFactor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_group: impl rt::Input<IfcGroup<'m>>,
        factor: impl rt::Input<IfcRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToGroup::RelatingGroup, relating_group.into_item()),
            (attr::IfcRelAssignsToGroupByFactor::Factor, factor.into_item()),
        ])
    }

    /// Reads the attribute `Factor : IfcRatioMeasure`.
    #[inline]
    pub fn factor(&self) -> Result<IfcRatioMeasure> {
        support::get(self, attr::IfcRelAssignsToGroupByFactor::Factor)
    }
}

/// The entity `IfcRelAssignsToProcess`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToProcess::relating_process] (required)
/// 8. [IfcRelAssignsToProcess::quantity_in_process]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssignsToProcess<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProcess: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToProcess<'m>;
    RELATING_PROCESS: IfcProcessSelect<'m> = RelatingProcess,
    QUANTITY_IN_PROCESS: IfcMeasureWithUnit<'m> = QuantityInProcess);

impl<'m> IfcRelAssignsToProcess<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_process: impl rt::Input<IfcProcessSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToProcess::RelatingProcess, relating_process.into_item()),
        ])
    }

    /// Reads the attribute `RelatingProcess : IfcProcessSelect`.
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcessSelect<'m>> {
        support::get(self, attr::IfcRelAssignsToProcess::RelatingProcess)
    }

    /// Reads the attribute `QuantityInProcess : OPTIONAL IfcMeasureWithUnit`.
    #[inline]
    pub fn quantity_in_process(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get(self, attr::IfcRelAssignsToProcess::QuantityInProcess)
    }

    /// Checks the rule `IfcRelAssignsToProcess.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_process_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_process_no_self_reference(
    this: &Maybe<IfcRelAssignsToProcess>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_process().same(&temp))
}

/// The entity `IfcRelAssignsToProduct`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToProduct::relating_product] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssignsToProduct<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToProduct: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToProduct<'m>;
    RELATING_PRODUCT: IfcProductSelect<'m> = RelatingProduct);

impl<'m> IfcRelAssignsToProduct<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_product: impl rt::Input<IfcProductSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToProduct::RelatingProduct, relating_product.into_item()),
        ])
    }

    /// Reads the attribute `RelatingProduct : IfcProductSelect`.
    #[inline]
    pub fn relating_product(&self) -> Result<IfcProductSelect<'m>> {
        support::get(self, attr::IfcRelAssignsToProduct::RelatingProduct)
    }

    /// Checks the rule `IfcRelAssignsToProduct.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_product_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_product_no_self_reference(
    this: &Maybe<IfcRelAssignsToProduct>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_product().same(&temp))
}

/// The entity `IfcRelAssignsToResource`.
///
/// Supertypes: [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToResource::relating_resource] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssignsToResource<'m>(IfcRelAssigns<'m>);
support::entity!(IfcRelAssignsToResource: IfcRelAssigns, []);
support::attributes!(IfcRelAssignsToResource<'m>;
    RELATING_RESOURCE: IfcResourceSelect<'m> = RelatingResource);

impl<'m> IfcRelAssignsToResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_resource: impl rt::Input<IfcResourceSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToResource::RelatingResource, relating_resource.into_item()),
        ])
    }

    /// Reads the attribute `RelatingResource : IfcResourceSelect`.
    #[inline]
    pub fn relating_resource(&self) -> Result<IfcResourceSelect<'m>> {
        support::get(self, attr::IfcRelAssignsToResource::RelatingResource)
    }

    /// Checks the rule `IfcRelAssignsToResource.NoSelfReference`.
    ///
    /// An object cannot be assigned to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_to_resource_no_self_reference)
    }
}

/// An object cannot be assigned to itself.
pub(super) fn ifc_rel_assigns_to_resource_no_self_reference(
    this: &Maybe<IfcRelAssignsToResource>,
) -> Logical {
    this.related_objects().none(|temp| this.relating_resource().same(&temp))
}

/// The abstract entity `IfcRelAssociates`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssociatesApproval], [IfcRelAssociatesClassification],
/// [IfcRelAssociatesConstraint], [IfcRelAssociatesDocument], [IfcRelAssociatesLibrary],
/// [IfcRelAssociatesMaterial], [IfcRelAssociatesProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssociates<'m>(IfcRelationship<'m>);
support::entity!(IfcRelAssociates: IfcRelationship, []);
support::attributes!(IfcRelAssociates<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcDefinitionSelect<'m>> = RelatedObjects);

impl<'m> IfcRelAssociates<'m> {
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcDefinitionSelect`.
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcDefinitionSelect<'m>>> {
        support::get(self, attr::IfcRelAssociates::RelatedObjects)
    }
}

/// The entity `IfcRelAssociatesApproval`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesApproval::relating_approval] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssociatesApproval<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesApproval: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesApproval<'m>;
    RELATING_APPROVAL: IfcApproval<'m> = RelatingApproval);

impl<'m> IfcRelAssociatesApproval<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_approval: impl rt::Input<IfcApproval<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesApproval::RelatingApproval, relating_approval.into_item()),
        ])
    }

    /// Reads the attribute `RelatingApproval : IfcApproval`.
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcRelAssociatesApproval::RelatingApproval)
    }
}

/// The entity `IfcRelAssociatesClassification`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesClassification::relating_classification] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssociatesClassification<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesClassification: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesClassification<'m>;
    RELATING_CLASSIFICATION: IfcClassificationSelect<'m> = RelatingClassification);

impl<'m> IfcRelAssociatesClassification<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_classification: impl rt::Input<IfcClassificationSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesClassification::RelatingClassification,
                relating_classification.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingClassification : IfcClassificationSelect`.
    #[inline]
    pub fn relating_classification(&self) -> Result<IfcClassificationSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesClassification::RelatingClassification)
    }
}

/// The entity `IfcRelAssociatesConstraint`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesConstraint::intent]
/// 7. [IfcRelAssociatesConstraint::relating_constraint] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssociatesConstraint<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesConstraint: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesConstraint<'m>; INTENT: IfcLabel<'m> = Intent,
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint);

impl<'m> IfcRelAssociatesConstraint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesConstraint::RelatingConstraint,
                relating_constraint.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Intent : OPTIONAL IfcLabel`.
    #[inline]
    pub fn intent(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRelAssociatesConstraint::Intent)
    }

    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcRelAssociatesConstraint::RelatingConstraint)
    }
}

/// The entity `IfcRelAssociatesDocument`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesDocument::relating_document] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssociatesDocument<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesDocument: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesDocument<'m>;
    RELATING_DOCUMENT: IfcDocumentSelect<'m> = RelatingDocument);

impl<'m> IfcRelAssociatesDocument<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_document: impl rt::Input<IfcDocumentSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesDocument::RelatingDocument, relating_document.into_item()),
        ])
    }

    /// Reads the attribute `RelatingDocument : IfcDocumentSelect`.
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesDocument::RelatingDocument)
    }
}

/// The entity `IfcRelAssociatesLibrary`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesLibrary::relating_library] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssociatesLibrary<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesLibrary: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesLibrary<'m>;
    RELATING_LIBRARY: IfcLibrarySelect<'m> = RelatingLibrary);

impl<'m> IfcRelAssociatesLibrary<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_library: impl rt::Input<IfcLibrarySelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesLibrary::RelatingLibrary, relating_library.into_item()),
        ])
    }

    /// Reads the attribute `RelatingLibrary : IfcLibrarySelect`.
    #[inline]
    pub fn relating_library(&self) -> Result<IfcLibrarySelect<'m>> {
        support::get(self, attr::IfcRelAssociatesLibrary::RelatingLibrary)
    }
}

/// The entity `IfcRelAssociatesMaterial`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesMaterial::relating_material] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssociatesMaterial<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesMaterial: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesMaterial<'m>;
    RELATING_MATERIAL: IfcMaterialSelect<'m> = RelatingMaterial);

impl<'m> IfcRelAssociatesMaterial<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_material: impl rt::Input<IfcMaterialSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssociatesMaterial::RelatingMaterial, relating_material.into_item()),
        ])
    }

    /// Reads the attribute `RelatingMaterial : IfcMaterialSelect`.
    #[inline]
    pub fn relating_material(&self) -> Result<IfcMaterialSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesMaterial::RelatingMaterial)
    }

    /// Checks the rule `IfcRelAssociatesMaterial.AllowedElements`.
    ///
    /// Only elements, their types, structural members and ports can have a material.
    #[inline]
    pub fn check_allowed_elements(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_material_allowed_elements)
    }

    /// Checks the rule `IfcRelAssociatesMaterial.NoVoidElement`.
    ///
    /// An opening or a virtual element cannot have a material.
    #[inline]
    pub fn check_no_void_element(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_material_no_void_element)
    }
}

/// Only elements, their types, structural members and ports can have a material.
pub(super) fn ifc_rel_associates_material_allowed_elements(
    this: &Maybe<IfcRelAssociatesMaterial>,
) -> Logical {
    this.related_objects()
        .none(|temp| {
            temp
                .count_entities(
                    &[
                        entity::IfcElement,
                        entity::IfcElementType,
                        entity::IfcStructuralMember,
                        entity::IfcPort,
                    ],
                )
                .equals(0)
        })
}

/// An opening or a virtual element cannot have a material.
pub(super) fn ifc_rel_associates_material_no_void_element(
    this: &Maybe<IfcRelAssociatesMaterial>,
) -> Logical {
    this.related_objects()
        .none(|temp| {
            temp.is(entity::IfcFeatureElementSubtraction)
                || temp.is(entity::IfcVirtualElement)
        })
}

/// The entity `IfcRelAssociatesProfileDef`.
///
/// Supertypes: [IfcRelAssociates], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssociates::related_objects] (required)
/// 6. [IfcRelAssociatesProfileDef::relating_profile_def] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelAssociatesProfileDef<'m>(IfcRelAssociates<'m>);
support::entity!(IfcRelAssociatesProfileDef: IfcRelAssociates, []);
support::attributes!(IfcRelAssociatesProfileDef<'m>;
    RELATING_PROFILE_DEF: IfcProfileDef<'m> = RelatingProfileDef);

impl<'m> IfcRelAssociatesProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
        relating_profile_def: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelAssociates::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelAssociatesProfileDef::RelatingProfileDef,
                relating_profile_def.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingProfileDef : IfcProfileDef`.
    #[inline]
    pub fn relating_profile_def(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcRelAssociatesProfileDef::RelatingProfileDef)
    }
}

/// The abstract entity `IfcRelConnects`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsElements], [IfcRelConnectsPortToElement], [IfcRelConnectsPorts],
/// [IfcRelConnectsStructuralActivity], [IfcRelConnectsStructuralMember],
/// [IfcRelContainedInSpatialStructure], [IfcRelCoversBldgElements], [IfcRelCoversSpaces],
/// [IfcRelFillsElement], [IfcRelFlowControlElements], [IfcRelInterferesElements], [IfcRelPositions],
/// [IfcRelReferencedInSpatialStructure], [IfcRelSequence], [IfcRelServicesBuildings],
/// [IfcRelSpaceBoundary].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnects<'m>(IfcRelationship<'m>);
support::entity!(IfcRelConnects: IfcRelationship, []);

/// The entity `IfcRelConnectsElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsPathElements], [IfcRelConnectsWithRealizingElements].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsElements: IfcRelConnects, []);
support::attributes!(IfcRelConnectsElements<'m>;
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m> = ConnectionGeometry,
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_ELEMENT: IfcElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
        ])
    }

    /// Reads the attribute `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`.
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelConnectsElements::ConnectionGeometry)
    }

    /// Reads the attribute `RelatingElement : IfcElement`.
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatingElement)
    }

    /// Reads the attribute `RelatedElement : IfcElement`.
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatedElement)
    }

    /// Checks the rule `IfcRelConnectsElements.NoSelfReference`.
    ///
    /// An element cannot be connected to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_connects_elements_no_self_reference)
    }
}

/// An element cannot be connected to itself.
pub(super) fn ifc_rel_connects_elements_no_self_reference(
    this: &Maybe<IfcRelConnectsElements>,
) -> Logical {
    this.relating_element().not_same(this.related_element())
}

/// The entity `IfcRelConnectsPathElements`.
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
/// 8. [IfcRelConnectsPathElements::relating_priorities] (required)
/// 9. [IfcRelConnectsPathElements::related_priorities] (required)
/// 10. [IfcRelConnectsPathElements::related_connection_type] (required)
/// 11. [IfcRelConnectsPathElements::relating_connection_type] (required)
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelConnectsElements].
pub struct IfcRelConnectsPathElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsPathElements: IfcRelConnectsElements, []);
support::attributes!(IfcRelConnectsPathElements<'m>;
    RELATING_PRIORITIES: rt::List<'m, IfcInteger> = RelatingPriorities,
    RELATED_PRIORITIES: rt::List<'m, IfcInteger> = RelatedPriorities,
    RELATED_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatedConnectionType,
    RELATING_CONNECTION_TYPE: IfcConnectionTypeEnum = RelatingConnectionType);

impl<'m> IfcRelConnectsPathElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        relating_priorities: impl rt::Input<rt::List<'m, IfcInteger>>,
        related_priorities: impl rt::Input<rt::List<'m, IfcInteger>>,
        related_connection_type: impl rt::Input<IfcConnectionTypeEnum>,
        relating_connection_type: impl rt::Input<IfcConnectionTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
            (
                attr::IfcRelConnectsPathElements::RelatingPriorities,
                relating_priorities.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatedPriorities,
                related_priorities.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatedConnectionType,
                related_connection_type.into_item(),
            ),
            (
                attr::IfcRelConnectsPathElements::RelatingConnectionType,
                relating_connection_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingPriorities : LIST [0:?] OF IfcInteger`.
    #[inline]
    pub fn relating_priorities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingPriorities)
    }

    /// Reads the attribute `RelatedPriorities : LIST [0:?] OF IfcInteger`.
    #[inline]
    pub fn related_priorities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedPriorities)
    }

    /// Reads the attribute `RelatedConnectionType : IfcConnectionTypeEnum`.
    #[inline]
    pub fn related_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedConnectionType)
    }

    /// Reads the attribute `RelatingConnectionType : IfcConnectionTypeEnum`.
    #[inline]
    pub fn relating_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingConnectionType)
    }

    /// Checks the rule `IfcRelConnectsPathElements.NormalizedRelatedPriorities`.
    ///
    /// A priority is from 0 to 100.
    #[inline]
    pub fn check_normalized_related_priorities(&self) -> rt::Outcome {
        support::check(self, ifc_rel_connects_path_elements_normalized_related_priorities)
    }

    /// Checks the rule `IfcRelConnectsPathElements.NormalizedRelatingPriorities`.
    ///
    /// A priority is from 0 to 100.
    #[inline]
    pub fn check_normalized_relating_priorities(&self) -> rt::Outcome {
        support::check(self, ifc_rel_connects_path_elements_normalized_relating_priorities)
    }
}

/// A priority is from 0 to 100.
pub(super) fn ifc_rel_connects_path_elements_normalized_related_priorities(
    this: &Maybe<IfcRelConnectsPathElements>,
) -> Logical {
    this.related_priorities()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .related_priorities()
                .count(|temp| temp.between(0, 100))
                .equals(this.related_priorities().sizeof())
        })
}

/// A priority is from 0 to 100.
pub(super) fn ifc_rel_connects_path_elements_normalized_relating_priorities(
    this: &Maybe<IfcRelConnectsPathElements>,
) -> Logical {
    this.relating_priorities()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .relating_priorities()
                .count(|temp| temp.between(0, 100))
                .equals(this.relating_priorities().sizeof())
        })
}

/// The entity `IfcRelConnectsPortToElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPortToElement::relating_port] (required)
/// 6. [IfcRelConnectsPortToElement::related_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsPortToElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPortToElement: IfcRelConnects, []);
support::attributes!(IfcRelConnectsPortToElement<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_ELEMENT: IfcDistributionElement<'m> = RelatedElement);

impl<'m> IfcRelConnectsPortToElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_port: impl rt::Input<IfcPort<'m>>,
        related_element: impl rt::Input<IfcDistributionElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsPortToElement::RelatingPort, relating_port.into_item()),
            (attr::IfcRelConnectsPortToElement::RelatedElement, related_element.into_item()),
        ])
    }

    /// Reads the attribute `RelatingPort : IfcPort`.
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatingPort)
    }

    /// Reads the attribute `RelatedElement : IfcDistributionElement`.
    #[inline]
    pub fn related_element(&self) -> Result<IfcDistributionElement<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatedElement)
    }
}

/// The entity `IfcRelConnectsPorts`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsPorts::relating_port] (required)
/// 6. [IfcRelConnectsPorts::related_port] (required)
/// 7. [IfcRelConnectsPorts::realizing_element]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsPorts<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsPorts: IfcRelConnects, []);
support::attributes!(IfcRelConnectsPorts<'m>; RELATING_PORT: IfcPort<'m> = RelatingPort,
    RELATED_PORT: IfcPort<'m> = RelatedPort, REALIZING_ELEMENT: IfcElement<'m> = RealizingElement);

impl<'m> IfcRelConnectsPorts<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_port: impl rt::Input<IfcPort<'m>>,
        related_port: impl rt::Input<IfcPort<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsPorts::RelatingPort, relating_port.into_item()),
            (attr::IfcRelConnectsPorts::RelatedPort, related_port.into_item()),
        ])
    }

    /// Reads the attribute `RelatingPort : IfcPort`.
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatingPort)
    }

    /// Reads the attribute `RelatedPort : IfcPort`.
    #[inline]
    pub fn related_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatedPort)
    }

    /// Reads the attribute `RealizingElement : OPTIONAL IfcElement`.
    #[inline]
    pub fn realizing_element(&self) -> Result<Option<IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsPorts::RealizingElement)
    }

    /// Checks the rule `IfcRelConnectsPorts.NoSelfReference`.
    ///
    /// A port cannot be connected to itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_connects_ports_no_self_reference)
    }
}

/// A port cannot be connected to itself.
pub(super) fn ifc_rel_connects_ports_no_self_reference(
    this: &Maybe<IfcRelConnectsPorts>,
) -> Logical {
    this.relating_port().not_same(this.related_port())
}

/// The entity `IfcRelConnectsStructuralActivity`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralActivity::relating_element] (required)
/// 6. [IfcRelConnectsStructuralActivity::related_structural_activity] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsStructuralActivity<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralActivity: IfcRelConnects, []);
support::attributes!(IfcRelConnectsStructuralActivity<'m>;
    RELATING_ELEMENT: IfcStructuralActivityAssignmentSelect<'m> = RelatingElement,
    RELATED_STRUCTURAL_ACTIVITY: IfcStructuralActivity<'m> = RelatedStructuralActivity);

impl<'m> IfcRelConnectsStructuralActivity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcStructuralActivityAssignmentSelect<'m>>,
        related_structural_activity: impl rt::Input<IfcStructuralActivity<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelConnectsStructuralActivity::RelatingElement,
                relating_element.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity,
                related_structural_activity.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingElement : IfcStructuralActivityAssignmentSelect`.
    #[inline]
    pub fn relating_element(&self) -> Result<IfcStructuralActivityAssignmentSelect<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralActivity::RelatingElement)
    }

    /// Reads the attribute `RelatedStructuralActivity : IfcStructuralActivity`.
    #[inline]
    pub fn related_structural_activity(&self) -> Result<IfcStructuralActivity<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity)
    }
}

/// The entity `IfcRelConnectsStructuralMember`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsWithEccentricity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralMember::relating_structural_member] (required)
/// 6. [IfcRelConnectsStructuralMember::related_structural_connection] (required)
/// 7. [IfcRelConnectsStructuralMember::applied_condition]
/// 8. [IfcRelConnectsStructuralMember::additional_conditions]
/// 9. [IfcRelConnectsStructuralMember::supported_length]
/// 10. [IfcRelConnectsStructuralMember::condition_coordinate_system]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsStructuralMember<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralMember: IfcRelConnects, []);
support::attributes!(IfcRelConnectsStructuralMember<'m>;
    RELATING_STRUCTURAL_MEMBER: IfcStructuralMember<'m> = RelatingStructuralMember,
    RELATED_STRUCTURAL_CONNECTION: IfcStructuralConnection<'m> = RelatedStructuralConnection,
    APPLIED_CONDITION: IfcBoundaryCondition<'m> = AppliedCondition,
    ADDITIONAL_CONDITIONS: IfcStructuralConnectionCondition<'m> = AdditionalConditions,
    SUPPORTED_LENGTH: IfcLengthMeasure = SupportedLength,
    CONDITION_COORDINATE_SYSTEM: IfcAxis2Placement3D<'m> = ConditionCoordinateSystem);

impl<'m> IfcRelConnectsStructuralMember<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
                relating_structural_member.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
                related_structural_connection.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingStructuralMember : IfcStructuralMember`.
    #[inline]
    pub fn relating_structural_member(&self) -> Result<IfcStructuralMember<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::RelatingStructuralMember)
    }

    /// Reads the attribute `RelatedStructuralConnection : IfcStructuralConnection`.
    #[inline]
    pub fn related_structural_connection(&self) -> Result<IfcStructuralConnection<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection)
    }

    /// Reads the attribute `AppliedCondition : OPTIONAL IfcBoundaryCondition`.
    #[inline]
    pub fn applied_condition(&self) -> Result<Option<IfcBoundaryCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AppliedCondition)
    }

    /// Reads the attribute `AdditionalConditions : OPTIONAL IfcStructuralConnectionCondition`.
    #[inline]
    pub fn additional_conditions(
        &self,
    ) -> Result<Option<IfcStructuralConnectionCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AdditionalConditions)
    }

    /// Reads the attribute `SupportedLength : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn supported_length(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::SupportedLength)
    }

    /// Reads the attribute `ConditionCoordinateSystem : OPTIONAL IfcAxis2Placement3D`.
    #[inline]
    pub fn condition_coordinate_system(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::ConditionCoordinateSystem)
    }
}

/// The entity `IfcRelConnectsWithEccentricity`.
///
/// Supertypes: [IfcRelConnectsStructuralMember], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralMember::relating_structural_member] (required)
/// 6. [IfcRelConnectsStructuralMember::related_structural_connection] (required)
/// 7. [IfcRelConnectsStructuralMember::applied_condition]
/// 8. [IfcRelConnectsStructuralMember::additional_conditions]
/// 9. [IfcRelConnectsStructuralMember::supported_length]
/// 10. [IfcRelConnectsStructuralMember::condition_coordinate_system]
/// 11. [IfcRelConnectsWithEccentricity::connection_constraint] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelConnectsWithEccentricity<'m>(IfcRelConnectsStructuralMember<'m>);
support::entity!(IfcRelConnectsWithEccentricity: IfcRelConnectsStructuralMember, []);
support::attributes!(IfcRelConnectsWithEccentricity<'m>;
    CONNECTION_CONSTRAINT: IfcConnectionGeometry<'m> = ConnectionConstraint);

impl<'m> IfcRelConnectsWithEccentricity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
        connection_constraint: impl rt::Input<IfcConnectionGeometry<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
                relating_structural_member.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
                related_structural_connection.into_item(),
            ),
            (
                attr::IfcRelConnectsWithEccentricity::ConnectionConstraint,
                connection_constraint.into_item(),
            ),
        ])
    }

    /// Reads the attribute `ConnectionConstraint : IfcConnectionGeometry`.
    #[inline]
    pub fn connection_constraint(&self) -> Result<IfcConnectionGeometry<'m>> {
        support::get(self, attr::IfcRelConnectsWithEccentricity::ConnectionConstraint)
    }
}

/// The entity `IfcRelConnectsWithRealizingElements`.
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
/// 8. [IfcRelConnectsWithRealizingElements::realizing_elements] (required)
/// 9. [IfcRelConnectsWithRealizingElements::connection_type]
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelConnectsElements].
pub struct IfcRelConnectsWithRealizingElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsWithRealizingElements: IfcRelConnectsElements, []);
support::attributes!(IfcRelConnectsWithRealizingElements<'m>;
    REALIZING_ELEMENTS: rt::List<'m, IfcElement<'m>> = RealizingElements,
    CONNECTION_TYPE: IfcLabel<'m> = ConnectionType);

impl<'m> IfcRelConnectsWithRealizingElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        realizing_elements: impl rt::Input<rt::List<'m, IfcElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelConnectsElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
            (
                attr::IfcRelConnectsWithRealizingElements::RealizingElements,
                realizing_elements.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RealizingElements : SET [1:?] OF IfcElement`.
    #[inline]
    pub fn realizing_elements(&self) -> Result<rt::List<'m, IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::RealizingElements)
    }

    /// Reads the attribute `ConnectionType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn connection_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::ConnectionType)
    }
}

/// The entity `IfcRelContainedInSpatialStructure`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelContainedInSpatialStructure::related_elements] (required)
/// 6. [IfcRelContainedInSpatialStructure::relating_structure] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelContainedInSpatialStructure<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelContainedInSpatialStructure: IfcRelConnects, []);
support::attributes!(IfcRelContainedInSpatialStructure<'m>;
    RELATED_ELEMENTS: rt::List<'m, IfcProduct<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialElement<'m> = RelatingStructure);

impl<'m> IfcRelContainedInSpatialStructure<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_elements: impl rt::Input<rt::List<'m, IfcProduct<'m>>>,
        relating_structure: impl rt::Input<IfcSpatialElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelContainedInSpatialStructure::RelatedElements,
                related_elements.into_item(),
            ),
            (
                attr::IfcRelContainedInSpatialStructure::RelatingStructure,
                relating_structure.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatedElements : SET [1:?] OF IfcProduct`.
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatedElements)
    }

    /// Reads the attribute `RelatingStructure : IfcSpatialElement`.
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialElement<'m>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatingStructure)
    }

    /// Checks the rule `IfcRelContainedInSpatialStructure.WR31`.
    ///
    /// A site, building, storey or space is aggregated into another, never contained in it.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_contained_in_spatial_structure_wr31)
    }
}

/// A site, building, storey or space is aggregated into another, never contained in it.
pub(super) fn ifc_rel_contained_in_spatial_structure_wr31(
    this: &Maybe<IfcRelContainedInSpatialStructure>,
) -> Logical {
    this.related_elements().none(|temp| temp.is(entity::IfcSpatialStructureElement))
}

/// The entity `IfcRelCoversBldgElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversBldgElements::relating_building_element] (required)
/// 6. [IfcRelCoversBldgElements::related_coverings] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelCoversBldgElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversBldgElements: IfcRelConnects, []);
support::attributes!(IfcRelCoversBldgElements<'m>;
    RELATING_BUILDING_ELEMENT: IfcElement<'m> = RelatingBuildingElement,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings);

impl<'m> IfcRelCoversBldgElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_building_element: impl rt::Input<IfcElement<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelCoversBldgElements::RelatingBuildingElement,
                relating_building_element.into_item(),
            ),
            (attr::IfcRelCoversBldgElements::RelatedCoverings, related_coverings.into_item()),
        ])
    }

    /// Reads the attribute `RelatingBuildingElement : IfcElement`.
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatingBuildingElement)
    }

    /// Reads the attribute `RelatedCoverings : SET [1:?] OF IfcCovering`.
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatedCoverings)
    }
}

/// The entity `IfcRelCoversSpaces`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversSpaces::relating_space] (required)
/// 6. [IfcRelCoversSpaces::related_coverings] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelCoversSpaces<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversSpaces: IfcRelConnects, []);
support::attributes!(IfcRelCoversSpaces<'m>; RELATING_SPACE: IfcSpace<'m> = RelatingSpace,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings);

impl<'m> IfcRelCoversSpaces<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_space: impl rt::Input<IfcSpace<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelCoversSpaces::RelatingSpace, relating_space.into_item()),
            (attr::IfcRelCoversSpaces::RelatedCoverings, related_coverings.into_item()),
        ])
    }

    /// Reads the attribute `RelatingSpace : IfcSpace`.
    #[inline]
    pub fn relating_space(&self) -> Result<IfcSpace<'m>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatingSpace)
    }

    /// Reads the attribute `RelatedCoverings : SET [1:?] OF IfcCovering`.
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatedCoverings)
    }
}

/// The entity `IfcRelDeclares`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDeclares::relating_context] (required)
/// 6. [IfcRelDeclares::related_definitions] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDeclares<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDeclares: IfcRelationship, []);
support::attributes!(IfcRelDeclares<'m>; RELATING_CONTEXT: IfcContext<'m> = RelatingContext,
    RELATED_DEFINITIONS: rt::List<'m, IfcDefinitionSelect<'m>> = RelatedDefinitions);

impl<'m> IfcRelDeclares<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_context: impl rt::Input<IfcContext<'m>>,
        related_definitions: impl rt::Input<rt::List<'m, IfcDefinitionSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDeclares::RelatingContext, relating_context.into_item()),
            (attr::IfcRelDeclares::RelatedDefinitions, related_definitions.into_item()),
        ])
    }

    /// Reads the attribute `RelatingContext : IfcContext`.
    #[inline]
    pub fn relating_context(&self) -> Result<IfcContext<'m>> {
        support::get(self, attr::IfcRelDeclares::RelatingContext)
    }

    /// Reads the attribute `RelatedDefinitions : SET [1:?] OF IfcDefinitionSelect`.
    #[inline]
    pub fn related_definitions(&self) -> Result<rt::List<'m, IfcDefinitionSelect<'m>>> {
        support::get(self, attr::IfcRelDeclares::RelatedDefinitions)
    }

    /// Checks the rule `IfcRelDeclares.NoSelfReference`.
    ///
    /// A project or library cannot declare itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_declares_no_self_reference)
    }
}

/// A project or library cannot declare itself.
pub(super) fn ifc_rel_declares_no_self_reference(
    this: &Maybe<IfcRelDeclares>,
) -> Logical {
    this.related_definitions().none(|temp| this.relating_context().same(&temp))
}

/// The abstract entity `IfcRelDecomposes`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAdheresToElement], [IfcRelAggregates], [IfcRelNests], [IfcRelProjectsElement],
/// [IfcRelVoidsElement].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDecomposes<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDecomposes: IfcRelationship, []);

/// The abstract entity `IfcRelDefines`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelDefinesByObject], [IfcRelDefinesByProperties], [IfcRelDefinesByTemplate],
/// [IfcRelDefinesByType].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefines<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDefines: IfcRelationship, []);

/// The entity `IfcRelDefinesByObject`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByObject::related_objects] (required)
/// 6. [IfcRelDefinesByObject::relating_object] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefinesByObject<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByObject: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByObject<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObject<'m>> = RelatedObjects,
    RELATING_OBJECT: IfcObject<'m> = RelatingObject);

impl<'m> IfcRelDefinesByObject<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_object: impl rt::Input<IfcObject<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDefinesByObject::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelDefinesByObject::RelatingObject, relating_object.into_item()),
        ])
    }

    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObject`.
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get(self, attr::IfcRelDefinesByObject::RelatedObjects)
    }

    /// Reads the attribute `RelatingObject : IfcObject`.
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObject<'m>> {
        support::get(self, attr::IfcRelDefinesByObject::RelatingObject)
    }
}

/// The entity `IfcRelDefinesByProperties`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByProperties::related_objects] (required)
/// 6. [IfcRelDefinesByProperties::relating_property_definition] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefinesByProperties<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByProperties: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByProperties<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects,
    RELATING_PROPERTY_DEFINITION: IfcPropertySetDefinitionSelect<'m> = RelatingPropertyDefinition);

impl<'m> IfcRelDefinesByProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_property_definition: impl rt::Input<IfcPropertySetDefinitionSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDefinesByProperties::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelDefinesByProperties::RelatingPropertyDefinition,
                relating_property_definition.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObjectDefinition`.
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelDefinesByProperties::RelatedObjects)
    }

    /// Reads the attribute `RelatingPropertyDefinition : IfcPropertySetDefinitionSelect`.
    #[inline]
    pub fn relating_property_definition(
        &self,
    ) -> Result<IfcPropertySetDefinitionSelect<'m>> {
        support::get(self, attr::IfcRelDefinesByProperties::RelatingPropertyDefinition)
    }

    /// Checks the rule `IfcRelDefinesByProperties.NoRelatedTypeObject`.
    ///
    /// A type holds its property sets itself, and cannot get them through this relationship.
    #[inline]
    pub fn check_no_related_type_object(&self) -> rt::Outcome {
        support::check(self, ifc_rel_defines_by_properties_no_related_type_object)
    }
}

/// A type holds its property sets itself, and cannot get them through this relationship.
pub(super) fn ifc_rel_defines_by_properties_no_related_type_object(
    this: &Maybe<IfcRelDefinesByProperties>,
) -> Logical {
    this.related_objects().none(|types| types.is(entity::IfcTypeObject))
}

/// The entity `IfcRelDefinesByTemplate`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByTemplate::related_property_sets] (required)
/// 6. [IfcRelDefinesByTemplate::relating_template] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefinesByTemplate<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByTemplate: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByTemplate<'m>;
    RELATED_PROPERTY_SETS: rt::List<'m, IfcPropertySetDefinition<'m>> = RelatedPropertySets,
    RELATING_TEMPLATE: IfcPropertySetTemplate<'m> = RelatingTemplate);

impl<'m> IfcRelDefinesByTemplate<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_property_sets: impl rt::Input<rt::List<'m, IfcPropertySetDefinition<'m>>>,
        relating_template: impl rt::Input<IfcPropertySetTemplate<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelDefinesByTemplate::RelatedPropertySets,
                related_property_sets.into_item(),
            ),
            (attr::IfcRelDefinesByTemplate::RelatingTemplate, relating_template.into_item()),
        ])
    }

    /// Reads the attribute `RelatedPropertySets : SET [1:?] OF IfcPropertySetDefinition`.
    #[inline]
    pub fn related_property_sets(
        &self,
    ) -> Result<rt::List<'m, IfcPropertySetDefinition<'m>>> {
        support::get(self, attr::IfcRelDefinesByTemplate::RelatedPropertySets)
    }

    /// Reads the attribute `RelatingTemplate : IfcPropertySetTemplate`.
    #[inline]
    pub fn relating_template(&self) -> Result<IfcPropertySetTemplate<'m>> {
        support::get(self, attr::IfcRelDefinesByTemplate::RelatingTemplate)
    }
}

/// The entity `IfcRelDefinesByType`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefinesByType::related_objects] (required)
/// 6. [IfcRelDefinesByType::relating_type] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelDefinesByType<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByType: IfcRelDefines, []);
support::attributes!(IfcRelDefinesByType<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObject<'m>> = RelatedObjects,
    RELATING_TYPE: IfcTypeObject<'m> = RelatingType);

impl<'m> IfcRelDefinesByType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_type: impl rt::Input<IfcTypeObject<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelDefinesByType::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelDefinesByType::RelatingType, relating_type.into_item()),
        ])
    }

    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObject`.
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get(self, attr::IfcRelDefinesByType::RelatedObjects)
    }

    /// Reads the attribute `RelatingType : IfcTypeObject`.
    #[inline]
    pub fn relating_type(&self) -> Result<IfcTypeObject<'m>> {
        support::get(self, attr::IfcRelDefinesByType::RelatingType)
    }
}

/// The entity `IfcRelFillsElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelFillsElement::relating_opening_element] (required)
/// 6. [IfcRelFillsElement::related_building_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelFillsElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelFillsElement: IfcRelConnects, []);
support::attributes!(IfcRelFillsElement<'m>;
    RELATING_OPENING_ELEMENT: IfcOpeningElement<'m> = RelatingOpeningElement,
    RELATED_BUILDING_ELEMENT: IfcElement<'m> = RelatedBuildingElement);

impl<'m> IfcRelFillsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_opening_element: impl rt::Input<IfcOpeningElement<'m>>,
        related_building_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelFillsElement::RelatingOpeningElement,
                relating_opening_element.into_item(),
            ),
            (
                attr::IfcRelFillsElement::RelatedBuildingElement,
                related_building_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingOpeningElement : IfcOpeningElement`.
    #[inline]
    pub fn relating_opening_element(&self) -> Result<IfcOpeningElement<'m>> {
        support::get(self, attr::IfcRelFillsElement::RelatingOpeningElement)
    }

    /// Reads the attribute `RelatedBuildingElement : IfcElement`.
    #[inline]
    pub fn related_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelFillsElement::RelatedBuildingElement)
    }
}

/// The entity `IfcRelFlowControlElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelFlowControlElements::related_control_elements] (required)
/// 6. [IfcRelFlowControlElements::relating_flow_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelFlowControlElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelFlowControlElements: IfcRelConnects, []);
support::attributes!(IfcRelFlowControlElements<'m>;
    RELATED_CONTROL_ELEMENTS: rt::List<'m, IfcDistributionControlElement<'m>> = RelatedControlElements,
    RELATING_FLOW_ELEMENT: IfcDistributionFlowElement<'m> = RelatingFlowElement);

impl<'m> IfcRelFlowControlElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_control_elements: impl rt::Input<
            rt::List<'m, IfcDistributionControlElement<'m>>,
        >,
        relating_flow_element: impl rt::Input<IfcDistributionFlowElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelFlowControlElements::RelatedControlElements,
                related_control_elements.into_item(),
            ),
            (
                attr::IfcRelFlowControlElements::RelatingFlowElement,
                relating_flow_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatedControlElements : SET [1:?] OF IfcDistributionControlElement`.
    #[inline]
    pub fn related_control_elements(
        &self,
    ) -> Result<rt::List<'m, IfcDistributionControlElement<'m>>> {
        support::get(self, attr::IfcRelFlowControlElements::RelatedControlElements)
    }

    /// Reads the attribute `RelatingFlowElement : IfcDistributionFlowElement`.
    #[inline]
    pub fn relating_flow_element(&self) -> Result<IfcDistributionFlowElement<'m>> {
        support::get(self, attr::IfcRelFlowControlElements::RelatingFlowElement)
    }
}

/// The entity `IfcRelInterferesElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelInterferesElements::relating_element] (required)
/// 6. [IfcRelInterferesElements::related_element] (required)
/// 7. [IfcRelInterferesElements::interference_geometry]
/// 8. [IfcRelInterferesElements::interference_type]
/// 9. [IfcRelInterferesElements::implied_order] (required)
/// 10. [IfcRelInterferesElements::interference_space]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelInterferesElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelInterferesElements: IfcRelConnects, []);
support::attributes!(IfcRelInterferesElements<'m>;
    RELATING_ELEMENT: IfcInterferenceSelect<'m> = RelatingElement,
    RELATED_ELEMENT: IfcInterferenceSelect<'m> = RelatedElement,
    INTERFERENCE_GEOMETRY: IfcConnectionGeometry<'m> = InterferenceGeometry,
    INTERFERENCE_TYPE: IfcIdentifier<'m> = InterferenceType,
    IMPLIED_ORDER: IfcLogical = ImpliedOrder,
    INTERFERENCE_SPACE: IfcSpatialZone<'m> = InterferenceSpace);

impl<'m> IfcRelInterferesElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcInterferenceSelect<'m>>,
        related_element: impl rt::Input<IfcInterferenceSelect<'m>>,
        implied_order: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelInterferesElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelInterferesElements::RelatedElement, related_element.into_item()),
            (attr::IfcRelInterferesElements::ImpliedOrder, implied_order.into_item()),
        ])
    }

    /// Reads the attribute `RelatingElement : IfcInterferenceSelect`.
    #[inline]
    pub fn relating_element(&self) -> Result<IfcInterferenceSelect<'m>> {
        support::get(self, attr::IfcRelInterferesElements::RelatingElement)
    }

    /// Reads the attribute `RelatedElement : IfcInterferenceSelect`.
    #[inline]
    pub fn related_element(&self) -> Result<IfcInterferenceSelect<'m>> {
        support::get(self, attr::IfcRelInterferesElements::RelatedElement)
    }

    /// Reads the attribute `InterferenceGeometry : OPTIONAL IfcConnectionGeometry`.
    #[inline]
    pub fn interference_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelInterferesElements::InterferenceGeometry)
    }

    /// Reads the attribute `InterferenceType : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn interference_type(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcRelInterferesElements::InterferenceType)
    }

    /// Reads the attribute `ImpliedOrder : IfcLogical`.
    #[inline]
    pub fn implied_order(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcRelInterferesElements::ImpliedOrder)
    }

    /// Reads the attribute `InterferenceSpace : OPTIONAL IfcSpatialZone`.
    #[inline]
    pub fn interference_space(&self) -> Result<Option<IfcSpatialZone<'m>>> {
        support::get(self, attr::IfcRelInterferesElements::InterferenceSpace)
    }

    /// Checks the rule `IfcRelInterferesElements.NoSelfReference`.
    ///
    /// An element cannot interfere with itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_interferes_elements_no_self_reference)
    }
}

/// An element cannot interfere with itself.
pub(super) fn ifc_rel_interferes_elements_no_self_reference(
    this: &Maybe<IfcRelInterferesElements>,
) -> Logical {
    this.relating_element().not_same(this.related_element())
}

/// The entity `IfcRelNests`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelNests::relating_object] (required)
/// 6. [IfcRelNests::related_objects] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelNests<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelNests: IfcRelDecomposes, []);
support::attributes!(IfcRelNests<'m>; RELATING_OBJECT: IfcObjectDefinition<'m> = RelatingObject,
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects);

impl<'m> IfcRelNests<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_object: impl rt::Input<IfcObjectDefinition<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelNests::RelatingObject, relating_object.into_item()),
            (attr::IfcRelNests::RelatedObjects, related_objects.into_item()),
        ])
    }

    /// Reads the attribute `RelatingObject : IfcObjectDefinition`.
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObjectDefinition<'m>> {
        support::get(self, attr::IfcRelNests::RelatingObject)
    }

    /// Reads the attribute `RelatedObjects : LIST [1:?] OF IfcObjectDefinition`.
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelNests::RelatedObjects)
    }

    /// Checks the rule `IfcRelNests.NoSelfReference`.
    ///
    /// An object cannot be one of its own parts.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_nests_no_self_reference)
    }
}

/// An object cannot be one of its own parts.
pub(super) fn ifc_rel_nests_no_self_reference(this: &Maybe<IfcRelNests>) -> Logical {
    this.related_objects().none(|temp| this.relating_object().same(&temp))
}

/// The entity `IfcRelPositions`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelPositions::relating_positioning_element] (required)
/// 6. [IfcRelPositions::related_products] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelPositions<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelPositions: IfcRelConnects, []);
support::attributes!(IfcRelPositions<'m>;
    RELATING_POSITIONING_ELEMENT: IfcPositioningElement<'m> = RelatingPositioningElement,
    RELATED_PRODUCTS: rt::List<'m, IfcProduct<'m>> = RelatedProducts);

impl<'m> IfcRelPositions<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_positioning_element: impl rt::Input<IfcPositioningElement<'m>>,
        related_products: impl rt::Input<rt::List<'m, IfcProduct<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelPositions::RelatingPositioningElement,
                relating_positioning_element.into_item(),
            ),
            (attr::IfcRelPositions::RelatedProducts, related_products.into_item()),
        ])
    }

    /// Reads the attribute `RelatingPositioningElement : IfcPositioningElement`.
    #[inline]
    pub fn relating_positioning_element(&self) -> Result<IfcPositioningElement<'m>> {
        support::get(self, attr::IfcRelPositions::RelatingPositioningElement)
    }

    /// Reads the attribute `RelatedProducts : SET [1:?] OF IfcProduct`.
    #[inline]
    pub fn related_products(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get(self, attr::IfcRelPositions::RelatedProducts)
    }

    /// Checks the rule `IfcRelPositions.NoSelfReference`.
    ///
    /// An element cannot position itself.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_positions_no_self_reference)
    }
}

/// An element cannot position itself.
pub(super) fn ifc_rel_positions_no_self_reference(
    this: &Maybe<IfcRelPositions>,
) -> Logical {
    this.related_products().none(|temp| this.relating_positioning_element().same(&temp))
}

/// The entity `IfcRelProjectsElement`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelProjectsElement::relating_element] (required)
/// 6. [IfcRelProjectsElement::related_feature_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelProjectsElement<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelProjectsElement: IfcRelDecomposes, []);
support::attributes!(IfcRelProjectsElement<'m>; RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_FEATURE_ELEMENT: IfcFeatureElementAddition<'m> = RelatedFeatureElement);

impl<'m> IfcRelProjectsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_feature_element: impl rt::Input<IfcFeatureElementAddition<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelProjectsElement::RelatingElement, relating_element.into_item()),
            (
                attr::IfcRelProjectsElement::RelatedFeatureElement,
                related_feature_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingElement : IfcElement`.
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelProjectsElement::RelatingElement)
    }

    /// Reads the attribute `RelatedFeatureElement : IfcFeatureElementAddition`.
    #[inline]
    pub fn related_feature_element(&self) -> Result<IfcFeatureElementAddition<'m>> {
        support::get(self, attr::IfcRelProjectsElement::RelatedFeatureElement)
    }
}

/// The entity `IfcRelReferencedInSpatialStructure`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelReferencedInSpatialStructure::related_elements] (required)
/// 6. [IfcRelReferencedInSpatialStructure::relating_structure] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelReferencedInSpatialStructure<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelReferencedInSpatialStructure: IfcRelConnects, []);
support::attributes!(IfcRelReferencedInSpatialStructure<'m>;
    RELATED_ELEMENTS: rt::List<'m, IfcSpatialReferenceSelect<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialElement<'m> = RelatingStructure);

impl<'m> IfcRelReferencedInSpatialStructure<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        related_elements: impl rt::Input<rt::List<'m, IfcSpatialReferenceSelect<'m>>>,
        relating_structure: impl rt::Input<IfcSpatialElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelReferencedInSpatialStructure::RelatedElements,
                related_elements.into_item(),
            ),
            (
                attr::IfcRelReferencedInSpatialStructure::RelatingStructure,
                relating_structure.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatedElements : SET [1:?] OF IfcSpatialReferenceSelect`.
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcSpatialReferenceSelect<'m>>> {
        support::get(self, attr::IfcRelReferencedInSpatialStructure::RelatedElements)
    }

    /// Reads the attribute `RelatingStructure : IfcSpatialElement`.
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialElement<'m>> {
        support::get(self, attr::IfcRelReferencedInSpatialStructure::RelatingStructure)
    }

    /// Checks the rule `IfcRelReferencedInSpatialStructure.AllowedRelatedElements`.
    ///
    /// Of the spatial structure, only spaces can be referenced in another part of it.
    #[inline]
    pub fn check_allowed_related_elements(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_rel_referenced_in_spatial_structure_allowed_related_elements,
        )
    }
}

/// Of the spatial structure, only spaces can be referenced in another part of it.
pub(super) fn ifc_rel_referenced_in_spatial_structure_allowed_related_elements(
    this: &Maybe<IfcRelReferencedInSpatialStructure>,
) -> Logical {
    this.related_elements()
        .none(|temp| {
            temp.is(entity::IfcSpatialStructureElement) && !temp.is(entity::IfcSpace)
        })
}

/// The entity `IfcRelSequence`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSequence::relating_process] (required)
/// 6. [IfcRelSequence::related_process] (required)
/// 7. [IfcRelSequence::time_lag]
/// 8. [IfcRelSequence::sequence_type]
/// 9. [IfcRelSequence::user_defined_sequence_type]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelSequence<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelSequence: IfcRelConnects, []);
support::attributes!(IfcRelSequence<'m>; RELATING_PROCESS: IfcProcess<'m> = RelatingProcess,
    RELATED_PROCESS: IfcProcess<'m> = RelatedProcess, TIME_LAG: IfcLagTime<'m> = TimeLag,
    SEQUENCE_TYPE: IfcSequenceEnum = SequenceType,
    USER_DEFINED_SEQUENCE_TYPE: IfcLabel<'m> = UserDefinedSequenceType);

impl<'m> IfcRelSequence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_process: impl rt::Input<IfcProcess<'m>>,
        related_process: impl rt::Input<IfcProcess<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelSequence::RelatingProcess, relating_process.into_item()),
            (attr::IfcRelSequence::RelatedProcess, related_process.into_item()),
        ])
    }

    /// Reads the attribute `RelatingProcess : IfcProcess`.
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelSequence::RelatingProcess)
    }

    /// Reads the attribute `RelatedProcess : IfcProcess`.
    #[inline]
    pub fn related_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelSequence::RelatedProcess)
    }

    /// Reads the attribute `TimeLag : OPTIONAL IfcLagTime`.
    #[inline]
    pub fn time_lag(&self) -> Result<Option<IfcLagTime<'m>>> {
        support::get(self, attr::IfcRelSequence::TimeLag)
    }

    /// Reads the attribute `SequenceType : OPTIONAL IfcSequenceEnum`.
    #[inline]
    pub fn sequence_type(&self) -> Result<Option<IfcSequenceEnum>> {
        support::get(self, attr::IfcRelSequence::SequenceType)
    }

    /// Reads the attribute `UserDefinedSequenceType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_sequence_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRelSequence::UserDefinedSequenceType)
    }

    /// Checks the rule `IfcRelSequence.AvoidInconsistentSequence`.
    ///
    /// A process cannot follow itself.
    #[inline]
    pub fn check_avoid_inconsistent_sequence(&self) -> rt::Outcome {
        support::check(self, ifc_rel_sequence_avoid_inconsistent_sequence)
    }

    /// Checks the rule `IfcRelSequence.CorrectSequenceType`.
    ///
    /// A SequenceType of USERDEFINED needs a UserDefinedSequenceType.
    #[inline]
    pub fn check_correct_sequence_type(&self) -> rt::Outcome {
        support::check(self, ifc_rel_sequence_correct_sequence_type)
    }
}

/// A process cannot follow itself.
pub(super) fn ifc_rel_sequence_avoid_inconsistent_sequence(
    this: &Maybe<IfcRelSequence>,
) -> Logical {
    this.relating_process().not_same(this.related_process())
}

/// A SequenceType of USERDEFINED needs a UserDefinedSequenceType.
pub(super) fn ifc_rel_sequence_correct_sequence_type(
    this: &Maybe<IfcRelSequence>,
) -> Logical {
    this.sequence_type().differs(IfcSequenceEnum::Userdefined)
        | (this.sequence_type().equals(IfcSequenceEnum::Userdefined)
            & this.user_defined_sequence_type().exists())
}

/// The entity `IfcRelServicesBuildings`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelServicesBuildings::relating_system] (required)
/// 6. [IfcRelServicesBuildings::related_buildings] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelServicesBuildings<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelServicesBuildings: IfcRelConnects, []);
support::attributes!(IfcRelServicesBuildings<'m>; RELATING_SYSTEM: IfcSystem<'m> = RelatingSystem,
    RELATED_BUILDINGS: rt::List<'m, IfcSpatialElement<'m>> = RelatedBuildings);

impl<'m> IfcRelServicesBuildings<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_system: impl rt::Input<IfcSystem<'m>>,
        related_buildings: impl rt::Input<rt::List<'m, IfcSpatialElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelServicesBuildings::RelatingSystem, relating_system.into_item()),
            (attr::IfcRelServicesBuildings::RelatedBuildings, related_buildings.into_item()),
        ])
    }

    /// Reads the attribute `RelatingSystem : IfcSystem`.
    #[inline]
    pub fn relating_system(&self) -> Result<IfcSystem<'m>> {
        support::get(self, attr::IfcRelServicesBuildings::RelatingSystem)
    }

    /// Reads the attribute `RelatedBuildings : SET [1:?] OF IfcSpatialElement`.
    #[inline]
    pub fn related_buildings(&self) -> Result<rt::List<'m, IfcSpatialElement<'m>>> {
        support::get(self, attr::IfcRelServicesBuildings::RelatedBuildings)
    }
}

/// The entity `IfcRelSpaceBoundary`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelSpaceBoundary1stLevel].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSpaceBoundary::relating_space] (required)
/// 6. [IfcRelSpaceBoundary::related_building_element] (required)
/// 7. [IfcRelSpaceBoundary::connection_geometry]
/// 8. [IfcRelSpaceBoundary::physical_or_virtual_boundary] (required)
/// 9. [IfcRelSpaceBoundary::internal_or_external_boundary] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelSpaceBoundary<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelSpaceBoundary: IfcRelConnects, []);
support::attributes!(IfcRelSpaceBoundary<'m>;
    RELATING_SPACE: IfcSpaceBoundarySelect<'m> = RelatingSpace,
    RELATED_BUILDING_ELEMENT: IfcElement<'m> = RelatedBuildingElement,
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m> = ConnectionGeometry,
    PHYSICAL_OR_VIRTUAL_BOUNDARY: IfcPhysicalOrVirtualEnum = PhysicalOrVirtualBoundary,
    INTERNAL_OR_EXTERNAL_BOUNDARY: IfcInternalOrExternalEnum = InternalOrExternalBoundary);

impl<'m> IfcRelSpaceBoundary<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_space: impl rt::Input<IfcSpaceBoundarySelect<'m>>,
        related_building_element: impl rt::Input<IfcElement<'m>>,
        physical_or_virtual_boundary: impl rt::Input<IfcPhysicalOrVirtualEnum>,
        internal_or_external_boundary: impl rt::Input<IfcInternalOrExternalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelSpaceBoundary::RelatingSpace, relating_space.into_item()),
            (
                attr::IfcRelSpaceBoundary::RelatedBuildingElement,
                related_building_element.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary,
                physical_or_virtual_boundary.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::InternalOrExternalBoundary,
                internal_or_external_boundary.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingSpace : IfcSpaceBoundarySelect`.
    #[inline]
    pub fn relating_space(&self) -> Result<IfcSpaceBoundarySelect<'m>> {
        support::get(self, attr::IfcRelSpaceBoundary::RelatingSpace)
    }

    /// Reads the attribute `RelatedBuildingElement : IfcElement`.
    #[inline]
    pub fn related_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelSpaceBoundary::RelatedBuildingElement)
    }

    /// Reads the attribute `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`.
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary::ConnectionGeometry)
    }

    /// Reads the attribute `PhysicalOrVirtualBoundary : IfcPhysicalOrVirtualEnum`.
    #[inline]
    pub fn physical_or_virtual_boundary(&self) -> Result<IfcPhysicalOrVirtualEnum> {
        support::get(self, attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
    }

    /// Reads the attribute `InternalOrExternalBoundary : IfcInternalOrExternalEnum`.
    #[inline]
    pub fn internal_or_external_boundary(&self) -> Result<IfcInternalOrExternalEnum> {
        support::get(self, attr::IfcRelSpaceBoundary::InternalOrExternalBoundary)
    }

    /// Checks the rule `IfcRelSpaceBoundary.CorrectPhysOrVirt`.
    ///
    /// A physical boundary needs an element that is not virtual, and a virtual boundary a virtual
    /// element or an opening.
    #[inline]
    pub fn check_correct_phys_or_virt(&self) -> rt::Outcome {
        support::check(self, ifc_rel_space_boundary_correct_phys_or_virt)
    }
}

/// A physical boundary needs an element that is not virtual, and a virtual boundary a virtual
/// element or an opening.
pub(super) fn ifc_rel_space_boundary_correct_phys_or_virt(
    this: &Maybe<IfcRelSpaceBoundary>,
) -> Logical {
    (this.physical_or_virtual_boundary().equals(IfcPhysicalOrVirtualEnum::Physical)
        & !this.related_building_element().is(entity::IfcVirtualElement))
        | (this.physical_or_virtual_boundary().equals(IfcPhysicalOrVirtualEnum::Virtual)
            & (this.related_building_element().is(entity::IfcVirtualElement)
                || this.related_building_element().is(entity::IfcOpeningElement)))
        | this
            .physical_or_virtual_boundary()
            .equals(IfcPhysicalOrVirtualEnum::Notdefined)
}

/// The entity `IfcRelSpaceBoundary1stLevel`.
///
/// Supertypes: [IfcRelSpaceBoundary], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelSpaceBoundary2ndLevel].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSpaceBoundary::relating_space] (required)
/// 6. [IfcRelSpaceBoundary::related_building_element] (required)
/// 7. [IfcRelSpaceBoundary::connection_geometry]
/// 8. [IfcRelSpaceBoundary::physical_or_virtual_boundary] (required)
/// 9. [IfcRelSpaceBoundary::internal_or_external_boundary] (required)
/// 10. [IfcRelSpaceBoundary1stLevel::parent_boundary]
///
/// Inverse attributes: [IfcRelSpaceBoundary1stLevel::inner_boundaries].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelSpaceBoundary].
pub struct IfcRelSpaceBoundary1stLevel<'m>(IfcRelSpaceBoundary<'m>);
support::entity!(IfcRelSpaceBoundary1stLevel: IfcRelSpaceBoundary, []);
support::attributes!(IfcRelSpaceBoundary1stLevel<'m>;
    PARENT_BOUNDARY: IfcRelSpaceBoundary1stLevel<'m> = ParentBoundary);

impl<'m> IfcRelSpaceBoundary1stLevel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_space: impl rt::Input<IfcSpaceBoundarySelect<'m>>,
        related_building_element: impl rt::Input<IfcElement<'m>>,
        physical_or_virtual_boundary: impl rt::Input<IfcPhysicalOrVirtualEnum>,
        internal_or_external_boundary: impl rt::Input<IfcInternalOrExternalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelSpaceBoundary::RelatingSpace, relating_space.into_item()),
            (
                attr::IfcRelSpaceBoundary::RelatedBuildingElement,
                related_building_element.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary,
                physical_or_virtual_boundary.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::InternalOrExternalBoundary,
                internal_or_external_boundary.into_item(),
            ),
        ])
    }

    /// Reads the attribute `ParentBoundary : OPTIONAL IfcRelSpaceBoundary1stLevel`.
    #[inline]
    pub fn parent_boundary(&self) -> Result<Option<IfcRelSpaceBoundary1stLevel<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary1stLevel::ParentBoundary)
    }

    /// Looks up the inverse attribute `InnerBoundaries : SET [0:?] OF IfcRelSpaceBoundary1stLevel
    /// FOR ParentBoundary`.
    #[inline]
    pub fn inner_boundaries(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary1stLevel<'m>> {
        support::inverse(self, attr::IfcRelSpaceBoundary1stLevel::InnerBoundaries)
    }
}

/// The entity `IfcRelSpaceBoundary2ndLevel`.
///
/// Supertypes: [IfcRelSpaceBoundary1stLevel], [IfcRelSpaceBoundary], [IfcRelConnects],
/// [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSpaceBoundary::relating_space] (required)
/// 6. [IfcRelSpaceBoundary::related_building_element] (required)
/// 7. [IfcRelSpaceBoundary::connection_geometry]
/// 8. [IfcRelSpaceBoundary::physical_or_virtual_boundary] (required)
/// 9. [IfcRelSpaceBoundary::internal_or_external_boundary] (required)
/// 10. [IfcRelSpaceBoundary1stLevel::parent_boundary]
/// 11. [IfcRelSpaceBoundary2ndLevel::corresponding_boundary]
///
/// Inverse attributes: [IfcRelSpaceBoundary2ndLevel::corresponds].
///
/// Inherits inverse attributes from: [IfcRelSpaceBoundary1stLevel].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcRelSpaceBoundary].
pub struct IfcRelSpaceBoundary2ndLevel<'m>(IfcRelSpaceBoundary1stLevel<'m>);
support::entity!(IfcRelSpaceBoundary2ndLevel: IfcRelSpaceBoundary1stLevel, []);
support::attributes!(IfcRelSpaceBoundary2ndLevel<'m>;
    CORRESPONDING_BOUNDARY: IfcRelSpaceBoundary2ndLevel<'m> = CorrespondingBoundary);

impl<'m> IfcRelSpaceBoundary2ndLevel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_space: impl rt::Input<IfcSpaceBoundarySelect<'m>>,
        related_building_element: impl rt::Input<IfcElement<'m>>,
        physical_or_virtual_boundary: impl rt::Input<IfcPhysicalOrVirtualEnum>,
        internal_or_external_boundary: impl rt::Input<IfcInternalOrExternalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelSpaceBoundary::RelatingSpace, relating_space.into_item()),
            (
                attr::IfcRelSpaceBoundary::RelatedBuildingElement,
                related_building_element.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary,
                physical_or_virtual_boundary.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::InternalOrExternalBoundary,
                internal_or_external_boundary.into_item(),
            ),
        ])
    }

    /// Reads the attribute `CorrespondingBoundary : OPTIONAL IfcRelSpaceBoundary2ndLevel`.
    #[inline]
    pub fn corresponding_boundary(&self) -> Result<Option<IfcRelSpaceBoundary2ndLevel<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary2ndLevel::CorrespondingBoundary)
    }

    /// Looks up the inverse attribute `Corresponds : SET [0:1] OF IfcRelSpaceBoundary2ndLevel FOR
    /// CorrespondingBoundary`.
    #[inline]
    pub fn corresponds(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary2ndLevel<'m>> {
        support::inverse(self, attr::IfcRelSpaceBoundary2ndLevel::Corresponds)
    }
}

/// The entity `IfcRelVoidsElement`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelVoidsElement::relating_building_element] (required)
/// 6. [IfcRelVoidsElement::related_opening_element] (required)
///
/// Must be unique: `GlobalId`.
pub struct IfcRelVoidsElement<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelVoidsElement: IfcRelDecomposes, []);
support::attributes!(IfcRelVoidsElement<'m>;
    RELATING_BUILDING_ELEMENT: IfcElement<'m> = RelatingBuildingElement,
    RELATED_OPENING_ELEMENT: IfcFeatureElementSubtraction<'m> = RelatedOpeningElement);

impl<'m> IfcRelVoidsElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_building_element: impl rt::Input<IfcElement<'m>>,
        related_opening_element: impl rt::Input<IfcFeatureElementSubtraction<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcRelVoidsElement::RelatingBuildingElement,
                relating_building_element.into_item(),
            ),
            (
                attr::IfcRelVoidsElement::RelatedOpeningElement,
                related_opening_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingBuildingElement : IfcElement`.
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelVoidsElement::RelatingBuildingElement)
    }

    /// Reads the attribute `RelatedOpeningElement : IfcFeatureElementSubtraction`.
    #[inline]
    pub fn related_opening_element(&self) -> Result<IfcFeatureElementSubtraction<'m>> {
        support::get(self, attr::IfcRelVoidsElement::RelatedOpeningElement)
    }
}

/// The abstract entity `IfcRelationship`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcRelAssigns], [IfcRelAssociates], [IfcRelConnects], [IfcRelDeclares],
/// [IfcRelDecomposes], [IfcRelDefines].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Must be unique: `GlobalId`.
pub struct IfcRelationship<'m>(IfcRoot<'m>);
support::entity!(IfcRelationship: IfcRoot, []);

/// The entity `IfcReparametrisedCompositeCurveSegment`.
///
/// Supertypes: [IfcCompositeCurveSegment], [IfcSegment], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSegment::transition] (required)
/// 2. [IfcCompositeCurveSegment::same_sense] (required)
/// 3. [IfcCompositeCurveSegment::parent_curve] (required)
/// 4. [IfcReparametrisedCompositeCurveSegment::param_length] (required)
///
/// Derived attributes: [IfcSegment::dim].
///
/// Inherits inverse attributes from: [IfcSegment], [IfcRepresentationItem].
///
/// Inherits rules from: [IfcCompositeCurveSegment].
pub struct IfcReparametrisedCompositeCurveSegment<'m>(IfcCompositeCurveSegment<'m>);
support::entity!(IfcReparametrisedCompositeCurveSegment: IfcCompositeCurveSegment, []);
support::attributes!(IfcReparametrisedCompositeCurveSegment<'m>;
    PARAM_LENGTH: IfcParameterValue = ParamLength);

impl<'m> IfcReparametrisedCompositeCurveSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        transition: impl rt::Input<IfcTransitionCode>,
        same_sense: impl rt::Input<IfcBoolean>,
        parent_curve: impl rt::Input<IfcCurve<'m>>,
        param_length: impl rt::Input<IfcParameterValue>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSegment::Transition, transition.into_item()),
            (attr::IfcCompositeCurveSegment::SameSense, same_sense.into_item()),
            (attr::IfcCompositeCurveSegment::ParentCurve, parent_curve.into_item()),
            (
                attr::IfcReparametrisedCompositeCurveSegment::ParamLength,
                param_length.into_item(),
            ),
        ])
    }

    /// Reads the attribute `ParamLength : IfcParameterValue`.
    #[inline]
    pub fn param_length(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcReparametrisedCompositeCurveSegment::ParamLength)
    }

    /// Checks the rule `IfcReparametrisedCompositeCurveSegment.PositiveLengthParameter`.
    ///
    /// ParamLength must be greater than zero.
    #[inline]
    pub fn check_positive_length_parameter(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_reparametrised_composite_curve_segment_positive_length_parameter,
        )
    }
}

/// ParamLength must be greater than zero.
pub(super) fn ifc_reparametrised_composite_curve_segment_positive_length_parameter(
    this: &Maybe<IfcReparametrisedCompositeCurveSegment>,
) -> Logical {
    this.param_length().greater(0.0)
}

/// The abstract entity `IfcRepresentation`.
///
/// Subtypes: [IfcShapeModel], [IfcStyleModel].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inverse attributes: [IfcRepresentation::representation_map],
/// [IfcRepresentation::layer_assignments], [IfcRepresentation::of_product_representation].
pub struct IfcRepresentation<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentation, [IfcLayeredItem]);
support::attributes!(IfcRepresentation<'m>;
    CONTEXT_OF_ITEMS: IfcRepresentationContext<'m> = ContextOfItems,
    REPRESENTATION_IDENTIFIER: IfcLabel<'m> = RepresentationIdentifier,
    REPRESENTATION_TYPE: IfcLabel<'m> = RepresentationType,
    ITEMS: rt::List<'m, IfcRepresentationItem<'m>> = Items);

impl<'m> IfcRepresentation<'m> {
    /// Reads the attribute `ContextOfItems : IfcRepresentationContext`.
    #[inline]
    pub fn context_of_items(&self) -> Result<IfcRepresentationContext<'m>> {
        support::get(self, attr::IfcRepresentation::ContextOfItems)
    }

    /// Reads the attribute `RepresentationIdentifier : OPTIONAL IfcLabel`.
    #[inline]
    pub fn representation_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentation::RepresentationIdentifier)
    }

    /// Reads the attribute `RepresentationType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn representation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentation::RepresentationType)
    }

    /// Reads the attribute `Items : SET [1:?] OF IfcRepresentationItem`.
    #[inline]
    pub fn items(&self) -> Result<rt::List<'m, IfcRepresentationItem<'m>>> {
        support::get(self, attr::IfcRepresentation::Items)
    }

    /// Looks up the inverse attribute `RepresentationMap : SET [0:1] OF IfcRepresentationMap FOR
    /// MappedRepresentation`.
    #[inline]
    pub fn representation_map(&self) -> rt::Inverse<'m, IfcRepresentationMap<'m>> {
        support::inverse(self, attr::IfcRepresentation::RepresentationMap)
    }

    /// Looks up the inverse attribute `LayerAssignments : SET [0:?] OF
    /// IfcPresentationLayerAssignment FOR AssignedItems`.
    #[inline]
    pub fn layer_assignments(&self) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentation::LayerAssignments)
    }

    /// Looks up the inverse attribute `OfProductRepresentation : SET [0:?] OF
    /// IfcProductRepresentation FOR Representations`.
    #[inline]
    pub fn of_product_representation(
        &self,
    ) -> rt::Inverse<'m, IfcProductRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentation::OfProductRepresentation)
    }
}

/// The abstract entity `IfcRepresentationContext`.
///
/// Subtypes: [IfcGeometricRepresentationContext].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
///
/// Inverse attributes: [IfcRepresentationContext::representations_in_context].
pub struct IfcRepresentationContext<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationContext, []);
support::attributes!(IfcRepresentationContext<'m>;
    CONTEXT_IDENTIFIER: IfcLabel<'m> = ContextIdentifier, CONTEXT_TYPE: IfcLabel<'m> = ContextType);

impl<'m> IfcRepresentationContext<'m> {
    /// Reads the attribute `ContextIdentifier : OPTIONAL IfcLabel`.
    #[inline]
    pub fn context_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentationContext::ContextIdentifier)
    }

    /// Reads the attribute `ContextType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn context_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentationContext::ContextType)
    }

    /// Looks up the inverse attribute `RepresentationsInContext : SET [0:?] OF IfcRepresentation
    /// FOR ContextOfItems`.
    #[inline]
    pub fn representations_in_context(&self) -> rt::Inverse<'m, IfcRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentationContext::RepresentationsInContext)
    }
}

/// The abstract entity `IfcRepresentationItem`.
///
/// Subtypes: [IfcGeometricRepresentationItem], [IfcMappedItem], [IfcStyledItem],
/// [IfcTopologicalRepresentationItem].
///
/// Inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
pub struct IfcRepresentationItem<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationItem, [IfcLayeredItem]);

impl<'m> IfcRepresentationItem<'m> {
    /// Looks up the inverse attribute `LayerAssignment : SET [0:1] OF
    /// IfcPresentationLayerAssignment FOR AssignedItems`.
    #[inline]
    pub fn layer_assignment(&self) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::LayerAssignment)
    }

    /// Looks up the inverse attribute `StyledByItem : SET [0:1] OF IfcStyledItem FOR Item`.
    #[inline]
    pub fn styled_by_item(&self) -> rt::Inverse<'m, IfcStyledItem<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::StyledByItem)
    }
}

/// The entity `IfcRepresentationMap`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentationMap::mapping_origin] (required)
/// 2. [IfcRepresentationMap::mapped_representation] (required)
///
/// Inverse attributes: [IfcRepresentationMap::has_shape_aspects], [IfcRepresentationMap::map_usage].
pub struct IfcRepresentationMap<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationMap, [IfcProductRepresentationSelect]);
support::attributes!(IfcRepresentationMap<'m>;
    MAPPING_ORIGIN: IfcAxis2Placement<'m> = MappingOrigin,
    MAPPED_REPRESENTATION: IfcRepresentation<'m> = MappedRepresentation);

impl<'m> IfcRepresentationMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        mapping_origin: impl rt::Input<IfcAxis2Placement<'m>>,
        mapped_representation: impl rt::Input<IfcRepresentation<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRepresentationMap::MappingOrigin, mapping_origin.into_item()),
            (
                attr::IfcRepresentationMap::MappedRepresentation,
                mapped_representation.into_item(),
            ),
        ])
    }

    /// Reads the attribute `MappingOrigin : IfcAxis2Placement`.
    #[inline]
    pub fn mapping_origin(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcRepresentationMap::MappingOrigin)
    }

    /// Reads the attribute `MappedRepresentation : IfcRepresentation`.
    #[inline]
    pub fn mapped_representation(&self) -> Result<IfcRepresentation<'m>> {
        support::get(self, attr::IfcRepresentationMap::MappedRepresentation)
    }

    /// Looks up the inverse attribute `HasShapeAspects : SET [0:?] OF IfcShapeAspect FOR
    /// PartOfProductDefinitionShape`.
    #[inline]
    pub fn has_shape_aspects(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcRepresentationMap::HasShapeAspects)
    }

    /// Looks up the inverse attribute `MapUsage : SET [0:?] OF IfcMappedItem FOR MappingSource`.
    #[inline]
    pub fn map_usage(&self) -> rt::Inverse<'m, IfcMappedItem<'m>> {
        support::inverse(self, attr::IfcRepresentationMap::MapUsage)
    }

    /// Checks the rule `IfcRepresentationMap.ApplicableMappedRepr`.
    ///
    /// Only a shape or topology representation can be mapped.
    #[inline]
    pub fn check_applicable_mapped_repr(&self) -> rt::Outcome {
        support::check(self, ifc_representation_map_applicable_mapped_repr)
    }
}

/// Only a shape or topology representation can be mapped.
pub(super) fn ifc_representation_map_applicable_mapped_repr(
    this: &Maybe<IfcRepresentationMap>,
) -> Logical {
    Logical::from(this.mapped_representation().is(entity::IfcShapeModel))
}

/// The abstract entity `IfcResource`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionResource].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
///
/// Inverse attributes: [IfcResource::resource_of].
///
/// Inherits inverse attributes from: [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcResource<'m>(IfcObject<'m>);
support::entity!(IfcResource: IfcObject, [IfcResourceSelect]);
support::attributes!(IfcResource<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription);

impl<'m> IfcResource<'m> {
    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcResource::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcResource::LongDescription)
    }

    /// Looks up the inverse attribute `ResourceOf : SET [0:?] OF IfcRelAssignsToResource FOR
    /// RelatingResource`.
    #[inline]
    pub fn resource_of(&self) -> rt::Inverse<'m, IfcRelAssignsToResource<'m>> {
        support::inverse(self, attr::IfcResource::ResourceOf)
    }
}

/// The entity `IfcResourceApprovalRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcResourceApprovalRelationship::related_resource_objects] (required)
/// 4. [IfcResourceApprovalRelationship::relating_approval] (required)
pub struct IfcResourceApprovalRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcResourceApprovalRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcResourceApprovalRelationship<'m>;
    RELATED_RESOURCE_OBJECTS: rt::List<'m, IfcResourceObjectSelect<'m>> = RelatedResourceObjects,
    RELATING_APPROVAL: IfcApproval<'m> = RelatingApproval);

impl<'m> IfcResourceApprovalRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        related_resource_objects: impl rt::Input<rt::List<'m, IfcResourceObjectSelect<'m>>>,
        relating_approval: impl rt::Input<IfcApproval<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcResourceApprovalRelationship::RelatedResourceObjects,
                related_resource_objects.into_item(),
            ),
            (
                attr::IfcResourceApprovalRelationship::RelatingApproval,
                relating_approval.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatedResourceObjects : SET [1:?] OF IfcResourceObjectSelect`.
    #[inline]
    pub fn related_resource_objects(
        &self,
    ) -> Result<rt::List<'m, IfcResourceObjectSelect<'m>>> {
        support::get(self, attr::IfcResourceApprovalRelationship::RelatedResourceObjects)
    }

    /// Reads the attribute `RelatingApproval : IfcApproval`.
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcResourceApprovalRelationship::RelatingApproval)
    }
}

/// The entity `IfcResourceConstraintRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcResourceConstraintRelationship::relating_constraint] (required)
/// 4. [IfcResourceConstraintRelationship::related_resource_objects] (required)
pub struct IfcResourceConstraintRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcResourceConstraintRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcResourceConstraintRelationship<'m>;
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint,
    RELATED_RESOURCE_OBJECTS: rt::List<'m, IfcResourceObjectSelect<'m>> = RelatedResourceObjects);

impl<'m> IfcResourceConstraintRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
        related_resource_objects: impl rt::Input<rt::List<'m, IfcResourceObjectSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcResourceConstraintRelationship::RelatingConstraint,
                relating_constraint.into_item(),
            ),
            (
                attr::IfcResourceConstraintRelationship::RelatedResourceObjects,
                related_resource_objects.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcResourceConstraintRelationship::RelatingConstraint)
    }

    /// Reads the attribute `RelatedResourceObjects : SET [1:?] OF IfcResourceObjectSelect`.
    #[inline]
    pub fn related_resource_objects(
        &self,
    ) -> Result<rt::List<'m, IfcResourceObjectSelect<'m>>> {
        support::get(self, attr::IfcResourceConstraintRelationship::RelatedResourceObjects)
    }
}

/// The abstract entity `IfcResourceLevelRelationship`.
///
/// Subtypes: [IfcApprovalRelationship], [IfcCurrencyRelationship],
/// [IfcDocumentInformationRelationship], [IfcExternalReferenceRelationship],
/// [IfcMaterialRelationship], [IfcOrganizationRelationship], [IfcPropertyDependencyRelationship],
/// [IfcResourceApprovalRelationship], [IfcResourceConstraintRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
pub struct IfcResourceLevelRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcResourceLevelRelationship, []);
support::attributes!(IfcResourceLevelRelationship<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcResourceLevelRelationship<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcResourceLevelRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcResourceLevelRelationship::Description)
    }
}

/// The entity `IfcResourceTime`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcResourceTime::schedule_work]
/// 5. [IfcResourceTime::schedule_usage]
/// 6. [IfcResourceTime::schedule_start]
/// 7. [IfcResourceTime::schedule_finish]
/// 8. [IfcResourceTime::schedule_contour]
/// 9. [IfcResourceTime::leveling_delay]
/// 10. [IfcResourceTime::is_over_allocated]
/// 11. [IfcResourceTime::status_time]
/// 12. [IfcResourceTime::actual_work]
/// 13. [IfcResourceTime::actual_usage]
/// 14. [IfcResourceTime::actual_start]
/// 15. [IfcResourceTime::actual_finish]
/// 16. [IfcResourceTime::remaining_work]
/// 17. [IfcResourceTime::remaining_usage]
/// 18. [IfcResourceTime::completion]
pub struct IfcResourceTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcResourceTime: IfcSchedulingTime, []);
support::attributes!(IfcResourceTime<'m>; SCHEDULE_WORK: IfcDuration<'m> = ScheduleWork,
    SCHEDULE_USAGE: IfcPositiveRatioMeasure = ScheduleUsage,
    SCHEDULE_START: IfcDateTime<'m> = ScheduleStart,
    SCHEDULE_FINISH: IfcDateTime<'m> = ScheduleFinish,
    SCHEDULE_CONTOUR: IfcLabel<'m> = ScheduleContour,
    LEVELING_DELAY: IfcDuration<'m> = LevelingDelay,
    IS_OVER_ALLOCATED: IfcBoolean = IsOverAllocated, STATUS_TIME: IfcDateTime<'m> = StatusTime,
    ACTUAL_WORK: IfcDuration<'m> = ActualWork, ACTUAL_USAGE: IfcPositiveRatioMeasure = ActualUsage,
    ACTUAL_START: IfcDateTime<'m> = ActualStart, ACTUAL_FINISH: IfcDateTime<'m> = ActualFinish,
    REMAINING_WORK: IfcDuration<'m> = RemainingWork,
    REMAINING_USAGE: IfcPositiveRatioMeasure = RemainingUsage,
    COMPLETION: IfcPositiveRatioMeasure = Completion);

impl<'m> IfcResourceTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `ScheduleWork : OPTIONAL IfcDuration`.
    #[inline]
    pub fn schedule_work(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcResourceTime::ScheduleWork)
    }

    /// Reads the attribute `ScheduleUsage : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn schedule_usage(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcResourceTime::ScheduleUsage)
    }

    /// Reads the attribute `ScheduleStart : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn schedule_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcResourceTime::ScheduleStart)
    }

    /// Reads the attribute `ScheduleFinish : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn schedule_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcResourceTime::ScheduleFinish)
    }

    /// Reads the attribute `ScheduleContour : OPTIONAL IfcLabel`.
    #[inline]
    pub fn schedule_contour(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcResourceTime::ScheduleContour)
    }

    /// Reads the attribute `LevelingDelay : OPTIONAL IfcDuration`.
    #[inline]
    pub fn leveling_delay(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcResourceTime::LevelingDelay)
    }

    /// Reads the attribute `IsOverAllocated : OPTIONAL IfcBoolean`.
    #[inline]
    pub fn is_over_allocated(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcResourceTime::IsOverAllocated)
    }

    /// Reads the attribute `StatusTime : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn status_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcResourceTime::StatusTime)
    }

    /// Reads the attribute `ActualWork : OPTIONAL IfcDuration`.
    #[inline]
    pub fn actual_work(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcResourceTime::ActualWork)
    }

    /// Reads the attribute `ActualUsage : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn actual_usage(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcResourceTime::ActualUsage)
    }

    /// Reads the attribute `ActualStart : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn actual_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcResourceTime::ActualStart)
    }

    /// Reads the attribute `ActualFinish : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn actual_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcResourceTime::ActualFinish)
    }

    /// Reads the attribute `RemainingWork : OPTIONAL IfcDuration`.
    #[inline]
    pub fn remaining_work(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcResourceTime::RemainingWork)
    }

    /// Reads the attribute `RemainingUsage : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn remaining_usage(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcResourceTime::RemainingUsage)
    }

    /// Reads the attribute `Completion : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn completion(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcResourceTime::Completion)
    }
}

/// The entity `IfcRevolvedAreaSolid`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcRevolvedAreaSolidTapered].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcRevolvedAreaSolid::axis] (required)
/// 4. [IfcRevolvedAreaSolid::angle] (required)
///
/// Derived attributes: [IfcSolidModel::dim], [IfcRevolvedAreaSolid::axis_line].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcSweptAreaSolid].
pub struct IfcRevolvedAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcRevolvedAreaSolid: IfcSweptAreaSolid, []);
support::attributes!(IfcRevolvedAreaSolid<'m>; AXIS: IfcAxis1Placement<'m> = Axis,
    ANGLE: IfcPlaneAngleMeasure = Angle);

impl<'m> IfcRevolvedAreaSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        axis: impl rt::Input<IfcAxis1Placement<'m>>,
        angle: impl rt::Input<IfcPlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcRevolvedAreaSolid::Axis, axis.into_item()),
            (attr::IfcRevolvedAreaSolid::Angle, angle.into_item()),
        ])
    }

    /// Reads the attribute `Axis : IfcAxis1Placement`.
    #[inline]
    pub fn axis(&self) -> Result<IfcAxis1Placement<'m>> {
        support::get(self, attr::IfcRevolvedAreaSolid::Axis)
    }

    /// Reads the attribute `Angle : IfcPlaneAngleMeasure`.
    #[inline]
    pub fn angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcRevolvedAreaSolid::Angle)
    }

    /// Computes the derived attribute `AxisLine : IfcLine`.
    #[inline]
    pub fn axis_line(&self) -> Result<Option<IfcLine<'m>>> {
        support::get(self, attr::IfcRevolvedAreaSolid::AxisLine)
    }

    /// Checks the rule `IfcRevolvedAreaSolid.AxisDirectionInXY`.
    ///
    /// The axis must be parallel to the plane of the profile.
    #[inline]
    pub fn check_axis_direction_in_xy(&self) -> rt::Outcome {
        support::check(self, ifc_revolved_area_solid_axis_direction_in_xy)
    }

    /// Checks the rule `IfcRevolvedAreaSolid.AxisStartInXY`.
    ///
    /// The axis must start in the plane of the profile.
    #[inline]
    pub fn check_axis_start_in_xy(&self) -> rt::Outcome {
        support::check(self, ifc_revolved_area_solid_axis_start_in_xy)
    }
}

/// Computes the derived attribute `AxisLine`.
pub(super) fn ifc_revolved_area_solid_axis_line<'m>(
    this: &Maybe<'m, IfcRevolvedAreaSolid<'m>>,
) -> Maybe<'m, IfcLine<'m>> {
    new::ifc_line(
        this.axis().location().cast(),
        new::ifc_vector(this.axis().z(), Maybe::from(1.0).typed(ty::IfcLengthMeasure)),
    )
}

/// The axis must be parallel to the plane of the profile.
pub(super) fn ifc_revolved_area_solid_axis_direction_in_xy(
    this: &Maybe<IfcRevolvedAreaSolid>,
) -> Logical {
    this.axis().z().direction_ratios().at(3).equals(0.0)
}

/// The axis must start in the plane of the profile.
pub(super) fn ifc_revolved_area_solid_axis_start_in_xy(
    this: &Maybe<IfcRevolvedAreaSolid>,
) -> Logical {
    this.axis().location().is(entity::IfcCartesianPoint)
        & this.axis().location().coordinates().at(3).equals(0.0)
}

/// The entity `IfcRevolvedAreaSolidTapered`.
///
/// Supertypes: [IfcRevolvedAreaSolid], [IfcSweptAreaSolid], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcRevolvedAreaSolid::axis] (required)
/// 4. [IfcRevolvedAreaSolid::angle] (required)
/// 5. [IfcRevolvedAreaSolidTapered::end_swept_area] (required)
///
/// Derived attributes: [IfcSolidModel::dim], [IfcRevolvedAreaSolid::axis_line].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcRevolvedAreaSolid], [IfcSweptAreaSolid].
pub struct IfcRevolvedAreaSolidTapered<'m>(IfcRevolvedAreaSolid<'m>);
support::entity!(IfcRevolvedAreaSolidTapered: IfcRevolvedAreaSolid, []);
support::attributes!(IfcRevolvedAreaSolidTapered<'m>;
    END_SWEPT_AREA: IfcProfileDef<'m> = EndSweptArea);

impl<'m> IfcRevolvedAreaSolidTapered<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        axis: impl rt::Input<IfcAxis1Placement<'m>>,
        angle: impl rt::Input<IfcPlaneAngleMeasure>,
        end_swept_area: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcRevolvedAreaSolid::Axis, axis.into_item()),
            (attr::IfcRevolvedAreaSolid::Angle, angle.into_item()),
            (attr::IfcRevolvedAreaSolidTapered::EndSweptArea, end_swept_area.into_item()),
        ])
    }

    /// Reads the attribute `EndSweptArea : IfcProfileDef`.
    #[inline]
    pub fn end_swept_area(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcRevolvedAreaSolidTapered::EndSweptArea)
    }

    /// Checks the rule `IfcRevolvedAreaSolidTapered.CorrectProfileAssignment`.
    ///
    /// The end profile must be derived from the start profile, or be a parameterised one of the
    /// same kind.
    #[inline]
    pub fn check_correct_profile_assignment(&self) -> rt::Outcome {
        support::check(self, ifc_revolved_area_solid_tapered_correct_profile_assignment)
    }
}

/// The end profile must be derived from the start profile, or be a parameterised one of the
/// same kind.
pub(super) fn ifc_revolved_area_solid_tapered_correct_profile_assignment(
    this: &Maybe<IfcRevolvedAreaSolidTapered>,
) -> Logical {
    algorithms::ifc_tapered_swept_area_profiles(
        &this.swept_area(),
        &this.end_swept_area(),
    )
}

/// The entity `IfcRightCircularCone`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRightCircularCone::height] (required)
/// 3. [IfcRightCircularCone::bottom_radius] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcRightCircularCone<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRightCircularCone: IfcCsgPrimitive3D, []);
support::attributes!(IfcRightCircularCone<'m>; HEIGHT: IfcPositiveLengthMeasure = Height,
    BOTTOM_RADIUS: IfcPositiveLengthMeasure = BottomRadius);

impl<'m> IfcRightCircularCone<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
        bottom_radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRightCircularCone::Height, height.into_item()),
            (attr::IfcRightCircularCone::BottomRadius, bottom_radius.into_item()),
        ])
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCone::Height)
    }

    /// Reads the attribute `BottomRadius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn bottom_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCone::BottomRadius)
    }
}

/// The entity `IfcRightCircularCylinder`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRightCircularCylinder::height] (required)
/// 3. [IfcRightCircularCylinder::radius] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcRightCircularCylinder<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRightCircularCylinder: IfcCsgPrimitive3D, []);
support::attributes!(IfcRightCircularCylinder<'m>; HEIGHT: IfcPositiveLengthMeasure = Height,
    RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcRightCircularCylinder<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRightCircularCylinder::Height, height.into_item()),
            (attr::IfcRightCircularCylinder::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCylinder::Height)
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCylinder::Radius)
    }
}

/// The entity `IfcRigidOperation`.
///
/// Supertypes: [IfcCoordinateOperation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCoordinateOperation::source_crs] (required)
/// 2. [IfcCoordinateOperation::target_crs] (required)
/// 3. [IfcRigidOperation::first_coordinate] (required)
/// 4. [IfcRigidOperation::second_coordinate] (required)
/// 5. [IfcRigidOperation::height]
pub struct IfcRigidOperation<'m>(IfcCoordinateOperation<'m>);
support::entity!(IfcRigidOperation: IfcCoordinateOperation, []);
support::attributes!(IfcRigidOperation<'m>;
    FIRST_COORDINATE: IfcMeasureValue<'m> = FirstCoordinate,
    SECOND_COORDINATE: IfcMeasureValue<'m> = SecondCoordinate, HEIGHT: IfcLengthMeasure = Height);

impl<'m> IfcRigidOperation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        source_crs: impl rt::Input<IfcCoordinateReferenceSystemSelect<'m>>,
        target_crs: impl rt::Input<IfcCoordinateReferenceSystem<'m>>,
        first_coordinate: impl rt::Input<IfcMeasureValue<'m>>,
        second_coordinate: impl rt::Input<IfcMeasureValue<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCoordinateOperation::SourceCRS, source_crs.into_item()),
            (attr::IfcCoordinateOperation::TargetCRS, target_crs.into_item()),
            (attr::IfcRigidOperation::FirstCoordinate, first_coordinate.into_item()),
            (attr::IfcRigidOperation::SecondCoordinate, second_coordinate.into_item()),
        ])
    }

    /// Reads the attribute `FirstCoordinate : IfcMeasureValue`.
    #[inline]
    pub fn first_coordinate(&self) -> Result<IfcMeasureValue<'m>> {
        support::get(self, attr::IfcRigidOperation::FirstCoordinate)
    }

    /// Reads the attribute `SecondCoordinate : IfcMeasureValue`.
    #[inline]
    pub fn second_coordinate(&self) -> Result<IfcMeasureValue<'m>> {
        support::get(self, attr::IfcRigidOperation::SecondCoordinate)
    }

    /// Reads the attribute `Height : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn height(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcRigidOperation::Height)
    }

    /// Checks the rule `IfcRigidOperation.SameCoordinateType`.
    ///
    /// The two coordinates must both be lengths or both be angles.
    #[inline]
    pub fn check_same_coordinate_type(&self) -> rt::Outcome {
        support::check(self, ifc_rigid_operation_same_coordinate_type)
    }
}

/// The two coordinates must both be lengths or both be angles.
pub(super) fn ifc_rigid_operation_same_coordinate_type(
    this: &Maybe<IfcRigidOperation>,
) -> Logical {
    Logical::from(
        this.first_coordinate().is_type(ty::IfcLengthMeasure)
            && this.second_coordinate().is_type(ty::IfcLengthMeasure)
            || this.first_coordinate().is_type(ty::IfcPlaneAngleMeasure)
                && this.second_coordinate().is_type(ty::IfcPlaneAngleMeasure),
    )
}

/// The entity `IfcRoad`.
///
/// Supertypes: [IfcFacility], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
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
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcRoad::predefined_type]
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcRoad<'m>(IfcFacility<'m>);
support::entity!(IfcRoad: IfcFacility, []);
support::attributes!(IfcRoad<'m>; PREDEFINED_TYPE: IfcRoadTypeEnum = PredefinedType);

impl<'m> IfcRoad<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcRoadTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRoadTypeEnum>> {
        support::get(self, attr::IfcRoad::PredefinedType)
    }

    /// Checks the rule `IfcRoad.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_road_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_road_correct_predefined_type(this: &Maybe<IfcRoad>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRoadTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRoadTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcRoadPart`.
///
/// Supertypes: [IfcFacilityPart], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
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
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcFacilityPart::usage_type] (required)
/// 11. [IfcRoadPart::predefined_type]
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcRoadPart<'m>(IfcFacilityPart<'m>);
support::entity!(IfcRoadPart: IfcFacilityPart, []);
support::attributes!(IfcRoadPart<'m>; PREDEFINED_TYPE: IfcRoadPartTypeEnum = PredefinedType);

impl<'m> IfcRoadPart<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        usage_type: impl rt::Input<IfcFacilityUsageEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFacilityPart::UsageType, usage_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcRoadPartTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRoadPartTypeEnum>> {
        support::get(self, attr::IfcRoadPart::PredefinedType)
    }

    /// Checks the rule `IfcRoadPart.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_road_part_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_road_part_correct_predefined_type(
    this: &Maybe<IfcRoadPart>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRoadPartTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRoadPartTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcRoof`.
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
/// 9. [IfcRoof::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcRoof<'m>(IfcBuiltElement<'m>);
support::entity!(IfcRoof: IfcBuiltElement, []);
support::attributes!(IfcRoof<'m>; PREDEFINED_TYPE: IfcRoofTypeEnum = PredefinedType);

impl<'m> IfcRoof<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcRoofTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRoofTypeEnum>> {
        support::get(self, attr::IfcRoof::PredefinedType)
    }

    /// Checks the rule `IfcRoof.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_roof_correct_predefined_type)
    }

    /// Checks the rule `IfcRoof.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcRoofType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_roof_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_roof_correct_predefined_type(this: &Maybe<IfcRoof>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcRoofTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRoofTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcRoofType.
pub(super) fn ifc_roof_correct_type_assigned(this: &Maybe<IfcRoof>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcRoofType))
}

/// The entity `IfcRoofType`.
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
/// 10. [IfcRoofType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRoofType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcRoofType: IfcBuiltElementType, []);
support::attributes!(IfcRoofType<'m>; PREDEFINED_TYPE: IfcRoofTypeEnum = PredefinedType);

impl<'m> IfcRoofType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcRoofTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoofType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcRoofTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRoofTypeEnum> {
        support::get(self, attr::IfcRoofType::PredefinedType)
    }

    /// Checks the rule `IfcRoofType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_roof_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_roof_type_correct_predefined_type(
    this: &Maybe<IfcRoofType>,
) -> Logical {
    this.predefined_type().differs(IfcRoofTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcRoofTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcRoot`.
///
/// Subtypes: [IfcObjectDefinition], [IfcPropertyDefinition], [IfcRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Must be unique: `GlobalId`.
pub struct IfcRoot<'m>(rt::Instance<'m>);
support::entity!(IfcRoot, []);
support::attributes!(IfcRoot<'m>; GLOBAL_ID: IfcGloballyUniqueId<'m> = GlobalId,
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcRoot<'m> {
    /// Reads the attribute `GlobalId : IfcGloballyUniqueId`.
    #[inline]
    pub fn global_id(&self) -> Result<IfcGloballyUniqueId<'m>> {
        support::get(self, attr::IfcRoot::GlobalId)
    }

    /// Reads the attribute `OwnerHistory : OPTIONAL IfcOwnerHistory`.
    #[inline]
    pub fn owner_history(&self) -> Result<Option<IfcOwnerHistory<'m>>> {
        support::get(self, attr::IfcRoot::OwnerHistory)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRoot::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcRoot::Description)
    }
}

/// The entity `IfcRoundedRectangleProfileDef`.
///
/// Supertypes: [IfcRectangleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
/// 6. [IfcRoundedRectangleProfileDef::rounding_radius] (required)
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcRoundedRectangleProfileDef<'m>(IfcRectangleProfileDef<'m>);
support::entity!(IfcRoundedRectangleProfileDef: IfcRectangleProfileDef, []);
support::attributes!(IfcRoundedRectangleProfileDef<'m>;
    ROUNDING_RADIUS: IfcPositiveLengthMeasure = RoundingRadius);

impl IfcRoundedRectangleProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        rounding_radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
            (
                attr::IfcRoundedRectangleProfileDef::RoundingRadius,
                rounding_radius.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RoundingRadius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn rounding_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRoundedRectangleProfileDef::RoundingRadius)
    }

    /// Checks the rule `IfcRoundedRectangleProfileDef.ValidRadius`.
    ///
    /// The radius of the corners can be at most half the shorter side.
    #[inline]
    pub fn check_valid_radius(&self) -> rt::Outcome {
        support::check(self, ifc_rounded_rectangle_profile_def_valid_radius)
    }
}

/// The radius of the corners can be at most half the shorter side.
pub(super) fn ifc_rounded_rectangle_profile_def_valid_radius(
    this: &Maybe<IfcRoundedRectangleProfileDef>,
) -> Logical {
    this.rounding_radius()
        .at_most(this.x_dim() / 2.0)
        .and(|| this.rounding_radius().at_most(this.y_dim() / 2.0))
}
