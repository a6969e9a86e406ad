//! Built-in functions, and the type tests that TYPEOF becomes.

use express_parser::code::{Builtin, Expr, TypeName};
use express_parser::schema::Named;
use quote::quote;

use super::Writer;
use super::fragment::{Form, Fragment};

impl<'a> Writer<'a> {
    pub(super) fn builtin(&mut self, builtin: Builtin, arguments: &'a [Expr]) -> Fragment {
        use Builtin::*;
        let subject = self.expression(&arguments[0]);
        let form = match builtin {
            TypeOf => return subject.call("type_names", [quote!(&SCHEMA)], Form::Value),
            Nvl => {
                let substitute = self.expression(&arguments[1]).owned();
                return subject.call("nvl", [quote!(|| #substitute)], Form::Value);
            }
            Exists => Form::Bool,
            Odd | ValueIn | ValueUnique => Form::Logical,
            Blength | HiBound | HiIndex | Length | LoBound | LoIndex | SizeOf => Form::Int,
            _ => Form::Value,
        };
        let others: Vec<_> =
            arguments[1..].iter().map(|argument| self.expression(argument).borrowed()).collect();
        subject.call(builtin.name(), others, form)
    }

    pub(super) fn type_test(&mut self, value: &'a Expr, name: Option<TypeName>) -> Fragment {
        match name {
            None => Fragment::atom(quote!(false), Form::Bool),
            Some(name) => {
                let value = self.expression(value);
                self.is_a(value, name)
            }
        }
    }

    fn is_a(&self, value: Fragment, name: TypeName) -> Fragment {
        let (method, arguments) = match name {
            TypeName::Declared(named @ Named::Entity(_)) => ("is", vec![self.context.id(named)]),
            TypeName::Declared(named) => ("is_type", vec![quote!(&SCHEMA), self.context.id(named)]),
            TypeName::Keyword(keyword) => ("is_keyword", vec![quote!(#keyword)]),
        };
        value.call(method, arguments, Form::Bool)
    }

    pub(super) fn type_count(&mut self, value: &'a Expr, names: &[TypeName]) -> Fragment {
        let entity = |name: &TypeName| match name {
            TypeName::Declared(named @ Named::Entity(_)) => Some(self.context.id(*named)),
            _ => None,
        };
        if let Some(entities) = names.iter().map(entity).collect::<Option<Vec<_>>>() {
            return self.expression(value).call(
                "count_entities",
                [quote!(&[#(#entities),*])],
                Form::Int,
            );
        }
        let subject = Fragment::atom(quote!(it), Form::Borrowed);
        let tests: Vec<_> =
            names.iter().map(|&name| self.is_a(subject.clone(), name).tokens).collect();
        self.expression(value).call("count_types", [quote!(|it| [#(#tests),*])], Form::Int)
    }
}
