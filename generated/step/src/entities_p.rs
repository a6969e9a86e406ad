// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter P.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The open U-shaped curve of a quadratic, with its tip at its frame's origin.
///
/// The entity `parabola`.
///
/// Supertypes: [Conic], [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Conic::position] (required)
/// 3. [Parabola::focal_dist] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "parabola")]
pub struct Parabola<'m>(Conic<'m>);
support::entity!(Parabola: Conic, []);
support::attributes!(Parabola<'m>; FOCAL_DIST: LengthMeasure = FocalDist);

impl<'m> Parabola<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement<'m>>,
        focal_dist: impl rt::Input<LengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Conic::Position, position.into_item()),
            (attr::Parabola::FocalDist, focal_dist.into_item()),
        ])
    }

    /// The distance from the tip to the focus, along the frame's X axis.
    ///
    /// Reads the attribute `focal_dist : length_measure`.
    #[inline]
    pub fn focal_dist(&self) -> Result<LengthMeasure> {
        support::get(self, attr::Parabola::FocalDist)
    }
}

/// A chain of edges, each starting where the one before ends.
///
/// The entity `path`.
///
/// Supertypes: [TopologicalRepresentationItem], [RepresentationItem].
///
/// Subtypes: [EdgeLoop], `open_path`, `oriented_path`, `subpath`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Path::edge_list] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "path")]
pub struct Path<'m>(TopologicalRepresentationItem<'m>);
support::entity!(Path: TopologicalRepresentationItem, []);
support::attributes!(Path<'m>; EDGE_LIST: rt::List<'m, OrientedEdge<'m>> = EdgeList);

impl<'m> Path<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        edge_list: impl rt::Input<rt::List<'m, OrientedEdge<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Path::EdgeList, edge_list.into_item()),
        ])
    }

    /// Reads the attribute `edge_list : LIST [1:?] OF UNIQUE oriented_edge`.
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, OrientedEdge<'m>>> {
        support::get(self, attr::Path::EdgeList)
    }
}

/// A curve drawn in a surface's own (u, v) coordinates, so that it lies exactly on the surface.
///
/// The entity `pcurve`.
///
/// Supertypes: [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: `bounded_pcurve`, `line_on_plane_pcurve`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Pcurve::basis_surface] (required)
/// 3. [Pcurve::reference_to_curve] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [SurfaceCurve::associated_geometry].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "pcurve")]
pub struct Pcurve<'m>(Curve<'m>);
support::entity!(Pcurve: Curve, [PcurveOrSurface]);
support::attributes!(Pcurve<'m>; BASIS_SURFACE: Surface<'m> = BasisSurface,
    REFERENCE_TO_CURVE: DefinitionalRepresentation<'m> = ReferenceToCurve);

impl<'m> Pcurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        basis_surface: impl rt::Input<Surface<'m>>,
        reference_to_curve: impl rt::Input<DefinitionalRepresentation<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Pcurve::BasisSurface, basis_surface.into_item()),
            (attr::Pcurve::ReferenceToCurve, reference_to_curve.into_item()),
        ])
    }

    /// The surface drawn on.
    ///
    /// Reads the attribute `basis_surface : surface`.
    #[inline]
    pub fn basis_surface(&self) -> Result<Surface<'m>> {
        support::get(self, attr::Pcurve::BasisSurface)
    }

    /// The holder of the 2D curve whose coordinates are read as u and v.
    ///
    /// Reads the attribute `reference_to_curve : definitional_representation`.
    #[inline]
    pub fn reference_to_curve(&self) -> Result<DefinitionalRepresentation<'m>> {
        support::get(self, attr::Pcurve::ReferenceToCurve)
    }
}

/// The base of coordinate frames and axes that position geometry.
///
/// The entity `placement`.
///
/// Supertypes: [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [Axis1Placement], [Axis2Placement2d], [Axis2Placement3d].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Placement::location] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [GeometricSet::elements].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "placement")]
pub struct Placement<'m>(GeometricRepresentationItem<'m>);
support::entity!(Placement: GeometricRepresentationItem, [GeometricSetSelect]);
support::attributes!(Placement<'m>; LOCATION: CartesianPoint<'m> = Location);

impl<'m> Placement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        location: impl rt::Input<CartesianPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Placement::Location, location.into_item()),
        ])
    }

    /// The origin.
    ///
    /// Reads the attribute `location : cartesian_point`.
    #[inline]
    pub fn location(&self) -> Result<CartesianPoint<'m>> {
        support::get(self, attr::Placement::Location)
    }
}

/// An endless flat surface: the XY plane of its frame.
///
/// The entity `plane`.
///
/// Supertypes: [ElementarySurface], [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ElementarySurface::position] (required)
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
#[doc(alias = "plane")]
pub struct Plane<'m>(ElementarySurface<'m>);
support::entity!(Plane: ElementarySurface, []);

impl<'m> Plane<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement3d<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ElementarySurface::Position, position.into_item()),
        ])
    }
}

