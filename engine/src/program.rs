//! A resolved schema, linked to the tables that its code runs against.

use std::sync::OnceLock;

use express_lower::Lowered;
use express_lower::rewrite::Memos;
use express_lower::tables::Tables;
use express_parser::code::Expr;
use express_parser::schema::*;
use express_runtime::private::tables as rt;

pub(crate) struct Program {
    pub schema: Schema,
    pub description: Tables,
    pub memos: Memos,
    /// Its own, or its host's. Entities and types have the same numbers in both.
    pub tables: OnceLock<&'static rt::Schema>,
    attributes: Vec<rt::AttributeId>,
    /// By algorithm: the host's code, for those that only its interface declares.
    pub hosted: Vec<Option<rt::ErasedRoutine>>,
}

/// What a routine in the tables evaluates.
#[derive(Clone, Copy)]
pub(crate) enum Logic {
    /// With SELF.
    Value(&'static Expr),
    /// The same, but not at all if there is a `fault`: the reason why a part could not be compiled.
    Rule {
        test: &'static Expr,
        fault: Option<&'static str>,
    },
    /// A clause of a global rule with the populations that it reads, likewise.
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
        let hosted = vec![None; schema.algorithms.len()];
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

#[inline]
pub(crate) fn entity(id: EntityId) -> rt::EntityId {
    rt::EntityId(id.index() as u16)
}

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
