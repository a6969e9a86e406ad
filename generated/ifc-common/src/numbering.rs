// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! Constants for the index of each entity, type and attribute in the schema's tables.

use ::express_runtime::private as support;

support::ids!(entity, EntityId, [
    IfcActionRequest, IfcActor, IfcActorRole, IfcActuator, IfcActuatorType, IfcAddress,
    IfcAdvancedBrep, IfcAdvancedBrepWithVoids, IfcAdvancedFace, IfcAirTerminal, IfcAirTerminalBox,
    IfcAirTerminalBoxType, IfcAirTerminalType, IfcAirToAirHeatRecovery,
    IfcAirToAirHeatRecoveryType, IfcAlarm, IfcAlarmType, IfcAlignment, IfcAlignmentCant,
    IfcAlignmentCantSegment, IfcAlignmentHorizontal, IfcAlignmentHorizontalSegment,
    IfcAlignmentParameterSegment, IfcAlignmentSegment, IfcAlignmentVertical,
    IfcAlignmentVerticalSegment, IfcAnnotation, IfcAnnotationFillArea, IfcApplication,
    IfcAppliedValue, IfcApproval, IfcApprovalRelationship, IfcArbitraryClosedProfileDef,
    IfcArbitraryOpenProfileDef, IfcArbitraryProfileDefWithVoids, IfcAsset,
    IfcAsymmetricIShapeProfileDef, IfcAudioVisualAppliance, IfcAudioVisualApplianceType,
    IfcAxis1Placement, IfcAxis2Placement2D, IfcAxis2Placement3D, IfcAxis2PlacementLinear,
    IfcBSplineCurve, IfcBSplineCurveWithKnots, IfcBSplineSurface, IfcBSplineSurfaceWithKnots,
    IfcBeam, IfcBeamType, IfcBearing, IfcBearingType, IfcBlobTexture, IfcBlock, IfcBoiler,
    IfcBoilerType, IfcBooleanClippingResult, IfcBooleanResult, IfcBorehole, IfcBoundaryCondition,
    IfcBoundaryCurve, IfcBoundaryEdgeCondition, IfcBoundaryFaceCondition, IfcBoundaryNodeCondition,
    IfcBoundaryNodeConditionWarping, IfcBoundedCurve, IfcBoundedSurface, IfcBoundingBox,
    IfcBoxedHalfSpace, IfcBridge, IfcBridgePart, IfcBuilding, IfcBuildingElementPart,
    IfcBuildingElementPartType, IfcBuildingElementProxy, IfcBuildingElementProxyType,
    IfcBuildingStorey, IfcBuildingSystem, IfcBuiltElement, IfcBuiltElementType, IfcBuiltSystem,
    IfcBurner, IfcBurnerType,
    IfcCShapeProfileDef, IfcCableCarrierFitting, IfcCableCarrierFittingType,
    IfcCableCarrierSegment, IfcCableCarrierSegmentType, IfcCableFitting, IfcCableFittingType,
    IfcCableSegment, IfcCableSegmentType, IfcCaissonFoundation, IfcCaissonFoundationType,
    IfcCartesianPoint, IfcCartesianPointList, IfcCartesianPointList2D, IfcCartesianPointList3D,
    IfcCartesianTransformationOperator, IfcCartesianTransformationOperator2D,
    IfcCartesianTransformationOperator2DnonUniform, IfcCartesianTransformationOperator3D,
    IfcCartesianTransformationOperator3DnonUniform, IfcCenterLineProfileDef, IfcChiller,
    IfcChillerType, IfcChimney, IfcChimneyType, IfcCircle, IfcCircleHollowProfileDef,
    IfcCircleProfileDef, IfcCivilElement, IfcCivilElementType, IfcClassification,
    IfcClassificationReference, IfcClosedShell, IfcClothoid, IfcCoil, IfcCoilType, IfcColourRgb,
    IfcColourRgbList, IfcColourSpecification, IfcColumn, IfcColumnType, IfcCommunicationsAppliance,
    IfcCommunicationsApplianceType, IfcComplexProperty, IfcComplexPropertyTemplate,
    IfcCompositeCurve, IfcCompositeCurveOnSurface, IfcCompositeCurveSegment,
    IfcCompositeProfileDef, IfcCompressor, IfcCompressorType, IfcCondenser, IfcCondenserType,
    IfcConic, IfcConnectedFaceSet, IfcConnectionCurveGeometry, IfcConnectionGeometry,
    IfcConnectionPointEccentricity, IfcConnectionPointGeometry, IfcConnectionSurfaceGeometry,
    IfcConnectionVolumeGeometry, IfcConstraint, IfcConstructionEquipmentResource,
    IfcConstructionEquipmentResourceType, IfcConstructionMaterialResource,
    IfcConstructionMaterialResourceType, IfcConstructionProductResource,
    IfcConstructionProductResourceType, IfcConstructionResource, IfcConstructionResourceType,
    IfcContext, IfcContextDependentUnit, IfcControl, IfcController, IfcControllerType,
    IfcConversionBasedUnit, IfcConversionBasedUnitWithOffset, IfcConveyorSegment,
    IfcConveyorSegmentType, IfcCooledBeam, IfcCooledBeamType, IfcCoolingTower, IfcCoolingTowerType,
    IfcCoordinateOperation, IfcCoordinateReferenceSystem, IfcCosineSpiral, IfcCostItem,
    IfcCostSchedule, IfcCostValue, IfcCourse, IfcCourseType, IfcCovering, IfcCoveringType,
    IfcCrewResource, IfcCrewResourceType, IfcCsgPrimitive3D, IfcCsgSolid, IfcCurrencyRelationship,
    IfcCurtainWall, IfcCurtainWallType, IfcCurve, IfcCurveBoundedPlane, IfcCurveBoundedSurface,
    IfcCurveSegment, IfcCurveStyle, IfcCurveStyleFont, IfcCurveStyleFontAndScaling,
    IfcCurveStyleFontPattern, IfcCylindricalSurface,
    IfcDamper, IfcDamperType, IfcDeepFoundation, IfcDeepFoundationType, IfcDerivedProfileDef,
    IfcDerivedUnit, IfcDerivedUnitElement, IfcDimensionalExponents, IfcDirection,
    IfcDirectrixCurveSweptAreaSolid, IfcDirectrixDerivedReferenceSweptAreaSolid,
    IfcDiscreteAccessory, IfcDiscreteAccessoryType, IfcDistributionBoard, IfcDistributionBoardType,
    IfcDistributionChamberElement, IfcDistributionChamberElementType, IfcDistributionCircuit,
    IfcDistributionControlElement, IfcDistributionControlElementType, IfcDistributionElement,
    IfcDistributionElementType, IfcDistributionFlowElement, IfcDistributionFlowElementType,
    IfcDistributionPort, IfcDistributionSystem, IfcDocumentInformation,
    IfcDocumentInformationRelationship, IfcDocumentReference, IfcDoor, IfcDoorLiningProperties,
    IfcDoorPanelProperties, IfcDoorType, IfcDraughtingPreDefinedColour,
    IfcDraughtingPreDefinedCurveFont, IfcDuctFitting, IfcDuctFittingType, IfcDuctSegment,
    IfcDuctSegmentType, IfcDuctSilencer, IfcDuctSilencerType,
    IfcEarthworksCut, IfcEarthworksElement, IfcEarthworksFill, IfcEdge, IfcEdgeCurve, IfcEdgeLoop,
    IfcElectricAppliance, IfcElectricApplianceType, IfcElectricDistributionBoard,
    IfcElectricDistributionBoardType, IfcElectricFlowStorageDevice,
    IfcElectricFlowStorageDeviceType, IfcElectricFlowTreatmentDevice,
    IfcElectricFlowTreatmentDeviceType, IfcElectricGenerator, IfcElectricGeneratorType,
    IfcElectricMotor, IfcElectricMotorType, IfcElectricTimeControl, IfcElectricTimeControlType,
    IfcElement, IfcElementAssembly, IfcElementAssemblyType, IfcElementComponent,
    IfcElementComponentType, IfcElementQuantity, IfcElementType, IfcElementarySurface, IfcEllipse,
    IfcEllipseProfileDef, IfcEnergyConversionDevice, IfcEnergyConversionDeviceType, IfcEngine,
    IfcEngineType, IfcEvaporativeCooler, IfcEvaporativeCoolerType, IfcEvaporator,
    IfcEvaporatorType, IfcEvent, IfcEventTime, IfcEventType, IfcExtendedProperties,
    IfcExternalInformation, IfcExternalReference, IfcExternalReferenceRelationship,
    IfcExternalSpatialElement, IfcExternalSpatialStructureElement, IfcExternallyDefinedHatchStyle,
    IfcExternallyDefinedSurfaceStyle, IfcExternallyDefinedTextFont, IfcExtrudedAreaSolid,
    IfcExtrudedAreaSolidTapered,
    IfcFace, IfcFaceBasedSurfaceModel, IfcFaceBound, IfcFaceOuterBound, IfcFaceSurface,
    IfcFacetedBrep, IfcFacetedBrepWithVoids, IfcFacility, IfcFacilityPart, IfcFacilityPartCommon,
    IfcFailureConnectionCondition, IfcFan, IfcFanType, IfcFastener, IfcFastenerType,
    IfcFeatureElement, IfcFeatureElementAddition, IfcFeatureElementSubtraction, IfcFillAreaStyle,
    IfcFillAreaStyleHatching, IfcFillAreaStyleTiles, IfcFilter, IfcFilterType,
    IfcFireSuppressionTerminal, IfcFireSuppressionTerminalType, IfcFixedReferenceSweptAreaSolid,
    IfcFlowController, IfcFlowControllerType, IfcFlowFitting, IfcFlowFittingType,
    IfcFlowInstrument, IfcFlowInstrumentType, IfcFlowMeter, IfcFlowMeterType, IfcFlowMovingDevice,
    IfcFlowMovingDeviceType, IfcFlowSegment, IfcFlowSegmentType, IfcFlowStorageDevice,
    IfcFlowStorageDeviceType, IfcFlowTerminal, IfcFlowTerminalType, IfcFlowTreatmentDevice,
    IfcFlowTreatmentDeviceType, IfcFooting, IfcFootingType, IfcFurnishingElement,
    IfcFurnishingElementType, IfcFurniture, IfcFurnitureType,
    IfcGeographicCRS, IfcGeographicElement, IfcGeographicElementType, IfcGeometricCurveSet,
    IfcGeometricRepresentationContext, IfcGeometricRepresentationItem,
    IfcGeometricRepresentationSubContext, IfcGeometricSet, IfcGeomodel, IfcGeoslice,
    IfcGeotechnicalAssembly, IfcGeotechnicalElement, IfcGeotechnicalStratum, IfcGradientCurve,
    IfcGrid, IfcGridAxis, IfcGridPlacement, IfcGroup,
    IfcHalfSpaceSolid, IfcHeatExchanger, IfcHeatExchangerType, IfcHumidifier, IfcHumidifierType,
    IfcIShapeProfileDef, IfcImageTexture, IfcImpactProtectionDevice, IfcImpactProtectionDeviceType,
    IfcIndexedColourMap, IfcIndexedPolyCurve, IfcIndexedPolygonalFace,
    IfcIndexedPolygonalFaceWithVoids, IfcIndexedPolygonalTextureMap, IfcIndexedTextureMap,
    IfcIndexedTriangleTextureMap, IfcInterceptor, IfcInterceptorType, IfcIntersectionCurve,
    IfcInventory, IfcIrregularTimeSeries, IfcIrregularTimeSeriesValue,
    IfcJunctionBox, IfcJunctionBoxType,
    IfcKerb, IfcKerbType,
    IfcLShapeProfileDef, IfcLaborResource, IfcLaborResourceType, IfcLagTime, IfcLamp, IfcLampType,
    IfcLibraryInformation, IfcLibraryReference, IfcLightDistributionData, IfcLightFixture,
    IfcLightFixtureType, IfcLightIntensityDistribution, IfcLightSource, IfcLightSourceAmbient,
    IfcLightSourceDirectional, IfcLightSourceGoniometric, IfcLightSourcePositional,
    IfcLightSourceSpot, IfcLine, IfcLinearElement, IfcLinearPlacement, IfcLinearPositioningElement,
    IfcLiquidTerminal, IfcLiquidTerminalType, IfcLocalPlacement, IfcLoop,
    IfcManifoldSolidBrep, IfcMapConversion, IfcMapConversionScaled, IfcMappedItem,
    IfcMarineFacility, IfcMarinePart, IfcMaterial, IfcMaterialClassificationRelationship,
    IfcMaterialConstituent, IfcMaterialConstituentSet, IfcMaterialDefinition,
    IfcMaterialDefinitionRepresentation, IfcMaterialLayer, IfcMaterialLayerSet,
    IfcMaterialLayerSetUsage, IfcMaterialLayerWithOffsets, IfcMaterialList, IfcMaterialProfile,
    IfcMaterialProfileSet, IfcMaterialProfileSetUsage, IfcMaterialProfileSetUsageTapering,
    IfcMaterialProfileWithOffsets, IfcMaterialProperties, IfcMaterialRelationship,
    IfcMaterialUsageDefinition, IfcMeasureWithUnit, IfcMechanicalFastener,
    IfcMechanicalFastenerType, IfcMedicalDevice, IfcMedicalDeviceType, IfcMember, IfcMemberType,
    IfcMetric, IfcMirroredProfileDef, IfcMobileTelecommunicationsAppliance,
    IfcMobileTelecommunicationsApplianceType, IfcMonetaryUnit, IfcMooringDevice,
    IfcMooringDeviceType, IfcMotorConnection, IfcMotorConnectionType,
    IfcNamedUnit, IfcNavigationElement, IfcNavigationElementType,
    IfcObject, IfcObjectDefinition, IfcObjectPlacement, IfcObjective, IfcOccupant, IfcOffsetCurve,
    IfcOffsetCurve2D, IfcOffsetCurve3D, IfcOffsetCurveByDistances, IfcOpenCrossProfileDef,
    IfcOpenShell, IfcOpeningElement, IfcOrganization, IfcOrganizationRelationship, IfcOrientedEdge,
    IfcOuterBoundaryCurve, IfcOutlet, IfcOutletType, IfcOwnerHistory,
    IfcParameterizedProfileDef, IfcPath, IfcPavement, IfcPavementType, IfcPcurve,
    IfcPerformanceHistory, IfcPermeableCoveringProperties, IfcPermit, IfcPerson,
    IfcPersonAndOrganization, IfcPhysicalComplexQuantity, IfcPhysicalQuantity,
    IfcPhysicalSimpleQuantity, IfcPile, IfcPileType, IfcPipeFitting, IfcPipeFittingType,
    IfcPipeSegment, IfcPipeSegmentType, IfcPixelTexture, IfcPlacement, IfcPlanarBox,
    IfcPlanarExtent, IfcPlane, IfcPlate, IfcPlateType, IfcPoint, IfcPointByDistanceExpression,
    IfcPointOnCurve, IfcPointOnSurface, IfcPolyLoop, IfcPolygonalBoundedHalfSpace,
    IfcPolygonalFaceSet, IfcPolyline, IfcPolynomialCurve, IfcPort, IfcPositioningElement,
    IfcPostalAddress, IfcPreDefinedColour, IfcPreDefinedCurveFont, IfcPreDefinedItem,
    IfcPreDefinedProperties, IfcPreDefinedPropertySet, IfcPreDefinedTextFont, IfcPresentationItem,
    IfcPresentationLayerAssignment, IfcPresentationLayerWithStyle, IfcPresentationStyle,
    IfcProcedure, IfcProcedureType, IfcProcess, IfcProduct, IfcProductDefinitionShape,
    IfcProductRepresentation, IfcProfileDef, IfcProfileProperties, IfcProject, IfcProjectLibrary,
    IfcProjectOrder, IfcProjectedCRS, IfcProjectionElement, IfcProperty, IfcPropertyAbstraction,
    IfcPropertyBoundedValue, IfcPropertyDefinition, IfcPropertyDependencyRelationship,
    IfcPropertyEnumeratedValue, IfcPropertyEnumeration, IfcPropertyListValue,
    IfcPropertyReferenceValue, IfcPropertySet, IfcPropertySetDefinition, IfcPropertySetTemplate,
    IfcPropertySingleValue, IfcPropertyTableValue, IfcPropertyTemplate,
    IfcPropertyTemplateDefinition, IfcProtectiveDevice, IfcProtectiveDeviceTrippingUnit,
    IfcProtectiveDeviceTrippingUnitType, IfcProtectiveDeviceType, IfcPump, IfcPumpType,
    IfcQuantityArea, IfcQuantityCount, IfcQuantityLength, IfcQuantityNumber, IfcQuantitySet,
    IfcQuantityTime, IfcQuantityVolume, IfcQuantityWeight,
    IfcRail, IfcRailType, IfcRailing, IfcRailingType, IfcRailway, IfcRailwayPart, IfcRamp,
    IfcRampFlight, IfcRampFlightType, IfcRampType, IfcRationalBSplineCurveWithKnots,
    IfcRationalBSplineSurfaceWithKnots, IfcRectangleHollowProfileDef, IfcRectangleProfileDef,
    IfcRectangularPyramid, IfcRectangularTrimmedSurface, IfcRecurrencePattern, IfcReference,
    IfcReferent, IfcRegularTimeSeries, IfcReinforcedSoil, IfcReinforcementBarProperties,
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
    IfcRelSpaceBoundary2ndLevel, IfcRelVoidsElement, IfcRelationship,
    IfcReparametrisedCompositeCurveSegment, IfcRepresentation, IfcRepresentationContext,
    IfcRepresentationItem, IfcRepresentationMap, IfcResource, IfcResourceApprovalRelationship,
    IfcResourceConstraintRelationship, IfcResourceLevelRelationship, IfcResourceTime,
    IfcRevolvedAreaSolid, IfcRevolvedAreaSolidTapered, IfcRightCircularCone,
    IfcRightCircularCylinder, IfcRigidOperation, IfcRoad, IfcRoadPart, IfcRoof, IfcRoofType,
    IfcRoot, IfcRoundedRectangleProfileDef,
    IfcSIUnit, IfcSanitaryTerminal, IfcSanitaryTerminalType, IfcSchedulingTime, IfcSeamCurve,
    IfcSecondOrderPolynomialSpiral, IfcSectionProperties, IfcSectionReinforcementProperties,
    IfcSectionedSolid, IfcSectionedSolidHorizontal, IfcSectionedSpine, IfcSectionedSurface,
    IfcSegment, IfcSegmentedReferenceCurve, IfcSensor, IfcSensorType,
    IfcSeventhOrderPolynomialSpiral, IfcShadingDevice, IfcShadingDeviceType, IfcShapeAspect,
    IfcShapeModel, IfcShapeRepresentation, IfcShellBasedSurfaceModel, IfcSign, IfcSignType,
    IfcSignal, IfcSignalType, IfcSimpleProperty, IfcSimplePropertyTemplate, IfcSineSpiral, IfcSite,
    IfcSlab, IfcSlabType, IfcSlippageConnectionCondition, IfcSolarDevice, IfcSolarDeviceType,
    IfcSolidModel, IfcSpace, IfcSpaceHeater, IfcSpaceHeaterType, IfcSpaceType, IfcSpatialElement,
    IfcSpatialElementType, IfcSpatialStructureElement, IfcSpatialStructureElementType,
    IfcSpatialZone, IfcSpatialZoneType, IfcSphere, IfcSphericalSurface, IfcSpiral,
    IfcStackTerminal, IfcStackTerminalType, IfcStair, IfcStairFlight, IfcStairFlightType,
    IfcStairType, IfcStructuralAction, IfcStructuralActivity, IfcStructuralAnalysisModel,
    IfcStructuralConnection, IfcStructuralConnectionCondition, IfcStructuralCurveAction,
    IfcStructuralCurveConnection, IfcStructuralCurveMember, IfcStructuralCurveMemberVarying,
    IfcStructuralCurveReaction, IfcStructuralItem, IfcStructuralLinearAction, IfcStructuralLoad,
    IfcStructuralLoadCase, IfcStructuralLoadConfiguration, IfcStructuralLoadGroup,
    IfcStructuralLoadLinearForce, IfcStructuralLoadOrResult, IfcStructuralLoadPlanarForce,
    IfcStructuralLoadSingleDisplacement, IfcStructuralLoadSingleDisplacementDistortion,
    IfcStructuralLoadSingleForce, IfcStructuralLoadSingleForceWarping, IfcStructuralLoadStatic,
    IfcStructuralLoadTemperature, IfcStructuralMember, IfcStructuralPlanarAction,
    IfcStructuralPointAction, IfcStructuralPointConnection, IfcStructuralPointReaction,
    IfcStructuralReaction, IfcStructuralResultGroup, IfcStructuralSurfaceAction,
    IfcStructuralSurfaceConnection, IfcStructuralSurfaceMember, IfcStructuralSurfaceMemberVarying,
    IfcStructuralSurfaceReaction, IfcStyleModel, IfcStyledItem, IfcStyledRepresentation,
    IfcSubContractResource, IfcSubContractResourceType, IfcSubedge, IfcSurface, IfcSurfaceCurve,
    IfcSurfaceCurveSweptAreaSolid, IfcSurfaceFeature, IfcSurfaceOfLinearExtrusion,
    IfcSurfaceOfRevolution, IfcSurfaceReinforcementArea, IfcSurfaceStyle, IfcSurfaceStyleLighting,
    IfcSurfaceStyleRefraction, IfcSurfaceStyleRendering, IfcSurfaceStyleShading,
    IfcSurfaceStyleWithTextures, IfcSurfaceTexture, IfcSweptAreaSolid, IfcSweptDiskSolid,
    IfcSweptDiskSolidPolygonal, IfcSweptSurface, IfcSwitchingDevice, IfcSwitchingDeviceType,
    IfcSystem, IfcSystemFurnitureElement, IfcSystemFurnitureElementType,
    IfcTShapeProfileDef, IfcTable, IfcTableColumn, IfcTableRow, IfcTank, IfcTankType, IfcTask,
    IfcTaskTime, IfcTaskTimeRecurring, IfcTaskType, IfcTelecomAddress, IfcTendon, IfcTendonAnchor,
    IfcTendonAnchorType, IfcTendonConduit, IfcTendonConduitType, IfcTendonType,
    IfcTessellatedFaceSet, IfcTessellatedItem, IfcTextLiteral, IfcTextLiteralWithExtent,
    IfcTextStyle, IfcTextStyleFontModel, IfcTextStyleForDefinedFont, IfcTextStyleTextModel,
    IfcTextureCoordinate, IfcTextureCoordinateGenerator, IfcTextureCoordinateIndices,
    IfcTextureCoordinateIndicesWithVoids, IfcTextureMap, IfcTextureVertex, IfcTextureVertexList,
    IfcThirdOrderPolynomialSpiral, IfcTimePeriod, IfcTimeSeries, IfcTimeSeriesValue,
    IfcTopologicalRepresentationItem, IfcTopologyRepresentation, IfcToroidalSurface,
    IfcTrackElement, IfcTrackElementType, IfcTransformer, IfcTransformerType, IfcTransportElement,
    IfcTransportElementType, IfcTransportationDevice, IfcTransportationDeviceType,
    IfcTrapeziumProfileDef, IfcTriangulatedFaceSet, IfcTriangulatedIrregularNetwork,
    IfcTrimmedCurve, IfcTubeBundle, IfcTubeBundleType, IfcTypeObject, IfcTypeProcess,
    IfcTypeProduct, IfcTypeResource,
    IfcUShapeProfileDef, IfcUnitAssignment, IfcUnitaryControlElement, IfcUnitaryControlElementType,
    IfcUnitaryEquipment, IfcUnitaryEquipmentType,
    IfcValve, IfcValveType, IfcVector, IfcVehicle, IfcVehicleType, IfcVertex, IfcVertexLoop,
    IfcVertexPoint, IfcVibrationDamper, IfcVibrationDamperType, IfcVibrationIsolator,
    IfcVibrationIsolatorType, IfcVirtualElement, IfcVirtualGridIntersection, IfcVoidingFeature,
    IfcWall, IfcWallStandardCase, IfcWallType, IfcWasteTerminal, IfcWasteTerminalType,
    IfcWellKnownText, IfcWindow, IfcWindowLiningProperties, IfcWindowPanelProperties,
    IfcWindowType, IfcWorkCalendar, IfcWorkControl, IfcWorkPlan, IfcWorkSchedule, IfcWorkTime,
    IfcZShapeProfileDef, IfcZone,
    IfcBeamStandardCase,
    IfcColumnStandardCase,
    IfcDoorStandardCase, IfcDoorStyle,
    IfcMemberStandardCase,
    IfcOpeningStandardCase,
    IfcPlateStandardCase, IfcPresentationStyleAssignment, IfcProxy,
    IfcSlabElementedCase, IfcSlabStandardCase,
    IfcWallElementedCase, IfcWindowStandardCase, IfcWindowStyle,
    Ifc2DCompositeCurve,
    IfcAngularDimension, IfcAnnotationCurveOccurrence, IfcAnnotationFillAreaOccurrence,
    IfcAnnotationOccurrence, IfcAnnotationSurface, IfcAnnotationSurfaceOccurrence,
    IfcAnnotationSymbolOccurrence, IfcAnnotationTextOccurrence, IfcAppliedValueRelationship,
    IfcApprovalActorRelationship,
    IfcBezierCurve, IfcBuildingElementComponent,
    IfcCalendarDate, IfcChamferEdgeFeature, IfcClassificationItem,
    IfcClassificationItemRelationship, IfcClassificationNotation, IfcClassificationNotationFacet,
    IfcCondition, IfcConditionCriterion, IfcConnectionPortGeometry,
    IfcConstraintAggregationRelationship, IfcConstraintClassificationRelationship,
    IfcConstraintRelationship, IfcCoordinatedUniversalTimeOffset, IfcCraneRailAShapeProfileDef,
    IfcCraneRailFShapeProfileDef,
    IfcDateAndTime, IfcDefinedSymbol, IfcDiameterDimension, IfcDimensionCalloutRelationship,
    IfcDimensionCurve, IfcDimensionCurveDirectedCallout, IfcDimensionCurveTerminator,
    IfcDimensionPair, IfcDocumentElectronicFormat, IfcDraughtingCallout,
    IfcDraughtingCalloutRelationship, IfcDraughtingPreDefinedTextFont,
    IfcEdgeFeature, IfcElectricHeaterType, IfcElectricalBaseProperties, IfcElectricalElement,
    IfcEnergyProperties, IfcEnvironmentalImpactValue, IfcEquipmentElement, IfcEquipmentStandard,
    IfcExtendedMaterialProperties, IfcExternallyDefinedSymbol,
    IfcFillAreaStyleTileSymbolWithStyle, IfcFluidFlowProperties, IfcFuelProperties,
    IfcFurnitureStandard,
    IfcGasTerminalType, IfcGeneralMaterialProperties, IfcGeneralProfileProperties,
    IfcHygroscopicMaterialProperties,
    IfcLinearDimension, IfcLocalTime,
    IfcMechanicalConcreteMaterialProperties, IfcMechanicalMaterialProperties,
    IfcMechanicalSteelMaterialProperties, IfcMove,
    IfcOneDirectionRepeatFactor, IfcOpticalMaterialProperties, IfcOrderAction,
    IfcPreDefinedDimensionSymbol, IfcPreDefinedPointMarkerSymbol, IfcPreDefinedSymbol,
    IfcPreDefinedTerminatorSymbol, IfcProductsOfCombustionProperties, IfcProjectOrderRecord,
    IfcProjectionCurve, IfcPropertyConstraintRelationship,
    IfcRadiusDimension, IfcRationalBezierCurve, IfcRelAssignsTasks, IfcRelAssignsToProjectOrder,
    IfcRelAssociatesAppliedValue, IfcRelAssociatesProfileProperties,
    IfcRelConnectsStructuralElement, IfcRelInteractionRequirements, IfcRelOccupiesSpaces,
    IfcRelOverridesProperties, IfcRelSchedulesCostItems, IfcRelaxation,
    IfcRibPlateProfileProperties, IfcRoundedEdgeFeature,
    IfcScheduleTimeControl, IfcServiceLife, IfcServiceLifeFactor, IfcSoundProperties,
    IfcSoundValue, IfcSpaceProgram, IfcSpaceThermalLoadProperties,
    IfcStructuralLinearActionVarying, IfcStructuralPlanarActionVarying,
    IfcStructuralProfileProperties, IfcStructuralSteelProfileProperties,
    IfcStructuredDimensionCallout, IfcSymbolStyle,
    IfcTerminatorSymbol, IfcTextStyleWithBoxCharacteristics, IfcThermalMaterialProperties,
    IfcTimeSeriesReferenceRelationship, IfcTimeSeriesSchedule, IfcTwoDirectionRepeatFactor,
    IfcVertexBasedTextureMap,
    IfcWaterProperties,
]);

