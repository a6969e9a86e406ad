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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifccomplexnumber.htm).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcComplexNumber<'m>(pub rt::List<'m, f64>);
support::defined!(IfcComplexNumber<'m> = rt::List<'m, f64>, Vec<f64>);
support::is!(IfcComplexNumber<'_>: IfcComplexNumber<'_>, IfcMeasureValue<'_>, IfcValue<'_>);

/// A latitude or longitude as a list of integers: degrees, minutes and seconds, with millionths of
/// a second as an optional fourth number.
///
/// The defined type `IfcCompoundPlaneAngleMeasure = LIST [3:4] OF INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifccompoundplaneanglemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcCompoundPlaneAngleMeasure<'m>(pub rt::List<'m, i64>);
support::defined!(IfcCompoundPlaneAngleMeasure<'m> = rt::List<'m, i64>, Vec<i64>);
support::is!(IfcCompoundPlaneAngleMeasure<'_>: IfcCompoundPlaneAngleMeasure<'_>,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

impl IfcCompoundPlaneAngleMeasure<'_> {
    /// The degrees must be from -360 to 359.
    ///
    /// Checks the rule `IfcCompoundPlaneAngleMeasure.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_wr1)
    }

    /// The minutes must be from -60 to 59.
    ///
    /// Checks the rule `IfcCompoundPlaneAngleMeasure.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_wr2)
    }

    /// The seconds must be from -60 to 59.
    ///
    /// Checks the rule `IfcCompoundPlaneAngleMeasure.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_wr3)
    }

    /// All parts of the angle must have the same sign.
    ///
    /// Checks the rule `IfcCompoundPlaneAngleMeasure.WR4`.
    #[doc(alias = "WR4")]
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifccontextdependentmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcContextDependentMeasure(pub f64);
support::defined!(IfcContextDependentMeasure = f64, f64);
support::plain!(IfcContextDependentMeasure: f64);
support::measure!(IfcContextDependentMeasure: f64);
support::is!(IfcContextDependentMeasure: IfcContextDependentMeasure, IfcMeasureValue<'_>,
    IfcValue<'_>);

/// How many of something there are.
///
/// The defined type `IfcCountMeasure = NUMBER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifccountmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCountMeasure(pub f64);
support::defined!(IfcCountMeasure = f64, f64);
support::plain!(IfcCountMeasure: f64);
support::measure!(IfcCountMeasure: f64);
support::is!(IfcCountMeasure: IfcCountMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcCurvatureMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifccurvaturemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCurvatureMeasure(pub f64);
support::defined!(IfcCurvatureMeasure = f64, f64);
support::plain!(IfcCurvatureMeasure: f64);
support::measure!(IfcCurvatureMeasure: f64);
support::is!(IfcCurvatureMeasure: IfcCurvatureMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The enumeration `IfcCableCarrierFittingTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifccablecarrierfittingtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableCarrierFittingTypeEnum {
    #[doc(alias = "BEND")]
    Bend,
    #[doc(alias = "CROSS")]
    Cross,
    #[doc(alias = "REDUCER")]
    Reducer,
    #[doc(alias = "TEE")]
    Tee,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCableCarrierFittingTypeEnum, [Bend, Cross, Reducer, Tee, Userdefined,
    Notdefined]);
support::is!(IfcCableCarrierFittingTypeEnum: IfcCableCarrierFittingTypeEnum);

/// The enumeration `IfcCableCarrierSegmentTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifccablecarriersegmenttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableCarrierSegmentTypeEnum {
    #[doc(alias = "CABLELADDERSEGMENT")]
    Cableladdersegment,
    #[doc(alias = "CABLETRAYSEGMENT")]
    Cabletraysegment,
    #[doc(alias = "CABLETRUNKINGSEGMENT")]
    Cabletrunkingsegment,
    #[doc(alias = "CONDUITSEGMENT")]
    Conduitsegment,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCableCarrierSegmentTypeEnum, [Cableladdersegment, Cabletraysegment,
    Cabletrunkingsegment, Conduitsegment, Userdefined, Notdefined]);
support::is!(IfcCableCarrierSegmentTypeEnum: IfcCableCarrierSegmentTypeEnum);

/// The enumeration `IfcCableSegmentTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifccablesegmenttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableSegmentTypeEnum {
    #[doc(alias = "CABLESEGMENT")]
    Cablesegment,
    #[doc(alias = "CONDUCTORSEGMENT")]
    Conductorsegment,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCableSegmentTypeEnum, [Cablesegment, Conductorsegment, Userdefined,
    Notdefined]);
support::is!(IfcCableSegmentTypeEnum: IfcCableSegmentTypeEnum);

/// The enumeration `IfcChangeActionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcutilityresource/lexical/ifcchangeactionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcChangeActionEnum {
    #[doc(alias = "NOCHANGE")]
    Nochange,
    #[doc(alias = "MODIFIED")]
    Modified,
    #[doc(alias = "ADDED")]
    Added,
    #[doc(alias = "DELETED")]
    Deleted,
    #[doc(alias = "MODIFIEDADDED")]
    Modifiedadded,
    #[doc(alias = "MODIFIEDDELETED")]
    Modifieddeleted,
}
support::enumeration!(IfcChangeActionEnum, [Nochange, Modified, Added, Deleted, Modifiedadded,
    Modifieddeleted]);
support::is!(IfcChangeActionEnum: IfcChangeActionEnum);

/// The enumeration `IfcChillerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcchillertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcChillerTypeEnum {
    #[doc(alias = "AIRCOOLED")]
    Aircooled,
    #[doc(alias = "WATERCOOLED")]
    Watercooled,
    #[doc(alias = "HEATRECOVERY")]
    Heatrecovery,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcChillerTypeEnum, [Aircooled, Watercooled, Heatrecovery, Userdefined,
    Notdefined]);
