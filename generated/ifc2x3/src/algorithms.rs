// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The schema's functions, procedures and constants, in the form that rules call.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// The function `IfcAddToBeginOfList`.
pub fn ifc_add_to_begin_of_list<'m>(
    a_scalar: &Maybe<'m, Generic>,
    a_list: &Maybe<'m, Vec<Generic>>,
) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut result: Maybe<Vec<Generic>> = Maybe::empty_list();
    if !a_scalar.exists() {
        result = a_list.clone();
    } else {
        result += a_scalar;
        if a_list.hiindex().at_least(1).is_true() {
            for i in eval::counting(1, a_list.hiindex(), 1) {
                result.set_at(i + 1, a_list.at(i));
            }
        }
    }
    result
}

/// The function `IfcBaseAxis`.
pub fn ifc_base_axis<'m>(
    dim: &Maybe<'m, i64>,
    axis1: &Maybe<'m, IfcDirection<'m>>,
    axis2: &Maybe<'m, IfcDirection<'m>>,
    axis3: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut u: Maybe<Vec<IfcDirection>>;
    if dim.equals(3).is_true() {
        let d1: Maybe<IfcDirection> = algorithms::ifc_normalise(&axis3.cast())
            .nvl(|| new::ifc_direction(Maybe::from([0.0, 0.0, 1.0]).into_list()).cast())
            .cast();
        let d2: Maybe<IfcDirection> = algorithms::ifc_first_proj_axis(&d1, axis1);
        u = Maybe::from([
                d2.clone(),
                algorithms::ifc_second_proj_axis(&d1, &d2, axis2),
                d1.clone(),
            ])
            .into_list();
    } else if axis1.exists() {
        let d1: Maybe<IfcDirection> = algorithms::ifc_normalise(&axis1.cast()).cast();
        u = Maybe::from([d1.clone(), algorithms::ifc_orthogonal_complement(&d1)])
            .into_list();
        if axis2.exists() {
            let factor: Maybe<f64> = algorithms::ifc_dot_product(axis2, &u.at(2));
            if factor.less(0.0).is_true() {
                u.assign(
                    &[
                        eval::Step::at(2),
                        eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                        eval::Step::at(1),
                    ],
                    -u.at(2).direction_ratios().at(1),
                );
                u.assign(
                    &[
                        eval::Step::at(2),
                        eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                        eval::Step::at(2),
                    ],
                    -u.at(2).direction_ratios().at(2),
                );
            }
        }
    } else if axis2.exists() {
        let d1: Maybe<IfcDirection> = algorithms::ifc_normalise(&axis2.cast()).cast();
        u = Maybe::from([algorithms::ifc_orthogonal_complement(&d1), d1.clone()])
            .into_list();
        u.assign(
            &[
                eval::Step::at(1),
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::at(1),
            ],
            -u.at(1).direction_ratios().at(1),
        );
        u.assign(
            &[
                eval::Step::at(1),
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::at(2),
            ],
            -u.at(1).direction_ratios().at(2),
        );
    } else {
        u = Maybe::from([
                new::ifc_direction(Maybe::from([1.0, 0.0]).into_list()),
                new::ifc_direction(Maybe::from([0.0, 1.0]).into_list()),
            ])
            .into_list();
    }
    u
}

/// The function `IfcBooleanChoose`.
pub fn ifc_boolean_choose<'m>(
    b: &Maybe<'m, Logical>,
    choice1: &Maybe<'m, Generic>,
    choice2: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if b.logical().is_true() {
        return choice1.clone();
    }
    choice2.clone()
}

/// The function `IfcBuild2Axes`.
pub fn ifc_build2_axes<'m>(
    ref_direction: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let d: Maybe<IfcDirection> = algorithms::ifc_normalise(&ref_direction.cast())
        .nvl(|| new::ifc_direction(Maybe::from([1.0, 0.0]).into_list()).cast())
        .cast();
    Maybe::from([d.clone(), algorithms::ifc_orthogonal_complement(&d)]).into_list()
}

/// The function `IfcBuildAxes`.
pub fn ifc_build_axes<'m>(
    axis: &Maybe<'m, IfcDirection<'m>>,
    ref_direction: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let d1: Maybe<IfcDirection> = algorithms::ifc_normalise(&axis.cast())
        .nvl(|| new::ifc_direction(Maybe::from([0.0, 0.0, 1.0]).into_list()).cast())
        .cast();
    let d2: Maybe<IfcDirection> = algorithms::ifc_first_proj_axis(&d1, ref_direction);
    Maybe::from([
            d2.clone(),
            algorithms::ifc_normalise(&algorithms::ifc_cross_product(&d1, &d2).cast())
                .orientation(),
            d1.clone(),
        ])
        .into_list()
}

/// The function `IfcCorrectDimensions`.
pub fn ifc_correct_dimensions<'m>(
    m: &Maybe<'m, IfcUnitEnum>,
    dim: &Maybe<'m, IfcDimensionalExponents<'m>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    match m.item() {
        Some(IfcUnitEnum::Lengthunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(1),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Massunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(1),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Timeunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(1),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Electriccurrentunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(1),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Thermodynamictemperatureunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(1),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Amountofsubstanceunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(1),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Luminousintensityunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(1),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Planeangleunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Solidangleunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Areaunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(2),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Volumeunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(3),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Absorbeddoseunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(2),
                        Maybe::from(0),
                        Maybe::from(-2),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Radioactivityunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(-1),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Electriccapacitanceunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(-2),
                        Maybe::from(1),
                        Maybe::from(4),
                        Maybe::from(1),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Doseequivalentunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(2),
                        Maybe::from(0),
                        Maybe::from(-2),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Electricchargeunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(1),
                        Maybe::from(1),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Electricconductanceunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(-2),
                        Maybe::from(-1),
                        Maybe::from(3),
                        Maybe::from(2),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Electricvoltageunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(2),
                        Maybe::from(1),
                        Maybe::from(-3),
                        Maybe::from(-1),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Electricresistanceunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(2),
                        Maybe::from(1),
                        Maybe::from(-3),
                        Maybe::from(-2),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Energyunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(2),
                        Maybe::from(1),
                        Maybe::from(-2),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Forceunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(1),
                        Maybe::from(1),
                        Maybe::from(-2),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Frequencyunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(-1),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Inductanceunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(2),
                        Maybe::from(1),
                        Maybe::from(-2),
                        Maybe::from(-2),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Illuminanceunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(-2),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(1),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Luminousfluxunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(1),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Magneticfluxunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(2),
                        Maybe::from(1),
                        Maybe::from(-2),
                        Maybe::from(-1),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Magneticfluxdensityunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(0),
                        Maybe::from(1),
                        Maybe::from(-2),
                        Maybe::from(-1),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Powerunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(2),
                        Maybe::from(1),
                        Maybe::from(-3),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        Some(IfcUnitEnum::Pressureunit) => {
            if dim
                .equals(
                    new::ifc_dimensional_exponents(
                        Maybe::from(-1),
                        Maybe::from(1),
                        Maybe::from(-2),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                        Maybe::from(0),
                    ),
                )
                .is_true()
            {
                return Logical::True;
            }
            Logical::False
        }
        _ => Logical::Unknown,
    }
}

