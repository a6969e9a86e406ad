// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{functions, tables::SCHEMA, types::*};
use ::express_runtime::private::eval::{self, Int, Logical, Value};

/// The function `IfcAssociatedSurface`.
pub fn ifc_associated_surface<'m>(arg: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut surf = Value::Indeterminate;
    surf = arg.get(attr::IfcPcurve::BasisSurface);
    surf
}

/// The function `IfcBaseAxis`.
pub fn ifc_base_axis<'m>(
    dim: &Value<'m>,
    axis1: &Value<'m>,
    axis2: &Value<'m>,
    axis3: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut u = Value::Indeterminate;
    let mut factor = Value::Indeterminate;
    let mut d1 = Value::Indeterminate;
    let mut d2 = Value::Indeterminate;
    if dim.equals(3).is_true() {
        d1 = functions::ifc_normalise(axis3)
            .nvl(|| Value::construct(
                &SCHEMA,
                &[
                    entity::IfcRepresentationItem,
                    entity::IfcGeometricRepresentationItem,
                    entity::IfcDirection,
                ],
                &[
                    &[],
                    &[],
                    &[
                        Value::of(
                                &[
                                    Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                    Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                    Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                                ],
                            )
                            .into_kind(eval::Kind::List),
                    ],
                ],
            ));
        d2 = functions::ifc_first_proj_axis(&d1, axis1);
        u = Value::of(
                &[
                    d2.clone(),
                    functions::ifc_second_proj_axis(&d1, &d2, axis2),
                    d1.clone(),
                ],
            )
            .into_kind(eval::Kind::List);
    } else if axis1.exists() {
        d1 = functions::ifc_normalise(axis1);
        u = Value::of(&[d1.clone(), functions::ifc_orthogonal_complement(&d1)])
            .into_kind(eval::Kind::List);
        if axis2.exists() {
            factor = functions::ifc_dot_product(axis2, &u.at(2));
            if factor.less(0.0).is_true() {
                u.assign(
                    &[
                        eval::Step::Index(Value::from(2)),
                        eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                        eval::Step::Index(Value::from(1)),
                    ],
                    (-u.at(2).get(attr::IfcDirection::DirectionRatios).at(1))
                        .into_type(&SCHEMA, ty::IfcReal),
                );
                u.assign(
                    &[
                        eval::Step::Index(Value::from(2)),
                        eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                        eval::Step::Index(Value::from(2)),
                    ],
                    (-u.at(2).get(attr::IfcDirection::DirectionRatios).at(2))
                        .into_type(&SCHEMA, ty::IfcReal),
                );
            }
        }
    } else if axis2.exists() {
        d1 = functions::ifc_normalise(axis2);
        u = Value::of(&[functions::ifc_orthogonal_complement(&d1), d1.clone()])
            .into_kind(eval::Kind::List);
        u.assign(
            &[
                eval::Step::Index(Value::from(1)),
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::Index(Value::from(1)),
            ],
            (-u.at(1).get(attr::IfcDirection::DirectionRatios).at(1))
                .into_type(&SCHEMA, ty::IfcReal),
        );
        u.assign(
            &[
                eval::Step::Index(Value::from(1)),
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::Index(Value::from(2)),
            ],
            (-u.at(1).get(attr::IfcDirection::DirectionRatios).at(2))
                .into_type(&SCHEMA, ty::IfcReal),
        );
    } else {
        u = Value::of(
                &[
                    Value::construct(
                        &SCHEMA,
                        &[
                            entity::IfcRepresentationItem,
                            entity::IfcGeometricRepresentationItem,
                            entity::IfcDirection,
                        ],
                        &[
                            &[],
                            &[],
                            &[
                                Value::of(
                                        &[
                                            Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                                            Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                        ],
                                    )
                                    .into_kind(eval::Kind::List),
                            ],
                        ],
                    ),
                    Value::construct(
                        &SCHEMA,
                        &[
                            entity::IfcRepresentationItem,
                            entity::IfcGeometricRepresentationItem,
                            entity::IfcDirection,
                        ],
                        &[
                            &[],
                            &[],
                            &[
                                Value::of(
                                        &[
                                            Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                            Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                                        ],
                                    )
                                    .into_kind(eval::Kind::List),
                            ],
                        ],
                    ),
                ],
            )
            .into_kind(eval::Kind::List);
    }
    u
}

/// The function `IfcBooleanChoose`.
pub fn ifc_boolean_choose<'m>(
    b: &Value<'m>,
    choice1: &Value<'m>,
    choice2: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    if b.logical().is_true() {
        return choice1.clone();
    } else {
        return choice2.clone();
    }
}

/// The function `IfcBuild2Axes`.
pub fn ifc_build2_axes<'m>(ref_direction: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let d = functions::ifc_normalise(ref_direction)
        .nvl(|| Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcDirection,
            ],
            &[
                &[],
                &[],
                &[
                    Value::of(
                            &[
                                Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                                Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                            ],
                        )
                        .into_kind(eval::Kind::List),
                ],
            ],
        ));
    Value::of(&[d.clone(), functions::ifc_orthogonal_complement(&d)])
        .into_kind(eval::Kind::List)
}

/// The function `IfcBuildAxes`.
pub fn ifc_build_axes<'m>(axis: &Value<'m>, ref_direction: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut d1 = Value::Indeterminate;
    let mut d2 = Value::Indeterminate;
    d1 = functions::ifc_normalise(axis)
        .nvl(|| Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcDirection,
            ],
            &[
                &[],
                &[],
                &[
                    Value::of(
                            &[
                                Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                            ],
                        )
                        .into_kind(eval::Kind::List),
                ],
            ],
        ));
    d2 = functions::ifc_first_proj_axis(&d1, ref_direction);
    Value::of(
            &[
                d2.clone(),
                functions::ifc_normalise(&functions::ifc_cross_product(&d1, &d2))
                    .get(attr::IfcVector::Orientation),
                d1.clone(),
            ],
        )
        .into_kind(eval::Kind::List)
}

/// The function `IfcConsecutiveSegments`.
pub fn ifc_consecutive_segments<'m>(segments: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut result = Value::from(true);
    for i in eval::counting(1, segments.hiindex() - 1, 1) {
        if segments
            .at(i)
            .at(segments.at(i).hiindex())
            .differs(segments.at(i + 1).at(1))
            .is_true()
        {
            result = Value::from(false);
            break;
        }
    }
    result
}

/// The function `IfcConstraintsParamBSpline`.
pub fn ifc_constraints_param_b_spline<'m>(
    degree: &Value<'m>,
    up_knots: &Value<'m>,
    up_cp: &Value<'m>,
    knot_mult: &Value<'m>,
    knots: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut result = Value::from(true);
    let mut k = Value::Indeterminate;
    let mut sum = Value::Indeterminate;
    sum = knot_mult.at(1);
    for i in eval::counting(2, up_knots, 1) {
        sum = &sum + knot_mult.at(i);
    }
    if degree.less(1).is_true() || up_knots.less(2).is_true()
        || up_cp.less(degree).is_true() || sum.differs(degree + up_cp + 2).is_true()
    {
        result = Value::from(false);
        return result;
    }
    k = knot_mult.at(1);
    if k.less(1).is_true() || k.greater(degree + 1).is_true() {
        result = Value::from(false);
        return result;
    }
    for i in eval::counting(2, up_knots, 1) {
        if knot_mult.at(i).less(1).is_true()
            || knots.at(i).at_most(knots.at(i - 1)).is_true()
        {
            result = Value::from(false);
            return result;
        }
        k = knot_mult.at(i);
        if Value::from(i).less(up_knots).is_true() && k.greater(degree).is_true() {
            result = Value::from(false);
            return result;
        }
        if Value::from(i).equals(up_knots).is_true() && k.greater(degree + 1).is_true() {
            result = Value::from(false);
            return result;
        }
    }
    result
}

/// The function `IfcConvertDirectionInto2D`.
pub fn ifc_convert_direction_into2_d<'m>(direction: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut direction2_d = Value::construct(
        &SCHEMA,
        &[
            entity::IfcRepresentationItem,
            entity::IfcGeometricRepresentationItem,
            entity::IfcDirection,
        ],
        &[
            &[],
            &[],
            &[
                Value::of(
                        &[
                            Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                            Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                        ],
                    )
                    .into_kind(eval::Kind::List),
            ],
        ],
    );
    direction2_d
        .assign(
            &[
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::Index(Value::from(1)),
            ],
            direction.get(attr::IfcDirection::DirectionRatios).at(1),
        );
    direction2_d
        .assign(
            &[
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::Index(Value::from(2)),
            ],
            direction.get(attr::IfcDirection::DirectionRatios).at(2),
        );
    direction2_d
}

