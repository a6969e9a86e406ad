//! Reads a function that fills a set in loops as a description of that set.

use rustc_hash::FxHashMap;

use super::variables::Usage;
use express_parser::ast::AggregateKind;
use express_parser::code::{
    Algorithm, BinaryOp, Builtin, ElementOp, Expr, ExprKind, Increment, Repeat, Statement,
};
use express_parser::schema::*;

/// A part of the set, in terms of the function's parameters alone.
pub(super) enum Term {
    Element(Expr),
    /// The elements of an aggregate.
    All(Expr),
    /// The terms for each element of an aggregate, which a loop's counter now stands for.
    Each(VariableId, Expr, Vec<Term>),
    If(Expr, Vec<Term>),
}

/// The terms of the set that `function` returns, in the order in which it adds them.
pub(super) fn of(schema: &Schema, usage: &Usage, function: &Algorithm) -> Option<Vec<Term>> {
    let (Statement::Return(Some(result)), body) = function.body.split_last()? else { return None };
    let set =
        result.as_variable().filter(|_| kind_of(schema, result) == Some(AggregateKind::Set))?;
    if function.parameters.iter().any(|&it| usage.is_assigned(it)) {
        return None;
    }
    let values = function.locals.iter().map(|(local, _)| (*local, None)).collect();
    let mut reader = Reader { schema, usage, set, values, loops: Vec::new(), is_begun: false };
    for (local, value) in &function.locals {
        if let Some(value) = value {
            reader.assignment(*local, value, Depth::Outermost)?.is_empty().then_some(())?;
        }
    }
    reader.block(body, Depth::Outermost).filter(|_| reader.is_begun)
}

/// Without the conversions that only make a set of it.
pub(super) fn bare<'e>(schema: &Schema, expression: &'e Expr) -> &'e Expr {
    match (&expression.kind, &expression.ty) {
        (ExprKind::Convert(inner), Type::Aggregate(_))
            if kind_of(schema, expression) == Some(AggregateKind::Set) =>
        {
            bare(schema, inner)
        }
        _ => expression,
    }
}

pub(super) fn is_empty(schema: &Schema, expression: &Expr) -> bool {
    matches!(&bare(schema, expression).kind, ExprKind::Aggregate(elements) if elements.is_empty())
}

fn kind_of(schema: &Schema, expression: &Expr) -> Option<AggregateKind> {
    if let Type::Aggregate(it) = schema.base_type(&expression.ty) { Some(it.kind) } else { None }
}

/// Only a statement of the outermost block is sure to run, and so can give the set its first value.
#[derive(Clone, Copy, PartialEq)]
enum Depth {
    Outermost,
    Inner,
}

struct Reader<'a> {
    schema: &'a Schema,
    usage: &'a Usage,
    set: VariableId,
    /// Each local and counter, with its value where that is known.
    values: FxHashMap<VariableId, Option<Expr>>,
    /// The counter and the aggregate of each loop around the statement at hand.
    loops: Vec<(VariableId, VariableId)>,
    is_begun: bool,
}

