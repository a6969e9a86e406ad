//! The overview at the top of a long report. It lists the most serious changes by topic.

use super::wording::CHANGED_MEANING;
use crate::diff::ChangeKind::{self, *};
use crate::diff::{Change, Diff};

/// A report with at least this many changes counts as long. A long report starts with an overview,
/// and prints repeated changes as one entry.
pub(super) const LONG: usize = 40;
/// The limit on the total length, in characters, of the names listed under one heading. Names that
/// do not fit are summed up as `and N more`.
const MOST_CHARACTERS: usize = 260;

/// Topics for the report's overview, about changes that make files lose data or need new data. Each
/// entry pairs some kinds of change with the heading that they are listed under.
const DATA_TOPICS: [(&[ChangeKind], &str); 5] = [
    (&[EntityRemoved], "Entities that files can no longer hold"),
    (&[EntityMadeAbstract], "Entities that became abstract"),
    (&[AttributeRemoved], "Attributes that are gone"),
    (&[AttributeAdded, AttributeMadeRequired], "Values that files must now have"),
    (&[EnumerationItemRemoved, SelectMemberRemoved], "Types that lost items or members"),
];

/// The overview's headings for changes that leave a Rust program compiling, but alter its results.
/// Each entry has some kinds of change, and the heading to list them under.
const MEANING_TOPICS: [(&[ChangeKind], &str); 5] = [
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
        "values that are computed differently",
    ),
    (&[RuleRemoved, RuleRelabelled, RuleMoved], "methods that now check another rule"),
];

/// One heading in the overview that opens a long report, with the names of the changed things that
/// are listed under it.
pub(super) struct Topic {
    pub heading: String,
    /// The names of the declarations or members that changed. If there are too many to list, the
    /// last element is the text `and N more`.
    pub names: Vec<String>,
}

impl Diff {
    pub(super) fn opening(&self) -> Vec<Topic> {
        if self.changes.len() < LONG {
            return Vec::new();
        }
        let about_meaning = MEANING_TOPICS.iter().map(|(kinds, heading)| {
            self.topic(&format!("{}: {heading}", CHANGED_MEANING), |it| {
                it.changes_meaning && kinds.contains(&it.kind)
            })
        });
        // Adding an OPTIONAL attribute can change the result of a rule. But files need no value for
        // the attribute, so it is not listed under "Values that files must now have".
        let adds_optional = |it: &Change| {
            it.kind == AttributeAdded && it.is.as_ref().is_some_and(|it| !it.is_required)
        };
        let about_data = DATA_TOPICS.iter().map(|(kinds, heading)| {
            self.topic(heading, |it| {
                it.breaks_xml && kinds.contains(&it.kind) && !adds_optional(it)
            })
        });
        about_meaning.chain(about_data).flatten().collect()
    }

    /// Lists under `heading` the changes that `is_wanted` selects, except those that the user has
    /// accepted. The change that affects the most entities comes first. Returns `None` if there is
    /// nothing to list.
    fn topic(&self, heading: &str, is_wanted: impl Fn(&Change) -> bool) -> Option<Topic> {
        let mut changes: Vec<&Change> =
            self.changes.iter().filter(|it| !it.accepted && is_wanted(it)).collect();
        changes.dedup_by_key(|it| &it.subject);
        changes.sort_by_key(|it| std::cmp::Reverse(it.reaches.len()));
        let mut used = 0;
        let fits = |it: &&&Change| {
            used += it.subject.len() + 2;
            used < MOST_CHARACTERS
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
