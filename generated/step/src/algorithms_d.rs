// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `dimension_of`.
pub fn dimension_of<'m>(
    item: &Maybe<'m, GeometricRepresentationItem<'m>>,
) -> Maybe<'m, i64> {
    let compute = || -> Maybe<'m, i64> {
        let Some(_frame) = eval::enter() else { return Maybe::UNSET };
        let dim: Maybe<i64>;
        if item.is(entity::CartesianPoint) {
            dim = Maybe::from(item.coordinates().sizeof()).named(ty::DimensionCount);
            return dim;
        }
        if item.is(entity::Direction) {
            dim = Maybe::from(item.direction_ratios().sizeof())
                .named(ty::DimensionCount);
            return dim;
        }
        if item.is(entity::Vector) {
            dim = Maybe::from(item.orientation().direction_ratios().sizeof())
                .named(ty::DimensionCount);
            return dim;
        }
        let x: Maybe<Vec<Representation>> = algorithms::using_representations(
            &item.cast(),
        );
        if x.sizeof().greater(0).is_true() {
            let y: Maybe<RepresentationContext> = x.at(1).context_of_items();
            dim = y.coordinate_space_dimension();
            return dim;
        }
        Maybe::UNSET
    };
    eval::remembered(11, &[item], compute)
}

/// The function `dimensions_for_si_unit`.
pub fn dimensions_for_si_unit<'m>(
    n: &Maybe<'m, SiUnitName>,
) -> Maybe<'m, DimensionalExponents<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    match n.item() {
        Some(SiUnitName::Metre) => {
            new::dimensional_exponents(
                Maybe::from(1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Gram) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Second) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Ampere) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Kelvin) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Mole) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(1.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Candela) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(1.0),
            )
        }
        Some(SiUnitName::Radian) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Steradian) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Hertz) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(-1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Newton) => {
            new::dimensional_exponents(
                Maybe::from(1.0),
                Maybe::from(1.0),
                Maybe::from(-2.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Pascal) => {
            new::dimensional_exponents(
                Maybe::from(-1.0),
                Maybe::from(1.0),
                Maybe::from(-2.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Joule) => {
            new::dimensional_exponents(
                Maybe::from(2.0),
                Maybe::from(1.0),
                Maybe::from(-2.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Watt) => {
            new::dimensional_exponents(
                Maybe::from(2.0),
                Maybe::from(1.0),
                Maybe::from(-3.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Coulomb) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(1.0),
                Maybe::from(1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Volt) => {
            new::dimensional_exponents(
                Maybe::from(2.0),
                Maybe::from(1.0),
                Maybe::from(-3.0),
                Maybe::from(-1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Farad) => {
            new::dimensional_exponents(
                Maybe::from(-2.0),
                Maybe::from(-1.0),
                Maybe::from(4.0),
                Maybe::from(2.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Ohm) => {
            new::dimensional_exponents(
                Maybe::from(2.0),
                Maybe::from(1.0),
                Maybe::from(-3.0),
                Maybe::from(-2.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Siemens) => {
            new::dimensional_exponents(
                Maybe::from(-2.0),
                Maybe::from(-1.0),
                Maybe::from(3.0),
                Maybe::from(2.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Weber) => {
            new::dimensional_exponents(
                Maybe::from(2.0),
                Maybe::from(1.0),
                Maybe::from(-2.0),
                Maybe::from(-1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Tesla) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(1.0),
                Maybe::from(-2.0),
                Maybe::from(-1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Henry) => {
            new::dimensional_exponents(
                Maybe::from(2.0),
                Maybe::from(1.0),
                Maybe::from(-2.0),
                Maybe::from(-2.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::DegreeCelsius) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Lumen) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(1.0),
            )
        }
        Some(SiUnitName::Lux) => {
            new::dimensional_exponents(
                Maybe::from(-2.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(1.0),
            )
        }
        Some(SiUnitName::Becquerel) => {
            new::dimensional_exponents(
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(-1.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Gray) => {
            new::dimensional_exponents(
                Maybe::from(2.0),
                Maybe::from(0.0),
                Maybe::from(-2.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        Some(SiUnitName::Sievert) => {
            new::dimensional_exponents(
                Maybe::from(2.0),
                Maybe::from(0.0),
                Maybe::from(-2.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
                Maybe::from(0.0),
            )
        }
        _ => Maybe::UNSET,
    }
}

/// The function `dot_product`.
pub fn dot_product<'m>(
    arg1: &Maybe<'m, Direction<'m>>,
    arg2: &Maybe<'m, Direction<'m>>,
) -> Maybe<'m, f64> {
    let compute = || -> Maybe<'m, f64> {
        let Some(_frame) = eval::enter() else { return Maybe::UNSET };
        let mut scalar: Maybe<f64>;
        if !arg1.exists() || !arg2.exists() {
            scalar = Maybe::UNSET;
        } else if arg1.dim().differs(arg2.dim()).is_true() {
            scalar = Maybe::UNSET;
        } else {
            let vec1: Maybe<Direction> = algorithms::normalise(&arg1.cast()).cast();
            let vec2: Maybe<Direction> = algorithms::normalise(&arg2.cast()).cast();
            let ndim: Maybe<i64> = arg1.dim();
            scalar = Maybe::from(0.0);
            for i in eval::counting(1, &ndim, 1) {
                scalar += vec1.direction_ratios().at(i) * vec2.direction_ratios().at(i);
            }
        }
        scalar
    };
    eval::remembered(13, &[arg1, arg2], compute)
}
