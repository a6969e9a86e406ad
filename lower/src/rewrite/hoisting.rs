//! Hoisting: computes a value once if it is the same in every iteration of a loop or a query.
//!
//! ```text
//! before:  QUERY(p <* parts | p IN members(kit))
//! after:   known := members(kit);   -- evaluated when it is first needed
//!          QUERY(p <* parts | p IN known)
//! ```
//!
//! Published schemas often index a derived array, or search a query's result, inside a loop. As
//! written, that takes quadratic time.
//!
//! The value is not computed before the loop, but when it is first needed. So a loop that never needs
//! the value cannot fail because of it.

use super::effects::Effects;
use super::variables::{Usage, Variables};
use crate::optimized::{Optimized, query_parts_mut};
use express_parser::code::{
    Algorithm, BinaryOp, Builtin, Expr, ExprKind, Increment, Statement, Variable, VariableKind,
};
use express_parser::schema::*;

/// Walks through the code, and finds each costly expression whose value is the same in every
/// iteration of an enclosing loop. It wraps the expression in an [`Optimized::ComputeOnce`].
pub(super) struct Hoister<'a> {
    schema: &'a Schema,
    usage: &'a Usage,
    effects: &'a Effects,
    /// The function, procedure or global rule that is being visited, if any.
    owner: Option<AlgorithmId>,
    /// The loops and queries that enclose the expression being visited, outermost first.
    loops: Vec<Loop>,
    /// The variables created so far to cache loop-invariant values. They are not in the schema yet.
    /// Their ids are valid only once the caller has appended this list to
    /// `schema.internals.variables`.
    caches: Vec<Variable>,
}

/// How a loop uses a hoisted value, which is a value that is computed once and then reused in every
/// iteration.
#[derive(PartialEq)]
enum Purpose {
    Value,
    /// The value is the aggregate on the right of `IN`. If it is a list stored in the model, the
    /// whole list is loaded, so that `IN` can search it through a hash index.
    Search,
}

/// A REPEAT or a query that encloses the expression being visited.
struct Loop {
    /// The variables whose values may change from one iteration to the next.
    varying: Variables,
    /// The variables that cache values which stay the same throughout this loop. The loop must
    /// create these caches when it starts.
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

    /// Caches the loop-invariant values in an expression that is not part of any function,
    /// procedure or global rule. An example is an entity's WHERE rule.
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
                    repeat.temporaries = self.in_loop(varying, |this| {
                        let tests = repeat.while_test.iter_mut().chain(&mut repeat.until_test);
                        tests.for_each(|test| this.expression(test));
                        this.block(&mut repeat.body);
                    });
                }
                // The target of an assignment needs no special case. It is never cached as a
                // loop-invariant value, because the assignment itself changes the target's variable
                // inside the loop.
                _ => {
                    let (expressions, blocks) = statement.parts_mut();
                    expressions.into_iter().for_each(|it| self.expression(it));
                    blocks.into_iter().for_each(|it| self.block(it));
                }
            }
        }
    }

    /// Calls `inside` with a new loop pushed onto `self.loops`. `varying` holds the variables that
    /// change in that loop. Returns the cache variables that the loop must create when it starts.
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
        if let Some((variable, source, test)) = query_parts_mut(expression) {
            self.expression(source);
            let varying = Variables::from_iter([variable]);
            let caches = &self.in_loop(varying, |this| this.expression(test));
            if !caches.is_empty() {
                expression
                    .wrap(|query| Optimized::WithCaches { caches, query: *query }.into_kind());
            }
            return;
        }
        match &mut expression.kind {
            ExprKind::Binary(BinaryOp::In, element, searched) => {
                self.expression(element);
                if !self.hoist(searched, Purpose::Search) {
                    self.expression(searched);
                }
            }
            _ => expression.each_child_mut(|child| self.expression(child)),
        }
    }

    /// Returns whether `expression` takes long enough to be worth caching.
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
            ExprKind::Extension(extension) => matches!(
                Optimized::decode(extension),
                Optimized::FilterByInverses { .. } | Optimized::FilterByReferrers { .. }
            ),
            _ => false,
        }
    }

    /// Returns the index in `self.loops` of the outermost loop during which the value of
    /// `expression` stays the same.
    ///
    /// Returns `None` if there is no such loop. Also returns `None` if reusing the value is unsafe:
    /// the expression yields new instances, or reads a variable that a nested function or procedure
    /// changes.
    fn invariant_from(&self, expression: &Expr) -> Option<usize> {
        let used = self.loops.first().map(|_| self.usage.variables_in(expression))?;
        let changes = self.loops.iter().rposition(|it| !it.varying.is_disjoint(&used));
        let first = changes.map_or(0, |position| position + 1);
        (first < self.loops.len()
            && !used.iter().any(|&id| self.usage.is_shared(id))
            && !self.effects.gives_new_instances(self.schema, expression))
        .then_some(first)
    }

    /// Rewrites `expression` so that its value is computed once, and then reused in the later
    /// iterations of an enclosing loop. Returns `false`, and changes nothing, if the value may
    /// differ between iterations.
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
            expression.wrap(|list| Optimized::Searchable { aggregate: *list }.into_kind());
        }
        let cache = VariableId::at(self.schema.internals.variables.len() + self.caches.len());
        let ty = expression.ty.clone();
        let kind = VariableKind::Temporary;
        self.caches.push(Variable { name, ty, kind, owner: self.owner });
        self.loops[first].caches.push(cache);
        expression.wrap(|value| Optimized::ComputeOnce { cache, value: *value }.into_kind());
        true
    }
}
