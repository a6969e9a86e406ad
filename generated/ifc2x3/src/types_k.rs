// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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

/// The defined type `IfcKinematicViscosityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifckinematicviscositymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcKinematicViscosityMeasure(pub f64);
support::defined!(IfcKinematicViscosityMeasure = f64, f64);
support::plain!(IfcKinematicViscosityMeasure: f64);
support::measure!(IfcKinematicViscosityMeasure: f64);
support::is!(IfcKinematicViscosityMeasure: IfcKinematicViscosityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);
