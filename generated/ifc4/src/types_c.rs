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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcCardinalPointReference(pub i64);
support::defined!(IfcCardinalPointReference = i64, i64);
support::plain!(IfcCardinalPointReference: i64);
support::measure!(IfcCardinalPointReference: i64);
support::is!(IfcCardinalPointReference: IfcCardinalPointReference);

impl IfcCardinalPointReference {
    /// Checks the rule `IfcCardinalPointReference.GreaterThanZero`.
    ///
    /// The value must be greater than zero.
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
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcComplexNumber<'m>(pub rt::List<'m, f64>);
support::defined!(IfcComplexNumber<'m> = rt::List<'m, f64>, Vec<f64>);
support::is!(IfcComplexNumber<'_>: IfcComplexNumber<'_>, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcCompoundPlaneAngleMeasure = LIST [3:4] OF INTEGER`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcCompoundPlaneAngleMeasure<'m>(pub rt::List<'m, i64>);
support::defined!(IfcCompoundPlaneAngleMeasure<'m> = rt::List<'m, i64>, Vec<i64>);
support::is!(IfcCompoundPlaneAngleMeasure<'_>: IfcCompoundPlaneAngleMeasure<'_>,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

impl IfcCompoundPlaneAngleMeasure<'_> {
    /// Checks the rule `IfcCompoundPlaneAngleMeasure.MinutesInRange`.
    ///
    /// The minutes must be from -59 to 59.
    #[inline]
    pub fn check_minutes_in_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_minutes_in_range)
    }

    /// Checks the rule `IfcCompoundPlaneAngleMeasure.SecondsInRange`.
    ///
    /// The seconds must be from -59 to 59.
    #[inline]
    pub fn check_seconds_in_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_seconds_in_range)
    }

    /// Checks the rule `IfcCompoundPlaneAngleMeasure.MicrosecondsInRange`.
    ///
    /// The millionths must make less than one second.
    #[inline]
    pub fn check_microseconds_in_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_microseconds_in_range)
    }

    /// Checks the rule `IfcCompoundPlaneAngleMeasure.ConsistentSign`.
    ///
    /// All parts of the angle must have the same sign.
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
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcContextDependentMeasure(pub f64);
support::defined!(IfcContextDependentMeasure = f64, f64);
support::plain!(IfcContextDependentMeasure: f64);
support::measure!(IfcContextDependentMeasure: f64);
support::is!(IfcContextDependentMeasure: IfcContextDependentMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcCountMeasure = NUMBER`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCountMeasure(pub f64);
support::defined!(IfcCountMeasure = f64, f64);
support::plain!(IfcCountMeasure: f64);
support::measure!(IfcCountMeasure: f64);
support::is!(IfcCountMeasure: IfcCountMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcCurvatureMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCurvatureMeasure(pub f64);
support::defined!(IfcCurvatureMeasure = f64, f64);
support::plain!(IfcCurvatureMeasure: f64);
support::measure!(IfcCurvatureMeasure: f64);
support::is!(IfcCurvatureMeasure: IfcCurvatureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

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

/// The enumeration `IfcCableFittingTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableFittingTypeEnum {
    Connector,
    Entry,
    Exit,
    Junction,
    Transition,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCableFittingTypeEnum, [Connector, Entry, Exit, Junction, Transition,
    Userdefined, Notdefined]);
support::is!(IfcCableFittingTypeEnum: IfcCableFittingTypeEnum);

/// The enumeration `IfcCableSegmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCableSegmentTypeEnum {
    Busbarsegment,
    Cablesegment,
    Conductorsegment,
    Coresegment,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCableSegmentTypeEnum, [Busbarsegment, Cablesegment, Conductorsegment,
    Coresegment, Userdefined, Notdefined]);
support::is!(IfcCableSegmentTypeEnum: IfcCableSegmentTypeEnum);

/// The enumeration `IfcChangeActionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcChangeActionEnum {
    Nochange,
    Modified,
    Added,
    Deleted,
    Notdefined,
}
support::enumeration!(IfcChangeActionEnum, [Nochange, Modified, Added, Deleted, Notdefined]);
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

/// The enumeration `IfcChimneyTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcChimneyTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcChimneyTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcChimneyTypeEnum: IfcChimneyTypeEnum);

