//! Compares WHERE rules and UNIQUE rules as they are written.

use express_parser::tools::snake_case;

use super::attributes::route;
use super::change::Change;
use super::change::ChangeKind::{self, *};
use super::matching::{EntityPair, Matching};
use super::names::respelt;
use super::pairing::{MemberChange, pair};
use super::probe::Probe;
use crate::names::{missing, same};
use crate::outline::{Category, Member, Rule};
use crate::sides::Both;

/// Compares the rules of one entity, type or global rule.
#[derive(Clone, Copy)]
pub(super) struct Rules<'m, 'a> {
    pub matching: &'m Matching<'a>,
    /// The entity that has the rules, or `None` for a type or a global rule.
    pub entity: Option<&'m EntityPair<'a>>,
    pub members: &'m Both<Vec<Member<'a>>>,
}

/// The wording and the `ChangeKind`s with which reports describe one kind of rule, WHERE or UNIQUE.
struct Terms {
    noun: &'static str,
    added: ChangeKind,
    removed: ChangeKind,
    relabelled: ChangeKind,
    changed: ChangeKind,
}

const WHERE: Terms = Terms {
    noun: "rule",
    added: RuleAdded,
    removed: RuleRemoved,
    relabelled: RuleRelabelled,
    changed: RuleChanged,
};
const UNIQUE: Terms = Terms {
    noun: "UNIQUE rule",
    added: UniqueAdded,
    removed: UniqueRemoved,
    relabelled: UniqueRelabelled,
    changed: UniqueChanged,
};

impl<'m, 'a> Rules<'m, 'a> {
    pub fn of_entity(matching: &'m Matching<'a>, entity: &'m EntityPair<'a>) -> Self {
        Rules { matching, entity: Some(entity), members: &entity.members }
    }

    /// Returns the attributes of an old UNIQUE rule, under their new names.
    pub fn renamed_key(self, old: &Member) -> Vec<String> {
        old.key
            .iter()
            .map(|name| self.entity.map_or(name.as_str(), |it| it.new_name(name)).to_owned())
            .collect()
    }

    fn has_same_body(self, old: &Member, new: &Member) -> bool {
        match (Both { old: old.logic, new: new.logic }).zip() {
            Some(logic) => self.matching.is_same_logic(logic),
            None => {
                self.is_loosened(old, new) && missing(new.key, &self.renamed_key(old)).is_empty()
            }
        }
    }

    /// Returns whether all data that passes the old rule also passes the new rule, assuming that
    /// the declarations which the rules use are unchanged. For example, adding an attribute to a
    /// UNIQUE rule makes the rule easier to pass.
    fn is_loosened(self, old: &Member, new: &Member) -> bool {
        match (Both { old: old.logic, new: new.logic }).zip() {
            Some(logic) => self.matching.is_loosened(logic),
            None => missing(&self.renamed_key(old), new.key).is_empty(),
        }
    }

    fn pairs(self) -> Vec<Both<Option<&'m Member<'a>>>> {
        let has_same_owner = |old: &Member, new: &Member| same(old.declarer, new.declarer);
        let has_same_name =
            |old: &Member, new: &Member| has_same_owner(old, new) && same(old.name, new.name);
        let has_same_body = |old: &Member, new: &Member| self.has_same_body(old, new);
        let is_untouched =
            |old: &Member, new: &Member| has_same_name(old, new) && has_same_body(old, new);
        let is_relabelled =
            |old: &Member, new: &Member| has_same_owner(old, new) && has_same_body(old, new);
        let pairs = |category| {
            pair(
                category,
                self.members,
                &[&is_untouched, &is_relabelled, &has_same_name, &has_same_body],
            )
        };
        [Category::Rule, Category::Unique].into_iter().flat_map(pairs).collect()
    }

    /// Returns the old and the new version of each rule that is unchanged or has become less
    /// strict. Such a rule cannot make a valid file invalid, unless something that it depends on
    /// has changed.
    pub fn kept(self) -> Vec<Both<&'m Member<'a>>> {
        let both = self.pairs().into_iter().filter_map(Both::zip);
        both.filter(|it| self.has_same_body(it.old, it.new) || self.is_loosened(it.old, it.new))
            .collect()
    }

