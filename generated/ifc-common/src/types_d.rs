// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// A calendar day as an ISO 8601 string, such as 2024-03-31.
///
/// The defined type `IfcDate = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDate.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDate<'m>(pub &'m str);
support::defined!(IfcDate<'m> = &'m str, String);
support::plain!(IfcDate<'_>: &str);
support::is!(IfcDate<'_>: IfcDate<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>, IfcDateOrIfcDateTimeSelect<'_>, IfcDateOrIfcCalendarDate<'_>);

/// A day and clock time as an ISO 8601 string, such as 2024-03-31T14:30:00.
///
/// The defined type `IfcDateTime = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDateTime.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDateTime<'m>(pub &'m str);
support::defined!(IfcDateTime<'m> = &'m str, String);
support::plain!(IfcDateTime<'_>: &str);
support::is!(IfcDateTime<'_>: IfcDateTime<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>, IfcDateTimeOrIfcDateTimeSelect<'_>,
    IfcDateTimeOrIfcDateAndTime<'_>, IfcDateTimeOrIfcCalendarDate<'_>);

/// The defined type `IfcDayInMonthNumber = INTEGER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDayInMonthNumber.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDayInMonthNumber(pub i64);
support::defined!(IfcDayInMonthNumber = i64, i64);
support::plain!(IfcDayInMonthNumber: i64);
support::measure!(IfcDayInMonthNumber: i64);
support::is!(IfcDayInMonthNumber: IfcDayInMonthNumber);

/// The defined type `IfcDayInWeekNumber = INTEGER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDayInWeekNumber.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDayInWeekNumber(pub i64);
support::defined!(IfcDayInWeekNumber = i64, i64);
support::plain!(IfcDayInWeekNumber: i64);
support::measure!(IfcDayInWeekNumber: i64);
support::is!(IfcDayInWeekNumber: IfcDayInWeekNumber);

/// The defined type `IfcDescriptiveMeasure = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDescriptiveMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDescriptiveMeasure<'m>(pub &'m str);
support::defined!(IfcDescriptiveMeasure<'m> = &'m str, String);
support::plain!(IfcDescriptiveMeasure<'_>: &str);
support::is!(IfcDescriptiveMeasure<'_>: IfcDescriptiveMeasure<'_>, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcValue<'_>);

/// How many coordinates a point has, from 1 to 3.
///
/// The defined type `IfcDimensionCount = INTEGER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDimensionCount.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDimensionCount(pub i64);
support::defined!(IfcDimensionCount = i64, i64);
support::plain!(IfcDimensionCount: i64);
support::measure!(IfcDimensionCount: i64);
support::is!(IfcDimensionCount: IfcDimensionCount);

/// The defined type `IfcDoseEquivalentMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoseEquivalentMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcDoseEquivalentMeasure(pub f64);
support::defined!(IfcDoseEquivalentMeasure = f64, f64);
support::plain!(IfcDoseEquivalentMeasure: f64);
support::measure!(IfcDoseEquivalentMeasure: f64);
support::is!(IfcDoseEquivalentMeasure: IfcDoseEquivalentMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A length of time as an ISO 8601 string, such as P2DT4H.
///
/// The defined type `IfcDuration = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDuration.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDuration<'m>(pub &'m str);
support::defined!(IfcDuration<'m> = &'m str, String);
support::plain!(IfcDuration<'_>: &str);
support::is!(IfcDuration<'_>: IfcDuration<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcTimeOrRatioSelect<'_>, IfcValue<'_>);

/// The defined type `IfcDynamicViscosityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDynamicViscosityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcDynamicViscosityMeasure(pub f64);
support::defined!(IfcDynamicViscosityMeasure = f64, f64);
support::plain!(IfcDynamicViscosityMeasure: f64);
support::measure!(IfcDynamicViscosityMeasure: f64);
support::is!(IfcDynamicViscosityMeasure: IfcDynamicViscosityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcDamperTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDamperTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDamperTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BACKDRAFTDAMPER")]
    Backdraftdamper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BALANCINGDAMPER")]
    Balancingdamper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BLASTDAMPER")]
    Blastdamper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONTROLDAMPER")]
    Controldamper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIREDAMPER")]
    Firedamper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIRESMOKEDAMPER")]
    Firesmokedamper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FUMEHOODEXHAUST")]
    Fumehoodexhaust,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GRAVITYDAMPER")]
    Gravitydamper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GRAVITYRELIEFDAMPER")]
    Gravityreliefdamper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RELIEFDAMPER")]
    Reliefdamper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SMOKEDAMPER")]
    Smokedamper,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDamperTypeEnum, [Backdraftdamper, Balancingdamper, Blastdamper,
    Controldamper, Firedamper, Firesmokedamper, Fumehoodexhaust, Gravitydamper,
    Gravityreliefdamper, Reliefdamper, Smokedamper, Userdefined, Notdefined]);
support::is!(IfcDamperTypeEnum: IfcDamperTypeEnum);

/// The enumeration `IfcDataOriginEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDataOriginEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDataOriginEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MEASURED")]
    Measured,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PREDICTED")]
    Predicted,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SIMULATED")]
    Simulated,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDataOriginEnum, [Measured, Predicted, Simulated, Userdefined, Notdefined]);
support::is!(IfcDataOriginEnum: IfcDataOriginEnum);

/// The enumeration `IfcDerivedUnitEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDerivedUnitEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDerivedUnitEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ACCELERATIONUNIT")]
    Accelerationunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ANGULARVELOCITYUNIT")]
    Angularvelocityunit,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AREADENSITYUNIT")]
    Areadensityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPOUNDPLANEANGLEUNIT")]
    Compoundplaneangleunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CURVATUREUNIT")]
    Curvatureunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DYNAMICVISCOSITYUNIT")]
    Dynamicviscosityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HEATFLUXDENSITYUNIT")]
    Heatfluxdensityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HEATINGVALUEUNIT")]
    Heatingvalueunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INTEGERCOUNTRATEUNIT")]
    Integercountrateunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "IONCONCENTRATIONUNIT")]
    Ionconcentrationunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ISOTHERMALMOISTURECAPACITYUNIT")]
    Isothermalmoisturecapacityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "KINEMATICVISCOSITYUNIT")]
    Kinematicviscosityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LINEARFORCEUNIT")]
    Linearforceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LINEARMOMENTUNIT")]
    Linearmomentunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LINEARSTIFFNESSUNIT")]
    Linearstiffnessunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LINEARVELOCITYUNIT")]
    Linearvelocityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LUMINOUSINTENSITYDISTRIBUTIONUNIT")]
    Luminousintensitydistributionunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MASSDENSITYUNIT")]
    Massdensityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MASSFLOWRATEUNIT")]
    Massflowrateunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MASSPERLENGTHUNIT")]
    Massperlengthunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MODULUSOFELASTICITYUNIT")]
    Modulusofelasticityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MODULUSOFLINEARSUBGRADEREACTIONUNIT")]
    Modulusoflinearsubgradereactionunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT")]
    Modulusofrotationalsubgradereactionunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MODULUSOFSUBGRADEREACTIONUNIT")]
    Modulusofsubgradereactionunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOISTUREDIFFUSIVITYUNIT")]
    Moisturediffusivityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOLECULARWEIGHTUNIT")]
    Molecularweightunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MOMENTOFINERTIAUNIT")]
    Momentofinertiaunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PHUNIT")]
    Phunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLANARFORCEUNIT")]
    Planarforceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROTATIONALFREQUENCYUNIT")]
    Rotationalfrequencyunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROTATIONALMASSUNIT")]
    Rotationalmassunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROTATIONALSTIFFNESSUNIT")]
    Rotationalstiffnessunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SECTIONAREAINTEGRALUNIT")]
    Sectionareaintegralunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SECTIONMODULUSUNIT")]
    Sectionmodulusunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHEARMODULUSUNIT")]
    Shearmodulusunit,
    /// Versions: `IFC2X3` (as `SOUNDPOWERUNIT`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOUNDPOWERLEVELUNIT")]
    Soundpowerlevelunit,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOUNDPOWERUNIT")]
    Soundpowerunit,
    /// Versions: `IFC2X3` (as `SOUNDPRESSUREUNIT`), `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOUNDPRESSURELEVELUNIT")]
    Soundpressurelevelunit,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOUNDPRESSUREUNIT")]
    Soundpressureunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPECIFICHEATCAPACITYUNIT")]
    Specificheatcapacityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TEMPERATUREGRADIENTUNIT")]
    Temperaturegradientunit,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TEMPERATURERATEOFCHANGEUNIT")]
    Temperaturerateofchangeunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMALADMITTANCEUNIT")]
    Thermaladmittanceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMALCONDUCTANCEUNIT")]
    Thermalconductanceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMALEXPANSIONCOEFFICIENTUNIT")]
    Thermalexpansioncoefficientunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMALRESISTANCEUNIT")]
    Thermalresistanceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMALTRANSMITTANCEUNIT")]
    Thermaltransmittanceunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TORQUEUNIT")]
    Torqueunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VAPORPERMEABILITYUNIT")]
    Vaporpermeabilityunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VOLUMETRICFLOWRATEUNIT")]
    Volumetricflowrateunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WARPINGCONSTANTUNIT")]
    Warpingconstantunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WARPINGMOMENTUNIT")]
    Warpingmomentunit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
}
support::enumeration!(IfcDerivedUnitEnum, [Accelerationunit, Angularvelocityunit, Areadensityunit,
    Compoundplaneangleunit, Curvatureunit, Dynamicviscosityunit, Heatfluxdensityunit,
    Heatingvalueunit, Integercountrateunit, Ionconcentrationunit, Isothermalmoisturecapacityunit,
    Kinematicviscosityunit, Linearforceunit, Linearmomentunit, Linearstiffnessunit,
    Linearvelocityunit, Luminousintensitydistributionunit, Massdensityunit, Massflowrateunit,
    Massperlengthunit, Modulusofelasticityunit, Modulusoflinearsubgradereactionunit,
    Modulusofrotationalsubgradereactionunit, Modulusofsubgradereactionunit,
    Moisturediffusivityunit, Molecularweightunit, Momentofinertiaunit, Phunit, Planarforceunit,
    Rotationalfrequencyunit, Rotationalmassunit, Rotationalstiffnessunit, Sectionareaintegralunit,
    Sectionmodulusunit, Shearmodulusunit, Soundpowerlevelunit, Soundpowerunit,
    Soundpressurelevelunit, Soundpressureunit, Specificheatcapacityunit, Temperaturegradientunit,
    Temperaturerateofchangeunit, Thermaladmittanceunit, Thermalconductanceunit,
    Thermalexpansioncoefficientunit, Thermalresistanceunit, Thermaltransmittanceunit, Torqueunit,
    Vaporpermeabilityunit, Volumetricflowrateunit, Warpingconstantunit, Warpingmomentunit,
    Userdefined]);
support::is!(IfcDerivedUnitEnum: IfcDerivedUnitEnum);

/// The enumeration `IfcDirectionSenseEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDirectionSenseEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDirectionSenseEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NEGATIVE")]
    Negative,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POSITIVE")]
    Positive,
}
support::enumeration!(IfcDirectionSenseEnum, [Negative, Positive]);
support::is!(IfcDirectionSenseEnum: IfcDirectionSenseEnum);

/// The enumeration `IfcDiscreteAccessoryTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDiscreteAccessoryTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDiscreteAccessoryTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ANCHORPLATE")]
    Anchorplate,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BIRDPROTECTION")]
    Birdprotection,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BRACKET")]
    Bracket,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CABLEARRANGER")]
    Cablearranger,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ELASTIC_CUSHION")]
    ElasticCushion,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "EXPANSION_JOINT_DEVICE")]
    ExpansionJointDevice,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FILLER")]
    Filler,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FLASHING")]
    Flashing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "INSULATOR")]
    Insulator,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LOCK")]
    Lock,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PANEL_STRENGTHENING")]
    PanelStrengthening,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "POINTMACHINEMOUNTINGDEVICE")]
    Pointmachinemountingdevice,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "POINT_MACHINE_LOCKING_DEVICE")]
    PointMachineLockingDevice,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAILBRACE")]
    Railbrace,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAILPAD")]
    Railpad,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAIL_LUBRICATION")]
    RailLubrication,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAIL_MECHANICAL_EQUIPMENT")]
    RailMechanicalEquipment,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHOE")]
    Shoe,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SLIDINGCHAIR")]
    Slidingchair,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SOUNDABSORPTION")]
    Soundabsorption,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TENSIONINGEQUIPMENT")]
    Tensioningequipment,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDiscreteAccessoryTypeEnum, [Anchorplate, Birdprotection, Bracket,
    Cablearranger, ElasticCushion, ExpansionJointDevice, Filler, Flashing, Insulator, Lock,
    PanelStrengthening, Pointmachinemountingdevice, PointMachineLockingDevice, Railbrace, Railpad,
    RailLubrication, RailMechanicalEquipment, Shoe, Slidingchair, Soundabsorption,
    Tensioningequipment, Userdefined, Notdefined]);
