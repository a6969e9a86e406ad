// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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

support::inherited!(IfcAppliedValue<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>,
    APPLIED_VALUE: IfcAppliedValueSelect<'m>, UNIT_BASIS: IfcMeasureWithUnit<'m>,
    APPLICABLE_DATE: IfcDateTimeSelect<'m>, FIXED_UNTIL_DATE: IfcDateTimeSelect<'m>);
    [IfcCostValue, IfcEnvironmentalImpactValue]);

support::inherited!(IfcArbitraryClosedProfileDef<'m>(OUTER_CURVE: IfcCurve<'m>);
    [IfcArbitraryProfileDefWithVoids]);

support::inherited!(IfcArbitraryOpenProfileDef<'m>(CURVE: IfcBoundedCurve<'m>);
    [IfcCenterLineProfileDef]);

support::inherited!(IfcBSplineCurve<'m>(DEGREE: i64,
    CONTROL_POINTS_LIST: rt::List<'m, IfcCartesianPoint<'m>>, CURVE_FORM: IfcBSplineCurveForm,
    CLOSED_CURVE: rt::Logical, SELF_INTERSECT: rt::Logical); [IfcBezierCurve,
    IfcRationalBezierCurve]);

support::inherited!(IfcBooleanResult<'m>(OPERATOR: IfcBooleanOperator,
    FIRST_OPERAND: IfcBooleanOperand<'m>, SECOND_OPERAND: IfcBooleanOperand<'m>);
    [IfcBooleanClippingResult]);

support::inherited!(IfcBoundaryCondition<'m>(NAME: IfcLabel<'m>); [IfcBoundaryEdgeCondition,
    IfcBoundaryFaceCondition, IfcBoundaryNodeCondition, IfcBoundaryNodeConditionWarping]);

support::inherited!(IfcBoundaryNodeCondition<'m>(LINEAR_STIFFNESS_X: IfcLinearStiffnessMeasure,
    LINEAR_STIFFNESS_Y: IfcLinearStiffnessMeasure, LINEAR_STIFFNESS_Z: IfcLinearStiffnessMeasure,
    ROTATIONAL_STIFFNESS_X: IfcRotationalStiffnessMeasure,
    ROTATIONAL_STIFFNESS_Y: IfcRotationalStiffnessMeasure,
    ROTATIONAL_STIFFNESS_Z: IfcRotationalStiffnessMeasure); [IfcBoundaryNodeConditionWarping]);

support::inherited!(IfcCartesianTransformationOperator<'m>(AXIS1: IfcDirection<'m>,
    AXIS2: IfcDirection<'m>, LOCAL_ORIGIN: IfcCartesianPoint<'m>, SCALE: f64);
    [IfcCartesianTransformationOperator2D, IfcCartesianTransformationOperator2DnonUniform,
    IfcCartesianTransformationOperator3D, IfcCartesianTransformationOperator3DnonUniform]);

support::inherited!(IfcCartesianTransformationOperator3D<'m>(AXIS3: IfcDirection<'m>);
    [IfcCartesianTransformationOperator3DnonUniform]);

support::inherited!(IfcCircleProfileDef<'m>(RADIUS: IfcPositiveLengthMeasure);
    [IfcCircleHollowProfileDef]);

support::inherited!(IfcColourSpecification<'m>(NAME: IfcLabel<'m>); [IfcColourRgb]);

support::inherited!(IfcCompositeCurve<'m>(SEGMENTS: rt::List<'m, IfcCompositeCurveSegment<'m>>,
    SELF_INTERSECT: rt::Logical); [Ifc2DCompositeCurve]);

support::inherited!(IfcConic<'m>(POSITION: IfcAxis2Placement<'m>); [IfcCircle, IfcEllipse]);

support::inherited!(IfcConnectedFaceSet<'m>(CFS_FACES: rt::List<'m, IfcFace<'m>>); [IfcClosedShell,
    IfcOpenShell]);

support::inherited!(IfcConnectionPointGeometry<'m>(POINT_ON_RELATING_ELEMENT: IfcPointOrVertexPoint<'m>,
    POINT_ON_RELATED_ELEMENT: IfcPointOrVertexPoint<'m>); [IfcConnectionPointEccentricity]);

support::inherited!(IfcConstraint<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>,
    CONSTRAINT_GRADE: IfcConstraintEnum, CONSTRAINT_SOURCE: IfcLabel<'m>,
    CREATING_ACTOR: IfcActorSelect<'m>, CREATION_TIME: IfcDateTimeSelect<'m>,
    USER_DEFINED_GRADE: IfcLabel<'m>); [IfcMetric, IfcObjective]);

support::inherited!(IfcConstructionResource<'m>(RESOURCE_IDENTIFIER: IfcIdentifier<'m>,
    RESOURCE_GROUP: IfcLabel<'m>, RESOURCE_CONSUMPTION: IfcResourceConsumptionEnum,
    BASE_QUANTITY: IfcMeasureWithUnit<'m>); [IfcConstructionEquipmentResource,
    IfcConstructionMaterialResource, IfcConstructionProductResource, IfcCrewResource,
    IfcLaborResource, IfcSubContractResource]);

support::inherited!(IfcCsgPrimitive3D<'m>(POSITION: IfcAxis2Placement3D<'m>); [IfcBlock,
    IfcRectangularPyramid, IfcRightCircularCone, IfcRightCircularCylinder, IfcSphere]);

support::inherited!(IfcDraughtingCallout<'m>(CONTENTS: rt::List<'m, IfcDraughtingCalloutElement<'m>>);
    [IfcAngularDimension, IfcDiameterDimension, IfcDimensionCurveDirectedCallout,
    IfcLinearDimension, IfcRadiusDimension, IfcStructuredDimensionCallout]);

support::inherited!(IfcDraughtingCalloutRelationship<'m>(NAME: IfcLabel<'m>,
    DESCRIPTION: IfcText<'m>, RELATING_DRAUGHTING_CALLOUT: IfcDraughtingCallout<'m>,
    RELATED_DRAUGHTING_CALLOUT: IfcDraughtingCallout<'m>); [IfcDimensionCalloutRelationship,
    IfcDimensionPair]);

support::inherited!(IfcEdge<'m>(EDGE_START: IfcVertex<'m>, EDGE_END: IfcVertex<'m>); [IfcEdgeCurve,
    IfcSubedge]);

support::inherited!(IfcEdgeFeature<'m>(FEATURE_LENGTH: IfcPositiveLengthMeasure);
    [IfcChamferEdgeFeature, IfcRoundedEdgeFeature]);

