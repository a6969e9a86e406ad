//! What evaluating an expression can do beside giving its value.

use rustc_hash::FxHashSet;

use super::graph::{Graph, Unit};
use express_parser::code::{
    AlgorithmKind, BinaryOp, Builtin, Expr, ExprKind, Increment, Statement, UnaryOp,
};
use express_parser::schema::*;

pub struct Effects {
    /// The original declarations of attributes that are derived or inverse somewhere.
    computed: FxHashSet<AttributeId>,
    constructing: FxHashSet<Unit>,
    failing: FxHashSet<Unit>,
    /// Those that go from an instance to its users, and recursively so.
    climbing: FxHashSet<Unit>,
}

fn constructs(_: &Schema, part: &Expr) -> bool {
    matches!(part.kind, ExprKind::Construct(_) | ExprKind::Binary(BinaryOp::Combine, ..))
}

/// The limits aside.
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

fn finds_users(schema: &Schema, part: &Expr) -> bool {
    match &part.kind {
        ExprKind::Attribute(_, ids) => matches!(schema[ids[0]].kind, AttributeKind::Inverse(..)),
        other => matches!(other, ExprKind::UsedIn(..) | ExprKind::Builtin(Builtin::UsedIn, _)),
    }
}

impl Effects {
    pub fn new(schema: &Schema, graph: &Graph) -> Effects {
        let is_computed = |it: &&Attribute| !matches!(it.kind, AttributeKind::Explicit(_));
        // Changing an attribute copies the instance.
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
            climbing: &graph.reaching(&finds_users, &|_| false) & &graph.recursive(),
        }
    }

    /// Whether some instance may derive this attribute, or has it as an inverse.
    pub fn is_computed(&self, schema: &Schema, id: AttributeId) -> bool {
        self.computed.contains(&schema[id].original)
    }

    /// Whether each evaluation may give new instances, which `:=:` tells apart.
    pub fn gives_new_instances(&self, schema: &Schema, expression: &Expr) -> bool {
        may_hold_instances(schema, &expression.ty, 0)
            && reaches(schema, expression, constructs, &self.constructing)
    }

    /// Whether it may have no result, other than by passing a limit.
    pub fn may_fail(&self, schema: &Schema, expression: &Expr) -> bool {
        reaches(schema, expression, fails, &self.failing)
    }

    /// Whether evaluating it when its value is not needed could be noticed.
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
            _ => fails(schema, part),
        })
    }

    /// Whether a function neither fails nor constructs, so that its parts can be evaluated in any order.
    pub(super) fn is_total(&self, id: AlgorithmId) -> bool {
        let unit = Unit::Algorithm(id);
        !self.failing.contains(&unit) && !self.constructing.contains(&unit)
    }

    /// A function of one or two instances that climbs through their users repeats most of its work
    /// for their neighbours.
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

fn may_hold_instances(schema: &Schema, ty: &Type, depth: usize) -> bool {
    match schema.base_type(ty) {
        // A type may be a list of itself.
        Type::Aggregate(many) => depth > 16 || may_hold_instances(schema, &many.element, depth + 1),
        Type::Named(Named::Type(id)) => schema.select_members(*id).is_some(),
        other => matches!(other, Type::Named(_) | Type::AnyEntity | Type::Any),
    }
}
