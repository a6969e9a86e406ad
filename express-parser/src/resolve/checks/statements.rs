//! Checks the types of the values that statements use, and finds functions that can end without
//! returning a value.

use super::lint::Lint;
use crate::ast::{self, AggregateKind, StatementKind};
use crate::code::{Expr, ExprKind, Literal, Statement};
use crate::codes::Code;
use crate::resolve::Resolver;
use crate::resolve::typing::Class;
use crate::schema::*;

impl Resolver<'_> {
    pub(super) fn check_statements(&self, id: AlgorithmId, lints: &mut Vec<Lint>) {
        let number = |value: &Expr, problem| self.require_class(value, &[Class::Number], problem);
        for statement in Statement::flatten(&self.schema[id].body) {
            match statement {
                Statement::Assign { place, .. } => lints.extend(self.check_place(place)),
                Statement::Insert { list, position, .. } | Statement::Remove { list, position } => {
                    lints.extend(self.check_list(list).or_else(|| self.check_place(list)));
                    lints.extend(number(position, "cannot be a position in a list"));
                }
                Statement::Case { selector, actions, .. } => {
                    let labels = actions.iter().flat_map(|it| &it.labels);
                    lints.extend(labels.filter_map(|it| self.incompatible(it, &selector.ty)));
                }
                Statement::Repeat(repeat) => {
                    let control = repeat
                        .increment
                        .iter()
                        .flat_map(|it| [&it.from, &it.to].into_iter().chain(&it.by));
                    lints.extend(
                        control.filter_map(|it| {
                            number(it, "cannot be the start, end or step of a loop")
                        }),
                    );
                }
                _ => {}
            }
        }
    }

    /// Returns a warning if `place`, the target of an assignment, is a derived or inverse attribute
    /// or lies inside one. Such attributes cannot be changed.
    fn check_place(&self, place: &Expr) -> Option<Lint> {
        let is_stored =
            |&id: &AttributeId| matches!(self.schema[id].kind, AttributeKind::Explicit(_));
        match &place.kind {
            ExprKind::Attribute(_, ids) if !ids.iter().any(is_stored) => Some(Lint {
                code: Code::AssignmentToComputed,
                span: place.span,
                message: format!(
                    "`{}` is derived or inverse, so it cannot be changed",
                    self.schema[ids[0]].name
                ),
            }),
            ExprKind::Attribute(base, _) | ExprKind::Group(base, _) | ExprKind::Index(base, _) => {
                self.check_place(base)
            }
            _ => None,
        }
    }

    /// Returns a warning if the first argument of INSERT or REMOVE is known not to be a LIST.
    fn check_list(&self, list: &Expr) -> Option<Lint> {
        match self.schema.base_type(&list.ty) {
            Type::Aggregate(aggregate)
                if matches!(aggregate.kind, AggregateKind::List | AggregateKind::Any) =>
            {
                None
            }
            _ => self.class(&list.ty).map(|_| Lint {
                code: Code::InvalidOperand,
                span: list.span,
                message: format!(
                    "this is {}, but INSERT and REMOVE take a LIST",
                    self.of_type(&list.ty)
                ),
            }),
        }
    }

    /// Reports two mistakes in a function: a `RETURN;` that has no value, and a path that reaches
    /// the end of the function without any RETURN.
    pub(super) fn check_returns(
        &mut self,
        id: AlgorithmId,
        function: &ast::Algorithm,
        name: &ast::Name,
    ) {
        let mut pending: Vec<&ast::Statement> = function.body.iter().collect();
        while let Some(statement) = pending.pop() {
            if statement.kind == StatementKind::Return(None) {
                self.report.advise(
                    Code::MissingReturn,
                    statement.span,
                    "this RETURN has no value",
                    "write `RETURN (?);` to return the indeterminate value",
                );
            }
            pending.extend(statement.kind.inner_statements());
        }
        if !self.always_returns(&self.schema[id].body) {
            let message =
                format!("`{}` can reach its end without a RETURN, and then returns `?`", name.text);
            self.report.advise(
                Code::MissingReturn,
                name.span,
                message,
                "return a value on every path, or end the function with `RETURN (?);`",
            );
        }
    }

    /// Returns whether `block` never runs to its end, for example because every path through it
    /// reaches a RETURN.
    fn always_returns(&self, block: &[Statement]) -> bool {
        block.iter().any(|statement| match statement {
            Statement::Return(_) | Statement::Unresolved(_) => true,
            Statement::If { then, otherwise, .. } => {
                self.always_returns(then) && self.always_returns(otherwise)
            }
            Statement::Case { selector, actions, otherwise } => {
                let labels = || actions.iter().flat_map(|it| &it.labels);
                actions.iter().all(|it| self.always_returns(&it.body))
                    && (self.always_returns(otherwise)
                        || self.has_label_for_each_value(labels().collect(), &selector.ty))
            }
            Statement::Repeat(repeat) => {
                let is_true = |test: &Expr| {
                    matches!(test.kind, ExprKind::Literal(Literal::Logical(Some(true))))
                };
                let is_entered =
                    repeat.increment.is_none() && repeat.while_test.as_ref().is_none_or(is_true);
                let is_endless = repeat.until_test.is_none();
                is_entered
                    && !leaves_loop(&repeat.body)
                    && (is_endless || self.always_returns(&repeat.body))
            }
            _ => false,
        })
    }

    /// Returns whether the `labels` of a CASE statement cover every value of the type `selector`.
    /// That is possible only if `selector` is an enumeration, BOOLEAN or LOGICAL.
    fn has_label_for_each_value(&self, labels: Vec<&Expr>, selector: &Type) -> bool {
        let has_truth = |wanted| {
            labels.iter().any(
                |it| matches!(it.kind, ExprKind::Literal(Literal::Logical(own)) if own == wanted),
            )
        };
        let has_item = |wanted| {
            labels
                .iter()
                .any(|it| matches!(it.kind, ExprKind::Item { position, .. } if position == wanted))
        };
        match self.schema.base_type(selector) {
            Type::Boolean => [Some(true), Some(false)].into_iter().all(has_truth),
            Type::Logical => [Some(true), Some(false), None].into_iter().all(has_truth),
            Type::Named(Named::Type(id)) => {
                matches!(&self.schema[*id].underlying, Underlying::Enumeration(items) if (0..items.len()).all(has_item))
            }
            _ => false,
        }
    }
}

/// Returns whether the loop body `body` contains an ESCAPE statement (the `break` of EXPRESS) that
/// leaves the loop. An ESCAPE inside a nested loop does not count.
fn leaves_loop(body: &[Statement]) -> bool {
    body.iter().any(|statement| match statement {
        Statement::Escape => true,
        Statement::Repeat(_) => false,
        other => other.parts().1.into_iter().any(leaves_loop),
    })
}
