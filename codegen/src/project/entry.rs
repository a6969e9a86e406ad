//! One `[[generate]]` table of a project file, after it has been read.

use std::path::{Path, PathBuf};

use express_parser::Code;

use crate::builder::Builder;
use crate::package::CrateSettings;

/// The settings for loading and checking a project's schemas. The generator, `express check` and
/// `express diff` all use the same settings.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Settings {
    /// The folders in which to look for imported schemas.
    pub search: Vec<PathBuf>,
    /// The warnings that are turned off.
    pub allow: Vec<Code>,
    /// Whether warnings are treated as errors, except for those in `allow`.
    pub strict: bool,
}

/// One `[[generate]]` table of a project file.
#[derive(Clone, Debug, Default)]
pub struct Entry {
    /// A builder that is configured from this `[[generate]]` table. It has the schemas and every
    /// setting except the output paths.
    pub(super) builder: Builder,
    pub(super) settings: Settings,
    pub(super) schemas: Vec<PathBuf>,
    /// The elements of `schemas` that are file paths. The others are names of published schemas,
    /// such as IFC4.
    pub(super) files: Vec<PathBuf>,
    pub(super) older_editions: Vec<PathBuf>,
    /// Whether the key `reuse_crates` is true.
    pub(super) reuses_crates: bool,
    pub(super) rule_files: Vec<PathBuf>,
    pub(super) baseline: Option<PathBuf>,
    pub(super) out: Option<PathBuf>,
    pub(super) package: Option<CrateSettings>,
    /// Extra files to copy into the generated crate, as listed by the key `copy`.
    pub(super) copies: Vec<PathBuf>,
    pub(super) outline: Option<PathBuf>,
    pub(super) xsd: Option<PathBuf>,
    /// Whether this `[[generate]]` table is skipped, so that its output files are left unchanged.
    pub(super) is_skipped: bool,
}

impl Entry {
    /// Returns the schemas that this `[[generate]]` table lists. As on the command line, each is a
    /// file path or the name of a standard schema, such as `ifc4`.
    pub fn schemas(&self) -> &[PathBuf] {
        &self.schemas
    }

    /// Whether the entry's [`schemas`](Entry::schemas) are versions of one schema, oldest first.
    /// Each must then be loaded on its own.
    pub fn has_versions(&self) -> bool {
        !self.builder.versions.is_empty()
    }

    /// Returns the schemas that the key `layouts_of` names.
    pub fn older_editions(&self) -> &[PathBuf] {
        &self.older_editions
    }

    /// Returns those of the entry's [`schemas`](Entry::schemas) that are files.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// Returns the files that the key `project_rules` names.
    pub fn rule_files(&self) -> &[PathBuf] {
        &self.rule_files
    }

    /// Returns the settings for this `[[generate]]` table. They include the shared settings from
    /// the top of the project file.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Returns the path of the older version that `express diff` compares the entry's schema with.
    /// It is a schema, or a JSON summary from `express gen --outline`.
    pub fn baseline(&self) -> Option<&Path> {
        self.baseline.as_deref()
    }

    /// Returns the paths that the entry writes to: its Rust file, its JSON outline, its XSD and the
    /// folder of its crate, where these are set.
    pub(super) fn outputs(&self) -> impl Iterator<Item = &PathBuf> {
        let folder = self.package.as_ref().map(|it| &it.folder);
        self.out.iter().chain(&self.outline).chain(&self.xsd).chain(folder)
    }
}
