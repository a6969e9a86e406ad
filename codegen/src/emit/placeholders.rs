//! Emits the module `not_generated`. It has a placeholder for each public item that was omitted
//! because of the builder option `keep` or `keep_used_in`.
//!
//! A program that uses a placeholder does not compile, and rustc's message says how to get the real
//! item. Without a placeholder, rustc would only say that the name is unknown, and would suggest an
//! internal item of the same name.
//!
//! The module is built as a string instead of as tokens, because it declares macros, which the
//! token printer cannot format.

use express_diff::tools::rust_names::constant_name;
use express_lower::Declarer;
use express_lower::interface::Callee;
use express_parser::schema::*;
use rustc_hash::FxHashSet;

use super::entities::settable;
use super::source::PrintedItem;
use crate::api::{all_named, populations, required_attributes, unit_of};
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
///
/// A placeholder type is `NotGenerated<T>`, where `T` is an associated type that does not exist.
/// rustc reports the unsatisfied bound, and then accepts whatever the program does with a `T`. So
/// `NotGenerated` hands `new`, method calls and the trait `Entity` on to `T`. Otherwise rustc would
/// report those as missing too, and suggest unrelated traits that have a `new`.
///
/// An associated constant cannot have a bound. So its placeholder has a type that no function
/// accepts, and the error is about mismatched types.
const SUPPORT: &str = r#"#![allow(deprecated, non_snake_case, non_upper_case_globals, unused_macros, clippy::all)]

mod hint {
    use ::express_runtime::{Entity, Instance, private::{View, tables::EntityId}};

    #[diagnostic::on_unimplemented(
        message = "PROBLEM",
        label = "not generated",
        note = "ADVICE"
    )]
    pub trait Generated {
        type Type;
    }

    #[diagnostic::do_not_recommend]
    impl Generated for () {
        type Type = ();
    }

    pub type Item<'m> = ::core::marker::PhantomData<&'m ()>;

    pub type Type<'m> = NotGenerated<<Item<'m> as Generated>::Type>;

    #[derive(Clone, Copy, Debug)]
    pub struct NotGenerated<T = ()>(pub(super) T);

    impl<T> NotGenerated<T> {
        pub const new: T = ::core::unreachable!();
    }

    impl<T> ::core::ops::Deref for NotGenerated<T> {
        type Target = T;
        fn deref(&self) -> &T { &self.0 }
    }

    #[diagnostic::do_not_recommend]
    impl<'m, T: View<'m>> View<'m> for NotGenerated<T> {
        const ID: EntityId = T::ID;
        fn wrap(instance: Instance<'m>) -> Self { Self(T::wrap(instance)) }
    }

    #[diagnostic::do_not_recommend]
    impl<'m, T: Entity<'m>> Entity<'m> for NotGenerated<T> {
        type Schema = T::Schema;
        type At<'a> = T::At<'a>;
        fn as_instance(&self) -> Instance<'m> { self.0.as_instance() }
    }
}

