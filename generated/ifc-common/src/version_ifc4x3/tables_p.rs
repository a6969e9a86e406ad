// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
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
            entity::IfcAsymmetricIShapeProfileDef, entity::IfcCShapeProfileDef,
            entity::IfcCircleProfileDef, entity::IfcEllipseProfileDef, entity::IfcIShapeProfileDef,
            entity::IfcLShapeProfileDef, entity::IfcRectangleProfileDef,
            entity::IfcTShapeProfileDef, entity::IfcTrapeziumProfileDef,
            entity::IfcUShapeProfileDef, entity::IfcZShapeProfileDef,
        ]),
    ]).attributes(&[
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement2D)),
    ])),
    (entity::IfcPath, Entity::new("IfcPath", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)).unique(true))),
    ])),
    (entity::IfcPavement, Entity::new("IfcPavement", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPavementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPavementType, Entity::new("IfcPavementType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPavementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPcurve, Entity::new("IfcPcurve", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("ReferenceCurve", Type::Entity(entity::IfcCurve)),
    ])),
    (entity::IfcPerformanceHistory, Entity::new("IfcPerformanceHistory", &[entity::IfcControl]).attributes(&[
        Attribute::required("LifeCyclePhase", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPerformanceHistoryTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPermeableCoveringProperties, Entity::new("IfcPermeableCoveringProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcPermeableCoveringOperationEnum)).xml(XmlForm::Attribute),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ])),
    (entity::IfcPermit, Entity::new("IfcPermit", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPermitTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPerson, Entity::new("IfcPerson", &[]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("FamilyName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("GivenName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("MiddleNames", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))).xml(XmlForm::Attribute),
        Attribute::optional("PrefixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))).xml(XmlForm::Attribute),
        Attribute::optional("SuffixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))).xml(XmlForm::Attribute),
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
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("PartOfComplex", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcPhysicalComplexQuantity))), attr::IfcPhysicalComplexQuantity::HasQuantities),
    ])),
    (entity::IfcPhysicalSimpleQuantity, Entity::new("IfcPhysicalSimpleQuantity", &[entity::IfcPhysicalQuantity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcQuantityArea, entity::IfcQuantityCount, entity::IfcQuantityLength,
            entity::IfcQuantityNumber, entity::IfcQuantityTime, entity::IfcQuantityVolume,
            entity::IfcQuantityWeight,
        ]),
    ]).attributes(&[
        Attribute::optional("Unit", Type::Entity(entity::IfcNamedUnit)),
    ])),
    (entity::IfcPile, Entity::new("IfcPile", &[entity::IfcDeepFoundation]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPileTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ConstructionType", Type::Defined(ty::IfcPileConstructionEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPileType, Entity::new("IfcPileType", &[entity::IfcDeepFoundationType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPileTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPipeFitting, Entity::new("IfcPipeFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPipeFittingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPipeFittingType, Entity::new("IfcPipeFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeFittingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPipeSegment, Entity::new("IfcPipeSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPipeSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPipeSegmentType, Entity::new("IfcPipeSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPixelTexture, Entity::new("IfcPixelTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("Width", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("Height", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("ColourComponents", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("Pixel", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcBinary)))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPlacement, Entity::new("IfcPlacement", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAxis1Placement, entity::IfcAxis2Placement2D, entity::IfcAxis2Placement3D,
            entity::IfcAxis2PlacementLinear,
        ]),
    ]).attributes(&[
        Attribute::required("Location", Type::Entity(entity::IfcPoint)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_placement_dim)).depends_on(&[
            Get(attr::IfcPoint::Dim),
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
    (entity::IfcPlate, Entity::new("IfcPlate", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPlateTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPlateType, Entity::new("IfcPlateType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPlateTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPoint, Entity::new("IfcPoint", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianPoint, entity::IfcPointByDistanceExpression,
            entity::IfcPointOnCurve, entity::IfcPointOnSurface,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_point_dim_2)).depends_on(&[
            Get(attr::IfcCartesianPoint::Coordinates),
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcPointByDistanceExpression::BasisCurve),
            Get(attr::IfcPointOnCurve::BasisCurve),
            Get(attr::IfcSurface::Dim),
            Get(attr::IfcPointOnSurface::BasisSurface),
        ]),
    ])),
    (entity::IfcPointByDistanceExpression, Entity::new("IfcPointByDistanceExpression", &[entity::IfcPoint]).attributes(&[
        Attribute::required("DistanceAlong", Type::Defined(ty::IfcCurveMeasureSelect)),
        Attribute::optional("OffsetLateral", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("OffsetVertical", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("OffsetLongitudinal", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
    ])),
    (entity::IfcPointOnCurve, Entity::new("IfcPointOnCurve", &[entity::IfcPoint]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("PointParameter", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPointOnSurface, Entity::new("IfcPointOnSurface", &[entity::IfcPoint]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("PointParameterU", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("PointParameterV", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPolyLoop, Entity::new("IfcPolyLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("Polygon", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcCartesianPoint)).unique(true))),
    ])),
    (entity::IfcPolygonalBoundedHalfSpace, Entity::new("IfcPolygonalBoundedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::required("PolygonalBoundary", Type::Entity(entity::IfcBoundedCurve)),
    ])),
    (entity::IfcPolygonalFaceSet, Entity::new("IfcPolygonalFaceSet", &[entity::IfcTessellatedFaceSet]).attributes(&[
        Attribute::optional("Closed", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("Faces", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcIndexedPolygonalFace)).unique(true))),
        Attribute::optional("PnIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPositiveInteger)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPolyline, Entity::new("IfcPolyline", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Points", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
    ])),
    (entity::IfcPolynomialCurve, Entity::new("IfcPolynomialCurve", &[entity::IfcCurve]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcPlacement)),
        Attribute::optional("CoefficientsX", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("CoefficientsY", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("CoefficientsZ", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPort, Entity::new("IfcPort", &[entity::IfcProduct]).is_abstract(true).attributes(&[
        Attribute::inverse("ContainedIn", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPortToElement))), attr::IfcRelConnectsPortToElement::RelatingPort),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPorts))), attr::IfcRelConnectsPorts::RelatedPort),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPorts))), attr::IfcRelConnectsPorts::RelatingPort),
    ])),
    (entity::IfcPositioningElement, Entity::new("IfcPositioningElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGrid, entity::IfcLinearPositioningElement, entity::IfcReferent,
        ]),
    ]).attributes(&[
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
        Attribute::inverse("Positions", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelPositions))), attr::IfcRelPositions::RelatingPositioningElement),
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
    (entity::IfcPreDefinedItem, Entity::new("IfcPreDefinedItem", &[entity::IfcPresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedColour, entity::IfcPreDefinedCurveFont,
            entity::IfcPreDefinedTextFont,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPreDefinedProperties, Entity::new("IfcPreDefinedProperties", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcementBarProperties, entity::IfcSectionProperties,
            entity::IfcSectionReinforcementProperties,
        ]),
    ])),
    (entity::IfcPreDefinedPropertySet, Entity::new("IfcPreDefinedPropertySet", &[entity::IfcPropertySetDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDoorLiningProperties, entity::IfcDoorPanelProperties,
            entity::IfcPermeableCoveringProperties, entity::IfcReinforcementDefinitionProperties,
            entity::IfcWindowLiningProperties, entity::IfcWindowPanelProperties,
        ]),
    ])),
    (entity::IfcPreDefinedTextFont, Entity::new("IfcPreDefinedTextFont", &[entity::IfcPreDefinedItem]).is_abstract(true)),
    (entity::IfcPresentationItem, Entity::new("IfcPresentationItem", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcColourRgbList, entity::IfcColourSpecification, entity::IfcCurveStyleFont,
            entity::IfcCurveStyleFontAndScaling, entity::IfcCurveStyleFontPattern,
            entity::IfcIndexedColourMap, entity::IfcPreDefinedItem,
            entity::IfcSurfaceStyleLighting, entity::IfcSurfaceStyleRefraction,
            entity::IfcSurfaceStyleShading, entity::IfcSurfaceStyleWithTextures,
            entity::IfcSurfaceTexture, entity::IfcTextStyleForDefinedFont,
            entity::IfcTextStyleTextModel, entity::IfcTextureCoordinate, entity::IfcTextureVertex,
            entity::IfcTextureVertexList,
        ]),
    ])),
    (entity::IfcPresentationLayerAssignment, Entity::new("IfcPresentationLayerAssignment", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("AssignedItems", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcLayeredItem)))),
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPresentationLayerWithStyle, Entity::new("IfcPresentationLayerWithStyle", &[entity::IfcPresentationLayerAssignment]).attributes(&[
        Attribute::required("LayerOn", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("LayerFrozen", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("LayerBlocked", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("LayerStyles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPresentationStyle)))),
    ])),
    (entity::IfcPresentationStyle, Entity::new("IfcPresentationStyle", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCurveStyle, entity::IfcFillAreaStyle, entity::IfcSurfaceStyle,
            entity::IfcTextStyle,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProcedure, Entity::new("IfcProcedure", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProcedureTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProcedureType, Entity::new("IfcProcedureType", &[entity::IfcTypeProcess]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProcedureTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProcess, Entity::new("IfcProcess", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEvent, entity::IfcProcedure, entity::IfcTask,
        ]),
    ]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("IsPredecessorTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatingProcess),
        Attribute::inverse("IsSuccessorFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatedProcess),
        Attribute::inverse("OperatesOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProcess))), attr::IfcRelAssignsToProcess::RelatingProcess),
    ])),
    (entity::IfcProduct, Entity::new("IfcProduct", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotation, entity::IfcElement, entity::IfcLinearElement, entity::IfcPort,
            entity::IfcPositioningElement, entity::IfcSpatialElement,
            entity::IfcStructuralActivity, entity::IfcStructuralItem,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectPlacement", Type::Entity(entity::IfcObjectPlacement)),
        Attribute::optional("Representation", Type::Entity(entity::IfcProductRepresentation)),
        Attribute::inverse("ReferencedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProduct))), attr::IfcRelAssignsToProduct::RelatingProduct),
        Attribute::inverse("PositionedRelativeTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelPositions))), attr::IfcRelPositions::RelatedProducts),
        Attribute::inverse("ReferencedInStructures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
    ])),
    (entity::IfcProductDefinitionShape, Entity::new("IfcProductDefinitionShape", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::inverse("ShapeOfProduct", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct))), attr::IfcProduct::Representation),
        Attribute::inverse("HasShapeAspects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::PartOfProductDefinitionShape).xml(XmlForm::Inverse),
    ])),
    (entity::IfcProductRepresentation, Entity::new("IfcProductRepresentation", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialDefinitionRepresentation, entity::IfcProductDefinitionShape,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("Representations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentation)))),
    ])),
    (entity::IfcProfileDef, Entity::new("IfcProfileDef", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcArbitraryClosedProfileDef, entity::IfcArbitraryOpenProfileDef,
            entity::IfcCompositeProfileDef, entity::IfcDerivedProfileDef,
            entity::IfcOpenCrossProfileDef, entity::IfcParameterizedProfileDef,
        ]),
    ]).attributes(&[
        Attribute::required("ProfileType", Type::Defined(ty::IfcProfileTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ProfileName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProfileProperties))), attr::IfcProfileProperties::ProfileDefinition).xml(XmlForm::Inverse),
    ])),
    (entity::IfcProfileProperties, Entity::new("IfcProfileProperties", &[entity::IfcExtendedProperties]).attributes(&[
        Attribute::required("ProfileDefinition", Type::Entity(entity::IfcProfileDef)).xml(XmlForm::Dropped),
    ])),
    (entity::IfcProject, Entity::new("IfcProject", &[entity::IfcContext])),
    (entity::IfcProjectLibrary, Entity::new("IfcProjectLibrary", &[entity::IfcContext])),
    (entity::IfcProjectOrder, Entity::new("IfcProjectOrder", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProjectOrderTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProjectedCRS, Entity::new("IfcProjectedCRS", &[entity::IfcCoordinateReferenceSystem]).attributes(&[
        Attribute::optional("VerticalDatum", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("MapProjection", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("MapZone", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("MapUnit", Type::Entity(entity::IfcNamedUnit)),
    ])),
    (entity::IfcProjectionElement, Entity::new("IfcProjectionElement", &[entity::IfcFeatureElementAddition]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProjectionElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProperty, Entity::new("IfcProperty", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcComplexProperty, entity::IfcSimpleProperty,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Specification", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("PartOfPset", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertySet))), attr::IfcPropertySet::HasProperties),
        Attribute::inverse("PropertyForDependance", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependingProperty),
        Attribute::inverse("PropertyDependsOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependantProperty),
        Attribute::inverse("PartOfComplex", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcComplexProperty))), attr::IfcComplexProperty::HasProperties),
        Attribute::inverse("HasConstraints", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceConstraintRelationship))), attr::IfcResourceConstraintRelationship::RelatedResourceObjects),
        Attribute::inverse("HasApprovals", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceApprovalRelationship))), attr::IfcResourceApprovalRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcPropertyAbstraction, Entity::new("IfcPropertyAbstraction", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExtendedProperties, entity::IfcPreDefinedProperties, entity::IfcProperty,
            entity::IfcPropertyEnumeration,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcPropertyBoundedValue, Entity::new("IfcPropertyBoundedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UpperBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("LowerBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("SetPointValue", Type::Defined(ty::IfcValue)),
    ])),
    (entity::IfcPropertyDefinition, Entity::new("IfcPropertyDefinition", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPropertySetDefinition, entity::IfcPropertyTemplateDefinition,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasContext", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDeclares))), attr::IfcRelDeclares::RelatedDefinitions),
        Attribute::inverse("HasAssociations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociates))), attr::IfcRelAssociates::RelatedObjects),
    ])),
    (entity::IfcPropertyDependencyRelationship, Entity::new("IfcPropertyDependencyRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("DependingProperty", Type::Entity(entity::IfcProperty)),
        Attribute::required("DependantProperty", Type::Entity(entity::IfcProperty)),
        Attribute::optional("Expression", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPropertyEnumeratedValue, Entity::new("IfcPropertyEnumeratedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("EnumerationReference", Type::Entity(entity::IfcPropertyEnumeration)),
    ])),
    (entity::IfcPropertyEnumeration, Entity::new("IfcPropertyEnumeration", &[entity::IfcPropertyAbstraction]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)).unique(true))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).unique(&[
        Unique::new("UR1", &[attr::IfcPropertyEnumeration::Name]),
    ])),
    (entity::IfcPropertyListValue, Entity::new("IfcPropertyListValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ])),
    (entity::IfcPropertyReferenceValue, Entity::new("IfcPropertyReferenceValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UsageName", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("PropertyReference", Type::Defined(ty::IfcObjectReferenceSelect)),
    ])),
    (entity::IfcPropertySet, Entity::new("IfcPropertySet", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ])),
    (entity::IfcPropertySetDefinition, Entity::new("IfcPropertySetDefinition", &[entity::IfcPropertyDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedPropertySet, entity::IfcPropertySet, entity::IfcQuantitySet,
        ]),
    ]).attributes(&[
        Attribute::inverse("DefinesType", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTypeObject))), attr::IfcTypeObject::HasPropertySets),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByTemplate))), attr::IfcRelDefinesByTemplate::RelatedPropertySets),
        Attribute::inverse("DefinesOccurrence", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefinesByProperties::RelatingPropertyDefinition),
    ])),
    (entity::IfcPropertySetTemplate, Entity::new("IfcPropertySetTemplate", &[entity::IfcPropertyTemplateDefinition]).attributes(&[
        Attribute::optional("TemplateType", Type::Defined(ty::IfcPropertySetTemplateTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ApplicableEntity", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("HasPropertyTemplates", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertyTemplate)))),
        Attribute::inverse("Defines", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByTemplate))), attr::IfcRelDefinesByTemplate::RelatingTemplate),
    ])),
    (entity::IfcPropertySingleValue, Entity::new("IfcPropertySingleValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("NominalValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ])),
    (entity::IfcPropertyTableValue, Entity::new("IfcPropertyTableValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("DefiningValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)).unique(true))),
        Attribute::optional("DefinedValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Expression", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("DefiningUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("DefinedUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("CurveInterpolation", Type::Defined(ty::IfcCurveInterpolationEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPropertyTemplate, Entity::new("IfcPropertyTemplate", &[entity::IfcPropertyTemplateDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcComplexPropertyTemplate, entity::IfcSimplePropertyTemplate,
        ]),
    ]).attributes(&[
        Attribute::inverse("PartOfComplexTemplate", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcComplexPropertyTemplate))), attr::IfcComplexPropertyTemplate::HasPropertyTemplates),
        Attribute::inverse("PartOfPsetTemplate", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertySetTemplate))), attr::IfcPropertySetTemplate::HasPropertyTemplates),
    ])),
    (entity::IfcPropertyTemplateDefinition, Entity::new("IfcPropertyTemplateDefinition", &[entity::IfcPropertyDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPropertySetTemplate, entity::IfcPropertyTemplate,
        ]),
    ])),
    (entity::IfcProtectiveDevice, Entity::new("IfcProtectiveDevice", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProtectiveDeviceTrippingUnit, Entity::new("IfcProtectiveDeviceTrippingUnit", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTrippingUnitTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProtectiveDeviceTrippingUnitType, Entity::new("IfcProtectiveDeviceTrippingUnitType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTrippingUnitTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProtectiveDeviceType, Entity::new("IfcProtectiveDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPump, Entity::new("IfcPump", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPumpTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPumpType, Entity::new("IfcPumpType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPumpTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
