// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The schema's functions, procedures and constants, in the form that rules call.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// The function `IfcAssociatedSurface`.
pub fn ifc_associated_surface<'m>(arg: &Maybe<'m, Generic>) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    arg.basis_surface()
}

/// The function `IfcBaseAxis`.
pub fn ifc_base_axis<'m>(
    dim: &Maybe<'m, i64>,
    axis1: &Maybe<'m, Generic>,
    axis2: &Maybe<'m, Generic>,
    axis3: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut u: Maybe<Vec<Generic>>;
    if dim.equals(3).is_true() {
        let d1: Maybe<Generic> = algorithms::ifc_normalise(axis3)
            .nvl(|| new::ifc_direction(
                Maybe::from([0.0, 0.0, 1.0]).each_typed(ty::IfcReal).into_list(),
            ));
        let d2: Maybe<Generic> = algorithms::ifc_first_proj_axis(&d1, axis1);
        u = Maybe::from([
                d2.clone(),
                algorithms::ifc_second_proj_axis(&d1, &d2, axis2),
                d1.clone(),
            ])
            .into_list();
    } else if axis1.exists() {
        let d1: Maybe<Generic> = algorithms::ifc_normalise(axis1);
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
                    (-u.at(2).direction_ratios().at(1)).typed(ty::IfcReal),
                );
                u.assign(
                    &[
                        eval::Step::at(2),
                        eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                        eval::Step::at(2),
                    ],
                    (-u.at(2).direction_ratios().at(2)).typed(ty::IfcReal),
                );
            }
        }
    } else if axis2.exists() {
        let d1: Maybe<Generic> = algorithms::ifc_normalise(axis2);
        u = Maybe::from([algorithms::ifc_orthogonal_complement(&d1), d1.clone()])
            .into_list();
        u.assign(
            &[
                eval::Step::at(1),
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::at(1),
            ],
            (-u.at(1).direction_ratios().at(1)).typed(ty::IfcReal),
        );
        u.assign(
            &[
                eval::Step::at(1),
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::at(2),
            ],
            (-u.at(1).direction_ratios().at(2)).typed(ty::IfcReal),
        );
    } else {
        u = Maybe::from([
                new::ifc_direction(
                    Maybe::from([1.0, 0.0]).each_typed(ty::IfcReal).into_list(),
                ),
                new::ifc_direction(
                    Maybe::from([0.0, 1.0]).each_typed(ty::IfcReal).into_list(),
                ),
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
    ref_direction: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let d: Maybe<Generic> = algorithms::ifc_normalise(ref_direction)
        .nvl(|| new::ifc_direction(
            Maybe::from([1.0, 0.0]).each_typed(ty::IfcReal).into_list(),
        ));
    Maybe::from([d.clone(), algorithms::ifc_orthogonal_complement(&d)]).into_list()
}

/// The function `IfcBuildAxes`.
pub fn ifc_build_axes<'m>(
    axis: &Maybe<'m, Generic>,
    ref_direction: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let d1: Maybe<Generic> = algorithms::ifc_normalise(axis)
        .nvl(|| new::ifc_direction(
            Maybe::from([0.0, 0.0, 1.0]).each_typed(ty::IfcReal).into_list(),
        ));
    let d2: Maybe<Generic> = algorithms::ifc_first_proj_axis(&d1, ref_direction);
    Maybe::from([
            d2.clone(),
            algorithms::ifc_normalise(&algorithms::ifc_cross_product(&d1, &d2))
                .ifc_vector_orientation(),
            d1.clone(),
        ])
        .into_list()
}

/// The function `IfcConvertDirectionInto2D`.
pub fn ifc_convert_direction_into2_d<'m>(
    direction: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut direction2_d: Maybe<Generic> = new::ifc_direction(
        Maybe::from([0.0, 1.0]).each_typed(ty::IfcReal).into_list(),
    );
    direction2_d
        .assign(
            &[
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::at(1),
            ],
            direction.direction_ratios().at(1),
        );
    direction2_d
        .assign(
            &[
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::at(2),
            ],
            direction.direction_ratios().at(2),
        );
    direction2_d
}

