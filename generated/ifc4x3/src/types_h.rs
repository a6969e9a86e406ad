// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter H.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcHeatFluxDensityMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcHeatFluxDensityMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcHeatFluxDensityMeasure(pub f64);
support::defined!(IfcHeatFluxDensityMeasure = f64, f64);
support::plain!(IfcHeatFluxDensityMeasure: f64);
support::measure!(IfcHeatFluxDensityMeasure: f64);
support::is!(IfcHeatFluxDensityMeasure: IfcHeatFluxDensityMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcHeatingValueMeasure = REAL`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcHeatingValueMeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcHeatingValueMeasure(pub f64);
support::defined!(IfcHeatingValueMeasure = f64, f64);
support::plain!(IfcHeatingValueMeasure: f64);
support::measure!(IfcHeatingValueMeasure: f64);
support::is!(IfcHeatingValueMeasure: IfcHeatingValueMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

impl IfcHeatingValueMeasure {
    /// The value must be greater than zero.
    ///
    /// Checks the rule `IfcHeatingValueMeasure.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_heating_value_measure_wr1)
    }
}

/// The value must be greater than zero.
pub(super) fn ifc_heating_value_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.greater(0.0)
}

/// The enumeration `IfcHeatExchangerTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcHeatExchangerTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcHeatExchangerTypeEnum {
    #[doc(alias = "PLATE")]
    Plate,
    #[doc(alias = "SHELLANDTUBE")]
    Shellandtube,
    #[doc(alias = "TURNOUTHEATING")]
    Turnoutheating,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcHeatExchangerTypeEnum, [Plate, Shellandtube, Turnoutheating, Userdefined,
    Notdefined]);
support::is!(IfcHeatExchangerTypeEnum: IfcHeatExchangerTypeEnum);

/// The enumeration `IfcHumidifierTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcHumidifierTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcHumidifierTypeEnum {
    #[doc(alias = "ADIABATICAIRWASHER")]
    Adiabaticairwasher,
    #[doc(alias = "ADIABATICATOMIZING")]
    Adiabaticatomizing,
    #[doc(alias = "ADIABATICCOMPRESSEDAIRNOZZLE")]
    Adiabaticcompressedairnozzle,
    #[doc(alias = "ADIABATICPAN")]
    Adiabaticpan,
    #[doc(alias = "ADIABATICRIGIDMEDIA")]
    Adiabaticrigidmedia,
    #[doc(alias = "ADIABATICULTRASONIC")]
    Adiabaticultrasonic,
    #[doc(alias = "ADIABATICWETTEDELEMENT")]
    Adiabaticwettedelement,
    #[doc(alias = "ASSISTEDBUTANE")]
    Assistedbutane,
    #[doc(alias = "ASSISTEDELECTRIC")]
    Assistedelectric,
    #[doc(alias = "ASSISTEDNATURALGAS")]
    Assistednaturalgas,
    #[doc(alias = "ASSISTEDPROPANE")]
    Assistedpropane,
    #[doc(alias = "ASSISTEDSTEAM")]
    Assistedsteam,
    #[doc(alias = "STEAMINJECTION")]
    Steaminjection,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcHumidifierTypeEnum, [Adiabaticairwasher, Adiabaticatomizing,
    Adiabaticcompressedairnozzle, Adiabaticpan, Adiabaticrigidmedia, Adiabaticultrasonic,
    Adiabaticwettedelement, Assistedbutane, Assistedelectric, Assistednaturalgas, Assistedpropane,
    Assistedsteam, Steaminjection, Userdefined, Notdefined]);
support::is!(IfcHumidifierTypeEnum: IfcHumidifierTypeEnum);

/// The select `IfcHatchLineDistanceSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcHatchLineDistanceSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcHatchLineDistanceSelect<'m> {
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
    IfcVector(IfcVector<'m>),
}
support::select!(IfcHatchLineDistanceSelect<'m>, [IfcVector], [IfcPositiveLengthMeasure]);
support::is!(IfcHatchLineDistanceSelect<'_>: IfcHatchLineDistanceSelect<'_>);
