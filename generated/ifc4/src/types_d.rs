// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcdate.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDate<'m>(pub &'m str);
support::defined!(IfcDate<'m> = &'m str, String);
support::plain!(IfcDate<'_>: &str);
support::is!(IfcDate<'_>: IfcDate<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// A day and clock time as an ISO 8601 string, such as 2024-03-31T14:30:00.
///
/// The defined type `IfcDateTime = STRING`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcdatetime.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDateTime<'m>(pub &'m str);
support::defined!(IfcDateTime<'m> = &'m str, String);
support::plain!(IfcDateTime<'_>: &str);
support::is!(IfcDateTime<'_>: IfcDateTime<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcDayInMonthNumber = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcdayinmonthnumber.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDayInMonthNumber(pub i64);
support::defined!(IfcDayInMonthNumber = i64, i64);
support::plain!(IfcDayInMonthNumber: i64);
support::measure!(IfcDayInMonthNumber: i64);
support::is!(IfcDayInMonthNumber: IfcDayInMonthNumber);

impl IfcDayInMonthNumber {
    /// A day of the month is from 1 to 31.
    ///
    /// Checks the rule `IfcDayInMonthNumber.ValidRange`.
    #[doc(alias = "ValidRange")]
    #[inline]
    pub fn check_valid_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_day_in_month_number_valid_range)
    }
}

/// A day of the month is from 1 to 31.
pub(super) fn ifc_day_in_month_number_valid_range(this: &Maybe<i64>) -> Logical {
    this.between(1, 31)
}

/// The defined type `IfcDayInWeekNumber = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcdayinweeknumber.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDayInWeekNumber(pub i64);
support::defined!(IfcDayInWeekNumber = i64, i64);
support::plain!(IfcDayInWeekNumber: i64);
support::measure!(IfcDayInWeekNumber: i64);
support::is!(IfcDayInWeekNumber: IfcDayInWeekNumber);

impl IfcDayInWeekNumber {
    /// A day of the week is from 1 to 7.
    ///
    /// Checks the rule `IfcDayInWeekNumber.ValidRange`.
    #[doc(alias = "ValidRange")]
    #[inline]
    pub fn check_valid_range(&self) -> rt::Outcome {
        support::check_value(self, ifc_day_in_week_number_valid_range)
    }
}

/// A day of the week is from 1 to 7.
pub(super) fn ifc_day_in_week_number_valid_range(this: &Maybe<i64>) -> Logical {
    this.between(1, 7)
}

/// The defined type `IfcDescriptiveMeasure = STRING`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcdescriptivemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDescriptiveMeasure<'m>(pub &'m str);
support::defined!(IfcDescriptiveMeasure<'m> = &'m str, String);
support::plain!(IfcDescriptiveMeasure<'_>: &str);
support::is!(IfcDescriptiveMeasure<'_>: IfcDescriptiveMeasure<'_>, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>, IfcValue<'_>);

/// How many coordinates a point has, from 1 to 3.
///
/// The defined type `IfcDimensionCount = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcdimensioncount.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDimensionCount(pub i64);
support::defined!(IfcDimensionCount = i64, i64);
support::plain!(IfcDimensionCount: i64);
support::measure!(IfcDimensionCount: i64);
support::is!(IfcDimensionCount: IfcDimensionCount);

impl IfcDimensionCount {
    /// There can be 1, 2 or 3 dimensions.
    ///
    /// Checks the rule `IfcDimensionCount.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_dimension_count_wr1)
    }
}

/// There can be 1, 2 or 3 dimensions.
pub(super) fn ifc_dimension_count_wr1(this: &Maybe<i64>) -> Logical {
    this.above_and_at_most(0, 3)
}

/// The defined type `IfcDoseEquivalentMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcdoseequivalentmeasure.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcduration.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDuration<'m>(pub &'m str);
support::defined!(IfcDuration<'m> = &'m str, String);
support::plain!(IfcDuration<'_>: &str);
support::is!(IfcDuration<'_>: IfcDuration<'_>, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcTimeOrRatioSelect<'_>, IfcValue<'_>);

/// The defined type `IfcDynamicViscosityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcdynamicviscositymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcDynamicViscosityMeasure(pub f64);
support::defined!(IfcDynamicViscosityMeasure = f64, f64);
support::plain!(IfcDynamicViscosityMeasure: f64);
support::measure!(IfcDynamicViscosityMeasure: f64);
support::is!(IfcDynamicViscosityMeasure: IfcDynamicViscosityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcDamperTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcdampertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDamperTypeEnum {
    #[doc(alias = "BACKDRAFTDAMPER")]
    Backdraftdamper,
    #[doc(alias = "BALANCINGDAMPER")]
    Balancingdamper,
    #[doc(alias = "BLASTDAMPER")]
    Blastdamper,
    #[doc(alias = "CONTROLDAMPER")]
    Controldamper,
    #[doc(alias = "FIREDAMPER")]
    Firedamper,
    #[doc(alias = "FIRESMOKEDAMPER")]
    Firesmokedamper,
    #[doc(alias = "FUMEHOODEXHAUST")]
    Fumehoodexhaust,
    #[doc(alias = "GRAVITYDAMPER")]
    Gravitydamper,
    #[doc(alias = "GRAVITYRELIEFDAMPER")]
    Gravityreliefdamper,
    #[doc(alias = "RELIEFDAMPER")]
    Reliefdamper,
    #[doc(alias = "SMOKEDAMPER")]
    Smokedamper,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDamperTypeEnum, [Backdraftdamper, Balancingdamper, Blastdamper,
    Controldamper, Firedamper, Firesmokedamper, Fumehoodexhaust, Gravitydamper,
    Gravityreliefdamper, Reliefdamper, Smokedamper, Userdefined, Notdefined]);
support::is!(IfcDamperTypeEnum: IfcDamperTypeEnum);

/// The enumeration `IfcDataOriginEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcdatetimeresource/lexical/ifcdataoriginenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDataOriginEnum {
    #[doc(alias = "MEASURED")]
    Measured,
    #[doc(alias = "PREDICTED")]
    Predicted,
    #[doc(alias = "SIMULATED")]
    Simulated,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDataOriginEnum, [Measured, Predicted, Simulated, Userdefined, Notdefined]);
support::is!(IfcDataOriginEnum: IfcDataOriginEnum);

/// The enumeration `IfcDerivedUnitEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcderivedunitenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDerivedUnitEnum {
    #[doc(alias = "ANGULARVELOCITYUNIT")]
    Angularvelocityunit,
    #[doc(alias = "AREADENSITYUNIT")]
    Areadensityunit,
    #[doc(alias = "COMPOUNDPLANEANGLEUNIT")]
    Compoundplaneangleunit,
    #[doc(alias = "DYNAMICVISCOSITYUNIT")]
    Dynamicviscosityunit,
    #[doc(alias = "HEATFLUXDENSITYUNIT")]
    Heatfluxdensityunit,
    #[doc(alias = "INTEGERCOUNTRATEUNIT")]
    Integercountrateunit,
    #[doc(alias = "ISOTHERMALMOISTURECAPACITYUNIT")]
    Isothermalmoisturecapacityunit,
    #[doc(alias = "KINEMATICVISCOSITYUNIT")]
    Kinematicviscosityunit,
    #[doc(alias = "LINEARVELOCITYUNIT")]
    Linearvelocityunit,
    #[doc(alias = "MASSDENSITYUNIT")]
    Massdensityunit,
    #[doc(alias = "MASSFLOWRATEUNIT")]
    Massflowrateunit,
    #[doc(alias = "MOISTUREDIFFUSIVITYUNIT")]
    Moisturediffusivityunit,
    #[doc(alias = "MOLECULARWEIGHTUNIT")]
    Molecularweightunit,
    #[doc(alias = "SPECIFICHEATCAPACITYUNIT")]
    Specificheatcapacityunit,
    #[doc(alias = "THERMALADMITTANCEUNIT")]
    Thermaladmittanceunit,
    #[doc(alias = "THERMALCONDUCTANCEUNIT")]
    Thermalconductanceunit,
    #[doc(alias = "THERMALRESISTANCEUNIT")]
    Thermalresistanceunit,
    #[doc(alias = "THERMALTRANSMITTANCEUNIT")]
    Thermaltransmittanceunit,
    #[doc(alias = "VAPORPERMEABILITYUNIT")]
    Vaporpermeabilityunit,
    #[doc(alias = "VOLUMETRICFLOWRATEUNIT")]
    Volumetricflowrateunit,
    #[doc(alias = "ROTATIONALFREQUENCYUNIT")]
    Rotationalfrequencyunit,
    #[doc(alias = "TORQUEUNIT")]
    Torqueunit,
    #[doc(alias = "MOMENTOFINERTIAUNIT")]
    Momentofinertiaunit,
    #[doc(alias = "LINEARMOMENTUNIT")]
    Linearmomentunit,
    #[doc(alias = "LINEARFORCEUNIT")]
    Linearforceunit,
    #[doc(alias = "PLANARFORCEUNIT")]
    Planarforceunit,
    #[doc(alias = "MODULUSOFELASTICITYUNIT")]
    Modulusofelasticityunit,
    #[doc(alias = "SHEARMODULUSUNIT")]
    Shearmodulusunit,
    #[doc(alias = "LINEARSTIFFNESSUNIT")]
    Linearstiffnessunit,
    #[doc(alias = "ROTATIONALSTIFFNESSUNIT")]
    Rotationalstiffnessunit,
    #[doc(alias = "MODULUSOFSUBGRADEREACTIONUNIT")]
    Modulusofsubgradereactionunit,
    #[doc(alias = "ACCELERATIONUNIT")]
    Accelerationunit,
    #[doc(alias = "CURVATUREUNIT")]
    Curvatureunit,
    #[doc(alias = "HEATINGVALUEUNIT")]
    Heatingvalueunit,
    #[doc(alias = "IONCONCENTRATIONUNIT")]
    Ionconcentrationunit,
    #[doc(alias = "LUMINOUSINTENSITYDISTRIBUTIONUNIT")]
    Luminousintensitydistributionunit,
    #[doc(alias = "MASSPERLENGTHUNIT")]
    Massperlengthunit,
    #[doc(alias = "MODULUSOFLINEARSUBGRADEREACTIONUNIT")]
    Modulusoflinearsubgradereactionunit,
    #[doc(alias = "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT")]
    Modulusofrotationalsubgradereactionunit,
    #[doc(alias = "PHUNIT")]
    Phunit,
    #[doc(alias = "ROTATIONALMASSUNIT")]
    Rotationalmassunit,
    #[doc(alias = "SECTIONAREAINTEGRALUNIT")]
    Sectionareaintegralunit,
    #[doc(alias = "SECTIONMODULUSUNIT")]
    Sectionmodulusunit,
    #[doc(alias = "SOUNDPOWERLEVELUNIT")]
    Soundpowerlevelunit,
    #[doc(alias = "SOUNDPOWERUNIT")]
    Soundpowerunit,
    #[doc(alias = "SOUNDPRESSURELEVELUNIT")]
    Soundpressurelevelunit,
    #[doc(alias = "SOUNDPRESSUREUNIT")]
    Soundpressureunit,
    #[doc(alias = "TEMPERATUREGRADIENTUNIT")]
    Temperaturegradientunit,
    #[doc(alias = "TEMPERATURERATEOFCHANGEUNIT")]
    Temperaturerateofchangeunit,
    #[doc(alias = "THERMALEXPANSIONCOEFFICIENTUNIT")]
    Thermalexpansioncoefficientunit,
    #[doc(alias = "WARPINGCONSTANTUNIT")]
    Warpingconstantunit,
    #[doc(alias = "WARPINGMOMENTUNIT")]
    Warpingmomentunit,
    #[doc(alias = "USERDEFINED")]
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmaterialresource/lexical/ifcdirectionsenseenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDirectionSenseEnum {
    #[doc(alias = "POSITIVE")]
    Positive,
    #[doc(alias = "NEGATIVE")]
    Negative,
}
support::enumeration!(IfcDirectionSenseEnum, [Positive, Negative]);
support::is!(IfcDirectionSenseEnum: IfcDirectionSenseEnum);

/// The enumeration `IfcDiscreteAccessoryTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedcomponentelements/lexical/ifcdiscreteaccessorytypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDiscreteAccessoryTypeEnum {
    #[doc(alias = "ANCHORPLATE")]
    Anchorplate,
    #[doc(alias = "BRACKET")]
    Bracket,
    #[doc(alias = "SHOE")]
    Shoe,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDiscreteAccessoryTypeEnum, [Anchorplate, Bracket, Shoe, Userdefined,
    Notdefined]);
support::is!(IfcDiscreteAccessoryTypeEnum: IfcDiscreteAccessoryTypeEnum);

/// The enumeration `IfcDistributionChamberElementTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgserviceelements/lexical/ifcdistributionchamberelementtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionChamberElementTypeEnum {
    #[doc(alias = "FORMEDDUCT")]
    Formedduct,
    #[doc(alias = "INSPECTIONCHAMBER")]
    Inspectionchamber,
    #[doc(alias = "INSPECTIONPIT")]
    Inspectionpit,
    #[doc(alias = "MANHOLE")]
    Manhole,
    #[doc(alias = "METERCHAMBER")]
    Meterchamber,
    #[doc(alias = "SUMP")]
    Sump,
    #[doc(alias = "TRENCH")]
    Trench,
    #[doc(alias = "VALVECHAMBER")]
    Valvechamber,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDistributionChamberElementTypeEnum, [Formedduct, Inspectionchamber,
    Inspectionpit, Manhole, Meterchamber, Sump, Trench, Valvechamber, Userdefined, Notdefined]);
support::is!(IfcDistributionChamberElementTypeEnum: IfcDistributionChamberElementTypeEnum);

/// The enumeration `IfcDistributionPortTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgserviceelements/lexical/ifcdistributionporttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionPortTypeEnum {
    #[doc(alias = "CABLE")]
    Cable,
    #[doc(alias = "CABLECARRIER")]
    Cablecarrier,
    #[doc(alias = "DUCT")]
    Duct,
    #[doc(alias = "PIPE")]
    Pipe,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDistributionPortTypeEnum, [Cable, Cablecarrier, Duct, Pipe, Userdefined,
    Notdefined]);
support::is!(IfcDistributionPortTypeEnum: IfcDistributionPortTypeEnum);

/// The enumeration `IfcDistributionSystemEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgserviceelements/lexical/ifcdistributionsystemenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionSystemEnum {
    #[doc(alias = "AIRCONDITIONING")]
    Airconditioning,
    #[doc(alias = "AUDIOVISUAL")]
    Audiovisual,
    #[doc(alias = "CHEMICAL")]
    Chemical,
    #[doc(alias = "CHILLEDWATER")]
    Chilledwater,
    #[doc(alias = "COMMUNICATION")]
    Communication,
    #[doc(alias = "COMPRESSEDAIR")]
    Compressedair,
    #[doc(alias = "CONDENSERWATER")]
    Condenserwater,
    #[doc(alias = "CONTROL")]
    Control,
    #[doc(alias = "CONVEYING")]
    Conveying,
    #[doc(alias = "DATA")]
    Data,
    #[doc(alias = "DISPOSAL")]
    Disposal,
    #[doc(alias = "DOMESTICCOLDWATER")]
    Domesticcoldwater,
    #[doc(alias = "DOMESTICHOTWATER")]
    Domestichotwater,
    #[doc(alias = "DRAINAGE")]
    Drainage,
    #[doc(alias = "EARTHING")]
    Earthing,
    #[doc(alias = "ELECTRICAL")]
    Electrical,
    #[doc(alias = "ELECTROACOUSTIC")]
    Electroacoustic,
    #[doc(alias = "EXHAUST")]
    Exhaust,
    #[doc(alias = "FIREPROTECTION")]
    Fireprotection,
    #[doc(alias = "FUEL")]
    Fuel,
    #[doc(alias = "GAS")]
    Gas,
    #[doc(alias = "HAZARDOUS")]
    Hazardous,
    #[doc(alias = "HEATING")]
    Heating,
    #[doc(alias = "LIGHTING")]
    Lighting,
    #[doc(alias = "LIGHTNINGPROTECTION")]
    Lightningprotection,
    #[doc(alias = "MUNICIPALSOLIDWASTE")]
    Municipalsolidwaste,
    #[doc(alias = "OIL")]
    Oil,
    #[doc(alias = "OPERATIONAL")]
    Operational,
    #[doc(alias = "POWERGENERATION")]
    Powergeneration,
    #[doc(alias = "RAINWATER")]
    Rainwater,
    #[doc(alias = "REFRIGERATION")]
    Refrigeration,
    #[doc(alias = "SECURITY")]
    Security,
    #[doc(alias = "SEWAGE")]
    Sewage,
    #[doc(alias = "SIGNAL")]
    Signal,
    #[doc(alias = "STORMWATER")]
    Stormwater,
    #[doc(alias = "TELEPHONE")]
    Telephone,
    #[doc(alias = "TV")]
    Tv,
    #[doc(alias = "VACUUM")]
    Vacuum,
    #[doc(alias = "VENT")]
    Vent,
    #[doc(alias = "VENTILATION")]
    Ventilation,
    #[doc(alias = "WASTEWATER")]
    Wastewater,
    #[doc(alias = "WATERSUPPLY")]
    Watersupply,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcexternalreferenceresource/lexical/ifcdocumentconfidentialityenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentConfidentialityEnum {
    #[doc(alias = "PUBLIC")]
    Public,
    #[doc(alias = "RESTRICTED")]
    Restricted,
    #[doc(alias = "CONFIDENTIAL")]
    Confidential,
    #[doc(alias = "PERSONAL")]
    Personal,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDocumentConfidentialityEnum, [Public, Restricted, Confidential, Personal,
    Userdefined, Notdefined]);
support::is!(IfcDocumentConfidentialityEnum: IfcDocumentConfidentialityEnum);

/// The enumeration `IfcDocumentStatusEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcexternalreferenceresource/lexical/ifcdocumentstatusenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentStatusEnum {
    #[doc(alias = "DRAFT")]
    Draft,
    #[doc(alias = "FINALDRAFT")]
    Finaldraft,
    #[doc(alias = "FINAL")]
    Final,
    #[doc(alias = "REVISION")]
    Revision,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDocumentStatusEnum, [Draft, Finaldraft, Final, Revision, Notdefined]);