support::inherited!(IfcElement<'m>(TAG: IfcIdentifier<'m>); [
    IfcBeam, IfcBuildingElement, IfcBuildingElementComponent, IfcBuildingElementPart,
    IfcBuildingElementProxy,
    IfcChamferEdgeFeature, IfcColumn, IfcCovering, IfcCurtainWall,
    IfcDiscreteAccessory, IfcDistributionChamberElement, IfcDistributionControlElement,
    IfcDistributionElement, IfcDistributionFlowElement, IfcDoor,
    IfcEdgeFeature, IfcElectricDistributionPoint, IfcElectricalElement, IfcElementAssembly,
    IfcElementComponent, IfcEnergyConversionDevice, IfcEquipmentElement,
    IfcFastener, IfcFeatureElement, IfcFeatureElementAddition, IfcFeatureElementSubtraction,
    IfcFlowController, IfcFlowFitting, IfcFlowMovingDevice, IfcFlowSegment, IfcFlowStorageDevice,
    IfcFlowTerminal, IfcFlowTreatmentDevice, IfcFooting, IfcFurnishingElement,
    IfcMechanicalFastener, IfcMember,
    IfcOpeningElement,
    IfcPile, IfcPlate, IfcProjectionElement,
    IfcRailing, IfcRamp, IfcRampFlight, IfcReinforcingBar, IfcReinforcingElement,
    IfcReinforcingMesh, IfcRoof, IfcRoundedEdgeFeature,
    IfcSlab, IfcStair, IfcStairFlight,
    IfcTendon, IfcTendonAnchor, IfcTransportElement,
    IfcVirtualElement,
    IfcWall, IfcWallStandardCase, IfcWindow,
]);

support::inherited!(IfcElementType<'m>(ELEMENT_TYPE: IfcLabel<'m>); [
    IfcActuatorType, IfcAirTerminalBoxType, IfcAirTerminalType, IfcAirToAirHeatRecoveryType,
    IfcAlarmType,
    IfcBeamType, IfcBoilerType, IfcBuildingElementProxyType, IfcBuildingElementType,
    IfcCableCarrierFittingType, IfcCableCarrierSegmentType, IfcCableSegmentType, IfcChillerType,
    IfcCoilType, IfcColumnType, IfcCompressorType, IfcCondenserType, IfcControllerType,
    IfcCooledBeamType, IfcCoolingTowerType, IfcCoveringType, IfcCurtainWallType,
    IfcDamperType, IfcDiscreteAccessoryType, IfcDistributionChamberElementType,
    IfcDistributionControlElementType, IfcDistributionElementType, IfcDistributionFlowElementType,
    IfcDuctFittingType, IfcDuctSegmentType, IfcDuctSilencerType,
    IfcElectricApplianceType, IfcElectricFlowStorageDeviceType, IfcElectricGeneratorType,
    IfcElectricHeaterType, IfcElectricMotorType, IfcElectricTimeControlType,
    IfcElementComponentType, IfcEnergyConversionDeviceType, IfcEvaporativeCoolerType,
    IfcEvaporatorType,
    IfcFanType, IfcFastenerType, IfcFilterType, IfcFireSuppressionTerminalType,
    IfcFlowControllerType, IfcFlowFittingType, IfcFlowInstrumentType, IfcFlowMeterType,
    IfcFlowMovingDeviceType, IfcFlowSegmentType, IfcFlowStorageDeviceType, IfcFlowTerminalType,
    IfcFlowTreatmentDeviceType, IfcFurnishingElementType, IfcFurnitureType,
    IfcGasTerminalType,
    IfcHeatExchangerType, IfcHumidifierType,
    IfcJunctionBoxType,
    IfcLampType, IfcLightFixtureType,
    IfcMechanicalFastenerType, IfcMemberType, IfcMotorConnectionType,
    IfcOutletType,
    IfcPipeFittingType, IfcPipeSegmentType, IfcPlateType, IfcProtectiveDeviceType, IfcPumpType,
    IfcRailingType, IfcRampFlightType,
    IfcSanitaryTerminalType, IfcSensorType, IfcSlabType, IfcSpaceHeaterType, IfcSpaceType,
    IfcSpatialStructureElementType, IfcStackTerminalType, IfcStairFlightType,
    IfcSwitchingDeviceType, IfcSystemFurnitureElementType,
    IfcTankType, IfcTransformerType, IfcTransportElementType, IfcTubeBundleType,
    IfcUnitaryEquipmentType,
    IfcValveType, IfcVibrationIsolatorType,
    IfcWallType, IfcWasteTerminalType,
]);

support::inherited!(IfcElementarySurface<'m>(POSITION: IfcAxis2Placement3D<'m>); [IfcPlane]);

support::inherited!(IfcEnergyProperties<'m>(ENERGY_SEQUENCE: IfcEnergySequenceEnum,
    USER_DEFINED_ENERGY_SEQUENCE: IfcLabel<'m>); [IfcElectricalBaseProperties]);

support::inherited!(IfcExternalReference<'m>(LOCATION: IfcLabel<'m>,
    ITEM_REFERENCE: IfcIdentifier<'m>, NAME: IfcLabel<'m>); [IfcClassificationReference,
    IfcDocumentReference, IfcExternallyDefinedHatchStyle, IfcExternallyDefinedSurfaceStyle,
    IfcExternallyDefinedSymbol, IfcExternallyDefinedTextFont, IfcLibraryReference]);

support::inherited!(IfcFace<'m>(BOUNDS: rt::List<'m, IfcFaceBound<'m>>); [IfcFaceSurface]);

support::inherited!(IfcFaceBound<'m>(BOUND: IfcLoop<'m>, ORIENTATION: bool); [IfcFaceOuterBound]);

support::inherited!(IfcGeneralProfileProperties<'m>(PHYSICAL_WEIGHT: IfcMassPerLengthMeasure,
    PERIMETER: IfcPositiveLengthMeasure, MINIMUM_PLATE_THICKNESS: IfcPositiveLengthMeasure,
    MAXIMUM_PLATE_THICKNESS: IfcPositiveLengthMeasure, CROSS_SECTION_AREA: IfcAreaMeasure);
    [IfcStructuralProfileProperties, IfcStructuralSteelProfileProperties]);

support::inherited!(IfcGeometricSet<'m>(ELEMENTS: rt::List<'m, IfcGeometricSetSelect<'m>>);
    [IfcGeometricCurveSet]);

support::inherited!(IfcHalfSpaceSolid<'m>(BASE_SURFACE: IfcSurface<'m>, AGREEMENT_FLAG: bool);
    [IfcBoxedHalfSpace, IfcPolygonalBoundedHalfSpace]);

