// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter M.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `TotalThickness`.
pub(super) fn ifc_material_layer_set_total_thickness<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, f64> {
    algorithms::ifc_mls_total_thickness(this)
}

/// Computes the derived attribute `Operator`.
pub(super) fn ifc_mirrored_profile_def_operator<'m>(
    _: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    new::ifc_cartesian_transformation_operator2_d(
        new::ifc_direction(Maybe::from([-1.0, 0.0]).each_typed(ty::IfcReal).into_list()),
        new::ifc_direction(Maybe::from([0.0, 1.0]).each_typed(ty::IfcReal).into_list()),
        new::ifc_cartesian_point(
            Maybe::from([0.0, 0.0]).each_typed(ty::IfcLengthMeasure).into_list(),
        ),
        Maybe::from(1.0).typed(ty::IfcReal),
    )
}
