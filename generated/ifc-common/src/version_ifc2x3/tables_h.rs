// @generated from the EXPRESS schema IFC2X3. Do not edit.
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
        Attribute::required("AgreementFlag", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_half_space_solid_dim)),
    ])),
    (entity::IfcHeatExchangerType, Entity::new("IfcHeatExchangerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHeatExchangerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcHumidifierType, Entity::new("IfcHumidifierType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHumidifierTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcHygroscopicMaterialProperties, Entity::new("IfcHygroscopicMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("UpperVaporResistanceFactor", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LowerVaporResistanceFactor", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("IsothermalMoistureCapacity", Type::Defined(ty::IfcIsothermalMoistureCapacityMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("VaporPermeability", Type::Defined(ty::IfcVaporPermeabilityMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MoistureDiffusivity", Type::Defined(ty::IfcMoistureDiffusivityMeasure)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR11", &[attr::IfcMaterialProperties::Material]),
    ])),
];
