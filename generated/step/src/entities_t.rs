// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter T.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The base of meshes that each approximate one face of a shape.
///
/// The abstract entity `tessellated_face`.
///
/// Supertypes: [TessellatedStructuredItem], [TessellatedItem], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Subtypes: [ComplexTriangulatedFace], `cubic_bezier_triangulated_face`, [TriangulatedFace].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [TessellatedFace::coordinates] (required)
/// 3. [TessellatedFace::pnmax] (required)
/// 4. [TessellatedFace::normals] (required)
/// 5. [TessellatedFace::geometric_link]
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [TessellatedShell::items], [TessellatedSolid::items],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "tessellated_face")]
pub struct TessellatedFace<'m>(TessellatedStructuredItem<'m>);
support::entity!(TessellatedFace: TessellatedStructuredItem, []);
support::attributes!(TessellatedFace<'m>; COORDINATES: CoordinatesList<'m> = Coordinates,
    PNMAX: i64 = Pnmax, NORMALS: rt::List<'m, rt::List<'m, f64>> = Normals,
    GEOMETRIC_LINK: FaceOrSurface<'m> = GeometricLink);

impl<'m> TessellatedFace<'m> {
    /// Reads the attribute `coordinates : coordinates_list`.
    #[inline]
    pub fn coordinates(&self) -> Result<CoordinatesList<'m>> {
        support::get(self, attr::TessellatedFace::Coordinates)
    }

    /// How many points the mesh uses.
    ///
    /// Reads the attribute `pnmax : INTEGER`.
    #[inline]
    pub fn pnmax(&self) -> Result<i64> {
        support::get(self, attr::TessellatedFace::Pnmax)
    }

    /// Directions for shading: none, one for the whole face, or one for each point.
    ///
    /// Reads the attribute `normals : LIST [0:?] OF LIST [3:3] OF REAL`.
    #[inline]
    pub fn normals(&self) -> Result<rt::List<'m, rt::List<'m, f64>>> {
        support::get(self, attr::TessellatedFace::Normals)
    }

    /// The exact face or surface that the mesh approximates.
    ///
    /// Reads the attribute `geometric_link : OPTIONAL face_or_surface`.
    #[inline]
    pub fn geometric_link(&self) -> Result<Option<FaceOrSurface<'m>>> {
        support::get(self, attr::TessellatedFace::GeometricLink)
    }
}

/// The base of mesh geometry, which approximates a shape with triangles and straight lines.
///
/// The abstract entity `tessellated_item`.
///
/// Supertypes: [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [CoordinatesList], `repositioned_tessellated_item`, `tessellated_curve_set`,
/// `tessellated_geometric_set`, `tessellated_point_set`, [TessellatedShell], [TessellatedSolid],
/// [TessellatedStructuredItem], [TessellatedSurfaceSet], `tessellated_wire`.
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
#[doc(alias = "tessellated_item")]
pub struct TessellatedItem<'m>(GeometricRepresentationItem<'m>);
support::entity!(TessellatedItem: GeometricRepresentationItem, []);

/// A part's shape as meshes rather than exact surfaces.
///
/// The entity `tessellated_shape_representation`.
///
/// Supertypes: [ShapeRepresentation], [Representation].
///
/// Subtypes: `tessellated_constructive_geometry_representation`,
/// `tessellated_shape_representation_with_accuracy_parameters`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [Representation::name] (required)
/// 2. [Representation::items] (required)
/// 3. [Representation::context_of_items] (required)
///
/// Derived attributes: [Representation::id], [Representation::description].
///
/// Referred to as one of its supertypes by: [ShapeDefinitionRepresentation::used_representation],
/// [PropertyDefinitionRepresentation::used_representation],
/// [RepresentationMap::mapped_representation], [RepresentationRelationship::rep_1],
/// [RepresentationRelationship::rep_2], [StyledItem::item].
#[doc(alias = "tessellated_shape_representation")]
pub struct TessellatedShapeRepresentation<'m>(ShapeRepresentation<'m>);
support::entity!(TessellatedShapeRepresentation: ShapeRepresentation, []);

