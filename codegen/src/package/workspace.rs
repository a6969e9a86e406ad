//! Reads the user's `Cargo.toml` files that affect a generated crate: those of the enclosing
//! workspace, of its members, and of the enclosing packages.

use std::path::{Path, PathBuf};

use express_parser::tools::fits_pattern;

use super::dependency::{Dependency, read_toml};
use crate::files::{MANIFEST_MARK, normalised};

/// A `Cargo.toml` that the user wrote.
struct Manifest {
    /// The absolute path of the manifest's folder.
    folder: PathBuf,
    table: toml::Table,
}

impl Manifest {
    /// Returns `None` if `folder` has no readable manifest, or has a generated one.
    fn read(folder: &Path) -> Option<Manifest> {
        let text = std::fs::read_to_string(folder.join("Cargo.toml")).ok()?;
        let table = text.parse().ok().filter(|_| !text.starts_with(MANIFEST_MARK))?;
        Some(Manifest { folder: folder.to_owned(), table })
    }

    /// Returns every table of dependencies, starting with `[workspace.dependencies]`.
    fn dependency_tables(&self) -> impl Iterator<Item = &toml::Value> {
        let shared = self.table.get("workspace").and_then(|it| it.get("dependencies"));
        let own = ["dependencies", "dev-dependencies", "build-dependencies"];
        shared.into_iter().chain(own.into_iter().filter_map(|it| self.table.get(it)))
    }
}

/// The manifests around a generated crate.
pub(super) struct Surroundings {
    /// The absolute path of the generated crate's folder.
    folder: PathBuf,
    /// The manifests, in this order: the root of the enclosing workspace if there is one, the
    /// enclosing packages, and the workspace's members.
    manifests: Vec<Manifest>,
}

impl Surroundings {
    pub fn of(folder: &Path) -> Surroundings {
        let folder = normalised(folder);
        let mut manifests = Vec::new();
        for manifest in folder.ancestors().skip(1).filter_map(Manifest::read) {
            if manifest.table.contains_key("workspace") {
                manifests.insert(0, manifest);
                break;
            }
            manifests.push(manifest);
        }
        let mut found = Surroundings { folder, manifests };
        let members = found.listed("members");
        found.manifests.extend(members.iter().filter_map(|it| Manifest::read(it)));
        found
    }

    /// Returns the `[workspace]` table of the enclosing workspace.
    pub fn workspace(&self) -> Option<&toml::Value> {
        self.manifests.first()?.table.get("workspace")
    }

    /// Returns the folders that the `[workspace]` table lists under `key`, such as `members`, with
    /// each `*` wildcard expanded. A wildcard can match the generated crate's folder even if that
    /// folder does not exist yet.
    fn listed(&self, key: &str) -> Vec<PathBuf> {
        let patterns = self.workspace().and_then(|it| it.get(key)?.as_array());
        let mut all = Vec::new();
        for pattern in patterns.into_iter().flatten().filter_map(|it| it.as_str()) {
            let mut folders = vec![self.manifests[0].folder.clone()];
            for part in pattern.split('/') {
                folders = folders.iter().flat_map(|it| self.children(it, part)).collect();
            }
            all.append(&mut folders);
        }
        all
    }

    /// Returns the entries of `parent` whose names match `pattern`.
    fn children(&self, parent: &Path, pattern: &str) -> Vec<PathBuf> {
        if !pattern.contains('*') {
            return vec![normalised(&parent.join(pattern))];
        }
        let existing = parent.read_dir().into_iter().flatten().flatten().map(|it| it.path());
        let planned = self.folder.ancestors().find(|it| it.parent() == Some(parent));
        let mut paths: Vec<PathBuf> = existing.chain(planned.map(Path::to_owned)).collect();
        paths.retain(|it| {
            fits_pattern(pattern, &it.file_name().unwrap_or_default().to_string_lossy())
        });
        paths.sort();
        paths
    }

    /// Whether the enclosing workspace's `exclude` list covers the generated crate.
    pub fn is_excluded(&self) -> bool {
        self.listed("exclude").iter().any(|it| self.folder.starts_with(it))
    }

    /// Whether the generated crate is a member of the enclosing workspace. It is a member if the
    /// workspace lists it, or if another member has a path dependency on it.
    pub fn is_member(&self) -> bool {
        let depends_on_crate = |manifest: &Manifest| {
            let entries = manifest.dependency_tables().filter_map(|it| it.as_table()).flatten();
            let mut paths = entries.filter_map(|(_, entry)| entry.get("path")?.as_str());
            paths.any(|it| normalised(&manifest.folder.join(it)) == self.folder)
        };
        self.workspace().is_some()
            && (self.listed("members").contains(&self.folder)
                || self.manifests.iter().any(depends_on_crate))
    }

    /// Returns the dependency on `express-runtime` that the user's own crates declare, if there is
    /// one.
    pub fn runtime(&self) -> Option<Dependency> {
        self.manifests.iter().find_map(|manifest| {
            manifest.dependency_tables().find_map(|it| Dependency::in_table(it, &manifest.folder))
        })
    }

    /// Whether the user's own crates turn off the runtime's default features, to build faster.
    pub fn omits_default_features(&self) -> bool {
        let tables = self.manifests.iter().flat_map(Manifest::dependency_tables);
        let mut settings =
            tables.filter_map(|it| it.get("express-runtime")?.get("default-features"));
        settings.any(|it| it.as_bool() == Some(false))
    }

    /// Returns the path dependency on `express-runtime` from the `Cargo.toml` that an earlier run
    /// generated. Reusing this path lets `express gen --check` pass without the user repeating
    /// `--runtime-path`.
    pub fn earlier_runtime(&self) -> Option<Dependency> {
        let manifest = read_toml(&self.folder.join("Cargo.toml"))?;
        let runtime = Dependency::in_table(manifest.get("dependencies")?, &self.folder)?;
        matches!(runtime, Dependency::Folder { .. }).then_some(runtime)
    }
}
