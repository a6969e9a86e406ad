//! The names under which an outline lists the declarations of a resolved schema.

use express_parser::schema::{Named, Origin, Schema};
use rustc_hash::FxHashMap;

/// Gives each declaration a unique name, even if an imported schema declares the same name.
pub(super) struct Spelling<'a> {
    pub schema: &'a Schema,
    /// For each lower-case name, how many declarations have it.
    counts: FxHashMap<String, usize>,
}

impl<'a> Spelling<'a> {
    pub fn new(schema: &'a Schema) -> Spelling<'a> {
        let entities =
            schema.entities.iter().map(|it| (it.origin.visible_name(&it.name), &it.origin));
        let types = schema.types.iter().map(|it| (it.origin.visible_name(&it.name), &it.origin));
        let algorithms =
            schema.internals.algorithms.iter().map(|it| (it.name.as_str(), &it.origin));
        let constants = schema.internals.constants.iter().map(|it| (it.name.as_str(), &it.origin));
        let mut counts = FxHashMap::default();
        for (name, origin) in entities.chain(types).chain(algorithms).chain(constants) {
            if origin.within.is_empty() {
                *counts.entry(name.to_ascii_lowercase()).or_default() += 1;
            }
        }
        Spelling { schema, counts }
    }

    /// Returns the name of an entity or type. If the root schema imports it under another name, as
    /// in `USE FROM s (a AS b)`, the result is that other name.
    pub fn of(&self, named: Named) -> String {
        let origin = self.schema.origin_of(named);
        let name = origin.visible_name(self.schema.name_of(named));
        if origin.imported_as.is_empty() { self.distinct(name, origin) } else { name.to_owned() }
    }

    /// Returns a unique name for the declaration called `name`. If the declaration is imported and
    /// another declaration has the same name, the result is `<source schema>_<name>`. Otherwise it
    /// is `name`.
    pub fn distinct(&self, name: &str, origin: &Origin) -> String {
        let is_shared = || self.counts.get(&name.to_ascii_lowercase()).is_some_and(|&it| it > 1);
        if origin.schema != self.schema.name && is_shared() {
            format!("{}_{name}", origin.schema)
        } else {
            name.to_owned()
        }
    }
}
