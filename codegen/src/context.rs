//! What every emitter works from.

use express_parser::ast::AggregateKind;
use express_parser::rewrite::{Effects, Usage};
use express_parser::schema::{Named, Schema, Type};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use rustc_hash::FxHashMap;

use crate::analysis::{Access, Tag, Truths};
use crate::names::Names;
use crate::options::Options;
use crate::plan::Plan;

pub(crate) struct Context<'a> {
    pub schema: &'a Schema,
    pub plan: &'a Plan,
    pub names: &'a Names,
    pub usage: &'a Usage,
    pub effects: &'a Effects,
    pub options: &'a Options,
    pub access: &'a Access,
    pub truths: &'a Truths,
    /// For each entity and type, the generated selects that have it as a variant.
    pub selects: FxHashMap<Named, Vec<Named>>,
}

pub(crate) fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub(crate) fn kind_ident(kind: AggregateKind) -> Ident {
    ident(&format!("{kind:?}"))
}

impl Context<'_> {
    pub fn type_ident(&self, named: Named) -> Ident {
        ident(self.names.named(named))
    }

    pub fn selects_holding(&self, member: Named) -> &[Named] {
        self.selects.get(&member).map_or(&[], Vec::as_slice)
    }

    pub fn tag(&self, ty: &Type) -> Tag {
        Tag::of(self.schema, self.plan, ty)
    }

    /// The type of a rule's values, under a name that the schema has left free.
    pub fn maybe(&self) -> Ident {
        ident(&self.names.maybe)
    }

    /// Whether its Rust type borrows from a model.
    pub fn borrows(&self, named: Named) -> bool {
        let Named::Type(id) = named else { return true };
        match self.schema.base_type(&Type::Named(named)) {
            Type::Named(_) => {
                self.schema.select_leaves(id).into_iter().any(|leaf| self.borrows(leaf))
            }
            Type::Integer | Type::Real(_) | Type::Number | Type::Boolean | Type::Logical => false,
            _ => true,
        }
    }

    /// With `life`, lifetimes are written as `'m`, as a signature needs.
    pub fn tag_type(&self, tag: &Tag, life: bool) -> TokenStream {
        let borrowing = |name: TokenStream| if life { quote!(#name<'m>) } else { name };
        match tag {
            Tag::Named(named) => {
                let name = self.type_ident(*named);
                if life && self.borrows(*named) { quote!(#name<'m>) } else { quote!(#name) }
            }
            Tag::Integer => quote!(i64),
            Tag::Real => quote!(f64),
            Tag::Truth => quote!(Logical),
            Tag::Text => quote!(String),
            Tag::Bits => borrowing(quote!(rt::Bits)),
            Tag::Many(element) => {
                let element = self.tag_type(element, life);
                quote!(Vec<#element>)
            }
            Tag::Generic => quote!(Generic),
        }
    }

    /// `Maybe<T>`
    pub fn maybe_type(&self, tag: &Tag, life: bool) -> TokenStream {
        let (maybe, ty) = (self.maybe(), self.tag_type(tag, life));
        if life { quote!(#maybe<'m, #ty>) } else { quote!(#maybe<#ty>) }
    }

    /// `entity::Name` or `ty::Name`
    pub fn id(&self, named: Named) -> TokenStream {
        let name = self.type_ident(named);
        if let Named::Entity(_) = named { quote!(entity::#name) } else { quote!(ty::#name) }
    }

    /// The typed constant that names an explicit attribute on its entity.
    pub fn constant_ident(&self, id: express_parser::schema::AttributeId) -> Ident {
        ident(&self.names.methods[id.index()].to_ascii_uppercase())
    }

    pub fn attribute_id(&self, id: express_parser::schema::AttributeId) -> TokenStream {
        let (owner, name) = (
            self.type_ident(Named::Entity(self.schema[id].owner)),
            ident(&self.names.attribute_ids[id.index()]),
        );
        quote!(attr::#owner::#name)
    }
}
