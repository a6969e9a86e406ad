// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter M.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A solid body described by the watertight skin around it (boundary representation, or B-rep).
///
/// The entity `manifold_solid_brep`.
///
/// Supertypes: [SolidModel], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [BrepWithVoids], [FacetedBrep].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ManifoldSolidBrep::outer] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [AdvancedBrepShapeRepresentation::items], [TessellatedSolid::geometric_link].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "manifold_solid_brep")]
pub struct ManifoldSolidBrep<'m>(SolidModel<'m>);
support::entity!(ManifoldSolidBrep: SolidModel, [AdvancedBrepShapeRepresentationItemsSelect]);
support::attributes!(ManifoldSolidBrep<'m>; OUTER: ClosedShell<'m> = Outer);

impl<'m> ManifoldSolidBrep<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        outer: impl rt::Input<ClosedShell<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ManifoldSolidBrep::Outer, outer.into_item()),
        ])
    }

    /// The outside skin, with normals facing outward.
    ///
    /// Reads the attribute `outer : closed_shell`.
    #[inline]
    pub fn outer(&self) -> Result<ClosedShell<'m>> {
        support::get(self, attr::ManifoldSolidBrep::Outer)
    }
}

/// A part's shape as skins of joined faces that are not treated as solids.
///
/// The entity `manifold_surface_shape_representation`.
///
/// Supertypes: [ShapeRepresentation], [Representation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [Representation::name] (required)
/// 2. [ManifoldSurfaceShapeRepresentation::items] (required)
/// 3. [Representation::context_of_items] (required)
///
/// Derived attributes: [Representation::id], [Representation::description].
///
/// Referred to as one of its supertypes by: [ShapeDefinitionRepresentation::used_representation],
/// [PropertyDefinitionRepresentation::used_representation],
/// [RepresentationMap::mapped_representation], [RepresentationRelationship::rep_1],
/// [RepresentationRelationship::rep_2], [StyledItem::item].
#[doc(alias = "manifold_surface_shape_representation")]
pub struct ManifoldSurfaceShapeRepresentation<'m>(ShapeRepresentation<'m>);
support::entity!(ManifoldSurfaceShapeRepresentation: ShapeRepresentation, []);
support::attributes!(ManifoldSurfaceShapeRepresentation<'m>;
    ITEMS: rt::List<'m, ManifoldSurfaceShapeRepresentationSelect<'m>> = Items);

impl<'m> ManifoldSurfaceShapeRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        items: impl rt::Input<rt::List<'m, ManifoldSurfaceShapeRepresentationSelect<'m>>>,
        context_of_items: impl rt::Input<RepresentationContext<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::Representation::Name, name.into_item()),
            (attr::ManifoldSurfaceShapeRepresentation::Items, items.into_item()),
            (attr::Representation::ContextOfItems, context_of_items.into_item()),
        ])
    }

    /// The solids, frames, values or other pieces in the set.
    ///
    /// Reads the attribute `items : SET [1:?] OF manifold_surface_shape_representation_select`.
    #[inline]
    pub fn items(
        &self,
    ) -> Result<rt::List<'m, ManifoldSurfaceShapeRepresentationSelect<'m>>> {
        support::get(self, attr::ManifoldSurfaceShapeRepresentation::Items)
    }
}

