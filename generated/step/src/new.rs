// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entity constructors that rules and functions call.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// Constructs an instance of `closed_shell`.
pub fn closed_shell<'m>() -> Maybe<'m, ClosedShell<'m>> {
    eval::Value::construct(&SCHEMA, &[entity::ClosedShell], &[&[]]).into()
}

/// Constructs an instance of `connected_face_set`.
pub fn connected_face_set<'m>(
    cfs_faces: Maybe<'m, Vec<Face<'m>>>,
) -> Maybe<'m, ConnectedFaceSet<'m>> {
    eval::Value::construct(&SCHEMA, &[entity::ConnectedFaceSet], &[&[cfs_faces.into()]])
        .into()
}

/// Constructs an instance of `dimensional_exponents`.
pub fn dimensional_exponents<'m>(
    length_exponent: Maybe<'m, f64>,
    mass_exponent: Maybe<'m, f64>,
    time_exponent: Maybe<'m, f64>,
    electric_current_exponent: Maybe<'m, f64>,
    thermodynamic_temperature_exponent: Maybe<'m, f64>,
    amount_of_substance_exponent: Maybe<'m, f64>,
    luminous_intensity_exponent: Maybe<'m, f64>,
) -> Maybe<'m, DimensionalExponents<'m>> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::DimensionalExponents],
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

/// Constructs an instance of `direction`.
pub fn direction<'m>(direction_ratios: Maybe<'m, Vec<f64>>) -> Maybe<'m, Direction<'m>> {
    eval::Value::construct(&SCHEMA, &[entity::Direction], &[&[direction_ratios.into()]])
        .into()
}

/// Constructs an instance of `edge`.
pub fn edge<'m>(
    edge_start: Maybe<'m, Vertex<'m>>,
    edge_end: Maybe<'m, Vertex<'m>>,
) -> Maybe<'m, Edge<'m>> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::Edge],
            &[&[edge_start.into(), edge_end.into()]],
        )
        .into()
}

/// Constructs an instance of `face`.
pub fn face<'m>(bounds: Maybe<'m, Vec<FaceBound<'m>>>) -> Maybe<'m, Face<'m>> {
    eval::Value::construct(&SCHEMA, &[entity::Face], &[&[bounds.into()]]).into()
}

/// Constructs an instance of `face_bound`.
pub fn face_bound<'m>(
    bound: Maybe<'m, Loop<'m>>,
    orientation: Maybe<'m, Logical>,
) -> Maybe<'m, FaceBound<'m>> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::FaceBound],
            &[&[bound.into(), orientation.into()]],
        )
        .into()
}

/// Constructs an instance of `face_outer_bound`.
pub fn face_outer_bound<'m>() -> Maybe<'m, FaceOuterBound<'m>> {
    eval::Value::construct(&SCHEMA, &[entity::FaceOuterBound], &[&[]]).into()
}

/// Constructs an instance of `open_shell`.
pub fn open_shell<'m>() -> Maybe<'m, OpenShell<'m>> {
    eval::Value::construct(&SCHEMA, &[entity::OpenShell], &[&[]]).into()
}

/// Constructs an instance of `oriented_closed_shell`.
pub fn oriented_closed_shell<'m>(
    closed_shell_element: Maybe<'m, ClosedShell<'m>>,
    orientation: Maybe<'m, Logical>,
) -> Maybe<'m, OrientedClosedShell<'m>> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::OrientedClosedShell],
            &[&[closed_shell_element.into(), orientation.into()]],
        )
        .into()
}

/// Constructs an instance of `oriented_edge`.
pub fn oriented_edge<'m>(
    edge_element: Maybe<'m, Edge<'m>>,
    orientation: Maybe<'m, Logical>,
) -> Maybe<'m, OrientedEdge<'m>> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::OrientedEdge],
            &[&[edge_element.into(), orientation.into()]],
        )
        .into()
}

/// Constructs an instance of `oriented_face`.
pub fn oriented_face<'m>(
    face_element: Maybe<'m, Face<'m>>,
    orientation: Maybe<'m, Logical>,
) -> Maybe<'m, OrientedFace<'m>> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::OrientedFace],
            &[&[face_element.into(), orientation.into()]],
        )
        .into()
}

/// Constructs an instance of `oriented_open_shell`.
pub fn oriented_open_shell<'m>(
    open_shell_element: Maybe<'m, OpenShell<'m>>,
    orientation: Maybe<'m, Logical>,
) -> Maybe<'m, Generic> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::OrientedOpenShell],
            &[&[open_shell_element.into(), orientation.into()]],
        )
        .into()
}

/// Constructs an instance of `oriented_path`.
pub fn oriented_path<'m>(
    path_element: Maybe<'m, Path<'m>>,
    orientation: Maybe<'m, Logical>,
) -> Maybe<'m, Generic> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::OrientedPath],
            &[&[path_element.into(), orientation.into()]],
        )
        .into()
}

/// Constructs an instance of `path`.
pub fn path<'m>(edge_list: Maybe<'m, Vec<OrientedEdge<'m>>>) -> Maybe<'m, Path<'m>> {
    eval::Value::construct(&SCHEMA, &[entity::Path], &[&[edge_list.into()]]).into()
}

/// Constructs an instance of `representation_item || geometric_representation_item`.
pub fn geometric_representation_item<'m>(
    name: Maybe<'m, String>,
) -> Maybe<'m, GeometricRepresentationItem<'m>> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::RepresentationItem, entity::GeometricRepresentationItem],
            &[&[name.into()], &[]],
        )
        .into()
}

/// Constructs an instance of `representation_item || geometric_representation_item || curve || line`.
pub fn line<'m>(
    name: Maybe<'m, String>,
    pnt: Maybe<'m, CartesianPoint<'m>>,
    dir: Maybe<'m, Vector<'m>>,
) -> Maybe<'m, Line<'m>> {
    eval::Value::construct(
            &SCHEMA,
            &[
                entity::RepresentationItem,
                entity::GeometricRepresentationItem,
                entity::Curve,
                entity::Line,
            ],
            &[&[name.into()], &[], &[], &[pnt.into(), dir.into()]],
        )
        .into()
}

/// Constructs an instance of `representation_item || geometric_representation_item || vector`.
pub fn vector<'m>(
    name: Maybe<'m, String>,
    orientation: Maybe<'m, Direction<'m>>,
    magnitude: Maybe<'m, f64>,
) -> Maybe<'m, Vector<'m>> {
    eval::Value::construct(
            &SCHEMA,
            &[
                entity::RepresentationItem,
                entity::GeometricRepresentationItem,
                entity::Vector,
            ],
            &[&[name.into()], &[], &[orientation.into(), magnitude.into()]],
        )
        .into()
}

/// Constructs an instance of `representation_item || topological_representation_item`.
pub fn topological_representation_item<'m>(
    name: Maybe<'m, String>,
) -> Maybe<'m, TopologicalRepresentationItem<'m>> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::RepresentationItem, entity::TopologicalRepresentationItem],
            &[&[name.into()], &[]],
        )
        .into()
}

/// Constructs an instance of `vector`.
pub fn vector_2<'m>(
    orientation: Maybe<'m, Direction<'m>>,
    magnitude: Maybe<'m, f64>,
) -> Maybe<'m, Vector<'m>> {
    eval::Value::construct(
            &SCHEMA,
            &[entity::Vector],
            &[&[orientation.into(), magnitude.into()]],
        )
        .into()
}
