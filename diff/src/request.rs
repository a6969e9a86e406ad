//! Runs a schema comparison for `express diff` and `cargo xtask diff`. It also works out whether
//! the changes break files, Rust code or XML, which the `--deny` flag needs to know.

use std::path::PathBuf;

use express_parser::{Source, ToolError as Error};

use crate::diff::impact::narrow_to_model;
use crate::diff::record::Record;
use crate::diff::{Accepted, Change, ChangeKind, Decisions, Diff, diff_with};
use crate::guide::Mentions;
use crate::outline::Outline;

/// The options of `express diff` that affect how the two schemas are compared.
#[derive(Default)]
pub struct Request {
    /// The path given with `--mapping`. That file says how declarations of the old schema map to
    /// those of the new schema. If it is given, the built-in mappings in `shipped` are ignored.
    pub mapping: Option<PathBuf>,
    /// The built-in mapping files to apply, in order. Each describes one step between schema
    /// versions, and together they lead from the old schema to the new schema.
    pub shipped: Vec<ShippedMapping>,
    /// The path given with `--accept`. That file lists the changes that the user has reviewed and
    /// accepted.
    pub accept: Option<PathBuf>,
    /// The entity or type that `--entity` limits the report to.
    pub entity: Option<String>,
    /// The folder of Rust source that `--code` names.
    pub code: Option<PathBuf>,
}

/// A mapping file that is built into the `express` executable. A mapping says how the declarations
/// of one schema version map to the next version.
pub struct ShippedMapping {
    /// The file's name, for error messages.
    pub name: &'static str,
    /// The file's contents.
    pub text: &'static str,
}

/// The things that a schema change can break. The `--deny` flag names those that must not break.
#[derive(Clone, Copy)]
pub enum Breakage {
    /// Part 21 files.
    Files,
    /// Rust programs that use the generated code.
    Code,
    /// XML files.
    Xml,
}

/// The result of a [`Request`].
pub struct Comparison<'a> {
    /// The changes to report.
    pub diff: Diff,
    /// The names that the Rust source in the `--code` folder mentions, if that flag was given.
    pub program: Option<Mentions>,
    old: &'a Outline,
    new: &'a Outline,
    /// Whether any change breaks Rust code, not counting changes that the user has accepted.
    ///
    /// This is computed before `--model` drops the changes that do not affect the given model. A
    /// dropped change can still break code.
    breaks_code: bool,
    /// Whether any change breaks XML files but not STEP (Part 21) files, as a rename does. Changes
    /// that the user has accepted do not count.
    ///
    /// This is computed before `--model` drops any changes. That flag checks the model only in its
    /// Part 21 form, so it cannot tell whether a change is harmless for XML.
    breaks_only_xml: bool,
}

impl Request {
    /// Compares the schemas that `old` and `new` describe. `warn` receives a message for each entry
    /// of the `--accept` file that matches no change.
    pub fn compare<'a>(
        &self,
        old: &'a Outline,
        new: &'a Outline,
        warn: impl Fn(&str),
    ) -> Result<Comparison<'a>, Error> {
        let decisions = match &self.mapping {
            Some(path) => {
                Decisions::new().then(&path.display().to_string(), Source::read(path)?.text())?
            }
            None => self
                .shipped
                .iter()
                .try_fold(Decisions::new(), |all, it| all.then(it.name, it.text))?,
        };
        let mut diff = diff_with(old, new, &decisions);
        if let Some(path) = &self.accept {
            let name = path.display().to_string();
            for subject in diff.accept(&Accepted::from_text(&name, Source::read(path)?.text())?) {
                warn(&format!(
                    "{name} accepts a change to {subject} that is not there; update or remove that entry"
                ));
            }
        }
        if let Some(entity) = &self.entity {
            diff.narrow_to(entity, old, new)?;
        }
        Ok(Comparison {
            program: self.code.as_ref().map(Mentions::read).transpose()?,
            breaks_code: has_unaccepted(&diff, |it| it.breaks_code),
            breaks_only_xml: has_unaccepted(&diff, |it| {
                it.breaks_xml && (!it.breaks_files || it.kind == ChangeKind::AttributeRenamed)
            }),
            diff,
            old,
            new,
        })
    }
}

impl Comparison<'_> {
    /// Keeps only the changes that can make one particular model invalid. `records` are the records
    /// of that model.
    pub fn narrow_to_model<'r>(&mut self, records: impl Iterator<Item = Record<'r>>) {
        narrow_to_model(&mut self.diff, self.old, self.new, records);
    }

    /// Returns the text of a guide to upgrading Rust code to the new schema. If `--code` was given,
    /// the guide covers only the names that the Rust source in that folder mentions.
    pub fn rust_guide(&self) -> String {
        self.diff.to_rust(self.old, self.new, self.program.as_ref())
    }

    /// Returns whether any change breaks the kind of thing that `breakage` names: files, Rust code
    /// or XML. Changes that the user accepted with `--accept` do not count.
    pub fn breaks(&self, breakage: Breakage) -> bool {
        match breakage {
            Breakage::Files => has_unaccepted(&self.diff, |it| it.breaks_files),
            Breakage::Code => self.breaks_code,
            Breakage::Xml => self.breaks_only_xml || has_unaccepted(&self.diff, |it| it.breaks_xml),
        }
    }
}

fn has_unaccepted(diff: &Diff, test: impl Fn(&Change) -> bool) -> bool {
    diff.changes.iter().any(|it| !it.accepted && test(it))
}
