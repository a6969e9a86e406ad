// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A set of flaps in a duct that throttles or shuts off the air, for balancing or fire safety.
///
/// The entity `IfcDamper`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDamper.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDamper<'m>(IfcFlowController<'m>);
support::entity!(IfcDamper: IfcFlowController, []);
support::attributes!(IfcDamper<'m>; PREDEFINED_TYPE: IfcDamperTypeEnum = PredefinedType);

impl<'m> IfcDamper<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcDamperTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDamperTypeEnum>> {
        support::get_common(self, attr::IfcDamper::PredefinedType)
    }
}

/// A catalogue duct flap, such as one size of fire shutter, shared by all that are fitted.
///
/// The entity `IfcDamperType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDamperType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDamperType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcDamperType: IfcFlowControllerType, []);
support::attributes!(IfcDamperType<'m>; PREDEFINED_TYPE: IfcDamperTypeEnum = PredefinedType);

impl<'m> IfcDamperType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDamperTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDamperTypeEnum> {
        support::get_common(self, attr::IfcDamperType::PredefinedType)
    }
}

/// A support, such as a pile or caisson, that reaches down through weak soil to firmer ground.
///
/// The entity `IfcDeepFoundation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDeepFoundation.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcCaissonFoundation], [IfcPile].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDeepFoundation<'m>(IfcBuiltElement<'m>);
support::entity!(IfcDeepFoundation: IfcBuiltElement, []);

impl<'m> IfcDeepFoundation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// Shared design data for piles, caissons and other supports that reach far underground.
///
/// The entity `IfcDeepFoundationType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDeepFoundationType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCaissonFoundationType], [IfcPileType].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDeepFoundationType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcDeepFoundationType: IfcBuiltElementType, []);

impl<'m> IfcDeepFoundationType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A cross section obtained by moving, turning, mirroring or scaling another.
///
/// The entity `IfcDerivedProfileDef`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDerivedProfileDef.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcMirroredProfileDef].
///
/// Attributes, from all versions:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcDerivedProfileDef::parent_profile] (required)
/// 4. [IfcDerivedProfileDef::operator] (required)
/// 5. [IfcDerivedProfileDef::label]
///
/// Inherited inverse attributes: [IfcProfileDef::has_external_reference],
/// [IfcProfileDef::has_properties].
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcDerivedProfileDef::parent_profile],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition], [IfcRelAssociatesProfileDef::relating_profile_def],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSolid::cross_sections],
/// [IfcSectionedSpine::cross_sections], [IfcSectionedSurface::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve],
/// [IfcConnectionPortGeometry::profile_of_port].
pub struct IfcDerivedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcDerivedProfileDef: IfcProfileDef, []);
support::attributes!(IfcDerivedProfileDef<'m>; PARENT_PROFILE: IfcProfileDef<'m> = ParentProfile,
    OPERATOR: IfcCartesianTransformationOperator2D<'m> = Operator, LABEL: IfcLabel<'m> = Label);

impl<'m> IfcDerivedProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The original cross section.
    ///
    /// Reads the attribute `ParentProfile : IfcProfileDef`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ParentProfile")]
    #[inline]
    pub fn parent_profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get_common(self, attr::IfcDerivedProfileDef::ParentProfile)
    }

    /// The transform that turns the original into this one.
    ///
    /// Reads the attribute `Operator : IfcCartesianTransformationOperator2D`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Operator")]
    #[inline]
    pub fn operator(&self) -> Result<IfcCartesianTransformationOperator2D<'m>> {
        support::get_common(self, attr::IfcDerivedProfileDef::Operator)
    }

    /// Reads the attribute `Label : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Label")]
    #[inline]
    pub fn label(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDerivedProfileDef::Label)
    }
}

/// A unit made by multiplying powers of other units, such as metres per second.
///
/// The entity `IfcDerivedUnit`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDerivedUnit.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcDerivedUnit::elements] (required)
/// 2. [IfcDerivedUnit::unit_type] (required)
/// 3. [IfcDerivedUnit::user_defined_type]
/// 4. [IfcDerivedUnit::name]
///
/// Derived attributes: [IfcDerivedUnit::dimensions].
///
/// Referred to by: [IfcMeasureWithUnit::unit_component], [IfcPropertyBoundedValue::unit],
/// [IfcPropertyEnumeration::unit], [IfcPropertyListValue::unit], [IfcPropertySingleValue::unit],
/// [IfcPropertyTableValue::defining_unit], [IfcPropertyTableValue::defined_unit],
/// [IfcSimplePropertyTemplate::primary_unit], [IfcSimplePropertyTemplate::secondary_unit],
/// [IfcTableColumn::unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
pub struct IfcDerivedUnit<'m>(rt::Instance<'m>);
support::entity!(IfcDerivedUnit, [IfcUnit]);
support::attributes!(IfcDerivedUnit<'m>;
    ELEMENTS: rt::List<'m, IfcDerivedUnitElement<'m>> = Elements,
    UNIT_TYPE: IfcDerivedUnitEnum = UnitType, USER_DEFINED_TYPE: IfcLabel<'m> = UserDefinedType,
    NAME: IfcLabel<'m> = Name);

impl<'m> IfcDerivedUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The factors, each a unit raised to a power.
    ///
    /// Reads the attribute `Elements : SET [0:?] OF IfcDerivedUnitElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Elements")]
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, IfcDerivedUnitElement<'m>>> {
        support::get_common(self, attr::IfcDerivedUnit::Elements)
    }

    /// Reads the attribute `UnitType : IfcDerivedUnitEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UnitType")]
    #[inline]
    pub fn unit_type(&self) -> Result<IfcDerivedUnitEnum> {
        support::get_common(self, attr::IfcDerivedUnit::UnitType)
    }

    /// Reads the attribute `UserDefinedType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedType")]
    #[inline]
    pub fn user_defined_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDerivedUnit::UserDefinedType)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDerivedUnit::Name)
    }

    /// The resulting powers of length, mass, time and the other base quantities.
    ///
    /// Computes the derived attribute `Dimensions : IfcDimensionalExponents`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dimensions")]
    #[inline]
    pub fn dimensions(&self) -> Result<Option<IfcDimensionalExponents<'m>>> {
        support::get_common(self, attr::IfcDerivedUnit::Dimensions)
    }
}

/// One factor of a compound unit: a unit and the power it is raised to.
///
/// The entity `IfcDerivedUnitElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDerivedUnitElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcDerivedUnitElement::unit] (required)
/// 2. [IfcDerivedUnitElement::exponent] (required)
///
/// Referred to by: [IfcDerivedUnit::elements].
pub struct IfcDerivedUnitElement<'m>(rt::Instance<'m>);
support::entity!(IfcDerivedUnitElement, []);
support::attributes!(IfcDerivedUnitElement<'m>; UNIT: IfcNamedUnit<'m> = Unit,
    EXPONENT: i64 = Exponent);

impl<'m> IfcDerivedUnitElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Unit : IfcNamedUnit`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<IfcNamedUnit<'m>> {
        support::get_common(self, attr::IfcDerivedUnitElement::Unit)
    }

    /// Reads the attribute `Exponent : INTEGER`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Exponent")]
    #[inline]
    pub fn exponent(&self) -> Result<i64> {
        support::get_common(self, attr::IfcDerivedUnitElement::Exponent)
    }
}

/// The powers of the seven SI base quantities that make up a unit, such as length 2 for an area.
///
/// The entity `IfcDimensionalExponents`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDimensionalExponents.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcDimensionalExponents::length_exponent] (required)
/// 2. [IfcDimensionalExponents::mass_exponent] (required)
/// 3. [IfcDimensionalExponents::time_exponent] (required)
/// 4. [IfcDimensionalExponents::electric_current_exponent] (required)
/// 5. [IfcDimensionalExponents::thermodynamic_temperature_exponent] (required)
/// 6. [IfcDimensionalExponents::amount_of_substance_exponent] (required)
/// 7. [IfcDimensionalExponents::luminous_intensity_exponent] (required)
///
/// Referred to by: [IfcNamedUnit::dimensions].
pub struct IfcDimensionalExponents<'m>(rt::Instance<'m>);
support::entity!(IfcDimensionalExponents, []);
support::attributes!(IfcDimensionalExponents<'m>; LENGTH_EXPONENT: i64 = LengthExponent,
    MASS_EXPONENT: i64 = MassExponent, TIME_EXPONENT: i64 = TimeExponent,
    ELECTRIC_CURRENT_EXPONENT: i64 = ElectricCurrentExponent,
    THERMODYNAMIC_TEMPERATURE_EXPONENT: i64 = ThermodynamicTemperatureExponent,
    AMOUNT_OF_SUBSTANCE_EXPONENT: i64 = AmountOfSubstanceExponent,
    LUMINOUS_INTENSITY_EXPONENT: i64 = LuminousIntensityExponent);

