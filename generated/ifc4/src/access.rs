// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The methods with which compiled rules read attributes.

use super::{numbering as attr, tables::SCHEMA, *};
use ::express_runtime::private::{self as support, eval::{Generic, Logical}};
use ::express_runtime as rt;

support::maybe!(Maybe);

support::reads!(Maybe<'m, IfcActorRole<'m>>; role = IfcActorRole::Role -> IfcRoleEnum,
    user_defined_role = IfcActorRole::UserDefinedRole -> String);

support::reads!(Maybe<'m, IfcActuator<'m>>;
    predefined_type = IfcActuator::PredefinedType -> IfcActuatorTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcActuatorType<'m>>;
    predefined_type = IfcActuatorType::PredefinedType -> IfcActuatorTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcAddress<'m>>; purpose = IfcAddress::Purpose -> IfcAddressTypeEnum,
    user_defined_purpose = IfcAddress::UserDefinedPurpose -> String);

support::reads!(Maybe<'m, IfcAdvancedBrep<'m>>;
    outer = IfcManifoldSolidBrep::Outer -> IfcClosedShell<'m>);

support::reads!(Maybe<'m, IfcAdvancedBrepWithVoids<'m>>;
    voids = IfcAdvancedBrepWithVoids::Voids -> Vec<IfcClosedShell<'m>>);

support::reads!(Maybe<'m, IfcAdvancedFace<'m>>; bounds = IfcFace::Bounds -> Vec<IfcFaceBound<'m>>,
    face_surface = IfcFaceSurface::FaceSurface -> IfcSurface<'m>);

support::reads!(Maybe<'m, IfcAirTerminal<'m>>;
    predefined_type = IfcAirTerminal::PredefinedType -> IfcAirTerminalTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcAirTerminalBox<'m>>;
    predefined_type = IfcAirTerminalBox::PredefinedType -> IfcAirTerminalBoxTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcAirTerminalBoxType<'m>>;
    predefined_type = IfcAirTerminalBoxType::PredefinedType -> IfcAirTerminalBoxTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcAirTerminalType<'m>>;
    predefined_type = IfcAirTerminalType::PredefinedType -> IfcAirTerminalTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcAirToAirHeatRecovery<'m>>;
    predefined_type = IfcAirToAirHeatRecovery::PredefinedType -> IfcAirToAirHeatRecoveryTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcAirToAirHeatRecoveryType<'m>>;
    predefined_type = IfcAirToAirHeatRecoveryType::PredefinedType -> IfcAirToAirHeatRecoveryTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcAlarm<'m>>;
    predefined_type = IfcAlarm::PredefinedType -> IfcAlarmTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcAlarmType<'m>>;
    predefined_type = IfcAlarmType::PredefinedType -> IfcAlarmTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcApproval<'m>>; identifier = IfcApproval::Identifier -> String,
    name = IfcApproval::Name -> String);

support::reads!(Maybe<'m, IfcArbitraryClosedProfileDef<'m>>;
    outer_curve = IfcArbitraryClosedProfileDef::OuterCurve -> IfcCurve<'m>);

support::reads!(Maybe<'m, IfcArbitraryOpenProfileDef<'m>>;
    curve = IfcArbitraryOpenProfileDef::Curve -> IfcBoundedCurve<'m>,
    profile_type = IfcProfileDef::ProfileType -> IfcProfileTypeEnum);

support::reads!(Maybe<'m, IfcArbitraryProfileDefWithVoids<'m>>;
    inner_curves = IfcArbitraryProfileDefWithVoids::InnerCurves -> Vec<IfcCurve<'m>>,
    profile_type = IfcProfileDef::ProfileType -> IfcProfileTypeEnum);

support::reads!(Maybe<'m, IfcAsymmetricIShapeProfileDef<'m>>;
    bottom_flange_width = IfcAsymmetricIShapeProfileDef::BottomFlangeWidth -> f64,
    overall_depth = IfcAsymmetricIShapeProfileDef::OverallDepth -> f64,
    web_thickness = IfcAsymmetricIShapeProfileDef::WebThickness -> f64,
    bottom_flange_thickness = IfcAsymmetricIShapeProfileDef::BottomFlangeThickness -> f64,
    bottom_flange_fillet_radius = IfcAsymmetricIShapeProfileDef::BottomFlangeFilletRadius -> f64,
    top_flange_width = IfcAsymmetricIShapeProfileDef::TopFlangeWidth -> f64,
    top_flange_thickness = IfcAsymmetricIShapeProfileDef::TopFlangeThickness -> f64,
    top_flange_fillet_radius = IfcAsymmetricIShapeProfileDef::TopFlangeFilletRadius -> f64);

support::reads!(Maybe<'m, IfcAudioVisualAppliance<'m>>;
    predefined_type = IfcAudioVisualAppliance::PredefinedType -> IfcAudioVisualApplianceTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcAudioVisualApplianceType<'m>>;
    predefined_type = IfcAudioVisualApplianceType::PredefinedType -> IfcAudioVisualApplianceTypeEnum,
    element_type = IfcElementType::ElementType -> String);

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
    location = IfcPlacement::Location -> IfcCartesianPoint<'m>);

support::reads!(Maybe<'m, IfcBSplineCurve<'m>>;
    control_points_list = IfcBSplineCurve::ControlPointsList -> Vec<IfcCartesianPoint<'m>>,
    upper_index_on_control_points = IfcBSplineCurve::UpperIndexOnControlPoints -> i64);

support::reads!(Maybe<'m, IfcBSplineCurveWithKnots<'m>>; degree = IfcBSplineCurve::Degree -> i64,
    upper_index_on_control_points = IfcBSplineCurve::UpperIndexOnControlPoints -> i64,
    knot_multiplicities = IfcBSplineCurveWithKnots::KnotMultiplicities -> Vec<i64>,
    knots = IfcBSplineCurveWithKnots::Knots -> Vec<f64>,
    upper_index_on_knots = IfcBSplineCurveWithKnots::UpperIndexOnKnots -> i64);

support::reads!(Maybe<'m, IfcBSplineSurface<'m>>;
    control_points_list = IfcBSplineSurface::ControlPointsList -> Vec<Vec<IfcCartesianPoint<'m>>>,
    u_upper = IfcBSplineSurface::UUpper -> i64, v_upper = IfcBSplineSurface::VUpper -> i64);

support::reads!(Maybe<'m, IfcBSplineSurfaceWithKnots<'m>>;
    u_degree = IfcBSplineSurface::UDegree -> i64, v_degree = IfcBSplineSurface::VDegree -> i64,
    u_upper = IfcBSplineSurface::UUpper -> i64, v_upper = IfcBSplineSurface::VUpper -> i64,
    u_multiplicities = IfcBSplineSurfaceWithKnots::UMultiplicities -> Vec<i64>,
    v_multiplicities = IfcBSplineSurfaceWithKnots::VMultiplicities -> Vec<i64>,
    u_knots = IfcBSplineSurfaceWithKnots::UKnots -> Vec<f64>,
    v_knots = IfcBSplineSurfaceWithKnots::VKnots -> Vec<f64>,
    knot_v_upper = IfcBSplineSurfaceWithKnots::KnotVUpper -> i64,
    knot_u_upper = IfcBSplineSurfaceWithKnots::KnotUUpper -> i64);

support::reads!(Maybe<'m, IfcBeam<'m>>;
    predefined_type = IfcBeam::PredefinedType -> IfcBeamTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcBeamType<'m>>;
    predefined_type = IfcBeamType::PredefinedType -> IfcBeamTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcBlobTexture<'m>>;
    raster_format = IfcBlobTexture::RasterFormat -> String,
    raster_code = IfcBlobTexture::RasterCode -> rt::Bits<'m>);

support::reads!(Maybe<'m, IfcBoiler<'m>>;
    predefined_type = IfcBoiler::PredefinedType -> IfcBoilerTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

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

support::reads!(Maybe<'m, IfcBoundaryCurve<'m>>;
    closed_curve = IfcCompositeCurve::ClosedCurve -> Logical);

support::reads!(Maybe<'m, IfcBoundedCurve<'m>>; dim = IfcCurve::Dim -> i64);

support::reads!(Maybe<'m, IfcBoxedHalfSpace<'m>>;
    base_surface = IfcHalfSpaceSolid::BaseSurface -> IfcSurface<'m>);

support::reads!(Maybe<'m, IfcBuildingElement<'m>>;
    has_associations = IfcObjectDefinition::HasAssociations -> Vec<IfcRelAssociates<'m>>);

support::reads!(Maybe<'m, IfcBuildingElementPart<'m>>;
    predefined_type = IfcBuildingElementPart::PredefinedType -> IfcBuildingElementPartTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcBuildingElementPartType<'m>>;
    predefined_type = IfcBuildingElementPartType::PredefinedType -> IfcBuildingElementPartTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcBuildingElementProxy<'m>>;
    predefined_type = IfcBuildingElementProxy::PredefinedType -> IfcBuildingElementProxyTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcBuildingElementProxyType<'m>>;
    predefined_type = IfcBuildingElementProxyType::PredefinedType -> IfcBuildingElementProxyTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcBurner<'m>>;
    predefined_type = IfcBurner::PredefinedType -> IfcBurnerTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcBurnerType<'m>>;
    predefined_type = IfcBurnerType::PredefinedType -> IfcBurnerTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCShapeProfileDef<'m>>; depth = IfcCShapeProfileDef::Depth -> f64,
    width = IfcCShapeProfileDef::Width -> f64,
    wall_thickness = IfcCShapeProfileDef::WallThickness -> f64,
    girth = IfcCShapeProfileDef::Girth -> f64,
    internal_fillet_radius = IfcCShapeProfileDef::InternalFilletRadius -> f64);

support::reads!(Maybe<'m, IfcCableCarrierFitting<'m>>;
    predefined_type = IfcCableCarrierFitting::PredefinedType -> IfcCableCarrierFittingTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCableCarrierFittingType<'m>>;
    predefined_type = IfcCableCarrierFittingType::PredefinedType -> IfcCableCarrierFittingTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCableCarrierSegment<'m>>;
    predefined_type = IfcCableCarrierSegment::PredefinedType -> IfcCableCarrierSegmentTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCableCarrierSegmentType<'m>>;
    predefined_type = IfcCableCarrierSegmentType::PredefinedType -> IfcCableCarrierSegmentTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCableFitting<'m>>;
    predefined_type = IfcCableFitting::PredefinedType -> IfcCableFittingTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCableFittingType<'m>>;
    predefined_type = IfcCableFittingType::PredefinedType -> IfcCableFittingTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCableSegment<'m>>;
    predefined_type = IfcCableSegment::PredefinedType -> IfcCableSegmentTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCableSegmentType<'m>>;
    predefined_type = IfcCableSegmentType::PredefinedType -> IfcCableSegmentTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCartesianPoint<'m>>;
    coordinates = IfcCartesianPoint::Coordinates -> Vec<f64>, dim = IfcCartesianPoint::Dim -> i64);

support::reads!(Maybe<'m, IfcCartesianPointList<'m>>; dim = IfcCartesianPointList::Dim -> i64);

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

support::reads!(Maybe<'m, IfcChiller<'m>>;
    predefined_type = IfcChiller::PredefinedType -> IfcChillerTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcChillerType<'m>>;
    predefined_type = IfcChillerType::PredefinedType -> IfcChillerTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcChimney<'m>>;
    predefined_type = IfcChimney::PredefinedType -> IfcChimneyTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcChimneyType<'m>>;
    predefined_type = IfcChimneyType::PredefinedType -> IfcChimneyTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCircleHollowProfileDef<'m>>;
    wall_thickness = IfcCircleHollowProfileDef::WallThickness -> f64,
    radius = IfcCircleProfileDef::Radius -> f64);

support::reads!(Maybe<'m, IfcClosedShell<'m>>;
    cfs_faces = IfcConnectedFaceSet::CfsFaces -> Vec<IfcFace<'m>>);

support::reads!(Maybe<'m, IfcCoil<'m>>;
    predefined_type = IfcCoil::PredefinedType -> IfcCoilTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCoilType<'m>>;
    predefined_type = IfcCoilType::PredefinedType -> IfcCoilTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcColumn<'m>>;
    predefined_type = IfcColumn::PredefinedType -> IfcColumnTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcColumnType<'m>>;
    predefined_type = IfcColumnType::PredefinedType -> IfcColumnTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCommunicationsAppliance<'m>>;
    predefined_type = IfcCommunicationsAppliance::PredefinedType -> IfcCommunicationsApplianceTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCommunicationsApplianceType<'m>>;
    predefined_type = IfcCommunicationsApplianceType::PredefinedType -> IfcCommunicationsApplianceTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcComplexProperty<'m>>;
    has_properties = IfcComplexProperty::HasProperties -> Vec<IfcProperty<'m>>);

support::reads!(Maybe<'m, IfcComplexPropertyTemplate<'m>>;
    has_property_templates = IfcComplexPropertyTemplate::HasPropertyTemplates -> Vec<IfcPropertyTemplate<'m>>);

support::reads!(Maybe<'m, IfcCompositeCurve<'m>>;
    segments = IfcCompositeCurve::Segments -> Vec<IfcCompositeCurveSegment<'m>>,
    n_segments = IfcCompositeCurve::NSegments -> i64,
    closed_curve = IfcCompositeCurve::ClosedCurve -> Logical, dim = IfcCurve::Dim -> i64);

support::reads!(Maybe<'m, IfcCompositeCurveOnSurface<'m>>;
    basis_surface = IfcCompositeCurveOnSurface::BasisSurface -> Vec<IfcSurface<'m>>);

support::reads!(Maybe<'m, IfcCompositeCurveSegment<'m>>;
    transition = IfcCompositeCurveSegment::Transition -> IfcTransitionCode,
    parent_curve = IfcCompositeCurveSegment::ParentCurve -> IfcCurve<'m>,
    dim = IfcCompositeCurveSegment::Dim -> i64);

support::reads!(Maybe<'m, IfcCompositeProfileDef<'m>>;
    profiles = IfcCompositeProfileDef::Profiles -> Vec<IfcProfileDef<'m>>);

support::reads!(Maybe<'m, IfcCompressor<'m>>;
    predefined_type = IfcCompressor::PredefinedType -> IfcCompressorTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCompressorType<'m>>;
    predefined_type = IfcCompressorType::PredefinedType -> IfcCompressorTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCondenser<'m>>;
    predefined_type = IfcCondenser::PredefinedType -> IfcCondenserTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCondenserType<'m>>;
    predefined_type = IfcCondenserType::PredefinedType -> IfcCondenserTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcConstraint<'m>>;
    constraint_grade = IfcConstraint::ConstraintGrade -> IfcConstraintEnum,
    user_defined_grade = IfcConstraint::UserDefinedGrade -> String);

support::reads!(Maybe<'m, IfcConstructionEquipmentResource<'m>>;
    predefined_type = IfcConstructionEquipmentResource::PredefinedType -> IfcConstructionEquipmentResourceTypeEnum,
    object_type = IfcObject::ObjectType -> String);

support::reads!(Maybe<'m, IfcConstructionEquipmentResourceType<'m>>;
    predefined_type = IfcConstructionEquipmentResourceType::PredefinedType -> IfcConstructionEquipmentResourceTypeEnum,
    resource_type = IfcTypeResource::ResourceType -> String);

support::reads!(Maybe<'m, IfcConstructionMaterialResource<'m>>;
    predefined_type = IfcConstructionMaterialResource::PredefinedType -> IfcConstructionMaterialResourceTypeEnum,
    object_type = IfcObject::ObjectType -> String);

support::reads!(Maybe<'m, IfcConstructionMaterialResourceType<'m>>;
    predefined_type = IfcConstructionMaterialResourceType::PredefinedType -> IfcConstructionMaterialResourceTypeEnum,
    resource_type = IfcTypeResource::ResourceType -> String);

support::reads!(Maybe<'m, IfcConstructionProductResource<'m>>;
    predefined_type = IfcConstructionProductResource::PredefinedType -> IfcConstructionProductResourceTypeEnum,
    object_type = IfcObject::ObjectType -> String);

support::reads!(Maybe<'m, IfcConstructionProductResourceType<'m>>;
    predefined_type = IfcConstructionProductResourceType::PredefinedType -> IfcConstructionProductResourceTypeEnum,
    resource_type = IfcTypeResource::ResourceType -> String);

support::reads!(Maybe<'m, IfcController<'m>>;
    predefined_type = IfcController::PredefinedType -> IfcControllerTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcControllerType<'m>>;
    predefined_type = IfcControllerType::PredefinedType -> IfcControllerTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCooledBeam<'m>>;
    predefined_type = IfcCooledBeam::PredefinedType -> IfcCooledBeamTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCooledBeamType<'m>>;
    predefined_type = IfcCooledBeamType::PredefinedType -> IfcCooledBeamTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCoolingTower<'m>>;
    predefined_type = IfcCoolingTower::PredefinedType -> IfcCoolingTowerTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCoolingTowerType<'m>>;
    predefined_type = IfcCoolingTowerType::PredefinedType -> IfcCoolingTowerTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCovering<'m>>;
    predefined_type = IfcCovering::PredefinedType -> IfcCoveringTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCoveringType<'m>>;
    predefined_type = IfcCoveringType::PredefinedType -> IfcCoveringTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCrewResource<'m>>;
    predefined_type = IfcCrewResource::PredefinedType -> IfcCrewResourceTypeEnum,
    object_type = IfcObject::ObjectType -> String);

support::reads!(Maybe<'m, IfcCrewResourceType<'m>>;
    predefined_type = IfcCrewResourceType::PredefinedType -> IfcCrewResourceTypeEnum,
    resource_type = IfcTypeResource::ResourceType -> String);

support::reads!(Maybe<'m, IfcCurtainWall<'m>>;
    predefined_type = IfcCurtainWall::PredefinedType -> IfcCurtainWallTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcCurtainWallType<'m>>;
    predefined_type = IfcCurtainWallType::PredefinedType -> IfcCurtainWallTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcCurve<'m>>;
    control_points_list = IfcBSplineCurve::ControlPointsList -> Vec<IfcCartesianPoint<'m>>,
    segments = IfcCompositeCurve::Segments -> Vec<IfcCompositeCurveSegment<'m>>,
    ifc_composite_curve_segments = IfcCompositeCurve::Segments | IfcIndexedPolyCurve::Segments -> Vec<Generic>,
    position = IfcConic::Position -> IfcAxis2Placement<'m>, dim = IfcCurve::Dim -> i64,
    points = IfcIndexedPolyCurve::Points -> IfcCartesianPointList<'m>,
    pnt = IfcLine::Pnt -> IfcCartesianPoint<'m>,
    ifc_polyline_points = IfcPolyline::Points -> Vec<IfcCartesianPoint<'m>>,
    basis_curve = IfcTrimmedCurve::BasisCurve -> IfcCurve<'m>);

support::reads!(Maybe<'m, IfcCurveStyle<'m>>;
    curve_font = IfcCurveStyle::CurveFont -> IfcCurveFontOrScaledCurveFontSelect<'m>,
    curve_width = IfcCurveStyle::CurveWidth -> IfcSizeSelect<'m>,
    curve_colour = IfcCurveStyle::CurveColour -> IfcColour<'m>);

support::reads!(Maybe<'m, IfcCurveStyleFontPattern<'m>>;
    visible_segment_length = IfcCurveStyleFontPattern::VisibleSegmentLength -> f64);

support::reads!(Maybe<'m, IfcDamper<'m>>;
    predefined_type = IfcDamper::PredefinedType -> IfcDamperTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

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

support::reads!(Maybe<'m, IfcDiscreteAccessory<'m>>;
    predefined_type = IfcDiscreteAccessory::PredefinedType -> IfcDiscreteAccessoryTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcDiscreteAccessoryType<'m>>;
    predefined_type = IfcDiscreteAccessoryType::PredefinedType -> IfcDiscreteAccessoryTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcDistributionChamberElement<'m>>;
    predefined_type = IfcDistributionChamberElement::PredefinedType -> IfcDistributionChamberElementTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcDistributionChamberElementType<'m>>;
    predefined_type = IfcDistributionChamberElementType::PredefinedType -> IfcDistributionChamberElementTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcDocumentReference<'m>>;
    referenced_document = IfcDocumentReference::ReferencedDocument -> IfcDocumentInformation<'m>,
    name = IfcExternalReference::Name -> String);

support::reads!(Maybe<'m, IfcDoor<'m>>;
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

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

support::reads!(Maybe<'m, IfcDoorType<'m>>;
    predefined_type = IfcDoorType::PredefinedType -> IfcDoorTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcDraughtingPreDefinedColour<'m>>;
    name = IfcPreDefinedItem::Name -> String);

support::reads!(Maybe<'m, IfcDraughtingPreDefinedCurveFont<'m>>;
    name = IfcPreDefinedItem::Name -> String);

support::reads!(Maybe<'m, IfcDuctFitting<'m>>;
    predefined_type = IfcDuctFitting::PredefinedType -> IfcDuctFittingTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcDuctFittingType<'m>>;
    predefined_type = IfcDuctFittingType::PredefinedType -> IfcDuctFittingTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcDuctSegment<'m>>;
    predefined_type = IfcDuctSegment::PredefinedType -> IfcDuctSegmentTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcDuctSegmentType<'m>>;
    predefined_type = IfcDuctSegmentType::PredefinedType -> IfcDuctSegmentTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcDuctSilencer<'m>>;
    predefined_type = IfcDuctSilencer::PredefinedType -> IfcDuctSilencerTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcDuctSilencerType<'m>>;
    predefined_type = IfcDuctSilencerType::PredefinedType -> IfcDuctSilencerTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcEdge<'m>>; edge_start = IfcEdge::EdgeStart -> IfcVertex<'m>,
    edge_end = IfcEdge::EdgeEnd -> IfcVertex<'m>,
    edge_geometry = IfcEdgeCurve::EdgeGeometry -> IfcCurve<'m>);

support::reads!(Maybe<'m, IfcEdgeLoop<'m>>;
    edge_list = IfcEdgeLoop::EdgeList -> Vec<IfcOrientedEdge<'m>>, ne_ = IfcEdgeLoop::Ne -> i64);

support::reads!(Maybe<'m, IfcElectricAppliance<'m>>;
    predefined_type = IfcElectricAppliance::PredefinedType -> IfcElectricApplianceTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcElectricApplianceType<'m>>;
    predefined_type = IfcElectricApplianceType::PredefinedType -> IfcElectricApplianceTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcElectricDistributionBoard<'m>>;
    predefined_type = IfcElectricDistributionBoard::PredefinedType -> IfcElectricDistributionBoardTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcElectricDistributionBoardType<'m>>;
    predefined_type = IfcElectricDistributionBoardType::PredefinedType -> IfcElectricDistributionBoardTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcElectricFlowStorageDevice<'m>>;
    predefined_type = IfcElectricFlowStorageDevice::PredefinedType -> IfcElectricFlowStorageDeviceTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcElectricFlowStorageDeviceType<'m>>;
    predefined_type = IfcElectricFlowStorageDeviceType::PredefinedType -> IfcElectricFlowStorageDeviceTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcElectricGenerator<'m>>;
    predefined_type = IfcElectricGenerator::PredefinedType -> IfcElectricGeneratorTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcElectricGeneratorType<'m>>;
    predefined_type = IfcElectricGeneratorType::PredefinedType -> IfcElectricGeneratorTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcElectricMotor<'m>>;
    predefined_type = IfcElectricMotor::PredefinedType -> IfcElectricMotorTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcElectricMotorType<'m>>;
    predefined_type = IfcElectricMotorType::PredefinedType -> IfcElectricMotorTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcElectricTimeControl<'m>>;
    predefined_type = IfcElectricTimeControl::PredefinedType -> IfcElectricTimeControlTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcElectricTimeControlType<'m>>;
    predefined_type = IfcElectricTimeControlType::PredefinedType -> IfcElectricTimeControlTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcElementAssembly<'m>>;
    predefined_type = IfcElementAssembly::PredefinedType -> IfcElementAssemblyTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcElementAssemblyType<'m>>;
    predefined_type = IfcElementAssemblyType::PredefinedType -> IfcElementAssemblyTypeEnum,
    element_type = IfcElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcElementQuantity<'m>>;
    quantities = IfcElementQuantity::Quantities -> Vec<IfcPhysicalQuantity<'m>>);

support::reads!(Maybe<'m, IfcEngine<'m>>;
    predefined_type = IfcEngine::PredefinedType -> IfcEngineTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcEngineType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcEngineType::PredefinedType -> IfcEngineTypeEnum);

support::reads!(Maybe<'m, IfcEvaporativeCooler<'m>>;
    predefined_type = IfcEvaporativeCooler::PredefinedType -> IfcEvaporativeCoolerTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcEvaporativeCoolerType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcEvaporativeCoolerType::PredefinedType -> IfcEvaporativeCoolerTypeEnum);

support::reads!(Maybe<'m, IfcEvaporator<'m>>;
    predefined_type = IfcEvaporator::PredefinedType -> IfcEvaporatorTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcEvaporatorType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcEvaporatorType::PredefinedType -> IfcEvaporatorTypeEnum);

support::reads!(Maybe<'m, IfcEvent<'m>>;
    predefined_type = IfcEvent::PredefinedType -> IfcEventTypeEnum,
    event_trigger_type = IfcEvent::EventTriggerType -> IfcEventTriggerTypeEnum,
    user_defined_event_trigger_type = IfcEvent::UserDefinedEventTriggerType -> String,
    object_type = IfcObject::ObjectType -> String);

support::reads!(Maybe<'m, IfcEventType<'m>>;
    predefined_type = IfcEventType::PredefinedType -> IfcEventTypeEnum,
    event_trigger_type = IfcEventType::EventTriggerType -> IfcEventTriggerTypeEnum,
    user_defined_event_trigger_type = IfcEventType::UserDefinedEventTriggerType -> String,
    process_type = IfcTypeProcess::ProcessType -> String);

support::reads!(Maybe<'m, IfcExternalReference<'m>>;
    location = IfcExternalReference::Location -> String,
    identification = IfcExternalReference::Identification -> String,
    name = IfcExternalReference::Name -> String);

support::reads!(Maybe<'m, IfcExtrudedAreaSolid<'m>>;
    extruded_direction = IfcExtrudedAreaSolid::ExtrudedDirection -> IfcDirection<'m>);

support::reads!(Maybe<'m, IfcExtrudedAreaSolidTapered<'m>>;
    end_swept_area = IfcExtrudedAreaSolidTapered::EndSweptArea -> IfcProfileDef<'m>,
    swept_area = IfcSweptAreaSolid::SweptArea -> IfcProfileDef<'m>);

support::reads!(Maybe<'m, IfcFace<'m>>; bounds = IfcFace::Bounds -> Vec<IfcFaceBound<'m>>);

support::reads!(Maybe<'m, IfcFaceBound<'m>>; bound = IfcFaceBound::Bound -> IfcLoop<'m>);

support::reads!(Maybe<'m, IfcFan<'m>>; predefined_type = IfcFan::PredefinedType -> IfcFanTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcFanType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcFanType::PredefinedType -> IfcFanTypeEnum);

support::reads!(Maybe<'m, IfcFastener<'m>>;
    predefined_type = IfcFastener::PredefinedType -> IfcFastenerTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcFastenerType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcFastenerType::PredefinedType -> IfcFastenerTypeEnum);

support::reads!(Maybe<'m, IfcFeatureElementSubtraction<'m>>;
    fills_voids = IfcElement::FillsVoids -> Vec<IfcRelFillsElement<'m>>,
    has_openings = IfcElement::HasOpenings -> Vec<IfcRelVoidsElement<'m>>);

support::reads!(Maybe<'m, IfcFillAreaStyle<'m>>;
    fill_styles = IfcFillAreaStyle::FillStyles -> Vec<IfcFillStyleSelect<'m>>);

support::reads!(Maybe<'m, IfcFillAreaStyleHatching<'m>>;
    point_of_reference_hatch_line = IfcFillAreaStyleHatching::PointOfReferenceHatchLine -> IfcCartesianPoint<'m>,
    pattern_start = IfcFillAreaStyleHatching::PatternStart -> IfcCartesianPoint<'m>);

support::reads!(Maybe<'m, IfcFilter<'m>>;
    predefined_type = IfcFilter::PredefinedType -> IfcFilterTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcFilterType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcFilterType::PredefinedType -> IfcFilterTypeEnum);

support::reads!(Maybe<'m, IfcFireSuppressionTerminal<'m>>;
    predefined_type = IfcFireSuppressionTerminal::PredefinedType -> IfcFireSuppressionTerminalTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcFireSuppressionTerminalType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcFireSuppressionTerminalType::PredefinedType -> IfcFireSuppressionTerminalTypeEnum);

support::reads!(Maybe<'m, IfcFixedReferenceSweptAreaSolid<'m>>;
    directrix = IfcFixedReferenceSweptAreaSolid::Directrix -> IfcCurve<'m>,
    start_param = IfcFixedReferenceSweptAreaSolid::StartParam -> f64,
    end_param = IfcFixedReferenceSweptAreaSolid::EndParam -> f64);

support::reads!(Maybe<'m, IfcFlowInstrument<'m>>;
    predefined_type = IfcFlowInstrument::PredefinedType -> IfcFlowInstrumentTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcFlowInstrumentType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcFlowInstrumentType::PredefinedType -> IfcFlowInstrumentTypeEnum);

support::reads!(Maybe<'m, IfcFlowMeter<'m>>;
    predefined_type = IfcFlowMeter::PredefinedType -> IfcFlowMeterTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcFlowMeterType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcFlowMeterType::PredefinedType -> IfcFlowMeterTypeEnum);

support::reads!(Maybe<'m, IfcFooting<'m>>;
    predefined_type = IfcFooting::PredefinedType -> IfcFootingTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcFootingType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcFootingType::PredefinedType -> IfcFootingTypeEnum);

support::reads!(Maybe<'m, IfcFurniture<'m>>;
    predefined_type = IfcFurniture::PredefinedType -> IfcFurnitureTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcFurnitureType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcFurnitureType::PredefinedType -> IfcFurnitureTypeEnum);

support::reads!(Maybe<'m, IfcGeographicElement<'m>>;
    predefined_type = IfcGeographicElement::PredefinedType -> IfcGeographicElementTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcGeographicElementType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcGeographicElementType::PredefinedType -> IfcGeographicElementTypeEnum);

support::reads!(Maybe<'m, IfcGeometricCurveSet<'m>>;
    elements = IfcGeometricSet::Elements -> Vec<IfcGeometricSetSelect<'m>>);

support::reads!(Maybe<'m, IfcGeometricRepresentationContext<'m>>;
    coordinate_space_dimension = IfcGeometricRepresentationContext::CoordinateSpaceDimension -> i64,
    precision = IfcGeometricRepresentationContext::Precision -> f64,
    world_coordinate_system = IfcGeometricRepresentationContext::WorldCoordinateSystem -> IfcAxis2Placement<'m>,
    true_north = IfcGeometricRepresentationContext::TrueNorth -> IfcDirection<'m>);

support::reads!(Maybe<'m, IfcGeometricRepresentationSubContext<'m>>;
    ifc_geometric_representation_context_world_coordinate_system = IfcGeometricRepresentationContext::WorldCoordinateSystem -> IfcAxis2Placement<'m>,
    has_coordinate_operation = IfcGeometricRepresentationContext::HasCoordinateOperation -> Vec<IfcCoordinateOperation<'m>>,
    parent_context = IfcGeometricRepresentationSubContext::ParentContext -> IfcGeometricRepresentationContext<'m>,
    target_view = IfcGeometricRepresentationSubContext::TargetView -> IfcGeometricProjectionEnum,
    user_defined_target_view = IfcGeometricRepresentationSubContext::UserDefinedTargetView -> String);

support::reads!(Maybe<'m, IfcGeometricSet<'m>>;
    elements = IfcGeometricSet::Elements -> Vec<IfcGeometricSetSelect<'m>>);

support::reads!(Maybe<'m, IfcGrid<'m>>;
    object_placement = IfcProduct::ObjectPlacement -> IfcObjectPlacement<'m>);

support::reads!(Maybe<'m, IfcGridAxis<'m>>; axis_curve = IfcGridAxis::AxisCurve -> IfcCurve<'m>,
    part_of_w = IfcGridAxis::PartOfW -> Vec<IfcGrid<'m>>,
    part_of_v = IfcGridAxis::PartOfV -> Vec<IfcGrid<'m>>,
    part_of_u = IfcGridAxis::PartOfU -> Vec<IfcGrid<'m>>);

support::reads!(Maybe<'m, IfcHeatExchanger<'m>>;
    predefined_type = IfcHeatExchanger::PredefinedType -> IfcHeatExchangerTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcHeatExchangerType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcHeatExchangerType::PredefinedType -> IfcHeatExchangerTypeEnum);

support::reads!(Maybe<'m, IfcHumidifier<'m>>;
    predefined_type = IfcHumidifier::PredefinedType -> IfcHumidifierTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcHumidifierType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcHumidifierType::PredefinedType -> IfcHumidifierTypeEnum);

support::reads!(Maybe<'m, IfcIShapeProfileDef<'m>>;
    overall_width = IfcIShapeProfileDef::OverallWidth -> f64,
    overall_depth = IfcIShapeProfileDef::OverallDepth -> f64,
    web_thickness = IfcIShapeProfileDef::WebThickness -> f64,
    flange_thickness = IfcIShapeProfileDef::FlangeThickness -> f64,
    fillet_radius = IfcIShapeProfileDef::FilletRadius -> f64);

support::reads!(Maybe<'m, IfcIndexedPolyCurve<'m>>;
    segments = IfcIndexedPolyCurve::Segments -> Vec<IfcSegmentIndexSelect<'m>>);

support::reads!(Maybe<'m, IfcInterceptor<'m>>;
    predefined_type = IfcInterceptor::PredefinedType -> IfcInterceptorTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcInterceptorType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcInterceptorType::PredefinedType -> IfcInterceptorTypeEnum);

support::reads!(Maybe<'m, IfcIntersectionCurve<'m>>;
    associated_geometry = IfcSurfaceCurve::AssociatedGeometry -> Vec<IfcPcurve<'m>>);

support::reads!(Maybe<'m, IfcJunctionBox<'m>>;
    predefined_type = IfcJunctionBox::PredefinedType -> IfcJunctionBoxTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcJunctionBoxType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcJunctionBoxType::PredefinedType -> IfcJunctionBoxTypeEnum);

support::reads!(Maybe<'m, IfcLShapeProfileDef<'m>>; depth = IfcLShapeProfileDef::Depth -> f64,
    width = IfcLShapeProfileDef::Width -> f64, thickness = IfcLShapeProfileDef::Thickness -> f64);

support::reads!(Maybe<'m, IfcLaborResource<'m>>;
    predefined_type = IfcLaborResource::PredefinedType -> IfcLaborResourceTypeEnum,
    object_type = IfcObject::ObjectType -> String);

support::reads!(Maybe<'m, IfcLaborResourceType<'m>>;
    predefined_type = IfcLaborResourceType::PredefinedType -> IfcLaborResourceTypeEnum,
    resource_type = IfcTypeResource::ResourceType -> String);

support::reads!(Maybe<'m, IfcLamp<'m>>;
    predefined_type = IfcLamp::PredefinedType -> IfcLampTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcLampType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcLampType::PredefinedType -> IfcLampTypeEnum);

support::reads!(Maybe<'m, IfcLightFixture<'m>>;
    predefined_type = IfcLightFixture::PredefinedType -> IfcLightFixtureTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcLightFixtureType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcLightFixtureType::PredefinedType -> IfcLightFixtureTypeEnum);

support::reads!(Maybe<'m, IfcLine<'m>>; pnt = IfcLine::Pnt -> IfcCartesianPoint<'m>,
    dir = IfcLine::Dir -> IfcVector<'m>);

support::reads!(Maybe<'m, IfcLocalPlacement<'m>>;
    placement_rel_to = IfcLocalPlacement::PlacementRelTo -> IfcObjectPlacement<'m>,
    relative_placement = IfcLocalPlacement::RelativePlacement -> IfcAxis2Placement<'m>);

support::reads!(Maybe<'m, IfcLoop<'m>>;
    edge_list = IfcEdgeLoop::EdgeList -> Vec<IfcOrientedEdge<'m>>);

support::reads!(Maybe<'m, IfcMaterialDefinitionRepresentation<'m>>;
    representations = IfcProductRepresentation::Representations -> Vec<IfcRepresentation<'m>>);

support::reads!(Maybe<'m, IfcMaterialLayer<'m>>;
    layer_thickness = IfcMaterialLayer::LayerThickness -> f64,
    priority = IfcMaterialLayer::Priority -> i64);

support::reads!(Maybe<'m, IfcMaterialLayerSet<'m>>;
    material_layers = IfcMaterialLayerSet::MaterialLayers -> Vec<IfcMaterialLayer<'m>>);

support::reads!(Maybe<'m, IfcMaterialProfile<'m>>; priority = IfcMaterialProfile::Priority -> i64);

support::reads!(Maybe<'m, IfcMechanicalFastener<'m>>;
    predefined_type = IfcMechanicalFastener::PredefinedType -> IfcMechanicalFastenerTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcMechanicalFastenerType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcMechanicalFastenerType::PredefinedType -> IfcMechanicalFastenerTypeEnum);

support::reads!(Maybe<'m, IfcMedicalDevice<'m>>;
    predefined_type = IfcMedicalDevice::PredefinedType -> IfcMedicalDeviceTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcMedicalDeviceType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcMedicalDeviceType::PredefinedType -> IfcMedicalDeviceTypeEnum);

support::reads!(Maybe<'m, IfcMember<'m>>;
    predefined_type = IfcMember::PredefinedType -> IfcMemberTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcMemberType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcMemberType::PredefinedType -> IfcMemberTypeEnum);

support::reads!(Maybe<'m, IfcMotorConnection<'m>>;
    predefined_type = IfcMotorConnection::PredefinedType -> IfcMotorConnectionTypeEnum,
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcMotorConnectionType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcMotorConnectionType::PredefinedType -> IfcMotorConnectionTypeEnum);

support::reads!(Maybe<'m, IfcNamedUnit<'m>>;
    dimensions = IfcNamedUnit::Dimensions -> IfcDimensionalExponents<'m>,
    unit_type = IfcNamedUnit::UnitType -> IfcUnitEnum);

support::reads!(Maybe<'m, IfcObject<'m>>;
    is_defined_by = IfcObject::IsDefinedBy -> Vec<IfcRelDefinesByProperties<'m>>);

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

support::reads!(Maybe<'m, IfcOutlet<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcOutlet::PredefinedType -> IfcOutletTypeEnum);

support::reads!(Maybe<'m, IfcOutletType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcOutletType::PredefinedType -> IfcOutletTypeEnum);

support::reads!(Maybe<'m, IfcOwnerHistory<'m>>;
    change_action = IfcOwnerHistory::ChangeAction -> IfcChangeActionEnum,
    last_modified_date = IfcOwnerHistory::LastModifiedDate -> i64);

support::reads!(Maybe<'m, IfcPath<'m>>; edge_list = IfcPath::EdgeList -> Vec<IfcOrientedEdge<'m>>);

support::reads!(Maybe<'m, IfcPcurve<'m>>;
    basis_surface = IfcPcurve::BasisSurface -> IfcSurface<'m>,
    reference_curve = IfcPcurve::ReferenceCurve -> IfcCurve<'m>);

support::reads!(Maybe<'m, IfcPerson<'m>>; identification = IfcPerson::Identification -> String,
    family_name = IfcPerson::FamilyName -> String, given_name = IfcPerson::GivenName -> String,
    middle_names = IfcPerson::MiddleNames -> Vec<String>);

support::reads!(Maybe<'m, IfcPhysicalComplexQuantity<'m>>;
    has_quantities = IfcPhysicalComplexQuantity::HasQuantities -> Vec<IfcPhysicalQuantity<'m>>);

support::reads!(Maybe<'m, IfcPhysicalQuantity<'m>>; name = IfcPhysicalQuantity::Name -> String);

support::reads!(Maybe<'m, IfcPile<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcPile::PredefinedType -> IfcPileTypeEnum);

support::reads!(Maybe<'m, IfcPileType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcPileType::PredefinedType -> IfcPileTypeEnum);

support::reads!(Maybe<'m, IfcPipeFitting<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcPipeFitting::PredefinedType -> IfcPipeFittingTypeEnum);

support::reads!(Maybe<'m, IfcPipeFittingType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcPipeFittingType::PredefinedType -> IfcPipeFittingTypeEnum);

support::reads!(Maybe<'m, IfcPipeSegment<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcPipeSegment::PredefinedType -> IfcPipeSegmentTypeEnum);

support::reads!(Maybe<'m, IfcPipeSegmentType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcPipeSegmentType::PredefinedType -> IfcPipeSegmentTypeEnum);

support::reads!(Maybe<'m, IfcPixelTexture<'m>>; width = IfcPixelTexture::Width -> i64,
    height = IfcPixelTexture::Height -> i64,
    colour_components = IfcPixelTexture::ColourComponents -> i64,
    pixel = IfcPixelTexture::Pixel -> Vec<rt::Bits<'m>>);

support::reads!(Maybe<'m, IfcPlacement<'m>>;
    location = IfcPlacement::Location -> IfcCartesianPoint<'m>);

support::reads!(Maybe<'m, IfcPlate<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcPlate::PredefinedType -> IfcPlateTypeEnum);

support::reads!(Maybe<'m, IfcPlateType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcPlateType::PredefinedType -> IfcPlateTypeEnum);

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

support::reads!(Maybe<'m, IfcPresentationLayerAssignment<'m>>;
    assigned_items = IfcPresentationLayerAssignment::AssignedItems -> Vec<IfcLayeredItem<'m>>);

support::reads!(Maybe<'m, IfcPresentationLayerWithStyle<'m>>;
    assigned_items = IfcPresentationLayerAssignment::AssignedItems -> Vec<IfcLayeredItem<'m>>);

support::reads!(Maybe<'m, IfcProcedure<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcProcedure::PredefinedType -> IfcProcedureTypeEnum,
    name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcProcedureType<'m>>;
    predefined_type = IfcProcedureType::PredefinedType -> IfcProcedureTypeEnum,
    process_type = IfcTypeProcess::ProcessType -> String);

support::reads!(Maybe<'m, IfcProduct<'m>>;
    object_placement = IfcProduct::ObjectPlacement -> IfcObjectPlacement<'m>,
    representation = IfcProduct::Representation -> IfcProductRepresentation<'m>);

support::reads!(Maybe<'m, IfcProductDefinitionShape<'m>>;
    representations = IfcProductRepresentation::Representations -> Vec<IfcRepresentation<'m>>);

support::reads!(Maybe<'m, IfcProductRepresentation<'m>>;
    representations = IfcProductRepresentation::Representations -> Vec<IfcRepresentation<'m>>);

support::reads!(Maybe<'m, IfcProfileDef<'m>>;
    parent_profile = IfcDerivedProfileDef::ParentProfile -> IfcProfileDef<'m>,
    profile_type = IfcProfileDef::ProfileType -> IfcProfileTypeEnum);

support::reads!(Maybe<'m, IfcProject<'m>>;
    representation_contexts = IfcContext::RepresentationContexts -> Vec<IfcRepresentationContext<'m>>,
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelAggregates<'m>>,
    name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcProjectedCRS<'m>>;
    map_unit = IfcProjectedCRS::MapUnit -> IfcNamedUnit<'m>);

support::reads!(Maybe<'m, IfcProperty<'m>>; name = IfcProperty::Name -> String);

support::reads!(Maybe<'m, IfcPropertyBoundedValue<'m>>;
    upper_bound_value = IfcPropertyBoundedValue::UpperBoundValue -> IfcValue<'m>,
    lower_bound_value = IfcPropertyBoundedValue::LowerBoundValue -> IfcValue<'m>,
    set_point_value = IfcPropertyBoundedValue::SetPointValue -> IfcValue<'m>);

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

support::reads!(Maybe<'m, IfcPropertySetDefinition<'m>>; name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcPropertySetTemplate<'m>>;
    has_property_templates = IfcPropertySetTemplate::HasPropertyTemplates -> Vec<IfcPropertyTemplate<'m>>,
    name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcPropertyTableValue<'m>>;
    defining_values = IfcPropertyTableValue::DefiningValues -> Vec<IfcValue<'m>>,
    defined_values = IfcPropertyTableValue::DefinedValues -> Vec<IfcValue<'m>>);

support::reads!(Maybe<'m, IfcPropertyTemplate<'m>>; name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcProtectiveDevice<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcProtectiveDevice::PredefinedType -> IfcProtectiveDeviceTypeEnum);

support::reads!(Maybe<'m, IfcProtectiveDeviceTrippingUnit<'m>>;
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcProtectiveDeviceTrippingUnit::PredefinedType -> IfcProtectiveDeviceTrippingUnitTypeEnum);

support::reads!(Maybe<'m, IfcProtectiveDeviceTrippingUnitType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcProtectiveDeviceTrippingUnitType::PredefinedType -> IfcProtectiveDeviceTrippingUnitTypeEnum);

support::reads!(Maybe<'m, IfcProtectiveDeviceType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcProtectiveDeviceType::PredefinedType -> IfcProtectiveDeviceTypeEnum);

support::reads!(Maybe<'m, IfcProxy<'m>>; name = IfcRoot::Name -> String);

support::reads!(Maybe<'m, IfcPump<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcPump::PredefinedType -> IfcPumpTypeEnum);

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
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcRailing::PredefinedType -> IfcRailingTypeEnum);

support::reads!(Maybe<'m, IfcRailingType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcRailingType::PredefinedType -> IfcRailingTypeEnum);

support::reads!(Maybe<'m, IfcRamp<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcRamp::PredefinedType -> IfcRampTypeEnum);

support::reads!(Maybe<'m, IfcRampFlight<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcRampFlight::PredefinedType -> IfcRampFlightTypeEnum);

support::reads!(Maybe<'m, IfcRampFlightType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcRampFlightType::PredefinedType -> IfcRampFlightTypeEnum);

support::reads!(Maybe<'m, IfcRampType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcRampType::PredefinedType -> IfcRampTypeEnum);

support::reads!(Maybe<'m, IfcRationalBSplineCurveWithKnots<'m>>;
    control_points_list = IfcBSplineCurve::ControlPointsList -> Vec<IfcCartesianPoint<'m>>,
    upper_index_on_control_points = IfcBSplineCurve::UpperIndexOnControlPoints -> i64,
    weights_data = IfcRationalBSplineCurveWithKnots::WeightsData -> Vec<f64>,
    weights = IfcRationalBSplineCurveWithKnots::Weights -> Vec<f64>);

support::reads!(Maybe<'m, IfcRationalBSplineSurfaceWithKnots<'m>>;
    control_points_list = IfcBSplineSurface::ControlPointsList -> Vec<Vec<IfcCartesianPoint<'m>>>,
    u_upper = IfcBSplineSurface::UUpper -> i64, v_upper = IfcBSplineSurface::VUpper -> i64,
    weights_data = IfcRationalBSplineSurfaceWithKnots::WeightsData -> Vec<Vec<f64>>,
    weights = IfcRationalBSplineSurfaceWithKnots::Weights -> Vec<Vec<f64>>);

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
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcReinforcingBar::PredefinedType -> IfcReinforcingBarTypeEnum);

support::reads!(Maybe<'m, IfcReinforcingBarType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcReinforcingBarType::PredefinedType -> IfcReinforcingBarTypeEnum,
    bending_shape_code = IfcReinforcingBarType::BendingShapeCode -> String,
    bending_parameters = IfcReinforcingBarType::BendingParameters -> Vec<IfcBendingParameterSelect>);

support::reads!(Maybe<'m, IfcReinforcingMesh<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcReinforcingMesh::PredefinedType -> IfcReinforcingMeshTypeEnum);

support::reads!(Maybe<'m, IfcReinforcingMeshType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcReinforcingMeshType::PredefinedType -> IfcReinforcingMeshTypeEnum,
    bending_shape_code = IfcReinforcingMeshType::BendingShapeCode -> String,
    bending_parameters = IfcReinforcingMeshType::BendingParameters -> Vec<IfcBendingParameterSelect>);

support::reads!(Maybe<'m, IfcRelAggregates<'m>>;
    relating_object = IfcRelAggregates::RelatingObject -> IfcObjectDefinition<'m>,
    related_objects = IfcRelAggregates::RelatedObjects -> Vec<IfcObjectDefinition<'m>>);

support::reads!(Maybe<'m, IfcRelAssigns<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    related_objects_type = IfcRelAssigns::RelatedObjectsType -> IfcObjectTypeEnum);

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
    relating_process = IfcRelAssignsToProcess::RelatingProcess -> IfcProcessSelect<'m>);

support::reads!(Maybe<'m, IfcRelAssignsToProduct<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    relating_product = IfcRelAssignsToProduct::RelatingProduct -> IfcProductSelect<'m>);

support::reads!(Maybe<'m, IfcRelAssignsToResource<'m>>;
    related_objects = IfcRelAssigns::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    relating_resource = IfcRelAssignsToResource::RelatingResource -> IfcResourceSelect<'m>);

support::reads!(Maybe<'m, IfcRelAssociates<'m>>;
    relating_material = IfcRelAssociatesMaterial::RelatingMaterial | IfcMaterialRelationship::RelatingMaterial -> IfcMaterialSelect<'m>);

support::reads!(Maybe<'m, IfcRelAssociatesMaterial<'m>>;
    related_objects = IfcRelAssociates::RelatedObjects -> Vec<IfcDefinitionSelect<'m>>);

support::reads!(Maybe<'m, IfcRelConnectsElements<'m>>;
    relating_element = IfcRelConnectsElements::RelatingElement -> IfcElement<'m>,
    related_element = IfcRelConnectsElements::RelatedElement -> IfcElement<'m>);

support::reads!(Maybe<'m, IfcRelConnectsPathElements<'m>>;
    relating_priorities = IfcRelConnectsPathElements::RelatingPriorities -> Vec<i64>,
    related_priorities = IfcRelConnectsPathElements::RelatedPriorities -> Vec<i64>);

support::reads!(Maybe<'m, IfcRelConnectsPorts<'m>>;
    relating_port = IfcRelConnectsPorts::RelatingPort -> IfcPort<'m>,
    related_port = IfcRelConnectsPorts::RelatedPort -> IfcPort<'m>);

support::reads!(Maybe<'m, IfcRelContainedInSpatialStructure<'m>>;
    related_elements = IfcRelContainedInSpatialStructure::RelatedElements -> Vec<IfcProduct<'m>>);

support::reads!(Maybe<'m, IfcRelDeclares<'m>>;
    relating_context = IfcRelDeclares::RelatingContext -> IfcContext<'m>,
    related_definitions = IfcRelDeclares::RelatedDefinitions -> Vec<IfcDefinitionSelect<'m>>);

support::reads!(Maybe<'m, IfcRelDefinesByProperties<'m>>;
    related_objects = IfcRelDefinesByProperties::RelatedObjects -> Vec<IfcObjectDefinition<'m>>,
    relating_property_definition = IfcRelDefinesByProperties::RelatingPropertyDefinition -> IfcPropertySetDefinitionSelect<'m>);

support::reads!(Maybe<'m, IfcRelDefinesByType<'m>>;
    related_objects = IfcRelDefinesByType::RelatedObjects -> Vec<IfcObject<'m>>,
    relating_type = IfcRelDefinesByType::RelatingType -> IfcTypeObject<'m>);

support::reads!(Maybe<'m, IfcRelInterferesElements<'m>>;
    relating_element = IfcRelInterferesElements::RelatingElement -> IfcElement<'m>,
    related_element = IfcRelInterferesElements::RelatedElement -> IfcElement<'m>);

support::reads!(Maybe<'m, IfcRelNests<'m>>;
    relating_object = IfcRelNests::RelatingObject -> IfcObjectDefinition<'m>,
    related_objects = IfcRelNests::RelatedObjects -> Vec<IfcObjectDefinition<'m>>);

support::reads!(Maybe<'m, IfcRelReferencedInSpatialStructure<'m>>;
    related_elements = IfcRelReferencedInSpatialStructure::RelatedElements -> Vec<IfcProduct<'m>>);

support::reads!(Maybe<'m, IfcRelSequence<'m>>;
    relating_process = IfcRelSequence::RelatingProcess -> IfcProcess<'m>,
    related_process = IfcRelSequence::RelatedProcess -> IfcProcess<'m>,
    sequence_type = IfcRelSequence::SequenceType -> IfcSequenceEnum,
    user_defined_sequence_type = IfcRelSequence::UserDefinedSequenceType -> String);

support::reads!(Maybe<'m, IfcRelSpaceBoundary<'m>>;
    related_building_element = IfcRelSpaceBoundary::RelatedBuildingElement -> IfcElement<'m>,
    physical_or_virtual_boundary = IfcRelSpaceBoundary::PhysicalOrVirtualBoundary -> IfcPhysicalOrVirtualEnum);

support::reads!(Maybe<'m, IfcReparametrisedCompositeCurveSegment<'m>>;
    param_length = IfcReparametrisedCompositeCurveSegment::ParamLength -> f64);

support::reads!(Maybe<'m, IfcRepresentationItem<'m>>; dim = IfcCurve::Dim -> i64,
    elements = IfcGeometricSet::Elements -> Vec<IfcGeometricSetSelect<'m>>,
    ifc_surface_dim = IfcSurface::Dim -> i64);

support::reads!(Maybe<'m, IfcRepresentationMap<'m>>;
    mapped_representation = IfcRepresentationMap::MappedRepresentation -> IfcRepresentation<'m>);

support::reads!(Maybe<'m, IfcRevolvedAreaSolid<'m>>;
    axis = IfcRevolvedAreaSolid::Axis -> IfcAxis1Placement<'m>);

support::reads!(Maybe<'m, IfcRevolvedAreaSolidTapered<'m>>;
    end_swept_area = IfcRevolvedAreaSolidTapered::EndSweptArea -> IfcProfileDef<'m>,
    swept_area = IfcSweptAreaSolid::SweptArea -> IfcProfileDef<'m>);

support::reads!(Maybe<'m, IfcRoof<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcRoof::PredefinedType -> IfcRoofTypeEnum);

support::reads!(Maybe<'m, IfcRoofType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcRoofType::PredefinedType -> IfcRoofTypeEnum);

support::reads!(Maybe<'m, IfcRoundedRectangleProfileDef<'m>>;
    x_dim = IfcRectangleProfileDef::XDim -> f64, y_dim = IfcRectangleProfileDef::YDim -> f64,
    rounding_radius = IfcRoundedRectangleProfileDef::RoundingRadius -> f64);

support::reads!(Maybe<'m, IfcSIUnit<'m>>; name = IfcSIUnit::Name -> IfcSIUnitName);

support::reads!(Maybe<'m, IfcSanitaryTerminal<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcSanitaryTerminal::PredefinedType -> IfcSanitaryTerminalTypeEnum);

support::reads!(Maybe<'m, IfcSanitaryTerminalType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcSanitaryTerminalType::PredefinedType -> IfcSanitaryTerminalTypeEnum);

support::reads!(Maybe<'m, IfcSeamCurve<'m>>;
    associated_geometry = IfcSurfaceCurve::AssociatedGeometry -> Vec<IfcPcurve<'m>>);

support::reads!(Maybe<'m, IfcSectionedSpine<'m>>;
    spine_curve = IfcSectionedSpine::SpineCurve -> IfcCompositeCurve<'m>,
    cross_sections = IfcSectionedSpine::CrossSections -> Vec<IfcProfileDef<'m>>,
    cross_section_positions = IfcSectionedSpine::CrossSectionPositions -> Vec<IfcAxis2Placement3D<'m>>);

support::reads!(Maybe<'m, IfcSensor<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcSensor::PredefinedType -> IfcSensorTypeEnum);

support::reads!(Maybe<'m, IfcSensorType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcSensorType::PredefinedType -> IfcSensorTypeEnum);

support::reads!(Maybe<'m, IfcShadingDevice<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcShadingDevice::PredefinedType -> IfcShadingDeviceTypeEnum);

support::reads!(Maybe<'m, IfcShadingDeviceType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcShadingDeviceType::PredefinedType -> IfcShadingDeviceTypeEnum);

support::reads!(Maybe<'m, IfcShapeModel<'m>>;
    representation_map = IfcRepresentation::RepresentationMap -> Vec<IfcRepresentationMap<'m>>,
    of_product_representation = IfcRepresentation::OfProductRepresentation -> Vec<IfcProductRepresentation<'m>>,
    of_shape_aspect = IfcShapeModel::OfShapeAspect -> Vec<IfcShapeAspect<'m>>);

support::reads!(Maybe<'m, IfcShapeRepresentation<'m>>;
    context_of_items = IfcRepresentation::ContextOfItems -> IfcRepresentationContext<'m>,
    representation_identifier = IfcRepresentation::RepresentationIdentifier -> String,
    representation_type = IfcRepresentation::RepresentationType -> String,
    items = IfcRepresentation::Items -> Vec<IfcRepresentationItem<'m>>);

support::reads!(Maybe<'m, IfcSlab<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcSlab::PredefinedType -> IfcSlabTypeEnum);

support::reads!(Maybe<'m, IfcSlabElementedCase<'m>>;
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelAggregates<'m>>);

support::reads!(Maybe<'m, IfcSlabType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcSlabType::PredefinedType -> IfcSlabTypeEnum);

support::reads!(Maybe<'m, IfcSolarDevice<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcSolarDevice::PredefinedType -> IfcSolarDeviceTypeEnum);

support::reads!(Maybe<'m, IfcSolarDeviceType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcSolarDeviceType::PredefinedType -> IfcSolarDeviceTypeEnum);

support::reads!(Maybe<'m, IfcSpace<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcSpace::PredefinedType -> IfcSpaceTypeEnum);

support::reads!(Maybe<'m, IfcSpaceHeater<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcSpaceHeater::PredefinedType -> IfcSpaceHeaterTypeEnum);

support::reads!(Maybe<'m, IfcSpaceHeaterType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcSpaceHeaterType::PredefinedType -> IfcSpaceHeaterTypeEnum);

support::reads!(Maybe<'m, IfcSpaceType<'m>>;
    predefined_type = IfcSpaceType::PredefinedType -> IfcSpaceTypeEnum,
    element_type = IfcSpatialElementType::ElementType -> String);

support::reads!(Maybe<'m, IfcSpatialStructureElement<'m>>;
    decomposes = IfcObjectDefinition::Decomposes -> Vec<IfcRelAggregates<'m>>);

support::reads!(Maybe<'m, IfcSpatialZone<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcSpatialZone::PredefinedType -> IfcSpatialZoneTypeEnum);

support::reads!(Maybe<'m, IfcSpatialZoneType<'m>>;
    element_type = IfcSpatialElementType::ElementType -> String,
    predefined_type = IfcSpatialZoneType::PredefinedType -> IfcSpatialZoneTypeEnum);

support::reads!(Maybe<'m, IfcStackTerminal<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcStackTerminal::PredefinedType -> IfcStackTerminalTypeEnum);

support::reads!(Maybe<'m, IfcStackTerminalType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcStackTerminalType::PredefinedType -> IfcStackTerminalTypeEnum);

support::reads!(Maybe<'m, IfcStair<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcStair::PredefinedType -> IfcStairTypeEnum);

support::reads!(Maybe<'m, IfcStairFlight<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcStairFlight::PredefinedType -> IfcStairFlightTypeEnum);

support::reads!(Maybe<'m, IfcStairFlightType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcStairFlightType::PredefinedType -> IfcStairFlightTypeEnum);

support::reads!(Maybe<'m, IfcStairType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcStairType::PredefinedType -> IfcStairTypeEnum);

support::reads!(Maybe<'m, IfcStructuralAnalysisModel<'m>>;
    object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcStructuralAnalysisModel::PredefinedType -> IfcAnalysisModelTypeEnum);

support::reads!(Maybe<'m, IfcStructuralCurveAction<'m>>;
    object_type = IfcObject::ObjectType -> String,
    global_or_local = IfcStructuralActivity::GlobalOrLocal -> IfcGlobalOrLocalEnum,
    projected_or_true = IfcStructuralCurveAction::ProjectedOrTrue -> IfcProjectedOrTrueLengthEnum,
    predefined_type = IfcStructuralCurveAction::PredefinedType -> IfcStructuralCurveActivityTypeEnum);

support::reads!(Maybe<'m, IfcStructuralCurveMember<'m>>;
    object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcStructuralCurveMember::PredefinedType -> IfcStructuralCurveMemberTypeEnum);

support::reads!(Maybe<'m, IfcStructuralCurveReaction<'m>>;
    object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcStructuralCurveReaction::PredefinedType -> IfcStructuralCurveActivityTypeEnum);

support::reads!(Maybe<'m, IfcStructuralLinearAction<'m>>;
    applied_load = IfcStructuralActivity::AppliedLoad -> IfcStructuralLoad<'m>,
    predefined_type = IfcStructuralCurveAction::PredefinedType -> IfcStructuralCurveActivityTypeEnum);

support::reads!(Maybe<'m, IfcStructuralLoadCase<'m>>;
    predefined_type = IfcStructuralLoadGroup::PredefinedType -> IfcLoadGroupTypeEnum);

support::reads!(Maybe<'m, IfcStructuralLoadConfiguration<'m>>;
    values = IfcStructuralLoadConfiguration::Values -> Vec<IfcStructuralLoadOrResult<'m>>,
    locations = IfcStructuralLoadConfiguration::Locations -> Vec<Vec<f64>>);

support::reads!(Maybe<'m, IfcStructuralLoadGroup<'m>>;
    object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcStructuralLoadGroup::PredefinedType -> IfcLoadGroupTypeEnum,
    action_type = IfcStructuralLoadGroup::ActionType -> IfcActionTypeEnum,
    action_source = IfcStructuralLoadGroup::ActionSource -> IfcActionSourceTypeEnum);

support::reads!(Maybe<'m, IfcStructuralPlanarAction<'m>>;
    applied_load = IfcStructuralActivity::AppliedLoad -> IfcStructuralLoad<'m>,
    predefined_type = IfcStructuralSurfaceAction::PredefinedType -> IfcStructuralSurfaceActivityTypeEnum);

support::reads!(Maybe<'m, IfcStructuralPointAction<'m>>;
    applied_load = IfcStructuralActivity::AppliedLoad -> IfcStructuralLoad<'m>);

support::reads!(Maybe<'m, IfcStructuralPointReaction<'m>>;
    applied_load = IfcStructuralActivity::AppliedLoad -> IfcStructuralLoad<'m>);

support::reads!(Maybe<'m, IfcStructuralResultGroup<'m>>;
    object_type = IfcObject::ObjectType -> String,
    theory_type = IfcStructuralResultGroup::TheoryType -> IfcAnalysisTheoryTypeEnum);

support::reads!(Maybe<'m, IfcStructuralSurfaceAction<'m>>;
    object_type = IfcObject::ObjectType -> String,
    global_or_local = IfcStructuralActivity::GlobalOrLocal -> IfcGlobalOrLocalEnum,
    projected_or_true = IfcStructuralSurfaceAction::ProjectedOrTrue -> IfcProjectedOrTrueLengthEnum,
    predefined_type = IfcStructuralSurfaceAction::PredefinedType -> IfcStructuralSurfaceActivityTypeEnum);

support::reads!(Maybe<'m, IfcStructuralSurfaceMember<'m>>;
    object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcStructuralSurfaceMember::PredefinedType -> IfcStructuralSurfaceMemberTypeEnum);

support::reads!(Maybe<'m, IfcStructuralSurfaceReaction<'m>>;
    object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcStructuralSurfaceReaction::PredefinedType -> IfcStructuralSurfaceActivityTypeEnum);

support::reads!(Maybe<'m, IfcStyledItem<'m>>;
    item_ = IfcStyledItem::Item -> IfcRepresentationItem<'m>);

support::reads!(Maybe<'m, IfcStyledRepresentation<'m>>;
    items = IfcRepresentation::Items -> Vec<IfcRepresentationItem<'m>>);

support::reads!(Maybe<'m, IfcSubContractResource<'m>>;
    object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcSubContractResource::PredefinedType -> IfcSubContractResourceTypeEnum);

support::reads!(Maybe<'m, IfcSubContractResourceType<'m>>;
    predefined_type = IfcSubContractResourceType::PredefinedType -> IfcSubContractResourceTypeEnum,
    resource_type = IfcTypeResource::ResourceType -> String);

support::reads!(Maybe<'m, IfcSurface<'m>>; dim = IfcSurface::Dim -> i64);

support::reads!(Maybe<'m, IfcSurfaceCurve<'m>>;
    curve3_d = IfcSurfaceCurve::Curve3D -> IfcCurve<'m>);

support::reads!(Maybe<'m, IfcSurfaceCurveSweptAreaSolid<'m>>;
    directrix = IfcSurfaceCurveSweptAreaSolid::Directrix -> IfcCurve<'m>,
    start_param = IfcSurfaceCurveSweptAreaSolid::StartParam -> f64,
    end_param = IfcSurfaceCurveSweptAreaSolid::EndParam -> f64);

support::reads!(Maybe<'m, IfcSurfaceFeature<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcSurfaceFeature::PredefinedType -> IfcSurfaceFeatureTypeEnum);

support::reads!(Maybe<'m, IfcSurfaceOfLinearExtrusion<'m>>;
    extruded_direction = IfcSurfaceOfLinearExtrusion::ExtrudedDirection -> IfcDirection<'m>,
    depth = IfcSurfaceOfLinearExtrusion::Depth -> f64);

support::reads!(Maybe<'m, IfcSurfaceOfRevolution<'m>>;
    axis_position = IfcSurfaceOfRevolution::AxisPosition -> IfcAxis1Placement<'m>);

support::reads!(Maybe<'m, IfcSurfaceReinforcementArea<'m>>;
    surface_reinforcement1 = IfcSurfaceReinforcementArea::SurfaceReinforcement1 -> Vec<f64>,
    surface_reinforcement2 = IfcSurfaceReinforcementArea::SurfaceReinforcement2 -> Vec<f64>,
    shear_reinforcement = IfcSurfaceReinforcementArea::ShearReinforcement -> f64);

support::reads!(Maybe<'m, IfcSurfaceStyle<'m>>;
    styles = IfcSurfaceStyle::Styles -> Vec<IfcSurfaceStyleElementSelect<'m>>);

support::reads!(Maybe<'m, IfcSweptAreaSolid<'m>>;
    swept_area = IfcSweptAreaSolid::SweptArea -> IfcProfileDef<'m>);

support::reads!(Maybe<'m, IfcSweptDiskSolid<'m>>;
    directrix = IfcSweptDiskSolid::Directrix -> IfcCurve<'m>,
    radius = IfcSweptDiskSolid::Radius -> f64,
    inner_radius = IfcSweptDiskSolid::InnerRadius -> f64,
    start_param = IfcSweptDiskSolid::StartParam -> f64,
    end_param = IfcSweptDiskSolid::EndParam -> f64);

support::reads!(Maybe<'m, IfcSweptDiskSolidPolygonal<'m>>;
    directrix = IfcSweptDiskSolid::Directrix -> IfcCurve<'m>,
    radius = IfcSweptDiskSolid::Radius -> f64,
    fillet_radius = IfcSweptDiskSolidPolygonal::FilletRadius -> f64);

support::reads!(Maybe<'m, IfcSweptSurface<'m>>;
    swept_curve = IfcSweptSurface::SweptCurve -> IfcProfileDef<'m>);

support::reads!(Maybe<'m, IfcSwitchingDevice<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcSwitchingDevice::PredefinedType -> IfcSwitchingDeviceTypeEnum);

support::reads!(Maybe<'m, IfcSwitchingDeviceType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcSwitchingDeviceType::PredefinedType -> IfcSwitchingDeviceTypeEnum);

support::reads!(Maybe<'m, IfcSystemFurnitureElement<'m>>;
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcSystemFurnitureElement::PredefinedType -> IfcSystemFurnitureElementTypeEnum);

support::reads!(Maybe<'m, IfcSystemFurnitureElementType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcSystemFurnitureElementType::PredefinedType -> IfcSystemFurnitureElementTypeEnum);

support::reads!(Maybe<'m, IfcTShapeProfileDef<'m>>; depth = IfcTShapeProfileDef::Depth -> f64,
    flange_width = IfcTShapeProfileDef::FlangeWidth -> f64,
    web_thickness = IfcTShapeProfileDef::WebThickness -> f64,
    flange_thickness = IfcTShapeProfileDef::FlangeThickness -> f64);

support::reads!(Maybe<'m, IfcTable<'m>>; rows = IfcTable::Rows -> Vec<IfcTableRow<'m>>,
    number_of_headings = IfcTable::NumberOfHeadings -> i64);

support::reads!(Maybe<'m, IfcTableRow<'m>>; row_cells = IfcTableRow::RowCells -> Vec<IfcValue<'m>>,
    is_heading = IfcTableRow::IsHeading -> Logical);

support::reads!(Maybe<'m, IfcTank<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcTank::PredefinedType -> IfcTankTypeEnum);

support::reads!(Maybe<'m, IfcTankType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcTankType::PredefinedType -> IfcTankTypeEnum);

support::reads!(Maybe<'m, IfcTask<'m>>; object_type = IfcObject::ObjectType -> String,
    name = IfcRoot::Name -> String, predefined_type = IfcTask::PredefinedType -> IfcTaskTypeEnum);

support::reads!(Maybe<'m, IfcTaskType<'m>>;
    predefined_type = IfcTaskType::PredefinedType -> IfcTaskTypeEnum,
    process_type = IfcTypeProcess::ProcessType -> String);

support::reads!(Maybe<'m, IfcTelecomAddress<'m>>;
    telephone_numbers = IfcTelecomAddress::TelephoneNumbers -> Vec<String>,
    facsimile_numbers = IfcTelecomAddress::FacsimileNumbers -> Vec<String>,
    pager_number = IfcTelecomAddress::PagerNumber -> String,
    electronic_mail_addresses = IfcTelecomAddress::ElectronicMailAddresses -> Vec<String>,
    www_home_page_url = IfcTelecomAddress::WWWHomePageURL -> String,
    messaging_i_ds = IfcTelecomAddress::MessagingIDs -> Vec<String>);

support::reads!(Maybe<'m, IfcTendon<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcTendon::PredefinedType -> IfcTendonTypeEnum);

support::reads!(Maybe<'m, IfcTendonAnchor<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcTendonAnchor::PredefinedType -> IfcTendonAnchorTypeEnum);

support::reads!(Maybe<'m, IfcTendonAnchorType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcTendonAnchorType::PredefinedType -> IfcTendonAnchorTypeEnum);

support::reads!(Maybe<'m, IfcTendonType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcTendonType::PredefinedType -> IfcTendonTypeEnum);

support::reads!(Maybe<'m, IfcTextLiteralWithExtent<'m>>;
    extent = IfcTextLiteralWithExtent::Extent -> IfcPlanarExtent<'m>);

support::reads!(Maybe<'m, IfcTextStyleFontModel<'m>>;
    font_size = IfcTextStyleFontModel::FontSize -> IfcSizeSelect<'m>);

support::reads!(Maybe<'m, IfcTopologyRepresentation<'m>>;
    representation_type = IfcRepresentation::RepresentationType -> String,
    items = IfcRepresentation::Items -> Vec<IfcRepresentationItem<'m>>);

support::reads!(Maybe<'m, IfcToroidalSurface<'m>>;
    major_radius = IfcToroidalSurface::MajorRadius -> f64,
    minor_radius = IfcToroidalSurface::MinorRadius -> f64);

support::reads!(Maybe<'m, IfcTransformer<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcTransformer::PredefinedType -> IfcTransformerTypeEnum);

support::reads!(Maybe<'m, IfcTransformerType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcTransformerType::PredefinedType -> IfcTransformerTypeEnum);

support::reads!(Maybe<'m, IfcTransportElement<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcTransportElement::PredefinedType -> IfcTransportElementTypeEnum);

support::reads!(Maybe<'m, IfcTransportElementType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcTransportElementType::PredefinedType -> IfcTransportElementTypeEnum);

support::reads!(Maybe<'m, IfcTriangulatedFaceSet<'m>>;
    coord_index = IfcTriangulatedFaceSet::CoordIndex -> Vec<Vec<i64>>);

support::reads!(Maybe<'m, IfcTrimmedCurve<'m>>;
    basis_curve = IfcTrimmedCurve::BasisCurve -> IfcCurve<'m>,
    trim1 = IfcTrimmedCurve::Trim1 -> Vec<IfcTrimmingSelect<'m>>,
    trim2 = IfcTrimmedCurve::Trim2 -> Vec<IfcTrimmingSelect<'m>>);

support::reads!(Maybe<'m, IfcTubeBundle<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcTubeBundle::PredefinedType -> IfcTubeBundleTypeEnum);

support::reads!(Maybe<'m, IfcTubeBundleType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcTubeBundleType::PredefinedType -> IfcTubeBundleTypeEnum);

support::reads!(Maybe<'m, IfcTypeObject<'m>>; name = IfcRoot::Name -> String,
    has_property_sets = IfcTypeObject::HasPropertySets -> Vec<IfcPropertySetDefinition<'m>>);

support::reads!(Maybe<'m, IfcTypeProduct<'m>>;
    types = IfcTypeObject::Types -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcUShapeProfileDef<'m>>; depth = IfcUShapeProfileDef::Depth -> f64,
    flange_width = IfcUShapeProfileDef::FlangeWidth -> f64,
    web_thickness = IfcUShapeProfileDef::WebThickness -> f64,
    flange_thickness = IfcUShapeProfileDef::FlangeThickness -> f64);

support::reads!(Maybe<'m, IfcUnitAssignment<'m>>;
    units = IfcUnitAssignment::Units -> Vec<IfcUnit<'m>>);

support::reads!(Maybe<'m, IfcUnitaryControlElement<'m>>;
    object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcUnitaryControlElement::PredefinedType -> IfcUnitaryControlElementTypeEnum);

support::reads!(Maybe<'m, IfcUnitaryControlElementType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcUnitaryControlElementType::PredefinedType -> IfcUnitaryControlElementTypeEnum);

support::reads!(Maybe<'m, IfcUnitaryEquipment<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcUnitaryEquipment::PredefinedType -> IfcUnitaryEquipmentTypeEnum);

support::reads!(Maybe<'m, IfcUnitaryEquipmentType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcUnitaryEquipmentType::PredefinedType -> IfcUnitaryEquipmentTypeEnum);

support::reads!(Maybe<'m, IfcValve<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcValve::PredefinedType -> IfcValveTypeEnum);

support::reads!(Maybe<'m, IfcValveType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcValveType::PredefinedType -> IfcValveTypeEnum);

support::reads!(Maybe<'m, IfcVector<'m>>; orientation = IfcVector::Orientation -> IfcDirection<'m>,
    magnitude = IfcVector::Magnitude -> f64, dim = IfcVector::Dim -> i64);

support::reads!(Maybe<'m, IfcVibrationIsolator<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcVibrationIsolator::PredefinedType -> IfcVibrationIsolatorTypeEnum);

support::reads!(Maybe<'m, IfcVibrationIsolatorType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcVibrationIsolatorType::PredefinedType -> IfcVibrationIsolatorTypeEnum);

support::reads!(Maybe<'m, IfcVoidingFeature<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcVoidingFeature::PredefinedType -> IfcVoidingFeatureTypeEnum);

support::reads!(Maybe<'m, IfcWall<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcWall::PredefinedType -> IfcWallTypeEnum);

support::reads!(Maybe<'m, IfcWallElementedCase<'m>>;
    is_decomposed_by = IfcObjectDefinition::IsDecomposedBy -> Vec<IfcRelAggregates<'m>>);

support::reads!(Maybe<'m, IfcWallType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcWallType::PredefinedType -> IfcWallTypeEnum);

support::reads!(Maybe<'m, IfcWasteTerminal<'m>>; object_type = IfcObject::ObjectType -> String,
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>,
    predefined_type = IfcWasteTerminal::PredefinedType -> IfcWasteTerminalTypeEnum);

support::reads!(Maybe<'m, IfcWasteTerminalType<'m>>;
    element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcWasteTerminalType::PredefinedType -> IfcWasteTerminalTypeEnum);

support::reads!(Maybe<'m, IfcWindow<'m>>;
    is_typed_by = IfcObject::IsTypedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcWindowLiningProperties<'m>>;
    defines_type = IfcPropertySetDefinition::DefinesType -> Vec<IfcTypeObject<'m>>,
    lining_depth = IfcWindowLiningProperties::LiningDepth -> f64,
    lining_thickness = IfcWindowLiningProperties::LiningThickness -> f64,
    first_transom_offset = IfcWindowLiningProperties::FirstTransomOffset -> f64,
    second_transom_offset = IfcWindowLiningProperties::SecondTransomOffset -> f64,
    first_mullion_offset = IfcWindowLiningProperties::FirstMullionOffset -> f64,
    second_mullion_offset = IfcWindowLiningProperties::SecondMullionOffset -> f64);

support::reads!(Maybe<'m, IfcWindowPanelProperties<'m>>;
    defines_type = IfcPropertySetDefinition::DefinesType -> Vec<IfcTypeObject<'m>>);

support::reads!(Maybe<'m, IfcWindowType<'m>>; element_type = IfcElementType::ElementType -> String,
    predefined_type = IfcWindowType::PredefinedType -> IfcWindowTypeEnum);

support::reads!(Maybe<'m, IfcWorkCalendar<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcWorkCalendar::PredefinedType -> IfcWorkCalendarTypeEnum);

support::reads!(Maybe<'m, IfcWorkPlan<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcWorkPlan::PredefinedType -> IfcWorkPlanTypeEnum);

support::reads!(Maybe<'m, IfcWorkSchedule<'m>>; object_type = IfcObject::ObjectType -> String,
    predefined_type = IfcWorkSchedule::PredefinedType -> IfcWorkScheduleTypeEnum);

support::reads!(Maybe<'m, IfcZShapeProfileDef<'m>>; depth = IfcZShapeProfileDef::Depth -> f64,
    flange_thickness = IfcZShapeProfileDef::FlangeThickness -> f64);

support::reads!(Maybe<'m, IfcZone<'m>>;
    is_grouped_by = IfcGroup::IsGroupedBy -> Vec<IfcRelAssignsToGroup<'m>>);

support::reads!(Maybe<'m, IfcAxis2Placement<'m>>;
    p = IfcAxis2Placement2D::P | IfcAxis2Placement3D::P -> Vec<IfcDirection<'m>>,
    location = IfcPlacement::Location or "Location" -> IfcCartesianPoint<'m>,
    dim = IfcPlacement::Dim or "Dim" -> i64);

support::reads!(Maybe<'m, IfcBooleanOperand<'m>>; dim = IfcBooleanResult::Dim or "Dim" -> i64,
    closed = IfcPolygonalFaceSet::Closed | IfcTriangulatedFaceSet::Closed -> Logical);

support::reads!(Maybe<'m, IfcCurveOnSurface<'m>>;
    segments = IfcCompositeCurve::Segments -> Vec<IfcCompositeCurveSegment<'m>>,
    basis_surface = IfcPcurve::BasisSurface -> IfcSurface<'m>,
    associated_geometry = IfcSurfaceCurve::AssociatedGeometry -> Vec<IfcPcurve<'m>>);

support::reads!(Maybe<'m, IfcGeometricSetSelect<'m>>; dim = IfcCurve::Dim or "Dim" -> i64);

support::reads!(Maybe<'m, IfcUnit<'m>>; unit_type = IfcDerivedUnit::UnitType -> IfcDerivedUnitEnum,
    ifc_named_unit_unit_type = IfcNamedUnit::UnitType -> IfcUnitEnum);

support::reads!(Maybe<'m, IfcVectorOrDirection<'m>>;
    direction_ratios = IfcDirection::DirectionRatios -> Vec<f64>, dim = IfcDirection::Dim -> i64,
    ifc_direction_dim = IfcDirection::Dim or "Dim" -> i64,
    orientation = IfcVector::Orientation -> IfcDirection<'m>,
    magnitude = IfcVector::Magnitude -> f64, ifc_vector_dim = IfcVector::Dim -> i64);
