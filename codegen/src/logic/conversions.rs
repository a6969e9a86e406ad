//! Converts a generated expression (a [`Fragment`]) from the Rust type that it has to the type that
//! its context needs.

use proc_macro2::TokenStream;
use quote::quote;

use super::Writer;
use super::fragment::{Form, Fragment, Hold};
use crate::analysis::{Tag, Truth};
use crate::context::Lifetime;

/// Says whether generated code must spell out a type, as in `Maybe::<T>::of(x)`, or rustc can infer
/// it from the context.
#[derive(PartialEq)]
enum Annotation {
    Written,
    Inferred,
}

impl Writer<'_> {
    /// Converts `fragment` to a `Maybe<T>` or a reference to one, where `tag` describes `T`.
    fn as_typed(&self, fragment: Fragment, tag: &Tag, annotation: Annotation) -> Fragment {
        let maybe = self.context.maybe();
        let tokens = &fragment.tokens;
        let form = Form::temporary(tag.clone());
        let ty = (annotation == Annotation::Written)
            .then(|| self.context.tag_type(tag, Lifetime::Elided));
        let path = if let Some(ty) = &ty { quote!(#maybe::<#ty>) } else { quote!(#maybe) };
        let tokens = match (&fragment.form, tag) {
            (Form::Typed(own, _), _) if own == tag => return fragment,
            (Form::Typed(..), _) => return fragment.generic_method("cast", ty, [], form),
            (Form::Unset, _) => quote!(#path::UNSET),
            (Form::Empty(_), Tag::Many(_)) => quote!(#path::#tokens()),
            (Form::Elements { .. }, Tag::Many(_)) if tokens.is_empty() => quote!(#path::empty()),
            (Form::Elements { element: own, implies_type: true }, Tag::Many(wanted))
                if *own == **wanted =>
            {
                quote!(#maybe::from([#tokens]))
            }
            (Form::Elements { .. }, Tag::Many(_)) => quote!(#path::list([#tokens])),
            _ if fragment.is_plain() && fragment.tag() == *tag && !matches!(tag, Tag::Named(_)) => {
                quote!(#maybe::from(#tokens))
            }
            _ => {
                let value = fragment.operand();
                quote!(#path::of(#value))
            }
        };
        Fragment::atom(tokens, form)
    }

    /// Converts `fragment` so that the methods of `Maybe<T>` can be called on it, where `tag`
    /// describes `T`.
    pub(super) fn typed(&self, fragment: Fragment, tag: &Tag) -> Fragment {
        self.as_typed(fragment, tag, Annotation::Written)
    }

    /// Converts `fragment` to a `Maybe<T>`, so that the methods common to every `Maybe` can be
    /// called on it. `T` is chosen from the fragment's current Rust type.
    pub(super) fn any_typed(&self, fragment: Fragment) -> Fragment {
        let tag = fragment.tag();
        self.typed(fragment, &tag)
    }

    /// Converts `fragment` so that the methods of `eval::Value` can be called on it.
    pub(super) fn subject(&self, fragment: Fragment) -> Fragment {
        match fragment.form {
            Form::Dynamic | Form::Unset | Form::Elements { .. } => fragment.into_operand(),
            _ => self.any_typed(fragment),
        }
    }

    /// Writes a call of the method `name` of `eval::Value`, with `fragment` as the receiver. `form`
    /// describes the Rust type that the call returns.
    pub(super) fn call_on(
        &self,
        fragment: Fragment,
        name: &str,
        arguments: impl IntoIterator<Item = TokenStream>,
        form: Form,
    ) -> Fragment {
        self.subject(fragment).method(name, arguments, form)
    }

    /// Converts `fragment` to an owned `Maybe`, cloning it if it is a variable or a reference.
    pub(super) fn detached(&self, fragment: Fragment) -> Fragment {
        match self.any_typed(fragment) {
            temporary @ Fragment { form: Form::Typed(_, Hold::Temporary), .. } => temporary,
            kept => {
                let form = Form::temporary(kept.tag());
                kept.method("clone", [], form)
            }
        }
    }

    /// Writes the method call `fragment.name(arguments)`. The method must take its receiver, a
    /// `Maybe`, by value and return the same type.
    pub(super) fn consume(
        &self,
        fragment: Fragment,
        name: &str,
        arguments: impl IntoIterator<Item = TokenStream>,
    ) -> Fragment {
        let receiver = self.detached(fragment);
        let form = receiver.form.clone();
        receiver.method(name, arguments, form)
    }

    /// Converts `fragment` to an owned `Maybe<T>`, for a context from which rustc can infer `T`.
    pub(super) fn owned(&self, fragment: Fragment, tag: &Tag) -> Fragment {
        self.detached(self.as_typed(fragment, tag, Annotation::Inferred))
    }

    /// Converts `fragment` to a `&Maybe<T>`, for a context from which rustc can infer `T`.
    pub(super) fn borrowed(&self, fragment: Fragment, tag: &Tag) -> TokenStream {
        reference(self.as_typed(fragment, tag, Annotation::Inferred))
    }

    /// Converts `fragment` to a reference that can be passed as a `&Value`.
    pub(super) fn value_reference(&self, fragment: Fragment) -> TokenStream {
        match self.subject(fragment) {
            // The block evaluates to a `Maybe`, which dereferences to a `Value`. With `&{ … }`,
            // rustc would expect the block itself to be a `Value`, and reject it. So write `&*{ …
            // }`.
            block @ Fragment { form: Form::Typed(..), .. } if block.is_block() => {
                block.prefixed(quote!(&*)).tokens
            }
            other => reference(other),
        }
    }

    /// Converts `fragment` to a `Logical`.
    pub(super) fn logical(&self, fragment: Fragment) -> Fragment {
        let tokens = &fragment.tokens;
        match fragment.form {
            Form::Logical => fragment,
            Form::Bool if let Ok(value) = tokens.to_string().parse() => Fragment::atom(
                if value { quote!(Logical::True) } else { quote!(Logical::False) },
                Form::Logical,
            ),
            Form::Bool => Fragment::atom(quote!(Logical::from(#tokens)), Form::Logical),
            _ => self.call_on(fragment, "logical", [], Form::Logical),
        }
    }

    /// Converts `fragment` to a `Logical`, unless it is already a `bool`.
    pub(super) fn truth(&self, fragment: Fragment) -> Fragment {
        if fragment.form == Form::Bool { fragment } else { self.logical(fragment) }
    }

    /// Converts `fragment` to the Rust type in which a variable or a function result is stored. If
    /// `truth` is `Some`, it says whether that type is `bool` or `Logical`. Otherwise the type is
    /// `Maybe<T>`, where `tag` describes `T`.
    pub(super) fn stored(&self, fragment: Fragment, tag: &Tag, truth: Option<Truth>) -> Fragment {
        match truth {
            Some(Truth::Bool) => fragment,
            Some(Truth::Logical) => self.logical(fragment),
            None => self.owned(fragment, tag),
        }
    }

    /// Writes the Rust type of a variable or a function result: `bool` or `Logical` if `truth` is
    /// `Some`, and otherwise `Maybe<T>`, where `tag` describes `T`. [`stored`](Self::stored)
    /// converts a value to this type.
    pub(super) fn stored_type(
        &self,
        tag: &Tag,
        truth: Option<Truth>,
        life: Lifetime,
    ) -> TokenStream {
        match truth {
            Some(Truth::Bool) => quote!(bool),
            Some(Truth::Logical) => quote!(Logical),
            None => self.context.maybe_type(tag, life),
        }
    }
}

fn reference(fragment: Fragment) -> TokenStream {
    match fragment.form {
        Form::Typed(_, Hold::Borrowed | Hold::Mutable) => fragment.tokens,
        _ => fragment.prefixed(quote!(&)).tokens,
    }
}