impl IfcDimensionalExponents<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `LengthExponent : INTEGER`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LengthExponent")]
    #[inline]
    pub fn length_exponent(&self) -> Result<i64> {
        support::get_common(self, attr::IfcDimensionalExponents::LengthExponent)
    }

    /// Reads the attribute `MassExponent : INTEGER`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MassExponent")]
    #[inline]
    pub fn mass_exponent(&self) -> Result<i64> {
        support::get_common(self, attr::IfcDimensionalExponents::MassExponent)
    }

    /// Reads the attribute `TimeExponent : INTEGER`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TimeExponent")]
    #[inline]
    pub fn time_exponent(&self) -> Result<i64> {
        support::get_common(self, attr::IfcDimensionalExponents::TimeExponent)
    }

    /// Reads the attribute `ElectricCurrentExponent : INTEGER`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ElectricCurrentExponent")]
    #[inline]
    pub fn electric_current_exponent(&self) -> Result<i64> {
        support::get_common(self, attr::IfcDimensionalExponents::ElectricCurrentExponent)
    }

    /// Reads the attribute `ThermodynamicTemperatureExponent : INTEGER`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ThermodynamicTemperatureExponent")]
    #[inline]
    pub fn thermodynamic_temperature_exponent(&self) -> Result<i64> {
        support::get_common(
            self,
            attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent,
        )
    }

    /// Reads the attribute `AmountOfSubstanceExponent : INTEGER`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AmountOfSubstanceExponent")]
    #[inline]
    pub fn amount_of_substance_exponent(&self) -> Result<i64> {
        support::get_common(self, attr::IfcDimensionalExponents::AmountOfSubstanceExponent)
    }

    /// Reads the attribute `LuminousIntensityExponent : INTEGER`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LuminousIntensityExponent")]
    #[inline]
    pub fn luminous_intensity_exponent(&self) -> Result<i64> {
        support::get_common(self, attr::IfcDimensionalExponents::LuminousIntensityExponent)
    }
}

/// A way to point in 2D or 3D, given as a vector whose length does not matter.
///
/// The entity `IfcDirection`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDirection.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcDirection::direction_ratios] (required)
///
/// Derived attributes: [IfcDirection::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcAxis1Placement::axis], [IfcAxis2Placement2D::ref_direction],
/// [IfcAxis2Placement3D::axis], [IfcAxis2Placement3D::ref_direction],
/// [IfcAxis2PlacementLinear::axis], [IfcAxis2PlacementLinear::ref_direction],
/// [IfcCartesianTransformationOperator::axis1], [IfcCartesianTransformationOperator::axis2],
/// [IfcCartesianTransformationOperator3D::axis3], [IfcExtrudedAreaSolid::extruded_direction],
/// [IfcFixedReferenceSweptAreaSolid::fixed_reference],
/// [IfcGeometricRepresentationContext::true_north], [IfcGridPlacement::placement_ref_direction],
/// [IfcLightSourceDirectional::orientation], [IfcLightSourceSpot::orientation],
/// [IfcOffsetCurve3D::ref_direction], [IfcStructuralCurveConnection::axis_direction],
/// [IfcStructuralCurveConnection::axis], [IfcStructuralCurveMember::axis],
/// [IfcSurfaceOfLinearExtrusion::extruded_direction], [IfcVector::orientation],
/// [IfcRelAssociatesProfileProperties::profile_orientation].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcDirection<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcDirection: IfcGeometricRepresentationItem, [IfcGridPlacementDirectionSelect,
    IfcVectorOrDirection, IfcOrientationSelect]);
support::attributes!(IfcDirection<'m>; DIRECTION_RATIOS: rt::List<'m, IfcReal> = DirectionRatios);

impl<'m> IfcDirection<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(direction_ratios: impl rt::Input<rt::List<'m, IfcReal>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcDirection::DirectionRatios, direction_ratios.into_item())])
    }

    /// The X, Y and, in 3D, Z components, which need not be normalized.
    ///
    /// Reads the attribute `DirectionRatios : LIST [0:?] OF IfcReal`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DirectionRatios")]
    #[inline]
    pub fn direction_ratios(&self) -> Result<rt::List<'m, IfcReal>> {
        support::get_common(self, attr::IfcDirection::DirectionRatios)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcDirection::Dim)
    }
}

/// The base of solids formed by sliding a cross section along a path.
///
/// The abstract entity `IfcDirectrixCurveSweptAreaSolid`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDirectrixCurveSweptAreaSolid.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcFixedReferenceSweptAreaSolid], [IfcSurfaceCurveSweptAreaSolid].
///
/// Attributes, from all versions:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcDirectrixCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcDirectrixCurveSweptAreaSolid::start_param]
/// 5. [IfcDirectrixCurveSweptAreaSolid::end_param]
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcDirectrixCurveSweptAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcDirectrixCurveSweptAreaSolid: IfcSweptAreaSolid, []);
support::attributes!(IfcDirectrixCurveSweptAreaSolid<'m>; DIRECTRIX: IfcCurve<'m> = Directrix,
    START_PARAM: IfcCurveMeasureSelect = StartParam, END_PARAM: IfcCurveMeasureSelect = EndParam);

impl<'m> IfcDirectrixCurveSweptAreaSolid<'m> {
    /// The path that the cross section follows.
    ///
    /// Reads the attribute `Directrix : IfcCurve`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Directrix")]
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get_common(self, attr::IfcDirectrixCurveSweptAreaSolid::Directrix)
    }

    /// Where on the path the sweep begins.
    ///
    /// Reads the attribute `StartParam : OPTIONAL IfcCurveMeasureSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "StartParam")]
    #[inline]
    pub fn start_param(&self) -> Result<Option<IfcCurveMeasureSelect>> {
        support::get_common(self, attr::IfcDirectrixCurveSweptAreaSolid::StartParam)
    }

    /// Where on the path the sweep stops.
    ///
    /// Reads the attribute `EndParam : OPTIONAL IfcCurveMeasureSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EndParam")]
    #[inline]
    pub fn end_param(&self) -> Result<Option<IfcCurveMeasureSelect>> {
        support::get_common(self, attr::IfcDirectrixCurveSweptAreaSolid::EndParam)
    }
}

/// A solid formed by sliding a cross section along a path and tilting it as the path banks, as on
/// canted track.
///
/// The entity `IfcDirectrixDerivedReferenceSweptAreaSolid`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDirectrixDerivedReferenceSweptAreaSolid.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFixedReferenceSweptAreaSolid], [IfcDirectrixCurveSweptAreaSolid],
/// [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcDirectrixCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcDirectrixCurveSweptAreaSolid::start_param]
/// 5. [IfcDirectrixCurveSweptAreaSolid::end_param]
/// 6. [IfcFixedReferenceSweptAreaSolid::fixed_reference] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcConnectionVolumeGeometry::volume_on_relating_element],
/// [IfcConnectionVolumeGeometry::volume_on_related_element], [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcDirectrixDerivedReferenceSweptAreaSolid<'m>(
    IfcFixedReferenceSweptAreaSolid<'m>,
);
support::entity!(IfcDirectrixDerivedReferenceSweptAreaSolid: IfcFixedReferenceSweptAreaSolid, []);

impl<'m> IfcDirectrixDerivedReferenceSweptAreaSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        directrix: impl rt::Input<IfcCurve<'m>>,
        fixed_reference: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcDirectrixCurveSweptAreaSolid::Directrix, directrix.into_item()),
            (
                attr::IfcFixedReferenceSweptAreaSolid::FixedReference,
                fixed_reference.into_item(),
            ),
        ])
    }
}

/// A small add-on part, such as a bracket, shoe or anchor plate.
///
/// The entity `IfcDiscreteAccessory`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDiscreteAccessory.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDiscreteAccessory<'m>(IfcElementComponent<'m>);
support::entity!(IfcDiscreteAccessory: IfcElementComponent, []);
support::attributes!(IfcDiscreteAccessory<'m>;
    PREDEFINED_TYPE: IfcDiscreteAccessoryTypeEnum = PredefinedType);

impl<'m> IfcDiscreteAccessory<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcDiscreteAccessoryTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDiscreteAccessoryTypeEnum>> {
        support::get_common(self, attr::IfcDiscreteAccessory::PredefinedType)
    }
}

/// A catalogue bracket, shoe or similar add-on, described once for all its uses.
///
/// The entity `IfcDiscreteAccessoryType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDiscreteAccessoryType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
/// In `IFC2X3`, these were subtypes, but do not count as such here: `IfcVibrationIsolatorType`. These types follow the newest version.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDiscreteAccessoryType::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDiscreteAccessoryType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcDiscreteAccessoryType: IfcElementComponentType, []);
support::attributes!(IfcDiscreteAccessoryType<'m>;
    PREDEFINED_TYPE: IfcDiscreteAccessoryTypeEnum = PredefinedType);

impl<'m> IfcDiscreteAccessoryType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcDiscreteAccessoryTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDiscreteAccessoryTypeEnum>> {
        support::get_common(self, attr::IfcDiscreteAccessoryType::PredefinedType)
    }
}

/// A cabinet that splits an incoming power or data feed into separate circuits.
///
/// The entity `IfcDistributionBoard`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionBoard.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDistributionBoard::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDistributionBoard<'m>(IfcFlowController<'m>);
support::entity!(IfcDistributionBoard: IfcFlowController, []);
support::attributes!(IfcDistributionBoard<'m>;
    PREDEFINED_TYPE: IfcDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcDistributionBoard<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcDistributionBoardTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionBoardTypeEnum>> {
        support::get_common(self, attr::IfcDistributionBoard::PredefinedType)
    }
}

/// A model of switchboard or patch cabinet, shared by those installed.
///
/// The entity `IfcDistributionBoardType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionBoardType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDistributionBoardType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDistributionBoardType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcDistributionBoardType: IfcFlowControllerType, []);
support::attributes!(IfcDistributionBoardType<'m>;
    PREDEFINED_TYPE: IfcDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcDistributionBoardType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDistributionBoardTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDistributionBoardType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDistributionBoardTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDistributionBoardTypeEnum> {
        support::get_common(self, attr::IfcDistributionBoardType::PredefinedType)
    }
}

/// A manhole, pit or trench that gives access to pipes and cables or lets them pass.
///
/// The entity `IfcDistributionChamberElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionChamberElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDistributionChamberElement<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcDistributionChamberElement: IfcDistributionFlowElement, []);
support::attributes!(IfcDistributionChamberElement<'m>;
    PREDEFINED_TYPE: IfcDistributionChamberElementTypeEnum = PredefinedType);

