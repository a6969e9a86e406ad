// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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

/// A handrail, balustrade or guard barrier that supports people or keeps them from falling.
///
/// The entity `IfcRailing`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcrailing.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcRailing<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRailing: IfcBuildingElement, []);
support::attributes!(IfcRailing<'m>; PREDEFINED_TYPE: IfcRailingTypeEnum = PredefinedType);

impl<'m> IfcRailing<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRailingTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRailingTypeEnum>> {
        support::get(self, attr::IfcRailing::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcRailing.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_railing_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcRailingType.
    ///
    /// Checks the rule `IfcRailing.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A handrail or balustrade system that is used in several places.
///
/// The entity `IfcRailingType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcrailingtype.htm).
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRailingType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRailingType: IfcBuildingElementType, []);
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcRailingTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRailingTypeEnum> {
        support::get(self, attr::IfcRailingType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcRailingType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// A sloping way between two levels, either modelled whole or made up of inclined runs and
/// landings.
///
/// The entity `IfcRamp`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcramp.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcRamp<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRamp: IfcBuildingElement, []);
support::attributes!(IfcRamp<'m>; PREDEFINED_TYPE: IfcRampTypeEnum = PredefinedType);

impl<'m> IfcRamp<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRampTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRampTypeEnum>> {
        support::get(self, attr::IfcRamp::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcRamp.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcRampType.
    ///
    /// Checks the rule `IfcRamp.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// One unbroken incline of a ramp, between landings.
///
/// The entity `IfcRampFlight`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcrampflight.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcRampFlight<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRampFlight: IfcBuildingElement, []);
support::attributes!(IfcRampFlight<'m>; PREDEFINED_TYPE: IfcRampFlightTypeEnum = PredefinedType);

impl<'m> IfcRampFlight<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRampFlightTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRampFlightTypeEnum>> {
        support::get(self, attr::IfcRampFlight::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcRampFlight.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_ramp_flight_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcRampFlightType.
    ///
    /// Checks the rule `IfcRampFlight.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A standard inclined run that several ramps can share.
///
/// The entity `IfcRampFlightType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcrampflighttype.htm).
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRampFlightType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRampFlightType: IfcBuildingElementType, []);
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcRampFlightTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRampFlightTypeEnum> {
        support::get(self, attr::IfcRampFlightType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcRampFlightType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// A design for a whole sloping walkway or driveway that is built more than once.
///
/// The entity `IfcRampType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcramptype.htm).
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRampType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRampType: IfcBuildingElementType, []);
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcRampTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRampTypeEnum> {
        support::get(self, attr::IfcRampType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcRampType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// A NURBS curve: a spline whose control points have weights, so that it can trace circles exactly.
///
/// The entity `IfcRationalBSplineCurveWithKnots`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcrationalbsplinecurvewithknots.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcFixedReferenceSweptAreaSolid::directrix],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve2D::basis_curve],
/// [IfcOffsetCurve3D::basis_curve], [IfcPcurve::reference_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurve::curve3_d], [IfcSurfaceCurveSweptAreaSolid::directrix],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// How strongly each control point pulls, in the same order as the points.
    ///
    /// Reads the attribute `WeightsData : LIST [2:?] OF IfcReal`.
    #[doc(alias = "WeightsData")]
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, IfcReal>> {
        support::get(self, attr::IfcRationalBSplineCurveWithKnots::WeightsData)
    }

    /// WeightsData as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `Weights : ARRAY [0:upperindexoncontrolpoints] OF IfcReal`.
    #[doc(alias = "Weights")]
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get(self, attr::IfcRationalBSplineCurveWithKnots::Weights)
    }

    /// There must be one weight for each control point.
    ///
    /// Checks the rule `IfcRationalBSplineCurveWithKnots.SameNumOfWeightsAndPoints`.
    #[doc(alias = "SameNumOfWeightsAndPoints")]
    #[inline]
    pub fn check_same_num_of_weights_and_points(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_rational_b_spline_curve_with_knots_same_num_of_weights_and_points,
        )
    }

    /// Every weight must be greater than zero.
    ///
    /// Checks the rule `IfcRationalBSplineCurveWithKnots.WeightsGreaterZero`.
    #[doc(alias = "WeightsGreaterZero")]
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

/// A NURBS surface: a spline patch with a weight on every control point.
///
/// The entity `IfcRationalBSplineSurfaceWithKnots`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcrationalbsplinesurfacewithknots.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// How strongly each control point pulls, in the same order as the points.
    ///
    /// Reads the attribute `WeightsData : LIST [2:?] OF LIST [2:?] OF IfcReal`.
    #[doc(alias = "WeightsData")]
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, rt::List<'m, IfcReal>>> {
        support::get(self, attr::IfcRationalBSplineSurfaceWithKnots::WeightsData)
    }

    /// WeightsData as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `Weights : ARRAY [0:uupper] OF ARRAY [0:vupper] OF IfcReal`.
    #[doc(alias = "Weights")]
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, rt::List<'m, IfcReal>>>> {
        support::get(self, attr::IfcRationalBSplineSurfaceWithKnots::Weights)
    }

    /// There must be one weight for each control point.
    ///
    /// Checks the rule `IfcRationalBSplineSurfaceWithKnots.CorrespondingWeightsDataLists`.
    #[doc(alias = "CorrespondingWeightsDataLists")]
    #[inline]
    pub fn check_corresponding_weights_data_lists(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_rational_b_spline_surface_with_knots_corresponding_weights_data_lists,
        )
    }

    /// Every weight must be greater than zero.
    ///
    /// Checks the rule `IfcRationalBSplineSurfaceWithKnots.WeightValuesGreaterZero`.
    #[doc(alias = "WeightValuesGreaterZero")]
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

/// The cross section of a box-shaped tube, optionally with rounded corners.
///
/// The entity `IfcRectangleHollowProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcrectanglehollowprofiledef.htm).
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
/// Inherited inverse attributes: [IfcProfileDef::has_external_reference],
/// [IfcProfileDef::has_properties].
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcDerivedProfileDef::parent_profile],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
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
    #[doc(alias = "WallThickness")]
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleHollowProfileDef::WallThickness)
    }

    /// Reads the attribute `InnerFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "InnerFilletRadius")]
    #[inline]
    pub fn inner_fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::InnerFilletRadius)
    }

    /// Reads the attribute `OuterFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "OuterFilletRadius")]
    #[inline]
    pub fn outer_fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcRectangleHollowProfileDef::OuterFilletRadius)
    }

    /// The wall must be thinner than half the profile in both directions.
    ///
    /// Checks the rule `IfcRectangleHollowProfileDef.ValidWallThickness`.
    #[doc(alias = "ValidWallThickness")]
    #[inline]
    pub fn check_valid_wall_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_valid_wall_thickness)
    }

    /// The inner fillets must fit within the profile.
    ///
    /// Checks the rule `IfcRectangleHollowProfileDef.ValidInnerRadius`.
    #[doc(alias = "ValidInnerRadius")]
    #[inline]
    pub fn check_valid_inner_radius(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_valid_inner_radius)
    }

    /// The radius of the corners can be at most half the shorter side.
    ///
    /// Checks the rule `IfcRectangleHollowProfileDef.ValidOuterRadius`.
    #[doc(alias = "ValidOuterRadius")]
    #[inline]
    pub fn check_valid_outer_radius(&self) -> rt::Outcome {
        support::check(self, ifc_rectangle_hollow_profile_def_valid_outer_radius)
    }
}

/// The wall must be thinner than half the profile in both directions.
pub(super) fn ifc_rectangle_hollow_profile_def_valid_wall_thickness(
    this: &Maybe<IfcRectangleHollowProfileDef>,
) -> Logical {
    this.wall_thickness()
        .less(this.x_dim() / 2.0)
        .and(|| this.wall_thickness().less(this.y_dim() / 2.0))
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

/// A solid four-sided cross section with square corners, centred on its origin.
///
/// The entity `IfcRectangleProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcrectangleprofiledef.htm).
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
/// Inherited inverse attributes: [IfcProfileDef::has_external_reference],
/// [IfcProfileDef::has_properties].
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcDerivedProfileDef::parent_profile],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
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

    /// The full size along X.
    ///
    /// Reads the attribute `XDim : IfcPositiveLengthMeasure`.
    #[doc(alias = "XDim")]
    #[inline]
    pub fn x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::XDim)
    }

    /// The full size along Y.
    ///
    /// Reads the attribute `YDim : IfcPositiveLengthMeasure`.
    #[doc(alias = "YDim")]
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangleProfileDef::YDim)
    }
}

/// A solid that narrows from a rectangle to a point, for use in Boolean modelling.
///
/// The entity `IfcRectangularPyramid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcrectangularpyramid.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "XLength")]
    #[inline]
    pub fn x_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::XLength)
    }

    /// Reads the attribute `YLength : IfcPositiveLengthMeasure`.
    #[doc(alias = "YLength")]
    #[inline]
    pub fn y_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::YLength)
    }

    /// Reads the attribute `Height : IfcPositiveLengthMeasure`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRectangularPyramid::Height)
    }
}

/// A four-sided patch cut from a surface by limiting each of the surface's own two coordinates, u
/// and v, to a range.
///
/// The entity `IfcRectangularTrimmedSurface`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcrectangulartrimmedsurface.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The surface that the patch is cut from.
    ///
    /// Reads the attribute `BasisSurface : IfcSurface`.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcRectangularTrimmedSurface::BasisSurface)
    }

    /// Where the patch starts in u, the first of the two coordinates that locate a point on the
    /// surface.
    ///
    /// Reads the attribute `U1 : IfcParameterValue`.
    #[doc(alias = "U1")]
    #[inline]
    pub fn u1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U1)
    }

    /// Where the patch starts in v, the second of the two coordinates that locate a point on the
    /// surface.
    ///
    /// Reads the attribute `V1 : IfcParameterValue`.
    #[doc(alias = "V1")]
    #[inline]
    pub fn v1(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V1)
    }

    /// Where the patch ends in u, the first of the two coordinates that locate a point on the surface.
    ///
    /// Reads the attribute `U2 : IfcParameterValue`.
    #[doc(alias = "U2")]
    #[inline]
    pub fn u2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::U2)
    }

    /// Where the patch ends in v, the second of the two coordinates that locate a point on the surface.
    ///
    /// Reads the attribute `V2 : IfcParameterValue`.
    #[doc(alias = "V2")]
    #[inline]
    pub fn v2(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcRectangularTrimmedSurface::V2)
    }

    /// False if the patch's u runs against that of the underlying surface.
    ///
    /// Reads the attribute `Usense : IfcBoolean`.
    #[doc(alias = "Usense")]
    #[inline]
    pub fn usense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Usense)
    }

    /// False if the patch's v runs against that of the underlying surface.
    ///
    /// Reads the attribute `Vsense : IfcBoolean`.
    #[doc(alias = "Vsense")]
    #[inline]
    pub fn vsense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcRectangularTrimmedSurface::Vsense)
    }

    /// U1 and U2 must differ.
    ///
    /// Checks the rule `IfcRectangularTrimmedSurface.U1AndU2Different`.
    #[doc(alias = "U1AndU2Different")]
    #[inline]
    pub fn check_u1_and_u2_different(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_u1_and_u2_different)
    }

    /// V1 and V2 must differ.
    ///
    /// Checks the rule `IfcRectangularTrimmedSurface.V1AndV2Different`.
    #[doc(alias = "V1AndV2Different")]
    #[inline]
    pub fn check_v1_and_v2_different(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_v1_and_v2_different)
    }

    /// Usense must be true exactly if U2 is above U1, unless the surface closes on itself in U.
    ///
    /// Checks the rule `IfcRectangularTrimmedSurface.UsenseCompatible`.
    #[doc(alias = "UsenseCompatible")]
    #[inline]
    pub fn check_usense_compatible(&self) -> rt::Outcome {
        support::check(self, ifc_rectangular_trimmed_surface_usense_compatible)
    }

    /// Vsense must be true exactly if V2 is above V1.
    ///
    /// Checks the rule `IfcRectangularTrimmedSurface.VsenseCompatible`.
    #[doc(alias = "VsenseCompatible")]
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

