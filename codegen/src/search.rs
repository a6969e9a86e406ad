//! Where the files of schemas that are not part of the project are looked for.

use std::path::{Path, PathBuf};

/// The `.exp` files in `schemas`, in each folder on `EXPRESS_SCHEMA_PATH`, and in the folders
/// directly within those, such as `schemas/official`. An entry of the path may also be a file.
pub fn schema_files(schemas: &Path) -> Vec<PathBuf> {
    let entries = |path: PathBuf| {
        let Ok(entries) = std::fs::read_dir(&path) else { return vec![path] };
        let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
        paths.sort();
        paths
    };
    let listed = std::env::var_os("EXPRESS_SCHEMA_PATH").unwrap_or_default();
    let roots = [schemas.to_owned()].into_iter().chain(std::env::split_paths(&listed));
    let is_schema = |path: &PathBuf| {
        path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("exp"))
    };
    roots.flat_map(entries).flat_map(entries).filter(is_schema).collect()
}
