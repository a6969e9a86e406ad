// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter A.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `associated_surface`.
pub fn associated_surface<'m>(
    arg: &Maybe<'m, PcurveOrSurface<'m>>,
) -> Maybe<'m, Surface<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if arg.is(entity::Pcurve) { arg.basis_surface() } else { arg.cast() }
}
