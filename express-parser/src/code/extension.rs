//! `Extension`, a node of the expression and statement tree that the parser never creates. A later
//! stage of the compiler adds such nodes and defines what they mean.

use super::expression::Expr;
use super::ids::{AttributeId, EntityId, VariableId};

/// An expression or statement that EXPRESS does not have, and that a later stage of the compiler
/// adds to the resolved tree.
///
/// The parser never creates an extension and does not know what it means. It only knows where the
/// operands are, so that the tree can be visited, cloned and serialised.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Extension {
    /// Identifies the operation. The stage that creates the node chooses the numbers.
    pub opcode: u8,
    /// The parts of the node that are not expressions.
    pub arguments: Vec<ExtensionArgument>,
    /// The expressions directly inside the node.
    pub operands: Vec<Expr>,
}

/// A part of an [`Extension`] that is not an expression.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum ExtensionArgument {
    /// The id of one variable.
    Variable(VariableId),
    /// The ids of any number of variables.
    Variables(Vec<VariableId>),
    /// The id of an entity.
    Entity(EntityId),
    /// The id of an attribute.
    Attribute(AttributeId),
    /// A number whose meaning depends on the operation.
    Number(u16),
}
