// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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

/// The defined type `IfcCardinalPointReference = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmaterialresource/lexical/ifccardinalpointreference.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcCardinalPointReference(pub i64);
support::defined!(IfcCardinalPointReference = i64, i64);
support::plain!(IfcCardinalPointReference: i64);
support::measure!(IfcCardinalPointReference: i64);
support::is!(IfcCardinalPointReference: IfcCardinalPointReference);

impl IfcCardinalPointReference {
    /// The value must be greater than zero.
    ///
    /// Checks the rule `IfcCardinalPointReference.GreaterThanZero`.
    #[doc(alias = "GreaterThanZero")]
    #[inline]
    pub fn check_greater_than_zero(&self) -> rt::Outcome {
        support::check_value(self, ifc_cardinal_point_reference_greater_than_zero)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_cardinal_point_reference_greater_than_zero(
    this: &Maybe<i64>,
) -> Logical {
    this.greater(0)
}

/// The defined type `IfcComplexNumber = ARRAY [1:2] OF REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifccomplexnumber.htm).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcComplexNumber<'m>(pub rt::List<'m, f64>);
support::defined!(IfcComplexNumber<'m> = rt::List<'m, f64>, Vec<f64>);
support::is!(IfcComplexNumber<'_>: IfcComplexNumber<'_>, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A latitude or longitude as a list of integers: degrees, minutes and seconds, with millionths of
/// a second as an optional fourth number.
///
/// The defined type `IfcCompoundPlaneAngleMeasure = LIST [3:4] OF INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifccompoundplaneanglemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcCompoundPlaneAngleMeasure<'m>(pub rt::List<'m, i64>);
support::defined!(IfcCompoundPlaneAngleMeasure<'m> = rt::List<'m, i64>, Vec<i64>);
support::is!(IfcCompoundPlaneAngleMeasure<'_>: IfcCompoundPlaneAngleMeasure<'_>,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

impl IfcCompoundPlaneAngleMeasure<'_> {
    /// The minutes must be from -59 to 59.
    ///
    /// Checks the rule `IfcCompoundPlaneAngleMeasure.MinutesInRange`.
    #[doc(alias = "MinutesInRange")]
    #[inline]
    pub fn check_minutes_in_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_minutes_in_range)
    }

    /// The seconds must be from -59 to 59.
    ///
    /// Checks the rule `IfcCompoundPlaneAngleMeasure.SecondsInRange`.
    #[doc(alias = "SecondsInRange")]
    #[inline]
    pub fn check_seconds_in_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_seconds_in_range)
    }

    /// The millionths must make less than one second.
    ///
    /// Checks the rule `IfcCompoundPlaneAngleMeasure.MicrosecondsInRange`.
    #[doc(alias = "MicrosecondsInRange")]
    #[inline]
    pub fn check_microseconds_in_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_microseconds_in_range)
    }

    /// All parts of the angle must have the same sign.
    ///
    /// Checks the rule `IfcCompoundPlaneAngleMeasure.ConsistentSign`.
    #[doc(alias = "ConsistentSign")]
    #[inline]
    pub fn check_consistent_sign(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_consistent_sign)
    }
}

/// The minutes must be from -59 to 59.
pub(super) fn ifc_compound_plane_angle_measure_minutes_in_range(
    this: &Maybe<Vec<i64>>,
) -> Logical {
    this.at(2).abs().less(60)
}

/// The seconds must be from -59 to 59.
pub(super) fn ifc_compound_plane_angle_measure_seconds_in_range(
    this: &Maybe<Vec<i64>>,
) -> Logical {
    this.at(3).abs().less(60)
}

/// The millionths must make less than one second.
pub(super) fn ifc_compound_plane_angle_measure_microseconds_in_range(
    this: &Maybe<Vec<i64>>,
) -> Logical {
    this.sizeof().equals(3).or(|| this.at(4).abs().less(1000000))
}

/// All parts of the angle must have the same sign.
pub(super) fn ifc_compound_plane_angle_measure_consistent_sign(
    this: &Maybe<Vec<i64>>,
) -> Logical {
    (this.at(1).at_least(0) & this.at(2).at_least(0) & this.at(3).at_least(0)
        & (this.sizeof().equals(3) | this.at(4).at_least(0)))
        | (this.at(1).at_most(0) & this.at(2).at_most(0) & this.at(3).at_most(0)
            & (this.sizeof().equals(3) | this.at(4).at_most(0)))
}

