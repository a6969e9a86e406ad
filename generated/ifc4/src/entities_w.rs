// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter W.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// An upright element that encloses or divides rooms, and may carry load.
///
/// The entity `IfcWall`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcwall.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcWallElementedCase], [IfcWallStandardCase].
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
/// 9. [IfcWall::predefined_type]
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
pub struct IfcWall<'m>(IfcBuildingElement<'m>);
support::entity!(IfcWall: IfcBuildingElement, []);
support::attributes!(IfcWall<'m>; PREDEFINED_TYPE: IfcWallTypeEnum = PredefinedType);

impl<'m> IfcWall<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWallTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWallTypeEnum>> {
        support::get(self, attr::IfcWall::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcWall.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_wall_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcWallType.
    ///
    /// Checks the rule `IfcWall.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_wall_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_wall_correct_predefined_type(this: &Maybe<IfcWall>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcWallTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWallTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcWallType.
pub(super) fn ifc_wall_correct_type_assigned(this: &Maybe<IfcWall>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcWallType))
}

/// A wall modelled as separate pieces, such as studs and boards.
///
/// The entity `IfcWallElementedCase`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcwallelementedcase.htm).
///
/// Supertypes: [IfcWall], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcWall::predefined_type]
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
/// Inherits rules from: [IfcWall], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcWallElementedCase<'m>(IfcWall<'m>);
support::entity!(IfcWallElementedCase: IfcWall, []);

impl<'m> IfcWallElementedCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// It must be made of parts.
    ///
    /// Checks the rule `IfcWallElementedCase.HasDecomposition`.
    #[doc(alias = "HasDecomposition")]
    #[inline]
    pub fn check_has_decomposition(&self) -> rt::Outcome {
        support::check(self, ifc_wall_elemented_case_has_decomposition)
    }
}

/// It must be made of parts.
pub(super) fn ifc_wall_elemented_case_has_decomposition(
    this: &Maybe<IfcWallElementedCase>,
) -> Logical {
    this.is_decomposed_by().hiindex().greater(0)
}

/// A wall whose body is its footprint pulled straight up, with material layers placed along its
/// axis.
///
/// The entity `IfcWallStandardCase`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcwallstandardcase.htm).
///
/// Supertypes: [IfcWall], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcWall::predefined_type]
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
/// Inherits rules from: [IfcWall], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcWallStandardCase<'m>(IfcWall<'m>);
support::entity!(IfcWallStandardCase: IfcWall, []);

impl<'m> IfcWallStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// It must be associated with exactly one material layer set usage.
    ///
    /// Checks the rule `IfcWallStandardCase.HasMaterialLayerSetUsage`.
    #[doc(alias = "HasMaterialLayerSetUsage")]
    #[inline]
    pub fn check_has_material_layer_set_usage(&self) -> rt::Outcome {
        support::check(self, ifc_wall_standard_case_has_material_layer_set_usage)
    }
}

/// It must be associated with exactly one material layer set usage.
pub(super) fn ifc_wall_standard_case_has_material_layer_set_usage(
    this: &Maybe<IfcWallStandardCase>,
) -> Logical {
    this.used_in(IfcRelAssociates::RELATED_OBJECTS)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp.relating_material().is(entity::IfcMaterialLayerSetUsage)
        })
        .equals(1)
}

