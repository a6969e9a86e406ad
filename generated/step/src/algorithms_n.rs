// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter N.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `normalise`.
pub fn normalise<'m>(arg: &Maybe<'m, Generic>) -> Maybe<'m, Generic> {
    let compute = || -> Maybe<'m, Generic> {
        let Some(_frame) = eval::enter() else { return Maybe::UNSET };
        let mut v: Maybe<Direction> = Maybe::of(
            algorithms::dummy_gri()
                .combine(&new::direction(Maybe::from([1.0, 0.0, 0.0]).into_list())),
        );
        let mut vec: Maybe<Vector> = Maybe::of(
            algorithms::dummy_gri()
                .combine(
                    &new::vector_2(v.clone(), Maybe::from(1.0).typed(ty::LengthMeasure)),
                ),
        );
        if !arg.exists() {
            Maybe::UNSET
        } else {
            let ndim: Maybe<i64> = arg.dim();
            if arg.is(entity::Vector) {
                v = Maybe::of(
                    algorithms::dummy_gri()
                        .combine(
                            &new::direction(arg.vector_orientation().direction_ratios()),
                        ),
                );
                if arg.magnitude().equals(0.0).is_true() {
                    return Maybe::UNSET;
                }
                vec = Maybe::of(
                    algorithms::dummy_gri()
                        .combine(
                            &new::vector_2(
                                v.clone(),
                                Maybe::from(1.0).typed(ty::LengthMeasure),
                            ),
                        ),
                );
            } else {
                v = Maybe::of(
                    algorithms::dummy_gri()
                        .combine(&new::direction(arg.direction_ratios())),
                );
            }
            let mut mag: Maybe<f64> = Maybe::from(0.0);
            for i in eval::counting(1, &ndim, 1) {
                mag += v.direction_ratios().at(i) * v.direction_ratios().at(i);
            }
            if mag.greater(0.0).is_true() {
                mag = mag.sqrt();
                for i in eval::counting(1, &ndim, 1) {
                    v.assign(
                        &[
                            eval::Step::Attribute(&[attr::Direction::DirectionRatios]),
                            eval::Step::at(i),
                        ],
                        v.direction_ratios().at(i) / &mag,
                    );
                }
                if arg.is(entity::Vector) {
                    vec.set(attr::Vector::Orientation, &v);
                    vec.cast()
                } else {
                    v.cast()
                }
            } else {
                Maybe::UNSET
            }
        }
    };
    eval::remembered(30, &[arg], compute)
}