support::is!(IfcChillerTypeEnum: IfcChillerTypeEnum);

/// The enumeration `IfcCoilTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifccoiltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCoilTypeEnum {
    #[doc(alias = "DXCOOLINGCOIL")]
    Dxcoolingcoil,
    #[doc(alias = "WATERCOOLINGCOIL")]
    Watercoolingcoil,
    #[doc(alias = "STEAMHEATINGCOIL")]
    Steamheatingcoil,
    #[doc(alias = "WATERHEATINGCOIL")]
    Waterheatingcoil,
    #[doc(alias = "ELECTRICHEATINGCOIL")]
    Electricheatingcoil,
    #[doc(alias = "GASHEATINGCOIL")]
    Gasheatingcoil,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCoilTypeEnum, [Dxcoolingcoil, Watercoolingcoil, Steamheatingcoil,
    Waterheatingcoil, Electricheatingcoil, Gasheatingcoil, Userdefined, Notdefined]);
support::is!(IfcCoilTypeEnum: IfcCoilTypeEnum);

/// The enumeration `IfcColumnTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifccolumntypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcColumnTypeEnum {
    #[doc(alias = "COLUMN")]
    Column,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcColumnTypeEnum, [Column, Userdefined, Notdefined]);
support::is!(IfcColumnTypeEnum: IfcColumnTypeEnum);