/// The function `IfcCorrectDimensions`.
pub fn ifc_correct_dimensions<'m>(m: &Value<'m>, dim: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    match m.item_name() {
        Some("LENGTHUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(1),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("MASSUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(1),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("TIMEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(0),
                                Value::from(1),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("ELECTRICCURRENTUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(1),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("THERMODYNAMICTEMPERATUREUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(1),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("AMOUNTOFSUBSTANCEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(1),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("LUMINOUSINTENSITYUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(1),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("PLANEANGLEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("SOLIDANGLEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("AREAUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(2),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("VOLUMEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(3),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("ABSORBEDDOSEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(2),
                                Value::from(0),
                                Value::from(-2),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("RADIOACTIVITYUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(0),
                                Value::from(-1),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("ELECTRICCAPACITANCEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(-2),
                                Value::from(-1),
                                Value::from(4),
                                Value::from(2),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("DOSEEQUIVALENTUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(2),
                                Value::from(0),
                                Value::from(-2),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("ELECTRICCHARGEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(0),
                                Value::from(1),
                                Value::from(1),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("ELECTRICCONDUCTANCEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(-2),
                                Value::from(-1),
                                Value::from(3),
                                Value::from(2),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("ELECTRICVOLTAGEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(2),
                                Value::from(1),
                                Value::from(-3),
                                Value::from(-1),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("ELECTRICRESISTANCEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(2),
                                Value::from(1),
                                Value::from(-3),
                                Value::from(-2),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("ENERGYUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(2),
                                Value::from(1),
                                Value::from(-2),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("FORCEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(1),
                                Value::from(1),
                                Value::from(-2),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("FREQUENCYUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(0),
                                Value::from(-1),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("INDUCTANCEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(2),
                                Value::from(1),
                                Value::from(-2),
                                Value::from(-2),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("ILLUMINANCEUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(-2),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(1),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("LUMINOUSFLUXUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(1),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("MAGNETICFLUXUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(2),
                                Value::from(1),
                                Value::from(-2),
                                Value::from(-1),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("MAGNETICFLUXDENSITYUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(0),
                                Value::from(1),
                                Value::from(-2),
                                Value::from(-1),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("POWERUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(2),
                                Value::from(1),
                                Value::from(-3),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        Some("PRESSUREUNIT") => {
            if dim
                .equals(
                    Value::construct(
                        &SCHEMA,
                        &[entity::IfcDimensionalExponents],
                        &[
                            &[
                                Value::from(-1),
                                Value::from(1),
                                Value::from(-2),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                                Value::from(0),
                            ],
                        ],
                    ),
                )
                .is_true()
            {
                return Value::from(true);
            } else {
                return Value::from(false);
            }
        }
        _ => {
            return Value::from(Logical::Unknown);
        }
    }
}

/// The function `IfcCorrectFillAreaStyle`.
pub fn ifc_correct_fill_area_style<'m>(styles: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut hatching = Value::from(0);
    let mut tiles = Value::from(0);
    let mut colour = Value::from(0);
    let mut external = Value::from(0);
    external = Value::from(
        styles.count(|style| style.is(entity::IfcExternallyDefinedHatchStyle)),
    );
    hatching = Value::from(
        styles.count(|style| style.is(entity::IfcFillAreaStyleHatching)),
    );
    tiles = Value::from(styles.count(|style| style.is(entity::IfcFillAreaStyleTiles)));
    colour = Value::from(styles.count(|style| style.is_type(&SCHEMA, ty::IfcColour)));
    if external.greater(1).is_true() {
        return Value::from(false);
    }
    if external.equals(1).is_true()
        && (hatching.greater(0).is_true() || tiles.greater(0).is_true()
            || colour.greater(0).is_true())
    {
        return Value::from(false);
    }
    if colour.greater(1).is_true() {
        return Value::from(false);
    }
    if hatching.greater(0).is_true() && tiles.greater(0).is_true() {
        return Value::from(false);
    }
    Value::from(true)
}

/// The function `IfcCorrectLocalPlacement`.
pub fn ifc_correct_local_placement<'m>(
    axis_placement: &Value<'m>,
    rel_placement: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    if rel_placement.exists() {
        if rel_placement.is(entity::IfcGridPlacement) {
            return Value::Indeterminate;
        }
        if rel_placement.is(entity::IfcLocalPlacement) {
            if axis_placement.is(entity::IfcAxis2Placement2D) {
                return Value::from(true);
            }
            if axis_placement.is(entity::IfcAxis2Placement3D) {
                if rel_placement
                    .get(attr::IfcLocalPlacement::RelativePlacement)
                    .get_named(attr::IfcPlacement::Dim, "Dim")
                    .equals(3)
                    .is_true()
                {
                    return Value::from(true);
                } else {
                    return Value::from(false);
                }
            }
        }
    } else {
        return Value::from(true);
    }
    Value::Indeterminate
}

/// The function `IfcCorrectObjectAssignment`.
pub fn ifc_correct_object_assignment<'m>(
    constraint: &Value<'m>,
    objects: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut count = Value::from(0);
    if !constraint.exists() {
        return Value::from(true);
    }
    match constraint.item_name() {
        Some("NOTDEFINED") => {
            return Value::from(true);
        }
        Some("PRODUCT") => {
            count = Value::from(objects.count(|temp| !temp.is(entity::IfcProduct)));
            return Value::from(count.equals(0));
        }
        Some("PROCESS") => {
            count = Value::from(objects.count(|temp| !temp.is(entity::IfcProcess)));
            return Value::from(count.equals(0));
        }
        Some("CONTROL") => {
            count = Value::from(objects.count(|temp| !temp.is(entity::IfcControl)));
            return Value::from(count.equals(0));
        }
        Some("RESOURCE") => {
            count = Value::from(objects.count(|temp| !temp.is(entity::IfcResource)));
            return Value::from(count.equals(0));
        }
        Some("ACTOR") => {
            count = Value::from(objects.count(|temp| !temp.is(entity::IfcActor)));
            return Value::from(count.equals(0));
        }
        Some("GROUP") => {
            count = Value::from(objects.count(|temp| !temp.is(entity::IfcGroup)));
            return Value::from(count.equals(0));
        }
        Some("PROJECT") => {
            count = Value::from(objects.count(|temp| !temp.is(entity::IfcProject)));
            return Value::from(count.equals(0));
        }
        _ => {
            return Value::Indeterminate;
        }
    }
}

/// The function `IfcCorrectUnitAssignment`.
pub fn ifc_correct_unit_assignment<'m>(units: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut named_unit_number = Value::from(0);
    let mut derived_unit_number = Value::from(0);
    let mut monetary_unit_number = Value::from(0);
    let mut named_unit_names = Value::of(&[]).into_kind(eval::Kind::Set);
    let mut derived_unit_names = Value::of(&[]).into_kind(eval::Kind::Set);
    named_unit_number = Value::from(
        units
            .count(|temp| {
                temp.is(entity::IfcNamedUnit)
                    && temp
                        .get(attr::IfcNamedUnit::UnitType)
                        .equals(IfcUnitEnum::Userdefined)
                        .is_false()
            }),
    );
    derived_unit_number = Value::from(
        units
            .count(|temp| {
                temp.is(entity::IfcDerivedUnit)
                    && temp
                        .get(attr::IfcDerivedUnit::UnitType)
                        .equals(IfcDerivedUnitEnum::Userdefined)
                        .is_false()
            }),
    );
    monetary_unit_number = Value::from(
        units.count(|temp| temp.is(entity::IfcMonetaryUnit)),
    );
    for i in eval::counting(1, units.sizeof(), 1) {
        if units.at(i).is(entity::IfcNamedUnit)
            && units
                .at(i)
                .get(attr::IfcNamedUnit::UnitType)
                .equals(IfcUnitEnum::Userdefined)
                .is_false()
        {
            named_unit_names = named_unit_names.take()
                + units.at(i).get(attr::IfcNamedUnit::UnitType);
        }
        if units.at(i).is(entity::IfcDerivedUnit)
            && units
                .at(i)
                .get(attr::IfcDerivedUnit::UnitType)
                .equals(IfcDerivedUnitEnum::Userdefined)
                .is_false()
        {
            derived_unit_names = derived_unit_names.take()
                + units.at(i).get(attr::IfcDerivedUnit::UnitType);
        }
    }
    Value::from(
        Value::from(named_unit_names.sizeof()).equals(&named_unit_number)
            & Value::from(derived_unit_names.sizeof()).equals(&derived_unit_number)
            & monetary_unit_number.at_most(1),
    )
}

/// The function `IfcCrossProduct`.
pub fn ifc_cross_product<'m>(arg1: &Value<'m>, arg2: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut mag = Value::Indeterminate;
    let mut res = Value::Indeterminate;
    let mut v1 = Value::Indeterminate;
    let mut v2 = Value::Indeterminate;
    let mut result = Value::Indeterminate;
    if !arg1.exists() || arg1.get(attr::IfcDirection::Dim).equals(2).is_true()
        || (!arg2.exists() || arg2.get(attr::IfcDirection::Dim).equals(2).is_true())
    {
        return Value::Indeterminate;
    } else {
        v1 = functions::ifc_normalise(arg1).get(attr::IfcDirection::DirectionRatios);
        v2 = functions::ifc_normalise(arg2).get(attr::IfcDirection::DirectionRatios);
        res = Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcDirection,
            ],
            &[
                &[],
                &[],
                &[
                    Value::of(
                            &[
                                (v1.at(2) * v2.at(3) - v1.at(3) * v2.at(2))
                                    .into_type(&SCHEMA, ty::IfcReal),
                                (v1.at(3) * v2.at(1) - v1.at(1) * v2.at(3))
                                    .into_type(&SCHEMA, ty::IfcReal),
                                (v1.at(1) * v2.at(2) - v1.at(2) * v2.at(1))
                                    .into_type(&SCHEMA, ty::IfcReal),
                            ],
                        )
                        .into_kind(eval::Kind::List),
                ],
            ],
        );
        mag = Value::from(0.0);
        for i in eval::counting(1, 3, 1) {
            mag = &mag
                + res.get(attr::IfcDirection::DirectionRatios).at(i)
                    * res.get(attr::IfcDirection::DirectionRatios).at(i);
        }
        if mag.greater(0.0).is_true() {
            result = Value::construct(
                &SCHEMA,
                &[
                    entity::IfcRepresentationItem,
                    entity::IfcGeometricRepresentationItem,
                    entity::IfcVector,
                ],
                &[
                    &[],
                    &[],
                    &[res.clone(), mag.sqrt().into_type(&SCHEMA, ty::IfcLengthMeasure)],
                ],
            );
        } else {
            result = Value::construct(
                &SCHEMA,
                &[
                    entity::IfcRepresentationItem,
                    entity::IfcGeometricRepresentationItem,
                    entity::IfcVector,
                ],
                &[
                    &[],
                    &[],
                    &[
                        arg1.clone(),
                        Value::from(0.0).into_type(&SCHEMA, ty::IfcLengthMeasure),
                    ],
                ],
            );
        }
        return result;
    }
}

/// The function `IfcCurveDim`.
pub fn ifc_curve_dim<'m>(curve: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    if curve.is(entity::IfcLine) {
        return curve.get(attr::IfcLine::Pnt).get(attr::IfcCartesianPoint::Dim);
    }
    if curve.is(entity::IfcConic) {
        return curve
            .get(attr::IfcConic::Position)
            .get_named(attr::IfcPlacement::Dim, "Dim");
    }
    if curve.is(entity::IfcPolyline) {
        return curve
            .get(attr::IfcPolyline::Points)
            .at(1)
            .get(attr::IfcCartesianPoint::Dim);
    }
    if curve.is(entity::IfcTrimmedCurve) {
        return functions::ifc_curve_dim(&curve.get(attr::IfcTrimmedCurve::BasisCurve));
    }
    if curve.is(entity::IfcCompositeCurve) {
        return curve
            .get(attr::IfcCompositeCurve::Segments)
            .at(1)
            .get(attr::IfcCompositeCurveSegment::Dim);
    }
    if curve.is(entity::IfcBSplineCurve) {
        return curve
            .get(attr::IfcBSplineCurve::ControlPointsList)
            .at(1)
            .get(attr::IfcCartesianPoint::Dim);
    }
    if curve.is(entity::IfcOffsetCurve2D) {
        return Value::from(2).into_type(&SCHEMA, ty::IfcDimensionCount);
    }
    if curve.is(entity::IfcOffsetCurve3D) {
        return Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount);
    }
    if curve.is(entity::IfcPcurve) {
        return Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount);
    }
    if curve.is(entity::IfcIndexedPolyCurve) {
        return curve
            .get(attr::IfcIndexedPolyCurve::Points)
            .get(attr::IfcCartesianPointList::Dim);
    }
    Value::Indeterminate
}

/// The function `IfcCurveWeightsPositive`.
pub fn ifc_curve_weights_positive<'m>(b: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut result = Value::from(true);
    let weights = eval::once();
    for i in eval::counting(
        0,
        b.get(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
        1,
    ) {
        if weights
            .get_or_init(|| b.get(attr::IfcRationalBSplineCurveWithKnots::Weights))
            .at(i)
            .at_most(0.0)
            .is_true()
        {
            result = Value::from(false);
            return result;
        }
    }
    result
}

/// The function `IfcDeriveDimensionalExponents`.
pub fn ifc_derive_dimensional_exponents<'m>(unit_elements: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut result = Value::construct(
        &SCHEMA,
        &[entity::IfcDimensionalExponents],
        &[
            &[
                Value::from(0),
                Value::from(0),
                Value::from(0),
                Value::from(0),
                Value::from(0),
                Value::from(0),
                Value::from(0),
            ],
        ],
    );
    for i in eval::counting(unit_elements.loindex(), unit_elements.hiindex(), 1) {
        result
            .assign(
                &[
                    eval::Step::Attribute(
                        &[attr::IfcDimensionalExponents::LengthExponent],
                    ),
                ],
                result.get(attr::IfcDimensionalExponents::LengthExponent)
                    + unit_elements.at(i).get(attr::IfcDerivedUnitElement::Exponent)
                        * unit_elements
                            .at(i)
                            .get(attr::IfcDerivedUnitElement::Unit)
                            .get(attr::IfcNamedUnit::Dimensions)
                            .get(attr::IfcDimensionalExponents::LengthExponent),
            );
        result
            .assign(
                &[eval::Step::Attribute(&[attr::IfcDimensionalExponents::MassExponent])],
                result.get(attr::IfcDimensionalExponents::MassExponent)
                    + unit_elements.at(i).get(attr::IfcDerivedUnitElement::Exponent)
                        * unit_elements
                            .at(i)
                            .get(attr::IfcDerivedUnitElement::Unit)
                            .get(attr::IfcNamedUnit::Dimensions)
                            .get(attr::IfcDimensionalExponents::MassExponent),
            );
        result
            .assign(
                &[eval::Step::Attribute(&[attr::IfcDimensionalExponents::TimeExponent])],
                result.get(attr::IfcDimensionalExponents::TimeExponent)
                    + unit_elements.at(i).get(attr::IfcDerivedUnitElement::Exponent)
                        * unit_elements
                            .at(i)
                            .get(attr::IfcDerivedUnitElement::Unit)
                            .get(attr::IfcNamedUnit::Dimensions)
                            .get(attr::IfcDimensionalExponents::TimeExponent),
            );
        result
            .assign(
                &[
                    eval::Step::Attribute(
                        &[attr::IfcDimensionalExponents::ElectricCurrentExponent],
                    ),
                ],
                result.get(attr::IfcDimensionalExponents::ElectricCurrentExponent)
                    + unit_elements.at(i).get(attr::IfcDerivedUnitElement::Exponent)
                        * unit_elements
                            .at(i)
                            .get(attr::IfcDerivedUnitElement::Unit)
                            .get(attr::IfcNamedUnit::Dimensions)
                            .get(attr::IfcDimensionalExponents::ElectricCurrentExponent),
            );
        result
            .assign(
                &[
                    eval::Step::Attribute(
                        &[
                            attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent,
                        ],
                    ),
                ],
                result
                    .get(attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent)
                    + unit_elements.at(i).get(attr::IfcDerivedUnitElement::Exponent)
                        * unit_elements
                            .at(i)
                            .get(attr::IfcDerivedUnitElement::Unit)
                            .get(attr::IfcNamedUnit::Dimensions)
                            .get(
                                attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent,
                            ),
            );
        result
            .assign(
                &[
                    eval::Step::Attribute(
                        &[attr::IfcDimensionalExponents::AmountOfSubstanceExponent],
                    ),
                ],
                result.get(attr::IfcDimensionalExponents::AmountOfSubstanceExponent)
                    + unit_elements.at(i).get(attr::IfcDerivedUnitElement::Exponent)
                        * unit_elements
                            .at(i)
                            .get(attr::IfcDerivedUnitElement::Unit)
                            .get(attr::IfcNamedUnit::Dimensions)
                            .get(
                                attr::IfcDimensionalExponents::AmountOfSubstanceExponent,
                            ),
            );
        result
            .assign(
                &[
                    eval::Step::Attribute(
                        &[attr::IfcDimensionalExponents::LuminousIntensityExponent],
                    ),
                ],
                result.get(attr::IfcDimensionalExponents::LuminousIntensityExponent)
                    + unit_elements.at(i).get(attr::IfcDerivedUnitElement::Exponent)
                        * unit_elements
                            .at(i)
                            .get(attr::IfcDerivedUnitElement::Unit)
                            .get(attr::IfcNamedUnit::Dimensions)
                            .get(
                                attr::IfcDimensionalExponents::LuminousIntensityExponent,
                            ),
            );
    }
    result
}

/// The function `IfcDimensionsForSiUnit`.
pub fn ifc_dimensions_for_si_unit<'m>(n: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    match n.item_name() {
        Some("METRE") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(1),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("SQUARE_METRE") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(2),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("CUBIC_METRE") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(3),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("GRAM") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(1),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("SECOND") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(1),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("AMPERE") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(1),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("KELVIN") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(1),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("MOLE") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(1),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("CANDELA") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(1),
                    ],
                ],
            );
        }
        Some("RADIAN") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("STERADIAN") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("HERTZ") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(-1),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("NEWTON") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(1),
                        Value::from(1),
                        Value::from(-2),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("PASCAL") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(-1),
                        Value::from(1),
                        Value::from(-2),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("JOULE") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(2),
                        Value::from(1),
                        Value::from(-2),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("WATT") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(2),
                        Value::from(1),
                        Value::from(-3),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("COULOMB") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(1),
                        Value::from(1),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("VOLT") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(2),
                        Value::from(1),
                        Value::from(-3),
                        Value::from(-1),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("FARAD") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(-2),
                        Value::from(-1),
                        Value::from(4),
                        Value::from(2),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("OHM") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(2),
                        Value::from(1),
                        Value::from(-3),
                        Value::from(-2),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("SIEMENS") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(-2),
                        Value::from(-1),
                        Value::from(3),
                        Value::from(2),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("WEBER") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(2),
                        Value::from(1),
                        Value::from(-2),
                        Value::from(-1),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("TESLA") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(1),
                        Value::from(-2),
                        Value::from(-1),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("HENRY") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(2),
                        Value::from(1),
                        Value::from(-2),
                        Value::from(-2),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("DEGREE_CELSIUS") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(1),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("LUMEN") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(1),
                    ],
                ],
            );
        }
        Some("LUX") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(-2),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(1),
                    ],
                ],
            );
        }
        Some("BECQUEREL") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(-1),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("GRAY") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(2),
                        Value::from(0),
                        Value::from(-2),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        Some("SIEVERT") => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(2),
                        Value::from(0),
                        Value::from(-2),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
        _ => {
            return Value::construct(
                &SCHEMA,
                &[entity::IfcDimensionalExponents],
                &[
                    &[
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                        Value::from(0),
                    ],
                ],
            );
        }
    }
}

