// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
support::is!(IfcAbsorbedDoseMeasure: IfcAbsorbedDoseMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcAccelerationMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAccelerationMeasure(pub f64);
support::defined!(IfcAccelerationMeasure = f64, f64);
support::plain!(IfcAccelerationMeasure: f64);
support::is!(IfcAccelerationMeasure: IfcAccelerationMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcAmountOfSubstanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAmountOfSubstanceMeasure(pub f64);
support::defined!(IfcAmountOfSubstanceMeasure = f64, f64);
support::plain!(IfcAmountOfSubstanceMeasure: f64);
support::is!(IfcAmountOfSubstanceMeasure: IfcAmountOfSubstanceMeasure, IfcMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcAngularVelocityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAngularVelocityMeasure(pub f64);
support::defined!(IfcAngularVelocityMeasure = f64, f64);
support::plain!(IfcAngularVelocityMeasure: f64);
support::is!(IfcAngularVelocityMeasure: IfcAngularVelocityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcAreaMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcAreaMeasure(pub f64);
support::defined!(IfcAreaMeasure = f64, f64);
support::plain!(IfcAreaMeasure: f64);
support::is!(IfcAreaMeasure: IfcAreaMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// `IfcBoolean = BOOLEAN`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcBoolean(pub bool);
support::defined!(IfcBoolean = bool, bool);
support::plain!(IfcBoolean: bool);
support::is!(IfcBoolean: IfcBoolean, IfcSimpleValue<'_>, IfcValue<'_>);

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

/// `IfcComplexNumber = ARRAY [1:2] OF REAL`
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcComplexNumber<'m>(pub rt::List<'m, f64>);
support::defined!(IfcComplexNumber<'m> = rt::List<'m, f64>, Vec<f64>);
support::is!(IfcComplexNumber<'_>: IfcComplexNumber<'_>, IfcMeasureValue<'_>, IfcValue<'_>);

/// `IfcCompoundPlaneAngleMeasure = LIST [3:4] OF INTEGER`
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IfcCompoundPlaneAngleMeasure<'m>(pub rt::List<'m, i64>);
support::defined!(IfcCompoundPlaneAngleMeasure<'m> = rt::List<'m, i64>, Vec<i64>);
support::is!(IfcCompoundPlaneAngleMeasure<'_>: IfcCompoundPlaneAngleMeasure<'_>,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

impl IfcCompoundPlaneAngleMeasure<'_> {
    /// Checks `IfcCompoundPlaneAngleMeasure.WR1`.
    ///
    /// The degrees must be from -360 to 359.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_wr1)
    }

    /// Checks `IfcCompoundPlaneAngleMeasure.WR2`.
    ///
    /// The minutes must be from -60 to 59.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_wr2)
    }

    /// Checks `IfcCompoundPlaneAngleMeasure.WR3`.
    ///
    /// The seconds must be from -60 to 59.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check_value(self, ifc_compound_plane_angle_measure_wr3)
    }

    /// Checks `IfcCompoundPlaneAngleMeasure.WR4`.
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

/// `IfcContextDependentMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcContextDependentMeasure(pub f64);
support::defined!(IfcContextDependentMeasure = f64, f64);
support::plain!(IfcContextDependentMeasure: f64);
support::is!(IfcContextDependentMeasure: IfcContextDependentMeasure, IfcMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcCountMeasure = NUMBER`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCountMeasure(pub f64);
support::defined!(IfcCountMeasure = f64, f64);
support::plain!(IfcCountMeasure: f64);
support::is!(IfcCountMeasure: IfcCountMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// `IfcCurvatureMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcCurvatureMeasure(pub f64);
support::defined!(IfcCurvatureMeasure = f64, f64);
support::plain!(IfcCurvatureMeasure: f64);
support::is!(IfcCurvatureMeasure: IfcCurvatureMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcDayInMonthNumber = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDayInMonthNumber(pub i64);
support::defined!(IfcDayInMonthNumber = i64, i64);
support::plain!(IfcDayInMonthNumber: i64);
support::is!(IfcDayInMonthNumber: IfcDayInMonthNumber);

/// `IfcDaylightSavingHour = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDaylightSavingHour(pub i64);
support::defined!(IfcDaylightSavingHour = i64, i64);
support::plain!(IfcDaylightSavingHour: i64);
support::is!(IfcDaylightSavingHour: IfcDaylightSavingHour);

impl IfcDaylightSavingHour {
    /// Checks `IfcDaylightSavingHour.WR1`.
    ///
    /// Daylight saving is from 0 to 2 hours.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_daylight_saving_hour_wr1)
    }
}

/// Daylight saving is from 0 to 2 hours.
pub(super) fn ifc_daylight_saving_hour_wr1(this: &Maybe<i64>) -> Logical {
    this.between(0, 2)
}

/// `IfcDescriptiveMeasure = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDescriptiveMeasure<'m>(pub &'m str);
support::defined!(IfcDescriptiveMeasure<'m> = &'m str, String);
support::plain!(IfcDescriptiveMeasure<'_>: &str);
support::is!(IfcDescriptiveMeasure<'_>: IfcDescriptiveMeasure<'_>, IfcMeasureValue<'_>,
    IfcSizeSelect<'_>, IfcValue<'_>);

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
support::is!(IfcDoseEquivalentMeasure: IfcDoseEquivalentMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcDynamicViscosityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcDynamicViscosityMeasure(pub f64);
support::defined!(IfcDynamicViscosityMeasure = f64, f64);
support::plain!(IfcDynamicViscosityMeasure: f64);
support::is!(IfcDynamicViscosityMeasure: IfcDynamicViscosityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcElectricCapacitanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCapacitanceMeasure(pub f64);
support::defined!(IfcElectricCapacitanceMeasure = f64, f64);
support::plain!(IfcElectricCapacitanceMeasure: f64);
support::is!(IfcElectricCapacitanceMeasure: IfcElectricCapacitanceMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcElectricChargeMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricChargeMeasure(pub f64);
support::defined!(IfcElectricChargeMeasure = f64, f64);
support::plain!(IfcElectricChargeMeasure: f64);
support::is!(IfcElectricChargeMeasure: IfcElectricChargeMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcElectricConductanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricConductanceMeasure(pub f64);
support::defined!(IfcElectricConductanceMeasure = f64, f64);
support::plain!(IfcElectricConductanceMeasure: f64);
support::is!(IfcElectricConductanceMeasure: IfcElectricConductanceMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcElectricCurrentMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricCurrentMeasure(pub f64);
support::defined!(IfcElectricCurrentMeasure = f64, f64);
support::plain!(IfcElectricCurrentMeasure: f64);
support::is!(IfcElectricCurrentMeasure: IfcElectricCurrentMeasure, IfcMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcElectricResistanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricResistanceMeasure(pub f64);
support::defined!(IfcElectricResistanceMeasure = f64, f64);
support::plain!(IfcElectricResistanceMeasure: f64);
support::is!(IfcElectricResistanceMeasure: IfcElectricResistanceMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcElectricVoltageMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcElectricVoltageMeasure(pub f64);
support::defined!(IfcElectricVoltageMeasure = f64, f64);
support::plain!(IfcElectricVoltageMeasure: f64);
support::is!(IfcElectricVoltageMeasure: IfcElectricVoltageMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcEnergyMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcEnergyMeasure(pub f64);
support::defined!(IfcEnergyMeasure = f64, f64);
support::plain!(IfcEnergyMeasure: f64);
support::is!(IfcEnergyMeasure: IfcEnergyMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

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
support::is!(IfcForceMeasure: IfcForceMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcFrequencyMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcFrequencyMeasure(pub f64);
support::defined!(IfcFrequencyMeasure = f64, f64);
support::plain!(IfcFrequencyMeasure: f64);
support::is!(IfcFrequencyMeasure: IfcFrequencyMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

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
support::is!(IfcHeatFluxDensityMeasure: IfcHeatFluxDensityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcHeatingValueMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcHeatingValueMeasure(pub f64);
support::defined!(IfcHeatingValueMeasure = f64, f64);
support::plain!(IfcHeatingValueMeasure: f64);
support::is!(IfcHeatingValueMeasure: IfcHeatingValueMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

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

/// `IfcHourInDay = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcHourInDay(pub i64);
support::defined!(IfcHourInDay = i64, i64);
support::plain!(IfcHourInDay: i64);
support::is!(IfcHourInDay: IfcHourInDay);

impl IfcHourInDay {
    /// Checks `IfcHourInDay.WR1`.
    ///
    /// An hour is from 0 to 23.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_hour_in_day_wr1)
    }
}

/// An hour is from 0 to 23.
pub(super) fn ifc_hour_in_day_wr1(this: &Maybe<i64>) -> Logical {
    this.at_least_and_below(0, 24)
}

/// `IfcIdentifier = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcIdentifier<'m>(pub &'m str);
support::defined!(IfcIdentifier<'m> = &'m str, String);
support::plain!(IfcIdentifier<'_>: &str);
support::is!(IfcIdentifier<'_>: IfcIdentifier<'_>, IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcIlluminanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIlluminanceMeasure(pub f64);
support::defined!(IfcIlluminanceMeasure = f64, f64);
support::plain!(IfcIlluminanceMeasure: f64);
support::is!(IfcIlluminanceMeasure: IfcIlluminanceMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcInductanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcInductanceMeasure(pub f64);
support::defined!(IfcInductanceMeasure = f64, f64);
support::plain!(IfcInductanceMeasure: f64);
support::is!(IfcInductanceMeasure: IfcInductanceMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcInteger = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcInteger(pub i64);
support::defined!(IfcInteger = i64, i64);
support::plain!(IfcInteger: i64);
support::is!(IfcInteger: IfcInteger, IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcIntegerCountRateMeasure = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcIntegerCountRateMeasure(pub i64);
support::defined!(IfcIntegerCountRateMeasure = i64, i64);
support::plain!(IfcIntegerCountRateMeasure: i64);
support::is!(IfcIntegerCountRateMeasure: IfcIntegerCountRateMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcIonConcentrationMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIonConcentrationMeasure(pub f64);
support::defined!(IfcIonConcentrationMeasure = f64, f64);
support::plain!(IfcIonConcentrationMeasure: f64);
support::is!(IfcIonConcentrationMeasure: IfcIonConcentrationMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcIsothermalMoistureCapacityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIsothermalMoistureCapacityMeasure(pub f64);
support::defined!(IfcIsothermalMoistureCapacityMeasure = f64, f64);
support::plain!(IfcIsothermalMoistureCapacityMeasure: f64);
support::is!(IfcIsothermalMoistureCapacityMeasure: IfcIsothermalMoistureCapacityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcKinematicViscosityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcKinematicViscosityMeasure(pub f64);
support::defined!(IfcKinematicViscosityMeasure = f64, f64);
support::plain!(IfcKinematicViscosityMeasure: f64);
support::is!(IfcKinematicViscosityMeasure: IfcKinematicViscosityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcLabel = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLabel<'m>(pub &'m str);
support::defined!(IfcLabel<'m> = &'m str, String);
support::plain!(IfcLabel<'_>: &str);
support::is!(IfcLabel<'_>: IfcLabel<'_>, IfcConditionCriterionSelect<'_>, IfcSimpleValue<'_>,
    IfcValue<'_>);

/// `IfcLengthMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLengthMeasure(pub f64);
support::defined!(IfcLengthMeasure = f64, f64);
support::plain!(IfcLengthMeasure: f64);
support::is!(IfcLengthMeasure: IfcLengthMeasure, IfcMeasureValue<'_>, IfcSizeSelect<'_>,
    IfcValue<'_>);

/// `IfcLinearForceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearForceMeasure(pub f64);
support::defined!(IfcLinearForceMeasure = f64, f64);
support::plain!(IfcLinearForceMeasure: f64);
support::is!(IfcLinearForceMeasure: IfcLinearForceMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcLinearMomentMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearMomentMeasure(pub f64);
support::defined!(IfcLinearMomentMeasure = f64, f64);
support::plain!(IfcLinearMomentMeasure: f64);
support::is!(IfcLinearMomentMeasure: IfcLinearMomentMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcLinearStiffnessMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearStiffnessMeasure(pub f64);
support::defined!(IfcLinearStiffnessMeasure = f64, f64);
support::plain!(IfcLinearStiffnessMeasure: f64);
support::is!(IfcLinearStiffnessMeasure: IfcLinearStiffnessMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcLinearVelocityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLinearVelocityMeasure(pub f64);
support::defined!(IfcLinearVelocityMeasure = f64, f64);
support::plain!(IfcLinearVelocityMeasure: f64);
support::is!(IfcLinearVelocityMeasure: IfcLinearVelocityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcLogical = LOGICAL`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcLogical(pub rt::Logical);
support::defined!(IfcLogical = rt::Logical, rt::Logical);
support::plain!(IfcLogical: rt::Logical);
support::is!(IfcLogical: IfcLogical, IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcLuminousFluxMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousFluxMeasure(pub f64);
support::defined!(IfcLuminousFluxMeasure = f64, f64);
support::plain!(IfcLuminousFluxMeasure: f64);
support::is!(IfcLuminousFluxMeasure: IfcLuminousFluxMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcLuminousIntensityDistributionMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousIntensityDistributionMeasure(pub f64);
support::defined!(IfcLuminousIntensityDistributionMeasure = f64, f64);
support::plain!(IfcLuminousIntensityDistributionMeasure: f64);
support::is!(IfcLuminousIntensityDistributionMeasure: IfcLuminousIntensityDistributionMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcLuminousIntensityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcLuminousIntensityMeasure(pub f64);
support::defined!(IfcLuminousIntensityMeasure = f64, f64);
support::plain!(IfcLuminousIntensityMeasure: f64);
support::is!(IfcLuminousIntensityMeasure: IfcLuminousIntensityMeasure, IfcMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcMagneticFluxDensityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMagneticFluxDensityMeasure(pub f64);
support::defined!(IfcMagneticFluxDensityMeasure = f64, f64);
support::plain!(IfcMagneticFluxDensityMeasure: f64);
support::is!(IfcMagneticFluxDensityMeasure: IfcMagneticFluxDensityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcMagneticFluxMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMagneticFluxMeasure(pub f64);
support::defined!(IfcMagneticFluxMeasure = f64, f64);
support::plain!(IfcMagneticFluxMeasure: f64);
support::is!(IfcMagneticFluxMeasure: IfcMagneticFluxMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcMassDensityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassDensityMeasure(pub f64);
support::defined!(IfcMassDensityMeasure = f64, f64);
support::plain!(IfcMassDensityMeasure: f64);
support::is!(IfcMassDensityMeasure: IfcMassDensityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcMassFlowRateMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassFlowRateMeasure(pub f64);
support::defined!(IfcMassFlowRateMeasure = f64, f64);
support::plain!(IfcMassFlowRateMeasure: f64);
support::is!(IfcMassFlowRateMeasure: IfcMassFlowRateMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcMassMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassMeasure(pub f64);
support::defined!(IfcMassMeasure = f64, f64);
support::plain!(IfcMassMeasure: f64);
support::is!(IfcMassMeasure: IfcMassMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// `IfcMassPerLengthMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassPerLengthMeasure(pub f64);
support::defined!(IfcMassPerLengthMeasure = f64, f64);
support::plain!(IfcMassPerLengthMeasure: f64);
support::is!(IfcMassPerLengthMeasure: IfcMassPerLengthMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcMinuteInHour = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcMinuteInHour(pub i64);
support::defined!(IfcMinuteInHour = i64, i64);
support::plain!(IfcMinuteInHour: i64);
support::is!(IfcMinuteInHour: IfcMinuteInHour);

impl IfcMinuteInHour {
    /// Checks `IfcMinuteInHour.WR1`.
    ///
    /// A minute is from 0 to 59.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_minute_in_hour_wr1)
    }
}

/// A minute is from 0 to 59.
pub(super) fn ifc_minute_in_hour_wr1(this: &Maybe<i64>) -> Logical {
    this.between(0, 59)
}

/// `IfcModulusOfElasticityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfElasticityMeasure(pub f64);
support::defined!(IfcModulusOfElasticityMeasure = f64, f64);
support::plain!(IfcModulusOfElasticityMeasure: f64);
support::is!(IfcModulusOfElasticityMeasure: IfcModulusOfElasticityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcModulusOfLinearSubgradeReactionMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfLinearSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfLinearSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfLinearSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfLinearSubgradeReactionMeasure: IfcModulusOfLinearSubgradeReactionMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcModulusOfRotationalSubgradeReactionMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfRotationalSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfRotationalSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfRotationalSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfRotationalSubgradeReactionMeasure: IfcModulusOfRotationalSubgradeReactionMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcModulusOfSubgradeReactionMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfSubgradeReactionMeasure: IfcModulusOfSubgradeReactionMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcMoistureDiffusivityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMoistureDiffusivityMeasure(pub f64);
support::defined!(IfcMoistureDiffusivityMeasure = f64, f64);
support::plain!(IfcMoistureDiffusivityMeasure: f64);
support::is!(IfcMoistureDiffusivityMeasure: IfcMoistureDiffusivityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcMolecularWeightMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMolecularWeightMeasure(pub f64);
support::defined!(IfcMolecularWeightMeasure = f64, f64);
support::plain!(IfcMolecularWeightMeasure: f64);
support::is!(IfcMolecularWeightMeasure: IfcMolecularWeightMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcMomentOfInertiaMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMomentOfInertiaMeasure(pub f64);
support::defined!(IfcMomentOfInertiaMeasure = f64, f64);
support::plain!(IfcMomentOfInertiaMeasure: f64);
support::is!(IfcMomentOfInertiaMeasure: IfcMomentOfInertiaMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcMonetaryMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMonetaryMeasure(pub f64);
support::defined!(IfcMonetaryMeasure = f64, f64);
support::plain!(IfcMonetaryMeasure: f64);
support::is!(IfcMonetaryMeasure: IfcMonetaryMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcMonthInYearNumber = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcMonthInYearNumber(pub i64);
support::defined!(IfcMonthInYearNumber = i64, i64);
support::plain!(IfcMonthInYearNumber: i64);
support::is!(IfcMonthInYearNumber: IfcMonthInYearNumber);

impl IfcMonthInYearNumber {
    /// Checks `IfcMonthInYearNumber.WR1`.
    ///
    /// A month is from 1 to 12.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_month_in_year_number_wr1)
    }
}

/// A month is from 1 to 12.
pub(super) fn ifc_month_in_year_number_wr1(this: &Maybe<i64>) -> Logical {
    this.between(1, 12)
}

/// `IfcNormalisedRatioMeasure = IfcRatioMeasure`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcNormalisedRatioMeasure(pub IfcRatioMeasure);
support::defined!(IfcNormalisedRatioMeasure = IfcRatioMeasure, f64);
support::plain!(IfcNormalisedRatioMeasure: f64);
support::is!(IfcNormalisedRatioMeasure: IfcNormalisedRatioMeasure, IfcRatioMeasure,
    IfcColourOrFactor<'_>, IfcMeasureValue<'_>, IfcSizeSelect<'_>, IfcValue<'_>);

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
support::is!(IfcNumericMeasure: IfcNumericMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// `IfcPHMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPHMeasure(pub f64);
support::defined!(IfcPHMeasure = f64, f64);
support::plain!(IfcPHMeasure: f64);
support::is!(IfcPHMeasure: IfcPHMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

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
support::is!(IfcParameterValue: IfcParameterValue, IfcMeasureValue<'_>, IfcTrimmingSelect<'_>,
    IfcValue<'_>);

/// `IfcPlanarForceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPlanarForceMeasure(pub f64);
support::defined!(IfcPlanarForceMeasure = f64, f64);
support::plain!(IfcPlanarForceMeasure: f64);
support::is!(IfcPlanarForceMeasure: IfcPlanarForceMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcPlaneAngleMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPlaneAngleMeasure(pub f64);
support::defined!(IfcPlaneAngleMeasure = f64, f64);
support::plain!(IfcPlaneAngleMeasure: f64);
support::is!(IfcPlaneAngleMeasure: IfcPlaneAngleMeasure, IfcMeasureValue<'_>,
    IfcOrientationSelect<'_>, IfcValue<'_>);

/// `IfcPositiveLengthMeasure = IfcLengthMeasure`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcPositiveLengthMeasure(pub IfcLengthMeasure);
support::defined!(IfcPositiveLengthMeasure = IfcLengthMeasure, f64);
support::plain!(IfcPositiveLengthMeasure: f64);
support::is!(IfcPositiveLengthMeasure: IfcPositiveLengthMeasure, IfcLengthMeasure,
    IfcHatchLineDistanceSelect<'_>, IfcMeasureValue<'_>, IfcSizeSelect<'_>, IfcValue<'_>);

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
    IfcMeasureValue<'_>, IfcValue<'_>);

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
    IfcMeasureValue<'_>, IfcSizeSelect<'_>, IfcValue<'_>);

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
support::is!(IfcPowerMeasure: IfcPowerMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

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
support::is!(IfcPressureMeasure: IfcPressureMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcRadioActivityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRadioActivityMeasure(pub f64);
support::defined!(IfcRadioActivityMeasure = f64, f64);
support::plain!(IfcRadioActivityMeasure: f64);
support::is!(IfcRadioActivityMeasure: IfcRadioActivityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcRatioMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRatioMeasure(pub f64);
support::defined!(IfcRatioMeasure = f64, f64);
support::plain!(IfcRatioMeasure: f64);
support::is!(IfcRatioMeasure: IfcRatioMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcSizeSelect<'_>, IfcValue<'_>);

/// `IfcReal = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcReal(pub f64);
support::defined!(IfcReal = f64, f64);
support::plain!(IfcReal: f64);
support::is!(IfcReal: IfcReal, IfcSimpleValue<'_>, IfcValue<'_>);

/// `IfcRotationalFrequencyMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalFrequencyMeasure(pub f64);
support::defined!(IfcRotationalFrequencyMeasure = f64, f64);
support::plain!(IfcRotationalFrequencyMeasure: f64);
support::is!(IfcRotationalFrequencyMeasure: IfcRotationalFrequencyMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcRotationalMassMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalMassMeasure(pub f64);
support::defined!(IfcRotationalMassMeasure = f64, f64);
support::plain!(IfcRotationalMassMeasure: f64);
support::is!(IfcRotationalMassMeasure: IfcRotationalMassMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcRotationalStiffnessMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcRotationalStiffnessMeasure(pub f64);
support::defined!(IfcRotationalStiffnessMeasure = f64, f64);
support::plain!(IfcRotationalStiffnessMeasure: f64);
support::is!(IfcRotationalStiffnessMeasure: IfcRotationalStiffnessMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcSecondInMinute = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSecondInMinute(pub f64);
support::defined!(IfcSecondInMinute = f64, f64);
support::plain!(IfcSecondInMinute: f64);
support::is!(IfcSecondInMinute: IfcSecondInMinute);

impl IfcSecondInMinute {
    /// Checks `IfcSecondInMinute.WR1`.
    ///
    /// A second is from 0 to less than 60.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_second_in_minute_wr1)
    }
}

/// A second is from 0 to less than 60.
pub(super) fn ifc_second_in_minute_wr1(this: &Maybe<f64>) -> Logical {
    this.at_least_and_below(0.0, 60.0)
}

/// `IfcSectionModulusMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionModulusMeasure(pub f64);
support::defined!(IfcSectionModulusMeasure = f64, f64);
support::plain!(IfcSectionModulusMeasure: f64);
support::is!(IfcSectionModulusMeasure: IfcSectionModulusMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcSectionalAreaIntegralMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSectionalAreaIntegralMeasure(pub f64);
support::defined!(IfcSectionalAreaIntegralMeasure = f64, f64);
support::plain!(IfcSectionalAreaIntegralMeasure: f64);
support::is!(IfcSectionalAreaIntegralMeasure: IfcSectionalAreaIntegralMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcShearModulusMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcShearModulusMeasure(pub f64);
support::defined!(IfcShearModulusMeasure = f64, f64);
support::plain!(IfcShearModulusMeasure: f64);
support::is!(IfcShearModulusMeasure: IfcShearModulusMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcSolidAngleMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSolidAngleMeasure(pub f64);
support::defined!(IfcSolidAngleMeasure = f64, f64);
support::plain!(IfcSolidAngleMeasure: f64);
support::is!(IfcSolidAngleMeasure: IfcSolidAngleMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// `IfcSoundPowerMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPowerMeasure(pub f64);
support::defined!(IfcSoundPowerMeasure = f64, f64);
support::plain!(IfcSoundPowerMeasure: f64);
support::is!(IfcSoundPowerMeasure: IfcSoundPowerMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcSoundPressureMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSoundPressureMeasure(pub f64);
support::defined!(IfcSoundPressureMeasure = f64, f64);
support::plain!(IfcSoundPressureMeasure: f64);
support::is!(IfcSoundPressureMeasure: IfcSoundPressureMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcSpecificHeatCapacityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcSpecificHeatCapacityMeasure(pub f64);
support::defined!(IfcSpecificHeatCapacityMeasure = f64, f64);
support::plain!(IfcSpecificHeatCapacityMeasure: f64);
support::is!(IfcSpecificHeatCapacityMeasure: IfcSpecificHeatCapacityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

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
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcText = STRING`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcText<'m>(pub &'m str);
support::defined!(IfcText<'m> = &'m str, String);
support::plain!(IfcText<'_>: &str);
support::is!(IfcText<'_>: IfcText<'_>, IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>);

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
support::is!(IfcThermalAdmittanceMeasure: IfcThermalAdmittanceMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcThermalConductivityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalConductivityMeasure(pub f64);
support::defined!(IfcThermalConductivityMeasure = f64, f64);
support::plain!(IfcThermalConductivityMeasure: f64);
support::is!(IfcThermalConductivityMeasure: IfcThermalConductivityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcThermalExpansionCoefficientMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalExpansionCoefficientMeasure(pub f64);
support::defined!(IfcThermalExpansionCoefficientMeasure = f64, f64);
support::plain!(IfcThermalExpansionCoefficientMeasure: f64);
support::is!(IfcThermalExpansionCoefficientMeasure: IfcThermalExpansionCoefficientMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcThermalResistanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalResistanceMeasure(pub f64);
support::defined!(IfcThermalResistanceMeasure = f64, f64);
support::plain!(IfcThermalResistanceMeasure: f64);
support::is!(IfcThermalResistanceMeasure: IfcThermalResistanceMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcThermalTransmittanceMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermalTransmittanceMeasure(pub f64);
support::defined!(IfcThermalTransmittanceMeasure = f64, f64);
support::plain!(IfcThermalTransmittanceMeasure: f64);
support::is!(IfcThermalTransmittanceMeasure: IfcThermalTransmittanceMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcThermodynamicTemperatureMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcThermodynamicTemperatureMeasure(pub f64);
support::defined!(IfcThermodynamicTemperatureMeasure = f64, f64);
support::plain!(IfcThermodynamicTemperatureMeasure: f64);
support::is!(IfcThermodynamicTemperatureMeasure: IfcThermodynamicTemperatureMeasure,
    IfcMeasureValue<'_>, IfcValue<'_>);

/// `IfcTimeMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTimeMeasure(pub f64);
support::defined!(IfcTimeMeasure = f64, f64);
support::plain!(IfcTimeMeasure: f64);
support::is!(IfcTimeMeasure: IfcTimeMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// `IfcTimeStamp = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcTimeStamp(pub i64);
support::defined!(IfcTimeStamp = i64, i64);
support::plain!(IfcTimeStamp: i64);
support::is!(IfcTimeStamp: IfcTimeStamp, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcTorqueMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcTorqueMeasure(pub f64);
support::defined!(IfcTorqueMeasure = f64, f64);
support::plain!(IfcTorqueMeasure: f64);
support::is!(IfcTorqueMeasure: IfcTorqueMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcVaporPermeabilityMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVaporPermeabilityMeasure(pub f64);
support::defined!(IfcVaporPermeabilityMeasure = f64, f64);
support::plain!(IfcVaporPermeabilityMeasure: f64);
support::is!(IfcVaporPermeabilityMeasure: IfcVaporPermeabilityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcVolumeMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVolumeMeasure(pub f64);
support::defined!(IfcVolumeMeasure = f64, f64);
support::plain!(IfcVolumeMeasure: f64);
support::is!(IfcVolumeMeasure: IfcVolumeMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// `IfcVolumetricFlowRateMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcVolumetricFlowRateMeasure(pub f64);
support::defined!(IfcVolumetricFlowRateMeasure = f64, f64);
support::plain!(IfcVolumetricFlowRateMeasure: f64);
support::is!(IfcVolumetricFlowRateMeasure: IfcVolumetricFlowRateMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// `IfcWarpingConstantMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingConstantMeasure(pub f64);
support::defined!(IfcWarpingConstantMeasure = f64, f64);
support::plain!(IfcWarpingConstantMeasure: f64);
support::is!(IfcWarpingConstantMeasure: IfcWarpingConstantMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcWarpingMomentMeasure = REAL`
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcWarpingMomentMeasure(pub f64);
support::defined!(IfcWarpingMomentMeasure = f64, f64);
support::plain!(IfcWarpingMomentMeasure: f64);
support::is!(IfcWarpingMomentMeasure: IfcWarpingMomentMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// `IfcYearNumber = INTEGER`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcYearNumber(pub i64);
support::defined!(IfcYearNumber = i64, i64);
support::plain!(IfcYearNumber: i64);
support::is!(IfcYearNumber: IfcYearNumber);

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

/// The enumeration `IfcAheadOrBehind`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcAheadOrBehind {
    Ahead,
    Behind,
}
support::enumeration!(IfcAheadOrBehind, [Ahead, Behind]);
support::is!(IfcAheadOrBehind: IfcAheadOrBehind);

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
    Grille,
    Register,
    Diffuser,
    Eyeball,
    Iris,
    Lineargrille,
    Lineardiffuser,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcAirTerminalTypeEnum, [Grille, Register, Diffuser, Eyeball, Iris,
    Lineargrille, Lineardiffuser, Userdefined, Notdefined]);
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

/// The enumeration `IfcBeamTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBeamTypeEnum {
    Beam,
    Joist,
    Lintel,
    TBeam,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcBeamTypeEnum, [Beam, Joist, Lintel, TBeam, Userdefined, Notdefined]);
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
}
support::enumeration!(IfcBenchmarkEnum, [Greaterthan, Greaterthanorequalto, Lessthan,
    Lessthanorequalto, Equalto, Notequalto]);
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

/// The enumeration `IfcBuildingElementProxyTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcBuildingElementProxyTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcBuildingElementProxyTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcBuildingElementProxyTypeEnum: IfcBuildingElementProxyTypeEnum);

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

/// The enumeration `IfcDamperTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDamperTypeEnum {
    Controldamper,
    Firedamper,
    Smokedamper,
    Firesmokedamper,
    Backdraftdamper,
    Reliefdamper,
    Blastdamper,
    Gravitydamper,
    Gravityreliefdamper,
    Balancingdamper,
    Fumehoodexhaust,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDamperTypeEnum, [Controldamper, Firedamper, Smokedamper, Firesmokedamper,
    Backdraftdamper, Reliefdamper, Blastdamper, Gravitydamper, Gravityreliefdamper,
    Balancingdamper, Fumehoodexhaust, Userdefined, Notdefined]);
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
    Soundpowerunit,
    Soundpressureunit,
    Temperaturegradientunit,
    Thermalexpansioncoefficientunit,
    Warpingconstantunit,
    Warpingmomentunit,
    Userdefined,
}
support::enumeration!(IfcDerivedUnitEnum, [Angularvelocityunit, Compoundplaneangleunit,
    Dynamicviscosityunit, Heatfluxdensityunit, Integercountrateunit,
    Isothermalmoisturecapacityunit, Kinematicviscosityunit, Linearvelocityunit, Massdensityunit,
    Massflowrateunit, Moisturediffusivityunit, Molecularweightunit, Specificheatcapacityunit,
    Thermaladmittanceunit, Thermalconductanceunit, Thermalresistanceunit, Thermaltransmittanceunit,
    Vaporpermeabilityunit, Volumetricflowrateunit, Rotationalfrequencyunit, Torqueunit,
    Momentofinertiaunit, Linearmomentunit, Linearforceunit, Planarforceunit,
    Modulusofelasticityunit, Shearmodulusunit, Linearstiffnessunit, Rotationalstiffnessunit,
    Modulusofsubgradereactionunit, Accelerationunit, Curvatureunit, Heatingvalueunit,
    Ionconcentrationunit, Luminousintensitydistributionunit, Massperlengthunit,
    Modulusoflinearsubgradereactionunit, Modulusofrotationalsubgradereactionunit, Phunit,
    Rotationalmassunit, Sectionareaintegralunit, Sectionmodulusunit, Soundpowerunit,
    Soundpressureunit, Temperaturegradientunit, Thermalexpansioncoefficientunit,
    Warpingconstantunit, Warpingmomentunit, Userdefined]);
support::is!(IfcDerivedUnitEnum: IfcDerivedUnitEnum);

/// The enumeration `IfcDimensionExtentUsage`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDimensionExtentUsage {
    Origin,
    Target,
}
support::enumeration!(IfcDimensionExtentUsage, [Origin, Target]);
support::is!(IfcDimensionExtentUsage: IfcDimensionExtentUsage);

/// The enumeration `IfcDirectionSenseEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDirectionSenseEnum {
    Positive,
    Negative,
}
support::enumeration!(IfcDirectionSenseEnum, [Positive, Negative]);
support::is!(IfcDirectionSenseEnum: IfcDirectionSenseEnum);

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
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcDoorPanelOperationEnum, [Swinging, DoubleActing, Sliding, Folding,
    Revolving, Rollingup, Userdefined, Notdefined]);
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
    Computer,
    Directwaterheater,
    Dishwasher,
    Electriccooker,
    Electricheater,
    Facsimile,
    Freestandingfan,
    Freezer,
    FridgeFreezer,
    Handdryer,
    Indirectwaterheater,
    Microwave,
    Photocopier,
    Printer,
    Refrigerator,
    Radiantheater,
    Scanner,
    Telephone,
    Tumbledryer,
    Tv,
    Vendingmachine,
    Washingmachine,
    Waterheater,
    Watercooler,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricApplianceTypeEnum, [Computer, Directwaterheater, Dishwasher,
    Electriccooker, Electricheater, Facsimile, Freestandingfan, Freezer, FridgeFreezer, Handdryer,
    Indirectwaterheater, Microwave, Photocopier, Printer, Refrigerator, Radiantheater, Scanner,
    Telephone, Tumbledryer, Tv, Vendingmachine, Washingmachine, Waterheater, Watercooler,
    Userdefined, Notdefined]);
support::is!(IfcElectricApplianceTypeEnum: IfcElectricApplianceTypeEnum);

/// The enumeration `IfcElectricCurrentEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricCurrentEnum {
    Alternating,
    Direct,
    Notdefined,
}
support::enumeration!(IfcElectricCurrentEnum, [Alternating, Direct, Notdefined]);
support::is!(IfcElectricCurrentEnum: IfcElectricCurrentEnum);

/// The enumeration `IfcElectricDistributionPointFunctionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricDistributionPointFunctionEnum {
    Alarmpanel,
    Consumerunit,
    Controlpanel,
    Distributionboard,
    Gasdetectorpanel,
    Indicatorpanel,
    Mimicpanel,
    Motorcontrolcentre,
    Switchboard,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricDistributionPointFunctionEnum, [Alarmpanel, Consumerunit,
    Controlpanel, Distributionboard, Gasdetectorpanel, Indicatorpanel, Mimicpanel,
    Motorcontrolcentre, Switchboard, Userdefined, Notdefined]);
support::is!(IfcElectricDistributionPointFunctionEnum: IfcElectricDistributionPointFunctionEnum);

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
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricGeneratorTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcElectricGeneratorTypeEnum: IfcElectricGeneratorTypeEnum);

/// The enumeration `IfcElectricHeaterTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcElectricHeaterTypeEnum {
    Electricpointheater,
    Electriccableheater,
    Electricmatheater,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcElectricHeaterTypeEnum, [Electricpointheater, Electriccableheater,
    Electricmatheater, Userdefined, Notdefined]);
support::is!(IfcElectricHeaterTypeEnum: IfcElectricHeaterTypeEnum);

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

/// The enumeration `IfcEnergySequenceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEnergySequenceEnum {
    Primary,
    Secondary,
    Tertiary,
    Auxiliary,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEnergySequenceEnum, [Primary, Secondary, Tertiary, Auxiliary, Userdefined,
    Notdefined]);
support::is!(IfcEnergySequenceEnum: IfcEnergySequenceEnum);

/// The enumeration `IfcEnvironmentalImpactCategoryEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcEnvironmentalImpactCategoryEnum {
    Combinedvalue,
    Disposal,
    Extraction,
    Installation,
    Manufacture,
    Transportation,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEnvironmentalImpactCategoryEnum, [Combinedvalue, Disposal, Extraction,
    Installation, Manufacture, Transportation, Userdefined, Notdefined]);
support::is!(IfcEnvironmentalImpactCategoryEnum: IfcEnvironmentalImpactCategoryEnum);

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
    Directexpansionshellandtube,
    Directexpansiontubeintube,
    Directexpansionbrazedplate,
    Floodedshellandtube,
    Shellandcoil,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcEvaporatorTypeEnum, [Directexpansionshellandtube,
    Directexpansiontubeintube, Directexpansionbrazedplate, Floodedshellandtube, Shellandcoil,
    Userdefined, Notdefined]);
support::is!(IfcEvaporatorTypeEnum: IfcEvaporatorTypeEnum);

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

/// The enumeration `IfcFilterTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFilterTypeEnum {
    Airparticlefilter,
    Odorfilter,
    Oilfilter,
    Strainer,
    Waterfilter,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcFilterTypeEnum, [Airparticlefilter, Odorfilter, Oilfilter, Strainer,
    Waterfilter, Userdefined, Notdefined]);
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
    Electricmeter,
    Energymeter,
    Flowmeter,
    Gasmeter,
    Oilmeter,
    Watermeter,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcFlowMeterTypeEnum, [Electricmeter, Energymeter, Flowmeter, Gasmeter,
    Oilmeter, Watermeter, Userdefined, Notdefined]);
support::is!(IfcFlowMeterTypeEnum: IfcFlowMeterTypeEnum);

/// The enumeration `IfcFootingTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFootingTypeEnum {
    FootingBeam,
    PadFooting,
    PileCap,
    StripFooting,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcFootingTypeEnum, [FootingBeam, PadFooting, PileCap, StripFooting,
    Userdefined, Notdefined]);
support::is!(IfcFootingTypeEnum: IfcFootingTypeEnum);

/// The enumeration `IfcGasTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcGasTerminalTypeEnum {
    Gasappliance,
    Gasbooster,
    Gasburner,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcGasTerminalTypeEnum, [Gasappliance, Gasbooster, Gasburner, Userdefined,
    Notdefined]);
support::is!(IfcGasTerminalTypeEnum: IfcGasTerminalTypeEnum);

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

/// The enumeration `IfcInternalOrExternalEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcInternalOrExternalEnum {
    Internal,
    External,
    Notdefined,
}
support::enumeration!(IfcInternalOrExternalEnum, [Internal, External, Notdefined]);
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
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcJunctionBoxTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcJunctionBoxTypeEnum: IfcJunctionBoxTypeEnum);

/// The enumeration `IfcLampTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLampTypeEnum {
    Compactfluorescent,
    Fluorescent,
    Highpressuremercury,
    Highpressuresodium,
    Metalhalide,
    Tungstenfilament,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcLampTypeEnum, [Compactfluorescent, Fluorescent, Highpressuremercury,
    Highpressuresodium, Metalhalide, Tungstenfilament, Userdefined, Notdefined]);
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
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcLightFixtureTypeEnum, [Pointsource, Directionsource, Userdefined,
    Notdefined]);
support::is!(IfcLightFixtureTypeEnum: IfcLightFixtureTypeEnum);

/// The enumeration `IfcLoadGroupTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLoadGroupTypeEnum {
    LoadGroup,
    LoadCase,
    LoadCombinationGroup,
    LoadCombination,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcLoadGroupTypeEnum, [LoadGroup, LoadCase, LoadCombinationGroup,
    LoadCombination, Userdefined, Notdefined]);
support::is!(IfcLoadGroupTypeEnum: IfcLoadGroupTypeEnum);

/// The enumeration `IfcLogicalOperatorEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcLogicalOperatorEnum {
    Logicaland,
    Logicalor,
}
support::enumeration!(IfcLogicalOperatorEnum, [Logicaland, Logicalor]);
support::is!(IfcLogicalOperatorEnum: IfcLogicalOperatorEnum);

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
    Designintent,
    Healthandsafety,
    Requirement,
    Specification,
    Triggercondition,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcObjectiveEnum, [Codecompliance, Designintent, Healthandsafety,
    Requirement, Specification, Triggercondition, Userdefined, Notdefined]);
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

/// The enumeration `IfcOutletTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOutletTypeEnum {
    Audiovisualoutlet,
    Communicationsoutlet,
    Poweroutlet,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcOutletTypeEnum, [Audiovisualoutlet, Communicationsoutlet, Poweroutlet,
    Userdefined, Notdefined]);
support::is!(IfcOutletTypeEnum: IfcOutletTypeEnum);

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
    Cohesion,
    Friction,
    Support,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPileTypeEnum, [Cohesion, Friction, Support, Userdefined, Notdefined]);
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
    Flexiblesegment,
    Rigidsegment,
    Gutter,
    Spool,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPipeSegmentTypeEnum, [Flexiblesegment, Rigidsegment, Gutter, Spool,
    Userdefined, Notdefined]);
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

/// The enumeration `IfcProjectOrderRecordTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProjectOrderRecordTypeEnum {
    Change,
    Maintenance,
    Move,
    Purchase,
    Work,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcProjectOrderRecordTypeEnum, [Change, Maintenance, Move, Purchase, Work,
    Userdefined, Notdefined]);
support::is!(IfcProjectOrderRecordTypeEnum: IfcProjectOrderRecordTypeEnum);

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

/// The enumeration `IfcPropertySourceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPropertySourceEnum {
    Design,
    Designmaximum,
    Designminimum,
    Simulated,
    Asbuilt,
    Commissioning,
    Measured,
    Userdefined,
    Notknown,
}
support::enumeration!(IfcPropertySourceEnum, [Design, Designmaximum, Designminimum, Simulated,
    Asbuilt, Commissioning, Measured, Userdefined, Notknown]);
support::is!(IfcPropertySourceEnum: IfcPropertySourceEnum);

/// The enumeration `IfcProtectiveDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcProtectiveDeviceTypeEnum {
    Fusedisconnector,
    Circuitbreaker,
    Earthfailuredevice,
    Residualcurrentcircuitbreaker,
    Residualcurrentswitch,
    Varistor,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcProtectiveDeviceTypeEnum, [Fusedisconnector, Circuitbreaker,
    Earthfailuredevice, Residualcurrentcircuitbreaker, Residualcurrentswitch, Varistor,
    Userdefined, Notdefined]);
support::is!(IfcProtectiveDeviceTypeEnum: IfcProtectiveDeviceTypeEnum);

/// The enumeration `IfcPumpTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcPumpTypeEnum {
    Circulator,
    Endsuction,
    Splitcase,
    Verticalinline,
    Verticalturbine,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcPumpTypeEnum, [Circulator, Endsuction, Splitcase, Verticalinline,
    Verticalturbine, Userdefined, Notdefined]);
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
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcReinforcingBarRoleEnum, [Main, Shear, Ligature, Stud, Punching, Edge,
    Ring, Userdefined, Notdefined]);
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

/// The enumeration `IfcResourceConsumptionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcResourceConsumptionEnum {
    Consumed,
    Partiallyconsumed,
    Notconsumed,
    Occupied,
    Partiallyoccupied,
    Notoccupied,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcResourceConsumptionEnum, [Consumed, Partiallyconsumed, Notconsumed,
    Occupied, Partiallyoccupied, Notoccupied, Userdefined, Notdefined]);
support::is!(IfcResourceConsumptionEnum: IfcResourceConsumptionEnum);

/// The enumeration `IfcRibPlateDirectionEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcRibPlateDirectionEnum {
    DirectionX,
    DirectionY,
}
support::enumeration!(IfcRibPlateDirectionEnum, [DirectionX, DirectionY]);
support::is!(IfcRibPlateDirectionEnum: IfcRibPlateDirectionEnum);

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
    Comissioningengineer,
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
    Electricalengineer, Projectmanager, Facilitiesmanager, Civilengineer, Comissioningengineer,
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
    Notdefined,
}
support::enumeration!(IfcRoofTypeEnum, [FlatRoof, ShedRoof, GableRoof, HipRoof, HippedGableRoof,
    GambrelRoof, MansardRoof, BarrelRoof, RainbowRoof, ButterflyRoof, PavilionRoof, DomeRoof,
    Freeform, Notdefined]);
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
    Co2sensor,
    Firesensor,
    Flowsensor,
    Gassensor,
    Heatsensor,
    Humiditysensor,
    Lightsensor,
    Moisturesensor,
    Movementsensor,
    Pressuresensor,
    Smokesensor,
    Soundsensor,
    Temperaturesensor,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSensorTypeEnum, [Co2sensor, Firesensor, Flowsensor, Gassensor, Heatsensor,
    Humiditysensor, Lightsensor, Moisturesensor, Movementsensor, Pressuresensor, Smokesensor,
    Soundsensor, Temperaturesensor, Userdefined, Notdefined]);
support::is!(IfcSensorTypeEnum: IfcSensorTypeEnum);

/// The enumeration `IfcSequenceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSequenceEnum {
    StartStart,
    StartFinish,
    FinishStart,
    FinishFinish,
    Notdefined,
}
support::enumeration!(IfcSequenceEnum, [StartStart, StartFinish, FinishStart, FinishFinish,
    Notdefined]);
support::is!(IfcSequenceEnum: IfcSequenceEnum);

/// The enumeration `IfcServiceLifeFactorTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcServiceLifeFactorTypeEnum {
    AQualityofcomponents,
    BDesignlevel,
    CWorkexecutionlevel,
    DIndoorenvironment,
    EOutdoorenvironment,
    FInuseconditions,
    GMaintenancelevel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcServiceLifeFactorTypeEnum, [AQualityofcomponents, BDesignlevel,
    CWorkexecutionlevel, DIndoorenvironment, EOutdoorenvironment, FInuseconditions,
    GMaintenancelevel, Userdefined, Notdefined]);
support::is!(IfcServiceLifeFactorTypeEnum: IfcServiceLifeFactorTypeEnum);

/// The enumeration `IfcServiceLifeTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcServiceLifeTypeEnum {
    Actualservicelife,
    Expectedservicelife,
    Optimisticreferenceservicelife,
    Pessimisticreferenceservicelife,
    Referenceservicelife,
}
support::enumeration!(IfcServiceLifeTypeEnum, [Actualservicelife, Expectedservicelife,
    Optimisticreferenceservicelife, Pessimisticreferenceservicelife, Referenceservicelife]);
support::is!(IfcServiceLifeTypeEnum: IfcServiceLifeTypeEnum);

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

/// The enumeration `IfcSoundScaleEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSoundScaleEnum {
    Dba,
    Dbb,
    Dbc,
    Nc,
    Nr,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSoundScaleEnum, [Dba, Dbb, Dbc, Nc, Nr, Userdefined, Notdefined]);
support::is!(IfcSoundScaleEnum: IfcSoundScaleEnum);

/// The enumeration `IfcSpaceHeaterTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceHeaterTypeEnum {
    Sectionalradiator,
    Panelradiator,
    Tubularradiator,
    Convector,
    Baseboardheater,
    Finnedtubeunit,
    Unitheater,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSpaceHeaterTypeEnum, [Sectionalradiator, Panelradiator, Tubularradiator,
    Convector, Baseboardheater, Finnedtubeunit, Unitheater, Userdefined, Notdefined]);
support::is!(IfcSpaceHeaterTypeEnum: IfcSpaceHeaterTypeEnum);

/// The enumeration `IfcSpaceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSpaceTypeEnum {
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSpaceTypeEnum, [Userdefined, Notdefined]);
support::is!(IfcSpaceTypeEnum: IfcSpaceTypeEnum);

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

/// The enumeration `IfcStructuralCurveTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralCurveTypeEnum {
    RigidJoinedMember,
    PinJoinedMember,
    Cable,
    TensionMember,
    CompressionMember,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralCurveTypeEnum, [RigidJoinedMember, PinJoinedMember, Cable,
    TensionMember, CompressionMember, Userdefined, Notdefined]);
support::is!(IfcStructuralCurveTypeEnum: IfcStructuralCurveTypeEnum);

/// The enumeration `IfcStructuralSurfaceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcStructuralSurfaceTypeEnum {
    BendingElement,
    MembraneElement,
    Shell,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcStructuralSurfaceTypeEnum, [BendingElement, MembraneElement, Shell,
    Userdefined, Notdefined]);
support::is!(IfcStructuralSurfaceTypeEnum: IfcStructuralSurfaceTypeEnum);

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

/// The enumeration `IfcSurfaceTextureEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSurfaceTextureEnum {
    Bump,
    Opacity,
    Reflection,
    Selfillumination,
    Shininess,
    Specular,
    Texture,
    Transparencymap,
    Notdefined,
}
support::enumeration!(IfcSurfaceTextureEnum, [Bump, Opacity, Reflection, Selfillumination,
    Shininess, Specular, Texture, Transparencymap, Notdefined]);
support::is!(IfcSurfaceTextureEnum: IfcSurfaceTextureEnum);

/// The enumeration `IfcSwitchingDeviceTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcSwitchingDeviceTypeEnum {
    Contactor,
    Emergencystop,
    Starter,
    Switchdisconnector,
    Toggleswitch,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcSwitchingDeviceTypeEnum, [Contactor, Emergencystop, Starter,
    Switchdisconnector, Toggleswitch, Userdefined, Notdefined]);
support::is!(IfcSwitchingDeviceTypeEnum: IfcSwitchingDeviceTypeEnum);

/// The enumeration `IfcTankTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTankTypeEnum {
    Preformed,
    Sectional,
    Expansion,
    Pressurevessel,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTankTypeEnum, [Preformed, Sectional, Expansion, Pressurevessel,
    Userdefined, Notdefined]);
support::is!(IfcTankTypeEnum: IfcTankTypeEnum);

/// The enumeration `IfcTendonTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTendonTypeEnum {
    Strand,
    Wire,
    Bar,
    Coated,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTendonTypeEnum, [Strand, Wire, Bar, Coated, Userdefined, Notdefined]);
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

/// The enumeration `IfcThermalLoadSourceEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcThermalLoadSourceEnum {
    People,
    Lighting,
    Equipment,
    Ventilationindoorair,
    Ventilationoutsideair,
    Recirculatedair,
    Exhaustair,
    Airexchangerate,
    Drybulbtemperature,
    Relativehumidity,
    Infiltration,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcThermalLoadSourceEnum, [People, Lighting, Equipment, Ventilationindoorair,
    Ventilationoutsideair, Recirculatedair, Exhaustair, Airexchangerate, Drybulbtemperature,
    Relativehumidity, Infiltration, Userdefined, Notdefined]);
support::is!(IfcThermalLoadSourceEnum: IfcThermalLoadSourceEnum);

/// The enumeration `IfcThermalLoadTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcThermalLoadTypeEnum {
    Sensible,
    Latent,
    Radiant,
    Notdefined,
}
support::enumeration!(IfcThermalLoadTypeEnum, [Sensible, Latent, Radiant, Notdefined]);
support::is!(IfcThermalLoadTypeEnum: IfcThermalLoadTypeEnum);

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

/// The enumeration `IfcTimeSeriesScheduleTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTimeSeriesScheduleTypeEnum {
    Annual,
    Monthly,
    Weekly,
    Daily,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTimeSeriesScheduleTypeEnum, [Annual, Monthly, Weekly, Daily, Userdefined,
    Notdefined]);
support::is!(IfcTimeSeriesScheduleTypeEnum: IfcTimeSeriesScheduleTypeEnum);

/// The enumeration `IfcTransformerTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcTransformerTypeEnum {
    Current,
    Frequency,
    Voltage,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTransformerTypeEnum, [Current, Frequency, Voltage, Userdefined,
    Notdefined]);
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
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcTransportElementTypeEnum, [Elevator, Escalator, Movingwalkway,
    Userdefined, Notdefined]);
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

/// The enumeration `IfcUnitaryEquipmentTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcUnitaryEquipmentTypeEnum {
    Airhandler,
    Airconditioningunit,
    Splitsystem,
    Rooftopunit,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcUnitaryEquipmentTypeEnum, [Airhandler, Airconditioningunit, Splitsystem,
    Rooftopunit, Userdefined, Notdefined]);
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

/// The enumeration `IfcWallTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWallTypeEnum {
    Standard,
    Polygonal,
    Shear,
    Elementedwall,
    Plumbingwall,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWallTypeEnum, [Standard, Polygonal, Shear, Elementedwall, Plumbingwall,
    Userdefined, Notdefined]);
