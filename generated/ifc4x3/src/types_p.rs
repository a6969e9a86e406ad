// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPHMeasure(pub f64);
support::defined!(IfcPHMeasure = f64, f64);
support::plain!(IfcPHMeasure: f64);
support::measure!(IfcPHMeasure: f64);
support::is!(IfcPHMeasure: IfcPHMeasure, IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

impl IfcPHMeasure {
    /// Checks the rule `IfcPHMeasure.WR21`.
    ///
    /// A pH is from 0 to 14.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check_value(self, ifc_ph_measure_wr21)
    }
}

/// A pH is from 0 to 14.
pub(super) fn ifc_ph_measure_wr21(this: &Maybe<f64>) -> Logical {
    this.between(0.0, 14.0)
}

/// The defined type `IfcParameterValue = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcParameterValue(pub f64);
support::defined!(IfcParameterValue = f64, f64);
support::plain!(IfcParameterValue: f64);
support::measure!(IfcParameterValue: f64);
support::is!(IfcParameterValue: IfcParameterValue, IfcAppliedValueSelect<'_>,
    IfcCurveMeasureSelect, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcTrimmingSelect<'_>,
    IfcValue<'_>);

/// The defined type `IfcPlanarForceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPlanarForceMeasure(pub f64);
support::defined!(IfcPlanarForceMeasure = f64, f64);
support::plain!(IfcPlanarForceMeasure: f64);
support::measure!(IfcPlanarForceMeasure: f64);
support::is!(IfcPlanarForceMeasure: IfcPlanarForceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcPlaneAngleMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPlaneAngleMeasure(pub f64);
support::defined!(IfcPlaneAngleMeasure = f64, f64);
support::plain!(IfcPlaneAngleMeasure: f64);
support::measure!(IfcPlaneAngleMeasure: f64);
support::is!(IfcPlaneAngleMeasure: IfcPlaneAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcBendingParameterSelect, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcPositiveInteger = IfcInteger`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcPositiveInteger(pub IfcInteger);
support::defined!(IfcPositiveInteger = IfcInteger, i64);
support::plain!(IfcPositiveInteger: i64);
support::measure!(IfcPositiveInteger: i64);
support::is!(IfcPositiveInteger: IfcPositiveInteger, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>, IfcInteger);

impl IfcPositiveInteger {
    /// Checks the rule `IfcPositiveInteger.WR1`.
    ///
    /// The value must be greater than zero.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_positive_integer_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_positive_integer_wr1(this: &Maybe<i64>) -> Logical {
    this.greater(0)
}

/// The defined type `IfcPositiveLengthMeasure = IfcLengthMeasure`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositiveLengthMeasure(pub IfcLengthMeasure);
support::defined!(IfcPositiveLengthMeasure = IfcLengthMeasure, f64);
support::plain!(IfcPositiveLengthMeasure: f64);
support::measure!(IfcPositiveLengthMeasure: f64);
support::is!(IfcPositiveLengthMeasure: IfcPositiveLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcHatchLineDistanceSelect<'_>, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcSizeSelect<'_>, IfcValue<'_>, IfcLengthMeasure);

impl IfcPositiveLengthMeasure {
    /// Checks the rule `IfcPositiveLengthMeasure.WR1`.
    ///
    /// The value must be greater than zero.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_positive_length_measure_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_positive_length_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.greater(0.0)
}

/// The defined type `IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositivePlaneAngleMeasure(pub IfcPlaneAngleMeasure);
support::defined!(IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure, f64);
support::plain!(IfcPositivePlaneAngleMeasure: f64);
support::measure!(IfcPositivePlaneAngleMeasure: f64);
support::is!(IfcPositivePlaneAngleMeasure: IfcPositivePlaneAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>, IfcPlaneAngleMeasure);

impl IfcPositivePlaneAngleMeasure {
    /// Checks the rule `IfcPositivePlaneAngleMeasure.WR1`.
    ///
    /// The value must be greater than zero.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_positive_plane_angle_measure_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_positive_plane_angle_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.greater(0.0)
}

/// The defined type `IfcPositiveRatioMeasure = IfcRatioMeasure`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositiveRatioMeasure(pub IfcRatioMeasure);
support::defined!(IfcPositiveRatioMeasure = IfcRatioMeasure, f64);
support::plain!(IfcPositiveRatioMeasure: f64);
support::measure!(IfcPositiveRatioMeasure: f64);
support::is!(IfcPositiveRatioMeasure: IfcPositiveRatioMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcValue<'_>,
    IfcRatioMeasure);

impl IfcPositiveRatioMeasure {
    /// Checks the rule `IfcPositiveRatioMeasure.WR1`.
    ///
    /// The value must be greater than zero.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_positive_ratio_measure_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_positive_ratio_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.greater(0.0)
}

/// The defined type `IfcPowerMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPowerMeasure(pub f64);
support::defined!(IfcPowerMeasure = f64, f64);
support::plain!(IfcPowerMeasure: f64);
support::measure!(IfcPowerMeasure: f64);
support::is!(IfcPowerMeasure: IfcPowerMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcPresentableText = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcPresentableText<'m>(pub &'m str);
support::defined!(IfcPresentableText<'m> = &'m str, String);
support::plain!(IfcPresentableText<'_>: &str);
support::is!(IfcPresentableText<'_>: IfcPresentableText<'_>);

/// The defined type `IfcPressureMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPressureMeasure(pub f64);
support::defined!(IfcPressureMeasure = f64, f64);
support::plain!(IfcPressureMeasure: f64);
support::measure!(IfcPressureMeasure: f64);
support::is!(IfcPressureMeasure: IfcPressureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcPropertySetDefinitionSet = SET [1:?] OF IfcPropertySetDefinition`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcPropertySetDefinitionSet<'m>(
    pub rt::List<'m, IfcPropertySetDefinition<'m>>,
);
support::defined!(IfcPropertySetDefinitionSet<'m> = rt::List<'m, IfcPropertySetDefinition<'m>>,
    Vec<IfcPropertySetDefinition<'m>>);
support::is!(IfcPropertySetDefinitionSet<'_>: IfcPropertySetDefinitionSet<'_>,
    IfcPropertySetDefinitionSelect<'_>);

/// The enumeration `IfcPavementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPavementTypeEnum {
    Flexible,
    Rigid,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPavementTypeEnum, [Flexible, Rigid, Userdefined, Notdefined]);
support::is!(IfcPavementTypeEnum: IfcPavementTypeEnum);

/// The enumeration `IfcPerformanceHistoryTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPerformanceHistoryTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPerformanceHistoryTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcPerformanceHistoryTypeEnum: IfcPerformanceHistoryTypeEnum);

/// The enumeration `IfcPermeableCoveringOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPermeableCoveringOperationEnum {
    Grill,
    Louver,
    Screen,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPermeableCoveringOperationEnum, [Grill, Louver, Screen, Userdefined,
    Notdefined]);
support::is!(IfcPermeableCoveringOperationEnum: IfcPermeableCoveringOperationEnum);

/// The enumeration `IfcPermitTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPermitTypeEnum {
    Access,
    Building,
    Work,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPermitTypeEnum, [Access, Building, Work, Userdefined, Notdefined]);
support::is!(IfcPermitTypeEnum: IfcPermitTypeEnum);

/// The enumeration `IfcPhysicalOrVirtualEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPhysicalOrVirtualEnum {
    Physical,
    Virtual,
    Notdefined,
}
support::enumeration!(IfcPhysicalOrVirtualEnum, [Physical, Virtual, Notdefined]);
support::is!(IfcPhysicalOrVirtualEnum: IfcPhysicalOrVirtualEnum);

/// The enumeration `IfcPileConstructionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPileConstructionEnum {
    CastInPlace,
    Composite,
    PrecastConcrete,
    PrefabSteel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPileConstructionEnum, [CastInPlace, Composite, PrecastConcrete,
    PrefabSteel, Userdefined, Notdefined]);
support::is!(IfcPileConstructionEnum: IfcPileConstructionEnum);

/// The enumeration `IfcPileTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPileTypeEnum {
    Bored,
    Cohesion,
    Driven,
    Friction,
    Jetgrouting,
    Support,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPileTypeEnum, [Bored, Cohesion, Driven, Friction, Jetgrouting, Support,
    Userdefined, Notdefined]);