/// An angle together with the unit that it is in.
///
/// The entity `plane_angle_measure_with_unit`.
///
/// Supertypes: [MeasureWithUnit].
///
/// Subtypes: `positive_plane_angle_measure_with_unit`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [MeasureWithUnit::value_component] (required)
/// 2. [MeasureWithUnit::unit_component] (required)
///
/// Referred to as one of its supertypes by: [ConversionBasedUnit::conversion_factor],
/// [CurveStyle::curve_width].
#[doc(alias = "plane_angle_measure_with_unit")]
pub struct PlaneAngleMeasureWithUnit<'m>(MeasureWithUnit<'m>);
support::entity!(PlaneAngleMeasureWithUnit: MeasureWithUnit, []);

impl<'m> PlaneAngleMeasureWithUnit<'m> {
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
}

/// Marks a unit as one for angles, such as the radian or degree.
///
/// The entity `plane_angle_unit`.
///
/// Supertypes: [NamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [NamedUnit::dimensions] (required)
///
/// Referred to as one of its supertypes by: [DerivedUnitElement::unit],
/// [GlobalUnitAssignedContext::units], [MeasureWithUnit::unit_component].
#[doc(alias = "plane_angle_unit")]
pub struct PlaneAngleUnit<'m>(NamedUnit<'m>);
support::entity!(PlaneAngleUnit: NamedUnit, []);

impl<'m> PlaneAngleUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(dimensions: impl rt::Input<DimensionalExponents<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::NamedUnit::Dimensions, dimensions.into_item())])
    }
}

/// The base of the ways to give a position, most often by coordinates.
///
/// The entity `point`.
///
/// Supertypes: [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [CartesianPoint], `degenerate_pcurve`, `implicit_point_on_plane`, `point_in_volume`,
/// `point_on_curve`, `point_on_surface`, `point_replica`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [GeometricSet::elements], [VertexPoint::vertex_geometry].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "point")]
pub struct Point<'m>(GeometricRepresentationItem<'m>);
support::entity!(Point: GeometricRepresentationItem, [GeometricSetSelect]);

impl<'m> Point<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }
}

/// Computes the derived attribute `basis_surface`.
pub(super) fn point_on_face_surface_basis_surface<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Surface<'m>> {
    this.basis_face_surface().face_geometry()
}

/// Computes the derived attribute `coordinates`.
pub(super) fn polar_point_coordinates<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<f64>> {
    Maybe::from([
            this.polar_point_r() * this.polar_point_theta().cos(),
            this.polar_point_r() * this.polar_point_theta().sin(),
        ])
        .each_typed(ty::LengthMeasure)
        .into_list()
}

/// A flat polygon outline given by its corner points.
///
/// The entity `poly_loop`.
///
/// Supertypes: [GeometricRepresentationItem], [Loop], [TopologicalRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [PolyLoop::polygon] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id], [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [StyledItem::item], [FaceBound::bound],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "poly_loop")]
pub struct PolyLoop<'m>(Loop<'m>);
support::entity!(PolyLoop: Loop, [GeometricRepresentationItem]);
support::attributes!(PolyLoop<'m>; POLYGON: rt::List<'m, CartesianPoint<'m>> = Polygon);

impl<'m> PolyLoop<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        polygon: impl rt::Input<rt::List<'m, CartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::PolyLoop::Polygon, polygon.into_item()),
        ])
    }

    /// The corners in order. The last joins back to the first, which is not listed twice.
    ///
    /// Reads the attribute `polygon : LIST [3:?] OF UNIQUE cartesian_point`.
    #[inline]
    pub fn polygon(&self) -> Result<rt::List<'m, CartesianPoint<'m>>> {
        support::get(self, attr::PolyLoop::Polygon)
    }

    /// How many coordinates a point of this geometry has.
    ///
    /// Computes the derived attribute `dim : dimension_count`.
    #[inline]
    pub fn dim(&self) -> Result<Option<DimensionCount>> {
        support::get(self, attr::GeometricRepresentationItem::Dim)
    }
}

/// A path of straight lines through a list of points.
///
/// The entity `polyline`.
///
/// Supertypes: [BoundedCurve], [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Polyline::points] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [CompositeCurveSegment::parent_curve],
/// [EdgeCurve::edge_geometry], [GeometricSet::elements], [OffsetCurve3d::basis_curve],
/// [SurfaceCurve::curve_3d], [SweptSurface::swept_curve], [TrimmedCurve::basis_curve],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "polyline")]
pub struct Polyline<'m>(BoundedCurve<'m>);
support::entity!(Polyline: BoundedCurve, []);
support::attributes!(Polyline<'m>; POINTS: rt::List<'m, CartesianPoint<'m>> = Points);

impl<'m> Polyline<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        points: impl rt::Input<rt::List<'m, CartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Polyline::Points, points.into_item()),
        ])
    }

    /// Reads the attribute `points : LIST [2:?] OF cartesian_point`.
    #[inline]
    pub fn points(&self) -> Result<rt::List<'m, CartesianPoint<'m>>> {
        support::get(self, attr::Polyline::Points)
    }
}