/// The function `IfcCorrectFillAreaStyle`.
pub fn ifc_correct_fill_area_style<'m>(
    styles: &Maybe<'m, Vec<IfcFillStyleSelect<'m>>>,
) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    let external: Maybe<i64> = Maybe::from(
        styles.count(|style| style.is(entity::IfcExternallyDefinedHatchStyle)),
    );
    let hatching: Maybe<i64> = Maybe::from(
        styles.count(|style| style.is(entity::IfcFillAreaStyleHatching)),
    );
    let tiles: Maybe<i64> = Maybe::from(
        styles.count(|style| style.is(entity::IfcFillAreaStyleTiles)),
    );
    let colour: Maybe<i64> = Maybe::from(
        styles.count(|style| style.is_type(ty::IfcColour)),
    );
    if external.greater(1).is_true() {
        return false;
    }
    if external.equals(1).is_true()
        && (hatching.greater(0).is_true() || tiles.greater(0).is_true()
            || colour.greater(0).is_true())
    {
        return false;
    }
    if colour.greater(1).is_true() {
        return false;
    }
    if hatching.greater(0).is_true() && tiles.greater(0).is_true() {
        return false;
    }
    true
}

/// The function `IfcCorrectLocalPlacement`.
pub fn ifc_correct_local_placement<'m>(
    axis_placement: &Maybe<'m, IfcAxis2Placement<'m>>,
    rel_placement: &Maybe<'m, IfcObjectPlacement<'m>>,
) -> Maybe<'m, Logical> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if rel_placement.exists() {
        if rel_placement.is(entity::IfcGridPlacement) {
            return Maybe::UNSET;
        }
        if rel_placement.is(entity::IfcLocalPlacement) {
            if axis_placement.is(entity::IfcAxis2Placement2D) {
                return Maybe::from(true);
            }
            if axis_placement.is(entity::IfcAxis2Placement3D) {
                if rel_placement.relative_placement().dim().equals(3).is_true() {
                    return Maybe::from(true);
                }
                return Maybe::from(false);
            }
        }
    } else {
        return Maybe::from(true);
    }
    Maybe::UNSET
}

/// The function `IfcCorrectObjectAssignment`.
pub fn ifc_correct_object_assignment<'m>(
    constraint: &Maybe<'m, IfcObjectTypeEnum>,
    objects: &Maybe<'m, Vec<IfcObjectDefinition<'m>>>,
) -> Maybe<'m, Logical> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !constraint.exists() {
        return Maybe::from(true);
    }
    match constraint.item() {
        Some(IfcObjectTypeEnum::Notdefined) => Maybe::from(true),
        Some(IfcObjectTypeEnum::Product) => {
            let count: Maybe<i64> = Maybe::from(
                objects.count(|temp| !temp.is(entity::IfcProduct)),
            );
            Maybe::from(count.equals(0))
        }
        Some(IfcObjectTypeEnum::Process) => {
            let count: Maybe<i64> = Maybe::from(
                objects.count(|temp| !temp.is(entity::IfcProcess)),
            );
            Maybe::from(count.equals(0))
        }
        Some(IfcObjectTypeEnum::Control) => {
            let count: Maybe<i64> = Maybe::from(
                objects.count(|temp| !temp.is(entity::IfcControl)),
            );
            Maybe::from(count.equals(0))
        }
        Some(IfcObjectTypeEnum::Resource) => {
            let count: Maybe<i64> = Maybe::from(
                objects.count(|temp| !temp.is(entity::IfcResource)),
            );
            Maybe::from(count.equals(0))
        }
        Some(IfcObjectTypeEnum::Actor) => {
            let count: Maybe<i64> = Maybe::from(
                objects.count(|temp| !temp.is(entity::IfcActor)),
            );
            Maybe::from(count.equals(0))
        }
        Some(IfcObjectTypeEnum::Group) => {
            let count: Maybe<i64> = Maybe::from(
                objects.count(|temp| !temp.is(entity::IfcGroup)),
            );
            Maybe::from(count.equals(0))
        }
        Some(IfcObjectTypeEnum::Project) => {
            let count: Maybe<i64> = Maybe::from(
                objects.count(|temp| !temp.is(entity::IfcProject)),
            );
            Maybe::from(count.equals(0))
        }
        _ => Maybe::UNSET,
    }
}