support::is!(IfcDiscreteAccessoryTypeEnum: IfcDiscreteAccessoryTypeEnum);

/// The enumeration `IfcDistributionBoardTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionBoardTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionBoardTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CONSUMERUNIT")]
    Consumerunit,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DISPATCHINGBOARD")]
    Dispatchingboard,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DISTRIBUTIONBOARD")]
    Distributionboard,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DISTRIBUTIONFRAME")]
    Distributionframe,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MOTORCONTROLCENTRE")]
    Motorcontrolcentre,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SWITCHBOARD")]
    Switchboard,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDistributionBoardTypeEnum, [Consumerunit, Dispatchingboard,
    Distributionboard, Distributionframe, Motorcontrolcentre, Switchboard, Userdefined,
    Notdefined]);
support::is!(IfcDistributionBoardTypeEnum: IfcDistributionBoardTypeEnum);

/// The enumeration `IfcDistributionChamberElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionChamberElementTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionChamberElementTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FORMEDDUCT")]
    Formedduct,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INSPECTIONCHAMBER")]
    Inspectionchamber,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "INSPECTIONPIT")]
    Inspectionpit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MANHOLE")]
    Manhole,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "METERCHAMBER")]
    Meterchamber,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SUMP")]
    Sump,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRENCH")]
    Trench,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VALVECHAMBER")]
    Valvechamber,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDistributionChamberElementTypeEnum, [Formedduct, Inspectionchamber,
    Inspectionpit, Manhole, Meterchamber, Sump, Trench, Valvechamber, Userdefined, Notdefined]);
