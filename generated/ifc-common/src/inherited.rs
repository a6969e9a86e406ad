// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The constants for setting inherited attributes, repeated on each subtype.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

support::inherited!(IfcActor<'m>(THE_ACTOR: IfcActorSelect<'m>); [IfcOccupant]);

support::inherited!(IfcAddress<'m>(PURPOSE: IfcAddressTypeEnum, DESCRIPTION: IfcText<'m>,
    USER_DEFINED_PURPOSE: IfcLabel<'m>); [IfcPostalAddress, IfcTelecomAddress]);

support::inherited!(IfcAlignmentParameterSegment<'m>(START_TAG: IfcLabel<'m>,
    END_TAG: IfcLabel<'m>); [IfcAlignmentCantSegment, IfcAlignmentHorizontalSegment,
    IfcAlignmentVerticalSegment]);

support::inherited!(IfcAppliedValue<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>,
    APPLIED_VALUE: IfcAppliedValueSelect<'m>, UNIT_BASIS: IfcMeasureWithUnit<'m>,
    APPLICABLE_DATE: IfcDateOrIfcDateTimeSelect<'m>,
    FIXED_UNTIL_DATE: IfcDateOrIfcDateTimeSelect<'m>, CATEGORY: IfcLabel<'m>,
    CONDITION: IfcLabel<'m>, ARITHMETIC_OPERATOR: IfcArithmeticOperatorEnum,
    COMPONENTS: rt::List<'m, IfcAppliedValue<'m>>); [IfcCostValue]);

support::inherited!(IfcAppliedValue<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>,
    APPLIED_VALUE: IfcAppliedValueSelect<'m>, UNIT_BASIS: IfcMeasureWithUnit<'m>,
    CONDITION: IfcLabel<'m>, ARITHMETIC_OPERATOR: IfcArithmeticOperatorEnum,
    COMPONENTS: rt::List<'m, IfcAppliedValue<'m>>); [IfcEnvironmentalImpactValue]);

support::inherited!(IfcArbitraryClosedProfileDef<'m>(OUTER_CURVE: IfcCurve<'m>);
    [IfcArbitraryProfileDefWithVoids]);

support::inherited!(IfcArbitraryOpenProfileDef<'m>(CURVE: IfcBoundedCurve<'m>);
    [IfcCenterLineProfileDef]);

support::inherited!(IfcBSplineCurve<'m>(DEGREE: IfcInteger,
    CONTROL_POINTS_LIST: rt::List<'m, IfcCartesianPoint<'m>>, CURVE_FORM: IfcBSplineCurveForm,
    CLOSED_CURVE: IfcLogical, SELF_INTERSECT: IfcLogical); [IfcBSplineCurveWithKnots,
    IfcRationalBSplineCurveWithKnots]);

support::inherited!(IfcBSplineCurve<'m>(CONTROL_POINTS_LIST: rt::List<'m, IfcCartesianPoint<'m>>,
    CURVE_FORM: IfcBSplineCurveForm); [IfcBezierCurve, IfcRationalBezierCurve]);

support::inherited!(IfcBSplineCurveWithKnots<'m>(KNOT_MULTIPLICITIES: rt::List<'m, IfcInteger>,
    KNOTS: rt::List<'m, IfcParameterValue>, KNOT_SPEC: IfcKnotType);
    [IfcRationalBSplineCurveWithKnots]);

support::inherited!(IfcBSplineSurface<'m>(U_DEGREE: IfcInteger, V_DEGREE: IfcInteger,
    CONTROL_POINTS_LIST: rt::List<'m, rt::List<'m, IfcCartesianPoint<'m>>>,
    SURFACE_FORM: IfcBSplineSurfaceForm, U_CLOSED: IfcLogical, V_CLOSED: IfcLogical,
    SELF_INTERSECT: IfcLogical); [IfcBSplineSurfaceWithKnots, IfcRationalBSplineSurfaceWithKnots]);

support::inherited!(IfcBSplineSurfaceWithKnots<'m>(U_MULTIPLICITIES: rt::List<'m, IfcInteger>,
    V_MULTIPLICITIES: rt::List<'m, IfcInteger>, U_KNOTS: rt::List<'m, IfcParameterValue>,
    V_KNOTS: rt::List<'m, IfcParameterValue>, KNOT_SPEC: IfcKnotType);
    [IfcRationalBSplineSurfaceWithKnots]);

support::inherited!(IfcBeam<'m>(PREDEFINED_TYPE: IfcBeamTypeEnum); [IfcBeamStandardCase]);

support::inherited!(IfcBooleanResult<'m>(OPERATOR: IfcBooleanOperator,
    FIRST_OPERAND: IfcBooleanOperand<'m>, SECOND_OPERAND: IfcBooleanOperand<'m>);
    [IfcBooleanClippingResult]);

support::inherited!(IfcBoundaryCondition<'m>(NAME: IfcLabel<'m>); [IfcBoundaryEdgeCondition,
    IfcBoundaryFaceCondition, IfcBoundaryNodeCondition, IfcBoundaryNodeConditionWarping]);

support::inherited!(IfcBoundaryNodeCondition<'m>(TRANSLATIONAL_STIFFNESS_X: IfcTranslationalStiffnessSelect,
    TRANSLATIONAL_STIFFNESS_Y: IfcTranslationalStiffnessSelect,
    TRANSLATIONAL_STIFFNESS_Z: IfcTranslationalStiffnessSelect,
    ROTATIONAL_STIFFNESS_X: IfcRotationalStiffnessSelect,
    ROTATIONAL_STIFFNESS_Y: IfcRotationalStiffnessSelect,
    ROTATIONAL_STIFFNESS_Z: IfcRotationalStiffnessSelect,
    LINEAR_STIFFNESS_X: IfcLinearStiffnessMeasure, LINEAR_STIFFNESS_Y: IfcLinearStiffnessMeasure,
    LINEAR_STIFFNESS_Z: IfcLinearStiffnessMeasure,
    ROTATIONAL_STIFFNESS_X_IFC2X3: IfcRotationalStiffnessMeasure,
    ROTATIONAL_STIFFNESS_Y_IFC2X3: IfcRotationalStiffnessMeasure,
    ROTATIONAL_STIFFNESS_Z_IFC2X3: IfcRotationalStiffnessMeasure); [
    IfcBoundaryNodeConditionWarping,
]);

support::inherited!(IfcCartesianTransformationOperator<'m>(AXIS1: IfcDirection<'m>,
    AXIS2: IfcDirection<'m>, LOCAL_ORIGIN: IfcCartesianPoint<'m>, SCALE: IfcReal);
    [IfcCartesianTransformationOperator2D, IfcCartesianTransformationOperator2DnonUniform,
    IfcCartesianTransformationOperator3D, IfcCartesianTransformationOperator3DnonUniform]);

support::inherited!(IfcCartesianTransformationOperator3D<'m>(AXIS3: IfcDirection<'m>);
    [IfcCartesianTransformationOperator3DnonUniform]);

support::inherited!(IfcCircleProfileDef<'m>(RADIUS: IfcPositiveLengthMeasure);
    [IfcCircleHollowProfileDef]);

support::inherited!(IfcColourSpecification<'m>(NAME: IfcLabel<'m>); [IfcColourRgb]);

support::inherited!(IfcColumn<'m>(PREDEFINED_TYPE: IfcColumnTypeEnum); [IfcColumnStandardCase]);

support::inherited!(IfcCompositeCurve<'m>(SEGMENTS: rt::List<'m, IfcSegment<'m>>,
    SELF_INTERSECT: IfcLogical); [IfcBoundaryCurve, IfcCompositeCurveOnSurface, IfcGradientCurve,
    IfcOuterBoundaryCurve, IfcSegmentedReferenceCurve]);

support::inherited!(IfcCompositeCurveSegment<'m>(SAME_SENSE: IfcBoolean,
    PARENT_CURVE: IfcCurve<'m>); [IfcReparametrisedCompositeCurveSegment]);

support::inherited!(IfcConic<'m>(POSITION: IfcAxis2Placement<'m>); [IfcCircle, IfcEllipse]);

support::inherited!(IfcConnectedFaceSet<'m>(CFS_FACES: rt::List<'m, IfcFace<'m>>); [IfcClosedShell,
    IfcOpenShell]);

support::inherited!(IfcConnectionPointGeometry<'m>(POINT_ON_RELATING_ELEMENT: IfcPointOrVertexPoint<'m>,
    POINT_ON_RELATED_ELEMENT: IfcPointOrVertexPoint<'m>); [IfcConnectionPointEccentricity]);

support::inherited!(IfcConstraint<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>,
    CONSTRAINT_GRADE: IfcConstraintEnum, CONSTRAINT_SOURCE: IfcLabel<'m>,
    CREATING_ACTOR: IfcActorSelect<'m>, CREATION_TIME: IfcDateTimeOrIfcDateTimeSelect<'m>,
    USER_DEFINED_GRADE: IfcLabel<'m>); [IfcMetric, IfcObjective]);

support::inherited!(IfcConstructionResource<'m>(USAGE: IfcResourceTime<'m>,
    BASE_COSTS: rt::List<'m, IfcAppliedValue<'m>>, BASE_QUANTITY: IfcPhysicalQuantity<'m>,
    RESOURCE_GROUP: IfcLabel<'m>, RESOURCE_CONSUMPTION: IfcResourceConsumptionEnum,
    BASE_QUANTITY_IFC2X3: IfcMeasureWithUnit<'m>, RESOURCE_IDENTIFIER: IfcIdentifier<'m>);
    [IfcConstructionEquipmentResource, IfcConstructionMaterialResource,
    IfcConstructionProductResource, IfcCrewResource, IfcLaborResource, IfcSubContractResource]);

support::inherited!(IfcConstructionResourceType<'m>(BASE_COSTS: rt::List<'m, IfcAppliedValue<'m>>,
    BASE_QUANTITY: IfcPhysicalQuantity<'m>); [IfcConstructionEquipmentResourceType,
    IfcConstructionMaterialResourceType, IfcConstructionProductResourceType, IfcCrewResourceType,
    IfcLaborResourceType, IfcSubContractResourceType]);

support::inherited!(IfcContext<'m>(OBJECT_TYPE: IfcLabel<'m>, LONG_NAME: IfcLabel<'m>,
    PHASE: IfcLabel<'m>, REPRESENTATION_CONTEXTS: rt::List<'m, IfcRepresentationContext<'m>>,
    UNITS_IN_CONTEXT: IfcUnitAssignment<'m>); [IfcProject, IfcProjectLibrary]);

support::inherited!(IfcControl<'m>(IDENTIFICATION: IfcIdentifier<'m>); [IfcActionRequest,
    IfcCostItem, IfcCostSchedule, IfcPerformanceHistory, IfcPermit, IfcProjectOrder,
    IfcWorkCalendar, IfcWorkControl, IfcWorkPlan, IfcWorkSchedule, IfcConditionCriterion,
    IfcEquipmentStandard, IfcFurnitureStandard, IfcProjectOrderRecord, IfcScheduleTimeControl,
    IfcServiceLife, IfcSpaceProgram, IfcTimeSeriesSchedule]);

support::inherited!(IfcConversionBasedUnit<'m>(NAME: IfcLabel<'m>,
    CONVERSION_FACTOR: IfcMeasureWithUnit<'m>); [IfcConversionBasedUnitWithOffset]);

support::inherited!(IfcCoordinateOperation<'m>(SOURCE_CRS: IfcCoordinateReferenceSystemSelect<'m>,
    TARGET_CRS: IfcCoordinateReferenceSystem<'m>); [IfcMapConversion, IfcMapConversionScaled,
    IfcRigidOperation]);

support::inherited!(IfcCoordinateReferenceSystem<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>,
    GEODETIC_DATUM: IfcIdentifier<'m>, VERTICAL_DATUM: IfcIdentifier<'m>); [IfcGeographicCRS,
    IfcProjectedCRS]);

support::inherited!(IfcCsgPrimitive3D<'m>(POSITION: IfcAxis2Placement3D<'m>); [IfcBlock,
    IfcRectangularPyramid, IfcRightCircularCone, IfcRightCircularCylinder, IfcSphere]);

support::inherited!(IfcDerivedProfileDef<'m>(PARENT_PROFILE: IfcProfileDef<'m>,
    LABEL: IfcLabel<'m>); [IfcMirroredProfileDef]);

support::inherited!(IfcDirectrixCurveSweptAreaSolid<'m>(DIRECTRIX: IfcCurve<'m>,
    START_PARAM: IfcCurveMeasureSelect, END_PARAM: IfcCurveMeasureSelect);
    [IfcDirectrixDerivedReferenceSweptAreaSolid, IfcFixedReferenceSweptAreaSolid,
    IfcSurfaceCurveSweptAreaSolid]);

support::inherited!(IfcDistributionControlElement<'m>(CONTROL_ELEMENT_ID: IfcIdentifier<'m>);
    [IfcActuator, IfcAlarm, IfcController, IfcFlowInstrument, IfcProtectiveDeviceTrippingUnit,
    IfcSensor, IfcUnitaryControlElement]);

