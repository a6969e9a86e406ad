//! Translates the statements that change a variable or a part of one: assignments, INSERT, REMOVE
//! and procedure calls.

use express_lower::optimized::Optimized;
use express_parser::code::{BinaryOp, Expr, ExprKind, Statement};
use express_parser::schema::*;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::fragment::{Form, Fragment, Hold};
use super::{Storage, Writer};
use crate::analysis::{Tag, mentions};
use crate::context::Lifetime;

impl<'a> Writer<'a> {
    /// Translates `value`, and converts it to the Rust type of the variable `id`.
    pub(super) fn value_for(&mut self, id: VariableId, value: &'a Expr) -> Fragment {
        let tag = self.tag_of(id);
        let written = self.expression(value);
        // In an assignment such as `x := x + y`, the optimiser may move the aggregate out of `x` so
        // that it can grow without being copied. Converting the result with `cast` would copy it
        // after all, so use `Maybe::of`, which takes ownership.
        if written.tag() != tag && value.any(&|it| taken(it).is_some()) {
            let maybe = self.context.maybe();
            let tokens = written.tokens;
            return Fragment::atom(quote!(#maybe::of(#tokens)), Form::temporary(tag));
        }
        self.stored(written, &tag, self.context.truths.of_variable(id))
    }

    pub(super) fn assignment(&mut self, place: &'a Expr, value: &'a Expr) -> TokenStream {
        match place.as_variable() {
            Some(id) if let Some((operator, operand)) = self.update(id, value) => {
                let name = self.variables[&id].0.clone();
                let operand = self.expression(operand).operand();
                quote!(#name #operator #operand;)
            }
            Some(id) => {
                let value = self.value_for(id, value).tokens;
                self.set(id, value)
            }
            None => self.assign(place, |this| this.argument(value, place)),
        }
    }

    /// If the assignment `x := x + y` can be written as `x += y`, returns the operator `+=` and
    /// `y`. Here `x` is the variable `id`, and `x + y` is `value`. This applies to `+`, `-` and `*`
    /// on numbers, and to aggregates that can be extended without being copied.
    fn update(&self, id: VariableId, value: &'a Expr) -> Option<(TokenStream, &'a Expr)> {
        let ExprKind::Binary(op, left, right) = &value.kind else { return None };
        let operator = match op {
            BinaryOp::Add => quote!(+=),
            BinaryOp::Subtract => quote!(-=),
            BinaryOp::Multiply => quote!(*=),
            _ => return None,
        };
        let is_in_place = match taken(left) {
            Some(own) => own == id,
            None => {
                left.as_variable() == Some(id)
                    && matches!(self.tag_of(id), Tag::Integer | Tag::Real)
            }
        };
        (is_in_place
            && self.variables[&id].1 == Storage::Typed(Hold::Variable)
            && !mentions(self.context.usage, right, id))
        .then_some((operator, right))
    }

    fn set(&self, id: VariableId, value: TokenStream) -> TokenStream {
        match &self.variables[&id] {
            (name, Storage::Shared { .. }) => quote!(#name.set(#value);),
            (name, Storage::Typed(Hold::Mutable)) => quote!(*#name = #value;),
            (name, _) => quote!(#name = #value;),
        }
    }

    /// Translates `value`, an argument of a method call that changes `place`. The argument is
    /// cloned if it is the variable being changed, as in `x.method(x)`. Without the clone, Rust
    /// would reject the call for borrowing `x` both mutably and immutably.
    fn argument(&mut self, value: &'a Expr, place: &Expr) -> Fragment {
        let is_it = value.as_variable() == place.place_variable();
        let written = self.expression(value);
        if is_it { self.detached(written) } else { written }
    }

    fn assign(
        &mut self,
        place: &'a Expr,
        value: impl FnOnce(&mut Self) -> Fragment,
    ) -> TokenStream {
        let Some(id) = place.place_variable() else {
            unreachable!("the resolver only accepts places")
        };
        let mut path = self.path(place, place);
        let value = value(self);
        if path.is_empty() {
            return self.set(id, self.owned(value, &self.tag_of(id)).tokens);
        }
        let value = value.operand();
        let steps = path.iter().map(|it| it.0.clone()).collect::<Vec<_>>();
        let call = match path.pop().and_then(|it| it.1).filter(|_| path.is_empty()) {
            Some((method, operand)) => quote!(#method(#operand, #value)),
            None => quote!(assign(&[#(#steps),*], #value)),
        };
        self.in_place(id, call)
    }

    /// Writes `variable.call;` for a method call that changes the variable `id`.
    fn in_place(&mut self, id: VariableId, call: TokenStream) -> TokenStream {
        match self.variables[&id].clone() {
            (name, Storage::Shared { .. }) => {
                let copy = self.fresh("changed");
                quote!(let mut #copy = #name.get(); #copy.#call; #name.set(#copy);)
            }
            (name, _) => quote!(#name.#call;),
        }
    }

    /// Translates each step in the target of an assignment, such as `.b` and `[i]` in `a.b[i]`.
    ///
    /// Returns a pair for each step. The first half is the code for an `eval::Step`. The second
    /// half is an optional shortcut: a method and its argument, such as `set_at` and `i`. The
    /// caller may use the shortcut if the target has only one step.
    fn path(
        &mut self,
        part: &'a Expr,
        place: &Expr,
    ) -> Vec<(TokenStream, Option<(TokenStream, TokenStream)>)> {
        let (ExprKind::Group(base, _) | ExprKind::Attribute(base, _) | ExprKind::Index(base, _)) =
            &part.kind
        else {
            let ExprKind::Slice { base, first, last } = &part.kind else { return Vec::new() };
            let mut path = self.path(base, place);
            let first = self.argument(first, place).operand();
            let last = self.argument(last, place).operand();
            path.push((quote!(eval::Step::range(#first, #last)), None));
            return path;
        };
        let mut path = self.path(base, place);
        match &part.kind {
            ExprKind::Attribute(_, ids) => {
                let ids: Vec<_> = ids.iter().map(|&id| self.context.attribute_id(id)).collect();
                path.push((
                    quote!(eval::Step::Attribute(&[#(#ids),*])),
                    (ids.len() == 1).then(|| (quote!(set), ids[0].clone())),
                ));
            }
            ExprKind::Index(_, index) => {
                let index = self.argument(index, place).operand();
                path.push((quote!(eval::Step::at(#index)), Some((quote!(set_at), index))));
            }
            _ => {}
        }
        path
    }

    /// Translates INSERT, REMOVE, a procedure call, or the allocation of an array.
    pub(super) fn change(&mut self, statement: &'a Statement) -> TokenStream {
        let (place, method, operands) = match statement {
            Statement::Call(id, arguments) => return self.procedure_call(*id, arguments),
            Statement::Allocate(id, bounds) => {
                let bounds = bounds.iter().map(|pair| {
                    let [low, high] = pair.each_ref().map(|it| self.expression(it).value());
                    quote!((#low, #high))
                });
                let call = quote!(allocate(&[#(#bounds),*]));
                return self.in_place(*id, call);
            }
            Statement::Insert { list, element, position } => {
                (list, quote!(insert), vec![element, position])
            }
            Statement::Remove { list, position } => (list, quote!(remove), vec![position]),
            _ => unreachable!("the other statements change nothing"),
        };
        let operands = operands.into_iter().map(|it| self.argument(it, place).operand());
        let call = quote!(#method(#(#operands),*));
        if let Some(id) = place.as_variable() {
            return self.in_place(id, call);
        }
        let (before, copy, after) =
            self.through_copy(place, &self.context.tag(&place.ty), "changed");
        quote!(#before #copy.#call; #after)
    }

    /// Prepares to change `place`, which is a variable or a part of one, through a temporary copy.
    /// Returns three things: the statement that makes the copy, the copy's name, and the statement
    /// that assigns the copy back to `place`.
    fn through_copy(
        &mut self,
        place: &'a Expr,
        tag: &Tag,
        name: &str,
    ) -> (TokenStream, Ident, TokenStream) {
        let copy = self.fresh(name);
        let value = self.expression(place);
        let value = self.owned(value, tag).tokens;
        let ty = self.context.maybe_type(tag, Lifetime::Elided);
        let after =
            self.assign(place, |_| Fragment::atom(quote!(#copy), Form::temporary(tag.clone())));
        (quote!(let mut #copy: #ty = #value;), copy, after)
    }

    fn procedure_call(&mut self, id: AlgorithmId, arguments: &'a [Expr]) -> TokenStream {
        let usage = self.context.usage;
        let mut before = quote!();
        let mut passed = Vec::new();
        let mut after = quote!();
        for ((argument, &is_var), &parameter) in
            arguments.iter().zip(usage.var_parameters(id)).zip(&self.schema[id].parameters)
        {
            let tag = self.tag_of(parameter);
            let Some(variable) = argument.place_variable().filter(|_| is_var) else {
                let value = self.expression(argument);
                passed.push(self.borrowed(value, &tag));
                continue;
            };
            let is_alone =
                arguments.iter().filter(|it| usage.variables_in(it).contains(&variable)).count()
                    == 1
                    && !usage.captures(id).contains(&variable);
            let can_be_lent =
                is_alone && argument.as_variable().is_some() && self.tag_of(variable) == tag;
            match self.variables[&variable].clone() {
                (name, Storage::Typed(Hold::Mutable)) if can_be_lent => passed.push(quote!(#name)),
                (name, Storage::Typed(_)) if can_be_lent => passed.push(quote!(&mut #name)),
                _ => {
                    let (copying, copy, storing) = self.through_copy(argument, &tag, "argument");
                    before.extend(copying);
                    passed.push(quote!(&mut #copy));
                    after.extend(storing);
                }
            }
        }
        let call = self.call(id, passed);
        quote!(#before #call; #after)
    }
}

/// If `expression` moves the value out of a variable, returns that variable. The optimiser creates
/// such moves (`TakeVariable`) to avoid copying the value.
fn taken(expression: &Expr) -> Option<VariableId> {
    match Optimized::of(expression)? {
        Optimized::TakeVariable { variable } => Some(variable),
        _ => None,
    }
}
