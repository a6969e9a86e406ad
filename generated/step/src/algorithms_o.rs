// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter O.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `open_shell_reversed`.
pub fn open_shell_reversed<'m>(
    a_shell: &Maybe<'m, OpenShell<'m>>,
) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if a_shell.is(entity::OrientedOpenShell) {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(&new::connected_face_set(a_shell.cfs_faces()))
                .combine(&new::open_shell())
                .combine(
                    &new::oriented_open_shell(
                        a_shell.open_shell_element(),
                        Maybe::from(!a_shell.orientation().logical()),
                    ),
                ),
        )
    } else {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(&new::connected_face_set(a_shell.cfs_faces()))
                .combine(&new::open_shell())
                .combine(&new::oriented_open_shell(a_shell.clone(), Maybe::from(false))),
        )
    }
}

/// The function `orthogonal_complement`.
pub fn orthogonal_complement<'m>(
    vec: &Maybe<'m, Direction<'m>>,
) -> Maybe<'m, Direction<'m>> {
    let compute = || -> Maybe<'m, Direction<'m>> {
        let Some(_frame) = eval::enter() else { return Maybe::UNSET };
        if vec.dim().differs(2).is_true() || !vec.exists() {
            return Maybe::UNSET;
        }
        Maybe::of(
            algorithms::dummy_gri()
                .combine(
                    &new::direction(
                        Maybe::from([
                                -vec.direction_ratios().at(2),
                                vec.direction_ratios().at(1),
                            ])
                            .into_list(),
                    ),
                ),
        )
    };
    eval::remembered(33, &[vec], compute)
}
