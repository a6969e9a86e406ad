// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter Q.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_Q: &[(EntityId, Entity)] = &[
    (entity::IfcQuantityArea, Entity::new("IfcQuantityArea", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("AreaValue", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcQuantityCount, Entity::new("IfcQuantityCount", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("CountValue", Type::Defined(ty::IfcCountMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcQuantityLength, Entity::new("IfcQuantityLength", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("LengthValue", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcQuantityNumber, Entity::new("IfcQuantityNumber", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("NumberValue", Type::Defined(ty::IfcNumericMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcQuantitySet, Entity::new("IfcQuantitySet", &[entity::IfcPropertySetDefinition]).is_abstract(true)),
    (entity::IfcQuantityTime, Entity::new("IfcQuantityTime", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("TimeValue", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcQuantityVolume, Entity::new("IfcQuantityVolume", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("VolumeValue", Type::Defined(ty::IfcVolumeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcQuantityWeight, Entity::new("IfcQuantityWeight", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("WeightValue", Type::Defined(ty::IfcMassMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
];
