// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The methods with which compiled rules read attributes.

use super::{numbering as attr, tables::SCHEMA, *};
use ::express_runtime::private::{self as support, eval::{Generic, Logical}};
use ::express_runtime as rt;

support::maybe!(Maybe);

support::reads!(Maybe<'m, IfcBuildingStorey<'m>>;
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcCartesianPoint<'m>>;
    coordinates = IfcCartesianPoint::Coordinates -> Vec<f64>);

support::reads!(Maybe<'m, IfcCartesianPointList<'m>>;
    coord_list = IfcCartesianPointList2D::CoordList | IfcCartesianPointList3D::CoordList -> Vec<Vec<f64>>);

support::reads!(Maybe<'m, IfcCartesianPointList3D<'m>>;
    coord_list = IfcCartesianPointList3D::CoordList -> Vec<Vec<f64>>);

support::reads!(Maybe<'m, IfcCartesianTransformationOperator2D<'m>>;
    scl = IfcCartesianTransformationOperator::Scl -> f64,
    u = IfcCartesianTransformationOperator2D::U -> Vec<IfcDirection<'m>>,
    scl2 = IfcCartesianTransformationOperator2DnonUniform::Scl2 -> f64);

support::reads!(Maybe<'m, IfcConnectedFaceSet<'m>>;
    cfs_faces = IfcConnectedFaceSet::CfsFaces -> Vec<IfcFace<'m>>);

support::reads!(Maybe<'m, IfcConversionBasedUnit<'m>>;
    name = IfcConversionBasedUnit::Name -> String,
    conversion_factor = IfcConversionBasedUnit::ConversionFactor -> IfcMeasureWithUnit<'m>,
    unit_type = IfcNamedUnit::UnitType -> IfcUnitEnum);

support::reads!(Maybe<'m, IfcDirection<'m>>;
    direction_ratios = IfcDirection::DirectionRatios -> Vec<f64>);

support::reads!(Maybe<'m, IfcDoor<'m>>;
    operation_type = IfcDoor::OperationType -> IfcDoorTypeOperationEnum,
    user_defined_operation_type = IfcDoor::UserDefinedOperationType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcDoorLiningProperties<'m>>;
    shape_aspect_style = IfcDoorLiningProperties::ShapeAspectStyle -> IfcShapeAspect<'m>);

support::reads!(Maybe<'m, IfcDoorPanelProperties<'m>>;
    shape_aspect_style = IfcDoorPanelProperties::ShapeAspectStyle -> IfcShapeAspect<'m>);

support::reads!(Maybe<'m, IfcDoorType<'m>>;
    operation_type = IfcDoorType::OperationType -> IfcDoorTypeOperationEnum,
    user_defined_operation_type = IfcDoorType::UserDefinedOperationType -> String);

support::reads!(Maybe<'m, IfcElement<'m>>;
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelAggregates<'m>>,
    object_placement = IfcProduct::ObjectPlacement -> IfcObjectPlacement<'m>);

support::reads!(Maybe<'m, IfcExtrudedAreaSolidTapered<'m>>;
    end_swept_area = IfcExtrudedAreaSolidTapered::EndSweptArea -> IfcProfileDef<'m>,
    swept_area = IfcSweptAreaSolid::SweptArea -> IfcProfileDef<'m>);

support::reads!(Maybe<'m, IfcFace<'m>>; bounds = IfcFace::Bounds -> Vec<IfcFaceBound<'m>>);

support::reads!(Maybe<'m, IfcFaceBound<'m>>; bound = IfcFaceBound::Bound -> IfcLoop<'m>,
    orientation = IfcFaceBound::Orientation -> Logical);

support::reads!(Maybe<'m, IfcFillAreaStyleHatching<'m>>;
    point_of_reference_hatch_line = IfcFillAreaStyleHatching::PointOfReferenceHatchLine -> IfcCartesianPoint<'m>);

support::reads!(Maybe<'m, IfcGeometricRepresentationContext<'m>>;
    precision = IfcGeometricRepresentationContext::Precision -> f64,
    has_sub_contexts = IfcGeometricRepresentationContext::HasSubContexts -> Vec<IfcGeometricRepresentationSubContext<'m>>);

support::reads!(Maybe<'m, IfcGeometricRepresentationSubContext<'m>>;
    context_identifier = IfcRepresentationContext::ContextIdentifier -> String);

support::reads!(Maybe<'m, IfcGroup<'m>>;
    has_assignments = IfcObjectDefinition::HasAssignments -> Vec<IfcRelAssigns<'m>>);

support::reads!(Maybe<'m, IfcIndexedPolyCurve<'m>>;
    points = IfcIndexedPolyCurve::Points -> IfcCartesianPointList<'m>,
    segments = IfcIndexedPolyCurve::Segments -> Vec<IfcSegmentIndexSelect<'m>>);

support::reads!(Maybe<'m, IfcIndexedPolygonalFace<'m>>;
    coord_index = IfcIndexedPolygonalFace::CoordIndex -> Vec<i64>,
    inner_coord_indices = IfcIndexedPolygonalFaceWithVoids::InnerCoordIndices -> Vec<Vec<i64>>);

support::reads!(Maybe<'m, IfcLoop<'m>>;
    edge_list = IfcEdgeLoop::EdgeList -> Vec<IfcOrientedEdge<'m>>,
    polygon = IfcPolyLoop::Polygon -> Vec<IfcCartesianPoint<'m>>);

support::reads!(Maybe<'m, IfcMeasureWithUnit<'m>>;
    value_component = IfcMeasureWithUnit::ValueComponent -> IfcValue<'m>,
    unit_component = IfcMeasureWithUnit::UnitComponent -> IfcUnit<'m>);

support::reads!(Maybe<'m, IfcObject<'m>>;
    predefined_type = IfcActionRequest::PredefinedType or "PredefinedType" -> Generic,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcObjectDefinition<'m>>;
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelAggregates<'m>>,
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelAggregates<'m>>,
    object_placement = IfcProduct::ObjectPlacement -> IfcObjectPlacement<'m>);

support::reads!(Maybe<'m, IfcObjectPlacement<'m>>;
    placement_rel_to = IfcLocalPlacement::PlacementRelTo -> IfcObjectPlacement<'m>);

support::reads!(Maybe<'m, IfcOrientedEdge<'m>>;
    edge_start = IfcOrientedEdge::EdgeStart -> IfcVertex<'m>);

support::reads!(Maybe<'m, IfcPolyLoop<'m>>;
    polygon = IfcPolyLoop::Polygon -> Vec<IfcCartesianPoint<'m>>);

support::reads!(Maybe<'m, IfcPolygonalFaceSet<'m>>;
    closed = IfcPolygonalFaceSet::Closed -> Logical,
    faces = IfcPolygonalFaceSet::Faces -> Vec<IfcIndexedPolygonalFace<'m>>,
    pn_index = IfcPolygonalFaceSet::PnIndex -> Vec<i64>,
    coordinates = IfcTessellatedFaceSet::Coordinates -> IfcCartesianPointList3D<'m>);

support::reads!(Maybe<'m, IfcPolyline<'m>>;
    points = IfcPolyline::Points -> Vec<IfcCartesianPoint<'m>>);

support::reads!(Maybe<'m, IfcProduct<'m>>;
    contained_in_structure = IfcAnnotation::ContainedInStructure | IfcElement::ContainedInStructure | IfcGrid::ContainedInStructure -> Vec<IfcRelContainedInSpatialStructure<'m>>,
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcProductRepresentation<'m>>;
    representations = IfcProductRepresentation::Representations -> Vec<IfcRepresentation<'m>>);

support::reads!(Maybe<'m, IfcProfileDef<'m>>;
    operator = IfcDerivedProfileDef::Operator -> IfcCartesianTransformationOperator2D<'m>);

support::reads!(Maybe<'m, IfcProject<'m>>;
    units_in_context = IfcContext::UnitsInContext -> IfcUnitAssignment<'m>,
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelAggregates<'m>>);

support::reads!(Maybe<'m, IfcPropertySet<'m>>; name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcReinforcingElement<'m>>;
    steel_grade = IfcReinforcingElement::SteelGrade -> String);

support::reads!(Maybe<'m, IfcRelAggregates<'m>>;
    related_objects = IfcRelAggregates::RelatedObjects -> Vec<IfcObjectDefinition<'m>>);

support::reads!(Maybe<'m, IfcRelAssigns<'m>>;
    related_objects_type = IfcRelAssigns::RelatedObjectsType -> IfcObjectTypeEnum,
    relating_group = IfcRelAssignsToGroup::RelatingGroup -> IfcGroup<'m>);

support::reads!(Maybe<'m, IfcRelContainedInSpatialStructure<'m>>;
    relating_structure = IfcRelContainedInSpatialStructure::RelatingStructure -> IfcSpatialElement<'m>);

support::reads!(Maybe<'m, IfcRelDeclares<'m>>;
    relating_context = IfcRelDeclares::RelatingContext -> IfcContext<'m>,
    related_definitions = IfcRelDeclares::RelatedDefinitions -> Vec<IfcDefinitionSelect<'m>>);

support::reads!(Maybe<'m, IfcRelDefinesByType<'m>>;
    relating_type = IfcRelDefinesByType::RelatingType -> IfcTypeObject<'m>);

support::reads!(Maybe<'m, IfcRelNests<'m>>;
    relating_object = IfcRelNests::RelatingObject -> IfcObjectDefinition<'m>);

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

support::reads!(Maybe<'m, IfcRevolvedAreaSolidTapered<'m>>;
    end_swept_area = IfcRevolvedAreaSolidTapered::EndSweptArea -> IfcProfileDef<'m>,
    swept_area = IfcSweptAreaSolid::SweptArea -> IfcProfileDef<'m>);

support::reads!(Maybe<'m, IfcRoot<'m>>; global_id = IfcRoot::GlobalId -> String);

support::reads!(Maybe<'m, IfcSIUnit<'m>>; prefix = IfcSIUnit::Prefix -> IfcSIPrefix,
    name = IfcSIUnit::Name -> IfcSIUnitName);

support::reads!(Maybe<'m, IfcShapeRepresentation<'m>>;
    representation_identifier = IfcRepresentation::RepresentationIdentifier -> String);

support::reads!(Maybe<'m, IfcSpatialElement<'m>>;
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelAggregates<'m>>);

support::reads!(Maybe<'m, IfcSpatialStructureElement<'m>>;
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcStairFlight<'m>>;
    number_of_risers = IfcStairFlight::NumberOfRisers -> i64,
    number_of_treads = IfcStairFlight::NumberOfTreads -> i64,
    riser_height = IfcStairFlight::RiserHeight -> f64,
    tread_length = IfcStairFlight::TreadLength -> f64);

support::reads!(Maybe<'m, IfcTendon<'m>>; nominal_diameter = IfcTendon::NominalDiameter -> f64,
    cross_section_area = IfcTendon::CrossSectionArea -> f64,
    tension_force = IfcTendon::TensionForce -> f64, pre_stress = IfcTendon::PreStress -> f64,
    friction_coefficient = IfcTendon::FrictionCoefficient -> f64,
    anchorage_slip = IfcTendon::AnchorageSlip -> f64,
    min_curvature_radius = IfcTendon::MinCurvatureRadius -> f64);

support::reads!(Maybe<'m, IfcTendonType<'m>>;
    nominal_diameter = IfcTendonType::NominalDiameter -> f64,
    cross_section_area = IfcTendonType::CrossSectionArea -> f64,
    sheath_diameter = IfcTendonType::SheathDiameter -> f64);

support::reads!(Maybe<'m, IfcTriangulatedFaceSet<'m>>;
    coordinates = IfcTessellatedFaceSet::Coordinates -> IfcCartesianPointList3D<'m>,
    closed = IfcTriangulatedFaceSet::Closed -> Logical,
    coord_index = IfcTriangulatedFaceSet::CoordIndex -> Vec<Vec<i64>>,
    pn_index = IfcTriangulatedFaceSet::PnIndex -> Vec<i64>);

support::reads!(Maybe<'m, IfcTypeObject<'m>>;
    predefined_type = IfcActuatorType::PredefinedType or "PredefinedType" -> Generic,
    element_type = IfcElementType::ElementType -> String,
    ifc_spatial_element_type_element_type = IfcSpatialElementType::ElementType -> String,
    process_type = IfcTypeProcess::ProcessType -> String,
    resource_type = IfcTypeResource::ResourceType -> String);

support::reads!(Maybe<'m, IfcUnitAssignment<'m>>;
    units = IfcUnitAssignment::Units -> Vec<IfcUnit<'m>>);

support::reads!(Maybe<'m, IfcVertex<'m>>;
    vertex_geometry = IfcVertexPoint::VertexGeometry -> IfcPoint<'m>);

support::reads!(Maybe<'m, IfcWall<'m>>;
    predefined_type = IfcWall::PredefinedType -> IfcWallTypeEnum);

support::reads!(Maybe<'m, IfcWallType<'m>>;
    predefined_type = IfcWallType::PredefinedType -> IfcWallTypeEnum);

support::reads!(Maybe<'m, IfcWindow<'m>>;
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    partitioning_type = IfcWindow::PartitioningType -> IfcWindowTypePartitioningEnum,
    user_defined_partitioning_type = IfcWindow::UserDefinedPartitioningType -> String);

support::reads!(Maybe<'m, IfcWindowLiningProperties<'m>>;
    shape_aspect_style = IfcWindowLiningProperties::ShapeAspectStyle -> IfcShapeAspect<'m>);

support::reads!(Maybe<'m, IfcWindowPanelProperties<'m>>;
    shape_aspect_style = IfcWindowPanelProperties::ShapeAspectStyle -> IfcShapeAspect<'m>);

support::reads!(Maybe<'m, IfcWindowType<'m>>;
    partitioning_type = IfcWindowType::PartitioningType -> IfcWindowTypePartitioningEnum,
    user_defined_partitioning_type = IfcWindowType::UserDefinedPartitioningType -> String);

support::reads!(Maybe<'m, IfcUnit<'m>>; name = IfcSIUnit::Name -> IfcSIUnitName);

support::reads!(Maybe<'m, Generic>;
    representation_contexts = IfcContext::RepresentationContexts -> Vec<IfcRepresentationContext<'m>>,
    relating_object = IfcRelAggregates::RelatingObject -> IfcObjectDefinition<'m>,
    context_of_items = IfcRepresentation::ContextOfItems -> IfcRepresentationContext<'m>);
