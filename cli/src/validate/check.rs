//! Reads and validates model files. Small files are validated in parallel, in batches.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::time::Duration;

use express_common::Workers;
use express_engine::ProjectRules;
use express_engine::tools::{ProjectOptions, compiled_project, load_pack, read_project};
use express_lower::pack::Pack;
use express_runtime::tools::{printable, threads};
use express_runtime::{AnySchema, Severity, Waivers};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::arguments::ValidateArguments;
use super::reporter::Checked;

use crate::failure::{Failure, tell};
use crate::library::{Engine, Library, OnceMap};
use crate::reading::Opened;

/// The limit on the total size of the files in a batch. A larger file is validated on its own.
const BATCH_BYTES: u64 = 32 << 20;
const BATCH_FILES: usize = 64;

pub(super) struct Checker<'a> {
    pub arguments: &'a ValidateArguments,
    pub library: &'a Library,
    pub waivers: &'a Waivers,
    /// A cache of the rules loaded from the `--rules` files. It has one entry for each schema that
    /// the models use.
    pub projects: OnceMap<Result<Vec<ProjectRules>, Failure>>,
}

/// Returns the rule pack (a set of extra rules) that comes with the program under the name
/// `argument`. Returns `None` if there is no such pack, or if a file or folder of that name exists.
pub(super) fn shipped_pack(argument: &Path) -> Option<Result<Pack, express_parser::Error>> {
    express_schemas::shipped_pack(argument.to_str().filter(|_| !argument.exists())?)
}

/// Returns how many files from the start of `paths` to validate together as the next batch. The
/// result is at least 1.
pub(super) fn batch_length(paths: &[PathBuf]) -> usize {
    let size = |path: &PathBuf| {
        path.metadata().ok().filter(|it| it.is_file()).map_or(BATCH_BYTES, |it| it.len())
    };
    let totals = paths.iter().take(BATCH_FILES).scan(0, |total, path| {
        *total += size(path);
        Some(*total)
    });
    totals.take_while(|&total| total < BATCH_BYTES).count().max(1)
}

