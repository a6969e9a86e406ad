// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The schema's functions and constants. Instances that they construct live until the model's next edit.

use super::{numbering::ty, *};
use ::express_runtime::private as support;
use ::express_runtime::{self as rt, Result};

/// Calls the function `associated_surface(arg : pcurve_or_surface) : surface`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn associated_surface<'m>(
    model: &'m Model,
    arg: impl rt::Input<PcurveOrSurface<'m>>,
) -> Result<Option<Surface<'m>>> {
    support::call(
        model,
        "associated_surface",
        &[(arg.into_item(), support::Parameter::Defined(ty::PcurveOrSurface))],
    )
}

/// Calls the function `bag_to_set(the_bag : BAG OF GENERIC) : SET OF GENERIC`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn bag_to_set<'m>(
    model: &'m Model,
    the_bag: impl Into<rt::AnyValue>,
) -> Result<Option<rt::List<'m, rt::Datum<'m>>>> {
    support::call(
        model,
        "bag_to_set",
        &[
            (
                support::generic(the_bag),
                support::Parameter::Many(
                    support::tables::Kind::Bag,
                    0,
                    &support::Parameter::Plain,
                ),
            ),
        ],
    )
}

/// Calls the function `base_axis(dim : INTEGER; axis1 : direction; axis2 : direction; axis3 :
/// direction) : LIST OF direction`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn base_axis<'m>(
    model: &'m Model,
    dim: impl rt::Input<i64>,
    axis1: impl rt::Input<Direction<'m>>,
    axis2: impl rt::Input<Direction<'m>>,
    axis3: impl rt::Input<Direction<'m>>,
) -> Result<Option<rt::List<'m, Direction<'m>>>> {
    support::call(
        model,
        "base_axis",
        &[
            (dim.into_item(), support::Parameter::Plain),
            (axis1.into_item(), support::Parameter::Plain),
            (axis2.into_item(), support::Parameter::Plain),
            (axis3.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `boolean_choose(b : BOOLEAN; choice1 : GENERIC; choice2 : GENERIC) :
/// GENERIC`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn boolean_choose<'m>(
    model: &'m Model,
    b: impl rt::Input<bool>,
    choice1: impl Into<rt::AnyValue>,
    choice2: impl Into<rt::AnyValue>,
) -> Result<Option<rt::Datum<'m>>> {
    support::call(
        model,
        "boolean_choose",
        &[
            (b.into_item(), support::Parameter::Plain),
            (support::generic(choice1), support::Parameter::Plain),
            (support::generic(choice2), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `build_2axes(ref_direction : direction) : LIST OF direction`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn build_2axes<'m>(
    model: &'m Model,
    ref_direction: impl rt::Input<Direction<'m>>,
) -> Result<Option<rt::List<'m, Direction<'m>>>> {
    support::call(
        model,
        "build_2axes",
        &[(ref_direction.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `build_axes(axis : direction; ref_direction : direction) : LIST OF
/// direction`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn build_axes<'m>(
    model: &'m Model,
    axis: impl rt::Input<Direction<'m>>,
    ref_direction: impl rt::Input<Direction<'m>>,
) -> Result<Option<rt::List<'m, Direction<'m>>>> {
    support::call(
        model,
        "build_axes",
        &[
            (axis.into_item(), support::Parameter::Plain),
            (ref_direction.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `closed_shell_reversed(a_shell : closed_shell) : oriented_closed_shell`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn closed_shell_reversed<'m>(
    model: &'m Model,
    a_shell: impl rt::Input<ClosedShell<'m>>,
) -> Result<Option<OrientedClosedShell<'m>>> {
    support::call(
        model,
        "closed_shell_reversed",
        &[(a_shell.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `cross_product(arg1 : direction; arg2 : direction) : vector`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn cross_product<'m>(
    model: &'m Model,
    arg1: impl rt::Input<Direction<'m>>,
    arg2: impl rt::Input<Direction<'m>>,
) -> Result<Option<Vector<'m>>> {
    support::call(
        model,
        "cross_product",
        &[
            (arg1.into_item(), support::Parameter::Plain),
            (arg2.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `dimension_of(item : geometric_representation_item) : dimension_count`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn dimension_of<'m>(
    model: &'m Model,
    item: impl rt::Input<GeometricRepresentationItem<'m>>,
) -> Result<Option<DimensionCount>> {
    support::call(
        model,
        "dimension_of",
        &[(item.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `dimensions_for_si_unit(n : si_unit_name) : dimensional_exponents`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn dimensions_for_si_unit<'m>(
    model: &'m Model,
    n: impl rt::Input<SiUnitName>,
) -> Result<Option<DimensionalExponents<'m>>> {
    support::call(
        model,
        "dimensions_for_si_unit",
        &[(n.into_item(), support::Parameter::Defined(ty::SiUnitName))],
    )
}

/// Calls the function `dot_product(arg1 : direction; arg2 : direction) : REAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn dot_product<'m>(
    model: &'m Model,
    arg1: impl rt::Input<Direction<'m>>,
    arg2: impl rt::Input<Direction<'m>>,
) -> Result<Option<f64>> {
    support::call(
        model,
        "dot_product",
        &[
            (arg1.into_item(), support::Parameter::Plain),
            (arg2.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `edge_reversed(an_edge : edge) : oriented_edge`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn edge_reversed<'m>(
    model: &'m Model,
    an_edge: impl rt::Input<Edge<'m>>,
) -> Result<Option<OrientedEdge<'m>>> {
    support::call(
        model,
        "edge_reversed",
        &[(an_edge.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `face_bound_reversed(a_face_bound : face_bound) : face_bound`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn face_bound_reversed<'m>(
    model: &'m Model,
    a_face_bound: impl rt::Input<FaceBound<'m>>,
) -> Result<Option<FaceBound<'m>>> {
    support::call(
        model,
        "face_bound_reversed",
        &[(a_face_bound.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `face_reversed(a_face : face) : oriented_face`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn face_reversed<'m>(
    model: &'m Model,
    a_face: impl rt::Input<Face<'m>>,
) -> Result<Option<OrientedFace<'m>>> {
    support::call(
        model,
        "face_reversed",
        &[(a_face.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `first_proj_axis(z_axis : direction; arg : direction) : direction`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn first_proj_axis<'m>(
    model: &'m Model,
    z_axis: impl rt::Input<Direction<'m>>,
    arg: impl rt::Input<Direction<'m>>,
) -> Result<Option<Direction<'m>>> {
    support::call(
        model,
        "first_proj_axis",
        &[
            (z_axis.into_item(), support::Parameter::Plain),
            (arg.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `list_to_array(lis : LIST OF GENERIC; low : INTEGER; u : INTEGER) : ARRAY
/// OF GENERIC`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn list_to_array<'m>(
    model: &'m Model,
    lis: impl Into<rt::AnyValue>,
    low: impl rt::Input<i64>,
    u: impl rt::Input<i64>,
) -> Result<Option<rt::List<'m, rt::Datum<'m>>>> {
    support::call(
        model,
        "list_to_array",
        &[
            (
                support::generic(lis),
                support::Parameter::Many(
                    support::tables::Kind::List,
                    0,
                    &support::Parameter::Plain,
                ),
            ),
            (low.into_item(), support::Parameter::Plain),
            (u.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `make_array_of_array(lis : LIST OF LIST OF GENERIC; low1 : INTEGER; u1 :
/// INTEGER; low2 : INTEGER; u2 : INTEGER) : ARRAY OF ARRAY OF GENERIC`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn make_array_of_array<'m>(
    model: &'m Model,
    lis: impl Into<rt::AnyValue>,
    low1: impl rt::Input<i64>,
    u1: impl rt::Input<i64>,
    low2: impl rt::Input<i64>,
    u2: impl rt::Input<i64>,
) -> Result<Option<rt::List<'m, rt::List<'m, rt::Datum<'m>>>>> {
    support::call(
        model,
        "make_array_of_array",
        &[
            (
                support::generic(lis),
                support::Parameter::Many(
                    support::tables::Kind::List,
                    1,
                    &support::Parameter::Many(
                        support::tables::Kind::List,
                        1,
                        &support::Parameter::Plain,
                    ),
                ),
            ),
            (low1.into_item(), support::Parameter::Plain),
            (u1.into_item(), support::Parameter::Plain),
            (low2.into_item(), support::Parameter::Plain),
            (u2.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `orthogonal_complement(vec : direction) : direction`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn orthogonal_complement<'m>(
    model: &'m Model,
    vec: impl rt::Input<Direction<'m>>,
) -> Result<Option<Direction<'m>>> {
    support::call(
        model,
        "orthogonal_complement",
        &[(vec.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `second_proj_axis(z_axis : direction; x_axis : direction; arg :
/// direction) : direction`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn second_proj_axis<'m>(
    model: &'m Model,
    z_axis: impl rt::Input<Direction<'m>>,
    x_axis: impl rt::Input<Direction<'m>>,
    arg: impl rt::Input<Direction<'m>>,
) -> Result<Option<Direction<'m>>> {
    support::call(
        model,
        "second_proj_axis",
        &[
            (z_axis.into_item(), support::Parameter::Plain),
            (x_axis.into_item(), support::Parameter::Plain),
            (arg.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `shell_reversed(a_shell : shell) : shell`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn shell_reversed<'m>(
    model: &'m Model,
    a_shell: impl rt::Input<Shell<'m>>,
) -> Result<Option<Shell<'m>>> {
    support::call(
        model,
        "shell_reversed",
        &[(a_shell.into_item(), support::Parameter::Defined(ty::Shell))],
    )
}

/// Calls the function `using_items(item : founded_item_select; checked_items : SET OF
/// founded_item_select) : SET OF founded_item_select`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn using_items<'m>(
    model: &'m Model,
    item: impl rt::Input<FoundedItemSelect<'m>>,
    checked_items: impl rt::Input<rt::List<'m, FoundedItemSelect<'m>>>,
) -> Result<Option<rt::List<'m, FoundedItemSelect<'m>>>> {
    support::call(
        model,
        "using_items",
        &[
            (item.into_item(), support::Parameter::Defined(ty::FoundedItemSelect)),
            (
                checked_items.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    0,
                    &support::Parameter::Defined(ty::FoundedItemSelect),
                ),
            ),
        ],
    )
}

/// Calls the function `using_representations(item : founded_item_select) : SET OF representation`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn using_representations<'m>(
    model: &'m Model,
    item: impl rt::Input<FoundedItemSelect<'m>>,
) -> Result<Option<rt::List<'m, Representation<'m>>>> {
    support::call(
        model,
        "using_representations",
        &[(item.into_item(), support::Parameter::Defined(ty::FoundedItemSelect))],
    )
}

/// Calls the function `ypr_index(ypr : ypr_enumeration) : INTEGER`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn ypr_index<'m>(
    model: &'m Model,
    ypr: impl rt::Input<YprEnumeration>,
) -> Result<Option<i64>> {
    support::call(
        model,
        "ypr_index",
        &[(ypr.into_item(), support::Parameter::Defined(ty::YprEnumeration))],
    )
}

/// Returns the constant `dummy_gri : geometric_representation_item`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn dummy_gri<'m>(
    model: &'m Model,
) -> Result<Option<GeometricRepresentationItem<'m>>> {
    support::call(model, "dummy_gri", &[])
}

/// Returns the constant `dummy_tri : topological_representation_item`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
pub fn dummy_tri<'m>(
    model: &'m Model,
) -> Result<Option<TopologicalRepresentationItem<'m>>> {
    support::call(model, "dummy_tri", &[])
}
