//! The doc comments of generated entities, attributes and rules.

use express_lower::Declarer;
use express_parser::schema::*;

use super::markdown::{Docs, doc, escaped, fenced, listed, paragraphs, quotation, sentence};
use crate::context::{CompiledRule, Context};

/// Returns the Markdown for the front page of a generated crate.
pub(super) fn of_crate(context: &Context) -> String {
    let rules = if context.options.structure_only { "" } else { " and compiled rules" };
    let summary = format!(
        "Rust types{rules} for the EXPRESS schema `{}`. Start with [`Model`].",
        context.schema.name
    );
    let parts = [
        summary,
        context.remark(&context.schema.remark),
        context.options.notice.as_deref().map(escaped).unwrap_or_default(),
    ];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n\n")
}

impl Context<'_> {
    /// Returns a remark (an EXPRESS comment) as escaped Markdown. The result is empty if the schema
    /// may not be quoted.
    pub(super) fn remark(&self, remark: &Option<String>) -> String {
        remark.as_deref().filter(|_| !self.options.without_text).map(escaped).unwrap_or_default()
    }

    /// Returns the EXPRESS text of an expression on one line. The result is empty if the schema may
    /// not be quoted.
    pub(super) fn rule_text(&self, body: &Body) -> String {
        if self.options.without_text { String::new() } else { body.text.clone() }
    }

    /// Returns the doc comment of a rule's public `check_*` method.
    pub(super) fn rule_doc(&self, rule: CompiledRule) -> Docs {
        let text = self.rule_text(&rule.written.body);
        let quoted = if text.is_empty() { text } else { fenced(&text) };
        let defects =
            rule.row.defects.iter().map(|it| escaped(&format!("Known defect: {}", it.note)));
        let defect = defects.collect::<Vec<_>>().join("\n\n");
        let note = match rule.row.explanation.is_remark {
            true => self.remark(&rule.written.remark),
            false => escaped(&rule.row.explanation.note),
        };
        paragraphs(&[&format!("Checks the rule `{}`.", rule.row.name), &note, &quoted, &defect])
    }

    /// Returns the sentence that explains a rule in findings. The result is empty if that sentence
    /// is a remark in a schema that may not be quoted.
    pub(super) fn rule_note<'r>(&self, rule: CompiledRule<'r>) -> &'r str {
        let explanation = &rule.row.explanation;
        if explanation.is_remark && self.options.without_text { "" } else { &explanation.note }
    }

    /// Returns the doc comment of the private function that evaluates a rule. It shows the rule's
    /// text if the schema may be quoted, and the rule's note otherwise.
    pub(super) fn test_doc(&self, rule: CompiledRule) -> Docs {
        match (self.rule_text(&rule.written.body), self.rule_note(rule)) {
            (text, _) if !text.is_empty() => {
                doc(&quotation(&format!("{} : {text}", rule.written.label)))
            }
            (_, "") => doc(&format!("Evaluates the rule `{}`.", rule.row.name)),
            (_, note) => doc(&escaped(note)),
        }
    }

    /// Returns the doc comment of the private function that computes a derived attribute.
    pub(super) fn derivation_doc(&self, attribute: &Attribute, body: &Body) -> Docs {
        match self.rule_text(body).as_str() {
            "" => doc(&format!("Computes the derived attribute `{}`.", attribute.name)),
            text => doc(&quotation(&format!("{} := {text}", attribute.name))),
        }
    }

    /// Returns a rustdoc link to an entity or type, or just its EXPRESS name if it has no Rust
    /// type.
    fn link(&self, named: Named) -> String {
        let name = self.names.named(named);
        if self.plan.has_view(named) {
            ["[", name, "]"].concat()
        } else {
            format!("`{}`", self.schema.name_of(named))
        }
    }

    fn member_link(&self, owner: EntityId, method: &str) -> String {
        ["[", &self.names.entities[owner.index()], "::", method, "]"].concat()
    }

    /// Returns a rustdoc link to an attribute's method, or just its EXPRESS name if it has no
    /// method.
    fn attribute_link(&self, id: AttributeId) -> String {
        match self.has_accessor(id) {
            true => self.member_link(self.schema[id].owner, &self.names.methods[id.index()]),
            false => format!("`{}`", self.schema[id].name),
        }
    }

    /// Returns the doc comment of an entity's struct, which lists its supertypes, subtypes and
    /// attributes.
    pub(super) fn entity_doc(&self, id: EntityId) -> Docs {
        let schema = self.schema;
        let entity = &self.schema[id];
        let title = format!(
            "The {}entity `{}`.",
            if entity.is_abstract { "abstract " } else { "" },
            entity.name
        );
        let link = |&id: &EntityId| self.link(Named::Entity(id));
        let attributes = schema.effective_attributes(id);
        let (stored, computed): (Vec<_>, Vec<_>) = attributes.into_iter().partition(|&id| {
            matches!(schema[schema[id].original].kind, AttributeKind::Explicit(_))
        });
        let numbered = (1..).zip(&stored).map(|(number, &attribute)| {
            let note = match schema[attribute].kind {
                AttributeKind::Explicit(false) => " (required)",
                AttributeKind::Derived(_) => " (derived)",
                _ => "",
            };
            format!("\n{number}. {}{note}", self.attribute_link(attribute))
        });
        let table = if stored.is_empty() {
            String::new()
        } else {
            format!(
                "Attributes, in the order in which a file lists them:{}",
                numbered.collect::<String>()
            )
        };
        let (inverses, derived): (Vec<_>, Vec<_>) = computed
            .into_iter()
            .partition(|&id| matches!(schema[id].kind, AttributeKind::Inverse(..)));
        let (own_inverses, inherited): (Vec<_>, Vec<_>) =
            inverses.into_iter().partition(|&it| schema[it].owner == id);
        let mut sources: Vec<EntityId> = inherited.iter().map(|&it| schema[it].owner).collect();
        sources.dedup();
        let has_rules = |it: &&EntityId| {
            self.compiled_rules(Declarer::Named(Named::Entity(**it))).next().is_some()
        };
        let checked = entity.lineage.iter().rev().skip(1).filter(has_rules);
        let unique = entity.lineage.iter().flat_map(|&it| &schema[it].unique);
        let unique = unique.map(|rule| {
            rule.attributes
                .iter()
                .map(|&it| format!("`{}`", schema[it].name))
                .collect::<Vec<_>>()
                .join(" + ")
        });
        paragraphs(&[
            &title,
            &self.remark(&entity.origin.remark),
            &listed("Supertypes", entity.lineage.iter().rev().skip(1).map(link)),
            &listed("Subtypes", entity.subtypes.iter().map(link)),
            &table,
            &listed("Derived attributes", derived.into_iter().map(|it| self.attribute_link(it))),
            &listed(
                "Inverse attributes",
                own_inverses.into_iter().map(|it| self.attribute_link(it)),
            ),
            &listed("Inherits inverse attributes from", sources.iter().rev().map(link)),
            &listed("Must be unique", unique),
            &listed("Inherits rules from", checked.map(link)),
        ])
    }

    /// Returns the doc comment of the method that reads an attribute.
    pub(super) fn attribute_doc(&self, id: AttributeId) -> Docs {
        let schema = self.schema;
        let attribute = &self.schema[id];
        let name = &attribute.name;
        let ty = schema.type_text(&attribute.ty).replace('`', " ");
        let summary = match &attribute.kind {
            AttributeKind::Explicit(true) => {
                format!("Reads the attribute `{name} : OPTIONAL {ty}`.")
            }
            AttributeKind::Derived(_) => format!("Computes the derived attribute `{name} : {ty}`."),
            AttributeKind::Inverse(_, via) => {
                format!("Looks up the inverse attribute `{name} : {ty} FOR {}`.", schema[*via].name)
            }
            AttributeKind::Explicit(false) => format!("Reads the attribute `{name} : {ty}`."),
        };
        paragraphs(&[&sentence(&summary), &self.remark(&attribute.remark)])
    }
}
