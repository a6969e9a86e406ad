//! What every emitter works from.

use express_parser::ast::AggregateKind;
use express_parser::rewrite::{Effects, Usage};
use express_parser::schema::{Named, Schema};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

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

    /// `entity::Name` or `ty::Name`
    pub fn id(&self, named: Named) -> TokenStream {
        let name = self.type_ident(named);
        if let Named::Entity(_) = named { quote!(entity::#name) } else { quote!(ty::#name) }
    }

    pub fn attribute_id(&self, id: express_parser::schema::AttributeId) -> TokenStream {
        let (owner, name) = (
            self.type_ident(Named::Entity(self.schema[id].owner)),
            ident(&self.names.attribute_ids[id.index()]),
        );
        quote!(attr::#owner::#name)
    }
}
