// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter R.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_R: &[(EntityId, Entity)] = &[
    (entity::IfcRailing, Entity::new("IfcRailing", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRailingType, Entity::new("IfcRailingType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRamp, Entity::new("IfcRamp", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRampTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRampFlight, Entity::new("IfcRampFlight", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRampFlightTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRampFlightType, Entity::new("IfcRampFlightType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRampFlightTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRampType, Entity::new("IfcRampType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRampTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRationalBSplineCurveWithKnots, Entity::new("IfcRationalBSplineCurveWithKnots", &[entity::IfcBSplineCurveWithKnots]).attributes(&[
        Attribute::required("WeightsData", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("Weights", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Defined(ty::IfcReal)).xml_words(true)), value!(entities::ifc_rational_b_spline_curve_with_knots_weights)).depends_on(&[
            Get(attr::IfcRationalBSplineCurveWithKnots::WeightsData),
            Get(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
        ]),
    ])),
    (entity::IfcRationalBSplineSurfaceWithKnots, Entity::new("IfcRationalBSplineSurfaceWithKnots", &[entity::IfcBSplineSurfaceWithKnots]).attributes(&[
        Attribute::required("WeightsData", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)).xml_words(true))))),
        Attribute::derived("Weights", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Defined(ty::IfcReal)).xml_words(true)))), value!(entities::ifc_rational_b_spline_surface_with_knots_weights)).depends_on(&[
            Get(attr::IfcRationalBSplineSurfaceWithKnots::WeightsData),
            Get(attr::IfcBSplineSurface::UUpper),
            Get(attr::IfcBSplineSurface::VUpper),
        ]),
    ])),
    (entity::IfcRectangleHollowProfileDef, Entity::new("IfcRectangleHollowProfileDef", &[entity::IfcRectangleProfileDef]).attributes(&[
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("InnerFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("OuterFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRectangleProfileDef, Entity::new("IfcRectangleProfileDef", &[entity::IfcParameterizedProfileDef]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRectangleHollowProfileDef, entity::IfcRoundedRectangleProfileDef,
        ]),
    ]).attributes(&[
        Attribute::required("XDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("YDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRectangularPyramid, Entity::new("IfcRectangularPyramid", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("XLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("YLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Height", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRectangularTrimmedSurface, Entity::new("IfcRectangularTrimmedSurface", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("U1", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("V1", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("U2", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("V2", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("Usense", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("Vsense", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRecurrencePattern, Entity::new("IfcRecurrencePattern", &[]).attributes(&[
        Attribute::required("RecurrenceType", Type::Defined(ty::IfcRecurrenceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("DayComponent", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDayInMonthNumber)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("WeekdayComponent", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDayInWeekNumber)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("MonthComponent", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcMonthInYearNumber)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("Position", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::optional("Interval", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::optional("Occurrences", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::optional("TimePeriods", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTimePeriod)))),
    ])),
    (entity::IfcReference, Entity::new("IfcReference", &[]).attributes(&[
        Attribute::optional("TypeIdentifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("AttributeIdentifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("InstanceName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ListPositions", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("InnerReference", Type::Entity(entity::IfcReference)),
    ])),
    (entity::IfcRegularTimeSeries, Entity::new("IfcRegularTimeSeries", &[entity::IfcTimeSeries]).attributes(&[
        Attribute::required("TimeStep", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTimeSeriesValue)))),
    ])),
    (entity::IfcReinforcementBarProperties, Entity::new("IfcReinforcementBarProperties", &[entity::IfcPreDefinedProperties]).attributes(&[
        Attribute::required("TotalCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SteelGrade", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("BarSurface", Type::Defined(ty::IfcReinforcingBarSurfaceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("EffectiveDepth", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("NominalBarDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BarCount", Type::Defined(ty::IfcCountMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcReinforcementDefinitionProperties, Entity::new("IfcReinforcementDefinitionProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::optional("DefinitionType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ReinforcementSectionDefinitions", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSectionReinforcementProperties)))),
    ])),
    (entity::IfcReinforcingBar, Entity::new("IfcReinforcingBar", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BarLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcReinforcingBarTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("BarSurface", Type::Defined(ty::IfcReinforcingBarSurfaceEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcReinforcingBarType, Entity::new("IfcReinforcingBarType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcReinforcingBarTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BarLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BarSurface", Type::Defined(ty::IfcReinforcingBarSurfaceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("BendingShapeCode", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("BendingParameters", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcBendingParameterSelect)))),
    ])),
    (entity::IfcReinforcingElement, Entity::new("IfcReinforcingElement", &[entity::IfcElementComponent]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcingBar, entity::IfcReinforcingMesh, entity::IfcTendon,
            entity::IfcTendonAnchor,
        ]),
    ]).attributes(&[
        Attribute::optional("SteelGrade", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcReinforcingElementType, Entity::new("IfcReinforcingElementType", &[entity::IfcElementComponentType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcingBarType, entity::IfcReinforcingMeshType,
            entity::IfcTendonAnchorType, entity::IfcTendonType,
        ]),
    ])),
    (entity::IfcReinforcingMesh, Entity::new("IfcReinforcingMesh", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("MeshLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MeshWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LongitudinalBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransverseBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LongitudinalBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransverseBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LongitudinalBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransverseBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcReinforcingMeshTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcReinforcingMeshType, Entity::new("IfcReinforcingMeshType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcReinforcingMeshTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("MeshLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MeshWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LongitudinalBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransverseBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LongitudinalBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransverseBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LongitudinalBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransverseBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BendingShapeCode", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("BendingParameters", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcBendingParameterSelect)))),
    ])),
    (entity::IfcRelAggregates, Entity::new("IfcRelAggregates", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObjectDefinition)).xml(XmlForm::Dropped),
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
    ])),
    (entity::IfcRelAssigns, Entity::new("IfcRelAssigns", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssignsToActor, entity::IfcRelAssignsToControl,
            entity::IfcRelAssignsToGroup, entity::IfcRelAssignsToProcess,
            entity::IfcRelAssignsToProduct, entity::IfcRelAssignsToResource,
        ]),
    ]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
        Attribute::optional("RelatedObjectsType", Type::Defined(ty::IfcObjectTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRelAssignsToActor, Entity::new("IfcRelAssignsToActor", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingActor", Type::Entity(entity::IfcActor)),
        Attribute::optional("ActingRole", Type::Entity(entity::IfcActorRole)),
    ])),
    (entity::IfcRelAssignsToControl, Entity::new("IfcRelAssignsToControl", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingControl", Type::Entity(entity::IfcControl)),
    ])),
    (entity::IfcRelAssignsToGroup, Entity::new("IfcRelAssignsToGroup", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingGroup", Type::Entity(entity::IfcGroup)),
    ])),
    (entity::IfcRelAssignsToGroupByFactor, Entity::new("IfcRelAssignsToGroupByFactor", &[entity::IfcRelAssignsToGroup]).attributes(&[
        Attribute::required("Factor", Type::Defined(ty::IfcRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRelAssignsToProcess, Entity::new("IfcRelAssignsToProcess", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProcess", Type::Defined(ty::IfcProcessSelect)),
        Attribute::optional("QuantityInProcess", Type::Entity(entity::IfcMeasureWithUnit)),
    ])),
    (entity::IfcRelAssignsToProduct, Entity::new("IfcRelAssignsToProduct", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProduct", Type::Defined(ty::IfcProductSelect)),
    ])),
    (entity::IfcRelAssignsToResource, Entity::new("IfcRelAssignsToResource", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingResource", Type::Defined(ty::IfcResourceSelect)),
    ])),
    (entity::IfcRelAssociates, Entity::new("IfcRelAssociates", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssociatesApproval, entity::IfcRelAssociatesClassification,
            entity::IfcRelAssociatesConstraint, entity::IfcRelAssociatesDocument,
            entity::IfcRelAssociatesLibrary, entity::IfcRelAssociatesMaterial,
        ]),
    ]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDefinitionSelect)))),
    ])),
    (entity::IfcRelAssociatesApproval, Entity::new("IfcRelAssociatesApproval", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
    ])),
    (entity::IfcRelAssociatesClassification, Entity::new("IfcRelAssociatesClassification", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingClassification", Type::Defined(ty::IfcClassificationSelect)),
    ])),
    (entity::IfcRelAssociatesConstraint, Entity::new("IfcRelAssociatesConstraint", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::optional("Intent", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
    ])),
    (entity::IfcRelAssociatesDocument, Entity::new("IfcRelAssociatesDocument", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingDocument", Type::Defined(ty::IfcDocumentSelect)),
    ])),
    (entity::IfcRelAssociatesLibrary, Entity::new("IfcRelAssociatesLibrary", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingLibrary", Type::Defined(ty::IfcLibrarySelect)),
    ])),
    (entity::IfcRelAssociatesMaterial, Entity::new("IfcRelAssociatesMaterial", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingMaterial", Type::Defined(ty::IfcMaterialSelect)),
    ])),
    (entity::IfcRelConnects, Entity::new("IfcRelConnects", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelConnectsElements, entity::IfcRelConnectsPortToElement,
            entity::IfcRelConnectsPorts, entity::IfcRelConnectsStructuralActivity,
            entity::IfcRelConnectsStructuralMember, entity::IfcRelContainedInSpatialStructure,
            entity::IfcRelCoversBldgElements, entity::IfcRelCoversSpaces,
            entity::IfcRelFillsElement, entity::IfcRelFlowControlElements,
            entity::IfcRelInterferesElements, entity::IfcRelReferencedInSpatialStructure,
            entity::IfcRelSequence, entity::IfcRelServicesBuildings, entity::IfcRelSpaceBoundary,
        ]),
    ])),
    (entity::IfcRelConnectsElements, Entity::new("IfcRelConnectsElements", &[entity::IfcRelConnects]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelConnectsPathElements, entity::IfcRelConnectsWithRealizingElements,
        ]),
    ]).attributes(&[
        Attribute::optional("ConnectionGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedElement", Type::Entity(entity::IfcElement)),
    ])),
    (entity::IfcRelConnectsPathElements, Entity::new("IfcRelConnectsPathElements", &[entity::IfcRelConnectsElements]).attributes(&[
        Attribute::required("RelatingPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("RelatedPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("RelatedConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("RelatingConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRelConnectsPortToElement, Entity::new("IfcRelConnectsPortToElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingPort", Type::Entity(entity::IfcPort)),
        Attribute::required("RelatedElement", Type::Entity(entity::IfcDistributionElement)),
    ])),
    (entity::IfcRelConnectsPorts, Entity::new("IfcRelConnectsPorts", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingPort", Type::Entity(entity::IfcPort)),
        Attribute::required("RelatedPort", Type::Entity(entity::IfcPort)),
        Attribute::optional("RealizingElement", Type::Entity(entity::IfcElement)),
    ])),
    (entity::IfcRelConnectsStructuralActivity, Entity::new("IfcRelConnectsStructuralActivity", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Defined(ty::IfcStructuralActivityAssignmentSelect)),
        Attribute::required("RelatedStructuralActivity", Type::Entity(entity::IfcStructuralActivity)),
    ])),
    (entity::IfcRelConnectsStructuralMember, Entity::new("IfcRelConnectsStructuralMember", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingStructuralMember", Type::Entity(entity::IfcStructuralMember)),
        Attribute::required("RelatedStructuralConnection", Type::Entity(entity::IfcStructuralConnection)),
        Attribute::optional("AppliedCondition", Type::Entity(entity::IfcBoundaryCondition)),
        Attribute::optional("AdditionalConditions", Type::Entity(entity::IfcStructuralConnectionCondition)),
        Attribute::optional("SupportedLength", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ConditionCoordinateSystem", Type::Entity(entity::IfcAxis2Placement3D)),
    ])),
    (entity::IfcRelConnectsWithEccentricity, Entity::new("IfcRelConnectsWithEccentricity", &[entity::IfcRelConnectsStructuralMember]).attributes(&[
        Attribute::required("ConnectionConstraint", Type::Entity(entity::IfcConnectionGeometry)),
    ])),
    (entity::IfcRelConnectsWithRealizingElements, Entity::new("IfcRelConnectsWithRealizingElements", &[entity::IfcRelConnectsElements]).attributes(&[
        Attribute::required("RealizingElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcElement)))),
        Attribute::optional("ConnectionType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRelContainedInSpatialStructure, Entity::new("IfcRelContainedInSpatialStructure", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct)))),
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialElement)).xml(XmlForm::Dropped),
    ])),
    (entity::IfcRelCoversBldgElements, Entity::new("IfcRelCoversBldgElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedCoverings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCovering)))),
    ])),
    (entity::IfcRelCoversSpaces, Entity::new("IfcRelCoversSpaces", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSpace", Type::Entity(entity::IfcSpace)),
        Attribute::required("RelatedCoverings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCovering)))),
    ])),
    (entity::IfcRelDeclares, Entity::new("IfcRelDeclares", &[entity::IfcRelationship]).attributes(&[
        Attribute::required("RelatingContext", Type::Entity(entity::IfcContext)).xml(XmlForm::Dropped),
        Attribute::required("RelatedDefinitions", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDefinitionSelect)))),
    ])),
    (entity::IfcRelDecomposes, Entity::new("IfcRelDecomposes", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAggregates, entity::IfcRelNests, entity::IfcRelProjectsElement,
            entity::IfcRelVoidsElement,
        ]),
    ])),
    (entity::IfcRelDefines, Entity::new("IfcRelDefines", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelDefinesByObject, entity::IfcRelDefinesByProperties,
            entity::IfcRelDefinesByTemplate, entity::IfcRelDefinesByType,
        ]),
    ])),
    (entity::IfcRelDefinesByObject, Entity::new("IfcRelDefinesByObject", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObject)))),
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObject)).xml(XmlForm::Dropped),
    ])),
    (entity::IfcRelDefinesByProperties, Entity::new("IfcRelDefinesByProperties", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))).xml(XmlForm::Dropped),
        Attribute::required("RelatingPropertyDefinition", Type::Defined(ty::IfcPropertySetDefinitionSelect)),
    ])),
    (entity::IfcRelDefinesByTemplate, Entity::new("IfcRelDefinesByTemplate", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedPropertySets", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertySetDefinition)))),
        Attribute::required("RelatingTemplate", Type::Entity(entity::IfcPropertySetTemplate)),
    ])),
    (entity::IfcRelDefinesByType, Entity::new("IfcRelDefinesByType", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObject)))).xml(XmlForm::Dropped),
        Attribute::required("RelatingType", Type::Entity(entity::IfcTypeObject)),
    ])),
    (entity::IfcRelFillsElement, Entity::new("IfcRelFillsElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingOpeningElement", Type::Entity(entity::IfcOpeningElement)).xml(XmlForm::Dropped),
        Attribute::required("RelatedBuildingElement", Type::Entity(entity::IfcElement)),
    ])),
    (entity::IfcRelFlowControlElements, Entity::new("IfcRelFlowControlElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedControlElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDistributionControlElement)))),
        Attribute::required("RelatingFlowElement", Type::Entity(entity::IfcDistributionFlowElement)),
    ])),
    (entity::IfcRelInterferesElements, Entity::new("IfcRelInterferesElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedElement", Type::Entity(entity::IfcElement)),
        Attribute::optional("InterferenceGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::optional("InterferenceType", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("ImpliedOrder", Type::Logical).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRelNests, Entity::new("IfcRelNests", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObjectDefinition)).xml(XmlForm::Dropped),
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
    ])),
    (entity::IfcRelProjectsElement, Entity::new("IfcRelProjectsElement", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)).xml(XmlForm::Dropped),
        Attribute::required("RelatedFeatureElement", Type::Entity(entity::IfcFeatureElementAddition)),
    ])),
    (entity::IfcRelReferencedInSpatialStructure, Entity::new("IfcRelReferencedInSpatialStructure", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct)))),
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialElement)).xml(XmlForm::Dropped),
    ])),
    (entity::IfcRelSequence, Entity::new("IfcRelSequence", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingProcess", Type::Entity(entity::IfcProcess)),
        Attribute::required("RelatedProcess", Type::Entity(entity::IfcProcess)),
        Attribute::optional("TimeLag", Type::Entity(entity::IfcLagTime)),
        Attribute::optional("SequenceType", Type::Defined(ty::IfcSequenceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedSequenceType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRelServicesBuildings, Entity::new("IfcRelServicesBuildings", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSystem", Type::Entity(entity::IfcSystem)),
        Attribute::required("RelatedBuildings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcSpatialElement)))),
    ])),
    (entity::IfcRelSpaceBoundary, Entity::new("IfcRelSpaceBoundary", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSpace", Type::Defined(ty::IfcSpaceBoundarySelect)),
        Attribute::required("RelatedBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::optional("ConnectionGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::required("PhysicalOrVirtualBoundary", Type::Defined(ty::IfcPhysicalOrVirtualEnum)).xml(XmlForm::Attribute),
        Attribute::required("InternalOrExternalBoundary", Type::Defined(ty::IfcInternalOrExternalEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRelSpaceBoundary1stLevel, Entity::new("IfcRelSpaceBoundary1stLevel", &[entity::IfcRelSpaceBoundary]).attributes(&[
        Attribute::optional("ParentBoundary", Type::Entity(entity::IfcRelSpaceBoundary1stLevel)),
        Attribute::inverse("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary1stLevel))), attr::IfcRelSpaceBoundary1stLevel::ParentBoundary),
    ])),
    (entity::IfcRelSpaceBoundary2ndLevel, Entity::new("IfcRelSpaceBoundary2ndLevel", &[entity::IfcRelSpaceBoundary1stLevel]).attributes(&[
        Attribute::optional("CorrespondingBoundary", Type::Entity(entity::IfcRelSpaceBoundary2ndLevel)),
        Attribute::inverse("Corresponds", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelSpaceBoundary2ndLevel))), attr::IfcRelSpaceBoundary2ndLevel::CorrespondingBoundary),
    ])),
    (entity::IfcRelVoidsElement, Entity::new("IfcRelVoidsElement", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingBuildingElement", Type::Entity(entity::IfcElement)).xml(XmlForm::Dropped),
        Attribute::required("RelatedOpeningElement", Type::Entity(entity::IfcFeatureElementSubtraction)),
    ])),
    (entity::IfcRelationship, Entity::new("IfcRelationship", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssigns, entity::IfcRelAssociates, entity::IfcRelConnects,
            entity::IfcRelDeclares, entity::IfcRelDecomposes, entity::IfcRelDefines,
        ]),
    ])),
    (entity::IfcReparametrisedCompositeCurveSegment, Entity::new("IfcReparametrisedCompositeCurveSegment", &[entity::IfcCompositeCurveSegment]).attributes(&[
        Attribute::required("ParamLength", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRepresentation, Entity::new("IfcRepresentation", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcShapeModel, entity::IfcStyleModel,
        ]),
    ]).attributes(&[
        Attribute::required("ContextOfItems", Type::Entity(entity::IfcRepresentationContext)),
        Attribute::optional("RepresentationIdentifier", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("RepresentationType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("Items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRepresentationItem)))),
        Attribute::inverse("RepresentationMap", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRepresentationMap))), attr::IfcRepresentationMap::MappedRepresentation),
        Attribute::inverse("LayerAssignments", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPresentationLayerAssignment))), attr::IfcPresentationLayerAssignment::AssignedItems),
        Attribute::inverse("OfProductRepresentation", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProductRepresentation))), attr::IfcProductRepresentation::Representations),
    ])),
    (entity::IfcRepresentationContext, Entity::new("IfcRepresentationContext", &[]).is_abstract(true).attributes(&[
        Attribute::optional("ContextIdentifier", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ContextType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("RepresentationsInContext", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRepresentation))), attr::IfcRepresentation::ContextOfItems),
    ])),
    (entity::IfcRepresentationItem, Entity::new("IfcRepresentationItem", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGeometricRepresentationItem, entity::IfcMappedItem, entity::IfcStyledItem,
            entity::IfcTopologicalRepresentationItem,
        ]),
    ]).attributes(&[
        Attribute::inverse("LayerAssignment", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcPresentationLayerAssignment))), attr::IfcPresentationLayerAssignment::AssignedItems),
        Attribute::inverse("StyledByItem", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStyledItem))), attr::IfcStyledItem::Item).xml(XmlForm::BareInverse),
    ])),
    (entity::IfcRepresentationMap, Entity::new("IfcRepresentationMap", &[]).attributes(&[
        Attribute::required("MappingOrigin", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::required("MappedRepresentation", Type::Entity(entity::IfcRepresentation)),
        Attribute::inverse("HasShapeAspects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::PartOfProductDefinitionShape),
        Attribute::inverse("MapUsage", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcMappedItem))), attr::IfcMappedItem::MappingSource),
    ])),
    (entity::IfcResource, Entity::new("IfcResource", &[entity::IfcObject]).is_abstract(true).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("ResourceOf", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToResource))), attr::IfcRelAssignsToResource::RelatingResource),
    ])),
    (entity::IfcResourceApprovalRelationship, Entity::new("IfcResourceApprovalRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatedResourceObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
    ])),
    (entity::IfcResourceConstraintRelationship, Entity::new("IfcResourceConstraintRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedResourceObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
    ])),
    (entity::IfcResourceLevelRelationship, Entity::new("IfcResourceLevelRelationship", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcApprovalRelationship, entity::IfcCurrencyRelationship,
            entity::IfcDocumentInformationRelationship, entity::IfcExternalReferenceRelationship,
            entity::IfcMaterialRelationship, entity::IfcOrganizationRelationship,
            entity::IfcPropertyDependencyRelationship, entity::IfcResourceApprovalRelationship,
            entity::IfcResourceConstraintRelationship,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcResourceTime, Entity::new("IfcResourceTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("ScheduleWork", Type::Defined(ty::IfcDuration)).xml(XmlForm::Attribute),
        Attribute::optional("ScheduleUsage", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ScheduleStart", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("ScheduleFinish", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("ScheduleContour", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("LevelingDelay", Type::Defined(ty::IfcDuration)).xml(XmlForm::Attribute),
        Attribute::optional("IsOverAllocated", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("StatusTime", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("ActualWork", Type::Defined(ty::IfcDuration)).xml(XmlForm::Attribute),
        Attribute::optional("ActualUsage", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ActualStart", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("ActualFinish", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("RemainingWork", Type::Defined(ty::IfcDuration)).xml(XmlForm::Attribute),
        Attribute::optional("RemainingUsage", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Completion", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRevolvedAreaSolid, Entity::new("IfcRevolvedAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("Axis", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::required("Angle", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), value!(entities::ifc_revolved_area_solid_axis_line)).depends_on(&[
            Get(attr::IfcPlacement::Location),
            Get(attr::IfcRevolvedAreaSolid::Axis),
            Get(attr::IfcAxis1Placement::Z),
        ]),
    ])),
    (entity::IfcRevolvedAreaSolidTapered, Entity::new("IfcRevolvedAreaSolidTapered", &[entity::IfcRevolvedAreaSolid]).attributes(&[
        Attribute::required("EndSweptArea", Type::Entity(entity::IfcProfileDef)),
    ])),
    (entity::IfcRightCircularCone, Entity::new("IfcRightCircularCone", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Height", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BottomRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRightCircularCylinder, Entity::new("IfcRightCircularCylinder", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Height", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRoof, Entity::new("IfcRoof", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRoofTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRoofType, Entity::new("IfcRoofType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRoofTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRoot, Entity::new("IfcRoot", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcObjectDefinition, entity::IfcPropertyDefinition, entity::IfcRelationship,
        ]),
    ]).attributes(&[
        Attribute::required("GlobalId", Type::Defined(ty::IfcGloballyUniqueId)).xml(XmlForm::Attribute),
        Attribute::optional("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR1", &[attr::IfcRoot::GlobalId]),
    ])),
    (entity::IfcRoundedRectangleProfileDef, Entity::new("IfcRoundedRectangleProfileDef", &[entity::IfcRectangleProfileDef]).attributes(&[
        Attribute::required("RoundingRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
];
