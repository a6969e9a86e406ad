// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! Constants for the index of each entity, type and attribute in the schema's tables.

use ::express_runtime::private as support;

support::ids!(entity, EntityId, [
    A3mDataQualityCriteriaRepresentation, A3mDataQualityCriterion,
    A3mDataQualityCriterionSpecificAppliedValue, A3mDataQualityInspectedModelAndTheResult,
    A3mDataQualityInspectionCriterionReportItem, A3mDataQualityInspectionInstanceReportItem,
    A3mDataQualityInspectionResult, A3mDataQualityInspectionResultRepresentation,
    A3mDataQualityTargetAccuracyAssociation, A3mDetailedReportRequest,
    A3mEquivalenceAccuracyAssociation, A3mEquivalenceAssessmentByLogicalTest,
    A3mEquivalenceAssessmentByNumericalTest, A3mEquivalenceCriteriaRepresentation,
    A3mEquivalenceCriterion, A3mEquivalenceCriterionForAssembly, A3mEquivalenceCriterionForShape,
    A3mEquivalenceCriterionOfAssemblyDataStructure,
    A3mEquivalenceCriterionOfComponentPropertyDifference,
    A3mEquivalenceCriterionOfDetailedAssemblyDataContent,
    A3mEquivalenceCriterionOfDetailedShapeDataContent,
    A3mEquivalenceCriterionOfRepresentativeAssemblyPropertyValue,
    A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
    A3mEquivalenceCriterionOfShapeDataStructure,
    A3mEquivalenceCriterionReportItemWithMeasuredValue,
    A3mEquivalenceCriterionWithSpecifiedElements, A3mEquivalenceInspectionInstanceReportItem,
    A3mEquivalenceInspectionRequirementWithValues, A3mEquivalenceInspectionResultRepresentation,
    A3mEquivalenceInspectionResultRepresentationForAssembly,
    A3mEquivalenceInspectionResultRepresentationForShape,
    A3mEquivalenceSummaryReportRequestWithRepresentativeValue, A3mErroneousPmiData,
    A3mErroneousTriangulatedShapeData, A3mExtremeInstance, A3mInaptPmiData,
    A3mInaptTriangulatedShapeData, A3mInspectedModelAndInspectionResultRelationship,
    A3mInstanceReportItemWithExtremeInstances, A3mPmiDataQualityCriterion,
    A3mPmiDataQualityInspectionResult, A3mSummaryReportRequestWithRepresentativeValue,
    A3mTriangulatedShapeDataQualityCriterion, A3mTriangulatedShapeDataQualityInspectionResult,
    A3maAssemblyAndShapeCriteriaRelationship,
    A3maEquivalenceCriterionAssessmentThresholdRelationship, A3maEquivalenceInspectionResult,
    A3maLengthMeasureAndContextDependentMeasurePair, A3msEquivalenceCriterionWithSpecifiedElements,
    A3msEquivalenceInspectionResult, AbruptChangeOfSurfaceNormal,
    AbruptNormalChangeOfAdjacentFaces, AbruptNormalChangeOfAdjacentTriangles, AbsFunction,
    AbsorbedDoseMeasureWithUnit, AbsorbedDoseUnit, AbstractVariable, AbstractedExpressionFunction,
    AccelerationMeasureWithUnit, AccelerationUnit, AcosFunction, Action, ActionActual,
    ActionAssignment, ActionDirective, ActionDirectiveRelationship, ActionHappening, ActionMethod,
    ActionMethodAssignment, ActionMethodRelationship, ActionMethodRole, ActionMethodToSelectFrom,
    ActionMethodWithAssociatedDocuments, ActionMethodWithAssociatedDocumentsConstrained,
    ActionProperty, ActionPropertyRepresentation, ActionRelationship, ActionRequestAssignment,
    ActionRequestSolution, ActionRequestStatus, ActionResource, ActionResourceRelationship,
    ActionResourceRequirement, ActionResourceRequirementRelationship, ActionResourceType,
    ActionStatus, ActuatedKinematicPair, AddElement, AdditiveManufacturingBuildPlateRelationship,
    AdditiveManufacturingSetup, AdditiveManufacturingSetupRelationship,
    AdditiveManufacturingSetupWorkpieceRelationship,
    AdditiveManufacturingSupportStructureGeometryRelationship, Address, AdjacentTrianglePair,
    AdjacentTriangulatedFacePair, AdvancedBrepShapeRepresentation, AdvancedFace, AdvisoryTaskStep,
    AgcWithDimension, AggregateIdAttribute, AllAroundShapeAspect, AlternateProductRelationship,
    AlternativeSolutionRelationship, AmountOfSubstanceMeasureWithUnit, AmountOfSubstanceUnit,
    AnalysisAssignment, AnalysisItem, AnalysisModel, AnalysisRepresentationContext, AndExpression,
    AngleAssemblyConstraintWithDimension, AngleDirectionReference, AngleGeometricConstraint,
    AngularDimension, AngularLocation, AngularSize, AngularityTolerance, AnnotationCurveOccurrence,
    AnnotationFillArea, AnnotationFillAreaOccurrence, AnnotationOccurrence,
    AnnotationOccurrenceAssociativity, AnnotationOccurrenceRelationship,
    AnnotationPlaceholderLeaderLine, AnnotationPlaceholderOccurrence,
    AnnotationPlaceholderOccurrenceWithLeaderLine, AnnotationPlane, AnnotationPointOccurrence,
    AnnotationSubfigureOccurrence, AnnotationSymbol, AnnotationSymbolOccurrence, AnnotationText,
    AnnotationTextCharacter, AnnotationTextOccurrence, AnnotationToAnnotationLeaderLine,
    AnnotationToModelLeaderLine, Ap242AssignmentObjectRelationship, Apex, ApllPoint,
    ApllPointWithSurface, ApplicationContext, ApplicationContextElement,
    ApplicationDefinedFunction, ApplicationProtocolDefinition, AppliedActionAssignment,
    AppliedActionMethodAssignment, AppliedActionRequestAssignment, AppliedApprovalAssignment,
    AppliedApprovalScope, AppliedArea, AppliedAttributeClassificationAssignment,
    AppliedCertificationAssignment, AppliedClassificationAssignment,
    AppliedClassificationAssignmentRelationship, AppliedContractAssignment,
    AppliedDateAndTimeAssignment, AppliedDateAssignment, AppliedDescriptionTextAssignment,
    AppliedDescriptionTextAssignmentRelationship, AppliedDirectedActionAssignment,
    AppliedDocumentReference, AppliedDocumentUsageConstraintAssignment,
    AppliedEffectivityAssignment, AppliedEventOccurrenceAssignment, AppliedExperienceAssignment,
    AppliedExperienceTypeAssignment, AppliedExternalIdentificationAssignment,
    AppliedExternalIdentificationAssignmentRelationship, AppliedGroupAssignment,
    AppliedIdentificationAssignment, AppliedIneffectivityAssignment, AppliedLocationAssignment,
    AppliedLocationRepresentationAssignment, AppliedNameAssignment, AppliedOrganizationAssignment,
    AppliedOrganizationTypeAssignment, AppliedOrganizationalProjectAssignment,
    AppliedPersonAndOrganizationAssignment, AppliedPersonTypeAssignment,
    AppliedPersonTypeDefinitionAssignment, AppliedPositionInOrganizationAssignment,
    AppliedPositionInOrganizationAssignmentGroupAssignment,
    AppliedPositionInOrganizationGroupAssignment, AppliedPositionInOrganizationTypeAssignment,
    AppliedPresentedItem, AppliedProjectGroupNameAssignment, AppliedQualificationTypeAssignment,
    AppliedSecurityClassificationAssignment, AppliedStateObservedAssignment,
    AppliedStateTypeAssignment, AppliedTimeIntervalAssignment, AppliedUsageRight, Approval,
    ApprovalAssignment, ApprovalDateTime, ApprovalPersonOrganization, ApprovalRelationship,
    ApprovalRole, ApprovalStatus, AreaBasedLlai, AreaInSet, AreaMeasureWithUnit, AreaUnit,
    AreaWithOuterBoundary, ArrayPlacementGroup, AscribableState, AscribableStateRelationship,
    AsinFunction, AssemblyBondDefinition, AssemblyJoint,
    ComponentMatingConstraintCondition, ConnectionZoneBasedAssemblyJoint,
    AssemblyComponent, AssemblyComponentUsage, AssemblyComponentUsageSubstitute,
    AssemblyGeometricConstraint, AssemblyGroupComponent,
    AssemblyGroupComponentDefinitionPlacementLink, AssemblyShapeConstraint,
    AssemblyShapeConstraintItemRelationship, AssemblyShapeJoint,
    AssemblyShapeJointItemRelationship, AssignedAnalysis, AssignedRequirement,
    AssignmentObjectRelationship, AtanFunction, AtomBasedLiteral, AtomicFormula,
    AttachmentSlotAsPlanned, AttachmentSlotAsRealized, AttachmentSlotDesign,
    AttachmentSlotDesignToPlanned, AttachmentSlotDesignToRealized, AttachmentSlotOnProduct,
    AttachmentSlotPlannedToRealized, AttributeAssertion, AttributeClassificationAssignment,
    AttributeLanguageAssignment, AttributeValueAssignment, AttributeValueRole,
    AuxiliaryGeometricRepresentationItem, AuxiliaryLeaderLine, Axis1Placement, Axis2Placement2d,
    Axis2Placement3d,
    BSplineBasis, BSplineCurve, BSplineCurveKnotLocator, BSplineCurveSegment,
    BSplineCurveWithKnots, BSplineFunction, BSplineSurface, BSplineSurfaceKnotLocator,
    BSplineSurfacePatch, BSplineSurfaceStrip, BSplineSurfaceWithKnots, BSplineVolume,
    BSplineVolumeWithKnots, BackChainingRule, BackChainingRuleBody, BackgroundColour, BandedMatrix,
    BarringHole, BasicRoundHole, BasicRoundHoleOccurrence, BasicRoundHoleOccurrenceInAssembly,
    BasicSparseMatrix, Bead, BeadEnd, BetweenShapeAspect, BeveledSheetRepresentation, BezierCurve,
    BezierSurface, BezierVolume, BinaryAssemblyConstraint, BinaryBooleanExpression,
    BinaryFunctionCall, BinaryGenericExpression, BinaryLiteral, BinaryNumericExpression,
    BinaryRepresentationItem, Block, BlockVolume, BooleanDefinedFunction, BooleanExpression,
    BooleanLiteral, BooleanRepresentationItem, BooleanResult, BooleanResult2d, BooleanVariable,
    Boss, BossTop, BoundParameterEnvironment, BoundVariableSemantics, BoundVariationalParameter,
    BoundaryCurve, BoundaryCurveOfBSplineOrRectangularCompositeSurface, BoundedCurve,
    BoundedCurveWithLength, BoundedPcurve, BoundedSurface, BoundedSurfaceCurve, BoxDomain,
    BoxedHalfSpace, BreakdownContext, BreakdownElementGroupAssignment, BreakdownElementRealization,
    BreakdownElementUsage, BreakdownOf, BrepWithVoids, ButtSpliceArea,
    ButtSpliceAreaLlaiSpecification, BytesRepresentationItem,
    CalendarDate, CameraImage, CameraImage2dWithScale, CameraImage3dWithScale, CameraModel,
    CameraModelD2, CameraModelD3, CameraModelD3MultiClipping,
    CameraModelD3MultiClippingIntersection, CameraModelD3MultiClippingUnion,
    CameraModelD3WithHlhsr, CameraModelWithLightSources, CameraUsage, CapacitanceMeasureWithUnit,
    CapacitanceUnit, Cartesian11, CartesianComplexNumberRegion, CartesianPoint,
    CartesianTransformationOperator, CartesianTransformationOperator2d,
    CartesianTransformationOperator3d, CausalConsequence, CcDesignApproval, CcDesignCertification,
    CcDesignContract, CcDesignDateAndTimeAssignment, CcDesignPersonAndOrganizationAssignment,
    CcDesignSecurityClassification, CcDesignSpecificationReference, CdgcWithDimension,
    CelsiusTemperatureMeasureWithUnit, CentreOfSymmetry, Certification, CertificationAssignment,
    CertificationType, ChainBasedGeometricItemSpecificUsage,
    ChainBasedItemIdentifiedRepresentationUsage, Chamfer, ChamferOffset, Change,
    ChangeCompositionRelationship, ChangeElement, ChangeElementSequence, ChangeGroup,
    ChangeGroupAssignment, ChangeRequest, CharacterGlyphFontUsage, CharacterGlyphStyleOutline,
    CharacterGlyphStyleStroke, CharacterGlyphSymbol, CharacterGlyphSymbolOutline,
    CharacterGlyphSymbolStroke, CharacteristicDataColumnHeader, CharacteristicDataColumnHeaderLink,
    CharacteristicDataTableHeader, CharacteristicDataTableHeaderDecomposition, CharacteristicType,
    CharacterizedChainBasedItemWithinRepresentation, CharacterizedClass, CharacterizedExperience,
    CharacterizedItemWithinRepresentation, CharacterizedLocationObject, CharacterizedObject,
    CharacterizedObjectRelationship, CharacterizedPersonTypeDefinition,
    CharacterizedProductConceptFeature, CharacterizedProductConceptFeatureCategory,
    CharacterizedRepresentation, Circle, CircularArea, CircularClosedProfile, CircularInvolute,
    CircularPath, CircularPattern, CircularRunoutTolerance, Class, ClassByExtension,
    ClassByIntension, ClassSystem, ClassUsageEffectivityContextAssignment,
    ClassificationAssignment, ClassificationAssignmentRelationship, ClassificationRole,
    ClgcWithDimension, ClosedCurveStyleParameters, ClosedPathProfile, ClosedShell, Clothoid,
    CoaxialAssemblyConstraint, CoaxialGeometricConstraint, CoaxialityTolerance, Collection,
    CollectionAssignment, CollectionMembership, CollectionRelationship, CollectionVersion,
    CollectionVersionRelationship, CollectionVersionSequenceRelationship, CollectionViewDefinition,
    Colour, ColourRgb, ColourSpecification, CommonDatum, ComparisonEqual, ComparisonExpression,
    ComparisonGreater, ComparisonGreaterEqual, ComparisonLess, ComparisonLessEqual,
    ComparisonNotEqual, ComplexArea, ComplexClause, ComplexConjunctiveClause,
    ComplexDisjunctiveClause, ComplexNumberLiteral, ComplexNumberLiteralPolar, ComplexShelledSolid,
    ComplexTriangulatedFace, ComplexTriangulatedSurfaceSet, ComponentDefinition, ComponentFeature,
    ComponentFeatureJoint, ComponentFeatureRelationship, ComponentPathShapeAspect,
    ComponentTerminal, CompositeAssemblySequenceDefinition, CompositeAssemblyTable, CompositeCurve,
    CompositeCurveOnSurface, CompositeCurveSegment, CompositeCurveTransitionLocator,
    CompositeGroupShapeAspect, CompositeHole, CompositeMaterialDesignation, CompositeShapeAspect,
    CompositeSheetRepresentation, CompositeText, CompositeTextWithAssociatedCurves,
    CompositeTextWithBlankingBox, CompositeTextWithDelineation, CompositeTextWithExtent,
    CompositeUnitShapeAspect, CompoundFeature, CompoundRepresentationItem,
    CompoundShapeRepresentation, ConcatExpression, ConcentricityTolerance, ConceptFeatureOperator,
    ConceptFeatureRelationship, ConceptFeatureRelationshipWithCondition, ConcurrentActionMethod,
    ConcurrentTaskElement, Condition, ConditionalConceptFeature, ConditionalConfiguration,
    ConditionalEffectivity, ConductanceMeasureWithUnit, ConductanceUnit, ConfigurableItem,
    ConfigurationDesign, ConfigurationEffectivity, ConfigurationItem,
    ConfigurationItemHierarchicalRelationship, ConfigurationItemRelationship,
    ConfigurationItemRevisionSequence, ConfiguredEffectivityAssignment,
    ConfiguredEffectivityContextAssignment, Conic, ConicalSteppedHoleTransition, ConicalSurface,
    ConnectedEdgeSet, ConnectedEdgeSubSet, ConnectedFaceSet, ConnectedFaceSubSet,
    ConnectionDefinitionToConnection, ConnectionZoneInterfacePlaneRelationship,
    ConnectivityDefinition, ConnectivityDefinitionItemRelationship, ConstantFunction,
    ConstituentShapeAspect, ConstrainedKinematicMotionRepresentation,
    ConstructiveGeometryRepresentation, ConstructiveGeometryRepresentationRelationship,
    ContactFeature, ContactFeatureDefinition, ContactFeatureDefinitionFitRelationship,
    ContactFeatureFitRelationship, ContactRatioRepresentation, ContactingFeature,
    ContainedAcceptance, ContainedAnalysis, ContainedCommunication, ContainedEstimation,
    ContainedEvaluation, ContainedIdentification, ContainedTreatments, ContainingMessage,
    ContextDependentActionMethodRelationship, ContextDependentActionRelationship,
    ContextDependentInvisibility, ContextDependentKinematicLinkRepresentation,
    ContextDependentOverRidingStyledItem, ContextDependentShapeRepresentation,
    ContextDependentUnit, ContinuousShapeAspect, Contract, ContractAssignment,
    ContractRelationship, ContractType, ConversionBasedUnit, ConvexHexahedron,
    CoordinatedUniversalTimeOffset, CoordinatesList, CoreSample, CoreSampleLlaiSpecification,
    CosFunction, CounterboreHoleDefinition, CounterboreHoleOccurrence,
    CounterboreHoleOccurrenceInAssembly, CounterdrillHoleDefinition, CounterdrillHoleOccurrence,
    CounterdrillHoleOccurrenceInAssembly, CountersinkHoleDefinition, CountersinkHoleOccurrence,
    CountersinkHoleOccurrenceInAssembly, CriterionReportItemWithNumberOfInstances,
    CriterionReportItemWithValue, CrossSectionalAlternativeShapeElement,
    CrossSectionalGroupShapeElement, CrossSectionalGroupShapeElementWithLacing,
    CrossSectionalGroupShapeElementWithTubularCover, CrossSectionalOccurrenceShapeElement,
    CrossSectionalPartShapeElement, Csg2dShapeRepresentation, CsgPrimitiveSolid2d,
    CsgShapeRepresentation, CsgSolid, CsgSolid2d, CubicBezierTessellatedEdge,
    CubicBezierTriangulatedFace, CubicTessellatedConnectingEdge, Currency, CurrencyMeasureWithUnit,
    CurrentChangeElementAssignment, Curve, Curve11, CurveBasedPath, CurveBasedPathWithOrientation,
    CurveBasedPathWithOrientationAndParameters, CurveBoundedSurface, CurveDimension,
    CurveDistanceGeometricConstraint, CurveLengthGeometricConstraint, CurveReplica,
    CurveSegmentSet, CurveSmoothnessGeometricConstraint, CurveStyle, CurveStyleFont,
    CurveStyleFontAndScaling, CurveStyleFontPattern, CurveStyleParametersRepresentation,
    CurveStyleParametersWithEnds, CurveStyleRendering, CurveSweptSolidShapeRepresentation,
    CurveWithExcessiveSegments, CurveWithSmallCurvatureRadius, CyclideSegmentSolid, Cylindrical11,
    CylindricalPair, CylindricalPairValue, CylindricalPairWithRange, CylindricalPoint,
    CylindricalSurface, CylindricalVolume, CylindricityTolerance,
    DartingArea, DartingAreaLlaiSpecification, DataEnvironment,
    DataEquivalenceAssessmentSpecification, DataEquivalenceCriteriaRepresentation,
    DataEquivalenceCriterion, DataEquivalenceCriterionAssessmentAssociation,
    DataEquivalenceCriterionInspectionAssociation, DataEquivalenceDefinition,
    DataEquivalenceDefinitionRelationship, DataEquivalenceDefinitionRepresentationRelationship,
    DataEquivalenceInspectedElementPair, DataEquivalenceInspectionCriterionReport,
    DataEquivalenceInspectionCriterionReportItem, DataEquivalenceInspectionInstanceReport,
    DataEquivalenceInspectionInstanceReportItem, DataEquivalenceInspectionReport,
    DataEquivalenceInspectionRequirement, DataEquivalenceInspectionResult,
    DataEquivalenceInspectionResultRepresentation, DataEquivalenceInspectionResultWithJudgement,
    DataEquivalenceReportRequest, DataQualityAssessmentMeasurementAssociation,
    DataQualityAssessmentSpecification, DataQualityCriteriaRepresentation, DataQualityCriterion,
    DataQualityCriterionAssessmentAssociation, DataQualityCriterionMeasurementAssociation,
    DataQualityDefinition, DataQualityDefinitionRelationship,
    DataQualityDefinitionRepresentationRelationship, DataQualityInspectionCriterionReport,
    DataQualityInspectionCriterionReportItem, DataQualityInspectionInstanceReport,
    DataQualityInspectionInstanceReportItem, DataQualityInspectionReport,
    DataQualityInspectionResult, DataQualityInspectionResultRepresentation,
    DataQualityInspectionResultWithJudgement, DataQualityMeasurementRequirement,
    DataQualityReportMeasurementAssociation, DataQualityReportRequest, Date, DateAndTime,
    DateAndTimeAssignment, DateAssignment, DateRepresentationItem, DateRole,
    DateTimeRepresentationItem, DateTimeRole, DatedEffectivity, Datum, DatumFeature,
    DatumFeatureCallout, DatumReference, DatumReferenceCompartment, DatumReferenceElement,
    DatumReferenceModifierWithValue, DatumSystem, DatumSystemForCompositeGroupElement, DatumTarget,
    DatumTargetCallout, DecisionPoint, DefaultModelGeometricView, DefaultToleranceTable,
    DefaultToleranceTableCell, DefinedCharacterGlyph, DefinedConstraint, DefinedFunction,
    DefinedSymbol, DefiniteIntegralExpression, DefiniteIntegralFunction,
    DefinitionalProductDefinitionUsage, DefinitionalRepresentation,
    DefinitionalRepresentationRelationship, DefinitionalRepresentationRelationshipWithSameContext,
    DegeneratePcurve, DegenerateToroidalSurface, DeleteElement,
    DependentProductDefinitionExchangeContext, DependentVariableDefinition, DerivedShapeAspect,
    DerivedUnit, DerivedUnitElement, DescriptionAttribute, DescriptionText,
    DescriptionTextAssignment, DescriptionTextAssignmentRelationship,
    DescriptiveRepresentationItem, DesignContext, DesignMakeFromRelationship,
    DetailedEquivalenceReportRequest, DetailedEquivalenceReportRequestWithNumberOfInstances,
    DetailedReportRequest, DetailedReportRequestWithNumberOfData, DiameterDimension,
    DielectricConstantMeasureWithUnit, DifferentAngleOfAssemblyConstraint,
    DifferentAssemblyCentroid, DifferentAssemblyCentroidUsingNotionalSolid,
    DifferentAssemblyConstraintType, DifferentAssemblyVolume, DifferentBoundingBox,
    DifferentCentroid, DifferentComponentIdentificationViaMultiLevelReference,
    DifferentComponentShape, DifferentComponentType, DifferentCurveLength,
    DifferentLengthOfAssemblyConstraint, DifferentNumberOfClosedShell, DifferentNumberOfComponents,
    DifferentNumberOfGeometricElements, DifferentNumberOfGeometricElementsWireframeModel,
    DifferentNumberOfTopologicalElements, DifferentNumberOfTopologicalElementsWireframeModel,
    DifferentPlacementOfComponent, DifferentSurfaceArea, DifferentSurfaceNormal, DifferentVolume,
    DimensionCallout, DimensionCalloutComponentRelationship, DimensionCalloutRelationship,
    DimensionCurve, DimensionCurveDirectedCallout, DimensionCurveTerminator,
    DimensionCurveTerminatorToProjectionCurveAssociativity, DimensionPair,
    DimensionRelatedToleranceZoneElement, DimensionTextAssociativity,
    DimensionalCharacteristicRepresentation, DimensionalExponents, DimensionalLocation,
    DimensionalLocationWithDatumFeature, DimensionalLocationWithNormalConstraint,
    DimensionalLocationWithPath, DimensionalSize, DimensionalSizeWithDatumFeature,
    DimensionalSizeWithPath, DirectedAction, DirectedActionAssignment, DirectedAngle,
    DirectedDimensionalLocation, DirectedToleranceZone, Direction, DirectionFeatureToleranceZone,
    DirectionShapeRepresentation, DisallowedAssemblyRelationshipUsage, DisconnectedFaceSet,
    DiscontinuousGeometry, DivExpression, Document, DocumentFile, DocumentIdentifier,
    DocumentIdentifierAssignment, DocumentProductAssociation, DocumentProductEquivalence,
    DocumentReference, DocumentRelationship, DocumentRepresentationType, DocumentType,
    DocumentUsageConstraint, DocumentUsageConstraintAssignment, DocumentUsageRole,
    DoseEquivalentMeasureWithUnit, DoseEquivalentUnit, DoubleOffsetShelledSolid,
    DrapedDefinedTransformation, DrapedOrientationAngle, DraughtingAnnotationOccurrence,
    DraughtingCallout, DraughtingCalloutRelationship, DraughtingElements, DraughtingModel,
    DraughtingModelItemAssociation, DraughtingModelItemAssociationWithExternalImagePlacement,
    DraughtingModelItemAssociationWithPlaceholder, DraughtingPreDefinedColour,
    DraughtingPreDefinedCurveFont, DraughtingPreDefinedTextFont, DraughtingSpecificationReference,
    DraughtingSubfigureRepresentation, DraughtingSymbolRepresentation,
    DraughtingTextLiteralWithDelineation, DraughtingTitle, DrawingDefinition, DrawingRevision,
    DrawingRevisionSequence, DrawingSheetLayout, DrawingSheetRevision,
    DrawingSheetRevisionSequence, DrawingSheetRevisionUsage, DupinCyclideSurface, DuplicatedDatum,
    EccentricCone, EccentricConicalVolume, Edge,
    EdgeBasedTopologicalRepresentationWithLengthConstraint, EdgeBasedWireframeModel,
    EdgeBasedWireframeShapeRepresentation, EdgeBlendedSolid, EdgeBoundedCurveWithLength, EdgeCurve,
    EdgeLoop, EdgeRound, EdgeSealing, EdgeSealingLlaiSpecification, EdgeWithExcessiveSegments,
    Effectivity, EffectivityAssignment, EffectivityContextAssignment, EffectivityContextRole,
    EffectivityRelationship, ElectricChargeMeasureWithUnit, ElectricChargeUnit,
    ElectricCurrentMeasureWithUnit, ElectricCurrentUnit, ElectricPotentialMeasureWithUnit,
    ElectricPotentialUnit, ElementaryBrepShapeRepresentation, ElementaryFunction, ElementarySpace,
    ElementarySurface, Ellipse, Ellipsoid, EllipsoidVolume, EllipticArea, EndTask,
    EnergyMeasureWithUnit, EnergyUnit, EntirelyNarrowFace, EntirelyNarrowSolid,
    EntirelyNarrowSurface, EntityAssertion, EnumReferencePrefix, Envelope, EnvelopeRelationship,
    Environment, EqualParameterConstraint, EqualsExpression,
    EquivalenceInstanceReportItemWithNotableInstances, EquivalenceNotableInstance,
    ErroneousBSplineCurveDefinition, ErroneousBSplineSurfaceDefinition, ErroneousData,
    ErroneousGeometry, ErroneousManifoldSolidBrep, ErroneousPmiRepresentation,
    ErroneousRelationOfPmiAndFeature, ErroneousTopology, ErroneousTopologyAndGeometryRelationship,
    EvaluatedCharacteristic, EvaluatedCharacteristicOfProductAsIndividualTestResult,
    EvaluatedDegeneratePcurve, EvaluationProductDefinition, EventOccurrence,
    EventOccurrenceAssignment, EventOccurrenceCharacterizedObject, EventOccurrenceRelationship,
    EventOccurrenceRole, EventProbability, Evidence, ExcessiveUseOfGroups, ExcessiveUseOfLayers,
    ExcessivelyHighDegreeCurve, ExcessivelyHighDegreeSurface,
    ExclusiveProductConceptFeatureCategory, ExecutedAction, ExitLoop, ExpFunction,
    ExpandedUncertainty, Experience, ExperienceAssignment, ExperienceRole, ExperienceType,
    ExperienceTypeAssignment, ExperienceTypeRelationship, ExperienceTypeRole,
    ExplicitCompositeHole, ExplicitConstraint, ExplicitGeometricConstraint,
    ExplicitProceduralGeometricRepresentationItemRelationship,
    ExplicitProceduralRepresentationItemRelationship, ExplicitProceduralRepresentationRelationship,
    ExplicitProceduralShapeRepresentationRelationship, ExplicitRoundHole, ExplicitTableFunction,
    Expression, ExpressionConversionBasedUnit, ExpressionDenotedFunction,
    ExpressionExtensionNumeric, ExpressionExtensionString, ExpressionExtensionToSelect,
    ExtendedTupleSpace, Extension, Extent, ExternalClassLibrary, ExternalIdentificationAssignment,
    ExternalIdentificationAssignmentRelationship, ExternalImagePlacementInCallout, ExternalSource,
    ExternalSourceRelationship, ExternallyConditionedDataQualityCriteriaRepresentation,
    ExternallyConditionedDataQualityCriterion,
    ExternallyConditionedDataQualityInspectionInstanceReportItem,
    ExternallyConditionedDataQualityInspectionResult,
    ExternallyConditionedDataQualityInspectionResultRepresentation,
    ExternallyDefinedCharacterGlyph, ExternallyDefinedClass, ExternallyDefinedColour,
    ExternallyDefinedContextDependentUnit, ExternallyDefinedConversionBasedUnit,
    ExternallyDefinedCurrency, ExternallyDefinedCurveFont, ExternallyDefinedDimensionDefinition,
    ExternallyDefinedFeatureDefinition, ExternallyDefinedGeneralProperty,
    ExternallyDefinedHatchStyle, ExternallyDefinedItem, ExternallyDefinedItemRelationship,
    ExternallyDefinedItemWithMultipleReferences, ExternallyDefinedMarker,
    ExternallyDefinedPictureRepresentationItem, ExternallyDefinedRepresentation,
    ExternallyDefinedRepresentationItem, ExternallyDefinedString, ExternallyDefinedStyle,
    ExternallyDefinedSymbol, ExternallyDefinedTerminatorSymbol, ExternallyDefinedTextFont,
    ExternallyDefinedTile, ExternallyDefinedTileStyle, ExternallyListedData, ExtremeInstance,
    ExtremePatchWidthVariation, ExtrudedAreaSolid, ExtrudedFaceSolid,
    ExtrudedFaceSolidWithDraftAngle, ExtrudedFaceSolidWithMultipleDraftAngles,
    ExtrudedFaceSolidWithTrimConditions,
    Face, FaceBasedSurfaceModel, FaceBound, FaceOuterBound, FaceShapeRepresentation,
    FaceShapeRepresentationRelationship, FaceSurface, FaceSurfaceShapeAspect,
    FaceSurfaceWithExcessivePatchesInOneDirection, FacetedBrep, FacetedBrepShapeRepresentation,
    FacetedPrimitive, FactType, FeatureComponentDefinition, FeatureComponentRelationship,
    FeatureDefinition, FeatureDefinitionWithConnectionArea, FeatureForDatumTargetRelationship,
    FeatureInPanel, FeaturePattern, FiberOrientationAngleToleranceDeviationArea,
    FiberOrientationAngleToleranceDeviationAreaLlaiSpecification, FillAreaStyle,
    FillAreaStyleColour, FillAreaStyleHatching, FillAreaStyleTileColouredRegion,
    FillAreaStyleTileCurveWithStyle, FillAreaStyleTileSymbolWithStyle, FillAreaStyleTiles, Fillet,
    FinalSolution, FiniteFunction, FiniteIntegerInterval, FiniteRealInterval, FiniteSpace,
    FixedConstituentAssemblyConstraint, FixedElementGeometricConstraint, FixedInstanceAttributeSet,
    FixedReferenceSweptSurface, FlatFace, FlatPatternPlyRepresentationRelationship,
    FlatnessTolerance, ForceMeasureWithUnit, ForceUnit, FormatFunction, ForwardChainingRule,
    ForwardChainingRulePremise, FoundedItem, FreeEdge, FreeFormAssignment, FreeFormConstraint,
    FreeFormRelation, FreeKinematicMotionRepresentation, FreeVariableSemantics,
    FrequencyMeasureWithUnit, FrequencyUnit, FrozenAssignment, FullyConstrainedPair, Func,
    FunctionApplication, FunctionSpace, FunctionalBreakdownContext, FunctionalElementUsage,
    FunctionallyDefinedTransformation,
    G1DiscontinuityBetweenAdjacentFaces, G1DiscontinuousCurve, G1DiscontinuousSurface,
    G2DiscontinuityBetweenAdjacentFaces, G2DiscontinuousCurve, G2DiscontinuousSurface,
    GapBetweenAdjacentEdgesInLoop, GapBetweenEdgeAndBaseSurface, GapBetweenFacesRelatedToAnEdge,
    GapBetweenPcurvesRelatedToAnEdge, GapBetweenVertexAndBaseSurface, GapBetweenVertexAndEdge,
    GapInTriangulatedFace, GapInTriangulatedShellOrSolid, Gear, GearPair, GearPairValue,
    GearPairWithRange, GeneralDatumReference, GeneralFeature, GeneralLinearFunction,
    GeneralMaterialProperty, GeneralPartFeatureWithoutPmi, GeneralProperty,
    GeneralPropertyAssociation, GeneralPropertyRelationship, GeneratedFiniteNumericSpace,
    GenericCharacterGlyphSymbol, GenericExpression, GenericLiteral,
    GenericProductDefinitionReference, GenericPropertyRelationship, GenericVariable,
    GeometricAlignment, GeometricContact, GeometricCurveSet, GeometricGapInTopology,
    GeometricIntersection, GeometricItemSpecificUsage, GeometricModelElementRelationship,
    GeometricRepresentationContext, GeometricRepresentationContextWithParameter,
    GeometricRepresentationItem, GeometricSet, GeometricTolerance,
    GeometricToleranceAuxiliaryClassification, GeometricToleranceRelatedToEdge,
    GeometricToleranceRelationship, GeometricToleranceWithDatumReference,
    GeometricToleranceWithDefinedAreaUnit, GeometricToleranceWithDefinedUnit,
    GeometricToleranceWithMaximumTolerance, GeometricToleranceWithModifiers,
    GeometricalToleranceCallout, GeometricallyBounded2dWireframeRepresentation,
    GeometricallyBoundedSurfaceShapeRepresentation,
    GeometricallyBoundedWireframeShapeRepresentation, GeometryToTopologyItemAssociation,
    GeometryToTopologyModelAssociation, GeometryWithLocalIrregularity,
    GeometryWithLocalNearDegeneracy, GlobalAssignment, GlobalUncertaintyAssignedContext,
    GlobalUnitAssignedContext, GpsFilter, GpsFiltrationSpecification, GroundFact, Group,
    GroupAssignment, GroupGeometricToleranceWithDatumSystemReference, GroupRelationship,
    GuideCurve, GuideCurveLlaiSpecification,
    HalfSpace2d, HalfSpaceSolid, HardnessRepresentation, HarnessNode, HarnessSegment,
    HashBasedV5UuidAttribute, HexahedronVolume, HiddenElementOverRidingStyledItem,
    HierarchicalInterfaceConnection, HighDegreeAxiSymmetricSurface, HighDegreeConic,
    HighDegreeLinearCurve, HighDegreePlanarSurface, HighOrderKinematicPair, HoleBottom,
    HoleInPanel, HomogeneousLinearFunction, HomokineticPair, HybridBrepEdgeAssignment,
    HybridBrepFaceAssignment, HybridBrepShapeRepresentation, HybridBrepVertexAssignment, Hyperbola,
    IdAttribute, IdentificationAssignment, IdentificationAssignmentRelationship,
    IdentificationDependentProductDefinitionExchangeContext, IdentificationRole,
    IdrmClassificationAssignment, IlluminanceMeasureWithUnit, IlluminanceUnit,
    ImplicitExplicitPositionedSketchRelationship, ImplicitIntersectionCurve,
    ImplicitModelIntersectionCurve, ImplicitPlanarCurve, ImplicitPlanarIntersectionPoint,
    ImplicitPlanarProjectionPoint, ImplicitPointOnPlane, ImplicitProjectedCurve,
    ImplicitSilhouetteCurve, ImportedCurveFunction, ImportedPointFunction, ImportedSurfaceFunction,
    ImportedVolumeFunction, InZone, InappropriateElementVisibility, InappropriateUseOfLayer,
    InaptData, InaptGeometry, InaptManifoldSolidBrep, InaptPmiRepresentation,
    InaptRelationOfPmiAndFeature, InaptTopology, InaptTopologyAndGeometryRelationship,
    IncidenceAssemblyConstraint, IncidenceGeometricConstraint, IncludedTextBlock,
    InclusionProductConceptFeature, InconsistentAdjacentFaceNormals,
    InconsistentAngleBetweenAnnotationValueAndShape, InconsistentCurveTransitionCode,
    InconsistentEdgeAndCurveDirections, InconsistentElementReference,
    InconsistentFaceAndClosedShellNormals, InconsistentFaceAndSurfaceNormals,
    InconsistentFeatureForRangeSymbol, InconsistentLengthBetweenAnnotationValueAndShape,
    InconsistentNormalsOfAdjacentFaces, InconsistentNormalsOfAdjacentTriangles,
    InconsistentSurfaceTransitionCode, InconsistentTriangleNormalAndNormalAtVertex,
    IncorrectDatumReferenceByDatumTarget, IncorrectGeometricRelationOfDatumAndTolerancedFeature,
    IncorrectRelationOfGeometricToleranceAndDatumFeature,
    IncorrectRelationOfGeometricToleranceAndFeature,
    IncorrectRelationOfGeometricToleranceModifierToFeature,
    IncorrectSpatialArrangementOfDatumTargets, IncorrectUnitOfToleranceValue,
    IndependentLimitsOfLinearDimensionalSizeCharacteristicRepresentation, IndexExpression,
    IndirectlySelectedElements, IndirectlySelectedShapeElements, IndistinctCurveKnots,
    IndistinctSurfaceKnots, InductanceMeasureWithUnit, InductanceUnit, InformationRight,
    InformationUsageRight, InnerVoidInTriangulatedSolid, InstanceAttributeReference,
    InstanceReportItemWithExtremeInstances, InstanceUsageContextAssignment, InstancedFeature,
    InsufficientlyConstrainedDatumSystem, IntLiteral, IntNumericVariable, IntValueFunction,
    IntegerDefinedFunction, IntegerIntervalFromMin, IntegerIntervalToMax,
    IntegerRepresentationItem, IntegerTupleLiteral, InterfaceComponent, InterfaceConnection,
    InterfaceConnectorAsPlanned, InterfaceConnectorAsRealized, InterfaceConnectorDefinition,
    InterfaceConnectorDesign, InterfaceConnectorDesignToPlanned,
    InterfaceConnectorDesignToRealized, InterfaceConnectorOccurrence,
    InterfaceConnectorPlannedToRealized, InterfaceConnectorVersion, InterfaceDefinitionConnection,
    InterfaceDefinitionFor, InterfaceSpecificationDefinition, InterfaceSpecificationVersion,
    InterfacedGroupComponent, InterpolatedConfigurationRepresentation,
    InterpolatedConfigurationSegment, InterpolatedConfigurationSequence,
    IntersectingConnectedFaceSets, IntersectingLoopsInFace, IntersectingShellsInSolid,
    IntersectionCurve, IntervalExpression, Invisibility, Iso4217Currency,
    ItemDefinedTransformation, ItemIdentifiedRepresentationUsage, ItemLinkMotionRelationship,
    Joggle, JoggleTermination,
    KinematicAnalysisConsistency, KinematicAnalysisResult, KinematicControl, KinematicJoint,
    KinematicLink, KinematicLinkRepresentation, KinematicLinkRepresentationAssociation,
    KinematicLoop, KinematicPair, KinematicPath, KinematicPathDefinedByCurves,
    KinematicPathDefinedByNodes, KinematicPathSegment, KinematicPropertyDefinitionRepresentation,
    KinematicPropertyMechanismRepresentation, KinematicPropertyTopologyRepresentation,
    KinematicTopologyDirectedStructure, KinematicTopologyNetworkStructure,
    KinematicTopologyStructure, KinematicTopologySubstructure, KinematicTopologyTreeStructure,
    KnownSource,
    LaidDefinedTransformation, LaidOrientationAngle, LaminateTable, Language,
    LanguageDependentProductDefinitionExchangeContext, LargeAspectRatioTriangle,
    LargeNumberOfTriangles, LeaderCurve, LeaderDirectedCallout, LeaderDirectedDimension,
    LeaderTerminator, LengthFunction, LengthMeasureWithUnit, LengthUnit, LightSource,
    LightSourceAmbient, LightSourceDirectional, LightSourcePositional, LightSourceSpot,
    LikeExpression, LimitedLengthAreaIndicator, LimitsAndFits, Line, LineAndPointOnPlane,
    LineBasedLlai, LineOnPlanePcurve, LineProfileTolerance, LinearArrayComponentDefinitionLink,
    LinearArrayPlacementGroupComponent, LinearDimension, LinearFlexibleAndPinionPair,
    LinearFlexibleAndPlanarCurvePair, LinearFlexibleLinkRepresentation, LinearPath, LinearProfile,
    LinearizedTableFunction, LinkMotionRelationship, LinkMotionRepresentationAlongPath,
    LinkMotionTransformation, ListedComplexNumberData, ListedData, ListedIntegerData,
    ListedLogicalData, ListedProductSpace, ListedRealData, ListedStringData, LiteralConjunction,
    LiteralDisjunction, LiteralNumber, LocalBSpline, LocalTime, LocallyRefinedSplineCurve,
    LocallyRefinedSplineSurface, LocallyRefinedSplineVolume, Location, LocationAssignment,
    LocationInAggregateRepresentationItem, LocationRelationship, LocationRepresentationAssignment,
    LocationRepresentationRelationship, LocationRepresentationRole, LocationRole,
    LocationShapeRepresentation, Locator, LogFunction, Log10Function, Log2Function, LogicalLiteral,
    LogicalRepresentationItem, Loop, LoopingElement, LossTangentMeasureWithUnit, LotEffectivity,
    LowOrderKinematicPair, LowOrderKinematicPairValue, LowOrderKinematicPairWithMotionCoupling,
    LowOrderKinematicPairWithRange, LuminousFluxMeasureWithUnit, LuminousFluxUnit,
    LuminousIntensityMeasureWithUnit, LuminousIntensityUnit,
    MachiningProcessExecutable, MagneticFluxDensityMeasureWithUnit, MagneticFluxDensityUnit,
    MagneticFluxMeasureWithUnit, MagneticFluxUnit, MakeFromFeatureRelationship,
    MakeFromUsageOption, ManifoldSolidBrep, ManifoldSubsurfaceShapeRepresentation,
    ManifoldSurfaceShapeRepresentation, ManufacturingEdgeOfPart,
    ManufacturingEdgeOfPartLlaiSpecification, ManufacturingEdgeOfPly,
    ManufacturingEdgeOfPlyLlaiSpecification, MappedItem, Marking, MassMeasureWithUnit, MassUnit,
    MatedPartRelationship, MaterialDesignation, MaterialDesignationCharacterization,
    MaterialProperty, MaterialPropertyRepresentation, MathematicalDescription,
    MathsBooleanVariable, MathsEnumLiteral, MathsFunction, MathsIntegerVariable, MathsRealVariable,
    MathsSpace, MathsStringVariable, MathsTupleLiteral, MathsValuePrecisionQualifier,
    MathsVariable, MatingMaterial, MatingMaterialItems, MaximumFunction, MeasureQualification,
    MeasureRepresentationItem, MeasureWithUnit, MechanicalContext,
    MechanicalDesignAndDraughtingRelationship, MechanicalDesignGeometricPresentationArea,
    MechanicalDesignGeometricPresentationRepresentation,
    MechanicalDesignPresentationRepresentationWithDraughting,
    MechanicalDesignRequirementItemAssociation, MechanicalDesignShadedPresentationArea,
    MechanicalDesignShadedPresentationRepresentation, MechanismRepresentation,
    MechanismStateRepresentation, MessageContentsAssignment, MessageContentsGroup,
    MessageRelationship, MinAndMajorPlyOrientationBasis, MinimumFunction, MinusExpression,
    MinusFunction, MismatchOfArcwiseConnectedCurves, MismatchOfArcwiseConnectedSurfaces,
    MismatchOfArcwiseConnectedSurfacesBoundary, MismatchOfComponent, MismatchOfEdges,
    MismatchOfFaces, MismatchOfPointCloudAndRelatedGeometry, MismatchOfPoints,
    MismatchOfUnderlyingEdgeGeometry, MismatchOfUnderlyingFaceGeometry, MissingAssemblyConstraint,
    MissingComponent, MissingEdge, MissingFace, ModExpression, ModelGeometricView,
    ModifiedGeometricTolerance, ModifiedPattern, ModifiedSolid,
    ModifiedSolidWithPlacedConfiguration, ModifyElement, MomentsOfInertiaRepresentation, Monitor,
    MultExpression, MultiLanguageAttributeAssignment, MultiLevelReferenceDesignator,
    MultipleArityBooleanExpression, MultipleArityFunctionCall, MultipleArityGenericExpression,
    MultipleArityNumericExpression, MultiplyDefinedCartesianPoints, MultiplyDefinedCurves,
    MultiplyDefinedDirections, MultiplyDefinedEdges, MultiplyDefinedFaces, MultiplyDefinedGeometry,
    MultiplyDefinedPlacements, MultiplyDefinedSolids, MultiplyDefinedSurfaces,
    MultiplyDefinedVertices,
    NameAssignment, NameAttribute, NamedUnit, NarrowSurfacePatch, NearPointRelationship,
    NearlyDegenerateGeometry, NearlyDegenerateSurfaceBoundary, NearlyDegenerateSurfacePatch,
    NearlyOverlappingTriangles, NeutralSketchRepresentation, NextAssemblyUsageOccurrence,
    NgonClosedProfile, NoGeneralPartFeatureAssociation, NoSpliceArea,
    NoSpliceAreaLlaiSpecification, NonAgreedAccuracyParameterUsage, NonAgreedScaleUsage,
    NonAgreedUnitUsage, NonHomogeneousTriangleSize, NonManifoldAtEdge, NonManifoldAtTriangleEdge,
    NonManifoldAtTriangleVertex, NonManifoldAtVertex, NonManifoldSurfaceShapeRepresentation,
    NonReferencedCoordinateSystem, NonSmoothGeometryTransitionAcrossEdge, NonUniformZoneDefinition,
    NotExpression, NullRepresentationItem, NumericDefinedFunction, NumericExpression,
    NumericVariable,
    ObjectRole, Observation, ObservationConsequence, ObservationRelationship, OddFunction,
    OffsetCurve2d, OffsetCurve3d, OffsetSurface, OneDirectionRepeatFactor, OpenClosedShell,
    OpenEdgeLoop, OpenPath, OpenPathProfile, OpenShell, OrExpression, OrdinalDate,
    OrdinateDimension, Organization, OrganizationAssignment, OrganizationRelationship,
    OrganizationRole, OrganizationType, OrganizationTypeAssignment, OrganizationTypeRole,
    OrganizationalAddress, OrganizationalProject, OrganizationalProjectAssignment,
    OrganizationalProjectRelationship, OrganizationalProjectRole, OrientedClosedShell,
    OrientedEdge, OrientedFace, OrientedJoint, OrientedOpenShell, OrientedPath, OrientedSurface,
    OrientedToleranceZone, OuterBoundaryCurve, OuterRound, OutsideProfile, OverRidingStyledItem,
    OverUsedVertex, OvercomplexGeometry, OvercomplexTopologyAndGeometryRelationship,
    OverlapSpliceArea, OverlapSpliceAreaLlaiSpecification, OverlappingGeometry,
    PackageProductConceptFeature, PairRepresentationRelationship, PairValue, Parabola,
    ParallelAssemblyConstraint, ParallelAssemblyConstraintWithDimension, ParallelComposedFunction,
    ParallelGeometricConstraint, ParallelOffset, ParallelOffsetGeometricConstraint,
    ParallelismTolerance, ParametricRepresentationContext, PartLaminateTable,
    PartialCircularProfile, PartialDerivativeExpression, PartialDerivativeFunction,
    PartialDocumentWithStructuredTextRepresentationAssignment, PartlyOverlappingCurves,
    PartlyOverlappingEdges, PartlyOverlappingFaces, PartlyOverlappingSolids,
    PartlyOverlappingSurfaces, Path, PathAreaWithParameters, PathFeatureComponent, PathNode,
    PathParameterRepresentation, PathParameterRepresentationContext, PathShapeRepresentation,
    PatternOffsetMembership, PatternOmitMembership, Pcurve, PdgcWithDimension,
    PercentageLaminateTable, PerpendicularAssemblyConstraint, PerpendicularGeometricConstraint,
    PerpendicularTo, PerpendicularityTolerance, Person, PersonAndOrganization,
    PersonAndOrganizationAddress, PersonAndOrganizationAssignment, PersonAndOrganizationRole,
    PersonType, PersonTypeAssignment, PersonTypeDefinition, PersonTypeDefinitionAssignment,
    PersonTypeDefinitionFormation, PersonTypeDefinitionRelationship, PersonTypeDefinitionRole,
    PersonTypeRole, PersonalAddress, PgcWithDimension, PhysicalBreakdownContext, PhysicalComponent,
    PhysicalComponentFeature, PhysicalComponentInterfaceTerminal, PhysicalComponentTerminal,
    PhysicalElementUsage, PictureRepresentation, PictureRepresentationItem,
    PlacedDatumTargetFeature, PlacedFeature, Placement, PlanarBox, PlanarCurvePair,
    PlanarCurvePairRange, PlanarExtent, PlanarPair, PlanarPairValue, PlanarPairWithRange,
    PlanarShapeRepresentation, Plane, PlaneAngleAndLengthPair, PlaneAngleAndRatioPair,
    PlaneAngleMeasureWithUnit, PlaneAngleUnit, PlusExpression, PlusMinusTolerance,
    PlyAngleRepresentation, PlyDropOffStayOutArea, PlyDropOffStayOutAreaLlaiSpecification,
    PlyLaminateSequenceDefinition, PlyLaminateTable, PlyOrientationAngle, PlyWrinkleAllowanceArea,
    PlyWrinkleAllowanceAreaLlaiSpecification, PmiRequirementItemAssociation,
    PmidqLengthMeasureForIncorrectGeometricRelationOfDatumAndTolerancedFeature,
    PmidqLengthMeasureForIncorrectSpatialArrangementOfDatumTargets,
    PmidqLengthMeasureForInsufficientlyConstrainedDatumSystem, Pocket, PocketBottom,
    PogcWithDimension, Point, PointAndVector, PointArray, PointBasedLlai, PointCloudDataset,
    PointCloudDatasetWithColours, PointCloudDatasetWithIntensities, PointCloudDatasetWithNormals,
    PointCloudSuperdataset, PointDistanceGeometricConstraint, PointInVolume, PointOnCurve,
    PointOnEdgeCurve, PointOnFaceSurface, PointOnLine, PointOnPlanarCurvePair,
    PointOnPlanarCurvePairValue, PointOnPlanarCurvePairWithRange, PointOnPlane, PointOnSurface,
    PointOnSurfacePair, PointOnSurfacePairValue, PointOnSurfacePairWithRange, PointPath,
    PointPlacementShapeRepresentation, PointReplica, PointStyle, PointToPointPath, Polar11,
    PolarComplexNumberRegion, PolarPoint, PolyLoop, PolygonalArea, Polyline,
    PositionInOrganization, PositionInOrganizationAssignment, PositionInOrganizationRelationship,
    PositionInOrganizationRole, PositionInOrganizationType, PositionInOrganizationTypeAssignment,
    PositionInOrganizationTypeRole, PositionTolerance, PositionedSketch,
    PositiveLengthMeasureWithUnit, PositivePlaneAngleMeasureWithUnit, PottingArea,
    PottingAreaLlaiSpecification, PowerExpression, PowerMeasureWithUnit, PowerUnit,
    PreDefinedCharacterGlyph, PreDefinedColour, PreDefinedCurveFont, PreDefinedDimensionSymbol,
    PreDefinedGeometricalToleranceSymbol, PreDefinedItem, PreDefinedMarker,
    PreDefinedPointMarkerSymbol, PreDefinedSurfaceConditionSymbol, PreDefinedSurfaceSideStyle,
    PreDefinedSymbol, PreDefinedTerminatorSymbol, PreDefinedTextFont, PreDefinedTile,
    PrecisionQualifier, PredefinedPictureRepresentationItem, PrescribedPath, PresentationArea,
    PresentationLayerAssignment, PresentationRepresentation, PresentationSet, PresentationSize,
    PresentationStyleAssignment, PresentationStyleByContext, PresentationView, PresentedItem,
    PresentedItemRepresentation, PressureMeasureWithUnit, PressureUnit,
    PreviousChangeElementAssignment, Primitive2d, Primitive2dWithInnerBoundary, PrismaticPair,
    PrismaticPairValue, PrismaticPairWithRange, ProbabilityRepresentation,
    ProceduralRepresentation, ProceduralRepresentationSequence, ProceduralShapeRepresentation,
    ProceduralShapeRepresentationSequence, ProceduralSolidRepresentationSequence, ProcessOperation,
    ProcessOrProcessRelationshipEffectivity, ProcessPlan, ProcessProductAssociation,
    ProcessPropertyAssociation, Product, ProductAsPlanned, ProductCategory,
    ProductCategoryRelationship, ProductClass, ProductConcept, ProductConceptContext,
    ProductConceptFeature, ProductConceptFeatureAssociation, ProductConceptFeatureCategory,
    ProductConceptFeatureCategoryUsage, ProductConceptRelationship, ProductContext,
    ProductDataAndDataEquivalenceRelationship, ProductDataAndDataQualityRelationship,
    ProductDefinition, ProductDefinitionContext, ProductDefinitionContextAssociation,
    ProductDefinitionContextRole, ProductDefinitionEffectivity,
    ProductDefinitionElementRelationship, ProductDefinitionFormation,
    ProductDefinitionFormationRelationship, ProductDefinitionFormationResource,
    ProductDefinitionFormationWithSpecifiedSource, ProductDefinitionGroupAssignment,
    ProductDefinitionKinematics, ProductDefinitionOccurrence, ProductDefinitionOccurrenceReference,
    ProductDefinitionOccurrenceReferenceWithLocalRepresentation,
    ProductDefinitionOccurrenceRelationship, ProductDefinitionProcess, ProductDefinitionReference,
    ProductDefinitionReferenceWithLocalRepresentation, ProductDefinitionRelationship,
    ProductDefinitionRelationshipKinematics, ProductDefinitionRelationshipRelationship,
    ProductDefinitionResource, ProductDefinitionShape, ProductDefinitionSpecifiedOccurrence,
    ProductDefinitionSubstitute, ProductDefinitionUsage, ProductDefinitionUsageRelationship,
    ProductDefinitionWithAssociatedDocuments, ProductDesignToIndividual,
    ProductDesignVersionToIndividual, ProductGroup, ProductGroupAttributeAssignment,
    ProductGroupAttributeSet, ProductGroupAttributes, ProductGroupContext, ProductGroupMembership,
    ProductGroupMembershipRules, ProductGroupPurpose, ProductGroupRelationship, ProductGroupRule,
    ProductGroupRuleAssignment, ProductGroupRules, ProductIdentification, ProductInAttachmentSlot,
    ProductMaterialCompositionRelationship, ProductPlannedToRealized, ProductProcessPlan,
    ProductRelatedProductCategory, ProductRelationship, ProductResource, ProductSpecification,
    ProfileFloor, ProjectedZoneDefinition, ProjectedZoneDefinitionWithOffset, ProjectionCurve,
    ProjectionDirectedCallout, PromissoryUsageOccurrence, PropertyDefinition,
    PropertyDefinitionRelationship, PropertyDefinitionRepresentation, PropertyProcess, Protrusion,
    PyramidVolume,
    QualificationType, QualificationTypeAssignment, QualificationTypeRelationship,
    QualificationTypeRole, QualifiedRepresentationItem, QualitativeUncertainty,
    QuantifiedAssemblyComponentUsage, QuantifierExpression, QuasiUniformCurve, QuasiUniformSurface,
    QuasiUniformVolume,
    RackAndPinionPair, RackAndPinionPairValue, RackAndPinionPairWithRange,
    RadioactivityMeasureWithUnit, RadioactivityUnit, RadiusDimension, RadiusGeometricConstraint,
    RangeCharacteristic, RatioMeasureWithUnit, RatioUnit, RationalBSplineCurve,
    RationalBSplineSurface, RationalBSplineVolume, RationalLocallyRefinedSplineCurve,
    RationalLocallyRefinedSplineSurface, RationalLocallyRefinedSplineVolume,
    RationalRepresentationItem, RationalizeFunction, RealDefinedFunction, RealIntervalFromMin,
    RealIntervalToMax, RealLiteral, RealNumericVariable, RealRepresentationItem, RealTupleLiteral,
    RectangularArea, RectangularArrayPlacementGroupComponent, RectangularClosedProfile,
    RectangularCompositeSurface, RectangularCompositeSurfaceTransitionLocator, RectangularPattern,
    RectangularPyramid, RectangularTrimmedSurface, ReferencedModifiedDatum, RegularTableFunction,
    ReindexedArrayFunction, ReinforcementOrientationBasis, RelatedConsequence,
    RelationshipCondition, RelativeEventOccurrence, RemovalVolume, RepItemGroup,
    RepackagingFunction, ReparametrisedCompositeCurveSegment, ReplicateFeature,
    RepositionedNeutralSketch, RepositionedTessellatedItem, Representation, RepresentationContext,
    RepresentationContextReference, RepresentationItem, RepresentationItemRelationship,
    RepresentationMap, RepresentationProxyItem, RepresentationReference,
    RepresentationRelationship, RepresentationRelationshipWithTransformation,
    RepresentativeShapeRepresentation, RepresentativeTriangle, RequirementAssignedObject,
    RequirementAssignment, RequirementForActionResource, RequirementSource,
    RequirementViewDefinitionRelationship, ResistanceMeasureWithUnit, ResistanceUnit,
    ResourceProperty, ResourcePropertyRepresentation, ResourceRequirementType, RestrictionFunction,
    ResultingPath, Retention, RevolutePair, RevolutePairValue, RevolutePairWithRange,
    RevolvedAreaSolid, RevolvedFaceSolid, RevolvedFaceSolidWithTrimConditions, RevolvedProfile,
    RgcWithDimension, RibTop, RibTopFloor, RightAngularWedge, RightCircularCone,
    RightCircularCylinder, RigidLinkRepresentation, RigidSubsketch, Risk, RiskAcceptance,
    RiskActivityStructure, RiskAnalysis, RiskAssessment, RiskAttitude, RiskCommunication,
    RiskConsequence, RiskControl, RiskEstimation, RiskEvaluation, RiskEvent, RiskIdentification,
    RiskImpactAssignment, RiskLevel, RiskMeasure, RiskPerception,
    RiskPerceptionCharacterizedObject, RiskPerceptionContext, RiskPerceptionFormation,
    RiskPerceptionRelationship, RiskPerceptionSourceAssignment, RiskRelationship, RiskTreatment,
    RoleAssociation, RollingCurvePair, RollingCurvePairValue, RollingSurfacePair,
    RollingSurfacePairValue, RotationAboutDirection, RoundHole, RoundHoleBottomCondition,
    RoundedEnd, RoundedUProfile, RoundnessTolerance, RowRepresentationItem, RowValue, RowVariable,
    RuleAction, RuleCondition, RuleDefinition, RuleSet, RuleSetGroup, RuleSoftwareDefinition,
    RuleSupersededAssignment, RuleSupersedence, RuledSurfaceSweptAreaSolid, RunoutZoneDefinition,
    RunoutZoneOrientation, RunoutZoneOrientationReferenceDirection,
    SameAsExternalItemAssignment, SatisfiedRequirement, SatisfiesRequirement, SatisfyingItem,
    ScalarVariable, Scan3dModel, ScanDataShapeRepresentation, ScannedDataItem,
    ScannerBasicProperties, ScannerProperty, ScrewPair, ScrewPairValue, ScrewPairWithRange,
    SculpturedSolid, SdgcWithDimension, SeamCurve, SecurityClassification,
    SecurityClassificationAssignment, SecurityClassificationLevel, SelectorFunction,
    SelfIntersectingCurve, SelfIntersectingGeometry, SelfIntersectingLoop, SelfIntersectingShell,
    SelfIntersectingSurface, SelfIntersectingTriangulatedFace,
    SelfIntersectingTriangulatedShellOrSolid, SemanticPmiWithoutPresentation, SequentialMethod,
    SerialActionMethod, SerialNumberedEffectivity, SeriesComposedFunction, ShapeAspect,
    ShapeAspectAssociativity, ShapeAspectDerivingRelationship, ShapeAspectOccurrence,
    ShapeAspectRelationship, ShapeAspectRelationshipRepresentationAssociation,
    ShapeCriteriaRepresentationWithAccuracy, ShapeDataQualityAssessmentByLogicalTest,
    ShapeDataQualityAssessmentByNumericalTest, ShapeDataQualityCriteriaRepresentation,
    ShapeDataQualityCriterion, ShapeDataQualityCriterionAndAccuracyAssociation,
    ShapeDataQualityInspectedShapeAndResultRelationship, ShapeDataQualityInspectionCriterionReport,
    ShapeDataQualityInspectionInstanceReport, ShapeDataQualityInspectionInstanceReportItem,
    ShapeDataQualityInspectionResult, ShapeDataQualityInspectionResultRepresentation,
    ShapeDataQualityLowerValueLimit, ShapeDataQualityUpperValueLimit, ShapeDataQualityValueLimit,
    ShapeDataQualityValueRange, ShapeDefiningRelationship, ShapeDefinitionRepresentation,
    ShapeDimensionRepresentation, ShapeFeatureDefinition,
    ShapeFeatureDefinitionElementRelationship, ShapeFeatureDefinitionFitRelationship,
    ShapeFeatureDefinitionRelationship, ShapeFeatureFitRelationship,
    ShapeInspectionResultAccuracyAssociation, ShapeInspectionResultRepresentationWithAccuracy,
    ShapeMeasurementAccuracy, ShapeRepresentation, ShapeRepresentationReference,
    ShapeRepresentationRelationship, ShapeRepresentationWithParameters,
    ShapeSummaryRequestWithRepresentativeValue, SharpTriangleVertex, ShellBasedSurfaceModel,
    ShellBasedWireframeModel, ShellBasedWireframeShapeRepresentation, ShelledSolid,
    ShortHeightTriangle, ShortLengthCurve, ShortLengthCurveSegment, ShortLengthEdge,
    ShortTriangleEdge, SiAbsorbedDoseUnit, SiCapacitanceUnit, SiConductanceUnit,
    SiDoseEquivalentUnit, SiElectricChargeUnit, SiElectricPotentialUnit, SiEnergyUnit, SiForceUnit,
    SiFrequencyUnit, SiIlluminanceUnit, SiInductanceUnit, SiMagneticFluxDensityUnit,
    SiMagneticFluxUnit, SiPowerUnit, SiPressureUnit, SiRadioactivityUnit, SiResistanceUnit, SiUnit,
    SimpleBooleanExpression, SimpleClause, SimpleGenericExpression, SimpleNumericExpression,
    SimpleStringExpression, SimplifiedCounterboreHoleDefinition,
    SimplifiedCounterdrillHoleDefinition, SimplifiedCountersinkHoleDefinition,
    SimplifiedSpotfaceHoleDefinition, SimultaneousConstraintGroup, SimultaneousTaskElement,
    SinFunction, SingleAreaCsg2dShapeRepresentation, SingleBoundaryCsg2dShapeRepresentation,
    SinglePropertyIsDefinition, SingleTextureStyleTessellationSpecification,
    SkewLineDistanceGeometricConstraint, SlashExpression, SlidingCurvePair, SlidingCurvePairValue,
    SlidingSurfacePair, SlidingSurfacePairValue, Slot, SlotEnd, SmallAreaFace, SmallAreaSurface,
    SmallAreaSurfacePatch, SmallTriangulatedShell, SmallVolumeSolid, SmearedMaterialDefinition,
    SoftwareForDataQualityCheck, SolidAngleMeasureWithUnit, SolidAngleUnit, SolidCurveFont,
    SolidModel, SolidReplica, SolidWithAngleBasedChamfer, SolidWithChamferedEdges,
    SolidWithCircularPattern, SolidWithCircularPocket, SolidWithCircularProtrusion,
    SolidWithConicalBottomRoundHole, SolidWithConstantRadiusEdgeBlend, SolidWithCurvedSlot,
    SolidWithDepression, SolidWithDoubleOffsetChamfer, SolidWithExcessiveNumberOfVoids,
    SolidWithFlatBottomRoundHole, SolidWithGeneralPocket, SolidWithGeneralProtrusion,
    SolidWithGroove, SolidWithHole, SolidWithIncompleteCircularPattern,
    SolidWithIncompleteRectangularPattern, SolidWithPocket, SolidWithProtrusion,
    SolidWithRectangularPattern, SolidWithRectangularPocket, SolidWithRectangularProtrusion,
    SolidWithShapeElementPattern, SolidWithSingleOffsetChamfer, SolidWithSlot,
    SolidWithSphericalBottomRoundHole, SolidWithSteppedRoundHole,
    SolidWithSteppedRoundHoleAndConicalTransitions, SolidWithStraightSlot, SolidWithTeeSectionSlot,
    SolidWithThroughDepression, SolidWithTrapezoidalSectionSlot, SolidWithVariableRadiusEdgeBlend,
    SolidWithWrongNumberOfVoids, SourceForRequirement, SourcedRequirement, SpecificationDefinition,
    SpecifiedHigherUsageOccurrence, Sphere, SphericalCap, SphericalPair, SphericalPairValue,
    SphericalPairWithPin, SphericalPairWithPinAndRange, SphericalPairWithRange, SphericalPoint,
    SphericalSurface, SphericalVolume, SpotfaceDefinition, SpotfaceHoleDefinition,
    SpotfaceOccurrence, SpotfaceOccurrenceInAssembly, SqlMappableDefinedFunction,
    SquareRootFunction, SquareUProfile, StandardTableFunction, StandardUncertainty, StartRequest,
    StartTask, StartWork, StateDefinitionToStateAssignmentRelationship, StateObserved,
    StateObservedAssignment, StateObservedRelationship, StateObservedRole, StatePredicted,
    StateType, StateTypeAssignment, StateTypeRelationship, StateTypeRole, StatecharAppliedObject,
    StatecharObject, StatecharRelationshipObject, StatecharTypeAppliedObject, StatecharTypeObject,
    StatecharTypeRelationshipObject, SteepAngleBetweenAdjacentEdges,
    SteepAngleBetweenAdjacentFaces, SteepGeometryTransitionAcrossEdge, Step, StitchingArea,
    StitchingAreaLlaiSpecification, StraightnessTolerance, StrategyPoint,
    StrategyPointLlaiSpecification, StrictTriangularMatrix, StringDefinedFunction,
    StringExpression, StringLiteral, StringVariable, StructuredDimensionCallout, StructuredMessage,
    StructuredTextComposition, StructuredTextRepresentation, StyledItem,
    StyledTessellatedItemWithColours, SuParameters, Subedge, Subface, Subpath, Subsketch,
    SubstringExpression, SummaryReportRequest, SummaryReportRequestWithNumberOfInstances,
    SuppliedPartRelationship, Surface, SurfaceConditionCallout, SurfaceCurve,
    SurfaceCurveSweptAreaSolid, SurfaceCurveSweptSurface,
    SurfaceDistanceAssemblyConstraintWithDimension, SurfaceDistanceGeometricConstraint,
    SurfaceOfLinearExtrusion, SurfaceOfRevolution, SurfacePair, SurfacePairWithRange, SurfacePatch,
    SurfacePatchSet, SurfacePorosityAllowanceArea, SurfacePorosityAllowanceAreaLlaiSpecification,
    SurfacePreparationArea, SurfacePreparationAreaLlaiSpecification, SurfaceProfileTolerance,
    SurfaceRenderingProperties, SurfaceReplica, SurfaceShapeAspect, SurfaceSideStyle,
    SurfaceSmoothnessGeometricConstraint, SurfaceStyleBoundary, SurfaceStyleControlGrid,
    SurfaceStyleFillArea, SurfaceStyleParameterLine, SurfaceStyleReflectanceAmbient,
    SurfaceStyleReflectanceAmbientDiffuse, SurfaceStyleReflectanceAmbientDiffuseSpecular,
    SurfaceStyleRendering, SurfaceStyleRenderingWithProperties, SurfaceStyleSegmentationCurve,
    SurfaceStyleSilhouette, SurfaceStyleTransparent, SurfaceStyleUsage,
    SurfaceTextureRepresentation, SurfaceWithExcessivePatchesInOneDirection,
    SurfaceWithSmallCurvatureRadius, SurfacedOpenShell, SweptAreaSolid,
    SweptCurveSurfaceGeometricConstraint, SweptDiskSolid, SweptFaceSolid,
    SweptPointCurveGeometricConstraint, SweptSurface, Symbol, SymbolColour, SymbolRepresentation,
    SymbolRepresentationMap, SymbolStyle, SymbolTarget, SymmetricBandedMatrix, SymmetricMatrix,
    SymmetricShapeAspect, SymmetryGeometricConstraint, SymmetryTolerance, SystemBreakdownContext,
    SystemElementUsage,
    TableRepresentationItem, TactileAppearanceRepresentation, TaggedTextFormat, TaggedTextItem,
    TanFunction, Tangent, TangentAssemblyConstraint, TangentGeometricConstraint, Taper,
    TaskElement, TaskElementRelationship, TaskElementSequence, TaskInvocation, TaskMethod,
    TaskMethodRelationship, TaskMethodVersion, TaskMethodVersionRelationship, TaskObjective,
    TaskStep, TeeProfile, TerminalFeature, TerminalLocationGroup, TerminatorSymbol,
    TessellatedAnnotationOccurrence, TessellatedBrepShapeRepresentation, TessellatedClosedShell,
    TessellatedConnectingEdge, TessellatedConstructiveGeometryRepresentation,
    TessellatedConstructiveGeometryRepresentationRelationship, TessellatedCurveSet,
    TessellatedEdge, TessellatedEdgeCurve, TessellatedFace, TessellatedFaceSurface,
    TessellatedGeometricSet, TessellatedItem, TessellatedManifoldSubsurfaceShapeRepresentation,
    TessellatedManifoldSurfaceShapeRepresentation, TessellatedOpenShell, TessellatedPointSet,
    TessellatedShapeRepresentation, TessellatedShapeRepresentationWithAccuracyParameters,
    TessellatedShell, TessellatedSolid, TessellatedStructuredItem, TessellatedSurfaceSet,
    TessellatedVertex, TessellatedVertexPoint, TessellatedWire, Tetrahedron, TetrahedronVolume,
    TextFont, TextFontFamily, TextFontInFamily, TextLiteral, TextLiteralWithAssociatedCurves,
    TextLiteralWithBlankingBox, TextLiteralWithDelineation, TextLiteralWithExtent,
    TextStringRepresentation, TextStyle, TextStyleForDefinedFont, TextStyleWithBoxCharacteristics,
    TextStyleWithMirror, TextStyleWithSpacing, TextureStyleSpecification,
    TextureStyleTessellationSpecification, ThermalComponent, ThermalResistanceMeasureWithUnit,
    ThermalResistanceUnit, ThermodynamicTemperatureMeasureWithUnit, ThermodynamicTemperatureUnit,
    ThickenedFaceSolid, ThicknessLaminateTable, ThinSlitInTriangulatedShellOrSolid,
    ThinThicknessOfTriangulatedShellOrSolid, Thread, ThreadRunout, TimeInterval,
    TimeIntervalAssignment, TimeIntervalBasedEffectivity, TimeIntervalRelationship,
    TimeIntervalRole, TimeIntervalWithBounds, TimeMeasureWithUnit, TimeUnit, ToleranceValue,
    ToleranceZone, ToleranceZoneDefinition, ToleranceZoneForm, ToleranceZoneWithDatum,
    TopologicalRepresentationItem, TopologyRelatedToMultiplyDefinedGeometry,
    TopologyRelatedToNearlyDegenerateGeometry, TopologyRelatedToOverlappingGeometry,
    TopologyRelatedToSelfIntersectingGeometry, TopologyToGeometryItemAssociation,
    TopologyToGeometryModelAssociation, ToroidalSurface, ToroidalVolume, Torus,
    TotalRunoutTolerance, TrackBlendedSolid, TrackBlendedSolidWithEndConditions,
    TransformationWithDerivedAngle, TransitionFeature, TransportFeature, TriangleEdge,
    TriangleEdgeInFreeEdgeLoop, TriangleVertex, TriangularMatrix, TriangulatedFace,
    TriangulatedFaceElement, TriangulatedPointCloudDataset, TriangulatedSurfaceSet, TrimmedCurve,
    TsdqInspectionElement, TsdqInspectionRepresentationItemRelationship,
    TsdqLocationOfExtremeValue, TsdqLocationOfExtremeValueRepresentationItemRelationship,
    TsdqPositiveLengthMeasureForAbruptNormalChangeOfAdjacentFaces,
    TsdqPositiveLengthMeasureForGapInTriangulatedFace,
    TsdqPositiveLengthMeasureForGapInTriangulatedShellOrSolid,
    TsdqPositiveLengthMeasureForInconsistentNormalsOfAdjacentFaces,
    TsdqPositiveLengthMeasureForNonManifoldAtTriangleEdge,
    TsdqPositiveLengthMeasureForNonManifoldAtTriangleVertex,
    TsdqPositiveLengthMeasureForSelfIntersectingTriangulatedShellOrSolid,
    TsdqPositiveLengthMeasureForTriangleEdgeInFreeEdgeLoop, TurnedKnurl,
    TwistedCrossSectionalGroupShapeElement, TwoDirectionRepeatFactor, TypeQualifier,
    UnaryBooleanExpression, UnaryFunctionCall, UnaryGenericExpression, UnaryNumericExpression,
    UnboundParameterEnvironment, UnboundVariationalParameter, UnboundVariationalParameterSemantics,
    UncertaintyAssignedRepresentation, UncertaintyMeasureWithUnit, UncertaintyQualifier,
    UnconstrainedPair, UnconstrainedPairValue, UnequallyDisposedGeometricTolerance, UniformCurve,
    UniformProductSpace, UniformResourceIdentifier, UniformSurface, UniformVolume, UniversalPair,
    UniversalPairValue, UniversalPairWithRange, UnusedPatches, UnusedShapeElement,
    UsageAssociation, UserDefined11, UserDefinedCurveFont, UserDefinedLlai, UserDefinedMarker,
    UserDefinedTerminatorSymbol, UserSelectedElements, UserSelectedShapeElements, UuidAttribute,
    UuidAttributeWithApproximateLocation, UuidContext, UuidProvenance, UuidRelationship,
    V4UuidAttribute, V5UuidAttribute, Validation, ValidationSoftwareIdentification,
    ValueFormatTypeQualifier, ValueFunction, ValueRange, ValueRepresentationItem, Variable,
    VariableExpression, VariableSemantics, VariationalCurrentRepresentationRelationship,
    VariationalParameter, VariationalRepresentation, VariationalRepresentationItem, Vector,
    VectorStyle, VeeProfile, VelocityMeasureWithUnit, VelocityUnit, Verification,
    VerificationRelationship, VersionedActionRequest, VersionedActionRequestRelationship, Vertex,
    VertexLoop, VertexPoint, VertexShell, ViewVolume, VisualAppearanceRepresentation, Volume,
    VolumeMeasureWithUnit, VolumeUnit,
    WedgeVolume, WeekOfYearAndDayDate, WireShell, WrongElementName, WronglyOrientedVoid,
    WronglyPlacedLoop, WronglyPlacedVoid,
    XorExpression,
    YearMonth,
    ZeroSurfaceNormal, ZoneBreakdownContext, ZoneElementUsage, ZoneStructuralMakeup,
]);

