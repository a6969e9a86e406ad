// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontStyle<'m>(pub &'m str);
support::defined!(IfcFontStyle<'m> = &'m str, String);
support::plain!(IfcFontStyle<'_>: &str);
support::is!(IfcFontStyle<'_>: IfcFontStyle<'_>);

impl IfcFontStyle<'_> {
    /// A font style is 'normal', 'italic' or 'oblique'.
    ///
    /// Checks the rule `IfcFontStyle.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_font_style_wr1)
    }
}

/// A font style is 'normal', 'italic' or 'oblique'.
pub(super) fn ifc_font_style_wr1(this: &Maybe<String>) -> Logical {
    this.is_among(["normal", "italic", "oblique"])
}

/// The defined type `IfcFontVariant = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFontVariant.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontVariant<'m>(pub &'m str);
support::defined!(IfcFontVariant<'m> = &'m str, String);
support::plain!(IfcFontVariant<'_>: &str);
support::is!(IfcFontVariant<'_>: IfcFontVariant<'_>);

impl IfcFontVariant<'_> {
    /// A font variant is 'normal' or 'small-caps'.
    ///
    /// Checks the rule `IfcFontVariant.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_font_variant_wr1)
    }
}

/// A font variant is 'normal' or 'small-caps'.
pub(super) fn ifc_font_variant_wr1(this: &Maybe<String>) -> Logical {
    this.is_among(["normal", "small-caps"])
}

/// The defined type `IfcFontWeight = STRING`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFontWeight.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontWeight<'m>(pub &'m str);
support::defined!(IfcFontWeight<'m> = &'m str, String);
support::plain!(IfcFontWeight<'_>: &str);
support::is!(IfcFontWeight<'_>: IfcFontWeight<'_>);

impl IfcFontWeight<'_> {
    /// A font weight is 'normal', 'small-caps' or a multiple of 100 up to 900.
    ///
    /// Checks the rule `IfcFontWeight.WR1`.
    #[doc(alias = "WR1")]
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

/// A push or pull, typically in newtons.
///
/// The defined type `IfcForceMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcForceMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcForceMeasure(pub f64);
support::defined!(IfcForceMeasure = f64, f64);
support::plain!(IfcForceMeasure: f64);
support::measure!(IfcForceMeasure: f64);
support::is!(IfcForceMeasure: IfcForceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcFrequencyMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFrequencyMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcFrequencyMeasure(pub f64);
support::defined!(IfcFrequencyMeasure = f64, f64);
support::plain!(IfcFrequencyMeasure: f64);
support::measure!(IfcFrequencyMeasure: f64);
support::is!(IfcFrequencyMeasure: IfcFrequencyMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcFacilityPartCommonTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFacilityPartCommonTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFacilityPartCommonTypeEnum {
    #[doc(alias = "ABOVEGROUND")]
    Aboveground,
    #[doc(alias = "BELOWGROUND")]
    Belowground,
    #[doc(alias = "JUNCTION")]
    Junction,
    #[doc(alias = "LEVELCROSSING")]
    Levelcrossing,
    #[doc(alias = "SEGMENT")]
    Segment,
    #[doc(alias = "SUBSTRUCTURE")]
    Substructure,
    #[doc(alias = "SUPERSTRUCTURE")]
    Superstructure,
    #[doc(alias = "TERMINAL")]
    Terminal,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFacilityPartCommonTypeEnum, [Aboveground, Belowground, Junction,
    Levelcrossing, Segment, Substructure, Superstructure, Terminal, Userdefined, Notdefined]);
support::is!(IfcFacilityPartCommonTypeEnum: IfcFacilityPartCommonTypeEnum);

/// The enumeration `IfcFacilityUsageEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFacilityUsageEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFacilityUsageEnum {
    #[doc(alias = "LATERAL")]
    Lateral,
    #[doc(alias = "LONGITUDINAL")]
    Longitudinal,
    #[doc(alias = "REGION")]
    Region,
    #[doc(alias = "VERTICAL")]
    Vertical,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFacilityUsageEnum, [Lateral, Longitudinal, Region, Vertical, Userdefined,
    Notdefined]);
support::is!(IfcFacilityUsageEnum: IfcFacilityUsageEnum);

/// The enumeration `IfcFanTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFanTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFanTypeEnum {
    #[doc(alias = "CENTRIFUGALAIRFOIL")]
    Centrifugalairfoil,
    #[doc(alias = "CENTRIFUGALBACKWARDINCLINEDCURVED")]
    Centrifugalbackwardinclinedcurved,
    #[doc(alias = "CENTRIFUGALFORWARDCURVED")]
    Centrifugalforwardcurved,
    #[doc(alias = "CENTRIFUGALRADIAL")]
    Centrifugalradial,
    #[doc(alias = "PROPELLORAXIAL")]
    Propelloraxial,
    #[doc(alias = "TUBEAXIAL")]
    Tubeaxial,
    #[doc(alias = "VANEAXIAL")]
    Vaneaxial,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFanTypeEnum, [Centrifugalairfoil, Centrifugalbackwardinclinedcurved,
    Centrifugalforwardcurved, Centrifugalradial, Propelloraxial, Tubeaxial, Vaneaxial, Userdefined,
    Notdefined]);
support::is!(IfcFanTypeEnum: IfcFanTypeEnum);

/// The enumeration `IfcFastenerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFastenerTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFastenerTypeEnum {
    #[doc(alias = "GLUE")]
    Glue,
    #[doc(alias = "MORTAR")]
    Mortar,
    #[doc(alias = "WELD")]
    Weld,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFastenerTypeEnum, [Glue, Mortar, Weld, Userdefined, Notdefined]);
support::is!(IfcFastenerTypeEnum: IfcFastenerTypeEnum);