/// The enumeration `IfcCoilTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCoilTypeEnum {
    Dxcoolingcoil,
    Electricheatingcoil,
    Gasheatingcoil,
    Hydroniccoil,
    Steamheatingcoil,
    Watercoolingcoil,
    Waterheatingcoil,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCoilTypeEnum, [Dxcoolingcoil, Electricheatingcoil, Gasheatingcoil,
    Hydroniccoil, Steamheatingcoil, Watercoolingcoil, Waterheatingcoil, Userdefined, Notdefined]);
support::is!(IfcCoilTypeEnum: IfcCoilTypeEnum);

/// The enumeration `IfcColumnTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcColumnTypeEnum {
    Column,
    Pilaster,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcColumnTypeEnum, [Column, Pilaster, Userdefined, Notdefined]);
support::is!(IfcColumnTypeEnum: IfcColumnTypeEnum);

/// The enumeration `IfcCommunicationsApplianceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCommunicationsApplianceTypeEnum {
    Antenna,
    Computer,
    Fax,
    Gateway,
    Modem,
    Networkappliance,
    Networkbridge,
    Networkhub,
    Printer,
    Repeater,
    Router,
    Scanner,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCommunicationsApplianceTypeEnum, [Antenna, Computer, Fax, Gateway, Modem,
    Networkappliance, Networkbridge, Networkhub, Printer, Repeater, Router, Scanner, Userdefined,
    Notdefined]);
support::is!(IfcCommunicationsApplianceTypeEnum: IfcCommunicationsApplianceTypeEnum);

/// The enumeration `IfcComplexPropertyTemplateTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcComplexPropertyTemplateTypeEnum {
    PComplex,
    QComplex,
}
support::enumeration!(IfcComplexPropertyTemplateTypeEnum, [PComplex, QComplex]);
support::is!(IfcComplexPropertyTemplateTypeEnum: IfcComplexPropertyTemplateTypeEnum);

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
    Aircooled,
    Evaporativecooled,
    Watercooled,
    Watercooledbrazedplate,
    Watercooledshellcoil,
    Watercooledshelltube,
    Watercooledtubeintube,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCondenserTypeEnum, [Aircooled, Evaporativecooled, Watercooled,
    Watercooledbrazedplate, Watercooledshellcoil, Watercooledshelltube, Watercooledtubeintube,
    Userdefined, Notdefined]);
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

/// The enumeration `IfcConstructionEquipmentResourceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstructionEquipmentResourceTypeEnum {
    Demolishing,
    Earthmoving,
    Erecting,
    Heating,
    Lighting,
    Paving,
    Pumping,
    Transporting,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcConstructionEquipmentResourceTypeEnum, [Demolishing, Earthmoving,
    Erecting, Heating, Lighting, Paving, Pumping, Transporting, Userdefined, Notdefined]);
support::is!(IfcConstructionEquipmentResourceTypeEnum: IfcConstructionEquipmentResourceTypeEnum);

/// The enumeration `IfcConstructionMaterialResourceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstructionMaterialResourceTypeEnum {
    Aggregates,
    Concrete,
    Drywall,
    Fuel,
    Gypsum,
    Masonry,
    Metal,
    Plastic,
    Wood,
    Notdefined,
    Userdefined,
}
support::enumeration!(IfcConstructionMaterialResourceTypeEnum, [Aggregates, Concrete, Drywall,
    Fuel, Gypsum, Masonry, Metal, Plastic, Wood, Notdefined, Userdefined]);
support::is!(IfcConstructionMaterialResourceTypeEnum: IfcConstructionMaterialResourceTypeEnum);

/// The enumeration `IfcConstructionProductResourceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcConstructionProductResourceTypeEnum {
    Assembly,
    Formwork,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcConstructionProductResourceTypeEnum, [Assembly, Formwork, Userdefined,
    Notdefined]);
support::is!(IfcConstructionProductResourceTypeEnum: IfcConstructionProductResourceTypeEnum);

/// The enumeration `IfcControllerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcControllerTypeEnum {
    Floating,
    Programmable,
    Proportional,
    Multiposition,
    Twoposition,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcControllerTypeEnum, [Floating, Programmable, Proportional, Multiposition,
    Twoposition, Userdefined, Notdefined]);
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

