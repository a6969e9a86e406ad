//! Works out which file a path leads to, even if the file does not exist yet.

use std::path::{Component, Path, PathBuf};

/// The number of symbolic links to follow before assuming that they form a cycle.
const MAX_LINKS: usize = 40;

/// Returns the absolute path of the file that writing to `path` would create or replace.
pub fn destination(path: &Path) -> PathBuf {
    let mut path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    // If the path itself is a symbolic link, follow it by hand. `canonicalize` would fail when the
    // link's target does not exist yet.
    for _ in 0..MAX_LINKS {
        let Ok(target) = path.read_link() else { break };
        path = path.with_file_name("").join(target);
    }
    // Resolve `..` even after a folder that does not exist. The code that writes the file may
    // create the folder `missing`, and `missing/../a` is then the same file as `a`.
    let mut resolved = PathBuf::new();
    for component in path.components() {
        match component {
            Component::ParentDir => _ = resolved.pop(),
            other => resolved.push(other),
        }
        if matches!(component, Component::Normal(_)) {
            resolved = resolved.canonicalize().unwrap_or(resolved);
        }
    }
    resolved
}

/// Returns whether two paths lead to the same file, also through symbolic or hard links.
pub fn is_same_file(first: &Path, second: &Path) -> bool {
    let (first, second) = (destination(first), destination(second));
    // Call `same_file` only on regular files. It opens both paths, and opening a named pipe would
    // block.
    first == second
        || first.is_file()
            && second.is_file()
            && same_file::is_same_file(&first, &second).unwrap_or(false)
}