/// The function `IfcDotProduct`.
pub fn ifc_dot_product<'m>(arg1: &Value<'m>, arg2: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut scalar = Value::Indeterminate;
    let mut vec1 = Value::Indeterminate;
    let mut vec2 = Value::Indeterminate;
    let mut ndim = Value::Indeterminate;
    if !arg1.exists() || !arg2.exists() {
        scalar = Value::Indeterminate;
    } else if arg1
        .get(attr::IfcDirection::Dim)
        .differs(arg2.get(attr::IfcDirection::Dim))
        .is_true()
    {
        scalar = Value::Indeterminate;
    } else {
        vec1 = functions::ifc_normalise(arg1);
        vec2 = functions::ifc_normalise(arg2);
        ndim = arg1.get(attr::IfcDirection::Dim);
        scalar = Value::from(0.0);
        for i in eval::counting(1, &ndim, 1) {
            scalar = &scalar
                + vec1.get(attr::IfcDirection::DirectionRatios).at(i)
                    * vec2.get(attr::IfcDirection::DirectionRatios).at(i);
        }
    }
    scalar
}

/// The function `IfcFirstProjAxis`.
pub fn ifc_first_proj_axis<'m>(z_axis: &Value<'m>, arg: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut x_axis = Value::Indeterminate;
    let mut v = Value::Indeterminate;
    let mut z = Value::Indeterminate;
    let mut x_vec = Value::Indeterminate;
    if !z_axis.exists() {
        return Value::Indeterminate;
    } else {
        z = functions::ifc_normalise(z_axis);
        if !arg.exists() {
            if z
                .get(attr::IfcDirection::DirectionRatios)
                .differs(
                    Value::of(&[Value::from(1.0), Value::from(0.0), Value::from(0.0)]),
                )
                .is_true()
            {
                v = Value::construct(
                    &SCHEMA,
                    &[
                        entity::IfcRepresentationItem,
                        entity::IfcGeometricRepresentationItem,
                        entity::IfcDirection,
                    ],
                    &[
                        &[],
                        &[],
                        &[
                            Value::of(
                                    &[
                                        Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                                        Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                        Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                    ],
                                )
                                .into_kind(eval::Kind::List),
                        ],
                    ],
                );
            } else {
                v = Value::construct(
                    &SCHEMA,
                    &[
                        entity::IfcRepresentationItem,
                        entity::IfcGeometricRepresentationItem,
                        entity::IfcDirection,
                    ],
                    &[
                        &[],
                        &[],
                        &[
                            Value::of(
                                    &[
                                        Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                        Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                                        Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                    ],
                                )
                                .into_kind(eval::Kind::List),
                        ],
                    ],
                );
            }
        } else {
            if arg.get(attr::IfcDirection::Dim).differs(3).is_true() {
                return Value::Indeterminate;
            }
            if functions::ifc_cross_product(arg, &z)
                .get(attr::IfcVector::Magnitude)
                .equals(0.0)
                .is_true()
            {
                return Value::Indeterminate;
            } else {
                v = functions::ifc_normalise(arg);
            }
        }
        x_vec = functions::ifc_scalar_times_vector(
            &functions::ifc_dot_product(&v, &z),
            &z,
        );
        x_axis = functions::ifc_vector_difference(&v, &x_vec)
            .get(attr::IfcVector::Orientation);
        x_axis = functions::ifc_normalise(&x_axis);
    }
    x_axis
}

