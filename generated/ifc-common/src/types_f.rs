// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter F.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcFontStyle = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFontStyle.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontStyle<'m>(pub &'m str);
support::defined!(IfcFontStyle<'m> = &'m str, String);
support::plain!(IfcFontStyle<'_>: &str);
support::is!(IfcFontStyle<'_>: IfcFontStyle<'_>);

/// The defined type `IfcFontVariant = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFontVariant.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontVariant<'m>(pub &'m str);
support::defined!(IfcFontVariant<'m> = &'m str, String);
support::plain!(IfcFontVariant<'_>: &str);
support::is!(IfcFontVariant<'_>: IfcFontVariant<'_>);

/// The defined type `IfcFontWeight = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFontWeight.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontWeight<'m>(pub &'m str);
support::defined!(IfcFontWeight<'m> = &'m str, String);
support::plain!(IfcFontWeight<'_>: &str);
support::is!(IfcFontWeight<'_>: IfcFontWeight<'_>);

/// A push or pull, typically in newtons.
///
/// The defined type `IfcForceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcForceMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcForceMeasure(pub f64);
support::defined!(IfcForceMeasure = f64, f64);
support::plain!(IfcForceMeasure: f64);
support::measure!(IfcForceMeasure: f64);
support::is!(IfcForceMeasure: IfcForceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcFrequencyMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFrequencyMeasure.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcFrequencyMeasure(pub f64);
support::defined!(IfcFrequencyMeasure = f64, f64);
support::plain!(IfcFrequencyMeasure: f64);
support::measure!(IfcFrequencyMeasure: f64);
support::is!(IfcFrequencyMeasure: IfcFrequencyMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcFacilityPartCommonTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFacilityPartCommonTypeEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFacilityPartCommonTypeEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "ABOVEGROUND")]
    Aboveground,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "BELOWGROUND")]
    Belowground,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "JUNCTION")]
    Junction,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LEVELCROSSING")]
    Levelcrossing,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SEGMENT")]
    Segment,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUBSTRUCTURE")]
    Substructure,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "SUPERSTRUCTURE")]
    Superstructure,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TERMINAL")]
    Terminal,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFacilityPartCommonTypeEnum, [Aboveground, Belowground, Junction,
    Levelcrossing, Segment, Substructure, Superstructure, Terminal, Userdefined, Notdefined]);
support::is!(IfcFacilityPartCommonTypeEnum: IfcFacilityPartCommonTypeEnum);

/// The enumeration `IfcFacilityUsageEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFacilityUsageEnum.htm).
///
/// Versions: `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFacilityUsageEnum {
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LATERAL")]
    Lateral,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "LONGITUDINAL")]
    Longitudinal,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "REGION")]
    Region,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VERTICAL")]
    Vertical,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFacilityUsageEnum, [Lateral, Longitudinal, Region, Vertical, Userdefined,
    Notdefined]);
support::is!(IfcFacilityUsageEnum: IfcFacilityUsageEnum);

/// The enumeration `IfcFanTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFanTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFanTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CENTRIFUGALAIRFOIL")]
    Centrifugalairfoil,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CENTRIFUGALBACKWARDINCLINEDCURVED")]
    Centrifugalbackwardinclinedcurved,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CENTRIFUGALFORWARDCURVED")]
    Centrifugalforwardcurved,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CENTRIFUGALRADIAL")]
    Centrifugalradial,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PROPELLORAXIAL")]
    Propelloraxial,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TUBEAXIAL")]
    Tubeaxial,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VANEAXIAL")]
    Vaneaxial,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFanTypeEnum, [Centrifugalairfoil, Centrifugalbackwardinclinedcurved,
    Centrifugalforwardcurved, Centrifugalradial, Propelloraxial, Tubeaxial, Vaneaxial, Userdefined,
    Notdefined]);
support::is!(IfcFanTypeEnum: IfcFanTypeEnum);

/// The enumeration `IfcFastenerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFastenerTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFastenerTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GLUE")]
    Glue,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MORTAR")]
    Mortar,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WELD")]
    Weld,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFastenerTypeEnum, [Glue, Mortar, Weld, Userdefined, Notdefined]);
support::is!(IfcFastenerTypeEnum: IfcFastenerTypeEnum);

/// The enumeration `IfcFilterTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFilterTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFilterTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AIRPARTICLEFILTER")]
    Airparticlefilter,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMPRESSEDAIRFILTER")]
    Compressedairfilter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ODORFILTER")]
    Odorfilter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OILFILTER")]
    Oilfilter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STRAINER")]
    Strainer,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATERFILTER")]
    Waterfilter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFilterTypeEnum, [Airparticlefilter, Compressedairfilter, Odorfilter,
    Oilfilter, Strainer, Waterfilter, Userdefined, Notdefined]);
support::is!(IfcFilterTypeEnum: IfcFilterTypeEnum);

/// The enumeration `IfcFireSuppressionTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFireSuppressionTerminalTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFireSuppressionTerminalTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BREECHINGINLET")]
    Breechinginlet,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FIREHYDRANT")]
    Firehydrant,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "FIREMONITOR")]
    Firemonitor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HOSEREEL")]
    Hosereel,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPRINKLER")]
    Sprinkler,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPRINKLERDEFLECTOR")]
    Sprinklerdeflector,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFireSuppressionTerminalTypeEnum, [Breechinginlet, Firehydrant,
    Firemonitor, Hosereel, Sprinkler, Sprinklerdeflector, Userdefined, Notdefined]);
