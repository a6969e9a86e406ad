//! Writes the text of a long form (a flattened schema). It copies each declaration from the
//! original source, and edits the names in the copy.

use super::edits::Edits;
use super::heads;
use super::plan::Plan;
use super::short_form::Meaning;
use super::tagged_remarks;
use super::type_strings::ConstantString;
use crate::ast::{DeclarationKind, Expr, ExprKind, Literal};
use crate::diagnostic::Error;
use crate::format::format;
use crate::resolve::mentions::Mentions;
use crate::resolve::remarks::placement::remarks_about;
use crate::resolve::scopes::DeclarationId;
use crate::source::Source;

pub(super) fn write(plan: &Plan) -> Result<String, Error> {
    let short = plan.short;
    let mut ids = plan.contents.outermost(short);
    ids.sort_by_cached_key(|&id| {
        (rank(&short.ast(id).kind), plan.names.of(id).to_ascii_lowercase())
    });
    let (constants, others): (Vec<_>, Vec<_>) = ids
        .into_iter()
        .partition(|&id| matches!(short.ast(id).kind, DeclarationKind::Constant(..)));
    let text_of =
        |ids: &[DeclarationId]| ids.iter().map(|&id| declaration(plan, id)).collect::<String>();

    let mut text = format!("SCHEMA {};\n", plan.schema_name);
    if !constants.is_empty() {
        text += &format!("CONSTANT\n{}END_CONSTANT;\n", text_of(&constants));
    }
    text += &format!("{}END_SCHEMA;\n", text_of(&others));
    text += &tagged_remarks::write(plan);
    format(&Source::new(plan.schema_name, &text))
}

/// Returns the sort key for a kind of declaration. The kinds are in the same order as in published
/// long-form schemas.
fn rank(kind: &DeclarationKind) -> u8 {
    match kind {
        DeclarationKind::Constant(..) => 0,
        DeclarationKind::Type(..) => 1,
        DeclarationKind::Entity(_) => 2,
        DeclarationKind::Constraint(_) => 3,
        DeclarationKind::Rule(_) => 4,
        DeclarationKind::Function(_) => 5,
        DeclarationKind::Procedure(_) => 6,
    }
}

/// Returns the edited text of the declaration `outer`, with the remarks (EXPRESS comments) in and
/// around it. Tagged remarks, which name their subject as in `(*"plant.pipe" ... *)`, are left out
/// here. They are written after the schema instead.
fn declaration(plan: &Plan, outer: DeclarationId) -> String {
    let span = plan.short.ast(outer).span;
    let file = &plan.short.files[span.file as usize];
    let mut range = span.range();
    for remark in remarks_about(file, span) {
        range = range.start.min(remark.start)..range.end.max(remark.end);
    }
    let mut edits = Edits::new(file);
    tagged_remarks::within(plan, span.file, &range).for_each(|it| edits.remove_remark(it));
    for id in plan.short.with_nested(outer) {
        // Rewrite strings before renaming, because only the first of two edits at one place is
        // applied. Rewriting a string may replace a constant's name with a literal, and that edit
        // must win over renaming the constant.
        plan.type_strings[id].iter().for_each(|it| rewrite_string(plan, it, &mut edits));
        heads::rewrite(plan, id, &mut edits);
        rename(plan, id, &mut edits);
    }
    edits.apply(range) + "\n"
}

fn rename(plan: &Plan, id: DeclarationId, edits: &mut Edits) {
    let Plan { short, names, .. } = plan;
    edits.rename(&short.ast(id).name, names.of(id));
    let mut variables = Mentions::of(short.ast(id)).variables;
    for (mention, meaning) in short.names_in(id) {
        let name = mention.name;
        match meaning {
            Meaning::Declaration(other) => edits.rename(name, names.of(other)),
            Meaning::Variable => variables.push(name),
            Meaning::Item { enumeration, is_ambiguous } => {
                // Write `item` as `enumeration.item` if the bare name could mean something else
                // after flattening. There are two such cases. A declaration may now have the same
                // name as the item. Or several enumerations may have the item: their order then
                // decides which is meant, and flattening changes that order.
                let rival = names.find(&name.text);
                let is_captured = rival.is_some() && rival != short.scopes.meaning(id, &mention);
                if is_captured || is_ambiguous {
                    edits.rename(name, &format!("{}.{}", names.of(enumeration), name.text));
                }
            }
            Meaning::Other => {}
        }
    }
    for name in variables {
        names.of_variable(id, name.key()).into_iter().for_each(|new| edits.rename(name, new));
    }
}

/// Edits a concatenation of strings so that it yields the text that the flattened schema needs.
/// Each operand of `+` keeps its part of the text, so `'LIB.' + 'DISC'` becomes `'TOP.' +
/// 'WASHER'`.
fn rewrite_string(plan: &Plan, string: &ConstantString, edits: &mut Edits) {
    let new = plan.new_strings.get(&string.span.into()).unwrap_or(&string.text);
    let (mut old_end, mut new_start) = (0, 0);
    for term in &string.terms {
        old_end += term.text.len();
        let new_end = corresponding_offset(&string.text, new, old_end);
        let wanted = &new[new_start..new_end];
        new_start = new_end;
        // Find the text that this operand would yield if it were not edited. For the name of a
        // constant, that is the constant's value, which may itself have been rewritten.
        let unedited =
            term.definition.and_then(|it| plan.new_strings.get(&it)).unwrap_or(&term.text);
        if unedited != wanted {
            let kind = ExprKind::Literal(Literal::String(wanted.to_owned()));
            let literal = Expr { kind, ..term.expression.clone() };
            edits.replace(term.expression.span.range(), literal.to_string());
        }
    }
}

/// Maps a byte offset in `old` to the matching offset in `new`. Both strings have the same number
/// of dot-separated parts. If the offset is inside a part that differs between them, the result is
/// the end of that part in `new`.
fn corresponding_offset(old: &str, new: &str, mut offset: usize) -> usize {
    let mut start = 0;
    for (old_part, new_part) in old.split('.').zip(new.split('.')) {
        if offset <= old_part.len() {
            return start
                + if offset == 0 || old_part == new_part { offset } else { new_part.len() };
        }
        offset -= old_part.len() + 1;
        start += new_part.len() + 1;
    }
    new.len()
}
