//! The letter by which a large schema's declarations are sorted into files and lines, so that a new
//! declaration moves no others.

use rustc_hash::FxHashMap;

/// Up to so many entities, or functions, stay in one file.
pub(crate) const MOST_IN_ONE_FILE: usize = 100;

pub(crate) struct Letters {
    is_large: bool,
    /// A first word that most entities have, such as `ifc`, and that therefore tells none apart.
    prefix: String,
}

impl Letters {
    pub fn new(entities: &[String]) -> Letters {
        let mut counts = FxHashMap::<&str, usize>::default();
        for name in entities {
            let end =
                name[1..].find(|c: char| c.is_ascii_uppercase()).map_or(name.len(), |it| it + 1);
            *counts.entry(&name[..end]).or_default() += 1;
        }
        let common = counts.into_iter().find(|(_, count)| 2 * count > entities.len());
        Letters {
            is_large: entities.len() > MOST_IN_ONE_FILE,
            prefix: common.map(|(word, _)| word.to_ascii_lowercase()).unwrap_or_default(),
        }
    }

    /// The first letter of a Rust name after the common word; `None` in a small schema.
    pub fn of(&self, name: &str) -> Option<char> {
        let name = self.is_large.then(|| name.to_ascii_lowercase())?;
        let first = |text: &str| text.chars().find(char::is_ascii_alphabetic);
        name.strip_prefix(&self.prefix).and_then(first).or_else(|| first(&name))
    }
}