/// V1 and V2 must differ.
pub(super) fn ifc_rectangular_trimmed_surface_v1_and_v2_different(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.v1().differs(this.v2())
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

/// Vsense must be true exactly if V2 is above V1.
pub(super) fn ifc_rectangular_trimmed_surface_vsense_compatible(
    this: &Maybe<IfcRectangularTrimmedSurface>,
) -> Logical {
    this.vsense().equals(this.v2().greater(this.v1()))
}

/// A rule for repeating dates, such as every weekday or the first Friday of each month.
///
/// The entity `IfcRecurrencePattern`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcrecurrencepattern.htm).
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
///
/// Referred to by: [IfcTaskTimeRecurring::recurrence], [IfcWorkTime::recurrence_pattern].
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
    #[doc(alias = "RecurrenceType")]
    #[inline]
    pub fn recurrence_type(&self) -> Result<IfcRecurrenceTypeEnum> {
        support::get(self, attr::IfcRecurrencePattern::RecurrenceType)
    }

    /// Reads the attribute `DayComponent : OPTIONAL SET [1:?] OF IfcDayInMonthNumber`.
    #[doc(alias = "DayComponent")]
    #[inline]
    pub fn day_component(&self) -> Result<Option<rt::List<'m, IfcDayInMonthNumber>>> {
        support::get(self, attr::IfcRecurrencePattern::DayComponent)
    }

    /// Reads the attribute `WeekdayComponent : OPTIONAL SET [1:?] OF IfcDayInWeekNumber`.
    #[doc(alias = "WeekdayComponent")]
    #[inline]
    pub fn weekday_component(&self) -> Result<Option<rt::List<'m, IfcDayInWeekNumber>>> {
        support::get(self, attr::IfcRecurrencePattern::WeekdayComponent)
    }

    /// Reads the attribute `MonthComponent : OPTIONAL SET [1:?] OF IfcMonthInYearNumber`.
    #[doc(alias = "MonthComponent")]
    #[inline]
    pub fn month_component(&self) -> Result<Option<rt::List<'m, IfcMonthInYearNumber>>> {
        support::get(self, attr::IfcRecurrencePattern::MonthComponent)
    }

    /// Which one within the month, such as 2 for the second; negative values count from the end.
    ///
    /// Reads the attribute `Position : OPTIONAL IfcInteger`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcRecurrencePattern::Position)
    }

    /// The step between repeats, such as 2 for every other week.
    ///
    /// Reads the attribute `Interval : OPTIONAL IfcInteger`.
    #[doc(alias = "Interval")]
    #[inline]
    pub fn interval(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcRecurrencePattern::Interval)
    }

    /// How many times it repeats before stopping.
    ///
    /// Reads the attribute `Occurrences : OPTIONAL IfcInteger`.
    #[doc(alias = "Occurrences")]
    #[inline]
    pub fn occurrences(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcRecurrencePattern::Occurrences)
    }

    /// The hours covered on each matching day.
    ///
    /// Reads the attribute `TimePeriods : OPTIONAL LIST [1:?] OF IfcTimePeriod`.
    #[doc(alias = "TimePeriods")]
    #[inline]
    pub fn time_periods(&self) -> Result<Option<rt::List<'m, IfcTimePeriod<'m>>>> {
        support::get(self, attr::IfcRecurrencePattern::TimePeriods)
    }
}

/// One step of a path that leads from an object to an attribute value, used by requirements and
/// table columns.
///
/// The entity `IfcReference`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstraintresource/lexical/ifcreference.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcReference::type_identifier]
/// 2. [IfcReference::attribute_identifier]
/// 3. [IfcReference::instance_name]
/// 4. [IfcReference::list_positions]
/// 5. [IfcReference::inner_reference]
///
/// Referred to by: [IfcAppliedValue::applied_value], [IfcMetric::data_value],
/// [IfcMetric::reference_path], [IfcReference::inner_reference], [IfcTableColumn::reference_path].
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

    /// The entity or type name expected at this step.
    ///
    /// Reads the attribute `TypeIdentifier : OPTIONAL IfcIdentifier`.
    #[doc(alias = "TypeIdentifier")]
    #[inline]
    pub fn type_identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcReference::TypeIdentifier)
    }

    /// The name of the attribute to read.
    ///
    /// Reads the attribute `AttributeIdentifier : OPTIONAL IfcIdentifier`.
    #[doc(alias = "AttributeIdentifier")]
    #[inline]
    pub fn attribute_identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcReference::AttributeIdentifier)
    }

    /// Picks a member of a collection by its name.
    ///
    /// Reads the attribute `InstanceName : OPTIONAL IfcLabel`.
    #[doc(alias = "InstanceName")]
    #[inline]
    pub fn instance_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReference::InstanceName)
    }

    /// Picks a member of a list by 1-based index, one index for each level of nesting.
    ///
    /// Reads the attribute `ListPositions : OPTIONAL LIST [1:?] OF IfcInteger`.
    #[doc(alias = "ListPositions")]
    #[inline]
    pub fn list_positions(&self) -> Result<Option<rt::List<'m, IfcInteger>>> {
        support::get(self, attr::IfcReference::ListPositions)
    }

    /// The next step of the path.
    ///
    /// Reads the attribute `InnerReference : OPTIONAL IfcReference`.
    #[doc(alias = "InnerReference")]
    #[inline]
    pub fn inner_reference(&self) -> Result<Option<IfcReference<'m>>> {
        support::get(self, attr::IfcReference::InnerReference)
    }
}

/// A log of values taken at a fixed interval, so that they need no timestamps.
///
/// The entity `IfcRegularTimeSeries`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcregulartimeseries.htm).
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
/// Inherited inverse attributes: [IfcTimeSeries::has_external_reference].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcMetric::data_value], [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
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
    #[doc(alias = "TimeStep")]
    #[inline]
    pub fn time_step(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcRegularTimeSeries::TimeStep)
    }

    /// Reads the attribute `Values : LIST [1:?] OF IfcTimeSeriesValue`.
    #[doc(alias = "Values")]
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcRegularTimeSeries::Values)
    }
}

/// The steel grade, size and number of like bars in a concrete cross section.
///
/// The entity `IfcReinforcementBarProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcreinforcementbarproperties.htm).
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
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcSectionReinforcementProperties::cross_section_reinforcement_definitions].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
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
    #[doc(alias = "TotalCrossSectionArea")]
    #[inline]
    pub fn total_cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcReinforcementBarProperties::TotalCrossSectionArea)
    }

    /// Reads the attribute `SteelGrade : IfcLabel`.
    #[doc(alias = "SteelGrade")]
    #[inline]
    pub fn steel_grade(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcReinforcementBarProperties::SteelGrade)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    #[doc(alias = "BarSurface")]
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarSurface)
    }

    /// Reads the attribute `EffectiveDepth : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "EffectiveDepth")]
    #[inline]
    pub fn effective_depth(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::EffectiveDepth)
    }

    /// Reads the attribute `NominalBarDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "NominalBarDiameter")]
    #[inline]
    pub fn nominal_bar_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::NominalBarDiameter)
    }

    /// Reads the attribute `BarCount : OPTIONAL IfcCountMeasure`.
    #[doc(alias = "BarCount")]
    #[inline]
    pub fn bar_count(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcReinforcementBarProperties::BarCount)
    }
}

/// A summary of the steel in a concrete element, section by section, without modelling each bar.
///
/// The entity `IfcReinforcementDefinitionProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcreinforcementdefinitionproperties.htm).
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
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions].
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
    #[doc(alias = "DefinitionType")]
    #[inline]
    pub fn definition_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcementDefinitionProperties::DefinitionType)
    }

    /// Reads the attribute `ReinforcementSectionDefinitions : LIST [1:?] OF
    /// IfcSectionReinforcementProperties`.
    #[doc(alias = "ReinforcementSectionDefinitions")]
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

/// A steel rod (rebar) cast into concrete to take tension, or a set of such rods.
///
/// The entity `IfcReinforcingBar`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcreinforcingbar.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBar::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingBar::CrossSectionArea)
    }

    /// Reads the attribute `BarLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "BarLength")]
    #[inline]
    pub fn bar_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBar::BarLength)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcReinforcingBarTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReinforcingBarTypeEnum>> {
        support::get(self, attr::IfcReinforcingBar::PredefinedType)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    #[doc(alias = "BarSurface")]
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcingBar::BarSurface)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcReinforcingBar.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcReinforcingBarType.
    ///
    /// Checks the rule `IfcReinforcingBar.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A rebar specification, with the diameter, length and bent form that many rods share.
///
/// The entity `IfcReinforcingBarType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcreinforcingbartype.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcReinforcingBarTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcReinforcingBarTypeEnum> {
        support::get(self, attr::IfcReinforcingBarType::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "NominalDiameter")]
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBarType::NominalDiameter)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingBarType::CrossSectionArea)
    }

    /// Reads the attribute `BarLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "BarLength")]
    #[inline]
    pub fn bar_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingBarType::BarLength)
    }

    /// Reads the attribute `BarSurface : OPTIONAL IfcReinforcingBarSurfaceEnum`.
    #[doc(alias = "BarSurface")]
    #[inline]
    pub fn bar_surface(&self) -> Result<Option<IfcReinforcingBarSurfaceEnum>> {
        support::get(self, attr::IfcReinforcingBarType::BarSurface)
    }

    /// The code of the bent form in a bar-bending standard.
    ///
    /// Reads the attribute `BendingShapeCode : OPTIONAL IfcLabel`.
    #[doc(alias = "BendingShapeCode")]
    #[inline]
    pub fn bending_shape_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingBarType::BendingShapeCode)
    }

    /// The lengths and angles that BendingShapeCode calls for.
    ///
    /// Reads the attribute `BendingParameters : OPTIONAL LIST [1:?] OF IfcBendingParameterSelect`.
    #[doc(alias = "BendingParameters")]
    #[inline]
    pub fn bending_parameters(
        &self,
    ) -> Result<Option<rt::List<'m, IfcBendingParameterSelect>>> {
        support::get(self, attr::IfcReinforcingBarType::BendingParameters)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcReinforcingBarType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_type_correct_predefined_type)
    }

    /// Bending parameters need a BendingShapeCode.
    ///
    /// Checks the rule `IfcReinforcingBarType.BendingShapeCodeProvided`.
    #[doc(alias = "BendingShapeCodeProvided")]
    #[inline]
    pub fn check_bending_shape_code_provided(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_bar_type_bending_shape_code_provided)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_reinforcing_bar_type_correct_predefined_type(
    this: &Maybe<IfcReinforcingBarType>,
) -> Logical {
    this.predefined_type().differs(IfcReinforcingBarTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcReinforcingBarTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// Bending parameters need a BendingShapeCode.
pub(super) fn ifc_reinforcing_bar_type_bending_shape_code_provided(
    this: &Maybe<IfcReinforcingBarType>,
) -> Logical {
    Logical::from(
        !this.bending_parameters().exists() || this.bending_shape_code().exists(),
    )
}

/// The base of the bars, meshes and tendons that strengthen concrete from inside.
///
/// The abstract entity `IfcReinforcingElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcreinforcingelement.htm).
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcReinforcingBar], [IfcReinforcingMesh], [IfcTendon], [IfcTendonAnchor].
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcReinforcingElement<'m>(IfcElementComponent<'m>);
support::entity!(IfcReinforcingElement: IfcElementComponent, []);
support::attributes!(IfcReinforcingElement<'m>; STEEL_GRADE: IfcLabel<'m> = SteelGrade);

impl<'m> IfcReinforcingElement<'m> {
    /// Reads the attribute `SteelGrade : OPTIONAL IfcLabel`.
    #[doc(alias = "SteelGrade")]
    #[inline]
    pub fn steel_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingElement::SteelGrade)
    }
}

/// The base of reusable specifications for rebar, meshes and tendons.
///
/// The abstract entity `IfcReinforcingElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcreinforcingelementtype.htm).
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcReinforcingBarType], [IfcReinforcingMeshType], [IfcTendonAnchorType],
/// [IfcTendonType].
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcReinforcingElementType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcReinforcingElementType: IfcElementComponentType, []);

