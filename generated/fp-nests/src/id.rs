// @generated from the EXPRESS schema FP_NESTS. Do not edit.

//! Handles to instances that borrow no model, as signatures and fields need.

use ::express_runtime::private as support;

support::handles!([IfcOwnerHistory, IfcRoot, IfcObject, IfcTank, IfcCostSchedule, IfcTypeObject,
    IfcRelationship, IfcRelDefinesByType, IfcRelDecomposes, IfcRelNests]);
