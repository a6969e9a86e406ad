//! Statements.

use express_parser::code::{
    AlgorithmKind, BinaryOp, Expr, ExprKind, Repeat, Statement, VariableKind,
};
use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;

use super::fragment::Level;
use super::fragment::{Form, Fragment};
use super::{Storage, Writer};

impl<'a> Writer<'a> {
    pub(super) fn block(&mut self, statements: &'a [Statement]) -> TokenStream {
        statements.iter().map(|statement| self.statement(statement)).collect()
    }

    fn statement(&mut self, statement: &'a Statement) -> TokenStream {
        match statement {
            Statement::Assign(place, value) => {
                let value = self.expression(value);
                self.assign(place, value.owned())
            }
            Statement::Call(id, arguments) => self.procedure_call(*id, arguments),
            Statement::Insert(list, element, position) => {
                let (element, position) =
                    (self.expression(element).owned(), self.expression(position).owned());
                self.change(list, quote!(insert(#element, #position)))
            }
            Statement::Remove(list, position) => {
                let position = self.expression(position).owned();
                self.change(list, quote!(remove(#position)))
            }
            Statement::If(test, then, otherwise) => {
                let (test, then, rest) =
                    (self.is(test, true).tokens, self.block(then), self.block(otherwise));
                match &otherwise[..] {
                    [] => quote!(if #test { #then }),
                    [Statement::If(..)] => quote!(if #test { #then } else #rest),
                    _ => quote!(if #test { #then } else { #rest }),
                }
            }
            Statement::Case(selector, actions, otherwise) => {
                self.case(selector, actions, otherwise)
            }
            Statement::Repeat(repeat) => self.repeat(repeat),
            Statement::Return(value) => {
                let value = match (value, self.algorithm.map(|id| &self.schema[id].kind)) {
                    (Some(value), _) => self.expression(value).returned(),
                    (None, Some(AlgorithmKind::Procedure)) => quote!(),
                    (None, Some(AlgorithmKind::Rule)) => {
                        Fragment::not_compiled("a RULE cannot RETURN").logical().tokens
                    }
                    (None, _) => quote!(Value::Indeterminate),
                };
                quote!(return #value;)
            }
            Statement::Allocate(id, bounds) => {
                let bounds = bounds.iter().map(|pair| {
                    let [low, high] = pair.each_ref().map(|it| self.expression(it).owned());
                    quote!((#low, #high))
                });
                let call = quote!(allocate(&[#(#bounds),*]));
                match self.variables[id].clone() {
                    (name, Storage::Shared { .. }) => {
                        quote!(#name.set({ let mut array = #name.get(); array.#call; array });)
                    }
                    (name, _) => quote!(#name.#call;),
                }
            }
            Statement::Shortcut(value) => {
                let value = self.expression(value).consume("known", []).tokens;
                quote!(if let Some(known) = #value { return known; })
            }
            Statement::Escape => quote!(break;),
            Statement::Skip => {
                let until = self.until();
                quote!(#until continue;)
            }
            Statement::Unresolved(reason) => {
                let fault = Fragment::not_compiled(reason).tokens;
                quote!(#fault;)
            }
        }
    }

    fn assign(&mut self, place: &'a Expr, value: TokenStream) -> TokenStream {
        let Some(id) = place.place_variable() else {
            unreachable!("the resolver only accepts places")
        };
        let ((name, storage), path) = (self.variables[&id].clone(), self.path(place));
        match storage {
            Storage::Shared { .. } if path.is_empty() => quote!(#name.set(#value);),
            Storage::Mutable if path.is_empty() => quote!(*#name = #value;),
            _ if path.is_empty() => quote!(#name = #value;),
            Storage::Shared { .. } => {
                let copy = self.fresh("changed");
                quote!(let mut #copy = #name.get(); #copy.assign(&[#(#path),*], #value); #name.set(#copy);)
            }
            _ => {
                quote!(#name.assign(&[#(#path),*], #value);)
            }
        }
    }

    fn path(&mut self, place: &'a Expr) -> Vec<TokenStream> {
        let (base, step) = match &place.kind {
            ExprKind::Group(base, _) => return self.path(base),
            ExprKind::Attribute(base, ids) => {
                let ids = ids.iter().map(|&id| self.context.attribute_id(id));
                (&**base, quote!(Attribute(&[#(#ids),*])))
            }
            ExprKind::Index(base, index) => {
                let index = self.expression(index).owned();
                (&**base, quote!(Index(#index)))
            }
            ExprKind::Slice(operands) => {
                let (first, last) =
                    (self.expression(&operands[1]).owned(), self.expression(&operands[2]).owned());
                (&operands[0], quote!(Range(#first, #last)))
            }
            _ => return Vec::new(),
        };
        self.path(base).into_iter().chain([quote!(eval::Step::#step)]).collect()
    }

    /// The name and storage of `place`, if it is a whole variable that Rust can borrow mutably.
    fn plain_variable(&self, place: &Expr) -> Option<(proc_macro2::Ident, Storage)> {
        let ExprKind::Variable(id) = place.kind else { return None };
        self.variables
            .get(&id)
            .cloned()
            .filter(|(_, storage)| matches!(storage, Storage::Owned | Storage::Mutable))
    }

    /// Calls a method that changes a value on `place`, through a copy unless it is a plain variable.
    fn change(&mut self, place: &'a Expr, call: TokenStream) -> TokenStream {
        if let Some((name, _)) = self.plain_variable(place) {
            return quote!(#name.#call;);
        }
        let (copy, value) = (self.fresh("changed"), self.expression(place).owned());
        let store = self.assign(place, quote!(#copy));
        quote!(let mut #copy = #value; #copy.#call; #store)
    }

    fn procedure_call(&mut self, id: AlgorithmId, arguments: &'a [Expr]) -> TokenStream {
        let (mut before, mut passed, mut after) = (quote!(), Vec::new(), quote!());
        for (argument, &is_var) in arguments.iter().zip(self.usage.var_parameters(id)) {
            let Some(variable) = argument.place_variable().filter(|_| is_var) else {
                passed.push(self.expression(argument).borrowed());
                continue;
            };
            let mentions = arguments
                .iter()
                .filter(|other| self.usage.variables_in(other).contains(&variable))
                .count();
            match self
                .plain_variable(argument)
                .filter(|_| mentions == 1 && !self.usage.captures(id).contains(&variable))
            {
                Some((name, Storage::Mutable)) => passed.push(quote!(#name)),
                Some((name, _)) => passed.push(quote!(&mut #name)),
                None => {
                    let (copy, value) = (self.fresh("argument"), self.expression(argument).owned());
                    before.extend(quote!(let mut #copy = #value;));
                    passed.push(quote!(&mut #copy));
                    after.extend(self.assign(argument, quote!(#copy)));
                }
            }
        }
        let call = self.call(id, passed);
        quote!(#before #call; #after)
    }

    fn case(
        &mut self,
        selector: &'a Expr,
        actions: &'a [(Vec<Expr>, Vec<Statement>)],
        otherwise: &'a [Statement],
    ) -> TokenStream {
        let item = |label: &Expr| match label.kind {
            ExprKind::Item(id, position) => match &self.schema[id].underlying {
                Underlying::Enumeration(items) => Some(items[position].to_ascii_uppercase()),
                _ => None,
            },
            _ => None,
        };
        let items: Option<Vec<Vec<String>>> =
            actions.iter().map(|(labels, _)| labels.iter().map(item).collect()).collect();
        let mut value = self.expression(selector);
        let (bodies, rest): (Vec<TokenStream>, _) =
            (actions.iter().map(|(_, action)| self.block(action)).collect(), self.block(otherwise));
        if let Some(items) = items {
            let (name, patterns) = (
                value.call("item_name", [], Form::Literal).tokens,
                items.iter().map(|names| quote!(Some(#(#names)|*))),
            );
            return quote!(match #name { #(#patterns => { #bodies })* _ => { #rest } });
        }
        let mut setup = quote!();
        if !matches!(selector.kind, ExprKind::Variable(_)) {
            let (name, computed) = (self.fresh("selector"), value.owned());
            (setup, value) =
                (quote!(let #name = #computed;), Fragment::atom(quote!(#name), Form::Place));
        }
        let tests = actions.iter().map(|(labels, _)| {
            let equal = |label| {
                value
                    .clone()
                    .call("equals", [self.expression(label).operand()], Form::Logical)
                    .tokens
            };
            let tests = labels.iter().map(equal);
            quote!(#(#tests.is_true())||*)
        });
        let rest = (!otherwise.is_empty()).then(|| quote!(else { #rest }));
        quote!(#setup #(if #tests { #bodies })else* #rest)
    }

    fn repeat(&mut self, repeat: &'a Repeat) -> TokenStream {
        let setup = self.caches(&repeat.caches);
        let counting = repeat.increment.as_ref().map(|(counter, from, to, by)| {
            let (from, to) = (self.expression(from), self.expression(to));
            let operands =
                [from, to, by.as_ref().map_or(Fragment::integer(1), |by| self.expression(by))];
            let (storage, count, operands) = match self.schema[*counter].ty {
                Type::Integer => (Storage::Int, quote!(counting), operands.map(Fragment::operand)),
                _ => (Storage::Owned, quote!(counting_numbers), operands.map(Fragment::owned)),
            };
            let name = self.declare(*counter, storage);
            quote!(for #name in eval::#count(#(#operands),*))
        });
        self.untils.push(repeat.until_test.as_ref());
        let inside = self.rounds(repeat, counting);
        self.untils.pop();
        repeat.increment.iter().for_each(|(counter, ..)| self.release(*counter));
        quote!(#setup #inside)
    }

    /// `counting` is the head of a `for` loop.
    fn rounds(&mut self, repeat: &'a Repeat, counting: Option<TokenStream>) -> TokenStream {
        let test = repeat.while_test.as_ref().map(|test| self.is(test, true));
        let (body, until) = (self.block(&repeat.body), self.until());
        let Some(head) = counting else {
            let step = Fragment::atom(quote!(eval::step()), Form::Bool);
            let test = test
                .into_iter()
                .fold(step, |step, test| step.infix(quote!(&&), Level::And, test, Form::Bool))
                .tokens;
            return quote!(while #test { #body #until });
        };
        let stop = test.into_iter().map(|test| test.prefixed(quote!(!)).tokens);
        quote!(#head { #(if #stop { break; })* #body #until })
    }

    /// The end of a round of the innermost REPEAT.
    fn until(&mut self) -> TokenStream {
        let test = self
            .untils
            .last()
            .copied()
            .flatten()
            .map(|test| self.is(test, true).tokens)
            .into_iter();
        quote!(#(if #test { break; })*)
    }
}
