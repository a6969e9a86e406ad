// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter S.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `Dimensions`.
pub(super) fn ifc_si_unit_dimensions<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    algorithms::ifc_dimensions_for_si_unit(&this.name())
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_sectioned_spine_dim<'m>(_: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_shell_based_surface_model_dim<'m>(
    _: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_solid_model_dim<'m>(_: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_surface_dim<'m>(_: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// Computes the derived attribute `BasisSurface`.
pub(super) fn ifc_surface_curve_basis_surface<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Generic>> {
    algorithms::ifc_get_basis_surface(this)
}

/// Computes the derived attribute `ExtrusionAxis`.
pub(super) fn ifc_surface_of_linear_extrusion_extrusion_axis<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    new::ifc_vector(this.extruded_direction(), this.depth())
}

/// Computes the derived attribute `AxisLine`.
pub(super) fn ifc_surface_of_revolution_axis_line<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    new::ifc_line(
        this.axis_position().location(),
        new::ifc_vector(
            this.axis_position().z(),
            Maybe::from(1.0).typed(ty::IfcLengthMeasure),
        ),
    )
}
