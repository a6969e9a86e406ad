//! Works out which parts of a model each rule, derived attribute and function can read, so that the
//! runtime knows which rules an edit can affect.
//!
//! Logic can only get hold of an instance in three ways: it is SELF, it is in a *population* (all
//! instances of an entity), or a reference leads to or from an instance that the logic already has.
//! So a list of the populations and attributes that the logic names is enough to find, from an
//! edited instance, every instance whose rules can reach the edit.
//!
//! ```text
//! WHERE  wr1 : SIZEOF(QUERY(p <* parts | p.mass > limit)) = 0;
//! reads  Get(parts), Get(mass), Get(limit)
//! ```
//!
//! The lists include the functions that the logic calls. They do not include the logic of derived
//! attributes, which have lists of their own. The runtime joins the lists, because project rules are
//! lowered without the logic of their model's schema.

use express_parser::ast::Literal;
use express_parser::code::{
    AlgorithmKind, BinaryOp, Builtin, Expr, ExprKind, MOST_NAMESAKES, QueryKind, Role, Statement,
    VariableKind,
};
use express_parser::schema::*;
use rustc_hash::FxHashSet;

use crate::rewrite::may_hold_instances;
use crate::{Declarer, RuleId};

/// A part of a model that a rule, a derived attribute, a computed bound or a function can read. The
/// variants are documented on the `Dependency` type of the runtime crate.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Dependency {
    Get(AttributeId),
    GetNamed(String),
    UsedIn(AttributeId),
    AnyReferrer,
    Contents,
    Population(EntityId),
    EachOf(EntityId),
    Calls(String),
    Anything,
}

/// The direct dependencies of a rule, an attribute or a function: the parts of a model that its own
/// code reads, and the functions and procedures that it calls. What those callees read is not
/// included.
#[derive(Default)]
struct Direct {
    dependencies: Vec<Dependency>,
    callees: Vec<AlgorithmId>,
}

/// Works out which parts of a model each rule, attribute and function of a schema can read. It must
/// run before the optimising rewrites change their code.
pub(crate) struct Analysis<'a> {
    schema: &'a Schema,
    /// What the body of each function, procedure and global rule reads and calls directly, indexed
    /// by `AlgorithmId`.
    algorithms: Vec<Direct>,
}

impl<'a> Analysis<'a> {
    pub fn new(schema: &'a Schema) -> Analysis<'a> {
        let algorithms = AlgorithmId::all(schema).map(|id| Direct::of_algorithm(schema, id));
        Analysis { schema, algorithms: algorithms.collect() }
    }

    /// Returns the parts of a model that a WHERE rule can read.
    ///
    /// This includes what `rule.conditions` read. Each of those expressions tests whether a
    /// violation is caused by a known defect in the rule itself.
    pub fn of_rule(&self, id: RuleId) -> Vec<Dependency> {
        let schema = self.schema;
        let rule = id.rule(schema);
        let mut direct = Direct::default();
        let mut test = &rule.body.expr;
        if let Declarer::Rule(global) = id.declarer {
            direct.callees.push(global);
            if let Some((population, of_element)) = element_test(schema, global, test) {
                direct.dependencies.push(Dependency::EachOf(population));
                test = of_element;
            }
        }
        for expression in rule.conditions.iter().chain([test]) {
            direct.add_expression(schema, expression);
        }
        self.with_callees(&direct)
    }

    /// Returns the parts of a model that the attribute `id` depends on. These are read by its
    /// DERIVE expression, if it has one, or by bounds in its type that are computed at run time.
    pub fn of_attribute(&self, id: AttributeId) -> Vec<Dependency> {
        let attribute = &self.schema[id];
        let mut direct = Direct::default();
        if let AttributeKind::Derived(body) = &attribute.kind {
            direct.add_expression(self.schema, &body.expr);
        }
        direct.add_bounds(self.schema, &attribute.ty);
        self.with_callees(&direct)
    }

    pub fn of_function(&self, id: AlgorithmId) -> Vec<Dependency> {
        self.with_callees(&self.algorithms[id.index()])
    }

    /// Returns the dependencies of `logic`, and the dependencies of every function and procedure
    /// that it calls, directly or indirectly. The result has no duplicates.
    fn with_callees(&self, logic: &Direct) -> Vec<Dependency> {
        let mut all = Vec::new();
        let mut listed = FxHashSet::default();
        let mut called = FxHashSet::default();
        let mut pending = vec![logic];
        while let Some(Direct { dependencies, callees }) = pending.pop() {
            all.extend(dependencies.iter().filter(|it| listed.insert(*it)).cloned());
            let new = callees.iter().filter(|it| called.insert(**it));
            pending.extend(new.map(|it| &self.algorithms[it.index()]));
        }
        all
    }
}

/// Recognises a clause that tests each instance of one entity separately, such as `SIZEOF(QUERY(p
/// <* part | p.mass < 0)) = 0`. Returns the entity (`part`) and the test (`p.mass < 0`), or `None`
/// for any other clause.
///
/// `clause` is a WHERE clause of the global rule `rule`.
fn element_test<'e>(
    schema: &Schema,
    rule: AlgorithmId,
    clause: &'e Expr,
) -> Option<(EntityId, &'e Expr)> {
    let ExprKind::Query { kind: QueryKind::Forbid, source, test, .. } = &clause.kind else {
        return None;
    };
    let VariableKind::Population(population) = schema[source.as_variable()?].kind else {
        return None;
    };
    (schema[rule].body.is_empty() && schema[rule].locals.is_empty()).then_some((population, test))
}

