// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter S.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `scalar_times_vector`.
pub fn scalar_times_vector<'m>(
    scalar: &Maybe<'m, f64>,
    vec: &Maybe<'m, Generic>,
) -> Maybe<'m, Vector<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !scalar.exists() || !vec.exists() {
        return Maybe::UNSET;
    }
    let mut v: Maybe<Direction>;
    let mut mag: Maybe<f64> = if vec.is(entity::Vector) {
        v = Maybe::of(
            algorithms::dummy_gri()
                .combine(&new::direction(vec.vector_orientation().direction_ratios())),
        );
        scalar * vec.magnitude()
    } else {
        v = Maybe::of(
            algorithms::dummy_gri().combine(&new::direction(vec.direction_ratios())),
        );
        scalar.clone()
    };
    if mag.less(0.0).is_true() {
        for i in eval::counting(1, v.direction_ratios().sizeof(), 1) {
            v.assign(
                &[
                    eval::Step::Attribute(&[attr::Direction::DirectionRatios]),
                    eval::Step::at(i),
                ],
                -v.direction_ratios().at(i),
            );
        }
        mag = -&mag;
    }
    Maybe::of(
        algorithms::dummy_gri()
            .combine(
                &new::vector_2(
                    algorithms::normalise(&v.cast()).cast(),
                    mag.clone().typed(ty::LengthMeasure),
                ),
            ),
    )
}

/// The function `second_proj_axis`.
pub fn second_proj_axis<'m>(
    z_axis: &Maybe<'m, Direction<'m>>,
    x_axis: &Maybe<'m, Direction<'m>>,
    arg: &Maybe<'m, Direction<'m>>,
) -> Maybe<'m, Direction<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let v: Maybe<Direction> = if !arg.exists() {
        Maybe::of(
            algorithms::dummy_gri()
                .combine(&new::direction(Maybe::from([0.0, 1.0, 0.0]).into_list())),
        )
    } else {
        arg.clone()
    };
    let mut temp: Maybe<Vector> = algorithms::scalar_times_vector(
        &algorithms::dot_product(&v, z_axis),
        &z_axis.cast(),
    );
    let mut y_axis: Maybe<Vector> = algorithms::vector_difference(
        &v.cast(),
        &temp.cast(),
    );
    temp = algorithms::scalar_times_vector(
        &algorithms::dot_product(&v, x_axis),
        &x_axis.cast(),
    );
    y_axis = algorithms::vector_difference(&y_axis.cast(), &temp.cast());
    y_axis = algorithms::normalise(&y_axis.cast()).cast();
    y_axis.orientation()
}

/// The function `set_of_topology_reversed`.
pub fn set_of_topology_reversed<'m>(
    a_set: &Maybe<'m, Vec<Generic>>,
) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut the_reverse: Maybe<Vec<Generic>> = Maybe::<Vec<Generic>>::empty()
        .typed(ty::SetOfReversibleTopologyItem);
    for i in eval::counting(1, a_set.sizeof(), 1) {
        the_reverse = (the_reverse.take() + algorithms::topology_reversed(&a_set.at(i)))
            .typed(ty::SetOfReversibleTopologyItem);
    }
    the_reverse
}

/// The function `shell_reversed`.
pub fn shell_reversed<'m>(a_shell: &Maybe<'m, Shell<'m>>) -> Maybe<'m, Shell<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if a_shell.is(entity::OpenShell) {
        return algorithms::open_shell_reversed(&a_shell.cast()).cast();
    }
    if a_shell.is(entity::ClosedShell) {
        return algorithms::closed_shell_reversed(&a_shell.cast()).cast();
    }
    Maybe::UNSET
}

/// The function `sts_get_product_definition_shape`.
pub fn sts_get_product_definition_shape<'m>(
    input: &Maybe<'m, Generic>,
) -> Maybe<'m, ProductDefinitionShape<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if input.is(entity::DimensionalLocation) {
        return input.relating_shape_aspect().of_shape();
    }
    if input.is(entity::DimensionalSize) {
        return input.applies_to().of_shape();
    }
    if input.is(entity::ProductDefinitionShape) {
        return input.cast();
    }
    if input.is(entity::ShapeAspect) {
        return input.of_shape();
    }
    Maybe::UNSET
}
