//! Applies the rewrites to a schema, in the right order.

use std::mem::take;

use super::effects::Effects;
use super::graph::Graph;
use super::hoisting::Hoister;
use super::partition::{self, Partition};
use super::variables::Usage;
use super::{growth, joins, shortcuts, sizes};
use crate::{Declarer, RuleId};
use express_parser::code::{AlgorithmKind, Expr, ExprKind};
use express_parser::schema::*;
use rustc_hash::FxHashMap;

/// The number of memo tables (caches of function results) that the runtime gives each model.
const MEMO_TABLES: u16 = 256;

/// Selects which rewrites (optimisations) are applied to a schema's logic.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rewrites {
    /// Every rewrite.
    All,
    /// Every optimisation except those that cache function results in the model. Use this for code
    /// that is compiled separately from the model's schema, such as a user's own rules and queries.
    /// Such code must not use the model's caches, because the cache numbers already belong to the
    /// schema's functions.
    WithoutMemos,
    /// No rewrite: the logic runs as written. Tests use this as the reference for correct results.
    None,
}

impl Rewrites {
    /// Returns the rewrites to use for project rules or queries. These are compiled separately from
    /// the schema whose models they run on, so they must not cache function results in those
    /// models. `All` therefore becomes `WithoutMemos`.
    pub fn for_guest(self) -> Rewrites {
        if self == Rewrites::All { Rewrites::WithoutMemos } else { self }
    }
}

/// Says which functions are memoised: their results are cached in a *memo table* of the model.
///
/// ```text
/// before:  FUNCTION depth(item : part) : INTEGER;   -- recurses through USEDIN or an inverse
/// after:   depth(item) is looked up in the model, and is computed only if it is not there yet
/// ```
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Memos(Vec<Option<u16>>);

impl Memos {
    /// Returns the number of the cache in which a model keeps the results of `function`. Returns
    /// `None` if its results are not cached.
    #[inline]
    pub fn table(&self, function: AlgorithmId) -> Option<u16> {
        self.0[function.index()]
    }
}

/// The extra information that the optimiser returns. Its main result, the changes to the schema's
/// expressions and statements, is made in place.
pub(crate) struct Rewritten {
    pub memos: Memos,
    pub partitions: FxHashMap<RuleId, Partition>,
    /// Maps each derived attribute of the form `n := SIZEOF(items)` to the attribute that it
    /// counts, here `items`.
    pub sizes: FxHashMap<AttributeId, AttributeId>,
}

/// Applies the selected rewrites to the logic of `schema`, in place.
pub(crate) fn apply(schema: &mut Schema, rewrites: Rewrites) -> Rewritten {
    let mut rewritten = Rewritten {
        memos: Memos(vec![None; schema.internals.algorithms.len()]),
        partitions: FxHashMap::default(),
        sizes: FxHashMap::default(),
    };
    let mut free_tables = match rewrites {
        Rewrites::All => 0..MEMO_TABLES,
        Rewrites::WithoutMemos => 0..0,
        Rewrites::None => return rewritten,
    };
    let size = |id| Some((id, sizes::counted_by(schema, id)?));
    rewritten.sizes.extend(AttributeId::all(schema).filter_map(size));
    let usage = Usage::new(schema);
    let effects = Effects::new(schema, &Graph::new(schema));
    shortcuts::add(schema, &usage, &effects, &mut free_tables);
    for id in AlgorithmId::all(schema) {
        if effects.is_worth_remembering(schema, id) {
            rewritten.memos.0[id.index()] = free_tables.next();
        }
        if let AlgorithmKind::Rule = schema[id].kind {
            joins::narrow(schema, id, &usage, &effects);
            for (position, clause) in schema[id].rules.iter().enumerate() {
                if let Some(partition) = partition::of(schema, &usage, id, &clause.body.expr) {
                    rewritten
                        .partitions
                        .insert(RuleId { declarer: Declarer::Rule(id), position }, partition);
                }
            }
        }
    }
    grow_and_hoist(schema, &usage, &effects);
    rewritten
}

fn grow_and_hoist(schema: &mut Schema, usage: &Usage, effects: &Effects) {
    // The following rewrites read the schema through `&Schema` while they mutate its algorithms and
    // expressions. To satisfy the borrow checker, move those out of the schema, and put them back
    // at the end.
    let mut algorithms = take(&mut schema.internals.algorithms);
    let mut bodies: Vec<Expr> = outside_algorithms(schema).map(placeholder).collect();
    let mut hoister = Hoister::new(schema, usage, effects);
    for (id, algorithm) in (0..).map(AlgorithmId::at).zip(&mut algorithms) {
        growth::in_place(schema, usage, &mut algorithm.body);
        hoister.algorithm(id, algorithm);
    }
    bodies.iter_mut().for_each(|body| hoister.outside(body));
    let caches = hoister.into_caches();
    schema.internals.variables.extend(caches);
    schema.internals.algorithms = algorithms;
    outside_algorithms(schema).zip(bodies).for_each(|(place, body)| *place = body);
}

/// Moves `expression` out and returns it, leaving a placeholder behind.
fn placeholder(expression: &mut Expr) -> Expr {
    std::mem::replace(expression, expression.with_kind(ExprKind::SelfValue, Type::Any))
}

/// Returns the expressions that are not inside a function, procedure or global rule. These are the
/// expressions of derived attributes, of constants, of queries, and of the WHERE rules of entities
/// and types.
fn outside_algorithms(schema: &mut Schema) -> impl Iterator<Item = &mut Expr> {
    let derived = schema.attributes.iter_mut().filter_map(|it| match &mut it.kind {
        AttributeKind::Derived(body) => Some(&mut body.expr),
        _ => None,
    });
    let of_entities = schema.entities.iter_mut().flat_map(|it| &mut it.rules);
    let rules = of_entities.chain(schema.types.iter_mut().flat_map(|it| &mut it.rules));
    derived
        .chain(rules.flat_map(Rule::tests_mut))
        .chain(schema.internals.constants.iter_mut().map(|it| &mut it.value))
        .chain(schema.internals.questions.iter_mut().map(|it| &mut it.expr))
}
