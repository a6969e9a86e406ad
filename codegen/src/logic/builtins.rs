//! Translates calls of built-in functions, and type tests such as `'S.E' IN TYPEOF(x)`.

use express_parser::code::{Builtin, Expr, TypeName};
use express_parser::schema::Named;
use quote::quote;

use super::Writer;
use super::fragment::{Form, Fragment};
use crate::analysis::Tag;

impl<'a> Writer<'a> {
    pub(super) fn builtin(&mut self, builtin: Builtin, arguments: &'a [Expr]) -> Fragment {
        use Builtin::*;
        let subject = self.expression(&arguments[0]);
        let name = builtin.name();
        let (name, form) = match builtin {
            TypeOf => {
                return self.any_typed(subject).method(
                    "type_names",
                    [],
                    Form::temporary(Tag::Text.many()),
                );
            }
            Nvl => {
                let tag = if let Form::Dynamic | Form::Unset = subject.form {
                    self.context.tag(&arguments[0].ty)
                } else {
                    subject.tag()
                };
                let substitute = self.expression(&arguments[1]);
                let substitute = self.lazy(self.owned(substitute, &tag));
                return self.typed(subject, &tag).method("nvl", [substitute], Form::temporary(tag));
            }
            Abs | Acos | Asin | Cos | Exp | Log | Log2 | Log10 | Sin | Sqrt | Tan => {
                let tag = if builtin == Abs { subject.tag() } else { Tag::Real };
                return self.any_typed(subject).method(name, [], Form::temporary(tag));
            }
            Exists => (name, Form::Bool),
            Odd | ValueIn | ValueUnique => (name, Form::Logical),
            Length => ("char_count", Form::Int),
            Blength | HiBound | HiIndex | LoBound | LoIndex | SizeOf => (name, Form::Int),
            Value => ("spelled_number", Form::Dynamic),
            _ => (name, Form::Dynamic),
        };
        let mut others = Vec::new();
        for argument in &arguments[1..] {
            let argument = self.expression(argument);
            others.push(self.value_reference(argument));
        }
        if Builtin::ADDED.iter().any(|it| it.0 == builtin) {
            // This compiler has extra built-in functions that standard EXPRESS lacks. They are
            // called as `Value::name(x)`, because `x.name()` could clash with the method that reads
            // an attribute called `name`.
            let subject = self.value_reference(subject);
            let name = crate::context::ident(name);
            return Fragment::atom(quote!(eval::Value::#name(#subject #(, #others)*)), form);
        }
        self.call_on(subject, name, others, form)
    }

    pub(super) fn type_test(&mut self, value: &'a Expr, name: Option<TypeName>) -> Fragment {
        let Some(name) = name else { return Fragment::atom(quote!(false), Form::Bool) };
        let value = self.expression(value);
        self.is_a(value, name)
    }

    fn is_a(&self, value: Fragment, name: TypeName) -> Fragment {
        match name {
            TypeName::Declared(named @ Named::Entity(_)) => {
                self.call_on(value, "is", [self.context.id(named)], Form::Bool)
            }
            TypeName::Declared(named) => {
                self.any_typed(value).method("is_type", [self.context.id(named)], Form::Bool)
            }
            TypeName::Keyword(keyword) => {
                let keyword = keyword.name();
                self.call_on(value, "is_keyword", [quote!(#keyword)], Form::Bool)
            }
        }
    }

    pub(super) fn type_count(&mut self, value: &'a Expr, names: &[TypeName]) -> Fragment {
        let value = self.expression(value);
        let context = self.context;
        let entity = |name: &TypeName| match name {
            TypeName::Declared(named @ Named::Entity(_)) => Some(context.id(*named)),
            _ => None,
        };
        if let Some(entities) = names.iter().map(entity).collect::<Option<Vec<_>>>() {
            return self.call_on(value, "count_entities", [quote!(&[#(#entities),*])], Form::Int);
        }
        let test = |name: &TypeName| match *name {
            TypeName::Declared(named @ Named::Type(_)) => {
                let id = context.id(named);
                quote!(it.is_type(&SCHEMA, #id))
            }
            other => self.is_a(Fragment::atom(quote!(it), Form::Dynamic), other).tokens,
        };
        let tests = names.iter().map(test);
        self.call_on(value, "count_types", [quote!(|it| [#(#tests),*])], Form::Int)
    }
}