support::ids!(ty, TypeId, [
    IfcAbsorbedDoseMeasure, IfcAccelerationMeasure, IfcAmountOfSubstanceMeasure,
    IfcAngularVelocityMeasure, IfcArcIndex, IfcAreaDensityMeasure, IfcAreaMeasure,
    IfcBinary, IfcBoolean, IfcBoxAlignment,
    IfcCardinalPointReference, IfcComplexNumber, IfcCompoundPlaneAngleMeasure,
    IfcContextDependentMeasure, IfcCountMeasure, IfcCurvatureMeasure,
    IfcDate, IfcDateTime, IfcDayInMonthNumber, IfcDayInWeekNumber, IfcDescriptiveMeasure,
    IfcDimensionCount, IfcDoseEquivalentMeasure, IfcDuration, IfcDynamicViscosityMeasure,
    IfcElectricCapacitanceMeasure, IfcElectricChargeMeasure, IfcElectricConductanceMeasure,
    IfcElectricCurrentMeasure, IfcElectricResistanceMeasure, IfcElectricVoltageMeasure,
    IfcEnergyMeasure,
    IfcFontStyle, IfcFontVariant, IfcFontWeight, IfcForceMeasure, IfcFrequencyMeasure,
    IfcGloballyUniqueId,
    IfcHeatFluxDensityMeasure, IfcHeatingValueMeasure,
    IfcIdentifier, IfcIlluminanceMeasure, IfcInductanceMeasure, IfcInteger,
    IfcIntegerCountRateMeasure, IfcIonConcentrationMeasure, IfcIsothermalMoistureCapacityMeasure,
    IfcKinematicViscosityMeasure,
    IfcLabel, IfcLanguageId, IfcLengthMeasure, IfcLineIndex, IfcLinearForceMeasure,
    IfcLinearMomentMeasure, IfcLinearStiffnessMeasure, IfcLinearVelocityMeasure, IfcLogical,
    IfcLuminousFluxMeasure, IfcLuminousIntensityDistributionMeasure, IfcLuminousIntensityMeasure,
    IfcMagneticFluxDensityMeasure, IfcMagneticFluxMeasure, IfcMassDensityMeasure,
    IfcMassFlowRateMeasure, IfcMassMeasure, IfcMassPerLengthMeasure, IfcModulusOfElasticityMeasure,
    IfcModulusOfLinearSubgradeReactionMeasure, IfcModulusOfRotationalSubgradeReactionMeasure,
    IfcModulusOfSubgradeReactionMeasure, IfcMoistureDiffusivityMeasure, IfcMolecularWeightMeasure,
    IfcMomentOfInertiaMeasure, IfcMonetaryMeasure, IfcMonthInYearNumber,
    IfcNonNegativeLengthMeasure, IfcNormalisedRatioMeasure, IfcNumericMeasure,
    IfcPHMeasure, IfcParameterValue, IfcPlanarForceMeasure, IfcPlaneAngleMeasure,
    IfcPositiveInteger, IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure,
    IfcPositiveRatioMeasure, IfcPowerMeasure, IfcPresentableText, IfcPressureMeasure,
    IfcPropertySetDefinitionSet,
    IfcRadioActivityMeasure, IfcRatioMeasure, IfcReal, IfcRotationalFrequencyMeasure,
    IfcRotationalMassMeasure, IfcRotationalStiffnessMeasure,
    IfcSectionModulusMeasure, IfcSectionalAreaIntegralMeasure, IfcShearModulusMeasure,
    IfcSolidAngleMeasure, IfcSoundPowerLevelMeasure, IfcSoundPowerMeasure,
    IfcSoundPressureLevelMeasure, IfcSoundPressureMeasure, IfcSpecificHeatCapacityMeasure,
    IfcSpecularExponent, IfcSpecularRoughness, IfcStrippedOptional,
    IfcTemperatureGradientMeasure, IfcTemperatureRateOfChangeMeasure, IfcText, IfcTextAlignment,
    IfcTextDecoration, IfcTextFontName, IfcTextTransformation, IfcThermalAdmittanceMeasure,
    IfcThermalConductivityMeasure, IfcThermalExpansionCoefficientMeasure,
    IfcThermalResistanceMeasure, IfcThermalTransmittanceMeasure,
    IfcThermodynamicTemperatureMeasure, IfcTime, IfcTimeMeasure, IfcTimeStamp, IfcTorqueMeasure,
    IfcURIReference,
    IfcVaporPermeabilityMeasure, IfcVolumeMeasure, IfcVolumetricFlowRateMeasure,
    IfcWarpingConstantMeasure, IfcWarpingMomentMeasure, IfcWellKnownTextLiteral,
    IfcActionRequestTypeEnum, IfcActionSourceTypeEnum, IfcActionTypeEnum, IfcActuatorTypeEnum,
    IfcAddressTypeEnum, IfcAirTerminalBoxTypeEnum, IfcAirTerminalTypeEnum,
    IfcAirToAirHeatRecoveryTypeEnum, IfcAlarmTypeEnum, IfcAlignmentCantSegmentTypeEnum,
    IfcAlignmentHorizontalSegmentTypeEnum, IfcAlignmentTypeEnum,
    IfcAlignmentVerticalSegmentTypeEnum, IfcAnalysisModelTypeEnum, IfcAnalysisTheoryTypeEnum,
    IfcAnnotationTypeEnum, IfcArithmeticOperatorEnum, IfcAssemblyPlaceEnum,
    IfcAudioVisualApplianceTypeEnum,
    IfcBSplineCurveForm, IfcBSplineSurfaceForm, IfcBeamTypeEnum, IfcBearingTypeEnum,
    IfcBenchmarkEnum, IfcBoilerTypeEnum, IfcBooleanOperator, IfcBridgePartTypeEnum,
    IfcBridgeTypeEnum, IfcBuildingElementPartTypeEnum, IfcBuildingElementProxyTypeEnum,
    IfcBuildingSystemTypeEnum, IfcBuiltSystemTypeEnum, IfcBurnerTypeEnum,
    IfcCableCarrierFittingTypeEnum, IfcCableCarrierSegmentTypeEnum, IfcCableFittingTypeEnum,
    IfcCableSegmentTypeEnum, IfcCaissonFoundationTypeEnum, IfcChangeActionEnum, IfcChillerTypeEnum,
    IfcChimneyTypeEnum, IfcCoilTypeEnum, IfcColumnTypeEnum, IfcCommunicationsApplianceTypeEnum,
    IfcComplexPropertyTemplateTypeEnum, IfcCompressorTypeEnum, IfcCondenserTypeEnum,
    IfcConnectionTypeEnum, IfcConstraintEnum, IfcConstructionEquipmentResourceTypeEnum,
    IfcConstructionMaterialResourceTypeEnum, IfcConstructionProductResourceTypeEnum,
    IfcControllerTypeEnum, IfcConveyorSegmentTypeEnum, IfcCooledBeamTypeEnum,
    IfcCoolingTowerTypeEnum, IfcCostItemTypeEnum, IfcCostScheduleTypeEnum, IfcCourseTypeEnum,
    IfcCoveringTypeEnum, IfcCrewResourceTypeEnum, IfcCurtainWallTypeEnum, IfcCurveInterpolationEnum,
    IfcDamperTypeEnum, IfcDataOriginEnum, IfcDerivedUnitEnum, IfcDirectionSenseEnum,
    IfcDiscreteAccessoryTypeEnum, IfcDistributionBoardTypeEnum,
    IfcDistributionChamberElementTypeEnum, IfcDistributionPortTypeEnum, IfcDistributionSystemEnum,
    IfcDocumentConfidentialityEnum, IfcDocumentStatusEnum, IfcDoorPanelOperationEnum,
    IfcDoorPanelPositionEnum, IfcDoorTypeEnum, IfcDoorTypeOperationEnum, IfcDuctFittingTypeEnum,
    IfcDuctSegmentTypeEnum, IfcDuctSilencerTypeEnum,
    IfcEarthworksCutTypeEnum, IfcEarthworksFillTypeEnum, IfcElectricApplianceTypeEnum,
    IfcElectricDistributionBoardTypeEnum, IfcElectricFlowStorageDeviceTypeEnum,
    IfcElectricFlowTreatmentDeviceTypeEnum, IfcElectricGeneratorTypeEnum, IfcElectricMotorTypeEnum,
    IfcElectricTimeControlTypeEnum, IfcElementAssemblyTypeEnum, IfcElementCompositionEnum,
    IfcEngineTypeEnum, IfcEvaporativeCoolerTypeEnum, IfcEvaporatorTypeEnum,
    IfcEventTriggerTypeEnum, IfcEventTypeEnum, IfcExternalSpatialElementTypeEnum,
    IfcFacilityPartCommonTypeEnum, IfcFacilityUsageEnum, IfcFanTypeEnum, IfcFastenerTypeEnum,
    IfcFilterTypeEnum, IfcFireSuppressionTerminalTypeEnum, IfcFlowDirectionEnum,
    IfcFlowInstrumentTypeEnum, IfcFlowMeterTypeEnum, IfcFootingTypeEnum, IfcFurnitureTypeEnum,
    IfcGeographicElementTypeEnum, IfcGeometricProjectionEnum, IfcGeotechnicalStratumTypeEnum,
    IfcGlobalOrLocalEnum, IfcGridTypeEnum,
    IfcHeatExchangerTypeEnum, IfcHumidifierTypeEnum,
    IfcImpactProtectionDeviceTypeEnum, IfcInterceptorTypeEnum, IfcInternalOrExternalEnum,
    IfcInventoryTypeEnum,
    IfcJunctionBoxTypeEnum,
    IfcKerbTypeEnum, IfcKnotType,
    IfcLaborResourceTypeEnum, IfcLampTypeEnum, IfcLayerSetDirectionEnum,
    IfcLightDistributionCurveEnum, IfcLightEmissionSourceEnum, IfcLightFixtureTypeEnum,
    IfcLiquidTerminalTypeEnum, IfcLoadGroupTypeEnum, IfcLogicalOperatorEnum,
    IfcMarineFacilityTypeEnum, IfcMarinePartTypeEnum, IfcMechanicalFastenerTypeEnum,
    IfcMedicalDeviceTypeEnum, IfcMemberTypeEnum, IfcMobileTelecommunicationsApplianceTypeEnum,
    IfcMooringDeviceTypeEnum, IfcMotorConnectionTypeEnum,
    IfcNavigationElementTypeEnum,
    IfcObjectiveEnum, IfcOccupantTypeEnum, IfcOpeningElementTypeEnum, IfcOutletTypeEnum,
    IfcPavementTypeEnum, IfcPerformanceHistoryTypeEnum, IfcPermeableCoveringOperationEnum,
    IfcPermitTypeEnum, IfcPhysicalOrVirtualEnum, IfcPileConstructionEnum, IfcPileTypeEnum,
    IfcPipeFittingTypeEnum, IfcPipeSegmentTypeEnum, IfcPlateTypeEnum,
    IfcPreferredSurfaceCurveRepresentation, IfcProcedureTypeEnum, IfcProfileTypeEnum,
    IfcProjectOrderTypeEnum, IfcProjectedOrTrueLengthEnum, IfcProjectionElementTypeEnum,
    IfcPropertySetTemplateTypeEnum, IfcProtectiveDeviceTrippingUnitTypeEnum,
    IfcProtectiveDeviceTypeEnum, IfcPumpTypeEnum,
    IfcRailTypeEnum, IfcRailingTypeEnum, IfcRailwayPartTypeEnum, IfcRailwayTypeEnum,
    IfcRampFlightTypeEnum, IfcRampTypeEnum, IfcRecurrenceTypeEnum, IfcReferentTypeEnum,
    IfcReflectanceMethodEnum, IfcReinforcedSoilTypeEnum, IfcReinforcingBarRoleEnum,
    IfcReinforcingBarSurfaceEnum, IfcReinforcingBarTypeEnum, IfcReinforcingMeshTypeEnum,
    IfcRoadPartTypeEnum, IfcRoadTypeEnum, IfcRoleEnum, IfcRoofTypeEnum,
    IfcSIPrefix, IfcSIUnitName, IfcSanitaryTerminalTypeEnum, IfcSectionTypeEnum, IfcSensorTypeEnum,
    IfcSequenceEnum, IfcShadingDeviceTypeEnum, IfcSignTypeEnum, IfcSignalTypeEnum,
    IfcSimplePropertyTemplateTypeEnum, IfcSlabTypeEnum, IfcSolarDeviceTypeEnum,
    IfcSpaceHeaterTypeEnum, IfcSpaceTypeEnum, IfcSpatialZoneTypeEnum, IfcStackTerminalTypeEnum,
    IfcStairFlightTypeEnum, IfcStairTypeEnum, IfcStateEnum, IfcStructuralCurveActivityTypeEnum,
    IfcStructuralCurveMemberTypeEnum, IfcStructuralSurfaceActivityTypeEnum,
    IfcStructuralSurfaceMemberTypeEnum, IfcSubContractResourceTypeEnum, IfcSurfaceFeatureTypeEnum,
    IfcSurfaceSide, IfcSwitchingDeviceTypeEnum, IfcSystemFurnitureElementTypeEnum,
    IfcTankTypeEnum, IfcTaskDurationEnum, IfcTaskTypeEnum, IfcTendonAnchorTypeEnum,
    IfcTendonConduitTypeEnum, IfcTendonTypeEnum, IfcTextPath, IfcTimeSeriesDataTypeEnum,
    IfcTrackElementTypeEnum, IfcTransformerTypeEnum, IfcTransitionCode,
    IfcTransportElementTypeEnum, IfcTrimmingPreference, IfcTubeBundleTypeEnum,
    IfcUnitEnum, IfcUnitaryControlElementTypeEnum, IfcUnitaryEquipmentTypeEnum,
    IfcValveTypeEnum, IfcVehicleTypeEnum, IfcVibrationDamperTypeEnum, IfcVibrationIsolatorTypeEnum,
    IfcVirtualElementTypeEnum, IfcVoidingFeatureTypeEnum,
    IfcWallTypeEnum, IfcWasteTerminalTypeEnum, IfcWindowPanelOperationEnum,
    IfcWindowPanelPositionEnum, IfcWindowTypeEnum, IfcWindowTypePartitioningEnum,
    IfcWorkCalendarTypeEnum, IfcWorkPlanTypeEnum, IfcWorkScheduleTypeEnum,
    IfcActorSelect, IfcAppliedValueSelect, IfcAxis2Placement,
    IfcBendingParameterSelect, IfcBooleanOperand,
    IfcClassificationReferenceSelect, IfcClassificationSelect, IfcColour, IfcColourOrFactor,
    IfcCoordinateReferenceSystemSelect, IfcCsgSelect, IfcCurveFontOrScaledCurveFontSelect,
    IfcCurveMeasureSelect, IfcCurveOnSurface, IfcCurveOrEdgeCurve, IfcCurveStyleFontSelect,
    IfcDefinitionSelect, IfcDerivedMeasureValue, IfcDocumentSelect,
    IfcFillStyleSelect,
    IfcGeometricSetSelect, IfcGridPlacementDirectionSelect,
    IfcHatchLineDistanceSelect,
    IfcInterferenceSelect,
    IfcLayeredItem, IfcLibrarySelect, IfcLightDistributionDataSourceSelect,
    IfcMaterialSelect, IfcMeasureValue, IfcMetricValueSelect,
    IfcModulusOfRotationalSubgradeReactionSelect, IfcModulusOfSubgradeReactionSelect,
    IfcModulusOfTranslationalSubgradeReactionSelect,
    IfcObjectReferenceSelect,
    IfcPointOrVertexPoint, IfcProcessSelect, IfcProductRepresentationSelect, IfcProductSelect,
    IfcPropertySetDefinitionSelect,
    IfcResourceObjectSelect, IfcResourceSelect, IfcRotationalStiffnessSelect,
    IfcSegmentIndexSelect, IfcShell, IfcSimpleValue, IfcSizeSelect, IfcSolidOrShell,
    IfcSpaceBoundarySelect, IfcSpatialReferenceSelect, IfcSpecularHighlightSelect,
    IfcStructuralActivityAssignmentSelect, IfcSurfaceOrFaceSurface, IfcSurfaceStyleElementSelect,
    IfcTextFontSelect, IfcTimeOrRatioSelect, IfcTranslationalStiffnessSelect, IfcTrimmingSelect,
    IfcUnit,
    IfcValue, IfcVectorOrDirection,
    IfcWarpingStiffnessSelect,
    IfcObjectTypeEnum,
    IfcDoorStyleConstructionEnum, IfcDoorStyleOperationEnum,
    IfcNullStyle,
    IfcWindowStyleConstructionEnum, IfcWindowStyleOperationEnum,
    IfcPresentationStyleSelect,
    IfcStyleAssignmentSelect,
    IfcDaylightSavingHour,
    IfcHourInDay,
    IfcMinuteInHour,
    IfcSecondInMinute,
    IfcYearNumber,
    IfcAheadOrBehind,
    IfcCurrencyEnum,
    IfcDimensionExtentUsage,
    IfcElectricCurrentEnum, IfcElectricHeaterTypeEnum, IfcEnergySequenceEnum,
    IfcEnvironmentalImpactCategoryEnum,
    IfcGasTerminalTypeEnum,
    IfcProjectOrderRecordTypeEnum, IfcPropertySourceEnum,
    IfcResourceConsumptionEnum, IfcRibPlateDirectionEnum,
    IfcServiceLifeFactorTypeEnum, IfcServiceLifeTypeEnum, IfcSoundScaleEnum, IfcSurfaceTextureEnum,
    IfcThermalLoadSourceEnum, IfcThermalLoadTypeEnum, IfcTimeSeriesScheduleTypeEnum,
    IfcWorkControlTypeEnum,
    IfcCharacterStyleSelect, IfcClassificationNotationSelect, IfcConditionCriterionSelect,
    IfcDateTimeSelect, IfcDefinedSymbolSelect, IfcDraughtingCalloutElement,
    IfcFillAreaStyleTileShapeSelect,
    IfcOrientationSelect,
    IfcSymbolStyleSelect,
    IfcTextStyleSelect,
    IfcDateOrIfcDateTimeSelect, IfcDateTimeOrIfcDateTimeSelect, IfcDateOrIfcCalendarDate,
    IfcDateTimeOrIfcDateAndTime,
    IfcIdentifierOrIfcDocumentElectronicFormat,
    IfcExternalReferenceOrIfcDocumentSelect,
    IfcStyledItemOrIfcFillAreaStyleTileShapeSelect,
    IfcDateTimeOrIfcCalendarDate,
    IfcClassificationSelectOrIfcClassificationNotationSelect,
    IfcLabelOrIfcCurrencyEnum,
    IfcPresentationStyleOrIfcPresentationStyleSelect,
    IfcIdentifierOrIfcSurfaceTextureEnum,
]);

