// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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

/// A fitting that opens, closes or throttles a pipe.
///
/// The entity `IfcValve`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcValve.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcValve::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcValve<'m>(IfcFlowController<'m>);
support::entity!(IfcValve: IfcFlowController, []);
support::attributes!(IfcValve<'m>; PREDEFINED_TYPE: IfcValveTypeEnum = PredefinedType);

impl<'m> IfcValve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcValveTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcValveTypeEnum>> {
        support::get_common(self, attr::IfcValve::PredefinedType)
    }
}

/// A catalogue stopcock, check valve or the like, shared by each one in the pipework.
///
/// The entity `IfcValveType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcValveType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcValveType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcValveType: IfcFlowControllerType, []);
support::attributes!(IfcValveType<'m>; PREDEFINED_TYPE: IfcValveTypeEnum = PredefinedType);

impl<'m> IfcValveType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcValveTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcValveType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcValveTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcValveTypeEnum> {
        support::get_common(self, attr::IfcValveType::PredefinedType)
    }
}

/// A direction together with a length.
///
/// The entity `IfcVector`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVector.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcVector::orientation] (required)
/// 2. [IfcVector::magnitude] (required)
///
/// Derived attributes: [IfcVector::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
///
/// Referred to by: [IfcFillAreaStyleHatching::start_of_next_hatch_line], [IfcLine::dir],
/// [IfcOneDirectionRepeatFactor::repeat_factor], [IfcTwoDirectionRepeatFactor::second_repeat_factor].
///
/// Referred to as one of its supertypes by: [IfcFillAreaStyleTiles::tiling_pattern],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcVector<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcVector: IfcGeometricRepresentationItem, [IfcHatchLineDistanceSelect,
    IfcVectorOrDirection]);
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Orientation")]
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get_common(self, attr::IfcVector::Orientation)
    }

    /// Reads the attribute `Magnitude : IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Magnitude")]
    #[inline]
    pub fn magnitude(&self) -> Result<IfcLengthMeasure> {
        support::get_common(self, attr::IfcVector::Magnitude)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get_common(self, attr::IfcVector::Dim)
    }
}

/// A car, train, ship or other mobile carrier of people or loads.
///
/// The entity `IfcVehicle`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVehicle.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTransportationDevice], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcVehicle::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcVehicle<'m>(IfcTransportationDevice<'m>);
support::entity!(IfcVehicle: IfcTransportationDevice, []);
support::attributes!(IfcVehicle<'m>; PREDEFINED_TYPE: IfcVehicleTypeEnum = PredefinedType);

impl<'m> IfcVehicle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcVehicleTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVehicleTypeEnum>> {
        support::get_common(self, attr::IfcVehicle::PredefinedType)
    }
}

/// A make of car, train or ship, with the size and data that all such share.
///
/// The entity `IfcVehicleType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVehicleType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTransportationDeviceType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcVehicleType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcVehicleType<'m>(IfcTransportationDeviceType<'m>);
support::entity!(IfcVehicleType: IfcTransportationDeviceType, []);
support::attributes!(IfcVehicleType<'m>; PREDEFINED_TYPE: IfcVehicleTypeEnum = PredefinedType);

impl<'m> IfcVehicleType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcVehicleTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcVehicleType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcVehicleTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcVehicleTypeEnum> {
        support::get_common(self, attr::IfcVehicleType::PredefinedType)
    }
}

/// A corner in a shape's topology, where edges meet. It has no position unless a subtype gives one.
///
/// The entity `IfcVertex`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVertex.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcVertexPoint].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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

/// A face boundary that has shrunk to one point, such as the tip of a cone.
///
/// The entity `IfcVertexLoop`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVertexLoop.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcVertexLoop::loop_vertex] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LoopVertex")]
    #[inline]
    pub fn loop_vertex(&self) -> Result<IfcVertex<'m>> {
        support::get_common(self, attr::IfcVertexLoop::LoopVertex)
    }
}

/// A corner of a shape that has a position in space.
///
/// The entity `IfcVertexPoint`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVertexPoint.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcVertex], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, from all versions:
/// 1. [IfcVertexPoint::vertex_geometry] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcRepresentationItem::layer_assignments].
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
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VertexGeometry")]
    #[inline]
    pub fn vertex_geometry(&self) -> Result<IfcPoint<'m>> {
        support::get_common(self, attr::IfcVertexPoint::VertexGeometry)
    }
}

/// A device that soaks up a structure's shaking, for example in wind or earthquakes.
///
/// The entity `IfcVibrationDamper`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVibrationDamper.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcVibrationDamper::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcVibrationDamper<'m>(IfcElementComponent<'m>);
support::entity!(IfcVibrationDamper: IfcElementComponent, []);
support::attributes!(IfcVibrationDamper<'m>;
    PREDEFINED_TYPE: IfcVibrationDamperTypeEnum = PredefinedType);

impl<'m> IfcVibrationDamper<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcVibrationDamperTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVibrationDamperTypeEnum>> {
        support::get_common(self, attr::IfcVibrationDamper::PredefinedType)
    }
}

/// A model of shock-absorbing device for structures, shared by those installed.
///
/// The entity `IfcVibrationDamperType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVibrationDamperType.htm).
///
/// Versions: `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcVibrationDamperType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcVibrationDamperType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcVibrationDamperType: IfcElementComponentType, []);
support::attributes!(IfcVibrationDamperType<'m>;
    PREDEFINED_TYPE: IfcVibrationDamperTypeEnum = PredefinedType);

impl<'m> IfcVibrationDamperType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcVibrationDamperTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcVibrationDamperType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcVibrationDamperTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcVibrationDamperTypeEnum> {
        support::get_common(self, attr::IfcVibrationDamperType::PredefinedType)
    }
}

