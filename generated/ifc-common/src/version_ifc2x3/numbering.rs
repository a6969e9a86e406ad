// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! Constants for the index of each entity, type and attribute in the schema's tables.

use ::express_runtime::private as support;

support::ids!(entity, EntityId, [
    Ifc2DCompositeCurve,
    IfcActionRequest, IfcActor, IfcActorRole, IfcActuatorType, IfcAddress, IfcAirTerminalBoxType,
    IfcAirTerminalType, IfcAirToAirHeatRecoveryType, IfcAlarmType, IfcAngularDimension,
    IfcAnnotation, IfcAnnotationCurveOccurrence, IfcAnnotationFillArea,
    IfcAnnotationFillAreaOccurrence, IfcAnnotationOccurrence, IfcAnnotationSurface,
    IfcAnnotationSurfaceOccurrence, IfcAnnotationSymbolOccurrence, IfcAnnotationTextOccurrence,
    IfcApplication, IfcAppliedValue, IfcAppliedValueRelationship, IfcApproval,
    IfcApprovalActorRelationship, IfcApprovalPropertyRelationship, IfcApprovalRelationship,
    IfcArbitraryClosedProfileDef, IfcArbitraryOpenProfileDef, IfcArbitraryProfileDefWithVoids,
    IfcAsset, IfcAsymmetricIShapeProfileDef, IfcAxis1Placement, IfcAxis2Placement2D,
    IfcAxis2Placement3D,
    IfcBSplineCurve, IfcBeam, IfcBeamType, IfcBezierCurve, IfcBlobTexture, IfcBlock, IfcBoilerType,
    IfcBooleanClippingResult, IfcBooleanResult, IfcBoundaryCondition, IfcBoundaryEdgeCondition,
    IfcBoundaryFaceCondition, IfcBoundaryNodeCondition, IfcBoundaryNodeConditionWarping,
    IfcBoundedCurve, IfcBoundedSurface, IfcBoundingBox, IfcBoxedHalfSpace, IfcBuilding,
    IfcBuildingElement, IfcBuildingElementComponent, IfcBuildingElementPart,
    IfcBuildingElementProxy, IfcBuildingElementProxyType, IfcBuildingElementType, IfcBuildingStorey,
    IfcCShapeProfileDef, IfcCableCarrierFittingType, IfcCableCarrierSegmentType,
    IfcCableSegmentType, IfcCalendarDate, IfcCartesianPoint, IfcCartesianTransformationOperator,
    IfcCartesianTransformationOperator2D, IfcCartesianTransformationOperator2DnonUniform,
    IfcCartesianTransformationOperator3D, IfcCartesianTransformationOperator3DnonUniform,
    IfcCenterLineProfileDef, IfcChamferEdgeFeature, IfcChillerType, IfcCircle,
    IfcCircleHollowProfileDef, IfcCircleProfileDef, IfcClassification, IfcClassificationItem,
    IfcClassificationItemRelationship, IfcClassificationNotation, IfcClassificationNotationFacet,
    IfcClassificationReference, IfcClosedShell, IfcCoilType, IfcColourRgb, IfcColourSpecification,
    IfcColumn, IfcColumnType, IfcComplexProperty, IfcCompositeCurve, IfcCompositeCurveSegment,
    IfcCompositeProfileDef, IfcCompressorType, IfcCondenserType, IfcCondition,
    IfcConditionCriterion, IfcConic, IfcConnectedFaceSet, IfcConnectionCurveGeometry,
    IfcConnectionGeometry, IfcConnectionPointEccentricity, IfcConnectionPointGeometry,
    IfcConnectionPortGeometry, IfcConnectionSurfaceGeometry, IfcConstraint,
    IfcConstraintAggregationRelationship, IfcConstraintClassificationRelationship,
    IfcConstraintRelationship, IfcConstructionEquipmentResource, IfcConstructionMaterialResource,
    IfcConstructionProductResource, IfcConstructionResource, IfcContextDependentUnit, IfcControl,
    IfcControllerType, IfcConversionBasedUnit, IfcCooledBeamType, IfcCoolingTowerType,
    IfcCoordinatedUniversalTimeOffset, IfcCostItem, IfcCostSchedule, IfcCostValue, IfcCovering,
    IfcCoveringType, IfcCraneRailAShapeProfileDef, IfcCraneRailFShapeProfileDef, IfcCrewResource,
    IfcCsgPrimitive3D, IfcCsgSolid, IfcCurrencyRelationship, IfcCurtainWall, IfcCurtainWallType,
    IfcCurve, IfcCurveBoundedPlane, IfcCurveStyle, IfcCurveStyleFont, IfcCurveStyleFontAndScaling,
    IfcCurveStyleFontPattern,
    IfcDamperType, IfcDateAndTime, IfcDefinedSymbol, IfcDerivedProfileDef, IfcDerivedUnit,
    IfcDerivedUnitElement, IfcDiameterDimension, IfcDimensionCalloutRelationship,
    IfcDimensionCurve, IfcDimensionCurveDirectedCallout, IfcDimensionCurveTerminator,
    IfcDimensionPair, IfcDimensionalExponents, IfcDirection, IfcDiscreteAccessory,
    IfcDiscreteAccessoryType, IfcDistributionChamberElement, IfcDistributionChamberElementType,
    IfcDistributionControlElement, IfcDistributionControlElementType, IfcDistributionElement,
    IfcDistributionElementType, IfcDistributionFlowElement, IfcDistributionFlowElementType,
    IfcDistributionPort, IfcDocumentElectronicFormat, IfcDocumentInformation,
    IfcDocumentInformationRelationship, IfcDocumentReference, IfcDoor, IfcDoorLiningProperties,
    IfcDoorPanelProperties, IfcDoorStyle, IfcDraughtingCallout, IfcDraughtingCalloutRelationship,
    IfcDraughtingPreDefinedColour, IfcDraughtingPreDefinedCurveFont,
    IfcDraughtingPreDefinedTextFont, IfcDuctFittingType, IfcDuctSegmentType, IfcDuctSilencerType,
    IfcEdge, IfcEdgeCurve, IfcEdgeFeature, IfcEdgeLoop, IfcElectricApplianceType,
    IfcElectricDistributionPoint, IfcElectricFlowStorageDeviceType, IfcElectricGeneratorType,
    IfcElectricHeaterType, IfcElectricMotorType, IfcElectricTimeControlType,
    IfcElectricalBaseProperties, IfcElectricalCircuit, IfcElectricalElement, IfcElement,
    IfcElementAssembly, IfcElementComponent, IfcElementComponentType, IfcElementQuantity,
    IfcElementType, IfcElementarySurface, IfcEllipse, IfcEllipseProfileDef,
    IfcEnergyConversionDevice, IfcEnergyConversionDeviceType, IfcEnergyProperties,
    IfcEnvironmentalImpactValue, IfcEquipmentElement, IfcEquipmentStandard,
    IfcEvaporativeCoolerType, IfcEvaporatorType, IfcExtendedMaterialProperties,
    IfcExternalReference, IfcExternallyDefinedHatchStyle, IfcExternallyDefinedSurfaceStyle,
    IfcExternallyDefinedSymbol, IfcExternallyDefinedTextFont, IfcExtrudedAreaSolid,
    IfcFace, IfcFaceBasedSurfaceModel, IfcFaceBound, IfcFaceOuterBound, IfcFaceSurface,
    IfcFacetedBrep, IfcFacetedBrepWithVoids, IfcFailureConnectionCondition, IfcFanType,
    IfcFastener, IfcFastenerType, IfcFeatureElement, IfcFeatureElementAddition,
    IfcFeatureElementSubtraction, IfcFillAreaStyle, IfcFillAreaStyleHatching,
    IfcFillAreaStyleTileSymbolWithStyle, IfcFillAreaStyleTiles, IfcFilterType,
    IfcFireSuppressionTerminalType, IfcFlowController, IfcFlowControllerType, IfcFlowFitting,
    IfcFlowFittingType, IfcFlowInstrumentType, IfcFlowMeterType, IfcFlowMovingDevice,
    IfcFlowMovingDeviceType, IfcFlowSegment, IfcFlowSegmentType, IfcFlowStorageDevice,
    IfcFlowStorageDeviceType, IfcFlowTerminal, IfcFlowTerminalType, IfcFlowTreatmentDevice,
    IfcFlowTreatmentDeviceType, IfcFluidFlowProperties, IfcFooting, IfcFuelProperties,
    IfcFurnishingElement, IfcFurnishingElementType, IfcFurnitureStandard, IfcFurnitureType,
    IfcGasTerminalType, IfcGeneralMaterialProperties, IfcGeneralProfileProperties,
    IfcGeometricCurveSet, IfcGeometricRepresentationContext, IfcGeometricRepresentationItem,
    IfcGeometricRepresentationSubContext, IfcGeometricSet, IfcGrid, IfcGridAxis, IfcGridPlacement,
    IfcGroup,
    IfcHalfSpaceSolid, IfcHeatExchangerType, IfcHumidifierType, IfcHygroscopicMaterialProperties,
    IfcIShapeProfileDef, IfcImageTexture, IfcInventory, IfcIrregularTimeSeries,
    IfcIrregularTimeSeriesValue,
    IfcJunctionBoxType,
    IfcLShapeProfileDef, IfcLaborResource, IfcLampType, IfcLibraryInformation, IfcLibraryReference,
    IfcLightDistributionData, IfcLightFixtureType, IfcLightIntensityDistribution, IfcLightSource,
    IfcLightSourceAmbient, IfcLightSourceDirectional, IfcLightSourceGoniometric,
    IfcLightSourcePositional, IfcLightSourceSpot, IfcLine, IfcLinearDimension, IfcLocalPlacement,
    IfcLocalTime, IfcLoop,
    IfcManifoldSolidBrep, IfcMappedItem, IfcMaterial, IfcMaterialClassificationRelationship,
    IfcMaterialDefinitionRepresentation, IfcMaterialLayer, IfcMaterialLayerSet,
    IfcMaterialLayerSetUsage, IfcMaterialList, IfcMaterialProperties, IfcMeasureWithUnit,
    IfcMechanicalConcreteMaterialProperties, IfcMechanicalFastener, IfcMechanicalFastenerType,
    IfcMechanicalMaterialProperties, IfcMechanicalSteelMaterialProperties, IfcMember,
    IfcMemberType, IfcMetric, IfcMonetaryUnit, IfcMotorConnectionType, IfcMove,
    IfcNamedUnit,
    IfcObject, IfcObjectDefinition, IfcObjectPlacement, IfcObjective, IfcOccupant,
    IfcOffsetCurve2D, IfcOffsetCurve3D, IfcOneDirectionRepeatFactor, IfcOpenShell,
    IfcOpeningElement, IfcOpticalMaterialProperties, IfcOrderAction, IfcOrganization,
    IfcOrganizationRelationship, IfcOrientedEdge, IfcOutletType, IfcOwnerHistory,
    IfcParameterizedProfileDef, IfcPath, IfcPerformanceHistory, IfcPermeableCoveringProperties,
    IfcPermit, IfcPerson, IfcPersonAndOrganization, IfcPhysicalComplexQuantity,
    IfcPhysicalQuantity, IfcPhysicalSimpleQuantity, IfcPile, IfcPipeFittingType,
    IfcPipeSegmentType, IfcPixelTexture, IfcPlacement, IfcPlanarBox, IfcPlanarExtent, IfcPlane,
    IfcPlate, IfcPlateType, IfcPoint, IfcPointOnCurve, IfcPointOnSurface, IfcPolyLoop,
    IfcPolygonalBoundedHalfSpace, IfcPolyline, IfcPort, IfcPostalAddress, IfcPreDefinedColour,
    IfcPreDefinedCurveFont, IfcPreDefinedDimensionSymbol, IfcPreDefinedItem,
    IfcPreDefinedPointMarkerSymbol, IfcPreDefinedSymbol, IfcPreDefinedTerminatorSymbol,
    IfcPreDefinedTextFont, IfcPresentationLayerAssignment, IfcPresentationLayerWithStyle,
    IfcPresentationStyle, IfcPresentationStyleAssignment, IfcProcedure, IfcProcess, IfcProduct,
    IfcProductDefinitionShape, IfcProductRepresentation, IfcProductsOfCombustionProperties,
    IfcProfileDef, IfcProfileProperties, IfcProject, IfcProjectOrder, IfcProjectOrderRecord,
    IfcProjectionCurve, IfcProjectionElement, IfcProperty, IfcPropertyBoundedValue,
    IfcPropertyConstraintRelationship, IfcPropertyDefinition, IfcPropertyDependencyRelationship,
    IfcPropertyEnumeratedValue, IfcPropertyEnumeration, IfcPropertyListValue,
    IfcPropertyReferenceValue, IfcPropertySet, IfcPropertySetDefinition, IfcPropertySingleValue,
    IfcPropertyTableValue, IfcProtectiveDeviceType, IfcProxy, IfcPumpType,
    IfcQuantityArea, IfcQuantityCount, IfcQuantityLength, IfcQuantityTime, IfcQuantityVolume,
    IfcQuantityWeight,
    IfcRadiusDimension, IfcRailing, IfcRailingType, IfcRamp, IfcRampFlight, IfcRampFlightType,
    IfcRationalBezierCurve, IfcRectangleHollowProfileDef, IfcRectangleProfileDef,
    IfcRectangularPyramid, IfcRectangularTrimmedSurface, IfcReferencesValueDocument,
    IfcRegularTimeSeries, IfcReinforcementBarProperties, IfcReinforcementDefinitionProperties,
    IfcReinforcingBar, IfcReinforcingElement, IfcReinforcingMesh, IfcRelAggregates, IfcRelAssigns,
    IfcRelAssignsTasks, IfcRelAssignsToActor, IfcRelAssignsToControl, IfcRelAssignsToGroup,
    IfcRelAssignsToProcess, IfcRelAssignsToProduct, IfcRelAssignsToProjectOrder,
    IfcRelAssignsToResource, IfcRelAssociates, IfcRelAssociatesAppliedValue,
    IfcRelAssociatesApproval, IfcRelAssociatesClassification, IfcRelAssociatesConstraint,
    IfcRelAssociatesDocument, IfcRelAssociatesLibrary, IfcRelAssociatesMaterial,
    IfcRelAssociatesProfileProperties, IfcRelConnects, IfcRelConnectsElements,
    IfcRelConnectsPathElements, IfcRelConnectsPortToElement, IfcRelConnectsPorts,
    IfcRelConnectsStructuralActivity, IfcRelConnectsStructuralElement,
    IfcRelConnectsStructuralMember, IfcRelConnectsWithEccentricity,
    IfcRelConnectsWithRealizingElements, IfcRelContainedInSpatialStructure,
    IfcRelCoversBldgElements, IfcRelCoversSpaces, IfcRelDecomposes, IfcRelDefines,
    IfcRelDefinesByProperties, IfcRelDefinesByType, IfcRelFillsElement, IfcRelFlowControlElements,
    IfcRelInteractionRequirements, IfcRelNests, IfcRelOccupiesSpaces, IfcRelOverridesProperties,
    IfcRelProjectsElement, IfcRelReferencedInSpatialStructure, IfcRelSchedulesCostItems,
    IfcRelSequence, IfcRelServicesBuildings, IfcRelSpaceBoundary, IfcRelVoidsElement,
    IfcRelationship, IfcRelaxation, IfcRepresentation, IfcRepresentationContext,
    IfcRepresentationItem, IfcRepresentationMap, IfcResource, IfcRevolvedAreaSolid,
    IfcRibPlateProfileProperties, IfcRightCircularCone, IfcRightCircularCylinder, IfcRoof, IfcRoot,
    IfcRoundedEdgeFeature, IfcRoundedRectangleProfileDef,
    IfcSIUnit, IfcSanitaryTerminalType, IfcScheduleTimeControl, IfcSectionProperties,
    IfcSectionReinforcementProperties, IfcSectionedSpine, IfcSensorType, IfcServiceLife,
    IfcServiceLifeFactor, IfcShapeAspect, IfcShapeModel, IfcShapeRepresentation,
    IfcShellBasedSurfaceModel, IfcSimpleProperty, IfcSite, IfcSlab, IfcSlabType,
    IfcSlippageConnectionCondition, IfcSolidModel, IfcSoundProperties, IfcSoundValue, IfcSpace,
    IfcSpaceHeaterType, IfcSpaceProgram, IfcSpaceThermalLoadProperties, IfcSpaceType,
    IfcSpatialStructureElement, IfcSpatialStructureElementType, IfcSphere, IfcStackTerminalType,
    IfcStair, IfcStairFlight, IfcStairFlightType, IfcStructuralAction, IfcStructuralActivity,
    IfcStructuralAnalysisModel, IfcStructuralConnection, IfcStructuralConnectionCondition,
    IfcStructuralCurveConnection, IfcStructuralCurveMember, IfcStructuralCurveMemberVarying,
    IfcStructuralItem, IfcStructuralLinearAction, IfcStructuralLinearActionVarying,
    IfcStructuralLoad, IfcStructuralLoadGroup, IfcStructuralLoadLinearForce,
    IfcStructuralLoadPlanarForce, IfcStructuralLoadSingleDisplacement,
    IfcStructuralLoadSingleDisplacementDistortion, IfcStructuralLoadSingleForce,
    IfcStructuralLoadSingleForceWarping, IfcStructuralLoadStatic, IfcStructuralLoadTemperature,
    IfcStructuralMember, IfcStructuralPlanarAction, IfcStructuralPlanarActionVarying,
    IfcStructuralPointAction, IfcStructuralPointConnection, IfcStructuralPointReaction,
    IfcStructuralProfileProperties, IfcStructuralReaction, IfcStructuralResultGroup,
    IfcStructuralSteelProfileProperties, IfcStructuralSurfaceConnection,
    IfcStructuralSurfaceMember, IfcStructuralSurfaceMemberVarying, IfcStructuredDimensionCallout,
    IfcStyleModel, IfcStyledItem, IfcStyledRepresentation, IfcSubContractResource, IfcSubedge,
    IfcSurface, IfcSurfaceCurveSweptAreaSolid, IfcSurfaceOfLinearExtrusion, IfcSurfaceOfRevolution,
    IfcSurfaceStyle, IfcSurfaceStyleLighting, IfcSurfaceStyleRefraction, IfcSurfaceStyleRendering,
    IfcSurfaceStyleShading, IfcSurfaceStyleWithTextures, IfcSurfaceTexture, IfcSweptAreaSolid,
    IfcSweptDiskSolid, IfcSweptSurface, IfcSwitchingDeviceType, IfcSymbolStyle, IfcSystem,
    IfcSystemFurnitureElementType,
    IfcTShapeProfileDef, IfcTable, IfcTableRow, IfcTankType, IfcTask, IfcTelecomAddress, IfcTendon,
    IfcTendonAnchor, IfcTerminatorSymbol, IfcTextLiteral, IfcTextLiteralWithExtent, IfcTextStyle,
    IfcTextStyleFontModel, IfcTextStyleForDefinedFont, IfcTextStyleTextModel,
    IfcTextStyleWithBoxCharacteristics, IfcTextureCoordinate, IfcTextureCoordinateGenerator,
    IfcTextureMap, IfcTextureVertex, IfcThermalMaterialProperties, IfcTimeSeries,
    IfcTimeSeriesReferenceRelationship, IfcTimeSeriesSchedule, IfcTimeSeriesValue,
    IfcTopologicalRepresentationItem, IfcTopologyRepresentation, IfcTransformerType,
    IfcTransportElement, IfcTransportElementType, IfcTrapeziumProfileDef, IfcTrimmedCurve,
    IfcTubeBundleType, IfcTwoDirectionRepeatFactor, IfcTypeObject, IfcTypeProduct,
    IfcUShapeProfileDef, IfcUnitAssignment, IfcUnitaryEquipmentType,
    IfcValveType, IfcVector, IfcVertex, IfcVertexBasedTextureMap, IfcVertexLoop, IfcVertexPoint,
    IfcVibrationIsolatorType, IfcVirtualElement, IfcVirtualGridIntersection,
    IfcWall, IfcWallStandardCase, IfcWallType, IfcWasteTerminalType, IfcWaterProperties, IfcWindow,
    IfcWindowLiningProperties, IfcWindowPanelProperties, IfcWindowStyle, IfcWorkControl,
    IfcWorkPlan, IfcWorkSchedule,
    IfcZShapeProfileDef, IfcZone,
]);

