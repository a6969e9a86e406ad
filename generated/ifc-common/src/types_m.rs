// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMagneticFluxDensityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMagneticFluxDensityMeasure(pub f64);
support::defined!(IfcMagneticFluxDensityMeasure = f64, f64);
support::plain!(IfcMagneticFluxDensityMeasure: f64);
support::measure!(IfcMagneticFluxDensityMeasure: f64);
support::is!(IfcMagneticFluxDensityMeasure: IfcMagneticFluxDensityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMagneticFluxMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMagneticFluxMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMagneticFluxMeasure(pub f64);
support::defined!(IfcMagneticFluxMeasure = f64, f64);
support::plain!(IfcMagneticFluxMeasure: f64);
support::measure!(IfcMagneticFluxMeasure: f64);
support::is!(IfcMagneticFluxMeasure: IfcMagneticFluxMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// How heavy each unit of volume is, typically in kilograms per cubic metre.
///
/// The defined type `IfcMassDensityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMassDensityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassDensityMeasure(pub f64);
support::defined!(IfcMassDensityMeasure = f64, f64);
support::plain!(IfcMassDensityMeasure: f64);
support::measure!(IfcMassDensityMeasure: f64);
support::is!(IfcMassDensityMeasure: IfcMassDensityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMassFlowRateMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMassFlowRateMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassFlowRateMeasure(pub f64);
support::defined!(IfcMassFlowRateMeasure = f64, f64);
support::plain!(IfcMassFlowRateMeasure: f64);
support::measure!(IfcMassFlowRateMeasure: f64);
support::is!(IfcMassFlowRateMeasure: IfcMassFlowRateMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// How heavy something is, in the project's mass unit.
///
/// The defined type `IfcMassMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMassMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassMeasure(pub f64);
support::defined!(IfcMassMeasure = f64, f64);
support::plain!(IfcMassMeasure: f64);
support::measure!(IfcMassMeasure: f64);
support::is!(IfcMassMeasure: IfcMassMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMassPerLengthMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMassPerLengthMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMassPerLengthMeasure(pub f64);
support::defined!(IfcMassPerLengthMeasure = f64, f64);
support::plain!(IfcMassPerLengthMeasure: f64);
support::measure!(IfcMassPerLengthMeasure: f64);
support::is!(IfcMassPerLengthMeasure: IfcMassPerLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcModulusOfElasticityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcModulusOfElasticityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfElasticityMeasure(pub f64);
support::defined!(IfcModulusOfElasticityMeasure = f64, f64);
support::plain!(IfcModulusOfElasticityMeasure: f64);
support::measure!(IfcModulusOfElasticityMeasure: f64);
support::is!(IfcModulusOfElasticityMeasure: IfcModulusOfElasticityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcModulusOfLinearSubgradeReactionMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcModulusOfLinearSubgradeReactionMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfLinearSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfLinearSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfLinearSubgradeReactionMeasure: f64);
support::measure!(IfcModulusOfLinearSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfLinearSubgradeReactionMeasure: IfcModulusOfLinearSubgradeReactionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfTranslationalSubgradeReactionSelect, IfcValue<'_>);

/// The defined type `IfcModulusOfRotationalSubgradeReactionMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcModulusOfRotationalSubgradeReactionMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfRotationalSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfRotationalSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfRotationalSubgradeReactionMeasure: f64);
support::measure!(IfcModulusOfRotationalSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfRotationalSubgradeReactionMeasure: IfcModulusOfRotationalSubgradeReactionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfRotationalSubgradeReactionSelect, IfcValue<'_>);

/// The defined type `IfcModulusOfSubgradeReactionMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcModulusOfSubgradeReactionMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcModulusOfSubgradeReactionMeasure(pub f64);
support::defined!(IfcModulusOfSubgradeReactionMeasure = f64, f64);
support::plain!(IfcModulusOfSubgradeReactionMeasure: f64);
support::measure!(IfcModulusOfSubgradeReactionMeasure: f64);
support::is!(IfcModulusOfSubgradeReactionMeasure: IfcModulusOfSubgradeReactionMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>,
    IfcModulusOfSubgradeReactionSelect, IfcValue<'_>);

/// The defined type `IfcMoistureDiffusivityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMoistureDiffusivityMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMoistureDiffusivityMeasure(pub f64);
support::defined!(IfcMoistureDiffusivityMeasure = f64, f64);
support::plain!(IfcMoistureDiffusivityMeasure: f64);
support::measure!(IfcMoistureDiffusivityMeasure: f64);
support::is!(IfcMoistureDiffusivityMeasure: IfcMoistureDiffusivityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMolecularWeightMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMolecularWeightMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMolecularWeightMeasure(pub f64);
support::defined!(IfcMolecularWeightMeasure = f64, f64);
support::plain!(IfcMolecularWeightMeasure: f64);
support::measure!(IfcMolecularWeightMeasure: f64);
support::is!(IfcMolecularWeightMeasure: IfcMolecularWeightMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMomentOfInertiaMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMomentOfInertiaMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMomentOfInertiaMeasure(pub f64);
support::defined!(IfcMomentOfInertiaMeasure = f64, f64);
support::plain!(IfcMomentOfInertiaMeasure: f64);
support::measure!(IfcMomentOfInertiaMeasure: f64);
support::is!(IfcMomentOfInertiaMeasure: IfcMomentOfInertiaMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A sum of money in the project's currency.
///
/// The defined type `IfcMonetaryMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMonetaryMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcMonetaryMeasure(pub f64);
support::defined!(IfcMonetaryMeasure = f64, f64);
support::plain!(IfcMonetaryMeasure: f64);
support::measure!(IfcMonetaryMeasure: f64);
support::is!(IfcMonetaryMeasure: IfcMonetaryMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcMonthInYearNumber = INTEGER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMonthInYearNumber.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcMonthInYearNumber(pub i64);
support::defined!(IfcMonthInYearNumber = i64, i64);
support::plain!(IfcMonthInYearNumber: i64);
support::measure!(IfcMonthInYearNumber: i64);
support::is!(IfcMonthInYearNumber: IfcMonthInYearNumber);

/// The enumeration `IfcMarineFacilityTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMarineFacilityTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMarineFacilityTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BARRIERBEACH")]
    Barrierbeach,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BREAKWATER")]
    Breakwater,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CANAL")]
    Canal,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "DRYDOCK")]
    Drydock,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FLOATINGDOCK")]
    Floatingdock,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HYDROLIFT")]
    Hydrolift,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "JETTY")]
    Jetty,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LAUNCHRECOVERY")]
    Launchrecovery,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MARINEDEFENCE")]
    Marinedefence,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NAVIGATIONALCHANNEL")]
    Navigationalchannel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PORT")]
    Port,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "QUAY")]
    Quay,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "REVETMENT")]
    Revetment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SHIPLIFT")]
    Shiplift,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SHIPLOCK")]
    Shiplock,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SHIPYARD")]
    Shipyard,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SLIPWAY")]
    Slipway,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WATERWAY")]
    Waterway,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WATERWAYSHIPLIFT")]
    Waterwayshiplift,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcMarineFacilityTypeEnum, [Barrierbeach, Breakwater, Canal, Drydock,
    Floatingdock, Hydrolift, Jetty, Launchrecovery, Marinedefence, Navigationalchannel, Port, Quay,
    Revetment, Shiplift, Shiplock, Shipyard, Slipway, Waterway, Waterwayshiplift, Userdefined,
    Notdefined]);
support::is!(IfcMarineFacilityTypeEnum: IfcMarineFacilityTypeEnum);

/// The enumeration `IfcMarinePartTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMarinePartTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMarinePartTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ABOVEWATERLINE")]
    Abovewaterline,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ANCHORAGE")]
    Anchorage,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "APPROACHCHANNEL")]
    Approachchannel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BELOWWATERLINE")]
    Belowwaterline,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BERTHINGSTRUCTURE")]
    Berthingstructure,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CHAMBER")]
    Chamber,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CILL_LEVEL")]
    CillLevel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COPELEVEL")]
    Copelevel,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CORE")]
    Core,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CREST")]
    Crest,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GATEHEAD")]
    Gatehead,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GUDINGSTRUCTURE")]
    Gudingstructure,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "HIGHWATERLINE")]
    Highwaterline,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LANDFIELD")]
    Landfield,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LEEWARDSIDE")]
    Leewardside,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LOWWATERLINE")]
    Lowwaterline,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MANUFACTURING")]
    Manufacturing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NAVIGATIONALAREA")]
    Navigationalarea,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PROTECTION")]
    Protection,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SHIPTRANSFER")]
    Shiptransfer,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "STORAGEAREA")]
    Storagearea,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VEHICLESERVICING")]
    Vehicleservicing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WATERFIELD")]
    Waterfield,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "WEATHERSIDE")]
    Weatherside,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcMarinePartTypeEnum, [Abovewaterline, Anchorage, Approachchannel,
    Belowwaterline, Berthingstructure, Chamber, CillLevel, Copelevel, Core, Crest, Gatehead,
    Gudingstructure, Highwaterline, Landfield, Leewardside, Lowwaterline, Manufacturing,
    Navigationalarea, Protection, Shiptransfer, Storagearea, Vehicleservicing, Waterfield,
    Weatherside, Userdefined, Notdefined]);
