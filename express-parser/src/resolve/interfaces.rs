//! Imports between schemas, with `USE FROM` and `REFERENCE FROM` (ISO 10303-11 clause 11).

use super::bit_set::BitSet;
use super::reporter::Reporter;
use super::scopes::{Binding, FailedImport, ScopeId, Scopes, is_importable, is_named_type};
use crate::ast::{Interface, Name};
use crate::codes::Code;
use crate::suggest::closest;

impl<'a> Scopes<'a> {
    /// Carries out the imports of every schema, and reports those that fail.
    ///
    /// Afterwards, reduces `roots` to the top-level schemas: a schema is removed if another schema
    /// in `roots` imports it.
    pub fn import(&mut self, available_schemas: &[String], report: &mut Reporter) {
        self.spread_names();
        let schemas = self.schemas.clone();
        let interfaces = || {
            let numbered = schemas.iter().enumerate();
            numbered.flat_map(|(id, &schema)| schema.interfaces.iter().map(move |it| (id, it)))
        };
        for (importer, interface) in interfaces() {
            if self.schema_named(&interface.schema.text).is_none() {
                self.report_missing_schema(importer, interface, available_schemas, report);
            }
        }
        // Add to `failed_imports` only after all imports are checked, because an entry there
        // suppresses later errors about the same name. Suppose that two schemas import an
        // undeclared name from each other. Recording the first failure at once could hide the
        // error.
        let mut failed = Vec::new();
        for (importer, interface) in interfaces() {
            let Some(source) = self.schema_named(&interface.schema.text) else { continue };
            for (name, alias) in &interface.items {
                if !self.check_item(importer, source, interface, name, report) {
                    let key = Some(alias.as_ref().unwrap_or(name).key());
                    failed.push(FailedImport { importer, key });
                }
            }
            self.check_clashes(importer, interface, report);
        }
        self.failed_imports.append(&mut failed);
        self.choose_roots();
    }

