// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// `IfcAbsorbedDoseMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAbsorbedDoseMeasure(pub f64);
support::defined!(IfcAbsorbedDoseMeasure = f64, f64);
support::plain!(IfcAbsorbedDoseMeasure: f64);
support::is!(IfcAbsorbedDoseMeasure: IfcAbsorbedDoseMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcAccelerationMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAccelerationMeasure(pub f64);
support::defined!(IfcAccelerationMeasure = f64, f64);
support::plain!(IfcAccelerationMeasure: f64);
support::is!(IfcAccelerationMeasure: IfcAccelerationMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcAmountOfSubstanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAmountOfSubstanceMeasure(pub f64);
support::defined!(IfcAmountOfSubstanceMeasure = f64, f64);
support::plain!(IfcAmountOfSubstanceMeasure: f64);
support::is!(IfcAmountOfSubstanceMeasure: IfcAmountOfSubstanceMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcAngularVelocityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAngularVelocityMeasure(pub f64);
support::defined!(IfcAngularVelocityMeasure = f64, f64);
support::plain!(IfcAngularVelocityMeasure: f64);
support::is!(IfcAngularVelocityMeasure: IfcAngularVelocityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcArcIndex = LIST [3:3] OF IfcPositiveInteger`
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcArcIndex<'m>(pub rt::List<'m, IfcPositiveInteger>);
support::defined!(IfcArcIndex<'m> = rt::List<'m, IfcPositiveInteger>, Vec<IfcPositiveInteger>);
support::is!(IfcArcIndex<'_>: IfcArcIndex<'_>, IfcSegmentIndexSelect<'_>);

/// `IfcAreaDensityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAreaDensityMeasure(pub f64);
support::defined!(IfcAreaDensityMeasure = f64, f64);
support::plain!(IfcAreaDensityMeasure: f64);
support::is!(IfcAreaDensityMeasure: IfcAreaDensityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcAreaMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAreaMeasure(pub f64);
support::defined!(IfcAreaMeasure = f64, f64);
support::plain!(IfcAreaMeasure: f64);
support::is!(IfcAreaMeasure: IfcAreaMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcBinary = BINARY`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBinary<'m>(pub rt::Bits<'m>);
support::defined!(IfcBinary<'m> = rt::Bits<'m>, rt::Bits<'static>);
support::is!(IfcBinary<'_>: IfcBinary<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcBoolean = BOOLEAN`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBoolean(pub bool);
support::defined!(IfcBoolean = bool, bool);
support::plain!(IfcBoolean: bool);
support::is!(IfcBoolean: IfcBoolean, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfRotationalSubgradeReactionSelect, IfcModulusOfSubgradeReactionSelect,
    IfcModulusOfTranslationalSubgradeReactionSelect, IfcRotationalStiffnessSelect,
    IfcSimpleValue<'_>, IfcTranslationalStiffnessSelect, IfcValue<'_>, IfcWarpingStiffnessSelect);

/// `IfcBoxAlignment = IfcLabel`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBoxAlignment<'m>(pub IfcLabel<'m>);
support::defined!(IfcBoxAlignment<'m> = IfcLabel<'m>, String);
support::plain!(IfcBoxAlignment<'_>: &str);
support::is!(IfcBoxAlignment<'_>: IfcBoxAlignment<'_>, IfcLabel<'_>);

impl IfcBoxAlignment<'_> {
    /// Checks `IfcBoxAlignment.WR1`.
    ///
    /// An alignment must be one of the nine from 'top-left' to 'bottom-right', with 'center' for the middle.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_box_alignment_wr1)
    }
}

/// An alignment must be one of the nine from 'top-left' to 'bottom-right', with 'center' for the middle.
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

/// `IfcCardinalPointReference = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcCardinalPointReference(pub i64);
support::defined!(IfcCardinalPointReference = i64, i64);
support::plain!(IfcCardinalPointReference: i64);
support::is!(IfcCardinalPointReference: IfcCardinalPointReference);

impl IfcCardinalPointReference {
    /// Checks `IfcCardinalPointReference.GreaterThanZero`.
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

/// `IfcComplexNumber = ARRAY [1:2] OF REAL`
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcComplexNumber<'m>(pub rt::List<'m, f64>);
support::defined!(IfcComplexNumber<'m> = rt::List<'m, f64>, Vec<f64>);
support::is!(IfcComplexNumber<'_>: IfcComplexNumber<'_>, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcCompoundPlaneAngleMeasure = LIST [3:4] OF INTEGER`
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcCompoundPlaneAngleMeasure<'m>(pub rt::List<'m, i64>);
support::defined!(IfcCompoundPlaneAngleMeasure<'m> = rt::List<'m, i64>, Vec<i64>);
support::is!(IfcCompoundPlaneAngleMeasure<'_>: IfcCompoundPlaneAngleMeasure<'_>,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

impl IfcCompoundPlaneAngleMeasure<'_> {
    /// Checks `IfcCompoundPlaneAngleMeasure.MinutesInRange`.
    ///
    /// The minutes must be from -59 to 59.
    #[inline]
    pub fn check_minutes_in_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_minutes_in_range)
    }

    /// Checks `IfcCompoundPlaneAngleMeasure.SecondsInRange`.
    ///
    /// The seconds must be from -59 to 59.
    #[inline]
    pub fn check_seconds_in_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_seconds_in_range)
    }

    /// Checks `IfcCompoundPlaneAngleMeasure.MicrosecondsInRange`.
    ///
    /// The millionths must make less than one second.
    #[inline]
    pub fn check_microseconds_in_range(&self) -> rt::Outcome {
        support::check_value(
            self,
            ifc_compound_plane_angle_measure_microseconds_in_range,
        )
    }

    /// Checks `IfcCompoundPlaneAngleMeasure.ConsistentSign`.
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

/// `IfcContextDependentMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcContextDependentMeasure(pub f64);
support::defined!(IfcContextDependentMeasure = f64, f64);
support::plain!(IfcContextDependentMeasure: f64);
support::is!(IfcContextDependentMeasure: IfcContextDependentMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcCountMeasure = NUMBER`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCountMeasure(pub f64);
support::defined!(IfcCountMeasure = f64, f64);
support::plain!(IfcCountMeasure: f64);
support::is!(IfcCountMeasure: IfcCountMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcCurvatureMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCurvatureMeasure(pub f64);
support::defined!(IfcCurvatureMeasure = f64, f64);
support::plain!(IfcCurvatureMeasure: f64);
support::is!(IfcCurvatureMeasure: IfcCurvatureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcDate = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDate<'m>(pub &'m str);
support::defined!(IfcDate<'m> = &'m str, String);
support::plain!(IfcDate<'_>: &str);
support::is!(IfcDate<'_>: IfcDate<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcDateTime = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDateTime<'m>(pub &'m str);
support::defined!(IfcDateTime<'m> = &'m str, String);
support::plain!(IfcDateTime<'_>: &str);
support::is!(IfcDateTime<'_>: IfcDateTime<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcDayInMonthNumber = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDayInMonthNumber(pub i64);
support::defined!(IfcDayInMonthNumber = i64, i64);
support::plain!(IfcDayInMonthNumber: i64);
support::is!(IfcDayInMonthNumber: IfcDayInMonthNumber);

impl IfcDayInMonthNumber {
    /// Checks `IfcDayInMonthNumber.ValidRange`.
    ///
    /// A day of the month is from 1 to 31.
    #[inline]
    pub fn check_valid_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_day_in_month_number_valid_range)
    }
}

/// A day of the month is from 1 to 31.
pub(super) fn ifc_day_in_month_number_valid_range(this: &Maybe<i64>) -> Logical {
    this.between(1, 31)
}

/// `IfcDayInWeekNumber = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDayInWeekNumber(pub i64);
support::defined!(IfcDayInWeekNumber = i64, i64);
support::plain!(IfcDayInWeekNumber: i64);
support::is!(IfcDayInWeekNumber: IfcDayInWeekNumber);

impl IfcDayInWeekNumber {
    /// Checks `IfcDayInWeekNumber.ValidRange`.
    ///
    /// A day of the week is from 1 to 7.
    #[inline]
    pub fn check_valid_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_day_in_week_number_valid_range)
    }
}

/// A day of the week is from 1 to 7.
pub(super) fn ifc_day_in_week_number_valid_range(this: &Maybe<i64>) -> Logical {
    this.between(1, 7)
}

/// `IfcDescriptiveMeasure = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDescriptiveMeasure<'m>(pub &'m str);
support::defined!(IfcDescriptiveMeasure<'m> = &'m str, String);
support::plain!(IfcDescriptiveMeasure<'_>: &str);
support::is!(IfcDescriptiveMeasure<'_>: IfcDescriptiveMeasure<'_>, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcValue<'_>);

/// `IfcDimensionCount = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDimensionCount(pub i64);
support::defined!(IfcDimensionCount = i64, i64);
support::plain!(IfcDimensionCount: i64);
support::is!(IfcDimensionCount: IfcDimensionCount);

impl IfcDimensionCount {
    /// Checks `IfcDimensionCount.WR1`.
    ///
    /// There can be 1, 2 or 3 dimensions.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_dimension_count_wr1)
    }
}

/// There can be 1, 2 or 3 dimensions.
pub(super) fn ifc_dimension_count_wr1(this: &Maybe<i64>) -> Logical {
    this.above_and_at_most(0, 3)
}

/// `IfcDoseEquivalentMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcDoseEquivalentMeasure(pub f64);
support::defined!(IfcDoseEquivalentMeasure = f64, f64);
support::plain!(IfcDoseEquivalentMeasure: f64);
support::is!(IfcDoseEquivalentMeasure: IfcDoseEquivalentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcDuration = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDuration<'m>(pub &'m str);
support::defined!(IfcDuration<'m> = &'m str, String);
support::plain!(IfcDuration<'_>: &str);
support::is!(IfcDuration<'_>: IfcDuration<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcTimeOrRatioSelect<'_>, IfcValue<'_>);

/// `IfcDynamicViscosityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcDynamicViscosityMeasure(pub f64);
support::defined!(IfcDynamicViscosityMeasure = f64, f64);
support::plain!(IfcDynamicViscosityMeasure: f64);
support::is!(IfcDynamicViscosityMeasure: IfcDynamicViscosityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcElectricCapacitanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCapacitanceMeasure(pub f64);
support::defined!(IfcElectricCapacitanceMeasure = f64, f64);
support::plain!(IfcElectricCapacitanceMeasure: f64);
support::is!(IfcElectricCapacitanceMeasure: IfcElectricCapacitanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcElectricChargeMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricChargeMeasure(pub f64);
support::defined!(IfcElectricChargeMeasure = f64, f64);
support::plain!(IfcElectricChargeMeasure: f64);
support::is!(IfcElectricChargeMeasure: IfcElectricChargeMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcElectricConductanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricConductanceMeasure(pub f64);
support::defined!(IfcElectricConductanceMeasure = f64, f64);
support::plain!(IfcElectricConductanceMeasure: f64);
support::is!(IfcElectricConductanceMeasure: IfcElectricConductanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcElectricCurrentMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCurrentMeasure(pub f64);
support::defined!(IfcElectricCurrentMeasure = f64, f64);
support::plain!(IfcElectricCurrentMeasure: f64);
support::is!(IfcElectricCurrentMeasure: IfcElectricCurrentMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcElectricResistanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricResistanceMeasure(pub f64);
support::defined!(IfcElectricResistanceMeasure = f64, f64);
support::plain!(IfcElectricResistanceMeasure: f64);
support::is!(IfcElectricResistanceMeasure: IfcElectricResistanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcElectricVoltageMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricVoltageMeasure(pub f64);
support::defined!(IfcElectricVoltageMeasure = f64, f64);
support::plain!(IfcElectricVoltageMeasure: f64);
support::is!(IfcElectricVoltageMeasure: IfcElectricVoltageMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcEnergyMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcEnergyMeasure(pub f64);
support::defined!(IfcEnergyMeasure = f64, f64);
support::plain!(IfcEnergyMeasure: f64);
support::is!(IfcEnergyMeasure: IfcEnergyMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcFontStyle = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontStyle<'m>(pub &'m str);
support::defined!(IfcFontStyle<'m> = &'m str, String);
support::plain!(IfcFontStyle<'_>: &str);
support::is!(IfcFontStyle<'_>: IfcFontStyle<'_>);

impl IfcFontStyle<'_> {
    /// Checks `IfcFontStyle.WR1`.
    ///
    /// A font style is 'normal', 'italic' or 'oblique'.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_font_style_wr1)
    }
}

/// A font style is 'normal', 'italic' or 'oblique'.
pub(super) fn ifc_font_style_wr1(this: &Maybe<String>) -> Logical {
    this.is_among(["normal", "italic", "oblique"])
}

/// `IfcFontVariant = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontVariant<'m>(pub &'m str);
support::defined!(IfcFontVariant<'m> = &'m str, String);
support::plain!(IfcFontVariant<'_>: &str);
support::is!(IfcFontVariant<'_>: IfcFontVariant<'_>);

impl IfcFontVariant<'_> {
    /// Checks `IfcFontVariant.WR1`.
    ///
    /// A font variant is 'normal' or 'small-caps'.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_font_variant_wr1)
    }
}

/// A font variant is 'normal' or 'small-caps'.
pub(super) fn ifc_font_variant_wr1(this: &Maybe<String>) -> Logical {
    this.is_among(["normal", "small-caps"])
}

/// `IfcFontWeight = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontWeight<'m>(pub &'m str);
support::defined!(IfcFontWeight<'m> = &'m str, String);
support::plain!(IfcFontWeight<'_>: &str);
support::is!(IfcFontWeight<'_>: IfcFontWeight<'_>);

impl IfcFontWeight<'_> {
    /// Checks `IfcFontWeight.WR1`.
    ///
    /// A font weight is 'normal', 'small-caps' or a multiple of 100 up to 900.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_font_weight_wr1)
    }
}

/// A font weight is 'normal', 'small-caps' or a multiple of 100 up to 900.
pub(super) fn ifc_font_weight_wr1(this: &Maybe<String>) -> Logical {
    this.is_among([
        "normal",
        "small-caps",
        "100",
        "200",
        "300",
        "400",
        "500",
        "600",
        "700",
        "800",
        "900",
    ])
}

/// `IfcForceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcForceMeasure(pub f64);
support::defined!(IfcForceMeasure = f64, f64);
support::plain!(IfcForceMeasure: f64);
support::is!(IfcForceMeasure: IfcForceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcFrequencyMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcFrequencyMeasure(pub f64);
support::defined!(IfcFrequencyMeasure = f64, f64);
support::plain!(IfcFrequencyMeasure: f64);
support::is!(IfcFrequencyMeasure: IfcFrequencyMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcGloballyUniqueId = STRING(22) FIXED`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcGloballyUniqueId<'m>(pub &'m str);
support::defined!(IfcGloballyUniqueId<'m> = &'m str, String);
support::plain!(IfcGloballyUniqueId<'_>: &str);
support::identifier!(IfcGloballyUniqueId);
support::is!(IfcGloballyUniqueId<'_>: IfcGloballyUniqueId<'_>);

/// `IfcHeatFluxDensityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcHeatFluxDensityMeasure(pub f64);
support::defined!(IfcHeatFluxDensityMeasure = f64, f64);
support::plain!(IfcHeatFluxDensityMeasure: f64);
support::is!(IfcHeatFluxDensityMeasure: IfcHeatFluxDensityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcHeatingValueMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcHeatingValueMeasure(pub f64);
support::defined!(IfcHeatingValueMeasure = f64, f64);
support::plain!(IfcHeatingValueMeasure: f64);
support::is!(IfcHeatingValueMeasure: IfcHeatingValueMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

impl IfcHeatingValueMeasure {
    /// Checks `IfcHeatingValueMeasure.WR1`.
    ///
    /// The value must be greater than zero.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_heating_value_measure_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_heating_value_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.greater(0.0)
}

/// `IfcIdentifier = STRING(255)`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcIdentifier<'m>(pub &'m str);
support::defined!(IfcIdentifier<'m> = &'m str, String);
support::plain!(IfcIdentifier<'_>: &str);
support::is!(IfcIdentifier<'_>: IfcIdentifier<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcIlluminanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIlluminanceMeasure(pub f64);
support::defined!(IfcIlluminanceMeasure = f64, f64);
support::plain!(IfcIlluminanceMeasure: f64);
support::is!(IfcIlluminanceMeasure: IfcIlluminanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcInductanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcInductanceMeasure(pub f64);
support::defined!(IfcInductanceMeasure = f64, f64);
support::plain!(IfcInductanceMeasure: f64);
support::is!(IfcInductanceMeasure: IfcInductanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcInteger = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcInteger(pub i64);
support::defined!(IfcInteger = i64, i64);
support::plain!(IfcInteger: i64);
support::is!(IfcInteger: IfcInteger, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcIntegerCountRateMeasure = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcIntegerCountRateMeasure(pub i64);
support::defined!(IfcIntegerCountRateMeasure = i64, i64);
support::plain!(IfcIntegerCountRateMeasure: i64);
support::is!(IfcIntegerCountRateMeasure: IfcIntegerCountRateMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcIonConcentrationMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIonConcentrationMeasure(pub f64);
support::defined!(IfcIonConcentrationMeasure = f64, f64);
support::plain!(IfcIonConcentrationMeasure: f64);
support::is!(IfcIonConcentrationMeasure: IfcIonConcentrationMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcIsothermalMoistureCapacityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIsothermalMoistureCapacityMeasure(pub f64);
support::defined!(IfcIsothermalMoistureCapacityMeasure = f64, f64);
support::plain!(IfcIsothermalMoistureCapacityMeasure: f64);
support::is!(IfcIsothermalMoistureCapacityMeasure: IfcIsothermalMoistureCapacityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcKinematicViscosityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcKinematicViscosityMeasure(pub f64);
support::defined!(IfcKinematicViscosityMeasure = f64, f64);
support::plain!(IfcKinematicViscosityMeasure: f64);
support::is!(IfcKinematicViscosityMeasure: IfcKinematicViscosityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcLabel = STRING(255)`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLabel<'m>(pub &'m str);
support::defined!(IfcLabel<'m> = &'m str, String);
support::plain!(IfcLabel<'_>: &str);
support::is!(IfcLabel<'_>: IfcLabel<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcLanguageId = IfcIdentifier`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLanguageId<'m>(pub IfcIdentifier<'m>);
support::defined!(IfcLanguageId<'m> = IfcIdentifier<'m>, String);
support::plain!(IfcLanguageId<'_>: &str);
support::is!(IfcLanguageId<'_>: IfcLanguageId<'_>, IfcIdentifier<'_>);

/// `IfcLengthMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLengthMeasure(pub f64);
support::defined!(IfcLengthMeasure = f64, f64);
support::plain!(IfcLengthMeasure: f64);
support::is!(IfcLengthMeasure: IfcLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcBendingParameterSelect, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>,
    IfcValue<'_>);

/// `IfcLineIndex = LIST [2:?] OF IfcPositiveInteger`
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcLineIndex<'m>(pub rt::List<'m, IfcPositiveInteger>);
support::defined!(IfcLineIndex<'m> = rt::List<'m, IfcPositiveInteger>, Vec<IfcPositiveInteger>);
support::is!(IfcLineIndex<'_>: IfcLineIndex<'_>, IfcSegmentIndexSelect<'_>);

/// `IfcLinearForceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearForceMeasure(pub f64);
support::defined!(IfcLinearForceMeasure = f64, f64);
support::plain!(IfcLinearForceMeasure: f64);
support::is!(IfcLinearForceMeasure: IfcLinearForceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcLinearMomentMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearMomentMeasure(pub f64);
support::defined!(IfcLinearMomentMeasure = f64, f64);
support::plain!(IfcLinearMomentMeasure: f64);
support::is!(IfcLinearMomentMeasure: IfcLinearMomentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcLinearStiffnessMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearStiffnessMeasure(pub f64);
support::defined!(IfcLinearStiffnessMeasure = f64, f64);
support::plain!(IfcLinearStiffnessMeasure: f64);
support::is!(IfcLinearStiffnessMeasure: IfcLinearStiffnessMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcTranslationalStiffnessSelect,
    IfcValue<'_>);

/// `IfcLinearVelocityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearVelocityMeasure(pub f64);
support::defined!(IfcLinearVelocityMeasure = f64, f64);
support::plain!(IfcLinearVelocityMeasure: f64);
support::is!(IfcLinearVelocityMeasure: IfcLinearVelocityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcLogical = LOGICAL`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLogical(pub rt::Logical);
support::defined!(IfcLogical = rt::Logical, rt::Logical);
support::plain!(IfcLogical: rt::Logical);
support::is!(IfcLogical: IfcLogical, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcLuminousFluxMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousFluxMeasure(pub f64);
support::defined!(IfcLuminousFluxMeasure = f64, f64);
support::plain!(IfcLuminousFluxMeasure: f64);
support::is!(IfcLuminousFluxMeasure: IfcLuminousFluxMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcLuminousIntensityDistributionMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousIntensityDistributionMeasure(pub f64);
support::defined!(IfcLuminousIntensityDistributionMeasure = f64, f64);
support::plain!(IfcLuminousIntensityDistributionMeasure: f64);
support::is!(IfcLuminousIntensityDistributionMeasure: IfcLuminousIntensityDistributionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcLuminousIntensityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousIntensityMeasure(pub f64);
support::defined!(IfcLuminousIntensityMeasure = f64, f64);
support::plain!(IfcLuminousIntensityMeasure: f64);
support::is!(IfcLuminousIntensityMeasure: IfcLuminousIntensityMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcMagneticFluxDensityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMagneticFluxDensityMeasure(pub f64);
support::defined!(IfcMagneticFluxDensityMeasure = f64, f64);
support::plain!(IfcMagneticFluxDensityMeasure: f64);
support::is!(IfcMagneticFluxDensityMeasure: IfcMagneticFluxDensityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcMagneticFluxMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMagneticFluxMeasure(pub f64);
support::defined!(IfcMagneticFluxMeasure = f64, f64);
support::plain!(IfcMagneticFluxMeasure: f64);
support::is!(IfcMagneticFluxMeasure: IfcMagneticFluxMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcMassDensityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassDensityMeasure(pub f64);
support::defined!(IfcMassDensityMeasure = f64, f64);
support::plain!(IfcMassDensityMeasure: f64);
support::is!(IfcMassDensityMeasure: IfcMassDensityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcMassFlowRateMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassFlowRateMeasure(pub f64);
support::defined!(IfcMassFlowRateMeasure = f64, f64);
support::plain!(IfcMassFlowRateMeasure: f64);
support::is!(IfcMassFlowRateMeasure: IfcMassFlowRateMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcMassMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassMeasure(pub f64);
support::defined!(IfcMassMeasure = f64, f64);
support::plain!(IfcMassMeasure: f64);
support::is!(IfcMassMeasure: IfcMassMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcMassPerLengthMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassPerLengthMeasure(pub f64);
support::defined!(IfcMassPerLengthMeasure = f64, f64);
support::plain!(IfcMassPerLengthMeasure: f64);
support::is!(IfcMassPerLengthMeasure: IfcMassPerLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcModulusOfElasticityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfElasticityMeasure(pub f64);
support::defined!(IfcModulusOfElasticityMeasure = f64, f64);
support::plain!(IfcModulusOfElasticityMeasure: f64);
support::is!(IfcModulusOfElasticityMeasure: IfcModulusOfElasticityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcModulusOfLinearSubgradeReactionMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfLinearSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfLinearSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfLinearSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfLinearSubgradeReactionMeasure: IfcModulusOfLinearSubgradeReactionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfTranslationalSubgradeReactionSelect, IfcValue<'_>);

/// `IfcModulusOfRotationalSubgradeReactionMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfRotationalSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfRotationalSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfRotationalSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfRotationalSubgradeReactionMeasure: IfcModulusOfRotationalSubgradeReactionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfRotationalSubgradeReactionSelect, IfcValue<'_>);

/// `IfcModulusOfSubgradeReactionMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfSubgradeReactionMeasure: IfcModulusOfSubgradeReactionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfSubgradeReactionSelect, IfcValue<'_>);

/// `IfcMoistureDiffusivityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMoistureDiffusivityMeasure(pub f64);
support::defined!(IfcMoistureDiffusivityMeasure = f64, f64);
support::plain!(IfcMoistureDiffusivityMeasure: f64);
support::is!(IfcMoistureDiffusivityMeasure: IfcMoistureDiffusivityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcMolecularWeightMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMolecularWeightMeasure(pub f64);
support::defined!(IfcMolecularWeightMeasure = f64, f64);
support::plain!(IfcMolecularWeightMeasure: f64);
support::is!(IfcMolecularWeightMeasure: IfcMolecularWeightMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcMomentOfInertiaMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMomentOfInertiaMeasure(pub f64);
support::defined!(IfcMomentOfInertiaMeasure = f64, f64);
support::plain!(IfcMomentOfInertiaMeasure: f64);
support::is!(IfcMomentOfInertiaMeasure: IfcMomentOfInertiaMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcMonetaryMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMonetaryMeasure(pub f64);
support::defined!(IfcMonetaryMeasure = f64, f64);
support::plain!(IfcMonetaryMeasure: f64);
support::is!(IfcMonetaryMeasure: IfcMonetaryMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcMonthInYearNumber = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcMonthInYearNumber(pub i64);
support::defined!(IfcMonthInYearNumber = i64, i64);
support::plain!(IfcMonthInYearNumber: i64);
support::is!(IfcMonthInYearNumber: IfcMonthInYearNumber);

impl IfcMonthInYearNumber {
    /// Checks `IfcMonthInYearNumber.ValidRange`.
    ///
    /// A month is from 1 to 12.
    #[inline]
    pub fn check_valid_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_month_in_year_number_valid_range)
    }
}

/// A month is from 1 to 12.
pub(super) fn ifc_month_in_year_number_valid_range(this: &Maybe<i64>) -> Logical {
    this.between(1, 12)
}

/// `IfcNonNegativeLengthMeasure = IfcLengthMeasure`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcNonNegativeLengthMeasure(pub IfcLengthMeasure);
support::defined!(IfcNonNegativeLengthMeasure = IfcLengthMeasure, f64);
support::plain!(IfcNonNegativeLengthMeasure: f64);
support::is!(IfcNonNegativeLengthMeasure: IfcNonNegativeLengthMeasure, IfcLengthMeasure,
    IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

impl IfcNonNegativeLengthMeasure {
    /// Checks `IfcNonNegativeLengthMeasure.NotNegative`.
    ///
    /// A length cannot be negative.
    #[inline]
    pub fn check_not_negative(&self) -> rt::Outcome {
        support::check_value(self, ifc_non_negative_length_measure_not_negative)
    }
}

/// A length cannot be negative.
pub(super) fn ifc_non_negative_length_measure_not_negative(
    this: &Maybe<f64>,
) -> Logical {
    this.at_least(0.0)
}

/// `IfcNormalisedRatioMeasure = IfcRatioMeasure`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcNormalisedRatioMeasure(pub IfcRatioMeasure);
support::defined!(IfcNormalisedRatioMeasure = IfcRatioMeasure, f64);
support::plain!(IfcNormalisedRatioMeasure: f64);
support::is!(IfcNormalisedRatioMeasure: IfcNormalisedRatioMeasure, IfcRatioMeasure,
    IfcAppliedValueSelect<'_>, IfcColourOrFactor<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcValue<'_>);

impl IfcNormalisedRatioMeasure {
    /// Checks `IfcNormalisedRatioMeasure.WR1`.
    ///
    /// The value must be from 0 to 1.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_normalised_ratio_measure_wr1)
    }
}

/// The value must be from 0 to 1.
pub(super) fn ifc_normalised_ratio_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.between(0.0, 1.0)
}

/// `IfcNumericMeasure = NUMBER`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcNumericMeasure(pub f64);
support::defined!(IfcNumericMeasure = f64, f64);
support::plain!(IfcNumericMeasure: f64);
support::is!(IfcNumericMeasure: IfcNumericMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcPHMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPHMeasure(pub f64);
support::defined!(IfcPHMeasure = f64, f64);
support::plain!(IfcPHMeasure: f64);
support::is!(IfcPHMeasure: IfcPHMeasure, IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

impl IfcPHMeasure {
    /// Checks `IfcPHMeasure.WR21`.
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

/// `IfcParameterValue = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcParameterValue(pub f64);
support::defined!(IfcParameterValue = f64, f64);
support::plain!(IfcParameterValue: f64);
support::is!(IfcParameterValue: IfcParameterValue, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcTrimmingSelect<'_>, IfcValue<'_>);

/// `IfcPlanarForceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPlanarForceMeasure(pub f64);
support::defined!(IfcPlanarForceMeasure = f64, f64);
support::plain!(IfcPlanarForceMeasure: f64);
support::is!(IfcPlanarForceMeasure: IfcPlanarForceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcPlaneAngleMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPlaneAngleMeasure(pub f64);
support::defined!(IfcPlaneAngleMeasure = f64, f64);
support::plain!(IfcPlaneAngleMeasure: f64);
support::is!(IfcPlaneAngleMeasure: IfcPlaneAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcBendingParameterSelect, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcPositiveInteger = IfcInteger`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcPositiveInteger(pub IfcInteger);
support::defined!(IfcPositiveInteger = IfcInteger, i64);
support::plain!(IfcPositiveInteger: i64);
support::is!(IfcPositiveInteger: IfcPositiveInteger, IfcInteger, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>);

impl IfcPositiveInteger {
    /// Checks `IfcPositiveInteger.WR1`.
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

/// `IfcPositiveLengthMeasure = IfcLengthMeasure`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositiveLengthMeasure(pub IfcLengthMeasure);
support::defined!(IfcPositiveLengthMeasure = IfcLengthMeasure, f64);
support::plain!(IfcPositiveLengthMeasure: f64);
support::is!(IfcPositiveLengthMeasure: IfcPositiveLengthMeasure, IfcLengthMeasure,
    IfcAppliedValueSelect<'_>, IfcHatchLineDistanceSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcValue<'_>);

impl IfcPositiveLengthMeasure {
    /// Checks `IfcPositiveLengthMeasure.WR1`.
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

/// `IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositivePlaneAngleMeasure(pub IfcPlaneAngleMeasure);
support::defined!(IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure, f64);
support::plain!(IfcPositivePlaneAngleMeasure: f64);
support::is!(IfcPositivePlaneAngleMeasure: IfcPositivePlaneAngleMeasure, IfcPlaneAngleMeasure,
    IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

impl IfcPositivePlaneAngleMeasure {
    /// Checks `IfcPositivePlaneAngleMeasure.WR1`.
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

/// `IfcPositiveRatioMeasure = IfcRatioMeasure`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositiveRatioMeasure(pub IfcRatioMeasure);
support::defined!(IfcPositiveRatioMeasure = IfcRatioMeasure, f64);
support::plain!(IfcPositiveRatioMeasure: f64);
support::is!(IfcPositiveRatioMeasure: IfcPositiveRatioMeasure, IfcRatioMeasure,
    IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>,
    IfcValue<'_>);

impl IfcPositiveRatioMeasure {
    /// Checks `IfcPositiveRatioMeasure.WR1`.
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

/// `IfcPowerMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPowerMeasure(pub f64);
support::defined!(IfcPowerMeasure = f64, f64);
support::plain!(IfcPowerMeasure: f64);
support::is!(IfcPowerMeasure: IfcPowerMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcPresentableText = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcPresentableText<'m>(pub &'m str);
support::defined!(IfcPresentableText<'m> = &'m str, String);
support::plain!(IfcPresentableText<'_>: &str);
support::is!(IfcPresentableText<'_>: IfcPresentableText<'_>);

/// `IfcPressureMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPressureMeasure(pub f64);
support::defined!(IfcPressureMeasure = f64, f64);
support::plain!(IfcPressureMeasure: f64);
support::is!(IfcPressureMeasure: IfcPressureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcPropertySetDefinitionSet = SET [1:?] OF IfcPropertySetDefinition`
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcPropertySetDefinitionSet<'m>(
    pub rt::List<'m, IfcPropertySetDefinition<'m>>,
);
support::defined!(IfcPropertySetDefinitionSet<'m> = rt::List<'m, IfcPropertySetDefinition<'m>>,
    Vec<IfcPropertySetDefinition<'m>>);
support::is!(IfcPropertySetDefinitionSet<'_>: IfcPropertySetDefinitionSet<'_>,
    IfcPropertySetDefinitionSelect<'_>);

/// `IfcRadioActivityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRadioActivityMeasure(pub f64);
support::defined!(IfcRadioActivityMeasure = f64, f64);
support::plain!(IfcRadioActivityMeasure: f64);
support::is!(IfcRadioActivityMeasure: IfcRadioActivityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcRatioMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRatioMeasure(pub f64);
support::defined!(IfcRatioMeasure = f64, f64);
support::plain!(IfcRatioMeasure: f64);
support::is!(IfcRatioMeasure: IfcRatioMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcTimeOrRatioSelect<'_>, IfcValue<'_>);

/// `IfcReal = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcReal(pub f64);
support::defined!(IfcReal = f64, f64);
support::plain!(IfcReal: f64);
support::is!(IfcReal: IfcReal, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcRotationalFrequencyMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalFrequencyMeasure(pub f64);
support::defined!(IfcRotationalFrequencyMeasure = f64, f64);
support::plain!(IfcRotationalFrequencyMeasure: f64);
support::is!(IfcRotationalFrequencyMeasure: IfcRotationalFrequencyMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcRotationalMassMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalMassMeasure(pub f64);
support::defined!(IfcRotationalMassMeasure = f64, f64);
support::plain!(IfcRotationalMassMeasure: f64);
support::is!(IfcRotationalMassMeasure: IfcRotationalMassMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcRotationalStiffnessMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalStiffnessMeasure(pub f64);
support::defined!(IfcRotationalStiffnessMeasure = f64, f64);
support::plain!(IfcRotationalStiffnessMeasure: f64);
support::is!(IfcRotationalStiffnessMeasure: IfcRotationalStiffnessMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcRotationalStiffnessSelect, IfcValue<'_>);

/// `IfcSectionModulusMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionModulusMeasure(pub f64);
support::defined!(IfcSectionModulusMeasure = f64, f64);
support::plain!(IfcSectionModulusMeasure: f64);
support::is!(IfcSectionModulusMeasure: IfcSectionModulusMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcSectionalAreaIntegralMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionalAreaIntegralMeasure(pub f64);
support::defined!(IfcSectionalAreaIntegralMeasure = f64, f64);
support::plain!(IfcSectionalAreaIntegralMeasure: f64);
support::is!(IfcSectionalAreaIntegralMeasure: IfcSectionalAreaIntegralMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcShearModulusMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcShearModulusMeasure(pub f64);
support::defined!(IfcShearModulusMeasure = f64, f64);
support::plain!(IfcShearModulusMeasure: f64);
support::is!(IfcShearModulusMeasure: IfcShearModulusMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcSolidAngleMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSolidAngleMeasure(pub f64);
support::defined!(IfcSolidAngleMeasure = f64, f64);
support::plain!(IfcSolidAngleMeasure: f64);
support::is!(IfcSolidAngleMeasure: IfcSolidAngleMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcSoundPowerLevelMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerLevelMeasure(pub f64);
support::defined!(IfcSoundPowerLevelMeasure = f64, f64);
support::plain!(IfcSoundPowerLevelMeasure: f64);
support::is!(IfcSoundPowerLevelMeasure: IfcSoundPowerLevelMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcSoundPowerMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerMeasure(pub f64);
support::defined!(IfcSoundPowerMeasure = f64, f64);
support::plain!(IfcSoundPowerMeasure: f64);
support::is!(IfcSoundPowerMeasure: IfcSoundPowerMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcSoundPressureLevelMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureLevelMeasure(pub f64);
support::defined!(IfcSoundPressureLevelMeasure = f64, f64);
support::plain!(IfcSoundPressureLevelMeasure: f64);
support::is!(IfcSoundPressureLevelMeasure: IfcSoundPressureLevelMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcSoundPressureMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureMeasure(pub f64);
support::defined!(IfcSoundPressureMeasure = f64, f64);
support::plain!(IfcSoundPressureMeasure: f64);
support::is!(IfcSoundPressureMeasure: IfcSoundPressureMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcSpecificHeatCapacityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecificHeatCapacityMeasure(pub f64);
support::defined!(IfcSpecificHeatCapacityMeasure = f64, f64);
support::plain!(IfcSpecificHeatCapacityMeasure: f64);
support::is!(IfcSpecificHeatCapacityMeasure: IfcSpecificHeatCapacityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcSpecularExponent = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecularExponent(pub f64);
support::defined!(IfcSpecularExponent = f64, f64);
support::plain!(IfcSpecularExponent: f64);
support::is!(IfcSpecularExponent: IfcSpecularExponent, IfcSpecularHighlightSelect);

/// `IfcSpecularRoughness = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecularRoughness(pub f64);
support::defined!(IfcSpecularRoughness = f64, f64);
support::plain!(IfcSpecularRoughness: f64);
support::is!(IfcSpecularRoughness: IfcSpecularRoughness, IfcSpecularHighlightSelect);

impl IfcSpecularRoughness {
    /// Checks `IfcSpecularRoughness.WR1`.
    ///
    /// The value must be from 0 to 1.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_specular_roughness_wr1)
    }
}

/// The value must be from 0 to 1.
pub(super) fn ifc_specular_roughness_wr1(this: &Maybe<f64>) -> Logical {
    this.between(0.0, 1.0)
}

/// `IfcTemperatureGradientMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTemperatureGradientMeasure(pub f64);
support::defined!(IfcTemperatureGradientMeasure = f64, f64);
support::plain!(IfcTemperatureGradientMeasure: f64);
support::is!(IfcTemperatureGradientMeasure: IfcTemperatureGradientMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcTemperatureRateOfChangeMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTemperatureRateOfChangeMeasure(pub f64);
support::defined!(IfcTemperatureRateOfChangeMeasure = f64, f64);
support::plain!(IfcTemperatureRateOfChangeMeasure: f64);
support::is!(IfcTemperatureRateOfChangeMeasure: IfcTemperatureRateOfChangeMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcText = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcText<'m>(pub &'m str);
support::defined!(IfcText<'m> = &'m str, String);
support::plain!(IfcText<'_>: &str);
support::is!(IfcText<'_>: IfcText<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcTextAlignment = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextAlignment<'m>(pub &'m str);
support::defined!(IfcTextAlignment<'m> = &'m str, String);
support::plain!(IfcTextAlignment<'_>: &str);
support::is!(IfcTextAlignment<'_>: IfcTextAlignment<'_>);

impl IfcTextAlignment<'_> {
    /// Checks `IfcTextAlignment.WR1`.
    ///
    /// Text is aligned 'left', 'right', 'center' or 'justify'.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_text_alignment_wr1)
    }
}

/// Text is aligned 'left', 'right', 'center' or 'justify'.
pub(super) fn ifc_text_alignment_wr1(this: &Maybe<String>) -> Logical {
    this.is_among(["left", "right", "center", "justify"])
}

/// `IfcTextDecoration = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextDecoration<'m>(pub &'m str);
support::defined!(IfcTextDecoration<'m> = &'m str, String);
support::plain!(IfcTextDecoration<'_>: &str);
support::is!(IfcTextDecoration<'_>: IfcTextDecoration<'_>);

impl IfcTextDecoration<'_> {
    /// Checks `IfcTextDecoration.WR1`.
    ///
    /// A decoration is 'none', 'underline', 'overline', 'line-through' or 'blink'.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_text_decoration_wr1)
    }
}

/// A decoration is 'none', 'underline', 'overline', 'line-through' or 'blink'.
pub(super) fn ifc_text_decoration_wr1(this: &Maybe<String>) -> Logical {
    this.is_among(["none", "underline", "overline", "line-through", "blink"])
}

/// `IfcTextFontName = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextFontName<'m>(pub &'m str);
support::defined!(IfcTextFontName<'m> = &'m str, String);
support::plain!(IfcTextFontName<'_>: &str);
support::is!(IfcTextFontName<'_>: IfcTextFontName<'_>);

/// `IfcTextTransformation = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTextTransformation<'m>(pub &'m str);
support::defined!(IfcTextTransformation<'m> = &'m str, String);
support::plain!(IfcTextTransformation<'_>: &str);
support::is!(IfcTextTransformation<'_>: IfcTextTransformation<'_>);

impl IfcTextTransformation<'_> {
    /// Checks `IfcTextTransformation.WR1`.
    ///
    /// A transformation is 'capitalize', 'uppercase', 'lowercase' or 'none'.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_text_transformation_wr1)
    }
}

/// A transformation is 'capitalize', 'uppercase', 'lowercase' or 'none'.
pub(super) fn ifc_text_transformation_wr1(this: &Maybe<String>) -> Logical {
    this.is_among(["capitalize", "uppercase", "lowercase", "none"])
}

/// `IfcThermalAdmittanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalAdmittanceMeasure(pub f64);
support::defined!(IfcThermalAdmittanceMeasure = f64, f64);
support::plain!(IfcThermalAdmittanceMeasure: f64);
support::is!(IfcThermalAdmittanceMeasure: IfcThermalAdmittanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcThermalConductivityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalConductivityMeasure(pub f64);
support::defined!(IfcThermalConductivityMeasure = f64, f64);
support::plain!(IfcThermalConductivityMeasure: f64);
support::is!(IfcThermalConductivityMeasure: IfcThermalConductivityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcThermalExpansionCoefficientMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalExpansionCoefficientMeasure(pub f64);
support::defined!(IfcThermalExpansionCoefficientMeasure = f64, f64);
support::plain!(IfcThermalExpansionCoefficientMeasure: f64);
support::is!(IfcThermalExpansionCoefficientMeasure: IfcThermalExpansionCoefficientMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcThermalResistanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalResistanceMeasure(pub f64);
support::defined!(IfcThermalResistanceMeasure = f64, f64);
support::plain!(IfcThermalResistanceMeasure: f64);
support::is!(IfcThermalResistanceMeasure: IfcThermalResistanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcThermalTransmittanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalTransmittanceMeasure(pub f64);
support::defined!(IfcThermalTransmittanceMeasure = f64, f64);
support::plain!(IfcThermalTransmittanceMeasure: f64);
support::is!(IfcThermalTransmittanceMeasure: IfcThermalTransmittanceMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcThermodynamicTemperatureMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermodynamicTemperatureMeasure(pub f64);
support::defined!(IfcThermodynamicTemperatureMeasure = f64, f64);
support::plain!(IfcThermodynamicTemperatureMeasure: f64);
support::is!(IfcThermodynamicTemperatureMeasure: IfcThermodynamicTemperatureMeasure,
    IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcTime = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTime<'m>(pub &'m str);
support::defined!(IfcTime<'m> = &'m str, String);
support::plain!(IfcTime<'_>: &str);
support::is!(IfcTime<'_>: IfcTime<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcTimeMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTimeMeasure(pub f64);
support::defined!(IfcTimeMeasure = f64, f64);
support::plain!(IfcTimeMeasure: f64);
support::is!(IfcTimeMeasure: IfcTimeMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcTimeStamp = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTimeStamp(pub i64);
support::defined!(IfcTimeStamp = i64, i64);
support::plain!(IfcTimeStamp: i64);
support::is!(IfcTimeStamp: IfcTimeStamp, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcTorqueMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTorqueMeasure(pub f64);
support::defined!(IfcTorqueMeasure = f64, f64);
support::plain!(IfcTorqueMeasure: f64);
support::is!(IfcTorqueMeasure: IfcTorqueMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcURIReference = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcURIReference<'m>(pub &'m str);
support::defined!(IfcURIReference<'m> = &'m str, String);
support::plain!(IfcURIReference<'_>: &str);
support::is!(IfcURIReference<'_>: IfcURIReference<'_>);

/// `IfcVaporPermeabilityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVaporPermeabilityMeasure(pub f64);
support::defined!(IfcVaporPermeabilityMeasure = f64, f64);
support::plain!(IfcVaporPermeabilityMeasure: f64);
support::is!(IfcVaporPermeabilityMeasure: IfcVaporPermeabilityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcVolumeMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVolumeMeasure(pub f64);
support::defined!(IfcVolumeMeasure = f64, f64);
support::plain!(IfcVolumeMeasure: f64);
support::is!(IfcVolumeMeasure: IfcVolumeMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcVolumetricFlowRateMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVolumetricFlowRateMeasure(pub f64);
support::defined!(IfcVolumetricFlowRateMeasure = f64, f64);
support::plain!(IfcVolumetricFlowRateMeasure: f64);
support::is!(IfcVolumetricFlowRateMeasure: IfcVolumetricFlowRateMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcWarpingConstantMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingConstantMeasure(pub f64);
support::defined!(IfcWarpingConstantMeasure = f64, f64);
support::plain!(IfcWarpingConstantMeasure: f64);
support::is!(IfcWarpingConstantMeasure: IfcWarpingConstantMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// `IfcWarpingMomentMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingMomentMeasure(pub f64);
support::defined!(IfcWarpingMomentMeasure = f64, f64);
support::plain!(IfcWarpingMomentMeasure: f64);
support::is!(IfcWarpingMomentMeasure: IfcWarpingMomentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>, IfcWarpingStiffnessSelect);

/// The enumeration `IfcActionRequestTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionRequestTypeEnum {
    Email,
    Fax,
    Phone,
    Post,
    Verbal,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcActionRequestTypeEnum, [Email, Fax, Phone, Post, Verbal, Userdefined,
    Notdefined]);
support::is!(IfcActionRequestTypeEnum: IfcActionRequestTypeEnum);

/// The enumeration `IfcActionSourceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionSourceTypeEnum {
    DeadLoadG,
    CompletionG1,
    LiveLoadQ,
    SnowS,
    WindW,
    PrestressingP,
    SettlementU,
    TemperatureT,
    EarthquakeE,
    Fire,
    Impulse,
    Impact,
    Transport,
    Erection,
    Propping,
    SystemImperfection,
    Shrinkage,
    Creep,
    LackOfFit,
    Buoyancy,
    Ice,
    Current,
    Wave,
    Rain,
    Brakes,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcActionSourceTypeEnum, [DeadLoadG, CompletionG1, LiveLoadQ, SnowS, WindW,
    PrestressingP, SettlementU, TemperatureT, EarthquakeE, Fire, Impulse, Impact, Transport,
    Erection, Propping, SystemImperfection, Shrinkage, Creep, LackOfFit, Buoyancy, Ice, Current,
    Wave, Rain, Brakes, Userdefined, Notdefined]);
support::is!(IfcActionSourceTypeEnum: IfcActionSourceTypeEnum);

/// The enumeration `IfcActionTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActionTypeEnum {
    PermanentG,
    VariableQ,
    ExtraordinaryA,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcActionTypeEnum, [PermanentG, VariableQ, ExtraordinaryA, Userdefined,
    Notdefined]);
support::is!(IfcActionTypeEnum: IfcActionTypeEnum);

/// The enumeration `IfcActuatorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcActuatorTypeEnum {
    Electricactuator,
    Handoperatedactuator,
    Hydraulicactuator,
    Pneumaticactuator,
    Thermostaticactuator,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcActuatorTypeEnum, [Electricactuator, Handoperatedactuator,
    Hydraulicactuator, Pneumaticactuator, Thermostaticactuator, Userdefined, Notdefined]);
support::is!(IfcActuatorTypeEnum: IfcActuatorTypeEnum);

/// The enumeration `IfcAddressTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAddressTypeEnum {
    Office,
    Site,
    Home,
    Distributionpoint,
    Userdefined,
}
support::enumeration!(IfcAddressTypeEnum, [Office, Site, Home, Distributionpoint, Userdefined]);
support::is!(IfcAddressTypeEnum: IfcAddressTypeEnum);

/// The enumeration `IfcAirTerminalBoxTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirTerminalBoxTypeEnum {
    Constantflow,
    Variableflowpressuredependant,
    Variableflowpressureindependant,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAirTerminalBoxTypeEnum, [Constantflow, Variableflowpressuredependant,
    Variableflowpressureindependant, Userdefined, Notdefined]);
support::is!(IfcAirTerminalBoxTypeEnum: IfcAirTerminalBoxTypeEnum);

/// The enumeration `IfcAirTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirTerminalTypeEnum {
    Diffuser,
    Grille,
    Louvre,
    Register,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAirTerminalTypeEnum, [Diffuser, Grille, Louvre, Register, Userdefined,
    Notdefined]);
support::is!(IfcAirTerminalTypeEnum: IfcAirTerminalTypeEnum);

/// The enumeration `IfcAirToAirHeatRecoveryTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAirToAirHeatRecoveryTypeEnum {
    Fixedplatecounterflowexchanger,
    Fixedplatecrossflowexchanger,
    Fixedplateparallelflowexchanger,
    Rotarywheel,
    Runaroundcoilloop,
    Heatpipe,
    Twintowerenthalpyrecoveryloops,
    Thermosiphonsealedtubeheatexchangers,
    Thermosiphoncoiltypeheatexchangers,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAirToAirHeatRecoveryTypeEnum, [Fixedplatecounterflowexchanger,
    Fixedplatecrossflowexchanger, Fixedplateparallelflowexchanger, Rotarywheel, Runaroundcoilloop,
    Heatpipe, Twintowerenthalpyrecoveryloops, Thermosiphonsealedtubeheatexchangers,
    Thermosiphoncoiltypeheatexchangers, Userdefined, Notdefined]);
support::is!(IfcAirToAirHeatRecoveryTypeEnum: IfcAirToAirHeatRecoveryTypeEnum);

/// The enumeration `IfcAlarmTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAlarmTypeEnum {
    Bell,
    Breakglassbutton,
    Light,
    Manualpullbox,
    Siren,
    Whistle,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAlarmTypeEnum, [Bell, Breakglassbutton, Light, Manualpullbox, Siren,
    Whistle, Userdefined, Notdefined]);
support::is!(IfcAlarmTypeEnum: IfcAlarmTypeEnum);

/// The enumeration `IfcAnalysisModelTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisModelTypeEnum {
    InPlaneLoading2d,
    OutPlaneLoading2d,
    Loading3d,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAnalysisModelTypeEnum, [InPlaneLoading2d, OutPlaneLoading2d, Loading3d,
    Userdefined, Notdefined]);
support::is!(IfcAnalysisModelTypeEnum: IfcAnalysisModelTypeEnum);

/// The enumeration `IfcAnalysisTheoryTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAnalysisTheoryTypeEnum {
    FirstOrderTheory,
    SecondOrderTheory,
    ThirdOrderTheory,
    FullNonlinearTheory,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAnalysisTheoryTypeEnum, [FirstOrderTheory, SecondOrderTheory,
    ThirdOrderTheory, FullNonlinearTheory, Userdefined, Notdefined]);
support::is!(IfcAnalysisTheoryTypeEnum: IfcAnalysisTheoryTypeEnum);

/// The enumeration `IfcArithmeticOperatorEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcArithmeticOperatorEnum {
    Add,
    Divide,
    Multiply,
    Subtract,
}
support::enumeration!(IfcArithmeticOperatorEnum, [Add, Divide, Multiply, Subtract]);
support::is!(IfcArithmeticOperatorEnum: IfcArithmeticOperatorEnum);

/// The enumeration `IfcAssemblyPlaceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAssemblyPlaceEnum {
    Site,
    Factory,
    Notdefined,
}
support::enumeration!(IfcAssemblyPlaceEnum, [Site, Factory, Notdefined]);
support::is!(IfcAssemblyPlaceEnum: IfcAssemblyPlaceEnum);

/// The enumeration `IfcAudioVisualApplianceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAudioVisualApplianceTypeEnum {
    Amplifier,
    Camera,
    Display,
    Microphone,
    Player,
    Projector,
    Receiver,
    Speaker,
    Switcher,
    Telephone,
    Tuner,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAudioVisualApplianceTypeEnum, [Amplifier, Camera, Display, Microphone,
    Player, Projector, Receiver, Speaker, Switcher, Telephone, Tuner, Userdefined, Notdefined]);
support::is!(IfcAudioVisualApplianceTypeEnum: IfcAudioVisualApplianceTypeEnum);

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

/// The enumeration `IfcDamperTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDamperTypeEnum {
    Backdraftdamper,
    Balancingdamper,
    Blastdamper,
    Controldamper,
    Firedamper,
    Firesmokedamper,
    Fumehoodexhaust,
    Gravitydamper,
    Gravityreliefdamper,
    Reliefdamper,
    Smokedamper,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDamperTypeEnum, [Backdraftdamper, Balancingdamper, Blastdamper,
    Controldamper, Firedamper, Firesmokedamper, Fumehoodexhaust, Gravitydamper,
    Gravityreliefdamper, Reliefdamper, Smokedamper, Userdefined, Notdefined]);
support::is!(IfcDamperTypeEnum: IfcDamperTypeEnum);

/// The enumeration `IfcDataOriginEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDataOriginEnum {
    Measured,
    Predicted,
    Simulated,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDataOriginEnum, [Measured, Predicted, Simulated, Userdefined, Notdefined]);
support::is!(IfcDataOriginEnum: IfcDataOriginEnum);

/// The enumeration `IfcDerivedUnitEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDerivedUnitEnum {
    Angularvelocityunit,
    Areadensityunit,
    Compoundplaneangleunit,
    Dynamicviscosityunit,
    Heatfluxdensityunit,
    Integercountrateunit,
    Isothermalmoisturecapacityunit,
    Kinematicviscosityunit,
    Linearvelocityunit,
    Massdensityunit,
    Massflowrateunit,
    Moisturediffusivityunit,
    Molecularweightunit,
    Specificheatcapacityunit,
    Thermaladmittanceunit,
    Thermalconductanceunit,
    Thermalresistanceunit,
    Thermaltransmittanceunit,
    Vaporpermeabilityunit,
    Volumetricflowrateunit,
    Rotationalfrequencyunit,
    Torqueunit,
    Momentofinertiaunit,
    Linearmomentunit,
    Linearforceunit,
    Planarforceunit,
    Modulusofelasticityunit,
    Shearmodulusunit,
    Linearstiffnessunit,
    Rotationalstiffnessunit,
    Modulusofsubgradereactionunit,
    Accelerationunit,
    Curvatureunit,
    Heatingvalueunit,
    Ionconcentrationunit,
    Luminousintensitydistributionunit,
    Massperlengthunit,
    Modulusoflinearsubgradereactionunit,
    Modulusofrotationalsubgradereactionunit,
    Phunit,
    Rotationalmassunit,
    Sectionareaintegralunit,
    Sectionmodulusunit,
    Soundpowerlevelunit,
    Soundpowerunit,
    Soundpressurelevelunit,
    Soundpressureunit,
    Temperaturegradientunit,
    Temperaturerateofchangeunit,
    Thermalexpansioncoefficientunit,
    Warpingconstantunit,
    Warpingmomentunit,
    Userdefined,
}
support::enumeration!(IfcDerivedUnitEnum, [Angularvelocityunit, Areadensityunit,
    Compoundplaneangleunit, Dynamicviscosityunit, Heatfluxdensityunit, Integercountrateunit,
    Isothermalmoisturecapacityunit, Kinematicviscosityunit, Linearvelocityunit, Massdensityunit,
    Massflowrateunit, Moisturediffusivityunit, Molecularweightunit, Specificheatcapacityunit,
    Thermaladmittanceunit, Thermalconductanceunit, Thermalresistanceunit, Thermaltransmittanceunit,
    Vaporpermeabilityunit, Volumetricflowrateunit, Rotationalfrequencyunit, Torqueunit,
    Momentofinertiaunit, Linearmomentunit, Linearforceunit, Planarforceunit,
    Modulusofelasticityunit, Shearmodulusunit, Linearstiffnessunit, Rotationalstiffnessunit,
    Modulusofsubgradereactionunit, Accelerationunit, Curvatureunit, Heatingvalueunit,
    Ionconcentrationunit, Luminousintensitydistributionunit, Massperlengthunit,
    Modulusoflinearsubgradereactionunit, Modulusofrotationalsubgradereactionunit, Phunit,
    Rotationalmassunit, Sectionareaintegralunit, Sectionmodulusunit, Soundpowerlevelunit,
    Soundpowerunit, Soundpressurelevelunit, Soundpressureunit, Temperaturegradientunit,
    Temperaturerateofchangeunit, Thermalexpansioncoefficientunit, Warpingconstantunit,
    Warpingmomentunit, Userdefined]);
support::is!(IfcDerivedUnitEnum: IfcDerivedUnitEnum);

/// The enumeration `IfcDirectionSenseEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDirectionSenseEnum {
    Positive,
    Negative,
}
support::enumeration!(IfcDirectionSenseEnum, [Positive, Negative]);
support::is!(IfcDirectionSenseEnum: IfcDirectionSenseEnum);

/// The enumeration `IfcDiscreteAccessoryTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDiscreteAccessoryTypeEnum {
    Anchorplate,
    Bracket,
    Shoe,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDiscreteAccessoryTypeEnum, [Anchorplate, Bracket, Shoe, Userdefined,
    Notdefined]);
support::is!(IfcDiscreteAccessoryTypeEnum: IfcDiscreteAccessoryTypeEnum);

/// The enumeration `IfcDistributionChamberElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionChamberElementTypeEnum {
    Formedduct,
    Inspectionchamber,
    Inspectionpit,
    Manhole,
    Meterchamber,
    Sump,
    Trench,
    Valvechamber,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDistributionChamberElementTypeEnum, [Formedduct, Inspectionchamber,
    Inspectionpit, Manhole, Meterchamber, Sump, Trench, Valvechamber, Userdefined, Notdefined]);
support::is!(IfcDistributionChamberElementTypeEnum: IfcDistributionChamberElementTypeEnum);

/// The enumeration `IfcDistributionPortTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionPortTypeEnum {
    Cable,
    Cablecarrier,
    Duct,
    Pipe,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDistributionPortTypeEnum, [Cable, Cablecarrier, Duct, Pipe, Userdefined,
    Notdefined]);
support::is!(IfcDistributionPortTypeEnum: IfcDistributionPortTypeEnum);

/// The enumeration `IfcDistributionSystemEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionSystemEnum {
    Airconditioning,
    Audiovisual,
    Chemical,
    Chilledwater,
    Communication,
    Compressedair,
    Condenserwater,
    Control,
    Conveying,
    Data,
    Disposal,
    Domesticcoldwater,
    Domestichotwater,
    Drainage,
    Earthing,
    Electrical,
    Electroacoustic,
    Exhaust,
    Fireprotection,
    Fuel,
    Gas,
    Hazardous,
    Heating,
    Lighting,
    Lightningprotection,
    Municipalsolidwaste,
    Oil,
    Operational,
    Powergeneration,
    Rainwater,
    Refrigeration,
    Security,
    Sewage,
    Signal,
    Stormwater,
    Telephone,
    Tv,
    Vacuum,
    Vent,
    Ventilation,
    Wastewater,
    Watersupply,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDistributionSystemEnum, [Airconditioning, Audiovisual, Chemical,
    Chilledwater, Communication, Compressedair, Condenserwater, Control, Conveying, Data, Disposal,
    Domesticcoldwater, Domestichotwater, Drainage, Earthing, Electrical, Electroacoustic, Exhaust,
    Fireprotection, Fuel, Gas, Hazardous, Heating, Lighting, Lightningprotection,
    Municipalsolidwaste, Oil, Operational, Powergeneration, Rainwater, Refrigeration, Security,
    Sewage, Signal, Stormwater, Telephone, Tv, Vacuum, Vent, Ventilation, Wastewater, Watersupply,
    Userdefined, Notdefined]);
support::is!(IfcDistributionSystemEnum: IfcDistributionSystemEnum);

/// The enumeration `IfcDocumentConfidentialityEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentConfidentialityEnum {
    Public,
    Restricted,
    Confidential,
    Personal,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDocumentConfidentialityEnum, [Public, Restricted, Confidential, Personal,
    Userdefined, Notdefined]);
support::is!(IfcDocumentConfidentialityEnum: IfcDocumentConfidentialityEnum);

/// The enumeration `IfcDocumentStatusEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentStatusEnum {
    Draft,
    Finaldraft,
    Final,
    Revision,
    Notdefined,
}
support::enumeration!(IfcDocumentStatusEnum, [Draft, Finaldraft, Final, Revision, Notdefined]);
support::is!(IfcDocumentStatusEnum: IfcDocumentStatusEnum);

/// The enumeration `IfcDoorPanelOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorPanelOperationEnum {
    Swinging,
    DoubleActing,
    Sliding,
    Folding,
    Revolving,
    Rollingup,
    Fixedpanel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorPanelOperationEnum, [Swinging, DoubleActing, Sliding, Folding,
    Revolving, Rollingup, Fixedpanel, Userdefined, Notdefined]);
support::is!(IfcDoorPanelOperationEnum: IfcDoorPanelOperationEnum);

/// The enumeration `IfcDoorPanelPositionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorPanelPositionEnum {
    Left,
    Middle,
    Right,
    Notdefined,
}
support::enumeration!(IfcDoorPanelPositionEnum, [Left, Middle, Right, Notdefined]);
support::is!(IfcDoorPanelPositionEnum: IfcDoorPanelPositionEnum);

/// The enumeration `IfcDoorStyleConstructionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorStyleConstructionEnum {
    Aluminium,
    HighGradeSteel,
    Steel,
    Wood,
    AluminiumWood,
    AluminiumPlastic,
    Plastic,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorStyleConstructionEnum, [Aluminium, HighGradeSteel, Steel, Wood,
    AluminiumWood, AluminiumPlastic, Plastic, Userdefined, Notdefined]);
support::is!(IfcDoorStyleConstructionEnum: IfcDoorStyleConstructionEnum);

/// The enumeration `IfcDoorStyleOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorStyleOperationEnum {
    SingleSwingLeft,
    SingleSwingRight,
    DoubleDoorSingleSwing,
    DoubleDoorSingleSwingOppositeLeft,
    DoubleDoorSingleSwingOppositeRight,
    DoubleSwingLeft,
    DoubleSwingRight,
    DoubleDoorDoubleSwing,
    SlidingToLeft,
    SlidingToRight,
    DoubleDoorSliding,
    FoldingToLeft,
    FoldingToRight,
    DoubleDoorFolding,
    Revolving,
    Rollingup,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorStyleOperationEnum, [SingleSwingLeft, SingleSwingRight,
    DoubleDoorSingleSwing, DoubleDoorSingleSwingOppositeLeft, DoubleDoorSingleSwingOppositeRight,
    DoubleSwingLeft, DoubleSwingRight, DoubleDoorDoubleSwing, SlidingToLeft, SlidingToRight,
    DoubleDoorSliding, FoldingToLeft, FoldingToRight, DoubleDoorFolding, Revolving, Rollingup,
    Userdefined, Notdefined]);
support::is!(IfcDoorStyleOperationEnum: IfcDoorStyleOperationEnum);

/// The enumeration `IfcDoorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorTypeEnum {
    Door,
    Gate,
    Trapdoor,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorTypeEnum, [Door, Gate, Trapdoor, Userdefined, Notdefined]);
support::is!(IfcDoorTypeEnum: IfcDoorTypeEnum);

/// The enumeration `IfcDoorTypeOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorTypeOperationEnum {
    SingleSwingLeft,
    SingleSwingRight,
    DoubleDoorSingleSwing,
    DoubleDoorSingleSwingOppositeLeft,
    DoubleDoorSingleSwingOppositeRight,
    DoubleSwingLeft,
    DoubleSwingRight,
    DoubleDoorDoubleSwing,
    SlidingToLeft,
    SlidingToRight,
    DoubleDoorSliding,
    FoldingToLeft,
    FoldingToRight,
    DoubleDoorFolding,
    Revolving,
    Rollingup,
    SwingFixedLeft,
    SwingFixedRight,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorTypeOperationEnum, [SingleSwingLeft, SingleSwingRight,
    DoubleDoorSingleSwing, DoubleDoorSingleSwingOppositeLeft, DoubleDoorSingleSwingOppositeRight,
    DoubleSwingLeft, DoubleSwingRight, DoubleDoorDoubleSwing, SlidingToLeft, SlidingToRight,
    DoubleDoorSliding, FoldingToLeft, FoldingToRight, DoubleDoorFolding, Revolving, Rollingup,
    SwingFixedLeft, SwingFixedRight, Userdefined, Notdefined]);
support::is!(IfcDoorTypeOperationEnum: IfcDoorTypeOperationEnum);

/// The enumeration `IfcDuctFittingTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctFittingTypeEnum {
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
support::enumeration!(IfcDuctFittingTypeEnum, [Bend, Connector, Entry, Exit, Junction, Obstruction,
    Transition, Userdefined, Notdefined]);
support::is!(IfcDuctFittingTypeEnum: IfcDuctFittingTypeEnum);

/// The enumeration `IfcDuctSegmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctSegmentTypeEnum {
    Rigidsegment,
    Flexiblesegment,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDuctSegmentTypeEnum, [Rigidsegment, Flexiblesegment, Userdefined,
    Notdefined]);
support::is!(IfcDuctSegmentTypeEnum: IfcDuctSegmentTypeEnum);

/// The enumeration `IfcDuctSilencerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctSilencerTypeEnum {
    Flatoval,
    Rectangular,
    Round,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDuctSilencerTypeEnum, [Flatoval, Rectangular, Round, Userdefined,
    Notdefined]);
support::is!(IfcDuctSilencerTypeEnum: IfcDuctSilencerTypeEnum);

/// The enumeration `IfcElectricApplianceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricApplianceTypeEnum {
    Dishwasher,
    Electriccooker,
    Freestandingelectricheater,
    Freestandingfan,
    Freestandingwaterheater,
    Freestandingwatercooler,
    Freezer,
    FridgeFreezer,
    Handdryer,
    Kitchenmachine,
    Microwave,
    Photocopier,
    Refrigerator,
    Tumbledryer,
    Vendingmachine,
    Washingmachine,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricApplianceTypeEnum, [Dishwasher, Electriccooker,
    Freestandingelectricheater, Freestandingfan, Freestandingwaterheater, Freestandingwatercooler,
    Freezer, FridgeFreezer, Handdryer, Kitchenmachine, Microwave, Photocopier, Refrigerator,
    Tumbledryer, Vendingmachine, Washingmachine, Userdefined, Notdefined]);
support::is!(IfcElectricApplianceTypeEnum: IfcElectricApplianceTypeEnum);

/// The enumeration `IfcElectricDistributionBoardTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricDistributionBoardTypeEnum {
    Consumerunit,
    Distributionboard,
    Motorcontrolcentre,
    Switchboard,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricDistributionBoardTypeEnum, [Consumerunit, Distributionboard,
    Motorcontrolcentre, Switchboard, Userdefined, Notdefined]);
support::is!(IfcElectricDistributionBoardTypeEnum: IfcElectricDistributionBoardTypeEnum);

/// The enumeration `IfcElectricFlowStorageDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricFlowStorageDeviceTypeEnum {
    Battery,
    Capacitorbank,
    Harmonicfilter,
    Inductorbank,
    Ups,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricFlowStorageDeviceTypeEnum, [Battery, Capacitorbank,
    Harmonicfilter, Inductorbank, Ups, Userdefined, Notdefined]);
support::is!(IfcElectricFlowStorageDeviceTypeEnum: IfcElectricFlowStorageDeviceTypeEnum);

/// The enumeration `IfcElectricGeneratorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricGeneratorTypeEnum {
    Chp,
    Enginegenerator,
    Standalone,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricGeneratorTypeEnum, [Chp, Enginegenerator, Standalone, Userdefined,
    Notdefined]);
support::is!(IfcElectricGeneratorTypeEnum: IfcElectricGeneratorTypeEnum);

/// The enumeration `IfcElectricMotorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricMotorTypeEnum {
    Dc,
    Induction,
    Polyphase,
    Reluctancesynchronous,
    Synchronous,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricMotorTypeEnum, [Dc, Induction, Polyphase, Reluctancesynchronous,
    Synchronous, Userdefined, Notdefined]);
support::is!(IfcElectricMotorTypeEnum: IfcElectricMotorTypeEnum);

/// The enumeration `IfcElectricTimeControlTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricTimeControlTypeEnum {
    Timeclock,
    Timedelay,
    Relay,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricTimeControlTypeEnum, [Timeclock, Timedelay, Relay, Userdefined,
    Notdefined]);
support::is!(IfcElectricTimeControlTypeEnum: IfcElectricTimeControlTypeEnum);

/// The enumeration `IfcElementAssemblyTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElementAssemblyTypeEnum {
    AccessoryAssembly,
    Arch,
    BeamGrid,
    BracedFrame,
    Girder,
    ReinforcementUnit,
    RigidFrame,
    SlabField,
    Truss,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElementAssemblyTypeEnum, [AccessoryAssembly, Arch, BeamGrid, BracedFrame,
    Girder, ReinforcementUnit, RigidFrame, SlabField, Truss, Userdefined, Notdefined]);
support::is!(IfcElementAssemblyTypeEnum: IfcElementAssemblyTypeEnum);

/// The enumeration `IfcElementCompositionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElementCompositionEnum {
    Complex,
    Element,
    Partial,
}
support::enumeration!(IfcElementCompositionEnum, [Complex, Element, Partial]);
support::is!(IfcElementCompositionEnum: IfcElementCompositionEnum);

/// The enumeration `IfcEngineTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEngineTypeEnum {
    Externalcombustion,
    Internalcombustion,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEngineTypeEnum, [Externalcombustion, Internalcombustion, Userdefined,
    Notdefined]);
support::is!(IfcEngineTypeEnum: IfcEngineTypeEnum);

/// The enumeration `IfcEvaporativeCoolerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEvaporativeCoolerTypeEnum {
    Directevaporativerandommediaaircooler,
    Directevaporativerigidmediaaircooler,
    Directevaporativeslingerspackagedaircooler,
    Directevaporativepackagedrotaryaircooler,
    Directevaporativeairwasher,
    Indirectevaporativepackageaircooler,
    Indirectevaporativewetcoil,
    Indirectevaporativecoolingtowerorcoilcooler,
    Indirectdirectcombination,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEvaporativeCoolerTypeEnum, [Directevaporativerandommediaaircooler,
    Directevaporativerigidmediaaircooler, Directevaporativeslingerspackagedaircooler,
    Directevaporativepackagedrotaryaircooler, Directevaporativeairwasher,
    Indirectevaporativepackageaircooler, Indirectevaporativewetcoil,
    Indirectevaporativecoolingtowerorcoilcooler, Indirectdirectcombination, Userdefined,
    Notdefined]);
support::is!(IfcEvaporativeCoolerTypeEnum: IfcEvaporativeCoolerTypeEnum);

/// The enumeration `IfcEvaporatorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEvaporatorTypeEnum {
    Directexpansion,
    Directexpansionshellandtube,
    Directexpansiontubeintube,
    Directexpansionbrazedplate,
    Floodedshellandtube,
    Shellandcoil,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEvaporatorTypeEnum, [Directexpansion, Directexpansionshellandtube,
    Directexpansiontubeintube, Directexpansionbrazedplate, Floodedshellandtube, Shellandcoil,
    Userdefined, Notdefined]);
support::is!(IfcEvaporatorTypeEnum: IfcEvaporatorTypeEnum);

/// The enumeration `IfcEventTriggerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEventTriggerTypeEnum {
    Eventrule,
    Eventmessage,
    Eventtime,
    Eventcomplex,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEventTriggerTypeEnum, [Eventrule, Eventmessage, Eventtime, Eventcomplex,
    Userdefined, Notdefined]);
support::is!(IfcEventTriggerTypeEnum: IfcEventTriggerTypeEnum);

/// The enumeration `IfcEventTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEventTypeEnum {
    Startevent,
    Endevent,
    Intermediateevent,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEventTypeEnum, [Startevent, Endevent, Intermediateevent, Userdefined,
    Notdefined]);
support::is!(IfcEventTypeEnum: IfcEventTypeEnum);

/// The enumeration `IfcExternalSpatialElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcExternalSpatialElementTypeEnum {
    External,
    ExternalEarth,
    ExternalWater,
    ExternalFire,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcExternalSpatialElementTypeEnum, [External, ExternalEarth, ExternalWater,
    ExternalFire, Userdefined, Notdefined]);
support::is!(IfcExternalSpatialElementTypeEnum: IfcExternalSpatialElementTypeEnum);

/// The enumeration `IfcFanTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFanTypeEnum {
    Centrifugalforwardcurved,
    Centrifugalradial,
    Centrifugalbackwardinclinedcurved,
    Centrifugalairfoil,
    Tubeaxial,
    Vaneaxial,
    Propelloraxial,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcFanTypeEnum, [Centrifugalforwardcurved, Centrifugalradial,
    Centrifugalbackwardinclinedcurved, Centrifugalairfoil, Tubeaxial, Vaneaxial, Propelloraxial,
    Userdefined, Notdefined]);
support::is!(IfcFanTypeEnum: IfcFanTypeEnum);

/// The enumeration `IfcFastenerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFastenerTypeEnum {
    Glue,
    Mortar,
    Weld,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcFastenerTypeEnum, [Glue, Mortar, Weld, Userdefined, Notdefined]);
support::is!(IfcFastenerTypeEnum: IfcFastenerTypeEnum);

/// The enumeration `IfcFilterTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFilterTypeEnum {
    Airparticlefilter,
    Compressedairfilter,
    Odorfilter,
    Oilfilter,
    Strainer,
    Waterfilter,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcFilterTypeEnum, [Airparticlefilter, Compressedairfilter, Odorfilter,
    Oilfilter, Strainer, Waterfilter, Userdefined, Notdefined]);
support::is!(IfcFilterTypeEnum: IfcFilterTypeEnum);

/// The enumeration `IfcFireSuppressionTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFireSuppressionTerminalTypeEnum {
    Breechinginlet,
    Firehydrant,
    Hosereel,
    Sprinkler,
    Sprinklerdeflector,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcFireSuppressionTerminalTypeEnum, [Breechinginlet, Firehydrant, Hosereel,
    Sprinkler, Sprinklerdeflector, Userdefined, Notdefined]);
support::is!(IfcFireSuppressionTerminalTypeEnum: IfcFireSuppressionTerminalTypeEnum);

/// The enumeration `IfcFlowDirectionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowDirectionEnum {
    Source,
    Sink,
    Sourceandsink,
    Notdefined,
}
support::enumeration!(IfcFlowDirectionEnum, [Source, Sink, Sourceandsink, Notdefined]);
support::is!(IfcFlowDirectionEnum: IfcFlowDirectionEnum);

/// The enumeration `IfcFlowInstrumentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowInstrumentTypeEnum {
    Pressuregauge,
    Thermometer,
    Ammeter,
    Frequencymeter,
    Powerfactormeter,
    Phaseanglemeter,
    VoltmeterPeak,
    VoltmeterRms,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcFlowInstrumentTypeEnum, [Pressuregauge, Thermometer, Ammeter,
    Frequencymeter, Powerfactormeter, Phaseanglemeter, VoltmeterPeak, VoltmeterRms, Userdefined,
    Notdefined]);
support::is!(IfcFlowInstrumentTypeEnum: IfcFlowInstrumentTypeEnum);

/// The enumeration `IfcFlowMeterTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowMeterTypeEnum {
    Energymeter,
    Gasmeter,
    Oilmeter,
    Watermeter,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcFlowMeterTypeEnum, [Energymeter, Gasmeter, Oilmeter, Watermeter,
    Userdefined, Notdefined]);
support::is!(IfcFlowMeterTypeEnum: IfcFlowMeterTypeEnum);

/// The enumeration `IfcFootingTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFootingTypeEnum {
    CaissonFoundation,
    FootingBeam,
    PadFooting,
    PileCap,
    StripFooting,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcFootingTypeEnum, [CaissonFoundation, FootingBeam, PadFooting, PileCap,
    StripFooting, Userdefined, Notdefined]);
support::is!(IfcFootingTypeEnum: IfcFootingTypeEnum);

/// The enumeration `IfcFurnitureTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFurnitureTypeEnum {
    Chair,
    Table,
    Desk,
    Bed,
    Filecabinet,
    Shelf,
    Sofa,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcFurnitureTypeEnum, [Chair, Table, Desk, Bed, Filecabinet, Shelf, Sofa,
    Userdefined, Notdefined]);
support::is!(IfcFurnitureTypeEnum: IfcFurnitureTypeEnum);

/// The enumeration `IfcGeographicElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeographicElementTypeEnum {
    Terrain,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcGeographicElementTypeEnum, [Terrain, Userdefined, Notdefined]);
support::is!(IfcGeographicElementTypeEnum: IfcGeographicElementTypeEnum);

/// The enumeration `IfcGeometricProjectionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGeometricProjectionEnum {
    GraphView,
    SketchView,
    ModelView,
    PlanView,
    ReflectedPlanView,
    SectionView,
    ElevationView,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcGeometricProjectionEnum, [GraphView, SketchView, ModelView, PlanView,
    ReflectedPlanView, SectionView, ElevationView, Userdefined, Notdefined]);
support::is!(IfcGeometricProjectionEnum: IfcGeometricProjectionEnum);

/// The enumeration `IfcGlobalOrLocalEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGlobalOrLocalEnum {
    GlobalCoords,
    LocalCoords,
}
support::enumeration!(IfcGlobalOrLocalEnum, [GlobalCoords, LocalCoords]);
support::is!(IfcGlobalOrLocalEnum: IfcGlobalOrLocalEnum);

/// The enumeration `IfcGridTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGridTypeEnum {
    Rectangular,
    Radial,
    Triangular,
    Irregular,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcGridTypeEnum, [Rectangular, Radial, Triangular, Irregular, Userdefined,
    Notdefined]);
support::is!(IfcGridTypeEnum: IfcGridTypeEnum);

/// The enumeration `IfcHeatExchangerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcHeatExchangerTypeEnum {
    Plate,
    Shellandtube,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcHeatExchangerTypeEnum, [Plate, Shellandtube, Userdefined, Notdefined]);
support::is!(IfcHeatExchangerTypeEnum: IfcHeatExchangerTypeEnum);

/// The enumeration `IfcHumidifierTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcHumidifierTypeEnum {
    Steaminjection,
    Adiabaticairwasher,
    Adiabaticpan,
    Adiabaticwettedelement,
    Adiabaticatomizing,
    Adiabaticultrasonic,
    Adiabaticrigidmedia,
    Adiabaticcompressedairnozzle,
    Assistedelectric,
    Assistednaturalgas,
    Assistedpropane,
    Assistedbutane,
    Assistedsteam,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcHumidifierTypeEnum, [Steaminjection, Adiabaticairwasher, Adiabaticpan,
    Adiabaticwettedelement, Adiabaticatomizing, Adiabaticultrasonic, Adiabaticrigidmedia,
    Adiabaticcompressedairnozzle, Assistedelectric, Assistednaturalgas, Assistedpropane,
    Assistedbutane, Assistedsteam, Userdefined, Notdefined]);
support::is!(IfcHumidifierTypeEnum: IfcHumidifierTypeEnum);

/// The enumeration `IfcInterceptorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcInterceptorTypeEnum {
    Cyclonic,
    Grease,
    Oil,
    Petrol,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcInterceptorTypeEnum, [Cyclonic, Grease, Oil, Petrol, Userdefined,
    Notdefined]);
support::is!(IfcInterceptorTypeEnum: IfcInterceptorTypeEnum);

/// The enumeration `IfcInternalOrExternalEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcInternalOrExternalEnum {
    Internal,
    External,
    ExternalEarth,
    ExternalWater,
    ExternalFire,
    Notdefined,
}
support::enumeration!(IfcInternalOrExternalEnum, [Internal, External, ExternalEarth, ExternalWater,
    ExternalFire, Notdefined]);
support::is!(IfcInternalOrExternalEnum: IfcInternalOrExternalEnum);

/// The enumeration `IfcInventoryTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcInventoryTypeEnum {
    Assetinventory,
    Spaceinventory,
    Furnitureinventory,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcInventoryTypeEnum, [Assetinventory, Spaceinventory, Furnitureinventory,
    Userdefined, Notdefined]);
support::is!(IfcInventoryTypeEnum: IfcInventoryTypeEnum);

/// The enumeration `IfcJunctionBoxTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcJunctionBoxTypeEnum {
    Data,
    Power,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcJunctionBoxTypeEnum, [Data, Power, Userdefined, Notdefined]);
support::is!(IfcJunctionBoxTypeEnum: IfcJunctionBoxTypeEnum);

/// The enumeration `IfcKnotType`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcKnotType {
    UniformKnots,
    QuasiUniformKnots,
    PiecewiseBezierKnots,
    Unspecified,
}
support::enumeration!(IfcKnotType, [UniformKnots, QuasiUniformKnots, PiecewiseBezierKnots,
    Unspecified]);
support::is!(IfcKnotType: IfcKnotType);

/// The enumeration `IfcLaborResourceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLaborResourceTypeEnum {
    Administration,
    Carpentry,
    Cleaning,
    Concrete,
    Drywall,
    Electric,
    Finishing,
    Flooring,
    General,
    Hvac,
    Landscaping,
    Masonry,
    Painting,
    Paving,
    Plumbing,
    Roofing,
    Sitegrading,
    Steelwork,
    Surveying,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcLaborResourceTypeEnum, [Administration, Carpentry, Cleaning, Concrete,
    Drywall, Electric, Finishing, Flooring, General, Hvac, Landscaping, Masonry, Painting, Paving,
    Plumbing, Roofing, Sitegrading, Steelwork, Surveying, Userdefined, Notdefined]);
support::is!(IfcLaborResourceTypeEnum: IfcLaborResourceTypeEnum);

/// The enumeration `IfcLampTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLampTypeEnum {
    Compactfluorescent,
    Fluorescent,
    Halogen,
    Highpressuremercury,
    Highpressuresodium,
    Led,
    Metalhalide,
    Oled,
    Tungstenfilament,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcLampTypeEnum, [Compactfluorescent, Fluorescent, Halogen,
    Highpressuremercury, Highpressuresodium, Led, Metalhalide, Oled, Tungstenfilament, Userdefined,
    Notdefined]);
support::is!(IfcLampTypeEnum: IfcLampTypeEnum);

/// The enumeration `IfcLayerSetDirectionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLayerSetDirectionEnum {
    Axis1,
    Axis2,
    Axis3,
}
support::enumeration!(IfcLayerSetDirectionEnum, [Axis1, Axis2, Axis3]);
support::is!(IfcLayerSetDirectionEnum: IfcLayerSetDirectionEnum);

/// The enumeration `IfcLightDistributionCurveEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightDistributionCurveEnum {
    TypeA,
    TypeB,
    TypeC,
    Notdefined,
}
support::enumeration!(IfcLightDistributionCurveEnum, [TypeA, TypeB, TypeC, Notdefined]);
support::is!(IfcLightDistributionCurveEnum: IfcLightDistributionCurveEnum);

/// The enumeration `IfcLightEmissionSourceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightEmissionSourceEnum {
    Compactfluorescent,
    Fluorescent,
    Highpressuremercury,
    Highpressuresodium,
    Lightemittingdiode,
    Lowpressuresodium,
    Lowvoltagehalogen,
    Mainvoltagehalogen,
    Metalhalide,
    Tungstenfilament,
    Notdefined,
}
support::enumeration!(IfcLightEmissionSourceEnum, [Compactfluorescent, Fluorescent,
    Highpressuremercury, Highpressuresodium, Lightemittingdiode, Lowpressuresodium,
    Lowvoltagehalogen, Mainvoltagehalogen, Metalhalide, Tungstenfilament, Notdefined]);
support::is!(IfcLightEmissionSourceEnum: IfcLightEmissionSourceEnum);

/// The enumeration `IfcLightFixtureTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLightFixtureTypeEnum {
    Pointsource,
    Directionsource,
    Securitylighting,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcLightFixtureTypeEnum, [Pointsource, Directionsource, Securitylighting,
    Userdefined, Notdefined]);
support::is!(IfcLightFixtureTypeEnum: IfcLightFixtureTypeEnum);

/// The enumeration `IfcLoadGroupTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLoadGroupTypeEnum {
    LoadGroup,
    LoadCase,
    LoadCombination,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcLoadGroupTypeEnum, [LoadGroup, LoadCase, LoadCombination, Userdefined,
    Notdefined]);