support::ids!(ty, TypeId, [
    IfcAbsorbedDoseMeasure, IfcAccelerationMeasure, IfcAmountOfSubstanceMeasure,
    IfcAngularVelocityMeasure, IfcAreaMeasure,
    IfcBoolean, IfcBoxAlignment,
    IfcComplexNumber, IfcCompoundPlaneAngleMeasure, IfcContextDependentMeasure, IfcCountMeasure,
    IfcCurvatureMeasure,
    IfcDayInMonthNumber, IfcDaylightSavingHour, IfcDescriptiveMeasure, IfcDimensionCount,
    IfcDoseEquivalentMeasure, IfcDynamicViscosityMeasure,
    IfcElectricCapacitanceMeasure, IfcElectricChargeMeasure, IfcElectricConductanceMeasure,
    IfcElectricCurrentMeasure, IfcElectricResistanceMeasure, IfcElectricVoltageMeasure,
    IfcEnergyMeasure,
    IfcFontStyle, IfcFontVariant, IfcFontWeight, IfcForceMeasure, IfcFrequencyMeasure,
    IfcGloballyUniqueId,
    IfcHeatFluxDensityMeasure, IfcHeatingValueMeasure, IfcHourInDay,
    IfcIdentifier, IfcIlluminanceMeasure, IfcInductanceMeasure, IfcInteger,
    IfcIntegerCountRateMeasure, IfcIonConcentrationMeasure, IfcIsothermalMoistureCapacityMeasure,
    IfcKinematicViscosityMeasure,
    IfcLabel, IfcLengthMeasure, IfcLinearForceMeasure, IfcLinearMomentMeasure,
    IfcLinearStiffnessMeasure, IfcLinearVelocityMeasure, IfcLogical, IfcLuminousFluxMeasure,
    IfcLuminousIntensityDistributionMeasure, IfcLuminousIntensityMeasure,
    IfcMagneticFluxDensityMeasure, IfcMagneticFluxMeasure, IfcMassDensityMeasure,
    IfcMassFlowRateMeasure, IfcMassMeasure, IfcMassPerLengthMeasure, IfcMinuteInHour,
    IfcModulusOfElasticityMeasure, IfcModulusOfLinearSubgradeReactionMeasure,
    IfcModulusOfRotationalSubgradeReactionMeasure, IfcModulusOfSubgradeReactionMeasure,
    IfcMoistureDiffusivityMeasure, IfcMolecularWeightMeasure, IfcMomentOfInertiaMeasure,
    IfcMonetaryMeasure, IfcMonthInYearNumber,
    IfcNormalisedRatioMeasure, IfcNumericMeasure,
    IfcPHMeasure, IfcParameterValue, IfcPlanarForceMeasure, IfcPlaneAngleMeasure,
    IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure, IfcPositiveRatioMeasure,
    IfcPowerMeasure, IfcPresentableText, IfcPressureMeasure,
    IfcRadioActivityMeasure, IfcRatioMeasure, IfcReal, IfcRotationalFrequencyMeasure,
    IfcRotationalMassMeasure, IfcRotationalStiffnessMeasure,
    IfcSecondInMinute, IfcSectionModulusMeasure, IfcSectionalAreaIntegralMeasure,
    IfcShearModulusMeasure, IfcSolidAngleMeasure, IfcSoundPowerMeasure, IfcSoundPressureMeasure,
    IfcSpecificHeatCapacityMeasure, IfcSpecularExponent, IfcSpecularRoughness,
    IfcTemperatureGradientMeasure, IfcText, IfcTextAlignment, IfcTextDecoration, IfcTextFontName,
    IfcTextTransformation, IfcThermalAdmittanceMeasure, IfcThermalConductivityMeasure,
    IfcThermalExpansionCoefficientMeasure, IfcThermalResistanceMeasure,
    IfcThermalTransmittanceMeasure, IfcThermodynamicTemperatureMeasure, IfcTimeMeasure,
    IfcTimeStamp, IfcTorqueMeasure,
    IfcVaporPermeabilityMeasure, IfcVolumeMeasure, IfcVolumetricFlowRateMeasure,
    IfcWarpingConstantMeasure, IfcWarpingMomentMeasure,
    IfcYearNumber,
    IfcActionSourceTypeEnum, IfcActionTypeEnum, IfcActuatorTypeEnum, IfcAddressTypeEnum,
    IfcAheadOrBehind, IfcAirTerminalBoxTypeEnum, IfcAirTerminalTypeEnum,
    IfcAirToAirHeatRecoveryTypeEnum, IfcAlarmTypeEnum, IfcAnalysisModelTypeEnum,
    IfcAnalysisTheoryTypeEnum, IfcArithmeticOperatorEnum, IfcAssemblyPlaceEnum,
    IfcBSplineCurveForm, IfcBeamTypeEnum, IfcBenchmarkEnum, IfcBoilerTypeEnum, IfcBooleanOperator,
    IfcBuildingElementProxyTypeEnum,
    IfcCableCarrierFittingTypeEnum, IfcCableCarrierSegmentTypeEnum, IfcCableSegmentTypeEnum,
    IfcChangeActionEnum, IfcChillerTypeEnum, IfcCoilTypeEnum, IfcColumnTypeEnum,
    IfcCompressorTypeEnum, IfcCondenserTypeEnum, IfcConnectionTypeEnum, IfcConstraintEnum,
    IfcControllerTypeEnum, IfcCooledBeamTypeEnum, IfcCoolingTowerTypeEnum, IfcCostScheduleTypeEnum,
    IfcCoveringTypeEnum, IfcCurrencyEnum, IfcCurtainWallTypeEnum,
    IfcDamperTypeEnum, IfcDataOriginEnum, IfcDerivedUnitEnum, IfcDimensionExtentUsage,
    IfcDirectionSenseEnum, IfcDistributionChamberElementTypeEnum, IfcDocumentConfidentialityEnum,
    IfcDocumentStatusEnum, IfcDoorPanelOperationEnum, IfcDoorPanelPositionEnum,
    IfcDoorStyleConstructionEnum, IfcDoorStyleOperationEnum, IfcDuctFittingTypeEnum,
    IfcDuctSegmentTypeEnum, IfcDuctSilencerTypeEnum,
    IfcElectricApplianceTypeEnum, IfcElectricCurrentEnum, IfcElectricDistributionPointFunctionEnum,
    IfcElectricFlowStorageDeviceTypeEnum, IfcElectricGeneratorTypeEnum, IfcElectricHeaterTypeEnum,
    IfcElectricMotorTypeEnum, IfcElectricTimeControlTypeEnum, IfcElementAssemblyTypeEnum,
    IfcElementCompositionEnum, IfcEnergySequenceEnum, IfcEnvironmentalImpactCategoryEnum,
    IfcEvaporativeCoolerTypeEnum, IfcEvaporatorTypeEnum,
    IfcFanTypeEnum, IfcFilterTypeEnum, IfcFireSuppressionTerminalTypeEnum, IfcFlowDirectionEnum,
    IfcFlowInstrumentTypeEnum, IfcFlowMeterTypeEnum, IfcFootingTypeEnum,
    IfcGasTerminalTypeEnum, IfcGeometricProjectionEnum, IfcGlobalOrLocalEnum,
    IfcHeatExchangerTypeEnum, IfcHumidifierTypeEnum,
    IfcInternalOrExternalEnum, IfcInventoryTypeEnum,
    IfcJunctionBoxTypeEnum,
    IfcLampTypeEnum, IfcLayerSetDirectionEnum, IfcLightDistributionCurveEnum,
    IfcLightEmissionSourceEnum, IfcLightFixtureTypeEnum, IfcLoadGroupTypeEnum,
    IfcLogicalOperatorEnum,
    IfcMemberTypeEnum, IfcMotorConnectionTypeEnum,
    IfcNullStyle,
    IfcObjectTypeEnum, IfcObjectiveEnum, IfcOccupantTypeEnum, IfcOutletTypeEnum,
    IfcPermeableCoveringOperationEnum, IfcPhysicalOrVirtualEnum, IfcPileConstructionEnum,
    IfcPileTypeEnum, IfcPipeFittingTypeEnum, IfcPipeSegmentTypeEnum, IfcPlateTypeEnum,
    IfcProcedureTypeEnum, IfcProfileTypeEnum, IfcProjectOrderRecordTypeEnum,
    IfcProjectOrderTypeEnum, IfcProjectedOrTrueLengthEnum, IfcPropertySourceEnum,
    IfcProtectiveDeviceTypeEnum, IfcPumpTypeEnum,
    IfcRailingTypeEnum, IfcRampFlightTypeEnum, IfcRampTypeEnum, IfcReflectanceMethodEnum,
    IfcReinforcingBarRoleEnum, IfcReinforcingBarSurfaceEnum, IfcResourceConsumptionEnum,
    IfcRibPlateDirectionEnum, IfcRoleEnum, IfcRoofTypeEnum,
    IfcSIPrefix, IfcSIUnitName, IfcSanitaryTerminalTypeEnum, IfcSectionTypeEnum, IfcSensorTypeEnum,
    IfcSequenceEnum, IfcServiceLifeFactorTypeEnum, IfcServiceLifeTypeEnum, IfcSlabTypeEnum,
    IfcSoundScaleEnum, IfcSpaceHeaterTypeEnum, IfcSpaceTypeEnum, IfcStackTerminalTypeEnum,
    IfcStairFlightTypeEnum, IfcStairTypeEnum, IfcStateEnum, IfcStructuralCurveTypeEnum,
    IfcStructuralSurfaceTypeEnum, IfcSurfaceSide, IfcSurfaceTextureEnum, IfcSwitchingDeviceTypeEnum,
    IfcTankTypeEnum, IfcTendonTypeEnum, IfcTextPath, IfcThermalLoadSourceEnum,
    IfcThermalLoadTypeEnum, IfcTimeSeriesDataTypeEnum, IfcTimeSeriesScheduleTypeEnum,
    IfcTransformerTypeEnum, IfcTransitionCode, IfcTransportElementTypeEnum, IfcTrimmingPreference,
    IfcTubeBundleTypeEnum,
    IfcUnitEnum, IfcUnitaryEquipmentTypeEnum,
    IfcValveTypeEnum, IfcVibrationIsolatorTypeEnum,
    IfcWallTypeEnum, IfcWasteTerminalTypeEnum, IfcWindowPanelOperationEnum,
    IfcWindowPanelPositionEnum, IfcWindowStyleConstructionEnum, IfcWindowStyleOperationEnum,
    IfcWorkControlTypeEnum,
    IfcActorSelect, IfcAppliedValueSelect, IfcAxis2Placement,
    IfcBooleanOperand,
    IfcCharacterStyleSelect, IfcClassificationNotationSelect, IfcColour, IfcColourOrFactor,
    IfcConditionCriterionSelect, IfcCsgSelect, IfcCurveFontOrScaledCurveFontSelect,
    IfcCurveOrEdgeCurve, IfcCurveStyleFontSelect,
    IfcDateTimeSelect, IfcDefinedSymbolSelect, IfcDerivedMeasureValue, IfcDocumentSelect,
    IfcDraughtingCalloutElement,
    IfcFillAreaStyleTileShapeSelect, IfcFillStyleSelect,
    IfcGeometricSetSelect,
    IfcHatchLineDistanceSelect,
    IfcLayeredItem, IfcLibrarySelect, IfcLightDistributionDataSourceSelect,
    IfcMaterialSelect, IfcMeasureValue, IfcMetricValueSelect,
    IfcObjectReferenceSelect, IfcOrientationSelect,
    IfcPointOrVertexPoint, IfcPresentationStyleSelect,
    IfcShell, IfcSimpleValue, IfcSizeSelect, IfcSpecularHighlightSelect,
    IfcStructuralActivityAssignmentSelect, IfcSurfaceOrFaceSurface, IfcSurfaceStyleElementSelect,
    IfcSymbolStyleSelect,
    IfcTextFontSelect, IfcTextStyleSelect, IfcTrimmingSelect,
    IfcUnit,
    IfcValue, IfcVectorOrDirection,
]);

