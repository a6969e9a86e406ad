// @generated from the EXPRESS schema FP_NESTS. Do not edit.

//! The constants for setting inherited attributes, repeated on each subtype.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

support::inherited!(IfcRoot<'m>(GLOBAL_ID: IfcGloballyUniqueId<'m>, NAME: IfcLabel<'m>,
    DESCRIPTION: IfcText<'m>, OWNER_HISTORY: IfcOwnerHistory<'m>); [IfcObject, IfcTank,
    IfcCostSchedule, IfcTypeObject, IfcRelationship, IfcRelDefinesByType, IfcRelDecomposes,
    IfcRelNests]);

support::inherited!(IfcObject<'m>(OBJECT_TYPE: IfcLabel<'m>); [IfcTank, IfcCostSchedule]);

support::inherited!(IfcRelDecomposes<'m>(RELATING_OBJECT: IfcObject<'m>,
    RELATED_OBJECTS: rt::List<'m, IfcObject<'m>>); [IfcRelNests]);
