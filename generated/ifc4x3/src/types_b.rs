// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBinary<'m>(pub rt::Bits<'m>);
support::defined!(IfcBinary<'m> = rt::Bits<'m>, rt::Bits<'static>);
support::is!(IfcBinary<'_>: IfcBinary<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// True or false, wrapped so that it can be a property's value.
///
/// The defined type `IfcBoolean = BOOLEAN`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoolean.htm).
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBoxAlignment<'m>(pub IfcLabel<'m>);
support::defined!(IfcBoxAlignment<'m> = IfcLabel<'m>, String);
support::plain!(IfcBoxAlignment<'_>: &str);
support::is!(IfcBoxAlignment<'_>: IfcBoxAlignment<'_>, IfcLabel<'_>);

impl IfcBoxAlignment<'_> {
    /// An alignment must be one of the nine from 'top-left' to 'bottom-right', with 'center' for the
    /// middle.
    ///
    /// Checks the rule `IfcBoxAlignment.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_box_alignment_wr1)
    }
}

/// An alignment must be one of the nine from 'top-left' to 'bottom-right', with 'center' for
/// the middle.
pub(super) fn ifc_box_alignment_wr1(this: &Maybe<String>) -> Logical {
    this.is_among([
        "top-left",
        "top-middle",
        "top-right",
        "middle-left",
        "center",
        "middle-right",
        "bottom-left",
        "bottom-middle",
        "bottom-right",
    ])
}

/// The enumeration `IfcBSplineCurveForm`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBSplineCurveForm.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBSplineCurveForm {
    #[doc(alias = "CIRCULAR_ARC")]
    CircularArc,
    #[doc(alias = "ELLIPTIC_ARC")]
    EllipticArc,
    #[doc(alias = "HYPERBOLIC_ARC")]
    HyperbolicArc,
    #[doc(alias = "PARABOLIC_ARC")]
    ParabolicArc,
    #[doc(alias = "POLYLINE_FORM")]
    PolylineForm,
    #[doc(alias = "UNSPECIFIED")]
    Unspecified,
}
support::enumeration!(IfcBSplineCurveForm, [CircularArc, EllipticArc, HyperbolicArc, ParabolicArc,
    PolylineForm, Unspecified]);
support::is!(IfcBSplineCurveForm: IfcBSplineCurveForm);

/// The enumeration `IfcBSplineSurfaceForm`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBSplineSurfaceForm.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBSplineSurfaceForm {
    #[doc(alias = "CONICAL_SURF")]
    ConicalSurf,
    #[doc(alias = "CYLINDRICAL_SURF")]
    CylindricalSurf,
    #[doc(alias = "GENERALISED_CONE")]
    GeneralisedCone,
    #[doc(alias = "PLANE_SURF")]
    PlaneSurf,
    #[doc(alias = "QUADRIC_SURF")]
    QuadricSurf,
    #[doc(alias = "RULED_SURF")]
    RuledSurf,
    #[doc(alias = "SPHERICAL_SURF")]
    SphericalSurf,
    #[doc(alias = "SURF_OF_LINEAR_EXTRUSION")]
    SurfOfLinearExtrusion,
    #[doc(alias = "SURF_OF_REVOLUTION")]
    SurfOfRevolution,
    #[doc(alias = "TOROIDAL_SURF")]
    ToroidalSurf,
    #[doc(alias = "UNSPECIFIED")]
    Unspecified,
}
support::enumeration!(IfcBSplineSurfaceForm, [ConicalSurf, CylindricalSurf, GeneralisedCone,
    PlaneSurf, QuadricSurf, RuledSurf, SphericalSurf, SurfOfLinearExtrusion, SurfOfRevolution,
    ToroidalSurf, Unspecified]);
support::is!(IfcBSplineSurfaceForm: IfcBSplineSurfaceForm);

/// The enumeration `IfcBeamTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBeamTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBeamTypeEnum {
    #[doc(alias = "BEAM")]
    Beam,
    #[doc(alias = "CORNICE")]
    Cornice,
    #[doc(alias = "DIAPHRAGM")]
    Diaphragm,
    #[doc(alias = "EDGEBEAM")]
    Edgebeam,
    #[doc(alias = "GIRDER_SEGMENT")]
    GirderSegment,
    #[doc(alias = "HATSTONE")]
    Hatstone,
    #[doc(alias = "HOLLOWCORE")]
    Hollowcore,
    #[doc(alias = "JOIST")]
    Joist,
    #[doc(alias = "LINTEL")]
    Lintel,
    #[doc(alias = "PIERCAP")]
    Piercap,
    #[doc(alias = "SPANDREL")]
    Spandrel,
    #[doc(alias = "T_BEAM")]
    TBeam,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBeamTypeEnum, [Beam, Cornice, Diaphragm, Edgebeam, GirderSegment,
    Hatstone, Hollowcore, Joist, Lintel, Piercap, Spandrel, TBeam, Userdefined, Notdefined]);