support::attribute_ids!(IfcActionRequest: RequestID);
support::attribute_ids!(IfcActor: TheActor, IsActingUpon);
support::attribute_ids!(IfcActorRole: Role, UserDefinedRole, Description);
support::attribute_ids!(IfcActuatorType: PredefinedType);
support::attribute_ids!(IfcAddress: Purpose, Description, UserDefinedPurpose, OfPerson,
    OfOrganization);
support::attribute_ids!(IfcAirTerminalBoxType: PredefinedType);
support::attribute_ids!(IfcAirTerminalType: PredefinedType);
support::attribute_ids!(IfcAirToAirHeatRecoveryType: PredefinedType);
support::attribute_ids!(IfcAlarmType: PredefinedType);
support::attribute_ids!(IfcAnnotation: ContainedInStructure);
support::attribute_ids!(IfcAnnotationFillArea: OuterBoundary, InnerBoundaries);
support::attribute_ids!(IfcAnnotationFillAreaOccurrence: FillStyleTarget, GlobalOrLocal);
support::attribute_ids!(IfcAnnotationSurface: Item, TextureCoordinates);
support::attribute_ids!(IfcApplication: ApplicationDeveloper, Version, ApplicationFullName,
    ApplicationIdentifier);
support::attribute_ids!(IfcAppliedValue: Name, Description, AppliedValue, UnitBasis,
    ApplicableDate, FixedUntilDate, ValuesReferenced, ValueOfComponents, IsComponentIn);
