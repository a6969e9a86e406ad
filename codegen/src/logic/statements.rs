//! Translates blocks of statements, IF, CASE and REPEAT.

use express_lower::optimized::OptimizedStatement;
use express_parser::code::{AlgorithmKind, Expr, ExprKind, Increment, Repeat, Statement};
use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;

use super::fragment::{Form, Fragment, Hold, Level};
use super::{Storage, Writer};
use crate::analysis::{Arm, Declaration, Node, Position, Start, Tag, Test, diverges, mentioned_in};
use crate::context::Lifetime;

/// Says what the last statement of a block must produce. This lets the generated block end in an
/// expression where that is idiomatic, such as `x` in place of `return x;`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tail {
    /// The block produces no value, and more code may follow it.
    None,
    /// The block ends a procedure, so a final `return` is left out.
    End,
    /// The block ends a function, so its value is the function's result.
    Result,
    /// The block computes the initial value of the given local variable `x`, as in `let x = { …
    /// };`. So a final assignment `x := value` is written as just `value`.
    Value(VariableId),
    /// The block ends with `x := value` for this local `x`, and is followed only by `RETURN (x)`.
    /// So `value` is written directly as the function's result, and `x` is never declared.
    Returned(VariableId),
}

impl<'a> Writer<'a> {
    pub(super) fn block(&mut self, nodes: &[Node<'a>], tail: Tail) -> TokenStream {
        let mut tokens = quote!();
        for (position, node) in nodes.iter().enumerate() {
            tokens.extend(self.declare_before(node.position()));
            let first = self.declarations.iter().position(|it| it.position == node.position());
            let written = match first.map(|it| self.declarations.remove(it)) {
                Some(declaration)
                    if tail == Tail::Result
                        && self.only_returns(&nodes[position + 1..], declaration.id) =>
                {
                    tokens.extend(self.node(node, Tail::Returned(declaration.id)));
                    break;
                }
                Some(declaration) => {
                    let value = self.node(node, Tail::Value(declaration.id));
                    let head = self.head(&declaration);
                    quote!(#head = #value;)
                }
                None => {
                    self.node(node, if position + 1 == nodes.len() { tail } else { Tail::None })
                }
            };
            tokens.extend(written);
        }
        tokens
    }

    /// Returns whether `nodes` is just `RETURN (variable);`, with no conversion needed.
    fn only_returns(&self, nodes: &[Node], variable: VariableId) -> bool {
        let ([Node::Plain(Statement::Return(Some(value)))], Some(id)) = (nodes, self.algorithm)
        else {
            return false;
        };
        let truths = self.context.truths;
        value.as_variable() == Some(variable)
            && self.tag_of(variable) == self.result_tag(id)
            && truths.of_variable(variable) == truths.of_function(id)
    }

    /// Writes `let name: Type`, with `mut` if necessary.
    fn head(&mut self, declaration: &Declaration) -> TokenStream {
        let id = declaration.id;
        let is_mutable = declaration.is_mutable.then(|| quote!(mut));
        let name = self.declare(id, self.storage_of(id), declaration.is_read);
        let ty = self.stored_type(
            &self.tag_of(id),
            self.context.truths.of_variable(id),
            Lifetime::Elided,
        );
        quote!(let #is_mutable #name: #ty)
    }

    /// Writes the `let` statements that belong just before the statement at `position`.
    ///
    /// If that statement gives a variable its first value, the variable's `let` is skipped here and
    /// stays in `self.declarations`. The method `block` later merges the `let` and the statement
    /// into `let x = …;`.
    pub(super) fn declare_before(&mut self, position: Position) -> TokenStream {
        let mut tokens = quote!();
        let mut is_given = false;
        let mut is_plain = |it: &mut Declaration| {
            it.start != Start::ByNode || std::mem::replace(&mut is_given, true)
        };
        for declaration in self
            .declarations
            .extract_if(.., |it| it.position == position && is_plain(it))
            .collect::<Vec<_>>()
        {
            let head = self.head(&declaration);
            let maybe = self.context.maybe();
            tokens.extend(if declaration.start == Start::Unset {
                quote!(#head = #maybe::UNSET;)
            } else {
                quote!(#head;)
            });
        }
        tokens
    }

    fn node(&mut self, node: &Node<'a>, tail: Tail) -> TokenStream {
        match node {
            Node::Plain(statement) => self.statement(statement, tail),
            Node::Selector(selector) => {
                let value = self.expression(selector);
                let value = self.detached(value);
                let name = self.fresh("selector");
                self.selectors.push((
                    *selector,
                    Fragment::atom(quote!(#name), Form::Typed(value.tag(), Hold::Variable)),
                ));
                let value = value.tokens;
                quote!(let #name = #value;)
            }
            Node::If { tests, then, otherwise } => self.choice(tests, then, otherwise, tail),
            Node::Match { selector, arms, otherwise } => {
                let ExprKind::Item { enumeration, .. } = arms[0].labels[0].kind else {
                    unreachable!("a match is on items")
                };
                let selector = self.expression(selector);
                let selector = self
                    .typed(selector, &Tag::Named(Named::Type(enumeration)))
                    .method("item", [], Form::Dynamic)
                    .tokens;
                let mut written = Vec::new();
                for Arm { labels, body: action } in arms {
                    let items =
                        labels.iter().map(|it| self.expression(it).tokens).collect::<Vec<_>>();
                    let action = self.block(action, tail);
                    written.push(quote!(Some(#(#items)|*) => { #action }));
                }
                let otherwise = self.block(otherwise, tail);
                quote!(match #selector { #(#written)* _ => { #otherwise } })
            }
            Node::Loop { repeat, body } => self.repeat(node, repeat, body),
        }
    }

    fn test(&mut self, test: Test<'a>) -> Fragment {
        let (selector, labels) = match test {
            Test::IsTrue(test) => return self.is_true(test),
            Test::Selects { selector, labels } => (selector, labels),
        };
        let kept =
            self.selectors.iter().find(|it| std::ptr::eq(it.0, selector)).map(|it| it.1.clone());
        let selector = kept.unwrap_or_else(|| self.expression(selector));
        let tests = labels.iter().map(|label| {
            let label = self.expression(label).operand();
            self.call_on(selector.clone(), "equals", [label], Form::Logical).method(
                "is_true",
                [],
                Form::Bool,
            )
        });
        tests
            .reduce(|all, more| all.infix(quote!(||), Level::Or, more, Form::Bool))
            .expect("an action has a label")
    }

    fn choice(
        &mut self,
        tests: &[Test<'a>],
        then: &[Node<'a>],
        otherwise: &[Node<'a>],
        tail: Tail,
    ) -> TokenStream {
        let tests = tests.iter().map(|&it| self.test(it));
        let test = tests
            .reduce(|all, more| all.infix(quote!(&&), Level::And, more, Form::Bool))
            .expect("a choice has a test");
        let is_chain = matches!(otherwise, [Node::If { .. }])
            && self.declarations.iter().all(|it| it.position != otherwise[0].position());
        let then = self.block(then, tail);
        let rest = self.block(otherwise, tail);
        let (test, then, rest) = if then.is_empty() {
            (test.negated().tokens, rest, then)
        } else {
            (test.tokens, then, rest)
        };
        match () {
            _ if then.is_empty() => quote!(_ = #test;),
            _ if rest.is_empty() => quote!(if #test { #then }),
            _ if is_chain
                && rest.clone().into_iter().next().is_some_and(|it| it.to_string() == "if") =>
            {
                quote!(if #test { #then } else #rest)
            }
            _ => quote!(if #test { #then } else { #rest }),
        }
    }

    fn statement(&mut self, statement: &'a Statement, tail: Tail) -> TokenStream {
        match statement {
            Statement::Assign { place, value } => match tail {
                Tail::Value(id) | Tail::Returned(id) if place.as_variable() == Some(id) => {
                    self.value_for(id, value).tokens
                }
                _ => self.assignment(place, value),
            },
            Statement::Return(value) => {
                let value = self.result(value.as_ref());
                match tail {
                    Tail::Result | Tail::Returned(_) => {
                        value.map(Fragment::body).unwrap_or_default()
                    }
                    Tail::End => quote!(),
                    _ => {
                        let value = value.map(|it| it.tokens);
                        quote!(return #value;)
                    }
                }
            }
            Statement::Extension(extension) => {
                let OptimizedStatement::Shortcut { value } = OptimizedStatement::decode(extension);
                let value = self.expression(value);
                let tag = self.algorithm.map_or(Tag::Generic, |id| self.result_tag(id));
                let value = self
                    .detached(self.typed(value, &tag))
                    .method("known", [], Form::Dynamic)
                    .tokens;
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
            Statement::Call(..)
            | Statement::Insert { .. }
            | Statement::Remove { .. }
            | Statement::Allocate(..) => self.change(statement),
            Statement::If { .. } | Statement::Case { .. } | Statement::Repeat(_) => {
                unreachable!("`outline` turns these into nodes of their own")
            }
        }
    }

    /// Translates the `value` in `RETURN (value)`, and converts it to the function's result type.
    /// Returns `None` in a procedure, which has no result.
    fn result(&mut self, value: Option<&'a Expr>) -> Option<Fragment> {
        let id = self.algorithm?;
        match self.schema[id].kind {
            AlgorithmKind::Procedure => None,
            AlgorithmKind::Rule => {
                Some(self.logical(Fragment::not_compiled("a RULE cannot RETURN")))
            }
            AlgorithmKind::Function(_) => {
                let value = value.map_or_else(Fragment::unset, |it| self.expression(it));
                let tag = self.result_tag(id);
                let is_own = value.form == Form::Typed(tag.clone(), Hold::Variable);
                Some(if is_own {
                    value
                } else {
                    self.stored(value, &tag, self.context.truths.of_function(id))
                })
            }
        }
    }

    fn repeat(&mut self, node: &Node<'a>, repeat: &'a Repeat, body: &[Node<'a>]) -> TokenStream {
        let usage = self.context.usage;
        let is_used = |id: VariableId| mentioned_in(usage, std::slice::from_ref(node), id);
        let setup = self.caches(repeat.temporaries.iter().filter(|&&id| is_used(id)));
        let counting = repeat.increment.as_ref().map(|Increment { counter, from, to, by }| {
            let from = self.expression(from);
            let to = self.expression(to);
            let operands =
                [from, to, by.as_ref().map_or(Fragment::integer(1), |by| self.expression(by))];
            // The iterator that drives the `for` loop must not borrow a variable, such as the `n`
            // in `i := 1 TO n`. Otherwise the loop's body could not change that variable.
            let (storage, count, operands) = match self.schema[*counter].ty {
                Type::Integer => (Storage::Int, quote!(counting), operands.map(Fragment::operand)),
                _ => (Storage::Dynamic, quote!(counting_numbers), operands.map(Fragment::value)),
            };
            let name = self.declare(*counter, storage, is_used(*counter));
            quote!(for #name in eval::#count(#(#operands),*))
        });
        self.untils.push(repeat.until_test.as_ref());
        let test = repeat.while_test.as_ref().map(|test| self.is_true(test));
        let statements = self.block(body, Tail::None);
        let until = (!diverges(body)).then(|| self.until());
        self.untils.pop();
        repeat.increment.iter().for_each(|it| self.release(it.counter));
        let Some(head) = counting else {
            let step = Fragment::atom(quote!(eval::step()), Form::Bool);
            let test = test
                .into_iter()
                .fold(step, |step, test| step.infix(quote!(&&), Level::And, test, Form::Bool))
                .tokens;
            return quote!(#setup while #test { #statements #until });
        };
        let stop = test.into_iter().map(|test| test.negated().tokens);
        quote!(#setup #head { #(if #stop { break; })* #statements #until })
    }

    /// Writes `if until_condition { break; }` for the innermost REPEAT, or nothing if it has no
    /// UNTIL.
    fn until(&mut self) -> TokenStream {
        let test =
            self.untils.last().copied().flatten().map(|test| self.is_true(test).tokens).into_iter();
        quote!(#(if #test { break; })*)
    }
}