/// A welded grid of steel wires laid in concrete.
///
/// The entity `IfcReinforcingMesh`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcreinforcingmesh.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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
    #[doc(alias = "MeshLength")]
    #[inline]
    pub fn mesh_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshLength)
    }

    /// Reads the attribute `MeshWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "MeshWidth")]
    #[inline]
    pub fn mesh_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::MeshWidth)
    }

    /// Reads the attribute `LongitudinalBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "LongitudinalBarNominalDiameter")]
    #[inline]
    pub fn longitudinal_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarNominalDiameter)
    }

    /// Reads the attribute `TransverseBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "TransverseBarNominalDiameter")]
    #[inline]
    pub fn transverse_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarNominalDiameter)
    }

    /// Reads the attribute `LongitudinalBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "LongitudinalBarCrossSectionArea")]
    #[inline]
    pub fn longitudinal_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarCrossSectionArea)
    }

    /// Reads the attribute `TransverseBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "TransverseBarCrossSectionArea")]
    #[inline]
    pub fn transverse_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarCrossSectionArea)
    }

    /// Reads the attribute `LongitudinalBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "LongitudinalBarSpacing")]
    #[inline]
    pub fn longitudinal_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::LongitudinalBarSpacing)
    }

    /// Reads the attribute `TransverseBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "TransverseBarSpacing")]
    #[inline]
    pub fn transverse_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMesh::TransverseBarSpacing)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcReinforcingMeshTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcReinforcingMeshTypeEnum>> {
        support::get(self, attr::IfcReinforcingMesh::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcReinforcingMesh.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_mesh_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcReinforcingMeshType.
    ///
    /// Checks the rule `IfcReinforcingMesh.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A standard sheet of welded wire, with its size and wire spacing.
///
/// The entity `IfcReinforcingMeshType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcreinforcingmeshtype.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcReinforcingMeshTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcReinforcingMeshTypeEnum> {
        support::get(self, attr::IfcReinforcingMeshType::PredefinedType)
    }

    /// Reads the attribute `MeshLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "MeshLength")]
    #[inline]
    pub fn mesh_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::MeshLength)
    }

    /// Reads the attribute `MeshWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "MeshWidth")]
    #[inline]
    pub fn mesh_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::MeshWidth)
    }

    /// Reads the attribute `LongitudinalBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "LongitudinalBarNominalDiameter")]
    #[inline]
    pub fn longitudinal_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::LongitudinalBarNominalDiameter)
    }

    /// Reads the attribute `TransverseBarNominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "TransverseBarNominalDiameter")]
    #[inline]
    pub fn transverse_bar_nominal_diameter(
        &self,
    ) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::TransverseBarNominalDiameter)
    }

    /// Reads the attribute `LongitudinalBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "LongitudinalBarCrossSectionArea")]
    #[inline]
    pub fn longitudinal_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::LongitudinalBarCrossSectionArea)
    }

    /// Reads the attribute `TransverseBarCrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "TransverseBarCrossSectionArea")]
    #[inline]
    pub fn transverse_bar_cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::TransverseBarCrossSectionArea)
    }

    /// Reads the attribute `LongitudinalBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "LongitudinalBarSpacing")]
    #[inline]
    pub fn longitudinal_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::LongitudinalBarSpacing)
    }

    /// Reads the attribute `TransverseBarSpacing : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "TransverseBarSpacing")]
    #[inline]
    pub fn transverse_bar_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcReinforcingMeshType::TransverseBarSpacing)
    }

    /// The code of the bent form in a bar-bending standard.
    ///
    /// Reads the attribute `BendingShapeCode : OPTIONAL IfcLabel`.
    #[doc(alias = "BendingShapeCode")]
    #[inline]
    pub fn bending_shape_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcReinforcingMeshType::BendingShapeCode)
    }

    /// The lengths and angles that BendingShapeCode calls for.
    ///
    /// Reads the attribute `BendingParameters : OPTIONAL LIST [1:?] OF IfcBendingParameterSelect`.
    #[doc(alias = "BendingParameters")]
    #[inline]
    pub fn bending_parameters(
        &self,
    ) -> Result<Option<rt::List<'m, IfcBendingParameterSelect>>> {
        support::get(self, attr::IfcReinforcingMeshType::BendingParameters)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcReinforcingMeshType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_mesh_type_correct_predefined_type)
    }

    /// Bending parameters need a BendingShapeCode.
    ///
    /// Checks the rule `IfcReinforcingMeshType.BendingShapeCodeProvided`.
    #[doc(alias = "BendingShapeCodeProvided")]
    #[inline]
    pub fn check_bending_shape_code_provided(&self) -> rt::Outcome {
        support::check(self, ifc_reinforcing_mesh_type_bending_shape_code_provided)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_reinforcing_mesh_type_correct_predefined_type(
    this: &Maybe<IfcReinforcingMeshType>,
) -> Logical {
    this.predefined_type().differs(IfcReinforcingMeshTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcReinforcingMeshTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// Bending parameters need a BendingShapeCode.
pub(super) fn ifc_reinforcing_mesh_type_bending_shape_code_provided(
    this: &Maybe<IfcReinforcingMeshType>,
) -> Logical {
    Logical::from(
        !this.bending_parameters().exists() || this.bending_shape_code().exists(),
    )
}

/// Links a whole to its parts, in no particular order. It builds the tree of project, site,
/// building and storeys, and splits assemblies into pieces.
///
/// The entity `IfcRelAggregates`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelaggregates.htm).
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

    /// The parent: the whole.
    ///
    /// Reads the attribute `RelatingObject : IfcObjectDefinition`.
    #[doc(alias = "RelatingObject")]
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObjectDefinition<'m>> {
        support::get(self, attr::IfcRelAggregates::RelatingObject)
    }

    /// The children: the parts that make up the whole.
    ///
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObjectDefinition`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelAggregates::RelatedObjects)
    }

    /// An object cannot be one of its own parts.
    ///
    /// Checks the rule `IfcRelAggregates.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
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

/// The base of relationships that tie objects to a group, task, actor, resource, control or
/// product, without making them its parts.
///
/// The abstract entity `IfcRelAssigns`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassigns.htm).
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
    RELATED_OBJECTS_TYPE: IfcObjectTypeEnum = RelatedObjectsType);

impl<'m> IfcRelAssigns<'m> {
    /// The objects being assigned, such as a group's members. Each subtype adds the other end.
    ///
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObjectDefinition`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjects)
    }

    /// An old hint at what family the assigned objects belong to, normally left unset.
    ///
    /// Reads the attribute `RelatedObjectsType : OPTIONAL IfcObjectTypeEnum`.
    #[doc(alias = "RelatedObjectsType")]
    #[inline]
    pub fn related_objects_type(&self) -> Result<Option<IfcObjectTypeEnum>> {
        support::get(self, attr::IfcRelAssigns::RelatedObjectsType)
    }

    /// Every related object must be of the kind that RelatedObjectsType names.
    ///
    /// Checks the rule `IfcRelAssigns.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_assigns_wr1)
    }
}

/// Every related object must be of the kind that RelatedObjectsType names.
pub(super) fn ifc_rel_assigns_wr1(this: &Maybe<IfcRelAssigns>) -> Logical {
    algorithms::ifc_correct_object_assignment(
            &this.related_objects_type(),
            &this.related_objects(),
        )
        .logical()
}

/// Ties objects to whoever is responsible for them or uses them.
///
/// The entity `IfcRelAssignsToActor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassignstoactor.htm).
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
///
/// Inherits rules from: [IfcRelAssigns].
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

    /// The person or organization that receives the objects.
    ///
    /// Reads the attribute `RelatingActor : IfcActor`.
    #[doc(alias = "RelatingActor")]
    #[inline]
    pub fn relating_actor(&self) -> Result<IfcActor<'m>> {
        support::get(self, attr::IfcRelAssignsToActor::RelatingActor)
    }

    /// The capacity in which they deal with the objects.
    ///
    /// Reads the attribute `ActingRole : OPTIONAL IfcActorRole`.
    #[doc(alias = "ActingRole")]
    #[inline]
    pub fn acting_role(&self) -> Result<Option<IfcActorRole<'m>>> {
        support::get(self, attr::IfcRelAssignsToActor::ActingRole)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToActor.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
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

/// Puts objects under a schedule, cost item, permit or other thing that governs them.
///
/// The entity `IfcRelAssignsToControl`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassignstocontrol.htm).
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
///
/// Inherits rules from: [IfcRelAssigns].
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

    /// The governing side, such as the schedule or cost item.
    ///
    /// Reads the attribute `RelatingControl : IfcControl`.
    #[doc(alias = "RelatingControl")]
    #[inline]
    pub fn relating_control(&self) -> Result<IfcControl<'m>> {
        support::get(self, attr::IfcRelAssignsToControl::RelatingControl)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToControl.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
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

/// Makes objects members of a group, such as a system or zone.
///
/// The entity `IfcRelAssignsToGroup`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassignstogroup.htm).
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
///
/// Inherits rules from: [IfcRelAssigns].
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

    /// The parent: the group that the members belong to.
    ///
    /// Reads the attribute `RelatingGroup : IfcGroup`.
    #[doc(alias = "RelatingGroup")]
    #[inline]
    pub fn relating_group(&self) -> Result<IfcGroup<'m>> {
        support::get(self, attr::IfcRelAssignsToGroup::RelatingGroup)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToGroup.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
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

/// Makes objects members of a group with a weighting, so that they can count only partly.
///
/// The entity `IfcRelAssignsToGroupByFactor`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassignstogroupbyfactor.htm).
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
/// Inherits rules from: [IfcRelAssignsToGroup], [IfcRelAssigns].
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

    /// The share with which the members count.
    ///
    /// Reads the attribute `Factor : IfcRatioMeasure`.
    #[doc(alias = "Factor")]
    #[inline]
    pub fn factor(&self) -> Result<IfcRatioMeasure> {
        support::get(self, attr::IfcRelAssignsToGroupByFactor::Factor)
    }
}

/// Ties a task or other process to the things that it needs or works on.
///
/// The entity `IfcRelAssignsToProcess`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassignstoprocess.htm).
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
///
/// Inherits rules from: [IfcRelAssigns].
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

    /// The task or other process that takes the objects as inputs.
    ///
    /// Reads the attribute `RelatingProcess : IfcProcessSelect`.
    #[doc(alias = "RelatingProcess")]
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcessSelect<'m>> {
        support::get(self, attr::IfcRelAssignsToProcess::RelatingProcess)
    }

    /// How much of the input the process handles.
    ///
    /// Reads the attribute `QuantityInProcess : OPTIONAL IfcMeasureWithUnit`.
    #[doc(alias = "QuantityInProcess")]
    #[inline]
    pub fn quantity_in_process(&self) -> Result<Option<IfcMeasureWithUnit<'m>>> {
        support::get(self, attr::IfcRelAssignsToProcess::QuantityInProcess)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToProcess.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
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

/// Ties objects to a product, for example a task to the wall that it builds.
///
/// The entity `IfcRelAssignsToProduct`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassignstoproduct.htm).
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
///
/// Inherits rules from: [IfcRelAssigns].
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

    /// The product that the objects concern. From IFC4 on, it may also be a type.
    ///
    /// Reads the attribute `RelatingProduct : IfcProductSelect`.
    #[doc(alias = "RelatingProduct")]
    #[inline]
    pub fn relating_product(&self) -> Result<IfcProductSelect<'m>> {
        support::get(self, attr::IfcRelAssignsToProduct::RelatingProduct)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToProduct.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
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

/// Ties a resource to the people or products that supply it.
///
/// The entity `IfcRelAssignsToResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassignstoresource.htm).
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
///
/// Inherits rules from: [IfcRelAssigns].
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

    /// The resource, or its type, that the assigned people or products provide.
    ///
    /// Reads the attribute `RelatingResource : IfcResourceSelect`.
    #[doc(alias = "RelatingResource")]
    #[inline]
    pub fn relating_resource(&self) -> Result<IfcResourceSelect<'m>> {
        support::get(self, attr::IfcRelAssignsToResource::RelatingResource)
    }

    /// An object cannot be assigned to itself.
    ///
    /// Checks the rule `IfcRelAssignsToResource.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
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

