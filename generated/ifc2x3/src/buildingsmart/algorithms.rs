// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The schema's functions, procedures and constants, in the form that rules call.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// The function `lower_case`.
///
/// Returns \`text\` with the letters A to Z in lower case.
pub fn lower_case<'m>(text: &Maybe<'m, String>) -> Maybe<'m, String> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let upper: Maybe<String> = Maybe::from("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    let lower: Maybe<String> = Maybe::from("abcdefghijklmnopqrstuvwxyz");
    let mut result: Maybe<String> = Maybe::from("");
    for i in eval::counting(1, text.char_count(), 1) {
        let mut letter: Maybe<String> = Maybe::of(text.at(i));
        for j in eval::counting(1, 26, 1) {
            if letter.equals(upper.at(j)).is_true() {
                letter = Maybe::of(lower.at(j));
            }
        }
        result = &result + &letter;
    }
    result
}

/// The function `shapes_of`.
///
/// Returns the representations (shapes) of a product. The list is empty if it has none.
pub fn shapes_of<'m>(
    product: &Maybe<'m, IfcProduct<'m>>,
) -> Maybe<'m, Vec<IfcRepresentation<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    product.representation().representations().nvl(Maybe::empty).into_list()
}

/// The function `whole_of`.
///
/// Returns the object that \`part\` is aggregated into by an IfcRelAggregates, or ? if there is none.
pub fn whole_of<'m>(
    part: &Maybe<'m, IfcObjectDefinition<'m>>,
) -> Maybe<'m, IfcObjectDefinition<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let links: Maybe<Vec<Generic>> = part
        .decomposes()
        .query(|link| link.is(entity::IfcRelAggregates))
        .cast();
    links.at(1).group::<IfcRelAggregates>().relating_object()
}

/// The function `parts_of`.
///
/// Returns the objects that are aggregated into \`whole\` by an IfcRelAggregates.
pub fn parts_of<'m>(
    whole: &Maybe<'m, IfcObjectDefinition<'m>>,
) -> Maybe<'m, Vec<IfcObjectDefinition<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let links: Maybe<Vec<IfcRelAggregates>> = whole
        .is_decomposed_by()
        .query(|link| link.is(entity::IfcRelAggregates))
        .cast();
    let mut parts: Maybe<Vec<IfcObjectDefinition>> = Maybe::empty_list();
    for i in eval::counting(1, links.sizeof(), 1) {
        for j in eval::counting(1, links.at(i).related_objects().sizeof(), 1) {
            parts += links.at(i).related_objects().at(j);
        }
    }
    parts
}

/// The function `coarsest`.
///
/// Returns the largest Precision of any context, and at least the default of 1.0E-5. Rules test
/// with this value first, and call the slower \`precision\_of\` only for items that fail.
pub fn coarsest<'m>(
    contexts: &Maybe<'m, Vec<IfcGeometricRepresentationContext<'m>>>,
) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut result: Maybe<f64> = Maybe::from(1e-5);
    for i in eval::counting(1, contexts.sizeof(), 1) {
        if contexts.at(i).precision().greater(&result).is_true() {
            result = contexts.at(i).precision();
        }
    }
    result
}

/// The function `stated_precision`.
///
/// Returns the largest Precision among the contexts of the representations that use \`item\`,
/// directly or indirectly. Returns -1 if none of these contexts has a Precision.
pub fn stated_precision<'m>(item: &Maybe<'m, Generic>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut result: Maybe<f64> = Maybe::from(-1.0);
    if item.is(entity::IfcRepresentation) {
        return item.context_of_items().precision().nvl(|| Maybe::from(-1.0));
    }
    let users: Maybe<Vec<Generic>> = Maybe::of(item.referrers());
    for i in eval::counting(1, users.sizeof(), 1) {
        let own: Maybe<f64> = algorithms::stated_precision(&users.at(i));
        if own.greater(&result).is_true() {
            result = own.clone();
        }
    }
    result
}

/// The function `precision_of`.
///
/// Returns the distance below which two points of \`item\` count as the same point. It comes from
/// the item's representation contexts, and is 1.0E-5 if they give none.
pub fn precision_of<'m>(item: &Maybe<'m, Generic>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let stated: Maybe<f64> = algorithms::stated_precision(item);
    if stated.less(0.0).is_true() {
        return Maybe::from(1e-5);
    }
    stated
}

/// The function `distance`.
///
/// Returns the distance between two points, given as lists of two or three coordinates.
pub fn distance<'m>(a: &Maybe<'m, Vec<f64>>, b: &Maybe<'m, Vec<f64>>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let x: Maybe<f64> = a.at(1) - b.at(1);
    let y: Maybe<f64> = a.at(2) - b.at(2);
    let z: Maybe<f64> = (a.at(3) - b.at(3)).nvl(|| Maybe::from(0.0));
    (&x * &x + &y * &y + &z * &z).sqrt()
}