support::is!(IfcDocumentStatusEnum: IfcDocumentStatusEnum);

/// The enumeration `IfcDoorPanelOperationEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcdoorpaneloperationenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorPanelOperationEnum {
    #[doc(alias = "SWINGING")]
    Swinging,
    #[doc(alias = "DOUBLE_ACTING")]
    DoubleActing,
    #[doc(alias = "SLIDING")]
    Sliding,
    #[doc(alias = "FOLDING")]
    Folding,
    #[doc(alias = "REVOLVING")]
    Revolving,
    #[doc(alias = "ROLLINGUP")]
    Rollingup,
    #[doc(alias = "FIXEDPANEL")]
    Fixedpanel,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorPanelOperationEnum, [Swinging, DoubleActing, Sliding, Folding,
    Revolving, Rollingup, Fixedpanel, Userdefined, Notdefined]);
support::is!(IfcDoorPanelOperationEnum: IfcDoorPanelOperationEnum);

/// The enumeration `IfcDoorPanelPositionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcdoorpanelpositionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorPanelPositionEnum {
    #[doc(alias = "LEFT")]
    Left,
    #[doc(alias = "MIDDLE")]
    Middle,
    #[doc(alias = "RIGHT")]
    Right,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorPanelPositionEnum, [Left, Middle, Right, Notdefined]);
