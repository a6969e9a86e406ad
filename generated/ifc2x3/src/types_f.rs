// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcfontstyle.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcfontvariant.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcfontweight.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcforcemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcForceMeasure(pub f64);
support::defined!(IfcForceMeasure = f64, f64);
support::plain!(IfcForceMeasure: f64);
support::measure!(IfcForceMeasure: f64);
support::is!(IfcForceMeasure: IfcForceMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The defined type `IfcFrequencyMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcfrequencymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcFrequencyMeasure(pub f64);
support::defined!(IfcFrequencyMeasure = f64, f64);
support::plain!(IfcFrequencyMeasure: f64);
support::measure!(IfcFrequencyMeasure: f64);
support::is!(IfcFrequencyMeasure: IfcFrequencyMeasure, IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// The enumeration `IfcFanTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcfantypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFanTypeEnum {
    #[doc(alias = "CENTRIFUGALFORWARDCURVED")]
    Centrifugalforwardcurved,
    #[doc(alias = "CENTRIFUGALRADIAL")]
    Centrifugalradial,
    #[doc(alias = "CENTRIFUGALBACKWARDINCLINEDCURVED")]
    Centrifugalbackwardinclinedcurved,
    #[doc(alias = "CENTRIFUGALAIRFOIL")]
    Centrifugalairfoil,
    #[doc(alias = "TUBEAXIAL")]
    Tubeaxial,
    #[doc(alias = "VANEAXIAL")]
    Vaneaxial,
    #[doc(alias = "PROPELLORAXIAL")]
    Propelloraxial,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFanTypeEnum, [Centrifugalforwardcurved, Centrifugalradial,
    Centrifugalbackwardinclinedcurved, Centrifugalairfoil, Tubeaxial, Vaneaxial, Propelloraxial,
    Userdefined, Notdefined]);
support::is!(IfcFanTypeEnum: IfcFanTypeEnum);

/// The enumeration `IfcFilterTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcfiltertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFilterTypeEnum {
    #[doc(alias = "AIRPARTICLEFILTER")]
    Airparticlefilter,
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
support::enumeration!(IfcFilterTypeEnum, [Airparticlefilter, Odorfilter, Oilfilter, Strainer,
    Waterfilter, Userdefined, Notdefined]);
support::is!(IfcFilterTypeEnum: IfcFilterTypeEnum);

/// The enumeration `IfcFireSuppressionTerminalTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcplumbingfireprotectiondomain/lexical/ifcfiresuppressionterminaltypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFireSuppressionTerminalTypeEnum {
    #[doc(alias = "BREECHINGINLET")]
    Breechinginlet,
    #[doc(alias = "FIREHYDRANT")]
    Firehydrant,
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
support::enumeration!(IfcFireSuppressionTerminalTypeEnum, [Breechinginlet, Firehydrant, Hosereel,
    Sprinkler, Sprinklerdeflector, Userdefined, Notdefined]);
support::is!(IfcFireSuppressionTerminalTypeEnum: IfcFireSuppressionTerminalTypeEnum);

/// The enumeration `IfcFlowDirectionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowdirectionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowDirectionEnum {
    #[doc(alias = "SOURCE")]
    Source,
    #[doc(alias = "SINK")]
    Sink,
    #[doc(alias = "SOURCEANDSINK")]
    Sourceandsink,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFlowDirectionEnum, [Source, Sink, Sourceandsink, Notdefined]);
support::is!(IfcFlowDirectionEnum: IfcFlowDirectionEnum);

/// The enumeration `IfcFlowInstrumentTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcbuildingcontrolsdomain/lexical/ifcflowinstrumenttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowInstrumentTypeEnum {
    #[doc(alias = "PRESSUREGAUGE")]
    Pressuregauge,
    #[doc(alias = "THERMOMETER")]
    Thermometer,
    #[doc(alias = "AMMETER")]
    Ammeter,
    #[doc(alias = "FREQUENCYMETER")]
    Frequencymeter,
    #[doc(alias = "POWERFACTORMETER")]
    Powerfactormeter,
    #[doc(alias = "PHASEANGLEMETER")]
    Phaseanglemeter,
    #[doc(alias = "VOLTMETER_PEAK")]
    VoltmeterPeak,
    #[doc(alias = "VOLTMETER_RMS")]
    VoltmeterRms,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcFlowInstrumentTypeEnum, [Pressuregauge, Thermometer, Ammeter,
    Frequencymeter, Powerfactormeter, Phaseanglemeter, VoltmeterPeak, VoltmeterRms, Userdefined,
    Notdefined]);
support::is!(IfcFlowInstrumentTypeEnum: IfcFlowInstrumentTypeEnum);

/// The enumeration `IfcFlowMeterTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcflowmetertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFlowMeterTypeEnum {
    #[doc(alias = "ELECTRICMETER")]
    Electricmeter,
    #[doc(alias = "ENERGYMETER")]
    Energymeter,
    #[doc(alias = "FLOWMETER")]
    Flowmeter,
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
support::enumeration!(IfcFlowMeterTypeEnum, [Electricmeter, Energymeter, Flowmeter, Gasmeter,
    Oilmeter, Watermeter, Userdefined, Notdefined]);
support::is!(IfcFlowMeterTypeEnum: IfcFlowMeterTypeEnum);

/// The enumeration `IfcFootingTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralelementsdomain/lexical/ifcfootingtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcFootingTypeEnum {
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
support::enumeration!(IfcFootingTypeEnum, [FootingBeam, PadFooting, PileCap, StripFooting,
    Userdefined, Notdefined]);
support::is!(IfcFootingTypeEnum: IfcFootingTypeEnum);

/// The select `IfcFillAreaStyleTileShapeSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcfillareastyletileshapeselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcFillAreaStyleTileShapeSelect<'m> {
    IfcFillAreaStyleTileSymbolWithStyle(IfcFillAreaStyleTileSymbolWithStyle<'m>),
}
support::select!(IfcFillAreaStyleTileShapeSelect<'m>, [IfcFillAreaStyleTileSymbolWithStyle], []);
support::is!(IfcFillAreaStyleTileShapeSelect<'_>: IfcFillAreaStyleTileShapeSelect<'_>);

/// The select `IfcFillStyleSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcfillstyleselect.htm).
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