/// The defined type `IfcContextDependentMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifccontextdependentmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcContextDependentMeasure(pub f64);
support::defined!(IfcContextDependentMeasure = f64, f64);
support::plain!(IfcContextDependentMeasure: f64);
support::measure!(IfcContextDependentMeasure: f64);
support::is!(IfcContextDependentMeasure: IfcContextDependentMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// How many of something there are.
///
/// The defined type `IfcCountMeasure = NUMBER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifccountmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCountMeasure(pub f64);
support::defined!(IfcCountMeasure = f64, f64);
support::plain!(IfcCountMeasure: f64);
support::measure!(IfcCountMeasure: f64);
support::is!(IfcCountMeasure: IfcCountMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcCurvatureMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifccurvaturemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCurvatureMeasure(pub f64);
support::defined!(IfcCurvatureMeasure = f64, f64);
support::plain!(IfcCurvatureMeasure: f64);
support::measure!(IfcCurvatureMeasure: f64);
support::is!(IfcCurvatureMeasure: IfcCurvatureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcCableCarrierFittingTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifccablecarrierfittingtypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifccablecarriersegmenttypeenum.htm).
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

/// The enumeration `IfcCableFittingTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifccablefittingtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableFittingTypeEnum {
    #[doc(alias = "CONNECTOR")]
    Connector,
    #[doc(alias = "ENTRY")]
    Entry,
    #[doc(alias = "EXIT")]
    Exit,
    #[doc(alias = "JUNCTION")]
    Junction,
    #[doc(alias = "TRANSITION")]
    Transition,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCableFittingTypeEnum, [Connector, Entry, Exit, Junction, Transition,
    Userdefined, Notdefined]);
support::is!(IfcCableFittingTypeEnum: IfcCableFittingTypeEnum);

/// The enumeration `IfcCableSegmentTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifccablesegmenttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableSegmentTypeEnum {
    #[doc(alias = "BUSBARSEGMENT")]
    Busbarsegment,
    #[doc(alias = "CABLESEGMENT")]
    Cablesegment,
    #[doc(alias = "CONDUCTORSEGMENT")]
    Conductorsegment,
    #[doc(alias = "CORESEGMENT")]
    Coresegment,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCableSegmentTypeEnum, [Busbarsegment, Cablesegment, Conductorsegment,
    Coresegment, Userdefined, Notdefined]);
support::is!(IfcCableSegmentTypeEnum: IfcCableSegmentTypeEnum);

/// The enumeration `IfcChangeActionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcutilityresource/lexical/ifcchangeactionenum.htm).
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
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcChangeActionEnum, [Nochange, Modified, Added, Deleted, Notdefined]);
support::is!(IfcChangeActionEnum: IfcChangeActionEnum);

/// The enumeration `IfcChillerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcchillertypeenum.htm).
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

/// The enumeration `IfcChimneyTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcchimneytypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcChimneyTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcChimneyTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcChimneyTypeEnum: IfcChimneyTypeEnum);

/// The enumeration `IfcCoilTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifccoiltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCoilTypeEnum {
    #[doc(alias = "DXCOOLINGCOIL")]
    Dxcoolingcoil,
    #[doc(alias = "ELECTRICHEATINGCOIL")]
    Electricheatingcoil,
    #[doc(alias = "GASHEATINGCOIL")]
    Gasheatingcoil,
    #[doc(alias = "HYDRONICCOIL")]
    Hydroniccoil,
    #[doc(alias = "STEAMHEATINGCOIL")]
    Steamheatingcoil,
    #[doc(alias = "WATERCOOLINGCOIL")]
    Watercoolingcoil,
    #[doc(alias = "WATERHEATINGCOIL")]
    Waterheatingcoil,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCoilTypeEnum, [Dxcoolingcoil, Electricheatingcoil, Gasheatingcoil,
    Hydroniccoil, Steamheatingcoil, Watercoolingcoil, Waterheatingcoil, Userdefined, Notdefined]);
support::is!(IfcCoilTypeEnum: IfcCoilTypeEnum);

/// The enumeration `IfcColumnTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifccolumntypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcColumnTypeEnum {
    #[doc(alias = "COLUMN")]
    Column,
    #[doc(alias = "PILASTER")]
    Pilaster,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcColumnTypeEnum, [Column, Pilaster, Userdefined, Notdefined]);
