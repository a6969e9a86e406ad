// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `Dimensions`.
pub(super) fn ifc_derived_unit_dimensions<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    algorithms::ifc_derive_dimensional_exponents(&this.elements())
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_direction_dim<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    Maybe::from(this.direction_ratios().hiindex()).named(ty::IfcDimensionCount)
}
