//! The resolver. It turns syntax trees into a [`Schema`], replacing each use of a name with the id
//! of the thing named.
//!
//! An unknown name in a declaration, such as an attribute's type, is an error. An unknown name in
//! an expression is only a warning, and the schema still loads. A rule whose evaluation reaches the
//! unknown name is reported as not evaluated.

mod algorithms;
mod attributes;
mod bit_set;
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
mod name_table;
pub(crate) mod name_uses;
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

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ast;
use crate::code::{Expr, ExprKind};
use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::extras::Scoped;
use crate::schema::*;
use crate::source::Span;
use crate::syntax::ParsedFile;
use name_uses::NameUses;
use reporter::Reporter;
use scopes::{ScopeId, Scopes};

/// The extra expressions and options that the resolver receives besides the schema files. They come
/// from [`Extras`](crate::extras::Extras), but here the expressions are already parsed.
#[derive(Default)]
pub(crate) struct Additions {
    pub questions: Vec<Scoped<ast::Expr>>,
    pub conditions: Vec<Scoped<ast::Expr>>,
    /// Whether the schemas being compiled are a user's extra rules for a *host*, which is a
    /// separate schema that is already compiled. The rules will run on models of the host.
    pub has_host: bool,
    /// Whether to compute a fingerprint (a hash that detects changes) and the printed text for each
    /// rule and function.
    pub has_digests: bool,
    pub has_lints: bool,
    /// Whether to fill in [`Resolution::name_uses`].
    pub records_names: bool,
    /// Whether to resolve every declaration of every file, even if no root schema needs it.
    pub needs_everything: bool,
    /// Whether expressions may call the non-standard built-in functions in `Builtin::ADDED`. They
    /// are provided for project rules, which are extra checks that a user writes for a schema.
    pub has_added_functions: bool,
    /// The lower-case names of all schemas in the searched folders. They are used to suggest the
    /// right name when an imported schema is not found. The list is empty if every imported schema
    /// was found.
    pub available_schemas: Vec<String>,
}

/// A resolved schema, together with the tables that map the names and declarations in the syntax
/// trees to the items of that schema.
pub(crate) struct Resolution<'a> {
    pub schema: Schema,
    pub scopes: Scopes<'a>,
    /// The id that each declaration has in the resolved schema, indexed by `DeclarationId`. An
    /// entry is `None` for a SUBTYPE_CONSTRAINT, and for a declaration of another schema that is
    /// not imported.
    pub items: Vec<Option<Item>>,
    /// The entities and types of all schemas, by lower-case name. The value is `None` if several
    /// declarations have that name.
    pub types_by_name: FxHashMap<String, Option<Named>>,
    pub name_uses: NameUses,
    /// The tags that were resolved successfully, in source order. A tag is the quoted name at the
    /// start of an EXPRESS comment that says what the comment describes, as in `(*"plant.pipe" ...
    /// *)`.
    pub tags: Vec<remarks::tags::Tag>,
}

/// Builds the scopes of all schemas in `files`. A scope maps each declared or imported name to its
/// declaration.
fn scopes<'a>(
    files: &'a [ParsedFile],
    extras: &Additions,
    diagnostics: &mut Vec<Diagnostic>,
) -> Scopes<'a> {
    let mut reporter = Reporter { files, diagnostics, muted: false, has_lints: extras.has_lints };
    let mut scopes = Scopes::new(files, extras, &mut reporter);
    scopes.import(&extras.available_schemas, &mut reporter);
    scopes
}

/// Resolves the parsed files into one schema. If `diagnostics` gains an error, the schema is
/// incomplete.
pub(crate) fn resolve<'a>(
    files: &'a [ParsedFile],
    extras: &Additions,
    diagnostics: &mut Vec<Diagnostic>,
) -> Resolution<'a> {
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
        computed_index_parameters: Vec::new(),
        implicit: FxHashMap::default(),
        incomplete_entities: FxHashSet::default(),
        name_uses: NameUses::new(extras.records_names),
    };
    let mut tags = Vec::new();
    if resolver.declare_all() {
        resolver.link_entities();
        // Types are resolved twice, because a bound may be an expression, as in `LIST [1:f(n)]`.
        // Resolving such a bound needs the types of the attributes and functions that it uses. So
        // this first pass leaves these bounds out. Its diagnostics are muted, because the second
        // pass would repeat them.
        resolver.report.muted = true;
        resolver.resolve_signatures();
        resolver.report.muted = false;
        if extras.has_lints {
            resolver.gather_facts();
        }
        resolver.resolve_bodies();
        tags = resolver.attach_remarks();
        if extras.has_lints {
            resolver.check_all();
        }
        resolver.resolve_questions();
    }
    let Resolver { schema, items, implicit: types_by_name, name_uses, .. } = resolver;
    Resolution { schema, scopes, items, types_by_name, name_uses, tags }
}

