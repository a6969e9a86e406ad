//! Summarises a function that fills a set in loops. The summary is a list of [`Term`]s, each of
//! which describes one addition to the set.
//!
//! The terms mention no local variables. So the `shortcuts` module can match patterns against them,
//! regardless of how the function uses its locals.

use rustc_hash::FxHashMap;

use super::variables::Usage;
use express_parser::ast::AggregateKind;
use express_parser::code::{
    Algorithm, BinaryOp, Builtin, ElementOp, Expr, ExprKind, Increment, Repeat, Statement,
};
use express_parser::schema::*;

/// One step by which a function adds elements to the set that it returns. In the step's
/// expressions, each local variable has been replaced by the expression that was assigned to it.
pub(super) enum Term {
    /// Adds one element.
    Element(Expr),
    /// Adds all elements of an aggregate to the set that the function returns.
    All(Expr),
    /// Repeats the additions in `terms` for each element of `source`. Inside `terms`, the variable
    /// `element` stands for the current element. It reuses the id of the original loop's counter.
    Each { element: VariableId, source: Expr, terms: Vec<Term> },
    /// Performs the additions in `terms` only if `test` is TRUE.
    If { test: Expr, terms: Vec<Term> },
}

/// Describes, in order, what `function` adds to the set that it returns. Returns `None` if the
/// function does anything that a `Term` cannot express.
pub(super) fn of(schema: &Schema, usage: &Usage, function: &Algorithm) -> Option<Vec<Term>> {
    let (Statement::Return(Some(result)), body) = function.body.split_last()? else { return None };
    let set =
        result.as_variable().filter(|_| kind_of(schema, result) == Some(AggregateKind::Set))?;
    if function.parameters.iter().any(|&it| usage.is_assigned(it)) {
        return None;
    }
    let values = function.locals.iter().map(|(local, _)| (*local, None)).collect();
    let mut reader =
        Reader { schema, usage, set, values, loops: Vec::new(), is_initialised: false };
    for (local, value) in &function.locals {
        if let Some(value) = value {
            reader.assignment(*local, value, Depth::Outermost)?.is_empty().then_some(())?;
        }
    }
    reader.block(body, Depth::Outermost).filter(|_| reader.is_initialised)
}

/// Returns `expression` without any conversions to SET around it.
pub(super) fn without_set_conversions<'e>(schema: &Schema, expression: &'e Expr) -> &'e Expr {
    match (&expression.kind, &expression.ty) {
        (ExprKind::Convert(inner), Type::Aggregate(_))
            if kind_of(schema, expression) == Some(AggregateKind::Set) =>
        {
            without_set_conversions(schema, inner)
        }
        _ => expression,
    }
}

/// Returns whether `expression` is `[]`.
pub(super) fn is_empty(schema: &Schema, expression: &Expr) -> bool {
    matches!(&without_set_conversions(schema, expression).kind, ExprKind::Aggregate(elements) if elements.is_empty())
}

fn kind_of(schema: &Schema, expression: &Expr) -> Option<AggregateKind> {
    if let Type::Aggregate(it) = schema.base_type(&expression.ty) { Some(it.kind) } else { None }
}

/// Says whether a statement is at the top level of the function, or inside a loop or an IF. The set
/// that the function returns must be initialised at the top level, because a nested statement may
/// never run.
#[derive(Clone, Copy, PartialEq)]
enum Depth {
    Outermost,
    Inner,
}

