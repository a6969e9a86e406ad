// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter S.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The line where a closed surface, such as a cylinder, wraps round and meets itself.
///
/// The entity `seam_curve`.
///
/// Supertypes: [SurfaceCurve], [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [SurfaceCurve::curve_3d] (required)
/// 3. [SurfaceCurve::associated_geometry] (required)
/// 4. [SurfaceCurve::master_representation] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim], [SurfaceCurve::basis_surface].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "seam_curve")]
pub struct SeamCurve<'m>(SurfaceCurve<'m>);
support::entity!(SeamCurve: SurfaceCurve, []);

impl<'m> SeamCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        curve_3d: impl rt::Input<Curve<'m>>,
        associated_geometry: impl rt::Input<rt::List<'m, PcurveOrSurface<'m>>>,
        master_representation: impl rt::Input<PreferredSurfaceCurveRepresentation>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::SurfaceCurve::Curve3d, curve_3d.into_item()),
            (attr::SurfaceCurve::AssociatedGeometry, associated_geometry.into_item()),
            (attr::SurfaceCurve::MasterRepresentation, master_representation.into_item()),
        ])
    }
}

/// A named portion of a part's shape, such as a hole or a face, that tolerances and properties can
/// refer to.
///
/// The entity `shape_aspect`.
///
/// Subtypes: `applied_area`, `assembly_bond_definition`, `component_mating_constraint_condition`,
/// `assembly_shape_constraint`, `assembly_shape_joint`, `bead_end`, `boss_top`, `chamfer_offset`,
/// `circular_closed_profile`, `closed_path_profile`, `component_feature`, `component_feature_joint`,
/// `component_path_shape_aspect`, `composite_shape_aspect`,
/// `connection_zone_interface_plane_relationship`, `connectivity_definition`,
/// `constituent_shape_aspect`, `contact_feature`, `contacting_feature`,
/// `cross_sectional_occurrence_shape_element`, `cross_sectional_part_shape_element`, `datum`,
/// `datum_feature`, `datum_system`, `datum_target`, `default_model_geometric_view`,
/// `derived_shape_aspect`, `directed_angle`, `face_surface_shape_aspect`, `general_datum_reference`,
/// `harness_node`, `harness_segment`, `hole_bottom`, `instanced_feature`, `joggle_termination`,
/// `linear_profile`, `mated_part_relationship`, `modified_pattern`, `ngon_closed_profile`,
/// `open_path_profile`, `partial_circular_profile`, `path_feature_component`, `placed_feature`,
/// `pocket_bottom`, `profile_floor`, `rectangular_closed_profile`, `rib_top_floor`,
/// `rounded_u_profile`, `shape_aspect_occurrence`, `slot_end`, `square_u_profile`,
/// `surface_shape_aspect`, `symmetric_shape_aspect`, `taper`, `tee_profile`, `thread_runout`,
/// `tolerance_zone`, `transition_feature`, `transport_feature`, `vee_profile`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ShapeAspect::name] (required)
/// 2. [ShapeAspect::description]
/// 3. [ShapeAspect::of_shape] (required)
/// 4. [ShapeAspect::product_definitional] (required)
///
/// Derived attributes: [ShapeAspect::id].
///
/// Referred to by: [PropertyDefinition::definition], [PropertyDefinitionRepresentation::definition].
///
/// Must be unique: `id` + `of_shape`.
#[doc(alias = "shape_aspect")]
pub struct ShapeAspect<'m>(rt::Instance<'m>);
support::entity!(ShapeAspect, [CharacterizedDefinition, RepresentedDefinition]);
support::attributes!(ShapeAspect<'m>; NAME: Label<'m> = Name, DESCRIPTION: Text<'m> = Description,
    OF_SHAPE: ProductDefinitionShape<'m> = OfShape,
    PRODUCT_DEFINITIONAL: rt::Logical = ProductDefinitional);

impl<'m> ShapeAspect<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        of_shape: impl rt::Input<ProductDefinitionShape<'m>>,
        product_definitional: impl rt::Input<rt::Logical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ShapeAspect::Name, name.into_item()),
            (attr::ShapeAspect::OfShape, of_shape.into_item()),
            (attr::ShapeAspect::ProductDefinitional, product_definitional.into_item()),
        ])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::ShapeAspect::Name)
    }

    /// Reads the attribute `description : OPTIONAL text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::ShapeAspect::Description)
    }

    /// The whole shape that this is a portion of.
    ///
    /// Reads the attribute `of_shape : product_definition_shape`.
    #[inline]
    pub fn of_shape(&self) -> Result<ProductDefinitionShape<'m>> {
        support::get(self, attr::ShapeAspect::OfShape)
    }

    /// True if the portion lies on the part's actual skin, unlike a centre line.
    ///
    /// Reads the attribute `product_definitional : LOGICAL`.
    #[inline]
    pub fn product_definitional(&self) -> Result<rt::Logical> {
        support::get(self, attr::ShapeAspect::ProductDefinitional)
    }

    /// The identifier attached to this instance by a separate id\_attribute, if there is one.
    ///
    /// Computes the derived attribute `id : identifier`.
    #[inline]
    pub fn id(&self) -> Result<Option<Identifier<'m>>> {
        support::get(self, attr::ShapeAspect::Id)
    }
}

