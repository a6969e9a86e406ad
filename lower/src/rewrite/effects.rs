//! Finds the side effects of evaluating an expression: it may fail, or create instances. An
//! optimisation may skip, move or reuse an evaluation only if that makes no observable difference.

use rustc_hash::FxHashSet;

use super::graph::{Graph, Unit};
use crate::optimized::Optimized;
use express_parser::code::{
    AlgorithmKind, BinaryOp, Builtin, Expr, ExprKind, Increment, Statement, UnaryOp,
};
use express_parser::schema::*;

/// The side effects of every function, constant and derived attribute of a schema.
pub struct Effects {
    /// The attributes that are inverse, or that are derived in some entity. A redeclared attribute
    /// is listed under the id of its original declaration.
    computed: FxHashSet<AttributeId>,
    /// The functions, constants and derived attributes that may create an instance, directly or
    /// through a call.
    constructing: FxHashSet<Unit>,
    /// The functions, constants and derived attributes whose evaluation may fail, directly or
    /// through a call.
    failing: FxHashSet<Unit>,
    /// The functions, constants and derived attributes that may search recursively for the
    /// instances that refer to an instance. Each one uses recursion, and also uses USEDIN or an
    /// inverse attribute. Either use may be direct or through calls.
    climbing: FxHashSet<Unit>,
}

/// Returns whether `part` itself, ignoring its operands, creates an instance.
fn constructs(_: &Schema, part: &Expr) -> bool {
    matches!(part.kind, ExprKind::Construct(_) | ExprKind::Binary(BinaryOp::Combine, ..))
}

/// Returns whether the top-level operation of `part` may fail at run time, as a division by zero
/// does. Its operands are not examined. Exceeding the limits on steps, call depth or memory does
/// not count as failing.
fn fails(schema: &Schema, part: &Expr) -> bool {
    use {BinaryOp::*, Builtin::*};
    match &part.kind {
        ExprKind::Binary(Add | Subtract | Multiply, left, right) => ![left, right]
            .iter()
            .any(|it| matches!(schema.base_type(&it.ty), Type::Aggregate(_) | Type::String(..))),
        ExprKind::Aggregate(elements) => elements.iter().any(|(_, count)| count.is_some()),
        ExprKind::Binary(Divide | Div | Mod | Power, ..)
        | ExprKind::Unary(UnaryOp::Minus, _)
        | ExprKind::Builtin(
            Abs | Acos | Asin | Atan | Exp | Format | Log | Log2 | Log10 | Sqrt | Tan,
            _,
        )
        | ExprKind::Unresolved(_) => true,
        _ => false,
    }
}

/// Returns whether `part` itself, ignoring its operands, looks up the instances that refer to a
/// given instance. That is true of a USEDIN call and of a read of an INVERSE attribute.
fn finds_referrers(schema: &Schema, part: &Expr) -> bool {
    match &part.kind {
        ExprKind::Attribute(_, ids) => matches!(schema[ids[0]].kind, AttributeKind::Inverse(..)),
        other => matches!(other, ExprKind::UsedIn(..) | ExprKind::Builtin(Builtin::UsedIn, _)),
    }
}

impl Effects {
    pub fn new(schema: &Schema, graph: &Graph) -> Effects {
        let is_computed = |it: &&Attribute| !matches!(it.kind, AttributeKind::Explicit(_));
        // Finds the statements that may create an instance. Assigning to an attribute does so,
        // because it makes a modified copy of the instance. A procedure call counts too, because
        // the procedure may assign to an attribute.
        let copies = |statement: &Statement| match statement {
            Statement::Assign { place, .. }
            | Statement::Insert { list: place, .. }
            | Statement::Remove { list: place, .. } => {
                place.any(&|part| matches!(part.kind, ExprKind::Attribute(..)))
            }
            other => matches!(other, Statement::Call(..)),
        };
        let can_fail = |statement: &Statement| match statement {
            Statement::Assign { place, .. } => place.as_variable().is_none(),
            Statement::Repeat(repeat) => {
                repeat.increment.iter().any(|Increment { from, by, .. }| {
                    from.as_integer().is_none()
                        || by.iter().any(|by| by.as_integer().unwrap_or(0) == 0)
                })
            }
            Statement::Insert { .. } | Statement::Remove { .. } | Statement::Call(..) => true,
            other => matches!(other, Statement::Unresolved(_)),
        };
        Effects {
            computed: schema.attributes.iter().filter(is_computed).map(|it| it.original).collect(),
            constructing: graph.reaching(&constructs, &copies),
            failing: graph.reaching(&fails, &can_fail),
            climbing: &graph.reaching(&finds_referrers, &|_| false) & &graph.recursive(),
        }
    }