impl<'m> TessellatedShapeRepresentation<'m> {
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

/// A skin made of meshed faces, which need not be watertight.
///
/// The entity `tessellated_shell`.
///
/// Supertypes: [TessellatedItem], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [TessellatedShell::items] (required)
/// 3. [TessellatedShell::topological_link]
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "tessellated_shell")]
pub struct TessellatedShell<'m>(TessellatedItem<'m>);
support::entity!(TessellatedShell: TessellatedItem, []);
support::attributes!(TessellatedShell<'m>;
    ITEMS: rt::List<'m, TessellatedStructuredItem<'m>> = Items,
    TOPOLOGICAL_LINK: ConnectedFaceSet<'m> = TopologicalLink);

impl<'m> TessellatedShell<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        items: impl rt::Input<rt::List<'m, TessellatedStructuredItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::TessellatedShell::Items, items.into_item()),
        ])
    }

    /// The meshed faces, edges and vertices.
    ///
    /// Reads the attribute `items : SET [1:?] OF tessellated_structured_item`.
    #[inline]
    pub fn items(&self) -> Result<rt::List<'m, TessellatedStructuredItem<'m>>> {
        support::get(self, attr::TessellatedShell::Items)
    }

    /// The exact skin that the mesh approximates.
    ///
    /// Reads the attribute `topological_link : OPTIONAL connected_face_set`.
    #[inline]
    pub fn topological_link(&self) -> Result<Option<ConnectedFaceSet<'m>>> {
        support::get(self, attr::TessellatedShell::TopologicalLink)
    }
}

/// A solid body whose skin is made of meshed faces.
///
/// The entity `tessellated_solid`.
///
/// Supertypes: [TessellatedItem], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [TessellatedSolid::items] (required)
/// 3. [TessellatedSolid::geometric_link]
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "tessellated_solid")]
pub struct TessellatedSolid<'m>(TessellatedItem<'m>);
support::entity!(TessellatedSolid: TessellatedItem, []);
support::attributes!(TessellatedSolid<'m>;
    ITEMS: rt::List<'m, TessellatedStructuredItem<'m>> = Items,
    GEOMETRIC_LINK: ManifoldSolidBrep<'m> = GeometricLink);

impl<'m> TessellatedSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        items: impl rt::Input<rt::List<'m, TessellatedStructuredItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::TessellatedSolid::Items, items.into_item()),
        ])
    }

    /// The meshed faces, edges and vertices.
    ///
    /// Reads the attribute `items : SET [1:?] OF tessellated_structured_item`.
    #[inline]
    pub fn items(&self) -> Result<rt::List<'m, TessellatedStructuredItem<'m>>> {
        support::get(self, attr::TessellatedSolid::Items)
    }

    /// The exact solid that the mesh approximates.
    ///
    /// Reads the attribute `geometric_link : OPTIONAL manifold_solid_brep`.
    #[inline]
    pub fn geometric_link(&self) -> Result<Option<ManifoldSolidBrep<'m>>> {
        support::get(self, attr::TessellatedSolid::GeometricLink)
    }
}

/// The base of the meshed faces, edges and vertices from which meshed shells and solids are built.
///
/// The entity `tessellated_structured_item`.
///
/// Supertypes: [TessellatedItem], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: `tessellated_edge`, [TessellatedFace], `tessellated_vertex`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [TessellatedShell::items], [TessellatedSolid::items].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "tessellated_structured_item")]
pub struct TessellatedStructuredItem<'m>(TessellatedItem<'m>);
support::entity!(TessellatedStructuredItem: TessellatedItem, []);

impl<'m> TessellatedStructuredItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }
}

/// The base of free-standing meshes that are not divided into faces.
///
/// The abstract entity `tessellated_surface_set`.
///
/// Supertypes: [TessellatedItem], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [ComplexTriangulatedSurfaceSet], [TriangulatedSurfaceSet].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [TessellatedSurfaceSet::coordinates] (required)
/// 3. [TessellatedSurfaceSet::pnmax] (required)
/// 4. [TessellatedSurfaceSet::normals] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "tessellated_surface_set")]
pub struct TessellatedSurfaceSet<'m>(TessellatedItem<'m>);
support::entity!(TessellatedSurfaceSet: TessellatedItem, []);
support::attributes!(TessellatedSurfaceSet<'m>; COORDINATES: CoordinatesList<'m> = Coordinates,
    PNMAX: i64 = Pnmax, NORMALS: rt::List<'m, rt::List<'m, f64>> = Normals);

