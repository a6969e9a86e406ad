// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter M.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `make_array_of_array`.
pub fn make_array_of_array<'m>(
    lis: &Maybe<'m, Vec<Vec<Generic>>>,
    low1: &Maybe<'m, i64>,
    u1: &Maybe<'m, i64>,
    low2: &Maybe<'m, i64>,
    u2: &Maybe<'m, i64>,
) -> Maybe<'m, Vec<Vec<Generic>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if (u1 - low1 + 1).differs(lis.sizeof()).is_true() {
        return Maybe::UNSET;
    }
    if (u2 - low2 + 1).differs(lis.at(1).sizeof()).is_true() {
        return Maybe::UNSET;
    }
    let mut res: Maybe<Vec<Vec<Generic>>> = Maybe::<
        Generic,
    >::of(
            eval::repeated(
                &[
                    (
                        algorithms::list_to_array(&lis.at(1), low2, u2).into(),
                        (u1 - low1 + 1).into(),
                    ),
                ],
            ),
        )
        .into_array(low1)
        .into_kind(eval::Kind::Array)
        .cast();
    for i in eval::counting(2, lis.hiindex(), 1) {
        if (u2 - low2 + 1).differs(lis.at(i).sizeof()).is_true() {
            return Maybe::UNSET;
        }
        res.allocate(&[(low1.into(), u1.into()), (low2.into(), u2.into())]);
        res.set_at(low1 + i - 1, algorithms::list_to_array(&lis.at(i), low2, u2));
    }
    res
}
