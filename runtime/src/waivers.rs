//! Findings that the user has chosen to accept.

use std::path::Path;

use crate::error::{Error, ErrorKind, Result};
use crate::finding::{Finding, Severity};
use crate::tables::AnySchema;

/// Rules whose findings are counted, but do not make a model invalid.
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
    /// `Declarer.Label`, or `Declarer` for all its rules.
    rule: String,
    /// Empty for all instances.
    instances: Vec<u64>,
    /// Whether it is from a file for several schemas, most of which lack its rule.
    is_general: bool,
}

impl Waiver {
    /// `None` for a line with only a comment, which begins with a `#` that no digit follows.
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

    fn names(&self, rule: &str) -> bool {
        [rule, rule.split('.').next().unwrap_or(rule)]
            .iter()
            .any(|name| name.eq_ignore_ascii_case(&self.rule))
    }
}

/// A line of a waiver file, after which a rule need not be in the schemas at hand.
const GENERAL: &str = "# For several schemas.";

impl Waivers {
    /// None yet.
    pub fn new() -> Waivers {
        Waivers::default()
    }

    /// Also waives the findings that a known defect of the schema causes.
    pub fn known_defects(self, waived: bool) -> Waivers {
        Waivers { known_defects: waived, ..self }
    }

    /// Adds `Entity.Label`, or `Entity` for all its rules. Instances such as `#12` may follow.
    pub fn add(&mut self, waiver: &str) -> Result<()> {
        self.all.extend(Waiver::parse(waiver).map_err(|it| Error::new(ErrorKind::Format, it))?);
        Ok(())
    }

    /// Adds a file with a waiver on each line.
    pub fn add_file(&mut self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        let bytes = std::fs::read(path).map_err(|error| Error::from(error).in_file(path))?;
        self.add_text(&path.display().to_string(), &encoding_rs::UTF_8.decode(&bytes).0)
    }

    /// [`add_file`](Waivers::add_file) from memory; `name` stands for the text in errors.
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

    /// Marks what is waived. A global finding of which only some instances are becomes two.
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

    /// The waivers that name no rule of any of `schemas`, and so are probably misspelt.
    pub fn unknown_rules(&self, schemas: &[AnySchema]) -> Vec<&str> {
        let mut unknown: Vec<&Waiver> = self.all.iter().filter(|it| !it.is_general).collect();
        for schema in schemas {
            let known = if unknown.is_empty() { Vec::new() } else { schema.rule_names() };
            unknown.retain(|waiver| !known.iter().any(|rule| waiver.names(rule)));
        }
        unknown.into_iter().map(|it| it.rule.as_str()).collect()
    }
}