support::is!(IfcPileTypeEnum: IfcPileTypeEnum);

/// The enumeration `IfcPipeFittingTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPipeFittingTypeEnum {
    Bend,
    Connector,
    Entry,
    Exit,
    Junction,
    Obstruction,
    Transition,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPipeFittingTypeEnum, [Bend, Connector, Entry, Exit, Junction, Obstruction,
    Transition, Userdefined, Notdefined]);
support::is!(IfcPipeFittingTypeEnum: IfcPipeFittingTypeEnum);

/// The enumeration `IfcPipeSegmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPipeSegmentTypeEnum {
    Culvert,
    Flexiblesegment,
    Gutter,
    Rigidsegment,
    Spool,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPipeSegmentTypeEnum, [Culvert, Flexiblesegment, Gutter, Rigidsegment,
    Spool, Userdefined, Notdefined]);
support::is!(IfcPipeSegmentTypeEnum: IfcPipeSegmentTypeEnum);

/// The enumeration `IfcPlateTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPlateTypeEnum {
    BasePlate,
    CoverPlate,
    CurtainPanel,
    FlangePlate,
    GussetPlate,
    Sheet,
    SplicePlate,
    StiffenerPlate,
    WebPlate,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPlateTypeEnum, [BasePlate, CoverPlate, CurtainPanel, FlangePlate,
    GussetPlate, Sheet, SplicePlate, StiffenerPlate, WebPlate, Userdefined, Notdefined]);