impl<'m> TessellatedSurfaceSet<'m> {
    /// Reads the attribute `coordinates : coordinates_list`.
    #[inline]
    pub fn coordinates(&self) -> Result<CoordinatesList<'m>> {
        support::get(self, attr::TessellatedSurfaceSet::Coordinates)
    }

    /// How many points the mesh uses.
    ///
    /// Reads the attribute `pnmax : INTEGER`.
    #[inline]
    pub fn pnmax(&self) -> Result<i64> {
        support::get(self, attr::TessellatedSurfaceSet::Pnmax)
    }

    /// Directions for shading: none, one for the whole mesh, or one for each point.
    ///
    /// Reads the attribute `normals : LIST [0:?] OF LIST [3:3] OF REAL`.
    #[inline]
    pub fn normals(&self) -> Result<rt::List<'m, rt::List<'m, f64>>> {
        support::get(self, attr::TessellatedSurfaceSet::Normals)
    }
}

/// The base of vertices, edges, loops, faces and shells, which say how a shape's pieces connect.
///
/// The entity `topological_representation_item`.
///
/// Supertypes: [RepresentationItem].
///
/// Subtypes: `connected_edge_set`, [ConnectedFaceSet], [Edge], [Face], [FaceBound], [Loop], [Path],
/// [Vertex], `vertex_shell`, `wire_shell`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id].
///
/// Referred to by: [StyledItem::item].
///
/// Referred to as one of its supertypes by: [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "topological_representation_item")]
pub struct TopologicalRepresentationItem<'m>(RepresentationItem<'m>);
support::entity!(TopologicalRepresentationItem: RepresentationItem, [StyledItemTarget]);

impl<'m> TopologicalRepresentationItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::RepresentationItem::Name, name.into_item())])
    }

    /// A lasting identifier attached to this item alone, if there is one.
    ///
    /// Computes the derived attribute `permanent_id : identifier`.
    #[inline]
    pub fn permanent_id(&self) -> Result<Option<Identifier<'m>>> {
        support::get(self, attr::TopologicalRepresentationItem::PermanentId)
    }

    /// A lasting identifier that this item shares with others, if there is one.
    ///
    /// Computes the derived attribute `permanent_aggregate_id : identifier`.
    #[inline]
    pub fn permanent_aggregate_id(&self) -> Result<Option<Identifier<'m>>> {
        support::get(self, attr::TopologicalRepresentationItem::PermanentAggregateId)
    }
}

/// Computes the derived attribute `permanent_id`.
pub(super) fn topological_representation_item_permanent_id<'m>(
    this: &Maybe<'m, TopologicalRepresentationItem<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_id_value(&this.cast())
}

/// Computes the derived attribute `permanent_aggregate_id`.
pub(super) fn topological_representation_item_permanent_aggregate_id<'m>(
    this: &Maybe<'m, TopologicalRepresentationItem<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_aggregate_id_value(&this.cast())
}

/// The skin of a doughnut shape, common where a round edge is filleted.
///
/// The entity `toroidal_surface`.
///
/// Supertypes: [ElementarySurface], [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Subtypes: [DegenerateToroidalSurface].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ElementarySurface::position] (required)
/// 3. [ToroidalSurface::major_radius] (required)
/// 4. [ToroidalSurface::minor_radius] (required)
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
#[doc(alias = "toroidal_surface")]
pub struct ToroidalSurface<'m>(ElementarySurface<'m>);
support::entity!(ToroidalSurface: ElementarySurface, []);
support::attributes!(ToroidalSurface<'m>; MAJOR_RADIUS: PositiveLengthMeasure = MajorRadius,
    MINOR_RADIUS: PositiveLengthMeasure = MinorRadius);

impl<'m> ToroidalSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement3d<'m>>,
        major_radius: impl rt::Input<PositiveLengthMeasure>,
        minor_radius: impl rt::Input<PositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ElementarySurface::Position, position.into_item()),
            (attr::ToroidalSurface::MajorRadius, major_radius.into_item()),
            (attr::ToroidalSurface::MinorRadius, minor_radius.into_item()),
        ])
    }

    /// The radius of the ring, taken to the middle of the tube.
    ///
    /// Reads the attribute `major_radius : positive_length_measure`.
    #[inline]
    pub fn major_radius(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::ToroidalSurface::MajorRadius)
    }

    /// The radius of the tube itself.
    ///
    /// Reads the attribute `minor_radius : positive_length_measure`.
    #[inline]
    pub fn minor_radius(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::ToroidalSurface::MinorRadius)
    }
}

