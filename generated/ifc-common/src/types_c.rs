// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCardinalPointReference.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcCardinalPointReference(pub i64);
support::defined!(IfcCardinalPointReference = i64, i64);
support::plain!(IfcCardinalPointReference: i64);
support::measure!(IfcCardinalPointReference: i64);
support::is!(IfcCardinalPointReference: IfcCardinalPointReference);

/// The defined type `IfcComplexNumber = ARRAY [0:?] OF REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcComplexNumber.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcComplexNumber<'m>(pub rt::List<'m, f64>);
support::defined!(IfcComplexNumber<'m> = rt::List<'m, f64>, Vec<f64>);
support::is!(IfcComplexNumber<'_>: IfcComplexNumber<'_>, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A latitude or longitude as a list of integers: degrees, minutes and seconds, with millionths of
/// a second as an optional fourth number.
///
/// The defined type `IfcCompoundPlaneAngleMeasure = LIST [0:?] OF INTEGER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCompoundPlaneAngleMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcCompoundPlaneAngleMeasure<'m>(pub rt::List<'m, i64>);
support::defined!(IfcCompoundPlaneAngleMeasure<'m> = rt::List<'m, i64>, Vec<i64>);
support::is!(IfcCompoundPlaneAngleMeasure<'_>: IfcCompoundPlaneAngleMeasure<'_>,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcContextDependentMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcContextDependentMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCountMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCountMeasure(pub f64);
support::defined!(IfcCountMeasure = f64, f64);
support::plain!(IfcCountMeasure: f64);
support::measure!(IfcCountMeasure: f64);
support::is!(IfcCountMeasure: IfcCountMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcCurvatureMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurvatureMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCurvatureMeasure(pub f64);
support::defined!(IfcCurvatureMeasure = f64, f64);
support::plain!(IfcCurvatureMeasure: f64);
support::measure!(IfcCurvatureMeasure: f64);
support::is!(IfcCurvatureMeasure: IfcCurvatureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcCableCarrierFittingTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableCarrierFittingTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableCarrierFittingTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BEND")]
    Bend,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CONNECTOR")]
    Connector,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CROSS")]
    Cross,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "JUNCTION")]
    Junction,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REDUCER")]
    Reducer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TEE")]
    Tee,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRANSITION")]
    Transition,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCableCarrierFittingTypeEnum, [Bend, Connector, Cross, Junction, Reducer,
    Tee, Transition, Userdefined, Notdefined]);
support::is!(IfcCableCarrierFittingTypeEnum: IfcCableCarrierFittingTypeEnum);

/// The enumeration `IfcCableCarrierSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableCarrierSegmentTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableCarrierSegmentTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CABLEBRACKET")]
    Cablebracket,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CABLELADDERSEGMENT")]
    Cableladdersegment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CABLETRAYSEGMENT")]
    Cabletraysegment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CABLETRUNKINGSEGMENT")]
    Cabletrunkingsegment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CATENARYWIRE")]
    Catenarywire,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONDUITSEGMENT")]
    Conduitsegment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DROPPER")]
    Dropper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCableCarrierSegmentTypeEnum, [Cablebracket, Cableladdersegment,
    Cabletraysegment, Cabletrunkingsegment, Catenarywire, Conduitsegment, Dropper, Userdefined,
    Notdefined]);
support::is!(IfcCableCarrierSegmentTypeEnum: IfcCableCarrierSegmentTypeEnum);

/// The enumeration `IfcCableFittingTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableFittingTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableFittingTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONNECTOR")]
    Connector,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ENTRY")]
    Entry,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXIT")]
    Exit,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FANOUT")]
    Fanout,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "JUNCTION")]
    Junction,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRANSITION")]
    Transition,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCableFittingTypeEnum, [Connector, Entry, Exit, Fanout, Junction,
    Transition, Userdefined, Notdefined]);
support::is!(IfcCableFittingTypeEnum: IfcCableFittingTypeEnum);

