//! Recognises renamed attributes, and rules that differ only by those renames.

use rustc_hash::FxHashSet;

use super::compatibility::{same_type, unfolded};
use super::versions::Versions;
use crate::names::same;
use crate::outline::{Category, Logic, Member, Outline, Ranges, Type};
use express_parser::tools::{digest_algorithm, digest_expression, parse_expression, snake_case};

/// The old and the new members of one entity.
#[derive(Clone, Copy)]
pub(super) struct EntityMembers<'m, 'a> {
    pub entity: &'m str,
    pub before: &'m [Member<'a>],
    pub after: &'m [Member<'a>],
}

/// Returns the index of `member` among the members of its own category.
pub(super) fn position<'m, 'a: 'm>(
    members: impl IntoIterator<Item = &'m Member<'a>>,
    member: &Member,
) -> Option<usize> {
    members
        .into_iter()
        .filter(|it| it.category == member.category)
        .position(|it| it.origin == member.origin)
}

impl EntityMembers<'_, '_> {
    pub fn fate(self, versions: Versions, old: &Member) -> super::successors::Fate {
        let others =
            self.before.iter().filter(|it| it.attribute.is_some() && it.origin != old.origin);
        versions.fate(self.entity, old.name, &others.map(|it| it.name).collect::<Vec<_>>())
    }

    pub fn is_known_rename(self, versions: Versions, old: &Member, new: &Member) -> bool {
        if old.category != Category::Explicit {
            return false;
        }
        let fate = self.fate(versions, old);
        // If the old enumeration still exists but the new attribute has another type, the new
        // attribute describes something else and is not a rename.
        let asks_anew = old.attribute.zip(new.attribute).is_some_and(|(was, is)| {
            !same(&was.ty.name, &is.ty.name)
                && versions.new.defined(&was.ty.name).is_some_and(|it| it.items.is_some())
        });
        fate.is_rename && same(&fate.feeds[0], new.name) && !asks_anew
    }

    /// Guesses whether `new` is `old` under another name. It must have the same position. It must
    /// also have either the same type in an entity with as many attributes as before, or a related
    /// type and a similar name.
    pub fn is_likely_rename(self, versions: Versions, old: &Member, new: &Member) -> bool {
        let Some((was, is)) =
            old.attribute.zip(new.attribute).filter(|_| old.category == Category::Explicit)
        else {
            return false;
        };
        let own = |members: &[Member], it: &Member| {
            let own: Vec<_> = members
                .iter()
                .filter(|other| {
                    other.category == it.category && other.origin.entity == it.origin.entity
                })
                .collect();
            (position(own.iter().copied(), it), own.len())
        };
        let (old_place, old_count) = own(self.before, old);
        let (new_place, new_count) = own(self.after, new);
        let has_same_owner = same(old.origin.entity, new.origin.entity);
        let keeps_place = position(self.before, old) == position(self.after, new)
            || has_same_owner && old_place == new_place;
        let is_twin = has_same_owner && old_count == new_count && same_type(&was.ty, &is.ty);
        keeps_place
            && (is_twin
                || shares_most_words(old.name, new.name) && is_related(versions, &was.ty, &is.ty))
            && !self.fate(versions, old).is_decided
    }
}

fn shares_most_words(old: &str, new: &str) -> bool {
    let [old, new] = [old, new].map(snake_case);
    let shared = old.split('_').filter(|word| new.split('_').any(|it| it == *word)).count();
    2 * shared > old.split('_').count().max(new.split('_').count())
        || express_parser::tools::closest(&old, [new.as_str()]).is_some()
}

/// Returns whether two types are similar enough to belong to two versions of one attribute.
fn is_related(versions: Versions, old: &Type, new: &Type) -> bool {
    let before = unfolded(versions.old, old);
    let after = unfolded(versions.new, new);
    before.aggregates.len() == after.aggregates.len()
        && (same(&before.name, &after.name)
            || versions.accepts(old, new)
            || versions.new.is_a(&after.name, &before.name))
}

