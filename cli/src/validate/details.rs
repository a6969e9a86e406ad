//! Works out the details that reports show with a finding: the note on its rule, the values that
//! the rule read, and its owners. An owner is an instance that a person can find in their own tool,
//! such as the wall that a faulty point belongs to.

use express_runtime::{Finding, Owner, Owners, Severity};

use super::reporter::Checked;
use crate::library::OnceMap;

/// Roughly how many instances all the searches for owners in one file may visit in total.
const VISITS: usize = 1_000_000;
/// How many instances one search for owners may always visit, however many findings there are.
const LEAST_VISITS: usize = 200;
/// A global rule can flag many instances. Owners are looked up for only this many of them.
const MOST_FOLLOWED: usize = 5;

pub struct Details<'a> {
    pub entity: Option<&'a str>,
    pub note: Option<String>,
    /// The name and the printed value of each attribute or element that decided the rule.
    pub values: Vec<(String, String)>,
    pub owners: Vec<Owner<'a>>,
    /// The number of owners that were found. `owners` holds only the first few.
    pub owner_count: usize,
}

impl Details<'_> {
    /// Returns one line for each value, except a value that the finding's message already shows.
    pub fn value_lines(&self, finding: &Finding) -> Vec<String> {
        let lines = self.values.iter().map(value_line);
        lines.filter(|it| !finding.message.ends_with(&format!("({it})"))).collect()
    }
}

/// Works out the [`Details`] of the findings in one file.
pub struct Explainer<'a> {
    checked: &'a Checked,
    owners: Owners<'a>,
    notes: OnceMap<Option<String>>,
}

impl<'a> Explainer<'a> {
    /// Creates an explainer that divides its search budget among about `findings` findings.
    pub fn new(checked: &'a Checked, findings: usize) -> Explainer<'a> {
        let owners =
            checked.model.owners().visiting_at_most((VISITS / findings.max(1)).max(LEAST_VISITS));
        Explainer { checked, owners, notes: OnceMap::default() }
    }

    pub fn note(&self, finding: &'a Finding) -> Option<String> {
        let rule = finding.rule.as_deref()?;
        let schemas = &self.checked.schemas;
        self.notes.get(rule, || schemas.iter().rev().find_map(|it| it.rule_note(rule)))
    }

    /// Returns the first few owners of the instance `#id`, and the number of owners found.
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
        // Finding the values means running the rule again, and it would only hit the same limit
        // again.
        let values = if finding.severity == Severity::NotEvaluated {
            Vec::new()
        } else {
            self.checked.model.values_behind(finding)
        };
        Details {
            entity: self.checked.entity_of(finding),
            note: self.note(finding),
            values,
            owners,
            owner_count,
        }
    }
}

/// Formats a value as `Name = 'x'`. The special names, such as `Finding::REPEATED`, get a phrase.
fn value_line((name, value): &(String, String)) -> String {
    match name.as_str() {
        Finding::REPEATED => format!("{value} is there twice"),
        Finding::MORE => value.clone(),
        Finding::AT_FAULT => format!("at fault: {value}"),
        _ => format!("{name} = {value}"),
    }
}

/// Formats the attributes that identify an owner, as in `Name 'x', Tag 'y'`.
pub fn labels(owner: &Owner) -> String {
    owner
        .labels
        .iter()
        .map(|(name, text)| format!("{name} '{text}'"))
        .collect::<Vec<_>>()
        .join(", ")
}