/// The function `has_twins`.
///
/// Returns TRUE if any two points are closer than \`tolerance\`.
pub fn has_twins<'m>(
    points: &Maybe<'m, Vec<IfcCartesianPoint<'m>>>,
    tolerance: &Maybe<'m, f64>,
    may_close: &Maybe<'m, Logical>,
) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    let mut along: Maybe<Vec<f64>> = Maybe::empty_list();
    let count: Maybe<i64> = Maybe::from(points.sizeof());
    for i in eval::counting(1, &count, 1) {
        let at: Maybe<Vec<f64>> = points.at(i).coordinates();
        along
            += (0.4829 * at.at(1) + 0.6131 * at.at(2)
                + 0.6247 * at.at(3).nvl(|| Maybe::from(0.0)))
                .nvl(|| Maybe::from(0.0));
    }
    let order: Maybe<Vec<i64>> = Maybe::of(eval::Value::sort_order(&along));
    for i in eval::counting(1, &count - 1, 1) {
        for j in eval::counting(i + 1, &count, 1) {
            if !(along.at(order.at(j)) - along.at(order.at(i)))
                .at_most(tolerance)
                .is_true()
            {
                break;
            }
            if (may_close.logical().is_false()
                || (order.at(j) - order.at(i)).abs().equals(&count - 1).is_false())
                && algorithms::distance(
                        &points.at(order.at(i)).coordinates(),
                        &points.at(order.at(j)).coordinates(),
                    )
                    .less(tolerance)
                    .is_true()
            {
                return true;
            }
        }
    }
    false
}

/// The function `closes_with_a_copy`.
///
/// Returns TRUE if the first and last points are closer than \`tolerance\`, but are different
/// instances.
pub fn closes_with_a_copy<'m>(
    points: &Maybe<'m, Vec<IfcCartesianPoint<'m>>>,
    tolerance: &Maybe<'m, f64>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    points
        .at(1)
        .not_same(points.at(points.sizeof()))
        .and(|| {
            algorithms::distance(
                    &points.at(1).coordinates(),
                    &points.at(points.sizeof()).coordinates(),
                )
                .less(tolerance)
        })
}

/// The function `in_cycles`.
///
/// Returns the groups that are members of themselves, directly or through other groups.
pub fn in_cycles<'m>(
    groups: &Maybe<'m, Vec<IfcGroup<'m>>>,
) -> Maybe<'m, Vec<IfcGroup<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let count: Maybe<i64> = Maybe::from(groups.sizeof());
    let mut all: Maybe<Vec<IfcGroup>> = Maybe::empty_list();
    let mut next: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut last: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut path: Maybe<Vec<i64>> = Maybe::<
        Vec<i64>,
    >::of(eval::repeated(&[(0.into(), groups.sizeof().into())]))
        .into_list();
    let mut pending: Maybe<Vec<i64>> = Maybe::<
        Vec<i64>,
    >::of(eval::repeated(&[(0.into(), groups.sizeof().into())]))
        .into_list();
    let mut depth: Maybe<i64> = Maybe::from(0);
    let mut top: Maybe<i64> = Maybe::from(0);
    let mut lowest: Maybe<Vec<i64>> = Maybe::<
        Vec<i64>,
    >::of(eval::repeated(&[(0.into(), groups.sizeof().into())]))
        .into_list();
    let mut is_cyclic: Maybe<Vec<Logical>> = Maybe::<
        Vec<Logical>,
    >::of(eval::repeated(&[(false.into(), groups.sizeof().into())]))
        .into_list();
    let mut result: Maybe<Vec<IfcGroup>> = Maybe::empty_list();
    for i in eval::counting(1, &count, 1) {
        all += groups.at(i);
    }
    for i in eval::counting(1, &count, 1) {
        next += all.sizeof() + 1;
        let links: Maybe<Vec<IfcRelAssigns>> = groups.at(i).has_assignments();
        for j in eval::counting(1, links.sizeof(), 1) {
            if links.at(j).relating_group().exists() {
                all += links.at(j).relating_group();
            }
        }
        last += all.sizeof();
    }
    let number_at: Maybe<Vec<i64>> = Maybe::of(eval::Value::first_positions(&all));
    for start in eval::counting(1, &count, 1) {
        if lowest.at(start).equals(0).is_true() {
            depth = Maybe::from(1);
            path.set_at(1, start);
        }
        while eval::step() && depth.greater(0).is_true() {
            let member: Maybe<i64> = path.at(&depth);
            if lowest.at(&member).equals(0).is_true() {
                top += 1;
                pending.set_at(&top, &member);
                lowest.set_at(&member, &top);
            }
            if next.at(&member).at_most(last.at(&member)).is_true() {
                let parent: Maybe<i64> = number_at.at(next.at(&member));
                if lowest.at(&parent).equals(0).is_true() {
                    depth += 1;
                    path.set_at(&depth, &parent);
                } else {
                    next.set_at(&member, next.at(&member) + 1);
                    if lowest.at(&parent).at_most(&count).is_true() {
                        is_cyclic.set_at(&member, true);
                    }
                    if lowest.at(&parent).less(lowest.at(&member)).is_true() {
                        lowest.set_at(&member, lowest.at(&parent));
                    }
                }
            } else {
                depth -= 1;
                if pending.at(lowest.at(&member)).equals(&member).is_true() {
                    while eval::step() {
                        lowest.set_at(pending.at(&top), &count + 1);
                        top -= 1;
                        if pending.at(&top + 1).equals(&member).is_true() {
                            break;
                        }
                    }
                }
            }
        }
    }
    for i in eval::counting(1, &count, 1) {
        if is_cyclic.at(i).logical().is_true() {
            result += groups.at(i);
        }
    }
    result
}