/// A wall build-up, usually a stack of material layers with properties, that many walls share.
///
/// The entity `IfcWallType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcwalltype.htm).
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
/// 10. [IfcWallType::predefined_type] (required)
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
pub struct IfcWallType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcWallType: IfcBuildingElementType, []);
support::attributes!(IfcWallType<'m>; PREDEFINED_TYPE: IfcWallTypeEnum = PredefinedType);

impl<'m> IfcWallType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcWallTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWallType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcWallTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcWallTypeEnum> {
        support::get(self, attr::IfcWallType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcWallType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_wall_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_wall_type_correct_predefined_type(
    this: &Maybe<IfcWallType>,
) -> Logical {
    this.predefined_type().differs(IfcWallTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWallTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A floor drain, gully or trap where used water enters the drainage.
///
/// The entity `IfcWasteTerminal`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcwasteterminal.htm).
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
/// 9. [IfcWasteTerminal::predefined_type]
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
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcDistributionElement::has_ports], [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsElements::relating_element],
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
pub struct IfcWasteTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcWasteTerminal: IfcFlowTerminal, []);
support::attributes!(IfcWasteTerminal<'m>;
    PREDEFINED_TYPE: IfcWasteTerminalTypeEnum = PredefinedType);

impl<'m> IfcWasteTerminal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWasteTerminalTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWasteTerminalTypeEnum>> {
        support::get(self, attr::IfcWasteTerminal::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcWasteTerminal.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_waste_terminal_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcWasteTerminalType.
    ///
    /// Checks the rule `IfcWasteTerminal.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_waste_terminal_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_waste_terminal_correct_predefined_type(
    this: &Maybe<IfcWasteTerminal>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcWasteTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWasteTerminalTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcWasteTerminalType.
pub(super) fn ifc_waste_terminal_correct_type_assigned(
    this: &Maybe<IfcWasteTerminal>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcWasteTerminalType))
}

/// A catalogue drain or gully, shared by each one fitted.
///
/// The entity `IfcWasteTerminalType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcwasteterminaltype.htm).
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
/// 10. [IfcWasteTerminalType::predefined_type] (required)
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
pub struct IfcWasteTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcWasteTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcWasteTerminalType<'m>;
    PREDEFINED_TYPE: IfcWasteTerminalTypeEnum = PredefinedType);

impl<'m> IfcWasteTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcWasteTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWasteTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcWasteTerminalTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcWasteTerminalTypeEnum> {
        support::get(self, attr::IfcWasteTerminalType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcWasteTerminalType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_waste_terminal_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_waste_terminal_type_correct_predefined_type(
    this: &Maybe<IfcWasteTerminalType>,
) -> Logical {
    this.predefined_type().differs(IfcWasteTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWasteTerminalTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A glazed unit that lets in light and often air, normally set into a hole cut in a wall or roof.
///
/// The entity `IfcWindow`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcwindow.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcWindowStandardCase].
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
/// 9. [IfcWindow::overall_height]
/// 10. [IfcWindow::overall_width]
/// 11. [IfcWindow::predefined_type]
/// 12. [IfcWindow::partitioning_type]
/// 13. [IfcWindow::user_defined_partitioning_type]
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
pub struct IfcWindow<'m>(IfcBuildingElement<'m>);
support::entity!(IfcWindow: IfcBuildingElement, []);
support::attributes!(IfcWindow<'m>; OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    PREDEFINED_TYPE: IfcWindowTypeEnum = PredefinedType,
    PARTITIONING_TYPE: IfcWindowTypePartitioningEnum = PartitioningType,
    USER_DEFINED_PARTITIONING_TYPE: IfcLabel<'m> = UserDefinedPartitioningType);

impl<'m> IfcWindow<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `OverallHeight : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "OverallHeight")]
    #[inline]
    pub fn overall_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindow::OverallHeight)
    }

    /// Reads the attribute `OverallWidth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "OverallWidth")]
    #[inline]
    pub fn overall_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindow::OverallWidth)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWindowTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWindowTypeEnum>> {
        support::get(self, attr::IfcWindow::PredefinedType)
    }

    /// How the unit is split into panes, such as two side by side.
    ///
    /// Reads the attribute `PartitioningType : OPTIONAL IfcWindowTypePartitioningEnum`.
    #[doc(alias = "PartitioningType")]
    #[inline]
    pub fn partitioning_type(&self) -> Result<Option<IfcWindowTypePartitioningEnum>> {
        support::get(self, attr::IfcWindow::PartitioningType)
    }

    /// Reads the attribute `UserDefinedPartitioningType : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedPartitioningType")]
    #[inline]
    pub fn user_defined_partitioning_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcWindow::UserDefinedPartitioningType)
    }

    /// If it has a type, that must be an IfcWindowType.
    ///
    /// Checks the rule `IfcWindow.CorrectStyleAssigned`.
    #[doc(alias = "CorrectStyleAssigned")]
    #[inline]
    pub fn check_correct_style_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_window_correct_style_assigned)
    }
}

