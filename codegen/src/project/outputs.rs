//! Compiles each `[[generate]]` table of a project, compares the generated files with those on
//! disk, and writes the ones that differ.

use std::path::{Path, PathBuf};

use express_parser::ToolError as Error;

use super::difference::difference;
use super::entry::Entry;
use super::outcome::{Outcome, State};
use super::record;
use crate::files::{may_replace, normalised, write_if_changed};
use crate::package::{CrateSettings, crate_files};

/// A file that one `[[generate]]` table produces.
struct Output {
    path: PathBuf,
    text: String,
    /// Whether the file is copied into the crate because the entry's `copy` key lists it. A copy
    /// lacks the header that marks generated files.
    is_copy: bool,
}

/// Everything that a project generates, before any of it is written.
pub(super) struct Outputs<'a> {
    root: &'a Path,
    entries: &'a [Entry],
    files: Vec<Output>,
    /// The real paths of the files that were read. No output may replace one of them.
    inputs: Vec<PathBuf>,
    /// Says whether each file is up to date. `outcome.files[i]` describes `self.files[i]`.
    /// `outcome.files` may have further elements at the end.
    pub outcome: Outcome,
}

impl<'a> Outputs<'a> {
    /// Compiles `entries`, and compares each output with the file on disk, without writing
    /// anything. `root` is the project's folder.
    pub fn new(
        root: &'a Path,
        entries: &'a [Entry],
        runtime_path: Option<&Path>,
    ) -> Result<Outputs<'a>, Error> {
        let mut outputs = Outputs {
            root,
            entries,
            files: Vec::new(),
            inputs: Vec::new(),
            outcome: Outcome::default(),
        };
        for entry in entries.iter().filter(|it| !it.is_skipped) {
            outputs.add(entry, runtime_path)?;
        }
        outputs.compare()?;
        Ok(outputs)
    }

    fn add(&mut self, entry: &Entry, runtime_path: Option<&Path>) -> Result<(), Error> {
        let generated = entry.builder.compile()?;
        let mut files: Vec<(PathBuf, String)> = Vec::new();
        files.extend(entry.out.clone().map(|path| (path, generated.code())));
        files.extend(entry.outline.clone().map(|path| (path, generated.outline().to_json())));
        files.extend(entry.xsd.clone().map(|path| (path, generated.xsd())));
        if let Some(package) = &entry.package {
            let runtime_path = runtime_path.map(Path::to_owned);
            files.extend(crate_files(
                &CrateSettings { runtime_path, ..package.clone() },
                &generated,
            )?);
            for original in &entry.copies {
                let text = std::fs::read_to_string(original)
                    .map_err(|it| Error::Io(original.clone(), it))?;
                let path = package.folder.join(original.file_name().unwrap_or_default());
                self.files.push(Output { path, text, is_copy: true });
            }
        }
        let schema = &generated.schema().name;
        let options = &entry.builder.options;
        let left_out = generated.left_out().len();
        if files.is_empty() {
            self.outcome.notes.push(format!(
                "the entry for {schema} has no `out` or `crate`, so only a build script generates it"
            ));
        } else if left_out > 0 && !options.without_rules && !options.structure_only {
            self.outcome.notes.push(format!(
                "rules of {schema} that are left out: {left_out}; to validate with them, set `keep_all_rules = true`"
            ));
        }
        self.files.extend(files.into_iter().map(|(path, text)| Output {
            path,
            text,
            is_copy: false,
        }));
        let inputs = entry.builder.input_files(&generated)?;
        self.inputs.extend(
            inputs
                .iter()
                .chain(&entry.baseline)
                .chain(&entry.copies)
                .flat_map(|it| it.canonicalize()),
        );
        for warning in generated.warnings() {
            // Several entries may have the same schema.
            if self.outcome.warnings.iter().all(|it| it.to_string() != warning.to_string()) {
                self.outcome.warnings.push(warning.clone());
            }
        }
        self.outcome.uncompiled.extend_from_slice(generated.uncompiled());
        Ok(())
    }

    fn compare(&mut self) -> Result<(), Error> {
        let mut expected = Vec::new();
        for Output { path, text, .. } in &self.files {
            if expected.contains(&normalised(path)) {
                let path = path.display();
                return Err(Error::Invalid(format!(
                    "{path} is given for two outputs; choose a name for each"
                )));
            }
            expected.push(normalised(path));
            let state = match std::fs::read(path) {
                Err(error) if error.kind() == std::io::ErrorKind::NotFound => State::Missing,
                Err(error) => return Err(Error::Io(path.clone(), error)),
                Ok(old) if old == text.as_bytes() => State::Current,
                // Git may have given the checked-in file Windows line ends.
                Ok(old) => match String::from_utf8_lossy(&old).replace("\r\n", "\n") {
                    old if old == *text => State::Current,
                    old => State::Stale { difference: difference(&old, text) },
                },
            };
            self.outcome.files.push((path.clone(), state));
        }
        let skipped = self.entries.iter().filter(|it| it.is_skipped).flat_map(Entry::outputs);
        let baselines = self.entries.iter().flat_map(|it| &it.baseline);
        expected.extend(skipped.chain(baselines).map(|it| normalised(it)));
        let is_expected = |path: &Path| {
            normalised(path).ancestors().any(|it| expected.iter().any(|own| own == it))
        };
        let mut places = record::read(self.root);
        places.extend(self.entries.iter().flat_map(Entry::outputs).cloned());
        let mut orphans: Vec<PathBuf> =
            places.iter().flat_map(|it| record::orphans_at(it, self.root, &is_expected)).collect();
        orphans.sort_by_key(|it| normalised(it));
        orphans.dedup_by_key(|it| normalised(it));
        self.outcome.files.extend(orphans.into_iter().map(|path| (path, State::Orphaned)));
        Ok(())
    }

    /// Writes the stale and missing files, and removes generated files that the project no longer
    /// produces.
    ///
    /// If an output would replace a hand-written file, nothing is written unless `force` is set.
    pub fn write(&self, force: bool) -> Result<(), Error> {
        let states = self.files.iter().zip(&self.outcome.files);
        let changed: Vec<&Output> =
            states.filter(|(_, it)| it.1 != State::Current).map(|it| it.0).collect();
        for Output { path, text, is_copy } in &changed {
            let name = path.display();
            if path.canonicalize().is_ok_and(|real| self.inputs.contains(&real)) {
                return Err(Error::Invalid(format!(
                    "writing {name} would overwrite a file that the project reads; choose another name"
                )));
            } else if !force && !is_copy && !may_replace(path, text) {
                return Err(Error::Invalid(format!(
                    "{name} already exists, and `express gen` did not write it; choose another name, or give --force to overwrite it"
                )));
            }
        }
        for Output { path, text, .. } in changed {
            write_if_changed(path, text)?;
        }
        for (orphan, _) in self.outcome.files.iter().filter(|it| it.1 == State::Orphaned) {
            std::fs::remove_file(orphan).map_err(|it| Error::Io(orphan.clone(), it))?;
            // Remove the folders that are now empty. `remove_dir` fails on any other, as intended.
            for folder in orphan.ancestors().skip(1).take_while(|it| *it != self.root) {
                _ = std::fs::remove_dir(folder);
            }
        }
        record::write(self.root, self.entries.iter().flat_map(Entry::outputs))
    }
}
