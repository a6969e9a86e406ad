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

/// One patch of a shape's skin, outlined by one or more loops.
///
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
///
/// Referred to by: [ConnectedFaceSet::cfs_faces], [OrientedFace::face_element].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "face")]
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

    /// The loops that form the outline and any holes.
    ///
    /// Reads the attribute `bounds : SET [1:?] OF face_bound`.
    #[inline]
    pub fn bounds(&self) -> Result<rt::List<'m, FaceBound<'m>>> {
        support::get(self, attr::Face::Bounds)
    }
}

/// A loop used as an edge of a face, either its outline or a hole.
///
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
///
/// Referred to by: [Face::bounds].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "face_bound")]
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

    /// False if the loop must be walked backwards for this face.
    ///
    /// Reads the attribute `orientation : BOOLEAN`.
    #[inline]
    pub fn orientation(&self) -> Result<bool> {
        support::get(self, attr::FaceBound::Orientation)
    }
}

/// The loop that is a face's outline, as opposed to a hole in it.
///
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
///
/// Referred to as one of its supertypes by: [Face::bounds], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "face_outer_bound")]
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

/// A face that lies on an explicit, possibly curved, surface.
///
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
///
/// Referred to by: [TessellatedFace::geometric_link].
///
/// Referred to as one of its supertypes by: [StyledItem::item], [ConnectedFaceSet::cfs_faces],
/// [OrientedFace::face_element], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "face_surface")]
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

    /// The surface that the face is cut from.
    ///
    /// Reads the attribute `face_geometry : surface`.
    #[inline]
    pub fn face_geometry(&self) -> Result<Surface<'m>> {
        support::get(self, attr::FaceSurface::FaceGeometry)
    }

    /// False if the face looks the opposite way to its surface's normal.
    ///
    /// Reads the attribute `same_sense : BOOLEAN`.
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::FaceSurface::SameSense)
    }

    /// How many coordinates a point of this geometry has.
    ///
    /// Computes the derived attribute `dim : dimension_count`.
    #[inline]
    pub fn dim(&self) -> Result<Option<DimensionCount>> {
        support::get(self, attr::GeometricRepresentationItem::Dim)
    }
}

/// A solid described by a watertight skin of flat polygons.
///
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
///
/// Referred to by: [FacetedBrepShapeRepresentation::items].
///
/// Referred to as one of its supertypes by: [AdvancedBrepShapeRepresentation::items],
/// [TessellatedSolid::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "faceted_brep")]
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

/// A part's shape as solids that have only flat polygon faces.
///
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
///
/// Referred to as one of its supertypes by: [ShapeDefinitionRepresentation::used_representation],
/// [PropertyDefinitionRepresentation::used_representation],
/// [RepresentationMap::mapped_representation], [RepresentationRelationship::rep_1],
/// [RepresentationRelationship::rep_2], [StyledItem::item].
#[doc(alias = "faceted_brep_shape_representation")]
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

    /// The solids, frames, values or other pieces in the set.
    ///
    /// Reads the attribute `items : SET [1:?] OF faceted_brep_shape_representation_items_select`.
    #[inline]
    pub fn items(
        &self,
    ) -> Result<rt::List<'m, FacetedBrepShapeRepresentationItemsSelect<'m>>> {
        support::get(self, attr::FacetedBrepShapeRepresentation::Items)
    }
}

/// How to fill a region, in practice usually with one colour.
///
/// The entity `fill_area_style`.
///
/// Supertypes: [FoundedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [FillAreaStyle::name] (required)
/// 2. [FillAreaStyle::fill_styles] (required)
///
/// Derived attributes: [FoundedItem::users].
///
/// Referred to by: [PresentationStyleAssignment::styles], [SurfaceStyleFillArea::fill_area].
#[doc(alias = "fill_area_style")]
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

/// The plain colour with which a region or face is filled.
///
/// The entity `fill_area_style_colour`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [FillAreaStyleColour::name] (required)
/// 2. [FillAreaStyleColour::fill_colour] (required)
///
/// Referred to by: [FillAreaStyle::fill_styles].
#[doc(alias = "fill_area_style_colour")]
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

/// The base of helper records, such as styles and curve pieces, that take their coordinate system
/// from whatever uses them.
///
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
#[doc(alias = "founded_item")]
pub struct FoundedItem<'m>(rt::Instance<'m>);
support::entity!(FoundedItem, [FoundedItemSelect]);

impl<'m> FoundedItem<'m> {
    /// The items that refer to this one, directly or through other helper records.
    ///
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

/// A transform given as a mathematical mapping rather than by a pair of frames.
///
/// The entity `functionally_defined_transformation`.
///
/// Subtypes: [CartesianTransformationOperator].
///
/// Attributes, in the order in which a file lists them:
/// 1. [FunctionallyDefinedTransformation::name] (required)
/// 2. [FunctionallyDefinedTransformation::description]
///
/// Referred to by: [RepresentationRelationshipWithTransformation::transformation_operator].
#[doc(alias = "functionally_defined_transformation")]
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
