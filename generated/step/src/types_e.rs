// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter E.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `electric_charge_measure = REAL`.
#[doc(alias = "electric_charge_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct ElectricChargeMeasure(pub f64);
support::defined!(ElectricChargeMeasure = f64, f64);
support::plain!(ElectricChargeMeasure: f64);
support::measure!(ElectricChargeMeasure: f64);
support::is!(ElectricChargeMeasure: ElectricChargeMeasure, MeasureValue<'_>);

/// The defined type `electric_current_measure = REAL`.
#[doc(alias = "electric_current_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct ElectricCurrentMeasure(pub f64);
support::defined!(ElectricCurrentMeasure = f64, f64);
support::plain!(ElectricCurrentMeasure: f64);
support::measure!(ElectricCurrentMeasure: f64);
support::is!(ElectricCurrentMeasure: ElectricCurrentMeasure, MeasureValue<'_>);

/// The defined type `electric_potential_measure = REAL`.
#[doc(alias = "electric_potential_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct ElectricPotentialMeasure(pub f64);
support::defined!(ElectricPotentialMeasure = f64, f64);
support::plain!(ElectricPotentialMeasure: f64);
support::measure!(ElectricPotentialMeasure: f64);
support::is!(ElectricPotentialMeasure: ElectricPotentialMeasure, MeasureValue<'_>);

/// The defined type `energy_measure = REAL`.
#[doc(alias = "energy_measure")]
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct EnergyMeasure(pub f64);
support::defined!(EnergyMeasure = f64, f64);
support::plain!(EnergyMeasure: f64);
support::measure!(EnergyMeasure: f64);
support::is!(EnergyMeasure: EnergyMeasure, MeasureValue<'_>);
