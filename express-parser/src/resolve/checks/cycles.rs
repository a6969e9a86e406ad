//! Finds constants and derived attributes that are computed from themselves.

use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use super::lint::Lint;
use crate::code::{Builtin, Expr, ExprKind};
use crate::codes::Code;
use crate::schema::*;

pub(super) fn check(schema: &Schema, lints: &mut Vec<Lint>) {
    let mut report = |name: &str, span| {
        let message = format!("`{name}` is computed from itself, so it never has a value");
        lints.push(Lint { code: Code::CircularValue, span, message });
    };
    let constants_read = |id: ConstantId| {
        let mut read = Vec::new();
        always_evaluated(&schema[id].value, &mut |part| {
            if let ExprKind::Constant(other) = part.kind {
                read.push(other);
            }
        });
        (id, read)
    };
    let reads = ConstantId::all(schema).map(constants_read).collect();
    for id in ConstantId::all(schema).filter(|&id| reaches_itself(id, &reads)) {
        report(&schema[id].name, schema[id].origin.span);
    }

    let derivation = |id: &AttributeId| match &schema[*id].kind {
        AttributeKind::Derived(body) => {
            Some((schema[*id].original, attributes_read(schema, &body.expr)))
        }
        _ => None,
    };
    for entity in
        schema.entities.iter().filter(|it| it.attributes.iter().any(|&id| is_derived(schema, id)))
    {
        // Map each derived attribute to the attributes that its formula reads. `lineage` lists
        // supertypes before subtypes. So if a subtype redeclares a derived attribute, the subtype's
        // entry overwrites the supertype's.
        let reads = entity
            .lineage
            .iter()
            .flat_map(|&it| &schema[it].attributes)
            .filter_map(derivation)
            .collect();
        for &id in entity.attributes.iter().filter(|&&id| is_derived(schema, id)) {
            if reaches_itself(schema[id].original, &reads) {
                report(&schema[id].name, schema[id].span);
            }
        }
    }
}

fn is_derived(schema: &Schema, id: AttributeId) -> bool {
    matches!(schema[id].kind, AttributeKind::Derived(_))
}

/// Returns the attributes of SELF that are read every time `expression` is evaluated. For an
/// attribute that a subtype redeclares, the result has the id of the original declaration.
fn attributes_read(schema: &Schema, expression: &Expr) -> Vec<AttributeId> {
    let mut read = Vec::new();
    always_evaluated(expression, &mut |part| {
        if let ExprKind::Attribute(base, ids) = &part.kind
            && matches!(base.kind, ExprKind::SelfValue)
        {
            read.push(schema[ids[0]].original);
        }
    });
    read
}

/// Calls `visit` on each part of `expression` that is always evaluated. That excludes the second
/// argument of NVL and the condition of a QUERY.
fn always_evaluated(expression: &Expr, visit: &mut dyn FnMut(&Expr)) {
    visit(expression);
    match &expression.kind {
        ExprKind::Builtin(Builtin::Nvl, arguments) => always_evaluated(&arguments[0], visit),
        ExprKind::Query { source, .. } => always_evaluated(source, visit),
        _ => expression.each_child(|child| always_evaluated(child, visit)),
    }
}

/// Returns whether following the edges in `reads` from `start` leads back to `start`.
fn reaches_itself<T: Copy + Eq + Hash>(start: T, reads: &FxHashMap<T, Vec<T>>) -> bool {
    let mut seen = FxHashSet::default();
    let mut pending = vec![start];
    while let Some(next) = pending.pop() {
        pending.extend(reads.get(&next).into_iter().flatten().filter(|&&it| seen.insert(it)));
    }
    seen.contains(&start)
}
