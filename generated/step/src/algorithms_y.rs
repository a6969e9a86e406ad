// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter Y.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `ypr_index`.
pub fn ypr_index<'m>(ypr: &Maybe<'m, YprEnumeration>) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    match ypr.item() {
        Some(YprEnumeration::Yaw) => {
            return Maybe::from(1);
        }
        Some(YprEnumeration::Pitch) => {
            return Maybe::from(2);
        }
        Some(YprEnumeration::Roll) => {
            return Maybe::from(3);
        }
        _ => {}
    }
    Maybe::UNSET
}