support::is!(IfcLoadGroupTypeEnum: IfcLoadGroupTypeEnum);

/// The enumeration `IfcLogicalOperatorEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLogicalOperatorEnum {
    Logicaland,
    Logicalor,
    Logicalxor,
    Logicalnotand,
    Logicalnotor,
}
support::enumeration!(IfcLogicalOperatorEnum, [Logicaland, Logicalor, Logicalxor, Logicalnotand,
    Logicalnotor]);
support::is!(IfcLogicalOperatorEnum: IfcLogicalOperatorEnum);

/// The enumeration `IfcMechanicalFastenerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMechanicalFastenerTypeEnum {
    Anchorbolt,
    Bolt,
    Dowel,
    Nail,
    Nailplate,
    Rivet,
    Screw,
    Shearconnector,
    Staple,
    Studshearconnector,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMechanicalFastenerTypeEnum, [Anchorbolt, Bolt, Dowel, Nail, Nailplate,
    Rivet, Screw, Shearconnector, Staple, Studshearconnector, Userdefined, Notdefined]);
support::is!(IfcMechanicalFastenerTypeEnum: IfcMechanicalFastenerTypeEnum);

/// The enumeration `IfcMedicalDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMedicalDeviceTypeEnum {
    Airstation,
    Feedairunit,
    Oxygengenerator,
    Oxygenplant,
    Vacuumstation,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMedicalDeviceTypeEnum, [Airstation, Feedairunit, Oxygengenerator,
    Oxygenplant, Vacuumstation, Userdefined, Notdefined]);