    pub fn changes(self) -> Vec<MemberChange<'a>> {
        let change =
            |pair: Both<Option<&Member<'a>>>| Some(MemberChange::new(self.change(pair)?, pair));
        self.pairs().into_iter().filter_map(change).collect()
    }

    fn change(self, pair: Both<Option<&Member>>) -> Option<Change> {
        let member = pair.new.or(pair.old)?;
        // The generated code has a method for each WHERE rule, but none for a UNIQUE rule.
        let has_method = member.category == Category::Rule;
        let Terms { noun, added, removed, relabelled, changed } =
            if has_method { WHERE } else { UNIQUE };
        let change = |kind, description: String| Change::new(kind, member.name, description);
        let Some(Both { old, new }) = pair.zip() else {
            return Some(match pair.new {
                Some(_) => change(added, format!("{noun} added")).breaking_files(Probe::Own),
                None => change(removed, format!("{noun} removed")).with_breaks_code(has_method),
            });
        };
        if !self.has_same_body(old, new) {
            let is_loosened = self.is_loosened(old, new);
            let change = match old.logic.zip(new.logic) {
                Some((was, is)) if is_loosened => {
                    change(changed, "rule was loosened".into()).texts(was, is)
                }
                Some((was, is)) => change(changed, "rule has another body".into()).texts(was, is),
                None => {
                    let [was, is] = [old, new].map(|it| it.key.join(", "));
                    change(changed, format!("{noun} changed from {was} to {is}")).values(was, is)
                }
            };
            return Some(change.breaking_files_if(!is_loosened, Probe::Own));
        }
        let breaks_code = has_method && snake_case(old.name) != snake_case(new.name);
        if !same(old.declarer, new.declarer) {
            let versions = self.matching.versions;
            let route = route(versions, old.declarer, new.declarer);
            // A UNIQUE rule that moves to a supertype applies to more instances, so it can find
            // duplicates that it did not find before.
            let compares_more = !has_method && !versions.old.is_a(new.declarer, old.declarer);
            let moved = change(RuleMoved, format!("{noun} moved {route}.{}", old.name))
                .values(format!("{}.{}", old.declarer, old.name), new.name)
                .breaking_files_if(compares_more, Probe::kinds([&new.declarer.to_owned()]));
            return Some(moved.with_breaks_code(breaks_code));
        }
        if !same(old.name, new.name) {
            let relabelled = change(relabelled, format!("{noun} relabelled from {}", old.name));
            return Some(relabelled.values(old.name, new.name).with_breaks_code(breaks_code));
        }
        respelt(new.name, old.name, new.name, snake_case).filter(|_| has_method)
    }
}

/// Wraps the old and new WHERE rules of the type or global rule `owner` as `Member`s, so that they
/// can be compared like the rules of an entity.
pub(super) fn as_members<'a>(owner: &'a str, rules: Both<&'a [Rule]>) -> Both<Vec<Member<'a>>> {
    rules.map(|rules| Member::of_rules(owner, rules).collect())
}

/// Compares the WHERE rules of a type or a global rule. Unlike the rules of an entity, these are
/// not inherited. `probes` describe the instances that the rules apply to.
pub(super) fn compare_own<'a>(
    matching: &Matching<'a>,
    owner: &'a str,
    rules: Both<&'a [Rule]>,
    probes: &[Probe],
) -> Vec<Change> {
    let with_owner = |MemberChange { mut change, old, .. }| {
        // If another rule now has this rule's old label, Rust code that calls the generated method
        // for that label still compiles. But the call now checks the other rule.
        let is_reused =
            |old: Member| rules.new.iter().any(|it| snake_case(&it.label) == snake_case(old.name));
        if change.breaks_code && old.is_some_and(is_reused) {
            change = change.with_breaks_code(false).with_changes_meaning(true);
        }
        let probes = if change.breaks_files { probes } else { &[] };
        let subject = format!("{owner}.{}", change.subject);
        Change { subject, breaks_files: false, breaks_xml: false, probes: Vec::new(), ..change }
            .breaking_files_at(probes)
    };
    let members = &as_members(owner, rules);
    Rules { matching, entity: None, members }.changes().into_iter().map(with_owner).collect()
}
