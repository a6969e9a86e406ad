// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwall.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcWallStandardCase].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcWall<'m>(IfcBuildingElement<'m>);
support::entity!(IfcWall: IfcBuildingElement, []);

impl<'m> IfcWall<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }

    /// It can be associated with a material only once.
    ///
    /// Checks the rule `IfcWall.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_wall_wr1)
    }
}

/// It can be associated with a material only once.
pub(super) fn ifc_wall_wr1(this: &Maybe<IfcWall>) -> Logical {
    this.has_associations()
        .count(|temp| temp.is(entity::IfcRelAssociatesMaterial))
        .at_most(1)
}

/// A wall whose body is its footprint pulled straight up, with material layers placed along its
/// axis.
///
/// The entity `IfcWallStandardCase`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwallstandardcase.htm).
///
/// Supertypes: [IfcWall], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcWall], [IfcProduct], [IfcObject].
pub struct IfcWallStandardCase<'m>(IfcWall<'m>);
support::entity!(IfcWallStandardCase: IfcWall, []);

impl<'m> IfcWallStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }

    /// It must be associated with exactly one material layer set usage.
    ///
    /// Checks the rule `IfcWallStandardCase.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_wall_standard_case_wr1)
    }
}

/// It must be associated with exactly one material layer set usage.
pub(super) fn ifc_wall_standard_case_wr1(this: &Maybe<IfcWallStandardCase>) -> Logical {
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwalltype.htm).
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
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
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcTypeObject::object_type_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcWallTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
}

/// A catalogue drain or gully, shared by each one fitted.
///
/// The entity `IfcWasteTerminalType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcplumbingfireprotectiondomain/lexical/ifcwasteterminaltype.htm).
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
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
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcTypeObject::object_type_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcWasteTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
}

/// The quality of water, such as its hardness, pH and whether it is drinkable.
///
/// The entity `IfcWaterProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcwaterproperties.htm).
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcWaterProperties::is_potable]
/// 3. [IfcWaterProperties::hardness]
/// 4. [IfcWaterProperties::alkalinity_concentration]
/// 5. [IfcWaterProperties::acidity_concentration]
/// 6. [IfcWaterProperties::impurities_content]
/// 7. [IfcWaterProperties::ph_level]
/// 8. [IfcWaterProperties::dissolved_solids_content]
///
/// Must be unique: `Material`.
pub struct IfcWaterProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcWaterProperties: IfcMaterialProperties, []);
support::attributes!(IfcWaterProperties<'m>; IS_POTABLE: bool = IsPotable,
    HARDNESS: IfcIonConcentrationMeasure = Hardness,
    ALKALINITY_CONCENTRATION: IfcIonConcentrationMeasure = AlkalinityConcentration,
    ACIDITY_CONCENTRATION: IfcIonConcentrationMeasure = AcidityConcentration,
    IMPURITIES_CONTENT: IfcNormalisedRatioMeasure = ImpuritiesContent,
    PH_LEVEL: IfcPHMeasure = PHLevel,
    DISSOLVED_SOLIDS_CONTENT: IfcNormalisedRatioMeasure = DissolvedSolidsContent);