support::is!(IfcFireSuppressionTerminalTypeEnum: IfcFireSuppressionTerminalTypeEnum);

/// The enumeration `IfcFlowDirectionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFlowDirectionEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowDirectionEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SINK")]
    Sink,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOURCE")]
    Source,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOURCEANDSINK")]
    Sourceandsink,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFlowDirectionEnum, [Sink, Source, Sourceandsink, Notdefined]);
support::is!(IfcFlowDirectionEnum: IfcFlowDirectionEnum);

/// The enumeration `IfcFlowInstrumentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFlowInstrumentTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowInstrumentTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AMMETER")]
    Ammeter,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "COMBINED")]
    Combined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FREQUENCYMETER")]
    Frequencymeter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PHASEANGLEMETER")]
    Phaseanglemeter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POWERFACTORMETER")]
    Powerfactormeter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PRESSUREGAUGE")]
    Pressuregauge,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "THERMOMETER")]
    Thermometer,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "VOLTMETER")]
    Voltmeter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VOLTMETER_PEAK")]
    VoltmeterPeak,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "VOLTMETER_RMS")]
    VoltmeterRms,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFlowInstrumentTypeEnum, [Ammeter, Combined, Frequencymeter,
    Phaseanglemeter, Powerfactormeter, Pressuregauge, Thermometer, Voltmeter, VoltmeterPeak,
    VoltmeterRms, Userdefined, Notdefined]);
support::is!(IfcFlowInstrumentTypeEnum: IfcFlowInstrumentTypeEnum);

/// The enumeration `IfcFlowMeterTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFlowMeterTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowMeterTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ENERGYMETER")]
    Energymeter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "GASMETER")]
    Gasmeter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OILMETER")]
    Oilmeter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "WATERMETER")]
    Watermeter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
    /// Versions: `IFC2X3`.
    #[doc(alias = "ELECTRICMETER")]
    Electricmeter,
    /// Versions: `IFC2X3`.
    #[doc(alias = "FLOWMETER")]
    Flowmeter,
}
support::enumeration!(IfcFlowMeterTypeEnum, [Energymeter, Gasmeter, Oilmeter, Watermeter,
    Userdefined, Notdefined, Electricmeter, Flowmeter]);
support::is!(IfcFlowMeterTypeEnum: IfcFlowMeterTypeEnum);

/// The enumeration `IfcFootingTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFootingTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFootingTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CAISSON_FOUNDATION")]
    CaissonFoundation,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FOOTING_BEAM")]
    FootingBeam,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PAD_FOOTING")]
    PadFooting,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PILE_CAP")]
    PileCap,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "STRIP_FOOTING")]
    StripFooting,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFootingTypeEnum, [CaissonFoundation, FootingBeam, PadFooting, PileCap,
    StripFooting, Userdefined, Notdefined]);
support::is!(IfcFootingTypeEnum: IfcFootingTypeEnum);

/// The enumeration `IfcFurnitureTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFurnitureTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFurnitureTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "BED")]
    Bed,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CHAIR")]
    Chair,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DESK")]
    Desk,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "FILECABINET")]
    Filecabinet,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SHELF")]
    Shelf,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SOFA")]
    Sofa,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TABLE")]
    Table,
    /// Versions: `IFC4X3_ADD2`.
    #[doc(alias = "TECHNICALCABINET")]
    Technicalcabinet,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFurnitureTypeEnum, [Bed, Chair, Desk, Filecabinet, Shelf, Sofa, Table,
    Technicalcabinet, Userdefined, Notdefined]);
support::is!(IfcFurnitureTypeEnum: IfcFurnitureTypeEnum);

/// The select `IfcFillStyleSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFillStyleSelect.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcFillStyleSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcColourSpecification(IfcColourSpecification<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPreDefinedColour(IfcPreDefinedColour<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcExternallyDefinedHatchStyle(IfcExternallyDefinedHatchStyle<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcFillAreaStyleHatching(IfcFillAreaStyleHatching<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcFillAreaStyleTiles(IfcFillAreaStyleTiles<'m>),
}
support::select!(IfcFillStyleSelect<'m>, [IfcColourSpecification, IfcPreDefinedColour,
    IfcExternallyDefinedHatchStyle, IfcFillAreaStyleHatching, IfcFillAreaStyleTiles], []);
support::is!(IfcFillStyleSelect<'_>: IfcFillStyleSelect<'_>);

/// The select `IfcFillAreaStyleTileShapeSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFillAreaStyleTileShapeSelect.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcFillAreaStyleTileShapeSelect<'m> {
    /// Versions: `IFC2X3`.
    IfcFillAreaStyleTileSymbolWithStyle(IfcFillAreaStyleTileSymbolWithStyle<'m>),
}
support::select!(IfcFillAreaStyleTileShapeSelect<'m>, [IfcFillAreaStyleTileSymbolWithStyle], []);
support::is!(IfcFillAreaStyleTileShapeSelect<'_>: IfcFillAreaStyleTileShapeSelect<'_>,
    IfcStyledItemOrIfcFillAreaStyleTileShapeSelect<'_>);
