//! The resolved schema as Rust: one module here for each module of the output.

mod access;
mod algorithms;
mod docs;
mod entities;
mod functions;
mod knowledge;
mod layout;
mod lints;
mod methods;
mod module;
mod numbering;
mod pack;
mod render;
mod rust_types;
mod tables;
mod types;

use express_common::thread_count;
use express_parser::schema::EntityId;
use express_parser::tools::deep_stack_workers;
use proc_macro2::TokenStream;
use quote::quote;

use crate::context::Context;
use crate::files::HEADER;
use docs::doc;
pub(crate) use module::{Code, Item, Module, ModuleKind, PackCode};
pub(crate) use pack::pack;
use render::render;

/// What writes some items of a module.
struct Task<'a> {
    module: ModuleKind,
    write: Box<dyn Fn() -> Vec<Item> + Sync + 'a>,
}

fn tasks<'a>(context: &'a Context, entities: &'a [EntityId]) -> Vec<Task<'a>> {
    fn items(texts: Vec<String>) -> Vec<Item> {
        texts.into_iter().map(Item::from).collect()
    }
    let whole = |module, write: fn(&Context) -> Vec<Item>| Task {
        module,
        write: Box::new(move || write(context)),
    };
    let mut tasks = vec![
        whole(ModuleKind::Tables, tables::emit),
        whole(ModuleKind::Types, types::emit),
        whole(ModuleKind::Algorithms, algorithms::emit),
        whole(ModuleKind::Functions, functions::emit),
        whole(ModuleKind::GlobalRules, types::emit_global_rules),
        whole(ModuleKind::Access, |it| vec![render(access::emit_reads(it)).into()]),
        whole(ModuleKind::Constructors, |it| vec![render(access::emit_constructors(it)).into()]),
        whole(ModuleKind::Inherited, |it| items(entities::emit_inherited(it))),
        whole(ModuleKind::Numbering, |it| items(numbering::emit(it))),
        whole(ModuleKind::Handles, |it| items(numbering::emit_handles(it))),
    ];
    let entity = move |&id: &EntityId| Item {
        letter: context.letters.of(&context.names.entities[id.index()]),
        text: entities::emit(context, id),
    };
    for some in entities.chunks(64) {
        tasks.push(Task {
            module: ModuleKind::Entities,
            write: Box::new(move || some.iter().map(entity).collect()),
        });
    }
    tasks
}

fn imports(context: &Context, module: ModuleKind, present: &[ModuleKind]) -> TokenStream {
    match module {
        ModuleKind::Access => access::imports(),
        ModuleKind::Functions => functions::imports(),
        ModuleKind::Tables => tables::imports(present),
        ModuleKind::Handles | ModuleKind::Numbering => quote!(
            use ::express_runtime::private as support;
        ),
        _ => algorithms::imports(context),
    }
}

pub(crate) fn modules(context: &Context) -> Code {
    let entities: Vec<EntityId> = EntityId::all(context.schema).collect();
    let tasks = tasks(context, &entities);
    let mut modules = Vec::from(ModuleKind::ALL.map(|kind| Module {
        kind,
        imports: String::new(),
        items: Vec::new(),
    }));
    for (task, items) in tasks.iter().zip(in_parallel(&tasks)) {
        modules[task.module as usize]
            .items
            .extend(items.into_iter().filter(|it| !it.text.is_empty()));
    }
    modules.retain(|it| !it.items.is_empty());
    let present: Vec<ModuleKind> = modules.iter().map(|it| it.kind).collect();
    for module in &mut modules {
        module.imports = render(vec![imports(context, module.kind, &present)]);
    }
    let name = &context.schema.name;
    let notice = context.options.notice.iter().flat_map(|notice| notice.lines());
    let notice: String = notice
        .map(|line| format!("// {}\n", express_parser::tools::single_line(line).trim_end()))
        .collect();
    Code {
        header: format!("{HEADER} {name}. Do not edit.\n{notice}"),
        docs: docs::of_crate(context),
        lints: lints::allowed(context).iter().map(|lint| format!("    {lint},\n")).collect(),
        root: render(root(name)),
        packs: Vec::new(),
        modules,
    }
}

fn in_parallel(tasks: &[Task]) -> Vec<Vec<Item>> {
    deep_stack_workers(thread_count(0).min(4)).map(tasks, |task| (task.write)())
}

fn root(name: &str) -> Vec<TokenStream> {
    let schema_doc = doc(&format!("The schema `{name}`."));
    let model_doc = doc(&format!("A model of the schema `{name}`."));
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
