//! Works out which instances and values pass a type test such as `'S.PIPE' IN TYPEOF(x)`, in the
//! old and in the new version of the schema.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::diff::versions::Versions;
use crate::sides::{Both, Side};

pub(super) struct Membership<'a> {
    versions: Versions<'a>,
    /// For each lower-case type name, the type itself and the types that are defined in terms of
    /// it. With `TYPE a = b;`, the entry for `b` lists `b` and `a`.
    specialisations: Both<FxHashMap<String, Vec<&'a str>>>,
}

impl<'a> Membership<'a> {
    pub fn new(versions: Versions<'a>) -> Membership<'a> {
        let specialisations = Both::from_fn(|side| {
            let outline = versions.outline(side);
            let mut found = FxHashMap::<String, Vec<&str>>::default();
            for defined in &outline.types {
                for wider in outline.chain(&defined.name) {
                    found.entry(wider.name.to_ascii_lowercase()).or_default().push(&defined.name);
                }
            }
            found
        });
        Membership { versions, specialisations }
    }

    /// Returns the lower-case names of the entities and defined types for whose values TYPEOF
    /// includes `name`. `side` chooses the old or the new schema.
    ///
    /// Only entities and types that both versions have are included, because a file that is valid
    /// in both versions contains no others.
    pub fn members(&self, side: Side, name: &str) -> BTreeSet<String> {
        let Versions { old, new, .. } = self.versions;
        let outline = self.versions.outline(side);
        let mut members = Vec::new();
        for leaf in outline.held(name) {
            members.extend(outline.family(leaf).map(|it| it.name.as_str()));
            members.extend(
                self.specialisations[side].get(&leaf.to_ascii_lowercase()).into_iter().flatten(),
            );
        }
        let is_common = |name: &&str| {
            old.entity(name).and(new.entity(name)).is_some()
                || old.defined(name).and(new.defined(name)).is_some()
        };
        members.into_iter().filter(is_common).map(str::to_ascii_lowercase).collect()
    }
}