support::ids!(ty, TypeId, [
    A3mAccuracyAssociatedTargetSelect, A3mAccuracyTypeName, A3mDataQualityAccuracyTypeName,
    A3mDataQualityInspectedElementTypeName, A3mDataQualityInspectedModelSelect,
    A3mDataQualityMeasuredDataTypeName, A3mDataQualityMeasuredValueSelect,
    A3mDataQualityTypeNameForLocationOfExtremeValue, A3mDetectedDifferenceTypeName,
    A3mElementTypeName, A3mEquivalenceAssessmentSpecificationSelect,
    A3mLocationOfExtremeValueSelect, A3mMeasuredDataTypeName, A3maAccuracyTypeName,
    A3maDetectedDifferenceTypeName, A3maElementTypeName, A3maMeasuredDataTypeName,
    A3msAccuracyTypeName, A3msDetectedDifferenceTypeName, A3msElementTypeName,
    A3msInspectedEquivalenceElementSelect, A3msMeasuredDataTypeName, AbsorbedDoseMeasure,
    AccelerationMeasure, AccuracyAssociatedTargetSelect, ActionItems, ActionMethodItems,
    ActionRequestItem, ActuatedDirection, AdvancedBrepShapeRepresentationItemsSelect,
    AdvancedFaceGeometrySelect, AheadOrBehind, AmountOfSubstanceMeasure, AnalysedItem,
    AngleDirectionReferenceSelect, AngleDirectionReferenceWithA2p3dSelect, AngleRelator,
    AngularDeviation, AnnotationPlaceholderOccurrenceRole, AnnotationPlaneElement,
    AnnotationRepresentationSelect, AnnotationSymbolOccurrenceItem, AnnotationTextOccurrenceItem,
    Ap242AssignmentObjectSelect, ApprovalItem, ApprovalScopeItem, ApprovedItem, AreaMeasure,
    AreaOrView, AreaUnitType, AssignmentObjectSelect, AtomBasedTuple, AtomBasedValue,
    AttributeClassificationItem, AttributeIdentifier, AttributeLanguageItem, AttributeSelect,
    AttributeType, AxialGeometryConstraintElement, Axis2Placement,
    BSplineCurveForm, BSplineOrCompositeCurveSelect, BSplineOrRectangularCompositeSurfaceSelect,
    BSplineSurfaceForm, BaseSolidSelect, Basis11DirectionMember, BlendEndConditionSelect,
    BlendRadiusVariationType, BooleanOperand, BooleanOperand2d, BooleanOperator, BooleanValue,
    BottomConditionTarget, BoundedPrimitive2d, BoxCharacteristicSelect, BoxHeight, BoxRotateAngle,
    BoxSlantAngle, BoxWidth, BrepShapeRepresentationItemsSelect,
    CameraModelD3MultiClippingIntersectionSelect, CameraModelD3MultiClippingUnionSelect,
    CapacitanceMeasure, CategoryUsageItem, CcClassifiedItem, CcPersonOrganizationItem,
    CcSpecifiedItem, CelsiusTemperatureMeasure, CentralOrParallel, CertificationItem,
    CertifiedItem, ChainedRepresentationLink, ChangeManagementObject, ChangeRelationshipSelect,
    ChangeRequestItem, CharacterSpacingSelect, CharacterStyleSelect, CharacterizedActionDefinition,
    CharacterizedDefinition, CharacterizedItem, CharacterizedMaterialProperty,
    CharacterizedProductCompositionValue, CharacterizedProductDefinition,
    CharacterizedPropertyRepresentation, CharacterizedResourceDefinition, ChordalDeviation,
    ClassUsageEffectivityContextItem, ClassificationItem, ClassifiedItem, ClosedOrOpenShellSelect,
    ColourTypeEnum, CommonDatumList, CompoundInnerAreaBoundary, CompoundItemDefinition,
    ConductanceMeasure, ConfigurationDesignItem, ConfiguredEffectivityContextItem,
    ConfiguredEffectivityItem, ConstraintGroupMember,
    ConstructiveGeometryRepresentationOrShapeRepresentation, ContextDependentMeasure, ContractItem,
    ContractedItem, CountMeasure, Csg2dAreaSelect, Csg2dShapeSelect, CsgPrimitive, CsgSelect,
    CsgSelect2d, CsgShapeRepresentationSelect, CurrentElementAssignmentSelect,
    CurveFontOrScaledCurveFontSelect, CurveOnSurface, CurveOrAnnotationCurveOccurrence,
    CurveOrCurveSet, CurveOrRender, CurveOrSurfaceConstraintElement, CurveStyleFontSelect,
    CurvesOrArea,
    DataEquivalenceInspectedElementPairSelect, DateAndTimeItem, DateItem, DateTimeItem,
    DateTimeOrEventOccurrence, DateTimeSelect, DatumOrCommonDatum, DatumReferenceModifier,
    DatumReferenceModifierType, DatumSystemOrReference, DayInMonthNumber, DayInWeekNumber,
    DayInYearNumber, DefinedGlyphSelect, DefinedSymbolSelect, DerivedPropertySelect,
    DesApllPointSelect, DesApllPointSymbol, DescriptionAttributeSelect, DescriptionItem,
    DescriptiveMeasure, DetailedReportStyleType, DetailedReportType, DimensionCount,
    DimensionExtentUsage, DimensionalCharacteristic, DimensionalLocationWithNormalConstraintType,
    DirectedToleranceZoneType, DirectionCountSelect, DirectionFeatureApplicationType,
    DocumentIdentifierAssignedItem, DocumentReferenceItem, DoseEquivalentMeasure,
    DottedExpressIdentifier, DraughtingCalloutElement, DraughtingModelItemAssociationSelect,
    DraughtingModelItemDefinition, DraughtingModelItemSelect,
    DraughtingSubfigureRepresentationItem, DraughtingSymbolRepresentationItem, DraughtingTitledItem,
    EdgeBasedTopologicalRepresentationWithLengthConstraintItems, EdgeOrCurve, EffectivityItem,
    ElectricChargeMeasure, ElectricCurrentMeasure, ElectricPotentialMeasure,
    ElementaryFunctionEnumerators, ElementarySpaceEnumerators, EnergyMeasure,
    EquivalenceDetectedDifferenceSelect, EquivalenceMeasuredValueSelect,
    EquivalenceProductDataSelect, EventOccurrenceItem, EvidenceItem,
    ExchangeIdentificationContextSelect, ExperienceItem, ExperienceTypeClassificationItem,
    ExperienceTypeItem, ExpressIdentifier, ExpressionExtensionSelect, ExtensionOptions,
    ExtentEnumeration, ExternalIdentificationItem,
    FaceOrSurface, FacetedBrepShapeRepresentationItemsSelect, FillAreaStyleTileShapeSelect,
    FillStyleSelect, FontSelect, ForceMeasure, FoundedItemSelect, FrequencyMeasure,
    GeneralOrganizationalDataSelect, GeneralizedSurfaceSelect, GenericAttributeListSelect,
    GenericAttributeSelect, GenericPropertyDefinitionSelect, GeometricConstraintElement,
    GeometricItemSpecificUsageSelect, GeometricModelItem, GeometricSetSelect,
    GeometricToleranceAuxiliaryClassificationEnum, GeometricToleranceModifier,
    GeometricToleranceTarget, GeometryAssociationItemSelect, GpsFiltrationEnumeration,
    GpsFiltrationSpecificationTarget, GpsFiltrationType, GroupableItem,
    HourInDay, HybridBrepCurveSelect, HybridBrepEdgeSelect, HybridBrepFaceSelect,
    HybridBrepPointSelect, HybridBrepReferenceShapeRepresentation, HybridBrepShapeAssignmentSelect,
    HybridBrepSurfaceSelect, HybridBrepVertexSelect,
    IdAttributeSelect, IdentificationItem, Identifier, IdrmMarkedItem, IlluminanceMeasure,
    InductanceMeasure, InputSelector, InspectedEcdqElementSelect, InspectedElementSelect,
    InspectedEquivalenceElementSelect, InspectedShapeElementSelect, InstanceUsageContextSelect,
    InternalOrReflectedShapeAspect, InterpolationType, InvisibilityContext, InvisibleItem,
    IrUsageItem, ItemIdentifiedRepresentationUsageDefinition,
    ItemIdentifiedRepresentationUsageSelect,
    KinematicAnalysisDefinition, KinematicLinkRepresentationItems, KinematicResult,
    KinematicTopologyRepresentationSelect, KnotType,
    Label, LayeredItem, LengthMeasure, LengthOrPlaneAngleMeasureWithUnitSelect,
    LengthToHeightRatio, LimitCondition, LinearGeometryConstraintElement, LinearlyIndependentEnum,
    LinkOrShapeRepresentation, ListOfReversibleTopologyItem, ListRepresentationItem,
    LocallyRefinedSplineTypeEnum, LocationInAggregateItem, LocationItem,
    LocationOfExtremeValueSelect, LocationRepresentationItem, LowerUpper, LuminousFluxMeasure,
    LuminousIntensityMeasure,
    MachiningFeatureDefinition, MagneticFluxDensityMeasure, MagneticFluxMeasure,
    ManifoldSubsurfaceShapeRepresentationSelect, ManifoldSurfaceShapeRepresentationSelect,
    MarkerSelect, MarkerType, MassMeasure, MathsAtom, MathsBinary, MathsBoolean, MathsEnumAtom,
    MathsExpression, MathsFunctionSelect, MathsInteger, MathsLogical, MathsNumber, MathsReal,
    MathsSimpleAtom, MathsSpaceOrFunction, MathsString, MathsTuple, MathsValue, MaximumEdgeLength,
    MeasureValue, MeasuredValueSelect, MechanicalDesignAndDraughtingRelationshipSelect,
    MechanicalDesignGeometricPresentationAreaItems,
    MechanicalDesignGeometricPresentationRepresentationItems,
    MechanicalDesignShadedPresentationAreaItems,
    MechanicalDesignShadedPresentationRepresentationItems, Message, MinuteInHour,
    MonthInYearNumber, MultiLanguageAttributeItem, MultiOrNextAssemblyUsageOccurrence,
    NameAttributeSelect, NameItem, NonManifoldSurfaceShapeRepresentationSelect,
    NonNegativeLengthMeasure, NonNegativeReal, NonnegativeInteger, NullStyle, NumericMeasure,
    ObservationDate, OneOrTwo, OpenClosed, OrderingType, OrganizationItem, OrganizationTypeItem,
    OrientationBasisSelect, OrientedToleranceZoneType,
    ParallelOffsetType, ParameterValue, PathOrCompositeCurve, PcurveOrSurface,
    PersonAndOrganizationItem, PersonDefinitionItem, PersonOrganizationItem,
    PersonOrganizationSelect, PersonTypeItem, PictureRepresentationItemSelect, PlanarCurveSelect,
    PlaneAngleMeasure, PlaneOrPlanarBox, PmidqInspectedElementTypeName, PmidqMeasuredDataTypeName,
    PointAndVectorMember, PointAndVectorMembers, PointArrayMembers, PointCloudSetOrSuperset,
    PointCurveOrSurfaceConstraintElement, PointPathMembers, PointPlacementShapeRepresentationItem,
    PositionInOrganizationGroupAssignmentItem, PositionInOrganizationGroupItem,
    PositionInOrganizationItem, PositionInOrganizationTypeItem, PositiveInteger,
    PositiveLengthMeasure, PositivePlaneAngleMeasure, PositiveRatioMeasure, PowerMeasure,
    PreferredOrdering, PreferredReportOrdering, PreferredSurfaceCurveRepresentation,
    PresentableText, PresentationRepresentationSelect, PresentationSizeAssignmentSelect,
    PresentationStyleSelect, PresentedItemSelect, PressureMeasure, PreviousElementAssignmentSelect,
    ProcessOrProcessRelationship, ProductDefinitionOccurrenceOrReference,
    ProductDefinitionOrAssemblyComponentUsage, ProductDefinitionOrAssemblyRelationship,
    ProductDefinitionOrBreakdownElementUsage, ProductDefinitionOrProductDefinitionRelationship,
    ProductDefinitionOrReference, ProductDefinitionOrReferenceOrOccurrence,
    ProductOrFormationOrDefinition, ProductSelect, ProductSpace, ProjectGroupNameItem, ProjectItem,
    PropertyOrShapeSelect, PropertyVariableRepSelect,
    RadialGeometryConstraintElement, RadioactivityMeasure, RatioMeasure, RealInterval,
    RelationshipWithCondition, RenderingPropertiesSelect, RepackageOptions,
    RepresentationOrRepresentationReference, RepresentationProxySelect, RepresentativeValueType,
    RepresentedDefinition, RepresentingRelationship, RequirementAssignedItem,
    RequirementSatisfactionItem, RequirementSourceItem, ResistanceMeasure, ReversibleTopology,
    ReversibleTopologyItem, RigidPlacement, RiskAction, RiskImpactItem, RiskPerceptionSourceItem,
    RoleSelect, RoundHoleBottomConditionEnum, RuleSupersededItem,
    SameAsItem, SecondInMinute, SecurityClassificationItem, SetInnerAreaBoundary,
    SetItemDefinedTransformation, SetOfReversibleTopologyItem, SetRepresentationItem,
    ShadingCurveMethod, ShadingSurfaceMethod, ShapeAspectOrCharacterizedObject,
    ShapeDataQualityAssessmentSpecificationSelect, ShapeDataQualityValueLimitTypeSelect,
    ShapeDefinition, ShapeDimensionRepresentationItem, ShapeModel, ShapeRepresentationItem,
    ShapeRepresentationWithParametersItems, Shell, SiPrefix, SiUnitName,
    SimpleDatumReferenceModifier, SizeSelect, SketchBasisSelect, SketchElementSelect,
    SketchTypeSelect, SolidAngleMeasure, Source, SourceItem, SpaceConstraintType, SpatialRotation,
    SpecifiedItem, SphericalPairSelect, SplineKnotValues, StartRequestItem, StateObservedOfItem,
    StateTypeOfItem, StatisticalValueType, StringRepresentationItemSelect, StyleContextSelect,
    StyledItemTarget, SummaryReportStyleType, SummaryReportType, SummaryStatsValueType,
    SupportedItem, SurfaceBoundary, SurfaceBoundaryType, SurfaceModel,
    SurfaceOrFaceSurfaceShapeAspect, SurfaceOrSolidModel, SurfaceSide, SurfaceSideStyleSelect,
    SurfaceStyleElementSelect, SweptSurfaceOrSolid, SymbolStyleSelect, SymmetryType,
    TangentContactType, TargetAnnotated3dModelSelect, Terminator,
    TessellatedConstructiveElementSelect,
    TessellatedConstructiveGeometryRepresentationOrShapeRepresentation, TessellatedEdgeOrVertex,
    TessellatedFaceOrTessellatedSurfaceSet, TessellatedFacetLongShortEdgeRatio,
    TessellatedManifoldSubsurfaceShapeRepresentationSelect, TessellatedSurfaceItem,
    TessellationAccuracyParameterItem, Text, TextAlignment, TextDelineation, TextOrCharacter,
    TextPath, TextStringRepresentationItem, TextureFileType, ThermodynamicTemperatureMeasure,
    TimeIntervalItem, TimeMeasure, ToleranceMethodDefinition, ToleranceValueOrLimitsAndFits,
    ToleranceZoneTarget, TopologyAssociationItemSelect, Transformation, TransitionCode,
    TrimConditionSelect, TrimIntent, TrimmingPreference, TrimmingSelect,
    TsdqInspectedElementTypeName, TsdqMeasuredDataTypeName, TsdqTypeNameForLocationOfExtremeValue,
    TupleSpace,
    UDirectionCount, UOrVParameter, Unit, Unsigned8BitInteger, UsedEquivalenceRepresentationSelect,
    UsedQualityRepresentationSelect, Uuid, UuidAttributeSelect, UuidListItem, UuidRelationshipRole,
    UuidSetItem, UuidSetOrListAttributeSelect,
    VDirectionCount, ValidationCriteriaOrResultsSelect, ValueFormatType, ValueQualifier,
    VectorOrDirection, VelocityMeasure, VolumeMeasure,
    WeekInYearNumber, WorkItem,
    YearNumber, YprEnumeration, YprRotation,
    ZeroOrOne,
]);