    /// Returns whether the attribute `id` is an INVERSE attribute, or has a DERIVE expression in at
    /// least one entity.
    pub fn is_computed(&self, schema: &Schema, id: AttributeId) -> bool {
        self.computed.contains(&schema[id].original)
    }

    /// Returns whether each evaluation of `expression` may return newly created instances. Such a
    /// value must not be cached: two evaluations give distinct instances, which the identity
    /// operator `:=:` can tell apart.
    pub fn gives_new_instances(&self, schema: &Schema, expression: &Expr) -> bool {
        may_hold_instances(schema, &expression.ty, 0)
            && reaches(schema, expression, constructs, &self.constructing)
    }

    /// Returns whether evaluating `expression` may fail, as a division by zero does. Exceeding the
    /// limits on steps, call depth or memory does not count as failing.
    pub fn may_fail(&self, schema: &Schema, expression: &Expr) -> bool {
        reaches(schema, expression, fails, &self.failing)
    }

    /// Returns whether evaluating `expression` is costly or may fail. If this returns `false`, it
    /// is harmless to evaluate the expression even when its value is not needed.
    pub fn is_slow_or_may_fail(&self, schema: &Schema, expression: &Expr) -> bool {
        expression.any(&|part| match &part.kind {
            ExprKind::Call(..)
            | ExprKind::Constant(_)
            | ExprKind::Query { .. }
            | ExprKind::UsedIn(..)
            | ExprKind::Element(..)
            | ExprKind::Blame { .. }
            | ExprKind::Binary(BinaryOp::In | BinaryOp::Add | BinaryOp::Multiply, ..) => true,
            ExprKind::Attribute(_, ids) => ids.iter().any(|&id| self.is_computed(schema, id)),
            ExprKind::Builtin(builtin, _) => !matches!(
                builtin,
                Builtin::Exists | Builtin::SizeOf | Builtin::HiIndex | Builtin::LoIndex
            ),
            ExprKind::Extension(extension) => matches!(
                Optimized::decode(extension),
                Optimized::FilterByInverses { .. } | Optimized::FilterByReferrers { .. }
            ),
            _ => fails(schema, part),
        })
    }

    /// Returns whether the function `id` can neither fail nor create instances. If so, the
    /// expressions in its body can be evaluated in any order.
    pub(super) fn is_total(&self, id: AlgorithmId) -> bool {
        let unit = Unit::Algorithm(id);
        !self.failing.contains(&unit) && !self.constructing.contains(&unit)
    }

    /// Returns whether the results of the function `id` are worth caching in the model.
    ///
    /// They are if the function takes one or two instances, uses recursion, and looks up which
    /// instances refer to a given one. Calls of such a function for nearby instances repeat most of
    /// the same work.
    pub(super) fn is_worth_remembering(&self, schema: &Schema, id: AlgorithmId) -> bool {
        let function = &schema[id];
        let is_instance = |&it: &VariableId| {
            let ty = schema.base_type(&schema[it].ty);
            !matches!(ty, Type::Aggregate(_)) && may_hold_instances(schema, ty, 0)
        };
        matches!(function.kind, AlgorithmKind::Function(_))
            && function.origin.within.is_empty()
            && matches!(function.parameters.len(), 1 | 2)
            && function.parameters.iter().all(is_instance)
            && self.climbing.contains(&Unit::Algorithm(id))
    }
}

/// Returns whether any subexpression of `expression` satisfies `is_part`, or uses a function,
/// constant or attribute that is in `units`.
fn reaches(
    schema: &Schema,
    expression: &Expr,
    is_part: fn(&Schema, &Expr) -> bool,
    units: &FxHashSet<Unit>,
) -> bool {
    expression.any(&|part| {
        let mut found = is_part(schema, part);
        Unit::named_by(schema, part, |unit| found |= units.contains(&unit));
        found
    })
}

/// Returns whether a value of type `ty` can be an entity instance, or contain one. `depth` counts
/// the aggregate types that the recursion has entered to reach `ty`.
pub(crate) fn may_hold_instances(schema: &Schema, ty: &Type, depth: usize) -> bool {
    match schema.base_type(ty) {
        // Limit the recursion, because a type may contain itself, as in `TYPE t = LIST OF t;`.
        Type::Aggregate(many) => depth > 16 || may_hold_instances(schema, &many.element, depth + 1),
        Type::Named(Named::Type(id)) => schema.select_members(*id).is_some(),
        other => matches!(other, Type::Named(_) | Type::AnyEntity | Type::Any),
    }
}
