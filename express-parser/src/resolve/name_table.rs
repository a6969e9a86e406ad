//! Records which names are visible in each schema, both declared and imported.
//!
//! In a library of modular schemas, most names are visible in most schemas. So each name is stored
//! only once, and each schema has a bit set that says which names it can see. Importing a whole
//! schema is then a union of two bit sets.

use rustc_hash::FxHashMap;

use super::bit_set::BitSet;

/// An index into `Scopes::scopes`. The scopes of the schemas come first, so the scope of
/// `schemas[i]` has the id `i`.
pub(crate) type ScopeId = usize;
/// An index into `Scopes::declared`.
pub(crate) type DeclarationId = usize;
/// An index into `NameTable::bindings`. The bit sets of this module contain these indices.
pub(super) type BindingId = usize;

/// A name for a declaration: the name that it is declared with, or one that `AS` gives it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Binding<'a> {
    pub declaration: DeclarationId,
    /// The name in its original letter case.
    pub spelling: &'a str,
}

#[derive(Default)]
pub(super) struct NameTable<'a> {
    bindings: Vec<Binding<'a>>,
    ids: FxHashMap<Binding<'a>, BindingId>,
    /// For each lower-case name, the bindings (pairs of a name and a declaration) that have this
    /// name. At most one of them is visible in any one schema.
    by_name: FxHashMap<String, Vec<BindingId>>,
    /// The indices in `bindings` whose name is also the name of another entry. Only these can cause
    /// a name clash on import.
    contested: BitSet,
    /// The indices in `bindings` that name an entity or a type. `USE` imports only these.
    pub types: BitSet,
    /// For each schema, the names that it declares or imports, as indices into `bindings`.
    pub visible: Vec<BitSet>,
    /// For each schema, the names that another schema gets by importing all of it, as indices into
    /// `bindings`. This excludes the schema's rules, and the names that it imports only by
    /// `REFERENCE`.
    pub exported: Vec<BitSet>,
}

impl<'a> NameTable<'a> {
    pub fn new(schema_count: usize) -> NameTable<'a> {
        let empty = vec![BitSet::default(); schema_count];
        NameTable { visible: empty.clone(), exported: empty, ..NameTable::default() }
    }

    pub fn binding(&self, id: BindingId) -> Binding<'a> {
        self.bindings[id]
    }

    /// Returns the id of `binding`, and adds it to the table if it is new.
    pub fn intern(&mut self, binding: Binding<'a>, is_type: bool) -> BindingId {
        *self.ids.entry(binding).or_insert_with(|| {
            let id = self.bindings.len();
            self.bindings.push(binding);
            let same_name = self.by_name.entry(binding.spelling.to_ascii_lowercase()).or_default();
            if let Some(&first) = same_name.first() {
                self.contested.insert(first);
                self.contested.insert(id);
            }
            same_name.push(id);
            if is_type {
                self.types.insert(id);
            }
            id
        })
    }

    /// Looks up the lower-case name `key` among the names that are visible in `schema`. Returns the
    /// id of its binding, which pairs the name with a declaration.
    pub fn find(&self, schema: ScopeId, key: &str) -> Option<BindingId> {
        self.by_name.get(key)?.iter().copied().find(|&id| self.visible[schema].contains(id))
    }

    /// Makes the names in `offered` visible in `schema`, except those that already mean something
    /// there. The names that are also in `passed_on` are re-exported to schemas that import
    /// `schema`. Returns whether anything changed.
    pub fn import(&mut self, schema: ScopeId, offered: &BitSet, passed_on: &BitSet) -> bool {
        let new = offered.difference(&self.visible[schema]);
        let mut has_changed = self.visible[schema].insert_all(&new.difference(&self.contested));
        let mut passed_on = passed_on.clone();
        for id in new.intersection(&self.contested).iter() {
            let Binding { declaration, spelling } = self.bindings[id];
            match self.find(schema, &spelling.to_ascii_lowercase()) {
                None => has_changed |= self.visible[schema].insert(id),
                // The schema already has this declaration under the same name, but in a different
                // letter case. Re-export the spelling that the schema has, and not the offered one.
                Some(known)
                    if self.bindings[known].declaration == declaration
                        && passed_on.contains(id) =>
                {
                    passed_on.insert(known);
                }
                Some(_) => {}
            }
        }
        self.exported[schema].insert_all(&passed_on.intersection(&self.visible[schema]))
            || has_changed
    }
}
