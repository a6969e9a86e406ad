// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The methods with which compiled rules read attributes.

use super::{numbering as attr, tables::SCHEMA, *};
use ::express_runtime::private::{self as support, eval::{Generic, Logical}};
use ::express_runtime as rt;

support::maybe!(Maybe);

support::reads!(Maybe<'m, Ifc2DCompositeCurve<'m>>;
    closed_curve = IfcCompositeCurve::ClosedCurve -> Logical, dim = IfcCurve::Dim -> i64);

support::reads!(Maybe<'m, IfcActorRole<'m>>; role = IfcActorRole::Role -> IfcRoleEnum,
    user_defined_role = IfcActorRole::UserDefinedRole -> String);

support::reads!(Maybe<'m, IfcAddress<'m>>; purpose = IfcAddress::Purpose -> IfcAddressTypeEnum,
    user_defined_purpose = IfcAddress::UserDefinedPurpose -> String);

support::reads!(Maybe<'m, IfcAirTerminalBoxType<'m>>;
    predefined_type = IfcAirTerminalBoxType::PredefinedType -> IfcAirTerminalBoxTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcAirTerminalType<'m>>;
    predefined_type = IfcAirTerminalType::PredefinedType -> IfcAirTerminalTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcAirToAirHeatRecoveryType<'m>>;
    predefined_type = IfcAirToAirHeatRecoveryType::PredefinedType -> IfcAirToAirHeatRecoveryTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcAnnotationCurveOccurrence<'m>>;
    item_ = IfcStyledItem::Item -> IfcRepresentationItem<'m>);

support::reads!(Maybe<'m, IfcAnnotationFillAreaOccurrence<'m>>;
    item_ = IfcStyledItem::Item -> IfcRepresentationItem<'m>);

support::reads!(Maybe<'m, IfcAnnotationSurface<'m>>;
    item_ = IfcAnnotationSurface::Item -> IfcGeometricRepresentationItem<'m>);

support::reads!(Maybe<'m, IfcAnnotationSurfaceOccurrence<'m>>;
    item_ = IfcStyledItem::Item -> IfcRepresentationItem<'m>);

support::reads!(Maybe<'m, IfcAnnotationSymbolOccurrence<'m>>;
    item_ = IfcStyledItem::Item -> IfcRepresentationItem<'m>);

support::reads!(Maybe<'m, IfcAnnotationTextOccurrence<'m>>;
    item_ = IfcStyledItem::Item -> IfcRepresentationItem<'m>);

support::reads!(Maybe<'m, IfcAppliedValue<'m>>;
    applied_value = IfcAppliedValue::AppliedValue -> IfcAppliedValueSelect<'m>,
    value_of_components = IfcAppliedValue::ValueOfComponents -> Vec<IfcAppliedValueRelationship<'m>>);

support::reads!(Maybe<'m, IfcArbitraryClosedProfileDef<'m>>;
    outer_curve = IfcArbitraryClosedProfileDef::OuterCurve -> IfcCurve<'m>);

support::reads!(Maybe<'m, IfcArbitraryOpenProfileDef<'m>>;
    curve = IfcArbitraryOpenProfileDef::Curve -> IfcBoundedCurve<'m>,
    profile_type = IfcProfileDef::ProfileType -> IfcProfileTypeEnum);

support::reads!(Maybe<'m, IfcArbitraryProfileDefWithVoids<'m>>;
    inner_curves = IfcArbitraryProfileDefWithVoids::InnerCurves -> Vec<IfcCurve<'m>>,
    profile_type = IfcProfileDef::ProfileType -> IfcProfileTypeEnum);

support::reads!(Maybe<'m, IfcAsset<'m>>;
    is_grouped_by = IfcGroup::IsGroupedBy -> IfcRelAssignsToGroup<'m>);

support::reads!(Maybe<'m, IfcAxis1Placement<'m>>;
    axis = IfcAxis1Placement::Axis -> IfcDirection<'m>,
    z = IfcAxis1Placement::Z -> IfcDirection<'m>,
    location = IfcPlacement::Location -> IfcCartesianPoint<'m>);

support::reads!(Maybe<'m, IfcAxis2Placement2D<'m>>;
    ref_direction = IfcAxis2Placement2D::RefDirection -> IfcDirection<'m>,
    location = IfcPlacement::Location -> IfcCartesianPoint<'m>);

support::reads!(Maybe<'m, IfcAxis2Placement3D<'m>>;
    axis = IfcAxis2Placement3D::Axis -> IfcDirection<'m>,
    ref_direction = IfcAxis2Placement3D::RefDirection -> IfcDirection<'m>,
    location = IfcPlacement::Location -> IfcCartesianPoint<'m>, dim = IfcPlacement::Dim -> i64);

support::reads!(Maybe<'m, IfcBSplineCurve<'m>>;
    control_points_list = IfcBSplineCurve::ControlPointsList -> Vec<IfcCartesianPoint<'m>>,
    upper_index_on_control_points = IfcBSplineCurve::UpperIndexOnControlPoints -> i64);

support::reads!(Maybe<'m, IfcBlobTexture<'m>>;
    raster_format = IfcBlobTexture::RasterFormat -> String);

support::reads!(Maybe<'m, IfcBoilerType<'m>>;
    predefined_type = IfcBoilerType::PredefinedType -> IfcBoilerTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcBooleanClippingResult<'m>>;
    operator = IfcBooleanResult::Operator -> IfcBooleanOperator,
    first_operand = IfcBooleanResult::FirstOperand -> IfcBooleanOperand<'m>,
    second_operand = IfcBooleanResult::SecondOperand -> IfcBooleanOperand<'m>);

support::reads!(Maybe<'m, IfcBooleanResult<'m>>;
    first_operand = IfcBooleanResult::FirstOperand -> IfcBooleanOperand<'m>,
    second_operand = IfcBooleanResult::SecondOperand -> IfcBooleanOperand<'m>);

support::reads!(Maybe<'m, IfcBoundedCurve<'m>>; dim = IfcCurve::Dim -> i64);

support::reads!(Maybe<'m, IfcBoxedHalfSpace<'m>>;
    base_surface = IfcHalfSpaceSolid::BaseSurface -> IfcSurface<'m>);

support::reads!(Maybe<'m, IfcBuildingElementProxy<'m>>; name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcCShapeProfileDef<'m>>; depth = IfcCShapeProfileDef::Depth -> f64,
    width = IfcCShapeProfileDef::Width -> f64,
    wall_thickness = IfcCShapeProfileDef::WallThickness -> f64,
    girth = IfcCShapeProfileDef::Girth -> f64,
    internal_fillet_radius = IfcCShapeProfileDef::InternalFilletRadius -> f64);

support::reads!(Maybe<'m, IfcCableCarrierFittingType<'m>>;
    predefined_type = IfcCableCarrierFittingType::PredefinedType -> IfcCableCarrierFittingTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCalendarDate<'m>>;
    day_component = IfcCalendarDate::DayComponent -> i64,
    month_component = IfcCalendarDate::MonthComponent -> i64,
    year_component = IfcCalendarDate::YearComponent -> i64);

support::reads!(Maybe<'m, IfcCartesianPoint<'m>>;
    coordinates = IfcCartesianPoint::Coordinates -> Vec<f64>, dim = IfcCartesianPoint::Dim -> i64);

support::reads!(Maybe<'m, IfcCartesianTransformationOperator<'m>>;
    local_origin = IfcCartesianTransformationOperator::LocalOrigin -> IfcCartesianPoint<'m>,
    scale = IfcCartesianTransformationOperator::Scale -> f64,
    scl = IfcCartesianTransformationOperator::Scl -> f64);

support::reads!(Maybe<'m, IfcCartesianTransformationOperator2D<'m>>;
    axis1 = IfcCartesianTransformationOperator::Axis1 -> IfcDirection<'m>,
    axis2 = IfcCartesianTransformationOperator::Axis2 -> IfcDirection<'m>,
    dim = IfcCartesianTransformationOperator::Dim -> i64);

support::reads!(Maybe<'m, IfcCartesianTransformationOperator2DnonUniform<'m>>;
    scl = IfcCartesianTransformationOperator::Scl -> f64,
    scale2 = IfcCartesianTransformationOperator2DnonUniform::Scale2 -> f64,
    scl2 = IfcCartesianTransformationOperator2DnonUniform::Scl2 -> f64);

support::reads!(Maybe<'m, IfcCartesianTransformationOperator3D<'m>>;
    axis1 = IfcCartesianTransformationOperator::Axis1 -> IfcDirection<'m>,
    axis2 = IfcCartesianTransformationOperator::Axis2 -> IfcDirection<'m>,
    dim = IfcCartesianTransformationOperator::Dim -> i64,
    axis3 = IfcCartesianTransformationOperator3D::Axis3 -> IfcDirection<'m>);

support::reads!(Maybe<'m, IfcCartesianTransformationOperator3DnonUniform<'m>>;
    scl = IfcCartesianTransformationOperator::Scl -> f64,
    scale2 = IfcCartesianTransformationOperator3DnonUniform::Scale2 -> f64,
    scale3 = IfcCartesianTransformationOperator3DnonUniform::Scale3 -> f64,
    scl2 = IfcCartesianTransformationOperator3DnonUniform::Scl2 -> f64,
    scl3 = IfcCartesianTransformationOperator3DnonUniform::Scl3 -> f64);

support::reads!(Maybe<'m, IfcChillerType<'m>>;
    predefined_type = IfcChillerType::PredefinedType -> IfcChillerTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCircleHollowProfileDef<'m>>;
    wall_thickness = IfcCircleHollowProfileDef::WallThickness -> f64,
    radius = IfcCircleProfileDef::Radius -> f64);

support::reads!(Maybe<'m, IfcCoilType<'m>>;
    predefined_type = IfcCoilType::PredefinedType -> IfcCoilTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcComplexProperty<'m>>;
    has_properties = IfcComplexProperty::HasProperties -> Vec<IfcProperty<'m>>);

support::reads!(Maybe<'m, IfcCompositeCurve<'m>>;
    segments = IfcCompositeCurve::Segments -> Vec<IfcCompositeCurveSegment<'m>>,
    n_segments = IfcCompositeCurve::NSegments -> i64,
    closed_curve = IfcCompositeCurve::ClosedCurve -> Logical, dim = IfcCurve::Dim -> i64);

support::reads!(Maybe<'m, IfcCompositeCurveSegment<'m>>;
    transition = IfcCompositeCurveSegment::Transition -> IfcTransitionCode,
    parent_curve = IfcCompositeCurveSegment::ParentCurve -> IfcCurve<'m>,
    dim = IfcCompositeCurveSegment::Dim -> i64);

support::reads!(Maybe<'m, IfcCompositeProfileDef<'m>>;
    profiles = IfcCompositeProfileDef::Profiles -> Vec<IfcProfileDef<'m>>);

support::reads!(Maybe<'m, IfcCompressorType<'m>>;
    predefined_type = IfcCompressorType::PredefinedType -> IfcCompressorTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCondenserType<'m>>;
    predefined_type = IfcCondenserType::PredefinedType -> IfcCondenserTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcConditionCriterion<'m>>; name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcConstraint<'m>>;
    constraint_grade = IfcConstraint::ConstraintGrade -> IfcConstraintEnum,
    user_defined_grade = IfcConstraint::UserDefinedGrade -> String);

support::reads!(Maybe<'m, IfcConstraintAggregationRelationship<'m>>;
    relating_constraint = IfcConstraintAggregationRelationship::RelatingConstraint -> IfcConstraint<'m>,
    related_constraints = IfcConstraintAggregationRelationship::RelatedConstraints -> Vec<IfcConstraint<'m>>);

support::reads!(Maybe<'m, IfcConstraintRelationship<'m>>;
    relating_constraint = IfcConstraintRelationship::RelatingConstraint -> IfcConstraint<'m>,
    related_constraints = IfcConstraintRelationship::RelatedConstraints -> Vec<IfcConstraint<'m>>);

support::reads!(Maybe<'m, IfcConstructionMaterialResource<'m>>;
    resource_of = IfcResource::ResourceOf -> Vec<IfcRelAssignsToResource<'m>>);

support::reads!(Maybe<'m, IfcConstructionProductResource<'m>>;
    resource_of = IfcResource::ResourceOf -> Vec<IfcRelAssignsToResource<'m>>);

support::reads!(Maybe<'m, IfcCooledBeamType<'m>>;
    predefined_type = IfcCooledBeamType::PredefinedType -> IfcCooledBeamTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCoolingTowerType<'m>>;
    predefined_type = IfcCoolingTowerType::PredefinedType -> IfcCoolingTowerTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCovering<'m>>;
    predefined_type = IfcCovering::PredefinedType -> IfcCoveringTypeEnum,
    object_type = IfcObject::ObjectType -> String);

support::reads!(Maybe<'m, IfcCurve<'m>>;
    control_points_list = IfcBSplineCurve::ControlPointsList -> Vec<IfcCartesianPoint<'m>>,
    segments = IfcCompositeCurve::Segments -> Vec<IfcCompositeCurveSegment<'m>>,
    position = IfcConic::Position -> IfcAxis2Placement<'m>, dim = IfcCurve::Dim -> i64,
    pnt = IfcLine::Pnt -> IfcCartesianPoint<'m>,
    points = IfcPolyline::Points -> Vec<IfcCartesianPoint<'m>>,
    basis_curve = IfcTrimmedCurve::BasisCurve -> IfcCurve<'m>);

support::reads!(Maybe<'m, IfcCurveBoundedPlane<'m>>;
    basis_surface = IfcCurveBoundedPlane::BasisSurface -> IfcPlane<'m>);

support::reads!(Maybe<'m, IfcCurveStyle<'m>>;
    curve_width = IfcCurveStyle::CurveWidth -> IfcSizeSelect<'m>);

support::reads!(Maybe<'m, IfcCurveStyleFontPattern<'m>>;
    visible_segment_length = IfcCurveStyleFontPattern::VisibleSegmentLength -> f64);

support::reads!(Maybe<'m, IfcDamperType<'m>>;
    predefined_type = IfcDamperType::PredefinedType -> IfcDamperTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcDerivedProfileDef<'m>>;
    parent_profile = IfcDerivedProfileDef::ParentProfile -> IfcProfileDef<'m>,
    profile_type = IfcProfileDef::ProfileType -> IfcProfileTypeEnum);

support::reads!(Maybe<'m, IfcDerivedUnit<'m>>;
    elements = IfcDerivedUnit::Elements -> Vec<IfcDerivedUnitElement<'m>>,
    unit_type = IfcDerivedUnit::UnitType -> IfcDerivedUnitEnum,
    user_defined_type = IfcDerivedUnit::UserDefinedType -> String);

support::reads!(Maybe<'m, IfcDerivedUnitElement<'m>>;
    unit = IfcDerivedUnitElement::Unit -> IfcNamedUnit<'m>,
    exponent = IfcDerivedUnitElement::Exponent -> i64);

support::reads!(Maybe<'m, IfcDimensionCalloutRelationship<'m>>;
    name = IfcDraughtingCalloutRelationship::Name -> String,
    relating_draughting_callout = IfcDraughtingCalloutRelationship::RelatingDraughtingCallout -> IfcDraughtingCallout<'m>,
    related_draughting_callout = IfcDraughtingCalloutRelationship::RelatedDraughtingCallout -> IfcDraughtingCallout<'m>);

support::reads!(Maybe<'m, IfcDimensionCurve<'m>>;
    annotated_by_symbols = IfcDimensionCurve::AnnotatedBySymbols -> Vec<IfcTerminatorSymbol<'m>>);

support::reads!(Maybe<'m, IfcDimensionCurveDirectedCallout<'m>>;
    contents = IfcDraughtingCallout::Contents -> Vec<IfcDraughtingCalloutElement<'m>>);

support::reads!(Maybe<'m, IfcDimensionCurveTerminator<'m>>;
    annotated_curve = IfcTerminatorSymbol::AnnotatedCurve -> IfcAnnotationCurveOccurrence<'m>);

support::reads!(Maybe<'m, IfcDimensionPair<'m>>;
    name = IfcDraughtingCalloutRelationship::Name -> String,
    relating_draughting_callout = IfcDraughtingCalloutRelationship::RelatingDraughtingCallout -> IfcDraughtingCallout<'m>,
    related_draughting_callout = IfcDraughtingCalloutRelationship::RelatedDraughtingCallout -> IfcDraughtingCallout<'m>);

support::reads!(Maybe<'m, IfcDimensionalExponents<'m>>;
    length_exponent = IfcDimensionalExponents::LengthExponent -> i64,
    mass_exponent = IfcDimensionalExponents::MassExponent -> i64,
    time_exponent = IfcDimensionalExponents::TimeExponent -> i64,
    electric_current_exponent = IfcDimensionalExponents::ElectricCurrentExponent -> i64,
    thermodynamic_temperature_exponent = IfcDimensionalExponents::ThermodynamicTemperatureExponent -> i64,
    amount_of_substance_exponent = IfcDimensionalExponents::AmountOfSubstanceExponent -> i64,
    luminous_intensity_exponent = IfcDimensionalExponents::LuminousIntensityExponent -> i64);

support::reads!(Maybe<'m, IfcDirection<'m>>;
    direction_ratios = IfcDirection::DirectionRatios -> Vec<f64>, dim = IfcDirection::Dim -> i64);

support::reads!(Maybe<'m, IfcDocumentElectronicFormat<'m>>;
    file_extension = IfcDocumentElectronicFormat::FileExtension -> String,
    mime_content_type = IfcDocumentElectronicFormat::MimeContentType -> String);

support::reads!(Maybe<'m, IfcDocumentReference<'m>>;
    reference_to_document = IfcDocumentReference::ReferenceToDocument -> Vec<IfcDocumentInformation<'m>>,
    name = IfcExternalReference::Name -> String);

support::reads!(Maybe<'m, IfcDoorLiningProperties<'m>>;
    lining_depth = IfcDoorLiningProperties::LiningDepth -> f64,
    lining_thickness = IfcDoorLiningProperties::LiningThickness -> f64,
    threshold_depth = IfcDoorLiningProperties::ThresholdDepth -> f64,
    threshold_thickness = IfcDoorLiningProperties::ThresholdThickness -> f64,
    transom_thickness = IfcDoorLiningProperties::TransomThickness -> f64,
    transom_offset = IfcDoorLiningProperties::TransomOffset -> f64,
    casing_thickness = IfcDoorLiningProperties::CasingThickness -> f64,
    casing_depth = IfcDoorLiningProperties::CasingDepth -> f64,
    defines_type = IfcPropertySetDefinition::DefinesType -> Vec<IfcTypeObject<'m>>);

support::reads!(Maybe<'m, IfcDoorPanelProperties<'m>>;
    defines_type = IfcPropertySetDefinition::DefinesType -> Vec<IfcTypeObject<'m>>);

support::reads!(Maybe<'m, IfcDraughtingPreDefinedColour<'m>>;
    name = IfcPreDefinedItem::Name -> String);

support::reads!(Maybe<'m, IfcDraughtingPreDefinedCurveFont<'m>>;
    name = IfcPreDefinedItem::Name -> String);

support::reads!(Maybe<'m, IfcDraughtingPreDefinedTextFont<'m>>;
    name = IfcPreDefinedItem::Name -> String);

support::reads!(Maybe<'m, IfcDuctFittingType<'m>>;
    predefined_type = IfcDuctFittingType::PredefinedType -> IfcDuctFittingTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcDuctSegmentType<'m>>;
    predefined_type = IfcDuctSegmentType::PredefinedType -> IfcDuctSegmentTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcDuctSilencerType<'m>>;
    predefined_type = IfcDuctSilencerType::PredefinedType -> IfcDuctSilencerTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcEdge<'m>>; edge_start = IfcEdge::EdgeStart -> IfcVertex<'m>,
    edge_end = IfcEdge::EdgeEnd -> IfcVertex<'m>);

support::reads!(Maybe<'m, IfcEdgeLoop<'m>>;
    edge_list = IfcEdgeLoop::EdgeList -> Vec<IfcOrientedEdge<'m>>, ne_ = IfcEdgeLoop::Ne -> i64);

support::reads!(Maybe<'m, IfcElectricDistributionPoint<'m>>;
    distribution_point_function = IfcElectricDistributionPoint::DistributionPointFunction -> IfcElectricDistributionPointFunctionEnum,
    user_defined_function = IfcElectricDistributionPoint::UserDefinedFunction -> String);

support::reads!(Maybe<'m, IfcElementAssembly<'m>>;
    predefined_type = IfcElementAssembly::PredefinedType -> IfcElementAssemblyTypeEnum,
    object_type = IfcObject::ObjectType -> String);

support::reads!(Maybe<'m, IfcElementarySurface<'m>>;
    position = IfcElementarySurface::Position -> IfcAxis2Placement3D<'m>);

support::reads!(Maybe<'m, IfcEnvironmentalImpactValue<'m>>;
    category = IfcEnvironmentalImpactValue::Category -> IfcEnvironmentalImpactCategoryEnum,
    user_defined_category = IfcEnvironmentalImpactValue::UserDefinedCategory -> String);

support::reads!(Maybe<'m, IfcEvaporativeCoolerType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcEvaporativeCoolerType::PredefinedType -> IfcEvaporativeCoolerTypeEnum);

support::reads!(Maybe<'m, IfcEvaporatorType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcEvaporatorType::PredefinedType -> IfcEvaporatorTypeEnum);

support::reads!(Maybe<'m, IfcExternalReference<'m>>;
    location = IfcExternalReference::Location -> String,
    item_reference = IfcExternalReference::ItemReference -> String,
    name = IfcExternalReference::Name -> String);

support::reads!(Maybe<'m, IfcExtrudedAreaSolid<'m>>;
    extruded_direction = IfcExtrudedAreaSolid::ExtrudedDirection -> IfcDirection<'m>);

support::reads!(Maybe<'m, IfcFace<'m>>; bounds = IfcFace::Bounds -> Vec<IfcFaceBound<'m>>);

support::reads!(Maybe<'m, IfcFanType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcFanType::PredefinedType -> IfcFanTypeEnum);

support::reads!(Maybe<'m, IfcFillAreaStyle<'m>>;
    fill_styles = IfcFillAreaStyle::FillStyles -> Vec<IfcFillStyleSelect<'m>>);

support::reads!(Maybe<'m, IfcFillAreaStyleHatching<'m>>;
    start_of_next_hatch_line = IfcFillAreaStyleHatching::StartOfNextHatchLine -> IfcHatchLineDistanceSelect<'m>,
    point_of_reference_hatch_line = IfcFillAreaStyleHatching::PointOfReferenceHatchLine -> IfcCartesianPoint<'m>,
    pattern_start = IfcFillAreaStyleHatching::PatternStart -> IfcCartesianPoint<'m>);

support::reads!(Maybe<'m, IfcFilterType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcFilterType::PredefinedType -> IfcFilterTypeEnum);

support::reads!(Maybe<'m, IfcFlowMeterType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcFlowMeterType::PredefinedType -> IfcFlowMeterTypeEnum);

support::reads!(Maybe<'m, IfcFooting<'m>>;
    predefined_type = IfcFooting::PredefinedType -> IfcFootingTypeEnum,
    object_type = IfcObject::ObjectType -> String);

support::reads!(Maybe<'m, IfcGasTerminalType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcGasTerminalType::PredefinedType -> IfcGasTerminalTypeEnum);

support::reads!(Maybe<'m, IfcGeneralProfileProperties<'m>>;
    cross_section_area = IfcGeneralProfileProperties::CrossSectionArea -> f64);

support::reads!(Maybe<'m, IfcGeometricCurveSet<'m>>;
    elements = IfcGeometricSet::Elements -> Vec<IfcGeometricSetSelect<'m>>);

support::reads!(Maybe<'m, IfcGeometricRepresentationContext<'m>>;
    coordinate_space_dimension = IfcGeometricRepresentationContext::CoordinateSpaceDimension -> i64,
    precision = IfcGeometricRepresentationContext::Precision -> f64,
    world_coordinate_system = IfcGeometricRepresentationContext::WorldCoordinateSystem -> IfcAxis2Placement<'m>,
    true_north = IfcGeometricRepresentationContext::TrueNorth -> IfcDirection<'m>);

support::reads!(Maybe<'m, IfcGeometricRepresentationSubContext<'m>>;
    parent_context = IfcGeometricRepresentationSubContext::ParentContext -> IfcGeometricRepresentationContext<'m>,
    target_view = IfcGeometricRepresentationSubContext::TargetView -> IfcGeometricProjectionEnum,
    user_defined_target_view = IfcGeometricRepresentationSubContext::UserDefinedTargetView -> String,
    world_coordinate_system = IfcGeometricRepresentationSubContext::WorldCoordinateSystem -> IfcAxis2Placement<'m>);

support::reads!(Maybe<'m, IfcGeometricSet<'m>>;
    elements = IfcGeometricSet::Elements -> Vec<IfcGeometricSetSelect<'m>>);

support::reads!(Maybe<'m, IfcGrid<'m>>;
    object_placement = IfcProduct::ObjectPlacement -> IfcObjectPlacement<'m>);

support::reads!(Maybe<'m, IfcGridAxis<'m>>; axis_curve = IfcGridAxis::AxisCurve -> IfcCurve<'m>,
    part_of_w = IfcGridAxis::PartOfW -> Vec<IfcGrid<'m>>,
    part_of_v = IfcGridAxis::PartOfV -> Vec<IfcGrid<'m>>,
    part_of_u = IfcGridAxis::PartOfU -> Vec<IfcGrid<'m>>);

support::reads!(Maybe<'m, IfcHeatExchangerType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcHeatExchangerType::PredefinedType -> IfcHeatExchangerTypeEnum);

support::reads!(Maybe<'m, IfcHumidifierType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcHumidifierType::PredefinedType -> IfcHumidifierTypeEnum);

support::reads!(Maybe<'m, IfcIShapeProfileDef<'m>>;
    overall_width = IfcIShapeProfileDef::OverallWidth -> f64,
    overall_depth = IfcIShapeProfileDef::OverallDepth -> f64,
    web_thickness = IfcIShapeProfileDef::WebThickness -> f64,
    flange_thickness = IfcIShapeProfileDef::FlangeThickness -> f64,
    fillet_radius = IfcIShapeProfileDef::FilletRadius -> f64);

support::reads!(Maybe<'m, IfcInventory<'m>>;
    is_grouped_by = IfcGroup::IsGroupedBy -> IfcRelAssignsToGroup<'m>);

support::reads!(Maybe<'m, IfcLShapeProfileDef<'m>>; depth = IfcLShapeProfileDef::Depth -> f64,
    width = IfcLShapeProfileDef::Width -> f64, thickness = IfcLShapeProfileDef::Thickness -> f64);

support::reads!(Maybe<'m, IfcLine<'m>>; pnt = IfcLine::Pnt -> IfcCartesianPoint<'m>,
    dir = IfcLine::Dir -> IfcVector<'m>);

support::reads!(Maybe<'m, IfcLocalPlacement<'m>>;
    placement_rel_to = IfcLocalPlacement::PlacementRelTo -> IfcObjectPlacement<'m>,
    relative_placement = IfcLocalPlacement::RelativePlacement -> IfcAxis2Placement<'m>);

support::reads!(Maybe<'m, IfcLocalTime<'m>>;
    minute_component = IfcLocalTime::MinuteComponent -> i64,
    second_component = IfcLocalTime::SecondComponent -> f64);

support::reads!(Maybe<'m, IfcMaterialDefinitionRepresentation<'m>>;
    representations = IfcProductRepresentation::Representations -> Vec<IfcRepresentation<'m>>);

support::reads!(Maybe<'m, IfcMaterialLayer<'m>>;
    layer_thickness = IfcMaterialLayer::LayerThickness -> f64);

support::reads!(Maybe<'m, IfcMaterialLayerSet<'m>>;
    material_layers = IfcMaterialLayerSet::MaterialLayers -> Vec<IfcMaterialLayer<'m>>);

support::reads!(Maybe<'m, IfcMechanicalMaterialProperties<'m>>;
    young_modulus = IfcMechanicalMaterialProperties::YoungModulus -> f64,
    shear_modulus = IfcMechanicalMaterialProperties::ShearModulus -> f64);

support::reads!(Maybe<'m, IfcMechanicalSteelMaterialProperties<'m>>;
    yield_stress = IfcMechanicalSteelMaterialProperties::YieldStress -> f64,
    ultimate_stress = IfcMechanicalSteelMaterialProperties::UltimateStress -> f64,
    hardening_module = IfcMechanicalSteelMaterialProperties::HardeningModule -> f64,
    proportional_stress = IfcMechanicalSteelMaterialProperties::ProportionalStress -> f64);

support::reads!(Maybe<'m, IfcMove<'m>>;
    operates_on = IfcProcess::OperatesOn -> Vec<IfcRelAssignsToProcess<'m>>,
    name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcNamedUnit<'m>>;
    dimensions = IfcNamedUnit::Dimensions -> IfcDimensionalExponents<'m>,
    unit_type = IfcNamedUnit::UnitType -> IfcUnitEnum, name = IfcSIUnit::Name -> IfcSIUnitName);

support::reads!(Maybe<'m, IfcObject<'m>>;
    is_defined_by = IfcObject::IsDefinedBy -> Vec<IfcRelDefines<'m>>);

support::reads!(Maybe<'m, IfcObjectPlacement<'m>>;
    relative_placement = IfcLocalPlacement::RelativePlacement -> IfcAxis2Placement<'m>);

support::reads!(Maybe<'m, IfcObjective<'m>>;
    objective_qualifier = IfcObjective::ObjectiveQualifier -> IfcObjectiveEnum,
    user_defined_qualifier = IfcObjective::UserDefinedQualifier -> String);

support::reads!(Maybe<'m, IfcOccupant<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcOccupant::PredefinedType -> IfcOccupantTypeEnum);

support::reads!(Maybe<'m, IfcOffsetCurve2D<'m>>;
    basis_curve = IfcOffsetCurve2D::BasisCurve -> IfcCurve<'m>);

support::reads!(Maybe<'m, IfcOffsetCurve3D<'m>>;
    basis_curve = IfcOffsetCurve3D::BasisCurve -> IfcCurve<'m>);

support::reads!(Maybe<'m, IfcOrientedEdge<'m>>;
    edge_element = IfcOrientedEdge::EdgeElement -> IfcEdge<'m>,
    orientation = IfcOrientedEdge::Orientation -> Logical,
    edge_start = IfcOrientedEdge::EdgeStart -> IfcVertex<'m>,
    edge_end = IfcOrientedEdge::EdgeEnd -> IfcVertex<'m>);

support::reads!(Maybe<'m, IfcPath<'m>>; edge_list = IfcPath::EdgeList -> Vec<IfcOrientedEdge<'m>>);

support::reads!(Maybe<'m, IfcPerson<'m>>; family_name = IfcPerson::FamilyName -> String,
    given_name = IfcPerson::GivenName -> String);

support::reads!(Maybe<'m, IfcPhysicalComplexQuantity<'m>>;
    has_quantities = IfcPhysicalComplexQuantity::HasQuantities -> Vec<IfcPhysicalQuantity<'m>>);

support::reads!(Maybe<'m, IfcPile<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcPile::PredefinedType -> IfcPileTypeEnum);

support::reads!(Maybe<'m, IfcPipeFittingType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcPipeFittingType::PredefinedType -> IfcPipeFittingTypeEnum);

support::reads!(Maybe<'m, IfcPipeSegmentType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcPipeSegmentType::PredefinedType -> IfcPipeSegmentTypeEnum);

support::reads!(Maybe<'m, IfcPixelTexture<'m>>; width = IfcPixelTexture::Width -> i64,
    height = IfcPixelTexture::Height -> i64,
    colour_components = IfcPixelTexture::ColourComponents -> i64,
    pixel = IfcPixelTexture::Pixel -> Vec<rt::Bits<'m>>);

support::reads!(Maybe<'m, IfcPlacement<'m>>;
    location = IfcPlacement::Location -> IfcCartesianPoint<'m>);

support::reads!(Maybe<'m, IfcPlane<'m>>; dim = IfcElementarySurface::Dim -> i64);

support::reads!(Maybe<'m, IfcPointOnCurve<'m>>;
    basis_curve = IfcPointOnCurve::BasisCurve -> IfcCurve<'m>);

support::reads!(Maybe<'m, IfcPointOnSurface<'m>>;
    basis_surface = IfcPointOnSurface::BasisSurface -> IfcSurface<'m>);

support::reads!(Maybe<'m, IfcPolyLoop<'m>>;
    polygon = IfcPolyLoop::Polygon -> Vec<IfcCartesianPoint<'m>>);

support::reads!(Maybe<'m, IfcPolygonalBoundedHalfSpace<'m>>;
    polygonal_boundary = IfcPolygonalBoundedHalfSpace::PolygonalBoundary -> IfcBoundedCurve<'m>);

support::reads!(Maybe<'m, IfcPolyline<'m>>;
    points = IfcPolyline::Points -> Vec<IfcCartesianPoint<'m>>);

support::reads!(Maybe<'m, IfcPostalAddress<'m>>;
    internal_location = IfcPostalAddress::InternalLocation -> String,
    address_lines = IfcPostalAddress::AddressLines -> Vec<String>,
    postal_box = IfcPostalAddress::PostalBox -> String, town = IfcPostalAddress::Town -> String,
    region = IfcPostalAddress::Region -> String,
    postal_code = IfcPostalAddress::PostalCode -> String,
    country = IfcPostalAddress::Country -> String);

support::reads!(Maybe<'m, IfcPreDefinedDimensionSymbol<'m>>;
    name = IfcPreDefinedItem::Name -> String);

support::reads!(Maybe<'m, IfcPreDefinedPointMarkerSymbol<'m>>;
    name = IfcPreDefinedItem::Name -> String);

support::reads!(Maybe<'m, IfcPreDefinedTerminatorSymbol<'m>>;
    name = IfcPreDefinedItem::Name -> String);

support::reads!(Maybe<'m, IfcProcedure<'m>>;
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelDecomposes<'m>>,
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelDecomposes<'m>>,
    procedure_type = IfcProcedure::ProcedureType -> IfcProcedureTypeEnum,
    user_defined_procedure_type = IfcProcedure::UserDefinedProcedureType -> String,
    name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcProduct<'m>>;
    object_placement = IfcProduct::ObjectPlacement -> IfcObjectPlacement<'m>,
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcProductDefinitionShape<'m>>;
    representations = IfcProductRepresentation::Representations -> Vec<IfcRepresentation<'m>>);

support::reads!(Maybe<'m, IfcProfileDef<'m>>;
    profile_type = IfcProfileDef::ProfileType -> IfcProfileTypeEnum);

support::reads!(Maybe<'m, IfcProject<'m>>;
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelDecomposes<'m>>,
    representation_contexts = IfcProject::RepresentationContexts -> Vec<IfcRepresentationContext<'m>>,
    name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcProperty<'m>>; name = IfcProperty::Name -> String);

support::reads!(Maybe<'m, IfcPropertyBoundedValue<'m>>;
    upper_bound_value = IfcPropertyBoundedValue::UpperBoundValue -> IfcValue<'m>,
    lower_bound_value = IfcPropertyBoundedValue::LowerBoundValue -> IfcValue<'m>);

support::reads!(Maybe<'m, IfcPropertyDependencyRelationship<'m>>;
    depending_property = IfcPropertyDependencyRelationship::DependingProperty -> IfcProperty<'m>,
    dependant_property = IfcPropertyDependencyRelationship::DependantProperty -> IfcProperty<'m>);

support::reads!(Maybe<'m, IfcPropertyEnumeratedValue<'m>>;
    enumeration_values = IfcPropertyEnumeratedValue::EnumerationValues -> Vec<IfcValue<'m>>,
    enumeration_reference = IfcPropertyEnumeratedValue::EnumerationReference -> IfcPropertyEnumeration<'m>);

support::reads!(Maybe<'m, IfcPropertyEnumeration<'m>>;
    enumeration_values = IfcPropertyEnumeration::EnumerationValues -> Vec<IfcValue<'m>>);

support::reads!(Maybe<'m, IfcPropertyListValue<'m>>;
    list_values = IfcPropertyListValue::ListValues -> Vec<IfcValue<'m>>);

support::reads!(Maybe<'m, IfcPropertySet<'m>>;
    has_properties = IfcPropertySet::HasProperties -> Vec<IfcProperty<'m>>,
    name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcPropertyTableValue<'m>>;
    defining_values = IfcPropertyTableValue::DefiningValues -> Vec<IfcValue<'m>>,
    defined_values = IfcPropertyTableValue::DefinedValues -> Vec<IfcValue<'m>>);

support::reads!(Maybe<'m, IfcProxy<'m>>; name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcPumpType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcPumpType::PredefinedType -> IfcPumpTypeEnum);

support::reads!(Maybe<'m, IfcQuantityArea<'m>>;
    unit = IfcPhysicalSimpleQuantity::Unit -> IfcNamedUnit<'m>,
    area_value = IfcQuantityArea::AreaValue -> f64);

support::reads!(Maybe<'m, IfcQuantityCount<'m>>; count_value = IfcQuantityCount::CountValue -> f64);

support::reads!(Maybe<'m, IfcQuantityLength<'m>>;
    unit = IfcPhysicalSimpleQuantity::Unit -> IfcNamedUnit<'m>,
    length_value = IfcQuantityLength::LengthValue -> f64);

support::reads!(Maybe<'m, IfcQuantityTime<'m>>;
    unit = IfcPhysicalSimpleQuantity::Unit -> IfcNamedUnit<'m>,
    time_value = IfcQuantityTime::TimeValue -> f64);

support::reads!(Maybe<'m, IfcQuantityVolume<'m>>;
    unit = IfcPhysicalSimpleQuantity::Unit -> IfcNamedUnit<'m>,
    volume_value = IfcQuantityVolume::VolumeValue -> f64);

support::reads!(Maybe<'m, IfcQuantityWeight<'m>>;
    unit = IfcPhysicalSimpleQuantity::Unit -> IfcNamedUnit<'m>,
    weight_value = IfcQuantityWeight::WeightValue -> f64);

support::reads!(Maybe<'m, IfcRailing<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcRailing::PredefinedType -> IfcRailingTypeEnum);

support::reads!(Maybe<'m, IfcRamp<'m>>;
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelDecomposes<'m>>,
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcRationalBezierCurve<'m>>;
    control_points_list = IfcBSplineCurve::ControlPointsList -> Vec<IfcCartesianPoint<'m>>,
    upper_index_on_control_points = IfcBSplineCurve::UpperIndexOnControlPoints -> i64,
    weights_data = IfcRationalBezierCurve::WeightsData -> Vec<f64>,
    weights = IfcRationalBezierCurve::Weights -> Vec<f64>);

support::reads!(Maybe<'m, IfcRectangleHollowProfileDef<'m>>;
    wall_thickness = IfcRectangleHollowProfileDef::WallThickness -> f64,
    inner_fillet_radius = IfcRectangleHollowProfileDef::InnerFilletRadius -> f64,
    outer_fillet_radius = IfcRectangleHollowProfileDef::OuterFilletRadius -> f64,
    x_dim = IfcRectangleProfileDef::XDim -> f64, y_dim = IfcRectangleProfileDef::YDim -> f64);

support::reads!(Maybe<'m, IfcRectangularTrimmedSurface<'m>>;
    basis_surface = IfcRectangularTrimmedSurface::BasisSurface -> IfcSurface<'m>,
    u1 = IfcRectangularTrimmedSurface::U1 -> f64, v1 = IfcRectangularTrimmedSurface::V1 -> f64,
    u2 = IfcRectangularTrimmedSurface::U2 -> f64, v2 = IfcRectangularTrimmedSurface::V2 -> f64,
    usense = IfcRectangularTrimmedSurface::Usense -> Logical,
    vsense = IfcRectangularTrimmedSurface::Vsense -> Logical);

support::reads!(Maybe<'m, IfcReinforcingBar<'m>>; object_type = IfcObject::ObjectType -> String,
    bar_role = IfcReinforcingBar::BarRole -> IfcReinforcingBarRoleEnum);

support::reads!(Maybe<'m, IfcRelAssigns<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    related_objects_type = IfcRelAssigns::RelatedObjectsType -> IfcObjectTypeEnum);

support::reads!(Maybe<'m, IfcRelAssignsTasks<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    relating_control = IfcRelAssignsToControl::RelatingControl -> IfcControl<'m>);

support::reads!(Maybe<'m, IfcRelAssignsToActor<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    relating_actor = IfcRelAssignsToActor::RelatingActor -> IfcActor<'m>);

support::reads!(Maybe<'m, IfcRelAssignsToControl<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    relating_control = IfcRelAssignsToControl::RelatingControl -> IfcControl<'m>);

support::reads!(Maybe<'m, IfcRelAssignsToGroup<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    relating_group = IfcRelAssignsToGroup::RelatingGroup -> IfcGroup<'m>);

support::reads!(Maybe<'m, IfcRelAssignsToProcess<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    relating_process = IfcRelAssignsToProcess::RelatingProcess -> IfcProcess<'m>);

support::reads!(Maybe<'m, IfcRelAssignsToProduct<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    relating_product = IfcRelAssignsToProduct::RelatingProduct -> IfcProduct<'m>);

support::reads!(Maybe<'m, IfcRelAssignsToResource<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    related_objects_type = IfcRelAssigns::RelatedObjectsType -> IfcObjectTypeEnum,
    relating_resource = IfcRelAssignsToResource::RelatingResource -> IfcResource<'m>);

support::reads!(Maybe<'m, IfcRelAssociates<'m>>;
    related_objects = IfcRelAssociates::RelatedObjects -> Vec<IfcRoot<'m>>,
    relating_material = IfcRelAssociatesMaterial::RelatingMaterial -> IfcMaterialSelect<'m>);

support::reads!(Maybe<'m, IfcRelAssociatesMaterial<'m>>;
    related_objects = IfcRelAssociates::RelatedObjects -> Vec<IfcRoot<'m>>);

support::reads!(Maybe<'m, IfcRelConnectsElements<'m>>;
    relating_element = IfcRelConnectsElements::RelatingElement -> IfcElement<'m>,
    related_element = IfcRelConnectsElements::RelatedElement -> IfcElement<'m>);

support::reads!(Maybe<'m, IfcRelContainedInSpatialStructure<'m>>;
    related_elements = IfcRelContainedInSpatialStructure::RelatedElements -> Vec<IfcProduct<'m>>);

support::reads!(Maybe<'m, IfcRelDecomposes<'m>>;
    relating_object = IfcRelDecomposes::RelatingObject -> IfcObjectDefinition<'m>,
    related_objects = IfcRelDecomposes::RelatedObjects -> Vec<IfcObjectDefinition<'m>>);

support::reads!(Maybe<'m, IfcRelDefinesByType<'m>>;
    related_objects = IfcRelDefines::RelatedObjects -> Vec<IfcObject<'m>>);

support::reads!(Maybe<'m, IfcRelNests<'m>>;
    relating_object = IfcRelDecomposes::RelatingObject -> IfcObjectDefinition<'m>,
    related_objects = IfcRelDecomposes::RelatedObjects -> Vec<IfcObjectDefinition<'m>>);

support::reads!(Maybe<'m, IfcRelOverridesProperties<'m>>;
    related_objects = IfcRelDefines::RelatedObjects -> Vec<IfcObject<'m>>);

support::reads!(Maybe<'m, IfcRelReferencedInSpatialStructure<'m>>;
    related_elements = IfcRelReferencedInSpatialStructure::RelatedElements -> Vec<IfcProduct<'m>>);

support::reads!(Maybe<'m, IfcRelSchedulesCostItems<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    relating_control = IfcRelAssignsToControl::RelatingControl -> IfcControl<'m>);

support::reads!(Maybe<'m, IfcRelSequence<'m>>;
    relating_process = IfcRelSequence::RelatingProcess -> IfcProcess<'m>,
    related_process = IfcRelSequence::RelatedProcess -> IfcProcess<'m>);

support::reads!(Maybe<'m, IfcRelSpaceBoundary<'m>>;
    related_building_element = IfcRelSpaceBoundary::RelatedBuildingElement -> IfcElement<'m>,
    physical_or_virtual_boundary = IfcRelSpaceBoundary::PhysicalOrVirtualBoundary -> IfcPhysicalOrVirtualEnum);

support::reads!(Maybe<'m, IfcRepresentationItem<'m>>; dim = IfcBooleanResult::Dim or "Dim" -> i64,
    elements = IfcGeometricSet::Elements -> Vec<IfcGeometricSetSelect<'m>>);

support::reads!(Maybe<'m, IfcRevolvedAreaSolid<'m>>;
    axis = IfcRevolvedAreaSolid::Axis -> IfcAxis1Placement<'m>);

support::reads!(Maybe<'m, IfcRoof<'m>>;
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelDecomposes<'m>>,
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcRoundedRectangleProfileDef<'m>>;
    x_dim = IfcRectangleProfileDef::XDim -> f64, y_dim = IfcRectangleProfileDef::YDim -> f64,
    rounding_radius = IfcRoundedRectangleProfileDef::RoundingRadius -> f64);

support::reads!(Maybe<'m, IfcSIUnit<'m>>; name = IfcSIUnit::Name -> IfcSIUnitName);

support::reads!(Maybe<'m, IfcSectionedSpine<'m>>;
    spine_curve = IfcSectionedSpine::SpineCurve -> IfcCompositeCurve<'m>,
    cross_sections = IfcSectionedSpine::CrossSections -> Vec<IfcProfileDef<'m>>,
    cross_section_positions = IfcSectionedSpine::CrossSectionPositions -> Vec<IfcAxis2Placement3D<'m>>);

support::reads!(Maybe<'m, IfcServiceLifeFactor<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcServiceLifeFactor::PredefinedType -> IfcServiceLifeFactorTypeEnum);

support::reads!(Maybe<'m, IfcShapeAspect<'m>>;
    shape_representations = IfcShapeAspect::ShapeRepresentations -> Vec<IfcShapeModel<'m>>);

support::reads!(Maybe<'m, IfcShapeModel<'m>>;
    items = IfcRepresentation::Items -> Vec<IfcRepresentationItem<'m>>,
    representation_map = IfcRepresentation::RepresentationMap -> Vec<IfcRepresentationMap<'m>>,
    of_product_representation = IfcRepresentation::OfProductRepresentation -> Vec<IfcProductRepresentation<'m>>,
    of_shape_aspect = IfcShapeModel::OfShapeAspect -> Vec<IfcShapeAspect<'m>>);

support::reads!(Maybe<'m, IfcShapeRepresentation<'m>>;
    context_of_items = IfcRepresentation::ContextOfItems -> IfcRepresentationContext<'m>,
    representation_type = IfcRepresentation::RepresentationType -> String,
    items = IfcRepresentation::Items -> Vec<IfcRepresentationItem<'m>>);

support::reads!(Maybe<'m, IfcSlab<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcSlab::PredefinedType -> IfcSlabTypeEnum);

support::reads!(Maybe<'m, IfcSpaceHeaterType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcSpaceHeaterType::PredefinedType -> IfcSpaceHeaterTypeEnum);

support::reads!(Maybe<'m, IfcSpatialStructureElement<'m>>;
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelDecomposes<'m>>);

support::reads!(Maybe<'m, IfcStair<'m>>;
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelDecomposes<'m>>,
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcStructuralLinearAction<'m>>;
    applied_load = IfcStructuralActivity::AppliedLoad -> IfcStructuralLoad<'m>);

support::reads!(Maybe<'m, IfcStructuralLinearActionVarying<'m>>;
    applied_load = IfcStructuralActivity::AppliedLoad -> IfcStructuralLoad<'m>,
    subsequent_applied_loads = IfcStructuralLinearActionVarying::SubsequentAppliedLoads -> Vec<IfcStructuralLoad<'m>>);

support::reads!(Maybe<'m, IfcStructuralPlanarAction<'m>>;
    applied_load = IfcStructuralActivity::AppliedLoad -> IfcStructuralLoad<'m>);

support::reads!(Maybe<'m, IfcStructuralPlanarActionVarying<'m>>;
    applied_load = IfcStructuralActivity::AppliedLoad -> IfcStructuralLoad<'m>,
    subsequent_applied_loads = IfcStructuralPlanarActionVarying::SubsequentAppliedLoads -> Vec<IfcStructuralLoad<'m>>);

support::reads!(Maybe<'m, IfcStructuralPointAction<'m>>;
    applied_load = IfcStructuralActivity::AppliedLoad -> IfcStructuralLoad<'m>);

support::reads!(Maybe<'m, IfcStructuralPointReaction<'m>>;
    applied_load = IfcStructuralActivity::AppliedLoad -> IfcStructuralLoad<'m>);

support::reads!(Maybe<'m, IfcStructuralProfileProperties<'m>>;
    shear_deformation_area_z = IfcStructuralProfileProperties::ShearDeformationAreaZ -> f64,
    shear_deformation_area_y = IfcStructuralProfileProperties::ShearDeformationAreaY -> f64);

support::reads!(Maybe<'m, IfcStructuralSteelProfileProperties<'m>>;
    shear_area_z = IfcStructuralSteelProfileProperties::ShearAreaZ -> f64,
    shear_area_y = IfcStructuralSteelProfileProperties::ShearAreaY -> f64);

support::reads!(Maybe<'m, IfcStructuralSurfaceMemberVarying<'m>>;
    thickness = IfcStructuralSurfaceMember::Thickness -> f64,
    subsequent_thickness = IfcStructuralSurfaceMemberVarying::SubsequentThickness -> Vec<f64>,
    varying_thickness_location = IfcStructuralSurfaceMemberVarying::VaryingThicknessLocation -> IfcShapeAspect<'m>);

support::reads!(Maybe<'m, IfcStructuredDimensionCallout<'m>>;
    contents = IfcDraughtingCallout::Contents -> Vec<IfcDraughtingCalloutElement<'m>>);

support::reads!(Maybe<'m, IfcStyledItem<'m>>;
    item_ = IfcStyledItem::Item -> IfcRepresentationItem<'m>,
    styles = IfcStyledItem::Styles -> Vec<IfcPresentationStyleAssignment<'m>>);

support::reads!(Maybe<'m, IfcStyledRepresentation<'m>>;
    items = IfcRepresentation::Items -> Vec<IfcRepresentationItem<'m>>);

support::reads!(Maybe<'m, IfcSurface<'m>>; dim = IfcCurveBoundedPlane::Dim or "Dim" -> i64);

support::reads!(Maybe<'m, IfcSurfaceOfLinearExtrusion<'m>>;
    extruded_direction = IfcSurfaceOfLinearExtrusion::ExtrudedDirection -> IfcDirection<'m>,
    depth = IfcSurfaceOfLinearExtrusion::Depth -> f64);

support::reads!(Maybe<'m, IfcSurfaceOfRevolution<'m>>;
    axis_position = IfcSurfaceOfRevolution::AxisPosition -> IfcAxis1Placement<'m>);

support::reads!(Maybe<'m, IfcSurfaceStyle<'m>>;
    styles = IfcSurfaceStyle::Styles -> Vec<IfcSurfaceStyleElementSelect<'m>>);

support::reads!(Maybe<'m, IfcSweptAreaSolid<'m>>;
    swept_area = IfcSweptAreaSolid::SweptArea -> IfcProfileDef<'m>);

support::reads!(Maybe<'m, IfcSweptDiskSolid<'m>>;
    directrix = IfcSweptDiskSolid::Directrix -> IfcCurve<'m>,
    radius = IfcSweptDiskSolid::Radius -> f64,
    inner_radius = IfcSweptDiskSolid::InnerRadius -> f64);

support::reads!(Maybe<'m, IfcSweptSurface<'m>>;
    swept_curve = IfcSweptSurface::SweptCurve -> IfcProfileDef<'m>,
    position = IfcSweptSurface::Position -> IfcAxis2Placement3D<'m>);

support::reads!(Maybe<'m, IfcTShapeProfileDef<'m>>; depth = IfcTShapeProfileDef::Depth -> f64,
    flange_width = IfcTShapeProfileDef::FlangeWidth -> f64,
    web_thickness = IfcTShapeProfileDef::WebThickness -> f64,
    flange_thickness = IfcTShapeProfileDef::FlangeThickness -> f64);

support::reads!(Maybe<'m, IfcTable<'m>>; rows = IfcTable::Rows -> Vec<IfcTableRow<'m>>,
    number_of_headings = IfcTable::NumberOfHeadings -> i64);

support::reads!(Maybe<'m, IfcTableRow<'m>>; row_cells = IfcTableRow::RowCells -> Vec<IfcValue<'m>>,
    is_heading = IfcTableRow::IsHeading -> Logical);

support::reads!(Maybe<'m, IfcTankType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcTankType::PredefinedType -> IfcTankTypeEnum);

support::reads!(Maybe<'m, IfcTask<'m>>;
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelDecomposes<'m>>,
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelDecomposes<'m>>,
    name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcTelecomAddress<'m>>;
    telephone_numbers = IfcTelecomAddress::TelephoneNumbers -> Vec<String>,
    facsimile_numbers = IfcTelecomAddress::FacsimileNumbers -> Vec<String>,
    pager_number = IfcTelecomAddress::PagerNumber -> String,
    electronic_mail_addresses = IfcTelecomAddress::ElectronicMailAddresses -> Vec<String>,
    www_home_page_url = IfcTelecomAddress::WWWHomePageURL -> String);

support::reads!(Maybe<'m, IfcTendon<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcTendon::PredefinedType -> IfcTendonTypeEnum);

support::reads!(Maybe<'m, IfcTerminatorSymbol<'m>>;
    role = IfcDimensionCurveTerminator::Role | IfcActorRole::Role | IfcApprovalActorRelationship::Role -> IfcDimensionExtentUsage);

support::reads!(Maybe<'m, IfcTextLiteralWithExtent<'m>>;
    extent = IfcTextLiteralWithExtent::Extent -> IfcPlanarExtent<'m>);

support::reads!(Maybe<'m, IfcTextStyleFontModel<'m>>;
    font_size = IfcTextStyleFontModel::FontSize -> IfcSizeSelect<'m>);

support::reads!(Maybe<'m, IfcTextureMap<'m>>;
    annotated_surface = IfcTextureCoordinate::AnnotatedSurface -> Vec<IfcAnnotationSurface<'m>>);

support::reads!(Maybe<'m, IfcTimeSeriesSchedule<'m>>;
    object_type = IfcObject::ObjectType -> String,
    time_series_schedule_type = IfcTimeSeriesSchedule::TimeSeriesScheduleType -> IfcTimeSeriesScheduleTypeEnum);

support::reads!(Maybe<'m, IfcTopologyRepresentation<'m>>;
    representation_type = IfcRepresentation::RepresentationType -> String,
    items = IfcRepresentation::Items -> Vec<IfcRepresentationItem<'m>>);

support::reads!(Maybe<'m, IfcTrimmedCurve<'m>>;
    basis_curve = IfcTrimmedCurve::BasisCurve -> IfcCurve<'m>,
    trim1 = IfcTrimmedCurve::Trim1 -> Vec<IfcTrimmingSelect<'m>>,
    trim2 = IfcTrimmedCurve::Trim2 -> Vec<IfcTrimmingSelect<'m>>);

support::reads!(Maybe<'m, IfcTubeBundleType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcTubeBundleType::PredefinedType -> IfcTubeBundleTypeEnum);

support::reads!(Maybe<'m, IfcTypeObject<'m>>; name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcTypeProduct<'m>>;
    object_type_of = IfcTypeObject::ObjectTypeOf -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcUShapeProfileDef<'m>>; depth = IfcUShapeProfileDef::Depth -> f64,
    flange_width = IfcUShapeProfileDef::FlangeWidth -> f64,
    web_thickness = IfcUShapeProfileDef::WebThickness -> f64,
    flange_thickness = IfcUShapeProfileDef::FlangeThickness -> f64);

support::reads!(Maybe<'m, IfcUnitAssignment<'m>>;
    units = IfcUnitAssignment::Units -> Vec<IfcUnit<'m>>);

support::reads!(Maybe<'m, IfcUnitaryEquipmentType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcUnitaryEquipmentType::PredefinedType -> IfcUnitaryEquipmentTypeEnum);

support::reads!(Maybe<'m, IfcValveType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcValveType::PredefinedType -> IfcValveTypeEnum);

support::reads!(Maybe<'m, IfcVector<'m>>; orientation = IfcVector::Orientation -> IfcDirection<'m>,
    magnitude = IfcVector::Magnitude -> f64, dim = IfcVector::Dim -> i64);

support::reads!(Maybe<'m, IfcVibrationIsolatorType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcVibrationIsolatorType::PredefinedType -> IfcVibrationIsolatorTypeEnum);

support::reads!(Maybe<'m, IfcWall<'m>>;
    has_associations = IfcObjectDefinition::HasAssociations -> Vec<IfcRelAssociates<'m>>);

support::reads!(Maybe<'m, IfcWindowLiningProperties<'m>>;
    defines_type = IfcPropertySetDefinition::DefinesType -> Vec<IfcTypeObject<'m>>,
    lining_depth = IfcWindowLiningProperties::LiningDepth -> f64,
    lining_thickness = IfcWindowLiningProperties::LiningThickness -> f64,
    first_transom_offset = IfcWindowLiningProperties::FirstTransomOffset -> f64,
    second_transom_offset = IfcWindowLiningProperties::SecondTransomOffset -> f64,
    first_mullion_offset = IfcWindowLiningProperties::FirstMullionOffset -> f64,
    second_mullion_offset = IfcWindowLiningProperties::SecondMullionOffset -> f64);

support::reads!(Maybe<'m, IfcWorkControl<'m>>;
    work_control_type = IfcWorkControl::WorkControlType -> IfcWorkControlTypeEnum,
    user_defined_control_type = IfcWorkControl::UserDefinedControlType -> String);

support::reads!(Maybe<'m, IfcZShapeProfileDef<'m>>; depth = IfcZShapeProfileDef::Depth -> f64,
    flange_thickness = IfcZShapeProfileDef::FlangeThickness -> f64);

support::reads!(Maybe<'m, IfcZone<'m>>;
    is_grouped_by = IfcGroup::IsGroupedBy -> IfcRelAssignsToGroup<'m>);

support::reads!(Maybe<'m, IfcAxis2Placement<'m>>;
    p = IfcAxis2Placement2D::P | IfcAxis2Placement3D::P -> Vec<IfcDirection<'m>>,
    location = IfcPlacement::Location | IfcExternalReference::Location -> IfcCartesianPoint<'m>,
    dim = IfcPlacement::Dim or "Dim" -> i64);

support::reads!(Maybe<'m, IfcBooleanOperand<'m>>; dim = IfcBooleanResult::Dim or "Dim" -> i64);

support::reads!(Maybe<'m, IfcDraughtingCalloutElement<'m>>;
    name = IfcStyledItem::Name or "Name" -> String);

support::reads!(Maybe<'m, IfcGeometricSetSelect<'m>>; dim = IfcCurve::Dim or "Dim" -> i64);

support::reads!(Maybe<'m, IfcUnit<'m>>; unit_type = IfcDerivedUnit::UnitType -> IfcDerivedUnitEnum,
    ifc_named_unit_unit_type = IfcNamedUnit::UnitType -> IfcUnitEnum);

support::reads!(Maybe<'m, IfcVectorOrDirection<'m>>;
    direction_ratios = IfcDirection::DirectionRatios -> Vec<f64>,
    dim = IfcDirection::Dim or "Dim" -> i64,
    orientation = IfcVector::Orientation -> IfcDirection<'m>,
    magnitude = IfcVector::Magnitude -> f64);
