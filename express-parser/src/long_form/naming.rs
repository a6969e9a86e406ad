//! Chooses the name of each declaration in the long form (the flattened schema), where the
//! declarations of all schemas share one namespace.
//!
//! A new name must not be *captured*, which means shadowed at a place where it is used. For
//! example, `REFERENCE FROM lib (limit AS capacity)` would rename the constant `limit` to
//! `capacity`. A rule `level < limit` would then become `level < capacity`. That is wrong if the
//! rule's entity has an attribute `capacity`.
//!
//! An attribute cannot be renamed, so in this case the constant gets another name. If the shadowing
//! name belongs to a variable or a nested declaration, that one is renamed instead.

use rustc_hash::{FxHashMap, FxHashSet};

use super::contents::Contents;
use super::short_form::{Meaning, ShortForm};
use crate::resolve::mentions::{Mentions, Role};
use crate::resolve::scopes::DeclarationId;
use crate::schema::{EntityId, Named};

pub(super) struct Names {
    /// The name that each declaration has in the flattened schema, indexed by `DeclarationId`.
    declarations: Vec<String>,
    /// The top-level declarations of the long form (the flattened schema), by lower-case name.
    by_name: FxHashMap<String, DeclarationId>,
    /// The new names of the variables that must be renamed. The key is the declaration that
    /// contains the variable, and the variable's old name in lower case.
    variables: FxHashMap<(DeclarationId, String), String>,
}

impl Names {
    pub fn choose(short: &ShortForm, contents: &Contents) -> Names {
        let mut names = Names {
            declarations: short.scopes.declared.iter().map(|it| it.ast.name.text.clone()).collect(),
            by_name: FxHashMap::default(),
            variables: FxHashMap::default(),
        };
        let outermost = contents.outermost(short);
        names.name_outermost(short, outermost.clone());
        outermost.into_iter().for_each(|id| names.rename_locals(short, id));
        names
    }

    pub fn of(&self, id: DeclarationId) -> &str {
        &self.declarations[id]
    }

    /// Returns the top-level declaration that is called `name` in the long form (the flattened
    /// schema).
    pub fn find(&self, name: &str) -> Option<DeclarationId> {
        self.by_name.get(&name.to_ascii_lowercase()).copied()
    }

    /// Returns the new name of a variable of the declaration `id`, or `None` if the variable keeps
    /// its name. `key` is the variable's old name in lower case.
    pub fn of_variable(&self, id: DeclarationId, key: String) -> Option<&str> {
        self.variables.get(&(id, key)).map(String::as_str)
    }

    /// Chooses a name in the flattened schema for each of the top-level declarations `ids`.
    ///
    /// A declaration that is visible in a schema being flattened gets the name that it has there,
    /// which may come from an import with `AS`. Any other declaration gets its declared name. If
    /// the name clashes with another, the declaring schema's name is added as a prefix, as in
    /// `lib_point`.
    fn name_outermost(&mut self, short: &ShortForm, mut ids: Vec<DeclarationId>) {
        let in_roots = names_in_roots(short);
        let readers = entities_that_read(short, &ids);
        // Entities and types get their preferred names first, because STEP files contain those
        // names.
        ids.sort_by_key(|&id| {
            let is_type = matches!(short.named(id), Some(Named::Type(_)));
            (short.named(id).is_none(), !in_roots.contains_key(&id), is_type)
        });
        for id in ids {
            let mut name = in_roots.get(&id).copied().unwrap_or(self.of(id)).to_owned();
            let is_captured = |name: &str| {
                let mut readers = readers.get(&id).into_iter().flatten();
                readers.any(|&entity| short.schema.attribute_named(entity, name).is_some())
            };
            while self.find(&name).is_some() || is_captured(&name) {
                name = format!("{}_{name}", short.schema_name_of(id));
            }
            self.by_name.insert(name.to_ascii_lowercase(), id);
            self.declarations[id] = name;
        }
    }

    /// Renames variables and nested declarations inside `outer` to prevent shadowing. For example,
    /// suppose that `outer` uses a constant that flattening renames to `lib_limit`. A local
    /// variable called `lib_limit` would hide that constant, so the variable gets a new name.
    fn rename_locals(&mut self, short: &ShortForm, outer: DeclarationId) {
        let family = short.with_nested(outer);
        // `introduced` collects the new names of the renamed declarations that `outer` refers to.
        // `in_use` collects every name that already occurs in `outer`. Both sets hold lower-case
        // names.
        let (mut introduced, mut in_use) = (FxHashSet::default(), FxHashSet::default());
        for &id in &family {
            in_use.insert(short.ast(id).name.key());
            in_use.extend(Mentions::of(short.ast(id)).variables.iter().map(|it| it.key()));
            for (mention, meaning) in short.names_in(id) {
                in_use.insert(mention.name.key());
                if let Meaning::Declaration(other) = meaning
                    && !self.of(other).eq_ignore_ascii_case(&mention.name.text)
                {
                    introduced.insert(self.of(other).to_ascii_lowercase());
                }
            }
        }
        for key in introduced {
            let mut new = format!("local_{key}");
            while in_use.contains(&new) || self.find(&new).is_some() {
                new.insert_str(0, "local_");
            }
            for &id in &family {
                if id != outer && short.ast(id).name.key() == key {
                    self.declarations[id].clone_from(&new);
                }
                self.variables.insert((id, key.clone()), new.clone());
            }
        }
    }
}

/// Returns the name that each declaration has in the schemas being flattened. Declarations that are
/// not visible there have no entry.
///
/// Imports with `AS` can give one declaration several names. The declared name wins if it is among
/// them. Otherwise the first in alphabetical order wins.
fn names_in_roots<'a>(short: &ShortForm<'a>) -> FxHashMap<DeclarationId, &'a str> {
    let mut names = FxHashMap::default();
    for &root in &short.scopes.roots {
        let mut bindings: Vec<_> = short.scopes.bindings_in(root).collect();
        bindings.sort_by_key(|it| {
            (!it.spelling.eq_ignore_ascii_case(&short.ast(it.declaration).name.text), it.spelling)
        });
        for binding in bindings {
            names.entry(binding.declaration).or_insert(binding.spelling);
        }
    }
    names
}

/// For each constant or function, lists the entities in `ids` that use it as a bare name, like
/// `limit` in `level < limit`.
///
/// This is needed when choosing a new name for the constant or function. If one of these entities
/// had an attribute with that name, the attribute would shadow it.
fn entities_that_read(
    short: &ShortForm,
    ids: &[DeclarationId],
) -> FxHashMap<DeclarationId, Vec<EntityId>> {
    let mut readers = FxHashMap::<DeclarationId, Vec<EntityId>>::default();
    for &id in ids {
        let Some(Named::Entity(entity)) = short.named(id) else { continue };
        for (mention, meaning) in short.names_in(id) {
            if let (Role::Value, Meaning::Declaration(other)) = (mention.role, meaning)
                && short.named(other).is_none()
            {
                readers.entry(other).or_default().push(entity);
            }
        }
    }
    readers
}
