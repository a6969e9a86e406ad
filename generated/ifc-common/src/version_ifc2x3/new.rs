// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entity constructors that rules and functions call.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// Constructs an instance of `IfcDimensionalExponents`.
pub fn ifc_dimensional_exponents<'m>(
    length_exponent: Maybe<'m, i64>,
    mass_exponent: Maybe<'m, i64>,
    time_exponent: Maybe<'m, i64>,
    electric_current_exponent: Maybe<'m, i64>,
    thermodynamic_temperature_exponent: Maybe<'m, i64>,
    amount_of_substance_exponent: Maybe<'m, i64>,
    luminous_intensity_exponent: Maybe<'m, i64>,
) -> Maybe<'m, Generic> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::IfcDimensionalExponents],
            &[
                &[
                    length_exponent.into(),
                    mass_exponent.into(),
                    time_exponent.into(),
                    electric_current_exponent.into(),
                    thermodynamic_temperature_exponent.into(),
                    amount_of_substance_exponent.into(),
                    luminous_intensity_exponent.into(),
                ],
            ],
        )
        .into()
}

/// Constructs an instance of `IfcRepresentationItem || IfcGeometricRepresentationItem || IfcCurve || IfcLine`.
pub fn ifc_line<'m>(
    pnt: Maybe<'m, Generic>,
    dir: Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    eval::Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcCurve,
                entity::IfcLine,
            ],
            &[&[], &[], &[], &[pnt.into(), dir.into()]],
        )
        .into()
}

/// Constructs an instance of `IfcRepresentationItem || IfcGeometricRepresentationItem || IfcDirection`.
pub fn ifc_direction<'m>(direction_ratios: Maybe<'m, Vec<f64>>) -> Maybe<'m, Generic> {
    eval::Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcDirection,
            ],
            &[&[], &[], &[direction_ratios.into()]],
        )
        .into()
}

/// Constructs an instance of `IfcRepresentationItem || IfcGeometricRepresentationItem || IfcVector`.
pub fn ifc_vector<'m>(
    orientation: Maybe<'m, Generic>,
    magnitude: Maybe<'m, f64>,
) -> Maybe<'m, Generic> {
    eval::Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcVector,
            ],
            &[&[], &[], &[orientation.into(), magnitude.into()]],
        )
        .into()
}
