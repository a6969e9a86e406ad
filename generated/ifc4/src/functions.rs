// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The schema's functions and constants. Instances that they construct live until the model's next edit.

use super::{numbering::ty, *};
use ::express_runtime::private as support;
use ::express_runtime::{self as rt, Result};

/// Calls the function `IfcAssociatedSurface(Arg : IfcPcurve) : IfcSurface`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcAssociatedSurface")]
pub fn ifc_associated_surface<'m>(
    model: &'m Model,
    arg: impl rt::Input<IfcPcurve<'m>>,
) -> Result<Option<IfcSurface<'m>>> {
    support::call(
        model,
        "IfcAssociatedSurface",
        &[(arg.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `IfcBaseAxis(Dim : INTEGER; Axis1 : IfcDirection; Axis2 : IfcDirection;
/// Axis3 : IfcDirection) : LIST OF IfcDirection`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcBaseAxis")]
pub fn ifc_base_axis<'m>(
    model: &'m Model,
    dim: impl rt::Input<i64>,
    axis1: impl rt::Input<IfcDirection<'m>>,
    axis2: impl rt::Input<IfcDirection<'m>>,
    axis3: impl rt::Input<IfcDirection<'m>>,
) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
    support::call(
        model,
        "IfcBaseAxis",
        &[
            (dim.into_item(), support::Parameter::Plain),
            (axis1.into_item(), support::Parameter::Plain),
            (axis2.into_item(), support::Parameter::Plain),
            (axis3.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcBooleanChoose(B : BOOLEAN; Choice1 : GENERIC; Choice2 : GENERIC) :
/// GENERIC`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcBooleanChoose")]
pub fn ifc_boolean_choose<'m>(
    model: &'m Model,
    b: impl rt::Input<bool>,
    choice1: impl Into<rt::AnyValue>,
    choice2: impl Into<rt::AnyValue>,
) -> Result<Option<rt::Datum<'m>>> {
    support::call(
        model,
        "IfcBooleanChoose",
        &[
            (b.into_item(), support::Parameter::Plain),
            (support::generic(choice1), support::Parameter::Plain),
            (support::generic(choice2), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcBuild2Axes(RefDirection : IfcDirection) : LIST OF IfcDirection`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcBuild2Axes")]
pub fn ifc_build2_axes<'m>(
    model: &'m Model,
    ref_direction: impl rt::Input<IfcDirection<'m>>,
) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
    support::call(
        model,
        "IfcBuild2Axes",
        &[(ref_direction.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `IfcBuildAxes(Axis : IfcDirection; RefDirection : IfcDirection) : LIST OF
/// IfcDirection`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcBuildAxes")]
pub fn ifc_build_axes<'m>(
    model: &'m Model,
    axis: impl rt::Input<IfcDirection<'m>>,
    ref_direction: impl rt::Input<IfcDirection<'m>>,
) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
    support::call(
        model,
        "IfcBuildAxes",
        &[
            (axis.into_item(), support::Parameter::Plain),
            (ref_direction.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcConsecutiveSegments(Segments : LIST OF IfcSegmentIndexSelect) : BOOLEAN`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcConsecutiveSegments")]
pub fn ifc_consecutive_segments<'m>(
    model: &'m Model,
    segments: impl rt::Input<rt::List<'m, IfcSegmentIndexSelect<'m>>>,
) -> Result<Option<bool>> {
    support::call(
        model,
        "IfcConsecutiveSegments",
        &[
            (
                segments.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::List,
                    1,
                    &support::Parameter::Defined(ty::IfcSegmentIndexSelect),
                ),
            ),
        ],
    )
}

/// Calls the function `IfcConstraintsParamBSpline(Degree : INTEGER; UpKnots : INTEGER; UpCp :
/// INTEGER; KnotMult : LIST OF INTEGER; Knots : LIST OF IfcParameterValue) : BOOLEAN`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcConstraintsParamBSpline")]
pub fn ifc_constraints_param_b_spline<'m>(
    model: &'m Model,
    degree: impl rt::Input<i64>,
    up_knots: impl rt::Input<i64>,
    up_cp: impl rt::Input<i64>,
    knot_mult: impl rt::Input<rt::List<'m, i64>>,
    knots: impl rt::Input<rt::List<'m, IfcParameterValue>>,
) -> Result<Option<bool>> {
    support::call(
        model,
        "IfcConstraintsParamBSpline",
        &[
            (degree.into_item(), support::Parameter::Plain),
            (up_knots.into_item(), support::Parameter::Plain),
            (up_cp.into_item(), support::Parameter::Plain),
            (
                knot_mult.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::List,
                    0,
                    &support::Parameter::Plain,
                ),
            ),
            (
                knots.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::List,
                    0,
                    &support::Parameter::Defined(ty::IfcParameterValue),
                ),
            ),
        ],
    )
}

/// Calls the function `IfcConvertDirectionInto2D(Direction : IfcDirection) : IfcDirection`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcConvertDirectionInto2D")]
pub fn ifc_convert_direction_into2_d<'m>(
    model: &'m Model,
    direction: impl rt::Input<IfcDirection<'m>>,
) -> Result<Option<IfcDirection<'m>>> {
    support::call(
        model,
        "IfcConvertDirectionInto2D",
        &[(direction.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `IfcCorrectDimensions(m : IfcUnitEnum; Dim : IfcDimensionalExponents) :
/// LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcCorrectDimensions")]
pub fn ifc_correct_dimensions<'m>(
    model: &'m Model,
    m: impl rt::Input<IfcUnitEnum>,
    dim: impl rt::Input<IfcDimensionalExponents<'m>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcCorrectDimensions",
        &[
            (m.into_item(), support::Parameter::Defined(ty::IfcUnitEnum)),
            (dim.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcCorrectFillAreaStyle(Styles : SET OF IfcFillStyleSelect) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcCorrectFillAreaStyle")]
pub fn ifc_correct_fill_area_style<'m>(
    model: &'m Model,
    styles: impl rt::Input<rt::List<'m, IfcFillStyleSelect<'m>>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcCorrectFillAreaStyle",
        &[
            (
                styles.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    1,
                    &support::Parameter::Defined(ty::IfcFillStyleSelect),
                ),
            ),
        ],
    )
}

/// Calls the function `IfcCorrectLocalPlacement(AxisPlacement : IfcAxis2Placement; RelPlacement
/// : IfcObjectPlacement) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcCorrectLocalPlacement")]
pub fn ifc_correct_local_placement<'m>(
    model: &'m Model,
    axis_placement: impl rt::Input<IfcAxis2Placement<'m>>,
    rel_placement: impl rt::Input<IfcObjectPlacement<'m>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcCorrectLocalPlacement",
        &[
            (
                axis_placement.into_item(),
                support::Parameter::Defined(ty::IfcAxis2Placement),
            ),
            (rel_placement.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcCorrectObjectAssignment(Constraint : IfcObjectTypeEnum; Objects : SET
/// OF IfcObjectDefinition) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcCorrectObjectAssignment")]
pub fn ifc_correct_object_assignment<'m>(
    model: &'m Model,
    constraint: impl rt::Input<IfcObjectTypeEnum>,
    objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcCorrectObjectAssignment",
        &[
            (constraint.into_item(), support::Parameter::Defined(ty::IfcObjectTypeEnum)),
            (
                objects.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    1,
                    &support::Parameter::Plain,
                ),
            ),
        ],
    )
}

/// Calls the function `IfcCorrectUnitAssignment(Units : SET OF IfcUnit) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcCorrectUnitAssignment")]
pub fn ifc_correct_unit_assignment<'m>(
    model: &'m Model,
    units: impl rt::Input<rt::List<'m, IfcUnit<'m>>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcCorrectUnitAssignment",
        &[
            (
                units.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    1,
                    &support::Parameter::Defined(ty::IfcUnit),
                ),
            ),
        ],
    )
}

/// Calls the function `IfcCrossProduct(Arg1 : IfcDirection; Arg2 : IfcDirection) : IfcVector`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcCrossProduct")]
pub fn ifc_cross_product<'m>(
    model: &'m Model,
    arg1: impl rt::Input<IfcDirection<'m>>,
    arg2: impl rt::Input<IfcDirection<'m>>,
) -> Result<Option<IfcVector<'m>>> {
    support::call(
        model,
        "IfcCrossProduct",
        &[
            (arg1.into_item(), support::Parameter::Plain),
            (arg2.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcCurveDim(Curve : IfcCurve) : IfcDimensionCount`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcCurveDim")]
pub fn ifc_curve_dim<'m>(
    model: &'m Model,
    curve: impl rt::Input<IfcCurve<'m>>,
) -> Result<Option<IfcDimensionCount>> {
    support::call(
        model,
        "IfcCurveDim",
        &[(curve.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `IfcCurveWeightsPositive(B : IfcRationalBSplineCurveWithKnots) : BOOLEAN`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcCurveWeightsPositive")]
pub fn ifc_curve_weights_positive<'m>(
    model: &'m Model,
    b: impl rt::Input<IfcRationalBSplineCurveWithKnots<'m>>,
) -> Result<Option<bool>> {
    support::call(
        model,
        "IfcCurveWeightsPositive",
        &[(b.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `IfcDeriveDimensionalExponents(UnitElements : SET OF
/// IfcDerivedUnitElement) : IfcDimensionalExponents`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcDeriveDimensionalExponents")]
pub fn ifc_derive_dimensional_exponents<'m>(
    model: &'m Model,
    unit_elements: impl rt::Input<rt::List<'m, IfcDerivedUnitElement<'m>>>,
) -> Result<Option<IfcDimensionalExponents<'m>>> {
    support::call(
        model,
        "IfcDeriveDimensionalExponents",
        &[
            (
                unit_elements.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    1,
                    &support::Parameter::Plain,
                ),
            ),
        ],
    )
}

/// Calls the function `IfcDimensionsForSiUnit(n : IfcSIUnitName) : IfcDimensionalExponents`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcDimensionsForSiUnit")]
pub fn ifc_dimensions_for_si_unit<'m>(
    model: &'m Model,
    n: impl rt::Input<IfcSIUnitName>,
) -> Result<Option<IfcDimensionalExponents<'m>>> {
    support::call(
        model,
        "IfcDimensionsForSiUnit",
        &[(n.into_item(), support::Parameter::Defined(ty::IfcSIUnitName))],
    )
}

/// Calls the function `IfcDotProduct(Arg1 : IfcDirection; Arg2 : IfcDirection) : REAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcDotProduct")]
pub fn ifc_dot_product<'m>(
    model: &'m Model,
    arg1: impl rt::Input<IfcDirection<'m>>,
    arg2: impl rt::Input<IfcDirection<'m>>,
) -> Result<Option<f64>> {
    support::call(
        model,
        "IfcDotProduct",
        &[
            (arg1.into_item(), support::Parameter::Plain),
            (arg2.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcFirstProjAxis(ZAxis : IfcDirection; Arg : IfcDirection) : IfcDirection`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcFirstProjAxis")]
pub fn ifc_first_proj_axis<'m>(
    model: &'m Model,
    z_axis: impl rt::Input<IfcDirection<'m>>,
    arg: impl rt::Input<IfcDirection<'m>>,
) -> Result<Option<IfcDirection<'m>>> {
    support::call(
        model,
        "IfcFirstProjAxis",
        &[
            (z_axis.into_item(), support::Parameter::Plain),
            (arg.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcGetBasisSurface(C : IfcCurveOnSurface) : SET OF IfcSurface`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcGetBasisSurface")]
pub fn ifc_get_basis_surface<'m>(
    model: &'m Model,
    c: impl rt::Input<IfcCurveOnSurface<'m>>,
) -> Result<Option<rt::List<'m, IfcSurface<'m>>>> {
    support::call(
        model,
        "IfcGetBasisSurface",
        &[(c.into_item(), support::Parameter::Defined(ty::IfcCurveOnSurface))],
    )
}

/// Calls the function `IfcListToArray(Lis : LIST OF GENERIC; Low : INTEGER; U : INTEGER) :
/// ARRAY OF GENERIC`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcListToArray")]
pub fn ifc_list_to_array<'m>(
    model: &'m Model,
    lis: impl Into<rt::AnyValue>,
    low: impl rt::Input<i64>,
    u: impl rt::Input<i64>,
) -> Result<Option<rt::List<'m, rt::Datum<'m>>>> {
    support::call(
        model,
        "IfcListToArray",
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

/// Calls the function `IfcLoopHeadToTail(ALoop : IfcEdgeLoop) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcLoopHeadToTail")]
pub fn ifc_loop_head_to_tail<'m>(
    model: &'m Model,
    a_loop: impl rt::Input<IfcEdgeLoop<'m>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcLoopHeadToTail",
        &[(a_loop.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `IfcMakeArrayOfArray(Lis : LIST OF LIST OF GENERIC; Low1 : INTEGER; U1 :
/// INTEGER; Low2 : INTEGER; U2 : INTEGER) : ARRAY OF ARRAY OF GENERIC`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcMakeArrayOfArray")]
pub fn ifc_make_array_of_array<'m>(
    model: &'m Model,
    lis: impl Into<rt::AnyValue>,
    low1: impl rt::Input<i64>,
    u1: impl rt::Input<i64>,
    low2: impl rt::Input<i64>,
    u2: impl rt::Input<i64>,
) -> Result<Option<rt::List<'m, rt::List<'m, rt::Datum<'m>>>>> {
    support::call(
        model,
        "IfcMakeArrayOfArray",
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

/// Calls the function `IfcMlsTotalThickness(LayerSet : IfcMaterialLayerSet) : IfcLengthMeasure`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcMlsTotalThickness")]
pub fn ifc_mls_total_thickness<'m>(
    model: &'m Model,
    layer_set: impl rt::Input<IfcMaterialLayerSet<'m>>,
) -> Result<Option<IfcLengthMeasure>> {
    support::call(
        model,
        "IfcMlsTotalThickness",
        &[(layer_set.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `IfcNormalise(Arg : IfcVectorOrDirection) : IfcVectorOrDirection`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcNormalise")]
pub fn ifc_normalise<'m>(
    model: &'m Model,
    arg: impl rt::Input<IfcVectorOrDirection<'m>>,
) -> Result<Option<IfcVectorOrDirection<'m>>> {
    support::call(
        model,
        "IfcNormalise",
        &[(arg.into_item(), support::Parameter::Defined(ty::IfcVectorOrDirection))],
    )
}

/// Calls the function `IfcOrthogonalComplement(Vec : IfcDirection) : IfcDirection`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcOrthogonalComplement")]
pub fn ifc_orthogonal_complement<'m>(
    model: &'m Model,
    vec: impl rt::Input<IfcDirection<'m>>,
) -> Result<Option<IfcDirection<'m>>> {
    support::call(
        model,
        "IfcOrthogonalComplement",
        &[(vec.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `IfcPathHeadToTail(APath : IfcPath) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcPathHeadToTail")]
pub fn ifc_path_head_to_tail<'m>(
    model: &'m Model,
    a_path: impl rt::Input<IfcPath<'m>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcPathHeadToTail",
        &[(a_path.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `IfcPointListDim(PointList : IfcCartesianPointList) : IfcDimensionCount`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcPointListDim")]
pub fn ifc_point_list_dim<'m>(
    model: &'m Model,
    point_list: impl rt::Input<IfcCartesianPointList<'m>>,
) -> Result<Option<IfcDimensionCount>> {
    support::call(
        model,
        "IfcPointListDim",
        &[(point_list.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `IfcSameAxis2Placement(ap1 : IfcAxis2Placement; ap2 : IfcAxis2Placement;
/// Epsilon : REAL) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcSameAxis2Placement")]
pub fn ifc_same_axis2_placement<'m>(
    model: &'m Model,
    ap1: impl rt::Input<IfcAxis2Placement<'m>>,
    ap2: impl rt::Input<IfcAxis2Placement<'m>>,
    epsilon: impl rt::Input<f64>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcSameAxis2Placement",
        &[
            (ap1.into_item(), support::Parameter::Defined(ty::IfcAxis2Placement)),
            (ap2.into_item(), support::Parameter::Defined(ty::IfcAxis2Placement)),
            (epsilon.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcSameCartesianPoint(cp1 : IfcCartesianPoint; cp2 : IfcCartesianPoint;
/// Epsilon : REAL) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcSameCartesianPoint")]
pub fn ifc_same_cartesian_point<'m>(
    model: &'m Model,
    cp1: impl rt::Input<IfcCartesianPoint<'m>>,
    cp2: impl rt::Input<IfcCartesianPoint<'m>>,
    epsilon: impl rt::Input<f64>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcSameCartesianPoint",
        &[
            (cp1.into_item(), support::Parameter::Plain),
            (cp2.into_item(), support::Parameter::Plain),
            (epsilon.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcSameDirection(dir1 : IfcDirection; dir2 : IfcDirection; Epsilon :
/// REAL) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcSameDirection")]
pub fn ifc_same_direction<'m>(
    model: &'m Model,
    dir1: impl rt::Input<IfcDirection<'m>>,
    dir2: impl rt::Input<IfcDirection<'m>>,
    epsilon: impl rt::Input<f64>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcSameDirection",
        &[
            (dir1.into_item(), support::Parameter::Plain),
            (dir2.into_item(), support::Parameter::Plain),
            (epsilon.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcSameValidPrecision(Epsilon1 : REAL; Epsilon2 : REAL) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcSameValidPrecision")]
pub fn ifc_same_valid_precision<'m>(
    model: &'m Model,
    epsilon1: impl rt::Input<f64>,
    epsilon2: impl rt::Input<f64>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcSameValidPrecision",
        &[
            (epsilon1.into_item(), support::Parameter::Plain),
            (epsilon2.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcSameValue(Value1 : REAL; Value2 : REAL; Epsilon : REAL) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcSameValue")]
pub fn ifc_same_value<'m>(
    model: &'m Model,
    value1: impl rt::Input<f64>,
    value2: impl rt::Input<f64>,
    epsilon: impl rt::Input<f64>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcSameValue",
        &[
            (value1.into_item(), support::Parameter::Plain),
            (value2.into_item(), support::Parameter::Plain),
            (epsilon.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcScalarTimesVector(Scalar : REAL; Vec : IfcVectorOrDirection) :
/// IfcVector`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcScalarTimesVector")]
pub fn ifc_scalar_times_vector<'m>(
    model: &'m Model,
    scalar: impl rt::Input<f64>,
    vec: impl rt::Input<IfcVectorOrDirection<'m>>,
) -> Result<Option<IfcVector<'m>>> {
    support::call(
        model,
        "IfcScalarTimesVector",
        &[
            (scalar.into_item(), support::Parameter::Plain),
            (vec.into_item(), support::Parameter::Defined(ty::IfcVectorOrDirection)),
        ],
    )
}

/// Calls the function `IfcSecondProjAxis(ZAxis : IfcDirection; XAxis : IfcDirection; Arg :
/// IfcDirection) : IfcDirection`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcSecondProjAxis")]
pub fn ifc_second_proj_axis<'m>(
    model: &'m Model,
    z_axis: impl rt::Input<IfcDirection<'m>>,
    x_axis: impl rt::Input<IfcDirection<'m>>,
    arg: impl rt::Input<IfcDirection<'m>>,
) -> Result<Option<IfcDirection<'m>>> {
    support::call(
        model,
        "IfcSecondProjAxis",
        &[
            (z_axis.into_item(), support::Parameter::Plain),
            (x_axis.into_item(), support::Parameter::Plain),
            (arg.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcShapeRepresentationTypes(RepType : IfcLabel; Items : SET OF
/// IfcRepresentationItem) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcShapeRepresentationTypes")]
pub fn ifc_shape_representation_types<'m>(
    model: &'m Model,
    rep_type: impl rt::Input<IfcLabel<'m>>,
    items: impl rt::Input<rt::List<'m, IfcRepresentationItem<'m>>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcShapeRepresentationTypes",
        &[
            (rep_type.into_item(), support::Parameter::Defined(ty::IfcLabel)),
            (
                items.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    0,
                    &support::Parameter::Plain,
                ),
            ),
        ],
    )
}

/// Calls the function `IfcSurfaceWeightsPositive(B : IfcRationalBSplineSurfaceWithKnots) :
/// BOOLEAN`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcSurfaceWeightsPositive")]
pub fn ifc_surface_weights_positive<'m>(
    model: &'m Model,
    b: impl rt::Input<IfcRationalBSplineSurfaceWithKnots<'m>>,
) -> Result<Option<bool>> {
    support::call(
        model,
        "IfcSurfaceWeightsPositive",
        &[(b.into_item(), support::Parameter::Plain)],
    )
}

/// Calls the function `IfcTaperedSweptAreaProfiles(StartArea : IfcProfileDef; EndArea :
/// IfcProfileDef) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcTaperedSweptAreaProfiles")]
pub fn ifc_tapered_swept_area_profiles<'m>(
    model: &'m Model,
    start_area: impl rt::Input<IfcProfileDef<'m>>,
    end_area: impl rt::Input<IfcProfileDef<'m>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcTaperedSweptAreaProfiles",
        &[
            (start_area.into_item(), support::Parameter::Plain),
            (end_area.into_item(), support::Parameter::Plain),
        ],
    )
}

/// Calls the function `IfcTopologyRepresentationTypes(RepType : IfcLabel; Items : SET OF
/// IfcRepresentationItem) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcTopologyRepresentationTypes")]
pub fn ifc_topology_representation_types<'m>(
    model: &'m Model,
    rep_type: impl rt::Input<IfcLabel<'m>>,
    items: impl rt::Input<rt::List<'m, IfcRepresentationItem<'m>>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcTopologyRepresentationTypes",
        &[
            (rep_type.into_item(), support::Parameter::Defined(ty::IfcLabel)),
            (
                items.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    0,
                    &support::Parameter::Plain,
                ),
            ),
        ],
    )
}

/// Calls the function `IfcUniqueDefinitionNames(Relations : SET OF IfcRelDefinesByProperties) :
/// LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcUniqueDefinitionNames")]
pub fn ifc_unique_definition_names<'m>(
    model: &'m Model,
    relations: impl rt::Input<rt::List<'m, IfcRelDefinesByProperties<'m>>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcUniqueDefinitionNames",
        &[
            (
                relations.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    1,
                    &support::Parameter::Plain,
                ),
            ),
        ],
    )
}

/// Calls the function `IfcUniquePropertyName(Properties : SET OF IfcProperty) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcUniquePropertyName")]
pub fn ifc_unique_property_name<'m>(
    model: &'m Model,
    properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcUniquePropertyName",
        &[
            (
                properties.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    1,
                    &support::Parameter::Plain,
                ),
            ),
        ],
    )
}

/// Calls the function `IfcUniquePropertySetNames(Properties : SET OF IfcPropertySetDefinition)
/// : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcUniquePropertySetNames")]
pub fn ifc_unique_property_set_names<'m>(
    model: &'m Model,
    properties: impl rt::Input<rt::List<'m, IfcPropertySetDefinition<'m>>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcUniquePropertySetNames",
        &[
            (
                properties.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    1,
                    &support::Parameter::Plain,
                ),
            ),
        ],
    )
}

/// Calls the function `IfcUniquePropertyTemplateNames(Properties : SET OF IfcPropertyTemplate)
/// : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcUniquePropertyTemplateNames")]
pub fn ifc_unique_property_template_names<'m>(
    model: &'m Model,
    properties: impl rt::Input<rt::List<'m, IfcPropertyTemplate<'m>>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcUniquePropertyTemplateNames",
        &[
            (
                properties.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    1,
                    &support::Parameter::Plain,
                ),
            ),
        ],
    )
}

/// Calls the function `IfcUniqueQuantityNames(Properties : SET OF IfcPhysicalQuantity) : LOGICAL`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcUniqueQuantityNames")]
pub fn ifc_unique_quantity_names<'m>(
    model: &'m Model,
    properties: impl rt::Input<rt::List<'m, IfcPhysicalQuantity<'m>>>,
) -> Result<Option<rt::Logical>> {
    support::call(
        model,
        "IfcUniqueQuantityNames",
        &[
            (
                properties.into_item(),
                support::Parameter::Many(
                    support::tables::Kind::Set,
                    1,
                    &support::Parameter::Plain,
                ),
            ),
        ],
    )
}

/// Calls the function `IfcVectorDifference(Arg1 : IfcVectorOrDirection; Arg2 :
/// IfcVectorOrDirection) : IfcVector`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcVectorDifference")]
pub fn ifc_vector_difference<'m>(
    model: &'m Model,
    arg1: impl rt::Input<IfcVectorOrDirection<'m>>,
    arg2: impl rt::Input<IfcVectorOrDirection<'m>>,
) -> Result<Option<IfcVector<'m>>> {
    support::call(
        model,
        "IfcVectorDifference",
        &[
            (arg1.into_item(), support::Parameter::Defined(ty::IfcVectorOrDirection)),
            (arg2.into_item(), support::Parameter::Defined(ty::IfcVectorOrDirection)),
        ],
    )
}

/// Calls the function `IfcVectorSum(Arg1 : IfcVectorOrDirection; Arg2 : IfcVectorOrDirection) :
/// IfcVector`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcVectorSum")]
pub fn ifc_vector_sum<'m>(
    model: &'m Model,
    arg1: impl rt::Input<IfcVectorOrDirection<'m>>,
    arg2: impl rt::Input<IfcVectorOrDirection<'m>>,
) -> Result<Option<IfcVector<'m>>> {
    support::call(
        model,
        "IfcVectorSum",
        &[
            (arg1.into_item(), support::Parameter::Defined(ty::IfcVectorOrDirection)),
            (arg2.into_item(), support::Parameter::Defined(ty::IfcVectorOrDirection)),
        ],
    )
}
