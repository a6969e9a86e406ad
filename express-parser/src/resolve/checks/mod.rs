//! The lints: mistakes that ISO 10303-11 forbids or that cannot be meant, in a schema that still compiles.
//!
//! Most run once everything is resolved. Those that need to know how a name was written are called
//! by the resolver as it goes. None changes the result.

mod attributes;
mod compatibility;
mod cycles;
mod declarations;
mod expressions;
mod names;
mod specialisation;
mod statements;
mod written_types;

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::{Item, Resolver};
use crate::ast::{self, DeclarationKind};
use crate::codes::Code;
use crate::schema::*;
use crate::source::Span;

/// What the lints know beyond the resolved schema.
#[derive(Default)]
pub(super) struct Facts {
    /// By entity: a number that those share which are joined by any chain of subtypes and supertypes.
    families: Vec<usize>,
    /// The selects and enumerations that are EXTENSIBLE.
    extensible: FxHashSet<TypeId>,
    /// By file and offset: the bare items of several enumerations that no neighbour has settled yet.
    shared_items: BTreeMap<(u32, u32), ast::Name>,
}

/// A mistake that has been found while the schema was borrowed.
struct Lint {
    code: Code,
    span: Span,
    message: String,
}

impl Resolver<'_> {
    /// Runs between the signatures and the bodies.
    pub(super) fn gather_facts(&mut self) {
        self.facts.families = compatibility::families(&self.schema);
        self.each_item(|this, item, declared| {
            if let Item::Named(Named::Type(id)) = item
                && declarations::choices_of(declared.ast).is_some_and(|it| it.extensible)
            {
                this.facts.extensible.insert(id);
            }
        });
    }

    pub(super) fn check_all(&mut self) {
        let mut lints = Vec::new();
        self.each_item(|this, item, declared| {
            this.check_reserved_names(declared.ast);
            this.check_written_types(item, declared);
            match (item, &declared.ast.kind) {
                (Item::Named(Named::Entity(id)), DeclarationKind::Entity(entity)) => {
                    this.check_attributes(id, entity);
                    this.check_entity(id, entity, &declared.ast.name);
                }
                (Item::Named(Named::Type(id)), _) => this.check_defined_type(id, declared.ast),
                (Item::Algorithm(id), kind) => {
                    if let DeclarationKind::Function(function) = kind {
                        this.check_returns(id, function, &declared.ast.name);
                    }
                    this.check_statements(id, &mut lints);
                }
                _ => {}
            }
        });
        for expression in all_expressions(&self.schema) {
            expression.walk(&mut |part| self.check_expression(part, &mut lints));
        }
        cycles::check(&self.schema, &mut lints);
        for Lint { code, span, message } in lints {
            self.report.add(code, span, message);
        }
        self.report_shared_items();
    }
}

/// The outermost expressions of a schema's logic.
fn all_expressions(schema: &Schema) -> impl Iterator<Item = &crate::code::Expr> {
    let derived = schema.attributes.iter().filter_map(|it| match &it.kind {
        AttributeKind::Derived(body) => Some(&body.expr),
        _ => None,
    });
    let rules = schema.entities.iter().flat_map(|it| &it.rules);
    let rules = rules.chain(schema.types.iter().flat_map(|it| &it.rules));
    let rules = rules.chain(schema.algorithms.iter().flat_map(|it| &it.rules));
    derived
        .chain(rules.map(|it| &it.body.expr))
        .chain(schema.constants.iter().map(|it| &it.value))
        .chain(schema.algorithms.iter().flat_map(|it| it.expressions()))
}