/// The function `is_placed_in`.
///
/// Returns TRUE if the placement of \`part\` is relative to the placement of \`whole\`. If \`whole\`
/// has no placement, the placement of \`part\` must not be relative to anything.
pub fn is_placed_in<'m>(
    part: &Maybe<'m, IfcElement<'m>>,
    whole: &Maybe<'m, IfcObjectDefinition<'m>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let base: Maybe<IfcObjectPlacement> = part.object_placement().placement_rel_to();
    if base.exists() && whole.object_placement().exists() {
        return base.same(whole.object_placement());
    }
    Maybe::from(base.exists()).equals(whole.object_placement().exists())
}

/// The function `looks_standard`.
///
/// Returns TRUE if \`name\` starts with "pset" in any letter case.
pub fn looks_standard<'m>(name: &Maybe<'m, String>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if name.char_count().less(4).is_true() {
        return Logical::False;
    }
    name.at(1)
        .is_among(["P", "p"])
        .and(|| name.at(2).is_among(["S", "s"]))
        .and(|| name.at(3).is_among(["E", "e"]))
        .and(|| name.at(4).is_among(["T", "t"]))
}

/// The function `known_size`.
///
/// Returns the size that a unit of this name must have, in SI units without a prefix (so a mass
/// is in grams). Returns ? if the name is not in IFC's table of units.
pub fn known_size<'m>(unit: &Maybe<'m, IfcConversionBasedUnit<'m>>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let selector = Maybe::<Generic>::of(eval::Value::name_of(&unit.unit_type()));
    if selector.equals("LENGTHUNIT").is_true() {
        let selector_2 = algorithms::lower_case(&unit.name());
        if selector_2.equals("inch").is_true() {
            return Maybe::from(0.0254);
        }
        if selector_2.equals("foot").is_true() {
            return Maybe::from(0.3048);
        }
        if selector_2.equals("us survey foot").is_true() {
            return Maybe::from(0.30480060960122);
        }
        if selector_2.equals("yard").is_true() {
            return Maybe::from(0.9144);
        }
        if selector_2.equals("mile").is_true() {
            return Maybe::from(1609.344);
        }
    } else if selector.equals("AREAUNIT").is_true() {
        let selector_3 = algorithms::lower_case(&unit.name());
        if selector_3.equals("square inch").is_true() {
            return Maybe::from(0.00064516);
        }
        if selector_3.equals("square foot").is_true() {
            return Maybe::from(0.09290304);
        }
        if selector_3.equals("square yard").is_true() {
            return Maybe::from(0.83612736);
        }
        if selector_3.equals("acre").is_true() {
            return Maybe::from(4046.873);
        }
        if selector_3.equals("square mile").is_true() {
            return Maybe::from(2589988.0);
        }
    } else if selector.equals("VOLUMEUNIT").is_true() {
        let selector_4 = algorithms::lower_case(&unit.name());
        if selector_4.equals("cubic inch").is_true() {
            return Maybe::from(1.638706e-5);
        }
        if selector_4.equals("cubic foot").is_true() {
            return Maybe::from(0.028316846592);
        }
        if selector_4.equals("cubic yard").is_true() {
            return Maybe::from(0.7645549);
        }
        if selector_4.equals("litre").is_true() {
            return Maybe::from(0.001);
        }
        if selector_4.equals("fluid ounce uk").is_true() {
            return Maybe::from(2.84130625e-5);
        }
        if selector_4.equals("fluid ounce us").is_true() {
            return Maybe::from(2.957353e-5);
        }
        if selector_4.equals("pint uk").is_true() {
            return Maybe::from(0.000568);
        }
        if selector_4.equals("pint us").is_true() {
            return Maybe::from(0.0004731765);
        }
        if selector_4.equals("gallon uk").is_true() {
            return Maybe::from(0.004546);
        }
        if selector_4.equals("gallon us").is_true() {
            return Maybe::from(0.003785412);
        }
    } else if selector.equals("PLANEANGLEUNIT").is_true() {
        let selector_5 = algorithms::lower_case(&unit.name());
        if selector_5.equals("degree").is_true() {
            return Maybe::from(0.017453292519943);
        }
    } else if selector.equals("MASSUNIT").is_true() {
        let selector_6 = algorithms::lower_case(&unit.name());
        if selector_6.equals("ounce").is_true() {
            return Maybe::from(28.349523125);
        }
        if selector_6.equals("pound").is_true() {
            return Maybe::from(453.59237);
        }
        if selector_6.equals("ton uk").is_true() {
            return Maybe::from(1016046.9088);
        }
        if selector_6.equals("ton us").is_true() {
            return Maybe::from(907184.74);
        }
    } else if selector.equals("FORCEUNIT").is_true() {
        let selector_7 = algorithms::lower_case(&unit.name());
        if selector_7.equals("lbf").is_true() {
            return Maybe::from(4.4482216153);
        }
        if selector_7.equals("kip").is_true() {
            return Maybe::from(4448.2216153);
        }
    } else if selector.equals("PRESSUREUNIT").is_true() {
        let selector_8 = algorithms::lower_case(&unit.name());
        if selector_8.equals("psi").is_true() {
            return Maybe::from(6894.7572932);
        }
        if selector_8.equals("ksi").is_true() {
            return Maybe::from(6894757.2932);
        }
    } else if selector.equals("TIMEUNIT").is_true() {
        let selector_9 = algorithms::lower_case(&unit.name());
        if selector_9.equals("minute").is_true() {
            return Maybe::from(60.0);
        }
        if selector_9.equals("hour").is_true() {
            return Maybe::from(3600.0);
        }
        if selector_9.equals("day").is_true() {
            return Maybe::from(86400.0);
        }
    } else if selector.equals("ENERGYUNIT").is_true() {
        let selector_10 = algorithms::lower_case(&unit.name());
        if selector_10.equals("btu").is_true() {
            return Maybe::from(1055.056);
        }
    }
    Maybe::UNSET
}