/// The function `IfcCorrectUnitAssignment`.
pub fn ifc_correct_unit_assignment<'m>(units: &Maybe<'m, Vec<IfcUnit<'m>>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let mut named_unit_names: Maybe<Vec<IfcUnitEnum>> = Maybe::empty_set();
    let mut derived_unit_names: Maybe<Vec<IfcDerivedUnitEnum>> = Maybe::empty_set();
    let named_unit_number: Maybe<i64> = Maybe::from(
        units
            .count(|temp| {
                temp.is(entity::IfcNamedUnit)
                    && temp
                        .ifc_named_unit_unit_type()
                        .equals(IfcUnitEnum::Userdefined)
                        .is_false()
            }),
    );
    let derived_unit_number: Maybe<i64> = Maybe::from(
        units
            .count(|temp| {
                temp.is(entity::IfcDerivedUnit)
                    && temp
                        .unit_type()
                        .equals(IfcDerivedUnitEnum::Userdefined)
                        .is_false()
            }),
    );
    let monetary_unit_number: Maybe<i64> = Maybe::from(
        units.count(|temp| temp.is(entity::IfcMonetaryUnit)),
    );
    for i in eval::counting(1, units.sizeof(), 1) {
        if units.at(i).is(entity::IfcNamedUnit)
            && units
                .at(i)
                .ifc_named_unit_unit_type()
                .equals(IfcUnitEnum::Userdefined)
                .is_false()
        {
            named_unit_names += units.at(i).ifc_named_unit_unit_type();
        }
        if units.at(i).is(entity::IfcDerivedUnit)
            && units.at(i).unit_type().equals(IfcDerivedUnitEnum::Userdefined).is_false()
        {
            derived_unit_names += units.at(i).unit_type();
        }
    }
    named_unit_names.sizeof().equals(&named_unit_number)
        & derived_unit_names.sizeof().equals(&derived_unit_number)
        & monetary_unit_number.at_most(1)
}

/// The function `IfcCrossProduct`.
pub fn ifc_cross_product<'m>(
    arg1: &Maybe<'m, IfcDirection<'m>>,
    arg2: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, IfcVector<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !arg1.exists() || arg1.dim().equals(2).is_true() || !arg2.exists()
        || arg2.dim().equals(2).is_true()
    {
        return Maybe::UNSET;
    }
    let v1: Maybe<Vec<f64>> = algorithms::ifc_normalise(&arg1.cast()).direction_ratios();
    let v2: Maybe<Vec<f64>> = algorithms::ifc_normalise(&arg2.cast()).direction_ratios();
    let res: Maybe<IfcDirection> = new::ifc_direction(
        Maybe::from([
                v1.at(2) * v2.at(3) - v1.at(3) * v2.at(2),
                v1.at(3) * v2.at(1) - v1.at(1) * v2.at(3),
                v1.at(1) * v2.at(2) - v1.at(2) * v2.at(1),
            ])
            .into_list(),
    );
    let mut mag: Maybe<f64> = Maybe::from(0.0);
    for i in eval::counting(1, 3, 1) {
        mag += res.direction_ratios().at(i) * res.direction_ratios().at(i);
    }
    if mag.greater(0.0).is_true() {
        new::ifc_vector(res.clone(), mag.sqrt().typed(ty::IfcLengthMeasure))
    } else {
        new::ifc_vector(arg1.clone(), Maybe::from(0.0).typed(ty::IfcLengthMeasure))
    }
}

/// The function `IfcCurveDim`.
pub fn ifc_curve_dim<'m>(curve: &Maybe<'m, IfcCurve<'m>>) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if curve.is(entity::IfcLine) {
        return curve.pnt().dim();
    }
    if curve.is(entity::IfcConic) {
        return curve.position().dim();
    }
    if curve.is(entity::IfcPolyline) {
        return curve.points().at(1).dim();
    }
    if curve.is(entity::IfcTrimmedCurve) {
        return algorithms::ifc_curve_dim(&curve.basis_curve());
    }
    if curve.is(entity::IfcCompositeCurve) {
        return curve.segments().at(1).dim();
    }
    if curve.is(entity::IfcBSplineCurve) {
        return curve.control_points_list().at(1).dim();
    }
    if curve.is(entity::IfcOffsetCurve2D) {
        return Maybe::from(2).named(ty::IfcDimensionCount);
    }
    if curve.is(entity::IfcOffsetCurve3D) {
        return Maybe::from(3).named(ty::IfcDimensionCount);
    }
    Maybe::UNSET
}

/// The function `IfcCurveWeightsPositive`.
pub fn ifc_curve_weights_positive<'m>(
    b: &Maybe<'m, IfcRationalBezierCurve<'m>>,
) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    let mut result: bool = true;
    let weights = eval::once();
    for i in eval::counting(0, b.upper_index_on_control_points(), 1) {
        if weights.get_or_init(|| b.weights()).at(i).at_most(0.0).is_true() {
            result = false;
            return result;
        }
    }
    result
}

/// The function `IfcDeriveDimensionalExponents`.
pub fn ifc_derive_dimensional_exponents<'m>(
    unit_elements: &Maybe<'m, Vec<IfcDerivedUnitElement<'m>>>,
) -> Maybe<'m, IfcDimensionalExponents<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut result: Maybe<IfcDimensionalExponents> = new::ifc_dimensional_exponents(
        Maybe::from(0),
        Maybe::from(0),
        Maybe::from(0),
        Maybe::from(0),
        Maybe::from(0),
        Maybe::from(0),
        Maybe::from(0),
    );
    for i in eval::counting(unit_elements.loindex(), unit_elements.hiindex(), 1) {
        result
            .set(
                attr::IfcDimensionalExponents::LengthExponent,
                result.length_exponent()
                    + unit_elements.at(i).exponent()
                        * unit_elements.at(i).unit().dimensions().length_exponent(),
            );
        result
            .set(
                attr::IfcDimensionalExponents::MassExponent,
                result.mass_exponent()
                    + unit_elements.at(i).exponent()
                        * unit_elements.at(i).unit().dimensions().mass_exponent(),
            );
        result
            .set(
                attr::IfcDimensionalExponents::TimeExponent,
                result.time_exponent()
                    + unit_elements.at(i).exponent()
                        * unit_elements.at(i).unit().dimensions().time_exponent(),
            );
        result
            .set(
                attr::IfcDimensionalExponents::ElectricCurrentExponent,
                result.electric_current_exponent()
                    + unit_elements.at(i).exponent()
                        * unit_elements
                            .at(i)
                            .unit()
                            .dimensions()
                            .electric_current_exponent(),
            );
        result
            .set(
                attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent,
                result.thermodynamic_temperature_exponent()
                    + unit_elements.at(i).exponent()
                        * unit_elements
                            .at(i)
                            .unit()
                            .dimensions()
                            .thermodynamic_temperature_exponent(),
            );
        result
            .set(
                attr::IfcDimensionalExponents::AmountOfSubstanceExponent,
                result.amount_of_substance_exponent()
                    + unit_elements.at(i).exponent()
                        * unit_elements
                            .at(i)
                            .unit()
                            .dimensions()
                            .amount_of_substance_exponent(),
            );
        result
            .set(
                attr::IfcDimensionalExponents::LuminousIntensityExponent,
                result.luminous_intensity_exponent()
                    + unit_elements.at(i).exponent()
                        * unit_elements
                            .at(i)
                            .unit()
                            .dimensions()
                            .luminous_intensity_exponent(),
            );
    }
    result
}

