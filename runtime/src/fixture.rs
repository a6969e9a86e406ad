//! A small schema, written as tables, and helpers for the runtime's unit tests.

use crate::files::Document;
use crate::options::ReadOptions;
use crate::store::Store;
use crate::tables::*;

pub const NODE: EntityId = EntityId(0);
pub const NEXT: AttributeId = AttributeId(NODE, 0);
pub const PARTS: AttributeId = AttributeId(NODE, 1);
pub const LENGTH: TypeId = TypeId(0);
pub const WORD: TypeId = TypeId(1);
pub const PICK: TypeId = TypeId(2);

const fn nodes(kind: Kind, high: Bound) -> Aggregate {
    Aggregate::new(kind, Bound::At(0), high, Type::Entity(NODE))
}

static ENTITIES: [Entity; 1] = [Entity::new("node", &[]).attributes(&[
    Attribute::optional("next", Type::Entity(NODE)),
    Attribute::required("parts", Type::Aggregate(&nodes(Kind::Set, Bound::Open))),
    Attribute::inverse("before", Type::Aggregate(&nodes(Kind::Set, Bound::At(1))), NEXT),
    Attribute::inverse("wholes", Type::Aggregate(&nodes(Kind::Bag, Bound::Open)), PARTS),
])];

static TYPES: [DefinedType; 3] = [
    DefinedType::new("length", Type::Real),
    DefinedType::new("word", Type::String(Width::AtMost(Bound::At(3)))),
    DefinedType::new("pick", Type::Select(&[Named::Entity(NODE), Named::Type(LENGTH)])),
];

pub static SCHEMA: Schema = Schema::new("s", &ENTITIES, &TYPES);

/// Returns the text of a Part 21 file that holds `records`.
pub fn file(records: &str) -> String {
    format!("ISO-10303-21;HEADER;FILE_SCHEMA(('S'));ENDSEC;DATA;{records}ENDSEC;END-ISO-10303-21;")
}

pub fn read(document: Document) -> crate::Result<Store> {
    document.read(&[AnySchema::new(&SCHEMA, None)]).map(|(store, _)| store)
}

pub fn store(records: &str) -> Store {
    read(Document::new(file(records).into(), &ReadOptions::new()).unwrap()).unwrap()
}

/// Returns a store with `length` instances of the test entity NODE. Each node after the first
/// refers to the previous node twice: in its attribute `next`, and as the only element of its list
/// of parts.
pub fn chain(length: usize) -> Store {
    let links = (2..=length).map(|id| format!("#{id}=NODE(#{0},(#{0}));\n", id - 1));
    store(&format!("#1=NODE($,());{}", links.collect::<String>()))
}
