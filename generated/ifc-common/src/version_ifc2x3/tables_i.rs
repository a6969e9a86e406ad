// @generated from the EXPRESS schema IFC2X3. Do not edit.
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
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcImageTexture, Entity::new("IfcImageTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("UrlReference", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcInventory, Entity::new("IfcInventory", &[entity::IfcGroup]).attributes(&[
        Attribute::required("InventoryType", Type::Defined(ty::IfcInventoryTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("Jurisdiction", Type::Defined(ty::IfcActorSelect)),
        Attribute::required("ResponsiblePersons", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPerson)))),
        Attribute::required("LastUpdateDate", Type::Entity(entity::IfcCalendarDate)),
        Attribute::optional("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("OriginalValue", Type::Entity(entity::IfcCostValue)),
    ])),
    (entity::IfcIrregularTimeSeries, Entity::new("IfcIrregularTimeSeries", &[entity::IfcTimeSeries]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcIrregularTimeSeriesValue)))),
    ])),
    (entity::IfcIrregularTimeSeriesValue, Entity::new("IfcIrregularTimeSeriesValue", &[]).attributes(&[
        Attribute::required("TimeStamp", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
    ])),
];
