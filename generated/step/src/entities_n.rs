// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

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

/// The base of single units, such as the metre, radian or inch.
///
/// The entity `named_unit`.
///
/// Subtypes: `amount_of_substance_unit`, `context_dependent_unit`, [ConversionBasedUnit],
/// `electric_current_unit`, [LengthUnit], `luminous_flux_unit`, `luminous_intensity_unit`,
/// `mass_unit`, [PlaneAngleUnit], `ratio_unit`, [SiUnit], [SolidAngleUnit],
/// `thermodynamic_temperature_unit`, `time_unit`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [NamedUnit::dimensions] (required)
///
/// Referred to by: [DerivedUnitElement::unit], [GlobalUnitAssignedContext::units],
/// [MeasureWithUnit::unit_component].
#[doc(alias = "named_unit")]
pub struct NamedUnit<'m>(rt::Instance<'m>);
support::entity!(NamedUnit, [Unit]);
support::attributes!(NamedUnit<'m>; DIMENSIONS: DimensionalExponents<'m> = Dimensions);

impl<'m> NamedUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(dimensions: impl rt::Input<DimensionalExponents<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::NamedUnit::Dimensions, dimensions.into_item())])
    }

    /// The unit's powers of length, mass, time and the other base quantities.
    ///
    /// Reads the attribute `dimensions : dimensional_exponents`.
    #[inline]
    pub fn dimensions(&self) -> Result<DimensionalExponents<'m>> {
        support::get(self, attr::NamedUnit::Dimensions)
    }
}

/// One use of a part or subassembly directly inside an assembly. These links form the assembly
/// tree.
///
/// The entity `next_assembly_usage_occurrence`.
///
/// Supertypes: [AssemblyComponentUsage], [ProductDefinitionUsage], [ProductDefinitionRelationship].
///
/// Subtypes: `additive_manufacturing_setup_relationship`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ProductDefinitionRelationship::id] (required)
/// 2. [ProductDefinitionRelationship::name] (required)
/// 3. [ProductDefinitionRelationship::description]
/// 4. [ProductDefinitionRelationship::relating_product_definition] (required)
/// 5. [ProductDefinitionRelationship::related_product_definition] (required)
/// 6. [AssemblyComponentUsage::reference_designator]
///
/// Derived attributes: [NextAssemblyUsageOccurrence::product_definition_occurrence_id].
///
/// Referred to as one of its supertypes by: [PropertyDefinition::definition].
///
/// Must be unique: `id` + `relating_product_definition` + `related_product_definition`,
/// `reference_designator` + `relating_product_definition`,
/// `product_definition_occurrence_id` + `relating_product_definition`.
#[doc(alias = "next_assembly_usage_occurrence")]
pub struct NextAssemblyUsageOccurrence<'m>(AssemblyComponentUsage<'m>);
support::entity!(NextAssemblyUsageOccurrence: AssemblyComponentUsage, []);

impl<'m> NextAssemblyUsageOccurrence<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        id: impl rt::Input<Identifier<'m>>,
        name: impl rt::Input<Label<'m>>,
        relating_product_definition: impl rt::Input<ProductDefinitionOrReference<'m>>,
        related_product_definition: impl rt::Input<ProductDefinitionOrReference<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ProductDefinitionRelationship::Id, id.into_item()),
            (attr::ProductDefinitionRelationship::Name, name.into_item()),
            (
                attr::ProductDefinitionRelationship::RelatingProductDefinition,
                relating_product_definition.into_item(),
            ),
            (
                attr::ProductDefinitionRelationship::RelatedProductDefinition,
                related_product_definition.into_item(),
            ),
        ])
    }

    /// The identifier of the component, when the child is a product\_definition\_occurrence.
    ///
    /// Computes the derived attribute `product_definition_occurrence_id : identifier`.
    #[inline]
    pub fn product_definition_occurrence_id(&self) -> Result<Option<Identifier<'m>>> {
        support::get(self, attr::NextAssemblyUsageOccurrence::ProductDefinitionOccurrenceId)
    }
}

/// Computes the derived attribute `product_definition_occurrence_id`.
pub(super) fn next_assembly_usage_occurrence_product_definition_occurrence_id<'m>(
    this: &Maybe<'m, NextAssemblyUsageOccurrence<'m>>,
) -> Maybe<'m, String> {
    this.related_product_definition().id()
}