/// The base of colours picked by an agreed name.
///
/// The entity `pre_defined_colour`.
///
/// Supertypes: [Colour], [PreDefinedItem].
///
/// Subtypes: [DraughtingPreDefinedColour].
///
/// Attributes, in the order in which a file lists them:
/// 1. [PreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [CurveStyle::curve_colour],
/// [FillAreaStyleColour::fill_colour], [SurfaceStyleRendering::surface_colour].
#[doc(alias = "pre_defined_colour")]
pub struct PreDefinedColour<'m>(PreDefinedItem<'m>);
support::entity!(PreDefinedColour: PreDefinedItem, [Colour]);

impl<'m> PreDefinedColour<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::PreDefinedItem::Name, name.into_item())])
    }
}

/// The base of colours, fonts and symbols that are identified only by a name which all programs
/// know.
///
/// The entity `pre_defined_item`.
///
/// Subtypes: `known_source`, `pre_defined_character_glyph`, [PreDefinedColour],
/// `pre_defined_curve_font`, `pre_defined_marker`, `pre_defined_surface_side_style`,
/// `pre_defined_symbol`, `pre_defined_text_font`, `pre_defined_tile`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [PreDefinedItem::name] (required)
#[doc(alias = "pre_defined_item")]
pub struct PreDefinedItem<'m>(rt::Instance<'m>);
support::entity!(PreDefinedItem, []);
support::attributes!(PreDefinedItem<'m>; NAME: Label<'m> = Name);

impl<'m> PreDefinedItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::PreDefinedItem::Name, name.into_item())])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::PreDefinedItem::Name)
    }
}

/// A CAD layer: a name and the geometry that is on it.
///
/// The entity `presentation_layer_assignment`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [PresentationLayerAssignment::name] (required)
/// 2. [PresentationLayerAssignment::description] (required)
/// 3. [PresentationLayerAssignment::assigned_items] (required)
#[doc(alias = "presentation_layer_assignment")]
pub struct PresentationLayerAssignment<'m>(rt::Instance<'m>);
support::entity!(PresentationLayerAssignment, []);
support::attributes!(PresentationLayerAssignment<'m>; NAME: Label<'m> = Name,
    DESCRIPTION: Text<'m> = Description,
    ASSIGNED_ITEMS: rt::List<'m, LayeredItem<'m>> = AssignedItems);

impl<'m> PresentationLayerAssignment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        description: impl rt::Input<Text<'m>>,
        assigned_items: impl rt::Input<rt::List<'m, LayeredItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::PresentationLayerAssignment::Name, name.into_item()),
            (attr::PresentationLayerAssignment::Description, description.into_item()),
            (attr::PresentationLayerAssignment::AssignedItems, assigned_items.into_item()),
        ])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::PresentationLayerAssignment::Name)
    }

    /// Reads the attribute `description : text`.
    #[inline]
    pub fn description(&self) -> Result<Text<'m>> {
        support::get(self, attr::PresentationLayerAssignment::Description)
    }

    /// The shapes or single geometry items on the layer.
    ///
    /// Reads the attribute `assigned_items : SET [1:?] OF layered_item`.
    #[inline]
    pub fn assigned_items(&self) -> Result<rt::List<'m, LayeredItem<'m>>> {
        support::get(self, attr::PresentationLayerAssignment::AssignedItems)
    }
}

/// A bundle of styles, such as one for surfaces and one for lines, to be applied together.
///
/// The entity `presentation_style_assignment`.
///
/// Supertypes: [FoundedItem].
///
/// Subtypes: `presentation_style_by_context`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [PresentationStyleAssignment::styles] (required)
///
/// Derived attributes: [FoundedItem::users].
///
/// Referred to by: [StyledItem::styles].
#[doc(alias = "presentation_style_assignment")]
pub struct PresentationStyleAssignment<'m>(FoundedItem<'m>);
support::entity!(PresentationStyleAssignment: FoundedItem, []);
support::attributes!(PresentationStyleAssignment<'m>;
    STYLES: rt::List<'m, PresentationStyleSelect<'m>> = Styles);

impl<'m> PresentationStyleAssignment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, PresentationStyleSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::PresentationStyleAssignment::Styles, styles.into_item())])
    }

    /// Reads the attribute `styles : SET [1:?] OF presentation_style_select`.
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, PresentationStyleSelect<'m>>> {
        support::get(self, attr::PresentationStyleAssignment::Styles)
    }
}

/// A part or assembly as a catalogue item, with its number and name. Its versions, structure and
/// shape are separate instances.
///
/// The entity `product`.
///
/// Subtypes: `additive_manufacturing_setup`, `collection`, `envelope`, `product_resource`, `risk`,
/// `structured_message`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [Product::id] (required)
/// 2. [Product::name] (required)
/// 3. [Product::description]
/// 4. [Product::frame_of_reference] (required)
///
/// Referred to by: [ProductDefinitionFormation::of_product],
/// [ProductRelatedProductCategory::products].
#[doc(alias = "product")]
pub struct Product<'m>(rt::Instance<'m>);
support::entity!(Product, []);
support::attributes!(Product<'m>; ID: Identifier<'m> = Id, NAME: Label<'m> = Name,
    DESCRIPTION: Text<'m> = Description,
    FRAME_OF_REFERENCE: rt::List<'m, ProductContext<'m>> = FrameOfReference);

