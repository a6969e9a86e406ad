//! Represents a change to one attribute or rule of an entity. This module also pairs each old rule
//! with its new version.

use super::change::{Change, ChangeKind, MemberVersion};
use super::versions::Versions;
use crate::outline::{Category, Member};
use crate::sides::Both;

/// A change to an attribute or rule, as found on one entity. At this stage `change.subject` is only
/// the member's name. The entity's name is added later, once it is known which entity the change is
/// reported at.
pub(super) struct MemberChange<'a> {
    pub change: Change,
    pub old: Option<Member<'a>>,
    pub new: Option<Member<'a>>,
}

/// A key that identifies a change to an attribute or rule. When several entities inherit the same
/// change, the key is the same for all of them.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Signature {
    kind: ChangeKind,
    member: String,
    /// The entity that first declares the member.
    origins: Both<Option<String>>,
    description: String,
}

impl<'a> MemberChange<'a> {
    pub fn new(change: Change, members: Both<Option<&Member<'a>>>) -> MemberChange<'a> {
        let Both { old, new } = members;
        let side = |it: &Member| MemberVersion {
            name: it.name.to_owned(),
            declarer: it.origin.entity.to_owned(),
            category: it.category,
            is_required: it.is_required(),
        };
        let source = |it: Option<&Member>| {
            it?.attribute.filter(|it| it.inverse_of.is_some()).map(|it| it.ty.name.clone())
        };
        let change = Change {
            was: old.map(side),
            is: new.map(side),
            referrers: members.map(source),
            ..change
        };
        MemberChange { change, old: old.cloned(), new: new.cloned() }
    }

    pub fn signature(&self) -> Signature {
        let members = Both { old: &self.old, new: &self.new };
        Signature {
            kind: self.change.kind,
            member: self.change.subject.clone(),
            origins: members.map(|it| it.as_ref().map(|it| it.origin.entity.to_owned())),
            description: self.change.description.clone(),
        }
    }

    /// Returns the entity that declares the member, if that entity was itself added or removed. The
    /// change is then reported at that entity, and not at each of its subtypes.
    pub fn added_or_removed_declarer(&self, versions: Versions) -> Option<&'a str> {
        match (&self.old, &self.new) {
            (_, Some(new)) => Some(new.declarer).filter(|name| versions.old.entity(name).is_none()),
            (Some(old), None) => {
                Some(old.declarer).filter(|name| versions.new.entity(name).is_none())
            }
            (None, None) => None,
        }
    }
}

/// A function that decides whether an old attribute or rule and a new one are two versions of the
/// same thing.
pub(super) type Likeness<'t> = &'t dyn Fn(&Member, &Member) -> bool;

/// Pairs each old attribute or rule of the kind `category` with its new version. The tests in
/// `likenesses` are tried in order, and each test sees only the members that are still unpaired. A
/// member without a partner is paired with `None`.
pub(super) fn pair<'m, 'a>(
    category: Category,
    members: &'m Both<Vec<Member<'a>>>,
    likenesses: &[Likeness],
) -> Vec<Both<Option<&'m Member<'a>>>> {
    let of_category = |all: &'m [Member<'a>]| all.iter().filter(move |it| it.category == category);
    let mut pairs: Vec<_> =
        of_category(&members.old).map(|old| Both { old: Some(old), new: None }).collect();
    let mut unpaired: Vec<&Member> = of_category(&members.new).collect();
    for is_alike in likenesses {
        for Both { old, new } in pairs.iter_mut().filter(|it| it.new.is_none()) {
            *new = unpaired
                .iter()
                .position(|new| old.is_some_and(|old| is_alike(old, new)))
                .map(|position| unpaired.remove(position));
        }
    }
    pairs.extend(unpaired.into_iter().map(|new| Both { old: None, new: Some(new) }));
    pairs
}
