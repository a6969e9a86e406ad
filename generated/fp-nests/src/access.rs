// @generated from the EXPRESS schema FP_NESTS. Do not edit.

//! The methods with which compiled rules read attributes.

use super::{numbering as attr, tables::SCHEMA, *};
use ::express_runtime::private::{self as support, eval::{Generic, Logical}};
use ::express_runtime as rt;

support::maybe!(Maybe);

support::reads!(Maybe<'m, IfcObject<'m>>;
    is_defined_by = IfcObject::IsDefinedBy -> Vec<IfcRelDefinesByType<'m>>);

support::reads!(Maybe<'m, IfcRelDecomposes<'m>>;
    relating_object = IfcRelDecomposes::RelatingObject -> IfcObject<'m>,
    related_objects = IfcRelDecomposes::RelatedObjects -> Vec<IfcObject<'m>>);

support::reads!(Maybe<'m, IfcRelNests<'m>>;
    relating_object = IfcRelDecomposes::RelatingObject -> IfcObject<'m>,
    related_objects = IfcRelDecomposes::RelatedObjects -> Vec<IfcObject<'m>>);