/// The base of relationships that attach information, such as a material, classification or
/// document, to objects.
///
/// The abstract entity `IfcRelAssociates`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassociates.htm).
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAssociatesApproval], [IfcRelAssociatesClassification],
/// [IfcRelAssociatesConstraint], [IfcRelAssociatesDocument], [IfcRelAssociatesLibrary],
/// [IfcRelAssociatesMaterial].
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
    /// The objects, types or property sets that receive the information.
    ///
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcDefinitionSelect`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcDefinitionSelect<'m>>> {
        support::get(self, attr::IfcRelAssociates::RelatedObjects)
    }
}

/// Attaches a sign-off to the objects that it covers.
///
/// The entity `IfcRelAssociatesApproval`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifccontrolextension/lexical/ifcrelassociatesapproval.htm).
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

    /// The sign-off being attached.
    ///
    /// Reads the attribute `RelatingApproval : IfcApproval`.
    #[doc(alias = "RelatingApproval")]
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcRelAssociatesApproval::RelatingApproval)
    }
}

/// Files objects or types under a category code, such as one from Uniclass.
///
/// The entity `IfcRelAssociatesClassification`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassociatesclassification.htm).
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

    /// The code, or whole system, that the objects are filed under.
    ///
    /// Reads the attribute `RelatingClassification : IfcClassificationSelect`.
    #[doc(alias = "RelatingClassification")]
    #[inline]
    pub fn relating_classification(&self) -> Result<IfcClassificationSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesClassification::RelatingClassification)
    }
}

/// Attaches a requirement to the objects that must meet it.
///
/// The entity `IfcRelAssociatesConstraint`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifccontrolextension/lexical/ifcrelassociatesconstraint.htm).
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

    /// Free text on why the requirement is attached, such as rationale or expected performance.
    ///
    /// Reads the attribute `Intent : OPTIONAL IfcLabel`.
    #[doc(alias = "Intent")]
    #[inline]
    pub fn intent(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRelAssociatesConstraint::Intent)
    }

    /// The requirement being attached.
    ///
    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    #[doc(alias = "RelatingConstraint")]
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcRelAssociatesConstraint::RelatingConstraint)
    }
}

/// Attaches an outside document, such as a manual or drawing, to objects.
///
/// The entity `IfcRelAssociatesDocument`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassociatesdocument.htm).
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

    /// The document being attached, as a full record or a pointer.
    ///
    /// Reads the attribute `RelatingDocument : IfcDocumentSelect`.
    #[doc(alias = "RelatingDocument")]
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesDocument::RelatingDocument)
    }
}

/// Links objects to an entry in an outside catalogue or data store.
///
/// The entity `IfcRelAssociatesLibrary`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelassociateslibrary.htm).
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

    /// The catalogue, or the entry in it.
    ///
    /// Reads the attribute `RelatingLibrary : IfcLibrarySelect`.
    #[doc(alias = "RelatingLibrary")]
    #[inline]
    pub fn relating_library(&self) -> Result<IfcLibrarySelect<'m>> {
        support::get(self, attr::IfcRelAssociatesLibrary::RelatingLibrary)
    }
}

/// Says what elements or types are made of.
///
/// The entity `IfcRelAssociatesMaterial`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelassociatesmaterial.htm).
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

    /// What they are made of: a single material, or an arrangement of several, such as layers.
    ///
    /// Reads the attribute `RelatingMaterial : IfcMaterialSelect`.
    #[doc(alias = "RelatingMaterial")]
    #[inline]
    pub fn relating_material(&self) -> Result<IfcMaterialSelect<'m>> {
        support::get(self, attr::IfcRelAssociatesMaterial::RelatingMaterial)
    }

    /// An opening or a virtual element cannot have a material.
    ///
    /// Checks the rule `IfcRelAssociatesMaterial.NoVoidElement`.
    #[doc(alias = "NoVoidElement")]
    #[inline]
    pub fn check_no_void_element(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_material_no_void_element)
    }

    /// Only elements, their types, structural members and ports can have a material.
    ///
    /// Checks the rule `IfcRelAssociatesMaterial.AllowedElements`.
    #[doc(alias = "AllowedElements")]
    #[inline]
    pub fn check_allowed_elements(&self) -> rt::Outcome {
        support::check(self, ifc_rel_associates_material_allowed_elements)
    }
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
                        entity::IfcWindowStyle,
                        entity::IfcDoorStyle,
                        entity::IfcStructuralMember,
                        entity::IfcPort,
                    ],
                )
                .equals(0)
        })
}

/// The base of relationships that join objects in some way, such as by touching, containing or
/// following one another.
///
/// The abstract entity `IfcRelConnects`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelconnects.htm).
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsElements], [IfcRelConnectsPortToElement], [IfcRelConnectsPorts],
/// [IfcRelConnectsStructuralActivity], [IfcRelConnectsStructuralMember],
/// [IfcRelContainedInSpatialStructure], [IfcRelCoversBldgElements], [IfcRelCoversSpaces],
/// [IfcRelFillsElement], [IfcRelFlowControlElements], [IfcRelInterferesElements],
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

/// Records that two elements are joined, as equals rather than as whole and part.
///
/// The entity `IfcRelConnectsElements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelconnectselements.htm).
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

    /// Where the two touch, if that is known.
    ///
    /// Reads the attribute `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`.
    #[doc(alias = "ConnectionGeometry")]
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelConnectsElements::ConnectionGeometry)
    }

    /// The first of the two elements, which lists this joint in ConnectedTo.
    ///
    /// Reads the attribute `RelatingElement : IfcElement`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatingElement)
    }

    /// The second of the two elements, which lists this joint in ConnectedFrom.
    ///
    /// Reads the attribute `RelatedElement : IfcElement`.
    #[doc(alias = "RelatedElement")]
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelConnectsElements::RelatedElement)
    }

    /// An element cannot be connected to itself.
    ///
    /// Checks the rule `IfcRelConnectsElements.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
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

/// Records how two elements that follow a line, typically walls, meet at a corner or T.
///
/// The entity `IfcRelConnectsPathElements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcrelconnectspathelements.htm).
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

    /// For each layer of the first element, how strongly it pushes through the joint.
    ///
    /// Reads the attribute `RelatingPriorities : LIST [0:?] OF IfcInteger`.
    #[doc(alias = "RelatingPriorities")]
    #[inline]
    pub fn relating_priorities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingPriorities)
    }

    /// For each layer of the second element, how strongly it pushes through the joint.
    ///
    /// Reads the attribute `RelatedPriorities : LIST [0:?] OF IfcInteger`.
    #[doc(alias = "RelatedPriorities")]
    #[inline]
    pub fn related_priorities(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedPriorities)
    }

    /// Where the joint is on the second element: at its start, at its end or along it.
    ///
    /// Reads the attribute `RelatedConnectionType : IfcConnectionTypeEnum`.
    #[doc(alias = "RelatedConnectionType")]
    #[inline]
    pub fn related_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatedConnectionType)
    }

    /// Where the joint is on the first element: at its start, at its end or along it.
    ///
    /// Reads the attribute `RelatingConnectionType : IfcConnectionTypeEnum`.
    #[doc(alias = "RelatingConnectionType")]
    #[inline]
    pub fn relating_connection_type(&self) -> Result<IfcConnectionTypeEnum> {
        support::get(self, attr::IfcRelConnectsPathElements::RelatingConnectionType)
    }

    /// A priority is from 0 to 100.
    ///
    /// Checks the rule `IfcRelConnectsPathElements.NormalizedRelatingPriorities`.
    #[doc(alias = "NormalizedRelatingPriorities")]
    #[inline]
    pub fn check_normalized_relating_priorities(&self) -> rt::Outcome {
        support::check(self, ifc_rel_connects_path_elements_normalized_relating_priorities)
    }

    /// A priority is from 0 to 100.
    ///
    /// Checks the rule `IfcRelConnectsPathElements.NormalizedRelatedPriorities`.
    #[doc(alias = "NormalizedRelatedPriorities")]
    #[inline]
    pub fn check_normalized_related_priorities(&self) -> rt::Outcome {
        support::check(self, ifc_rel_connects_path_elements_normalized_related_priorities)
    }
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

/// Says which element a connection point belongs to. From IFC4 on, fixed ports use IfcRelNests
/// instead.
///
/// The entity `IfcRelConnectsPortToElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelconnectsporttoelement.htm).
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

    /// The connection point that belongs to the element, although it is on the relating side.
    ///
    /// Reads the attribute `RelatingPort : IfcPort`.
    #[doc(alias = "RelatingPort")]
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatingPort)
    }

    /// The host that has the connection point, although it is on the related side.
    ///
    /// Reads the attribute `RelatedElement : IfcDistributionElement`.
    #[doc(alias = "RelatedElement")]
    #[inline]
    pub fn related_element(&self) -> Result<IfcDistributionElement<'m>> {
        support::get(self, attr::IfcRelConnectsPortToElement::RelatedElement)
    }
}

/// Couples two connection points, which is how pipes, ducts and cables form a network.
///
/// The entity `IfcRelConnectsPorts`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelconnectsports.htm).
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

    /// The first connection point, which lists this coupling in ConnectedTo.
    ///
    /// Reads the attribute `RelatingPort : IfcPort`.
    #[doc(alias = "RelatingPort")]
    #[inline]
    pub fn relating_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatingPort)
    }

    /// The second connection point, which lists this coupling in ConnectedFrom.
    ///
    /// Reads the attribute `RelatedPort : IfcPort`.
    #[doc(alias = "RelatedPort")]
    #[inline]
    pub fn related_port(&self) -> Result<IfcPort<'m>> {
        support::get(self, attr::IfcRelConnectsPorts::RelatedPort)
    }

    /// The physical part that makes the coupling, if one is modelled.
    ///
    /// Reads the attribute `RealizingElement : OPTIONAL IfcElement`.
    #[doc(alias = "RealizingElement")]
    #[inline]
    pub fn realizing_element(&self) -> Result<Option<IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsPorts::RealizingElement)
    }

    /// A port cannot be connected to itself.
    ///
    /// Checks the rule `IfcRelConnectsPorts.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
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

/// Puts a load or a computed reaction on a member, joint or element.
///
/// The entity `IfcRelConnectsStructuralActivity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcrelconnectsstructuralactivity.htm).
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

    /// The host: the thing that is loaded.
    ///
    /// Reads the attribute `RelatingElement : IfcStructuralActivityAssignmentSelect`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcStructuralActivityAssignmentSelect<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralActivity::RelatingElement)
    }

    /// The load or reaction on the host.
    ///
    /// Reads the attribute `RelatedStructuralActivity : IfcStructuralActivity`.
    #[doc(alias = "RelatedStructuralActivity")]
    #[inline]
    pub fn related_structural_activity(&self) -> Result<IfcStructuralActivity<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity)
    }
}

/// Attaches a member of an analysis model to a joint or support.
///
/// The entity `IfcRelConnectsStructuralMember`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcrelconnectsstructuralmember.htm).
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

    /// The bar or plate being attached.
    ///
    /// Reads the attribute `RelatingStructuralMember : IfcStructuralMember`.
    #[doc(alias = "RelatingStructuralMember")]
    #[inline]
    pub fn relating_structural_member(&self) -> Result<IfcStructuralMember<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::RelatingStructuralMember)
    }

    /// The joint or support that it is attached to.
    ///
    /// Reads the attribute `RelatedStructuralConnection : IfcStructuralConnection`.
    #[doc(alias = "RelatedStructuralConnection")]
    #[inline]
    pub fn related_structural_connection(&self) -> Result<IfcStructuralConnection<'m>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection)
    }

    /// How stiff the attachment is, for example hinged or rigid.
    ///
    /// Reads the attribute `AppliedCondition : OPTIONAL IfcBoundaryCondition`.
    #[doc(alias = "AppliedCondition")]
    #[inline]
    pub fn applied_condition(&self) -> Result<Option<IfcBoundaryCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AppliedCondition)
    }

    /// Any slip or breaking limits of the attachment.
    ///
    /// Reads the attribute `AdditionalConditions : OPTIONAL IfcStructuralConnectionCondition`.
    #[doc(alias = "AdditionalConditions")]
    #[inline]
    pub fn additional_conditions(
        &self,
    ) -> Result<Option<IfcStructuralConnectionCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AdditionalConditions)
    }

    /// How much of the member rests on the support.
    ///
    /// Reads the attribute `SupportedLength : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "SupportedLength")]
    #[inline]
    pub fn supported_length(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::SupportedLength)
    }

    /// The axes in which the stiffnesses are given.
    ///
    /// Reads the attribute `ConditionCoordinateSystem : OPTIONAL IfcAxis2Placement3D`.
    #[doc(alias = "ConditionCoordinateSystem")]
    #[inline]
    pub fn condition_coordinate_system(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::ConditionCoordinateSystem)
    }
}

