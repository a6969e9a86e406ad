// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter R.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_R: &[(EntityId, Entity)] = &[
    (entity::IfcRadiusDimension, Entity::new("IfcRadiusDimension", &[entity::IfcDimensionCurveDirectedCallout])),
    (entity::IfcRailing, Entity::new("IfcRailing", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRailingType, Entity::new("IfcRailingType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRailingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRamp, Entity::new("IfcRamp", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::required("ShapeType", Type::Defined(ty::IfcRampTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRampFlight, Entity::new("IfcRampFlight", &[entity::IfcBuildingElement])),
    (entity::IfcRampFlightType, Entity::new("IfcRampFlightType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRampFlightTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRationalBezierCurve, Entity::new("IfcRationalBezierCurve", &[entity::IfcBezierCurve]).attributes(&[
        Attribute::required("WeightsData", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("Weights", Type::Aggregate(&Aggregate::new(Array, At(0), At(255), Type::Real).xml_words(true)), value!(entities::ifc_rational_bezier_curve_weights)).depends_on(&[
            Get(attr::IfcRationalBezierCurve::WeightsData),
            Get(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
        ]),
    ])),
    (entity::IfcRectangleHollowProfileDef, Entity::new("IfcRectangleHollowProfileDef", &[entity::IfcRectangleProfileDef]).attributes(&[
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("InnerFilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("OuterFilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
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
        Attribute::required("Usense", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("Vsense", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_rectangular_trimmed_surface_dim)).depends_on(&[
            GetNamed("Dim"),
            Get(attr::IfcRectangularTrimmedSurface::BasisSurface),
        ]),
    ])),
    (entity::IfcReferencesValueDocument, Entity::new("IfcReferencesValueDocument", &[]).attributes(&[
        Attribute::required("ReferencedDocument", Type::Defined(ty::IfcDocumentSelect)),
        Attribute::required("ReferencingValues", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRegularTimeSeries, Entity::new("IfcRegularTimeSeries", &[entity::IfcTimeSeries]).attributes(&[
        Attribute::required("TimeStep", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTimeSeriesValue)))),
    ])),
    (entity::IfcReinforcementBarProperties, Entity::new("IfcReinforcementBarProperties", &[]).attributes(&[
        Attribute::required("TotalCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SteelGrade", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("BarSurface", Type::Defined(ty::IfcReinforcingBarSurfaceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("EffectiveDepth", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("NominalBarDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BarCount", Type::Defined(ty::IfcCountMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcReinforcementDefinitionProperties, Entity::new("IfcReinforcementDefinitionProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("DefinitionType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ReinforcementSectionDefinitions", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSectionReinforcementProperties)))),
    ])),
    (entity::IfcReinforcingBar, Entity::new("IfcReinforcingBar", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::required("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BarLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BarRole", Type::Defined(ty::IfcReinforcingBarRoleEnum)).xml(XmlForm::Attribute),
        Attribute::optional("BarSurface", Type::Defined(ty::IfcReinforcingBarSurfaceEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcReinforcingElement, Entity::new("IfcReinforcingElement", &[entity::IfcBuildingElementComponent]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcingBar, entity::IfcReinforcingMesh, entity::IfcTendon,
            entity::IfcTendonAnchor,
        ]),
    ]).attributes(&[
        Attribute::optional("SteelGrade", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcReinforcingMesh, Entity::new("IfcReinforcingMesh", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("MeshLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MeshWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("LongitudinalBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TransverseBarNominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("LongitudinalBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TransverseBarCrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::required("LongitudinalBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TransverseBarSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRelAggregates, Entity::new("IfcRelAggregates", &[entity::IfcRelDecomposes])),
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
    (entity::IfcRelAssignsTasks, Entity::new("IfcRelAssignsTasks", &[entity::IfcRelAssignsToControl]).attributes(&[
        Attribute::optional("TimeForTask", Type::Entity(entity::IfcScheduleTimeControl)),
    ])),
    (entity::IfcRelAssignsToActor, Entity::new("IfcRelAssignsToActor", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingActor", Type::Entity(entity::IfcActor)),
        Attribute::optional("ActingRole", Type::Entity(entity::IfcActorRole)),
    ])),
    (entity::IfcRelAssignsToControl, Entity::new("IfcRelAssignsToControl", &[entity::IfcRelAssigns]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssignsTasks, entity::IfcRelAssignsToProjectOrder,
            entity::IfcRelSchedulesCostItems,
        ]),
    ]).attributes(&[
        Attribute::required("RelatingControl", Type::Entity(entity::IfcControl)),
    ])),
    (entity::IfcRelAssignsToGroup, Entity::new("IfcRelAssignsToGroup", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingGroup", Type::Entity(entity::IfcGroup)),
    ])),
    (entity::IfcRelAssignsToProcess, Entity::new("IfcRelAssignsToProcess", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProcess", Type::Entity(entity::IfcProcess)),
        Attribute::optional("QuantityInProcess", Type::Entity(entity::IfcMeasureWithUnit)),
    ])),
    (entity::IfcRelAssignsToProduct, Entity::new("IfcRelAssignsToProduct", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingProduct", Type::Entity(entity::IfcProduct)),
    ])),
    (entity::IfcRelAssignsToProjectOrder, Entity::new("IfcRelAssignsToProjectOrder", &[entity::IfcRelAssignsToControl])),
    (entity::IfcRelAssignsToResource, Entity::new("IfcRelAssignsToResource", &[entity::IfcRelAssigns]).attributes(&[
        Attribute::required("RelatingResource", Type::Entity(entity::IfcResource)),
    ])),
    (entity::IfcRelAssociates, Entity::new("IfcRelAssociates", &[entity::IfcRelationship]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssociatesAppliedValue, entity::IfcRelAssociatesApproval,
            entity::IfcRelAssociatesClassification, entity::IfcRelAssociatesConstraint,
            entity::IfcRelAssociatesDocument, entity::IfcRelAssociatesLibrary,
            entity::IfcRelAssociatesMaterial, entity::IfcRelAssociatesProfileProperties,
        ]),
    ]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRoot)))),
    ])),
    (entity::IfcRelAssociatesAppliedValue, Entity::new("IfcRelAssociatesAppliedValue", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingAppliedValue", Type::Entity(entity::IfcAppliedValue)),
    ])),
    (entity::IfcRelAssociatesApproval, Entity::new("IfcRelAssociatesApproval", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
    ])),
    (entity::IfcRelAssociatesClassification, Entity::new("IfcRelAssociatesClassification", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingClassification", Type::Defined(ty::IfcClassificationNotationSelect)),
    ])),
    (entity::IfcRelAssociatesConstraint, Entity::new("IfcRelAssociatesConstraint", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("Intent", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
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
    (entity::IfcRelAssociatesProfileProperties, Entity::new("IfcRelAssociatesProfileProperties", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingProfileProperties", Type::Entity(entity::IfcProfileProperties)),
        Attribute::optional("ProfileSectionLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::optional("ProfileOrientation", Type::Defined(ty::IfcOrientationSelect)),
    ])),
    (entity::IfcRelConnects, Entity::new("IfcRelConnects", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelConnectsElements, entity::IfcRelConnectsPortToElement,
            entity::IfcRelConnectsPorts, entity::IfcRelConnectsStructuralActivity,
            entity::IfcRelConnectsStructuralElement, entity::IfcRelConnectsStructuralMember,
            entity::IfcRelContainedInSpatialStructure, entity::IfcRelCoversBldgElements,
            entity::IfcRelCoversSpaces, entity::IfcRelFillsElement,
            entity::IfcRelFlowControlElements, entity::IfcRelInteractionRequirements,
            entity::IfcRelProjectsElement, entity::IfcRelReferencedInSpatialStructure,
            entity::IfcRelSequence, entity::IfcRelServicesBuildings, entity::IfcRelSpaceBoundary,
            entity::IfcRelVoidsElement,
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
        Attribute::required("RelatingPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("RelatedPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("RelatedConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("RelatingConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRelConnectsPortToElement, Entity::new("IfcRelConnectsPortToElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingPort", Type::Entity(entity::IfcPort)),
        Attribute::required("RelatedElement", Type::Entity(entity::IfcElement)),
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
    (entity::IfcRelConnectsStructuralElement, Entity::new("IfcRelConnectsStructuralElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedStructuralMember", Type::Entity(entity::IfcStructuralMember)),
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
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialStructureElement)),
    ])),
    (entity::IfcRelCoversBldgElements, Entity::new("IfcRelCoversBldgElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedCoverings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCovering)))),
    ])),
    (entity::IfcRelCoversSpaces, Entity::new("IfcRelCoversSpaces", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedSpace", Type::Entity(entity::IfcSpace)),
        Attribute::required("RelatedCoverings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCovering)))),
    ])),
    (entity::IfcRelDecomposes, Entity::new("IfcRelDecomposes", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAggregates, entity::IfcRelNests,
        ]),
    ]).attributes(&[
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObjectDefinition)),
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
    ])),
    (entity::IfcRelDefines, Entity::new("IfcRelDefines", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelDefinesByProperties, entity::IfcRelDefinesByType,
        ]),
    ]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObject)))),
    ])),
    (entity::IfcRelDefinesByProperties, Entity::new("IfcRelDefinesByProperties", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatingPropertyDefinition", Type::Entity(entity::IfcPropertySetDefinition)),
    ])),
    (entity::IfcRelDefinesByType, Entity::new("IfcRelDefinesByType", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatingType", Type::Entity(entity::IfcTypeObject)),
    ])),
    (entity::IfcRelFillsElement, Entity::new("IfcRelFillsElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingOpeningElement", Type::Entity(entity::IfcOpeningElement)),
        Attribute::required("RelatedBuildingElement", Type::Entity(entity::IfcElement)),
    ])),
    (entity::IfcRelFlowControlElements, Entity::new("IfcRelFlowControlElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedControlElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDistributionControlElement)))),
        Attribute::required("RelatingFlowElement", Type::Entity(entity::IfcDistributionFlowElement)),
    ])),
    (entity::IfcRelInteractionRequirements, Entity::new("IfcRelInteractionRequirements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::optional("DailyInteraction", Type::Defined(ty::IfcCountMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ImportanceRating", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LocationOfInteraction", Type::Entity(entity::IfcSpatialStructureElement)),
        Attribute::required("RelatedSpaceProgram", Type::Entity(entity::IfcSpaceProgram)),
        Attribute::required("RelatingSpaceProgram", Type::Entity(entity::IfcSpaceProgram)),
    ])),
    (entity::IfcRelNests, Entity::new("IfcRelNests", &[entity::IfcRelDecomposes])),
    (entity::IfcRelOccupiesSpaces, Entity::new("IfcRelOccupiesSpaces", &[entity::IfcRelAssignsToActor])),
    (entity::IfcRelOverridesProperties, Entity::new("IfcRelOverridesProperties", &[entity::IfcRelDefinesByProperties]).attributes(&[
        Attribute::required("OverridingProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ])),
    (entity::IfcRelProjectsElement, Entity::new("IfcRelProjectsElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedFeatureElement", Type::Entity(entity::IfcFeatureElementAddition)),
    ])),
    (entity::IfcRelReferencedInSpatialStructure, Entity::new("IfcRelReferencedInSpatialStructure", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct)))),
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialStructureElement)),
    ])),
    (entity::IfcRelSchedulesCostItems, Entity::new("IfcRelSchedulesCostItems", &[entity::IfcRelAssignsToControl])),
    (entity::IfcRelSequence, Entity::new("IfcRelSequence", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingProcess", Type::Entity(entity::IfcProcess)),
        Attribute::required("RelatedProcess", Type::Entity(entity::IfcProcess)),
        Attribute::required("TimeLag", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SequenceType", Type::Defined(ty::IfcSequenceEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRelServicesBuildings, Entity::new("IfcRelServicesBuildings", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSystem", Type::Entity(entity::IfcSystem)),
        Attribute::required("RelatedBuildings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcSpatialStructureElement)))),
    ])),
    (entity::IfcRelSpaceBoundary, Entity::new("IfcRelSpaceBoundary", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSpace", Type::Entity(entity::IfcSpace)),
        Attribute::optional("RelatedBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::optional("ConnectionGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::required("PhysicalOrVirtualBoundary", Type::Defined(ty::IfcPhysicalOrVirtualEnum)).xml(XmlForm::Attribute),
        Attribute::required("InternalOrExternalBoundary", Type::Defined(ty::IfcInternalOrExternalEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRelVoidsElement, Entity::new("IfcRelVoidsElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedOpeningElement", Type::Entity(entity::IfcFeatureElementSubtraction)),
    ])),
    (entity::IfcRelationship, Entity::new("IfcRelationship", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssigns, entity::IfcRelAssociates, entity::IfcRelConnects,
            entity::IfcRelDecomposes, entity::IfcRelDefines,
        ]),
    ])),
    (entity::IfcRelaxation, Entity::new("IfcRelaxation", &[]).attributes(&[
        Attribute::required("RelaxationValue", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("InitialStress", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRepresentation, Entity::new("IfcRepresentation", &[]).constraints(&[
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
        Attribute::inverse("OfProductRepresentation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcProductRepresentation))), attr::IfcProductRepresentation::Representations),
    ])),
    (entity::IfcRepresentationContext, Entity::new("IfcRepresentationContext", &[]).attributes(&[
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
        Attribute::inverse("LayerAssignments", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPresentationLayerAssignment))), attr::IfcPresentationLayerAssignment::AssignedItems),
        Attribute::inverse("StyledByItem", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStyledItem))), attr::IfcStyledItem::Item),
    ])),
    (entity::IfcRepresentationMap, Entity::new("IfcRepresentationMap", &[]).attributes(&[
        Attribute::required("MappingOrigin", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::required("MappedRepresentation", Type::Entity(entity::IfcRepresentation)),
        Attribute::inverse("MapUsage", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcMappedItem))), attr::IfcMappedItem::MappingSource),
    ])),
    (entity::IfcResource, Entity::new("IfcResource", &[entity::IfcObject]).is_abstract(true).attributes(&[
        Attribute::inverse("ResourceOf", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToResource))), attr::IfcRelAssignsToResource::RelatingResource),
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
    (entity::IfcRibPlateProfileProperties, Entity::new("IfcRibPlateProfileProperties", &[entity::IfcProfileProperties]).attributes(&[
        Attribute::optional("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RibHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RibWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RibSpacing", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Direction", Type::Defined(ty::IfcRibPlateDirectionEnum)).xml(XmlForm::Attribute),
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
        Attribute::required("ShapeType", Type::Defined(ty::IfcRoofTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRoot, Entity::new("IfcRoot", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcObjectDefinition, entity::IfcPropertyDefinition, entity::IfcRelationship,
        ]),
    ]).attributes(&[
        Attribute::required("GlobalId", Type::Defined(ty::IfcGloballyUniqueId)).xml(XmlForm::Attribute),
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR1", &[attr::IfcRoot::GlobalId]),
    ])),
    (entity::IfcRoundedEdgeFeature, Entity::new("IfcRoundedEdgeFeature", &[entity::IfcEdgeFeature]).attributes(&[
        Attribute::optional("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcRoundedRectangleProfileDef, Entity::new("IfcRoundedRectangleProfileDef", &[entity::IfcRectangleProfileDef]).attributes(&[
        Attribute::required("RoundingRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
];
