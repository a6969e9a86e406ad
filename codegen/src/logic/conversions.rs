//! From the Rust type that a fragment has to the one that its place needs.

use proc_macro2::TokenStream;
use quote::quote;

use super::Writer;
use super::fragment::{Form, Fragment, Hold};
use crate::analysis::{Tag, Truth};
use crate::context::Lifetime;

/// Whether a type must be written, or Rust knows it from its place.
#[derive(PartialEq)]
enum Annotation {
    Written,
    Inferred,
}

impl Writer<'_> {
    /// A `Maybe<tag>` or a reference to one.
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
            (Form::Elements(..), Tag::Many(_)) if tokens.is_empty() => quote!(#path::empty()),
            (Form::Elements(own, true), Tag::Many(wanted)) if *own == **wanted => {
                quote!(#maybe::from([#tokens]))
            }
            (Form::Elements(..), Tag::Many(_)) => quote!(#path::list([#tokens])),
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

    /// A receiver for the methods of `Maybe<tag>`.
    pub(super) fn typed(&self, fragment: Fragment, tag: &Tag) -> Fragment {
        self.as_typed(fragment, tag, Annotation::Written)
    }

    /// A receiver for the methods of every `Maybe`.
    pub(super) fn any_typed(&self, fragment: Fragment) -> Fragment {
        let tag = fragment.tag();
        self.typed(fragment, &tag)
    }

    /// A receiver for the methods of `Value`.
    pub(super) fn subject(&self, fragment: Fragment) -> Fragment {
        match fragment.form {
            Form::Dynamic | Form::Unset | Form::Elements(..) => fragment.into_operand(),
            _ => self.any_typed(fragment),
        }
    }

    /// Calls a method of `Value`.
    pub(super) fn call_on(
        &self,
        fragment: Fragment,
        name: &str,
        arguments: impl IntoIterator<Item = TokenStream>,
        form: Form,
    ) -> Fragment {
        self.subject(fragment).method(name, arguments, form)
    }

    /// The same `Maybe`, not in any variable.
    pub(super) fn detached(&self, fragment: Fragment) -> Fragment {
        match self.any_typed(fragment) {
            temporary @ Fragment { form: Form::Typed(_, Hold::Temporary), .. } => temporary,
            kept => {
                let form = Form::temporary(kept.tag());
                kept.method("clone", [], form)
            }
        }
    }

    /// Calls a method that takes a `Maybe` and gives one of the same type.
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

    /// `Maybe<tag>`, where the place says so.
    pub(super) fn owned(&self, fragment: Fragment, tag: &Tag) -> Fragment {
        self.detached(self.as_typed(fragment, tag, Annotation::Inferred))
    }

    /// `&Maybe<tag>`, where the place says so.
    pub(super) fn borrowed(&self, fragment: Fragment, tag: &Tag) -> TokenStream {
        reference(self.as_typed(fragment, tag, Annotation::Inferred))
    }

    /// What Rust takes for a `&Value`.
    pub(super) fn value_reference(&self, fragment: Fragment) -> TokenStream {
        match self.subject(fragment) {
            // Rust would want the block's own value to be a `Value`.
            block @ Fragment { form: Form::Typed(..), .. } if block.is_block() => {
                block.prefixed(quote!(&*)).tokens
            }
            other => reference(other),
        }
    }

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

    /// A `Logical` or a `bool`.
    pub(super) fn truth(&self, fragment: Fragment) -> Fragment {
        if fragment.form == Form::Bool { fragment } else { self.logical(fragment) }
    }

    /// The value for a variable or a result, which is plain if `truth` says so.
    pub(super) fn stored(&self, fragment: Fragment, tag: &Tag, truth: Option<Truth>) -> Fragment {
        match truth {
            Some(Truth::Bool) => fragment,
            Some(Truth::Logical) => self.logical(fragment),
            None => self.owned(fragment, tag),
        }
    }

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
