// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter B.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// Raw bits, such as an embedded image.
///
/// The defined type `IfcBinary = BINARY`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBinary.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBinary<'m>(pub rt::Bits<'m>);
support::defined!(IfcBinary<'m> = rt::Bits<'m>, rt::Bits<'static>);
support::is!(IfcBinary<'_>: IfcBinary<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// True or false, wrapped so that it can be a property's value.
///
/// The defined type `IfcBoolean = BOOLEAN`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoolean.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBoolean(pub bool);
support::defined!(IfcBoolean = bool, bool);
support::plain!(IfcBoolean: bool);
support::is!(IfcBoolean: IfcBoolean, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfRotationalSubgradeReactionSelect, IfcModulusOfSubgradeReactionSelect,
    IfcModulusOfTranslationalSubgradeReactionSelect, IfcRotationalStiffnessSelect,
    IfcSimpleValue<'_>, IfcTranslationalStiffnessSelect, IfcValue<'_>, IfcWarpingStiffnessSelect);

/// The defined type `IfcBoxAlignment = IfcLabel`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoxAlignment.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBoxAlignment<'m>(pub IfcLabel<'m>);
support::defined!(IfcBoxAlignment<'m> = IfcLabel<'m>, String);
support::plain!(IfcBoxAlignment<'_>: &str);
support::is!(IfcBoxAlignment<'_>: IfcBoxAlignment<'_>, IfcLabel<'_>);

/// The enumeration `IfcBSplineCurveForm`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBSplineCurveForm.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBSplineCurveForm {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CIRCULAR_ARC")]
    CircularArc,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELLIPTIC_ARC")]
    EllipticArc,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HYPERBOLIC_ARC")]
    HyperbolicArc,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PARABOLIC_ARC")]
    ParabolicArc,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POLYLINE_FORM")]
    PolylineForm,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UNSPECIFIED")]
    Unspecified,
}
support::enumeration!(IfcBSplineCurveForm, [CircularArc, EllipticArc, HyperbolicArc, ParabolicArc,
    PolylineForm, Unspecified]);
support::is!(IfcBSplineCurveForm: IfcBSplineCurveForm);

/// The enumeration `IfcBSplineSurfaceForm`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBSplineSurfaceForm.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBSplineSurfaceForm {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONICAL_SURF")]
    ConicalSurf,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CYLINDRICAL_SURF")]
    CylindricalSurf,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GENERALISED_CONE")]
    GeneralisedCone,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLANE_SURF")]
    PlaneSurf,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "QUADRIC_SURF")]
    QuadricSurf,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RULED_SURF")]
    RuledSurf,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPHERICAL_SURF")]
    SphericalSurf,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SURF_OF_LINEAR_EXTRUSION")]
    SurfOfLinearExtrusion,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SURF_OF_REVOLUTION")]
    SurfOfRevolution,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TOROIDAL_SURF")]
    ToroidalSurf,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UNSPECIFIED")]
    Unspecified,
}
support::enumeration!(IfcBSplineSurfaceForm, [ConicalSurf, CylindricalSurf, GeneralisedCone,
    PlaneSurf, QuadricSurf, RuledSurf, SphericalSurf, SurfOfLinearExtrusion, SurfOfRevolution,
    ToroidalSurf, Unspecified]);
support::is!(IfcBSplineSurfaceForm: IfcBSplineSurfaceForm);

/// The enumeration `IfcBeamTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBeamTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBeamTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BEAM")]
    Beam,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CORNICE")]
    Cornice,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DIAPHRAGM")]
    Diaphragm,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EDGEBEAM")]
    Edgebeam,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GIRDER_SEGMENT")]
    GirderSegment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HATSTONE")]
    Hatstone,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HOLLOWCORE")]
    Hollowcore,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "JOIST")]
    Joist,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LINTEL")]
    Lintel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PIERCAP")]
    Piercap,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPANDREL")]
    Spandrel,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "T_BEAM")]
    TBeam,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBeamTypeEnum, [Beam, Cornice, Diaphragm, Edgebeam, GirderSegment,
    Hatstone, Hollowcore, Joist, Lintel, Piercap, Spandrel, TBeam, Userdefined, Notdefined]);