/// The enumeration `IfcCableSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCableSegmentTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableSegmentTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BUSBARSEGMENT")]
    Busbarsegment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CABLESEGMENT")]
    Cablesegment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONDUCTORSEGMENT")]
    Conductorsegment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CONTACTWIRESEGMENT")]
    Contactwiresegment,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CORESEGMENT")]
    Coresegment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FIBERSEGMENT")]
    Fibersegment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FIBERTUBE")]
    Fibertube,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OPTICALCABLESEGMENT")]
    Opticalcablesegment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "STITCHWIRE")]
    Stitchwire,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WIREPAIRSEGMENT")]
    Wirepairsegment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCableSegmentTypeEnum, [Busbarsegment, Cablesegment, Conductorsegment,
    Contactwiresegment, Coresegment, Fibersegment, Fibertube, Opticalcablesegment, Stitchwire,
    Wirepairsegment, Userdefined, Notdefined]);
support::is!(IfcCableSegmentTypeEnum: IfcCableSegmentTypeEnum);

/// The enumeration `IfcCaissonFoundationTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCaissonFoundationTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCaissonFoundationTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CAISSON")]
    Caisson,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WELL")]
    Well,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCaissonFoundationTypeEnum, [Caisson, Well, Userdefined, Notdefined]);
support::is!(IfcCaissonFoundationTypeEnum: IfcCaissonFoundationTypeEnum);

/// The enumeration `IfcChangeActionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcChangeActionEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcChangeActionEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADDED")]
    Added,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DELETED")]
    Deleted,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MODIFIED")]
    Modified,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOCHANGE")]
    Nochange,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MODIFIEDADDED")]
    Modifiedadded,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MODIFIEDDELETED")]
    Modifieddeleted,
}
support::enumeration!(IfcChangeActionEnum, [Added, Deleted, Modified, Nochange, Notdefined,
    Modifiedadded, Modifieddeleted]);
support::is!(IfcChangeActionEnum: IfcChangeActionEnum);

/// The enumeration `IfcChillerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcChillerTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcChillerTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AIRCOOLED")]
    Aircooled,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HEATRECOVERY")]
    Heatrecovery,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATERCOOLED")]
    Watercooled,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcChillerTypeEnum, [Aircooled, Heatrecovery, Watercooled, Userdefined,
    Notdefined]);
support::is!(IfcChillerTypeEnum: IfcChillerTypeEnum);

/// The enumeration `IfcChimneyTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcChimneyTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcChimneyTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcChimneyTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcChimneyTypeEnum: IfcChimneyTypeEnum);

/// The enumeration `IfcCoilTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoilTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCoilTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DXCOOLINGCOIL")]
    Dxcoolingcoil,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRICHEATINGCOIL")]
    Electricheatingcoil,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GASHEATINGCOIL")]
    Gasheatingcoil,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HYDRONICCOIL")]
    Hydroniccoil,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STEAMHEATINGCOIL")]
    Steamheatingcoil,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATERCOOLINGCOIL")]
    Watercoolingcoil,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATERHEATINGCOIL")]
    Waterheatingcoil,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCoilTypeEnum, [Dxcoolingcoil, Electricheatingcoil, Gasheatingcoil,
    Hydroniccoil, Steamheatingcoil, Watercoolingcoil, Waterheatingcoil, Userdefined, Notdefined]);
support::is!(IfcCoilTypeEnum: IfcCoilTypeEnum);

/// The enumeration `IfcColumnTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcColumnTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcColumnTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COLUMN")]
    Column,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PIERSTEM")]
    Pierstem,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PIERSTEM_SEGMENT")]
    PierstemSegment,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PILASTER")]
    Pilaster,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "STANDCOLUMN")]
    Standcolumn,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcColumnTypeEnum, [Column, Pierstem, PierstemSegment, Pilaster, Standcolumn,
    Userdefined, Notdefined]);
support::is!(IfcColumnTypeEnum: IfcColumnTypeEnum);

/// The enumeration `IfcCommunicationsApplianceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCommunicationsApplianceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCommunicationsApplianceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ANTENNA")]
    Antenna,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "AUTOMATON")]
    Automaton,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPUTER")]
    Computer,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FAX")]
    Fax,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GATEWAY")]
    Gateway,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "INTELLIGENTPERIPHERAL")]
    Intelligentperipheral,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "IPNETWORKEQUIPMENT")]
    Ipnetworkequipment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LINESIDEELECTRONICUNIT")]
    Linesideelectronicunit,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MODEM")]
    Modem,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NETWORKAPPLIANCE")]
    Networkappliance,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NETWORKBRIDGE")]
    Networkbridge,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NETWORKHUB")]
    Networkhub,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OPTICALLINETERMINAL")]
    Opticallineterminal,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OPTICALNETWORKUNIT")]
    Opticalnetworkunit,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PRINTER")]
    Printer,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RADIOBLOCKCENTER")]
    Radioblockcenter,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REPEATER")]
    Repeater,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROUTER")]
    Router,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SCANNER")]
    Scanner,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TELECOMMAND")]
    Telecommand,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TELEPHONYEXCHANGE")]
    Telephonyexchange,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRANSITIONCOMPONENT")]
    Transitioncomponent,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRANSPONDER")]
    Transponder,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TRANSPORTEQUIPMENT")]
    Transportequipment,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCommunicationsApplianceTypeEnum, [Antenna, Automaton, Computer, Fax,
    Gateway, Intelligentperipheral, Ipnetworkequipment, Linesideelectronicunit, Modem,
    Networkappliance, Networkbridge, Networkhub, Opticallineterminal, Opticalnetworkunit, Printer,
    Radioblockcenter, Repeater, Router, Scanner, Telecommand, Telephonyexchange,
    Transitioncomponent, Transponder, Transportequipment, Userdefined, Notdefined]);
support::is!(IfcCommunicationsApplianceTypeEnum: IfcCommunicationsApplianceTypeEnum);

/// The enumeration `IfcComplexPropertyTemplateTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcComplexPropertyTemplateTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcComplexPropertyTemplateTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "P_COMPLEX")]
    PComplex,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "Q_COMPLEX")]
    QComplex,
}
support::enumeration!(IfcComplexPropertyTemplateTypeEnum, [PComplex, QComplex]);
support::is!(IfcComplexPropertyTemplateTypeEnum: IfcComplexPropertyTemplateTypeEnum);

/// The enumeration `IfcCompressorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCompressorTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCompressorTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BOOSTER")]
    Booster,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DYNAMIC")]
    Dynamic,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HERMETIC")]
    Hermetic,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OPENTYPE")]
    Opentype,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RECIPROCATING")]
    Reciprocating,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROLLINGPISTON")]
    Rollingpiston,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROTARY")]
    Rotary,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROTARYVANE")]
    Rotaryvane,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SCROLL")]
    Scroll,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SEMIHERMETIC")]
    Semihermetic,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SINGLESCREW")]
    Singlescrew,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SINGLESTAGE")]
    Singlestage,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TROCHOIDAL")]
    Trochoidal,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TWINSCREW")]
    Twinscrew,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WELDEDSHELLHERMETIC")]
    Weldedshellhermetic,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCompressorTypeEnum, [Booster, Dynamic, Hermetic, Opentype, Reciprocating,
    Rollingpiston, Rotary, Rotaryvane, Scroll, Semihermetic, Singlescrew, Singlestage, Trochoidal,
    Twinscrew, Weldedshellhermetic, Userdefined, Notdefined]);
support::is!(IfcCompressorTypeEnum: IfcCompressorTypeEnum);

/// The enumeration `IfcCondenserTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCondenserTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCondenserTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AIRCOOLED")]
    Aircooled,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EVAPORATIVECOOLED")]
    Evaporativecooled,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATERCOOLED")]
    Watercooled,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATERCOOLEDBRAZEDPLATE")]
    Watercooledbrazedplate,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATERCOOLEDSHELLCOIL")]
    Watercooledshellcoil,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATERCOOLEDSHELLTUBE")]
    Watercooledshelltube,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATERCOOLEDTUBEINTUBE")]
    Watercooledtubeintube,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCondenserTypeEnum, [Aircooled, Evaporativecooled, Watercooled,
    Watercooledbrazedplate, Watercooledshellcoil, Watercooledshelltube, Watercooledtubeintube,
    Userdefined, Notdefined]);
support::is!(IfcCondenserTypeEnum: IfcCondenserTypeEnum);

/// The enumeration `IfcConnectionTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConnectionTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConnectionTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ATEND")]
    Atend,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ATPATH")]
    Atpath,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ATSTART")]
    Atstart,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcConnectionTypeEnum, [Atend, Atpath, Atstart, Notdefined]);
support::is!(IfcConnectionTypeEnum: IfcConnectionTypeEnum);

/// The enumeration `IfcConstraintEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstraintEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstraintEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ADVISORY")]
    Advisory,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HARD")]
    Hard,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOFT")]
    Soft,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcConstraintEnum, [Advisory, Hard, Soft, Userdefined, Notdefined]);
