// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGloballyUniqueId.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcGloballyUniqueId<'m>(pub &'m str);
support::defined!(IfcGloballyUniqueId<'m> = &'m str, String);
support::plain!(IfcGloballyUniqueId<'_>: &str);
support::identifier!(IfcGloballyUniqueId);
support::is!(IfcGloballyUniqueId<'_>: IfcGloballyUniqueId<'_>);

/// The enumeration `IfcGeographicElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeographicElementTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeographicElementTypeEnum {
    #[doc(alias = "SOIL_BORING_POINT")]
    SoilBoringPoint,
    #[doc(alias = "TERRAIN")]
    Terrain,
    #[doc(alias = "VEGETATION")]
    Vegetation,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGeographicElementTypeEnum, [SoilBoringPoint, Terrain, Vegetation,
    Userdefined, Notdefined]);
support::is!(IfcGeographicElementTypeEnum: IfcGeographicElementTypeEnum);

/// The enumeration `IfcGeometricProjectionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeometricProjectionEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeometricProjectionEnum {
    #[doc(alias = "ELEVATION_VIEW")]
    ElevationView,
    #[doc(alias = "GRAPH_VIEW")]
    GraphView,
    #[doc(alias = "MODEL_VIEW")]
    ModelView,
    #[doc(alias = "PLAN_VIEW")]
    PlanView,
    #[doc(alias = "REFLECTED_PLAN_VIEW")]
    ReflectedPlanView,
    #[doc(alias = "SECTION_VIEW")]
    SectionView,
    #[doc(alias = "SKETCH_VIEW")]
    SketchView,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGeometricProjectionEnum, [ElevationView, GraphView, ModelView, PlanView,
    ReflectedPlanView, SectionView, SketchView, Userdefined, Notdefined]);
support::is!(IfcGeometricProjectionEnum: IfcGeometricProjectionEnum);

/// The enumeration `IfcGeotechnicalStratumTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGeotechnicalStratumTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeotechnicalStratumTypeEnum {
    #[doc(alias = "SOLID")]
    Solid,
    #[doc(alias = "VOID")]
    Void,
    #[doc(alias = "WATER")]
    Water,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGeotechnicalStratumTypeEnum, [Solid, Void, Water, Userdefined,
    Notdefined]);
support::is!(IfcGeotechnicalStratumTypeEnum: IfcGeotechnicalStratumTypeEnum);

/// The enumeration `IfcGlobalOrLocalEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGlobalOrLocalEnum.htm).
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

/// The enumeration `IfcGridTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGridTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGridTypeEnum {
    #[doc(alias = "IRREGULAR")]
    Irregular,
    #[doc(alias = "RADIAL")]
    Radial,
    #[doc(alias = "RECTANGULAR")]
    Rectangular,
    #[doc(alias = "TRIANGULAR")]
    Triangular,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcGeometricSetSelect<'m> {
    IfcCurve(IfcCurve<'m>),
    IfcPoint(IfcPoint<'m>),
    IfcSurface(IfcSurface<'m>),
}
support::select!(IfcGeometricSetSelect<'m>, [IfcCurve, IfcPoint, IfcSurface], []);
support::is!(IfcGeometricSetSelect<'_>: IfcGeometricSetSelect<'_>);

/// The select `IfcGridPlacementDirectionSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcGridPlacementDirectionSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcGridPlacementDirectionSelect<'m> {
    IfcDirection(IfcDirection<'m>),
    IfcVirtualGridIntersection(IfcVirtualGridIntersection<'m>),
}
support::select!(IfcGridPlacementDirectionSelect<'m>, [IfcDirection, IfcVirtualGridIntersection],
    []);
support::is!(IfcGridPlacementDirectionSelect<'_>: IfcGridPlacementDirectionSelect<'_>);