/// The function `IfcCrossProduct`.
pub fn ifc_cross_product<'m>(
    arg1: &Maybe<'m, Generic>,
    arg2: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !arg1.exists() || arg1.ifc_direction_dim().equals(2).is_true() || !arg2.exists()
        || arg2.ifc_direction_dim().equals(2).is_true()
    {
        return Maybe::UNSET;
    }
    let v1: Maybe<Vec<f64>> = algorithms::ifc_normalise(arg1).direction_ratios();
    let v2: Maybe<Vec<f64>> = algorithms::ifc_normalise(arg2).direction_ratios();
    let res: Maybe<Generic> = new::ifc_direction(
        Maybe::from([
                v1.at(2) * v2.at(3) - v1.at(3) * v2.at(2),
                v1.at(3) * v2.at(1) - v1.at(1) * v2.at(3),
                v1.at(1) * v2.at(2) - v1.at(2) * v2.at(1),
            ])
            .each_typed(ty::IfcReal)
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
pub fn ifc_curve_dim<'m>(curve: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if curve.is(entity::IfcLine) {
        return curve.pnt().ifc_point_dim();
    }
    if curve.is(entity::IfcConic) {
        return curve.position().ifc_placement_dim_2();
    }
    if curve.is(entity::IfcPolyline) {
        return curve.ifc_polyline_points().at(1).ifc_point_dim();
    }
    if curve.is(entity::IfcTrimmedCurve) {
        return algorithms::ifc_curve_dim(&curve.ifc_trimmed_curve_basis_curve());
    }
    if curve.is(entity::IfcGradientCurve) {
        return Maybe::from(3).named(ty::IfcDimensionCount);
    }
    if curve.is(entity::IfcSegmentedReferenceCurve) {
        return Maybe::from(3).named(ty::IfcDimensionCount);
    }
    if curve.is(entity::IfcCompositeCurve) {
        return curve.segments().at(1).ifc_segment_dim();
    }
    if curve.is(entity::IfcBSplineCurve) {
        return curve.control_points_list().at(1).ifc_point_dim();
    }
    if curve.is(entity::IfcOffsetCurve2D) {
        return Maybe::from(2).named(ty::IfcDimensionCount);
    }
    if curve.is(entity::IfcOffsetCurve3D) {
        return Maybe::from(3).named(ty::IfcDimensionCount);
    }
    if curve.is(entity::IfcOffsetCurveByDistances) {
        return Maybe::from(3).named(ty::IfcDimensionCount);
    }
    if false {
        return Maybe::from(2).named(ty::IfcDimensionCount);
    }
    if curve.is(entity::IfcPolynomialCurve) {
        if !curve.coefficients_z().exists()
            && curve
                .ifc_polynomial_curve_position()
                .ifc_placement_dim()
                .equals(2)
                .is_true()
        {
            return Maybe::from(2).named(ty::IfcDimensionCount);
        }
        return Maybe::from(3).named(ty::IfcDimensionCount);
    }
    if curve.is(entity::IfcPcurve) {
        return Maybe::from(3).named(ty::IfcDimensionCount);
    }
    if curve.is(entity::IfcIndexedPolyCurve) {
        return curve.points().ifc_cartesian_point_list_dim();
    }
    if curve.is(entity::IfcSpiral) {
        return curve.ifc_spiral_position().ifc_placement_dim_2();
    }
    Maybe::UNSET
}

/// The function `IfcDeriveDimensionalExponents`.
pub fn ifc_derive_dimensional_exponents<'m>(
    unit_elements: &Maybe<'m, Vec<Generic>>,
) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut result: Maybe<Generic> = new::ifc_dimensional_exponents(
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

/// The function `IfcDimensionsForSIUnit`.
pub fn ifc_dimensions_for_si_unit<'m>(
    n: &Maybe<'m, IfcSIUnitName>,
) -> Maybe<'m, Generic> {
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
                Maybe::from(2),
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
    arg1: &Maybe<'m, Generic>,
    arg2: &Maybe<'m, Generic>,
) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut scalar: Maybe<f64>;
    if !arg1.exists() || !arg2.exists() {
        scalar = Maybe::UNSET;
    } else if arg1.ifc_direction_dim().differs(arg2.ifc_direction_dim()).is_true() {
        scalar = Maybe::UNSET;
    } else {
        let vec1: Maybe<Generic> = algorithms::ifc_normalise(arg1);
        let vec2: Maybe<Generic> = algorithms::ifc_normalise(arg2);
        let ndim: Maybe<i64> = arg1.ifc_direction_dim();
        scalar = Maybe::from(0.0);
        for i in eval::counting(1, &ndim, 1) {
            scalar += vec1.direction_ratios().at(i) * vec2.direction_ratios().at(i);
        }
    }
    scalar
}

