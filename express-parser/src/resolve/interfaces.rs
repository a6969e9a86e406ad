//! Imports between schemas, with `USE FROM` and `REFERENCE FROM` (ISO 10303-11 clause 11).

use super::reporter::Reporter;
use super::scopes::{Binding, ScopeId, Scopes, is_named_type};
use crate::ast::{DeclarationKind, Interface};
use crate::codes::Code;
use crate::suggest::closest;

impl Scopes<'_> {
    /// Adds the imported names to each schema's scope. Then narrows `roots` to the given schemas
    /// that no other given schema imports.
    pub fn import(&mut self, available_schemas: &[String], report: &mut Reporter) {
        // Schemas may import each other in a cycle, so repeat until no scope gains a name.
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for importer in (0..self.schemas.len()).rev() {
                for interface in &self.schemas[importer].interfaces {
                    for (key, offered) in self.offers(importer, interface) {
                        let names = &mut self.scopes[importer].names;
                        let is_new = names.get(&key).is_none_or(|known| {
                            known.declaration == offered.declaration
                                && known.referenced
                                && !offered.referenced
                        });
                        if is_new {
                            names.insert(key, offered);
                            changed = true;
                        }
                    }
                }
            }
        }
        for (importer, schema) in self.schemas.iter().enumerate() {
            schema
                .interfaces
                .iter()
                .for_each(|interface| self.check(importer, interface, available_schemas, report));
        }
        let reached: Vec<Vec<ScopeId>> =
            self.roots.iter().map(|&root| self.imported_by(root)).collect();
        let given = self.roots.clone();
        self.roots.retain(|&schema| {
            let own = &reached[given.partition_point(|&other| other < schema)];
            let outranks = |(&other, theirs): (&ScopeId, &Vec<ScopeId>)| {
                other != schema
                    && theirs.contains(&schema)
                    && (other < schema || !own.contains(&other))
            };
            !given.iter().zip(&reached).any(outranks)
        });
    }

    /// Returns `schema` and every schema that it imports, directly or not.
    pub fn imported_by(&self, schema: ScopeId) -> Vec<ScopeId> {
        let mut found = vec![schema];
        let mut next = 0;
        while let Some(&importer) = found.get(next) {
            for interface in &self.schemas[importer].interfaces {
                let other = self.schema_named(&interface.schema.text);
                found.extend(other.filter(|other| !found.contains(other)));
            }
            next += 1;
        }
        found
    }

    /// Returns the names that one `USE` or `REFERENCE` brings into `importer`, each with its
    /// lower-case key.
    fn offers(&self, importer: ScopeId, interface: &Interface) -> Vec<(String, Binding)> {
        let Some(source) = self.schema_named(&interface.schema.text) else { return Vec::new() };
        let names = &self.scopes[source].names;
        let kind = |binding: &Binding| &self.declared[binding.declaration].ast.kind;
        let is_used = |binding: &Binding| {
            interface.is_use && (self.is_project_rules(importer) || is_named_type(kind(binding)))
        };
        let importable = |binding: &&Binding| {
            !matches!(kind(binding), DeclarationKind::Rule(_) | DeclarationKind::Constraint(_))
        };
        let offer = |binding: &Binding, spelling: &str| {
            let binding = Binding {
                spelling: spelling.to_owned(),
                referenced: !is_used(binding),
                ..*binding
            };
            (spelling.to_ascii_lowercase(), binding)
        };
        if interface.items.is_empty() {
            let own = names.values().filter(|binding| !binding.referenced).filter(importable);
            return own
                .filter(|it| !interface.is_use || is_used(it))
                .map(|binding| offer(binding, &binding.spelling))
                .collect();
        }
        let named = interface.items.iter().filter_map(|(name, alias)| {
            let binding = names.get(&name.key()).filter(importable)?;
            Some(offer(binding, alias.as_ref().map_or(&binding.spelling, |alias| &alias.text)))
        });
        named.collect()
    }

    /// Warns if the standard does not allow `interface` to import `name`. The name is imported
    /// anyway.
    fn check_item(
        &self,
        importer: ScopeId,
        source: ScopeId,
        interface: &Interface,
        name: &crate::ast::Name,
        report: &mut Reporter,
    ) {
        let binding = &self.scopes[source].names[&name.key()];
        let declared = &self.declared[binding.declaration];
        if interface.is_use
            && !self.is_project_rules(importer)
            && !is_named_type(&declared.ast.kind)
        {
            let message = format!(
                "USE takes entities and types, so `{}` is imported as by REFERENCE",
                name.text
            );
            report.advise(
                Code::UseOfAlgorithm,
                name.span,
                message,
                "import it with REFERENCE FROM",
            );
        } else if binding.referenced {
            let message = format!(
                "`{}` only references `{}`, so other schemas cannot import it from there",
                interface.schema.text, name.text
            );
            let help = format!("import it from `{}`", self.schema_of(declared.scope).name.text);
            report.advise(Code::ImportOfReference, name.span, message, help);
        }
    }

    fn check(
        &self,
        importer: ScopeId,
        interface: &Interface,
        available_schemas: &[String],
        report: &mut Reporter,
    ) {
        let from = &interface.schema;
        let Some(source) = self.schema_named(&from.text) else {
            let similar = closest(
                &from.text,
                self.schemas
                    .iter()
                    .map(|it| &it.name.text)
                    .chain(available_schemas)
                    .map(String::as_str),
            );
            let error = report.at(
                Code::SchemaNotFound,
                from.span,
                format!("schema `{}` was not found", from.text),
            );
            let help = "add its folder to the search path (`-I DIR` on the command line)";
            return report.push(error.with_help(help).suggesting(similar));
        };
        let offers = self.offers(importer, interface);
        for (name, alias) in &interface.items {
            if self.lookup(source, &name.key()).is_none() {
                let similar = closest(&name.text, self.visible(source, |_| true));
                report.suggest(
                    Code::InvalidImport,
                    name.span,
                    format!("`{}` is not in schema `{}`", name.text, from.text),
                    similar,
                );
            } else if !offers.iter().any(|(key, _)| *key == alias.as_ref().unwrap_or(name).key()) {
                let message = format!(
                    "`{}` is a rule or a subtype constraint, and rules cannot be imported by name",
                    name.text
                );
                report.add(Code::InvalidImport, name.span, message);
            } else {
                self.check_item(importer, source, interface, name, report);
            }
        }
        let kept = |key: &String| &self.declared[self.scopes[importer].names[key].declaration];
        let clashes = offers.iter().filter(|(key, offered)| {
            let is_hidden = self.is_project_rules(importer) && kept(key).scope == importer;
            !std::ptr::eq(kept(key), &self.declared[offered.declaration]) && !is_hidden
        });
        let count = clashes.clone().count();
        if let Some((key, offered)) = clashes.min_by_key(|(key, _)| key) {
            let other = &self.schema_of(kept(key).scope).name.text;
            let more = if count > 1 {
                format!(", and {} more names clash", count - 1)
            } else {
                String::new()
            };
            let message = format!(
                "the imported `{0}` clashes with the `{0}` of schema `{other}`{more}",
                offered.spelling
            );
            report.advise(
                Code::ImportClash,
                from.span,
                message,
                "import one of them under another name with AS",
            );
        }
    }
}
