//! Checks that the schema diff sets `breaks_code` on the right changes.
//!
//! The flagged changes are compared with the broken items of the generated API. An item is broken
//! if a program that uses it may no longer compile with the new version. Every broken item must be
//! explained by a flagged change, and every flagged change must explain a broken item.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};
use express_codegen::diff::ChangeKind::*;
use express_codegen::diff::{Change, Diff};

use crate::api::{FUNCTIONS, Item, Member};

/// Returns `name` in lower case without underscores, so that its EXPRESS and Rust spellings are
/// equal.
fn letters(name: &str) -> String {
    name.replace('_', "").to_lowercase()
}

/// A schema change that, according to the diff, breaks Rust code which uses the generated bindings.
/// The other fields name the types and members that the change affects.
struct Claim<'a> {
    change: &'a Change,
    declaration: String,
    owners: BTreeSet<String>,
    members: BTreeSet<String>,
}

impl Claim<'_> {
    fn of(change: &Change) -> Claim<'_> {
        let (declaration, member) = change
            .subject
            .split_once('.')
            .map_or((&change.subject[..], None), |(a, b)| (a, Some(b)));
        let subtypes = change
            .reaches
            .iter()
            .chain(&change.lost_by)
            .chain(&change.gained_by)
            .map(String::as_str);
        let earlier = change
            .old
            .as_deref()
            .filter(|_| matches!(change.kind, AttributeRenamed | RuleRelabelled | RuleMoved));
        let choice =
            change.old.iter().chain(&change.new).filter(|_| member.is_none()).map(String::as_str);
        Claim {
            change,
            declaration: letters(declaration),
            owners: subtypes.chain([declaration]).map(letters).collect(),
            members: member
                .into_iter()
                .chain(earlier.and_then(|it| it.rsplit('.').next()))
                .chain(choice)
                .map(letters)
                .collect(),
        }
    }

    /// Returns whether this schema change explains why code that uses the given API item no longer
    /// compiles. The names in the item must already be normalised with [`letters`].
    fn covers(&self, Item { owner, member }: &Item) -> bool {
        let is_owner = self.owners.contains(owner);
        let is_of_member = self.change.subject.contains('.');
        let names = |name: &str| self.members.contains(name);
        match (self.change.kind, member) {
            (_, Member::Method(name)) if owner == FUNCTIONS => self.declaration == *name,
            (
                EntityRemoved | TypeRemoved | TypeChanged | SelectMemberRemoved | LetterCaseChanged,
                Member::Is(wider),
            ) if self.owners.contains(wider) => true,
            (LetterCaseChanged, Member::Variant(name)) if names(name) => true,
            _ if !is_owner => false,
            (
                EntityRemoved | TypeRemoved | TypeChanged | GlobalRuleRemoved | LetterCaseChanged,
                _,
            ) if !is_of_member => true,
            (SupertypeChanged, Member::Is(_))
            | (EntityMadeAbstract | AttributesReordered, Member::Constructor) => true,
            (SelectMemberAdded | SelectMemberRemoved, Member::Variant(_)) => true,
            (EnumerationItemAdded | EnumerationItemRemoved, Member::Variant(name)) => names(name),
            (
                RuleRemoved | RuleRelabelled | RuleMoved | LetterCaseChanged,
                Member::Method(name),
            ) if name.strip_prefix("check").is_some_and(names) => true,
            (RuleRemoved | RuleRelabelled | RuleMoved, _) => false,
            (_, Member::Method(name) | Member::Constant(name)) => is_of_member && names(name),
            (_, Member::Constructor) => is_of_member,
            _ => false,
        }
    }
}

fn in_letters(item: &Item) -> Item {
    let mut member = item.member.clone();
    if let Member::Method(name)
    | Member::Constant(name)
    | Member::Variant(name)
    | Member::Is(name) = &mut member
    {
        *name = letters(name);
    }
    Item { owner: letters(&item.owner), member }
}

pub fn judge(diff: &Diff, broken: &BTreeSet<Item>) -> Result<()> {
    let broken: Vec<Item> = broken.iter().map(in_letters).collect();
    let claims: Vec<Claim> =
        diff.changes.iter().filter(|it| it.breaks_code).map(Claim::of).collect();
    let unexplained: Vec<&Item> =
        broken.iter().filter(|item| !claims.iter().any(|it| it.covers(item))).collect();
    let is_idle = |claim: &&Claim| match claim.change.kind {
        SchemaRenamed => diff.old.eq_ignore_ascii_case(&diff.new),
        _ => !broken.iter().any(|it| claim.covers(it)),
    };
    let idle: Vec<String> = claims
        .iter()
        .filter(is_idle)
        .map(|it| format!("{}: {}", it.change.subject, it.change.description))
        .collect();
    ensure!(
        unexplained.is_empty() && idle.is_empty(),
        "{} broken items have no change, such as {:?}\n{} changes break no item, such as {:?}",
        unexplained.len(),
        &unexplained[..unexplained.len().min(6)],
        idle.len(),
        &idle[..idle.len().min(6)]
    );
    Ok(())
}