/// Attaches an analysis member to a joint that lies off the member's axis.
///
/// The entity `IfcRelConnectsWithEccentricity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralanalysisdomain/lexical/ifcrelconnectswitheccentricity.htm).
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

    /// The offset between the member and the joint.
    ///
    /// Reads the attribute `ConnectionConstraint : IfcConnectionGeometry`.
    #[doc(alias = "ConnectionConstraint")]
    #[inline]
    pub fn connection_constraint(&self) -> Result<IfcConnectionGeometry<'m>> {
        support::get(self, attr::IfcRelConnectsWithEccentricity::ConnectionConstraint)
    }
}

/// Records that two elements are joined by means of other parts, such as bolts or plates.
///
/// The entity `IfcRelConnectsWithRealizingElements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelconnectswithrealizingelements.htm).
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

    /// The parts that make the joint.
    ///
    /// Reads the attribute `RealizingElements : SET [1:?] OF IfcElement`.
    #[doc(alias = "RealizingElements")]
    #[inline]
    pub fn realizing_elements(&self) -> Result<rt::List<'m, IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::RealizingElements)
    }

    /// Free text naming the kind of joint.
    ///
    /// Reads the attribute `ConnectionType : OPTIONAL IfcLabel`.
    #[doc(alias = "ConnectionType")]
    #[inline]
    pub fn connection_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::ConnectionType)
    }
}

/// Says which storey, room, building or site holds a set of elements. An element has at most one
/// such container.
///
/// The entity `IfcRelContainedInSpatialStructure`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelcontainedinspatialstructure.htm).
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

    /// The children: the things located in the place.
    ///
    /// Reads the attribute `RelatedElements : SET [1:?] OF IfcProduct`.
    #[doc(alias = "RelatedElements")]
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatedElements)
    }

    /// The parent: the place that holds them.
    ///
    /// Reads the attribute `RelatingStructure : IfcSpatialElement`.
    #[doc(alias = "RelatingStructure")]
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialElement<'m>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatingStructure)
    }

    /// A site, building, storey or space is aggregated into another, never contained in it.
    ///
    /// Checks the rule `IfcRelContainedInSpatialStructure.WR31`.
    #[doc(alias = "WR31")]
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

/// Links an element to the finishes laid on it, such as cladding or insulation.
///
/// The entity `IfcRelCoversBldgElements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcrelcoversbldgelements.htm).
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

    /// The host that lies under the finishes.
    ///
    /// Reads the attribute `RelatingBuildingElement : IfcElement`.
    #[doc(alias = "RelatingBuildingElement")]
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatingBuildingElement)
    }

    /// The finishes on the host.
    ///
    /// Reads the attribute `RelatedCoverings : SET [1:?] OF IfcCovering`.
    #[doc(alias = "RelatedCoverings")]
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatedCoverings)
    }
}

/// Links a room to its floor, wall and ceiling finishes.
///
/// The entity `IfcRelCoversSpaces`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcrelcoversspaces.htm).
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

    /// The host: the room that has the finishes.
    ///
    /// Reads the attribute `RelatingSpace : IfcSpace`.
    #[doc(alias = "RelatingSpace")]
    #[inline]
    pub fn relating_space(&self) -> Result<IfcSpace<'m>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatingSpace)
    }

    /// The finishes that face into the room.
    ///
    /// Reads the attribute `RelatedCoverings : SET [1:?] OF IfcCovering`.
    #[doc(alias = "RelatedCoverings")]
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatedCoverings)
    }
}

/// Registers types, templates and other top-level items in a project or library.
///
/// The entity `IfcRelDeclares`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcreldeclares.htm).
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

    /// The parent: the project or library.
    ///
    /// Reads the attribute `RelatingContext : IfcContext`.
    #[doc(alias = "RelatingContext")]
    #[inline]
    pub fn relating_context(&self) -> Result<IfcContext<'m>> {
        support::get(self, attr::IfcRelDeclares::RelatingContext)
    }

    /// The children: the items registered in it.
    ///
    /// Reads the attribute `RelatedDefinitions : SET [1:?] OF IfcDefinitionSelect`.
    #[doc(alias = "RelatedDefinitions")]
    #[inline]
    pub fn related_definitions(&self) -> Result<rt::List<'m, IfcDefinitionSelect<'m>>> {
        support::get(self, attr::IfcRelDeclares::RelatedDefinitions)
    }

    /// A project or library cannot declare itself.
    ///
    /// Checks the rule `IfcRelDeclares.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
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

/// The base of relationships between a whole and its parts.
///
/// The abstract entity `IfcRelDecomposes`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcreldecomposes.htm).
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAggregates], [IfcRelNests], [IfcRelProjectsElement], [IfcRelVoidsElement].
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

/// The base of relationships that describe something by giving it a type, property sets or a
/// template.
///
/// The abstract entity `IfcRelDefines`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcreldefines.htm).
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

/// Links a part of a type to the matching parts in placed copies of that type.
///
/// The entity `IfcRelDefinesByObject`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcreldefinesbyobject.htm).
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

    /// The copies: the parts of placed objects.
    ///
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObject`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get(self, attr::IfcRelDefinesByObject::RelatedObjects)
    }

    /// The original: the part that belongs to the type.
    ///
    /// Reads the attribute `RelatingObject : IfcObject`.
    #[doc(alias = "RelatingObject")]
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObject<'m>> {
        support::get(self, attr::IfcRelDefinesByObject::RelatingObject)
    }
}

/// Attaches a property set or quantity set to objects.
///
/// The entity `IfcRelDefinesByProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcreldefinesbyproperties.htm).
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

    /// The objects that the data describes.
    ///
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObjectDefinition`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelDefinesByProperties::RelatedObjects)
    }

    /// The data: the set of properties or quantities being attached.
    ///
    /// Reads the attribute `RelatingPropertyDefinition : IfcPropertySetDefinitionSelect`.
    #[doc(alias = "RelatingPropertyDefinition")]
    #[inline]
    pub fn relating_property_definition(
        &self,
    ) -> Result<IfcPropertySetDefinitionSelect<'m>> {
        support::get(self, attr::IfcRelDefinesByProperties::RelatingPropertyDefinition)
    }

    /// A type holds its property sets itself, and cannot get them through this relationship.
    ///
    /// Checks the rule `IfcRelDefinesByProperties.NoRelatedTypeObject`.
    #[doc(alias = "NoRelatedTypeObject")]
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

/// Says which template some property sets follow.
///
/// The entity `IfcRelDefinesByTemplate`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcreldefinesbytemplate.htm).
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

    /// The sets that follow the template.
    ///
    /// Reads the attribute `RelatedPropertySets : SET [1:?] OF IfcPropertySetDefinition`.
    #[doc(alias = "RelatedPropertySets")]
    #[inline]
    pub fn related_property_sets(
        &self,
    ) -> Result<rt::List<'m, IfcPropertySetDefinition<'m>>> {
        support::get(self, attr::IfcRelDefinesByTemplate::RelatedPropertySets)
    }

    /// The template that says which properties the sets should have.
    ///
    /// Reads the attribute `RelatingTemplate : IfcPropertySetTemplate`.
    #[doc(alias = "RelatingTemplate")]
    #[inline]
    pub fn relating_template(&self) -> Result<IfcPropertySetTemplate<'m>> {
        support::get(self, attr::IfcRelDefinesByTemplate::RelatingTemplate)
    }
}

/// Gives objects their type, from which they take shared properties, materials and shapes.
///
/// The entity `IfcRelDefinesByType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcreldefinesbytype.htm).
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

    /// The individual objects that are of this type.
    ///
    /// Reads the attribute `RelatedObjects : SET [1:?] OF IfcObject`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get(self, attr::IfcRelDefinesByType::RelatedObjects)
    }

    /// The type that the objects share.
    ///
    /// Reads the attribute `RelatingType : IfcTypeObject`.
    #[doc(alias = "RelatingType")]
    #[inline]
    pub fn relating_type(&self) -> Result<IfcTypeObject<'m>> {
        support::get(self, attr::IfcRelDefinesByType::RelatingType)
    }
}

/// Puts a door, window or other element into an opening.
///
/// The entity `IfcRelFillsElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelfillselement.htm).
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

    /// The host: the hole being filled.
    ///
    /// Reads the attribute `RelatingOpeningElement : IfcOpeningElement`.
    #[doc(alias = "RelatingOpeningElement")]
    #[inline]
    pub fn relating_opening_element(&self) -> Result<IfcOpeningElement<'m>> {
        support::get(self, attr::IfcRelFillsElement::RelatingOpeningElement)
    }

    /// The filler, such as the door or window.
    ///
    /// Reads the attribute `RelatedBuildingElement : IfcElement`.
    #[doc(alias = "RelatedBuildingElement")]
    #[inline]
    pub fn related_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelFillsElement::RelatedBuildingElement)
    }
}

/// Links a valve, pump or other piece of a network to the sensors and actuators that work on it.
///
/// The entity `IfcRelFlowControlElements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgserviceelements/lexical/ifcrelflowcontrolelements.htm).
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

    /// The devices that do the sensing or driving.
    ///
    /// Reads the attribute `RelatedControlElements : SET [1:?] OF IfcDistributionControlElement`.
    #[doc(alias = "RelatedControlElements")]
    #[inline]
    pub fn related_control_elements(
        &self,
    ) -> Result<rt::List<'m, IfcDistributionControlElement<'m>>> {
        support::get(self, attr::IfcRelFlowControlElements::RelatedControlElements)
    }

    /// The host: the equipment being watched or driven.
    ///
    /// Reads the attribute `RelatingFlowElement : IfcDistributionFlowElement`.
    #[doc(alias = "RelatingFlowElement")]
    #[inline]
    pub fn relating_flow_element(&self) -> Result<IfcDistributionFlowElement<'m>> {
        support::get(self, attr::IfcRelFlowControlElements::RelatingFlowElement)
    }
}

/// Records that two things overlap in space, as in a clash or a crossing.
///
/// The entity `IfcRelInterferesElements`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelinterfereselements.htm).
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
///
/// Must be unique: `GlobalId`.
pub struct IfcRelInterferesElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelInterferesElements: IfcRelConnects, []);
support::attributes!(IfcRelInterferesElements<'m>;
    RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_ELEMENT: IfcElement<'m> = RelatedElement,
    INTERFERENCE_GEOMETRY: IfcConnectionGeometry<'m> = InterferenceGeometry,
    INTERFERENCE_TYPE: IfcIdentifier<'m> = InterferenceType,
    IMPLIED_ORDER: rt::Logical = ImpliedOrder);

impl<'m> IfcRelInterferesElements<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        implied_order: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRelInterferesElements::RelatingElement, relating_element.into_item()),
            (attr::IfcRelInterferesElements::RelatedElement, related_element.into_item()),
            (attr::IfcRelInterferesElements::ImpliedOrder, implied_order.into_item()),
        ])
    }

    /// The first of the two overlapping things. If ImpliedOrder is true, it is the one that loses the
    /// overlap, or that crosses or passes the other.
    ///
    /// Reads the attribute `RelatingElement : IfcElement`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelInterferesElements::RelatingElement)
    }

    /// The second of the two overlapping things. If ImpliedOrder is true, it is the one that stays
    /// whole, or that is crossed or passed.
    ///
    /// Reads the attribute `RelatedElement : IfcElement`.
    #[doc(alias = "RelatedElement")]
    #[inline]
    pub fn related_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelInterferesElements::RelatedElement)
    }

    /// The shape of the overlap.
    ///
    /// Reads the attribute `InterferenceGeometry : OPTIONAL IfcConnectionGeometry`.
    #[doc(alias = "InterferenceGeometry")]
    #[inline]
    pub fn interference_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelInterferesElements::InterferenceGeometry)
    }

    /// A word for the kind of overlap, such as a clash.
    ///
    /// Reads the attribute `InterferenceType : OPTIONAL IfcIdentifier`.
    #[doc(alias = "InterferenceType")]
    #[inline]
    pub fn interference_type(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcRelInterferesElements::InterferenceType)
    }

    /// True if the order matters: any overlap is then cut from RelatingElement, not RelatedElement.
    /// False if neither takes priority.
    ///
    /// Reads the attribute `ImpliedOrder : LOGICAL`.
    #[doc(alias = "ImpliedOrder")]
    #[inline]
    pub fn implied_order(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcRelInterferesElements::ImpliedOrder)
    }

    /// An element cannot interfere with itself.
    ///
    /// Checks the rule `IfcRelInterferesElements.NotSelfReference`.
    #[doc(alias = "NotSelfReference")]
    #[inline]
    pub fn check_not_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_interferes_elements_not_self_reference)
    }
}

