// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontStyle<'m>(pub &'m str);
support::defined!(IfcFontStyle<'m> = &'m str, String);
support::plain!(IfcFontStyle<'_>: &str);
support::is!(IfcFontStyle<'_>: IfcFontStyle<'_>);

impl IfcFontStyle<'_> {
    /// Checks the rule `IfcFontStyle.WR1`.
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

/// The defined type `IfcFontVariant = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontVariant<'m>(pub &'m str);
support::defined!(IfcFontVariant<'m> = &'m str, String);
support::plain!(IfcFontVariant<'_>: &str);
support::is!(IfcFontVariant<'_>: IfcFontVariant<'_>);

impl IfcFontVariant<'_> {
    /// Checks the rule `IfcFontVariant.WR1`.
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

/// The defined type `IfcFontWeight = STRING`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcFontWeight<'m>(pub &'m str);
support::defined!(IfcFontWeight<'m> = &'m str, String);
support::plain!(IfcFontWeight<'_>: &str);
support::is!(IfcFontWeight<'_>: IfcFontWeight<'_>);

impl IfcFontWeight<'_> {
    /// Checks the rule `IfcFontWeight.WR1`.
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

/// The defined type `IfcForceMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcForceMeasure(pub f64);
support::defined!(IfcForceMeasure = f64, f64);
support::plain!(IfcForceMeasure: f64);
support::measure!(IfcForceMeasure: f64);
support::is!(IfcForceMeasure: IfcForceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcFrequencyMeasure = REAL`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcFrequencyMeasure(pub f64);
support::defined!(IfcFrequencyMeasure = f64, f64);
support::plain!(IfcFrequencyMeasure: f64);
support::measure!(IfcFrequencyMeasure: f64);
support::is!(IfcFrequencyMeasure: IfcFrequencyMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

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

/// The select `IfcFillStyleSelect`. The members of nested selects are variants too.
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
