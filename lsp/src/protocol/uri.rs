//! Converts between the URIs that an editor uses and the paths of files.

use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::workspace::real;

/// The characters that are escaped in the path of a URI.
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b':').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// Returns the real path of the file that `uri` names. Any other URI, such as `untitled:1`, becomes
/// a relative path that consists of the URI itself.
pub fn to_path(uri: &str) -> PathBuf {
    let local =
        ["file://localhost/", "file:///", "file:/"].into_iter().find_map(|it| uri.strip_prefix(it));
    let Some(path) = local else { return PathBuf::from(uri) };
    let path = percent_decode_str(path).decode_utf8_lossy();
    // On Windows, the path starts with a drive letter, as in `file:///c:/a.exp`.
    real(Path::new(&format!("{}{path}", if cfg!(windows) { "" } else { "/" })))
}

/// Returns the URI of the file at the absolute `path`.
pub fn of_path(path: &Path) -> String {
    let mut path = path.to_string_lossy().into_owned();
    if cfg!(windows) {
        path = format!("/{}", path.trim_start_matches(r"\\?\").replace('\\', "/"));
    }
    format!("file://{}", utf8_percent_encode(&path, ESCAPED))
}
