//! Remarks (EXPRESS comments), and the parts of a schema that they describe.

use super::ids::*;

/// The part of a schema that an EXPRESS comment describes.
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
    /// One condition in the WHERE clause of a global `RULE`. The fields are the global rule, and
    /// the index of the condition in that clause.
    GlobalRule(AlgorithmId, usize),
    /// A UNIQUE rule, with its index in the entity's UNIQUE clause.
    Unique(EntityId, usize),
    /// An enumeration item, with its index among the items of the type.
    Item(TypeId, usize),
    /// One member of a SELECT type. The fields are the SELECT type, and the entity or type that it
    /// lists.
    Member(TypeId, Named),
    /// A parameter or a local variable.
    Variable(VariableId),
}

/// An EXPRESS comment (a "remark") that describes a part of the schema.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Remark {
    pub subject: Subject,
    pub kind: RemarkKind,
    /// The text of the comment, without delimiters such as `(*` and `*)`, and without a leading
    /// quoted name. For `(*"plant.pipe" A tube. *)` it is `A tube.`
    pub text: String,
}

/// Says what kind of documentation a [`Remark`] (an EXPRESS comment) is, such as a definition, a
/// note or an example.
///
/// The kind depends on the remark's *tag*, which is the quoted name at its start, as in
/// `(*"plant.pipe" A tube. *)`. The tag names the remark's *subject*: the part of the schema that
/// it describes.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum RemarkKind {
    /// The comment does not start with a quoted name. It describes the part of the schema that it
    /// stands next to.
    Untagged,
    /// The tag is just the name of the subject.
    Definition,
    /// A note. The quoted name at the start of the comment ends in `.__note`, as in
    /// `(*"plant.pipe.__note" … *)`.
    Note,
    /// An example. The quoted name at the start of the comment ends in `.__example`, as in
    /// `(*"plant.pipe.__example" … *)`.
    Example,
    /// The comment describes an inherited attribute, a rule that is stated only in words, or a
    /// function's result. None of these has a declaration of its own at that place. So the comment
    /// is attached to the enclosing declaration, and the field says what it describes.
    ///
    /// The field is the last part of the quoted name that starts the comment. That is the
    /// attribute's name, or a rule's label such as `IP1` in `"plant.pipe.IP1"`. For a function's
    /// result, the quoted name ends in `.return` and the field is `Returns`.
    Labelled(String),
    /// The quoted name at the start of the comment ends in some other suffix that begins with `__`.
    /// The field is that suffix without the underscores, such as `title` for
    /// `"plant.pipe.__title"`.
    Other(String),
}
