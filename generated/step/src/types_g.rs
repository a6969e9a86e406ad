// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter G.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// One member of a loose bag of geometry, such as a point, curve or surface.
///
/// The select `geometric_set_select`. The members of nested selects are variants too.
#[doc(alias = "geometric_set_select")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GeometricSetSelect<'m> {
    Curve(Curve<'m>),
    Placement(Placement<'m>),
    Point(Point<'m>),
    Surface(Surface<'m>),
    /// An instance of an entity for which no Rust type was generated.
    Other(rt::Instance<'m>),
}
support::select!(GeometricSetSelect<'m>, [Curve, Placement, Point, Surface], [], Other);
support::is!(GeometricSetSelect<'_>: GeometricSetSelect<'_>);
