//! The Rust type of each EXPRESS type.

use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;

use crate::context::Context;

impl Context<'_> {
    /// Whether its Rust type borrows from a model.
    pub(super) fn borrows(&self, named: Named) -> bool {
        let Named::Type(id) = named else { return true };
        match self.schema.base_type(&Type::Named(named)) {
            Type::Named(_) => {
                self.schema.select_leaves(id).into_iter().any(|leaf| self.borrows(leaf))
            }
            Type::Integer | Type::Real(_) | Type::Number | Type::Boolean | Type::Logical => false,
            _ => true,
        }
    }

    pub(super) fn named_type(&self, named: Named, life: &TokenStream) -> TokenStream {
        let name = self.type_ident(named);
        if self.borrows(named) { quote!(#name<#life>) } else { quote!(#name) }
    }

    pub(super) fn rust_type(&self, ty: &Type, life: &TokenStream) -> TokenStream {
        match ty {
            Type::Named(named) => self.named_type(*named, life),
            Type::Integer => quote!(i64),
            Type::Real(_) | Type::Number => quote!(f64),
            Type::Boolean => quote!(bool),
            Type::Logical => quote!(rt::Logical),
            Type::String(..) => quote!(&#life str),
            Type::Binary(..) => quote!(rt::Bits<#life>),
            Type::Aggregate(aggregate) => {
                let element = self.element_type(aggregate, life);
                quote!(rt::List<#life, #element>)
            }
            Type::AnyEntity => quote!(rt::Instance<#life>),
            _ => quote!(rt::Datum<#life>),
        }
    }

    fn element_type(&self, aggregate: &Aggregate, life: &TokenStream) -> TokenStream {
        let element = self.rust_type(&aggregate.element, life);
        if aggregate.optional { quote!(Option<#element>) } else { element }
    }

    /// The `Base` that says which plain Rust values stand for a defined type.
    pub(super) fn input_kind(&self, ty: &Type) -> TokenStream {
        match self.schema.base_type(ty) {
            Type::Named(_) => quote!(()),
            Type::String(..) => quote!(String),
            Type::Aggregate(aggregate) => {
                let element = self.element_type(aggregate, &quote!('m));
                quote!(Vec<#element>)
            }
            simple => self.rust_type(simple, &quote!('static)),
        }
    }
}
