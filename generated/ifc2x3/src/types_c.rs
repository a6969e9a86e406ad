// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcComplexNumber = ARRAY [1:2] OF REAL`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcComplexNumber<'m>(pub rt::List<'m, f64>);
support::defined!(IfcComplexNumber<'m> = rt::List<'m, f64>, Vec<f64>);
support::is!(IfcComplexNumber<'_>: IfcComplexNumber<'_>, IfcMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcCompoundPlaneAngleMeasure = LIST [3:4] OF INTEGER`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcCompoundPlaneAngleMeasure<'m>(pub rt::List<'m, i64>);
support::defined!(IfcCompoundPlaneAngleMeasure<'m> = rt::List<'m, i64>, Vec<i64>);
support::is!(IfcCompoundPlaneAngleMeasure<'_>: IfcCompoundPlaneAngleMeasure<'_>,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

impl IfcCompoundPlaneAngleMeasure<'_> {
    /// Checks the rule `IfcCompoundPlaneAngleMeasure.WR1`.
    ///
    /// The degrees must be from -360 to 359.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_wr1)
    }

    /// Checks the rule `IfcCompoundPlaneAngleMeasure.WR2`.
    ///
    /// The minutes must be from -60 to 59.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_wr2)
    }

    /// Checks the rule `IfcCompoundPlaneAngleMeasure.WR3`.
    ///
    /// The seconds must be from -60 to 59.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_wr3)
    }

    /// Checks the rule `IfcCompoundPlaneAngleMeasure.WR4`.
    ///
    /// All parts of the angle must have the same sign.
    #[inline]
    pub fn check_wr4(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_wr4)
    }
}

/// The degrees must be from -360 to 359.
pub(super) fn ifc_compound_plane_angle_measure_wr1(this: &Maybe<Vec<i64>>) -> Logical {
    this.at(1).at_least_and_below(-360, 360)
}

/// The minutes must be from -60 to 59.
pub(super) fn ifc_compound_plane_angle_measure_wr2(this: &Maybe<Vec<i64>>) -> Logical {
    this.at(2).at_least_and_below(-60, 60)
}

/// The seconds must be from -60 to 59.
pub(super) fn ifc_compound_plane_angle_measure_wr3(this: &Maybe<Vec<i64>>) -> Logical {
    this.at(3).at_least_and_below(-60, 60)
}

/// All parts of the angle must have the same sign.
pub(super) fn ifc_compound_plane_angle_measure_wr4(this: &Maybe<Vec<i64>>) -> Logical {
    (this.at(1).at_least(0) & this.at(2).at_least(0) & this.at(3).at_least(0))
        | (this.at(1).at_most(0) & this.at(2).at_most(0) & this.at(3).at_most(0))
}

/// The defined type `IfcContextDependentMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcContextDependentMeasure(pub f64);
support::defined!(IfcContextDependentMeasure = f64, f64);
support::plain!(IfcContextDependentMeasure: f64);
support::measure!(IfcContextDependentMeasure: f64);
support::is!(IfcContextDependentMeasure: IfcContextDependentMeasure, IfcMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcCountMeasure = NUMBER`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCountMeasure(pub f64);
support::defined!(IfcCountMeasure = f64, f64);
support::plain!(IfcCountMeasure: f64);
support::measure!(IfcCountMeasure: f64);
support::is!(IfcCountMeasure: IfcCountMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcCurvatureMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCurvatureMeasure(pub f64);
support::defined!(IfcCurvatureMeasure = f64, f64);
support::plain!(IfcCurvatureMeasure: f64);
support::measure!(IfcCurvatureMeasure: f64);
support::is!(IfcCurvatureMeasure: IfcCurvatureMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The enumeration `IfcCableCarrierFittingTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableCarrierFittingTypeEnum {
    Bend,
    Cross,
    Reducer,
    Tee,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCableCarrierFittingTypeEnum, [Bend, Cross, Reducer, Tee, Userdefined,
    Notdefined]);
support::is!(IfcCableCarrierFittingTypeEnum: IfcCableCarrierFittingTypeEnum);

/// The enumeration `IfcCableCarrierSegmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableCarrierSegmentTypeEnum {
    Cableladdersegment,
    Cabletraysegment,
    Cabletrunkingsegment,
    Conduitsegment,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCableCarrierSegmentTypeEnum, [Cableladdersegment, Cabletraysegment,
    Cabletrunkingsegment, Conduitsegment, Userdefined, Notdefined]);
support::is!(IfcCableCarrierSegmentTypeEnum: IfcCableCarrierSegmentTypeEnum);

/// The enumeration `IfcCableSegmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableSegmentTypeEnum {
    Cablesegment,
    Conductorsegment,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCableSegmentTypeEnum, [Cablesegment, Conductorsegment, Userdefined,
    Notdefined]);