support::inherited!(IfcIShapeProfileDef<'m>(OVERALL_WIDTH: IfcPositiveLengthMeasure,
    OVERALL_DEPTH: IfcPositiveLengthMeasure, WEB_THICKNESS: IfcPositiveLengthMeasure,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure, FILLET_RADIUS: IfcPositiveLengthMeasure);
    [IfcAsymmetricIShapeProfileDef]);

support::inherited!(IfcLightSource<'m>(NAME: IfcLabel<'m>, LIGHT_COLOUR: IfcColourRgb<'m>,
    AMBIENT_INTENSITY: IfcNormalisedRatioMeasure, INTENSITY: IfcNormalisedRatioMeasure);
    [IfcLightSourceAmbient, IfcLightSourceDirectional, IfcLightSourceGoniometric,
    IfcLightSourcePositional, IfcLightSourceSpot]);

support::inherited!(IfcLightSourcePositional<'m>(POSITION: IfcCartesianPoint<'m>,
    RADIUS: IfcPositiveLengthMeasure, CONSTANT_ATTENUATION: IfcReal, DISTANCE_ATTENUATION: IfcReal,
    QUADRIC_ATTENUATION: IfcReal); [IfcLightSourceSpot]);

support::inherited!(IfcManifoldSolidBrep<'m>(OUTER: IfcClosedShell<'m>); [IfcFacetedBrep,
    IfcFacetedBrepWithVoids]);

support::inherited!(IfcMaterialProperties<'m>(MATERIAL: IfcMaterial<'m>);
    [IfcExtendedMaterialProperties, IfcFuelProperties, IfcGeneralMaterialProperties,
    IfcHygroscopicMaterialProperties, IfcMechanicalConcreteMaterialProperties,
    IfcMechanicalMaterialProperties, IfcMechanicalSteelMaterialProperties,
    IfcOpticalMaterialProperties, IfcProductsOfCombustionProperties, IfcThermalMaterialProperties,
    IfcWaterProperties]);

support::inherited!(IfcMechanicalMaterialProperties<'m>(DYNAMIC_VISCOSITY: IfcDynamicViscosityMeasure,
    YOUNG_MODULUS: IfcModulusOfElasticityMeasure, SHEAR_MODULUS: IfcModulusOfElasticityMeasure,
    POISSON_RATIO: IfcPositiveRatioMeasure,
    THERMAL_EXPANSION_COEFFICIENT: IfcThermalExpansionCoefficientMeasure);
    [IfcMechanicalConcreteMaterialProperties, IfcMechanicalSteelMaterialProperties]);

support::inherited!(IfcNamedUnit<'m>(DIMENSIONS: IfcDimensionalExponents<'m>,
    UNIT_TYPE: IfcUnitEnum); [IfcContextDependentUnit, IfcConversionBasedUnit]);

support::inherited!(IfcNamedUnit<'m>(UNIT_TYPE: IfcUnitEnum); [IfcSIUnit]);

support::inherited!(IfcObject<'m>(OBJECT_TYPE: IfcLabel<'m>); [
    IfcActionRequest, IfcActor, IfcAnnotation, IfcAsset,
    IfcBeam, IfcBuilding, IfcBuildingElement, IfcBuildingElementComponent, IfcBuildingElementPart,
    IfcBuildingElementProxy, IfcBuildingStorey,
    IfcChamferEdgeFeature, IfcColumn, IfcCondition, IfcConditionCriterion,
    IfcConstructionEquipmentResource, IfcConstructionMaterialResource,
    IfcConstructionProductResource, IfcConstructionResource, IfcControl, IfcCostItem,
    IfcCostSchedule, IfcCovering, IfcCrewResource, IfcCurtainWall,
    IfcDiscreteAccessory, IfcDistributionChamberElement, IfcDistributionControlElement,
    IfcDistributionElement, IfcDistributionFlowElement, IfcDistributionPort, IfcDoor,
    IfcEdgeFeature, IfcElectricDistributionPoint, IfcElectricalCircuit, IfcElectricalElement,
    IfcElement, IfcElementAssembly, IfcElementComponent, IfcEnergyConversionDevice,
    IfcEquipmentElement, IfcEquipmentStandard,
    IfcFastener, IfcFeatureElement, IfcFeatureElementAddition, IfcFeatureElementSubtraction,
    IfcFlowController, IfcFlowFitting, IfcFlowMovingDevice, IfcFlowSegment, IfcFlowStorageDevice,
    IfcFlowTerminal, IfcFlowTreatmentDevice, IfcFooting, IfcFurnishingElement, IfcFurnitureStandard,
    IfcGrid, IfcGroup,
    IfcInventory,
    IfcLaborResource,
    IfcMechanicalFastener, IfcMember, IfcMove,
    IfcOccupant, IfcOpeningElement, IfcOrderAction,
    IfcPerformanceHistory, IfcPermit, IfcPile, IfcPlate, IfcPort, IfcProcedure, IfcProcess,
    IfcProduct, IfcProject, IfcProjectOrder, IfcProjectOrderRecord, IfcProjectionElement, IfcProxy,
    IfcRailing, IfcRamp, IfcRampFlight, IfcReinforcingBar, IfcReinforcingElement,
    IfcReinforcingMesh, IfcResource, IfcRoof, IfcRoundedEdgeFeature,
    IfcScheduleTimeControl, IfcServiceLife, IfcSite, IfcSlab, IfcSpace, IfcSpaceProgram,
    IfcSpatialStructureElement, IfcStair, IfcStairFlight, IfcStructuralAction,
    IfcStructuralActivity, IfcStructuralAnalysisModel, IfcStructuralConnection,
    IfcStructuralCurveConnection, IfcStructuralCurveMember, IfcStructuralCurveMemberVarying,
    IfcStructuralItem, IfcStructuralLinearAction, IfcStructuralLinearActionVarying,
    IfcStructuralLoadGroup, IfcStructuralMember, IfcStructuralPlanarAction,
    IfcStructuralPlanarActionVarying, IfcStructuralPointAction, IfcStructuralPointConnection,
    IfcStructuralPointReaction, IfcStructuralReaction, IfcStructuralResultGroup,
    IfcStructuralSurfaceConnection, IfcStructuralSurfaceMember, IfcStructuralSurfaceMemberVarying,
    IfcSubContractResource, IfcSystem,
    IfcTask, IfcTendon, IfcTendonAnchor, IfcTimeSeriesSchedule, IfcTransportElement,
    IfcVirtualElement,
    IfcWall, IfcWallStandardCase, IfcWindow, IfcWorkControl, IfcWorkPlan, IfcWorkSchedule,
    IfcZone,
]);

support::inherited!(IfcOneDirectionRepeatFactor<'m>(REPEAT_FACTOR: IfcVector<'m>);
    [IfcTwoDirectionRepeatFactor]);

