//! The scopes of schemas and algorithms, which map each name to the declaration that it refers to.

use rustc_hash::FxHashMap;

use super::reporter::Reporter;
use crate::ast::{self, DeclarationKind};
use crate::codes::Code;
use crate::syntax::{FileRole, ParsedFile};

/// An index into [`Scopes::scopes`].
pub(crate) type ScopeId = usize;
/// An index into [`Scopes::declared`].
pub(crate) type DeclarationId = usize;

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
    /// The names that are declared in this scope or imported into it, keyed in lower case.
    pub names: FxHashMap<String, Binding>,
}

/// What one name in a scope refers to.
#[derive(Clone)]
pub(crate) struct Binding {
    pub declaration: DeclarationId,
    /// The name in its original letter case. For an import with `AS`, this is the new name.
    pub spelling: String,
    /// Whether the name was imported only by `REFERENCE`. A schema that imports this whole schema
    /// does not get such a name.
    pub referenced: bool,
}

/// The scopes and declarations of all loaded schemas. The scope of `schemas[i]` is `scopes[i]`, and
/// the scopes of algorithms follow.
pub(crate) struct Scopes<'a> {
    pub schemas: Vec<&'a ast::Schema>,
    /// The schemas that were given to the loader and that no other given schema imports. The
    /// resolved schema consists of these and what they import.
    pub roots: Vec<ScopeId>,
    /// Whether the root schemas will run on the models of a host, which is a schema that is already
    /// compiled.
    pub has_host: bool,
    /// The schemas that contain project rules. Like the roots, they are part of the resolved
    /// schema.
    pub project_rules: Vec<ScopeId>,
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
            project_rules: Vec::new(),
            scopes: Vec::new(),
            declared: Vec::new(),
        };
        for file in files {
            for schema in &file.tree.schemas {
                let id = this.schemas.len();
                let name = &schema.name;
                if this.schema_named(&name.text).is_none() {
                    this.roots.extend((file.role == FileRole::Given).then_some(id));
                    this.project_rules.extend((file.role == FileRole::Rules).then_some(id));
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

    /// Whether `schema` contains project rules. In project rules, `USE` also imports functions, and
    /// the schema's own names shadow imported names.
    pub fn is_project_rules(&self, schema: ScopeId) -> bool {
        self.has_host || self.project_rules.contains(&schema)
    }

    pub fn schema_named(&self, name: &str) -> Option<ScopeId> {
        self.schemas.iter().position(|schema| schema.name.text.eq_ignore_ascii_case(name))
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
        self.chain(scope).find_map(|scope| scope.names.get(key)).map(|binding| binding.declaration)
    }

    /// Returns the names that are visible in `scope` and whose declarations satisfy `wanted`.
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

/// Returns the body of a function, a procedure or a global rule, and `None` for any other
/// declaration.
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
