//! Lists every expression of a resolved schema, with the place where its value goes.

use crate::code::{AlgorithmId, ConstantId, Expr, ExprKind, Rule, Statement, VariableId};
use crate::schema::{AttributeId, AttributeKind, Bound, Schema, Type, Underlying};

/// Something that holds a value, which expressions can read.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Place {
    Variable(VariableId),
    Constant(ConstantId),
    /// The result of a function.
    Result(AlgorithmId),
    /// A derived attribute, identified by its first declaration.
    Derived(AttributeId),
}

/// Expressions whose values meet, such as the selector and the labels of a CASE.
pub(super) struct Step<'a> {
    pub expressions: Vec<&'a Expr>,
    /// The place that receives the value, if the step is a plain assignment or its like.
    pub target: Option<Place>,
}

/// Returns the places that `expression` itself reads, without those of its operands.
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

/// Returns one step for each argument of a call, whose target is the parameter.
pub(super) fn arguments<'a>(
    schema: &'a Schema,
    callee: AlgorithmId,
    values: &'a [Expr],
) -> impl Iterator<Item = Step<'a>> {
    let parameters = schema[callee].parameters.iter();
    parameters.zip(values).map(|(&parameter, value)| store(value, Place::Variable(parameter)))
}

/// Returns the steps of all rules, derivations, constants, algorithms and computed bounds. Only
/// outermost expressions are listed, so the arguments of a function call are not steps of their own.
pub(super) fn steps(schema: &Schema) -> Vec<Step<'_>> {
    let mut steps = Vec::new();
    let mut rules: Vec<&Rule> = schema.entities.iter().flat_map(|it| &it.rules).collect();
    let mut types: Vec<&Type> = schema.variables.iter().map(|it| &it.ty).collect();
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