/// Computes the derived attribute `id`.
pub(super) fn shape_aspect_id<'m>(
    this: &Maybe<'m, ShapeAspect<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_id_value(&this.cast())
}

/// Links a part's shape record to its geometry. Follow it to get from a product to its solids.
///
/// The entity `shape_definition_representation`.
///
/// Supertypes: [PropertyDefinitionRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [ShapeDefinitionRepresentation::definition] (required)
/// 2. [ShapeDefinitionRepresentation::used_representation] (required)
///
/// Derived attributes: [PropertyDefinitionRepresentation::description],
/// [PropertyDefinitionRepresentation::name].
#[doc(alias = "shape_definition_representation")]
pub struct ShapeDefinitionRepresentation<'m>(PropertyDefinitionRepresentation<'m>);
support::entity!(ShapeDefinitionRepresentation: PropertyDefinitionRepresentation, []);
support::attributes!(ShapeDefinitionRepresentation<'m>;
    DEFINITION: PropertyDefinition<'m> = Definition,
    USED_REPRESENTATION: ShapeRepresentation<'m> = UsedRepresentation);

impl<'m> ShapeDefinitionRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        definition: impl rt::Input<PropertyDefinition<'m>>,
        used_representation: impl rt::Input<ShapeRepresentation<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ShapeDefinitionRepresentation::Definition, definition.into_item()),
            (
                attr::ShapeDefinitionRepresentation::UsedRepresentation,
                used_representation.into_item(),
            ),
        ])
    }

    /// The characteristic being described, such as a part's shape.
    ///
    /// Reads the attribute `definition : property_definition`.
    #[inline]
    pub fn definition(&self) -> Result<PropertyDefinition<'m>> {
        support::get(self, attr::ShapeDefinitionRepresentation::Definition)
    }

    /// The data, such as the geometry.
    ///
    /// Reads the attribute `used_representation : shape_representation`.
    #[inline]
    pub fn used_representation(&self) -> Result<ShapeRepresentation<'m>> {
        support::get(self, attr::ShapeDefinitionRepresentation::UsedRepresentation)
    }
}

/// The geometry of a part or assembly: a set of solids, surfaces, curves or frames in one
/// coordinate space.
///
/// The entity `shape_representation`.
///
/// Supertypes: [Representation].
///
/// Subtypes: [AdvancedBrepShapeRepresentation], `beveled_sheet_representation`,
/// `composite_sheet_representation`, `compound_shape_representation`, `csg_2d_shape_representation`,
/// `csg_shape_representation`, `curve_swept_solid_shape_representation`,
/// `direction_shape_representation`, `edge_based_wireframe_shape_representation`,
/// `elementary_brep_shape_representation`, `face_shape_representation`,
/// [FacetedBrepShapeRepresentation], `geometrically_bounded_2d_wireframe_representation`,
/// `geometrically_bounded_surface_shape_representation`,
/// `geometrically_bounded_wireframe_shape_representation`, `hybrid_brep_shape_representation`,
/// `location_shape_representation`, `manifold_subsurface_shape_representation`,
/// [ManifoldSurfaceShapeRepresentation], `neutral_sketch_representation`,
/// `non_manifold_surface_shape_representation`, `path_shape_representation`,
/// `planar_shape_representation`, `point_placement_shape_representation`,
/// `procedural_shape_representation`, `representative_shape_representation`,
/// `scan_data_shape_representation`, `shape_dimension_representation`,
/// `shape_representation_with_parameters`, `shell_based_wireframe_shape_representation`,
/// `tessellated_brep_shape_representation`, `tessellated_manifold_subsurface_shape_representation`,
/// `tessellated_manifold_surface_shape_representation`, [TessellatedShapeRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [Representation::name] (required)
/// 2. [Representation::items] (required)
/// 3. [Representation::context_of_items] (required)
///
/// Derived attributes: [Representation::id], [Representation::description].
///
/// Referred to by: [ShapeDefinitionRepresentation::used_representation].
///
/// Referred to as one of its supertypes by: [PropertyDefinitionRepresentation::used_representation],
/// [RepresentationMap::mapped_representation], [RepresentationRelationship::rep_1],
/// [RepresentationRelationship::rep_2], [StyledItem::item].
#[doc(alias = "shape_representation")]
pub struct ShapeRepresentation<'m>(Representation<'m>);
support::entity!(ShapeRepresentation: Representation, []);

