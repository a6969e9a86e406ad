// @generated from the EXPRESS schema IFC4. Do not edit.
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifctransitioncode.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransitionCode {
    #[doc(alias = "DISCONTINUOUS")]
    Discontinuous,
    #[doc(alias = "CONTINUOUS")]
    Continuous,
    #[doc(alias = "CONTSAMEGRADIENT")]
    Contsamegradient,
    #[doc(alias = "CONTSAMEGRADIENTSAMECURVATURE")]
    Contsamegradientsamecurvature,
}
support::enumeration!(IfcTransitionCode, [Discontinuous, Continuous, Contsamegradient,
    Contsamegradientsamecurvature]);
support::is!(IfcTransitionCode: IfcTransitionCode);
