// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter F.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `face`.
///
/// Supertypes: [TopologicalRepresentationItem], [RepresentationItem].
///
/// Subtypes: [FaceSurface], [OrientedFace], `subface`, `tessellated_face_surface`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Face::bounds] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
pub struct Face<'m>(TopologicalRepresentationItem<'m>);
support::entity!(Face: TopologicalRepresentationItem, []);
support::attributes!(Face<'m>; BOUNDS: rt::List<'m, FaceBound<'m>> = Bounds);

impl<'m> Face<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        bounds: impl rt::Input<rt::List<'m, FaceBound<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Face::Bounds, bounds.into_item()),
        ])
    }

    /// Reads the attribute `bounds : SET [1:?] OF face_bound`.
    #[inline]
    pub fn bounds(&self) -> Result<rt::List<'m, FaceBound<'m>>> {
        support::get(self, attr::Face::Bounds)
    }
}

/// The entity `face_bound`.
///
/// Supertypes: [TopologicalRepresentationItem], [RepresentationItem].
///
/// Subtypes: [FaceOuterBound].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [FaceBound::bound] (required)
/// 3. [FaceBound::orientation] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
pub struct FaceBound<'m>(TopologicalRepresentationItem<'m>);
support::entity!(FaceBound: TopologicalRepresentationItem, []);
support::attributes!(FaceBound<'m>; BOUND: Loop<'m> = Bound, ORIENTATION: bool = Orientation);

impl<'m> FaceBound<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        bound: impl rt::Input<Loop<'m>>,
        orientation: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::FaceBound::Bound, bound.into_item()),
            (attr::FaceBound::Orientation, orientation.into_item()),
        ])
    }

    /// Reads the attribute `bound : loop`.
    #[inline]
    pub fn bound(&self) -> Result<Loop<'m>> {
        support::get(self, attr::FaceBound::Bound)
    }

    /// Reads the attribute `orientation : BOOLEAN`.
    #[inline]
    pub fn orientation(&self) -> Result<bool> {
        support::get(self, attr::FaceBound::Orientation)
    }
}

/// The entity `face_outer_bound`.
///
/// Supertypes: [FaceBound], [TopologicalRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [FaceBound::bound] (required)
/// 3. [FaceBound::orientation] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
pub struct FaceOuterBound<'m>(FaceBound<'m>);
support::entity!(FaceOuterBound: FaceBound, []);

impl<'m> FaceOuterBound<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        bound: impl rt::Input<Loop<'m>>,
        orientation: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::FaceBound::Bound, bound.into_item()),
            (attr::FaceBound::Orientation, orientation.into_item()),
        ])
    }
}

/// The entity `face_surface`.
///
/// Supertypes: [GeometricRepresentationItem], [Face], [TopologicalRepresentationItem],
/// [RepresentationItem].
///
/// Subtypes: [AdvancedFace].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Face::bounds] (required)
/// 3. [FaceSurface::face_geometry] (required)
/// 4. [FaceSurface::same_sense] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id], [GeometricRepresentationItem::dim].
pub struct FaceSurface<'m>(Face<'m>);
support::entity!(FaceSurface: Face, [GeometricRepresentationItem, FaceOrSurface]);
support::attributes!(FaceSurface<'m>; FACE_GEOMETRY: Surface<'m> = FaceGeometry,
    SAME_SENSE: bool = SameSense);

impl<'m> FaceSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        bounds: impl rt::Input<rt::List<'m, FaceBound<'m>>>,
        face_geometry: impl rt::Input<Surface<'m>>,
        same_sense: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Face::Bounds, bounds.into_item()),
            (attr::FaceSurface::FaceGeometry, face_geometry.into_item()),
            (attr::FaceSurface::SameSense, same_sense.into_item()),
        ])
    }

    /// Reads the attribute `face_geometry : surface`.
    #[inline]
    pub fn face_geometry(&self) -> Result<Surface<'m>> {
        support::get(self, attr::FaceSurface::FaceGeometry)
    }

    /// Reads the attribute `same_sense : BOOLEAN`.
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::FaceSurface::SameSense)
    }

    /// Computes the derived attribute `dim : dimension_count`.
    #[inline]
    pub fn dim(&self) -> Result<Option<DimensionCount>> {
        support::get(self, attr::GeometricRepresentationItem::Dim)
    }
}

/// The entity `faceted_brep`.
///
/// Supertypes: [ManifoldSolidBrep], [SolidModel], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ManifoldSolidBrep::outer] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
pub struct FacetedBrep<'m>(ManifoldSolidBrep<'m>);
support::entity!(FacetedBrep: ManifoldSolidBrep, [FacetedBrepShapeRepresentationItemsSelect]);

impl<'m> FacetedBrep<'m> {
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
}

/// The entity `faceted_brep_shape_representation`.
///
/// Supertypes: [ShapeRepresentation], [Representation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [Representation::name] (required)
/// 2. [FacetedBrepShapeRepresentation::items] (required)
/// 3. [Representation::context_of_items] (required)
///
/// Derived attributes: [Representation::id], [Representation::description].
pub struct FacetedBrepShapeRepresentation<'m>(ShapeRepresentation<'m>);
support::entity!(FacetedBrepShapeRepresentation: ShapeRepresentation, []);
support::attributes!(FacetedBrepShapeRepresentation<'m>;
    ITEMS: rt::List<'m, FacetedBrepShapeRepresentationItemsSelect<'m>> = Items);