impl<'m> Product<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        id: impl rt::Input<Identifier<'m>>,
        name: impl rt::Input<Label<'m>>,
        frame_of_reference: impl rt::Input<rt::List<'m, ProductContext<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::Product::Id, id.into_item()),
            (attr::Product::Name, name.into_item()),
            (attr::Product::FrameOfReference, frame_of_reference.into_item()),
        ])
    }

    /// The part number.
    ///
    /// Reads the attribute `id : identifier`.
    #[inline]
    pub fn id(&self) -> Result<Identifier<'m>> {
        support::get(self, attr::Product::Id)
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::Product::Name)
    }

    /// Reads the attribute `description : OPTIONAL text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::Product::Description)
    }

    /// The disciplines in which the item is described, such as mechanical.
    ///
    /// Reads the attribute `frame_of_reference : SET [1:?] OF product_context`.
    #[inline]
    pub fn frame_of_reference(&self) -> Result<rt::List<'m, ProductContext<'m>>> {
        support::get(self, attr::Product::FrameOfReference)
    }
}

/// A named class of products, such as part or tool.
///
/// The entity `product_category`.
///
/// Subtypes: [ProductRelatedProductCategory].
///
/// Attributes, in the order in which a file lists them:
/// 1. [ProductCategory::name] (required)
/// 2. [ProductCategory::description]
///
/// Derived attributes: [ProductCategory::id].
#[doc(alias = "product_category")]
pub struct ProductCategory<'m>(rt::Instance<'m>);
support::entity!(ProductCategory, []);
support::attributes!(ProductCategory<'m>; NAME: Label<'m> = Name,
    DESCRIPTION: Text<'m> = Description);

impl<'m> ProductCategory<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::ProductCategory::Name, name.into_item())])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::ProductCategory::Name)
    }

    /// Reads the attribute `description : OPTIONAL text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::ProductCategory::Description)
    }

    /// The identifier attached to this instance by a separate id\_attribute, if there is one.
    ///
    /// Computes the derived attribute `id : identifier`.
    #[inline]
    pub fn id(&self) -> Result<Option<Identifier<'m>>> {
        support::get(self, attr::ProductCategory::Id)
    }
}

/// Computes the derived attribute `id`.
pub(super) fn product_category_id<'m>(
    this: &Maybe<'m, ProductCategory<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_id_value(&this.cast())
}

/// Says from which engineering discipline a product is seen.
///
/// The entity `product_context`.
///
/// Supertypes: [ApplicationContextElement].
///
/// Subtypes: `mechanical_context`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ApplicationContextElement::name] (required)
/// 2. [ApplicationContextElement::frame_of_reference] (required)
/// 3. [ProductContext::discipline_type] (required)
///
/// Referred to by: [Product::frame_of_reference].
#[doc(alias = "product_context")]
pub struct ProductContext<'m>(ApplicationContextElement<'m>);
support::entity!(ProductContext: ApplicationContextElement, []);
support::attributes!(ProductContext<'m>; DISCIPLINE_TYPE: Label<'m> = DisciplineType);

impl<'m> ProductContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        frame_of_reference: impl rt::Input<ApplicationContext<'m>>,
        discipline_type: impl rt::Input<Label<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ApplicationContextElement::Name, name.into_item()),
            (
                attr::ApplicationContextElement::FrameOfReference,
                frame_of_reference.into_item(),
            ),
            (attr::ProductContext::DisciplineType, discipline_type.into_item()),
        ])
    }

    /// The discipline, such as mechanical.
    ///
    /// Reads the attribute `discipline_type : label`.
    #[inline]
    pub fn discipline_type(&self) -> Result<Label<'m>> {
        support::get(self, attr::ProductContext::DisciplineType)
    }
}