/// A spring or pad that keeps shaking from passing between a machine and the structure.
///
/// The entity `IfcVibrationIsolator`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVibrationIsolator.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcVibrationIsolator::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcVibrationIsolator<'m>(IfcElementComponent<'m>);
support::entity!(IfcVibrationIsolator: IfcElementComponent, []);
support::attributes!(IfcVibrationIsolator<'m>;
    PREDEFINED_TYPE: IfcVibrationIsolatorTypeEnum = PredefinedType);

impl<'m> IfcVibrationIsolator<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcVibrationIsolatorTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVibrationIsolatorTypeEnum>> {
        support::get_common(self, attr::IfcVibrationIsolator::PredefinedType)
    }
}

/// A catalogue anti-vibration mount, described once for all that are fitted.
///
/// The entity `IfcVibrationIsolatorType`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVibrationIsolatorType.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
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
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeObject::object_type_of], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcVibrationIsolatorType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcVibrationIsolatorType: IfcElementComponentType, []);
support::attributes!(IfcVibrationIsolatorType<'m>;
    PREDEFINED_TYPE: IfcVibrationIsolatorTypeEnum = PredefinedType);

impl<'m> IfcVibrationIsolatorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcVibrationIsolatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcVibrationIsolatorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcVibrationIsolatorTypeEnum`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcVibrationIsolatorTypeEnum> {
        support::get_common(self, attr::IfcVibrationIsolatorType::PredefinedType)
    }
}

/// A non-physical placeholder, such as the imagined divider between two open-plan areas or a
/// clearance to keep free.
///
/// The entity `IfcVirtualElement`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVirtualElement.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcVirtualElement::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports].
///
/// Referred to as one of its supertypes by: [IfcRelAdheresToElement::relating_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcVirtualElement<'m>(IfcElement<'m>);
support::entity!(IfcVirtualElement: IfcElement, []);
support::attributes!(IfcVirtualElement<'m>;
    PREDEFINED_TYPE: IfcVirtualElementTypeEnum = PredefinedType);

impl<'m> IfcVirtualElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcVirtualElementTypeEnum`.
    ///
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVirtualElementTypeEnum>> {
        support::get_common(self, attr::IfcVirtualElement::PredefinedType)
    }
}

/// The point where two grid lines cross, optionally shifted away from them.
///
/// The entity `IfcVirtualGridIntersection`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVirtualGridIntersection.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
///
/// Attributes, from all versions:
/// 1. [IfcVirtualGridIntersection::intersecting_axes] (required)
/// 2. [IfcVirtualGridIntersection::offset_distances] (required)
///
/// Referred to by: [IfcGridPlacement::placement_location],
/// [IfcGridPlacement::placement_ref_direction].
pub struct IfcVirtualGridIntersection<'m>(rt::Instance<'m>);
support::entity!(IfcVirtualGridIntersection, [IfcGridPlacementDirectionSelect]);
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

    /// Reads the attribute `IntersectingAxes : LIST [0:?] OF IfcGridAxis`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IntersectingAxes")]
    #[inline]
    pub fn intersecting_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get_common(self, attr::IfcVirtualGridIntersection::IntersectingAxes)
    }

    /// The sideways shift from each line, and optionally a height.
    ///
    /// Reads the attribute `OffsetDistances : LIST [0:?] OF IfcLengthMeasure`.
    ///
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OffsetDistances")]
    #[inline]
    pub fn offset_distances(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get_common(self, attr::IfcVirtualGridIntersection::OffsetDistances)
    }
}

/// A workshop cut in an element, such as a notch, drilled hole or chamfer.
///
/// The entity `IfcVoidingFeature`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVoidingFeature.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, from all versions:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcVoidingFeature::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features], [IfcElement::has_structural_member], [IfcElement::has_ports],
/// [IfcFeatureElementSubtraction::voids_elements].
///
/// Referred to as one of its supertypes by: [IfcRelVoidsElement::related_opening_element],
/// [IfcRelAdheresToElement::relating_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element],
/// [IfcRelSpaceBoundary1stLevel::related_building_element],
/// [IfcRelVoidsElement::relating_building_element],
/// [IfcRelConnectsStructuralElement::relating_element], [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements], [IfcRelPositions::related_products],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociatesProfileDef::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelDefines::related_objects], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelDefinesByType::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects], [IfcRelAssociates::related_objects].
pub struct IfcVoidingFeature<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcVoidingFeature: IfcFeatureElementSubtraction, []);
support::attributes!(IfcVoidingFeature<'m>;
    PREDEFINED_TYPE: IfcVoidingFeatureTypeEnum = PredefinedType);

impl<'m> IfcVoidingFeature<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcVoidingFeatureTypeEnum`.
    ///
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVoidingFeatureTypeEnum>> {
        support::get_common(self, attr::IfcVoidingFeature::PredefinedType)
    }
}

/// Pairs the corners of a face with UV positions in a picture.
///
/// The entity `IfcVertexBasedTextureMap`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcVertexBasedTextureMap.htm).
///
/// Versions: `IFC2X3`.
///
/// Attributes, from all versions:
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

    /// Reads the attribute `TextureVertices : LIST [0:?] OF IfcTextureVertex`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TextureVertices")]
    #[inline]
    pub fn texture_vertices(&self) -> Result<rt::List<'m, IfcTextureVertex<'m>>> {
        support::get_common(self, attr::IfcVertexBasedTextureMap::TextureVertices)
    }

    /// Reads the attribute `TexturePoints : LIST [0:?] OF IfcCartesianPoint`.
    ///
    /// Versions: `IFC2X3`.
    #[doc(alias = "TexturePoints")]
    #[inline]
    pub fn texture_points(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get_common(self, attr::IfcVertexBasedTextureMap::TexturePoints)
    }
}