support::is!(IfcDoorPanelPositionEnum: IfcDoorPanelPositionEnum);

/// The enumeration `IfcDoorStyleConstructionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcdoorstyleconstructionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorStyleConstructionEnum {
    #[doc(alias = "ALUMINIUM")]
    Aluminium,
    #[doc(alias = "HIGH_GRADE_STEEL")]
    HighGradeSteel,
    #[doc(alias = "STEEL")]
    Steel,
    #[doc(alias = "WOOD")]
    Wood,
    #[doc(alias = "ALUMINIUM_WOOD")]
    AluminiumWood,
    #[doc(alias = "ALUMINIUM_PLASTIC")]
    AluminiumPlastic,
    #[doc(alias = "PLASTIC")]
    Plastic,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorStyleConstructionEnum, [Aluminium, HighGradeSteel, Steel, Wood,
    AluminiumWood, AluminiumPlastic, Plastic, Userdefined, Notdefined]);
support::is!(IfcDoorStyleConstructionEnum: IfcDoorStyleConstructionEnum);

/// The enumeration `IfcDoorStyleOperationEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcdoorstyleoperationenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorStyleOperationEnum {
    #[doc(alias = "SINGLE_SWING_LEFT")]
    SingleSwingLeft,
    #[doc(alias = "SINGLE_SWING_RIGHT")]
    SingleSwingRight,
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING")]
    DoubleDoorSingleSwing,
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT")]
    DoubleDoorSingleSwingOppositeLeft,
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT")]
    DoubleDoorSingleSwingOppositeRight,
    #[doc(alias = "DOUBLE_SWING_LEFT")]
    DoubleSwingLeft,
    #[doc(alias = "DOUBLE_SWING_RIGHT")]
    DoubleSwingRight,
    #[doc(alias = "DOUBLE_DOOR_DOUBLE_SWING")]
    DoubleDoorDoubleSwing,
    #[doc(alias = "SLIDING_TO_LEFT")]
    SlidingToLeft,
    #[doc(alias = "SLIDING_TO_RIGHT")]
    SlidingToRight,
    #[doc(alias = "DOUBLE_DOOR_SLIDING")]
    DoubleDoorSliding,
    #[doc(alias = "FOLDING_TO_LEFT")]
    FoldingToLeft,
    #[doc(alias = "FOLDING_TO_RIGHT")]
    FoldingToRight,
    #[doc(alias = "DOUBLE_DOOR_FOLDING")]
    DoubleDoorFolding,
    #[doc(alias = "REVOLVING")]
    Revolving,
    #[doc(alias = "ROLLINGUP")]
    Rollingup,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorStyleOperationEnum, [SingleSwingLeft, SingleSwingRight,
    DoubleDoorSingleSwing, DoubleDoorSingleSwingOppositeLeft, DoubleDoorSingleSwingOppositeRight,
    DoubleSwingLeft, DoubleSwingRight, DoubleDoorDoubleSwing, SlidingToLeft, SlidingToRight,
    DoubleDoorSliding, FoldingToLeft, FoldingToRight, DoubleDoorFolding, Revolving, Rollingup,
    Userdefined, Notdefined]);