impl<'m> FacetedBrepShapeRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        items: impl rt::Input<rt::List<'m, FacetedBrepShapeRepresentationItemsSelect<'m>>>,
        context_of_items: impl rt::Input<RepresentationContext<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::Representation::Name, name.into_item()),
            (attr::FacetedBrepShapeRepresentation::Items, items.into_item()),
            (attr::Representation::ContextOfItems, context_of_items.into_item()),
        ])
    }

    /// Reads the attribute `items : SET [1:?] OF faceted_brep_shape_representation_items_select`.
    #[inline]
    pub fn items(
        &self,
    ) -> Result<rt::List<'m, FacetedBrepShapeRepresentationItemsSelect<'m>>> {
        support::get(self, attr::FacetedBrepShapeRepresentation::Items)
    }
}

/// The entity `fill_area_style`.
///
/// Supertypes: [FoundedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [FillAreaStyle::name] (required)
/// 2. [FillAreaStyle::fill_styles] (required)
///
/// Derived attributes: [FoundedItem::users].
pub struct FillAreaStyle<'m>(FoundedItem<'m>);
support::entity!(FillAreaStyle: FoundedItem, [PresentationStyleSelect]);
support::attributes!(FillAreaStyle<'m>; NAME: Label<'m> = Name,
    FILL_STYLES: rt::List<'m, FillStyleSelect<'m>> = FillStyles);

impl<'m> FillAreaStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        fill_styles: impl rt::Input<rt::List<'m, FillStyleSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::FillAreaStyle::Name, name.into_item()),
            (attr::FillAreaStyle::FillStyles, fill_styles.into_item()),
        ])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::FillAreaStyle::Name)
    }

    /// Reads the attribute `fill_styles : SET [1:?] OF fill_style_select`.
    #[inline]
    pub fn fill_styles(&self) -> Result<rt::List<'m, FillStyleSelect<'m>>> {
        support::get(self, attr::FillAreaStyle::FillStyles)
    }
}

/// The entity `fill_area_style_colour`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [FillAreaStyleColour::name] (required)
/// 2. [FillAreaStyleColour::fill_colour] (required)
pub struct FillAreaStyleColour<'m>(rt::Instance<'m>);
support::entity!(FillAreaStyleColour, [FillStyleSelect]);
support::attributes!(FillAreaStyleColour<'m>; NAME: Label<'m> = Name,
    FILL_COLOUR: Colour<'m> = FillColour);

impl<'m> FillAreaStyleColour<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        fill_colour: impl rt::Input<Colour<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::FillAreaStyleColour::Name, name.into_item()),
            (attr::FillAreaStyleColour::FillColour, fill_colour.into_item()),
        ])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::FillAreaStyleColour::Name)
    }

    /// Reads the attribute `fill_colour : colour`.
    #[inline]
    pub fn fill_colour(&self) -> Result<Colour<'m>> {
        support::get(self, attr::FillAreaStyleColour::FillColour)
    }
}

/// The abstract entity `founded_item`.
///
/// Subtypes: `b_spline_curve_knot_locator`, `b_spline_curve_segment`,
/// `b_spline_surface_knot_locator`, `b_spline_surface_patch`, `b_spline_surface_strip`,
/// `boundary_curve_of_b_spline_or_rectangular_composite_surface`, `box_domain`,
/// `character_glyph_style_outline`, `character_glyph_style_stroke`, [CompositeCurveSegment],
/// `composite_curve_transition_locator`, [CurveStyle], `curve_style_font`,
/// `curve_style_font_and_scaling`, `curve_style_font_pattern`, `externally_defined_style`,
/// [FillAreaStyle], `interpolated_configuration_segment`, `kinematic_path_segment`,
/// `plane_angle_and_length_pair`, `plane_angle_and_ratio_pair`, `point_style`,
/// [PresentationStyleAssignment], `rectangular_composite_surface_transition_locator`,
/// `surface_patch`, [SurfaceSideStyle], `surface_style_boundary`, `surface_style_control_grid`,
/// [SurfaceStyleFillArea], `surface_style_parameter_line`, `surface_style_segmentation_curve`,
/// `surface_style_silhouette`, [SurfaceStyleUsage], `symbol_style`, `text_style`,
/// `texture_style_specification`, `view_volume`.
///
/// Derived attributes: [FoundedItem::users].
pub struct FoundedItem<'m>(rt::Instance<'m>);
support::entity!(FoundedItem, [FoundedItemSelect]);

impl<'m> FoundedItem<'m> {
    /// Computes the derived attribute `users : SET [0:?] OF founded_item_select`.
    #[inline]
    pub fn users(&self) -> Result<Option<rt::List<'m, FoundedItemSelect<'m>>>> {
        support::get(self, attr::FoundedItem::Users)
    }
}

/// Computes the derived attribute `users`.
pub(super) fn founded_item_users<'m>(
    this: &Maybe<'m, FoundedItem<'m>>,
) -> Maybe<'m, Vec<FoundedItemSelect<'m>>> {
    algorithms::using_items(&this.cast(), &Maybe::empty_set())
}

/// The entity `functionally_defined_transformation`.
///
/// Subtypes: [CartesianTransformationOperator].
///
/// Attributes, in the order in which a file lists them:
/// 1. [FunctionallyDefinedTransformation::name] (required)
/// 2. [FunctionallyDefinedTransformation::description]
pub struct FunctionallyDefinedTransformation<'m>(rt::Instance<'m>);
support::entity!(FunctionallyDefinedTransformation, [Transformation]);
support::attributes!(FunctionallyDefinedTransformation<'m>; NAME: Label<'m> = Name,
    DESCRIPTION: Text<'m> = Description);

impl<'m> FunctionallyDefinedTransformation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::FunctionallyDefinedTransformation::Name, name.into_item())])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::FunctionallyDefinedTransformation::Name)
    }

    /// Reads the attribute `description : OPTIONAL text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::FunctionallyDefinedTransformation::Description)
    }
}