support::inherited!(IfcDistributionSystem<'m>(LONG_NAME: IfcLabel<'m>,
    PREDEFINED_TYPE: IfcDistributionSystemEnum); [IfcDistributionCircuit]);

support::inherited!(IfcDoor<'m>(OVERALL_HEIGHT: IfcPositiveLengthMeasure,
    OVERALL_WIDTH: IfcPositiveLengthMeasure, PREDEFINED_TYPE: IfcDoorTypeEnum,
    OPERATION_TYPE: IfcDoorTypeOperationEnum, USER_DEFINED_OPERATION_TYPE: IfcLabel<'m>);
    [IfcDoorStandardCase]);

support::inherited!(IfcEdge<'m>(EDGE_START: IfcVertex<'m>, EDGE_END: IfcVertex<'m>); [IfcEdgeCurve,
    IfcSubedge]);

support::inherited!(IfcElement<'m>(TAG: IfcIdentifier<'m>); [
    IfcActuator, IfcAirTerminal, IfcAirTerminalBox, IfcAirToAirHeatRecovery, IfcAlarm,
    IfcAudioVisualAppliance,
    IfcBeam, IfcBearing, IfcBoiler, IfcBorehole, IfcBuildingElementPart, IfcBuildingElementProxy,
    IfcBuiltElement, IfcBurner,
    IfcCableCarrierFitting, IfcCableCarrierSegment, IfcCableFitting, IfcCableSegment,
    IfcCaissonFoundation, IfcChiller, IfcChimney, IfcCivilElement, IfcCoil, IfcColumn,
    IfcCommunicationsAppliance, IfcCompressor, IfcCondenser, IfcController, IfcConveyorSegment,
    IfcCooledBeam, IfcCoolingTower, IfcCourse, IfcCovering, IfcCurtainWall,
    IfcDamper, IfcDeepFoundation, IfcDiscreteAccessory, IfcDistributionBoard,
    IfcDistributionChamberElement, IfcDistributionControlElement, IfcDistributionElement,
    IfcDistributionFlowElement, IfcDoor, IfcDuctFitting, IfcDuctSegment, IfcDuctSilencer,
    IfcEarthworksCut, IfcEarthworksElement, IfcEarthworksFill, IfcElectricAppliance,
    IfcElectricDistributionBoard, IfcElectricFlowStorageDevice, IfcElectricFlowTreatmentDevice,
    IfcElectricGenerator, IfcElectricMotor, IfcElectricTimeControl, IfcElementAssembly,
    IfcElementComponent, IfcEnergyConversionDevice, IfcEngine, IfcEvaporativeCooler, IfcEvaporator,
    IfcFan, IfcFastener, IfcFeatureElement, IfcFeatureElementAddition,
    IfcFeatureElementSubtraction, IfcFilter, IfcFireSuppressionTerminal, IfcFlowController,
    IfcFlowFitting, IfcFlowInstrument, IfcFlowMeter, IfcFlowMovingDevice, IfcFlowSegment,
    IfcFlowStorageDevice, IfcFlowTerminal, IfcFlowTreatmentDevice, IfcFooting,
    IfcFurnishingElement, IfcFurniture,
    IfcGeographicElement, IfcGeomodel, IfcGeoslice, IfcGeotechnicalAssembly,
    IfcGeotechnicalElement, IfcGeotechnicalStratum,
    IfcHeatExchanger, IfcHumidifier,
    IfcImpactProtectionDevice, IfcInterceptor,
    IfcJunctionBox,
    IfcKerb,
    IfcLamp, IfcLightFixture, IfcLiquidTerminal,
    IfcMechanicalFastener, IfcMedicalDevice, IfcMember, IfcMobileTelecommunicationsAppliance,
    IfcMooringDevice, IfcMotorConnection,
    IfcNavigationElement,
    IfcOpeningElement, IfcOutlet,
    IfcPavement, IfcPile, IfcPipeFitting, IfcPipeSegment, IfcPlate, IfcProjectionElement,
    IfcProtectiveDevice, IfcProtectiveDeviceTrippingUnit, IfcPump,
    IfcRail, IfcRailing, IfcRamp, IfcRampFlight, IfcReinforcedSoil, IfcReinforcingBar,
    IfcReinforcingElement, IfcReinforcingMesh, IfcRoof,
    IfcSanitaryTerminal, IfcSensor, IfcShadingDevice, IfcSign, IfcSignal, IfcSlab, IfcSolarDevice,
    IfcSpaceHeater, IfcStackTerminal, IfcStair, IfcStairFlight, IfcSurfaceFeature,
    IfcSwitchingDevice, IfcSystemFurnitureElement,
    IfcTank, IfcTendon, IfcTendonAnchor, IfcTendonConduit, IfcTrackElement, IfcTransformer,
    IfcTransportElement, IfcTransportationDevice, IfcTubeBundle,
    IfcUnitaryControlElement, IfcUnitaryEquipment,
    IfcValve, IfcVehicle, IfcVibrationDamper, IfcVibrationIsolator, IfcVirtualElement,
    IfcVoidingFeature,
    IfcWall, IfcWallStandardCase, IfcWasteTerminal, IfcWindow,
    IfcBeamStandardCase,
    IfcColumnStandardCase,
    IfcDoorStandardCase,
    IfcMemberStandardCase,
    IfcOpeningStandardCase,
    IfcPlateStandardCase,
    IfcSlabElementedCase, IfcSlabStandardCase,
    IfcWallElementedCase, IfcWindowStandardCase,
    IfcBuildingElementComponent,
    IfcChamferEdgeFeature,
    IfcEdgeFeature, IfcElectricalElement, IfcEquipmentElement,
    IfcRoundedEdgeFeature,
]);

support::inherited!(IfcElementType<'m>(ELEMENT_TYPE: IfcLabel<'m>); [
    IfcActuatorType, IfcAirTerminalBoxType, IfcAirTerminalType, IfcAirToAirHeatRecoveryType,
    IfcAlarmType, IfcAudioVisualApplianceType,
    IfcBeamType, IfcBearingType, IfcBoilerType, IfcBuildingElementPartType,
    IfcBuildingElementProxyType, IfcBuiltElementType, IfcBurnerType,
    IfcCableCarrierFittingType, IfcCableCarrierSegmentType, IfcCableFittingType,
    IfcCableSegmentType, IfcCaissonFoundationType, IfcChillerType, IfcChimneyType,
    IfcCivilElementType, IfcCoilType, IfcColumnType, IfcCommunicationsApplianceType,
    IfcCompressorType, IfcCondenserType, IfcControllerType, IfcConveyorSegmentType,
    IfcCooledBeamType, IfcCoolingTowerType, IfcCourseType, IfcCoveringType, IfcCurtainWallType,
    IfcDamperType, IfcDeepFoundationType, IfcDiscreteAccessoryType, IfcDistributionBoardType,
    IfcDistributionChamberElementType, IfcDistributionControlElementType,
    IfcDistributionElementType, IfcDistributionFlowElementType, IfcDoorType, IfcDuctFittingType,
    IfcDuctSegmentType, IfcDuctSilencerType,
    IfcElectricApplianceType, IfcElectricDistributionBoardType, IfcElectricFlowStorageDeviceType,
    IfcElectricFlowTreatmentDeviceType, IfcElectricGeneratorType, IfcElectricMotorType,
    IfcElectricTimeControlType, IfcElementAssemblyType, IfcElementComponentType,
    IfcEnergyConversionDeviceType, IfcEngineType, IfcEvaporativeCoolerType, IfcEvaporatorType,
    IfcFanType, IfcFastenerType, IfcFilterType, IfcFireSuppressionTerminalType,
    IfcFlowControllerType, IfcFlowFittingType, IfcFlowInstrumentType, IfcFlowMeterType,
    IfcFlowMovingDeviceType, IfcFlowSegmentType, IfcFlowStorageDeviceType, IfcFlowTerminalType,
    IfcFlowTreatmentDeviceType, IfcFootingType, IfcFurnishingElementType, IfcFurnitureType,
    IfcGeographicElementType,
    IfcHeatExchangerType, IfcHumidifierType,
    IfcImpactProtectionDeviceType, IfcInterceptorType,
    IfcJunctionBoxType,
    IfcKerbType,
    IfcLampType, IfcLightFixtureType, IfcLiquidTerminalType,
    IfcMechanicalFastenerType, IfcMedicalDeviceType, IfcMemberType,
    IfcMobileTelecommunicationsApplianceType, IfcMooringDeviceType, IfcMotorConnectionType,
    IfcNavigationElementType,
    IfcOutletType,
    IfcPavementType, IfcPileType, IfcPipeFittingType, IfcPipeSegmentType, IfcPlateType,
    IfcProtectiveDeviceTrippingUnitType, IfcProtectiveDeviceType, IfcPumpType,
    IfcRailType, IfcRailingType, IfcRampFlightType, IfcRampType, IfcReinforcingBarType,
    IfcReinforcingElementType, IfcReinforcingMeshType, IfcRoofType,
    IfcSanitaryTerminalType, IfcSensorType, IfcShadingDeviceType, IfcSignType, IfcSignalType,
    IfcSlabType, IfcSolarDeviceType, IfcSpaceHeaterType, IfcStackTerminalType, IfcStairFlightType,
    IfcStairType, IfcSwitchingDeviceType, IfcSystemFurnitureElementType,
    IfcTankType, IfcTendonAnchorType, IfcTendonConduitType, IfcTendonType, IfcTrackElementType,
    IfcTransformerType, IfcTransportElementType, IfcTransportationDeviceType, IfcTubeBundleType,
    IfcUnitaryControlElementType, IfcUnitaryEquipmentType,
    IfcValveType, IfcVehicleType, IfcVibrationDamperType, IfcVibrationIsolatorType,
    IfcWallType, IfcWasteTerminalType, IfcWindowType,
    IfcElectricHeaterType,
    IfcGasTerminalType,
]);

support::inherited!(IfcElementarySurface<'m>(POSITION: IfcAxis2Placement3D<'m>);
    [IfcCylindricalSurface, IfcPlane, IfcSphericalSurface, IfcToroidalSurface]);

support::inherited!(IfcExtendedProperties<'m>(NAME: IfcIdentifier<'m>, DESCRIPTION: IfcText<'m>,
    PROPERTIES: rt::List<'m, IfcProperty<'m>>); [IfcMaterialProperties, IfcProfileProperties,
    IfcFuelProperties, IfcGeneralMaterialProperties, IfcHygroscopicMaterialProperties,
    IfcMechanicalConcreteMaterialProperties, IfcMechanicalMaterialProperties,
    IfcMechanicalSteelMaterialProperties, IfcOpticalMaterialProperties,
    IfcProductsOfCombustionProperties, IfcThermalMaterialProperties, IfcWaterProperties]);

support::inherited!(IfcExtendedProperties<'m>(DESCRIPTION: IfcText<'m>);
    [IfcExtendedMaterialProperties]);

support::inherited!(IfcExtendedProperties<'m>(DESCRIPTION: IfcText<'m>,
    PROPERTIES: rt::List<'m, IfcProperty<'m>>); [IfcGeneralProfileProperties,
    IfcRibPlateProfileProperties, IfcStructuralProfileProperties,
    IfcStructuralSteelProfileProperties]);

support::inherited!(IfcExternalReference<'m>(LOCATION: IfcURIReference<'m>,
    IDENTIFICATION: IfcIdentifier<'m>, NAME: IfcLabel<'m>, ITEM_REFERENCE: IfcIdentifier<'m>);
    [IfcClassificationReference, IfcDocumentReference, IfcExternallyDefinedHatchStyle,
    IfcExternallyDefinedSurfaceStyle, IfcExternallyDefinedTextFont, IfcLibraryReference]);

support::inherited!(IfcExternalReference<'m>(IDENTIFICATION: IfcIdentifier<'m>, NAME: IfcLabel<'m>,
    ITEM_REFERENCE: IfcIdentifier<'m>); [IfcExternallyDefinedSymbol]);

support::inherited!(IfcExtrudedAreaSolid<'m>(EXTRUDED_DIRECTION: IfcDirection<'m>,
    DEPTH: IfcPositiveLengthMeasure); [IfcExtrudedAreaSolidTapered]);

support::inherited!(IfcFace<'m>(BOUNDS: rt::List<'m, IfcFaceBound<'m>>); [IfcAdvancedFace,
    IfcFaceSurface]);

support::inherited!(IfcFaceBound<'m>(BOUND: IfcLoop<'m>, ORIENTATION: IfcBoolean);
    [IfcFaceOuterBound]);

support::inherited!(IfcFaceSurface<'m>(FACE_SURFACE: IfcSurface<'m>, SAME_SENSE: IfcBoolean);
    [IfcAdvancedFace]);

support::inherited!(IfcFacilityPart<'m>(USAGE_TYPE: IfcFacilityUsageEnum); [IfcBridgePart,
    IfcFacilityPartCommon, IfcMarinePart, IfcRailwayPart, IfcRoadPart]);

support::inherited!(IfcFixedReferenceSweptAreaSolid<'m>(FIXED_REFERENCE: IfcDirection<'m>);
    [IfcDirectrixDerivedReferenceSweptAreaSolid]);