support::is!(IfcMedicalDeviceTypeEnum: IfcMedicalDeviceTypeEnum);

/// The enumeration `IfcMemberTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMemberTypeEnum {
    Brace,
    Chord,
    Collar,
    Member,
    Mullion,
    Plate,
    Post,
    Purlin,
    Rafter,
    Stringer,
    Strut,
    Stud,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMemberTypeEnum, [Brace, Chord, Collar, Member, Mullion, Plate, Post,
    Purlin, Rafter, Stringer, Strut, Stud, Userdefined, Notdefined]);
support::is!(IfcMemberTypeEnum: IfcMemberTypeEnum);

/// The enumeration `IfcMotorConnectionTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMotorConnectionTypeEnum {
    Beltdrive,
    Coupling,
    Directdrive,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcMotorConnectionTypeEnum, [Beltdrive, Coupling, Directdrive, Userdefined,
    Notdefined]);
support::is!(IfcMotorConnectionTypeEnum: IfcMotorConnectionTypeEnum);

/// The enumeration `IfcNullStyle`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcNullStyle {
    Null,
}
support::enumeration!(IfcNullStyle, [Null]);
support::is!(IfcNullStyle: IfcNullStyle, IfcPresentationStyleSelect<'_>);

/// The enumeration `IfcObjectTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcObjectTypeEnum {
    Product,
    Process,
    Control,
    Resource,
    Actor,
    Group,
    Project,
    Notdefined,
}
support::enumeration!(IfcObjectTypeEnum, [Product, Process, Control, Resource, Actor, Group,
    Project, Notdefined]);
