//! Gives functions that fill a set a faster way to the same set, element for element.
//!
//! A loop that copies an aggregate into the set becomes one operation:
//!
//! ```text
//! before:  REPEAT i := 1 TO HIINDEX(bag); result := result + bag[i]; END_REPEAT;
//! after:   result := distinct(bag);
//! ```
//!
//! A recursion that carries the instances on its path follows every path. It finds each instance
//! first where a depth-first search would, so it becomes one:
//!
//! ```text
//! before:  REPEAT i := 1 TO HIINDEX(next);
//!            IF NOT (next[i] IN seen + item) THEN result := result + next[i] + f(next[i], seen + item); END_IF;
//!          END_REPEAT;
//! after:   result := walk(item, avoiding seen);
//! ```
//!
//! A loop that collects something for each instance of such a walk becomes a recursion whose results
//! are remembered and shared, so that the walk's own set is never built:
//!
//! ```text
//! before:  above := f(item, []);
//!          REPEAT i := 1 TO HIINDEX(above); result := result + users(above[i]); END_REPEAT;
//! after:   result := collect_reachable(item, users);
//! ```
//!
//! A shortcut gives up with `?` on anything unusual, such as a cycle, and the function then runs as written.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::effects::Effects;
use super::summary::{self, Term, bare, is_empty};
use super::variables::Usage;
use express_parser::code::{
    AlgorithmKind, BinaryOp, ElementOp, Expr, ExprKind, Statement, UnaryOp, Variable, VariableKind,
};
use express_parser::schema::*;

/// A function of a start and the instances to avoid.
#[derive(Clone)]
struct Walk {
    /// The positions of those two among its parameters.
    start: usize,
    avoided: usize,
    /// The instances one step from `item`.
    item: VariableId,
    next: Expr,
}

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
        schema[owner].body.splice(..0, shortcut.map(Statement::Shortcut));
    }
}

/// For each `x` of `next(item)` that is not in `seen + item`: `x`, and all of `f(x, seen + item)`.
fn as_walk(schema: &Schema, usage: &Usage, id: AlgorithmId, terms: &[Term]) -> Option<Walk> {
    let [Term::Each(each, next, inner)] = terms else { return None };
    let [Term::If(test, added)] = &inner[..] else { return None };
    let [Term::Element(element), Term::All(rest)] = &added[..] else { return None };
    let ExprKind::Unary(UnaryOp::Not, test) = &test.kind else { return None };
    let ExprKind::Binary(BinaryOp::In, tested, seen) = &test.kind else { return None };
    let ExprKind::Call(callee, arguments) = &bare(schema, rest).kind else { return None };
    let is_each = |it: &Expr| it.as_variable() == Some(*each);
    let (&[_, _], Some(start)) = (&schema[id].parameters[..], arguments.iter().position(is_each))
    else {
        return None;
    };
    let avoided = 1usize.checked_sub(start)?;
    let [item, path] = [start, avoided].map(|position| schema[id].parameters[position]);
    let is_longer_path = |it: &Expr| match &bare(schema, it).kind {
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

struct Writer<'a> {
    schema: &'a mut Schema,
    usage: &'a Usage,
    walks: &'a FxHashMap<AlgorithmId, Walk>,
    memos: &'a mut Range<u16>,
    owner: AlgorithmId,
    /// The type of the set.
    ty: Type,
}

impl Writer<'_> {
    /// A variable for the instance that a walk is at.
    fn node(&mut self, walk: &Walk) -> VariableId {
        let ty = self.schema[walk.item].ty.clone();
        let kind = VariableKind::QueryElement;
        self.schema.variables.push(Variable {
            name: "node".into(),
            ty,
            kind,
            owner: Some(self.owner),
        });
        VariableId::at(self.schema.variables.len() - 1)
    }

    fn walk(&mut self, walk: &Walk) -> Expr {
        let [start, avoided] = [walk.start, walk.avoided].map(|position| {
            let id = self.schema[self.owner].parameters[position];
            walk.next.with_kind(ExprKind::Variable(id), self.schema[id].ty.clone())
        });
        let node = self.node(walk);
        let next = Box::new(renamed(&walk.next, walk.item, node));
        let kind =
            ExprKind::Walk { node, start: Box::new(start), avoided: Box::new(avoided), next };
        walk.next.with_kind(kind, self.ty.clone())
    }

    fn union(&mut self, terms: &[Term]) -> Option<Expr> {
        let sets: Vec<Expr> = terms.iter().map(|term| self.set(term)).collect::<Option<_>>()?;
        sets.into_iter().reduce(|mut all, more| {
            all.wrap(|all| ExprKind::Binary(BinaryOp::Add, all, Box::new(more)));
            all
        })
    }

    fn set(&mut self, term: &Term) -> Option<Expr> {
        if let Some(source) = copied(term) {
            return Some(
                source.with_kind(ExprKind::Distinct(Box::new(source.clone())), self.ty.clone()),
            );
        }
        let Term::Each(each, source, inner) = term else { return None };
        let ExprKind::Call(callee, arguments) = &bare(self.schema, source).kind else {
            return None;
        };
        let (walk, [collected]) = (self.walks.get(callee)?, &inner[..]) else { return None };
        let collected = copied(collected)
            .filter(|it| self.usage.variables_in(it).iter().all(|it| it == each))?;
        is_empty(self.schema, &arguments[walk.avoided]).then_some(())?;
        let memo = self.memos.next()?;
        let node = self.node(walk);
        let kind = ExprKind::CollectReachable {
            memo,
            node,
            start: Box::new(arguments[walk.start].clone()),
            next: Box::new(renamed(&walk.next, walk.item, node)),
            collected: Box::new(renamed(collected, *each, node)),
        };
        Some(source.with_kind(kind, self.ty.clone()))
    }
}

/// The aggregate, all of whose elements a term adds.
fn copied(term: &Term) -> Option<&Expr> {
    match term {
        Term::All(source) => Some(source),
        Term::Each(each, source, inner) => {
            matches!(&inner[..], [Term::Element(it)] if it.as_variable() == Some(*each))
                .then_some(source)
        }
        _ => None,
    }
}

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
