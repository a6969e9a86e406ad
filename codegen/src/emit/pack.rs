//! A pack's module. It has logic of its own, and takes the types and the numbering from its parent.

use express_lower::Declarer;
use express_lower::pack::Pack;
use quote::quote;

use super::module::{Item, Module, ModuleKind, PackCode};
use super::render::render;
use super::{access, algorithms, tables};
use crate::context::Context;

pub(crate) fn pack(context: &Context, pack: &Pack) -> PackCode {
    let logic = || algorithms::imports(context);
    let clauses =
        Declarer::global_rules(context.schema).map(|it| render(algorithms::rules(context, it)));
    let table_imports = quote! {
        use super::{global_rules, numbering::entity};
        use ::express_runtime::private::tables::{Culprits::*, *};
    };
    let module = |kind, imports, mut items: Vec<Item>| {
        items.retain(|it| !it.text.is_empty());
        items.iter_mut().for_each(|it| it.letter = None);
        Module { kind, imports: render(vec![imports]), items }
    };
    let mut modules = vec![
        module(
            ModuleKind::Access,
            access::imports(),
            vec![render(access::emit_reads(context)).into()],
        ),
        module(ModuleKind::Algorithms, logic(), algorithms::emit(context)),
        module(ModuleKind::GlobalRules, logic(), clauses.map(Item::from).collect()),
        module(
            ModuleKind::Constructors,
            logic(),
            vec![render(access::emit_constructors(context)).into()],
        ),
        module(ModuleKind::PackRules, table_imports, tables::emit_pack(context, pack)),
    ];
    modules.retain(|it| !it.items.is_empty());
    let name = pack.name();
    let head = format!(
        "//! The rule pack `{name}`: `model.validator().pack(&{name}::PACK).run()`.\n\n\
         use super::*;\n\n\
         /// Its rules. [`Pack::notice`](::express_runtime::Pack::notice) says what they leave unchecked.\n\
         pub static PACK: ::express_runtime::Pack<Schema> = ::express_runtime::Pack::new(&rules::TABLES);\n"
    );
    PackCode { name: name.to_owned(), head, modules }
}
