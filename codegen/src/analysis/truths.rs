//! Finds the BOOLEAN and LOGICAL functions and local variables that never have the indeterminate
//! value `?`. Generated code gives them the plain type `bool` or `Logical`, instead of wrapping
//! them in a `Maybe`.

use express_lower::Lowered;
use express_lower::optimized::Optimized;
use express_lower::rewrite::Usage;
use express_parser::code::{
    AlgorithmKind, BinaryOp, Builtin, Expr, ExprKind, Literal, QueryKind, Statement, UnaryOp,
};
use express_parser::schema::*;
use rustc_hash::FxHashMap;

use super::flow::Flow;
use super::outline::{diverges, outline};

/// The Rust type for a logical value that is never the indeterminate value `?`. `Bool` is for a
/// value that is always TRUE or FALSE, and `Logical` is for one that may also be UNKNOWN.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Truth {
    Bool,
    Logical,
}

/// A function result or a local variable that the analysis examines, to see whether it can ever
/// have the indeterminate value `?`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Candidate {
    Function(AlgorithmId),
    Local(VariableId),
}

/// The logical functions and local variables that never have the indeterminate value `?`, each with
/// its Rust type.
pub(crate) struct Truths(FxHashMap<Candidate, Truth>);

impl Truths {
    pub fn new(lowered: &Lowered, usage: &Usage) -> Truths {
        let candidates: Vec<_> = AlgorithmId::all(&lowered.schema)
            .flat_map(|id| candidates(lowered, usage, id))
            .collect();
        let mut truths =
            Truths(candidates.iter().map(|(candidate, _)| (*candidate, Truth::Bool)).collect());
        // Every candidate (a function result or a local) starts as a `bool`. If it can be given
        // UNKNOWN, widen it to `Logical`. If it can be given the indeterminate value `?`, remove
        // it. Repeat until nothing changes.
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (candidate, values) in &candidates {
                let old = truths.0.get(candidate).copied();
                let new = old.and_then(|old| {
                    values.iter().try_fold(old, |widest, it| Some(widest.max(truths.of(it)?)))
                });
                has_changed |= new != old;
                match new {
                    Some(truth) => truths.0.insert(*candidate, truth),
                    None => truths.0.remove(candidate),
                };
            }
        }
        truths
    }

    pub fn of_function(&self, id: AlgorithmId) -> Option<Truth> {
        self.0.get(&Candidate::Function(id)).copied()
    }

    pub fn of_variable(&self, id: VariableId) -> Option<Truth> {
        self.0.get(&Candidate::Local(id)).copied()
    }

    /// Returns whether `expression` is a `bool` or a `Logical` in Rust. Returns `None` if it is not
    /// a logical expression, or may have the indeterminate value `?`.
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
            ExprKind::Extension(extension) => match Optimized::decode(extension) {
                Optimized::ComputeOnce { value: inner, .. }
                | Optimized::WithCaches { query: inner, .. } => self.of(inner),
                _ => None,
            },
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

/// Finds the result and the local variables of the algorithm `id` that might get the Rust type
/// `bool` or `Logical`. To qualify, each must be declared BOOLEAN or LOGICAL, and must always get a
/// value before it is read.
///
/// Each is returned with the expressions that give it a value, in a RETURN or an assignment.
fn candidates<'s>(
    lowered: &'s Lowered,
    usage: &Usage,
    id: AlgorithmId,
) -> Vec<(Candidate, Vec<&'s Expr>)> {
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
        found.extend(results.collect::<Option<_>>().map(|all| (Candidate::Function(id), all)));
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
            (is_whole && (first.is_some() || is_set()))
                .then_some((Candidate::Local(*local), values)),
        );
    }
    found
}