impl Reader<'_> {
    fn block(&mut self, block: &[Statement], depth: Depth) -> Option<Vec<Term>> {
        let mut terms = Vec::new();
        for statement in block {
            match statement {
                Statement::Assign { place, value } => {
                    terms.extend(self.assignment(place.as_variable()?, value, depth)?)
                }
                Statement::Repeat(repeat) => terms.push(self.each(repeat)?),
                Statement::If { test, then, otherwise } if otherwise.is_empty() => {
                    terms.push(match &then[..] {
                        [Statement::Repeat(repeat)] if guards(test, repeat) => self.each(repeat)?,
                        _ => Term::If(self.value(test)?, self.inner(then)?),
                    })
                }
                _ => return None,
            }
        }
        Some(terms)
    }

    /// What a block assigns is unknown when it begins again, and after it.
    fn inner(&mut self, block: &[Statement]) -> Option<Vec<Term>> {
        let assigned = self.usage.assigned_in(block);
        self.values.extend(assigned.iter().map(|&it| (it, None)));
        let terms = self.block(block, Depth::Inner);
        self.values.extend(assigned.iter().map(|&it| (it, None)));
        terms
    }

    fn each(&mut self, repeat: &Repeat) -> Option<Term> {
        let (counter, list) = walked(repeat)?;
        let variable = list.as_variable()?;
        let is_from_one =
            !matches!(kind_of(self.schema, list)?, AggregateKind::Array | AggregateKind::Any);
        if !is_from_one || self.usage.assigned_in(&repeat.body).contains(&variable) {
            return None;
        }
        let source = self.value(list)?;
        self.values.insert(counter, None);
        self.loops.push((counter, variable));
        let terms = self.inner(&repeat.body)?;
        self.loops.pop();
        Some(Term::Each(counter, source, terms))
    }

    fn assignment(&mut self, to: VariableId, value: &Expr, depth: Depth) -> Option<Vec<Term>> {
        if to != self.set {
            let value = self.value(value)?;
            self.values.insert(to, Some(value));
            return Some(Vec::new());
        }
        if !self.is_begun {
            self.is_begun = depth == Depth::Outermost && is_empty(self.schema, value);
            return self.is_begun.then(Vec::new);
        }
        self.additions(bare(self.schema, value))
    }

    /// The terms of `set + a + b`.
    fn additions(&self, sum: &Expr) -> Option<Vec<Term>> {
        let (left, right, is_element) = match &sum.kind {
            ExprKind::Binary(BinaryOp::Add, left, right) => {
                (left, right, kind_of(self.schema, right).is_none())
            }
            ExprKind::Element(ElementOp::Append, left, right) => (left, right, true),
            _ => return (sum.as_variable() == Some(self.set)).then(Vec::new),
        };
        let mut terms = self.additions(left)?;
        let right = self.value(right)?;
        terms.push(if is_element { Term::Element(right) } else { Term::All(right) });
        Some(terms)
    }

    /// The expression with each local replaced by its value.
    fn value(&self, expression: &Expr) -> Option<Expr> {
        let mut value = expression.clone();
        let mut parts = 0;
        let is_known = self.substitute(&mut value);
        // Each assignment can double the size.
        value.walk(&mut |_| parts += 1);
        (is_known && parts < 200).then_some(value)
    }

    fn substitute(&self, expression: &mut Expr) -> bool {
        if let ExprKind::Index(list, index) = &expression.kind
            && let Some(pair) = index.as_variable().zip(list.as_variable())
            && self.loops.contains(&pair)
        {
            expression.kind = ExprKind::Variable(pair.0);
            return true;
        }
        if let Some(known) = expression.as_variable().and_then(|id| self.values.get(&id)) {
            return known.clone().map(|value| *expression = value).is_some();
        }
        // A nested function reads variables that cannot be replaced in it.
        let mut is_known = !matches!(expression.kind, ExprKind::Call(callee, _) if !self.usage.captures(callee).is_empty());
        expression.each_child_mut(|child| is_known &= self.substitute(child));
        is_known
    }
}

/// The counter and the aggregate of `REPEAT i := 1 TO HIINDEX(x)`.
fn walked(repeat: &Repeat) -> Option<(VariableId, &Expr)> {
    let Increment { counter, from, to, by } = repeat.increment.as_ref()?;
    let is_plain = repeat.while_test.is_none()
        && repeat.until_test.is_none()
        && [from].into_iter().chain(by).all(|it| it.as_integer() == Some(1));
    let list = to.operand_of(Builtin::HiIndex).or(to.operand_of(Builtin::SizeOf))?;
    is_plain.then_some((*counter, list))
}

/// Whether `test` is `SIZEOF(x) > 0` for the `x` of a loop, which is as good as no test.
fn guards(test: &Expr, repeat: &Repeat) -> bool {
    let ExprKind::Binary(op, size, least) = &test.kind else { return false };
    let sized = size.operand_of(Builtin::SizeOf).and_then(Expr::as_variable);
    matches!(
        (op, least.as_integer()),
        (BinaryOp::Greater | BinaryOp::NotEqual, Some(0)) | (BinaryOp::GreaterEqual, Some(1))
    ) && sized.is_some()
        && sized == walked(repeat).and_then(|(_, list)| list.as_variable())
}