/// The function `IfcGetBasisSurface`.
pub fn ifc_get_basis_surface<'m>(c: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut surfs = Value::Indeterminate;
    let mut n = Value::Indeterminate;
    surfs = Value::of(&[]).into_kind(eval::Kind::Set);
    if c.is(entity::IfcPcurve) {
        surfs = Value::of(&[c.get(attr::IfcPcurve::BasisSurface)])
            .into_kind(eval::Kind::Set);
    } else if c.is(entity::IfcSurfaceCurve) {
        n = Value::from(c.get(attr::IfcSurfaceCurve::AssociatedGeometry).sizeof());
        for i in eval::counting(1, &n, 1) {
            surfs = surfs.take()
                + functions::ifc_associated_surface(
                    &c.get(attr::IfcSurfaceCurve::AssociatedGeometry).at(i),
                );
        }
    }
    if c.is(entity::IfcCompositeCurveOnSurface) {
        n = Value::from(c.get(attr::IfcCompositeCurve::Segments).sizeof());
        surfs = functions::ifc_get_basis_surface(
            &c
                .get(attr::IfcCompositeCurve::Segments)
                .at(1)
                .get(attr::IfcCompositeCurveSegment::ParentCurve),
        );
        if n.greater(1).is_true() {
            let invariant = eval::once();
            for i in eval::counting(2, &n, 1) {
                surfs = &surfs
                    * invariant
                        .get_or_init(|| functions::ifc_get_basis_surface(
                            &c
                                .get(attr::IfcCompositeCurve::Segments)
                                .at(1)
                                .get(attr::IfcCompositeCurveSegment::ParentCurve),
                        ));
            }
        }
    }
    surfs
}