/// The function `IfcFirstProjAxis`.
pub fn ifc_first_proj_axis<'m>(
    z_axis: &Maybe<'m, Generic>,
    arg: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !z_axis.exists() {
        return Maybe::UNSET;
    }
    let z: Maybe<Generic> = algorithms::ifc_normalise(z_axis);
    let v: Maybe<Generic> = if !arg.exists() {
        if z.direction_ratios().differs(eval::list([1.0, 0.0, 0.0])).is_true() {
            new::ifc_direction(
                Maybe::from([1.0, 0.0, 0.0]).each_typed(ty::IfcReal).into_list(),
            )
        } else {
            new::ifc_direction(
                Maybe::from([0.0, 1.0, 0.0]).each_typed(ty::IfcReal).into_list(),
            )
        }
    } else {
        if arg.ifc_direction_dim().differs(3).is_true() {
            return Maybe::UNSET;
        }
        if algorithms::ifc_cross_product(arg, &z).magnitude().equals(0.0).is_true() {
            return Maybe::UNSET;
        }
        algorithms::ifc_normalise(arg)
    };
    let x_vec: Maybe<Generic> = algorithms::ifc_scalar_times_vector(
        &algorithms::ifc_dot_product(&v, &z),
        &z,
    );
    let mut x_axis: Maybe<Generic> = algorithms::ifc_vector_difference(&v, &x_vec)
        .ifc_vector_orientation();
    x_axis = algorithms::ifc_normalise(&x_axis);
    x_axis
}

/// The function `IfcGetBasisSurface`.
pub fn ifc_get_basis_surface<'m>(c: &Maybe<'m, Generic>) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut surfs: Maybe<Vec<Generic>> = Maybe::empty_set();
    let mut n: Maybe<i64>;
    if c.is(entity::IfcPcurve) {
        surfs = Maybe::from([c.basis_surface()]).into_set();
    } else if c.is(entity::IfcSurfaceCurve) {
        n = Maybe::from(c.associated_geometry().sizeof());
        for i in eval::counting(1, &n, 1) {
            surfs += algorithms::ifc_associated_surface(&c.associated_geometry().at(i));
        }
    }
    if c.is(entity::IfcCompositeCurveOnSurface) {
        n = Maybe::from(c.segments().sizeof());
        if c.segments().at(1).is(entity::IfcCurveSegment) {
            surfs = algorithms::ifc_get_basis_surface(
                &c.segments().at(1).ifc_curve_segment_parent_curve(),
            );
        }
        if c.segments().at(1).is(entity::IfcCompositeCurveSegment) {
            surfs = algorithms::ifc_get_basis_surface(
                &c.segments().at(1).parent_curve(),
            );
        }
        if n.greater(1).is_true() {
            for i in eval::counting(2, &n, 1) {
                if c.segments().at(i).is(entity::IfcCurveSegment) {
                    surfs = &surfs
                        * algorithms::ifc_get_basis_surface(
                            &c.segments().at(i).ifc_curve_segment_parent_curve(),
                        );
                }
                if c.segments().at(i).is(entity::IfcCompositeCurveSegment) {
                    surfs = &surfs
                        * algorithms::ifc_get_basis_surface(
                            &c.segments().at(i).parent_curve(),
                        );
                }
            }
        }
    }
    surfs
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

/// The function `IfcMakeArrayOfArray`.
pub fn ifc_make_array_of_array<'m>(
    lis: &Maybe<'m, Vec<Vec<Generic>>>,
    low1: &Maybe<'m, i64>,
    u1: &Maybe<'m, i64>,
    low2: &Maybe<'m, i64>,
    u2: &Maybe<'m, i64>,
) -> Maybe<'m, Vec<Vec<Generic>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if (u1 - low1 + 1).differs(lis.sizeof()).is_true() {
        return Maybe::UNSET;
    }
    if (u2 - low2 + 1).differs(lis.at(1).sizeof()).is_true() {
        return Maybe::UNSET;
    }
    let mut res: Maybe<Vec<Vec<Generic>>> = Maybe::<
        Generic,
    >::of(
            eval::repeated(
                &[
                    (
                        algorithms::ifc_list_to_array(&lis.at(1), low2, u2).into(),
                        (u1 - low1 + 1).into(),
                    ),
                ],
            ),
        )
        .into_array(low1)
        .into_kind(eval::Kind::Array)
        .cast();
    for i in eval::counting(2, lis.hiindex(), 1) {
        if (u2 - low2 + 1).differs(lis.at(i).sizeof()).is_true() {
            return Maybe::UNSET;
        }
        res.allocate(&[(low1.into(), u1.into()), (low2.into(), u2.into())]);
        res.set_at(low1 + i - 1, algorithms::ifc_list_to_array(&lis.at(i), low2, u2));
    }
    res
}

