// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter V.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A catalogue stopcock, check valve or the like, shared by each one in the pipework.
///
/// The entity `IfcValveType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcvalvetype.htm).
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcValveType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcTypeObject::object_type_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcValveType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcValveType: IfcFlowControllerType, []);
support::attributes!(IfcValveType<'m>; PREDEFINED_TYPE: IfcValveTypeEnum = PredefinedType);

impl<'m> IfcValveType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcValveTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcValveType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcValveTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcValveTypeEnum> {
        support::get(self, attr::IfcValveType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcValveType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_valve_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_valve_type_wr1(this: &Maybe<IfcValveType>) -> Logical {
    this.predefined_type().differs(IfcValveTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcValveTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A direction together with a length.
///
/// The entity `IfcVector`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcvector.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcVector::orientation] (required)
/// 2. [IfcVector::magnitude] (required)
///
/// Derived attributes: [IfcVector::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcLine::dir], [IfcOneDirectionRepeatFactor::repeat_factor],
/// [IfcTwoDirectionRepeatFactor::second_repeat_factor].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcVector<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcVector: IfcGeometricRepresentationItem, [IfcVectorOrDirection]);
support::attributes!(IfcVector<'m>; ORIENTATION: IfcDirection<'m> = Orientation,
    MAGNITUDE: IfcLengthMeasure = Magnitude);

impl<'m> IfcVector<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        orientation: impl rt::Input<IfcDirection<'m>>,
        magnitude: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcVector::Orientation, orientation.into_item()),
            (attr::IfcVector::Magnitude, magnitude.into_item()),
        ])
    }

    /// Which way the vector points.
    ///
    /// Reads the attribute `Orientation : IfcDirection`.
    #[doc(alias = "Orientation")]
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcVector::Orientation)
    }

    /// Reads the attribute `Magnitude : IfcLengthMeasure`.
    #[doc(alias = "Magnitude")]
    #[inline]
    pub fn magnitude(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcVector::Magnitude)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcVector::Dim)
    }

    /// The magnitude cannot be negative.
    ///
    /// Checks the rule `IfcVector.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_vector_wr1)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_vector_dim<'m>(this: &Maybe<'m, IfcVector<'m>>) -> Maybe<'m, i64> {
    this.orientation().dim()
}

/// The magnitude cannot be negative.
pub(super) fn ifc_vector_wr1(this: &Maybe<IfcVector>) -> Logical {
    this.magnitude().at_least(0.0)
}

/// A corner in a shape's topology, where edges meet. It has no position unless a subtype gives one.
///
/// The entity `IfcVertex`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcvertex.htm).
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcVertexPoint].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcEdge::edge_start], [IfcEdge::edge_end], [IfcVertexLoop::loop_vertex].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcVertex<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcVertex: IfcTopologicalRepresentationItem, []);

impl IfcVertex<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// Pairs the corners of a face with UV positions in a picture.
///
/// The entity `IfcVertexBasedTextureMap`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcvertexbasedtexturemap.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcVertexBasedTextureMap::texture_vertices] (required)
/// 2. [IfcVertexBasedTextureMap::texture_points] (required)
///
/// Referred to by: [IfcTextureMap::texture_maps].
pub struct IfcVertexBasedTextureMap<'m>(rt::Instance<'m>);
support::entity!(IfcVertexBasedTextureMap, []);
support::attributes!(IfcVertexBasedTextureMap<'m>;
    TEXTURE_VERTICES: rt::List<'m, IfcTextureVertex<'m>> = TextureVertices,
    TEXTURE_POINTS: rt::List<'m, IfcCartesianPoint<'m>> = TexturePoints);

impl<'m> IfcVertexBasedTextureMap<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        texture_vertices: impl rt::Input<rt::List<'m, IfcTextureVertex<'m>>>,
        texture_points: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcVertexBasedTextureMap::TextureVertices, texture_vertices.into_item()),
            (attr::IfcVertexBasedTextureMap::TexturePoints, texture_points.into_item()),
        ])
    }

    /// Reads the attribute `TextureVertices : LIST [3:?] OF IfcTextureVertex`.
    #[doc(alias = "TextureVertices")]
    #[inline]
    pub fn texture_vertices(&self) -> Result<rt::List<'m, IfcTextureVertex<'m>>> {
        support::get(self, attr::IfcVertexBasedTextureMap::TextureVertices)
    }

    /// Reads the attribute `TexturePoints : LIST [3:?] OF IfcCartesianPoint`.
    #[doc(alias = "TexturePoints")]
    #[inline]
    pub fn texture_points(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcVertexBasedTextureMap::TexturePoints)
    }
}

/// A face boundary that has shrunk to one point, such as the tip of a cone.
///
/// The entity `IfcVertexLoop`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcvertexloop.htm).
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcVertexLoop::loop_vertex] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcFaceBound::bound],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcVertexLoop<'m>(IfcLoop<'m>);
support::entity!(IfcVertexLoop: IfcLoop, []);
support::attributes!(IfcVertexLoop<'m>; LOOP_VERTEX: IfcVertex<'m> = LoopVertex);

