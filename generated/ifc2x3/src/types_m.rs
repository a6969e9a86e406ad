// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter M.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcMagneticFluxDensityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmagneticfluxdensitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMagneticFluxDensityMeasure(pub f64);
support::defined!(IfcMagneticFluxDensityMeasure = f64, f64);
support::plain!(IfcMagneticFluxDensityMeasure: f64);
support::measure!(IfcMagneticFluxDensityMeasure: f64);
support::is!(IfcMagneticFluxDensityMeasure: IfcMagneticFluxDensityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcMagneticFluxMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmagneticfluxmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMagneticFluxMeasure(pub f64);
support::defined!(IfcMagneticFluxMeasure = f64, f64);
support::plain!(IfcMagneticFluxMeasure: f64);
support::measure!(IfcMagneticFluxMeasure: f64);
support::is!(IfcMagneticFluxMeasure: IfcMagneticFluxMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// How heavy each unit of volume is, typically in kilograms per cubic metre.
///
/// The defined type `IfcMassDensityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmassdensitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassDensityMeasure(pub f64);
support::defined!(IfcMassDensityMeasure = f64, f64);
support::plain!(IfcMassDensityMeasure: f64);
support::measure!(IfcMassDensityMeasure: f64);
support::is!(IfcMassDensityMeasure: IfcMassDensityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcMassFlowRateMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmassflowratemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassFlowRateMeasure(pub f64);
support::defined!(IfcMassFlowRateMeasure = f64, f64);
support::plain!(IfcMassFlowRateMeasure: f64);
support::measure!(IfcMassFlowRateMeasure: f64);
support::is!(IfcMassFlowRateMeasure: IfcMassFlowRateMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// How heavy something is, in the project's mass unit.
///
/// The defined type `IfcMassMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmassmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassMeasure(pub f64);
support::defined!(IfcMassMeasure = f64, f64);
support::plain!(IfcMassMeasure: f64);
support::measure!(IfcMassMeasure: f64);
support::is!(IfcMassMeasure: IfcMassMeasure, IfcMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcMassPerLengthMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmassperlengthmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassPerLengthMeasure(pub f64);
support::defined!(IfcMassPerLengthMeasure = f64, f64);
support::plain!(IfcMassPerLengthMeasure: f64);
support::measure!(IfcMassPerLengthMeasure: f64);
support::is!(IfcMassPerLengthMeasure: IfcMassPerLengthMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcMinuteInHour = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifcminuteinhour.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcMinuteInHour(pub i64);
support::defined!(IfcMinuteInHour = i64, i64);
support::plain!(IfcMinuteInHour: i64);
support::measure!(IfcMinuteInHour: i64);
support::is!(IfcMinuteInHour: IfcMinuteInHour);

impl IfcMinuteInHour {
    /// A minute is from 0 to 59.
    ///
    /// Checks the rule `IfcMinuteInHour.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_minute_in_hour_wr1)
    }
}

/// A minute is from 0 to 59.
pub(super) fn ifc_minute_in_hour_wr1(this: &Maybe<i64>) -> Logical {
    this.between(0, 59)
}

/// The defined type `IfcModulusOfElasticityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmodulusofelasticitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfElasticityMeasure(pub f64);
support::defined!(IfcModulusOfElasticityMeasure = f64, f64);
support::plain!(IfcModulusOfElasticityMeasure: f64);
support::measure!(IfcModulusOfElasticityMeasure: f64);
support::is!(IfcModulusOfElasticityMeasure: IfcModulusOfElasticityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcModulusOfLinearSubgradeReactionMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmodulusoflinearsubgradereactionmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfLinearSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfLinearSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfLinearSubgradeReactionMeasure: f64);
support::measure!(IfcModulusOfLinearSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfLinearSubgradeReactionMeasure: IfcModulusOfLinearSubgradeReactionMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcModulusOfRotationalSubgradeReactionMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmodulusofrotationalsubgradereactionmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfRotationalSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfRotationalSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfRotationalSubgradeReactionMeasure: f64);
support::measure!(IfcModulusOfRotationalSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfRotationalSubgradeReactionMeasure: IfcModulusOfRotationalSubgradeReactionMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcModulusOfSubgradeReactionMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmodulusofsubgradereactionmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfSubgradeReactionMeasure: f64);
support::measure!(IfcModulusOfSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfSubgradeReactionMeasure: IfcModulusOfSubgradeReactionMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcMoistureDiffusivityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmoisturediffusivitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMoistureDiffusivityMeasure(pub f64);
support::defined!(IfcMoistureDiffusivityMeasure = f64, f64);
support::plain!(IfcMoistureDiffusivityMeasure: f64);
support::measure!(IfcMoistureDiffusivityMeasure: f64);
support::is!(IfcMoistureDiffusivityMeasure: IfcMoistureDiffusivityMeasure,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcMolecularWeightMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmolecularweightmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMolecularWeightMeasure(pub f64);
support::defined!(IfcMolecularWeightMeasure = f64, f64);
support::plain!(IfcMolecularWeightMeasure: f64);
support::measure!(IfcMolecularWeightMeasure: f64);
support::is!(IfcMolecularWeightMeasure: IfcMolecularWeightMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcMomentOfInertiaMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmomentofinertiameasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMomentOfInertiaMeasure(pub f64);
support::defined!(IfcMomentOfInertiaMeasure = f64, f64);
support::plain!(IfcMomentOfInertiaMeasure: f64);
support::measure!(IfcMomentOfInertiaMeasure: f64);
support::is!(IfcMomentOfInertiaMeasure: IfcMomentOfInertiaMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// A sum of money in the project's currency.
///
/// The defined type `IfcMonetaryMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmonetarymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMonetaryMeasure(pub f64);
support::defined!(IfcMonetaryMeasure = f64, f64);
support::plain!(IfcMonetaryMeasure: f64);
support::measure!(IfcMonetaryMeasure: f64);
support::is!(IfcMonetaryMeasure: IfcMonetaryMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcMonthInYearNumber = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifcmonthinyearnumber.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcMonthInYearNumber(pub i64);
support::defined!(IfcMonthInYearNumber = i64, i64);
support::plain!(IfcMonthInYearNumber: i64);
support::measure!(IfcMonthInYearNumber: i64);
support::is!(IfcMonthInYearNumber: IfcMonthInYearNumber);

impl IfcMonthInYearNumber {
    /// A month is from 1 to 12.
    ///
    /// Checks the rule `IfcMonthInYearNumber.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_month_in_year_number_wr1)
    }
}

/// A month is from 1 to 12.
pub(super) fn ifc_month_in_year_number_wr1(this: &Maybe<i64>) -> Logical {
    this.between(1, 12)
}

/// The enumeration `IfcMemberTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcmembertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMemberTypeEnum {
    #[doc(alias = "BRACE")]
    Brace,
    #[doc(alias = "CHORD")]
    Chord,
    #[doc(alias = "COLLAR")]
    Collar,
    #[doc(alias = "MEMBER")]
    Member,
    #[doc(alias = "MULLION")]
    Mullion,
    #[doc(alias = "PLATE")]
    Plate,
    #[doc(alias = "POST")]
    Post,
    #[doc(alias = "PURLIN")]
    Purlin,
    #[doc(alias = "RAFTER")]
    Rafter,
    #[doc(alias = "STRINGER")]
    Stringer,
    #[doc(alias = "STRUT")]
    Strut,
    #[doc(alias = "STUD")]
    Stud,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcMemberTypeEnum, [Brace, Chord, Collar, Member, Mullion, Plate, Post,
    Purlin, Rafter, Stringer, Strut, Stud, Userdefined, Notdefined]);
support::is!(IfcMemberTypeEnum: IfcMemberTypeEnum);

/// The enumeration `IfcMotorConnectionTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcmotorconnectiontypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMotorConnectionTypeEnum {
    #[doc(alias = "BELTDRIVE")]
    Beltdrive,
    #[doc(alias = "COUPLING")]
    Coupling,
    #[doc(alias = "DIRECTDRIVE")]
    Directdrive,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcMotorConnectionTypeEnum, [Beltdrive, Coupling, Directdrive, Userdefined,
    Notdefined]);
support::is!(IfcMotorConnectionTypeEnum: IfcMotorConnectionTypeEnum);

/// Anything that can say what an element is made of, from one material to a positioned stack of
/// layers.
///
/// The select `IfcMaterialSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialresource/lexical/ifcmaterialselect.htm).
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

/// A property value of a basic kind, such as a length, area, angle or count.
///
/// The select `IfcMeasureValue`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcmeasurevalue.htm).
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
support::is!(IfcMeasureValue<'_>: IfcMeasureValue<'_>, IfcValue<'_>);

/// The select `IfcMetricValueSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstraintresource/lexical/ifcmetricvalueselect.htm).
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
