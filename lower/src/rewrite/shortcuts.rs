//! Gives a function that fills a set in loops a *shortcut*: a faster expression for the same set, with
//! the elements in the same order. Three patterns are recognised.
//!
//! A loop that copies an aggregate into the set becomes one operation:
//!
//! ```text
//! before:  REPEAT i := 1 TO HIINDEX(bag); result := result + bag[i]; END_REPEAT;
//! after:   result := distinct_elements(bag);
//! ```
//!
//! A recursion that only avoids the instances on its current path explores every path of a graph,
//! which takes exponential time. It becomes a *walk*: a depth-first search that visits each instance
//! once.
//!
//! ```text
//! before:  REPEAT i := 1 TO HIINDEX(next);
//!            IF NOT (next[i] IN seen + item) THEN
//!              result := result + next[i] + f(next[i], seen + item);
//!            END_IF;
//!          END_REPEAT;
//! after:   result := reachable(item, avoiding seen);
//! ```
//!
//! A loop that collects something from each instance of a walk becomes a recursion whose results are
//! cached in the model. The set of walked instances is then never built:
//!
//! ```text
//! before:  above := f(item, []);
//!          REPEAT i := 1 TO HIINDEX(above); result := result + owners(above[i]); END_REPEAT;
//! after:   result := collect_reachable(item, owners);
//! ```
//!
//! If a shortcut meets anything unusual, such as a cycle, it returns `?`. The function's original
//! statements then run.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::effects::Effects;
use super::summary::{self, Term, is_empty, without_set_conversions};
use super::variables::Usage;
use crate::optimized::{Optimized, OptimizedStatement};
use express_parser::code::{
    AlgorithmKind, BinaryOp, ElementOp, Expr, ExprKind, UnaryOp, Variable, VariableKind,
};
use express_parser::schema::*;

/// Describes a recursive EXPRESS function that searches a graph of instances. The function has two
/// parameters: the instance to start from, and the instances to avoid.
#[derive(Clone)]
struct Walk {
    /// The index of the parameter that holds the instance to start from.
    start: usize,
    /// The index of the parameter that holds the instances to avoid.
    avoided: usize,
    /// The variable of the parameter that holds the instance to start from.
    item: VariableId,
    /// The expression that computes the neighbours of `item`.
    next: Expr,
}

/// Speeds up every function that builds a set in one of the ways that this module recognises. The
/// function gets a new first statement, which computes the same set more quickly.
///
/// A model has numbered caches for results. `memos` holds the numbers that are still free.
pub(super) fn add(schema: &mut Schema, usage: &Usage, effects: &Effects, memos: &mut Range<u16>) {
    let summary = |id: AlgorithmId| {
        let function = &schema[id];
        let AlgorithmKind::Function(ty) = &function.kind else { return None };
        let is_candidate = function.origin.within.is_empty()
            && effects.is_total(id)
            && function.locals.iter().all(|(local, _)| !usage.is_shared(*local))
            && matches!(ty, Type::Aggregate(_));
        Some((
            id,
            ty.clone(),
            summary::of(schema, usage, Some(function).filter(|_| is_candidate)?)?,
        ))
    };
    let summaries: Vec<_> = AlgorithmId::all(schema).filter_map(summary).collect();
    let walk = |(id, _, terms): &(_, _, Vec<_>)| Some((*id, as_walk(schema, usage, *id, terms)?));
    let walks: FxHashMap<AlgorithmId, Walk> = summaries.iter().filter_map(walk).collect();
    for (owner, ty, terms) in summaries {
        let mut writer = Writer { schema, usage, walks: &walks, memos, owner, ty };
        let shortcut = match walks.get(&owner) {
            Some(walk) => Some(writer.walk(walk)),
            None => writer.union(&terms),
        };
        let statement =
            shortcut.map(|value| OptimizedStatement::Shortcut { value }.into_statement());
        schema[owner].body.splice(..0, statement);
    }
}

/// Recognises the function `id` as a recursive graph search. `terms` describe what the function
/// adds to its result.
///
/// A search `f(item, seen)` loops over the neighbours `x` of `item`, and skips those in `seen +
/// item`. For each remaining `x`, it adds `x` and then all elements of `f(x, seen + item)`.
fn as_walk(schema: &Schema, usage: &Usage, id: AlgorithmId, terms: &[Term]) -> Option<Walk> {
    let [Term::Each { element: each, source: next, terms: inner }] = terms else { return None };
    let [Term::If { test, terms: added }] = &inner[..] else { return None };
    let [Term::Element(element), Term::All(rest)] = &added[..] else { return None };
    let ExprKind::Unary(UnaryOp::Not, test) = &test.kind else { return None };
    let ExprKind::Binary(BinaryOp::In, tested, seen) = &test.kind else { return None };
    let ExprKind::Call(callee, arguments) = &without_set_conversions(schema, rest).kind else {
        return None;
    };
    let is_each = |it: &Expr| it.as_variable() == Some(*each);
    let (&[_, _], Some(start)) = (&schema[id].parameters[..], arguments.iter().position(is_each))
    else {
        return None;
    };
    let avoided = 1usize.checked_sub(start)?;
    let [item, path] = [start, avoided].map(|position| schema[id].parameters[position]);
    let is_longer_path = |it: &Expr| match &without_set_conversions(schema, it).kind {
        ExprKind::Binary(BinaryOp::Add, left, right)
        | ExprKind::Element(ElementOp::Append, left, right) => {
            (left.as_variable(), right.as_variable()) == (Some(path), Some(item))
        }
        _ => false,
    };
    (*callee == id
        && is_each(tested)
        && is_each(element)
        && is_longer_path(seen)
        && is_longer_path(&arguments[avoided])
        && usage.variables_in(next).iter().all(|&it| it == item))
    .then(|| Walk { start, avoided, item, next: next.clone() })
}

