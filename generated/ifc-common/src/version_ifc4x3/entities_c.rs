// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_cartesian_point_list_dim<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    algorithms::ifc_point_list_dim(this)
}

/// Computes the derived attribute `Scl`.
pub(super) fn ifc_cartesian_transformation_operator_scl<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, f64> {
    this.scale().nvl(|| Maybe::from(1.0)).typed(ty::IfcReal)
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_cartesian_transformation_operator_dim<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    this.local_origin().ifc_point_dim()
}

/// Computes the derived attribute `U`.
pub(super) fn ifc_cartesian_transformation_operator2_d_u<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Generic>> {
    algorithms::ifc_base_axis(
        &Maybe::from(2),
        &this.axis1(),
        &this.axis2(),
        &Maybe::UNSET,
    )
}

/// Computes the derived attribute `Scl2`.
pub(super) fn ifc_cartesian_transformation_operator2_dnon_uniform_scl2<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, f64> {
    this.scale2().nvl(|| this.scl())
}

/// Computes the derived attribute `U`.
pub(super) fn ifc_cartesian_transformation_operator3_d_u<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Generic>> {
    algorithms::ifc_base_axis(
        &Maybe::from(3),
        &this.axis1(),
        &this.axis2(),
        &this.axis3(),
    )
}

/// Computes the derived attribute `Scl2`.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scl2<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, f64> {
    this.ifc_cartesian_transformation_operator3_dnon_uniform_scale2().nvl(|| this.scl())
}

/// Computes the derived attribute `Scl3`.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scl3<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, f64> {
    this.scale3().nvl(|| this.scl())
}

/// Computes the derived attribute `NSegments`.
pub(super) fn ifc_composite_curve_n_segments<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(this.segments().sizeof()).named(ty::IfcInteger)
}

/// Computes the derived attribute `ClosedCurve`.
pub(super) fn ifc_composite_curve_closed_curve<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Logical> {
    Maybe::from(
            this
                .segments()
                .at(this.n_segments())
                .transition()
                .differs(IfcTransitionCode::Discontinuous),
        )
        .named(ty::IfcLogical)
}

/// Computes the derived attribute `BasisSurface`.
pub(super) fn ifc_composite_curve_on_surface_basis_surface<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Generic>> {
    algorithms::ifc_get_basis_surface(this)
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_csg_primitive3_d_dim<'m>(_: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_curve_dim_2<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    algorithms::ifc_curve_dim(this)
}
