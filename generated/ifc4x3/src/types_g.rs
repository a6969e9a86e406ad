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

/// The defined type `IfcGloballyUniqueId = STRING(22) FIXED`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcGloballyUniqueId<'m>(pub &'m str);
support::defined!(IfcGloballyUniqueId<'m> = &'m str, String);
support::plain!(IfcGloballyUniqueId<'_>: &str);
support::identifier!(IfcGloballyUniqueId);
support::is!(IfcGloballyUniqueId<'_>: IfcGloballyUniqueId<'_>);

/// The enumeration `IfcGeographicElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeographicElementTypeEnum {
    SoilBoringPoint,
    Terrain,
    Vegetation,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcGeographicElementTypeEnum, [SoilBoringPoint, Terrain, Vegetation,
    Userdefined, Notdefined]);
support::is!(IfcGeographicElementTypeEnum: IfcGeographicElementTypeEnum);

/// The enumeration `IfcGeometricProjectionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeometricProjectionEnum {
    ElevationView,
    GraphView,
    ModelView,
    PlanView,
    ReflectedPlanView,
    SectionView,
    SketchView,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcGeometricProjectionEnum, [ElevationView, GraphView, ModelView, PlanView,
    ReflectedPlanView, SectionView, SketchView, Userdefined, Notdefined]);
support::is!(IfcGeometricProjectionEnum: IfcGeometricProjectionEnum);

/// The enumeration `IfcGeotechnicalStratumTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeotechnicalStratumTypeEnum {
    Solid,
    Void,
    Water,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcGeotechnicalStratumTypeEnum, [Solid, Void, Water, Userdefined,
    Notdefined]);
support::is!(IfcGeotechnicalStratumTypeEnum: IfcGeotechnicalStratumTypeEnum);

/// The enumeration `IfcGlobalOrLocalEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGlobalOrLocalEnum {
    GlobalCoords,
    LocalCoords,
}
support::enumeration!(IfcGlobalOrLocalEnum, [GlobalCoords, LocalCoords]);
support::is!(IfcGlobalOrLocalEnum: IfcGlobalOrLocalEnum);

/// The enumeration `IfcGridTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGridTypeEnum {
    Irregular,
    Radial,
    Rectangular,
    Triangular,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcGridTypeEnum, [Irregular, Radial, Rectangular, Triangular, Userdefined,
    Notdefined]);
support::is!(IfcGridTypeEnum: IfcGridTypeEnum);

/// The select `IfcGeometricSetSelect`. The members of nested selects are variants too.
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcGridPlacementDirectionSelect<'m> {
    IfcDirection(IfcDirection<'m>),
    IfcVirtualGridIntersection(IfcVirtualGridIntersection<'m>),
}
support::select!(IfcGridPlacementDirectionSelect<'m>, [IfcDirection, IfcVirtualGridIntersection],
    []);
support::is!(IfcGridPlacementDirectionSelect<'_>: IfcGridPlacementDirectionSelect<'_>);