support::inherited!(IfcParameterizedProfileDef<'m>(POSITION: IfcAxis2Placement2D<'m>);
    [IfcAsymmetricIShapeProfileDef, IfcCShapeProfileDef, IfcCircleHollowProfileDef,
    IfcCircleProfileDef, IfcCraneRailAShapeProfileDef, IfcCraneRailFShapeProfileDef,
    IfcEllipseProfileDef, IfcIShapeProfileDef, IfcLShapeProfileDef, IfcRectangleHollowProfileDef,
    IfcRectangleProfileDef, IfcRoundedRectangleProfileDef, IfcTShapeProfileDef,
    IfcTrapeziumProfileDef, IfcUShapeProfileDef, IfcZShapeProfileDef]);

support::inherited!(IfcPhysicalQuantity<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>);
    [IfcPhysicalComplexQuantity, IfcPhysicalSimpleQuantity, IfcQuantityArea, IfcQuantityCount,
    IfcQuantityLength, IfcQuantityTime, IfcQuantityVolume, IfcQuantityWeight]);

support::inherited!(IfcPhysicalSimpleQuantity<'m>(UNIT: IfcNamedUnit<'m>); [IfcQuantityArea,
    IfcQuantityCount, IfcQuantityLength, IfcQuantityTime, IfcQuantityVolume, IfcQuantityWeight]);

support::inherited!(IfcPlacement<'m>(LOCATION: IfcCartesianPoint<'m>); [IfcAxis1Placement,
    IfcAxis2Placement2D, IfcAxis2Placement3D]);

support::inherited!(IfcPlanarExtent<'m>(SIZE_IN_X: IfcLengthMeasure, SIZE_IN_Y: IfcLengthMeasure);
    [IfcPlanarBox]);

support::inherited!(IfcPreDefinedItem<'m>(NAME: IfcLabel<'m>); [IfcDraughtingPreDefinedColour,
    IfcDraughtingPreDefinedCurveFont, IfcDraughtingPreDefinedTextFont, IfcPreDefinedColour,
    IfcPreDefinedCurveFont, IfcPreDefinedDimensionSymbol, IfcPreDefinedPointMarkerSymbol,
    IfcPreDefinedSymbol, IfcPreDefinedTerminatorSymbol, IfcPreDefinedTextFont,
    IfcTextStyleFontModel]);

support::inherited!(IfcPresentationLayerAssignment<'m>(NAME: IfcLabel<'m>,
    DESCRIPTION: IfcText<'m>, ASSIGNED_ITEMS: rt::List<'m, IfcLayeredItem<'m>>,
    IDENTIFIER: IfcIdentifier<'m>); [IfcPresentationLayerWithStyle]);

support::inherited!(IfcPresentationStyle<'m>(NAME: IfcLabel<'m>); [IfcCurveStyle, IfcFillAreaStyle,
    IfcSurfaceStyle, IfcSymbolStyle, IfcTextStyle]);

support::inherited!(IfcProduct<'m>(OBJECT_PLACEMENT: IfcObjectPlacement<'m>,
    REPRESENTATION: IfcProductRepresentation<'m>); [
    IfcAnnotation,
    IfcBeam, IfcBuilding, IfcBuildingElement, IfcBuildingElementComponent, IfcBuildingElementPart,
    IfcBuildingElementProxy, IfcBuildingStorey,
    IfcChamferEdgeFeature, IfcColumn, IfcCovering, IfcCurtainWall,
    IfcDiscreteAccessory, IfcDistributionChamberElement, IfcDistributionControlElement,
    IfcDistributionElement, IfcDistributionFlowElement, IfcDistributionPort, IfcDoor,
    IfcEdgeFeature, IfcElectricDistributionPoint, IfcElectricalElement, IfcElement,
    IfcElementAssembly, IfcElementComponent, IfcEnergyConversionDevice, IfcEquipmentElement,
    IfcFastener, IfcFeatureElement, IfcFeatureElementAddition, IfcFeatureElementSubtraction,
    IfcFlowController, IfcFlowFitting, IfcFlowMovingDevice, IfcFlowSegment, IfcFlowStorageDevice,
    IfcFlowTerminal, IfcFlowTreatmentDevice, IfcFooting, IfcFurnishingElement,
    IfcGrid,
    IfcMechanicalFastener, IfcMember,
    IfcOpeningElement,
    IfcPile, IfcPlate, IfcPort, IfcProjectionElement, IfcProxy,
    IfcRailing, IfcRamp, IfcRampFlight, IfcReinforcingBar, IfcReinforcingElement,
    IfcReinforcingMesh, IfcRoof, IfcRoundedEdgeFeature,
    IfcSite, IfcSlab, IfcSpace, IfcSpatialStructureElement, IfcStair, IfcStairFlight,
    IfcStructuralAction, IfcStructuralActivity, IfcStructuralConnection,
    IfcStructuralCurveConnection, IfcStructuralCurveMember, IfcStructuralCurveMemberVarying,
    IfcStructuralItem, IfcStructuralLinearAction, IfcStructuralLinearActionVarying,
    IfcStructuralMember, IfcStructuralPlanarAction, IfcStructuralPlanarActionVarying,
    IfcStructuralPointAction, IfcStructuralPointConnection, IfcStructuralPointReaction,
    IfcStructuralReaction, IfcStructuralSurfaceConnection, IfcStructuralSurfaceMember,
    IfcStructuralSurfaceMemberVarying,
    IfcTendon, IfcTendonAnchor, IfcTransportElement,
    IfcVirtualElement,
    IfcWall, IfcWallStandardCase, IfcWindow,
]);

support::inherited!(IfcProductRepresentation<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>,
    REPRESENTATIONS: rt::List<'m, IfcRepresentation<'m>>); [IfcMaterialDefinitionRepresentation,
    IfcProductDefinitionShape]);

support::inherited!(IfcProfileDef<'m>(PROFILE_TYPE: IfcProfileTypeEnum,
    PROFILE_NAME: IfcLabel<'m>); [
    IfcArbitraryClosedProfileDef, IfcArbitraryOpenProfileDef, IfcArbitraryProfileDefWithVoids,
    IfcAsymmetricIShapeProfileDef,
    IfcCShapeProfileDef, IfcCenterLineProfileDef, IfcCircleHollowProfileDef, IfcCircleProfileDef,
    IfcCompositeProfileDef, IfcCraneRailAShapeProfileDef, IfcCraneRailFShapeProfileDef,
    IfcDerivedProfileDef,
    IfcEllipseProfileDef,
    IfcIShapeProfileDef,
    IfcLShapeProfileDef,
    IfcParameterizedProfileDef,
    IfcRectangleHollowProfileDef, IfcRectangleProfileDef, IfcRoundedRectangleProfileDef,
    IfcTShapeProfileDef, IfcTrapeziumProfileDef,
    IfcUShapeProfileDef,
    IfcZShapeProfileDef,
]);

