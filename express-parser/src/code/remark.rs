//! Remarks (EXPRESS comments), and the parts of a schema that they describe.

use super::ids::*;

/// A part of a schema that can have a description.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Subject {
    /// The schema as a whole.
    Schema,
    /// An entity or a defined type.
    Named(Named),
    /// A function, a procedure or a global rule.
    Algorithm(AlgorithmId),
    Constant(ConstantId),
    Attribute(AttributeId),
    /// A WHERE rule of an entity or a defined type, with its index in the WHERE clause.
    Rule(Named, usize),
    /// A WHERE rule of a global rule, with its index in the WHERE clause.
    GlobalRule(AlgorithmId, usize),
    /// A UNIQUE rule, with its index in the entity's UNIQUE clause.
    Unique(EntityId, usize),
    /// An enumeration item, with its index among the items of the type.
    Item(TypeId, usize),
    /// An entity or a type in its role as a member of a select.
    Member(TypeId, Named),
    /// A parameter or a local variable.
    Variable(VariableId),
}

/// A remark that describes a part of the schema.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Remark {
    pub subject: Subject,
    pub kind: RemarkKind,
    /// The text, without the remark's delimiters and its tag.
    pub text: String,
}

/// Says how a [`Remark`] was tied to its subject, and which part of the description it is.
///
/// A *tag* is the quoted name at the start of a remark, as in `(*"plant.pipe" A tube. *)`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum RemarkKind {
    /// The remark has no tag, and stands next to its subject.
    Untagged,
    /// The tag is just the name of the subject.
    Definition,
    /// The tag ends in `.__note`.
    Note,
    /// The tag ends in `.__example`.
    Example,
    /// The tag ends in this name, which belongs to the subject but is not declared in it. It is the
    /// name of an inherited attribute, a label such as `IP1` for a rule that is stated in words, or
    /// `Returns` for the result of a function, whose tag ends in `.return`.
    Labelled(String),
    /// The tag ends in another suffix, such as `.__title`. The field is the suffix without `__`.
    Other(String),
}