support::is!(IfcWallTypeEnum: IfcWallTypeEnum);

/// The enumeration `IfcWasteTerminalTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWasteTerminalTypeEnum {
    Floortrap,
    Floorwaste,
    Gullysump,
    Gullytrap,
    Greaseinterceptor,
    Oilinterceptor,
    Petrolinterceptor,
    Roofdrain,
    Wastedisposalunit,
    Wastetrap,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWasteTerminalTypeEnum, [Floortrap, Floorwaste, Gullysump, Gullytrap,
    Greaseinterceptor, Oilinterceptor, Petrolinterceptor, Roofdrain, Wastedisposalunit, Wastetrap,
    Userdefined, Notdefined]);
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

/// The enumeration `IfcWorkControlTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcWorkControlTypeEnum {
    Actual,
    Baseline,
    Planned,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcWorkControlTypeEnum, [Actual, Baseline, Planned, Userdefined, Notdefined]);
support::is!(IfcWorkControlTypeEnum: IfcWorkControlTypeEnum);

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
    IfcRatioMeasure(IfcRatioMeasure),
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
    IfcMonetaryMeasure(IfcMonetaryMeasure),
}
support::select!(IfcAppliedValueSelect<'m>, [IfcMeasureWithUnit], [IfcRatioMeasure,
    IfcMonetaryMeasure]);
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