support::is!(IfcConstraintEnum: IfcConstraintEnum);

/// The enumeration `IfcConstructionEquipmentResourceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstructionEquipmentResourceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstructionEquipmentResourceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DEMOLISHING")]
    Demolishing,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EARTHMOVING")]
    Earthmoving,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ERECTING")]
    Erecting,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HEATING")]
    Heating,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIGHTING")]
    Lighting,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PAVING")]
    Paving,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PUMPING")]
    Pumping,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRANSPORTING")]
    Transporting,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcConstructionEquipmentResourceTypeEnum, [Demolishing, Earthmoving,
    Erecting, Heating, Lighting, Paving, Pumping, Transporting, Userdefined, Notdefined]);
support::is!(IfcConstructionEquipmentResourceTypeEnum: IfcConstructionEquipmentResourceTypeEnum);

/// The enumeration `IfcConstructionMaterialResourceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstructionMaterialResourceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstructionMaterialResourceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AGGREGATES")]
    Aggregates,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONCRETE")]
    Concrete,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DRYWALL")]
    Drywall,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FUEL")]
    Fuel,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GYPSUM")]
    Gypsum,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MASONRY")]
    Masonry,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "METAL")]
    Metal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLASTIC")]
    Plastic,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WOOD")]
    Wood,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcConstructionMaterialResourceTypeEnum, [Aggregates, Concrete, Drywall,
    Fuel, Gypsum, Masonry, Metal, Plastic, Wood, Userdefined, Notdefined]);
support::is!(IfcConstructionMaterialResourceTypeEnum: IfcConstructionMaterialResourceTypeEnum);

/// The enumeration `IfcConstructionProductResourceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConstructionProductResourceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstructionProductResourceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ASSEMBLY")]
    Assembly,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FORMWORK")]
    Formwork,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcConstructionProductResourceTypeEnum, [Assembly, Formwork, Userdefined,
    Notdefined]);
support::is!(IfcConstructionProductResourceTypeEnum: IfcConstructionProductResourceTypeEnum);

/// The enumeration `IfcControllerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcControllerTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcControllerTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLOATING")]
    Floating,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MULTIPOSITION")]
    Multiposition,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PROGRAMMABLE")]
    Programmable,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PROPORTIONAL")]
    Proportional,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TWOPOSITION")]
    Twoposition,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PROPORTIONALINTEGRAL")]
    Proportionalintegral,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PROPORTIONALINTEGRALDERIVATIVE")]
    Proportionalintegralderivative,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TIMEDTWOPOSITION")]
    Timedtwoposition,
}
support::enumeration!(IfcControllerTypeEnum, [Floating, Multiposition, Programmable, Proportional,
    Twoposition, Userdefined, Notdefined, Proportionalintegral, Proportionalintegralderivative,
    Timedtwoposition]);
support::is!(IfcControllerTypeEnum: IfcControllerTypeEnum);

/// The enumeration `IfcConveyorSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConveyorSegmentTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConveyorSegmentTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BELTCONVEYOR")]
    Beltconveyor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BUCKETCONVEYOR")]
    Bucketconveyor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CHUTECONVEYOR")]
    Chuteconveyor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SCREWCONVEYOR")]
    Screwconveyor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcConveyorSegmentTypeEnum, [Beltconveyor, Bucketconveyor, Chuteconveyor,
    Screwconveyor, Userdefined, Notdefined]);
support::is!(IfcConveyorSegmentTypeEnum: IfcConveyorSegmentTypeEnum);

/// The enumeration `IfcCooledBeamTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCooledBeamTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCooledBeamTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ACTIVE")]
    Active,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PASSIVE")]
    Passive,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCooledBeamTypeEnum, [Active, Passive, Userdefined, Notdefined]);
support::is!(IfcCooledBeamTypeEnum: IfcCooledBeamTypeEnum);

/// The enumeration `IfcCoolingTowerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoolingTowerTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCoolingTowerTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MECHANICALFORCEDDRAFT")]
    Mechanicalforceddraft,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MECHANICALINDUCEDDRAFT")]
    Mechanicalinduceddraft,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NATURALDRAFT")]
    Naturaldraft,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCoolingTowerTypeEnum, [Mechanicalforceddraft, Mechanicalinduceddraft,
    Naturaldraft, Userdefined, Notdefined]);
support::is!(IfcCoolingTowerTypeEnum: IfcCoolingTowerTypeEnum);