support::is!(IfcObjectTypeEnum: IfcObjectTypeEnum);

/// The enumeration `IfcObjectiveEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcObjectiveEnum {
    Codecompliance,
    Codewaiver,
    Designintent,
    External,
    Healthandsafety,
    Mergeconflict,
    Modelview,
    Parameter,
    Requirement,
    Specification,
    Triggercondition,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcObjectiveEnum, [Codecompliance, Codewaiver, Designintent, External,
    Healthandsafety, Mergeconflict, Modelview, Parameter, Requirement, Specification,
    Triggercondition, Userdefined, Notdefined]);
support::is!(IfcObjectiveEnum: IfcObjectiveEnum);

/// The enumeration `IfcOccupantTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOccupantTypeEnum {
    Assignee,
    Assignor,
    Lessee,
    Lessor,
    Lettingagent,
    Owner,
    Tenant,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcOccupantTypeEnum, [Assignee, Assignor, Lessee, Lessor, Lettingagent,
    Owner, Tenant, Userdefined, Notdefined]);
support::is!(IfcOccupantTypeEnum: IfcOccupantTypeEnum);

/// The enumeration `IfcOpeningElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOpeningElementTypeEnum {
    Opening,
    Recess,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcOpeningElementTypeEnum, [Opening, Recess, Userdefined, Notdefined]);