support::is!(IfcCableSegmentTypeEnum: IfcCableSegmentTypeEnum);

/// The enumeration `IfcChangeActionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcChangeActionEnum {
    Nochange,
    Modified,
    Added,
    Deleted,
    Modifiedadded,
    Modifieddeleted,
}
support::enumeration!(IfcChangeActionEnum, [Nochange, Modified, Added, Deleted, Modifiedadded,
    Modifieddeleted]);
support::is!(IfcChangeActionEnum: IfcChangeActionEnum);

/// The enumeration `IfcChillerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcChillerTypeEnum {
    Aircooled,
    Watercooled,
    Heatrecovery,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcChillerTypeEnum, [Aircooled, Watercooled, Heatrecovery, Userdefined,
    Notdefined]);
support::is!(IfcChillerTypeEnum: IfcChillerTypeEnum);

/// The enumeration `IfcCoilTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCoilTypeEnum {
    Dxcoolingcoil,
    Watercoolingcoil,
    Steamheatingcoil,
    Waterheatingcoil,
    Electricheatingcoil,
    Gasheatingcoil,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCoilTypeEnum, [Dxcoolingcoil, Watercoolingcoil, Steamheatingcoil,
    Waterheatingcoil, Electricheatingcoil, Gasheatingcoil, Userdefined, Notdefined]);
support::is!(IfcCoilTypeEnum: IfcCoilTypeEnum);

/// The enumeration `IfcColumnTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcColumnTypeEnum {
    Column,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcColumnTypeEnum, [Column, Userdefined, Notdefined]);
support::is!(IfcColumnTypeEnum: IfcColumnTypeEnum);

/// The enumeration `IfcCompressorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCompressorTypeEnum {
    Dynamic,
    Reciprocating,
    Rotary,
    Scroll,
    Trochoidal,
    Singlestage,
    Booster,
    Opentype,
    Hermetic,
    Semihermetic,
    Weldedshellhermetic,
    Rollingpiston,
    Rotaryvane,
    Singlescrew,
    Twinscrew,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCompressorTypeEnum, [Dynamic, Reciprocating, Rotary, Scroll, Trochoidal,
    Singlestage, Booster, Opentype, Hermetic, Semihermetic, Weldedshellhermetic, Rollingpiston,
    Rotaryvane, Singlescrew, Twinscrew, Userdefined, Notdefined]);
support::is!(IfcCompressorTypeEnum: IfcCompressorTypeEnum);

/// The enumeration `IfcCondenserTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCondenserTypeEnum {
    Watercooledshelltube,
    Watercooledshellcoil,
    Watercooledtubeintube,
    Watercooledbrazedplate,
    Aircooled,
    Evaporativecooled,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCondenserTypeEnum, [Watercooledshelltube, Watercooledshellcoil,
    Watercooledtubeintube, Watercooledbrazedplate, Aircooled, Evaporativecooled, Userdefined,
    Notdefined]);
support::is!(IfcCondenserTypeEnum: IfcCondenserTypeEnum);

/// The enumeration `IfcConnectionTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConnectionTypeEnum {
    Atpath,
    Atstart,
    Atend,
    Notdefined,
}
support::enumeration!(IfcConnectionTypeEnum, [Atpath, Atstart, Atend, Notdefined]);
support::is!(IfcConnectionTypeEnum: IfcConnectionTypeEnum);

/// The enumeration `IfcConstraintEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstraintEnum {
    Hard,
    Soft,
    Advisory,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcConstraintEnum, [Hard, Soft, Advisory, Userdefined, Notdefined]);
support::is!(IfcConstraintEnum: IfcConstraintEnum);

