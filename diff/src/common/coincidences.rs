//! Tells apart attributes that have the same name by coincidence.
//!
//! Suppose that `machine` and `shed` are unrelated, and each has an attribute `name`. A later version
//! removes `machine.name`, and makes `shed` a subtype of `machine`. That looks as if the attribute had
//! moved down to `shed`. But the two attributes once existed side by side, and no instance carries its
//! value from one to the other. So they are different attributes.

use rustc_hash::FxHashMap;

use super::meaning::{Occurrence, OwnAttribute};

/// Sorts the attributes of all versions into *lines*. Two attributes are in one line if one continues
/// the other, or if they are both in a line with a third.
pub(super) struct Lines {
    /// For each attribute, the position of its line in `members`.
    line_of: FxHashMap<OwnAttribute, usize>,
    members: Vec<Vec<OwnAttribute>>,
}

impl Lines {
    /// `occurrences` is indexed by version and then by entity id.
    pub fn new(occurrences: &[Vec<Vec<Occurrence>>]) -> Lines {
        let mut lines = Lines { line_of: FxHashMap::default(), members: Vec::new() };
        for (version, entities) in occurrences.iter().enumerate() {
            for occurrence in entities.iter().flatten() {
                let line = lines.find_or_add(OwnAttribute { version, id: occurrence.original });
                occurrence.continued_by.iter().for_each(|&later| lines.join(line, later));
            }
        }
        lines
    }

    fn find_or_add(&mut self, attribute: OwnAttribute) -> usize {
        *self.line_of.entry(attribute).or_insert_with(|| {
            self.members.push(vec![attribute]);
            self.members.len() - 1
        })
    }

    /// Moves all attributes that are in a line with `attribute` into `line`.
    fn join(&mut self, line: usize, attribute: OwnAttribute) {
        let other = self.find_or_add(attribute);
        if other != line {
            let moved = std::mem::take(&mut self.members[other]);
            self.line_of.extend(moved.iter().map(|&it| (it, line)));
            self.members[line].extend(moved);
        }
    }

    /// Whether two attributes of one name are unrelated. They are if they are in different lines, and the
    /// line of `other` already existed in the version of `first`.
    pub fn is_coincidence(&self, first: OwnAttribute, other: OwnAttribute) -> bool {
        let line = self.line_of[&other];
        line != self.line_of[&first]
            && self.members[line].iter().any(|it| it.version == first.version)
    }
}