impl<'m> ShapeRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        items: impl rt::Input<rt::List<'m, RepresentationItem<'m>>>,
        context_of_items: impl rt::Input<RepresentationContext<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::Representation::Name, name.into_item()),
            (attr::Representation::Items, items.into_item()),
            (attr::Representation::ContextOfItems, context_of_items.into_item()),
        ])
    }
}

/// A link between two sets of geometry, used to attach solids to a part's main shape or to place a
/// component in an assembly.
///
/// The entity `shape_representation_relationship`.
///
/// Supertypes: [RepresentationRelationship].
///
/// Subtypes: `flat_pattern_ply_representation_relationship`,
/// `geometry_to_topology_model_association`,
/// `shape_data_quality_inspected_shape_and_result_relationship`,
/// `topology_to_geometry_model_association`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationRelationship::name] (required)
/// 2. [RepresentationRelationship::description]
/// 3. [RepresentationRelationship::rep_1] (required)
/// 4. [RepresentationRelationship::rep_2] (required)
///
/// Referred to by: [ContextDependentShapeRepresentation::representation_relation].
#[doc(alias = "shape_representation_relationship")]
pub struct ShapeRepresentationRelationship<'m>(RepresentationRelationship<'m>);
support::entity!(ShapeRepresentationRelationship: RepresentationRelationship, []);

impl<'m> ShapeRepresentationRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        rep_1: impl rt::Input<RepresentationOrRepresentationReference<'m>>,
        rep_2: impl rt::Input<RepresentationOrRepresentationReference<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationRelationship::Name, name.into_item()),
            (attr::RepresentationRelationship::Rep1, rep_1.into_item()),
            (attr::RepresentationRelationship::Rep2, rep_2.into_item()),
        ])
    }
}

/// A shape given as one or more skins of faces, open or closed, and not treated as a solid.
///
/// The entity `shell_based_surface_model`.
///
/// Supertypes: [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ShellBasedSurfaceModel::sbsm_boundary] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [ManifoldSurfaceShapeRepresentation::items].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "shell_based_surface_model")]
pub struct ShellBasedSurfaceModel<'m>(GeometricRepresentationItem<'m>);
support::entity!(ShellBasedSurfaceModel: GeometricRepresentationItem,
    [ManifoldSurfaceShapeRepresentationSelect]);
support::attributes!(ShellBasedSurfaceModel<'m>;
    SBSM_BOUNDARY: rt::List<'m, Shell<'m>> = SbsmBoundary);

impl<'m> ShellBasedSurfaceModel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        sbsm_boundary: impl rt::Input<rt::List<'m, Shell<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ShellBasedSurfaceModel::SbsmBoundary, sbsm_boundary.into_item()),
        ])
    }

    /// The skins that make up the shape.
    ///
    /// Reads the attribute `sbsm_boundary : SET [1:?] OF shell`.
    #[inline]
    pub fn sbsm_boundary(&self) -> Result<rt::List<'m, Shell<'m>>> {
        support::get(self, attr::ShellBasedSurfaceModel::SbsmBoundary)
    }
}

/// A metric unit with an optional prefix, such as milli and metre for millimetres.
///
/// The entity `si_unit`.
///
/// Supertypes: [NamedUnit].
///
/// Subtypes: `si_absorbed_dose_unit`, `si_capacitance_unit`, `si_conductance_unit`,
/// `si_dose_equivalent_unit`, `si_electric_charge_unit`, `si_electric_potential_unit`,
/// `si_energy_unit`, `si_force_unit`, `si_frequency_unit`, `si_illuminance_unit`,
/// `si_inductance_unit`, `si_magnetic_flux_density_unit`, `si_magnetic_flux_unit`, `si_power_unit`,
/// `si_pressure_unit`, `si_radioactivity_unit`, `si_resistance_unit`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [SiUnit::dimensions] (derived)
/// 2. [SiUnit::prefix]
/// 3. [SiUnit::name] (required)
///
/// Referred to as one of its supertypes by: [DerivedUnitElement::unit],
/// [GlobalUnitAssignedContext::units], [MeasureWithUnit::unit_component].
#[doc(alias = "si_unit")]
pub struct SiUnit<'m>(NamedUnit<'m>);
support::entity!(SiUnit: NamedUnit, []);
support::attributes!(SiUnit<'m>; PREFIX: SiPrefix = Prefix, NAME: SiUnitName = Name);

impl<'m> SiUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<SiUnitName>) -> rt::Draft<Self> {
        support::draft([(attr::SiUnit::Name, name.into_item())])
    }

    /// The power-of-ten multiplier, such as milli or kilo.
    ///
    /// Reads the attribute `prefix : OPTIONAL si_prefix`.
    #[inline]
    pub fn prefix(&self) -> Result<Option<SiPrefix>> {
        support::get(self, attr::SiUnit::Prefix)
    }

    /// Reads the attribute `name : si_unit_name`.
    #[inline]
    pub fn name(&self) -> Result<SiUnitName> {
        support::get(self, attr::SiUnit::Name)
    }

    /// The unit's powers of length, mass, time and the other base quantities.
    ///
    /// Computes the derived attribute `dimensions : dimensional_exponents`.
    #[inline]
    pub fn dimensions(&self) -> Result<Option<DimensionalExponents<'m>>> {
        support::get(self, attr::SiUnit::Dimensions)
    }
}

