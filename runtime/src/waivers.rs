//! Waivers, which mark findings that the user has chosen to accept.

use std::path::Path;

use crate::error::{Error, ErrorKind, Result};
use crate::finding::{Finding, Severity};
use crate::tables::AnySchema;

/// A list of rules whose findings the user accepts. Such findings are still reported, but do not
/// make a model invalid.
///
/// ```
/// use express_fp_nests::{IfcRelNests, IfcTank, Model};
/// use express_runtime::Waivers;
///
/// let mut model = Model::new();
/// let tank = model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
/// model.create(IfcRelNests::new("1YvctVUKr0kugbFTf53O9L", tank, [tank]))?;
/// assert!(!model.validate().is_valid());
///
/// let mut waivers = Waivers::new();
/// waivers.add("IfcRelDecomposes.WR1 #2")?;
/// assert!(model.validate().waive(&waivers).is_valid());
/// # Ok::<(), express_runtime::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Waivers {
    all: Vec<Waiver>,
    known_defects: bool,
}

#[derive(Clone, Debug)]
struct Waiver {
    /// The name of the waived rule, such as `IfcWall.WR1`. It may also be just the name of an
    /// entity, type or global rule, such as `IfcWall`. Then all the rules in that declaration are
    /// waived.
    rule: String,
    /// The numbers (12 for `#12`) of the instances that the waiver covers. An empty list means that
    /// the waiver covers all instances.
    instances: Vec<u64>,
    /// Whether the waiver comes from a file that is meant for several schemas. If so, it may name a
    /// rule that the current schema lacks, and that is not reported as a misspelling.
    is_general: bool,
}

impl Waiver {
    /// Parses one line of a waiver file. Returns `None` if the line is blank or only a comment. A
    /// comment begins with a `#` that is not followed by a digit.
    fn parse(line: &str) -> std::result::Result<Option<Waiver>, String> {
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
            instances: words.map(instance).collect::<std::result::Result<_, _>>()?,
        }))
    }

    /// Returns true if this waiver is for the rule named `rule`.
    fn names(&self, rule: &str) -> bool {
        [rule, rule.split('.').next().unwrap_or(rule)]
            .iter()
            .any(|name| name.eq_ignore_ascii_case(&self.rule))
    }
}

/// The comment line that marks a waiver file as meant for several schemas. A waiver after this line
/// may name a rule that the schemas in use lack, without being reported as a misspelling.
const GENERAL: &str = "# For several schemas.";

impl Waivers {
    /// Creates an empty set of waivers.
    pub fn new() -> Waivers {
        Waivers::default()
    }

    /// Sets whether to also waive findings that are caused by a known mistake in the published
    /// schema itself.
    pub fn known_defects(self, waived: bool) -> Waivers {
        Waivers { known_defects: waived, ..self }
    }

    /// Adds one waiver: `Entity.Label` for one rule, or `Entity` for all its rules. To waive only
    /// some instances, list them after the rule, as in `Entity.Label #12 #15`.
    pub fn add(&mut self, waiver: &str) -> Result<()> {
        self.all.extend(Waiver::parse(waiver).map_err(|it| Error::new(ErrorKind::Format, it))?);
        Ok(())
    }

    /// Adds the waivers in a file, which has one on each line.
    pub fn add_file(&mut self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        let bytes = std::fs::read(path).map_err(|error| Error::from(error).in_file(path))?;
        self.add_text(&path.display().to_string(), &encoding_rs::UTF_8.decode(&bytes).0)
    }

    /// Adds the waivers in `text`, which has the format of a waiver file. Error messages use `name`
    /// as the file's name.
    pub fn add_text(&mut self, name: &str, text: &str) -> Result<()> {
        let mut is_general = false;
        let mut added = Vec::new();
        for (number, line) in (1..).zip(text.replace("\r\n", "\n").split(['\n', '\r'])) {
            is_general |= line.starts_with(GENERAL);
            let faulty =
                |problem| Error::new(ErrorKind::Format, format!("{name}:{number}: {problem}"));
            added
                .extend(Waiver::parse(line).map_err(faulty)?.map(|it| Waiver { is_general, ..it }));
        }
        self.all.append(&mut added);
        Ok(())
    }

    /// Marks the findings that these waivers accept. A global rule's finding can list many
    /// instances. If only some of them are waived, the finding is split in two: one for the waived
    /// instances, and one for the rest.
    pub(crate) fn apply(&self, findings: Vec<Finding>) -> Vec<Finding> {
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
                rest.instances = others;
                finding.instances = listed;
                finding.severity = Severity::Waived;
                marked.push(rest);
            }
            marked.push(finding);
        }
        marked
    }

    /// Returns the rule names that these waivers mention, but that no schema in `schemas` defines.
    /// An unknown name is probably misspelt.
    pub fn unknown_rules(&self, schemas: &[AnySchema]) -> Vec<&str> {
        let mut unknown: Vec<&Waiver> = self.all.iter().filter(|it| !it.is_general).collect();
        for schema in schemas {
            let known = if unknown.is_empty() { Vec::new() } else { schema.rule_names() };
            unknown.retain(|waiver| !known.iter().any(|rule| waiver.names(rule)));
        }
        unknown.into_iter().map(|it| it.rule.as_str()).collect()
    }
}
