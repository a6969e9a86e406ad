// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter H.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_H: &[(EntityId, Entity)] = &[
    (entity::IfcHalfSpaceSolid, Entity::new("IfcHalfSpaceSolid", &[entity::IfcGeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoxedHalfSpace, entity::IfcPolygonalBoundedHalfSpace,
        ]),
    ]).attributes(&[
        Attribute::required("BaseSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("AgreementFlag", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_half_space_solid_dim)),
    ])),
    (entity::IfcHeatExchanger, Entity::new("IfcHeatExchanger", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcHeatExchangerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcHeatExchanger.CorrectPredefinedType", rule!(entities::ifc_heat_exchanger_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcHeatExchanger::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcHeatExchanger.CorrectTypeAssigned", rule!(entities::ifc_heat_exchanger_correct_type_assigned))
            .note("If it has a type, that must be an IfcHeatExchangerType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcHeatExchangerType, Entity::new("IfcHeatExchangerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHeatExchangerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcHeatExchangerType.CorrectPredefinedType", rule!(entities::ifc_heat_exchanger_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcHeatExchangerType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcHumidifier, Entity::new("IfcHumidifier", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcHumidifierTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcHumidifier.CorrectPredefinedType", rule!(entities::ifc_humidifier_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcHumidifier::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcHumidifier.CorrectTypeAssigned", rule!(entities::ifc_humidifier_correct_type_assigned))
            .note("If it has a type, that must be an IfcHumidifierType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcHumidifierType, Entity::new("IfcHumidifierType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHumidifierTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcHumidifierType.CorrectPredefinedType", rule!(entities::ifc_humidifier_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcHumidifierType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
];
