//! Makes the `cargo::` lines with which a build script talks to cargo.

use std::path::{Path, PathBuf};

use express_parser::Diagnostic;
use express_parser::tools::single_line;

/// Returns the line that tells cargo to run the build script again when `path` changes.
pub(crate) fn watch(path: &Path) -> String {
    format!("cargo::rerun-if-changed={}\n", single_line(&path.to_string_lossy()))
}

/// Returns the line that tells cargo to show a warning about the schema.
pub(crate) fn warn(warning: &Diagnostic) -> String {
    let place = warning.position().map(|(file, line, column)| format!("{file}:{line}:{column}: "));
    let help = warning.help().map(|help| format!(" ({help})"));
    let line = format!(
        "{}{}{} [{}]",
        place.unwrap_or_default(),
        warning.message(),
        help.unwrap_or_default(),
        warning.code()
    );
    format!("cargo::warning={}\n", single_line(&line))
}

/// Returns the paths that cargo should watch in order to notice changes in `folder`. Usually this
/// is just `folder`.
///
/// The exception is a folder that contains the build's `output`. Cargo watches folders recursively,
/// so every build would trigger another. The result then lists the files in `folder` that have the
/// given `extension`, and the subfolders that do not contain `output`. A subfolder that does
/// contain `output` is split up in the same way.
pub(crate) fn parts_to_watch(folder: &Path, output: &Path, extension: &str) -> Vec<PathBuf> {
    let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
    // Never watch the build's output or cargo's target folder. A target folder is recognised by the
    // `CACHEDIR.TAG` file that cargo puts in it.
    if folder.join("CACHEDIR.TAG").exists() || real(folder) == real(output) {
        return Vec::new();
    }
    if !real(output).starts_with(real(folder)) {
        return vec![folder.to_owned()];
    }
    let mut entries: Vec<PathBuf> =
        folder.read_dir().into_iter().flatten().flatten().map(|it| it.path()).collect();
    entries.sort();
    let mut parts = Vec::new();
    for path in entries {
        let is_hidden = path.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"."));
        let links_to_ancestor = real(folder).starts_with(real(&path));
        if path.is_dir() && !is_hidden && !links_to_ancestor {
            parts.extend(parts_to_watch(&path, output, extension));
        } else if path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension)) {
            parts.push(path);
        }
    }
    parts
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::parts_to_watch;

    #[test]
    fn a_folder_that_holds_the_target_is_watched_by_its_other_parts() {
        let root = tempfile::tempdir().unwrap();
        let root = root.path();
        for folder in ["modules/deep", "target/debug/deps", "target/debug/out", ".git"] {
            fs::create_dir_all(root.join(folder)).unwrap();
        }
        for file in ["top.exp", "Cargo.lock", "target/CACHEDIR.TAG"] {
            fs::write(root.join(file), "").unwrap();
        }
        let output = root.join("target/debug/out");
        assert_eq!(
            parts_to_watch(root, &output, "exp"),
            [root.join("modules"), root.join("top.exp")]
        );
        assert_eq!(parts_to_watch(&root.join("modules"), &output, "exp"), [root.join("modules")]);
    }
}
