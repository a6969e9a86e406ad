// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
            .note("The unit's dimensions must be those of its UnitType.").reads(&[&["UnitType"], &["Dimensions"]]).defects(&[
            Defect::new("the schema has two different wrong sets of dimensions for the farad, so a correct unit of electric capacitance breaks it", Some(rule!(entities::_ifc_named_unit_wr1_defect_0))),
        ]).depends_on(&[
            Get(attr::IfcNamedUnit::UnitType),
            Get(attr::IfcSIUnit::Name),
            Get(attr::IfcNamedUnit::Dimensions),
            Contents,
        ]),
    ])),
];
