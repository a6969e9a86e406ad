//! Translates rules, derived attributes, functions, procedures and constants into Rust functions.

mod algorithms;
mod builtins;
mod changes;
mod conditions;
mod conversions;
mod expressions;
mod fragment;
mod instances;
mod optimized;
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

/// Generates the tokens of one Rust function. The files of this module each add the methods for one
/// kind of EXPRESS construct.
pub(crate) struct Writer<'a> {
    context: &'a Context<'a>,
    schema: &'a Schema,
    /// The Rust names that are in use in the function.
    scope: Scope,
    /// The Rust name and type of each EXPRESS variable that has been declared.
    variables: FxHashMap<VariableId, (Ident, Storage)>,
    /// The `let` statements that are still to be written, each with the place in the function's
    /// body where it belongs.
    declarations: Vec<Declaration>,
    /// For each CASE statement, the Rust variable that holds the value being tested: `x` in `CASE x
    /// OF`. The key is the address of the expression `x`.
    selectors: Vec<(*const Expr, Fragment)>,
    /// The UNTIL condition of each enclosing REPEAT loop, innermost last, or `None` for a loop
    /// without UNTIL. The code for a SKIP statement must test the innermost loop's condition before
    /// it runs `continue`.
    untils: Vec<Option<&'a Expr>>,
    /// The function, procedure or global rule being translated, if it is one of those.
    algorithm: Option<AlgorithmId>,
    /// The type of SELF.
    own: Option<Tag>,
    /// Whether the code written so far uses SELF. If not, the parameter is named `_`.
    reads_self: bool,
}

/// The Rust type of a generated variable.
#[derive(Clone, Copy, PartialEq)]
enum Storage {
    /// A statically typed value: a `Maybe<T>`, or a reference to one. The `Hold` says which.
    Typed(Hold),
    /// A `bool` or a `Logical`.
    Plain(Truth),
    /// An `eval::Int`, used for the counter of a loop over integers.
    Int,
    /// An `eval::Value`, whose EXPRESS type is only known at run time.
    Dynamic,
    /// An `eval::Shared`, which lets a nested function or procedure change a variable of the code
    /// that encloses it. `is_own` is true while translating the code that declares the variable. It
    /// is false while translating the nested function or procedure, which receives a reference.
    Shared { is_own: bool },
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

    /// Reserves an unused Rust name, which is `wanted` with a number added if necessary.
    fn fresh(&mut self, wanted: &str) -> Ident {
        ident(&self.scope.numbered(variable_name(wanted)))
    }

    /// Chooses and returns the Rust name of the variable `id`. The name starts with `_` if the
    /// variable is never read. A variable may be declared again, for example in the other branch of
    /// an IF, and then gets the same name.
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

    /// Writes `let name = eval::once();` for each variable in `ids`. Each of these variables caches
    /// a value, so that a loop computes the value once and not in every iteration.
    fn caches<'i>(&mut self, ids: impl Iterator<Item = &'i VariableId>) -> TokenStream {
        let is_read = true;
        let names = ids.map(|&id| self.declare(id, Storage::Dynamic, is_read));
        quote!(#(let #names = eval::once();)*)
    }

    /// Writes the closure `|variable| body`. `expression` is the EXPRESS form of the body, and is
    /// only inspected to see whether it reads `variable`. The callback `write` translates it to
    /// Rust.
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

    /// Writes the closure `|| value`. If `value` is a call without arguments, such as `f()`, writes
    /// just `f`, because clippy warns about `|| f()`.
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

    /// Writes a read of the variable `id`. If the variable is a local that is not declared yet,
    /// this writes the indeterminate value `?`. That happens for `b` in `LOCAL a : INTEGER := b; b
    /// : INTEGER; END_LOCAL;`.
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
