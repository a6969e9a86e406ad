//! The report of a migration, as Rust types, as text and as JSON.

use std::collections::BTreeMap;
use std::fmt;

use express_parser::tools::single_line;
use express_runtime::Finding;
use express_runtime::tools::shortened;
use rustc_hash::FxHashSet;
use serde::Serialize;
use serde_json::{Value, json};

/// The version of the JSON format.
const VERSION: u32 = 1;
/// How many affected instances the short text report lists for each kind of change.
const SAMPLES: usize = 3;

/// What happened to an instance or a value. In the JSON report, the variant names are written in
/// snake case, such as `value_dropped`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Effect {
    /// An expression of the mapping could not be evaluated.
    NotEvaluated,
    /// The instance is not in the new model.
    InstanceDropped,
    /// A value, or one element of a list, is not in the new model.
    ValueDropped,
    /// A required attribute is unset, or a list is too short, because the old model has no value
    /// for it.
    ValueMissing,
    /// An attribute got a constant or a default value from the mapping.
    DefaultFilled,
    /// A value was replaced by a different value, or was moved to another instance.
    ValueReplaced,
    /// An attribute got a value that the mapping computed from the old instance.
    ValueComputed,
    /// The instance now has a different entity. It keeps its name, such as `#12`.
    InstanceReplaced,
    /// The instance was removed, and each reference to it was replaced by a value.
    InstanceInlined,
    /// The instance is new.
    InstanceCreated,
    /// A note such as `ViewDefinition […]` was removed from the file's header, because it applies
    /// only to the old schema. No instance is involved, so the entry lists the instance number 0.
    HeaderNoteDropped,
    /// The instance is kept, but the mapping gives a warning about it, for example because its
    /// entity is deprecated.
    Warning,
}

/// One kind of change, with all the instances that it affected.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entry {
    /// What happened.
    pub effect: Effect,
    /// The old entity or attribute that changed, as `Entity` or `Entity.Attribute`.
    pub subject: String,
    /// Why or how it changed, as a phrase for people to read.
    pub reason: String,
    /// The name of the schema that was being migrated to. In a chain of migrations, this can be an
    /// intermediate schema.
    pub step: String,
    /// Whether the change loses information. A person should review such a change before the new
    /// model is used.
    pub is_loss: bool,
    /// The reason that the mapping gives for why the change is not a loss. It is `None` for a loss,
    /// and for a change that needs no reason, such as creating an instance.
    pub harmless: Option<String>,
    /// One pair for each affected instance. The first part is the instance's number (12 for `#12`).
    /// The second is the affected value, written as in a STEP file. It is empty if the change is
    /// not about one particular value.
    pub instances: Vec<(u64, String)>,
}

/// The validation errors of the new model, grouped by cause.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Errors {
    /// Errors that the old model had too.
    pub already_there: Vec<Finding>,
    /// Errors from rules that the new schema adds or changes.
    pub from_new_rules: Vec<Finding>,
    /// Errors that the migration caused, for example because a required value is not known.
    pub unavoidable: Vec<Finding>,
}

/// Every change that a migration made. Format it with `{}` for a short text, or with `{:#}` to list
/// every instance.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Report {
    /// The old schema's name.
    pub from: String,
    /// The new schema's name.
    pub to: String,
    /// The number of instances in the old model, followed by the number in the new model.
    pub instances: [usize; 2],
    /// The changes. Those that lose information come first. Within each of the two groups, the
    /// entries are ordered by their `effect`.
    pub entries: Vec<Entry>,
    /// The result of validating the new model.
    pub errors: Errors,
}

/// Describes a change to one instance. Equal `Note`s for instances of the same entity are grouped
/// into one [`Entry`] of the report.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Note {
    effect: Effect,
    attribute: String,
    reason: String,
    harm: Harm,
}

/// Whether a change counts as a loss of information. The person who runs the migration must accept
/// each loss before the new model is used.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Harm {
    /// The change is no loss, and needs no reason.
    None,
    /// The change is not a loss. The string is the reason that the mapping gives.
    Excused(String),
    Loss,
}

impl Harm {
    pub fn loss_if(condition: bool) -> Harm {
        if condition { Harm::Loss } else { Harm::None }
    }

    /// Returns `Excused` if the mapping gives a `reason` why the change is harmless, and otherwise
    /// `Loss`.
    pub fn unless(reason: Option<&str>) -> Harm {
        reason.map_or(Harm::Loss, |it| Harm::Excused(it.to_owned()))
    }
}

