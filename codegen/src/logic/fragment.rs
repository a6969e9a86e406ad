//! A generated Rust expression, together with its Rust type and its operator precedence. These tell
//! the generator where conversions and parentheses are needed.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::analysis::{Tag, Truth};
use crate::context::ident;

/// The Rust type of a [`Fragment`].
#[derive(Clone, PartialEq)]
pub(super) enum Form {
    /// A statically typed value: a `Maybe<T>`, or a reference to one. The `Tag` gives the `T`, and
    /// the `Hold` says whether the value is owned or borrowed.
    Typed(Tag, Hold),
    /// An `eval::Value`, whose EXPRESS type is only known at run time.
    Dynamic,
    /// The indeterminate value `?` of EXPRESS. The Rust for it is chosen later, once the type that
    /// its context needs is known.
    Unset,
    /// The elements of an EXPRESS aggregate value such as `[a, b]`, separated by commas and without
    /// the brackets. All the elements have the same Rust type. `implies_type` says whether rustc
    /// can infer the aggregate's type from the elements.
    Elements {
        element: Tag,
        implies_type: bool,
    },
    /// An empty set, bag or list. The fragment's tokens are only the name of the function that
    /// creates the empty value, such as `empty_set`.
    Empty(Tag),
    Logical,
    Bool,
    /// An `eval::Int`, which holds an integer or the indeterminate value `?`.
    Int,
    /// A Rust literal for a number or a string, or the path of an enumeration item.
    Literal(Tag),
}

/// Says whether a generated expression owns its value (a `Maybe<T>`) or borrows it. This decides
/// whether code that uses the expression must borrow or clone the value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Hold {
    /// An owned temporary value, which can be moved.
    Temporary,
    /// A variable that owns the value, and must not be moved from.
    Variable,
    /// A `&Maybe`.
    Borrowed,
    /// A `&mut Maybe`.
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

/// The precedence of a Rust expression's outermost operator, from lowest to highest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Level {
    Block,
    /// The precedence is not known, so the expression always gets parentheses when it is an
    /// operand. This happens when negating `!(a || b)` gives the bare tokens `a || b`, whose
    /// precedence was not kept.
    Unknown,
    Or,
    And,
    /// The operator `|`. When different operators among `|`, `^` and `&` meet in one expression,
    /// parentheses are always written.
    BitOr,
    BitXor,
    BitAnd,
    Sum,
    Product,
    Prefix,
    Atom,
}

/// A generated Rust expression, with its Rust type and its precedence.
#[derive(Clone)]
pub(super) struct Fragment {
    pub tokens: TokenStream,
    pub form: Form,
    level: Level,
}

impl Fragment {
    /// Creates a fragment that never needs parentheses, such as a name or a call.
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

    /// Returns a description of the `T` that suits this fragment when it is converted to a
    /// `Maybe<T>`. It is the default for when the surrounding code requires no particular type.
    pub fn tag(&self) -> Tag {
        match &self.form {
            Form::Typed(tag, _) | Form::Literal(tag) | Form::Empty(tag) => tag.clone(),
            Form::Elements { element: tag, .. } => tag.clone().many(),
            Form::Logical | Form::Bool => Tag::Truth,
            Form::Int => Tag::Integer,
            Form::Dynamic | Form::Unset => Tag::Generic,
        }
    }

    pub fn is_int(&self) -> bool {
        matches!(self.form, Form::Int | Form::Literal(Tag::Integer))
    }

    /// Returns whether the generated expression has a `Copy` type, such as `bool` or `Logical`. The
    /// types `Maybe` and `Value` are not `Copy`.
    pub fn is_plain(&self) -> bool {
        matches!(self.form, Form::Logical | Form::Bool | Form::Int | Form::Literal(_))
    }

    pub fn is_block(&self) -> bool {
        self.level == Level::Block
    }

    /// Puts the statements `setup` before this expression, in a block: `{ setup expression }`. If
    /// `setup` is empty, returns the expression unchanged.
    pub fn after(self, setup: TokenStream) -> Fragment {
        let tokens = &self.tokens;
        if setup.is_empty() {
            self
        } else {
            Fragment { tokens: quote!({ #setup #tokens }), level: Level::Block, ..self }
        }
    }

    /// Returns the tokens for use as the last expression of a block. If the fragment is itself a
    /// block, its braces are removed.
    pub fn body(self) -> TokenStream {
        match self.tokens.clone().into_iter().next() {
            Some(proc_macro2::TokenTree::Group(block)) if self.level == Level::Block => {
                block.stream()
            }
            _ => self.tokens,
        }
    }

    /// Returns the tokens, in parentheses if the fragment's precedence is lower than `level`.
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
        // If the operand starts with the same operator, put it in parentheses: write `-(-x)`,
        // because rustc warns about `--x`.
        let form = self.form.clone();
        let level = if self.starts_with(&operator) { Level::Atom } else { Level::Prefix };
        let operand = self.within(level);
        Fragment { tokens: quote!(#operator #operand), form, level: Level::Prefix }
    }

    /// Writes `!self` for a `bool` or a `Logical`. A double negation is removed.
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

    /// Writes `self.name(arguments)` without converting `self`. `form` is the type of the result.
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

    /// Converts the fragment to an argument of type `impl Into<Value>`. A variable is borrowed, so
    /// that it is not moved.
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
            Form::Elements { .. } if tokens.is_empty() => {
                Fragment::atom(quote!(eval::empty()), Form::Dynamic)
            }
            Form::Elements { .. } => Fragment::atom(quote!(eval::list([#tokens])), Form::Dynamic),
            Form::Empty(_) => Fragment::atom(quote!(eval::#tokens()), Form::Dynamic),
            Form::Unset => Fragment { form: Form::Dynamic, ..self },
            _ => self,
        }
    }

    pub fn operand(self) -> TokenStream {
        self.into_operand().tokens
    }

    /// Returns code that gives this expression as an `eval::Value`, by appending `.into()` if
    /// necessary. Use it only where rustc can infer that `.into()` must produce a `Value`.
    pub fn value(self) -> TokenStream {
        match self.into_operand() {
            dynamic if dynamic.form == Form::Dynamic => dynamic.tokens,
            other => other.method("into", [], Form::Dynamic).tokens,
        }
    }
}
