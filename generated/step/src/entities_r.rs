// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter R.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Adds weights to a spline's control points, making a NURBS curve that can trace circles exactly.
///
/// The entity `rational_b_spline_curve`.
///
/// Supertypes: [BSplineCurve], [BoundedCurve], [Curve], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [BSplineCurve::degree] (required)
/// 3. [BSplineCurve::control_points_list] (required)
/// 4. [BSplineCurve::curve_form] (required)
/// 5. [BSplineCurve::closed_curve] (required)
/// 6. [BSplineCurve::self_intersect] (required)
/// 7. [RationalBSplineCurve::weights_data] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim],
/// [BSplineCurve::upper_index_on_control_points], [BSplineCurve::control_points],
/// [RationalBSplineCurve::weights].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "rational_b_spline_curve")]
pub struct RationalBSplineCurve<'m>(BSplineCurve<'m>);
support::entity!(RationalBSplineCurve: BSplineCurve, []);
support::attributes!(RationalBSplineCurve<'m>; WEIGHTS_DATA: rt::List<'m, f64> = WeightsData);

impl<'m> RationalBSplineCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        degree: impl rt::Input<i64>,
        control_points_list: impl rt::Input<rt::List<'m, CartesianPoint<'m>>>,
        curve_form: impl rt::Input<BSplineCurveForm>,
        closed_curve: impl rt::Input<rt::Logical>,
        self_intersect: impl rt::Input<rt::Logical>,
        weights_data: impl rt::Input<rt::List<'m, f64>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::BSplineCurve::Degree, degree.into_item()),
            (attr::BSplineCurve::ControlPointsList, control_points_list.into_item()),
            (attr::BSplineCurve::CurveForm, curve_form.into_item()),
            (attr::BSplineCurve::ClosedCurve, closed_curve.into_item()),
            (attr::BSplineCurve::SelfIntersect, self_intersect.into_item()),
            (attr::RationalBSplineCurve::WeightsData, weights_data.into_item()),
        ])
    }

    /// How strongly each control point pulls, in the same order as the points.
    ///
    /// Reads the attribute `weights_data : LIST [2:?] OF REAL`.
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, f64>> {
        support::get(self, attr::RationalBSplineCurve::WeightsData)
    }

    /// The weights as an array whose indices start at 0.
    ///
    /// Computes the derived attribute `weights : ARRAY [0:upper_index_on_control_points] OF REAL`.
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, f64>>> {
        support::get(self, attr::RationalBSplineCurve::Weights)
    }
}

/// Computes the derived attribute `weights`.
pub(super) fn rational_b_spline_curve_weights<'m>(
    this: &Maybe<'m, RationalBSplineCurve<'m>>,
) -> Maybe<'m, Vec<f64>> {
    algorithms::list_to_array(
            &this.weights_data().cast(),
            &Maybe::from(0),
            &this.upper_index_on_control_points(),
        )
        .cast()
}

/// Adds a weight to each control point of a spline surface, making it a NURBS surface.
///
/// The entity `rational_b_spline_surface`.
///
/// Supertypes: [BSplineSurface], [BoundedSurface], [Surface], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [BSplineSurface::u_degree] (required)
/// 3. [BSplineSurface::v_degree] (required)
/// 4. [BSplineSurface::control_points_list] (required)
/// 5. [BSplineSurface::surface_form] (required)
/// 6. [BSplineSurface::u_closed] (required)
/// 7. [BSplineSurface::v_closed] (required)
/// 8. [BSplineSurface::self_intersect] (required)
/// 9. [RationalBSplineSurface::weights_data] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim], [BSplineSurface::u_upper],
/// [BSplineSurface::v_upper], [BSplineSurface::control_points], [RationalBSplineSurface::weights].
///
/// Referred to as one of its supertypes by: [AdvancedFace::face_geometry],
/// [CurveBoundedSurface::basis_surface], [FaceSurface::face_geometry], [GeometricSet::elements],
/// [OffsetSurface::basis_surface], [Pcurve::basis_surface],
/// [RectangularTrimmedSurface::basis_surface], [SurfaceCurve::associated_geometry],
/// [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "rational_b_spline_surface")]
pub struct RationalBSplineSurface<'m>(BSplineSurface<'m>);
support::entity!(RationalBSplineSurface: BSplineSurface, []);
support::attributes!(RationalBSplineSurface<'m>;
    WEIGHTS_DATA: rt::List<'m, rt::List<'m, f64>> = WeightsData);