support::is!(IfcColumnTypeEnum: IfcColumnTypeEnum);

/// The enumeration `IfcCommunicationsApplianceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifccommunicationsappliancetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCommunicationsApplianceTypeEnum {
    #[doc(alias = "ANTENNA")]
    Antenna,
    #[doc(alias = "COMPUTER")]
    Computer,
    #[doc(alias = "FAX")]
    Fax,
    #[doc(alias = "GATEWAY")]
    Gateway,
    #[doc(alias = "MODEM")]
    Modem,
    #[doc(alias = "NETWORKAPPLIANCE")]
    Networkappliance,
    #[doc(alias = "NETWORKBRIDGE")]
    Networkbridge,
    #[doc(alias = "NETWORKHUB")]
    Networkhub,
    #[doc(alias = "PRINTER")]
    Printer,
    #[doc(alias = "REPEATER")]
    Repeater,
    #[doc(alias = "ROUTER")]
    Router,
    #[doc(alias = "SCANNER")]
    Scanner,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCommunicationsApplianceTypeEnum, [Antenna, Computer, Fax, Gateway, Modem,
    Networkappliance, Networkbridge, Networkhub, Printer, Repeater, Router, Scanner, Userdefined,
    Notdefined]);
support::is!(IfcCommunicationsApplianceTypeEnum: IfcCommunicationsApplianceTypeEnum);

/// The enumeration `IfcComplexPropertyTemplateTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifccomplexpropertytemplatetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcComplexPropertyTemplateTypeEnum {
    #[doc(alias = "P_COMPLEX")]
    PComplex,
    #[doc(alias = "Q_COMPLEX")]
    QComplex,
}
support::enumeration!(IfcComplexPropertyTemplateTypeEnum, [PComplex, QComplex]);
support::is!(IfcComplexPropertyTemplateTypeEnum: IfcComplexPropertyTemplateTypeEnum);

/// The enumeration `IfcCompressorTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifccompressortypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifccondensertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCondenserTypeEnum {
    #[doc(alias = "AIRCOOLED")]
    Aircooled,
    #[doc(alias = "EVAPORATIVECOOLED")]
    Evaporativecooled,
    #[doc(alias = "WATERCOOLED")]
    Watercooled,
    #[doc(alias = "WATERCOOLEDBRAZEDPLATE")]
    Watercooledbrazedplate,
    #[doc(alias = "WATERCOOLEDSHELLCOIL")]
    Watercooledshellcoil,
    #[doc(alias = "WATERCOOLEDSHELLTUBE")]
    Watercooledshelltube,
    #[doc(alias = "WATERCOOLEDTUBEINTUBE")]
    Watercooledtubeintube,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCondenserTypeEnum, [Aircooled, Evaporativecooled, Watercooled,
    Watercooledbrazedplate, Watercooledshellcoil, Watercooledshelltube, Watercooledtubeintube,
    Userdefined, Notdefined]);
support::is!(IfcCondenserTypeEnum: IfcCondenserTypeEnum);

/// The enumeration `IfcConnectionTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcconnectiontypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstraintresource/lexical/ifcconstraintenum.htm).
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

/// The enumeration `IfcConstructionEquipmentResourceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstructionmgmtdomain/lexical/ifcconstructionequipmentresourcetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstructionEquipmentResourceTypeEnum {
    #[doc(alias = "DEMOLISHING")]
    Demolishing,
    #[doc(alias = "EARTHMOVING")]
    Earthmoving,
    #[doc(alias = "ERECTING")]
    Erecting,
    #[doc(alias = "HEATING")]
    Heating,
    #[doc(alias = "LIGHTING")]
    Lighting,
    #[doc(alias = "PAVING")]
    Paving,
    #[doc(alias = "PUMPING")]
    Pumping,
    #[doc(alias = "TRANSPORTING")]
    Transporting,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcConstructionEquipmentResourceTypeEnum, [Demolishing, Earthmoving,
    Erecting, Heating, Lighting, Paving, Pumping, Transporting, Userdefined, Notdefined]);
support::is!(IfcConstructionEquipmentResourceTypeEnum: IfcConstructionEquipmentResourceTypeEnum);

/// The enumeration `IfcConstructionMaterialResourceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstructionmgmtdomain/lexical/ifcconstructionmaterialresourcetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstructionMaterialResourceTypeEnum {
    #[doc(alias = "AGGREGATES")]
    Aggregates,
    #[doc(alias = "CONCRETE")]
    Concrete,
    #[doc(alias = "DRYWALL")]
    Drywall,
    #[doc(alias = "FUEL")]
    Fuel,
    #[doc(alias = "GYPSUM")]
    Gypsum,
    #[doc(alias = "MASONRY")]
    Masonry,
    #[doc(alias = "METAL")]
    Metal,
    #[doc(alias = "PLASTIC")]
    Plastic,
    #[doc(alias = "WOOD")]
    Wood,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
}
support::enumeration!(IfcConstructionMaterialResourceTypeEnum, [Aggregates, Concrete, Drywall,
    Fuel, Gypsum, Masonry, Metal, Plastic, Wood, Notdefined, Userdefined]);
support::is!(IfcConstructionMaterialResourceTypeEnum: IfcConstructionMaterialResourceTypeEnum);

/// The enumeration `IfcConstructionProductResourceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstructionmgmtdomain/lexical/ifcconstructionproductresourcetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstructionProductResourceTypeEnum {
    #[doc(alias = "ASSEMBLY")]
    Assembly,
    #[doc(alias = "FORMWORK")]
    Formwork,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcConstructionProductResourceTypeEnum, [Assembly, Formwork, Userdefined,
    Notdefined]);
support::is!(IfcConstructionProductResourceTypeEnum: IfcConstructionProductResourceTypeEnum);

/// The enumeration `IfcControllerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcbuildingcontrolsdomain/lexical/ifccontrollertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcControllerTypeEnum {
    #[doc(alias = "FLOATING")]
    Floating,
    #[doc(alias = "PROGRAMMABLE")]
    Programmable,
    #[doc(alias = "PROPORTIONAL")]
    Proportional,
    #[doc(alias = "MULTIPOSITION")]
    Multiposition,
    #[doc(alias = "TWOPOSITION")]
    Twoposition,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcControllerTypeEnum, [Floating, Programmable, Proportional, Multiposition,
    Twoposition, Userdefined, Notdefined]);
support::is!(IfcControllerTypeEnum: IfcControllerTypeEnum);

/// The enumeration `IfcCooledBeamTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifccooledbeamtypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifccoolingtowertypeenum.htm).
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

/// The enumeration `IfcCostItemTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedmgmtelements/lexical/ifccostitemtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCostItemTypeEnum {
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCostItemTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcCostItemTypeEnum: IfcCostItemTypeEnum);

/// The enumeration `IfcCostScheduleTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedmgmtelements/lexical/ifccostscheduletypeenum.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifccoveringtypeenum.htm).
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
    #[doc(alias = "MOLDING")]
    Molding,
    #[doc(alias = "SKIRTINGBOARD")]
    Skirtingboard,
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
support::enumeration!(IfcCoveringTypeEnum, [Ceiling, Flooring, Cladding, Roofing, Molding,
    Skirtingboard, Insulation, Membrane, Sleeving, Wrapping, Userdefined, Notdefined]);
support::is!(IfcCoveringTypeEnum: IfcCoveringTypeEnum);

/// The enumeration `IfcCrewResourceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcconstructionmgmtdomain/lexical/ifccrewresourcetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCrewResourceTypeEnum {
    #[doc(alias = "OFFICE")]
    Office,
    #[doc(alias = "SITE")]
    Site,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCrewResourceTypeEnum, [Office, Site, Userdefined, Notdefined]);
support::is!(IfcCrewResourceTypeEnum: IfcCrewResourceTypeEnum);

/// The enumeration `IfcCurtainWallTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifccurtainwalltypeenum.htm).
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

/// The enumeration `IfcCurveInterpolationEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifccurveinterpolationenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCurveInterpolationEnum {
    #[doc(alias = "LINEAR")]
    Linear,
    #[doc(alias = "LOG_LINEAR")]
    LogLinear,
    #[doc(alias = "LOG_LOG")]
    LogLog,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCurveInterpolationEnum, [Linear, LogLinear, LogLog, Notdefined]);
support::is!(IfcCurveInterpolationEnum: IfcCurveInterpolationEnum);

/// The parent of a category code: its system or a broader code.
///
/// The select `IfcClassificationReferenceSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcexternalreferenceresource/lexical/ifcclassificationreferenceselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationReferenceSelect<'m> {
    IfcClassification(IfcClassification<'m>),
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationReferenceSelect<'m>, [IfcClassification,
    IfcClassificationReference], []);
