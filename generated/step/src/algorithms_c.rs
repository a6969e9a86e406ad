// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `closed_shell_reversed`.
pub fn closed_shell_reversed<'m>(
    a_shell: &Maybe<'m, ClosedShell<'m>>,
) -> Maybe<'m, OrientedClosedShell<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if a_shell.is(entity::OrientedClosedShell) {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(&new::connected_face_set(a_shell.cfs_faces()))
                .combine(&new::closed_shell())
                .combine(
                    &new::oriented_closed_shell(
                        a_shell.closed_shell_element(),
                        Maybe::from(!a_shell.orientation().logical()),
                    ),
                ),
        )
    } else {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(&new::connected_face_set(a_shell.cfs_faces()))
                .combine(&new::closed_shell())
                .combine(
                    &new::oriented_closed_shell(a_shell.clone(), Maybe::from(false)),
                ),
        )
    }
}

/// The function `conditional_reverse`.
pub fn conditional_reverse<'m>(
    p: &Maybe<'m, Logical>,
    an_item: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if p.logical().is_true() {
        return an_item.clone();
    }
    algorithms::topology_reversed(an_item)
}

/// The function `cross_product`.
pub fn cross_product<'m>(
    arg1: &Maybe<'m, Direction<'m>>,
    arg2: &Maybe<'m, Direction<'m>>,
) -> Maybe<'m, Vector<'m>> {
    let compute = || -> Maybe<'m, Vector<'m>> {
        let Some(_frame) = eval::enter() else { return Maybe::UNSET };
        if !arg1.exists() || arg1.dim().equals(2).is_true() || !arg2.exists()
            || arg2.dim().equals(2).is_true()
        {
            return Maybe::UNSET;
        }
        let v1: Maybe<Vec<f64>> = algorithms::normalise(&arg1.cast()).direction_ratios();
        let v2: Maybe<Vec<f64>> = algorithms::normalise(&arg2.cast()).direction_ratios();
        let res: Maybe<Direction> = Maybe::of(
            algorithms::dummy_gri()
                .combine(
                    &new::direction(
                        Maybe::from([
                                v1.at(2) * v2.at(3) - v1.at(3) * v2.at(2),
                                v1.at(3) * v2.at(1) - v1.at(1) * v2.at(3),
                                v1.at(1) * v2.at(2) - v1.at(2) * v2.at(1),
                            ])
                            .into_list(),
                    ),
                ),
        );
        let mut mag: Maybe<f64> = Maybe::from(0.0);
        for i in eval::counting(1, 3, 1) {
            mag += res.direction_ratios().at(i) * res.direction_ratios().at(i);
        }
        if mag.greater(0.0).is_true() {
            Maybe::of(
                algorithms::dummy_gri()
                    .combine(
                        &new::vector_2(res.clone(), mag.sqrt().typed(ty::LengthMeasure)),
                    ),
            )
        } else {
            Maybe::of(
                algorithms::dummy_gri()
                    .combine(
                        &new::vector_2(
                            arg1.clone(),
                            Maybe::from(0.0).typed(ty::LengthMeasure),
                        ),
                    ),
            )
        }
    };
    eval::remembered(6, &[arg1, arg2], compute)
}
