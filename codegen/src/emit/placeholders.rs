//! Emits the module `not_generated`. It has a placeholder for each public item that was omitted
//! because of the builder option `keep` or `keep_used_in`.
//!
//! A program that uses a placeholder does not compile, and rustc's message says how to get the real
//! item. Without a placeholder, rustc would only say that the name is unknown, and would suggest an
//! internal item of the same name.
//!
//! The module is built as a string instead of as tokens, because it declares macros, which the
//! token printer cannot format.

use express_lower::interface::Callee;
use express_parser::schema::*;

use super::source::PrintedItem;
use crate::api::{all_named, unit_of};
use crate::context::Context;

/// The source text that all placeholders share. A placeholder stands in for an item that was not
/// generated, and using it gives a compile error.
///
/// Three words in the text are replaced before it is written. `PROBLEM` and `ADVICE` become the
/// error's message and note. `REMEDY` becomes the arguments of a `concat!`, which may use
/// `$express`, the item's EXPRESS name.
///
/// The error comes from a trait bound that nothing satisfies, and cannot contain the item's name.
/// So each placeholder is also deprecated, which gives a warning that can contain the name.
const SUPPORT: &str = r#"#![allow(deprecated, non_snake_case, unused_macros, clippy::all)]

mod hint {
    #[diagnostic::on_unimplemented(
        message = "PROBLEM",
        label = "not generated",
        note = "ADVICE"
    )]
    pub trait Generated {}

    #[diagnostic::do_not_recommend]
    impl Generated for () {}

    pub type Item<'m> = ::core::marker::PhantomData<&'m ()>;

    #[derive(Debug)]
    pub struct NotGenerated<'m>(Item<'m>) where Item<'m>: Generated;
}

macro_rules! types {
    ($($name:ident $(<$life:lifetime>)? = $target:lifetime $express:literal,)*) => {$(
        #[doc(hidden)]
        #[deprecated = concat!(REMEDY)]
        pub type $name $(<$life>)? = hint::NotGenerated<$target>;
    )*};
}

macro_rules! functions {
    ($($name:ident($($receiver:ident)? $(; $($parameter:tt)*)?) $express:literal,)*) => {$(
        #[doc(hidden)]
        #[deprecated = concat!(REMEDY)]
        pub fn $name<'m, __T>($(&'m $receiver)? $($($parameter: impl Sized),*)?) -> __T
        where
            hint::Item<'m>: hint::Generated,
        {
            ::core::unreachable!()
        }
    )*};
}
"#;

/// Emits the module `not_generated`, which has a placeholder for each item that `keep` or
/// `keep_used_in` left out. A program that uses a placeholder is told how to get the real item.
///
/// Returns the text that starts the module, and the placeholders. There are no placeholders if
/// nothing was left out.
pub(super) fn emit(context: &Context) -> (String, Vec<PrintedItem>) {
    let (problem, advice, remedy) = match context.options.keep_used_in {
        Some(_) => (
            "this item is not in the bindings, because `keep_used_in` did not find it in the program",
            "generate the bindings again, for example with `express gen`; if this file is not under `keep_used_in`, add its folder there",
            r#""`", $express, "` is not generated: generate the bindings again, or add it to `keep`""#,
        ),
        None => (
            "this item is not in the bindings, because `keep` does not list it",
            "add the name that the warning at this place gives to `keep`, or use `keep_used_in` to find all such names",
            r#""not generated: add \"", $express, "\" to `keep`""#,
        ),
    };
    let head =
        SUPPORT.replace("PROBLEM", problem).replace("ADVICE", advice).replace("REMEDY", remedy);
    let mut texts = vec![call("types", types(context)), call("functions", wrappers(context))];
    for id in EntityId::all(context.schema).filter(|&id| context.plan.has_view(Named::Entity(id))) {
        let head = format!("impl super::{}<'_>", context.names.entities[id.index()]);
        texts.push(inside(&head, call("functions", methods(context, id))));
    }
    texts.push(inside("#[doc(hidden)]\npub mod functions", functions(context)));
    texts.retain(|it| !it.is_empty());
    (head, texts.into_iter().map(|text| PrintedItem { letter: None, text }).collect())
}

/// Returns `name! { … }` with one of `rows` on each line, or an empty string if there are no rows.
fn call(name: &str, rows: Vec<String>) -> String {
    inside(&format!("{name}!"), rows.iter().map(|row| format!("{row},\n")).collect())
}

/// Returns `head { body }`, or an empty string if `body` is empty.
fn inside(head: &str, body: String) -> String {
    let lines: String = body.lines().map(|line| format!("    {line}\n")).collect();
    if body.is_empty() { body } else { format!("{head} {{\n{lines}}}\n") }
}

fn left_out_types(context: &Context) -> Vec<Named> {
    all_named(context.schema).filter(|&it| !context.plan.has_view(it)).collect()
}

fn types(context: &Context) -> Vec<String> {
    let row = |named| {
        let lifetimes = if context.borrows(named) { "<'m> = 'm" } else { " = 'static" };
        format!("{}{lifetimes} {:?}", context.names.named(named), context.schema.name_of(named))
    };
    left_out_types(context).into_iter().map(row).collect()
}

/// Returns placeholders for the constructors of tuple structs that are not generated. For example,
/// `TYPE size = REAL` normally becomes the tuple struct `Size`. If `Size` is left out, the call
/// `Size(2.0)` reaches a placeholder function.
fn wrappers(context: &Context) -> Vec<String> {
    let schema = context.schema;
    let wraps = |it: &Named| matches!(it, Named::Type(id) if matches!(schema[*id].underlying, Underlying::Type(_)));
    let row = |named| format!("{}(; _) {:?}", context.names.named(named), schema.name_of(named));
    left_out_types(context).into_iter().filter(wraps).map(row).collect()
}

/// Returns a placeholder method for each attribute that the entity declares, if no real accessor is
/// generated for it.
fn methods(context: &Context, entity: EntityId) -> Vec<String> {
    let schema = context.schema;
    let method = |id: AttributeId| &context.names.methods[id.index()];
    let inherited = || schema[entity].lineage.iter().flat_map(|&it| &schema[it].attributes);
    // Skip an attribute if the entity or a supertype has a generated accessor of the same name. A
    // placeholder method (a stub for an omitted accessor) would hide the real accessor.
    let is_missing = |&&id: &&AttributeId| {
        !inherited().any(|&it| method(it) == method(id) && context.has_accessor(it))
    };
    let row = |&id: &AttributeId| {
        format!("{}(self) \"{}.{}\"", method(id), schema[entity].name, schema[id].name)
    };
    schema[entity].attributes.iter().filter(is_missing).map(row).collect()
}

/// Returns the body of a module that has a placeholder for each EXPRESS function and constant that
/// is not generated.
fn functions(context: &Context) -> String {
    let callables = context.lowered.tables.functions.iter();
    let left_out = callables.filter(|it| !context.plan.wrappers.contains(&unit_of(it.callee)));
    let rows = left_out.map(|it| {
        let count = match it.callee {
            Callee::Function(id) => context.schema[id].parameters.len(),
            Callee::Constant(_) => 0,
        };
        // Write one `_` for each parameter. There are `1 + count` of them, because the generated
        // function takes the model as an extra first parameter.
        format!("{}(;{}) {:?}", context.names.callee(it.callee), " _".repeat(1 + count), it.name)
    });
    match call("functions", rows.collect()) {
        text if text.is_empty() => text,
        text => format!("use super::hint;\n{text}"),
    }
}