support::is!(IfcMarinePartTypeEnum: IfcMarinePartTypeEnum);

/// The enumeration `IfcMechanicalFastenerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMechanicalFastenerTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMechanicalFastenerTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ANCHORBOLT")]
    Anchorbolt,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BOLT")]
    Bolt,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "CHAIN")]
    Chain,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COUPLER")]
    Coupler,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DOWEL")]
    Dowel,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NAIL")]
    Nail,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NAILPLATE")]
    Nailplate,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAILFASTENING")]
    Railfastening,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "RAILJOINT")]
    Railjoint,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RIVET")]
    Rivet,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ROPE")]
    Rope,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SCREW")]
    Screw,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHEARCONNECTOR")]
    Shearconnector,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STAPLE")]
    Staple,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STUDSHEARCONNECTOR")]
    Studshearconnector,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcMechanicalFastenerTypeEnum, [Anchorbolt, Bolt, Chain, Coupler, Dowel,
    Nail, Nailplate, Railfastening, Railjoint, Rivet, Rope, Screw, Shearconnector, Staple,
    Studshearconnector, Userdefined, Notdefined]);
support::is!(IfcMechanicalFastenerTypeEnum: IfcMechanicalFastenerTypeEnum);

/// The enumeration `IfcMedicalDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMedicalDeviceTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMedicalDeviceTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AIRSTATION")]
    Airstation,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FEEDAIRUNIT")]
    Feedairunit,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OXYGENGENERATOR")]
    Oxygengenerator,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OXYGENPLANT")]
    Oxygenplant,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VACUUMSTATION")]
    Vacuumstation,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcMedicalDeviceTypeEnum, [Airstation, Feedairunit, Oxygengenerator,
    Oxygenplant, Vacuumstation, Userdefined, Notdefined]);
