//! Finds names that are reserved or ambiguous. Also finds each qualifier `value\entity` where
//! `value` can never be an instance of `entity`.

use crate::ast::{self, DeclarationKind};
use crate::code::{Builtin, Expr};
use crate::codes::Code;
use crate::resolve::Resolver;
use crate::resolve::scopes::algorithm_of;
use crate::schema::*;
use crate::source::Span;

/// The names of the built-in procedures and constants. ISO 10303-11 clause 7.2 reserves these
/// names, just as it reserves the names of the built-in functions.
const OTHER_RESERVED: [&str; 4] = ["insert", "remove", "pi", "const_e"];

impl Resolver<'_> {
    pub(super) fn check_reserved_names(&mut self, declaration: &ast::Declaration) {
        let mut names = vec![&declaration.name];
        match &declaration.kind {
            DeclarationKind::Entity(entity) => {
                let new = entity
                    .attributes
                    .iter()
                    .filter(|it| it.name.entity.is_none())
                    .map(|it| &it.name.name);
                names.extend(new.chain(entity.attributes.iter().flat_map(|it| &it.renamed)));
            }
            DeclarationKind::Type(ast::Underlying::Enumeration(choices), _) => {
                names.extend(&choices.items)
            }
            _ => {
                let variables = algorithm_of(declaration)
                    .into_iter()
                    .flat_map(|it| it.parameters.iter().chain(&it.locals));
                names.extend(variables.map(|it| &it.name));
            }
        }
        for name in names {
            let mut reserved = Builtin::ALL.iter().map(|it| it.1).chain(OTHER_RESERVED);
            if reserved.any(|it| it.eq_ignore_ascii_case(&name.text)) {
                let message = format!(
                    "`{}` is the name of a built-in, so other compilers may refuse this declaration",
                    name.text
                );
                self.report.add(Code::ReservedName, name.span, message);
            }
        }
    }

    /// Reports `ambiguous-attribute` if the entity `base` inherits two different attributes called
    /// `name`.
    pub(in crate::resolve) fn check_unambiguous(&mut self, base: &Type, name: &ast::Name) {
        let schema = &self.schema;
        let &Type::Named(Named::Entity(entity)) = base else { return };
        if !self.report.has_lints
            || schema[entity].lineage.iter().all(|&it| schema[it].supertypes.len() < 2)
        {
            return;
        }
        let Some(taken) = schema.attribute_named(entity, &name.text).map(|it| &schema[it]) else {
            return;
        };
        // Look for a second attribute with the same name as `taken`, which would make the name
        // ambiguous. An attribute that has been RENAMED no longer has that name. An attribute in a
        // supertype of `taken.owner` does not count either, because `taken` hides it.
        let rival =
            schema.effective_attributes(entity).into_iter().map(|it| &schema[it]).find(|it| {
                it.name.eq_ignore_ascii_case(&name.text)
                    && it.original != taken.original
                    && !schema.is_a(taken.owner, it.owner)
            });
        if let Some(rival) = rival {
            let first = &schema[taken.owner].name;
            let message = format!(
                "`{}` is inherited from both `{first}` and `{}`",
                name.text, schema[rival.owner].name
            );
            let help = format!(
                "the attribute of `{first}` is used; to make that explicit, write `\\{first}.{}`",
                name.text
            );
            self.report.advise(Code::AmbiguousAttribute, name.span, message, help);
        }
    }

    /// Checks an expression `base\entity`, which views `base` as an instance of `entity`. Reports a
    /// warning if `base` can never be such an instance.
    pub(in crate::resolve) fn check_group(&mut self, base: &Expr, entity: EntityId, span: Span) {
        let group = Type::Named(Named::Entity(entity));
        if self.report.has_lints && !self.report.muted && !self.overlap(&base.ty, &group) {
            let message = format!(
                "a value {} is never an instance of `{}`, so this is always `?`",
                self.of_type(&base.ty),
                self.schema[entity].name
            );
            self.report.add(Code::InvalidQualifier, span, message);
        }
    }

    /// Records that an enumeration item is written without its type, although several enumerations
    /// have an item of that name. The use is later reported as ambiguous, unless
    /// `settle_shared_item` is called for it first.
    pub(in crate::resolve) fn note_shared_item(&mut self, name: &ast::Name) {
        if self.report.has_lints && !self.report.muted {
            self.facts.shared_items.insert((name.span.file, name.span.start), name.clone());
        }
    }

    /// Cancels the pending warning that the enumeration item within `span` could belong to several
    /// enumerations. Call this when the item is compared with or assigned to a value of a known
    /// enumeration, which removes the ambiguity.
    pub(in crate::resolve) fn settle_shared_item(&mut self, span: Span) {
        let within = (span.file, span.start)..(span.file, span.end);
        self.facts.shared_items.extract_if(within, |_, _| true).for_each(drop);
    }

    /// Reports `ambiguous-item` for each enumeration item that is written without its type, exists
    /// in several enumerations, and has no context that shows which of them is meant.
    pub(super) fn report_shared_items(&mut self) {
        for name in std::mem::take(&mut self.facts.shared_items).into_values() {
            let owners: Vec<TypeId> =
                self.items_by_name[&name.key()].iter().map(|it| it.0).collect();
            let [first, second, ..] = owners[..] else { continue };
            // If one of the enumerations is EXTENSIBLE, the others may have inherited the item from
            // it through BASED_ON. They would then all mean the same item, so report nothing.
            if owners.iter().any(|it| self.facts.extensible.contains(it)) {
                continue;
            }
            let first = &self.schema[first].name;
            let message = format!(
                "`{}` is an item of both `{first}` and `{}`",
                name.text, self.schema[second].name
            );
            let help = format!(
                "the item of `{first}` is used; to make that explicit, write `{first}.{}`",
                name.text
            );
            self.report.advise(Code::AmbiguousItem, name.span, message, help);
        }
    }
}
