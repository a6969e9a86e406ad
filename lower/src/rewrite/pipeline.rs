//! The order of the rewrites.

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

/// As many as a model has.
const MEMO_TABLES: u16 = 256;

/// Which rewrites are applied.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rewrites {
    All,
    /// All but those that keep results in the model. Its memo tables are numbered for one schema, so
    /// project rules and queries may not use them.
    WithoutMemos,
    /// The code runs as written, as the oracle for the others.
    None,
}

impl Rewrites {
    /// Those of these that suit code which runs against another schema's tables.
    pub fn for_guest(self) -> Rewrites {
        if self == Rewrites::All { Rewrites::WithoutMemos } else { self }
    }
}

/// The functions whose results a model remembers.
///
/// ```text
/// before:  FUNCTION f(item : e) : …   -- recursive, and climbs through USEDIN or an inverse
/// after:   f(item) is looked up in a table of the model, and computed only if it is not there
/// ```
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Memos(Vec<Option<u16>>);

impl Memos {
    /// The number of a function's table.
    #[inline]
    pub fn table(&self, function: AlgorithmId) -> Option<u16> {
        self.0[function.index()]
    }
}

/// What the rewrites decide beside changing code.
pub(crate) struct Rewritten {
    pub memos: Memos,
    pub partitions: FxHashMap<RuleId, Partition>,
    /// For each derived attribute that only counts the elements of another attribute, that one.
    pub sizes: FxHashMap<AttributeId, AttributeId>,
}

pub(crate) fn apply(schema: &mut Schema, rewrites: Rewrites) -> Rewritten {
    let mut rewritten = Rewritten {
        memos: Memos(vec![None; schema.algorithms.len()]),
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
    // These rewrites read the schema while they change its code, so that is taken out.
    let mut algorithms = take(&mut schema.algorithms);
    let mut bodies: Vec<Expr> = outside_algorithms(schema).map(placeholder).collect();
    let mut hoister = Hoister::new(schema, usage, effects);
    for (id, algorithm) in (0..).map(AlgorithmId::at).zip(&mut algorithms) {
        growth::in_place(schema, usage, &mut algorithm.body);
        hoister.algorithm(id, algorithm);
    }
    bodies.iter_mut().for_each(|body| hoister.outside(body));
    let caches = hoister.into_caches();
    schema.variables.extend(caches);
    schema.algorithms = algorithms;
    outside_algorithms(schema).zip(bodies).for_each(|(place, body)| *place = body);
}

fn placeholder(expression: &mut Expr) -> Expr {
    std::mem::replace(expression, expression.with_kind(ExprKind::SelfValue, Type::Any))
}

/// The expressions of derived attributes, WHERE rules, constants and questions.
fn outside_algorithms(schema: &mut Schema) -> impl Iterator<Item = &mut Expr> {
    let derived = schema.attributes.iter_mut().filter_map(|it| match &mut it.kind {
        AttributeKind::Derived(body) => Some(&mut body.expr),
        _ => None,
    });
    let of_entities = schema.entities.iter_mut().flat_map(|it| &mut it.rules);
    let rules = of_entities.chain(schema.types.iter_mut().flat_map(|it| &mut it.rules));
    derived
        .chain(rules.flat_map(Rule::tests_mut))
        .chain(schema.constants.iter_mut().map(|it| &mut it.value))
        .chain(schema.questions.iter_mut().map(|it| &mut it.expr))
}