support::attribute_ids!(IfcAppliedValueRelationship: ComponentOfTotal, Components,
    ArithmeticOperator, Name, Description);
support::attribute_ids!(IfcApproval: Description, ApprovalDateTime, ApprovalStatus, ApprovalLevel,
    ApprovalQualifier, Name, Identifier, Actors, IsRelatedWith, Relates);
support::attribute_ids!(IfcApprovalActorRelationship: Actor, Approval, Role);
support::attribute_ids!(IfcApprovalPropertyRelationship: ApprovedProperties, Approval);
support::attribute_ids!(IfcApprovalRelationship: RelatedApproval, RelatingApproval, Description,
    Name);
support::attribute_ids!(IfcArbitraryClosedProfileDef: OuterCurve);
support::attribute_ids!(IfcArbitraryOpenProfileDef: Curve);
support::attribute_ids!(IfcArbitraryProfileDefWithVoids: InnerCurves);
support::attribute_ids!(IfcAsset: AssetID, OriginalValue, CurrentValue, TotalReplacementCost,
    Owner, User, ResponsiblePerson, IncorporationDate, DepreciatedValue);
support::attribute_ids!(IfcAsymmetricIShapeProfileDef: TopFlangeWidth, TopFlangeThickness,
    TopFlangeFilletRadius, CentreOfGravityInY);
support::attribute_ids!(IfcAxis1Placement: Axis, Z);
support::attribute_ids!(IfcAxis2Placement2D: RefDirection, P);
support::attribute_ids!(IfcAxis2Placement3D: Axis, RefDirection, P);
support::attribute_ids!(IfcBSplineCurve: Degree, ControlPointsList, CurveForm, ClosedCurve,
    SelfIntersect, ControlPoints, UpperIndexOnControlPoints);
support::attribute_ids!(IfcBeamType: PredefinedType);
support::attribute_ids!(IfcBlobTexture: RasterFormat, RasterCode);
support::attribute_ids!(IfcBlock: XLength, YLength, ZLength);
support::attribute_ids!(IfcBoilerType: PredefinedType);
support::attribute_ids!(IfcBooleanResult: Operator, FirstOperand, SecondOperand, Dim);
support::attribute_ids!(IfcBoundaryCondition: Name);
support::attribute_ids!(IfcBoundaryEdgeCondition: LinearStiffnessByLengthX,
    LinearStiffnessByLengthY, LinearStiffnessByLengthZ, RotationalStiffnessByLengthX,
    RotationalStiffnessByLengthY, RotationalStiffnessByLengthZ);
support::attribute_ids!(IfcBoundaryFaceCondition: LinearStiffnessByAreaX, LinearStiffnessByAreaY,
    LinearStiffnessByAreaZ);
support::attribute_ids!(IfcBoundaryNodeCondition: LinearStiffnessX, LinearStiffnessY,
    LinearStiffnessZ, RotationalStiffnessX, RotationalStiffnessY, RotationalStiffnessZ);
support::attribute_ids!(IfcBoundaryNodeConditionWarping: WarpingStiffness);
support::attribute_ids!(IfcBoundingBox: Corner, XDim, YDim, ZDim, Dim);
support::attribute_ids!(IfcBoxedHalfSpace: Enclosure);
support::attribute_ids!(IfcBuilding: ElevationOfRefHeight, ElevationOfTerrain, BuildingAddress);
support::attribute_ids!(IfcBuildingElementProxy: CompositionType);
support::attribute_ids!(IfcBuildingElementProxyType: PredefinedType);
support::attribute_ids!(IfcBuildingStorey: Elevation);
support::attribute_ids!(IfcCShapeProfileDef: Depth, Width, WallThickness, Girth,
    InternalFilletRadius, CentreOfGravityInX);
support::attribute_ids!(IfcCableCarrierFittingType: PredefinedType);
support::attribute_ids!(IfcCableCarrierSegmentType: PredefinedType);
support::attribute_ids!(IfcCableSegmentType: PredefinedType);
support::attribute_ids!(IfcCalendarDate: DayComponent, MonthComponent, YearComponent);
support::attribute_ids!(IfcCartesianPoint: Coordinates, Dim);
support::attribute_ids!(IfcCartesianTransformationOperator: Axis1, Axis2, LocalOrigin, Scale, Scl,
    Dim);
support::attribute_ids!(IfcCartesianTransformationOperator2D: U);
support::attribute_ids!(IfcCartesianTransformationOperator2DnonUniform: Scale2, Scl2);
support::attribute_ids!(IfcCartesianTransformationOperator3D: Axis3, U);
support::attribute_ids!(IfcCartesianTransformationOperator3DnonUniform: Scale2, Scale3, Scl2, Scl3);
support::attribute_ids!(IfcCenterLineProfileDef: Thickness);
support::attribute_ids!(IfcChamferEdgeFeature: Width, Height);
support::attribute_ids!(IfcChillerType: PredefinedType);
support::attribute_ids!(IfcCircle: Radius);
support::attribute_ids!(IfcCircleHollowProfileDef: WallThickness);
support::attribute_ids!(IfcCircleProfileDef: Radius);
support::attribute_ids!(IfcClassification: Source, Edition, EditionDate, Name, Contains);
support::attribute_ids!(IfcClassificationItem: Notation, ItemOf, Title, IsClassifiedItemIn,
    IsClassifyingItemIn);
support::attribute_ids!(IfcClassificationItemRelationship: RelatingItem, RelatedItems);
support::attribute_ids!(IfcClassificationNotation: NotationFacets);
support::attribute_ids!(IfcClassificationNotationFacet: NotationValue);
support::attribute_ids!(IfcClassificationReference: ReferencedSource);
support::attribute_ids!(IfcCoilType: PredefinedType);
support::attribute_ids!(IfcColourRgb: Red, Green, Blue);
support::attribute_ids!(IfcColourSpecification: Name);
support::attribute_ids!(IfcColumnType: PredefinedType);
support::attribute_ids!(IfcComplexProperty: UsageName, HasProperties);
support::attribute_ids!(IfcCompositeCurve: Segments, SelfIntersect, NSegments, ClosedCurve);
support::attribute_ids!(IfcCompositeCurveSegment: Transition, SameSense, ParentCurve, Dim,
    UsingCurves);
support::attribute_ids!(IfcCompositeProfileDef: Profiles, Label);
support::attribute_ids!(IfcCompressorType: PredefinedType);
support::attribute_ids!(IfcCondenserType: PredefinedType);
support::attribute_ids!(IfcConditionCriterion: Criterion, CriterionDateTime);
support::attribute_ids!(IfcConic: Position);
support::attribute_ids!(IfcConnectedFaceSet: CfsFaces);
support::attribute_ids!(IfcConnectionCurveGeometry: CurveOnRelatingElement, CurveOnRelatedElement);
support::attribute_ids!(IfcConnectionPointEccentricity: EccentricityInX, EccentricityInY,
    EccentricityInZ);
support::attribute_ids!(IfcConnectionPointGeometry: PointOnRelatingElement, PointOnRelatedElement);
support::attribute_ids!(IfcConnectionPortGeometry: LocationAtRelatingElement,
    LocationAtRelatedElement, ProfileOfPort);
support::attribute_ids!(IfcConnectionSurfaceGeometry: SurfaceOnRelatingElement,
    SurfaceOnRelatedElement);
support::attribute_ids!(IfcConstraint: Name, Description, ConstraintGrade, ConstraintSource,
    CreatingActor, CreationTime, UserDefinedGrade, ClassifiedAs, RelatesConstraints, IsRelatedWith,
    PropertiesForConstraint, Aggregates, IsAggregatedIn);
support::attribute_ids!(IfcConstraintAggregationRelationship: Name, Description,
    RelatingConstraint, RelatedConstraints, LogicalAggregator);
support::attribute_ids!(IfcConstraintClassificationRelationship: ClassifiedConstraint,
    RelatedClassifications);
support::attribute_ids!(IfcConstraintRelationship: Name, Description, RelatingConstraint,
    RelatedConstraints);
support::attribute_ids!(IfcConstructionMaterialResource: Suppliers, UsageRatio);
support::attribute_ids!(IfcConstructionResource: ResourceIdentifier, ResourceGroup,
    ResourceConsumption, BaseQuantity);
support::attribute_ids!(IfcContextDependentUnit: Name);
support::attribute_ids!(IfcControl: Controls);
support::attribute_ids!(IfcControllerType: PredefinedType);
support::attribute_ids!(IfcConversionBasedUnit: Name, ConversionFactor);
support::attribute_ids!(IfcCooledBeamType: PredefinedType);
support::attribute_ids!(IfcCoolingTowerType: PredefinedType);
support::attribute_ids!(IfcCoordinatedUniversalTimeOffset: HourOffset, MinuteOffset, Sense);
support::attribute_ids!(IfcCostSchedule: SubmittedBy, PreparedBy, SubmittedOn, Status, TargetUsers,
    UpdateDate, Id, PredefinedType);
support::attribute_ids!(IfcCostValue: CostType, Condition);
support::attribute_ids!(IfcCovering: PredefinedType, CoversSpaces, Covers);
support::attribute_ids!(IfcCoveringType: PredefinedType);
support::attribute_ids!(IfcCraneRailAShapeProfileDef: OverallHeight, BaseWidth2, Radius, HeadWidth,
    HeadDepth2, HeadDepth3, WebThickness, BaseWidth4, BaseDepth1, BaseDepth2, BaseDepth3,
    CentreOfGravityInY);
support::attribute_ids!(IfcCraneRailFShapeProfileDef: OverallHeight, HeadWidth, Radius, HeadDepth2,
    HeadDepth3, WebThickness, BaseDepth1, BaseDepth2, CentreOfGravityInY);
support::attribute_ids!(IfcCsgPrimitive3D: Position, Dim);
support::attribute_ids!(IfcCsgSolid: TreeRootExpression);
support::attribute_ids!(IfcCurrencyRelationship: RelatingMonetaryUnit, RelatedMonetaryUnit,
    ExchangeRate, RateDateTime, RateSource);