support::inherited!(IfcGeometricSet<'m>(ELEMENTS: rt::List<'m, IfcGeometricSetSelect<'m>>);
    [IfcGeometricCurveSet]);

support::inherited!(IfcHalfSpaceSolid<'m>(BASE_SURFACE: IfcSurface<'m>,
    AGREEMENT_FLAG: IfcBoolean); [IfcBoxedHalfSpace, IfcPolygonalBoundedHalfSpace]);

support::inherited!(IfcIndexedPolygonalFace<'m>(COORD_INDEX: rt::List<'m, IfcPositiveInteger>);
    [IfcIndexedPolygonalFaceWithVoids]);

support::inherited!(IfcIndexedTextureMap<'m>(MAPS: rt::List<'m, IfcSurfaceTexture<'m>>,
    MAPPED_TO: IfcTessellatedFaceSet<'m>, TEX_COORDS: IfcTextureVertexList<'m>);
    [IfcIndexedPolygonalTextureMap, IfcIndexedTriangleTextureMap]);

support::inherited!(IfcLightSource<'m>(NAME: IfcLabel<'m>, LIGHT_COLOUR: IfcColourRgb<'m>,
    AMBIENT_INTENSITY: IfcNormalisedRatioMeasure, INTENSITY: IfcNormalisedRatioMeasure);
    [IfcLightSourceAmbient, IfcLightSourceDirectional, IfcLightSourceGoniometric,
    IfcLightSourcePositional, IfcLightSourceSpot]);

support::inherited!(IfcLightSourcePositional<'m>(POSITION: IfcCartesianPoint<'m>,
    RADIUS: IfcPositiveLengthMeasure, CONSTANT_ATTENUATION: IfcReal, DISTANCE_ATTENUATION: IfcReal,
    QUADRIC_ATTENUATION: IfcReal); [IfcLightSourceSpot]);

support::inherited!(IfcManifoldSolidBrep<'m>(OUTER: IfcClosedShell<'m>); [IfcAdvancedBrep,
    IfcAdvancedBrepWithVoids, IfcFacetedBrep, IfcFacetedBrepWithVoids]);

support::inherited!(IfcMapConversion<'m>(EASTINGS: IfcLengthMeasure, NORTHINGS: IfcLengthMeasure,
    ORTHOGONAL_HEIGHT: IfcLengthMeasure, X_AXIS_ABSCISSA: IfcReal, X_AXIS_ORDINATE: IfcReal,
    SCALE: IfcReal); [IfcMapConversionScaled]);

support::inherited!(IfcMaterialLayer<'m>(MATERIAL: IfcMaterial<'m>, IS_VENTILATED: IfcLogical,
    NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>, CATEGORY: IfcLabel<'m>, PRIORITY: IfcInteger);
    [IfcMaterialLayerWithOffsets]);

support::inherited!(IfcMaterialProfile<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>,
    MATERIAL: IfcMaterial<'m>, PROFILE: IfcProfileDef<'m>, PRIORITY: IfcInteger,
    CATEGORY: IfcLabel<'m>); [IfcMaterialProfileWithOffsets]);

support::inherited!(IfcMaterialProfileSetUsage<'m>(FOR_PROFILE_SET: IfcMaterialProfileSet<'m>,
    CARDINAL_POINT: IfcCardinalPointReference, REFERENCE_EXTENT: IfcPositiveLengthMeasure);
    [IfcMaterialProfileSetUsageTapering]);

support::inherited!(IfcMember<'m>(PREDEFINED_TYPE: IfcMemberTypeEnum); [IfcMemberStandardCase]);

support::inherited!(IfcNamedUnit<'m>(DIMENSIONS: IfcDimensionalExponents<'m>,
    UNIT_TYPE: IfcUnitEnum); [IfcContextDependentUnit, IfcConversionBasedUnit,
    IfcConversionBasedUnitWithOffset]);

support::inherited!(IfcNamedUnit<'m>(UNIT_TYPE: IfcUnitEnum); [IfcSIUnit]);

support::inherited!(IfcObject<'m>(OBJECT_TYPE: IfcLabel<'m>); [
    IfcActionRequest, IfcActor, IfcActuator, IfcAirTerminal, IfcAirTerminalBox,
    IfcAirToAirHeatRecovery, IfcAlarm, IfcAlignment, IfcAlignmentCant, IfcAlignmentHorizontal,
    IfcAlignmentSegment, IfcAlignmentVertical, IfcAnnotation, IfcAsset, IfcAudioVisualAppliance,
    IfcBeam, IfcBearing, IfcBoiler, IfcBorehole, IfcBridge, IfcBridgePart, IfcBuilding,
    IfcBuildingElementPart, IfcBuildingElementProxy, IfcBuildingStorey, IfcBuildingSystem,
    IfcBuiltElement, IfcBuiltSystem, IfcBurner,
    IfcCableCarrierFitting, IfcCableCarrierSegment, IfcCableFitting, IfcCableSegment,
    IfcCaissonFoundation, IfcChiller, IfcChimney, IfcCivilElement, IfcCoil, IfcColumn,
    IfcCommunicationsAppliance, IfcCompressor, IfcCondenser, IfcConstructionEquipmentResource,
    IfcConstructionMaterialResource, IfcConstructionProductResource, IfcConstructionResource,
    IfcControl, IfcController, IfcConveyorSegment, IfcCooledBeam, IfcCoolingTower, IfcCostItem,
    IfcCostSchedule, IfcCourse, IfcCovering, IfcCrewResource, IfcCurtainWall,
    IfcDamper, IfcDeepFoundation, IfcDiscreteAccessory, IfcDistributionBoard,
    IfcDistributionChamberElement, IfcDistributionCircuit, IfcDistributionControlElement,
    IfcDistributionElement, IfcDistributionFlowElement, IfcDistributionPort, IfcDistributionSystem,
    IfcDoor, IfcDuctFitting, IfcDuctSegment, IfcDuctSilencer,
    IfcEarthworksCut, IfcEarthworksElement, IfcEarthworksFill, IfcElectricAppliance,
    IfcElectricDistributionBoard, IfcElectricFlowStorageDevice, IfcElectricFlowTreatmentDevice,
    IfcElectricGenerator, IfcElectricMotor, IfcElectricTimeControl, IfcElement, IfcElementAssembly,
    IfcElementComponent, IfcEnergyConversionDevice, IfcEngine, IfcEvaporativeCooler, IfcEvaporator,
    IfcEvent, IfcExternalSpatialElement, IfcExternalSpatialStructureElement,
    IfcFacility, IfcFacilityPart, IfcFacilityPartCommon, IfcFan, IfcFastener, IfcFeatureElement,
    IfcFeatureElementAddition, IfcFeatureElementSubtraction, IfcFilter, IfcFireSuppressionTerminal,
    IfcFlowController, IfcFlowFitting, IfcFlowInstrument, IfcFlowMeter, IfcFlowMovingDevice,
    IfcFlowSegment, IfcFlowStorageDevice, IfcFlowTerminal, IfcFlowTreatmentDevice, IfcFooting,
    IfcFurnishingElement, IfcFurniture,
    IfcGeographicElement, IfcGeomodel, IfcGeoslice, IfcGeotechnicalAssembly,
    IfcGeotechnicalElement, IfcGeotechnicalStratum, IfcGrid, IfcGroup,
    IfcHeatExchanger, IfcHumidifier,
    IfcImpactProtectionDevice, IfcInterceptor, IfcInventory,
    IfcJunctionBox,
    IfcKerb,
    IfcLaborResource, IfcLamp, IfcLightFixture, IfcLinearElement, IfcLinearPositioningElement,
    IfcLiquidTerminal,
    IfcMarineFacility, IfcMarinePart, IfcMechanicalFastener, IfcMedicalDevice, IfcMember,
    IfcMobileTelecommunicationsAppliance, IfcMooringDevice, IfcMotorConnection,
    IfcNavigationElement,
    IfcOccupant, IfcOpeningElement, IfcOutlet,
    IfcPavement, IfcPerformanceHistory, IfcPermit, IfcPile, IfcPipeFitting, IfcPipeSegment,
    IfcPlate, IfcPort, IfcPositioningElement, IfcProcedure, IfcProcess, IfcProduct,
    IfcProjectOrder, IfcProjectionElement, IfcProtectiveDevice, IfcProtectiveDeviceTrippingUnit,
    IfcPump,
    IfcRail, IfcRailing, IfcRailway, IfcRailwayPart, IfcRamp, IfcRampFlight, IfcReferent,
    IfcReinforcedSoil, IfcReinforcingBar, IfcReinforcingElement, IfcReinforcingMesh, IfcResource,
    IfcRoad, IfcRoadPart, IfcRoof,
    IfcSanitaryTerminal, IfcSensor, IfcShadingDevice, IfcSign, IfcSignal, IfcSite, IfcSlab,
    IfcSolarDevice, IfcSpace, IfcSpaceHeater, IfcSpatialElement, IfcSpatialStructureElement,
    IfcSpatialZone, IfcStackTerminal, IfcStair, IfcStairFlight, IfcStructuralAction,
    IfcStructuralActivity, IfcStructuralAnalysisModel, IfcStructuralConnection,
    IfcStructuralCurveAction, IfcStructuralCurveConnection, IfcStructuralCurveMember,
    IfcStructuralCurveMemberVarying, IfcStructuralCurveReaction, IfcStructuralItem,
    IfcStructuralLinearAction, IfcStructuralLoadCase, IfcStructuralLoadGroup, IfcStructuralMember,
    IfcStructuralPlanarAction, IfcStructuralPointAction, IfcStructuralPointConnection,
    IfcStructuralPointReaction, IfcStructuralReaction, IfcStructuralResultGroup,
    IfcStructuralSurfaceAction, IfcStructuralSurfaceConnection, IfcStructuralSurfaceMember,
    IfcStructuralSurfaceMemberVarying, IfcStructuralSurfaceReaction, IfcSubContractResource,
    IfcSurfaceFeature, IfcSwitchingDevice, IfcSystem, IfcSystemFurnitureElement,
    IfcTank, IfcTask, IfcTendon, IfcTendonAnchor, IfcTendonConduit, IfcTrackElement,
    IfcTransformer, IfcTransportElement, IfcTransportationDevice, IfcTubeBundle,
    IfcUnitaryControlElement, IfcUnitaryEquipment,
    IfcValve, IfcVehicle, IfcVibrationDamper, IfcVibrationIsolator, IfcVirtualElement,
    IfcVoidingFeature,
    IfcWall, IfcWallStandardCase, IfcWasteTerminal, IfcWindow, IfcWorkCalendar, IfcWorkControl,
    IfcWorkPlan, IfcWorkSchedule,
    IfcZone,
    IfcBeamStandardCase,
    IfcColumnStandardCase,
    IfcDoorStandardCase,
    IfcMemberStandardCase,
    IfcOpeningStandardCase,
    IfcPlateStandardCase, IfcProxy,
    IfcSlabElementedCase, IfcSlabStandardCase,
    IfcWallElementedCase, IfcWindowStandardCase,
    IfcBuildingElementComponent,
    IfcChamferEdgeFeature, IfcCondition, IfcConditionCriterion,
    IfcEdgeFeature, IfcElectricalElement, IfcEquipmentElement, IfcEquipmentStandard,
    IfcFurnitureStandard,
    IfcMove,
    IfcOrderAction,
    IfcProjectOrderRecord,
    IfcRoundedEdgeFeature,
    IfcScheduleTimeControl, IfcServiceLife, IfcSpaceProgram, IfcStructuralLinearActionVarying,
    IfcStructuralPlanarActionVarying,
    IfcTimeSeriesSchedule,
]);

support::inherited!(IfcObjectPlacement<'m>(PLACEMENT_REL_TO: IfcObjectPlacement<'m>);
    [IfcGridPlacement, IfcLinearPlacement, IfcLocalPlacement]);

support::inherited!(IfcOffsetCurve<'m>(BASIS_CURVE: IfcCurve<'m>); [IfcOffsetCurve2D,
    IfcOffsetCurve3D, IfcOffsetCurveByDistances]);

support::inherited!(IfcOpeningElement<'m>(PREDEFINED_TYPE: IfcOpeningElementTypeEnum);
    [IfcOpeningStandardCase]);

support::inherited!(IfcParameterizedProfileDef<'m>(POSITION: IfcAxis2Placement2D<'m>);
    [IfcAsymmetricIShapeProfileDef, IfcCShapeProfileDef, IfcCircleHollowProfileDef,
    IfcCircleProfileDef, IfcEllipseProfileDef, IfcIShapeProfileDef, IfcLShapeProfileDef,
    IfcRectangleHollowProfileDef, IfcRectangleProfileDef, IfcRoundedRectangleProfileDef,
    IfcTShapeProfileDef, IfcTrapeziumProfileDef, IfcUShapeProfileDef, IfcZShapeProfileDef]);

support::inherited!(IfcPhysicalQuantity<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>);
    [IfcPhysicalComplexQuantity, IfcPhysicalSimpleQuantity, IfcQuantityArea, IfcQuantityCount,
    IfcQuantityLength, IfcQuantityNumber, IfcQuantityTime, IfcQuantityVolume, IfcQuantityWeight]);

