//! Makes a global rule's query test fewer instances, by finding the candidates in the model's index
//! of references. The query's own test is kept, so its result does not change.
//!
//! A query over a *population* (all instances of an entity) inside another loop takes quadratic time.
//! Here, only the kits that refer to `p` can pass:
//!
//! ```text
//! before:  QUERY(k <* kit | p IN k.parts)
//! after:   QUERY(k <* USEDIN(p, 'S.KIT.PARTS') | p IN k.parts)
//! ```
//!
//! The same holds if the test only intersects an inverse attribute with some other aggregate:
//!
//! ```text
//! before:  QUERY(p <* part | SIZEOF(wanted * p.kits) > 0)
//! after:   QUERY(p <* the parts of the kits in `wanted` | SIZEOF(wanted * p.kits) > 0)
//! ```
//!
//! A query that runs only once is narrowed if its test requires a certain *referrer*, which is an
//! instance that refers to the tested one. Here, only the parts of a spare kit can pass:
//!
//! ```text
//! before:  QUERY(p <* part | SIZEOF(QUERY(k <* USEDIN(p, 'S.KIT.PARTS') | k.name = 'spare')) > 0)
//! after:   QUERY(p <* the parts of the kits named 'spare' | …the same test…)
//! ```

use std::mem::take;

use super::effects::Effects;
use super::uses::only_used;
use super::variables::Usage;
use crate::optimized::Optimized;
use express_parser::code::{
    Algorithm, BinaryOp, Expr, ExprKind, QueryKind, Role, Statement, VariableKind,
};
use express_parser::schema::*;

/// Speeds up each `QUERY(x <* source | test)` in the global rule `rule`. Where possible, `source`
/// is replaced by a smaller set that still contains every instance that can pass `test`.
pub(super) fn narrow(schema: &mut Schema, rule: AlgorithmId, usage: &Usage, effects: &Effects) {
    let Algorithm { locals, body, rules, .. } = &mut schema[rule];
    let mut locals = take(locals);
    let mut body = take(body);
    let mut rules = take(rules);
    let joins = Joins { schema, usage, effects };
    let initial = locals.iter_mut().flat_map(|(_, value)| value);
    for expression in initial.chain(rules.iter_mut().flat_map(Rule::tests_mut)) {
        joins.expression(expression, Nesting::Outermost);
    }
    joins.block(&mut body, Nesting::Outermost);
    schema[rule].locals = locals;
    schema[rule].body = body;
    schema[rule].rules = rules;
}

/// Says whether a query runs once (`Outermost`), or once for each iteration of an enclosing loop or
/// query (`InLoop`).
#[derive(Clone, Copy, PartialEq)]
enum Nesting {
    Outermost,
    InLoop,
}

struct Joins<'a> {
    schema: &'a Schema,
    usage: &'a Usage,
    effects: &'a Effects,
}