impl Checker<'_> {
    pub fn check_all(&self, paths: &[PathBuf]) -> Vec<Result<Checked, Failure>> {
        Workers::new(threads(self.arguments.read.threads)).map(paths, |path| {
            let bar = if paths.len() == 1 {
                progress_bar(&path.display().to_string())
            } else {
                ProgressBar::hidden()
            };
            let opened = self.arguments.read.read(path, self.library)?;
            self.check(path.display().to_string(), opened, &|done, total| {
                bar.set_position((100 * done / total) as u64);
            })
        })
    }

    /// Validates a model that has been read. `name` is the file name that the reports show.
    /// `progress` is called with the amount of work that is done, and the total amount.
    pub fn check(
        &self,
        name: String,
        Opened { model, edition }: Opened,
        progress: &(dyn Fn(usize, usize) + Sync),
    ) -> Result<Checked, Failure> {
        let arguments = self.arguments;
        let projects =
            self.projects_for(&model.schema(), edition.as_ref().map(|it| it.name.as_str()))?;
        let validator =
            model.validator().report_unknown(arguments.unknown).threads(arguments.read.threads);
        let validator = projects.iter().try_fold(validator, |all, rules| rules.add_to(all))?;
        let report = validator.run_with_progress(progress);
        drop(validator);
        let findings = report.waive(self.waivers).into_findings();
        let is_failing = |it: Severity| it.fails() || arguments.strict && it == Severity::Warning;
        let fails = findings.iter().any(|finding| is_failing(finding.severity));
        let schemas = [model.schema()]
            .into_iter()
            .chain(projects.iter().map(|it| it.rules().clone()))
            .collect();
        let hint = super::fit::better_schema(&model, edition.as_ref(), self.library);
        let basis = self.basis(&model.schema());
        Ok(Checked { path: name, hint, basis, model, edition, schemas, findings, fails })
    }

    /// Says in words what a model of `schema` is checked against, as in `the built-in schema IFC4,
    /// and the rules of site.exp`. A file may declare a schema of the same name as a built-in
    /// schema, so the name alone would not tell a reader which was used.
    fn basis(&self, schema: &AnySchema) -> String {
        let name = schema.name();
        let given = self.arguments.read.schema.as_deref();
        let schema = match given.filter(|it| matches!(self.library.entry(it), Ok(None))) {
            _ if self.library.built_in.iter().any(|it| it.schema == *schema) => {
                format!("the built-in schema {name}")
            }
            Some(file) => format!("the schema {name} in {}", file.display()),
            None => format!("the published schema {name}"),
        };
        let rules = self.arguments.rules.iter();
        rules.fold(schema, |all, it| format!("{all}, and the rules of {}", it.display()))
    }

    /// Returns the rules from the `--rules` files, loaded for `schema`. The result is cached for
    /// each schema.
    ///
    /// `edition` is the name of `schema` in the list of published schemas. It is given if the
    /// schema was chosen from a model's header.
    pub fn projects_for(
        &self,
        schema: &AnySchema,
        edition: Option<&str>,
    ) -> Result<Vec<ProjectRules>, Failure> {
        let read = &self.arguments.read;
        let given = read.schema.as_deref().and_then(Path::to_str);
        let built_in = self.library.built_in.iter().find(|it| it.schema.name() == schema.name());
        let mut names: Vec<&str> =
            edition.into_iter().chain(given).chain(built_in.map(|it| it.name)).collect();
        if !self.arguments.rules.is_empty() {
            let catalog = self.library.catalog()?;
            names.extend(names.iter().find_map(|it| catalog.entry(it)?.family.as_deref()));
        }
        let load = |path: &PathBuf| {
            let packs = built_in.iter().filter(|it| it.schema == *schema).flat_map(|it| &it.packs);
            if let Some(compiled) =
                { packs }.find(|it| Path::new(it.name()) == path && !path.exists())
            {
                return Ok(compiled_project(schema, compiled.clone()));
            }
            let options = ProjectOptions {
                search: &read.search.folders,
                names: &names,
                rewrites: Engine::rewrites(read.engine),
            };
            let rules = match shipped_pack(path) {
                Some(pack) => load_pack(schema, &pack?, &options)?,
                None => read_project(schema, path, &options)?,
            };
            rules.warnings().iter().for_each(|warning| tell(&format!("{warning}\n")));
            Ok(rules)
        };
        self.projects.get(&format!("{} {names:?}", schema.name()), || {
            self.arguments.rules.iter().map(load).collect()
        })
    }
}

/// Returns a progress bar that appears only on a terminal, and only after 300 ms of work.
fn progress_bar(name: &str) -> ProgressBar {
    const PATIENCE: Duration = Duration::from_millis(300);
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {elapsed} {wide_msg}")
        .expect("a valid template");
    let bar = ProgressBar::with_draw_target(Some(100), ProgressDrawTarget::hidden());
    let bar = bar
        .with_style(style)
        .with_finish(indicatif::ProgressFinish::AndClear)
        .with_message(printable(name));
    if io::stderr().is_terminal() {
        let waiting = bar.downgrade();
        _ = std::thread::Builder::new().spawn(move || {
            std::thread::sleep(PATIENCE);
            if let Some(bar) = waiting.upgrade().filter(|bar| !bar.is_finished()) {
                bar.set_draw_target(ProgressDrawTarget::stderr());
                bar.enable_steady_tick(Duration::from_millis(100));
            }
        });
    }
    bar
}

#[cfg(test)]
mod tests {
    use super::{BATCH_BYTES, BATCH_FILES, batch_length};

    #[test]
    fn a_batch_is_limited_in_bytes_and_in_files() {
        let length = |size: u64| {
            let file = tempfile::NamedTempFile::new().unwrap();
            file.as_file().set_len(size).unwrap();
            batch_length(&vec![file.path().to_owned(); 100])
        };
        assert_eq!([1, 8 << 20, BATCH_BYTES].map(length), [BATCH_FILES, 3, 1]);
        assert_eq!(batch_length(&["-".into(), "-".into()]), 1);
    }
}
