//! Groups the declarations of a large schema by initial letter. A generated crate has one file for
//! each letter, so adding a declaration never moves another to a different file.

use rustc_hash::FxHashMap;

/// The most entities that a schema can have before the large modules of its generated crate are
/// split into one file for each initial letter.
///
/// The module `algorithms` is split only if the number of functions exceeds this limit too.
pub(crate) const MOST_IN_ONE_FILE: usize = 100;

/// Finds the initial letter by which a Rust name is grouped, such as `w` for `IfcWall`. A large
/// generated crate has a file for each letter.
pub(crate) struct Letters {
    is_large: bool,
    /// A prefix that more than half of the entity names share, in lower case, such as `ifc`. It is
    /// empty if there is no such prefix. Names are grouped by the letter after this prefix, so
    /// `IfcWall` goes under `w`.
    prefix: String,
}

impl Letters {
    /// Decides how a schema's declarations are grouped into files by initial letter. `entities`
    /// holds the Rust names of all the schema's entities.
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

    /// Returns the letter that chooses the generated file for `name`. This is the first letter
    /// after the prefix that the schema's names share: `w` for `IfcWall`. Returns `None` if the
    /// schema is too small to be split into several files.
    pub fn of(&self, name: &str) -> Option<char> {
        let name = self.is_large.then(|| name.to_ascii_lowercase())?;
        let first = |text: &str| text.chars().find(char::is_ascii_alphabetic);
        name.strip_prefix(&self.prefix).and_then(first).or_else(|| first(&name))
    }
}