/// An attribute's name in one outline, and in the other.
pub(super) struct Rename {
    pub own: String,
    pub other: String,
}

impl Rename {
    /// Returns the rename in the opposite direction.
    pub fn reversed(&self) -> Rename {
        Rename { own: self.other.clone(), other: self.own.clone() }
    }
}

/// Returns `text` with the renames applied. Inside a string, only a word after a dot is replaced,
/// as in the role `'S.PIPE.BORE'`.
fn respelt(text: &str, renames: &[Rename]) -> String {
    let is_in_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let mut result = String::new();
    let mut is_in_string = false;
    for piece in text.split_inclusive(|c| !is_in_word(c)) {
        let word = piece.trim_end_matches(|c| !is_in_word(c));
        let rename = renames
            .iter()
            .find(|it| same(&it.own, word))
            .filter(|_| !is_in_string || result.ends_with('.'));
        result.extend([rename.map_or(word, |it| &it.other), &piece[word.len()..]]);
        is_in_string ^= piece.ends_with('\'');
    }
    result
}

/// Drops each rename for which some entity has attributes of both names, because a rule could then
/// have switched from one attribute to the other.
pub(super) fn drop_ambiguous(renames: &mut Vec<Rename>, outline: &Outline) {
    for entity in &outline.entities {
        let members = outline.members(entity);
        let has =
            |name: &str| members.iter().any(|it| it.attribute.is_some() && same(it.name, name));
        renames.retain(|it| !(has(&it.own) && has(&it.other)));
    }
}

/// Returns a copy of `outline` in which everything that differs from `other` only by the renames is
/// made equal to `other`. Rules are only adjusted if `outline` has their text.
pub(super) fn undone(outline: &Outline, other: &Outline, renames: &[Rename]) -> Outline {
    let mut other = other.clone();
    let digests = |it: &mut Logic| {
        [Some(it.fingerprint.clone()), it.ranges.as_ref().map(|it| it.shape.clone())]
    };
    let known: FxHashSet<String> = other.logic_mut().flat_map(digests).flatten().collect();
    let mut result = outline.clone();
    for logic in result.logic_mut().filter(|it| !known.contains(&it.fingerprint)) {
        let Some(text) = logic
            .text
            .as_ref()
            .map(|it| respelt(it, renames))
            .filter(|it| Some(it) != logic.text.as_ref())
        else {
            continue;
        };
        let digest = parse_expression(&text).map(|it| digest_expression(&it, outline.schema()));
        let digest = digest
            .or_else(|| digest_algorithm(&text, outline.schema()))
            .map(|it| format!("{it:016x}"));
        if let Some(digest) = digest.filter(|it| known.contains(it)) {
            logic.fingerprint = digest;
        }
        if let Some(ranges) =
            Ranges::of(&text, outline.schema()).filter(|it| known.contains(&it.shape))
        {
            logic.ranges = Some(ranges);
        }
    }
    for entity in &mut result.entities {
        let Some(theirs) = other.entity(&entity.name) else { continue };
        let adopt = |name: &mut String, mut theirs: Vec<&String>| {
            theirs.retain(|it| same(it, name) || same(it, &respelt(name, renames)));
            name.clone_from(
                theirs
                    .iter()
                    .find(|it| same(it, name))
                    .or(theirs.first())
                    .map_or(&name.clone(), |it| it),
            );
        };
        for name in entity.unique.iter_mut().flat_map(|it| &mut it.attributes) {
            adopt(name, theirs.unique.iter().flat_map(|it| &it.attributes).collect());
        }
        for name in entity.attributes.iter_mut().flat_map(|it| &mut it.inverse_of) {
            adopt(name, theirs.attributes.iter().flat_map(|it| &it.inverse_of).collect());
        }
    }
    result
}