/// The function `si_size`.
///
/// Returns the factor that an SI unit's prefix stands for: 0.001 for a millimetre, and 1.0E-6
/// for a square millimetre.
pub fn si_size<'m>(unit: &Maybe<'m, IfcSIUnit<'m>>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut power: Maybe<i64> = Maybe::from(0);
    let selector = Maybe::<Generic>::of(eval::Value::name_of(&unit.prefix()));
    if selector.equals("EXA").is_true() {
        power = Maybe::from(18);
    } else if selector.equals("PETA").is_true() {
        power = Maybe::from(15);
    } else if selector.equals("TERA").is_true() {
        power = Maybe::from(12);
    } else if selector.equals("GIGA").is_true() {
        power = Maybe::from(9);
    } else if selector.equals("MEGA").is_true() {
        power = Maybe::from(6);
    } else if selector.equals("KILO").is_true() {
        power = Maybe::from(3);
    } else if selector.equals("HECTO").is_true() {
        power = Maybe::from(2);
    } else if selector.equals("DECA").is_true() {
        power = Maybe::from(1);
    } else if selector.equals("DECI").is_true() {
        power = Maybe::from(-1);
    } else if selector.equals("CENTI").is_true() {
        power = Maybe::from(-2);
    } else if selector.equals("MILLI").is_true() {
        power = Maybe::from(-3);
    } else if selector.equals("MICRO").is_true() {
        power = Maybe::from(-6);
    } else if selector.equals("NANO").is_true() {
        power = Maybe::from(-9);
    } else if selector.equals("PICO").is_true() {
        power = Maybe::from(-12);
    } else if selector.equals("FEMTO").is_true() {
        power = Maybe::from(-15);
    } else if selector.equals("ATTO").is_true() {
        power = Maybe::from(-18);
    }
    let selector_2 = Maybe::<Generic>::of(eval::Value::name_of(&unit.name()));
    if selector_2.equals("SQUARE_METRE").is_true() {
        power = 2 * &power;
    } else if selector_2.equals("CUBIC_METRE").is_true() {
        power = 3 * &power;
    }
    Maybe::<f64>::of(Maybe::from(10.0).pow(&power)).into_real()
}

/// The function `has_wrong_factor`.
///
/// Returns TRUE if a unit's conversion factor differs from \`known\_size\` by more than one part
/// in a million.
pub fn has_wrong_factor<'m>(unit: &Maybe<'m, IfcConversionBasedUnit<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let base: Maybe<IfcSIUnit> = unit
        .conversion_factor()
        .unit_component()
        .group::<IfcSIUnit>();
    base.exists()
        .and(|| {
            (unit.conversion_factor().value_component() * algorithms::si_size(&base)
                / algorithms::known_size(unit) - 1.0)
                .abs()
                .greater(1e-6)
        })
}

