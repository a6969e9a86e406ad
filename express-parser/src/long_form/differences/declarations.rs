//! Warns about declarations that are missing from the flattened schema (the long form). Also warns
//! about declarations that have a different name there, because model files must then use the new
//! name.

use rustc_hash::FxHashMap;

use super::warnings::Warnings;
use crate::ast::DeclarationKind;
use crate::long_form::plan::Plan;
use crate::resolve::scopes::DeclarationId;
use crate::schema::Named;

pub(super) fn check(plan: &Plan, warnings: &mut Warnings) {
    let short = plan.short;
    let selects = selects_by_member(plan);
    for id in 0..short.scopes.declared.len() {
        if short.resolution.items[id].is_none() || !short.is_outermost(id) {
            continue;
        }
        let select = selects.get(&id).map(|&it| plan.names.of(it));
        // Does this declaration's name appear in STEP files? An entity's name does. A type's name
        // does if the type is a member of a select and is not a select itself, as in `LABEL('x')`.
        let is_in_files = match short.named(id) {
            Some(Named::Entity(_)) => true,
            _ => select.is_some() && short.members(id).is_none(),
        };
        match (plan.contents.is_kept(id), is_in_files) {
            (true, true) => check_name(plan, id, warnings),
            (false, true) => report_left_out(plan, id, select, warnings),
            (false, false) if matches!(short.ast(id).kind, DeclarationKind::Rule(_)) => {
                let name = &short.ast(id).name;
                let message = format!("the long form leaves out the rule `{}`", name.text);
                warnings.add(name.span, message, "to keep it, import every entity after its FOR");
            }
            _ => {}
        }
    }
    for &root in &short.scopes.roots[1..] {
        let name = &short.scopes.schemas[root].name;
        let message =
            format!("the long form does not accept a file whose header names `{}`", name.text);
        warnings.add(name.span, message, format!("name `{}` in the header", plan.schema_name));
    }
}

/// Maps each member of a select to a select that contains it, directly or through nested selects.
/// The search starts from the selects that the flattened schema keeps. It uses their original
/// member lists, so it also finds the members that flattening removes.
fn selects_by_member(plan: &Plan) -> FxHashMap<DeclarationId, DeclarationId> {
    let mut selects = FxHashMap::default();
    for select in plan.contents.outermost(plan.short) {
        let mut pending = plan.short.members(select).unwrap_or_default();
        while let Some(member) = pending.pop() {
            selects.entry(member).or_insert_with(|| {
                pending.extend(plan.short.members(member).into_iter().flatten());
                select
            });
        }
    }
    selects
}

fn report_left_out(plan: &Plan, id: DeclarationId, select: Option<&str>, warnings: &mut Warnings) {
    let declaration = plan.short.ast(id);
    let name = &declaration.name.text;
    let kind =
        if matches!(declaration.kind, DeclarationKind::Entity(_)) { "entity" } else { "type" };
    let listed = select.map(|it| format!(", a member of the select `{it}`")).unwrap_or_default();
    let message = format!(
        "the long form leaves out the {kind} `{name}`{listed}, so it rejects a file that uses `{name}`"
    );
    let help = format!(
        "a select does not import its members; to keep this {kind}, add `USE FROM {} ({name});`",
        plan.short.schema_name_of(id)
    );
    warnings.add(declaration.name.span, message, help);
}

/// Warns if flattening takes away a name that STEP files could use for the entity or type `id`.
///
/// Before flattening, a file may use the declared name, or any name given by an import with `AS`.
/// After flattening, only one name is valid.
fn check_name(plan: &Plan, id: DeclarationId, warnings: &mut Warnings) {
    let Some(named) = plan.short.named(id) else { return };
    let (own, new) = (&plan.short.ast(id).name, plan.names.of(id));
    let mut old_names = plan.short.schema.origin_of(named).imported_as.iter().chain([&own.text]);
    if let Some(old) = old_names.find(|it| !it.eq_ignore_ascii_case(new)) {
        let message = format!("the long form knows `{old}` only as `{new}`");
        warnings.add(own.span, message, format!("files for the long form must write `{new}`"));
    }
}