/// Builds a faster expression for the set that the function `owner` returns.
struct Writer<'a> {
    schema: &'a mut Schema,
    usage: &'a Usage,
    walks: &'a FxHashMap<AlgorithmId, Walk>,
    memos: &'a mut Range<u16>,
    owner: AlgorithmId,
    /// The type of the set that the function returns.
    ty: Type,
}

impl Writer<'_> {
    /// Adds a variable to the schema, to hold the instance that the search is visiting.
    fn node(&mut self, walk: &Walk) -> VariableId {
        let ty = self.schema[walk.item].ty.clone();
        let kind = VariableKind::QueryElement;
        self.schema.internals.variables.push(Variable {
            name: "node".into(),
            ty,
            kind,
            owner: Some(self.owner),
        });
        VariableId::at(self.schema.internals.variables.len() - 1)
    }

    /// Builds the faster replacement for a function that is itself a recursive graph search: one
    /// depth-first search that visits each instance once.
    fn walk(&mut self, walk: &Walk) -> Expr {
        let [start, avoided] = [walk.start, walk.avoided].map(|position| {
            let id = self.schema[self.owner].parameters[position];
            walk.next.with_kind(ExprKind::Variable(id), self.schema[id].ty.clone())
        });
        let node = self.node(walk);
        let next = renamed(&walk.next, walk.item, node);
        let kind = Optimized::Reachable { node, start, avoided, next }.into_kind();
        walk.next.with_kind(kind, self.ty.clone())
    }

    /// Builds an expression for the union of the sets that `terms` describe. Each term is one step
    /// by which an EXPRESS function adds elements to its result. Returns `None` if any term cannot
    /// be turned into a faster expression.
    fn union(&mut self, terms: &[Term]) -> Option<Expr> {
        let sets: Vec<Expr> = terms.iter().map(|term| self.set(term)).collect::<Option<_>>()?;
        sets.into_iter().reduce(|mut all, more| {
            all.wrap(|all| ExprKind::Binary(BinaryOp::Add, all, Box::new(more)));
            all
        })
    }

    /// Builds a faster expression for the elements that `term` adds to a function's result set.
    ///
    /// Two kinds of term are supported: one that adds all elements of an aggregate, and one that
    /// collects elements from each instance that a graph search finds. Returns `None` for any other
    /// term.
    fn set(&mut self, term: &Term) -> Option<Expr> {
        if let Some(source) = copied(term) {
            let kind = Optimized::DistinctElements { aggregate: source.clone() }.into_kind();
            return Some(source.with_kind(kind, self.ty.clone()));
        }
        let Term::Each { element: each, source, terms: inner } = term else { return None };
        let ExprKind::Call(callee, arguments) = &without_set_conversions(self.schema, source).kind
        else {
            return None;
        };
        let (walk, [collected]) = (self.walks.get(callee)?, &inner[..]) else { return None };
        let collected = copied(collected)
            .filter(|it| self.usage.variables_in(it).iter().all(|it| it == each))?;
        is_empty(self.schema, &arguments[walk.avoided]).then_some(())?;
        let memo = self.memos.next()?;
        let node = self.node(walk);
        let kind = Optimized::CollectReachable {
            memo,
            node,
            start: arguments[walk.start].clone(),
            next: renamed(&walk.next, walk.item, node),
            collected: renamed(collected, *each, node),
        }
        .into_kind();
        Some(source.with_kind(kind, self.ty.clone()))
    }
}

/// If the only effect of `term` is to add every element of some aggregate to the result set,
/// returns that aggregate.
fn copied(term: &Term) -> Option<&Expr> {
    match term {
        Term::All(source) => Some(source),
        Term::Each { element: each, source, terms: inner } => {
            matches!(&inner[..], [Term::Element(it)] if it.as_variable() == Some(*each))
                .then_some(source)
        }
        _ => None,
    }
}

/// Returns a copy of `expression` that reads the variable `new` in place of `old`.
fn renamed(expression: &Expr, old: VariableId, new: VariableId) -> Expr {
    fn rename(part: &mut Expr, old: VariableId, new: VariableId) {
        if part.as_variable() == Some(old) {
            part.kind = ExprKind::Variable(new);
        }
        part.each_child_mut(|child| rename(child, old, new));
    }
    let mut copy = expression.clone();
    rename(&mut copy, old, new);
    copy
}
