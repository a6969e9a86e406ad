//! Checks the declarations of entities, SELECT types and enumerations. The checks cover supertypes,
//! rule labels, the members of a SELECT type and the items of an enumeration.

use super::compatibility::excluded_pair;
use crate::ast::{self, DeclarationKind};
use crate::code::{Expr, ExprKind};
use crate::codes::Code;
use crate::resolve::scopes::DeclarationId;
use crate::resolve::{Item, Resolver};
use crate::schema::*;

/// Returns the part of a SELECT or ENUMERATION declaration that lists its members or items. Returns
/// `None` for any other declaration.
pub(super) fn choices_of(declaration: &ast::Declaration) -> Option<&ast::Choices> {
    match &declaration.kind {
        DeclarationKind::Type(
            ast::Underlying::Select(choices) | ast::Underlying::Enumeration(choices),
            _,
        ) => Some(choices),
        _ => None,
    }
}

impl<'a> Resolver<'a> {
    pub(super) fn check_entity(&mut self, id: EntityId, written: &ast::Entity, name: &ast::Name) {
        self.check_labels(id, written);
        self.check_rules_read_self(Named::Entity(id));
        let schema = &self.schema;
        let excluded = |entity: EntityId| {
            let present = |it| schema.is_a(entity, it);
            schema[entity]
                .lineage
                .iter()
                .find_map(|&it| Some((it, excluded_pair(schema, it, &present)?)))
        };
        // A ONEOF may forbid two of the entity's supertypes to be combined. Report only the entity
        // that first combines them, and not each of its subtypes too.
        if schema[id].supertypes.len() > 1
            && let Some((supertype, [a, b])) = excluded(id)
            && schema[id].supertypes.iter().all(|&it| excluded(it).is_none())
        {
            let message = format!(
                "`{}` can have no instance: it is both `{}` and `{}`, which a ONEOF of `{}` forbids",
                name.text, schema[a].name, schema[b].name, schema[supertype].name
            );
            self.report.add(Code::ExclusiveSupertypes, name.span, message);
        }
    }

    /// Reports a rule label in an entity if an earlier UNIQUE rule has the same label, or if an
    /// attribute has that name. Two WHERE rules with the same label are not checked here, because
    /// the resolver reports them.
    fn check_labels(&mut self, id: EntityId, written: &ast::Entity) {
        let unique: Vec<&ast::Name> = written.unique.iter().flat_map(|it| &it.label).collect();
        let all = unique.iter().copied().chain(written.rules.iter().flat_map(|it| &it.label));
        for (position, label) in all.enumerate() {
            let is_same = |other: &str| other.eq_ignore_ascii_case(&label.text);
            let problem = if unique.iter().take(position).any(|it| is_same(&it.text)) {
                "already the label of a UNIQUE rule"
            } else if self.schema[id].attributes.iter().any(|&it| is_same(&self.schema[it].name)) {
                "also the name of an attribute"
            } else {
                continue;
            };
            self.report.add(Code::LabelClash, label.span, format!("`{}` is {problem}", label.text));
        }
    }

    fn check_rules_read_self(&mut self, declarer: Named) {
        let rules = match declarer {
            Named::Entity(id) => &self.schema[id].rules,
            Named::Type(id) => &self.schema[id].rules,
        };
        let may_be_self =
            |part: &Expr| matches!(part.kind, ExprKind::SelfValue | ExprKind::Unresolved(_));
        for rule in rules.iter().filter(|it| !it.body.expr.any(&may_be_self)) {
            let message = "this rule reads neither SELF nor an attribute, so its result is the same for every value";
            self.report.add(Code::RuleWithoutSelf, rule.body.span, message);
        }
    }

    pub(super) fn check_defined_type(&mut self, id: TypeId, declaration: &'a ast::Declaration) {
        self.check_rules_read_self(Named::Type(id));
        let Some(choices) = choices_of(declaration) else { return };
        let name = &declaration.name;
        if choices.items.is_empty() && !choices.extensible && choices.based_on.is_none() {
            self.report.add(
                Code::EmptyType,
                name.span,
                format!(
                    "`{}` has no choices and is not EXTENSIBLE, so it can have no value",
                    name.text
                ),
            );
        }
        let bases = self.bases(choices);
        let mut listed: rustc_hash::FxHashSet<String> =
            bases.iter().flat_map(|it| &it.items).map(ast::Name::key).collect();
        for item in choices.items.iter().filter(|it| !listed.insert(it.key())) {
            let message =
                format!("`{}` is already among the choices of `{}`", item.text, name.text);
            self.report.add(Code::RepeatedChoice, item.span, message);
        }
        if self.schema.select_members(id).is_none() {
            return;
        }
        if self.contains_itself(id) {
            self.report.add(
                Code::SelectCycle,
                name.span,
                format!("`{}` is a member of itself", name.text),
            );
        }
        if choices.entities_only || bases.iter().any(|it| it.entities_only) {
            choices.items.iter().for_each(|it| self.check_entity_member(it));
        }
    }

    /// Returns the types that a SELECT or ENUMERATION type extends through BASED_ON: first its
    /// direct base, then the base of that type, and so on. `choices` is the definition of the
    /// extending type.
    fn bases(&self, choices: &ast::Choices) -> Vec<&'a ast::Choices> {
        let scopes = self.scopes;
        let base_of =
            |choices: &ast::Choices, scope| scopes.lookup(scope, &choices.based_on.as_ref()?.key());
        let next = |&id: &DeclarationId| {
            base_of(choices_of(scopes.declared[id].ast)?, scopes.declared[id].scope)
        };
        let chain = std::iter::successors(base_of(choices, self.context.scope), next);
        chain
            .take(crate::limits::INHERITANCE_DEPTH)
            .filter_map(|id| choices_of(scopes.declared[id].ast))
            .collect()
    }

    /// Returns whether the SELECT type `select` is a member of itself, directly or through other
    /// SELECT types.
    fn contains_itself(&self, select: TypeId) -> bool {
        // A member also counts as `select` if it is just another name for it, as `alias` is in
        // `TYPE alias = the_select;`.
        let is_select = |member| matches!(self.schema.base_type(&Type::Named(member)), Type::Named(Named::Type(id)) if *id == select);
        let mut seen = Vec::new();
        let mut pending = vec![select];
        while let Some(id) = pending.pop() {
            for &member in self.schema.select_members(id).unwrap_or_default() {
                match member {
                    _ if is_select(member) => return true,
                    Named::Type(inner) if !seen.contains(&inner) => {
                        seen.push(inner);
                        pending.push(inner);
                    }
                    _ => {}
                }
            }
        }
        false
    }

    /// Checks that every value of the type `member` is an entity instance. This is required because
    /// `member` is listed in a GENERIC_ENTITY select.
    fn check_entity_member(&mut self, member: &ast::Name) {
        if let Some(Item::Named(named)) = self.lookup(member)
            && !self.specialises(&Type::Named(named), &Type::AnyEntity)
        {
            let message = format!(
                "`{}` has values that are not instances, but the select is GENERIC_ENTITY",
                member.text
            );
            self.report.add(Code::ValueInEntitySelect, member.span, message);
        }
    }
}