support::is!(IfcDoorStyleOperationEnum: IfcDoorStyleOperationEnum);

/// The enumeration `IfcDoorTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcdoortypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorTypeEnum {
    #[doc(alias = "DOOR")]
    Door,
    #[doc(alias = "GATE")]
    Gate,
    #[doc(alias = "TRAPDOOR")]
    Trapdoor,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorTypeEnum, [Door, Gate, Trapdoor, Userdefined, Notdefined]);
support::is!(IfcDoorTypeEnum: IfcDoorTypeEnum);

/// The enumeration `IfcDoorTypeOperationEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcdoortypeoperationenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorTypeOperationEnum {
    #[doc(alias = "SINGLE_SWING_LEFT")]
    SingleSwingLeft,
    #[doc(alias = "SINGLE_SWING_RIGHT")]
    SingleSwingRight,
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING")]
    DoubleDoorSingleSwing,
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT")]
    DoubleDoorSingleSwingOppositeLeft,
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT")]
    DoubleDoorSingleSwingOppositeRight,
    #[doc(alias = "DOUBLE_SWING_LEFT")]
    DoubleSwingLeft,
    #[doc(alias = "DOUBLE_SWING_RIGHT")]
    DoubleSwingRight,
    #[doc(alias = "DOUBLE_DOOR_DOUBLE_SWING")]
    DoubleDoorDoubleSwing,
    #[doc(alias = "SLIDING_TO_LEFT")]
    SlidingToLeft,
    #[doc(alias = "SLIDING_TO_RIGHT")]
    SlidingToRight,
    #[doc(alias = "DOUBLE_DOOR_SLIDING")]
    DoubleDoorSliding,
    #[doc(alias = "FOLDING_TO_LEFT")]
    FoldingToLeft,
    #[doc(alias = "FOLDING_TO_RIGHT")]
    FoldingToRight,
    #[doc(alias = "DOUBLE_DOOR_FOLDING")]
    DoubleDoorFolding,
    #[doc(alias = "REVOLVING")]
    Revolving,
    #[doc(alias = "ROLLINGUP")]
    Rollingup,
    #[doc(alias = "SWING_FIXED_LEFT")]
    SwingFixedLeft,
    #[doc(alias = "SWING_FIXED_RIGHT")]
    SwingFixedRight,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorTypeOperationEnum, [SingleSwingLeft, SingleSwingRight,
    DoubleDoorSingleSwing, DoubleDoorSingleSwingOppositeLeft, DoubleDoorSingleSwingOppositeRight,
    DoubleSwingLeft, DoubleSwingRight, DoubleDoorDoubleSwing, SlidingToLeft, SlidingToRight,
    DoubleDoorSliding, FoldingToLeft, FoldingToRight, DoubleDoorFolding, Revolving, Rollingup,
    SwingFixedLeft, SwingFixedRight, Userdefined, Notdefined]);
