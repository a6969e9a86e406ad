//! Computes once what a loop or a query would otherwise compute in every round.
//!
//! ```text
//! before:  QUERY(p <* parts | p IN members(kit))
//! after:   known := members(kit);   -- at its first use
//!          QUERY(p <* parts | p IN known)
//! ```
//!
//! Schemas index a derived array or search a query's result inside a loop, which is quadratic as
//! written. The value is computed at its first use, so a round that never needs it never fails on it.

use super::effects::Effects;
use super::variables::{Usage, Variables};
use express_parser::code::{
    Algorithm, BinaryOp, Builtin, Expr, ExprKind, Increment, Statement, Variable, VariableKind,
};
use express_parser::schema::*;

pub(super) struct Hoister<'a> {
    schema: &'a Schema,
    usage: &'a Usage,
    effects: &'a Effects,
    owner: Option<AlgorithmId>,
    /// The loops and queries around the place at hand, outermost first.
    loops: Vec<Loop>,
    /// New variables, to follow the schema's.
    caches: Vec<Variable>,
}

/// What a hoisted value is for.
#[derive(PartialEq)]
enum Purpose {
    Value,
    /// The right side of `IN`. A stored list is then loaded whole, so that it can get a hash index.
    Search,
}

struct Loop {
    /// What differs from one round to the next.
    varying: Variables,
    caches: Vec<VariableId>,
}

impl<'a> Hoister<'a> {
    pub fn new(schema: &'a Schema, usage: &'a Usage, effects: &'a Effects) -> Hoister<'a> {
        Hoister { schema, usage, effects, owner: None, loops: Vec::new(), caches: Vec::new() }
    }

    pub fn into_caches(self) -> Vec<Variable> {
        self.caches
    }

    pub fn algorithm(&mut self, id: AlgorithmId, algorithm: &mut Algorithm) {
        self.owner = Some(id);
        algorithm.locals.iter_mut().flat_map(|(_, value)| value).for_each(|it| self.expression(it));
        self.block(&mut algorithm.body);
        algorithm.rules.iter_mut().flat_map(Rule::tests_mut).for_each(|it| self.expression(it));
    }

    /// An expression that is in no algorithm.
    pub fn outside(&mut self, expression: &mut Expr) {
        self.owner = None;
        self.expression(expression);
    }

    fn block(&mut self, block: &mut [Statement]) {
        for statement in block {
            match statement {
                Statement::Repeat(repeat) => {
                    let mut varying = self.usage.assigned_in(&repeat.body);
                    if let Some(Increment { counter, from, to, by }) = &mut repeat.increment {
                        varying.insert(*counter);
                        [from, to].into_iter().chain(by).for_each(|it| self.expression(it));
                    }
                    repeat.caches = self.in_loop(varying, |this| {
                        let tests = repeat.while_test.iter_mut().chain(&mut repeat.until_test);
                        tests.for_each(|test| this.expression(test));
                        this.block(&mut repeat.body);
                    });
                }
                // A place that is changed is also read, but is never invariant.
                _ => {
                    let (expressions, blocks) = statement.parts_mut();
                    expressions.into_iter().for_each(|it| self.expression(it));
                    blocks.into_iter().for_each(|it| self.block(it));
                }
            }
        }
    }

    /// Returns the caches that must be empty when the loop begins.
    fn in_loop(&mut self, varying: Variables, inside: impl FnOnce(&mut Self)) -> Vec<VariableId> {
        self.loops.push(Loop { varying, caches: Vec::new() });
        inside(self);
        self.loops.pop().map(|done| done.caches).unwrap_or_default()
    }

    fn expression(&mut self, expression: &mut Expr) {
        if !self.loops.is_empty()
            && self.is_costly(expression)
            && self.hoist(expression, Purpose::Value)
        {
            return;
        }
        match &mut expression.kind {
            ExprKind::Query { variable, source, test, .. } => {
                self.expression(source);
                let varying = Variables::from_iter([*variable]);
                let caches = self.in_loop(varying, |this| this.expression(test));
                if !caches.is_empty() {
                    expression.wrap(|query| ExprKind::Cached { caches, query });
                }
            }
            ExprKind::Binary(BinaryOp::In, element, searched) => {
                self.expression(element);
                if !self.hoist(searched, Purpose::Search) {
                    self.expression(searched);
                }
            }
            _ => expression.each_child_mut(|child| self.expression(child)),
        }
    }

    fn is_costly(&self, expression: &Expr) -> bool {
        match &expression.kind {
            ExprKind::Call(..)
            | ExprKind::Query { .. }
            | ExprKind::UsedIn(..)
            | ExprKind::Builtin(Builtin::UsedIn, _) => true,
            ExprKind::Attribute(_, ids) => {
                ids.iter().any(|&id| !matches!(self.schema[id].kind, AttributeKind::Explicit(_)))
            }
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, ..) => {
                matches!(expression.ty, Type::Aggregate(_))
            }
            _ => false,
        }
    }

    /// The outermost loop in which the value of `expression` never changes.
    fn invariant_from(&self, expression: &Expr) -> Option<usize> {
        let used = self.loops.first().map(|_| self.usage.variables_in(expression))?;
        let changes = self.loops.iter().rposition(|it| !it.varying.is_disjoint(&used));
        let first = changes.map_or(0, |position| position + 1);
        (first < self.loops.len()
            && !used.iter().any(|&id| self.usage.is_shared(id))
            && !self.effects.gives_new_instances(self.schema, expression))
        .then_some(first)
    }

    /// False if the expression varies.
    fn hoist(&mut self, expression: &mut Expr, purpose: Purpose) -> bool {
        let Some(first) = self.invariant_from(expression) else { return false };
        let name = match &expression.kind {
            ExprKind::Attribute(_, ids) => self.schema[ids[0]].name.clone(),
            _ => "invariant".to_owned(),
        };
        let inner = self.loops.split_off(first);
        self.expression(expression);
        self.loops.extend(inner);
        let may_be_stored = matches!(
            expression.kind,
            ExprKind::Attribute(..)
                | ExprKind::Variable(_)
                | ExprKind::SelfValue
                | ExprKind::Call(..)
        );
        if purpose == Purpose::Search && may_be_stored {
            expression.wrap(ExprKind::Gathered);
        }
        let cache = VariableId::at(self.schema.variables.len() + self.caches.len());
        let ty = expression.ty.clone();
        let kind = VariableKind::Cache;
        self.caches.push(Variable { name, ty, kind, owner: self.owner });
        self.loops[first].caches.push(cache);
        expression.wrap(|value| ExprKind::Once { cache, value });
        true
    }
}