/// The function `IfcDimensionsForSiUnit`.
pub fn ifc_dimensions_for_si_unit<'m>(
    n: &Maybe<'m, IfcSIUnitName>,
) -> Maybe<'m, IfcDimensionalExponents<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    match n.item() {
        Some(IfcSIUnitName::Metre) => {
            new::ifc_dimensional_exponents(
                Maybe::from(1),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::SquareMetre) => {
            new::ifc_dimensional_exponents(
                Maybe::from(2),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::CubicMetre) => {
            new::ifc_dimensional_exponents(
                Maybe::from(3),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Gram) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(1),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Second) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(1),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Ampere) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(1),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Kelvin) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(1),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Mole) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(1),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Candela) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(1),
            )
        }
        Some(IfcSIUnitName::Radian) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Steradian) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Hertz) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(-1),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Newton) => {
            new::ifc_dimensional_exponents(
                Maybe::from(1),
                Maybe::from(1),
                Maybe::from(-2),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Pascal) => {
            new::ifc_dimensional_exponents(
                Maybe::from(-1),
                Maybe::from(1),
                Maybe::from(-2),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Joule) => {
            new::ifc_dimensional_exponents(
                Maybe::from(2),
                Maybe::from(1),
                Maybe::from(-2),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Watt) => {
            new::ifc_dimensional_exponents(
                Maybe::from(2),
                Maybe::from(1),
                Maybe::from(-3),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Coulomb) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(1),
                Maybe::from(1),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Volt) => {
            new::ifc_dimensional_exponents(
                Maybe::from(2),
                Maybe::from(1),
                Maybe::from(-3),
                Maybe::from(-1),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Farad) => {
            new::ifc_dimensional_exponents(
                Maybe::from(-2),
                Maybe::from(-1),
                Maybe::from(4),
                Maybe::from(1),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Ohm) => {
            new::ifc_dimensional_exponents(
                Maybe::from(2),
                Maybe::from(1),
                Maybe::from(-3),
                Maybe::from(-2),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Siemens) => {
            new::ifc_dimensional_exponents(
                Maybe::from(-2),
                Maybe::from(-1),
                Maybe::from(3),
                Maybe::from(2),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Weber) => {
            new::ifc_dimensional_exponents(
                Maybe::from(2),
                Maybe::from(1),
                Maybe::from(-2),
                Maybe::from(-1),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Tesla) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(1),
                Maybe::from(-2),
                Maybe::from(-1),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Henry) => {
            new::ifc_dimensional_exponents(
                Maybe::from(2),
                Maybe::from(1),
                Maybe::from(-2),
                Maybe::from(-2),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::DegreeCelsius) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(1),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Lumen) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(1),
            )
        }
        Some(IfcSIUnitName::Lux) => {
            new::ifc_dimensional_exponents(
                Maybe::from(-2),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(1),
            )
        }
        Some(IfcSIUnitName::Becquerel) => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(-1),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Gray) => {
            new::ifc_dimensional_exponents(
                Maybe::from(2),
                Maybe::from(0),
                Maybe::from(-2),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        Some(IfcSIUnitName::Sievert) => {
            new::ifc_dimensional_exponents(
                Maybe::from(2),
                Maybe::from(0),
                Maybe::from(-2),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
        _ => {
            new::ifc_dimensional_exponents(
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
                Maybe::from(0),
            )
        }
    }
}

/// The function `IfcDotProduct`.
pub fn ifc_dot_product<'m>(
    arg1: &Maybe<'m, IfcDirection<'m>>,
    arg2: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut scalar: Maybe<f64>;
    if !arg1.exists() || !arg2.exists() {
        scalar = Maybe::UNSET;
    } else if arg1.dim().differs(arg2.dim()).is_true() {
        scalar = Maybe::UNSET;
    } else {
        let vec1: Maybe<IfcDirection> = algorithms::ifc_normalise(&arg1.cast()).cast();
        let vec2: Maybe<IfcDirection> = algorithms::ifc_normalise(&arg2.cast()).cast();
        let ndim: Maybe<i64> = arg1.dim();
        scalar = Maybe::from(0.0);
        for i in eval::counting(1, &ndim, 1) {
            scalar += vec1.direction_ratios().at(i) * vec2.direction_ratios().at(i);
        }
    }
    scalar
}

/// The function `IfcFirstProjAxis`.
pub fn ifc_first_proj_axis<'m>(
    z_axis: &Maybe<'m, IfcDirection<'m>>,
    arg: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, IfcDirection<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !z_axis.exists() {
        return Maybe::UNSET;
    }
    let z: Maybe<IfcDirection> = algorithms::ifc_normalise(&z_axis.cast()).cast();
    let v: Maybe<IfcDirection> = if !arg.exists() {
        if z.direction_ratios().differs(eval::list([1.0, 0.0, 0.0])).is_true() {
            new::ifc_direction(Maybe::from([1.0, 0.0, 0.0]).into_list())
        } else {
            new::ifc_direction(Maybe::from([0.0, 1.0, 0.0]).into_list())
        }
    } else {
        if arg.dim().differs(3).is_true() {
            return Maybe::UNSET;
        }
        if algorithms::ifc_cross_product(arg, &z).magnitude().equals(0.0).is_true() {
            return Maybe::UNSET;
        }
        algorithms::ifc_normalise(&arg.cast()).cast()
    };
    let x_vec: Maybe<IfcVector> = algorithms::ifc_scalar_times_vector(
        &algorithms::ifc_dot_product(&v, &z),
        &z.cast(),
    );
    let mut x_axis: Maybe<IfcDirection> = algorithms::ifc_vector_difference(
            &v.cast(),
            &x_vec.cast(),
        )
        .orientation();
    x_axis = algorithms::ifc_normalise(&x_axis.cast()).cast();
    x_axis
}

/// The function `IfcLeapYear`.
pub fn ifc_leap_year<'m>(year: &Maybe<'m, i64>) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    if year.modulo(4).equals(0).is_true() && year.modulo(100).differs(0).is_true()
        || year.modulo(400).equals(0).is_true()
    {
        return true;
    }
    false
}

/// The function `IfcListToArray`.
pub fn ifc_list_to_array<'m>(
    lis: &Maybe<'m, Vec<Generic>>,
    low: &Maybe<'m, i64>,
    u: &Maybe<'m, i64>,
) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let n: Maybe<i64> = Maybe::from(lis.sizeof());
    if n.differs(u - low + 1).is_true() {
        return Maybe::UNSET;
    }
    let mut res: Maybe<Vec<Generic>> = Maybe::<
        Generic,
    >::of(eval::repeated(&[(lis.at(1).into(), (&n).into())]))
        .into_array(low)
        .into_kind(eval::Kind::Array)
        .cast();
    for i in eval::counting(2, &n, 1) {
        res.allocate(&[(low.into(), u.into())]);
        res.set_at(low + i - 1, lis.at(i));
    }
    res
}