support::inherited!(IfcProfileProperties<'m>(PROFILE_NAME: IfcLabel<'m>,
    PROFILE_DEFINITION: IfcProfileDef<'m>); [IfcGeneralProfileProperties,
    IfcRibPlateProfileProperties, IfcStructuralProfileProperties,
    IfcStructuralSteelProfileProperties]);

support::inherited!(IfcProperty<'m>(NAME: IfcIdentifier<'m>, DESCRIPTION: IfcText<'m>);
    [IfcComplexProperty, IfcPropertyBoundedValue, IfcPropertyEnumeratedValue, IfcPropertyListValue,
    IfcPropertyReferenceValue, IfcPropertySingleValue, IfcPropertyTableValue, IfcSimpleProperty]);

support::inherited!(IfcRectangleProfileDef<'m>(X_DIM: IfcPositiveLengthMeasure,
    Y_DIM: IfcPositiveLengthMeasure); [IfcRectangleHollowProfileDef,
    IfcRoundedRectangleProfileDef]);

support::inherited!(IfcReinforcingElement<'m>(STEEL_GRADE: IfcLabel<'m>); [IfcReinforcingBar,
    IfcReinforcingMesh, IfcTendon, IfcTendonAnchor]);

support::inherited!(IfcRelAssigns<'m>(RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>>,
    RELATED_OBJECTS_TYPE: IfcObjectTypeEnum); [IfcRelAssignsTasks, IfcRelAssignsToActor,
    IfcRelAssignsToControl, IfcRelAssignsToGroup, IfcRelAssignsToProcess, IfcRelAssignsToProduct,
    IfcRelAssignsToProjectOrder, IfcRelAssignsToResource, IfcRelOccupiesSpaces,
    IfcRelSchedulesCostItems]);

support::inherited!(IfcRelAssignsToActor<'m>(RELATING_ACTOR: IfcActor<'m>,
    ACTING_ROLE: IfcActorRole<'m>); [IfcRelOccupiesSpaces]);

support::inherited!(IfcRelAssignsToControl<'m>(RELATING_CONTROL: IfcControl<'m>);
    [IfcRelAssignsTasks, IfcRelAssignsToProjectOrder, IfcRelSchedulesCostItems]);

support::inherited!(IfcRelAssociates<'m>(RELATED_OBJECTS: rt::List<'m, IfcRoot<'m>>);
    [IfcRelAssociatesAppliedValue, IfcRelAssociatesApproval, IfcRelAssociatesClassification,
    IfcRelAssociatesConstraint, IfcRelAssociatesDocument, IfcRelAssociatesLibrary,
    IfcRelAssociatesMaterial, IfcRelAssociatesProfileProperties]);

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
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>>); [IfcRelAggregates, IfcRelNests]);

support::inherited!(IfcRelDefines<'m>(RELATED_OBJECTS: rt::List<'m, IfcObject<'m>>);
    [IfcRelDefinesByProperties, IfcRelDefinesByType, IfcRelOverridesProperties]);

support::inherited!(IfcRelDefinesByProperties<'m>(RELATING_PROPERTY_DEFINITION: IfcPropertySetDefinition<'m>);
    [IfcRelOverridesProperties]);

support::inherited!(IfcRepresentation<'m>(CONTEXT_OF_ITEMS: IfcRepresentationContext<'m>,
    REPRESENTATION_IDENTIFIER: IfcLabel<'m>, REPRESENTATION_TYPE: IfcLabel<'m>,
    ITEMS: rt::List<'m, IfcRepresentationItem<'m>>); [IfcShapeModel, IfcShapeRepresentation,
    IfcStyleModel, IfcStyledRepresentation, IfcTopologyRepresentation]);

support::inherited!(IfcRepresentationContext<'m>(CONTEXT_IDENTIFIER: IfcLabel<'m>,
    CONTEXT_TYPE: IfcLabel<'m>); [IfcGeometricRepresentationContext,
    IfcGeometricRepresentationSubContext]);