support::attribute_ids!(IfcActionRequest: PredefinedType, Status, LongDescription, RequestID);
support::attribute_ids!(IfcActor: TheActor, IsActingUpon);
support::attribute_ids!(IfcActorRole: Role, UserDefinedRole, Description, HasExternalReference);
support::attribute_ids!(IfcActuator: PredefinedType);
support::attribute_ids!(IfcActuatorType: PredefinedType);
support::attribute_ids!(IfcAddress: Purpose, Description, UserDefinedPurpose, OfPerson,
    OfOrganization);
support::attribute_ids!(IfcAdvancedBrepWithVoids: Voids);
support::attribute_ids!(IfcAirTerminal: PredefinedType);
support::attribute_ids!(IfcAirTerminalBox: PredefinedType);
support::attribute_ids!(IfcAirTerminalBoxType: PredefinedType);
support::attribute_ids!(IfcAirTerminalType: PredefinedType);
support::attribute_ids!(IfcAirToAirHeatRecovery: PredefinedType);
support::attribute_ids!(IfcAirToAirHeatRecoveryType: PredefinedType);
support::attribute_ids!(IfcAlarm: PredefinedType);
support::attribute_ids!(IfcAlarmType: PredefinedType);
support::attribute_ids!(IfcAlignment: PredefinedType);
support::attribute_ids!(IfcAlignmentCant: RailHeadDistance);
support::attribute_ids!(IfcAlignmentCantSegment: StartDistAlong, HorizontalLength, StartCantLeft,
    EndCantLeft, StartCantRight, EndCantRight, PredefinedType);
support::attribute_ids!(IfcAlignmentHorizontalSegment: StartPoint, StartDirection,
    StartRadiusOfCurvature, EndRadiusOfCurvature, SegmentLength, GravityCenterLineHeight,
    PredefinedType);
support::attribute_ids!(IfcAlignmentParameterSegment: StartTag, EndTag);
support::attribute_ids!(IfcAlignmentSegment: DesignParameters);
support::attribute_ids!(IfcAlignmentVerticalSegment: StartDistAlong, HorizontalLength, StartHeight,
    StartGradient, EndGradient, RadiusOfCurvature, PredefinedType);
support::attribute_ids!(IfcAnnotation: PredefinedType, ContainedInStructure);
support::attribute_ids!(IfcAnnotationFillArea: OuterBoundary, InnerBoundaries);
support::attribute_ids!(IfcApplication: ApplicationDeveloper, Version, ApplicationFullName,
    ApplicationIdentifier);
support::attribute_ids!(IfcAppliedValue: Name, Description, AppliedValue, UnitBasis,
    ApplicableDate, FixedUntilDate, Category, Condition, ArithmeticOperator, Components,
    HasExternalReference, ValuesReferenced, ValueOfComponents, IsComponentIn);
support::attribute_ids!(IfcApproval: Identifier, Name, Description, TimeOfApproval, Status, Level,
    Qualifier, RequestingApproval, GivingApproval, ApprovalDateTime, ApprovalStatus, ApprovalLevel,
    ApprovalQualifier, HasExternalReferences, ApprovedObjects, ApprovedResources, IsRelatedWith,
    Relates, Actors);
support::attribute_ids!(IfcApprovalRelationship: RelatingApproval, RelatedApprovals,
    RelatedApproval);
support::attribute_ids!(IfcArbitraryClosedProfileDef: OuterCurve);
support::attribute_ids!(IfcArbitraryOpenProfileDef: Curve);
support::attribute_ids!(IfcArbitraryProfileDefWithVoids: InnerCurves);
support::attribute_ids!(IfcAsset: Identification, OriginalValue, CurrentValue,
    TotalReplacementCost, Owner, User, ResponsiblePerson, IncorporationDate, DepreciatedValue,
    AssetID);
support::attribute_ids!(IfcAsymmetricIShapeProfileDef: BottomFlangeWidth, OverallDepth,
    WebThickness, BottomFlangeThickness, BottomFlangeFilletRadius, TopFlangeWidth,
    TopFlangeThickness, TopFlangeFilletRadius, BottomFlangeEdgeRadius, BottomFlangeSlope,
    TopFlangeEdgeRadius, TopFlangeSlope, CentreOfGravityInY, OverallWidth, FlangeThickness,
    FilletRadius);
support::attribute_ids!(IfcAudioVisualAppliance: PredefinedType);
support::attribute_ids!(IfcAudioVisualApplianceType: PredefinedType);
support::attribute_ids!(IfcAxis1Placement: Axis, Z);
support::attribute_ids!(IfcAxis2Placement2D: RefDirection, P);
support::attribute_ids!(IfcAxis2Placement3D: Axis, RefDirection, P);
support::attribute_ids!(IfcAxis2PlacementLinear: Axis, RefDirection);
support::attribute_ids!(IfcBSplineCurve: Degree, ControlPointsList, CurveForm, ClosedCurve,
    SelfIntersect, UpperIndexOnControlPoints, ControlPoints);
