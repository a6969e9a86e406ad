// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter P.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_P: &[(EntityId, Entity)] = &[
    (entity::IfcParameterizedProfileDef, Entity::new("IfcParameterizedProfileDef", &[entity::IfcProfileDef]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCShapeProfileDef, entity::IfcCircleProfileDef,
            entity::IfcCraneRailAShapeProfileDef, entity::IfcCraneRailFShapeProfileDef,
            entity::IfcEllipseProfileDef, entity::IfcIShapeProfileDef, entity::IfcLShapeProfileDef,
            entity::IfcRectangleProfileDef, entity::IfcTShapeProfileDef,
            entity::IfcTrapeziumProfileDef, entity::IfcUShapeProfileDef, entity::IfcZShapeProfileDef,
        ]),
    ]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement2D)),
    ])),
    (entity::IfcPath, Entity::new("IfcPath", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)).unique(true))),
    ])),
    (entity::IfcPerformanceHistory, Entity::new("IfcPerformanceHistory", &[entity::IfcControl]).attributes(&[
        Attribute::required("LifeCyclePhase", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPermeableCoveringProperties, Entity::new("IfcPermeableCoveringProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcPermeableCoveringOperationEnum)).xml(XmlForm::Attribute),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ])),
    (entity::IfcPermit, Entity::new("IfcPermit", &[entity::IfcControl]).attributes(&[
        Attribute::required("PermitID", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR2", &[attr::IfcPermit::PermitID]),
    ])),
    (entity::IfcPerson, Entity::new("IfcPerson", &[]).attributes(&[
        Attribute::optional("Id", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("FamilyName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("GivenName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("MiddleNames", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PrefixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("SuffixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
        Attribute::optional("Addresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAddress)))),
        Attribute::inverse("EngagedIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPersonAndOrganization))), attr::IfcPersonAndOrganization::ThePerson),
    ])),
    (entity::IfcPersonAndOrganization, Entity::new("IfcPersonAndOrganization", &[]).attributes(&[
        Attribute::required("ThePerson", Type::Entity(entity::IfcPerson)),
        Attribute::required("TheOrganization", Type::Entity(entity::IfcOrganization)),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
    ])),
    (entity::IfcPhysicalComplexQuantity, Entity::new("IfcPhysicalComplexQuantity", &[entity::IfcPhysicalQuantity]).attributes(&[
        Attribute::required("HasQuantities", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
        Attribute::required("Discrimination", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Quality", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Usage", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPhysicalQuantity, Entity::new("IfcPhysicalQuantity", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPhysicalComplexQuantity, entity::IfcPhysicalSimpleQuantity,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("PartOfComplex", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcPhysicalComplexQuantity))), attr::IfcPhysicalComplexQuantity::HasQuantities),
    ])),
    (entity::IfcPhysicalSimpleQuantity, Entity::new("IfcPhysicalSimpleQuantity", &[entity::IfcPhysicalQuantity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcQuantityArea, entity::IfcQuantityCount, entity::IfcQuantityLength,
            entity::IfcQuantityTime, entity::IfcQuantityVolume, entity::IfcQuantityWeight,
        ]),
    ]).attributes(&[
        Attribute::optional("Unit", Type::Entity(entity::IfcNamedUnit)),
    ])),
    (entity::IfcPile, Entity::new("IfcPile", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPileTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ConstructionType", Type::Defined(ty::IfcPileConstructionEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPipeFittingType, Entity::new("IfcPipeFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeFittingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPipeSegmentType, Entity::new("IfcPipeSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPixelTexture, Entity::new("IfcPixelTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("Width", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("Height", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("ColourComponents", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("Pixel", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Binary(Width::AtMost(At(32)))))),
    ])),
    (entity::IfcPlacement, Entity::new("IfcPlacement", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAxis1Placement, entity::IfcAxis2Placement2D, entity::IfcAxis2Placement3D,
        ]),
    ]).attributes(&[
        Attribute::required("Location", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_placement_dim)).depends_on(&[
            Get(attr::IfcCartesianPoint::Dim),
            Get(attr::IfcPlacement::Location),
        ]),
    ])),
    (entity::IfcPlanarBox, Entity::new("IfcPlanarBox", &[entity::IfcPlanarExtent]).attributes(&[
        Attribute::required("Placement", Type::Defined(ty::IfcAxis2Placement)),
    ])),
    (entity::IfcPlanarExtent, Entity::new("IfcPlanarExtent", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SizeInX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SizeInY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPlane, Entity::new("IfcPlane", &[entity::IfcElementarySurface])),
    (entity::IfcPlate, Entity::new("IfcPlate", &[entity::IfcBuildingElement])),
    (entity::IfcPlateType, Entity::new("IfcPlateType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPlateTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPoint, Entity::new("IfcPoint", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianPoint, entity::IfcPointOnCurve, entity::IfcPointOnSurface,
        ]),
    ])),
    (entity::IfcPointOnCurve, Entity::new("IfcPointOnCurve", &[entity::IfcPoint]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("PointParameter", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_point_on_curve_dim)).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcPointOnCurve::BasisCurve),
        ]),
    ])),
    (entity::IfcPointOnSurface, Entity::new("IfcPointOnSurface", &[entity::IfcPoint]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("PointParameterU", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("PointParameterV", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_point_on_surface_dim)).depends_on(&[
            GetNamed("Dim"),
            Get(attr::IfcPointOnSurface::BasisSurface),
        ]),
    ])),
    (entity::IfcPolyLoop, Entity::new("IfcPolyLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("Polygon", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcCartesianPoint)).unique(true))),
    ])),
    (entity::IfcPolygonalBoundedHalfSpace, Entity::new("IfcPolygonalBoundedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::required("PolygonalBoundary", Type::Entity(entity::IfcBoundedCurve)),
    ])),
    (entity::IfcPolyline, Entity::new("IfcPolyline", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Points", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
    ])),
    (entity::IfcPort, Entity::new("IfcPort", &[entity::IfcProduct]).is_abstract(true).attributes(&[
        Attribute::inverse("ContainedIn", Type::Entity(entity::IfcRelConnectsPortToElement), attr::IfcRelConnectsPortToElement::RelatingPort),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPorts))), attr::IfcRelConnectsPorts::RelatedPort),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPorts))), attr::IfcRelConnectsPorts::RelatingPort),
    ])),
    (entity::IfcPostalAddress, Entity::new("IfcPostalAddress", &[entity::IfcAddress]).attributes(&[
        Attribute::optional("InternalLocation", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("AddressLines", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PostalBox", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Town", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Region", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("PostalCode", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Country", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPreDefinedColour, Entity::new("IfcPreDefinedColour", &[entity::IfcPreDefinedItem]).is_abstract(true)),
    (entity::IfcPreDefinedCurveFont, Entity::new("IfcPreDefinedCurveFont", &[entity::IfcPreDefinedItem]).is_abstract(true)),
    (entity::IfcPreDefinedDimensionSymbol, Entity::new("IfcPreDefinedDimensionSymbol", &[entity::IfcPreDefinedSymbol])),
    (entity::IfcPreDefinedItem, Entity::new("IfcPreDefinedItem", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedColour, entity::IfcPreDefinedCurveFont,
            entity::IfcPreDefinedSymbol, entity::IfcPreDefinedTextFont,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPreDefinedPointMarkerSymbol, Entity::new("IfcPreDefinedPointMarkerSymbol", &[entity::IfcPreDefinedSymbol])),
    (entity::IfcPreDefinedSymbol, Entity::new("IfcPreDefinedSymbol", &[entity::IfcPreDefinedItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedDimensionSymbol, entity::IfcPreDefinedPointMarkerSymbol,
            entity::IfcPreDefinedTerminatorSymbol,
        ]),
    ])),
    (entity::IfcPreDefinedTerminatorSymbol, Entity::new("IfcPreDefinedTerminatorSymbol", &[entity::IfcPreDefinedSymbol])),
    (entity::IfcPreDefinedTextFont, Entity::new("IfcPreDefinedTextFont", &[entity::IfcPreDefinedItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDraughtingPreDefinedTextFont, entity::IfcTextStyleFontModel,
        ]),
    ])),
    (entity::IfcPresentationLayerAssignment, Entity::new("IfcPresentationLayerAssignment", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("AssignedItems", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcLayeredItem)))),
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPresentationLayerWithStyle, Entity::new("IfcPresentationLayerWithStyle", &[entity::IfcPresentationLayerAssignment]).attributes(&[
        Attribute::required("LayerOn", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("LayerFrozen", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("LayerBlocked", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("LayerStyles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::IfcPresentationStyleSelect)))),
    ])),
    (entity::IfcPresentationStyle, Entity::new("IfcPresentationStyle", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCurveStyle, entity::IfcFillAreaStyle, entity::IfcSurfaceStyle,
            entity::IfcSymbolStyle, entity::IfcTextStyle,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPresentationStyleAssignment, Entity::new("IfcPresentationStyleAssignment", &[]).attributes(&[
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcPresentationStyleSelect)))),
    ])),
    (entity::IfcProcedure, Entity::new("IfcProcedure", &[entity::IfcProcess]).attributes(&[
        Attribute::required("ProcedureID", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("ProcedureType", Type::Defined(ty::IfcProcedureTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedProcedureType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProcess, Entity::new("IfcProcess", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcProcedure, entity::IfcTask]),
    ]).attributes(&[
        Attribute::inverse("OperatesOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProcess))), attr::IfcRelAssignsToProcess::RelatingProcess),
        Attribute::inverse("IsSuccessorFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatedProcess),
        Attribute::inverse("IsPredecessorTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatingProcess),
    ])),
    (entity::IfcProduct, Entity::new("IfcProduct", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotation, entity::IfcElement, entity::IfcGrid, entity::IfcPort,
            entity::IfcProxy, entity::IfcSpatialStructureElement, entity::IfcStructuralActivity,
            entity::IfcStructuralItem,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectPlacement", Type::Entity(entity::IfcObjectPlacement)),
        Attribute::optional("Representation", Type::Entity(entity::IfcProductRepresentation)),
        Attribute::inverse("ReferencedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProduct))), attr::IfcRelAssignsToProduct::RelatingProduct),
    ])),
    (entity::IfcProductDefinitionShape, Entity::new("IfcProductDefinitionShape", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::inverse("ShapeOfProduct", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::IfcProduct))), attr::IfcProduct::Representation),
        Attribute::inverse("HasShapeAspects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::PartOfProductDefinitionShape),
    ])),
    (entity::IfcProductRepresentation, Entity::new("IfcProductRepresentation", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialDefinitionRepresentation, entity::IfcProductDefinitionShape,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("Representations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentation)))),
    ])),
    (entity::IfcProductsOfCombustionProperties, Entity::new("IfcProductsOfCombustionProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("SpecificHeatCapacity", Type::Defined(ty::IfcSpecificHeatCapacityMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("N20Content", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("COContent", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CO2Content", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR11", &[attr::IfcMaterialProperties::Material]),
    ])),
    (entity::IfcProfileDef, Entity::new("IfcProfileDef", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcArbitraryClosedProfileDef, entity::IfcArbitraryOpenProfileDef,
            entity::IfcCompositeProfileDef, entity::IfcDerivedProfileDef,
            entity::IfcParameterizedProfileDef,
        ]),
    ]).attributes(&[
        Attribute::required("ProfileType", Type::Defined(ty::IfcProfileTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ProfileName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProfileProperties, Entity::new("IfcProfileProperties", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGeneralProfileProperties, entity::IfcRibPlateProfileProperties,
        ]),
    ]).attributes(&[
        Attribute::optional("ProfileName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ProfileDefinition", Type::Entity(entity::IfcProfileDef)),
    ])),
    (entity::IfcProject, Entity::new("IfcProject", &[entity::IfcObject]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Phase", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("RepresentationContexts", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRepresentationContext)))),
        Attribute::required("UnitsInContext", Type::Entity(entity::IfcUnitAssignment)),
    ])),
    (entity::IfcProjectOrder, Entity::new("IfcProjectOrder", &[entity::IfcControl]).attributes(&[
        Attribute::required("ID", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProjectOrderTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR2", &[attr::IfcProjectOrder::Id]),
    ])),
    (entity::IfcProjectOrderRecord, Entity::new("IfcProjectOrderRecord", &[entity::IfcControl]).attributes(&[
        Attribute::required("Records", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRelAssignsToProjectOrder)).unique(true))),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProjectOrderRecordTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProjectionCurve, Entity::new("IfcProjectionCurve", &[entity::IfcAnnotationCurveOccurrence])),
    (entity::IfcProjectionElement, Entity::new("IfcProjectionElement", &[entity::IfcFeatureElementAddition])),
    (entity::IfcProperty, Entity::new("IfcProperty", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcComplexProperty, entity::IfcSimpleProperty,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("PropertyForDependance", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependingProperty),
        Attribute::inverse("PropertyDependsOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependantProperty),
        Attribute::inverse("PartOfComplex", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcComplexProperty))), attr::IfcComplexProperty::HasProperties),
    ])),
    (entity::IfcPropertyBoundedValue, Entity::new("IfcPropertyBoundedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UpperBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("LowerBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ])),
    (entity::IfcPropertyConstraintRelationship, Entity::new("IfcPropertyConstraintRelationship", &[]).attributes(&[
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPropertyDefinition, Entity::new("IfcPropertyDefinition", &[entity::IfcRoot]).is_abstract(true).attributes(&[
        Attribute::inverse("HasAssociations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociates))), attr::IfcRelAssociates::RelatedObjects),
    ])),
    (entity::IfcPropertyDependencyRelationship, Entity::new("IfcPropertyDependencyRelationship", &[]).attributes(&[
        Attribute::required("DependingProperty", Type::Entity(entity::IfcProperty)),
        Attribute::required("DependantProperty", Type::Entity(entity::IfcProperty)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Expression", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPropertyEnumeratedValue, Entity::new("IfcPropertyEnumeratedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::required("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("EnumerationReference", Type::Entity(entity::IfcPropertyEnumeration)),
    ])),
    (entity::IfcPropertyEnumeration, Entity::new("IfcPropertyEnumeration", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)).unique(true))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).unique(&[
        Unique::new("UR1", &[attr::IfcPropertyEnumeration::Name]),
    ])),
    (entity::IfcPropertyListValue, Entity::new("IfcPropertyListValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ])),
    (entity::IfcPropertyReferenceValue, Entity::new("IfcPropertyReferenceValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UsageName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("PropertyReference", Type::Defined(ty::IfcObjectReferenceSelect)),
    ])),
    (entity::IfcPropertySet, Entity::new("IfcPropertySet", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ])),
    (entity::IfcPropertySetDefinition, Entity::new("IfcPropertySetDefinition", &[entity::IfcPropertyDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDoorLiningProperties, entity::IfcDoorPanelProperties,
            entity::IfcElementQuantity, entity::IfcEnergyProperties,
            entity::IfcFluidFlowProperties, entity::IfcPermeableCoveringProperties,
            entity::IfcPropertySet, entity::IfcReinforcementDefinitionProperties,
            entity::IfcServiceLifeFactor, entity::IfcSoundProperties, entity::IfcSoundValue,
            entity::IfcSpaceThermalLoadProperties, entity::IfcWindowLiningProperties,
            entity::IfcWindowPanelProperties,
        ]),
    ]).attributes(&[
        Attribute::inverse("PropertyDefinitionOf", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefinesByProperties::RelatingPropertyDefinition),
        Attribute::inverse("DefinesType", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcTypeObject))), attr::IfcTypeObject::HasPropertySets),
    ])),
    (entity::IfcPropertySingleValue, Entity::new("IfcPropertySingleValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("NominalValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ])),
    (entity::IfcPropertyTableValue, Entity::new("IfcPropertyTableValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::required("DefiningValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)).unique(true))),
        Attribute::required("DefinedValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Expression", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("DefiningUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("DefinedUnit", Type::Defined(ty::IfcUnit)),
    ])),
    (entity::IfcProtectiveDeviceType, Entity::new("IfcProtectiveDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProxy, Entity::new("IfcProxy", &[entity::IfcProduct]).attributes(&[
        Attribute::required("ProxyType", Type::Defined(ty::IfcObjectTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPumpType, Entity::new("IfcPumpType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPumpTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
