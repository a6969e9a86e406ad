// @generated from the EXPRESS schema FP_NESTS. Do not edit.

//! The tables that describe the schema to the runtime.

use super::numbering::{self as attr, entity, ty};
use super::{entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};

pub static SCHEMA: Schema = Schema::new("FP_NESTS", ENTITIES, TYPES)
    .rules(RULES)
    .functions(FUNCTIONS)
    .ownership(OWNERSHIP)
    .xml(XML);

const OWNERSHIP: Ownership = Ownership {
    findable: &[],
    last_resort: &[],
    links: &[],
    independent: &[entity::IfcRoot],
    containers: &[],
};

const XML: Xml = Xml {
    namespace: "urn:express:fp_nests",
    root: "express-model",
    prefix: "s",
    is_older: false,
    repeats_bare_inverses: false,
    row_counts: &[],
    words: &[],
};

pub(super) static ENTITIES: &[Entity] = &[
    Entity::new("IfcOwnerHistory", &[]).attributes(&[
        Attribute::required("Owner", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]),
    Entity::new("IfcRoot", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcObject, entity::IfcTypeObject, entity::IfcRelationship,
        ]),
    ]).attributes(&[
        Attribute::required("GlobalId", Type::Defined(ty::IfcGloballyUniqueId)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)),
    ]).unique(&[
        Unique::new("UR1", &[attr::IfcRoot::GlobalId]),
    ]),
    Entity::new("IfcObject", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcTank, entity::IfcCostSchedule]),
    ]).attributes(&[
        Attribute::optional("ObjectType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("Decomposes", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDecomposes))), attr::IfcRelDecomposes::RelatedObjects),
        Attribute::inverse("IsDecomposedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDecomposes))), attr::IfcRelDecomposes::RelatingObject),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByType))), attr::IfcRelDefinesByType::RelatedObjects),
    ]).rules(&[
        Rule::new("IfcObject.WR1", rule!(entities::ifc_object_wr1))
            .text("SIZEOF(IsDefinedBy) < 2")
            .note("An object has at most one type.").reads(&[&["IsDefinedBy"]]).depends_on(&[Get(attr::IfcObject::IsDefinedBy)]),
    ]),
    Entity::new("IfcTank", &[entity::IfcObject]),
    Entity::new("IfcCostSchedule", &[entity::IfcObject]),
    Entity::new("IfcTypeObject", &[entity::IfcRoot]),
    Entity::new("IfcRelationship", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelDecomposes, entity::IfcRelDefinesByType,
        ]),
    ]),
    Entity::new("IfcRelDefinesByType", &[entity::IfcRelationship]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObject)))),
        Attribute::required("RelatingType", Type::Entity(entity::IfcTypeObject)),
    ]),
    Entity::new("IfcRelDecomposes", &[entity::IfcRelationship]).is_abstract(true).attributes(&[
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObject)),
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObject)))),
    ]).rules(&[
        Rule::new("IfcRelDecomposes.WR1", rule!(entities::ifc_rel_decomposes_wr1))
            .text("NOT (RelatingObject IN RelatedObjects)")
            .note("Nothing is a part of itself.").reads(&[&["RelatingObject"], &["RelatedObjects"]]).depends_on(&[
            Get(attr::IfcRelDecomposes::RelatingObject),
            Get(attr::IfcRelDecomposes::RelatedObjects),
        ]),
    ]),
    Entity::new("IfcRelNests", &[entity::IfcRelDecomposes]).rules(&[
        Rule::new("IfcRelNests.WR1", rule!(entities::ifc_rel_nests_wr1))
            .text("SIZEOF(QUERY(Part <* RelatedObjects | TYPEOF(Part) <> TYPEOF(RelatingObject))) = 0")
            .note("Every part is of the same entity as the whole.").reads(&[&["RelatedObjects"], &["RelatingObject"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcRelDecomposes::RelatedObjects),
            Get(attr::IfcRelDecomposes::RelatingObject),
        ]),
    ]),
];

pub(super) static TYPES: &[DefinedType] = &[
    DefinedType::new("IfcGloballyUniqueId", Type::String(Width::Exactly(At(22)))),
    DefinedType::new("IfcLabel", Type::String(Width::AtMost(At(255)))),
    DefinedType::new("IfcText", Type::String(Width::Any)),
];

pub(super) static RULES: &[Rule] = &[];

pub(super) static FUNCTIONS: &[Function] = &[];
