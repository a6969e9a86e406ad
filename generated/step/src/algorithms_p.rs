// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter P.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `path_reversed`.
pub fn path_reversed<'m>(a_path: &Maybe<'m, Path<'m>>) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if a_path.is(entity::OrientedPath) {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(
                    &new::path(
                        algorithms::list_of_topology_reversed(
                                &a_path
                                    .edge_list()
                                    .typed(ty::ListOfReversibleTopologyItem)
                                    .cast(),
                            )
                            .cast(),
                    ),
                )
                .combine(
                    &new::oriented_path(
                        a_path.path_element(),
                        Maybe::from(!a_path.orientation().logical()),
                    ),
                ),
        )
    } else {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(
                    &new::path(
                        algorithms::list_of_topology_reversed(
                                &a_path
                                    .edge_list()
                                    .typed(ty::ListOfReversibleTopologyItem)
                                    .cast(),
                            )
                            .cast(),
                    ),
                )
                .combine(&new::oriented_path(a_path.clone(), Maybe::from(false))),
        )
    }
}
