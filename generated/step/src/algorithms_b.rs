// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter B.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `bag_to_set`.
pub fn bag_to_set<'m>(the_bag: &Maybe<'m, Vec<Generic>>) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut the_set: Maybe<Vec<Generic>> = Maybe::empty_set();
    if let Some(known) = the_bag.clone().distinct().known() {
        return known;
    }
    if the_bag.sizeof().greater(0).is_true() {
        for i in eval::counting(1, the_bag.hiindex(), 1) {
            the_set = the_set.take().with_element(the_bag.at(i));
        }
    }
    the_set
}

/// The function `base_axis`.
pub fn base_axis<'m>(
    dim: &Maybe<'m, i64>,
    axis1: &Maybe<'m, Direction<'m>>,
    axis2: &Maybe<'m, Direction<'m>>,
    axis3: &Maybe<'m, Direction<'m>>,
) -> Maybe<'m, Vec<Direction<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut u: Maybe<Vec<Direction>>;
    if dim.equals(3).is_true() {
        let d1: Maybe<Direction> = algorithms::normalise(&axis3.cast())
            .nvl(|| Maybe::of(
                algorithms::dummy_gri()
                    .combine(&new::direction(Maybe::from([0.0, 0.0, 1.0]).into_list())),
            ))
            .cast();
        let d2: Maybe<Direction> = algorithms::first_proj_axis(&d1, axis1);
        u = Maybe::from([
                d2.clone(),
                algorithms::second_proj_axis(&d1, &d2, axis2),
                d1.clone(),
            ])
            .into_list();
    } else if axis1.exists() {
        let d1: Maybe<Direction> = algorithms::normalise(&axis1.cast()).cast();
        u = Maybe::from([d1.clone(), algorithms::orthogonal_complement(&d1)])
            .into_list();
        if axis2.exists() {
            let factor: Maybe<f64> = algorithms::dot_product(axis2, &u.at(2));
            if factor.less(0.0).is_true() {
                u.assign(
                    &[
                        eval::Step::at(2),
                        eval::Step::Attribute(&[attr::Direction::DirectionRatios]),
                        eval::Step::at(1),
                    ],
                    -u.at(2).direction_ratios().at(1),
                );
                u.assign(
                    &[
                        eval::Step::at(2),
                        eval::Step::Attribute(&[attr::Direction::DirectionRatios]),
                        eval::Step::at(2),
                    ],
                    -u.at(2).direction_ratios().at(2),
                );
            }
        }
    } else if axis2.exists() {
        let d1: Maybe<Direction> = algorithms::normalise(&axis2.cast()).cast();
        u = Maybe::from([algorithms::orthogonal_complement(&d1), d1.clone()])
            .into_list();
        u.assign(
            &[
                eval::Step::at(1),
                eval::Step::Attribute(&[attr::Direction::DirectionRatios]),
                eval::Step::at(1),
            ],
            -u.at(1).direction_ratios().at(1),
        );
        u.assign(
            &[
                eval::Step::at(1),
                eval::Step::Attribute(&[attr::Direction::DirectionRatios]),
                eval::Step::at(2),
            ],
            -u.at(1).direction_ratios().at(2),
        );
    } else {
        u = Maybe::<
            Vec<Direction>,
        >::list([
                algorithms::dummy_gri()
                    .combine(&new::direction(Maybe::from([1.0, 0.0]).into_list())),
                algorithms::dummy_gri()
                    .combine(&new::direction(Maybe::from([0.0, 1.0]).into_list())),
            ])
            .into_list();
    }
    u
}

/// The function `boolean_choose`.
pub fn boolean_choose<'m>(
    b: &Maybe<'m, Logical>,
    choice1: &Maybe<'m, Generic>,
    choice2: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if b.logical().is_true() {
        return choice1.clone();
    }
    choice2.clone()
}

/// The function `build_2axes`.
pub fn build_2axes<'m>(
    ref_direction: &Maybe<'m, Direction<'m>>,
) -> Maybe<'m, Vec<Direction<'m>>> {
    let compute = || -> Maybe<'m, Vec<Direction<'m>>> {
        let Some(_frame) = eval::enter() else { return Maybe::UNSET };
        let d: Maybe<Direction> = algorithms::normalise(&ref_direction.cast())
            .nvl(|| Maybe::of(
                algorithms::dummy_gri()
                    .combine(&new::direction(Maybe::from([1.0, 0.0]).into_list())),
            ))
            .cast();
        Maybe::from([d.clone(), algorithms::orthogonal_complement(&d)]).into_list()
    };
    eval::remembered(2, &[ref_direction], compute)
}

/// The function `build_axes`.
pub fn build_axes<'m>(
    axis: &Maybe<'m, Direction<'m>>,
    ref_direction: &Maybe<'m, Direction<'m>>,
) -> Maybe<'m, Vec<Direction<'m>>> {
    let compute = || -> Maybe<'m, Vec<Direction<'m>>> {
        let Some(_frame) = eval::enter() else { return Maybe::UNSET };
        let d1: Maybe<Direction> = algorithms::normalise(&axis.cast())
            .nvl(|| Maybe::of(
                algorithms::dummy_gri()
                    .combine(&new::direction(Maybe::from([0.0, 0.0, 1.0]).into_list())),
            ))
            .cast();
        let d2: Maybe<Direction> = algorithms::first_proj_axis(&d1, ref_direction);
        Maybe::from([
                d2.clone(),
                algorithms::normalise(&algorithms::cross_product(&d1, &d2).cast())
                    .vector_orientation(),
                d1.clone(),
            ])
            .into_list()
    };
    eval::remembered(3, &[axis, ref_direction], compute)
}
