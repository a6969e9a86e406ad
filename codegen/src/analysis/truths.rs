//! The functions and locals whose value is never `?`, and so can be a plain `bool` or `Logical`.

use express_lower::Lowered;
use express_lower::rewrite::Usage;
use express_parser::code::{
    AlgorithmKind, BinaryOp, Builtin, Expr, ExprKind, Literal, QueryKind, Statement, UnaryOp,
};
use express_parser::schema::*;
use rustc_hash::FxHashMap;

use super::flow::Flow;
use super::outline::{diverges, outline};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Truth {
    Bool,
    Logical,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    Function(AlgorithmId),
    Local(VariableId),
}

pub(crate) struct Truths(FxHashMap<Holder, Truth>);

impl Truths {
    pub fn new(lowered: &Lowered, usage: &Usage) -> Truths {
        let candidates: Vec<_> = AlgorithmId::all(&lowered.schema)
            .flat_map(|id| candidates(lowered, usage, id))
            .collect();
        let mut truths =
            Truths(candidates.iter().map(|(holder, _)| (*holder, Truth::Bool)).collect());
        // Each starts as a `bool`, and widens until all its values fit.
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (holder, values) in &candidates {
                let old = truths.0.get(holder).copied();
                let new = old.and_then(|old| {
                    values.iter().try_fold(old, |widest, it| Some(widest.max(truths.of(it)?)))
                });
                has_changed |= new != old;
                match new {
                    Some(truth) => truths.0.insert(*holder, truth),
                    None => truths.0.remove(holder),
                };
            }
        }
        truths
    }

    pub fn of_function(&self, id: AlgorithmId) -> Option<Truth> {
        self.0.get(&Holder::Function(id)).copied()
    }

    pub fn of_variable(&self, id: VariableId) -> Option<Truth> {
        self.0.get(&Holder::Local(id)).copied()
    }

    fn of(&self, expression: &Expr) -> Option<Truth> {
        use BinaryOp::*;
        let widest =
            |parts: &[&Expr]| parts.iter().map(|it| self.of(it).unwrap_or(Truth::Logical)).max();
        match &expression.kind {
            ExprKind::Literal(Literal::Logical(Some(_)))
            | ExprKind::IsA(..)
            | ExprKind::Builtin(Builtin::Exists, _) => Some(Truth::Bool),
            ExprKind::Variable(id) => self.of_variable(*id),
            ExprKind::Call(id, _) => self.of_function(*id),
            ExprKind::Once { value: inner, .. } | ExprKind::Cached { query: inner, .. } => {
                self.of(inner)
            }
            ExprKind::Unary(UnaryOp::Not, operand) => widest(&[operand]),
            ExprKind::Binary(And | Or | Xor, left, right) => widest(&[left, right]),
            ExprKind::Binary(
                Add | Subtract | Multiply | Divide | Div | Mod | Power | Combine,
                ..,
            ) => None,
            ExprKind::Literal(Literal::Logical(None))
            | ExprKind::Binary(..)
            | ExprKind::Interval { .. }
            | ExprKind::Query { kind: QueryKind::Any | QueryKind::None, .. }
            | ExprKind::Builtin(Builtin::Odd | Builtin::ValueIn | Builtin::ValueUnique, _) => {
                Some(Truth::Logical)
            }
            _ => None,
        }
    }
}

/// An algorithm's result and locals that can be plain if their values are, each with those values.
fn candidates<'s>(
    lowered: &'s Lowered,
    usage: &Usage,
    id: AlgorithmId,
) -> Vec<(Holder, Vec<&'s Expr>)> {
    let schema = &lowered.schema;
    let algorithm = &schema[id];
    let is_truth = |ty: &Type| matches!(ty, Type::Boolean | Type::Logical);
    let statements = Statement::flatten(&algorithm.body);
    let body = outline(&algorithm.body);
    let mut found = Vec::new();
    if matches!(&algorithm.kind, AlgorithmKind::Function(ty) if is_truth(ty))
        && lowered.memos.table(id).is_none()
        && diverges(&body)
    {
        let results = statements.iter().filter_map(|it| {
            if let Statement::Return(value) = it { Some(value.as_ref()) } else { None }
        });
        found.extend(results.collect::<Option<_>>().map(|all| (Holder::Function(id), all)));
    }
    let clauses = algorithm.rules.iter().flat_map(Rule::tests).collect::<Vec<_>>();
    let first_values: Vec<&Expr> = algorithm.locals.iter().flat_map(|(_, value)| value).collect();
    for (local, first) in algorithm.locals.iter().filter(|(local, _)| is_truth(&schema[*local].ty))
    {
        let mut values = Vec::from_iter(first);
        let mut is_whole = AlgorithmId::all(schema).all(|it| !usage.captures(it).contains(local));
        for statement in &statements {
            match statement {
                Statement::Assign { place, value } if place.as_variable() == Some(*local) => {
                    values.push(value)
                }
                Statement::If { .. } | Statement::Case { .. } | Statement::Repeat(_) => {}
                other => {
                    is_whole &= !usage.assigned_in(std::slice::from_ref(other)).contains(local)
                }
            }
        }
        let is_set = || {
            !first_values.iter().any(|it| usage.variables_in(it).contains(local))
                && !Flow::of(usage, *local, &body, &clauses).is_read_unset
        };
        found.extend(
            (is_whole && (first.is_some() || is_set())).then_some((Holder::Local(*local), values)),
        );
    }
    found
}
