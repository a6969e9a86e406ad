//! Gives each change a digest, which is a hash that identifies it. A saved report can serve as a
//! list of accepted changes. Thanks to the digests, accepting one change does not also accept a
//! later change to the same declaration.
//!
//! The inputs to a digest must never change, because saved reports store digests. For a rule or
//! function, the input is the fingerprint (hash) of its text. That fingerprint is the same in every
//! version of the format in which schemas are stored as JSON.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::change::Change;
use super::change::ChangeKind::*;
use super::matching::Matching;
use crate::digest::Digest;
use crate::names::same;
use crate::outline::{Analysis, Aspect, Attribute, Logic, Need, Outline, Reference};
use crate::sides::Side;

pub(super) fn add_digests(matching: &Matching, changes: &mut [Change]) {
    // Caches the digest of each type that a change introduces, by type name. Many changes can share
    // one large select, which is then hashed only once.
    let mut types = FxHashMap::<String, String>::default();
    let structure = structure_digest(matching);
    for change in changes {
        let mut digest = Digest::new();
        digest.add(change.kind.name());
        let mut facts = Facts::new(matching);
        let mut words = vec![&change.subject];
        words.extend(change.lost_by.iter().chain(&change.gained_by));
        // Hash the fingerprint of a rule's text, and not the text itself. A schema that was read
        // from JSON has only the fingerprints.
        if change.has_texts() {
            let old = logic_of(matching.versions.old, change, Side::Old);
            old.iter().for_each(|it| digest.add(&it.fingerprint));
        } else {
            words.extend(change.old.iter().chain(&change.new));
        }
        words.iter().for_each(|it| digest.add(it.to_ascii_lowercase()));
        if let Some(name) = facts.add_subject(change) {
            let of_type = types.entry(name.to_owned()).or_insert_with(|| {
                let mut facts = Facts::new(matching);
                facts.pending_types.push(name);
                facts.digest(&structure)
            });
            digest.add(of_type);
        }
        digest.add(facts.digest(&structure));
        change.digest = digest.finish();
    }
}

/// Returns a hash of the new schema's structure: its attributes, supertypes and type definitions.
/// It covers the entities and types that an old file can contain.
///
/// Some EXPRESS code can look at any part of a model, such as `ROLESOF(x)` or a comparison of two
/// instances by value. The dependencies of such code cannot be listed, so this hash is used in
/// their place.
fn structure_digest(matching: &Matching) -> String {
    let (old, new) = (matching.versions.old, matching.versions.new);
    let mut lines = BTreeSet::new();
    for (entity, attribute) in matching.namesakes.new.values().flatten() {
        if old.entity(&entity.name).is_some() {
            lines.insert(format!(
                "{}.{} : {}",
                entity.name,
                attribute.name,
                attribute.declaration()
            ));
        }
    }
    for entity in new.entities.iter().filter(|it| old.entity(&it.name).is_some()) {
        lines.insert(format!("{} < {}", entity.name, entity.supertypes.join(", ")));
    }
    for defined in &new.types {
        if old.defined(&defined.name).is_some() {
            lines.insert(format!("{} = {}", defined.name, defined.definition()));
        }
        lines
            .extend(defined.members.iter().flatten().map(|it| format!("{it} in {}", defined.name)));
    }
    let mut digest = Digest::new();
    let lines: BTreeSet<String> = lines.iter().map(|it| it.to_lowercase()).collect();
    lines.iter().for_each(|line| digest.add(line));
    digest.finish()
}

/// Returns the body of the rule, derived attribute or algorithm that `change` is about. `side` says
/// whether `outline` summarises the old or the new schema.
fn logic_of<'a>(outline: &'a Outline, change: &Change, side: Side) -> Vec<&'a Logic> {
    let owner = change.declaration();
    let Some(new_name) = change.member() else {
        return Vec::from_iter(outline.algorithm(owner).map(|it| &it.body));
    };
    let name = change.was.as_ref().filter(|_| side == Side::Old).map_or(new_name, |it| &it.name);
    let members = outline.members_of(owner);
    members.iter().filter(|it| same(it.name, name)).filter_map(|it| it.logic).collect()
}

