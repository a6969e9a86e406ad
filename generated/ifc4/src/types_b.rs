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

/// The defined type `IfcBinary = BINARY`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBinary<'m>(pub rt::Bits<'m>);
support::defined!(IfcBinary<'m> = rt::Bits<'m>, rt::Bits<'static>);
support::is!(IfcBinary<'_>: IfcBinary<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcBoolean = BOOLEAN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBoolean(pub bool);
support::defined!(IfcBoolean = bool, bool);
support::plain!(IfcBoolean: bool);
support::is!(IfcBoolean: IfcBoolean, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfRotationalSubgradeReactionSelect, IfcModulusOfSubgradeReactionSelect,
    IfcModulusOfTranslationalSubgradeReactionSelect, IfcRotationalStiffnessSelect,
    IfcSimpleValue<'_>, IfcTranslationalStiffnessSelect, IfcValue<'_>, IfcWarpingStiffnessSelect);

/// The defined type `IfcBoxAlignment = IfcLabel`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBoxAlignment<'m>(pub IfcLabel<'m>);
support::defined!(IfcBoxAlignment<'m> = IfcLabel<'m>, String);
support::plain!(IfcBoxAlignment<'_>: &str);
support::is!(IfcBoxAlignment<'_>: IfcBoxAlignment<'_>, IfcLabel<'_>);

impl IfcBoxAlignment<'_> {
    /// Checks the rule `IfcBoxAlignment.WR1`.
    ///
    /// An alignment must be one of the nine from 'top-left' to 'bottom-right', with 'center' for
    /// the middle.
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
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBSplineCurveForm {
    PolylineForm,
    CircularArc,
    EllipticArc,
    ParabolicArc,
    HyperbolicArc,
    Unspecified,
}
support::enumeration!(IfcBSplineCurveForm, [PolylineForm, CircularArc, EllipticArc, ParabolicArc,
    HyperbolicArc, Unspecified]);
support::is!(IfcBSplineCurveForm: IfcBSplineCurveForm);

/// The enumeration `IfcBSplineSurfaceForm`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBSplineSurfaceForm {
    PlaneSurf,
    CylindricalSurf,
    ConicalSurf,
    SphericalSurf,
    ToroidalSurf,
    SurfOfRevolution,
    RuledSurf,
    GeneralisedCone,
    QuadricSurf,
    SurfOfLinearExtrusion,
    Unspecified,
}
support::enumeration!(IfcBSplineSurfaceForm, [PlaneSurf, CylindricalSurf, ConicalSurf,
    SphericalSurf, ToroidalSurf, SurfOfRevolution, RuledSurf, GeneralisedCone, QuadricSurf,
    SurfOfLinearExtrusion, Unspecified]);
support::is!(IfcBSplineSurfaceForm: IfcBSplineSurfaceForm);

/// The enumeration `IfcBeamTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBeamTypeEnum {
    Beam,
    Joist,
    Hollowcore,
    Lintel,
    Spandrel,
    TBeam,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcBeamTypeEnum, [Beam, Joist, Hollowcore, Lintel, Spandrel, TBeam,
    Userdefined, Notdefined]);
support::is!(IfcBeamTypeEnum: IfcBeamTypeEnum);

/// The enumeration `IfcBenchmarkEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBenchmarkEnum {
    Greaterthan,
    Greaterthanorequalto,
    Lessthan,
    Lessthanorequalto,
    Equalto,
    Notequalto,
    Includes,
    Notincludes,
    Includedin,
    Notincludedin,
}
support::enumeration!(IfcBenchmarkEnum, [Greaterthan, Greaterthanorequalto, Lessthan,
    Lessthanorequalto, Equalto, Notequalto, Includes, Notincludes, Includedin, Notincludedin]);
support::is!(IfcBenchmarkEnum: IfcBenchmarkEnum);

/// The enumeration `IfcBoilerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBoilerTypeEnum {
    Water,
    Steam,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcBoilerTypeEnum, [Water, Steam, Userdefined, Notdefined]);
support::is!(IfcBoilerTypeEnum: IfcBoilerTypeEnum);

/// The enumeration `IfcBooleanOperator`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBooleanOperator {
    Union,
    Intersection,
    Difference,
}
support::enumeration!(IfcBooleanOperator, [Union, Intersection, Difference]);
support::is!(IfcBooleanOperator: IfcBooleanOperator);

/// The enumeration `IfcBuildingElementPartTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingElementPartTypeEnum {
    Insulation,
    Precastpanel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcBuildingElementPartTypeEnum, [Insulation, Precastpanel, Userdefined,
    Notdefined]);
support::is!(IfcBuildingElementPartTypeEnum: IfcBuildingElementPartTypeEnum);

/// The enumeration `IfcBuildingElementProxyTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingElementProxyTypeEnum {
    Complex,
    Element,
    Partial,
    Provisionforvoid,
    Provisionforspace,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcBuildingElementProxyTypeEnum, [Complex, Element, Partial,
    Provisionforvoid, Provisionforspace, Userdefined, Notdefined]);
support::is!(IfcBuildingElementProxyTypeEnum: IfcBuildingElementProxyTypeEnum);

/// The enumeration `IfcBuildingSystemTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingSystemTypeEnum {
    Fenestration,
    Foundation,
    Loadbearing,
    Outershell,
    Shading,
    Transport,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcBuildingSystemTypeEnum, [Fenestration, Foundation, Loadbearing,
    Outershell, Shading, Transport, Userdefined, Notdefined]);
support::is!(IfcBuildingSystemTypeEnum: IfcBuildingSystemTypeEnum);

/// The enumeration `IfcBurnerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBurnerTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcBurnerTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcBurnerTypeEnum: IfcBurnerTypeEnum);

/// The select `IfcBendingParameterSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcBendingParameterSelect {
    IfcLengthMeasure(IfcLengthMeasure),
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
}
support::select!(IfcBendingParameterSelect, [], [IfcLengthMeasure, IfcPlaneAngleMeasure]);
support::is!(IfcBendingParameterSelect: IfcBendingParameterSelect);

/// The select `IfcBooleanOperand`. The members of nested selects are variants too.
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
