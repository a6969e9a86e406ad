//! Keeps the published schemas lowered from one run to the next, each in one file.

use std::path::PathBuf;

use express_codegen::tools::write_if_changed;
use express_lower::stored::Key;
use express_lower::{Knowledge, Lowered};
use express_parser::Error;

/// The schema from the cache if it is there, whole and current; else what `lower` gives.
pub fn lowered(
    name: &str,
    text: &str,
    knowledge: &Knowledge,
    lower: impl FnOnce() -> Result<Lowered, Error>,
) -> Result<Lowered, Error> {
    let (Some(path), Some(build)) = (path_of(name), this_build()) else { return lower() };
    let key = Key { build: &build, text, knowledge };
    if let Some(stored) = std::fs::read(&path).ok().and_then(|bytes| key.read(&bytes)) {
        return Ok(stored);
    }
    let lowered = lower()?;
    if let Some(bytes) = key.write(&lowered) {
        // A cache that cannot be written costs only time.
        _ = write_if_changed(&path, bytes);
    }
    Ok(lowered)
}

fn path_of(name: &str) -> Option<PathBuf> {
    // A user's manifest may give any name.
    let plain = |c: char| c.is_ascii_alphanumeric() || "-_".contains(c);
    let file = format!("{}.bin", name.replace(|c| !plain(c), "_"));
    Some(express_schemas::cache_folder()?.join("lowered").join(file))
}

/// The version does not tell two builds from a checkout apart, but the program's file does.
fn this_build() -> Option<String> {
    let program = std::env::current_exe().ok()?;
    let file = program.metadata().ok()?;
    Some(format!("{program:?} {} {:?}", file.len(), file.modified().ok()?))
}
