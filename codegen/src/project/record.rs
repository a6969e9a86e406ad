//! Reads and writes `.express-outputs`, the list of the files and crates that a project generated
//! last time.
//!
//! The list is used to delete an old output after its `[[generate]]` table is removed, or its path
//! is changed. Looking at a file's content would not be enough. A file from `express gen SCHEMA
//! --out` looks the same, but it does not belong to the project and must be kept.

use std::path::{Path, PathBuf};

use express_parser::ToolError as Error;

use crate::files::{is_generated, normalised, path_from, write_if_changed};
use crate::package::orphans_in;

const FILE_NAME: &str = ".express-outputs";
const FIRST_LINE: &str =
    "# The outputs of express.toml, so that `express gen` can remove old ones. Check this file in.";

/// Lists the paths `outputs` in the file `.express-outputs` in the project's folder `root`. Each
/// output is a generated file or the folder of a generated crate.
pub(super) fn write<'a>(
    root: &Path,
    outputs: impl Iterator<Item = &'a PathBuf>,
) -> Result<(), Error> {
    let lines: String = outputs.map(|it| path_from(root, it) + "\n").collect();
    let file = root.join(FILE_NAME);
    if !lines.is_empty() || file.exists() {
        write_if_changed(&file, format!("{FIRST_LINE}\n{lines}"))?;
    }
    Ok(())
}

/// Reads the output paths that the last run recorded in `.express-outputs`. Paths outside the
/// project's folder `root` are left out.
pub(super) fn read(root: &Path) -> Vec<PathBuf> {
    let text = std::fs::read_to_string(root.join(FILE_NAME)).unwrap_or_default();
    let lines = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines
        .map(|line| root.join(line))
        .filter(|it| normalised(it).starts_with(normalised(root)))
        .collect()
}

/// Returns the generated files that are no longer needed, which are those for which `expected`
/// returns false. `output` is where to look: a single file, or the folder of a crate. A file that a
/// person wrote is never returned.
pub(super) fn orphans_at(
    output: &Path,
    root: &Path,
    expected: &dyn Fn(&Path) -> bool,
) -> Vec<PathBuf> {
    let is_ours = |path: &PathBuf| {
        path.is_file() && std::fs::read_to_string(path).is_ok_and(|it| is_generated(&it))
    };
    if !output.is_dir() {
        return Vec::from_iter(Some(output.to_owned()).filter(|it| !expected(it) && is_ours(it)));
    }
    let mut orphans = orphans_in(output, expected);
    let own = ["Cargo.toml", "README.md", "rustfmt.toml", "outline.json"].map(|it| output.join(it));
    orphans.extend(own.into_iter().filter(|it| !expected(it) && is_ours(it)));
    // If the whole crate is removed, also remove the files that the `copy` key copied into it. They
    // are recognised by being identical to the file of the same name in the project's folder.
    if orphans.contains(&output.join("Cargo.toml")) && normalised(output) != normalised(root) {
        for file in output.read_dir().into_iter().flatten().flatten() {
            let original = std::fs::read(root.join(file.file_name()));
            let is_copy =
                original.is_ok_and(|it| std::fs::read(file.path()).is_ok_and(|own| own == it));
            orphans.extend(Some(file.path()).filter(|it| is_copy && !expected(it)));
        }
    }
    orphans
}