/// The function `IfcMlsTotalThickness`.
pub fn ifc_mls_total_thickness<'m>(layer_set: &Maybe<'m, Generic>) -> Maybe<'m, f64> {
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
pub fn ifc_normalise<'m>(arg: &Maybe<'m, Generic>) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut v: Maybe<Generic> = new::ifc_direction(
        Maybe::from([1.0, 0.0]).each_typed(ty::IfcReal).into_list(),
    );
    let mut vec: Maybe<Generic> = new::ifc_vector(
        new::ifc_direction(Maybe::from([1.0, 0.0]).each_typed(ty::IfcReal).into_list()),
        Maybe::from(1.0).typed(ty::IfcLengthMeasure),
    );
    let mut result: Maybe<Generic> = v.clone();
    if !arg.exists() {
        return Maybe::UNSET;
    }
    let ndim: Maybe<i64>;
    if arg.is(entity::IfcVector) {
        ndim = arg.ifc_vector_dim();
        v.set(
            attr::IfcDirection::DirectionRatios,
            arg.ifc_vector_orientation().direction_ratios(),
        );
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
        ndim = arg.ifc_direction_dim();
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
                (v.direction_ratios().at(i) / &mag).typed(ty::IfcReal),
            );
        }
        if arg.is(entity::IfcVector) {
            vec.set(attr::IfcVector::Orientation, &v);
            result = vec.clone();
        } else {
            result = v.clone();
        }
    } else {
        return Maybe::UNSET;
    }
    result
}

/// The function `IfcOrthogonalComplement`.
pub fn ifc_orthogonal_complement<'m>(vec: &Maybe<'m, Generic>) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !vec.exists() || vec.ifc_direction_dim().differs(2).is_true() {
        return Maybe::UNSET;
    }
    new::ifc_direction(
        Maybe::from([
                (-vec.direction_ratios().at(2)).typed(ty::IfcReal),
                vec.direction_ratios().at(1),
            ])
            .into_list(),
    )
}

/// The function `IfcPointDim`.
pub fn ifc_point_dim<'m>(point: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if point.is(entity::IfcCartesianPoint) {
        return Maybe::from(point.coordinates().hiindex()).named(ty::IfcDimensionCount);
    }
    if point.is(entity::IfcPointByDistanceExpression) {
        return point.basis_curve().ifc_curve_dim();
    }
    if point.is(entity::IfcPointOnCurve) {
        return point.ifc_point_on_curve_basis_curve().ifc_curve_dim();
    }
    if point.is(entity::IfcPointOnSurface) {
        return point.ifc_point_on_surface_basis_surface().ifc_surface_dim();
    }
    Maybe::UNSET
}

/// The function `IfcPointListDim`.
pub fn ifc_point_list_dim<'m>(point_list: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if point_list.is(entity::IfcCartesianPointList2D) {
        return Maybe::from(2).named(ty::IfcDimensionCount);
    }
    if point_list.is(entity::IfcCartesianPointList3D) {
        return Maybe::from(3).named(ty::IfcDimensionCount);
    }
    Maybe::UNSET
}

/// The function `IfcScalarTimesVector`.
pub fn ifc_scalar_times_vector<'m>(
    scalar: &Maybe<'m, f64>,
    vec: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !scalar.exists() || !vec.exists() {
        return Maybe::UNSET;
    }
    let mut v: Maybe<Generic>;
    let mut mag: Maybe<f64> = if vec.is(entity::IfcVector) {
        v = vec.ifc_vector_orientation();
        scalar * vec.magnitude()
    } else {
        v = vec.clone();
        scalar.clone()
    };
    if mag.less(0.0).is_true() {
        for i in eval::counting(1, v.direction_ratios().sizeof(), 1) {
            v.assign(
                &[
                    eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                    eval::Step::at(i),
                ],
                (-v.direction_ratios().at(i)).typed(ty::IfcReal),
            );
        }
        mag = -&mag;
    }
    new::ifc_vector(
        algorithms::ifc_normalise(&v),
        mag.clone().typed(ty::IfcLengthMeasure),
    )
}

