//! Runs the emitters on several threads, and collects what they print into modules.

use express_common::thread_count;
use express_parser::schema::EntityId;
use express_parser::tools::{deep_stack_workers, single_line};
use proc_macro2::TokenStream;
use quote::quote;

use super::item::{Block, Item};
use super::markdown::doc;
use super::module_kind::ModuleKind;
use super::source::{Module, RustSource};
use super::{
    access, algorithms, docs, entities, functions, lints, numbering, placeholders, print, tables,
    types, versions,
};
use crate::context::Context;
use crate::files::HEADER;

const MAX_THREADS: usize = 4;

/// The number of entities that one thread emits as a single task. Entities are most of the output,
/// so they are divided among several tasks.
const ENTITIES_PER_TASK: usize = 64;

/// Work for one thread: emitting some or all of the items of a module.
struct Task<'a> {
    module: ModuleKind,
    emit: Box<dyn Fn() -> Vec<Item> + Sync + 'a>,
}

/// Generates all the Rust for a schema, except for rule packs (optional sets of extra rules).
pub(crate) fn schema_source(context: &Context) -> RustSource {
    let common = context.options.common.as_ref();
    let names = common.map_or_else(|| vec![context.schema.name.as_str()], |it| it.names());
    let name = names.join(" or ");
    let notice = context.options.notice.iter().flat_map(|notice| notice.lines());
    let notice: String =
        notice.map(|line| format!("// {}\n", single_line(line).trim_end())).collect();
    let print_root = |tables| print::blocks(root(&names.join("` or `"), tables));
    RustSource {
        header: format!("{HEADER} {name}. Do not edit.\n{notice}"),
        docs: docs::of_crate(context),
        lints: lints::allowed(context),
        crate_root: print_root(quote!(tables)),
        file_root: print_root(quote!(generated_code::tables)),
        modules: modules(context),
        packs: Vec::new(),
        versions: Vec::new(),
    }
}

fn modules(context: &Context) -> Vec<Module> {
    let entities: Vec<EntityId> = EntityId::all(context.schema).collect();
    let tasks = tasks(context, &entities);
    // A `TokenStream` cannot be sent between threads, so each task converts its items to text on
    // its own thread.
    let printed = deep_stack_workers(thread_count(0).min(MAX_THREADS))
        .map(&tasks, |task| print::items(task.module, (task.emit)(), &context.letters));
    let empty = |kind| Module { kind, imports: String::new(), items: Vec::new() };
    let mut modules = Vec::from(ModuleKind::ALL.map(empty));
    for (task, items) in tasks.iter().zip(printed) {
        modules[task.module as usize].items.extend(items);
    }
    modules.retain(|it| !it.items.is_empty());
    let present: Vec<ModuleKind> = modules.iter().map(|it| it.kind).collect();
    for module in &mut modules {
        module.imports = print::rust(imports(context, module.kind, &present));
    }
    if context.options.is_trimmed() && !context.options.without_placeholders {
        add_placeholders(context, &mut modules);
    }
    modules
}

fn add_placeholders(context: &Context, modules: &mut Vec<Module>) {
    let (imports, items) = placeholders::emit(context);
    if context.plan.wrappers.len() < context.lowered.tables.functions.len()
        && let Some(functions) = modules.iter_mut().find(|it| it.kind == ModuleKind::Functions)
    {
        functions.imports += "pub use super::not_generated::functions::*;\n";
    }
    if placeholders::has_handles(context)
        && let Some(handles) = modules.iter_mut().find(|it| it.kind == ModuleKind::Handles)
    {
        handles.imports += placeholders::HANDLES_IMPORT;
    }
    if !items.is_empty() {
        modules.push(Module { kind: ModuleKind::Placeholders, imports, items });
    }
}

fn tasks<'a>(context: &'a Context, entities: &'a [EntityId]) -> Vec<Task<'a>> {
    let whole = |module, emit: fn(&Context) -> Vec<Item>| Task {
        module,
        emit: Box::new(move || emit(context)),
    };
    let mut tasks = vec![
        whole(ModuleKind::Tables, tables::emit),
        whole(ModuleKind::Types, types::emit),
        whole(ModuleKind::Algorithms, algorithms::emit),
        whole(ModuleKind::Functions, functions::emit),
        whole(ModuleKind::GlobalRules, types::emit_global_rules),
        whole(ModuleKind::Access, |it| vec![access::emit_reads(it).into()]),
        whole(ModuleKind::Constructors, |it| vec![access::emit_constructors(it).into()]),
        whole(ModuleKind::Inherited, entities::emit_inherited),
        whole(ModuleKind::Numbering, numbering::emit),
        whole(ModuleKind::Handles, numbering::emit_handles),
        whole(ModuleKind::Handles, versions::handle_aliases),
        whole(ModuleKind::Versions, versions::emit),
    ];
    tasks.extend(entities.chunks(ENTITIES_PER_TASK).map(|chunk| Task {
        module: ModuleKind::Entities,
        emit: Box::new(move || chunk.iter().map(|&id| entities::emit(context, id)).collect()),
    }));
    tasks
}

/// Returns the `use` declarations of `module`. `present` lists the modules that are generated.
fn imports(context: &Context, module: ModuleKind, present: &[ModuleKind]) -> TokenStream {
    match module {
        ModuleKind::Access => access::imports(),
        ModuleKind::Functions => functions::imports(),
        ModuleKind::Tables => tables::imports(present),
        ModuleKind::Handles | ModuleKind::Numbering => numbering::imports(),
        ModuleKind::Versions => quote!(
            use super::*;
            use ::express_runtime as rt;
        ),
        _ => algorithms::imports(context),
    }
}

/// Emits the top-level items of the generated code, such as `Schema` and `Model`. `name` is the
/// schema's name. `tables` is the Rust path from the top level to the generated `tables` module.
fn root(name: &str, tables: TokenStream) -> Vec<Block> {
    let schema_doc = doc(&format!("Stands for the EXPRESS schema `{name}` in generic types."));
    let model_doc =
        doc(&format!("A set of instances of the schema `{name}`, such as the contents of a file."));
    let runtime = quote! {
        #[allow(unused_imports)]
        #[doc(no_inline)]
        pub use ::express_runtime::{self as runtime, Entity as _};
    };
    let schema = quote! {
        #[derive(Debug)]
        pub struct Schema;
    };
    let schema_impl = quote! {
        impl ::express_runtime::Schema for Schema {
            fn tables() -> &'static ::express_runtime::private::tables::Schema {
                &#tables::SCHEMA
            }
        }
    };
    let model = quote! {
        #[allow(dead_code)]
        pub type Model = ::express_runtime::Model<Schema>;
    };
    vec![
        runtime.into(),
        Block::new(schema_doc, schema),
        schema_impl.into(),
        Block::new(model_doc, model),
    ]
}