/// If it has a type, that must be an IfcWindowType.
pub(super) fn ifc_window_correct_style_assigned(this: &Maybe<IfcWindow>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcWindowType))
}

/// The dimensions of a window's outer frame and of the bars that divide it.
///
/// The entity `IfcWindowLiningProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcwindowliningproperties.htm).
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcWindowLiningProperties::lining_depth]
/// 6. [IfcWindowLiningProperties::lining_thickness]
/// 7. [IfcWindowLiningProperties::transom_thickness]
/// 8. [IfcWindowLiningProperties::mullion_thickness]
/// 9. [IfcWindowLiningProperties::first_transom_offset]
/// 10. [IfcWindowLiningProperties::second_transom_offset]
/// 11. [IfcWindowLiningProperties::first_mullion_offset]
/// 12. [IfcWindowLiningProperties::second_mullion_offset]
/// 13. [IfcWindowLiningProperties::shape_aspect_style]
/// 14. [IfcWindowLiningProperties::lining_offset]
/// 15. [IfcWindowLiningProperties::lining_to_panel_offset_x]
/// 16. [IfcWindowLiningProperties::lining_to_panel_offset_y]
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
pub struct IfcWindowLiningProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcWindowLiningProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcWindowLiningProperties<'m>;
    LINING_DEPTH: IfcPositiveLengthMeasure = LiningDepth,
    LINING_THICKNESS: IfcNonNegativeLengthMeasure = LiningThickness,
    TRANSOM_THICKNESS: IfcNonNegativeLengthMeasure = TransomThickness,
    MULLION_THICKNESS: IfcNonNegativeLengthMeasure = MullionThickness,
    FIRST_TRANSOM_OFFSET: IfcNormalisedRatioMeasure = FirstTransomOffset,
    SECOND_TRANSOM_OFFSET: IfcNormalisedRatioMeasure = SecondTransomOffset,
    FIRST_MULLION_OFFSET: IfcNormalisedRatioMeasure = FirstMullionOffset,
    SECOND_MULLION_OFFSET: IfcNormalisedRatioMeasure = SecondMullionOffset,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle,
    LINING_OFFSET: IfcLengthMeasure = LiningOffset,
    LINING_TO_PANEL_OFFSET_X: IfcLengthMeasure = LiningToPanelOffsetX,
    LINING_TO_PANEL_OFFSET_Y: IfcLengthMeasure = LiningToPanelOffsetY);

