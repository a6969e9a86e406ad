//! Writes texts that are built into the program to the cache folder, so that an editor can open
//! them. They are the declarations of built-in schemas, and the explanations of diagnostic codes.

use std::path::{Path, PathBuf};

use express_codegen::tools::write_if_changed;

fn folder() -> Option<PathBuf> {
    Some(express_schemas::cache_folder()?.join("editor"))
}

/// Writes `text` to a file called `name`, and returns the file's real path. Returns `None` if
/// there is no cache folder, or if the file cannot be written.
pub fn write(name: &str, text: &str) -> Option<PathBuf> {
    let path = folder()?.join(name);
    write_if_changed(&path, text).ok()?;
    path.canonicalize().ok()
}

/// Whether the real path `path` is a file that [`write`] wrote.
pub fn holds(path: &Path) -> bool {
    folder().and_then(|it| it.canonicalize().ok()).is_some_and(|it| path.starts_with(it))
}
