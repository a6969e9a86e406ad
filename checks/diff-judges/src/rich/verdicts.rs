//! Functions that run the schema diff, and return whether it reports that a schema change can break
//! a model.

use std::process::Command;

use anyhow::{Result, bail};
use express_diff::Outline;
use express_diff::diff::diff;
use express_diff::tools::{Both, Record, RecordValue, narrow_to_model};
use express_parser::Loader;
use express_runtime::Datum;

use super::subject::Subject;

/// A schema change that makes the model in `subject` fail a check that it passed before.
pub struct Case<'a> {
    /// The text of the old and the new schema.
    pub schemas: Both<String>,
    pub subject: &'a Subject,
}

impl Case<'_> {
    /// Returns the outline of each schema, which is the summary that the diff compares. Each
    /// outline is written to JSON and read back, as happens when a user stores one as a baseline.
    pub fn outlines(&self) -> Result<Both<Outline>> {
        let outline = |text: &str| {
            let schema = Loader::new().text("schema.exp", text).load()?;
            Outline::from_json(&Outline::of(&schema).to_json())
        };
        Ok(Both { old: outline(&self.schemas.old)?, new: outline(&self.schemas.new)? })
    }
}

/// Runs `program diff --deny files --model` on the two schemas and the model of `case`. Returns
/// true if the command rejects the schema change because it can break the model.
pub fn command_says_broken(program: &str, case: &Case) -> Result<bool> {
    let folder = tempfile::tempdir()?;
    let Both { old, new } = &case.schemas;
    for (name, text) in [("old.exp", old), ("new.exp", new), ("model.stp", &case.subject.file)] {
        std::fs::write(folder.path().join(name), text)?;
    }
    let arguments = ["diff", "old.exp", "new.exp", "--deny", "files", "--model", "model.stp"];
    let output = Command::new(std::path::absolute(program)?)
        .args(arguments)
        .current_dir(&folder)
        .output()?;
    match output.status.code() {
        Some(0) => Ok(false),
        Some(1) => Ok(true),
        _ => bail!("{program} could not run: {}", String::from_utf8_lossy(&output.stderr)),
    }
}

/// Returns whether the diff says that the schema change can break the model. This is the library
/// equivalent of `express diff --deny files --model`.
///
/// A true result also shows that the diff reports a breaking change without `--model`, because that
/// option only filters the changes.
pub fn says_broken(case: &Case) -> Result<bool> {
    let Both { old, new } = &case.outlines()?;
    let mut diff = diff(old, new);
    let records = case.subject.model.iter().map(|instance| Record {
        id: instance.id(),
        entity: instance.entity_name(),
        values: instance.values().map(|(_, datum)| record_value(datum)).collect(),
    });
    narrow_to_model(&mut diff, old, new, records);
    Ok(diff.changes.iter().any(|it| it.breaks_files))
}

fn record_value(datum: Datum) -> RecordValue {
    match datum {
        Datum::Null => RecordValue::Unset,
        Datum::Integer(value) => RecordValue::Integer(value),
        Datum::Real(value) => RecordValue::Real(value),
        Datum::String(text) => RecordValue::Text(text),
        Datum::Enumeration(item) => RecordValue::Item(item),
        Datum::Instance(instance) => RecordValue::Reference(instance.id(), instance.entity_name()),
        Datum::Typed(name, value) => RecordValue::Typed(name, Box::new(record_value(*value))),
        Datum::List(list) => RecordValue::List(list.iter().map(record_value).collect()),
        _ => RecordValue::Other,
    }
}
