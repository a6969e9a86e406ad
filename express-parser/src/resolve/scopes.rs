//! The scopes of schemas and algorithms, which map each name to the declaration that it refers to.

use rustc_hash::FxHashMap;

use super::name_table::NameTable;
pub(crate) use super::name_table::{Binding, DeclarationId, ScopeId};
use super::reporter::Reporter;
use crate::ast::{self, DeclarationKind};
use crate::codes::Code;
use crate::syntax::{FileRole, ParsedFile};

/// A declaration, and the scope that it is declared in.
pub(crate) struct Declared<'a> {
    pub ast: &'a ast::Declaration,
    pub scope: ScopeId,
    /// The scope of the declarations nested in this function, procedure or rule. It is `None` for
    /// other kinds of declaration.
    pub inner: Option<ScopeId>,
}

pub(crate) struct Scope {
    /// The function, procedure or rule that this scope belongs to, or `None` for the scope of a
    /// schema.
    pub opener: Option<DeclarationId>,
    /// The scope of the enclosing schema. For a schema's scope, this is its own id.
    pub schema: ScopeId,
    /// The declarations of this scope, by lower-case name. Imported names are not included.
    pub names: FxHashMap<String, DeclarationId>,
}

/// A name that a schema tries to import, but that could not be found.
pub(super) struct FailedImport {
    pub importer: ScopeId,
    /// The lower-case name that the import would have had in `importer`. It is `None` if importing
    /// a whole schema failed, in which case any name may be missing.
    pub key: Option<String>,
}

/// The scopes and declarations of all loaded schemas. The scope of `schemas[i]` is `scopes[i]`. The
/// scopes of functions, procedures and rules come after those of all the schemas.
pub(crate) struct Scopes<'a> {
    pub schemas: Vec<&'a ast::Schema>,
    /// The top-level schemas: those that were given to the loader and that no other given schema
    /// imports. The resolved schema consists of these schemas and everything that they import.
    pub roots: Vec<ScopeId>,
    /// Whether the schemas in `roots` are a user's extra rules for a *host*, which is a separate
    /// schema that is already compiled. The rules will run on models of the host.
    pub has_host: bool,
    /// Whether every declaration is part of the resolved schema, even if no schema in `roots` needs
    /// it.
    pub needs_everything: bool,
    /// The schemas that contain project rules, which are a user's own rules on top of the main
    /// schema. Like the schemas in `roots`, they are part of the resolved schema.
    pub project_rules: Vec<ScopeId>,
    pub scopes: Vec<Scope>,
    pub declared: Vec<Declared<'a>>,
    /// The schemas by lower-case name.
    schema_ids: FxHashMap<String, ScopeId>,
    /// For each schema, the schemas that it imports directly.
    imports: Vec<Vec<ScopeId>>,
    pub(super) table: NameTable<'a>,
    pub(super) failed_imports: Vec<FailedImport>,
}

