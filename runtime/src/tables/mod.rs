//! The static description of a schema, which generated code fills in and the runtime walks.

mod combination;
mod handle;
mod identifier;
mod interface;
mod knowledge;
mod lookup;
mod plain;
mod shape;

use std::any::Any;
use std::panic::RefUnwindSafe;
use std::sync::OnceLock;

pub use handle::{AnySchema, Owner};
pub use identifier::Identifier;
pub use knowledge::*;
pub(crate) use lookup::Lookup;
pub(crate) use plain::{Plain, Sound};
pub(crate) use shape::{Layout, Member, Shape, Slot};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct EntityId(pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(pub u16);

/// An entity, and the position of one of its own attribute declarations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AttributeId(pub EntityId, pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Named {
    Entity(EntityId),
    Type(TypeId),
}

/// The logic of a rule, a derived attribute, a bound or a function. It is an `eval::Routine`, which
/// works on stores and values; those are built on these tables, so its type cannot be named here.
pub type ErasedRoutine = &'static (dyn Any + Sync + RefUnwindSafe);

/// Defines setters that can be chained in a `static`.
macro_rules! setters {
    ($($field:ident: $ty:ty),*) => {$(
        pub const fn $field(mut self, $field: $ty) -> Self {
            self.$field = $field;
            self
        }
    )*};
}

pub struct Schema {
    pub name: &'static str,
    /// Schemas merged into this one.
    pub merged: &'static [&'static str],
    /// Names in a file's header that are read as this schema, with a warning.
    pub aliases: &'static [&'static str],
    /// What a new model's header says, if that is more than its name.
    pub header: Option<&'static str>,
    /// Where it holds only a pack's rules: what a report says of them.
    pub notice: &'static str,
    /// Whether validation leaves out all rules, keys and bounds of inverses.
    pub structure_only: bool,
    pub other_layouts: &'static [OtherLayout],
    pub entities: &'static [Entity],
    pub types: &'static [DefinedType],
    pub rules: &'static [Rule],
    pub functions: &'static [Function],
    /// Rules that the builder was told not to compile.
    pub left_out: &'static [&'static str],
    pub ownership: Ownership,
    pub xml: Xml,
    lookup: OnceLock<Lookup>,
}

/// Entities that have other attributes in files whose header has one of these names.
pub struct OtherLayout {
    pub(crate) headers: &'static [&'static str],
    pub(crate) entities: &'static [EntityId],
}

impl OtherLayout {
    pub const fn new(
        headers: &'static [&'static str],
        entities: &'static [EntityId],
    ) -> OtherLayout {
        OtherLayout { headers, entities }
    }
}

impl Schema {
    pub const fn new(
        name: &'static str,
        entities: &'static [Entity],
        types: &'static [DefinedType],
    ) -> Schema {
        Schema {
            name,
            merged: &[],
            aliases: &[],
            header: None,
            notice: "",
            structure_only: false,
            other_layouts: &[],
            entities,
            types,
            rules: &[],
            functions: &[],
            left_out: &[],
            ownership: Ownership::NONE,
            xml: Xml::NONE,
            lookup: OnceLock::new(),
        }
    }

    setters!(
        merged: &'static [&'static str],
        aliases: &'static [&'static str],
        header: Option<&'static str>,
        notice: &'static str,
        structure_only: bool,
        other_layouts: &'static [OtherLayout],
        rules: &'static [Rule],
        functions: &'static [Function],
        left_out: &'static [&'static str],
        ownership: Ownership,
        xml: Xml
    );

    pub fn name(&self) -> &'static str {
        self.name
    }

    pub(crate) fn header_name(&self) -> &'static str {
        self.header.unwrap_or(self.name)
    }

    pub fn function(&self, name: &str) -> Option<ErasedRoutine> {
        self.functions.iter().find(|it| it.name == name).map(|it| it.code)
    }

    pub fn item_name(&self, enumeration: TypeId, position: usize) -> &'static str {
        if let Type::Enumeration(items) = self.defined(enumeration).underlying {
            items[position]
        } else {
            ""
        }
    }

    pub(crate) fn lookup(&self) -> &Lookup {
        self.lookup.get_or_init(|| Lookup::new(self))
    }

    #[inline]
    pub fn entity(&self, id: EntityId) -> &'static Entity {
        &self.entities[usize::from(id.0)]
    }

    #[inline]
    pub fn defined(&self, id: TypeId) -> &'static DefinedType {
        &self.types[usize::from(id.0)]
    }

    /// The first declaration of an attribute.
    pub fn original(&self, id: AttributeId) -> AttributeId {
        self.attribute(id).original.unwrap_or(id)
    }

    pub fn attribute(&self, AttributeId(entity, position): AttributeId) -> &'static Attribute {
        &self.entity(entity).attributes[usize::from(position)]
    }
}