/// One view of one version of a part, usually its design. Shapes, properties and assembly links all
/// attach here.
///
/// The entity `product_definition`.
///
/// Subtypes: `assembly_group_component_definition_placement_link`,
/// `butt_splice_area_llai_specification`, `collection_view_definition`, `component_definition`,
/// `composite_assembly_sequence_definition`, `core_sample_llai_specification`,
/// `darting_area_llai_specification`, `edge_sealing_llai_specification`,
/// `evaluation_product_definition`,
/// `fiber_orientation_angle_tolerance_deviation_area_llai_specification`,
/// `guide_curve_llai_specification`, `interface_connector_definition`,
/// `interface_specification_definition`, `laminate_table`, `limited_length_area_indicator`,
/// `linear_array_component_definition_link`, `manufacturing_edge_of_part_llai_specification`,
/// `manufacturing_edge_of_ply_llai_specification`, `no_splice_area_llai_specification`,
/// `overlap_splice_area_llai_specification`, `ply_drop_off_stay_out_area_llai_specification`,
/// `ply_laminate_sequence_definition`, `ply_wrinkle_allowance_area_llai_specification`,
/// `potting_area_llai_specification`, `product_definition_reference_with_local_representation`,
/// `product_definition_resource`, `product_definition_with_associated_documents`, `risk_consequence`,
/// `risk_perception`, `rule_software_definition`, `specification_definition`,
/// `stitching_area_llai_specification`, `strategy_point_llai_specification`,
/// `surface_porosity_allowance_area_llai_specification`,
/// `surface_preparation_area_llai_specification`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ProductDefinition::id] (required)
/// 2. [ProductDefinition::description]
/// 3. [ProductDefinition::formation] (required)
/// 4. [ProductDefinition::frame_of_reference] (required)
///
/// Derived attributes: [ProductDefinition::name].
///
/// Referred to by: [ProductDefinitionRelationship::relating_product_definition],
/// [ProductDefinitionRelationship::related_product_definition], [PropertyDefinition::definition].
#[doc(alias = "product_definition")]
pub struct ProductDefinition<'m>(rt::Instance<'m>);
support::entity!(ProductDefinition, [CharacterizedDefinition, ProductDefinitionOrReference]);
support::attributes!(ProductDefinition<'m>; ID: Identifier<'m> = Id,
    DESCRIPTION: Text<'m> = Description, FORMATION: ProductDefinitionFormation<'m> = Formation,
    FRAME_OF_REFERENCE: ProductDefinitionContext<'m> = FrameOfReference);

impl<'m> ProductDefinition<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        id: impl rt::Input<Identifier<'m>>,
        formation: impl rt::Input<ProductDefinitionFormation<'m>>,
        frame_of_reference: impl rt::Input<ProductDefinitionContext<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ProductDefinition::Id, id.into_item()),
            (attr::ProductDefinition::Formation, formation.into_item()),
            (attr::ProductDefinition::FrameOfReference, frame_of_reference.into_item()),
        ])
    }

    /// Reads the attribute `id : identifier`.
    #[inline]
    pub fn id(&self) -> Result<Identifier<'m>> {
        support::get(self, attr::ProductDefinition::Id)
    }

    /// Reads the attribute `description : OPTIONAL text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::ProductDefinition::Description)
    }

    /// The version that this is a view of, which leads on to the product.
    ///
    /// Reads the attribute `formation : product_definition_formation`.
    #[inline]
    pub fn formation(&self) -> Result<ProductDefinitionFormation<'m>> {
        support::get(self, attr::ProductDefinition::Formation)
    }

    /// The kind of view and its life-cycle stage.
    ///
    /// Reads the attribute `frame_of_reference : product_definition_context`.
    #[inline]
    pub fn frame_of_reference(&self) -> Result<ProductDefinitionContext<'m>> {
        support::get(self, attr::ProductDefinition::FrameOfReference)
    }

    /// Computes the derived attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Option<Label<'m>>> {
        support::get(self, attr::ProductDefinition::Name)
    }
}

/// Computes the derived attribute `name`.
pub(super) fn product_definition_name<'m>(
    this: &Maybe<'m, ProductDefinition<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_name_value(&this.cast())
}

/// Says which stage of a product's life a view of it describes.
///
/// The entity `product_definition_context`.
///
/// Supertypes: [ApplicationContextElement].
///
/// Subtypes: `dependent_product_definition_exchange_context`, `design_context`,
/// `instance_usage_context_assignment`, `risk_perception_context`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ApplicationContextElement::name] (required)
/// 2. [ApplicationContextElement::frame_of_reference] (required)
/// 3. [ProductDefinitionContext::life_cycle_stage] (required)
///
/// Referred to by: [ProductDefinition::frame_of_reference].
#[doc(alias = "product_definition_context")]
pub struct ProductDefinitionContext<'m>(ApplicationContextElement<'m>);
support::entity!(ProductDefinitionContext: ApplicationContextElement, []);
support::attributes!(ProductDefinitionContext<'m>; LIFE_CYCLE_STAGE: Label<'m> = LifeCycleStage);

impl<'m> ProductDefinitionContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        frame_of_reference: impl rt::Input<ApplicationContext<'m>>,
        life_cycle_stage: impl rt::Input<Label<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ApplicationContextElement::Name, name.into_item()),
            (
                attr::ApplicationContextElement::FrameOfReference,
                frame_of_reference.into_item(),
            ),
            (attr::ProductDefinitionContext::LifeCycleStage, life_cycle_stage.into_item()),
        ])
    }

    /// The stage, such as design or manufacturing.
    ///
    /// Reads the attribute `life_cycle_stage : label`.
    #[inline]
    pub fn life_cycle_stage(&self) -> Result<Label<'m>> {
        support::get(self, attr::ProductDefinitionContext::LifeCycleStage)
    }
}

