// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter T.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `NumberOfCellsInRow`.
pub(super) fn ifc_table_number_of_cells_in_row<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().at(1).row_cells().hiindex())
}

/// Computes the derived attribute `NumberOfHeadings`.
pub(super) fn ifc_table_number_of_headings<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().count(|temp| temp.is_heading().logical()))
}

/// Computes the derived attribute `NumberOfDataRows`.
pub(super) fn ifc_table_number_of_data_rows<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().count(|temp| !temp.is_heading().logical()))
}