#[derive(Clone, Copy)]
pub struct Entity {
    pub name: &'static str,
    /// Its `SCHEMA.NAME`s, if it is not simply declared in the root schema.
    pub qualified: &'static [&'static str],
    pub is_abstract: bool,
    pub supertypes: &'static [EntityId],
    pub constraints: &'static [Subtypes],
    pub attributes: &'static [Attribute],

    pub unique: &'static [Unique],
    pub rules: &'static [Rule],
    /// The attributes that XML names as `Entity.Attribute`, since an earlier one has their name.
    pub xml_qualified: &'static [AttributeId],
}

/// A UNIQUE rule.
pub struct Unique {
    pub label: &'static str,
    pub attributes: &'static [AttributeId],
}

impl Unique {
    pub const fn new(label: &'static str, attributes: &'static [AttributeId]) -> Unique {
        Unique { label, attributes }
    }
}

impl Entity {
    pub const fn new(name: &'static str, supertypes: &'static [EntityId]) -> Entity {
        Entity {
            name,
            qualified: &[],
            is_abstract: false,
            xml_qualified: &[],
            supertypes,
            constraints: &[],
            attributes: &[],
            unique: &[],
            rules: &[],
        }
    }

    setters!(
        qualified: &'static [&'static str],
        xml_qualified: &'static [AttributeId],
        is_abstract: bool,
        constraints: &'static [Subtypes],
        attributes: &'static [Attribute],
        unique: &'static [Unique],
        rules: &'static [Rule]
    );
}