impl<'m> RationalBSplineSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        u_degree: impl rt::Input<i64>,
        v_degree: impl rt::Input<i64>,
        control_points_list: impl rt::Input<rt::List<'m, rt::List<'m, CartesianPoint<'m>>>>,
        surface_form: impl rt::Input<BSplineSurfaceForm>,
        u_closed: impl rt::Input<rt::Logical>,
        v_closed: impl rt::Input<rt::Logical>,
        self_intersect: impl rt::Input<rt::Logical>,
        weights_data: impl rt::Input<rt::List<'m, rt::List<'m, f64>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::BSplineSurface::UDegree, u_degree.into_item()),
            (attr::BSplineSurface::VDegree, v_degree.into_item()),
            (attr::BSplineSurface::ControlPointsList, control_points_list.into_item()),
            (attr::BSplineSurface::SurfaceForm, surface_form.into_item()),
            (attr::BSplineSurface::UClosed, u_closed.into_item()),
            (attr::BSplineSurface::VClosed, v_closed.into_item()),
            (attr::BSplineSurface::SelfIntersect, self_intersect.into_item()),
            (attr::RationalBSplineSurface::WeightsData, weights_data.into_item()),
        ])
    }

    /// How strongly each control point pulls, in the same grid as the points.
    ///
    /// Reads the attribute `weights_data : LIST [2:?] OF LIST [2:?] OF REAL`.
    #[inline]
    pub fn weights_data(&self) -> Result<rt::List<'m, rt::List<'m, f64>>> {
        support::get(self, attr::RationalBSplineSurface::WeightsData)
    }

    /// The weights as arrays whose indices start at 0.
    ///
    /// Computes the derived attribute `weights : ARRAY [0:u_upper] OF ARRAY [0:v_upper] OF REAL`.
    #[inline]
    pub fn weights(&self) -> Result<Option<rt::List<'m, rt::List<'m, f64>>>> {
        support::get(self, attr::RationalBSplineSurface::Weights)
    }
}

/// Computes the derived attribute `weights`.
pub(super) fn rational_b_spline_surface_weights<'m>(
    this: &Maybe<'m, RationalBSplineSurface<'m>>,
) -> Maybe<'m, Vec<Vec<f64>>> {
    algorithms::make_array_of_array(
            &this.weights_data().cast(),
            &Maybe::from(0),
            &this.u_upper(),
            &Maybe::from(0),
            &this.v_upper(),
        )
        .cast()
}

/// The patch of a surface that lies between two u values and two v values.
///
/// The entity `rectangular_trimmed_surface`.
///
/// Supertypes: [BoundedSurface], [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [RectangularTrimmedSurface::basis_surface] (required)
/// 3. [RectangularTrimmedSurface::u1] (required)
/// 4. [RectangularTrimmedSurface::u2] (required)
/// 5. [RectangularTrimmedSurface::v1] (required)
/// 6. [RectangularTrimmedSurface::v2] (required)
/// 7. [RectangularTrimmedSurface::usense] (required)
/// 8. [RectangularTrimmedSurface::vsense] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [CurveBoundedSurface::basis_surface],
/// [FaceSurface::face_geometry], [GeometricSet::elements], [OffsetSurface::basis_surface],
/// [Pcurve::basis_surface], [RectangularTrimmedSurface::basis_surface],
/// [SurfaceCurve::associated_geometry], [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "rectangular_trimmed_surface")]
pub struct RectangularTrimmedSurface<'m>(BoundedSurface<'m>);
support::entity!(RectangularTrimmedSurface: BoundedSurface, []);
support::attributes!(RectangularTrimmedSurface<'m>; BASIS_SURFACE: Surface<'m> = BasisSurface,
    U1: ParameterValue = U1, U2: ParameterValue = U2, V1: ParameterValue = V1,
    V2: ParameterValue = V2, USENSE: bool = Usense, VSENSE: bool = Vsense);

