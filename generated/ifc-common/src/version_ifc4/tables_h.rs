// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter H.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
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
    ])),
    (entity::IfcHeatExchangerType, Entity::new("IfcHeatExchangerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHeatExchangerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcHumidifier, Entity::new("IfcHumidifier", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcHumidifierTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcHumidifierType, Entity::new("IfcHumidifierType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHumidifierTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
