//! Starts each file of a generated website with a notice, called its mark. A later run uses the
//! mark to tell generated files from other files in the folder.
//!
//! The mark includes the file's own name. So if a person copies a page under another name, the copy
//! does not count as generated, and is not deleted.

use std::io::{self, Read};
use std::path::Path;

/// Returns the "Do not edit" comment that `express doc` puts at the start of the file `name`. It
/// marks the file as generated.
pub fn mark(name: &str) -> String {
    let notice = format!("`express doc` wrote {name}. Do not edit.");
    match name.ends_with(".html") {
        true => format!("<!doctype html><!-- {notice} -->"),
        false => format!("/* {notice} */"),
    }
}

/// Returns whether `express doc` wrote the file at `path`. Such a file starts with the notice that
/// `mark` returns for its file name.
pub fn is_marked(path: &Path) -> bool {
    let Some(mark) = path.file_name().and_then(|it| it.to_str()).map(mark) else { return false };
    let mut start = vec![0; mark.len()];
    // Opening a named pipe would block, so test first that this is a file.
    path.is_file()
        && std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == mark.as_bytes()
}

/// Deletes each file in `folder` that `express doc` wrote, unless `is_current` returns true for its
/// name. Returns the number of files deleted.
pub fn remove_marked(folder: &Path, is_current: impl Fn(&str) -> bool) -> io::Result<usize> {
    let mut count = 0;
    for entry in std::fs::read_dir(folder)? {
        let entry = entry?;
        if entry.file_name().to_str().is_some_and(|it| !is_current(it)) && is_marked(&entry.path())
        {
            std::fs::remove_file(entry.path())?;
            count += 1;
        }
    }
    Ok(count)
}