support::is!(IfcDistributionChamberElementTypeEnum: IfcDistributionChamberElementTypeEnum);

/// The enumeration `IfcDistributionPortTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionPortTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionPortTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CABLE")]
    Cable,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CABLECARRIER")]
    Cablecarrier,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DUCT")]
    Duct,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PIPE")]
    Pipe,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WIRELESS")]
    Wireless,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDistributionPortTypeEnum, [Cable, Cablecarrier, Duct, Pipe, Wireless,
    Userdefined, Notdefined]);
support::is!(IfcDistributionPortTypeEnum: IfcDistributionPortTypeEnum);

/// The enumeration `IfcDistributionSystemEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDistributionSystemEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionSystemEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AIRCONDITIONING")]
    Airconditioning,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AUDIOVISUAL")]
    Audiovisual,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CATENARY_SYSTEM")]
    CatenarySystem,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CHEMICAL")]
    Chemical,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CHILLEDWATER")]
    Chilledwater,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMMUNICATION")]
    Communication,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPRESSEDAIR")]
    Compressedair,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONDENSERWATER")]
    Condenserwater,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONTROL")]
    Control,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONVEYING")]
    Conveying,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DATA")]
    Data,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DISPOSAL")]
    Disposal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOMESTICCOLDWATER")]
    Domesticcoldwater,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOMESTICHOTWATER")]
    Domestichotwater,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DRAINAGE")]
    Drainage,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EARTHING")]
    Earthing,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTRICAL")]
    Electrical,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ELECTROACOUSTIC")]
    Electroacoustic,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXHAUST")]
    Exhaust,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIREPROTECTION")]
    Fireprotection,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FIXEDTRANSMISSIONNETWORK")]
    Fixedtransmissionnetwork,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FUEL")]
    Fuel,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GAS")]
    Gas,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HAZARDOUS")]
    Hazardous,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HEATING")]
    Heating,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIGHTING")]
    Lighting,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LIGHTNINGPROTECTION")]
    Lightningprotection,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MOBILENETWORK")]
    Mobilenetwork,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MONITORINGSYSTEM")]
    Monitoringsystem,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MUNICIPALSOLIDWASTE")]
    Municipalsolidwaste,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OIL")]
    Oil,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OPERATIONAL")]
    Operational,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OPERATIONALTELEPHONYSYSTEM")]
    Operationaltelephonysystem,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "OVERHEAD_CONTACTLINE_SYSTEM")]
    OverheadContactlineSystem,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POWERGENERATION")]
    Powergeneration,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RAINWATER")]
    Rainwater,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REFRIGERATION")]
    Refrigeration,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RETURN_CIRCUIT")]
    ReturnCircuit,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SECURITY")]
    Security,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SEWAGE")]
    Sewage,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SIGNAL")]
    Signal,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STORMWATER")]
    Stormwater,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TELEPHONE")]
    Telephone,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TV")]
    Tv,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VACUUM")]
    Vacuum,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VENT")]
    Vent,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VENTILATION")]
    Ventilation,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WASTEWATER")]
    Wastewater,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATERSUPPLY")]
    Watersupply,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDistributionSystemEnum, [Airconditioning, Audiovisual, CatenarySystem,
    Chemical, Chilledwater, Communication, Compressedair, Condenserwater, Control, Conveying, Data,
    Disposal, Domesticcoldwater, Domestichotwater, Drainage, Earthing, Electrical, Electroacoustic,
    Exhaust, Fireprotection, Fixedtransmissionnetwork, Fuel, Gas, Hazardous, Heating, Lighting,
    Lightningprotection, Mobilenetwork, Monitoringsystem, Municipalsolidwaste, Oil, Operational,
    Operationaltelephonysystem, OverheadContactlineSystem, Powergeneration, Rainwater,
    Refrigeration, ReturnCircuit, Security, Sewage, Signal, Stormwater, Telephone, Tv, Vacuum,
    Vent, Ventilation, Wastewater, Watersupply, Userdefined, Notdefined]);