support::inherited!(IfcRoot<'m>(GLOBAL_ID: IfcGloballyUniqueId<'m>,
    OWNER_HISTORY: IfcOwnerHistory<'m>, NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>); [
    IfcActionRequest, IfcActor, IfcActuatorType, IfcAirTerminalBoxType, IfcAirTerminalType,
    IfcAirToAirHeatRecoveryType, IfcAlarmType, IfcAnnotation, IfcAsset,
    IfcBeam, IfcBeamType, IfcBoilerType, IfcBuilding, IfcBuildingElement,
    IfcBuildingElementComponent, IfcBuildingElementPart, IfcBuildingElementProxy,
    IfcBuildingElementProxyType, IfcBuildingElementType, IfcBuildingStorey,
    IfcCableCarrierFittingType, IfcCableCarrierSegmentType, IfcCableSegmentType,
    IfcChamferEdgeFeature, IfcChillerType, IfcCoilType, IfcColumn, IfcColumnType,
    IfcCompressorType, IfcCondenserType, IfcCondition, IfcConditionCriterion,
    IfcConstructionEquipmentResource, IfcConstructionMaterialResource,
    IfcConstructionProductResource, IfcConstructionResource, IfcControl, IfcControllerType,
    IfcCooledBeamType, IfcCoolingTowerType, IfcCostItem, IfcCostSchedule, IfcCovering,
    IfcCoveringType, IfcCrewResource, IfcCurtainWall, IfcCurtainWallType,
    IfcDamperType, IfcDiscreteAccessory, IfcDiscreteAccessoryType, IfcDistributionChamberElement,
    IfcDistributionChamberElementType, IfcDistributionControlElement,
    IfcDistributionControlElementType, IfcDistributionElement, IfcDistributionElementType,
    IfcDistributionFlowElement, IfcDistributionFlowElementType, IfcDistributionPort, IfcDoor,
    IfcDoorLiningProperties, IfcDoorPanelProperties, IfcDoorStyle, IfcDuctFittingType,
    IfcDuctSegmentType, IfcDuctSilencerType,
    IfcEdgeFeature, IfcElectricApplianceType, IfcElectricDistributionPoint,
    IfcElectricFlowStorageDeviceType, IfcElectricGeneratorType, IfcElectricHeaterType,
    IfcElectricMotorType, IfcElectricTimeControlType, IfcElectricalBaseProperties,
    IfcElectricalCircuit, IfcElectricalElement, IfcElement, IfcElementAssembly,
    IfcElementComponent, IfcElementComponentType, IfcElementQuantity, IfcElementType,
    IfcEnergyConversionDevice, IfcEnergyConversionDeviceType, IfcEnergyProperties,
    IfcEquipmentElement, IfcEquipmentStandard, IfcEvaporativeCoolerType, IfcEvaporatorType,
    IfcFanType, IfcFastener, IfcFastenerType, IfcFeatureElement, IfcFeatureElementAddition,
    IfcFeatureElementSubtraction, IfcFilterType, IfcFireSuppressionTerminalType, IfcFlowController,
    IfcFlowControllerType, IfcFlowFitting, IfcFlowFittingType, IfcFlowInstrumentType,
    IfcFlowMeterType, IfcFlowMovingDevice, IfcFlowMovingDeviceType, IfcFlowSegment,
    IfcFlowSegmentType, IfcFlowStorageDevice, IfcFlowStorageDeviceType, IfcFlowTerminal,
    IfcFlowTerminalType, IfcFlowTreatmentDevice, IfcFlowTreatmentDeviceType,
    IfcFluidFlowProperties, IfcFooting, IfcFurnishingElement, IfcFurnishingElementType,
    IfcFurnitureStandard, IfcFurnitureType,
    IfcGasTerminalType, IfcGrid, IfcGroup,
    IfcHeatExchangerType, IfcHumidifierType,
    IfcInventory,
    IfcJunctionBoxType,
    IfcLaborResource, IfcLampType, IfcLightFixtureType,
    IfcMechanicalFastener, IfcMechanicalFastenerType, IfcMember, IfcMemberType,
    IfcMotorConnectionType, IfcMove,
    IfcObject, IfcObjectDefinition, IfcOccupant, IfcOpeningElement, IfcOrderAction, IfcOutletType,
    IfcPerformanceHistory, IfcPermeableCoveringProperties, IfcPermit, IfcPile, IfcPipeFittingType,
    IfcPipeSegmentType, IfcPlate, IfcPlateType, IfcPort, IfcProcedure, IfcProcess, IfcProduct,
    IfcProject, IfcProjectOrder, IfcProjectOrderRecord, IfcProjectionElement,
    IfcPropertyDefinition, IfcPropertySet, IfcPropertySetDefinition, IfcProtectiveDeviceType,
    IfcProxy, IfcPumpType,
    IfcRailing, IfcRailingType, IfcRamp, IfcRampFlight, IfcRampFlightType,
    IfcReinforcementDefinitionProperties, IfcReinforcingBar, IfcReinforcingElement,
    IfcReinforcingMesh, IfcRelAggregates, IfcRelAssigns, IfcRelAssignsTasks, IfcRelAssignsToActor,
    IfcRelAssignsToControl, IfcRelAssignsToGroup, IfcRelAssignsToProcess, IfcRelAssignsToProduct,
    IfcRelAssignsToProjectOrder, IfcRelAssignsToResource, IfcRelAssociates,
    IfcRelAssociatesAppliedValue, IfcRelAssociatesApproval, IfcRelAssociatesClassification,
    IfcRelAssociatesConstraint, IfcRelAssociatesDocument, IfcRelAssociatesLibrary,
    IfcRelAssociatesMaterial, IfcRelAssociatesProfileProperties, IfcRelConnects,
    IfcRelConnectsElements, IfcRelConnectsPathElements, IfcRelConnectsPortToElement,
    IfcRelConnectsPorts, IfcRelConnectsStructuralActivity, IfcRelConnectsStructuralElement,
    IfcRelConnectsStructuralMember, IfcRelConnectsWithEccentricity,
    IfcRelConnectsWithRealizingElements, IfcRelContainedInSpatialStructure,
    IfcRelCoversBldgElements, IfcRelCoversSpaces, IfcRelDecomposes, IfcRelDefines,
    IfcRelDefinesByProperties, IfcRelDefinesByType, IfcRelFillsElement, IfcRelFlowControlElements,
    IfcRelInteractionRequirements, IfcRelNests, IfcRelOccupiesSpaces, IfcRelOverridesProperties,
    IfcRelProjectsElement, IfcRelReferencedInSpatialStructure, IfcRelSchedulesCostItems,
    IfcRelSequence, IfcRelServicesBuildings, IfcRelSpaceBoundary, IfcRelVoidsElement,
    IfcRelationship, IfcResource, IfcRoof, IfcRoundedEdgeFeature,
    IfcSanitaryTerminalType, IfcScheduleTimeControl, IfcSensorType, IfcServiceLife,
    IfcServiceLifeFactor, IfcSite, IfcSlab, IfcSlabType, IfcSoundProperties, IfcSoundValue,
    IfcSpace, IfcSpaceHeaterType, IfcSpaceProgram, IfcSpaceThermalLoadProperties, IfcSpaceType,
    IfcSpatialStructureElement, IfcSpatialStructureElementType, IfcStackTerminalType, IfcStair,
    IfcStairFlight, IfcStairFlightType, IfcStructuralAction, IfcStructuralActivity,
    IfcStructuralAnalysisModel, IfcStructuralConnection, IfcStructuralCurveConnection,
    IfcStructuralCurveMember, IfcStructuralCurveMemberVarying, IfcStructuralItem,
    IfcStructuralLinearAction, IfcStructuralLinearActionVarying, IfcStructuralLoadGroup,
    IfcStructuralMember, IfcStructuralPlanarAction, IfcStructuralPlanarActionVarying,
    IfcStructuralPointAction, IfcStructuralPointConnection, IfcStructuralPointReaction,
    IfcStructuralReaction, IfcStructuralResultGroup, IfcStructuralSurfaceConnection,
    IfcStructuralSurfaceMember, IfcStructuralSurfaceMemberVarying, IfcSubContractResource,
    IfcSwitchingDeviceType, IfcSystem, IfcSystemFurnitureElementType,
    IfcTankType, IfcTask, IfcTendon, IfcTendonAnchor, IfcTimeSeriesSchedule, IfcTransformerType,
    IfcTransportElement, IfcTransportElementType, IfcTubeBundleType, IfcTypeObject, IfcTypeProduct,
    IfcUnitaryEquipmentType,
    IfcValveType, IfcVibrationIsolatorType, IfcVirtualElement,
    IfcWall, IfcWallStandardCase, IfcWallType, IfcWasteTerminalType, IfcWindow,
    IfcWindowLiningProperties, IfcWindowPanelProperties, IfcWindowStyle, IfcWorkControl,
    IfcWorkPlan, IfcWorkSchedule,
    IfcZone,
]);

support::inherited!(IfcSpatialStructureElement<'m>(LONG_NAME: IfcLabel<'m>,
    COMPOSITION_TYPE: IfcElementCompositionEnum); [IfcBuilding, IfcBuildingStorey, IfcSite,
    IfcSpace]);

