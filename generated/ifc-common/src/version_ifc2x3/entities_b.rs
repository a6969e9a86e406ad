// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter B.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `ControlPoints`.
pub(super) fn ifc_b_spline_curve_control_points<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Generic>> {
    algorithms::ifc_list_to_array(
        &this.control_points_list(),
        &Maybe::from(0),
        &this.upper_index_on_control_points(),
    )
}

/// Computes the derived attribute `UpperIndexOnControlPoints`.
pub(super) fn ifc_b_spline_curve_upper_index_on_control_points<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().sizeof() - 1)
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_boolean_result_dim<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    this.first_operand().dim()
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_bounding_box_dim<'m>(_: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}