/// Collects the input for a change's digest: the declarations of the new schema that determine
/// which files are valid after the change.
struct Facts<'m, 'a> {
    matching: &'m Matching<'a>,
    /// The text to hash: lines that describe the declarations collected so far.
    lines: BTreeSet<String>,
    pending_logic: Vec<&'a Logic>,
    pending_types: Vec<&'a str>,
    /// The rules and algorithms already visited, by the fingerprint of their text, and the types
    /// already visited, by name.
    seen: FxHashSet<&'a str>,
    /// Whether any rule or algorithm visited so far compares ENUMERATION items by their order, as
    /// `<` does.
    orders_items: bool,
    /// Whether to include the digest of each rule's analysis, which reflects how its names were
    /// resolved. A `RuleAffected` change needs this, because the text of the rule is unchanged and
    /// so cannot identify the change.
    adds_analyses: bool,
    /// Whether any rule or algorithm visited so far can look at any part of a model, as
    /// `ROLESOF(x)` does. If so, the hash includes [`structure_digest`].
    reads_structure: bool,
}

impl<'m, 'a> Facts<'m, 'a> {
    fn new(matching: &'m Matching<'a>) -> Self {
        Facts {
            matching,
            lines: BTreeSet::new(),
            pending_logic: Vec::new(),
            pending_types: Vec::new(),
            seen: FxHashSet::default(),
            orders_items: false,
            adds_analyses: false,
            reads_structure: false,
        }
    }