/// The enumeration `IfcCompressorTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifccompressortypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCompressorTypeEnum {
    #[doc(alias = "DYNAMIC")]
    Dynamic,
    #[doc(alias = "RECIPROCATING")]
    Reciprocating,
    #[doc(alias = "ROTARY")]
    Rotary,
    #[doc(alias = "SCROLL")]
    Scroll,
    #[doc(alias = "TROCHOIDAL")]
    Trochoidal,
    #[doc(alias = "SINGLESTAGE")]
    Singlestage,
    #[doc(alias = "BOOSTER")]
    Booster,
    #[doc(alias = "OPENTYPE")]
    Opentype,
    #[doc(alias = "HERMETIC")]
    Hermetic,
    #[doc(alias = "SEMIHERMETIC")]
    Semihermetic,
    #[doc(alias = "WELDEDSHELLHERMETIC")]
    Weldedshellhermetic,
    #[doc(alias = "ROLLINGPISTON")]
    Rollingpiston,
    #[doc(alias = "ROTARYVANE")]
    Rotaryvane,
    #[doc(alias = "SINGLESCREW")]
    Singlescrew,
    #[doc(alias = "TWINSCREW")]
    Twinscrew,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCompressorTypeEnum, [Dynamic, Reciprocating, Rotary, Scroll, Trochoidal,
    Singlestage, Booster, Opentype, Hermetic, Semihermetic, Weldedshellhermetic, Rollingpiston,
    Rotaryvane, Singlescrew, Twinscrew, Userdefined, Notdefined]);
support::is!(IfcCompressorTypeEnum: IfcCompressorTypeEnum);

/// The enumeration `IfcCondenserTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifccondensertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCondenserTypeEnum {
    #[doc(alias = "WATERCOOLEDSHELLTUBE")]
    Watercooledshelltube,
    #[doc(alias = "WATERCOOLEDSHELLCOIL")]
    Watercooledshellcoil,
    #[doc(alias = "WATERCOOLEDTUBEINTUBE")]
    Watercooledtubeintube,
    #[doc(alias = "WATERCOOLEDBRAZEDPLATE")]
    Watercooledbrazedplate,
    #[doc(alias = "AIRCOOLED")]
    Aircooled,
    #[doc(alias = "EVAPORATIVECOOLED")]
    Evaporativecooled,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCondenserTypeEnum, [Watercooledshelltube, Watercooledshellcoil,
    Watercooledtubeintube, Watercooledbrazedplate, Aircooled, Evaporativecooled, Userdefined,
    Notdefined]);
support::is!(IfcCondenserTypeEnum: IfcCondenserTypeEnum);

/// The enumeration `IfcConnectionTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcconnectiontypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConnectionTypeEnum {
    #[doc(alias = "ATPATH")]
    Atpath,
    #[doc(alias = "ATSTART")]
    Atstart,
    #[doc(alias = "ATEND")]
    Atend,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcConnectionTypeEnum, [Atpath, Atstart, Atend, Notdefined]);
support::is!(IfcConnectionTypeEnum: IfcConnectionTypeEnum);

/// The enumeration `IfcConstraintEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstraintresource/lexical/ifcconstraintenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstraintEnum {
    #[doc(alias = "HARD")]
    Hard,
    #[doc(alias = "SOFT")]
    Soft,
    #[doc(alias = "ADVISORY")]
    Advisory,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcConstraintEnum, [Hard, Soft, Advisory, Userdefined, Notdefined]);
support::is!(IfcConstraintEnum: IfcConstraintEnum);

/// The enumeration `IfcControllerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcbuildingcontrolsdomain/lexical/ifccontrollertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcControllerTypeEnum {
    #[doc(alias = "FLOATING")]
    Floating,
    #[doc(alias = "PROPORTIONAL")]
    Proportional,
    #[doc(alias = "PROPORTIONALINTEGRAL")]
    Proportionalintegral,
    #[doc(alias = "PROPORTIONALINTEGRALDERIVATIVE")]
    Proportionalintegralderivative,
    #[doc(alias = "TIMEDTWOPOSITION")]
    Timedtwoposition,
    #[doc(alias = "TWOPOSITION")]
    Twoposition,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcControllerTypeEnum, [Floating, Proportional, Proportionalintegral,
    Proportionalintegralderivative, Timedtwoposition, Twoposition, Userdefined, Notdefined]);
support::is!(IfcControllerTypeEnum: IfcControllerTypeEnum);

/// The enumeration `IfcCooledBeamTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifccooledbeamtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCooledBeamTypeEnum {
    #[doc(alias = "ACTIVE")]
    Active,
    #[doc(alias = "PASSIVE")]
    Passive,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCooledBeamTypeEnum, [Active, Passive, Userdefined, Notdefined]);