/// The enumeration `IfcCostItemTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCostItemTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCostItemTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCostItemTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcCostItemTypeEnum: IfcCostItemTypeEnum);

/// The enumeration `IfcCostScheduleTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCostScheduleTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCostScheduleTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BUDGET")]
    Budget,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COSTPLAN")]
    Costplan,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ESTIMATE")]
    Estimate,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PRICEDBILLOFQUANTITIES")]
    Pricedbillofquantities,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SCHEDULEOFRATES")]
    Scheduleofrates,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TENDER")]
    Tender,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "UNPRICEDBILLOFQUANTITIES")]
    Unpricedbillofquantities,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCostScheduleTypeEnum, [Budget, Costplan, Estimate, Pricedbillofquantities,
    Scheduleofrates, Tender, Unpricedbillofquantities, Userdefined, Notdefined]);
support::is!(IfcCostScheduleTypeEnum: IfcCostScheduleTypeEnum);

/// The enumeration `IfcCourseTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCourseTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCourseTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ARMOUR")]
    Armour,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BALLASTBED")]
    Ballastbed,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CORE")]
    Core,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FILTER")]
    Filter,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PAVEMENT")]
    Pavement,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PROTECTION")]
    Protection,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCourseTypeEnum, [Armour, Ballastbed, Core, Filter, Pavement, Protection,
    Userdefined, Notdefined]);
support::is!(IfcCourseTypeEnum: IfcCourseTypeEnum);

/// The enumeration `IfcCoveringTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoveringTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCoveringTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CEILING")]
    Ceiling,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CLADDING")]
    Cladding,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COPING")]
    Coping,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLOORING")]
    Flooring,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INSULATION")]
    Insulation,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MEMBRANE")]
    Membrane,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOLDING")]
    Molding,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROOFING")]
    Roofing,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SKIRTINGBOARD")]
    Skirtingboard,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SLEEVING")]
    Sleeving,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TOPPING")]
    Topping,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WRAPPING")]
    Wrapping,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCoveringTypeEnum, [Ceiling, Cladding, Coping, Flooring, Insulation,
    Membrane, Molding, Roofing, Skirtingboard, Sleeving, Topping, Wrapping, Userdefined,
    Notdefined]);
support::is!(IfcCoveringTypeEnum: IfcCoveringTypeEnum);

/// The enumeration `IfcCrewResourceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCrewResourceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCrewResourceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OFFICE")]
    Office,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SITE")]
    Site,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCrewResourceTypeEnum, [Office, Site, Userdefined, Notdefined]);
support::is!(IfcCrewResourceTypeEnum: IfcCrewResourceTypeEnum);

/// The enumeration `IfcCurtainWallTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurtainWallTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCurtainWallTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCurtainWallTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcCurtainWallTypeEnum: IfcCurtainWallTypeEnum);

/// The enumeration `IfcCurveInterpolationEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveInterpolationEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCurveInterpolationEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LINEAR")]
    Linear,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOG_LINEAR")]
    LogLinear,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LOG_LOG")]
    LogLog,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcCurveInterpolationEnum, [Linear, LogLinear, LogLog, Notdefined]);
support::is!(IfcCurveInterpolationEnum: IfcCurveInterpolationEnum);

/// The parent of a category code: its system or a broader code.
///
/// The select `IfcClassificationReferenceSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClassificationReferenceSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationReferenceSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcClassification(IfcClassification<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationReferenceSelect<'m>, [IfcClassification,
    IfcClassificationReference], []);
support::is!(IfcClassificationReferenceSelect<'_>: IfcClassificationReferenceSelect<'_>);

