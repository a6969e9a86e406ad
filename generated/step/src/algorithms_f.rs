// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter F.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `face_bound_reversed`.
pub fn face_bound_reversed<'m>(
    a_face_bound: &Maybe<'m, FaceBound<'m>>,
) -> Maybe<'m, FaceBound<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if a_face_bound.is(entity::FaceOuterBound) {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(
                    &new::face_bound(
                        a_face_bound.bound(),
                        Maybe::from(!a_face_bound.orientation().logical()),
                    ),
                )
                .combine(&new::face_outer_bound()),
        )
    } else {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(
                    &new::face_bound(
                        a_face_bound.bound(),
                        Maybe::from(!a_face_bound.orientation().logical()),
                    ),
                ),
        )
    }
}

/// The function `face_reversed`.
pub fn face_reversed<'m>(a_face: &Maybe<'m, Face<'m>>) -> Maybe<'m, OrientedFace<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if a_face.is(entity::OrientedFace) {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(
                    &new::face(
                        algorithms::set_of_topology_reversed(
                                &a_face
                                    .bounds()
                                    .typed(ty::SetOfReversibleTopologyItem)
                                    .cast(),
                            )
                            .cast(),
                    ),
                )
                .combine(
                    &new::oriented_face(
                        a_face.face_element(),
                        Maybe::from(!a_face.orientation().logical()),
                    ),
                ),
        )
    } else {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(
                    &new::face(
                        algorithms::set_of_topology_reversed(
                                &a_face
                                    .bounds()
                                    .typed(ty::SetOfReversibleTopologyItem)
                                    .cast(),
                            )
                            .cast(),
                    ),
                )
                .combine(&new::oriented_face(a_face.clone(), Maybe::from(false))),
        )
    }
}

/// The function `first_proj_axis`.
pub fn first_proj_axis<'m>(
    z_axis: &Maybe<'m, Direction<'m>>,
    arg: &Maybe<'m, Direction<'m>>,
) -> Maybe<'m, Direction<'m>> {
    let compute = || -> Maybe<'m, Direction<'m>> {
        let Some(_frame) = eval::enter() else { return Maybe::UNSET };
        if !z_axis.exists() {
            return Maybe::UNSET;
        }
        let z: Maybe<Direction> = algorithms::normalise(&z_axis.cast()).cast();
        let v: Maybe<Direction> = if !arg.exists() {
            if z.direction_ratios().differs(eval::list([1.0, 0.0, 0.0])).is_true()
                && z.direction_ratios().differs(eval::list([-1.0, 0.0, 0.0])).is_true()
            {
                Maybe::of(
                    algorithms::dummy_gri()
                        .combine(
                            &new::direction(Maybe::from([1.0, 0.0, 0.0]).into_list()),
                        ),
                )
            } else {
                Maybe::of(
                    algorithms::dummy_gri()
                        .combine(
                            &new::direction(Maybe::from([0.0, 1.0, 0.0]).into_list()),
                        ),
                )
            }
        } else {
            if arg.dim().differs(3).is_true() {
                return Maybe::UNSET;
            }
            if algorithms::cross_product(arg, &z).magnitude().equals(0.0).is_true() {
                return Maybe::UNSET;
            }
            algorithms::normalise(&arg.cast()).cast()
        };
        let x_vec: Maybe<Vector> = algorithms::scalar_times_vector(
            &algorithms::dot_product(&v, &z),
            &z.cast(),
        );
        let mut x_axis: Maybe<Direction> = algorithms::vector_difference(
                &v.cast(),
                &x_vec.cast(),
            )
            .orientation();
        x_axis = algorithms::normalise(&x_axis.cast()).cast();
        x_axis
    };
    eval::remembered(19, &[z_axis, arg], compute)
}