/// An element cannot interfere with itself.
pub(super) fn ifc_rel_interferes_elements_not_self_reference(
    this: &Maybe<IfcRelInterferesElements>,
) -> Logical {
    this.relating_element().not_same(this.related_element())
}

/// Links a parent to an ordered list of children, such as a task to its subtasks or a pump to its
/// ports.
///
/// The entity `IfcRelNests`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelnests.htm).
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

    /// The parent: the whole that hosts the children.
    ///
    /// Reads the attribute `RelatingObject : IfcObjectDefinition`.
    #[doc(alias = "RelatingObject")]
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObjectDefinition<'m>> {
        support::get(self, attr::IfcRelNests::RelatingObject)
    }

    /// The children, in order.
    ///
    /// Reads the attribute `RelatedObjects : LIST [1:?] OF IfcObjectDefinition`.
    #[doc(alias = "RelatedObjects")]
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelNests::RelatedObjects)
    }

    /// An object cannot be one of its own parts.
    ///
    /// Checks the rule `IfcRelNests.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_rel_nests_no_self_reference)
    }
}

/// An object cannot be one of its own parts.
pub(super) fn ifc_rel_nests_no_self_reference(this: &Maybe<IfcRelNests>) -> Logical {
    this.related_objects().none(|temp| this.relating_object().same(&temp))
}

/// Adds a protrusion to an element's shape.
///
/// The entity `IfcRelProjectsElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelprojectselement.htm).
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

    /// The host that gains volume.
    ///
    /// Reads the attribute `RelatingElement : IfcElement`.
    #[doc(alias = "RelatingElement")]
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelProjectsElement::RelatingElement)
    }

    /// The protrusion added to the host.
    ///
    /// Reads the attribute `RelatedFeatureElement : IfcFeatureElementAddition`.
    #[doc(alias = "RelatedFeatureElement")]
    #[inline]
    pub fn related_feature_element(&self) -> Result<IfcFeatureElementAddition<'m>> {
        support::get(self, attr::IfcRelProjectsElement::RelatedFeatureElement)
    }
}

/// Lists things under a place other than their main container, such as a lift shaft under each
/// storey that it passes.
///
/// The entity `IfcRelReferencedInSpatialStructure`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelreferencedinspatialstructure.htm).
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
    RELATED_ELEMENTS: rt::List<'m, IfcProduct<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialElement<'m> = RelatingStructure);

impl<'m> IfcRelReferencedInSpatialStructure<'m> {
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
                attr::IfcRelReferencedInSpatialStructure::RelatedElements,
                related_elements.into_item(),
            ),
            (
                attr::IfcRelReferencedInSpatialStructure::RelatingStructure,
                relating_structure.into_item(),
            ),
        ])
    }

    /// The things that reach into or matter to the place.
    ///
    /// Reads the attribute `RelatedElements : SET [1:?] OF IfcProduct`.
    #[doc(alias = "RelatedElements")]
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get(self, attr::IfcRelReferencedInSpatialStructure::RelatedElements)
    }

    /// The place that lists them without owning them.
    ///
    /// Reads the attribute `RelatingStructure : IfcSpatialElement`.
    #[doc(alias = "RelatingStructure")]
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialElement<'m>> {
        support::get(self, attr::IfcRelReferencedInSpatialStructure::RelatingStructure)
    }

    /// Of the spatial structure, only spaces can be referenced in another part of it.
    ///
    /// Checks the rule `IfcRelReferencedInSpatialStructure.AllowedRelatedElements`.
    #[doc(alias = "AllowedRelatedElements")]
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

/// Orders two tasks or other processes in time, like an arrow in a Gantt chart.
///
/// The entity `IfcRelSequence`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifcrelsequence.htm).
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

    /// The earlier process.
    ///
    /// Reads the attribute `RelatingProcess : IfcProcess`.
    #[doc(alias = "RelatingProcess")]
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelSequence::RelatingProcess)
    }

    /// The later process, which depends on the earlier.
    ///
    /// Reads the attribute `RelatedProcess : IfcProcess`.
    #[doc(alias = "RelatedProcess")]
    #[inline]
    pub fn related_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelSequence::RelatedProcess)
    }

    /// The wait between the two.
    ///
    /// Reads the attribute `TimeLag : OPTIONAL IfcLagTime`.
    #[doc(alias = "TimeLag")]
    #[inline]
    pub fn time_lag(&self) -> Result<Option<IfcLagTime<'m>>> {
        support::get(self, attr::IfcRelSequence::TimeLag)
    }

    /// Which ends are tied together, such as finish to start.
    ///
    /// Reads the attribute `SequenceType : OPTIONAL IfcSequenceEnum`.
    #[doc(alias = "SequenceType")]
    #[inline]
    pub fn sequence_type(&self) -> Result<Option<IfcSequenceEnum>> {
        support::get(self, attr::IfcRelSequence::SequenceType)
    }

    /// The name of the tie when SequenceType is USERDEFINED.
    ///
    /// Reads the attribute `UserDefinedSequenceType : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedSequenceType")]
    #[inline]
    pub fn user_defined_sequence_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRelSequence::UserDefinedSequenceType)
    }

    /// A process cannot follow itself.
    ///
    /// Checks the rule `IfcRelSequence.AvoidInconsistentSequence`.
    #[doc(alias = "AvoidInconsistentSequence")]
    #[inline]
    pub fn check_avoid_inconsistent_sequence(&self) -> rt::Outcome {
        support::check(self, ifc_rel_sequence_avoid_inconsistent_sequence)
    }

    /// A SequenceType of USERDEFINED needs a UserDefinedSequenceType.
    ///
    /// Checks the rule `IfcRelSequence.CorrectSequenceType`.
    #[doc(alias = "CorrectSequenceType")]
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

/// Says which buildings, storeys or rooms a system, such as the heating, supplies.
///
/// The entity `IfcRelServicesBuildings`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelservicesbuildings.htm).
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

    /// The system that does the supplying.
    ///
    /// Reads the attribute `RelatingSystem : IfcSystem`.
    #[doc(alias = "RelatingSystem")]
    #[inline]
    pub fn relating_system(&self) -> Result<IfcSystem<'m>> {
        support::get(self, attr::IfcRelServicesBuildings::RelatingSystem)
    }

    /// The places supplied, which need not be whole buildings.
    ///
    /// Reads the attribute `RelatedBuildings : SET [1:?] OF IfcSpatialElement`.
    #[doc(alias = "RelatedBuildings")]
    #[inline]
    pub fn related_buildings(&self) -> Result<rt::List<'m, IfcSpatialElement<'m>>> {
        support::get(self, attr::IfcRelServicesBuildings::RelatedBuildings)
    }
}

/// Links a room to a wall, slab or other element that encloses it, as energy analysis needs.
///
/// The entity `IfcRelSpaceBoundary`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelspaceboundary.htm).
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

    /// The room, or outdoor region, being enclosed.
    ///
    /// Reads the attribute `RelatingSpace : IfcSpaceBoundarySelect`.
    #[doc(alias = "RelatingSpace")]
    #[inline]
    pub fn relating_space(&self) -> Result<IfcSpaceBoundarySelect<'m>> {
        support::get(self, attr::IfcRelSpaceBoundary::RelatingSpace)
    }

    /// The element that forms this side of the room.
    ///
    /// Reads the attribute `RelatedBuildingElement : IfcElement`.
    #[doc(alias = "RelatedBuildingElement")]
    #[inline]
    pub fn related_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelSpaceBoundary::RelatedBuildingElement)
    }

    /// The area where room and element meet, in the room's coordinates.
    ///
    /// Reads the attribute `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`.
    #[doc(alias = "ConnectionGeometry")]
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary::ConnectionGeometry)
    }

    /// Whether something solid stands here or only an imagined divider.
    ///
    /// Reads the attribute `PhysicalOrVirtualBoundary : IfcPhysicalOrVirtualEnum`.
    #[doc(alias = "PhysicalOrVirtualBoundary")]
    #[inline]
    pub fn physical_or_virtual_boundary(&self) -> Result<IfcPhysicalOrVirtualEnum> {
        support::get(self, attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
    }

    /// Whether the far side is indoors or outdoors.
    ///
    /// Reads the attribute `InternalOrExternalBoundary : IfcInternalOrExternalEnum`.
    #[doc(alias = "InternalOrExternalBoundary")]
    #[inline]
    pub fn internal_or_external_boundary(&self) -> Result<IfcInternalOrExternalEnum> {
        support::get(self, attr::IfcRelSpaceBoundary::InternalOrExternalBoundary)
    }

    /// A physical boundary needs an element that is not virtual, and a virtual boundary a virtual
    /// element or an opening.
    ///
    /// Checks the rule `IfcRelSpaceBoundary.CorrectPhysOrVirt`.
    #[doc(alias = "CorrectPhysOrVirt")]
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

/// One side of a room as seen from within, not split by what lies behind it.
///
/// The entity `IfcRelSpaceBoundary1stLevel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelspaceboundary1stlevel.htm).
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
/// Referred to by: [IfcRelSpaceBoundary1stLevel::parent_boundary].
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

    /// The parent: the larger boundary that this one lies in, such as the wall around a window.
    ///
    /// Reads the attribute `ParentBoundary : OPTIONAL IfcRelSpaceBoundary1stLevel`.
    #[doc(alias = "ParentBoundary")]
    #[inline]
    pub fn parent_boundary(&self) -> Result<Option<IfcRelSpaceBoundary1stLevel<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary1stLevel::ParentBoundary)
    }

    /// The children: the patches that holes, doors or windows take up within this one.
    ///
    /// Looks up the inverse attribute `InnerBoundaries : SET [0:?] OF IfcRelSpaceBoundary1stLevel
    /// FOR ParentBoundary`.
    #[doc(alias = "InnerBoundaries")]
    #[inline]
    pub fn inner_boundaries(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary1stLevel<'m>> {
        support::inverse(self, attr::IfcRelSpaceBoundary1stLevel::InnerBoundaries)
    }
}

/// A patch of a room's enclosure, split wherever what lies behind it changes, so that heat flow can
/// be computed.
///
/// The entity `IfcRelSpaceBoundary2ndLevel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelspaceboundary2ndlevel.htm).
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
/// Inherited inverse attributes: [IfcRelSpaceBoundary1stLevel::inner_boundaries].
///
/// Referred to by: [IfcRelSpaceBoundary2ndLevel::corresponding_boundary].
///
/// Referred to as one of its supertypes by: [IfcRelSpaceBoundary1stLevel::parent_boundary].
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

    /// The matching patch on the far face of the element.
    ///
    /// Reads the attribute `CorrespondingBoundary : OPTIONAL IfcRelSpaceBoundary2ndLevel`.
    #[doc(alias = "CorrespondingBoundary")]
    #[inline]
    pub fn corresponding_boundary(&self) -> Result<Option<IfcRelSpaceBoundary2ndLevel<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary2ndLevel::CorrespondingBoundary)
    }

    /// The patch that names this one as its match.
    ///
    /// Looks up the inverse attribute `Corresponds : SET [0:1] OF IfcRelSpaceBoundary2ndLevel FOR
    /// CorrespondingBoundary`.
    #[doc(alias = "Corresponds")]
    #[inline]
    pub fn corresponds(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary2ndLevel<'m>> {
        support::inverse(self, attr::IfcRelSpaceBoundary2ndLevel::Corresponds)
    }
}

