//! Keeps the open files up to date with the editor, and decides what must be checked again.

use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use express_parser::Source;
use rustc_hash::FxHashMap;
use serde_json::Value;

use super::client::{Client, OpenFile};
use super::transport::Inbox;
use super::{json, uri};
use crate::answers::{Problem, Severity};
use crate::models::{Choice, Choices, Job, Model, Outcome, Validator};
use crate::outlines::Outlines;
use crate::schemas::Checked;
use crate::text::{BYTE_ORDER_MARK_STAND_IN, Text};
use crate::workspace::Workspace;

/// The limits that the editor can set in `initializationOptions`.
pub struct Limits {
    /// The most findings that are shown for one model.
    pub findings: usize,
    /// The size of the largest model that is validated, in millions of bytes.
    pub megabytes: f64,
}

pub struct OpenSchema {
    pub text: Text,
    /// The result of the last check. It is `None` if that check could not finish.
    checked: Option<Rc<Checked>>,
    /// Whether this file or a file that it imports has changed since the last check.
    is_stale: bool,
}

pub struct OpenModel {
    pub model: Arc<Model>,
    /// The schema that was last chosen for the model. `Server::choices` keeps a choice only while
    /// some open model refers to it here.
    choice: Option<Rc<Choice>>,
    validation: Validation,
}

/// How far the validation of a model's current text has come.
#[derive(Clone, Copy, PartialEq)]
enum Validation {
    Needed,
    Running { job: u64 },
    Done,
}

/// The state of a session with one editor.
pub struct Server {
    pub inbox: Inbox,
    pub client: Client,
    pub workspace: Workspace,
    pub outlines: Outlines,
    pub schemas: FxHashMap<PathBuf, OpenSchema>,
    pub models: FxHashMap<PathBuf, OpenModel>,
    choices: Choices,
    validator: Validator,
    limits: Limits,
    /// The number of validations that have been started.
    job_count: u64,
    /// The file that was edited last. It is checked before the files that depend on it.
    last_edited: PathBuf,
}

impl Server {
    pub fn new(
        inbox: Inbox,
        client: Client,
        workspace: Workspace,
        validator: Validator,
        limits: Limits,
    ) -> Server {
        let (outlines, schemas, models, choices, job_count, last_edited) = Default::default();
        Server {
            inbox,
            client,
            workspace,
            outlines,
            schemas,
            models,
            choices,
            validator,
            limits,
            job_count,
            last_edited,
        }
    }

    /// Handles `didOpen`, whose `textDocument` is `document`. A file that is neither a schema nor a
    /// model is ignored.
    pub fn open(&mut self, mut document: Value) -> Option<()> {
        let Value::String(content) = document.get_mut("text")?.take() else { return None };
        let uri = document["uri"].as_str()?.to_owned();
        let path = uri::to_path(&uri);
        let extension =
            path.extension().and_then(|it| it.to_str()).unwrap_or_default().to_ascii_lowercase();
        let language = document["languageId"].as_str().unwrap_or_default();
        let is_model = match (extension.as_str(), language) {
            ("exp", _) => false,
            ("ifc" | "stp" | "step" | "p21", _) | (_, "part21" | "step" | "ifc") => true,
            (_, "express") => false,
            _ => {
                let start = content.trim_start_matches('\u{feff}').trim_start();
                start.starts_with("ISO-10303-21").then_some(true)?
            }
        };
        self.schemas.remove(&path);
        self.models.remove(&path);
        self.client
            .open
            .insert(path.clone(), OpenFile { uri, version: document["version"].take() });
        let text = Text::new(content, self.workspace.encoding);
        if is_model {
            let model = Arc::new(Model::new(text));
            self.models
                .insert(path, OpenModel { model, choice: None, validation: Validation::Needed });
        } else {
            self.schemas.insert(path.clone(), OpenSchema { text, checked: None, is_stale: true });
            self.schema_changed(&path);
        }
        Some(())
    }

    /// Handles `didChange` for the file at `path`.
    pub fn change(&mut self, path: &Path, mut params: Value) -> Option<()> {
        self.client.open.get_mut(path)?.version = params["textDocument"]["version"].clone();
        let encoding = self.workspace.encoding;
        for change in params.get_mut("contentChanges")?.as_array_mut()? {
            let Some(Value::String(new)) = change.get_mut("text").map(Value::take) else {
                continue;
            };
            let range = json::read_range(&change["range"]);
            if let Some(OpenModel { model, validation, .. }) = self.models.get_mut(path) {
                *validation = Validation::Needed;
                match range.map(|it| model.text.offsets(&it)) {
                    // `make_mut` also invalidates `Job::model`, so the validator skips the old text.
                    Some(bytes) => Arc::make_mut(model).replace(bytes, &new),
                    None => *model = Arc::new(Model::new(Text::new(new, encoding))),
                }
            } else if let Some(OpenSchema { text, .. }) = self.schemas.get_mut(path) {
                match range {
                    Some(range) => text.replace(text.offsets(&range), &new),
                    None => *text = Text::new(new, encoding),
                }
            }
        }
        self.schemas.contains_key(path).then(|| self.schema_changed(path))
    }

    pub fn close(&mut self, path: &Path) {
        self.models.remove(path);
        if self.schemas.remove(path).is_some() {
            self.schema_changed(path);
        }
        self.choices.retain(|it| Rc::strong_count(it) > 1);
        self.client.publish(path, Vec::new());
        self.client.open.remove(path);
    }

