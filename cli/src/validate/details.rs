//! Works out the details that reports show with a finding. These are the note that explains the
//! rule, the values that the rule read, and the owners of the faulty instance.
//!
//! An owner is an object that the faulty instance belongs to, and that a person can find in their
//! modelling tool. For example, the owner of a faulty point may be a wall.

use express_runtime::{Finding, Owner, Owners};

use super::reporter::Checked;
use crate::library::OnceMap;

/// The approximate number of instances that may be visited, in one file, to find the owners of all
/// faulty instances. An owner is an object that a person would recognise, such as the wall that a
/// faulty point belongs to.
const VISITS: usize = 1_000_000;
/// The search for the owners of one faulty instance may always visit at least this many instances.
///
/// Each finding normally gets an equal share of `VISITS`. This minimum applies when a file has so
/// many findings that the share would be smaller.
const LEAST_VISITS: usize = 200;
/// The maximum number of instances in one finding whose owners are looked up. The limit matters for
/// a global rule, where a single finding can name many instances.
const MOST_FOLLOWED: usize = 5;

pub struct Details<'a> {
    pub entity: Option<&'a str>,
    pub note: Option<String>,
    /// The attributes and aggregate elements that determined the rule's result. Each is a pair of
    /// its name and its value as text.
    pub values: Vec<(String, String)>,
    pub owners: Vec<Owner<'a>>,
    /// The number of owners that were found. An owner is an object that the faulty instance belongs
    /// to, such as the wall for a point. `owners` holds only the first few.
    pub owner_count: usize,
}

/// Returns one line of a report for each of the `values` that decided `finding`. A value is skipped
/// if the finding's message already shows it.
pub fn value_lines(values: &[(String, String)], finding: &Finding) -> Vec<String> {
    let lines = values.iter().map(value_line);
    lines.filter(|it| !finding.message.ends_with(&format!("({it})"))).collect()
}

/// Works out the [`Details`] of the findings in one file.
pub struct Explainer<'a> {
    checked: &'a Checked,
    owners: Owners<'a>,
    notes: OnceMap<Option<String>>,
}

impl<'a> Explainer<'a> {
    /// Creates an explainer for about `findings` findings. Each finding needs a search for the
    /// objects that its instance belongs to. Those searches get equal shares of a fixed budget of
    /// instances to visit.
    pub fn new(checked: &'a Checked, findings: usize) -> Explainer<'a> {
        let owners =
            checked.model.owners().visiting_at_most((VISITS / findings.max(1)).max(LEAST_VISITS));
        Explainer { checked, owners, notes: OnceMap::default() }
    }

    pub fn note(&self, finding: &'a Finding) -> Option<String> {
        self.notes.get(finding.rule.as_deref()?, || self.checked.note(finding))
    }

    /// Returns the first few owners of the instance `#id`, and the total number found. An owner is
    /// an object that the instance belongs to, such as the wall for a point.
    pub fn owners_of(&self, id: u64) -> (Vec<Owner<'a>>, usize) {
        self.checked.model.instance(id).map(|it| self.owners.of(it)).unwrap_or_default()
    }

    pub fn explain(&self, finding: &'a Finding) -> Details<'a> {
        let mut owners = Vec::new();
        let mut owner_count = 0;
        for &id in finding.instance.iter().chain(finding.instances.iter().take(MOST_FOLLOWED)) {
            let (mut found, count) = self.owners_of(id);
            let named = found.len();
            found.retain(|it| !owners.contains(it));
            owner_count += count - (named - found.len());
            owners.append(&mut found);
        }
        Details {
            entity: self.checked.entity_of(finding),
            note: self.note(finding),
            values: self.checked.values_behind(finding),
            owners,
            owner_count,
        }
    }
}

/// Formats a name and a value as `Name = 'x'`. A few names are markers and not attributes, and get
/// their own wording. For example, `Finding::REPEATED` gives `'x' is there twice`.
fn value_line((name, value): &(String, String)) -> String {
    match name.as_str() {
        Finding::REPEATED => format!("{value} is there twice"),
        Finding::MORE => value.clone(),
        Finding::AT_FAULT => format!("at fault: {value}"),
        _ => format!("{name} = {value}"),
    }
}

/// Formats the attributes that identify `owner`, as in `Name 'x', Tag 'y'`. An owner is an object
/// that a faulty instance belongs to, such as a wall.
pub fn labels(owner: &Owner) -> String {
    owner
        .labels
        .iter()
        .map(|(name, text)| format!("{name} '{text}'"))
        .collect::<Vec<_>>()
        .join(", ")
}