/// One version, or revision, of a part or assembly.
///
/// The entity `product_definition_formation`.
///
/// Subtypes: `attachment_slot_as_planned`, `attachment_slot_as_realized`, `attachment_slot_design`,
/// `collection_version`, `final_solution`, `interface_connector_as_planned`,
/// `interface_connector_as_realized`, `interface_connector_design`, `interface_connector_version`,
/// `interface_specification_version`, `product_as_planned`, `product_definition_formation_resource`,
/// [ProductDefinitionFormationWithSpecifiedSource], `risk_perception_formation`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ProductDefinitionFormation::id] (required)
/// 2. [ProductDefinitionFormation::description]
/// 3. [ProductDefinitionFormation::of_product] (required)
///
/// Referred to by: [ProductDefinition::formation].
///
/// Must be unique: `id` + `of_product`.
#[doc(alias = "product_definition_formation")]
pub struct ProductDefinitionFormation<'m>(rt::Instance<'m>);
support::entity!(ProductDefinitionFormation, []);
support::attributes!(ProductDefinitionFormation<'m>; ID: Identifier<'m> = Id,
    DESCRIPTION: Text<'m> = Description, OF_PRODUCT: Product<'m> = OfProduct);

impl<'m> ProductDefinitionFormation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        id: impl rt::Input<Identifier<'m>>,
        of_product: impl rt::Input<Product<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ProductDefinitionFormation::Id, id.into_item()),
            (attr::ProductDefinitionFormation::OfProduct, of_product.into_item()),
        ])
    }

    /// The revision code, such as A or 2.
    ///
    /// Reads the attribute `id : identifier`.
    #[inline]
    pub fn id(&self) -> Result<Identifier<'m>> {
        support::get(self, attr::ProductDefinitionFormation::Id)
    }

    /// Reads the attribute `description : OPTIONAL text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::ProductDefinitionFormation::Description)
    }

    /// The parent: the item that this is a version of.
    ///
    /// Reads the attribute `of_product : product`.
    #[inline]
    pub fn of_product(&self) -> Result<Product<'m>> {
        support::get(self, attr::ProductDefinitionFormation::OfProduct)
    }
}

/// A version of a part that also says whether it is made in house or bought.
///
/// The entity `product_definition_formation_with_specified_source`.
///
/// Supertypes: [ProductDefinitionFormation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [ProductDefinitionFormation::id] (required)
/// 2. [ProductDefinitionFormation::description]
/// 3. [ProductDefinitionFormation::of_product] (required)
/// 4. [ProductDefinitionFormationWithSpecifiedSource::make_or_buy] (required)
///
/// Referred to as one of its supertypes by: [ProductDefinition::formation].
///
/// Must be unique: `id` + `of_product`.
#[doc(alias = "product_definition_formation_with_specified_source")]
pub struct ProductDefinitionFormationWithSpecifiedSource<'m>(
    ProductDefinitionFormation<'m>,
);
support::entity!(ProductDefinitionFormationWithSpecifiedSource: ProductDefinitionFormation, []);
support::attributes!(ProductDefinitionFormationWithSpecifiedSource<'m>;
    MAKE_OR_BUY: Source = MakeOrBuy);

impl<'m> ProductDefinitionFormationWithSpecifiedSource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        id: impl rt::Input<Identifier<'m>>,
        of_product: impl rt::Input<Product<'m>>,
        make_or_buy: impl rt::Input<Source>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ProductDefinitionFormation::Id, id.into_item()),
            (attr::ProductDefinitionFormation::OfProduct, of_product.into_item()),
            (
                attr::ProductDefinitionFormationWithSpecifiedSource::MakeOrBuy,
                make_or_buy.into_item(),
            ),
        ])
    }

    /// Reads the attribute `make_or_buy : source`.
    #[inline]
    pub fn make_or_buy(&self) -> Result<Source> {
        support::get(self, attr::ProductDefinitionFormationWithSpecifiedSource::MakeOrBuy)
    }
}