support::is!(IfcDistributionSystemEnum: IfcDistributionSystemEnum);

/// The enumeration `IfcDocumentConfidentialityEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDocumentConfidentialityEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentConfidentialityEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONFIDENTIAL")]
    Confidential,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PERSONAL")]
    Personal,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PUBLIC")]
    Public,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RESTRICTED")]
    Restricted,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDocumentConfidentialityEnum, [Confidential, Personal, Public, Restricted,
    Userdefined, Notdefined]);
support::is!(IfcDocumentConfidentialityEnum: IfcDocumentConfidentialityEnum);

/// The enumeration `IfcDocumentStatusEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDocumentStatusEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentStatusEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DRAFT")]
    Draft,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FINAL")]
    Final,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FINALDRAFT")]
    Finaldraft,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REVISION")]
    Revision,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDocumentStatusEnum, [Draft, Final, Finaldraft, Revision, Notdefined]);
support::is!(IfcDocumentStatusEnum: IfcDocumentStatusEnum);

/// The enumeration `IfcDoorPanelOperationEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoorPanelOperationEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorPanelOperationEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_ACTING")]
    DoubleActing,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIXEDPANEL")]
    Fixedpanel,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FOLDING")]
    Folding,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REVOLVING")]
    Revolving,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROLLINGUP")]
    Rollingup,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SLIDING")]
    Sliding,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SWINGING")]
    Swinging,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorPanelOperationEnum, [DoubleActing, Fixedpanel, Folding, Revolving,
    Rollingup, Sliding, Swinging, Userdefined, Notdefined]);
