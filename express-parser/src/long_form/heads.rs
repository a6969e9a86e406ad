//! Rewrites the lists of select members, enumeration items and subtypes, so that they name only
//! what the long form contains.

use super::contents::Contents;
use super::edits::Edits;
use crate::ast::{Choices, Constraint, DeclarationKind, Entity, Name, Subtypes, Underlying};
use crate::resolve::scopes::DeclarationId;

pub(super) fn rewrite(contents: &Contents, id: DeclarationId, edits: &mut Edits) {
    let head = Head { contents, id };
    let declaration = contents.scopes.declared[id].ast;
    let text = match &declaration.kind {
        DeclarationKind::Type(Underlying::Select(choices), _) => {
            closed(choices, contents.members(id), "SELECT", "")
        }
        DeclarationKind::Type(Underlying::Enumeration(choices), _) => {
            closed(choices, contents.items(id), "ENUMERATION", "OF")
        }
        DeclarationKind::Entity(entity) => head.entity(entity),
        DeclarationKind::Constraint(constraint) => {
            let range = declaration.name.span.range().end..declaration.span.range().end;
            return edits.replace(range, head.constraint(constraint));
        }
        _ => None,
    };
    if let Some(text) = text {
        edits.replace_head(&declaration.name, text);
    }
}

/// Returns the new right side of a select or an enumeration whose choices are `list`, or `None` if
/// the written text is already right. A type with no choices must be EXTENSIBLE to be valid.
fn closed(written: &Choices, list: Option<Vec<&str>>, keyword: &str, lead: &str) -> Option<String> {
    let list = list?;
    let is_same = written.items.len() == list.len()
        && written.items.iter().zip(&list).all(|(old, new)| old.text.eq_ignore_ascii_case(new));
    if list.is_empty() {
        Some(format!(" = EXTENSIBLE {keyword}"))
    } else if is_same && !written.extensible && written.based_on.is_none() {
        None
    } else {
        Some(format!(" = {keyword} {lead} ({})", list.join(", ")))
    }
}

struct Head<'a> {
    contents: &'a Contents<'a>,
    id: DeclarationId,
}

impl Head<'_> {
    fn names(&self, names: &[Name]) -> String {
        let kept: Vec<&str> =
            names.iter().filter_map(|it| self.contents.kept_name(self.id, it)).collect();
        kept.join(", ")
    }

    fn entity(&self, entity: &Entity) -> Option<String> {
        let lead = if entity.is_abstract { " ABSTRACT SUPERTYPE" } else { " SUPERTYPE" };
        let mut text = match self.pruned(entity.subtypes.as_ref()?) {
            Some(pruned) => format!("{lead} OF ({})", pruned.text),
            None if entity.is_abstract => lead.to_owned(),
            None => String::new(),
        };
        if !entity.supertypes.is_empty() {
            text += &format!(" SUBTYPE OF ({})", self.names(&entity.supertypes));
        }
        Some(text)
    }

    fn constraint(&self, constraint: &Constraint) -> String {
        let mut text = format!(" FOR {};", self.names(std::slice::from_ref(&constraint.entity)));
        if constraint.is_abstract {
            text += " ABSTRACT SUPERTYPE;";
        }
        if !constraint.total_over.is_empty() {
            text += &format!(" TOTAL_OVER ({});", self.names(&constraint.total_over));
        }
        if let Some(pruned) = constraint.subtypes.as_ref().and_then(|it| self.pruned(it)) {
            text += &format!(" {};", pruned.text);
        }
        text + " END_SUBTYPE_CONSTRAINT;"
    }

    /// Prints a supertype expression without the subtypes that the long form lacks (annex C).
    /// Returns `None` if no subtype remains.
    fn pruned(&self, subtypes: &Subtypes) -> Option<Pruned> {
        let operands = match subtypes {
            Subtypes::Entity(name) => {
                return self.contents.kept_name(self.id, name).map(Pruned::whole);
            }
            Subtypes::OneOf(operands) | Subtypes::And(operands) | Subtypes::AndOr(operands) => {
                operands
            }
        };
        let left: Vec<Pruned> = operands.iter().filter_map(|it| self.pruned(it)).collect();
        let lacks_one = left.len() < operands.len();
        match subtypes {
            _ if left.is_empty() => None,
            // In `a AND b`, if `b` is missing then `a` can have no instance. `ONEOF (a, a)` says
            // that in EXPRESS.
            Subtypes::And(_) if lacks_one => {
                let text = Pruned::joined(left, " ANDOR ").text;
                Some(Pruned::whole(&format!("ONEOF ({text}, {text})")))
            }
            Subtypes::And(_) => Some(Pruned::joined(left, " AND ")),
            Subtypes::OneOf(_) if left.len() > 1 => {
                let texts: Vec<String> = left.into_iter().map(|it| it.text).collect();
                Some(Pruned::whole(&format!("ONEOF ({})", texts.join(", "))))
            }
            _ => Some(Pruned::joined(left, " ANDOR ")),
        }
    }
}

struct Pruned {
    text: String,
    has_operator: bool,
}

impl Pruned {
    fn whole(text: &str) -> Pruned {
        Pruned { text: text.to_owned(), has_operator: false }
    }

    fn joined(mut operands: Vec<Pruned>, operator: &str) -> Pruned {
        if operands.len() == 1 {
            return operands.remove(0);
        }
        let bracketed =
            |it: Pruned| if it.has_operator { format!("({})", it.text) } else { it.text };
        let texts: Vec<String> = operands.into_iter().map(bracketed).collect();
        Pruned { text: texts.join(operator), has_operator: true }
    }
}
