//! The data that every emitter reads, and helpers that turn generated names into tokens. An emitter
//! is the code that generates one Rust module.

use express_diff::tools::rust_names::constant_name;
use express_lower::descriptions::Descriptions;
use express_lower::rewrite::{Effects, Usage};
use express_lower::{Declarer, Lowered, tables};
use express_parser::ast::AggregateKind;
use express_parser::schema::{AttributeId, Named, Rule, Schema, Type};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use rustc_hash::FxHashMap;

use crate::analysis::{Access, Tag, Truths};
use crate::letters::Letters;
use crate::names::{Names, RuleNames};
use crate::options::Options;
use crate::plan::Plan;

/// Everything that is known about a schema before any Rust is emitted. All threads share one
/// context.
pub(crate) struct Context<'a> {
    pub lowered: &'a Lowered,
    /// A shorthand for `&lowered.schema`.
    pub schema: &'a Schema,
    pub descriptions: &'a Descriptions,
    /// For each entity, the explicit attributes that can refer to it. The type of such an attribute
    /// is the entity itself, or a SELECT or an aggregate that can contain the entity.
    pub referrers: Vec<Vec<AttributeId>>,
    /// Which types, rules and functions to generate.
    pub plan: &'a Plan,
    pub names: &'a Names,
    /// How the schema's functions use their variables.
    pub usage: &'a Usage,
    /// Which expressions may be slow or may fail.
    pub effects: &'a Effects,
    pub options: &'a Options,
    /// The generated functions with which rules read attributes and construct instances.
    pub access: &'a Access,
    /// Which EXPRESS functions and variables can have the plain Rust type `bool` or `Logical`, in
    /// place of the `Maybe<T>` wrapper that holds other values.
    pub truths: &'a Truths,
    pub letters: Letters,
    pub custom: &'a crate::custom::Custom,
    /// For each entity and defined type, the SELECT types that have it as a member, directly or
    /// through a nested SELECT. Only SELECT types that get a Rust type are listed.
    pub selects: FxHashMap<Named, Vec<Named>>,
    /// Caches the result of [`borrows`](Context::borrows) for each defined type.
    pub borrowing: Vec<std::sync::OnceLock<bool>>,
}

/// A WHERE rule for which Rust is generated.
#[derive(Clone, Copy)]
pub(crate) struct CompiledRule<'a> {
    /// The rule as the schema declares it.
    pub written: &'a Rule,
    /// What the runtime is told about the rule: its full name, a sentence that explains it, and any
    /// known mistakes in it. This is one row of the generated tables.
    pub row: &'a tables::Rule,
    pub names: &'a RuleNames,
}

/// Whether to write the model's lifetime in a Rust type.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lifetime {
    /// Write `Pipe<'m>`, as a function's signature needs.
    Named,
    /// Write just `Pipe`, and let rustc infer the lifetime.
    Elided,
}

pub(crate) fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// Returns the name of the runtime's `Kind` variant for a kind of aggregate, such as `List`.
pub(crate) fn kind_ident(kind: AggregateKind) -> Ident {
    ident(&format!("{kind:?}"))
}