/// The select `IfcBooleanOperand`, with the members of the selects in it.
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

/// The select `IfcCharacterStyleSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcCharacterStyleSelect<'m> {
    IfcTextStyleForDefinedFont(IfcTextStyleForDefinedFont<'m>),
}
support::select!(IfcCharacterStyleSelect<'m>, [IfcTextStyleForDefinedFont], []);
support::is!(IfcCharacterStyleSelect<'_>: IfcCharacterStyleSelect<'_>);

/// The select `IfcClassificationNotationSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcClassificationNotationSelect<'m> {
    IfcClassificationNotation(IfcClassificationNotation<'m>),
    IfcClassificationReference(IfcClassificationReference<'m>),
}
support::select!(IfcClassificationNotationSelect<'m>, [IfcClassificationNotation,
    IfcClassificationReference], []);
support::is!(IfcClassificationNotationSelect<'_>: IfcClassificationNotationSelect<'_>);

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

/// The select `IfcConditionCriterionSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcConditionCriterionSelect<'m> {
    IfcLabel(IfcLabel<'m>),
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
}
support::select!(IfcConditionCriterionSelect<'m>, [IfcMeasureWithUnit], [IfcLabel]);
support::is!(IfcConditionCriterionSelect<'_>: IfcConditionCriterionSelect<'_>);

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
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
    IfcCurveStyleFontAndScaling(IfcCurveStyleFontAndScaling<'m>),
}
support::select!(IfcCurveFontOrScaledCurveFontSelect<'m>, [IfcPreDefinedCurveFont,
    IfcCurveStyleFont, IfcCurveStyleFontAndScaling], []);
support::is!(IfcCurveFontOrScaledCurveFontSelect<'_>: IfcCurveFontOrScaledCurveFontSelect<'_>);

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
    IfcPreDefinedCurveFont(IfcPreDefinedCurveFont<'m>),
    IfcCurveStyleFont(IfcCurveStyleFont<'m>),
}
support::select!(IfcCurveStyleFontSelect<'m>, [IfcPreDefinedCurveFont, IfcCurveStyleFont], []);
support::is!(IfcCurveStyleFontSelect<'_>: IfcCurveStyleFontSelect<'_>);

/// The select `IfcDateTimeSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDateTimeSelect<'m> {
    IfcCalendarDate(IfcCalendarDate<'m>),
    IfcLocalTime(IfcLocalTime<'m>),
    IfcDateAndTime(IfcDateAndTime<'m>),
}
support::select!(IfcDateTimeSelect<'m>, [IfcCalendarDate, IfcLocalTime, IfcDateAndTime], []);
support::is!(IfcDateTimeSelect<'_>: IfcDateTimeSelect<'_>);

/// The select `IfcDefinedSymbolSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDefinedSymbolSelect<'m> {
    IfcPreDefinedSymbol(IfcPreDefinedSymbol<'m>),
    IfcExternallyDefinedSymbol(IfcExternallyDefinedSymbol<'m>),
}
support::select!(IfcDefinedSymbolSelect<'m>, [IfcPreDefinedSymbol, IfcExternallyDefinedSymbol], []);
support::is!(IfcDefinedSymbolSelect<'_>: IfcDefinedSymbolSelect<'_>);

/// The select `IfcDerivedMeasureValue`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDerivedMeasureValue<'m> {
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    IfcTimeStamp(IfcTimeStamp),
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    IfcPressureMeasure(IfcPressureMeasure),
    IfcPowerMeasure(IfcPowerMeasure),
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    IfcEnergyMeasure(IfcEnergyMeasure),
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    IfcForceMeasure(IfcForceMeasure),
    IfcInductanceMeasure(IfcInductanceMeasure),
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    IfcTorqueMeasure(IfcTorqueMeasure),
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    IfcPHMeasure(IfcPHMeasure),
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
}
support::select!(IfcDerivedMeasureValue<'m>, [], [IfcVolumetricFlowRateMeasure, IfcTimeStamp,
    IfcThermalTransmittanceMeasure, IfcThermalResistanceMeasure, IfcThermalAdmittanceMeasure,
    IfcPressureMeasure, IfcPowerMeasure, IfcMassFlowRateMeasure, IfcMassDensityMeasure,
    IfcLinearVelocityMeasure, IfcKinematicViscosityMeasure, IfcIntegerCountRateMeasure,
    IfcHeatFluxDensityMeasure, IfcFrequencyMeasure, IfcEnergyMeasure, IfcElectricVoltageMeasure,
    IfcDynamicViscosityMeasure, IfcCompoundPlaneAngleMeasure, IfcAngularVelocityMeasure,
    IfcThermalConductivityMeasure, IfcMolecularWeightMeasure, IfcVaporPermeabilityMeasure,
    IfcMoistureDiffusivityMeasure, IfcIsothermalMoistureCapacityMeasure,
    IfcSpecificHeatCapacityMeasure, IfcMonetaryMeasure, IfcMagneticFluxDensityMeasure,
    IfcMagneticFluxMeasure, IfcLuminousFluxMeasure, IfcForceMeasure, IfcInductanceMeasure,
    IfcIlluminanceMeasure, IfcElectricResistanceMeasure, IfcElectricConductanceMeasure,
    IfcElectricChargeMeasure, IfcDoseEquivalentMeasure, IfcElectricCapacitanceMeasure,
    IfcAbsorbedDoseMeasure, IfcRadioActivityMeasure, IfcRotationalFrequencyMeasure,
    IfcTorqueMeasure, IfcAccelerationMeasure, IfcLinearForceMeasure, IfcLinearStiffnessMeasure,
    IfcModulusOfSubgradeReactionMeasure, IfcModulusOfElasticityMeasure, IfcMomentOfInertiaMeasure,
    IfcPlanarForceMeasure, IfcRotationalStiffnessMeasure, IfcShearModulusMeasure,
    IfcLinearMomentMeasure, IfcLuminousIntensityDistributionMeasure, IfcCurvatureMeasure,
    IfcMassPerLengthMeasure, IfcModulusOfLinearSubgradeReactionMeasure,
    IfcModulusOfRotationalSubgradeReactionMeasure, IfcRotationalMassMeasure,
    IfcSectionalAreaIntegralMeasure, IfcSectionModulusMeasure, IfcTemperatureGradientMeasure,
    IfcThermalExpansionCoefficientMeasure, IfcWarpingConstantMeasure, IfcWarpingMomentMeasure,
    IfcSoundPowerMeasure, IfcSoundPressureMeasure, IfcHeatingValueMeasure, IfcPHMeasure,
    IfcIonConcentrationMeasure]);
support::is!(IfcDerivedMeasureValue<'_>: IfcDerivedMeasureValue<'_>);

/// The select `IfcDocumentSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDocumentSelect<'m> {
    IfcDocumentReference(IfcDocumentReference<'m>),
    IfcDocumentInformation(IfcDocumentInformation<'m>),
}
support::select!(IfcDocumentSelect<'m>, [IfcDocumentReference, IfcDocumentInformation], []);
support::is!(IfcDocumentSelect<'_>: IfcDocumentSelect<'_>);

/// The select `IfcDraughtingCalloutElement`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDraughtingCalloutElement<'m> {
    IfcAnnotationCurveOccurrence(IfcAnnotationCurveOccurrence<'m>),
    IfcAnnotationTextOccurrence(IfcAnnotationTextOccurrence<'m>),
    IfcAnnotationSymbolOccurrence(IfcAnnotationSymbolOccurrence<'m>),
}
support::select!(IfcDraughtingCalloutElement<'m>, [IfcAnnotationCurveOccurrence,
    IfcAnnotationTextOccurrence, IfcAnnotationSymbolOccurrence], []);
support::is!(IfcDraughtingCalloutElement<'_>: IfcDraughtingCalloutElement<'_>);

/// The select `IfcFillAreaStyleTileShapeSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcFillAreaStyleTileShapeSelect<'m> {
    IfcFillAreaStyleTileSymbolWithStyle(IfcFillAreaStyleTileSymbolWithStyle<'m>),
}
support::select!(IfcFillAreaStyleTileShapeSelect<'m>, [IfcFillAreaStyleTileSymbolWithStyle], []);
support::is!(IfcFillAreaStyleTileShapeSelect<'_>: IfcFillAreaStyleTileShapeSelect<'_>);

/// The select `IfcFillStyleSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcFillStyleSelect<'m> {
    IfcFillAreaStyleHatching(IfcFillAreaStyleHatching<'m>),
    IfcFillAreaStyleTiles(IfcFillAreaStyleTiles<'m>),
    IfcColourSpecification(IfcColourSpecification<'m>),
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
    IfcExternallyDefinedHatchStyle(IfcExternallyDefinedHatchStyle<'m>),
}
support::select!(IfcFillStyleSelect<'m>, [IfcFillAreaStyleHatching, IfcFillAreaStyleTiles,
    IfcColourSpecification, IfcPreDefinedColour, IfcExternallyDefinedHatchStyle], []);
support::is!(IfcFillStyleSelect<'_>: IfcFillStyleSelect<'_>);

/// The select `IfcGeometricSetSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcGeometricSetSelect<'m> {
    IfcPoint(IfcPoint<'m>),
    IfcCurve(IfcCurve<'m>),
    IfcSurface(IfcSurface<'m>),
}
support::select!(IfcGeometricSetSelect<'m>, [IfcPoint, IfcCurve, IfcSurface], []);
support::is!(IfcGeometricSetSelect<'_>: IfcGeometricSetSelect<'_>);

/// The select `IfcHatchLineDistanceSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcHatchLineDistanceSelect<'m> {
    IfcOneDirectionRepeatFactor(IfcOneDirectionRepeatFactor<'m>),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
}
support::select!(IfcHatchLineDistanceSelect<'m>, [IfcOneDirectionRepeatFactor],
    [IfcPositiveLengthMeasure]);
support::is!(IfcHatchLineDistanceSelect<'_>: IfcHatchLineDistanceSelect<'_>);

/// The select `IfcLayeredItem`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLayeredItem<'m> {
    IfcRepresentationItem(IfcRepresentationItem<'m>),
    IfcRepresentation(IfcRepresentation<'m>),
}
support::select!(IfcLayeredItem<'m>, [IfcRepresentationItem, IfcRepresentation], []);
support::is!(IfcLayeredItem<'_>: IfcLayeredItem<'_>);

/// The select `IfcLibrarySelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcLibrarySelect<'m> {
    IfcLibraryReference(IfcLibraryReference<'m>),
    IfcLibraryInformation(IfcLibraryInformation<'m>),
}
support::select!(IfcLibrarySelect<'m>, [IfcLibraryReference, IfcLibraryInformation], []);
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
    IfcMaterial(IfcMaterial<'m>),
    IfcMaterialList(IfcMaterialList<'m>),
    IfcMaterialLayerSetUsage(IfcMaterialLayerSetUsage<'m>),
    IfcMaterialLayerSet(IfcMaterialLayerSet<'m>),
    IfcMaterialLayer(IfcMaterialLayer<'m>),
}
support::select!(IfcMaterialSelect<'m>, [IfcMaterial, IfcMaterialList, IfcMaterialLayerSetUsage,
    IfcMaterialLayerSet, IfcMaterialLayer], []);
support::is!(IfcMaterialSelect<'_>: IfcMaterialSelect<'_>);

/// The select `IfcMeasureValue`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcMeasureValue<'m> {
    IfcVolumeMeasure(IfcVolumeMeasure),
    IfcTimeMeasure(IfcTimeMeasure),
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    IfcRatioMeasure(IfcRatioMeasure),
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    IfcParameterValue(IfcParameterValue),
    IfcNumericMeasure(IfcNumericMeasure),
    IfcMassMeasure(IfcMassMeasure),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcCountMeasure(IfcCountMeasure),
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    IfcAreaMeasure(IfcAreaMeasure),
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcComplexNumber(IfcComplexNumber<'m>),
}
support::select!(IfcMeasureValue<'m>, [], [IfcVolumeMeasure, IfcTimeMeasure,
    IfcThermodynamicTemperatureMeasure, IfcSolidAngleMeasure, IfcPositiveRatioMeasure,
    IfcRatioMeasure, IfcPositivePlaneAngleMeasure, IfcPlaneAngleMeasure, IfcParameterValue,
    IfcNumericMeasure, IfcMassMeasure, IfcPositiveLengthMeasure, IfcLengthMeasure,
    IfcElectricCurrentMeasure, IfcDescriptiveMeasure, IfcCountMeasure, IfcContextDependentMeasure,
    IfcAreaMeasure, IfcAmountOfSubstanceMeasure, IfcLuminousIntensityMeasure,
    IfcNormalisedRatioMeasure, IfcComplexNumber]);
support::is!(IfcMeasureValue<'_>: IfcMeasureValue<'_>);

/// The select `IfcMetricValueSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcMetricValueSelect<'m> {
    IfcCalendarDate(IfcCalendarDate<'m>),
    IfcLocalTime(IfcLocalTime<'m>),
    IfcDateAndTime(IfcDateAndTime<'m>),
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
    IfcTable(IfcTable<'m>),
    IfcText(IfcText<'m>),
    IfcTimeSeries(IfcTimeSeries<'m>),
    IfcCostValue(IfcCostValue<'m>),
}
support::select!(IfcMetricValueSelect<'m>, [IfcCalendarDate, IfcLocalTime, IfcDateAndTime,
    IfcMeasureWithUnit, IfcTable, IfcTimeSeries, IfcCostValue], [IfcText]);
support::is!(IfcMetricValueSelect<'_>: IfcMetricValueSelect<'_>);

/// The select `IfcObjectReferenceSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcObjectReferenceSelect<'m> {
    IfcMaterial(IfcMaterial<'m>),
    IfcPerson(IfcPerson<'m>),
    IfcDateAndTime(IfcDateAndTime<'m>),
    IfcMaterialList(IfcMaterialList<'m>),
    IfcOrganization(IfcOrganization<'m>),
    IfcCalendarDate(IfcCalendarDate<'m>),
    IfcLocalTime(IfcLocalTime<'m>),
    IfcPersonAndOrganization(IfcPersonAndOrganization<'m>),
    IfcMaterialLayer(IfcMaterialLayer<'m>),
    IfcExternalReference(IfcExternalReference<'m>),
    IfcTimeSeries(IfcTimeSeries<'m>),
    IfcAddress(IfcAddress<'m>),
    IfcAppliedValue(IfcAppliedValue<'m>),
}
support::select!(IfcObjectReferenceSelect<'m>, [IfcMaterial, IfcPerson, IfcDateAndTime,
    IfcMaterialList, IfcOrganization, IfcCalendarDate, IfcLocalTime, IfcPersonAndOrganization,
    IfcMaterialLayer, IfcExternalReference, IfcTimeSeries, IfcAddress, IfcAppliedValue], []);
support::is!(IfcObjectReferenceSelect<'_>: IfcObjectReferenceSelect<'_>);

/// The select `IfcOrientationSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcOrientationSelect<'m> {
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    IfcDirection(IfcDirection<'m>),
}
support::select!(IfcOrientationSelect<'m>, [IfcDirection], [IfcPlaneAngleMeasure]);
support::is!(IfcOrientationSelect<'_>: IfcOrientationSelect<'_>);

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
    IfcInteger(IfcInteger),
    IfcReal(IfcReal),
    IfcBoolean(IfcBoolean),
    IfcIdentifier(IfcIdentifier<'m>),
    IfcText(IfcText<'m>),
    IfcLabel(IfcLabel<'m>),
    IfcLogical(IfcLogical),
}
support::select!(IfcSimpleValue<'m>, [], [IfcInteger, IfcReal, IfcBoolean, IfcIdentifier, IfcText,
    IfcLabel, IfcLogical]);
support::is!(IfcSimpleValue<'_>: IfcSimpleValue<'_>);

/// The select `IfcSizeSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSizeSelect<'m> {
    IfcRatioMeasure(IfcRatioMeasure),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
}
support::select!(IfcSizeSelect<'m>, [], [IfcRatioMeasure, IfcLengthMeasure, IfcDescriptiveMeasure,
    IfcPositiveLengthMeasure, IfcNormalisedRatioMeasure, IfcPositiveRatioMeasure]);
support::is!(IfcSizeSelect<'_>: IfcSizeSelect<'_>);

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
    IfcStructuralItem(IfcStructuralItem<'m>),
    IfcElement(IfcElement<'m>),
}
support::select!(IfcStructuralActivityAssignmentSelect<'m>, [IfcStructuralItem, IfcElement], []);
support::is!(IfcStructuralActivityAssignmentSelect<'_>: IfcStructuralActivityAssignmentSelect<'_>);

/// The select `IfcSurfaceOrFaceSurface`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSurfaceOrFaceSurface<'m> {
    IfcSurface(IfcSurface<'m>),
    IfcFaceSurface(IfcFaceSurface<'m>),
    IfcFaceBasedSurfaceModel(IfcFaceBasedSurfaceModel<'m>),
}
support::select!(IfcSurfaceOrFaceSurface<'m>, [IfcSurface, IfcFaceSurface,
    IfcFaceBasedSurfaceModel], []);
support::is!(IfcSurfaceOrFaceSurface<'_>: IfcSurfaceOrFaceSurface<'_>);

/// The select `IfcSurfaceStyleElementSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSurfaceStyleElementSelect<'m> {
    IfcSurfaceStyleShading(IfcSurfaceStyleShading<'m>),
    IfcSurfaceStyleLighting(IfcSurfaceStyleLighting<'m>),
    IfcSurfaceStyleWithTextures(IfcSurfaceStyleWithTextures<'m>),
    IfcExternallyDefinedSurfaceStyle(IfcExternallyDefinedSurfaceStyle<'m>),
    IfcSurfaceStyleRefraction(IfcSurfaceStyleRefraction<'m>),
}
support::select!(IfcSurfaceStyleElementSelect<'m>, [IfcSurfaceStyleShading,
    IfcSurfaceStyleLighting, IfcSurfaceStyleWithTextures, IfcExternallyDefinedSurfaceStyle,
    IfcSurfaceStyleRefraction], []);
support::is!(IfcSurfaceStyleElementSelect<'_>: IfcSurfaceStyleElementSelect<'_>);

/// The select `IfcSymbolStyleSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcSymbolStyleSelect<'m> {
    IfcColourSpecification(IfcColourSpecification<'m>),
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
}
support::select!(IfcSymbolStyleSelect<'m>, [IfcColourSpecification, IfcPreDefinedColour], []);
support::is!(IfcSymbolStyleSelect<'_>: IfcSymbolStyleSelect<'_>);

/// The select `IfcTextFontSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTextFontSelect<'m> {
    IfcPreDefinedTextFont(IfcPreDefinedTextFont<'m>),
    IfcExternallyDefinedTextFont(IfcExternallyDefinedTextFont<'m>),
}
support::select!(IfcTextFontSelect<'m>, [IfcPreDefinedTextFont, IfcExternallyDefinedTextFont], []);
support::is!(IfcTextFontSelect<'_>: IfcTextFontSelect<'_>);

/// The select `IfcTextStyleSelect`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcTextStyleSelect<'m> {
    IfcTextStyleWithBoxCharacteristics(IfcTextStyleWithBoxCharacteristics<'m>),
    IfcTextStyleTextModel(IfcTextStyleTextModel<'m>),
}
support::select!(IfcTextStyleSelect<'m>, [IfcTextStyleWithBoxCharacteristics,
    IfcTextStyleTextModel], []);
support::is!(IfcTextStyleSelect<'_>: IfcTextStyleSelect<'_>);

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
    IfcNamedUnit(IfcNamedUnit<'m>),
    IfcMonetaryUnit(IfcMonetaryUnit<'m>),
}
support::select!(IfcUnit<'m>, [IfcDerivedUnit, IfcNamedUnit, IfcMonetaryUnit], []);
support::is!(IfcUnit<'_>: IfcUnit<'_>);

/// The select `IfcValue`, with the members of the selects in it.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcValue<'m> {
    IfcVolumeMeasure(IfcVolumeMeasure),
    IfcTimeMeasure(IfcTimeMeasure),
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    IfcRatioMeasure(IfcRatioMeasure),
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    IfcParameterValue(IfcParameterValue),
    IfcNumericMeasure(IfcNumericMeasure),
    IfcMassMeasure(IfcMassMeasure),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcLengthMeasure(IfcLengthMeasure),
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    IfcCountMeasure(IfcCountMeasure),
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    IfcAreaMeasure(IfcAreaMeasure),
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    IfcComplexNumber(IfcComplexNumber<'m>),
    IfcInteger(IfcInteger),
    IfcReal(IfcReal),
    IfcBoolean(IfcBoolean),
    IfcIdentifier(IfcIdentifier<'m>),
    IfcText(IfcText<'m>),
    IfcLabel(IfcLabel<'m>),
    IfcLogical(IfcLogical),
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    IfcTimeStamp(IfcTimeStamp),
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    IfcPressureMeasure(IfcPressureMeasure),
    IfcPowerMeasure(IfcPowerMeasure),
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    IfcEnergyMeasure(IfcEnergyMeasure),
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    IfcForceMeasure(IfcForceMeasure),
    IfcInductanceMeasure(IfcInductanceMeasure),
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    IfcTorqueMeasure(IfcTorqueMeasure),
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    IfcPHMeasure(IfcPHMeasure),
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
}
support::select!(IfcValue<'m>, [], [IfcVolumeMeasure, IfcTimeMeasure,
    IfcThermodynamicTemperatureMeasure, IfcSolidAngleMeasure, IfcPositiveRatioMeasure,
    IfcRatioMeasure, IfcPositivePlaneAngleMeasure, IfcPlaneAngleMeasure, IfcParameterValue,
    IfcNumericMeasure, IfcMassMeasure, IfcPositiveLengthMeasure, IfcLengthMeasure,
    IfcElectricCurrentMeasure, IfcDescriptiveMeasure, IfcCountMeasure, IfcContextDependentMeasure,
    IfcAreaMeasure, IfcAmountOfSubstanceMeasure, IfcLuminousIntensityMeasure,
    IfcNormalisedRatioMeasure, IfcComplexNumber, IfcInteger, IfcReal, IfcBoolean, IfcIdentifier,
    IfcText, IfcLabel, IfcLogical, IfcVolumetricFlowRateMeasure, IfcTimeStamp,
    IfcThermalTransmittanceMeasure, IfcThermalResistanceMeasure, IfcThermalAdmittanceMeasure,
    IfcPressureMeasure, IfcPowerMeasure, IfcMassFlowRateMeasure, IfcMassDensityMeasure,
    IfcLinearVelocityMeasure, IfcKinematicViscosityMeasure, IfcIntegerCountRateMeasure,
    IfcHeatFluxDensityMeasure, IfcFrequencyMeasure, IfcEnergyMeasure, IfcElectricVoltageMeasure,
    IfcDynamicViscosityMeasure, IfcCompoundPlaneAngleMeasure, IfcAngularVelocityMeasure,
    IfcThermalConductivityMeasure, IfcMolecularWeightMeasure, IfcVaporPermeabilityMeasure,
    IfcMoistureDiffusivityMeasure, IfcIsothermalMoistureCapacityMeasure,
    IfcSpecificHeatCapacityMeasure, IfcMonetaryMeasure, IfcMagneticFluxDensityMeasure,
    IfcMagneticFluxMeasure, IfcLuminousFluxMeasure, IfcForceMeasure, IfcInductanceMeasure,
    IfcIlluminanceMeasure, IfcElectricResistanceMeasure, IfcElectricConductanceMeasure,
    IfcElectricChargeMeasure, IfcDoseEquivalentMeasure, IfcElectricCapacitanceMeasure,
    IfcAbsorbedDoseMeasure, IfcRadioActivityMeasure, IfcRotationalFrequencyMeasure,
    IfcTorqueMeasure, IfcAccelerationMeasure, IfcLinearForceMeasure, IfcLinearStiffnessMeasure,
    IfcModulusOfSubgradeReactionMeasure, IfcModulusOfElasticityMeasure, IfcMomentOfInertiaMeasure,
    IfcPlanarForceMeasure, IfcRotationalStiffnessMeasure, IfcShearModulusMeasure,
    IfcLinearMomentMeasure, IfcLuminousIntensityDistributionMeasure, IfcCurvatureMeasure,
    IfcMassPerLengthMeasure, IfcModulusOfLinearSubgradeReactionMeasure,
    IfcModulusOfRotationalSubgradeReactionMeasure, IfcRotationalMassMeasure,
    IfcSectionalAreaIntegralMeasure, IfcSectionModulusMeasure, IfcTemperatureGradientMeasure,
    IfcThermalExpansionCoefficientMeasure, IfcWarpingConstantMeasure, IfcWarpingMomentMeasure,
    IfcSoundPowerMeasure, IfcSoundPressureMeasure, IfcHeatingValueMeasure, IfcPHMeasure,
    IfcIonConcentrationMeasure]);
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