support::is!(IfcBeamTypeEnum: IfcBeamTypeEnum);

/// The enumeration `IfcBearingTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBearingTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBearingTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CYLINDRICAL")]
    Cylindrical,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DISK")]
    Disk,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ELASTOMERIC")]
    Elastomeric,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GUIDE")]
    Guide,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "POT")]
    Pot,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ROCKER")]
    Rocker,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ROLLER")]
    Roller,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SPHERICAL")]
    Spherical,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBearingTypeEnum, [Cylindrical, Disk, Elastomeric, Guide, Pot, Rocker,
    Roller, Spherical, Userdefined, Notdefined]);
support::is!(IfcBearingTypeEnum: IfcBearingTypeEnum);

/// The enumeration `IfcBenchmarkEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBenchmarkEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBenchmarkEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EQUALTO")]
    Equalto,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GREATERTHAN")]
    Greaterthan,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GREATERTHANOREQUALTO")]
    Greaterthanorequalto,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INCLUDEDIN")]
    Includedin,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INCLUDES")]
    Includes,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LESSTHAN")]
    Lessthan,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LESSTHANOREQUALTO")]
    Lessthanorequalto,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTEQUALTO")]
    Notequalto,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTINCLUDEDIN")]
    Notincludedin,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTINCLUDES")]
    Notincludes,
}
support::enumeration!(IfcBenchmarkEnum, [Equalto, Greaterthan, Greaterthanorequalto, Includedin,
    Includes, Lessthan, Lessthanorequalto, Notequalto, Notincludedin, Notincludes]);
support::is!(IfcBenchmarkEnum: IfcBenchmarkEnum);

/// The enumeration `IfcBoilerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoilerTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBoilerTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STEAM")]
    Steam,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATER")]
    Water,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBoilerTypeEnum, [Steam, Water, Userdefined, Notdefined]);
support::is!(IfcBoilerTypeEnum: IfcBoilerTypeEnum);

/// The enumeration `IfcBooleanOperator`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBooleanOperator.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBooleanOperator {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIFFERENCE")]
    Difference,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INTERSECTION")]
    Intersection,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UNION")]
    Union,
}
support::enumeration!(IfcBooleanOperator, [Difference, Intersection, Union]);
support::is!(IfcBooleanOperator: IfcBooleanOperator);

/// The enumeration `IfcBridgePartTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBridgePartTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBridgePartTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ABUTMENT")]
    Abutment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DECK")]
    Deck,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DECK_SEGMENT")]
    DeckSegment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FOUNDATION")]
    Foundation,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PIER")]
    Pier,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PIER_SEGMENT")]
    PierSegment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PYLON")]
    Pylon,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUBSTRUCTURE")]
    Substructure,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUPERSTRUCTURE")]
    Superstructure,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SURFACESTRUCTURE")]
    Surfacestructure,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBridgePartTypeEnum, [Abutment, Deck, DeckSegment, Foundation, Pier,
    PierSegment, Pylon, Substructure, Superstructure, Surfacestructure, Userdefined, Notdefined]);
support::is!(IfcBridgePartTypeEnum: IfcBridgePartTypeEnum);

/// The enumeration `IfcBridgeTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBridgeTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBridgeTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ARCHED")]
    Arched,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CABLE_STAYED")]
    CableStayed,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CANTILEVER")]
    Cantilever,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CULVERT")]
    Culvert,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FRAMEWORK")]
    Framework,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GIRDER")]
    Girder,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUSPENSION")]
    Suspension,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRUSS")]
    Truss,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBridgeTypeEnum, [Arched, CableStayed, Cantilever, Culvert, Framework,
    Girder, Suspension, Truss, Userdefined, Notdefined]);
support::is!(IfcBridgeTypeEnum: IfcBridgeTypeEnum);

