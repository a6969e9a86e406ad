// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter T.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `topology_reversed`.
pub fn topology_reversed<'m>(an_item: &Maybe<'m, Generic>) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if an_item.is(entity::Edge) {
        return algorithms::edge_reversed(&an_item.cast()).cast();
    }
    if an_item.is(entity::Path) {
        return algorithms::path_reversed(&an_item.cast());
    }
    if an_item.is(entity::FaceBound) {
        return algorithms::face_bound_reversed(&an_item.cast()).cast();
    }
    if an_item.is(entity::Face) {
        return algorithms::face_reversed(&an_item.cast()).cast();
    }
    if an_item.is_type(ty::Shell) {
        return algorithms::shell_reversed(&an_item.cast()).cast();
    }
    if an_item.is_keyword("SET") {
        return algorithms::set_of_topology_reversed(
                &an_item.clone().typed(ty::SetOfReversibleTopologyItem).cast(),
            )
            .cast();
    }
    if an_item.is_keyword("LIST") {
        return algorithms::list_of_topology_reversed(
                &an_item.clone().typed(ty::ListOfReversibleTopologyItem).cast(),
            )
            .cast();
    }
    Maybe::UNSET
}