/// One face of a meshed shape, stored as a plain list of triangles.
///
/// The entity `triangulated_face`.
///
/// Supertypes: [TessellatedFace], [TessellatedStructuredItem], [TessellatedItem],
/// [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [TessellatedFace::coordinates] (required)
/// 3. [TessellatedFace::pnmax] (required)
/// 4. [TessellatedFace::normals] (required)
/// 5. [TessellatedFace::geometric_link]
/// 6. [TriangulatedFace::pnindex] (required)
/// 7. [TriangulatedFace::triangles] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [TessellatedShell::items], [TessellatedSolid::items],
/// [StyledItem::item], [ItemDefinedTransformation::transform_item_1],
/// [ItemDefinedTransformation::transform_item_2], [MappedItem::mapping_target],
/// [PresentationLayerAssignment::assigned_items], [Representation::items],
/// [RepresentationMap::mapping_origin].
#[doc(alias = "triangulated_face")]
pub struct TriangulatedFace<'m>(TessellatedFace<'m>);
support::entity!(TriangulatedFace: TessellatedFace, []);
support::attributes!(TriangulatedFace<'m>; PNINDEX: rt::List<'m, i64> = Pnindex,
    TRIANGLES: rt::List<'m, rt::List<'m, i64>> = Triangles);

impl<'m> TriangulatedFace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        coordinates: impl rt::Input<CoordinatesList<'m>>,
        pnmax: impl rt::Input<i64>,
        normals: impl rt::Input<rt::List<'m, rt::List<'m, f64>>>,
        pnindex: impl rt::Input<rt::List<'m, i64>>,
        triangles: impl rt::Input<rt::List<'m, rt::List<'m, i64>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::TessellatedFace::Coordinates, coordinates.into_item()),
            (attr::TessellatedFace::Pnmax, pnmax.into_item()),
            (attr::TessellatedFace::Normals, normals.into_item()),
            (attr::TriangulatedFace::Pnindex, pnindex.into_item()),
            (attr::TriangulatedFace::Triangles, triangles.into_item()),
        ])
    }

    /// A lookup table from the triangles' indices to 1-based positions in the coordinates. When it is
    /// empty, those indices are used directly.
    ///
    /// Reads the attribute `pnindex : LIST [0:?] OF INTEGER`.
    #[inline]
    pub fn pnindex(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::TriangulatedFace::Pnindex)
    }

    /// The three 1-based corner indices of each triangle.
    ///
    /// Reads the attribute `triangles : LIST [1:?] OF LIST [3:3] OF INTEGER`.
    #[inline]
    pub fn triangles(&self) -> Result<rt::List<'m, rt::List<'m, i64>>> {
        support::get(self, attr::TriangulatedFace::Triangles)
    }
}

/// A free-standing mesh stored as a plain list of triangles.
///
/// The entity `triangulated_surface_set`.
///
/// Supertypes: [TessellatedSurfaceSet], [TessellatedItem], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [TessellatedSurfaceSet::coordinates] (required)
/// 3. [TessellatedSurfaceSet::pnmax] (required)
/// 4. [TessellatedSurfaceSet::normals] (required)
/// 5. [TriangulatedSurfaceSet::pnindex] (required)
/// 6. [TriangulatedSurfaceSet::triangles] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "triangulated_surface_set")]
pub struct TriangulatedSurfaceSet<'m>(TessellatedSurfaceSet<'m>);
support::entity!(TriangulatedSurfaceSet: TessellatedSurfaceSet, []);
support::attributes!(TriangulatedSurfaceSet<'m>; PNINDEX: rt::List<'m, i64> = Pnindex,
    TRIANGLES: rt::List<'m, rt::List<'m, i64>> = Triangles);

impl<'m> TriangulatedSurfaceSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        coordinates: impl rt::Input<CoordinatesList<'m>>,
        pnmax: impl rt::Input<i64>,
        normals: impl rt::Input<rt::List<'m, rt::List<'m, f64>>>,
        pnindex: impl rt::Input<rt::List<'m, i64>>,
        triangles: impl rt::Input<rt::List<'m, rt::List<'m, i64>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::TessellatedSurfaceSet::Coordinates, coordinates.into_item()),
            (attr::TessellatedSurfaceSet::Pnmax, pnmax.into_item()),
            (attr::TessellatedSurfaceSet::Normals, normals.into_item()),
            (attr::TriangulatedSurfaceSet::Pnindex, pnindex.into_item()),
            (attr::TriangulatedSurfaceSet::Triangles, triangles.into_item()),
        ])
    }

    /// A lookup table from the triangles' indices to 1-based positions in the coordinates. When it is
    /// empty, those indices are used directly.
    ///
    /// Reads the attribute `pnindex : LIST [0:?] OF INTEGER`.
    #[inline]
    pub fn pnindex(&self) -> Result<rt::List<'m, i64>> {
        support::get(self, attr::TriangulatedSurfaceSet::Pnindex)
    }

    /// The three 1-based corner indices of each triangle.
    ///
    /// Reads the attribute `triangles : LIST [1:?] OF LIST [3:3] OF INTEGER`.
    #[inline]
    pub fn triangles(&self) -> Result<rt::List<'m, rt::List<'m, i64>>> {
        support::get(self, attr::TriangulatedSurfaceSet::Triangles)
    }
}

/// The part of a curve between two cut points, such as an arc or a line segment.
///
/// The entity `trimmed_curve`.
///
/// Supertypes: [BoundedCurve], [Curve], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [TrimmedCurve::basis_curve] (required)
/// 3. [TrimmedCurve::trim_1] (required)
/// 4. [TrimmedCurve::trim_2] (required)
/// 5. [TrimmedCurve::sense_agreement] (required)
/// 6. [TrimmedCurve::master_representation] (required)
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
#[doc(alias = "trimmed_curve")]
pub struct TrimmedCurve<'m>(BoundedCurve<'m>);
support::entity!(TrimmedCurve: BoundedCurve, []);
support::attributes!(TrimmedCurve<'m>; BASIS_CURVE: Curve<'m> = BasisCurve,
    TRIM_1: rt::List<'m, TrimmingSelect<'m>> = Trim1,
    TRIM_2: rt::List<'m, TrimmingSelect<'m>> = Trim2, SENSE_AGREEMENT: bool = SenseAgreement,
    MASTER_REPRESENTATION: TrimmingPreference = MasterRepresentation);

impl<'m> TrimmedCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        basis_curve: impl rt::Input<Curve<'m>>,
        trim_1: impl rt::Input<rt::List<'m, TrimmingSelect<'m>>>,
        trim_2: impl rt::Input<rt::List<'m, TrimmingSelect<'m>>>,
        sense_agreement: impl rt::Input<bool>,
        master_representation: impl rt::Input<TrimmingPreference>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::TrimmedCurve::BasisCurve, basis_curve.into_item()),
            (attr::TrimmedCurve::Trim1, trim_1.into_item()),
            (attr::TrimmedCurve::Trim2, trim_2.into_item()),
            (attr::TrimmedCurve::SenseAgreement, sense_agreement.into_item()),
            (attr::TrimmedCurve::MasterRepresentation, master_representation.into_item()),
        ])
    }

    /// The full curve to cut from.
    ///
    /// Reads the attribute `basis_curve : curve`.
    #[inline]
    pub fn basis_curve(&self) -> Result<Curve<'m>> {
        support::get(self, attr::TrimmedCurve::BasisCurve)
    }

    /// Where the part starts, as a point, a parameter or both.
    ///
    /// Reads the attribute `trim_1 : SET [1:2] OF trimming_select`.
    #[inline]
    pub fn trim_1(&self) -> Result<rt::List<'m, TrimmingSelect<'m>>> {
        support::get(self, attr::TrimmedCurve::Trim1)
    }

    /// Where the part ends, as a point, a parameter or both.
    ///
    /// Reads the attribute `trim_2 : SET [1:2] OF trimming_select`.
    #[inline]
    pub fn trim_2(&self) -> Result<rt::List<'m, TrimmingSelect<'m>>> {
        support::get(self, attr::TrimmedCurve::Trim2)
    }

    /// False if the part runs backwards along the full curve.
    ///
    /// Reads the attribute `sense_agreement : BOOLEAN`.
    #[inline]
    pub fn sense_agreement(&self) -> Result<bool> {
        support::get(self, attr::TrimmedCurve::SenseAgreement)
    }

    /// Whether to trust the points or the parameters when both are given.
    ///
    /// Reads the attribute `master_representation : trimming_preference`.
    #[inline]
    pub fn master_representation(&self) -> Result<TrimmingPreference> {
        support::get(self, attr::TrimmedCurve::MasterRepresentation)
    }
}
