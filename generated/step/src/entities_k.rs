// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter K.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `name`.
pub(super) fn kinematic_pair_name<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, String> {
    this.name()
}