support::is!(IfcMedicalDeviceTypeEnum: IfcMedicalDeviceTypeEnum);

/// The enumeration `IfcMemberTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMemberTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMemberTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ARCH_SEGMENT")]
    ArchSegment,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BRACE")]
    Brace,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CHORD")]
    Chord,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COLLAR")]
    Collar,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MEMBER")]
    Member,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MULLION")]
    Mullion,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PLATE")]
    Plate,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POST")]
    Post,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PURLIN")]
    Purlin,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RAFTER")]
    Rafter,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "STAY_CABLE")]
    StayCable,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "STIFFENING_RIB")]
    StiffeningRib,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STRINGER")]
    Stringer,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "STRUCTURALCABLE")]
    Structuralcable,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STRUT")]
    Strut,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STUD")]
    Stud,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUSPENDER")]
    Suspender,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUSPENSION_CABLE")]
    SuspensionCable,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TIEBAR")]
    Tiebar,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcMemberTypeEnum, [ArchSegment, Brace, Chord, Collar, Member, Mullion,
    Plate, Post, Purlin, Rafter, StayCable, StiffeningRib, Stringer, Structuralcable, Strut, Stud,
    Suspender, SuspensionCable, Tiebar, Userdefined, Notdefined]);
support::is!(IfcMemberTypeEnum: IfcMemberTypeEnum);

