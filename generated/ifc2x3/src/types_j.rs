// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter J.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The enumeration `IfcJunctionBoxTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcjunctionboxtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcJunctionBoxTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcJunctionBoxTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcJunctionBoxTypeEnum: IfcJunctionBoxTypeEnum);
