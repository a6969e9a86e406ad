// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcutilityresource/lexical/ifcgloballyuniqueid.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcGloballyUniqueId<'m>(pub &'m str);
support::defined!(IfcGloballyUniqueId<'m> = &'m str, String);
support::plain!(IfcGloballyUniqueId<'_>: &str);
support::identifier!(IfcGloballyUniqueId);
support::is!(IfcGloballyUniqueId<'_>: IfcGloballyUniqueId<'_>);

/// The enumeration `IfcGeographicElementTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcgeographicelementtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeographicElementTypeEnum {
    #[doc(alias = "TERRAIN")]
    Terrain,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGeographicElementTypeEnum, [Terrain, Userdefined, Notdefined]);
support::is!(IfcGeographicElementTypeEnum: IfcGeographicElementTypeEnum);

/// The enumeration `IfcGeometricProjectionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcgeometricprojectionenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcglobalorlocalenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcgridtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGridTypeEnum {
    #[doc(alias = "RECTANGULAR")]
    Rectangular,
    #[doc(alias = "RADIAL")]
    Radial,
    #[doc(alias = "TRIANGULAR")]
    Triangular,
    #[doc(alias = "IRREGULAR")]
    Irregular,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcGridTypeEnum, [Rectangular, Radial, Triangular, Irregular, Userdefined,
    Notdefined]);
support::is!(IfcGridTypeEnum: IfcGridTypeEnum);

/// A point, curve or surface in a loose bag of geometry.
///
/// The select `IfcGeometricSetSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcgeometricsetselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricconstraintresource/lexical/ifcgridplacementdirectionselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcGridPlacementDirectionSelect<'m> {
    IfcDirection(IfcDirection<'m>),
    IfcVirtualGridIntersection(IfcVirtualGridIntersection<'m>),
}
support::select!(IfcGridPlacementDirectionSelect<'m>, [IfcDirection, IfcVirtualGridIntersection],
    []);
support::is!(IfcGridPlacementDirectionSelect<'_>: IfcGridPlacementDirectionSelect<'_>);