impl Direct {
    fn of_algorithm(schema: &Schema, id: AlgorithmId) -> Direct {
        let algorithm = &schema[id];
        let mut direct = Direct::default();
        // Record a call of a stub by name, because there is no body to analyse. A stub is a
        // function that belongs to another schema and has no body here. When a user writes extra
        // rules for a schema, those rules see the schema's functions only as stubs.
        if matches!(algorithm.kind, AlgorithmKind::Function(_))
            && algorithm.body.is_empty()
            && algorithm.origin.schema != schema.name
        {
            direct.dependencies.push(Dependency::Calls(algorithm.name.clone()));
        }
        algorithm.expressions().into_iter().for_each(|it| direct.add_expression(schema, it));
        for statement in Statement::flatten(&algorithm.body) {
            direct.add_statement(schema, statement);
        }
        direct
    }

    /// Records the dependencies and the procedure call of `statement` itself. The expressions
    /// inside the statement are handled separately.
    fn add_statement(&mut self, schema: &Schema, statement: &Statement) {
        // An assignment to `p.x` first copies the instance `p`, so it reads all attributes of `p`.
        let copies = |place: &Expr| place.any(&|it| matches!(it.kind, ExprKind::Attribute(..)));
        let reads_contents = match statement {
            Statement::Assign { place, .. }
            | Statement::Insert { list: place, .. }
            | Statement::Remove { list: place, .. } => copies(place),
            Statement::Call(procedure, arguments) => {
                self.callees.push(*procedure);
                arguments.iter().any(copies)
            }
            Statement::Case { selector, actions, .. } => {
                let mut labels = actions.iter().flat_map(|it| &it.labels);
                labels.any(|label| may_compare_instances(schema, selector, label))
            }
            _ => false,
        };
        self.dependencies.extend(reads_contents.then_some(Dependency::Contents));
    }

    /// Records the dependencies of the expressions in `ty`. These are the aggregate bounds and
    /// widths that are computed at run time, such as the `n` in `LIST [1:n]`.
    fn add_bounds(&mut self, schema: &Schema, ty: &Type) {
        let bounds = match ty {
            Type::Aggregate(many) => {
                self.add_bounds(schema, &many.element);
                vec![&many.low, &many.high]
            }
            Type::String(width, _) | Type::Binary(width, _) => vec![width],
            _ => Vec::new(),
        };
        for bound in bounds {
            if let Bound::Computed(body, _) = bound {
                self.add_expression(schema, &body.expr);
            }
        }
    }