support::attribute_ids!(IfcCurtainWallType: PredefinedType);
support::attribute_ids!(IfcCurve: Dim);
support::attribute_ids!(IfcCurveBoundedPlane: BasisSurface, OuterBoundary, InnerBoundaries, Dim);
support::attribute_ids!(IfcCurveStyle: CurveFont, CurveWidth, CurveColour);
support::attribute_ids!(IfcCurveStyleFont: Name, PatternList);
support::attribute_ids!(IfcCurveStyleFontAndScaling: Name, CurveFont, CurveFontScaling);
support::attribute_ids!(IfcCurveStyleFontPattern: VisibleSegmentLength, InvisibleSegmentLength);
support::attribute_ids!(IfcDamperType: PredefinedType);
support::attribute_ids!(IfcDateAndTime: DateComponent, TimeComponent);
support::attribute_ids!(IfcDefinedSymbol: Definition, Target);
support::attribute_ids!(IfcDerivedProfileDef: ParentProfile, Operator, Label);
support::attribute_ids!(IfcDerivedUnit: Elements, UnitType, UserDefinedType, Dimensions);
support::attribute_ids!(IfcDerivedUnitElement: Unit, Exponent);
support::attribute_ids!(IfcDimensionCurve: AnnotatedBySymbols);
support::attribute_ids!(IfcDimensionCurveTerminator: Role);
support::attribute_ids!(IfcDimensionalExponents: LengthExponent, MassExponent, TimeExponent,
    ElectricCurrentExponent, ThermodynamicTemperatureExponent, AmountOfSubstanceExponent,
    LuminousIntensityExponent);
support::attribute_ids!(IfcDirection: DirectionRatios, Dim);
support::attribute_ids!(IfcDistributionChamberElementType: PredefinedType);
support::attribute_ids!(IfcDistributionControlElement: ControlElementId, AssignedToFlowElement);
support::attribute_ids!(IfcDistributionFlowElement: HasControlElements);
support::attribute_ids!(IfcDistributionPort: FlowDirection);
support::attribute_ids!(IfcDocumentElectronicFormat: FileExtension, MimeContentType, MimeSubtype);
support::attribute_ids!(IfcDocumentInformation: DocumentId, Name, Description, DocumentReferences,
    Purpose, IntendedUse, Scope, Revision, DocumentOwner, Editors, CreationTime, LastRevisionTime,
    ElectronicFormat, ValidFrom, ValidUntil, Confidentiality, Status, IsPointedTo, IsPointer);
support::attribute_ids!(IfcDocumentInformationRelationship: RelatingDocument, RelatedDocuments,
    RelationshipType);
support::attribute_ids!(IfcDocumentReference: ReferenceToDocument);
support::attribute_ids!(IfcDoor: OverallHeight, OverallWidth);
support::attribute_ids!(IfcDoorLiningProperties: LiningDepth, LiningThickness, ThresholdDepth,
    ThresholdThickness, TransomThickness, TransomOffset, LiningOffset, ThresholdOffset,
    CasingThickness, CasingDepth, ShapeAspectStyle);
support::attribute_ids!(IfcDoorPanelProperties: PanelDepth, PanelOperation, PanelWidth,
    PanelPosition, ShapeAspectStyle);
support::attribute_ids!(IfcDoorStyle: OperationType, ConstructionType, ParameterTakesPrecedence,
    Sizeable);
support::attribute_ids!(IfcDraughtingCallout: Contents, IsRelatedFromCallout, IsRelatedToCallout);
support::attribute_ids!(IfcDraughtingCalloutRelationship: Name, Description,
    RelatingDraughtingCallout, RelatedDraughtingCallout);
support::attribute_ids!(IfcDuctFittingType: PredefinedType);
support::attribute_ids!(IfcDuctSegmentType: PredefinedType);
support::attribute_ids!(IfcDuctSilencerType: PredefinedType);
support::attribute_ids!(IfcEdge: EdgeStart, EdgeEnd);
support::attribute_ids!(IfcEdgeCurve: EdgeGeometry, SameSense);
support::attribute_ids!(IfcEdgeFeature: FeatureLength);
support::attribute_ids!(IfcEdgeLoop: EdgeList, Ne);
support::attribute_ids!(IfcElectricApplianceType: PredefinedType);
support::attribute_ids!(IfcElectricDistributionPoint: DistributionPointFunction,
    UserDefinedFunction);
support::attribute_ids!(IfcElectricFlowStorageDeviceType: PredefinedType);
support::attribute_ids!(IfcElectricGeneratorType: PredefinedType);
support::attribute_ids!(IfcElectricHeaterType: PredefinedType);
support::attribute_ids!(IfcElectricMotorType: PredefinedType);
support::attribute_ids!(IfcElectricTimeControlType: PredefinedType);
support::attribute_ids!(IfcElectricalBaseProperties: ElectricCurrentType, InputVoltage,
    InputFrequency, FullLoadCurrent, MinimumCircuitCurrent, MaximumPowerInput, RatedPowerInput,
    InputPhase);
support::attribute_ids!(IfcElement: Tag, HasStructuralMember, FillsVoids, ConnectedTo,
    HasCoverings, HasProjections, ReferencedInStructures, HasPorts, HasOpenings,
    IsConnectionRealization, ProvidesBoundaries, ConnectedFrom, ContainedInStructure);
support::attribute_ids!(IfcElementAssembly: AssemblyPlace, PredefinedType);
support::attribute_ids!(IfcElementQuantity: MethodOfMeasurement, Quantities);
support::attribute_ids!(IfcElementType: ElementType);
support::attribute_ids!(IfcElementarySurface: Position, Dim);
support::attribute_ids!(IfcEllipse: SemiAxis1, SemiAxis2);
support::attribute_ids!(IfcEllipseProfileDef: SemiAxis1, SemiAxis2);
support::attribute_ids!(IfcEnergyProperties: EnergySequence, UserDefinedEnergySequence);
support::attribute_ids!(IfcEnvironmentalImpactValue: ImpactType, Category, UserDefinedCategory);
support::attribute_ids!(IfcEvaporativeCoolerType: PredefinedType);
support::attribute_ids!(IfcEvaporatorType: PredefinedType);
support::attribute_ids!(IfcExtendedMaterialProperties: ExtendedProperties, Description, Name);
support::attribute_ids!(IfcExternalReference: Location, ItemReference, Name);
support::attribute_ids!(IfcExtrudedAreaSolid: ExtrudedDirection, Depth);
support::attribute_ids!(IfcFace: Bounds);
support::attribute_ids!(IfcFaceBasedSurfaceModel: FbsmFaces, Dim);
support::attribute_ids!(IfcFaceBound: Bound, Orientation);
support::attribute_ids!(IfcFaceSurface: FaceSurface, SameSense);
support::attribute_ids!(IfcFacetedBrepWithVoids: Voids);
support::attribute_ids!(IfcFailureConnectionCondition: TensionFailureX, TensionFailureY,
    TensionFailureZ, CompressionFailureX, CompressionFailureY, CompressionFailureZ);
support::attribute_ids!(IfcFanType: PredefinedType);
support::attribute_ids!(IfcFeatureElementAddition: ProjectsElements);
support::attribute_ids!(IfcFeatureElementSubtraction: VoidsElements);
support::attribute_ids!(IfcFillAreaStyle: FillStyles);
support::attribute_ids!(IfcFillAreaStyleHatching: HatchLineAppearance, StartOfNextHatchLine,
    PointOfReferenceHatchLine, PatternStart, HatchLineAngle);
support::attribute_ids!(IfcFillAreaStyleTileSymbolWithStyle: Symbol);
support::attribute_ids!(IfcFillAreaStyleTiles: TilingPattern, Tiles, TilingScale);
support::attribute_ids!(IfcFilterType: PredefinedType);
support::attribute_ids!(IfcFireSuppressionTerminalType: PredefinedType);
support::attribute_ids!(IfcFlowInstrumentType: PredefinedType);
support::attribute_ids!(IfcFlowMeterType: PredefinedType);
support::attribute_ids!(IfcFluidFlowProperties: PropertySource, FlowConditionTimeSeries,
    VelocityTimeSeries, FlowrateTimeSeries, Fluid, PressureTimeSeries, UserDefinedPropertySource,
    TemperatureSingleValue, WetBulbTemperatureSingleValue, WetBulbTemperatureTimeSeries,
    TemperatureTimeSeries, FlowrateSingleValue, FlowConditionSingleValue, VelocitySingleValue,
    PressureSingleValue);
support::attribute_ids!(IfcFooting: PredefinedType);
support::attribute_ids!(IfcFuelProperties: CombustionTemperature, CarbonContent, LowerHeatingValue,
    HigherHeatingValue);
support::attribute_ids!(IfcFurnitureType: AssemblyPlace);
support::attribute_ids!(IfcGasTerminalType: PredefinedType);
support::attribute_ids!(IfcGeneralMaterialProperties: MolecularWeight, Porosity, MassDensity);
support::attribute_ids!(IfcGeneralProfileProperties: PhysicalWeight, Perimeter,
    MinimumPlateThickness, MaximumPlateThickness, CrossSectionArea);
support::attribute_ids!(IfcGeometricRepresentationContext: CoordinateSpaceDimension, Precision,
    WorldCoordinateSystem, TrueNorth, HasSubContexts);
support::attribute_ids!(IfcGeometricRepresentationSubContext: ParentContext, TargetScale,
    TargetView, UserDefinedTargetView, WorldCoordinateSystem, CoordinateSpaceDimension, TrueNorth,
    Precision);
support::attribute_ids!(IfcGeometricSet: Elements, Dim);
support::attribute_ids!(IfcGrid: UAxes, VAxes, WAxes, ContainedInStructure);
support::attribute_ids!(IfcGridAxis: AxisTag, AxisCurve, SameSense, PartOfW, PartOfV, PartOfU,
    HasIntersections);
support::attribute_ids!(IfcGridPlacement: PlacementLocation, PlacementRefDirection);
support::attribute_ids!(IfcGroup: IsGroupedBy);
support::attribute_ids!(IfcHalfSpaceSolid: BaseSurface, AgreementFlag, Dim);
support::attribute_ids!(IfcHeatExchangerType: PredefinedType);
support::attribute_ids!(IfcHumidifierType: PredefinedType);
support::attribute_ids!(IfcHygroscopicMaterialProperties: UpperVaporResistanceFactor,
    LowerVaporResistanceFactor, IsothermalMoistureCapacity, VaporPermeability, MoistureDiffusivity);
support::attribute_ids!(IfcIShapeProfileDef: OverallWidth, OverallDepth, WebThickness,
    FlangeThickness, FilletRadius);
support::attribute_ids!(IfcImageTexture: UrlReference);
support::attribute_ids!(IfcInventory: InventoryType, Jurisdiction, ResponsiblePersons,
    LastUpdateDate, CurrentValue, OriginalValue);