/// A whole system of category codes, or one code from it.
///
/// The select `IfcClassificationSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClassificationSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcClassification(IfcClassification<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationSelect<'m>, [IfcClassification, IfcClassificationReference], []);
support::is!(IfcClassificationSelect<'_>: IfcClassificationSelect<'_>,
    IfcClassificationSelectOrIfcClassificationNotationSelect<'_>);

/// A colour given by components or by a standard name.
///
/// The select `IfcColour`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcColour.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColour<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcColourSpecification(IfcColourSpecification<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
}
support::select!(IfcColour<'m>, [IfcColourSpecification, IfcPreDefinedColour], []);
support::is!(IfcColour<'_>: IfcColour<'_>, IfcFillStyleSelect<'_>, IfcSymbolStyleSelect<'_>);

/// An RGB colour, or a number by which to multiply the base colour.
///
/// The select `IfcColourOrFactor`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcColourOrFactor.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColourOrFactor<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcColourRgb(IfcColourRgb<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
}
support::select!(IfcColourOrFactor<'m>, [IfcColourRgb], [IfcNormalisedRatioMeasure]);
support::is!(IfcColourOrFactor<'_>: IfcColourOrFactor<'_>);

/// Where a coordinate conversion starts: a real-world system or the model's own.
///
/// The select `IfcCoordinateReferenceSystemSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCoordinateReferenceSystemSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCoordinateReferenceSystemSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcCoordinateReferenceSystem(IfcCoordinateReferenceSystem<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcGeometricRepresentationContext(IfcGeometricRepresentationContext<'m>),
}
support::select!(IfcCoordinateReferenceSystemSelect<'m>, [IfcCoordinateReferenceSystem,
    IfcGeometricRepresentationContext], []);
support::is!(IfcCoordinateReferenceSystemSelect<'_>: IfcCoordinateReferenceSystemSelect<'_>);

/// The top of a Boolean tree: an operation or a lone primitive.
///
/// The select `IfcCsgSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCsgSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCsgSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcBooleanResult(IfcBooleanResult<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCsgPrimitive3D(IfcCsgPrimitive3D<'m>),
}
support::select!(IfcCsgSelect<'m>, [IfcBooleanResult, IfcCsgPrimitive3D], []);
support::is!(IfcCsgSelect<'_>: IfcCsgSelect<'_>);

/// The select `IfcCurveFontOrScaledCurveFontSelect`. The members of nested selects are variants
/// too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveFontOrScaledCurveFontSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveFontOrScaledCurveFontSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCurveStyleFontAndScaling(IfcCurveStyleFontAndScaling<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
}
support::select!(IfcCurveFontOrScaledCurveFontSelect<'m>, [IfcCurveStyleFontAndScaling,
    IfcCurveStyleFont, IfcPreDefinedCurveFont], []);
support::is!(IfcCurveFontOrScaledCurveFontSelect<'_>: IfcCurveFontOrScaledCurveFontSelect<'_>);

/// A position or span on a curve, as a distance or as a parameter.
///
/// The select `IfcCurveMeasureSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveMeasureSelect.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveMeasureSelect {
    /// Versions: `IFC4X3_ADD2`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// Versions: `IFC4X3_ADD2`.
    IfcParameterValue(IfcParameterValue),
}
support::select!(IfcCurveMeasureSelect, [], [IfcLengthMeasure, IfcParameterValue]);
support::is!(IfcCurveMeasureSelect: IfcCurveMeasureSelect);

/// The select `IfcCurveOnSurface`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveOnSurface.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveOnSurface<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcCompositeCurveOnSurface(IfcCompositeCurveOnSurface<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPcurve(IfcPcurve<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSurfaceCurve(IfcSurfaceCurve<'m>),
}
support::select!(IfcCurveOnSurface<'m>, [IfcCompositeCurveOnSurface, IfcPcurve, IfcSurfaceCurve],
    []);
support::is!(IfcCurveOnSurface<'_>: IfcCurveOnSurface<'_>);