/// The function `si_name_for`.
///
/// Returns the name of the SI unit that a unit of length, area, volume or plane angle must be
/// defined by. Returns ? for a unit of any other quantity.
pub fn si_name_for<'m>(
    unit: &Maybe<'m, IfcConversionBasedUnit<'m>>,
) -> Maybe<'m, String> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let selector = Maybe::<Generic>::of(eval::Value::name_of(&unit.unit_type()));
    if selector.equals("LENGTHUNIT").is_true() {
        return Maybe::from("METRE");
    }
    if selector.equals("AREAUNIT").is_true() {
        return Maybe::from("SQUARE_METRE");
    }
    if selector.equals("VOLUMEUNIT").is_true() {
        return Maybe::from("CUBIC_METRE");
    }
    if selector.equals("PLANEANGLEUNIT").is_true() {
        return Maybe::from("RADIAN");
    }
    Maybe::UNSET
}

/// The function `is_of_project`.
///
/// Returns TRUE if \`unit\` is in the unit assignment of a project.
pub fn is_of_project<'m>(
    unit: &Maybe<'m, IfcConversionBasedUnit<'m>>,
    projects: &Maybe<'m, Vec<IfcProject<'m>>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    projects.any(|project| unit.is_in(&project.units_in_context().units()))
}

/// The function `is_global_id`.
///
/// Returns TRUE if \`id\` is a 128-bit number in IFC's encoding of 22 characters.
pub fn is_global_id<'m>(id: &Maybe<'m, String>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if id.char_count().differs(22).is_true() {
        return Logical::False;
    }
    let invariant = eval::once();
    for i in eval::counting(2, 22, 1) {
        let digit: Maybe<String> = Maybe::of(id.at(i));
        if digit.between("a", "z").is_false() && digit.between("A", "Z").is_false()
            && digit.between("0", "9").is_false()
            && digit.is_in(invariant.get_or_init(|| Maybe::from(["_", "$"]))).is_false()
        {
            return Logical::False;
        }
    }
    id.at(1).between("0", "3")
}

/// The function `exactly`.
///
/// Returns the instances of the entities in \`names\`, without the instances of their
/// subtypes. \`model\` is any population, and only identifies the model.
pub fn exactly<'m>(
    model_2: &Maybe<'m, Vec<Generic>>,
    names: &Maybe<'m, Vec<String>>,
) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut found: Maybe<Vec<Generic>> = Maybe::empty_list();
    for n in eval::counting(1, names.sizeof(), 1) {
        let all: Maybe<Vec<Generic>> = Maybe::of(
            eval::Value::instances_of(model_2, &names.at(n)),
        );
        for i in eval::counting(1, all.sizeof(), 1) {
            if eval::Value::name_of(&all.at(i)).equals(names.at(n)).is_true() {
                found += all.at(i);
            }
        }
    }
    found
}

/// The function `has_shape`.
///
/// Returns TRUE if a product has a representation with the identifier \`name\` and a type in \`kinds\`.
pub fn has_shape<'m>(
    product: &Maybe<'m, IfcProduct<'m>>,
    name: &Maybe<'m, String>,
    kinds: &Maybe<'m, Vec<String>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let invariant = eval::once();
    algorithms::shapes_of(product)
        .any(|shape| {
            shape.representation_identifier().equals(name).is_true()
                && shape
                    .representation_type()
                    .is_in(invariant.get_or_init(|| kinds.gathered()))
                    .is_true()
        })
}

/// The function `repeats_a_name`.
///
/// Returns TRUE if two representations have the same identifier. Unset identifiers are ignored.
pub fn repeats_a_name<'m>(shapes: &Maybe<'m, Vec<IfcRepresentation<'m>>>) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    let mut names: Maybe<Vec<String>> = Maybe::empty_set();
    for i in eval::counting(1, shapes.sizeof(), 1) {
        if shapes.at(i).representation_identifier().exists() {
            if shapes.at(i).representation_identifier().is_in(&names).is_true() {
                return true;
            }
            names += shapes.at(i).representation_identifier();
        }
    }
    false
}

/// The function `is_type_of_ifc2x3`.
///
/// Returns TRUE if \`kind\` is a RepresentationType that IFC2X3 allows for a shape.
pub fn is_type_of_ifc2x3<'m>(kind: &Maybe<'m, String>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    kind.is_among([
        "AdvancedSweptSolid",
        "Annotation2D",
        "BoundingBox",
        "Brep",
        "Clipping",
        "CSG",
        "Curve2D",
        "GeometricCurveSet",
        "GeometricSet",
        "MappedRepresentation",
        "SectionedSpine",
        "SolidModel",
        "SurfaceModel",
        "SweptSolid",
    ])
}