support::is!(IfcCooledBeamTypeEnum: IfcCooledBeamTypeEnum);

/// The enumeration `IfcCoolingTowerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifccoolingtowertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCoolingTowerTypeEnum {
    #[doc(alias = "NATURALDRAFT")]
    Naturaldraft,
    #[doc(alias = "MECHANICALINDUCEDDRAFT")]
    Mechanicalinduceddraft,
    #[doc(alias = "MECHANICALFORCEDDRAFT")]
    Mechanicalforceddraft,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCoolingTowerTypeEnum, [Naturaldraft, Mechanicalinduceddraft,
    Mechanicalforceddraft, Userdefined, Notdefined]);
support::is!(IfcCoolingTowerTypeEnum: IfcCoolingTowerTypeEnum);

/// The enumeration `IfcCostScheduleTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedmgmtelements/lexical/ifccostscheduletypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCostScheduleTypeEnum {
    #[doc(alias = "BUDGET")]
    Budget,
    #[doc(alias = "COSTPLAN")]
    Costplan,
    #[doc(alias = "ESTIMATE")]
    Estimate,
    #[doc(alias = "TENDER")]
    Tender,
    #[doc(alias = "PRICEDBILLOFQUANTITIES")]
    Pricedbillofquantities,
    #[doc(alias = "UNPRICEDBILLOFQUANTITIES")]
    Unpricedbillofquantities,
    #[doc(alias = "SCHEDULEOFRATES")]
    Scheduleofrates,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCostScheduleTypeEnum, [Budget, Costplan, Estimate, Tender,
    Pricedbillofquantities, Unpricedbillofquantities, Scheduleofrates, Userdefined, Notdefined]);
support::is!(IfcCostScheduleTypeEnum: IfcCostScheduleTypeEnum);

/// The enumeration `IfcCoveringTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifccoveringtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCoveringTypeEnum {
    #[doc(alias = "CEILING")]
    Ceiling,
    #[doc(alias = "FLOORING")]
    Flooring,
    #[doc(alias = "CLADDING")]
    Cladding,
    #[doc(alias = "ROOFING")]
    Roofing,
    #[doc(alias = "INSULATION")]
    Insulation,
    #[doc(alias = "MEMBRANE")]
    Membrane,
    #[doc(alias = "SLEEVING")]
    Sleeving,
    #[doc(alias = "WRAPPING")]
    Wrapping,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCoveringTypeEnum, [Ceiling, Flooring, Cladding, Roofing, Insulation,
    Membrane, Sleeving, Wrapping, Userdefined, Notdefined]);
support::is!(IfcCoveringTypeEnum: IfcCoveringTypeEnum);

