// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter V.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `vector_difference`.
pub fn vector_difference<'m>(
    arg1: &Maybe<'m, Generic>,
    arg2: &Maybe<'m, Generic>,
) -> Maybe<'m, Vector<'m>> {
    let compute = || -> Maybe<'m, Vector<'m>> {
        let Some(_frame) = eval::enter() else { return Maybe::UNSET };
        if !arg1.exists() || !arg2.exists() || arg1.dim().differs(arg2.dim()).is_true() {
            return Maybe::UNSET;
        }
        let mag1: Maybe<f64>;
        let mut vec1: Maybe<Direction> = if arg1.is(entity::Vector) {
            mag1 = arg1.magnitude();
            arg1.vector_orientation()
        } else {
            mag1 = Maybe::from(1.0);
            arg1.cast()
        };
        let mag2: Maybe<f64>;
        let mut vec2: Maybe<Direction> = if arg2.is(entity::Vector) {
            mag2 = arg2.magnitude();
            arg2.vector_orientation()
        } else {
            mag2 = Maybe::from(1.0);
            arg2.cast()
        };
        vec1 = algorithms::normalise(&vec1.cast()).cast();
        vec2 = algorithms::normalise(&vec2.cast()).cast();
        let ndim: Maybe<i64> = Maybe::from(vec1.direction_ratios().sizeof());
        let mut mag: Maybe<f64> = Maybe::from(0.0);
        let mut res: Maybe<Direction> = Maybe::of(
            algorithms::dummy_gri().combine(&new::direction(vec1.direction_ratios())),
        );
        for i in eval::counting(1, &ndim, 1) {
            res.assign(
                &[
                    eval::Step::Attribute(&[attr::Direction::DirectionRatios]),
                    eval::Step::at(i),
                ],
                &mag1 * vec1.direction_ratios().at(i)
                    - &mag2 * vec2.direction_ratios().at(i),
            );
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
                            vec1.clone(),
                            Maybe::from(0.0).typed(ty::LengthMeasure),
                        ),
                    ),
            )
        }
    };
    eval::remembered(45, &[arg1, arg2], compute)
}
