// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter K.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_K: &[(EntityId, Entity)] = &[
    (entity::IfcKerb, Entity::new("IfcKerb", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcKerbTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcKerb.CorrectPredefinedType", rule!(entities::ifc_kerb_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcKerb::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcKerb.CorrectTypeAssigned", rule!(entities::ifc_kerb_correct_type_assigned))
            .note("If it has a type, that must be an IfcKerbType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcKerbType, Entity::new("IfcKerbType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcKerbTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcKerbType.CorrectPredefinedType", rule!(entities::ifc_kerb_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcKerbType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
];