/// The enumeration `IfcBuildingElementPartTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementPartTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingElementPartTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "APRON")]
    Apron,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ARMOURUNIT")]
    Armourunit,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INSULATION")]
    Insulation,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PRECASTPANEL")]
    Precastpanel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SAFETYCAGE")]
    Safetycage,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBuildingElementPartTypeEnum, [Apron, Armourunit, Insulation, Precastpanel,
    Safetycage, Userdefined, Notdefined]);
support::is!(IfcBuildingElementPartTypeEnum: IfcBuildingElementPartTypeEnum);

/// The enumeration `IfcBuildingElementProxyTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementProxyTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingElementProxyTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPLEX")]
    Complex,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELEMENT")]
    Element,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PARTIAL")]
    Partial,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PROVISIONFORSPACE")]
    Provisionforspace,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PROVISIONFORVOID")]
    Provisionforvoid,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBuildingElementProxyTypeEnum, [Complex, Element, Partial,
    Provisionforspace, Provisionforvoid, Userdefined, Notdefined]);
support::is!(IfcBuildingElementProxyTypeEnum: IfcBuildingElementProxyTypeEnum);

/// The enumeration `IfcBuildingSystemTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingSystemTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingSystemTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FENESTRATION")]
    Fenestration,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FOUNDATION")]
    Foundation,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOADBEARING")]
    Loadbearing,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OUTERSHELL")]
    Outershell,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHADING")]
    Shading,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRANSPORT")]
    Transport,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBuildingSystemTypeEnum, [Fenestration, Foundation, Loadbearing,
    Outershell, Shading, Transport, Userdefined, Notdefined]);
support::is!(IfcBuildingSystemTypeEnum: IfcBuildingSystemTypeEnum);

/// The enumeration `IfcBuiltSystemTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuiltSystemTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuiltSystemTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EROSIONPREVENTION")]
    Erosionprevention,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FENESTRATION")]
    Fenestration,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FOUNDATION")]
    Foundation,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LOADBEARING")]
    Loadbearing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MOORING")]
    Mooring,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OUTERSHELL")]
    Outershell,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PRESTRESSING")]
    Prestressing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAILWAYLINE")]
    Railwayline,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAILWAYTRACK")]
    Railwaytrack,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "REINFORCING")]
    Reinforcing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SHADING")]
    Shading,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRACKCIRCUIT")]
    Trackcircuit,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRANSPORT")]
    Transport,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBuiltSystemTypeEnum, [Erosionprevention, Fenestration, Foundation,
    Loadbearing, Mooring, Outershell, Prestressing, Railwayline, Railwaytrack, Reinforcing,
    Shading, Trackcircuit, Transport, Userdefined, Notdefined]);
support::is!(IfcBuiltSystemTypeEnum: IfcBuiltSystemTypeEnum);

/// The enumeration `IfcBurnerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBurnerTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBurnerTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBurnerTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcBurnerTypeEnum: IfcBurnerTypeEnum);

/// The select `IfcBendingParameterSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBendingParameterSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcBendingParameterSelect {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
}
support::select!(IfcBendingParameterSelect, [], [IfcLengthMeasure, IfcPlaneAngleMeasure]);
support::is!(IfcBendingParameterSelect: IfcBendingParameterSelect);

/// Any solid that can be united with, intersected with or cut from another.
///
/// The select `IfcBooleanOperand`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBooleanOperand.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcBooleanOperand<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcBooleanResult(IfcBooleanResult<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCsgPrimitive3D(IfcCsgPrimitive3D<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcHalfSpaceSolid(IfcHalfSpaceSolid<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSolidModel(IfcSolidModel<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTessellatedFaceSet(IfcTessellatedFaceSet<'m>),
}
support::select!(IfcBooleanOperand<'m>, [IfcBooleanResult, IfcCsgPrimitive3D, IfcHalfSpaceSolid,
    IfcSolidModel, IfcTessellatedFaceSet], []);
support::is!(IfcBooleanOperand<'_>: IfcBooleanOperand<'_>);