support::attribute_ids!(IfcBSplineCurveWithKnots: KnotMultiplicities, Knots, KnotSpec,
    UpperIndexOnKnots);
support::attribute_ids!(IfcBSplineSurface: UDegree, VDegree, ControlPointsList, SurfaceForm,
    UClosed, VClosed, SelfIntersect, UUpper, VUpper, ControlPoints);
support::attribute_ids!(IfcBSplineSurfaceWithKnots: UMultiplicities, VMultiplicities, UKnots,
    VKnots, KnotSpec, KnotVUpper, KnotUUpper);
support::attribute_ids!(IfcBeam: PredefinedType);
support::attribute_ids!(IfcBeamType: PredefinedType);
support::attribute_ids!(IfcBearing: PredefinedType);
support::attribute_ids!(IfcBearingType: PredefinedType);
support::attribute_ids!(IfcBlobTexture: RasterFormat, RasterCode, RasterCodeIfc2x3);
support::attribute_ids!(IfcBlock: XLength, YLength, ZLength);
support::attribute_ids!(IfcBoiler: PredefinedType);
support::attribute_ids!(IfcBoilerType: PredefinedType);
support::attribute_ids!(IfcBooleanResult: Operator, FirstOperand, SecondOperand, Dim);
support::attribute_ids!(IfcBoundaryCondition: Name);
support::attribute_ids!(IfcBoundaryEdgeCondition: TranslationalStiffnessByLengthX,
    TranslationalStiffnessByLengthY, TranslationalStiffnessByLengthZ, RotationalStiffnessByLengthX,
    RotationalStiffnessByLengthY, RotationalStiffnessByLengthZ, LinearStiffnessByLengthX,
    LinearStiffnessByLengthY, LinearStiffnessByLengthZ, RotationalStiffnessByLengthXIfc2x3,
    RotationalStiffnessByLengthYIfc2x3, RotationalStiffnessByLengthZIfc2x3);
support::attribute_ids!(IfcBoundaryFaceCondition: TranslationalStiffnessByAreaX,
    TranslationalStiffnessByAreaY, TranslationalStiffnessByAreaZ, LinearStiffnessByAreaX,
    LinearStiffnessByAreaY, LinearStiffnessByAreaZ);
support::attribute_ids!(IfcBoundaryNodeCondition: TranslationalStiffnessX, TranslationalStiffnessY,
    TranslationalStiffnessZ, RotationalStiffnessX, RotationalStiffnessY, RotationalStiffnessZ,
    LinearStiffnessX, LinearStiffnessY, LinearStiffnessZ, RotationalStiffnessXIfc2x3,
    RotationalStiffnessYIfc2x3, RotationalStiffnessZIfc2x3);
support::attribute_ids!(IfcBoundaryNodeConditionWarping: WarpingStiffness, WarpingStiffnessIfc2x3);
support::attribute_ids!(IfcBoundingBox: Corner, XDim, YDim, ZDim, Dim);
support::attribute_ids!(IfcBoxedHalfSpace: Enclosure);
support::attribute_ids!(IfcBridge: PredefinedType);
support::attribute_ids!(IfcBridgePart: PredefinedType);
support::attribute_ids!(IfcBuilding: ElevationOfRefHeight, ElevationOfTerrain, BuildingAddress);
support::attribute_ids!(IfcBuildingElementPart: PredefinedType);
support::attribute_ids!(IfcBuildingElementPartType: PredefinedType);
support::attribute_ids!(IfcBuildingElementProxy: PredefinedType, CompositionType);
support::attribute_ids!(IfcBuildingElementProxyType: PredefinedType);
support::attribute_ids!(IfcBuildingStorey: Elevation);
support::attribute_ids!(IfcBuildingSystem: PredefinedType, LongName);
support::attribute_ids!(IfcBuiltSystem: PredefinedType, LongName);
support::attribute_ids!(IfcBurner: PredefinedType);
support::attribute_ids!(IfcBurnerType: PredefinedType);
support::attribute_ids!(IfcCShapeProfileDef: Depth, Width, WallThickness, Girth,
    InternalFilletRadius, CentreOfGravityInX);
support::attribute_ids!(IfcCableCarrierFitting: PredefinedType);
support::attribute_ids!(IfcCableCarrierFittingType: PredefinedType);
support::attribute_ids!(IfcCableCarrierSegment: PredefinedType);
support::attribute_ids!(IfcCableCarrierSegmentType: PredefinedType);
support::attribute_ids!(IfcCableFitting: PredefinedType);
support::attribute_ids!(IfcCableFittingType: PredefinedType);
support::attribute_ids!(IfcCableSegment: PredefinedType);
support::attribute_ids!(IfcCableSegmentType: PredefinedType);
support::attribute_ids!(IfcCaissonFoundation: PredefinedType);
support::attribute_ids!(IfcCaissonFoundationType: PredefinedType);
support::attribute_ids!(IfcCartesianPoint: Coordinates);
support::attribute_ids!(IfcCartesianPointList: Dim);
support::attribute_ids!(IfcCartesianPointList2D: CoordList, TagList);
support::attribute_ids!(IfcCartesianPointList3D: CoordList, TagList);
support::attribute_ids!(IfcCartesianTransformationOperator: Axis1, Axis2, LocalOrigin, Scale, Scl,
    Dim);
support::attribute_ids!(IfcCartesianTransformationOperator2D: U);
support::attribute_ids!(IfcCartesianTransformationOperator2DnonUniform: Scale2, Scl2);
support::attribute_ids!(IfcCartesianTransformationOperator3D: Axis3, U);
support::attribute_ids!(IfcCartesianTransformationOperator3DnonUniform: Scale2, Scale3, Scl2, Scl3);
support::attribute_ids!(IfcCenterLineProfileDef: Thickness);
support::attribute_ids!(IfcChiller: PredefinedType);
support::attribute_ids!(IfcChillerType: PredefinedType);
support::attribute_ids!(IfcChimney: PredefinedType);
support::attribute_ids!(IfcChimneyType: PredefinedType);
support::attribute_ids!(IfcCircle: Radius);
support::attribute_ids!(IfcCircleHollowProfileDef: WallThickness);
support::attribute_ids!(IfcCircleProfileDef: Radius);
support::attribute_ids!(IfcClassification: Source, Edition, EditionDate, Name, Description,
    Specification, ReferenceTokens, Location, ClassificationForObjects, HasReferences, Contains);
support::attribute_ids!(IfcClassificationReference: ReferencedSource, Description, Sort,
    ClassificationRefForObjects, HasReferences);
support::attribute_ids!(IfcClothoid: ClothoidConstant);
support::attribute_ids!(IfcCoil: PredefinedType);
support::attribute_ids!(IfcCoilType: PredefinedType);
support::attribute_ids!(IfcColourRgb: Red, Green, Blue);
support::attribute_ids!(IfcColourRgbList: ColourList);
support::attribute_ids!(IfcColourSpecification: Name);
support::attribute_ids!(IfcColumn: PredefinedType);
support::attribute_ids!(IfcColumnType: PredefinedType);
support::attribute_ids!(IfcCommunicationsAppliance: PredefinedType);
support::attribute_ids!(IfcCommunicationsApplianceType: PredefinedType);
support::attribute_ids!(IfcComplexProperty: UsageName, HasProperties);
support::attribute_ids!(IfcComplexPropertyTemplate: UsageName, TemplateType, HasPropertyTemplates);
support::attribute_ids!(IfcCompositeCurve: Segments, SelfIntersect, NSegments, ClosedCurve);
support::attribute_ids!(IfcCompositeCurveOnSurface: BasisSurface);
support::attribute_ids!(IfcCompositeCurveSegment: SameSense, ParentCurve);
support::attribute_ids!(IfcCompositeProfileDef: Profiles, Label);
support::attribute_ids!(IfcCompressor: PredefinedType);
support::attribute_ids!(IfcCompressorType: PredefinedType);
support::attribute_ids!(IfcCondenser: PredefinedType);
support::attribute_ids!(IfcCondenserType: PredefinedType);
support::attribute_ids!(IfcConic: Position);
support::attribute_ids!(IfcConnectedFaceSet: CfsFaces);
support::attribute_ids!(IfcConnectionCurveGeometry: CurveOnRelatingElement, CurveOnRelatedElement);
support::attribute_ids!(IfcConnectionPointEccentricity: EccentricityInX, EccentricityInY,
    EccentricityInZ);
support::attribute_ids!(IfcConnectionPointGeometry: PointOnRelatingElement, PointOnRelatedElement);
support::attribute_ids!(IfcConnectionSurfaceGeometry: SurfaceOnRelatingElement,
    SurfaceOnRelatedElement);
support::attribute_ids!(IfcConnectionVolumeGeometry: VolumeOnRelatingElement,
    VolumeOnRelatedElement);
support::attribute_ids!(IfcConstraint: Name, Description, ConstraintGrade, ConstraintSource,
    CreatingActor, CreationTime, UserDefinedGrade, HasExternalReferences, PropertiesForConstraint,
    ClassifiedAs, RelatesConstraints, IsRelatedWith, PropertiesForConstraintIfc2x3, Aggregates,
    IsAggregatedIn);
support::attribute_ids!(IfcConstructionEquipmentResource: PredefinedType);
support::attribute_ids!(IfcConstructionEquipmentResourceType: PredefinedType);
support::attribute_ids!(IfcConstructionMaterialResource: PredefinedType, Suppliers, UsageRatio);
support::attribute_ids!(IfcConstructionMaterialResourceType: PredefinedType);
support::attribute_ids!(IfcConstructionProductResource: PredefinedType);
support::attribute_ids!(IfcConstructionProductResourceType: PredefinedType);
support::attribute_ids!(IfcConstructionResource: Usage, BaseCosts, BaseQuantity, ResourceGroup,
    ResourceConsumption, BaseQuantityIfc2x3, ResourceIdentifier);
support::attribute_ids!(IfcConstructionResourceType: BaseCosts, BaseQuantity);
support::attribute_ids!(IfcContext: ObjectType, LongName, Phase, RepresentationContexts,
    UnitsInContext, IsDefinedBy, Declares);
support::attribute_ids!(IfcContextDependentUnit: Name, HasExternalReference);
support::attribute_ids!(IfcControl: Identification, Controls);
support::attribute_ids!(IfcController: PredefinedType);
support::attribute_ids!(IfcControllerType: PredefinedType);
support::attribute_ids!(IfcConversionBasedUnit: Name, ConversionFactor, HasExternalReference);
support::attribute_ids!(IfcConversionBasedUnitWithOffset: ConversionOffset);
support::attribute_ids!(IfcConveyorSegment: PredefinedType);
support::attribute_ids!(IfcConveyorSegmentType: PredefinedType);
support::attribute_ids!(IfcCooledBeam: PredefinedType);
support::attribute_ids!(IfcCooledBeamType: PredefinedType);
support::attribute_ids!(IfcCoolingTower: PredefinedType);
support::attribute_ids!(IfcCoolingTowerType: PredefinedType);
support::attribute_ids!(IfcCoordinateOperation: SourceCRS, TargetCRS);
support::attribute_ids!(IfcCoordinateReferenceSystem: Name, Description, GeodeticDatum,
    VerticalDatum, HasCoordinateOperation, WellKnownText);
support::attribute_ids!(IfcCosineSpiral: CosineTerm, ConstantTerm);
support::attribute_ids!(IfcCostItem: PredefinedType, CostValues, CostQuantities);
support::attribute_ids!(IfcCostSchedule: PredefinedType, Status, SubmittedOn, UpdateDate,
    SubmittedBy, PreparedBy, TargetUsers, Id);
support::attribute_ids!(IfcCostValue: CostType);
support::attribute_ids!(IfcCourse: PredefinedType);
support::attribute_ids!(IfcCourseType: PredefinedType);
support::attribute_ids!(IfcCovering: PredefinedType, CoversSpaces, CoversElements, Covers);
support::attribute_ids!(IfcCoveringType: PredefinedType);
support::attribute_ids!(IfcCrewResource: PredefinedType);
support::attribute_ids!(IfcCrewResourceType: PredefinedType);
support::attribute_ids!(IfcCsgPrimitive3D: Position, Dim);
support::attribute_ids!(IfcCsgSolid: TreeRootExpression);
support::attribute_ids!(IfcCurrencyRelationship: RelatingMonetaryUnit, RelatedMonetaryUnit,
    ExchangeRate, RateDateTime, RateSource);
support::attribute_ids!(IfcCurtainWall: PredefinedType);
support::attribute_ids!(IfcCurtainWallType: PredefinedType);
support::attribute_ids!(IfcCurve: Dim);
support::attribute_ids!(IfcCurveBoundedPlane: BasisSurface, OuterBoundary, InnerBoundaries);
support::attribute_ids!(IfcCurveBoundedSurface: BasisSurface, Boundaries, ImplicitOuter);
support::attribute_ids!(IfcCurveSegment: Placement, SegmentStart, SegmentLength, ParentCurve);
support::attribute_ids!(IfcCurveStyle: CurveFont, CurveWidth, CurveColour, ModelOrDraughting);
support::attribute_ids!(IfcCurveStyleFont: Name, PatternList);
support::attribute_ids!(IfcCurveStyleFontAndScaling: Name, CurveStyleFont, CurveFontScaling,
    CurveFont);
support::attribute_ids!(IfcCurveStyleFontPattern: VisibleSegmentLength, InvisibleSegmentLength);
support::attribute_ids!(IfcCylindricalSurface: Radius);
support::attribute_ids!(IfcDamper: PredefinedType);
support::attribute_ids!(IfcDamperType: PredefinedType);
support::attribute_ids!(IfcDerivedProfileDef: ParentProfile, Operator, Label);
support::attribute_ids!(IfcDerivedUnit: Elements, UnitType, UserDefinedType, Name, Dimensions);
support::attribute_ids!(IfcDerivedUnitElement: Unit, Exponent);
support::attribute_ids!(IfcDimensionalExponents: LengthExponent, MassExponent, TimeExponent,
    ElectricCurrentExponent, ThermodynamicTemperatureExponent, AmountOfSubstanceExponent,
    LuminousIntensityExponent);
support::attribute_ids!(IfcDirection: DirectionRatios, Dim);
support::attribute_ids!(IfcDirectrixCurveSweptAreaSolid: Directrix, StartParam, EndParam);
support::attribute_ids!(IfcDiscreteAccessory: PredefinedType);
support::attribute_ids!(IfcDiscreteAccessoryType: PredefinedType);
support::attribute_ids!(IfcDistributionBoard: PredefinedType);
support::attribute_ids!(IfcDistributionBoardType: PredefinedType);
support::attribute_ids!(IfcDistributionChamberElement: PredefinedType);
support::attribute_ids!(IfcDistributionChamberElementType: PredefinedType);
support::attribute_ids!(IfcDistributionControlElement: ControlElementId, AssignedToFlowElement);
support::attribute_ids!(IfcDistributionFlowElement: HasControlElements);
support::attribute_ids!(IfcDistributionPort: FlowDirection, PredefinedType, SystemType);
support::attribute_ids!(IfcDistributionSystem: LongName, PredefinedType);
support::attribute_ids!(IfcDocumentInformation: Identification, Name, Description, Location,
    Purpose, IntendedUse, Scope, Revision, DocumentOwner, Editors, CreationTime, LastRevisionTime,
    ElectronicFormat, ValidFrom, ValidUntil, Confidentiality, Status, DocumentReferences,
    DocumentId, DocumentInfoForObjects, HasDocumentReferences, IsPointedTo, IsPointer);
support::attribute_ids!(IfcDocumentInformationRelationship: RelatingDocument, RelatedDocuments,
    RelationshipType);
support::attribute_ids!(IfcDocumentReference: Description, ReferencedDocument,
    DocumentRefForObjects, ReferenceToDocument);
support::attribute_ids!(IfcDoor: OverallHeight, OverallWidth, PredefinedType, OperationType,
    UserDefinedOperationType);
support::attribute_ids!(IfcDoorLiningProperties: LiningDepth, LiningThickness, ThresholdDepth,
    ThresholdThickness, TransomThickness, TransomOffset, LiningOffset, ThresholdOffset,
    CasingThickness, CasingDepth, ShapeAspectStyle, LiningToPanelOffsetX, LiningToPanelOffsetY);
support::attribute_ids!(IfcDoorPanelProperties: PanelDepth, PanelOperation, PanelWidth,
    PanelPosition, ShapeAspectStyle);
support::attribute_ids!(IfcDoorType: PredefinedType, OperationType, ParameterTakesPrecedence,
    UserDefinedOperationType);
support::attribute_ids!(IfcDuctFitting: PredefinedType);
support::attribute_ids!(IfcDuctFittingType: PredefinedType);
support::attribute_ids!(IfcDuctSegment: PredefinedType);
support::attribute_ids!(IfcDuctSegmentType: PredefinedType);
support::attribute_ids!(IfcDuctSilencer: PredefinedType);
support::attribute_ids!(IfcDuctSilencerType: PredefinedType);
support::attribute_ids!(IfcEarthworksCut: PredefinedType);
support::attribute_ids!(IfcEarthworksFill: PredefinedType);
support::attribute_ids!(IfcEdge: EdgeStart, EdgeEnd);
support::attribute_ids!(IfcEdgeCurve: EdgeGeometry, SameSense);
support::attribute_ids!(IfcEdgeLoop: EdgeList, Ne);
support::attribute_ids!(IfcElectricAppliance: PredefinedType);
support::attribute_ids!(IfcElectricApplianceType: PredefinedType);
support::attribute_ids!(IfcElectricDistributionBoard: PredefinedType, UserDefinedFunction,
    DistributionPointFunction);
