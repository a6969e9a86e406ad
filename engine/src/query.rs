//! Expressions that are evaluated for instances of one entity.

use std::sync::Arc;

use express_lower::{Lowered, Rewrites};
use express_parser::tools::general_error;
use express_parser::tools::suggestion;
use express_parser::{Error, Loader, Source};
use express_runtime::tools::{Expression, Owner};
use express_runtime::{AnySchema, Datum, Instance};

use crate::arena::Arena;
use crate::loading::{interface, link_to_host};
use crate::program::Logic;
use crate::tables::Allocator;
use express_parser::schema::{Named, Type};

/// EXPRESS expressions, each read as in the WHERE clause of an entity.
#[derive(Clone)]
pub struct Query {
    host: AnySchema,
    expressions: Vec<Compiled>,
    _owner: Owner,
}

#[derive(Clone)]
struct Compiled {
    expression: Arc<Expression>,
    may_be_logical: bool,
}

/// An expression, and the entity that is its SELF.
pub struct Question<'a> {
    /// In any letter case.
    pub entity: &'a str,
    /// Its name stands for it in diagnostics.
    pub expression: Source,
}

/// What a [`Query`] is made of.
#[derive(Default)]
pub struct Questions<'a> {
    /// A query evaluates them by position.
    pub expressions: Vec<Question<'a>>,
    /// An entity that must be in the schema even if there is no expression.
    pub subject: Option<&'a str>,
    /// EXPRESS declarations that the expressions may call.
    pub functions: Option<Source>,
}

impl Questions<'_> {
    /// What the compiler would warn of is an error here, unless it is only a lint.
    pub fn compile(&self, host: &AnySchema) -> Result<Query, Error> {
        let mut entities = self.expressions.iter().map(|it| it.entity).chain(self.subject);
        if let Some(entity) = entities.find(|it| !host.has_entity(it)) {
            let similar = suggestion(entity, host.entity_names());
            return Err(general_error(format!(
                "{} has no entity `{entity}`{similar}",
                host.name()
            ))
            .into());
        }
        let name = self.functions.as_ref().map_or("the query", Source::name);
        let functions = self.functions.as_ref().map_or("", Source::text);
        let root =
            format!("SCHEMA asking_{0}; USE FROM {0}; {functions}\nEND_SCHEMA;", host.name());
        let mut loader = Loader::new().text(name, &root).strict(true);
        loader.extras().add_host(interface(host, ""));
        loader.extras().skip_digests();
        loader.extras().skip_lints();
        for Question { entity, expression } in &self.expressions {
            loader.extras().add_question(entity, expression.clone());
        }

        let arena = Arena::default();
        let program =
            link_to_host(host, Lowered::of(loader.load()?, Rewrites::WithoutMemos), &arena);
        let expressions = program.schema.questions.iter().map(|it| Compiled {
            expression: Arc::new(Expression::new(
                Allocator { arena: &arena, program }.code(Logic::Value(&it.expr)),
            )),
            may_be_logical: match program.schema.base_type(&it.expr.ty) {
                Type::Named(Named::Type(id)) => program.schema.select_members(*id).is_some(),
                other => matches!(other, Type::Logical | Type::Boolean | Type::Any),
            },
        });
        let expressions = expressions.collect();
        Ok(Query { host: host.clone(), expressions, _owner: arena.into_owner() })
    }
}

impl Query {
    /// What the compiler would warn of is an error here, unless it is only a lint.
    pub fn new(schema: &AnySchema, entity: &str, expressions: &[&str]) -> Result<Query, Error> {
        let question = |(number, text): (usize, &&str)| Question {
            entity,
            expression: Source::new(format!("expression {number}"), text),
        };
        let expressions = (1..).zip(expressions).map(question).collect();
        Questions { expressions, subject: Some(entity), functions: None }.compile(schema)
    }

    /// Whether the expression at `position` can serve as a condition.
    pub fn may_be_logical(&self, position: usize) -> bool {
        self.expressions.get(position).is_some_and(|it| it.may_be_logical)
    }

    /// The value of the expression at `position` with `instance` as SELF, or why it has none.
    ///
    /// Each time that it passes a limit in one model, that limit is lowered for it.
    /// `?` is [`Datum::Null`], and a logical is the item `T`, `F` or `U`.
    pub fn evaluate<'m>(
        &self,
        position: usize,
        instance: Instance<'m>,
    ) -> Result<Datum<'m>, &'static str> {
        match self.expressions.get(position) {
            Some(it) if instance.schema() == self.host => it.expression.evaluate(instance),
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
