//! A Rust expression with its Rust type and precedence.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::analysis::{Tag, Truth};
use crate::context::ident;

#[derive(Clone, PartialEq)]
pub(super) enum Form {
    /// A `Maybe`.
    Typed(Tag, Hold),
    /// A `Value`.
    Dynamic,
    /// `?`, which has no tokens until its place is known.
    Unset,
    /// The tokens are the elements of an aggregate initialiser, all of one Rust type, and
    /// whether that type tells the aggregate's.
    Elements(Tag, bool),
    /// `[]` as a set, bag or list. The tokens name the function that makes it.
    Empty(Tag),
    Logical,
    Bool,
    Int,
    /// A number, a string or an enumeration item.
    Literal(Tag),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Hold {
    /// It is not kept anywhere.
    Temporary,
    Variable,
    Borrowed,
    Mutable,
}

impl Form {
    pub fn temporary(tag: Tag) -> Form {
        Form::Typed(tag, Hold::Temporary)
    }
}

impl From<Truth> for Form {
    fn from(truth: Truth) -> Form {
        if truth == Truth::Bool { Form::Bool } else { Form::Logical }
    }
}

/// Rust's precedence, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Level {
    Block,
    /// It was in brackets.
    Unknown,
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

    pub fn unset() -> Fragment {
        Fragment::atom(quote!(eval::UNSET), Form::Unset)
    }

    pub fn not_compiled(reason: &str) -> Fragment {
        let reason = format!("it could not be compiled: {reason}");
        Fragment::atom(quote!(eval::not_compiled(#reason)), Form::Dynamic)
    }

    pub fn integer(value: i64) -> Fragment {
        let literal = Literal::i64_unsuffixed(value);
        Fragment::atom(quote!(#literal), Form::Literal(Tag::Integer))
    }

    /// The type that it has, or would most plainly be given.
    pub fn tag(&self) -> Tag {
        match &self.form {
            Form::Typed(tag, _) | Form::Literal(tag) | Form::Empty(tag) => tag.clone(),
            Form::Elements(tag, _) => tag.clone().many(),
            Form::Logical | Form::Bool => Tag::Truth,
            Form::Int => Tag::Integer,
            Form::Dynamic | Form::Unset => Tag::Generic,
        }
    }

    pub fn is_int(&self) -> bool {
        matches!(self.form, Form::Int | Form::Literal(Tag::Integer))
    }

    /// Whether it is `Copy`, and no `Maybe` or `Value`.
    pub fn is_plain(&self) -> bool {
        matches!(self.form, Form::Logical | Form::Bool | Form::Int | Form::Literal(_))
    }

    pub fn is_block(&self) -> bool {
        self.level == Level::Block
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

    /// The tokens as the end of a block, where they need no braces of their own.
    pub fn body(self) -> TokenStream {
        match self.tokens.clone().into_iter().next() {
            Some(proc_macro2::TokenTree::Group(block)) if self.level == Level::Block => {
                block.stream()
            }
            _ => self.tokens,
        }
    }

    fn within(self, level: Level) -> TokenStream {
        let tokens = self.tokens;
        if self.level < level { quote!((#tokens)) } else { tokens }
    }

    fn starts_with(&self, operator: &TokenStream) -> bool {
        self.level == Level::Prefix
            && self
                .tokens
                .clone()
                .into_iter()
                .next()
                .is_some_and(|it| it.to_string() == operator.to_string())
    }

    pub fn prefixed(self, operator: TokenStream) -> Fragment {
        // rustc warns of `--x`.
        let form = self.form.clone();
        let level = if self.starts_with(&operator) { Level::Atom } else { Level::Prefix };
        let operand = self.within(level);
        Fragment { tokens: quote!(#operator #operand), form, level: Level::Prefix }
    }

    /// `!self`, for a `bool` or a `Logical`.
    pub fn negated(self) -> Fragment {
        if !self.starts_with(&quote!(!)) {
            return self.prefixed(quote!(!));
        }
        let operand: Vec<_> = self.tokens.into_iter().skip(1).collect();
        match &operand[..] {
            [proc_macro2::TokenTree::Group(inner)] => {
                Fragment { tokens: inner.stream(), level: Level::Unknown, form: self.form }
            }
            _ => Fragment {
                tokens: operand.into_iter().collect(),
                level: Level::Prefix,
                form: self.form,
            },
        }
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
        let is_associative = matches!(level, Level::Or | Level::And | Level::BitOr | Level::BitAnd);
        let right = if is_associative && right.level == level {
            right.tokens
        } else {
            right.within(tighter)
        };
        Fragment { tokens: quote!(#left #operator #right), form, level }
    }

    /// Calls a method of the fragment's own Rust type.
    pub fn method(
        self,
        name: &str,
        arguments: impl IntoIterator<Item = TokenStream>,
        form: Form,
    ) -> Fragment {
        self.generic_method(name, None, arguments, form)
    }

    pub fn generic_method(
        self,
        name: &str,
        ty: Option<TokenStream>,
        arguments: impl IntoIterator<Item = TokenStream>,
        form: Form,
    ) -> Fragment {
        let receiver = self.within(Level::Atom);
        let name = ident(name);
        let ty = ty.into_iter();
        let arguments = arguments.into_iter();
        Fragment::atom(quote!(#receiver.#name #(::<#ty>)*(#(#arguments),*)), form)
    }

    /// Anything that converts into a `Value`, without moving out of a variable.
    pub fn into_operand(self) -> Fragment {
        let tokens = &self.tokens;
        match &self.form {
            Form::Typed(tag, Hold::Variable) => Fragment {
                form: Form::Typed(tag.clone(), Hold::Borrowed),
                ..self.prefixed(quote!(&))
            },
            Form::Typed(tag, Hold::Mutable) => Fragment {
                form: Form::Typed(tag.clone(), Hold::Borrowed),
                ..self.prefixed(quote!(&*))
            },
            Form::Elements(..) if tokens.is_empty() => {
                Fragment::atom(quote!(eval::empty()), Form::Dynamic)
            }
            Form::Elements(..) => Fragment::atom(quote!(eval::list([#tokens])), Form::Dynamic),
            Form::Empty(_) => Fragment::atom(quote!(eval::#tokens()), Form::Dynamic),
            Form::Unset => Fragment { form: Form::Dynamic, ..self },
            _ => self,
        }
    }

    pub fn operand(self) -> TokenStream {
        self.into_operand().tokens
    }

    /// A `Value`, where the place says so.
    pub fn value(self) -> TokenStream {
        match self.into_operand() {
            dynamic if dynamic.form == Form::Dynamic => dynamic.tokens,
            other => other.method("into", [], Form::Dynamic).tokens,
        }
    }
}
