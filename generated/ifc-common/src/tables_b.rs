// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter B.

use super::numbering::{self as attr, entity, ty};
use super::{entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_B: &[(EntityId, Entity)] = &[
    (entity::IfcBSplineCurve, Entity::new("IfcBSplineCurve", &[entity::IfcBoundedCurve]).is_abstract(true).attributes(&[
        Attribute::required("Degree", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("ControlPointsList", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcCartesianPoint)))),
        Attribute::required("CurveForm", Type::Defined(ty::IfcBSplineCurveForm)).xml(XmlForm::Attribute),
        Attribute::required("ClosedCurve", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::derived("UpperIndexOnControlPoints", Type::Defined(ty::IfcInteger), &Derive(left_out)),
        Attribute::derived("ControlPoints", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Entity(entity::IfcCartesianPoint))), &Derive(left_out)),
    ])),
    (entity::IfcBSplineCurveWithKnots, Entity::new("IfcBSplineCurveWithKnots", &[entity::IfcBSplineCurve]).attributes(&[
        Attribute::required("KnotMultiplicities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("Knots", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("KnotSpec", Type::Defined(ty::IfcKnotType)).xml(XmlForm::Attribute),
        Attribute::derived("UpperIndexOnKnots", Type::Defined(ty::IfcInteger), &Derive(left_out)),
    ])),
    (entity::IfcBSplineSurface, Entity::new("IfcBSplineSurface", &[entity::IfcBoundedSurface]).is_abstract(true).attributes(&[
        Attribute::required("UDegree", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("VDegree", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("ControlPointsList", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcCartesianPoint)))))),
        Attribute::required("SurfaceForm", Type::Defined(ty::IfcBSplineSurfaceForm)).xml(XmlForm::Attribute),
        Attribute::required("UClosed", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("VClosed", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::derived("UUpper", Type::Defined(ty::IfcInteger), &Derive(left_out)),
        Attribute::derived("VUpper", Type::Defined(ty::IfcInteger), &Derive(left_out)),
        Attribute::derived("ControlPoints", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Entity(entity::IfcCartesianPoint))))), &Derive(left_out)),
    ])),
    (entity::IfcBSplineSurfaceWithKnots, Entity::new("IfcBSplineSurfaceWithKnots", &[entity::IfcBSplineSurface]).attributes(&[
        Attribute::required("UMultiplicities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("VMultiplicities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("UKnots", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("VKnots", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("KnotSpec", Type::Defined(ty::IfcKnotType)).xml(XmlForm::Attribute),
        Attribute::derived("KnotVUpper", Type::Defined(ty::IfcInteger), &Derive(left_out)),
        Attribute::derived("KnotUUpper", Type::Defined(ty::IfcInteger), &Derive(left_out)),
    ])),
    (entity::IfcBeam, Entity::new("IfcBeam", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBeamType, Entity::new("IfcBeamType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBearing, Entity::new("IfcBearing", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBearingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBearingType, Entity::new("IfcBearingType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBearingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBlobTexture, Entity::new("IfcBlobTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("RasterFormat", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("RasterCode", Type::Defined(ty::IfcBinary)),
        Attribute::optional("RasterCode_ifc2x3", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBlock, Entity::new("IfcBlock", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("XLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("YLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ZLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoiler, Entity::new("IfcBoiler", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoilerType, Entity::new("IfcBoilerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBooleanClippingResult, Entity::new("IfcBooleanClippingResult", &[entity::IfcBooleanResult])),
    (entity::IfcBooleanResult, Entity::new("IfcBooleanResult", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Operator", Type::Defined(ty::IfcBooleanOperator)).xml(XmlForm::Attribute),
        Attribute::required("FirstOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::required("SecondOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
    ])),
    (entity::IfcBorehole, Entity::new("IfcBorehole", &[entity::IfcGeotechnicalAssembly])),
    (entity::IfcBoundaryCondition, Entity::new("IfcBoundaryCondition", &[]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoundaryCurve, Entity::new("IfcBoundaryCurve", &[entity::IfcCompositeCurveOnSurface])),
    (entity::IfcBoundaryEdgeCondition, Entity::new("IfcBoundaryEdgeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessByLengthX", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByLengthY", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthX", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthY", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
        Attribute::optional("LinearStiffnessByLengthX", Type::Defined(ty::IfcModulusOfLinearSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessByLengthY", Type::Defined(ty::IfcModulusOfLinearSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfLinearSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessByLengthX_ifc2x3", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessByLengthY_ifc2x3", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessByLengthZ_ifc2x3", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoundaryFaceCondition, Entity::new("IfcBoundaryFaceCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessByAreaX", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByAreaY", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByAreaZ", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
        Attribute::optional("LinearStiffnessByAreaX", Type::Defined(ty::IfcModulusOfSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessByAreaY", Type::Defined(ty::IfcModulusOfSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessByAreaZ", Type::Defined(ty::IfcModulusOfSubgradeReactionMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoundaryNodeCondition, Entity::new("IfcBoundaryNodeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessX", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("TranslationalStiffnessY", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("TranslationalStiffnessZ", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessX", Type::Defined(ty::IfcRotationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessY", Type::Defined(ty::IfcRotationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessZ", Type::Defined(ty::IfcRotationalStiffnessSelect)),
        Attribute::optional("LinearStiffnessX", Type::Defined(ty::IfcLinearStiffnessMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessY", Type::Defined(ty::IfcLinearStiffnessMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessZ", Type::Defined(ty::IfcLinearStiffnessMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessX_ifc2x3", Type::Defined(ty::IfcRotationalStiffnessMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessY_ifc2x3", Type::Defined(ty::IfcRotationalStiffnessMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessZ_ifc2x3", Type::Defined(ty::IfcRotationalStiffnessMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoundaryNodeConditionWarping, Entity::new("IfcBoundaryNodeConditionWarping", &[entity::IfcBoundaryNodeCondition]).attributes(&[
        Attribute::optional("WarpingStiffness", Type::Defined(ty::IfcWarpingStiffnessSelect)),
        Attribute::optional("WarpingStiffness_ifc2x3", Type::Defined(ty::IfcWarpingMomentMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoundedCurve, Entity::new("IfcBoundedCurve", &[entity::IfcCurve]).is_abstract(true)),
    (entity::IfcBoundedSurface, Entity::new("IfcBoundedSurface", &[entity::IfcSurface])),
    (entity::IfcBoundingBox, Entity::new("IfcBoundingBox", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Corner", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("XDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("YDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ZDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
    ])),
    (entity::IfcBoxedHalfSpace, Entity::new("IfcBoxedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Enclosure", Type::Entity(entity::IfcBoundingBox)),
    ])),
    (entity::IfcBridge, Entity::new("IfcBridge", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBridgeTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBridgePart, Entity::new("IfcBridgePart", &[entity::IfcFacilityPart]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBridgePartTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuilding, Entity::new("IfcBuilding", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("ElevationOfRefHeight", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ElevationOfTerrain", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BuildingAddress", Type::Entity(entity::IfcPostalAddress)),
    ])),
    (entity::IfcBuildingElementPart, Entity::new("IfcBuildingElementPart", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingElementPartTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingElementPartType, Entity::new("IfcBuildingElementPartType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementPartTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingElementProxy, Entity::new("IfcBuildingElementProxy", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("CompositionType", Type::Defined(ty::IfcElementCompositionEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingElementProxyType, Entity::new("IfcBuildingElementProxyType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingStorey, Entity::new("IfcBuildingStorey", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("Elevation", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingSystem, Entity::new("IfcBuildingSystem", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingSystemTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuiltElement, Entity::new("IfcBuiltElement", &[entity::IfcElement])),
    (entity::IfcBuiltElementType, Entity::new("IfcBuiltElementType", &[entity::IfcElementType])),
    (entity::IfcBuiltSystem, Entity::new("IfcBuiltSystem", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuiltSystemTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBurner, Entity::new("IfcBurner", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBurnerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBurnerType, Entity::new("IfcBurnerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBurnerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBeamStandardCase, Entity::new("IfcBeamStandardCase", &[entity::IfcBeam])),
    (entity::IfcBezierCurve, Entity::new("IfcBezierCurve", &[entity::IfcBSplineCurve]).attributes(&[
        Attribute::required("Degree", Type::Integer).redeclares(attr::IfcBSplineCurve::Degree),
        Attribute::required("ClosedCurve", Type::Logical).redeclares(attr::IfcBSplineCurve::ClosedCurve),
        Attribute::required("SelfIntersect", Type::Logical).redeclares(attr::IfcBSplineCurve::SelfIntersect),
        Attribute::derived("UpperIndexOnControlPoints", Type::Integer, &Derive(left_out)).redeclares(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
    ])),
    (entity::IfcBuildingElementComponent, Entity::new("IfcBuildingElementComponent", &[entity::IfcBuiltElement]).is_abstract(true).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
    ])),
];
