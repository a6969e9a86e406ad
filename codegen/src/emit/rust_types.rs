//! The Rust type of each EXPRESS type.

use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;

use crate::context::Context;

/// rustc gives up on types that are nested much deeper, so the elements of such an aggregate are untyped.
const MOST_LEVELS: usize = 40;

impl Context<'_> {
    pub(super) fn named_type(&self, named: Named, life: &TokenStream) -> TokenStream {
        let name = self.type_ident(named);
        if self.borrows(named) { quote!(#name<#life>) } else { quote!(#name) }
    }

    /// Whether its [`rust_type`](Context::rust_type) has a lifetime.
    pub(super) fn type_borrows(&self, ty: &Type) -> bool {
        match ty {
            Type::Named(named) => self.borrows(*named),
            Type::Integer | Type::Real(_) | Type::Number | Type::Boolean | Type::Logical => false,
            Type::String(..) | Type::Binary(..) | Type::Aggregate(_) => true,
            Type::AnyEntity | Type::Any => true,
        }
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
            Type::Any => quote!(rt::Datum<#life>),
        }
    }

    fn element_type(&self, aggregate: &Aggregate, life: &TokenStream) -> TokenStream {
        let levels = std::iter::successors(Some(aggregate), |it| {
            if let Type::Aggregate(inner) = &it.element { Some(inner) } else { None }
        });
        let element = self.rust_type(
            if levels.count() > MOST_LEVELS { &Type::Any } else { &aggregate.element },
            life,
        );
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