/// A link between two part views, most often an assembly and one of its components.
///
/// The entity `product_definition_relationship`.
///
/// Subtypes: `assembly_group_component_definition_placement_link`, `attachment_slot_on_product`,
/// `breakdown_context`, `breakdown_element_usage`, `breakdown_of`, `causal_consequence`,
/// `component_definition`, `design_make_from_relationship`, `interface_definition_connection`,
/// `interface_definition_for`, `linear_array_component_definition_link`, `mated_part_relationship`,
/// [ProductDefinitionUsage], `product_in_attachment_slot`,
/// `product_material_composition_relationship`, `related_consequence`,
/// `requirement_view_definition_relationship`, `risk_perception_relationship`,
/// `supplied_part_relationship`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ProductDefinitionRelationship::id] (required)
/// 2. [ProductDefinitionRelationship::name] (required)
/// 3. [ProductDefinitionRelationship::description]
/// 4. [ProductDefinitionRelationship::relating_product_definition] (required)
/// 5. [ProductDefinitionRelationship::related_product_definition] (required)
///
/// Referred to by: [PropertyDefinition::definition].
#[doc(alias = "product_definition_relationship")]
pub struct ProductDefinitionRelationship<'m>(rt::Instance<'m>);
support::entity!(ProductDefinitionRelationship, [CharacterizedDefinition]);
support::attributes!(ProductDefinitionRelationship<'m>; ID: Identifier<'m> = Id,
    NAME: Label<'m> = Name, DESCRIPTION: Text<'m> = Description,
    RELATING_PRODUCT_DEFINITION: ProductDefinitionOrReference<'m> = RelatingProductDefinition,
    RELATED_PRODUCT_DEFINITION: ProductDefinitionOrReference<'m> = RelatedProductDefinition);

impl<'m> ProductDefinitionRelationship<'m> {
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

    /// Reads the attribute `id : identifier`.
    #[inline]
    pub fn id(&self) -> Result<Identifier<'m>> {
        support::get(self, attr::ProductDefinitionRelationship::Id)
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::ProductDefinitionRelationship::Name)
    }

    /// Reads the attribute `description : OPTIONAL text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::ProductDefinitionRelationship::Description)
    }

    /// The parent: in an assembly link, the assembly.
    ///
    /// Reads the attribute `relating_product_definition : product_definition_or_reference`.
    #[inline]
    pub fn relating_product_definition(&self) -> Result<ProductDefinitionOrReference<'m>> {
        support::get(self, attr::ProductDefinitionRelationship::RelatingProductDefinition)
    }

    /// The child: in an assembly link, the component.
    ///
    /// Reads the attribute `related_product_definition : product_definition_or_reference`.
    #[inline]
    pub fn related_product_definition(&self) -> Result<ProductDefinitionOrReference<'m>> {
        support::get(self, attr::ProductDefinitionRelationship::RelatedProductDefinition)
    }
}

/// Stands for the shape of a part, or of one use of it in an assembly, so that geometry can be
/// attached.
///
/// The entity `product_definition_shape`.
///
/// Supertypes: [PropertyDefinition].
///
/// Subtypes: `assembly_component`, `mated_part_relationship`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [PropertyDefinition::name] (required)
/// 2. [PropertyDefinition::description]
/// 3. [PropertyDefinition::definition] (required)
///
/// Derived attributes: [PropertyDefinition::id].
///
/// Referred to by: [ContextDependentShapeRepresentation::represented_product_relation],
/// [PropertyDefinition::definition], [ShapeAspect::of_shape].
///
/// Referred to as one of its supertypes by: [PropertyDefinitionRepresentation::definition],
/// [ShapeDefinitionRepresentation::definition].
///
/// Must be unique: `definition`.
#[doc(alias = "product_definition_shape")]
pub struct ProductDefinitionShape<'m>(PropertyDefinition<'m>);
support::entity!(ProductDefinitionShape: PropertyDefinition, [CharacterizedDefinition]);

impl<'m> ProductDefinitionShape<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        definition: impl rt::Input<CharacterizedDefinition<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::PropertyDefinition::Name, name.into_item()),
            (attr::PropertyDefinition::Definition, definition.into_item()),
        ])
    }
}

/// A link saying that one part is used in another, as a component or as stock to make it from.
///
/// The entity `product_definition_usage`.
///
/// Supertypes: [ProductDefinitionRelationship].
///
/// Subtypes: [AssemblyComponentUsage], `definitional_product_definition_usage`,
/// `make_from_usage_option`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ProductDefinitionRelationship::id] (required)
/// 2. [ProductDefinitionRelationship::name] (required)
/// 3. [ProductDefinitionRelationship::description]
/// 4. [ProductDefinitionRelationship::relating_product_definition] (required)
/// 5. [ProductDefinitionRelationship::related_product_definition] (required)
///
/// Referred to as one of its supertypes by: [PropertyDefinition::definition].
///
/// Must be unique: `id` + `relating_product_definition` + `related_product_definition`.
#[doc(alias = "product_definition_usage")]
pub struct ProductDefinitionUsage<'m>(ProductDefinitionRelationship<'m>);
support::entity!(ProductDefinitionUsage: ProductDefinitionRelationship, []);

impl<'m> ProductDefinitionUsage<'m> {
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
}

/// A class, such as part or assembly, together with the products that are in it.
///
/// The entity `product_related_product_category`.
///
/// Supertypes: [ProductCategory].
///
/// Attributes, in the order in which a file lists them:
/// 1. [ProductCategory::name] (required)
/// 2. [ProductCategory::description]
/// 3. [ProductRelatedProductCategory::products] (required)
///
/// Derived attributes: [ProductCategory::id].
#[doc(alias = "product_related_product_category")]
pub struct ProductRelatedProductCategory<'m>(ProductCategory<'m>);
support::entity!(ProductRelatedProductCategory: ProductCategory, []);
support::attributes!(ProductRelatedProductCategory<'m>;
    PRODUCTS: rt::List<'m, Product<'m>> = Products);

impl<'m> ProductRelatedProductCategory<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        products: impl rt::Input<rt::List<'m, Product<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ProductCategory::Name, name.into_item()),
            (attr::ProductRelatedProductCategory::Products, products.into_item()),
        ])
    }

    /// Reads the attribute `products : SET [1:?] OF product`.
    #[inline]
    pub fn products(&self) -> Result<rt::List<'m, Product<'m>>> {
        support::get(self, attr::ProductRelatedProductCategory::Products)
    }
}

