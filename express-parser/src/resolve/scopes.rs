//! Which declaration each name means, in each schema and algorithm.

use rustc_hash::FxHashMap;

use super::reporter::Reporter;
use crate::ast::{self, DeclarationKind};
use crate::codes::Code;
use crate::syntax::{FileRole, ParsedFile};

pub(crate) type ScopeId = usize;
pub(crate) type DeclarationId = usize;

pub(crate) struct Declared<'a> {
    pub ast: &'a ast::Declaration,
    pub scope: ScopeId,
    /// The scope that an algorithm opens.
    pub inner: Option<ScopeId>,
}

pub(crate) struct Scope {
    /// The algorithm that opens it; `None` for a schema.
    pub opener: Option<DeclarationId>,
    pub schema: ScopeId,
    pub names: FxHashMap<String, Binding>,
}

#[derive(Clone)]
pub(crate) struct Binding {
    pub declaration: DeclarationId,
    pub spelling: String,
    /// Imported by REFERENCE only, and so not passed on to importers.
    pub referenced: bool,
}

/// The first scopes are those of `schemas`, in the same order.
pub(crate) struct Scopes<'a> {
    pub schemas: Vec<&'a ast::Schema>,
    /// The schemas that make up the result.
    pub roots: Vec<ScopeId>,
    /// Whether the roots run against the tables of a host schema.
    pub has_host: bool,
    /// The schemas of a project's rules, which are part of the result too.
    pub guests: Vec<ScopeId>,
    pub scopes: Vec<Scope>,
    pub declared: Vec<Declared<'a>>,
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
            guests: Vec::new(),
            scopes: Vec::new(),
            declared: Vec::new(),
        };
        for file in files {
            for schema in &file.tree.schemas {
                let id = this.schemas.len();
                let name = &schema.name;
                if this.schema_named(&name.text).is_none() {
                    this.roots.extend((file.role == FileRole::Given).then_some(id));
                    this.guests.extend((file.role == FileRole::Rules).then_some(id));
                    this.schemas.push(schema);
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
        for id in 0..this.schemas.len() {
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
            let binding =
                Binding { declaration: id, spelling: ast.name.text.clone(), referenced: false };
            self.scopes[scope].names.insert(ast.name.key(), binding);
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

    /// Whether a schema is one of project rules: `USE` takes functions too, and its own names hide others.
    pub fn is_guest(&self, schema: ScopeId) -> bool {
        self.has_host || self.guests.contains(&schema)
    }

    pub fn schema_named(&self, name: &str) -> Option<ScopeId> {
        self.schemas.iter().position(|schema| schema.name.text.eq_ignore_ascii_case(name))
    }

    pub fn schema_of(&self, scope: ScopeId) -> &'a ast::Schema {
        self.schemas[self.scopes[scope].schema]
    }

    /// `scope` and those around it, innermost first.
    pub fn chain(&self, scope: ScopeId) -> impl Iterator<Item = &Scope> {
        std::iter::successors(Some(&self.scopes[scope]), |scope| {
            Some(&self.scopes[self.declared[scope.opener?].scope])
        })
    }

    pub fn lookup(&self, scope: ScopeId, key: &str) -> Option<DeclarationId> {
        self.chain(scope).find_map(|scope| scope.names.get(key)).map(|binding| binding.declaration)
    }

    /// The names in sight of `scope` whose declarations are of a wanted kind.
    pub fn visible(
        &self,
        scope: ScopeId,
        wanted: fn(&DeclarationKind) -> bool,
    ) -> impl Iterator<Item = &str> {
        let bindings = self.chain(scope).flat_map(|scope| scope.names.values());
        bindings
            .filter(move |binding| wanted(&self.declared[binding.declaration].ast.kind))
            .map(|binding| binding.spelling.as_str())
    }
}

pub(super) fn algorithm_of(declaration: &ast::Declaration) -> Option<&ast::Algorithm> {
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

pub(super) fn is_named_type(kind: &DeclarationKind) -> bool {
    matches!(kind, DeclarationKind::Entity(_) | DeclarationKind::Type(..))
}