impl<'a> Scopes<'a> {
    pub fn new(
        files: &'a [ParsedFile],
        additions: &super::Additions,
        report: &mut Reporter,
    ) -> Scopes<'a> {
        let mut this = Scopes {
            schemas: Vec::new(),
            roots: Vec::new(),
            has_host: additions.has_host,
            needs_everything: additions.needs_everything,
            project_rules: Vec::new(),
            scopes: Vec::new(),
            declared: Vec::new(),
            schema_ids: FxHashMap::default(),
            imports: Vec::new(),
            table: NameTable::default(),
            failed_imports: Vec::new(),
        };
        for file in files {
            for schema in &file.tree.schemas {
                let id = this.schemas.len();
                let name = &schema.name;
                if this.schema_named(&name.text).is_none() {
                    this.roots.extend((file.role == FileRole::Given).then_some(id));
                    this.project_rules.extend((file.role == FileRole::Rules).then_some(id));
                    this.schemas.push(schema);
                    this.schema_ids.insert(name.key(), id);
                    this.scopes.push(Scope {
                        opener: None,
                        schema: id,
                        names: FxHashMap::default(),
                    });
                } else if matches!(file.role, FileRole::Given | FileRole::Rules) {
                    report.add(
                        Code::DeclaredTwice,
                        name.span,
                        format!("schema `{}` is declared twice", name.text),
                    );
                }
            }
        }
        this.table = NameTable::new(this.schemas.len());
        for id in 0..this.schemas.len() {
            let sources = this.schemas[id].interfaces.iter().map(|it| &it.schema.text);
            this.imports.push(sources.filter_map(|it| this.schema_named(it)).collect());
            this.declare(id, &this.schemas[id].declarations, report);
        }
        this
    }

    fn declare(
        &mut self,
        scope: ScopeId,
        declarations: &'a [ast::Declaration],
        report: &mut Reporter,
    ) {
        for ast in declarations {
            let id = self.declared.len();
            if self.scopes[scope].names.contains_key(&ast.name.key()) {
                report.add(
                    Code::DeclaredTwice,
                    ast.name.span,
                    format!("`{}` is declared twice", ast.name.text),
                );
                continue;
            }
            self.scopes[scope].names.insert(ast.name.key(), id);
            if self.is_schema(scope) {
                let binding = Binding { declaration: id, spelling: &ast.name.text };
                let binding = self.table.intern(binding, is_named_type(&ast.kind));
                self.table.visible[scope].insert(binding);
                if is_importable(&ast.kind) {
                    self.table.exported[scope].insert(binding);
                }
            }
            let body = algorithm_of(ast);
            let inner = self.scopes.len();
            self.declared.push(Declared { ast, scope, inner: body.map(|_| inner) });
            if let Some(body) = body {
                let schema = self.scopes[scope].schema;
                self.scopes.push(Scope { opener: Some(id), schema, names: FxHashMap::default() });
                self.declare(inner, &body.declarations, report);
            }
        }
    }

    /// Whether `schema` contains project rules, which are a user's own rules on top of the main
    /// schema. In such a schema, `USE` also imports functions, and the schema's own names shadow
    /// imported names.
    pub fn is_project_rules(&self, schema: ScopeId) -> bool {
        self.has_host || self.project_rules.contains(&schema)
    }

    pub fn schema_named(&self, name: &str) -> Option<ScopeId> {
        self.schema_ids.get(&name.to_ascii_lowercase()).copied()
    }

    /// Whether `scope` is the scope of a schema, and not of a function, procedure or rule.
    pub fn is_schema(&self, scope: ScopeId) -> bool {
        scope < self.schemas.len()
    }

    /// Returns `schemas` and every schema that they import, directly or indirectly. In the result,
    /// each schema comes after the schemas that it imports, unless the imports form a cycle.
    pub fn imported_by(&self, schemas: impl IntoIterator<Item = ScopeId>) -> Vec<ScopeId> {
        let mut reached = vec![false; self.schemas.len()];
        schemas.into_iter().flat_map(|it| self.newly_imported_by(it, &mut reached)).collect()
    }

    /// Like [`imported_by`](Scopes::imported_by), but skips the schemas that are marked in `reached`,
    /// and marks the ones that it returns.
    pub(super) fn newly_imported_by(&self, schema: ScopeId, reached: &mut [bool]) -> Vec<ScopeId> {
        let mut found = Vec::new();
        // The stack of a depth-first search. It holds the chain of imports from `schema` to the
        // current schema, and for each one the imports that are still to visit.
        let mut path = Vec::new();
        let mut next = Some(schema);
        loop {
            match next {
                Some(id) if std::mem::replace(&mut reached[id], true) => {}
                Some(id) => path.push((id, self.imports[id].iter())),
                None => found.extend(path.pop().map(|(id, _)| id)),
            }
            let Some((_, imports)) = path.last_mut() else { return found };
            next = imports.next().copied();
        }
    }

    /// Whether a failed import could explain why the lower-case name `key` is missing from `scope`.
    /// The failed import is already reported, so a second diagnostic about the name would only be
    /// noise.
    pub(super) fn may_be_failed_import(&self, scope: ScopeId, key: &str) -> bool {
        let is_for_key = |it: &&FailedImport| it.key.as_ref().is_none_or(|it| it == key);
        let mut failed = self.failed_imports.iter().filter(is_for_key).peekable();
        if failed.peek().is_none() {
            return false;
        }
        let mut reached = vec![false; self.schemas.len()];
        self.newly_imported_by(self.scopes[scope].schema, &mut reached);
        failed.any(|it| reached[it.importer])
    }

    pub fn schema_of(&self, scope: ScopeId) -> &'a ast::Schema {
        self.schemas[self.scopes[scope].schema]
    }

    /// Returns `scope` and the scopes that enclose it, innermost first.
    pub fn chain(&self, scope: ScopeId) -> impl Iterator<Item = &Scope> {
        std::iter::successors(Some(&self.scopes[scope]), |scope| {
            Some(&self.scopes[self.declared[scope.opener?].scope])
        })
    }

    /// Returns the declaration that the lower-case name `key` refers to in `scope`.
    pub fn lookup(&self, scope: ScopeId, key: &str) -> Option<DeclarationId> {
        self.chain(scope).find_map(|scope| scope.names.get(key)).copied().or_else(|| {
            let imported = self.table.find(self.scopes[scope].schema, key)?;
            Some(self.table.binding(imported).declaration)
        })
    }

    /// Returns the names that `schema` declares or imports.
    pub fn bindings_in(&self, schema: ScopeId) -> impl Iterator<Item = Binding<'a>> {
        self.table.visible[schema].iter().map(|id| self.table.binding(id))
    }

    /// Returns the declarations that are nested directly in the function, procedure or rule `id`,
    /// in no fixed order.
    pub fn nested_in(&self, id: DeclarationId) -> impl Iterator<Item = DeclarationId> {
        self.declared[id].inner.iter().flat_map(|&it| self.scopes[it].names.values().copied())
    }

    /// Returns the names that are visible in `scope` and whose declarations satisfy `wanted`.
    pub fn visible(
        &self,
        scope: ScopeId,
        wanted: fn(&DeclarationKind) -> bool,
    ) -> impl Iterator<Item = &str> {
        let nested = self.chain(scope).filter_map(|it| it.opener).flat_map(|it| self.nested_in(it));
        let nested = nested
            .map(|id| Binding { declaration: id, spelling: &self.declared[id].ast.name.text });
        nested
            .chain(self.bindings_in(self.scopes[scope].schema))
            .filter(move |binding| wanted(&self.declared[binding.declaration].ast.kind))
            .map(|binding| binding.spelling)
    }
}

/// Returns the body of a function, a procedure or a global rule, and `None` for any other
/// declaration.
pub(crate) fn algorithm_of(declaration: &ast::Declaration) -> Option<&ast::Algorithm> {
    match &declaration.kind {
        DeclarationKind::Function(body)
        | DeclarationKind::Procedure(body)
        | DeclarationKind::Rule(body) => Some(body),
        _ => None,
    }
}

pub(super) fn is_entity(kind: &DeclarationKind) -> bool {
    matches!(kind, DeclarationKind::Entity(_))
}

/// Whether another schema can import a declaration of this `kind` by name. Rules and subtype
/// constraints cannot be imported by name. They are imported implicitly, with the entities that
/// they constrain.
pub(super) fn is_importable(kind: &DeclarationKind) -> bool {
    !matches!(kind, DeclarationKind::Rule(_) | DeclarationKind::Constraint(_))
}

pub(crate) fn is_named_type(kind: &DeclarationKind) -> bool {
    matches!(kind, DeclarationKind::Entity(_) | DeclarationKind::Type(..))
}
