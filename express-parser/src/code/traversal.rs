//! Visiting the parts of expressions, statements and algorithms.

use super::algorithm::{Algorithm, CaseAction, Increment, Repeat, Rule, Statement};
use super::expression::{Expr, ExprKind};

/// Writes a visitor twice: for shared and for mutable references.
macro_rules! visitors {
    ($child:ident, $part:ident, $test:ident, $($mut:tt)?) => {
        impl Expr {
            pub fn $child<'a>(&'a $($mut)? self, mut visit: impl FnMut(&'a $($mut)? Expr)) {
                use ExprKind::*;
                match &$($mut)? self.kind {
                    Literal(_) | SelfValue | Variable(_) | Take(_) | Constant(_) | Item { .. }
                    | Unresolved(_) => {}
                    Attribute(inner, _) | Group(inner, _) | Partial(inner, _) | Unary(_, inner)
                    | IsA(inner, _) | CountTypes(inner, _) | UsedIn(inner, _) | Convert(inner)
                    | Once { value: inner, .. } | Cached { query: inner, .. } | Gathered(inner)
                    | Distinct(inner) => visit(inner),
                    Index(left, right) | Binary(_, left, right) | Element(_, left, right)
                    | Query { source: left, test: right, .. }
                    | IntoArray { value: left, low: right }
                    | Blame { test: left, offenders: right }
                    | Referring { population: left, target: right, .. } => {
                        visit(left);
                        visit(right);
                    }
                    Slice { base: a, first: b, last: c }
                    | Interval { low: a, item: b, high: c, .. }
                    | Bounded { value: a, low: b, high: c }
                    | Walk { start: a, avoided: b, next: c, .. }
                    | CollectReachable { start: a, next: b, collected: c, .. } => {
                        visit(a);
                        visit(b);
                        visit(c);
                    }
                    Aggregate(elements) => {
                        for (element, count) in elements {
                            [element].into_iter().chain(count).for_each(&mut visit);
                        }
                    }
                    Builtin(_, arguments) | Call(_, arguments) => {
                        IntoIterator::into_iter(arguments).for_each(visit)
                    }
                    Construct(parts) => {
                        IntoIterator::into_iter(parts).flat_map(|(_, values)| values).for_each(visit)
                    }
                }
            }
        }

        impl Statement {
            /// Its own expressions, and the blocks directly within it.
            pub fn $part(&$($mut)? self) -> (Vec<&$($mut)? Expr>, Vec<&$($mut)? [Statement]>) {
                use Statement as S;
                match self {
                    S::Assign { place, value } => (vec![place, value], vec![]),
                    S::Remove { list, position } => (vec![list, position], vec![]),
                    S::Call(_, arguments) => (Vec::from_iter(arguments), vec![]),
                    S::Insert { list, element, position } => (vec![list, element, position], vec![]),
                    S::If { test, then, otherwise } => (vec![test], vec![then, otherwise]),
                    S::Case { selector, actions, otherwise } => {
                        let mut parts = (vec![selector], Vec::<&$($mut)? [Statement]>::new());
                        for CaseAction { labels, body } in actions {
                            parts.0.extend(labels);
                            parts.1.push(body);
                        }
                        parts.1.push(otherwise);
                        parts
                    }
                    S::Repeat(repeat) => {
                        let Repeat { increment, while_test, until_test, body, .. } = &$($mut)? **repeat;
                        let control = IntoIterator::into_iter(increment)
                            .flat_map(|Increment { from, to, by, .. }| [from, to].into_iter().chain(by));
                        (control.chain(while_test).chain(until_test).collect(), vec![body])
                    }
                    S::Return(value) => (Vec::from_iter(value), vec![]),
                    S::Shortcut(value) => (vec![value], vec![]),
                    S::Allocate(_, bounds) => (IntoIterator::into_iter(bounds).flatten().collect(), vec![]),
                    S::Escape | S::Skip | S::Unresolved(_) => (vec![], vec![]),
                }
            }
        }

        impl Rule {
            /// Its expression, and its conditions.
            pub fn $test(&$($mut)? self) -> impl Iterator<Item = &$($mut)? Expr> {
                [&$($mut)? self.body.expr].into_iter().chain(&$($mut)? self.conditions)
            }
        }
    };
}

visitors!(each_child, parts, tests,);
visitors!(each_child_mut, parts_mut, tests_mut, mut);

impl Expr {
    /// Visits this expression and all within it, outermost first.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        visit(self);
        self.each_child(|child| child.walk(visit));
    }

    /// The first answer of `test` for this expression or one within it.
    pub fn find<'a, T>(&'a self, test: &impl Fn(&'a Expr) -> Option<T>) -> Option<T> {
        let mut found = test(self);
        self.each_child(|child| {
            if found.is_none() {
                found = child.find(test);
            }
        });
        found
    }

    pub fn any(&self, test: &dyn Fn(&Expr) -> bool) -> bool {
        self.find(&|part| test(part).then_some(())).is_some()
    }

    /// Why the first part of this expression that could not be compiled could not.
    pub fn unresolved(&self) -> Option<&str> {
        self.find(&|part| match &part.kind {
            ExprKind::Unresolved(reason) => Some(reason.as_str()),
            _ => None,
        })
    }

    /// The operands of a chain of ANDs.
    pub fn conjuncts(&self) -> Vec<&Expr> {
        match &self.kind {
            ExprKind::Binary(crate::ast::BinaryOp::And, left, right) => {
                [left.conjuncts(), right.conjuncts()].concat()
            }
            _ => vec![self],
        }
    }
}

impl Statement {
    /// The statements of `block` at any depth, in source order.
    pub fn flatten(block: &[Statement]) -> Vec<&Statement> {
        let mut all = Vec::new();
        for statement in block {
            all.push(statement);
            all.extend(statement.parts().1.into_iter().flat_map(Statement::flatten));
        }
        all
    }
}

impl Algorithm {
    /// Its outermost expressions: first values, and those of statements at any depth.
    pub fn expressions(&self) -> Vec<&Expr> {
        let initial = self.locals.iter().filter_map(|(_, value)| value.as_ref());
        let stated =
            Statement::flatten(&self.body).into_iter().flat_map(|statement| statement.parts().0);
        initial.chain(stated).collect()
    }
}
