//! The first screen of a long report: what matters most.

use super::Diff;
use super::change::Change;
use super::change::ChangeKind::{self, *};

/// A diff with fewer changes is read whole, and needs no opening and no folding.
pub(super) const LONG: usize = 40;
/// Characters of the names under one heading. The rest are counted.
const ROOM: usize = 260;

/// The changes that lose data or demand new data, each with its heading.
const GRAVEST: [(&[ChangeKind], &str); 5] = [
    (&[EntityRemoved], "Entities that files can no longer hold"),
    (&[EntityMadeAbstract], "Entities that became abstract"),
    (&[AttributeRemoved], "Attributes that are gone"),
    (&[AttributeAdded, AttributeMadeRequired], "Values that files must now have"),
    (&[EnumerationItemRemoved, SelectMemberRemoved], "Types that lost items or members"),
];

/// The changes after which code compiles and gives other results, each with its heading.
const SILENT: [(&[ChangeKind], &str); 5] = [
    (&[InverseChanged], "inverses that hold other instances"),
    (&[SupertypeChanged], "entities that left or joined a supertype"),
    (
        &[
            AggregateKindChanged,
            AttributeAdded,
            AttributesReordered,
            EnumerationReordered,
            TypeChanged,
        ],
        "values in another order or kind of aggregate",
    ),
    (
        &[
            DerivedChanged,
            AttributeMadeDerived,
            AttributeMadeExplicit,
            FunctionChanged,
            ConstantChanged,
        ],
        "values that are computed otherwise",
    ),
    (&[RuleRemoved, RuleRelabelled, RuleMoved], "methods that now check another rule"),
];

pub(super) struct Topic {
    pub heading: String,
    /// The last may be a count of the rest.
    pub names: Vec<String>,
}

impl Diff {
    pub(super) fn opening(&self) -> Vec<Topic> {
        if self.changes.len() < LONG {
            return Vec::new();
        }
        let silent = SILENT.iter().map(|(kinds, heading)| {
            self.topic(&format!("{}: {heading}", super::text::SILENT), |it| {
                it.changes_meaning && kinds.contains(&it.kind)
            })
        });
        let gravest = GRAVEST.iter().map(|(kinds, heading)| {
            self.topic(heading, |it| it.breaks_xml && kinds.contains(&it.kind))
        });
        silent.chain(gravest).flatten().collect()
    }

    /// What reaches the most entities comes first.
    fn topic(&self, heading: &str, is_wanted: impl Fn(&Change) -> bool) -> Option<Topic> {
        let mut changes: Vec<&Change> =
            self.changes.iter().filter(|it| !it.accepted && is_wanted(it)).collect();
        changes.dedup_by_key(|it| &it.subject);
        changes.sort_by_key(|it| std::cmp::Reverse(it.reaches.len()));
        let mut used = 0;
        let fits = |it: &&&Change| {
            used += it.subject.len() + 2;
            used < ROOM
        };
        let mut names: Vec<String> =
            changes.iter().take_while(fits).map(|it| it.subject.clone()).collect();
        names.extend(
            (names.len() < changes.len())
                .then(|| format!("and {} more", changes.len() - names.len())),
        );
        (!changes.is_empty())
            .then(|| Topic { heading: format!("{heading} ({})", changes.len()), names })
    }
}
