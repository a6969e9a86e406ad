//! Finding the old and the new form of one member.

use super::Versions;
use super::change::{Change, ChangeKind, Side};
use crate::outline::{Category, Member};

/// A change as one entity sees it. Its subject is only the member's name so far.
pub(super) struct Seen<'a> {
    pub change: Change,
    pub old: Option<Member<'a>>,
    pub new: Option<Member<'a>>,
}

/// The same on every entity that one change reaches.
pub(super) type Signature = (ChangeKind, String, String);

impl<'a> Seen<'a> {
    pub fn new(change: Change, old: Option<&Member<'a>>, new: Option<&Member<'a>>) -> Seen<'a> {
        let side = |it: &Member| Side {
            name: it.name.to_owned(),
            declarer: it.origin.0.to_owned(),
            category: it.category,
            is_required: it.is_required(),
        };
        let source = |it: Option<&Member>| {
            it?.attribute.filter(|it| it.inverse_of.is_some()).map(|it| it.ty.name.clone())
        };
        let change = Change {
            was: old.map(side),
            is: new.map(side),
            sources: [old, new].map(source),
            ..change
        };
        Seen { change, old: old.cloned(), new: new.cloned() }
    }

    pub fn signature(&self) -> Signature {
        let owners = [&self.old, &self.new]
            .map(|member| member.as_ref().map_or("", |member| member.origin.0));
        (
            self.change.kind,
            self.change.subject.clone(),
            format!("{owners:?} {}", self.change.description),
        )
    }

    /// The entity that brings or takes the member by itself coming or going.
    pub fn passing_declarer(&self, versions: Versions) -> Option<&'a str> {
        match (&self.old, &self.new) {
            (_, Some(new)) => Some(new.declarer).filter(|name| versions.old.entity(name).is_none()),
            (Some(old), None) => {
                Some(old.declarer).filter(|name| versions.new.entity(name).is_none())
            }
            (None, None) => None,
        }
    }
}

/// A test of whether an old and a new member are the same one.
pub(super) type Likeness<'t> = &'t dyn Fn(&Member, &Member) -> bool;

/// Pairs the members of a category by the first of `likenesses` that finds a partner.
pub(super) fn pair<'m, 'a>(
    category: Category,
    before: &'m [Member<'a>],
    after: &'m [Member<'a>],
    likenesses: &[Likeness],
) -> Vec<(Option<&'m Member<'a>>, Option<&'m Member<'a>>)> {
    let mut pairs: Vec<_> =
        before.iter().filter(|it| it.category == category).map(|old| (Some(old), None)).collect();
    let mut unpaired: Vec<&Member> = after.iter().filter(|it| it.category == category).collect();
    for is_alike in likenesses {
        for (old, new) in pairs.iter_mut().filter(|(_, new)| new.is_none()) {
            *new = unpaired
                .iter()
                .position(|new| old.is_some_and(|old| is_alike(old, new)))
                .map(|position| unpaired.remove(position));
        }
    }
    pairs.extend(unpaired.into_iter().map(|new| (None, Some(new))));
    pairs
}
