// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The schema's functions and constants. Instances that they construct live until the model's next edit.

use super::{numbering::ty, *};
use ::express_runtime::private as support;
use ::express_runtime::{self as rt, Result};

/// Calls the function `IfcAddToBeginOfList(AScalar : GENERIC; AList : LIST OF GENERIC) : LIST
/// OF GENERIC`.
///
/// The result is `None` if the value is indeterminate (`?` in EXPRESS).
#[doc(alias = "IfcAddToBeginOfList")]
pub fn ifc_add_to_begin_of_list<'m>(
    model: &'m Model,
    a_scalar: impl Into<rt::AnyValue>,
    a_list: impl Into<rt::AnyValue>,
) -> Result<Option<rt::List<'m, rt::Datum<'m>>>> {
    support::call(
        model,
        "IfcAddToBeginOfList",
        &[
            (support::generic(a_scalar), support::Parameter::Plain),
            (
                support::generic(a_list),
                support::Parameter::Many(
                    support::tables::Kind::List,
                    0,
                    &support::Parameter::Plain,
                ),
            ),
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
