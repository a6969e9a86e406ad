//! Keeps the published schemas lowered from one run to the next, each in one file.

use std::path::PathBuf;

use express_codegen::tools::write_if_changed;
use express_lower::stored::Key;
use express_lower::{Knowledge, Lowered};
use express_schemas::Entry;

/// The place of one published schema in the cache.
pub struct SchemaCache<'a> {
    path: PathBuf,
    build: String,
    entry: &'a Entry,
    knowledge: &'a Knowledge,
}

impl<'a> SchemaCache<'a> {
    /// `None` if the system has no folder for it.
    pub fn of(entry: &'a Entry, knowledge: &'a Knowledge) -> Option<SchemaCache<'a>> {
        Some(SchemaCache { path: path_of(&entry.name)?, build: this_build()?, entry, knowledge })
    }

    /// The schema if it is there, whole and of this very text, which is then known to be the entry's.
    pub fn read(&self, text: &str) -> Option<Lowered> {
        self.key(text).read(&std::fs::read(&self.path).ok()?)
    }

    /// `text` must have been found to be the entry's.
    pub fn write(&self, text: &str, lowered: &Lowered) {
        if let Some(bytes) = self.key(text).write(lowered) {
            // A cache that cannot be written costs only time.
            _ = write_if_changed(&self.path, bytes);
        }
    }

    fn key<'k>(&'k self, text: &'k str) -> Key<'k> {
        let fingerprint = self.entry.fingerprint.as_deref();
        Key { build: &self.build, text, fingerprint, knowledge: self.knowledge }
    }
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
