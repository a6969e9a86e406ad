// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter T.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The enumeration `IfcTransitionCode`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcTransitionCode.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransitionCode {
    #[doc(alias = "CONTINUOUS")]
    Continuous,
    #[doc(alias = "CONTSAMEGRADIENT")]
    Contsamegradient,
    #[doc(alias = "CONTSAMEGRADIENTSAMECURVATURE")]
    Contsamegradientsamecurvature,
    #[doc(alias = "DISCONTINUOUS")]
    Discontinuous,
}
support::enumeration!(IfcTransitionCode, [Continuous, Contsamegradient,
    Contsamegradientsamecurvature, Discontinuous]);
support::is!(IfcTransitionCode: IfcTransitionCode);