    fn add_expression(&mut self, schema: &Schema, expression: &Expr) {
        expression.walk(&mut |part| match &part.kind {
            ExprKind::Call(function, _) => self.callees.push(*function),
            ExprKind::Attribute(_, ids) if ids.len() <= MOST_NAMESAKES => {
                self.dependencies.extend(ids.iter().map(|&it| Dependency::Get(schema[it].original)))
            }
            _ => self.dependencies.extend(read_by(schema, part)),
        });
    }
}

/// Returns the part of a model that the expression node `part` reads by itself, if any. What its
/// subexpressions read is not included.
fn read_by(schema: &Schema, part: &Expr) -> Option<Dependency> {
    let contents_if = |is_read: bool| is_read.then_some(Dependency::Contents);
    match &part.kind {
        ExprKind::Attribute(_, ids) => Some(Dependency::GetNamed(schema[ids[0]].name.clone())),
        ExprKind::Variable(id) => match schema[*id].kind {
            VariableKind::Population(entity) => Some(Dependency::Population(entity)),
            _ => None,
        },
        ExprKind::UsedIn(_, Role::Attribute(_, via)) => {
            Some(Dependency::UsedIn(schema[*via].original))
        }
        ExprKind::UsedIn(_, Role::Any) => Some(Dependency::AnyReferrer),
        ExprKind::Binary(BinaryOp::Equal | BinaryOp::NotEqual, left, right) => {
            contents_if(may_compare_instances(schema, left, right))
        }
        ExprKind::Binary(BinaryOp::Combine, ..) | ExprKind::Partial(..) => contents_if(true),
        ExprKind::Builtin(builtin, arguments) => read_by_builtin(schema, *builtin, arguments),
        ExprKind::Extension(_) => Some(Dependency::Anything),
        _ => None,
    }
}

fn read_by_builtin(schema: &Schema, builtin: Builtin, arguments: &[Expr]) -> Option<Dependency> {
    match (builtin, arguments) {
        (Builtin::UsedIn | Builtin::RolesOf, _) => Some(Dependency::AnyReferrer),
        (Builtin::ValueIn | Builtin::ValueUnique, [first, rest @ ..]) => {
            may_compare_instances(schema, first, rest.first().unwrap_or(first))
                .then_some(Dependency::Contents)
        }
        (
            Builtin::InstancesOf,
            [_, Expr { kind: ExprKind::Literal(Literal::String(name)), .. }],
        ) => Some(schema.entity_named(name).map_or(Dependency::Anything, Dependency::Population)),
        (Builtin::FirstPositions | Builtin::NameOf | Builtin::SortOrder, _) => None,
        // The remaining standard built-in functions read nothing from the model. They use only the
        // values of their arguments.
        _ if Builtin::ALL.iter().any(|(it, ..)| *it == builtin) => None,
        _ => Some(Dependency::Anything),
    }
}

/// Returns whether a value comparison of `left` and `right` may have to compare two entity
/// instances. That matters because comparing instances by value reads their attributes.
fn may_compare_instances(schema: &Schema, left: &Expr, right: &Expr) -> bool {
    let is_declared_plain = |it: &Expr| !may_hold_instances(schema, &it.ty, 0);
    // No instances are compared if either operand is "plain", meaning that it cannot hold
    // instances. The declared type usually shows this. But real schemas store wrongly typed values
    // in variables, so the type of a variable, an indexed element or a function's result is
    // unreliable. Such a type is trusted only if both operands are declared plain.
    let is_plain = |it: &Expr| match it.kind {
        ExprKind::Literal(_) => true,
        ExprKind::Variable(_) | ExprKind::Index(..) | ExprKind::Call(..) => false,
        _ => is_declared_plain(it),
    };
    !(is_plain(left) || is_plain(right) || is_declared_plain(left) && is_declared_plain(right))
}