/// The enumeration `IfcControllerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcControllerTypeEnum {
    Floating,
    Proportional,
    Proportionalintegral,
    Proportionalintegralderivative,
    Timedtwoposition,
    Twoposition,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcControllerTypeEnum, [Floating, Proportional, Proportionalintegral,
    Proportionalintegralderivative, Timedtwoposition, Twoposition, Userdefined, Notdefined]);
support::is!(IfcControllerTypeEnum: IfcControllerTypeEnum);

/// The enumeration `IfcCooledBeamTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCooledBeamTypeEnum {
    Active,
    Passive,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCooledBeamTypeEnum, [Active, Passive, Userdefined, Notdefined]);
support::is!(IfcCooledBeamTypeEnum: IfcCooledBeamTypeEnum);

/// The enumeration `IfcCoolingTowerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCoolingTowerTypeEnum {
    Naturaldraft,
    Mechanicalinduceddraft,
    Mechanicalforceddraft,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCoolingTowerTypeEnum, [Naturaldraft, Mechanicalinduceddraft,
    Mechanicalforceddraft, Userdefined, Notdefined]);
support::is!(IfcCoolingTowerTypeEnum: IfcCoolingTowerTypeEnum);

/// The enumeration `IfcCostScheduleTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCostScheduleTypeEnum {
    Budget,
    Costplan,
    Estimate,
    Tender,
    Pricedbillofquantities,
    Unpricedbillofquantities,
    Scheduleofrates,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCostScheduleTypeEnum, [Budget, Costplan, Estimate, Tender,
    Pricedbillofquantities, Unpricedbillofquantities, Scheduleofrates, Userdefined, Notdefined]);
support::is!(IfcCostScheduleTypeEnum: IfcCostScheduleTypeEnum);

/// The enumeration `IfcCoveringTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCoveringTypeEnum {
    Ceiling,
    Flooring,
    Cladding,
    Roofing,
    Insulation,
    Membrane,
    Sleeving,
    Wrapping,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCoveringTypeEnum, [Ceiling, Flooring, Cladding, Roofing, Insulation,
    Membrane, Sleeving, Wrapping, Userdefined, Notdefined]);
support::is!(IfcCoveringTypeEnum: IfcCoveringTypeEnum);

/// The enumeration `IfcCurrencyEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCurrencyEnum {
    Aed,
    Aes,
    Ats,
    Aud,
    Bbd,
    Beg,
    Bgl,
    Bhd,
    Bmd,
    Bnd,
    Brl,
    Bsd,
    Bwp,
    Bzd,
    Cad,
    Cbd,
    Chf,
    Clp,
    Cny,
    Cys,
    Czk,
    Ddp,
    Dem,
    Dkk,
    Egl,
    Est,
    Eur,
    Fak,
    Fim,
    Fjd,
    Fkp,
    Frf,
    Gbp,
    Gip,
    Gmd,
    Grx,
    Hkd,
    Huf,
    Ick,
    Idr,
    Ils,
    Inr,
    Irp,
    Itl,
    Jmd,
    Jod,
    Jpy,
    Kes,
    Krw,
    Kwd,
    Kyd,
    Lkr,
    Luf,
    Mtl,
    Mur,
    Mxn,
    Myr,
    Nlg,
    Nzd,
    Omr,
    Pgk,
    Php,
    Pkr,
    Pln,
    Ptn,
    Qar,
    Rur,
    Sar,
    Scr,
    Sek,
    Sgd,
    Skp,
    Thb,
    Trl,
    Ttd,
    Twd,
    Usd,
    Veb,
    Vnd,
    Xeu,
    Zar,
    Zwd,
    Nok,
}
support::enumeration!(IfcCurrencyEnum, [Aed, Aes, Ats, Aud, Bbd, Beg, Bgl, Bhd, Bmd, Bnd, Brl, Bsd,
    Bwp, Bzd, Cad, Cbd, Chf, Clp, Cny, Cys, Czk, Ddp, Dem, Dkk, Egl, Est, Eur, Fak, Fim, Fjd, Fkp,
    Frf, Gbp, Gip, Gmd, Grx, Hkd, Huf, Ick, Idr, Ils, Inr, Irp, Itl, Jmd, Jod, Jpy, Kes, Krw, Kwd,
    Kyd, Lkr, Luf, Mtl, Mur, Mxn, Myr, Nlg, Nzd, Omr, Pgk, Php, Pkr, Pln, Ptn, Qar, Rur, Sar, Scr,
    Sek, Sgd, Skp, Thb, Trl, Ttd, Twd, Usd, Veb, Vnd, Xeu, Zar, Zwd, Nok]);
