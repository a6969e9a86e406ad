//! The lints. A lint finds something that does not stop a schema from compiling, but that ISO
//! 10303-11 forbids or that the author cannot have intended. A lint never changes the resolved
//! schema.
//!
//! Most lints run from `check_all`, after everything is resolved. The other lints need to know how
//! a name was written in the source, so the resolver calls them while it resolves that name. The
//! Markdown files in this folder explain each lint to users.

mod attributes;
mod compatibility;
mod cycles;
mod declarations;
mod enumerations;
mod expressions;
mod lint;
mod names;
mod specialisation;
mod statements;
mod written_types;

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::{Item, Resolver};
use crate::ast::{self, DeclarationKind};
use crate::schema::*;
use lint::Lint;

/// Information that the lints need and that the resolved schema does not hold.
#[derive(Default)]
pub(super) struct Facts {
    /// By entity index, the number of the entity's connected component in the inheritance graph.
    /// Two entities have the same number if any chain of subtype and supertype links connects them.
    families: Vec<usize>,
    /// The SELECT and ENUMERATION types that are declared EXTENSIBLE.
    extensible: FxHashSet<TypeId>,
    /// The SELECT and ENUMERATION types that extend another type with BASED_ON.
    extensions: FxHashSet<TypeId>,
    /// The places where an enumeration item is written without its type, although several
    /// enumerations have an item of that name. The key is the file index and byte offset. An entry
    /// is removed once its context shows which enumeration is meant. The remaining entries are
    /// reported as ambiguous.
    shared_items: BTreeMap<(u32, u32), ast::Name>,
}

impl Resolver<'_> {
    /// Fills in `self.facts`, the extra information that lints need. Call this after resolving the
    /// types of declarations, but before resolving any expression. Some lints run while expressions
    /// are resolved, and they read the facts.
    pub(super) fn gather_facts(&mut self) {
        self.facts.families = compatibility::families(&self.schema);
        self.each_item(|this, item, declared| {
            if let Item::Named(Named::Type(id)) = item
                && let Some(choices) = declarations::choices_of(declared.ast)
            {
                this.facts.extensible.extend(choices.extensible.then_some(id));
                this.facts.extensions.extend(choices.based_on.as_ref().map(|_| id));
            }
        });
    }

    /// Runs all the lints that need the fully resolved schema.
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

/// Returns every top-level expression in the schema's derived attributes, rules, constants,
/// functions and procedures.
fn all_expressions(schema: &Schema) -> impl Iterator<Item = &crate::code::Expr> {
    let derived = schema.attributes.iter().filter_map(|it| match &it.kind {
        AttributeKind::Derived(body) => Some(&body.expr),
        _ => None,
    });
    let rules = schema.entities.iter().flat_map(|it| &it.rules);
    let rules = rules.chain(schema.types.iter().flat_map(|it| &it.rules));
    let rules = rules.chain(schema.internals.algorithms.iter().flat_map(|it| &it.rules));
    derived
        .chain(rules.map(|it| &it.body.expr))
        .chain(schema.internals.constants.iter().map(|it| &it.value))
        .chain(schema.internals.algorithms.iter().flat_map(|it| it.expressions()))
}
