// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter V.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_V: &[(EntityId, Entity)] = &[
    (entity::IfcValve, Entity::new("IfcValve", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcValveType, Entity::new("IfcValveType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcVector, Entity::new("IfcVector", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
        Attribute::required("Magnitude", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_vector_dim)).depends_on(&[
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcVector::Orientation),
        ]),
    ])),
    (entity::IfcVertex, Entity::new("IfcVertex", &[entity::IfcTopologicalRepresentationItem])),
    (entity::IfcVertexLoop, Entity::new("IfcVertexLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("LoopVertex", Type::Entity(entity::IfcVertex)),
    ])),
    (entity::IfcVertexPoint, Entity::new("IfcVertexPoint", &[entity::IfcVertex]).attributes(&[
        Attribute::required("VertexGeometry", Type::Entity(entity::IfcPoint)),
    ])),
    (entity::IfcVibrationIsolator, Entity::new("IfcVibrationIsolator", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVibrationIsolatorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcVibrationIsolatorType, Entity::new("IfcVibrationIsolatorType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcVibrationIsolatorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcVirtualElement, Entity::new("IfcVirtualElement", &[entity::IfcElement])),
    (entity::IfcVirtualGridIntersection, Entity::new("IfcVirtualGridIntersection", &[]).attributes(&[
        Attribute::required("IntersectingAxes", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("OffsetDistances", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcVoidingFeature, Entity::new("IfcVoidingFeature", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVoidingFeatureTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