support::attribute_ids!(IfcIrregularTimeSeries: Values);
support::attribute_ids!(IfcIrregularTimeSeriesValue: TimeStamp, ListValues);
support::attribute_ids!(IfcJunctionBoxType: PredefinedType);
support::attribute_ids!(IfcLShapeProfileDef: Depth, Width, Thickness, FilletRadius, EdgeRadius,
    LegSlope, CentreOfGravityInX, CentreOfGravityInY);
support::attribute_ids!(IfcLaborResource: SkillSet);
support::attribute_ids!(IfcLampType: PredefinedType);
support::attribute_ids!(IfcLibraryInformation: Name, Version, Publisher, VersionDate,
    LibraryReference);
support::attribute_ids!(IfcLibraryReference: ReferenceIntoLibrary);
support::attribute_ids!(IfcLightDistributionData: MainPlaneAngle, SecondaryPlaneAngle,
    LuminousIntensity);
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
support::attribute_ids!(IfcLocalPlacement: PlacementRelTo, RelativePlacement);
support::attribute_ids!(IfcLocalTime: HourComponent, MinuteComponent, SecondComponent, Zone,
    DaylightSavingOffset);
support::attribute_ids!(IfcManifoldSolidBrep: Outer);
support::attribute_ids!(IfcMappedItem: MappingSource, MappingTarget);
support::attribute_ids!(IfcMaterial: Name, HasRepresentation, ClassifiedAs);
support::attribute_ids!(IfcMaterialClassificationRelationship: MaterialClassifications,
    ClassifiedMaterial);
support::attribute_ids!(IfcMaterialDefinitionRepresentation: RepresentedMaterial);
support::attribute_ids!(IfcMaterialLayer: Material, LayerThickness, IsVentilated,
    ToMaterialLayerSet);
support::attribute_ids!(IfcMaterialLayerSet: MaterialLayers, LayerSetName, TotalThickness);
support::attribute_ids!(IfcMaterialLayerSetUsage: ForLayerSet, LayerSetDirection, DirectionSense,
    OffsetFromReferenceLine);
support::attribute_ids!(IfcMaterialList: Materials);
support::attribute_ids!(IfcMaterialProperties: Material);
support::attribute_ids!(IfcMeasureWithUnit: ValueComponent, UnitComponent);
support::attribute_ids!(IfcMechanicalConcreteMaterialProperties: CompressiveStrength,
    MaxAggregateSize, AdmixturesDescription, Workability, ProtectivePoreRatio, WaterImpermeability);
support::attribute_ids!(IfcMechanicalFastener: NominalDiameter, NominalLength);
support::attribute_ids!(IfcMechanicalMaterialProperties: DynamicViscosity, YoungModulus,
    ShearModulus, PoissonRatio, ThermalExpansionCoefficient);
support::attribute_ids!(IfcMechanicalSteelMaterialProperties: YieldStress, UltimateStress,
    UltimateStrain, HardeningModule, ProportionalStress, PlasticStrain, Relaxations);
support::attribute_ids!(IfcMemberType: PredefinedType);
support::attribute_ids!(IfcMetric: Benchmark, ValueSource, DataValue);
support::attribute_ids!(IfcMonetaryUnit: Currency);
support::attribute_ids!(IfcMotorConnectionType: PredefinedType);
support::attribute_ids!(IfcMove: MoveFrom, MoveTo, PunchList);
support::attribute_ids!(IfcNamedUnit: Dimensions, UnitType);
support::attribute_ids!(IfcObject: ObjectType, IsDefinedBy);
support::attribute_ids!(IfcObjectDefinition: HasAssignments, IsDecomposedBy, Decomposes,
    HasAssociations);
support::attribute_ids!(IfcObjectPlacement: PlacesObject, ReferencedByPlacements);
support::attribute_ids!(IfcObjective: BenchmarkValues, ResultValues, ObjectiveQualifier,
    UserDefinedQualifier);
support::attribute_ids!(IfcOccupant: PredefinedType);
support::attribute_ids!(IfcOffsetCurve2D: BasisCurve, Distance, SelfIntersect);
support::attribute_ids!(IfcOffsetCurve3D: BasisCurve, Distance, SelfIntersect, RefDirection);
support::attribute_ids!(IfcOneDirectionRepeatFactor: RepeatFactor);
support::attribute_ids!(IfcOpeningElement: HasFillings);
support::attribute_ids!(IfcOpticalMaterialProperties: VisibleTransmittance, SolarTransmittance,
    ThermalIrTransmittance, ThermalIrEmissivityBack, ThermalIrEmissivityFront,
    VisibleReflectanceBack, VisibleReflectanceFront, SolarReflectanceFront, SolarReflectanceBack);
support::attribute_ids!(IfcOrderAction: ActionID);
support::attribute_ids!(IfcOrganization: Id, Name, Description, Roles, Addresses, IsRelatedBy,
    Relates, Engages);
support::attribute_ids!(IfcOrganizationRelationship: Name, Description, RelatingOrganization,
    RelatedOrganizations);
support::attribute_ids!(IfcOrientedEdge: EdgeElement, Orientation, EdgeStart, EdgeEnd);
support::attribute_ids!(IfcOutletType: PredefinedType);
support::attribute_ids!(IfcOwnerHistory: OwningUser, OwningApplication, State, ChangeAction,
    LastModifiedDate, LastModifyingUser, LastModifyingApplication, CreationDate);
support::attribute_ids!(IfcParameterizedProfileDef: Position);
support::attribute_ids!(IfcPath: EdgeList);
support::attribute_ids!(IfcPerformanceHistory: LifeCyclePhase);
support::attribute_ids!(IfcPermeableCoveringProperties: OperationType, PanelPosition, FrameDepth,
    FrameThickness, ShapeAspectStyle);
support::attribute_ids!(IfcPermit: PermitID);
support::attribute_ids!(IfcPerson: Id, FamilyName, GivenName, MiddleNames, PrefixTitles,
    SuffixTitles, Roles, Addresses, EngagedIn);
support::attribute_ids!(IfcPersonAndOrganization: ThePerson, TheOrganization, Roles);
support::attribute_ids!(IfcPhysicalComplexQuantity: HasQuantities, Discrimination, Quality, Usage);
support::attribute_ids!(IfcPhysicalQuantity: Name, Description, PartOfComplex);
support::attribute_ids!(IfcPhysicalSimpleQuantity: Unit);
support::attribute_ids!(IfcPile: PredefinedType, ConstructionType);
support::attribute_ids!(IfcPipeFittingType: PredefinedType);
support::attribute_ids!(IfcPipeSegmentType: PredefinedType);
support::attribute_ids!(IfcPixelTexture: Width, Height, ColourComponents, Pixel);
support::attribute_ids!(IfcPlacement: Location, Dim);
support::attribute_ids!(IfcPlanarBox: Placement);
support::attribute_ids!(IfcPlanarExtent: SizeInX, SizeInY);
support::attribute_ids!(IfcPlateType: PredefinedType);
support::attribute_ids!(IfcPointOnCurve: BasisCurve, PointParameter, Dim);
support::attribute_ids!(IfcPointOnSurface: BasisSurface, PointParameterU, PointParameterV, Dim);
support::attribute_ids!(IfcPolyLoop: Polygon);
support::attribute_ids!(IfcPolygonalBoundedHalfSpace: Position, PolygonalBoundary);
support::attribute_ids!(IfcPolyline: Points);
support::attribute_ids!(IfcPort: ContainedIn, ConnectedFrom, ConnectedTo);
support::attribute_ids!(IfcPostalAddress: InternalLocation, AddressLines, PostalBox, Town, Region,
    PostalCode, Country);
support::attribute_ids!(IfcPreDefinedItem: Name);
support::attribute_ids!(IfcPresentationLayerAssignment: Name, Description, AssignedItems,
    Identifier);
support::attribute_ids!(IfcPresentationLayerWithStyle: LayerOn, LayerFrozen, LayerBlocked,
    LayerStyles);
support::attribute_ids!(IfcPresentationStyle: Name);
support::attribute_ids!(IfcPresentationStyleAssignment: Styles);
support::attribute_ids!(IfcProcedure: ProcedureID, ProcedureType, UserDefinedProcedureType);
support::attribute_ids!(IfcProcess: OperatesOn, IsSuccessorFrom, IsPredecessorTo);
support::attribute_ids!(IfcProduct: ObjectPlacement, Representation, ReferencedBy);
support::attribute_ids!(IfcProductDefinitionShape: ShapeOfProduct, HasShapeAspects);
support::attribute_ids!(IfcProductRepresentation: Name, Description, Representations);
support::attribute_ids!(IfcProductsOfCombustionProperties: SpecificHeatCapacity, N20Content,
    COContent, CO2Content);
support::attribute_ids!(IfcProfileDef: ProfileType, ProfileName);
support::attribute_ids!(IfcProfileProperties: ProfileName, ProfileDefinition);
support::attribute_ids!(IfcProject: LongName, Phase, RepresentationContexts, UnitsInContext);
support::attribute_ids!(IfcProjectOrder: Id, PredefinedType, Status);
support::attribute_ids!(IfcProjectOrderRecord: Records, PredefinedType);
support::attribute_ids!(IfcProperty: Name, Description, PropertyForDependance, PropertyDependsOn,
    PartOfComplex);
support::attribute_ids!(IfcPropertyBoundedValue: UpperBoundValue, LowerBoundValue, Unit);
support::attribute_ids!(IfcPropertyConstraintRelationship: RelatingConstraint, RelatedProperties,
    Name, Description);
support::attribute_ids!(IfcPropertyDefinition: HasAssociations);
support::attribute_ids!(IfcPropertyDependencyRelationship: DependingProperty, DependantProperty,
    Name, Description, Expression);
support::attribute_ids!(IfcPropertyEnumeratedValue: EnumerationValues, EnumerationReference);
support::attribute_ids!(IfcPropertyEnumeration: Name, EnumerationValues, Unit);
support::attribute_ids!(IfcPropertyListValue: ListValues, Unit);
support::attribute_ids!(IfcPropertyReferenceValue: UsageName, PropertyReference);
support::attribute_ids!(IfcPropertySet: HasProperties);
support::attribute_ids!(IfcPropertySetDefinition: PropertyDefinitionOf, DefinesType);
support::attribute_ids!(IfcPropertySingleValue: NominalValue, Unit);
support::attribute_ids!(IfcPropertyTableValue: DefiningValues, DefinedValues, Expression,
    DefiningUnit, DefinedUnit);
support::attribute_ids!(IfcProtectiveDeviceType: PredefinedType);
support::attribute_ids!(IfcProxy: ProxyType, Tag);
support::attribute_ids!(IfcPumpType: PredefinedType);
support::attribute_ids!(IfcQuantityArea: AreaValue);
support::attribute_ids!(IfcQuantityCount: CountValue);
support::attribute_ids!(IfcQuantityLength: LengthValue);
support::attribute_ids!(IfcQuantityTime: TimeValue);
support::attribute_ids!(IfcQuantityVolume: VolumeValue);
support::attribute_ids!(IfcQuantityWeight: WeightValue);
support::attribute_ids!(IfcRailing: PredefinedType);
support::attribute_ids!(IfcRailingType: PredefinedType);
support::attribute_ids!(IfcRamp: ShapeType);
support::attribute_ids!(IfcRampFlightType: PredefinedType);
support::attribute_ids!(IfcRationalBezierCurve: WeightsData, Weights);
support::attribute_ids!(IfcRectangleHollowProfileDef: WallThickness, InnerFilletRadius,
    OuterFilletRadius);
