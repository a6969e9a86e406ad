//! Emits the module of a rule pack, which is an optional set of extra rules. The module has the
//! pack's own rules and functions. It reuses the types and the `numbering` module that were
//! generated for the schema.

use express_lower::Declarer;
use express_lower::pack::Pack;
use quote::quote;

use super::item::{Block, Item};
use super::markdown::doc;
use super::module_kind::ModuleKind;
use super::rules::rule_functions;
use super::source::{Module, PackSource};
use super::{access, algorithms, print, tables};
use crate::context::Context;

/// Generates all the Rust for a rule pack.
pub(crate) fn pack_source(context: &Context, pack: &Pack) -> PackSource {
    let module = |kind, imports, mut items: Vec<Item>| {
        // Clear `letter`, so that each of a pack's modules stays in one file. Only a large schema's
        // modules are split into a file for each initial letter.
        items.iter_mut().for_each(|it| it.letter = None);
        let items = print::items(kind, items, &context.letters);
        Module { kind, imports: print::rust(imports), items }
    };
    let logic_imports = || algorithms::imports(context);
    let table_imports = quote! {
        use super::{global_rules, numbering::{self as attr, entity}};
        use ::express_runtime::private::tables::{Culprits::*, *};
    };
    let rules = Declarer::global_rules(context.schema).map(|it| rule_functions(context, it).into());
    let constructors = vec![access::emit_constructors(context).into()];
    let mut modules = vec![
        module(ModuleKind::Access, access::imports(), vec![access::emit_reads(context).into()]),
        module(ModuleKind::Algorithms, logic_imports(), algorithms::emit(context)),
        module(ModuleKind::GlobalRules, logic_imports(), rules.collect()),
        module(ModuleKind::Constructors, logic_imports(), constructors),
        module(ModuleKind::PackRules, table_imports, tables::emit_pack(context, pack)),
    ];
    modules.retain(|it| !it.items.is_empty());
    let name = pack.name();
    let docs = format!(
        "//! The rule pack `{name}`.\n//!\n\
         //! To check a model with it, call `model.validator().pack(&{name}::PACK).run()`.\n"
    );
    let item_docs = doc("The rules of this pack.\n\
         [`Pack::notice`](::express_runtime::Pack::notice) says what they do not check.");
    let item = quote! {
        pub static PACK: ::express_runtime::Pack<Schema> = ::express_runtime::Pack::new(&rules::TABLES);
    };
    let items = print::blocks(vec![quote! { use super::*; }.into(), Block::new(item_docs, item)]);
    PackSource { name: name.to_owned(), head: format!("{docs}\n{items}"), modules }
}
