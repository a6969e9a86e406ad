//! Lists every expression of a resolved schema. Each is paired with the variable, constant,
//! function result or derived attribute that receives its value, if there is one.

use crate::code::{AlgorithmId, ConstantId, Expr, ExprKind, Rule, Statement, VariableId};
use crate::schema::{AttributeId, AttributeKind, Bound, Schema, Type, Underlying};

/// Something that holds a value, which expressions can read.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Place {
    Variable(VariableId),
    Constant(ConstantId),
    /// The result of a function.
    Result(AlgorithmId),
    /// A derived attribute. If subtypes redeclare it, the id is that of the original declaration.
    Derived(AttributeId),
}

/// One expression, or several expressions whose values are used together. For example, a CASE
/// statement compares a value with each of its labels. That value and the labels form one `Step`.
pub(super) struct Step<'a> {
    pub expressions: Vec<&'a Expr>,
    /// The place that receives the expressions' value, such as the variable of an assignment or the
    /// parameter for an argument. It is `None` if the value is not stored in a place.
    pub target: Option<Place>,
}

/// Returns the variable, constant, function result or derived attributes that `expression` reads
/// directly. Its operands are not searched.
pub(super) fn places_read(schema: &Schema, expression: &Expr) -> Vec<Place> {
    match &expression.kind {
        ExprKind::Variable(id) => vec![Place::Variable(*id)],
        ExprKind::Constant(id) => vec![Place::Constant(*id)],
        ExprKind::Call(id, _) => vec![Place::Result(*id)],
        ExprKind::Attribute(_, ids) => {
            let originals = ids.iter().map(|&id| schema[id].original);
            let is_derived =
                |id: &AttributeId| matches!(schema[*id].kind, AttributeKind::Derived(_));
            originals.filter(is_derived).map(Place::Derived).collect()
        }
        _ => Vec::new(),
    }
}

/// Returns one `Step` for each argument of a call to `callee`. Each step has the argument as its
/// expression, and the matching parameter as its target.
pub(super) fn arguments<'a>(
    schema: &'a Schema,
    callee: AlgorithmId,
    values: &'a [Expr],
) -> impl Iterator<Item = Step<'a>> {
    let parameters = schema[callee].parameters.iter();
    parameters.zip(values).map(|(&parameter, value)| store(value, Place::Variable(parameter)))
}

/// Returns the expressions of all rules, derived attributes, constants, algorithms and computed
/// bounds, grouped into `Step`s. Only outermost expressions are listed: `f(a, b)` gives no separate
/// steps for `a` and `b`.
pub(super) fn steps(schema: &Schema) -> Vec<Step<'_>> {
    let mut steps = Vec::new();
    let mut rules: Vec<&Rule> = schema.entities.iter().flat_map(|it| &it.rules).collect();
    let mut types: Vec<&Type> = schema.internals.variables.iter().map(|it| &it.ty).collect();
    for defined in &schema.types {
        rules.extend(&defined.rules);
        if let Underlying::Type(ty) = &defined.underlying {
            types.push(ty);
        }
    }
    for attribute in &schema.attributes {
        types.push(&attribute.ty);
        if let AttributeKind::Derived(body) = &attribute.kind {
            steps.push(store(&body.expr, Place::Derived(attribute.original)));
        }
    }
    steps.extend(ConstantId::all(schema).map(|id| store(&schema[id].value, Place::Constant(id))));
    for id in AlgorithmId::all(schema) {
        let algorithm = &schema[id];
        rules.extend(&algorithm.rules);
        for (local, initial) in &algorithm.locals {
            steps.extend(initial.iter().map(|it| store(it, Place::Variable(*local))));
        }
        for statement in Statement::flatten(&algorithm.body) {
            match statement {
                Statement::Call(callee, values) => steps.extend(arguments(schema, *callee, values)),
                Statement::Return(Some(value)) => steps.push(store(value, Place::Result(id))),
                Statement::Assign { place: Expr { kind: ExprKind::Variable(id), .. }, value } => {
                    steps.push(store(value, Place::Variable(*id)));
                }
                other => steps.push(Step { expressions: other.parts().0, target: None }),
            }
        }
    }
    let tests = rules.into_iter().map(|it| &it.body.expr);
    let others = tests.chain(types.into_iter().flat_map(computed_bounds));
    steps.extend(others.map(|it| Step { expressions: vec![it], target: None }));
    steps
}

fn store(value: &Expr, target: Place) -> Step<'_> {
    Step { expressions: vec![value], target: Some(target) }
}

fn computed_bounds(ty: &Type) -> Vec<&Expr> {
    let (bounds, mut found) = match ty {
        Type::Real(width) | Type::String(width, _) | Type::Binary(width, _) => {
            (vec![width], Vec::new())
        }
        Type::Aggregate(many) => (vec![&many.low, &many.high], computed_bounds(&many.element)),
        _ => return Vec::new(),
    };
    for bound in bounds {
        if let Bound::Computed(body, _) = bound {
            found.push(&body.expr);
        }
    }
    found
}