/// A placed copy of shared geometry, like a block insert or an instanced mesh.
///
/// The entity `mapped_item`.
///
/// Supertypes: [RepresentationItem].
///
/// Subtypes: `annotation_symbol`, `annotation_text`, `annotation_text_character`, `camera_image`,
/// `dimension_text_associativity`, `included_text_block`, `path_area_with_parameters`,
/// `repositioned_neutral_sketch`, `user_defined_curve_font`, `user_defined_marker`,
/// `user_defined_terminator_symbol`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [MappedItem::mapping_source] (required)
/// 3. [MappedItem::mapping_target] (required)
///
/// Referred to by: [AdvancedBrepShapeRepresentation::items], [FacetedBrepShapeRepresentation::items],
/// [ManifoldSurfaceShapeRepresentation::items],
/// [MechanicalDesignGeometricPresentationRepresentation::items], [StyledItem::item].
///
/// Referred to as one of its supertypes by: [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "mapped_item")]
pub struct MappedItem<'m>(RepresentationItem<'m>);
support::entity!(MappedItem: RepresentationItem, [AdvancedBrepShapeRepresentationItemsSelect,
    FacetedBrepShapeRepresentationItemsSelect, ManifoldSurfaceShapeRepresentationSelect,
    MechanicalDesignGeometricPresentationRepresentationItems, StyledItemTarget]);
support::attributes!(MappedItem<'m>; MAPPING_SOURCE: RepresentationMap<'m> = MappingSource,
    MAPPING_TARGET: RepresentationItem<'m> = MappingTarget);

impl<'m> MappedItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        mapping_source: impl rt::Input<RepresentationMap<'m>>,
        mapping_target: impl rt::Input<RepresentationItem<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::MappedItem::MappingSource, mapping_source.into_item()),
            (attr::MappedItem::MappingTarget, mapping_target.into_item()),
        ])
    }

    /// The shared geometry to copy, with its insertion frame.
    ///
    /// Reads the attribute `mapping_source : representation_map`.
    #[inline]
    pub fn mapping_source(&self) -> Result<RepresentationMap<'m>> {
        support::get(self, attr::MappedItem::MappingSource)
    }

    /// The frame or transform that says where the copy goes.
    ///
    /// Reads the attribute `mapping_target : representation_item`.
    #[inline]
    pub fn mapping_target(&self) -> Result<RepresentationItem<'m>> {
        support::get(self, attr::MappedItem::MappingTarget)
    }
}

/// Computes the derived attribute `definition`.
pub(super) fn mated_part_relationship_definition<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    this.clone()
}

/// Computes the derived attribute `of_shape`.
pub(super) fn mated_part_relationship_of_shape<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    this.clone()
}

/// A value paired with the unit that it is in.
///
/// The entity `measure_with_unit`.
///
/// Subtypes: `absorbed_dose_measure_with_unit`, `acceleration_measure_with_unit`,
/// `amount_of_substance_measure_with_unit`, `area_measure_with_unit`,
/// `capacitance_measure_with_unit`, `celsius_temperature_measure_with_unit`,
/// `conductance_measure_with_unit`, `currency_measure_with_unit`,
/// `dose_equivalent_measure_with_unit`, `electric_charge_measure_with_unit`,
/// `electric_current_measure_with_unit`, `electric_potential_measure_with_unit`,
/// `energy_measure_with_unit`, `expression_extension_numeric`, `expression_extension_string`,
/// `force_measure_with_unit`, `frequency_measure_with_unit`, `illuminance_measure_with_unit`,
/// `inductance_measure_with_unit`, [LengthMeasureWithUnit], `luminous_flux_measure_with_unit`,
/// `luminous_intensity_measure_with_unit`, `magnetic_flux_density_measure_with_unit`,
/// `magnetic_flux_measure_with_unit`, `mass_measure_with_unit`, `measure_representation_item`,
/// [PlaneAngleMeasureWithUnit], `power_measure_with_unit`, `pressure_measure_with_unit`,
/// `radioactivity_measure_with_unit`, `ratio_measure_with_unit`, `resistance_measure_with_unit`,
/// `solid_angle_measure_with_unit`, `thermal_resistance_measure_with_unit`,
/// `thermodynamic_temperature_measure_with_unit`, `time_measure_with_unit`,
/// [UncertaintyMeasureWithUnit], `velocity_measure_with_unit`, `volume_measure_with_unit`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [MeasureWithUnit::value_component] (required)
/// 2. [MeasureWithUnit::unit_component] (required)
///
/// Referred to by: [ConversionBasedUnit::conversion_factor], [CurveStyle::curve_width].
#[doc(alias = "measure_with_unit")]
pub struct MeasureWithUnit<'m>(rt::Instance<'m>);
support::entity!(MeasureWithUnit, [SizeSelect]);
support::attributes!(MeasureWithUnit<'m>; VALUE_COMPONENT: MeasureValue<'m> = ValueComponent,
    UNIT_COMPONENT: Unit<'m> = UnitComponent);

impl<'m> MeasureWithUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        value_component: impl rt::Input<MeasureValue<'m>>,
        unit_component: impl rt::Input<Unit<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::MeasureWithUnit::ValueComponent, value_component.into_item()),
            (attr::MeasureWithUnit::UnitComponent, unit_component.into_item()),
        ])
    }

    /// Reads the attribute `value_component : measure_value`.
    #[inline]
    pub fn value_component(&self) -> Result<MeasureValue<'m>> {
        support::get(self, attr::MeasureWithUnit::ValueComponent)
    }

    /// Reads the attribute `unit_component : unit`.
    #[inline]
    pub fn unit_component(&self) -> Result<Unit<'m>> {
        support::get(self, attr::MeasureWithUnit::UnitComponent)
    }
}