/// Cuts an opening out of a wall, slab or other element.
///
/// The entity `IfcRelVoidsElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcrelvoidselement.htm).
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

    /// The host that gets the hole.
    ///
    /// Reads the attribute `RelatingBuildingElement : IfcElement`.
    #[doc(alias = "RelatingBuildingElement")]
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelVoidsElement::RelatingBuildingElement)
    }

    /// The hole: the shape to take away from the host.
    ///
    /// Reads the attribute `RelatedOpeningElement : IfcFeatureElementSubtraction`.
    #[doc(alias = "RelatedOpeningElement")]
    #[inline]
    pub fn related_opening_element(&self) -> Result<IfcFeatureElementSubtraction<'m>> {
        support::get(self, attr::IfcRelVoidsElement::RelatedOpeningElement)
    }
}

/// The base of links between objects. Each link is an instance of its own, with a Relating end and
/// a Related end in most cases.
///
/// The abstract entity `IfcRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcrelationship.htm).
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

/// A piece of a chained path whose parameter range is rescaled, leaving its shape unchanged.
///
/// The entity `IfcReparametrisedCompositeCurveSegment`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcreparametrisedcompositecurvesegment.htm).
///
/// Supertypes: [IfcCompositeCurveSegment], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCompositeCurveSegment::transition] (required)
/// 2. [IfcCompositeCurveSegment::same_sense] (required)
/// 3. [IfcCompositeCurveSegment::parent_curve] (required)
/// 4. [IfcReparametrisedCompositeCurveSegment::param_length] (required)
///
/// Derived attributes: [IfcCompositeCurveSegment::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcCompositeCurveSegment::using_curves].
///
/// Referred to as one of its supertypes by: [IfcCompositeCurve::segments],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
            (attr::IfcCompositeCurveSegment::Transition, transition.into_item()),
            (attr::IfcCompositeCurveSegment::SameSense, same_sense.into_item()),
            (attr::IfcCompositeCurveSegment::ParentCurve, parent_curve.into_item()),
            (
                attr::IfcReparametrisedCompositeCurveSegment::ParamLength,
                param_length.into_item(),
            ),
        ])
    }

    /// The span of parameter values that the piece takes up.
    ///
    /// Reads the attribute `ParamLength : IfcParameterValue`.
    #[doc(alias = "ParamLength")]
    #[inline]
    pub fn param_length(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcReparametrisedCompositeCurveSegment::ParamLength)
    }

    /// ParamLength must be greater than zero.
    ///
    /// Checks the rule `IfcReparametrisedCompositeCurveSegment.PositiveLengthParameter`.
    #[doc(alias = "PositiveLengthParameter")]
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

/// One depiction of something, made of a set of geometry or style items for one purpose.
///
/// The abstract entity `IfcRepresentation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcrepresentation.htm).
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
///
/// Referred to by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcProductRepresentation::representations], [IfcRepresentationMap::mapped_representation].
pub struct IfcRepresentation<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentation, [IfcLayeredItem]);
support::attributes!(IfcRepresentation<'m>;
    CONTEXT_OF_ITEMS: IfcRepresentationContext<'m> = ContextOfItems,
    REPRESENTATION_IDENTIFIER: IfcLabel<'m> = RepresentationIdentifier,
    REPRESENTATION_TYPE: IfcLabel<'m> = RepresentationType,
    ITEMS: rt::List<'m, IfcRepresentationItem<'m>> = Items);

impl<'m> IfcRepresentation<'m> {
    /// The coordinate system and kind of view that the items belong to.
    ///
    /// Reads the attribute `ContextOfItems : IfcRepresentationContext`.
    #[doc(alias = "ContextOfItems")]
    #[inline]
    pub fn context_of_items(&self) -> Result<IfcRepresentationContext<'m>> {
        support::get(self, attr::IfcRepresentation::ContextOfItems)
    }

    /// What the depiction shows, such as Body, Axis or FootPrint.
    ///
    /// Reads the attribute `RepresentationIdentifier : OPTIONAL IfcLabel`.
    #[doc(alias = "RepresentationIdentifier")]
    #[inline]
    pub fn representation_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentation::RepresentationIdentifier)
    }

    /// How the depiction is modelled, such as SweptSolid, Brep or MappedRepresentation.
    ///
    /// Reads the attribute `RepresentationType : OPTIONAL IfcLabel`.
    #[doc(alias = "RepresentationType")]
    #[inline]
    pub fn representation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentation::RepresentationType)
    }

    /// The solids, curves or other pieces that make up the depiction.
    ///
    /// Reads the attribute `Items : SET [1:?] OF IfcRepresentationItem`.
    #[doc(alias = "Items")]
    #[inline]
    pub fn items(&self) -> Result<rt::List<'m, IfcRepresentationItem<'m>>> {
        support::get(self, attr::IfcRepresentation::Items)
    }

    /// The wrapper that makes this depiction reusable, if there is one.
    ///
    /// Looks up the inverse attribute `RepresentationMap : SET [0:1] OF IfcRepresentationMap FOR
    /// MappedRepresentation`.
    #[doc(alias = "RepresentationMap")]
    #[inline]
    pub fn representation_map(&self) -> rt::Inverse<'m, IfcRepresentationMap<'m>> {
        support::inverse(self, attr::IfcRepresentation::RepresentationMap)
    }

    /// The CAD layers that this depiction is on.
    ///
    /// Looks up the inverse attribute `LayerAssignments : SET [0:?] OF
    /// IfcPresentationLayerAssignment FOR AssignedItems`.
    #[doc(alias = "LayerAssignments")]
    #[inline]
    pub fn layer_assignments(&self) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentation::LayerAssignments)
    }

    /// The instances, usually IfcProductDefinitionShape, that list this among the ways to show a
    /// product or material.
    ///
    /// Looks up the inverse attribute `OfProductRepresentation : SET [0:?] OF
    /// IfcProductRepresentation FOR Representations`.
    #[doc(alias = "OfProductRepresentation")]
    #[inline]
    pub fn of_product_representation(
        &self,
    ) -> rt::Inverse<'m, IfcProductRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentation::OfProductRepresentation)
    }
}

/// The setting that depictions belong to, in practice a coordinate system and a kind of view.
///
/// The abstract entity `IfcRepresentationContext`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcrepresentationcontext.htm).
///
/// Subtypes: [IfcGeometricRepresentationContext].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
///
/// Inverse attributes: [IfcRepresentationContext::representations_in_context].
///
/// Referred to by: [IfcContext::representation_contexts], [IfcRepresentation::context_of_items].
pub struct IfcRepresentationContext<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationContext, []);
support::attributes!(IfcRepresentationContext<'m>;
    CONTEXT_IDENTIFIER: IfcLabel<'m> = ContextIdentifier, CONTEXT_TYPE: IfcLabel<'m> = ContextType);

impl<'m> IfcRepresentationContext<'m> {
    /// The purpose, such as Body or Axis.
    ///
    /// Reads the attribute `ContextIdentifier : OPTIONAL IfcLabel`.
    #[doc(alias = "ContextIdentifier")]
    #[inline]
    pub fn context_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentationContext::ContextIdentifier)
    }

    /// The broad kind of view, such as Model or Plan.
    ///
    /// Reads the attribute `ContextType : OPTIONAL IfcLabel`.
    #[doc(alias = "ContextType")]
    #[inline]
    pub fn context_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentationContext::ContextType)
    }

    /// The depictions that use this setting.
    ///
    /// Looks up the inverse attribute `RepresentationsInContext : SET [0:?] OF IfcRepresentation
    /// FOR ContextOfItems`.
    #[doc(alias = "RepresentationsInContext")]
    #[inline]
    pub fn representations_in_context(&self) -> rt::Inverse<'m, IfcRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentationContext::RepresentationsInContext)
    }
}

/// The base of the pieces from which depictions are built: geometry, topology, placed copies and
/// style links.
///
/// The abstract entity `IfcRepresentationItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcrepresentationitem.htm).
///
/// Subtypes: [IfcGeometricRepresentationItem], [IfcMappedItem], [IfcStyledItem],
/// [IfcTopologicalRepresentationItem].
///
/// Inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcRepresentationItem<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationItem, [IfcLayeredItem]);

impl<'m> IfcRepresentationItem<'m> {
    /// The CAD layer assignments that include this piece.
    ///
    /// Looks up the inverse attribute `LayerAssignment : SET [0:1] OF
    /// IfcPresentationLayerAssignment FOR AssignedItems`.
    #[doc(alias = "LayerAssignment")]
    #[inline]
    pub fn layer_assignment(&self) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::LayerAssignment)
    }

    /// The link that gives this piece its colour or other style.
    ///
    /// Looks up the inverse attribute `StyledByItem : SET [0:1] OF IfcStyledItem FOR Item`.
    #[doc(alias = "StyledByItem")]
    #[inline]
    pub fn styled_by_item(&self) -> rt::Inverse<'m, IfcStyledItem<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::StyledByItem)
    }
}

/// Geometry defined once so that it can be placed many times, like a CAD block.
///
/// The entity `IfcRepresentationMap`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcrepresentationmap.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentationMap::mapping_origin] (required)
/// 2. [IfcRepresentationMap::mapped_representation] (required)
///
/// Inverse attributes: [IfcRepresentationMap::has_shape_aspects], [IfcRepresentationMap::map_usage].
///
/// Referred to by: [IfcMappedItem::mapping_source],
/// [IfcShapeAspect::part_of_product_definition_shape], [IfcTypeProduct::representation_maps].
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

    /// The frame that serves as the insertion point.
    ///
    /// Reads the attribute `MappingOrigin : IfcAxis2Placement`.
    #[doc(alias = "MappingOrigin")]
    #[inline]
    pub fn mapping_origin(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcRepresentationMap::MappingOrigin)
    }

    /// The geometry being shared.
    ///
    /// Reads the attribute `MappedRepresentation : IfcRepresentation`.
    #[doc(alias = "MappedRepresentation")]
    #[inline]
    pub fn mapped_representation(&self) -> Result<IfcRepresentation<'m>> {
        support::get(self, attr::IfcRepresentationMap::MappedRepresentation)
    }

    /// The named portions of the shared geometry.
    ///
    /// Looks up the inverse attribute `HasShapeAspects : SET [0:?] OF IfcShapeAspect FOR
    /// PartOfProductDefinitionShape`.
    #[doc(alias = "HasShapeAspects")]
    #[inline]
    pub fn has_shape_aspects(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcRepresentationMap::HasShapeAspects)
    }

    /// The placed copies.
    ///
    /// Looks up the inverse attribute `MapUsage : SET [0:?] OF IfcMappedItem FOR MappingSource`.
    #[doc(alias = "MapUsage")]
    #[inline]
    pub fn map_usage(&self) -> rt::Inverse<'m, IfcMappedItem<'m>> {
        support::inverse(self, attr::IfcRepresentationMap::MapUsage)
    }

    /// Only a shape or topology representation can be mapped.
    ///
    /// Checks the rule `IfcRepresentationMap.ApplicableMappedRepr`.
    #[doc(alias = "ApplicableMappedRepr")]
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

/// The base of things that work draws on, such as labour, machinery and materials.
///
/// The abstract entity `IfcResource`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcresource.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToResource::relating_resource].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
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
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcResource::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcResource::LongDescription)
    }

    /// The relationships to the people or products that supply this resource.
    ///
    /// Looks up the inverse attribute `ResourceOf : SET [0:?] OF IfcRelAssignsToResource FOR
    /// RelatingResource`.
    #[doc(alias = "ResourceOf")]
    #[inline]
    pub fn resource_of(&self) -> rt::Inverse<'m, IfcRelAssignsToResource<'m>> {
        support::inverse(self, attr::IfcResource::ResourceOf)
    }
}

