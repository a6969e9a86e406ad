// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! A handle type for each entity. A handle identifies an instance without borrowing the model.

use ::express_runtime::private as support;

support::handles!([]);
