//! The short form, which is the original set of modular schemas, after resolution. Its methods look
//! up what the names in the source text refer to.

use rustc_hash::FxHashMap;

use crate::ast;
use crate::resolve::mentions::{Mention, Mentions, Role};
use crate::resolve::name_uses::NameUse;
use crate::resolve::scopes::{DeclarationId, ScopeId, Scopes, algorithm_of};
use crate::resolve::{Item, Resolution};
use crate::schema::{Named, Schema};
use crate::syntax::ParsedFile;

/// What one occurrence of a name refers to.
#[derive(Clone, Copy)]
pub(super) enum Meaning {
    Declaration(DeclarationId),
    /// A parameter, a local, a loop counter, an alias or a query variable.
    Variable,
    /// An enumeration item that is written without its type.
    Item {
        enumeration: DeclarationId,
        /// Whether several enumerations have an item of this name, and `enumeration` was chosen
        /// only because of the order in which they are declared.
        is_ambiguous: bool,
    },
    /// An attribute, a built-in or an undeclared name. Such names are copied unchanged into the
    /// flattened schema.
    Other,
}

pub(super) struct ShortForm<'a> {
    pub files: &'a [ParsedFile],
    pub resolution: &'a Resolution<'a>,
    pub scopes: &'a Scopes<'a>,
    pub schema: &'a Schema,
    declarations: FxHashMap<Item, DeclarationId>,
}

impl<'a> ShortForm<'a> {
    pub fn new(files: &'a [ParsedFile], resolution: &'a Resolution<'a>) -> ShortForm<'a> {
        let items = resolution.items.iter().enumerate();
        let declarations = items.filter_map(|(id, item)| Some(((*item)?, id))).collect();
        let Resolution { scopes, schema, .. } = resolution;
        ShortForm { files, resolution, scopes, schema, declarations }
    }

    pub fn ast(&self, id: DeclarationId) -> &'a ast::Declaration {
        self.scopes.declared[id].ast
    }

    /// Returns the name of the schema that contains the declaration `id`.
    pub fn schema_name_of(&self, id: DeclarationId) -> &'a str {
        &self.scopes.schema_of(self.scopes.declared[id].scope).name.text
    }

    /// Whether the declaration stands directly in a schema, and not inside an algorithm.
    pub fn is_outermost(&self, id: DeclarationId) -> bool {
        self.scopes.is_schema(self.scopes.declared[id].scope)
    }

    /// Returns `id` and the declarations that are nested in it, at any depth.
    pub fn with_nested(&self, id: DeclarationId) -> Vec<DeclarationId> {
        let nested = self.scopes.nested_in(id).flat_map(|it| self.with_nested(it));
        let mut all: Vec<DeclarationId> = nested.chain([id]).collect();
        all.sort();
        all
    }

    pub fn declaration_of(&self, named: Named) -> DeclarationId {
        self.declarations[&Item::Named(named)]
    }

    /// Returns the entity or defined type that `id` declares, if it is part of the resolved schema.
    pub fn named(&self, id: DeclarationId) -> Option<Named> {
        match self.resolution.items[id]? {
            Item::Named(named) => Some(named),
            Item::Constant(_) | Item::Algorithm(_) => None,
        }
    }

    /// Returns the types that the SELECT type `id` lists, without expanding nested SELECT types.
    /// Returns `None` if `id` is not a SELECT type.
    pub fn members(&self, id: DeclarationId) -> Option<Vec<DeclarationId>> {
        let Named::Type(ty) = self.named(id)? else { return None };
        Some(self.schema.select_members(ty)?.iter().map(|&it| self.declaration_of(it)).collect())
    }

    /// Returns each name that occurs in the declaration `id`, paired with what the name refers to.
    pub fn names_in(&self, id: DeclarationId) -> Vec<(Mention<'a>, Meaning)> {
        let mentions = Mentions::of(self.ast(id)).names.into_iter();
        mentions.map(|mention| (mention, self.meaning(id, &mention))).collect()
    }

    fn meaning(&self, id: DeclarationId, mention: &Mention) -> Meaning {
        // A bound in a parameter's type may read another parameter, as in `ARRAY [1:n]`. The
        // resolver records nothing for the names in such bounds, so recognise parameters by name
        // here.
        let is_parameter = || {
            let mut parameters =
                algorithm_of(self.ast(id)).into_iter().flat_map(|it| &it.parameters);
            mention.role == Role::Value && parameters.any(|it| it.name.key() == mention.name.key())
        };
        match self.resolution.name_uses.at(mention.name.span) {
            Some(NameUse::Variable) => Meaning::Variable,
            Some(NameUse::Attribute) => Meaning::Other,
            Some(NameUse::Item { enumeration, is_ambiguous }) => {
                let enumeration = self.declaration_of(Named::Type(enumeration));
                Meaning::Item { enumeration, is_ambiguous }
            }
            None if is_parameter() => Meaning::Variable,
            None | Some(NameUse::Declaration) => {
                self.scopes.meaning(id, mention).map_or(Meaning::Other, Meaning::Declaration)
            }
        }
    }

    /// Returns the entity or type that the string `'SCHEMA.NAME'` refers to in a test such as
    /// `'SCHEMA.NAME' IN TYPEOF(x)`. `schema` and `name` are the two parts of the string.
    pub fn type_named(&self, schema: ScopeId, name: &str) -> Option<DeclarationId> {
        let key = name.to_ascii_lowercase();
        let named = match self.scopes.lookup(schema, &key) {
            Some(id) => self.named(id),
            None => *self.resolution.types_by_name.get(&key)?,
        };
        named.map(|it| self.declaration_of(it))
    }
}