/// The enumeration `IfcCurrencyEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifccurrencyenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCurrencyEnum {
    #[doc(alias = "AED")]
    Aed,
    #[doc(alias = "AES")]
    Aes,
    #[doc(alias = "ATS")]
    Ats,
    #[doc(alias = "AUD")]
    Aud,
    #[doc(alias = "BBD")]
    Bbd,
    #[doc(alias = "BEG")]
    Beg,
    #[doc(alias = "BGL")]
    Bgl,
    #[doc(alias = "BHD")]
    Bhd,
    #[doc(alias = "BMD")]
    Bmd,
    #[doc(alias = "BND")]
    Bnd,
    #[doc(alias = "BRL")]
    Brl,
    #[doc(alias = "BSD")]
    Bsd,
    #[doc(alias = "BWP")]
    Bwp,
    #[doc(alias = "BZD")]
    Bzd,
    #[doc(alias = "CAD")]
    Cad,
    #[doc(alias = "CBD")]
    Cbd,
    #[doc(alias = "CHF")]
    Chf,
    #[doc(alias = "CLP")]
    Clp,
    #[doc(alias = "CNY")]
    Cny,
    #[doc(alias = "CYS")]
    Cys,
    #[doc(alias = "CZK")]
    Czk,
    #[doc(alias = "DDP")]
    Ddp,
    #[doc(alias = "DEM")]
    Dem,
    #[doc(alias = "DKK")]
    Dkk,
    #[doc(alias = "EGL")]
    Egl,
    #[doc(alias = "EST")]
    Est,
    #[doc(alias = "EUR")]
    Eur,
    #[doc(alias = "FAK")]
    Fak,
    #[doc(alias = "FIM")]
    Fim,
    #[doc(alias = "FJD")]
    Fjd,
    #[doc(alias = "FKP")]
    Fkp,
    #[doc(alias = "FRF")]
    Frf,
    #[doc(alias = "GBP")]
    Gbp,
    #[doc(alias = "GIP")]
    Gip,
    #[doc(alias = "GMD")]
    Gmd,
    #[doc(alias = "GRX")]
    Grx,
    #[doc(alias = "HKD")]
    Hkd,
    #[doc(alias = "HUF")]
    Huf,
    #[doc(alias = "ICK")]
    Ick,
    #[doc(alias = "IDR")]
    Idr,
    #[doc(alias = "ILS")]
    Ils,
    #[doc(alias = "INR")]
    Inr,
    #[doc(alias = "IRP")]
    Irp,
    #[doc(alias = "ITL")]
    Itl,
    #[doc(alias = "JMD")]
    Jmd,
    #[doc(alias = "JOD")]
    Jod,
    #[doc(alias = "JPY")]
    Jpy,
    #[doc(alias = "KES")]
    Kes,
    #[doc(alias = "KRW")]
    Krw,
    #[doc(alias = "KWD")]
    Kwd,
    #[doc(alias = "KYD")]
    Kyd,
    #[doc(alias = "LKR")]
    Lkr,
    #[doc(alias = "LUF")]
    Luf,
    #[doc(alias = "MTL")]
    Mtl,
    #[doc(alias = "MUR")]
    Mur,
    #[doc(alias = "MXN")]
    Mxn,
    #[doc(alias = "MYR")]
    Myr,
    #[doc(alias = "NLG")]
    Nlg,
    #[doc(alias = "NZD")]
    Nzd,
    #[doc(alias = "OMR")]
    Omr,
    #[doc(alias = "PGK")]
    Pgk,
    #[doc(alias = "PHP")]
    Php,
    #[doc(alias = "PKR")]
    Pkr,
    #[doc(alias = "PLN")]
    Pln,
    #[doc(alias = "PTN")]
    Ptn,
    #[doc(alias = "QAR")]
    Qar,
    #[doc(alias = "RUR")]
    Rur,
    #[doc(alias = "SAR")]
    Sar,
    #[doc(alias = "SCR")]
    Scr,
    #[doc(alias = "SEK")]
    Sek,
    #[doc(alias = "SGD")]
    Sgd,
    #[doc(alias = "SKP")]
    Skp,
    #[doc(alias = "THB")]
    Thb,
    #[doc(alias = "TRL")]
    Trl,
    #[doc(alias = "TTD")]
    Ttd,
    #[doc(alias = "TWD")]
    Twd,
    #[doc(alias = "USD")]
    Usd,
    #[doc(alias = "VEB")]
    Veb,
    #[doc(alias = "VND")]
    Vnd,
    #[doc(alias = "XEU")]
    Xeu,
    #[doc(alias = "ZAR")]
    Zar,
    #[doc(alias = "ZWD")]
    Zwd,
    #[doc(alias = "NOK")]
    Nok,
}
support::enumeration!(IfcCurrencyEnum, [Aed, Aes, Ats, Aud, Bbd, Beg, Bgl, Bhd, Bmd, Bnd, Brl, Bsd,
    Bwp, Bzd, Cad, Cbd, Chf, Clp, Cny, Cys, Czk, Ddp, Dem, Dkk, Egl, Est, Eur, Fak, Fim, Fjd, Fkp,
    Frf, Gbp, Gip, Gmd, Grx, Hkd, Huf, Ick, Idr, Ils, Inr, Irp, Itl, Jmd, Jod, Jpy, Kes, Krw, Kwd,
    Kyd, Lkr, Luf, Mtl, Mur, Mxn, Myr, Nlg, Nzd, Omr, Pgk, Php, Pkr, Pln, Ptn, Qar, Rur, Sar, Scr,
    Sek, Sgd, Skp, Thb, Trl, Ttd, Twd, Usd, Veb, Vnd, Xeu, Zar, Zwd, Nok]);
