//! Defines `Program`, which holds a resolved and optimised schema together with the tables that
//! describe it to the runtime. This file also converts the parser's ids to the runtime's ids.

use std::sync::OnceLock;

use express_lower::Lowered;
use express_lower::rewrite::Memos;
use express_lower::tables::Tables;
use express_parser::code::Expr;
use express_parser::schema::*;
use express_runtime::private::tables as rt;

/// Everything that the interpreter needs to run one body of EXPRESS code. That code is a schema's
/// own logic, a set of extra rules that a user wrote (project rules), or a query.
pub(crate) struct Program {
    pub schema: Schema,
    /// The compiler's description of the schema. The tables that the runtime reads, in the field
    /// `tables`, are built from it.
    pub description: Tables,
    pub memos: Memos,
    /// The tables that describe the schema to the runtime. For user-written rules or a query, these
    /// are the tables of the model's schema.
    ///
    /// An entity or a type has the same index here as in the field `schema`.
    pub tables: OnceLock<&'static rt::Schema>,
    /// Maps the parser's id of an attribute, used as the index, to the id that the runtime uses for
    /// the same attribute.
    attributes: Vec<rt::AttributeId>,
    /// The implementations of functions that the model's schema provides, indexed by algorithm id.
    /// User-written rules and queries call those functions through this list. An entry is `None` if
    /// the algorithm's body is in the field `schema`, and so is interpreted.
    pub hosted: Vec<Option<rt::ErasedRoutine>>,
}

/// A piece of EXPRESS code that the runtime can ask the interpreter to evaluate, such as a WHERE
/// rule or a derived attribute.
#[derive(Clone, Copy)]
pub(crate) enum Logic {
    /// An expression that may read SELF: a derived attribute, a computed bound or a query.
    Value(&'static Expr),
    /// A WHERE rule of an entity or a type. If a part of `test` could not be compiled, `fault`
    /// holds the reason and `test` is never evaluated.
    Rule {
        test: &'static Expr,
        fault: Option<&'static str>,
    },
    /// One condition, `test`, in the WHERE clause of the global rule `rule`. If `test` could not be
    /// compiled, `fault` holds the reason.
    ///
    /// `populations` lists the rule's `FOR` variables that are read. For example, `RULE r FOR
    /// (point)` has the variable `point`, which holds all instances of the entity `point`.
    Clause {
        rule: AlgorithmId,
        populations: &'static [VariableId],
        test: &'static Expr,
        fault: Option<&'static str>,
    },
    Function(AlgorithmId),
    Constant(ConstantId),
}

impl Program {
    pub fn new(Lowered { schema, tables: description, memos }: Lowered) -> Program {
        let mut attributes = vec![rt::AttributeId(rt::EntityId(0), 0); schema.attributes.len()];
        for id in EntityId::all(&schema) {
            for (position, attribute) in (0..).zip(&schema[id].attributes) {
                attributes[attribute.index()] = rt::AttributeId(entity(id), position);
            }
        }
        let hosted = vec![None; schema.internals.algorithms.len()];
        Program { schema, description, memos, tables: OnceLock::new(), attributes, hosted }
    }

    #[inline]
    pub fn tables(&self) -> &'static rt::Schema {
        self.tables.get().expect("a program is linked before it runs")
    }

    #[inline]
    pub fn attribute(&self, id: AttributeId) -> rt::AttributeId {
        self.attributes[id.index()]
    }
}

/// Converts the parser's id of an entity to the runtime's.
#[inline]
pub(crate) fn entity(id: EntityId) -> rt::EntityId {
    rt::EntityId(id.index() as u16)
}

/// Converts the parser's id of a defined type to the runtime's.
#[inline]
pub(crate) fn defined(id: TypeId) -> rt::TypeId {
    rt::TypeId(id.index() as u16)
}

pub(crate) fn kind(kind: express_parser::ast::AggregateKind) -> rt::Kind {
    use express_parser::ast::AggregateKind::*;
    match kind {
        Array => rt::Kind::Array,
        List => rt::Kind::List,
        Bag => rt::Kind::Bag,
        Set => rt::Kind::Set,
        Any => rt::Kind::Any,
    }
}
