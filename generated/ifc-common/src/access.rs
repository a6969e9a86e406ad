// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The methods with which compiled rules read attributes.

use super::{numbering as attr, tables::SCHEMA, *};
use ::express_runtime::private::{self as support, eval::{Generic, Logical}};
use ::express_runtime as rt;

support::maybe!(Maybe);
