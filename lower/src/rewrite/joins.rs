//! Narrows a query over a population, inside another loop, through the reverse index.
//!
//! ```text
//! before:  QUERY(k <* kit | p IN k.parts)
//! after:   QUERY(k <* USEDIN(p, 'S.KIT.PARTS') | p IN k.parts)
//! ```
//!
//! One that runs once is narrowed to what some users refer to, where its test asks for such a user:
//!
//! ```text
//! before:  QUERY(p <* part | SIZEOF(QUERY(k <* USEDIN(p, 'S.KIT.PARTS') | k.name = 'spare')) > 0)
//! after:   QUERY(p <* parts of each kit whose name is 'spare' | …the same…)
//! ```

use std::mem::take;

use super::effects::Effects;
use super::uses::only_used;
use super::variables::Usage;
use express_parser::code::{
    Algorithm, BinaryOp, Expr, ExprKind, QueryKind, Role, Statement, VariableKind,
};
use express_parser::schema::*;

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

/// Whether a query runs once or many times.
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
                Nesting::Outermost => self.narrow_to_used(source, *variable, test),
            }
        }
        self.expression(test, Nesting::InLoop);
    }

    /// What comes after a conjunct that may fail is not reached first, and so decides nothing.
    fn deciding_conjuncts<'e>(&self, test: &'e Expr) -> Vec<&'e Expr> {
        let conjuncts = test.conjuncts().into_iter();
        conjuncts.take_while(|it| !self.effects.may_fail(self.schema, it)).collect()
    }

    /// Keeps in the source of `QUERY(variable <* source | test)` those with a user that `test` asks for.
    fn narrow_to_used(&self, source: &mut Expr, variable: VariableId, test: &Expr) {
        for conjunct in self.deciding_conjuncts(test) {
            if let ExprKind::Query { kind: QueryKind::Any, variable: each, source: users, test: wanted } =
                &conjunct.kind
                && let ExprKind::UsedIn(used, Role::Attribute(user, via)) = &users.kind
                && used.as_variable() == Some(variable)
                && !self.usage.variables_in(wanted).contains(&variable)
                // It will also be asked of instances that use none of the population.
                && !self.effects.is_slow_or_may_fail(self.schema, wanted)
            {
                return source.wrap(|all| ExprKind::Query {
                    kind: QueryKind::UsedBy { user: *user, via: *via },
                    variable: *each,
                    source: all,
                    test: wanted.clone(),
                });
            }
        }
    }

    /// Takes the instances that cannot pass out of the source of `QUERY(variable <* source | test)`.
    fn narrow(&self, source: &mut Expr, entity: EntityId, variable: VariableId, test: &Expr) {
        let deciding = self.deciding_conjuncts(test);
        let mut safe = deciding.iter();
        if let Some((target, via)) = safe.clone().find_map(|it| self.reference_test(it, variable)) {
            source.wrap(|all| ExprKind::Referring {
                population: all,
                target: Box::new(target.clone()),
                entity,
                via,
            });
        } else if let Some(&first) = safe.next()
            && self.usage.variables_in(first).contains(&variable)
            && self.only_intersects(first, variable, entity)
        {
            let first = Box::new(first.clone());
            source.wrap(|all| ExprKind::Query {
                kind: QueryKind::Linked(entity),
                variable,
                source: all,
                test: first,
            });
            // The first conjunct is the costly one, and would now run a second time.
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

    /// The target and attribute of `target :=: variable.attribute` or `target IN variable.attribute`.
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

    /// Whether `variable`, an instance of `entity`, is only used in `aggregate * variable.inverse`.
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