/// The select `IfcCurveOrEdgeCurve`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveOrEdgeCurve.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveOrEdgeCurve<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcBoundedCurve(IfcBoundedCurve<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcEdgeCurve(IfcEdgeCurve<'m>),
}
support::select!(IfcCurveOrEdgeCurve<'m>, [IfcBoundedCurve, IfcEdgeCurve], []);
support::is!(IfcCurveOrEdgeCurve<'_>: IfcCurveOrEdgeCurve<'_>);

/// The select `IfcCurveStyleFontSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurveStyleFontSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveStyleFontSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
}
support::select!(IfcCurveStyleFontSelect<'m>, [IfcCurveStyleFont, IfcPreDefinedCurveFont], []);
support::is!(IfcCurveStyleFontSelect<'_>: IfcCurveStyleFontSelect<'_>,
    IfcCurveFontOrScaledCurveFontSelect<'_>);

/// The enumeration `IfcCurrencyEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCurrencyEnum.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCurrencyEnum {
    /// Versions: `IFC2X3`.
    #[doc(alias = "AED")]
    Aed,
    /// Versions: `IFC2X3`.
    #[doc(alias = "AES")]
    Aes,
    /// Versions: `IFC2X3`.
    #[doc(alias = "ATS")]
    Ats,
    /// Versions: `IFC2X3`.
    #[doc(alias = "AUD")]
    Aud,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BBD")]
    Bbd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BEG")]
    Beg,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BGL")]
    Bgl,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BHD")]
    Bhd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BMD")]
    Bmd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BND")]
    Bnd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BRL")]
    Brl,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BSD")]
    Bsd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BWP")]
    Bwp,
    /// Versions: `IFC2X3`.
    #[doc(alias = "BZD")]
    Bzd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "CAD")]
    Cad,
    /// Versions: `IFC2X3`.
    #[doc(alias = "CBD")]
    Cbd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "CHF")]
    Chf,
    /// Versions: `IFC2X3`.
    #[doc(alias = "CLP")]
    Clp,
    /// Versions: `IFC2X3`.
    #[doc(alias = "CNY")]
    Cny,
    /// Versions: `IFC2X3`.
    #[doc(alias = "CYS")]
    Cys,
    /// Versions: `IFC2X3`.
    #[doc(alias = "CZK")]
    Czk,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DDP")]
    Ddp,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DEM")]
    Dem,
    /// Versions: `IFC2X3`.
    #[doc(alias = "DKK")]
    Dkk,
    /// Versions: `IFC2X3`.
    #[doc(alias = "EGL")]
    Egl,
    /// Versions: `IFC2X3`.
    #[doc(alias = "EST")]
    Est,
    /// Versions: `IFC2X3`.
    #[doc(alias = "EUR")]
    Eur,
    /// Versions: `IFC2X3`.
    #[doc(alias = "FAK")]
    Fak,
    /// Versions: `IFC2X3`.
    #[doc(alias = "FIM")]
    Fim,
    /// Versions: `IFC2X3`.
    #[doc(alias = "FJD")]
    Fjd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "FKP")]
    Fkp,
    /// Versions: `IFC2X3`.
    #[doc(alias = "FRF")]
    Frf,
    /// Versions: `IFC2X3`.
    #[doc(alias = "GBP")]
    Gbp,
    /// Versions: `IFC2X3`.
    #[doc(alias = "GIP")]
    Gip,
    /// Versions: `IFC2X3`.
    #[doc(alias = "GMD")]
    Gmd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "GRX")]
    Grx,
    /// Versions: `IFC2X3`.
    #[doc(alias = "HKD")]
    Hkd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "HUF")]
    Huf,
    /// Versions: `IFC2X3`.
    #[doc(alias = "ICK")]
    Ick,
    /// Versions: `IFC2X3`.
    #[doc(alias = "IDR")]
    Idr,
    /// Versions: `IFC2X3`.
    #[doc(alias = "ILS")]
    Ils,
    /// Versions: `IFC2X3`.
    #[doc(alias = "INR")]
    Inr,
    /// Versions: `IFC2X3`.
    #[doc(alias = "IRP")]
    Irp,
    /// Versions: `IFC2X3`.
    #[doc(alias = "ITL")]
    Itl,
    /// Versions: `IFC2X3`.
    #[doc(alias = "JMD")]
    Jmd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "JOD")]
    Jod,
    /// Versions: `IFC2X3`.
    #[doc(alias = "JPY")]
    Jpy,
    /// Versions: `IFC2X3`.
    #[doc(alias = "KES")]
    Kes,
    /// Versions: `IFC2X3`.
    #[doc(alias = "KRW")]
    Krw,
    /// Versions: `IFC2X3`.
    #[doc(alias = "KWD")]
    Kwd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "KYD")]
    Kyd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "LKR")]
    Lkr,
    /// Versions: `IFC2X3`.
    #[doc(alias = "LUF")]
    Luf,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MTL")]
    Mtl,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MUR")]
    Mur,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MXN")]
    Mxn,
    /// Versions: `IFC2X3`.
    #[doc(alias = "MYR")]
    Myr,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NLG")]
    Nlg,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NZD")]
    Nzd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "OMR")]
    Omr,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PGK")]
    Pgk,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PHP")]
    Php,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PKR")]
    Pkr,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PLN")]
    Pln,
    /// Versions: `IFC2X3`.
    #[doc(alias = "PTN")]
    Ptn,
    /// Versions: `IFC2X3`.
    #[doc(alias = "QAR")]
    Qar,
    /// Versions: `IFC2X3`.
    #[doc(alias = "RUR")]
    Rur,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SAR")]
    Sar,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SCR")]
    Scr,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SEK")]
    Sek,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SGD")]
    Sgd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "SKP")]
    Skp,
    /// Versions: `IFC2X3`.
    #[doc(alias = "THB")]
    Thb,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TRL")]
    Trl,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TTD")]
    Ttd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TWD")]
    Twd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "USD")]
    Usd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "VEB")]
    Veb,
    /// Versions: `IFC2X3`.
    #[doc(alias = "VND")]
    Vnd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "XEU")]
    Xeu,
    /// Versions: `IFC2X3`.
    #[doc(alias = "ZAR")]
    Zar,
    /// Versions: `IFC2X3`.
    #[doc(alias = "ZWD")]
    Zwd,
    /// Versions: `IFC2X3`.
    #[doc(alias = "NOK")]
    Nok,
}
support::enumeration!(IfcCurrencyEnum, [Aed, Aes, Ats, Aud, Bbd, Beg, Bgl, Bhd, Bmd, Bnd, Brl, Bsd,
    Bwp, Bzd, Cad, Cbd, Chf, Clp, Cny, Cys, Czk, Ddp, Dem, Dkk, Egl, Est, Eur, Fak, Fim, Fjd, Fkp,
    Frf, Gbp, Gip, Gmd, Grx, Hkd, Huf, Ick, Idr, Ils, Inr, Irp, Itl, Jmd, Jod, Jpy, Kes, Krw, Kwd,
    Kyd, Lkr, Luf, Mtl, Mur, Mxn, Myr, Nlg, Nzd, Omr, Pgk, Php, Pkr, Pln, Ptn, Qar, Rur, Sar, Scr,
    Sek, Sgd, Skp, Thb, Trl, Ttd, Twd, Usd, Veb, Vnd, Xeu, Zar, Zwd, Nok]);
