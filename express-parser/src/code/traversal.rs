//! Methods that visit the parts of expressions, statements and algorithms.

use super::algorithm::{Algorithm, CaseAction, Increment, Repeat, Rule, Statement};
use super::expression::{Expr, ExprKind};

/// Defines one visiting method on each of `Expr`, `Statement` and `Rule`, named `$child`, `$part`
/// and `$test` respectively. The macro is used twice: once for shared references, and once with
/// `mut` for mutable references.
macro_rules! visitors {
    ($child:ident, $part:ident, $test:ident, $($mut:tt)?) => {
        impl Expr {
            /// Calls `visit` with each expression directly inside this one.
            pub fn $child<'a>(&'a $($mut)? self, mut visit: impl FnMut(&'a $($mut)? Expr)) {
                use ExprKind::*;
                match &$($mut)? self.kind {
                    Literal(_) | SelfValue | Variable(_) | Constant(_) | Item { .. }
                    | Unresolved(_) => {}
                    Attribute(inner, _) | Group(inner, _) | Partial(inner, _) | Unary(_, inner)
                    | IsA(inner, _) | CountTypes(inner, _) | UsedIn(inner, _) | Convert(inner) => visit(inner),
                    Index(left, right) | Binary(_, left, right) | Element(_, left, right)
                    | Query { source: left, test: right, .. }
                    | IntoArray { value: left, low: right }
                    | Blame { test: left, offenders: right } => {
                        visit(left);
                        visit(right);
                    }
                    Slice { base: a, first: b, last: c }
                    | Interval { low: a, item: b, high: c, .. }
                    | Bounded { value: a, low: b, high: c } => {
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
                    Extension(extension) => {
                        IntoIterator::into_iter(&$($mut)? extension.operands).for_each(visit)
                    }
                    Construct(parts) => {
                        IntoIterator::into_iter(parts).flat_map(|(_, values)| values).for_each(visit)
                    }
                }
            }
        }

        impl Statement {
            /// Returns the expressions and the blocks of statements directly inside this statement.
            /// For an IF, these are its test and its two branches.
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
                    S::Extension(extension) => (Vec::from_iter(&$($mut)? extension.operands), vec![]),
                    S::Allocate(_, bounds) => (IntoIterator::into_iter(bounds).flatten().collect(), vec![]),
                    S::Escape | S::Skip | S::Unresolved(_) => (vec![], vec![]),
                }
            }
        }

        impl Rule {
            /// Returns all the expressions of this rule: first its own test, and then its
            /// [`conditions`](Rule::conditions). Those are extra expressions that test whether a
            /// violation is due to a known defect of the rule.
            pub fn $test(&$($mut)? self) -> impl Iterator<Item = &$($mut)? Expr> {
                [&$($mut)? self.body.expr].into_iter().chain(&$($mut)? self.conditions)
            }
        }
    };
}

visitors!(each_child, parts, tests,);
visitors!(each_child_mut, parts_mut, tests_mut, mut);

impl Expr {
    /// Calls `visit` with this expression and every expression nested in it, parents before their
    /// children.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        visit(self);
        self.each_child(|child| child.walk(visit));
    }

    /// Applies `test` to this expression and those nested in it, parents first, and returns the
    /// first result that is not `None`.
    pub fn find<'a, T>(&'a self, test: &impl Fn(&'a Expr) -> Option<T>) -> Option<T> {
        let mut found = test(self);
        self.each_child(|child| {
            if found.is_none() {
                found = child.find(test);
            }
        });
        found
    }

    /// Returns whether `test` holds for this expression or any expression nested in it.
    pub fn any(&self, test: &dyn Fn(&Expr) -> bool) -> bool {
        self.find(&|part| test(part).then_some(())).is_some()
    }

    /// If a part of this expression could not be compiled, returns the reason for the first such
    /// part.
    pub fn unresolved(&self) -> Option<&str> {
        self.find(&|part| match &part.kind {
            ExprKind::Unresolved(reason) => Some(reason.as_str()),
            _ => None,
        })
    }

    /// Splits `a AND b AND c` into `[a, b, c]`. Any other expression gives a list of just itself.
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
    /// Returns all statements of `block`, including nested ones, in source order.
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
    /// Returns the expressions in this algorithm: the initial values of its locals, and the
    /// expressions of all its statements, including nested statements. Subexpressions are not
    /// listed separately. A global rule's WHERE clause is not included.
    pub fn expressions(&self) -> Vec<&Expr> {
        let initial = self.locals.iter().filter_map(|(_, value)| value.as_ref());
        let stated =
            Statement::flatten(&self.body).into_iter().flat_map(|statement| statement.parts().0);
        initial.chain(stated).collect()
    }
}
