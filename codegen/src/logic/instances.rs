//! Translates the expressions that work on instances: attribute access, group qualifiers (`x\e`),
//! USEDIN and entity constructors.

use express_parser::code::{Expr, Role};
use express_parser::schema::*;
use quote::quote;

use super::Writer;
use super::fragment::{Form, Fragment};
use crate::analysis::{Tag, without_needless_group};
use crate::context::Lifetime;
use crate::context::ident;

impl<'a> Writer<'a> {
    pub(super) fn attribute(&mut self, base: &'a Expr, ids: &[AttributeId]) -> Fragment {
        let base = without_needless_group(self.schema, base, ids);
        let tag = self.context.tag(&base.ty);
        let base = self.expression(base);
        let (method, result) = &self.context.access.reads[&tag][ids];
        self.typed(base, &tag).method(method, [], Form::temporary(result.clone()))
    }

    /// Returns the generated Rust type of an entity, or `None` if `Builder::keep` left the entity
    /// out.
    fn view(&self, id: EntityId) -> Option<Tag> {
        Some(self.context.tag(&Type::Named(Named::Entity(id)))).filter(|it| *it != Tag::Generic)
    }

    pub(super) fn group(&mut self, base: &'a Expr, id: EntityId) -> Fragment {
        let base = self.expression(base);
        match self.view(id) {
            Some(tag) => self.any_typed(base).generic_method(
                "group",
                Some(self.context.tag_type(&tag, Lifetime::Elided)),
                [],
                Form::temporary(tag),
            ),
            None => self.call_on(
                base,
                "narrowed_to",
                [self.context.id(Named::Entity(id))],
                Form::Dynamic,
            ),
        }
    }

    /// Translates `USEDIN(value, role)`.
    pub(super) fn referrers(&mut self, value: &'a Expr, role: Role) -> Fragment {
        let value = self.expression(value);
        let context = self.context;
        let Role::Attribute(entity, via) = role else {
            return self.call_on(
                value,
                if let Role::Any = role { "referrers" } else { "no_referrers" },
                [],
                Form::Dynamic,
            );
        };
        match self.view(entity) {
            // This arm writes a call such as `.used_in(Pipe::BORE)`, which needs the attribute's
            // public constant. `keep` or `keep_used_in` may have left that constant out, so check
            // `has_accessor` first.
            Some(tag) if self.schema[via].owner == entity && context.has_accessor(via) => {
                let owner = context.tag_type(&tag, Lifetime::Elided);
                let name = context.constant_ident(via);
                let form = Form::temporary(tag.many());
                self.any_typed(value).method("used_in", [quote!(#owner::#name)], form)
            }
            Some(tag) => {
                let ty = Some(context.tag_type(&tag, Lifetime::Elided));
                self.any_typed(value).generic_method(
                    "used_in_subtype",
                    ty,
                    [context.attribute_id(via)],
                    Form::temporary(tag.many()),
                )
            }
            None => self.call_on(
                value,
                "referrers_in",
                [context.id(Named::Entity(entity)), context.attribute_id(via)],
                Form::Dynamic,
            ),
        }
    }

    pub(super) fn construct(&mut self, parts: &'a [(EntityId, Vec<Expr>)]) -> Fragment {
        let (name, result) =
            &self.context.access.constructors[&parts.iter().map(|it| it.0).collect::<Vec<_>>()];
        let mut arguments = Vec::new();
        for (entity, values) in parts {
            for (attribute, value) in own_slots(self.schema, *entity).zip(values) {
                let value = self.expression(value);
                arguments
                    .push(self.owned(value, &self.context.tag(&self.schema[attribute].ty)).tokens);
            }
        }
        let name = ident(name);
        Fragment::atom(quote!(new::#name(#(#arguments),*)), Form::temporary(result.clone()))
    }
}

/// Returns the attributes that an entity's EXPRESS constructor takes. These are the explicit
/// attributes that the entity itself declares, without inherited or redeclared ones.
pub(crate) fn own_slots(schema: &Schema, entity: EntityId) -> impl Iterator<Item = AttributeId> {
    let is_slot = |&id: &AttributeId| {
        schema[id].original == id && matches!(schema[id].kind, AttributeKind::Explicit(_))
    };
    schema[entity].attributes.iter().copied().filter(is_slot)
}
