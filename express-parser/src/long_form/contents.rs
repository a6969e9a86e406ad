//! Decides which declarations a long form contains, and what they are called in it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::qualified;
use crate::ast::{self, DeclarationKind};
use crate::resolve::mentions::{Mention, Mentions, Role};
use crate::resolve::scopes::{DeclarationId, Scopes};
use crate::schema::{EntityId, Named, Schema, TypeId, Underlying};

pub(super) struct Contents<'a> {
    pub scopes: &'a Scopes<'a>,
    pub schema: &'a Schema,
    resolved: FxHashMap<DeclarationId, Named>,
    declarations: FxHashMap<Named, DeclarationId>,
    /// For each declaration, the lower-case names of the variables and attributes that are visible
    /// in it.
    hiding: Vec<FxHashSet<String>>,
    is_kept: Vec<bool>,
    names: Vec<String>,
}

impl<'a> Contents<'a> {
    pub fn new(scopes: &'a Scopes<'a>, schema: &'a Schema) -> Contents<'a> {
        let places = scopes
            .declared
            .iter()
            .enumerate()
            .map(|(id, it)| ((it.ast.span.file, it.ast.span.start), id));
        let places: FxHashMap<_, _> = places.collect();
        let all =
            EntityId::all(schema).map(Named::Entity).chain(TypeId::all(schema).map(Named::Type));
        let declarations = all.map(|named| {
            let span = schema.origin_of(named).span;
            (named, places[&(span.file, span.start)])
        });
        let declarations: FxHashMap<Named, DeclarationId> = declarations.collect();
        let mut this = Contents {
            scopes,
            schema,
            resolved: declarations.iter().map(|(&named, &id)| (id, named)).collect(),
            declarations,
            hiding: Vec::new(),
            is_kept: Vec::new(),
            names: scopes.declared.iter().map(|it| it.ast.name.text.clone()).collect(),
        };
        for id in 0..scopes.declared.len() {
            let hiding = this.hiding_in(id);
            this.hiding.push(hiding);
        }
        this.is_kept = scopes.needed_by(|id| this.dependencies(id));
        this.drop_spare_selects();
        this.choose_names();
        this
    }

    fn hiding_in(&self, id: DeclarationId) -> FxHashSet<String> {
        let declared = &self.scopes.declared[id];
        let around = self.scopes.scopes[declared.scope].opener;
        let mut names = around.map(|it| self.hiding[it].clone()).unwrap_or_default();
        names.extend(Mentions::of(declared.ast).variables.iter().map(|it| it.key()));
        if let Some(&Named::Entity(entity)) = self.resolved.get(&id) {
            let attributes =
                self.schema[entity].lineage.iter().flat_map(|&it| &self.schema[it].attributes);
            names.extend(attributes.map(|&it| self.schema[it].name.to_ascii_lowercase()));
        }
        names
    }

    /// Returns the declaration that a name inside the declaration `id` refers to.
    pub fn meaning(&self, id: DeclarationId, mention: &Mention) -> Option<DeclarationId> {
        let is_hidden =
            mention.role == Role::Value && self.hiding[id].contains(&mention.name.key());
        self.scopes.meaning(id, mention).filter(|_| !is_hidden)
    }

    /// Returns what the declaration `id` imports implicitly. A select does not import its members
    /// (clause 11.4.3).
    fn dependencies(&self, id: DeclarationId) -> Vec<DeclarationId> {
        let mut found = Vec::new();
        for mention in Mentions::of(self.scopes.declared[id].ast).names {
            match (mention.role, self.meaning(id, &mention)) {
                (Role::Dependency | Role::Value, Some(meant)) => found.push(meant),
                (Role::Value, None) if !self.hiding[id].contains(&mention.name.key()) => {
                    found.extend(self.enumerations_with(&mention.name.key(), id));
                }
                _ => {}
            }
        }
        found
    }

    /// Returns the enumerations that are visible to the declaration `id` and that contain `item`.
    fn enumerations_with(&self, item: &str, id: DeclarationId) -> Vec<DeclarationId> {
        let has_item = |other: &DeclarationId| match &self.scopes.declared[*other].ast.kind {
            DeclarationKind::Type(ast::Underlying::Enumeration(choices), _) => {
                self.resolved.contains_key(other)
                    && choices.items.iter().any(|it| it.text.eq_ignore_ascii_case(item))
            }
            _ => false,
        };
        let bindings =
            self.scopes.chain(self.scopes.declared[id].scope).flat_map(|it| it.names.values());
        bindings.map(|it| it.declaration).filter(has_item).collect()
    }

    /// Drops each select that only extends another, that is imported but unused, or that has no
    /// members left and is only listed in other selects.
    fn drop_spare_selects(&mut self) {
        let kept: Vec<DeclarationId> =
            (0..self.is_kept.len()).filter(|&id| self.is_kept[id]).collect();
        let (selects, others): (Vec<_>, Vec<_>) =
            kept.iter().partition(|&&id| self.is_spare_select(id));
        let mut used: FxHashSet<DeclarationId> =
            others.iter().flat_map(|&id| self.uses(id)).collect();
        while let Some(&id) = selects.iter().find(|&&id| {
            self.is_kept[id]
                && !used.contains(&id)
                && self.members(id).is_some_and(|it| it.is_empty())
        }) {
            self.is_kept[id] = false;
        }
        let mut pending: Vec<DeclarationId> = others.into_iter().chain(used.drain()).collect();
        while let Some(id) = pending.pop() {
            if used.insert(id) {
                pending.extend(self.member_ids(id).into_iter().flatten().chain(self.uses(id)));
            }
        }
        selects.into_iter().filter(|id| !used.contains(id)).for_each(|id| self.is_kept[id] = false);
    }

    fn is_spare_select(&self, id: DeclarationId) -> bool {
        let declared = &self.scopes.declared[id];
        let DeclarationKind::Type(ast::Underlying::Select(choices), _) = &declared.ast.kind else {
            return false;
        };
        declared.scope < self.scopes.schemas.len()
            && (choices.based_on.is_some() || !self.scopes.roots.contains(&declared.scope))
    }

    /// Returns the declarations that `id` refers to in the long form, including through type names
    /// in strings.
    fn uses(&self, id: DeclarationId) -> Vec<DeclarationId> {
        let declared = &self.scopes.declared[id];
        let mut found = self.dependencies(id);
        if let DeclarationKind::Type(ast::Underlying::Select(choices), _) = &declared.ast.kind
            && let Some(base) = &choices.based_on
        {
            found.retain(|&it| Some(it) != self.scopes.lookup(declared.scope, &base.key()));
        }
        for expression in Mentions::of(declared.ast).expressions {
            found.extend(
                qualified::strings_in(self.scopes, expression).iter().filter_map(|it| it.meant),
            );
        }
        found
    }

    /// Names each declaration as the root schemas do. If the name is taken, the name of the
    /// declaring schema is put in front of it.
    fn choose_names(&mut self) {
        let mut seen: FxHashMap<DeclarationId, &str> = FxHashMap::default();
        for &root in &self.scopes.roots {
            let mut bindings: Vec<_> = self.scopes.scopes[root].names.values().collect();
            bindings.sort_by_key(|it| {
                (!it.spelling.eq_ignore_ascii_case(&self.names[it.declaration]), &it.spelling)
            });
            bindings
                .into_iter()
                .for_each(|it| _ = seen.entry(it.declaration).or_insert(&it.spelling));
        }
        let mut ids = self.outermost();
        ids.sort_by_key(|id| !seen.contains_key(id));
        let mut taken = FxHashSet::default();
        for id in ids {
            let mut name = seen.get(&id).map_or(self.names[id].clone(), |it| it.to_string());
            while !taken.insert(name.to_ascii_lowercase()) {
                name = format!(
                    "{}_{name}",
                    self.scopes.schema_of(self.scopes.declared[id].scope).name.text
                );
            }
            self.names[id] = name;
        }
    }

    fn outermost(&self) -> Vec<DeclarationId> {
        let is_outermost =
            |id: DeclarationId| self.scopes.declared[id].scope < self.scopes.schemas.len();
        (0..self.is_kept.len()).filter(|&id| self.is_kept[id] && is_outermost(id)).collect()
    }

    /// Returns the declarations sorted by kind and then by name, as in the long forms that ISO
    /// publishes.
    pub fn in_order(&self) -> Vec<DeclarationId> {
        let mut ids = self.outermost();
        ids.sort_by_cached_key(|&id| {
            let rank = match self.scopes.declared[id].ast.kind {
                DeclarationKind::Constant(..) => 0,
                DeclarationKind::Type(..) => 1,
                DeclarationKind::Entity(_) => 2,
                DeclarationKind::Constraint(_) => 3,
                DeclarationKind::Rule(_) => 4,
                DeclarationKind::Function(_) => 5,
                DeclarationKind::Procedure(_) => 6,
            };
            (rank, self.names[id].to_ascii_lowercase())
        });
        ids
    }

    pub fn name(&self, id: DeclarationId) -> &str {
        &self.names[id]
    }

    /// Returns the long form's name for what `name` refers to in the declaration `id`, or `None` if
    /// that was left out.
    pub fn kept_name(&self, id: DeclarationId, name: &ast::Name) -> Option<&str> {
        let meant = self.scopes.lookup(self.scopes.declared[id].scope, &name.key())?;
        self.is_kept[meant].then(|| self.name(meant))
    }

    fn underlying(&self, id: DeclarationId) -> Option<&'a Underlying> {
        match self.resolved.get(&id)? {
            Named::Type(ty) => Some(&self.schema[*ty].underlying),
            Named::Entity(_) => None,
        }
    }

    /// Returns the remaining members of a select, including the members of its bases and
    /// extensions.
    pub fn members(&self, id: DeclarationId) -> Option<Vec<&str>> {
        Some(self.member_ids(id)?.into_iter().map(|it| self.name(it)).collect())
    }

    fn member_ids(&self, id: DeclarationId) -> Option<Vec<DeclarationId>> {
        let Underlying::Select(members) = self.underlying(id)? else { return None };
        Some(
            members.iter().map(|it| self.declarations[it]).filter(|&it| self.is_kept[it]).collect(),
        )
    }

    /// Returns the items of an enumeration, including the items of its bases and extensions.
    pub fn items(&self, id: DeclarationId) -> Option<Vec<&str>> {
        let Underlying::Enumeration(items) = self.underlying(id)? else { return None };
        Some(items.iter().map(String::as_str).collect())
    }
}
