//! The resolver's first pass. It gives each declaration an id and an empty entry in the schema, so
//! that later passes can refer to it.

use super::scopes::{DeclarationId, Declared};
use super::{Item, Resolver};
use crate::ast::{self, DeclarationKind};
use crate::code::{Algorithm, AlgorithmKind, Constant, Expr, ExprKind, Literal};
use crate::codes::Code;
use crate::schema::*;
use crate::source::Span;
use crate::{fingerprint, limits, print};

impl Resolver<'_> {
    /// Adds an empty entry for each declaration that the root schemas (the schemas being compiled)
    /// contain, import or depend on. Returns `false` if the result exceeds the size limit, in which
    /// case resolution must stop.
    pub(super) fn declare_all(&mut self) -> bool {
        let scopes = self.scopes;
        let root = &scopes.schemas[scopes.roots[0]].name;
        self.schema.name = root.text.clone();
        self.schema.merged =
            scopes.roots[1..].iter().map(|&id| scopes.schemas[id].name.text.clone()).collect();

        let mut imported_as = vec![Vec::new(); scopes.declared.len()];
        for binding in scopes.bindings_in(scopes.roots[0]) {
            if scopes.declared[binding.declaration].scope != scopes.roots[0] {
                imported_as[binding.declaration].push(binding.spelling.to_owned());
            }
        }
        let mut attributes = 0;
        for (id, (needed, mut imported_as)) in
            scopes.needed().into_iter().zip(imported_as).enumerate()
        {
            if needed {
                imported_as.sort();
                self.items[id] = self.declare(id, imported_as);
                let declared = &scopes.declared[id];
                if let Some(Item::Named(named)) = self.items[id]
                    && scopes.is_schema(declared.scope)
                    && scopes.schemas.len() > 1
                {
                    self.implicit
                        .entry(declared.ast.name.key())
                        .and_modify(|it| *it = None)
                        .or_insert(Some(named));
                }
                if let DeclarationKind::Entity(entity) = &scopes.declared[id].ast.kind {
                    attributes += entity.attributes.len();
                }
            }
        }
        let fits = attributes.max(self.schema.entities.len()).max(self.schema.types.len())
            <= limits::DECLARATIONS;
        if !fits {
            let message = format!(
                "a schema holds at most {} each of entities, types and attributes",
                limits::DECLARATIONS
            );
            self.report.add(Code::Limit, root.span, message);
        }
        fits
    }

    /// Adds an empty entry for one declaration to the schema. Returns `None` for a subtype
    /// constraint, which has no entry of its own.
    fn declare(&mut self, id: DeclarationId, imported_as: Vec<String>) -> Option<Item> {
        let Declared { ast, scope, .. } = self.scopes.declared[id];
        let openers = self.scopes.chain(scope).filter_map(|scope| scope.opener);
        let mut within: Vec<String> =
            openers.map(|id| self.scopes.declared[id].ast.name.text.clone()).collect();
        within.reverse();
        let schema_name = &self.scopes.schema_of(scope).name.text;
        let origin = Origin {
            schema: schema_name.clone(),
            imported_as,
            within,
            remark: None,
            span: ast.span,
        };
        let name = ast.name.text.clone();
        let schema = &mut self.schema;
        let digest = |ast: &ast::Declaration| {
            let canonical = || print::canonical_declaration(ast, schema_name);
            if self.extras.has_digests { fingerprint::of_body(&canonical()) } else { 0 }
        };
        Some(match &ast.kind {
            DeclarationKind::Entity(entity) => Item::Named(Named::Entity(EntityId(append(
                &mut schema.entities,
                Entity {
                    name,
                    origin,
                    is_abstract: entity.is_abstract,
                    supertypes: Vec::new(),
                    subtypes: Vec::new(),
                    lineage: Vec::new(),
                    constraints: Vec::new(),
                    attributes: Vec::new(),
                    unique: Vec::new(),
                    rules: Vec::new(),
                },
            )))),
            DeclarationKind::Type(underlying, _) => {
                let underlying = match underlying {
                    ast::Underlying::Type(_) => Underlying::Type(Type::Any),
                    ast::Underlying::Enumeration(_) => Underlying::Enumeration(Vec::new()),
                    ast::Underlying::Select(_) => Underlying::Select(Vec::new()),
                };
                let defined = DefinedType { name, origin, underlying, rules: Vec::new() };
                Item::Named(Named::Type(TypeId(append(&mut schema.types, defined))))
            }
            DeclarationKind::Constant(..) => {
                let value = indeterminate(ast.span);
                let constant =
                    Constant { name, origin, ty: Type::Any, value, fingerprint: digest(ast) };
                Item::Constant(ConstantId(append(&mut schema.internals.constants, constant)))
            }
            DeclarationKind::Constraint(_) => return None,
            kind => {
                let kind = match kind {
                    DeclarationKind::Function(_) => AlgorithmKind::Function(Type::Any),
                    DeclarationKind::Procedure(_) => AlgorithmKind::Procedure,
                    _ => AlgorithmKind::Rule,
                };
                let (parameters, locals, body, rules) = Default::default();
                let algorithm = Algorithm {
                    name,
                    origin,
                    kind,
                    parameters,
                    locals,
                    body,
                    rules,

                    fingerprint: digest(ast),
                };
                Item::Algorithm(AlgorithmId(append(&mut schema.internals.algorithms, algorithm)))
            }
        })
    }
}

/// Pushes `item` onto `table`, and returns its index.
pub(super) fn append<T>(table: &mut Vec<T>, item: T) -> u32 {
    table.push(item);
    table.len() as u32 - 1
}

/// Returns the EXPRESS literal `?`, the indeterminate value.
pub(super) fn indeterminate(span: Span) -> Expr {
    Expr { kind: ExprKind::Literal(Literal::Indeterminate), ty: Type::Any, span }
}