/// The function `IfcLoopHeadToTail`.
pub fn ifc_loop_head_to_tail<'m>(a_loop: &Maybe<'m, IfcEdgeLoop<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let mut p: Logical = Logical::True;
    let n: Maybe<i64> = Maybe::from(a_loop.edge_list().sizeof());
    for i in eval::counting(2, &n, 1) {
        p = p
            .and(|| {
                a_loop
                    .edge_list()
                    .at(i - 1)
                    .edge_end()
                    .same(a_loop.edge_list().at(i).edge_start())
            });
    }
    p
}

/// The function `IfcMlsTotalThickness`.
pub fn ifc_mls_total_thickness<'m>(
    layer_set: &Maybe<'m, IfcMaterialLayerSet<'m>>,
) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut max: Maybe<f64> = layer_set.material_layers().at(1).layer_thickness();
    if layer_set.material_layers().sizeof().greater(1).is_true() {
        for i in eval::counting(2, layer_set.material_layers().hiindex(), 1) {
            max = (&max + layer_set.material_layers().at(i).layer_thickness())
                .typed(ty::IfcLengthMeasure);
        }
    }
    max
}

/// The function `IfcNormalise`.
pub fn ifc_normalise<'m>(
    arg: &Maybe<'m, IfcVectorOrDirection<'m>>,
) -> Maybe<'m, IfcVectorOrDirection<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut v: Maybe<IfcDirection> = new::ifc_direction(
        Maybe::from([1.0, 0.0]).into_list(),
    );
    let mut vec: Maybe<IfcVector> = new::ifc_vector(
        new::ifc_direction(Maybe::from([1.0, 0.0]).into_list()),
        Maybe::from(1.0).typed(ty::IfcLengthMeasure),
    );
    let mut result: Maybe<IfcVectorOrDirection> = v.cast();
    if !arg.exists() {
        return Maybe::UNSET;
    }
    let ndim: Maybe<i64> = arg.dim();
    if arg.is(entity::IfcVector) {
        v.set(attr::IfcDirection::DirectionRatios, arg.orientation().direction_ratios());
        vec.set(attr::IfcVector::Magnitude, arg.magnitude());
        vec.set(attr::IfcVector::Orientation, &v);
        if arg.magnitude().equals(0.0).is_true() {
            return Maybe::UNSET;
        }
        vec.set(
            attr::IfcVector::Magnitude,
            Maybe::from(1.0).typed(ty::IfcLengthMeasure),
        );
    } else {
        v.set(attr::IfcDirection::DirectionRatios, arg.direction_ratios());
    }
    let mut mag: Maybe<f64> = Maybe::from(0.0);
    for i in eval::counting(1, &ndim, 1) {
        mag += v.direction_ratios().at(i) * v.direction_ratios().at(i);
    }
    if mag.greater(0.0).is_true() {
        mag = mag.sqrt();
        for i in eval::counting(1, &ndim, 1) {
            v.assign(
                &[
                    eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                    eval::Step::at(i),
                ],
                v.direction_ratios().at(i) / &mag,
            );
        }
        if arg.is(entity::IfcVector) {
            vec.set(attr::IfcVector::Orientation, &v);
            result = vec.cast();
        } else {
            result = v.cast();
        }
    } else {
        return Maybe::UNSET;
    }
    result
}

/// The function `IfcOrthogonalComplement`.
pub fn ifc_orthogonal_complement<'m>(
    vec: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, IfcDirection<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !vec.exists() || vec.dim().differs(2).is_true() {
        return Maybe::UNSET;
    }
    new::ifc_direction(
        Maybe::from([-vec.direction_ratios().at(2), vec.direction_ratios().at(1)])
            .into_list(),
    )
}

/// The function `IfcPathHeadToTail`.
pub fn ifc_path_head_to_tail<'m>(a_path: &Maybe<'m, IfcPath<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let mut p: Logical = Logical::Unknown;
    let n: Maybe<i64> = Maybe::from(a_path.edge_list().sizeof());
    for i in eval::counting(2, &n, 1) {
        p = p
            .and(|| {
                a_path
                    .edge_list()
                    .at(i - 1)
                    .edge_end()
                    .same(a_path.edge_list().at(i).edge_start())
            });
    }
    p
}