impl<'m> IfcWindowLiningProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `LiningDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "LiningDepth")]
    #[inline]
    pub fn lining_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningDepth)
    }

    /// Reads the attribute `LiningThickness : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "LiningThickness")]
    #[inline]
    pub fn lining_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningThickness)
    }

    /// How thick the horizontal dividing bars are.
    ///
    /// Reads the attribute `TransomThickness : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "TransomThickness")]
    #[inline]
    pub fn transom_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::TransomThickness)
    }

    /// How thick the upright dividing bars are.
    ///
    /// Reads the attribute `MullionThickness : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[doc(alias = "MullionThickness")]
    #[inline]
    pub fn mullion_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::MullionThickness)
    }

    /// Where the first horizontal bar sits, as a share of the window's height.
    ///
    /// Reads the attribute `FirstTransomOffset : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "FirstTransomOffset")]
    #[inline]
    pub fn first_transom_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::FirstTransomOffset)
    }

    /// Where the second horizontal bar sits, as a share of the window's height.
    ///
    /// Reads the attribute `SecondTransomOffset : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "SecondTransomOffset")]
    #[inline]
    pub fn second_transom_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::SecondTransomOffset)
    }

    /// Where the first upright bar sits, as a share of the window's width.
    ///
    /// Reads the attribute `FirstMullionOffset : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "FirstMullionOffset")]
    #[inline]
    pub fn first_mullion_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::FirstMullionOffset)
    }

    /// Where the second upright bar sits, as a share of the window's width.
    ///
    /// Reads the attribute `SecondMullionOffset : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "SecondMullionOffset")]
    #[inline]
    pub fn second_mullion_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::SecondMullionOffset)
    }

    /// The piece of the door or window geometry that these parameters describe.
    ///
    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    #[doc(alias = "ShapeAspectStyle")]
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcWindowLiningProperties::ShapeAspectStyle)
    }

    /// Reads the attribute `LiningOffset : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "LiningOffset")]
    #[inline]
    pub fn lining_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningOffset)
    }

    /// Reads the attribute `LiningToPanelOffsetX : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "LiningToPanelOffsetX")]
    #[inline]
    pub fn lining_to_panel_offset_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningToPanelOffsetX)
    }

    /// Reads the attribute `LiningToPanelOffsetY : OPTIONAL IfcLengthMeasure`.
    #[doc(alias = "LiningToPanelOffsetY")]
    #[inline]
    pub fn lining_to_panel_offset_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningToPanelOffsetY)
    }

    /// A LiningDepth needs a LiningThickness.
    ///
    /// Checks the rule `IfcWindowLiningProperties.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr31)
    }

    /// A second transom needs a first.
    ///
    /// Checks the rule `IfcWindowLiningProperties.WR32`.
    #[doc(alias = "WR32")]
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr32)
    }

    /// A second mullion needs a first.
    ///
    /// Checks the rule `IfcWindowLiningProperties.WR33`.
    #[doc(alias = "WR33")]
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr33)
    }

    /// These properties must belong to a window type or style.
    ///
    /// Checks the rule `IfcWindowLiningProperties.WR34`.
    #[doc(alias = "WR34")]
    #[inline]
    pub fn check_wr34(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr34)
    }
}

/// A LiningDepth needs a LiningThickness.
pub(super) fn ifc_window_lining_properties_wr31(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(!(this.lining_depth().exists() && !this.lining_thickness().exists()))
}

/// A second transom needs a first.
pub(super) fn ifc_window_lining_properties_wr32(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(
        !(!this.first_transom_offset().exists() && this.second_transom_offset().exists()),
    )
}

/// A second mullion needs a first.
pub(super) fn ifc_window_lining_properties_wr33(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(
        !(!this.first_mullion_offset().exists() && this.second_mullion_offset().exists()),
    )
}

/// These properties must belong to a window type or style.
pub(super) fn ifc_window_lining_properties_wr34(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && (this.defines_type().at(1).is(entity::IfcWindowType)
                || this.defines_type().at(1).is(entity::IfcWindowStyle)),
    )
}

