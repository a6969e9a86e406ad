// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter N.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_N: &[(EntityId, Entity)] = &[
    (entity::IfcNamedUnit, Entity::new("IfcNamedUnit", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcContextDependentUnit, entity::IfcConversionBasedUnit, entity::IfcSIUnit,
        ]),
    ]).attributes(&[
        Attribute::required("Dimensions", Type::Entity(entity::IfcDimensionalExponents)),
        Attribute::required("UnitType", Type::Defined(ty::IfcUnitEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcNamedUnit.WR1", rule!(entities::ifc_named_unit_wr1))
            .note("The unit's dimensions must be those of its UnitType.").reads(&[&["UnitType"], &["Dimensions"]]).depends_on(&[
            Get(attr::IfcNamedUnit::UnitType),
            Get(attr::IfcNamedUnit::Dimensions),
            Contents,
        ]),
    ])),
    (entity::IfcNavigationElement, Entity::new("IfcNavigationElement", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcNavigationElementTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcNavigationElement.CorrectPredefinedType", rule!(entities::ifc_navigation_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcNavigationElement::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcNavigationElement.CorrectTypeAssigned", rule!(entities::ifc_navigation_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcNavigationElementType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcNavigationElementType, Entity::new("IfcNavigationElementType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcNavigationElementTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcNavigationElementType.CorrectPredefinedType", rule!(entities::ifc_navigation_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcNavigationElementType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
];
