//! Checks that flattening a schema did not change its meaning. It resolves the flattened text (the
//! long form), and compares each declaration there with the original declaration.

use rustc_hash::{FxHashMap, FxHashSet};

use super::description::{Describer, Phrase};
use super::warnings::Warnings;
use crate::diagnostic::{Error, Severity};
use crate::long_form::plan::Plan;
use crate::resolve::scopes::DeclarationId;
use crate::resolve::{self, Additions, Item, Resolution};
use crate::source::Source;
use crate::syntax::{FileRole, ParsedFile};

/// When a warning quotes what differs between the original schema and the flattened one, each
/// quotation is cut to this many characters.
const QUOTED_LENGTH: usize = 120;

/// Resolves `text`, the flattened schema, and warns about each part of a declaration that means
/// something different there than in the original schemas. Returns an error if `text` is not a
/// valid schema.
pub(super) fn check(plan: &Plan, text: &str, warnings: &mut Warnings) -> Result<(), Error> {
    let source = Source::new("the long form", text);
    let tree = crate::parse(&source)?;
    let files = [ParsedFile { source, tree, remarks: Vec::new(), role: FileRole::Given }];
    let mut diagnostics = Vec::new();
    let long = resolve::resolve(&files, &Additions::default(), &mut diagnostics);
    diagnostics.retain(|it| it.severity() == Severity::Error);
    if !diagnostics.is_empty() {
        return Err(Error::new(diagnostics));
    }

    let short = plan.short;
    let pairs = pairs(plan, &long);
    let mut short_names: FxHashMap<Item, String> = FxHashMap::default();
    let mut long_names = FxHashMap::default();
    for Pair { name, in_short, in_long, .. } in &pairs {
        short_names.insert(*in_short, name.clone());
        long_names.extend(in_long.map(|it| (it, name.clone())));
    }
    let may_occur = (0..short.scopes.declared.len()).filter(|&id| plan.contents.may_occur(id));
    let possible_types: FxHashSet<_> = may_occur.filter_map(|id| short.named(id)).collect();
    let no_strings = FxHashMap::default();
    for Pair { id, in_short, in_long, .. } in pairs {
        let old =
            Describer::new(short.schema, &short_names, &plan.new_strings, Some(&possible_types));
        let new = Describer::new(&long.schema, &long_names, &no_strings, None);
        let mut new_parts = in_long.map(|it| new.describe(it)).unwrap_or_default().into_iter();
        for old_part in old.describe(in_short) {
            compare(plan, id, &old_part, &new_parts.next().unwrap_or_default(), warnings);
        }
    }
    Ok(())
}

/// A declaration in the original schemas (the short form), and its counterpart in the flattened
/// schema (the long form).
struct Pair {
    id: DeclarationId,
    /// The declaration's name in the flattened schema. For a nested declaration, the names of the
    /// enclosing functions, procedures or rules come first, as in `outer.inner`.
    name: String,
    in_short: Item,
    /// The declaration in the flattened schema. It is `None` if the declaration is missing there,
    /// although it was meant to be kept.
    in_long: Option<Item>,
}

fn pairs(plan: &Plan, long: &Resolution) -> Vec<Pair> {
    let short = plan.short;
    let mut pairs = Vec::new();
    // Each entry of `pending` is a declaration to look up in the flattened schema. It comes with
    // the scope to look in, and with that scope's path, such as `outer.` inside the function
    // `outer`.
    let outermost = plan.contents.outermost(short).into_iter();
    let mut pending: Vec<_> = outermost.map(|id| (id, Some(0), String::new())).collect();
    while let Some((id, scope, path)) = pending.pop() {
        let key = plan.names.of(id).to_ascii_lowercase();
        let found = scope.and_then(|it| long.scopes.scopes[it].names.get(&key).copied());
        let name = path + plan.names.of(id);
        let inner = found.and_then(|it| long.scopes.declared[it].inner);
        pending.extend(short.scopes.nested_in(id).map(|it| (it, inner, format!("{name}."))));
        if let Some(in_short) = short.resolution.items[id] {
            pairs.push(Pair { id, name, in_short, in_long: found.and_then(|it| long.items[it]) });
        }
    }
    pairs
}

/// Warns about the first difference between `old` and `new`. They describe the same part of the
/// declaration `id`: `old` in the original schemas, and `new` in the flattened schema.
fn compare(
    plan: &Plan,
    id: DeclarationId,
    old: &[Phrase],
    new: &[Phrase],
    warnings: &mut Warnings,
) {
    let text_at = |at: usize| new.get(at).map_or("nothing", |it| &it.text);
    let Some(at) = (0..old.len()).find(|&at| old[at].text != text_at(at)) else { return };
    let name = &plan.short.ast(id).name;
    let message = format!("`{}` may give other findings in the long form", name.text);
    let help = format!(
        "here the short form has {}, but the long form has {}",
        abridged(&old[at].text),
        abridged(text_at(at))
    );
    warnings.add(old[at].span.unwrap_or(name.span), message, help);
}

fn abridged(text: &str) -> String {
    match text.char_indices().nth(QUOTED_LENGTH) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
