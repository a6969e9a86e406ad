//! An upgrade guide in Rust's own terms: each old path and signature beside its new one.

mod mentions;
mod signatures;

use std::collections::BTreeMap;

use express_parser::tools::single_line;
use rustc_hash::FxHashSet;

use crate::diff::ChangeKind::*;
use crate::diff::{Change, Diff};
use crate::outline::{Category, Member, Outline};
use crate::rust_names::{check_name, item_name, method_name, type_name, variable_name};
pub use mentions::Mentions;

struct Guide<'a> {
    old: &'a Outline,
    new: &'a Outline,
    /// With the entities and types that the program reaches.
    program: Option<(&'a Mentions, FxHashSet<&'a str>)>,
}

struct Entry {
    changes_meaning: bool,
    reasons: Vec<String>,
}

/// What there was, and what there is in its place.
type Items = (Vec<String>, Vec<String>);

impl Diff {
    /// What a program written against the old bindings must change. With `program`, only what that
    /// may use. `old` and `new` are the outlines that were compared.
    pub fn to_rust(&self, old: &Outline, new: &Outline, program: Option<&Mentions>) -> String {
        let guide = Guide { old, new, program: program.map(|it| (it, it.reach(old))) };
        let mut entries = BTreeMap::<Items, Entry>::new();
        for change in self.changes.iter().filter(|it| it.breaks_code || it.changes_meaning) {
            for items in guide.items(change).into_iter().chain(guide.constructors(change)) {
                let entry = entries
                    .entry(items)
                    .or_insert(Entry { changes_meaning: false, reasons: Vec::new() });
                entry.changes_meaning |= change.changes_meaning;
                entry.reasons.push(format!("{}: {}", change.subject, change.description));
            }
        }
        let mut text = format!(
            "// {} -> {}: changes to code {}\n",
            single_line(&self.old),
            single_line(&self.new),
            entries.len()
        );
        for (is_silent, heading) in
            [(true, "May still compile, but means something else"), (false, "No longer compiles")]
        {
            let mut section =
                entries.iter().filter(|(_, it)| it.changes_meaning == is_silent).peekable();
            text.extend(section.peek().map(|_| format!("\n// ==== {heading} ====\n")));
            for ((before, after), entry) in section {
                let reasons = entry.reasons.iter().map(|it| format!("// {it}"));
                let lines = reasons
                    .chain(before.iter().map(|it| format!("- {it}")))
                    .chain(after.iter().map(|it| format!("+ {it}")));
                text.extend(
                    ["\n".to_owned()].into_iter().chain(lines.map(|it| single_line(&it) + "\n")),
                );
            }
        }
        text
    }
}

fn method_of(outline: &Outline, owner: &str, name: &str, category: Category) -> Option<String> {
    let own =
        outline.defined(owner).map(|it| &it.rules).or(outline.algorithm(owner).map(|it| &it.rules));
    let members = match outline.entity(owner) {
        Some(entity) => outline.members(entity),
        None => Member::of_rules(owner, own?).collect(),
    };
    let is_it = |it: &&Member| {
        it.name.eq_ignore_ascii_case(name)
            && (it.category == Category::Rule) == (category == Category::Rule)
    };
    signatures::method(owner, members.iter().rev().find(is_it)?)
}

