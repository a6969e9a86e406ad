//! Validates models on a thread of its own, so that no request waits for a validation.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock, Weak, mpsc};

use express_engine::tools::{Knowledge, ProjectOptions, Rewrites, load_project, load_with};
use express_parser::{Loader, Source};
use express_runtime::{AnySchema, Finding};

use super::index::Model;
use crate::host::Host;

/// The schema and the project rules with which a model is validated.
pub struct Rules {
    /// The user's own schema. If it is `None`, the model's header names a published schema.
    pub own_schema: Option<OwnSchema>,
    /// The files that the key `project_rules` of `express.toml` lists for the schema.
    pub project_rules: Vec<Source>,
    /// Further names by which the project rules may import the schema, such as `ifc`.
    pub names: Vec<String>,
    /// The folders in which to look for the schemas that the project rules import.
    pub search: Vec<PathBuf>,
}

/// A user's schema, which is loaded when the first model needs it.
pub struct OwnSchema {
    loader: Loader,
    knowledge: Knowledge,
    loaded: OnceLock<Result<AnySchema, String>>,
}

impl OwnSchema {
    pub fn new(loader: Loader, knowledge: Knowledge) -> OwnSchema {
        OwnSchema { loader, knowledge, loaded: OnceLock::new() }
    }

    fn load(&self) -> Result<AnySchema, String> {
        let load = || {
            load_with(self.loader.clone(), &self.knowledge, Rewrites::All).map_err(|error| {
                format!(
                    "the model is not validated, because its schema has an error\n{}",
                    first_error(&error)
                )
            })
        };
        self.loaded.get_or_init(load).clone()
    }
}

/// A request to validate one version of a model.
pub struct Job {
    /// A number that identifies the job in its [`Outcome`].
    pub id: u64,
    /// The model's text when the job was made. After an edit, this pointer can no longer be
    /// upgraded, and the job is dropped.
    pub model: Weak<Model>,
    pub rules: Arc<Rules>,
}

/// The result of a [`Job`].
pub struct Outcome {
    pub job: u64,
    pub findings: Vec<Finding>,
    /// Messages that say why the model was not validated, or why some project rules were not run.
    pub failures: Vec<String>,
}

/// The handle of the thread that validates.
pub struct Validator(mpsc::Sender<Job>);

impl Validator {
    /// Starts the thread. It calls `deliver` with each outcome, and ends when the handle is dropped.
    pub fn start(
        host: Arc<Host>,
        deliver: Box<dyn Fn(Outcome) + Send>,
    ) -> std::io::Result<Validator> {
        let (sender, receiver) = mpsc::channel::<Job>();
        let work = move || {
            let mut queue = Vec::new();
            loop {
                queue.extend(queue.is_empty().then(|| receiver.recv().ok()).flatten());
                queue.extend(receiver.try_iter());
                if queue.is_empty() {
                    return;
                }
                // Skip a job if a later job has the same model, as happens when a schema is edited.
                let job = queue.remove(0);
                if queue.iter().all(|later| !later.model.ptr_eq(&job.model)) {
                    run(&job, &host, &deliver);
                }
            }
        };
        // Dropping a schema recurses through its expressions, so the thread needs a deep stack.
        std::thread::Builder::new().spawn(move || express_parser::tools::with_deep_stack(work))?;
        Ok(Validator(sender))
    }

    pub fn submit(&self, job: Job) {
        _ = self.0.send(job);
    }
}

/// Validates the job's model, and delivers the outcome. Returns `None` without delivering anything
/// if the model is edited before the validator starts to check it.
fn run(job: &Job, host: &Host, deliver: &dyn Fn(Outcome)) -> Option<()> {
    let mut outcome = Outcome { job: job.id, findings: Vec::new(), failures: Vec::new() };
    let Rules { own_schema, project_rules, names, search } = &*job.rules;
    let bytes = job.model.upgrade()?.text.as_str().as_bytes().to_vec();
    let schema = own_schema.as_ref().map(OwnSchema::load).transpose();
    let model = match schema.and_then(|schema| (host.read_model)(bytes, schema)) {
        Ok(model) => model,
        Err(failure) => {
            deliver(Outcome { failures: vec![failure], ..outcome });
            return Some(());
        }
    };
    job.model.upgrade()?;
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let options = ProjectOptions { search, names: &names, rewrites: Rewrites::All };
    let mut projects = Vec::new();
    for source in project_rules {
        match load_project(&model.schema(), source.clone(), &options) {
            Ok(rules) => projects.push(rules),
            Err(error) => outcome.failures.push(format!(
                "the rules of {} are not checked, because they have an error\n{}",
                source.name(),
                first_error(&error)
            )),
        }
    }
    match projects.iter().try_fold(model.validator(), |all, rules| rules.add_to(all)) {
        Ok(validator) => outcome.findings = validator.run().into_findings(),
        Err(error) => outcome.failures.push(error.to_string()),
    }
    outcome.findings.sort_by_key(|it| it.severity);
    deliver(outcome);
    Some(())
}

fn first_error(error: &express_parser::Error) -> String {
    let mut all = error.diagnostics().iter();
    let first = all.find(|it| it.severity() == express_parser::Severity::Error);
    first.map(ToString::to_string).unwrap_or_default()
}
