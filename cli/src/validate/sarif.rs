//! The report for `--format sarif`, in SARIF 2.1.0.

use std::collections::{BTreeMap, HashMap};
use std::io::{self, Write};

use serde_json::{Value, json};

use super::details::{Details, Explainer, labels, value_lines};
use super::reporter::{Checked, Reporter};
use crate::output::{Output, complain};
use crate::sarif::{message, uri};
use express_runtime::{Finding, Severity};

/// GitHub rejects a SARIF report that has more results than this.
const MOST_RESULTS: usize = 25_000;

#[derive(Default)]
pub(super) struct Sarif {
    /// The results so far, grouped by the id of their rule.
    rules: BTreeMap<String, Rule>,
    /// For each hash from `digest`, how many results in the current file have had that hash. The
    /// count is appended to the hash, so that each result gets a unique SARIF fingerprint.
    digest_counts: HashMap<u64, usize>,
    notifications: Vec<Value>,
    has_failed: bool,
}

struct Rule {
    description: Value,
    active: Results,
    waived: Results,
}

/// A list of SARIF results for one rule. Each rule has two such lists: one for its waived results,
/// and one for the rest.
#[derive(Default)]
struct Results {
    count: usize,
    /// The results, each as the text of a JSON object. Only the first `MOST_RESULTS` are kept.
    first: Vec<String>,
}

fn describe(id: &str, finding: &Finding, note: Option<String>) -> Value {
    let mut rule = json!({"id": id});
    let defect = finding.known_defect.map(|it| format!("Known defect: {it}"));
    let help = note.iter().chain(&defect).cloned().collect::<Vec<_>>().join(" ");
    if let Some(note) = note {
        (rule["shortDescription"], rule["fullDescription"]) =
            (json!({"text": note}), json!({"text": note}));
    }
    if !help.is_empty() {
        rule["help"] = json!({"text": help});
    }
    rule
}

