//! Finds the queries over a population, inside another loop, that the reverse index can narrow.

use express_parser::code::{BinaryOp, Expr, ExprKind, Statement, VariableKind};
use express_parser::schema::*;
use quote::quote;

use super::fragment::{Form, Fragment};
use super::{Storage, Writer};

impl<'a> Writer<'a> {
    /// The source of `QUERY(variable <* source | test)`, without instances that cannot pass.
    pub(super) fn narrowed(
        &mut self,
        variable: VariableId,
        source: &'a Expr,
        test: &'a Expr,
    ) -> Fragment {
        let whole = self.expression(source);
        let ExprKind::Variable(id) = source.kind else { return whole };
        let (VariableKind::Population(entity), false) =
            (self.schema[id].kind, self.loops.is_empty())
        else {
            return whole;
        };
        let (conjuncts, population) = (conjuncts(test), self.context.id(Named::Entity(entity)));
        if let Some((target, attribute)) =
            conjuncts.iter().find_map(|conjunct| self.reference_test(conjunct, variable))
        {
            let arguments = [
                self.expression(target).borrowed(),
                population,
                self.context.attribute_id(attribute),
            ];
            return whole.call("referring_to", arguments, Form::Value);
        }
        let first = conjuncts[0];
        if !self.analysis.variables_in(first).contains(&variable)
            || !self.only_intersects(first, variable, entity, &mut Vec::new())
        {
            return whole;
        }
        let name = self.declare(variable, Storage::Borrowed);
        let (first, setup) =
            self.in_loop([variable].into_iter().collect(), |this| this.is(first, true).tokens);
        self.release(variable);
        whole.call("linked", [population, quote!(|#name| #first)], Form::Value).after(setup)
    }

    /// The target and attribute of `target :=: variable.attribute` or `target IN variable.attribute`.
    fn reference_test(
        &self,
        test: &'a Expr,
        variable: VariableId,
    ) -> Option<(&'a Expr, AttributeId)> {
        let ExprKind::Binary(op @ (BinaryOp::Same | BinaryOp::In), left, right) = &test.kind else {
            return None;
        };
        let oriented = |target: &'a Expr, held: &Expr| {
            let original = self.schema[attribute_of(held, variable)?].original;
            let is_stored =
                self.declarations(original).all(|it| matches!(it.kind, AttributeKind::Explicit(_)));
            let is_plain = !self.analysis.variables_in(target).contains(&variable)
                && !target.any(&|part| self.may_be_slow_or_fail(part));
            (is_stored && is_plain).then_some((target, original))
        };
        oriented(left, right).or_else(|| oriented(right, left).filter(|_| *op == BinaryOp::Same))
    }

    fn declarations(&self, original: AttributeId) -> impl Iterator<Item = &Attribute> {
        self.schema.attributes.iter().filter(move |attribute| attribute.original == original)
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
                    && self.declarations(attribute.original).count() == 1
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
                    && !self.analysis.captures(*callee).contains(&variable)
                    && arguments.iter().zip(&function.parameters).all(is_fine)
            }
            _ => expression
                .children()
                .into_iter()
                .all(|child| self.only_intersects(child, variable, entity, assumed)),
        }
    }
}

fn conjuncts(test: &Expr) -> Vec<&Expr> {
    match &test.kind {
        ExprKind::Binary(BinaryOp::And, left, right) => {
            [conjuncts(left), conjuncts(right)].concat()
        }
        _ => vec![test],
    }
}

fn is_variable(expression: &Expr, variable: VariableId) -> bool {
    matches!(expression.kind, ExprKind::Variable(id) if id == variable)
}

fn attribute_of(expression: &Expr, variable: VariableId) -> Option<AttributeId> {
    match &expression.kind {
        ExprKind::Attribute(base, ids) if is_variable(base, variable) && ids.len() == 1 => {
            Some(ids[0])
        }
        _ => None,
    }
}