impl Guide<'_> {
    fn uses(&self, test: impl Fn(&Mentions, &FxHashSet<&str>) -> bool) -> bool {
        self.program.as_ref().is_none_or(|(mentions, reached)| test(mentions, reached))
    }

    fn items(&self, change: &Change) -> Option<Items> {
        let name = change.declaration();
        let owner = type_name(name);
        let variant = |it: &String| match change.kind {
            EnumerationItemAdded | EnumerationItemRemoved => format!("{owner}::{}", item_name(it)),
            _ => format!("{owner}::{}(_)", type_name(it)),
        };
        match change.kind {
            SchemaRenamed => {
                let file = |it: &Outline| {
                    vec![format!(
                        "include!(concat!(env!(\"OUT_DIR\"), \"/{}.rs\"))",
                        it.schema().to_ascii_lowercase()
                    )]
                };
                self.uses(|it, _| it.has("include")).then(|| (file(self.old), file(self.new)))
            }
            EnumerationItemAdded | SelectMemberAdded => self
                .uses(|it, _| it.has(&owner) && it.has("match"))
                .then(|| (Vec::new(), change.new.iter().map(variant).collect())),
            EnumerationItemRemoved | SelectMemberRemoved => {
                let old = change.old.as_ref()?;
                let is_used = self.uses(|it, _| {
                    it.has(&owner) && (it.has(&item_name(old)) || it.has(&type_name(old)))
                });
                is_used
                    .then(|| (vec![variant(old)], change.replaced_by.iter().map(variant).collect()))
            }
            EntityMadeAbstract | AttributesReordered => None,
            _ if change.member().is_some() => self.member_items(change),
            _ => {
                let successors = [name].into_iter().chain(
                    change.replaced_by.iter().chain(&change.likely_renamed_to).map(String::as_str),
                );
                let after =
                    successors.filter_map(|it| signatures::declaration(self.new, it)).collect();
                let old_name = self.old.entity(name).map_or(name, |it| &it.name);
                let is_used = self.uses(|it, _| {
                    it.has(&type_name(old_name)) || it.has_path("functions", &variable_name(name))
                });
                is_used.then_some((vec![signatures::declaration(self.old, name)?], after))
            }
        }
    }

    fn member_items(&self, change: &Change) -> Option<Items> {
        let was = change.was.as_ref()?;
        let word = if was.category == Category::Rule {
            check_name(&was.name)
        } else {
            method_name(&was.name)
        };
        // Of a move, it is those that lose the member which matter.
        let mut owners: Vec<&str> = change.lost_by.iter().map(String::as_str).collect();
        if owners.is_empty() {
            owners.extend(
                [change.declaration()].into_iter().chain(change.reaches.iter().map(String::as_str)),
            );
        }
        owners.sort_by_key(|it| !it.eq_ignore_ascii_case(&was.declarer));
        let is_used = |owner: &&str| {
            self.uses(|it, reached| {
                (it.has(&word) || it.has(&word.to_ascii_uppercase()))
                    && (reached.contains(owner) || it.has(&type_name(owner)))
            })
        };
        let (owner, before) = owners
            .into_iter()
            .filter(is_used)
            .find_map(|it| Some((it, method_of(self.old, it, &was.name, was.category)?)))?;
        let own = change.is.iter().filter_map(|it| {
            method_of(self.new, owner, &it.name, it.category)
                .or_else(|| method_of(self.new, &it.declarer, &it.name, it.category))
        });
        let heirs =
            change.replaced_by.iter().filter_map(|it| method_of(self.new, owner, it, was.category));
        Some((vec![before], own.chain(heirs).collect()))
    }

    /// Without a program, only that of the highest entity that has one.
    fn constructors(&self, change: &Change) -> Vec<Items> {
        let is_required =
            |side: &Option<crate::diff::Side>| side.as_ref().is_some_and(|it| it.is_required);
        if !(is_required(&change.was)
            || is_required(&change.is)
            || matches!(change.kind, EntityMadeAbstract | AttributesReordered))
        {
            return Vec::new();
        }
        let heirs = change
            .reaches
            .iter()
            .chain(&change.lost_by)
            .chain(&change.gained_by)
            .map(String::as_str);
        let changed = |name: &str| {
            let before = signatures::constructor(self.old, name)?;
            let after = self.new.entity(name).map(|_| signatures::constructor(self.new, name))?;
            let is_used = self.uses(|it, _| it.has_path(&type_name(name), "new"));
            (is_used && Some(&before) != after.as_ref())
                .then(|| (vec![before], Vec::from_iter(after)))
        };
        let all = [change.declaration()].into_iter().chain(heirs).filter_map(changed);
        all.take(if self.program.is_some() { usize::MAX } else { 1 }).collect()
    }
}
