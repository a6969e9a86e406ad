//! Describes the parts of a schema in Markdown, for hovers in schemas and in models.

use express_lower::descriptions::{Block, Descriptions, Inline, Subject, Text};
use express_parser::code::{AlgorithmKind, VariableKind};
use express_parser::schema::*;

/// The most items of an ENUMERATION, or members of a SELECT, that a hover lists.
const MAX_CHOICES: usize = 40;

/// A resolved schema and the prose that describes its parts.
#[derive(Clone, Copy)]
pub struct Describer<'a> {
    pub schema: &'a Schema,
    pub descriptions: &'a Descriptions,
}

/// Returns `code` as a block of Markdown that an editor colours as `language`.
pub fn code_block(language: &str, code: &str) -> String {
    // The fence must be longer than any run of backticks in the code.
    let longest_run = code.split(|it| it != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(3.max(longest_run + 1));
    format!("{fence}{language}\n{code}\n{fence}")
}

/// Joins the non-empty `parts` as paragraphs.
pub fn paragraphs(parts: impl IntoIterator<Item = String>) -> String {
    parts.into_iter().filter(|it| !it.is_empty()).collect::<Vec<_>>().join("\n\n")
}

impl Describer<'_> {
    /// Returns the declaration and the description of `subject`. For an entity, it also lists all
    /// attributes. For a constant, a variable or a rule's label, the caller's `heading` is shown in
    /// place of the declaration.
    pub fn hover(self, subject: Subject, heading: &str) -> String {
        let schema = self.schema;
        let mut code = self.declaration(subject).unwrap_or_else(|| heading.to_owned());
        let mut prose = self.prose(subject);
        let value_type = match subject {
            Subject::Attribute(id) => named_in(&schema[id].ty),
            Subject::Variable(id) => named_in(&schema[id].ty),
            _ => None,
        };
        if let Some(named) = value_type {
            let ty = Subject::Named(named);
            if let Named::Type(_) = named {
                code.extend(self.declaration(ty).map(|it| format!("\n{it}")));
            }
            // If the value has no description of its own, the summary of its type is the next best.
            if let Some(description) = self.descriptions.of(ty).filter(|_| prose.is_empty()) {
                prose =
                    format!("`{}`: {}", ty.name(schema), inlines(&description.split_summary().0));
            }
        }
        let mut parts = vec![code_block("express", &code), prose];
        if let Subject::Named(named) = subject {
            if let Named::Entity(id) = named {
                parts.push(self.attribute_list(id));
            }
            parts.extend(
                self.descriptions.address(named).map(|it| format!("[Official page]({it})")),
            );
        }
        paragraphs(parts)
    }

    /// Returns the description of `subject` in Markdown. It is empty if there is none.
    pub fn prose(self, subject: Subject) -> String {
        self.descriptions.of(subject).map(|it| blocks(&it.blocks)).unwrap_or_default()
    }

    /// Returns an attribute's name and type, such as `bore : OPTIONAL length`.
    pub fn attribute(self, id: AttributeId) -> String {
        let Attribute { name, ty, kind, .. } = &self.schema[id];
        let ty = self.schema.type_text(ty);
        match kind {
            AttributeKind::Explicit(false) => format!("{name} : {ty}"),
            AttributeKind::Explicit(true) => format!("{name} : OPTIONAL {ty}"),
            AttributeKind::Derived(_) => format!("DERIVE {name} : {ty}"),
            AttributeKind::Inverse(_, via) => {
                format!("INVERSE {name} : {ty} FOR {}", self.schema[*via].name)
            }
        }
    }

    /// Returns the head of the declaration of `subject` as EXPRESS.
    fn declaration(self, subject: Subject) -> Option<String> {
        let schema = self.schema;
        let name = subject.name(schema);
        Some(match subject {
            Subject::Named(Named::Entity(id)) => {
                let mut head = format!("ENTITY {name}");
                if schema[id].is_abstract {
                    head += " ABSTRACT";
                }
                if !schema[id].supertypes.is_empty() {
                    let supertypes = schema[id].supertypes.iter().map(|&it| &*schema[it].name);
                    head += &format!(" SUBTYPE OF ({})", listed(supertypes));
                }
                head
            }
            Subject::Named(Named::Type(id)) => {
                let underlying = match &schema[id].underlying {
                    Underlying::Type(ty) => schema.type_text(ty),
                    Underlying::Enumeration(items) => {
                        format!("ENUMERATION OF ({})", listed(items.iter().map(String::as_str)))
                    }
                    Underlying::Select(members) => {
                        format!("SELECT ({})", listed(members.iter().map(|&it| schema.name_of(it))))
                    }
                };
                format!("TYPE {name} = {underlying}")
            }
            Subject::Attribute(id) => {
                format!("ENTITY {}\n  {}", schema[schema[id].owner].name, self.attribute(id))
            }
            Subject::Item(id, _) => format!("{}.{name}", schema[id].name),
            Subject::Algorithm(id) => {
                let parameter = |&id: &VariableId| {
                    let (name, ty) = (&schema[id].name, schema.type_text(&schema[id].ty));
                    match schema[id].kind {
                        VariableKind::Population(_) => name.clone(),
                        VariableKind::VarParameter => format!("VAR {name} : {ty}"),
                        _ => format!("{name} : {ty}"),
                    }
                };
                let parameters: Vec<String> = schema[id].parameters.iter().map(parameter).collect();
                // EXPRESS has no empty parameter list, so the parentheses are left out too.
                let list = match parameters.is_empty() {
                    true => String::new(),
                    false => format!("({})", parameters.join("; ")),
                };
                match &schema[id].kind {
                    AlgorithmKind::Function(result) => {
                        format!("FUNCTION {name}{list} : {}", schema.type_text(result))
                    }
                    AlgorithmKind::Procedure => format!("PROCEDURE {name}{list}"),
                    AlgorithmKind::Rule => format!("RULE {name} FOR ({})", parameters.join(", ")),
                }
            }
            _ => return None,
        })
    }

    /// Lists the own and inherited attributes of `entity`, under the entities that introduce them.
    fn attribute_list(self, entity: EntityId) -> String {
        let schema = self.schema;
        let introducer = |id: &AttributeId| schema[schema[*id].original].owner;
        let attributes = schema.effective_attributes(entity);
        let mut lines = Vec::new();
        for group in attributes.chunk_by(|a, b| introducer(a) == introducer(b)) {
            lines.push(format!("-- from {}", schema[introducer(&group[0])].name));
            lines.extend(group.iter().map(|&id| self.attribute(id) + ";"));
        }
        if lines.is_empty() { String::new() } else { code_block("express", &lines.join("\n")) }
    }
}