/// The frame size, position and way of opening of one sash of a window.
///
/// The entity `IfcWindowPanelProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcwindowpanelproperties.htm).
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcWindowPanelProperties::operation_type] (required)
/// 6. [IfcWindowPanelProperties::panel_position] (required)
/// 7. [IfcWindowPanelProperties::frame_depth]
/// 8. [IfcWindowPanelProperties::frame_thickness]
/// 9. [IfcWindowPanelProperties::shape_aspect_style]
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
pub struct IfcWindowPanelProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcWindowPanelProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcWindowPanelProperties<'m>;
    OPERATION_TYPE: IfcWindowPanelOperationEnum = OperationType,
    PANEL_POSITION: IfcWindowPanelPositionEnum = PanelPosition,
    FRAME_DEPTH: IfcPositiveLengthMeasure = FrameDepth,
    FRAME_THICKNESS: IfcPositiveLengthMeasure = FrameThickness,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcWindowPanelProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        operation_type: impl rt::Input<IfcWindowPanelOperationEnum>,
        panel_position: impl rt::Input<IfcWindowPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWindowPanelProperties::OperationType, operation_type.into_item()),
            (attr::IfcWindowPanelProperties::PanelPosition, panel_position.into_item()),
        ])
    }

    /// Reads the attribute `OperationType : IfcWindowPanelOperationEnum`.
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<IfcWindowPanelOperationEnum> {
        support::get(self, attr::IfcWindowPanelProperties::OperationType)
    }

    /// Reads the attribute `PanelPosition : IfcWindowPanelPositionEnum`.
    #[doc(alias = "PanelPosition")]
    #[inline]
    pub fn panel_position(&self) -> Result<IfcWindowPanelPositionEnum> {
        support::get(self, attr::IfcWindowPanelProperties::PanelPosition)
    }

    /// Reads the attribute `FrameDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "FrameDepth")]
    #[inline]
    pub fn frame_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowPanelProperties::FrameDepth)
    }

    /// Reads the attribute `FrameThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "FrameThickness")]
    #[inline]
    pub fn frame_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowPanelProperties::FrameThickness)
    }

    /// The piece of the door or window geometry that these parameters describe.
    ///
    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    #[doc(alias = "ShapeAspectStyle")]
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcWindowPanelProperties::ShapeAspectStyle)
    }

    /// These properties must belong to a window type or style.
    ///
    /// Checks the rule `IfcWindowPanelProperties.ApplicableToType`.
    #[doc(alias = "ApplicableToType")]
    #[inline]
    pub fn check_applicable_to_type(&self) -> rt::Outcome {
        support::check(self, ifc_window_panel_properties_applicable_to_type)
    }
}

/// These properties must belong to a window type or style.
pub(super) fn ifc_window_panel_properties_applicable_to_type(
    this: &Maybe<IfcWindowPanelProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && (this.defines_type().at(1).is(entity::IfcWindowType)
                || this.defines_type().at(1).is(entity::IfcWindowStyle)),
    )
}

/// A window whose shape can be generated from its frame and sash parameters.
///
/// The entity `IfcWindowStandardCase`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcwindowstandardcase.htm).
///
/// Supertypes: [IfcWindow], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcWindow::overall_height]
/// 10. [IfcWindow::overall_width]
/// 11. [IfcWindow::predefined_type]
/// 12. [IfcWindow::partitioning_type]
/// 13. [IfcWindow::user_defined_partitioning_type]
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
/// Inherits rules from: [IfcWindow], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcWindowStandardCase<'m>(IfcWindow<'m>);
support::entity!(IfcWindowStandardCase: IfcWindow, []);

impl<'m> IfcWindowStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A window design shared by many windows. From IFC4 on, IfcWindowType takes its place.
///
/// The entity `IfcWindowStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcwindowstyle.htm).
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcWindowStyle::construction_type] (required)
/// 10. [IfcWindowStyle::operation_type] (required)
/// 11. [IfcWindowStyle::parameter_takes_precedence] (required)
/// 12. [IfcWindowStyle::sizeable] (required)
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
pub struct IfcWindowStyle<'m>(IfcTypeProduct<'m>);
support::entity!(IfcWindowStyle: IfcTypeProduct, []);
support::attributes!(IfcWindowStyle<'m>;
    CONSTRUCTION_TYPE: IfcWindowStyleConstructionEnum = ConstructionType,
    OPERATION_TYPE: IfcWindowStyleOperationEnum = OperationType,
    PARAMETER_TAKES_PRECEDENCE: IfcBoolean = ParameterTakesPrecedence,
    SIZEABLE: IfcBoolean = Sizeable);

