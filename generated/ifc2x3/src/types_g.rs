// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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

/// The defined type `IfcGloballyUniqueId = STRING(22) FIXED`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcGloballyUniqueId<'m>(pub &'m str);
support::defined!(IfcGloballyUniqueId<'m> = &'m str, String);
support::plain!(IfcGloballyUniqueId<'_>: &str);
support::identifier!(IfcGloballyUniqueId);
support::is!(IfcGloballyUniqueId<'_>: IfcGloballyUniqueId<'_>);

/// The enumeration `IfcGasTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGasTerminalTypeEnum {
    Gasappliance,
    Gasbooster,
    Gasburner,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcGasTerminalTypeEnum, [Gasappliance, Gasbooster, Gasburner, Userdefined,
    Notdefined]);
support::is!(IfcGasTerminalTypeEnum: IfcGasTerminalTypeEnum);

/// The enumeration `IfcGeometricProjectionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeometricProjectionEnum {
    GraphView,
    SketchView,
    ModelView,
    PlanView,
    ReflectedPlanView,
    SectionView,
    ElevationView,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcGeometricProjectionEnum, [GraphView, SketchView, ModelView, PlanView,
    ReflectedPlanView, SectionView, ElevationView, Userdefined, Notdefined]);
support::is!(IfcGeometricProjectionEnum: IfcGeometricProjectionEnum);

/// The enumeration `IfcGlobalOrLocalEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGlobalOrLocalEnum {
    GlobalCoords,
    LocalCoords,
}
support::enumeration!(IfcGlobalOrLocalEnum, [GlobalCoords, LocalCoords]);
support::is!(IfcGlobalOrLocalEnum: IfcGlobalOrLocalEnum);

/// The select `IfcGeometricSetSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcGeometricSetSelect<'m> {
    IfcPoint(IfcPoint<'m>),
    IfcCurve(IfcCurve<'m>),
    IfcSurface(IfcSurface<'m>),
}
support::select!(IfcGeometricSetSelect<'m>, [IfcPoint, IfcCurve, IfcSurface], []);
support::is!(IfcGeometricSetSelect<'_>: IfcGeometricSetSelect<'_>);
