// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter P.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcPHMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcphmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPHMeasure(pub f64);
support::defined!(IfcPHMeasure = f64, f64);
support::plain!(IfcPHMeasure: f64);
support::measure!(IfcPHMeasure: f64);
support::is!(IfcPHMeasure: IfcPHMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

impl IfcPHMeasure {
    /// A pH is from 0 to 14.
    ///
    /// Checks the rule `IfcPHMeasure.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check_value(self, ifc_ph_measure_wr21)
    }
}

/// A pH is from 0 to 14.
pub(super) fn ifc_ph_measure_wr21(this: &Maybe<f64>) -> Logical {
    this.between(0.0, 14.0)
}

/// A position along a curve or surface in its own parameter, which need not be a distance.
///
/// The defined type `IfcParameterValue = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcparametervalue.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcParameterValue(pub f64);
support::defined!(IfcParameterValue = f64, f64);
support::plain!(IfcParameterValue: f64);
support::measure!(IfcParameterValue: f64);
support::is!(IfcParameterValue: IfcParameterValue, IfcMeasureValue<'_>, IfcTrimmingSelect<'_>,
    IfcValue<'_>);

/// The defined type `IfcPlanarForceMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcplanarforcemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPlanarForceMeasure(pub f64);
support::defined!(IfcPlanarForceMeasure = f64, f64);
support::plain!(IfcPlanarForceMeasure: f64);
support::measure!(IfcPlanarForceMeasure: f64);
support::is!(IfcPlanarForceMeasure: IfcPlanarForceMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// An angle in the project's angle unit, which may be radians or degrees.
///
/// The defined type `IfcPlaneAngleMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcplaneanglemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPlaneAngleMeasure(pub f64);
support::defined!(IfcPlaneAngleMeasure = f64, f64);
support::plain!(IfcPlaneAngleMeasure: f64);
support::measure!(IfcPlaneAngleMeasure: f64);
support::is!(IfcPlaneAngleMeasure: IfcPlaneAngleMeasure, IfcMeasureValue<'_>,
    IfcOrientationSelect<'_>, IfcValue<'_>);

/// A size above zero, in the project's length unit.
///
/// The defined type `IfcPositiveLengthMeasure = IfcLengthMeasure`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcpositivelengthmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositiveLengthMeasure(pub IfcLengthMeasure);
support::defined!(IfcPositiveLengthMeasure = IfcLengthMeasure, f64);
support::plain!(IfcPositiveLengthMeasure: f64);
support::measure!(IfcPositiveLengthMeasure: f64);
support::is!(IfcPositiveLengthMeasure: IfcPositiveLengthMeasure, IfcHatchLineDistanceSelect<'_>,
    IfcMeasureValue<'_>, IfcSizeSelect<'_>, IfcValue<'_>, IfcLengthMeasure);

impl IfcPositiveLengthMeasure {
    /// The value must be greater than zero.
    ///
    /// Checks the rule `IfcPositiveLengthMeasure.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_positive_length_measure_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_positive_length_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.greater(0.0)
}

/// An angle above zero, in the project's angle unit.
///
/// The defined type `IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcpositiveplaneanglemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositivePlaneAngleMeasure(pub IfcPlaneAngleMeasure);
support::defined!(IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure, f64);
support::plain!(IfcPositivePlaneAngleMeasure: f64);
support::measure!(IfcPositivePlaneAngleMeasure: f64);
support::is!(IfcPositivePlaneAngleMeasure: IfcPositivePlaneAngleMeasure, IfcMeasureValue<'_>,
    IfcValue<'_>, IfcPlaneAngleMeasure);

impl IfcPositivePlaneAngleMeasure {
    /// The value must be greater than zero.
    ///
    /// Checks the rule `IfcPositivePlaneAngleMeasure.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_positive_plane_angle_measure_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_positive_plane_angle_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.greater(0.0)
}

/// A proportion above zero, where 1 means 100%.
///
/// The defined type `IfcPositiveRatioMeasure = IfcRatioMeasure`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcpositiveratiomeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositiveRatioMeasure(pub IfcRatioMeasure);
support::defined!(IfcPositiveRatioMeasure = IfcRatioMeasure, f64);
support::plain!(IfcPositiveRatioMeasure: f64);
support::measure!(IfcPositiveRatioMeasure: f64);
support::is!(IfcPositiveRatioMeasure: IfcPositiveRatioMeasure, IfcMeasureValue<'_>,
    IfcSizeSelect<'_>, IfcValue<'_>, IfcRatioMeasure);

impl IfcPositiveRatioMeasure {
    /// The value must be greater than zero.
    ///
    /// Checks the rule `IfcPositiveRatioMeasure.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_positive_ratio_measure_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_positive_ratio_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.greater(0.0)
}

/// Energy for each unit of time, typically in watts.
///
/// The defined type `IfcPowerMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcpowermeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPowerMeasure(pub f64);
support::defined!(IfcPowerMeasure = f64, f64);
support::plain!(IfcPowerMeasure: f64);
support::measure!(IfcPowerMeasure: f64);
support::is!(IfcPowerMeasure: IfcPowerMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcPresentableText = STRING`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcpresentabletext.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcPresentableText<'m>(pub &'m str);
support::defined!(IfcPresentableText<'m> = &'m str, String);
support::plain!(IfcPresentableText<'_>: &str);
support::is!(IfcPresentableText<'_>: IfcPresentableText<'_>);

/// Force for each unit of area, typically in pascals.
///
/// The defined type `IfcPressureMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcpressuremeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPressureMeasure(pub f64);
support::defined!(IfcPressureMeasure = f64, f64);
support::plain!(IfcPressureMeasure: f64);
support::measure!(IfcPressureMeasure: f64);
support::is!(IfcPressureMeasure: IfcPressureMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The enumeration `IfcPermeableCoveringOperationEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcarchitecturedomain/lexical/ifcpermeablecoveringoperationenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPermeableCoveringOperationEnum {
    #[doc(alias = "GRILL")]
    Grill,
    #[doc(alias = "LOUVER")]
    Louver,
    #[doc(alias = "SCREEN")]
    Screen,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPermeableCoveringOperationEnum, [Grill, Louver, Screen, Userdefined,
    Notdefined]);
support::is!(IfcPermeableCoveringOperationEnum: IfcPermeableCoveringOperationEnum);

/// The enumeration `IfcPhysicalOrVirtualEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcphysicalorvirtualenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPhysicalOrVirtualEnum {
    #[doc(alias = "PHYSICAL")]
    Physical,
    #[doc(alias = "VIRTUAL")]
    Virtual,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPhysicalOrVirtualEnum, [Physical, Virtual, Notdefined]);
support::is!(IfcPhysicalOrVirtualEnum: IfcPhysicalOrVirtualEnum);

/// The enumeration `IfcPileConstructionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralelementsdomain/lexical/ifcpileconstructionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPileConstructionEnum {
    #[doc(alias = "CAST_IN_PLACE")]
    CastInPlace,
    #[doc(alias = "COMPOSITE")]
    Composite,
    #[doc(alias = "PRECAST_CONCRETE")]
    PrecastConcrete,
    #[doc(alias = "PREFAB_STEEL")]
    PrefabSteel,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPileConstructionEnum, [CastInPlace, Composite, PrecastConcrete,
    PrefabSteel, Userdefined, Notdefined]);
support::is!(IfcPileConstructionEnum: IfcPileConstructionEnum);

/// The enumeration `IfcPileTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralelementsdomain/lexical/ifcpiletypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPileTypeEnum {
    #[doc(alias = "COHESION")]
    Cohesion,
    #[doc(alias = "FRICTION")]
    Friction,
    #[doc(alias = "SUPPORT")]
    Support,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPileTypeEnum, [Cohesion, Friction, Support, Userdefined, Notdefined]);
support::is!(IfcPileTypeEnum: IfcPileTypeEnum);

/// The enumeration `IfcPipeFittingTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcpipefittingtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPipeFittingTypeEnum {
    #[doc(alias = "BEND")]
    Bend,
    #[doc(alias = "CONNECTOR")]
    Connector,
    #[doc(alias = "ENTRY")]
    Entry,
    #[doc(alias = "EXIT")]
    Exit,
    #[doc(alias = "JUNCTION")]
    Junction,
    #[doc(alias = "OBSTRUCTION")]
    Obstruction,
    #[doc(alias = "TRANSITION")]
    Transition,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPipeFittingTypeEnum, [Bend, Connector, Entry, Exit, Junction, Obstruction,
    Transition, Userdefined, Notdefined]);
support::is!(IfcPipeFittingTypeEnum: IfcPipeFittingTypeEnum);

/// The enumeration `IfcPipeSegmentTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcpipesegmenttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPipeSegmentTypeEnum {
    #[doc(alias = "FLEXIBLESEGMENT")]
    Flexiblesegment,
    #[doc(alias = "RIGIDSEGMENT")]
    Rigidsegment,
    #[doc(alias = "GUTTER")]
    Gutter,
    #[doc(alias = "SPOOL")]
    Spool,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPipeSegmentTypeEnum, [Flexiblesegment, Rigidsegment, Gutter, Spool,
    Userdefined, Notdefined]);
support::is!(IfcPipeSegmentTypeEnum: IfcPipeSegmentTypeEnum);

/// The enumeration `IfcPlateTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcplatetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPlateTypeEnum {
    #[doc(alias = "CURTAIN_PANEL")]
    CurtainPanel,
    #[doc(alias = "SHEET")]
    Sheet,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPlateTypeEnum, [CurtainPanel, Sheet, Userdefined, Notdefined]);
support::is!(IfcPlateTypeEnum: IfcPlateTypeEnum);

/// The enumeration `IfcProcedureTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprocessextension/lexical/ifcproceduretypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProcedureTypeEnum {
    #[doc(alias = "ADVICE_CAUTION")]
    AdviceCaution,
    #[doc(alias = "ADVICE_NOTE")]
    AdviceNote,
    #[doc(alias = "ADVICE_WARNING")]
    AdviceWarning,
    #[doc(alias = "CALIBRATION")]
    Calibration,
    #[doc(alias = "DIAGNOSTIC")]
    Diagnostic,
    #[doc(alias = "SHUTDOWN")]
    Shutdown,
    #[doc(alias = "STARTUP")]
    Startup,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProcedureTypeEnum, [AdviceCaution, AdviceNote, AdviceWarning, Calibration,
    Diagnostic, Shutdown, Startup, Userdefined, Notdefined]);
