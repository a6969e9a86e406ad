// @generated from the EXPRESS schema FP_NESTS. Do not edit.

//! Constants for the index of each entity, type and attribute in the schema's tables.

use ::express_runtime::private as support;

support::ids!(entity, EntityId, [IfcOwnerHistory, IfcRoot, IfcObject, IfcTank, IfcCostSchedule,
    IfcTypeObject, IfcRelationship, IfcRelDefinesByType, IfcRelDecomposes, IfcRelNests]);

support::ids!(ty, TypeId, [IfcGloballyUniqueId, IfcLabel, IfcText]);

support::attribute_ids!(IfcOwnerHistory: Owner);
support::attribute_ids!(IfcRoot: GlobalId, Name, Description, OwnerHistory);
support::attribute_ids!(IfcObject: ObjectType, Decomposes, IsDecomposedBy, IsDefinedBy);
support::attribute_ids!(IfcRelDefinesByType: RelatedObjects, RelatingType);
support::attribute_ids!(IfcRelDecomposes: RelatingObject, RelatedObjects);