/// Computes the derived attribute `dimensions`.
pub(super) fn si_unit_dimensions<'m>(
    this: &Maybe<'m, SiUnit<'m>>,
) -> Maybe<'m, DimensionalExponents<'m>> {
    algorithms::dimensions_for_si_unit(&this.name())
}

/// Marks a unit as one for the spread of a cone of directions, in practice the steradian.
///
/// The entity `solid_angle_unit`.
///
/// Supertypes: [NamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [NamedUnit::dimensions] (required)
///
/// Referred to as one of its supertypes by: [DerivedUnitElement::unit],
/// [GlobalUnitAssignedContext::units], [MeasureWithUnit::unit_component].
#[doc(alias = "solid_angle_unit")]
pub struct SolidAngleUnit<'m>(NamedUnit<'m>);
support::entity!(SolidAngleUnit: NamedUnit, []);

impl<'m> SolidAngleUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(dimensions: impl rt::Input<DimensionalExponents<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::NamedUnit::Dimensions, dimensions.into_item())])
    }
}

/// The base of 3D shapes that have a definite inside and outside.
///
/// The entity `solid_model`.
///
/// Supertypes: [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: `csg_solid`, [ManifoldSolidBrep], `modified_solid`, `solid_replica`, `swept_area_solid`,
/// `swept_disk_solid`, `swept_face_solid`, `thickened_face_solid`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "solid_model")]
pub struct SolidModel<'m>(GeometricRepresentationItem<'m>);
support::entity!(SolidModel: GeometricRepresentationItem, []);

impl<'m> SolidModel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }
}

/// Computes the derived attribute `coordinates`.
pub(super) fn spherical_point_coordinates<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<f64>> {
    Maybe::from([
            this.spherical_point_r() * this.spherical_point_theta().sin()
                * this.phi().cos(),
            this.spherical_point_r() * this.spherical_point_theta().sin()
                * this.phi().sin(),
            this.spherical_point_r() * this.spherical_point_theta().cos(),
        ])
        .each_typed(ty::LengthMeasure)
        .into_list()
}

/// The skin of a ball, given by its centre and radius.
///
/// The entity `spherical_surface`.
///
/// Supertypes: [ElementarySurface], [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ElementarySurface::position] (required)
/// 3. [SphericalSurface::radius] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [AdvancedFace::face_geometry],
/// [CurveBoundedSurface::basis_surface], [FaceSurface::face_geometry], [GeometricSet::elements],
/// [OffsetSurface::basis_surface], [Pcurve::basis_surface],
/// [RectangularTrimmedSurface::basis_surface], [SurfaceCurve::associated_geometry],
/// [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "spherical_surface")]
pub struct SphericalSurface<'m>(ElementarySurface<'m>);
support::entity!(SphericalSurface: ElementarySurface, []);
support::attributes!(SphericalSurface<'m>; RADIUS: PositiveLengthMeasure = Radius);

impl<'m> SphericalSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement3d<'m>>,
        radius: impl rt::Input<PositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ElementarySurface::Position, position.into_item()),
            (attr::SphericalSurface::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `radius : positive_length_measure`.
    #[inline]
    pub fn radius(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::SphericalSurface::Radius)
    }
}

/// Gives a solid, face or curve its colour or other appearance.
///
/// The entity `styled_item`.
///
/// Supertypes: [RepresentationItem].
///
/// Subtypes: `annotation_occurrence`, [OverRidingStyledItem], `styled_tessellated_item_with_colours`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [StyledItem::styles] (required)
/// 3. [StyledItem::item] (required)
///
/// Referred to by: [MechanicalDesignGeometricPresentationRepresentation::items],
/// [OverRidingStyledItem::over_ridden_style].
///
/// Referred to as one of its supertypes by: [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin], [StyledItem::item].
#[doc(alias = "styled_item")]
pub struct StyledItem<'m>(RepresentationItem<'m>);
support::entity!(StyledItem: RepresentationItem,
    [MechanicalDesignGeometricPresentationRepresentationItems]);
