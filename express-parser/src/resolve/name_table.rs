//! Records which names each schema can see, whether it declares them or imports them.
//!
//! In a library of modules, most schemas see most names. So each name is stored once, and a schema
//! has one bit for it. Importing a whole schema is then a union of two bit sets.

use rustc_hash::FxHashMap;

use super::bit_set::BitSet;

/// An index into `Scopes::scopes`. The scope of a schema has the same index as the schema.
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
    /// The bindings of each lower-case name. A schema sees at most one binding of a name.
    by_name: FxHashMap<String, Vec<BindingId>>,
    /// The bindings that share their name with another binding. Only these can clash.
    contested: BitSet,
    /// The bindings of entities and types, which are all that `USE` imports.
    pub types: BitSet,
    /// For each schema, the bindings that it declares or imports.
    pub visible: Vec<BitSet>,
    /// For each schema, the bindings that it passes on to a schema that imports all of it. That
    /// excludes its rules, and the names that it imports only by `REFERENCE`.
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

    /// Returns the binding that `schema` sees for the lower-case name `key`.
    pub fn find(&self, schema: ScopeId, key: &str) -> Option<BindingId> {
        self.by_name.get(key)?.iter().copied().find(|&id| self.visible[schema].contains(id))
    }

    /// Makes the `offered` bindings visible in `schema`, except where the name is already taken.
    /// Those that are also in `passed_on` are exported. Returns whether anything changed.
    pub fn import(&mut self, schema: ScopeId, offered: &BitSet, passed_on: &BitSet) -> bool {
        let new = offered.difference(&self.visible[schema]);
        let mut has_changed = self.visible[schema].insert_all(&new.difference(&self.contested));
        let mut passed_on = passed_on.clone();
        for id in new.intersection(&self.contested).iter() {
            let Binding { declaration, spelling } = self.bindings[id];
            match self.find(schema, &spelling.to_ascii_lowercase()) {
                None => has_changed |= self.visible[schema].insert(id),
                // The schema already has this name for the declaration, in another letter case.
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