/// The list of styled items that give a model's solids, faces and curves their colours.
///
/// The entity `mechanical_design_geometric_presentation_representation`.
///
/// Supertypes: [Representation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [Representation::name] (required)
/// 2. [MechanicalDesignGeometricPresentationRepresentation::items] (required)
/// 3. [Representation::context_of_items] (required)
///
/// Derived attributes: [Representation::id], [Representation::description].
///
/// Referred to as one of its supertypes by: [PropertyDefinitionRepresentation::used_representation],
/// [RepresentationMap::mapped_representation], [RepresentationRelationship::rep_1],
/// [RepresentationRelationship::rep_2], [StyledItem::item].
#[doc(alias = "mechanical_design_geometric_presentation_representation")]
pub struct MechanicalDesignGeometricPresentationRepresentation<'m>(Representation<'m>);
support::entity!(MechanicalDesignGeometricPresentationRepresentation: Representation, []);
support::attributes!(MechanicalDesignGeometricPresentationRepresentation<'m>;
    ITEMS: rt::List<'m, MechanicalDesignGeometricPresentationRepresentationItems<'m>> = Items);

impl<'m> MechanicalDesignGeometricPresentationRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        items: impl rt::Input<
            rt::List<'m, MechanicalDesignGeometricPresentationRepresentationItems<'m>>,
        >,
        context_of_items: impl rt::Input<RepresentationContext<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::Representation::Name, name.into_item()),
            (
                attr::MechanicalDesignGeometricPresentationRepresentation::Items,
                items.into_item(),
            ),
            (attr::Representation::ContextOfItems, context_of_items.into_item()),
        ])
    }

    /// The solids, frames, values or other pieces in the set.
    ///
    /// Reads the attribute `items : SET [1:?] OF
    /// mechanical_design_geometric_presentation_representation_items`.
    #[inline]
    pub fn items(
        &self,
    ) -> Result<rt::List<'m, MechanicalDesignGeometricPresentationRepresentationItems<'m>>> {
        support::get(self, attr::MechanicalDesignGeometricPresentationRepresentation::Items)
    }
}

/// Computes the derived attribute `context_of_items`.
pub(super) fn mechanism_state_representation_context_of_items<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, GeometricRepresentationContext<'m>> {
    this.represented_mechanism().context_of_items()
}

/// Computes the derived attribute `relating_product_definition`.
pub(super) fn multi_level_reference_designator_relating_product_definition<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, ProductDefinition<'m>> {
    this.location().at(1).relating_product_definition().cast()
}

/// Computes the derived attribute `related_product_definition`.
pub(super) fn multi_level_reference_designator_related_product_definition<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, ProductDefinitionOrReference<'m>> {
    this.location().at(this.location().hiindex()).related_product_definition()
}
