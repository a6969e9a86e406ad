//! Expands the arguments of `validate` into a list of model files.

use std::io;
use std::path::{Path, PathBuf};

const EXTENSIONS: [&str; 9] =
    ["ifc", "ifczip", "ifcxml", "stpx", "stp", "step", "stpz", "p21", "spf"];

/// Returns `arguments` with each folder replaced by the model files that it contains at any depth,
/// in sorted order.
pub(super) fn expand(arguments: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    let mut paths = Vec::new();
    for argument in arguments {
        if !argument.is_dir() {
            paths.push(argument.clone());
            continue;
        }
        let before = paths.len();
        search(argument, &mut paths).map_err(|error| format!("{}: {error}", argument.display()))?;
        if paths.len() == before {
            return Err(format!(
                "{}: no file in this folder ends in .{}",
                argument.display(),
                EXTENSIONS.join(", .")
            ));
        }
        paths[before..].sort();
    }
    Ok(paths)
}

/// Adds the model files below `folder` to `paths`. Links to folders are skipped, as they can form
/// cycles.
fn search(folder: &Path, paths: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in std::fs::read_dir(folder)? {
        let entry = entry?;
        let path = entry.path();
        // On a file system that is not its own, such as FAT, macOS stores the metadata of `a.ifc`
        // in a file `._a.ifc`. Such a file is not a model.
        let is_metadata = entry.file_name().as_encoded_bytes().starts_with(b"._");
        if entry.file_type()?.is_dir() {
            search(&path, paths)?;
        } else if !is_metadata
            && unpacked(&path)
                .extension()
                .is_some_and(|own| EXTENSIONS.iter().any(|known| own.eq_ignore_ascii_case(known)))
        {
            paths.push(path);
        }
    }
    Ok(())
}

/// Removes a final `.gz` from a path, so that `a.stp.gz` becomes `a.stp`.
fn unpacked(path: &Path) -> PathBuf {
    if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("gz")) {
        path.with_extension("")
    } else {
        path.to_owned()
    }
}