impl<'m> RectangularTrimmedSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        basis_surface: impl rt::Input<Surface<'m>>,
        u1: impl rt::Input<ParameterValue>,
        u2: impl rt::Input<ParameterValue>,
        v1: impl rt::Input<ParameterValue>,
        v2: impl rt::Input<ParameterValue>,
        usense: impl rt::Input<bool>,
        vsense: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::RectangularTrimmedSurface::BasisSurface, basis_surface.into_item()),
            (attr::RectangularTrimmedSurface::U1, u1.into_item()),
            (attr::RectangularTrimmedSurface::U2, u2.into_item()),
            (attr::RectangularTrimmedSurface::V1, v1.into_item()),
            (attr::RectangularTrimmedSurface::V2, v2.into_item()),
            (attr::RectangularTrimmedSurface::Usense, usense.into_item()),
            (attr::RectangularTrimmedSurface::Vsense, vsense.into_item()),
        ])
    }

    /// The surface that the patch is cut from.
    ///
    /// Reads the attribute `basis_surface : surface`.
    #[inline]
    pub fn basis_surface(&self) -> Result<Surface<'m>> {
        support::get(self, attr::RectangularTrimmedSurface::BasisSurface)
    }

    /// Where the patch starts in u.
    ///
    /// Reads the attribute `u1 : parameter_value`.
    #[inline]
    pub fn u1(&self) -> Result<ParameterValue> {
        support::get(self, attr::RectangularTrimmedSurface::U1)
    }

    /// Where the patch ends in u.
    ///
    /// Reads the attribute `u2 : parameter_value`.
    #[inline]
    pub fn u2(&self) -> Result<ParameterValue> {
        support::get(self, attr::RectangularTrimmedSurface::U2)
    }

    /// Where the patch starts in v.
    ///
    /// Reads the attribute `v1 : parameter_value`.
    #[inline]
    pub fn v1(&self) -> Result<ParameterValue> {
        support::get(self, attr::RectangularTrimmedSurface::V1)
    }

    /// Where the patch ends in v.
    ///
    /// Reads the attribute `v2 : parameter_value`.
    #[inline]
    pub fn v2(&self) -> Result<ParameterValue> {
        support::get(self, attr::RectangularTrimmedSurface::V2)
    }

    /// False if the patch's u runs against that of the underlying surface.
    ///
    /// Reads the attribute `usense : BOOLEAN`.
    #[inline]
    pub fn usense(&self) -> Result<bool> {
        support::get(self, attr::RectangularTrimmedSurface::Usense)
    }

    /// False if the patch's v runs against that of the underlying surface.
    ///
    /// Reads the attribute `vsense : BOOLEAN`.
    #[inline]
    pub fn vsense(&self) -> Result<bool> {
        support::get(self, attr::RectangularTrimmedSurface::Vsense)
    }
}