/// The function `shape_type`.
///
/// Returns the RepresentationType of an IfcShapeRepresentation. Returns ? if the type is unset
/// or empty, or if \`shape\` is another kind of representation.
pub fn shape_type<'m>(shape: &Maybe<'m, IfcRepresentation<'m>>) -> Maybe<'m, String> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if shape.is(entity::IfcShapeRepresentation)
        && shape.representation_type().differs("").is_true()
    {
        return shape.representation_type();
    }
    Maybe::UNSET
}

/// The function `contexts_of`.
///
/// Returns the representation contexts of a project or a project library.
pub fn contexts_of<'m>(
    owner: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<IfcRepresentationContext<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    owner.representation_contexts().nvl(Maybe::empty).into_set()
}

/// The function `mapped_shapes`.
///
/// Returns the representations that the mapped items of \`shape\` refer to.
pub fn mapped_shapes<'m>(
    shape: &Maybe<'m, IfcRepresentation<'m>>,
) -> Maybe<'m, Vec<IfcRepresentation<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut mapped: Maybe<Vec<IfcRepresentation>> = Maybe::empty_list();
    for i in eval::counting(1, shape.items().sizeof(), 1) {
        if shape.items().at(i).mapping_source().mapped_representation().exists() {
            mapped += shape.items().at(i).mapping_source().mapped_representation();
        }
    }
    mapped
}

/// The function `differ_in_type`.
///
/// Returns TRUE if the representations do not all have the same RepresentationType.
pub fn differ_in_type<'m>(shapes: &Maybe<'m, Vec<IfcRepresentation<'m>>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    shapes
        .any(|shape| {
            shape
                .representation_type()
                .nvl(|| Maybe::from(""))
                .differs(shapes.at(1).representation_type().nvl(|| Maybe::from("")))
        })
}

/// The function `corners_of`.
///
/// Returns the corner points of a polygon loop or an edge loop, in order.
pub fn corners_of<'m>(
    loop_: &Maybe<'m, IfcLoop<'m>>,
) -> Maybe<'m, Vec<IfcCartesianPoint<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut corners: Maybe<Vec<IfcCartesianPoint>> = Maybe::empty_list();
    if loop_.is(entity::IfcPolyLoop) {
        return loop_.polygon();
    }
    let edges: Maybe<Vec<IfcOrientedEdge>> = loop_.edge_list();
    for i in eval::counting(1, edges.sizeof(), 1) {
        corners += edges.at(i).edge_start().vertex_geometry();
    }
    corners
}

/// The function `has_unpaired_edge`.
///
/// Returns FALSE if every edge of a shell occurs exactly once in each direction, which means
/// that the shell is closed.
pub fn has_unpaired_edge<'m>(
    rising: &Maybe<'m, Vec<i64>>,
    falling: &Maybe<'m, Vec<i64>>,
) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    let count: Maybe<i64> = Maybe::from(rising.sizeof());
    if falling.sizeof().differs(&count).is_true() {
        return true;
    }
    let mut first: Maybe<Vec<i64>> = Maybe::of(
        eval::Value::first_positions(&(rising + falling)),
    );
    for i in eval::counting(&count + 1, 2 * &count, 1) {
        let partner: Maybe<i64> = first.at(i);
        if partner.greater(&count).is_true() || first.at(&partner).equals(0).is_true() {
            return true;
        }
        first.set_at(&partner, 0);
    }
    false
}

/// The function `is_open`.
///
/// Returns TRUE if a shell is not closed, as \`has\_unpaired\_edge\` defines it. Returns UNKNOWN if
/// a corner has no coordinates.
pub fn is_open<'m>(shell: &Maybe<'m, IfcConnectedFaceSet<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let faces: Maybe<Vec<IfcFace>> = shell.cfs_faces();
    let mut places: Maybe<Vec<Vec<f64>>> = Maybe::empty_list();
    let mut next: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut rising: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut falling: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut count: Maybe<i64>;
    for f in eval::counting(1, faces.sizeof(), 1) {
        let bounds: Maybe<Vec<IfcFaceBound>> = faces.at(f).bounds();
        for k in eval::counting(1, bounds.sizeof(), 1) {
            let corners: Maybe<Vec<IfcCartesianPoint>> = algorithms::corners_of(
                &bounds.at(k).bound(),
            );
            let before: Maybe<i64> = Maybe::from(next.sizeof());
            count = Maybe::from(corners.sizeof());
            let step: Maybe<i64> = if bounds.at(k).orientation().logical().is_true() {
                Maybe::from(0)
            } else {
                &count - 2
            };
            for i in eval::counting(1, &count, 1) {
                places.insert(corners.at(i).coordinates(), &before + i - 1);
                next += &before + (Maybe::from(i) + &step).modulo(&count) + 1;
            }
        }
    }
    let vertex: Maybe<Vec<i64>> = Maybe::of(eval::Value::first_positions(&places));
    if !vertex.exists() {
        return Logical::Unknown;
    }
    count = Maybe::from(next.sizeof());
    for i in eval::counting(1, &count, 1) {
        let a: Maybe<i64> = vertex.at(i);
        let b: Maybe<i64> = vertex.at(next.at(i));
        if a.less(&b).is_true() {
            rising += &a * &count + &b;
        } else {
            falling += &b * &count + &a;
        }
    }
    Logical::from(algorithms::has_unpaired_edge(&rising, &falling))
}

