// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The methods with which compiled rules read attributes.

use super::{numbering as attr, tables::SCHEMA, *};
use ::express_runtime::private::{self as support, eval::{Generic, Logical}};
use ::express_runtime as rt;

support::maybe!(Maybe);

support::reads!(Maybe<'m, IfcAlignment<'m>>;
    is_nested_by = IfcObjectDefinition::IsNestedBy -> Vec<IfcRelNests<'m>>,
    object_placement = IfcProduct::ObjectPlacement -> IfcObjectPlacement<'m>);

support::reads!(Maybe<'m, IfcAlignmentHorizontal<'m>>;
    nests = IfcObjectDefinition::Nests -> Vec<IfcRelNests<'m>>);

support::reads!(Maybe<'m, IfcAlignmentParameterSegment<'m>>;
    horizontal_length = IfcAlignmentCantSegment::HorizontalLength -> f64,
    predefined_type = IfcAlignmentCantSegment::PredefinedType or "PredefinedType" -> Generic,
    segment_length = IfcAlignmentHorizontalSegment::SegmentLength -> f64,
    ifc_alignment_vertical_segment_horizontal_length = IfcAlignmentVerticalSegment::HorizontalLength -> f64,
    radius_of_curvature = IfcAlignmentVerticalSegment::RadiusOfCurvature -> f64);

support::reads!(Maybe<'m, IfcAlignmentSegment<'m>>;
    design_parameters = IfcAlignmentSegment::DesignParameters -> IfcAlignmentParameterSegment<'m>);

support::reads!(Maybe<'m, IfcAlignmentVerticalSegment<'m>>;
    horizontal_length = IfcAlignmentVerticalSegment::HorizontalLength -> f64,
    start_gradient = IfcAlignmentVerticalSegment::StartGradient -> f64,
    end_gradient = IfcAlignmentVerticalSegment::EndGradient -> f64,
    radius_of_curvature = IfcAlignmentVerticalSegment::RadiusOfCurvature -> f64);

support::reads!(Maybe<'m, IfcBuilding<'m>>;
    elevation_of_ref_height = IfcBuilding::ElevationOfRefHeight -> f64,
    elevation_of_terrain = IfcBuilding::ElevationOfTerrain -> f64,
    building_address = IfcBuilding::BuildingAddress -> IfcPostalAddress<'m>);

support::reads!(Maybe<'m, IfcBuildingElementProxy<'m>>;
    predefined_type = IfcBuildingElementProxy::PredefinedType -> IfcBuildingElementProxyTypeEnum);

support::reads!(Maybe<'m, IfcBuildingStorey<'m>>; elevation = IfcBuildingStorey::Elevation -> f64,
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcCableCarrierFitting<'m>>;
    predefined_type = IfcCableCarrierFitting::PredefinedType -> IfcCableCarrierFittingTypeEnum);

support::reads!(Maybe<'m, IfcCableCarrierFittingType<'m>>;
    predefined_type = IfcCableCarrierFittingType::PredefinedType -> IfcCableCarrierFittingTypeEnum);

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

support::reads!(Maybe<'m, IfcCompositeCurve<'m>>;
    segments = IfcCompositeCurve::Segments -> Vec<IfcSegment<'m>>,
    base_curve = IfcSegmentedReferenceCurve::BaseCurve -> IfcBoundedCurve<'m>);

support::reads!(Maybe<'m, IfcConnectedFaceSet<'m>>;
    cfs_faces = IfcConnectedFaceSet::CfsFaces -> Vec<IfcFace<'m>>);

support::reads!(Maybe<'m, IfcConversionBasedUnit<'m>>;
    name = IfcConversionBasedUnit::Name -> String,
    conversion_factor = IfcConversionBasedUnit::ConversionFactor -> IfcMeasureWithUnit<'m>,
    unit_type = IfcNamedUnit::UnitType -> IfcUnitEnum);

support::reads!(Maybe<'m, IfcCoordinateOperation<'m>>;
    target_crs = IfcCoordinateOperation::TargetCRS -> IfcCoordinateReferenceSystem<'m>,
    eastings = IfcMapConversion::Eastings -> f64, northings = IfcMapConversion::Northings -> f64,
    orthogonal_height = IfcMapConversion::OrthogonalHeight -> f64,
    x_axis_abscissa = IfcMapConversion::XAxisAbscissa -> f64,
    x_axis_ordinate = IfcMapConversion::XAxisOrdinate -> f64,
    scale = IfcMapConversion::Scale | IfcCartesianTransformationOperator::Scale -> f64,
    factor_x = IfcMapConversionScaled::FactorX -> f64,
    factor_y = IfcMapConversionScaled::FactorY -> f64,
    factor_z = IfcMapConversionScaled::FactorZ -> f64,
    first_coordinate = IfcRigidOperation::FirstCoordinate -> IfcMeasureValue<'m>,
    second_coordinate = IfcRigidOperation::SecondCoordinate -> IfcMeasureValue<'m>,
    height = IfcRigidOperation::Height or "Height" -> f64);

support::reads!(Maybe<'m, IfcCoordinateReferenceSystem<'m>>;
    name = IfcCoordinateReferenceSystem::Name -> String,
    description = IfcCoordinateReferenceSystem::Description -> String,
    geodetic_datum = IfcCoordinateReferenceSystem::GeodeticDatum -> String,
    well_known_text = IfcCoordinateReferenceSystem::WellKnownText -> Vec<IfcWellKnownText<'m>>,
    prime_meridian = IfcGeographicCRS::PrimeMeridian -> String,
    angle_unit = IfcGeographicCRS::AngleUnit -> IfcNamedUnit<'m>,
    height_unit = IfcGeographicCRS::HeightUnit -> IfcNamedUnit<'m>,
    vertical_datum = IfcProjectedCRS::VerticalDatum -> String,
    map_projection = IfcProjectedCRS::MapProjection -> String,
    map_zone = IfcProjectedCRS::MapZone -> String,
    map_unit = IfcProjectedCRS::MapUnit -> IfcNamedUnit<'m>);

support::reads!(Maybe<'m, IfcCurveSegment<'m>>;
    segment_start = IfcCurveSegment::SegmentStart -> IfcCurveMeasureSelect,
    segment_length = IfcCurveSegment::SegmentLength -> IfcCurveMeasureSelect);

support::reads!(Maybe<'m, IfcDerivedUnit<'m>>;
    elements = IfcDerivedUnit::Elements -> Vec<IfcDerivedUnitElement<'m>>);

support::reads!(Maybe<'m, IfcDerivedUnitElement<'m>>;
    unit = IfcDerivedUnitElement::Unit -> IfcNamedUnit<'m>,
    exponent = IfcDerivedUnitElement::Exponent -> i64);

support::reads!(Maybe<'m, IfcDirection<'m>>;
    direction_ratios = IfcDirection::DirectionRatios -> Vec<f64>);

support::reads!(Maybe<'m, IfcDoor<'m>>;
    operation_type = IfcDoor::OperationType -> IfcDoorTypeOperationEnum,
    user_defined_operation_type = IfcDoor::UserDefinedOperationType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcDoorType<'m>>;
    operation_type = IfcDoorType::OperationType -> IfcDoorTypeOperationEnum,
    user_defined_operation_type = IfcDoorType::UserDefinedOperationType -> String);

support::reads!(Maybe<'m, IfcElement<'m>>;
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelAggregates<'m>>);

support::reads!(Maybe<'m, IfcExtrudedAreaSolidTapered<'m>>;
    end_swept_area = IfcExtrudedAreaSolidTapered::EndSweptArea -> IfcProfileDef<'m>,
    swept_area = IfcSweptAreaSolid::SweptArea -> IfcProfileDef<'m>);

support::reads!(Maybe<'m, IfcFace<'m>>; bounds = IfcFace::Bounds -> Vec<IfcFaceBound<'m>>);

support::reads!(Maybe<'m, IfcFaceBound<'m>>; bound = IfcFaceBound::Bound -> IfcLoop<'m>,
    orientation = IfcFaceBound::Orientation -> Logical);

support::reads!(Maybe<'m, IfcFillAreaStyleHatching<'m>>;
    point_of_reference_hatch_line = IfcFillAreaStyleHatching::PointOfReferenceHatchLine -> IfcCartesianPoint<'m>);

support::reads!(Maybe<'m, IfcFireSuppressionTerminal<'m>>;
    predefined_type = IfcFireSuppressionTerminal::PredefinedType -> IfcFireSuppressionTerminalTypeEnum);

support::reads!(Maybe<'m, IfcFireSuppressionTerminalType<'m>>;
    predefined_type = IfcFireSuppressionTerminalType::PredefinedType -> IfcFireSuppressionTerminalTypeEnum);

support::reads!(Maybe<'m, IfcGeographicElement<'m>>;
    predefined_type = IfcGeographicElement::PredefinedType -> IfcGeographicElementTypeEnum);

support::reads!(Maybe<'m, IfcGeographicElementType<'m>>;
    predefined_type = IfcGeographicElementType::PredefinedType -> IfcGeographicElementTypeEnum);

support::reads!(Maybe<'m, IfcGeometricRepresentationContext<'m>>;
    precision = IfcGeometricRepresentationContext::Precision -> f64,
    has_sub_contexts = IfcGeometricRepresentationContext::HasSubContexts -> Vec<IfcGeometricRepresentationSubContext<'m>>,
    has_coordinate_operation = IfcGeometricRepresentationContext::HasCoordinateOperation -> Vec<IfcCoordinateOperation<'m>>);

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

support::reads!(Maybe<'m, IfcLinearElement<'m>>;
    nests = IfcObjectDefinition::Nests -> Vec<IfcRelNests<'m>>);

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
    design_parameters = IfcAlignmentSegment::DesignParameters -> IfcAlignmentParameterSegment<'m>,
    is_nested_by = IfcObjectDefinition::IsNestedBy -> Vec<IfcRelNests<'m>>,
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelAggregates<'m>>,
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelAggregates<'m>>);

support::reads!(Maybe<'m, IfcOrganization<'m>>;
    addresses = IfcOrganization::Addresses -> Vec<IfcAddress<'m>>);

support::reads!(Maybe<'m, IfcOrientedEdge<'m>>;
    edge_start = IfcOrientedEdge::EdgeStart -> IfcVertex<'m>);

support::reads!(Maybe<'m, IfcPerson<'m>>; addresses = IfcPerson::Addresses -> Vec<IfcAddress<'m>>);

support::reads!(Maybe<'m, IfcPile<'m>>;
    construction_type = IfcPile::ConstructionType -> IfcPileConstructionEnum);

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
    contained_in_structure = IfcAnnotation::ContainedInStructure | IfcElement::ContainedInStructure | IfcPositioningElement::ContainedInStructure -> Vec<IfcRelContainedInSpatialStructure<'m>>,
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
    related_objects_type = IfcRelAssigns::RelatedObjectsType -> Logical,
    relating_group = IfcRelAssignsToGroup::RelatingGroup -> IfcGroup<'m>);

support::reads!(Maybe<'m, IfcRelContainedInSpatialStructure<'m>>;
    relating_structure = IfcRelContainedInSpatialStructure::RelatingStructure -> IfcSpatialElement<'m>);

support::reads!(Maybe<'m, IfcRelDeclares<'m>>;
    relating_context = IfcRelDeclares::RelatingContext -> IfcContext<'m>,
    related_definitions = IfcRelDeclares::RelatedDefinitions -> Vec<IfcDefinitionSelect<'m>>);

support::reads!(Maybe<'m, IfcRelDefinesByType<'m>>;
    relating_type = IfcRelDefinesByType::RelatingType -> IfcTypeObject<'m>);

support::reads!(Maybe<'m, IfcRelNests<'m>>;
    relating_object = IfcRelNests::RelatingObject -> IfcObjectDefinition<'m>,
    related_objects = IfcRelNests::RelatedObjects -> Vec<IfcObjectDefinition<'m>>);

support::reads!(Maybe<'m, IfcRepresentation<'m>>;
    representation_identifier = IfcRepresentation::RepresentationIdentifier -> String,
    representation_type = IfcRepresentation::RepresentationType -> String,
    items = IfcRepresentation::Items -> Vec<IfcRepresentationItem<'m>>);

support::reads!(Maybe<'m, IfcRepresentationContext<'m>>;
    precision = IfcGeometricRepresentationContext::Precision -> f64,
    context_type = IfcRepresentationContext::ContextType -> String);

support::reads!(Maybe<'m, IfcRepresentationItem<'m>>;
    segments = IfcCompositeCurve::Segments -> Vec<IfcSegment<'m>>,
    parent_curve = IfcCompositeCurveSegment::ParentCurve | IfcCurveSegment::ParentCurve -> IfcCurve<'m>,
    base_curve = IfcGradientCurve::BaseCurve -> IfcBoundedCurve<'m>,
    mapping_source = IfcMappedItem::MappingSource -> IfcRepresentationMap<'m>,
    basis_curve = IfcOffsetCurve::BasisCurve -> IfcCurve<'m>,
    ifc_segmented_reference_curve_base_curve = IfcSegmentedReferenceCurve::BaseCurve -> IfcBoundedCurve<'m>);

support::reads!(Maybe<'m, IfcRepresentationMap<'m>>;
    mapped_representation = IfcRepresentationMap::MappedRepresentation -> IfcRepresentation<'m>);

support::reads!(Maybe<'m, IfcRevolvedAreaSolidTapered<'m>>;
    end_swept_area = IfcRevolvedAreaSolidTapered::EndSweptArea -> IfcProfileDef<'m>,
    swept_area = IfcSweptAreaSolid::SweptArea -> IfcProfileDef<'m>);

support::reads!(Maybe<'m, IfcRigidOperation<'m>>;
    first_coordinate = IfcRigidOperation::FirstCoordinate -> IfcMeasureValue<'m>,
    second_coordinate = IfcRigidOperation::SecondCoordinate -> IfcMeasureValue<'m>);

support::reads!(Maybe<'m, IfcRoot<'m>>; global_id = IfcRoot::GlobalId -> String);

support::reads!(Maybe<'m, IfcSIUnit<'m>>; prefix = IfcSIUnit::Prefix -> IfcSIPrefix,
    name = IfcSIUnit::Name -> IfcSIUnitName);

support::reads!(Maybe<'m, IfcSegment<'m>>;
    segment_length = IfcCurveSegment::SegmentLength -> IfcCurveMeasureSelect,
    transition = IfcSegment::Transition -> IfcTransitionCode);

support::reads!(Maybe<'m, IfcShapeRepresentation<'m>>;
    representation_identifier = IfcRepresentation::RepresentationIdentifier -> String,
    representation_type = IfcRepresentation::RepresentationType -> String);

support::reads!(Maybe<'m, IfcSite<'m>>; land_title_number = IfcSite::LandTitleNumber -> String,
    site_address = IfcSite::SiteAddress -> IfcPostalAddress<'m>);

support::reads!(Maybe<'m, IfcSpace<'m>>;
    predefined_type = IfcSpace::PredefinedType -> IfcSpaceTypeEnum);

support::reads!(Maybe<'m, IfcSpaceType<'m>>;
    predefined_type = IfcSpaceType::PredefinedType -> IfcSpaceTypeEnum);

support::reads!(Maybe<'m, IfcSpatialElement<'m>>;
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelAggregates<'m>>);

support::reads!(Maybe<'m, IfcSpatialStructureElement<'m>>;
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcStairFlight<'m>>;
    number_of_risers = IfcStairFlight::NumberOfRisers -> i64,
    number_of_treads = IfcStairFlight::NumberOfTreads -> i64,
    riser_height = IfcStairFlight::RiserHeight -> f64,
    tread_length = IfcStairFlight::TreadLength -> f64);

support::reads!(Maybe<'m, IfcSurfaceStyleRendering<'m>>;
    transmission_colour = IfcSurfaceStyleRendering::TransmissionColour -> IfcColourOrFactor<'m>,
    diffuse_transmission_colour = IfcSurfaceStyleRendering::DiffuseTransmissionColour -> IfcColourOrFactor<'m>,
    reflection_colour = IfcSurfaceStyleRendering::ReflectionColour -> IfcColourOrFactor<'m>);

support::reads!(Maybe<'m, IfcSurfaceTexture<'m>>;
    parameter = IfcSurfaceTexture::Parameter -> Vec<String>);

support::reads!(Maybe<'m, IfcTendon<'m>>; nominal_diameter = IfcTendon::NominalDiameter -> f64,
    cross_section_area = IfcTendon::CrossSectionArea -> f64);

support::reads!(Maybe<'m, IfcTextureCoordinateGenerator<'m>>;
    parameter = IfcTextureCoordinateGenerator::Parameter -> Vec<f64>);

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

support::reads!(Maybe<'m, IfcWellKnownText<'m>>;
    well_known_text = IfcWellKnownText::WellKnownText -> String);

support::reads!(Maybe<'m, IfcWindow<'m>>;
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    partitioning_type = IfcWindow::PartitioningType -> IfcWindowTypePartitioningEnum,
    user_defined_partitioning_type = IfcWindow::UserDefinedPartitioningType -> String);

support::reads!(Maybe<'m, IfcWindowType<'m>>;
    partitioning_type = IfcWindowType::PartitioningType -> IfcWindowTypePartitioningEnum,
    user_defined_partitioning_type = IfcWindowType::UserDefinedPartitioningType -> String);

support::reads!(Maybe<'m, IfcUnit<'m>>;
    conversion_factor = IfcConversionBasedUnit::ConversionFactor -> IfcMeasureWithUnit<'m>,
    conversion_offset = IfcConversionBasedUnitWithOffset::ConversionOffset -> f64,
    unit_type = IfcDerivedUnit::UnitType | IfcNamedUnit::UnitType -> Generic,
    user_defined_type = IfcDerivedUnit::UserDefinedType -> String,
    name = IfcDerivedUnit::Name or "Name" -> Generic,
    dimensions = IfcDerivedUnit::Dimensions | IfcNamedUnit::Dimensions -> IfcDimensionalExponents<'m>,
    currency = IfcMonetaryUnit::Currency -> String, prefix = IfcSIUnit::Prefix -> IfcSIPrefix,
    ifc_si_unit_name = IfcSIUnit::Name -> IfcSIUnitName);

support::reads!(Maybe<'m, Generic>;
    representation_contexts = IfcContext::RepresentationContexts -> Vec<IfcRepresentationContext<'m>>,
    relating_object = IfcRelAggregates::RelatingObject -> IfcObjectDefinition<'m>,
    context_of_items = IfcRepresentation::ContextOfItems -> IfcRepresentationContext<'m>);
