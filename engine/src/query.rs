//! Expressions that are evaluated for instances of one entity.

use express_parser::{Diagnostic, Error, Loader, Source, suggestion};
use express_runtime::private::tables::{Code, Owner};
use express_runtime::{AnySchema, Datum, Instance};

use crate::arena::Arena;
use crate::loading::{beside, interface};
use crate::program::Logic;
use crate::tables::Tables;
use express_parser::schema::{Named, Type};

/// EXPRESS expressions, each read as in the WHERE clause of an entity.
#[derive(Clone)]
pub struct Query {
    host: AnySchema,
    /// Each with whether its value can be a logical.
    expressions: Vec<(Code, bool)>,
    _owner: Owner,
}

impl Query {
    /// Anything that the compiler would warn of is an error here.
    pub fn new(schema: &AnySchema, entity: &str, expressions: &[&str]) -> Result<Query, Error> {
        let named = (1..)
            .zip(expressions)
            .map(|(number, text)| (Source::new(format!("expression {number}"), text), entity));
        Query::of(schema, &named.collect::<Vec<_>>(), &[entity])
    }

    /// Each expression has its own entity. Those and `entities` must be in the schema.
    #[doc(hidden)]
    pub fn of(
        host: &AnySchema,
        expressions: &[(Source, &str)],
        entities: &[&str],
    ) -> Result<Query, Error> {
        Query::with_functions(host, expressions, entities, "the query", "")
    }

    /// The expressions may call `functions`, which are EXPRESS declarations; `name` stands for those in diagnostics.
    #[doc(hidden)]
    pub fn with_functions(
        host: &AnySchema,
        expressions: &[(Source, &str)],
        entities: &[&str],
        name: &str,
        functions: &str,
    ) -> Result<Query, Error> {
        let mut named = expressions.iter().map(|(_, entity)| entity).chain(entities);
        if let Some(entity) = named.find(|it| !host.has_entity(it)) {
            let similar = suggestion(entity, host.entity_names());
            return Err(Diagnostic::general(format!(
                "{} has no entity `{entity}`{similar}",
                host.name()
            ))
            .into());
        }
        let root =
            format!("SCHEMA asking_{0}; USE FROM {0}; {functions}\nEND_SCHEMA;", host.name());
        let loader = Loader::new()
            .text(name, &root)
            .host(interface(host, ""))
            .without_digests()
            .strict(true);
        let schema = expressions
            .iter()
            .fold(loader, |all, (text, entity)| all.question(text.clone(), entity))
            .load()?;
        let arena = Arena::default();
        let program = beside(host, schema, true, &arena);
        let tables = Tables { arena: &arena, program };
        let expressions = program.schema.questions.iter().map(|it| {
            let ty = program.schema.base_type(&it.expr.ty);
            let is_open = matches!(ty, Type::Named(Named::Type(id)) if program.schema.select_members(*id).is_some());
            (tables.code(Logic::Value(&it.expr)), is_open || matches!(ty, Type::Logical | Type::Boolean | Type::Any))
        }).collect();
        Ok(Query { host: host.clone(), expressions, _owner: arena.into_owner() })
    }

    /// Whether the expression at `position` can serve as a condition.
    pub fn may_be_logical(&self, position: usize) -> bool {
        self.expressions.get(position).is_some_and(|(_, is_logical)| *is_logical)
    }

    /// The value of the expression at `position` with `instance` as SELF, or why it has none.
    ///
    /// `?` is [`Datum::Null`], and a logical is the item `T`, `F` or `U`.
    pub fn evaluate<'m>(
        &self,
        position: usize,
        instance: Instance<'m>,
    ) -> Result<Datum<'m>, &'static str> {
        match self.expressions.get(position) {
            Some(&(code, _)) if instance.schema() == self.host => instance.evaluate(code),
            Some(_) => Err("the instance is of another schema"),
            None => Err("the query has no such expression"),
        }
    }
}

impl std::fmt::Debug for Query {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Query({}, {} expressions)", self.host.name(), self.expressions.len())
    }
}
