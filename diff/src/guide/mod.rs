//! The upgrade guide: for each change to a schema, the old Rust signature beside the new one.

mod mentions;
mod program;
mod signatures;
mod tokens;
mod values;

use std::collections::{BTreeMap, BTreeSet};

use express_parser::tools::single_line;

use crate::diff::ChangeKind::*;
use crate::diff::{Change, Diff};
use crate::outline::{Category, Member, Outline};
use crate::rust_names::{
    check_name, constant_name, file_name, item_name, method_name, type_name, variable_name,
};
pub use mentions::{Mentions, MentionsExtras};
use program::{Certainty, Program, Use};

/// The sections of the upgrade guide, in order, as `(certainty, changes_meaning, heading)`. An
/// entry goes into the section that matches its `certainty()` and its `changes_meaning`.
const SECTIONS: [(Certainty, bool, &str); 4] = [
    (Certainty::Certain, true, "May still compile, but means something else"),
    (Certainty::Certain, false, "No longer compiles"),
    (Certainty::Possible, true, "Possible matches: may still compile, but mean something else"),
    (Certainty::Possible, false, "Possible matches: may no longer compile"),
];

/// Works out which Rust signatures each change affects.
struct Guide<'a> {
    old: &'a Outline,
    new: &'a Outline,
    /// The program that is being upgraded. If it is `None`, the guide lists every change.
    program: Option<Program<'a>>,
}

/// What the upgrade guide says about one [`Replacement`] of old Rust signatures by new ones.
#[derive(Default)]
struct Entry {
    /// Whether old code may still compile, but now means something else.
    changes_meaning: bool,
    /// A description of each schema change that causes these Rust signatures to be replaced.
    reasons: Vec<String>,
    /// The places in the user's program that use the old signatures. Places that certainly use them
    /// sort before places that only may.
    uses: BTreeSet<Use>,
}

