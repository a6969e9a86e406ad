//! The call graph of a schema. For each function, procedure, global rule, constant and derived
//! attribute, it records which of the others its code uses.

use rustc_hash::{FxHashMap, FxHashSet};

use express_parser::code::{Expr, ExprKind, Statement};
use express_parser::schema::*;

/// A node of the call graph: a declaration, such as a function or a constant, that the schema's
/// expressions and statements can use.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Unit {
    /// A function, a procedure or a global rule. For a global rule, this node covers the locals and
    /// statements, but not the WHERE clause.
    Algorithm(AlgorithmId),
    Constant(ConstantId),
    /// An attribute, identified by its original declaration. This node covers every DERIVE
    /// expression for the attribute, including those in subtypes.
    Attribute(AttributeId),
    /// An enumeration type. An expression depends on this node if it names one of the enumeration's
    /// items.
    Enumeration(TypeId),
}

type Edges = FxHashMap<Unit, Vec<Unit>>;

/// The call graph of a schema.
pub struct Graph<'a> {
    schema: &'a Schema,
    /// Each node of the graph that contains code, such as a function, with its top-level
    /// expressions and all its statements.
    code: Vec<(Unit, Vec<&'a Expr>, Vec<&'a Statement>)>,
    /// For each node of the graph, such as a function or a constant, the nodes that it uses
    /// directly.
    dependencies: Edges,
    /// For each node of the graph, such as a function or a constant, the nodes that use it
    /// directly.
    dependents: Edges,
}

impl Unit {
    /// Calls `visit` with each function, constant, attribute or enumeration that the expression
    /// `part` itself uses. The operands of `part` are not searched.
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

    /// Returns the functions, constants, attributes and enumerations that are used anywhere inside
    /// the expressions in `all`. The bodies of called functions are not searched. The list may have
    /// duplicates.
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
        let mut dependencies = Edges::default();
        let mut dependents = Edges::default();
        for (unit, expressions, statements) in &code {
            let mut used = Unit::named_in(schema, expressions.iter().copied());
            used.extend(statements.iter().filter_map(|statement| match statement {
                Statement::Call(callee, _) => Some(Unit::Algorithm(*callee)),
                _ => None,
            }));
            used.iter().for_each(|&callee| dependents.entry(callee).or_default().push(*unit));
            dependencies.entry(*unit).or_default().append(&mut used);
        }
        Graph { schema, code, dependencies, dependents }
    }

    /// Returns `roots` and every node of the call graph that they use, directly or indirectly. A
    /// node is, for example, a function or a constant.
    pub fn reached_from(&self, roots: Vec<Unit>) -> FxHashSet<Unit> {
        closure(roots, &self.dependencies)
    }

    /// Like [`reached_from`](Self::reached_from), but leaves out attributes, and does not follow
    /// their DERIVE expressions.
    ///
    /// This is for compiling a rule pack, which is a set of extra rules compiled separately from
    /// the main schema. A pack needs no code for derived attributes, because it reads them through
    /// the main schema's tables.
    pub fn called_from(&self, roots: Vec<Unit>) -> FxHashSet<Unit> {
        let mut calls = self.dependencies.clone();
        calls.retain(|unit, _| !matches!(unit, Unit::Attribute(_)));
        let mut reached = closure(roots, &calls);
        reached.retain(|unit| !matches!(unit, Unit::Attribute(_)));
        reached
    }

    /// Returns the nodes of the graph that contain an expression that satisfies `is_part`, or a
    /// statement that satisfies `is_statement`. Also returns every node that uses one of those
    /// nodes, directly or indirectly.
    pub fn reaching(
        &self,
        is_part: &dyn Fn(&Schema, &Expr) -> bool,
        is_statement: &dyn Fn(&Statement) -> bool,
    ) -> FxHashSet<Unit> {
        let direct = self.code.iter().filter(|(_, expressions, statements)| {
            statements.iter().any(|it| is_statement(it))
                || expressions.iter().any(|it| it.any(&|part| is_part(self.schema, part)))
        });
        closure(direct.map(|(unit, ..)| *unit).collect(), &self.dependents)
    }

    /// Returns the nodes of the graph that are recursive, or that use a recursive node.
    ///
    /// The algorithm repeatedly removes each node whose dependencies have all been removed. The
    /// nodes that remain are those that lead to a cycle.
    pub fn recursive(&self) -> FxHashSet<Unit> {
        let mut open: FxHashMap<Unit, usize> =
            self.dependencies.iter().map(|(&unit, used)| (unit, used.len())).collect();
        let is_leaf = |unit: &Unit| open.get(unit).is_none_or(|&count| count == 0);
        let mut ended: Vec<Unit> = self.dependents.keys().copied().filter(is_leaf).collect();
        while let Some(unit) = ended.pop() {
            for dependent in self.dependents.get(&unit).into_iter().flatten() {
                let count = open.entry(*dependent).or_default();
                *count -= 1;
                ended.extend((*count == 0).then_some(*dependent));
            }
        }
        open.into_iter().filter(|&(_, count)| count > 0).map(|(unit, _)| unit).collect()
    }
}

/// Returns the graph nodes in `pending`, and all nodes that can be reached from them along `edges`.
fn closure(mut pending: Vec<Unit>, edges: &Edges) -> FxHashSet<Unit> {
    let mut reached = FxHashSet::default();
    while let Some(unit) = pending.pop() {
        if reached.insert(unit) {
            pending.extend(edges.get(&unit).into_iter().flatten());
        }
    }
    reached
}