impl<'m> IfcWindowStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        construction_type: impl rt::Input<IfcWindowStyleConstructionEnum>,
        operation_type: impl rt::Input<IfcWindowStyleOperationEnum>,
        parameter_takes_precedence: impl rt::Input<IfcBoolean>,
        sizeable: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWindowStyle::ConstructionType, construction_type.into_item()),
            (attr::IfcWindowStyle::OperationType, operation_type.into_item()),
            (
                attr::IfcWindowStyle::ParameterTakesPrecedence,
                parameter_takes_precedence.into_item(),
            ),
            (attr::IfcWindowStyle::Sizeable, sizeable.into_item()),
        ])
    }

    /// Reads the attribute `ConstructionType : IfcWindowStyleConstructionEnum`.
    #[doc(alias = "ConstructionType")]
    #[inline]
    pub fn construction_type(&self) -> Result<IfcWindowStyleConstructionEnum> {
        support::get(self, attr::IfcWindowStyle::ConstructionType)
    }

    /// Reads the attribute `OperationType : IfcWindowStyleOperationEnum`.
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<IfcWindowStyleOperationEnum> {
        support::get(self, attr::IfcWindowStyle::OperationType)
    }

    /// True if the lining and panel parameters fully define the shape, false if the explicit geometry
    /// does.
    ///
    /// Reads the attribute `ParameterTakesPrecedence : IfcBoolean`.
    #[doc(alias = "ParameterTakesPrecedence")]
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcWindowStyle::ParameterTakesPrecedence)
    }

    /// Whether each placed copy may stretch the shared shape to its own size.
    ///
    /// Reads the attribute `Sizeable : IfcBoolean`.
    #[doc(alias = "Sizeable")]
    #[inline]
    pub fn sizeable(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcWindowStyle::Sizeable)
    }
}

