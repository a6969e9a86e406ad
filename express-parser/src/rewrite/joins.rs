//! Narrows the queries over a population, inside another loop, through the reverse index.

use std::mem::take;

use super::effects::Effects;
use super::variables::Usage;
use crate::code::{Algorithm, BinaryOp, Expr, ExprKind, QueryKind, Statement, VariableKind};
use crate::schema::*;

pub(super) fn narrow(schema: &mut Schema, rule: AlgorithmId, usage: &Usage, effects: &Effects) {
    let Algorithm { locals, body, rules, .. } = &mut schema[rule];
    let (mut locals, mut body, mut rules) = (take(locals), take(body), take(rules));
    let joins = Joins { schema, usage, effects };
    let initial = locals.iter_mut().flat_map(|(_, value)| value);
    for expression in initial.chain(rules.iter_mut().flat_map(Rule::tests_mut)) {
        joins.expression(expression, false);
    }
    joins.block(&mut body, false);
    (schema[rule].locals, schema[rule].body, schema[rule].rules) = (locals, body, rules);
}

struct Joins<'a> {
    schema: &'a Schema,
    usage: &'a Usage,
    effects: &'a Effects,
}

impl Joins<'_> {
    fn block(&self, block: &mut [Statement], in_loop: bool) {
        for statement in block {
            let is_loop = matches!(statement, Statement::Repeat(_));
            let (expressions, blocks) = statement.parts_mut();
            expressions.into_iter().for_each(|it| self.expression(it, in_loop));
            blocks.into_iter().for_each(|it| self.block(it, in_loop || is_loop));
        }
    }

    fn expression(&self, expression: &mut Expr, in_loop: bool) {
        let ExprKind::Query(_, variable, source, test) = &mut expression.kind else {
            return expression.each_child_mut(|child| self.expression(child, in_loop));
        };
        self.expression(source, in_loop);
        if in_loop
            && let Some(VariableKind::Population(entity)) =
                source.as_variable().map(|it| self.schema[it].kind)
        {
            self.narrow(source, entity, *variable, test);
        }
        self.expression(test, true);
    }

    /// Takes the instances that cannot pass out of the source of `QUERY(variable <* source | test)`.
    fn narrow(&self, source: &mut Expr, entity: EntityId, variable: VariableId, test: &Expr) {
        let conjuncts = test.conjuncts();
        // What comes after a conjunct that may fail is not reached first, and so decides nothing.
        let mut safe = conjuncts.iter().take_while(|it| !self.effects.may_fail(self.schema, it));
        if let Some((target, via)) = safe.clone().find_map(|it| self.reference_test(it, variable)) {
            source.wrap(|all| ExprKind::Referring(all, Box::new(target.clone()), entity, via));
        } else if let Some(&first) = safe.next()
            && self.usage.variables_in(first).contains(&variable)
            && self.only_intersects(first, variable, entity, &mut Vec::new())
        {
            let first = Box::new(first.clone());
            source.wrap(|all| ExprKind::Query(QueryKind::Linked(entity), variable, all, first));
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

    /// Whether `variable`, an instance of `entity`, is only used in `aggregate * variable.inverse`,
    /// here or in the functions it is passed to. `assumed` holds the parameters already followed.
    fn only_intersects(
        &self,
        expression: &Expr,
        variable: VariableId,
        entity: EntityId,
        assumed: &mut Vec<VariableId>,
    ) -> bool {
        let is_inverse = |operand: &Expr| {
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
        match &expression.kind {
            ExprKind::Variable(id) => *id != variable,
            ExprKind::Binary(BinaryOp::Multiply, left, right)
                if is_inverse(left) != is_inverse(right) =>
            {
                self.only_intersects(
                    if is_inverse(left) { right } else { left },
                    variable,
                    entity,
                    assumed,
                )
            }
            ExprKind::Call(callee, arguments) => {
                let function = &self.schema[*callee];
                let passed = arguments.iter().filter(|it| is_variable(it, variable)).count();
                let is_fine = |(argument, &parameter): (&Expr, &VariableId)| match is_variable(
                    argument, variable,
                ) {
                    false => self.only_intersects(argument, variable, entity, assumed),
                    true if assumed.contains(&parameter) => true,
                    true => {
                        assumed.push(parameter);
                        let calls_procedures = Statement::flatten(&function.body)
                            .into_iter()
                            .any(|it| matches!(it, Statement::Call(..)));
                        // One parameter for each function, so that two stand-ins never meet.
                        function.parameters.iter().filter(|it| assumed.contains(it)).count() == 1
                            && !calls_procedures
                            && function
                                .expressions()
                                .into_iter()
                                .all(|it| self.only_intersects(it, parameter, entity, assumed))
                    }
                };
                passed < 2
                    && !self.usage.captures(*callee).contains(&variable)
                    && arguments.iter().zip(&function.parameters).all(is_fine)
            }
            _ => {
                let mut all = true;
                expression.each_child(|child| {
                    all = all && self.only_intersects(child, variable, entity, assumed)
                });
                all
            }
        }
    }
}

fn is_variable(expression: &Expr, variable: VariableId) -> bool {
    expression.as_variable() == Some(variable)
}

fn attribute_of(expression: &Expr, variable: VariableId) -> Option<AttributeId> {
    match &expression.kind {
        ExprKind::Attribute(base, ids) if is_variable(base, variable) && ids.len() == 1 => {
            Some(ids[0])
        }
        _ => None,
    }
}