impl<'m> IfcWaterProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// Reads the attribute `IsPotable : OPTIONAL BOOLEAN`.
    #[doc(alias = "IsPotable")]
    #[inline]
    pub fn is_potable(&self) -> Result<Option<bool>> {
        support::get(self, attr::IfcWaterProperties::IsPotable)
    }

    /// Reads the attribute `Hardness : OPTIONAL IfcIonConcentrationMeasure`.
    #[doc(alias = "Hardness")]
    #[inline]
    pub fn hardness(&self) -> Result<Option<IfcIonConcentrationMeasure>> {
        support::get(self, attr::IfcWaterProperties::Hardness)
    }

    /// Reads the attribute `AlkalinityConcentration : OPTIONAL IfcIonConcentrationMeasure`.
    #[doc(alias = "AlkalinityConcentration")]
    #[inline]
    pub fn alkalinity_concentration(&self) -> Result<Option<IfcIonConcentrationMeasure>> {
        support::get(self, attr::IfcWaterProperties::AlkalinityConcentration)
    }

    /// Reads the attribute `AcidityConcentration : OPTIONAL IfcIonConcentrationMeasure`.
    #[doc(alias = "AcidityConcentration")]
    #[inline]
    pub fn acidity_concentration(&self) -> Result<Option<IfcIonConcentrationMeasure>> {
        support::get(self, attr::IfcWaterProperties::AcidityConcentration)
    }

    /// Reads the attribute `ImpuritiesContent : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "ImpuritiesContent")]
    #[inline]
    pub fn impurities_content(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWaterProperties::ImpuritiesContent)
    }

    /// Reads the attribute `PHLevel : OPTIONAL IfcPHMeasure`.
    #[doc(alias = "PHLevel")]
    #[inline]
    pub fn ph_level(&self) -> Result<Option<IfcPHMeasure>> {
        support::get(self, attr::IfcWaterProperties::PHLevel)
    }

    /// Reads the attribute `DissolvedSolidsContent : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "DissolvedSolidsContent")]
    #[inline]
    pub fn dissolved_solids_content(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWaterProperties::DissolvedSolidsContent)
    }
}

/// A glazed unit that lets in light and often air, normally set into a hole cut in a wall or roof.
///
/// The entity `IfcWindow`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwindow.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcWindow::overall_height]
/// 10. [IfcWindow::overall_width]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcWindow<'m>(IfcBuildingElement<'m>);
support::entity!(IfcWindow: IfcBuildingElement, []);
support::attributes!(IfcWindow<'m>; OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth);

impl<'m> IfcWindow<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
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
}

/// The dimensions of a window's outer frame and of the bars that divide it.
///
/// The entity `IfcWindowLiningProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwindowliningproperties.htm).
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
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
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcWindowLiningProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcWindowLiningProperties: IfcPropertySetDefinition, []);
support::attributes!(IfcWindowLiningProperties<'m>;
    LINING_DEPTH: IfcPositiveLengthMeasure = LiningDepth,
    LINING_THICKNESS: IfcPositiveLengthMeasure = LiningThickness,
    TRANSOM_THICKNESS: IfcPositiveLengthMeasure = TransomThickness,
    MULLION_THICKNESS: IfcPositiveLengthMeasure = MullionThickness,
    FIRST_TRANSOM_OFFSET: IfcNormalisedRatioMeasure = FirstTransomOffset,
    SECOND_TRANSOM_OFFSET: IfcNormalisedRatioMeasure = SecondTransomOffset,
    FIRST_MULLION_OFFSET: IfcNormalisedRatioMeasure = FirstMullionOffset,
    SECOND_MULLION_OFFSET: IfcNormalisedRatioMeasure = SecondMullionOffset,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcWindowLiningProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }

    /// Reads the attribute `LiningDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "LiningDepth")]
    #[inline]
    pub fn lining_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningDepth)
    }

    /// Reads the attribute `LiningThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "LiningThickness")]
    #[inline]
    pub fn lining_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningThickness)
    }

    /// How thick the horizontal dividing bars are.
    ///
    /// Reads the attribute `TransomThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "TransomThickness")]
    #[inline]
    pub fn transom_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::TransomThickness)
    }

    /// How thick the upright dividing bars are.
    ///
    /// Reads the attribute `MullionThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "MullionThickness")]
    #[inline]
    pub fn mullion_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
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

    /// A LiningThickness needs a LiningDepth.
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

/// A LiningThickness needs a LiningDepth.
pub(super) fn ifc_window_lining_properties_wr31(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(!(!this.lining_depth().exists() && this.lining_thickness().exists()))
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
            && this.defines_type().at(1).is(entity::IfcWindowStyle),
    )
}

