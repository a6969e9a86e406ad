//! Translates the kinds of expression that the optimiser creates, and that have no EXPRESS syntax.
//! [`Optimized`] says what each kind means.

use express_lower::optimized::Optimized;
use express_parser::code::Expr;
use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;

use super::Writer;
use super::fragment::{Form, Fragment, Hold};
use crate::analysis::{Tag, mentions};
use crate::context::Lifetime;

impl<'a> Writer<'a> {
    /// Translates an expression that the optimiser created. The result is a call of the runtime.
    pub(super) fn optimized(&mut self, node: Optimized<'a>) -> Fragment {
        let context = self.context;
        match node {
            Optimized::TakeVariable { variable } => {
                self.variable(variable).method("take", [], Form::temporary(self.tag_of(variable)))
            }
            Optimized::ComputeOnce { cache, value } => self.compute_once(cache, value),
            Optimized::WithCaches { caches, query } => {
                let used = caches.iter().filter(|&&id| mentions(context.usage, query, id));
                let declarations = self.caches(used);
                self.expression(query).after(declarations)
            }
            Optimized::Searchable { aggregate } => {
                let aggregate = self.expression(aggregate);
                let form = Form::temporary(aggregate.tag());
                self.any_typed(aggregate).method("gathered", [], form)
            }
            Optimized::ReferrersOf { population, target, entity, via } => {
                let population = self.expression(population);
                let target = self.expression(target);
                let arguments = [
                    self.value_reference(target),
                    context.id(Named::Entity(entity)),
                    context.attribute_id(via),
                ];
                self.call_on(population, "referring_to", arguments, Form::Dynamic)
            }
            Optimized::FilterByInverses { population, entity, variable, test } => {
                let tag = self.tag_of(variable).many();
                let population = self.expression(population);
                let test = self.closure(variable, test, |this| this.condition(test));
                let arguments = [context.id(Named::Entity(entity)), test];
                self.typed(population, &tag).method("linked", arguments, Form::temporary(tag))
            }
            Optimized::FilterByReferrers { population, referrer, via, variable, test } => {
                let tag = context.tag(&population.ty);
                let population = self.expression(population);
                let test = self.closure(variable, test, |this| this.condition(test));
                let ty = context.tag_type(&self.tag_of(variable), Lifetime::Elided);
                self.typed(population, &tag).generic_method(
                    "used_by",
                    Some(quote!(#ty, _)),
                    [context.id(Named::Entity(referrer)), context.attribute_id(via), test],
                    Form::temporary(tag),
                )
            }
            Optimized::DistinctElements { aggregate } => {
                let aggregate = self.expression(aggregate);
                self.consume(aggregate, "distinct", [])
            }
            Optimized::Reachable { node, start, avoided, next } => {
                let start = self.expression(start);
                let avoided = self.expression(avoided);
                let (next, tag) = self.node_closure(node, next);
                self.typed(start, &self.tag_of(node)).method(
                    "walk",
                    [self.value_reference(avoided), next],
                    Form::temporary(tag),
                )
            }
            Optimized::CollectReachable { memo, node, start, next, collected } => {
                let start = self.expression(start);
                let (next, _) = self.node_closure(node, next);
                let (collected, tag) = self.node_closure(node, collected);
                self.typed(start, &self.tag_of(node)).method(
                    "collect_reachable",
                    [Fragment::integer(memo.into()).tokens, next, collected],
                    Form::temporary(tag),
                )
            }
        }
    }

    /// Writes `cache.get_or_init(|| value)`, and dereferences the result if its type is `Copy`.
    fn compute_once(&mut self, cache: VariableId, value: &'a Expr) -> Fragment {
        let cache = self.variables[&cache].0.clone();
        let value = self.expression(value);
        let value = if value.is_plain() { value } else { self.detached(value) };
        let form = value.form.clone();
        let compute = self.lazy(value);
        let cached = |form| Fragment::atom(quote!(#cache.get_or_init(#compute)), form);
        match form {
            Form::Typed(tag, _) => cached(Form::Typed(tag, Hold::Borrowed)),
            plain => cached(plain).prefixed(quote!(*)),
        }
    }

    /// Returns the closure `|node| body`, and the type of the closure's result. Generated code that
    /// walks a graph calls the closure with each node that it visits.
    fn node_closure(&mut self, node: VariableId, body: &'a Expr) -> (TokenStream, Tag) {
        let mut tag = Tag::Generic;
        let closure = self.closure(node, body, |this| {
            let value = this.expression(body);
            tag = value.tag();
            this.detached(value)
        });
        (closure, tag)
    }
}
