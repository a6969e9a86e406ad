// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcheatfluxdensitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcHeatFluxDensityMeasure(pub f64);
support::defined!(IfcHeatFluxDensityMeasure = f64, f64);
support::plain!(IfcHeatFluxDensityMeasure: f64);
support::measure!(IfcHeatFluxDensityMeasure: f64);
support::is!(IfcHeatFluxDensityMeasure: IfcHeatFluxDensityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcHeatingValueMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcheatingvaluemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcHeatingValueMeasure(pub f64);
support::defined!(IfcHeatingValueMeasure = f64, f64);
support::plain!(IfcHeatingValueMeasure: f64);
support::measure!(IfcHeatingValueMeasure: f64);
support::is!(IfcHeatingValueMeasure: IfcHeatingValueMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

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

/// The defined type `IfcHourInDay = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifchourinday.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcHourInDay(pub i64);
support::defined!(IfcHourInDay = i64, i64);
support::plain!(IfcHourInDay: i64);
support::measure!(IfcHourInDay: i64);
support::is!(IfcHourInDay: IfcHourInDay);

impl IfcHourInDay {
    /// An hour is from 0 to 23.
    ///
    /// Checks the rule `IfcHourInDay.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_hour_in_day_wr1)
    }
}

/// An hour is from 0 to 23.
pub(super) fn ifc_hour_in_day_wr1(this: &Maybe<i64>) -> Logical {
    this.at_least_and_below(0, 24)
}

/// The enumeration `IfcHeatExchangerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcheatexchangertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcHeatExchangerTypeEnum {
    #[doc(alias = "PLATE")]
    Plate,
    #[doc(alias = "SHELLANDTUBE")]
    Shellandtube,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcHeatExchangerTypeEnum, [Plate, Shellandtube, Userdefined, Notdefined]);
support::is!(IfcHeatExchangerTypeEnum: IfcHeatExchangerTypeEnum);

/// The enumeration `IfcHumidifierTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifchumidifiertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcHumidifierTypeEnum {
    #[doc(alias = "STEAMINJECTION")]
    Steaminjection,
    #[doc(alias = "ADIABATICAIRWASHER")]
    Adiabaticairwasher,
    #[doc(alias = "ADIABATICPAN")]
    Adiabaticpan,
    #[doc(alias = "ADIABATICWETTEDELEMENT")]
    Adiabaticwettedelement,
    #[doc(alias = "ADIABATICATOMIZING")]
    Adiabaticatomizing,
    #[doc(alias = "ADIABATICULTRASONIC")]
    Adiabaticultrasonic,
    #[doc(alias = "ADIABATICRIGIDMEDIA")]
    Adiabaticrigidmedia,
    #[doc(alias = "ADIABATICCOMPRESSEDAIRNOZZLE")]
    Adiabaticcompressedairnozzle,
    #[doc(alias = "ASSISTEDELECTRIC")]
    Assistedelectric,
    #[doc(alias = "ASSISTEDNATURALGAS")]
    Assistednaturalgas,
    #[doc(alias = "ASSISTEDPROPANE")]
    Assistedpropane,
    #[doc(alias = "ASSISTEDBUTANE")]
    Assistedbutane,
    #[doc(alias = "ASSISTEDSTEAM")]
    Assistedsteam,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcHumidifierTypeEnum, [Steaminjection, Adiabaticairwasher, Adiabaticpan,
    Adiabaticwettedelement, Adiabaticatomizing, Adiabaticultrasonic, Adiabaticrigidmedia,
    Adiabaticcompressedairnozzle, Assistedelectric, Assistednaturalgas, Assistedpropane,
    Assistedbutane, Assistedsteam, Userdefined, Notdefined]);
support::is!(IfcHumidifierTypeEnum: IfcHumidifierTypeEnum);

/// The select `IfcHatchLineDistanceSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifchatchlinedistanceselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcHatchLineDistanceSelect<'m> {
    IfcOneDirectionRepeatFactor(IfcOneDirectionRepeatFactor<'m>),
    IfcPositiveLengthMeasure(IfcPositiveLengthMeasure),
}
support::select!(IfcHatchLineDistanceSelect<'m>, [IfcOneDirectionRepeatFactor],
    [IfcPositiveLengthMeasure]);
support::is!(IfcHatchLineDistanceSelect<'_>: IfcHatchLineDistanceSelect<'_>);
