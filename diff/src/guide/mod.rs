//! The upgrade guide: for each change to a schema, the old Rust signature beside the new one.

mod mentions;
mod signatures;

use std::collections::BTreeMap;

use express_parser::tools::single_line;
use rustc_hash::FxHashSet;

use crate::diff::ChangeKind::*;
use crate::diff::{Change, Diff};
use crate::outline::{Category, Member, Outline};
use crate::rust_names::{
    check_name, constant_name, file_name, item_name, method_name, type_name, variable_name,
};
pub use mentions::Mentions;

/// Works out which Rust signatures each change affects.
struct Guide<'a> {
    old: &'a Outline,
    new: &'a Outline,
    /// The program that is being upgraded. If it is `None`, the guide lists every change.
    program: Option<Program<'a>>,
}

/// What is known about the Rust program that is being upgraded.
struct Program<'a> {
    mentions: &'a Mentions,
    /// The EXPRESS names of the entities and types that the program can get values of.
    reached: FxHashSet<&'a str>,
}

/// What the guide says about one [`Replacement`].
struct Entry {
    /// Whether old code may still compile, but now means something else.
    changes_meaning: bool,
    /// A description of each change to the schema that causes the replacement.
    reasons: Vec<String>,
}

/// The Rust signatures that a change takes away, and the signatures that replace them.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Replacement {
    before: Vec<String>,
    after: Vec<String>,
}

impl Diff {
    /// Returns an upgrade guide, which lists each generated Rust signature that changes beside its
    /// replacement.
    ///
    /// `old` and `new` are the outlines that were compared. If `program` is given, the guide lists
    /// only the items that the program may use.
    pub fn to_rust(&self, old: &Outline, new: &Outline, program: Option<&Mentions>) -> String {
        let program = program.map(|mentions| Program { mentions, reached: mentions.reach(old) });
        let guide = Guide { old, new, program };
        let mut entries = BTreeMap::<Replacement, Entry>::new();
        for change in self.changes.iter().filter(|it| it.breaks_code || it.changes_meaning) {
            for replacement in
                guide.replacement(change).into_iter().chain(guide.constructors(change))
            {
                let entry = entries
                    .entry(replacement)
                    .or_insert(Entry { changes_meaning: false, reasons: Vec::new() });
                entry.changes_meaning |= change.changes_meaning;
                entry.reasons.push(format!("{}: {}", change.subject, change.description));
            }
        }
        let mut text = format!(
            "// {} -> {}: changes to Rust code: {}\n",
            single_line(&self.old),
            single_line(&self.new),
            entries.len()
        );
        for (changes_meaning, heading) in
            [(true, "May still compile, but means something else"), (false, "No longer compiles")]
        {
            let mut section =
                entries.iter().filter(|(_, it)| it.changes_meaning == changes_meaning).peekable();
            text.extend(section.peek().map(|_| format!("\n// ==== {heading} ====\n")));
            for (Replacement { before, after }, entry) in section {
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

/// Returns the signature of the method that `owner` has for its attribute or rule called `name`.
/// `category` says whether to look for a rule or for an attribute.
fn method_of(outline: &Outline, owner: &str, name: &str, category: Category) -> Option<String> {
    let own =
        outline.defined(owner).map(|it| &it.rules).or(outline.algorithm(owner).map(|it| &it.rules));
    let members = match outline.entity(owner) {
        Some(entity) => outline.members(entity),
        None => Member::of_rules(owner, own?).collect(),
    };
    let is_wanted = |it: &&Member| {
        it.name.eq_ignore_ascii_case(name)
            && (it.category == Category::Rule) == (category == Category::Rule)
    };
    signatures::method(owner, members.iter().rev().find(is_wanted)?)
}

impl Guide<'_> {
    /// Whether the program passes `test`, which is given its identifiers and the types that it
    /// reaches. Returns true if there is no program.
    fn uses(&self, test: impl Fn(&Mentions, &FxHashSet<&str>) -> bool) -> bool {
        self.program.as_ref().is_none_or(|it| test(it.mentions, &it.reached))
    }

    /// Returns the signatures that `change` replaces, apart from constructors. Returns `None` if
    /// the program uses none of them.
    fn replacement(&self, change: &Change) -> Option<Replacement> {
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
                        "include!(concat!(env!(\"OUT_DIR\"), \"/{}\"))",
                        file_name(it.schema())
                    )]
                };
                self.uses(|it, _| it.has("include"))
                    .then(|| Replacement { before: file(self.old), after: file(self.new) })
            }
            EnumerationItemAdded | SelectMemberAdded => {
                self.uses(|it, _| it.has(&owner) && it.has("match")).then(|| Replacement {
                    before: Vec::new(),
                    after: change.new.iter().map(variant).collect(),
                })
            }
            EnumerationItemRemoved | SelectMemberRemoved => {
                let old = change.old.as_ref()?;
                let is_used = self.uses(|it, _| {
                    it.has(&owner) && (it.has(&item_name(old)) || it.has(&type_name(old)))
                });
                is_used.then(|| Replacement {
                    before: vec![variant(old)],
                    after: change.replaced_by.iter().map(variant).collect(),
                })
            }
            EntityMadeAbstract | AttributesReordered => None,
            _ if change.member().is_some() => self.member_replacement(change),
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
                is_used.then_some(Replacement {
                    before: vec![signatures::declaration(self.old, name)?],
                    after,
                })
            }
        }
    }

    /// Returns the methods that a change to an attribute or a rule replaces.
    fn member_replacement(&self, change: &Change) -> Option<Replacement> {
        let was = change.was.as_ref()?;
        let word = if was.category == Category::Rule {
            check_name(&was.name)
        } else {
            method_name(&was.name)
        };
        // If the member has moved, only code that uses the entities which lost it must change.
        let mut owners: Vec<&str> = change.lost_by.iter().map(String::as_str).collect();
        if owners.is_empty() {
            owners.extend(
                [change.declaration()].into_iter().chain(change.reaches.iter().map(String::as_str)),
            );
        }
        owners.sort_by_key(|it| !it.eq_ignore_ascii_case(&was.declarer));
        let is_used = |owner: &&str| {
            self.uses(|it, reached| {
                (it.has(&word) || it.has(&constant_name(&word)))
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
        let successors =
            change.replaced_by.iter().filter_map(|it| method_of(self.new, owner, it, was.category));
        Some(Replacement { before: vec![before], after: own.chain(successors).collect() })
    }

    /// Returns the `new` functions whose signatures `change` alters. Without a program it returns
    /// only the first one found, because the subtypes would repeat the same change.
    fn constructors(&self, change: &Change) -> Vec<Replacement> {
        let is_required = |side: &Option<crate::diff::MemberVersion>| {
            side.as_ref().is_some_and(|it| it.is_required)
        };
        if !(is_required(&change.was)
            || is_required(&change.is)
            || matches!(change.kind, EntityMadeAbstract | AttributesReordered))
        {
            return Vec::new();
        }
        let affected = change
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
                .then(|| Replacement { before: vec![before], after: Vec::from_iter(after) })
        };
        let all = [change.declaration()].into_iter().chain(affected).filter_map(changed);
        all.take(if self.program.is_some() { usize::MAX } else { 1 }).collect()
    }
}
