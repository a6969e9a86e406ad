// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter P.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_placement_dim<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    this.location().ifc_cartesian_point_dim()
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_point_on_curve_dim<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    this.basis_curve().ifc_curve_dim()
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_point_on_surface_dim<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    this.ifc_point_on_surface_basis_surface().ifc_surface_dim()
}
