//! What rules ask, in words.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Deserialize;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Notes {
    #[serde(default)]
    pub schemas: Vec<String>,
    /// Names of rules between spaces, each with at most one `*`, and their note. `{}` in it is the declarer.
    rules: BTreeMap<String, String>,
}

/// A name beats a pattern, a longer pattern a shorter one, and later notes earlier ones.
pub struct NoteBook<'a> {
    named: FxHashMap<String, &'a str>,
    /// What a name must begin and end with; the longest last.
    patterns: Vec<(String, String, &'a str)>,
}

impl<'a> NoteBook<'a> {
    pub fn new(all: &'a [Notes]) -> NoteBook<'a> {
        let mut book = NoteBook { named: FxHashMap::default(), patterns: Vec::new() };
        for (names, note) in all.iter().flat_map(|it| &it.rules) {
            for name in names.to_ascii_lowercase().split_whitespace() {
                match name.split_once('*') {
                    Some((start, end)) => {
                        book.patterns.push((start.to_owned(), end.to_owned(), note))
                    }
                    None => _ = book.named.insert(name.to_owned(), note),
                }
            }
        }
        book.patterns.sort_by_key(|(start, end, _)| start.len() + end.len());
        book
    }

    pub fn note(&self, declarer: &str, label: &str) -> Option<String> {
        let name = [declarer, ".", label].concat().to_ascii_lowercase();
        let by_pattern = || {
            self.patterns
                .iter()
                .rfind(|(start, end, _)| name.starts_with(start) && name.ends_with(end))
                .map(|it| it.2)
        };
        Some(self.named.get(&name).copied().or_else(by_pattern)?.replace("{}", declarer))
    }
}
