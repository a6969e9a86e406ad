//! Emits what only the types for several versions have: the module `versions`, and the table that
//! ties each version to the common schema.

use express_diff::tools::common::{
    Alias, AttributePath, AttributeSource, Correspondence, Counterpart, RenamedItem,
};
use express_diff::tools::rust_names::{item_name, type_name};
use express_lower::descriptions::Subject;
use express_lower::interface::qualified_names;
use express_parser::schema::{AttributeId, Named, Schema, Underlying};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::item::{Block, Documented, Item, setting};
use super::markdown::doc;
use crate::context::{Context, ident};
use crate::options::{Common, OwnSchema};
use crate::patterns::declaration_named;

/// Returns the name of the private module with the tables of the version `label`.
pub(crate) fn module_name(label: &str) -> String {
    format!("version_{label}")
}

/// Emits the enum `Version`, and the aliases of renamed entities, types and enumeration items.
pub(super) fn emit(context: &Context) -> Vec<Item> {
    let Some(common) = &context.options.common else { return Vec::new() };
    let aliases = common.schema.aliases.iter().filter_map(|it| alias(context, it));
    [version_enum(context, common).into()]
        .into_iter()
        .chain(aliases.map(|it| vec![it].into()))
        .collect()
}

/// Emits an alias such as `id::OldName` for the handle of each renamed entity.
pub(super) fn handle_aliases(context: &Context) -> Vec<Item> {
    let aliases = context.options.common.iter().flat_map(|it| &it.schema.aliases);
    let item = |alias: &Alias| {
        let named @ Named::Entity(_) = generated(context, alias)? else { return None };
        let (old, new) = (ident(&type_name(&alias.name)), context.type_ident(named));
        Some(quote!(support::handles!([#old = #new]);).into())
    };
    aliases.filter_map(item).collect()
}

fn version_enum(context: &Context, common: &Common) -> Vec<Block> {
    let is_free = |name: &&str| {
        !context.names.entities.iter().chain(&context.names.types).any(|it| it == name)
            && !common
                .schema
                .aliases
                .iter()
                .any(|it| it.item.is_none() && type_name(&it.name) == *name)
    };
    let name =
        ident(["Version", "SchemaVersion"].into_iter().find(is_free).unwrap_or("VersionOfSchema"));
    let variants: Vec<Ident> =
        common.versions.iter().map(|it| ident(&item_name(&it.label))).collect();
    let names: Vec<&str> = common.versions.iter().map(|it| it.schema.name.as_str()).collect();
    let docs = names.iter().map(|it| doc(&format!("The schema `{it}`.")).tokens());
    let declaration = quote! {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum #name { #(#docs #variants),* }
    };
    let methods = vec![
        Documented {
            docs: doc("All versions, oldest first."),
            tokens: quote!(pub const ALL: &[Self] = &[#(Self::#variants),*];),
        },
        Documented {
            docs: doc("Returns the name of the version's schema."),
            tokens: quote!(pub fn name(self) -> &'static str { match self { #(Self::#variants => #names),* } }),
        },
    ];
    let display = quote! {
        impl ::core::fmt::Display for #name {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(self.name())
            }
        }
    };
    let versioned = quote! {
        impl rt::Versioned for Schema {
            type Version = #name;
            const VERSIONS: &'static [#name] = #name::ALL;
        }
    };
    let summary = "A version of the schema. Older versions compare as less than newer ones.\n\n\
        `Model::version` returns a model's version, and `Model::for_version` creates a model of one.";
    vec![
        Block::new(doc(summary), declaration),
        Block::Impl { head: quote!(impl #name), methods },
        display.into(),
        versioned.into(),
    ]
}

/// Returns the declaration that `alias` stands for or belongs to. Returns `None` if the declaration
/// gets no Rust type, or if the alias's Rust name is taken by a type or by an earlier alias.
fn generated(context: &Context, alias: &Alias) -> Option<Named> {
    // The alias of an item is declared inside its enumeration, and any other at the top level.
    let path = |it: &Alias| match it.item {
        Some(_) => format!("{}::{}", it.declaration, item_name(&it.name)),
        None => type_name(&it.name),
    };
    let own_path = path(alias);
    let mut types = context.names.entities.iter().chain(&context.names.types);
    let aliases = context.options.common.iter().flat_map(|it| &it.schema.aliases);
    let mut earlier = aliases.take_while(|it| *it != alias);
    let is_taken = types.any(|it| *it == own_path) || earlier.any(|it| path(it) == own_path);
    let named = declaration_named(context.schema, &alias.declaration)?;
    (context.plan.has_view(named) && !is_taken).then_some(named)
}

fn alias(context: &Context, alias: &Alias) -> Option<Block> {
    let named = generated(context, alias)?;
    let target = context.type_ident(named);
    let (Some(item), Named::Type(id)) = (&alias.item, named) else {
        let old = ident(&type_name(&alias.name));
        let docs = doc(&format!("The older name of [`{target}`]."));
        return Some(Block::new(docs, quote!(pub use super::#target as #old;)));
    };
    let Underlying::Enumeration(items) = &context.schema[id].underlying else { return None };
    let variants = &context.names.items[id.index()];
    let new = ident(&variants[items.iter().position(|it| it == item)?]);
    let old = ident(Some(item_name(&alias.name)).filter(|it| !variants.contains(it)).as_ref()?);
    let constant = Documented {
        docs: doc(&format!("The older name of [`{target}::{new}`].")),
        tokens: quote!(#[allow(non_upper_case_globals)] pub const #old: Self = Self::#new;),
    };
    Block::with_methods(quote!(impl #target), vec![constant])
}

/// Emits the static `VERSIONS` of the module `tables`.
pub(super) fn table(context: &Context, common: &Common) -> TokenStream {
    let rows =
        common.versions.iter().zip(&common.schema.versions).map(|(own, it)| row(context, own, it));
    let count = Literal::usize_unsuffixed(common.versions.len());
    quote!(static VERSIONS: [Version; #count] = [#(#rows),*];)
}

/// Returns a name by which the tables of a version find one of its declarations.
fn own_name(schema: &Schema, named: Named) -> String {
    qualified_names(schema, named)
        .into_iter()
        .next()
        .unwrap_or_else(|| schema.name_of(named).to_owned())
}

fn row(context: &Context, version: &OwnSchema, correspondence: &Correspondence) -> TokenStream {
    let own = &version.schema;
    let common = |name: &str| {
        declaration_named(context.schema, name).expect("the common schema declares it")
    };
    let renamed = correspondence.renamed.iter().map(|Counterpart { own: named, common: name }| {
        let (name, named) = (own_name(own, *named), common(name));
        let id = context.id(named);
        match named {
            Named::Entity(_) => quote!((#name, Named::Entity(#id))),
            Named::Type(_) => quote!((#name, Named::Type(#id))),
        }
    });
    let also = correspondence.also.iter().map(|it| {
        let (name, id) = (own_name(own, it.own), context.id(common(&it.common)));
        quote!((#name, #id))
    });
    let items =
        correspondence.items.iter().map(|RenamedItem { enumeration, common: new, own: old }| {
            let id = context.id(common(enumeration));
            let (new, old) = (new.to_ascii_uppercase(), old.to_ascii_uppercase());
            quote!(RenamedItem { enumeration: #id, common: #new, own: #old })
        });
    let common_attribute = |path: &AttributePath| match Subject::Named(common(&path.entity))
        .member_named(context.schema, &path.name)
    {
        Some(Subject::Attribute(id)) => context.attribute_id(id),
        _ => unreachable!("the common schema declares it"),
    };
    let own_path = |id: AttributeId| {
        format!("{}.{}", own_name(own, Named::Entity(own[id].owner)), own[id].name)
    };
    let sources = correspondence.sources.iter().map(
        |AttributeSource { common: path, own: source, only_for }| {
            let id = common_attribute(path);
            let only_for = only_for.map(|it| own_name(own, Named::Entity(it))).into_iter();
            let source = source.map_or(quote!(none(#id)), |it| {
                let path = own_path(it);
                quote!(new(#id, #path))
            });
            quote!(AttributeSource::#source #(.only_for(#only_for))*)
        },
    );
    let withheld = correspondence.withheld.iter().map(|it| {
        let (id, path) = (common_attribute(&it.common), own_path(it.own));
        let entity = own_name(own, Named::Entity(it.entity));
        quote!(WithheldValue { common: #id, own: #path, entity: #entity })
    });
    let module = format_ident!("{}", module_name(&version.label));
    let settings = [
        setting("renamed", renamed),
        setting("also", also),
        setting("items", items),
        setting("sources", sources),
        setting("withheld", withheld),
    ];
    quote!(Version::new(generated_tables::<super::#module::Schema>) #(#settings)*)
}

impl Context<'_> {
    /// Returns Markdown that says which versions have `subject`. It is empty unless the types serve
    /// several versions.
    pub(super) fn version_note(&self, subject: Subject) -> &str {
        let Some(common) = &self.options.common else { return "" };
        let schema = self.schema;
        let (owner, member) = match subject {
            Subject::Named(named) => (named, ""),
            Subject::Attribute(id) => (Named::Entity(schema[id].owner), subject.name(schema)),
            Subject::Item(id, _) => (Named::Type(id), subject.name(schema)),
            Subject::Member(id, member) => (Named::Type(id), schema.name_of(member)),
            _ => return "",
        };
        common.schema.notes.about(schema.name_of(owner), member)
    }
}