support::inherited!(IfcPhysicalSimpleQuantity<'m>(UNIT: IfcNamedUnit<'m>); [IfcQuantityArea,
    IfcQuantityCount, IfcQuantityLength, IfcQuantityNumber, IfcQuantityTime, IfcQuantityVolume,
    IfcQuantityWeight]);

support::inherited!(IfcPlacement<'m>(LOCATION: IfcPoint<'m>); [IfcAxis1Placement,
    IfcAxis2Placement2D, IfcAxis2Placement3D, IfcAxis2PlacementLinear]);

support::inherited!(IfcPlanarExtent<'m>(SIZE_IN_X: IfcLengthMeasure, SIZE_IN_Y: IfcLengthMeasure);
    [IfcPlanarBox]);

support::inherited!(IfcPlate<'m>(PREDEFINED_TYPE: IfcPlateTypeEnum); [IfcPlateStandardCase]);

support::inherited!(IfcPreDefinedItem<'m>(NAME: IfcLabel<'m>); [IfcDraughtingPreDefinedColour,
    IfcDraughtingPreDefinedCurveFont, IfcPreDefinedColour, IfcPreDefinedCurveFont,
    IfcPreDefinedTextFont, IfcTextStyleFontModel, IfcDraughtingPreDefinedTextFont,
    IfcPreDefinedDimensionSymbol, IfcPreDefinedPointMarkerSymbol, IfcPreDefinedSymbol,
    IfcPreDefinedTerminatorSymbol]);

support::inherited!(IfcPresentationLayerAssignment<'m>(NAME: IfcLabel<'m>,
    DESCRIPTION: IfcText<'m>, ASSIGNED_ITEMS: rt::List<'m, IfcLayeredItem<'m>>,
    IDENTIFIER: IfcIdentifier<'m>); [IfcPresentationLayerWithStyle]);

support::inherited!(IfcPresentationStyle<'m>(NAME: IfcLabel<'m>); [IfcCurveStyle, IfcFillAreaStyle,
    IfcSurfaceStyle, IfcTextStyle, IfcSymbolStyle]);

support::inherited!(IfcProcess<'m>(IDENTIFICATION: IfcIdentifier<'m>,
    LONG_DESCRIPTION: IfcText<'m>); [IfcEvent, IfcProcedure, IfcTask]);

support::inherited!(IfcProcess<'m>(LONG_DESCRIPTION: IfcText<'m>); [IfcMove, IfcOrderAction]);

support::inherited!(IfcProduct<'m>(OBJECT_PLACEMENT: IfcObjectPlacement<'m>,
    REPRESENTATION: IfcProductRepresentation<'m>); [
    IfcActuator, IfcAirTerminal, IfcAirTerminalBox, IfcAirToAirHeatRecovery, IfcAlarm,
    IfcAlignment, IfcAlignmentCant, IfcAlignmentHorizontal, IfcAlignmentSegment,
    IfcAlignmentVertical, IfcAnnotation, IfcAudioVisualAppliance,
    IfcBeam, IfcBearing, IfcBoiler, IfcBorehole, IfcBridge, IfcBridgePart, IfcBuilding,
    IfcBuildingElementPart, IfcBuildingElementProxy, IfcBuildingStorey, IfcBuiltElement, IfcBurner,
    IfcCableCarrierFitting, IfcCableCarrierSegment, IfcCableFitting, IfcCableSegment,
    IfcCaissonFoundation, IfcChiller, IfcChimney, IfcCivilElement, IfcCoil, IfcColumn,
    IfcCommunicationsAppliance, IfcCompressor, IfcCondenser, IfcController, IfcConveyorSegment,
    IfcCooledBeam, IfcCoolingTower, IfcCourse, IfcCovering, IfcCurtainWall,
    IfcDamper, IfcDeepFoundation, IfcDiscreteAccessory, IfcDistributionBoard,
    IfcDistributionChamberElement, IfcDistributionControlElement, IfcDistributionElement,
    IfcDistributionFlowElement, IfcDistributionPort, IfcDoor, IfcDuctFitting, IfcDuctSegment,
    IfcDuctSilencer,
    IfcEarthworksCut, IfcEarthworksElement, IfcEarthworksFill, IfcElectricAppliance,
    IfcElectricDistributionBoard, IfcElectricFlowStorageDevice, IfcElectricFlowTreatmentDevice,
    IfcElectricGenerator, IfcElectricMotor, IfcElectricTimeControl, IfcElement, IfcElementAssembly,
    IfcElementComponent, IfcEnergyConversionDevice, IfcEngine, IfcEvaporativeCooler, IfcEvaporator,
    IfcExternalSpatialElement, IfcExternalSpatialStructureElement,
    IfcFacility, IfcFacilityPart, IfcFacilityPartCommon, IfcFan, IfcFastener, IfcFeatureElement,
    IfcFeatureElementAddition, IfcFeatureElementSubtraction, IfcFilter, IfcFireSuppressionTerminal,
    IfcFlowController, IfcFlowFitting, IfcFlowInstrument, IfcFlowMeter, IfcFlowMovingDevice,
    IfcFlowSegment, IfcFlowStorageDevice, IfcFlowTerminal, IfcFlowTreatmentDevice, IfcFooting,
    IfcFurnishingElement, IfcFurniture,
    IfcGeographicElement, IfcGeomodel, IfcGeoslice, IfcGeotechnicalAssembly,
    IfcGeotechnicalElement, IfcGeotechnicalStratum, IfcGrid,
    IfcHeatExchanger, IfcHumidifier,
    IfcImpactProtectionDevice, IfcInterceptor,
    IfcJunctionBox,
    IfcKerb,
    IfcLamp, IfcLightFixture, IfcLinearElement, IfcLinearPositioningElement, IfcLiquidTerminal,
    IfcMarineFacility, IfcMarinePart, IfcMechanicalFastener, IfcMedicalDevice, IfcMember,
    IfcMobileTelecommunicationsAppliance, IfcMooringDevice, IfcMotorConnection,
    IfcNavigationElement,
    IfcOpeningElement, IfcOutlet,
    IfcPavement, IfcPile, IfcPipeFitting, IfcPipeSegment, IfcPlate, IfcPort, IfcPositioningElement,
    IfcProjectionElement, IfcProtectiveDevice, IfcProtectiveDeviceTrippingUnit, IfcPump,
    IfcRail, IfcRailing, IfcRailway, IfcRailwayPart, IfcRamp, IfcRampFlight, IfcReferent,
    IfcReinforcedSoil, IfcReinforcingBar, IfcReinforcingElement, IfcReinforcingMesh, IfcRoad,
    IfcRoadPart, IfcRoof,
    IfcSanitaryTerminal, IfcSensor, IfcShadingDevice, IfcSign, IfcSignal, IfcSite, IfcSlab,
    IfcSolarDevice, IfcSpace, IfcSpaceHeater, IfcSpatialElement, IfcSpatialStructureElement,
    IfcSpatialZone, IfcStackTerminal, IfcStair, IfcStairFlight, IfcStructuralAction,
    IfcStructuralActivity, IfcStructuralConnection, IfcStructuralCurveAction,
    IfcStructuralCurveConnection, IfcStructuralCurveMember, IfcStructuralCurveMemberVarying,
    IfcStructuralCurveReaction, IfcStructuralItem, IfcStructuralLinearAction, IfcStructuralMember,
    IfcStructuralPlanarAction, IfcStructuralPointAction, IfcStructuralPointConnection,
    IfcStructuralPointReaction, IfcStructuralReaction, IfcStructuralSurfaceAction,
    IfcStructuralSurfaceConnection, IfcStructuralSurfaceMember, IfcStructuralSurfaceMemberVarying,
    IfcStructuralSurfaceReaction, IfcSurfaceFeature, IfcSwitchingDevice, IfcSystemFurnitureElement,
    IfcTank, IfcTendon, IfcTendonAnchor, IfcTendonConduit, IfcTrackElement, IfcTransformer,
    IfcTransportElement, IfcTransportationDevice, IfcTubeBundle,
    IfcUnitaryControlElement, IfcUnitaryEquipment,
    IfcValve, IfcVehicle, IfcVibrationDamper, IfcVibrationIsolator, IfcVirtualElement,
    IfcVoidingFeature,
    IfcWall, IfcWallStandardCase, IfcWasteTerminal, IfcWindow,
    IfcBeamStandardCase,
    IfcColumnStandardCase,
    IfcDoorStandardCase,
    IfcMemberStandardCase,
    IfcOpeningStandardCase,
    IfcPlateStandardCase, IfcProxy,
    IfcSlabElementedCase, IfcSlabStandardCase,
    IfcWallElementedCase, IfcWindowStandardCase,
    IfcBuildingElementComponent,
    IfcChamferEdgeFeature,
    IfcEdgeFeature, IfcElectricalElement, IfcEquipmentElement,
    IfcRoundedEdgeFeature,
    IfcStructuralLinearActionVarying, IfcStructuralPlanarActionVarying,
]);

support::inherited!(IfcProductRepresentation<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>,
    REPRESENTATIONS: rt::List<'m, IfcRepresentation<'m>>); [IfcMaterialDefinitionRepresentation,
    IfcProductDefinitionShape]);

support::inherited!(IfcProfileDef<'m>(PROFILE_TYPE: IfcProfileTypeEnum,
    PROFILE_NAME: IfcLabel<'m>); [
    IfcArbitraryClosedProfileDef, IfcArbitraryOpenProfileDef, IfcArbitraryProfileDefWithVoids,
    IfcAsymmetricIShapeProfileDef,
    IfcCShapeProfileDef, IfcCenterLineProfileDef, IfcCircleHollowProfileDef, IfcCircleProfileDef,
    IfcCompositeProfileDef,
    IfcDerivedProfileDef,
    IfcEllipseProfileDef,
    IfcIShapeProfileDef,
    IfcLShapeProfileDef,
    IfcMirroredProfileDef,
    IfcOpenCrossProfileDef,
    IfcParameterizedProfileDef,
    IfcRectangleHollowProfileDef, IfcRectangleProfileDef, IfcRoundedRectangleProfileDef,
    IfcTShapeProfileDef, IfcTrapeziumProfileDef,
    IfcUShapeProfileDef,
    IfcZShapeProfileDef,
    IfcCraneRailAShapeProfileDef, IfcCraneRailFShapeProfileDef,
]);

support::inherited!(IfcProfileProperties<'m>(PROFILE_DEFINITION: IfcProfileDef<'m>,
    PROFILE_NAME: IfcIdentifier<'m>); [IfcGeneralProfileProperties, IfcRibPlateProfileProperties,
    IfcStructuralProfileProperties, IfcStructuralSteelProfileProperties]);

support::inherited!(IfcProperty<'m>(NAME: IfcIdentifier<'m>, SPECIFICATION: IfcText<'m>,
    DESCRIPTION: IfcText<'m>); [IfcComplexProperty, IfcPropertyBoundedValue,
    IfcPropertyEnumeratedValue, IfcPropertyListValue, IfcPropertyReferenceValue,
    IfcPropertySingleValue, IfcPropertyTableValue, IfcSimpleProperty]);

support::inherited!(IfcRectangleProfileDef<'m>(X_DIM: IfcPositiveLengthMeasure,
    Y_DIM: IfcPositiveLengthMeasure); [IfcRectangleHollowProfileDef,
    IfcRoundedRectangleProfileDef]);

support::inherited!(IfcReinforcingElement<'m>(STEEL_GRADE: IfcLabel<'m>); [IfcReinforcingBar,
    IfcReinforcingMesh, IfcTendon, IfcTendonAnchor, IfcTendonConduit]);

support::inherited!(IfcRelAssigns<'m>(RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>>,
    RELATED_OBJECTS_TYPE: IfcStrippedOptional, RELATED_OBJECTS_TYPE_IFC4: IfcObjectTypeEnum,
    RELATED_OBJECTS_TYPE_IFC2X3: IfcObjectTypeEnum); [IfcRelAssignsToActor, IfcRelAssignsToControl,
    IfcRelAssignsToGroup, IfcRelAssignsToGroupByFactor, IfcRelAssignsToProcess,
    IfcRelAssignsToProduct, IfcRelAssignsToResource, IfcRelAssignsTasks,
    IfcRelAssignsToProjectOrder, IfcRelOccupiesSpaces, IfcRelSchedulesCostItems]);

support::inherited!(IfcRelAssignsToActor<'m>(RELATING_ACTOR: IfcActor<'m>,
    ACTING_ROLE: IfcActorRole<'m>); [IfcRelOccupiesSpaces]);

support::inherited!(IfcRelAssignsToControl<'m>(RELATING_CONTROL: IfcControl<'m>);
    [IfcRelAssignsTasks, IfcRelAssignsToProjectOrder, IfcRelSchedulesCostItems]);

support::inherited!(IfcRelAssignsToGroup<'m>(RELATING_GROUP: IfcGroup<'m>);
    [IfcRelAssignsToGroupByFactor]);

