// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter R.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `Weights`.
pub(super) fn ifc_rational_bezier_curve_weights<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<f64>> {
    algorithms::ifc_list_to_array(
            &this.weights_data().cast(),
            &Maybe::from(0),
            &this.upper_index_on_control_points(),
        )
        .cast()
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_rectangular_trimmed_surface_dim<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    this.ifc_rectangular_trimmed_surface_basis_surface().ifc_curve_bounded_plane_dim()
}

/// Computes the derived attribute `AxisLine`.
pub(super) fn ifc_revolved_area_solid_axis_line<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    new::ifc_line(
        this.ifc_revolved_area_solid_axis().location(),
        new::ifc_vector(
            this.ifc_revolved_area_solid_axis().z(),
            Maybe::from(1.0).typed(ty::IfcLengthMeasure),
        ),
    )
}