/// The enumeration `IfcMobileTelecommunicationsApplianceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMobileTelecommunicationsApplianceTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMobileTelecommunicationsApplianceTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ACCESSPOINT")]
    Accesspoint,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BASEBANDUNIT")]
    Basebandunit,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BASETRANSCEIVERSTATION")]
    Basetransceiverstation,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "E_UTRAN_NODE_B")]
    EUtranNodeB,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "GATEWAY_GPRS_SUPPORT_NODE")]
    GatewayGprsSupportNode,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MASTERUNIT")]
    Masterunit,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MOBILESWITCHINGCENTER")]
    Mobileswitchingcenter,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MSCSERVER")]
    Mscserver,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "PACKETCONTROLUNIT")]
    Packetcontrolunit,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "REMOTERADIOUNIT")]
    Remoteradiounit,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "REMOTEUNIT")]
    Remoteunit,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SERVICE_GPRS_SUPPORT_NODE")]
    ServiceGprsSupportNode,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUBSCRIBERSERVER")]
    Subscriberserver,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcMobileTelecommunicationsApplianceTypeEnum, [Accesspoint, Basebandunit,
    Basetransceiverstation, EUtranNodeB, GatewayGprsSupportNode, Masterunit, Mobileswitchingcenter,
    Mscserver, Packetcontrolunit, Remoteradiounit, Remoteunit, ServiceGprsSupportNode,
    Subscriberserver, Userdefined, Notdefined]);
support::is!(IfcMobileTelecommunicationsApplianceTypeEnum: IfcMobileTelecommunicationsApplianceTypeEnum);

/// The enumeration `IfcMooringDeviceTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMooringDeviceTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMooringDeviceTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BOLLARD")]
    Bollard,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LINETENSIONER")]
    Linetensioner,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MAGNETICDEVICE")]
    Magneticdevice,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "MOORINGHOOKS")]
    Mooringhooks,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VACUUMDEVICE")]
    Vacuumdevice,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcMooringDeviceTypeEnum, [Bollard, Linetensioner, Magneticdevice,
    Mooringhooks, Vacuumdevice, Userdefined, Notdefined]);
support::is!(IfcMooringDeviceTypeEnum: IfcMooringDeviceTypeEnum);