support::is!(IfcCurrencyEnum: IfcCurrencyEnum);

/// The enumeration `IfcCurtainWallTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCurtainWallTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCurtainWallTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcCurtainWallTypeEnum: IfcCurtainWallTypeEnum);

/// The select `IfcCharacterStyleSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCharacterStyleSelect<'m> {
    IfcTextStyleForDefinedFont(IfcTextStyleForDefinedFont<'m>),
}
support::select!(IfcCharacterStyleSelect<'m>, [IfcTextStyleForDefinedFont], []);
support::is!(IfcCharacterStyleSelect<'_>: IfcCharacterStyleSelect<'_>);

/// The select `IfcClassificationNotationSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationNotationSelect<'m> {
    IfcClassificationNotation(IfcClassificationNotation<'m>),
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationNotationSelect<'m>, [IfcClassificationNotation,
    IfcClassificationReference], []);
support::is!(IfcClassificationNotationSelect<'_>: IfcClassificationNotationSelect<'_>);

/// The select `IfcColour`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColour<'m> {
    IfcColourSpecification(IfcColourSpecification<'m>),
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
}
support::select!(IfcColour<'m>, [IfcColourSpecification, IfcPreDefinedColour], []);
support::is!(IfcColour<'_>: IfcColour<'_>, IfcFillStyleSelect<'_>, IfcSymbolStyleSelect<'_>);

/// The select `IfcColourOrFactor`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColourOrFactor<'m> {
    IfcColourRgb(IfcColourRgb<'m>),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
}
support::select!(IfcColourOrFactor<'m>, [IfcColourRgb], [IfcNormalisedRatioMeasure]);
support::is!(IfcColourOrFactor<'_>: IfcColourOrFactor<'_>);

/// The select `IfcConditionCriterionSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcConditionCriterionSelect<'m> {
    IfcLabel(IfcLabel<'m>),
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
}
support::select!(IfcConditionCriterionSelect<'m>, [IfcMeasureWithUnit], [IfcLabel]);
support::is!(IfcConditionCriterionSelect<'_>: IfcConditionCriterionSelect<'_>);

/// The select `IfcCsgSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCsgSelect<'m> {
    IfcBooleanResult(IfcBooleanResult<'m>),
    IfcCsgPrimitive3D(IfcCsgPrimitive3D<'m>),
}
support::select!(IfcCsgSelect<'m>, [IfcBooleanResult, IfcCsgPrimitive3D], []);
support::is!(IfcCsgSelect<'_>: IfcCsgSelect<'_>);

/// The select `IfcCurveFontOrScaledCurveFontSelect`. The members of nested selects are variants
/// too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveFontOrScaledCurveFontSelect<'m> {
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
    IfcCurveStyleFontAndScaling(IfcCurveStyleFontAndScaling<'m>),
}
support::select!(IfcCurveFontOrScaledCurveFontSelect<'m>, [IfcPreDefinedCurveFont,
    IfcCurveStyleFont, IfcCurveStyleFontAndScaling], []);
support::is!(IfcCurveFontOrScaledCurveFontSelect<'_>: IfcCurveFontOrScaledCurveFontSelect<'_>);

/// The select `IfcCurveOrEdgeCurve`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveOrEdgeCurve<'m> {
    IfcBoundedCurve(IfcBoundedCurve<'m>),
    IfcEdgeCurve(IfcEdgeCurve<'m>),
}
support::select!(IfcCurveOrEdgeCurve<'m>, [IfcBoundedCurve, IfcEdgeCurve], []);
support::is!(IfcCurveOrEdgeCurve<'_>: IfcCurveOrEdgeCurve<'_>);

/// The select `IfcCurveStyleFontSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveStyleFontSelect<'m> {
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
}
support::select!(IfcCurveStyleFontSelect<'m>, [IfcPreDefinedCurveFont, IfcCurveStyleFont], []);
support::is!(IfcCurveStyleFontSelect<'_>: IfcCurveStyleFontSelect<'_>,
    IfcCurveFontOrScaledCurveFontSelect<'_>);
