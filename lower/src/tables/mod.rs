//! Describes the tables that tell the runtime about a schema's entities, types and rules. The
//! description is plain owned data.
//!
//! The code generator prints the tables as Rust source, and the engine (the interpreter) builds
//! them in memory. Both only follow this description, so their tables cannot disagree.
//!
//! Most types here have a counterpart of the same name in `express_runtime::private::tables`, which
//! documents the fields.

mod build;
mod owners;
pub mod xml;

use std::sync::Arc;

use express_parser::ast::AggregateKind;
use express_parser::schema::{AttributeId, Body, EntityId, Named, TypeId};

use crate::dependencies::Dependency;
use crate::explain::Explanation;
use crate::interface::Callable;
use crate::rewrite::Partition;
use crate::{Declarer, RuleId};
pub(crate) use build::describe;
pub use owners::{Container, Labelled, Link, Ownership};

/// The contents of the tables in which the runtime looks up one schema's entities, attributes and
/// rules.
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Tables {
    pub aliases: Vec<String>,
    pub header: Option<String>,
    pub entities: Vec<Entity>,
    pub types: Vec<DefinedType>,
    pub global_rules: Vec<Rule>,
    pub functions: Vec<Callable>,
    /// The expressions of the bounds and widths that must be computed at run time, such as the `n`
    /// in `LIST [1:n]`. [`Bound::Computed`] indexes this list.
    pub bounds: Vec<Arc<Body>>,
    pub ownership: Ownership,
    pub xml: xml::Xml,
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Entity {
    pub name: String,
    pub qualified: Vec<String>,
    pub is_abstract: bool,
    pub supertypes: Vec<EntityId>,
    /// The constraints on which of the entity's subtypes one instance may combine. A constraint
    /// that allows every combination is left out.
    pub constraints: Vec<Subtypes>,
    pub attributes: Vec<Attribute>,
    pub unique: Vec<Unique>,
    pub rules: Vec<Rule>,
    pub xml_qualified: Vec<AttributeId>,
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Subtypes {
    Is(EntityId),
    Exclusive(Vec<EntityId>),
    OneOf(Vec<Subtypes>),
    And(Vec<Subtypes>),
    AndOr(Vec<Subtypes>),
    TotalOver(Vec<EntityId>),
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Unique {
    pub label: String,
    pub attributes: Vec<AttributeId>,
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Attribute {
    pub id: AttributeId,
    pub name: String,
    pub ty: Type,
    pub source: Source,
    /// For an attribute that redeclares an inherited one, the declaration in the supertype that
    /// introduced the attribute. Otherwise `None`.
    pub original: Option<AttributeId>,
    /// For a derived attribute that only counts the elements of another attribute, that other
    /// attribute. For example, it is `items` for `n := SIZEOF(items)`.
    pub counts: Option<AttributeId>,
    pub xml: xml::XmlForm,
    /// The parts of a model that may be read to compute this attribute, if it is derived, or to
    /// compute the bounds of its type.
    pub depends_on: Vec<Dependency>,
}

/// Says where an attribute's value comes from. A `Required` or `Optional` attribute is read from
/// the data file. A derived attribute is computed by an expression. An inverse attribute holds the
/// instances that refer to this instance through their attribute `via`.
#[derive(Clone, Copy)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Source {
    Required,
    Optional,
    Derived,
    Inverse { via: AttributeId },
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct DefinedType {
    pub name: String,
    pub qualified: Vec<String>,
    pub underlying: Type,
    pub identifier: Option<Identifier>,
    pub rules: Vec<Rule>,
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Identifier {
    pub rule: String,
    pub alphabet: String,
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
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
    Aggregate(Box<Aggregate>),
    /// An enumeration, with its items in upper case.
    Enumeration(Vec<String>),
    Select(Vec<Named>),
    AnyEntity,
    Any,
}

#[derive(Clone, Copy)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Width {
    Any,
    AtMost(Bound),
    Exactly(Bound),
}

#[derive(Clone, Copy)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Bound {
    Open,
    At(i64),
    /// The index of the bound's expression in [`Tables::bounds`].
    Computed(usize),
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Aggregate {
    pub kind: AggregateKind,
    pub low: Bound,
    pub high: Bound,
    pub element: Type,
    pub optional: bool,
    pub unique: bool,
    pub xml_words: bool,
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Rule {
    pub id: RuleId,
    pub name: String,
    pub explanation: Explanation,
    pub defects: Vec<Defect>,
    /// For a global rule that can be split among threads: how to split it.
    pub partition: Option<Partition>,
    /// Whether a violation of the rule is reported as a warning, and not as an error.
    pub is_advice: bool,
    /// The parts of a model that the rule may read, such as an attribute or all instances of an
    /// entity.
    pub depends_on: Vec<Dependency>,
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Defect {
    pub note: String,
    /// Says which expression tests whether a violation was caused by this known mistake in the
    /// rule. It is an index into the `conditions` of the parser's `Rule`. `None` means that every
    /// violation of the rule is blamed on the mistake.
    pub condition: Option<usize>,
}

impl Tables {
    pub fn rules(&self, declarer: Declarer) -> &[Rule] {
        match declarer {
            Declarer::Named(Named::Entity(id)) => &self.entities[id.index()].rules,
            Declarer::Named(Named::Type(id)) => &self.types[id.index()].rules,
            Declarer::Rule(_) => {
                let mut all = self.global_rules.chunk_by(|a, b| a.id.declarer == b.id.declarer);
                all.find(|rules| rules[0].id.declarer == declarer).unwrap_or_default()
            }
        }
    }
}