impl<'m> IfcDistributionChamberElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcDistributionChamberElementTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionChamberElementTypeEnum>> {
        support::get_common(self, attr::IfcDistributionChamberElement::PredefinedType)
    }
}

/// A standard manhole or pit design that is built in several places.
///
/// The entity `IfcDistributionChamberElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionChamberElementType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDistributionChamberElementType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcDistributionChamberElementType: IfcDistributionFlowElementType, []);
support::attributes!(IfcDistributionChamberElementType<'m>;
    PREDEFINED_TYPE: IfcDistributionChamberElementTypeEnum = PredefinedType);

impl<'m> IfcDistributionChamberElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDistributionChamberElementTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDistributionChamberElementTypeEnum> {
        support::get_common(self, attr::IfcDistributionChamberElementType::PredefinedType)
    }
}

/// A branch of a services network that is switched as one, such as everything behind one breaker.
///
/// The entity `IfcDistributionCircuit`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionCircuit.htm).
///
/// Versions: `IFC2X3` (as `IfcElectricalCircuit`), `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionSystem], [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcDistributionSystem::long_name]
/// 7. [IfcDistributionSystem::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures],
/// [IfcSystem::services_buildings], [IfcSystem::services_facilities].
///
/// Referred to as one of its supertypes by: [IfcRelServicesBuildings::relating_system],
/// [IfcRelAssignsToGroup::relating_group], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcDistributionCircuit<'m>(IfcDistributionSystem<'m>);
support::entity!(IfcDistributionCircuit: IfcDistributionSystem, []);

impl<'m> IfcDistributionCircuit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A device that monitors or steers building services, such as a sensor, controller or actuator.
///
/// The entity `IfcDistributionControlElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionControlElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActuator], [IfcAlarm], [IfcController], [IfcFlowInstrument],
/// [IfcProtectiveDeviceTrippingUnit], [IfcSensor], [IfcUnitaryControlElement].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDistributionControlElement::control_element_id]
///
/// Inverse attributes: [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to by: [IfcRelFlowControlElements::related_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDistributionControlElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionControlElement: IfcDistributionElement, []);
support::attributes!(IfcDistributionControlElement<'m>;
    CONTROL_ELEMENT_ID: IfcIdentifier<'m> = ControlElementId);

impl<'m> IfcDistributionControlElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `ControlElementId : OPTIONAL IfcIdentifier`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ControlElementId")]
    #[inline]
    pub fn control_element_id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get_common(self, attr::IfcDistributionControlElement::ControlElementId)
    }

    /// The relationship to the equipment that this device watches or drives.
    ///
    /// Looks up the inverse attribute `AssignedToFlowElement : SET [0:?] OF
    /// IfcRelFlowControlElements FOR RelatedControlElements`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AssignedToFlowElement")]
    #[inline]
    pub fn assigned_to_flow_element(
        &self,
    ) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
        support::inverse(self, attr::IfcDistributionControlElement::AssignedToFlowElement)
    }
}

/// The base of product models for sensors, actuators and other automation devices.
///
/// The abstract entity `IfcDistributionControlElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionControlElementType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActuatorType], [IfcAlarmType], [IfcControllerType], [IfcFlowInstrumentType],
/// [IfcProtectiveDeviceTrippingUnitType], [IfcSensorType], [IfcUnitaryControlElementType].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDistributionControlElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionControlElementType: IfcDistributionElementType, []);

/// Any part of a services network, such as heating, ventilation, plumbing, power or data.
///
/// The entity `IfcDistributionElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElement], [IfcDistributionFlowElement].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDistributionElement<'m>(IfcElement<'m>);
support::entity!(IfcDistributionElement: IfcElement, []);

impl<'m> IfcDistributionElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// Shared product data for any part of a heating, plumbing, power or data network.
///
/// The entity `IfcDistributionElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionElementType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElementType], [IfcDistributionFlowElementType].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDistributionElementType<'m>(IfcElementType<'m>);
support::entity!(IfcDistributionElementType: IfcElementType, []);

impl<'m> IfcDistributionElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A part of a services network that air, water, power or the like actually passes through.
///
/// The entity `IfcDistributionFlowElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionFlowElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionChamberElement], [IfcEnergyConversionDevice], [IfcFlowController],
/// [IfcFlowFitting], [IfcFlowMovingDevice], [IfcFlowSegment], [IfcFlowStorageDevice],
/// [IfcFlowTerminal], [IfcFlowTreatmentDevice].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverse attributes: [IfcDistributionFlowElement::has_control_elements].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to by: [IfcRelFlowControlElements::relating_flow_element].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDistributionFlowElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionFlowElement: IfcDistributionElement, []);

impl<'m> IfcDistributionFlowElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The relationship to the sensors and actuators that act on this element.
    ///
    /// Looks up the inverse attribute `HasControlElements : SET [0:?] OF IfcRelFlowControlElements
    /// FOR RelatingFlowElement`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HasControlElements")]
    #[inline]
    pub fn has_control_elements(&self) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
        support::inverse(self, attr::IfcDistributionFlowElement::HasControlElements)
    }
}

/// The base of product models for pipes, ducts, cables and the equipment that they connect.
///
/// The abstract entity `IfcDistributionFlowElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionFlowElementType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionChamberElementType], [IfcEnergyConversionDeviceType],
/// [IfcFlowControllerType], [IfcFlowFittingType], [IfcFlowMovingDeviceType], [IfcFlowSegmentType],
/// [IfcFlowStorageDeviceType], [IfcFlowTerminalType], [IfcFlowTreatmentDeviceType].
///
/// Attributes, from all versions:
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
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDistributionFlowElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionFlowElementType: IfcDistributionElementType, []);

/// A connection point on a pipe, duct, cable or appliance, where it can be coupled to another.
///
/// The entity `IfcDistributionPort`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionPort.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPort], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcPort::contained_in], [IfcPort::connected_from],
/// [IfcPort::connected_to].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsPortToElement::relating_port],
/// [IfcRelConnectsPorts::relating_port], [IfcRelConnectsPorts::related_port],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcDistributionPort<'m>(IfcPort<'m>);
support::entity!(IfcDistributionPort: IfcPort, []);
support::attributes!(IfcDistributionPort<'m>; FLOW_DIRECTION: IfcFlowDirectionEnum = FlowDirection,
    PREDEFINED_TYPE: IfcDistributionPortTypeEnum = PredefinedType,
    SYSTEM_TYPE: IfcDistributionSystemEnum = SystemType);

impl<'m> IfcDistributionPort<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Whether things flow in (SINK), out (SOURCE) or both ways.
    ///
    /// Reads the attribute `FlowDirection : OPTIONAL IfcFlowDirectionEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FlowDirection")]
    #[inline]
    pub fn flow_direction(&self) -> Result<Option<IfcFlowDirectionEnum>> {
        support::get_common(self, attr::IfcDistributionPort::FlowDirection)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcDistributionPortTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionPortTypeEnum>> {
        support::get_common(self, attr::IfcDistributionPort::PredefinedType)
    }

    /// The kind of service that this point carries, such as cold water.
    ///
    /// Reads the attribute `SystemType : OPTIONAL IfcDistributionSystemEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SystemType")]
    #[inline]
    pub fn system_type(&self) -> Result<Option<IfcDistributionSystemEnum>> {
        support::get_common(self, attr::IfcDistributionPort::SystemType)
    }
}

/// A whole services network, such as the supply air or the cold water, as a group of its parts.
///
/// The entity `IfcDistributionSystem`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionSystem.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionCircuit].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcDistributionSystem::long_name]
/// 7. [IfcDistributionSystem::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcGroup::is_grouped_by], [IfcGroup::referenced_in_structures],
/// [IfcSystem::services_buildings], [IfcSystem::services_facilities].
///
/// Referred to as one of its supertypes by: [IfcRelServicesBuildings::relating_system],
/// [IfcRelAssignsToGroup::relating_group], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociatesProfileDef::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelDefines::related_objects],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelDefinesByType::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects],
/// [IfcRelAssociates::related_objects].
pub struct IfcDistributionSystem<'m>(IfcSystem<'m>);
support::entity!(IfcDistributionSystem: IfcSystem, []);
support::attributes!(IfcDistributionSystem<'m>; LONG_NAME: IfcLabel<'m> = LongName,
    PREDEFINED_TYPE: IfcDistributionSystemEnum = PredefinedType);

impl<'m> IfcDistributionSystem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDistributionSystem::LongName)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcDistributionSystemEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionSystemEnum>> {
        support::get_common(self, attr::IfcDistributionSystem::PredefinedType)
    }
}

/// The title, revision, authors and other details of a document kept outside the model.
///
/// The entity `IfcDocumentInformation`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDocumentInformation.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcExternalInformation].
///
/// Attributes, from all versions:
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
/// 18. [IfcDocumentInformation::document_references]
/// 19. [IfcDocumentInformation::document_id] (an older name)
///
/// Inverse attributes: [IfcDocumentInformation::document_info_for_objects],
/// [IfcDocumentInformation::has_document_references], [IfcDocumentInformation::is_pointed_to],
/// [IfcDocumentInformation::is_pointer].
///
/// Referred to by: [IfcDocumentInformationRelationship::relating_document],
/// [IfcDocumentInformationRelationship::related_documents],
/// [IfcDocumentReference::referenced_document],
/// [IfcExternalReferenceRelationship::relating_reference],
/// [IfcExternalReferenceRelationship::referenced_document],
/// [IfcRelAssociatesDocument::relating_document],
/// [IfcTimeSeriesReferenceRelationship::time_series_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcDocumentInformation<'m>(IfcExternalInformation<'m>);
support::entity!(IfcDocumentInformation: IfcExternalInformation, [IfcDocumentSelect,
    IfcExternalReferenceOrIfcDocumentSelect]);