support::inherited!(IfcRelAssociates<'m>(RELATED_OBJECTS: rt::List<'m, IfcRoot<'m>>);
    [IfcRelAssociatesApproval, IfcRelAssociatesClassification, IfcRelAssociatesConstraint,
    IfcRelAssociatesDocument, IfcRelAssociatesLibrary, IfcRelAssociatesMaterial,
    IfcRelAssociatesAppliedValue, IfcRelAssociatesProfileProperties]);

support::inherited!(IfcRelConnectsElements<'m>(CONNECTION_GEOMETRY: IfcConnectionGeometry<'m>,
    RELATING_ELEMENT: IfcElement<'m>, RELATED_ELEMENT: IfcElement<'m>);
    [IfcRelConnectsPathElements, IfcRelConnectsWithRealizingElements]);

support::inherited!(IfcRelConnectsStructuralMember<'m>(RELATING_STRUCTURAL_MEMBER: IfcStructuralMember<'m>,
    RELATED_STRUCTURAL_CONNECTION: IfcStructuralConnection<'m>,
    APPLIED_CONDITION: IfcBoundaryCondition<'m>,
    ADDITIONAL_CONDITIONS: IfcStructuralConnectionCondition<'m>,
    SUPPORTED_LENGTH: IfcLengthMeasure, CONDITION_COORDINATE_SYSTEM: IfcAxis2Placement3D<'m>);
    [IfcRelConnectsWithEccentricity]);

support::inherited!(IfcRelDecomposes<'m>(RELATING_OBJECT: IfcObjectDefinition<'m>,
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>>); [IfcRelAdheresToElement,
    IfcRelProjectsElement, IfcRelVoidsElement]);

support::inherited!(IfcRelDefines<'m>(RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>>);
    [IfcRelDefinesByTemplate]);

support::inherited!(IfcRelDefinesByProperties<'m>(RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>>);
    [IfcRelOverridesProperties]);

support::inherited!(IfcRelSpaceBoundary<'m>(RELATING_SPACE: IfcSpaceBoundarySelect<'m>);
    [IfcRelSpaceBoundary2ndLevel]);

support::inherited!(IfcRelSpaceBoundary<'m>(RELATING_SPACE: IfcSpaceBoundarySelect<'m>,
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m>,
    PHYSICAL_OR_VIRTUAL_BOUNDARY: IfcPhysicalOrVirtualEnum,
    INTERNAL_OR_EXTERNAL_BOUNDARY: IfcInternalOrExternalEnum); [IfcRelSpaceBoundary1stLevel]);

support::inherited!(IfcRelSpaceBoundary<'m>(CONNECTION_GEOMETRY: IfcConnectionGeometry<'m>,
    PHYSICAL_OR_VIRTUAL_BOUNDARY: IfcPhysicalOrVirtualEnum,
    INTERNAL_OR_EXTERNAL_BOUNDARY: IfcInternalOrExternalEnum); [IfcRelSpaceBoundary2ndLevel]);

support::inherited!(IfcRelSpaceBoundary1stLevel<'m>(RELATED_BUILDING_ELEMENT: IfcElement<'m>);
    [IfcRelSpaceBoundary2ndLevel]);

support::inherited!(IfcRelSpaceBoundary1stLevel<'m>(PARENT_BOUNDARY: IfcRelSpaceBoundary1stLevel<'m>);
    [IfcRelSpaceBoundary2ndLevel]);

support::inherited!(IfcRepresentation<'m>(CONTEXT_OF_ITEMS: IfcRepresentationContext<'m>,
    REPRESENTATION_IDENTIFIER: IfcLabel<'m>, REPRESENTATION_TYPE: IfcLabel<'m>,
    ITEMS: rt::List<'m, IfcRepresentationItem<'m>>); [IfcShapeModel, IfcShapeRepresentation,
    IfcStyleModel, IfcStyledRepresentation, IfcTopologyRepresentation]);

support::inherited!(IfcRepresentationContext<'m>(CONTEXT_IDENTIFIER: IfcLabel<'m>,
    CONTEXT_TYPE: IfcLabel<'m>); [IfcGeometricRepresentationContext,
    IfcGeometricRepresentationSubContext]);

support::inherited!(IfcResource<'m>(IDENTIFICATION: IfcIdentifier<'m>,
    LONG_DESCRIPTION: IfcText<'m>); [IfcConstructionEquipmentResource,
    IfcConstructionMaterialResource, IfcConstructionProductResource, IfcConstructionResource,
    IfcCrewResource, IfcLaborResource, IfcSubContractResource]);

support::inherited!(IfcResourceLevelRelationship<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>);
    [IfcApprovalRelationship, IfcCurrencyRelationship, IfcDocumentInformationRelationship,
    IfcExternalReferenceRelationship, IfcMaterialRelationship, IfcOrganizationRelationship,
    IfcPropertyDependencyRelationship, IfcResourceApprovalRelationship,
    IfcResourceConstraintRelationship]);

support::inherited!(IfcRevolvedAreaSolid<'m>(AXIS: IfcAxis1Placement<'m>,
    ANGLE: IfcPlaneAngleMeasure); [IfcRevolvedAreaSolidTapered]);

support::inherited!(IfcRoot<'m>(GLOBAL_ID: IfcGloballyUniqueId<'m>); [IfcChamferEdgeFeature,
    IfcElectricalBaseProperties, IfcRoundedEdgeFeature]);

support::inherited!(IfcRoot<'m>(GLOBAL_ID: IfcGloballyUniqueId<'m>,
    OWNER_HISTORY: IfcOwnerHistory<'m>, NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>); [
    IfcActionRequest, IfcActor, IfcActuator, IfcActuatorType, IfcAirTerminal, IfcAirTerminalBox,
    IfcAirTerminalBoxType, IfcAirTerminalType, IfcAirToAirHeatRecovery,
    IfcAirToAirHeatRecoveryType, IfcAlarm, IfcAlarmType, IfcAlignment, IfcAlignmentCant,
    IfcAlignmentHorizontal, IfcAlignmentSegment, IfcAlignmentVertical, IfcAnnotation, IfcAsset,
    IfcAudioVisualAppliance, IfcAudioVisualApplianceType,
    IfcBeam, IfcBeamType, IfcBearing, IfcBearingType, IfcBoiler, IfcBoilerType, IfcBorehole,
    IfcBridge, IfcBridgePart, IfcBuilding, IfcBuildingElementPart, IfcBuildingElementPartType,
    IfcBuildingElementProxy, IfcBuildingElementProxyType, IfcBuildingStorey, IfcBuildingSystem,
    IfcBuiltElement, IfcBuiltElementType, IfcBuiltSystem, IfcBurner, IfcBurnerType,
    IfcCableCarrierFitting, IfcCableCarrierFittingType, IfcCableCarrierSegment,
    IfcCableCarrierSegmentType, IfcCableFitting, IfcCableFittingType, IfcCableSegment,
    IfcCableSegmentType, IfcCaissonFoundation, IfcCaissonFoundationType, IfcChiller,
    IfcChillerType, IfcChimney, IfcChimneyType, IfcCivilElement, IfcCivilElementType, IfcCoil,
    IfcCoilType, IfcColumn, IfcColumnType, IfcCommunicationsAppliance,
    IfcCommunicationsApplianceType, IfcComplexPropertyTemplate, IfcCompressor, IfcCompressorType,
    IfcCondenser, IfcCondenserType, IfcConstructionEquipmentResource,
    IfcConstructionEquipmentResourceType, IfcConstructionMaterialResource,
    IfcConstructionMaterialResourceType, IfcConstructionProductResource,
    IfcConstructionProductResourceType, IfcConstructionResource, IfcConstructionResourceType,
    IfcContext, IfcControl, IfcController, IfcControllerType, IfcConveyorSegment,
    IfcConveyorSegmentType, IfcCooledBeam, IfcCooledBeamType, IfcCoolingTower, IfcCoolingTowerType,
    IfcCostItem, IfcCostSchedule, IfcCourse, IfcCourseType, IfcCovering, IfcCoveringType,
    IfcCrewResource, IfcCrewResourceType, IfcCurtainWall, IfcCurtainWallType,
    IfcDamper, IfcDamperType, IfcDeepFoundation, IfcDeepFoundationType, IfcDiscreteAccessory,
    IfcDiscreteAccessoryType, IfcDistributionBoard, IfcDistributionBoardType,
    IfcDistributionChamberElement, IfcDistributionChamberElementType, IfcDistributionCircuit,
    IfcDistributionControlElement, IfcDistributionControlElementType, IfcDistributionElement,
    IfcDistributionElementType, IfcDistributionFlowElement, IfcDistributionFlowElementType,
    IfcDistributionPort, IfcDistributionSystem, IfcDoor, IfcDoorLiningProperties,
    IfcDoorPanelProperties, IfcDoorType, IfcDuctFitting, IfcDuctFittingType, IfcDuctSegment,
    IfcDuctSegmentType, IfcDuctSilencer, IfcDuctSilencerType,
    IfcEarthworksCut, IfcEarthworksElement, IfcEarthworksFill, IfcElectricAppliance,
    IfcElectricApplianceType, IfcElectricDistributionBoard, IfcElectricDistributionBoardType,
    IfcElectricFlowStorageDevice, IfcElectricFlowStorageDeviceType, IfcElectricFlowTreatmentDevice,
    IfcElectricFlowTreatmentDeviceType, IfcElectricGenerator, IfcElectricGeneratorType,
    IfcElectricMotor, IfcElectricMotorType, IfcElectricTimeControl, IfcElectricTimeControlType,
    IfcElement, IfcElementAssembly, IfcElementAssemblyType, IfcElementComponent,
    IfcElementComponentType, IfcElementQuantity, IfcElementType, IfcEnergyConversionDevice,
    IfcEnergyConversionDeviceType, IfcEngine, IfcEngineType, IfcEvaporativeCooler,
    IfcEvaporativeCoolerType, IfcEvaporator, IfcEvaporatorType, IfcEvent, IfcEventType,
    IfcExternalSpatialElement, IfcExternalSpatialStructureElement,
    IfcFacility, IfcFacilityPart, IfcFacilityPartCommon, IfcFan, IfcFanType, IfcFastener,
    IfcFastenerType, IfcFeatureElement, IfcFeatureElementAddition, IfcFeatureElementSubtraction,
    IfcFilter, IfcFilterType, IfcFireSuppressionTerminal, IfcFireSuppressionTerminalType,
    IfcFlowController, IfcFlowControllerType, IfcFlowFitting, IfcFlowFittingType,
    IfcFlowInstrument, IfcFlowInstrumentType, IfcFlowMeter, IfcFlowMeterType, IfcFlowMovingDevice,
    IfcFlowMovingDeviceType, IfcFlowSegment, IfcFlowSegmentType, IfcFlowStorageDevice,
    IfcFlowStorageDeviceType, IfcFlowTerminal, IfcFlowTerminalType, IfcFlowTreatmentDevice,
    IfcFlowTreatmentDeviceType, IfcFooting, IfcFootingType, IfcFurnishingElement,
    IfcFurnishingElementType, IfcFurniture, IfcFurnitureType,
    IfcGeographicElement, IfcGeographicElementType, IfcGeomodel, IfcGeoslice,
    IfcGeotechnicalAssembly, IfcGeotechnicalElement, IfcGeotechnicalStratum, IfcGrid, IfcGroup,
    IfcHeatExchanger, IfcHeatExchangerType, IfcHumidifier, IfcHumidifierType,
    IfcImpactProtectionDevice, IfcImpactProtectionDeviceType, IfcInterceptor, IfcInterceptorType,
    IfcInventory,
    IfcJunctionBox, IfcJunctionBoxType,
    IfcKerb, IfcKerbType,
    IfcLaborResource, IfcLaborResourceType, IfcLamp, IfcLampType, IfcLightFixture,
    IfcLightFixtureType, IfcLinearElement, IfcLinearPositioningElement, IfcLiquidTerminal,
    IfcLiquidTerminalType,
    IfcMarineFacility, IfcMarinePart, IfcMechanicalFastener, IfcMechanicalFastenerType,
    IfcMedicalDevice, IfcMedicalDeviceType, IfcMember, IfcMemberType,
    IfcMobileTelecommunicationsAppliance, IfcMobileTelecommunicationsApplianceType,
    IfcMooringDevice, IfcMooringDeviceType, IfcMotorConnection, IfcMotorConnectionType,
    IfcNavigationElement, IfcNavigationElementType,
    IfcObject, IfcObjectDefinition, IfcOccupant, IfcOpeningElement, IfcOutlet, IfcOutletType,
    IfcPavement, IfcPavementType, IfcPerformanceHistory, IfcPermeableCoveringProperties, IfcPermit,
    IfcPile, IfcPileType, IfcPipeFitting, IfcPipeFittingType, IfcPipeSegment, IfcPipeSegmentType,
    IfcPlate, IfcPlateType, IfcPort, IfcPositioningElement, IfcPreDefinedPropertySet, IfcProcedure,
    IfcProcedureType, IfcProcess, IfcProduct, IfcProject, IfcProjectLibrary, IfcProjectOrder,
    IfcProjectionElement, IfcPropertyDefinition, IfcPropertySet, IfcPropertySetDefinition,
    IfcPropertySetTemplate, IfcPropertyTemplate, IfcPropertyTemplateDefinition,
    IfcProtectiveDevice, IfcProtectiveDeviceTrippingUnit, IfcProtectiveDeviceTrippingUnitType,
    IfcProtectiveDeviceType, IfcPump, IfcPumpType,
    IfcQuantitySet,
    IfcRail, IfcRailType, IfcRailing, IfcRailingType, IfcRailway, IfcRailwayPart, IfcRamp,
    IfcRampFlight, IfcRampFlightType, IfcRampType, IfcReferent, IfcReinforcedSoil,
    IfcReinforcementDefinitionProperties, IfcReinforcingBar, IfcReinforcingBarType,
    IfcReinforcingElement, IfcReinforcingElementType, IfcReinforcingMesh, IfcReinforcingMeshType,
    IfcRelAdheresToElement, IfcRelAggregates, IfcRelAssigns, IfcRelAssignsToActor,
    IfcRelAssignsToControl, IfcRelAssignsToGroup, IfcRelAssignsToGroupByFactor,
    IfcRelAssignsToProcess, IfcRelAssignsToProduct, IfcRelAssignsToResource, IfcRelAssociates,
    IfcRelAssociatesApproval, IfcRelAssociatesClassification, IfcRelAssociatesConstraint,
    IfcRelAssociatesDocument, IfcRelAssociatesLibrary, IfcRelAssociatesMaterial,
    IfcRelAssociatesProfileDef, IfcRelConnects, IfcRelConnectsElements, IfcRelConnectsPathElements,
    IfcRelConnectsPortToElement, IfcRelConnectsPorts, IfcRelConnectsStructuralActivity,
    IfcRelConnectsStructuralMember, IfcRelConnectsWithEccentricity,
    IfcRelConnectsWithRealizingElements, IfcRelContainedInSpatialStructure,
    IfcRelCoversBldgElements, IfcRelCoversSpaces, IfcRelDeclares, IfcRelDecomposes, IfcRelDefines,
    IfcRelDefinesByObject, IfcRelDefinesByProperties, IfcRelDefinesByTemplate, IfcRelDefinesByType,
    IfcRelFillsElement, IfcRelFlowControlElements, IfcRelInterferesElements, IfcRelNests,
    IfcRelPositions, IfcRelProjectsElement, IfcRelReferencedInSpatialStructure, IfcRelSequence,
    IfcRelServicesBuildings, IfcRelSpaceBoundary, IfcRelSpaceBoundary1stLevel,
    IfcRelSpaceBoundary2ndLevel, IfcRelVoidsElement, IfcRelationship, IfcResource, IfcRoad,
    IfcRoadPart, IfcRoof, IfcRoofType,
    IfcSanitaryTerminal, IfcSanitaryTerminalType, IfcSensor, IfcSensorType, IfcShadingDevice,
    IfcShadingDeviceType, IfcSign, IfcSignType, IfcSignal, IfcSignalType,
    IfcSimplePropertyTemplate, IfcSite, IfcSlab, IfcSlabType, IfcSolarDevice, IfcSolarDeviceType,
    IfcSpace, IfcSpaceHeater, IfcSpaceHeaterType, IfcSpaceType, IfcSpatialElement,
    IfcSpatialElementType, IfcSpatialStructureElement, IfcSpatialStructureElementType,
    IfcSpatialZone, IfcSpatialZoneType, IfcStackTerminal, IfcStackTerminalType, IfcStair,
    IfcStairFlight, IfcStairFlightType, IfcStairType, IfcStructuralAction, IfcStructuralActivity,
    IfcStructuralAnalysisModel, IfcStructuralConnection, IfcStructuralCurveAction,
    IfcStructuralCurveConnection, IfcStructuralCurveMember, IfcStructuralCurveMemberVarying,
    IfcStructuralCurveReaction, IfcStructuralItem, IfcStructuralLinearAction,
    IfcStructuralLoadCase, IfcStructuralLoadGroup, IfcStructuralMember, IfcStructuralPlanarAction,
    IfcStructuralPointAction, IfcStructuralPointConnection, IfcStructuralPointReaction,
    IfcStructuralReaction, IfcStructuralResultGroup, IfcStructuralSurfaceAction,
    IfcStructuralSurfaceConnection, IfcStructuralSurfaceMember, IfcStructuralSurfaceMemberVarying,
    IfcStructuralSurfaceReaction, IfcSubContractResource, IfcSubContractResourceType,
    IfcSurfaceFeature, IfcSwitchingDevice, IfcSwitchingDeviceType, IfcSystem,
    IfcSystemFurnitureElement, IfcSystemFurnitureElementType,
    IfcTank, IfcTankType, IfcTask, IfcTaskType, IfcTendon, IfcTendonAnchor, IfcTendonAnchorType,
    IfcTendonConduit, IfcTendonConduitType, IfcTendonType, IfcTrackElement, IfcTrackElementType,
    IfcTransformer, IfcTransformerType, IfcTransportElement, IfcTransportElementType,
    IfcTransportationDevice, IfcTransportationDeviceType, IfcTubeBundle, IfcTubeBundleType,
    IfcTypeObject, IfcTypeProcess, IfcTypeProduct, IfcTypeResource,
    IfcUnitaryControlElement, IfcUnitaryControlElementType, IfcUnitaryEquipment,
    IfcUnitaryEquipmentType,
    IfcValve, IfcValveType, IfcVehicle, IfcVehicleType, IfcVibrationDamper, IfcVibrationDamperType,
    IfcVibrationIsolator, IfcVibrationIsolatorType, IfcVirtualElement, IfcVoidingFeature,
    IfcWall, IfcWallStandardCase, IfcWallType, IfcWasteTerminal, IfcWasteTerminalType, IfcWindow,
    IfcWindowLiningProperties, IfcWindowPanelProperties, IfcWindowType, IfcWorkCalendar,
    IfcWorkControl, IfcWorkPlan, IfcWorkSchedule,
    IfcZone,
    IfcBeamStandardCase,
    IfcColumnStandardCase,
    IfcDoorStandardCase, IfcDoorStyle,
    IfcMemberStandardCase,
    IfcOpeningStandardCase,
    IfcPlateStandardCase, IfcProxy,
    IfcSlabElementedCase, IfcSlabStandardCase,
    IfcWallElementedCase, IfcWindowStandardCase, IfcWindowStyle,
]);

