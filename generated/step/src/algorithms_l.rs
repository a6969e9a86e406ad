// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter L.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `list_of_topology_reversed`.
pub fn list_of_topology_reversed<'m>(
    a_list: &Maybe<'m, Vec<Generic>>,
) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut the_reverse: Maybe<Vec<Generic>> = Maybe::<Vec<Generic>>::empty()
        .typed(ty::ListOfReversibleTopologyItem);
    for i in eval::counting(1, a_list.sizeof(), 1) {
        the_reverse = (algorithms::topology_reversed(&a_list.at(i)) + &the_reverse)
            .typed(ty::ListOfReversibleTopologyItem)
            .cast();
    }
    the_reverse
}

/// The function `list_to_array`.
pub fn list_to_array<'m>(
    lis: &Maybe<'m, Vec<Generic>>,
    low: &Maybe<'m, i64>,
    u: &Maybe<'m, i64>,
) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let n: Maybe<i64> = Maybe::from(lis.sizeof());
    if n.differs(u - low + 1).is_true() {
        return Maybe::UNSET;
    }
    let mut res: Maybe<Vec<Generic>> = Maybe::<
        Generic,
    >::of(eval::repeated(&[(lis.at(1).into(), (&n).into())]))
        .into_array(low)
        .into_kind(eval::Kind::Array)
        .cast();
    for i in eval::counting(2, &n, 1) {
        res.allocate(&[(low.into(), u.into())]);
        res.set_at(low + i - 1, lis.at(i));
    }
    res
}