/// The function `IfcListToArray`.
pub fn ifc_list_to_array<'m>(
    lis: &Value<'m>,
    low: &Value<'m>,
    u: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut n = Value::Indeterminate;
    let mut res = Value::Indeterminate;
    n = Value::from(lis.sizeof());
    if n.differs(u - low + 1).is_true() {
        return Value::Indeterminate;
    } else {
        res = Value::repeated(&[(lis.at(1), n.clone())])
            .into_array(low)
            .into_kind(eval::Kind::Array);
        for i in eval::counting(2, &n, 1) {
            res.allocate(&[(low.clone(), u.clone())]);
            res.assign(&[eval::Step::Index(low + i - 1)], lis.at(i));
        }
        return res;
    }
}

/// The function `IfcLoopHeadToTail`.
pub fn ifc_loop_head_to_tail<'m>(a_loop: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut n = Value::Indeterminate;
    let mut p = Value::from(true);
    n = Value::from(a_loop.get(attr::IfcEdgeLoop::EdgeList).sizeof());
    for i in eval::counting(2, &n, 1) {
        p = Value::from(
            p
                .logical()
                .and(|| {
                    a_loop
                        .get(attr::IfcEdgeLoop::EdgeList)
                        .at(i - 1)
                        .get(attr::IfcOrientedEdge::EdgeEnd)
                        .same(
                            a_loop
                                .get(attr::IfcEdgeLoop::EdgeList)
                                .at(i)
                                .get(attr::IfcOrientedEdge::EdgeStart),
                        )
                }),
        );
    }
    p
}

/// The function `IfcMakeArrayOfArray`.
pub fn ifc_make_array_of_array<'m>(
    lis: &Value<'m>,
    low1: &Value<'m>,
    u1: &Value<'m>,
    low2: &Value<'m>,
    u2: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut res = Value::Indeterminate;
    if (u1 - low1 + 1).differs(lis.sizeof()).is_true() {
        return Value::Indeterminate;
    }
    if (u2 - low2 + 1).differs(lis.at(1).sizeof()).is_true() {
        return Value::Indeterminate;
    }
    res = Value::repeated(
            &[(functions::ifc_list_to_array(&lis.at(1), low2, u2), u1 - low1 + 1)],
        )
        .into_array(low1)
        .into_kind(eval::Kind::Array);
    for i in eval::counting(2, lis.hiindex(), 1) {
        if (u2 - low2 + 1).differs(lis.at(i).sizeof()).is_true() {
            return Value::Indeterminate;
        }
        res.allocate(&[(low1.clone(), u1.clone()), (low2.clone(), u2.clone())]);
        res.assign(
            &[eval::Step::Index(low1 + i - 1)],
            functions::ifc_list_to_array(&lis.at(i), low2, u2),
        );
    }
    res
}

/// The function `IfcMlsTotalThickness`.
pub fn ifc_mls_total_thickness<'m>(layer_set: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut max = layer_set
        .get(attr::IfcMaterialLayerSet::MaterialLayers)
        .at(1)
        .get(attr::IfcMaterialLayer::LayerThickness);
    if layer_set
        .get(attr::IfcMaterialLayerSet::MaterialLayers)
        .sizeof()
        .greater(1)
        .is_true()
    {
        for i in eval::counting(
            2,
            layer_set.get(attr::IfcMaterialLayerSet::MaterialLayers).hiindex(),
            1,
        ) {
            max = (&max
                + layer_set
                    .get(attr::IfcMaterialLayerSet::MaterialLayers)
                    .at(i)
                    .get(attr::IfcMaterialLayer::LayerThickness))
                .into_type(&SCHEMA, ty::IfcLengthMeasure);
        }
    }
    max
}

/// The function `IfcNormalise`.
pub fn ifc_normalise<'m>(arg: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut ndim = Value::Indeterminate;
    let mut v = Value::construct(
        &SCHEMA,
        &[
            entity::IfcRepresentationItem,
            entity::IfcGeometricRepresentationItem,
            entity::IfcDirection,
        ],
        &[
            &[],
            &[],
            &[
                Value::of(
                        &[
                            Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                            Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                        ],
                    )
                    .into_kind(eval::Kind::List),
            ],
        ],
    );
    let mut vec = Value::construct(
        &SCHEMA,
        &[
            entity::IfcRepresentationItem,
            entity::IfcGeometricRepresentationItem,
            entity::IfcVector,
        ],
        &[
            &[],
            &[],
            &[
                Value::construct(
                    &SCHEMA,
                    &[
                        entity::IfcRepresentationItem,
                        entity::IfcGeometricRepresentationItem,
                        entity::IfcDirection,
                    ],
                    &[
                        &[],
                        &[],
                        &[
                            Value::of(
                                    &[
                                        Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                                        Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                    ],
                                )
                                .into_kind(eval::Kind::List),
                        ],
                    ],
                ),
                Value::from(1.0).into_type(&SCHEMA, ty::IfcLengthMeasure),
            ],
        ],
    );
    let mut mag = Value::Indeterminate;
    let mut result = v.clone();
    if !arg.exists() {
        return Value::Indeterminate;
    } else {
        if arg.is(entity::IfcVector) {
            ndim = arg.get(attr::IfcVector::Dim);
            v.assign(
                &[eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios])],
                arg
                    .get(attr::IfcVector::Orientation)
                    .get(attr::IfcDirection::DirectionRatios),
            );
            vec.assign(
                &[eval::Step::Attribute(&[attr::IfcVector::Magnitude])],
                arg.get(attr::IfcVector::Magnitude),
            );
            vec.assign(
                &[eval::Step::Attribute(&[attr::IfcVector::Orientation])],
                v.clone(),
            );
            if arg.get(attr::IfcVector::Magnitude).equals(0.0).is_true() {
                return Value::Indeterminate;
            } else {
                vec.assign(
                    &[eval::Step::Attribute(&[attr::IfcVector::Magnitude])],
                    Value::from(1.0).into_type(&SCHEMA, ty::IfcLengthMeasure),
                );
            }
        } else {
            ndim = arg.get(attr::IfcDirection::Dim);
            v.assign(
                &[eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios])],
                arg.get(attr::IfcDirection::DirectionRatios),
            );
        }
        mag = Value::from(0.0);
        for i in eval::counting(1, &ndim, 1) {
            mag = &mag
                + v.get(attr::IfcDirection::DirectionRatios).at(i)
                    * v.get(attr::IfcDirection::DirectionRatios).at(i);
        }
        if mag.greater(0.0).is_true() {
            mag = mag.sqrt();
            for i in eval::counting(1, &ndim, 1) {
                v.assign(
                    &[
                        eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                        eval::Step::Index(Value::from(i)),
                    ],
                    (v.get(attr::IfcDirection::DirectionRatios).at(i) / &mag)
                        .into_type(&SCHEMA, ty::IfcReal),
                );
            }
            if arg.is(entity::IfcVector) {
                vec.assign(
                    &[eval::Step::Attribute(&[attr::IfcVector::Orientation])],
                    v.clone(),
                );
                result = vec.clone();
            } else {
                result = v.clone();
            }
        } else {
            return Value::Indeterminate;
        }
    }
    result
}

/// The function `IfcOrthogonalComplement`.
pub fn ifc_orthogonal_complement<'m>(vec: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut result = Value::Indeterminate;
    if !vec.exists() || vec.get(attr::IfcDirection::Dim).differs(2).is_true() {
        return Value::Indeterminate;
    } else {
        result = Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcDirection,
            ],
            &[
                &[],
                &[],
                &[
                    Value::of(
                            &[
                                (-vec.get(attr::IfcDirection::DirectionRatios).at(2))
                                    .into_type(&SCHEMA, ty::IfcReal),
                                vec.get(attr::IfcDirection::DirectionRatios).at(1),
                            ],
                        )
                        .into_kind(eval::Kind::List),
                ],
            ],
        );
        return result;
    }
}

/// The function `IfcPathHeadToTail`.
pub fn ifc_path_head_to_tail<'m>(a_path: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut n = Value::from(0);
    let mut p = Value::from(Logical::Unknown);
    n = Value::from(a_path.get(attr::IfcPath::EdgeList).sizeof());
    for i in eval::counting(2, &n, 1) {
        p = Value::from(
            p
                .logical()
                .and(|| {
                    a_path
                        .get(attr::IfcPath::EdgeList)
                        .at(i - 1)
                        .get(attr::IfcOrientedEdge::EdgeEnd)
                        .same(
                            a_path
                                .get(attr::IfcPath::EdgeList)
                                .at(i)
                                .get(attr::IfcOrientedEdge::EdgeStart),
                        )
                }),
        );
    }
    p
}