support::attributes!(IfcDocumentInformation<'m>;
    IDENTIFICATION: IfcIdentifier<'m> = Identification, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, LOCATION: IfcURIReference<'m> = Location,
    PURPOSE: IfcText<'m> = Purpose, INTENDED_USE: IfcText<'m> = IntendedUse,
    SCOPE: IfcText<'m> = Scope, REVISION: IfcLabel<'m> = Revision,
    DOCUMENT_OWNER: IfcActorSelect<'m> = DocumentOwner,
    EDITORS: rt::List<'m, IfcActorSelect<'m>> = Editors,
    CREATION_TIME: IfcDateTimeOrIfcDateAndTime<'m> = CreationTime,
    LAST_REVISION_TIME: IfcDateTimeOrIfcDateAndTime<'m> = LastRevisionTime,
    ELECTRONIC_FORMAT: IfcIdentifierOrIfcDocumentElectronicFormat<'m> = ElectronicFormat,
    VALID_FROM: IfcDateOrIfcCalendarDate<'m> = ValidFrom,
    VALID_UNTIL: IfcDateOrIfcCalendarDate<'m> = ValidUntil,
    CONFIDENTIALITY: IfcDocumentConfidentialityEnum = Confidentiality,
    STATUS: IfcDocumentStatusEnum = Status,
    DOCUMENT_REFERENCES: rt::List<'m, IfcDocumentReference<'m>> = DocumentReferences,
    DOCUMENT_ID: IfcIdentifier<'m> = DocumentId);

impl<'m> IfcDocumentInformation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Identification : IfcIdentifier`.
    ///
    /// Versions: `IFC2X3` (as `DocumentId`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<IfcIdentifier<'m>> {
        support::get_common(self, attr::IfcDocumentInformation::Identification)
    }

    /// Reads the attribute `Name : IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get_common(self, attr::IfcDocumentInformation::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::Description)
    }

    /// Reads the attribute `Location : OPTIONAL IfcURIReference`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Location")]
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::Location)
    }

    /// Reads the attribute `Purpose : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Purpose")]
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::Purpose)
    }

    /// Reads the attribute `IntendedUse : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IntendedUse")]
    #[inline]
    pub fn intended_use(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::IntendedUse)
    }

    /// Reads the attribute `Scope : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Scope")]
    #[inline]
    pub fn scope(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::Scope)
    }

    /// Reads the attribute `Revision : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Revision")]
    #[inline]
    pub fn revision(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::Revision)
    }

    /// Reads the attribute `DocumentOwner : OPTIONAL IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DocumentOwner")]
    #[inline]
    pub fn document_owner(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::DocumentOwner)
    }

    /// Reads the attribute `Editors : OPTIONAL SET [0:?] OF IfcActorSelect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Editors")]
    #[inline]
    pub fn editors(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get_common(self, attr::IfcDocumentInformation::Editors)
    }

    /// Reads the attribute `CreationTime : OPTIONAL IfcDateTime_or_IfcDateAndTime`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CreationTime")]
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateTimeOrIfcDateAndTime<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::CreationTime)
    }

    /// Reads the attribute `LastRevisionTime : OPTIONAL IfcDateTime_or_IfcDateAndTime`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LastRevisionTime")]
    #[inline]
    pub fn last_revision_time(&self) -> Result<Option<IfcDateTimeOrIfcDateAndTime<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::LastRevisionTime)
    }

    /// The document's file format.
    ///
    /// Reads the attribute `ElectronicFormat : OPTIONAL IfcIdentifier_or_IfcDocumentElectronicFormat`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ElectronicFormat")]
    #[inline]
    pub fn electronic_format(
        &self,
    ) -> Result<Option<IfcIdentifierOrIfcDocumentElectronicFormat<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::ElectronicFormat)
    }

    /// Reads the attribute `ValidFrom : OPTIONAL IfcDate_or_IfcCalendarDate`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ValidFrom")]
    #[inline]
    pub fn valid_from(&self) -> Result<Option<IfcDateOrIfcCalendarDate<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::ValidFrom)
    }

    /// Reads the attribute `ValidUntil : OPTIONAL IfcDate_or_IfcCalendarDate`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ValidUntil")]
    #[inline]
    pub fn valid_until(&self) -> Result<Option<IfcDateOrIfcCalendarDate<'m>>> {
        support::get_common(self, attr::IfcDocumentInformation::ValidUntil)
    }

    /// Reads the attribute `Confidentiality : OPTIONAL IfcDocumentConfidentialityEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Confidentiality")]
    #[inline]
    pub fn confidentiality(&self) -> Result<Option<IfcDocumentConfidentialityEnum>> {
        support::get_common(self, attr::IfcDocumentInformation::Confidentiality)
    }

    /// Reads the attribute `Status : OPTIONAL IfcDocumentStatusEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcDocumentStatusEnum>> {
        support::get_common(self, attr::IfcDocumentInformation::Status)
    }

    /// Reads the attribute `DocumentReferences : OPTIONAL SET [0:?] OF IfcDocumentReference`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "DocumentReferences")]
    #[inline]
    pub fn document_references(
        &self,
    ) -> Result<Option<rt::List<'m, IfcDocumentReference<'m>>>> {
        support::get_common(self, attr::IfcDocumentInformation::DocumentReferences)
    }

    /// Reads the attribute `DocumentId : IfcIdentifier`.
    ///
    /// This is another name for `Identification`.
    /// Versions: `IFC2X3`, `IFC4` (as `Identification`), `IFC4X3_ADD2` (as `Identification`).
    #[doc(alias = "DocumentId")]
    #[inline]
    pub fn document_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get_common(self, attr::IfcDocumentInformation::DocumentId)
    }

    /// The relationships that attach this document to objects.
    ///
    /// Looks up the inverse attribute `DocumentInfoForObjects : SET [0:?] OF
    /// IfcRelAssociatesDocument FOR RelatingDocument`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "DocumentInfoForObjects")]
    #[inline]
    pub fn document_info_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesDocument<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::DocumentInfoForObjects)
    }

    /// The pointers that lead into this document.
    ///
    /// Looks up the inverse attribute `HasDocumentReferences : SET [0:?] OF IfcDocumentReference
    /// FOR ReferencedDocument`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It finds nothing in models of `IFC2X3`.
    #[doc(alias = "HasDocumentReferences")]
    #[inline]
    pub fn has_document_references(&self) -> rt::Inverse<'m, IfcDocumentReference<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::HasDocumentReferences)
    }

    /// The links in which this document is a child or is cited.
    ///
    /// Looks up the inverse attribute `IsPointedTo : SET [0:?] OF
    /// IfcDocumentInformationRelationship FOR RelatedDocuments`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsPointedTo")]
    #[inline]
    pub fn is_pointed_to(&self) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointedTo)
    }

    /// The link in which this document is the parent or does the citing.
    ///
    /// Looks up the inverse attribute `IsPointer : SET [0:?] OF IfcDocumentInformationRelationship
    /// FOR RelatingDocument`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IsPointer")]
    #[inline]
    pub fn is_pointer(&self) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointer)
    }
}

/// Links a document to others, such as its appendices or replacements.
///
/// The entity `IfcDocumentInformationRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDocumentInformationRelationship.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, from all versions:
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The parent or original document.
    ///
    /// Reads the attribute `RelatingDocument : IfcDocumentInformation`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatingDocument")]
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentInformation<'m>> {
        support::get_common(self, attr::IfcDocumentInformationRelationship::RelatingDocument)
    }

    /// The child, cited or superseding documents.
    ///
    /// Reads the attribute `RelatedDocuments : SET [0:?] OF IfcDocumentInformation`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelatedDocuments")]
    #[inline]
    pub fn related_documents(&self) -> Result<rt::List<'m, IfcDocumentInformation<'m>>> {
        support::get_common(self, attr::IfcDocumentInformationRelationship::RelatedDocuments)
    }

    /// Free text saying how the documents are connected.
    ///
    /// Reads the attribute `RelationshipType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RelationshipType")]
    #[inline]
    pub fn relationship_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDocumentInformationRelationship::RelationshipType)
    }
}

/// A pointer to an outside document or a place in it, usually a URL.
///
/// The entity `IfcDocumentReference`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDocumentReference.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, from all versions:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
/// 4. [IfcExternalReference::item_reference] (an older name)
/// 5. [IfcDocumentReference::description]
/// 6. [IfcDocumentReference::referenced_document]
///
/// Inverse attributes: [IfcDocumentReference::document_ref_for_objects],
/// [IfcDocumentReference::reference_to_document].
///
/// Inherited inverse attributes: [IfcExternalReference::external_reference_for_resources].
///
/// Referred to by: [IfcDocumentInformation::document_references],
/// [IfcExternalReferenceRelationship::relating_reference],
/// [IfcExternalReferenceRelationship::referenced_document],
/// [IfcRelAssociatesDocument::relating_document],
/// [IfcTimeSeriesReferenceRelationship::time_series_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcLightSourceGoniometric::light_distribution_data_source],
/// [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcDocumentReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcDocumentReference: IfcExternalReference, [IfcDocumentSelect]);
support::attributes!(IfcDocumentReference<'m>; DESCRIPTION: IfcText<'m> = Description,
    REFERENCED_DOCUMENT: IfcDocumentInformation<'m> = ReferencedDocument);

impl<'m> IfcDocumentReference<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcDocumentReference::Description)
    }

    /// Reads the attribute `ReferencedDocument : OPTIONAL IfcDocumentInformation`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ReferencedDocument")]
    #[inline]
    pub fn referenced_document(&self) -> Result<Option<IfcDocumentInformation<'m>>> {
        support::get_common(self, attr::IfcDocumentReference::ReferencedDocument)
    }

    /// The relationships that attach this pointer to objects.
    ///
    /// Looks up the inverse attribute `DocumentRefForObjects : SET [0:?] OF
    /// IfcRelAssociatesDocument FOR RelatingDocument`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    /// It also works on models of `IFC2X3`.
    #[doc(alias = "DocumentRefForObjects")]
    #[inline]
    pub fn document_ref_for_objects(&self) -> rt::Inverse<'m, IfcRelAssociatesDocument<'m>> {
        support::inverse(self, attr::IfcDocumentReference::DocumentRefForObjects)
    }

    /// The record that describes the document pointed at.
    ///
    /// Looks up the inverse attribute `ReferenceToDocument : SET [0:?] OF IfcDocumentInformation
    /// FOR DocumentReferences`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "ReferenceToDocument")]
    #[inline]
    pub fn reference_to_document(&self) -> rt::Inverse<'m, IfcDocumentInformation<'m>> {
        support::inverse(self, attr::IfcDocumentReference::ReferenceToDocument)
    }
}

