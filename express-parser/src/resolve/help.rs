//! Reports undeclared names, with advice on how to import or correct them.

use super::Resolver;
use crate::ast::{self, DeclarationKind};
use crate::codes::Code;
use crate::schema::EntityId;

impl Resolver<'_> {
    /// Reports that `name` is not declared in the current scope. `similar` is a declared name to
    /// suggest instead.
    pub(super) fn undeclared(
        &mut self,
        code: Code,
        name: &ast::Name,
        message: String,
        similar: Option<&str>,
    ) {
        if self.scopes.may_be_failed_import(self.context.scope, &name.key()) {
            return;
        }
        match self.report.wants_suggestions().then(|| self.import_for(name)).flatten() {
            Some(help) => self.report.advise(code, name.span, message, help),
            None => self.report.suggest(code, name.span, message, similar),
        }
    }

    /// Whether `entity` has a direct or indirect supertype whose name could not be resolved. If so,
    /// the entity may be missing inherited attributes and supertypes. That needs no further error,
    /// because the unresolved name has already been reported.
    pub(super) fn lacks_a_supertype(&self, entity: EntityId) -> bool {
        self.schema[entity].lineage.iter().any(|it| self.incomplete_entities.contains(it))
    }

    /// Returns advice on how to import `name`, if another loaded schema declares it.
    fn import_for(&self, name: &ast::Name) -> Option<String> {
        let key = name.key();
        if self.scopes.lookup(self.context.scope, &key).is_some() {
            return None;
        }
        let (schema, declaration) = self.scopes.schemas.iter().find_map(|schema| {
            Some((
                &schema.name.text,
                schema.declarations.iter().find(|it| it.name.text.eq_ignore_ascii_case(&key))?,
            ))
        })?;
        let keyword = match declaration.kind {
            DeclarationKind::Rule(_) | DeclarationKind::Constraint(_) => return None,
            DeclarationKind::Entity(_) | DeclarationKind::Type(..) => "USE",
            _ => "REFERENCE",
        };
        Some(format!(
            "schema `{schema}` declares it; import it with `{keyword} FROM {schema} ({});`",
            declaration.name.text
        ))
    }

    /// Reports `name` as [`undeclared`](Resolver::undeclared) does, and returns a placeholder for
    /// the expression.
    pub(super) fn unresolved_name(
        &mut self,
        code: Code,
        name: &ast::Name,
        message: String,
        similar: Option<&str>,
    ) -> crate::code::Expr {
        self.undeclared(code, name, message.clone(), similar);
        let kind = crate::code::ExprKind::Unresolved(message);
        crate::code::Expr { kind, ty: crate::schema::Type::Any, span: name.span }
    }
}
