// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_C: &[(EntityId, Entity)] = &[
    (entity::IfcCShapeProfileDef, Entity::new("IfcCShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Width", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Girth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("InternalFilletRadius", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CentreOfGravityInX", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCableCarrierFitting, Entity::new("IfcCableCarrierFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableCarrierFittingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCableCarrierFittingType, Entity::new("IfcCableCarrierFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierFittingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCableCarrierSegment, Entity::new("IfcCableCarrierSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableCarrierSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCableCarrierSegmentType, Entity::new("IfcCableCarrierSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCableFitting, Entity::new("IfcCableFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableFittingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCableFittingType, Entity::new("IfcCableFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableFittingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCableSegment, Entity::new("IfcCableSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCableSegmentType, Entity::new("IfcCableSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCaissonFoundation, Entity::new("IfcCaissonFoundation", &[entity::IfcDeepFoundation]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCaissonFoundationTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCaissonFoundationType, Entity::new("IfcCaissonFoundationType", &[entity::IfcDeepFoundationType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCaissonFoundationTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCartesianPoint, Entity::new("IfcCartesianPoint", &[entity::IfcPoint]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCartesianPointList, Entity::new("IfcCartesianPointList", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
    ])),
    (entity::IfcCartesianPointList2D, Entity::new("IfcCartesianPointList2D", &[entity::IfcCartesianPointList]).attributes(&[
        Attribute::required("CoordList", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcLengthMeasure)).xml_words(true))))),
        Attribute::optional("TagList", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcLabel)))),
    ])),
    (entity::IfcCartesianPointList3D, Entity::new("IfcCartesianPointList3D", &[entity::IfcCartesianPointList]).attributes(&[
        Attribute::required("CoordList", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcLengthMeasure)).xml_words(true))))),
        Attribute::optional("TagList", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcLabel)))),
    ])),
    (entity::IfcCartesianTransformationOperator, Entity::new("IfcCartesianTransformationOperator", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).attributes(&[
        Attribute::optional("Axis1", Type::Entity(entity::IfcDirection)),
        Attribute::optional("Axis2", Type::Entity(entity::IfcDirection)),
        Attribute::required("LocalOrigin", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("Scale", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::derived("Scl", Type::Defined(ty::IfcReal), &Derive(left_out)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
    ])),
    (entity::IfcCartesianTransformationOperator2D, Entity::new("IfcCartesianTransformationOperator2D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcDirection))), &Derive(left_out)),
    ])),
    (entity::IfcCartesianTransformationOperator2DnonUniform, Entity::new("IfcCartesianTransformationOperator2DnonUniform", &[entity::IfcCartesianTransformationOperator2D]).attributes(&[
        Attribute::optional("Scale2", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::derived("Scl2", Type::Defined(ty::IfcReal), &Derive(left_out)),
    ])),
    (entity::IfcCartesianTransformationOperator3D, Entity::new("IfcCartesianTransformationOperator3D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::optional("Axis3", Type::Entity(entity::IfcDirection)),
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcDirection))), &Derive(left_out)),
    ])),
    (entity::IfcCartesianTransformationOperator3DnonUniform, Entity::new("IfcCartesianTransformationOperator3DnonUniform", &[entity::IfcCartesianTransformationOperator3D]).attributes(&[
        Attribute::optional("Scale2", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::optional("Scale3", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::derived("Scl2", Type::Defined(ty::IfcReal), &Derive(left_out)),
        Attribute::derived("Scl3", Type::Defined(ty::IfcReal), &Derive(left_out)),
    ])),
    (entity::IfcCenterLineProfileDef, Entity::new("IfcCenterLineProfileDef", &[entity::IfcArbitraryOpenProfileDef]).attributes(&[
        Attribute::required("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcChiller, Entity::new("IfcChiller", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcChillerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcChillerType, Entity::new("IfcChillerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcChillerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcChimney, Entity::new("IfcChimney", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcChimneyTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcChimneyType, Entity::new("IfcChimneyType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcChimneyTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCircle, Entity::new("IfcCircle", &[entity::IfcConic]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCircleHollowProfileDef, Entity::new("IfcCircleHollowProfileDef", &[entity::IfcCircleProfileDef]).attributes(&[
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCircleProfileDef, Entity::new("IfcCircleProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCivilElement, Entity::new("IfcCivilElement", &[entity::IfcElement])),
    (entity::IfcCivilElementType, Entity::new("IfcCivilElementType", &[entity::IfcElementType])),
    (entity::IfcClassification, Entity::new("IfcClassification", &[entity::IfcExternalInformation]).attributes(&[
        Attribute::optional("Source", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Edition", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("EditionDate", Type::Defined(ty::IfcDateOrIfcCalendarDate)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Specification", Type::Defined(ty::IfcURIReference)).xml(XmlForm::Attribute),
        Attribute::optional("ReferenceTokens", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcIdentifier)))),
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)).xml(XmlForm::Attribute),
        Attribute::inverse("ClassificationForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesClassification))), attr::IfcRelAssociatesClassification::RelatingClassification),
        Attribute::inverse("HasReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationReference))), attr::IfcClassificationReference::ReferencedSource),
        Attribute::inverse("Contains", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationItem))), attr::IfcClassificationItem::ItemOf),
    ])),
    (entity::IfcClassificationReference, Entity::new("IfcClassificationReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("ReferencedSource", Type::Defined(ty::IfcClassificationReferenceSelect)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Sort", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("ClassificationRefForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesClassification))), attr::IfcRelAssociatesClassification::RelatingClassification),
        Attribute::inverse("HasReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationReference))), attr::IfcClassificationReference::ReferencedSource),
    ])),
    (entity::IfcClosedShell, Entity::new("IfcClosedShell", &[entity::IfcConnectedFaceSet])),
    (entity::IfcClothoid, Entity::new("IfcClothoid", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("ClothoidConstant", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCoil, Entity::new("IfcCoil", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoilTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCoilType, Entity::new("IfcCoilType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoilTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcColourRgb, Entity::new("IfcColourRgb", &[entity::IfcColourSpecification]).attributes(&[
        Attribute::required("Red", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Green", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Blue", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcColourRgbList, Entity::new("IfcColourRgbList", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("ColourList", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcNormalisedRatioMeasure)).xml_words(true))))),
    ])),
    (entity::IfcColourSpecification, Entity::new("IfcColourSpecification", &[entity::IfcPresentationItem]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcColumn, Entity::new("IfcColumn", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcColumnTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcColumnType, Entity::new("IfcColumnType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcColumnTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCommunicationsAppliance, Entity::new("IfcCommunicationsAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCommunicationsApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCommunicationsApplianceType, Entity::new("IfcCommunicationsApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCommunicationsApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcComplexProperty, Entity::new("IfcComplexProperty", &[entity::IfcProperty]).attributes(&[
        Attribute::required("UsageName", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProperty)))),
    ])),
    (entity::IfcComplexPropertyTemplate, Entity::new("IfcComplexPropertyTemplate", &[entity::IfcPropertyTemplate]).attributes(&[
        Attribute::optional("UsageName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("TemplateType", Type::Defined(ty::IfcComplexPropertyTemplateTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("HasPropertyTemplates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyTemplate)))),
    ])),
    (entity::IfcCompositeCurve, Entity::new("IfcCompositeCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Segments", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcSegment)))),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::derived("NSegments", Type::Defined(ty::IfcInteger), &Derive(left_out)),
        Attribute::derived("ClosedCurve", Type::Defined(ty::IfcLogical), &Derive(left_out)),
    ])),
    (entity::IfcCompositeCurveOnSurface, Entity::new("IfcCompositeCurveOnSurface", &[entity::IfcCompositeCurve]).attributes(&[
        Attribute::derived("BasisSurface", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcSurface))), &Derive(left_out)),
    ])),
    (entity::IfcCompositeCurveSegment, Entity::new("IfcCompositeCurveSegment", &[entity::IfcSegment]).attributes(&[
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("ParentCurve", Type::Entity(entity::IfcCurve)),
    ])),
    (entity::IfcCompositeProfileDef, Entity::new("IfcCompositeProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Profiles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::optional("Label", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCompressor, Entity::new("IfcCompressor", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCompressorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCompressorType, Entity::new("IfcCompressorType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCompressorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCondenser, Entity::new("IfcCondenser", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCondenserTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCondenserType, Entity::new("IfcCondenserType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCondenserTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConic, Entity::new("IfcConic", &[entity::IfcCurve]).is_abstract(true).attributes(&[
        Attribute::required("Position", Type::Defined(ty::IfcAxis2Placement)),
    ])),
    (entity::IfcConnectedFaceSet, Entity::new("IfcConnectedFaceSet", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("CfsFaces", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcFace)))),
    ])),
    (entity::IfcConnectionCurveGeometry, Entity::new("IfcConnectionCurveGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("CurveOnRelatingElement", Type::Defined(ty::IfcCurveOrEdgeCurve)),
        Attribute::optional("CurveOnRelatedElement", Type::Defined(ty::IfcCurveOrEdgeCurve)),
    ])),
    (entity::IfcConnectionGeometry, Entity::new("IfcConnectionGeometry", &[]).is_abstract(true)),
    (entity::IfcConnectionPointEccentricity, Entity::new("IfcConnectionPointEccentricity", &[entity::IfcConnectionPointGeometry]).attributes(&[
        Attribute::optional("EccentricityInX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EccentricityInY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EccentricityInZ", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConnectionPointGeometry, Entity::new("IfcConnectionPointGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("PointOnRelatingElement", Type::Defined(ty::IfcPointOrVertexPoint)),
        Attribute::optional("PointOnRelatedElement", Type::Defined(ty::IfcPointOrVertexPoint)),
    ])),
    (entity::IfcConnectionSurfaceGeometry, Entity::new("IfcConnectionSurfaceGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("SurfaceOnRelatingElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
        Attribute::optional("SurfaceOnRelatedElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
    ])),
    (entity::IfcConnectionVolumeGeometry, Entity::new("IfcConnectionVolumeGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("VolumeOnRelatingElement", Type::Defined(ty::IfcSolidOrShell)),
        Attribute::optional("VolumeOnRelatedElement", Type::Defined(ty::IfcSolidOrShell)),
    ])),
    (entity::IfcConstraint, Entity::new("IfcConstraint", &[]).is_abstract(true).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("ConstraintGrade", Type::Defined(ty::IfcConstraintEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ConstraintSource", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("CreatingActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("CreationTime", Type::Defined(ty::IfcDateTimeOrIfcDateTimeSelect)),
        Attribute::optional("UserDefinedGrade", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("PropertiesForConstraint", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceConstraintRelationship))), attr::IfcResourceConstraintRelationship::RelatingConstraint),
        Attribute::inverse("ClassifiedAs", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintClassificationRelationship))), attr::IfcConstraintClassificationRelationship::ClassifiedConstraint),
        Attribute::inverse("RelatesConstraints", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintRelationship))), attr::IfcConstraintRelationship::RelatingConstraint),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintRelationship))), attr::IfcConstraintRelationship::RelatedConstraints),
        Attribute::inverse("PropertiesForConstraint_ifc2x3", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyConstraintRelationship))), attr::IfcPropertyConstraintRelationship::RelatingConstraint),
        Attribute::inverse("Aggregates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintAggregationRelationship))), attr::IfcConstraintAggregationRelationship::RelatingConstraint),
        Attribute::inverse("IsAggregatedIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintAggregationRelationship))), attr::IfcConstraintAggregationRelationship::RelatedConstraints),
    ])),
    (entity::IfcConstructionEquipmentResource, Entity::new("IfcConstructionEquipmentResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionEquipmentResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConstructionEquipmentResourceType, Entity::new("IfcConstructionEquipmentResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionEquipmentResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConstructionMaterialResource, Entity::new("IfcConstructionMaterialResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionMaterialResourceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Suppliers", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("UsageRatio", Type::Defined(ty::IfcRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConstructionMaterialResourceType, Entity::new("IfcConstructionMaterialResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionMaterialResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConstructionProductResource, Entity::new("IfcConstructionProductResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionProductResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConstructionProductResourceType, Entity::new("IfcConstructionProductResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionProductResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConstructionResource, Entity::new("IfcConstructionResource", &[entity::IfcResource]).is_abstract(true).attributes(&[
        Attribute::optional("Usage", Type::Entity(entity::IfcResourceTime)),
        Attribute::optional("BaseCosts", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::optional("BaseQuantity", Type::Entity(entity::IfcPhysicalQuantity)),
        Attribute::optional("ResourceGroup", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ResourceConsumption", Type::Defined(ty::IfcResourceConsumptionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("BaseQuantity_ifc2x3", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::optional("ResourceIdentifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConstructionResourceType, Entity::new("IfcConstructionResourceType", &[entity::IfcTypeResource]).is_abstract(true).attributes(&[
        Attribute::optional("BaseCosts", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::optional("BaseQuantity", Type::Entity(entity::IfcPhysicalQuantity)),
    ])),
    (entity::IfcContext, Entity::new("IfcContext", &[entity::IfcObjectDefinition]).is_abstract(true).attributes(&[
        Attribute::optional("ObjectType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Phase", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("RepresentationContexts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRepresentationContext)))),
        Attribute::optional("UnitsInContext", Type::Entity(entity::IfcUnitAssignment)),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefines::RelatedObjects),
        Attribute::inverse("Declares", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDeclares))), attr::IfcRelDeclares::RelatingContext),
    ])),
    (entity::IfcContextDependentUnit, Entity::new("IfcContextDependentUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcControl, Entity::new("IfcControl", &[entity::IfcObject]).is_abstract(true).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("Controls", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToControl))), attr::IfcRelAssignsToControl::RelatingControl),
    ])),
    (entity::IfcController, Entity::new("IfcController", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcControllerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcControllerType, Entity::new("IfcControllerType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcControllerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConversionBasedUnit, Entity::new("IfcConversionBasedUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ConversionFactor", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcConversionBasedUnitWithOffset, Entity::new("IfcConversionBasedUnitWithOffset", &[entity::IfcConversionBasedUnit]).attributes(&[
        Attribute::required("ConversionOffset", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConveyorSegment, Entity::new("IfcConveyorSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConveyorSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConveyorSegmentType, Entity::new("IfcConveyorSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConveyorSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCooledBeam, Entity::new("IfcCooledBeam", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCooledBeamTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCooledBeamType, Entity::new("IfcCooledBeamType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCooledBeamTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCoolingTower, Entity::new("IfcCoolingTower", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoolingTowerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCoolingTowerType, Entity::new("IfcCoolingTowerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoolingTowerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCoordinateOperation, Entity::new("IfcCoordinateOperation", &[]).is_abstract(true).attributes(&[
        Attribute::required("SourceCRS", Type::Defined(ty::IfcCoordinateReferenceSystemSelect)),
        Attribute::required("TargetCRS", Type::Entity(entity::IfcCoordinateReferenceSystem)),
    ])),
    (entity::IfcCoordinateReferenceSystem, Entity::new("IfcCoordinateReferenceSystem", &[]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("GeodeticDatum", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("VerticalDatum", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("HasCoordinateOperation", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCoordinateOperation))), attr::IfcCoordinateOperation::SourceCRS),
        Attribute::inverse("WellKnownText", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcWellKnownText))), attr::IfcWellKnownText::CoordinateReferenceSystem),
    ])),
    (entity::IfcCosineSpiral, Entity::new("IfcCosineSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("CosineTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCostItem, Entity::new("IfcCostItem", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCostItemTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("CostValues", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcCostValue)))),
        Attribute::optional("CostQuantities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
    ])),
    (entity::IfcCostSchedule, Entity::new("IfcCostSchedule", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCostScheduleTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("SubmittedOn", Type::Defined(ty::IfcDateTimeOrIfcDateTimeSelect)),
        Attribute::optional("UpdateDate", Type::Defined(ty::IfcDateTimeOrIfcDateTimeSelect)),
        Attribute::optional("SubmittedBy", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("PreparedBy", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("TargetUsers", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("ID", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCostValue, Entity::new("IfcCostValue", &[entity::IfcAppliedValue]).attributes(&[
        Attribute::optional("CostType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCourse, Entity::new("IfcCourse", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCourseTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCourseType, Entity::new("IfcCourseType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCourseTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCovering, Entity::new("IfcCovering", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("CoversSpaces", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatedCoverings),
        Attribute::inverse("CoversElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatedCoverings),
        Attribute::inverse("Covers", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatedCoverings),
    ])),
    (entity::IfcCoveringType, Entity::new("IfcCoveringType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCrewResource, Entity::new("IfcCrewResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCrewResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCrewResourceType, Entity::new("IfcCrewResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCrewResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCsgPrimitive3D, Entity::new("IfcCsgPrimitive3D", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
    ])),
    (entity::IfcCsgSolid, Entity::new("IfcCsgSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("TreeRootExpression", Type::Defined(ty::IfcCsgSelect)),
    ])),
    (entity::IfcCurrencyRelationship, Entity::new("IfcCurrencyRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("RelatedMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("ExchangeRate", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RateDateTime", Type::Defined(ty::IfcDateTimeOrIfcDateAndTime)),
        Attribute::optional("RateSource", Type::Entity(entity::IfcLibraryInformation)),
    ])),
    (entity::IfcCurtainWall, Entity::new("IfcCurtainWall", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCurtainWallTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCurtainWallType, Entity::new("IfcCurtainWallType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCurtainWallTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCurve, Entity::new("IfcCurve", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
    ])),
    (entity::IfcCurveBoundedPlane, Entity::new("IfcCurveBoundedPlane", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcPlane)),
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::required("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCurve)))),
    ])),
    (entity::IfcCurveBoundedSurface, Entity::new("IfcCurveBoundedSurface", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("Boundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcBoundaryCurve)))),
        Attribute::required("ImplicitOuter", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCurveSegment, Entity::new("IfcCurveSegment", &[entity::IfcSegment]).attributes(&[
        Attribute::required("Placement", Type::Entity(entity::IfcPlacement)),
        Attribute::required("SegmentStart", Type::Defined(ty::IfcCurveMeasureSelect)),
        Attribute::required("SegmentLength", Type::Defined(ty::IfcCurveMeasureSelect)),
        Attribute::required("ParentCurve", Type::Entity(entity::IfcCurve)),
    ])),
    (entity::IfcCurveStyle, Entity::new("IfcCurveStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::optional("CurveFont", Type::Defined(ty::IfcCurveFontOrScaledCurveFontSelect)),
        Attribute::optional("CurveWidth", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("CurveColour", Type::Defined(ty::IfcColour)),
        Attribute::optional("ModelOrDraughting", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCurveStyleFont, Entity::new("IfcCurveStyleFont", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("PatternList", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcCurveStyleFontPattern)))),
    ])),
    (entity::IfcCurveStyleFontAndScaling, Entity::new("IfcCurveStyleFontAndScaling", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("CurveStyleFont", Type::Defined(ty::IfcCurveStyleFontSelect)),
        Attribute::required("CurveFontScaling", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("CurveFont", Type::Defined(ty::IfcCurveStyleFontSelect)),
    ])),
    (entity::IfcCurveStyleFontPattern, Entity::new("IfcCurveStyleFontPattern", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("VisibleSegmentLength", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("InvisibleSegmentLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCylindricalSurface, Entity::new("IfcCylindricalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcColumnStandardCase, Entity::new("IfcColumnStandardCase", &[entity::IfcColumn])),
    (entity::IfcCalendarDate, Entity::new("IfcCalendarDate", &[]).attributes(&[
        Attribute::required("DayComponent", Type::Defined(ty::IfcDayInMonthNumber)).xml(XmlForm::Attribute),
        Attribute::required("MonthComponent", Type::Defined(ty::IfcMonthInYearNumber)).xml(XmlForm::Attribute),
        Attribute::required("YearComponent", Type::Defined(ty::IfcYearNumber)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcChamferEdgeFeature, Entity::new("IfcChamferEdgeFeature", &[entity::IfcEdgeFeature]).attributes(&[
        Attribute::optional("Width", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Height", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcClassificationItem, Entity::new("IfcClassificationItem", &[]).attributes(&[
        Attribute::required("Notation", Type::Entity(entity::IfcClassificationNotationFacet)),
        Attribute::optional("ItemOf", Type::Entity(entity::IfcClassification)),
        Attribute::required("Title", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("IsClassifiedItemIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationItemRelationship))), attr::IfcClassificationItemRelationship::RelatedItems),
        Attribute::inverse("IsClassifyingItemIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationItemRelationship))), attr::IfcClassificationItemRelationship::RelatingItem),
    ])),
    (entity::IfcClassificationItemRelationship, Entity::new("IfcClassificationItemRelationship", &[]).attributes(&[
        Attribute::required("RelatingItem", Type::Entity(entity::IfcClassificationItem)),
        Attribute::required("RelatedItems", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationItem)))),
    ])),
    (entity::IfcClassificationNotation, Entity::new("IfcClassificationNotation", &[]).attributes(&[
        Attribute::required("NotationFacets", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationNotationFacet)))),
    ])),
    (entity::IfcClassificationNotationFacet, Entity::new("IfcClassificationNotationFacet", &[]).attributes(&[
        Attribute::required("NotationValue", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCondition, Entity::new("IfcCondition", &[entity::IfcGroup]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
    ])),
    (entity::IfcConditionCriterion, Entity::new("IfcConditionCriterion", &[entity::IfcControl]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::required("Criterion", Type::Defined(ty::IfcConditionCriterionSelect)),
        Attribute::required("CriterionDateTime", Type::Defined(ty::IfcDateTimeSelect)),
    ])),
    (entity::IfcConnectionPortGeometry, Entity::new("IfcConnectionPortGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("LocationAtRelatingElement", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::optional("LocationAtRelatedElement", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::required("ProfileOfPort", Type::Entity(entity::IfcProfileDef)),
    ])),
    (entity::IfcConstraintAggregationRelationship, Entity::new("IfcConstraintAggregationRelationship", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedConstraints", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcConstraint)))),
        Attribute::required("LogicalAggregator", Type::Defined(ty::IfcLogicalOperatorEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConstraintClassificationRelationship, Entity::new("IfcConstraintClassificationRelationship", &[]).attributes(&[
        Attribute::required("ClassifiedConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedClassifications", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::IfcClassificationNotationSelect)))),
    ])),
    (entity::IfcConstraintRelationship, Entity::new("IfcConstraintRelationship", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedConstraints", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraint)))),
    ])),
    (entity::IfcCoordinatedUniversalTimeOffset, Entity::new("IfcCoordinatedUniversalTimeOffset", &[]).attributes(&[
        Attribute::required("HourOffset", Type::Defined(ty::IfcHourInDay)).xml(XmlForm::Attribute),
        Attribute::optional("MinuteOffset", Type::Defined(ty::IfcMinuteInHour)).xml(XmlForm::Attribute),
        Attribute::required("Sense", Type::Defined(ty::IfcAheadOrBehind)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCraneRailAShapeProfileDef, Entity::new("IfcCraneRailAShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement2D)).redeclares(attr::IfcParameterizedProfileDef::Position),
        Attribute::required("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BaseWidth2", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("HeadWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("HeadDepth2", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("HeadDepth3", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BaseWidth4", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BaseDepth1", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BaseDepth2", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BaseDepth3", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCraneRailFShapeProfileDef, Entity::new("IfcCraneRailFShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement2D)).redeclares(attr::IfcParameterizedProfileDef::Position),
        Attribute::required("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("HeadWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("HeadDepth2", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("HeadDepth3", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BaseDepth1", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BaseDepth2", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
];