support::is!(IfcDoorPanelOperationEnum: IfcDoorPanelOperationEnum);

/// The enumeration `IfcDoorPanelPositionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoorPanelPositionEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorPanelPositionEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LEFT")]
    Left,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MIDDLE")]
    Middle,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RIGHT")]
    Right,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorPanelPositionEnum, [Left, Middle, Right, Notdefined]);
support::is!(IfcDoorPanelPositionEnum: IfcDoorPanelPositionEnum);

/// The enumeration `IfcDoorTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoorTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BOOM_BARRIER")]
    BoomBarrier,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOOR")]
    Door,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GATE")]
    Gate,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRAPDOOR")]
    Trapdoor,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TURNSTILE")]
    Turnstile,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorTypeEnum, [BoomBarrier, Door, Gate, Trapdoor, Turnstile, Userdefined,
    Notdefined]);
support::is!(IfcDoorTypeEnum: IfcDoorTypeEnum);

/// The enumeration `IfcDoorTypeOperationEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoorTypeOperationEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorTypeOperationEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_DOOR_DOUBLE_SWING")]
    DoubleDoorDoubleSwing,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_DOOR_FOLDING")]
    DoubleDoorFolding,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_DOOR_LIFTING_VERTICAL")]
    DoubleDoorLiftingVertical,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING")]
    DoubleDoorSingleSwing,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT")]
    DoubleDoorSingleSwingOppositeLeft,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT")]
    DoubleDoorSingleSwingOppositeRight,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_DOOR_SLIDING")]
    DoubleDoorSliding,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_SWING_LEFT")]
    DoubleSwingLeft,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOUBLE_SWING_RIGHT")]
    DoubleSwingRight,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FOLDING_TO_LEFT")]
    FoldingToLeft,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FOLDING_TO_RIGHT")]
    FoldingToRight,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LIFTING_HORIZONTAL")]
    LiftingHorizontal,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LIFTING_VERTICAL_LEFT")]
    LiftingVerticalLeft,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LIFTING_VERTICAL_RIGHT")]
    LiftingVerticalRight,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REVOLVING")]
    Revolving,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "REVOLVING_VERTICAL")]
    RevolvingVertical,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROLLINGUP")]
    Rollingup,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SINGLE_SWING_LEFT")]
    SingleSwingLeft,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SINGLE_SWING_RIGHT")]
    SingleSwingRight,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SLIDING_TO_LEFT")]
    SlidingToLeft,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SLIDING_TO_RIGHT")]
    SlidingToRight,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SWING_FIXED_LEFT")]
    SwingFixedLeft,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SWING_FIXED_RIGHT")]
    SwingFixedRight,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorTypeOperationEnum, [DoubleDoorDoubleSwing, DoubleDoorFolding,
    DoubleDoorLiftingVertical, DoubleDoorSingleSwing, DoubleDoorSingleSwingOppositeLeft,
    DoubleDoorSingleSwingOppositeRight, DoubleDoorSliding, DoubleSwingLeft, DoubleSwingRight,
    FoldingToLeft, FoldingToRight, LiftingHorizontal, LiftingVerticalLeft, LiftingVerticalRight,
    Revolving, RevolvingVertical, Rollingup, SingleSwingLeft, SingleSwingRight, SlidingToLeft,
    SlidingToRight, SwingFixedLeft, SwingFixedRight, Userdefined, Notdefined]);
