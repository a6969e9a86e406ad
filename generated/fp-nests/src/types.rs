// @generated from the EXPRESS schema FP_NESTS. Do not edit.

//! The defined types, enumerations and selects, each with its rules.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// A 128-bit identifier, written as 22 characters.
///
/// The defined type `IfcGloballyUniqueId = STRING(22) FIXED`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcGloballyUniqueId<'m>(pub &'m str);
support::defined!(IfcGloballyUniqueId<'m> = &'m str, String);
support::plain!(IfcGloballyUniqueId<'_>: &str);
support::is!(IfcGloballyUniqueId<'_>: IfcGloballyUniqueId<'_>);

/// A short name for people to read.
///
/// The defined type `IfcLabel = STRING(255)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLabel<'m>(pub &'m str);
support::defined!(IfcLabel<'m> = &'m str, String);
support::plain!(IfcLabel<'_>: &str);
support::is!(IfcLabel<'_>: IfcLabel<'_>);

/// Text of any length.
///
/// The defined type `IfcText = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcText<'m>(pub &'m str);
support::defined!(IfcText<'m> = &'m str, String);
support::plain!(IfcText<'_>: &str);
support::is!(IfcText<'_>: IfcText<'_>);