/// A leaf, gate or hatch that opens to let people or things through, normally filling an opening in
/// a wall.
///
/// The entity `IfcDoor`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoor.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcDoorStandardCase].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDoor<'m>(IfcBuiltElement<'m>);
support::entity!(IfcDoor: IfcBuiltElement, []);
support::attributes!(IfcDoor<'m>; OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    PREDEFINED_TYPE: IfcDoorTypeEnum = PredefinedType,
    OPERATION_TYPE: IfcDoorTypeOperationEnum = OperationType,
    USER_DEFINED_OPERATION_TYPE: IfcLabel<'m> = UserDefinedOperationType);

impl<'m> IfcDoor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `OverallHeight : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OverallHeight")]
    #[inline]
    pub fn overall_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcDoor::OverallHeight)
    }

    /// Reads the attribute `OverallWidth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OverallWidth")]
    #[inline]
    pub fn overall_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcDoor::OverallWidth)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcDoorTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDoorTypeEnum>> {
        support::get_common(self, attr::IfcDoor::PredefinedType)
    }

    /// How the leaves are arranged and move, such as swinging left or sliding.
    ///
    /// Reads the attribute `OperationType : OPTIONAL IfcDoorTypeOperationEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<Option<IfcDoorTypeOperationEnum>> {
        support::get_common(self, attr::IfcDoor::OperationType)
    }

    /// Reads the attribute `UserDefinedOperationType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedOperationType")]
    #[inline]
    pub fn user_defined_operation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDoor::UserDefinedOperationType)
    }
}

/// The dimensions of a door's frame, threshold and trim.
///
/// The entity `IfcDoorLiningProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoorLiningProperties.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence],
/// [IfcPropertySetDefinition::property_definition_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelOverridesProperties::relating_property_definition],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelAssociates::related_objects].
pub struct IfcDoorLiningProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcDoorLiningProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcDoorLiningProperties<'m>;
    LINING_DEPTH: IfcPositiveLengthMeasure = LiningDepth,
    LINING_THICKNESS: IfcLengthMeasure = LiningThickness,
    THRESHOLD_DEPTH: IfcPositiveLengthMeasure = ThresholdDepth,
    THRESHOLD_THICKNESS: IfcLengthMeasure = ThresholdThickness,
    TRANSOM_THICKNESS: IfcLengthMeasure = TransomThickness,
    TRANSOM_OFFSET: IfcLengthMeasure = TransomOffset,
    LINING_OFFSET: IfcLengthMeasure = LiningOffset,
    THRESHOLD_OFFSET: IfcLengthMeasure = ThresholdOffset,
    CASING_THICKNESS: IfcPositiveLengthMeasure = CasingThickness,
    CASING_DEPTH: IfcPositiveLengthMeasure = CasingDepth,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle,
    LINING_TO_PANEL_OFFSET_X: IfcLengthMeasure = LiningToPanelOffsetX,
    LINING_TO_PANEL_OFFSET_Y: IfcLengthMeasure = LiningToPanelOffsetY);

impl<'m> IfcDoorLiningProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `LiningDepth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LiningDepth")]
    #[inline]
    pub fn lining_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::LiningDepth)
    }

    /// Reads the attribute `LiningThickness : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LiningThickness")]
    #[inline]
    pub fn lining_thickness(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::LiningThickness)
    }

    /// Reads the attribute `ThresholdDepth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ThresholdDepth")]
    #[inline]
    pub fn threshold_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::ThresholdDepth)
    }

    /// Reads the attribute `ThresholdThickness : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ThresholdThickness")]
    #[inline]
    pub fn threshold_thickness(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::ThresholdThickness)
    }

    /// Reads the attribute `TransomThickness : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransomThickness")]
    #[inline]
    pub fn transom_thickness(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::TransomThickness)
    }

    /// Where the crossbar between the leaf and the glazing above it sits.
    ///
    /// Reads the attribute `TransomOffset : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TransomOffset")]
    #[inline]
    pub fn transom_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::TransomOffset)
    }

    /// Reads the attribute `LiningOffset : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LiningOffset")]
    #[inline]
    pub fn lining_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::LiningOffset)
    }

    /// Reads the attribute `ThresholdOffset : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ThresholdOffset")]
    #[inline]
    pub fn threshold_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::ThresholdOffset)
    }

    /// Reads the attribute `CasingThickness : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CasingThickness")]
    #[inline]
    pub fn casing_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::CasingThickness)
    }

    /// Reads the attribute `CasingDepth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CasingDepth")]
    #[inline]
    pub fn casing_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::CasingDepth)
    }

    /// The piece of the door or window geometry that these parameters describe.
    ///
    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ShapeAspectStyle")]
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get_common(self, attr::IfcDoorLiningProperties::ShapeAspectStyle)
    }

    /// Reads the attribute `LiningToPanelOffsetX : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LiningToPanelOffsetX")]
    #[inline]
    pub fn lining_to_panel_offset_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::LiningToPanelOffsetX)
    }

    /// Reads the attribute `LiningToPanelOffsetY : OPTIONAL IfcLengthMeasure`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LiningToPanelOffsetY")]
    #[inline]
    pub fn lining_to_panel_offset_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get_common(self, attr::IfcDoorLiningProperties::LiningToPanelOffsetY)
    }
}

/// The size, position and movement of one leaf of a door.
///
/// The entity `IfcDoorPanelProperties`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoorPanelProperties.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence],
/// [IfcPropertySetDefinition::property_definition_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelOverridesProperties::relating_property_definition],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelAssociates::related_objects].
pub struct IfcDoorPanelProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcDoorPanelProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcDoorPanelProperties<'m>;
    PANEL_DEPTH: IfcPositiveLengthMeasure = PanelDepth,
    PANEL_OPERATION: IfcDoorPanelOperationEnum = PanelOperation,
    PANEL_WIDTH: IfcNormalisedRatioMeasure = PanelWidth,
    PANEL_POSITION: IfcDoorPanelPositionEnum = PanelPosition,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcDoorPanelProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// How thick the leaf is.
    ///
    /// Reads the attribute `PanelDepth : OPTIONAL IfcPositiveLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PanelDepth")]
    #[inline]
    pub fn panel_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get_common(self, attr::IfcDoorPanelProperties::PanelDepth)
    }

    /// Reads the attribute `PanelOperation : IfcDoorPanelOperationEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PanelOperation")]
    #[inline]
    pub fn panel_operation(&self) -> Result<IfcDoorPanelOperationEnum> {
        support::get_common(self, attr::IfcDoorPanelProperties::PanelOperation)
    }

    /// The leaf's share of the clear opening, from 0 to 1.
    ///
    /// Reads the attribute `PanelWidth : OPTIONAL IfcNormalisedRatioMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PanelWidth")]
    #[inline]
    pub fn panel_width(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get_common(self, attr::IfcDoorPanelProperties::PanelWidth)
    }

    /// Reads the attribute `PanelPosition : IfcDoorPanelPositionEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PanelPosition")]
    #[inline]
    pub fn panel_position(&self) -> Result<IfcDoorPanelPositionEnum> {
        support::get_common(self, attr::IfcDoorPanelProperties::PanelPosition)
    }

    /// The piece of the door or window geometry that these parameters describe.
    ///
    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ShapeAspectStyle")]
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get_common(self, attr::IfcDoorPanelProperties::ShapeAspectStyle)
    }
}

/// A door design, with the way it opens and the shape and properties that all such doors share.
///
/// The entity `IfcDoorType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoorType.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDoorType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcDoorType: IfcBuiltElementType, []);
support::attributes!(IfcDoorType<'m>; PREDEFINED_TYPE: IfcDoorTypeEnum = PredefinedType,
    OPERATION_TYPE: IfcDoorTypeOperationEnum = OperationType,
    PARAMETER_TAKES_PRECEDENCE: IfcBoolean = ParameterTakesPrecedence,
    USER_DEFINED_OPERATION_TYPE: IfcLabel<'m> = UserDefinedOperationType);

impl<'m> IfcDoorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDoorTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDoorTypeEnum> {
        support::get_common(self, attr::IfcDoorType::PredefinedType)
    }

    /// Reads the attribute `OperationType : IfcDoorTypeOperationEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<IfcDoorTypeOperationEnum> {
        support::get_common(self, attr::IfcDoorType::OperationType)
    }

    /// True if the lining and panel parameters fully define the shape, false if the explicit geometry
    /// does.
    ///
    /// Reads the attribute `ParameterTakesPrecedence : OPTIONAL IfcBoolean`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ParameterTakesPrecedence")]
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<Option<IfcBoolean>> {
        support::get_common(self, attr::IfcDoorType::ParameterTakesPrecedence)
    }

    /// Reads the attribute `UserDefinedOperationType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UserDefinedOperationType")]
    #[inline]
    pub fn user_defined_operation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDoorType::UserDefinedOperationType)
    }
}

