//! Pairs each attribute of an entity's old version with its counterpart in the new version, even if
//! the attribute has moved to another entity or has a new name.

use rustc_hash::FxHashMap;

use express_parser::tools::{closest, snake_case};

use super::compatibility::{same_type, unfolded};
use super::successors::Fate;
use super::versions::Versions;
use crate::names::same;
use crate::outline::{Category, Member, Type};
use crate::sides::Both;

/// An attribute in the two versions of an entity.
#[derive(Clone, Copy)]
pub(super) struct AttributePair {
    /// For each version, the attribute's index in the entity's list of attributes and rules. It is
    /// `None` if that version lacks the attribute.
    pub index: Both<Option<usize>>,
    /// Whether the pairing is a guess: the attribute seems to have been renamed, but nothing
    /// confirms it.
    pub is_guess: bool,
}

/// Returns what the migration's mapping files do with the value of `old`, an attribute of `entity`
/// in the old schema. `all` lists that entity's attributes and rules in the old schema.
pub(super) fn fate(versions: Versions, entity: &str, all: &[Member], old: &Member) -> Fate {
    let is_sibling = |name: &str| {
        all.iter()
            .any(|it| it.attribute.is_some() && it.origin != old.origin && same(it.name, name))
    };
    versions.fate(entity, old.name, &is_sibling)
}

/// The explicit, the derived or the inverse attributes of one version of an entity.
struct Attributes<'m, 'a> {
    /// The attributes, in the order in which a file writes their values. Each comes with its index
    /// in the entity's list of attributes and rules.
    all: Vec<(usize, &'m Member<'a>)>,
    /// For each lower-case entity name, the positions in `all` of the attributes that it declares.
    declared_by: FxHashMap<String, Vec<usize>>,
    /// Maps a lower-case attribute name to the positions in `all` of the attributes with that name.
    named: FxHashMap<String, Vec<usize>>,
    /// Maps an attribute's first declaration, given as `[entity, attribute]` in lower case, to the
    /// attribute's position in `all`.
    origins: FxHashMap<[String; 2], usize>,
}

fn origin_key(member: &Member) -> [String; 2] {
    [member.origin.entity, member.origin.name].map(str::to_ascii_lowercase)
}

impl<'m, 'a> Attributes<'m, 'a> {
    fn new(members: &'m [Member<'a>], category: Category) -> Self {
        let all: Vec<_> =
            members.iter().enumerate().filter(|(_, it)| it.category == category).collect();
        let mut declared_by = FxHashMap::<String, Vec<usize>>::default();
        let mut named = FxHashMap::<String, Vec<usize>>::default();
        let mut origins = FxHashMap::default();
        for (position, (_, member)) in all.iter().enumerate() {
            declared_by
                .entry(member.origin.entity.to_ascii_lowercase())
                .or_default()
                .push(position);
            named.entry(member.name.to_ascii_lowercase()).or_default().push(position);
            origins.insert(origin_key(member), position);
        }
        Attributes { all, declared_by, named, origins }
    }

    fn member(&self, position: usize) -> &'m Member<'a> {
        self.all[position].1
    }

    fn called(&self, name: &str) -> Vec<usize> {
        self.named.get(&name.to_ascii_lowercase()).cloned().unwrap_or_default()
    }

    fn declared_by(&self, entity: &str) -> &[usize] {
        self.declared_by.get(&entity.to_ascii_lowercase()).map_or(&[], Vec::as_slice)
    }
}

/// The ways to find the counterpart of an old attribute, in the order in which they are tried.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    SameDeclaration,
    SameName,
    Mapping,
    Guess,
}

struct Search<'m, 'a> {
    versions: Versions<'a>,
    entity: &'m str,
    old_members: &'m [Member<'a>],
    old: Attributes<'m, 'a>,
    new: Attributes<'m, 'a>,
}

