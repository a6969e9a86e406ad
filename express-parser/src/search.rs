//! Finds the files that declare imported schemas.

use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::source::Source;
use crate::syntax;

/// The texts that take the place of files on disk, by the real path of the file. They are the
/// files that are open in an editor.
#[derive(Clone, Debug, Default)]
pub(crate) struct Buffers(pub FxHashMap<PathBuf, Source>);

impl Buffers {
    /// Returns the text that takes the place of the file at `path`, if there is one.
    pub fn get(&self, path: &Path) -> Option<Source> {
        if self.0.is_empty() {
            return None;
        }
        let text = self.0.get(path).or_else(|| self.0.get(&path.canonicalize().ok()?))?;
        Some(text.at_path(path))
    }

    /// Returns the paths of the texts that have never been saved, and that belong at any depth
    /// below a folder of `search` or directly in a folder of `beside`.
    pub fn not_on_disk(&self, search: &[PathBuf], beside: &[&Path]) -> Vec<PathBuf> {
        let is_searched = |path: &&PathBuf| {
            search.iter().flat_map(|it| it.canonicalize()).any(|it| path.starts_with(it))
                || beside
                    .iter()
                    .flat_map(|it| it.canonicalize())
                    .any(|it| path.parent() == Some(&it))
        };
        let mut paths: Vec<PathBuf> =
            self.0.keys().filter(|it| !it.exists()).filter(is_searched).cloned().collect();
        paths.sort();
        paths
    }
}

/// Returns the `.exp` files directly in `folder`, sorted by name.
pub fn schema_files_in(folder: &Path) -> Vec<PathBuf> {
    schema_files(folder, 1)
}

/// Returns the `.exp` files in `folder` at any depth, sorted by depth and then by path.
pub fn schema_files_below(folder: &Path) -> Vec<PathBuf> {
    schema_files(folder, usize::MAX)
}

fn schema_files(folder: &Path, mut levels: usize) -> Vec<PathBuf> {
    let mut files = Vec::new();
    let mut level = vec![folder.to_owned()];
    // Symbolic links can form cycles, so each real folder is visited only once.
    let mut seen = FxHashSet::default();
    while !level.is_empty() && levels > 0 {
        levels -= 1;
        level.retain(|it| it.canonicalize().is_ok_and(|real| seen.insert(real)));
        let entries = level.iter().flat_map(std::fs::read_dir).flatten().flatten();
        let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
        paths.sort();
        let is_schema =
            |it: &&PathBuf| it.extension().is_some_and(|it| it.eq_ignore_ascii_case("exp"));
        files.extend(paths.iter().filter(is_schema).filter(|it| it.is_file()).cloned());
        let is_hidden =
            |it: &Path| it.file_name().is_some_and(|it| it.as_encoded_bytes()[0] == b'.');
        paths.retain(|it| it.is_dir() && !is_hidden(it));
        level = paths;
    }
    files
}

/// Maps each lower-case schema name to the files that declare it. `groups` are lists of files,
/// highest priority first. If files in several groups declare a name, only the files of the first
/// such group are used.
pub(crate) fn index(
    groups: impl Iterator<Item = Vec<PathBuf>>,
    buffers: &Buffers,
) -> FxHashMap<String, Vec<PathBuf>> {
    let mut index = FxHashMap::default();
    for group in groups {
        let mut found = FxHashMap::<String, Vec<PathBuf>>::default();
        for path in group {
            for name in buffers.get(&path).or_else(|| read(&path)).iter().flat_map(declared_schemas)
            {
                found.entry(name).or_default().push(path.clone());
            }
        }
        found.extend(index);
        index = found;
    }
    index
}

fn read(path: &Path) -> Option<Source> {
    std::fs::read(path).ok().map(|bytes| Source::from_bytes("", &bytes))
}

/// Returns the lower-case names of the schemas that a file declares. It only splits the text into
/// tokens, which is faster than parsing it.
pub(crate) fn declared_schemas(source: &Source) -> Vec<String> {
    // If the file cannot be split into tokens, search its raw text. The schema must still be found,
    // so that the user is shown the file's syntax error instead of "schema not found".
    let text =
        syntax::scan(source, 0).map_or_else(|_| source.text().to_owned(), |tokens| tokens.text);
    let words: Vec<&str> =
        text.split([' ', '\t', '\n', ';']).filter(|word| !word.is_empty()).collect();
    let pairs = words.windows(2).filter(|pair| pair[0].eq_ignore_ascii_case("SCHEMA"));
    pairs.map(|pair| pair[1].to_ascii_lowercase()).collect()
}

/// Sorts schema files so that the file with the most declarations comes first.
pub(crate) fn largest_first(paths: Vec<PathBuf>) -> Vec<PathBuf> {
    if paths.len() < 2 {
        return paths;
    }
    let mut counted: Vec<_> = paths.into_iter().map(|it| (declaration_count(&it), it)).collect();
    counted.sort_by_key(|(count, _)| std::cmp::Reverse(*count));
    counted.into_iter().map(|(_, path)| path).collect()
}

fn declaration_count(path: &Path) -> usize {
    let parsed = read(path).and_then(|source| syntax::parse(&source, 0).ok());
    parsed.map_or(0, |(file, _)| file.schemas.iter().map(|schema| schema.declarations.len()).sum())
}
