// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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

/// The base of units with a name of their own, such as metre or inch.
///
/// The abstract entity `IfcNamedUnit`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcNamedUnit.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Subtypes: [IfcContextDependentUnit], [IfcConversionBasedUnit], [IfcSIUnit].
///
/// Attributes, from all versions:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
///
/// Referred to by: [IfcDerivedUnitElement::unit], [IfcGeographicCRS::angle_unit],
/// [IfcGeographicCRS::height_unit], [IfcMeasureWithUnit::unit_component],
/// [IfcPhysicalSimpleQuantity::unit], [IfcProjectedCRS::map_unit], [IfcPropertyBoundedValue::unit],
/// [IfcPropertyEnumeration::unit], [IfcPropertyListValue::unit], [IfcPropertySingleValue::unit],
/// [IfcPropertyTableValue::defining_unit], [IfcPropertyTableValue::defined_unit],
/// [IfcSimplePropertyTemplate::primary_unit], [IfcSimplePropertyTemplate::secondary_unit],
/// [IfcTableColumn::unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
pub struct IfcNamedUnit<'m>(rt::Instance<'m>);
support::entity!(IfcNamedUnit, [IfcUnit]);
support::attributes!(IfcNamedUnit<'m>; DIMENSIONS: IfcDimensionalExponents<'m> = Dimensions,
    UNIT_TYPE: IfcUnitEnum = UnitType);

impl<'m> IfcNamedUnit<'m> {
    /// The unit's powers of length, mass, time and the other base quantities.
    ///
    /// Reads the attribute `Dimensions : IfcDimensionalExponents`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    /// The formula is written differently in `IFC2X3`. Each model uses the formula of its own version.
    #[doc(alias = "Dimensions")]
    #[inline]
    pub fn dimensions(&self) -> Result<IfcDimensionalExponents<'m>> {
        support::get_common(self, attr::IfcNamedUnit::Dimensions)
    }

    /// What the unit measures, such as length or area.
    ///
    /// Reads the attribute `UnitType : IfcUnitEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UnitType")]
    #[inline]
    pub fn unit_type(&self) -> Result<IfcUnitEnum> {
        support::get_common(self, attr::IfcNamedUnit::UnitType)
    }
}

/// A buoy, beacon or other aid that guides ships.
///
/// The entity `IfcNavigationElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcNavigationElement.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcNavigationElement::predefined_type]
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcNavigationElementTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcNavigationElementTypeEnum>> {
        support::get_common(self, attr::IfcNavigationElement::PredefinedType)
    }
}

/// A model of buoy or beacon, described once for all that are deployed.
///
/// The entity `IfcNavigationElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcNavigationElementType.htm).
///
/// Versions: `IFC4X3_ADD2`.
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
/// 10. [IfcNavigationElementType::predefined_type] (required)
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcNavigationElementTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcNavigationElementTypeEnum> {
        support::get_common(self, attr::IfcNavigationElementType::PredefinedType)
    }
}
