//! Rewrites the lists of select members, enumeration items and subtypes for the long form (the
//! flattened schema). The rewritten lists name only things that the long form contains.

use super::edits::Edits;
use super::plan::Plan;
use crate::ast::{Choices, Constraint, DeclarationKind, Entity, Name, Subtypes, Underlying};
use crate::resolve::scopes::DeclarationId;
use crate::schema::{self, Named};

/// Edits the head of the declaration `id`, which is the part between its name and its first `;`.
pub(super) fn rewrite(plan: &Plan, id: DeclarationId, edits: &mut Edits) {
    let head = Head { plan, id };
    let declaration = plan.short.ast(id);
    let text = match &declaration.kind {
        DeclarationKind::Type(Underlying::Select(choices), _) => {
            choice_list(choices, head.members(), "SELECT", "SELECT")
        }
        DeclarationKind::Type(Underlying::Enumeration(choices), _) => {
            choice_list(choices, head.items(), "ENUMERATION", "ENUMERATION OF")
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

/// Returns the text that defines a select or an enumeration with the members or items in `list`.
/// The text starts at the `=`. Returns `None` if the original definition, `written`, needs no
/// change.
///
/// An empty `list` gives an EXTENSIBLE type, because no other type may be empty.
fn choice_list(
    written: &Choices,
    list: Option<Vec<&str>>,
    keyword: &str,
    before_list: &str,
) -> Option<String> {
    let list = list?;
    let is_same = written.items.len() == list.len()
        && written.items.iter().zip(&list).all(|(old, new)| old.text.eq_ignore_ascii_case(new));
    if list.is_empty() {
        Some(format!(" = EXTENSIBLE {keyword}"))
    } else if is_same && !written.extensible && written.based_on.is_none() {
        None
    } else {
        Some(format!(" = {before_list} ({})", list.join(", ")))
    }
}

struct Head<'a> {
    plan: &'a Plan<'a>,
    id: DeclarationId,
}

impl Head<'_> {
    /// Returns the names of the select's members that the long form keeps. This includes the
    /// members of the types that the select is BASED_ON, and of the types that are BASED_ON it.
    fn members(&self) -> Option<Vec<&str>> {
        let members = self.plan.short.members(self.id)?;
        Some(members.into_iter().filter_map(|it| self.plan.kept_name(it)).collect())
    }

    /// If this declaration is an enumeration, returns its items. They include the items of the
    /// enumerations that it is `BASED_ON`, and of the enumerations that are `BASED_ON` it.
    fn items(&self) -> Option<Vec<&str>> {
        let Named::Type(id) = self.plan.short.named(self.id)? else { return None };
        let schema::Underlying::Enumeration(items) = &self.plan.short.schema[id].underlying else {
            return None;
        };
        Some(items.iter().map(String::as_str).collect())
    }

    /// Looks up the declaration that `name` refers to, and returns its name in the long form (the
    /// flattened schema). Returns `None` if the long form omits that declaration.
    fn kept_name(&self, name: &Name) -> Option<&str> {
        let scopes = self.plan.short.scopes;
        self.plan.kept_name(scopes.lookup(scopes.declared[self.id].scope, &name.key())?)
    }

    fn names(&self, names: &[Name]) -> String {
        let kept: Vec<&str> = names.iter().filter_map(|it| self.kept_name(it)).collect();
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

    /// Prints a supertype expression such as `ONEOF (a, b)`, leaving out the subtypes that are not
    /// in the long form (the flattened schema). This follows annex C of ISO 10303-11. Returns
    /// `None` if no subtype remains.
    fn pruned(&self, subtypes: &Subtypes) -> Option<Pruned> {
        let operands = match subtypes {
            Subtypes::Entity(name) => {
                return self.kept_name(name).map(Pruned::whole);
            }
            Subtypes::OneOf(operands) | Subtypes::And(operands) | Subtypes::AndOr(operands) => {
                operands
            }
        };
        let left: Vec<Pruned> = operands.iter().filter_map(|it| self.pruned(it)).collect();
        let lacks_one = left.len() < operands.len();
        match subtypes {
            _ if left.is_empty() => None,
            // `a AND b` means that an instance of `a` must also be a `b`. So if `b` is left out,
            // `a` can have no instance. Annex C of ISO 10303-11 writes that as `ONEOF (a, a)`, in
            // which `a` excludes itself.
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

/// The text of a supertype expression such as `ONEOF (a, b)`, after removing the subtypes that the
/// flattened schema omits.
struct Pruned {
    text: String,
    /// Whether this supertype expression must be put in parentheses when it becomes an operand of
    /// AND or ANDOR.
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