/// One of a few basic colours picked by name, such as red or black.
///
/// The entity `IfcDraughtingPreDefinedColour`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDraughtingPreDefinedColour.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedColour], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcCurveStyle::curve_colour],
/// [IfcFillAreaStyle::fill_styles], [IfcTextStyleForDefinedFont::colour],
/// [IfcTextStyleForDefinedFont::background_colour], [IfcSymbolStyle::style_of_symbol].
pub struct IfcDraughtingPreDefinedColour<'m>(IfcPreDefinedColour<'m>);
support::entity!(IfcDraughtingPreDefinedColour: IfcPreDefinedColour, []);

impl<'m> IfcDraughtingPreDefinedColour<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }
}

/// A standard line pattern picked by name, such as continuous or dashed.
///
/// The entity `IfcDraughtingPreDefinedCurveFont`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDraughtingPreDefinedCurveFont.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPreDefinedCurveFont], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcCurveStyle::curve_font],
/// [IfcCurveStyleFontAndScaling::curve_style_font], [IfcCurveStyleFontAndScaling::curve_font].
pub struct IfcDraughtingPreDefinedCurveFont<'m>(IfcPreDefinedCurveFont<'m>);
support::entity!(IfcDraughtingPreDefinedCurveFont: IfcPreDefinedCurveFont, []);

impl<'m> IfcDraughtingPreDefinedCurveFont<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }
}

/// A bend, branch or reducer that joins lengths of air duct.
///
/// The entity `IfcDuctFitting`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDuctFitting.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowFitting], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDuctFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcDuctFitting: IfcFlowFitting, []);
support::attributes!(IfcDuctFitting<'m>; PREDEFINED_TYPE: IfcDuctFittingTypeEnum = PredefinedType);

impl<'m> IfcDuctFitting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcDuctFittingTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctFittingTypeEnum>> {
        support::get_common(self, attr::IfcDuctFitting::PredefinedType)
    }
}

/// A catalogue bend or branch for air ducts, shared by each one installed.
///
/// The entity `IfcDuctFittingType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDuctFittingType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDuctFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcDuctFittingType: IfcFlowFittingType, []);
support::attributes!(IfcDuctFittingType<'m>;
    PREDEFINED_TYPE: IfcDuctFittingTypeEnum = PredefinedType);

impl<'m> IfcDuctFittingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDuctFittingTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctFittingTypeEnum> {
        support::get_common(self, attr::IfcDuctFittingType::PredefinedType)
    }
}

/// One length of the channel that carries ventilation air.
///
/// The entity `IfcDuctSegment`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDuctSegment.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowSegment], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDuctSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcDuctSegment: IfcFlowSegment, []);
support::attributes!(IfcDuctSegment<'m>; PREDEFINED_TYPE: IfcDuctSegmentTypeEnum = PredefinedType);

impl<'m> IfcDuctSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcDuctSegmentTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctSegmentTypeEnum>> {
        support::get_common(self, attr::IfcDuctSegment::PredefinedType)
    }
}

/// A range of ventilation ducting, fixing the section and material of its lengths.
///
/// The entity `IfcDuctSegmentType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDuctSegmentType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDuctSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcDuctSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcDuctSegmentType<'m>;
    PREDEFINED_TYPE: IfcDuctSegmentTypeEnum = PredefinedType);

impl<'m> IfcDuctSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDuctSegmentTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSegmentTypeEnum> {
        support::get_common(self, attr::IfcDuctSegmentType::PredefinedType)
    }
}

/// A muffler that deadens fan and airflow noise in ventilation.
///
/// The entity `IfcDuctSilencer`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDuctSilencer.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTreatmentDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDuctSilencer<'m>(IfcFlowTreatmentDevice<'m>);
support::entity!(IfcDuctSilencer: IfcFlowTreatmentDevice, []);
support::attributes!(IfcDuctSilencer<'m>;
    PREDEFINED_TYPE: IfcDuctSilencerTypeEnum = PredefinedType);

impl<'m> IfcDuctSilencer<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcDuctSilencerTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctSilencerTypeEnum>> {
        support::get_common(self, attr::IfcDuctSilencer::PredefinedType)
    }
}

/// A model of ventilation muffler, with the acoustic data that its units share.
///
/// The entity `IfcDuctSilencerType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDuctSilencerType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDuctSilencerType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcDuctSilencerType: IfcFlowTreatmentDeviceType, []);
support::attributes!(IfcDuctSilencerType<'m>;
    PREDEFINED_TYPE: IfcDuctSilencerTypeEnum = PredefinedType);

impl<'m> IfcDuctSilencerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcDuctSilencerTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSilencerTypeEnum> {
        support::get_common(self, attr::IfcDuctSilencerType::PredefinedType)
    }
}

/// A door whose shape can be generated from its frame and leaf parameters.
///
/// The entity `IfcDoorStandardCase`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoorStandardCase.htm).
///
/// Versions: `IFC4`.
/// When a model of `IFC4` is migrated, these instances become `IfcDoor`. Reading does not convert them.
///
/// Supertypes: [IfcDoor], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDoorStandardCase<'m>(IfcDoor<'m>);
support::entity!(IfcDoorStandardCase: IfcDoor, []);

impl<'m> IfcDoorStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// A door design shared by many doors. From IFC4 on, IfcDoorType takes its place.
///
/// The entity `IfcDoorStyle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoorStyle.htm).
///
/// Versions: `IFC2X3`, `IFC4`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcDoorType`. Reading does not convert them.
/// When a model of `IFC4` is migrated, these instances become `IfcDoorType`. Reading does not convert them.
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcDoorStyle<'m>(IfcTypeProduct<'m>);
support::entity!(IfcDoorStyle: IfcTypeProduct, []);
support::attributes!(IfcDoorStyle<'m>; OPERATION_TYPE: IfcDoorStyleOperationEnum = OperationType,
    CONSTRUCTION_TYPE: IfcDoorStyleConstructionEnum = ConstructionType,
    PARAMETER_TAKES_PRECEDENCE: IfcBoolean = ParameterTakesPrecedence,
    SIZEABLE: IfcBoolean = Sizeable);

impl<'m> IfcDoorStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `OperationType : IfcDoorStyleOperationEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<IfcDoorStyleOperationEnum> {
        support::get_common(self, attr::IfcDoorStyle::OperationType)
    }

    /// Reads the attribute `ConstructionType : IfcDoorStyleConstructionEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ConstructionType")]
    #[inline]
    pub fn construction_type(&self) -> Result<IfcDoorStyleConstructionEnum> {
        support::get_common(self, attr::IfcDoorStyle::ConstructionType)
    }

    /// True if the lining and panel parameters fully define the shape, false if the explicit geometry
    /// does.
    ///
    /// Reads the attribute `ParameterTakesPrecedence : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ParameterTakesPrecedence")]
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcDoorStyle::ParameterTakesPrecedence)
    }

    /// Whether each placed copy may stretch the shared shape to its own size.
    ///
    /// Reads the attribute `Sizeable : IfcBoolean`.
    ///
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "Sizeable")]
    #[inline]
    pub fn sizeable(&self) -> Result<IfcBoolean> {
        support::get_common(self, attr::IfcDoorStyle::Sizeable)
    }
}

/// A path in a plane, made by chaining pieces such as lines and arcs.
///
/// The entity `Ifc2DCompositeCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/Ifc2DCompositeCurve.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcCompositeCurve`. Reading does not convert them.
///
/// Supertypes: [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [Ifc2DCompositeCurve::segments] (required)
/// 2. [Ifc2DCompositeCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [Ifc2DCompositeCurve::n_segments],
/// [Ifc2DCompositeCurve::closed_curve].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcSectionedSpine::spine_curve],
/// [IfcArbitraryOpenProfileDef::curve], [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element], [IfcGradientCurve::base_curve],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcSegmentedReferenceCurve::base_curve],
/// [IfcAnnotationFillArea::outer_boundary], [IfcAnnotationFillArea::inner_boundaries],
/// [IfcArbitraryClosedProfileDef::outer_curve], [IfcArbitraryProfileDefWithVoids::inner_curves],
/// [IfcCompositeCurveSegment::parent_curve], [IfcCurveBoundedPlane::outer_boundary],
/// [IfcCurveBoundedPlane::inner_boundaries], [IfcCurveSegment::parent_curve],
/// [IfcDirectrixCurveSweptAreaSolid::directrix], [IfcEdgeCurve::edge_geometry],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve::basis_curve],
/// [IfcPcurve::reference_curve], [IfcPointByDistanceExpression::basis_curve],
/// [IfcPointOnCurve::basis_curve], [IfcSectionedSolid::directrix], [IfcSectionedSurface::directrix],
/// [IfcSurfaceCurve::curve3_d], [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct Ifc2DCompositeCurve<'m>(IfcCompositeCurve<'m>);
support::entity!(Ifc2DCompositeCurve: IfcCompositeCurve, []);
support::attributes!(Ifc2DCompositeCurve<'m>;
    SEGMENTS: rt::List<'m, IfcCompositeCurveSegment<'m>> = Segments,
    SELF_INTERSECT: rt::Logical = SelfIntersect);