support::attribute_ids!(IfcRectangleProfileDef: XDim, YDim);
support::attribute_ids!(IfcRectangularPyramid: XLength, YLength, Height);
support::attribute_ids!(IfcRectangularTrimmedSurface: BasisSurface, U1, V1, U2, V2, Usense, Vsense,
    Dim);
support::attribute_ids!(IfcReferencesValueDocument: ReferencedDocument, ReferencingValues, Name,
    Description);
support::attribute_ids!(IfcRegularTimeSeries: TimeStep, Values);
support::attribute_ids!(IfcReinforcementBarProperties: TotalCrossSectionArea, SteelGrade,
    BarSurface, EffectiveDepth, NominalBarDiameter, BarCount);
support::attribute_ids!(IfcReinforcementDefinitionProperties: DefinitionType,
    ReinforcementSectionDefinitions);
support::attribute_ids!(IfcReinforcingBar: NominalDiameter, CrossSectionArea, BarLength, BarRole,
    BarSurface);
support::attribute_ids!(IfcReinforcingElement: SteelGrade);
support::attribute_ids!(IfcReinforcingMesh: MeshLength, MeshWidth, LongitudinalBarNominalDiameter,
    TransverseBarNominalDiameter, LongitudinalBarCrossSectionArea, TransverseBarCrossSectionArea,
    LongitudinalBarSpacing, TransverseBarSpacing);
support::attribute_ids!(IfcRelAssigns: RelatedObjects, RelatedObjectsType);
support::attribute_ids!(IfcRelAssignsTasks: TimeForTask);
support::attribute_ids!(IfcRelAssignsToActor: RelatingActor, ActingRole);
support::attribute_ids!(IfcRelAssignsToControl: RelatingControl);
support::attribute_ids!(IfcRelAssignsToGroup: RelatingGroup);
support::attribute_ids!(IfcRelAssignsToProcess: RelatingProcess, QuantityInProcess);
support::attribute_ids!(IfcRelAssignsToProduct: RelatingProduct);
support::attribute_ids!(IfcRelAssignsToResource: RelatingResource);
support::attribute_ids!(IfcRelAssociates: RelatedObjects);
support::attribute_ids!(IfcRelAssociatesAppliedValue: RelatingAppliedValue);
support::attribute_ids!(IfcRelAssociatesApproval: RelatingApproval);
support::attribute_ids!(IfcRelAssociatesClassification: RelatingClassification);
support::attribute_ids!(IfcRelAssociatesConstraint: Intent, RelatingConstraint);
support::attribute_ids!(IfcRelAssociatesDocument: RelatingDocument);
support::attribute_ids!(IfcRelAssociatesLibrary: RelatingLibrary);
support::attribute_ids!(IfcRelAssociatesMaterial: RelatingMaterial);
support::attribute_ids!(IfcRelAssociatesProfileProperties: RelatingProfileProperties,
    ProfileSectionLocation, ProfileOrientation);
support::attribute_ids!(IfcRelConnectsElements: ConnectionGeometry, RelatingElement,
    RelatedElement);
support::attribute_ids!(IfcRelConnectsPathElements: RelatingPriorities, RelatedPriorities,
    RelatedConnectionType, RelatingConnectionType);
support::attribute_ids!(IfcRelConnectsPortToElement: RelatingPort, RelatedElement);
support::attribute_ids!(IfcRelConnectsPorts: RelatingPort, RelatedPort, RealizingElement);
support::attribute_ids!(IfcRelConnectsStructuralActivity: RelatingElement,
    RelatedStructuralActivity);
support::attribute_ids!(IfcRelConnectsStructuralElement: RelatingElement, RelatedStructuralMember);
support::attribute_ids!(IfcRelConnectsStructuralMember: RelatingStructuralMember,
    RelatedStructuralConnection, AppliedCondition, AdditionalConditions, SupportedLength,
    ConditionCoordinateSystem);
support::attribute_ids!(IfcRelConnectsWithEccentricity: ConnectionConstraint);
support::attribute_ids!(IfcRelConnectsWithRealizingElements: RealizingElements, ConnectionType);
support::attribute_ids!(IfcRelContainedInSpatialStructure: RelatedElements, RelatingStructure);
support::attribute_ids!(IfcRelCoversBldgElements: RelatingBuildingElement, RelatedCoverings);
support::attribute_ids!(IfcRelCoversSpaces: RelatedSpace, RelatedCoverings);
support::attribute_ids!(IfcRelDecomposes: RelatingObject, RelatedObjects);
support::attribute_ids!(IfcRelDefines: RelatedObjects);
support::attribute_ids!(IfcRelDefinesByProperties: RelatingPropertyDefinition);
support::attribute_ids!(IfcRelDefinesByType: RelatingType);
support::attribute_ids!(IfcRelFillsElement: RelatingOpeningElement, RelatedBuildingElement);
support::attribute_ids!(IfcRelFlowControlElements: RelatedControlElements, RelatingFlowElement);
support::attribute_ids!(IfcRelInteractionRequirements: DailyInteraction, ImportanceRating,
    LocationOfInteraction, RelatedSpaceProgram, RelatingSpaceProgram);
support::attribute_ids!(IfcRelOverridesProperties: OverridingProperties);
support::attribute_ids!(IfcRelProjectsElement: RelatingElement, RelatedFeatureElement);
support::attribute_ids!(IfcRelReferencedInSpatialStructure: RelatedElements, RelatingStructure);
support::attribute_ids!(IfcRelSequence: RelatingProcess, RelatedProcess, TimeLag, SequenceType);
support::attribute_ids!(IfcRelServicesBuildings: RelatingSystem, RelatedBuildings);
support::attribute_ids!(IfcRelSpaceBoundary: RelatingSpace, RelatedBuildingElement,
    ConnectionGeometry, PhysicalOrVirtualBoundary, InternalOrExternalBoundary);
support::attribute_ids!(IfcRelVoidsElement: RelatingBuildingElement, RelatedOpeningElement);
support::attribute_ids!(IfcRelaxation: RelaxationValue, InitialStress);
support::attribute_ids!(IfcRepresentation: ContextOfItems, RepresentationIdentifier,
    RepresentationType, Items, RepresentationMap, LayerAssignments, OfProductRepresentation);
support::attribute_ids!(IfcRepresentationContext: ContextIdentifier, ContextType,
    RepresentationsInContext);
support::attribute_ids!(IfcRepresentationItem: LayerAssignments, StyledByItem);
support::attribute_ids!(IfcRepresentationMap: MappingOrigin, MappedRepresentation, MapUsage);
support::attribute_ids!(IfcResource: ResourceOf);
support::attribute_ids!(IfcRevolvedAreaSolid: Axis, Angle, AxisLine);
support::attribute_ids!(IfcRibPlateProfileProperties: Thickness, RibHeight, RibWidth, RibSpacing,
    Direction);
support::attribute_ids!(IfcRightCircularCone: Height, BottomRadius);
support::attribute_ids!(IfcRightCircularCylinder: Height, Radius);
support::attribute_ids!(IfcRoof: ShapeType);
support::attribute_ids!(IfcRoot: GlobalId, OwnerHistory, Name, Description);
support::attribute_ids!(IfcRoundedEdgeFeature: Radius);
support::attribute_ids!(IfcRoundedRectangleProfileDef: RoundingRadius);
support::attribute_ids!(IfcSIUnit: Prefix, Name, Dimensions);
support::attribute_ids!(IfcSanitaryTerminalType: PredefinedType);
support::attribute_ids!(IfcScheduleTimeControl: ActualStart, EarlyStart, LateStart, ScheduleStart,
    ActualFinish, EarlyFinish, LateFinish, ScheduleFinish, ScheduleDuration, ActualDuration,
    RemainingTime, FreeFloat, TotalFloat, IsCritical, StatusTime, StartFloat, FinishFloat,
    Completion, ScheduleTimeControlAssigned);
support::attribute_ids!(IfcSectionProperties: SectionType, StartProfile, EndProfile);
support::attribute_ids!(IfcSectionReinforcementProperties: LongitudinalStartPosition,
    LongitudinalEndPosition, TransversePosition, ReinforcementRole, SectionDefinition,
    CrossSectionReinforcementDefinitions);
support::attribute_ids!(IfcSectionedSpine: SpineCurve, CrossSections, CrossSectionPositions, Dim);
support::attribute_ids!(IfcSensorType: PredefinedType);
support::attribute_ids!(IfcServiceLife: ServiceLifeType, ServiceLifeDuration);
support::attribute_ids!(IfcServiceLifeFactor: PredefinedType, UpperValue, MostUsedValue,
    LowerValue);
support::attribute_ids!(IfcShapeAspect: ShapeRepresentations, Name, Description,
    ProductDefinitional, PartOfProductDefinitionShape);
support::attribute_ids!(IfcShapeModel: OfShapeAspect);
support::attribute_ids!(IfcShellBasedSurfaceModel: SbsmBoundary, Dim);
support::attribute_ids!(IfcSite: RefLatitude, RefLongitude, RefElevation, LandTitleNumber,
    SiteAddress);
support::attribute_ids!(IfcSlab: PredefinedType);
support::attribute_ids!(IfcSlabType: PredefinedType);
support::attribute_ids!(IfcSlippageConnectionCondition: SlippageX, SlippageY, SlippageZ);
support::attribute_ids!(IfcSolidModel: Dim);
support::attribute_ids!(IfcSoundProperties: IsAttenuating, SoundScale, SoundValues);
support::attribute_ids!(IfcSoundValue: SoundLevelTimeSeries, Frequency, SoundLevelSingleValue);
support::attribute_ids!(IfcSpace: InteriorOrExteriorSpace, ElevationWithFlooring, HasCoverings,
    BoundedBy);
support::attribute_ids!(IfcSpaceHeaterType: PredefinedType);
support::attribute_ids!(IfcSpaceProgram: SpaceProgramIdentifier, MaxRequiredArea, MinRequiredArea,
    RequestedLocation, StandardRequiredArea, HasInteractionReqsFrom, HasInteractionReqsTo);
support::attribute_ids!(IfcSpaceThermalLoadProperties: ApplicableValueRatio, ThermalLoadSource,
    PropertySource, SourceDescription, MaximumValue, MinimumValue, ThermalLoadTimeSeriesValues,
    UserDefinedThermalLoadSource, UserDefinedPropertySource, ThermalLoadType);
support::attribute_ids!(IfcSpaceType: PredefinedType);
support::attribute_ids!(IfcSpatialStructureElement: LongName, CompositionType, ReferencesElements,
    ServicedBySystems, ContainsElements);