support::is!(IfcDoorTypeOperationEnum: IfcDoorTypeOperationEnum);

/// The enumeration `IfcDuctFittingTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDuctFittingTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctFittingTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BEND")]
    Bend,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CONNECTOR")]
    Connector,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ENTRY")]
    Entry,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXIT")]
    Exit,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "JUNCTION")]
    Junction,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OBSTRUCTION")]
    Obstruction,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRANSITION")]
    Transition,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDuctFittingTypeEnum, [Bend, Connector, Entry, Exit, Junction, Obstruction,
    Transition, Userdefined, Notdefined]);
support::is!(IfcDuctFittingTypeEnum: IfcDuctFittingTypeEnum);

/// The enumeration `IfcDuctSegmentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDuctSegmentTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctSegmentTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLEXIBLESEGMENT")]
    Flexiblesegment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RIGIDSEGMENT")]
    Rigidsegment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDuctSegmentTypeEnum, [Flexiblesegment, Rigidsegment, Userdefined,
    Notdefined]);
support::is!(IfcDuctSegmentTypeEnum: IfcDuctSegmentTypeEnum);

/// The enumeration `IfcDuctSilencerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDuctSilencerTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctSilencerTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FLATOVAL")]
    Flatoval,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RECTANGULAR")]
    Rectangular,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ROUND")]
    Round,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDuctSilencerTypeEnum, [Flatoval, Rectangular, Round, Userdefined,
    Notdefined]);
support::is!(IfcDuctSilencerTypeEnum: IfcDuctSilencerTypeEnum);

/// An object, type or property definition: anything with a GlobalId except a relationship.
///
/// The select `IfcDefinitionSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDefinitionSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDefinitionSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcObjectDefinition(IfcObjectDefinition<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPropertyDefinition(IfcPropertyDefinition<'m>),
}
support::select!(IfcDefinitionSelect<'m>, [IfcObjectDefinition, IfcPropertyDefinition], []);
support::is!(IfcDefinitionSelect<'_>: IfcDefinitionSelect<'_>);

/// A property value whose unit is compound, such as a speed, pressure or power.
///
/// The select `IfcDerivedMeasureValue`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDerivedMeasureValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDerivedMeasureValue<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcEnergyMeasure(IfcEnergyMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcForceMeasure(IfcForceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcInductanceMeasure(IfcInductanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPHMeasure(IfcPHMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPowerMeasure(IfcPowerMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPressureMeasure(IfcPressureMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcTorqueMeasure(IfcTorqueMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    /// Versions: `IFC2X3`.
    IfcTimeStamp(IfcTimeStamp),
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
    IfcWarpingMomentMeasure, IfcTimeStamp]);
support::is!(IfcDerivedMeasureValue<'_>: IfcDerivedMeasureValue<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// An outside document, as a full record or as a pointer.
///
/// The select `IfcDocumentSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDocumentSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDocumentSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcDocumentInformation(IfcDocumentInformation<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcDocumentReference(IfcDocumentReference<'m>),
}
support::select!(IfcDocumentSelect<'m>, [IfcDocumentInformation, IfcDocumentReference], []);
support::is!(IfcDocumentSelect<'_>: IfcDocumentSelect<'_>,
    IfcExternalReferenceOrIfcDocumentSelect<'_>);

/// The enumeration `IfcDoorStyleConstructionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoorStyleConstructionEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorStyleConstructionEnum {
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ALUMINIUM")]
    Aluminium,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "HIGH_GRADE_STEEL")]
    HighGradeSteel,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "STEEL")]
    Steel,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "WOOD")]
    Wood,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ALUMINIUM_WOOD")]
    AluminiumWood,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ALUMINIUM_PLASTIC")]
    AluminiumPlastic,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "PLASTIC")]
    Plastic,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorStyleConstructionEnum, [Aluminium, HighGradeSteel, Steel, Wood,
    AluminiumWood, AluminiumPlastic, Plastic, Userdefined, Notdefined]);