impl Context<'_> {
    /// Returns the name of the Rust type for an entity or a defined type.
    pub fn type_ident(&self, named: Named) -> Ident {
        ident(self.names.named(named))
    }

    /// Returns the WHERE rules that `declarer` declares. The declarer is an entity, a type or a
    /// global rule. The iterator is empty if the builder's options turn these rules off.
    pub fn compiled_rules(&self, declarer: Declarer) -> impl Iterator<Item = CompiledRule<'_>> {
        let names = match declarer {
            Declarer::Named(Named::Entity(id)) => &self.names.entity_rules[id.index()],
            Declarer::Named(Named::Type(id)) => &self.names.type_rules[id.index()],
            Declarer::Rule(id) => &self.names.global_rules[id.index()],
        };
        let rows = match self.plan.has_rules(self.schema, declarer) {
            true => self.lowered.tables.rules(declarer),
            false => &[],
        };
        rows.iter().zip(names).map(|(row, names)| CompiledRule {
            written: row.id.rule(self.schema),
            row,
            names,
        })
    }

    /// Whether an accessor method is generated for an attribute. It can be false only if `keep` or
    /// `keep_used_in` limits what is generated.
    pub fn has_accessor(&self, id: AttributeId) -> bool {
        self.plan.api.has_accessor(self.schema, id)
    }

    /// Returns `members`, followed by each SELECT type that contains any of them. Only SELECT types
    /// that get a Rust type are added.
    pub fn with_selects(&self, mut members: Vec<Named>) -> Vec<Named> {
        let selects: Vec<Named> =
            members.iter().filter_map(|it| self.selects.get(it)).flatten().copied().collect();
        for select in selects {
            if !members.contains(&select) {
                members.push(select);
            }
        }
        members
    }

    /// Compiled rules hold every value in a `Maybe<T>`. Returns the `T` for a value of the EXPRESS
    /// type `ty`.
    pub fn tag(&self, ty: &Type) -> Tag {
        Tag::of(self.schema, self.plan, ty)
    }

    /// Returns the name of the generated wrapper type that holds values in compiled rules. The name
    /// is `Maybe`, unless the schema itself declares something with that name.
    pub fn maybe(&self) -> Ident {
        ident(&self.names.maybe)
    }

    /// Whether the Rust type of an entity or a defined type has a lifetime, because it borrows from
    /// the model.
    pub fn borrows(&self, named: Named) -> bool {
        let Named::Type(id) = named else { return true };
        *self.borrowing[id.index()].get_or_init(|| {
            match self.schema.base_type(&Type::Named(named)) {
                Type::Named(_) => {
                    self.schema.select_leaves(id).into_iter().any(|leaf| self.borrows(leaf))
                }
                Type::Integer | Type::Real(_) | Type::Number | Type::Boolean | Type::Logical => {
                    false
                }
                _ => true,
            }
        })
    }

    /// Returns the Rust type for `tag`, which describes the static type of a value in a compiled
    /// rule. The result is meant to be the `T` in the wrapper type `Maybe<T>`.
    pub fn tag_type(&self, tag: &Tag, life: Lifetime) -> TokenStream {
        let borrowing =
            |name: TokenStream| if life == Lifetime::Named { quote!(#name<'m>) } else { name };
        match tag {
            Tag::Named(named) => {
                let name = self.type_ident(*named);
                if life == Lifetime::Named && self.borrows(*named) {
                    quote!(#name<'m>)
                } else {
                    quote!(#name)
                }
            }
            Tag::Integer => quote!(i64),
            Tag::Real => quote!(f64),
            Tag::Truth => quote!(Logical),
            Tag::Text => quote!(String),
            Tag::Bits => borrowing(quote!(rt::Bits)),
            Tag::Many(element) => {
                let element = self.tag_type(element, life);
                quote!(Vec<#element>)
            }
            Tag::Generic => quote!(Generic),
        }
    }

    /// Returns the Rust type `Maybe<T>`, the wrapper in which compiled rules hold their values.
    /// `tag` describes the inner type `T`.
    pub fn maybe_type(&self, tag: &Tag, life: Lifetime) -> TokenStream {
        let maybe = self.maybe();
        let ty = self.tag_type(tag, life);
        if life == Lifetime::Named { quote!(#maybe<'m, #ty>) } else { quote!(#maybe<#ty>) }
    }

    /// Returns the path of the constant that holds the id of an entity or a type: `entity::Name` or
    /// `ty::Name`.
    pub fn id(&self, named: Named) -> TokenStream {
        let name = self.type_ident(named);
        if let Named::Entity(_) = named { quote!(entity::#name) } else { quote!(ty::#name) }
    }

    /// Returns the name of the generated public constant for an attribute, such as `BORE`. A user's
    /// program uses the constant to say which attribute to set.
    pub fn constant_ident(&self, id: AttributeId) -> Ident {
        ident(&constant_name(&self.names.methods[id.index()]))
    }

    /// Returns the path of the constant that holds an attribute's id, such as `attr::Pipe::Bore`.
    pub fn attribute_id(&self, id: AttributeId) -> TokenStream {
        let owner = self.type_ident(Named::Entity(self.schema[id].owner));
        let name = ident(&self.names.attribute_ids[id.index()]);
        quote!(attr::#owner::#name)
    }
}