/// The function `IfcSameAxis2Placement`.
pub fn ifc_same_axis2_placement<'m>(
    ap1: &Maybe<'m, IfcAxis2Placement<'m>>,
    ap2: &Maybe<'m, IfcAxis2Placement<'m>>,
    epsilon: &Maybe<'m, f64>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    algorithms::ifc_same_direction(&ap1.p().at(1), &ap2.p().at(1), epsilon)
        .and(|| algorithms::ifc_same_direction(&ap1.p().at(2), &ap2.p().at(2), epsilon))
        .and(|| algorithms::ifc_same_cartesian_point(
            &ap1.location(),
            &ap1.location(),
            epsilon,
        ))
}

/// The function `IfcSameCartesianPoint`.
pub fn ifc_same_cartesian_point<'m>(
    cp1: &Maybe<'m, IfcCartesianPoint<'m>>,
    cp2: &Maybe<'m, IfcCartesianPoint<'m>>,
    epsilon: &Maybe<'m, f64>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let cp1x: Maybe<f64> = cp1.coordinates().at(1);
    let cp1y: Maybe<f64> = cp1.coordinates().at(2);
    let mut cp1z: Maybe<f64> = Maybe::from(0.0);
    let cp2x: Maybe<f64> = cp2.coordinates().at(1);
    let cp2y: Maybe<f64> = cp2.coordinates().at(2);
    let mut cp2z: Maybe<f64> = Maybe::from(0.0);
    if cp1.coordinates().sizeof().greater(2).is_true() {
        cp1z = cp1.coordinates().at(3);
    }
    if cp2.coordinates().sizeof().greater(2).is_true() {
        cp2z = cp2.coordinates().at(3);
    }
    algorithms::ifc_same_value(&cp1x, &cp2x, epsilon)
        .and(|| algorithms::ifc_same_value(&cp1y, &cp2y, epsilon))
        .and(|| algorithms::ifc_same_value(&cp1z, &cp2z, epsilon))
}

/// The function `IfcSameDirection`.
pub fn ifc_same_direction<'m>(
    dir1: &Maybe<'m, IfcDirection<'m>>,
    dir2: &Maybe<'m, IfcDirection<'m>>,
    epsilon: &Maybe<'m, f64>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let dir1x: Maybe<f64> = dir1.direction_ratios().at(1);
    let dir1y: Maybe<f64> = dir1.direction_ratios().at(2);
    let mut dir1z: Maybe<f64> = Maybe::from(0.0);
    let dir2x: Maybe<f64> = dir2.direction_ratios().at(1);
    let dir2y: Maybe<f64> = dir2.direction_ratios().at(2);
    let mut dir2z: Maybe<f64> = Maybe::from(0.0);
    if dir1.direction_ratios().sizeof().greater(2).is_true() {
        dir1z = dir1.direction_ratios().at(3);
    }
    if dir2.direction_ratios().sizeof().greater(2).is_true() {
        dir2z = dir2.direction_ratios().at(3);
    }
    algorithms::ifc_same_value(&dir1x, &dir2x, epsilon)
        .and(|| algorithms::ifc_same_value(&dir1y, &dir2y, epsilon))
        .and(|| algorithms::ifc_same_value(&dir1z, &dir2z, epsilon))
}

/// The function `IfcSameValidPrecision`.
pub fn ifc_same_valid_precision<'m>(
    epsilon1: &Maybe<'m, f64>,
    epsilon2: &Maybe<'m, f64>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let default_eps: Maybe<f64> = Maybe::from(1e-6);
    let derivation_of_eps: Maybe<f64> = Maybe::from(1.001);
    let upper_eps: Maybe<f64> = Maybe::from(1.0);
    let valid_eps1: Maybe<f64> = epsilon1.nvl(|| default_eps.clone());
    let valid_eps2: Maybe<f64> = epsilon2.nvl(|| default_eps.clone());
    valid_eps1
        .greater(0.0)
        .and(|| valid_eps1.at_most(&derivation_of_eps * &valid_eps2))
        .and(|| valid_eps2.at_most(&derivation_of_eps * &valid_eps1))
        & valid_eps2.less(&upper_eps)
}

/// The function `IfcSameValue`.
pub fn ifc_same_value<'m>(
    value1: &Maybe<'m, f64>,
    value2: &Maybe<'m, f64>,
    epsilon: &Maybe<'m, f64>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let default_eps: Maybe<f64> = Maybe::from(1e-6);
    let valid_eps: Maybe<f64> = epsilon.nvl(|| default_eps.clone());
    (value1 + &valid_eps).greater(value2).and(|| value1.less(value2 + &valid_eps))
}

/// The function `IfcScalarTimesVector`.
pub fn ifc_scalar_times_vector<'m>(
    scalar: &Maybe<'m, f64>,
    vec: &Maybe<'m, IfcVectorOrDirection<'m>>,
) -> Maybe<'m, IfcVector<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !scalar.exists() || !vec.exists() {
        return Maybe::UNSET;
    }
    let mut v: Maybe<IfcDirection>;
    let mut mag: Maybe<f64> = if vec.is(entity::IfcVector) {
        v = vec.orientation();
        scalar * vec.magnitude()
    } else {
        v = vec.cast();
        scalar.clone()
    };
    if mag.less(0.0).is_true() {
        for i in eval::counting(1, v.direction_ratios().sizeof(), 1) {
            v.assign(
                &[
                    eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                    eval::Step::at(i),
                ],
                -v.direction_ratios().at(i),
            );
        }
        mag = -&mag;
    }
    new::ifc_vector(
        algorithms::ifc_normalise(&v.cast()).cast(),
        mag.clone().typed(ty::IfcLengthMeasure),
    )
}