support::inherited!(IfcRoot<'m>(GLOBAL_ID: IfcGloballyUniqueId<'m>, NAME: IfcLabel<'m>,
    DESCRIPTION: IfcText<'m>); [
    IfcBuildingElementComponent,
    IfcCondition, IfcConditionCriterion,
    IfcEdgeFeature, IfcElectricHeaterType, IfcElectricalElement, IfcEnergyProperties,
    IfcEquipmentElement, IfcEquipmentStandard,
    IfcFluidFlowProperties, IfcFurnitureStandard,
    IfcGasTerminalType,
    IfcMove,
    IfcOrderAction,
    IfcProjectOrderRecord,
    IfcRelAssignsTasks, IfcRelAssignsToProjectOrder, IfcRelAssociatesAppliedValue,
    IfcRelAssociatesProfileProperties, IfcRelConnectsStructuralElement,
    IfcRelInteractionRequirements, IfcRelOccupiesSpaces, IfcRelOverridesProperties,
    IfcRelSchedulesCostItems,
    IfcScheduleTimeControl, IfcServiceLife, IfcServiceLifeFactor, IfcSoundProperties,
    IfcSoundValue, IfcSpaceProgram, IfcSpaceThermalLoadProperties,
    IfcStructuralLinearActionVarying, IfcStructuralPlanarActionVarying,
    IfcTimeSeriesSchedule,
]);

support::inherited!(IfcRoot<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>);
    [IfcChamferEdgeFeature, IfcElectricalBaseProperties, IfcRoundedEdgeFeature]);

support::inherited!(IfcSchedulingTime<'m>(NAME: IfcLabel<'m>, DATA_ORIGIN: IfcDataOriginEnum,
    USER_DEFINED_DATA_ORIGIN: IfcLabel<'m>); [IfcEventTime, IfcLagTime, IfcResourceTime,
    IfcTaskTime, IfcTaskTimeRecurring, IfcWorkTime]);

support::inherited!(IfcSectionedSolid<'m>(DIRECTRIX: IfcCurve<'m>,
    CROSS_SECTIONS: rt::List<'m, IfcProfileDef<'m>>); [IfcSectionedSolidHorizontal]);

support::inherited!(IfcSegment<'m>(TRANSITION: IfcTransitionCode); [IfcCompositeCurveSegment,
    IfcCurveSegment, IfcReparametrisedCompositeCurveSegment]);

support::inherited!(IfcSlab<'m>(PREDEFINED_TYPE: IfcSlabTypeEnum); [IfcSlabElementedCase,
    IfcSlabStandardCase]);

support::inherited!(IfcSpatialElement<'m>(LONG_NAME: IfcLabel<'m>); [IfcBridge, IfcBridgePart,
    IfcBuilding, IfcBuildingStorey, IfcExternalSpatialElement, IfcExternalSpatialStructureElement,
    IfcFacility, IfcFacilityPart, IfcFacilityPartCommon, IfcMarineFacility, IfcMarinePart,
    IfcRailway, IfcRailwayPart, IfcRoad, IfcRoadPart, IfcSite, IfcSpace,
    IfcSpatialStructureElement, IfcSpatialZone]);

support::inherited!(IfcSpatialElementType<'m>(ELEMENT_TYPE: IfcLabel<'m>); [IfcSpaceType,
    IfcSpatialStructureElementType, IfcSpatialZoneType]);

support::inherited!(IfcSpatialStructureElement<'m>(COMPOSITION_TYPE: IfcElementCompositionEnum);
    [IfcBridge, IfcBridgePart, IfcBuilding, IfcBuildingStorey, IfcFacility, IfcFacilityPart,
    IfcFacilityPartCommon, IfcMarineFacility, IfcMarinePart, IfcRailway, IfcRailwayPart, IfcRoad,
    IfcRoadPart, IfcSite, IfcSpace]);

support::inherited!(IfcSpiral<'m>(POSITION: IfcAxis2Placement<'m>); [IfcClothoid, IfcCosineSpiral,
    IfcSecondOrderPolynomialSpiral, IfcSeventhOrderPolynomialSpiral, IfcSineSpiral,
    IfcThirdOrderPolynomialSpiral]);

support::inherited!(IfcStructuralAction<'m>(DESTABILIZING_LOAD: IfcBoolean,
    CAUSED_BY: IfcStructuralReaction<'m>); [IfcStructuralCurveAction, IfcStructuralLinearAction,
    IfcStructuralPlanarAction, IfcStructuralPointAction, IfcStructuralSurfaceAction]);

support::inherited!(IfcStructuralAction<'m>(CAUSED_BY: IfcStructuralReaction<'m>);
    [IfcStructuralLinearActionVarying, IfcStructuralPlanarActionVarying]);

support::inherited!(IfcStructuralActivity<'m>(APPLIED_LOAD: IfcStructuralLoad<'m>,
    GLOBAL_OR_LOCAL: IfcGlobalOrLocalEnum); [IfcStructuralAction, IfcStructuralCurveAction,
    IfcStructuralCurveReaction, IfcStructuralLinearAction, IfcStructuralPlanarAction,
    IfcStructuralPointAction, IfcStructuralPointReaction, IfcStructuralReaction,
    IfcStructuralSurfaceAction, IfcStructuralSurfaceReaction, IfcStructuralLinearActionVarying,
    IfcStructuralPlanarActionVarying]);

support::inherited!(IfcStructuralConnection<'m>(APPLIED_CONDITION: IfcBoundaryCondition<'m>);
    [IfcStructuralCurveConnection, IfcStructuralPointConnection, IfcStructuralSurfaceConnection]);

support::inherited!(IfcStructuralConnectionCondition<'m>(NAME: IfcLabel<'m>);
    [IfcFailureConnectionCondition, IfcSlippageConnectionCondition]);

support::inherited!(IfcStructuralCurveAction<'m>(PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum,
    PREDEFINED_TYPE: IfcStructuralCurveActivityTypeEnum); [IfcStructuralLinearAction]);

support::inherited!(IfcStructuralCurveAction<'m>(PREDEFINED_TYPE: IfcStructuralCurveActivityTypeEnum);
    [IfcStructuralLinearActionVarying]);

support::inherited!(IfcStructuralCurveMember<'m>(PREDEFINED_TYPE: IfcStructuralCurveMemberTypeEnum,
    AXIS: IfcDirection<'m>); [IfcStructuralCurveMemberVarying]);

support::inherited!(IfcStructuralLoad<'m>(NAME: IfcLabel<'m>); [IfcStructuralLoadConfiguration,
    IfcStructuralLoadLinearForce, IfcStructuralLoadOrResult, IfcStructuralLoadPlanarForce,
    IfcStructuralLoadSingleDisplacement, IfcStructuralLoadSingleDisplacementDistortion,
    IfcStructuralLoadSingleForce, IfcStructuralLoadSingleForceWarping, IfcStructuralLoadStatic,
    IfcStructuralLoadTemperature, IfcSurfaceReinforcementArea]);