    /// Marks the open files that depend on the schema at `path` to be checked again. Call it when
    /// that schema's text has changed, in the editor or on disk.
    pub fn schema_changed(&mut self, path: &Path) {
        match self.schemas.get(path).map(|it| it.text.as_str()) {
            Some(text) => {
                let marked = text
                    .strip_prefix('\u{feff}')
                    .map(|rest| format!("{BYTE_ORDER_MARK_STAND_IN}{rest}"));
                let source =
                    Source::new(path.display().to_string(), marked.as_deref().unwrap_or(text));
                self.workspace.buffers.insert(path.to_owned(), source);
            }
            None => _ = self.workspace.buffers.remove(path),
        }
        self.outlines.forget(path);
        path.clone_into(&mut self.last_edited);
        for schema in self.schemas.values_mut() {
            schema.is_stale |= schema.checked.as_ref().is_none_or(|it| it.depends_on(path));
        }
        self.forget_choices(&|it| !it.is_fixed);
    }

    /// Marks every open file to be checked again, for example because `express.toml` has changed.
    pub fn project_changed(&mut self) {
        self.schemas.values_mut().for_each(|it| it.is_stale = true);
        self.forget_choices(&|_| true);
    }

    /// Drops each choice of a schema for which `is_stale` returns `true`, and marks the models that
    /// used it to be validated again.
    fn forget_choices(&mut self, is_stale: &dyn Fn(&Choice) -> bool) {
        self.choices.retain(|it| !is_stale(it));
        for open in self.models.values_mut().filter(|it| it.choice.as_deref().is_some_and(is_stale))
        {
            (open.choice, open.validation) = (None, Validation::Needed);
        }
    }

    /// Checks one stale schema, or starts the validation of one model. Returns `false` if there was
    /// nothing to do.
    pub fn catch_up(&mut self) -> bool {
        let stale = self.schemas.iter().filter(|it| it.1.is_stale).map(|it| it.0);
        if let Some(path) = stale.max_by_key(|it| **it == self.last_edited).cloned() {
            self.check(&path, true);
            return true;
        }
        let needed = self.models.iter().find(|it| it.1.validation == Validation::Needed);
        needed.map(|it| it.0.clone()).and_then(|path| self.start_validation(&path)).is_some()
    }

    /// Returns the analysis of the open schema at `path`, after checking it if it is stale.
    pub fn checked(&mut self, path: &Path) -> Option<Rc<Checked>> {
        if self.schemas.get(path)?.is_stale {
            self.check(path, false);
        }
        self.schemas.get(path)?.checked.clone()
    }

    /// Checks the open schema at `path`, and publishes its problems unless a newer edit is already
    /// waiting. If `may_give_up`, such an edit also stops the check, and the schema stays stale.
    fn check(&mut self, path: &Path, may_give_up: bool) {
        let uri = self.client.uri(path);
        let mut has_given_up = false;
        let checked = Checked::new(path, &self.workspace, &mut |problems| {
            let is_this_file = |params: &Value| params["textDocument"]["uri"] == uri;
            let is_outdated = self.inbox.has_notification("textDocument/didChange", &is_this_file);
            if !is_outdated {
                self.client.publish(path, problems);
            }
            has_given_up = is_outdated && may_give_up;
            !has_given_up
        });
        if let Some(schema) = self.schemas.get_mut(path) {
            (schema.checked, schema.is_stale) = (checked.map(Rc::new), has_given_up);
        }
    }

    /// Returns the open model at `path`, and the schema that its header names.
    pub fn model(&mut self, path: &Path) -> Option<(Arc<Model>, Rc<Choice>)> {
        let open = self.models.get_mut(path)?;
        let header = open.model.header_schemas();
        let choice = self.choices.of(path, header, &self.workspace, &mut self.outlines);
        open.choice = Some(choice.clone());
        self.choices.retain(|it| Rc::strong_count(it) > 1);
        Some((open.model.clone(), choice))
    }

    /// Passes the model at `path` to the validator, or publishes why it cannot be validated.
    fn start_validation(&mut self, path: &Path) -> Option<()> {
        let (model, choice) = self.model(path)?;
        let limit = self.limits.megabytes;
        let refusal = match &choice.rules {
            _ if model.text.as_str().len() as f64 > limit * 1e6 => {
                let message = format!(
                    "the model is larger than {limit} MB, so it gets navigation only; \
                     run `express validate` to validate it"
                );
                Problem::of_file(path.to_owned(), Severity::Information, message)
            }
            Err(why) => Problem::of_file(path.to_owned(), Severity::Error, why.clone()),
            Ok(rules) => {
                self.job_count += 1;
                let job =
                    Job { id: self.job_count, model: Arc::downgrade(&model), rules: rules.clone() };
                self.models.get_mut(path)?.validation = Validation::Running { job: job.id };
                self.validator.submit(job);
                return Some(());
            }
        };
        self.show_findings(path, vec![refusal])
    }

    /// Publishes the outcome of a validation, unless the model has changed since it started.
    pub fn finish_validation(&mut self, outcome: &Outcome) -> Option<()> {
        let running = Validation::Running { job: outcome.job };
        let (path, open) = self.models.iter().find(|it| it.1.validation == running)?;
        let problems = open.model.problems(path, outcome, self.limits.findings);
        self.show_findings(&path.clone(), problems)
    }

    /// Ends the validation of the model at `path`. Publishes `problems`, followed by the warnings
    /// about the choice of the model's schema.
    fn show_findings(&mut self, path: &Path, mut problems: Vec<Problem>) -> Option<()> {
        let open = self.models.get_mut(path)?;
        open.validation = Validation::Done;
        for message in open.choice.iter().flat_map(|it| &it.warnings) {
            problems.push(Problem::of_file(path.to_owned(), Severity::Warning, message.clone()));
        }
        self.client.publish(path, problems);
        Some(())
    }
}
