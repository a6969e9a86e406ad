// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter O.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `EdgeStart`.
pub(super) fn ifc_oriented_edge_edge_start<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    algorithms::ifc_boolean_choose(
        &this.orientation(),
        &this.edge_element().edge_start(),
        &this.edge_element().edge_end(),
    )
}

/// Computes the derived attribute `EdgeEnd`.
pub(super) fn ifc_oriented_edge_edge_end<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    algorithms::ifc_boolean_choose(
        &this.orientation(),
        &this.edge_element().edge_end(),
        &this.edge_element().edge_start(),
    )
}
