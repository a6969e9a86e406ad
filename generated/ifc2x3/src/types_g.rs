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

/// A 128-bit UUID packed into 22 characters with IFC's own base-64 alphabet.
///
/// The defined type `IfcGloballyUniqueId = STRING(22) FIXED`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcutilityresource/lexical/ifcgloballyuniqueid.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcGloballyUniqueId<'m>(pub &'m str);
support::defined!(IfcGloballyUniqueId<'m> = &'m str, String);
support::plain!(IfcGloballyUniqueId<'_>: &str);
support::identifier!(IfcGloballyUniqueId);
support::is!(IfcGloballyUniqueId<'_>: IfcGloballyUniqueId<'_>);

/// The enumeration `IfcGasTerminalTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcgasterminaltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGasTerminalTypeEnum {
    #[doc(alias = "GASAPPLIANCE")]
    Gasappliance,
    #[doc(alias = "GASBOOSTER")]
    Gasbooster,
    #[doc(alias = "GASBURNER")]
    Gasburner,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGasTerminalTypeEnum, [Gasappliance, Gasbooster, Gasburner, Userdefined,
    Notdefined]);
support::is!(IfcGasTerminalTypeEnum: IfcGasTerminalTypeEnum);

/// The enumeration `IfcGeometricProjectionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcgeometricprojectionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeometricProjectionEnum {
    #[doc(alias = "GRAPH_VIEW")]
    GraphView,
    #[doc(alias = "SKETCH_VIEW")]
    SketchView,
    #[doc(alias = "MODEL_VIEW")]
    ModelView,
    #[doc(alias = "PLAN_VIEW")]
    PlanView,
    #[doc(alias = "REFLECTED_PLAN_VIEW")]
    ReflectedPlanView,
    #[doc(alias = "SECTION_VIEW")]
    SectionView,
    #[doc(alias = "ELEVATION_VIEW")]
    ElevationView,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGeometricProjectionEnum, [GraphView, SketchView, ModelView, PlanView,
    ReflectedPlanView, SectionView, ElevationView, Userdefined, Notdefined]);
support::is!(IfcGeometricProjectionEnum: IfcGeometricProjectionEnum);

/// The enumeration `IfcGlobalOrLocalEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcglobalorlocalenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGlobalOrLocalEnum {
    #[doc(alias = "GLOBAL_COORDS")]
    GlobalCoords,
    #[doc(alias = "LOCAL_COORDS")]
    LocalCoords,
}
support::enumeration!(IfcGlobalOrLocalEnum, [GlobalCoords, LocalCoords]);
support::is!(IfcGlobalOrLocalEnum: IfcGlobalOrLocalEnum);

/// A point, curve or surface in a loose bag of geometry.
///
/// The select `IfcGeometricSetSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcgeometricsetselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcGeometricSetSelect<'m> {
    IfcPoint(IfcPoint<'m>),
    IfcCurve(IfcCurve<'m>),
    IfcSurface(IfcSurface<'m>),
}
support::select!(IfcGeometricSetSelect<'m>, [IfcPoint, IfcCurve, IfcSurface], []);
support::is!(IfcGeometricSetSelect<'_>: IfcGeometricSetSelect<'_>);
