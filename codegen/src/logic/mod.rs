//! Rules, derived attributes, functions, procedures and constants as Rust functions.

mod algorithms;
mod builtins;
mod changes;
mod conditions;
mod conversions;
mod expressions;
mod fragment;
mod instances;
mod statements;

use express_parser::code::{AlgorithmKind, Expr};
use express_parser::schema::*;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use rustc_hash::FxHashMap;

use crate::analysis::{Declaration, Tag, Truth, mentions};
use crate::context::{Context, ident};
use crate::names::{Scope, variable_name};
use fragment::{Form, Fragment, Hold};
pub(crate) use instances::own_slots;

/// Writes one function.
pub(crate) struct Writer<'a> {
    context: &'a Context<'a>,
    schema: &'a Schema,
    scope: Scope,
    variables: FxHashMap<VariableId, (Ident, Storage)>,
    /// The locals that are declared among the statements.
    declarations: Vec<Declaration>,
    /// The variable that holds each selector, by the address of its expression.
    selectors: Vec<(*const Expr, Fragment)>,
    /// The UNTIL test of each REPEAT around it.
    untils: Vec<Option<&'a Expr>>,
    algorithm: Option<AlgorithmId>,
    /// The type of SELF.
    own: Option<Tag>,
    reads_self: bool,
}

/// The Rust type of a variable.
#[derive(Clone, Copy, PartialEq)]
enum Storage {
    Typed(Hold),
    Plain(Truth),
    Int,
    Dynamic,
    /// A `Shared`, or a reference to one.
    Shared {
        is_own: bool,
    },
}

impl<'a> Writer<'a> {
    pub fn new(context: &'a Context<'a>) -> Writer<'a> {
        let mut scope = Scope::default();
        ["this", "model", "_frame"]
            .into_iter()
            .for_each(|name| _ = scope.numbered(name.to_owned()));
        let (variables, declarations, selectors, untils) = Default::default();
        Writer {
            context,
            schema: context.schema,
            scope,
            variables,
            declarations,
            selectors,
            untils,
            algorithm: None,
            own: None,
            reads_self: false,
        }
    }

    fn tag_of(&self, id: VariableId) -> Tag {
        self.context.tag(&self.schema[id].ty)
    }

    fn result_tag(&self, id: AlgorithmId) -> Tag {
        if let AlgorithmKind::Function(ty) = &self.schema[id].kind {
            self.context.tag(ty)
        } else {
            Tag::Generic
        }
    }

    fn fresh(&mut self, wanted: &str) -> Ident {
        ident(&self.scope.numbered(variable_name(wanted)))
    }

    /// A variable that is declared again in another branch keeps its name.
    fn declare(&mut self, id: VariableId, storage: Storage, is_read: bool) -> Ident {
        self.release(id);
        let name = ident(&self.scope.numbered(format!(
            "{}{}",
            if is_read { "" } else { "_" },
            variable_name(&self.schema[id].name)
        )));
        self.variables.insert(id, (name.clone(), storage));
        name
    }

    /// Ends the scope of a variable, so that its name can be used again.
    fn release(&mut self, id: VariableId) {
        if let Some((name, _)) = self.variables.remove(&id) {
            self.scope.release(&name.to_string());
        }
    }

    /// Declares the places of values that are computed once.
    fn caches<'i>(&mut self, ids: impl Iterator<Item = &'i VariableId>) -> TokenStream {
        let is_read = true;
        let names = ids.map(|&id| self.declare(id, Storage::Dynamic, is_read));
        quote!(#(let #names = eval::once();)*)
    }

    /// `|variable| body`, where `body` is what `write` makes of `expression`.
    fn closure(
        &mut self,
        variable: VariableId,
        expression: &Expr,
        write: impl FnOnce(&mut Self) -> Fragment,
    ) -> TokenStream {
        let is_read = mentions(self.context.usage, expression, variable);
        let name = self.declare(variable, Storage::Typed(Hold::Variable), is_read);
        let body = write(self).tokens;
        self.release(variable);
        quote!(|#name| #body)
    }

    /// `|| value`, or the function that is all it calls.
    fn lazy(&self, value: Fragment) -> TokenStream {
        let tokens: Vec<proc_macro2::TokenTree> = value.tokens.clone().into_iter().collect();
        let is_path = |part: &proc_macro2::TokenTree| {
            matches!(part, proc_macro2::TokenTree::Ident(_)) || ":<>".contains(&part.to_string())
        };
        match tokens.split_last() {
            Some((proc_macro2::TokenTree::Group(arguments), path))
                if arguments.stream().is_empty()
                    && !path.is_empty()
                    && path.iter().all(is_path) =>
            {
                quote!(#(#path)*)
            }
            _ => quote!(|| #(#tokens)*),
        }
    }

    /// A local that a first value reaches before its own declaration is still `?`.
    fn variable(&self, id: VariableId) -> Fragment {
        let Some((name, storage)) = self.variables.get(&id) else { return Fragment::unset() };
        match *storage {
            Storage::Typed(hold) => {
                Fragment::atom(quote!(#name), Form::Typed(self.tag_of(id), hold))
            }
            Storage::Plain(truth) => Fragment::atom(quote!(#name), truth.into()),
            Storage::Int => Fragment::atom(quote!(#name), Form::Int),
            Storage::Dynamic => Fragment::atom(quote!(#name.clone()), Form::Dynamic),
            Storage::Shared { .. } => {
                Fragment::atom(quote!(#name.get()), Form::temporary(self.tag_of(id)))
            }
        }
    }
}