support::inherited!(IfcStructuralAction<'m>(DESTABILIZING_LOAD: bool,
    CAUSED_BY: IfcStructuralReaction<'m>); [IfcStructuralLinearAction,
    IfcStructuralLinearActionVarying, IfcStructuralPlanarAction, IfcStructuralPlanarActionVarying,
    IfcStructuralPointAction]);

support::inherited!(IfcStructuralActivity<'m>(APPLIED_LOAD: IfcStructuralLoad<'m>,
    GLOBAL_OR_LOCAL: IfcGlobalOrLocalEnum); [IfcStructuralAction, IfcStructuralLinearAction,
    IfcStructuralLinearActionVarying, IfcStructuralPlanarAction, IfcStructuralPlanarActionVarying,
    IfcStructuralPointAction, IfcStructuralPointReaction, IfcStructuralReaction]);

support::inherited!(IfcStructuralConnection<'m>(APPLIED_CONDITION: IfcBoundaryCondition<'m>);
    [IfcStructuralCurveConnection, IfcStructuralPointConnection, IfcStructuralSurfaceConnection]);

support::inherited!(IfcStructuralConnectionCondition<'m>(NAME: IfcLabel<'m>);
    [IfcFailureConnectionCondition, IfcSlippageConnectionCondition]);

support::inherited!(IfcStructuralCurveMember<'m>(PREDEFINED_TYPE: IfcStructuralCurveTypeEnum);
    [IfcStructuralCurveMemberVarying]);

support::inherited!(IfcStructuralLinearAction<'m>(PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum);
    [IfcStructuralLinearActionVarying]);

support::inherited!(IfcStructuralLoad<'m>(NAME: IfcLabel<'m>); [IfcStructuralLoadLinearForce,
    IfcStructuralLoadPlanarForce, IfcStructuralLoadSingleDisplacement,
    IfcStructuralLoadSingleDisplacementDistortion, IfcStructuralLoadSingleForce,
    IfcStructuralLoadSingleForceWarping, IfcStructuralLoadStatic, IfcStructuralLoadTemperature]);

support::inherited!(IfcStructuralLoadSingleDisplacement<'m>(DISPLACEMENT_X: IfcLengthMeasure,
    DISPLACEMENT_Y: IfcLengthMeasure, DISPLACEMENT_Z: IfcLengthMeasure,
    ROTATIONAL_DISPLACEMENT_RX: IfcPlaneAngleMeasure,
    ROTATIONAL_DISPLACEMENT_RY: IfcPlaneAngleMeasure,
    ROTATIONAL_DISPLACEMENT_RZ: IfcPlaneAngleMeasure);
    [IfcStructuralLoadSingleDisplacementDistortion]);

support::inherited!(IfcStructuralLoadSingleForce<'m>(FORCE_X: IfcForceMeasure,
    FORCE_Y: IfcForceMeasure, FORCE_Z: IfcForceMeasure, MOMENT_X: IfcTorqueMeasure,
    MOMENT_Y: IfcTorqueMeasure, MOMENT_Z: IfcTorqueMeasure); [IfcStructuralLoadSingleForceWarping]);

support::inherited!(IfcStructuralPlanarAction<'m>(PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum);
    [IfcStructuralPlanarActionVarying]);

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

support::inherited!(IfcStructuralSurfaceMember<'m>(PREDEFINED_TYPE: IfcStructuralSurfaceTypeEnum,
    THICKNESS: IfcPositiveLengthMeasure); [IfcStructuralSurfaceMemberVarying]);

support::inherited!(IfcStyledItem<'m>(ITEM: IfcRepresentationItem<'m>,
    STYLES: rt::List<'m, IfcPresentationStyleAssignment<'m>>, NAME: IfcLabel<'m>);
    [IfcAnnotationCurveOccurrence, IfcAnnotationFillAreaOccurrence, IfcAnnotationOccurrence,
    IfcAnnotationSurfaceOccurrence, IfcAnnotationSymbolOccurrence, IfcAnnotationTextOccurrence,
    IfcDimensionCurve, IfcDimensionCurveTerminator, IfcProjectionCurve, IfcTerminatorSymbol]);

support::inherited!(IfcSurfaceStyleShading<'m>(SURFACE_COLOUR: IfcColourRgb<'m>);
    [IfcSurfaceStyleRendering]);

support::inherited!(IfcSurfaceTexture<'m>(REPEAT_S: bool, REPEAT_T: bool,
    TEXTURE_TYPE: IfcSurfaceTextureEnum,
    TEXTURE_TRANSFORM: IfcCartesianTransformationOperator2D<'m>); [IfcBlobTexture, IfcImageTexture,
    IfcPixelTexture]);

support::inherited!(IfcSweptAreaSolid<'m>(SWEPT_AREA: IfcProfileDef<'m>,
    POSITION: IfcAxis2Placement3D<'m>); [IfcExtrudedAreaSolid, IfcRevolvedAreaSolid,
    IfcSurfaceCurveSweptAreaSolid]);