/// Pairs each old attribute of `entity` with its new version, for one category: explicit, derived
/// or inverse. The result lists the old attributes first, in their original order, followed by the
/// attributes that only the new version has.
pub(super) fn pair_attributes<'a>(
    versions: Versions<'a>,
    entity: &str,
    members: &Both<Vec<Member<'a>>>,
    category: Category,
) -> Vec<AttributePair> {
    let old = Attributes::new(&members.old, category);
    let new = Attributes::new(&members.new, category);
    let unpaired = |index| AttributePair { index, is_guess: false };
    let mut pairs: Vec<_> =
        old.all.iter().map(|(index, _)| unpaired(Both { old: Some(*index), new: None })).collect();
    // For each new attribute, its index among the entity's members. The entry becomes `None` once
    // the attribute is paired with an old attribute.
    let mut free: Vec<Option<usize>> = new.all.iter().map(|(index, _)| Some(*index)).collect();
    let search = Search { versions, entity, old_members: &members.old, old, new };
    for evidence in
        [Evidence::SameDeclaration, Evidence::SameName, Evidence::Mapping, Evidence::Guess]
    {
        for (position, pair) in
            pairs.iter_mut().enumerate().filter(|(_, it)| it.index.new.is_none())
        {
            let candidates = search.candidates(position, evidence);
            pair.index.new = candidates.into_iter().find_map(|it| free[it].take());
            pair.is_guess = evidence == Evidence::Guess;
        }
    }
    pairs.extend(free.into_iter().flatten().map(|it| unpaired(Both { old: None, new: Some(it) })));
    pairs
}

impl Search<'_, '_> {
    /// Returns the positions of the new attributes that could be the new version of the old
    /// attribute at `position`. `evidence` says how to look for them, for example by name.
    fn candidates(&self, position: usize, evidence: Evidence) -> Vec<usize> {
        let old = self.old.member(position);
        let fate = || fate(self.versions, self.entity, self.old_members, old);
        match evidence {
            Evidence::SameDeclaration => {
                Vec::from_iter(self.new.origins.get(&origin_key(old)).copied())
            }
            Evidence::SameName => self.new.called(old.name),
            _ if old.category != Category::Explicit => Vec::new(),
            Evidence::Mapping => {
                let fate = fate();
                let mut found =
                    if fate.is_rename { self.new.called(&fate.feeds[0]) } else { Vec::new() };
                found.retain(|&it| !self.switches_enumeration(old, self.new.member(it)));
                found
            }
            Evidence::Guess if fate().is_decided => Vec::new(),
            Evidence::Guess => self.guesses(position),
        }
    }

    /// Returns whether the attribute `old` has an ENUMERATION type that is still in the new schema,
    /// while the attribute `new` has a different type. If so, `new` describes something else, and
    /// is not a renamed `old`.
    fn switches_enumeration(&self, old: &Member, new: &Member) -> bool {
        old.attribute.zip(new.attribute).is_some_and(|(was, is)| {
            !same(&was.ty.name, &is.ty.name)
                && self.versions.new.defined(&was.ty.name).is_some_and(|it| it.items.is_some())
        })
    }

    /// Returns the positions of the new attributes that may be the old attribute at `position`
    /// under another name.
    ///
    /// A candidate must have the same position, either in the whole record or among the attributes
    /// of the declaring entity. It must also meet one of two conditions. Either it has the same
    /// type, and the declaring entity has as many attributes as before. Or it has a related type
    /// and a similar name.
    fn guesses(&self, position: usize) -> Vec<usize> {
        let old = self.old.member(position);
        let owner = old.origin.entity;
        let own = Both { old: &self.old, new: &self.new }.map(|it| it.declared_by(owner));
        let in_owner =
            own.old.binary_search(&position).ok().and_then(|it| own.new.get(it).copied());
        let in_record = Some(position).filter(|&it| it < self.new.all.len());
        let is_alike = |&candidate: &usize| {
            let new = self.new.member(candidate);
            old.attribute.zip(new.attribute).is_some_and(|(was, is)| {
                let is_twin = same(owner, new.origin.entity)
                    && own.old.len() == own.new.len()
                    && same_type(&was.ty, &is.ty);
                is_twin || shares_most_words(old.name, new.name) && self.is_related(&was.ty, &is.ty)
            })
        };
        let mut found: Vec<usize> =
            in_owner.into_iter().chain(in_record).filter(is_alike).collect();
        found.sort_unstable();
        found
    }

    /// Returns whether the types `old` and `new` are similar enough that an attribute of the type
    /// `old` could have become an attribute of the type `new`.
    fn is_related(&self, old: &Type, new: &Type) -> bool {
        let versions = self.versions;
        let before = unfolded(versions.old, old);
        let after = unfolded(versions.new, new);
        before.aggregates.len() == after.aggregates.len()
            && (same(&before.name, &after.name)
                || versions.accepts(old, new)
                || versions.new.is_a(&after.name, &before.name))
    }
}

fn shares_most_words(old: &str, new: &str) -> bool {
    let [old, new] = [old, new].map(snake_case);
    let shared = old.split('_').filter(|word| new.split('_').any(|it| it == *word)).count();
    2 * shared > old.split('_').count().max(new.split('_').count())
        || closest(&old, [new.as_str()]).is_some()
}