impl<'m> IfcVertexLoop<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(loop_vertex: impl rt::Input<IfcVertex<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcVertexLoop::LoopVertex, loop_vertex.into_item())])
    }

    /// Reads the attribute `LoopVertex : IfcVertex`.
    #[doc(alias = "LoopVertex")]
    #[inline]
    pub fn loop_vertex(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcVertexLoop::LoopVertex)
    }
}

/// A corner of a shape that has a position in space.
///
/// The entity `IfcVertexPoint`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcvertexpoint.htm).
///
/// Supertypes: [IfcVertex], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcVertexPoint::vertex_geometry] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element].
///
/// Referred to as one of its supertypes by: [IfcEdge::edge_start], [IfcEdge::edge_end],
/// [IfcVertexLoop::loop_vertex], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcVertexPoint<'m>(IfcVertex<'m>);
support::entity!(IfcVertexPoint: IfcVertex, [IfcPointOrVertexPoint]);
support::attributes!(IfcVertexPoint<'m>; VERTEX_GEOMETRY: IfcPoint<'m> = VertexGeometry);

impl<'m> IfcVertexPoint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(vertex_geometry: impl rt::Input<IfcPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcVertexPoint::VertexGeometry, vertex_geometry.into_item())])
    }

    /// Reads the attribute `VertexGeometry : IfcPoint`.
    #[doc(alias = "VertexGeometry")]
    #[inline]
    pub fn vertex_geometry(&self) -> Result<IfcPoint<'m>> {
        support::get(self, attr::IfcVertexPoint::VertexGeometry)
    }
}

/// A catalogue anti-vibration mount, described once for all that are fitted.
///
/// The entity `IfcVibrationIsolatorType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcvibrationisolatortype.htm).
///
/// Supertypes: [IfcDiscreteAccessoryType], [IfcElementComponentType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcVibrationIsolatorType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcTypeObject::object_type_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcVibrationIsolatorType<'m>(IfcDiscreteAccessoryType<'m>);
support::entity!(IfcVibrationIsolatorType: IfcDiscreteAccessoryType, []);
support::attributes!(IfcVibrationIsolatorType<'m>;
    PREDEFINED_TYPE: IfcVibrationIsolatorTypeEnum = PredefinedType);

impl<'m> IfcVibrationIsolatorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcVibrationIsolatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcVibrationIsolatorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcVibrationIsolatorTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcVibrationIsolatorTypeEnum> {
        support::get(self, attr::IfcVibrationIsolatorType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcVibrationIsolatorType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_isolator_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_vibration_isolator_type_wr1(
    this: &Maybe<IfcVibrationIsolatorType>,
) -> Logical {
    this.predefined_type().differs(IfcVibrationIsolatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVibrationIsolatorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A non-physical placeholder, such as the imagined divider between two open-plan areas or a
/// clearance to keep free.
///
/// The entity `IfcVirtualElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcvirtualelement.htm).
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcVirtualElement<'m>(IfcElement<'m>);
support::entity!(IfcVirtualElement: IfcElement, []);

impl<'m> IfcVirtualElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }
}

/// The point where two grid lines cross, optionally shifted away from them.
///
/// The entity `IfcVirtualGridIntersection`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcvirtualgridintersection.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcVirtualGridIntersection::intersecting_axes] (required)
/// 2. [IfcVirtualGridIntersection::offset_distances] (required)
///
/// Referred to by: [IfcGridPlacement::placement_location],
/// [IfcGridPlacement::placement_ref_direction].
pub struct IfcVirtualGridIntersection<'m>(rt::Instance<'m>);
support::entity!(IfcVirtualGridIntersection, []);
support::attributes!(IfcVirtualGridIntersection<'m>;
    INTERSECTING_AXES: rt::List<'m, IfcGridAxis<'m>> = IntersectingAxes,
    OFFSET_DISTANCES: rt::List<'m, IfcLengthMeasure> = OffsetDistances);

impl<'m> IfcVirtualGridIntersection<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        intersecting_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
        offset_distances: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcVirtualGridIntersection::IntersectingAxes,
                intersecting_axes.into_item(),
            ),
            (attr::IfcVirtualGridIntersection::OffsetDistances, offset_distances.into_item()),
        ])
    }

    /// Reads the attribute `IntersectingAxes : LIST [2:2] OF UNIQUE IfcGridAxis`.
    #[doc(alias = "IntersectingAxes")]
    #[inline]
    pub fn intersecting_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcVirtualGridIntersection::IntersectingAxes)
    }

    /// The sideways shift from each line, and optionally a height.
    ///
    /// Reads the attribute `OffsetDistances : LIST [2:3] OF IfcLengthMeasure`.
    #[doc(alias = "OffsetDistances")]
    #[inline]
    pub fn offset_distances(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcVirtualGridIntersection::OffsetDistances)
    }
}