/// A window design, with the pane layout, shape and properties that all such windows share.
///
/// The entity `IfcWindowType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcwindowtype.htm).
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
/// 10. [IfcWindowType::predefined_type] (required)
/// 11. [IfcWindowType::partitioning_type] (required)
/// 12. [IfcWindowType::parameter_takes_precedence]
/// 13. [IfcWindowType::user_defined_partitioning_type]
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
pub struct IfcWindowType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcWindowType: IfcBuildingElementType, []);
support::attributes!(IfcWindowType<'m>; PREDEFINED_TYPE: IfcWindowTypeEnum = PredefinedType,
    PARTITIONING_TYPE: IfcWindowTypePartitioningEnum = PartitioningType,
    PARAMETER_TAKES_PRECEDENCE: IfcBoolean = ParameterTakesPrecedence,
    USER_DEFINED_PARTITIONING_TYPE: IfcLabel<'m> = UserDefinedPartitioningType);

impl<'m> IfcWindowType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcWindowTypeEnum>,
        partitioning_type: impl rt::Input<IfcWindowTypePartitioningEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWindowType::PredefinedType, predefined_type.into_item()),
            (attr::IfcWindowType::PartitioningType, partitioning_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcWindowTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcWindowTypeEnum> {
        support::get(self, attr::IfcWindowType::PredefinedType)
    }

    /// Reads the attribute `PartitioningType : IfcWindowTypePartitioningEnum`.
    #[doc(alias = "PartitioningType")]
    #[inline]
    pub fn partitioning_type(&self) -> Result<IfcWindowTypePartitioningEnum> {
        support::get(self, attr::IfcWindowType::PartitioningType)
    }

    /// True if the lining and panel parameters fully define the shape, false if the explicit geometry
    /// does.
    ///
    /// Reads the attribute `ParameterTakesPrecedence : OPTIONAL IfcBoolean`.
    #[doc(alias = "ParameterTakesPrecedence")]
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcWindowType::ParameterTakesPrecedence)
    }

    /// Reads the attribute `UserDefinedPartitioningType : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedPartitioningType")]
    #[inline]
    pub fn user_defined_partitioning_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcWindowType::UserDefinedPartitioningType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcWindowType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_window_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_window_type_correct_predefined_type(
    this: &Maybe<IfcWindowType>,
) -> Logical {
    this.predefined_type().differs(IfcWindowTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWindowTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The days and hours when work can be done, with holidays and other exceptions.
///
/// The entity `IfcWorkCalendar`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifcworkcalendar.htm).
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
/// 7. [IfcWorkCalendar::working_times]
/// 8. [IfcWorkCalendar::exception_times]
/// 9. [IfcWorkCalendar::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcWorkCalendar<'m>(IfcControl<'m>);
support::entity!(IfcWorkCalendar: IfcControl, []);
support::attributes!(IfcWorkCalendar<'m>;
    WORKING_TIMES: rt::List<'m, IfcWorkTime<'m>> = WorkingTimes,
    EXCEPTION_TIMES: rt::List<'m, IfcWorkTime<'m>> = ExceptionTimes,
    PREDEFINED_TYPE: IfcWorkCalendarTypeEnum = PredefinedType);

impl<'m> IfcWorkCalendar<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `WorkingTimes : OPTIONAL SET [1:?] OF IfcWorkTime`.
    #[doc(alias = "WorkingTimes")]
    #[inline]
    pub fn working_times(&self) -> Result<Option<rt::List<'m, IfcWorkTime<'m>>>> {
        support::get(self, attr::IfcWorkCalendar::WorkingTimes)
    }

    /// Reads the attribute `ExceptionTimes : OPTIONAL SET [1:?] OF IfcWorkTime`.
    #[doc(alias = "ExceptionTimes")]
    #[inline]
    pub fn exception_times(&self) -> Result<Option<rt::List<'m, IfcWorkTime<'m>>>> {
        support::get(self, attr::IfcWorkCalendar::ExceptionTimes)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWorkCalendarTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWorkCalendarTypeEnum>> {
        support::get(self, attr::IfcWorkCalendar::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcWorkCalendar.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_work_calendar_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_work_calendar_correct_predefined_type(
    this: &Maybe<IfcWorkCalendar>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcWorkCalendarTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWorkCalendarTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The base of work plans and schedules, holding their authors and overall dates.
///
/// The abstract entity `IfcWorkControl`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifcworkcontrol.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcWorkPlan], [IfcWorkSchedule].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcWorkControl<'m>(IfcControl<'m>);
support::entity!(IfcWorkControl: IfcControl, []);
support::attributes!(IfcWorkControl<'m>; CREATION_DATE: IfcDateTime<'m> = CreationDate,
    CREATORS: rt::List<'m, IfcPerson<'m>> = Creators, PURPOSE: IfcLabel<'m> = Purpose,
    DURATION: IfcDuration<'m> = Duration, TOTAL_FLOAT: IfcDuration<'m> = TotalFloat,
    START_TIME: IfcDateTime<'m> = StartTime, FINISH_TIME: IfcDateTime<'m> = FinishTime);

impl<'m> IfcWorkControl<'m> {
    /// Reads the attribute `CreationDate : IfcDateTime`.
    #[doc(alias = "CreationDate")]
    #[inline]
    pub fn creation_date(&self) -> Result<IfcDateTime<'m>> {
        support::get(self, attr::IfcWorkControl::CreationDate)
    }

    /// Reads the attribute `Creators : OPTIONAL SET [1:?] OF IfcPerson`.
    #[doc(alias = "Creators")]
    #[inline]
    pub fn creators(&self) -> Result<Option<rt::List<'m, IfcPerson<'m>>>> {
        support::get(self, attr::IfcWorkControl::Creators)
    }

    /// Reads the attribute `Purpose : OPTIONAL IfcLabel`.
    #[doc(alias = "Purpose")]
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcWorkControl::Purpose)
    }

    /// Reads the attribute `Duration : OPTIONAL IfcDuration`.
    #[doc(alias = "Duration")]
    #[inline]
    pub fn duration(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcWorkControl::Duration)
    }

    /// The slack: how far the work can slip before the final deadline moves.
    ///
    /// Reads the attribute `TotalFloat : OPTIONAL IfcDuration`.
    #[doc(alias = "TotalFloat")]
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcWorkControl::TotalFloat)
    }

    /// Reads the attribute `StartTime : IfcDateTime`.
    #[doc(alias = "StartTime")]
    #[inline]
    pub fn start_time(&self) -> Result<IfcDateTime<'m>> {
        support::get(self, attr::IfcWorkControl::StartTime)
    }

    /// Reads the attribute `FinishTime : OPTIONAL IfcDateTime`.
    #[doc(alias = "FinishTime")]
    #[inline]
    pub fn finish_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcWorkControl::FinishTime)
    }
}