/// The enumeration `IfcFilterTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFilterTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFilterTypeEnum {
    #[doc(alias = "AIRPARTICLEFILTER")]
    Airparticlefilter,
    #[doc(alias = "COMPRESSEDAIRFILTER")]
    Compressedairfilter,
    #[doc(alias = "ODORFILTER")]
    Odorfilter,
    #[doc(alias = "OILFILTER")]
    Oilfilter,
    #[doc(alias = "STRAINER")]
    Strainer,
    #[doc(alias = "WATERFILTER")]
    Waterfilter,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFilterTypeEnum, [Airparticlefilter, Compressedairfilter, Odorfilter,
    Oilfilter, Strainer, Waterfilter, Userdefined, Notdefined]);
support::is!(IfcFilterTypeEnum: IfcFilterTypeEnum);

/// The enumeration `IfcFireSuppressionTerminalTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFireSuppressionTerminalTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFireSuppressionTerminalTypeEnum {
    #[doc(alias = "BREECHINGINLET")]
    Breechinginlet,
    #[doc(alias = "FIREHYDRANT")]
    Firehydrant,
    #[doc(alias = "FIREMONITOR")]
    Firemonitor,
    #[doc(alias = "HOSEREEL")]
    Hosereel,
    #[doc(alias = "SPRINKLER")]
    Sprinkler,
    #[doc(alias = "SPRINKLERDEFLECTOR")]
    Sprinklerdeflector,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFireSuppressionTerminalTypeEnum, [Breechinginlet, Firehydrant,
    Firemonitor, Hosereel, Sprinkler, Sprinklerdeflector, Userdefined, Notdefined]);
support::is!(IfcFireSuppressionTerminalTypeEnum: IfcFireSuppressionTerminalTypeEnum);

/// The enumeration `IfcFlowDirectionEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFlowDirectionEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowDirectionEnum {
    #[doc(alias = "SINK")]
    Sink,
    #[doc(alias = "SOURCE")]
    Source,
    #[doc(alias = "SOURCEANDSINK")]
    Sourceandsink,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFlowDirectionEnum, [Sink, Source, Sourceandsink, Notdefined]);
support::is!(IfcFlowDirectionEnum: IfcFlowDirectionEnum);

/// The enumeration `IfcFlowInstrumentTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFlowInstrumentTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowInstrumentTypeEnum {
    #[doc(alias = "AMMETER")]
    Ammeter,
    #[doc(alias = "COMBINED")]
    Combined,
    #[doc(alias = "FREQUENCYMETER")]
    Frequencymeter,
    #[doc(alias = "PHASEANGLEMETER")]
    Phaseanglemeter,
    #[doc(alias = "POWERFACTORMETER")]
    Powerfactormeter,
    #[doc(alias = "PRESSUREGAUGE")]
    Pressuregauge,
    #[doc(alias = "THERMOMETER")]
    Thermometer,
    #[doc(alias = "VOLTMETER")]
    Voltmeter,
    #[doc(alias = "VOLTMETER_PEAK")]
    VoltmeterPeak,
    #[doc(alias = "VOLTMETER_RMS")]
    VoltmeterRms,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFlowInstrumentTypeEnum, [Ammeter, Combined, Frequencymeter,
    Phaseanglemeter, Powerfactormeter, Pressuregauge, Thermometer, Voltmeter, VoltmeterPeak,
    VoltmeterRms, Userdefined, Notdefined]);
support::is!(IfcFlowInstrumentTypeEnum: IfcFlowInstrumentTypeEnum);

/// The enumeration `IfcFlowMeterTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFlowMeterTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowMeterTypeEnum {
    #[doc(alias = "ENERGYMETER")]
    Energymeter,
    #[doc(alias = "GASMETER")]
    Gasmeter,
    #[doc(alias = "OILMETER")]
    Oilmeter,
    #[doc(alias = "WATERMETER")]
    Watermeter,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFlowMeterTypeEnum, [Energymeter, Gasmeter, Oilmeter, Watermeter,
    Userdefined, Notdefined]);
support::is!(IfcFlowMeterTypeEnum: IfcFlowMeterTypeEnum);

/// The enumeration `IfcFootingTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFootingTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFootingTypeEnum {
    #[doc(alias = "CAISSON_FOUNDATION")]
    CaissonFoundation,
    #[doc(alias = "FOOTING_BEAM")]
    FootingBeam,
    #[doc(alias = "PAD_FOOTING")]
    PadFooting,
    #[doc(alias = "PILE_CAP")]
    PileCap,
    #[doc(alias = "STRIP_FOOTING")]
    StripFooting,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFootingTypeEnum, [CaissonFoundation, FootingBeam, PadFooting, PileCap,
    StripFooting, Userdefined, Notdefined]);
support::is!(IfcFootingTypeEnum: IfcFootingTypeEnum);

/// The enumeration `IfcFurnitureTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFurnitureTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFurnitureTypeEnum {
    #[doc(alias = "BED")]
    Bed,
    #[doc(alias = "CHAIR")]
    Chair,
    #[doc(alias = "DESK")]
    Desk,
    #[doc(alias = "FILECABINET")]
    Filecabinet,
    #[doc(alias = "SHELF")]
    Shelf,
    #[doc(alias = "SOFA")]
    Sofa,
    #[doc(alias = "TABLE")]
    Table,
    #[doc(alias = "TECHNICALCABINET")]
    Technicalcabinet,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFurnitureTypeEnum, [Bed, Chair, Desk, Filecabinet, Shelf, Sofa, Table,
    Technicalcabinet, Userdefined, Notdefined]);
support::is!(IfcFurnitureTypeEnum: IfcFurnitureTypeEnum);

/// The select `IfcFillStyleSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcFillStyleSelect.htm).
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