support::is!(IfcDoorTypeOperationEnum: IfcDoorTypeOperationEnum);

/// The enumeration `IfcDuctFittingTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcductfittingtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctFittingTypeEnum {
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
support::enumeration!(IfcDuctFittingTypeEnum, [Bend, Connector, Entry, Exit, Junction, Obstruction,
    Transition, Userdefined, Notdefined]);
support::is!(IfcDuctFittingTypeEnum: IfcDuctFittingTypeEnum);

/// The enumeration `IfcDuctSegmentTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcductsegmenttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctSegmentTypeEnum {
    #[doc(alias = "RIGIDSEGMENT")]
    Rigidsegment,
    #[doc(alias = "FLEXIBLESEGMENT")]
    Flexiblesegment,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDuctSegmentTypeEnum, [Rigidsegment, Flexiblesegment, Userdefined,
    Notdefined]);
support::is!(IfcDuctSegmentTypeEnum: IfcDuctSegmentTypeEnum);

/// The enumeration `IfcDuctSilencerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcductsilencertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctSilencerTypeEnum {
    #[doc(alias = "FLATOVAL")]
    Flatoval,
    #[doc(alias = "RECTANGULAR")]
    Rectangular,
    #[doc(alias = "ROUND")]
    Round,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDuctSilencerTypeEnum, [Flatoval, Rectangular, Round, Userdefined,
    Notdefined]);
