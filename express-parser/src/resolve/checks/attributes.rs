//! Checks redeclared attributes, INVERSE attributes, and attribute names that clash with an
//! inherited attribute (ISO 10303-11 clause 9.2).

use crate::ast;
use crate::codes::Code;
use crate::resolve::Resolver;
use crate::schema::*;

impl Resolver<'_> {
    pub(super) fn check_attributes(&mut self, entity: EntityId, written: &ast::Entity) {
        let own = self.schema[entity].attributes.clone();
        for (position, (&id, written)) in own.iter().zip(&written.attributes).enumerate() {
            let original = self.schema[id].original;
            if original != id
                && own[..position].iter().any(|&it| self.schema[it].original == original)
            {
                let message =
                    format!("`{}` is redeclared twice in this entity", written.name.name.text);
                self.report.add(Code::RedeclaredTwice, written.span, message);
            } else if original != id {
                self.check_redeclaration(id);
            }
            if original == id || written.renamed.is_some() {
                self.check_new_name(id, written.renamed.as_ref().unwrap_or(&written.name.name));
            }
            if let (&AttributeKind::Inverse(source, via), ast::AttributeKind::Inverse(forward)) =
                (&self.schema[id].kind, &written.kind)
            {
                self.check_inverse(entity, source, via, &forward.name);
            }
        }
    }

    /// Returns every declaration and redeclaration of the attribute `original` in `entity` and its
    /// supertypes, starting with the most general.
    fn declarations_in(
        &self,
        entity: EntityId,
        original: AttributeId,
    ) -> impl DoubleEndedIterator<Item = AttributeId> {
        let all = self.schema[entity].lineage.iter().flat_map(|&it| &self.schema[it].attributes);
        all.copied().filter(move |&it| self.schema[it].original == original)
    }

    /// Checks that the redeclared attribute `id` is at least as restrictive as the declarations of
    /// that attribute in the supertypes.
    fn check_redeclaration(&mut self, id: AttributeId) {
        let Attribute { name, owner, original, ty, kind, span, .. } = &self.schema[id];
        let inherited: Vec<&Attribute> = self
            .declarations_in(*owner, *original)
            .rev()
            .map(|it| &self.schema[it])
            .filter(|it| it.owner != *owner)
            .collect();
        let mut found = Vec::new();
        if let Some(wider) = inherited.iter().find(|it| !self.specialises(ty, &it.ty)) {
            let message = format!(
                "`{name}` is `{}` in `{}`, and `{}` is not a narrower type",
                self.schema.type_text(&wider.ty),
                self.schema[wider.owner].name,
                self.schema.type_text(ty)
            );
            found.push(self.report.at(Code::RedeclarationNotNarrower, *span, message));
        }
        if let AttributeKind::Explicit(true) = kind
            && let Some(required) =
                inherited.iter().find(|it| matches!(it.kind, AttributeKind::Explicit(false)))
        {
            let message = format!(
                "`{name}` is required in `{}`, so it cannot be OPTIONAL here",
                self.schema[required.owner].name
            );
            found.push(self.report.at(Code::RedeclarationOptional, *span, message));
        }
        found.into_iter().for_each(|it| self.report.push(it));
    }

    /// Checks that `name`, the name of the attribute `id`, is not already the name of a different
    /// attribute in a supertype.
    fn check_new_name(&mut self, id: AttributeId, name: &ast::Name) {
        let Attribute { owner, original, .. } = self.schema[id];
        let supertypes = self.schema[owner].lineage.iter().filter(|&&it| it != owner);
        let mut inherited =
            supertypes.flat_map(|&it| &self.schema[it].attributes).map(|&it| &self.schema[it]);
        if let Some(other) =
            inherited.find(|it| it.name.eq_ignore_ascii_case(&name.text) && it.original != original)
        {
            let supertype = &self.schema[other.owner].name;
            let message =
                format!("`{}` is already an attribute of the supertype `{supertype}`", name.text);
            let help = format!(
                "to redeclare the inherited attribute, write `SELF\\{supertype}.{}`; otherwise choose another name",
                other.name
            );
            self.report.advise(Code::InheritedNameClash, name.span, message, help);
        }
    }

    /// Checks that an INVERSE attribute of `entity` can ever have a value. In `INVERSE a : source
    /// FOR via`, the attribute `via` must have a type that can refer to `entity`. `forward` is the
    /// name after FOR, as written in the schema.
    fn check_inverse(
        &mut self,
        entity: EntityId,
        source: EntityId,
        via: AttributeId,
        forward: &ast::Name,
    ) {
        let Some(nearest) = self.declarations_in(source, via).next_back() else { return };
        let ty = &self.schema[nearest].ty;
        if !self.can_refer(ty, entity, &mut Vec::new()) {
            let message = format!(
                "`{}.{}` is {}, so it never refers to an instance of `{}`",
                self.schema[source].name,
                forward.text,
                self.of_type(ty),
                self.schema[entity].name
            );
            self.report.add(Code::InverseCannotRefer, forward.span, message);
        }
    }

    /// Returns whether a value of `ty` can be an instance of `entity`, or contain one at any depth.
    /// `seen` lists the defined types already visited, so that a recursive type ends the search.
    fn can_refer(&self, ty: &Type, entity: EntityId, seen: &mut Vec<TypeId>) -> bool {
        if let Type::Named(Named::Type(id)) = ty {
            if seen.contains(id) {
                return false;
            }
            seen.push(*id);
        }
        let Some(alternatives) = self.alternatives(ty) else { return true };
        alternatives.iter().any(|it| match self.schema.base_type(it) {
            Type::Named(Named::Entity(held)) => self.can_be_both(*held, entity),
            Type::Aggregate(aggregate) => self.can_refer(&aggregate.element, entity, seen),
            other => matches!(other, Type::Any | Type::AnyEntity),
        })
    }
}