/// The function `IfcSecondProjAxis`.
pub fn ifc_second_proj_axis<'m>(
    z_axis: &Maybe<'m, Generic>,
    x_axis: &Maybe<'m, Generic>,
    arg: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let v: Maybe<Generic> = if !arg.exists() {
        new::ifc_direction(
            Maybe::from([0.0, 1.0, 0.0]).each_typed(ty::IfcReal).into_list(),
        )
    } else {
        arg.clone()
    };
    let mut temp: Maybe<Generic> = algorithms::ifc_scalar_times_vector(
        &algorithms::ifc_dot_product(&v, z_axis),
        z_axis,
    );
    let mut y_axis: Maybe<Generic> = algorithms::ifc_vector_difference(&v, &temp);
    temp = algorithms::ifc_scalar_times_vector(
        &algorithms::ifc_dot_product(&v, x_axis),
        x_axis,
    );
    y_axis = algorithms::ifc_vector_difference(&y_axis, &temp);
    y_axis = algorithms::ifc_normalise(&y_axis);
    y_axis.ifc_vector_orientation()
}

/// The function `IfcSegmentDim`.
pub fn ifc_segment_dim<'m>(segment: &Maybe<'m, Generic>) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if segment.is(entity::IfcCurveSegment) {
        return segment.ifc_curve_segment_parent_curve().ifc_curve_dim();
    }
    if segment.is(entity::IfcCompositeCurveSegment) {
        return segment.parent_curve().ifc_curve_dim();
    }
    Maybe::UNSET
}

/// The function `IfcVectorDifference`.
pub fn ifc_vector_difference<'m>(
    arg1: &Maybe<'m, Generic>,
    arg2: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if !arg1.exists() || !arg2.exists()
        || arg1.ifc_direction_dim_2().differs(arg2.ifc_direction_dim_2()).is_true()
    {
        return Maybe::UNSET;
    }
    let mag1: Maybe<f64>;
    let mut vec1: Maybe<Generic> = if arg1.is(entity::IfcVector) {
        mag1 = arg1.magnitude();
        arg1.ifc_vector_orientation()
    } else {
        mag1 = Maybe::from(1.0);
        arg1.clone()
    };
    let mag2: Maybe<f64>;
    let mut vec2: Maybe<Generic> = if arg2.is(entity::IfcVector) {
        mag2 = arg2.magnitude();
        arg2.ifc_vector_orientation()
    } else {
        mag2 = Maybe::from(1.0);
        arg2.clone()
    };
    vec1 = algorithms::ifc_normalise(&vec1);
    vec2 = algorithms::ifc_normalise(&vec2);
    let ndim: Maybe<i64> = Maybe::from(vec1.direction_ratios().sizeof());
    let mut mag: Maybe<f64> = Maybe::from(0.0);
    let mut res: Maybe<Generic> = new::ifc_direction(
        Maybe::<
            Vec<f64>,
        >::of(
                eval::repeated(
                    &[(Maybe::from(0.0).typed(ty::IfcReal).into(), (&ndim).into())],
                ),
            )
            .into_list(),
    );
    for i in eval::counting(1, &ndim, 1) {
        res.assign(
            &[
                eval::Step::Attribute(&[attr::IfcDirection::DirectionRatios]),
                eval::Step::at(i),
            ],
            (&mag1 * vec1.direction_ratios().at(i)
                - &mag2 * vec2.direction_ratios().at(i))
                .typed(ty::IfcReal),
        );
        mag += res.direction_ratios().at(i) * res.direction_ratios().at(i);
    }
    if mag.greater(0.0).is_true() {
        new::ifc_vector(res.clone(), mag.sqrt().typed(ty::IfcLengthMeasure))
    } else {
        new::ifc_vector(vec1.clone(), Maybe::from(0.0).typed(ty::IfcLengthMeasure))
    }
}