/// The frame size, position and way of opening of one sash of a window.
///
/// The entity `IfcWindowPanelProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwindowpanelproperties.htm).
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcWindowPanelProperties::operation_type] (required)
/// 6. [IfcWindowPanelProperties::panel_position] (required)
/// 7. [IfcWindowPanelProperties::frame_depth]
/// 8. [IfcWindowPanelProperties::frame_thickness]
/// 9. [IfcWindowPanelProperties::shape_aspect_style]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcWindowPanelProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcWindowPanelProperties: IfcPropertySetDefinition, []);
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        operation_type: impl rt::Input<IfcWindowPanelOperationEnum>,
        panel_position: impl rt::Input<IfcWindowPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
}

/// A window design shared by many windows. From IFC4 on, IfcWindowType takes its place.
///
/// The entity `IfcWindowStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcwindowstyle.htm).
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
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
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcTypeObject::object_type_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcWindowStyle<'m>(IfcTypeProduct<'m>);
support::entity!(IfcWindowStyle: IfcTypeProduct, []);
support::attributes!(IfcWindowStyle<'m>;
    CONSTRUCTION_TYPE: IfcWindowStyleConstructionEnum = ConstructionType,
    OPERATION_TYPE: IfcWindowStyleOperationEnum = OperationType,
    PARAMETER_TAKES_PRECEDENCE: bool = ParameterTakesPrecedence, SIZEABLE: bool = Sizeable);

impl<'m> IfcWindowStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        construction_type: impl rt::Input<IfcWindowStyleConstructionEnum>,
        operation_type: impl rt::Input<IfcWindowStyleOperationEnum>,
        parameter_takes_precedence: impl rt::Input<bool>,
        sizeable: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
    /// Reads the attribute `ParameterTakesPrecedence : BOOLEAN`.
    #[doc(alias = "ParameterTakesPrecedence")]
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<bool> {
        support::get(self, attr::IfcWindowStyle::ParameterTakesPrecedence)
    }

    /// Whether each placed copy may stretch the shared shape to its own size.
    ///
    /// Reads the attribute `Sizeable : BOOLEAN`.
    #[doc(alias = "Sizeable")]
    #[inline]
    pub fn sizeable(&self) -> Result<bool> {
        support::get(self, attr::IfcWindowStyle::Sizeable)
    }
}

/// The base of work plans and schedules, holding their authors and overall dates.
///
/// The abstract entity `IfcWorkControl`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprocessextension/lexical/ifcworkcontrol.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcWorkPlan], [IfcWorkSchedule].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcWorkControl::identifier] (required)
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkControl::work_control_type]
/// 15. [IfcWorkControl::user_defined_control_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcWorkControl<'m>(IfcControl<'m>);
support::entity!(IfcWorkControl: IfcControl, []);
support::attributes!(IfcWorkControl<'m>; IDENTIFIER: IfcIdentifier<'m> = Identifier,
    CREATION_DATE: IfcDateTimeSelect<'m> = CreationDate,
    CREATORS: rt::List<'m, IfcPerson<'m>> = Creators, PURPOSE: IfcLabel<'m> = Purpose,
    DURATION: IfcTimeMeasure = Duration, TOTAL_FLOAT: IfcTimeMeasure = TotalFloat,
    START_TIME: IfcDateTimeSelect<'m> = StartTime, FINISH_TIME: IfcDateTimeSelect<'m> = FinishTime,
    WORK_CONTROL_TYPE: IfcWorkControlTypeEnum = WorkControlType,
    USER_DEFINED_CONTROL_TYPE: IfcLabel<'m> = UserDefinedControlType);

impl<'m> IfcWorkControl<'m> {
    /// Reads the attribute `Identifier : IfcIdentifier`.
    #[doc(alias = "Identifier")]
    #[inline]
    pub fn identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcWorkControl::Identifier)
    }

    /// Reads the attribute `CreationDate : IfcDateTimeSelect`.
    #[doc(alias = "CreationDate")]
    #[inline]
    pub fn creation_date(&self) -> Result<IfcDateTimeSelect<'m>> {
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

    /// Reads the attribute `Duration : OPTIONAL IfcTimeMeasure`.
    #[doc(alias = "Duration")]
    #[inline]
    pub fn duration(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcWorkControl::Duration)
    }

    /// The slack: how far the work can slip before the final deadline moves.
    ///
    /// Reads the attribute `TotalFloat : OPTIONAL IfcTimeMeasure`.
    #[doc(alias = "TotalFloat")]
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcWorkControl::TotalFloat)
    }

    /// Reads the attribute `StartTime : IfcDateTimeSelect`.
    #[doc(alias = "StartTime")]
    #[inline]
    pub fn start_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcWorkControl::StartTime)
    }

    /// Reads the attribute `FinishTime : OPTIONAL IfcDateTimeSelect`.
    #[doc(alias = "FinishTime")]
    #[inline]
    pub fn finish_time(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcWorkControl::FinishTime)
    }

    /// Reads the attribute `WorkControlType : OPTIONAL IfcWorkControlTypeEnum`.
    #[doc(alias = "WorkControlType")]
    #[inline]
    pub fn work_control_type(&self) -> Result<Option<IfcWorkControlTypeEnum>> {
        support::get(self, attr::IfcWorkControl::WorkControlType)
    }

    /// Reads the attribute `UserDefinedControlType : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedControlType")]
    #[inline]
    pub fn user_defined_control_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcWorkControl::UserDefinedControlType)
    }

    /// A WorkControlType of USERDEFINED needs a UserDefinedControlType.
    ///
    /// Checks the rule `IfcWorkControl.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_work_control_wr1)
    }
}