macro_rules! types {
    ($($name:ident $(<$life:lifetime>)? = $target:lifetime $express:literal,)*) => {$(
        #[doc(hidden)]
        #[deprecated = concat!(REMEDY)]
        pub type $name $(<$life>)? = hint::Type<$target>;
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

macro_rules! constants {
    ($($name:ident $express:literal,)*) => {$(
        #[doc(hidden)]
        #[deprecated = concat!(REMEDY)]
        pub const $name: hint::NotGenerated = hint::NotGenerated(());
    )*};
}
"#;

/// The line that adds the placeholders for handle types, such as `id::Pipe`, to the module `id`.
pub(super) const HANDLES_IMPORT: &str = "pub use super::not_generated::handles::*;\n";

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
    let all_types = [types(context), global_rules(context)].concat();
    let mut texts = vec![call("types", all_types), call("functions", wrappers(context))];
    for named in all_named(context.schema).filter(|&it| context.plan.has_view(it)) {
        let members = match named {
            Named::Entity(id) => {
                let functions = constructor(context, id).into_iter().chain(methods(context, id));
                call("constants", constants(context, id)) + &call("functions", functions.collect())
            }
            Named::Type(id) => call("functions", variants(context, id)),
        };
        texts.push(inside(&format!("impl super::{}<'_>", context.names.named(named)), members));
    }
    texts.push(module("pub(super) mod handles", call("types", handles(context))));
    texts.push(module("#[doc(hidden)]\npub mod functions", call("functions", functions(context))));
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

/// Returns a module that starts with `head`, and contains the placeholders in `body`. Returns an
/// empty string if `body` is empty.
fn module(head: &str, body: String) -> String {
    if body.is_empty() { body } else { inside(head, format!("use super::hint;\n{body}")) }
}

/// Returns the entities and defined types that get no Rust type.
fn left_out_types(context: &Context) -> Vec<Named> {
    all_named(context.schema).filter(|&it| !context.plan.has_view(it)).collect()
}

/// Returns a placeholder type for each entity and defined type that is left out.
fn types(context: &Context) -> Vec<String> {
    let row = |named| {
        let lifetimes = if context.borrows(named) { "<'m> = 'm" } else { " = 'static" };
        format!("{}{lifetimes} {:?}", context.names.named(named), context.schema.name_of(named))
    };
    left_out_types(context).into_iter().map(row).collect()
}

/// Returns a placeholder type for each global rule that is left out because an entity in its
/// `FOR (…)` list is left out. The message names those entities, since `keep` does not take rules.
fn global_rules(context: &Context) -> Vec<String> {
    let schema = context.schema;
    // If the builder turns all rules off, adding an entity to `keep` would not help.
    if context.options.without_rules || context.options.structure_only {
        return Vec::new();
    }
    let left_out = Declarer::global_rules(schema).filter(|&it| !context.plan.has_rules(schema, it));
    let row = |declarer| {
        let Declarer::Rule(id) = declarer else { return None };
        let entities = populations(schema, id).map(Named::Entity);
        let missing = entities.filter(|&it| !context.plan.has_view(it));
        let missing: Vec<&str> = missing.map(|it| schema.name_of(it)).collect();
        // The message supplies the first and the last quote, as in `add "pipe", "hose" to keep`.
        let missing = missing.join("\", \"");
        Some(format!("{} = 'static {missing:?}", context.names.algorithms[id.index()]))
    };
    left_out.filter_map(row).collect()
}

/// Returns a placeholder for the handle type, such as `id::Pipe`, of each entity that is left out.
fn handles(context: &Context) -> Vec<String> {
    let entities = left_out_types(context).into_iter().filter(|it| matches!(it, Named::Entity(_)));
    let row =
        |it| format!("{} = 'static {:?}", context.names.named(it), context.schema.name_of(it));
    entities.map(row).collect()
}

/// Whether the module `handles` has any placeholder. If so, the module `id` needs
/// [`HANDLES_IMPORT`].
pub(super) fn has_handles(context: &Context) -> bool {
    !handles(context).is_empty()
}

/// Returns a placeholder for each variant that a SELECT type lacks because the variant's entity is
/// left out. Returns nothing if the type `id` is not a SELECT.
///
/// The placeholder is an associated function, which rustc also finds for a pattern such as
/// `Rating::Gauge(it)`. A hidden variant would not do, because a program could match it without
/// an error.
fn variants(context: &Context, id: TypeId) -> Vec<String> {
    let schema = context.schema;
    if !matches!(schema[id].underlying, Underlying::Select(_)) {
        return Vec::new();
    }
    let left_out = schema.select_leaves(id).into_iter().filter(|&it| !context.plan.has_view(it));
    left_out
        .map(|it| format!("{}(; _) {:?}", context.names.named(it), schema.name_of(it)))
        .collect()
}

/// Returns a placeholder for the entity's `new`. Returns `None` if the real `new` is generated, or
/// if the entity is abstract and so never has one.
fn constructor(context: &Context, id: EntityId) -> Option<String> {
    let entity = &context.schema[id];
    (!entity.is_abstract && !context.plan.api.has_constructor(id)).then(|| {
        let parameters = " _".repeat(required_attributes(context.schema, id).len());
        format!("new(;{parameters}) {:?}", entity.name)
    })
}

/// Returns a placeholder for each attribute constant, such as `Pipe::BORE`, that the entity lacks.
/// Inherited attributes count too, because `Deref` does not pass constants on.
fn constants(context: &Context, entity: EntityId) -> Vec<String> {
    let schema = context.schema;
    let name = |id: AttributeId| constant_name(&context.names.methods[id.index()]);
    let mut taken: FxHashSet<String> = settable(context, entity).map(name).collect();
    let all = schema.effective_attributes(entity).into_iter();
    let explicit = all.filter(|&it| matches!(schema[it].kind, AttributeKind::Explicit(_)));
    let missing = explicit.filter(|&it| taken.insert(name(it)));
    missing.map(|it| format!("{} {:?}", name(it), keep_pattern(schema, it))).collect()
}

/// Returns the pattern with which `keep` names an attribute, such as `pipe.bore`.
fn keep_pattern(schema: &Schema, id: AttributeId) -> String {
    format!("{}.{}", schema[schema[id].owner].name, schema[id].name)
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

/// Returns a placeholder method for each attribute of the entity that has no real accessor.
///
/// The attributes of the first supertype and of its ancestors are skipped, because the entity
/// inherits their placeholders through `Deref`.
fn methods(context: &Context, entity: EntityId) -> Vec<String> {
    let schema = context.schema;
    let method = |id: AttributeId| &context.names.methods[id.index()];
    let lineage = &schema[entity].lineage;
    // A placeholder must not have the name of a real accessor of the entity or of a supertype,
    // because it would hide that accessor.
    let all = lineage.iter().flat_map(|&it| &schema[it].attributes);
    let real = all.filter(|&&it| context.has_accessor(it));
    let mut taken: FxHashSet<&String> = real.map(|&it| method(it)).collect();
    let by_deref = schema[entity].supertypes.first().map_or(&[][..], |&it| &schema[it].lineage);
    let owners = lineage.iter().rev().filter(|it| !by_deref.contains(it));
    let attributes = owners.flat_map(|&it| &schema[it].attributes);
    let row = |&id: &AttributeId| format!("{}(self) {:?}", method(id), keep_pattern(schema, id));
    attributes.filter(|&&it| taken.insert(method(it))).map(row).collect()
}

/// Returns a placeholder for each EXPRESS function and constant that is not generated.
fn functions(context: &Context) -> Vec<String> {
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
    rows.collect()
}
