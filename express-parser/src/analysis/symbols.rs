//! Symbols, which are the named things that a schema declares, and the occurrences of their names.

use crate::ast::{self, DeclarationKind};
use crate::code::Subject;
use crate::schema::Type;
use crate::source::Span;

/// The index of a [`Symbol`] in `Analysis::symbols`.
pub type SymbolId = usize;

/// The kind of thing that a [`Symbol`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    /// A `SCHEMA`.
    Schema,
    /// An `ENTITY`.
    Entity,
    /// A defined type that is neither an ENUMERATION nor a SELECT.
    Type,
    /// An `ENUMERATION` type.
    Enumeration,
    /// A `SELECT` type.
    Select,
    /// One constant of a `CONSTANT` block.
    Constant,
    /// A `FUNCTION`.
    Function,
    /// A `PROCEDURE`.
    Procedure,
    /// A `RULE`, which checks a whole model.
    GlobalRule,
    /// A `SUBTYPE_CONSTRAINT`.
    SubtypeConstraint,
    /// An explicit, derived or inverse attribute, or a redeclaration of an attribute.
    Attribute,
    /// An enumeration item.
    Item,
    /// The label of a WHERE rule or a UNIQUE rule.
    Label,
    /// A parameter, a local variable, a loop counter, an alias or the variable of a QUERY.
    Variable,
    /// The `t` of `GENERIC : t`.
    TypeLabel,
}

impl SymbolKind {
    /// Returns the kind of symbol that a declaration declares.
    pub fn of(kind: &DeclarationKind) -> SymbolKind {
        match kind {
            DeclarationKind::Constant(..) => SymbolKind::Constant,
            DeclarationKind::Type(ast::Underlying::Type(_), _) => SymbolKind::Type,
            DeclarationKind::Type(ast::Underlying::Enumeration(_), _) => SymbolKind::Enumeration,
            DeclarationKind::Type(ast::Underlying::Select(_), _) => SymbolKind::Select,
            DeclarationKind::Entity(_) => SymbolKind::Entity,
            DeclarationKind::Constraint(_) => SymbolKind::SubtypeConstraint,
            DeclarationKind::Function(_) => SymbolKind::Function,
            DeclarationKind::Procedure(_) => SymbolKind::Procedure,
            DeclarationKind::Rule(_) => SymbolKind::GlobalRule,
        }
    }
}

/// Something that a schema declares with a name, from the schema itself down to a loop counter.
#[derive(Debug)]
pub struct Symbol {
    /// The name, as it is spelt in the declaration.
    pub name: String,
    /// Whether the symbol is an entity, an attribute, a variable and so on.
    pub kind: SymbolKind,
    /// The place of the name in the declaration.
    pub span: Span,
    /// The whole declaration. For a variable, it is the text in which the variable is visible.
    pub extent: Span,
    /// The symbol whose declaration contains this symbol. It is `None` only for a schema.
    pub container: Option<SymbolId>,
    /// For a redeclared attribute, the attribute of a supertype that first declared it. For any
    /// other symbol, the symbol itself.
    pub original: SymbolId,
    /// The same thing in the resolved schema, if the resolved schema has an entry for it.
    pub subject: Option<Subject>,
    /// The type of the value of an attribute, a variable, a constant or a function.
    pub ty: Option<Type>,
}

/// A place where the name of a symbol is written, including the symbol's own declaration.
///
/// If a name may mean several symbols, it has one occurrence for each. That happens in `x.name` if
/// `x` is a SELECT, and several of its members have an attribute `name`.
#[derive(Clone, Copy, Debug)]
pub struct Occurrence {
    /// The place of the name. A string may be split within a name, as in `'S.PI' + 'PE'`. The span
    /// then includes the quotes and the `+` between the pieces.
    pub span: Span,
    /// The symbol that the name means.
    pub symbol: SymbolId,
    /// Whether the name is part of a string, such as `'PLANT.PIPE'`.
    pub is_in_string: bool,
}
