//! Findings that the user has chosen to accept.

use std::path::PathBuf;

use crate::output::complain;
use express_runtime::AnySchema;
use express_runtime::Finding;

pub(super) struct Waivers(Vec<Waiver>);

struct Waiver {
    /// `Declarer.Label`, or `Declarer` for all its rules.
    rule: String,
    /// Empty for all instances.
    instances: Vec<u64>,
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
            instances: words.map(instance).collect::<Result<_, _>>()?,
        }))
    }

    fn names(&self, rule: &str) -> bool {
        [rule, rule.split('.').next().unwrap_or(rule)]
            .iter()
            .any(|name| name.eq_ignore_ascii_case(&self.rule))
    }
}

impl Waivers {
    pub fn gather(rules: &[String], files: &[PathBuf]) -> Result<Waivers, String> {
        let mut waivers = Vec::new();
        for rule in rules {
            waivers.extend(Waiver::parse(rule).map_err(|problem| format!("--waive: {problem}"))?);
        }
        for path in files {
            let bytes =
                std::fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
            for (number, line) in (1..)
                .zip(encoding_rs::UTF_8.decode(&bytes).0.replace("\r\n", "\n").split(['\n', '\r']))
            {
                waivers.extend(
                    Waiver::parse(line)
                        .map_err(|problem| format!("{}:{number}: {problem}", path.display()))?,
                );
            }
        }
        Ok(Waivers(waivers))
    }

    pub fn cover(&self, finding: &Finding) -> bool {
        let covers = |waiver: &Waiver| {
            finding.rule.as_ref().is_some_and(|rule| waiver.names(rule))
                && (waiver.instances.is_empty()
                    || finding.instance.is_some_and(|id| waiver.instances.contains(&id)))
        };
        finding.severity.fails() && self.0.iter().any(covers)
    }

    pub fn warn_of_unknown_rules(&self, schemas: &[AnySchema]) {
        if self.0.is_empty() {
            return;
        }
        let known: Vec<String> = schemas.iter().flat_map(AnySchema::rule_names).collect();
        for waiver in self.0.iter().filter(|waiver| !known.iter().any(|rule| waiver.names(rule))) {
            complain("warning", &format!("the waiver `{}` names no rule", waiver.rule));
        }
    }
}
