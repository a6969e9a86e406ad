//! Builds doc comments for the generated code: for the crate's front page, and for attributes,
//! rules and functions.

use express_lower::descriptions::{Block, Subject};
use express_parser::schema::*;

use super::markdown::{Docs, doc, escaped, fenced, joined, paragraphs, quotation, sentence};
use crate::context::{CompiledRule, Context};

/// Returns the Markdown for the front page of a generated crate.
pub(super) fn of_crate(context: &Context) -> String {
    let rules = if context.options.structure_only { "" } else { " and compiled rules" };
    let summary = match &context.options.common {
        Some(common) => format!(
            "One set of Rust types for the EXPRESS schemas `{}`. Start with [`Model`].",
            common.names().join("`, `")
        ),
        None => format!(
            "Rust types{rules} for the EXPRESS schema `{}`. Start with [`Model`].",
            context.schema.name
        ),
    };
    let descriptions = context.descriptions;
    let own = descriptions.of(Subject::Schema).map_or(&[][..], |it| &it.blocks);
    joined(&[
        &summary,
        &context.blocks_markdown(own),
        &context.blocks_markdown(descriptions.tour()),
        &descriptions.notice().map(escaped).unwrap_or_default(),
        &context.options.notice.as_deref().map(escaped).unwrap_or_default(),
    ])
}

impl Context<'_> {
    /// Returns the doc comment of a public item. Its parts are, in order:
    ///
    /// 1. The description of `subject`. It comes first so that rustdoc's indexes and editor hovers
    ///    show it.
    /// 2. `title`, which says what the item is in EXPRESS.
    /// 3. A link to the item's page in the schema's official documentation, if there is one.
    /// 4. The versions that have the item, if the types serve several.
    /// 5. The paragraphs in `details`.
    pub(super) fn item_doc(&self, subject: Subject, title: &str, details: &[&str]) -> Docs {
        let (summary, rest) =
            self.descriptions.of(subject).map(|it| it.split_summary()).unwrap_or_default();
        let summary = self.blocks_markdown(&[Block::Paragraph(summary)]);
        let rest = self.blocks_markdown(&rest);
        let address = match subject {
            Subject::Named(named) => self.descriptions.address(named),
            _ => None,
        };
        let link =
            address.map(|it| format!("\nSee its [official page]({it}).")).unwrap_or_default();
        let title = format!("{title}{link}");
        let start: [&str; 3] =
            if summary.is_empty() { [&title, &rest, ""] } else { [&summary, &rest, &title] };
        paragraphs(&[&start[..], &[self.version_note(subject)], details].concat())
    }

    /// Returns the doc comment of a private function. It has two paragraphs: `title`, and then the
    /// first sentence or two of the description of `subject`.
    pub(super) fn private_doc(&self, subject: Subject, title: &str) -> Docs {
        let summary = self.descriptions.of(subject).map(|it| it.summary()).unwrap_or_default();
        paragraphs(&[title, &escaped(&summary)])
    }

    /// Returns Markdown that documents a function's `parameters`, with one paragraph each.
    /// Parameters without a description are skipped.
    pub(super) fn parameters_doc(&self, parameters: &[VariableId]) -> String {
        let described = parameters.iter().filter_map(|&id| {
            let text = self.blocks_markdown(&self.descriptions.of(Subject::Variable(id))?.blocks);
            let separator = if text.starts_with(char::is_alphabetic) { "\n" } else { "\n\n" };
            Some(format!("Parameter `{}`:{separator}{text}", self.schema[id].name))
        });
        described.collect::<Vec<_>>().join("\n\n")
    }

    /// Returns the EXPRESS text of an expression on one line. The result is empty if
    /// `Builder::quote_schema(false)` forbids copying the schema's text.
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
        let title = format!("Checks the rule `{}`.", rule.row.name);
        let docs = self.item_doc(rule.row.id.into(), &title, &[&quoted, &defect]);
        docs.with_alias(&rule.written.label, &rule.names.method)
    }

    /// Returns the sentence that explains the rule in validation reports.
    ///
    /// The result is empty if that sentence comes from a comment in the schema, and
    /// `Builder::quote_schema(false)` forbids copying the schema's text.
    pub(super) fn rule_note<'r>(&self, rule: CompiledRule<'r>) -> &'r str {
        let explanation = &rule.row.explanation;
        if explanation.is_remark && self.options.without_text { "" } else { &explanation.note }
    }

    /// Returns the doc comment of the private function that evaluates a rule. The comment shows the
    /// rule's EXPRESS text. If the builder's options forbid copying that text, it shows the rule's
    /// explanatory note instead.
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
        let docs = self.item_doc(Subject::Attribute(id), &sentence(&summary), &[]);
        docs.with_alias(name, &self.names.methods[id.index()])
    }
}