/// Reads a function's statements in order, and describes each addition to the returned set as a
/// `Term`. Its methods return `None` for code that a `Term` cannot express.
struct Reader<'a> {
    schema: &'a Schema,
    usage: &'a Usage,
    /// The variable in which the EXPRESS function builds the set that it returns.
    set: VariableId,
    /// Maps each local variable and loop counter to an expression for its current value. `None`
    /// means that the value is unknown at the statement being analysed.
    values: FxHashMap<VariableId, Option<Expr>>,
    /// For each enclosing loop, a pair of variables: the loop's counter, and the aggregate that the
    /// loop iterates over.
    loops: Vec<(VariableId, VariableId)>,
    /// Whether the statements analysed so far have initialised the variable `set` to the empty
    /// aggregate `[]`.
    is_initialised: bool,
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
                        _ => Term::If { test: self.value(test)?, terms: self.inner(then)? },
                    })
                }
                _ => return None,
            }
        }
        Some(terms)
    }

    /// Reads the body of a loop or an IF. Such a body may run any number of times. So the values of
    /// the variables that it assigns are treated as unknown, both at its start and after its end.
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
        Some(Term::Each { element: counter, source, terms })
    }

    fn assignment(&mut self, to: VariableId, value: &Expr, depth: Depth) -> Option<Vec<Term>> {
        if to != self.set {
            let value = self.value(value)?;
            self.values.insert(to, Some(value));
            return Some(Vec::new());
        }
        if !self.is_initialised {
            self.is_initialised = depth == Depth::Outermost && is_empty(self.schema, value);
            return self.is_initialised.then(Vec::new);
        }
        self.additions(without_set_conversions(self.schema, value))
    }

    /// Given a `sum` such as `set + a + b`, where `set` is the variable that the function returns,
    /// returns one `Term` each for `a` and `b`.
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

    /// Returns a copy of `expression` in which each local variable is replaced by the expression
    /// that was assigned to it. Returns `None` if a variable's value is unknown, or if the
    /// resulting expression has too many nodes.
    fn value(&self, expression: &Expr) -> Option<Expr> {
        let mut value = expression.clone();
        let mut parts = 0;
        let is_known = self.substitute(&mut value);
        // Limit the number of nodes in the substituted expression. Each assignment such as `x := x
        // + x` can double that number.
        value.walk(&mut |_| parts += 1);
        (is_known && parts < 200).then_some(value)
    }

    /// Replaces each local variable in `expression` with its value. Returns `false` if one of those
    /// values is unknown.
    ///
    /// Inside a loop over `list`, it also replaces `list[i]` with the loop's counter `i`. In the
    /// result, `i` stands for the current element.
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
        // Give up at a call of a nested function that uses variables of an enclosing function. The
        // variables are read inside the callee, so they cannot be substituted here.
        let mut is_known = !matches!(expression.kind, ExprKind::Call(callee, _) if !self.usage.captures(callee).is_empty());
        expression.each_child_mut(|child| is_known &= self.substitute(child));
        is_known
    }
}

/// If the loop is `REPEAT i := 1 TO HIINDEX(x)` or `… TO SIZEOF(x)`, returns `i` and `x`.
fn walked(repeat: &Repeat) -> Option<(VariableId, &Expr)> {
    let Increment { counter, from, to, by } = repeat.increment.as_ref()?;
    let is_plain = repeat.while_test.is_none()
        && repeat.until_test.is_none()
        && [from].into_iter().chain(by).all(|it| it.as_integer() == Some(1));
    let list = to.operand_of(Builtin::HiIndex).or(to.operand_of(Builtin::SizeOf))?;
    is_plain.then_some((*counter, list))
}

/// Returns whether `test` is `SIZEOF(x) > 0` and `repeat` loops over `x`. In that case an `IF test`
/// around the loop is redundant, because the loop does nothing when `x` is empty.
fn guards(test: &Expr, repeat: &Repeat) -> bool {
    let ExprKind::Binary(op, size, least) = &test.kind else { return false };
    let sized = size.operand_of(Builtin::SizeOf).and_then(Expr::as_variable);
    matches!(
        (op, least.as_integer()),
        (BinaryOp::Greater | BinaryOp::NotEqual, Some(0)) | (BinaryOp::GreaterEqual, Some(1))
    ) && sized.is_some()
        && sized == walked(repeat).and_then(|(_, list)| list.as_variable())
}