support::is!(IfcDoorStyleConstructionEnum: IfcDoorStyleConstructionEnum);

/// The enumeration `IfcDoorStyleOperationEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDoorStyleOperationEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorStyleOperationEnum {
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "SINGLE_SWING_LEFT")]
    SingleSwingLeft,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "SINGLE_SWING_RIGHT")]
    SingleSwingRight,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING")]
    DoubleDoorSingleSwing,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT")]
    DoubleDoorSingleSwingOppositeLeft,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT")]
    DoubleDoorSingleSwingOppositeRight,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "DOUBLE_SWING_LEFT")]
    DoubleSwingLeft,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "DOUBLE_SWING_RIGHT")]
    DoubleSwingRight,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "DOUBLE_DOOR_DOUBLE_SWING")]
    DoubleDoorDoubleSwing,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "SLIDING_TO_LEFT")]
    SlidingToLeft,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "SLIDING_TO_RIGHT")]
    SlidingToRight,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "DOUBLE_DOOR_SLIDING")]
    DoubleDoorSliding,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "FOLDING_TO_LEFT")]
    FoldingToLeft,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "FOLDING_TO_RIGHT")]
    FoldingToRight,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "DOUBLE_DOOR_FOLDING")]
    DoubleDoorFolding,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "REVOLVING")]
    Revolving,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ROLLINGUP")]
    Rollingup,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorStyleOperationEnum, [SingleSwingLeft, SingleSwingRight,
    DoubleDoorSingleSwing, DoubleDoorSingleSwingOppositeLeft, DoubleDoorSingleSwingOppositeRight,
    DoubleSwingLeft, DoubleSwingRight, DoubleDoorDoubleSwing, SlidingToLeft, SlidingToRight,
    DoubleDoorSliding, FoldingToLeft, FoldingToRight, DoubleDoorFolding, Revolving, Rollingup,
    Userdefined, Notdefined]);
support::is!(IfcDoorStyleOperationEnum: IfcDoorStyleOperationEnum);

/// The defined type `IfcDaylightSavingHour = INTEGER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDaylightSavingHour.htm).
///
/// Versions: `IFC2X3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDaylightSavingHour(pub i64);
support::defined!(IfcDaylightSavingHour = i64, i64);
support::plain!(IfcDaylightSavingHour: i64);
support::measure!(IfcDaylightSavingHour: i64);
support::is!(IfcDaylightSavingHour: IfcDaylightSavingHour);

/// The enumeration `IfcDimensionExtentUsage`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDimensionExtentUsage.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDimensionExtentUsage {
    /// Versions: `IFC2X3`.
    #[doc(alias = "ORIGIN")]
    Origin,
    /// Versions: `IFC2X3`.
    #[doc(alias = "TARGET")]
    Target,
}
support::enumeration!(IfcDimensionExtentUsage, [Origin, Target]);
support::is!(IfcDimensionExtentUsage: IfcDimensionExtentUsage);