support::is!(IfcPlateTypeEnum: IfcPlateTypeEnum);

/// The enumeration `IfcPreferredSurfaceCurveRepresentation`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPreferredSurfaceCurveRepresentation {
    Curve3d,
    PcurveS1,
    PcurveS2,
}
support::enumeration!(IfcPreferredSurfaceCurveRepresentation, [Curve3d, PcurveS1, PcurveS2]);
support::is!(IfcPreferredSurfaceCurveRepresentation: IfcPreferredSurfaceCurveRepresentation);

/// The enumeration `IfcProcedureTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProcedureTypeEnum {
    AdviceCaution,
    AdviceNote,
    AdviceWarning,
    Calibration,
    Diagnostic,
    Shutdown,
    Startup,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcProcedureTypeEnum, [AdviceCaution, AdviceNote, AdviceWarning, Calibration,
    Diagnostic, Shutdown, Startup, Userdefined, Notdefined]);
support::is!(IfcProcedureTypeEnum: IfcProcedureTypeEnum);

/// The enumeration `IfcProfileTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProfileTypeEnum {
    Area,
    Curve,
}
support::enumeration!(IfcProfileTypeEnum, [Area, Curve]);
support::is!(IfcProfileTypeEnum: IfcProfileTypeEnum);

/// The enumeration `IfcProjectOrderTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectOrderTypeEnum {
    Changeorder,
    Maintenanceworkorder,
    Moveorder,
    Purchaseorder,
    Workorder,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcProjectOrderTypeEnum, [Changeorder, Maintenanceworkorder, Moveorder,
    Purchaseorder, Workorder, Userdefined, Notdefined]);
support::is!(IfcProjectOrderTypeEnum: IfcProjectOrderTypeEnum);

/// The enumeration `IfcProjectedOrTrueLengthEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectedOrTrueLengthEnum {
    ProjectedLength,
    TrueLength,
}
support::enumeration!(IfcProjectedOrTrueLengthEnum, [ProjectedLength, TrueLength]);
support::is!(IfcProjectedOrTrueLengthEnum: IfcProjectedOrTrueLengthEnum);

/// The enumeration `IfcProjectionElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectionElementTypeEnum {
    Blister,
    Deviator,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcProjectionElementTypeEnum, [Blister, Deviator, Userdefined, Notdefined]);
support::is!(IfcProjectionElementTypeEnum: IfcProjectionElementTypeEnum);

/// The enumeration `IfcPropertySetTemplateTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPropertySetTemplateTypeEnum {
    PsetMaterialdriven,
    PsetOccurrencedriven,
    PsetPerformancedriven,
    PsetProfiledriven,
    PsetTypedrivenonly,
    PsetTypedrivenoverride,
    QtoOccurrencedriven,
    QtoTypedrivenonly,
    QtoTypedrivenoverride,
    Notdefined,
}
support::enumeration!(IfcPropertySetTemplateTypeEnum, [PsetMaterialdriven, PsetOccurrencedriven,
    PsetPerformancedriven, PsetProfiledriven, PsetTypedrivenonly, PsetTypedrivenoverride,
    QtoOccurrencedriven, QtoTypedrivenonly, QtoTypedrivenoverride, Notdefined]);
