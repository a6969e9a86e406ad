// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions, procedures and constants, in the form that rules call.
//!
//! This file contains the names that are sorted under the letter U.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::algorithms::*;

/// The function `using_items`.
pub fn using_items<'m>(
    item: &Maybe<'m, FoundedItemSelect<'m>>,
    checked_items: &Maybe<'m, Vec<FoundedItemSelect<'m>>>,
) -> Maybe<'m, Vec<FoundedItemSelect<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if let Some(known) = item
        .walk(
            checked_items,
            |node| {
                algorithms::bag_to_set(&Maybe::of(node.referrers()))
                    .query(|z| {
                        z.is(entity::RepresentationItem) || z.is(entity::FoundedItem)
                    })
            },
        )
        .cast::<Vec<FoundedItemSelect>>()
        .known()
    {
        return known;
    }
    let mut result_items: Maybe<Vec<FoundedItemSelect>> = Maybe::empty_set();
    let new_check_items: Maybe<Vec<FoundedItemSelect>> = checked_items + item;
    let next_items: Maybe<Vec<FoundedItemSelect>> = algorithms::bag_to_set(
            &Maybe::of(item.referrers()),
        )
        .query(|z| z.is(entity::RepresentationItem) || z.is(entity::FoundedItem))
        .cast();
    if next_items.sizeof().greater(0).is_true() {
        let invariant = eval::once();
        for i in eval::counting(1, next_items.hiindex(), 1) {
            if next_items
                .at(i)
                .is_in(invariant.get_or_init(|| new_check_items.gathered()))
                .is_false()
            {
                result_items = result_items.take() + next_items.at(i)
                    + algorithms::using_items(&next_items.at(i), &new_check_items);
            }
        }
    }
    result_items
}

/// The function `using_representations`.
pub fn using_representations<'m>(
    item: &Maybe<'m, FoundedItemSelect<'m>>,
) -> Maybe<'m, Vec<Representation<'m>>> {
    let compute = || -> Maybe<'m, Vec<Representation<'m>>> {
        let Some(_frame) = eval::enter() else { return Maybe::UNSET };
        if let Some(known) = (item.used_in(Representation::ITEMS).distinct()
            + item
                .collect_reachable(
                    0,
                    |node| {
                        algorithms::bag_to_set(&Maybe::of(node.referrers()))
                            .query(|z| {
                                z.is(entity::RepresentationItem)
                                    || z.is(entity::FoundedItem)
                            })
                    },
                    |node| node.used_in(Representation::ITEMS),
                ))
            .known()
        {
            return known;
        }
        let mut results: Maybe<Vec<Representation>> = Maybe::empty_set();
        let mut result_bag: Maybe<Vec<Representation>> = item
            .used_in(Representation::ITEMS);
        if result_bag.sizeof().greater(0).is_true() {
            for i in eval::counting(1, result_bag.hiindex(), 1) {
                results += result_bag.at(i);
            }
        }
        let intermediate_items: Maybe<Vec<FoundedItemSelect>> = algorithms::using_items(
            item,
            &Maybe::empty_set(),
        );
        if intermediate_items.sizeof().greater(0).is_true() {
            for i in eval::counting(1, intermediate_items.hiindex(), 1) {
                result_bag = intermediate_items.at(i).used_in(Representation::ITEMS);
                if result_bag.sizeof().greater(0).is_true() {
                    for j in eval::counting(1, result_bag.hiindex(), 1) {
                        results += result_bag.at(j);
                    }
                }
            }
        }
        results
    };
    eval::remembered(42, &[item], compute)
}