support::attribute_ids!(A3mDataQualityCriterion: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, AccuracyTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(A3mDataQualityCriterionSpecificAppliedValue: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(A3mDataQualityInspectedModelAndTheResult: InspectedModel, InspectionResult);
support::attribute_ids!(A3mDataQualityInspectionCriterionReportItem: RepresentativeMeasuredValue,
    ValueTypeToReport);
support::attribute_ids!(A3mDataQualityInspectionInstanceReportItem: RepresentativeMeasuredValue,
    ValueTypeToReport);
support::attribute_ids!(A3mDataQualityInspectionResult: CriterionInspected);
support::attribute_ids!(A3mDataQualityTargetAccuracyAssociation: Id, Name, Description,
    AccuracySpecification, TargetToAssociate);
support::attribute_ids!(A3mDetailedReportRequest: ValueTypeRequested);
support::attribute_ids!(A3mEquivalenceAccuracyAssociation: Id, Name, Description, SpecificAccuracy,
    EquivalenceTarget);
support::attribute_ids!(A3mEquivalenceAssessmentByNumericalTest: Threshold);
support::attribute_ids!(A3mEquivalenceCriterion: AssessmentSpecification, ComparingElementTypes,
    ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(A3mEquivalenceCriterionForAssembly: ComparingElementTypes,
    ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(A3mEquivalenceCriterionForShape: ComparingElementTypes,
    ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(A3mEquivalenceCriterionOfAssemblyDataStructure: ComparingElementTypes,
    ComparedElementTypes);
support::attribute_ids!(A3mEquivalenceCriterionOfComponentPropertyDifference: AssessmentSpecification,
    MeasuredDataType);
support::attribute_ids!(A3mEquivalenceCriterionOfDetailedAssemblyDataContent: ComparingElementTypes,
    ComparedElementTypes);
support::attribute_ids!(A3mEquivalenceCriterionOfRepresentativeAssemblyPropertyValue: ComparingElementTypes,
    ComparedElementTypes);
support::attribute_ids!(A3mEquivalenceCriterionOfRepresentativeShapePropertyValue: ComparingElementTypes);
support::attribute_ids!(A3mEquivalenceCriterionOfShapeDataStructure: ComparingElementTypes);
support::attribute_ids!(A3mEquivalenceCriterionReportItemWithMeasuredValue: RepresentativeMeasuredValue,
    ValueType);
support::attribute_ids!(A3mEquivalenceCriterionWithSpecifiedElements: ComparingSpecifiedElements,
    ComparedSpecifiedElements);
support::attribute_ids!(A3mEquivalenceInspectionInstanceReportItem: MeasuredValueForInspectedElement);
support::attribute_ids!(A3mEquivalenceInspectionRequirementWithValues: AppliedValues);
support::attribute_ids!(A3mEquivalenceSummaryReportRequestWithRepresentativeValue: ReportRequestType);
support::attribute_ids!(A3mExtremeInstance: LocationsOfExtremeValue, MeasuredValue);
support::attribute_ids!(A3mInaptPmiData: AssessmentSpecification, MeasuredDataType);
support::attribute_ids!(A3mInspectedModelAndInspectionResultRelationship: InspectedModel,
    EquivalenceResult);
support::attribute_ids!(A3mInstanceReportItemWithExtremeInstances: ExtremeInstances);
support::attribute_ids!(A3mPmiDataQualityCriterion: MeasuredDataType, InspectedElementsTypes,
    AccuracyTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(A3mPmiDataQualityInspectionResult: CriterionInspected);
support::attribute_ids!(A3mSummaryReportRequestWithRepresentativeValue: ValueTypeRequested);
support::attribute_ids!(A3mTriangulatedShapeDataQualityCriterion: MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes, AccuracyTypes);
support::attribute_ids!(A3mTriangulatedShapeDataQualityInspectionResult: CriterionInspected);
support::attribute_ids!(A3maAssemblyAndShapeCriteriaRelationship: RelatingRepresentationItem,
    RelatedRepresentationItem);
support::attribute_ids!(A3maEquivalenceCriterionAssessmentThresholdRelationship: RelatingRepresentationItem,
    RelatedRepresentationItem);
support::attribute_ids!(A3maEquivalenceInspectionResult: CriterionInspected);
support::attribute_ids!(A3msEquivalenceCriterionWithSpecifiedElements: ComparingSpecifiedElements,
    ComparedSpecifiedElements);
support::attribute_ids!(A3msEquivalenceInspectionResult: CriterionInspected);
support::attribute_ids!(AbruptChangeOfSurfaceNormal: AssessmentSpecification, SmallVectorTolerance,
    TestPointDistanceTolerance);
support::attribute_ids!(AbruptNormalChangeOfAdjacentFaces: AssessmentSpecification,
    MeasuredDataType, InspectedElementsTypes, LocationOfExtremeValueTypes, ApproximationTolerance);
support::attribute_ids!(AbruptNormalChangeOfAdjacentTriangles: AssessmentSpecification,
    MeasuredDataType, InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(AbstractedExpressionFunction: Variables, Expr);
support::attribute_ids!(Action: Name, Description, ChosenMethod, Id);
support::attribute_ids!(ActionAssignment: AssignedAction, Role);
support::attribute_ids!(ActionDirective: Name, Description, Analysis, Comment, Requests);
support::attribute_ids!(ActionDirectiveRelationship: Name, Description, Relating, Related,
    RelationType);
support::attribute_ids!(ActionMethod: Name, Description, Consequence, Purpose);
support::attribute_ids!(ActionMethodAssignment: AssignedActionMethod, Role);
support::attribute_ids!(ActionMethodRelationship: Name, Description, RelatingMethod, RelatedMethod);
support::attribute_ids!(ActionMethodRole: Name, Description);
support::attribute_ids!(ActionMethodToSelectFrom: NumberOfElements);
support::attribute_ids!(ActionMethodWithAssociatedDocuments: Documents);
support::attribute_ids!(ActionMethodWithAssociatedDocumentsConstrained: UsageConstraints);
support::attribute_ids!(ActionProperty: Name, Description, Definition);
support::attribute_ids!(ActionPropertyRepresentation: Name, Description, Property, Representation);
support::attribute_ids!(ActionRelationship: Name, Description, RelatingAction, RelatedAction);
support::attribute_ids!(ActionRequestAssignment: AssignedActionRequest, Role);
support::attribute_ids!(ActionRequestSolution: Method, Request, Description, Name);
support::attribute_ids!(ActionRequestStatus: Status, AssignedRequest);
support::attribute_ids!(ActionResource: Name, Description, Usage, Kind);
support::attribute_ids!(ActionResourceRelationship: Name, Description, RelatingResource,
    RelatedResource);
support::attribute_ids!(ActionResourceRequirement: Name, Description, Kind, Operations);
support::attribute_ids!(ActionResourceRequirementRelationship: Name, Description,
    RelatingActionResourceRequirement, RelatedActionResourceRequirement);
support::attribute_ids!(ActionResourceType: Name);
support::attribute_ids!(ActionStatus: Status, AssignedAction);
support::attribute_ids!(ActuatedKinematicPair: TX, TY, TZ, RX, RY, RZ);
support::attribute_ids!(Address: InternalLocation, StreetNumber, Street, PostalBox, Town, Region,
    PostalCode, Country, FacsimileNumber, TelephoneNumber, ElectronicMailAddress, TelexNumber,
    Name, Url);
support::attribute_ids!(AdjacentTrianglePair: TriangleId2);
support::attribute_ids!(AdjacentTriangulatedFacePair: Face1, Face2);
support::attribute_ids!(AdvancedBrepShapeRepresentation: Items);
support::attribute_ids!(AdvancedFace: FaceGeometry);
support::attribute_ids!(AgcWithDimension: AngleValue);
support::attribute_ids!(AggregateIdAttribute: AttributeValue, IdentifiedItem);
support::attribute_ids!(AlternateProductRelationship: Name, Definition, Alternate, Base, Basis);
support::attribute_ids!(AlternativeSolutionRelationship: RelationType);
support::attribute_ids!(AnalysisItem: Items, AssignedGroup);
support::attribute_ids!(AnalysisModel: ContextOfItems);
support::attribute_ids!(AngleDirectionReference: RelatingRepresentationItem,
    RelatedRepresentationItem);
support::attribute_ids!(AngleGeometricConstraint: ConstrainedElements, ReferenceElements);
support::attribute_ids!(AngularLocation: AngleSelection);
support::attribute_ids!(AngularSize: AngleSelection);
support::attribute_ids!(AnnotationCurveOccurrence: Item);
support::attribute_ids!(AnnotationFillArea: Boundaries);
support::attribute_ids!(AnnotationFillAreaOccurrence: FillStyleTarget, Item);
support::attribute_ids!(AnnotationOccurrenceRelationship: Name, Description,
    RelatingAnnotationOccurrence, RelatedAnnotationOccurrence);
support::attribute_ids!(AnnotationPlaceholderLeaderLine: GeometricElements, ModelEnd, Container);
support::attribute_ids!(AnnotationPlaceholderOccurrence: Item, Role, LineSpacing, TheCallout,
    TheDraughtingModelItemAssociationWithPlaceholders);
support::attribute_ids!(AnnotationPlaceholderOccurrenceWithLeaderLine: LeaderLine);
support::attribute_ids!(AnnotationPlane: Elements, Item);
support::attribute_ids!(AnnotationPointOccurrence: Item);
support::attribute_ids!(AnnotationSymbol: MappingSource, MappingTarget);
support::attribute_ids!(AnnotationSymbolOccurrence: Item);
support::attribute_ids!(AnnotationText: MappingTarget);
support::attribute_ids!(AnnotationTextCharacter: Alignment, MappingTarget);
support::attribute_ids!(AnnotationTextOccurrence: Item);
support::attribute_ids!(AnnotationToAnnotationLeaderLine: StartEnd);
support::attribute_ids!(AnnotationToModelLeaderLine: StartEnd);
support::attribute_ids!(Ap242AssignmentObjectRelationship: Related, Relating);
support::attribute_ids!(ApllPoint: SymbolApplied, Container);
support::attribute_ids!(ApllPointWithSurface: SymbolApplied, AssociatedSurface, Container);
support::attribute_ids!(ApplicationContext: Application, Description, Id, ContextElements);
support::attribute_ids!(ApplicationContextElement: Name, FrameOfReference);
support::attribute_ids!(ApplicationDefinedFunction: ExplicitDomain, ExplicitRange, Parameters);
support::attribute_ids!(ApplicationProtocolDefinition: Status,
    ApplicationInterpretedModelSchemaName, ApplicationProtocolYear, Application);
support::attribute_ids!(AppliedActionAssignment: Items);
support::attribute_ids!(AppliedActionMethodAssignment: Items);
support::attribute_ids!(AppliedActionRequestAssignment: Items);
support::attribute_ids!(AppliedApprovalAssignment: Items);
support::attribute_ids!(AppliedApprovalScope: Items);
support::attribute_ids!(AppliedAttributeClassificationAssignment: AssignedClass, Items);
support::attribute_ids!(AppliedCertificationAssignment: Items);
support::attribute_ids!(AppliedClassificationAssignment: Items);
support::attribute_ids!(AppliedClassificationAssignmentRelationship: Related, Relating);
support::attribute_ids!(AppliedContractAssignment: Items);
support::attribute_ids!(AppliedDateAndTimeAssignment: Items);
support::attribute_ids!(AppliedDateAssignment: Items);
support::attribute_ids!(AppliedDescriptionTextAssignment: Items);
support::attribute_ids!(AppliedDescriptionTextAssignmentRelationship: Related, Relating);
support::attribute_ids!(AppliedDirectedActionAssignment: Items);
support::attribute_ids!(AppliedDocumentReference: Items);
support::attribute_ids!(AppliedDocumentUsageConstraintAssignment: Items);
support::attribute_ids!(AppliedEffectivityAssignment: Items);
support::attribute_ids!(AppliedEventOccurrenceAssignment: Items);
support::attribute_ids!(AppliedExperienceAssignment: Items);
support::attribute_ids!(AppliedExperienceTypeAssignment: Items);
support::attribute_ids!(AppliedExternalIdentificationAssignment: Items);
support::attribute_ids!(AppliedExternalIdentificationAssignmentRelationship: Related, Relating);
support::attribute_ids!(AppliedGroupAssignment: Items);
support::attribute_ids!(AppliedIdentificationAssignment: Items);
support::attribute_ids!(AppliedIneffectivityAssignment: Items);
support::attribute_ids!(AppliedLocationAssignment: Items);
support::attribute_ids!(AppliedLocationRepresentationAssignment: Items);
support::attribute_ids!(AppliedNameAssignment: Item);
support::attribute_ids!(AppliedOrganizationAssignment: Items);
support::attribute_ids!(AppliedOrganizationTypeAssignment: Items);
support::attribute_ids!(AppliedOrganizationalProjectAssignment: Items);
support::attribute_ids!(AppliedPersonAndOrganizationAssignment: Items);
support::attribute_ids!(AppliedPersonTypeAssignment: Items);
support::attribute_ids!(AppliedPersonTypeDefinitionAssignment: Items);
support::attribute_ids!(AppliedPositionInOrganizationAssignment: Items);
support::attribute_ids!(AppliedPositionInOrganizationAssignmentGroupAssignment: Items);
support::attribute_ids!(AppliedPositionInOrganizationGroupAssignment: Items);
support::attribute_ids!(AppliedPositionInOrganizationTypeAssignment: Items);
support::attribute_ids!(AppliedPresentedItem: Items);
support::attribute_ids!(AppliedProjectGroupNameAssignment: Items);
support::attribute_ids!(AppliedQualificationTypeAssignment: Items);
support::attribute_ids!(AppliedSecurityClassificationAssignment: Items);
support::attribute_ids!(AppliedStateObservedAssignment: Items);
support::attribute_ids!(AppliedStateTypeAssignment: Items);
support::attribute_ids!(AppliedTimeIntervalAssignment: Items);
support::attribute_ids!(AppliedUsageRight: Items);
support::attribute_ids!(Approval: Status, Level);
support::attribute_ids!(ApprovalAssignment: AssignedApproval, Role);
support::attribute_ids!(ApprovalDateTime: DateTime, DatedApproval, Role);
support::attribute_ids!(ApprovalPersonOrganization: PersonOrganization, AuthorizedApproval, Role);
support::attribute_ids!(ApprovalRelationship: Name, Description, RelatingApproval, RelatedApproval);
support::attribute_ids!(ApprovalRole: Role, Description);
support::attribute_ids!(ApprovalStatus: Name);
support::attribute_ids!(AreaInSet: Area, InSet);
support::attribute_ids!(AreaWithOuterBoundary: BaseCurve);
support::attribute_ids!(AscribableState: Name, Description, PertainingStateType,
    AscribedStateObserved);
support::attribute_ids!(AscribableStateRelationship: Name, Description, RelatingAscribableState,
    RelatedAscribableState, Id);
support::attribute_ids!(AssemblyComponent: Definition);
support::attribute_ids!(AssemblyComponentUsage: ReferenceDesignator);
support::attribute_ids!(AssemblyComponentUsageSubstitute: Name, Definition, Base, Substitute);
support::attribute_ids!(AssemblyGroupComponentDefinitionPlacementLink: RelatingProductDefinition,
    RelatedProductDefinition);
support::attribute_ids!(AssemblyShapeConstraintItemRelationship: RelatingShapeAspect);
support::attribute_ids!(AssemblyShapeJointItemRelationship: RelatingShapeAspect);
support::attribute_ids!(AssignedAnalysis: Items, AssignedGroup);
support::attribute_ids!(AssignedRequirement: AssignedGroup, Items);
support::attribute_ids!(AssignmentObjectRelationship: Id, Description, Relating, Related,
    RelationType);
support::attribute_ids!(AtomBasedLiteral: LitValue);
support::attribute_ids!(AttachmentSlotDesignToPlanned: RelatingProductDefinitionFormation,
    RelatedProductDefinitionFormation);
support::attribute_ids!(AttachmentSlotDesignToRealized: RelatingProductDefinitionFormation,
    RelatedProductDefinitionFormation);
support::attribute_ids!(AttachmentSlotPlannedToRealized: RelatingProductDefinitionFormation,
    RelatedProductDefinitionFormation);
support::attribute_ids!(AttributeClassificationAssignment: AssignedClass, AttributeName, Role);
support::attribute_ids!(AttributeLanguageAssignment: AssignedClass, Items);
support::attribute_ids!(AttributeValueAssignment: AttributeName, AttributeValue, Role);
support::attribute_ids!(AttributeValueRole: Name, Description);
support::attribute_ids!(AuxiliaryLeaderLine: ControllingLeaderLine, FreeSpaceEnd);
support::attribute_ids!(Axis1Placement: Axis, Z);
support::attribute_ids!(Axis2Placement2d: RefDirection, P);
support::attribute_ids!(Axis2Placement3d: Axis, RefDirection, P);
support::attribute_ids!(BSplineBasis: Degree, RepeatedKnots, Order, NumBasis);
support::attribute_ids!(BSplineCurve: Degree, ControlPointsList, CurveForm, ClosedCurve,
    SelfIntersect, UpperIndexOnControlPoints, ControlPoints);
support::attribute_ids!(BSplineCurveKnotLocator: BasisCurve, KnotIndex);
support::attribute_ids!(BSplineCurveSegment: BasisCurve, StartKnotIndex);
support::attribute_ids!(BSplineCurveWithKnots: KnotMultiplicities, Knots, KnotSpec,
    UpperIndexOnKnots);
support::attribute_ids!(BSplineFunction: Operand, Basis, Coef);
support::attribute_ids!(BSplineSurface: UDegree, VDegree, ControlPointsList, SurfaceForm, UClosed,
    VClosed, SelfIntersect, UUpper, VUpper, ControlPoints);
support::attribute_ids!(BSplineSurfaceKnotLocator: BasisSurface, KnotIndex, SurfaceParameter);
support::attribute_ids!(BSplineSurfacePatch: BasisSurface, UStartKnotIndex, VStartKnotIndex);
support::attribute_ids!(BSplineSurfaceStrip: BasisSurface, StartKnotIndex, SurfaceParameter);
support::attribute_ids!(BSplineSurfaceWithKnots: UMultiplicities, VMultiplicities, UKnots, VKnots,
    KnotSpec, KnotUUpper, KnotVUpper);
support::attribute_ids!(BSplineVolume: UDegree, VDegree, WDegree, ControlPointsList, UUpper,
    VUpper, WUpper, ControlPoints);
support::attribute_ids!(BSplineVolumeWithKnots: UMultiplicities, VMultiplicities, WMultiplicities,
    UKnots, VKnots, WKnots, KnotUUpper, KnotVUpper, KnotWUpper);
support::attribute_ids!(BackgroundColour: Presentation);
support::attribute_ids!(BandedMatrix: DefaultEntry, Below, Above, Order);
support::attribute_ids!(BasicRoundHole: Depth, DepthTolerance, Diameter, DiameterTolerance,
    Placement, ThroughHole, BottomCondition);
support::attribute_ids!(BasicRoundHoleOccurrence: Definition);
support::attribute_ids!(BasicRoundHoleOccurrenceInAssembly: ModifiedComponents);
support::attribute_ids!(BasicSparseMatrix: Operands, DefaultEntry, Order, Index, Loc, Val);
support::attribute_ids!(BinaryAssemblyConstraint: Rep1, Rep2);
support::attribute_ids!(BinaryGenericExpression: Operands);
support::attribute_ids!(BinaryLiteral: LitValue);
support::attribute_ids!(BinaryNumericExpression: Operands);
support::attribute_ids!(BinaryRepresentationItem: BinaryValue);
support::attribute_ids!(Block: Position, X, Y, Z);
support::attribute_ids!(BlockVolume: Position, X, Y, Z);
support::attribute_ids!(BooleanLiteral: TheValue);
support::attribute_ids!(BooleanResult: Operator, FirstOperand, SecondOperand);
support::attribute_ids!(BooleanResult2d: FirstOperand, SecondOperand);
support::attribute_ids!(BoundVariationalParameter: ParameterCurrentValue);
support::attribute_ids!(BoundaryCurveOfBSplineOrRectangularCompositeSurface: BasisSurface,
    BoundaryType);
support::attribute_ids!(BoundedCurveWithLength: ConstrainedElements);
support::attribute_ids!(BoxDomain: Corner, Xlength, Ylength, Zlength);
support::attribute_ids!(BoxedHalfSpace: Enclosure);
support::attribute_ids!(BreakdownElementGroupAssignment: AssignedGroup, Items);
support::attribute_ids!(BrepWithVoids: Voids);
support::attribute_ids!(BytesRepresentationItem: NoOfBytes);
support::attribute_ids!(CalendarDate: DayComponent, MonthComponent);
support::attribute_ids!(CameraImage: MappingSource, MappingTarget);
support::attribute_ids!(CameraImage2dWithScale: Scale);
support::attribute_ids!(CameraImage3dWithScale: Scale);
support::attribute_ids!(CameraModelD2: ViewWindow, ViewWindowClipping);
support::attribute_ids!(CameraModelD3: ViewReferenceSystem, PerspectiveOfVolume);
support::attribute_ids!(CameraModelD3MultiClipping: ShapeClipping);
support::attribute_ids!(CameraModelD3MultiClippingIntersection: ShapeClipping);
support::attribute_ids!(CameraModelD3MultiClippingUnion: ShapeClipping);
support::attribute_ids!(CameraModelD3WithHlhsr: HiddenLineSurfaceRemoval);
support::attribute_ids!(CameraModelWithLightSources: Sources);
support::attribute_ids!(CameraUsage: MappingOrigin);
support::attribute_ids!(CartesianComplexNumberRegion: RealConstraint, ImagConstraint);
support::attribute_ids!(CartesianPoint: Coordinates);
support::attribute_ids!(CartesianTransformationOperator: Axis1, Axis2, LocalOrigin, Scale, Scl);
support::attribute_ids!(CartesianTransformationOperator2d: U);
support::attribute_ids!(CartesianTransformationOperator3d: Axis3, U);
support::attribute_ids!(CausalConsequence: RelatingProductDefinition, RelatedProductDefinition);
support::attribute_ids!(CcDesignApproval: Items);
support::attribute_ids!(CcDesignCertification: Items);
support::attribute_ids!(CcDesignContract: Items);
support::attribute_ids!(CcDesignDateAndTimeAssignment: Items);
support::attribute_ids!(CcDesignPersonAndOrganizationAssignment: Items);
support::attribute_ids!(CcDesignSecurityClassification: Items);
support::attribute_ids!(CcDesignSpecificationReference: Items);
support::attribute_ids!(CdgcWithDimension: DistanceValue);
support::attribute_ids!(Certification: Name, Purpose, Kind);
support::attribute_ids!(CertificationAssignment: AssignedCertification, Role);
support::attribute_ids!(CertificationType: Description);
support::attribute_ids!(ChainBasedItemIdentifiedRepresentationUsage: Nodes, UndirectedLink, Root,
    UsedRepresentation, Leaf, DirectedLink);
support::attribute_ids!(Change: Items);
support::attribute_ids!(ChangeCompositionRelationship: RelatingGroup, RelatedGroup, Element,
    Composition);
support::attribute_ids!(ChangeElementSequence: RelatingGroup, RelatedGroup, Next, Previous);
support::attribute_ids!(ChangeGroupAssignment: AssignedGroup, Item);
support::attribute_ids!(ChangeRequest: Items);
support::attribute_ids!(CharacterGlyphFontUsage: Character, Font);
support::attribute_ids!(CharacterGlyphStyleOutline: OutlineStyle);
support::attribute_ids!(CharacterGlyphStyleStroke: StrokeStyle);
support::attribute_ids!(CharacterGlyphSymbol: CharacterBox, BaselineRatio, BoxHeight);
support::attribute_ids!(CharacterGlyphSymbolOutline: Outlines);
support::attribute_ids!(CharacterGlyphSymbolStroke: Strokes);
support::attribute_ids!(CharacterizedChainBasedItemWithinRepresentation: Nodes, UndirectedLink,
    Root, Rep, Leaf, DirectedLink);
support::attribute_ids!(CharacterizedItemWithinRepresentation: Item, Rep);
support::attribute_ids!(CharacterizedObject: Name, Description);
support::attribute_ids!(CharacterizedObjectRelationship: Name, Description, RelatingObject,
    RelatedObject);
support::attribute_ids!(CharacterizedRepresentation: Name, Description);
support::attribute_ids!(Circle: Radius);
support::attribute_ids!(CircularArea: Centre, Radius);
support::attribute_ids!(CircularInvolute: Position, BaseRadius);
support::attribute_ids!(CircularPath: ViaPoint);
support::attribute_ids!(ClassUsageEffectivityContextAssignment: Items);
support::attribute_ids!(ClassificationAssignment: AssignedClass, Role);
support::attribute_ids!(ClassificationAssignmentRelationship: Id, Description, Relating, Related,
    RelationType);
support::attribute_ids!(ClassificationRole: Name, Description);
support::attribute_ids!(ClgcWithDimension: LengthValue);
support::attribute_ids!(Clothoid: Position, ClothoidConstant);
support::attribute_ids!(CoaxialGeometricConstraint: ConstrainedElements, ReferenceElements);
support::attribute_ids!(CollectionRelationship: RelatingProduct, RelatedProduct, RelatedCollection,
    RelatingCollection);
support::attribute_ids!(CollectionVersion: OfProduct, OfCollection);
support::attribute_ids!(CollectionVersionRelationship: RelatingProductDefinitionFormation,
    RelatedProductDefinitionFormation, RelatedVersion, RelatingVersion);
support::attribute_ids!(CollectionVersionSequenceRelationship: RelatingProductDefinitionFormation,
    RelatedProductDefinitionFormation, Successor, Predecessor);
support::attribute_ids!(CollectionViewDefinition: Formation, DefinedVersion);
support::attribute_ids!(ColourRgb: Red, Green, Blue);
support::attribute_ids!(ColourSpecification: Name);
support::attribute_ids!(ComparisonExpression: Operands);
support::attribute_ids!(ComplexNumberLiteral: RealPart, ImagPart);
support::attribute_ids!(ComplexNumberLiteralPolar: Modulus, Argument, RealPart, ImagPart);
support::attribute_ids!(ComplexShelledSolid: ThickenedFaceList, ThicknessList);
support::attribute_ids!(ComplexTriangulatedFace: Pnindex, TriangleStrips, TriangleFans);
support::attribute_ids!(ComplexTriangulatedSurfaceSet: Pnindex, TriangleStrips, TriangleFans);
support::attribute_ids!(ComponentDefinition: RelatedProductDefinition);
support::attribute_ids!(ComponentFeature: OfShape);
support::attribute_ids!(ComponentFeatureJoint: RelatingShapeAspect, RelatedShapeAspect);
support::attribute_ids!(ComponentFeatureRelationship: RelatingShapeAspect, RelatedShapeAspect);
support::attribute_ids!(ComponentPathShapeAspect: Location, ComponentShapeAspect);
support::attribute_ids!(CompositeCurve: Segments, SelfIntersect, NSegments, ClosedCurve);
support::attribute_ids!(CompositeCurveOnSurface: BasisSurface);
support::attribute_ids!(CompositeCurveSegment: Transition, SameSense, ParentCurve, UsingCurves);
support::attribute_ids!(CompositeCurveTransitionLocator: BasisCurve, TransitionIndex);
support::attribute_ids!(CompositeShapeAspect: ComponentRelationships);
support::attribute_ids!(CompositeText: CollectedText);
support::attribute_ids!(CompositeTextWithAssociatedCurves: AssociatedCurves);
support::attribute_ids!(CompositeTextWithBlankingBox: Blanking);
support::attribute_ids!(CompositeTextWithDelineation: Delineation);
support::attribute_ids!(CompositeTextWithExtent: Extent);
support::attribute_ids!(CompoundRepresentationItem: ItemElement);
support::attribute_ids!(ConcatExpression: Operands);
support::attribute_ids!(ConceptFeatureOperator: Name, Description);
support::attribute_ids!(ConceptFeatureRelationship: Name, Description,
    RelatingProductConceptFeature, RelatedProductConceptFeature);
support::attribute_ids!(ConceptFeatureRelationshipWithCondition: ConditionalOperator);
support::attribute_ids!(ConditionalConceptFeature: Condition);
support::attribute_ids!(ConditionalConfiguration: ConfigurationType, InheritanceType);
support::attribute_ids!(ConfigurableItem: ItemConceptFeature);
support::attribute_ids!(ConfigurationDesign: Configuration, Design, Name, Description);
support::attribute_ids!(ConfigurationEffectivity: Configuration);
support::attribute_ids!(ConfigurationItem: Id, Name, Description, ItemConcept, Purpose);
support::attribute_ids!(ConfigurationItemRelationship: Name, Description,
    RelatingConfigurationItem, RelatedConfigurationItem);
support::attribute_ids!(ConfiguredEffectivityAssignment: Items);
support::attribute_ids!(ConfiguredEffectivityContextAssignment: AssignedEffectivityAssignment,
    Items);
support::attribute_ids!(Conic: Position);
support::attribute_ids!(ConicalSteppedHoleTransition: TransitionNumber, ConeApexAngle,
    ConeBaseRadius);
support::attribute_ids!(ConicalSurface: Radius, SemiAngle);
support::attribute_ids!(ConnectedEdgeSet: CesEdges);
support::attribute_ids!(ConnectedEdgeSubSet: ParentEdgeSet);
support::attribute_ids!(ConnectedFaceSet: CfsFaces);
support::attribute_ids!(ConnectedFaceSubSet: ParentFaceSet);
support::attribute_ids!(ConnectivityDefinitionItemRelationship: RelatingShapeAspect);
support::attribute_ids!(ConstantFunction: SoleOutput, SourceOfDomain);
support::attribute_ids!(ConstituentShapeAspect: Parent, OfShape);
support::attribute_ids!(ConstrainedKinematicMotionRepresentation: Rep1, Rep2);
support::attribute_ids!(ConstructiveGeometryRepresentationRelationship: Rep1, Rep2);
support::attribute_ids!(ContactFeatureDefinitionFitRelationship: RelatingObject, RelatedObject);
support::attribute_ids!(ContactFeatureFitRelationship: RelatingShapeAspect, RelatedShapeAspect);
support::attribute_ids!(ContainedAcceptance: RelatingAction, RelatedAction);
support::attribute_ids!(ContainedAnalysis: RelatingAction, RelatedAction);
support::attribute_ids!(ContainedCommunication: RelatingAction, RelatedAction);
support::attribute_ids!(ContainedEstimation: RelatingAction, RelatedAction);
support::attribute_ids!(ContainedEvaluation: RelatingAction, RelatedAction);
support::attribute_ids!(ContainedIdentification: RelatingAction, RelatedAction);
support::attribute_ids!(ContainedTreatments: RelatingAction, RelatedAction);
support::attribute_ids!(ContainingMessage: Items, AssignedGroup, MessageContentsGroup);
support::attribute_ids!(ContextDependentActionMethodRelationship: Name, RelatingRelationship,
    RelatedRelationship);
support::attribute_ids!(ContextDependentActionRelationship: Name, RelatingRelationship,
    RelatedRelationship);
support::attribute_ids!(ContextDependentInvisibility: PresentationContext);
support::attribute_ids!(ContextDependentKinematicLinkRepresentation: RepresentationRelation,
    RepresentedProductRelation);
support::attribute_ids!(ContextDependentOverRidingStyledItem: StyleContext);
support::attribute_ids!(ContextDependentShapeRepresentation: RepresentationRelation,
    RepresentedProductRelation, Description, Name);
support::attribute_ids!(ContextDependentUnit: Name);
support::attribute_ids!(Contract: Name, Purpose, Kind);
support::attribute_ids!(ContractAssignment: AssignedContract, Role);
support::attribute_ids!(ContractRelationship: Id, Name, Description, RelatingContract,
    RelatedContract);
support::attribute_ids!(ContractType: Description);
support::attribute_ids!(ConversionBasedUnit: Name, ConversionFactor);
support::attribute_ids!(CoordinatedUniversalTimeOffset: HourOffset, MinuteOffset, Sense,
    ActualMinuteOffset);
support::attribute_ids!(CoordinatesList: Npoints, PositionCoords);
support::attribute_ids!(CounterboreHoleDefinition: Counterbore, DrilledHoleDepth,
    DrilledHoleDepthTolerance, DrilledHoleDiameter, DrilledHoleDiameterTolerance, ThroughHole,
    BottomCondition);
support::attribute_ids!(CounterboreHoleOccurrence: Definition);
support::attribute_ids!(CounterboreHoleOccurrenceInAssembly: ModifiedComponents);
support::attribute_ids!(CounterdrillHoleDefinition: Counterbore, CounterdrillAngle,
    CounterdrillAngleTolerance, DrilledHoleDepth, DrilledHoleDepthTolerance, DrilledHoleDiameter,
    DrilledHoleDiameterTolerance, ThroughHole, BottomCondition);
support::attribute_ids!(CounterdrillHoleOccurrence: Definition);
support::attribute_ids!(CounterdrillHoleOccurrenceInAssembly: ModifiedComponents);
support::attribute_ids!(CountersinkHoleDefinition: CountersinkAngle, CountersinkAngleTolerance,
    CountersinkDiameter, CountersinkDiameterTolerance, DrilledHoleDepth, DrilledHoleDepthTolerance,
    DrilledHoleDiameter, DrilledHoleDiameterTolerance, ThroughHole, BottomCondition);
support::attribute_ids!(CountersinkHoleOccurrence: Definition);
support::attribute_ids!(CountersinkHoleOccurrenceInAssembly: ModifiedComponents);
support::attribute_ids!(CriterionReportItemWithNumberOfInstances: StatisticalValue, ValueType);
support::attribute_ids!(CriterionReportItemWithValue: ReportValue, ValueType);
support::attribute_ids!(CrossSectionalAlternativeShapeElement: Items);
support::attribute_ids!(CrossSectionalGroupShapeElement: Items);
support::attribute_ids!(Csg2dShapeRepresentation: Items);
support::attribute_ids!(CsgPrimitiveSolid2d: TreeRootExpression);
support::attribute_ids!(CsgShapeRepresentation: Items);
support::attribute_ids!(CsgSolid: TreeRootExpression);
support::attribute_ids!(CsgSolid2d: TreeRootExpression);
support::attribute_ids!(CubicBezierTessellatedEdge: LineStrip);
support::attribute_ids!(CubicBezierTriangulatedFace: Ctriangles);
support::attribute_ids!(CubicTessellatedConnectingEdge: Smooth, Face1, Face2);
support::attribute_ids!(CurrencyMeasureWithUnit: UnitComponent);
support::attribute_ids!(CurrentChangeElementAssignment: AssignedGroup, Items);
support::attribute_ids!(CurveBasedPath: PathCurve);
support::attribute_ids!(CurveBasedPathWithOrientation: PositionCurve, OrientationCurve);
support::attribute_ids!(CurveBasedPathWithOrientationAndParameters: Parameters);
support::attribute_ids!(CurveBoundedSurface: BasisSurface, Boundaries, ImplicitOuter);
support::attribute_ids!(CurveDistanceGeometricConstraint: ConstrainedElements, ReferenceElements,
    NearPoints);
support::attribute_ids!(CurveLengthGeometricConstraint: ConstrainedElements);
support::attribute_ids!(CurveReplica: ParentCurve, Transformation);
support::attribute_ids!(CurveSegmentSet: Segments);
support::attribute_ids!(CurveSmoothnessGeometricConstraint: ConstrainedElements, Smoothness);
support::attribute_ids!(CurveStyle: Name, CurveFont, CurveWidth, CurveColour);
support::attribute_ids!(CurveStyleFont: Name, PatternList);
support::attribute_ids!(CurveStyleFontAndScaling: Name, CurveFont, CurveFontScaling);
support::attribute_ids!(CurveStyleFontPattern: VisibleSegmentLength, InvisibleSegmentLength);
support::attribute_ids!(CurveStyleRendering: RenderingMethod, RenderingProperties);
support::attribute_ids!(CurveWithExcessiveSegments: AssessmentSpecification);
support::attribute_ids!(CurveWithSmallCurvatureRadius: AssessmentSpecification);
support::attribute_ids!(CyclideSegmentSolid: Position, Radius1, Radius2, ConeAngle1, ConeAngle2,
    TurnAngle);
support::attribute_ids!(CylindricalPair: TX, TY, TZ, RX, RY, RZ);
support::attribute_ids!(CylindricalPairValue: AppliesToPair, ActualTranslation, ActualRotation);
support::attribute_ids!(CylindricalPairWithRange: LowerLimitActualTranslation,
    UpperLimitActualTranslation, LowerLimitActualRotation, UpperLimitActualRotation);
support::attribute_ids!(CylindricalPoint: R, Theta, Z, Coordinates);
support::attribute_ids!(CylindricalSurface: Radius);
support::attribute_ids!(CylindricalVolume: Position, Radius, Height);
support::attribute_ids!(DataEnvironment: Name, Description, Elements);
support::attribute_ids!(DataEquivalenceAssessmentSpecification: Id, Name, Description);
support::attribute_ids!(DataEquivalenceCriterionAssessmentAssociation: Criterion,
    AssessmentSpecification);
support::attribute_ids!(DataEquivalenceCriterionInspectionAssociation: RelatingRepresentationItem,
    RelatedRepresentationItem);
support::attribute_ids!(DataEquivalenceDefinition: Id, Name, Description);
support::attribute_ids!(DataEquivalenceDefinitionRelationship: Id, Name, Description,
    RelatingDataEquivalenceDefinition, RelatedDataEquivalenceDefinition);
support::attribute_ids!(DataEquivalenceDefinitionRepresentationRelationship: Id, Name, Description,
    Definition, UsedRepresentation);
support::attribute_ids!(DataEquivalenceInspectedElementPair: ComparingElements, ComparedElements);
support::attribute_ids!(DataEquivalenceInspectionCriterionReport: StatisticalValues);
support::attribute_ids!(DataEquivalenceInspectionCriterionReportItem: CriterionReport);
support::attribute_ids!(DataEquivalenceInspectionInstanceReport: InspectedInstances);
support::attribute_ids!(DataEquivalenceInspectionInstanceReportItem: InspectedElement);
support::attribute_ids!(DataEquivalenceInspectionReport: InspectionResult);
support::attribute_ids!(DataEquivalenceInspectionResult: CriterionInspected);
support::attribute_ids!(DataEquivalenceInspectionResultRepresentation: CriteriaInspected);
support::attribute_ids!(DataEquivalenceInspectionResultWithJudgement: Judgement);
support::attribute_ids!(DataEquivalenceReportRequest: Id, Name, Description,
    CriterionOfReportRequest);
support::attribute_ids!(DataQualityAssessmentMeasurementAssociation: AssessmentSpecification,
    MeasurementRequirement);
support::attribute_ids!(DataQualityAssessmentSpecification: Description);
support::attribute_ids!(DataQualityCriterionAssessmentAssociation: Criterion,
    AssessmentSpecification);
support::attribute_ids!(DataQualityCriterionMeasurementAssociation: RelatingRepresentationItem,
    RelatedRepresentationItem);
support::attribute_ids!(DataQualityDefinition: Description);
support::attribute_ids!(DataQualityDefinitionRelationship: Description,
    RelatingDataQualityDefinition, RelatedDataQualityDefinition);
support::attribute_ids!(DataQualityDefinitionRepresentationRelationship: Description, Definition,
    UsedRepresentation);
support::attribute_ids!(DataQualityInspectionCriterionReport: StatisticalValues);
support::attribute_ids!(DataQualityInspectionCriterionReportItem: StatisticalValue, ValueType);
support::attribute_ids!(DataQualityInspectionInstanceReport: InspectedInstances);
support::attribute_ids!(DataQualityInspectionInstanceReportItem: InspectedElements);
support::attribute_ids!(DataQualityInspectionReport: InspectionResult);
support::attribute_ids!(DataQualityInspectionResult: CriterionInspected);
support::attribute_ids!(DataQualityInspectionResultRepresentation: CriteriaInspected);
support::attribute_ids!(DataQualityInspectionResultWithJudgement: Judgement);
support::attribute_ids!(DataQualityReportMeasurementAssociation: RelatingRepresentationItem,
    RelatedRepresentationItem);
support::attribute_ids!(DataQualityReportRequest: Description, CriterionOfReportRequest);
support::attribute_ids!(Date: YearComponent);
support::attribute_ids!(DateAndTime: DateComponent, TimeComponent);
support::attribute_ids!(DateAndTimeAssignment: AssignedDateAndTime, Role);
support::attribute_ids!(DateAssignment: AssignedDate, Role);
support::attribute_ids!(DateRole: Name, Description);
support::attribute_ids!(DateTimeRole: Name, Description);
support::attribute_ids!(DatedEffectivity: EffectivityEndDate, EffectivityStartDate);
support::attribute_ids!(Datum: Identification, EstablishedByRelationships);
support::attribute_ids!(DatumFeature: FeatureBasisRelationship);
support::attribute_ids!(DatumReference: Precedence, ReferencedDatum);
support::attribute_ids!(DatumReferenceCompartment: Owner);
support::attribute_ids!(DatumReferenceElement: Owner);
support::attribute_ids!(DatumReferenceModifierWithValue: ModifierType, ModifierValue);
support::attribute_ids!(DatumSystem: Constituents);
support::attribute_ids!(DatumSystemForCompositeGroupElement: Element, AssociatedCoordinateSystem,
    CoordinateSystemRelation);
support::attribute_ids!(DatumTarget: TargetId, TheDatum, CombinedDatumTargetString,
    TargetBasisRelationship);
support::attribute_ids!(DecisionPoint: NumberOfElements, Purpose);
support::attribute_ids!(DefaultModelGeometricView: ProductDefinitional);
support::attribute_ids!(DefinedCharacterGlyph: Definition, Placement);
support::attribute_ids!(DefinedSymbol: Definition, Target);
support::attribute_ids!(DefiniteIntegralExpression: LowerLimitNegInfinity, UpperLimitPosInfinity,
    Integrand, VariableOfIntegration, Variables);
support::attribute_ids!(DefiniteIntegralFunction: Operand, VariableOfIntegration,
    LowerLimitNegInfinity, UpperLimitPosInfinity, Integrand);
support::attribute_ids!(DegeneratePcurve: BasisSurface, ReferenceToCurve);
support::attribute_ids!(DegenerateToroidalSurface: SelectOuter);
support::attribute_ids!(DependentVariableDefinition: Name, Description);
support::attribute_ids!(DerivedShapeAspect: DerivingRelationships);
support::attribute_ids!(DerivedUnit: Elements, Name);
support::attribute_ids!(DerivedUnitElement: Unit, Exponent);
support::attribute_ids!(DescriptionAttribute: AttributeValue, DescribedItem);
support::attribute_ids!(DescriptionText: Description);
support::attribute_ids!(DescriptionTextAssignment: Description);
support::attribute_ids!(DescriptionTextAssignmentRelationship: Id, Description, Relating, Related,
    RelationType);
support::attribute_ids!(DescriptiveRepresentationItem: Description);
support::attribute_ids!(DetailedEquivalenceReportRequest: ReportRequestType, ReportSequence);
support::attribute_ids!(DetailedEquivalenceReportRequestWithNumberOfInstances: NumberOfInstances,
    ReportRequestType);
support::attribute_ids!(DetailedReportRequest: DetailedReportRequestType, ReportSequence);
support::attribute_ids!(DetailedReportRequestWithNumberOfData: NumberOfData,
    DetailedReportRequestType);
support::attribute_ids!(DifferentAngleOfAssemblyConstraint: AssessmentSpecification,
    MeasuredDataType, DetectedDifferenceTypes);
support::attribute_ids!(DifferentAssemblyCentroid: AssessmentSpecification, MeasuredDataType,
    DetectedDifferenceTypes);
support::attribute_ids!(DifferentAssemblyCentroidUsingNotionalSolid: AssessmentSpecification,
    MeasuredDataType, DetectedDifferenceTypes);
support::attribute_ids!(DifferentAssemblyConstraintType: AssessmentSpecification, MeasuredDataType,
    DetectedDifferenceTypes);
support::attribute_ids!(DifferentAssemblyVolume: AssessmentSpecification, MeasuredDataType,
    DetectedDifferenceTypes);
support::attribute_ids!(DifferentBoundingBox: AssessmentSpecification, ComparedElementTypes,
    MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(DifferentCentroid: AssessmentSpecification, ComparedElementTypes,
    MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(DifferentComponentIdentificationViaMultiLevelReference: AssessmentSpecification,
    MeasuredDataType, DetectedDifferenceTypes);
support::attribute_ids!(DifferentComponentShape: ComparingElementTypes, ComparedElementTypes,
    DetectedDifferenceTypes, ShapeCriteria);
support::attribute_ids!(DifferentComponentType: AssessmentSpecification, MeasuredDataType,
    DetectedDifferenceTypes);
support::attribute_ids!(DifferentCurveLength: AssessmentSpecification, ComparedElementTypes,
    MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(DifferentLengthOfAssemblyConstraint: AssessmentSpecification,
    MeasuredDataType, DetectedDifferenceTypes);
support::attribute_ids!(DifferentNumberOfClosedShell: AssessmentSpecification,
    ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(DifferentNumberOfComponents: AssessmentSpecification, MeasuredDataType,
    DetectedDifferenceTypes);
support::attribute_ids!(DifferentNumberOfGeometricElements: AssessmentSpecification,
    ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(DifferentNumberOfGeometricElementsWireframeModel: AssessmentSpecification,
    ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(DifferentNumberOfTopologicalElements: AssessmentSpecification,
    ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(DifferentNumberOfTopologicalElementsWireframeModel: AssessmentSpecification,
    ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(DifferentPlacementOfComponent: AssessmentSpecification, MeasuredDataType,
    DetectedDifferenceTypes, AssessmentThreshold2);
support::attribute_ids!(DifferentSurfaceArea: AssessmentSpecification, ComparedElementTypes,
    MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(DifferentSurfaceNormal: AssessmentSpecification, ComparingElementTypes,
    ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(DifferentVolume: AssessmentSpecification, ComparedElementTypes,
    MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(DimensionCurveTerminator: Role);
support::attribute_ids!(DimensionCurveTerminatorToProjectionCurveAssociativity: RelatingAnnotationOccurrence,
    RelatedAnnotationOccurrence);
support::attribute_ids!(DimensionRelatedToleranceZoneElement: RelatedDimension, RelatedElement);
support::attribute_ids!(DimensionalCharacteristicRepresentation: Dimension, Representation);
support::attribute_ids!(DimensionalExponents: LengthExponent, MassExponent, TimeExponent,
    ElectricCurrentExponent, ThermodynamicTemperatureExponent, AmountOfSubstanceExponent,
    LuminousIntensityExponent);
support::attribute_ids!(DimensionalLocationWithNormalConstraint: Classification,
    RelatingShapeAspect, RelatedShapeAspect, Surface2, Surface1, AssociatedGeometricTolerance);
support::attribute_ids!(DimensionalLocationWithPath: Path);
support::attribute_ids!(DimensionalSize: AppliesTo, Name, Id);
support::attribute_ids!(DimensionalSizeWithPath: Path);
support::attribute_ids!(DirectedAction: Directive);
support::attribute_ids!(DirectedActionAssignment: AssignedDirectedAction, Role);
support::attribute_ids!(DirectedToleranceZone: Direction);
support::attribute_ids!(Direction: DirectionRatios);
support::attribute_ids!(DirectionFeatureToleranceZone: WidthDirection, Angle, IndicatedDatum);
support::attribute_ids!(DisconnectedFaceSet: AssessmentSpecification);
support::attribute_ids!(Document: Id, Name, Description, Kind, RepresentationTypes);
support::attribute_ids!(DocumentIdentifierAssignment: AssignedGroup, Items);
support::attribute_ids!(DocumentProductAssociation: Name, Description, RelatingDocument,
    RelatedProduct);
support::attribute_ids!(DocumentReference: AssignedDocument, Source, Role);
support::attribute_ids!(DocumentRelationship: Name, Description, RelatingDocument, RelatedDocument);
support::attribute_ids!(DocumentRepresentationType: Name, RepresentedDocument);
support::attribute_ids!(DocumentType: ProductDataType);
support::attribute_ids!(DocumentUsageConstraint: Source, SubjectElement, SubjectElementValue);
support::attribute_ids!(DocumentUsageConstraintAssignment: AssignedDocumentUsage, Role);
support::attribute_ids!(DocumentUsageRole: Name, Description);
support::attribute_ids!(DoubleOffsetShelledSolid: Thickness2);
support::attribute_ids!(DraughtingCallout: Contents);
support::attribute_ids!(DraughtingCalloutRelationship: Name, Description,
    RelatingDraughtingCallout, RelatedDraughtingCallout);
support::attribute_ids!(DraughtingModel: Items);
support::attribute_ids!(DraughtingModelItemAssociation: Definition, UsedRepresentation,
    IdentifiedItem);
support::attribute_ids!(DraughtingModelItemAssociationWithExternalImagePlacement: UsedRepresentation,
    IdentifiedItem, Image);
support::attribute_ids!(DraughtingModelItemAssociationWithPlaceholder: UsedRepresentation,
    IdentifiedItem, AnnotationPlaceholder);
support::attribute_ids!(DraughtingSpecificationReference: SpecifiedItems);
support::attribute_ids!(DraughtingSubfigureRepresentation: Items);
support::attribute_ids!(DraughtingSymbolRepresentation: Items);
support::attribute_ids!(DraughtingTitle: Items, Language, Contents);
support::attribute_ids!(DrawingDefinition: DrawingNumber, DrawingType);
support::attribute_ids!(DrawingRevision: RevisionIdentifier, DrawingIdentifier, IntendedScale);
support::attribute_ids!(DrawingRevisionSequence: Predecessor, Successor);
support::attribute_ids!(DrawingSheetRevision: RevisionIdentifier);
support::attribute_ids!(DrawingSheetRevisionUsage: SheetNumber);
support::attribute_ids!(DupinCyclideSurface: GeneralisedMajorRadius, GeneralisedMinorRadius,
    Skewness);
support::attribute_ids!(DuplicatedDatum: InspectedElementsTypes);
support::attribute_ids!(EccentricCone: Position, SemiAxis1, SemiAxis2, Height, XOffset, YOffset,
    Ratio);
support::attribute_ids!(EccentricConicalVolume: Position, SemiAxis1, SemiAxis2, Height, XOffset,
    YOffset, Ratio);
support::attribute_ids!(Edge: EdgeStart, EdgeEnd);
support::attribute_ids!(EdgeBasedTopologicalRepresentationWithLengthConstraint: Items, SingleSet);
support::attribute_ids!(EdgeBasedWireframeModel: EbwmBoundary);
support::attribute_ids!(EdgeBlendedSolid: BlendedEdges);
support::attribute_ids!(EdgeBoundedCurveWithLength: EdgeStart, EdgeEnd, EdgeGeometry);
support::attribute_ids!(EdgeCurve: EdgeGeometry, SameSense);
support::attribute_ids!(EdgeLoop: Ne);
support::attribute_ids!(EdgeWithExcessiveSegments: AssessmentSpecification);
support::attribute_ids!(Effectivity: Id, Name, Description);
support::attribute_ids!(EffectivityAssignment: AssignedEffectivity, Role);
support::attribute_ids!(EffectivityContextAssignment: AssignedEffectivityAssignment, Role);
support::attribute_ids!(EffectivityContextRole: Name, Description);
support::attribute_ids!(EffectivityRelationship: Name, Description, RelatedEffectivity,
    RelatingEffectivity);
support::attribute_ids!(ElementaryBrepShapeRepresentation: Items);
support::attribute_ids!(ElementaryFunction: FuncId);
support::attribute_ids!(ElementarySpace: SpaceId);
support::attribute_ids!(ElementarySurface: Position);
support::attribute_ids!(Ellipse: SemiAxis1, SemiAxis2);
support::attribute_ids!(Ellipsoid: Position, SemiAxis1, SemiAxis2, SemiAxis3);
support::attribute_ids!(EllipsoidVolume: Position, SemiAxis1, SemiAxis2, SemiAxis3);
support::attribute_ids!(EllipticArea: Position, SemiAxis1, SemiAxis2);
support::attribute_ids!(EntirelyNarrowFace: AssessmentSpecification, WidthTolerance);
support::attribute_ids!(EntirelyNarrowSolid: AssessmentSpecification, WidthTolerance);
support::attribute_ids!(EntirelyNarrowSurface: AssessmentSpecification, WidthTolerance);
support::attribute_ids!(Environment: SyntacticRepresentation, Semantics);
support::attribute_ids!(EqualParameterConstraint: ConstrainedElements, ReferenceElements);
support::attribute_ids!(EquivalenceInstanceReportItemWithNotableInstances: NotableInstances);
support::attribute_ids!(EquivalenceNotableInstance: ComparingElements, ComparedElements,
    MeasuredValue);
support::attribute_ids!(ErroneousBSplineCurveDefinition: AssessmentSpecification);
support::attribute_ids!(ErroneousBSplineSurfaceDefinition: AssessmentSpecification);
support::attribute_ids!(ErroneousPmiRepresentation: AssessmentSpecification, MeasuredDataType);
support::attribute_ids!(EvaluatedDegeneratePcurve: EquivalentPoint);
support::attribute_ids!(EventOccurrence: Id, Name, Description);
support::attribute_ids!(EventOccurrenceAssignment: AssignedEventOccurrence, Role);
support::attribute_ids!(EventOccurrenceRelationship: Name, Description, RelatingEvent,
    RelatedEvent);
support::attribute_ids!(EventOccurrenceRole: Name, Description);
support::attribute_ids!(EventProbability: Definition);
support::attribute_ids!(Evidence: Items);
support::attribute_ids!(ExcessivelyHighDegreeCurve: AssessmentSpecification);
support::attribute_ids!(ExcessivelyHighDegreeSurface: AssessmentSpecification);
support::attribute_ids!(ExpandedUncertainty: CoverageFactor);
support::attribute_ids!(Experience: Id, Name, Description);
support::attribute_ids!(ExperienceAssignment: Id, Name, Description, AssignedExperience, Role);
support::attribute_ids!(ExperienceRole: Id, Name, Description);
support::attribute_ids!(ExperienceType: Id, Name, Description);
support::attribute_ids!(ExperienceTypeAssignment: Id, Name, Description, AssignedExperienceType,
    Role);
support::attribute_ids!(ExperienceTypeRelationship: Id, Name, Description, RelatingExperienceType,
    RelatedExperienceType);
support::attribute_ids!(ExperienceTypeRole: Id, Name, Description);
support::attribute_ids!(ExplicitCompositeHole: Placement, ExplicitShape);
support::attribute_ids!(ExplicitConstraint: Description, ConstrainedElements, ReferenceElements);
support::attribute_ids!(ExplicitGeometricConstraint: ConstrainedElements, ReferenceElements);
support::attribute_ids!(ExplicitProceduralGeometricRepresentationItemRelationship: RelatingRepresentationItem,
    RelatedRepresentationItem);
support::attribute_ids!(ExplicitProceduralRepresentationItemRelationship: RelatingRepresentationItem);
support::attribute_ids!(ExplicitProceduralRepresentationRelationship: Rep1);
support::attribute_ids!(ExplicitProceduralShapeRepresentationRelationship: Rep1, Rep2);
support::attribute_ids!(ExplicitRoundHole: Depth, DepthTolerance, Diameter, DiameterTolerance,
    Placement);
support::attribute_ids!(ExplicitTableFunction: IndexBase, Shape);
support::attribute_ids!(ExpressionConversionBasedUnit: AssociatedVariableEnvironment);
support::attribute_ids!(ExpressionDenotedFunction: Expr);
support::attribute_ids!(ExpressionExtensionToSelect: TypeExpressionAssociated);
support::attribute_ids!(ExtendedTupleSpace: Base, Extender);
support::attribute_ids!(ExternalIdentificationAssignment: Source);
support::attribute_ids!(ExternalIdentificationAssignmentRelationship: Id, Description, Relating,
    Related, RelationType);
support::attribute_ids!(ExternalImagePlacementInCallout: Image, Item, Role, TheCallout,
    TheDraughtingModelItemAssociationWithExternalImagePlacement);
support::attribute_ids!(ExternalSource: SourceId, Description);
support::attribute_ids!(ExternalSourceRelationship: Name, Description, RelatingSource,
    RelatedSource);
support::attribute_ids!(ExternallyConditionedDataQualityInspectionInstanceReportItem: InspectedElements);
support::attribute_ids!(ExternallyDefinedItem: ItemId, Source);
support::attribute_ids!(ExternallyDefinedItemRelationship: Name, Description, RelatingItem,
    RelatedItem);
support::attribute_ids!(ExternallyDefinedItemWithMultipleReferences: References);
support::attribute_ids!(ExternallyDefinedPictureRepresentationItem: Source);
support::attribute_ids!(ExternallyDefinedRepresentation: Items);
support::attribute_ids!(ExternallyListedData: ValueRange);
support::attribute_ids!(ExtremeInstance: LocationsOfExtremeValue, MeasuredValue);
support::attribute_ids!(ExtremePatchWidthVariation: AssessmentSpecification);
support::attribute_ids!(ExtrudedAreaSolid: ExtrudedDirection, Depth);
support::attribute_ids!(ExtrudedFaceSolid: ExtrudedDirection, Depth);
support::attribute_ids!(ExtrudedFaceSolidWithDraftAngle: DraftAngle);
support::attribute_ids!(ExtrudedFaceSolidWithMultipleDraftAngles: DraftedEdges, DraftAngles);
support::attribute_ids!(ExtrudedFaceSolidWithTrimConditions: FirstTrimCondition,
    SecondTrimCondition, FirstTrimIntent, SecondTrimIntent, FirstOffset, SecondOffset);
support::attribute_ids!(Face: Bounds);
support::attribute_ids!(FaceBasedSurfaceModel: FbsmFaces);
support::attribute_ids!(FaceBound: Bound, Orientation);
support::attribute_ids!(FaceSurface: FaceGeometry, SameSense);
support::attribute_ids!(FaceSurfaceWithExcessivePatchesInOneDirection: AssessmentSpecification);
support::attribute_ids!(FacetedBrepShapeRepresentation: Items);
support::attribute_ids!(FacetedPrimitive: Points);
support::attribute_ids!(FeatureForDatumTargetRelationship: RelatedShapeAspect);
support::attribute_ids!(FillAreaStyle: Name, FillStyles);
support::attribute_ids!(FillAreaStyleColour: Name, FillColour);
support::attribute_ids!(FillAreaStyleHatching: HatchLineAppearance, StartOfNextHatchLine,
    PointOfReferenceHatchLine, PatternStart, HatchLineAngle);
support::attribute_ids!(FillAreaStyleTileColouredRegion: ClosedCurve, RegionColour);
support::attribute_ids!(FillAreaStyleTileCurveWithStyle: StyledCurve);
support::attribute_ids!(FillAreaStyleTileSymbolWithStyle: Symbol);
support::attribute_ids!(FillAreaStyleTiles: TilingPattern, Tiles, TilingScale);
support::attribute_ids!(FinalSolution: Status, Specification);
support::attribute_ids!(FiniteFunction: Pairs);
support::attribute_ids!(FiniteIntegerInterval: Min, Max, Size);
support::attribute_ids!(FiniteRealInterval: Min, MinClosure, Max, MaxClosure);
support::attribute_ids!(FiniteSpace: Members);
support::attribute_ids!(FixedConstituentAssemblyConstraint: FixedConstituent);
support::attribute_ids!(FixedElementGeometricConstraint: ConstrainedElements);
support::attribute_ids!(FixedInstanceAttributeSet: FixedAttributes);
support::attribute_ids!(FixedReferenceSweptSurface: Directrix, FixedReference);
support::attribute_ids!(FormatFunction: ValueToFormat, FormatString);
support::attribute_ids!(FoundedItem: Users);
support::attribute_ids!(FreeEdge: AssessmentSpecification);
support::attribute_ids!(FreeFormConstraint: ConstrainedElements, ReferenceElements,
    ConstrainingExpression);
support::attribute_ids!(FreeKinematicMotionRepresentation: Rep1, Rep2, Motion);
support::attribute_ids!(FrozenAssignment: Items);
support::attribute_ids!(FullyConstrainedPair: TX, TY, TZ, RX, RY, RZ);
support::attribute_ids!(FunctionApplication: Func, Arguments, Operands);
support::attribute_ids!(FunctionSpace: DomainConstraint, DomainArgument, RangeConstraint,
    RangeArgument);
support::attribute_ids!(FunctionallyDefinedTransformation: Name, Description);
support::attribute_ids!(G1DiscontinuityBetweenAdjacentFaces: AssessmentSpecification);
support::attribute_ids!(G1DiscontinuousCurve: AssessmentSpecification);
support::attribute_ids!(G1DiscontinuousSurface: AssessmentSpecification);
support::attribute_ids!(G2DiscontinuityBetweenAdjacentFaces: AssessmentSpecification,
    AssessmentSpecification2, FlatCurvatureRadiusTolerance);
support::attribute_ids!(G2DiscontinuousCurve: AssessmentSpecification, AssessmentSpecification2,
    FlatCurvatureRadiusTolerance);
support::attribute_ids!(G2DiscontinuousSurface: AssessmentSpecification, AssessmentSpecification2,
    FlatCurvatureRadiusTolerance);
support::attribute_ids!(GapBetweenAdjacentEdgesInLoop: AssessmentSpecification);
support::attribute_ids!(GapBetweenEdgeAndBaseSurface: AssessmentSpecification);
support::attribute_ids!(GapBetweenFacesRelatedToAnEdge: AssessmentSpecification);
support::attribute_ids!(GapBetweenPcurvesRelatedToAnEdge: AssessmentSpecification);
support::attribute_ids!(GapBetweenVertexAndBaseSurface: AssessmentSpecification);
support::attribute_ids!(GapBetweenVertexAndEdge: AssessmentSpecification);
support::attribute_ids!(GapInTriangulatedFace: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes, OffsetRadius);
support::attribute_ids!(GapInTriangulatedShellOrSolid: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes, SpecificAppliedValues);
support::attribute_ids!(GearPair: RadiusFirstLink, RadiusSecondLink, Bevel, HelicalAngle,
    GearRatio);
support::attribute_ids!(GearPairValue: AppliesToPair, ActualRotation1, ActualRotation2);
support::attribute_ids!(GearPairWithRange: LowerLimitActualRotation1, UpperLimitActualRotation1);
support::attribute_ids!(GeneralDatumReference: Base, Modifiers);
support::attribute_ids!(GeneralLinearFunction: Operand, SumIndex, Mat);
support::attribute_ids!(GeneralPartFeatureWithoutPmi: InspectedElementsTypes);
support::attribute_ids!(GeneralProperty: Id, Name, Description);
support::attribute_ids!(GeneralPropertyAssociation: Name, Description, BaseDefinition,
    DerivedDefinition);
support::attribute_ids!(GeneralPropertyRelationship: Name, Description, RelatingProperty,
    RelatedProperty);
support::attribute_ids!(GeneratedFiniteNumericSpace: StartValue, IncrementValue, IncrementNumber,
    Members);
support::attribute_ids!(GenericProductDefinitionReference: Source);
support::attribute_ids!(GenericPropertyRelationship: Name, Description, Relating, Related,
    RelationType);
support::attribute_ids!(GenericVariable: Interpretation);
support::attribute_ids!(GeometricItemSpecificUsage: Definition, UsedRepresentation, IdentifiedItem);
support::attribute_ids!(GeometricModelElementRelationship: RelatingRepresentationItem,
    RelatedRepresentationItem);
support::attribute_ids!(GeometricRepresentationContext: CoordinateSpaceDimension);
support::attribute_ids!(GeometricRepresentationContextWithParameter: ParameterUnit);
support::attribute_ids!(GeometricRepresentationItem: Dim);
support::attribute_ids!(GeometricSet: Elements);
support::attribute_ids!(GeometricTolerance: Name, Description, Magnitude, TolerancedShapeAspect,
    ControllingShape, Id, AuxiliaryClassification, ToleranceRelationship);
support::attribute_ids!(GeometricToleranceAuxiliaryClassification: AttributeValue, DescribedItem);
support::attribute_ids!(GeometricToleranceRelatedToEdge: InspectedElementsTypes);
support::attribute_ids!(GeometricToleranceRelationship: Name, Description,
    RelatingGeometricTolerance, RelatedGeometricTolerance);
support::attribute_ids!(GeometricToleranceWithDatumReference: DatumSystem);
support::attribute_ids!(GeometricToleranceWithDefinedAreaUnit: AreaType, SecondUnitSize);
support::attribute_ids!(GeometricToleranceWithDefinedUnit: UnitSize);
support::attribute_ids!(GeometricToleranceWithMaximumTolerance: MaximumUpperTolerance);
support::attribute_ids!(GeometricToleranceWithModifiers: Modifiers);
support::attribute_ids!(GeometryToTopologyItemAssociation: TransformItem1, TransformItem2);
support::attribute_ids!(GeometryToTopologyModelAssociation: TransformationOperator, Items,
    ProductContext);
support::attribute_ids!(GlobalUncertaintyAssignedContext: Uncertainty);
support::attribute_ids!(GlobalUnitAssignedContext: Units);
support::attribute_ids!(GpsFilter: FilterType, FilterData, Owner);
support::attribute_ids!(GpsFiltrationSpecification: BaseTarget, FilterData);
support::attribute_ids!(Group: Name, Description, Id);
support::attribute_ids!(GroupAssignment: AssignedGroup, Role);
support::attribute_ids!(GroupGeometricToleranceWithDatumSystemReference: DatumSystem,
    TolerancedShapeAspect);
support::attribute_ids!(GroupRelationship: Name, Description, RelatingGroup, RelatedGroup);
support::attribute_ids!(HalfSpace2d: BaseCurve, AgreementFlag);
support::attribute_ids!(HalfSpaceSolid: BaseSurface, AgreementFlag);
support::attribute_ids!(HashBasedV5UuidAttribute: HashFunction);
support::attribute_ids!(HexahedronVolume: Points);
support::attribute_ids!(HiddenElementOverRidingStyledItem: StyleContext, Item, Container);
support::attribute_ids!(HighDegreeAxiSymmetricSurface: AssessmentSpecification,
    ApproximationTolerance);
support::attribute_ids!(HighDegreeConic: AssessmentSpecification, ApproximationTolerance);
support::attribute_ids!(HighDegreeLinearCurve: AssessmentSpecification, ApproximationTolerance);
support::attribute_ids!(HighDegreePlanarSurface: AssessmentSpecification, ApproximationTolerance);
support::attribute_ids!(HomogeneousLinearFunction: Operand, SumIndex, Mat);
support::attribute_ids!(HybridBrepEdgeAssignment: AssociatedTopologicalRepresentationItem,
    HybridBrepCurve, Owner);
support::attribute_ids!(HybridBrepFaceAssignment: AssociatedTopologicalRepresentationItem,
    HybridBrepSurface, Owner);
support::attribute_ids!(HybridBrepShapeRepresentation: AssociatedGeometricRepresentation, Items,
    ContextOfItems, ReferenceRepresentation);
support::attribute_ids!(HybridBrepVertexAssignment: AssociatedTopologicalRepresentationItem,
    HybridBrepPoint, Owner);
support::attribute_ids!(Hyperbola: SemiAxis, SemiImagAxis);
support::attribute_ids!(IdAttribute: AttributeValue, IdentifiedItem);
support::attribute_ids!(IdentificationAssignment: AssignedId, Role);
support::attribute_ids!(IdentificationAssignmentRelationship: Name, Description,
    RelatingIdentificationAssignment, RelatedIdentificationAssignment);
support::attribute_ids!(IdentificationDependentProductDefinitionExchangeContext: IdentificationContext);
support::attribute_ids!(IdentificationRole: Name, Description);
support::attribute_ids!(IdrmClassificationAssignment: Items);
support::attribute_ids!(ImplicitExplicitPositionedSketchRelationship: RelatingRepresentationItem,
    RelatedRepresentationItem);
support::attribute_ids!(ImplicitIntersectionCurve: ExternalSurface);
support::attribute_ids!(ImplicitModelIntersectionCurve: IntersectedModel);
support::attribute_ids!(ImplicitPlanarCurve: UsingSketch, ComputedRepresentation, CurvePlane);
support::attribute_ids!(ImplicitPlanarIntersectionPoint: ExternalCurve);
support::attribute_ids!(ImplicitPlanarProjectionPoint: ExternalPoint, ProjectionDirection);
support::attribute_ids!(ImplicitPointOnPlane: UsingSketch, ComputedRepresentation, PlaneOfPoint);
support::attribute_ids!(ImplicitProjectedCurve: ExternalCurve, ProjectionDirection);
support::attribute_ids!(ImplicitSilhouetteCurve: SilhouettedModel, ViewDirection);
support::attribute_ids!(ImportedCurveFunction: Geometry, ParametricDomain);
support::attribute_ids!(ImportedPointFunction: Geometry);
support::attribute_ids!(ImportedSurfaceFunction: Geometry, ParametricDomain);
support::attribute_ids!(ImportedVolumeFunction: Geometry, ParametricDomain);
support::attribute_ids!(IncidenceGeometricConstraint: ConstrainedElements, ReferenceElements,
    NearPoints);
support::attribute_ids!(InconsistentAdjacentFaceNormals: AssessmentSpecification);
support::attribute_ids!(InconsistentAngleBetweenAnnotationValueAndShape: AssessmentSpecification,
    InspectedElementsTypes, MeasuredDataType);
support::attribute_ids!(InconsistentCurveTransitionCode: AssessmentSpecification, AngleTolerance,
    CurvatureRatioTolerance, DistanceTolerance, FlatCurvatureRadiusTolerance);
support::attribute_ids!(InconsistentEdgeAndCurveDirections: AssessmentSpecification,
    DistanceTolerance);
support::attribute_ids!(InconsistentFaceAndClosedShellNormals: AssessmentSpecification);
support::attribute_ids!(InconsistentFaceAndSurfaceNormals: AssessmentSpecification);
support::attribute_ids!(InconsistentFeatureForRangeSymbol: AssessmentSpecification,
    InspectedElementsTypes, MeasuredDataType);
support::attribute_ids!(InconsistentLengthBetweenAnnotationValueAndShape: AssessmentSpecification,
    InspectedElementsTypes, MeasuredDataType);
support::attribute_ids!(InconsistentNormalsOfAdjacentFaces: AssessmentSpecification,
    MeasuredDataType, InspectedElementsTypes, LocationOfExtremeValueTypes, ApproximationTolerance);
support::attribute_ids!(InconsistentNormalsOfAdjacentTriangles: AssessmentSpecification,
    MeasuredDataType, InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(InconsistentSurfaceTransitionCode: AssessmentSpecification, AngleTolerance,
    CurvatureRatioTolerance, DistanceTolerance, FlatCurvatureRadiusTolerance);
support::attribute_ids!(InconsistentTriangleNormalAndNormalAtVertex: AssessmentSpecification,
    MeasuredDataType, InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(IncorrectDatumReferenceByDatumTarget: InspectedElementsTypes);
support::attribute_ids!(IncorrectGeometricRelationOfDatumAndTolerancedFeature: AssessmentSpecification,
    InspectedElementsTypes, MeasuredDataType, Allowance);
support::attribute_ids!(IncorrectRelationOfGeometricToleranceAndDatumFeature: AssessmentSpecification,
    InspectedElementsTypes, MeasuredDataType);
support::attribute_ids!(IncorrectRelationOfGeometricToleranceAndFeature: AssessmentSpecification,
    InspectedElementsTypes, MeasuredDataType);
support::attribute_ids!(IncorrectRelationOfGeometricToleranceModifierToFeature: AssessmentSpecification,
    InspectedElementsTypes, MeasuredDataType);
support::attribute_ids!(IncorrectSpatialArrangementOfDatumTargets: AssessmentSpecification,
    InspectedElementsTypes, MeasuredDataType, Allowance);
support::attribute_ids!(IncorrectUnitOfToleranceValue: InspectedElementsTypes);
support::attribute_ids!(IndependentLimitsOfLinearDimensionalSizeCharacteristicRepresentation: Dimension,
    Limits);
support::attribute_ids!(IndexExpression: Operand, Index);
support::attribute_ids!(IndirectlySelectedElements: IndirectlyPickedItems);
support::attribute_ids!(IndirectlySelectedShapeElements: IndirectlyPickedItems);
support::attribute_ids!(IndistinctCurveKnots: AssessmentSpecification);
support::attribute_ids!(IndistinctSurfaceKnots: AssessmentSpecification);
support::attribute_ids!(InnerVoidInTriangulatedSolid: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(InstanceAttributeReference: AttributeName, OwningInstance);
support::attribute_ids!(InstanceReportItemWithExtremeInstances: ExtremeInstances);
support::attribute_ids!(InstanceUsageContextAssignment: Items);
support::attribute_ids!(InsufficientlyConstrainedDatumSystem: AssessmentSpecification,
    InspectedElementsTypes, MeasuredDataType, Allowance);
support::attribute_ids!(IntLiteral: TheValue);
support::attribute_ids!(IntegerIntervalFromMin: Min);
support::attribute_ids!(IntegerIntervalToMax: Max);
support::attribute_ids!(IntegerTupleLiteral: LitValue);
support::attribute_ids!(InterfaceConnectorDesignToPlanned: RelatingProductDefinitionFormation,
    RelatedProductDefinitionFormation);
support::attribute_ids!(InterfaceConnectorDesignToRealized: RelatingProductDefinitionFormation,
    RelatedProductDefinitionFormation);
support::attribute_ids!(InterfaceConnectorPlannedToRealized: RelatingProductDefinitionFormation,
    RelatedProductDefinitionFormation);
support::attribute_ids!(InterpolatedConfigurationRepresentation: ContextOfItems, Items);
support::attribute_ids!(InterpolatedConfigurationSegment: State, TParameter, Interpolation);
support::attribute_ids!(InterpolatedConfigurationSequence: Segments, NSegments,
    ClosedInterpolation, ConfiguredMechanism);
support::attribute_ids!(IntersectingConnectedFaceSets: AssessmentSpecification,
    InterferenceTolerance);
support::attribute_ids!(IntersectingLoopsInFace: AssessmentSpecification, InterferenceTolerance);
support::attribute_ids!(IntersectingShellsInSolid: AssessmentSpecification, InterferenceTolerance);
support::attribute_ids!(IntervalExpression: IntervalLow, IntervalItem, IntervalHigh);
support::attribute_ids!(Invisibility: InvisibleItems);
support::attribute_ids!(ItemDefinedTransformation: Name, Description, TransformItem1,
    TransformItem2);
support::attribute_ids!(ItemIdentifiedRepresentationUsage: Name, Description, Definition,
    UsedRepresentation, IdentifiedItem);
support::attribute_ids!(ItemLinkMotionRelationship: Rep1, Item);
support::attribute_ids!(KinematicAnalysisConsistency: Control, Result);
support::attribute_ids!(KinematicAnalysisResult: AnalysedMechanism, Result);
support::attribute_ids!(KinematicControl: ControlledMechanism, ContainedKinematicPrograms);
support::attribute_ids!(KinematicJoint: EdgeStart, EdgeEnd);
support::attribute_ids!(KinematicLinkRepresentation: ContextOfItems, Items, RepresentedLink,
    AssociatedShapeRepresentation);
support::attribute_ids!(KinematicLinkRepresentationAssociation: Rep1, Rep2);
support::attribute_ids!(KinematicLoop: EdgeList);
support::attribute_ids!(KinematicPair: Joint, TransformItem1, TransformItem2,
    AssociatedLinkRepresentations1, AssociatedLinkRepresentations2, Name,
    LinkRepresentationAssociations);
support::attribute_ids!(KinematicPath: Segments, TStart, NSegments, ClosedPath);
support::attribute_ids!(KinematicPathDefinedByCurves: Segments);
support::attribute_ids!(KinematicPathDefinedByNodes: Segments, PlacementStart);
support::attribute_ids!(KinematicPathSegment: TEnd, Transition);
support::attribute_ids!(KinematicPropertyDefinitionRepresentation: Definition);
support::attribute_ids!(KinematicPropertyMechanismRepresentation: UsedRepresentation, Base);
support::attribute_ids!(KinematicPropertyTopologyRepresentation: UsedRepresentation, Base);
support::attribute_ids!(KinematicTopologyDirectedStructure: Items, Parent);
support::attribute_ids!(KinematicTopologyNetworkStructure: Items, Parent);
support::attribute_ids!(KinematicTopologyStructure: Items);
support::attribute_ids!(KinematicTopologySubstructure: Parent);
support::attribute_ids!(LanguageDependentProductDefinitionExchangeContext: Language);
support::attribute_ids!(LargeAspectRatioTriangle: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(LargeNumberOfTriangles: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(LengthFunction: Operand);
support::attribute_ids!(LightSource: LightColour);
support::attribute_ids!(LightSourceDirectional: Orientation);
support::attribute_ids!(LightSourcePositional: Position, ConstantAttenuation, DistanceAttenuation);
support::attribute_ids!(LightSourceSpot: Position, Orientation, ConcentrationExponent,
    ConstantAttenuation, DistanceAttenuation, SpreadAngle);
support::attribute_ids!(LimitsAndFits: FormVariance, ZoneVariance, Grade, Source);
support::attribute_ids!(Line: Pnt, Dir);
support::attribute_ids!(LineAndPointOnPlane: BasisSurface);
support::attribute_ids!(LineOnPlanePcurve: BasisSurface);
support::attribute_ids!(LinearArrayComponentDefinitionLink: RelatingProductDefinition,
    RelatedProductDefinition);
support::attribute_ids!(LinearFlexibleAndPinionPair: PinionRadius);
support::attribute_ids!(LinearFlexibleAndPlanarCurvePair: PairCurve, Orientation);
support::attribute_ids!(LinearPath: Transition);
support::attribute_ids!(LinearizedTableFunction: Operand, First, Source);
support::attribute_ids!(LinkMotionRelationship: Rep1, Rep2, TransformationOperator);
support::attribute_ids!(LinkMotionRepresentationAlongPath: Items, ContextOfItems);
support::attribute_ids!(LinkMotionTransformation: TransformItem1, TransformItem2);
support::attribute_ids!(ListedComplexNumberData: Values, Shape);
support::attribute_ids!(ListedData: Values, ValueRange, Shape);
support::attribute_ids!(ListedIntegerData: Values, Shape);
support::attribute_ids!(ListedLogicalData: Values, Shape);
support::attribute_ids!(ListedProductSpace: Factors);
support::attribute_ids!(ListedRealData: Values, Shape);
support::attribute_ids!(ListedStringData: Values, Shape);
support::attribute_ids!(LiteralNumber: TheValue);
support::attribute_ids!(LocalBSpline: Degree, Knots, Multiplicities);
support::attribute_ids!(LocalTime: HourComponent, MinuteComponent, SecondComponent, Zone);
support::attribute_ids!(LocallyRefinedSplineCurve: BSplines, KnotValues, ControlPointsList,
    ScalingFactors, ClosedCurve, LocallyRefinedSplineType, SelfIntersect, Domain);
support::attribute_ids!(LocallyRefinedSplineSurface: UBSplines, VBSplines, UKnots, VKnots,
    ControlPointsList, ScalingFactors, LinearlyIndependent, LocallyRefinedSplineType,
    SelfIntersect, UClosed, VClosed, Domain);
support::attribute_ids!(LocallyRefinedSplineVolume: UBSplines, VBSplines, WBSplines, UKnots,
    VKnots, WKnots, ControlPointsList, ScalingFactors, LinearlyIndependent,
    LocallyRefinedSplineType, Domain);
support::attribute_ids!(Location: Id, Name, Description);
support::attribute_ids!(LocationAssignment: Id, Name, Description, AssignedLocation, Role);
support::attribute_ids!(LocationInAggregateRepresentationItem: ItemElement);
support::attribute_ids!(LocationRelationship: Id, Name, Description, RelatingLocation,
    RelatedLocation);
support::attribute_ids!(LocationRepresentationAssignment: Id, Name, Description,
    RepresentedLocation, Role);
support::attribute_ids!(LocationRepresentationRole: Id, Name, Description);
support::attribute_ids!(LocationRole: Id, Name, Description);
support::attribute_ids!(LogicalLiteral: LitValue);
support::attribute_ids!(LotEffectivity: EffectivityLotId, EffectivityLotSize);
support::attribute_ids!(LowOrderKinematicPair: TX, TY, TZ, RX, RY, RZ);
support::attribute_ids!(LowOrderKinematicPairValue: AppliesToPair, ActualTranslationX,
    ActualTranslationY, ActualTranslationZ, ActualRotationX, ActualRotationY, ActualRotationZ);
support::attribute_ids!(LowOrderKinematicPairWithRange: LowerLimitActualRotationX,
    UpperLimitActualRotationX, LowerLimitActualRotationY, UpperLimitActualRotationY,
    LowerLimitActualRotationZ, UpperLimitActualRotationZ, LowerLimitActualTranslationX,
    UpperLimitActualTranslationX, LowerLimitActualTranslationY, UpperLimitActualTranslationY,
    LowerLimitActualTranslationZ, UpperLimitActualTranslationZ);
support::attribute_ids!(MakeFromUsageOption: Ranking, RankingRationale, Quantity);
support::attribute_ids!(ManifoldSolidBrep: Outer);
support::attribute_ids!(ManifoldSubsurfaceShapeRepresentation: Items);
support::attribute_ids!(ManifoldSurfaceShapeRepresentation: Items);
support::attribute_ids!(MappedItem: MappingSource, MappingTarget);
support::attribute_ids!(MatedPartRelationship: Items, AssignedGroup, Definition, OfShape);
support::attribute_ids!(MaterialDesignation: Name, Definitions);
support::attribute_ids!(MaterialDesignationCharacterization: Name, Description, Designation,
    Property);
support::attribute_ids!(MaterialPropertyRepresentation: DependentEnvironment);
support::attribute_ids!(MathematicalDescription: Described, Describing, Encoding);
support::attribute_ids!(MathsEnumLiteral: LitValue);
support::attribute_ids!(MathsFunction: Domain, Range);
support::attribute_ids!(MathsTupleLiteral: LitValue);
support::attribute_ids!(MathsValuePrecisionQualifier: PrecisionValue);
support::attribute_ids!(MathsVariable: ValuesSpace, Name);
support::attribute_ids!(MatingMaterial: Definition);
support::attribute_ids!(MatingMaterialItems: AssignedGroup, Items);
support::attribute_ids!(MeasureQualification: Name, Description, QualifiedMeasure, Qualifiers);
support::attribute_ids!(MeasureWithUnit: ValueComponent, UnitComponent);
support::attribute_ids!(MechanicalDesignAndDraughtingRelationship: Rep1, Rep2);
support::attribute_ids!(MechanicalDesignGeometricPresentationArea: Items);
support::attribute_ids!(MechanicalDesignGeometricPresentationRepresentation: Items);
support::attribute_ids!(MechanicalDesignPresentationRepresentationWithDraughting: Items);
support::attribute_ids!(MechanicalDesignRequirementItemAssociation: Requirement);
support::attribute_ids!(MechanicalDesignShadedPresentationArea: Items);
support::attribute_ids!(MechanicalDesignShadedPresentationRepresentation: Items);
support::attribute_ids!(MechanismRepresentation: ContextOfItems, Items, RepresentedTopology,
    RepresentedJoints);
support::attribute_ids!(MechanismStateRepresentation: Items, RepresentedMechanism, ContextOfItems);
support::attribute_ids!(MessageContentsAssignment: Items, AssignedGroup, MessageContentsGroup);
support::attribute_ids!(MessageRelationship: RelatingProduct, RelatedProduct, RelatedMessage,
    RelatingMessage);
support::attribute_ids!(MinAndMajorPlyOrientationBasis: RelatingRepresentationItem,
    RelatedRepresentationItem, MajorOrientationBasis, MinorOrientationBasis);
support::attribute_ids!(MismatchOfArcwiseConnectedCurves: AssessmentSpecification,
    ComparingElementTypes, ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes,
    AccuracyTypes);
support::attribute_ids!(MismatchOfArcwiseConnectedSurfaces: AssessmentSpecification,
    ComparingElementTypes, ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes,
    AccuracyTypes);
support::attribute_ids!(MismatchOfArcwiseConnectedSurfacesBoundary: AssessmentSpecification,
    ComparingElementTypes, ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes,
    AccuracyTypes);
support::attribute_ids!(MismatchOfComponent: AssessmentSpecification, MeasuredDataType,
    DetectedDifferenceTypes);
support::attribute_ids!(MismatchOfEdges: AssessmentSpecification, ComparedElementTypes,
    MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(MismatchOfFaces: AssessmentSpecification, ComparedElementTypes,
    MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(MismatchOfPointCloudAndRelatedGeometry: AssessmentSpecification,
    ComparingElementTypes, ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes,
    AccuracyTypes);
support::attribute_ids!(MismatchOfPoints: AssessmentSpecification, ComparingElementTypes,
    ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(MismatchOfUnderlyingEdgeGeometry: AssessmentSpecification,
    ComparingElementTypes, ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes,
    AccuracyTypes);
support::attribute_ids!(MismatchOfUnderlyingFaceGeometry: AssessmentSpecification,
    ComparingElementTypes, ComparedElementTypes, MeasuredDataType, DetectedDifferenceTypes,
    AccuracyTypes);
support::attribute_ids!(MissingAssemblyConstraint: AssessmentSpecification, MeasuredDataType,
    DetectedDifferenceTypes);
support::attribute_ids!(MissingComponent: AssessmentSpecification, MeasuredDataType,
    DetectedDifferenceTypes);
support::attribute_ids!(MissingEdge: AssessmentSpecification, ComparedElementTypes,
    MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(MissingFace: AssessmentSpecification, ComparedElementTypes,
    MeasuredDataType, DetectedDifferenceTypes, AccuracyTypes);
support::attribute_ids!(ModelGeometricView: Rep, Item);
support::attribute_ids!(ModifiedGeometricTolerance: Modifier);
support::attribute_ids!(ModifiedSolid: Rationale, BaseSolid);
support::attribute_ids!(ModifiedSolidWithPlacedConfiguration: Placing);
support::attribute_ids!(Monitor: RelatingAction, RelatedAction);
support::attribute_ids!(MultiLanguageAttributeAssignment: Items, TranslationLanguage,
    LanguageIndication);
support::attribute_ids!(MultiLevelReferenceDesignator: Location, RelatingProductDefinition, Root,
    RelatedProductDefinition, Leaf);
support::attribute_ids!(MultipleArityBooleanExpression: Operands);
support::attribute_ids!(MultipleArityGenericExpression: Operands);
support::attribute_ids!(MultipleArityNumericExpression: Operands);
support::attribute_ids!(MultiplyDefinedCartesianPoints: AssessmentSpecification);
support::attribute_ids!(MultiplyDefinedCurves: AssessmentSpecification);
support::attribute_ids!(MultiplyDefinedDirections: AssessmentSpecification);
support::attribute_ids!(MultiplyDefinedEdges: AssessmentSpecification);
support::attribute_ids!(MultiplyDefinedFaces: AssessmentSpecification);
support::attribute_ids!(MultiplyDefinedPlacements: AssessmentSpecification,
    AssessmentSpecification2);
support::attribute_ids!(MultiplyDefinedSolids: AssessmentSpecification);
support::attribute_ids!(MultiplyDefinedSurfaces: AssessmentSpecification);
support::attribute_ids!(MultiplyDefinedVertices: AssessmentSpecification);
support::attribute_ids!(NameAssignment: AssignedName, Role);
support::attribute_ids!(NameAttribute: AttributeValue, NamedItem);
support::attribute_ids!(NamedUnit: Dimensions);
support::attribute_ids!(NarrowSurfacePatch: AssessmentSpecification, WidthTolerance);
support::attribute_ids!(NearPointRelationship: RelatingRepresentationItem,
    RelatedRepresentationItem);
support::attribute_ids!(NearlyDegenerateSurfaceBoundary: AssessmentSpecification);
support::attribute_ids!(NearlyDegenerateSurfacePatch: AssessmentSpecification);
support::attribute_ids!(NearlyOverlappingTriangles: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(NeutralSketchRepresentation: NeutralSketchSemantics, Items);
support::attribute_ids!(NextAssemblyUsageOccurrence: ProductDefinitionOccurrenceId);
support::attribute_ids!(NoGeneralPartFeatureAssociation: AssessmentSpecification,
    InspectedElementsTypes, MeasuredDataType);
support::attribute_ids!(NonHomogeneousTriangleSize: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(NonManifoldAtEdge: AssessmentSpecification);
support::attribute_ids!(NonManifoldAtTriangleEdge: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes, ApproximationTolerance);
support::attribute_ids!(NonManifoldAtTriangleVertex: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes, ApproximationTolerance);
support::attribute_ids!(NonManifoldAtVertex: AssessmentSpecification);
support::attribute_ids!(NonManifoldSurfaceShapeRepresentation: Items);
support::attribute_ids!(NotExpression: Operand);
support::attribute_ids!(NumericExpression: IsInt, SqlMappable);
support::attribute_ids!(ObjectRole: Name, Description);
support::attribute_ids!(OddFunction: Operand);
support::attribute_ids!(OffsetCurve2d: BasisCurve, Distance, SelfIntersect);
support::attribute_ids!(OffsetCurve3d: BasisCurve, Distance, SelfIntersect, RefDirection);
support::attribute_ids!(OffsetSurface: BasisSurface, Distance, SelfIntersect);
support::attribute_ids!(OneDirectionRepeatFactor: RepeatFactor);
support::attribute_ids!(OpenClosedShell: AssessmentSpecification);
support::attribute_ids!(OpenEdgeLoop: AssessmentSpecification);
support::attribute_ids!(OpenPath: Ne);
support::attribute_ids!(OrdinalDate: DayComponent);
support::attribute_ids!(Organization: Id, Name, Description);
support::attribute_ids!(OrganizationAssignment: AssignedOrganization, Role);
support::attribute_ids!(OrganizationRelationship: Name, Description, RelatingOrganization,
    RelatedOrganization);
support::attribute_ids!(OrganizationRole: Name, Description);
support::attribute_ids!(OrganizationType: Id, Name, Description);
support::attribute_ids!(OrganizationTypeAssignment: Id, Name, Description,
    AssignedOrganizationType, Role);
support::attribute_ids!(OrganizationTypeRole: Id, Name, Description);
support::attribute_ids!(OrganizationalAddress: Organizations, Description);
support::attribute_ids!(OrganizationalProject: Name, Description, ResponsibleOrganizations, Id);
support::attribute_ids!(OrganizationalProjectAssignment: AssignedOrganizationalProject, Role);
support::attribute_ids!(OrganizationalProjectRelationship: Name, Description,
    RelatingOrganizationalProject, RelatedOrganizationalProject);
support::attribute_ids!(OrganizationalProjectRole: Name, Description);
support::attribute_ids!(OrientedClosedShell: ClosedShellElement, Orientation, CfsFaces);
support::attribute_ids!(OrientedEdge: EdgeElement, Orientation, EdgeStart, EdgeEnd);
support::attribute_ids!(OrientedFace: FaceElement, Orientation, Bounds);
support::attribute_ids!(OrientedJoint: EdgeElement);
support::attribute_ids!(OrientedOpenShell: OpenShellElement, Orientation, CfsFaces);
support::attribute_ids!(OrientedPath: PathElement, Orientation, EdgeList);
support::attribute_ids!(OrientedSurface: Orientation);
support::attribute_ids!(OrientedToleranceZone: Orientation, Angle);
support::attribute_ids!(OverRidingStyledItem: OverRiddenStyle);
support::attribute_ids!(OverUsedVertex: AssessmentSpecification);
support::attribute_ids!(PairRepresentationRelationship: Rep1, Rep2, TransformationOperator);
support::attribute_ids!(PairValue: AppliesToPair);
support::attribute_ids!(Parabola: FocalDist);
support::attribute_ids!(ParallelComposedFunction: SourceOfDomain, PrepFunctions, FinalFunction,
    Operands);
support::attribute_ids!(ParallelGeometricConstraint: ConstrainedElements, ReferenceElements);
support::attribute_ids!(ParallelOffset: Offset);
support::attribute_ids!(ParallelOffsetGeometricConstraint: ConstrainedElements, ReferenceElements,
    OffsetType);
support::attribute_ids!(PartialDerivativeExpression: DVariables, Extension, Derivand);
support::attribute_ids!(PartialDerivativeFunction: Operand, DVariables, Extension, Derivand);
support::attribute_ids!(PartlyOverlappingCurves: AssessmentSpecification, InterferenceTolerance);
support::attribute_ids!(PartlyOverlappingEdges: AssessmentSpecification, InterferenceTolerance);
support::attribute_ids!(PartlyOverlappingFaces: AssessmentSpecification, InterferenceTolerance);
support::attribute_ids!(PartlyOverlappingSolids: AssessmentSpecification, InterferenceTolerance);
support::attribute_ids!(PartlyOverlappingSurfaces: AssessmentSpecification, InterferenceTolerance);
support::attribute_ids!(Path: EdgeList);
support::attribute_ids!(PathNode: PlacementEnd);
support::attribute_ids!(PathParameterRepresentation: ContextOfItems, Items);
support::attribute_ids!(Pcurve: BasisSurface, ReferenceToCurve);
support::attribute_ids!(PdgcWithDimension: DistanceValue);
support::attribute_ids!(PerpendicularGeometricConstraint: ConstrainedElements, ReferenceElements);
support::attribute_ids!(Person: Id, LastName, FirstName, MiddleNames, PrefixTitles, SuffixTitles);
support::attribute_ids!(PersonAndOrganization: ThePerson, TheOrganization, Name, Description);
support::attribute_ids!(PersonAndOrganizationAddress: Organizations, People);
support::attribute_ids!(PersonAndOrganizationAssignment: AssignedPersonAndOrganization, Role);
support::attribute_ids!(PersonAndOrganizationRole: Name, Description);
support::attribute_ids!(PersonType: Id, Name, Description);
support::attribute_ids!(PersonTypeAssignment: Id, Name, Description, AssignedPersonType, Role);
support::attribute_ids!(PersonTypeDefinition: Id, Name, Description, Formation);
support::attribute_ids!(PersonTypeDefinitionAssignment: Id, Name, Description,
    AssignedPersonTypeDefinition, Role);
support::attribute_ids!(PersonTypeDefinitionFormation: Id, Name, Description, OfPersonType);
support::attribute_ids!(PersonTypeDefinitionRelationship: Id, Name, Description,
    RelatingPersonTypeDefinition, RelatedPersonTypeDefinition);
support::attribute_ids!(PersonTypeDefinitionRole: Id, Name, Description);
support::attribute_ids!(PersonTypeRole: Id, Name, Description);
support::attribute_ids!(PersonalAddress: People, Description);
support::attribute_ids!(PgcWithDimension: DistanceValue, NegativeDirection);
support::attribute_ids!(PictureRepresentation: Items, Size);
support::attribute_ids!(PlacedDatumTargetFeature: RepresentationAssociations);
support::attribute_ids!(Placement: Location);
support::attribute_ids!(PlanarBox: Placement);
support::attribute_ids!(PlanarCurvePair: Curve1, Curve2, Orientation);
support::attribute_ids!(PlanarCurvePairRange: RangeOnCurve1, RangeOnCurve2);
support::attribute_ids!(PlanarExtent: SizeInX, SizeInY);
support::attribute_ids!(PlanarPair: TX, TY, TZ, RX, RY, RZ);
support::attribute_ids!(PlanarPairValue: AppliesToPair, ActualRotation, ActualTranslationX,
    ActualTranslationY);
support::attribute_ids!(PlanarPairWithRange: LowerLimitActualRotation, UpperLimitActualRotation,
    LowerLimitActualTranslationX, UpperLimitActualTranslationX, LowerLimitActualTranslationY,
    UpperLimitActualTranslationY);
support::attribute_ids!(PlaneAngleAndLengthPair: PlaneAngleValue, LengthValue);
support::attribute_ids!(PlaneAngleAndRatioPair: PlaneAngleValue, RatioValue);
support::attribute_ids!(PlusMinusTolerance: Range, TolerancedDimension);
support::attribute_ids!(PlyAngleRepresentation: Items);
support::attribute_ids!(PlyOrientationAngle: Rep1, Rep2);
support::attribute_ids!(PmiRequirementItemAssociation: Requirement);
support::attribute_ids!(PmidqLengthMeasureForIncorrectGeometricRelationOfDatumAndTolerancedFeature: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(PmidqLengthMeasureForIncorrectSpatialArrangementOfDatumTargets: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(PmidqLengthMeasureForInsufficientlyConstrainedDatumSystem: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(PogcWithDimension: OffsetValue, OffsetDirectionConstrained);
support::attribute_ids!(PointAndVector: ItemElement);
support::attribute_ids!(PointArray: ItemElement);
support::attribute_ids!(PointCloudDataset: PointCoordinates);
support::attribute_ids!(PointCloudDatasetWithColours: ColourIndices);
support::attribute_ids!(PointCloudDatasetWithIntensities: Intensities);
support::attribute_ids!(PointCloudDatasetWithNormals: Normals);
support::attribute_ids!(PointCloudSuperdataset: PtsPerSublist, Sublists);
support::attribute_ids!(PointDistanceGeometricConstraint: ConstrainedElements, ReferenceElements);
support::attribute_ids!(PointInVolume: BasisVolume, PointParameterU, PointParameterV,
    PointParameterW);
support::attribute_ids!(PointOnCurve: BasisCurve, PointParameter);
support::attribute_ids!(PointOnEdgeCurve: BasisEdgeCurve, BasisCurve);
support::attribute_ids!(PointOnFaceSurface: BasisFaceSurface, BasisSurface);
support::attribute_ids!(PointOnLine: BasisCurve);
support::attribute_ids!(PointOnPlanarCurvePair: PairCurve, Orientation);
support::attribute_ids!(PointOnPlanarCurvePairValue: AppliesToPair, ActualPointOnCurve,
    InputOrientation, ActualOrientation);
support::attribute_ids!(PointOnPlanarCurvePairWithRange: RangeOnPairCurve, LowerLimitYaw,
    UpperLimitYaw, LowerLimitPitch, UpperLimitPitch, LowerLimitRoll, UpperLimitRoll);
support::attribute_ids!(PointOnPlane: BasisSurface);
support::attribute_ids!(PointOnSurface: BasisSurface, PointParameterU, PointParameterV);
support::attribute_ids!(PointOnSurfacePair: PairSurface);
support::attribute_ids!(PointOnSurfacePairValue: AppliesToPair, ActualPointOnSurface,
    InputOrientation, ActualOrientation);
support::attribute_ids!(PointOnSurfacePairWithRange: RangeOnPairSurface, LowerLimitYaw,
    UpperLimitYaw, LowerLimitPitch, UpperLimitPitch, LowerLimitRoll, UpperLimitRoll);
support::attribute_ids!(PointPath: ItemElement);
support::attribute_ids!(PointPlacementShapeRepresentation: Items);
support::attribute_ids!(PointReplica: ParentPt, Transformation);
support::attribute_ids!(PointStyle: Name, Marker, MarkerSize, MarkerColour);
support::attribute_ids!(PointToPointPath: Transition);
support::attribute_ids!(PolarComplexNumberRegion: Centre, DistanceConstraint, DirectionConstraint);
support::attribute_ids!(PolarPoint: R, Theta, Coordinates);
support::attribute_ids!(PolyLoop: Polygon);
support::attribute_ids!(PolygonalArea: Bounds);
support::attribute_ids!(Polyline: Points);
support::attribute_ids!(PositionInOrganization: Id, Name, Description);
support::attribute_ids!(PositionInOrganizationAssignment: Id, Name, Description,
    AssignedPositionInOrganization, Role);
support::attribute_ids!(PositionInOrganizationRelationship: Id, Name, Description,
    RelatingPositionInOrganization, RelatedPositionInOrganization);
support::attribute_ids!(PositionInOrganizationRole: Id, Name, Description);
support::attribute_ids!(PositionInOrganizationType: Id, Name, Description);
support::attribute_ids!(PositionInOrganizationTypeAssignment: Id, Name, Description,
    AssignedPositionInOrganizationType, Role);
support::attribute_ids!(PositionInOrganizationTypeRole: Id, Name, Description);
support::attribute_ids!(PositionedSketch: SketchBasis, AuxiliaryElements);
support::attribute_ids!(PreDefinedItem: Name);
support::attribute_ids!(PrecisionQualifier: PrecisionValue);
support::attribute_ids!(PrescribedPath: ControllingJoints);
support::attribute_ids!(PresentationLayerAssignment: Name, Description, AssignedItems);
support::attribute_ids!(PresentationRepresentation: ContextOfItems);
support::attribute_ids!(PresentationSet: Areas);
support::attribute_ids!(PresentationSize: Unit, Size);
support::attribute_ids!(PresentationStyleAssignment: Styles);
support::attribute_ids!(PresentationStyleByContext: StyleContext);
support::attribute_ids!(PresentedItemRepresentation: Presentation, Item);
support::attribute_ids!(PreviousChangeElementAssignment: AssignedGroup, Items);
support::attribute_ids!(Primitive2dWithInnerBoundary: ItemElement, InnerBoundary);
support::attribute_ids!(PrismaticPair: TX, TY, TZ, RX, RY, RZ);
support::attribute_ids!(PrismaticPairValue: AppliesToPair, ActualTranslation);
support::attribute_ids!(PrismaticPairWithRange: LowerLimitActualTranslation,
    UpperLimitActualTranslation);
support::attribute_ids!(ProbabilityRepresentation: Definition);
support::attribute_ids!(ProceduralRepresentation: Items);
support::attribute_ids!(ProceduralRepresentationSequence: Elements, SuppressedItems, Rationale);
support::attribute_ids!(ProceduralShapeRepresentation: Items);
support::attribute_ids!(ProceduralShapeRepresentationSequence: Elements);
support::attribute_ids!(ProcessOrProcessRelationshipEffectivity: EffectiveProcessOrProcessRelationship);
support::attribute_ids!(ProcessProductAssociation: Name, Description, DefinedProduct, Process);
support::attribute_ids!(ProcessPropertyAssociation: Name, Description, Process, PropertyOrShape);
support::attribute_ids!(Product: Id, Name, Description, FrameOfReference);
support::attribute_ids!(ProductCategory: Name, Description, Id);
support::attribute_ids!(ProductCategoryRelationship: Name, Description, Category, SubCategory);
support::attribute_ids!(ProductConcept: Id, Name, Description, MarketContext);
support::attribute_ids!(ProductConceptContext: MarketSegmentType);
support::attribute_ids!(ProductConceptFeature: Id, Name, Description);
support::attribute_ids!(ProductConceptFeatureAssociation: Name, Description, Concept, Feature);
support::attribute_ids!(ProductConceptFeatureCategoryUsage: AssignedGroup, Items);
support::attribute_ids!(ProductConceptRelationship: Name, Description, RelatingProductConcept,
    RelatedProductConcept);
support::attribute_ids!(ProductContext: DisciplineType);
support::attribute_ids!(ProductDataAndDataEquivalenceRelationship: Id, Name, Description,
    ProductData, DataEquivalence);
support::attribute_ids!(ProductDataAndDataQualityRelationship: Description, ProductData,
    DataQuality);
support::attribute_ids!(ProductDefinition: Id, Description, Formation, FrameOfReference, Name);
support::attribute_ids!(ProductDefinitionContext: LifeCycleStage);
support::attribute_ids!(ProductDefinitionContextAssociation: Definition, FrameOfReference, Role);
support::attribute_ids!(ProductDefinitionContextRole: Name, Description);
support::attribute_ids!(ProductDefinitionEffectivity: Usage);
support::attribute_ids!(ProductDefinitionFormation: Id, Description, OfProduct);
support::attribute_ids!(ProductDefinitionFormationRelationship: Id, Name, Description,
    RelatingProductDefinitionFormation, RelatedProductDefinitionFormation);
support::attribute_ids!(ProductDefinitionFormationWithSpecifiedSource: MakeOrBuy);
support::attribute_ids!(ProductDefinitionGroupAssignment: AssignedGroup, Items);
support::attribute_ids!(ProductDefinitionKinematics: Definition, RepresentationRelation);
support::attribute_ids!(ProductDefinitionOccurrence: Id, Name, Description, Definition, Quantity,
    DescendantOccurrences, AssemblyUsages, ChildOccurrences);
support::attribute_ids!(ProductDefinitionOccurrenceReference: ProductOccurrenceId);
support::attribute_ids!(ProductDefinitionOccurrenceRelationship: Name, Description, Occurrence,
    OccurrenceUsage);
support::attribute_ids!(ProductDefinitionProcess: Identification, ProductDefinitions);
support::attribute_ids!(ProductDefinitionReference: ProductId, ProductDefinitionFormationId,
    ProductDefinitionId, IdOwningOrganizationName);
support::attribute_ids!(ProductDefinitionRelationship: Id, Name, Description,
    RelatingProductDefinition, RelatedProductDefinition);
support::attribute_ids!(ProductDefinitionRelationshipKinematics: Definition);
support::attribute_ids!(ProductDefinitionRelationshipRelationship: Id, Name, Description, Relating,
    Related);
support::attribute_ids!(ProductDefinitionSpecifiedOccurrence: Definition, OccurrenceUsage);
support::attribute_ids!(ProductDefinitionSubstitute: Description, ContextRelationship,
    SubstituteDefinition, Name);
support::attribute_ids!(ProductDefinitionUsageRelationship: Relating, Related);
support::attribute_ids!(ProductDefinitionWithAssociatedDocuments: DocumentationIds);
support::attribute_ids!(ProductDesignToIndividual: ProductDesign, IndividualProduct);
support::attribute_ids!(ProductDesignVersionToIndividual: ProductDesignVersion, IndividualProduct);
support::attribute_ids!(ProductGroupAttributeAssignment: AssignedGroup, Attributes);
support::attribute_ids!(ProductGroupAttributeSet: AssignedGroup, ProductGroupAttributes);
support::attribute_ids!(ProductGroupMembership: Member);
support::attribute_ids!(ProductGroupMembershipRules: AssignedGroup, ProductGroupRules);
support::attribute_ids!(ProductGroupRuleAssignment: AssignedGroup, ProductGroupRules);
support::attribute_ids!(ProductIdentification: ItemConcept);
support::attribute_ids!(ProductMaterialCompositionRelationship: Class, ConstituentAmount,
    CompositionBasis, DeterminationMethod);
support::attribute_ids!(ProductPlannedToRealized: RelatingProductDefinitionFormation,
    RealizedProduct, PlannedProduct);
support::attribute_ids!(ProductRelatedProductCategory: Products);
support::attribute_ids!(ProductRelationship: Id, Name, Description, RelatingProduct,
    RelatedProduct);
support::attribute_ids!(ProjectedZoneDefinition: ProjectionEnd, ProjectedLength);
support::attribute_ids!(ProjectedZoneDefinitionWithOffset: Offset);
support::attribute_ids!(PropertyDefinition: Name, Description, Definition, Id);
support::attribute_ids!(PropertyDefinitionRelationship: Name, Description,
    RelatingPropertyDefinition, RelatedPropertyDefinition);
support::attribute_ids!(PropertyDefinitionRepresentation: Definition, UsedRepresentation,
    Description, Name);
support::attribute_ids!(PropertyProcess: Identification, Properties);
support::attribute_ids!(PyramidVolume: Position, Xlength, Ylength, Height);
support::attribute_ids!(QualificationType: Id, Name, Description);
support::attribute_ids!(QualificationTypeAssignment: Id, Name, Description,
    AssignedQualificationType, Role);
support::attribute_ids!(QualificationTypeRelationship: Id, Name, Description,
    RelatingQualificationType, RelatedQualificationType);
support::attribute_ids!(QualificationTypeRole: Id, Name, Description);
support::attribute_ids!(QualifiedRepresentationItem: Qualifiers);
support::attribute_ids!(QualitativeUncertainty: UncertaintyValue);
support::attribute_ids!(QuantifiedAssemblyComponentUsage: Quantity);
support::attribute_ids!(QuantifierExpression: Variables);
support::attribute_ids!(RackAndPinionPair: PinionRadius);
support::attribute_ids!(RackAndPinionPairValue: AppliesToPair, ActualDisplacement, ActualRotation);
support::attribute_ids!(RackAndPinionPairWithRange: LowerLimitRackDisplacement,
    UpperLimitRackDisplacement);
support::attribute_ids!(RadiusGeometricConstraint: ConstrainedElements);
support::attribute_ids!(RationalBSplineCurve: WeightsData, Weights);
support::attribute_ids!(RationalBSplineSurface: WeightsData, Weights);
support::attribute_ids!(RationalBSplineVolume: WeightsData, Weights);
support::attribute_ids!(RationalLocallyRefinedSplineCurve: WeightsData);
support::attribute_ids!(RationalLocallyRefinedSplineSurface: WeightsData);
support::attribute_ids!(RationalLocallyRefinedSplineVolume: WeightsData);
support::attribute_ids!(RationalizeFunction: Operand, Fun);
support::attribute_ids!(RealIntervalFromMin: Min, MinClosure);
support::attribute_ids!(RealIntervalToMax: Max, MaxClosure);
support::attribute_ids!(RealLiteral: TheValue);
support::attribute_ids!(RealTupleLiteral: LitValue);
support::attribute_ids!(RectangularArea: Position, X, Y);
support::attribute_ids!(RectangularCompositeSurface: Segments, NU, NV);
support::attribute_ids!(RectangularCompositeSurfaceTransitionLocator: BasisSurface,
    SurfaceParameter, UTransitionIndex, VTransitionIndex);
support::attribute_ids!(RectangularPyramid: Position, Xlength, Ylength, Height);
support::attribute_ids!(RectangularTrimmedSurface: BasisSurface, U1, U2, V1, V2, Usense, Vsense);
support::attribute_ids!(ReferencedModifiedDatum: Modifier);
support::attribute_ids!(RegularTableFunction: Increments);
support::attribute_ids!(ReindexedArrayFunction: Operand, StartingIndices);
support::attribute_ids!(ReinforcementOrientationBasis: Items);
support::attribute_ids!(RelatedConsequence: RelatingProductDefinition, RelatedProductDefinition);
support::attribute_ids!(RelationshipCondition: Name, ApplicableRelationships, ConditionDescription);
support::attribute_ids!(RelativeEventOccurrence: BaseEvent, Offset);
support::attribute_ids!(RepackagingFunction: Operand, InputRepack, OutputRepack, SelectedOutput);
support::attribute_ids!(ReparametrisedCompositeCurveSegment: ParamLength);
support::attribute_ids!(RepositionedNeutralSketch: Map);
support::attribute_ids!(RepositionedTessellatedItem: Location);
support::attribute_ids!(Representation: Name, Items, ContextOfItems, Id, Description);
support::attribute_ids!(RepresentationContext: ContextIdentifier, ContextType,
    RepresentationsInContext);
support::attribute_ids!(RepresentationContextReference: ContextIdentifier,
    RepresentationsInContext);
support::attribute_ids!(RepresentationItem: Name);
support::attribute_ids!(RepresentationItemRelationship: Name, Description,
    RelatingRepresentationItem, RelatedRepresentationItem);
support::attribute_ids!(RepresentationMap: MappingOrigin, MappedRepresentation, MapUsage);
support::attribute_ids!(RepresentationProxyItem: Item);
support::attribute_ids!(RepresentationReference: Id, ContextOfItems);
support::attribute_ids!(RepresentationRelationship: Name, Description, Rep1, Rep2);
support::attribute_ids!(RepresentationRelationshipWithTransformation: TransformationOperator);
support::attribute_ids!(RequirementAssignedObject: AssignedGroup, Items);
support::attribute_ids!(RequirementForActionResource: Resources);
support::attribute_ids!(ResourceProperty: Name, Description, Resource);
support::attribute_ids!(ResourcePropertyRepresentation: Name, Description, Property,
    Representation);
support::attribute_ids!(ResourceRequirementType: Name, Description);
support::attribute_ids!(RestrictionFunction: Operand);
support::attribute_ids!(ResultingPath: ControllingJoints);
support::attribute_ids!(RevolutePair: TX, TY, TZ, RX, RY, RZ);
support::attribute_ids!(RevolutePairValue: AppliesToPair, ActualRotation);
support::attribute_ids!(RevolutePairWithRange: LowerLimitActualRotation, UpperLimitActualRotation);
support::attribute_ids!(RevolvedAreaSolid: Axis, Angle, AxisLine);
support::attribute_ids!(RevolvedFaceSolid: Axis, Angle, AxisLine);
support::attribute_ids!(RevolvedFaceSolidWithTrimConditions: FirstTrimCondition,
    SecondTrimCondition);
support::attribute_ids!(RgcWithDimension: RadiusValue);
support::attribute_ids!(RightAngularWedge: Position, X, Y, Z, Ltx);
support::attribute_ids!(RightCircularCone: Position, Height, Radius, SemiAngle);
support::attribute_ids!(RightCircularCylinder: Position, Height, Radius);
support::attribute_ids!(RiskActivityStructure: RelatingAction, RelatedAction, Child, Parent);
support::attribute_ids!(RiskAttitude: Definition, CriticalityFactor);
support::attribute_ids!(RiskConsequence: Formation);
support::attribute_ids!(RiskEvent: Items);
support::attribute_ids!(RiskImpactAssignment: AssignedRiskConsequence, Items);
support::attribute_ids!(RiskLevel: Definition);
support::attribute_ids!(RiskPerception: Formation, FrameOfReference, RiskPerceptionContext);
support::attribute_ids!(RiskPerceptionFormation: OfProduct, OfRisk);
support::attribute_ids!(RiskPerceptionRelationship: RelatingProductDefinition,
    RelatedProductDefinition);
support::attribute_ids!(RiskPerceptionSourceAssignment: AssignedRisk, Items);
support::attribute_ids!(RiskRelationship: RelatingProduct, RelatedProduct, RelatedRisk,
    RelatingRisk);
support::attribute_ids!(RiskTreatment: ChosenMethod);
support::attribute_ids!(RoleAssociation: Role, ItemWithRole);
support::attribute_ids!(RollingCurvePairValue: AppliesToPair, ActualPointOnCurve1);
support::attribute_ids!(RollingSurfacePairValue: AppliesToPair, ActualPointOnSurface,
    ActualRotation);
support::attribute_ids!(RotationAboutDirection: DirectionOfAxis, RotationAngle);
support::attribute_ids!(RoundHoleBottomCondition: Target, BottomCondition, Radius, FinalDiameter,
    TaperAngle, TipAngle, TipRadius, Id);
support::attribute_ids!(RowRepresentationItem: ItemElement);
support::attribute_ids!(RuleSupersededAssignment: Items);
support::attribute_ids!(RunoutZoneDefinition: Orientation);
support::attribute_ids!(RunoutZoneOrientation: Angle);
support::attribute_ids!(RunoutZoneOrientationReferenceDirection: OrientationDefiningRelationship);
support::attribute_ids!(SameAsExternalItemAssignment: Items);
support::attribute_ids!(SatisfiedRequirement: AssignedGroup, Items);
support::attribute_ids!(SatisfyingItem: AssignedGroup, Items);
support::attribute_ids!(Scan3dModel: ScannerInfo, ScannedPoints);
support::attribute_ids!(ScanDataShapeRepresentation: Items);
support::attribute_ids!(ScannerBasicProperties: ScannerIdentification, ScannerLocation,
    ScannerUncertainty);
support::attribute_ids!(ScrewPair: Pitch);
support::attribute_ids!(ScrewPairValue: AppliesToPair, ActualRotation, ActualTranslation);
support::attribute_ids!(ScrewPairWithRange: LowerLimitActualRotation, UpperLimitActualRotation);
support::attribute_ids!(SculpturedSolid: SculpturingElement, PositiveSide);
support::attribute_ids!(SdgcWithDimension: DistanceValue);
support::attribute_ids!(SecurityClassification: Name, Purpose, SecurityLevel);
support::attribute_ids!(SecurityClassificationAssignment: AssignedSecurityClassification, Role);
support::attribute_ids!(SecurityClassificationLevel: Name);
support::attribute_ids!(SelectorFunction: Selector, SourceOfDomain);
support::attribute_ids!(SelfIntersectingCurve: AssessmentSpecification, ArcLengthSeparationFactor,
    InterferenceTolerance);
support::attribute_ids!(SelfIntersectingLoop: AssessmentSpecification, ArcLengthDistanceFactor,
    InterferenceTolerance);
support::attribute_ids!(SelfIntersectingShell: AssessmentSpecification, GeodesicSeparationFactor,
    InterferenceTolerance);
support::attribute_ids!(SelfIntersectingSurface: AssessmentSpecification, GeodesicSeparationFactor,
    InterferenceTolerance);
support::attribute_ids!(SelfIntersectingTriangulatedFace: AssessmentSpecification,
    MeasuredDataType, InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(SelfIntersectingTriangulatedShellOrSolid: AssessmentSpecification,
    MeasuredDataType, InspectedElementsTypes, LocationOfExtremeValueTypes, ApproximationTolerance);
support::attribute_ids!(SemanticPmiWithoutPresentation: InspectedElementsTypes);
support::attribute_ids!(SequentialMethod: SequencePosition);
support::attribute_ids!(SerialNumberedEffectivity: EffectivityStartId, EffectivityEndId);
support::attribute_ids!(SeriesComposedFunction: Operands);
support::attribute_ids!(ShapeAspect: Name, Description, OfShape, ProductDefinitional, Id);
support::attribute_ids!(ShapeAspectDerivingRelationship: RelatingShapeAspect);
support::attribute_ids!(ShapeAspectOccurrence: Definition);
support::attribute_ids!(ShapeAspectRelationship: Name, Description, RelatingShapeAspect,
    RelatedShapeAspect, Id);
support::attribute_ids!(ShapeAspectRelationshipRepresentationAssociation: RepresentedShapeAspectRelationship,
    RepresentingRepresentationRelationship);
support::attribute_ids!(ShapeCriteriaRepresentationWithAccuracy: RequiredGeneralAccuracy);
support::attribute_ids!(ShapeDataQualityAssessmentByNumericalTest: Threshold);
support::attribute_ids!(ShapeDataQualityCriterion: AssessmentSpecification);
support::attribute_ids!(ShapeDataQualityCriterionAndAccuracyAssociation: RequiredSpecificAccuracy,
    ShapeDataQualityCriterion);
support::attribute_ids!(ShapeDataQualityInspectedShapeAndResultRelationship: Rep1, Rep2);
support::attribute_ids!(ShapeDataQualityInspectionCriterionReport: RepresentativeMeasuredValue);
support::attribute_ids!(ShapeDataQualityInspectionInstanceReport: InspectedInstances);
support::attribute_ids!(ShapeDataQualityInspectionInstanceReportItem: InspectedElements,
    MeasuredValue);
support::attribute_ids!(ShapeDataQualityInspectionResult: CriterionInspected);
support::attribute_ids!(ShapeDefinitionRepresentation: Definition, UsedRepresentation);
support::attribute_ids!(ShapeDimensionRepresentation: Items);
support::attribute_ids!(ShapeFeatureDefinitionElementRelationship: Name, Description);
support::attribute_ids!(ShapeFeatureDefinitionRelationship: RelatingObject, RelatedObject, Name,
    Description);
support::attribute_ids!(ShapeFeatureFitRelationship: Name, Description);
support::attribute_ids!(ShapeInspectionResultAccuracyAssociation: AppliedSpecificAccuracy,
    ShapeDataQualityResult);
support::attribute_ids!(ShapeInspectionResultRepresentationWithAccuracy: AppliedGeneralAccuracy);
support::attribute_ids!(ShapeMeasurementAccuracy: Description, Range);
support::attribute_ids!(ShapeRepresentationWithParameters: Items);
support::attribute_ids!(SharpTriangleVertex: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(ShellBasedSurfaceModel: SbsmBoundary);
support::attribute_ids!(ShellBasedWireframeModel: SbwmBoundary);
support::attribute_ids!(ShelledSolid: DeletedFaceSet, Thickness);
support::attribute_ids!(ShortHeightTriangle: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(ShortLengthCurve: AssessmentSpecification);
support::attribute_ids!(ShortLengthCurveSegment: AssessmentSpecification);
support::attribute_ids!(ShortLengthEdge: AssessmentSpecification);
support::attribute_ids!(ShortTriangleEdge: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(SiUnit: Prefix, Name, Dimensions);
support::attribute_ids!(SimultaneousConstraintGroup: ConstraintGroup);
support::attribute_ids!(SingleAreaCsg2dShapeRepresentation: Items);
support::attribute_ids!(SinglePropertyIsDefinition: Definition);
support::attribute_ids!(SingleTextureStyleTessellationSpecification: TextureImage,
    TextureCoordinates, TextureFormat, RepeatingPattern);
support::attribute_ids!(SkewLineDistanceGeometricConstraint: ConstrainedElements,
    ReferenceElements, DistanceValue);
support::attribute_ids!(SlidingCurvePairValue: AppliesToPair, ActualPointOnCurve1,
    ActualPointOnCurve2);
support::attribute_ids!(SlidingSurfacePairValue: AppliesToPair, ActualPointOnSurface1,
    ActualPointOnSurface2, ActualRotation);
support::attribute_ids!(SmallAreaFace: AssessmentSpecification);
support::attribute_ids!(SmallAreaSurface: AssessmentSpecification);
support::attribute_ids!(SmallAreaSurfacePatch: AssessmentSpecification);
support::attribute_ids!(SmallTriangulatedShell: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(SmallVolumeSolid: AssessmentSpecification);
support::attribute_ids!(SoftwareForDataQualityCheck: Description, SoftwareName, SoftwareVersion,
    DataQuality);
support::attribute_ids!(SolidReplica: ParentSolid, Transformation);
support::attribute_ids!(SolidWithAngleBasedChamfer: OffsetDistance, LeftOffset, OffsetAngle);
support::attribute_ids!(SolidWithCircularPattern: ReplicateCount, AngularSpacing, RadialAlignment,
    ReferencePoint);
support::attribute_ids!(SolidWithCircularPocket: PocketRadius);
support::attribute_ids!(SolidWithCircularProtrusion: ProtrusionRadius);
support::attribute_ids!(SolidWithConicalBottomRoundHole: SemiApexAngle, TipRadius);
support::attribute_ids!(SolidWithConstantRadiusEdgeBlend: Radius);
support::attribute_ids!(SolidWithCurvedSlot: SlotCentreline);
support::attribute_ids!(SolidWithDepression: Depth);
support::attribute_ids!(SolidWithDoubleOffsetChamfer: LeftOffsetDistance, RightOffsetDistance);
support::attribute_ids!(SolidWithExcessiveNumberOfVoids: AssessmentSpecification);
support::attribute_ids!(SolidWithFlatBottomRoundHole: FilletRadius);
support::attribute_ids!(SolidWithGeneralPocket: Profile, ReferencePoint);
support::attribute_ids!(SolidWithGeneralProtrusion: Profile, ReferencePoint);
support::attribute_ids!(SolidWithGroove: GrooveRadius, GrooveWidth, DraftAngle, FloorFilletRadius,
    ExternalGroove);
support::attribute_ids!(SolidWithIncompleteCircularPattern: OmittedInstances);
support::attribute_ids!(SolidWithIncompleteRectangularPattern: OmittedInstances);
support::attribute_ids!(SolidWithPocket: FloorBlendRadius, DraftAngle);
support::attribute_ids!(SolidWithProtrusion: ProtrusionHeight, ProtrusionDraftAngle);
support::attribute_ids!(SolidWithRectangularPattern: RowCount, ColumnCount, RowSpacing,
    ColumnSpacing);
support::attribute_ids!(SolidWithRectangularPocket: PocketLength, PocketWidth, CornerRadius);
support::attribute_ids!(SolidWithRectangularProtrusion: ProtrusionLength, ProtrusionWidth,
    ProtrusionCornerRadius);
support::attribute_ids!(SolidWithShapeElementPattern: ReplicatedElement);
support::attribute_ids!(SolidWithSingleOffsetChamfer: OffsetDistance);
support::attribute_ids!(SolidWithSlot: SlotWidth, ClosedEnds, EndExitFaces);
support::attribute_ids!(SolidWithSphericalBottomRoundHole: SphereRadius);
support::attribute_ids!(SolidWithSteppedRoundHole: Segments, SegmentRadii, SegmentDepths, Depth);
support::attribute_ids!(SolidWithSteppedRoundHoleAndConicalTransitions: ConicalTransitions);
support::attribute_ids!(SolidWithStraightSlot: SlotLength);
support::attribute_ids!(SolidWithTeeSectionSlot: TeeSectionWidth, CollarDepth);
support::attribute_ids!(SolidWithThroughDepression: ExitFaces);
support::attribute_ids!(SolidWithTrapezoidalSectionSlot: DraftAngle, FloorFilletRadius);
support::attribute_ids!(SolidWithVariableRadiusEdgeBlend: PointList, RadiusList, EdgeFunctionList);
support::attribute_ids!(SolidWithWrongNumberOfVoids: AssessmentSpecification);
support::attribute_ids!(SourceForRequirement: AssignedGroup, Items);
support::attribute_ids!(SourcedRequirement: AssignedGroup, Items);
support::attribute_ids!(SpecifiedHigherUsageOccurrence: UpperUsage, NextUsage);
support::attribute_ids!(Sphere: Radius, Centre);
support::attribute_ids!(SphericalPair: TX, TY, TZ, RX, RY, RZ);
support::attribute_ids!(SphericalPairValue: AppliesToPair, InputOrientation, ActualOrientation);
support::attribute_ids!(SphericalPairWithPin: TX, TY, TZ, RX, RY, RZ);
support::attribute_ids!(SphericalPairWithPinAndRange: LowerLimitYaw, UpperLimitYaw, LowerLimitRoll,
    UpperLimitRoll);
support::attribute_ids!(SphericalPairWithRange: LowerLimitYaw, UpperLimitYaw, LowerLimitPitch,
    UpperLimitPitch, LowerLimitRoll, UpperLimitRoll);
support::attribute_ids!(SphericalPoint: R, Theta, Phi, Coordinates);
support::attribute_ids!(SphericalSurface: Radius);
support::attribute_ids!(SphericalVolume: Position, Radius);
support::attribute_ids!(SpotfaceDefinition: SpotfaceRadius, SpotfaceRadiusTolerance);
support::attribute_ids!(SpotfaceHoleDefinition: Counterbore, Spotface);
support::attribute_ids!(SpotfaceOccurrence: Definition);
support::attribute_ids!(SpotfaceOccurrenceInAssembly: Definition);
support::attribute_ids!(StandardTableFunction: Order);
support::attribute_ids!(StandardUncertainty: UncertaintyValue);
support::attribute_ids!(StartRequest: Items);
support::attribute_ids!(StartWork: Items);
support::attribute_ids!(StateDefinitionToStateAssignmentRelationship: RelationType);
support::attribute_ids!(StateObserved: Name, Description);
support::attribute_ids!(StateObservedAssignment: AssignedStateObserved, Role);
support::attribute_ids!(StateObservedRelationship: Name, Description, RelatingStateObserved,
    RelatedStateObserved);
support::attribute_ids!(StateObservedRole: Name, Description);
support::attribute_ids!(StateType: Name, Description);
support::attribute_ids!(StateTypeAssignment: AssignedStateType, Role);
support::attribute_ids!(StateTypeRelationship: Name, Description, RelatingStateType,
    RelatedStateType);
support::attribute_ids!(StateTypeRole: Name, Description);
support::attribute_ids!(SteepAngleBetweenAdjacentEdges: AssessmentSpecification);
support::attribute_ids!(SteepAngleBetweenAdjacentFaces: AssessmentSpecification);
support::attribute_ids!(StrictTriangularMatrix: MainDiagonalValue);
support::attribute_ids!(StringLiteral: TheValue);
support::attribute_ids!(StructuredTextRepresentation: Items);
support::attribute_ids!(StyledItem: Styles, Item);
support::attribute_ids!(StyledTessellatedItemWithColours: Item, ColourType, ColourValues,
    ColouredCoordinateValues);
support::attribute_ids!(SuParameters: A, Alpha, B, Beta, C, Gamma);
support::attribute_ids!(Subedge: ParentEdge);
support::attribute_ids!(Subface: ParentFace);
support::attribute_ids!(Subpath: ParentPath);
support::attribute_ids!(Subsketch: SubsketchElements, OwningSketch);
support::attribute_ids!(SubstringExpression: Operand, Index1, Index2);
support::attribute_ids!(SummaryReportRequest: SummaryReportRequestType);
support::attribute_ids!(SummaryReportRequestWithNumberOfInstances: ReportRequestType);
support::attribute_ids!(SurfaceCurve: Curve3d, AssociatedGeometry, MasterRepresentation,
    BasisSurface);
support::attribute_ids!(SurfaceCurveSweptAreaSolid: Directrix, StartParam, EndParam,
    ReferenceSurface);
support::attribute_ids!(SurfaceCurveSweptSurface: Directrix, ReferenceSurface);
support::attribute_ids!(SurfaceDistanceGeometricConstraint: ConstrainedElements, ReferenceElements,
    NearPoints);
support::attribute_ids!(SurfaceOfLinearExtrusion: ExtrusionAxis);
support::attribute_ids!(SurfaceOfRevolution: AxisPosition, AxisLine);
support::attribute_ids!(SurfacePair: Surface1, Surface2, Orientation);
support::attribute_ids!(SurfacePairWithRange: RangeOnSurface1, RangeOnSurface2,
    LowerLimitActualRotation, UpperLimitActualRotation);
support::attribute_ids!(SurfacePatch: ParentSurface, UTransition, VTransition, USense, VSense,
    UsingSurfaces);
support::attribute_ids!(SurfacePatchSet: Patches);
support::attribute_ids!(SurfaceRenderingProperties: RenderedColour);
support::attribute_ids!(SurfaceReplica: ParentSurface, Transformation);
support::attribute_ids!(SurfaceSideStyle: Name, Styles);
support::attribute_ids!(SurfaceSmoothnessGeometricConstraint: ConstrainedElements, USmoothness,
    VSmoothness);
support::attribute_ids!(SurfaceStyleBoundary: StyleOfBoundary);
support::attribute_ids!(SurfaceStyleControlGrid: StyleOfControlGrid);
support::attribute_ids!(SurfaceStyleFillArea: FillArea);
support::attribute_ids!(SurfaceStyleParameterLine: StyleOfParameterLines, DirectionCounts);
support::attribute_ids!(SurfaceStyleReflectanceAmbient: AmbientReflectance);
support::attribute_ids!(SurfaceStyleReflectanceAmbientDiffuse: DiffuseReflectance);
support::attribute_ids!(SurfaceStyleReflectanceAmbientDiffuseSpecular: SpecularReflectance,
    SpecularExponent, SpecularColour);
support::attribute_ids!(SurfaceStyleRendering: RenderingMethod, SurfaceColour);
support::attribute_ids!(SurfaceStyleRenderingWithProperties: Properties);
support::attribute_ids!(SurfaceStyleSegmentationCurve: StyleOfSegmentationCurve);
support::attribute_ids!(SurfaceStyleSilhouette: StyleOfSilhouette);
support::attribute_ids!(SurfaceStyleTransparent: Transparency);
support::attribute_ids!(SurfaceStyleUsage: Side, Style);
support::attribute_ids!(SurfaceWithExcessivePatchesInOneDirection: AssessmentSpecification);
support::attribute_ids!(SurfaceWithSmallCurvatureRadius: AssessmentSpecification);
support::attribute_ids!(SweptAreaSolid: SweptArea);
support::attribute_ids!(SweptCurveSurfaceGeometricConstraint: ConstrainedElements,
    ReferenceElements);
support::attribute_ids!(SweptDiskSolid: Directrix, Radius, InnerRadius, StartParam, EndParam);
support::attribute_ids!(SweptFaceSolid: SweptFace);
support::attribute_ids!(SweptPointCurveGeometricConstraint: ConstrainedElements, ReferenceElements);
support::attribute_ids!(SweptSurface: SweptCurve);
support::attribute_ids!(SymbolColour: ColourOfSymbol);
support::attribute_ids!(SymbolRepresentationMap: MappedRepresentation, MappingOrigin);
support::attribute_ids!(SymbolStyle: Name, StyleOfSymbol);
support::attribute_ids!(SymbolTarget: Placement, XScale, YScale);
support::attribute_ids!(SymmetricBandedMatrix: DefaultEntry, Above);
support::attribute_ids!(SymmetricMatrix: Symmetry, Triangle, Order);
support::attribute_ids!(SymmetricShapeAspect: BasisRelationships);
support::attribute_ids!(SymmetryGeometricConstraint: ConstrainedElements, MirrorElement);
support::attribute_ids!(TangentGeometricConstraint: ConstrainedElements, ReferenceElements,
    NearPoints, TangentContact);
support::attribute_ids!(TerminatorSymbol: AnnotatedCurve);
support::attribute_ids!(TessellatedAnnotationOccurrence: Item);
support::attribute_ids!(TessellatedBrepShapeRepresentation: Items);
support::attribute_ids!(TessellatedConnectingEdge: Smooth, Face1, Face2, LineStripFace1,
    LineStripFace2);
support::attribute_ids!(TessellatedConstructiveGeometryRepresentation: Items);
support::attribute_ids!(TessellatedConstructiveGeometryRepresentationRelationship: Rep1, Rep2);
support::attribute_ids!(TessellatedCurveSet: Coordinates, LineStrips);
support::attribute_ids!(TessellatedEdge: Coordinates, GeometricLink, LineStrip);
support::attribute_ids!(TessellatedEdgeCurve: TessellatedEdgeGeometry, SameSense);
support::attribute_ids!(TessellatedFace: Coordinates, Pnmax, Normals, GeometricLink);
support::attribute_ids!(TessellatedFaceSurface: TessellatedFaceGeometry, SameSense);
support::attribute_ids!(TessellatedGeometricSet: Children);
support::attribute_ids!(TessellatedManifoldSubsurfaceShapeRepresentation: Items);
support::attribute_ids!(TessellatedManifoldSurfaceShapeRepresentation: Items);
support::attribute_ids!(TessellatedPointSet: Coordinates, PointList);
support::attribute_ids!(TessellatedShapeRepresentationWithAccuracyParameters: TessellationAccuracyParameters);
support::attribute_ids!(TessellatedShell: Items, TopologicalLink);
support::attribute_ids!(TessellatedSolid: Items, GeometricLink);
support::attribute_ids!(TessellatedSurfaceSet: Coordinates, Pnmax, Normals);
support::attribute_ids!(TessellatedVertex: Coordinates, TopologicalLink, PointIndex);
support::attribute_ids!(TessellatedVertexPoint: TessellatedVertexGeometry);
support::attribute_ids!(TessellatedWire: Items, GeometricModelLink);
support::attribute_ids!(TetrahedronVolume: Point1, Point2, Point3, Point4);
support::attribute_ids!(TextFont: Id, Name, Description, Glyphs);
support::attribute_ids!(TextFontFamily: Id, Name, Description, Fonts);
support::attribute_ids!(TextFontInFamily: Font, Family);
support::attribute_ids!(TextLiteral: Literal, Placement, Alignment, Path, Font);
support::attribute_ids!(TextLiteralWithAssociatedCurves: AssociatedCurves);
support::attribute_ids!(TextLiteralWithBlankingBox: Blanking);
support::attribute_ids!(TextLiteralWithDelineation: Delineation);
support::attribute_ids!(TextLiteralWithExtent: Extent);
support::attribute_ids!(TextStringRepresentation: Items);
support::attribute_ids!(TextStyle: Name, CharacterAppearance);
support::attribute_ids!(TextStyleForDefinedFont: TextColour);
support::attribute_ids!(TextStyleWithBoxCharacteristics: Characteristics);
support::attribute_ids!(TextStyleWithMirror: MirrorPlacement);
support::attribute_ids!(TextStyleWithSpacing: CharacterSpacing);
support::attribute_ids!(ThickenedFaceSolid: BaseElement, Offset1, Offset2);
support::attribute_ids!(ThinSlitInTriangulatedShellOrSolid: AssessmentSpecification,
    MeasuredDataType, InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(ThinThicknessOfTriangulatedShellOrSolid: AssessmentSpecification,
    MeasuredDataType, InspectedElementsTypes, LocationOfExtremeValueTypes);
support::attribute_ids!(TimeInterval: Id, Name, Description);
support::attribute_ids!(TimeIntervalAssignment: AssignedTimeInterval, Role);
support::attribute_ids!(TimeIntervalBasedEffectivity: EffectivityPeriod);
support::attribute_ids!(TimeIntervalRelationship: Name, Description, RelatingTimeInterval,
    RelatedTimeInterval);
support::attribute_ids!(TimeIntervalRole: Name, Description);
support::attribute_ids!(TimeIntervalWithBounds: PrimaryBound, SecondaryBound, Duration);
support::attribute_ids!(ToleranceValue: LowerBound, UpperBound, Ubvc, Lbvc);
support::attribute_ids!(ToleranceZone: DefiningTolerance, Form);
support::attribute_ids!(ToleranceZoneDefinition: Zone, Boundaries);
support::attribute_ids!(ToleranceZoneForm: Name);
support::attribute_ids!(ToleranceZoneWithDatum: DatumReference);
support::attribute_ids!(TopologicalRepresentationItem: PermanentId, PermanentAggregateId);
support::attribute_ids!(TopologyToGeometryItemAssociation: TransformItem1, TransformItem2);
support::attribute_ids!(TopologyToGeometryModelAssociation: TransformationOperator, Items,
    ProductContext);
support::attribute_ids!(ToroidalSurface: MajorRadius, MinorRadius);
support::attribute_ids!(ToroidalVolume: Position, MajorRadius, MinorRadius);
support::attribute_ids!(Torus: Position, MajorRadius, MinorRadius);
support::attribute_ids!(TrackBlendedSolidWithEndConditions: EndConditions);
support::attribute_ids!(TransformationWithDerivedAngle: TransformItem1, TransformItem2,
    OrientationAngle);
support::attribute_ids!(TriangleEdge: StartVertexId);
support::attribute_ids!(TriangleEdgeInFreeEdgeLoop: AssessmentSpecification, MeasuredDataType,
    InspectedElementsTypes, LocationOfExtremeValueTypes, ApproximationTolerance);
support::attribute_ids!(TriangleVertex: VertexId);
support::attribute_ids!(TriangularMatrix: DefaultEntry, LoUp, Order);
support::attribute_ids!(TriangulatedFace: Pnindex, Triangles);
support::attribute_ids!(TriangulatedFaceElement: TriangleId, BaseFace);
support::attribute_ids!(TriangulatedPointCloudDataset: Points, Triangles);
support::attribute_ids!(TriangulatedSurfaceSet: Pnindex, Triangles);
support::attribute_ids!(TrimmedCurve: BasisCurve, Trim1, Trim2, SenseAgreement,
    MasterRepresentation);
support::attribute_ids!(TsdqInspectionElement: InspectedElement);
support::attribute_ids!(TsdqInspectionRepresentationItemRelationship: RelatedRepresentationItem);
support::attribute_ids!(TsdqLocationOfExtremeValue: LocationOfExtremeValue);
support::attribute_ids!(TsdqLocationOfExtremeValueRepresentationItemRelationship: RelatedRepresentationItem);
support::attribute_ids!(TsdqPositiveLengthMeasureForAbruptNormalChangeOfAdjacentFaces: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(TsdqPositiveLengthMeasureForGapInTriangulatedFace: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(TsdqPositiveLengthMeasureForGapInTriangulatedShellOrSolid: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(TsdqPositiveLengthMeasureForInconsistentNormalsOfAdjacentFaces: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(TsdqPositiveLengthMeasureForNonManifoldAtTriangleEdge: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(TsdqPositiveLengthMeasureForNonManifoldAtTriangleVertex: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(TsdqPositiveLengthMeasureForSelfIntersectingTriangulatedShellOrSolid: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(TsdqPositiveLengthMeasureForTriangleEdgeInFreeEdgeLoop: CriterionToAssignTheValue,
    AppliedValue);
support::attribute_ids!(TwoDirectionRepeatFactor: SecondRepeatFactor);
support::attribute_ids!(TypeQualifier: Name);
support::attribute_ids!(UnaryGenericExpression: Operand);
support::attribute_ids!(UnaryNumericExpression: Operand);
support::attribute_ids!(UncertaintyAssignedRepresentation: Uncertainty);
support::attribute_ids!(UncertaintyMeasureWithUnit: Name, Description);
support::attribute_ids!(UncertaintyQualifier: MeasureName, Description);
support::attribute_ids!(UnconstrainedPair: TX, TY, TZ, RX, RY, RZ);
support::attribute_ids!(UnconstrainedPairValue: AppliesToPair, ActualPlacement);
support::attribute_ids!(UnequallyDisposedGeometricTolerance: Displacement);
support::attribute_ids!(UniformProductSpace: Base, Exponent);
support::attribute_ids!(UniversalPair: InputSkewAngle, TX, TY, TZ, RX, RY, RZ, SkewAngle);
support::attribute_ids!(UniversalPairValue: AppliesToPair, FirstRotationAngle, SecondRotationAngle);
support::attribute_ids!(UniversalPairWithRange: LowerLimitFirstRotation, UpperLimitFirstRotation,
    LowerLimitSecondRotation, UpperLimitSecondRotation);
support::attribute_ids!(UnusedPatches: AssessmentSpecification);
support::attribute_ids!(UsageAssociation: RelatingMethod, RelatedMethod, Related, Relating);
support::attribute_ids!(UserSelectedElements: PickedItems);
support::attribute_ids!(UserSelectedShapeElements: PickedItems);
support::attribute_ids!(UuidAttribute: Identifier, IdentifiedItem);
support::attribute_ids!(UuidAttributeWithApproximateLocation: LocationRepresentation,
    ApproximateLocation);
support::attribute_ids!(UuidContext: Identifier, FrameOfReference, Target);
support::attribute_ids!(UuidProvenance: Identifier, Content);
support::attribute_ids!(UuidRelationship: Identifier, Uuid1, Uuid2, Role);
support::attribute_ids!(ValidationSoftwareIdentification: Id, Name, Description, SoftwareName,
    AdditionalName, ValidationCriteriaOrResults);
support::attribute_ids!(ValueFormatTypeQualifier: FormatType);
support::attribute_ids!(ValueFunction: Operand);
support::attribute_ids!(ValueRepresentationItem: ValueComponent);
support::attribute_ids!(VariableExpression: PropertyAssociated);
support::attribute_ids!(VariationalCurrentRepresentationRelationship: Rep1, CurrentResult);
support::attribute_ids!(VariationalParameter: ParameterDescription, ParameterCurrentValue);
support::attribute_ids!(VariationalRepresentation: CmLink);
support::attribute_ids!(Vector: Orientation, Magnitude);
support::attribute_ids!(VerificationRelationship: RelatingGroup, RelatedGroup);
support::attribute_ids!(VersionedActionRequest: Id, Version, Purpose, Description);
support::attribute_ids!(VersionedActionRequestRelationship: Id, Name, Description,
    RelatingVersionedActionRequest, RelatedVersionedActionRequest);
support::attribute_ids!(VertexLoop: LoopVertex);
support::attribute_ids!(VertexPoint: VertexGeometry);
support::attribute_ids!(VertexShell: VertexShellExtent);
support::attribute_ids!(ViewVolume: ProjectionType, ProjectionPoint, ViewPlaneDistance,
    FrontPlaneDistance, FrontPlaneClipping, BackPlaneDistance, BackPlaneClipping,
    ViewVolumeSidesClipping, ViewWindow, CameraUsages);
support::attribute_ids!(WedgeVolume: Position, X, Y, Z, Ltx);
support::attribute_ids!(WeekOfYearAndDayDate: WeekComponent, DayComponent);
support::attribute_ids!(WireShell: WireShellExtent);
support::attribute_ids!(WronglyOrientedVoid: AssessmentSpecification);
support::attribute_ids!(WronglyPlacedLoop: AssessmentSpecification);
support::attribute_ids!(WronglyPlacedVoid: AssessmentSpecification);
support::attribute_ids!(XorExpression: Operands);
support::attribute_ids!(YearMonth: MonthComponent);
support::attribute_ids!(ZeroSurfaceNormal: AssessmentSpecification);