support::is!(IfcBeamTypeEnum: IfcBeamTypeEnum);

/// The enumeration `IfcBearingTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBearingTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBearingTypeEnum {
    #[doc(alias = "CYLINDRICAL")]
    Cylindrical,
    #[doc(alias = "DISK")]
    Disk,
    #[doc(alias = "ELASTOMERIC")]
    Elastomeric,
    #[doc(alias = "GUIDE")]
    Guide,
    #[doc(alias = "POT")]
    Pot,
    #[doc(alias = "ROCKER")]
    Rocker,
    #[doc(alias = "ROLLER")]
    Roller,
    #[doc(alias = "SPHERICAL")]
    Spherical,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBearingTypeEnum, [Cylindrical, Disk, Elastomeric, Guide, Pot, Rocker,
    Roller, Spherical, Userdefined, Notdefined]);
support::is!(IfcBearingTypeEnum: IfcBearingTypeEnum);

/// The enumeration `IfcBenchmarkEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBenchmarkEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBenchmarkEnum {
    #[doc(alias = "EQUALTO")]
    Equalto,
    #[doc(alias = "GREATERTHAN")]
    Greaterthan,
    #[doc(alias = "GREATERTHANOREQUALTO")]
    Greaterthanorequalto,
    #[doc(alias = "INCLUDEDIN")]
    Includedin,
    #[doc(alias = "INCLUDES")]
    Includes,
    #[doc(alias = "LESSTHAN")]
    Lessthan,
    #[doc(alias = "LESSTHANOREQUALTO")]
    Lessthanorequalto,
    #[doc(alias = "NOTEQUALTO")]
    Notequalto,
    #[doc(alias = "NOTINCLUDEDIN")]
    Notincludedin,
    #[doc(alias = "NOTINCLUDES")]
    Notincludes,
}
support::enumeration!(IfcBenchmarkEnum, [Equalto, Greaterthan, Greaterthanorequalto, Includedin,
    Includes, Lessthan, Lessthanorequalto, Notequalto, Notincludedin, Notincludes]);
support::is!(IfcBenchmarkEnum: IfcBenchmarkEnum);

/// The enumeration `IfcBoilerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBoilerTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBoilerTypeEnum {
    #[doc(alias = "STEAM")]
    Steam,
    #[doc(alias = "WATER")]
    Water,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBoilerTypeEnum, [Steam, Water, Userdefined, Notdefined]);
support::is!(IfcBoilerTypeEnum: IfcBoilerTypeEnum);

/// The enumeration `IfcBooleanOperator`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBooleanOperator.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBooleanOperator {
    #[doc(alias = "DIFFERENCE")]
    Difference,
    #[doc(alias = "INTERSECTION")]
    Intersection,
    #[doc(alias = "UNION")]
    Union,
}
support::enumeration!(IfcBooleanOperator, [Difference, Intersection, Union]);
support::is!(IfcBooleanOperator: IfcBooleanOperator);

/// The enumeration `IfcBridgePartTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBridgePartTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBridgePartTypeEnum {
    #[doc(alias = "ABUTMENT")]
    Abutment,
    #[doc(alias = "DECK")]
    Deck,
    #[doc(alias = "DECK_SEGMENT")]
    DeckSegment,
    #[doc(alias = "FOUNDATION")]
    Foundation,
    #[doc(alias = "PIER")]
    Pier,
    #[doc(alias = "PIER_SEGMENT")]
    PierSegment,
    #[doc(alias = "PYLON")]
    Pylon,
    #[doc(alias = "SUBSTRUCTURE")]
    Substructure,
    #[doc(alias = "SUPERSTRUCTURE")]
    Superstructure,
    #[doc(alias = "SURFACESTRUCTURE")]
    Surfacestructure,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBridgePartTypeEnum, [Abutment, Deck, DeckSegment, Foundation, Pier,
    PierSegment, Pylon, Substructure, Superstructure, Surfacestructure, Userdefined, Notdefined]);
support::is!(IfcBridgePartTypeEnum: IfcBridgePartTypeEnum);

/// The enumeration `IfcBridgeTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBridgeTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBridgeTypeEnum {
    #[doc(alias = "ARCHED")]
    Arched,
    #[doc(alias = "CABLE_STAYED")]
    CableStayed,
    #[doc(alias = "CANTILEVER")]
    Cantilever,
    #[doc(alias = "CULVERT")]
    Culvert,
    #[doc(alias = "FRAMEWORK")]
    Framework,
    #[doc(alias = "GIRDER")]
    Girder,
    #[doc(alias = "SUSPENSION")]
    Suspension,
    #[doc(alias = "TRUSS")]
    Truss,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBridgeTypeEnum, [Arched, CableStayed, Cantilever, Culvert, Framework,
    Girder, Suspension, Truss, Userdefined, Notdefined]);
support::is!(IfcBridgeTypeEnum: IfcBridgeTypeEnum);