/// A set of geometry or other items that share one coordinate space and describe something
/// together.
///
/// The entity `representation`.
///
/// Subtypes: `abstract_variable`, `analysis_model`, `attribute_assertion`, `back_chaining_rule_body`,
/// `characterized_representation`, `constructive_geometry_representation`,
/// `contact_ratio_representation`, `curve_style_parameters_representation`,
/// `data_equivalence_criteria_representation`, `data_equivalence_inspection_result_representation`,
/// `data_quality_criteria_representation`, `data_quality_inspection_result_representation`,
/// `default_tolerance_table`, [DefinitionalRepresentation], `draughting_model`,
/// `edge_based_topological_representation_with_length_constraint`, `evaluated_characteristic`,
/// `externally_defined_representation`, `forward_chaining_rule_premise`, `hardness_representation`,
/// `interpolated_configuration_representation`, `kinematic_link_representation`,
/// `kinematic_topology_directed_structure`, `kinematic_topology_network_structure`,
/// `kinematic_topology_structure`, `link_motion_representation_along_path`,
/// [MechanicalDesignGeometricPresentationRepresentation],
/// `mechanical_design_presentation_representation_with_draughting`,
/// `mechanical_design_shaded_presentation_representation`, `mechanism_representation`,
/// `mechanism_state_representation`, `moments_of_inertia_representation`, `ply_angle_representation`,
/// `presentation_representation`, `procedural_representation`, `range_characteristic`,
/// `reinforcement_orientation_basis`, [ShapeRepresentation], `structured_text_representation`,
/// `surface_texture_representation`, `symbol_representation`, `tactile_appearance_representation`,
/// `text_string_representation`, `uncertainty_assigned_representation`, `variational_representation`,
/// `visual_appearance_representation`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [Representation::name] (required)
/// 2. [Representation::items] (required)
/// 3. [Representation::context_of_items] (required)
///
/// Derived attributes: [Representation::id], [Representation::description].
///
/// Referred to by: [PropertyDefinitionRepresentation::used_representation],
/// [RepresentationMap::mapped_representation], [RepresentationRelationship::rep_1],
/// [RepresentationRelationship::rep_2], [StyledItem::item].
#[doc(alias = "representation")]
pub struct Representation<'m>(rt::Instance<'m>);
support::entity!(Representation, [RepresentationOrRepresentationReference, StyledItemTarget]);
support::attributes!(Representation<'m>; NAME: Label<'m> = Name,
    ITEMS: rt::List<'m, RepresentationItem<'m>> = Items,
    CONTEXT_OF_ITEMS: RepresentationContext<'m> = ContextOfItems);

impl<'m> Representation<'m> {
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

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::Representation::Name)
    }

    /// The solids, frames, values or other pieces in the set.
    ///
    /// Reads the attribute `items : SET [1:?] OF representation_item`.
    #[inline]
    pub fn items(&self) -> Result<rt::List<'m, RepresentationItem<'m>>> {
        support::get(self, attr::Representation::Items)
    }

    /// The coordinate space, with its units and tolerance.
    ///
    /// Reads the attribute `context_of_items : representation_context`.
    #[inline]
    pub fn context_of_items(&self) -> Result<RepresentationContext<'m>> {
        support::get(self, attr::Representation::ContextOfItems)
    }

    /// The identifier attached to this instance by a separate id\_attribute, if there is one.
    ///
    /// Computes the derived attribute `id : identifier`.
    #[inline]
    pub fn id(&self) -> Result<Option<Identifier<'m>>> {
        support::get(self, attr::Representation::Id)
    }

    /// Computes the derived attribute `description : text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::Representation::Description)
    }
}

/// Computes the derived attribute `id`.
pub(super) fn representation_id<'m>(
    this: &Maybe<'m, Representation<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_id_value(&this.cast())
}

/// Computes the derived attribute `description`.
pub(super) fn representation_description<'m>(
    this: &Maybe<'m, Representation<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_description_value(&this.cast())
}

/// The setting in which items are understood, for geometry a coordinate space with units.
///
/// The entity `representation_context`.
///
/// Subtypes: `analysis_representation_context`, [GeometricRepresentationContext],
/// [GlobalUncertaintyAssignedContext], [GlobalUnitAssignedContext],
/// `parametric_representation_context`, `tagged_text_format`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationContext::context_identifier] (required)
/// 2. [RepresentationContext::context_type] (required)
///
/// Inverse attributes: [RepresentationContext::representations_in_context].
///
/// Referred to by: [Representation::context_of_items].
#[doc(alias = "representation_context")]
pub struct RepresentationContext<'m>(rt::Instance<'m>);
support::entity!(RepresentationContext, []);
support::attributes!(RepresentationContext<'m>;
    CONTEXT_IDENTIFIER: Identifier<'m> = ContextIdentifier, CONTEXT_TYPE: Text<'m> = ContextType);

impl<'m> RepresentationContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        context_identifier: impl rt::Input<Identifier<'m>>,
        context_type: impl rt::Input<Text<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationContext::ContextIdentifier, context_identifier.into_item()),
            (attr::RepresentationContext::ContextType, context_type.into_item()),
        ])
    }

    /// Reads the attribute `context_identifier : identifier`.
    #[inline]
    pub fn context_identifier(&self) -> Result<Identifier<'m>> {
        support::get(self, attr::RepresentationContext::ContextIdentifier)
    }

    /// Free text for the kind of setting, such as 3D.
    ///
    /// Reads the attribute `context_type : text`.
    #[inline]
    pub fn context_type(&self) -> Result<Text<'m>> {
        support::get(self, attr::RepresentationContext::ContextType)
    }

    /// The sets of items that use this setting.
    ///
    /// Looks up the inverse attribute `representations_in_context : SET [1:?] OF representation FOR
    /// context_of_items`.
    #[inline]
    pub fn representations_in_context(&self) -> rt::Inverse<'m, Representation<'m>> {
        support::inverse(self, attr::RepresentationContext::RepresentationsInContext)
    }
}