support::attribute_ids!(IfcElectricDistributionBoardType: PredefinedType);
support::attribute_ids!(IfcElectricFlowStorageDevice: PredefinedType);
support::attribute_ids!(IfcElectricFlowStorageDeviceType: PredefinedType);
support::attribute_ids!(IfcElectricFlowTreatmentDevice: PredefinedType);
support::attribute_ids!(IfcElectricFlowTreatmentDeviceType: PredefinedType);
support::attribute_ids!(IfcElectricGenerator: PredefinedType);
support::attribute_ids!(IfcElectricGeneratorType: PredefinedType);
support::attribute_ids!(IfcElectricMotor: PredefinedType);
support::attribute_ids!(IfcElectricMotorType: PredefinedType);
support::attribute_ids!(IfcElectricTimeControl: PredefinedType);
support::attribute_ids!(IfcElectricTimeControlType: PredefinedType);
support::attribute_ids!(IfcElement: Tag, FillsVoids, ConnectedTo, IsInterferedByElements,
    InterferesElements, HasProjections, HasOpenings, IsConnectionRealization, ProvidesBoundaries,
    ConnectedFrom, ContainedInStructure, HasCoverings, HasSurfaceFeatures, HasStructuralMember,
    HasPorts);
support::attribute_ids!(IfcElementAssembly: AssemblyPlace, PredefinedType);
support::attribute_ids!(IfcElementAssemblyType: PredefinedType);
support::attribute_ids!(IfcElementQuantity: MethodOfMeasurement, Quantities);
support::attribute_ids!(IfcElementType: ElementType);
support::attribute_ids!(IfcElementarySurface: Position);
support::attribute_ids!(IfcEllipse: SemiAxis1, SemiAxis2);
support::attribute_ids!(IfcEllipseProfileDef: SemiAxis1, SemiAxis2);
support::attribute_ids!(IfcEngine: PredefinedType);
support::attribute_ids!(IfcEngineType: PredefinedType);
support::attribute_ids!(IfcEvaporativeCooler: PredefinedType);
support::attribute_ids!(IfcEvaporativeCoolerType: PredefinedType);
support::attribute_ids!(IfcEvaporator: PredefinedType);
support::attribute_ids!(IfcEvaporatorType: PredefinedType);
support::attribute_ids!(IfcEvent: PredefinedType, EventTriggerType, UserDefinedEventTriggerType,
    EventOccurenceTime);
support::attribute_ids!(IfcEventTime: ActualDate, EarlyDate, LateDate, ScheduleDate);
support::attribute_ids!(IfcEventType: PredefinedType, EventTriggerType,
    UserDefinedEventTriggerType);
support::attribute_ids!(IfcExtendedProperties: Name, Description, Properties);
support::attribute_ids!(IfcExternalReference: Location, Identification, Name, ItemReference,
    ExternalReferenceForResources);
support::attribute_ids!(IfcExternalReferenceRelationship: RelatingReference,
    RelatedResourceObjects, ReferencedDocument, ReferencingValues);
support::attribute_ids!(IfcExternalSpatialElement: PredefinedType, BoundedBy);
support::attribute_ids!(IfcExtrudedAreaSolid: ExtrudedDirection, Depth);
support::attribute_ids!(IfcExtrudedAreaSolidTapered: EndSweptArea);
support::attribute_ids!(IfcFace: Bounds, HasTextureMaps);
support::attribute_ids!(IfcFaceBasedSurfaceModel: FbsmFaces, Dim);
support::attribute_ids!(IfcFaceBound: Bound, Orientation);
support::attribute_ids!(IfcFaceSurface: FaceSurface, SameSense);
support::attribute_ids!(IfcFacetedBrepWithVoids: Voids);
support::attribute_ids!(IfcFacilityPart: UsageType);
support::attribute_ids!(IfcFacilityPartCommon: PredefinedType);
support::attribute_ids!(IfcFailureConnectionCondition: TensionFailureX, TensionFailureY,
    TensionFailureZ, CompressionFailureX, CompressionFailureY, CompressionFailureZ);
support::attribute_ids!(IfcFan: PredefinedType);
support::attribute_ids!(IfcFanType: PredefinedType);
support::attribute_ids!(IfcFastener: PredefinedType);
support::attribute_ids!(IfcFastenerType: PredefinedType);
support::attribute_ids!(IfcFeatureElementAddition: ProjectsElements);
support::attribute_ids!(IfcFeatureElementSubtraction: VoidsElements);
support::attribute_ids!(IfcFillAreaStyle: FillStyles, ModelOrDraughting);
support::attribute_ids!(IfcFillAreaStyleHatching: HatchLineAppearance, StartOfNextHatchLine,
    PointOfReferenceHatchLine, PatternStart, HatchLineAngle);
support::attribute_ids!(IfcFillAreaStyleTiles: TilingPattern, Tiles, TilingScale);
support::attribute_ids!(IfcFilter: PredefinedType);
support::attribute_ids!(IfcFilterType: PredefinedType);
support::attribute_ids!(IfcFireSuppressionTerminal: PredefinedType);
support::attribute_ids!(IfcFireSuppressionTerminalType: PredefinedType);
support::attribute_ids!(IfcFixedReferenceSweptAreaSolid: FixedReference);
support::attribute_ids!(IfcFlowInstrument: PredefinedType);
support::attribute_ids!(IfcFlowInstrumentType: PredefinedType);
support::attribute_ids!(IfcFlowMeter: PredefinedType);
support::attribute_ids!(IfcFlowMeterType: PredefinedType);
support::attribute_ids!(IfcFooting: PredefinedType);
support::attribute_ids!(IfcFootingType: PredefinedType);
support::attribute_ids!(IfcFurniture: PredefinedType);
support::attribute_ids!(IfcFurnitureType: AssemblyPlace, PredefinedType);
support::attribute_ids!(IfcGeographicCRS: PrimeMeridian, AngleUnit, HeightUnit);
support::attribute_ids!(IfcGeographicElement: PredefinedType);
support::attribute_ids!(IfcGeographicElementType: PredefinedType);
support::attribute_ids!(IfcGeometricRepresentationContext: CoordinateSpaceDimension, Precision,
    WorldCoordinateSystem, TrueNorth, HasSubContexts, HasCoordinateOperation);
support::attribute_ids!(IfcGeometricRepresentationSubContext: ParentContext, TargetScale,
    TargetView, UserDefinedTargetView, CoordinateSpaceDimension, Precision, WorldCoordinateSystem,
    TrueNorth);
support::attribute_ids!(IfcGeometricSet: Elements, Dim);
support::attribute_ids!(IfcGeotechnicalStratum: PredefinedType);
support::attribute_ids!(IfcGradientCurve: BaseCurve, EndPoint);
support::attribute_ids!(IfcGrid: UAxes, VAxes, WAxes, PredefinedType);
support::attribute_ids!(IfcGridAxis: AxisTag, AxisCurve, SameSense, PartOfW, PartOfV, PartOfU,
    HasIntersections);
support::attribute_ids!(IfcGridPlacement: PlacementLocation, PlacementRefDirection);
support::attribute_ids!(IfcGroup: IsGroupedBy, ReferencedInStructures);
support::attribute_ids!(IfcHalfSpaceSolid: BaseSurface, AgreementFlag, Dim);
support::attribute_ids!(IfcHeatExchanger: PredefinedType);
support::attribute_ids!(IfcHeatExchangerType: PredefinedType);
support::attribute_ids!(IfcHumidifier: PredefinedType);
support::attribute_ids!(IfcHumidifierType: PredefinedType);
support::attribute_ids!(IfcIShapeProfileDef: OverallWidth, OverallDepth, WebThickness,
    FlangeThickness, FilletRadius, FlangeEdgeRadius, FlangeSlope);
support::attribute_ids!(IfcImageTexture: URLReference);
support::attribute_ids!(IfcImpactProtectionDevice: PredefinedType);
support::attribute_ids!(IfcImpactProtectionDeviceType: PredefinedType);
support::attribute_ids!(IfcIndexedColourMap: MappedTo, Opacity, Colours, ColourIndex);
support::attribute_ids!(IfcIndexedPolyCurve: Points, Segments, SelfIntersect);
support::attribute_ids!(IfcIndexedPolygonalFace: CoordIndex, ToFaceSet, HasTexCoords);
support::attribute_ids!(IfcIndexedPolygonalFaceWithVoids: InnerCoordIndices);
support::attribute_ids!(IfcIndexedPolygonalTextureMap: TexCoordIndices);
support::attribute_ids!(IfcIndexedTextureMap: Maps, MappedTo, TexCoords);
support::attribute_ids!(IfcIndexedTriangleTextureMap: TexCoordIndex);
support::attribute_ids!(IfcInterceptor: PredefinedType);
support::attribute_ids!(IfcInterceptorType: PredefinedType);
support::attribute_ids!(IfcInventory: PredefinedType, Jurisdiction, ResponsiblePersons,
    LastUpdateDate, CurrentValue, OriginalValue, InventoryType);
support::attribute_ids!(IfcIrregularTimeSeries: Values);
support::attribute_ids!(IfcIrregularTimeSeriesValue: TimeStamp, ListValues);
support::attribute_ids!(IfcJunctionBox: PredefinedType);
support::attribute_ids!(IfcJunctionBoxType: PredefinedType);
support::attribute_ids!(IfcKerb: PredefinedType);
support::attribute_ids!(IfcKerbType: PredefinedType);
support::attribute_ids!(IfcLShapeProfileDef: Depth, Width, Thickness, FilletRadius, EdgeRadius,
    LegSlope, CentreOfGravityInX, CentreOfGravityInY);
support::attribute_ids!(IfcLaborResource: PredefinedType, SkillSet);
support::attribute_ids!(IfcLaborResourceType: PredefinedType);
support::attribute_ids!(IfcLagTime: LagValue, DurationType);
support::attribute_ids!(IfcLamp: PredefinedType);
support::attribute_ids!(IfcLampType: PredefinedType);
support::attribute_ids!(IfcLibraryInformation: Name, Version, Publisher, VersionDate, Location,
    Description, LibraryReference, LibraryInfoForObjects, HasLibraryReferences);
support::attribute_ids!(IfcLibraryReference: Description, Language, ReferencedLibrary,
    LibraryRefForObjects, ReferenceIntoLibrary);
support::attribute_ids!(IfcLightDistributionData: MainPlaneAngle, SecondaryPlaneAngle,
    LuminousIntensity);
support::attribute_ids!(IfcLightFixture: PredefinedType);
support::attribute_ids!(IfcLightFixtureType: PredefinedType);
support::attribute_ids!(IfcLightIntensityDistribution: LightDistributionCurve, DistributionData);
support::attribute_ids!(IfcLightSource: Name, LightColour, AmbientIntensity, Intensity);
support::attribute_ids!(IfcLightSourceDirectional: Orientation);
support::attribute_ids!(IfcLightSourceGoniometric: Position, ColourAppearance, ColourTemperature,
    LuminousFlux, LightEmissionSource, LightDistributionDataSource);
support::attribute_ids!(IfcLightSourcePositional: Position, Radius, ConstantAttenuation,
    DistanceAttenuation, QuadricAttenuation);
support::attribute_ids!(IfcLightSourceSpot: Orientation, ConcentrationExponent, SpreadAngle,
    BeamWidthAngle);
support::attribute_ids!(IfcLine: Pnt, Dir);
support::attribute_ids!(IfcLinearPlacement: RelativePlacement, CartesianPosition);
support::attribute_ids!(IfcLiquidTerminal: PredefinedType);
support::attribute_ids!(IfcLiquidTerminalType: PredefinedType);
support::attribute_ids!(IfcLocalPlacement: RelativePlacement);
support::attribute_ids!(IfcManifoldSolidBrep: Outer);
support::attribute_ids!(IfcMapConversion: Eastings, Northings, OrthogonalHeight, XAxisAbscissa,
    XAxisOrdinate, Scale);
support::attribute_ids!(IfcMapConversionScaled: FactorX, FactorY, FactorZ);
support::attribute_ids!(IfcMappedItem: MappingSource, MappingTarget);
support::attribute_ids!(IfcMarineFacility: PredefinedType);
support::attribute_ids!(IfcMarinePart: PredefinedType);
support::attribute_ids!(IfcMaterial: Name, Description, Category, HasRepresentation, IsRelatedWith,
    RelatesTo, ClassifiedAs);
support::attribute_ids!(IfcMaterialClassificationRelationship: MaterialClassifications,
    ClassifiedMaterial);
support::attribute_ids!(IfcMaterialConstituent: Name, Description, Material, Fraction, Category,
    ToMaterialConstituentSet);
support::attribute_ids!(IfcMaterialConstituentSet: Name, Description, MaterialConstituents);
support::attribute_ids!(IfcMaterialDefinition: AssociatedTo, HasExternalReferences, HasProperties);
support::attribute_ids!(IfcMaterialDefinitionRepresentation: RepresentedMaterial);
support::attribute_ids!(IfcMaterialLayer: Material, LayerThickness, IsVentilated, Name,
    Description, Category, Priority, ToMaterialLayerSet);
support::attribute_ids!(IfcMaterialLayerSet: MaterialLayers, LayerSetName, Description,
    TotalThickness);
support::attribute_ids!(IfcMaterialLayerSetUsage: ForLayerSet, LayerSetDirection, DirectionSense,
    OffsetFromReferenceLine, ReferenceExtent);
support::attribute_ids!(IfcMaterialLayerWithOffsets: LayerThickness, OffsetDirection, OffsetValues);
support::attribute_ids!(IfcMaterialList: Materials);
support::attribute_ids!(IfcMaterialProfile: Name, Description, Material, Profile, Priority,
    Category, ToMaterialProfileSet);
support::attribute_ids!(IfcMaterialProfileSet: Name, Description, MaterialProfiles,
    CompositeProfile);
support::attribute_ids!(IfcMaterialProfileSetUsage: ForProfileSet, CardinalPoint, ReferenceExtent);
support::attribute_ids!(IfcMaterialProfileSetUsageTapering: ForProfileEndSet, CardinalEndPoint);
support::attribute_ids!(IfcMaterialProfileWithOffsets: OffsetValues);
support::attribute_ids!(IfcMaterialProperties: Material);
support::attribute_ids!(IfcMaterialRelationship: RelatingMaterial, RelatedMaterials,
    MaterialExpression, Expression);
support::attribute_ids!(IfcMaterialUsageDefinition: AssociatedTo);
support::attribute_ids!(IfcMeasureWithUnit: ValueComponent, UnitComponent);
support::attribute_ids!(IfcMechanicalFastener: NominalDiameter, NominalLength, PredefinedType);
support::attribute_ids!(IfcMechanicalFastenerType: PredefinedType, NominalDiameter, NominalLength);
support::attribute_ids!(IfcMedicalDevice: PredefinedType);
support::attribute_ids!(IfcMedicalDeviceType: PredefinedType);
support::attribute_ids!(IfcMember: PredefinedType);
support::attribute_ids!(IfcMemberType: PredefinedType);
support::attribute_ids!(IfcMetric: Benchmark, ValueSource, DataValue, ReferencePath);
support::attribute_ids!(IfcMirroredProfileDef: Operator);
support::attribute_ids!(IfcMobileTelecommunicationsAppliance: PredefinedType);
support::attribute_ids!(IfcMobileTelecommunicationsApplianceType: PredefinedType);
support::attribute_ids!(IfcMonetaryUnit: Currency);
support::attribute_ids!(IfcMooringDevice: PredefinedType);
support::attribute_ids!(IfcMooringDeviceType: PredefinedType);
support::attribute_ids!(IfcMotorConnection: PredefinedType);
support::attribute_ids!(IfcMotorConnectionType: PredefinedType);
support::attribute_ids!(IfcNamedUnit: Dimensions, UnitType);
support::attribute_ids!(IfcNavigationElement: PredefinedType);
support::attribute_ids!(IfcNavigationElementType: PredefinedType);
support::attribute_ids!(IfcObject: ObjectType, IsDeclaredBy, Declares, IsTypedBy, IsDefinedBy);
support::attribute_ids!(IfcObjectDefinition: HasAssignments, Nests, IsNestedBy, HasContext,
    IsDecomposedBy, Decomposes, HasAssociations);
support::attribute_ids!(IfcObjectPlacement: PlacementRelTo, PlacesObject, ReferencedByPlacements);
support::attribute_ids!(IfcObjective: BenchmarkValues, LogicalAggregator, ObjectiveQualifier,
    UserDefinedQualifier, ResultValues);
support::attribute_ids!(IfcOccupant: PredefinedType);
support::attribute_ids!(IfcOffsetCurve: BasisCurve);
support::attribute_ids!(IfcOffsetCurve2D: Distance, SelfIntersect);
support::attribute_ids!(IfcOffsetCurve3D: Distance, SelfIntersect, RefDirection);
support::attribute_ids!(IfcOffsetCurveByDistances: OffsetValues, Tag);
support::attribute_ids!(IfcOpenCrossProfileDef: HorizontalWidths, Widths, Slopes, Tags,
    OffsetPoint);
support::attribute_ids!(IfcOpeningElement: PredefinedType, HasFillings);
support::attribute_ids!(IfcOrganization: Identification, Name, Description, Roles, Addresses, Id,
    IsRelatedBy, Relates, Engages);
support::attribute_ids!(IfcOrganizationRelationship: RelatingOrganization, RelatedOrganizations);
support::attribute_ids!(IfcOrientedEdge: EdgeElement, Orientation, EdgeStart, EdgeEnd);
support::attribute_ids!(IfcOutlet: PredefinedType);
support::attribute_ids!(IfcOutletType: PredefinedType);
support::attribute_ids!(IfcOwnerHistory: OwningUser, OwningApplication, State, ChangeAction,
    LastModifiedDate, LastModifyingUser, LastModifyingApplication, CreationDate);