/// The enumeration `IfcBuildingElementPartTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementPartTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingElementPartTypeEnum {
    #[doc(alias = "APRON")]
    Apron,
    #[doc(alias = "ARMOURUNIT")]
    Armourunit,
    #[doc(alias = "INSULATION")]
    Insulation,
    #[doc(alias = "PRECASTPANEL")]
    Precastpanel,
    #[doc(alias = "SAFETYCAGE")]
    Safetycage,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBuildingElementPartTypeEnum, [Apron, Armourunit, Insulation, Precastpanel,
    Safetycage, Userdefined, Notdefined]);
support::is!(IfcBuildingElementPartTypeEnum: IfcBuildingElementPartTypeEnum);

/// The enumeration `IfcBuildingElementProxyTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingElementProxyTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingElementProxyTypeEnum {
    #[doc(alias = "COMPLEX")]
    Complex,
    #[doc(alias = "ELEMENT")]
    Element,
    #[doc(alias = "PARTIAL")]
    Partial,
    #[doc(alias = "PROVISIONFORSPACE")]
    Provisionforspace,
    #[doc(alias = "PROVISIONFORVOID")]
    Provisionforvoid,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBuildingElementProxyTypeEnum, [Complex, Element, Partial,
    Provisionforspace, Provisionforvoid, Userdefined, Notdefined]);
support::is!(IfcBuildingElementProxyTypeEnum: IfcBuildingElementProxyTypeEnum);

/// The enumeration `IfcBuildingSystemTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuildingSystemTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingSystemTypeEnum {
    #[doc(alias = "FENESTRATION")]
    Fenestration,
    #[doc(alias = "FOUNDATION")]
    Foundation,
    #[doc(alias = "LOADBEARING")]
    Loadbearing,
    #[doc(alias = "OUTERSHELL")]
    Outershell,
    #[doc(alias = "SHADING")]
    Shading,
    #[doc(alias = "TRANSPORT")]
    Transport,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBuildingSystemTypeEnum, [Fenestration, Foundation, Loadbearing,
    Outershell, Shading, Transport, Userdefined, Notdefined]);
support::is!(IfcBuildingSystemTypeEnum: IfcBuildingSystemTypeEnum);

/// The enumeration `IfcBuiltSystemTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBuiltSystemTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuiltSystemTypeEnum {
    #[doc(alias = "EROSIONPREVENTION")]
    Erosionprevention,
    #[doc(alias = "FENESTRATION")]
    Fenestration,
    #[doc(alias = "FOUNDATION")]
    Foundation,
    #[doc(alias = "LOADBEARING")]
    Loadbearing,
    #[doc(alias = "MOORING")]
    Mooring,
    #[doc(alias = "OUTERSHELL")]
    Outershell,
    #[doc(alias = "PRESTRESSING")]
    Prestressing,
    #[doc(alias = "RAILWAYLINE")]
    Railwayline,
    #[doc(alias = "RAILWAYTRACK")]
    Railwaytrack,
    #[doc(alias = "REINFORCING")]
    Reinforcing,
    #[doc(alias = "SHADING")]
    Shading,
    #[doc(alias = "TRACKCIRCUIT")]
    Trackcircuit,
    #[doc(alias = "TRANSPORT")]
    Transport,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBuiltSystemTypeEnum, [Erosionprevention, Fenestration, Foundation,
    Loadbearing, Mooring, Outershell, Prestressing, Railwayline, Railwaytrack, Reinforcing,
    Shading, Trackcircuit, Transport, Userdefined, Notdefined]);
support::is!(IfcBuiltSystemTypeEnum: IfcBuiltSystemTypeEnum);

/// The enumeration `IfcBurnerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBurnerTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBurnerTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBurnerTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcBurnerTypeEnum: IfcBurnerTypeEnum);

/// The select `IfcBendingParameterSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBendingParameterSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcBendingParameterSelect {
    IfcLengthMeasure(IfcLengthMeasure),
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
}
support::select!(IfcBendingParameterSelect, [], [IfcLengthMeasure, IfcPlaneAngleMeasure]);
support::is!(IfcBendingParameterSelect: IfcBendingParameterSelect);

/// Any solid that can be united with, intersected with or cut from another.
///
/// The select `IfcBooleanOperand`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBooleanOperand.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcBooleanOperand<'m> {
    IfcBooleanResult(IfcBooleanResult<'m>),
    IfcCsgPrimitive3D(IfcCsgPrimitive3D<'m>),
    IfcHalfSpaceSolid(IfcHalfSpaceSolid<'m>),
    IfcSolidModel(IfcSolidModel<'m>),
    IfcTessellatedFaceSet(IfcTessellatedFaceSet<'m>),
}
support::select!(IfcBooleanOperand<'m>, [IfcBooleanResult, IfcCsgPrimitive3D, IfcHalfSpaceSolid,
    IfcSolidModel, IfcTessellatedFaceSet], []);
support::is!(IfcBooleanOperand<'_>: IfcBooleanOperand<'_>);