/// Returns the entity or defined type that `ty` is, or that its elements are.
fn named_in(ty: &Type) -> Option<Named> {
    match ty {
        Type::Aggregate(aggregate) => named_in(&aggregate.element),
        Type::Named(named) => Some(*named),
        _ => None,
    }
}

/// Joins `names` with commas. A long list is cut, and ends with the number of names left out.
fn listed<'n>(names: impl ExactSizeIterator<Item = &'n str>) -> String {
    let more = names.len().saturating_sub(MAX_CHOICES);
    let shown = names.take(MAX_CHOICES).collect::<Vec<_>>().join(", ");
    if more == 0 { shown } else { format!("{shown} (* and {more} more *)") }
}

fn blocks(all: &[Block]) -> String {
    paragraphs(all.iter().map(|block| match block {
        Block::Paragraph(text) => inlines(text),
        Block::Heading(text) => format!("**{}**", inlines(text)),
        Block::Note(inner) => format!("**Note:** {}", blocks(inner)),
        Block::Example(inner) => format!("**Example:** {}", blocks(inner)),
        Block::List { is_numbered, items } => {
            let marker = if *is_numbered { "1." } else { "-" };
            items.iter().map(|it| format!("{marker} {}\n", inlines(it))).collect()
        }
        Block::Table(rows) => {
            let row = |cells: &Vec<Text>| cells.iter().map(inlines).collect::<Vec<_>>().join(" | ");
            let mut lines: Vec<String> = rows.iter().map(|it| format!("| {} |", row(it))).collect();
            let columns = rows.first().map_or(0, Vec::len);
            lines.insert(lines.len().min(1), "|---".repeat(columns) + "|");
            lines.join("\n")
        }
        Block::Verbatim(code) => code_block("", code),
    }))
}

fn inlines(text: &Text) -> String {
    let mut markdown = String::new();
    for inline in &text.0 {
        match inline {
            Inline::Words(words) => {
                for character in words.chars() {
                    markdown.extend("\\`*<[|".contains(character).then_some('\\'));
                    markdown.push(character);
                }
            }
            Inline::Code(text) | Inline::Reference { text, .. } => {
                markdown += &format!("`{}`", text.replace('`', "'"))
            }
        }
    }
    markdown
}