/// The base of the named pieces from which descriptions are built, such as geometry, topology and
/// style links.
///
/// The entity `representation_item`.
///
/// Subtypes: `a3m_data_quality_criterion_specific_applied_value`, `a3m_extreme_instance`,
/// `abstract_variable`, `binary_representation_item`, `boolean_representation_item`,
/// `compound_representation_item`, `data_equivalence_criterion`,
/// `data_equivalence_inspected_element_pair`, `data_equivalence_inspection_criterion_report_item`,
/// `data_equivalence_inspection_instance_report_item`, `data_equivalence_inspection_report`,
/// `data_equivalence_inspection_requirement`, `data_equivalence_inspection_result`,
/// `data_quality_criterion`, `data_quality_inspection_criterion_report_item`,
/// `data_quality_inspection_instance_report_item`, `data_quality_inspection_report`,
/// `data_quality_inspection_result`, `data_quality_measurement_requirement`,
/// `date_representation_item`, `date_time_representation_item`, `descriptive_representation_item`,
/// `externally_defined_representation_item`, [GeometricRepresentationItem],
/// `integer_representation_item`, `local_b_spline`, `logical_representation_item`, [MappedItem],
/// `measure_representation_item`, `null_representation_item`, `procedural_representation_sequence`,
/// `qualified_representation_item`, `rational_representation_item`, `real_representation_item`,
/// `rep_item_group`, `representation_proxy_item`, `scanner_property`, [StyledItem], `symbol`,
/// [TopologicalRepresentationItem], `tsdq_inspection_element`, `tsdq_location_of_extreme_value`,
/// `user_defined_11`, `user_selected_elements`, `value_representation_item`,
/// `variational_representation_item`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
///
/// Referred to by: [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin], [StyledItem::item].
#[doc(alias = "representation_item")]
pub struct RepresentationItem<'m>(rt::Instance<'m>);
support::entity!(RepresentationItem, [FoundedItemSelect, LayeredItem]);
support::attributes!(RepresentationItem<'m>; NAME: Label<'m> = Name);

impl<'m> RepresentationItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::RepresentationItem::Name)
    }
}

/// Geometry made reusable so that it can be placed many times, like a CAD block.
///
/// The entity `representation_map`.
///
/// Subtypes: `camera_usage`, `symbol_representation_map`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationMap::mapping_origin] (required)
/// 2. [RepresentationMap::mapped_representation] (required)
///
/// Inverse attributes: [RepresentationMap::map_usage].
///
/// Referred to by: [MappedItem::mapping_source].
#[doc(alias = "representation_map")]
pub struct RepresentationMap<'m>(rt::Instance<'m>);
support::entity!(RepresentationMap, []);
support::attributes!(RepresentationMap<'m>; MAPPING_ORIGIN: RepresentationItem<'m> = MappingOrigin,
    MAPPED_REPRESENTATION: Representation<'m> = MappedRepresentation);

impl<'m> RepresentationMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        mapping_origin: impl rt::Input<RepresentationItem<'m>>,
        mapped_representation: impl rt::Input<Representation<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationMap::MappingOrigin, mapping_origin.into_item()),
            (
                attr::RepresentationMap::MappedRepresentation,
                mapped_representation.into_item(),
            ),
        ])
    }

    /// The frame that serves as the insertion point.
    ///
    /// Reads the attribute `mapping_origin : representation_item`.
    #[inline]
    pub fn mapping_origin(&self) -> Result<RepresentationItem<'m>> {
        support::get(self, attr::RepresentationMap::MappingOrigin)
    }

    /// The geometry being shared.
    ///
    /// Reads the attribute `mapped_representation : representation`.
    #[inline]
    pub fn mapped_representation(&self) -> Result<Representation<'m>> {
        support::get(self, attr::RepresentationMap::MappedRepresentation)
    }

    /// The placed copies.
    ///
    /// Looks up the inverse attribute `map_usage : SET [1:?] OF mapped_item FOR mapping_source`.
    #[inline]
    pub fn map_usage(&self) -> rt::Inverse<'m, MappedItem<'m>> {
        support::inverse(self, attr::RepresentationMap::MapUsage)
    }
}

