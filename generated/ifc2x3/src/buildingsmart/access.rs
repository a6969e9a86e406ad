// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The methods with which compiled rules read attributes.

use super::{numbering as attr, tables::SCHEMA, *};
use ::express_runtime::private::{self as support, eval::{Generic, Logical}};
use ::express_runtime as rt;

support::maybe!(Maybe);

support::reads!(Maybe<'m, IfcBuilding<'m>>;
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelDecomposes<'m>>);

support::reads!(Maybe<'m, IfcBuildingStorey<'m>>;
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcCartesianPoint<'m>>;
    coordinates = IfcCartesianPoint::Coordinates -> Vec<f64>);

support::reads!(Maybe<'m, IfcConnectedFaceSet<'m>>;
    cfs_faces = IfcConnectedFaceSet::CfsFaces -> Vec<IfcFace<'m>>);

support::reads!(Maybe<'m, IfcConversionBasedUnit<'m>>;
    name = IfcConversionBasedUnit::Name -> String,
    conversion_factor = IfcConversionBasedUnit::ConversionFactor -> IfcMeasureWithUnit<'m>,
    unit_type = IfcNamedUnit::UnitType -> IfcUnitEnum);

support::reads!(Maybe<'m, IfcElement<'m>>;
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelDecomposes<'m>>,
    object_placement = IfcProduct::ObjectPlacement -> IfcObjectPlacement<'m>);

support::reads!(Maybe<'m, IfcFace<'m>>; bounds = IfcFace::Bounds -> Vec<IfcFaceBound<'m>>);

support::reads!(Maybe<'m, IfcFaceBound<'m>>; bound = IfcFaceBound::Bound -> IfcLoop<'m>,
    orientation = IfcFaceBound::Orientation -> Logical);

support::reads!(Maybe<'m, IfcFillAreaStyleHatching<'m>>;
    point_of_reference_hatch_line = IfcFillAreaStyleHatching::PointOfReferenceHatchLine -> IfcCartesianPoint<'m>);

support::reads!(Maybe<'m, IfcGeometricRepresentationContext<'m>>;
    precision = IfcGeometricRepresentationContext::Precision -> f64);

support::reads!(Maybe<'m, IfcGroup<'m>>;
    has_assignments = IfcObjectDefinition::HasAssignments -> Vec<IfcRelAssigns<'m>>);

support::reads!(Maybe<'m, IfcLoop<'m>>;
    edge_list = IfcEdgeLoop::EdgeList -> Vec<IfcOrientedEdge<'m>>,
    polygon = IfcPolyLoop::Polygon -> Vec<IfcCartesianPoint<'m>>);

support::reads!(Maybe<'m, IfcMeasureWithUnit<'m>>;
    value_component = IfcMeasureWithUnit::ValueComponent -> IfcValue<'m>,
    unit_component = IfcMeasureWithUnit::UnitComponent -> IfcUnit<'m>);

support::reads!(Maybe<'m, IfcObjectDefinition<'m>>;
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelDecomposes<'m>>,
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelDecomposes<'m>>,
    object_placement = IfcProduct::ObjectPlacement -> IfcObjectPlacement<'m>);

support::reads!(Maybe<'m, IfcObjectPlacement<'m>>;
    placement_rel_to = IfcLocalPlacement::PlacementRelTo -> IfcObjectPlacement<'m>);

support::reads!(Maybe<'m, IfcOrientedEdge<'m>>;
    edge_start = IfcOrientedEdge::EdgeStart -> IfcVertex<'m>);

support::reads!(Maybe<'m, IfcOwnerHistory<'m>>;
    change_action = IfcOwnerHistory::ChangeAction -> IfcChangeActionEnum);

support::reads!(Maybe<'m, IfcPolyLoop<'m>>;
    polygon = IfcPolyLoop::Polygon -> Vec<IfcCartesianPoint<'m>>);

support::reads!(Maybe<'m, IfcPolyline<'m>>;
    points = IfcPolyline::Points -> Vec<IfcCartesianPoint<'m>>);

support::reads!(Maybe<'m, IfcProduct<'m>>;
    contained_in_structure = IfcAnnotation::ContainedInStructure | IfcElement::ContainedInStructure | IfcGrid::ContainedInStructure -> Vec<IfcRelContainedInSpatialStructure<'m>>,
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcProductRepresentation<'m>>;
    representations = IfcProductRepresentation::Representations -> Vec<IfcRepresentation<'m>>);

support::reads!(Maybe<'m, IfcProject<'m>>;
    units_in_context = IfcProject::UnitsInContext -> IfcUnitAssignment<'m>);

support::reads!(Maybe<'m, IfcPropertySet<'m>>; name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcRelAggregates<'m>>;
    relating_object = IfcRelDecomposes::RelatingObject -> IfcObjectDefinition<'m>,
    related_objects = IfcRelDecomposes::RelatedObjects -> Vec<IfcObjectDefinition<'m>>);

support::reads!(Maybe<'m, IfcRelAssigns<'m>>;
    relating_group = IfcRelAssignsToGroup::RelatingGroup -> IfcGroup<'m>);

support::reads!(Maybe<'m, IfcRelContainedInSpatialStructure<'m>>;
    relating_structure = IfcRelContainedInSpatialStructure::RelatingStructure -> IfcSpatialStructureElement<'m>);

support::reads!(Maybe<'m, IfcRelNests<'m>>;
    relating_object = IfcRelDecomposes::RelatingObject -> IfcObjectDefinition<'m>);

support::reads!(Maybe<'m, IfcRepresentation<'m>>;
    representation_identifier = IfcRepresentation::RepresentationIdentifier -> String,
    representation_type = IfcRepresentation::RepresentationType -> String,
    items = IfcRepresentation::Items -> Vec<IfcRepresentationItem<'m>>);

support::reads!(Maybe<'m, IfcRepresentationContext<'m>>;
    precision = IfcGeometricRepresentationContext::Precision -> f64,
    context_type = IfcRepresentationContext::ContextType -> String);

support::reads!(Maybe<'m, IfcRepresentationItem<'m>>;
    mapping_source = IfcMappedItem::MappingSource -> IfcRepresentationMap<'m>);

support::reads!(Maybe<'m, IfcRepresentationMap<'m>>;
    mapped_representation = IfcRepresentationMap::MappedRepresentation -> IfcRepresentation<'m>);

support::reads!(Maybe<'m, IfcRoot<'m>>; global_id = IfcRoot::GlobalId -> String);

support::reads!(Maybe<'m, IfcSIUnit<'m>>; prefix = IfcSIUnit::Prefix -> IfcSIPrefix,
    name = IfcSIUnit::Name -> IfcSIUnitName);

support::reads!(Maybe<'m, IfcShapeRepresentation<'m>>;
    representation_identifier = IfcRepresentation::RepresentationIdentifier -> String);

support::reads!(Maybe<'m, IfcUnitAssignment<'m>>;
    units = IfcUnitAssignment::Units -> Vec<IfcUnit<'m>>);

support::reads!(Maybe<'m, IfcVertex<'m>>;
    vertex_geometry = IfcVertexPoint::VertexGeometry -> IfcPoint<'m>);

support::reads!(Maybe<'m, IfcUnit<'m>>; name = IfcSIUnit::Name -> IfcSIUnitName);

support::reads!(Maybe<'m, Generic>;
    representation_contexts = IfcProject::RepresentationContexts -> Vec<IfcRepresentationContext<'m>>,
    context_of_items = IfcRepresentation::ContextOfItems -> IfcRepresentationContext<'m>);
