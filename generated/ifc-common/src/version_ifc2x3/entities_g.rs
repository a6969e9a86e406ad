// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter G.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `WorldCoordinateSystem`.
pub(super) fn ifc_geometric_representation_sub_context_world_coordinate_system<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    this.parent_context().world_coordinate_system()
}

/// Computes the derived attribute `CoordinateSpaceDimension`.
pub(super) fn ifc_geometric_representation_sub_context_coordinate_space_dimension<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    this.parent_context().coordinate_space_dimension()
}

/// Computes the derived attribute `TrueNorth`.
pub(super) fn ifc_geometric_representation_sub_context_true_north<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    this.parent_context()
        .true_north()
        .nvl(|| {
            this
                .ifc_geometric_representation_sub_context_world_coordinate_system()
                .p()
                .at(2)
        })
}

/// Computes the derived attribute `Precision`.
pub(super) fn ifc_geometric_representation_sub_context_precision<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, f64> {
    this.parent_context().precision().nvl(|| Maybe::from(1e-5))
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_geometric_set_dim<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    this.ifc_geometric_set_elements().at(1).ifc_curve_dim_2()
}
