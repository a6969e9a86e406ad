// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter J.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_J: &[(EntityId, Entity)] = &[
    (entity::IfcJunctionBox, Entity::new("IfcJunctionBox", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcJunctionBoxTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcJunctionBoxType, Entity::new("IfcJunctionBoxType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcJunctionBoxTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
