// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter K.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_K: &[(EntityId, Entity)] = &[
    (entity::IfcKerb, Entity::new("IfcKerb", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcKerbTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcKerbType, Entity::new("IfcKerbType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcKerbTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
