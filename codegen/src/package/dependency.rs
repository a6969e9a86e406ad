//! Says where a generated crate gets its dependency `express-runtime` from. If the crate has a
//! binary, this also covers its dependency `express-cli`.

use std::path::{Path, PathBuf};

use express_parser::ToolError as Error;

use crate::files::{normalised, path_from};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const RUNTIME: &str = "express-runtime";

/// The source of `express-runtime`.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Dependency {
    Folder {
        /// The folder's absolute path.
        path: PathBuf,
        /// Whether the user gave a relative path. If so, the generated `Cargo.toml` also uses a
        /// relative path, so that the file can be committed to version control.
        is_relative: bool,
    },
    /// A dependency on a git repository or a registry, as the key-value pairs of its `Cargo.toml`
    /// entry, such as `git` and `rev`. The same pairs also work for a dependency on `express-cli`.
    Remote(Vec<(String, String)>),
}

/// Returns `text` as a TOML string. JSON and TOML escape strings in the same way.
pub(super) fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

pub(super) fn read_toml(path: &Path) -> Option<toml::Table> {
    std::fs::read_to_string(path).ok()?.parse().ok()
}

fn is_folder_of(package: &str, folder: &Path) -> bool {
    let manifest = read_toml(&folder.join("Cargo.toml"));
    manifest.is_some_and(|it| {
        it.get("package").and_then(|it| it.get("name")?.as_str()) == Some(package)
    })
}

/// Looks for the folder of `package`, one of the compiler's own crates, directly inside `parent`.
/// For `express-runtime`, the folder is called `runtime` in a checkout. In a vendor folder or a
/// registry's cache, it is `express-runtime` or `express-runtime-VERSION`.
fn find_crate(package: &str, parent: &Path) -> Option<PathBuf> {
    let names = [package.trim_start_matches("express-"), &format!("{package}-{VERSION}"), package];
    names.iter().map(|it| parent.join(it)).find(|it| is_folder_of(package, it))
}

impl Dependency {
    /// Returns a path dependency on the crate `express-runtime`. `folder` is either that crate's
    /// own folder or its parent folder.
    pub fn in_folder(folder: &Path) -> Result<Dependency, Error> {
        let own = is_folder_of(RUNTIME, folder).then(|| folder.to_owned());
        let path = own.or_else(|| find_crate(RUNTIME, folder)).ok_or_else(|| {
            let folder = folder.display();
            Error::Invalid(format!(
                "{RUNTIME} is not in {folder}; name its folder with --runtime-path"
            ))
        })?;
        Ok(Dependency::Folder { path: normalised(&path), is_relative: folder.is_relative() })
    }

    /// Reads the entry for `express-runtime` from `dependencies`, a table of the `Cargo.toml` in
    /// `folder`. Returns `None` if there is no such entry, if the entry does not say where the
    /// crate comes from, or if its path does not lead to the crate.
    pub fn in_table(dependencies: &toml::Value, folder: &Path) -> Option<Dependency> {
        let entry = dependencies.get(RUNTIME)?;
        if let Some(version) = entry.as_str() {
            return Some(Dependency::Remote(vec![("version".into(), version.into())]));
        }
        let text = |key: &str| entry.get(key)?.as_str();
        if let Some(written) = text("path").map(Path::new) {
            let path = normalised(&folder.join(written));
            let is_relative = written.is_relative();
            return is_folder_of(RUNTIME, &path)
                .then_some(Dependency::Folder { path, is_relative });
        }
        let keys = ["git", "branch", "tag", "rev", "version", "registry"];
        let pairs: Vec<_> =
            keys.iter().filter_map(|&key| Some((key.into(), text(key)?.into()))).collect();
        (!pairs.is_empty()).then_some(Dependency::Remote(pairs))
    }

    /// Returns a dependency on the version of `express-runtime` that was released together with the
    /// running generator. `folder` is where the generated crate is written.
    pub fn of_this_generator(folder: &Path) -> Result<Dependency, Error> {
        let own = Path::new(env!("CARGO_MANIFEST_DIR"));
        let is_from_git = own
            .parent()
            .and_then(Path::parent)
            .and_then(Path::parent)
            .is_some_and(|it| it.ends_with("git/checkouts"));
        let locked =
            || normalised(folder).ancestors().find_map(|it| locked_source(&it.join("Cargo.lock")));
        match installed_source().or_else(|| locked().filter(|_| is_from_git)) {
            Some(git) => Ok(git),
            None if own.ends_with("codegen") => {
                Dependency::in_folder(&own.with_file_name("runtime"))
            }
            // The generator was not built from a checkout of its repository, so it came from a
            // registry or from a vendor folder.
            None => Ok(Dependency::published()),
        }
    }