/// A bundle of the schedules for a project, such as the baseline and the current one.
///
/// The entity `IfcWorkPlan`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifcworkplan.htm).
///
/// Supertypes: [IfcWorkControl], [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkPlan::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcWorkPlan<'m>(IfcWorkControl<'m>);
support::entity!(IfcWorkPlan: IfcWorkControl, []);
support::attributes!(IfcWorkPlan<'m>; PREDEFINED_TYPE: IfcWorkPlanTypeEnum = PredefinedType);

impl<'m> IfcWorkPlan<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        creation_date: impl rt::Input<IfcDateTime<'m>>,
        start_time: impl rt::Input<IfcDateTime<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWorkControl::CreationDate, creation_date.into_item()),
            (attr::IfcWorkControl::StartTime, start_time.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWorkPlanTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWorkPlanTypeEnum>> {
        support::get(self, attr::IfcWorkPlan::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcWorkPlan.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_work_plan_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_work_plan_correct_predefined_type(
    this: &Maybe<IfcWorkPlan>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcWorkPlanTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWorkPlanTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// A timetable of tasks, like the contents of one Gantt chart.
///
/// The entity `IfcWorkSchedule`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifcworkschedule.htm).
///
/// Supertypes: [IfcWorkControl], [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkSchedule::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcWorkSchedule<'m>(IfcWorkControl<'m>);
support::entity!(IfcWorkSchedule: IfcWorkControl, []);
support::attributes!(IfcWorkSchedule<'m>;
    PREDEFINED_TYPE: IfcWorkScheduleTypeEnum = PredefinedType);

impl<'m> IfcWorkSchedule<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        creation_date: impl rt::Input<IfcDateTime<'m>>,
        start_time: impl rt::Input<IfcDateTime<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWorkControl::CreationDate, creation_date.into_item()),
            (attr::IfcWorkControl::StartTime, start_time.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcWorkScheduleTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWorkScheduleTypeEnum>> {
        support::get(self, attr::IfcWorkSchedule::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcWorkSchedule.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_work_schedule_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_work_schedule_correct_predefined_type(
    this: &Maybe<IfcWorkSchedule>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcWorkScheduleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWorkScheduleTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// A range of dates, optionally with a repeating pattern, that a calendar counts as working time or
/// as time off.
///
/// The entity `IfcWorkTime`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcworktime.htm).
///
/// Supertypes: [IfcSchedulingTime].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcWorkTime::recurrence_pattern]
/// 5. [IfcWorkTime::start]
/// 6. [IfcWorkTime::finish]
///
/// Referred to by: [IfcWorkCalendar::working_times], [IfcWorkCalendar::exception_times].
pub struct IfcWorkTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcWorkTime: IfcSchedulingTime, []);
support::attributes!(IfcWorkTime<'m>;
    RECURRENCE_PATTERN: IfcRecurrencePattern<'m> = RecurrencePattern, START: IfcDate<'m> = Start,
    FINISH: IfcDate<'m> = Finish);

impl<'m> IfcWorkTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `RecurrencePattern : OPTIONAL IfcRecurrencePattern`.
    #[doc(alias = "RecurrencePattern")]
    #[inline]
    pub fn recurrence_pattern(&self) -> Result<Option<IfcRecurrencePattern<'m>>> {
        support::get(self, attr::IfcWorkTime::RecurrencePattern)
    }

    /// Reads the attribute `Start : OPTIONAL IfcDate`.
    #[doc(alias = "Start")]
    #[inline]
    pub fn start(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcWorkTime::Start)
    }

    /// Reads the attribute `Finish : OPTIONAL IfcDate`.
    #[doc(alias = "Finish")]
    #[inline]
    pub fn finish(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcWorkTime::Finish)
    }
}