support::is!(IfcOpeningElementTypeEnum: IfcOpeningElementTypeEnum);

/// The enumeration `IfcOutletTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOutletTypeEnum {
    Audiovisualoutlet,
    Communicationsoutlet,
    Poweroutlet,
    Dataoutlet,
    Telephoneoutlet,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcOutletTypeEnum, [Audiovisualoutlet, Communicationsoutlet, Poweroutlet,
    Dataoutlet, Telephoneoutlet, Userdefined, Notdefined]);
support::is!(IfcOutletTypeEnum: IfcOutletTypeEnum);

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
    Driven,
    Jetgrouting,
    Cohesion,
    Friction,
    Support,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPileTypeEnum, [Bored, Driven, Jetgrouting, Cohesion, Friction, Support,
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
    Rigidsegment,
    Gutter,
    Spool,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPipeSegmentTypeEnum, [Culvert, Flexiblesegment, Rigidsegment, Gutter,
    Spool, Userdefined, Notdefined]);
support::is!(IfcPipeSegmentTypeEnum: IfcPipeSegmentTypeEnum);

/// The enumeration `IfcPlateTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPlateTypeEnum {
    CurtainPanel,
    Sheet,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPlateTypeEnum, [CurtainPanel, Sheet, Userdefined, Notdefined]);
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
    Curve,
    Area,
}
support::enumeration!(IfcProfileTypeEnum, [Curve, Area]);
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
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcProjectionElementTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcProjectionElementTypeEnum: IfcProjectionElementTypeEnum);

/// The enumeration `IfcPropertySetTemplateTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPropertySetTemplateTypeEnum {
    PsetTypedrivenonly,
    PsetTypedrivenoverride,
    PsetOccurrencedriven,
    PsetPerformancedriven,
    QtoTypedrivenonly,
    QtoTypedrivenoverride,
    QtoOccurrencedriven,
    Notdefined,
}
support::enumeration!(IfcPropertySetTemplateTypeEnum, [PsetTypedrivenonly, PsetTypedrivenoverride,
    PsetOccurrencedriven, PsetPerformancedriven, QtoTypedrivenonly, QtoTypedrivenoverride,
    QtoOccurrencedriven, Notdefined]);
support::is!(IfcPropertySetTemplateTypeEnum: IfcPropertySetTemplateTypeEnum);

/// The enumeration `IfcProtectiveDeviceTrippingUnitTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProtectiveDeviceTrippingUnitTypeEnum {
    Electronic,
    Electromagnetic,
    Residualcurrent,
    Thermal,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcProtectiveDeviceTrippingUnitTypeEnum, [Electronic, Electromagnetic,
    Residualcurrent, Thermal, Userdefined, Notdefined]);
support::is!(IfcProtectiveDeviceTrippingUnitTypeEnum: IfcProtectiveDeviceTrippingUnitTypeEnum);

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProtectiveDeviceTypeEnum {
    Circuitbreaker,
    Earthleakagecircuitbreaker,
    Earthingswitch,
    Fusedisconnector,
    Residualcurrentcircuitbreaker,
    Residualcurrentswitch,
    Varistor,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcProtectiveDeviceTypeEnum, [Circuitbreaker, Earthleakagecircuitbreaker,
    Earthingswitch, Fusedisconnector, Residualcurrentcircuitbreaker, Residualcurrentswitch,
    Varistor, Userdefined, Notdefined]);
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

/// The enumeration `IfcRailingTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRailingTypeEnum {
    Handrail,
    Guardrail,
    Balustrade,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcRailingTypeEnum, [Handrail, Guardrail, Balustrade, Userdefined,
    Notdefined]);
support::is!(IfcRailingTypeEnum: IfcRailingTypeEnum);

/// The enumeration `IfcRampFlightTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRampFlightTypeEnum {
    Straight,
    Spiral,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcRampFlightTypeEnum, [Straight, Spiral, Userdefined, Notdefined]);
support::is!(IfcRampFlightTypeEnum: IfcRampFlightTypeEnum);

/// The enumeration `IfcRampTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRampTypeEnum {
    StraightRunRamp,
    TwoStraightRunRamp,
    QuarterTurnRamp,
    TwoQuarterTurnRamp,
    HalfTurnRamp,
    SpiralRamp,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcRampTypeEnum, [StraightRunRamp, TwoStraightRunRamp, QuarterTurnRamp,
    TwoQuarterTurnRamp, HalfTurnRamp, SpiralRamp, Userdefined, Notdefined]);
support::is!(IfcRampTypeEnum: IfcRampTypeEnum);

/// The enumeration `IfcRecurrenceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRecurrenceTypeEnum {
    Daily,
    Weekly,
    MonthlyByDayOfMonth,
    MonthlyByPosition,
    ByDayCount,
    ByWeekdayCount,
    YearlyByDayOfMonth,
    YearlyByPosition,
}
support::enumeration!(IfcRecurrenceTypeEnum, [Daily, Weekly, MonthlyByDayOfMonth,
    MonthlyByPosition, ByDayCount, ByWeekdayCount, YearlyByDayOfMonth, YearlyByPosition]);
support::is!(IfcRecurrenceTypeEnum: IfcRecurrenceTypeEnum);

/// The enumeration `IfcReflectanceMethodEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReflectanceMethodEnum {
    Blinn,
    Flat,
    Glass,
    Matt,
    Metal,
    Mirror,
    Phong,
    Plastic,
    Strauss,
    Notdefined,
}
support::enumeration!(IfcReflectanceMethodEnum, [Blinn, Flat, Glass, Matt, Metal, Mirror, Phong,
    Plastic, Strauss, Notdefined]);
support::is!(IfcReflectanceMethodEnum: IfcReflectanceMethodEnum);

/// The enumeration `IfcReinforcingBarRoleEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarRoleEnum {
    Main,
    Shear,
    Ligature,
    Stud,
    Punching,
    Edge,
    Ring,
    Anchoring,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcReinforcingBarRoleEnum, [Main, Shear, Ligature, Stud, Punching, Edge,
    Ring, Anchoring, Userdefined, Notdefined]);
support::is!(IfcReinforcingBarRoleEnum: IfcReinforcingBarRoleEnum);

/// The enumeration `IfcReinforcingBarSurfaceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarSurfaceEnum {
    Plain,
    Textured,
}
support::enumeration!(IfcReinforcingBarSurfaceEnum, [Plain, Textured]);
support::is!(IfcReinforcingBarSurfaceEnum: IfcReinforcingBarSurfaceEnum);

/// The enumeration `IfcReinforcingBarTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingBarTypeEnum {
    Anchoring,
    Edge,
    Ligature,
    Main,
    Punching,
    Ring,
    Shear,
    Stud,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcReinforcingBarTypeEnum, [Anchoring, Edge, Ligature, Main, Punching, Ring,
    Shear, Stud, Userdefined, Notdefined]);
support::is!(IfcReinforcingBarTypeEnum: IfcReinforcingBarTypeEnum);

/// The enumeration `IfcReinforcingMeshTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcReinforcingMeshTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcReinforcingMeshTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcReinforcingMeshTypeEnum: IfcReinforcingMeshTypeEnum);

/// The enumeration `IfcRoleEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoleEnum {
    Supplier,
    Manufacturer,
    Contractor,
    Subcontractor,
    Architect,
    Structuralengineer,
    Costengineer,
    Client,
    Buildingowner,
    Buildingoperator,
    Mechanicalengineer,
    Electricalengineer,
    Projectmanager,
    Facilitiesmanager,
    Civilengineer,
    Commissioningengineer,
    Engineer,
    Owner,
    Consultant,
    Constructionmanager,
    Fieldconstructionmanager,
    Reseller,
    Userdefined,
}
support::enumeration!(IfcRoleEnum, [Supplier, Manufacturer, Contractor, Subcontractor, Architect,
    Structuralengineer, Costengineer, Client, Buildingowner, Buildingoperator, Mechanicalengineer,
    Electricalengineer, Projectmanager, Facilitiesmanager, Civilengineer, Commissioningengineer,
    Engineer, Owner, Consultant, Constructionmanager, Fieldconstructionmanager, Reseller,
    Userdefined]);
support::is!(IfcRoleEnum: IfcRoleEnum);

/// The enumeration `IfcRoofTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRoofTypeEnum {
    FlatRoof,
    ShedRoof,
    GableRoof,
    HipRoof,
    HippedGableRoof,
    GambrelRoof,
    MansardRoof,
    BarrelRoof,
    RainbowRoof,
    ButterflyRoof,
    PavilionRoof,
    DomeRoof,
    Freeform,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcRoofTypeEnum, [FlatRoof, ShedRoof, GableRoof, HipRoof, HippedGableRoof,
    GambrelRoof, MansardRoof, BarrelRoof, RainbowRoof, ButterflyRoof, PavilionRoof, DomeRoof,
    Freeform, Userdefined, Notdefined]);
support::is!(IfcRoofTypeEnum: IfcRoofTypeEnum);

/// The enumeration `IfcSIPrefix`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSIPrefix {
    Exa,
    Peta,
    Tera,
    Giga,
    Mega,
    Kilo,
    Hecto,
    Deca,
    Deci,
    Centi,
    Milli,
    Micro,
    Nano,
    Pico,
    Femto,
    Atto,
}
support::enumeration!(IfcSIPrefix, [Exa, Peta, Tera, Giga, Mega, Kilo, Hecto, Deca, Deci, Centi,
    Milli, Micro, Nano, Pico, Femto, Atto]);
support::is!(IfcSIPrefix: IfcSIPrefix);

/// The enumeration `IfcSIUnitName`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSIUnitName {
    Ampere,
    Becquerel,
    Candela,
    Coulomb,
    CubicMetre,
    DegreeCelsius,
    Farad,
    Gram,
    Gray,
    Henry,
    Hertz,
    Joule,
    Kelvin,
    Lumen,
    Lux,
    Metre,
    Mole,
    Newton,
    Ohm,
    Pascal,
    Radian,
    Second,
    Siemens,
    Sievert,
    SquareMetre,
    Steradian,
    Tesla,
    Volt,
    Watt,
    Weber,
}
support::enumeration!(IfcSIUnitName, [Ampere, Becquerel, Candela, Coulomb, CubicMetre,
    DegreeCelsius, Farad, Gram, Gray, Henry, Hertz, Joule, Kelvin, Lumen, Lux, Metre, Mole, Newton,
    Ohm, Pascal, Radian, Second, Siemens, Sievert, SquareMetre, Steradian, Tesla, Volt, Watt,
    Weber]);
support::is!(IfcSIUnitName: IfcSIUnitName);

/// The enumeration `IfcSanitaryTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSanitaryTerminalTypeEnum {
    Bath,
    Bidet,
    Cistern,
    Shower,
    Sink,
    Sanitaryfountain,
    Toiletpan,
    Urinal,
    Washhandbasin,
    Wcseat,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSanitaryTerminalTypeEnum, [Bath, Bidet, Cistern, Shower, Sink,
    Sanitaryfountain, Toiletpan, Urinal, Washhandbasin, Wcseat, Userdefined, Notdefined]);
support::is!(IfcSanitaryTerminalTypeEnum: IfcSanitaryTerminalTypeEnum);

/// The enumeration `IfcSectionTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSectionTypeEnum {
    Uniform,
    Tapered,
}
support::enumeration!(IfcSectionTypeEnum, [Uniform, Tapered]);
support::is!(IfcSectionTypeEnum: IfcSectionTypeEnum);

/// The enumeration `IfcSensorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSensorTypeEnum {
    Cosensor,
    Co2sensor,
    Conductancesensor,
    Contactsensor,
    Firesensor,
    Flowsensor,
    Frostsensor,
    Gassensor,
    Heatsensor,
    Humiditysensor,
    Identifiersensor,
    Ionconcentrationsensor,
    Levelsensor,
    Lightsensor,
    Moisturesensor,
    Movementsensor,
    Phsensor,
    Pressuresensor,
    Radiationsensor,
    Radioactivitysensor,
    Smokesensor,
    Soundsensor,
    Temperaturesensor,
    Windsensor,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSensorTypeEnum, [Cosensor, Co2sensor, Conductancesensor, Contactsensor,
    Firesensor, Flowsensor, Frostsensor, Gassensor, Heatsensor, Humiditysensor, Identifiersensor,
    Ionconcentrationsensor, Levelsensor, Lightsensor, Moisturesensor, Movementsensor, Phsensor,
    Pressuresensor, Radiationsensor, Radioactivitysensor, Smokesensor, Soundsensor,
    Temperaturesensor, Windsensor, Userdefined, Notdefined]);
support::is!(IfcSensorTypeEnum: IfcSensorTypeEnum);

/// The enumeration `IfcSequenceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSequenceEnum {
    StartStart,
    StartFinish,
    FinishStart,
    FinishFinish,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSequenceEnum, [StartStart, StartFinish, FinishStart, FinishFinish,
    Userdefined, Notdefined]);
support::is!(IfcSequenceEnum: IfcSequenceEnum);

/// The enumeration `IfcShadingDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcShadingDeviceTypeEnum {
    Jalousie,
    Shutter,
    Awning,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcShadingDeviceTypeEnum, [Jalousie, Shutter, Awning, Userdefined,
    Notdefined]);
support::is!(IfcShadingDeviceTypeEnum: IfcShadingDeviceTypeEnum);

/// The enumeration `IfcSimplePropertyTemplateTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSimplePropertyTemplateTypeEnum {
    PSinglevalue,
    PEnumeratedvalue,
    PBoundedvalue,
    PListvalue,
    PTablevalue,
    PReferencevalue,
    QLength,
    QArea,
    QVolume,
    QCount,
    QWeight,
    QTime,
}
support::enumeration!(IfcSimplePropertyTemplateTypeEnum, [PSinglevalue, PEnumeratedvalue,
    PBoundedvalue, PListvalue, PTablevalue, PReferencevalue, QLength, QArea, QVolume, QCount,
    QWeight, QTime]);
support::is!(IfcSimplePropertyTemplateTypeEnum: IfcSimplePropertyTemplateTypeEnum);

/// The enumeration `IfcSlabTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSlabTypeEnum {
    Floor,
    Roof,
    Landing,
    Baseslab,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSlabTypeEnum, [Floor, Roof, Landing, Baseslab, Userdefined, Notdefined]);
support::is!(IfcSlabTypeEnum: IfcSlabTypeEnum);

/// The enumeration `IfcSolarDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSolarDeviceTypeEnum {
    Solarcollector,
    Solarpanel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSolarDeviceTypeEnum, [Solarcollector, Solarpanel, Userdefined,
    Notdefined]);
support::is!(IfcSolarDeviceTypeEnum: IfcSolarDeviceTypeEnum);

/// The enumeration `IfcSpaceHeaterTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceHeaterTypeEnum {
    Convector,
    Radiator,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSpaceHeaterTypeEnum, [Convector, Radiator, Userdefined, Notdefined]);
support::is!(IfcSpaceHeaterTypeEnum: IfcSpaceHeaterTypeEnum);

/// The enumeration `IfcSpaceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceTypeEnum {
    Space,
    Parking,
    Gfa,
    Internal,
    External,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSpaceTypeEnum, [Space, Parking, Gfa, Internal, External, Userdefined,
    Notdefined]);
support::is!(IfcSpaceTypeEnum: IfcSpaceTypeEnum);

/// The enumeration `IfcSpatialZoneTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpatialZoneTypeEnum {
    Construction,
    Firesafety,
    Lighting,
    Occupancy,
    Security,
    Thermal,
    Transport,
    Ventilation,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSpatialZoneTypeEnum, [Construction, Firesafety, Lighting, Occupancy,
    Security, Thermal, Transport, Ventilation, Userdefined, Notdefined]);
support::is!(IfcSpatialZoneTypeEnum: IfcSpatialZoneTypeEnum);

/// The enumeration `IfcStackTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStackTerminalTypeEnum {
    Birdcage,
    Cowl,
    Rainwaterhopper,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStackTerminalTypeEnum, [Birdcage, Cowl, Rainwaterhopper, Userdefined,
    Notdefined]);
support::is!(IfcStackTerminalTypeEnum: IfcStackTerminalTypeEnum);

/// The enumeration `IfcStairFlightTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStairFlightTypeEnum {
    Straight,
    Winder,
    Spiral,
    Curved,
    Freeform,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStairFlightTypeEnum, [Straight, Winder, Spiral, Curved, Freeform,
    Userdefined, Notdefined]);
support::is!(IfcStairFlightTypeEnum: IfcStairFlightTypeEnum);

/// The enumeration `IfcStairTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStairTypeEnum {
    StraightRunStair,
    TwoStraightRunStair,
    QuarterWindingStair,
    QuarterTurnStair,
    HalfWindingStair,
    HalfTurnStair,
    TwoQuarterWindingStair,
    TwoQuarterTurnStair,
    ThreeQuarterWindingStair,
    ThreeQuarterTurnStair,
    SpiralStair,
    DoubleReturnStair,
    CurvedRunStair,
    TwoCurvedRunStair,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStairTypeEnum, [StraightRunStair, TwoStraightRunStair,
    QuarterWindingStair, QuarterTurnStair, HalfWindingStair, HalfTurnStair, TwoQuarterWindingStair,
    TwoQuarterTurnStair, ThreeQuarterWindingStair, ThreeQuarterTurnStair, SpiralStair,
    DoubleReturnStair, CurvedRunStair, TwoCurvedRunStair, Userdefined, Notdefined]);
support::is!(IfcStairTypeEnum: IfcStairTypeEnum);

/// The enumeration `IfcStateEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStateEnum {
    Readwrite,
    Readonly,
    Locked,
    Readwritelocked,
    Readonlylocked,
}
support::enumeration!(IfcStateEnum, [Readwrite, Readonly, Locked, Readwritelocked, Readonlylocked]);
support::is!(IfcStateEnum: IfcStateEnum);

/// The enumeration `IfcStructuralCurveActivityTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveActivityTypeEnum {
    Const,
    Linear,
    Polygonal,
    Equidistant,
    Sinus,
    Parabola,
    Discrete,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralCurveActivityTypeEnum, [Const, Linear, Polygonal, Equidistant,
    Sinus, Parabola, Discrete, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveActivityTypeEnum: IfcStructuralCurveActivityTypeEnum);

/// The enumeration `IfcStructuralCurveMemberTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveMemberTypeEnum {
    RigidJoinedMember,
    PinJoinedMember,
    Cable,
    TensionMember,
    CompressionMember,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralCurveMemberTypeEnum, [RigidJoinedMember, PinJoinedMember, Cable,
    TensionMember, CompressionMember, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveMemberTypeEnum: IfcStructuralCurveMemberTypeEnum);

/// The enumeration `IfcStructuralSurfaceActivityTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceActivityTypeEnum {
    Const,
    Bilinear,
    Discrete,
    Isocontour,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralSurfaceActivityTypeEnum, [Const, Bilinear, Discrete, Isocontour,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceActivityTypeEnum: IfcStructuralSurfaceActivityTypeEnum);

/// The enumeration `IfcStructuralSurfaceMemberTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceMemberTypeEnum {
    BendingElement,
    MembraneElement,
    Shell,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralSurfaceMemberTypeEnum, [BendingElement, MembraneElement, Shell,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceMemberTypeEnum: IfcStructuralSurfaceMemberTypeEnum);

/// The enumeration `IfcSubContractResourceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSubContractResourceTypeEnum {
    Purchase,
    Work,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSubContractResourceTypeEnum, [Purchase, Work, Userdefined, Notdefined]);
support::is!(IfcSubContractResourceTypeEnum: IfcSubContractResourceTypeEnum);

/// The enumeration `IfcSurfaceFeatureTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceFeatureTypeEnum {
    Mark,
    Tag,
    Treatment,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSurfaceFeatureTypeEnum, [Mark, Tag, Treatment, Userdefined, Notdefined]);
support::is!(IfcSurfaceFeatureTypeEnum: IfcSurfaceFeatureTypeEnum);

