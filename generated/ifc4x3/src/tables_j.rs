// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter J.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_J: &[(EntityId, Entity)] = &[
    (entity::IfcJunctionBox, Entity::new("IfcJunctionBox", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcJunctionBoxTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcJunctionBox.CorrectPredefinedType", rule!(entities::ifc_junction_box_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcJunctionBox::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcJunctionBox.CorrectTypeAssigned", rule!(entities::ifc_junction_box_correct_type_assigned))
            .note("If it has a type, that must be an IfcJunctionBoxType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcJunctionBoxType, Entity::new("IfcJunctionBoxType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcJunctionBoxTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcJunctionBoxType.CorrectPredefinedType", rule!(entities::ifc_junction_box_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcJunctionBoxType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
];