/// Collects the changes while a migration runs.
#[derive(Default)]
pub(super) struct Log {
    /// The changes of the current migration step. The key is an entity's name and a description of
    /// the change. The value lists the affected instances, each with the value concerned.
    open: BTreeMap<(String, Note), Vec<(u64, String)>>,
    /// The changes made by the migration steps that have finished. Each step goes from one schema
    /// to the next.
    entries: Vec<Entry>,
    /// The instances that the migration changed, and those that a dropped instance used to refer
    /// to. A new validation error on such an instance is blamed on the migration.
    pub touched: FxHashSet<u64>,
}

impl Note {
    pub fn of(effect: Effect, attribute: &str, reason: &str) -> Note {
        Note {
            effect,
            attribute: attribute.to_owned(),
            reason: reason.to_owned(),
            harm: Harm::None,
        }
    }

    pub fn with(self, harm: Harm) -> Note {
        Note { harm, ..self }
    }
}

impl Log {
    pub fn add(&mut self, entity: &str, note: Note, instance: u64, value: String) {
        if note.effect != Effect::Warning {
            self.touched.insert(instance);
        }
        self.open.entry((entity.to_owned(), note)).or_default().push((instance, value));
    }

    /// Adds the changes in `other`, which is the log of a finished migration step. `step` is the
    /// name of the schema that the step migrated to.
    pub fn append(&mut self, other: Log, step: &str) {
        self.touched.extend(other.touched);
        // Discard the warnings of earlier steps. They are about an intermediate model, which is not
        // part of the result.
        self.entries.retain(|it| it.effect != Effect::Warning);
        self.entries.extend(other.open.into_iter().map(
            |((entity, Note { effect, attribute, reason, harm }), instances)| {
                let subject =
                    if attribute.is_empty() { entity } else { format!("{entity}.{attribute}") };
                let is_loss = harm == Harm::Loss;
                let harmless = if let Harm::Excused(why) = harm { Some(why) } else { None };
                Entry {
                    effect,
                    subject,
                    reason,
                    step: step.to_owned(),
                    is_loss,
                    harmless,
                    instances,
                }
            },
        ));
    }

    pub fn into_entries(mut self) -> Vec<Entry> {
        self.entries.sort_by_key(|it| (!it.is_loss, it.effect));
        self.entries
    }
}

impl Effect {
    fn heading(self) -> &'static str {
        match self {
            Effect::NotEvaluated => "Not evaluated",
            Effect::InstanceDropped => "Instances dropped",
            Effect::ValueDropped => "Values dropped",
            Effect::ValueMissing => "Values missing",
            Effect::DefaultFilled => "Defaults filled in",
            Effect::ValueReplaced => "Values replaced",
            Effect::ValueComputed => "Values computed",
            Effect::InstanceReplaced => "Instances replaced",
            Effect::InstanceInlined => "Instances inlined",
            Effect::InstanceCreated => "Instances created",
            Effect::HeaderNoteDropped => "Dropped from the header",
            Effect::Warning => "Warnings",
        }
    }
}

/// The validation errors of a migrated model that share one cause, such as a new rule.
struct Origin<'e> {
    /// The key under which the JSON report lists this group of errors.
    key: &'static str,
    /// The phrase that names the cause in the text report, where it follows the word "errors".
    phrase: &'static str,
    findings: &'e [Finding],
}

impl Errors {
    /// Returns whether there are no errors, which means that the new model is valid.
    pub fn is_empty(&self) -> bool {
        self.by_origin().iter().all(|it| it.findings.is_empty())
    }

    fn by_origin(&self) -> [Origin<'_>; 3] {
        [
            Origin {
                key: "unavoidable",
                phrase: "that the migration could not avoid",
                findings: &self.unavoidable,
            },
            Origin {
                key: "from_new_rules",
                phrase: "from rules that the new schema adds or changes",
                findings: &self.from_new_rules,
            },
            Origin {
                key: "already_there",
                phrase: "that were there",
                findings: &self.already_there,
            },
        ]
    }
}

impl Report {
    /// Returns whether any change lost information. If so, read the report before you keep the new
    /// model.
    pub fn has_loss(&self) -> bool {
        self.entries.iter().any(|it| it.is_loss)
    }

