//! The order of the rewrites.

use std::mem::take;

use super::effects::Effects;
use super::graph::Graph;
use super::hoisting::Hoister;
use super::variables::Usage;
use super::{growth, joins, shortcuts, surveys};
use crate::code::{AlgorithmKind, Expr, ExprKind};
use crate::schema::*;

/// As many as a model has.
const MEMO_TABLES: u16 = 256;

/// Applies every rewrite. With `may_remember`, results are kept in the model; its memo tables are
/// numbered for one schema, so logic that runs beside a schema's own may not.
pub fn optimise(schema: &mut Schema, may_remember: bool) {
    let (usage, effects) = (Usage::new(schema), Effects::new(schema, &Graph::new(schema)));
    let mut memos = 0..if may_remember { MEMO_TABLES } else { 0 };
    shortcuts::add(schema, &usage, &effects, &mut memos);
    for id in AlgorithmId::all(schema) {
        if effects.is_worth_remembering(schema, id) {
            schema[id].memo = memos.next();
        }
        if let AlgorithmKind::Rule = schema[id].kind {
            joins::narrow(schema, id, &usage, &effects);
            surveys::mark(schema, id, &usage);
        }
    }
    // The later rewrites read the schema while they change its code, so that is taken out.
    let mut algorithms = take(&mut schema.algorithms);
    let mut bodies: Vec<Expr> = outside_algorithms(schema).map(placeholder).collect();
    let mut hoister = Hoister::new(schema, &usage, &effects);
    for (id, algorithm) in (0..).map(AlgorithmId).zip(&mut algorithms) {
        growth::in_place(schema, &usage, &mut algorithm.body);
        hoister.algorithm(id, algorithm);
    }
    bodies.iter_mut().for_each(|body| hoister.outside(body));
    let caches = hoister.into_caches();
    schema.variables.extend(caches);
    schema.algorithms = algorithms;
    outside_algorithms(schema).zip(bodies).for_each(|(place, body)| *place = body);
}

fn placeholder(expression: &mut Expr) -> Expr {
    std::mem::replace(expression, expression.beside(ExprKind::SelfValue, Type::Any))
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
