// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcbinary.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBinary<'m>(pub rt::Bits<'m>);
support::defined!(IfcBinary<'m> = rt::Bits<'m>, rt::Bits<'static>);
support::is!(IfcBinary<'_>: IfcBinary<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// True or false, wrapped so that it can be a property's value.
///
/// The defined type `IfcBoolean = BOOLEAN`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcboolean.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBoolean(pub bool);
support::defined!(IfcBoolean = bool, bool);
support::plain!(IfcBoolean: bool);
support::is!(IfcBoolean: IfcBoolean, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfRotationalSubgradeReactionSelect, IfcModulusOfSubgradeReactionSelect,
    IfcModulusOfTranslationalSubgradeReactionSelect, IfcRotationalStiffnessSelect,
    IfcSimpleValue<'_>, IfcTranslationalStiffnessSelect, IfcValue<'_>, IfcWarpingStiffnessSelect);

/// The defined type `IfcBoxAlignment = IfcLabel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationdefinitionresource/lexical/ifcboxalignment.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcbsplinecurveform.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBSplineCurveForm {
    #[doc(alias = "POLYLINE_FORM")]
    PolylineForm,
    #[doc(alias = "CIRCULAR_ARC")]
    CircularArc,
    #[doc(alias = "ELLIPTIC_ARC")]
    EllipticArc,
    #[doc(alias = "PARABOLIC_ARC")]
    ParabolicArc,
    #[doc(alias = "HYPERBOLIC_ARC")]
    HyperbolicArc,
    #[doc(alias = "UNSPECIFIED")]
    Unspecified,
}
support::enumeration!(IfcBSplineCurveForm, [PolylineForm, CircularArc, EllipticArc, ParabolicArc,
    HyperbolicArc, Unspecified]);
support::is!(IfcBSplineCurveForm: IfcBSplineCurveForm);

/// The enumeration `IfcBSplineSurfaceForm`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcbsplinesurfaceform.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBSplineSurfaceForm {
    #[doc(alias = "PLANE_SURF")]
    PlaneSurf,
    #[doc(alias = "CYLINDRICAL_SURF")]
    CylindricalSurf,
    #[doc(alias = "CONICAL_SURF")]
    ConicalSurf,
    #[doc(alias = "SPHERICAL_SURF")]
    SphericalSurf,
    #[doc(alias = "TOROIDAL_SURF")]
    ToroidalSurf,
    #[doc(alias = "SURF_OF_REVOLUTION")]
    SurfOfRevolution,
    #[doc(alias = "RULED_SURF")]
    RuledSurf,
    #[doc(alias = "GENERALISED_CONE")]
    GeneralisedCone,
    #[doc(alias = "QUADRIC_SURF")]
    QuadricSurf,
    #[doc(alias = "SURF_OF_LINEAR_EXTRUSION")]
    SurfOfLinearExtrusion,
    #[doc(alias = "UNSPECIFIED")]
    Unspecified,
}
support::enumeration!(IfcBSplineSurfaceForm, [PlaneSurf, CylindricalSurf, ConicalSurf,
    SphericalSurf, ToroidalSurf, SurfOfRevolution, RuledSurf, GeneralisedCone, QuadricSurf,
    SurfOfLinearExtrusion, Unspecified]);
support::is!(IfcBSplineSurfaceForm: IfcBSplineSurfaceForm);

/// The enumeration `IfcBeamTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcbeamtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBeamTypeEnum {
    #[doc(alias = "BEAM")]
    Beam,
    #[doc(alias = "JOIST")]
    Joist,
    #[doc(alias = "HOLLOWCORE")]
    Hollowcore,
    #[doc(alias = "LINTEL")]
    Lintel,
    #[doc(alias = "SPANDREL")]
    Spandrel,
    #[doc(alias = "T_BEAM")]
    TBeam,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBeamTypeEnum, [Beam, Joist, Hollowcore, Lintel, Spandrel, TBeam,
    Userdefined, Notdefined]);
support::is!(IfcBeamTypeEnum: IfcBeamTypeEnum);

/// The enumeration `IfcBenchmarkEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstraintresource/lexical/ifcbenchmarkenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBenchmarkEnum {
    #[doc(alias = "GREATERTHAN")]
    Greaterthan,
    #[doc(alias = "GREATERTHANOREQUALTO")]
    Greaterthanorequalto,
    #[doc(alias = "LESSTHAN")]
    Lessthan,
    #[doc(alias = "LESSTHANOREQUALTO")]
    Lessthanorequalto,
    #[doc(alias = "EQUALTO")]
    Equalto,
    #[doc(alias = "NOTEQUALTO")]
    Notequalto,
    #[doc(alias = "INCLUDES")]
    Includes,
    #[doc(alias = "NOTINCLUDES")]
    Notincludes,
    #[doc(alias = "INCLUDEDIN")]
    Includedin,
    #[doc(alias = "NOTINCLUDEDIN")]
    Notincludedin,
}
support::enumeration!(IfcBenchmarkEnum, [Greaterthan, Greaterthanorequalto, Lessthan,
    Lessthanorequalto, Equalto, Notequalto, Includes, Notincludes, Includedin, Notincludedin]);
support::is!(IfcBenchmarkEnum: IfcBenchmarkEnum);

/// The enumeration `IfcBoilerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcboilertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBoilerTypeEnum {
    #[doc(alias = "WATER")]
    Water,
    #[doc(alias = "STEAM")]
    Steam,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBoilerTypeEnum, [Water, Steam, Userdefined, Notdefined]);
support::is!(IfcBoilerTypeEnum: IfcBoilerTypeEnum);

/// The enumeration `IfcBooleanOperator`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcbooleanoperator.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBooleanOperator {
    #[doc(alias = "UNION")]
    Union,
    #[doc(alias = "INTERSECTION")]
    Intersection,
    #[doc(alias = "DIFFERENCE")]
    Difference,
}
support::enumeration!(IfcBooleanOperator, [Union, Intersection, Difference]);
support::is!(IfcBooleanOperator: IfcBooleanOperator);

/// The enumeration `IfcBuildingElementPartTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedcomponentelements/lexical/ifcbuildingelementparttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingElementPartTypeEnum {
    #[doc(alias = "INSULATION")]
    Insulation,
    #[doc(alias = "PRECASTPANEL")]
    Precastpanel,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBuildingElementPartTypeEnum, [Insulation, Precastpanel, Userdefined,
    Notdefined]);
support::is!(IfcBuildingElementPartTypeEnum: IfcBuildingElementPartTypeEnum);

/// The enumeration `IfcBuildingElementProxyTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcbuildingelementproxytypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingElementProxyTypeEnum {
    #[doc(alias = "COMPLEX")]
    Complex,
    #[doc(alias = "ELEMENT")]
    Element,
    #[doc(alias = "PARTIAL")]
    Partial,
    #[doc(alias = "PROVISIONFORVOID")]
    Provisionforvoid,
    #[doc(alias = "PROVISIONFORSPACE")]
    Provisionforspace,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBuildingElementProxyTypeEnum, [Complex, Element, Partial,
    Provisionforvoid, Provisionforspace, Userdefined, Notdefined]);
support::is!(IfcBuildingElementProxyTypeEnum: IfcBuildingElementProxyTypeEnum);

/// The enumeration `IfcBuildingSystemTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcbuildingsystemtypeenum.htm).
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

/// The enumeration `IfcBurnerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcburnertypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcbendingparameterselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcbooleanoperand.htm).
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