    /// Returns the whole report as JSON, in the format `express-migration-report`, version 1.
    pub fn to_json(&self) -> String {
        let entry = |it: &Entry| {
            let one = |(id, value): &(u64, String)| {
                if value.is_empty() {
                    format!(r#"{{"instance":{id}}}"#)
                } else {
                    format!(r#"{{"instance":{id},"value":{}}}"#, json!(value))
                }
            };
            let head = json!({"effect": it.effect, "subject": it.subject, "reason": it.reason, "step": it.step, "loss": it.is_loss, "harmless": it.harmless, "count": it.instances.len()}).to_string();
            format!(
                r#"{},"instances":[{}]}}"#,
                &head[..head.len() - 1],
                it.instances.iter().map(one).collect::<Vec<_>>().join(",")
            )
        };
        let finding = |it: &Finding| json!({"severity": it.severity.as_str(), "kind": it.kind.as_str(), "rule": it.rule, "instance": it.instance, "attribute": it.attribute, "message": it.message});
        let errors: Value = self
            .errors
            .by_origin()
            .into_iter()
            .map(|it| (it.key, it.findings.iter().map(finding).collect::<Value>()))
            .collect();
        let instances = json!({"before": self.instances[0], "after": self.instances[1]});
        format!(
            "{{\"format\":\"express-migration-report\",\"version\":{VERSION},\"from\":{},\"to\":{},\"instances\":{instances},\"loss\":{},\n\"entries\":[\n{}\n],\n\"errors\":{errors}}}\n",
            json!(self.from),
            json!(self.to),
            self.has_loss(),
            self.entries.iter().map(entry).collect::<Vec<_>>().join(",\n")
        )
    }
}

/// Writes the detail lines that go below one entry of the text report. With `{:#}`, every line is
/// written. Otherwise only the first few are written, and long lines are shortened.
fn write_samples(
    f: &mut fmt::Formatter<'_>,
    all: impl ExactSizeIterator<Item = String>,
) -> fmt::Result {
    let (count, most, width) =
        if f.alternate() { (all.len(), usize::MAX, usize::MAX) } else { (all.len(), SAMPLES, 140) };
    all.take(most).try_for_each(|line| {
        writeln!(f, "      {}", single_line(shortened(&line, width).trim_end()))
    })?;
    if count > most { writeln!(f, "      and {} more", count - most) } else { Ok(()) }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for entries in self.entries.chunk_by(|a, b| (a.is_loss, a.effect) == (b.is_loss, b.effect))
        {
            writeln!(
                f,
                "{}{}",
                if entries[0].is_loss { "LOSS: " } else { "" },
                entries[0].effect.heading()
            )?;
            for Entry { effect, subject, reason, harmless, instances, step, .. } in entries {
                let step = if *step == self.to {
                    String::new()
                } else {
                    format!(", on the way through {step}")
                };
                writeln!(
                    f,
                    "  {} ({}): {}{step}",
                    single_line(subject),
                    instances.len(),
                    single_line(reason)
                )?;
                if let Some(why) = harmless {
                    writeln!(f, "    harmless: {}", single_line(why))?;
                }
                let sample = |(id, value): &(u64, String)| match effect {
                    Effect::HeaderNoteDropped => value.clone(),
                    _ => format!("#{id} {value}"),
                };
                write_samples(f, instances.iter().map(sample))?;
            }
            writeln!(f)?;
        }
        for Origin { phrase, findings, .. } in
            self.errors.by_origin().into_iter().filter(|it| !it.findings.is_empty())
        {
            let mut by_rule = BTreeMap::<&str, Vec<&Finding>>::new();
            findings.iter().for_each(|it| {
                by_rule
                    .entry(
                        it.rule.as_deref().or(it.attribute.as_deref()).unwrap_or(it.kind.as_str()),
                    )
                    .or_default()
                    .push(it)
            });
            writeln!(f, "Errors {phrase}")?;
            for (rule, all) in by_rule {
                writeln!(f, "  {} ({})", single_line(rule), all.len())?;
                write_samples(
                    f,
                    all.iter().map(|it| {
                        it.instance.map(|id| format!("#{id} ")).unwrap_or_default() + &it.message
                    }),
                )?;
            }
            writeln!(f)?;
        }
        let lost: usize =
            self.entries.iter().filter(|it| it.is_loss).map(|it| it.instances.len()).sum();
        writeln!(
            f,
            "{} -> {}: instances {} -> {}, losses {lost}",
            self.from, self.to, self.instances[0], self.instances[1]
        )?;
        writeln!(
            f,
            "errors: {}",
            self.errors
                .by_origin()
                .map(|it| format!("{} {}", it.findings.len(), it.phrase))
                .join(", ")
        )
    }
}
