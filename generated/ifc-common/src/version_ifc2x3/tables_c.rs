// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_C: &[(EntityId, Entity)] = &[
    (entity::IfcCShapeProfileDef, Entity::new("IfcCShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Width", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Girth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("InternalFilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CentreOfGravityInX", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCableCarrierFittingType, Entity::new("IfcCableCarrierFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierFittingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCableCarrierSegmentType, Entity::new("IfcCableCarrierSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCableSegmentType, Entity::new("IfcCableSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCalendarDate, Entity::new("IfcCalendarDate", &[]).attributes(&[
        Attribute::required("DayComponent", Type::Defined(ty::IfcDayInMonthNumber)).xml(XmlForm::Attribute),
        Attribute::required("MonthComponent", Type::Defined(ty::IfcMonthInYearNumber)).xml(XmlForm::Attribute),
        Attribute::required("YearComponent", Type::Defined(ty::IfcYearNumber)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCartesianPoint, Entity::new("IfcCartesianPoint", &[entity::IfcPoint]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(1), At(3), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_cartesian_point_dim)).counts(attr::IfcCartesianPoint::Coordinates).depends_on(&[Get(attr::IfcCartesianPoint::Coordinates)]),
    ])),
    (entity::IfcCartesianTransformationOperator, Entity::new("IfcCartesianTransformationOperator", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianTransformationOperator2D,
            entity::IfcCartesianTransformationOperator3D,
        ]),
    ]).attributes(&[
        Attribute::optional("Axis1", Type::Entity(entity::IfcDirection)),
        Attribute::optional("Axis2", Type::Entity(entity::IfcDirection)),
        Attribute::required("LocalOrigin", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("Scale", Type::Real).xml(XmlForm::Attribute),
        Attribute::derived("Scl", Type::Real, value!(entities::ifc_cartesian_transformation_operator_scl)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Scale),
        ]),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_cartesian_transformation_operator_dim)).depends_on(&[
            Get(attr::IfcCartesianPoint::Dim),
            Get(attr::IfcCartesianTransformationOperator::LocalOrigin),
        ]),
    ])),
    (entity::IfcCartesianTransformationOperator2D, Entity::new("IfcCartesianTransformationOperator2D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), value!(entities::ifc_cartesian_transformation_operator2_d_u)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Axis1),
            Get(attr::IfcCartesianTransformationOperator::Axis2),
            Get(attr::IfcDirection::DirectionRatios),
            Contents,
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcVector::Orientation),
            GetNamed("Dim"),
            Get(attr::IfcVector::Magnitude),
        ]),
    ])),
    (entity::IfcCartesianTransformationOperator2DnonUniform, Entity::new("IfcCartesianTransformationOperator2DnonUniform", &[entity::IfcCartesianTransformationOperator2D]).attributes(&[
        Attribute::optional("Scale2", Type::Real).xml(XmlForm::Attribute),
        Attribute::derived("Scl2", Type::Real, value!(entities::ifc_cartesian_transformation_operator2_dnon_uniform_scl2)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator2DnonUniform::Scale2),
            Get(attr::IfcCartesianTransformationOperator::Scl),
        ]),
    ])),
    (entity::IfcCartesianTransformationOperator3D, Entity::new("IfcCartesianTransformationOperator3D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::optional("Axis3", Type::Entity(entity::IfcDirection)),
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), value!(entities::ifc_cartesian_transformation_operator3_d_u)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Axis1),
            Get(attr::IfcCartesianTransformationOperator::Axis2),
            Get(attr::IfcCartesianTransformationOperator3D::Axis3),
            Get(attr::IfcDirection::DirectionRatios),
            Contents,
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcVector::Orientation),
            GetNamed("Dim"),
            Get(attr::IfcVector::Magnitude),
        ]),
    ])),
    (entity::IfcCartesianTransformationOperator3DnonUniform, Entity::new("IfcCartesianTransformationOperator3DnonUniform", &[entity::IfcCartesianTransformationOperator3D]).attributes(&[
        Attribute::optional("Scale2", Type::Real).xml(XmlForm::Attribute),
        Attribute::optional("Scale3", Type::Real).xml(XmlForm::Attribute),
        Attribute::derived("Scl2", Type::Real, value!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scl2)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator3DnonUniform::Scale2),
            Get(attr::IfcCartesianTransformationOperator::Scl),
        ]),
        Attribute::derived("Scl3", Type::Real, value!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scl3)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator3DnonUniform::Scale3),
            Get(attr::IfcCartesianTransformationOperator::Scl),
        ]),
    ])),
    (entity::IfcCenterLineProfileDef, Entity::new("IfcCenterLineProfileDef", &[entity::IfcArbitraryOpenProfileDef]).attributes(&[
        Attribute::required("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcChamferEdgeFeature, Entity::new("IfcChamferEdgeFeature", &[entity::IfcEdgeFeature]).attributes(&[
        Attribute::optional("Width", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Height", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcChillerType, Entity::new("IfcChillerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcChillerTypeEnum)).xml(XmlForm::Attribute),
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
    (entity::IfcClassification, Entity::new("IfcClassification", &[]).attributes(&[
        Attribute::required("Source", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("Edition", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("EditionDate", Type::Entity(entity::IfcCalendarDate)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("Contains", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationItem))), attr::IfcClassificationItem::ItemOf),
    ])),
    (entity::IfcClassificationItem, Entity::new("IfcClassificationItem", &[]).attributes(&[
        Attribute::required("Notation", Type::Entity(entity::IfcClassificationNotationFacet)),
        Attribute::optional("ItemOf", Type::Entity(entity::IfcClassification)),
        Attribute::required("Title", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("IsClassifiedItemIn", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcClassificationItemRelationship))), attr::IfcClassificationItemRelationship::RelatedItems),
        Attribute::inverse("IsClassifyingItemIn", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcClassificationItemRelationship))), attr::IfcClassificationItemRelationship::RelatingItem),
    ])),
    (entity::IfcClassificationItemRelationship, Entity::new("IfcClassificationItemRelationship", &[]).attributes(&[
        Attribute::required("RelatingItem", Type::Entity(entity::IfcClassificationItem)),
        Attribute::required("RelatedItems", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClassificationItem)))),
    ])),
    (entity::IfcClassificationNotation, Entity::new("IfcClassificationNotation", &[]).attributes(&[
        Attribute::required("NotationFacets", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClassificationNotationFacet)))),
    ])),
    (entity::IfcClassificationNotationFacet, Entity::new("IfcClassificationNotationFacet", &[]).attributes(&[
        Attribute::required("NotationValue", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcClassificationReference, Entity::new("IfcClassificationReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("ReferencedSource", Type::Entity(entity::IfcClassification)),
    ])),
    (entity::IfcClosedShell, Entity::new("IfcClosedShell", &[entity::IfcConnectedFaceSet])),
    (entity::IfcCoilType, Entity::new("IfcCoilType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoilTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcColourRgb, Entity::new("IfcColourRgb", &[entity::IfcColourSpecification]).attributes(&[
        Attribute::required("Red", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Green", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Blue", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcColourSpecification, Entity::new("IfcColourSpecification", &[]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcColumn, Entity::new("IfcColumn", &[entity::IfcBuildingElement])),
    (entity::IfcColumnType, Entity::new("IfcColumnType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcColumnTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcComplexProperty, Entity::new("IfcComplexProperty", &[entity::IfcProperty]).attributes(&[
        Attribute::required("UsageName", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ])),
    (entity::IfcCompositeCurve, Entity::new("IfcCompositeCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCompositeCurveSegment)))),
        Attribute::required("SelfIntersect", Type::Logical).xml(XmlForm::Attribute),
        Attribute::derived("NSegments", Type::Integer, value!(entities::ifc_composite_curve_n_segments)).counts(attr::IfcCompositeCurve::Segments).depends_on(&[Get(attr::IfcCompositeCurve::Segments)]),
        Attribute::derived("ClosedCurve", Type::Logical, value!(entities::ifc_composite_curve_closed_curve)).depends_on(&[
            Get(attr::IfcCompositeCurveSegment::Transition),
            Get(attr::IfcCompositeCurve::Segments),
            Get(attr::IfcCompositeCurve::NSegments),
        ]),
    ])),
    (entity::IfcCompositeCurveSegment, Entity::new("IfcCompositeCurveSegment", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Transition", Type::Defined(ty::IfcTransitionCode)).xml(XmlForm::Attribute),
        Attribute::required("SameSense", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("ParentCurve", Type::Entity(entity::IfcCurve)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_composite_curve_segment_dim)).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcCompositeCurveSegment::ParentCurve),
        ]),
        Attribute::inverse("UsingCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCompositeCurve))), attr::IfcCompositeCurve::Segments),
    ])),
    (entity::IfcCompositeProfileDef, Entity::new("IfcCompositeProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Profiles", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::optional("Label", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCompressorType, Entity::new("IfcCompressorType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCompressorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCondenserType, Entity::new("IfcCondenserType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCondenserTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCondition, Entity::new("IfcCondition", &[entity::IfcGroup])),
    (entity::IfcConditionCriterion, Entity::new("IfcConditionCriterion", &[entity::IfcControl]).attributes(&[
        Attribute::required("Criterion", Type::Defined(ty::IfcConditionCriterionSelect)),
        Attribute::required("CriterionDateTime", Type::Defined(ty::IfcDateTimeSelect)),
    ])),
    (entity::IfcConic, Entity::new("IfcConic", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcCircle, entity::IfcEllipse]),
    ]).attributes(&[
        Attribute::required("Position", Type::Defined(ty::IfcAxis2Placement)),
    ])),
    (entity::IfcConnectedFaceSet, Entity::new("IfcConnectedFaceSet", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClosedShell, entity::IfcOpenShell,
        ]),
    ]).attributes(&[
        Attribute::required("CfsFaces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcFace)))),
    ])),
    (entity::IfcConnectionCurveGeometry, Entity::new("IfcConnectionCurveGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("CurveOnRelatingElement", Type::Defined(ty::IfcCurveOrEdgeCurve)),
        Attribute::optional("CurveOnRelatedElement", Type::Defined(ty::IfcCurveOrEdgeCurve)),
    ])),
    (entity::IfcConnectionGeometry, Entity::new("IfcConnectionGeometry", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConnectionCurveGeometry, entity::IfcConnectionPointGeometry,
            entity::IfcConnectionPortGeometry, entity::IfcConnectionSurfaceGeometry,
        ]),
    ])),
    (entity::IfcConnectionPointEccentricity, Entity::new("IfcConnectionPointEccentricity", &[entity::IfcConnectionPointGeometry]).attributes(&[
        Attribute::optional("EccentricityInX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EccentricityInY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EccentricityInZ", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConnectionPointGeometry, Entity::new("IfcConnectionPointGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("PointOnRelatingElement", Type::Defined(ty::IfcPointOrVertexPoint)),
        Attribute::optional("PointOnRelatedElement", Type::Defined(ty::IfcPointOrVertexPoint)),
    ])),
    (entity::IfcConnectionPortGeometry, Entity::new("IfcConnectionPortGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("LocationAtRelatingElement", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::optional("LocationAtRelatedElement", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::required("ProfileOfPort", Type::Entity(entity::IfcProfileDef)),
    ])),
    (entity::IfcConnectionSurfaceGeometry, Entity::new("IfcConnectionSurfaceGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("SurfaceOnRelatingElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
        Attribute::optional("SurfaceOnRelatedElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
    ])),
    (entity::IfcConstraint, Entity::new("IfcConstraint", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcMetric, entity::IfcObjective]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("ConstraintGrade", Type::Defined(ty::IfcConstraintEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ConstraintSource", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("CreatingActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("CreationTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("UserDefinedGrade", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("ClassifiedAs", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintClassificationRelationship))), attr::IfcConstraintClassificationRelationship::ClassifiedConstraint),
        Attribute::inverse("RelatesConstraints", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintRelationship))), attr::IfcConstraintRelationship::RelatingConstraint),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintRelationship))), attr::IfcConstraintRelationship::RelatedConstraints),
        Attribute::inverse("PropertiesForConstraint", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyConstraintRelationship))), attr::IfcPropertyConstraintRelationship::RelatingConstraint),
        Attribute::inverse("Aggregates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintAggregationRelationship))), attr::IfcConstraintAggregationRelationship::RelatingConstraint),
        Attribute::inverse("IsAggregatedIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcConstraintAggregationRelationship))), attr::IfcConstraintAggregationRelationship::RelatedConstraints),
    ])),
    (entity::IfcConstraintAggregationRelationship, Entity::new("IfcConstraintAggregationRelationship", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedConstraints", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcConstraint)).unique(true))),
        Attribute::required("LogicalAggregator", Type::Defined(ty::IfcLogicalOperatorEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConstraintClassificationRelationship, Entity::new("IfcConstraintClassificationRelationship", &[]).attributes(&[
        Attribute::required("ClassifiedConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedClassifications", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcClassificationNotationSelect)))),
    ])),
    (entity::IfcConstraintRelationship, Entity::new("IfcConstraintRelationship", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedConstraints", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcConstraint)))),
    ])),
    (entity::IfcConstructionEquipmentResource, Entity::new("IfcConstructionEquipmentResource", &[entity::IfcConstructionResource])),
    (entity::IfcConstructionMaterialResource, Entity::new("IfcConstructionMaterialResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("Suppliers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("UsageRatio", Type::Defined(ty::IfcRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConstructionProductResource, Entity::new("IfcConstructionProductResource", &[entity::IfcConstructionResource])),
    (entity::IfcConstructionResource, Entity::new("IfcConstructionResource", &[entity::IfcResource]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConstructionEquipmentResource, entity::IfcConstructionMaterialResource,
            entity::IfcConstructionProductResource, entity::IfcCrewResource,
            entity::IfcLaborResource, entity::IfcSubContractResource,
        ]),
    ]).attributes(&[
        Attribute::optional("ResourceIdentifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("ResourceGroup", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ResourceConsumption", Type::Defined(ty::IfcResourceConsumptionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("BaseQuantity", Type::Entity(entity::IfcMeasureWithUnit)),
    ])),
    (entity::IfcContextDependentUnit, Entity::new("IfcContextDependentUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcControl, Entity::new("IfcControl", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActionRequest, entity::IfcConditionCriterion, entity::IfcCostItem,
            entity::IfcCostSchedule, entity::IfcEquipmentStandard, entity::IfcFurnitureStandard,
            entity::IfcPerformanceHistory, entity::IfcPermit, entity::IfcProjectOrder,
            entity::IfcProjectOrderRecord, entity::IfcScheduleTimeControl, entity::IfcServiceLife,
            entity::IfcSpaceProgram, entity::IfcTimeSeriesSchedule, entity::IfcWorkControl,
        ]),
    ]).attributes(&[
        Attribute::inverse("Controls", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToControl))), attr::IfcRelAssignsToControl::RelatingControl),
    ])),
    (entity::IfcControllerType, Entity::new("IfcControllerType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcControllerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConversionBasedUnit, Entity::new("IfcConversionBasedUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ConversionFactor", Type::Entity(entity::IfcMeasureWithUnit)),
    ])),
    (entity::IfcCooledBeamType, Entity::new("IfcCooledBeamType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCooledBeamTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCoolingTowerType, Entity::new("IfcCoolingTowerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoolingTowerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCoordinatedUniversalTimeOffset, Entity::new("IfcCoordinatedUniversalTimeOffset", &[]).attributes(&[
        Attribute::required("HourOffset", Type::Defined(ty::IfcHourInDay)).xml(XmlForm::Attribute),
        Attribute::optional("MinuteOffset", Type::Defined(ty::IfcMinuteInHour)).xml(XmlForm::Attribute),
        Attribute::required("Sense", Type::Defined(ty::IfcAheadOrBehind)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCostItem, Entity::new("IfcCostItem", &[entity::IfcControl])),
    (entity::IfcCostSchedule, Entity::new("IfcCostSchedule", &[entity::IfcControl]).attributes(&[
        Attribute::optional("SubmittedBy", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("PreparedBy", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("SubmittedOn", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("TargetUsers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("UpdateDate", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::required("ID", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCostScheduleTypeEnum)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR2", &[attr::IfcCostSchedule::Id]),
    ])),
    (entity::IfcCostValue, Entity::new("IfcCostValue", &[entity::IfcAppliedValue]).attributes(&[
        Attribute::required("CostType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Condition", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCovering, Entity::new("IfcCovering", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("CoversSpaces", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatedCoverings),
        Attribute::inverse("Covers", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatedCoverings),
    ])),
    (entity::IfcCoveringType, Entity::new("IfcCoveringType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCraneRailAShapeProfileDef, Entity::new("IfcCraneRailAShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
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
    (entity::IfcCrewResource, Entity::new("IfcCrewResource", &[entity::IfcConstructionResource])),
    (entity::IfcCsgPrimitive3D, Entity::new("IfcCsgPrimitive3D", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBlock, entity::IfcRectangularPyramid, entity::IfcRightCircularCone,
            entity::IfcRightCircularCylinder, entity::IfcSphere,
        ]),
    ]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_csg_primitive3_d_dim)),
    ])),
    (entity::IfcCsgSolid, Entity::new("IfcCsgSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("TreeRootExpression", Type::Defined(ty::IfcCsgSelect)),
    ])),
    (entity::IfcCurrencyRelationship, Entity::new("IfcCurrencyRelationship", &[]).attributes(&[
        Attribute::required("RelatingMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("RelatedMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("ExchangeRate", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("RateDateTime", Type::Entity(entity::IfcDateAndTime)),
        Attribute::optional("RateSource", Type::Entity(entity::IfcLibraryInformation)),
    ])),
    (entity::IfcCurtainWall, Entity::new("IfcCurtainWall", &[entity::IfcBuildingElement])),
    (entity::IfcCurtainWallType, Entity::new("IfcCurtainWallType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCurtainWallTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCurve, Entity::new("IfcCurve", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedCurve, entity::IfcConic, entity::IfcLine, entity::IfcOffsetCurve2D,
            entity::IfcOffsetCurve3D,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_curve_dim_2)).depends_on(&[
            Get(attr::IfcCartesianPoint::Dim),
            Get(attr::IfcLine::Pnt),
            GetNamed("Dim"),
            Get(attr::IfcConic::Position),
            Get(attr::IfcPolyline::Points),
            Get(attr::IfcTrimmedCurve::BasisCurve),
            Get(attr::IfcCompositeCurveSegment::Dim),
            Get(attr::IfcCompositeCurve::Segments),
            Get(attr::IfcBSplineCurve::ControlPointsList),
        ]),
    ])),
    (entity::IfcCurveBoundedPlane, Entity::new("IfcCurveBoundedPlane", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcPlane)),
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::required("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCurve)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_curve_bounded_plane_dim)).depends_on(&[
            Get(attr::IfcElementarySurface::Dim),
            Get(attr::IfcCurveBoundedPlane::BasisSurface),
        ]),
    ])),
    (entity::IfcCurveStyle, Entity::new("IfcCurveStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::optional("CurveFont", Type::Defined(ty::IfcCurveFontOrScaledCurveFontSelect)),
        Attribute::optional("CurveWidth", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("CurveColour", Type::Defined(ty::IfcColour)),
    ])),
    (entity::IfcCurveStyleFont, Entity::new("IfcCurveStyleFont", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("PatternList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCurveStyleFontPattern)))),
    ])),
    (entity::IfcCurveStyleFontAndScaling, Entity::new("IfcCurveStyleFontAndScaling", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("CurveFont", Type::Defined(ty::IfcCurveStyleFontSelect)),
        Attribute::required("CurveFontScaling", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCurveStyleFontPattern, Entity::new("IfcCurveStyleFontPattern", &[]).attributes(&[
        Attribute::required("VisibleSegmentLength", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("InvisibleSegmentLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
];
