// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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

/// True or false, wrapped so that it can be a property's value.
///
/// The defined type `IfcBoolean = BOOLEAN`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcboolean.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBoolean(pub bool);
support::defined!(IfcBoolean = bool, bool);
support::plain!(IfcBoolean: bool);
support::is!(IfcBoolean: IfcBoolean, IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcBoxAlignment = IfcLabel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcboxalignment.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcbsplinecurveform.htm).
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

/// The enumeration `IfcBeamTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcbeamtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBeamTypeEnum {
    #[doc(alias = "BEAM")]
    Beam,
    #[doc(alias = "JOIST")]
    Joist,
    #[doc(alias = "LINTEL")]
    Lintel,
    #[doc(alias = "T_BEAM")]
    TBeam,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBeamTypeEnum, [Beam, Joist, Lintel, TBeam, Userdefined, Notdefined]);
support::is!(IfcBeamTypeEnum: IfcBeamTypeEnum);

/// The enumeration `IfcBenchmarkEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstraintresource/lexical/ifcbenchmarkenum.htm).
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
}
support::enumeration!(IfcBenchmarkEnum, [Greaterthan, Greaterthanorequalto, Lessthan,
    Lessthanorequalto, Equalto, Notequalto]);
support::is!(IfcBenchmarkEnum: IfcBenchmarkEnum);

/// The enumeration `IfcBoilerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcboilertypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcbooleanoperator.htm).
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

/// The enumeration `IfcBuildingElementProxyTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcbuildingelementproxytypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingElementProxyTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcBuildingElementProxyTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcBuildingElementProxyTypeEnum: IfcBuildingElementProxyTypeEnum);

/// Any solid that can be united with, intersected with or cut from another.
///
/// The select `IfcBooleanOperand`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcbooleanoperand.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcBooleanOperand<'m> {
    IfcSolidModel(IfcSolidModel<'m>),
    IfcHalfSpaceSolid(IfcHalfSpaceSolid<'m>),
    IfcBooleanResult(IfcBooleanResult<'m>),
    IfcCsgPrimitive3D(IfcCsgPrimitive3D<'m>),
}
support::select!(IfcBooleanOperand<'m>, [IfcSolidModel, IfcHalfSpaceSolid, IfcBooleanResult,
    IfcCsgPrimitive3D], []);
support::is!(IfcBooleanOperand<'_>: IfcBooleanOperand<'_>);
