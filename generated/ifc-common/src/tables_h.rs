// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter H.

use super::numbering::{self as attr, entity, ty};
use super::{entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_H: &[(EntityId, Entity)] = &[
    (entity::IfcHalfSpaceSolid, Entity::new("IfcHalfSpaceSolid", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("BaseSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("AgreementFlag", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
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
    (entity::IfcHygroscopicMaterialProperties, Entity::new("IfcHygroscopicMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::required("Material", Type::Entity(entity::IfcMaterial)).redeclares(attr::IfcMaterialProperties::Material),
        Attribute::optional("UpperVaporResistanceFactor", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LowerVaporResistanceFactor", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("IsothermalMoistureCapacity", Type::Defined(ty::IfcIsothermalMoistureCapacityMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("VaporPermeability", Type::Defined(ty::IfcVaporPermeabilityMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MoistureDiffusivity", Type::Defined(ty::IfcMoistureDiffusivityMeasure)).xml(XmlForm::Attribute),
    ])),
];