/// A calendar day, a clock time or both.
///
/// The select `IfcDateTimeSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDateTimeSelect.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDateTimeSelect<'m> {
    /// Versions: `IFC2X3`.
    IfcCalendarDate(IfcCalendarDate<'m>),
    /// Versions: `IFC2X3`.
    IfcLocalTime(IfcLocalTime<'m>),
    /// Versions: `IFC2X3`.
    IfcDateAndTime(IfcDateAndTime<'m>),
}
support::select!(IfcDateTimeSelect<'m>, [IfcCalendarDate, IfcLocalTime, IfcDateAndTime], []);
support::is!(IfcDateTimeSelect<'_>: IfcDateTimeSelect<'_>, IfcMetricValueSelect<'_>,
    IfcDateOrIfcDateTimeSelect<'_>, IfcDateTimeOrIfcDateTimeSelect<'_>);

/// The select `IfcDefinedSymbolSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDefinedSymbolSelect.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDefinedSymbolSelect<'m> {
    /// Versions: `IFC2X3`.
    IfcPreDefinedSymbol(IfcPreDefinedSymbol<'m>),
    /// Versions: `IFC2X3`.
    IfcExternallyDefinedSymbol(IfcExternallyDefinedSymbol<'m>),
}
support::select!(IfcDefinedSymbolSelect<'m>, [IfcPreDefinedSymbol, IfcExternallyDefinedSymbol], []);
support::is!(IfcDefinedSymbolSelect<'_>: IfcDefinedSymbolSelect<'_>);

/// The select `IfcDraughtingCalloutElement`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDraughtingCalloutElement.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDraughtingCalloutElement<'m> {
    /// Versions: `IFC2X3`.
    IfcAnnotationCurveOccurrence(IfcAnnotationCurveOccurrence<'m>),
    /// Versions: `IFC2X3`.
    IfcAnnotationTextOccurrence(IfcAnnotationTextOccurrence<'m>),
    /// Versions: `IFC2X3`.
    IfcAnnotationSymbolOccurrence(IfcAnnotationSymbolOccurrence<'m>),
}
support::select!(IfcDraughtingCalloutElement<'m>, [IfcAnnotationCurveOccurrence,
    IfcAnnotationTextOccurrence, IfcAnnotationSymbolOccurrence], []);
support::is!(IfcDraughtingCalloutElement<'_>: IfcDraughtingCalloutElement<'_>);

/// The select `IfcDate_or_IfcDateTimeSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDate_or_IfcDateTimeSelect.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcDate_or_IfcDateTimeSelect")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDateOrIfcDateTimeSelect<'m> {
    IfcDate(IfcDate<'m>),
    IfcCalendarDate(IfcCalendarDate<'m>),
    IfcLocalTime(IfcLocalTime<'m>),
    IfcDateAndTime(IfcDateAndTime<'m>),
}
support::select!(IfcDateOrIfcDateTimeSelect<'m>, [IfcCalendarDate, IfcLocalTime, IfcDateAndTime],
    [IfcDate]);
support::is!(IfcDateOrIfcDateTimeSelect<'_>: IfcDateOrIfcDateTimeSelect<'_>);

/// The select `IfcDateTime_or_IfcDateTimeSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDateTime_or_IfcDateTimeSelect.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcDateTime_or_IfcDateTimeSelect")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDateTimeOrIfcDateTimeSelect<'m> {
    IfcDateTime(IfcDateTime<'m>),
    IfcCalendarDate(IfcCalendarDate<'m>),
    IfcLocalTime(IfcLocalTime<'m>),
    IfcDateAndTime(IfcDateAndTime<'m>),
}
support::select!(IfcDateTimeOrIfcDateTimeSelect<'m>, [IfcCalendarDate, IfcLocalTime,
    IfcDateAndTime], [IfcDateTime]);
support::is!(IfcDateTimeOrIfcDateTimeSelect<'_>: IfcDateTimeOrIfcDateTimeSelect<'_>);

/// The select `IfcDate_or_IfcCalendarDate`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDate_or_IfcCalendarDate.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcDate_or_IfcCalendarDate")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDateOrIfcCalendarDate<'m> {
    IfcDate(IfcDate<'m>),
    IfcCalendarDate(IfcCalendarDate<'m>),
}
support::select!(IfcDateOrIfcCalendarDate<'m>, [IfcCalendarDate], [IfcDate]);
support::is!(IfcDateOrIfcCalendarDate<'_>: IfcDateOrIfcCalendarDate<'_>);

/// The select `IfcDateTime_or_IfcDateAndTime`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDateTime_or_IfcDateAndTime.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcDateTime_or_IfcDateAndTime")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDateTimeOrIfcDateAndTime<'m> {
    IfcDateTime(IfcDateTime<'m>),
    IfcDateAndTime(IfcDateAndTime<'m>),
}
support::select!(IfcDateTimeOrIfcDateAndTime<'m>, [IfcDateAndTime], [IfcDateTime]);
support::is!(IfcDateTimeOrIfcDateAndTime<'_>: IfcDateTimeOrIfcDateAndTime<'_>);

/// The select `IfcDateTime_or_IfcCalendarDate`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcDateTime_or_IfcCalendarDate.htm).
///
/// No version has this select. It holds an attribute whose type differs between versions.
#[doc(alias = "IfcDateTime_or_IfcCalendarDate")]
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDateTimeOrIfcCalendarDate<'m> {
    IfcDateTime(IfcDateTime<'m>),
    IfcCalendarDate(IfcCalendarDate<'m>),
}
support::select!(IfcDateTimeOrIfcCalendarDate<'m>, [IfcCalendarDate], [IfcDateTime]);
support::is!(IfcDateTimeOrIfcCalendarDate<'_>: IfcDateTimeOrIfcCalendarDate<'_>);
