//! What a report adds to a finding: its rule's note, the values behind it, and its owners.

use express_runtime::{Finding, Owner, Owners, Severity};

use super::reporter::Checked;
use crate::library::Known;

/// The instances that all searches for owners in one file visit together, about.
const VISITS: usize = 1_000_000;
/// What one search may visit however many there are.
const LEAST_VISITS: usize = 200;
/// The instances of a global rule's finding whose owners are looked for.
const MOST_FOLLOWED: usize = 5;

pub struct Details<'a> {
    pub entity: Option<&'a str>,
    pub note: Option<String>,
    pub values: Vec<(String, String)>,
    pub owners: Vec<Owner<'a>>,
    /// All that were found, of which `owners` are the first.
    pub owner_count: usize,
}

impl Details<'_> {
    /// A line for each value that the finding's message does not end with.
    pub fn value_lines(&self, finding: &Finding) -> Vec<String> {
        let lines = self.values.iter().map(value_line);
        lines.filter(|it| !finding.message.ends_with(&format!("({it})"))).collect()
    }
}

pub struct Explainer<'a> {
    checked: &'a Checked,
    owners: Owners<'a>,
    notes: Known<Option<String>>,
}

impl<'a> Explainer<'a> {
    /// `findings` is about how many will be explained.
    pub fn new(checked: &'a Checked, findings: usize) -> Explainer<'a> {
        let owners =
            checked.model.owners().visiting_at_most((VISITS / findings.max(1)).max(LEAST_VISITS));
        Explainer { checked, owners, notes: Known::default() }
    }

    pub fn note(&self, finding: &'a Finding) -> Option<String> {
        let rule = finding.rule.as_deref()?;
        let schemas = &self.checked.schemas;
        self.notes.get(rule, || schemas.iter().rev().find_map(|it| it.rule_note(rule)))
    }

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
        // To tell its values, a rule that has run out would have to run out again.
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

/// `Name = 'x'`, or a sentence for a value that has a part in the fault.
fn value_line((name, value): &(String, String)) -> String {
    match name.as_str() {
        Finding::REPEATED => format!("{value} is there twice"),
        Finding::MORE => value.clone(),
        Finding::AT_FAULT => format!("at fault: {value}"),
        _ => format!("{name} = {value}"),
    }
}

/// `Name 'x', Tag 'y'`
pub fn labels(owner: &Owner) -> String {
    owner
        .labels
        .iter()
        .map(|(name, text)| format!("{name} '{text}'"))
        .collect::<Vec<_>>()
        .join(", ")
}