    fn published() -> Dependency {
        Dependency::Remote(vec![("version".into(), format!("={VERSION}"))])
    }

    /// Given this dependency on `express-runtime`, returns a dependency on the matching
    /// `express-cli`.
    pub fn command(&self) -> Dependency {
        match self {
            Dependency::Folder { path, is_relative } => {
                let beside = path.parent().and_then(|it| find_crate("express-cli", it));
                let folder = |path| Dependency::Folder { path, is_relative: *is_relative };
                beside.map_or_else(Dependency::published, folder)
            }
            remote => remote.clone(),
        }
    }

    /// Whether this is a path to a packaged copy of the runtime, as in a vendor folder or a
    /// registry's cache, and not to a checkout. Packaged crates depend on each other by version,
    /// and not by path.
    pub fn is_packaged(&self) -> bool {
        matches!(self, Dependency::Folder { path, .. } if !path.ends_with("runtime"))
    }

    /// Returns the TOML keys that say where this dependency comes from, such as `path =
    /// "../runtime"`. `base` is the folder of the `Cargo.toml` that the keys are for, or `None` if
    /// every path must be absolute.
    pub fn keys(&self, base: Option<&Path>) -> String {
        match (self, base) {
            (Dependency::Folder { path, is_relative: true }, Some(base)) => {
                format!("path = {}", quoted(&path_from(base, path)))
            }
            (Dependency::Folder { path, .. }, _) => {
                format!("path = {}", quoted(&path.to_string_lossy()))
            }
            (Dependency::Remote(pairs), _) => {
                let keys = pairs.iter().map(|(key, value)| format!("{key} = {}", quoted(value)));
                keys.collect::<Vec<_>>().join(", ")
            }
        }
    }
}

/// Returns the Git repository and the commit that the running `express` was installed from. `cargo
/// install --git` records them in `.crates.toml`, a file next to the `bin` folder that holds the
/// program.
fn installed_source() -> Option<Dependency> {
    let program = std::env::current_exe().and_then(|it| it.canonicalize()).ok()?;
    git_source(&std::fs::read_to_string(program.parent()?.with_file_name(".crates.toml")).ok()?)
}

fn git_source(record: &str) -> Option<Dependency> {
    let entry = record.lines().find_map(|line| line.strip_prefix("\"express-cli "))?;
    let (address, revision) = entry.split_once("(git+")?.1.split_once(")\"")?.0.rsplit_once('#')?;
    let url = address.split('?').next()?;
    Some(Dependency::Remote(vec![("git".into(), url.into()), ("rev".into(), revision.into())]))
}

/// Returns the git source of `express-codegen`, as recorded in the `Cargo.lock` at `lock`.
///
/// The branch, tag or revision is kept, because the dependency on the runtime must name exactly the
/// same source. Otherwise cargo would build two copies of each crate that the generator and the
/// runtime share.
fn locked_source(lock: &Path) -> Option<Dependency> {
    let lock = read_toml(lock)?;
    let is_generator =
        |it: &&toml::Value| it.get("name").and_then(|it| it.as_str()) == Some("express-codegen");
    let source =
        lock.get("package")?.as_array()?.iter().find(is_generator)?.get("source")?.as_str()?;
    let address = source.strip_prefix("git+")?.rsplit_once('#')?.0;
    let (url, reference) = address.split_once('?').unwrap_or((address, ""));
    let pairs = [("git", url)].into_iter().chain(reference.split_once('='));
    Some(Dependency::Remote(
        pairs.map(|(key, value)| (key.into(), value.replace("%2F", "/"))).collect(),
    ))
}

#[cfg(test)]
mod tests {
    use super::{git_source, locked_source};

    #[test]
    fn only_an_installation_of_the_command_from_git_counts() {
        let other = "[v1]\n\"other 1.0.0 (git+https://example.org/other#99)\" = [\"other\"]\n";
        let own =
            |source: &str| format!("{other}\"express-cli 0.1.0 ({source})\" = [\"express\"]\n");
        let found = git_source(&own("git+https://example.org/x.git?branch=main#0a1b")).unwrap();
        assert_eq!(found.keys(None), r#"git = "https://example.org/x.git", rev = "0a1b""#);
        assert_eq!(git_source(&own("path+file:///home/x/cli")), None);
        assert_eq!(git_source(other), None);
    }

    #[test]
    fn a_lock_file_gives_the_source_as_the_user_spelled_it() {
        let lock = tempfile::NamedTempFile::new().unwrap();
        let text =
            "[[package]]\nname = 'express-codegen'\nsource = 'git+https://example.org/x?tag=v1#0a'";
        std::fs::write(&lock, text).unwrap();
        let found = locked_source(lock.path()).unwrap();
        assert_eq!(found.keys(None), r#"git = "https://example.org/x", tag = "v1""#);
    }
}