support::attributes!(StyledItem<'m>;
    STYLES: rt::List<'m, PresentationStyleAssignment<'m>> = Styles,
    ITEM: StyledItemTarget<'m> = Item);

impl<'m> StyledItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        styles: impl rt::Input<rt::List<'m, PresentationStyleAssignment<'m>>>,
        item: impl rt::Input<StyledItemTarget<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::StyledItem::Styles, styles.into_item()),
            (attr::StyledItem::Item, item.into_item()),
        ])
    }

    /// The appearances to apply.
    ///
    /// Reads the attribute `styles : SET [0:?] OF presentation_style_assignment`.
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, PresentationStyleAssignment<'m>>> {
        support::get(self, attr::StyledItem::Styles)
    }

    /// The geometry being styled.
    ///
    /// Reads the attribute `item : styled_item_target`.
    #[inline]
    pub fn item(&self) -> Result<StyledItemTarget<'m>> {
        support::get(self, attr::StyledItem::Item)
    }
}

/// The base of sheets in 3D space, flat or curved, that have no thickness.
///
/// The entity `surface`.
///
/// Supertypes: [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [BoundedSurface], [ElementarySurface], [OffsetSurface], `oriented_surface`,
/// `surface_replica`, [SweptSurface].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [CurveBoundedSurface::basis_surface], [FaceSurface::face_geometry],
/// [GeometricSet::elements], [OffsetSurface::basis_surface], [Pcurve::basis_surface],
/// [RectangularTrimmedSurface::basis_surface], [SurfaceCurve::associated_geometry],
/// [TessellatedFace::geometric_link].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "surface")]
pub struct Surface<'m>(GeometricRepresentationItem<'m>);
support::entity!(Surface: GeometricRepresentationItem, [FaceOrSurface, GeometricSetSelect,
    PcurveOrSurface]);

impl<'m> Surface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }
}

/// A 3D curve that lies on one or two surfaces, typically the edge between two faces.
///
/// The entity `surface_curve`.
///
/// Supertypes: [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: `bounded_surface_curve`, [IntersectionCurve], [SeamCurve].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [SurfaceCurve::curve_3d] (required)
/// 3. [SurfaceCurve::associated_geometry] (required)
/// 4. [SurfaceCurve::master_representation] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim], [SurfaceCurve::basis_surface].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "surface_curve")]
pub struct SurfaceCurve<'m>(Curve<'m>);
support::entity!(SurfaceCurve: Curve, []);
support::attributes!(SurfaceCurve<'m>; CURVE_3D: Curve<'m> = Curve3d,
    ASSOCIATED_GEOMETRY: rt::List<'m, PcurveOrSurface<'m>> = AssociatedGeometry,
    MASTER_REPRESENTATION: PreferredSurfaceCurveRepresentation = MasterRepresentation);

impl<'m> SurfaceCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        curve_3d: impl rt::Input<Curve<'m>>,
        associated_geometry: impl rt::Input<rt::List<'m, PcurveOrSurface<'m>>>,
        master_representation: impl rt::Input<PreferredSurfaceCurveRepresentation>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::SurfaceCurve::Curve3d, curve_3d.into_item()),
            (attr::SurfaceCurve::AssociatedGeometry, associated_geometry.into_item()),
            (attr::SurfaceCurve::MasterRepresentation, master_representation.into_item()),
        ])
    }

    /// Reads the attribute `curve_3d : curve`.
    #[inline]
    pub fn curve_3d(&self) -> Result<Curve<'m>> {
        support::get(self, attr::SurfaceCurve::Curve3d)
    }

    /// The surfaces, or the same curve in each surface's (u, v) coordinates.
    ///
    /// Reads the attribute `associated_geometry : LIST [1:2] OF pcurve_or_surface`.
    #[inline]
    pub fn associated_geometry(&self) -> Result<rt::List<'m, PcurveOrSurface<'m>>> {
        support::get(self, attr::SurfaceCurve::AssociatedGeometry)
    }

    /// Which of the versions to trust when they differ.
    ///
    /// Reads the attribute `master_representation : preferred_surface_curve_representation`.
    #[inline]
    pub fn master_representation(&self) -> Result<PreferredSurfaceCurveRepresentation> {
        support::get(self, attr::SurfaceCurve::MasterRepresentation)
    }

    /// The one or two surfaces under the curve.
    ///
    /// Computes the derived attribute `basis_surface : SET [1:2] OF surface`.
    #[inline]
    pub fn basis_surface(&self) -> Result<Option<rt::List<'m, Surface<'m>>>> {
        support::get(self, attr::SurfaceCurve::BasisSurface)
    }
}

