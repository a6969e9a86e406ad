//! What a migration did, as data, text and JSON.

use std::collections::BTreeMap;
use std::fmt;

use express_parser::tools::single_line;
use express_runtime::Finding;
use express_runtime::tools::shortened;
use rustc_hash::FxHashSet;
use serde::Serialize;
use serde_json::{Value, json};

const VERSION: u32 = 1;
/// The instances of an entry that the short text shows.
const SAMPLES: usize = 3;

/// What happened to an instance or a value. In JSON, the names are in snake case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Effect {
    /// An expression of the mapping has no result.
    NotEvaluated,
    /// The instance is not in the new model.
    InstanceDropped,
    /// The value, or this element of it, is not in the new model.
    ValueDropped,
    /// A required attribute is `$`, or a list is too short, since no fact is made up.
    ValueMissing,
    /// The attribute has a value that the mapping gives.
    DefaultFilled,
    /// Another value stands for it.
    ValueReplaced,
    /// The attribute has a value that comes from the old instance's.
    ValueComputed,
    /// It is an instance of another entity, under the same name.
    InstanceReplaced,
    /// A value stands wherever it was referred to.
    InstanceInlined,
    /// The instance is new.
    InstanceCreated,
    /// A note of the header is not true of the new model. Its entry has 0 for an instance's name.
    HeaderNoteDropped,
}

/// One thing that happened, with all the instances that it happened to.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entry {
    /// What happened.
    pub effect: Effect,
    /// `Entity` or `Entity.Attribute`.
    pub subject: String,
    /// Why or how, in words.
    pub reason: String,
    /// The schema that this step of the migration led to.
    pub step: String,
    /// Whether something precious is lost, or something that no mapping decides.
    pub is_loss: bool,
    /// The name of each instance, and the value in question as Part 21 would write it.
    pub instances: Vec<(u64, String)>,
}

/// The errors of the new model, by where they come from.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Errors {
    /// Those that the old model had too.
    pub already_there: Vec<Finding>,
    /// Those from rules that the new schema adds or changes.
    pub from_new_rules: Vec<Finding>,
    /// Those that the migration could not avoid.
    pub unavoidable: Vec<Finding>,
}

/// All that a migration changed. `{}` is a short text, and `{:#}` names every instance.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Report {
    /// The old schema's name.
    pub from: String,
    /// The new schema's name.
    pub to: String,
    /// The number of instances before and after.
    pub instances: [usize; 2],
    /// Losses first, and then by effect.
    pub entries: Vec<Entry>,
    /// The result of validating the new model.
    pub errors: Errors,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Note {
    effect: Effect,
    attribute: String,
    reason: String,
    is_loss: bool,
}

#[derive(Default)]
pub(super) struct Log {
    open: BTreeMap<(String, Note), Vec<(u64, String)>>,
    entries: Vec<Entry>,
    /// The instances that have changed in more than their form, or have lost a user.
    pub touched: FxHashSet<u64>,
}

impl Note {
    pub fn of(effect: Effect, attribute: &str, reason: &str) -> Note {
        Note { effect, attribute: attribute.to_owned(), reason: reason.to_owned(), is_loss: false }
    }

    pub fn loss(self, is_loss: bool) -> Note {
        Note { is_loss, ..self }
    }
}

impl Log {
    pub fn add(&mut self, entity: &str, note: Note, instance: u64, value: String) {
        self.touched.insert(instance);
        self.open.entry((entity.to_owned(), note)).or_default().push((instance, value));
    }

    /// Takes over the log of one step.
    pub fn append(&mut self, other: Log, step: &str) {
        self.touched.extend(other.touched);
        self.entries.extend(other.open.into_iter().map(
            |((entity, Note { effect, attribute, reason, is_loss }), instances)| {
                let subject =
                    if attribute.is_empty() { entity } else { format!("{entity}.{attribute}") };
                Entry { effect, subject, reason, step: step.to_owned(), is_loss, instances }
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
        }
    }
}

impl Errors {
    /// Whether the new model is valid.
    pub fn is_empty(&self) -> bool {
        self.by_origin().iter().all(|it| it.2.is_empty())
    }

    fn by_origin(&self) -> [(&'static str, &'static str, &[Finding]); 3] {
        [
            ("unavoidable", "that the migration could not avoid", &self.unavoidable),
            (
                "from_new_rules",
                "from rules that the new schema adds or changes",
                &self.from_new_rules,
            ),
            ("already_there", "that were there", &self.already_there),
        ]
    }
}

impl Report {
    /// Whether an entry is a loss, so that the new model should not be kept without a look at it.
    pub fn has_loss(&self) -> bool {
        self.entries.iter().any(|it| it.is_loss)
    }

    /// The whole report as versioned JSON.
    pub fn to_json(&self) -> String {
        let entry = |it: &Entry| {
            let one = |(id, value): &(u64, String)| {
                if value.is_empty() {
                    format!(r#"{{"instance":{id}}}"#)
                } else {
                    format!(r#"{{"instance":{id},"value":{}}}"#, json!(value))
                }
            };
            let head = json!({"effect": it.effect, "subject": it.subject, "reason": it.reason, "step": it.step, "loss": it.is_loss, "count": it.instances.len()}).to_string();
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
            .map(|(key, _, all)| (key, all.iter().map(finding).collect::<Value>()))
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
            for Entry { effect, subject, reason, instances, step, .. } in entries {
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
                let sample = |(id, value): &(u64, String)| match effect {
                    Effect::HeaderNoteDropped => value.clone(),
                    _ => format!("#{id} {value}"),
                };
                write_samples(f, instances.iter().map(sample))?;
            }
            writeln!(f)?;
        }
        for (_, origin, findings) in
            self.errors.by_origin().into_iter().filter(|it| !it.2.is_empty())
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
            writeln!(f, "Errors {origin}")?;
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
                .map(|(_, origin, all)| format!("{} {origin}", all.len()))
                .join(", ")
        )
    }
}