/// Names a characteristic of a part or feature, such as its shape or mass. The value is attached
/// separately.
///
/// The entity `property_definition`.
///
/// Subtypes: `abstract_variable`, `back_chaining_rule_body`, `event_probability`, `fact_type`,
/// `forward_chaining_rule_premise`, `material_property`, `mating_material`,
/// `product_definition_kinematics`, `product_definition_relationship_kinematics`,
/// [ProductDefinitionShape], `risk_level`, `single_property_is_definition`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [PropertyDefinition::name] (required)
/// 2. [PropertyDefinition::description]
/// 3. [PropertyDefinition::definition] (required)
///
/// Derived attributes: [PropertyDefinition::id].
///
/// Referred to by: [PropertyDefinitionRepresentation::definition],
/// [ShapeDefinitionRepresentation::definition].
#[doc(alias = "property_definition")]
pub struct PropertyDefinition<'m>(rt::Instance<'m>);
support::entity!(PropertyDefinition, [RepresentedDefinition]);
support::attributes!(PropertyDefinition<'m>; NAME: Label<'m> = Name,
    DESCRIPTION: Text<'m> = Description, DEFINITION: CharacterizedDefinition<'m> = Definition);

impl<'m> PropertyDefinition<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        definition: impl rt::Input<CharacterizedDefinition<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::PropertyDefinition::Name, name.into_item()),
            (attr::PropertyDefinition::Definition, definition.into_item()),
        ])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::PropertyDefinition::Name)
    }

    /// Reads the attribute `description : OPTIONAL text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::PropertyDefinition::Description)
    }

    /// The owner: the part view, feature or link that has the characteristic.
    ///
    /// Reads the attribute `definition : characterized_definition`.
    #[inline]
    pub fn definition(&self) -> Result<CharacterizedDefinition<'m>> {
        support::get(self, attr::PropertyDefinition::Definition)
    }

    /// The identifier attached to this instance by a separate id\_attribute, if there is one.
    ///
    /// Computes the derived attribute `id : identifier`.
    #[inline]
    pub fn id(&self) -> Result<Option<Identifier<'m>>> {
        support::get(self, attr::PropertyDefinition::Id)
    }
}

/// Computes the derived attribute `id`.
pub(super) fn property_definition_id<'m>(
    this: &Maybe<'m, PropertyDefinition<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_id_value(&this.cast())
}

/// Links a characteristic to the data that gives its value.
///
/// The entity `property_definition_representation`.
///
/// Subtypes: `abstract_variable`, `attribute_assertion`, `back_chaining_rule_body`,
/// `forward_chaining_rule_premise`, `kinematic_property_definition_representation`,
/// `material_property_representation`, `probability_representation`, `risk_attitude`,
/// [ShapeDefinitionRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [PropertyDefinitionRepresentation::definition] (required)
/// 2. [PropertyDefinitionRepresentation::used_representation] (required)
///
/// Derived attributes: [PropertyDefinitionRepresentation::description],
/// [PropertyDefinitionRepresentation::name].
#[doc(alias = "property_definition_representation")]
pub struct PropertyDefinitionRepresentation<'m>(rt::Instance<'m>);
support::entity!(PropertyDefinitionRepresentation, []);
support::attributes!(PropertyDefinitionRepresentation<'m>;
    DEFINITION: RepresentedDefinition<'m> = Definition,
    USED_REPRESENTATION: Representation<'m> = UsedRepresentation);

impl<'m> PropertyDefinitionRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        definition: impl rt::Input<RepresentedDefinition<'m>>,
        used_representation: impl rt::Input<Representation<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::PropertyDefinitionRepresentation::Definition, definition.into_item()),
            (
                attr::PropertyDefinitionRepresentation::UsedRepresentation,
                used_representation.into_item(),
            ),
        ])
    }

    /// The characteristic being described, such as a part's shape.
    ///
    /// Reads the attribute `definition : represented_definition`.
    #[inline]
    pub fn definition(&self) -> Result<RepresentedDefinition<'m>> {
        support::get(self, attr::PropertyDefinitionRepresentation::Definition)
    }

    /// The data, such as the geometry.
    ///
    /// Reads the attribute `used_representation : representation`.
    #[inline]
    pub fn used_representation(&self) -> Result<Representation<'m>> {
        support::get(self, attr::PropertyDefinitionRepresentation::UsedRepresentation)
    }

    /// Computes the derived attribute `description : text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::PropertyDefinitionRepresentation::Description)
    }

    /// Computes the derived attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Option<Label<'m>>> {
        support::get(self, attr::PropertyDefinitionRepresentation::Name)
    }
}

/// Computes the derived attribute `description`.
pub(super) fn property_definition_representation_description<'m>(
    this: &Maybe<'m, PropertyDefinitionRepresentation<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_description_value(&this.cast())
}

/// Computes the derived attribute `name`.
pub(super) fn property_definition_representation_name<'m>(
    this: &Maybe<'m, PropertyDefinitionRepresentation<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_name_value(&this.cast())
}