support::is!(IfcDuctSilencerTypeEnum: IfcDuctSilencerTypeEnum);

/// An object, type or property definition: anything with a GlobalId except a relationship.
///
/// The select `IfcDefinitionSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcdefinitionselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDefinitionSelect<'m> {
    IfcObjectDefinition(IfcObjectDefinition<'m>),
    IfcPropertyDefinition(IfcPropertyDefinition<'m>),
}
support::select!(IfcDefinitionSelect<'m>, [IfcObjectDefinition, IfcPropertyDefinition], []);
support::is!(IfcDefinitionSelect<'_>: IfcDefinitionSelect<'_>);

/// A property value whose unit is compound, such as a speed, pressure or power.
///
/// The select `IfcDerivedMeasureValue`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcderivedmeasurevalue.htm).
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
support::is!(IfcDerivedMeasureValue<'_>: IfcDerivedMeasureValue<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// An outside document, as a full record or as a pointer.
///
/// The select `IfcDocumentSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcexternalreferenceresource/lexical/ifcdocumentselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDocumentSelect<'m> {
    IfcDocumentInformation(IfcDocumentInformation<'m>),
    IfcDocumentReference(IfcDocumentReference<'m>),
}
support::select!(IfcDocumentSelect<'m>, [IfcDocumentInformation, IfcDocumentReference], []);
support::is!(IfcDocumentSelect<'_>: IfcDocumentSelect<'_>);
