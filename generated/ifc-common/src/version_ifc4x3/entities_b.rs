// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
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

/// Computes the derived attribute `UpperIndexOnControlPoints`.
pub(super) fn ifc_b_spline_curve_upper_index_on_control_points<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(this.control_points_list().sizeof() - 1).named(ty::IfcInteger)
}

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

/// Computes the derived attribute `UpperIndexOnKnots`.
pub(super) fn ifc_b_spline_curve_with_knots_upper_index_on_knots<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(this.knots().sizeof()).named(ty::IfcInteger)
}

/// Computes the derived attribute `UUpper`.
pub(super) fn ifc_b_spline_surface_u_upper<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(this.ifc_b_spline_surface_control_points_list().sizeof() - 1)
        .named(ty::IfcInteger)
}

/// Computes the derived attribute `VUpper`.
pub(super) fn ifc_b_spline_surface_v_upper<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(this.ifc_b_spline_surface_control_points_list().at(1).sizeof() - 1)
        .named(ty::IfcInteger)
}

/// Computes the derived attribute `ControlPoints`.
pub(super) fn ifc_b_spline_surface_control_points<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Vec<Generic>>> {
    algorithms::ifc_make_array_of_array(
        &this.ifc_b_spline_surface_control_points_list(),
        &Maybe::from(0),
        &this.u_upper(),
        &Maybe::from(0),
        &this.v_upper(),
    )
}

/// Computes the derived attribute `KnotVUpper`.
pub(super) fn ifc_b_spline_surface_with_knots_knot_v_upper<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(this.v_knots().sizeof()).named(ty::IfcInteger)
}

/// Computes the derived attribute `KnotUUpper`.
pub(super) fn ifc_b_spline_surface_with_knots_knot_u_upper<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(this.u_knots().sizeof()).named(ty::IfcInteger)
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_boolean_result_dim<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    this.first_operand().dim()
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_bounding_box_dim<'m>(_: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}