/// Returns an FNV-1a hash that identifies a finding across runs. Instance numbers and line numbers
/// are not hashed, because they can change when the model is exported again.
fn digest(checked: &Checked, finding: &Finding, details: &Details) -> u64 {
    let mut parts: Vec<String> = details
        .owners
        .iter()
        .filter(|_| details.owners.len() == details.owner_count)
        .map(labels)
        .collect();
    parts.sort();
    parts.extend(
        [
            finding.rule.as_deref(),
            details.entity,
            finding.attribute.as_deref(),
            Some(finding.kind.as_str()),
        ]
        .map(|it| it.unwrap_or_default().to_owned()),
    );
    let values = finding
        .instance
        .and_then(|id| checked.model.instance(id))
        .into_iter()
        .flat_map(|it| it.values());
    parts.extend(values.map(|(_, value)| without_instance_numbers(&value.to_string())));
    parts.join("\n").bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

/// Removes instance numbers such as `#12` from `text`.
fn without_instance_numbers(text: &str) -> String {
    let mut pieces = text.split('#');
    pieces
        .next()
        .into_iter()
        .chain(pieces.map(|it| it.trim_start_matches(|c: char| c.is_ascii_digit())))
        .collect()
}

fn result(rule: &str, uri: &str, finding: &Finding, details: &Details, fingerprint: &str) -> Value {
    let mut location = json!({"physicalLocation": {"artifactLocation": {"uri": uri}, "region": {"startLine": finding.line.unwrap_or(1)}}});
    let mut text = finding.message.clone();
    if let Some(id) = finding.instance {
        location["logicalLocations"] = json!([{"name": format!("#{id}"), "kind": "object"}]);
        text = format!("#{id}: {text}");
    }
    let defect = finding.known_defect.map(|it| format!("The rule has a known defect: {it}"));
    let owner = details.owners.first().map(|it| format!("See {:?} {}", it.instance, labels(it)));
    for more in defect
        .into_iter()
        .chain(value_lines(&details.values, finding).into_iter().take(3))
        .chain(owner)
    {
        text.extend([if text.ends_with('.') { " " } else { ". " }, &more]);
    }
    let level = match finding.severity {
        Severity::Warning => "warning",
        Severity::Unknown | Severity::Waived => "note",
        _ => "error",
    };
    json!({
        "ruleId": rule, "level": level, "message": message(text.trim_end()), "locations": [location],
        "partialFingerprints": {"primaryLocationLineHash": fingerprint, "express/v1": fingerprint},
        "properties": {"severity": finding.severity.as_str(), "kind": finding.kind.as_str()},
    })
}

/// Decides how many results to keep from each of several lists, when only `room` results fit in
/// total. `counts` holds the length of each list. The room is shared as evenly as possible.
fn shares(counts: &[usize], mut room: usize) -> Vec<usize> {
    let mut order: Vec<usize> = (0..counts.len()).collect();
    let mut shares = vec![0; counts.len()];
    order.sort_by_key(|&at| counts[at]);
    for (done, at) in order.into_iter().enumerate() {
        shares[at] = counts[at].min(room / (counts.len() - done));
        room -= shares[at];
    }
    shares
}

impl Sarif {
    fn notify(&mut self, level: &str, path: &str, text: &str) {
        let location = json!({"physicalLocation": {"artifactLocation": {"uri": uri(path)}}});
        self.notifications
            .push(json!({"level": level, "message": message(text), "locations": [location]}));
    }
}

impl Reporter for Sarif {
    fn file(&mut self, _: &mut Output, checked: &Checked) -> io::Result<()> {
        let uri = uri(&checked.path);
        let explainer = Explainer::new(checked, checked.findings.len().min(MOST_RESULTS));
        checked.hint.iter().for_each(|hint| self.notify("warning", &checked.path, hint));
        checked.notices().for_each(|notice| self.notify("note", &checked.path, notice));
        self.digest_counts.clear();
        for finding in &checked.findings {
            let id = finding.rule.as_deref().unwrap_or(finding.kind.as_str());
            let new = || Rule {
                description: describe(id, finding, explainer.note(finding)),
                active: Results::default(),
                waived: Results::default(),
            };
            let rule = self.rules.entry(id.to_owned()).or_insert_with(new);
            let Results { count, first: results } = match finding.severity {
                Severity::Waived => &mut rule.waived,
                _ => &mut rule.active,
            };
            *count += 1;
            if results.len() < MOST_RESULTS {
                let details = explainer.explain(finding);
                let digest = digest(checked, finding, &details);
                let ordinal =
                    self.digest_counts.entry(digest).and_modify(|it| *it += 1).or_insert(1);
                results.push(
                    result(id, &uri, finding, &details, &format!("{digest:016x}:{ordinal}"))
                        .to_string(),
                );
            }
        }
        Ok(())
    }

    fn unreadable(&mut self, _: &mut Output, path: &str, problem: &str) -> io::Result<()> {
        self.has_failed = true;
        self.notify("error", path, problem);
        Ok(())
    }

    fn finish(&mut self, out: &mut Output) -> io::Result<()> {
        let lists: Vec<_> = self
            .rules
            .values()
            .flat_map(|it| [(&it.active, false), (&it.waived, true)])
            .filter(|(results, _)| results.count > 0)
            .collect();
        let counts: Vec<usize> = lists.iter().map(|(results, _)| results.count).collect();
        let shares = shares(&counts, MOST_RESULTS);
        let has_waived = lists.iter().any(|(_, is_waived)| *is_waived);
        let mut separator = "";
        write!(
            out,
            r#"{{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{{"results":["#
        )?;
        for ((results, is_waived), &share) in lists.iter().zip(&shares) {
            // SARIF requires `suppressions` on all results or on none.
            let suppressions = match (is_waived, has_waived) {
                (true, _) => r#""suppressions":[{"kind":"external"}],"#,
                (false, true) => r#""suppressions":[],"#,
                (false, false) => "",
            };
            for result in &results.first[..share] {
                write!(
                    out,
                    "{}\n{{{suppressions}{}",
                    std::mem::replace(&mut separator, ","),
                    &result[1..]
                )?;
            }
        }
        let left_out = counts.iter().sum::<usize>() - shares.iter().sum::<usize>();
        if left_out > 0 {
            let text = format!(
                "{left_out} results were left out to stay within {MOST_RESULTS}; `--format json` has them all"
            );
            complain("warning", &text);
            self.notifications.push(json!({"level": "warning", "message": message(&text)}));
        }
        let rules: Vec<&Value> = self.rules.values().map(|it| &it.description).collect();
        let tool = json!({"driver": {"name": "express", "version": env!("CARGO_PKG_VERSION"), "rules": rules}});
        let invocations = json!([{"executionSuccessful": !self.has_failed, "toolExecutionNotifications": self.notifications}]);
        writeln!(
            out,
            "],\n\"tool\":{tool},\"invocations\":{invocations},\"properties\":{{\"resultsLeftOut\":{left_out}}}}}]}}"
        )
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn what_a_small_rule_leaves_goes_to_the_larger_ones() {
        assert_eq!(super::shares(&[100, 1, 30], 21), [10, 1, 10]);
        assert_eq!(super::shares(&[3, 2], 21), [3, 2]);
    }
}
