// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter I.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_I: &[(EntityId, Entity)] = &[
    (entity::IfcIShapeProfileDef, Entity::new("IfcIShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("OverallDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcImageTexture, Entity::new("IfcImageTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("URLReference", Type::Defined(ty::IfcURIReference)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcImpactProtectionDevice, Entity::new("IfcImpactProtectionDevice", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcImpactProtectionDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcImpactProtectionDeviceType, Entity::new("IfcImpactProtectionDeviceType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcImpactProtectionDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcIndexedColourMap, Entity::new("IfcIndexedColourMap", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("MappedTo", Type::Entity(entity::IfcTessellatedFaceSet)).xml(XmlForm::Dropped),
        Attribute::optional("Opacity", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Colours", Type::Entity(entity::IfcColourRgbList)),
        Attribute::required("ColourIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPositiveInteger)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcIndexedPolyCurve, Entity::new("IfcIndexedPolyCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Points", Type::Entity(entity::IfcCartesianPointList)),
        Attribute::optional("Segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcSegmentIndexSelect)))),
        Attribute::optional("SelfIntersect", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcIndexedPolygonalFace, Entity::new("IfcIndexedPolygonalFace", &[entity::IfcTessellatedItem]).attributes(&[
        Attribute::required("CoordIndex", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::inverse("ToFaceSet", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPolygonalFaceSet))), attr::IfcPolygonalFaceSet::Faces),
        Attribute::inverse("HasTexCoords", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcTextureCoordinateIndices))), attr::IfcTextureCoordinateIndices::TexCoordsOf),
    ])),
    (entity::IfcIndexedPolygonalFaceWithVoids, Entity::new("IfcIndexedPolygonalFaceWithVoids", &[entity::IfcIndexedPolygonalFace]).attributes(&[
        Attribute::required("InnerCoordIndices", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveInteger)).unique(true).xml_words(true))))).xml(XmlForm::Rows),
    ])),
    (entity::IfcIndexedPolygonalTextureMap, Entity::new("IfcIndexedPolygonalTextureMap", &[entity::IfcIndexedTextureMap]).attributes(&[
        Attribute::required("TexCoordIndices", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcTextureCoordinateIndices)))),
    ])),
    (entity::IfcIndexedTextureMap, Entity::new("IfcIndexedTextureMap", &[entity::IfcTextureCoordinate]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIndexedPolygonalTextureMap, entity::IfcIndexedTriangleTextureMap,
        ]),
    ]).attributes(&[
        Attribute::required("MappedTo", Type::Entity(entity::IfcTessellatedFaceSet)).xml(XmlForm::Dropped),
        Attribute::required("TexCoords", Type::Entity(entity::IfcTextureVertexList)),
    ])),
    (entity::IfcIndexedTriangleTextureMap, Entity::new("IfcIndexedTriangleTextureMap", &[entity::IfcIndexedTextureMap]).attributes(&[
        Attribute::optional("TexCoordIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcPositiveInteger)).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcInterceptor, Entity::new("IfcInterceptor", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcInterceptorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcInterceptorType, Entity::new("IfcInterceptorType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcInterceptorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcIntersectionCurve, Entity::new("IfcIntersectionCurve", &[entity::IfcSurfaceCurve])),
    (entity::IfcInventory, Entity::new("IfcInventory", &[entity::IfcGroup]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcInventoryTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Jurisdiction", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("ResponsiblePersons", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPerson)))),
        Attribute::optional("LastUpdateDate", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::optional("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("OriginalValue", Type::Entity(entity::IfcCostValue)),
    ])),
    (entity::IfcIrregularTimeSeries, Entity::new("IfcIrregularTimeSeries", &[entity::IfcTimeSeries]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcIrregularTimeSeriesValue)))),
    ])),
    (entity::IfcIrregularTimeSeriesValue, Entity::new("IfcIrregularTimeSeriesValue", &[]).attributes(&[
        Attribute::required("TimeStamp", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
    ])),
];
