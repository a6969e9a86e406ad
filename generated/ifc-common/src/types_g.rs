// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// The defined type `IfcGloballyUniqueId = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGloballyUniqueId.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcGloballyUniqueId<'m>(pub &'m str);
support::defined!(IfcGloballyUniqueId<'m> = &'m str, String);
support::plain!(IfcGloballyUniqueId<'_>: &str);
support::identifier!(IfcGloballyUniqueId);
support::is!(IfcGloballyUniqueId<'_>: IfcGloballyUniqueId<'_>);

/// The enumeration `IfcGeographicElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeographicElementTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeographicElementTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SOIL_BORING_POINT")]
    SoilBoringPoint,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TERRAIN")]
    Terrain,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VEGETATION")]
    Vegetation,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGeographicElementTypeEnum, [SoilBoringPoint, Terrain, Vegetation,
    Userdefined, Notdefined]);
support::is!(IfcGeographicElementTypeEnum: IfcGeographicElementTypeEnum);

/// The enumeration `IfcGeometricProjectionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeometricProjectionEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeometricProjectionEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELEVATION_VIEW")]
    ElevationView,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GRAPH_VIEW")]
    GraphView,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MODEL_VIEW")]
    ModelView,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLAN_VIEW")]
    PlanView,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REFLECTED_PLAN_VIEW")]
    ReflectedPlanView,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SECTION_VIEW")]
    SectionView,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SKETCH_VIEW")]
    SketchView,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGeometricProjectionEnum, [ElevationView, GraphView, ModelView, PlanView,
    ReflectedPlanView, SectionView, SketchView, Userdefined, Notdefined]);
support::is!(IfcGeometricProjectionEnum: IfcGeometricProjectionEnum);

/// The enumeration `IfcGeotechnicalStratumTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeotechnicalStratumTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeotechnicalStratumTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SOLID")]
    Solid,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VOID")]
    Void,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WATER")]
    Water,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGeotechnicalStratumTypeEnum, [Solid, Void, Water, Userdefined,
    Notdefined]);
support::is!(IfcGeotechnicalStratumTypeEnum: IfcGeotechnicalStratumTypeEnum);

/// The enumeration `IfcGlobalOrLocalEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGlobalOrLocalEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGlobalOrLocalEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GLOBAL_COORDS")]
    GlobalCoords,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOCAL_COORDS")]
    LocalCoords,
}
support::enumeration!(IfcGlobalOrLocalEnum, [GlobalCoords, LocalCoords]);
support::is!(IfcGlobalOrLocalEnum: IfcGlobalOrLocalEnum);

/// The enumeration `IfcGridTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGridTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGridTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IRREGULAR")]
    Irregular,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RADIAL")]
    Radial,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RECTANGULAR")]
    Rectangular,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRIANGULAR")]
    Triangular,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGridTypeEnum, [Irregular, Radial, Rectangular, Triangular, Userdefined,
    Notdefined]);
support::is!(IfcGridTypeEnum: IfcGridTypeEnum);

/// A point, curve or surface in a loose bag of geometry.
///
/// The select `IfcGeometricSetSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeometricSetSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcGeometricSetSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCurve(IfcCurve<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPoint(IfcPoint<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSurface(IfcSurface<'m>),
}
support::select!(IfcGeometricSetSelect<'m>, [IfcCurve, IfcPoint, IfcSurface], []);
support::is!(IfcGeometricSetSelect<'_>: IfcGeometricSetSelect<'_>);

/// The select `IfcGridPlacementDirectionSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGridPlacementDirectionSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcGridPlacementDirectionSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDirection(IfcDirection<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcVirtualGridIntersection(IfcVirtualGridIntersection<'m>),
}
support::select!(IfcGridPlacementDirectionSelect<'m>, [IfcDirection, IfcVirtualGridIntersection],
    []);
support::is!(IfcGridPlacementDirectionSelect<'_>: IfcGridPlacementDirectionSelect<'_>);

/// The enumeration `IfcGasTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGasTerminalTypeEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGasTerminalTypeEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "GASAPPLIANCE")]
    Gasappliance,
    /// Versions: `IFC2X3`.
    #[doc(alias = "GASBOOSTER")]
    Gasbooster,
    /// Versions: `IFC2X3`.
    #[doc(alias = "GASBURNER")]
    Gasburner,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGasTerminalTypeEnum, [Gasappliance, Gasbooster, Gasburner, Userdefined,
    Notdefined]);
support::is!(IfcGasTerminalTypeEnum: IfcGasTerminalTypeEnum);
