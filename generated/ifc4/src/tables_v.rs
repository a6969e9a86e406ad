// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter V.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_V: &[(EntityId, Entity)] = &[
    (entity::IfcValve, Entity::new("IfcValve", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcValve.CorrectPredefinedType", rule!(entities::ifc_valve_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcValve::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcValve.CorrectTypeAssigned", rule!(entities::ifc_valve_correct_type_assigned))
            .note("If it has a type, that must be an IfcValveType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcValveType, Entity::new("IfcValveType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcValveType.CorrectPredefinedType", rule!(entities::ifc_valve_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcValveType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcVector, Entity::new("IfcVector", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
        Attribute::required("Magnitude", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_vector_dim)).depends_on(&[
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcVector::Orientation),
        ]),
    ]).rules(&[
        Rule::new("IfcVector.MagGreaterOrEqualZero", rule!(entities::ifc_vector_mag_greater_or_equal_zero))
            .note("The magnitude cannot be negative.").reads(&[&["Magnitude"]]).depends_on(&[Get(attr::IfcVector::Magnitude)]),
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
    ]).rules(&[
        Rule::new("IfcVibrationIsolator.CorrectPredefinedType", rule!(entities::ifc_vibration_isolator_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcVibrationIsolator::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcVibrationIsolator.CorrectTypeAssigned", rule!(entities::ifc_vibration_isolator_correct_type_assigned))
            .note("If it has a type, that must be an IfcVibrationIsolatorType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcVibrationIsolatorType, Entity::new("IfcVibrationIsolatorType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcVibrationIsolatorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcVibrationIsolatorType.CorrectPredefinedType", rule!(entities::ifc_vibration_isolator_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcVibrationIsolatorType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcVirtualElement, Entity::new("IfcVirtualElement", &[entity::IfcElement])),
    (entity::IfcVirtualGridIntersection, Entity::new("IfcVirtualGridIntersection", &[]).attributes(&[
        Attribute::required("IntersectingAxes", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("OffsetDistances", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcVoidingFeature, Entity::new("IfcVoidingFeature", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVoidingFeatureTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcVoidingFeature.HasObjectType", rule!(entities::ifc_voiding_feature_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcVoidingFeature::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
];