support::is!(IfcCurrencyEnum: IfcCurrencyEnum);

/// The enumeration `IfcCurtainWallTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifccurtainwalltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCurtainWallTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCurtainWallTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcCurtainWallTypeEnum: IfcCurtainWallTypeEnum);

/// The select `IfcCharacterStyleSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifccharacterstyleselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCharacterStyleSelect<'m> {
    IfcTextStyleForDefinedFont(IfcTextStyleForDefinedFont<'m>),
}
support::select!(IfcCharacterStyleSelect<'m>, [IfcTextStyleForDefinedFont], []);
support::is!(IfcCharacterStyleSelect<'_>: IfcCharacterStyleSelect<'_>);

/// The select `IfcClassificationNotationSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcclassificationnotationselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationNotationSelect<'m> {
    IfcClassificationNotation(IfcClassificationNotation<'m>),
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationNotationSelect<'m>, [IfcClassificationNotation,
    IfcClassificationReference], []);
support::is!(IfcClassificationNotationSelect<'_>: IfcClassificationNotationSelect<'_>);

/// A colour given by components or by a standard name.
///
/// The select `IfcColour`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifccolour.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColour<'m> {
    IfcColourSpecification(IfcColourSpecification<'m>),
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
}
support::select!(IfcColour<'m>, [IfcColourSpecification, IfcPreDefinedColour], []);
support::is!(IfcColour<'_>: IfcColour<'_>, IfcFillStyleSelect<'_>, IfcSymbolStyleSelect<'_>);

/// An RGB colour, or a number by which to multiply the base colour.
///
/// The select `IfcColourOrFactor`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifccolourorfactor.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColourOrFactor<'m> {
    IfcColourRgb(IfcColourRgb<'m>),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
}
support::select!(IfcColourOrFactor<'m>, [IfcColourRgb], [IfcNormalisedRatioMeasure]);
support::is!(IfcColourOrFactor<'_>: IfcColourOrFactor<'_>);

/// The select `IfcConditionCriterionSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcfacilitiesmgmtdomain/lexical/ifcconditioncriterionselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcConditionCriterionSelect<'m> {
    IfcLabel(IfcLabel<'m>),
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
}
support::select!(IfcConditionCriterionSelect<'m>, [IfcMeasureWithUnit], [IfcLabel]);
support::is!(IfcConditionCriterionSelect<'_>: IfcConditionCriterionSelect<'_>);

/// The top of a Boolean tree: an operation or a lone primitive.
///
/// The select `IfcCsgSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifccsgselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifccurvefontorscaledcurvefontselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifccurveoredgecurve.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveOrEdgeCurve<'m> {
    IfcBoundedCurve(IfcBoundedCurve<'m>),
    IfcEdgeCurve(IfcEdgeCurve<'m>),
}
support::select!(IfcCurveOrEdgeCurve<'m>, [IfcBoundedCurve, IfcEdgeCurve], []);
support::is!(IfcCurveOrEdgeCurve<'_>: IfcCurveOrEdgeCurve<'_>);

/// The select `IfcCurveStyleFontSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifccurvestylefontselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveStyleFontSelect<'m> {
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
}
support::select!(IfcCurveStyleFontSelect<'m>, [IfcPreDefinedCurveFont, IfcCurveStyleFont], []);
support::is!(IfcCurveStyleFontSelect<'_>: IfcCurveStyleFontSelect<'_>,
    IfcCurveFontOrScaledCurveFontSelect<'_>);