impl Joins<'_> {
    fn block(&self, block: &mut [Statement], nesting: Nesting) {
        for statement in block {
            let inner =
                if let Statement::Repeat(_) = statement { Nesting::InLoop } else { nesting };
            let (expressions, blocks) = statement.parts_mut();
            expressions.into_iter().for_each(|it| self.expression(it, nesting));
            blocks.into_iter().for_each(|it| self.block(it, inner));
        }
    }

    fn expression(&self, expression: &mut Expr, nesting: Nesting) {
        let ExprKind::Query { kind, variable, source, test } = &mut expression.kind else {
            return expression.each_child_mut(|child| self.expression(child, nesting));
        };
        self.expression(source, nesting);
        if let Some(VariableKind::Population(entity)) =
            source.as_variable().map(|it| self.schema[it].kind)
        {
            match nesting {
                Nesting::InLoop => self.narrow(source, entity, *variable, test),
                Nesting::Outermost if *kind == QueryKind::Map => {}
                Nesting::Outermost => self.narrow_by_referrers(source, *variable, test),
            }
        }
        self.expression(test, Nesting::InLoop);
    }

    /// Splits `test` at its ANDs, and returns the operands that come before the first operand whose
    /// evaluation may fail. Only these operands may be used to rule out instances in advance. Using
    /// a later one could skip an evaluation that would have failed.
    fn deciding_conjuncts<'e>(&self, test: &'e Expr) -> Vec<&'e Expr> {
        let conjuncts = test.conjuncts().into_iter();
        conjuncts.take_while(|it| !self.effects.may_fail(self.schema, it)).collect()
    }

    /// Replaces the `source` of `QUERY(variable <* source | test)` with a smaller set of
    /// candidates, if `test` requires a certain kind of instance to refer to `variable`.
    ///
    /// For example, if `test` says "some kit named 'spare' refers to this part", the candidates are
    /// the parts of the kits named 'spare'.
    fn narrow_by_referrers(&self, source: &mut Expr, variable: VariableId, test: &Expr) {
        for conjunct in self.deciding_conjuncts(test) {
            if let ExprKind::Query { kind: QueryKind::Any, variable: each, source: referrers, test: wanted } =
                &conjunct.kind
                && let ExprKind::UsedIn(used, Role::Attribute(referrer, via)) = &referrers.kind
                && used.as_variable() == Some(variable)
                && !self.usage.variables_in(wanted).contains(&variable)
                // The rewritten query evaluates the condition `wanted` on every instance of the
                // referring entity, including instances that the original query never looked at. So
                // `wanted` must be cheap, and must not be able to fail.
                && !self.effects.is_slow_or_may_fail(self.schema, wanted)
            {
                return source.wrap(|all| {
                    Optimized::FilterByReferrers {
                        population: *all,
                        referrer: *referrer,
                        via: *via,
                        variable: *each,
                        test: (**wanted).clone(),
                    }
                    .into_kind()
                });
            }
        }
    }

    /// Optimises a `QUERY(variable <* source | test)` that is inside a loop. On entry, `source`
    /// yields all instances of `entity`. It is rewritten to leave out instances that cannot pass
    /// `test`.
    fn narrow(&self, source: &mut Expr, entity: EntityId, variable: VariableId, test: &Expr) {
        let deciding = self.deciding_conjuncts(test);
        let mut safe = deciding.iter();
        if let Some((target, via)) = safe.clone().find_map(|it| self.reference_test(it, variable)) {
            let target = target.clone();
            source.wrap(|all| {
                Optimized::ReferrersOf { population: *all, target, entity, via }.into_kind()
            });
        } else if let Some(&first) = safe.next()
            && self.usage.variables_in(first).contains(&variable)
            && self.only_intersects(first, variable, entity)
        {
            let test = first.clone();
            source.wrap(|all| {
                Optimized::FilterByInverses { population: *all, entity, variable, test }.into_kind()
            });
            // The query's own test will evaluate the costly operand `first` a second time for each
            // candidate. So apply the cheap operands of the AND beforehand, to leave fewer
            // candidates.
            for &cheap in safe.filter(|it| !self.effects.is_slow_or_may_fail(self.schema, it)) {
                let cheap = Box::new(cheap.clone());
                source.wrap(|all| ExprKind::Query {
                    kind: QueryKind::Select,
                    variable,
                    source: all,
                    test: cheap,
                });
            }
        }
    }

    /// If `test` has the form `target :=: variable.attribute` or `target IN variable.attribute`,
    /// returns the target and the attribute. (`:=:` tests whether two values are the same
    /// instance.)
    ///
    /// Returns `None` if the attribute is derived or inverse. Also returns `None` if the target is
    /// costly, may fail, or reads `variable`.
    fn reference_test<'e>(
        &self,
        test: &'e Expr,
        variable: VariableId,
    ) -> Option<(&'e Expr, AttributeId)> {
        let ExprKind::Binary(op @ (BinaryOp::Same | BinaryOp::In), left, right) = &test.kind else {
            return None;
        };
        let oriented = |target: &'e Expr, held: &Expr| {
            let id = attribute_of(held, variable)?;
            let is_plain = !self.usage.variables_in(target).contains(&variable)
                && !self.effects.is_slow_or_may_fail(self.schema, target);
            (is_plain && !self.effects.is_computed(self.schema, id))
                .then_some((target, self.schema[id].original))
        };
        oriented(left, right).or_else(|| oriented(right, left).filter(|_| *op == BinaryOp::Same))
    }

    /// Returns whether `test` uses `variable` only in intersections of the form `aggregate *
    /// variable.attribute`, where `attribute` is an inverse attribute. `variable` holds an instance
    /// of `entity`.
    fn only_intersects(&self, test: &Expr, variable: VariableId, entity: EntityId) -> bool {
        let is_inverse = |operand: &Expr, variable| {
            attribute_of(operand, variable).is_some_and(|id| {
                let attribute = &self.schema[id];
                matches!(
                    (&attribute.kind, &attribute.ty),
                    (AttributeKind::Inverse(..), Type::Aggregate(_))
                ) && self.schema.is_a(entity, attribute.owner)
                    && self
                        .schema
                        .attributes
                        .iter()
                        .filter(|it| it.original == attribute.original)
                        .count()
                        == 1
            })
        };
        only_used(self.schema, self.usage, test, variable, &mut |part, variable| {
            let ExprKind::Binary(BinaryOp::Multiply, left, right) = &part.kind else { return None };
            match (is_inverse(left, variable), is_inverse(right, variable)) {
                (true, false) => Some(vec![right]),
                (false, true) => Some(vec![left]),
                _ => None,
            }
        })
    }
}

/// If `expression` has the form `variable.name`, returns the attribute that it reads. Returns
/// `None` if `name` could refer to more than one attribute.
fn attribute_of(expression: &Expr, variable: VariableId) -> Option<AttributeId> {
    match &expression.kind {
        ExprKind::Attribute(base, ids)
            if base.as_variable() == Some(variable) && ids.len() == 1 =>
        {
            Some(ids[0])
        }
        _ => None,
    }
}