impl<'m> Ifc2DCompositeCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcCompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::Ifc2DCompositeCurve::Segments, segments.into_item()),
            (attr::Ifc2DCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// Reads the attribute `Segments : LIST [0:?] OF IfcCompositeCurveSegment`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Segments")]
    #[inline]
    pub fn segments(&self) -> Result<rt::List<'m, IfcCompositeCurveSegment<'m>>> {
        support::get_common(self, attr::Ifc2DCompositeCurve::Segments)
    }

    /// Whether the geometry crosses itself, as a hint from the exporter.
    ///
    /// Reads the attribute `SelfIntersect : LOGICAL`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "SelfIntersect")]
    #[inline]
    pub fn self_intersect(&self) -> Result<rt::Logical> {
        support::get_common(self, attr::Ifc2DCompositeCurve::SelfIntersect)
    }

    /// How many pieces the path has.
    ///
    /// Computes the derived attribute `NSegments : INTEGER`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "NSegments")]
    #[inline]
    pub fn n_segments(&self) -> Result<Option<i64>> {
        support::get_common(self, attr::Ifc2DCompositeCurve::NSegments)
    }

    /// Whether the last piece leads back into the first.
    ///
    /// Computes the derived attribute `ClosedCurve : LOGICAL`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "ClosedCurve")]
    #[inline]
    pub fn closed_curve(&self) -> Result<Option<rt::Logical>> {
        support::get_common(self, attr::Ifc2DCompositeCurve::ClosedCurve)
    }
}

/// A calendar day paired with a clock time.
///
/// The entity `IfcDateAndTime`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDateAndTime.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
/// 1. [IfcDateAndTime::date_component] (required)
/// 2. [IfcDateAndTime::time_component] (required)
///
/// Referred to by: [IfcAppliedValue::applicable_date], [IfcAppliedValue::fixed_until_date],
/// [IfcApproval::time_of_approval], [IfcApproval::approval_date_time],
/// [IfcConstraint::creation_time], [IfcCostSchedule::submitted_on], [IfcCostSchedule::update_date],
/// [IfcCurrencyRelationship::rate_date_time], [IfcDocumentInformation::creation_time],
/// [IfcDocumentInformation::last_revision_time], [IfcIrregularTimeSeriesValue::time_stamp],
/// [IfcMetric::data_value], [IfcPropertyReferenceValue::property_reference],
/// [IfcTimeSeries::start_time], [IfcTimeSeries::end_time], [IfcWorkControl::creation_date],
/// [IfcWorkControl::start_time], [IfcWorkControl::finish_time],
/// [IfcConditionCriterion::criterion_date_time], [IfcEnvironmentalImpactValue::applicable_date],
/// [IfcEnvironmentalImpactValue::fixed_until_date], [IfcScheduleTimeControl::actual_start],
/// [IfcScheduleTimeControl::early_start], [IfcScheduleTimeControl::late_start],
/// [IfcScheduleTimeControl::schedule_start], [IfcScheduleTimeControl::actual_finish],
/// [IfcScheduleTimeControl::early_finish], [IfcScheduleTimeControl::late_finish],
/// [IfcScheduleTimeControl::schedule_finish], [IfcScheduleTimeControl::status_time],
/// [IfcTimeSeriesSchedule::applicable_dates].
pub struct IfcDateAndTime<'m>(rt::Instance<'m>);
support::entity!(IfcDateAndTime, [IfcMetricValueSelect, IfcObjectReferenceSelect,
    IfcDateTimeSelect, IfcDateOrIfcDateTimeSelect, IfcDateTimeOrIfcDateTimeSelect,
    IfcDateTimeOrIfcDateAndTime]);
support::attributes!(IfcDateAndTime<'m>; DATE_COMPONENT: IfcCalendarDate<'m> = DateComponent,
    TIME_COMPONENT: IfcLocalTime<'m> = TimeComponent);

impl<'m> IfcDateAndTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        date_component: impl rt::Input<IfcCalendarDate<'m>>,
        time_component: impl rt::Input<IfcLocalTime<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDateAndTime::DateComponent, date_component.into_item()),
            (attr::IfcDateAndTime::TimeComponent, time_component.into_item()),
        ])
    }

    /// Reads the attribute `DateComponent : IfcCalendarDate`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "DateComponent")]
    #[inline]
    pub fn date_component(&self) -> Result<IfcCalendarDate<'m>> {
        support::get_common(self, attr::IfcDateAndTime::DateComponent)
    }

    /// Reads the attribute `TimeComponent : IfcLocalTime`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TimeComponent")]
    #[inline]
    pub fn time_component(&self) -> Result<IfcLocalTime<'m>> {
        support::get_common(self, attr::IfcDateAndTime::TimeComponent)
    }
}

/// A standard or externally supplied drawing symbol, put at a given position and size.
///
/// The entity `IfcDefinedSymbol`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDefinedSymbol.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcDefinedSymbol::definition] (required)
/// 2. [IfcDefinedSymbol::target] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcDefinedSymbol<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcDefinedSymbol: IfcGeometricRepresentationItem, []);
support::attributes!(IfcDefinedSymbol<'m>; DEFINITION: IfcDefinedSymbolSelect<'m> = Definition,
    TARGET: IfcCartesianTransformationOperator2D<'m> = Target);

impl<'m> IfcDefinedSymbol<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        definition: impl rt::Input<IfcDefinedSymbolSelect<'m>>,
        target: impl rt::Input<IfcCartesianTransformationOperator2D<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDefinedSymbol::Definition, definition.into_item()),
            (attr::IfcDefinedSymbol::Target, target.into_item()),
        ])
    }

    /// Which symbol to draw.
    ///
    /// Reads the attribute `Definition : IfcDefinedSymbolSelect`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Definition")]
    #[inline]
    pub fn definition(&self) -> Result<IfcDefinedSymbolSelect<'m>> {
        support::get_common(self, attr::IfcDefinedSymbol::Definition)
    }

    /// The transform that positions and sizes it.
    ///
    /// Reads the attribute `Target : IfcCartesianTransformationOperator2D`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Target")]
    #[inline]
    pub fn target(&self) -> Result<IfcCartesianTransformationOperator2D<'m>> {
        support::get_common(self, attr::IfcDefinedSymbol::Target)
    }
}

/// A marking on a drawing that shows the width across a circle.
///
/// The entity `IfcDiameterDimension`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDiameterDimension.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcDimensionCurveDirectedCallout], [IfcDraughtingCallout],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcDraughtingCallout::is_related_from_callout], [IfcDraughtingCallout::is_related_to_callout].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCalloutRelationship::relating_draughting_callout],
/// [IfcDraughtingCalloutRelationship::related_draughting_callout],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcDiameterDimension<'m>(IfcDimensionCurveDirectedCallout<'m>);
support::entity!(IfcDiameterDimension: IfcDimensionCurveDirectedCallout, []);

impl<'m> IfcDiameterDimension<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }
}

/// Ties a dimension on a drawing to the text that shows its value, in the main or an alternative
/// unit.
///
/// The entity `IfcDimensionCalloutRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDimensionCalloutRelationship.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcDraughtingCalloutRelationship].
///
/// Attributes, from all versions:
/// 1. [IfcDraughtingCalloutRelationship::name]
/// 2. [IfcDraughtingCalloutRelationship::description]
/// 3. [IfcDraughtingCalloutRelationship::relating_draughting_callout] (required)
/// 4. [IfcDraughtingCalloutRelationship::related_draughting_callout] (required)
pub struct IfcDimensionCalloutRelationship<'m>(IfcDraughtingCalloutRelationship<'m>);
support::entity!(IfcDimensionCalloutRelationship: IfcDraughtingCalloutRelationship, []);

impl<'m> IfcDimensionCalloutRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_draughting_callout: impl rt::Input<IfcDraughtingCallout<'m>>,
        related_draughting_callout: impl rt::Input<IfcDraughtingCallout<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout,
                relating_draughting_callout.into_item(),
            ),
            (
                attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout,
                related_draughting_callout.into_item(),
            ),
        ])
    }
}

/// The line on a drawing along which a measurement is shown, usually ending in arrows.
///
/// The entity `IfcDimensionCurve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDimensionCurve.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcStyledItem`. Reading does not convert them.
///
/// Supertypes: [IfcAnnotationCurveOccurrence], [IfcAnnotationOccurrence], [IfcStyledItem],
/// [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcStyledItem::item]
/// 2. [IfcAnnotationOccurrence::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inverse attributes: [IfcDimensionCurve::annotated_by_symbols].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCallout::contents],
/// [IfcTerminatorSymbol::annotated_curve], [IfcFillAreaStyleTiles::tiles],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcDimensionCurve<'m>(IfcAnnotationCurveOccurrence<'m>);
support::entity!(IfcDimensionCurve: IfcAnnotationCurveOccurrence, []);

impl<'m> IfcDimensionCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcAnnotationOccurrence::Styles, styles.into_item())])
    }

    /// The arrowheads or ticks on this line.
    ///
    /// Looks up the inverse attribute `AnnotatedBySymbols : SET [0:?] OF IfcTerminatorSymbol FOR
    /// AnnotatedCurve`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "AnnotatedBySymbols")]
    #[inline]
    pub fn annotated_by_symbols(&self) -> rt::Inverse<'m, IfcTerminatorSymbol<'m>> {
        support::inverse(self, attr::IfcDimensionCurve::AnnotatedBySymbols)
    }
}

/// A drawing callout arranged around a measurement line.
///
/// The entity `IfcDimensionCurveDirectedCallout`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDimensionCurveDirectedCallout.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcDraughtingCallout], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAngularDimension], [IfcDiameterDimension], [IfcLinearDimension],
/// [IfcRadiusDimension].
///
/// Attributes, from all versions:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments],
/// [IfcDraughtingCallout::is_related_from_callout], [IfcDraughtingCallout::is_related_to_callout].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCalloutRelationship::relating_draughting_callout],
/// [IfcDraughtingCalloutRelationship::related_draughting_callout],
/// [IfcFillAreaStyleTiles::tiling_pattern], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcDimensionCurveDirectedCallout<'m>(IfcDraughtingCallout<'m>);
support::entity!(IfcDimensionCurveDirectedCallout: IfcDraughtingCallout, []);

