// @generated from the EXPRESS schema FP_NESTS. Do not edit.

//! A handle type for each entity. A handle identifies an instance without borrowing the model.

use ::express_runtime::private as support;

support::handles!([IfcOwnerHistory, IfcRoot, IfcObject, IfcTank, IfcCostSchedule, IfcTypeObject,
    IfcRelationship, IfcRelDefinesByType, IfcRelDecomposes, IfcRelNests]);
