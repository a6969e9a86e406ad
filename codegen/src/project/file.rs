//! Defines [`Project`], which finds and reads a project file (`express.toml`), and generates the
//! files that its `[[generate]]` tables ask for.

use std::path::{Path, PathBuf};

use express_parser::{Source, ToolError as Error};

use super::entry::{Entry, Settings};
use super::outcome::Outcome;
use super::outputs::Outputs;
use super::parse::parse;
use crate::cargo;
use crate::files::{normalised, path_from};

const FILE_NAME: &str = "express.toml";

/// A project file, `express.toml`. The [module's page](super) shows an example of the file.
///
/// A build script needs only [`Project::build`]. To check generated code in, run `express gen`, or
/// call [`generate`](Project::generate) from a task of your own:
///
/// ```
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("express.toml");
/// # std::fs::write(folder.path().join("a.exp"), "SCHEMA a; ENTITY e; END_ENTITY; END_SCHEMA;")?;
/// std::fs::write(&path, "version = 1\n[[generate]]\nschema = 'a.exp'\nout = 'src/a.rs'")?;
/// let project = express_codegen::Project::read(&path)?;
/// assert!(!project.check()?.is_up_to_date());
/// print!("{}", project.generate()?);
/// assert!(project.check()?.is_up_to_date());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Project {
    /// The folder of the project file. It is empty for the current folder.
    root: PathBuf,
    /// The settings at the top of the file, which every entry shares.
    shared: Settings,
    entries: Vec<Entry>,
    runtime_path: Option<PathBuf>,
    force: bool,
}

impl Project {
    /// Reads the project file at `path`. It fails if the file has a mistake, or names an input that
    /// does not exist.
    pub fn read(path: impl AsRef<Path>) -> Result<Project, Error> {
        let root = path.as_ref().parent().unwrap_or(Path::new("")).to_owned();
        let (shared, entries) = parse(&Source::read(&path)?, &root)?;
        Ok(Project { root, shared, entries, runtime_path: None, force: false })
    }

    /// Reads the `express.toml` in `folder`, or else in the nearest folder above it. Returns `None`
    /// if there is none.
    pub fn find(folder: impl AsRef<Path>) -> Result<Option<Project>, Error> {
        nearest_file(folder.as_ref()).map(Project::read).transpose()
    }

    /// Generates the project's bindings from a build script, into cargo's `OUT_DIR`.
    ///
    /// It uses the nearest `express.toml`. An entry's file has the name that its `out` ends in, or
    /// else its schema's name in lower case. Entries for a crate are skipped, and so are entries whose
    /// `out` is outside the package that is being built.
    ///
    /// ```no_run
    /// fn main() -> Result<(), express_codegen::Error> {
    ///     express_codegen::Project::build()
    /// }
    /// ```
    pub fn build() -> Result<(), Error> {
        let refuse = |message: &str| Err(Error::Invalid(message.to_owned()));
        if std::env::var_os("OUT_DIR").is_none() {
            return refuse("OUT_DIR is not set; outside a build script, call `Project::generate`");
        }
        // Cargo runs a build script in the folder of its package.
        let package = normalised(Path::new("."));
        let Some(file) = nearest_file(Path::new(".")) else {
            return refuse(
                "there is no express.toml in this package's folder or above it; write one",
            );
        };
        print!("{}", cargo::watch(&file));
        let mut entries = Project::read(&file)?.entries;
        entries.retain(|it| {
            it.package.is_none() && it.out.iter().all(|out| normalised(out).starts_with(&package))
        });
        if entries.is_empty() {
            return refuse("express.toml has no entry for this package; add one without `crate`");
        }
        let file_name = |path: &Option<PathBuf>| path.as_deref()?.file_name().map(PathBuf::from);
        for (position, entry) in entries.iter().enumerate() {
            let clashes = |other: &Entry| {
                file_name(&other.out) == file_name(&entry.out)
                    && (entry.out.is_some() || other.schemas == entry.schemas)
            };
            if entries[..position].iter().any(clashes) {
                return refuse(
                    "two entries of express.toml would write the same file in OUT_DIR; give each an `out` with its own file name",
                );
            }
            let mut builder = entry.builder.clone();
            builder.out_file = file_name(&entry.out);
            builder.xsd_file = file_name(&entry.xsd);
            builder.generate()?;
        }
        Ok(())
    }

    /// Makes generated crates depend on the `express-runtime` in `folder`. By default they use the
    /// runtime that your own crates depend on, or else the one that came with the generator.
    #[must_use]
    pub fn runtime_path(self, folder: impl Into<PathBuf>) -> Project {
        Project { runtime_path: Some(folder.into()), ..self }
    }

    /// If `force` is true, [`generate`](Project::generate) may also overwrite files that the
    /// generator did not write, such as hand-written ones.
    #[must_use]
    pub fn force(self, force: bool) -> Project {
        Project { force, ..self }
    }

    /// Writes the generated files whose text has changed, and removes those that the project no
    /// longer produces. If any `[[generate]]` table fails to compile, nothing is written.
    pub fn generate(&self) -> Result<Outcome, Error> {
        let outputs = Outputs::new(&self.root, &self.entries, self.runtime_path.as_deref())?;
        outputs.write(self.force)?;
        Ok(outputs.outcome)
    }

    /// Compares the files on disk with what [`generate`](Project::generate) would write, and changes
    /// nothing. A stale file is not an error, so call [`Outcome::is_up_to_date`] on the result.
    pub fn check(&self) -> Result<Outcome, Error> {
        let outputs = Outputs::new(&self.root, &self.entries, self.runtime_path.as_deref())?;
        Ok(Outcome { is_check: true, ..outputs.outcome })
    }