/// The function `IfcPointListDim`.
pub fn ifc_point_list_dim<'m>(point_list: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    if point_list.is(entity::IfcCartesianPointList2D) {
        return Value::from(2).into_type(&SCHEMA, ty::IfcDimensionCount);
    }
    if point_list.is(entity::IfcCartesianPointList3D) {
        return Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount);
    }
    Value::Indeterminate
}

/// The function `IfcSameAxis2Placement`.
pub fn ifc_same_axis2_placement<'m>(
    ap1: &Value<'m>,
    ap2: &Value<'m>,
    epsilon: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    Value::from(
        functions::ifc_same_direction(
                &ap1
                    .get_any([
                        attr::IfcAxis2Placement2D::P,
                        attr::IfcAxis2Placement3D::P,
                    ])
                    .at(1),
                &ap2
                    .get_any([
                        attr::IfcAxis2Placement2D::P,
                        attr::IfcAxis2Placement3D::P,
                    ])
                    .at(1),
                epsilon,
            )
            .logical()
            .and(|| {
                functions::ifc_same_direction(
                        &ap1
                            .get_any([
                                attr::IfcAxis2Placement2D::P,
                                attr::IfcAxis2Placement3D::P,
                            ])
                            .at(2),
                        &ap2
                            .get_any([
                                attr::IfcAxis2Placement2D::P,
                                attr::IfcAxis2Placement3D::P,
                            ])
                            .at(2),
                        epsilon,
                    )
                    .logical()
            })
            .and(|| {
                functions::ifc_same_cartesian_point(
                        &ap1.get_named(attr::IfcPlacement::Location, "Location"),
                        &ap1.get_named(attr::IfcPlacement::Location, "Location"),
                        epsilon,
                    )
                    .logical()
            }),
    )
}

/// The function `IfcSameCartesianPoint`.
pub fn ifc_same_cartesian_point<'m>(
    cp1: &Value<'m>,
    cp2: &Value<'m>,
    epsilon: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let cp1x = cp1.get(attr::IfcCartesianPoint::Coordinates).at(1);
    let cp1y = cp1.get(attr::IfcCartesianPoint::Coordinates).at(2);
    let mut cp1z = Value::from(0.0);
    let cp2x = cp2.get(attr::IfcCartesianPoint::Coordinates).at(1);
    let cp2y = cp2.get(attr::IfcCartesianPoint::Coordinates).at(2);
    let mut cp2z = Value::from(0.0);
    if cp1.get(attr::IfcCartesianPoint::Coordinates).sizeof().greater(2).is_true() {
        cp1z = cp1.get(attr::IfcCartesianPoint::Coordinates).at(3);
    }
    if cp2.get(attr::IfcCartesianPoint::Coordinates).sizeof().greater(2).is_true() {
        cp2z = cp2.get(attr::IfcCartesianPoint::Coordinates).at(3);
    }
    Value::from(
        functions::ifc_same_value(&cp1x, &cp2x, epsilon)
            .logical()
            .and(|| functions::ifc_same_value(&cp1y, &cp2y, epsilon).logical())
            .and(|| functions::ifc_same_value(&cp1z, &cp2z, epsilon).logical()),
    )
}

/// The function `IfcSameDirection`.
pub fn ifc_same_direction<'m>(
    dir1: &Value<'m>,
    dir2: &Value<'m>,
    epsilon: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let dir1x = dir1.get(attr::IfcDirection::DirectionRatios).at(1);
    let dir1y = dir1.get(attr::IfcDirection::DirectionRatios).at(2);
    let mut dir1z = Value::from(0.0);
    let dir2x = dir2.get(attr::IfcDirection::DirectionRatios).at(1);
    let dir2y = dir2.get(attr::IfcDirection::DirectionRatios).at(2);
    let mut dir2z = Value::from(0.0);
    if dir1.get(attr::IfcDirection::DirectionRatios).sizeof().greater(2).is_true() {
        dir1z = dir1.get(attr::IfcDirection::DirectionRatios).at(3);
    }
    if dir2.get(attr::IfcDirection::DirectionRatios).sizeof().greater(2).is_true() {
        dir2z = dir2.get(attr::IfcDirection::DirectionRatios).at(3);
    }
    Value::from(
        functions::ifc_same_value(&dir1x, &dir2x, epsilon)
            .logical()
            .and(|| functions::ifc_same_value(&dir1y, &dir2y, epsilon).logical())
            .and(|| functions::ifc_same_value(&dir1z, &dir2z, epsilon).logical()),
    )
}

/// The function `IfcSameValidPrecision`.
pub fn ifc_same_valid_precision<'m>(
    epsilon1: &Value<'m>,
    epsilon2: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut valid_eps1 = Value::Indeterminate;
    let mut valid_eps2 = Value::Indeterminate;
    let default_eps = Value::from(1e-6);
    let derivation_of_eps = Value::from(1.001);
    let upper_eps = Value::from(1.0);
    valid_eps1 = epsilon1.nvl(|| default_eps.clone());
    valid_eps2 = epsilon2.nvl(|| default_eps.clone());
    Value::from(
        Value::from(0.0)
            .less(&valid_eps1)
            .and(|| valid_eps1.at_most(&derivation_of_eps * &valid_eps2))
            .and(|| valid_eps2.at_most(&derivation_of_eps * &valid_eps1))
            & valid_eps2.less(&upper_eps),
    )
}

/// The function `IfcSameValue`.
pub fn ifc_same_value<'m>(
    value1: &Value<'m>,
    value2: &Value<'m>,
    epsilon: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut valid_eps = Value::Indeterminate;
    let default_eps = Value::from(1e-6);
    valid_eps = epsilon.nvl(|| default_eps.clone());
    Value::from(
        (value1 + &valid_eps).greater(value2).and(|| value1.less(value2 + &valid_eps)),
    )
}

/// The function `IfcScalarTimesVector`.
pub fn ifc_scalar_times_vector<'m>(scalar: &Value<'m>, vec: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut v = Value::Indeterminate;
    let mut mag = Value::Indeterminate;
    let mut result = Value::Indeterminate;
    if !scalar.exists() || !vec.exists() {
        return Value::Indeterminate;
    } else {
        if vec.is(entity::IfcVector) {
            v = vec.get(attr::IfcVector::Orientation);
            mag = scalar * vec.get(attr::IfcVector::Magnitude);
        } else {
            v = vec.clone();
            mag = scalar.clone();
        }
        if mag.less(0.0).is_true() {
            for i in eval::counting(
                1,
                v.get(attr::IfcDirection::DirectionRatios).sizeof(),
                1,
            ) {
                v.assign(
                    &[
                        eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                        eval::Step::Index(Value::from(i)),
                    ],
                    (-v.get(attr::IfcDirection::DirectionRatios).at(i))
                        .into_type(&SCHEMA, ty::IfcReal),
                );
            }
            mag = -&mag;
        }
        result = Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcVector,
            ],
            &[
                &[],
                &[],
                &[
                    functions::ifc_normalise(&v),
                    mag.clone().into_type(&SCHEMA, ty::IfcLengthMeasure),
                ],
            ],
        );
    }
    result
}

/// The function `IfcSecondProjAxis`.
pub fn ifc_second_proj_axis<'m>(
    z_axis: &Value<'m>,
    x_axis: &Value<'m>,
    arg: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut y_axis = Value::Indeterminate;
    let mut v = Value::Indeterminate;
    let mut temp = Value::Indeterminate;
    if !arg.exists() {
        v = Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcDirection,
            ],
            &[
                &[],
                &[],
                &[
                    Value::of(
                            &[
                                Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                                Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                            ],
                        )
                        .into_kind(eval::Kind::List),
                ],
            ],
        );
    } else {
        v = arg.clone();
    }
    temp = functions::ifc_scalar_times_vector(
        &functions::ifc_dot_product(&v, z_axis),
        z_axis,
    );
    y_axis = functions::ifc_vector_difference(&v, &temp);
    temp = functions::ifc_scalar_times_vector(
        &functions::ifc_dot_product(&v, x_axis),
        x_axis,
    );
    y_axis = functions::ifc_vector_difference(&y_axis, &temp);
    y_axis = functions::ifc_normalise(&y_axis);
    y_axis.get(attr::IfcVector::Orientation)
}

