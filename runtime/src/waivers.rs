//! Findings that the user has chosen to accept.

use super::arguments::ValidateArguments;
use crate::output::complain;
use express_runtime::AnySchema;
use express_runtime::Finding;
use express_runtime::Severity;

/// The text of `schemas/FAMILY/NAME.waivers`, for `FAMILY-NAME`.
fn shipped(name: &str) -> Option<&'static str> {
    express_schemas::embedded(&format!("{}.waivers", name.replacen('-', "/", 1)))
}

pub(super) struct Waivers {
    all: Vec<Waiver>,
    known_defects: bool,
}

struct Waiver {
    /// `Declarer.Label`, or `Declarer` for all its rules.
    rule: String,
    /// Empty for all instances.
    instances: Vec<u64>,
    /// Whether it is from a file for several schemas, most of which lack its rule.
    is_general: bool,
}

impl Waiver {
    /// `None` for a line with only a comment, which begins with a `#` that no digit follows.
    fn parse(line: &str) -> Result<Option<Waiver>, String> {
        let is_comment = |word: &&str| {
            word.strip_prefix('#')
                .is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
        };
        let mut words = line
            .split(|c: char| c.is_whitespace() || c == ',')
            .filter(|word| !word.is_empty())
            .take_while(|word| !is_comment(word));
        let Some(rule) = words.next() else { return Ok(None) };
        let instance = |word: &str| {
            word.strip_prefix('#')
                .and_then(|digits| digits.parse().ok())
                .ok_or(format!("expected an instance such as #12 or a `# comment`, found `{word}`"))
        };
        Ok(Some(Waiver {
            rule: rule.trim_end_matches(".*").to_owned(),
            is_general: false,
            instances: words.map(instance).collect::<Result<_, _>>()?,
        }))
    }

    fn names(&self, rule: &str) -> bool {
        [rule, rule.split('.').next().unwrap_or(rule)]
            .iter()
            .any(|name| name.eq_ignore_ascii_case(&self.rule))
    }
}

/// A line of a waiver file, after which a rule need not be in the schemas at hand.
const GENERAL: &str = "# For several schemas.";

impl Waivers {
    pub fn gather(arguments: &ValidateArguments) -> Result<Waivers, String> {
        let mut all = Vec::new();
        for rule in &arguments.waive {
            all.extend(Waiver::parse(rule).map_err(|problem| format!("--waive: {problem}"))?);
        }
        for path in &arguments.waivers {
            let bytes = std::fs::read(path).or_else(|error| {
                path.to_str()
                    .and_then(shipped)
                    .map(Vec::from)
                    .ok_or(format!("{}: {error}", path.display()))
            })?;
            let (text, mut is_general) =
                (encoding_rs::UTF_8.decode(&bytes).0.replace("\r\n", "\n"), false);
            for (number, line) in (1..).zip(text.split(['\n', '\r'])) {
                is_general |= line.starts_with(GENERAL);
                let waiver = Waiver::parse(line)
                    .map_err(|problem| format!("{}:{number}: {problem}", path.display()))?;
                all.extend(waiver.map(|it| Waiver { is_general, ..it }));
            }
        }
        Ok(Waivers { all, known_defects: arguments.waive_known_defects })
    }

    /// Marks what is waived. A global finding of which only some instances are becomes two.
    pub fn apply(&self, findings: Vec<Finding>) -> Vec<Finding> {
        let mut marked = Vec::with_capacity(findings.len());
        for mut finding in findings {
            let rule = finding.rule.as_deref().filter(|_| finding.severity != Severity::Unknown);
            let own: Vec<&Waiver> =
                self.all.iter().filter(|it| rule.is_some_and(|rule| it.names(rule))).collect();
            let is_listed = |id: &u64| own.iter().any(|it| it.instances.contains(id));
            let (listed, others): (Vec<u64>, Vec<u64>) =
                finding.instances.iter().partition(|id| is_listed(id));
            if self.known_defects && rule.is_some() && finding.known_defect.is_some()
                || own.iter().any(|it| it.instances.is_empty())
                || finding.instance.iter().any(is_listed)
                || others.is_empty() && !listed.is_empty()
            {
                finding.severity = Severity::Waived;
            } else if !listed.is_empty() {
                let mut rest = finding.clone();
                (rest.instances, finding.instances, finding.severity) =
                    (others, listed, Severity::Waived);
                marked.push(rest);
            }
            marked.push(finding);
        }
        marked
    }

    pub fn warn_of_unknown_rules(&self, schemas: &[AnySchema]) {
        let mut unknown: Vec<&Waiver> = self.all.iter().filter(|it| !it.is_general).collect();
        for schema in schemas {
            let known = if unknown.is_empty() { Vec::new() } else { schema.rule_names() };
            unknown.retain(|waiver| !known.iter().any(|rule| waiver.names(rule)));
        }
        for waiver in unknown {
            complain("warning", &format!("the waiver `{}` names no rule", waiver.rule));
        }
    }
}