/// Applies a sign-off to data that has no GlobalId, such as properties or materials.
///
/// The entity `IfcResourceApprovalRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcapprovalresource/lexical/ifcresourceapprovalrelationship.htm).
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

    /// The data that the sign-off covers.
    ///
    /// Reads the attribute `RelatedResourceObjects : SET [1:?] OF IfcResourceObjectSelect`.
    #[doc(alias = "RelatedResourceObjects")]
    #[inline]
    pub fn related_resource_objects(
        &self,
    ) -> Result<rt::List<'m, IfcResourceObjectSelect<'m>>> {
        support::get(self, attr::IfcResourceApprovalRelationship::RelatedResourceObjects)
    }

    /// The sign-off being applied.
    ///
    /// Reads the attribute `RelatingApproval : IfcApproval`.
    #[doc(alias = "RelatingApproval")]
    #[inline]
    pub fn relating_approval(&self) -> Result<IfcApproval<'m>> {
        support::get(self, attr::IfcResourceApprovalRelationship::RelatingApproval)
    }
}

/// Places a requirement on data that has no GlobalId, such as properties.
///
/// The entity `IfcResourceConstraintRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstraintresource/lexical/ifcresourceconstraintrelationship.htm).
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

    /// The requirement.
    ///
    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    #[doc(alias = "RelatingConstraint")]
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcResourceConstraintRelationship::RelatingConstraint)
    }

    /// The data that must meet it.
    ///
    /// Reads the attribute `RelatedResourceObjects : SET [1:?] OF IfcResourceObjectSelect`.
    #[doc(alias = "RelatedResourceObjects")]
    #[inline]
    pub fn related_resource_objects(
        &self,
    ) -> Result<rt::List<'m, IfcResourceObjectSelect<'m>>> {
        support::get(self, attr::IfcResourceConstraintRelationship::RelatedResourceObjects)
    }
}

/// The base of lightweight links between data that has no GlobalId, such as materials, documents
/// and organizations.
///
/// The abstract entity `IfcResourceLevelRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcexternalreferenceresource/lexical/ifcresourcelevelrelationship.htm).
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
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcResourceLevelRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcResourceLevelRelationship::Description)
    }
}

/// The planned, actual and remaining effort and dates for labour, machinery or other inputs to
/// work.
///
/// The entity `IfcResourceTime`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcresourcetime.htm).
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
///
/// Referred to by: [IfcConstructionResource::usage].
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

    /// The planned effort, such as person-hours.
    ///
    /// Reads the attribute `ScheduleWork : OPTIONAL IfcDuration`.
    #[doc(alias = "ScheduleWork")]
    #[inline]
    pub fn schedule_work(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcResourceTime::ScheduleWork)
    }

    /// How many units are planned to work at once, such as 3 for three people.
    ///
    /// Reads the attribute `ScheduleUsage : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "ScheduleUsage")]
    #[inline]
    pub fn schedule_usage(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcResourceTime::ScheduleUsage)
    }

    /// Reads the attribute `ScheduleStart : OPTIONAL IfcDateTime`.
    #[doc(alias = "ScheduleStart")]
    #[inline]
    pub fn schedule_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcResourceTime::ScheduleStart)
    }

    /// Reads the attribute `ScheduleFinish : OPTIONAL IfcDateTime`.
    #[doc(alias = "ScheduleFinish")]
    #[inline]
    pub fn schedule_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcResourceTime::ScheduleFinish)
    }

    /// How the effort is spread across the period.
    ///
    /// Reads the attribute `ScheduleContour : OPTIONAL IfcLabel`.
    #[doc(alias = "ScheduleContour")]
    #[inline]
    pub fn schedule_contour(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcResourceTime::ScheduleContour)
    }

    /// How long the start is put off to avoid overbooking.
    ///
    /// Reads the attribute `LevelingDelay : OPTIONAL IfcDuration`.
    #[doc(alias = "LevelingDelay")]
    #[inline]
    pub fn leveling_delay(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcResourceTime::LevelingDelay)
    }

    /// Reads the attribute `IsOverAllocated : OPTIONAL IfcBoolean`.
    #[doc(alias = "IsOverAllocated")]
    #[inline]
    pub fn is_over_allocated(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcResourceTime::IsOverAllocated)
    }

    /// The moment at which the progress figures were taken.
    ///
    /// Reads the attribute `StatusTime : OPTIONAL IfcDateTime`.
    #[doc(alias = "StatusTime")]
    #[inline]
    pub fn status_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcResourceTime::StatusTime)
    }

    /// Reads the attribute `ActualWork : OPTIONAL IfcDuration`.
    #[doc(alias = "ActualWork")]
    #[inline]
    pub fn actual_work(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcResourceTime::ActualWork)
    }

    /// Reads the attribute `ActualUsage : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "ActualUsage")]
    #[inline]
    pub fn actual_usage(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcResourceTime::ActualUsage)
    }

    /// Reads the attribute `ActualStart : OPTIONAL IfcDateTime`.
    #[doc(alias = "ActualStart")]
    #[inline]
    pub fn actual_start(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcResourceTime::ActualStart)
    }

    /// Reads the attribute `ActualFinish : OPTIONAL IfcDateTime`.
    #[doc(alias = "ActualFinish")]
    #[inline]
    pub fn actual_finish(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcResourceTime::ActualFinish)
    }

    /// Reads the attribute `RemainingWork : OPTIONAL IfcDuration`.
    #[doc(alias = "RemainingWork")]
    #[inline]
    pub fn remaining_work(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcResourceTime::RemainingWork)
    }

    /// Reads the attribute `RemainingUsage : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "RemainingUsage")]
    #[inline]
    pub fn remaining_usage(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcResourceTime::RemainingUsage)
    }

    /// The share of the work already done, where 1 means finished.
    ///
    /// Reads the attribute `Completion : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "Completion")]
    #[inline]
    pub fn completion(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcResourceTime::Completion)
    }
}

/// A solid made by swinging a 2D cross section around an axis, as on a lathe.
///
/// The entity `IfcRevolvedAreaSolid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcrevolvedareasolid.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "Axis")]
    #[inline]
    pub fn axis(&self) -> Result<IfcAxis1Placement<'m>> {
        support::get(self, attr::IfcRevolvedAreaSolid::Axis)
    }

    /// How far the section is swung.
    ///
    /// Reads the attribute `Angle : IfcPlaneAngleMeasure`.
    #[doc(alias = "Angle")]
    #[inline]
    pub fn angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcRevolvedAreaSolid::Angle)
    }

    /// Axis expressed as an endless line.
    ///
    /// Computes the derived attribute `AxisLine : IfcLine`.
    #[doc(alias = "AxisLine")]
    #[inline]
    pub fn axis_line(&self) -> Result<Option<IfcLine<'m>>> {
        support::get(self, attr::IfcRevolvedAreaSolid::AxisLine)
    }

    /// The axis must start in the plane of the profile.
    ///
    /// Checks the rule `IfcRevolvedAreaSolid.AxisStartInXY`.
    #[doc(alias = "AxisStartInXY")]
    #[inline]
    pub fn check_axis_start_in_xy(&self) -> rt::Outcome {
        support::check(self, ifc_revolved_area_solid_axis_start_in_xy)
    }

    /// The axis must be parallel to the plane of the profile.
    ///
    /// Checks the rule `IfcRevolvedAreaSolid.AxisDirectionInXY`.
    #[doc(alias = "AxisDirectionInXY")]
    #[inline]
    pub fn check_axis_direction_in_xy(&self) -> rt::Outcome {
        support::check(self, ifc_revolved_area_solid_axis_direction_in_xy)
    }
}

/// Computes the derived attribute `AxisLine`.
pub(super) fn ifc_revolved_area_solid_axis_line<'m>(
    this: &Maybe<'m, IfcRevolvedAreaSolid<'m>>,
) -> Maybe<'m, IfcLine<'m>> {
    new::ifc_line(
        this.axis().location(),
        new::ifc_vector(this.axis().z(), Maybe::from(1.0).typed(ty::IfcLengthMeasure)),
    )
}

/// The axis must start in the plane of the profile.
pub(super) fn ifc_revolved_area_solid_axis_start_in_xy(
    this: &Maybe<IfcRevolvedAreaSolid>,
) -> Logical {
    this.axis().location().coordinates().at(3).equals(0.0)
}

/// The axis must be parallel to the plane of the profile.
pub(super) fn ifc_revolved_area_solid_axis_direction_in_xy(
    this: &Maybe<IfcRevolvedAreaSolid>,
) -> Logical {
    this.axis().z().direction_ratios().at(3).equals(0.0)
}

/// A solid swung around an axis while blending from one cross section into another.
///
/// The entity `IfcRevolvedAreaSolidTapered`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcrevolvedareasolidtapered.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The cross section that the solid has where the sweep stops.
    ///
    /// Reads the attribute `EndSweptArea : IfcProfileDef`.
    #[doc(alias = "EndSweptArea")]
    #[inline]
    pub fn end_swept_area(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcRevolvedAreaSolidTapered::EndSweptArea)
    }

    /// The end profile must be derived from the start profile, or be a parameterised one of the same
    /// kind.
    ///
    /// Checks the rule `IfcRevolvedAreaSolidTapered.CorrectProfileAssignment`.
    #[doc(alias = "CorrectProfileAssignment")]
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

/// An upright solid that narrows from a disc to a point, for use in Boolean modelling.
///
/// The entity `IfcRightCircularCone`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcrightcircularcone.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCone::Height)
    }

    /// Reads the attribute `BottomRadius : IfcPositiveLengthMeasure`.
    #[doc(alias = "BottomRadius")]
    #[inline]
    pub fn bottom_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCone::BottomRadius)
    }
}

/// An upright solid rod of a given radius and height, for use in Boolean modelling.
///
/// The entity `IfcRightCircularCylinder`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcrightcircularcylinder.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcCsgSolid::tree_root_expression],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCylinder::Height)
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[doc(alias = "Radius")]
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCylinder::Radius)
    }
}

/// The weatherproof top of a building, either modelled whole or made up of slabs and rafters.
///
/// The entity `IfcRoof`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcroof.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcRoof<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRoof: IfcBuildingElement, []);
support::attributes!(IfcRoof<'m>; PREDEFINED_TYPE: IfcRoofTypeEnum = PredefinedType);

impl<'m> IfcRoof<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcRoofTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcRoofTypeEnum>> {
        support::get(self, attr::IfcRoof::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcRoof.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_roof_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcRoofType.
    ///
    /// Checks the rule `IfcRoof.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A design for a whole building top that several can share.
///
/// The entity `IfcRoofType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcrooftype.htm).
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcRoofType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcRoofType: IfcBuildingElementType, []);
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcRoofTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcRoofTypeEnum> {
        support::get(self, attr::IfcRoofType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcRoofType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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

/// The base of everything that has a GlobalId: objects, types, relationships and property sets.
///
/// The abstract entity `IfcRoot`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcroot.htm).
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
    /// A 22-character encoded UUID that identifies this instance across files and revisions.
    ///
    /// Reads the attribute `GlobalId : IfcGloballyUniqueId`.
    #[doc(alias = "GlobalId")]
    #[inline]
    pub fn global_id(&self) -> Result<IfcGloballyUniqueId<'m>> {
        support::get(self, attr::IfcRoot::GlobalId)
    }

    /// Who made and last changed this instance, and when.
    ///
    /// Reads the attribute `OwnerHistory : OPTIONAL IfcOwnerHistory`.
    #[doc(alias = "OwnerHistory")]
    #[inline]
    pub fn owner_history(&self) -> Result<Option<IfcOwnerHistory<'m>>> {
        support::get(self, attr::IfcRoot::OwnerHistory)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRoot::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcRoot::Description)
    }
}

/// A solid four-sided cross section whose corners are arcs of one radius.
///
/// The entity `IfcRoundedRectangleProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcroundedrectangleprofiledef.htm).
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
/// Inherited inverse attributes: [IfcProfileDef::has_external_reference],
/// [IfcProfileDef::has_properties].
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcDerivedProfileDef::parent_profile],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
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
    #[doc(alias = "RoundingRadius")]
    #[inline]
    pub fn rounding_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRoundedRectangleProfileDef::RoundingRadius)
    }

    /// The radius of the corners can be at most half the shorter side.
    ///
    /// Checks the rule `IfcRoundedRectangleProfileDef.ValidRadius`.
    #[doc(alias = "ValidRadius")]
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
