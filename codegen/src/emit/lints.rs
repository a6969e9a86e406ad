//! Chooses the lints to list in the `allow(…)` attribute of the generated code. Most lints are
//! listed only if the schema's names or expressions could trigger them.

use express_parser::schema::*;

use crate::analysis::logic;
use crate::context::Context;
use express_parser::code::{BinaryOp, Expr, ExprKind, Literal};

/// Methods of standard traits that take no argument. clippy warns about an accessor with one of
/// these names.
const TRAIT_METHODS: [&str; 9] =
    ["as_mut", "as_ref", "default", "deref_mut", "drop", "into_iter", "neg", "next", "not"];

/// Lints that the Rust generated from EXPRESS statements can trigger. Statements are translated
/// literally, even if they repeat a test or assign a value that is never read.
const STATEMENT_LINTS: [&str; 6] = [
    "unused_assignments",
    "clippy::collapsible_match",
    "clippy::if_same_then_else",
    "clippy::never_loop",
    "clippy::only_used_in_recursion",
    "clippy::self_assignment",
];

/// Returns the names of the lints to allow for this schema.
pub(super) fn allowed(context: &Context) -> Vec<&'static str> {
    let schema = context.schema;
    let names = context.names;
    let types = || {
        names
            .entities
            .iter()
            .chain(&names.types)
            .chain(names.items.iter().flatten())
            .chain(rule_types(context))
    };
    let rules = [&names.entity_rules, &names.type_rules, &names.global_rules]
        .into_iter()
        .flatten()
        .flatten()
        .map(|it| &it.function);
    let mut values = names
        .methods
        .iter()
        .chain(&names.derivations)
        .chain(&names.algorithms)
        .chain(&names.constants)
        .chain(rules);
    let has_method = |test: &dyn Fn(&str) -> bool| names.methods.iter().any(|it| test(it));
    let is_doubled = |name: &String| name.contains("__") || name.ends_with('_');
    let has_many_parameters = EntityId::all(schema)
        .any(|id| schema.effective_attributes(id).len() > 7)
        || AlgorithmId::all(schema)
            .any(|id| schema[id].parameters.len() + context.usage.captures(id).len().max(1) > 7);
    let has = |test: fn(&Expr) -> bool| {
        logic(context.lowered, context.plan).into_iter().any(|it| it.any(&test))
    };
    let has_statements = schema.internals.algorithms.iter().any(|it| !it.body.is_empty());
    let conditional = [
        // Nested IF statements are joined with `&&`, so a constant condition in either one counts too.
        ("clippy::overly_complex_bool_expr", has_statements || has(joins_a_constant)),
        ("clippy::erasing_op", has(computes_with_zero)),
        ("clippy::needless_lifetimes", !context.lowered.tables.functions.is_empty()),
        ("non_camel_case_types", types().any(|it| it.contains('_'))),
        ("non_snake_case", values.any(|it| it.contains("__")) || schema.internals.variables.iter().any(|it| is_doubled(&it.name))),
        ("clippy::upper_case_acronyms", types().any(|it| it.len() > 2 && it.bytes().all(|byte| byte.is_ascii_uppercase()))),
        ("clippy::enum_variant_names", schema.types.iter().any(|it| !matches!(it.underlying, Underlying::Type(_)))),
        ("clippy::too_many_arguments", has_many_parameters || !context.access.constructors.is_empty()),
        ("clippy::type_complexity", schema.attributes.iter().any(|it| matches!(&it.ty, Type::Aggregate(outer) if matches!(outer.element, Type::Aggregate(_))))),
        ("clippy::wrong_self_convention", has_method(&|it| ["to_", "from_", "into_"].iter().any(|start| it.starts_with(start)))),
        ("clippy::should_implement_trait", has_method(&|it| TRAIT_METHODS.contains(&it))),
        ("clippy::len_without_is_empty", has_method(&|it| it == "len")),
    ];
    // These four lints are always allowed. The first two fire when a program uses only part of the
    // generated code. The other two fire when a schema contains redundant conditions.
    let mut all = vec!["dead_code", "unused_imports", "clippy::nonminimal_bool", "clippy::eq_op"];
    all.extend(conditional.into_iter().filter(|(_, is_forced)| *is_forced).map(|(lint, _)| lint));
    all.extend(STATEMENT_LINTS.into_iter().filter(|_| has_statements));
    all
}

/// Returns the names of the structs that are generated for global rules.
fn rule_types<'a>(context: &Context<'a>) -> impl Iterator<Item = &'a String> {
    context.names.algorithms.iter().filter(|it| it.starts_with(|c: char| c.is_ascii_uppercase()))
}

/// Whether `part` is an AND or an OR whose operands contain a constant truth value, as in `x OR
/// TRUE`. A type test that can never be true also counts as a constant. Type tests have the form
/// `'S.E' IN TYPEOF(x)`.
fn joins_a_constant(part: &Expr) -> bool {
    let is_constant = |it: &Expr| {
        matches!(it.kind, ExprKind::Literal(Literal::Logical(Some(_))) | ExprKind::IsA(_, None))
    };
    matches!(&part.kind, ExprKind::Binary(BinaryOp::And | BinaryOp::Or, left, right) if left.any(&is_constant) || right.any(&is_constant))
}

/// Whether `part` is a multiplication or a division with the literal 0 as an operand.
fn computes_with_zero(part: &Expr) -> bool {
    matches!(&part.kind, ExprKind::Binary(BinaryOp::Multiply | BinaryOp::Divide, left, right) if [left, right].iter().any(|it| it.as_integer() == Some(0)))
}
