//! Finds the attributes that the schema's rules and functions read, and the entities that they
//! construct. Chooses the name of the Rust function that is generated for each such read or
//! construction.

use std::collections::BTreeMap;

use express_lower::rewrite::Unit;
use express_parser::code::{Expr, ExprKind};
use express_parser::schema::*;
use express_parser::tools::snake_case;

use super::tag::Tag;
use crate::names::{Names, Scope, variable_name};
use crate::plan::Plan;
use express_lower::{Declarer, Lowered};

/// The names of the methods that the runtime already defines on every value in a compiled rule. The
/// generator adds a method for reading each attribute. If that method's name is in this list, it
/// gets a trailing `_` to avoid a clash.
const TAKEN: &str = "of cast group used_in used_in_subtype nvl distinct known item take is_type type_names typed each_typed named into_real into_array \
    bounded prepended_to into_kind with_element set set_at assign allocate insert remove into_list into_set into_bag abs gathered acos asin atan cos \
    exp log log2 log10 sin sqrt tan empty list at query linked used_by map forbid count any none walk collect_reachable exists is is_in \
    is_among is_keyword equals differs same not_same less at_most greater at_least between strictly_between \
    at_least_and_below above_and_at_most logical like pow modulo int_div slice partial combine format odd sizeof hiindex \
    loindex hibound lobound blength char_count spelled_number rolesof usedin referrers referrers_in no_referrers value_in value_unique \
    count_entities count_types referring_to narrowed_to without_element from";

/// The names and result types of the generated functions that read attributes and construct
/// instances.
#[derive(Default)]
pub(crate) struct Access {
    /// The name and result type of each generated method that reads an attribute, as in the EXPRESS
    /// expression `x.name`.
    ///
    /// The outer key is the type of `x`. The inner key lists the attributes that `name` may refer
    /// to. It is a list because several entities can each declare an attribute called `name`.
    pub reads: BTreeMap<Tag, BTreeMap<Vec<AttributeId>, (String, Tag)>>,
    /// The name and result type of each constructor function. The key lists the entities that are
    /// constructed together: for the EXPRESS expression `a(…) || b(…)`, these are `a` and `b`.
    pub constructors: BTreeMap<Vec<EntityId>, (String, Tag)>,
}

/// Removes a needless group qualifier from the `base` of an attribute access.
///
/// In EXPRESS, `x\e.a` reads the attribute `a` of `x` viewed as the entity `e`. If `base` is `x\e`,
/// and plain `x.a` would read the same attribute, this returns `x`. Otherwise it returns `base`.
pub(crate) fn without_needless_group<'e>(
    schema: &Schema,
    base: &'e Expr,
    ids: &[AttributeId],
) -> &'e Expr {
    match (&base.kind, ids) {
        (ExprKind::Group(inner, group), [id])
            if let Type::Named(Named::Entity(own)) = inner.ty
                && schema.is_a(own, *group) =>
        {
            if matches!(inner.kind, ExprKind::SelfValue) || schema[*id].owner == *group {
                inner
            } else {
                base
            }
        }
        _ => base,
    }
}

impl Access {
    pub fn new(lowered: &Lowered, plan: &Plan, names: &Names) -> Access {
        let schema = &lowered.schema;
        let mut access = Access::default();
        let tag = |ty: &Type| Tag::of(schema, plan, ty);
        let mut note = |part: &Expr| match &part.kind {
            ExprKind::Attribute(base, ids) => {
                let reads = access
                    .reads
                    .entry(tag(&without_needless_group(schema, base, ids).ty))
                    .or_default();
                reads.entry(ids.clone()).or_insert_with(|| (String::new(), tag(&part.ty)));
            }
            ExprKind::Construct(parts) => {
                _ = access
                    .constructors
                    .insert(parts.iter().map(|it| it.0).collect(), (String::new(), Tag::Generic))
            }
            _ => {}
        };
        logic(lowered, plan).into_iter().for_each(|it| it.walk(&mut note));
        for (of, reads) in &mut access.reads {
            let mut scope = Scope::default();
            for (ids, (name, _)) in reads {
                let own = &names.methods[ids[0].index()];
                let owner = schema[ids[0]].owner;
                let is_nearest = |entity| {
                    schema
                        .attribute_named(entity, &schema[ids[0]].name)
                        .is_none_or(|it| it == ids[0])
                };
                let is_clear = !scope.has(own)
                    && !matches!(of, Tag::Named(Named::Entity(entity)) if !is_nearest(*entity));
                *name = scope.numbered(match is_clear {
                    true if TAKEN.split(' ').any(|it| it == own) => format!("{own}_"),
                    true => own.clone(),
                    false => format!("{}_{own}", snake_case(&schema[owner].name)),
                });
            }
        }
        let mut scope = Scope::default();
        for (entities, (name, result)) in &mut access.constructors {
            let is_leaf = |it: &&EntityId| {
                !entities.iter().any(|other| other != *it && schema.is_a(*other, **it))
            };
            let leaves: Vec<EntityId> = entities.iter().filter(is_leaf).copied().collect();
            *name = scope.numbered(variable_name(
                &leaves
                    .iter()
                    .map(|&it| schema[it].name.as_str())
                    .collect::<Vec<_>>()
                    .join("_and_"),
            ));
            *result = if let [leaf] = leaves[..] {
                tag(&Type::Named(Named::Entity(leaf)))
            } else {
                Tag::Generic
            };
        }
        access
    }
}

/// Returns the top-level expressions of all the EXPRESS code that `plan` selects for generation,
/// such as rules and derived attributes.
pub(crate) fn logic<'s>(lowered: &'s Lowered, plan: &Plan) -> Vec<&'s Expr> {
    let schema = &lowered.schema;
    let declarers = Declarer::all(schema).filter(|&it| plan.has_rules(schema, it));
    let mut all: Vec<&Expr> =
        declarers.flat_map(|it| it.rules(schema)).flat_map(Rule::tests).collect();
    all.extend(
        schema.attributes.iter().filter(|it| plan.has(Unit::Attribute(it.original))).filter_map(
            |it| match &it.kind {
                AttributeKind::Derived(body) => Some(&body.expr),
                _ => None,
            },
        ),
    );
    all.extend(lowered.tables.bounds.iter().map(|it| &it.expr));
    all.extend(
        ConstantId::all(schema)
            .filter(|&id| plan.has(Unit::Constant(id)))
            .map(|id| &schema[id].value),
    );
    all.extend(
        AlgorithmId::all(schema)
            .filter(|&id| plan.has(Unit::Algorithm(id)))
            .flat_map(|id| schema[id].expressions()),
    );
    all
}