/// The enumeration `IfcCostItemTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCostItemTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCostItemTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcCostItemTypeEnum: IfcCostItemTypeEnum);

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
    Molding,
    Skirtingboard,
    Insulation,
    Membrane,
    Sleeving,
    Wrapping,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCoveringTypeEnum, [Ceiling, Flooring, Cladding, Roofing, Molding,
    Skirtingboard, Insulation, Membrane, Sleeving, Wrapping, Userdefined, Notdefined]);
support::is!(IfcCoveringTypeEnum: IfcCoveringTypeEnum);

/// The enumeration `IfcCrewResourceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCrewResourceTypeEnum {
    Office,
    Site,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCrewResourceTypeEnum, [Office, Site, Userdefined, Notdefined]);
support::is!(IfcCrewResourceTypeEnum: IfcCrewResourceTypeEnum);

/// The enumeration `IfcCurtainWallTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCurtainWallTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcCurtainWallTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcCurtainWallTypeEnum: IfcCurtainWallTypeEnum);

/// The enumeration `IfcCurveInterpolationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcCurveInterpolationEnum {
    Linear,
    LogLinear,
    LogLog,
    Notdefined,
}
support::enumeration!(IfcCurveInterpolationEnum, [Linear, LogLinear, LogLog, Notdefined]);
support::is!(IfcCurveInterpolationEnum: IfcCurveInterpolationEnum);

/// The select `IfcClassificationReferenceSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationReferenceSelect<'m> {
    IfcClassification(IfcClassification<'m>),
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationReferenceSelect<'m>, [IfcClassification,
    IfcClassificationReference], []);
support::is!(IfcClassificationReferenceSelect<'_>: IfcClassificationReferenceSelect<'_>);

/// The select `IfcClassificationSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationSelect<'m> {
    IfcClassification(IfcClassification<'m>),
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationSelect<'m>, [IfcClassification, IfcClassificationReference], []);
support::is!(IfcClassificationSelect<'_>: IfcClassificationSelect<'_>);

/// The select `IfcColour`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColour<'m> {
    IfcColourSpecification(IfcColourSpecification<'m>),
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
}
support::select!(IfcColour<'m>, [IfcColourSpecification, IfcPreDefinedColour], []);
support::is!(IfcColour<'_>: IfcColour<'_>, IfcFillStyleSelect<'_>);

/// The select `IfcColourOrFactor`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColourOrFactor<'m> {
    IfcColourRgb(IfcColourRgb<'m>),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
}
support::select!(IfcColourOrFactor<'m>, [IfcColourRgb], [IfcNormalisedRatioMeasure]);
support::is!(IfcColourOrFactor<'_>: IfcColourOrFactor<'_>);

/// The select `IfcCoordinateReferenceSystemSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCoordinateReferenceSystemSelect<'m> {
    IfcCoordinateReferenceSystem(IfcCoordinateReferenceSystem<'m>),
    IfcGeometricRepresentationContext(IfcGeometricRepresentationContext<'m>),
}
support::select!(IfcCoordinateReferenceSystemSelect<'m>, [IfcCoordinateReferenceSystem,
    IfcGeometricRepresentationContext], []);
support::is!(IfcCoordinateReferenceSystemSelect<'_>: IfcCoordinateReferenceSystemSelect<'_>);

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
    IfcCurveStyleFontAndScaling(IfcCurveStyleFontAndScaling<'m>),
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
}
support::select!(IfcCurveFontOrScaledCurveFontSelect<'m>, [IfcCurveStyleFontAndScaling,
    IfcCurveStyleFont, IfcPreDefinedCurveFont], []);
support::is!(IfcCurveFontOrScaledCurveFontSelect<'_>: IfcCurveFontOrScaledCurveFontSelect<'_>);

/// The select `IfcCurveOnSurface`. The members of nested selects are variants too.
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
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
}
support::select!(IfcCurveStyleFontSelect<'m>, [IfcCurveStyleFont, IfcPreDefinedCurveFont], []);
support::is!(IfcCurveStyleFontSelect<'_>: IfcCurveStyleFontSelect<'_>,
    IfcCurveFontOrScaledCurveFontSelect<'_>);
