//! Syntax trees to a resolved schema.
//!
//! A name that is missing from the structure is an error. One that is missing from an expression
//! is a warning: only the rules that reach it cannot be evaluated.

mod algorithms;
mod attributes;
mod bounds;
mod calls;
mod checks;
mod conversions;
mod declare;
mod elements;
mod entities;
mod expressions;
mod folding;
mod help;
mod interfaces;
pub(crate) mod mentions;
mod needs;
mod queries;
mod references;
pub(crate) mod remarks;
mod reporter;
pub(crate) mod scopes;
mod statements;
mod type_names;
mod types;
mod typing;

use rustc_hash::FxHashMap;

use crate::ast;
use crate::code::{Expr, ExprKind};
use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::extras::Scoped;
use crate::schema::*;
use crate::source::Span;
use crate::syntax::ParsedFile;
use reporter::Reporter;
use scopes::{ScopeId, Scopes};

/// The loader's extras, parsed.
#[derive(Default)]
pub(crate) struct Additions {
    pub questions: Vec<Scoped<ast::Expr>>,
    pub conditions: Vec<Scoped<ast::Expr>>,
    pub has_host: bool,
    pub has_digests: bool,
    pub has_lints: bool,
    /// Whether `Builtin::ADDED` may be called.
    pub has_added_functions: bool,
    /// The lower-case names of the schemas that files at hand declare, if an import was not found.
    pub schemas_at_hand: Vec<String>,
}

/// What each name means in each schema.
pub(crate) fn scopes<'a>(
    files: &'a [ParsedFile],
    extras: &Additions,
    diagnostics: &mut Vec<Diagnostic>,
) -> Scopes<'a> {
    let mut reporter = Reporter { files, diagnostics, muted: false, has_lints: extras.has_lints };
    let mut scopes = Scopes::new(files, extras, &mut reporter);
    scopes.import(&extras.schemas_at_hand, &mut reporter);
    scopes
}

pub(crate) fn resolve(
    files: &[ParsedFile],
    extras: &Additions,
    diagnostics: &mut Vec<Diagnostic>,
) -> Schema {
    let scopes = scopes(files, extras, diagnostics);
    let reporter = Reporter { files, diagnostics, muted: false, has_lints: extras.has_lints };
    let mut resolver = Resolver {
        items: vec![None; scopes.declared.len()],
        scopes: &scopes,
        extras,
        labels: FxHashMap::default(),
        report: reporter,
        schema: Schema::default(),
        attributes_by_name: FxHashMap::default(),
        items_by_name: FxHashMap::default(),
        context: Context::default(),
        facts: checks::Facts::default(),
        aliased: Vec::new(),
        late_arrays: Vec::new(),
        implicit: FxHashMap::default(),
    };
    if resolver.declare_all() {
        resolver.link_entities();
        // Bounds may read attributes and call functions, so types are first resolved without them.
        resolver.report.muted = true;
        resolver.resolve_signatures();
        resolver.report.muted = false;
        if extras.has_lints {
            resolver.gather_facts();
        }
        resolver.resolve_bodies();
        if extras.has_lints {
            resolver.check_all();
        }
        resolver.resolve_questions();
    }
    resolver.schema
}

/// What a declaration became.
#[derive(Clone, Copy)]
enum Item {
    Named(Named),
    Constant(ConstantId),
    Algorithm(AlgorithmId),
}

/// What the expression being resolved can see.
#[derive(Default)]
struct Context {
    scope: ScopeId,
    self_type: Option<Type>,
    algorithm: Option<AlgorithmId>,
    result: Option<Type>,
    /// Variables and aliases, innermost last.
    bindings: Vec<(String, Expr)>,
    loops: usize,
    /// The lower-case names that the algorithm may change, while its declarations are resolved.
    changed: Vec<String>,
    /// Whether a bound's SELF is this SELF.
    is_deriving: bool,
}