impl<'m> IfcDimensionCurveDirectedCallout<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }
}

/// The arrowhead or tick at one end of a measurement line.
///
/// The entity `IfcDimensionCurveTerminator`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDimensionCurveTerminator.htm).
///
/// Versions: `IFC2X3`.
/// When a model of `IFC2X3` is migrated, these instances become `IfcStyledItem`. Reading does not convert them.
///
/// Supertypes: [IfcTerminatorSymbol], [IfcAnnotationSymbolOccurrence], [IfcAnnotationOccurrence],
/// [IfcStyledItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcStyledItem::item]
/// 2. [IfcAnnotationOccurrence::styles] (required)
/// 3. [IfcStyledItem::name]
/// 4. [IfcTerminatorSymbol::annotated_curve] (required)
/// 5. [IfcDimensionCurveTerminator::role] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCallout::contents],
/// [IfcFillAreaStyleTileSymbolWithStyle::symbol], [IfcFillAreaStyleTiles::tiles],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcDimensionCurveTerminator<'m>(IfcTerminatorSymbol<'m>);
support::entity!(IfcDimensionCurveTerminator: IfcTerminatorSymbol, []);
support::attributes!(IfcDimensionCurveTerminator<'m>; ROLE: IfcDimensionExtentUsage = Role);

impl<'m> IfcDimensionCurveTerminator<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
        annotated_curve: impl rt::Input<IfcAnnotationCurveOccurrence<'m>>,
        role: impl rt::Input<IfcDimensionExtentUsage>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcAnnotationOccurrence::Styles, styles.into_item()),
            (attr::IfcTerminatorSymbol::AnnotatedCurve, annotated_curve.into_item()),
            (attr::IfcDimensionCurveTerminator::Role, role.into_item()),
        ])
    }

    /// Whether this marks the start or the end of the measurement.
    ///
    /// Reads the attribute `Role : IfcDimensionExtentUsage`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Role")]
    #[inline]
    pub fn role(&self) -> Result<IfcDimensionExtentUsage> {
        support::get_common(self, attr::IfcDimensionCurveTerminator::Role)
    }
}

/// Links two measurements on a drawing that are chained or run in parallel.
///
/// The entity `IfcDimensionPair`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDimensionPair.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcDraughtingCalloutRelationship].
///
/// Attributes, from all versions:
/// 1. [IfcDraughtingCalloutRelationship::name]
/// 2. [IfcDraughtingCalloutRelationship::description]
/// 3. [IfcDraughtingCalloutRelationship::relating_draughting_callout] (required)
/// 4. [IfcDraughtingCalloutRelationship::related_draughting_callout] (required)
pub struct IfcDimensionPair<'m>(IfcDraughtingCalloutRelationship<'m>);
support::entity!(IfcDimensionPair: IfcDraughtingCalloutRelationship, []);

impl<'m> IfcDimensionPair<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_draughting_callout: impl rt::Input<IfcDraughtingCallout<'m>>,
        related_draughting_callout: impl rt::Input<IfcDraughtingCallout<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout,
                relating_draughting_callout.into_item(),
            ),
            (
                attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout,
                related_draughting_callout.into_item(),
            ),
        ])
    }
}

/// A document's file type, given by its extension and MIME type.
///
/// The entity `IfcDocumentElectronicFormat`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDocumentElectronicFormat.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
/// 1. [IfcDocumentElectronicFormat::file_extension]
/// 2. [IfcDocumentElectronicFormat::mime_content_type]
/// 3. [IfcDocumentElectronicFormat::mime_subtype]
///
/// Referred to by: [IfcDocumentInformation::electronic_format].
pub struct IfcDocumentElectronicFormat<'m>(rt::Instance<'m>);
support::entity!(IfcDocumentElectronicFormat, [IfcIdentifierOrIfcDocumentElectronicFormat]);
support::attributes!(IfcDocumentElectronicFormat<'m>; FILE_EXTENSION: IfcLabel<'m> = FileExtension,
    MIME_CONTENT_TYPE: IfcLabel<'m> = MimeContentType, MIME_SUBTYPE: IfcLabel<'m> = MimeSubtype);

impl<'m> IfcDocumentElectronicFormat<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `FileExtension : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "FileExtension")]
    #[inline]
    pub fn file_extension(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDocumentElectronicFormat::FileExtension)
    }

    /// Reads the attribute `MimeContentType : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MimeContentType")]
    #[inline]
    pub fn mime_content_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDocumentElectronicFormat::MimeContentType)
    }

    /// Reads the attribute `MimeSubtype : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "MimeSubtype")]
    #[inline]
    pub fn mime_subtype(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDocumentElectronicFormat::MimeSubtype)
    }
}

/// A group of lines, symbols and text that form one note or dimension on a drawing.
///
/// The entity `IfcDraughtingCallout`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDraughtingCallout.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcDimensionCurveDirectedCallout], [IfcStructuredDimensionCallout].
///
/// Attributes, from all versions:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inverse attributes: [IfcDraughtingCallout::is_related_from_callout],
/// [IfcDraughtingCallout::is_related_to_callout].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcDraughtingCalloutRelationship::relating_draughting_callout],
/// [IfcDraughtingCalloutRelationship::related_draughting_callout].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcDraughtingCallout<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcDraughtingCallout: IfcGeometricRepresentationItem, []);
support::attributes!(IfcDraughtingCallout<'m>;
    CONTENTS: rt::List<'m, IfcDraughtingCalloutElement<'m>> = Contents);

impl<'m> IfcDraughtingCallout<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }

    /// Reads the attribute `Contents : SET [0:?] OF IfcDraughtingCalloutElement`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Contents")]
    #[inline]
    pub fn contents(&self) -> Result<rt::List<'m, IfcDraughtingCalloutElement<'m>>> {
        support::get_common(self, attr::IfcDraughtingCallout::Contents)
    }

    /// The links in which this callout is the subordinate one.
    ///
    /// Looks up the inverse attribute `IsRelatedFromCallout : SET [0:?] OF
    /// IfcDraughtingCalloutRelationship FOR RelatedDraughtingCallout`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "IsRelatedFromCallout")]
    #[inline]
    pub fn is_related_from_callout(
        &self,
    ) -> rt::Inverse<'m, IfcDraughtingCalloutRelationship<'m>> {
        support::inverse(self, attr::IfcDraughtingCallout::IsRelatedFromCallout)
    }

    /// The links in which this callout is the main one.
    ///
    /// Looks up the inverse attribute `IsRelatedToCallout : SET [0:?] OF
    /// IfcDraughtingCalloutRelationship FOR RelatingDraughtingCallout`.
    ///
    /// Versions: `IFC2X3`.
    /// It finds nothing in models of `IFC4` and `IFC4X3_ADD2`.
    #[doc(alias = "IsRelatedToCallout")]
    #[inline]
    pub fn is_related_to_callout(
        &self,
    ) -> rt::Inverse<'m, IfcDraughtingCalloutRelationship<'m>> {
        support::inverse(self, attr::IfcDraughtingCallout::IsRelatedToCallout)
    }
}

/// Links two notes or dimensions on a drawing.
///
/// The entity `IfcDraughtingCalloutRelationship`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDraughtingCalloutRelationship.htm).
///
/// Versions: `IFC2X3`.
///
/// Subtypes: [IfcDimensionCalloutRelationship], [IfcDimensionPair].
///
/// Attributes, from all versions:
/// 1. [IfcDraughtingCalloutRelationship::name]
/// 2. [IfcDraughtingCalloutRelationship::description]
/// 3. [IfcDraughtingCalloutRelationship::relating_draughting_callout] (required)
/// 4. [IfcDraughtingCalloutRelationship::related_draughting_callout] (required)
pub struct IfcDraughtingCalloutRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcDraughtingCalloutRelationship, []);
support::attributes!(IfcDraughtingCalloutRelationship<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    RELATING_DRAUGHTING_CALLOUT: IfcDraughtingCallout<'m> = RelatingDraughtingCallout,
    RELATED_DRAUGHTING_CALLOUT: IfcDraughtingCallout<'m> = RelatedDraughtingCallout);

impl<'m> IfcDraughtingCalloutRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_draughting_callout: impl rt::Input<IfcDraughtingCallout<'m>>,
        related_draughting_callout: impl rt::Input<IfcDraughtingCallout<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout,
                relating_draughting_callout.into_item(),
            ),
            (
                attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout,
                related_draughting_callout.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcDraughtingCalloutRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get_common(self, attr::IfcDraughtingCalloutRelationship::Description)
    }

    /// The main callout.
    ///
    /// Reads the attribute `RelatingDraughtingCallout : IfcDraughtingCallout`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatingDraughtingCallout")]
    #[inline]
    pub fn relating_draughting_callout(&self) -> Result<IfcDraughtingCallout<'m>> {
        support::get_common(
            self,
            attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout,
        )
    }

    /// The callout tied to the main one.
    ///
    /// Reads the attribute `RelatedDraughtingCallout : IfcDraughtingCallout`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "RelatedDraughtingCallout")]
    #[inline]
    pub fn related_draughting_callout(&self) -> Result<IfcDraughtingCallout<'m>> {
        support::get_common(
            self,
            attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout,
        )
    }
}

/// A standard technical-drawing typeface picked by name.
///
/// The entity `IfcDraughtingPreDefinedTextFont`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDraughtingPreDefinedTextFont.htm).
///
/// Versions: `IFC2X3`.
///
/// Supertypes: [IfcPreDefinedTextFont], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcTextStyle::text_font_style].
pub struct IfcDraughtingPreDefinedTextFont<'m>(IfcPreDefinedTextFont<'m>);
support::entity!(IfcDraughtingPreDefinedTextFont: IfcPreDefinedTextFont, []);

impl<'m> IfcDraughtingPreDefinedTextFont<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }
}
