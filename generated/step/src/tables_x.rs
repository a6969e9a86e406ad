// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter X.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_X: &[(EntityId, Entity)] = &[
    (entity::XorExpression, Entity::new("xor_expression", &[entity::BinaryBooleanExpression]).attributes(&[
        Attribute::required("operands", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::BooleanExpression)))).redeclares(attr::BinaryGenericExpression::Operands),
    ])),
];
