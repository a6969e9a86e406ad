// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
pub use super::algorithms_a::*;
pub use super::algorithms_b::*;
pub use super::algorithms_c::*;
pub use super::algorithms_d::*;
pub use super::algorithms_e::*;
pub use super::algorithms_f::*;
pub use super::algorithms_g::*;
pub use super::algorithms_l::*;
pub use super::algorithms_m::*;
pub use super::algorithms_n::*;
pub use super::algorithms_o::*;
pub use super::algorithms_p::*;
pub use super::algorithms_s::*;
pub use super::algorithms_t::*;
pub use super::algorithms_u::*;
pub use super::algorithms_v::*;
pub use super::algorithms_y::*;

/// The constant `dummy_gri`.
pub fn dummy_gri<'m>() -> Maybe<'m, GeometricRepresentationItem<'m>> {
    fn compute<'m>() -> Maybe<'m, GeometricRepresentationItem<'m>> {
        new::geometric_representation_item(Maybe::from("").named(ty::Label))
    }
    thread_local!(static CACHED : eval::Constant = eval::Constant::default());
    CACHED.with(|constant| constant.get(|| compute().into())).into()
}

/// The constant `dummy_tri`.
pub fn dummy_tri<'m>() -> Maybe<'m, TopologicalRepresentationItem<'m>> {
    fn compute<'m>() -> Maybe<'m, TopologicalRepresentationItem<'m>> {
        new::topological_representation_item(Maybe::from("").named(ty::Label))
    }
    thread_local!(static CACHED : eval::Constant = eval::Constant::default());
    CACHED.with(|constant| constant.get(|| compute().into())).into()
}

/// Computes a bound or a width that the schema gives as an expression.
pub(super) fn _bound_0<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    this.solid_with_stepped_round_hole_segments()
}

/// Computes a bound or a width that the schema gives as an expression.
pub(super) fn _bound_1<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    this.solid_with_stepped_round_hole_segments()
}

/// Computes a bound or a width that the schema gives as an expression.
pub(super) fn _bound_2<'m>(_: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    algorithms::ypr_index(&Maybe::of(YprEnumeration::Yaw))
}

/// Computes a bound or a width that the schema gives as an expression.
pub(super) fn _bound_3<'m>(_: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    algorithms::ypr_index(&Maybe::of(YprEnumeration::Roll))
}
