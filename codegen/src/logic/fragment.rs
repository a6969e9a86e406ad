//! A Rust expression with its Rust type and precedence, and the conversions between those types.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::context::ident;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    /// A `Value` that is not kept anywhere.
    Value,
    /// A `Value` in a variable.
    Place,
    /// `&Value`
    Borrowed,
    /// `&mut Value`
    Mutable,
    Logical,
    Bool,
    Int,
    /// An `i64` literal.
    Integer,
    /// Another literal that converts into a `Value`.
    Literal,
}

/// Rust's precedence, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Level {
    Block,
    Or,
    And,
    /// `|`, `^` and `&`, which are bracketed whenever they are mixed.
    BitOr,
    BitXor,
    BitAnd,
    Sum,
    Product,
    Prefix,
    Atom,
}

#[derive(Clone)]
pub(super) struct Fragment {
    pub tokens: TokenStream,
    pub form: Form,
    level: Level,
}

impl Fragment {
    pub fn atom(tokens: TokenStream, form: Form) -> Fragment {
        Fragment { tokens, form, level: Level::Atom }
    }

    pub fn indeterminate() -> Fragment {
        Fragment::atom(quote!(Value::Indeterminate), Form::Value)
    }

    pub fn not_compiled(reason: &str) -> Fragment {
        let reason = format!("it could not be compiled: {reason}");
        Fragment::atom(quote!(eval::not_compiled(#reason)), Form::Value)
    }

    pub fn integer(value: i64) -> Fragment {
        let literal = Literal::i64_unsuffixed(value);
        Fragment::atom(quote!(#literal), Form::Integer)
    }

    /// `{ setup; self }`
    pub fn after(self, setup: TokenStream) -> Fragment {
        let tokens = &self.tokens;
        if setup.is_empty() {
            self
        } else {
            Fragment { tokens: quote!({ #setup #tokens }), level: Level::Block, ..self }
        }
    }

    /// The tokens as the whole body of a function, where a block needs no braces of its own.
    pub fn body(self) -> TokenStream {
        match self.tokens.clone().into_iter().next() {
            Some(proc_macro2::TokenTree::Group(block)) if self.level == Level::Block => {
                block.stream()
            }
            _ => self.tokens,
        }
    }

    /// A `Logical` or a `bool`.
    pub fn truth(self) -> Fragment {
        if self.form == Form::Bool { self } else { self.logical() }
    }

    fn within(self, level: Level) -> TokenStream {
        let tokens = self.tokens;
        if self.level < level { quote!((#tokens)) } else { tokens }
    }

    pub fn prefixed(self, operator: TokenStream) -> Fragment {
        // rustc warns of `--x`.
        let is_repeated = self
            .tokens
            .clone()
            .into_iter()
            .next()
            .is_some_and(|it| it.to_string() == operator.to_string());
        let (form, operand) = (
            self.form,
            if is_repeated { Fragment { level: Level::Block, ..self } } else { self }
                .within(Level::Prefix),
        );
        Fragment { tokens: quote!(#operator #operand), form, level: Level::Prefix }
    }

    pub fn infix(
        self,
        operator: TokenStream,
        level: Level,
        right: Fragment,
        form: Form,
    ) -> Fragment {
        let tighter = match level {
            Level::Or => Level::And,
            Level::Sum => Level::Product,
            _ => Level::Prefix,
        };
        let left = if self.level == level { self.tokens } else { self.within(tighter) };
        let right = right.within(tighter);
        Fragment { tokens: quote!(#left #operator #right), form, level }
    }

    /// Calls a method of the fragment's own Rust type.
    pub fn method(
        self,
        name: &str,
        arguments: impl IntoIterator<Item = TokenStream>,
        form: Form,
    ) -> Fragment {
        let (receiver, name, arguments) =
            (self.within(Level::Atom), ident(name), arguments.into_iter());
        Fragment::atom(quote!(#receiver.#name(#(#arguments),*)), form)
    }

    /// Calls a method that borrows a `Value`.
    pub fn call(
        self,
        name: &str,
        arguments: impl IntoIterator<Item = TokenStream>,
        form: Form,
    ) -> Fragment {
        self.value().method(name, arguments, form)
    }

    /// Calls a method that takes a `Value` and gives one.
    pub fn consume(self, name: &str, arguments: impl IntoIterator<Item = TokenStream>) -> Fragment {
        self.into_owned().method(name, arguments, Form::Value)
    }

    fn is_value(&self) -> bool {
        matches!(self.form, Form::Value | Form::Place | Form::Borrowed | Form::Mutable)
    }

    /// A `Value`, or any reference to one.
    fn value(self) -> Fragment {
        let tokens = &self.tokens;
        if self.is_value() {
            self
        } else {
            Fragment::atom(quote!(Value::from(#tokens)), Form::Value)
        }
    }

    fn into_owned(self) -> Fragment {
        match self.form {
            Form::Place | Form::Borrowed | Form::Mutable => self.method("clone", [], Form::Value),
            _ => self.value(),
        }
    }

    /// `Value`
    pub fn owned(self) -> TokenStream {
        self.into_owned().tokens
    }

    /// `Value`, where the variables are not needed afterwards.
    pub fn returned(self) -> TokenStream {
        if self.form == Form::Place { self.tokens } else { self.owned() }
    }

    /// `&Value`
    pub fn borrowed(self) -> TokenStream {
        if matches!(self.form, Form::Borrowed | Form::Mutable) {
            self.tokens
        } else {
            self.value().prefixed(quote!(&)).tokens
        }
    }

    /// Anything that converts into a `Value`, without moving out of a variable.
    pub fn into_operand(self) -> Fragment {
        match self.form {
            Form::Place => Fragment { form: Form::Borrowed, ..self.prefixed(quote!(&)) },
            Form::Mutable => Fragment { form: Form::Borrowed, ..self.prefixed(quote!(&*)) },
            _ => self,
        }
    }

    pub fn operand(self) -> TokenStream {
        self.into_operand().tokens
    }

    /// `Value` or `&Value`, for the left of an arithmetic operator.
    pub fn left_operand(self) -> Fragment {
        self.value().into_operand()
    }

    pub fn negated(self) -> Fragment {
        Fragment { form: Form::Value, ..self.left_operand().prefixed(quote!(-)) }
    }

    pub fn is_int(&self) -> bool {
        matches!(self.form, Form::Int | Form::Integer)
    }

    /// `Int`, from a fragment that `is_int`.
    pub fn int(self) -> Fragment {
        let tokens = &self.tokens;
        if self.form == Form::Int {
            self
        } else {
            Fragment::atom(quote!(Int::from(#tokens)), Form::Int)
        }
    }

    pub fn logical(self) -> Fragment {
        let tokens = &self.tokens;
        match self.form {
            Form::Logical => self,
            Form::Bool => Fragment::atom(quote!(Logical::from(#tokens)), Form::Logical),
            _ => self.call("logical", [], Form::Logical),
        }
    }
}