pub enum Subtypes {
    Is(EntityId),
    /// `ONEOF` over plain entities.
    Exclusive(&'static [EntityId]),
    OneOf(&'static [Subtypes]),
    And(&'static [Subtypes]),
    AndOr(&'static [Subtypes]),
    TotalOver(&'static [EntityId]),
}

pub struct Attribute {
    pub name: &'static str,
    pub ty: Type,
    pub source: Source,
    /// The first declaration, if this is a redeclaration.
    pub original: Option<AttributeId>,
    /// Where all that its derivation does is to count the elements of another attribute.
    pub counts: Option<AttributeId>,
    pub xml: XmlForm,
}

#[derive(Clone, Copy)]
pub enum Source {
    Required,
    Optional,
    Derived(ErasedRoutine),
    Inverse(EntityId, AttributeId),
}

impl Attribute {
    const fn new(name: &'static str, ty: Type, source: Source) -> Attribute {
        Attribute { name, ty, source, original: None, counts: None, xml: XmlForm::Element }
    }

    pub const fn required(name: &'static str, ty: Type) -> Attribute {
        Attribute::new(name, ty, Source::Required)
    }

    pub const fn optional(name: &'static str, ty: Type) -> Attribute {
        Attribute::new(name, ty, Source::Optional)
    }

    pub const fn derived(name: &'static str, ty: Type, derivation: ErasedRoutine) -> Attribute {
        Attribute::new(name, ty, Source::Derived(derivation))
    }

    /// `ty` is the referring entity, or a set or bag of it.
    pub const fn inverse(name: &'static str, ty: Type, via: AttributeId) -> Attribute {
        let (Type::Entity(entity)
        | Type::Aggregate(&Aggregate { element: Type::Entity(entity), .. })) = ty
        else {
            panic!("an inverse holds entities");
        };
        Attribute::new(name, ty, Source::Inverse(entity, via))
    }

    setters!(xml: XmlForm);

    pub const fn redeclares(self, original: AttributeId) -> Attribute {
        Attribute { original: Some(original), ..self }
    }

    pub const fn counts(self, counted: AttributeId) -> Attribute {
        Attribute { counts: Some(counted), ..self }
    }

    pub fn is_explicit(&self) -> bool {
        matches!(self.source, Source::Required | Source::Optional)
    }

    pub(crate) fn is_inverse(&self) -> bool {
        matches!(self.source, Source::Inverse(..))
    }

    /// Whether a Part 21 record has a place for it.
    pub(crate) fn has_slot(&self) -> bool {
        self.is_explicit() && self.original.is_none()
    }
}

#[derive(Clone, Copy)]
pub enum Type {
    Entity(EntityId),
    Defined(TypeId),
    Integer,
    Real,
    Number,
    Boolean,
    Logical,
    String(Width),
    Binary(Width),
    Aggregate(&'static Aggregate),
    Enumeration(&'static [&'static str]),
    Select(&'static [Named]),
    AnyEntity,
    Any,
}

#[derive(Clone, Copy)]
pub enum Width {
    Any,
    AtMost(Bound),
    Exactly(Bound),
}

#[derive(Clone, Copy)]
pub enum Bound {
    Open,
    At(i64),
    Computed(ErasedRoutine),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Array,
    List,
    Bag,
    Set,
    /// An aggregate initialiser, which takes the kind of what it meets.
    Any,
}

pub struct Aggregate {
    pub kind: Kind,
    pub low: Bound,
    pub high: Bound,
    pub element: Type,
    pub optional: bool,
    pub unique: bool,
    /// Whether XML can have it as words between spaces.
    pub xml_words: bool,
}

impl Aggregate {
    pub const fn new(kind: Kind, low: Bound, high: Bound, element: Type) -> Aggregate {
        Aggregate { kind, low, high, element, optional: false, unique: false, xml_words: false }
    }

    setters!(optional: bool, unique: bool, xml_words: bool);

    /// Whether a list must be loaded while its owner is at hand.
    #[inline]
    pub(crate) fn has_computed_bounds(&self) -> bool {
        let mut levels = std::iter::successors(Some(self), |ty| {
            if let Type::Aggregate(inner) = ty.element { Some(inner) } else { None }
        });
        levels
            .any(|ty| matches!(ty.low, Bound::Computed(_)) || matches!(ty.high, Bound::Computed(_)))
    }
}

#[derive(Clone, Copy)]
pub struct DefinedType {
    pub name: &'static str,
    pub qualified: &'static [&'static str],
    pub underlying: Type,
    pub identifier: Option<Identifier>,
    pub rules: &'static [Rule],
}

impl DefinedType {
    pub const fn new(name: &'static str, underlying: Type) -> DefinedType {
        DefinedType { name, qualified: &[], underlying, identifier: None, rules: &[] }
    }

    pub const fn identifier(self, rule: &'static str, alphabet: &'static str) -> DefinedType {
        DefinedType { identifier: Some(Identifier { rule, alphabet }), ..self }
    }

    setters!(qualified: &'static [&'static str], rules: &'static [Rule]);
}

#[derive(Clone, Copy)]
pub struct Rule {
    /// The declaring entity, type or global rule, a dot, and the label.
    pub(crate) name: &'static str,
    pub(crate) test: ErasedRoutine,
    /// Its expression, for reports to quote. Empty if the schema's text may not be copied.
    pub(crate) text: &'static str,
    pub(crate) defects: &'static [Defect],
    /// The population by whose parts a clause of a global rule can be evaluated.
    pub(crate) split: Option<EntityId>,
    /// In a model without these entities, that test is the same for all instances of one shape.
    pub(crate) alike_without: Option<&'static [EntityId]>,
    /// What it asks, in words.
    pub(crate) note: &'static str,
    /// The chains of attributes that it reads of SELF, such as `["Unit", "UnitType"]`.
    pub(crate) reads: &'static [Path],
    /// Those that it reads of an element at fault.
    pub(crate) culprit_reads: &'static [Path],
    pub(crate) culprits: Option<Culprits>,
    /// Whether breaking it is only a warning.
    pub(crate) is_advice: bool,
}

impl Rule {
    pub const fn new(name: &'static str, test: ErasedRoutine) -> Rule {
        Rule {
            name,
            test,
            text: "",
            defects: &[],
            split: None,
            alike_without: None,
            note: "",
            reads: &[],
            culprit_reads: &[],
            culprits: None,
            is_advice: false,
        }
    }

    setters!(
        text: &'static str,
        defects: &'static [Defect],
        split: Option<EntityId>,
        alike_without: Option<&'static [EntityId]>,
        note: &'static str,
        reads: &'static [Path],
        culprit_reads: &'static [Path]
    );

    pub const fn only_warns(self) -> Rule {
        Rule { is_advice: true, ..self }
    }

    pub const fn blames(self, culprits: Culprits) -> Rule {
        Rule { culprits: Some(culprits), ..self }
    }
}

/// Which elements of a rule's outermost queries are at fault if it is FALSE, and how many calls
/// deep those queries are.
#[derive(Clone, Copy)]
pub enum Culprits {
    Passing(u32),
    Failing(u32),
}

/// The names of attributes, each read of the value of the one before it.
pub type Path = &'static [&'static str];

/// What is known to be wrong with a rule as published.
pub struct Defect {
    pub note: &'static str,
    /// TRUE where the defect is the cause of a finding. Without one, it always is.
    pub condition: Option<ErasedRoutine>,
}

impl Defect {
    pub const fn new(note: &'static str, condition: Option<ErasedRoutine>) -> Defect {
        Defect { note, condition }
    }
}

/// A function or a constant that project rules can call.
#[derive(Clone, Copy)]
pub struct Function {
    pub name: &'static str,
    /// The rest of its head, as EXPRESS.
    pub signature: &'static str,
    pub code: ErasedRoutine,
}

impl Function {
    pub const fn new(name: &'static str, signature: &'static str, code: ErasedRoutine) -> Function {
        Function { name, signature, code }
    }
}

/// The table of entities, from parts in which each row has its id.
pub const fn by_id<const N: usize>(parts: &[&[(EntityId, Entity)]]) -> [Entity; N] {
    let mut all = [Entity::new("", &[]); N];
    let mut part = 0;
    while part < parts.len() {
        let mut row = 0;
        while row < parts[part].len() {
            let (id, entity) = &parts[part][row];
            all[id.0 as usize] = *entity;
            row += 1;
        }
        part += 1;
    }
    all
}