support::is!(IfcClassificationReferenceSelect<'_>: IfcClassificationReferenceSelect<'_>);

/// A whole system of category codes, or one code from it.
///
/// The select `IfcClassificationSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcexternalreferenceresource/lexical/ifcclassificationselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationSelect<'m> {
    IfcClassification(IfcClassification<'m>),
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationSelect<'m>, [IfcClassification, IfcClassificationReference], []);
support::is!(IfcClassificationSelect<'_>: IfcClassificationSelect<'_>);

/// A colour given by components or by a standard name.
///
/// The select `IfcColour`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifccolour.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColour<'m> {
    IfcColourSpecification(IfcColourSpecification<'m>),
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
}
support::select!(IfcColour<'m>, [IfcColourSpecification, IfcPreDefinedColour], []);
support::is!(IfcColour<'_>: IfcColour<'_>, IfcFillStyleSelect<'_>);

/// An RGB colour, or a number by which to multiply the base colour.
///
/// The select `IfcColourOrFactor`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifccolourorfactor.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColourOrFactor<'m> {
    IfcColourRgb(IfcColourRgb<'m>),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
}
support::select!(IfcColourOrFactor<'m>, [IfcColourRgb], [IfcNormalisedRatioMeasure]);
support::is!(IfcColourOrFactor<'_>: IfcColourOrFactor<'_>);

/// Where a coordinate conversion starts: a real-world system or the model's own.
///
/// The select `IfcCoordinateReferenceSystemSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifccoordinatereferencesystemselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCoordinateReferenceSystemSelect<'m> {
    IfcCoordinateReferenceSystem(IfcCoordinateReferenceSystem<'m>),
    IfcGeometricRepresentationContext(IfcGeometricRepresentationContext<'m>),
}
support::select!(IfcCoordinateReferenceSystemSelect<'m>, [IfcCoordinateReferenceSystem,
    IfcGeometricRepresentationContext], []);
support::is!(IfcCoordinateReferenceSystemSelect<'_>: IfcCoordinateReferenceSystemSelect<'_>);

/// The top of a Boolean tree: an operation or a lone primitive.
///
/// The select `IfcCsgSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifccsgselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifccurvefontorscaledcurvefontselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveFontOrScaledCurveFontSelect<'m> {
    IfcCurveStyleFontAndScaling(IfcCurveStyleFontAndScaling<'m>),
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
}
support::select!(IfcCurveFontOrScaledCurveFontSelect<'m>, [IfcCurveStyleFontAndScaling,
    IfcCurveStyleFont, IfcPreDefinedCurveFont], []);
support::is!(IfcCurveFontOrScaledCurveFontSelect<'_>: IfcCurveFontOrScaledCurveFontSelect<'_>);

/// The select `IfcCurveOnSurface`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifccurveonsurface.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveOnSurface<'m> {
    IfcCompositeCurveOnSurface(IfcCompositeCurveOnSurface<'m>),
    IfcPcurve(IfcPcurve<'m>),
    IfcSurfaceCurve(IfcSurfaceCurve<'m>),
}
support::select!(IfcCurveOnSurface<'m>, [IfcCompositeCurveOnSurface, IfcPcurve, IfcSurfaceCurve],
    []);
support::is!(IfcCurveOnSurface<'_>: IfcCurveOnSurface<'_>);

/// The select `IfcCurveOrEdgeCurve`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricconstraintresource/lexical/ifccurveoredgecurve.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveOrEdgeCurve<'m> {
    IfcBoundedCurve(IfcBoundedCurve<'m>),
    IfcEdgeCurve(IfcEdgeCurve<'m>),
}
support::select!(IfcCurveOrEdgeCurve<'m>, [IfcBoundedCurve, IfcEdgeCurve], []);
support::is!(IfcCurveOrEdgeCurve<'_>: IfcCurveOrEdgeCurve<'_>);

/// The select `IfcCurveStyleFontSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifccurvestylefontselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveStyleFontSelect<'m> {
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
}
support::select!(IfcCurveStyleFontSelect<'m>, [IfcCurveStyleFont, IfcPreDefinedCurveFont], []);
support::is!(IfcCurveStyleFontSelect<'_>: IfcCurveStyleFontSelect<'_>,
    IfcCurveFontOrScaledCurveFontSelect<'_>);