/// The id that a declaration has in the resolved schema.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Item {
    Named(Named),
    Constant(ConstantId),
    Algorithm(AlgorithmId),
}

/// The surroundings of the expression or statement that is being resolved.
#[derive(Default)]
struct Context {
    scope: ScopeId,
    /// The type of `SELF`, or `None` outside an entity or a defined type.
    self_type: Option<Type>,
    algorithm: Option<AlgorithmId>,
    /// The result type of the enclosing function.
    result: Option<Type>,
    /// The variables and aliases in scope, each with the expression that its name stands for. The
    /// innermost comes last.
    bindings: Vec<(String, Expr)>,
    /// The number of `REPEAT` statements around the current statement.
    loops: usize,
    /// The lower-case names of the variables that the current function or procedure may assign to.
    /// It is used to detect an aggregate bound that reads such a variable. The list is filled only
    /// while the types of the result and the locals are being resolved.
    changed: Vec<String>,
    /// Whether the resolver is converting a derived attribute's value to the attribute's declared
    /// type.
    ///
    /// A bound that reads `SELF`, as in `LIST [1:SELF.n]`, may be evaluated only while this is
    /// `true`. Elsewhere, the bound's `SELF` might not be the current instance.
    is_deriving: bool,
}

/// The state of the resolver. Its methods are spread over the files of this folder, by subject.
struct Resolver<'a> {
    scopes: &'a Scopes<'a>,
    extras: &'a Additions,
    /// The type label of each variable that has one. The label is the `t` in a type such as
    /// `GENERIC : t` or `LIST OF GENERIC : t`.
    labels: FxHashMap<VariableId, elements::TypeLabel>,
    report: Reporter<'a>,
    schema: Schema,
    /// The id that each declaration has in the resolved schema, indexed by `DeclarationId`. An
    /// entry is `None` for a SUBTYPE_CONSTRAINT, and for a declaration of another schema that is
    /// not imported.
    items: Vec<Option<Item>>,
    /// The attributes of all entities, by lower-case name.
    attributes_by_name: FxHashMap<String, Vec<AttributeId>>,
    /// Maps the lower-case name of an enumeration item to every enumeration that has such an item.
    /// Each enumeration is paired with the item's index in it.
    items_by_name: FxHashMap<String, Vec<(TypeId, usize)>>,
    context: Context,
    facts: checks::Facts,
    /// The procedure copies whose bodies are being resolved, outermost first. The resolver copies a
    /// procedure when a call may pass the same variable by reference twice, as in `swap(a, a)`, or
    /// when the procedure may also reach that variable by name. See `references.rs`.
    aliased: Vec<references::Aliased>,
    /// The parameters whose type contains an ARRAY with a lower bound that is computed at run time,
    /// such as `ARRAY [n:9]`. A caller cannot convert its argument to such a type, because `n` may
    /// be another parameter of the called function.
    computed_index_parameters: Vec<VariableId>,
    /// The entities and types of all loaded schemas, by lower-case name. It is the fallback for a
    /// string such as `'S.POINT'` when `S` has no `point`. The value is `None` if several
    /// declarations share the name. The map is empty if there is only one schema.
    implicit: FxHashMap<String, Option<Named>>,
    /// The entities whose `SUBTYPE OF` has a name that could not be resolved.
    incomplete_entities: FxHashSet<EntityId>,
    name_uses: NameUses,
}

impl<'a> Resolver<'a> {
    /// Calls `work` for each declaration that is part of the resolved schema, with `self.context`
    /// set to the declaration's scope.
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

    /// Resolves the data types that are written in all declarations. This must be done before any
    /// expression is resolved, because expressions depend on these types.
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

    /// Resolves all expressions and statements, including the computed bounds of types.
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
            self.schema.internals.questions.push(self.body(question, expr));
        }
    }

    fn lookup(&self, name: &ast::Name) -> Option<Item> {
        self.items[self.scopes.lookup(self.context.scope, &name.key())?]
    }

    fn schema_name(&self) -> &'a str {
        &self.scopes.schema_of(self.context.scope).name.text
    }

    /// Reports a warning, and returns a placeholder for an expression that cannot be compiled.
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
