//! Finds which variables are read and assigned. Also finds which variables a nested function or
//! procedure *captures*. A captured variable is one that belongs to an enclosing function,
//! procedure or rule.

use crate::optimized::Optimized;
use express_parser::code::{Expr, ExprKind, Statement, VariableKind};
use express_parser::schema::*;
use rustc_hash::FxHashSet;

pub type Variables = FxHashSet<VariableId>;

/// Facts about how a schema's functions, procedures and global rules use their variables.
pub struct Usage {
    /// The variables that are changed by at least one statement.
    assigned: Variables,
    /// The variables that a nested function or procedure changes, but that belong to an enclosing
    /// function, procedure or rule.
    shared: Variables,
    /// The outer variables that each nested function or procedure uses, directly or through calls.
    /// The index is its `AlgorithmId`. The generated Rust passes these variables as extra
    /// parameters.
    captures: Vec<Vec<VariableId>>,
    var_parameters: Vec<Vec<bool>>,
}

impl Usage {
    pub fn new(schema: &Schema) -> Usage {
        let is_var = |&id: &VariableId| schema[id].kind == VariableKind::VarParameter;
        let mut usage = Usage {
            assigned: Variables::default(),
            shared: Variables::default(),
            captures: vec![Vec::new(); schema.internals.algorithms.len()],
            var_parameters: schema
                .internals
                .algorithms
                .iter()
                .map(|it| it.parameters.iter().map(is_var).collect())
                .collect(),
        };
        for id in AlgorithmId::all(schema) {
            let assigned = usage.assigned_in(&schema[id].body);
            usage
                .shared
                .extend(assigned.iter().filter(|&&variable| schema[variable].owner != Some(id)));
            usage.assigned.extend(assigned);
        }
        let nested: Vec<AlgorithmId> =
            AlgorithmId::all(schema).filter(|&id| !schema[id].origin.within.is_empty()).collect();
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &id in &nested {
                let mut used = usage.variables_in_statements(&schema[id].body);
                let initial = schema[id].locals.iter().flat_map(|(_, value)| value);
                used.extend(initial.flat_map(|it| usage.variables_in(it)));
                let mut outer: Vec<VariableId> =
                    used.into_iter().filter(|&it| schema[it].owner != Some(id)).collect();
                outer.sort();
                changed |= outer != usage.captures[id.index()];
                usage.captures[id.index()] = outer;
            }
        }
        usage
    }

    /// Returns whether any statement changes the variable.
    pub fn is_assigned(&self, id: VariableId) -> bool {
        self.assigned.contains(&id)
    }

    /// Returns whether the variable is changed by a function or procedure that is nested inside the
    /// algorithm that declares the variable. If so, assume that any call may change its value.
    pub fn is_shared(&self, id: VariableId) -> bool {
        self.shared.contains(&id)
    }

    /// Returns the variables that the nested function or procedure `id` captures. These variables
    /// belong to an enclosing function, procedure or rule, and `id` uses them either directly or
    /// through calls.
    pub fn captures(&self, id: AlgorithmId) -> &[VariableId] {
        &self.captures[id.index()]
    }

    /// Returns one flag for each parameter of the function or procedure `id`. The flag is true for
    /// a VAR parameter, which is passed by reference.
    pub fn var_parameters(&self, id: AlgorithmId) -> &[bool] {
        &self.var_parameters[id.index()]
    }

    /// Returns the variables that the statements of `block` change, including loop counters.
    pub fn assigned_in(&self, block: &[Statement]) -> Variables {
        let mut assigned = Variables::default();
        for statement in Statement::flatten(block) {
            match statement {
                Statement::Assign { place, .. }
                | Statement::Insert { list: place, .. }
                | Statement::Remove { list: place, .. } => {
                    assigned.extend(place.place_variable());
                }
                Statement::Call(callee, arguments) => {
                    let changed = arguments
                        .iter()
                        .zip(self.var_parameters(*callee))
                        .filter(|(_, is_var)| **is_var);
                    assigned.extend(changed.filter_map(|(place, _)| place.place_variable()));
                }
                Statement::Repeat(repeat) => {
                    assigned.extend(repeat.increment.as_ref().map(|it| it.counter))
                }
                _ => {}
            }
        }
        assigned
    }

    /// Returns the variables that `expression` reads. This includes variables of an enclosing
    /// algorithm that are read by the nested functions that `expression` calls. It excludes the `x`
    /// of any `QUERY(x <* …)` inside `expression`.
    pub fn variables_in(&self, expression: &Expr) -> Variables {
        let mut used = Variables::default();
        let mut bound = Vec::new();
        expression.walk(&mut |part| match &part.kind {
            ExprKind::Variable(id) => _ = used.insert(*id),
            ExprKind::Call(callee, _) => used.extend(self.captures(*callee)),
            ExprKind::Query { variable, .. } => bound.push(*variable),
            ExprKind::Extension(extension) => match Optimized::decode(extension) {
                Optimized::TakeVariable { variable } => _ = used.insert(variable),
                Optimized::FilterByInverses { variable, .. }
                | Optimized::FilterByReferrers { variable, .. }
                | Optimized::Reachable { node: variable, .. }
                | Optimized::CollectReachable { node: variable, .. } => bound.push(variable),
                Optimized::ComputeOnce { .. }
                | Optimized::WithCaches { .. }
                | Optimized::Searchable { .. }
                | Optimized::ReferrersOf { .. }
                | Optimized::DistinctElements { .. } => {}
            },
            _ => {}
        });
        bound.iter().for_each(|id| _ = used.remove(id));
        used
    }

    pub fn variables_in_statements(&self, block: &[Statement]) -> Variables {
        let mut used = Variables::default();
        for statement in Statement::flatten(block) {
            used.extend(
                statement
                    .parts()
                    .0
                    .into_iter()
                    .flat_map(|expression| self.variables_in(expression)),
            );
            if let Statement::Call(callee, _) = statement {
                used.extend(self.captures(*callee));
            }
        }
        used
    }
}

/// Returns the `FOR (…)` variables of the global rule `rule` that may be read, either by the rule's
/// statements or by `clause`.
///
/// In `RULE r FOR (wall, door)`, the variable `wall` holds all instances of that entity. If `wall`
/// is never read, there is no need to collect them.
pub fn populations_read(schema: &Schema, rule: AlgorithmId, clause: &Expr) -> Vec<VariableId> {
    let is_nested = |id: &AlgorithmId| !schema[*id].origin.within.is_empty();
    let statements = Statement::flatten(&schema[rule].body);
    let mut calls_nested =
        statements.iter().any(|it| matches!(it, Statement::Call(id, _) if is_nested(id)));
    let mut named = Variables::default();
    for expression in schema[rule].expressions().into_iter().chain([clause]) {
        expression.walk(&mut |part| {
            calls_nested |= matches!(&part.kind, ExprKind::Call(id, _) if is_nested(id));
            named.extend(part.as_variable());
        });
    }
    schema[rule]
        .parameters
        .iter()
        .copied()
        .filter(|id| calls_nested || named.contains(id))
        .collect()
}