/// The function `IfcSecondProjAxis`.
pub fn ifc_second_proj_axis<'m>(
    z_axis: &Maybe<'m, IfcDirection<'m>>,
    x_axis: &Maybe<'m, IfcDirection<'m>>,
    arg: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, IfcDirection<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let v: Maybe<IfcDirection> = if !arg.exists() {
        new::ifc_direction(Maybe::from([0.0, 1.0, 0.0]).into_list())
    } else {
        arg.clone()
    };
    let mut temp: Maybe<IfcVector> = algorithms::ifc_scalar_times_vector(
        &algorithms::ifc_dot_product(&v, z_axis),
        &z_axis.cast(),
    );
    let mut y_axis: Maybe<IfcVector> = algorithms::ifc_vector_difference(
        &v.cast(),
        &temp.cast(),
    );
    temp = algorithms::ifc_scalar_times_vector(
        &algorithms::ifc_dot_product(&v, x_axis),
        &x_axis.cast(),
    );
    y_axis = algorithms::ifc_vector_difference(&y_axis.cast(), &temp.cast());
    y_axis = algorithms::ifc_normalise(&y_axis.cast()).cast();
    y_axis.orientation()
}

/// The function `IfcShapeRepresentationTypes`.
pub fn ifc_shape_representation_types<'m>(
    rep_type: &Maybe<'m, String>,
    items: &Maybe<'m, Vec<IfcRepresentationItem<'m>>>,
) -> Maybe<'m, Logical> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut count: Maybe<i64>;
    if rep_type.equals("Curve2D").is_true() {
        count = Maybe::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcCurve) && temp.dim().equals(2).is_true()
                }),
        );
    } else if rep_type.equals("Annotation2D").is_true() {
        count = Maybe::from(
            items
                .count(|temp| {
                    temp
                        .count_entities(
                            &[
                                entity::IfcPoint,
                                entity::IfcCurve,
                                entity::IfcGeometricCurveSet,
                                entity::IfcAnnotationFillArea,
                                entity::IfcDefinedSymbol,
                                entity::IfcTextLiteral,
                                entity::IfcDraughtingCallout,
                            ],
                        )
                        .equals(1)
                }),
        );
    } else if rep_type.equals("GeometricSet").is_true() {
        count = Maybe::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcGeometricSet) || temp.is(entity::IfcPoint)
                        || temp.is(entity::IfcCurve) || temp.is(entity::IfcSurface)
                }),
        );
    } else if rep_type.equals("GeometricCurveSet").is_true() {
        count = Maybe::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcGeometricCurveSet)
                        || temp.is(entity::IfcGeometricSet) || temp.is(entity::IfcPoint)
                        || temp.is(entity::IfcCurve)
                }),
        );
        for i in eval::counting(1, items.hiindex(), 1) {
            if items.at(i).is(entity::IfcGeometricSet)
                && items
                    .at(i)
                    .elements()
                    .any(|temp| temp.is(entity::IfcSurface))
                    .is_true()
            {
                count -= 1;
            }
        }
    } else if rep_type.equals("SurfaceModel").is_true() {
        count = Maybe::from(
            items
                .count(|temp| {
                    temp
                        .count_entities(
                            &[
                                entity::IfcShellBasedSurfaceModel,
                                entity::IfcFaceBasedSurfaceModel,
                                entity::IfcFacetedBrep,
                                entity::IfcFacetedBrepWithVoids,
                            ],
                        )
                        .at_least(1)
                }),
        );
    } else if rep_type.equals("SolidModel").is_true() {
        count = Maybe::from(items.count(|temp| temp.is(entity::IfcSolidModel)));
    } else if rep_type.equals("SweptSolid").is_true() {
        count = Maybe::from(items.count(|temp| temp.is(entity::IfcSweptAreaSolid)));
    } else if rep_type.equals("CSG").is_true() {
        count = Maybe::from(items.count(|temp| temp.is(entity::IfcBooleanResult)));
    } else if rep_type.equals("Clipping").is_true() {
        count = Maybe::from(
            items.count(|temp| temp.is(entity::IfcBooleanClippingResult)),
        );
    } else if rep_type.equals("AdvancedSweptSolid").is_true() {
        count = Maybe::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcSurfaceCurveSweptAreaSolid)
                        || temp.is(entity::IfcSweptDiskSolid)
                }),
        );
    } else if rep_type.equals("Brep").is_true() {
        count = Maybe::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcFacetedBrep)
                        || temp.is(entity::IfcFacetedBrepWithVoids)
                }),
        );
    } else if rep_type.equals("BoundingBox").is_true() {
        count = Maybe::from(items.count(|temp| temp.is(entity::IfcBoundingBox)));
        if items.sizeof().greater(1).is_true() {
            count = Maybe::from(0);
        }
    } else if rep_type.equals("SectionedSpine").is_true() {
        count = Maybe::from(items.count(|temp| temp.is(entity::IfcSectionedSpine)));
    } else if rep_type.equals("MappedRepresentation").is_true() {
        count = Maybe::from(items.count(|temp| temp.is(entity::IfcMappedItem)));
    } else {
        return Maybe::UNSET;
    }
    Maybe::from(count.equals(items.sizeof()))
}

/// The function `IfcTopologyRepresentationTypes`.
pub fn ifc_topology_representation_types<'m>(
    rep_type: &Maybe<'m, String>,
    items: &Maybe<'m, Vec<IfcRepresentationItem<'m>>>,
) -> Maybe<'m, Logical> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let count: Maybe<i64> = if rep_type.equals("Vertex").is_true() {
        Maybe::from(items.count(|temp| temp.is(entity::IfcVertex)))
    } else if rep_type.equals("Edge").is_true() {
        Maybe::from(items.count(|temp| temp.is(entity::IfcEdge)))
    } else if rep_type.equals("Path").is_true() {
        Maybe::from(items.count(|temp| temp.is(entity::IfcPath)))
    } else if rep_type.equals("Face").is_true() {
        Maybe::from(items.count(|temp| temp.is(entity::IfcFace)))
    } else if rep_type.equals("Shell").is_true() {
        Maybe::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcOpenShell) || temp.is(entity::IfcClosedShell)
                }),
        )
    } else {
        if rep_type.equals("Undefined").is_true() {
            return Maybe::from(true);
        }
        return Maybe::UNSET;
    };
    Maybe::from(count.equals(items.sizeof()))
}

