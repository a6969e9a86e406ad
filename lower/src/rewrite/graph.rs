//! Which logic reaches which other logic.

use rustc_hash::{FxHashMap, FxHashSet};

use express_parser::code::{Expr, ExprKind, Statement};
use express_parser::schema::*;

/// A piece of logic that other logic can reach.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Unit {
    /// For a global rule, all but its clauses.
    Algorithm(AlgorithmId),
    Constant(ConstantId),
    /// All derivations of an attribute, by its original declaration.
    Attribute(AttributeId),
    Enumeration(TypeId),
}

type Edges = FxHashMap<Unit, Vec<Unit>>;

pub struct Graph<'a> {
    schema: &'a Schema,
    code: Vec<(Unit, Vec<&'a Expr>, Vec<&'a Statement>)>,
    uses: Edges,
    users: Edges,
}

impl Unit {
    /// Calls `visit` with what `part` itself names, leaving out its operands.
    pub fn named_by(schema: &Schema, part: &Expr, mut visit: impl FnMut(Unit)) {
        match &part.kind {
            ExprKind::Call(id, _) => visit(Unit::Algorithm(*id)),
            ExprKind::Constant(id) => visit(Unit::Constant(*id)),
            ExprKind::Item { enumeration: id, .. } => visit(Unit::Enumeration(*id)),
            ExprKind::Attribute(_, ids) => {
                ids.iter().for_each(|&id| visit(Unit::Attribute(schema[id].original)))
            }
            _ => {}
        }
    }

    pub fn named_in<'e>(schema: &Schema, all: impl IntoIterator<Item = &'e Expr>) -> Vec<Unit> {
        let mut units = Vec::new();
        for expression in all {
            expression.walk(&mut |part| Unit::named_by(schema, part, |unit| units.push(unit)));
        }
        units
    }
}

impl<'a> Graph<'a> {
    pub fn new(schema: &'a Schema) -> Graph<'a> {
        let algorithms = AlgorithmId::all(schema).map(|id| {
            (Unit::Algorithm(id), schema[id].expressions(), Statement::flatten(&schema[id].body))
        });
        let constants =
            ConstantId::all(schema).map(|id| (Unit::Constant(id), vec![&schema[id].value], vec![]));
        let derived = schema.attributes.iter().filter_map(|it| match &it.kind {
            AttributeKind::Derived(body) => {
                Some((Unit::Attribute(it.original), vec![&body.expr], vec![]))
            }
            _ => None,
        });
        let code: Vec<_> = algorithms.chain(constants).chain(derived).collect();
        let mut uses = Edges::default();
        let mut users = Edges::default();
        for (unit, expressions, statements) in &code {
            let mut used = Unit::named_in(schema, expressions.iter().copied());
            used.extend(statements.iter().filter_map(|statement| match statement {
                Statement::Call(callee, _) => Some(Unit::Algorithm(*callee)),
                _ => None,
            }));
            used.iter().for_each(|&callee| users.entry(callee).or_default().push(*unit));
            uses.entry(*unit).or_default().append(&mut used);
        }
        Graph { schema, code, uses, users }
    }

    /// `roots` and all that they reach.
    pub fn reached_from(&self, roots: Vec<Unit>) -> FxHashSet<Unit> {
        closure(roots, &self.uses)
    }

    /// The same, but not what derived attributes use, for code that finds those in a schema's tables.
    pub fn called_from(&self, roots: Vec<Unit>) -> FxHashSet<Unit> {
        let mut calls = self.uses.clone();
        calls.retain(|unit, _| !matches!(unit, Unit::Attribute(_)));
        let mut reached = closure(roots, &calls);
        reached.retain(|unit| !matches!(unit, Unit::Attribute(_)));
        reached
    }

    /// The units that have or reach such a part of an expression, or such a statement.
    pub fn reaching(
        &self,
        is_part: &dyn Fn(&Schema, &Expr) -> bool,
        is_statement: &dyn Fn(&Statement) -> bool,
    ) -> FxHashSet<Unit> {
        let holders = self.code.iter().filter(|(_, expressions, statements)| {
            statements.iter().any(|it| is_statement(it))
                || expressions.iter().any(|it| it.any(&|part| is_part(self.schema, part)))
        });
        closure(holders.map(|(unit, ..)| *unit).collect(), &self.users)
    }

    /// The units that reach a recursion: what is left once all that ends has been peeled off.
    pub fn recursive(&self) -> FxHashSet<Unit> {
        let mut open: FxHashMap<Unit, usize> =
            self.uses.iter().map(|(&unit, used)| (unit, used.len())).collect();
        let is_leaf = |unit: &Unit| open.get(unit).is_none_or(|&count| count == 0);
        let mut ended: Vec<Unit> = self.users.keys().copied().filter(is_leaf).collect();
        while let Some(unit) = ended.pop() {
            for user in self.users.get(&unit).into_iter().flatten() {
                let count = open.entry(*user).or_default();
                *count -= 1;
                ended.extend((*count == 0).then_some(*user));
            }
        }
        open.into_iter().filter(|&(_, count)| count > 0).map(|(unit, _)| unit).collect()
    }
}

fn closure(mut pending: Vec<Unit>, edges: &Edges) -> FxHashSet<Unit> {
    let mut reached = FxHashSet::default();
    while let Some(unit) = pending.pop() {
        if reached.insert(unit) {
            pending.extend(edges.get(&unit).into_iter().flatten());
        }
    }
    reached
}
