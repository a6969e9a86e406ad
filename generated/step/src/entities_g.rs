// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter G.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A loose bag of points and curves, such as a wireframe or sketch.
///
/// The entity `geometric_curve_set`.
///
/// Supertypes: [GeometricSet], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [GeometricSet::elements] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "geometric_curve_set")]
pub struct GeometricCurveSet<'m>(GeometricSet<'m>);
support::entity!(GeometricCurveSet: GeometricSet, []);

impl<'m> GeometricCurveSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        elements: impl rt::Input<rt::List<'m, GeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::GeometricSet::Elements, elements.into_item()),
        ])
    }
}

/// A coordinate space for geometry. Files usually combine it with units and a tolerance in one
/// instance.
///
/// The entity `geometric_representation_context`.
///
/// Supertypes: [RepresentationContext].
///
/// Subtypes: `geometric_representation_context_with_parameter`,
/// `path_parameter_representation_context`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationContext::context_identifier] (required)
/// 2. [RepresentationContext::context_type] (required)
/// 3. [GeometricRepresentationContext::coordinate_space_dimension] (required)
///
/// Inherited inverse attributes: [RepresentationContext::representations_in_context].
///
/// Referred to as one of its supertypes by: [Representation::context_of_items].
#[doc(alias = "geometric_representation_context")]
pub struct GeometricRepresentationContext<'m>(RepresentationContext<'m>);
support::entity!(GeometricRepresentationContext: RepresentationContext, []);
support::attributes!(GeometricRepresentationContext<'m>;
    COORDINATE_SPACE_DIMENSION: DimensionCount = CoordinateSpaceDimension);

impl<'m> GeometricRepresentationContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        context_identifier: impl rt::Input<Identifier<'m>>,
        context_type: impl rt::Input<Text<'m>>,
        coordinate_space_dimension: impl rt::Input<DimensionCount>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationContext::ContextIdentifier, context_identifier.into_item()),
            (attr::RepresentationContext::ContextType, context_type.into_item()),
            (
                attr::GeometricRepresentationContext::CoordinateSpaceDimension,
                coordinate_space_dimension.into_item(),
            ),
        ])
    }

    /// How many coordinates a point has, normally 2 or 3.
    ///
    /// Reads the attribute `coordinate_space_dimension : dimension_count`.
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<DimensionCount> {
        support::get(self, attr::GeometricRepresentationContext::CoordinateSpaceDimension)
    }
}

/// The base of all geometry: points, directions, curves, surfaces and solids.
///
/// The entity `geometric_representation_item`.
///
/// Supertypes: [RepresentationItem].
///
/// Subtypes: `adjacent_triangulated_face_pair`, `angle_direction_reference`, `annotation_fill_area`,
/// `annotation_placeholder_leader_line`, `annotation_placeholder_occurrence`, `annotation_plane`,
/// `auxiliary_geometric_representation_item`, `block`, `boolean_result`, `camera_model`,
/// `camera_model_d3_multi_clipping_intersection`, `camera_model_d3_multi_clipping_union`,
/// `cartesian_11`, [CartesianTransformationOperator], `composite_text`,
/// `conical_stepped_hole_transition`, [Curve], `curve_11`, `curve_segment_set`,
/// `cyclide_segment_solid`, `cylindrical_11`, `defined_character_glyph`, `defined_symbol`,
/// [Direction], `draughting_callout`, `eccentric_cone`, `edge_based_wireframe_model`, [EdgeCurve],
/// `ellipsoid`, `explicit_geometric_constraint`, `external_image_placement_in_callout`,
/// `externally_defined_hatch_style`, `externally_defined_tile_style`, `face_based_surface_model`,
/// [FaceSurface], `faceted_primitive`, `fill_area_style_hatching`,
/// `fill_area_style_tile_coloured_region`, `fill_area_style_tile_curve_with_style`,
/// `fill_area_style_tile_symbol_with_style`, `fill_area_style_tiles`,
/// `geometric_model_element_relationship`, [GeometricSet], `half_space_solid`,
/// `hybrid_brep_edge_assignment`, `hybrid_brep_face_assignment`, `hybrid_brep_vertex_assignment`,
/// `interpolated_configuration_sequence`, `kinematic_pair`, `kinematic_path`, `light_source`,
/// `min_and_major_ply_orientation_basis`, `one_direction_repeat_factor`,
/// `pair_representation_relationship`, `pair_value`, [Placement], `planar_extent`, [Point],
/// `point_and_vector`, `point_array`, `point_path`, `polar_11`, [PolyLoop], `positioned_sketch`,
/// `primitive_2d`, `procedural_shape_representation_sequence`, `rectangular_pyramid`,
/// `repositioned_neutral_sketch`, `right_angular_wedge`, `right_circular_cone`,
/// `right_circular_cylinder`, `rotation_about_direction`, `scanned_data_item`,
/// [ShellBasedSurfaceModel], `shell_based_wireframe_model`, [SolidModel], `sphere`, `su_parameters`,
/// `subsketch`, [Surface], `surface_patch_set`, `symbol_target`, `tessellated_edge_curve`,
/// `tessellated_face_surface`, [TessellatedItem], `tessellated_vertex_point`, `text_literal`,
/// `torus`, `triangulated_face_element`, [Vector], [VertexPoint], `volume`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [StyledItem::item].
///
/// Referred to as one of its supertypes by: [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "geometric_representation_item")]
pub struct GeometricRepresentationItem<'m>(RepresentationItem<'m>);
support::entity!(GeometricRepresentationItem: RepresentationItem, [StyledItemTarget]);