/// The function `IfcUniquePropertyName`.
pub fn ifc_unique_property_name<'m>(
    properties: &Maybe<'m, Vec<IfcProperty<'m>>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let mut names: Maybe<Vec<String>> = Maybe::empty_set();
    for i in eval::counting(1, properties.hiindex(), 1) {
        names += properties.at(i).name();
    }
    names.sizeof().equals(properties.sizeof())
}

/// The function `IfcValidCalendarDate`.
pub fn ifc_valid_calendar_date<'m>(date: &Maybe<'m, IfcCalendarDate<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if date.day_component().between(1, 31).is_false() {
        return Logical::False;
    }
    let selector = date.month_component();
    if selector.equals(4).is_true() {
        return date.day_component().between(1, 30);
    }
    if selector.equals(6).is_true() {
        return date.day_component().between(1, 30);
    }
    if selector.equals(9).is_true() {
        return date.day_component().between(1, 30);
    }
    if selector.equals(11).is_true() {
        return date.day_component().between(1, 30);
    }
    if selector.equals(2).is_true() {
        if algorithms::ifc_leap_year(&date.year_component()) {
            return date.day_component().between(1, 29);
        }
        return date.day_component().between(1, 28);
    }
    Logical::True
}

/// The function `IfcValidTime`.
pub fn ifc_valid_time<'m>(time: &Maybe<'m, IfcLocalTime<'m>>) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    if time.second_component().exists() {
        return time.minute_component().exists();
    }
    true
}

/// The function `IfcVectorDifference`.
pub fn ifc_vector_difference<'m>(
    arg1: &Maybe<'m, IfcVectorOrDirection<'m>>,
    arg2: &Maybe<'m, IfcVectorOrDirection<'m>>,
) -> Maybe<'m, IfcVector<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !arg1.exists() || !arg2.exists() || arg1.dim().differs(arg2.dim()).is_true() {
        return Maybe::UNSET;
    }
    let mag1: Maybe<f64>;
    let mut vec1: Maybe<IfcDirection> = if arg1.is(entity::IfcVector) {
        mag1 = arg1.magnitude();
        arg1.orientation()
    } else {
        mag1 = Maybe::from(1.0);
        arg1.cast()
    };
    let mag2: Maybe<f64>;
    let mut vec2: Maybe<IfcDirection> = if arg2.is(entity::IfcVector) {
        mag2 = arg2.magnitude();
        arg2.orientation()
    } else {
        mag2 = Maybe::from(1.0);
        arg2.cast()
    };
    vec1 = algorithms::ifc_normalise(&vec1.cast()).cast();
    vec2 = algorithms::ifc_normalise(&vec2.cast()).cast();
    let ndim: Maybe<i64> = Maybe::from(vec1.direction_ratios().sizeof());
    let mut mag: Maybe<f64> = Maybe::from(0.0);
    let mut res: Maybe<IfcDirection> = new::ifc_direction(
        Maybe::<Vec<f64>>::of(eval::repeated(&[(0.0.into(), (&ndim).into())]))
            .into_list(),
    );
    for i in eval::counting(1, &ndim, 1) {
        res.assign(
            &[
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::at(i),
            ],
            &mag1 * vec1.direction_ratios().at(i) - &mag2 * vec2.direction_ratios().at(i),
        );
        mag += res.direction_ratios().at(i) * res.direction_ratios().at(i);
    }
    if mag.greater(0.0).is_true() {
        new::ifc_vector(res.clone(), mag.sqrt().typed(ty::IfcLengthMeasure))
    } else {
        new::ifc_vector(vec1.clone(), Maybe::from(0.0).typed(ty::IfcLengthMeasure))
    }
}

/// The function `IfcVectorSum`.
pub fn ifc_vector_sum<'m>(
    arg1: &Maybe<'m, IfcVectorOrDirection<'m>>,
    arg2: &Maybe<'m, IfcVectorOrDirection<'m>>,
) -> Maybe<'m, IfcVector<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !arg1.exists() || !arg2.exists() || arg1.dim().differs(arg2.dim()).is_true() {
        return Maybe::UNSET;
    }
    let mag1: Maybe<f64>;
    let mut vec1: Maybe<IfcDirection> = if arg1.is(entity::IfcVector) {
        mag1 = arg1.magnitude();
        arg1.orientation()
    } else {
        mag1 = Maybe::from(1.0);
        arg1.cast()
    };
    let mag2: Maybe<f64>;
    let mut vec2: Maybe<IfcDirection> = if arg2.is(entity::IfcVector) {
        mag2 = arg2.magnitude();
        arg2.orientation()
    } else {
        mag2 = Maybe::from(1.0);
        arg2.cast()
    };
    vec1 = algorithms::ifc_normalise(&vec1.cast()).cast();
    vec2 = algorithms::ifc_normalise(&vec2.cast()).cast();
    let ndim: Maybe<i64> = Maybe::from(vec1.direction_ratios().sizeof());
    let mut mag: Maybe<f64> = Maybe::from(0.0);
    let mut res: Maybe<IfcDirection> = new::ifc_direction(
        Maybe::<Vec<f64>>::of(eval::repeated(&[(0.0.into(), (&ndim).into())]))
            .into_list(),
    );
    for i in eval::counting(1, &ndim, 1) {
        res.assign(
            &[
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::at(i),
            ],
            &mag1 * vec1.direction_ratios().at(i) + &mag2 * vec2.direction_ratios().at(i),
        );
        mag += res.direction_ratios().at(i) * res.direction_ratios().at(i);
    }
    if mag.greater(0.0).is_true() {
        new::ifc_vector(res.clone(), mag.sqrt().typed(ty::IfcLengthMeasure))
    } else {
        new::ifc_vector(vec1.clone(), Maybe::from(0.0).typed(ty::IfcLengthMeasure))
    }
}
