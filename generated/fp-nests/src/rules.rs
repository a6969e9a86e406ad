// @generated from the EXPRESS schema FP_NESTS. Do not edit.

use super::ids::{self as attr, entity, ty};
use super::{functions, tables::SCHEMA, types::*};
use ::express_runtime::private::eval::{self, Int, Logical, Value};

pub fn ifc_object_wr1(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsDefinedBy).sizeof().less(2)
}

pub fn ifc_rel_decomposes_wr1(this: &Value) -> Logical {
    !this
        .get(attr::IfcRelDecomposes::RelatingObject)
        .is_in(&this.get(attr::IfcRelDecomposes::RelatedObjects))
}

pub fn ifc_rel_nests_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRelDecomposes::RelatedObjects)
        .none(|part| {
            part
                .type_names(&SCHEMA)
                .differs(
                    this.get(attr::IfcRelDecomposes::RelatingObject).type_names(&SCHEMA),
                )
                .is_true()
        })
}