/// The enumeration `IfcSurfaceSide`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceSide {
    Positive,
    Negative,
    Both,
}
support::enumeration!(IfcSurfaceSide, [Positive, Negative, Both]);
support::is!(IfcSurfaceSide: IfcSurfaceSide);

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSwitchingDeviceTypeEnum {
    Contactor,
    Dimmerswitch,
    Emergencystop,
    Keypad,
    Momentaryswitch,
    Selectorswitch,
    Starter,
    Switchdisconnector,
    Toggleswitch,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSwitchingDeviceTypeEnum, [Contactor, Dimmerswitch, Emergencystop, Keypad,
    Momentaryswitch, Selectorswitch, Starter, Switchdisconnector, Toggleswitch, Userdefined,
    Notdefined]);
support::is!(IfcSwitchingDeviceTypeEnum: IfcSwitchingDeviceTypeEnum);

/// The enumeration `IfcSystemFurnitureElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSystemFurnitureElementTypeEnum {
    Panel,
    Worksurface,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSystemFurnitureElementTypeEnum, [Panel, Worksurface, Userdefined,
    Notdefined]);
support::is!(IfcSystemFurnitureElementTypeEnum: IfcSystemFurnitureElementTypeEnum);

/// The enumeration `IfcTankTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTankTypeEnum {
    Basin,
    Breakpressure,
    Expansion,
    Feedandexpansion,
    Pressurevessel,
    Storage,
    Vessel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTankTypeEnum, [Basin, Breakpressure, Expansion, Feedandexpansion,
    Pressurevessel, Storage, Vessel, Userdefined, Notdefined]);
support::is!(IfcTankTypeEnum: IfcTankTypeEnum);

/// The enumeration `IfcTaskDurationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTaskDurationEnum {
    Elapsedtime,
    Worktime,
    Notdefined,
}
support::enumeration!(IfcTaskDurationEnum, [Elapsedtime, Worktime, Notdefined]);
support::is!(IfcTaskDurationEnum: IfcTaskDurationEnum);

/// The enumeration `IfcTaskTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTaskTypeEnum {
    Attendance,
    Construction,
    Demolition,
    Dismantle,
    Disposal,
    Installation,
    Logistic,
    Maintenance,
    Move,
    Operation,
    Removal,
    Renovation,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTaskTypeEnum, [Attendance, Construction, Demolition, Dismantle, Disposal,
    Installation, Logistic, Maintenance, Move, Operation, Removal, Renovation, Userdefined,
    Notdefined]);
support::is!(IfcTaskTypeEnum: IfcTaskTypeEnum);

/// The enumeration `IfcTendonAnchorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonAnchorTypeEnum {
    Coupler,
    FixedEnd,
    TensioningEnd,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTendonAnchorTypeEnum, [Coupler, FixedEnd, TensioningEnd, Userdefined,
    Notdefined]);
support::is!(IfcTendonAnchorTypeEnum: IfcTendonAnchorTypeEnum);

/// The enumeration `IfcTendonTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonTypeEnum {
    Bar,
    Coated,
    Strand,
    Wire,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTendonTypeEnum, [Bar, Coated, Strand, Wire, Userdefined, Notdefined]);
support::is!(IfcTendonTypeEnum: IfcTendonTypeEnum);

/// The enumeration `IfcTextPath`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTextPath {
    Left,
    Right,
    Up,
    Down,
}
support::enumeration!(IfcTextPath, [Left, Right, Up, Down]);
support::is!(IfcTextPath: IfcTextPath);

/// The enumeration `IfcTimeSeriesDataTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTimeSeriesDataTypeEnum {
    Continuous,
    Discrete,
    Discretebinary,
    Piecewisebinary,
    Piecewiseconstant,
    Piecewisecontinuous,
    Notdefined,
}
support::enumeration!(IfcTimeSeriesDataTypeEnum, [Continuous, Discrete, Discretebinary,
    Piecewisebinary, Piecewiseconstant, Piecewisecontinuous, Notdefined]);
support::is!(IfcTimeSeriesDataTypeEnum: IfcTimeSeriesDataTypeEnum);

/// The enumeration `IfcTransformerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransformerTypeEnum {
    Current,
    Frequency,
    Inverter,
    Rectifier,
    Voltage,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTransformerTypeEnum, [Current, Frequency, Inverter, Rectifier, Voltage,
    Userdefined, Notdefined]);
support::is!(IfcTransformerTypeEnum: IfcTransformerTypeEnum);

/// The enumeration `IfcTransitionCode`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransitionCode {
    Discontinuous,
    Continuous,
    Contsamegradient,
    Contsamegradientsamecurvature,
}
support::enumeration!(IfcTransitionCode, [Discontinuous, Continuous, Contsamegradient,
    Contsamegradientsamecurvature]);
support::is!(IfcTransitionCode: IfcTransitionCode);

/// The enumeration `IfcTransportElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransportElementTypeEnum {
    Elevator,
    Escalator,
    Movingwalkway,
    Craneway,
    Liftinggear,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTransportElementTypeEnum, [Elevator, Escalator, Movingwalkway, Craneway,
    Liftinggear, Userdefined, Notdefined]);
support::is!(IfcTransportElementTypeEnum: IfcTransportElementTypeEnum);

/// The enumeration `IfcTrimmingPreference`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTrimmingPreference {
    Cartesian,
    Parameter,
    Unspecified,
}
support::enumeration!(IfcTrimmingPreference, [Cartesian, Parameter, Unspecified]);
support::is!(IfcTrimmingPreference: IfcTrimmingPreference);

/// The enumeration `IfcTubeBundleTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTubeBundleTypeEnum {
    Finned,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTubeBundleTypeEnum, [Finned, Userdefined, Notdefined]);
support::is!(IfcTubeBundleTypeEnum: IfcTubeBundleTypeEnum);

/// The enumeration `IfcUnitEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitEnum {
    Absorbeddoseunit,
    Amountofsubstanceunit,
    Areaunit,
    Doseequivalentunit,
    Electriccapacitanceunit,
    Electricchargeunit,
    Electricconductanceunit,
    Electriccurrentunit,
    Electricresistanceunit,
    Electricvoltageunit,
    Energyunit,
    Forceunit,
    Frequencyunit,
    Illuminanceunit,
    Inductanceunit,
    Lengthunit,
    Luminousfluxunit,
    Luminousintensityunit,
    Magneticfluxdensityunit,
    Magneticfluxunit,
    Massunit,
    Planeangleunit,
    Powerunit,
    Pressureunit,
    Radioactivityunit,
    Solidangleunit,
    Thermodynamictemperatureunit,
    Timeunit,
    Volumeunit,
    Userdefined,
}
support::enumeration!(IfcUnitEnum, [Absorbeddoseunit, Amountofsubstanceunit, Areaunit,
    Doseequivalentunit, Electriccapacitanceunit, Electricchargeunit, Electricconductanceunit,
    Electriccurrentunit, Electricresistanceunit, Electricvoltageunit, Energyunit, Forceunit,
    Frequencyunit, Illuminanceunit, Inductanceunit, Lengthunit, Luminousfluxunit,
    Luminousintensityunit, Magneticfluxdensityunit, Magneticfluxunit, Massunit, Planeangleunit,
    Powerunit, Pressureunit, Radioactivityunit, Solidangleunit, Thermodynamictemperatureunit,
    Timeunit, Volumeunit, Userdefined]);
support::is!(IfcUnitEnum: IfcUnitEnum);

/// The enumeration `IfcUnitaryControlElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitaryControlElementTypeEnum {
    Alarmpanel,
    Controlpanel,
    Gasdetectionpanel,
    Indicatorpanel,
    Mimicpanel,
    Humidistat,
    Thermostat,
    Weatherstation,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcUnitaryControlElementTypeEnum, [Alarmpanel, Controlpanel,
    Gasdetectionpanel, Indicatorpanel, Mimicpanel, Humidistat, Thermostat, Weatherstation,
    Userdefined, Notdefined]);
support::is!(IfcUnitaryControlElementTypeEnum: IfcUnitaryControlElementTypeEnum);

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitaryEquipmentTypeEnum {
    Airhandler,
    Airconditioningunit,
    Dehumidifier,
    Splitsystem,
    Rooftopunit,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcUnitaryEquipmentTypeEnum, [Airhandler, Airconditioningunit, Dehumidifier,
    Splitsystem, Rooftopunit, Userdefined, Notdefined]);
support::is!(IfcUnitaryEquipmentTypeEnum: IfcUnitaryEquipmentTypeEnum);

/// The enumeration `IfcValveTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcValveTypeEnum {
    Airrelease,
    Antivacuum,
    Changeover,
    Check,
    Commissioning,
    Diverting,
    Drawoffcock,
    Doublecheck,
    Doubleregulating,
    Faucet,
    Flushing,
    Gascock,
    Gastap,
    Isolating,
    Mixing,
    Pressurereducing,
    Pressurerelief,
    Regulating,
    Safetycutoff,
    Steamtrap,
    Stopcock,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcValveTypeEnum, [Airrelease, Antivacuum, Changeover, Check, Commissioning,
    Diverting, Drawoffcock, Doublecheck, Doubleregulating, Faucet, Flushing, Gascock, Gastap,
    Isolating, Mixing, Pressurereducing, Pressurerelief, Regulating, Safetycutoff, Steamtrap,
    Stopcock, Userdefined, Notdefined]);
support::is!(IfcValveTypeEnum: IfcValveTypeEnum);

/// The enumeration `IfcVibrationIsolatorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcVibrationIsolatorTypeEnum {
    Compression,
    Spring,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcVibrationIsolatorTypeEnum, [Compression, Spring, Userdefined, Notdefined]);
support::is!(IfcVibrationIsolatorTypeEnum: IfcVibrationIsolatorTypeEnum);

/// The enumeration `IfcVoidingFeatureTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcVoidingFeatureTypeEnum {
    Cutout,
    Notch,
    Hole,
    Miter,
    Chamfer,
    Edge,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcVoidingFeatureTypeEnum, [Cutout, Notch, Hole, Miter, Chamfer, Edge,
    Userdefined, Notdefined]);
support::is!(IfcVoidingFeatureTypeEnum: IfcVoidingFeatureTypeEnum);

/// The enumeration `IfcWallTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWallTypeEnum {
    Movable,
    Parapet,
    Partitioning,
    Plumbingwall,
    Shear,
    Solidwall,
    Standard,
    Polygonal,
    Elementedwall,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWallTypeEnum, [Movable, Parapet, Partitioning, Plumbingwall, Shear,
    Solidwall, Standard, Polygonal, Elementedwall, Userdefined, Notdefined]);
support::is!(IfcWallTypeEnum: IfcWallTypeEnum);

/// The enumeration `IfcWasteTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWasteTerminalTypeEnum {
    Floortrap,
    Floorwaste,
    Gullysump,
    Gullytrap,
    Roofdrain,
    Wastedisposalunit,
    Wastetrap,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWasteTerminalTypeEnum, [Floortrap, Floorwaste, Gullysump, Gullytrap,
    Roofdrain, Wastedisposalunit, Wastetrap, Userdefined, Notdefined]);
support::is!(IfcWasteTerminalTypeEnum: IfcWasteTerminalTypeEnum);

/// The enumeration `IfcWindowPanelOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowPanelOperationEnum {
    Sidehungrighthand,
    Sidehunglefthand,
    Tiltandturnrighthand,
    Tiltandturnlefthand,
    Tophung,
    Bottomhung,
    Pivothorizontal,
    Pivotvertical,
    Slidinghorizontal,
    Slidingvertical,
    Removablecasement,
    Fixedcasement,
    Otheroperation,
    Notdefined,
}
support::enumeration!(IfcWindowPanelOperationEnum, [Sidehungrighthand, Sidehunglefthand,
    Tiltandturnrighthand, Tiltandturnlefthand, Tophung, Bottomhung, Pivothorizontal, Pivotvertical,
    Slidinghorizontal, Slidingvertical, Removablecasement, Fixedcasement, Otheroperation,
    Notdefined]);
support::is!(IfcWindowPanelOperationEnum: IfcWindowPanelOperationEnum);

/// The enumeration `IfcWindowPanelPositionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowPanelPositionEnum {
    Left,
    Middle,
    Right,
    Bottom,
    Top,
    Notdefined,
}
support::enumeration!(IfcWindowPanelPositionEnum, [Left, Middle, Right, Bottom, Top, Notdefined]);
support::is!(IfcWindowPanelPositionEnum: IfcWindowPanelPositionEnum);

/// The enumeration `IfcWindowStyleConstructionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowStyleConstructionEnum {
    Aluminium,
    HighGradeSteel,
    Steel,
    Wood,
    AluminiumWood,
    Plastic,
    OtherConstruction,
    Notdefined,
}
support::enumeration!(IfcWindowStyleConstructionEnum, [Aluminium, HighGradeSteel, Steel, Wood,
    AluminiumWood, Plastic, OtherConstruction, Notdefined]);
support::is!(IfcWindowStyleConstructionEnum: IfcWindowStyleConstructionEnum);

/// The enumeration `IfcWindowStyleOperationEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowStyleOperationEnum {
    SinglePanel,
    DoublePanelVertical,
    DoublePanelHorizontal,
    TriplePanelVertical,
    TriplePanelBottom,
    TriplePanelTop,
    TriplePanelLeft,
    TriplePanelRight,
    TriplePanelHorizontal,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWindowStyleOperationEnum, [SinglePanel, DoublePanelVertical,
    DoublePanelHorizontal, TriplePanelVertical, TriplePanelBottom, TriplePanelTop, TriplePanelLeft,
    TriplePanelRight, TriplePanelHorizontal, Userdefined, Notdefined]);
support::is!(IfcWindowStyleOperationEnum: IfcWindowStyleOperationEnum);

/// The enumeration `IfcWindowTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypeEnum {
    Window,
    Skylight,
    Lightdome,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWindowTypeEnum, [Window, Skylight, Lightdome, Userdefined, Notdefined]);
support::is!(IfcWindowTypeEnum: IfcWindowTypeEnum);

/// The enumeration `IfcWindowTypePartitioningEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWindowTypePartitioningEnum {
    SinglePanel,
    DoublePanelVertical,
    DoublePanelHorizontal,
    TriplePanelVertical,
    TriplePanelBottom,
    TriplePanelTop,
    TriplePanelLeft,
    TriplePanelRight,
    TriplePanelHorizontal,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWindowTypePartitioningEnum, [SinglePanel, DoublePanelVertical,
    DoublePanelHorizontal, TriplePanelVertical, TriplePanelBottom, TriplePanelTop, TriplePanelLeft,
    TriplePanelRight, TriplePanelHorizontal, Userdefined, Notdefined]);
support::is!(IfcWindowTypePartitioningEnum: IfcWindowTypePartitioningEnum);

/// The enumeration `IfcWorkCalendarTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkCalendarTypeEnum {
    Firstshift,
    Secondshift,
    Thirdshift,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWorkCalendarTypeEnum, [Firstshift, Secondshift, Thirdshift, Userdefined,
    Notdefined]);
support::is!(IfcWorkCalendarTypeEnum: IfcWorkCalendarTypeEnum);

/// The enumeration `IfcWorkPlanTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkPlanTypeEnum {
    Actual,
    Baseline,
    Planned,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWorkPlanTypeEnum, [Actual, Baseline, Planned, Userdefined, Notdefined]);
support::is!(IfcWorkPlanTypeEnum: IfcWorkPlanTypeEnum);

/// The enumeration `IfcWorkScheduleTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkScheduleTypeEnum {
    Actual,
    Baseline,
    Planned,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWorkScheduleTypeEnum, [Actual, Baseline, Planned, Userdefined,
    Notdefined]);
support::is!(IfcWorkScheduleTypeEnum: IfcWorkScheduleTypeEnum);