/// The function `pieces_of`.
///
/// Returns the number of connected pieces of a shell, where faces that share a vertex are
/// connected. It uses union-find: \`leader\[f\]\` is an earlier face in the same piece as face f,
/// or f itself if there is none.
pub fn pieces_of<'m>(shell: &Maybe<'m, IfcConnectedFaceSet<'m>>) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let faces: Maybe<Vec<IfcFace>> = shell.cfs_faces();
    let mut places: Maybe<Vec<Vec<f64>>> = Maybe::empty_list();
    let mut face_at: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut leader: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut pieces: Maybe<i64> = Maybe::from(0);
    for f in eval::counting(1, faces.sizeof(), 1) {
        let bounds: Maybe<Vec<IfcFaceBound>> = faces.at(f).bounds();
        let before: Maybe<i64> = Maybe::from(places.sizeof());
        for b in eval::counting(1, bounds.sizeof(), 1) {
            let corners: Maybe<Vec<IfcCartesianPoint>> = algorithms::corners_of(
                &bounds.at(b).bound(),
            );
            for i in eval::counting(1, corners.sizeof(), 1) {
                places.insert(corners.at(i).coordinates(), places.sizeof());
                face_at += f;
            }
        }
        leader += f;
        if places.sizeof().greater(&before).is_true() {
            pieces += 1;
        }
    }
    let first: Maybe<Vec<i64>> = Maybe::of(eval::Value::first_positions(&places));
    if !first.exists() {
        return Maybe::UNSET;
    }
    for i in eval::counting(1, first.sizeof(), 1) {
        if !pieces.greater(1).is_true() {
            break;
        }
        let mut own: Maybe<i64> = face_at.at(i);
        let mut other: Maybe<i64> = face_at.at(first.at(i));
        while eval::step() && leader.at(&own).differs(&own).is_true() {
            leader.set_at(&own, leader.at(leader.at(&own)));
            own = leader.at(&own);
        }
        while eval::step() && leader.at(&other).differs(&other).is_true() {
            leader.set_at(&other, leader.at(leader.at(&other)));
            other = leader.at(&other);
        }
        if own.greater(&other).is_true() {
            leader.set_at(&own, &other);
        }
        if own.less(&other).is_true() {
            leader.set_at(&other, &own);
        }
        if own.differs(&other).is_true() {
            pieces -= 1;
        }
    }
    pieces
}

/// The function `warp_of`.
///
/// Returns the greatest distance of a face's corners from the plane of its outer loop. Newell's
/// method gives the plane. Coordinates are taken relative to the first corner, to avoid
/// rounding errors in a face that is far from the origin.
pub fn warp_of<'m>(face: &Maybe<'m, IfcFace<'m>>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let outer: Maybe<Vec<IfcFaceBound>> = face
        .bounds()
        .query(|bound| bound.is(entity::IfcFaceOuterBound));
    let mut corners: Maybe<Vec<IfcCartesianPoint>> = outer.at(1).bound().polygon();
    let mut last_x: Maybe<f64> = Maybe::from(0.0);
    let mut last_y: Maybe<f64> = Maybe::from(0.0);
    let mut last_z: Maybe<f64> = Maybe::from(0.0);
    let mut sum_x: Maybe<f64> = Maybe::from(0.0);
    let mut sum_y: Maybe<f64> = Maybe::from(0.0);
    let mut sum_z: Maybe<f64> = Maybe::from(0.0);
    let mut normal_x: Maybe<f64> = Maybe::from(0.0);
    let mut normal_y: Maybe<f64> = Maybe::from(0.0);
    let mut normal_z: Maybe<f64> = Maybe::from(0.0);
    let mut warp: Maybe<f64> = Maybe::from(0.0);
    if outer.sizeof().differs(1).is_true() || !corners.exists()
        || corners.sizeof().equals(3).is_true()
            && face.bounds().sizeof().equals(1).is_true()
    {
        return Maybe::from(0.0);
    }
    let origin: Maybe<Vec<f64>> = corners.at(1).coordinates();
    let mut at: Maybe<Vec<f64>>;
    for i in eval::counting(2, corners.sizeof(), 1) {
        at = corners.at(i).coordinates();
        let x: Maybe<f64> = at.at(1) - origin.at(1);
        let y: Maybe<f64> = at.at(2) - origin.at(2);
        let z: Maybe<f64> = at.at(3) - origin.at(3);
        normal_x = &normal_x + &last_y * &z - &last_z * &y;
        normal_y = &normal_y + &last_z * &x - &last_x * &z;
        normal_z = &normal_z + &last_x * &y - &last_y * &x;
        sum_x += &x;
        sum_y += &y;
        sum_z += &z;
        last_x = x.clone();
        last_y = y.clone();
        last_z = z.clone();
    }
    let size: Maybe<f64> = (&normal_x * &normal_x + &normal_y * &normal_y
        + &normal_z * &normal_z)
        .sqrt();
    if !size.exists() || size.equals(0.0).is_true() {
        return Maybe::from(0.0);
    }
    let middle: Maybe<f64> = (&normal_x * &sum_x + &normal_y * &sum_y
        + &normal_z * &sum_z) / corners.sizeof();
    for b in eval::counting(1, face.bounds().sizeof(), 1) {
        corners = face.bounds().at(b).bound().polygon();
        for i in eval::counting(1, corners.sizeof(), 1) {
            at = corners.at(i).coordinates();
            let off: Maybe<f64> = (&normal_x * (at.at(1) - origin.at(1))
                + &normal_y * (at.at(2) - origin.at(2))
                + &normal_z * (at.at(3) - origin.at(3)) - &middle)
                .abs();
            if off.greater(&warp).is_true() {
                warp = off.clone();
            }
        }
    }
    &warp / &size
}