support::is!(IfcPropertySetTemplateTypeEnum: IfcPropertySetTemplateTypeEnum);

/// The enumeration `IfcProtectiveDeviceTrippingUnitTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProtectiveDeviceTrippingUnitTypeEnum {
    Electromagnetic,
    Electronic,
    Residualcurrent,
    Thermal,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcProtectiveDeviceTrippingUnitTypeEnum, [Electromagnetic, Electronic,
    Residualcurrent, Thermal, Userdefined, Notdefined]);
support::is!(IfcProtectiveDeviceTrippingUnitTypeEnum: IfcProtectiveDeviceTrippingUnitTypeEnum);

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProtectiveDeviceTypeEnum {
    AntiArcingDevice,
    Circuitbreaker,
    Earthingswitch,
    Earthleakagecircuitbreaker,
    Fusedisconnector,
    Residualcurrentcircuitbreaker,
    Residualcurrentswitch,
    Sparkgap,
    Varistor,
    Voltagelimiter,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcProtectiveDeviceTypeEnum, [AntiArcingDevice, Circuitbreaker,
    Earthingswitch, Earthleakagecircuitbreaker, Fusedisconnector, Residualcurrentcircuitbreaker,
    Residualcurrentswitch, Sparkgap, Varistor, Voltagelimiter, Userdefined, Notdefined]);
support::is!(IfcProtectiveDeviceTypeEnum: IfcProtectiveDeviceTypeEnum);

/// The enumeration `IfcPumpTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPumpTypeEnum {
    Circulator,
    Endsuction,
    Splitcase,
    Submersiblepump,
    Sumppump,
    Verticalinline,
    Verticalturbine,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPumpTypeEnum, [Circulator, Endsuction, Splitcase, Submersiblepump,
    Sumppump, Verticalinline, Verticalturbine, Userdefined, Notdefined]);
support::is!(IfcPumpTypeEnum: IfcPumpTypeEnum);

/// The select `IfcPointOrVertexPoint`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPointOrVertexPoint<'m> {
    IfcPoint(IfcPoint<'m>),
    IfcVertexPoint(IfcVertexPoint<'m>),
}
support::select!(IfcPointOrVertexPoint<'m>, [IfcPoint, IfcVertexPoint], []);
support::is!(IfcPointOrVertexPoint<'_>: IfcPointOrVertexPoint<'_>);

/// The select `IfcProcessSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProcessSelect<'m> {
    IfcProcess(IfcProcess<'m>),
    IfcTypeProcess(IfcTypeProcess<'m>),
}
support::select!(IfcProcessSelect<'m>, [IfcProcess, IfcTypeProcess], []);
support::is!(IfcProcessSelect<'_>: IfcProcessSelect<'_>);

/// The select `IfcProductRepresentationSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProductRepresentationSelect<'m> {
    IfcProductDefinitionShape(IfcProductDefinitionShape<'m>),
    IfcRepresentationMap(IfcRepresentationMap<'m>),
}
support::select!(IfcProductRepresentationSelect<'m>, [IfcProductDefinitionShape,
    IfcRepresentationMap], []);
support::is!(IfcProductRepresentationSelect<'_>: IfcProductRepresentationSelect<'_>);

/// The select `IfcProductSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProductSelect<'m> {
    IfcProduct(IfcProduct<'m>),
    IfcTypeProduct(IfcTypeProduct<'m>),
}
support::select!(IfcProductSelect<'m>, [IfcProduct, IfcTypeProduct], []);
support::is!(IfcProductSelect<'_>: IfcProductSelect<'_>);

/// The select `IfcPropertySetDefinitionSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPropertySetDefinitionSelect<'m> {
    IfcPropertySetDefinition(IfcPropertySetDefinition<'m>),
    IfcPropertySetDefinitionSet(IfcPropertySetDefinitionSet<'m>),
}
support::select!(IfcPropertySetDefinitionSelect<'m>, [IfcPropertySetDefinition],
    [IfcPropertySetDefinitionSet]);
support::is!(IfcPropertySetDefinitionSelect<'_>: IfcPropertySetDefinitionSelect<'_>);