/// A WorkControlType of USERDEFINED needs a UserDefinedControlType.
pub(super) fn ifc_work_control_wr1(this: &Maybe<IfcWorkControl>) -> Logical {
    this.work_control_type().differs(IfcWorkControlTypeEnum::Userdefined)
        | (this.work_control_type().equals(IfcWorkControlTypeEnum::Userdefined)
            & this.user_defined_control_type().exists())
}

/// A bundle of the schedules for a project, such as the baseline and the current one.
///
/// The entity `IfcWorkPlan`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprocessextension/lexical/ifcworkplan.htm).
///
/// Supertypes: [IfcWorkControl], [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcWorkControl::identifier] (required)
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkControl::work_control_type]
/// 15. [IfcWorkControl::user_defined_control_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcWorkControl], [IfcObject].
pub struct IfcWorkPlan<'m>(IfcWorkControl<'m>);
support::entity!(IfcWorkPlan: IfcWorkControl, []);

impl<'m> IfcWorkPlan<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        identifier: impl rt::Input<IfcIdentifier<'m>>,
        creation_date: impl rt::Input<IfcDateTimeSelect<'m>>,
        start_time: impl rt::Input<IfcDateTimeSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcWorkControl::Identifier, identifier.into_item()),
            (attr::IfcWorkControl::CreationDate, creation_date.into_item()),
            (attr::IfcWorkControl::StartTime, start_time.into_item()),
        ])
    }
}

/// A timetable of tasks, like the contents of one Gantt chart.
///
/// The entity `IfcWorkSchedule`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprocessextension/lexical/ifcworkschedule.htm).
///
/// Supertypes: [IfcWorkControl], [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcWorkControl::identifier] (required)
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkControl::work_control_type]
/// 15. [IfcWorkControl::user_defined_control_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcWorkControl], [IfcObject].
pub struct IfcWorkSchedule<'m>(IfcWorkControl<'m>);
support::entity!(IfcWorkSchedule: IfcWorkControl, []);

impl<'m> IfcWorkSchedule<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        identifier: impl rt::Input<IfcIdentifier<'m>>,
        creation_date: impl rt::Input<IfcDateTimeSelect<'m>>,
        start_time: impl rt::Input<IfcDateTimeSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcWorkControl::Identifier, identifier.into_item()),
            (attr::IfcWorkControl::CreationDate, creation_date.into_item()),
            (attr::IfcWorkControl::StartTime, start_time.into_item()),
        ])
    }
}