/// The function `finest`.
///
/// Returns the smallest Precision of any context, and at most the default of 1.0E-5. BRP003
/// tests with this value first, and calls the slower \`precision\_of\` only for faces that fail.
pub fn finest<'m>(
    contexts: &Maybe<'m, Vec<IfcGeometricRepresentationContext<'m>>>,
) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut result: Maybe<f64> = Maybe::from(1e-5);
    for i in eval::counting(1, contexts.sizeof(), 1) {
        if contexts.at(i).precision().less(&result).is_true() {
            result = contexts.at(i).precision();
        }
    }
    result
}

/// The function `is_coordination_view`.
///
/// Returns TRUE if the file's header names the model view CoordinationView\_V2.0. \`model\` is any
/// population, and only identifies the model.
pub fn is_coordination_view<'m>(model_2: &Maybe<'m, Vec<Generic>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    Maybe::from("ViewDefinition [CoordinationView_V2.0]")
        .is_in(&eval::Value::header_texts(model_2, &Maybe::from("FILE_DESCRIPTION")))
}

/// The function `is_contained`.
///
/// Returns TRUE if a product is contained in a spatial element of any kind.
pub fn is_contained<'m>(product: &Maybe<'m, IfcProduct<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    Maybe::from(product.contained_in_structure().sizeof())
        .nvl(|| Maybe::from(0))
        .greater(0)
}

/// The function `is_in_structure`.
///
/// Returns TRUE if a product is contained in an IfcSpatialStructureElement. A spatial zone or
/// an external spatial element does not count.
pub fn is_in_structure<'m>(product: &Maybe<'m, IfcProduct<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    product
        .used_in(IfcRelContainedInSpatialStructure::RELATED_ELEMENTS)
        .any(|link| link.relating_structure().is(entity::IfcSpatialStructureElement))
}

/// The function `holds_on`.
///
/// Counts the kinds of relationship that attach an element to something else: aggregation,
/// nesting, spatial containment, adhesion and voiding.
pub fn holds_on<'m>(element: &Maybe<'m, IfcElement<'m>>) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    Maybe::from(
        Maybe::<
            Vec<Vec<Generic>>,
        >::of(
                eval::values([
                    element
                        .used_in_subtype::<
                            IfcRelAggregates,
                        >(attr::IfcRelDecomposes::RelatedObjects)
                        .into(),
                    element
                        .used_in_subtype::<
                            IfcRelNests,
                        >(attr::IfcRelDecomposes::RelatedObjects)
                        .into(),
                    element
                        .used_in(IfcRelContainedInSpatialStructure::RELATED_ELEMENTS)
                        .into(),
                    element.no_referrers(),
                    element.used_in(IfcRelVoidsElement::RELATED_OPENING_ELEMENT).into(),
                ]),
            )
            .count(|role| role.sizeof().greater(0)),
    )
}

/// The function `is_in_annotation`.
///
/// Returns TRUE if an annotation is nested in another annotation.
pub fn is_in_annotation<'m>(annotation: &Maybe<'m, IfcAnnotation<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    annotation
        .used_in_subtype::<IfcRelNests>(attr::IfcRelDecomposes::RelatedObjects)
        .any(|link| {
            link.group::<IfcRelNests>().relating_object().is(entity::IfcAnnotation)
        })
}