support::attribute_ids!(IfcParameterizedProfileDef: Position);
support::attribute_ids!(IfcPath: EdgeList);
support::attribute_ids!(IfcPavement: PredefinedType);
support::attribute_ids!(IfcPavementType: PredefinedType);
support::attribute_ids!(IfcPcurve: BasisSurface, ReferenceCurve);
support::attribute_ids!(IfcPerformanceHistory: LifeCyclePhase, PredefinedType);
support::attribute_ids!(IfcPermeableCoveringProperties: OperationType, PanelPosition, FrameDepth,
    FrameThickness, ShapeAspectStyle);
support::attribute_ids!(IfcPermit: PredefinedType, Status, LongDescription, PermitID);
support::attribute_ids!(IfcPerson: Identification, FamilyName, GivenName, MiddleNames,
    PrefixTitles, SuffixTitles, Roles, Addresses, Id, EngagedIn);
support::attribute_ids!(IfcPersonAndOrganization: ThePerson, TheOrganization, Roles);
support::attribute_ids!(IfcPhysicalComplexQuantity: HasQuantities, Discrimination, Quality, Usage);
support::attribute_ids!(IfcPhysicalQuantity: Name, Description, HasExternalReferences,
    PartOfComplex);
support::attribute_ids!(IfcPhysicalSimpleQuantity: Unit);
support::attribute_ids!(IfcPile: PredefinedType, ConstructionType);
support::attribute_ids!(IfcPileType: PredefinedType);
support::attribute_ids!(IfcPipeFitting: PredefinedType);
support::attribute_ids!(IfcPipeFittingType: PredefinedType);
support::attribute_ids!(IfcPipeSegment: PredefinedType);
support::attribute_ids!(IfcPipeSegmentType: PredefinedType);
support::attribute_ids!(IfcPixelTexture: Width, Height, ColourComponents, Pixel);
support::attribute_ids!(IfcPlacement: Location, Dim);
support::attribute_ids!(IfcPlanarBox: Placement);
support::attribute_ids!(IfcPlanarExtent: SizeInX, SizeInY);
support::attribute_ids!(IfcPlate: PredefinedType);
support::attribute_ids!(IfcPlateType: PredefinedType);
support::attribute_ids!(IfcPoint: Dim);
support::attribute_ids!(IfcPointByDistanceExpression: DistanceAlong, OffsetLateral, OffsetVertical,
    OffsetLongitudinal, BasisCurve);
support::attribute_ids!(IfcPointOnCurve: BasisCurve, PointParameter);
support::attribute_ids!(IfcPointOnSurface: BasisSurface, PointParameterU, PointParameterV);
support::attribute_ids!(IfcPolyLoop: Polygon);
support::attribute_ids!(IfcPolygonalBoundedHalfSpace: Position, PolygonalBoundary);
support::attribute_ids!(IfcPolygonalFaceSet: Closed, Faces, PnIndex);
support::attribute_ids!(IfcPolyline: Points);
support::attribute_ids!(IfcPolynomialCurve: Position, CoefficientsX, CoefficientsY, CoefficientsZ);
support::attribute_ids!(IfcPort: ContainedIn, ConnectedFrom, ConnectedTo);
support::attribute_ids!(IfcPositioningElement: ContainedInStructure, Positions);
support::attribute_ids!(IfcPostalAddress: InternalLocation, AddressLines, PostalBox, Town, Region,
    PostalCode, Country);
support::attribute_ids!(IfcPreDefinedItem: Name);
support::attribute_ids!(IfcPresentationLayerAssignment: Name, Description, AssignedItems,
    Identifier);
support::attribute_ids!(IfcPresentationLayerWithStyle: LayerOn, LayerFrozen, LayerBlocked,
    LayerStyles);
support::attribute_ids!(IfcPresentationStyle: Name);
support::attribute_ids!(IfcProcedure: PredefinedType, UserDefinedProcedureType, ProcedureID,
    ProcedureType);
support::attribute_ids!(IfcProcedureType: PredefinedType);
support::attribute_ids!(IfcProcess: Identification, LongDescription, IsPredecessorTo,
    IsSuccessorFrom, OperatesOn);
support::attribute_ids!(IfcProduct: ObjectPlacement, Representation, ReferencedBy,
    PositionedRelativeTo, ReferencedInStructures);
support::attribute_ids!(IfcProductDefinitionShape: ShapeOfProduct, HasShapeAspects);
support::attribute_ids!(IfcProductRepresentation: Name, Description, Representations);
support::attribute_ids!(IfcProfileDef: ProfileType, ProfileName, HasExternalReference,
    HasProperties);
support::attribute_ids!(IfcProfileProperties: ProfileDefinition, ProfileName);
support::attribute_ids!(IfcProjectOrder: PredefinedType, Status, LongDescription, Id);
support::attribute_ids!(IfcProjectedCRS: MapProjection, MapZone, MapUnit);
support::attribute_ids!(IfcProjectionElement: PredefinedType);
support::attribute_ids!(IfcProperty: Name, Specification, Description, PartOfPset,
    PropertyForDependance, PropertyDependsOn, PartOfComplex, HasConstraints, HasApprovals);
support::attribute_ids!(IfcPropertyAbstraction: HasExternalReferences);
support::attribute_ids!(IfcPropertyBoundedValue: UpperBoundValue, LowerBoundValue, Unit,
    SetPointValue);
support::attribute_ids!(IfcPropertyDefinition: HasContext, HasAssociations);
support::attribute_ids!(IfcPropertyDependencyRelationship: DependingProperty, DependantProperty,
    Expression);
support::attribute_ids!(IfcPropertyEnumeratedValue: EnumerationValues, EnumerationReference);
support::attribute_ids!(IfcPropertyEnumeration: Name, EnumerationValues, Unit);
support::attribute_ids!(IfcPropertyListValue: ListValues, Unit);
support::attribute_ids!(IfcPropertyReferenceValue: UsageName, PropertyReference);
support::attribute_ids!(IfcPropertySet: HasProperties);
support::attribute_ids!(IfcPropertySetDefinition: DefinesType, IsDefinedBy, DefinesOccurrence,
    PropertyDefinitionOf);
support::attribute_ids!(IfcPropertySetTemplate: TemplateType, ApplicableEntity,
    HasPropertyTemplates, Defines);
support::attribute_ids!(IfcPropertySingleValue: NominalValue, Unit);
support::attribute_ids!(IfcPropertyTableValue: DefiningValues, DefinedValues, Expression,
    DefiningUnit, DefinedUnit, CurveInterpolation);
support::attribute_ids!(IfcPropertyTemplate: PartOfComplexTemplate, PartOfPsetTemplate);
support::attribute_ids!(IfcProtectiveDevice: PredefinedType);
support::attribute_ids!(IfcProtectiveDeviceTrippingUnit: PredefinedType);
support::attribute_ids!(IfcProtectiveDeviceTrippingUnitType: PredefinedType);
support::attribute_ids!(IfcProtectiveDeviceType: PredefinedType);
support::attribute_ids!(IfcPump: PredefinedType);
support::attribute_ids!(IfcPumpType: PredefinedType);
support::attribute_ids!(IfcQuantityArea: AreaValue, Formula);
support::attribute_ids!(IfcQuantityCount: CountValue, Formula);
support::attribute_ids!(IfcQuantityLength: LengthValue, Formula);
support::attribute_ids!(IfcQuantityNumber: NumberValue, Formula);
support::attribute_ids!(IfcQuantityTime: TimeValue, Formula);
support::attribute_ids!(IfcQuantityVolume: VolumeValue, Formula);
support::attribute_ids!(IfcQuantityWeight: WeightValue, Formula);
support::attribute_ids!(IfcRail: PredefinedType);
support::attribute_ids!(IfcRailType: PredefinedType);
support::attribute_ids!(IfcRailing: PredefinedType);
support::attribute_ids!(IfcRailingType: PredefinedType);
support::attribute_ids!(IfcRailway: PredefinedType);
support::attribute_ids!(IfcRailwayPart: PredefinedType);
support::attribute_ids!(IfcRamp: PredefinedType, ShapeType);
support::attribute_ids!(IfcRampFlight: PredefinedType);
support::attribute_ids!(IfcRampFlightType: PredefinedType);
support::attribute_ids!(IfcRampType: PredefinedType);
support::attribute_ids!(IfcRationalBSplineCurveWithKnots: WeightsData, Weights);
support::attribute_ids!(IfcRationalBSplineSurfaceWithKnots: WeightsData, Weights);
support::attribute_ids!(IfcRectangleHollowProfileDef: WallThickness, InnerFilletRadius,
    OuterFilletRadius);
support::attribute_ids!(IfcRectangleProfileDef: XDim, YDim);
support::attribute_ids!(IfcRectangularPyramid: XLength, YLength, Height);
support::attribute_ids!(IfcRectangularTrimmedSurface: BasisSurface, U1, V1, U2, V2, Usense, Vsense);
support::attribute_ids!(IfcRecurrencePattern: RecurrenceType, DayComponent, WeekdayComponent,
    MonthComponent, Position, Interval, Occurrences, TimePeriods);
support::attribute_ids!(IfcReference: TypeIdentifier, AttributeIdentifier, InstanceName,
    ListPositions, InnerReference);
support::attribute_ids!(IfcReferent: PredefinedType);
support::attribute_ids!(IfcRegularTimeSeries: TimeStep, Values);
support::attribute_ids!(IfcReinforcedSoil: PredefinedType);
support::attribute_ids!(IfcReinforcementBarProperties: TotalCrossSectionArea, SteelGrade,
    BarSurface, EffectiveDepth, NominalBarDiameter, BarCount);
support::attribute_ids!(IfcReinforcementDefinitionProperties: DefinitionType,
    ReinforcementSectionDefinitions);
support::attribute_ids!(IfcReinforcingBar: NominalDiameter, CrossSectionArea, BarLength,
    PredefinedType, BarSurface, BarRole);
support::attribute_ids!(IfcReinforcingBarType: PredefinedType, NominalDiameter, CrossSectionArea,
    BarLength, BarSurface, BendingShapeCode, BendingParameters);
support::attribute_ids!(IfcReinforcingElement: SteelGrade);
support::attribute_ids!(IfcReinforcingMesh: MeshLength, MeshWidth, LongitudinalBarNominalDiameter,
    TransverseBarNominalDiameter, LongitudinalBarCrossSectionArea, TransverseBarCrossSectionArea,
    LongitudinalBarSpacing, TransverseBarSpacing, PredefinedType);
support::attribute_ids!(IfcReinforcingMeshType: PredefinedType, MeshLength, MeshWidth,
    LongitudinalBarNominalDiameter, TransverseBarNominalDiameter, LongitudinalBarCrossSectionArea,
    TransverseBarCrossSectionArea, LongitudinalBarSpacing, TransverseBarSpacing, BendingShapeCode,
    BendingParameters);
support::attribute_ids!(IfcRelAdheresToElement: RelatingElement, RelatedSurfaceFeatures);
support::attribute_ids!(IfcRelAggregates: RelatingObject, RelatedObjects);
support::attribute_ids!(IfcRelAssigns: RelatedObjects, RelatedObjectsType, RelatedObjectsTypeIfc4,
    RelatedObjectsTypeIfc2x3);
support::attribute_ids!(IfcRelAssignsToActor: RelatingActor, ActingRole);
support::attribute_ids!(IfcRelAssignsToControl: RelatingControl);
support::attribute_ids!(IfcRelAssignsToGroup: RelatingGroup);
support::attribute_ids!(IfcRelAssignsToGroupByFactor: Factor);
support::attribute_ids!(IfcRelAssignsToProcess: RelatingProcess, QuantityInProcess);
support::attribute_ids!(IfcRelAssignsToProduct: RelatingProduct);
support::attribute_ids!(IfcRelAssignsToResource: RelatingResource);
support::attribute_ids!(IfcRelAssociates: RelatedObjects);
support::attribute_ids!(IfcRelAssociatesApproval: RelatingApproval);
support::attribute_ids!(IfcRelAssociatesClassification: RelatingClassification);
support::attribute_ids!(IfcRelAssociatesConstraint: Intent, RelatingConstraint);
support::attribute_ids!(IfcRelAssociatesDocument: RelatingDocument);
support::attribute_ids!(IfcRelAssociatesLibrary: RelatingLibrary);
support::attribute_ids!(IfcRelAssociatesMaterial: RelatingMaterial);
support::attribute_ids!(IfcRelAssociatesProfileDef: RelatedObjects, RelatingProfileDef);
support::attribute_ids!(IfcRelConnectsElements: ConnectionGeometry, RelatingElement,
    RelatedElement);
support::attribute_ids!(IfcRelConnectsPathElements: RelatingPriorities, RelatedPriorities,
    RelatedConnectionType, RelatingConnectionType);
support::attribute_ids!(IfcRelConnectsPortToElement: RelatingPort, RelatedElement);
support::attribute_ids!(IfcRelConnectsPorts: RelatingPort, RelatedPort, RealizingElement);
support::attribute_ids!(IfcRelConnectsStructuralActivity: RelatingElement,
    RelatedStructuralActivity);
support::attribute_ids!(IfcRelConnectsStructuralMember: RelatingStructuralMember,
    RelatedStructuralConnection, AppliedCondition, AdditionalConditions, SupportedLength,
    ConditionCoordinateSystem);
support::attribute_ids!(IfcRelConnectsWithEccentricity: ConnectionConstraint);
support::attribute_ids!(IfcRelConnectsWithRealizingElements: RealizingElements, ConnectionType);
support::attribute_ids!(IfcRelContainedInSpatialStructure: RelatedElements, RelatingStructure);
support::attribute_ids!(IfcRelCoversBldgElements: RelatingBuildingElement, RelatedCoverings);
support::attribute_ids!(IfcRelCoversSpaces: RelatingSpace, RelatedCoverings, RelatedSpace);
support::attribute_ids!(IfcRelDeclares: RelatingContext, RelatedDefinitions);
support::attribute_ids!(IfcRelDecomposes: RelatingObject, RelatedObjects);
support::attribute_ids!(IfcRelDefines: RelatedObjects);
support::attribute_ids!(IfcRelDefinesByObject: RelatedObjects, RelatingObject);
support::attribute_ids!(IfcRelDefinesByProperties: RelatedObjects, RelatingPropertyDefinition);
support::attribute_ids!(IfcRelDefinesByTemplate: RelatedPropertySets, RelatingTemplate);
support::attribute_ids!(IfcRelDefinesByType: RelatedObjects, RelatingType);
support::attribute_ids!(IfcRelFillsElement: RelatingOpeningElement, RelatedBuildingElement);
support::attribute_ids!(IfcRelFlowControlElements: RelatedControlElements, RelatingFlowElement);
support::attribute_ids!(IfcRelInterferesElements: RelatingElement, RelatedElement,
    InterferenceGeometry, InterferenceType, ImpliedOrder, InterferenceSpace);
support::attribute_ids!(IfcRelNests: RelatingObject, RelatedObjects);
support::attribute_ids!(IfcRelPositions: RelatingPositioningElement, RelatedProducts);
support::attribute_ids!(IfcRelProjectsElement: RelatingElement, RelatedFeatureElement);
support::attribute_ids!(IfcRelReferencedInSpatialStructure: RelatedElements, RelatingStructure);
support::attribute_ids!(IfcRelSequence: RelatingProcess, RelatedProcess, TimeLag, SequenceType,
    UserDefinedSequenceType, TimeLagIfc2x3);
support::attribute_ids!(IfcRelServicesBuildings: RelatingSystem, RelatedBuildings);
support::attribute_ids!(IfcRelSpaceBoundary: RelatingSpace, RelatedBuildingElement,
    ConnectionGeometry, PhysicalOrVirtualBoundary, InternalOrExternalBoundary);
support::attribute_ids!(IfcRelSpaceBoundary1stLevel: RelatedBuildingElement, ParentBoundary,
    InnerBoundaries);
support::attribute_ids!(IfcRelSpaceBoundary2ndLevel: CorrespondingBoundary, Corresponds);
support::attribute_ids!(IfcRelVoidsElement: RelatingBuildingElement, RelatedOpeningElement);
support::attribute_ids!(IfcReparametrisedCompositeCurveSegment: ParamLength);
support::attribute_ids!(IfcRepresentation: ContextOfItems, RepresentationIdentifier,
    RepresentationType, Items, RepresentationMap, LayerAssignments, OfProductRepresentation);
support::attribute_ids!(IfcRepresentationContext: ContextIdentifier, ContextType,
    RepresentationsInContext);
support::attribute_ids!(IfcRepresentationItem: LayerAssignment, StyledByItem, LayerAssignments);
support::attribute_ids!(IfcRepresentationMap: MappingOrigin, MappedRepresentation, HasShapeAspects,
    MapUsage);
support::attribute_ids!(IfcResource: Identification, LongDescription, ResourceOf);
support::attribute_ids!(IfcResourceApprovalRelationship: RelatedResourceObjects, RelatingApproval,
    ApprovedProperties, Approval);
support::attribute_ids!(IfcResourceConstraintRelationship: RelatingConstraint,
    RelatedResourceObjects);
support::attribute_ids!(IfcResourceLevelRelationship: Name, Description);
support::attribute_ids!(IfcResourceTime: ScheduleWork, ScheduleUsage, ScheduleStart,
    ScheduleFinish, ScheduleContour, LevelingDelay, IsOverAllocated, StatusTime, ActualWork,
    ActualUsage, ActualStart, ActualFinish, RemainingWork, RemainingUsage, Completion);