support::inherited!(IfcStructuralLoadGroup<'m>(PREDEFINED_TYPE: IfcLoadGroupTypeEnum,
    ACTION_TYPE: IfcActionTypeEnum, ACTION_SOURCE: IfcActionSourceTypeEnum,
    COEFFICIENT: IfcRatioMeasure, PURPOSE: IfcLabel<'m>); [IfcStructuralLoadCase]);

support::inherited!(IfcStructuralLoadSingleDisplacement<'m>(DISPLACEMENT_X: IfcLengthMeasure,
    DISPLACEMENT_Y: IfcLengthMeasure, DISPLACEMENT_Z: IfcLengthMeasure,
    ROTATIONAL_DISPLACEMENT_RX: IfcPlaneAngleMeasure,
    ROTATIONAL_DISPLACEMENT_RY: IfcPlaneAngleMeasure,
    ROTATIONAL_DISPLACEMENT_RZ: IfcPlaneAngleMeasure);
    [IfcStructuralLoadSingleDisplacementDistortion]);

support::inherited!(IfcStructuralLoadSingleForce<'m>(FORCE_X: IfcForceMeasure,
    FORCE_Y: IfcForceMeasure, FORCE_Z: IfcForceMeasure, MOMENT_X: IfcTorqueMeasure,
    MOMENT_Y: IfcTorqueMeasure, MOMENT_Z: IfcTorqueMeasure); [IfcStructuralLoadSingleForceWarping]);

support::inherited!(IfcStructuralSurfaceAction<'m>(PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum,
    PREDEFINED_TYPE: IfcStructuralSurfaceActivityTypeEnum); [IfcStructuralPlanarAction]);

support::inherited!(IfcStructuralSurfaceAction<'m>(PREDEFINED_TYPE: IfcStructuralSurfaceActivityTypeEnum);
    [IfcStructuralPlanarActionVarying]);

support::inherited!(IfcStructuralSurfaceMember<'m>(PREDEFINED_TYPE: IfcStructuralSurfaceMemberTypeEnum,
    THICKNESS: IfcPositiveLengthMeasure); [IfcStructuralSurfaceMemberVarying]);

support::inherited!(IfcStyledItem<'m>(ITEM: IfcRepresentationItem<'m>);
    [IfcAnnotationCurveOccurrence, IfcAnnotationFillAreaOccurrence, IfcAnnotationSurfaceOccurrence,
    IfcAnnotationSymbolOccurrence, IfcAnnotationTextOccurrence, IfcDimensionCurve,
    IfcDimensionCurveTerminator, IfcProjectionCurve, IfcTerminatorSymbol]);

support::inherited!(IfcStyledItem<'m>(ITEM: IfcRepresentationItem<'m>, NAME: IfcLabel<'m>);
    [IfcAnnotationOccurrence]);

support::inherited!(IfcStyledItem<'m>(NAME: IfcLabel<'m>); [IfcAnnotationCurveOccurrence,
    IfcAnnotationFillAreaOccurrence, IfcAnnotationSurfaceOccurrence, IfcAnnotationSymbolOccurrence,
    IfcAnnotationTextOccurrence, IfcDimensionCurve, IfcDimensionCurveTerminator,
    IfcProjectionCurve, IfcTerminatorSymbol]);

support::inherited!(IfcSurfaceCurve<'m>(CURVE3_D: IfcCurve<'m>,
    ASSOCIATED_GEOMETRY: rt::List<'m, IfcPcurve<'m>>,
    MASTER_REPRESENTATION: IfcPreferredSurfaceCurveRepresentation); [IfcIntersectionCurve,
    IfcSeamCurve]);

support::inherited!(IfcSurfaceStyleShading<'m>(SURFACE_COLOUR: IfcColourRgb<'m>,
    TRANSPARENCY: IfcNormalisedRatioMeasure); [IfcSurfaceStyleRendering]);

support::inherited!(IfcSurfaceTexture<'m>(REPEAT_S: IfcBoolean, REPEAT_T: IfcBoolean,
    MODE: IfcIdentifierOrIfcSurfaceTextureEnum<'m>,
    TEXTURE_TRANSFORM: IfcCartesianTransformationOperator2D<'m>,
    PARAMETER: rt::List<'m, IfcIdentifier<'m>>,
    TEXTURE_TYPE: IfcIdentifierOrIfcSurfaceTextureEnum<'m>); [IfcBlobTexture, IfcImageTexture,
    IfcPixelTexture]);

support::inherited!(IfcSweptAreaSolid<'m>(SWEPT_AREA: IfcProfileDef<'m>,
    POSITION: IfcAxis2Placement3D<'m>); [IfcDirectrixCurveSweptAreaSolid,
    IfcDirectrixDerivedReferenceSweptAreaSolid, IfcExtrudedAreaSolid, IfcExtrudedAreaSolidTapered,
    IfcFixedReferenceSweptAreaSolid, IfcRevolvedAreaSolid, IfcRevolvedAreaSolidTapered,
    IfcSurfaceCurveSweptAreaSolid]);

support::inherited!(IfcSweptDiskSolid<'m>(DIRECTRIX: IfcCurve<'m>,
    RADIUS: IfcPositiveLengthMeasure, INNER_RADIUS: IfcPositiveLengthMeasure,
    START_PARAM: IfcParameterValue, END_PARAM: IfcParameterValue); [IfcSweptDiskSolidPolygonal]);

support::inherited!(IfcSweptSurface<'m>(SWEPT_CURVE: IfcProfileDef<'m>,
    POSITION: IfcAxis2Placement3D<'m>); [IfcSurfaceOfLinearExtrusion, IfcSurfaceOfRevolution]);

support::inherited!(IfcTask<'m>(STATUS: IfcLabel<'m>, WORK_METHOD: IfcLabel<'m>,
    TASK_TIME: IfcTaskTime<'m>, PREDEFINED_TYPE: IfcTaskTypeEnum, TASK_ID: IfcIdentifier<'m>);
    [IfcMove, IfcOrderAction]);

support::inherited!(IfcTaskTime<'m>(DURATION_TYPE: IfcTaskDurationEnum,
    SCHEDULE_DURATION: IfcDuration<'m>, SCHEDULE_START: IfcDateTime<'m>,
    SCHEDULE_FINISH: IfcDateTime<'m>, EARLY_START: IfcDateTime<'m>, EARLY_FINISH: IfcDateTime<'m>,
    LATE_START: IfcDateTime<'m>, LATE_FINISH: IfcDateTime<'m>, FREE_FLOAT: IfcDuration<'m>,
    TOTAL_FLOAT: IfcDuration<'m>, IS_CRITICAL: IfcBoolean, STATUS_TIME: IfcDateTime<'m>,
    ACTUAL_DURATION: IfcDuration<'m>, ACTUAL_START: IfcDateTime<'m>,
    ACTUAL_FINISH: IfcDateTime<'m>, REMAINING_TIME: IfcDuration<'m>,
    COMPLETION: IfcPositiveRatioMeasure); [IfcTaskTimeRecurring]);

support::inherited!(IfcTessellatedFaceSet<'m>(COORDINATES: IfcCartesianPointList3D<'m>);
    [IfcPolygonalFaceSet, IfcTriangulatedFaceSet, IfcTriangulatedIrregularNetwork]);

support::inherited!(IfcTextLiteral<'m>(LITERAL: IfcPresentableText<'m>,
    PLACEMENT: IfcAxis2Placement<'m>, PATH: IfcTextPath); [IfcTextLiteralWithExtent]);

support::inherited!(IfcTextureCoordinate<'m>(MAPS: rt::List<'m, IfcSurfaceTexture<'m>>);
    [IfcTextureCoordinateGenerator, IfcTextureMap]);

support::inherited!(IfcTextureCoordinateIndices<'m>(TEX_COORD_INDEX: rt::List<'m, IfcPositiveInteger>,
    TEX_COORDS_OF: IfcIndexedPolygonalFace<'m>); [IfcTextureCoordinateIndicesWithVoids]);

support::inherited!(IfcTimeSeries<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>,
    START_TIME: IfcDateTimeOrIfcDateTimeSelect<'m>, END_TIME: IfcDateTimeOrIfcDateTimeSelect<'m>,
    TIME_SERIES_DATA_TYPE: IfcTimeSeriesDataTypeEnum, DATA_ORIGIN: IfcDataOriginEnum,
    USER_DEFINED_DATA_ORIGIN: IfcLabel<'m>, UNIT: IfcUnit<'m>); [IfcIrregularTimeSeries,
    IfcRegularTimeSeries]);

support::inherited!(IfcTriangulatedFaceSet<'m>(NORMALS: rt::List<'m, rt::List<'m, IfcParameterValue>>,
    CLOSED: IfcBoolean, COORD_INDEX: rt::List<'m, rt::List<'m, IfcPositiveInteger>>,
    PN_INDEX: rt::List<'m, IfcPositiveInteger>); [IfcTriangulatedIrregularNetwork]);

support::inherited!(IfcTypeObject<'m>(APPLICABLE_OCCURRENCE: IfcIdentifier<'m>,
    HAS_PROPERTY_SETS: rt::List<'m, IfcPropertySetDefinition<'m>>); [
    IfcActuatorType, IfcAirTerminalBoxType, IfcAirTerminalType, IfcAirToAirHeatRecoveryType,
    IfcAlarmType, IfcAudioVisualApplianceType,
    IfcBeamType, IfcBearingType, IfcBoilerType, IfcBuildingElementPartType,
    IfcBuildingElementProxyType, IfcBuiltElementType, IfcBurnerType,
    IfcCableCarrierFittingType, IfcCableCarrierSegmentType, IfcCableFittingType,
    IfcCableSegmentType, IfcCaissonFoundationType, IfcChillerType, IfcChimneyType,
    IfcCivilElementType, IfcCoilType, IfcColumnType, IfcCommunicationsApplianceType,
    IfcCompressorType, IfcCondenserType, IfcConstructionEquipmentResourceType,
    IfcConstructionMaterialResourceType, IfcConstructionProductResourceType,
    IfcConstructionResourceType, IfcControllerType, IfcConveyorSegmentType, IfcCooledBeamType,
    IfcCoolingTowerType, IfcCourseType, IfcCoveringType, IfcCrewResourceType, IfcCurtainWallType,
    IfcDamperType, IfcDeepFoundationType, IfcDiscreteAccessoryType, IfcDistributionBoardType,
    IfcDistributionChamberElementType, IfcDistributionControlElementType,
    IfcDistributionElementType, IfcDistributionFlowElementType, IfcDoorType, IfcDuctFittingType,
    IfcDuctSegmentType, IfcDuctSilencerType,
    IfcElectricApplianceType, IfcElectricDistributionBoardType, IfcElectricFlowStorageDeviceType,
    IfcElectricFlowTreatmentDeviceType, IfcElectricGeneratorType, IfcElectricMotorType,
    IfcElectricTimeControlType, IfcElementAssemblyType, IfcElementComponentType, IfcElementType,
    IfcEnergyConversionDeviceType, IfcEngineType, IfcEvaporativeCoolerType, IfcEvaporatorType,
    IfcEventType,
    IfcFanType, IfcFastenerType, IfcFilterType, IfcFireSuppressionTerminalType,
    IfcFlowControllerType, IfcFlowFittingType, IfcFlowInstrumentType, IfcFlowMeterType,
    IfcFlowMovingDeviceType, IfcFlowSegmentType, IfcFlowStorageDeviceType, IfcFlowTerminalType,
    IfcFlowTreatmentDeviceType, IfcFootingType, IfcFurnishingElementType, IfcFurnitureType,
    IfcGeographicElementType,
    IfcHeatExchangerType, IfcHumidifierType,
    IfcImpactProtectionDeviceType, IfcInterceptorType,
    IfcJunctionBoxType,
    IfcKerbType,
    IfcLaborResourceType, IfcLampType, IfcLightFixtureType, IfcLiquidTerminalType,
    IfcMechanicalFastenerType, IfcMedicalDeviceType, IfcMemberType,
    IfcMobileTelecommunicationsApplianceType, IfcMooringDeviceType, IfcMotorConnectionType,
    IfcNavigationElementType,
    IfcOutletType,
    IfcPavementType, IfcPileType, IfcPipeFittingType, IfcPipeSegmentType, IfcPlateType,
    IfcProcedureType, IfcProtectiveDeviceTrippingUnitType, IfcProtectiveDeviceType, IfcPumpType,
    IfcRailType, IfcRailingType, IfcRampFlightType, IfcRampType, IfcReinforcingBarType,
    IfcReinforcingElementType, IfcReinforcingMeshType, IfcRoofType,
    IfcSanitaryTerminalType, IfcSensorType, IfcShadingDeviceType, IfcSignType, IfcSignalType,
    IfcSlabType, IfcSolarDeviceType, IfcSpaceHeaterType, IfcSpaceType, IfcSpatialElementType,
    IfcSpatialStructureElementType, IfcSpatialZoneType, IfcStackTerminalType, IfcStairFlightType,
    IfcStairType, IfcSubContractResourceType, IfcSwitchingDeviceType, IfcSystemFurnitureElementType,
    IfcTankType, IfcTaskType, IfcTendonAnchorType, IfcTendonConduitType, IfcTendonType,
    IfcTrackElementType, IfcTransformerType, IfcTransportElementType, IfcTransportationDeviceType,
    IfcTubeBundleType, IfcTypeProcess, IfcTypeProduct, IfcTypeResource,
    IfcUnitaryControlElementType, IfcUnitaryEquipmentType,
    IfcValveType, IfcVehicleType, IfcVibrationDamperType, IfcVibrationIsolatorType,
    IfcWallType, IfcWasteTerminalType, IfcWindowType,
    IfcDoorStyle,
    IfcWindowStyle,
]);

support::inherited!(IfcTypeObject<'m>(HAS_PROPERTY_SETS: rt::List<'m, IfcPropertySetDefinition<'m>>);
    [IfcElectricHeaterType, IfcGasTerminalType]);

support::inherited!(IfcTypeProcess<'m>(IDENTIFICATION: IfcIdentifier<'m>,
    LONG_DESCRIPTION: IfcText<'m>, PROCESS_TYPE: IfcLabel<'m>); [IfcEventType, IfcProcedureType,
    IfcTaskType]);

