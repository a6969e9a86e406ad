//! Works out which declarations are needed by the root schemas, which are the schemas being
//! compiled. A declaration is needed if a root schema declares it or imports it by name. Everything
//! that a needed declaration depends on is needed too (ISO 10303-11 clause 11.4).

use rustc_hash::FxHashSet;

use super::mentions::{Mention, Mentions, Role};
use super::scopes::{DeclarationId, Scopes};
use crate::ast::{DeclarationKind, Name};

impl Scopes<'_> {
    /// Returns, for each declaration, whether it is part of the resolved schema.
    ///
    /// If a select is included, so are all its members. The standard does not require that, but
    /// generated code needs a Rust type for each member.
    pub fn needed(&self) -> Vec<bool> {
        if self.has_host || self.needs_everything || self.roots.len() == self.schemas.len() {
            return vec![true; self.declared.len()];
        }
        self.needed_by(|id| {
            let mentions = Mentions::of(self.declared[id].ast).names;
            let wanted = mentions.iter().filter(|it| it.role != Role::Constrained);
            wanted.filter_map(|it| self.meaning(id, it)).collect()
        })
    }

    /// Returns the declaration that `mention` refers to. `mention` is a name that occurs inside the
    /// declaration `id`. The lookup assumes that no variable or attribute shadows the name.
    pub fn meaning(&self, id: DeclarationId, mention: &Mention) -> Option<DeclarationId> {
        let declared = &self.declared[id];
        self.lookup(declared.inner.unwrap_or(declared.scope), &mention.name.key())
    }

    /// Returns, for each declaration, whether it is needed. Every declaration that is visible in a
    /// root schema (a schema being compiled) is needed. So is everything that `dependencies`
    /// returns for a needed declaration.
    pub fn needed_by(
        &self,
        dependencies: impl Fn(DeclarationId) -> Vec<DeclarationId>,
    ) -> Vec<bool> {
        let mut needed = vec![false; self.declared.len()];
        let roots = self.roots.iter().chain(&self.project_rules);
        let visible = roots.flat_map(|&root| self.bindings_in(root));
        let mut pending: Vec<DeclarationId> = visible.map(|binding| binding.declaration).collect();
        let in_reach: FxHashSet<_> =
            self.imported_by(self.roots.iter().copied()).into_iter().collect();
        while !pending.is_empty() {
            while let Some(id) = pending.pop() {
                if std::mem::replace(&mut needed[id], true) {
                    continue;
                }
                pending.extend(dependencies(id));
                pending.extend(self.nested_in(id));
            }
            // A global rule or a subtype constraint is imported implicitly, as soon as all the
            // entities in its FOR clause are imported.
            for (id, declared) in self.declared.iter().enumerate() {
                let subjects = match &declared.ast.kind {
                    DeclarationKind::Rule(rule) => &rule.populations[..],
                    DeclarationKind::Constraint(constraint) => {
                        std::slice::from_ref(&constraint.entity)
                    }
                    _ => continue,
                };
                let is_there = |name: &Name| {
                    self.lookup(declared.scope, &name.key()).is_some_and(|id| needed[id])
                };
                if !needed[id]
                    && in_reach.contains(&declared.scope)
                    && subjects.iter().all(is_there)
                {
                    pending.push(id);
                }
            }
        }
        needed
    }
}
