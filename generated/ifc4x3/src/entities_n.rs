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

/// The base of units with a name of their own, such as metre or inch.
///
/// The abstract entity `IfcNamedUnit`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcNamedUnit.htm).
///
/// Subtypes: [IfcContextDependentUnit], [IfcConversionBasedUnit], [IfcSIUnit].
///
/// Attributes, in the order in which a file lists them:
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
    #[doc(alias = "Dimensions")]
    #[inline]
    pub fn dimensions(&self) -> Result<IfcDimensionalExponents<'m>> {
        support::get(self, attr::IfcNamedUnit::Dimensions)
    }

    /// What the unit measures, such as length or area.
    ///
    /// Reads the attribute `UnitType : IfcUnitEnum`.
    #[doc(alias = "UnitType")]
    #[inline]
    pub fn unit_type(&self) -> Result<IfcUnitEnum> {
        support::get(self, attr::IfcNamedUnit::UnitType)
    }

    /// The unit's dimensions must be those of its UnitType.
    ///
    /// Checks the rule `IfcNamedUnit.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_named_unit_wr1)
    }
}

/// The unit's dimensions must be those of its UnitType.
pub(super) fn ifc_named_unit_wr1(this: &Maybe<IfcNamedUnit>) -> Logical {
    algorithms::ifc_correct_dimensions(&this.unit_type(), &this.dimensions())
}

/// A buoy, beacon or other aid that guides ships.
///
/// The entity `IfcNavigationElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcNavigationElement.htm).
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
/// [IfcElement::has_surface_features].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelPositions::related_products], [IfcRelReferencedInSpatialStructure::related_elements],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcNavigationElementTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcNavigationElementTypeEnum>> {
        support::get(self, attr::IfcNavigationElement::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcNavigationElement.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_navigation_element_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcNavigationElementType.
    ///
    /// Checks the rule `IfcNavigationElement.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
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

/// A model of buoy or beacon, described once for all that are deployed.
///
/// The entity `IfcNavigationElementType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcNavigationElementType.htm).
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
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcNavigationElementTypeEnum> {
        support::get(self, attr::IfcNavigationElementType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcNavigationElementType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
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