support::is!(IfcProcedureTypeEnum: IfcProcedureTypeEnum);

/// The enumeration `IfcProfileTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcprofiletypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProfileTypeEnum {
    #[doc(alias = "CURVE")]
    Curve,
    #[doc(alias = "AREA")]
    Area,
}
support::enumeration!(IfcProfileTypeEnum, [Curve, Area]);
support::is!(IfcProfileTypeEnum: IfcProfileTypeEnum);

/// The enumeration `IfcProjectOrderRecordTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedmgmtelements/lexical/ifcprojectorderrecordtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectOrderRecordTypeEnum {
    #[doc(alias = "CHANGE")]
    Change,
    #[doc(alias = "MAINTENANCE")]
    Maintenance,
    #[doc(alias = "MOVE")]
    Move,
    #[doc(alias = "PURCHASE")]
    Purchase,
    #[doc(alias = "WORK")]
    Work,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProjectOrderRecordTypeEnum, [Change, Maintenance, Move, Purchase, Work,
    Userdefined, Notdefined]);
support::is!(IfcProjectOrderRecordTypeEnum: IfcProjectOrderRecordTypeEnum);

/// The enumeration `IfcProjectOrderTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedmgmtelements/lexical/ifcprojectordertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectOrderTypeEnum {
    #[doc(alias = "CHANGEORDER")]
    Changeorder,
    #[doc(alias = "MAINTENANCEWORKORDER")]
    Maintenanceworkorder,
    #[doc(alias = "MOVEORDER")]
    Moveorder,
    #[doc(alias = "PURCHASEORDER")]
    Purchaseorder,
    #[doc(alias = "WORKORDER")]
    Workorder,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProjectOrderTypeEnum, [Changeorder, Maintenanceworkorder, Moveorder,
    Purchaseorder, Workorder, Userdefined, Notdefined]);
