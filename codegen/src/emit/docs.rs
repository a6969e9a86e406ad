//! Doc comments. Text from a schema is escaped, so that it never becomes markup or a doctest.

use express_parser::schema::*;
use express_parser::tools::single_line;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::render::DOC_BREAK;
use crate::context::{CompiledRule, Context};
use express_lower::Declarer;

const WIDTH: usize = 96;

/// A doc comment, which is none if it is empty.
pub(crate) struct Docs(String);

pub(crate) fn doc(markdown: &str) -> Docs {
    Docs(markdown.replace(DOC_BREAK, " "))
}

impl Docs {
    pub(super) fn write(&self, out: &mut String, indent: &str) {
        for line in self.0.lines().map(|line| line.trim_end_matches(' ')) {
            out.extend([indent, if line.is_empty() { "///" } else { "/// " }, line, "\n"]);
        }
    }
}

impl ToTokens for Docs {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let mut text = String::with_capacity(2 * self.0.len());
        for line in self.0.lines() {
            text += if line.is_empty() { "" } else { " " };
            text += line;
            text.push(DOC_BREAK);
        }
        if text.pop().is_some() {
            let literal = Literal::string(&text);
            tokens.extend(quote!(#[doc = #literal]));
        }
    }
}

/// Joins the paragraphs that are not empty.
pub(super) fn paragraphs(parts: &[&str]) -> Docs {
    doc(&parts.iter().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n\n"))
}

fn plain(text: &str) -> String {
    let line = |line: &str| {
        let line = single_line(line.trim());
        let mut escaped = String::with_capacity(line.len());
        let marker = line.find(|c: char| !c.is_ascii_digit());
        for (at, c) in line.char_indices() {
            let opens_block = Some(at) == marker && "-+=.)".contains(c);
            let is_link = c == ':' && line[at..].starts_with("://");
            let is_markup = c.is_ascii_punctuation() && "\\`*_[]<>#|~&".contains(c);
            if is_markup || opens_block || is_link {
                escaped.push('\\');
            }
            escaped.push(c);
        }
        escaped
    };
    let lines = text.lines().flat_map(wrapped);
    lines.map(line).collect::<Vec<_>>().join("\n")
}

/// A line in pieces that fit the width, where it has spaces to break at. No piece after the first
/// begins with a character that could close a code fence.
fn wrapped(mut line: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    while line.len() > WIDTH {
        let mut breaks = line
            .match_indices(' ')
            .map(|(at, _)| at)
            .filter(|&at| at > 0 && !line[at..].trim_start().starts_with(['`', '~']))
            .peekable();
        let fitting = std::iter::from_fn(|| breaks.next_if(|&at| at <= WIDTH - 4)).last();
        let Some(at) = fitting.or_else(|| breaks.next()) else { break };
        pieces.push(line[..at].trim_end());
        line = line[at..].trim_start();
    }
    pieces.push(line);
    pieces
}

/// One line of EXPRESS as a code block. It never begins with a backtick, so it cannot close the fence.
fn fenced(text: &str) -> String {
    format!("```text\n{}\n```", wrapped(&single_line(text)).join("\n    "))
}

/// One line of EXPRESS: inline if it is short, and else as a block.
pub(super) fn quotation(text: &str) -> String {
    let text = single_line(text);
    if text.len() < WIDTH - 2 && !text.contains('`') { format!("`{text}`") } else { fenced(&text) }
}

/// `lead: a, b, c.`, wrapped; nothing for no items.
fn listed(lead: &str, items: impl Iterator<Item = String>) -> String {
    let mut text = String::new();
    let mut line = format!("{lead}:");
    for item in items {
        if line.len() + item.len() > WIDTH && !line.ends_with(':') {
            text += &(std::mem::take(&mut line) + "\n");
        }
        line.extend([if line.is_empty() { "" } else { " " }, &item, ","]);
    }
    line.strip_suffix(',').map(|line| format!("{text}{line}.")).unwrap_or_default()
}

pub(super) fn of_crate(context: &Context) -> String {
    let rules = if context.options.structure_only { "" } else { " and compiled rules" };
    let summary = format!(
        "Typed views{rules} for the EXPRESS schema `{}`. Start at [`Model`].",
        context.schema.name
    );
    let parts = [
        summary,
        context.remark(&context.schema.remark),
        context.options.notice.as_deref().map(plain).unwrap_or_default(),
    ];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n\n")
}

impl Context<'_> {
    pub(crate) fn remark(&self, remark: &Option<String>) -> String {
        remark.as_deref().filter(|_| !self.options.without_text).map(plain).unwrap_or_default()
    }

    /// A rule's expression on one line; empty if the schema may not be quoted.
    pub(super) fn rule_text(&self, body: &Body) -> String {
        if self.options.without_text { String::new() } else { body.text.clone() }
    }

    pub(super) fn rule_doc(&self, rule: CompiledRule) -> Docs {
        let text = self.rule_text(&rule.written.body);
        let quoted = if text.is_empty() { text } else { fenced(&text) };
        let defects =
            rule.row.defects.iter().map(|it| plain(&format!("Known defect: {}", it.note)));
        let defect = defects.collect::<Vec<_>>().join("\n\n");
        let note = match rule.row.explanation.is_remark {
            true => self.remark(&rule.written.remark),
            false => plain(&rule.row.explanation.note),
        };
        paragraphs(&[&format!("Checks `{}`.", rule.row.name), &note, &quoted, &defect])
    }

    pub(super) fn rule_note<'r>(&self, rule: CompiledRule<'r>) -> &'r str {
        let explanation = &rule.row.explanation;
        if explanation.is_remark && self.options.without_text { "" } else { &explanation.note }
    }

    /// For a rule's function: its text where the schema may be quoted, and its note otherwise.
    pub(super) fn test_doc(&self, rule: CompiledRule) -> Docs {
        match (self.rule_text(&rule.written.body), self.rule_note(rule)) {
            (text, _) if !text.is_empty() => {
                doc(&quotation(&format!("{} : {text}", rule.written.label)))
            }
            (_, "") => doc(&format!("The rule `{}`.", rule.row.name)),
            (_, note) => doc(&plain(note)),
        }
    }

    pub(super) fn derivation_doc(&self, attribute: &Attribute, body: &Body) -> Docs {
        match self.rule_text(body).as_str() {
            "" => doc(&format!("Derives `{}`.", attribute.name)),
            text => doc(&quotation(&format!("{} := {text}", attribute.name))),
        }
    }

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

    fn attribute_link(&self, id: AttributeId) -> String {
        match self.has_accessor(id) {
            true => self.member_link(self.schema[id].owner, &self.names.methods[id.index()]),
            false => format!("`{}`", self.schema[id].name),
        }
    }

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
            format!("Attributes:{}", numbered.collect::<String>())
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
            &listed("Derived", derived.into_iter().map(|it| self.attribute_link(it))),
            &listed("Inverses", own_inverses.into_iter().map(|it| self.attribute_link(it))),
            &listed("Inverses of supertypes", sources.iter().rev().map(link)),
            &listed("Unique", unique),
            &listed("Rules of supertypes", checked.map(link)),
        ])
    }

    pub(super) fn attribute_doc(&self, id: AttributeId) -> Docs {
        let schema = self.schema;
        let attribute = &self.schema[id];
        let name = &attribute.name;
        let ty = schema.type_text(&attribute.ty).replace('`', " ");
        let summary = match &attribute.kind {
            AttributeKind::Explicit(true) => format!("`{name} : OPTIONAL {ty}`"),
            AttributeKind::Derived(_) => format!("Derived: `{name} : {ty}`"),
            AttributeKind::Inverse(_, via) => {
                format!("Inverse: `{name} : {ty} FOR {}`", schema[*via].name)
            }
            AttributeKind::Explicit(false) => format!("`{name} : {ty}`"),
        };
        paragraphs(&[&wrapped(&summary).join("\n"), &self.remark(&attribute.remark)])
    }
}