/// The function `IfcShapeRepresentationTypes`.
pub fn ifc_shape_representation_types<'m>(
    rep_type: &Value<'m>,
    items: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut count = Value::from(0);
    if rep_type.equals("Point").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcPoint)));
    } else if rep_type.equals("PointCloud").is_true() {
        count = Value::from(
            items.count(|temp| temp.is(entity::IfcCartesianPointList3D)),
        );
    } else if rep_type.equals("Curve").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcCurve)));
    } else if rep_type.equals("Curve2D").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcCurve)
                        && temp.get(attr::IfcCurve::Dim).equals(2).is_true()
                }),
        );
    } else if rep_type.equals("Curve3D").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcCurve)
                        && temp.get(attr::IfcCurve::Dim).equals(3).is_true()
                }),
        );
    } else if rep_type.equals("Surface").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcSurface)));
    } else if rep_type.equals("Surface2D").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcSurface)
                        && temp.get(attr::IfcSurface::Dim).equals(2).is_true()
                }),
        );
    } else if rep_type.equals("Surface3D").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcSurface)
                        && temp.get(attr::IfcSurface::Dim).equals(3).is_true()
                }),
        );
    } else if rep_type.equals("FillArea").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcAnnotationFillArea)));
    } else if rep_type.equals("Text").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcTextLiteral)));
    } else if rep_type.equals("AdvancedSurface").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcBSplineSurface)));
    } else if rep_type.equals("Annotation2D").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp
                        .count_entities(
                            &[
                                entity::IfcPoint,
                                entity::IfcCurve,
                                entity::IfcGeometricCurveSet,
                                entity::IfcAnnotationFillArea,
                                entity::IfcTextLiteral,
                            ],
                        )
                        .equals(1)
                        .is_true()
                }),
        );
    } else if rep_type.equals("GeometricSet").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcGeometricSet) || temp.is(entity::IfcPoint)
                        || temp.is(entity::IfcCurve) || temp.is(entity::IfcSurface)
                }),
        );
    } else if rep_type.equals("GeometricCurveSet").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcGeometricCurveSet)
                        || temp.is(entity::IfcGeometricSet) || temp.is(entity::IfcPoint)
                        || temp.is(entity::IfcCurve)
                }),
        );
        for i in eval::counting(1, items.hiindex(), 1) {
            if items.at(i).is(entity::IfcGeometricSet) {
                if items
                    .at(i)
                    .get(attr::IfcGeometricSet::Elements)
                    .any(|temp| temp.is(entity::IfcSurface))
                    .is_true()
                {
                    count = &count - 1;
                }
            }
        }
    } else if rep_type.equals("Tessellation").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcTessellatedItem)));
    } else if rep_type.equals("SurfaceOrSolidModel").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp
                        .count_entities(
                            &[
                                entity::IfcTessellatedItem,
                                entity::IfcShellBasedSurfaceModel,
                                entity::IfcFaceBasedSurfaceModel,
                                entity::IfcSolidModel,
                            ],
                        )
                        .at_least(1)
                        .is_true()
                }),
        );
    } else if rep_type.equals("SurfaceModel").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp
                        .count_entities(
                            &[
                                entity::IfcTessellatedItem,
                                entity::IfcShellBasedSurfaceModel,
                                entity::IfcFaceBasedSurfaceModel,
                            ],
                        )
                        .at_least(1)
                        .is_true()
                }),
        );
    } else if rep_type.equals("SolidModel").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcSolidModel)));
    } else if rep_type.equals("SweptSolid").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp
                        .count_entities(
                            &[entity::IfcExtrudedAreaSolid, entity::IfcRevolvedAreaSolid],
                        )
                        .at_least(1)
                        .is_true()
                        && temp
                            .count_entities(
                                &[
                                    entity::IfcExtrudedAreaSolidTapered,
                                    entity::IfcRevolvedAreaSolidTapered,
                                ],
                            )
                            .equals(0)
                            .is_true()
                }),
        );
    } else if rep_type.equals("AdvancedSweptSolid").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp
                        .count_entities(
                            &[entity::IfcSweptAreaSolid, entity::IfcSweptDiskSolid],
                        )
                        .at_least(1)
                        .is_true()
                }),
        );
    } else if rep_type.equals("CSG").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp
                        .count_entities(
                            &[
                                entity::IfcBooleanResult,
                                entity::IfcCsgPrimitive3D,
                                entity::IfcCsgSolid,
                            ],
                        )
                        .at_least(1)
                        .is_true()
                }),
        );
    } else if rep_type.equals("Clipping").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp
                        .count_entities(
                            &[entity::IfcCsgSolid, entity::IfcBooleanClippingResult],
                        )
                        .at_least(1)
                        .is_true()
                }),
        );
    } else if rep_type.equals("Brep").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcFacetedBrep)));
    } else if rep_type.equals("AdvancedBrep").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcManifoldSolidBrep)));
    } else if rep_type.equals("BoundingBox").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcBoundingBox)));
        if items.sizeof().greater(1).is_true() {
            count = Value::from(0);
        }
    } else if rep_type.equals("SectionedSpine").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcSectionedSpine)));
    } else if rep_type.equals("LightSource").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcLightSource)));
    } else if rep_type.equals("MappedRepresentation").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcMappedItem)));
    } else {
        return Value::Indeterminate;
    }
    Value::from(count.equals(items.sizeof()))
}

/// The function `IfcSurfaceWeightsPositive`.
pub fn ifc_surface_weights_positive<'m>(b: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut result = Value::from(true);
    let weights = b.get(attr::IfcRationalBSplineSurfaceWithKnots::Weights);
    let v_upper = eval::once();
    for i in eval::counting(0, b.get(attr::IfcBSplineSurface::UUpper), 1) {
        for j in eval::counting(
            0,
            v_upper.get_or_init(|| b.get(attr::IfcBSplineSurface::VUpper)),
            1,
        ) {
            if weights.at(i).at(j).at_most(0.0).is_true() {
                result = Value::from(false);
                return result;
            }
        }
    }
    result
}

/// The function `IfcTaperedSweptAreaProfiles`.
pub fn ifc_tapered_swept_area_profiles<'m>(
    start_area: &Value<'m>,
    end_area: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut result = Value::from(false);
    if start_area.is(entity::IfcParameterizedProfileDef) {
        if end_area.is(entity::IfcDerivedProfileDef) {
            result = Value::from(
                start_area.same(end_area.get(attr::IfcDerivedProfileDef::ParentProfile)),
            );
        } else {
            result = Value::from(
                start_area.type_names(&SCHEMA).equals(end_area.type_names(&SCHEMA)),
            );
        }
    } else if end_area.is(entity::IfcDerivedProfileDef) {
        result = Value::from(
            start_area.same(end_area.get(attr::IfcDerivedProfileDef::ParentProfile)),
        );
    } else {
        result = Value::from(false);
    }
    result
}

/// The function `IfcTopologyRepresentationTypes`.
pub fn ifc_topology_representation_types<'m>(
    rep_type: &Value<'m>,
    items: &Value<'m>,
) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut count = Value::from(0);
    if rep_type.equals("Vertex").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcVertex)));
    } else if rep_type.equals("Edge").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcEdge)));
    } else if rep_type.equals("Path").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcPath)));
    } else if rep_type.equals("Face").is_true() {
        count = Value::from(items.count(|temp| temp.is(entity::IfcFace)));
    } else if rep_type.equals("Shell").is_true() {
        count = Value::from(
            items
                .count(|temp| {
                    temp.is(entity::IfcOpenShell) || temp.is(entity::IfcClosedShell)
                }),
        );
    } else if rep_type.equals("Undefined").is_true() {
        return Value::from(true);
    } else {
        return Value::Indeterminate;
    }
    Value::from(count.equals(items.sizeof()))
}

/// The function `IfcUniqueDefinitionNames`.
pub fn ifc_unique_definition_names<'m>(relations: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut definition = Value::Indeterminate;
    let mut definition_set = Value::Indeterminate;
    let mut properties = Value::of(&[]).into_kind(eval::Kind::Set);
    let mut result = Value::Indeterminate;
    if relations.sizeof().equals(0).is_true() {
        return Value::from(true);
    }
    for i in eval::counting(1, relations.hiindex(), 1) {
        definition = relations
            .at(i)
            .get(attr::IfcRelDefinesByProperties::RelatingPropertyDefinition);
        if definition.is(entity::IfcPropertySetDefinition) {
            properties = properties.take() + &definition;
        } else if definition.is_type(&SCHEMA, ty::IfcPropertySetDefinitionSet) {
            definition_set = definition
                .clone()
                .into_type(&SCHEMA, ty::IfcPropertySetDefinitionSet);
            for j in eval::counting(1, definition_set.hiindex(), 1) {
                properties = properties.take() + definition_set.at(j);
            }
        }
    }
    result = functions::ifc_unique_property_set_names(&properties);
    result
}

