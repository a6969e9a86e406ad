// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter Q.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A named surface measurement of an object, such as its net floor area.
///
/// The entity `IfcQuantityArea`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcQuantityArea.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, from all versions:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityArea::area_value] (required)
/// 5. [IfcQuantityArea::formula]
///
/// Inherited inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcQuantityArea<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityArea: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityArea<'m>; AREA_VALUE: IfcAreaMeasure = AreaValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityArea<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        area_value: impl rt::Input<IfcAreaMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityArea::AreaValue, area_value.into_item()),
        ])
    }

    /// Reads the attribute `AreaValue : IfcAreaMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AreaValue")]
    #[inline]
    pub fn area_value(&self) -> Result<IfcAreaMeasure> {
        support::get_common(self, attr::IfcQuantityArea::AreaValue)
    }

    /// A note on how the value was worked out, for people to read.
    ///
    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Formula")]
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcQuantityArea::Formula)
    }
}

/// A named tally of items belonging to an object.
///
/// The entity `IfcQuantityCount`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcQuantityCount.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, from all versions:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityCount::count_value] (required)
/// 5. [IfcQuantityCount::formula]
///
/// Inherited inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcQuantityCount<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityCount: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityCount<'m>; COUNT_VALUE: IfcCountMeasure = CountValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityCount<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        count_value: impl rt::Input<IfcCountMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityCount::CountValue, count_value.into_item()),
        ])
    }

    /// Reads the attribute `CountValue : IfcCountMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CountValue")]
    #[inline]
    pub fn count_value(&self) -> Result<IfcCountMeasure> {
        support::get_common(self, attr::IfcQuantityCount::CountValue)
    }

    /// A note on how the value was worked out, for people to read.
    ///
    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Formula")]
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcQuantityCount::Formula)
    }
}

/// A named distance measured on an object, such as its height or perimeter.
///
/// The entity `IfcQuantityLength`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcQuantityLength.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, from all versions:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityLength::length_value] (required)
/// 5. [IfcQuantityLength::formula]
///
/// Inherited inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcQuantityLength<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityLength: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityLength<'m>; LENGTH_VALUE: IfcLengthMeasure = LengthValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityLength<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        length_value: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityLength::LengthValue, length_value.into_item()),
        ])
    }

    /// Reads the attribute `LengthValue : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LengthValue")]
    #[inline]
    pub fn length_value(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcQuantityLength::LengthValue)
    }

    /// A note on how the value was worked out, for people to read.
    ///
    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Formula")]
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcQuantityLength::Formula)
    }
}

/// A named plain figure for an object, which need not be whole.
///
/// The entity `IfcQuantityNumber`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcQuantityNumber.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, from all versions:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityNumber::number_value] (required)
/// 5. [IfcQuantityNumber::formula]
///
/// Inherited inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcQuantityNumber<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityNumber: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityNumber<'m>; NUMBER_VALUE: IfcNumericMeasure = NumberValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityNumber<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        number_value: impl rt::Input<IfcNumericMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityNumber::NumberValue, number_value.into_item()),
        ])
    }

    /// Reads the attribute `NumberValue : IfcNumericMeasure`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NumberValue")]
    #[inline]
    pub fn number_value(&self) -> Result<IfcNumericMeasure> {
        support::get_common(self, attr::IfcQuantityNumber::NumberValue)
    }

    /// A note on how the value was worked out, for people to read.
    ///
    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "Formula")]
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcQuantityNumber::Formula)
    }
}

/// The base of groups of measurements attached to objects.
///
/// The abstract entity `IfcQuantitySet`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcQuantitySet.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcElementQuantity].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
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
pub struct IfcQuantitySet<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcQuantitySet: IfcPropertySetDefinition, []);

/// A named duration linked to an object, such as the hours needed to install it.
///
/// The entity `IfcQuantityTime`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcQuantityTime.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, from all versions:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityTime::time_value] (required)
/// 5. [IfcQuantityTime::formula]
///
/// Inherited inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcQuantityTime<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityTime: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityTime<'m>; TIME_VALUE: IfcTimeMeasure = TimeValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        time_value: impl rt::Input<IfcTimeMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityTime::TimeValue, time_value.into_item()),
        ])
    }

    /// Reads the attribute `TimeValue : IfcTimeMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TimeValue")]
    #[inline]
    pub fn time_value(&self) -> Result<IfcTimeMeasure> {
        support::get_common(self, attr::IfcQuantityTime::TimeValue)
    }

    /// A note on how the value was worked out, for people to read.
    ///
    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Formula")]
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcQuantityTime::Formula)
    }
}

/// A named measurement of how much space an object takes up or encloses.
///
/// The entity `IfcQuantityVolume`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcQuantityVolume.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, from all versions:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityVolume::volume_value] (required)
/// 5. [IfcQuantityVolume::formula]
///
/// Inherited inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcQuantityVolume<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityVolume: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityVolume<'m>; VOLUME_VALUE: IfcVolumeMeasure = VolumeValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityVolume<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        volume_value: impl rt::Input<IfcVolumeMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityVolume::VolumeValue, volume_value.into_item()),
        ])
    }

    /// Reads the attribute `VolumeValue : IfcVolumeMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VolumeValue")]
    #[inline]
    pub fn volume_value(&self) -> Result<IfcVolumeMeasure> {
        support::get_common(self, attr::IfcQuantityVolume::VolumeValue)
    }

    /// A note on how the value was worked out, for people to read.
    ///
    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Formula")]
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcQuantityVolume::Formula)
    }
}

/// A named measurement of an object's mass.
///
/// The entity `IfcQuantityWeight`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcQuantityWeight.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, from all versions:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityWeight::weight_value] (required)
/// 5. [IfcQuantityWeight::formula]
///
/// Inherited inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExternalReferenceRelationship::referencing_values],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::approved_properties],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcQuantityWeight<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityWeight: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityWeight<'m>; WEIGHT_VALUE: IfcMassMeasure = WeightValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityWeight<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        weight_value: impl rt::Input<IfcMassMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityWeight::WeightValue, weight_value.into_item()),
        ])
    }

    /// Reads the attribute `WeightValue : IfcMassMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WeightValue")]
    #[inline]
    pub fn weight_value(&self) -> Result<IfcMassMeasure> {
        support::get_common(self, attr::IfcQuantityWeight::WeightValue)
    }

    /// A note on how the value was worked out, for people to read.
    ///
    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Formula")]
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get_common(self, attr::IfcQuantityWeight::Formula)
    }
}