impl Entry {
    /// Returns the highest certainty among the places that use the old signatures. If no places are
    /// listed, as when no program was given, returns `Certain`.
    fn certainty(&self) -> Certainty {
        self.uses.first().map_or(Certainty::Certain, |&(certainty, _)| certainty)
    }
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
    /// `old` and `new` are the schemas that were compared. If `program` is given, the guide lists
    /// only the items that the program may use, and says where in its source they occur. Definite
    /// uses come before possible ones.
    pub fn to_rust(&self, old: &Outline, new: &Outline, program: Option<&Mentions>) -> String {
        let program = program.map(|mentions| Program::new(mentions, old));
        let guide = Guide { old, new, program };
        let mut entries = BTreeMap::<Replacement, Entry>::new();
        for change in self.changes.iter().filter(|it| it.breaks_code || it.changes_meaning) {
            for (replacement, uses) in
                guide.replacement(change).into_iter().chain(guide.constructors(change))
            {
                let entry = entries.entry(replacement).or_default();
                entry.uses.extend(uses);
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
        for (certainty, changes_meaning, heading) in SECTIONS {
            let belongs =
                |it: &Entry| it.certainty() == certainty && it.changes_meaning == changes_meaning;
            let mut section = entries.iter().filter(|(_, it)| belongs(it)).peekable();
            text.extend(section.peek().map(|_| format!("\n// ==== {heading} ====\n")));
            for (Replacement { before, after }, entry) in section {
                let reasons = entry.reasons.iter().map(|it| format!("// {it}"));
                let lines = reasons
                    .chain(guide.places(entry))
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
    /// Calls `find` to search the user's program, and returns the uses found. Returns `None` if
    /// there are none, so that the guide omits the change. If no program was given, it returns an
    /// empty list instead, so that the guide includes every change.
    fn uses(&self, find: impl Fn(&Program) -> Vec<Use>) -> Option<Vec<Use>> {
        match &self.program {
            Some(program) => Some(find(program)).filter(|it| !it.is_empty()),
            None => Some(Vec::new()),
        }
    }

    /// Returns one Rust comment line for each location in the user's program that `entry` affects.
    fn places(&self, entry: &Entry) -> Vec<String> {
        let Some(program) = &self.program else { return Vec::new() };
        let mut listed = BTreeSet::new();
        let line = |&(certainty, mention): &Use| match certainty {
            Certainty::Certain => format!("// at {}", program.place(mention)),
            Certainty::Possible => format!("// possibly at {}", program.place(mention)),
        };
        entry.uses.iter().filter(|(_, mention)| listed.insert(*mention)).map(line).collect()
    }

    /// Returns the old and new Rust signatures for `change`, and the places in the user's program
    /// that use the old ones. Constructors are not included. Returns `None` if the program uses
    /// none of the old signatures.
    fn replacement(&self, change: &Change) -> Option<(Replacement, Vec<Use>)> {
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
                let uses = self.uses(|it| it.word("include"))?;
                Some((Replacement { before: file(self.old), after: file(self.new) }, uses))
            }
            EnumerationItemAdded | SelectMemberAdded => {
                let uses = self.uses(|it| it.of_exhaustive_matches(&owner))?;
                let after = change.new.iter().map(variant).collect();
                Some((Replacement { before: Vec::new(), after }, uses))
            }
            EnumerationItemRemoved | SelectMemberRemoved => {
                let old = change.old.as_ref()?;
                let is_item = change.kind == EnumerationItemRemoved;
                let word = if is_item { item_name(old) } else { type_name(old) };
                let uses = self.uses(|program| {
                    let mut uses = program.of_importable(&owner, &word);
                    // Code can use the removed SELECT member without naming its enum variant,
                    // because setters also accept the member's value directly. So any mention of
                    // the member's type may be a use.
                    if !is_item && program.reaches(name) {
                        uses.extend(program.word(&word));
                    }
                    uses
                })?;
                let after = change.replaced_by.iter().map(variant).collect();
                Some((Replacement { before: vec![variant(old)], after }, uses))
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
                let mut uses = self.uses(|it| {
                    let calls = it.of_importable("functions", &variable_name(name));
                    [it.of_type(&type_name(old_name)), calls].concat()
                })?;
                if change.kind == SupertypeChanged {
                    // The type still exists. Only a use that relies on its old supertype breaks.
                    uses.iter_mut().for_each(|(certainty, _)| *certainty = Certainty::Possible);
                }
                let before = vec![signatures::declaration(self.old, name)?];
                Some((Replacement { before, after }, uses))
            }
        }
    }

    /// For a change to an attribute or a rule, returns the old and new signatures of its generated
    /// method, and the places in the user's program that use the old method.
    fn member_replacement(&self, change: &Change) -> Option<(Replacement, Vec<Use>)> {
        let was = change.was.as_ref()?;
        let word = if was.category == Category::Rule {
            check_name(&was.name)
        } else {
            method_name(&was.name)
        };
        // Choose the entities on which calls of the method must change. An attribute or rule that
        // moved to another entity breaks calls only on the entities that lost it. Otherwise, use
        // the declaration that changed and every entity that the change affects.
        let mut owners: Vec<&str> = change.lost_by.iter().map(String::as_str).collect();
        if owners.is_empty() {
            owners.extend(
                [change.declaration()].into_iter().chain(change.reaches.iter().map(String::as_str)),
            );
        }
        owners.sort_by_key(|it| !it.eq_ignore_ascii_case(&was.declarer));
        let constant = constant_name(&word);
        let uses_of = |owner| {
            self.uses(|it| [it.of_member(owner, &word), it.of_member(owner, &constant)].concat())
        };
        let mut used: Vec<(&str, Vec<Use>)> =
            owners.into_iter().filter_map(|owner| Some((owner, uses_of(owner)?))).collect();
        // Several entities can have the method. Sort them so that the guide shows the method on an
        // entity that the program certainly uses, if there is one.
        used.sort_by_key(|(_, uses)| uses.iter().map(|&(certainty, _)| certainty).min());
        let (owner, before) = used
            .iter()
            .find_map(|&(it, _)| Some((it, method_of(self.old, it, &was.name, was.category)?)))?;
        let own = change.is.iter().filter_map(|it| {
            method_of(self.new, owner, &it.name, it.category)
                .or_else(|| method_of(self.new, &it.declarer, &it.name, it.category))
        });
        let successors =
            change.replaced_by.iter().filter_map(|it| method_of(self.new, owner, it, was.category));
        let after = own.chain(successors).collect();
        let uses = used.into_iter().flat_map(|(_, uses)| uses).collect();
        Some((Replacement { before: vec![before], after }, uses))
    }

    /// Returns the generated `new` functions whose signatures `change` alters, each with its uses
    /// in the user's program. If no program was given, it returns only the first function found,
    /// because the subtypes would repeat the same change.
    fn constructors(&self, change: &Change) -> Vec<(Replacement, Vec<Use>)> {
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
            let uses = self.uses(|it| it.of_path(&type_name(name), "new"))?;
            (Some(&before) != after.as_ref())
                .then(|| (Replacement { before: vec![before], after: Vec::from_iter(after) }, uses))
        };
        let all = [change.declaration()].into_iter().chain(affected).filter_map(changed);
        all.take(if self.program.is_some() { usize::MAX } else { 1 }).collect()
    }
}