support::is!(IfcProjectOrderTypeEnum: IfcProjectOrderTypeEnum);

/// The enumeration `IfcProjectedOrTrueLengthEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcprojectedortruelengthenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectedOrTrueLengthEnum {
    #[doc(alias = "PROJECTED_LENGTH")]
    ProjectedLength,
    #[doc(alias = "TRUE_LENGTH")]
    TrueLength,
}
support::enumeration!(IfcProjectedOrTrueLengthEnum, [ProjectedLength, TrueLength]);
support::is!(IfcProjectedOrTrueLengthEnum: IfcProjectedOrTrueLengthEnum);

/// The enumeration `IfcPropertySourceEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcpropertysourceenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPropertySourceEnum {
    #[doc(alias = "DESIGN")]
    Design,
    #[doc(alias = "DESIGNMAXIMUM")]
    Designmaximum,
    #[doc(alias = "DESIGNMINIMUM")]
    Designminimum,
    #[doc(alias = "SIMULATED")]
    Simulated,
    #[doc(alias = "ASBUILT")]
    Asbuilt,
    #[doc(alias = "COMMISSIONING")]
    Commissioning,
    #[doc(alias = "MEASURED")]
    Measured,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTKNOWN")]
    Notknown,
}
support::enumeration!(IfcPropertySourceEnum, [Design, Designmaximum, Designminimum, Simulated,
    Asbuilt, Commissioning, Measured, Userdefined, Notknown]);
