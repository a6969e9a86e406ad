// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter N.

use super::numbering::{self as attr, entity, ty};
use super::{entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_N: &[(EntityId, Entity)] = &[
    (entity::IfcNamedUnit, Entity::new("IfcNamedUnit", &[]).is_abstract(true).attributes(&[
        Attribute::required("Dimensions", Type::Entity(entity::IfcDimensionalExponents)),
        Attribute::required("UnitType", Type::Defined(ty::IfcUnitEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcNavigationElement, Entity::new("IfcNavigationElement", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcNavigationElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcNavigationElementType, Entity::new("IfcNavigationElementType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcNavigationElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
