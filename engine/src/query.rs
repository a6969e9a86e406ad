//! Compiles EXPRESS expressions at run time, and evaluates them for instances of a model.

use std::sync::Arc;

use express_lower::{Lowered, Rewrites};
use express_parser::tools::LoaderExtras;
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

/// A list of compiled EXPRESS expressions that can be evaluated for instances of an entity.
///
/// Each expression is read as if it stood in the entity's WHERE clause, so it can name SELF and the
/// entity's attributes.
#[derive(Clone)]
pub struct Query {
    /// The schema of the models that the expressions are for.
    host: AnySchema,
    expressions: Vec<Compiled>,
    /// Keeps alive the memory that `expressions` points into. It is the last field, so that it is
    /// dropped last.
    _owner: Owner,
}

#[derive(Clone)]
struct Compiled {
    expression: Arc<Expression>,
    may_be_logical: bool,
}

/// An EXPRESS expression to compile, with the name of an entity. The expression will be evaluated
/// on instances of that entity.
pub struct Question<'a> {
    /// The name of the entity that SELF is an instance of, in any letter case.
    pub entity: &'a str,
    /// The expression's text, together with a name that error messages show as the file name.
    pub expression: Source,
}

/// The expressions and functions from which a [`Query`] is compiled. Each expression names its own
/// entity, whereas [`Query::new`] takes one entity for all the expressions.
#[derive(Default)]
pub struct Questions<'a> {
    /// The expressions. [`Query::evaluate`] selects one by its index in this list.
    pub expressions: Vec<Question<'a>>,
    /// An extra entity name to check. Compiling fails if the schema has no such entity. This
    /// catches a misspelt name even when `expressions` is empty.
    pub subject: Option<&'a str>,
    /// EXPRESS text that declares extra functions for the expressions to call.
    pub functions: Option<Source>,
}

impl Questions<'_> {
    /// Compiles the expressions so that they can run on models of the schema `host`. Compiler
    /// warnings, such as an unknown attribute, are returned as errors. Lints are not checked.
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
        let expressions = program.schema.internals.questions.iter().map(|it| Compiled {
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
    /// Compiles `expressions` for instances of the entity named `entity`. Compiler warnings, such
    /// as an unknown attribute, are returned as errors. Lints are not checked.
    pub fn new(schema: &AnySchema, entity: &str, expressions: &[&str]) -> Result<Query, Error> {
        let question = |(number, text): (usize, &&str)| Question {
            entity,
            expression: Source::new(format!("expression {number}"), text),
        };
        let expressions = (1..).zip(expressions).map(question).collect();
        Questions { expressions, subject: Some(entity), functions: None }.compile(schema)
    }

    /// Returns whether the expression at index `position` can evaluate to TRUE, FALSE or UNKNOWN.
    /// Only such an expression can be used as a filter.
    pub fn may_be_logical(&self, position: usize) -> bool {
        self.expressions.get(position).is_some_and(|it| it.may_be_logical)
    }

    /// Evaluates the expression at index `position` with `instance` as SELF. The error says why it
    /// could not be evaluated.
    ///
    /// The indeterminate value `?` is returned as [`Datum::Null`]. A logical value is returned as
    /// the enumeration item `T`, `F` or `U`.
    ///
    /// Evaluation has limits on its number of steps and its call depth. Each time the expression
    /// exceeds a limit, that limit is lowered for later calls on the same model. An expression that
    /// never ends thus fails quickly on the remaining instances.
    pub fn evaluate<'m>(
        &self,
        position: usize,
        instance: Instance<'m>,
    ) -> Result<Datum<'m>, &'static str> {
        match self.expressions.get(position) {
            Some(it) if instance.schema() == self.host => it.expression.evaluate(instance),
            Some(_) => Err("the query was compiled for a different schema than the instance's"),
            None => Err("the query has no expression at that position"),
        }
    }
}

impl std::fmt::Debug for Query {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Query({}, {} expressions)", self.host.name(), self.expressions.len())
    }
}