/// The select `IfcActorSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcActorSelect<'m> {
    IfcOrganization(IfcOrganization<'m>),
    IfcPerson(IfcPerson<'m>),
    IfcPersonAndOrganization(IfcPersonAndOrganization<'m>),
}
support::select!(IfcActorSelect<'m>, [IfcOrganization, IfcPerson, IfcPersonAndOrganization], []);
support::is!(IfcActorSelect<'_>: IfcActorSelect<'_>);

/// The select `IfcAppliedValueSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcAppliedValueSelect<'m> {
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
    IfcReference(IfcReference<'m>),
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    IfcEnergyMeasure(IfcEnergyMeasure),
    IfcForceMeasure(IfcForceMeasure),
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    IfcInductanceMeasure(IfcInductanceMeasure),
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    IfcPHMeasure(IfcPHMeasure),
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    IfcPowerMeasure(IfcPowerMeasure),
    IfcPressureMeasure(IfcPressureMeasure),
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    IfcTorqueMeasure(IfcTorqueMeasure),
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    IfcAreaMeasure(IfcAreaMeasure),
    IfcComplexNumber(IfcComplexNumber<'m>),
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    IfcCountMeasure(IfcCountMeasure),
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    IfcMassMeasure(IfcMassMeasure),
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcNumericMeasure(IfcNumericMeasure),
    IfcParameterValue(IfcParameterValue),
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    IfcRatioMeasure(IfcRatioMeasure),
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    IfcTimeMeasure(IfcTimeMeasure),
    IfcVolumeMeasure(IfcVolumeMeasure),
    IfcBinary(IfcBinary<'m>),
    IfcBoolean(IfcBoolean),
    IfcDate(IfcDate<'m>),
    IfcDateTime(IfcDateTime<'m>),
    IfcDuration(IfcDuration<'m>),
    IfcIdentifier(IfcIdentifier<'m>),
    IfcInteger(IfcInteger),
    IfcLabel(IfcLabel<'m>),
    IfcLogical(IfcLogical),
    IfcPositiveInteger(IfcPositiveInteger),
    IfcReal(IfcReal),
    IfcText(IfcText<'m>),
    IfcTime(IfcTime<'m>),
    IfcTimeStamp(IfcTimeStamp),
}
support::select!(IfcAppliedValueSelect<'m>, [IfcMeasureWithUnit, IfcReference],
    [IfcAbsorbedDoseMeasure, IfcAccelerationMeasure, IfcAngularVelocityMeasure,
    IfcAreaDensityMeasure, IfcCompoundPlaneAngleMeasure, IfcCurvatureMeasure,
    IfcDoseEquivalentMeasure, IfcDynamicViscosityMeasure, IfcElectricCapacitanceMeasure,
    IfcElectricChargeMeasure, IfcElectricConductanceMeasure, IfcElectricResistanceMeasure,
    IfcElectricVoltageMeasure, IfcEnergyMeasure, IfcForceMeasure, IfcFrequencyMeasure,
    IfcHeatFluxDensityMeasure, IfcHeatingValueMeasure, IfcIlluminanceMeasure, IfcInductanceMeasure,
    IfcIntegerCountRateMeasure, IfcIonConcentrationMeasure, IfcIsothermalMoistureCapacityMeasure,
    IfcKinematicViscosityMeasure, IfcLinearForceMeasure, IfcLinearMomentMeasure,
    IfcLinearStiffnessMeasure, IfcLinearVelocityMeasure, IfcLuminousFluxMeasure,
    IfcLuminousIntensityDistributionMeasure, IfcMagneticFluxDensityMeasure, IfcMagneticFluxMeasure,
    IfcMassDensityMeasure, IfcMassFlowRateMeasure, IfcMassPerLengthMeasure,
    IfcModulusOfElasticityMeasure, IfcModulusOfLinearSubgradeReactionMeasure,
    IfcModulusOfRotationalSubgradeReactionMeasure, IfcModulusOfSubgradeReactionMeasure,
    IfcMoistureDiffusivityMeasure, IfcMolecularWeightMeasure, IfcMomentOfInertiaMeasure,
    IfcMonetaryMeasure, IfcPHMeasure, IfcPlanarForceMeasure, IfcPowerMeasure, IfcPressureMeasure,
    IfcRadioActivityMeasure, IfcRotationalFrequencyMeasure, IfcRotationalMassMeasure,
    IfcRotationalStiffnessMeasure, IfcSectionModulusMeasure, IfcSectionalAreaIntegralMeasure,
    IfcShearModulusMeasure, IfcSoundPowerLevelMeasure, IfcSoundPowerMeasure,
    IfcSoundPressureLevelMeasure, IfcSoundPressureMeasure, IfcSpecificHeatCapacityMeasure,
    IfcTemperatureGradientMeasure, IfcTemperatureRateOfChangeMeasure, IfcThermalAdmittanceMeasure,
    IfcThermalConductivityMeasure, IfcThermalExpansionCoefficientMeasure,
    IfcThermalResistanceMeasure, IfcThermalTransmittanceMeasure, IfcTorqueMeasure,
    IfcVaporPermeabilityMeasure, IfcVolumetricFlowRateMeasure, IfcWarpingConstantMeasure,
    IfcWarpingMomentMeasure, IfcAmountOfSubstanceMeasure, IfcAreaMeasure, IfcComplexNumber,
    IfcContextDependentMeasure, IfcCountMeasure, IfcDescriptiveMeasure, IfcElectricCurrentMeasure,
    IfcLengthMeasure, IfcLuminousIntensityMeasure, IfcMassMeasure, IfcNonNegativeLengthMeasure,
    IfcNormalisedRatioMeasure, IfcNumericMeasure, IfcParameterValue, IfcPlaneAngleMeasure,
    IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure, IfcPositiveRatioMeasure,
    IfcRatioMeasure, IfcSolidAngleMeasure, IfcThermodynamicTemperatureMeasure, IfcTimeMeasure,
    IfcVolumeMeasure, IfcBinary, IfcBoolean, IfcDate, IfcDateTime, IfcDuration, IfcIdentifier,
    IfcInteger, IfcLabel, IfcLogical, IfcPositiveInteger, IfcReal, IfcText, IfcTime, IfcTimeStamp]);
support::is!(IfcAppliedValueSelect<'_>: IfcAppliedValueSelect<'_>);

/// The select `IfcAxis2Placement`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcAxis2Placement<'m> {
    IfcAxis2Placement2D(IfcAxis2Placement2D<'m>),
    IfcAxis2Placement3D(IfcAxis2Placement3D<'m>),
}
support::select!(IfcAxis2Placement<'m>, [IfcAxis2Placement2D, IfcAxis2Placement3D], []);
support::is!(IfcAxis2Placement<'_>: IfcAxis2Placement<'_>);

/// The select `IfcBendingParameterSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcBendingParameterSelect {
    IfcLengthMeasure(IfcLengthMeasure),
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
}
support::select!(IfcBendingParameterSelect, [], [IfcLengthMeasure, IfcPlaneAngleMeasure]);
support::is!(IfcBendingParameterSelect: IfcBendingParameterSelect);

/// The select `IfcBooleanOperand`, with the members of the selects in it.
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

/// The select `IfcClassificationReferenceSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationReferenceSelect<'m> {
    IfcClassification(IfcClassification<'m>),
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationReferenceSelect<'m>, [IfcClassification,
    IfcClassificationReference], []);
support::is!(IfcClassificationReferenceSelect<'_>: IfcClassificationReferenceSelect<'_>);

/// The select `IfcClassificationSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationSelect<'m> {
    IfcClassification(IfcClassification<'m>),
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationSelect<'m>, [IfcClassification, IfcClassificationReference], []);
support::is!(IfcClassificationSelect<'_>: IfcClassificationSelect<'_>);

/// The select `IfcColour`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColour<'m> {
    IfcColourSpecification(IfcColourSpecification<'m>),
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
}
support::select!(IfcColour<'m>, [IfcColourSpecification, IfcPreDefinedColour], []);
support::is!(IfcColour<'_>: IfcColour<'_>);

/// The select `IfcColourOrFactor`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcColourOrFactor<'m> {
    IfcColourRgb(IfcColourRgb<'m>),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
}
support::select!(IfcColourOrFactor<'m>, [IfcColourRgb], [IfcNormalisedRatioMeasure]);
support::is!(IfcColourOrFactor<'_>: IfcColourOrFactor<'_>);

/// The select `IfcCoordinateReferenceSystemSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCoordinateReferenceSystemSelect<'m> {
    IfcCoordinateReferenceSystem(IfcCoordinateReferenceSystem<'m>),
    IfcGeometricRepresentationContext(IfcGeometricRepresentationContext<'m>),
}
support::select!(IfcCoordinateReferenceSystemSelect<'m>, [IfcCoordinateReferenceSystem,
    IfcGeometricRepresentationContext], []);
support::is!(IfcCoordinateReferenceSystemSelect<'_>: IfcCoordinateReferenceSystemSelect<'_>);

/// The select `IfcCsgSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCsgSelect<'m> {
    IfcBooleanResult(IfcBooleanResult<'m>),
    IfcCsgPrimitive3D(IfcCsgPrimitive3D<'m>),
}
support::select!(IfcCsgSelect<'m>, [IfcBooleanResult, IfcCsgPrimitive3D], []);
support::is!(IfcCsgSelect<'_>: IfcCsgSelect<'_>);

/// The select `IfcCurveFontOrScaledCurveFontSelect`, with the members of the selects in it.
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

/// The select `IfcCurveOnSurface`, with the members of the selects in it.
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

/// The select `IfcCurveOrEdgeCurve`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveOrEdgeCurve<'m> {
    IfcBoundedCurve(IfcBoundedCurve<'m>),
    IfcEdgeCurve(IfcEdgeCurve<'m>),
}
support::select!(IfcCurveOrEdgeCurve<'m>, [IfcBoundedCurve, IfcEdgeCurve], []);
support::is!(IfcCurveOrEdgeCurve<'_>: IfcCurveOrEdgeCurve<'_>);

/// The select `IfcCurveStyleFontSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCurveStyleFontSelect<'m> {
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
}
support::select!(IfcCurveStyleFontSelect<'m>, [IfcCurveStyleFont, IfcPreDefinedCurveFont], []);
support::is!(IfcCurveStyleFontSelect<'_>: IfcCurveStyleFontSelect<'_>);

/// The select `IfcDefinitionSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDefinitionSelect<'m> {
    IfcObjectDefinition(IfcObjectDefinition<'m>),
    IfcPropertyDefinition(IfcPropertyDefinition<'m>),
}
support::select!(IfcDefinitionSelect<'m>, [IfcObjectDefinition, IfcPropertyDefinition], []);
support::is!(IfcDefinitionSelect<'_>: IfcDefinitionSelect<'_>);

/// The select `IfcDerivedMeasureValue`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDerivedMeasureValue<'m> {
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    IfcEnergyMeasure(IfcEnergyMeasure),
    IfcForceMeasure(IfcForceMeasure),
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    IfcInductanceMeasure(IfcInductanceMeasure),
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    IfcPHMeasure(IfcPHMeasure),
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    IfcPowerMeasure(IfcPowerMeasure),
    IfcPressureMeasure(IfcPressureMeasure),
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    IfcTorqueMeasure(IfcTorqueMeasure),
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
}
support::select!(IfcDerivedMeasureValue<'m>, [], [IfcAbsorbedDoseMeasure, IfcAccelerationMeasure,
    IfcAngularVelocityMeasure, IfcAreaDensityMeasure, IfcCompoundPlaneAngleMeasure,
    IfcCurvatureMeasure, IfcDoseEquivalentMeasure, IfcDynamicViscosityMeasure,
    IfcElectricCapacitanceMeasure, IfcElectricChargeMeasure, IfcElectricConductanceMeasure,
    IfcElectricResistanceMeasure, IfcElectricVoltageMeasure, IfcEnergyMeasure, IfcForceMeasure,
    IfcFrequencyMeasure, IfcHeatFluxDensityMeasure, IfcHeatingValueMeasure, IfcIlluminanceMeasure,
    IfcInductanceMeasure, IfcIntegerCountRateMeasure, IfcIonConcentrationMeasure,
    IfcIsothermalMoistureCapacityMeasure, IfcKinematicViscosityMeasure, IfcLinearForceMeasure,
    IfcLinearMomentMeasure, IfcLinearStiffnessMeasure, IfcLinearVelocityMeasure,
    IfcLuminousFluxMeasure, IfcLuminousIntensityDistributionMeasure, IfcMagneticFluxDensityMeasure,
    IfcMagneticFluxMeasure, IfcMassDensityMeasure, IfcMassFlowRateMeasure, IfcMassPerLengthMeasure,
    IfcModulusOfElasticityMeasure, IfcModulusOfLinearSubgradeReactionMeasure,
    IfcModulusOfRotationalSubgradeReactionMeasure, IfcModulusOfSubgradeReactionMeasure,
    IfcMoistureDiffusivityMeasure, IfcMolecularWeightMeasure, IfcMomentOfInertiaMeasure,
    IfcMonetaryMeasure, IfcPHMeasure, IfcPlanarForceMeasure, IfcPowerMeasure, IfcPressureMeasure,
    IfcRadioActivityMeasure, IfcRotationalFrequencyMeasure, IfcRotationalMassMeasure,
    IfcRotationalStiffnessMeasure, IfcSectionModulusMeasure, IfcSectionalAreaIntegralMeasure,
    IfcShearModulusMeasure, IfcSoundPowerLevelMeasure, IfcSoundPowerMeasure,
    IfcSoundPressureLevelMeasure, IfcSoundPressureMeasure, IfcSpecificHeatCapacityMeasure,
    IfcTemperatureGradientMeasure, IfcTemperatureRateOfChangeMeasure, IfcThermalAdmittanceMeasure,
    IfcThermalConductivityMeasure, IfcThermalExpansionCoefficientMeasure,
    IfcThermalResistanceMeasure, IfcThermalTransmittanceMeasure, IfcTorqueMeasure,
    IfcVaporPermeabilityMeasure, IfcVolumetricFlowRateMeasure, IfcWarpingConstantMeasure,
    IfcWarpingMomentMeasure]);
support::is!(IfcDerivedMeasureValue<'_>: IfcDerivedMeasureValue<'_>);

/// The select `IfcDocumentSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDocumentSelect<'m> {
    IfcDocumentInformation(IfcDocumentInformation<'m>),
    IfcDocumentReference(IfcDocumentReference<'m>),
}
support::select!(IfcDocumentSelect<'m>, [IfcDocumentInformation, IfcDocumentReference], []);
support::is!(IfcDocumentSelect<'_>: IfcDocumentSelect<'_>);

/// The select `IfcFillStyleSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcFillStyleSelect<'m> {
    IfcColourSpecification(IfcColourSpecification<'m>),
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
    IfcExternallyDefinedHatchStyle(IfcExternallyDefinedHatchStyle<'m>),
    IfcFillAreaStyleHatching(IfcFillAreaStyleHatching<'m>),
    IfcFillAreaStyleTiles(IfcFillAreaStyleTiles<'m>),
}
support::select!(IfcFillStyleSelect<'m>, [IfcColourSpecification, IfcPreDefinedColour,
    IfcExternallyDefinedHatchStyle, IfcFillAreaStyleHatching, IfcFillAreaStyleTiles], []);
support::is!(IfcFillStyleSelect<'_>: IfcFillStyleSelect<'_>);

/// The select `IfcGeometricSetSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcGeometricSetSelect<'m> {
    IfcCurve(IfcCurve<'m>),
    IfcPoint(IfcPoint<'m>),
    IfcSurface(IfcSurface<'m>),
}
support::select!(IfcGeometricSetSelect<'m>, [IfcCurve, IfcPoint, IfcSurface], []);
support::is!(IfcGeometricSetSelect<'_>: IfcGeometricSetSelect<'_>);

/// The select `IfcGridPlacementDirectionSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcGridPlacementDirectionSelect<'m> {
    IfcDirection(IfcDirection<'m>),
    IfcVirtualGridIntersection(IfcVirtualGridIntersection<'m>),
}
support::select!(IfcGridPlacementDirectionSelect<'m>, [IfcDirection, IfcVirtualGridIntersection],
    []);
support::is!(IfcGridPlacementDirectionSelect<'_>: IfcGridPlacementDirectionSelect<'_>);

/// The select `IfcHatchLineDistanceSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcHatchLineDistanceSelect<'m> {
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcVector(IfcVector<'m>),
}
support::select!(IfcHatchLineDistanceSelect<'m>, [IfcVector], [IfcPositiveLengthMeasure]);
support::is!(IfcHatchLineDistanceSelect<'_>: IfcHatchLineDistanceSelect<'_>);

/// The select `IfcLayeredItem`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLayeredItem<'m> {
    IfcRepresentation(IfcRepresentation<'m>),
    IfcRepresentationItem(IfcRepresentationItem<'m>),
}
support::select!(IfcLayeredItem<'m>, [IfcRepresentation, IfcRepresentationItem], []);
support::is!(IfcLayeredItem<'_>: IfcLayeredItem<'_>);

/// The select `IfcLibrarySelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLibrarySelect<'m> {
    IfcLibraryInformation(IfcLibraryInformation<'m>),
    IfcLibraryReference(IfcLibraryReference<'m>),
}
support::select!(IfcLibrarySelect<'m>, [IfcLibraryInformation, IfcLibraryReference], []);
support::is!(IfcLibrarySelect<'_>: IfcLibrarySelect<'_>);

/// The select `IfcLightDistributionDataSourceSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLightDistributionDataSourceSelect<'m> {
    IfcExternalReference(IfcExternalReference<'m>),
    IfcLightIntensityDistribution(IfcLightIntensityDistribution<'m>),
}
support::select!(IfcLightDistributionDataSourceSelect<'m>, [IfcExternalReference,
    IfcLightIntensityDistribution], []);
support::is!(IfcLightDistributionDataSourceSelect<'_>: IfcLightDistributionDataSourceSelect<'_>);

/// The select `IfcMaterialSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcMaterialSelect<'m> {
    IfcMaterialDefinition(IfcMaterialDefinition<'m>),
    IfcMaterialList(IfcMaterialList<'m>),
    IfcMaterialUsageDefinition(IfcMaterialUsageDefinition<'m>),
}
support::select!(IfcMaterialSelect<'m>, [IfcMaterialDefinition, IfcMaterialList,
    IfcMaterialUsageDefinition], []);
support::is!(IfcMaterialSelect<'_>: IfcMaterialSelect<'_>);

/// The select `IfcMeasureValue`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcMeasureValue<'m> {
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    IfcAreaMeasure(IfcAreaMeasure),
    IfcComplexNumber(IfcComplexNumber<'m>),
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    IfcCountMeasure(IfcCountMeasure),
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    IfcMassMeasure(IfcMassMeasure),
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcNumericMeasure(IfcNumericMeasure),
    IfcParameterValue(IfcParameterValue),
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    IfcRatioMeasure(IfcRatioMeasure),
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    IfcTimeMeasure(IfcTimeMeasure),
    IfcVolumeMeasure(IfcVolumeMeasure),
}
support::select!(IfcMeasureValue<'m>, [], [IfcAmountOfSubstanceMeasure, IfcAreaMeasure,
    IfcComplexNumber, IfcContextDependentMeasure, IfcCountMeasure, IfcDescriptiveMeasure,
    IfcElectricCurrentMeasure, IfcLengthMeasure, IfcLuminousIntensityMeasure, IfcMassMeasure,
    IfcNonNegativeLengthMeasure, IfcNormalisedRatioMeasure, IfcNumericMeasure, IfcParameterValue,
    IfcPlaneAngleMeasure, IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure,
    IfcPositiveRatioMeasure, IfcRatioMeasure, IfcSolidAngleMeasure,
    IfcThermodynamicTemperatureMeasure, IfcTimeMeasure, IfcVolumeMeasure]);
support::is!(IfcMeasureValue<'_>: IfcMeasureValue<'_>);

/// The select `IfcMetricValueSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcMetricValueSelect<'m> {
    IfcAppliedValue(IfcAppliedValue<'m>),
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
    IfcReference(IfcReference<'m>),
    IfcTable(IfcTable<'m>),
    IfcTimeSeries(IfcTimeSeries<'m>),
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    IfcEnergyMeasure(IfcEnergyMeasure),
    IfcForceMeasure(IfcForceMeasure),
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    IfcInductanceMeasure(IfcInductanceMeasure),
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    IfcPHMeasure(IfcPHMeasure),
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    IfcPowerMeasure(IfcPowerMeasure),
    IfcPressureMeasure(IfcPressureMeasure),
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    IfcTorqueMeasure(IfcTorqueMeasure),
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    IfcAreaMeasure(IfcAreaMeasure),
    IfcComplexNumber(IfcComplexNumber<'m>),
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    IfcCountMeasure(IfcCountMeasure),
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    IfcMassMeasure(IfcMassMeasure),
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcNumericMeasure(IfcNumericMeasure),
    IfcParameterValue(IfcParameterValue),
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    IfcRatioMeasure(IfcRatioMeasure),
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    IfcTimeMeasure(IfcTimeMeasure),
    IfcVolumeMeasure(IfcVolumeMeasure),
    IfcBinary(IfcBinary<'m>),
    IfcBoolean(IfcBoolean),
    IfcDate(IfcDate<'m>),
    IfcDateTime(IfcDateTime<'m>),
    IfcDuration(IfcDuration<'m>),
    IfcIdentifier(IfcIdentifier<'m>),
    IfcInteger(IfcInteger),
    IfcLabel(IfcLabel<'m>),
    IfcLogical(IfcLogical),
    IfcPositiveInteger(IfcPositiveInteger),
    IfcReal(IfcReal),
    IfcText(IfcText<'m>),
    IfcTime(IfcTime<'m>),
    IfcTimeStamp(IfcTimeStamp),
}
support::select!(IfcMetricValueSelect<'m>, [IfcAppliedValue, IfcMeasureWithUnit, IfcReference,
    IfcTable, IfcTimeSeries], [IfcAbsorbedDoseMeasure, IfcAccelerationMeasure,
    IfcAngularVelocityMeasure, IfcAreaDensityMeasure, IfcCompoundPlaneAngleMeasure,
    IfcCurvatureMeasure, IfcDoseEquivalentMeasure, IfcDynamicViscosityMeasure,
    IfcElectricCapacitanceMeasure, IfcElectricChargeMeasure, IfcElectricConductanceMeasure,
    IfcElectricResistanceMeasure, IfcElectricVoltageMeasure, IfcEnergyMeasure, IfcForceMeasure,
    IfcFrequencyMeasure, IfcHeatFluxDensityMeasure, IfcHeatingValueMeasure, IfcIlluminanceMeasure,
    IfcInductanceMeasure, IfcIntegerCountRateMeasure, IfcIonConcentrationMeasure,
    IfcIsothermalMoistureCapacityMeasure, IfcKinematicViscosityMeasure, IfcLinearForceMeasure,
    IfcLinearMomentMeasure, IfcLinearStiffnessMeasure, IfcLinearVelocityMeasure,
    IfcLuminousFluxMeasure, IfcLuminousIntensityDistributionMeasure, IfcMagneticFluxDensityMeasure,
    IfcMagneticFluxMeasure, IfcMassDensityMeasure, IfcMassFlowRateMeasure, IfcMassPerLengthMeasure,
    IfcModulusOfElasticityMeasure, IfcModulusOfLinearSubgradeReactionMeasure,
    IfcModulusOfRotationalSubgradeReactionMeasure, IfcModulusOfSubgradeReactionMeasure,
    IfcMoistureDiffusivityMeasure, IfcMolecularWeightMeasure, IfcMomentOfInertiaMeasure,
    IfcMonetaryMeasure, IfcPHMeasure, IfcPlanarForceMeasure, IfcPowerMeasure, IfcPressureMeasure,
    IfcRadioActivityMeasure, IfcRotationalFrequencyMeasure, IfcRotationalMassMeasure,
    IfcRotationalStiffnessMeasure, IfcSectionModulusMeasure, IfcSectionalAreaIntegralMeasure,
    IfcShearModulusMeasure, IfcSoundPowerLevelMeasure, IfcSoundPowerMeasure,
    IfcSoundPressureLevelMeasure, IfcSoundPressureMeasure, IfcSpecificHeatCapacityMeasure,
    IfcTemperatureGradientMeasure, IfcTemperatureRateOfChangeMeasure, IfcThermalAdmittanceMeasure,
    IfcThermalConductivityMeasure, IfcThermalExpansionCoefficientMeasure,
    IfcThermalResistanceMeasure, IfcThermalTransmittanceMeasure, IfcTorqueMeasure,
    IfcVaporPermeabilityMeasure, IfcVolumetricFlowRateMeasure, IfcWarpingConstantMeasure,
    IfcWarpingMomentMeasure, IfcAmountOfSubstanceMeasure, IfcAreaMeasure, IfcComplexNumber,
    IfcContextDependentMeasure, IfcCountMeasure, IfcDescriptiveMeasure, IfcElectricCurrentMeasure,
    IfcLengthMeasure, IfcLuminousIntensityMeasure, IfcMassMeasure, IfcNonNegativeLengthMeasure,
    IfcNormalisedRatioMeasure, IfcNumericMeasure, IfcParameterValue, IfcPlaneAngleMeasure,
    IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure, IfcPositiveRatioMeasure,
    IfcRatioMeasure, IfcSolidAngleMeasure, IfcThermodynamicTemperatureMeasure, IfcTimeMeasure,
    IfcVolumeMeasure, IfcBinary, IfcBoolean, IfcDate, IfcDateTime, IfcDuration, IfcIdentifier,
    IfcInteger, IfcLabel, IfcLogical, IfcPositiveInteger, IfcReal, IfcText, IfcTime, IfcTimeStamp]);
support::is!(IfcMetricValueSelect<'_>: IfcMetricValueSelect<'_>);

/// The select `IfcModulusOfRotationalSubgradeReactionSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcModulusOfRotationalSubgradeReactionSelect {
    IfcBoolean(IfcBoolean),
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
}
support::select!(IfcModulusOfRotationalSubgradeReactionSelect, [], [IfcBoolean,
    IfcModulusOfRotationalSubgradeReactionMeasure]);
support::is!(IfcModulusOfRotationalSubgradeReactionSelect: IfcModulusOfRotationalSubgradeReactionSelect);

/// The select `IfcModulusOfSubgradeReactionSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcModulusOfSubgradeReactionSelect {
    IfcBoolean(IfcBoolean),
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
}
support::select!(IfcModulusOfSubgradeReactionSelect, [], [IfcBoolean,
    IfcModulusOfSubgradeReactionMeasure]);
support::is!(IfcModulusOfSubgradeReactionSelect: IfcModulusOfSubgradeReactionSelect);

/// The select `IfcModulusOfTranslationalSubgradeReactionSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcModulusOfTranslationalSubgradeReactionSelect {
    IfcBoolean(IfcBoolean),
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
}
support::select!(IfcModulusOfTranslationalSubgradeReactionSelect, [], [IfcBoolean,
    IfcModulusOfLinearSubgradeReactionMeasure]);
support::is!(IfcModulusOfTranslationalSubgradeReactionSelect: IfcModulusOfTranslationalSubgradeReactionSelect);

/// The select `IfcObjectReferenceSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcObjectReferenceSelect<'m> {
    IfcAddress(IfcAddress<'m>),
    IfcAppliedValue(IfcAppliedValue<'m>),
    IfcExternalReference(IfcExternalReference<'m>),
    IfcMaterialDefinition(IfcMaterialDefinition<'m>),
    IfcOrganization(IfcOrganization<'m>),
    IfcPerson(IfcPerson<'m>),
    IfcPersonAndOrganization(IfcPersonAndOrganization<'m>),
    IfcTable(IfcTable<'m>),
    IfcTimeSeries(IfcTimeSeries<'m>),
}
support::select!(IfcObjectReferenceSelect<'m>, [IfcAddress, IfcAppliedValue, IfcExternalReference,
    IfcMaterialDefinition, IfcOrganization, IfcPerson, IfcPersonAndOrganization, IfcTable,
    IfcTimeSeries], []);
support::is!(IfcObjectReferenceSelect<'_>: IfcObjectReferenceSelect<'_>);

/// The select `IfcPointOrVertexPoint`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPointOrVertexPoint<'m> {
    IfcPoint(IfcPoint<'m>),
    IfcVertexPoint(IfcVertexPoint<'m>),
}
support::select!(IfcPointOrVertexPoint<'m>, [IfcPoint, IfcVertexPoint], []);
support::is!(IfcPointOrVertexPoint<'_>: IfcPointOrVertexPoint<'_>);

/// The select `IfcPresentationStyleSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPresentationStyleSelect<'m> {
    IfcCurveStyle(IfcCurveStyle<'m>),
    IfcFillAreaStyle(IfcFillAreaStyle<'m>),
    IfcNullStyle(IfcNullStyle),
    IfcSurfaceStyle(IfcSurfaceStyle<'m>),
    IfcTextStyle(IfcTextStyle<'m>),
}
support::select!(IfcPresentationStyleSelect<'m>, [IfcCurveStyle, IfcFillAreaStyle, IfcSurfaceStyle,
    IfcTextStyle], [IfcNullStyle]);
support::is!(IfcPresentationStyleSelect<'_>: IfcPresentationStyleSelect<'_>);

/// The select `IfcProcessSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProcessSelect<'m> {
    IfcProcess(IfcProcess<'m>),
    IfcTypeProcess(IfcTypeProcess<'m>),
}
support::select!(IfcProcessSelect<'m>, [IfcProcess, IfcTypeProcess], []);
support::is!(IfcProcessSelect<'_>: IfcProcessSelect<'_>);

/// The select `IfcProductRepresentationSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProductRepresentationSelect<'m> {
    IfcProductDefinitionShape(IfcProductDefinitionShape<'m>),
    IfcRepresentationMap(IfcRepresentationMap<'m>),
}
support::select!(IfcProductRepresentationSelect<'m>, [IfcProductDefinitionShape,
    IfcRepresentationMap], []);
support::is!(IfcProductRepresentationSelect<'_>: IfcProductRepresentationSelect<'_>);

/// The select `IfcProductSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcProductSelect<'m> {
    IfcProduct(IfcProduct<'m>),
    IfcTypeProduct(IfcTypeProduct<'m>),
}
support::select!(IfcProductSelect<'m>, [IfcProduct, IfcTypeProduct], []);
support::is!(IfcProductSelect<'_>: IfcProductSelect<'_>);

/// The select `IfcPropertySetDefinitionSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcPropertySetDefinitionSelect<'m> {
    IfcPropertySetDefinition(IfcPropertySetDefinition<'m>),
    IfcPropertySetDefinitionSet(IfcPropertySetDefinitionSet<'m>),
}
support::select!(IfcPropertySetDefinitionSelect<'m>, [IfcPropertySetDefinition],
    [IfcPropertySetDefinitionSet]);
support::is!(IfcPropertySetDefinitionSelect<'_>: IfcPropertySetDefinitionSelect<'_>);

/// The select `IfcResourceObjectSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcResourceObjectSelect<'m> {
    IfcActorRole(IfcActorRole<'m>),
    IfcAppliedValue(IfcAppliedValue<'m>),
    IfcApproval(IfcApproval<'m>),
    IfcConstraint(IfcConstraint<'m>),
    IfcContextDependentUnit(IfcContextDependentUnit<'m>),
    IfcConversionBasedUnit(IfcConversionBasedUnit<'m>),
    IfcExternalInformation(IfcExternalInformation<'m>),
    IfcExternalReference(IfcExternalReference<'m>),
    IfcMaterialDefinition(IfcMaterialDefinition<'m>),
    IfcOrganization(IfcOrganization<'m>),
    IfcPerson(IfcPerson<'m>),
    IfcPersonAndOrganization(IfcPersonAndOrganization<'m>),
    IfcPhysicalQuantity(IfcPhysicalQuantity<'m>),
    IfcProfileDef(IfcProfileDef<'m>),
    IfcPropertyAbstraction(IfcPropertyAbstraction<'m>),
    IfcTimeSeries(IfcTimeSeries<'m>),
}
support::select!(IfcResourceObjectSelect<'m>, [IfcActorRole, IfcAppliedValue, IfcApproval,
    IfcConstraint, IfcContextDependentUnit, IfcConversionBasedUnit, IfcExternalInformation,
    IfcExternalReference, IfcMaterialDefinition, IfcOrganization, IfcPerson,
    IfcPersonAndOrganization, IfcPhysicalQuantity, IfcProfileDef, IfcPropertyAbstraction,
    IfcTimeSeries], []);
support::is!(IfcResourceObjectSelect<'_>: IfcResourceObjectSelect<'_>);

/// The select `IfcResourceSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcResourceSelect<'m> {
    IfcResource(IfcResource<'m>),
    IfcTypeResource(IfcTypeResource<'m>),
}
support::select!(IfcResourceSelect<'m>, [IfcResource, IfcTypeResource], []);
support::is!(IfcResourceSelect<'_>: IfcResourceSelect<'_>);

/// The select `IfcRotationalStiffnessSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcRotationalStiffnessSelect {
    IfcBoolean(IfcBoolean),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
}
support::select!(IfcRotationalStiffnessSelect, [], [IfcBoolean, IfcRotationalStiffnessMeasure]);
support::is!(IfcRotationalStiffnessSelect: IfcRotationalStiffnessSelect);

/// The select `IfcSegmentIndexSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSegmentIndexSelect<'m> {
    IfcArcIndex(IfcArcIndex<'m>),
    IfcLineIndex(IfcLineIndex<'m>),
}
support::select!(IfcSegmentIndexSelect<'m>, [], [IfcArcIndex, IfcLineIndex]);
support::is!(IfcSegmentIndexSelect<'_>: IfcSegmentIndexSelect<'_>);

/// The select `IfcShell`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcShell<'m> {
    IfcClosedShell(IfcClosedShell<'m>),
    IfcOpenShell(IfcOpenShell<'m>),
}
support::select!(IfcShell<'m>, [IfcClosedShell, IfcOpenShell], []);
support::is!(IfcShell<'_>: IfcShell<'_>);

/// The select `IfcSimpleValue`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSimpleValue<'m> {
    IfcBinary(IfcBinary<'m>),
    IfcBoolean(IfcBoolean),
    IfcDate(IfcDate<'m>),
    IfcDateTime(IfcDateTime<'m>),
    IfcDuration(IfcDuration<'m>),
    IfcIdentifier(IfcIdentifier<'m>),
    IfcInteger(IfcInteger),
    IfcLabel(IfcLabel<'m>),
    IfcLogical(IfcLogical),
    IfcPositiveInteger(IfcPositiveInteger),
    IfcReal(IfcReal),
    IfcText(IfcText<'m>),
    IfcTime(IfcTime<'m>),
    IfcTimeStamp(IfcTimeStamp),
}
support::select!(IfcSimpleValue<'m>, [], [IfcBinary, IfcBoolean, IfcDate, IfcDateTime, IfcDuration,
    IfcIdentifier, IfcInteger, IfcLabel, IfcLogical, IfcPositiveInteger, IfcReal, IfcText, IfcTime,
    IfcTimeStamp]);
support::is!(IfcSimpleValue<'_>: IfcSimpleValue<'_>);

/// The select `IfcSizeSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSizeSelect<'m> {
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    IfcRatioMeasure(IfcRatioMeasure),
}
support::select!(IfcSizeSelect<'m>, [], [IfcDescriptiveMeasure, IfcLengthMeasure,
    IfcNormalisedRatioMeasure, IfcPositiveLengthMeasure, IfcPositiveRatioMeasure, IfcRatioMeasure]);
support::is!(IfcSizeSelect<'_>: IfcSizeSelect<'_>);

/// The select `IfcSolidOrShell`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSolidOrShell<'m> {
    IfcClosedShell(IfcClosedShell<'m>),
    IfcSolidModel(IfcSolidModel<'m>),
}
support::select!(IfcSolidOrShell<'m>, [IfcClosedShell, IfcSolidModel], []);
support::is!(IfcSolidOrShell<'_>: IfcSolidOrShell<'_>);

/// The select `IfcSpaceBoundarySelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSpaceBoundarySelect<'m> {
    IfcExternalSpatialElement(IfcExternalSpatialElement<'m>),
    IfcSpace(IfcSpace<'m>),
}
support::select!(IfcSpaceBoundarySelect<'m>, [IfcExternalSpatialElement, IfcSpace], []);
support::is!(IfcSpaceBoundarySelect<'_>: IfcSpaceBoundarySelect<'_>);

/// The select `IfcSpecularHighlightSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSpecularHighlightSelect {
    IfcSpecularExponent(IfcSpecularExponent),
    IfcSpecularRoughness(IfcSpecularRoughness),
}
support::select!(IfcSpecularHighlightSelect, [], [IfcSpecularExponent, IfcSpecularRoughness]);
support::is!(IfcSpecularHighlightSelect: IfcSpecularHighlightSelect);

/// The select `IfcStructuralActivityAssignmentSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcStructuralActivityAssignmentSelect<'m> {
    IfcElement(IfcElement<'m>),
    IfcStructuralItem(IfcStructuralItem<'m>),
}
support::select!(IfcStructuralActivityAssignmentSelect<'m>, [IfcElement, IfcStructuralItem], []);
support::is!(IfcStructuralActivityAssignmentSelect<'_>: IfcStructuralActivityAssignmentSelect<'_>);

/// The select `IfcStyleAssignmentSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcStyleAssignmentSelect<'m> {
    IfcPresentationStyle(IfcPresentationStyle<'m>),
    IfcPresentationStyleAssignment(IfcPresentationStyleAssignment<'m>),
}
support::select!(IfcStyleAssignmentSelect<'m>, [IfcPresentationStyle,
    IfcPresentationStyleAssignment], []);
support::is!(IfcStyleAssignmentSelect<'_>: IfcStyleAssignmentSelect<'_>);

/// The select `IfcSurfaceOrFaceSurface`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSurfaceOrFaceSurface<'m> {
    IfcFaceBasedSurfaceModel(IfcFaceBasedSurfaceModel<'m>),
    IfcFaceSurface(IfcFaceSurface<'m>),
    IfcSurface(IfcSurface<'m>),
}
support::select!(IfcSurfaceOrFaceSurface<'m>, [IfcFaceBasedSurfaceModel, IfcFaceSurface,
    IfcSurface], []);
support::is!(IfcSurfaceOrFaceSurface<'_>: IfcSurfaceOrFaceSurface<'_>);

/// The select `IfcSurfaceStyleElementSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSurfaceStyleElementSelect<'m> {
    IfcExternallyDefinedSurfaceStyle(IfcExternallyDefinedSurfaceStyle<'m>),
    IfcSurfaceStyleLighting(IfcSurfaceStyleLighting<'m>),
    IfcSurfaceStyleRefraction(IfcSurfaceStyleRefraction<'m>),
    IfcSurfaceStyleShading(IfcSurfaceStyleShading<'m>),
    IfcSurfaceStyleWithTextures(IfcSurfaceStyleWithTextures<'m>),
}
support::select!(IfcSurfaceStyleElementSelect<'m>, [IfcExternallyDefinedSurfaceStyle,
    IfcSurfaceStyleLighting, IfcSurfaceStyleRefraction, IfcSurfaceStyleShading,
    IfcSurfaceStyleWithTextures], []);
support::is!(IfcSurfaceStyleElementSelect<'_>: IfcSurfaceStyleElementSelect<'_>);

/// The select `IfcTextFontSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTextFontSelect<'m> {
    IfcExternallyDefinedTextFont(IfcExternallyDefinedTextFont<'m>),
    IfcPreDefinedTextFont(IfcPreDefinedTextFont<'m>),
}
support::select!(IfcTextFontSelect<'m>, [IfcExternallyDefinedTextFont, IfcPreDefinedTextFont], []);
support::is!(IfcTextFontSelect<'_>: IfcTextFontSelect<'_>);

/// The select `IfcTimeOrRatioSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTimeOrRatioSelect<'m> {
    IfcDuration(IfcDuration<'m>),
    IfcRatioMeasure(IfcRatioMeasure),
}
support::select!(IfcTimeOrRatioSelect<'m>, [], [IfcDuration, IfcRatioMeasure]);
support::is!(IfcTimeOrRatioSelect<'_>: IfcTimeOrRatioSelect<'_>);

/// The select `IfcTranslationalStiffnessSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTranslationalStiffnessSelect {
    IfcBoolean(IfcBoolean),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
}
support::select!(IfcTranslationalStiffnessSelect, [], [IfcBoolean, IfcLinearStiffnessMeasure]);
support::is!(IfcTranslationalStiffnessSelect: IfcTranslationalStiffnessSelect);

/// The select `IfcTrimmingSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTrimmingSelect<'m> {
    IfcCartesianPoint(IfcCartesianPoint<'m>),
    IfcParameterValue(IfcParameterValue),
}
support::select!(IfcTrimmingSelect<'m>, [IfcCartesianPoint], [IfcParameterValue]);
support::is!(IfcTrimmingSelect<'_>: IfcTrimmingSelect<'_>);

/// The select `IfcUnit`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcUnit<'m> {
    IfcDerivedUnit(IfcDerivedUnit<'m>),
    IfcMonetaryUnit(IfcMonetaryUnit<'m>),
    IfcNamedUnit(IfcNamedUnit<'m>),
}
support::select!(IfcUnit<'m>, [IfcDerivedUnit, IfcMonetaryUnit, IfcNamedUnit], []);
support::is!(IfcUnit<'_>: IfcUnit<'_>);

/// The select `IfcValue`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcValue<'m> {
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    IfcEnergyMeasure(IfcEnergyMeasure),
    IfcForceMeasure(IfcForceMeasure),
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    IfcInductanceMeasure(IfcInductanceMeasure),
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    IfcPHMeasure(IfcPHMeasure),
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    IfcPowerMeasure(IfcPowerMeasure),
    IfcPressureMeasure(IfcPressureMeasure),
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    IfcTorqueMeasure(IfcTorqueMeasure),
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    IfcAreaMeasure(IfcAreaMeasure),
    IfcComplexNumber(IfcComplexNumber<'m>),
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    IfcCountMeasure(IfcCountMeasure),
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    IfcMassMeasure(IfcMassMeasure),
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcNumericMeasure(IfcNumericMeasure),
    IfcParameterValue(IfcParameterValue),
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    IfcRatioMeasure(IfcRatioMeasure),
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    IfcTimeMeasure(IfcTimeMeasure),
    IfcVolumeMeasure(IfcVolumeMeasure),
    IfcBinary(IfcBinary<'m>),
    IfcBoolean(IfcBoolean),
    IfcDate(IfcDate<'m>),
    IfcDateTime(IfcDateTime<'m>),
    IfcDuration(IfcDuration<'m>),
    IfcIdentifier(IfcIdentifier<'m>),
    IfcInteger(IfcInteger),
    IfcLabel(IfcLabel<'m>),
    IfcLogical(IfcLogical),
    IfcPositiveInteger(IfcPositiveInteger),
    IfcReal(IfcReal),
    IfcText(IfcText<'m>),
    IfcTime(IfcTime<'m>),
    IfcTimeStamp(IfcTimeStamp),
}
support::select!(IfcValue<'m>, [], [IfcAbsorbedDoseMeasure, IfcAccelerationMeasure,
    IfcAngularVelocityMeasure, IfcAreaDensityMeasure, IfcCompoundPlaneAngleMeasure,
    IfcCurvatureMeasure, IfcDoseEquivalentMeasure, IfcDynamicViscosityMeasure,
    IfcElectricCapacitanceMeasure, IfcElectricChargeMeasure, IfcElectricConductanceMeasure,
    IfcElectricResistanceMeasure, IfcElectricVoltageMeasure, IfcEnergyMeasure, IfcForceMeasure,
    IfcFrequencyMeasure, IfcHeatFluxDensityMeasure, IfcHeatingValueMeasure, IfcIlluminanceMeasure,
    IfcInductanceMeasure, IfcIntegerCountRateMeasure, IfcIonConcentrationMeasure,
    IfcIsothermalMoistureCapacityMeasure, IfcKinematicViscosityMeasure, IfcLinearForceMeasure,
    IfcLinearMomentMeasure, IfcLinearStiffnessMeasure, IfcLinearVelocityMeasure,
    IfcLuminousFluxMeasure, IfcLuminousIntensityDistributionMeasure, IfcMagneticFluxDensityMeasure,
    IfcMagneticFluxMeasure, IfcMassDensityMeasure, IfcMassFlowRateMeasure, IfcMassPerLengthMeasure,
    IfcModulusOfElasticityMeasure, IfcModulusOfLinearSubgradeReactionMeasure,
    IfcModulusOfRotationalSubgradeReactionMeasure, IfcModulusOfSubgradeReactionMeasure,
    IfcMoistureDiffusivityMeasure, IfcMolecularWeightMeasure, IfcMomentOfInertiaMeasure,
    IfcMonetaryMeasure, IfcPHMeasure, IfcPlanarForceMeasure, IfcPowerMeasure, IfcPressureMeasure,
    IfcRadioActivityMeasure, IfcRotationalFrequencyMeasure, IfcRotationalMassMeasure,
    IfcRotationalStiffnessMeasure, IfcSectionModulusMeasure, IfcSectionalAreaIntegralMeasure,
    IfcShearModulusMeasure, IfcSoundPowerLevelMeasure, IfcSoundPowerMeasure,
    IfcSoundPressureLevelMeasure, IfcSoundPressureMeasure, IfcSpecificHeatCapacityMeasure,
    IfcTemperatureGradientMeasure, IfcTemperatureRateOfChangeMeasure, IfcThermalAdmittanceMeasure,
    IfcThermalConductivityMeasure, IfcThermalExpansionCoefficientMeasure,
    IfcThermalResistanceMeasure, IfcThermalTransmittanceMeasure, IfcTorqueMeasure,
    IfcVaporPermeabilityMeasure, IfcVolumetricFlowRateMeasure, IfcWarpingConstantMeasure,
    IfcWarpingMomentMeasure, IfcAmountOfSubstanceMeasure, IfcAreaMeasure, IfcComplexNumber,
    IfcContextDependentMeasure, IfcCountMeasure, IfcDescriptiveMeasure, IfcElectricCurrentMeasure,
    IfcLengthMeasure, IfcLuminousIntensityMeasure, IfcMassMeasure, IfcNonNegativeLengthMeasure,
    IfcNormalisedRatioMeasure, IfcNumericMeasure, IfcParameterValue, IfcPlaneAngleMeasure,
    IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure, IfcPositiveRatioMeasure,
    IfcRatioMeasure, IfcSolidAngleMeasure, IfcThermodynamicTemperatureMeasure, IfcTimeMeasure,
    IfcVolumeMeasure, IfcBinary, IfcBoolean, IfcDate, IfcDateTime, IfcDuration, IfcIdentifier,
    IfcInteger, IfcLabel, IfcLogical, IfcPositiveInteger, IfcReal, IfcText, IfcTime, IfcTimeStamp]);
support::is!(IfcValue<'_>: IfcValue<'_>);

/// The select `IfcVectorOrDirection`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcVectorOrDirection<'m> {
    IfcDirection(IfcDirection<'m>),
    IfcVector(IfcVector<'m>),
}
support::select!(IfcVectorOrDirection<'m>, [IfcDirection, IfcVector], []);
support::is!(IfcVectorOrDirection<'_>: IfcVectorOrDirection<'_>);

/// The select `IfcWarpingStiffnessSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcWarpingStiffnessSelect {
    IfcBoolean(IfcBoolean),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
}
support::select!(IfcWarpingStiffnessSelect, [], [IfcBoolean, IfcWarpingMomentMeasure]);
support::is!(IfcWarpingStiffnessSelect: IfcWarpingStiffnessSelect);

/// The global rule `IfcRepresentationContextSameWCS`.
#[derive(Debug)]
pub struct IfcRepresentationContextSameWCS;

impl IfcRepresentationContextSameWCS {
    /// Checks `IfcRepresentationContextSameWCS.WR1`.
    ///
    /// All geometric contexts must agree in their world coordinate system and precision.
    #[inline]
    pub fn check_wr1(model: &Model) -> rt::Outcome {
        support::check_model(model, ifc_representation_context_same_wcs_wr1)
    }
}

/// All geometric contexts must agree in their world coordinate system and precision.
pub(super) fn ifc_representation_context_same_wcs_wr1(model: &eval::Survey) -> Logical {
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let mut is_different: Logical = Logical::False;
    if ifc_geometric_representation_context.sizeof().greater(1).is_true() {
        for i in eval::counting(2, ifc_geometric_representation_context.hiindex(), 1) {
            if ifc_geometric_representation_context
                .at(1)
                .world_coordinate_system()
                .not_same(
                    ifc_geometric_representation_context.at(i).world_coordinate_system(),
                )
                .is_true()
            {
                is_different = (!functions::ifc_same_valid_precision(
                    &ifc_geometric_representation_context.at(1).precision(),
                    &ifc_geometric_representation_context.at(i).precision(),
                ))
                    .or(|| {
                        !functions::ifc_same_axis2_placement(
                            &ifc_geometric_representation_context
                                .at(1)
                                .world_coordinate_system(),
                            &ifc_geometric_representation_context
                                .at(i)
                                .world_coordinate_system(),
                            &ifc_geometric_representation_context.at(1).precision(),
                        )
                    });
                if is_different.is_true() {
                    break;
                }
            }
        }
    }
    Logical::from(is_different.is_false())
}

/// The global rule `IfcSingleProjectInstance`.
#[derive(Debug)]
pub struct IfcSingleProjectInstance;

impl IfcSingleProjectInstance {
    /// Checks `IfcSingleProjectInstance.WR1`.
    ///
    /// A model can have at most one project.
    #[inline]
    pub fn check_wr1(model: &Model) -> rt::Outcome {
        support::check_model(model, ifc_single_project_instance_wr1)
    }
}

/// A model can have at most one project.
pub(super) fn ifc_single_project_instance_wr1(model: &eval::Survey) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    model.blame(ifc_project.sizeof().at_most(1), || (&ifc_project).into())
}