/// The enumeration `IfcMotorConnectionTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMotorConnectionTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcMotorConnectionTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BELTDRIVE")]
    Beltdrive,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COUPLING")]
    Coupling,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DIRECTDRIVE")]
    Directdrive,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMaterialSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcMaterialSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMaterialDefinition(IfcMaterialDefinition<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMaterialList(IfcMaterialList<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMaterialUsageDefinition(IfcMaterialUsageDefinition<'m>),
    /// Versions: `IFC2X3`.
    IfcMaterial(IfcMaterial<'m>),
    /// Versions: `IFC2X3`.
    IfcMaterialLayerSetUsage(IfcMaterialLayerSetUsage<'m>),
    /// Versions: `IFC2X3`.
    IfcMaterialLayerSet(IfcMaterialLayerSet<'m>),
    /// Versions: `IFC2X3`.
    IfcMaterialLayer(IfcMaterialLayer<'m>),
}
support::select!(IfcMaterialSelect<'m>, [IfcMaterialDefinition, IfcMaterialList,
    IfcMaterialUsageDefinition, IfcMaterial, IfcMaterialLayerSetUsage, IfcMaterialLayerSet,
    IfcMaterialLayer], []);
support::is!(IfcMaterialSelect<'_>: IfcMaterialSelect<'_>);

/// A property value of a basic kind, such as a length, area, angle or count.
///
/// The select `IfcMeasureValue`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMeasureValue.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcMeasureValue<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAreaMeasure(IfcAreaMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcComplexNumber(IfcComplexNumber<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcCountMeasure(IfcCountMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMassMeasure(IfcMassMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcNumericMeasure(IfcNumericMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcParameterValue(IfcParameterValue),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcRatioMeasure(IfcRatioMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcTimeMeasure(IfcTimeMeasure),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcVolumeMeasure(IfcVolumeMeasure),
}
support::select!(IfcMeasureValue<'m>, [], [IfcAmountOfSubstanceMeasure, IfcAreaMeasure,
    IfcComplexNumber, IfcContextDependentMeasure, IfcCountMeasure, IfcDescriptiveMeasure,
    IfcElectricCurrentMeasure, IfcLengthMeasure, IfcLuminousIntensityMeasure, IfcMassMeasure,
    IfcNonNegativeLengthMeasure, IfcNormalisedRatioMeasure, IfcNumericMeasure, IfcParameterValue,
    IfcPlaneAngleMeasure, IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure,
    IfcPositiveRatioMeasure, IfcRatioMeasure, IfcSolidAngleMeasure,
    IfcThermodynamicTemperatureMeasure, IfcTimeMeasure, IfcVolumeMeasure]);
support::is!(IfcMeasureValue<'_>: IfcMeasureValue<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The select `IfcMetricValueSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMetricValueSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcMetricValueSelect<'m> {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAppliedValue(IfcAppliedValue<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcMeasureWithUnit(IfcMeasureWithUnit<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcReference(IfcReference<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcTable(IfcTable<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcTimeSeries(IfcTimeSeries<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAreaDensityMeasure(IfcAreaDensityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcEnergyMeasure(IfcEnergyMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcForceMeasure(IfcForceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcInductanceMeasure(IfcInductanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPHMeasure(IfcPHMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPowerMeasure(IfcPowerMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPressureMeasure(IfcPressureMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPowerLevelMeasure(IfcSoundPowerLevelMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPressureLevelMeasure(IfcSoundPressureLevelMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTemperatureRateOfChangeMeasure(IfcTemperatureRateOfChangeMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTorqueMeasure(IfcTorqueMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTimeStamp(IfcTimeStamp),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAmountOfSubstanceMeasure(IfcAmountOfSubstanceMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcAreaMeasure(IfcAreaMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcComplexNumber(IfcComplexNumber<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcContextDependentMeasure(IfcContextDependentMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcCountMeasure(IfcCountMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDescriptiveMeasure(IfcDescriptiveMeasure<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcElectricCurrentMeasure(IfcElectricCurrentMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLengthMeasure(IfcLengthMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLuminousIntensityMeasure(IfcLuminousIntensityMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMassMeasure(IfcMassMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcNonNegativeLengthMeasure(IfcNonNegativeLengthMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcNormalisedRatioMeasure(IfcNormalisedRatioMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcNumericMeasure(IfcNumericMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcParameterValue(IfcParameterValue),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPositivePlaneAngleMeasure(IfcPositivePlaneAngleMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveRatioMeasure(IfcPositiveRatioMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcRatioMeasure(IfcRatioMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcSolidAngleMeasure(IfcSolidAngleMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcThermodynamicTemperatureMeasure(IfcThermodynamicTemperatureMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTimeMeasure(IfcTimeMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcVolumeMeasure(IfcVolumeMeasure),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBinary(IfcBinary<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBoolean(IfcBoolean),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDate(IfcDate<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDateTime(IfcDateTime<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcDuration(IfcDuration<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcIdentifier(IfcIdentifier<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcInteger(IfcInteger),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLabel(IfcLabel<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcLogical(IfcLogical),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcPositiveInteger(IfcPositiveInteger),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcReal(IfcReal),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTime(IfcTime<'m>),
    /// Versions: `IFC4X3_ADD2`.
    IfcURIReference(IfcURIReference<'m>),
    /// Versions: `IFC2X3`.
    IfcCalendarDate(IfcCalendarDate<'m>),
    /// Versions: `IFC2X3`.
    IfcLocalTime(IfcLocalTime<'m>),
    /// Versions: `IFC2X3`.
    IfcDateAndTime(IfcDateAndTime<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcText(IfcText<'m>),
    /// Versions: `IFC2X3`.
    IfcCostValue(IfcCostValue<'m>),
}
support::select!(IfcMetricValueSelect<'m>, [IfcAppliedValue, IfcMeasureWithUnit, IfcReference,
    IfcTable, IfcTimeSeries, IfcCalendarDate, IfcLocalTime, IfcDateAndTime, IfcCostValue],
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
    IfcWarpingMomentMeasure, IfcTimeStamp, IfcAmountOfSubstanceMeasure, IfcAreaMeasure,
    IfcComplexNumber, IfcContextDependentMeasure, IfcCountMeasure, IfcDescriptiveMeasure,
    IfcElectricCurrentMeasure, IfcLengthMeasure, IfcLuminousIntensityMeasure, IfcMassMeasure,
    IfcNonNegativeLengthMeasure, IfcNormalisedRatioMeasure, IfcNumericMeasure, IfcParameterValue,
    IfcPlaneAngleMeasure, IfcPositiveLengthMeasure, IfcPositivePlaneAngleMeasure,
    IfcPositiveRatioMeasure, IfcRatioMeasure, IfcSolidAngleMeasure,
    IfcThermodynamicTemperatureMeasure, IfcTimeMeasure, IfcVolumeMeasure, IfcBinary, IfcBoolean,
    IfcDate, IfcDateTime, IfcDuration, IfcIdentifier, IfcInteger, IfcLabel, IfcLogical,
    IfcPositiveInteger, IfcReal, IfcTime, IfcURIReference, IfcText]);
support::is!(IfcMetricValueSelect<'_>: IfcMetricValueSelect<'_>);

/// The select `IfcModulusOfRotationalSubgradeReactionSelect`. The members of nested selects are
/// variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcModulusOfRotationalSubgradeReactionSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcModulusOfRotationalSubgradeReactionSelect {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBoolean(IfcBoolean),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
}
support::select!(IfcModulusOfRotationalSubgradeReactionSelect, [], [IfcBoolean,
    IfcModulusOfRotationalSubgradeReactionMeasure]);
support::is!(IfcModulusOfRotationalSubgradeReactionSelect: IfcModulusOfRotationalSubgradeReactionSelect);

/// The select `IfcModulusOfSubgradeReactionSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcModulusOfSubgradeReactionSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcModulusOfSubgradeReactionSelect {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBoolean(IfcBoolean),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
}
support::select!(IfcModulusOfSubgradeReactionSelect, [], [IfcBoolean,
    IfcModulusOfSubgradeReactionMeasure]);
support::is!(IfcModulusOfSubgradeReactionSelect: IfcModulusOfSubgradeReactionSelect);

/// The select `IfcModulusOfTranslationalSubgradeReactionSelect`. The members of nested selects
/// are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcModulusOfTranslationalSubgradeReactionSelect.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcModulusOfTranslationalSubgradeReactionSelect {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcBoolean(IfcBoolean),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
}
support::select!(IfcModulusOfTranslationalSubgradeReactionSelect, [], [IfcBoolean,
    IfcModulusOfLinearSubgradeReactionMeasure]);
support::is!(IfcModulusOfTranslationalSubgradeReactionSelect: IfcModulusOfTranslationalSubgradeReactionSelect);

/// The defined type `IfcMinuteInHour = INTEGER`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcMinuteInHour.htm).
///
/// Versions: `IFC2X3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcMinuteInHour(pub i64);
support::defined!(IfcMinuteInHour = i64, i64);
support::plain!(IfcMinuteInHour: i64);
support::measure!(IfcMinuteInHour: i64);
support::is!(IfcMinuteInHour: IfcMinuteInHour);