    fn spread_names(&mut self) {
        // `order` lists each schema after the schemas that it imports. So one pass spreads all
        // names, unless the imports form a cycle.
        let mut order = self.imported_by(0..self.schemas.len());
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for &importer in &order {
                for interface in &self.schemas[importer].interfaces {
                    let offered = self.offered(importer, interface);
                    let passed_on = match interface.is_use {
                        true => self.usable(importer, &offered),
                        false => BitSet::default(),
                    };
                    has_changed |= self.table.import(importer, &offered, &passed_on);
                }
            }
            // If the imports form a cycle, some names must travel in the opposite direction. So
            // reverse the order for the next pass.
            order.reverse();
        }
    }

    /// Removes from `roots` each schema that another schema in `roots` imports. If several of them
    /// import each other, the first is kept.
    fn choose_roots(&mut self) {
        // The first pass removes each root that an earlier root imports. The second pass goes
        // backwards, and removes each root that a later root imports.
        for _ in 0..2 {
            let mut reached = vec![false; self.schemas.len()];
            let mut roots = std::mem::take(&mut self.roots);
            roots.retain(|&root| !self.newly_imported_by(root, &mut reached).is_empty());
            roots.reverse();
            self.roots = roots;
        }
    }

    /// Returns the names that one `USE` or `REFERENCE` clause would bring into `importer`, as a set
    /// of `BindingId`s.
    fn offered(&mut self, importer: ScopeId, interface: &'a Interface) -> BitSet {
        let mut offered = BitSet::default();
        let Some(source) = self.schema_named(&interface.schema.text) else { return offered };
        if interface.items.is_empty() {
            let all = &self.table.exported[source];
            return if interface.is_use { self.usable(importer, all) } else { all.clone() };
        }
        for (name, alias) in &interface.items {
            let Some(id) = self.table.find(source, &name.key()) else { continue };
            let Binding { declaration, spelling } = self.table.binding(id);
            let kind = &self.declared[declaration].ast.kind;
            if is_importable(kind) {
                let spelling = alias.as_ref().map_or(spelling, |alias| &alias.text);
                let binding = Binding { declaration, spelling };
                offered.insert(self.table.intern(binding, is_named_type(kind)));
            }
        }
        offered
    }

    /// Returns the names among `bindings` that a `USE` clause in `importer` can import. Normally,
    /// `USE` imports only entities and types. If `importer` holds project rules (a user's own
    /// checks for a schema), it can import all of `bindings`.
    fn usable(&self, importer: ScopeId, bindings: &BitSet) -> BitSet {
        match self.is_project_rules(importer) {
            true => bindings.clone(),
            false => bindings.intersection(&self.table.types),
        }
    }

    fn report_missing_schema(
        &mut self,
        importer: ScopeId,
        interface: &Interface,
        available_schemas: &[String],
        report: &mut Reporter,
    ) {
        let from = &interface.schema;
        let known = self.schemas.iter().map(|it| &it.name.text).chain(available_schemas);
        let similar = closest(&from.text, known.map(String::as_str));
        let message = format!("schema `{}` was not found", from.text);
        let error = report.at(Code::SchemaNotFound, from.span, message);
        let help = "add its folder to the search path (`-I DIR` on the command line)";
        report.push(error.with_help(help).suggesting(similar));

        if interface.items.is_empty() {
            self.failed_imports.push(FailedImport { importer, key: None });
        }
        for (name, alias) in &interface.items {
            let key = Some(alias.as_ref().unwrap_or(name).key());
            self.failed_imports.push(FailedImport { importer, key });
        }
    }

    /// Checks one name in the list of a `USE` or `REFERENCE` clause, and returns whether it was
    /// imported.
    ///
    /// Some breaches of the standard get only a warning, and the name is still imported. An example
    /// is importing a function with `USE`, which is meant for entities and types.
    fn check_item(
        &self,
        importer: ScopeId,
        source: ScopeId,
        interface: &Interface,
        name: &Name,
        report: &mut Reporter,
    ) -> bool {
        let (item, from) = (&name.text, &interface.schema.text);
        let Some(id) = self.table.find(source, &name.key()) else {
            if !self.may_be_failed_import(source, &name.key()) {
                let similar = closest(item, self.visible(source, |_| true));
                let message = format!("`{item}` is not in schema `{from}`");
                report.suggest(Code::InvalidImport, name.span, message, similar);
            }
            return false;
        };
        let declared = &self.declared[self.table.binding(id).declaration];
        let kind = &declared.ast.kind;
        if !is_importable(kind) {
            let message = format!(
                "`{item}` is a rule or a subtype constraint, and rules cannot be imported by name"
            );
            report.add(Code::InvalidImport, name.span, message);
            return false;
        }
        if interface.is_use && !self.is_project_rules(importer) && !is_named_type(kind) {
            let message =
                format!("USE takes entities and types, so `{item}` is imported as by REFERENCE");
            let help = "import it with REFERENCE FROM";
            report.advise(Code::UseOfAlgorithm, name.span, message, help);
        } else if !self.table.exported[source].contains(id) {
            let message = format!(
                "`{from}` only references `{item}`, so other schemas cannot import it from there"
            );
            let help = format!("import it from `{}`", self.schema_of(declared.scope).name.text);
            report.advise(Code::ImportOfReference, name.span, message, help);
        }
        true
    }

    /// Reports each name that a `USE` or `REFERENCE` clause imports, if the name already means
    /// something else in `importer`.
    fn check_clashes(
        &mut self,
        importer: ScopeId,
        interface: &'a Interface,
        report: &mut Reporter,
    ) {
        let refused = self.offered(importer, interface).difference(&self.table.visible[importer]);
        let clash = |offered: Binding<'a>| {
            let key = offered.spelling.to_ascii_lowercase();
            let kept = self.lookup(importer, &key).filter(|&it| it != offered.declaration)?;
            let scope = self.declared[kept].scope;
            let may_shadow = self.is_project_rules(importer) && scope == importer;
            (!may_shadow).then_some((key, offered.spelling, scope))
        };
        let clashes: Vec<_> =
            refused.iter().filter_map(|id| clash(self.table.binding(id))).collect();
        let Some((_, name, scope)) = clashes.iter().min() else { return };
        let other = &self.schema_of(*scope).name.text;
        let mut message =
            format!("the imported `{name}` clashes with the `{name}` of schema `{other}`");
        if clashes.len() > 1 {
            message += &format!(", and {} more names clash", clashes.len() - 1);
        }
        let help = "import one of them under another name with AS";
        report.advise(Code::ImportClash, interface.schema.span, message, help);
    }
}
