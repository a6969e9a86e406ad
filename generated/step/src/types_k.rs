// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter K.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The enumeration `knot_type`.
#[doc(alias = "knot_type")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum KnotType {
    #[doc(alias = "uniform_knots")]
    UniformKnots,
    #[doc(alias = "quasi_uniform_knots")]
    QuasiUniformKnots,
    #[doc(alias = "piecewise_bezier_knots")]
    PiecewiseBezierKnots,
    #[doc(alias = "unspecified")]
    Unspecified,
}
support::enumeration!(KnotType, [UniformKnots, QuasiUniformKnots, PiecewiseBezierKnots,
    Unspecified]);
support::is!(KnotType: KnotType);
