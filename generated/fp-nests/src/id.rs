// @generated from the EXPRESS schema FP_NESTS. Do not edit.

use ::express_runtime::private as support;

support::handles!([IfcOwnerHistory, IfcRoot, IfcObject, IfcTank, IfcCostSchedule, IfcTypeObject,
    IfcRelationship, IfcRelDefinesByType, IfcRelDecomposes, IfcRelNests]);
