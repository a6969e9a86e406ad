// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter G.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `get_aggregate_id_value`.
pub fn get_aggregate_id_value<'m>(obj: &Maybe<'m, Generic>) -> Maybe<'m, String> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let aggregate_id_bag: Maybe<Vec<Generic>> = Maybe::of(
        obj
            .referrers_in(
                entity::AggregateIdAttribute,
                attr::AggregateIdAttribute::IdentifiedItem,
            ),
    );
    if aggregate_id_bag.sizeof().equals(1).is_true() {
        return aggregate_id_bag.at(1).attribute_value();
    }
    Maybe::UNSET
}

/// The function `get_basis_surface`.
pub fn get_basis_surface<'m>(c: &Maybe<'m, Generic>) -> Maybe<'m, Vec<Surface<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut surfs: Maybe<Vec<Surface>> = Maybe::empty_set();
    let mut n: Maybe<i64>;
    if c.is(entity::Pcurve) {
        surfs = Maybe::from([c.basis_surface()]).into_set();
    } else if c.is(entity::SurfaceCurve) {
        n = Maybe::from(c.associated_geometry().sizeof());
        for i in eval::counting(1, &n, 1) {
            surfs += algorithms::associated_surface(&c.associated_geometry().at(i));
        }
    }
    if c.is(entity::CompositeCurveOnSurface) {
        n = Maybe::from(c.segments().sizeof());
        surfs = algorithms::get_basis_surface(&c.segments().at(1).parent_curve().cast());
        if n.greater(1).is_true() {
            for i in eval::counting(2, &n, 1) {
                surfs = &surfs
                    * algorithms::get_basis_surface(
                        &c.segments().at(i).parent_curve().cast(),
                    );
            }
        }
    }
    surfs
}

/// The function `get_description_value`.
pub fn get_description_value<'m>(obj: &Maybe<'m, Generic>) -> Maybe<'m, String> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let description_bag: Maybe<Vec<Generic>> = Maybe::of(
        obj
            .referrers_in(
                entity::DescriptionAttribute,
                attr::DescriptionAttribute::DescribedItem,
            ),
    );
    if description_bag.sizeof().equals(1).is_true() {
        return description_bag.at(1).description_attribute_attribute_value();
    }
    Maybe::UNSET
}

/// The function `get_id_value`.
pub fn get_id_value<'m>(obj: &Maybe<'m, Generic>) -> Maybe<'m, String> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let id_bag: Maybe<Vec<Generic>> = Maybe::of(
        obj.referrers_in(entity::IdAttribute, attr::IdAttribute::IdentifiedItem),
    );
    if id_bag.sizeof().equals(1).is_true() {
        return id_bag.at(1).id_attribute_attribute_value();
    }
    Maybe::UNSET
}

/// The function `get_name_value`.
pub fn get_name_value<'m>(obj: &Maybe<'m, Generic>) -> Maybe<'m, String> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let name_bag: Maybe<Vec<Generic>> = Maybe::of(
        obj.referrers_in(entity::NameAttribute, attr::NameAttribute::NamedItem),
    );
    if name_bag.sizeof().equals(1).is_true() {
        return name_bag.at(1).name_attribute_attribute_value();
    }
    Maybe::UNSET
}

/// The function `get_product_definition_shape`.
pub fn get_product_definition_shape<'m>(
    current: &Maybe<'m, Generic>,
) -> Maybe<'m, ProductDefinitionShape<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut current = current.clone();
    while eval::step() && current.parent().is(entity::ConstituentShapeAspect) {
        current = current.parent().cast();
    }
    current.parent().of_shape()
}