support::is!(IfcPropertySourceEnum: IfcPropertySourceEnum);

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcprotectivedevicetypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProtectiveDeviceTypeEnum {
    #[doc(alias = "FUSEDISCONNECTOR")]
    Fusedisconnector,
    #[doc(alias = "CIRCUITBREAKER")]
    Circuitbreaker,
    #[doc(alias = "EARTHFAILUREDEVICE")]
    Earthfailuredevice,
    #[doc(alias = "RESIDUALCURRENTCIRCUITBREAKER")]
    Residualcurrentcircuitbreaker,
    #[doc(alias = "RESIDUALCURRENTSWITCH")]
    Residualcurrentswitch,
    #[doc(alias = "VARISTOR")]
    Varistor,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcProtectiveDeviceTypeEnum, [Fusedisconnector, Circuitbreaker,
    Earthfailuredevice, Residualcurrentcircuitbreaker, Residualcurrentswitch, Varistor,
    Userdefined, Notdefined]);
support::is!(IfcProtectiveDeviceTypeEnum: IfcProtectiveDeviceTypeEnum);

/// The enumeration `IfcPumpTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcpumptypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPumpTypeEnum {
    #[doc(alias = "CIRCULATOR")]
    Circulator,
    #[doc(alias = "ENDSUCTION")]
    Endsuction,
    #[doc(alias = "SPLITCASE")]
    Splitcase,
    #[doc(alias = "VERTICALINLINE")]
    Verticalinline,
    #[doc(alias = "VERTICALTURBINE")]
    Verticalturbine,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcPumpTypeEnum, [Circulator, Endsuction, Splitcase, Verticalinline,
    Verticalturbine, Userdefined, Notdefined]);
support::is!(IfcPumpTypeEnum: IfcPumpTypeEnum);

/// The select `IfcPointOrVertexPoint`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcpointorvertexpoint.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPointOrVertexPoint<'m> {
    IfcPoint(IfcPoint<'m>),
    IfcVertexPoint(IfcVertexPoint<'m>),
}
support::select!(IfcPointOrVertexPoint<'m>, [IfcPoint, IfcVertexPoint], []);
support::is!(IfcPointOrVertexPoint<'_>: IfcPointOrVertexPoint<'_>);

/// Any one appearance setting, such as for a line, fill, text or surface.
///
/// The select `IfcPresentationStyleSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcpresentationstyleselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPresentationStyleSelect<'m> {
    IfcNullStyle(IfcNullStyle),
    IfcCurveStyle(IfcCurveStyle<'m>),
    IfcSymbolStyle(IfcSymbolStyle<'m>),
    IfcFillAreaStyle(IfcFillAreaStyle<'m>),
    IfcTextStyle(IfcTextStyle<'m>),
    IfcSurfaceStyle(IfcSurfaceStyle<'m>),
}
support::select!(IfcPresentationStyleSelect<'m>, [IfcCurveStyle, IfcSymbolStyle, IfcFillAreaStyle,
    IfcTextStyle, IfcSurfaceStyle], [IfcNullStyle]);
support::is!(IfcPresentationStyleSelect<'_>: IfcPresentationStyleSelect<'_>);