support::attribute_ids!(IfcRevolvedAreaSolid: Axis, Angle, AxisLine);
support::attribute_ids!(IfcRevolvedAreaSolidTapered: EndSweptArea);
support::attribute_ids!(IfcRightCircularCone: Height, BottomRadius);
support::attribute_ids!(IfcRightCircularCylinder: Height, Radius);
support::attribute_ids!(IfcRigidOperation: FirstCoordinate, SecondCoordinate, Height);
support::attribute_ids!(IfcRoad: PredefinedType);
support::attribute_ids!(IfcRoadPart: PredefinedType);
support::attribute_ids!(IfcRoof: PredefinedType, ShapeType);
support::attribute_ids!(IfcRoofType: PredefinedType);
support::attribute_ids!(IfcRoot: GlobalId, OwnerHistory, Name, Description);
support::attribute_ids!(IfcRoundedRectangleProfileDef: RoundingRadius);
support::attribute_ids!(IfcSIUnit: Prefix, Name, Dimensions);
support::attribute_ids!(IfcSanitaryTerminal: PredefinedType);
support::attribute_ids!(IfcSanitaryTerminalType: PredefinedType);
support::attribute_ids!(IfcSchedulingTime: Name, DataOrigin, UserDefinedDataOrigin);
support::attribute_ids!(IfcSecondOrderPolynomialSpiral: QuadraticTerm, LinearTerm, ConstantTerm);
support::attribute_ids!(IfcSectionProperties: SectionType, StartProfile, EndProfile);
support::attribute_ids!(IfcSectionReinforcementProperties: LongitudinalStartPosition,
    LongitudinalEndPosition, TransversePosition, ReinforcementRole, SectionDefinition,
    CrossSectionReinforcementDefinitions);
support::attribute_ids!(IfcSectionedSolid: Directrix, CrossSections);
support::attribute_ids!(IfcSectionedSolidHorizontal: CrossSectionPositions);
support::attribute_ids!(IfcSectionedSpine: SpineCurve, CrossSections, CrossSectionPositions, Dim);
support::attribute_ids!(IfcSectionedSurface: Directrix, CrossSectionPositions, CrossSections);
support::attribute_ids!(IfcSegment: Transition, Dim, UsingCurves);
support::attribute_ids!(IfcSegmentedReferenceCurve: BaseCurve, EndPoint);
support::attribute_ids!(IfcSensor: PredefinedType);
support::attribute_ids!(IfcSensorType: PredefinedType);
support::attribute_ids!(IfcSeventhOrderPolynomialSpiral: SepticTerm, SexticTerm, QuinticTerm,
    QuarticTerm, CubicTerm, QuadraticTerm, LinearTerm, ConstantTerm);
support::attribute_ids!(IfcShadingDevice: PredefinedType);
support::attribute_ids!(IfcShadingDeviceType: PredefinedType);
support::attribute_ids!(IfcShapeAspect: ShapeRepresentations, Name, Description,
    ProductDefinitional, PartOfProductDefinitionShape, HasExternalReferences);
support::attribute_ids!(IfcShapeModel: OfShapeAspect);
support::attribute_ids!(IfcShellBasedSurfaceModel: SbsmBoundary, Dim);
support::attribute_ids!(IfcSign: PredefinedType);
support::attribute_ids!(IfcSignType: PredefinedType);
support::attribute_ids!(IfcSignal: PredefinedType);
support::attribute_ids!(IfcSignalType: PredefinedType);
support::attribute_ids!(IfcSimplePropertyTemplate: TemplateType, PrimaryMeasureType,
    SecondaryMeasureType, Enumerators, PrimaryUnit, SecondaryUnit, Expression, AccessState);
support::attribute_ids!(IfcSineSpiral: SineTerm, LinearTerm, ConstantTerm);
support::attribute_ids!(IfcSite: RefLatitude, RefLongitude, RefElevation, LandTitleNumber,
    SiteAddress);
support::attribute_ids!(IfcSlab: PredefinedType);
support::attribute_ids!(IfcSlabType: PredefinedType);
support::attribute_ids!(IfcSlippageConnectionCondition: SlippageX, SlippageY, SlippageZ);
support::attribute_ids!(IfcSolarDevice: PredefinedType);
support::attribute_ids!(IfcSolarDeviceType: PredefinedType);
support::attribute_ids!(IfcSolidModel: Dim);
support::attribute_ids!(IfcSpace: PredefinedType, ElevationWithFlooring, InteriorOrExteriorSpace,
    HasCoverings, BoundedBy);
support::attribute_ids!(IfcSpaceHeater: PredefinedType);
support::attribute_ids!(IfcSpaceHeaterType: PredefinedType);
support::attribute_ids!(IfcSpaceType: PredefinedType, LongName);
support::attribute_ids!(IfcSpatialElement: LongName, ContainsElements, ServicedBySystems,
    ReferencesElements, IsInterferedByElements, InterferesElements);
support::attribute_ids!(IfcSpatialElementType: ElementType);
support::attribute_ids!(IfcSpatialStructureElement: CompositionType);
support::attribute_ids!(IfcSpatialZone: PredefinedType);
support::attribute_ids!(IfcSpatialZoneType: PredefinedType, LongName);
support::attribute_ids!(IfcSphere: Radius);
support::attribute_ids!(IfcSphericalSurface: Radius);
support::attribute_ids!(IfcSpiral: Position);
support::attribute_ids!(IfcStackTerminal: PredefinedType);
support::attribute_ids!(IfcStackTerminalType: PredefinedType);
support::attribute_ids!(IfcStair: PredefinedType, ShapeType);
support::attribute_ids!(IfcStairFlight: NumberOfRisers, NumberOfTreads, RiserHeight, TreadLength,
    PredefinedType, NumberOfRiser);
support::attribute_ids!(IfcStairFlightType: PredefinedType);
support::attribute_ids!(IfcStairType: PredefinedType);
support::attribute_ids!(IfcStructuralAction: DestabilizingLoad, CausedBy);
support::attribute_ids!(IfcStructuralActivity: AppliedLoad, GlobalOrLocal,
    AssignedToStructuralItem);
support::attribute_ids!(IfcStructuralAnalysisModel: PredefinedType, OrientationOf2DPlane, LoadedBy,
    HasResults, SharedPlacement);
support::attribute_ids!(IfcStructuralConnection: AppliedCondition, ConnectsStructuralMembers);
support::attribute_ids!(IfcStructuralConnectionCondition: Name);
support::attribute_ids!(IfcStructuralCurveAction: ProjectedOrTrue, PredefinedType);
support::attribute_ids!(IfcStructuralCurveConnection: AxisDirection, Axis);
support::attribute_ids!(IfcStructuralCurveMember: PredefinedType, Axis);
support::attribute_ids!(IfcStructuralCurveReaction: PredefinedType);
support::attribute_ids!(IfcStructuralItem: AssignedStructuralActivity);
support::attribute_ids!(IfcStructuralLoad: Name);
support::attribute_ids!(IfcStructuralLoadCase: SelfWeightCoefficients);
support::attribute_ids!(IfcStructuralLoadConfiguration: Values, Locations);
support::attribute_ids!(IfcStructuralLoadGroup: PredefinedType, ActionType, ActionSource,
    Coefficient, Purpose, SourceOfResultGroup, LoadGroupFor);
support::attribute_ids!(IfcStructuralLoadLinearForce: LinearForceX, LinearForceY, LinearForceZ,
    LinearMomentX, LinearMomentY, LinearMomentZ);
support::attribute_ids!(IfcStructuralLoadPlanarForce: PlanarForceX, PlanarForceY, PlanarForceZ);
support::attribute_ids!(IfcStructuralLoadSingleDisplacement: DisplacementX, DisplacementY,
    DisplacementZ, RotationalDisplacementRX, RotationalDisplacementRY, RotationalDisplacementRZ);
support::attribute_ids!(IfcStructuralLoadSingleDisplacementDistortion: Distortion);
support::attribute_ids!(IfcStructuralLoadSingleForce: ForceX, ForceY, ForceZ, MomentX, MomentY,
    MomentZ);
support::attribute_ids!(IfcStructuralLoadSingleForceWarping: WarpingMoment);
support::attribute_ids!(IfcStructuralLoadTemperature: DeltaTConstant, DeltaTY, DeltaTZ, DeltaTY_2,
    DeltaTZ_2);
support::attribute_ids!(IfcStructuralMember: ConnectedBy, ReferencesElement);
support::attribute_ids!(IfcStructuralPointConnection: ConditionCoordinateSystem);
support::attribute_ids!(IfcStructuralReaction: Causes);
support::attribute_ids!(IfcStructuralResultGroup: TheoryType, ResultForLoadGroup, IsLinear,
    ResultGroupFor);
support::attribute_ids!(IfcStructuralSurfaceAction: ProjectedOrTrue, PredefinedType);
support::attribute_ids!(IfcStructuralSurfaceMember: PredefinedType, Thickness);
support::attribute_ids!(IfcStructuralSurfaceMemberVarying: SubsequentThickness,
    VaryingThicknessLocation, VaryingThickness);
support::attribute_ids!(IfcStructuralSurfaceReaction: PredefinedType);
support::attribute_ids!(IfcStyledItem: Item, Styles, Name);
support::attribute_ids!(IfcSubContractResource: PredefinedType, SubContractor, JobDescription);
support::attribute_ids!(IfcSubContractResourceType: PredefinedType);
support::attribute_ids!(IfcSubedge: ParentEdge);
support::attribute_ids!(IfcSurface: Dim);
support::attribute_ids!(IfcSurfaceCurve: Curve3D, AssociatedGeometry, MasterRepresentation,
    BasisSurface);
support::attribute_ids!(IfcSurfaceCurveSweptAreaSolid: ReferenceSurface);
support::attribute_ids!(IfcSurfaceFeature: PredefinedType, AdheresToElement);
support::attribute_ids!(IfcSurfaceOfLinearExtrusion: ExtrudedDirection, Depth, ExtrusionAxis);
support::attribute_ids!(IfcSurfaceOfRevolution: AxisPosition, AxisLine);
support::attribute_ids!(IfcSurfaceReinforcementArea: SurfaceReinforcement1, SurfaceReinforcement2,
    ShearReinforcement);
support::attribute_ids!(IfcSurfaceStyle: Side, Styles);
support::attribute_ids!(IfcSurfaceStyleLighting: DiffuseTransmissionColour,
    DiffuseReflectionColour, TransmissionColour, ReflectanceColour);
support::attribute_ids!(IfcSurfaceStyleRefraction: RefractionIndex, DispersionFactor);
support::attribute_ids!(IfcSurfaceStyleRendering: DiffuseColour, TransmissionColour,
    DiffuseTransmissionColour, ReflectionColour, SpecularColour, SpecularHighlight,
    ReflectanceMethod);
support::attribute_ids!(IfcSurfaceStyleShading: SurfaceColour, Transparency);
support::attribute_ids!(IfcSurfaceStyleWithTextures: Textures);
support::attribute_ids!(IfcSurfaceTexture: RepeatS, RepeatT, Mode, TextureTransform, Parameter,
    TextureType, IsMappedBy, UsedInStyles);
support::attribute_ids!(IfcSweptAreaSolid: SweptArea, Position);
support::attribute_ids!(IfcSweptDiskSolid: Directrix, Radius, InnerRadius, StartParam, EndParam);
support::attribute_ids!(IfcSweptDiskSolidPolygonal: FilletRadius);
support::attribute_ids!(IfcSweptSurface: SweptCurve, Position);
support::attribute_ids!(IfcSwitchingDevice: PredefinedType);
support::attribute_ids!(IfcSwitchingDeviceType: PredefinedType);
support::attribute_ids!(IfcSystem: ServicesBuildings, ServicesFacilities);
support::attribute_ids!(IfcSystemFurnitureElement: PredefinedType);
support::attribute_ids!(IfcSystemFurnitureElementType: PredefinedType);
support::attribute_ids!(IfcTShapeProfileDef: Depth, FlangeWidth, WebThickness, FlangeThickness,
    FilletRadius, FlangeEdgeRadius, WebEdgeRadius, WebSlope, FlangeSlope, CentreOfGravityInY);
support::attribute_ids!(IfcTable: Name, Rows, Columns, NumberOfCellsInRow, NumberOfHeadings,
    NumberOfDataRows);
support::attribute_ids!(IfcTableColumn: Identifier, Name, Description, Unit, ReferencePath);
support::attribute_ids!(IfcTableRow: RowCells, IsHeading, OfTable);
support::attribute_ids!(IfcTank: PredefinedType);
support::attribute_ids!(IfcTankType: PredefinedType);
support::attribute_ids!(IfcTask: Status, WorkMethod, IsMilestone, Priority, TaskTime,
    PredefinedType, TaskId);
support::attribute_ids!(IfcTaskTime: DurationType, ScheduleDuration, ScheduleStart, ScheduleFinish,
    EarlyStart, EarlyFinish, LateStart, LateFinish, FreeFloat, TotalFloat, IsCritical, StatusTime,
    ActualDuration, ActualStart, ActualFinish, RemainingTime, Completion);
support::attribute_ids!(IfcTaskTimeRecurring: Recurrence);
support::attribute_ids!(IfcTaskType: PredefinedType, WorkMethod);
support::attribute_ids!(IfcTelecomAddress: TelephoneNumbers, FacsimileNumbers, PagerNumber,
    ElectronicMailAddresses, WWWHomePageURL, MessagingIDs);
support::attribute_ids!(IfcTendon: PredefinedType, NominalDiameter, CrossSectionArea, TensionForce,
    PreStress, FrictionCoefficient, AnchorageSlip, MinCurvatureRadius);
support::attribute_ids!(IfcTendonAnchor: PredefinedType);
support::attribute_ids!(IfcTendonAnchorType: PredefinedType);
support::attribute_ids!(IfcTendonConduit: PredefinedType);
support::attribute_ids!(IfcTendonConduitType: PredefinedType);
support::attribute_ids!(IfcTendonType: PredefinedType, NominalDiameter, CrossSectionArea,
    SheathDiameter);
support::attribute_ids!(IfcTessellatedFaceSet: Coordinates, Dim, HasColours, HasTextures);
support::attribute_ids!(IfcTextLiteral: Literal, Placement, Path);
support::attribute_ids!(IfcTextLiteralWithExtent: Extent, BoxAlignment);
support::attribute_ids!(IfcTextStyle: TextCharacterAppearance, TextStyle, TextFontStyle,
    ModelOrDraughting);
support::attribute_ids!(IfcTextStyleFontModel: FontFamily, FontStyle, FontVariant, FontWeight,
    FontSize);
support::attribute_ids!(IfcTextStyleForDefinedFont: Colour, BackgroundColour);
support::attribute_ids!(IfcTextStyleTextModel: TextIndent, TextAlign, TextDecoration,
    LetterSpacing, WordSpacing, TextTransform, LineHeight);
support::attribute_ids!(IfcTextureCoordinate: Maps, AnnotatedSurface);
support::attribute_ids!(IfcTextureCoordinateGenerator: Mode, Parameter);
support::attribute_ids!(IfcTextureCoordinateIndices: TexCoordIndex, TexCoordsOf, ToTexMap);
support::attribute_ids!(IfcTextureCoordinateIndicesWithVoids: InnerTexCoordIndices);
support::attribute_ids!(IfcTextureMap: Vertices, MappedTo, TextureMaps);
support::attribute_ids!(IfcTextureVertex: Coordinates);
support::attribute_ids!(IfcTextureVertexList: TexCoordsList);
support::attribute_ids!(IfcThirdOrderPolynomialSpiral: CubicTerm, QuadraticTerm, LinearTerm,
    ConstantTerm);
support::attribute_ids!(IfcTimePeriod: StartTime, EndTime);
support::attribute_ids!(IfcTimeSeries: Name, Description, StartTime, EndTime, TimeSeriesDataType,
    DataOrigin, UserDefinedDataOrigin, Unit, HasExternalReference, DocumentedBy);
support::attribute_ids!(IfcTimeSeriesValue: ListValues);
support::attribute_ids!(IfcToroidalSurface: MajorRadius, MinorRadius);
support::attribute_ids!(IfcTrackElement: PredefinedType);
support::attribute_ids!(IfcTrackElementType: PredefinedType);
support::attribute_ids!(IfcTransformer: PredefinedType);
support::attribute_ids!(IfcTransformerType: PredefinedType);
support::attribute_ids!(IfcTransportElement: PredefinedType, CapacityByWeight, CapacityByNumber,
    OperationType);
support::attribute_ids!(IfcTransportElementType: PredefinedType);
support::attribute_ids!(IfcTrapeziumProfileDef: BottomXDim, TopXDim, YDim, TopXOffset);
support::attribute_ids!(IfcTriangulatedFaceSet: Normals, Closed, CoordIndex, PnIndex,
    NumberOfTriangles);
support::attribute_ids!(IfcTriangulatedIrregularNetwork: Flags);
support::attribute_ids!(IfcTrimmedCurve: BasisCurve, Trim1, Trim2, SenseAgreement,
    MasterRepresentation);
support::attribute_ids!(IfcTubeBundle: PredefinedType);
support::attribute_ids!(IfcTubeBundleType: PredefinedType);
support::attribute_ids!(IfcTypeObject: ApplicableOccurrence, HasPropertySets, Types, ObjectTypeOf);
support::attribute_ids!(IfcTypeProcess: Identification, LongDescription, ProcessType, OperatesOn);
support::attribute_ids!(IfcTypeProduct: RepresentationMaps, Tag, ReferencedBy);
support::attribute_ids!(IfcTypeResource: Identification, LongDescription, ResourceType, ResourceOf);
support::attribute_ids!(IfcUShapeProfileDef: Depth, FlangeWidth, WebThickness, FlangeThickness,
    FilletRadius, EdgeRadius, FlangeSlope, CentreOfGravityInX);