impl<'m> GeometricRepresentationItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }

    /// How many coordinates a point of this geometry has.
    ///
    /// Computes the derived attribute `dim : dimension_count`.
    #[inline]
    pub fn dim(&self) -> Result<Option<DimensionCount>> {
        support::get(self, attr::GeometricRepresentationItem::Dim)
    }
}

/// Computes the derived attribute `dim`.
pub(super) fn geometric_representation_item_dim<'m>(
    this: &Maybe<'m, GeometricRepresentationItem<'m>>,
) -> Maybe<'m, i64> {
    algorithms::dimension_of(this)
}

/// A loose bag of points, curves and surfaces with no record of how they connect.
///
/// The entity `geometric_set`.
///
/// Supertypes: [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [GeometricCurveSet].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [GeometricSet::elements] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "geometric_set")]
pub struct GeometricSet<'m>(GeometricRepresentationItem<'m>);
support::entity!(GeometricSet: GeometricRepresentationItem, []);
support::attributes!(GeometricSet<'m>; ELEMENTS: rt::List<'m, GeometricSetSelect<'m>> = Elements);

impl<'m> GeometricSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        elements: impl rt::Input<rt::List<'m, GeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::GeometricSet::Elements, elements.into_item()),
        ])
    }

    /// Reads the attribute `elements : SET [1:?] OF geometric_set_select`.
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, GeometricSetSelect<'m>>> {
        support::get(self, attr::GeometricSet::Elements)
    }
}

/// Computes the derived attribute `controlling_shape`.
pub(super) fn geometric_tolerance_controlling_shape<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, ProductDefinitionShape<'m>> {
    algorithms::sts_get_product_definition_shape(&this.toleranced_shape_aspect())
}

/// Computes the derived attribute `id`.
pub(super) fn geometric_tolerance_id<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, String> {
    algorithms::get_id_value(this)
}

/// Gives a coordinate space its tolerance, the distance below which points count as the same.
///
/// The entity `global_uncertainty_assigned_context`.
///
/// Supertypes: [RepresentationContext].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationContext::context_identifier] (required)
/// 2. [RepresentationContext::context_type] (required)
/// 3. [GlobalUncertaintyAssignedContext::uncertainty] (required)
///
/// Inherited inverse attributes: [RepresentationContext::representations_in_context].
///
/// Referred to as one of its supertypes by: [Representation::context_of_items].
#[doc(alias = "global_uncertainty_assigned_context")]
pub struct GlobalUncertaintyAssignedContext<'m>(RepresentationContext<'m>);
support::entity!(GlobalUncertaintyAssignedContext: RepresentationContext, []);
support::attributes!(GlobalUncertaintyAssignedContext<'m>;
    UNCERTAINTY: rt::List<'m, UncertaintyMeasureWithUnit<'m>> = Uncertainty);

impl<'m> GlobalUncertaintyAssignedContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        context_identifier: impl rt::Input<Identifier<'m>>,
        context_type: impl rt::Input<Text<'m>>,
        uncertainty: impl rt::Input<rt::List<'m, UncertaintyMeasureWithUnit<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationContext::ContextIdentifier, context_identifier.into_item()),
            (attr::RepresentationContext::ContextType, context_type.into_item()),
            (attr::GlobalUncertaintyAssignedContext::Uncertainty, uncertainty.into_item()),
        ])
    }

    /// The tolerances, each with its unit.
    ///
    /// Reads the attribute `uncertainty : SET [1:?] OF uncertainty_measure_with_unit`.
    #[inline]
    pub fn uncertainty(&self) -> Result<rt::List<'m, UncertaintyMeasureWithUnit<'m>>> {
        support::get(self, attr::GlobalUncertaintyAssignedContext::Uncertainty)
    }
}

/// Gives a coordinate space the units that its lengths and angles are in.
///
/// The entity `global_unit_assigned_context`.
///
/// Supertypes: [RepresentationContext].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationContext::context_identifier] (required)
/// 2. [RepresentationContext::context_type] (required)
/// 3. [GlobalUnitAssignedContext::units] (required)
///
/// Inherited inverse attributes: [RepresentationContext::representations_in_context].
///
/// Referred to as one of its supertypes by: [Representation::context_of_items].
#[doc(alias = "global_unit_assigned_context")]
pub struct GlobalUnitAssignedContext<'m>(RepresentationContext<'m>);
support::entity!(GlobalUnitAssignedContext: RepresentationContext, []);
support::attributes!(GlobalUnitAssignedContext<'m>; UNITS: rt::List<'m, Unit<'m>> = Units);

impl<'m> GlobalUnitAssignedContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        context_identifier: impl rt::Input<Identifier<'m>>,
        context_type: impl rt::Input<Text<'m>>,
        units: impl rt::Input<rt::List<'m, Unit<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationContext::ContextIdentifier, context_identifier.into_item()),
            (attr::RepresentationContext::ContextType, context_type.into_item()),
            (attr::GlobalUnitAssignedContext::Units, units.into_item()),
        ])
    }

    /// Reads the attribute `units : SET [1:?] OF unit`.
    #[inline]
    pub fn units(&self) -> Result<rt::List<'m, Unit<'m>>> {
        support::get(self, attr::GlobalUnitAssignedContext::Units)
    }
}
