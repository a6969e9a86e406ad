//! Emits the tables with which the files of older editions are read, for `Builder::layouts_of`.

use express_parser::schema::*;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::item::{Item, setting};
use crate::context::{Context, kind_ident};
use crate::layouts::Comparison;

/// Emits the static `EDITIONS`, and a static with the replaced entities of each edition.
pub(super) fn tables(context: &Context) -> Vec<Item> {
    let editions = &context.options.editions;
    if editions.all.is_empty() {
        return Vec::new();
    }
    let table_name = |label: &str| format_ident!("ENTITIES_OF_{}", label.to_ascii_uppercase());
    let rows = editions.headers.iter().map(|it| {
        let (names, identifiers, table) = (&it.names, &it.identifiers, table_name(&it.schema));
        quote!(Edition::new(&[#(#names),*], &[#(#identifiers),*], #table))
    });
    let count = Literal::usize_unsuffixed(editions.headers.len());
    let mut items = vec![quote!(static EDITIONS: [Edition; #count] = [#(#rows),*];).into()];
    for edition in &editions.all {
        let comparison = Comparison::new(&edition.schema, context.schema);
        let rows = Rows { context, replaced: comparison.replaced(), comparison };
        let entities = rows.replaced.iter().filter_map(|&it| rows.entity(it));
        let table = table_name(&edition.label);
        items.push(quote!(static #table: &[(EntityId, Entity)] = &[#(#entities),*];).into());
    }
    items
}

/// Writes the entities of an older edition in the ids of the compiled schema.
struct Rows<'a> {
    context: &'a Context<'a>,
    comparison: Comparison<'a>,
    /// The entities of the older edition that get a row.
    replaced: Vec<EntityId>,
}

impl Rows<'_> {
    fn entity(&self, old: EntityId) -> Option<TokenStream> {
        let Rows { context, comparison, .. } = self;
        let new = comparison.entity(old)?;
        let id = |it| context.id(Named::Entity(it));
        let supertypes = comparison.supertypes(old).into_iter().map(id);
        // The new attributes keep their positions, because other rows and compiled code use their ids.
        let unused = context.schema[new]
            .attributes
            .iter()
            .map(|_| quote!(Attribute::unused(&Derive(left_out))));
        let stored = comparison.attributes(old).into_iter().map(|it| {
            let Attribute { name, ty, kind, .. } = &comparison.old[it];
            let ty = self.data_type(ty, 0);
            match kind {
                AttributeKind::Explicit(true) => quote!(Attribute::optional(#name, #ty)),
                _ => quote!(Attribute::required(#name, #ty)),
            }
        });
        let derived = comparison.old[old].attributes.iter().filter_map(|&it| self.derived(it));
        let attributes = setting("attributes", unused.chain(stored).chain(derived));
        let (id, name) = (id(new), &context.schema[new].name);
        Some(quote!((#id, Entity::new(#name, &[#(#supertypes),*]) #attributes)))
    }

    /// Returns the row for `id`, if it redeclares a stored attribute as derived. A file then has `*`
    /// in place of the value.
    fn derived(&self, id: AttributeId) -> Option<TokenStream> {
        let Rows { context, comparison, replaced } = self;
        let Attribute { name, original, kind: AttributeKind::Derived(_), .. } = &comparison.old[id]
        else {
            return None;
        };
        let old_owner = comparison.old[*original].owner;
        let owner = comparison.entity(old_owner)?;
        let position = comparison.attributes(old_owner).iter().position(|it| it == original)?;
        let original = if replaced.contains(&old_owner) {
            let owner_id = context.id(Named::Entity(owner));
            let position =
                Literal::usize_unsuffixed(context.schema[owner].attributes.len() + position);
            quote!(AttributeId(#owner_id, #position))
        } else {
            let namesake =
                context.schema.attribute_named(owner, &comparison.old[*original].name)?;
            context.attribute_id(context.schema[namesake].original)
        };
        Some(quote!(Attribute::derived(#name, Type::Any, &Derive(left_out)).redeclares(#original)))
    }

    /// Writes a type of the older edition. If the compiled schema lacks a named type, the result is
    /// a wider type. `depth` stops the descent into a type that is a list of itself.
    fn data_type(&self, ty: &Type, depth: usize) -> TokenStream {
        let old = self.comparison.old;
        match ty {
            Type::Named(named) if let Some(namesake) = self.comparison.namesake(*named) => {
                let id = self.context.id(namesake);
                if let Named::Entity(_) = namesake {
                    quote!(Type::Entity(#id))
                } else {
                    quote!(Type::Defined(#id))
                }
            }
            Type::Named(Named::Type(id))
                if let Underlying::Type(inner) = &old[*id].underlying
                    && depth < 32 =>
            {
                self.data_type(inner, depth + 1)
            }
            Type::Named(Named::Entity(_)) | Type::AnyEntity => quote!(Type::AnyEntity),
            Type::Named(Named::Type(_)) | Type::Any => quote!(Type::Any),
            Type::Integer => quote!(Type::Integer),
            Type::Real(_) => quote!(Type::Real),
            Type::Number => quote!(Type::Number),
            Type::Boolean => quote!(Type::Boolean),
            Type::Logical => quote!(Type::Logical),
            Type::String(..) => quote!(Type::String(Width::Any)),
            Type::Binary(..) => quote!(Type::Binary(Width::Any)),
            Type::Aggregate(many) => {
                let kind = kind_ident(many.kind);
                let bound = |bound: &Bound| match bound {
                    Bound::Fixed(value) => {
                        let value = Literal::i64_unsuffixed(*value);
                        quote!(At(#value))
                    }
                    _ => quote!(Open),
                };
                let (low, high) = (bound(&many.low), bound(&many.high));
                let element = self.data_type(&many.element, depth + 1);
                let optional = many.optional.then(|| quote!(.optional(true)));
                quote!(Type::Aggregate(&Aggregate::new(#kind, #low, #high, #element) #optional))
            }
        }
    }
}