    /// Returns the folder that contains the project file.
    pub fn folder(&self) -> &Path {
        if self.root.as_os_str().is_empty() { Path::new(".") } else { &self.root }
    }

    /// Returns the `[[generate]]` tables, in the order of the file.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Returns the settings with which to load `schemas`, which are files or names of published
    /// schemas.
    ///
    /// If some `[[generate]]` entries list any of these schemas, the result merges the settings of
    /// those entries. If no entry lists them, as with a schema that is only imported, the result
    /// has the settings at the top of the project file, plus the search folders of every entry.
    pub fn settings_for(&self, schemas: &[PathBuf]) -> Settings {
        let real = |path: &PathBuf| path.canonicalize().unwrap_or_else(|_| path.clone());
        let wanted: Vec<PathBuf> = schemas.iter().map(real).collect();
        let is_listing = |entry: &Entry| entry.schemas.iter().any(|it| wanted.contains(&real(it)));
        let is_listed = self.entries.iter().any(is_listing);
        let mut joined = self.shared.clone();
        for Entry { settings, .. } in self.entries.iter().filter(|it| !is_listed || is_listing(it))
        {
            add_new(&mut joined.search, &settings.search);
            if is_listed {
                add_new(&mut joined.allow, &settings.allow);
            }
        }
        if is_listed {
            joined.strict = self.entries.iter().any(|it| is_listing(it) && it.settings.strict);
        }
        joined
    }
}

fn add_new<T: Clone + PartialEq>(all: &mut Vec<T>, more: &[T]) {
    for item in more {
        if !all.contains(item) {
            all.push(item.clone());
        }
    }
}

/// Returns the path of the project file in `folder`, or else in the nearest folder above it. The
/// path is relative if `folder` is relative, so that messages show short paths.
fn nearest_file(folder: &Path) -> Option<PathBuf> {
    let file =
        normalised(folder).ancestors().map(|it| it.join(FILE_NAME)).find(|it| it.is_file())?;
    Some(if folder.is_relative() { path_from(Path::new("."), &file).into() } else { file })
}

/// Functions on a project that the `express` command and `cargo xtask gen` need, but that are not
/// part of the stable API.
pub(crate) mod tools {
    use std::path::{Path, PathBuf};

    use super::{Entry, Outcome, Project};
    use crate::builder::Builder;
    use crate::package::CrateSettings;

    /// Skips each `[[generate]]` table for which `is_skipped` returns true. The output files of a
    /// skipped table are left unchanged.
    pub fn skip_entries(project: &mut Project, mut is_skipped: impl FnMut(&Entry) -> bool) {
        project.entries.iter_mut().for_each(|it| it.is_skipped = is_skipped(it));
    }

    /// Makes `project` generate one more crate, in `package.folder`. Does nothing if a
    /// `[[generate]]` table already writes to that folder.
    ///
    /// `schema` identifies the schema that `builder` compiles. It is a file path or the name of a
    /// standard schema, such as `ifc4`.
    pub fn add_crate(
        project: &mut Project,
        schema: PathBuf,
        builder: Builder,
        package: CrateSettings,
    ) {
        if project.entries.iter().flat_map(Entry::outputs).all(|it| *it != package.folder) {
            let schemas = vec![schema];
            project.entries.push(Entry {
                builder,
                schemas,
                package: Some(package),
                ..Entry::default()
            });
        }
    }

    /// Whether the project knows `path` as one of its outputs.
    ///
    /// This is true of every file that `outcome` lists. It is also true of the output files and
    /// folders of a skipped `[[generate]]` table, and of everything inside those folders.
    pub fn accounts_for(project: &Project, outcome: &Outcome, path: &Path) -> bool {
        let mut skipped =
            project.entries.iter().filter(|it| it.is_skipped).flat_map(Entry::outputs);
        outcome.files.iter().any(|it| it.0 == path) || skipped.any(|it| path.starts_with(it))
    }

    /// Returns the facts about the schema that `entry` gives, such as aliases and knowledge files.
    /// The second result is the entry's folders of Markdown descriptions.
    pub fn documentation_of(
        entry: &Entry,
    ) -> Result<(express_lower::Knowledge, &[PathBuf]), super::Error> {
        entry.builder.documentation()
    }

    /// Returns an `[old, new]` pair of schema versions for each `[[generate]]` table that has a
    /// `baseline`. The baseline is the old version, and the table's schema is the new one.
    ///
    /// Fails with a message for the user if a baseline does not exist, or if no table has one.
    pub fn baselines(project: &Project) -> Result<Vec<[PathBuf; 2]>, String> {
        let mut pairs = Vec::new();
        for entry in project.entries() {
            let (Some(baseline), [schema]) = (entry.baseline(), entry.schemas()) else { continue };
            if !baseline.exists() {
                let (baseline, schema) = (baseline.display(), schema.display());
                return Err(format!(
                    "the baseline {baseline} does not exist; write it with `express gen {schema} --outline {baseline}`"
                ));
            }
            let pair = [baseline.to_owned(), schema.clone()];
            if !pairs.contains(&pair) {
                pairs.push(pair);
            }
        }
        if pairs.is_empty() {
            return Err("no entry of express.toml has a `baseline`; add one, or give an old and a new version".into());
        }
        Ok(pairs)
    }

    /// Returns the rule packs that `entry` lists. Each is a folder, or the name of a built-in pack.
    pub fn packs_of(entry: &Entry) -> &[PathBuf] {
        &entry.builder.packs
    }

    /// Returns notes for the user: one sentence for each `[[generate]]` entry that leaves some
    /// rules out of its code, or that writes no file.
    pub fn notes(outcome: &Outcome) -> &[String] {
        &outcome.notes
    }
}