/// A link between two sets of items, such as the shapes of a component and its assembly.
///
/// The entity `representation_relationship`.
///
/// Subtypes: `constructive_geometry_representation_relationship`,
/// `definitional_representation_relationship`, `drawing_sheet_revision_sequence`,
/// `evaluated_characteristic`, `explicit_procedural_representation_relationship`,
/// `face_shape_representation_relationship`, `kinematic_link_representation_association`,
/// `ply_orientation_angle`, [RepresentationRelationshipWithTransformation],
/// [ShapeRepresentationRelationship],
/// `tessellated_constructive_geometry_representation_relationship`,
/// `variational_current_representation_relationship`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationRelationship::name] (required)
/// 2. [RepresentationRelationship::description]
/// 3. [RepresentationRelationship::rep_1] (required)
/// 4. [RepresentationRelationship::rep_2] (required)
#[doc(alias = "representation_relationship")]
pub struct RepresentationRelationship<'m>(rt::Instance<'m>);
support::entity!(RepresentationRelationship, []);
support::attributes!(RepresentationRelationship<'m>; NAME: Label<'m> = Name,
    DESCRIPTION: Text<'m> = Description, REP_1: RepresentationOrRepresentationReference<'m> = Rep1,
    REP_2: RepresentationOrRepresentationReference<'m> = Rep2);

impl<'m> RepresentationRelationship<'m> {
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

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::RepresentationRelationship::Name)
    }

    /// Reads the attribute `description : OPTIONAL text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::RepresentationRelationship::Description)
    }

    /// The first side, which in an assembly is normally the component's shape.
    ///
    /// Reads the attribute `rep_1 : representation_or_representation_reference`.
    #[inline]
    pub fn rep_1(&self) -> Result<RepresentationOrRepresentationReference<'m>> {
        support::get(self, attr::RepresentationRelationship::Rep1)
    }

    /// The second side, which in an assembly is normally the parent's shape.
    ///
    /// Reads the attribute `rep_2 : representation_or_representation_reference`.
    #[inline]
    pub fn rep_2(&self) -> Result<RepresentationOrRepresentationReference<'m>> {
        support::get(self, attr::RepresentationRelationship::Rep2)
    }
}

/// A link between two shapes in different coordinate spaces, with the transform that places one in
/// the other.
///
/// The entity `representation_relationship_with_transformation`.
///
/// Supertypes: [RepresentationRelationship].
///
/// Subtypes: `binary_assembly_constraint`, `constrained_kinematic_motion_representation`,
/// `free_kinematic_motion_representation`, `geometry_to_topology_model_association`,
/// `link_motion_relationship`, `pair_representation_relationship`,
/// `topology_to_geometry_model_association`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationRelationship::name] (required)
/// 2. [RepresentationRelationship::description]
/// 3. [RepresentationRelationship::rep_1] (required)
/// 4. [RepresentationRelationship::rep_2] (required)
/// 5. [RepresentationRelationshipWithTransformation::transformation_operator] (required)
#[doc(alias = "representation_relationship_with_transformation")]
pub struct RepresentationRelationshipWithTransformation<'m>(
    RepresentationRelationship<'m>,
);
support::entity!(RepresentationRelationshipWithTransformation: RepresentationRelationship, []);
support::attributes!(RepresentationRelationshipWithTransformation<'m>;
    TRANSFORMATION_OPERATOR: Transformation<'m> = TransformationOperator);

impl<'m> RepresentationRelationshipWithTransformation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        rep_1: impl rt::Input<RepresentationOrRepresentationReference<'m>>,
        rep_2: impl rt::Input<RepresentationOrRepresentationReference<'m>>,
        transformation_operator: impl rt::Input<Transformation<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationRelationship::Name, name.into_item()),
            (attr::RepresentationRelationship::Rep1, rep_1.into_item()),
            (attr::RepresentationRelationship::Rep2, rep_2.into_item()),
            (
                attr::RepresentationRelationshipWithTransformation::TransformationOperator,
                transformation_operator.into_item(),
            ),
        ])
    }

    /// The transform from the first shape's coordinates to the second's.
    ///
    /// Reads the attribute `transformation_operator : transformation`.
    #[inline]
    pub fn transformation_operator(&self) -> Result<Transformation<'m>> {
        support::get(
            self,
            attr::RepresentationRelationshipWithTransformation::TransformationOperator,
        )
    }
}