    /// Adds the changed declaration, in its new version, to the lines that will be hashed.
    ///
    /// For a change that involves a data type, this returns the type's name, such as `length` for a
    /// new attribute of the type `LIST OF length`. The caller must hash that type itself, which
    /// lets it cache the result.
    fn add_subject(&mut self, change: &Change) -> Option<&'a str> {
        let new = self.matching.versions.new;
        let owner = change.declaration();
        let member = || {
            let members = new.members_of(owner).into_iter();
            members.rev().find(|it| {
                change
                    .is
                    .as_ref()
                    .is_some_and(|is| is.category == it.category && is.name == it.name)
            })
        };
        match change.kind {
            AttributeAdded
            | AttributeTypeChanged
            | InverseAdded
            | InverseChanged
            | AggregateBoundsChanged => {
                let attribute = member()?.attribute?;
                attribute.analysis.iter().for_each(|it| self.add_analysis(it));
                return Some(&attribute.ty.name);
            }
            TypeChanged => {
                return new.defined(owner)?.underlying.as_ref().map(|it| it.name.as_str());
            }
            TypeAdded => return Some(&new.defined(owner)?.name),
            UniqueAdded | UniqueChanged | RuleMoved => {
                let rule = member()?;
                self.lines.extend(rule.key.iter().map(|it| it.to_ascii_lowercase()));
                rule.key_analysis.into_iter().for_each(|it| self.add_analysis(it));
            }
            SupertypeChanged => {
                let gained = new.lineage(new.entity(owner)?).into_iter();
                let gained = gained.filter(|it| !self.matching.versions.old.is_a(owner, &it.name));
                self.lines.extend(
                    gained.flat_map(|it| &it.constraints).map(|it| it.to_string().to_lowercase()),
                );
            }
            RuleAffected => self.adds_analyses = true,
            GlobalRuleAdded => {
                self.pending_logic.extend(new.algorithm(owner)?.rules.iter().map(|it| &it.body))
            }
            _ => {}
        }
        let adds_logic = matches!(
            change.kind,
            RuleAdded
                | RuleMoved
                | RuleAffected
                | DerivedAdded
                | AttributeMadeDerived
                | GlobalRuleAdded
        );
        if adds_logic || change.has_texts() {
            self.pending_logic.extend(logic_of(new, change, Side::New));
            // The rule of a defined type reads SELF, which has that type.
            self.pending_types.extend(new.defined(owner).map(|it| it.name.as_str()));
        }
        None
    }

    fn add_needs(&mut self, needs: impl Iterator<Item = &'a Need>) {
        for need in needs {
            match need {
                Need::Algorithm(name) => {
                    self.pending_logic
                        .extend(self.matching.versions.new.algorithm(name).map(|it| &it.body));
                }
                Need::Type(name) => self.pending_types.push(name),
                // This comes from a type test. `add_analysis` already adds the tested types, when
                // it handles `Reference::Types`.
                Need::Membership(_) => {}
                Need::Constructor(_)
                | Need::Contents(_)
                | Need::AnyContents
                | Need::AllTypes
                | Need::AllRoles => self.reads_structure = true,
            }
        }
    }

    fn add_attribute(&mut self, attribute: &'a Attribute) {
        self.lines
            .insert(format!("{} : {}", attribute.name, attribute.declaration()).to_lowercase());
        self.pending_logic.extend(&attribute.derived);
        self.pending_types.push(&attribute.ty.name);
    }

    fn add_logic(&mut self, logic: &'a Logic) {
        let versions = self.matching.versions;
        self.lines.insert(logic.fingerprint.clone());
        self.pending_logic.extend(
            logic.uses.iter().filter_map(|it| versions.new.algorithm(it)).map(|it| &it.body),
        );
        logic.analysis.iter().for_each(|it| self.add_analysis(it));
    }

    /// Adds the dependencies that `analysis` lists, such as attributes, types and functions, to the
    /// text to hash.
    fn add_analysis(&mut self, analysis: &'a Analysis) {
        let versions = self.matching.versions;
        self.lines.extend(self.adds_analyses.then(|| analysis.digest.clone()));
        self.orders_items |= analysis.observes.contains(&Aspect::ItemOrder);
        self.add_needs(analysis.needs.iter());
        for reference in &analysis.references {
            match reference {
                Reference::Attribute { entity, name, .. }
                | Reference::AttributeByName { entity, name } => {
                    // The value can come from the declaration that the rule names, or from a
                    // subtype that redeclares the attribute as derived. So look at every attribute
                    // with this name.
                    for &(owner, attribute) in self
                        .matching
                        .namesakes
                        .new
                        .get(&name.to_ascii_lowercase())
                        .into_iter()
                        .flatten()
                    {
                        let derives = attribute.derived.is_some()
                            && versions.old.entity(&owner.name).is_some();
                        if derives || same(&owner.name, entity) {
                            self.add_attribute(attribute);
                        }
                    }
                }
                Reference::Types(names) => {
                    for name in names {
                        let leaves = versions.new.leaves(name).unwrap_or_default();
                        self.lines.extend(
                            leaves.iter().map(|leaf| format!("{leaf} in {name}").to_lowercase()),
                        );
                    }
                }
                Reference::Role { referrer, entity, name } => {
                    self.lines.insert(format!("role {referrer} {entity}.{name}").to_lowercase());
                }
                Reference::NoRole => _ = self.lines.insert("unknown role".to_owned()),
            }
        }
    }

    /// Adds the defined type `name` to the text to hash. If the old schema also has this type, its
    /// WHERE rules and SELECT members are left out, because changes to those are reported
    /// separately.
    fn add_type(&mut self, name: &str) {
        let versions = self.matching.versions;
        let Some(defined) = versions.new.defined(name) else { return };
        let is_new = versions.old.defined(name).is_none();
        self.lines.insert(format!("{name} = {}", defined.definition()).to_lowercase());
        self.pending_types.extend(defined.underlying.iter().map(|it| it.name.as_str()));
        if is_new || self.orders_items {
            self.lines.extend(defined.items.iter().map(|it| it.join(",").to_lowercase()));
        }
        if is_new {
            self.lines.extend(
                defined.members.iter().flatten().map(|it| format!("{it} in {name}").to_lowercase()),
            );
            self.pending_types.extend(defined.members.iter().flatten().map(String::as_str));
            self.pending_logic.extend(defined.rules.iter().map(|it| &it.body));
        }
    }

    /// Returns the hash of `lines`, after adding all the code and types that still wait in
    /// `pending_logic` and `pending_types`. `structure` is the result of [`structure_digest`].
    fn digest(&mut self, structure: &str) -> String {
        loop {
            if let Some(logic) = self.pending_logic.pop() {
                if self.seen.insert(&logic.fingerprint) {
                    self.add_logic(logic);
                }
            } else if let Some(name) = self.pending_types.pop() {
                if self.seen.insert(name) {
                    self.add_type(name);
                }
            } else {
                let mut digest = Digest::new();
                self.lines.extend(self.reads_structure.then(|| structure.to_owned()));
                self.lines.iter().for_each(|line| digest.add(line));
                return digest.finish();
            }
        }
    }
}
