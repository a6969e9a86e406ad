//! Notes: sentences that say what a rule requires, for reports and generated documentation.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Deserialize;

/// One `[[notes]]` table of a TOML knowledge file. A note is a sentence that tells the reader of a
/// report what a rule requires.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Notes {
    #[serde(default)]
    pub schemas: Vec<String>,
    /// The notes. Each key is a space-separated list of rule names, and its value is the note for
    /// those rules. A rule name may contain one `*` as a wildcard. In a note, `{}` is replaced by
    /// the name of the declaration that contains the rule.
    rules: BTreeMap<String, String>,
}

/// An index for finding a rule's note, which is a sentence that says what the rule requires.
///
/// A note is listed under a rule's exact name, or under a pattern with a `*` wildcard. If several
/// match, an exact name wins over a pattern, a longer pattern over a shorter one, and a later entry
/// over an earlier one.
pub struct NoteBook<'a> {
    named: FxHashMap<String, &'a str>,
    /// The notes that apply to every rule whose name matches a pattern with a `*`. Each entry holds
    /// the pattern's text before the `*`, its text after the `*`, and the note. The longest
    /// patterns come last.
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