struct Resolver<'a> {
    scopes: &'a Scopes<'a>,
    extras: &'a Additions,
    /// The label of each variable that is `GENERIC : label` within so many aggregates.
    labels: FxHashMap<VariableId, (String, usize)>,
    report: Reporter<'a>,
    schema: Schema,
    /// By declaration; `None` for what is not imported.
    items: Vec<Option<Item>>,
    attributes_by_name: FxHashMap<String, Vec<AttributeId>>,
    items_by_name: FxHashMap<String, Vec<(TypeId, usize)>>,
    context: Context,
    facts: checks::Facts,
    aliased: Vec<references::Aliased>,
    /// The parameters with an ARRAY whose first index only their own algorithm can compute.
    late_arrays: Vec<VariableId>,
    /// By lower-case name: the entities and types that come from other schemas, if only one has the name.
    implicit: FxHashMap<String, Option<Named>>,
}

impl<'a> Resolver<'a> {
    /// Runs `work` on each declaration that is part of the result, in its scope.
    fn each_item(&mut self, mut work: impl FnMut(&mut Self, Item, &'a scopes::Declared<'a>)) {
        for (declared, item) in self.scopes.declared.iter().zip(self.items.clone()) {
            if let Some(item) = item {
                self.context = Context {
                    scope: declared.inner.unwrap_or(declared.scope),
                    ..Context::default()
                };
                work(self, item, declared);
            }
        }
    }

    fn resolve_signatures(&mut self) {
        self.each_item(|this, item, declared| match (item, &declared.ast.kind) {
            (
                Item::Named(Named::Type(id)),
                ast::DeclarationKind::Type(ast::Underlying::Type(ty), _),
            ) => {
                this.schema[id].underlying = match this.data_type(ty) {
                    Type::Named(entity @ Named::Entity(_)) => Underlying::Select(vec![entity]),
                    ty => Underlying::Type(ty),
                };
            }
            (Item::Constant(id), ast::DeclarationKind::Constant(ty, _)) => {
                this.schema[id].ty = this.data_type(ty)
            }
            (Item::Algorithm(id), _) => this.signature(id, declared),
            _ => {}
        });
        self.report.muted = false;
        self.break_type_cycles();
        self.link_choices();
        self.declare_attributes();
    }

    fn resolve_bodies(&mut self) {
        self.each_item(|this, item, declared| {
            if let (Item::Named(Named::Entity(id)), ast::DeclarationKind::Entity(entity)) =
                (item, &declared.ast.kind)
            {
                this.attribute_types(id, entity);
            }
        });
        self.each_item(|this, item, declared| match (item, &declared.ast.kind) {
            (Item::Named(Named::Type(id)), ast::DeclarationKind::Type(underlying, rules)) => {
                this.type_body(id, underlying, rules);
            }
            (Item::Named(Named::Entity(id)), ast::DeclarationKind::Entity(entity)) => {
                this.entity_body(id, entity)
            }
            (Item::Constant(id), ast::DeclarationKind::Constant(ty, value)) => {
                let ty = this.data_type(ty);
                this.schema[id].value = this.stored_as(value, &ty);
            }
            (Item::Algorithm(id), _) => this.algorithm_body(id, declared, &[]),
            _ => {}
        });
    }

    fn resolve_questions(&mut self) {
        for Scoped { scope: entity, expression: question } in &self.extras.questions {
            let entity = self.schema.entity_named(entity).map(|id| Type::Named(Named::Entity(id)));
            self.context = Context { self_type: entity, ..Context::default() };
            let expr = self.expression(question);
            self.schema.questions.push(self.body(question, expr));
        }
    }

    fn lookup(&self, name: &ast::Name) -> Option<Item> {
        self.items[self.scopes.lookup(self.context.scope, &name.key())?]
    }

    fn schema_name(&self) -> &'a str {
        &self.scopes.schema_of(self.context.scope).name.text
    }

    /// Warns, and stands in for an expression that cannot be compiled.
    fn unresolved(
        &mut self,
        code: Code,
        span: Span,
        message: String,
        suggestion: Option<&str>,
    ) -> Expr {
        self.report.suggest(code, span, message.clone(), suggestion);
        Expr { kind: ExprKind::Unresolved(message), ty: Type::Any, span }
    }
}
