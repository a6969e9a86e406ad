// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter A.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `Z`.
pub(super) fn ifc_axis1_placement_z<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    algorithms::ifc_normalise(&this.axis())
        .nvl(|| new::ifc_direction(Maybe::from([0.0, 0.0, 1.0]).into_list()))
}

/// Computes the derived attribute `P`.
pub(super) fn ifc_axis2_placement2_d_p<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Generic>> {
    algorithms::ifc_build2_axes(&this.ref_direction())
}

/// Computes the derived attribute `P`.
pub(super) fn ifc_axis2_placement3_d_p<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Generic>> {
    algorithms::ifc_build_axes(
        &this.ifc_axis2_placement3_d_axis(),
        &this.ifc_axis2_placement3_d_ref_direction(),
    )
}