support::attribute_ids!(IfcSphere: Radius);
support::attribute_ids!(IfcStackTerminalType: PredefinedType);
support::attribute_ids!(IfcStair: ShapeType);
support::attribute_ids!(IfcStairFlight: NumberOfRiser, NumberOfTreads, RiserHeight, TreadLength);
support::attribute_ids!(IfcStairFlightType: PredefinedType);
support::attribute_ids!(IfcStructuralAction: DestabilizingLoad, CausedBy);
support::attribute_ids!(IfcStructuralActivity: AppliedLoad, GlobalOrLocal,
    AssignedToStructuralItem);
support::attribute_ids!(IfcStructuralAnalysisModel: PredefinedType, OrientationOf2DPlane, LoadedBy,
    HasResults);
support::attribute_ids!(IfcStructuralConnection: AppliedCondition, ConnectsStructuralMembers);
support::attribute_ids!(IfcStructuralConnectionCondition: Name);
support::attribute_ids!(IfcStructuralCurveMember: PredefinedType);
support::attribute_ids!(IfcStructuralItem: AssignedStructuralActivity);
support::attribute_ids!(IfcStructuralLinearAction: ProjectedOrTrue);
support::attribute_ids!(IfcStructuralLinearActionVarying: VaryingAppliedLoadLocation,
    SubsequentAppliedLoads, VaryingAppliedLoads);
support::attribute_ids!(IfcStructuralLoad: Name);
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
support::attribute_ids!(IfcStructuralLoadTemperature: DeltaTConstant, DeltaTY, DeltaTZ);
support::attribute_ids!(IfcStructuralMember: ReferencesElement, ConnectedBy);
support::attribute_ids!(IfcStructuralPlanarAction: ProjectedOrTrue);
support::attribute_ids!(IfcStructuralPlanarActionVarying: VaryingAppliedLoadLocation,
    SubsequentAppliedLoads, VaryingAppliedLoads);
support::attribute_ids!(IfcStructuralProfileProperties: TorsionalConstantX, MomentOfInertiaYZ,
    MomentOfInertiaY, MomentOfInertiaZ, WarpingConstant, ShearCentreZ, ShearCentreY,
    ShearDeformationAreaZ, ShearDeformationAreaY, MaximumSectionModulusY, MinimumSectionModulusY,
    MaximumSectionModulusZ, MinimumSectionModulusZ, TorsionalSectionModulus, CentreOfGravityInX,
    CentreOfGravityInY);
support::attribute_ids!(IfcStructuralReaction: Causes);
support::attribute_ids!(IfcStructuralResultGroup: TheoryType, ResultForLoadGroup, IsLinear,
    ResultGroupFor);
support::attribute_ids!(IfcStructuralSteelProfileProperties: ShearAreaZ, ShearAreaY,
    PlasticShapeFactorY, PlasticShapeFactorZ);
support::attribute_ids!(IfcStructuralSurfaceMember: PredefinedType, Thickness);
support::attribute_ids!(IfcStructuralSurfaceMemberVarying: SubsequentThickness,
    VaryingThicknessLocation, VaryingThickness);
support::attribute_ids!(IfcStyledItem: Item, Styles, Name);
support::attribute_ids!(IfcSubContractResource: SubContractor, JobDescription);
support::attribute_ids!(IfcSubedge: ParentEdge);
support::attribute_ids!(IfcSurfaceCurveSweptAreaSolid: Directrix, StartParam, EndParam,
    ReferenceSurface);
support::attribute_ids!(IfcSurfaceOfLinearExtrusion: ExtrudedDirection, Depth, ExtrusionAxis);
support::attribute_ids!(IfcSurfaceOfRevolution: AxisPosition, AxisLine);
support::attribute_ids!(IfcSurfaceStyle: Side, Styles);
support::attribute_ids!(IfcSurfaceStyleLighting: DiffuseTransmissionColour,
    DiffuseReflectionColour, TransmissionColour, ReflectanceColour);
support::attribute_ids!(IfcSurfaceStyleRefraction: RefractionIndex, DispersionFactor);
support::attribute_ids!(IfcSurfaceStyleRendering: Transparency, DiffuseColour, TransmissionColour,
    DiffuseTransmissionColour, ReflectionColour, SpecularColour, SpecularHighlight,
    ReflectanceMethod);
support::attribute_ids!(IfcSurfaceStyleShading: SurfaceColour);
support::attribute_ids!(IfcSurfaceStyleWithTextures: Textures);
support::attribute_ids!(IfcSurfaceTexture: RepeatS, RepeatT, TextureType, TextureTransform);
support::attribute_ids!(IfcSweptAreaSolid: SweptArea, Position);
support::attribute_ids!(IfcSweptDiskSolid: Directrix, Radius, InnerRadius, StartParam, EndParam);
support::attribute_ids!(IfcSweptSurface: SweptCurve, Position, Dim);
support::attribute_ids!(IfcSwitchingDeviceType: PredefinedType);
support::attribute_ids!(IfcSymbolStyle: StyleOfSymbol);
support::attribute_ids!(IfcSystem: ServicesBuildings);
support::attribute_ids!(IfcTShapeProfileDef: Depth, FlangeWidth, WebThickness, FlangeThickness,
    FilletRadius, FlangeEdgeRadius, WebEdgeRadius, WebSlope, FlangeSlope, CentreOfGravityInY);
support::attribute_ids!(IfcTable: Name, Rows, NumberOfCellsInRow, NumberOfHeadings,
    NumberOfDataRows);
support::attribute_ids!(IfcTableRow: RowCells, IsHeading, OfTable);
support::attribute_ids!(IfcTankType: PredefinedType);
support::attribute_ids!(IfcTask: TaskId, Status, WorkMethod, IsMilestone, Priority);
support::attribute_ids!(IfcTelecomAddress: TelephoneNumbers, FacsimileNumbers, PagerNumber,
    ElectronicMailAddresses, WWWHomePageURL);
support::attribute_ids!(IfcTendon: PredefinedType, NominalDiameter, CrossSectionArea, TensionForce,
    PreStress, FrictionCoefficient, AnchorageSlip, MinCurvatureRadius);
support::attribute_ids!(IfcTerminatorSymbol: AnnotatedCurve);
support::attribute_ids!(IfcTextLiteral: Literal, Placement, Path);
support::attribute_ids!(IfcTextLiteralWithExtent: Extent, BoxAlignment);
support::attribute_ids!(IfcTextStyle: TextCharacterAppearance, TextStyle, TextFontStyle);
support::attribute_ids!(IfcTextStyleFontModel: FontFamily, FontStyle, FontVariant, FontWeight,
    FontSize);
support::attribute_ids!(IfcTextStyleForDefinedFont: Colour, BackgroundColour);
support::attribute_ids!(IfcTextStyleTextModel: TextIndent, TextAlign, TextDecoration,
    LetterSpacing, WordSpacing, TextTransform, LineHeight);
support::attribute_ids!(IfcTextStyleWithBoxCharacteristics: BoxHeight, BoxWidth, BoxSlantAngle,
    BoxRotateAngle, CharacterSpacing);
support::attribute_ids!(IfcTextureCoordinate: AnnotatedSurface);
support::attribute_ids!(IfcTextureCoordinateGenerator: Mode, Parameter);
support::attribute_ids!(IfcTextureMap: TextureMaps);
support::attribute_ids!(IfcTextureVertex: Coordinates);
support::attribute_ids!(IfcThermalMaterialProperties: SpecificHeatCapacity, BoilingPoint,
    FreezingPoint, ThermalConductivity);
support::attribute_ids!(IfcTimeSeries: Name, Description, StartTime, EndTime, TimeSeriesDataType,
    DataOrigin, UserDefinedDataOrigin, Unit, DocumentedBy);
support::attribute_ids!(IfcTimeSeriesReferenceRelationship: ReferencedTimeSeries,
    TimeSeriesReferences);
support::attribute_ids!(IfcTimeSeriesSchedule: ApplicableDates, TimeSeriesScheduleType, TimeSeries);
support::attribute_ids!(IfcTimeSeriesValue: ListValues);
support::attribute_ids!(IfcTransformerType: PredefinedType);
support::attribute_ids!(IfcTransportElement: OperationType, CapacityByWeight, CapacityByNumber);
support::attribute_ids!(IfcTransportElementType: PredefinedType);
support::attribute_ids!(IfcTrapeziumProfileDef: BottomXDim, TopXDim, YDim, TopXOffset);
support::attribute_ids!(IfcTrimmedCurve: BasisCurve, Trim1, Trim2, SenseAgreement,
    MasterRepresentation);
support::attribute_ids!(IfcTubeBundleType: PredefinedType);
support::attribute_ids!(IfcTwoDirectionRepeatFactor: SecondRepeatFactor);
support::attribute_ids!(IfcTypeObject: ApplicableOccurrence, HasPropertySets, ObjectTypeOf);
support::attribute_ids!(IfcTypeProduct: RepresentationMaps, Tag);
support::attribute_ids!(IfcUShapeProfileDef: Depth, FlangeWidth, WebThickness, FlangeThickness,
    FilletRadius, EdgeRadius, FlangeSlope, CentreOfGravityInX);
support::attribute_ids!(IfcUnitAssignment: Units);
support::attribute_ids!(IfcUnitaryEquipmentType: PredefinedType);
support::attribute_ids!(IfcValveType: PredefinedType);
support::attribute_ids!(IfcVector: Orientation, Magnitude, Dim);
support::attribute_ids!(IfcVertexBasedTextureMap: TextureVertices, TexturePoints);
support::attribute_ids!(IfcVertexLoop: LoopVertex);
support::attribute_ids!(IfcVertexPoint: VertexGeometry);
support::attribute_ids!(IfcVibrationIsolatorType: PredefinedType);
support::attribute_ids!(IfcVirtualGridIntersection: IntersectingAxes, OffsetDistances);
support::attribute_ids!(IfcWallType: PredefinedType);
support::attribute_ids!(IfcWasteTerminalType: PredefinedType);
support::attribute_ids!(IfcWaterProperties: IsPotable, Hardness, AlkalinityConcentration,
    AcidityConcentration, ImpuritiesContent, PHLevel, DissolvedSolidsContent);
support::attribute_ids!(IfcWindow: OverallHeight, OverallWidth);
support::attribute_ids!(IfcWindowLiningProperties: LiningDepth, LiningThickness, TransomThickness,
    MullionThickness, FirstTransomOffset, SecondTransomOffset, FirstMullionOffset,
    SecondMullionOffset, ShapeAspectStyle);
support::attribute_ids!(IfcWindowPanelProperties: OperationType, PanelPosition, FrameDepth,
    FrameThickness, ShapeAspectStyle);
support::attribute_ids!(IfcWindowStyle: ConstructionType, OperationType, ParameterTakesPrecedence,
    Sizeable);
support::attribute_ids!(IfcWorkControl: Identifier, CreationDate, Creators, Purpose, Duration,
    TotalFloat, StartTime, FinishTime, WorkControlType, UserDefinedControlType);
support::attribute_ids!(IfcZShapeProfileDef: Depth, FlangeWidth, WebThickness, FlangeThickness,
    FilletRadius, EdgeRadius);