support::inherited!(IfcSweptSurface<'m>(SWEPT_CURVE: IfcProfileDef<'m>,
    POSITION: IfcAxis2Placement3D<'m>); [IfcSurfaceOfLinearExtrusion, IfcSurfaceOfRevolution]);

support::inherited!(IfcTask<'m>(TASK_ID: IfcIdentifier<'m>, STATUS: IfcLabel<'m>,
    WORK_METHOD: IfcLabel<'m>, IS_MILESTONE: bool, PRIORITY: i64); [IfcMove, IfcOrderAction]);

support::inherited!(IfcTerminatorSymbol<'m>(ANNOTATED_CURVE: IfcAnnotationCurveOccurrence<'m>);
    [IfcDimensionCurveTerminator]);

support::inherited!(IfcTextLiteral<'m>(LITERAL: IfcPresentableText<'m>,
    PLACEMENT: IfcAxis2Placement<'m>, PATH: IfcTextPath); [IfcTextLiteralWithExtent]);

support::inherited!(IfcTimeSeries<'m>(NAME: IfcLabel<'m>, DESCRIPTION: IfcText<'m>,
    START_TIME: IfcDateTimeSelect<'m>, END_TIME: IfcDateTimeSelect<'m>,
    TIME_SERIES_DATA_TYPE: IfcTimeSeriesDataTypeEnum, DATA_ORIGIN: IfcDataOriginEnum,
    USER_DEFINED_DATA_ORIGIN: IfcLabel<'m>, UNIT: IfcUnit<'m>); [IfcIrregularTimeSeries,
    IfcRegularTimeSeries]);

support::inherited!(IfcTypeObject<'m>(APPLICABLE_OCCURRENCE: IfcLabel<'m>,
    HAS_PROPERTY_SETS: rt::List<'m, IfcPropertySetDefinition<'m>>); [
    IfcActuatorType, IfcAirTerminalBoxType, IfcAirTerminalType, IfcAirToAirHeatRecoveryType,
    IfcAlarmType,
    IfcBeamType, IfcBoilerType, IfcBuildingElementProxyType, IfcBuildingElementType,
    IfcCableCarrierFittingType, IfcCableCarrierSegmentType, IfcCableSegmentType, IfcChillerType,
    IfcCoilType, IfcColumnType, IfcCompressorType, IfcCondenserType, IfcControllerType,
    IfcCooledBeamType, IfcCoolingTowerType, IfcCoveringType, IfcCurtainWallType,
    IfcDamperType, IfcDiscreteAccessoryType, IfcDistributionChamberElementType,
    IfcDistributionControlElementType, IfcDistributionElementType, IfcDistributionFlowElementType,
    IfcDoorStyle, IfcDuctFittingType, IfcDuctSegmentType, IfcDuctSilencerType,
    IfcElectricApplianceType, IfcElectricFlowStorageDeviceType, IfcElectricGeneratorType,
    IfcElectricHeaterType, IfcElectricMotorType, IfcElectricTimeControlType,
    IfcElementComponentType, IfcElementType, IfcEnergyConversionDeviceType,
    IfcEvaporativeCoolerType, IfcEvaporatorType,
    IfcFanType, IfcFastenerType, IfcFilterType, IfcFireSuppressionTerminalType,
    IfcFlowControllerType, IfcFlowFittingType, IfcFlowInstrumentType, IfcFlowMeterType,
    IfcFlowMovingDeviceType, IfcFlowSegmentType, IfcFlowStorageDeviceType, IfcFlowTerminalType,
    IfcFlowTreatmentDeviceType, IfcFurnishingElementType, IfcFurnitureType,
    IfcGasTerminalType,
    IfcHeatExchangerType, IfcHumidifierType,
    IfcJunctionBoxType,
    IfcLampType, IfcLightFixtureType,
    IfcMechanicalFastenerType, IfcMemberType, IfcMotorConnectionType,
    IfcOutletType,
    IfcPipeFittingType, IfcPipeSegmentType, IfcPlateType, IfcProtectiveDeviceType, IfcPumpType,
    IfcRailingType, IfcRampFlightType,
    IfcSanitaryTerminalType, IfcSensorType, IfcSlabType, IfcSpaceHeaterType, IfcSpaceType,
    IfcSpatialStructureElementType, IfcStackTerminalType, IfcStairFlightType,
    IfcSwitchingDeviceType, IfcSystemFurnitureElementType,
    IfcTankType, IfcTransformerType, IfcTransportElementType, IfcTubeBundleType, IfcTypeProduct,
    IfcUnitaryEquipmentType,
    IfcValveType, IfcVibrationIsolatorType,
    IfcWallType, IfcWasteTerminalType, IfcWindowStyle,
]);

support::inherited!(IfcTypeProduct<'m>(REPRESENTATION_MAPS: rt::List<'m, IfcRepresentationMap<'m>>,
    TAG: IfcLabel<'m>); [
    IfcActuatorType, IfcAirTerminalBoxType, IfcAirTerminalType, IfcAirToAirHeatRecoveryType,
    IfcAlarmType,
    IfcBeamType, IfcBoilerType, IfcBuildingElementProxyType, IfcBuildingElementType,
    IfcCableCarrierFittingType, IfcCableCarrierSegmentType, IfcCableSegmentType, IfcChillerType,
    IfcCoilType, IfcColumnType, IfcCompressorType, IfcCondenserType, IfcControllerType,
    IfcCooledBeamType, IfcCoolingTowerType, IfcCoveringType, IfcCurtainWallType,
    IfcDamperType, IfcDiscreteAccessoryType, IfcDistributionChamberElementType,
    IfcDistributionControlElementType, IfcDistributionElementType, IfcDistributionFlowElementType,
    IfcDoorStyle, IfcDuctFittingType, IfcDuctSegmentType, IfcDuctSilencerType,
    IfcElectricApplianceType, IfcElectricFlowStorageDeviceType, IfcElectricGeneratorType,
    IfcElectricHeaterType, IfcElectricMotorType, IfcElectricTimeControlType,
    IfcElementComponentType, IfcElementType, IfcEnergyConversionDeviceType,
    IfcEvaporativeCoolerType, IfcEvaporatorType,
    IfcFanType, IfcFastenerType, IfcFilterType, IfcFireSuppressionTerminalType,
    IfcFlowControllerType, IfcFlowFittingType, IfcFlowInstrumentType, IfcFlowMeterType,
    IfcFlowMovingDeviceType, IfcFlowSegmentType, IfcFlowStorageDeviceType, IfcFlowTerminalType,
    IfcFlowTreatmentDeviceType, IfcFurnishingElementType, IfcFurnitureType,
    IfcGasTerminalType,
    IfcHeatExchangerType, IfcHumidifierType,
    IfcJunctionBoxType,
    IfcLampType, IfcLightFixtureType,
    IfcMechanicalFastenerType, IfcMemberType, IfcMotorConnectionType,
    IfcOutletType,
    IfcPipeFittingType, IfcPipeSegmentType, IfcPlateType, IfcProtectiveDeviceType, IfcPumpType,
    IfcRailingType, IfcRampFlightType,
    IfcSanitaryTerminalType, IfcSensorType, IfcSlabType, IfcSpaceHeaterType, IfcSpaceType,
    IfcSpatialStructureElementType, IfcStackTerminalType, IfcStairFlightType,
    IfcSwitchingDeviceType, IfcSystemFurnitureElementType,
    IfcTankType, IfcTransformerType, IfcTransportElementType, IfcTubeBundleType,
    IfcUnitaryEquipmentType,
    IfcValveType, IfcVibrationIsolatorType,
    IfcWallType, IfcWasteTerminalType, IfcWindowStyle,
]);

support::inherited!(IfcWorkControl<'m>(IDENTIFIER: IfcIdentifier<'m>,
    CREATION_DATE: IfcDateTimeSelect<'m>, CREATORS: rt::List<'m, IfcPerson<'m>>,
    PURPOSE: IfcLabel<'m>, DURATION: IfcTimeMeasure, TOTAL_FLOAT: IfcTimeMeasure,
    START_TIME: IfcDateTimeSelect<'m>, FINISH_TIME: IfcDateTimeSelect<'m>,
    WORK_CONTROL_TYPE: IfcWorkControlTypeEnum, USER_DEFINED_CONTROL_TYPE: IfcLabel<'m>);
    [IfcWorkPlan, IfcWorkSchedule]);