support::inherited!(IfcTypeProduct<'m>(REPRESENTATION_MAPS: rt::List<'m, IfcRepresentationMap<'m>>,
    TAG: IfcLabel<'m>); [
    IfcActuatorType, IfcAirTerminalBoxType, IfcAirTerminalType, IfcAirToAirHeatRecoveryType,
    IfcAlarmType, IfcAudioVisualApplianceType,
    IfcBeamType, IfcBearingType, IfcBoilerType, IfcBuildingElementPartType,
    IfcBuildingElementProxyType, IfcBuiltElementType, IfcBurnerType,
    IfcCableCarrierFittingType, IfcCableCarrierSegmentType, IfcCableFittingType,
    IfcCableSegmentType, IfcCaissonFoundationType, IfcChillerType, IfcChimneyType,
    IfcCivilElementType, IfcCoilType, IfcColumnType, IfcCommunicationsApplianceType,
    IfcCompressorType, IfcCondenserType, IfcControllerType, IfcConveyorSegmentType,
    IfcCooledBeamType, IfcCoolingTowerType, IfcCourseType, IfcCoveringType, IfcCurtainWallType,
    IfcDamperType, IfcDeepFoundationType, IfcDiscreteAccessoryType, IfcDistributionBoardType,
    IfcDistributionChamberElementType, IfcDistributionControlElementType,
    IfcDistributionElementType, IfcDistributionFlowElementType, IfcDoorType, IfcDuctFittingType,
    IfcDuctSegmentType, IfcDuctSilencerType,
    IfcElectricApplianceType, IfcElectricDistributionBoardType, IfcElectricFlowStorageDeviceType,
    IfcElectricFlowTreatmentDeviceType, IfcElectricGeneratorType, IfcElectricMotorType,
    IfcElectricTimeControlType, IfcElementAssemblyType, IfcElementComponentType, IfcElementType,
    IfcEnergyConversionDeviceType, IfcEngineType, IfcEvaporativeCoolerType, IfcEvaporatorType,
    IfcFanType, IfcFastenerType, IfcFilterType, IfcFireSuppressionTerminalType,
    IfcFlowControllerType, IfcFlowFittingType, IfcFlowInstrumentType, IfcFlowMeterType,
    IfcFlowMovingDeviceType, IfcFlowSegmentType, IfcFlowStorageDeviceType, IfcFlowTerminalType,
    IfcFlowTreatmentDeviceType, IfcFootingType, IfcFurnishingElementType, IfcFurnitureType,
    IfcGeographicElementType,
    IfcHeatExchangerType, IfcHumidifierType,
    IfcImpactProtectionDeviceType, IfcInterceptorType,
    IfcJunctionBoxType,
    IfcKerbType,
    IfcLampType, IfcLightFixtureType, IfcLiquidTerminalType,
    IfcMechanicalFastenerType, IfcMedicalDeviceType, IfcMemberType,
    IfcMobileTelecommunicationsApplianceType, IfcMooringDeviceType, IfcMotorConnectionType,
    IfcNavigationElementType,
    IfcOutletType,
    IfcPavementType, IfcPileType, IfcPipeFittingType, IfcPipeSegmentType, IfcPlateType,
    IfcProtectiveDeviceTrippingUnitType, IfcProtectiveDeviceType, IfcPumpType,
    IfcRailType, IfcRailingType, IfcRampFlightType, IfcRampType, IfcReinforcingBarType,
    IfcReinforcingElementType, IfcReinforcingMeshType, IfcRoofType,
    IfcSanitaryTerminalType, IfcSensorType, IfcShadingDeviceType, IfcSignType, IfcSignalType,
    IfcSlabType, IfcSolarDeviceType, IfcSpaceHeaterType, IfcSpaceType, IfcSpatialElementType,
    IfcSpatialStructureElementType, IfcSpatialZoneType, IfcStackTerminalType, IfcStairFlightType,
    IfcStairType, IfcSwitchingDeviceType, IfcSystemFurnitureElementType,
    IfcTankType, IfcTendonAnchorType, IfcTendonConduitType, IfcTendonType, IfcTrackElementType,
    IfcTransformerType, IfcTransportElementType, IfcTransportationDeviceType, IfcTubeBundleType,
    IfcUnitaryControlElementType, IfcUnitaryEquipmentType,
    IfcValveType, IfcVehicleType, IfcVibrationDamperType, IfcVibrationIsolatorType,
    IfcWallType, IfcWasteTerminalType, IfcWindowType,
    IfcDoorStyle,
    IfcWindowStyle,
    IfcElectricHeaterType,
    IfcGasTerminalType,
]);

support::inherited!(IfcTypeResource<'m>(IDENTIFICATION: IfcIdentifier<'m>,
    LONG_DESCRIPTION: IfcText<'m>, RESOURCE_TYPE: IfcLabel<'m>);
    [IfcConstructionEquipmentResourceType, IfcConstructionMaterialResourceType,
    IfcConstructionProductResourceType, IfcConstructionResourceType, IfcCrewResourceType,
    IfcLaborResourceType, IfcSubContractResourceType]);

support::inherited!(IfcWall<'m>(PREDEFINED_TYPE: IfcWallTypeEnum); [IfcWallStandardCase,
    IfcWallElementedCase]);

support::inherited!(IfcWindow<'m>(OVERALL_HEIGHT: IfcPositiveLengthMeasure,
    OVERALL_WIDTH: IfcPositiveLengthMeasure, PREDEFINED_TYPE: IfcWindowTypeEnum,
    PARTITIONING_TYPE: IfcWindowTypePartitioningEnum,
    USER_DEFINED_PARTITIONING_TYPE: IfcLabel<'m>); [IfcWindowStandardCase]);

support::inherited!(IfcWorkControl<'m>(CREATION_DATE: IfcDateTimeOrIfcDateTimeSelect<'m>,
    CREATORS: rt::List<'m, IfcPerson<'m>>, PURPOSE: IfcLabel<'m>, DURATION: IfcDuration<'m>,
    TOTAL_FLOAT: IfcDuration<'m>, START_TIME: IfcDateTimeOrIfcDateTimeSelect<'m>,
    FINISH_TIME: IfcDateTimeOrIfcDateTimeSelect<'m>, DURATION_IFC2X3: IfcTimeMeasure,
    TOTAL_FLOAT_IFC2X3: IfcTimeMeasure, WORK_CONTROL_TYPE: IfcWorkControlTypeEnum,
    USER_DEFINED_CONTROL_TYPE: IfcLabel<'m>, IDENTIFIER: IfcIdentifier<'m>); [IfcWorkPlan,
    IfcWorkSchedule]);

support::inherited!(IfcAnnotationOccurrence<'m>(STYLES: rt::List<'m, IfcPresentationStyleAssignment<'m>>);
    [IfcAnnotationCurveOccurrence, IfcAnnotationFillAreaOccurrence, IfcAnnotationSurfaceOccurrence,
    IfcAnnotationSymbolOccurrence, IfcAnnotationTextOccurrence, IfcDimensionCurve,
    IfcDimensionCurveTerminator, IfcProjectionCurve, IfcTerminatorSymbol]);

support::inherited!(IfcBezierCurve<'m>(DEGREE: i64); [IfcRationalBezierCurve]);

support::inherited!(IfcBezierCurve<'m>(CLOSED_CURVE: rt::Logical, SELF_INTERSECT: rt::Logical);
    [IfcRationalBezierCurve]);

support::inherited!(IfcDraughtingCallout<'m>(CONTENTS: rt::List<'m, IfcDraughtingCalloutElement<'m>>);
    [IfcAngularDimension, IfcDiameterDimension, IfcDimensionCurveDirectedCallout,
    IfcLinearDimension, IfcRadiusDimension, IfcStructuredDimensionCallout]);

support::inherited!(IfcDraughtingCalloutRelationship<'m>(NAME: IfcLabel<'m>,
    DESCRIPTION: IfcText<'m>, RELATING_DRAUGHTING_CALLOUT: IfcDraughtingCallout<'m>,
    RELATED_DRAUGHTING_CALLOUT: IfcDraughtingCallout<'m>); [IfcDimensionCalloutRelationship,
    IfcDimensionPair]);

support::inherited!(IfcEdgeFeature<'m>(OWNER_HISTORY: IfcOwnerHistory<'m>); [IfcChamferEdgeFeature,
    IfcRoundedEdgeFeature]);

support::inherited!(IfcEdgeFeature<'m>(FEATURE_LENGTH: IfcPositiveLengthMeasure);
    [IfcChamferEdgeFeature, IfcRoundedEdgeFeature]);

support::inherited!(IfcEnergyProperties<'m>(OWNER_HISTORY: IfcOwnerHistory<'m>);
    [IfcElectricalBaseProperties]);

support::inherited!(IfcEnergyProperties<'m>(ENERGY_SEQUENCE: IfcEnergySequenceEnum,
    USER_DEFINED_ENERGY_SEQUENCE: IfcLabel<'m>); [IfcElectricalBaseProperties]);

support::inherited!(IfcGeneralProfileProperties<'m>(NAME: IfcLabel<'m>);
    [IfcStructuralProfileProperties, IfcStructuralSteelProfileProperties]);

support::inherited!(IfcGeneralProfileProperties<'m>(PHYSICAL_WEIGHT: IfcMassPerLengthMeasure,
    PERIMETER: IfcPositiveLengthMeasure, MINIMUM_PLATE_THICKNESS: IfcPositiveLengthMeasure,
    MAXIMUM_PLATE_THICKNESS: IfcPositiveLengthMeasure, CROSS_SECTION_AREA: IfcAreaMeasure);
    [IfcStructuralProfileProperties, IfcStructuralSteelProfileProperties]);

support::inherited!(IfcMechanicalMaterialProperties<'m>(MATERIAL: IfcMaterial<'m>,
    DYNAMIC_VISCOSITY: IfcDynamicViscosityMeasure, YOUNG_MODULUS: IfcModulusOfElasticityMeasure,
    SHEAR_MODULUS: IfcModulusOfElasticityMeasure, POISSON_RATIO: IfcPositiveRatioMeasure,
    THERMAL_EXPANSION_COEFFICIENT: IfcThermalExpansionCoefficientMeasure);
    [IfcMechanicalConcreteMaterialProperties, IfcMechanicalSteelMaterialProperties]);

support::inherited!(IfcOneDirectionRepeatFactor<'m>(REPEAT_FACTOR: IfcVector<'m>);
    [IfcTwoDirectionRepeatFactor]);

support::inherited!(IfcStructuralProfileProperties<'m>(TORSIONAL_CONSTANT_X: IfcMomentOfInertiaMeasure,
    MOMENT_OF_INERTIA_YZ: IfcMomentOfInertiaMeasure,
    MOMENT_OF_INERTIA_Y: IfcMomentOfInertiaMeasure, MOMENT_OF_INERTIA_Z: IfcMomentOfInertiaMeasure,
    WARPING_CONSTANT: IfcWarpingConstantMeasure, SHEAR_CENTRE_Z: IfcLengthMeasure,
    SHEAR_CENTRE_Y: IfcLengthMeasure, SHEAR_DEFORMATION_AREA_Z: IfcAreaMeasure,
    SHEAR_DEFORMATION_AREA_Y: IfcAreaMeasure, MAXIMUM_SECTION_MODULUS_Y: IfcSectionModulusMeasure,
    MINIMUM_SECTION_MODULUS_Y: IfcSectionModulusMeasure,
    MAXIMUM_SECTION_MODULUS_Z: IfcSectionModulusMeasure,
    MINIMUM_SECTION_MODULUS_Z: IfcSectionModulusMeasure,
    TORSIONAL_SECTION_MODULUS: IfcSectionModulusMeasure, CENTRE_OF_GRAVITY_IN_X: IfcLengthMeasure,
    CENTRE_OF_GRAVITY_IN_Y: IfcLengthMeasure); [
    IfcStructuralSteelProfileProperties,
]);

support::inherited!(IfcTerminatorSymbol<'m>(ANNOTATED_CURVE: IfcAnnotationCurveOccurrence<'m>);
    [IfcDimensionCurveTerminator]);
