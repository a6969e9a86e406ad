//! The resolved schema as Rust: one module here for each module of the output.

mod access;
mod docs;
mod entities;
mod functions;
mod ids;
mod lints;
mod render;
mod rust_types;
mod tables;
mod types;

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use express_parser::schema::EntityId;
use proc_macro2::TokenStream;
use quote::quote;

use crate::context::Context;
use crate::files::HEADER;
use docs::doc;
use render::{render, render_each};

/// A module that is longer is cut into several files.
pub(crate) const FILE_BYTES: usize = 320_000;

pub(crate) struct Code {
    /// The comment at the top of each file.
    pub header: String,
    /// The crate's documentation, where it is one.
    pub docs: String,
    /// What is within `allow(…)`.
    pub lints: String,
    pub root: String,
    pub modules: Vec<Module>,
}

pub(crate) struct Module {
    pub name: &'static str,
    pub imports: String,
    /// A file may end after any of these.
    pub items: Vec<String>,
}

impl Module {
    /// What stands before its name where it is declared.
    pub fn head(&self, is_nested: bool) -> &'static str {
        match self.name {
            "id" => {
                "/// Handles to instances that borrow no model, as signatures and fields need.\npub mod"
            }
            "tables" if is_nested => "pub(super) mod",
            _ => "mod",
        }
    }
}

/// The module that some items are for, and what writes them.
type Task<'a> = (&'static str, Box<dyn Fn() -> Vec<String> + Sync + 'a>);

pub(crate) fn modules(context: &Context) -> Code {
    let whole = |name, emit: fn(&Context) -> Vec<TokenStream>| -> Task {
        (name, Box::new(move || render_each(emit(context))))
    };
    let all: Vec<EntityId> = EntityId::all(context.schema).collect();
    let mut tasks: Vec<Task> = vec![
        ("tables", Box::new(|| tables::emit(context))),
        whole("types", types::emit),
        whole("functions", functions::emit),
        whole("access", access::emit_reads),
        whole("new", access::emit_constructors),
        whole("inherited", entities::emit_inherited),
        whole("ids", ids::emit),
        whole("id", ids::emit_handles),
    ];
    for some in all.chunks(64) {
        tasks.push((
            "entities",
            Box::new(|| {
                some.iter()
                    .map(|&id| render(entities::emit(context, id)))
                    .filter(|it| !it.is_empty())
                    .collect()
            }),
        ));
    }
    let (mut written, logic) = (in_parallel(&tasks), render(vec![functions::imports(context)]));
    let support = render(vec![quote!(
        use ::express_runtime::private as support;
    )]);
    let imports = [
        ("access", render(vec![access::imports()])),
        ("entities", logic.clone()),
        ("functions", logic.clone()),
        ("id", support.clone()),
        ("ids", support),
        ("inherited", logic.clone()),
        ("new", logic.clone()),
        ("tables", render(vec![tables::imports(context)])),
        ("types", logic),
    ];
    let mut module = |(name, imports)| {
        let own = tasks.iter().zip(&mut written).filter(|(task, _)| task.0 == name);
        Module { name, imports, items: own.flat_map(|(_, items)| std::mem::take(items)).collect() }
    };
    let name = &context.schema.name;
    let notice = context.options.notice.iter().flat_map(|notice| notice.lines());
    let notice: String =
        notice.map(|line| format!("// {}\n", express_parser::printable(line).trim_end())).collect();
    Code {
        header: format!("{HEADER} {name}. Do not edit.\n{notice}"),
        docs: docs::of_crate(context),
        lints: lints::allowed(context).iter().map(|lint| format!("    {lint},\n")).collect(),
        root: render(root(name)),
        modules: imports.into_iter().map(&mut module).collect(),
    }
}

fn in_parallel(tasks: &[Task]) -> Vec<Vec<String>> {
    let (results, next): (Vec<_>, _) =
        (tasks.iter().map(|_| OnceLock::new()).collect(), AtomicUsize::new(0));
    let work = || {
        for at in std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
            .take_while(|&at| at < tasks.len())
        {
            results[at].get_or_init(&tasks[at].1);
        }
    };
    std::thread::scope(|scope| {
        let helpers = std::thread::available_parallelism().map_or(1, usize::from).min(4) - 1;
        (0..helpers).for_each(|_| _ = scope.spawn(|| express_parser::with_deep_stack(work)));
        work();
    });
    results.into_iter().filter_map(OnceLock::into_inner).collect()
}

fn root(name: &str) -> Vec<TokenStream> {
    let (schema_doc, model_doc) =
        (doc(&format!("The schema `{name}`.")), doc(&format!("A model of the schema `{name}`.")));
    vec![
        quote! { #[allow(unused_imports)] #[doc(no_inline)] pub use ::express_runtime::{self as runtime, Entity as _};
        },
        quote! {
            #schema_doc
            #[derive(Debug)]
            pub struct Schema;
        },
        quote! {
            impl ::express_runtime::Schema for Schema {
                fn tables() -> &'static ::express_runtime::private::tables::Schema {
                    &tables::SCHEMA
                }
            }
        },
        quote! {
            #model_doc
            #[allow(dead_code)]
            pub type Model = ::express_runtime::Model<Schema>;
        },
    ]
}