/// Computes the derived attribute `basis_surface`.
pub(super) fn surface_curve_basis_surface<'m>(
    this: &Maybe<'m, SurfaceCurve<'m>>,
) -> Maybe<'m, Vec<Surface<'m>>> {
    algorithms::get_basis_surface(&this.cast())
}

/// An endless sheet made by dragging a curve in a straight line.
///
/// The entity `surface_of_linear_extrusion`.
///
/// Supertypes: [SweptSurface], [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [SweptSurface::swept_curve] (required)
/// 3. [SurfaceOfLinearExtrusion::extrusion_axis] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [AdvancedFace::face_geometry],
/// [CurveBoundedSurface::basis_surface], [FaceSurface::face_geometry], [GeometricSet::elements],
/// [OffsetSurface::basis_surface], [Pcurve::basis_surface],
/// [RectangularTrimmedSurface::basis_surface], [SurfaceCurve::associated_geometry],
/// [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "surface_of_linear_extrusion")]
pub struct SurfaceOfLinearExtrusion<'m>(SweptSurface<'m>);
support::entity!(SurfaceOfLinearExtrusion: SweptSurface, []);
support::attributes!(SurfaceOfLinearExtrusion<'m>; EXTRUSION_AXIS: Vector<'m> = ExtrusionAxis);

impl<'m> SurfaceOfLinearExtrusion<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        swept_curve: impl rt::Input<Curve<'m>>,
        extrusion_axis: impl rt::Input<Vector<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::SweptSurface::SweptCurve, swept_curve.into_item()),
            (attr::SurfaceOfLinearExtrusion::ExtrusionAxis, extrusion_axis.into_item()),
        ])
    }

    /// Which way the curve is dragged; the length sets the scale of the v parameter.
    ///
    /// Reads the attribute `extrusion_axis : vector`.
    #[inline]
    pub fn extrusion_axis(&self) -> Result<Vector<'m>> {
        support::get(self, attr::SurfaceOfLinearExtrusion::ExtrusionAxis)
    }
}

/// A sheet made by spinning a curve around an axis, as on a lathe.
///
/// The entity `surface_of_revolution`.
///
/// Supertypes: [SweptSurface], [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [SweptSurface::swept_curve] (required)
/// 3. [SurfaceOfRevolution::axis_position] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim], [SurfaceOfRevolution::axis_line].
///
/// Referred to as one of its supertypes by: [AdvancedFace::face_geometry],
/// [CurveBoundedSurface::basis_surface], [FaceSurface::face_geometry], [GeometricSet::elements],
/// [OffsetSurface::basis_surface], [Pcurve::basis_surface],
/// [RectangularTrimmedSurface::basis_surface], [SurfaceCurve::associated_geometry],
/// [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "surface_of_revolution")]
pub struct SurfaceOfRevolution<'m>(SweptSurface<'m>);
support::entity!(SurfaceOfRevolution: SweptSurface, []);
support::attributes!(SurfaceOfRevolution<'m>; AXIS_POSITION: Axis1Placement<'m> = AxisPosition);

impl<'m> SurfaceOfRevolution<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        swept_curve: impl rt::Input<Curve<'m>>,
        axis_position: impl rt::Input<Axis1Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::SweptSurface::SweptCurve, swept_curve.into_item()),
            (attr::SurfaceOfRevolution::AxisPosition, axis_position.into_item()),
        ])
    }

    /// Reads the attribute `axis_position : axis1_placement`.
    #[inline]
    pub fn axis_position(&self) -> Result<Axis1Placement<'m>> {
        support::get(self, attr::SurfaceOfRevolution::AxisPosition)
    }

    /// The axis expressed as an endless line.
    ///
    /// Computes the derived attribute `axis_line : line`.
    #[inline]
    pub fn axis_line(&self) -> Result<Option<Line<'m>>> {
        support::get(self, attr::SurfaceOfRevolution::AxisLine)
    }
}

/// Computes the derived attribute `axis_line`.
pub(super) fn surface_of_revolution_axis_line<'m>(
    this: &Maybe<'m, SurfaceOfRevolution<'m>>,
) -> Maybe<'m, Line<'m>> {
    new::line(
        Maybe::from("").named(ty::Label),
        this.axis_position().location(),
        new::vector(
            Maybe::from("").named(ty::Label),
            this.axis_position().z(),
            Maybe::from(1.0).typed(ty::LengthMeasure),
        ),
    )
}

/// The list of appearance settings, such as fill colour and transparency, for a side of a surface.
///
/// The entity `surface_side_style`.
///
/// Supertypes: [FoundedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [SurfaceSideStyle::name] (required)
/// 2. [SurfaceSideStyle::styles] (required)
///
/// Derived attributes: [FoundedItem::users].
///
/// Referred to by: [SurfaceStyleUsage::style].
#[doc(alias = "surface_side_style")]
pub struct SurfaceSideStyle<'m>(FoundedItem<'m>);
support::entity!(SurfaceSideStyle: FoundedItem, [SurfaceSideStyleSelect]);
support::attributes!(SurfaceSideStyle<'m>; NAME: Label<'m> = Name,
    STYLES: rt::List<'m, SurfaceStyleElementSelect<'m>> = Styles);

