// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter I.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// A short string that serves as a code or key rather than as prose.
///
/// The defined type `IfcIdentifier = STRING(255)`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcidentifier.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcIdentifier<'m>(pub &'m str);
support::defined!(IfcIdentifier<'m> = &'m str, String);
support::plain!(IfcIdentifier<'_>: &str);
support::is!(IfcIdentifier<'_>: IfcIdentifier<'_>, IfcAppliedValueSelect<'_>,
    IfcMetricValueSelect<'_>, IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcIlluminanceMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcilluminancemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIlluminanceMeasure(pub f64);
support::defined!(IfcIlluminanceMeasure = f64, f64);
support::plain!(IfcIlluminanceMeasure: f64);
support::measure!(IfcIlluminanceMeasure: f64);
support::is!(IfcIlluminanceMeasure: IfcIlluminanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcInductanceMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcinductancemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcInductanceMeasure(pub f64);
support::defined!(IfcInductanceMeasure = f64, f64);
support::plain!(IfcInductanceMeasure: f64);
support::measure!(IfcInductanceMeasure: f64);
support::is!(IfcInductanceMeasure: IfcInductanceMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// A whole number with no unit.
///
/// The defined type `IfcInteger = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcinteger.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcInteger(pub i64);
support::defined!(IfcInteger = i64, i64);
support::plain!(IfcInteger: i64);
support::measure!(IfcInteger: i64);
support::is!(IfcInteger: IfcInteger, IfcAppliedValueSelect<'_>, IfcMetricValueSelect<'_>,
    IfcSimpleValue<'_>, IfcValue<'_>);

/// The defined type `IfcIntegerCountRateMeasure = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcintegercountratemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcIntegerCountRateMeasure(pub i64);
support::defined!(IfcIntegerCountRateMeasure = i64, i64);
support::plain!(IfcIntegerCountRateMeasure: i64);
support::measure!(IfcIntegerCountRateMeasure: i64);
support::is!(IfcIntegerCountRateMeasure: IfcIntegerCountRateMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcIonConcentrationMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcionconcentrationmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIonConcentrationMeasure(pub f64);
support::defined!(IfcIonConcentrationMeasure = f64, f64);
support::plain!(IfcIonConcentrationMeasure: f64);
support::measure!(IfcIonConcentrationMeasure: f64);
support::is!(IfcIonConcentrationMeasure: IfcIonConcentrationMeasure, IfcAppliedValueSelect<'_>,
    IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The defined type `IfcIsothermalMoistureCapacityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcisothermalmoisturecapacitymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcIsothermalMoistureCapacityMeasure(pub f64);
support::defined!(IfcIsothermalMoistureCapacityMeasure = f64, f64);
support::plain!(IfcIsothermalMoistureCapacityMeasure: f64);
support::measure!(IfcIsothermalMoistureCapacityMeasure: f64);
support::is!(IfcIsothermalMoistureCapacityMeasure: IfcIsothermalMoistureCapacityMeasure,
    IfcAppliedValueSelect<'_>, IfcDerivedMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcInterceptorTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcplumbingfireprotectiondomain/lexical/ifcinterceptortypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcInterceptorTypeEnum {
    #[doc(alias = "CYCLONIC")]
    Cyclonic,
    #[doc(alias = "GREASE")]
    Grease,
    #[doc(alias = "OIL")]
    Oil,
    #[doc(alias = "PETROL")]
    Petrol,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcInterceptorTypeEnum, [Cyclonic, Grease, Oil, Petrol, Userdefined,
    Notdefined]);
support::is!(IfcInterceptorTypeEnum: IfcInterceptorTypeEnum);

/// The enumeration `IfcInternalOrExternalEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcinternalorexternalenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcInternalOrExternalEnum {
    #[doc(alias = "INTERNAL")]
    Internal,
    #[doc(alias = "EXTERNAL")]
    External,
    #[doc(alias = "EXTERNAL_EARTH")]
    ExternalEarth,
    #[doc(alias = "EXTERNAL_WATER")]
    ExternalWater,
    #[doc(alias = "EXTERNAL_FIRE")]
    ExternalFire,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcInternalOrExternalEnum, [Internal, External, ExternalEarth, ExternalWater,
    ExternalFire, Notdefined]);
support::is!(IfcInternalOrExternalEnum: IfcInternalOrExternalEnum);

/// The enumeration `IfcInventoryTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedfacilitieselements/lexical/ifcinventorytypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcInventoryTypeEnum {
    #[doc(alias = "ASSETINVENTORY")]
    Assetinventory,
    #[doc(alias = "SPACEINVENTORY")]
    Spaceinventory,
    #[doc(alias = "FURNITUREINVENTORY")]
    Furnitureinventory,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcInventoryTypeEnum, [Assetinventory, Spaceinventory, Furnitureinventory,
    Userdefined, Notdefined]);
support::is!(IfcInventoryTypeEnum: IfcInventoryTypeEnum);