support::is!(IfcCurrencyEnum: IfcCurrencyEnum, IfcLabelOrIfcCurrencyEnum<'_>);

/// The select `IfcCharacterStyleSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcCharacterStyleSelect.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCharacterStyleSelect<'m> {
    /// Versions: `IFC2X3`.
    IfcTextStyleForDefinedFont(IfcTextStyleForDefinedFont<'m>),
}
support::select!(IfcCharacterStyleSelect<'m>, [IfcTextStyleForDefinedFont], []);
support::is!(IfcCharacterStyleSelect<'_>: IfcCharacterStyleSelect<'_>);

/// The select `IfcClassificationNotationSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClassificationNotationSelect.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationNotationSelect<'m> {
    /// Versions: `IFC2X3`.
    IfcClassificationNotation(IfcClassificationNotation<'m>),
    /// Versions: `IFC2X3`.
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationNotationSelect<'m>, [IfcClassificationNotation,
    IfcClassificationReference], []);
support::is!(IfcClassificationNotationSelect<'_>: IfcClassificationNotationSelect<'_>,
    IfcClassificationSelectOrIfcClassificationNotationSelect<'_>);

/// The select `IfcConditionCriterionSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcConditionCriterionSelect.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcConditionCriterionSelect<'m> {
    /// Versions: `IFC2X3`.
    IfcLabel(IfcLabel<'m>),
    /// Versions: `IFC2X3`.
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
}
support::select!(IfcConditionCriterionSelect<'m>, [IfcMeasureWithUnit], [IfcLabel]);
support::is!(IfcConditionCriterionSelect<'_>: IfcConditionCriterionSelect<'_>);

/// The select `IfcClassificationSelect_or_IfcClassificationNotationSelect`. The members of
/// nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcClassificationSelect_or_IfcClassificationNotationSelect.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcClassificationSelect_or_IfcClassificationNotationSelect")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationSelectOrIfcClassificationNotationSelect<'m> {
    IfcClassification(IfcClassification<'m>),
    IfcClassificationReference(IfcClassificationReference<'m>),
    IfcClassificationNotation(IfcClassificationNotation<'m>),
}
support::select!(IfcClassificationSelectOrIfcClassificationNotationSelect<'m>, [IfcClassification,
    IfcClassificationReference, IfcClassificationNotation], []);
support::is!(IfcClassificationSelectOrIfcClassificationNotationSelect<'_>: IfcClassificationSelectOrIfcClassificationNotationSelect<'_>);
