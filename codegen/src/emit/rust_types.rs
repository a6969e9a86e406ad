//! Writes Rust types as tokens. This file does not decide which Rust type an EXPRESS type has.
//! `express_diff::tools::rust_names` decides that, so that the upgrade guide printed by `express
//! diff` shows the same types as the generated code.

use express_diff::tools::rust_names::{ExpressType, Innermost, Level, RustType};
use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;

use crate::context::{Context, ident};

/// Reduces a resolved EXPRESS type to the parts that decide its Rust type: its levels of
/// aggregates, and the innermost type inside them.
pub(super) fn express_type(mut ty: &Type) -> ExpressType<Named> {
    let mut levels = Vec::new();
    let innermost = loop {
        match ty {
            Type::Aggregate(aggregate) => {
                levels.push(Level { has_optional_elements: aggregate.optional });
                ty = &aggregate.element;
            }
            Type::Named(named) => break Innermost::Declared(*named),
            Type::Integer => break Innermost::Integer,
            Type::Real(_) | Type::Number => break Innermost::Real,
            Type::Boolean => break Innermost::Boolean,
            Type::Logical => break Innermost::Logical,
            Type::String(..) => break Innermost::String,
            Type::Binary(..) => break Innermost::Binary,
            Type::Any => break Innermost::Generic,
            Type::AnyEntity => break Innermost::GenericEntity,
        }
    };
    ExpressType { levels, innermost }
}

impl Context<'_> {
    /// Returns the Rust type of a value of the type `ty`. `lifetime` is the model's lifetime, such
    /// as `'m` or `'_`.
    pub(super) fn rust_type(&self, ty: &Type, lifetime: &TokenStream) -> TokenStream {
        self.type_tokens(&express_type(ty).rust_type(), lifetime)
    }

    /// Returns the Rust type of an entity or a defined type, with `lifetime` if it needs one.
    pub(super) fn named_type(&self, named: Named, lifetime: &TokenStream) -> TokenStream {
        let name = self.type_ident(named);
        if self.borrows(named) { quote!(#name<#lifetime>) } else { quote!(#name) }
    }

    /// Returns the tokens for `ty`, for use inside a generated module. The runtime's types are
    /// written with `rt::`, because generated modules import `express_runtime` as `rt`.
    pub(super) fn type_tokens(&self, ty: &RustType<Named>, lifetime: &TokenStream) -> TokenStream {
        let (path, borrows, argument) = match ty {
            RustType::Generated(named) => return self.named_type(*named, lifetime),
            RustType::Str => return quote!(&#lifetime str),
            RustType::InScope { name, argument } => {
                let name = ident(name);
                (quote!(#name), false, argument)
            }
            RustType::Runtime { name, borrows, argument } => {
                let name = ident(name);
                (quote!(rt::#name), *borrows, argument)
            }
        };
        match (borrows, argument.as_ref().map(|it| self.type_tokens(it, lifetime))) {
            (true, Some(argument)) => quote!(#path<#lifetime, #argument>),
            (true, None) => quote!(#path<#lifetime>),
            (false, Some(argument)) => quote!(#path<#argument>),
            (false, None) => path,
        }
    }

    /// Whether the Rust type of `ty` has a lifetime, because its values borrow from the model.
    pub(super) fn type_borrows(&self, ty: &Type) -> bool {
        match express_type(ty).rust_type() {
            RustType::Generated(named) => self.borrows(named),
            RustType::Str => true,
            RustType::InScope { .. } => false,
            RustType::Runtime { borrows, .. } => borrows,
        }
    }

    /// Returns the plain Rust type that a program may pass in place of a defined type. `ty` is the
    /// defined type's underlying type. For example, the result for `TYPE size = REAL` is `f64`. If
    /// there is no such plain type, the result is `()`.
    pub(super) fn input_kind(&self, ty: &Type) -> TokenStream {
        match self.schema.base_type(ty) {
            Type::Named(_) => quote!(()),
            Type::String(..) => quote!(String),
            aggregate @ Type::Aggregate(_) => {
                let element =
                    self.type_tokens(&express_type(aggregate).element_type(), &quote!('m));
                quote!(Vec<#element>)
            }
            simple => self.rust_type(simple, &quote!('static)),
        }
    }
}