impl<'m> SurfaceSideStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        styles: impl rt::Input<rt::List<'m, SurfaceStyleElementSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::SurfaceSideStyle::Name, name.into_item()),
            (attr::SurfaceSideStyle::Styles, styles.into_item()),
        ])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::SurfaceSideStyle::Name)
    }

    /// Reads the attribute `styles : SET [1:7] OF surface_style_element_select`.
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, SurfaceStyleElementSelect<'m>>> {
        support::get(self, attr::SurfaceSideStyle::Styles)
    }
}

/// Says that a surface is painted with a given fill, which is the usual route to a face's colour.
///
/// The entity `surface_style_fill_area`.
///
/// Supertypes: [FoundedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [SurfaceStyleFillArea::fill_area] (required)
///
/// Derived attributes: [FoundedItem::users].
///
/// Referred to by: [SurfaceSideStyle::styles].
#[doc(alias = "surface_style_fill_area")]
pub struct SurfaceStyleFillArea<'m>(FoundedItem<'m>);
support::entity!(SurfaceStyleFillArea: FoundedItem, [SurfaceStyleElementSelect]);
support::attributes!(SurfaceStyleFillArea<'m>; FILL_AREA: FillAreaStyle<'m> = FillArea);

impl<'m> SurfaceStyleFillArea<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(fill_area: impl rt::Input<FillAreaStyle<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::SurfaceStyleFillArea::FillArea, fill_area.into_item())])
    }

    /// Reads the attribute `fill_area : fill_area_style`.
    #[inline]
    pub fn fill_area(&self) -> Result<FillAreaStyle<'m>> {
        support::get(self, attr::SurfaceStyleFillArea::FillArea)
    }
}

/// A surface colour together with the shading technique to draw it with.
///
/// The entity `surface_style_rendering`.
///
/// Subtypes: [SurfaceStyleRenderingWithProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [SurfaceStyleRendering::rendering_method] (required)
/// 2. [SurfaceStyleRendering::surface_colour] (required)
///
/// Referred to by: [SurfaceSideStyle::styles].
#[doc(alias = "surface_style_rendering")]
pub struct SurfaceStyleRendering<'m>(rt::Instance<'m>);
support::entity!(SurfaceStyleRendering, [SurfaceStyleElementSelect]);
support::attributes!(SurfaceStyleRendering<'m>;
    RENDERING_METHOD: ShadingSurfaceMethod = RenderingMethod,
    SURFACE_COLOUR: Colour<'m> = SurfaceColour);

impl<'m> SurfaceStyleRendering<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        rendering_method: impl rt::Input<ShadingSurfaceMethod>,
        surface_colour: impl rt::Input<Colour<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::SurfaceStyleRendering::RenderingMethod, rendering_method.into_item()),
            (attr::SurfaceStyleRendering::SurfaceColour, surface_colour.into_item()),
        ])
    }

    /// Reads the attribute `rendering_method : shading_surface_method`.
    #[inline]
    pub fn rendering_method(&self) -> Result<ShadingSurfaceMethod> {
        support::get(self, attr::SurfaceStyleRendering::RenderingMethod)
    }

    /// Reads the attribute `surface_colour : colour`.
    #[inline]
    pub fn surface_colour(&self) -> Result<Colour<'m>> {
        support::get(self, attr::SurfaceStyleRendering::SurfaceColour)
    }
}

/// A shaded surface colour with extras, such as transparency or reflectance.
///
/// The entity `surface_style_rendering_with_properties`.
///
/// Supertypes: [SurfaceStyleRendering].
///
/// Attributes, in the order in which a file lists them:
/// 1. [SurfaceStyleRendering::rendering_method] (required)
/// 2. [SurfaceStyleRendering::surface_colour] (required)
/// 3. [SurfaceStyleRenderingWithProperties::properties] (required)
///
/// Referred to as one of its supertypes by: [SurfaceSideStyle::styles].
#[doc(alias = "surface_style_rendering_with_properties")]
pub struct SurfaceStyleRenderingWithProperties<'m>(SurfaceStyleRendering<'m>);
support::entity!(SurfaceStyleRenderingWithProperties: SurfaceStyleRendering, []);
support::attributes!(SurfaceStyleRenderingWithProperties<'m>;
    PROPERTIES: rt::List<'m, RenderingPropertiesSelect<'m>> = Properties);

impl<'m> SurfaceStyleRenderingWithProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        rendering_method: impl rt::Input<ShadingSurfaceMethod>,
        surface_colour: impl rt::Input<Colour<'m>>,
        properties: impl rt::Input<rt::List<'m, RenderingPropertiesSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::SurfaceStyleRendering::RenderingMethod, rendering_method.into_item()),
            (attr::SurfaceStyleRendering::SurfaceColour, surface_colour.into_item()),
            (attr::SurfaceStyleRenderingWithProperties::Properties, properties.into_item()),
        ])
    }

    /// Reads the attribute `properties : SET [1:2] OF rendering_properties_select`.
    #[inline]
    pub fn properties(&self) -> Result<rt::List<'m, RenderingPropertiesSelect<'m>>> {
        support::get(self, attr::SurfaceStyleRenderingWithProperties::Properties)
    }
}

/// Says how see-through a surface is.
///
/// The entity `surface_style_transparent`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [SurfaceStyleTransparent::transparency] (required)
///
/// Referred to by: [SurfaceStyleRenderingWithProperties::properties].
#[doc(alias = "surface_style_transparent")]
pub struct SurfaceStyleTransparent<'m>(rt::Instance<'m>);
support::entity!(SurfaceStyleTransparent, [RenderingPropertiesSelect]);
support::attributes!(SurfaceStyleTransparent<'m>; TRANSPARENCY: f64 = Transparency);

impl SurfaceStyleTransparent<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(transparency: impl rt::Input<f64>) -> rt::Draft<Self> {
        support::draft([
            (attr::SurfaceStyleTransparent::Transparency, transparency.into_item()),
        ])
    }

    /// From 0 for solid to 1 for invisible.
    ///
    /// Reads the attribute `transparency : REAL`.
    #[inline]
    pub fn transparency(&self) -> Result<f64> {
        support::get(self, attr::SurfaceStyleTransparent::Transparency)
    }
}

/// Applies an appearance to the front, the back or both sides of a surface.
///
/// The entity `surface_style_usage`.
///
/// Supertypes: [FoundedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [SurfaceStyleUsage::side] (required)
/// 2. [SurfaceStyleUsage::style] (required)
///
/// Derived attributes: [FoundedItem::users].
///
/// Referred to by: [PresentationStyleAssignment::styles].
#[doc(alias = "surface_style_usage")]
pub struct SurfaceStyleUsage<'m>(FoundedItem<'m>);
support::entity!(SurfaceStyleUsage: FoundedItem, [PresentationStyleSelect]);
support::attributes!(SurfaceStyleUsage<'m>; SIDE: SurfaceSide = Side,
    STYLE: SurfaceSideStyleSelect<'m> = Style);

impl<'m> SurfaceStyleUsage<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        side: impl rt::Input<SurfaceSide>,
        style: impl rt::Input<SurfaceSideStyleSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::SurfaceStyleUsage::Side, side.into_item()),
            (attr::SurfaceStyleUsage::Style, style.into_item()),
        ])
    }

    /// Reads the attribute `side : surface_side`.
    #[inline]
    pub fn side(&self) -> Result<SurfaceSide> {
        support::get(self, attr::SurfaceStyleUsage::Side)
    }

    /// Reads the attribute `style : surface_side_style_select`.
    #[inline]
    pub fn style(&self) -> Result<SurfaceSideStyleSelect<'m>> {
        support::get(self, attr::SurfaceStyleUsage::Style)
    }
}

/// The base of sheets traced out by moving a curve.
///
/// The entity `swept_surface`.
///
/// Supertypes: [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: `fixed_reference_swept_surface`, `surface_curve_swept_surface`,
/// [SurfaceOfLinearExtrusion], [SurfaceOfRevolution].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [SweptSurface::swept_curve] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [AdvancedFace::face_geometry].
///
/// Referred to as one of its supertypes by: [CurveBoundedSurface::basis_surface],
/// [FaceSurface::face_geometry], [GeometricSet::elements], [OffsetSurface::basis_surface],
/// [Pcurve::basis_surface], [RectangularTrimmedSurface::basis_surface],
/// [SurfaceCurve::associated_geometry], [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "swept_surface")]
pub struct SweptSurface<'m>(Surface<'m>);
support::entity!(SweptSurface: Surface, [AdvancedFaceGeometrySelect]);
support::attributes!(SweptSurface<'m>; SWEPT_CURVE: Curve<'m> = SweptCurve);

impl<'m> SweptSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        swept_curve: impl rt::Input<Curve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::SweptSurface::SweptCurve, swept_curve.into_item()),
        ])
    }

    /// The curve that is moved.
    ///
    /// Reads the attribute `swept_curve : curve`.
    #[inline]
    pub fn swept_curve(&self) -> Result<Curve<'m>> {
        support::get(self, attr::SweptSurface::SweptCurve)
    }
}
