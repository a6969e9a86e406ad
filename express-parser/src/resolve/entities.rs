//! Resolves the supertypes and supertype constraints of entities, and their UNIQUE and WHERE rules.

use super::scopes::{is_entity, is_named_type};
use super::{Item, Resolver};
use crate::ast::{self, DeclarationKind};
use crate::code::Expr;
use crate::codes::Code;
use crate::schema::*;
use crate::suggest::closest;
use crate::{fingerprint, limits, print};

impl Resolver<'_> {
    /// Fills in the supertypes, subtypes and supertype constraints of every entity.
    pub(super) fn link_entities(&mut self) {
        self.each_item(|this, item, declared| {
            let (Item::Named(Named::Entity(id)), DeclarationKind::Entity(entity)) =
                (item, &declared.ast.kind)
            else {
                return;
            };
            for name in &entity.supertypes {
                match this.entity(name) {
                    Some(parent) if this.schema[id].supertypes.contains(&parent) => {
                        this.report.add(
                            Code::DeclaredTwice,
                            name.span,
                            format!("`{}` is listed twice", name.text),
                        );
                    }
                    Some(parent) => this.schema[id].supertypes.push(parent),
                    None => _ = this.incomplete_entities.insert(id),
                }
            }
        });
        for id in EntityId::all(&self.schema) {
            self.trace_lineage(id, &mut Vec::new());
        }
        for id in EntityId::all(&self.schema) {
            for parent in self.schema[id].supertypes.clone() {
                self.schema[parent].subtypes.push(id);
            }
        }
        let needed = self.scopes.needed();
        for (index, declared) in
            self.scopes.declared.iter().enumerate().filter(|(index, _)| needed[*index])
        {
            self.context.scope = declared.scope;
            match (&declared.ast.kind, self.items[index]) {
                (DeclarationKind::Entity(entity), Some(Item::Named(Named::Entity(id)))) => {
                    self.constrain(id, &entity.subtypes, &[]);
                }
                (DeclarationKind::Constraint(constraint), _) => {
                    if let Some(id) = self.entity(&constraint.entity) {
                        self.schema[id].is_abstract |= constraint.is_abstract;
                        self.constrain(id, &constraint.subtypes, &constraint.total_over);
                    }
                }
                _ => {}
            }
        }
    }

    /// Fills in the entity's `lineage`, which lists all its supertypes and then the entity itself.
    /// A supertype that forms a cycle or exceeds the depth limit is reported and removed. The
    /// function is recursive, and `below` is the stack of subtypes that are still being traced.
    fn trace_lineage(&mut self, id: EntityId, below: &mut Vec<EntityId>) {
        if !self.schema[id].lineage.is_empty() {
            return;
        }
        below.push(id);
        let mut lineage = Vec::new();
        for parent in std::mem::take(&mut self.schema[id].supertypes) {
            let is_cycle = below.contains(&parent);
            if !is_cycle && below.len() <= limits::INHERITANCE_DEPTH {
                self.trace_lineage(parent, below);
            }
            let inherited = &self.schema[parent].lineage;
            let fresh: Vec<EntityId> =
                inherited.iter().copied().filter(|id| !lineage.contains(id)).collect();
            if is_cycle
                || inherited.is_empty()
                || lineage.len() + fresh.len() > limits::INHERITANCE_DEPTH
            {
                let Entity { name, origin, .. } = &self.schema[id];
                let message = match is_cycle {
                    true => format!("`{name}` is its own supertype"),
                    false => format!(
                        "`{name}` is in a hierarchy more than {} entities deep",
                        limits::INHERITANCE_DEPTH
                    ),
                };
                self.report.add(
                    if is_cycle { Code::InheritanceCycle } else { Code::Limit },
                    origin.span,
                    message,
                );
                continue;
            }
            lineage.extend(fresh);
            self.schema[id].supertypes.push(parent);
        }
        lineage.extend(below.pop());
        self.schema[id].lineage = lineage;
    }

    fn constrain(
        &mut self,
        id: EntityId,
        subtypes: &Option<ast::Subtypes>,
        total_over: &[ast::Name],
    ) {
        let expression = subtypes.as_ref().and_then(|subtypes| self.subtypes(id, subtypes));
        self.schema[id].constraints.extend(expression);
        if !total_over.is_empty() {
            let cover = total_over.iter().filter_map(|name| self.subtype(id, name)).collect();
            self.schema[id].constraints.push(Subtypes::TotalOver(cover));
        }
    }

    /// Resolves a supertype expression of the entity `id`, such as the `ONEOF (a, b)` in `SUPERTYPE
    /// OF (ONEOF (a, b))`. Subtypes that were not imported are left out. Returns `None` if no
    /// subtype remains.
    fn subtypes(&mut self, id: EntityId, subtypes: &ast::Subtypes) -> Option<Subtypes> {
        let (operands, combine): (_, fn(_) -> _) = match subtypes {
            ast::Subtypes::Entity(name) => return self.subtype(id, name).map(Subtypes::Entity),
            ast::Subtypes::OneOf(operands) => (operands, Subtypes::OneOf),
            ast::Subtypes::And(operands) => (operands, Subtypes::And),
            ast::Subtypes::AndOr(operands) => (operands, Subtypes::AndOr),
        };
        let mut kept: Vec<Subtypes> =
            operands.iter().filter_map(|operand| self.subtypes(id, operand)).collect();
        if kept.is_empty() {
            return None;
        }
        // `a AND b` means that an instance of `a` must also be a `b`. So if `b` was not imported,
        // `a` can have no instance (ISO 10303-11 annex C). To express that, replace `b` with an
        // empty ONEOF, which no instance matches.
        if matches!(subtypes, ast::Subtypes::And(_)) && kept.len() < operands.len() {
            kept.push(Subtypes::OneOf(Vec::new()));
        }
        Some(combine(kept))
    }

    /// Resolves one subtype name in a supertype expression of the entity `id`, such as the `a` in
    /// `SUPERTYPE OF (ONEOF (a, b))`. Returns `None`, without a diagnostic, if the subtype is
    /// declared but was not imported.
    fn subtype(&mut self, id: EntityId, name: &ast::Name) -> Option<EntityId> {
        let declared = self.scopes.lookup(self.context.scope, &name.key());
        if declared.is_some_and(|declared| self.items[declared].is_none()) {
            return None;
        }
        let subtype = self.entity(name)?;
        if subtype == id || !(self.schema.is_a(subtype, id) || self.lacks_a_supertype(subtype)) {
            let message = format!("`{}` is not a subtype of `{}`", name.text, self.schema[id].name);
            self.report.add(Code::NotASubtype, name.span, message);
        }
        Some(subtype)
    }

    /// Looks up `name`, and reports an error if it is not an entity.
    pub(super) fn entity(&mut self, name: &ast::Name) -> Option<EntityId> {
        if let Some(Item::Named(Named::Entity(id))) = self.lookup(name) {
            return Some(id);
        }
        self.report_wrong_name(name, "an entity", is_entity);
        None
    }

    /// Looks up `name`, and reports an error if it is not an entity or a defined type.
    pub(super) fn named(&mut self, name: &ast::Name) -> Option<Named> {
        if let Some(Item::Named(named)) = self.lookup(name) {
            return Some(named);
        }
        self.report_wrong_name(name, "an entity or a type", is_named_type);
        None
    }

    fn report_wrong_name(
        &mut self,
        name: &ast::Name,
        what: &str,
        wanted: fn(&DeclarationKind) -> bool,
    ) {
        const SIMPLE_TYPES: [&str; 7] =
            ["INTEGER", "REAL", "NUMBER", "STRING", "BINARY", "BOOLEAN", "LOGICAL"];
        let message = match self.lookup(name) {
            Some(_) => format!("`{}` is not {what}", name.text),
            None => format!("`{}` is not declared", name.text),
        };
        let candidates = self.scopes.visible(self.context.scope, wanted).chain(SIMPLE_TYPES);
        let similar =
            self.report.wants_suggestions().then(|| closest(&name.text, candidates)).flatten();
        self.undeclared(Code::UndeclaredType, name, message, similar);
    }

    pub(super) fn entity_body(&mut self, id: EntityId, entity: &ast::Entity) {
        self.context.self_type = Some(Type::Named(Named::Entity(id)));
        for (attribute, declared) in
            self.schema[id].attributes.clone().into_iter().zip(&entity.attributes)
        {
            if let ast::AttributeKind::Derived(value) = &declared.kind {
                let expr = self.derivation(value, &self.schema[attribute].ty.clone());
                self.schema[attribute].kind = AttributeKind::Derived(self.body(value, expr));
            }
        }
        for (position, rule) in entity.unique.iter().enumerate() {
            let label = rule
                .label
                .as_ref()
                .map_or_else(|| format!("UR{}", position + 1), |label| label.text.clone());
            let attributes =
                rule.attributes.iter().filter_map(|name| self.attribute_in(id, name)).collect();
            self.schema[id].unique.push(UniqueRule { label, attributes });
        }
        self.schema[id].rules = self.rules(&self.schema[id].name.clone(), &entity.rules);
    }

    /// Resolves the WHERE clause of the entity, type or global rule that is named `declarer`.
    pub(super) fn rules(&mut self, declarer: &str, rules: &[ast::DomainRule]) -> Vec<Rule> {
        let mut resolved: Vec<Rule> = Vec::new();
        for (position, rule) in (1..).zip(rules) {
            let mut label = rule
                .label
                .as_ref()
                .map_or_else(|| position.to_string(), |label| label.text.clone());
            while resolved.iter().any(|earlier| earlier.label.eq_ignore_ascii_case(&label)) {
                let message = format!(
                    "the label `{label}` is used twice; this rule is reported as `{label}_{position}`"
                );
                self.report.add(Code::RepeatedLabel, rule.span, message);
                label = format!("{label}_{position}");
            }
            let expr = self.condition(&rule.test);
            resolved.push(Rule {
                conditions: self.conditions(declarer, &label),
                label,
                body: self.body(&rule.test, expr),
                remark: None,
            });
        }
        resolved
    }

    /// Resolves the extra expressions that the caller attached to one rule with
    /// `Extras::add_condition`. `label` is the rule's label, and `declarer` is the name of the
    /// declaration that contains the rule.
    fn conditions(&mut self, declarer: &str, label: &str) -> Vec<Expr> {
        let is_this = |(owner, own): (&str, &str)| {
            owner.eq_ignore_ascii_case(declarer) && own.eq_ignore_ascii_case(label)
        };
        let mut conditions = Vec::new();
        for given in &self.extras.conditions {
            if given.scope.split_once('.').is_some_and(is_this) {
                let test = self.condition(&given.expression);
                if let Some(reason) = test.unresolved() {
                    self.report.add(
                        Code::Input,
                        test.span,
                        format!("this cannot be evaluated: {reason}"),
                    );
                }
                conditions.push(test);
            }
        }
        conditions
    }

    /// Builds a `Body` from the resolved expression `expr`. `written` is the same expression before
    /// resolution. If `extras.has_digests` is set, the `Body` also stores a hash of `written` and
    /// its printed text.
    pub(super) fn body(&self, written: &ast::Expr, expr: Expr) -> Body {
        let mut body = Body { expr, fingerprint: 0, text: String::new(), span: written.span };
        if self.extras.has_digests {
            let canonical = print::canonical_expression(written, self.schema_name());
            (body.fingerprint, body.text) = (fingerprint::of_body(&canonical), written.to_string());
        }
        body
    }
}