/// The function `IfcUniquePropertyName`.
pub fn ifc_unique_property_name<'m>(properties: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut names = Value::of(&[]).into_kind(eval::Kind::Set);
    for i in eval::counting(1, properties.hiindex(), 1) {
        names = names.take() + properties.at(i).get(attr::IfcProperty::Name);
    }
    Value::from(names.sizeof().equals(properties.sizeof()))
}

/// The function `IfcUniquePropertySetNames`.
pub fn ifc_unique_property_set_names<'m>(properties: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut names = Value::of(&[]).into_kind(eval::Kind::Set);
    let mut unnamed = Value::from(0);
    for i in eval::counting(1, properties.hiindex(), 1) {
        if properties.at(i).is(entity::IfcPropertySet) {
            names = names.take() + properties.at(i).get(attr::IfcRoot::Name);
        } else {
            unnamed = &unnamed + 1;
        }
    }
    Value::from((Value::from(names.sizeof()) + &unnamed).equals(properties.sizeof()))
}

/// The function `IfcUniquePropertyTemplateNames`.
pub fn ifc_unique_property_template_names<'m>(properties: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut names = Value::of(&[]).into_kind(eval::Kind::Set);
    for i in eval::counting(1, properties.hiindex(), 1) {
        names = names.take() + properties.at(i).get(attr::IfcRoot::Name);
    }
    Value::from(names.sizeof().equals(properties.sizeof()))
}

/// The function `IfcUniqueQuantityNames`.
pub fn ifc_unique_quantity_names<'m>(properties: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut names = Value::of(&[]).into_kind(eval::Kind::Set);
    for i in eval::counting(1, properties.hiindex(), 1) {
        names = names.take() + properties.at(i).get(attr::IfcPhysicalQuantity::Name);
    }
    Value::from(names.sizeof().equals(properties.sizeof()))
}

/// The function `IfcVectorDifference`.
pub fn ifc_vector_difference<'m>(arg1: &Value<'m>, arg2: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut result = Value::Indeterminate;
    let mut res = Value::Indeterminate;
    let mut vec1 = Value::Indeterminate;
    let mut vec2 = Value::Indeterminate;
    let mut mag = Value::Indeterminate;
    let mut mag1 = Value::Indeterminate;
    let mut mag2 = Value::Indeterminate;
    let mut ndim = Value::Indeterminate;
    if !arg1.exists() || !arg2.exists()
        || arg1
            .get_named(attr::IfcDirection::Dim, "Dim")
            .differs(arg2.get_named(attr::IfcDirection::Dim, "Dim"))
            .is_true()
    {
        return Value::Indeterminate;
    } else {
        if arg1.is(entity::IfcVector) {
            mag1 = arg1.get(attr::IfcVector::Magnitude);
            vec1 = arg1.get(attr::IfcVector::Orientation);
        } else {
            mag1 = Value::from(1.0);
            vec1 = arg1.clone();
        }
        if arg2.is(entity::IfcVector) {
            mag2 = arg2.get(attr::IfcVector::Magnitude);
            vec2 = arg2.get(attr::IfcVector::Orientation);
        } else {
            mag2 = Value::from(1.0);
            vec2 = arg2.clone();
        }
        vec1 = functions::ifc_normalise(&vec1);
        vec2 = functions::ifc_normalise(&vec2);
        ndim = Value::from(vec1.get(attr::IfcDirection::DirectionRatios).sizeof());
        mag = Value::from(0.0);
        res = Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcDirection,
            ],
            &[
                &[],
                &[],
                &[
                    Value::repeated(
                            &[
                                (
                                    Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                    ndim.clone(),
                                ),
                            ],
                        )
                        .into_kind(eval::Kind::List),
                ],
            ],
        );
        for i in eval::counting(1, &ndim, 1) {
            res.assign(
                &[
                    eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                    eval::Step::Index(Value::from(i)),
                ],
                (&mag1 * vec1.get(attr::IfcDirection::DirectionRatios).at(i)
                    - &mag2 * vec2.get(attr::IfcDirection::DirectionRatios).at(i))
                    .into_type(&SCHEMA, ty::IfcReal),
            );
            mag = &mag
                + res.get(attr::IfcDirection::DirectionRatios).at(i)
                    * res.get(attr::IfcDirection::DirectionRatios).at(i);
        }
        if mag.greater(0.0).is_true() {
            result = Value::construct(
                &SCHEMA,
                &[
                    entity::IfcRepresentationItem,
                    entity::IfcGeometricRepresentationItem,
                    entity::IfcVector,
                ],
                &[
                    &[],
                    &[],
                    &[res.clone(), mag.sqrt().into_type(&SCHEMA, ty::IfcLengthMeasure)],
                ],
            );
        } else {
            result = Value::construct(
                &SCHEMA,
                &[
                    entity::IfcRepresentationItem,
                    entity::IfcGeometricRepresentationItem,
                    entity::IfcVector,
                ],
                &[
                    &[],
                    &[],
                    &[
                        vec1.clone(),
                        Value::from(0.0).into_type(&SCHEMA, ty::IfcLengthMeasure),
                    ],
                ],
            );
        }
    }
    result
}

/// The function `IfcVectorSum`.
pub fn ifc_vector_sum<'m>(arg1: &Value<'m>, arg2: &Value<'m>) -> Value<'m> {
    let Some(_frame) = eval::enter() else { return Value::Indeterminate };
    let mut result = Value::Indeterminate;
    let mut res = Value::Indeterminate;
    let mut vec1 = Value::Indeterminate;
    let mut vec2 = Value::Indeterminate;
    let mut mag = Value::Indeterminate;
    let mut mag1 = Value::Indeterminate;
    let mut mag2 = Value::Indeterminate;
    let mut ndim = Value::Indeterminate;
    if !arg1.exists() || !arg2.exists()
        || arg1
            .get_named(attr::IfcDirection::Dim, "Dim")
            .differs(arg2.get_named(attr::IfcDirection::Dim, "Dim"))
            .is_true()
    {
        return Value::Indeterminate;
    } else {
        if arg1.is(entity::IfcVector) {
            mag1 = arg1.get(attr::IfcVector::Magnitude);
            vec1 = arg1.get(attr::IfcVector::Orientation);
        } else {
            mag1 = Value::from(1.0);
            vec1 = arg1.clone();
        }
        if arg2.is(entity::IfcVector) {
            mag2 = arg2.get(attr::IfcVector::Magnitude);
            vec2 = arg2.get(attr::IfcVector::Orientation);
        } else {
            mag2 = Value::from(1.0);
            vec2 = arg2.clone();
        }
        vec1 = functions::ifc_normalise(&vec1);
        vec2 = functions::ifc_normalise(&vec2);
        ndim = Value::from(vec1.get(attr::IfcDirection::DirectionRatios).sizeof());
        mag = Value::from(0.0);
        res = Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcDirection,
            ],
            &[
                &[],
                &[],
                &[
                    Value::repeated(
                            &[
                                (
                                    Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                    ndim.clone(),
                                ),
                            ],
                        )
                        .into_kind(eval::Kind::List),
                ],
            ],
        );
        for i in eval::counting(1, &ndim, 1) {
            res.assign(
                &[
                    eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                    eval::Step::Index(Value::from(i)),
                ],
                (&mag1 * vec1.get(attr::IfcDirection::DirectionRatios).at(i)
                    + &mag2 * vec2.get(attr::IfcDirection::DirectionRatios).at(i))
                    .into_type(&SCHEMA, ty::IfcReal),
            );
            mag = &mag
                + res.get(attr::IfcDirection::DirectionRatios).at(i)
                    * res.get(attr::IfcDirection::DirectionRatios).at(i);
        }
        if mag.greater(0.0).is_true() {
            result = Value::construct(
                &SCHEMA,
                &[
                    entity::IfcRepresentationItem,
                    entity::IfcGeometricRepresentationItem,
                    entity::IfcVector,
                ],
                &[
                    &[],
                    &[],
                    &[res.clone(), mag.sqrt().into_type(&SCHEMA, ty::IfcLengthMeasure)],
                ],
            );
        } else {
            result = Value::construct(
                &SCHEMA,
                &[
                    entity::IfcRepresentationItem,
                    entity::IfcGeometricRepresentationItem,
                    entity::IfcVector,
                ],
                &[
                    &[],
                    &[],
                    &[
                        vec1.clone(),
                        Value::from(0.0).into_type(&SCHEMA, ty::IfcLengthMeasure),
                    ],
                ],
            );
        }
    }
    result
}
