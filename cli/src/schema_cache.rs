//! Caches each published schema on disk in its lowered (resolved and optimised) form, so that later
//! runs need not compile it again.

use std::path::PathBuf;

use express_codegen::tools::write_if_changed;
use express_lower::stored::Key;
use express_lower::{Knowledge, Lowered};
use express_schemas::Entry;

use crate::interrupt::cleaning_up;

/// The cache file of one published schema.
pub struct SchemaCache<'a> {
    path: PathBuf,
    /// Identifies this build of the program. Only the build that wrote a cache file may read it.
    build: String,
    entry: &'a Entry,
    knowledge: &'a Knowledge,
}

impl<'a> SchemaCache<'a> {
    /// Returns the cache for the published schema `entry`. Returns `None` if there is no cache
    /// folder, or if the program cannot find its own executable.
    pub fn of(entry: &'a Entry, knowledge: &'a Knowledge) -> Option<SchemaCache<'a>> {
        Some(SchemaCache { path: path_of(&entry.name)?, build: this_build()?, entry, knowledge })
    }

    /// Returns the cached schema, if the cache file is intact and was made from exactly `text`.
    ///
    /// After a cache hit, the caller need not verify `text` against the hash that the list of
    /// published schemas gives. That was already done before `write` stored the schema.
    pub fn read(&self, text: &str) -> Option<Lowered> {
        self.key(text).read(&std::fs::read(&self.path).ok()?)
    }

    /// Stores the schema in the cache file. The caller must have checked that the fingerprint (a
    /// hash) of `text` is the one that the schema's manifest entry gives.
    pub fn write(&self, text: &str, lowered: &Lowered) {
        if let Some(bytes) = self.key(text).write(lowered) {
            // Ignore a failure to write: the next run will only be slower.
            _ = cleaning_up(&self.path, || write_if_changed(&self.path, bytes));
        }
    }

    fn key<'k>(&'k self, text: &'k str) -> Key<'k> {
        let fingerprint = self.entry.fingerprint.as_deref();
        Key { build: &self.build, text, fingerprint, knowledge: self.knowledge }
    }
}

fn path_of(name: &str) -> Option<PathBuf> {
    // `name` can come from a user's own list of schemas, and so can contain any character. Replace
    // the characters that are unsafe in a file name.
    let plain = |c: char| c.is_ascii_alphanumeric() || "-_".contains(c);
    let file = format!("{}.bin", name.replace(|c| !plain(c), "_"));
    Some(express_schemas::cache_folder()?.join("lowered").join(file))
}

/// Returns a string that identifies this build of the program: the path, size and timestamp of its
/// executable. The version number would not do, because it stays the same when the source is edited
/// and rebuilt.
fn this_build() -> Option<String> {
    let program = std::env::current_exe().ok()?;
    let file = program.metadata().ok()?;
    Some(format!("{program:?} {} {:?}", file.len(), file.modified().ok()?))
}
