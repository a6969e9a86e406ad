// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter E.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `edge_reversed`.
pub fn edge_reversed<'m>(an_edge: &Maybe<'m, Edge<'m>>) -> Maybe<'m, OrientedEdge<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if an_edge.is(entity::OrientedEdge) {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(&new::edge(an_edge.edge_end(), an_edge.edge_start()))
                .combine(
                    &new::oriented_edge(
                        an_edge.edge_element(),
                        Maybe::from(!an_edge.orientation().logical()),
                    ),
                ),
        )
    } else {
        Maybe::of(
            algorithms::dummy_tri()
                .combine(&new::edge(an_edge.edge_end(), an_edge.edge_start()))
                .combine(&new::oriented_edge(an_edge.clone(), Maybe::from(false))),
        )
    }
}