support::attribute_ids!(IfcUnitAssignment: Units);
support::attribute_ids!(IfcUnitaryControlElement: PredefinedType);
support::attribute_ids!(IfcUnitaryControlElementType: PredefinedType);
support::attribute_ids!(IfcUnitaryEquipment: PredefinedType);
support::attribute_ids!(IfcUnitaryEquipmentType: PredefinedType);
support::attribute_ids!(IfcValve: PredefinedType);
support::attribute_ids!(IfcValveType: PredefinedType);
support::attribute_ids!(IfcVector: Orientation, Magnitude, Dim);
support::attribute_ids!(IfcVehicle: PredefinedType);
support::attribute_ids!(IfcVehicleType: PredefinedType);
support::attribute_ids!(IfcVertexLoop: LoopVertex);
support::attribute_ids!(IfcVertexPoint: VertexGeometry);
support::attribute_ids!(IfcVibrationDamper: PredefinedType);
support::attribute_ids!(IfcVibrationDamperType: PredefinedType);
support::attribute_ids!(IfcVibrationIsolator: PredefinedType);
support::attribute_ids!(IfcVibrationIsolatorType: PredefinedType);
support::attribute_ids!(IfcVirtualElement: PredefinedType);
support::attribute_ids!(IfcVirtualGridIntersection: IntersectingAxes, OffsetDistances);
support::attribute_ids!(IfcVoidingFeature: PredefinedType);
support::attribute_ids!(IfcWall: PredefinedType);
support::attribute_ids!(IfcWallType: PredefinedType);
support::attribute_ids!(IfcWasteTerminal: PredefinedType);
support::attribute_ids!(IfcWasteTerminalType: PredefinedType);
support::attribute_ids!(IfcWellKnownText: WellKnownText, CoordinateReferenceSystem);
support::attribute_ids!(IfcWindow: OverallHeight, OverallWidth, PredefinedType, PartitioningType,
    UserDefinedPartitioningType);
support::attribute_ids!(IfcWindowLiningProperties: LiningDepth, LiningThickness, TransomThickness,
    MullionThickness, FirstTransomOffset, SecondTransomOffset, FirstMullionOffset,
    SecondMullionOffset, ShapeAspectStyle, LiningOffset, LiningToPanelOffsetX,
    LiningToPanelOffsetY);
support::attribute_ids!(IfcWindowPanelProperties: OperationType, PanelPosition, FrameDepth,
    FrameThickness, ShapeAspectStyle);
support::attribute_ids!(IfcWindowType: PredefinedType, PartitioningType, ParameterTakesPrecedence,
    UserDefinedPartitioningType);
support::attribute_ids!(IfcWorkCalendar: WorkingTimes, ExceptionTimes, PredefinedType);
support::attribute_ids!(IfcWorkControl: CreationDate, Creators, Purpose, Duration, TotalFloat,
    StartTime, FinishTime, DurationIfc2x3, TotalFloatIfc2x3, WorkControlType,
    UserDefinedControlType, Identifier);
support::attribute_ids!(IfcWorkPlan: PredefinedType);
support::attribute_ids!(IfcWorkSchedule: PredefinedType);
support::attribute_ids!(IfcWorkTime: RecurrencePattern, StartDate, FinishDate, Start, Finish);
support::attribute_ids!(IfcZShapeProfileDef: Depth, FlangeWidth, WebThickness, FlangeThickness,
    FilletRadius, EdgeRadius);
support::attribute_ids!(IfcZone: LongName);
support::attribute_ids!(IfcDoorStyle: OperationType, ConstructionType, ParameterTakesPrecedence,
    Sizeable);
support::attribute_ids!(IfcPresentationStyleAssignment: Styles);
support::attribute_ids!(IfcProxy: ProxyType, Tag);
support::attribute_ids!(IfcWindowStyle: ConstructionType, OperationType, ParameterTakesPrecedence,
    Sizeable);
support::attribute_ids!(Ifc2DCompositeCurve: Segments, SelfIntersect, NSegments, ClosedCurve);
support::attribute_ids!(IfcAnnotationFillAreaOccurrence: FillStyleTarget, GlobalOrLocal);
support::attribute_ids!(IfcAnnotationOccurrence: Styles);
support::attribute_ids!(IfcAnnotationSurface: Item, TextureCoordinates);
support::attribute_ids!(IfcAppliedValueRelationship: ComponentOfTotal, Components,
    ArithmeticOperator, Name, Description);
support::attribute_ids!(IfcApprovalActorRelationship: Actor, Approval, Role);
support::attribute_ids!(IfcBezierCurve: Degree, ClosedCurve, SelfIntersect,
    UpperIndexOnControlPoints);
support::attribute_ids!(IfcBuildingElementComponent: OwnerHistory);
support::attribute_ids!(IfcCalendarDate: DayComponent, MonthComponent, YearComponent);
support::attribute_ids!(IfcChamferEdgeFeature: Width, Height);
support::attribute_ids!(IfcClassificationItem: Notation, ItemOf, Title, IsClassifiedItemIn,
    IsClassifyingItemIn);
support::attribute_ids!(IfcClassificationItemRelationship: RelatingItem, RelatedItems);
support::attribute_ids!(IfcClassificationNotation: NotationFacets);
support::attribute_ids!(IfcClassificationNotationFacet: NotationValue);
support::attribute_ids!(IfcCondition: OwnerHistory);
support::attribute_ids!(IfcConditionCriterion: OwnerHistory, Criterion, CriterionDateTime);
support::attribute_ids!(IfcConnectionPortGeometry: LocationAtRelatingElement,
    LocationAtRelatedElement, ProfileOfPort);
support::attribute_ids!(IfcConstraintAggregationRelationship: Name, Description,
    RelatingConstraint, RelatedConstraints, LogicalAggregator);
support::attribute_ids!(IfcConstraintClassificationRelationship: ClassifiedConstraint,
    RelatedClassifications);
support::attribute_ids!(IfcConstraintRelationship: Name, Description, RelatingConstraint,
    RelatedConstraints);
support::attribute_ids!(IfcCoordinatedUniversalTimeOffset: HourOffset, MinuteOffset, Sense);
support::attribute_ids!(IfcCraneRailAShapeProfileDef: Position, OverallHeight, BaseWidth2, Radius,
    HeadWidth, HeadDepth2, HeadDepth3, WebThickness, BaseWidth4, BaseDepth1, BaseDepth2,
    BaseDepth3, CentreOfGravityInY);
support::attribute_ids!(IfcCraneRailFShapeProfileDef: Position, OverallHeight, HeadWidth, Radius,
    HeadDepth2, HeadDepth3, WebThickness, BaseDepth1, BaseDepth2, CentreOfGravityInY);
support::attribute_ids!(IfcDateAndTime: DateComponent, TimeComponent);
support::attribute_ids!(IfcDefinedSymbol: Definition, Target);
support::attribute_ids!(IfcDimensionCurve: AnnotatedBySymbols);
support::attribute_ids!(IfcDimensionCurveTerminator: Role);
support::attribute_ids!(IfcDocumentElectronicFormat: FileExtension, MimeContentType, MimeSubtype);
support::attribute_ids!(IfcDraughtingCallout: Contents, IsRelatedFromCallout, IsRelatedToCallout);
support::attribute_ids!(IfcDraughtingCalloutRelationship: Name, Description,
    RelatingDraughtingCallout, RelatedDraughtingCallout);
support::attribute_ids!(IfcEdgeFeature: OwnerHistory, FeatureLength);
support::attribute_ids!(IfcElectricHeaterType: OwnerHistory, ApplicableOccurrence, PredefinedType);
support::attribute_ids!(IfcElectricalBaseProperties: ElectricCurrentType, InputVoltage,
    InputFrequency, FullLoadCurrent, MinimumCircuitCurrent, MaximumPowerInput, RatedPowerInput,
    InputPhase);
support::attribute_ids!(IfcElectricalElement: OwnerHistory);
support::attribute_ids!(IfcEnergyProperties: OwnerHistory, EnergySequence,
    UserDefinedEnergySequence);
support::attribute_ids!(IfcEnvironmentalImpactValue: ApplicableDate, FixedUntilDate, Category,
    CategoryIfc2x3, UserDefinedCategory, ImpactType);
support::attribute_ids!(IfcEquipmentElement: OwnerHistory);
support::attribute_ids!(IfcEquipmentStandard: OwnerHistory);
support::attribute_ids!(IfcExtendedMaterialProperties: Name, Properties, Material,
    ExtendedProperties);
support::attribute_ids!(IfcExternallyDefinedSymbol: Location);
support::attribute_ids!(IfcFillAreaStyleTileSymbolWithStyle: Symbol);
support::attribute_ids!(IfcFluidFlowProperties: OwnerHistory, PropertySource,
    FlowConditionTimeSeries, VelocityTimeSeries, FlowrateTimeSeries, Fluid, PressureTimeSeries,
    UserDefinedPropertySource, TemperatureSingleValue, WetBulbTemperatureSingleValue,
    WetBulbTemperatureTimeSeries, TemperatureTimeSeries, FlowrateSingleValue,
    FlowConditionSingleValue, VelocitySingleValue, PressureSingleValue);
support::attribute_ids!(IfcFuelProperties: Material, CombustionTemperature, CarbonContent,
    LowerHeatingValue, HigherHeatingValue);
support::attribute_ids!(IfcFurnitureStandard: OwnerHistory);
support::attribute_ids!(IfcGasTerminalType: OwnerHistory, ApplicableOccurrence, PredefinedType);
support::attribute_ids!(IfcGeneralMaterialProperties: Material, MolecularWeight, Porosity,
    MassDensity);
support::attribute_ids!(IfcGeneralProfileProperties: Name, PhysicalWeight, Perimeter,
    MinimumPlateThickness, MaximumPlateThickness, CrossSectionArea);
support::attribute_ids!(IfcHygroscopicMaterialProperties: Material, UpperVaporResistanceFactor,
    LowerVaporResistanceFactor, IsothermalMoistureCapacity, VaporPermeability, MoistureDiffusivity);
support::attribute_ids!(IfcLocalTime: HourComponent, MinuteComponent, SecondComponent, Zone,
    DaylightSavingOffset);
support::attribute_ids!(IfcMechanicalConcreteMaterialProperties: CompressiveStrength,
    MaxAggregateSize, AdmixturesDescription, Workability, ProtectivePoreRatio, WaterImpermeability);
support::attribute_ids!(IfcMechanicalMaterialProperties: Material, DynamicViscosity, YoungModulus,
    ShearModulus, PoissonRatio, ThermalExpansionCoefficient);
support::attribute_ids!(IfcMechanicalSteelMaterialProperties: YieldStress, UltimateStress,
    UltimateStrain, HardeningModule, ProportionalStress, PlasticStrain, Relaxations);
support::attribute_ids!(IfcMove: OwnerHistory, Identification, IsMilestone, Priority, MoveFrom,
    MoveTo, PunchList);
support::attribute_ids!(IfcOneDirectionRepeatFactor: RepeatFactor);
support::attribute_ids!(IfcOpticalMaterialProperties: Material, VisibleTransmittance,
    SolarTransmittance, ThermalIrTransmittance, ThermalIrEmissivityBack, ThermalIrEmissivityFront,
    VisibleReflectanceBack, VisibleReflectanceFront, SolarReflectanceFront, SolarReflectanceBack);
support::attribute_ids!(IfcOrderAction: OwnerHistory, Identification, IsMilestone, Priority,
    ActionID);
support::attribute_ids!(IfcProductsOfCombustionProperties: Material, SpecificHeatCapacity,
    N20Content, COContent, CO2Content);
support::attribute_ids!(IfcProjectOrderRecord: OwnerHistory, Records, PredefinedType);
support::attribute_ids!(IfcPropertyConstraintRelationship: RelatingConstraint, RelatedProperties,
    Name, Description);
support::attribute_ids!(IfcRationalBezierCurve: WeightsData, Weights);
support::attribute_ids!(IfcRelAssignsTasks: OwnerHistory, TimeForTask);
support::attribute_ids!(IfcRelAssignsToProjectOrder: OwnerHistory);
support::attribute_ids!(IfcRelAssociatesAppliedValue: OwnerHistory, RelatingAppliedValue);
support::attribute_ids!(IfcRelAssociatesProfileProperties: OwnerHistory, RelatingProfileProperties,
    ProfileSectionLocation, ProfileOrientation);
support::attribute_ids!(IfcRelConnectsStructuralElement: OwnerHistory, RelatingElement,
    RelatedStructuralMember);
support::attribute_ids!(IfcRelInteractionRequirements: OwnerHistory, DailyInteraction,
    ImportanceRating, LocationOfInteraction, RelatedSpaceProgram, RelatingSpaceProgram);
support::attribute_ids!(IfcRelOccupiesSpaces: OwnerHistory);
support::attribute_ids!(IfcRelOverridesProperties: OwnerHistory, RelatingPropertyDefinition,
    OverridingProperties);
support::attribute_ids!(IfcRelSchedulesCostItems: OwnerHistory);
support::attribute_ids!(IfcRelaxation: RelaxationValue, InitialStress);
support::attribute_ids!(IfcRibPlateProfileProperties: Name, Thickness, RibHeight, RibWidth,
    RibSpacing, Direction);
support::attribute_ids!(IfcRoundedEdgeFeature: Radius);
support::attribute_ids!(IfcScheduleTimeControl: OwnerHistory, ActualStart, EarlyStart, LateStart,
    ScheduleStart, ActualFinish, EarlyFinish, LateFinish, ScheduleFinish, ScheduleDuration,
    ActualDuration, RemainingTime, FreeFloat, TotalFloat, IsCritical, StatusTime, StartFloat,
    FinishFloat, Completion, ScheduleTimeControlAssigned);
support::attribute_ids!(IfcServiceLife: OwnerHistory, ServiceLifeType, ServiceLifeDuration);
support::attribute_ids!(IfcServiceLifeFactor: OwnerHistory, PredefinedType, UpperValue,
    MostUsedValue, LowerValue);
support::attribute_ids!(IfcSoundProperties: OwnerHistory, IsAttenuating, SoundScale, SoundValues);
support::attribute_ids!(IfcSoundValue: OwnerHistory, SoundLevelTimeSeries, Frequency,
    SoundLevelSingleValue);
support::attribute_ids!(IfcSpaceProgram: OwnerHistory, SpaceProgramIdentifier, MaxRequiredArea,
    MinRequiredArea, RequestedLocation, StandardRequiredArea, HasInteractionReqsFrom,
    HasInteractionReqsTo);
support::attribute_ids!(IfcSpaceThermalLoadProperties: OwnerHistory, ApplicableValueRatio,
    ThermalLoadSource, PropertySource, SourceDescription, MaximumValue, MinimumValue,
    ThermalLoadTimeSeriesValues, UserDefinedThermalLoadSource, UserDefinedPropertySource,
    ThermalLoadType);
support::attribute_ids!(IfcStructuralLinearActionVarying: OwnerHistory, DestabilizingLoad,
    ProjectedOrTrue, VaryingAppliedLoadLocation, SubsequentAppliedLoads, VaryingAppliedLoads);
support::attribute_ids!(IfcStructuralPlanarActionVarying: OwnerHistory, DestabilizingLoad,
    ProjectedOrTrue, VaryingAppliedLoadLocation, SubsequentAppliedLoads, VaryingAppliedLoads);
support::attribute_ids!(IfcStructuralProfileProperties: TorsionalConstantX, MomentOfInertiaYZ,
    MomentOfInertiaY, MomentOfInertiaZ, WarpingConstant, ShearCentreZ, ShearCentreY,
    ShearDeformationAreaZ, ShearDeformationAreaY, MaximumSectionModulusY, MinimumSectionModulusY,
    MaximumSectionModulusZ, MinimumSectionModulusZ, TorsionalSectionModulus, CentreOfGravityInX,
    CentreOfGravityInY);
support::attribute_ids!(IfcStructuralSteelProfileProperties: ShearAreaZ, ShearAreaY,
    PlasticShapeFactorY, PlasticShapeFactorZ);
support::attribute_ids!(IfcSymbolStyle: StyleOfSymbol);
support::attribute_ids!(IfcTerminatorSymbol: AnnotatedCurve);
support::attribute_ids!(IfcTextStyleWithBoxCharacteristics: BoxHeight, BoxWidth, BoxSlantAngle,
    BoxRotateAngle, CharacterSpacing);
support::attribute_ids!(IfcThermalMaterialProperties: Material, SpecificHeatCapacity, BoilingPoint,
    FreezingPoint, ThermalConductivity);
support::attribute_ids!(IfcTimeSeriesReferenceRelationship: ReferencedTimeSeries,
    TimeSeriesReferences);
support::attribute_ids!(IfcTimeSeriesSchedule: OwnerHistory, ApplicableDates,
    TimeSeriesScheduleType, TimeSeries);
support::attribute_ids!(IfcTwoDirectionRepeatFactor: SecondRepeatFactor);
support::attribute_ids!(IfcVertexBasedTextureMap: TextureVertices, TexturePoints);
support::attribute_ids!(IfcWaterProperties: Material, IsPotable, Hardness, AlkalinityConcentration,
    AcidityConcentration, ImpuritiesContent, PHLevel, DissolvedSolidsContent);
